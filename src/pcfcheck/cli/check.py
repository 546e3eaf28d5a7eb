"""`pcfcheck check`."""

import sys
from typing import TYPE_CHECKING, Any

import click

from pcfcheck.cli.options import terminal_on, utf8_output
from pcfcheck.cli.runs import all_option, run_options, start_run, summaries_of

if TYPE_CHECKING:
    from pcfcheck.checking.run import Run, Summaries


@click.command()
@click.argument("paths", nargs=-1, required=True, metavar="PATH...")
@click.option("--format", "output", type=click.Choice(["text", "json", "sarif", "junit", "github"]), default="text")
@all_option
@click.option("--staged", is_flag=True, help="For commit hooks: pass over YAML and JSON that is none of our documents.")
@click.option(
    "--jobs",
    "-j",
    type=click.IntRange(min=0),
    default=0,
    metavar="N",
    help="How many processes share a long table or many files. By default, or with 0, one for each core, up to 8.",
)
@run_options
def check(paths: tuple[str, ...], output: str, everything: bool, jobs: int, **options: Any) -> int:
    """Check footprints and other documents in files and folders; - is standard input.

    Reads CSV, TSV, Excel, ODS, YAML, JSON, PDF and Word files, also inside e-mails and ZIP archives.
    """
    from pcfcheck.checking.workers import usable_cores

    run = start_run(paths, own=False, **options)
    with summaries_of(run, prints_at_end=output == "text", jobs=jobs or usable_cores()) as summaries:
        _write(output, run, summaries, everything)
    return run.exit_code


def _write(output: str, run: "Run", summaries: "Summaries", everything: bool) -> None:
    match output:
        case "text":
            from pcfcheck.output.text import write_text

            write_text(run, summaries, terminal_on(sys.stdout), everything=everything)
        case "json":
            from pcfcheck.output.json_report import write_json

            write_json(run, summaries, utf8_output(), everything=everything)
        case "sarif":
            from pcfcheck.output.sarif import write_sarif

            write_sarif(run, summaries, utf8_output())
        case "junit":
            from pcfcheck.output.junit import write_junit

            write_junit(run, summaries, utf8_output())
        case _:
            from pcfcheck.output.github import write_github

            write_github(run, summaries, utf8_output())
