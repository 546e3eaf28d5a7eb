"""`pcfcheck calc` and `pcfcheck compare`."""

import sys
from typing import Any

import click

from pcfcheck.cli.options import terminal_on, utf8_output
from pcfcheck.cli.runs import all_option, run_options, start_run, summaries_of

_format_option = click.option("--format", "output", type=click.Choice(["text", "json"]), default="text")


@click.command()
@click.argument("paths", nargs=-1, required=True, metavar="FILE...")
@click.option("--explain", is_flag=True, help="Print each step: formula, inputs, factor source and clause.")
@click.option("--sensitivity", is_flag=True, help="Rank the inputs by their effect, and try each other allowed choice.")
@_format_option
@all_option
@run_options
def calc(paths: tuple[str, ...], explain: bool, output: str, everything: bool, **options: Any) -> int:
    """Compute the results of documents, and check them."""
    from pcfcheck.output.json_report import write_json
    from pcfcheck.output.text import write_text

    run = start_run(paths, **options)
    with summaries_of(run, prints_at_end=output == "text") as summaries:
        if output == "json":
            write_json(run, summaries, utf8_output(), everything=everything)
        else:
            detail = "trace" if explain else "breakdowns"
            write_text(run, summaries, terminal_on(sys.stdout), everything=everything, detail=detail)
    return run.exit_code


@click.command()
@click.argument("study", metavar="STUDY")
@_format_option
@run_options
def compare(study: str, output: str, **options: Any) -> int:
    """Compute a study under several packs, and split the difference by cause.

    Exits 0 if every pack gives a result, whatever their verdicts.
    """
    from pcfcheck.checking.compare import differences
    from pcfcheck.checking.run import at_hand
    from pcfcheck.output.comparison import difference_json, show_difference
    from pcfcheck.output.json_report import write_json
    from pcfcheck.output.text import write_text

    if len(set(options["packs"])) < 2:
        raise click.UsageError("Name two packs or more, as in --pack fuchs-supplier --pack cfl.")
    run = start_run([study], **options)
    results = list(run.results())
    found = list(differences(run))
    if output == "json":
        write_json(run, at_hand(results), utf8_output(), more={"differences": list(map(difference_json, found))})
    else:
        terminal = terminal_on(sys.stdout)
        write_text(run, at_hand(results), terminal)
        terminal.line()
        for difference in found:
            show_difference(terminal, difference)
    return run.exit_code if run.unreadable or not all("pcf_total" in each.values for each in results) else 0
