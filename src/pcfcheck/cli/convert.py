"""`pcfcheck convert`."""

import sys
from pathlib import Path
from typing import Any

import click

from pcfcheck.cli.options import terminal_on
from pcfcheck.cli.runs import run_options, start_run
from pcfcheck.core.findings import NOT_WRITTEN, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.names import counted


@click.command()
@click.argument("file")
@click.option("--to", "target", required=True, type=click.Choice(["yaml", "csv", "xlsx"]))
@click.option("-o", "--output", required=True, type=Path, metavar="FILE")
@run_options
def convert(file: str, target: str, output: Path, **options: Any) -> int:
    """Write the footprints of a file or a study as a submission.

    Exits 1 if they were written and do not comply, and 2 if nothing was written.
    """
    from pcfcheck.checking.outputs import write_file
    from pcfcheck.exchange.submissions import WRITERS
    from pcfcheck.reports.text import write_text

    if len(options["packs"]) > 1:
        raise click.UsageError("A submission is written for one pack.")
    run = start_run([file], **options)
    results = list(run.results())
    terminal = terminal_on(sys.stdout)
    write_text(run, results, terminal)
    incomplete = [each for each in results if "pcf_total" not in each.values or each.record.faults]
    if run.unreadable or incomplete or len(run.packs) > 1:
        cause = "a footprint has no total, or a value that cannot be read" if incomplete else "the input cannot be read"
        cause = "several packs apply" if len(run.packs) > 1 else cause
        fix = "Choose one with --pack." if len(run.packs) > 1 else "Mend the errors above."
        raise PcfcheckError(Location(str(output)), f"Nothing was written, since {cause}.", fix, NOT_WRITTEN)
    content = WRITERS[target](run.packs[0].fields, [each.values for each in results])
    write_file(output, content, run.paths_read)
    terminal.line(f"Wrote {counted(len(results), 'footprint')} to {output}.")
    if apart := {name for each in results for name in each.values.get("separate", ())}:
        terminal.line(f"A submission has no field for what is reported apart: {', '.join(sorted(apart))}.")
    return run.exit_code
