"""`pcfcheck convert`."""

import sys
from pathlib import Path
from typing import Any

import click

from pcfcheck.cli.options import terminal_on
from pcfcheck.cli.runs import run_options, start_run
from pcfcheck.core.names import counted, listed

TARGETS = ("pact-v3", "pact-v2", "catena-x", "yaml", "csv", "xlsx")


@click.command()
@click.argument("file")
@click.option("--to", "target", required=True, type=click.Choice(TARGETS))
@click.option("-o", "--output", required=True, type=Path, metavar="FILE")
@run_options
def convert(file: str, target: str, output: Path, **options: Any) -> int:
    """Write the footprints of a file or a study in another format.

    Exits 1 if they were written and do not comply, and 2 if nothing was written.
    """
    from pcfcheck.checking.convert import convert as convert_results
    from pcfcheck.checking.convert import with_unsound_figures
    from pcfcheck.checking.run import at_hand
    from pcfcheck.output.text import write_text
    from pcfcheck.readers.source import Source
    from pcfcheck.workspace.discovery import Input
    from pcfcheck.workspace.outputs import write_file

    if len(options["packs"]) > 1:
        raise click.UsageError("Footprints are converted under one pack.")
    run = start_run([file], **options)
    results = list(run.results())
    terminal = terminal_on(sys.stdout)
    write_text(run, at_hand(results), terminal)
    converted = convert_results(run, results, target, str(output))
    write_file(output, converted.content, run.paths_read)
    terminal.line()
    terminal.line((f"Wrote {counted(len(results), 'footprint')} to {output}.", "bold"))
    for note in converted.notes:
        terminal.line("  ", note)
    if converted.pack is None:
        return run.exit_code
    terminal.line()
    written = run.on(Input(str(output), Source(str(output), converted.content)), converted.pack)
    write_text(written, written.summaries, terminal)
    if not written.exit_code and (unsound := with_unsound_figures(results)):
        terminal.line((f"The new file passes, but its source has errors in the figures of {listed(unsound)}.", "fail"))
        return 1
    return written.exit_code
