"""`pcfcheck check`."""

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

import click

from pcfcheck.cli.options import as_of_option, terminal_on, today, utf8_output

if TYPE_CHECKING:
    from pcfcheck.checking.run import Run
    from pcfcheck.packs.results import RecordResult


@click.command()
@click.argument("paths", nargs=-1, required=True, metavar="PATH...")
@click.option("--pack", "packs", multiple=True, metavar="ID|FILE", help="The pack to apply. Repeat it for several.")
@click.option("--config", type=Path, metavar="FILE", help="By default the nearest pcfcheck.yaml, from here upwards.")
@click.option("--strict", is_flag=True, help="Fail on warnings too.")
@click.option("--format", "output", type=click.Choice(["text", "json", "sarif", "junit", "github"]), default="text")
@click.option(
    "--all", "everything", is_flag=True, help="In text, list every record and finding; in JSON, every rule's outcome."
)
@click.option("--sheet", metavar="NAME", help="Read only this sheet of each workbook.")
@click.option("--decimal-mark", type=click.Choice(["point", "comma"]), help="Where nothing in a file settles 1,234.")
@click.option(
    "--date-order", type=click.Choice(["day-first", "month-first"]), help="Where nothing in a file settles 03/04/2025."
)
@click.option("--staged", is_flag=True, help="For commit hooks: pass over YAML and JSON that holds no footprint.")
@as_of_option
def check(
    paths: tuple[str, ...],
    packs: tuple[str, ...],
    config: Path | None,
    strict: bool,
    output: str,
    everything: bool,
    staged: bool,
    **reading: str | None,
) -> int:
    """Check footprints in files and folders; - is standard input.

    Reads CSV, TSV, XLSX, XLS, ODS, YAML and JSON.
    """
    from pcfcheck.checking.config import find_config
    from pcfcheck.checking.files import Options
    from pcfcheck.checking.inputs import gather
    from pcfcheck.checking.run import Run
    from pcfcheck.cli.progress import progress_bar

    found = find_config(config)
    settings = found.spec.model_copy(update={name: value for name, value in reading.items() if value})
    run = Run(gather(paths, found, staged=staged), found, Options(settings, today(), strict, staged), packs)
    # The other formats print as they go, and would tear a bar on the same terminal.
    with progress_bar(lambda: run.progress, wanted=output == "text" or not sys.stdout.isatty()) as clear:

        def results() -> Iterator["RecordResult"]:
            yield from run.results()
            clear()

        _write(output, run, results(), everything)
    return run.exit_code


def _write(output: str, run: "Run", results: Iterator["RecordResult"], everything: bool) -> None:
    match output:
        case "text":
            from pcfcheck.reports.text import write_text

            write_text(run, results, terminal_on(sys.stdout), everything=everything)
        case "json":
            from pcfcheck.reports.json_report import write_json

            write_json(run, results, utf8_output(), everything=everything)
        case "sarif":
            from pcfcheck.reports.sarif import write_sarif

            write_sarif(run, results, utf8_output())
        case "junit":
            from pcfcheck.reports.junit import write_junit

            write_junit(run, results, utf8_output())
        case _:
            from pcfcheck.reports.annotations import write_github

            write_github(run, results, utf8_output())
