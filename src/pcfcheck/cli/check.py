"""`pcfcheck check`."""

import sys
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import click

from pcfcheck.cli.options import terminal_on, utf8_output
from pcfcheck.cli.runs import all_option, results_of, run_options, start_run

if TYPE_CHECKING:
    from pcfcheck.checking.run import Run
    from pcfcheck.packs.results import RecordResult


@click.command()
@click.argument("paths", nargs=-1, required=True, metavar="PATH...")
@click.option("--format", "output", type=click.Choice(["text", "json", "sarif", "junit", "github"]), default="text")
@all_option
@click.option("--staged", is_flag=True, help="For commit hooks: pass over YAML and JSON that is none of our documents.")
@run_options
def check(paths: tuple[str, ...], output: str, everything: bool, **options: Any) -> int:
    """Check footprints and other documents in files and folders; - is standard input.

    Reads CSV, TSV, XLSX, XLS, ODS, YAML and JSON.
    """
    run = start_run(paths, **options)
    with results_of(run, prints_at_end=output == "text") as results:
        _write(output, run, results, everything)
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
