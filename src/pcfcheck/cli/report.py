"""`pcfcheck report` and `pcfcheck serve`."""

import re
import sys
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from pcfcheck.cli.options import as_of_option, needs_extra, terminal_on
from pcfcheck.cli.runs import run_options, start_run, summaries_of
from pcfcheck.core.findings import errors_among

if TYPE_CHECKING:
    from pcfcheck.checking.run import Run
    from pcfcheck.engine.results import RecordResult
    from pcfcheck.reports.outline import Report


def writer_for(ending: str) -> Callable[["Report"], bytes]:
    from pcfcheck.reports.writers import WRITERS

    if ending not in WRITERS:
        raise click.UsageError("Name an output that ends in .html, .pdf, .xlsx or .md.")
    return WRITERS[ending]


@click.command()
@click.argument("paths", nargs=-1, required=True, metavar="PATH...")
@click.option("-o", "--output", required=True, type=Path, metavar="FILE", help="Ending in .html, .pdf, .xlsx or .md.")
@click.option(
    "--by", type=click.Choice(["supplier"]), help="Write one reply for each, with the name added to the file's."
)
@click.option("--annotate", is_flag=True, help="Write a copy of each table with its faulty cells marked.")
@click.option("--sensitivity/--no-sensitivity", default=True, help="Leave it out to save time on a large portfolio.")
@run_options
def report(paths: tuple[str, ...], output: Path, by: str | None, annotate: bool, **options: Any) -> int:
    """Write a report, with the exit code of check. With --by or --annotate, the output may be a folder."""
    from pcfcheck.output.wording import summary_line
    from pcfcheck.reports.runs import replies, run_report
    from pcfcheck.workspace.outputs import write_files

    ending = output.suffix.lower()
    is_folder = (by or annotate) and (output.is_dir() or not ending)
    write = writer_for(".html" if is_folder else ending)
    run = start_run(paths, own=False, **options)
    with summaries_of(run, prints_at_end=True) as summaries:
        results = [result for some in summaries(lambda _, results: results) for result in some]
    folder = output if is_folder else output.parent
    files: dict[Path, bytes] = {}
    copies = list(_marked_copies(run, results)) if annotate else []
    if len(copies) == 1 and ending == ".xlsx" and not (by or is_folder):
        files[output] = copies.pop()[1]
    elif by:
        for name, reply in replies(run, results):
            files[
                _free(folder, name if is_folder else f"{output.stem}-{name}", ".html" if is_folder else ending, files)
            ] = write(reply)
    elif not is_folder:
        files[output] = write(run_report(run, results))
    for name, content in copies:
        files[_free(folder, f"{name}-annotated", ".xlsx", files)] = content
    write_files(files, run.paths_read, make_folder=bool(by or annotate))
    terminal = terminal_on(sys.stdout)
    for finding in errors_among(run.findings):
        terminal.finding(finding)
    terminal.line((summary_line(run), "fail" if run.exit_code else "pass"))
    for path in files:
        terminal.line(f"Wrote {path}.")
    if annotate and not any(path.suffix.lower() == ".xlsx" for path in files):
        terminal.line("No table was read, so there is none to annotate.")
    return run.exit_code


def _free(folder: Path, name: str, ending: str, taken: dict[Path, bytes]) -> Path:
    """A file name of letters and digits that is new in this run, on a file system that ignores case too."""
    stem = re.sub(r"[\W_]+", "-", name).strip("-").encode()[:150].decode(errors="ignore") or "unnamed"
    stem += "-1" * bool(re.fullmatch(r"(?i)con|prn|aux|nul|com\d|lpt\d", stem))
    names = {each.name.casefold() for each in taken}
    options = (stem + f"-{number}" * (number > 1) + ending for number in range(1, len(names) + 2))
    return folder / next(each for each in options if each.casefold() not in names)


def _marked_copies(run: "Run", results: Sequence["RecordResult"]) -> Iterator[tuple[str, bytes]]:
    from pcfcheck.reports.annotated_copy import marked_copy
    from pcfcheck.reports.runs import for_supplier

    findings = [*map(for_supplier, run.findings), *(each for result in results for each in result.findings)]
    for source, content in run.contents():
        if content.grids:
            own = [each for each in findings if each.location.file == source.name]
            yield Path(source.name).stem, marked_copy(source, content.grids, own)


@click.command()
@click.option("--port", type=click.IntRange(0, 65535), default=8765, show_default=True, help="0 takes any free one.")
@click.option(
    "--pack", "packs", multiple=True, metavar="FILE", help="A pack of your own to offer. Repeat it for several."
)
@click.option("--config", type=Path, metavar="FILE", help="By default the nearest pcfcheck.yaml, from here upwards.")
@click.option("--no-browser", is_flag=True, help="Only print the address.")
@as_of_option
def serve(port: int, packs: tuple[str, ...], config: Path | None, no_browser: bool) -> int:
    """Open a page on this computer for checking files. Ctrl-C ends it."""
    needs_extra("web", "flask", "waitress")
    import webbrowser

    from pcfcheck.web.app import make_server

    try:
        server = make_server(port, packs, config, click.get_current_context().meta.get("as_of"))
    except OSError as error:
        raise click.UsageError(f"Port {port} cannot be used: {error.strerror}. Choose another with --port.") from None
    address = f"http://127.0.0.1:{server.effective_port}/"
    print(f"pcfcheck is at {address} until you press Ctrl-C.", flush=True)
    if not no_browser and sys.stdout.isatty():
        webbrowser.open(address)
    server.run()
    return 0
