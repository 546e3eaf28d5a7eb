"""The options of every command that reads documents, and the run that they make."""

import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import click

from pcfcheck.cli.options import as_of_option, today

if TYPE_CHECKING:
    from pcfcheck.checking.run import Run, Summaries
    from pcfcheck.checking.scheduler import Summariser, Summary

Command = TypeVar("Command", bound=Callable[..., Any])
_READING = ("sheet", "decimal_mark", "date_order")
_OPTIONS = (
    click.option("--pack", "packs", multiple=True, metavar="ID|FILE", help="The pack to apply. Repeat it for several."),
    click.option(
        "--config", type=Path, metavar="FILE", help="By default the nearest pcfcheck.yaml, from here upwards."
    ),
    click.option(
        "--factors", multiple=True, metavar="FILE", help="A table of factors or footprints. Repeat it for several."
    ),
    click.option(
        "--previous",
        multiple=True,
        metavar="PATH",
        help="An earlier submission to compare with. Repeat it for several.",
    ),
    click.option("--allow", multiple=True, metavar="FOLDER", help="Let documents name files in this folder too."),
    click.option("--strict", is_flag=True, help="Fail on warnings too."),
    click.option("--sheet", metavar="NAME", help="Read only this sheet of each workbook."),
    click.option(
        "--decimal-mark", type=click.Choice(["point", "comma"]), help="Where nothing in a file settles 1,234."
    ),
    click.option(
        "--date-order",
        type=click.Choice(["day-first", "month-first"]),
        help="Where nothing in a file settles 03/04/2025.",
    ),
    as_of_option,
)
all_option = click.option(
    "--all", "everything", is_flag=True, help="In text, shorten no list; in JSON, give every rule's outcome."
)


def run_options(command: Command) -> Command:
    for option in reversed(_OPTIONS):
        command = option(command)
    return command


def start_run(paths: Sequence[str], packs: Sequence[str], config: Path | None, own: bool = True, **given: Any) -> "Run":
    """`own` is false for the commands that are given what others have sent."""
    from pcfcheck.checking.files import Options
    from pcfcheck.checking.run import Run
    from pcfcheck.workspace.config import find_config
    from pcfcheck.workspace.discovery import gather

    found = find_config(config).with_settings(**{name: value for name in _READING if (value := given.pop(name))})
    options = Options.for_paths(paths, today(), (*given.pop("allow"), *found.allowed), own, **given)
    return Run(gather(paths, found, staged=options.staged), found, options, packs)


@contextmanager
def summaries_of(run: "Run", *, prints_at_end: bool, jobs: int = 1) -> Iterator["Summaries"]:
    """The results, under a progress bar unless output that is printed as it comes would tear it."""
    from pcfcheck.cli.progress import progress_bar

    with progress_bar(lambda: run.progress, wanted=prints_at_end or not sys.stdout.isatty()) as clear:

        def summaries(summarise: "Summariser[Summary]", /) -> Iterator["Summary"]:
            yield from run.summaries(summarise, jobs)
            clear()

        yield summaries
