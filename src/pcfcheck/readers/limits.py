"""How large an input may be. `docs/limits.md` lists these."""

from collections.abc import Iterator
from contextlib import contextmanager

from pcfcheck.core.findings import PcfcheckError
from pcfcheck.core.location import Location, column_letters
from pcfcheck.core.names import shortened

FILE_MEGABYTES = 2000
PIPE_MEGABYTES = 600
DOCUMENT_MEGABYTES = 200
LINE_MEGABYTES = 4
MOST_LINES = 10_000_000
MOST_COLUMNS = 1 << 14
MOST_SHEET_ROWS = 1 << 20
MOST_CELLS = 16_000_000
LONGEST_CELL = 1 << 17
"""The same as the default of `csv`, which holds it for delimited files."""
BUNDLE_MEGABYTES = 200
"""An e-mail or a zip with all that is packed in it."""
MAIL_MEGABYTES = 50
MOST_MEMBERS = 1000
DEEPEST_BUNDLE = 4
ZIP_LISTING_MEGABYTES = 2
PAGED_MEGABYTES = 100
"""A PDF or a Word file, with its pictures."""
MARKUP_MEGABYTES = 20
"""The same without its pictures, or HTML."""
PDF_STREAM_MEGABYTES = 40
"""The text, drawings and fonts of a PDF, unpacked."""
MOST_PAGES = 200
PAGE_MEGABYTES = 4
MOST_DOCUMENT_CELLS = 1_000_000
_DELETE_STRAYS = "Delete stray cells far from the table, or save it as CSV."


def past_limit(location: Location, what: str, limit: str, fix: str = "Split it into several files.") -> PcfcheckError:
    return PcfcheckError(location, f"{what} is past the limit of {limit}.", fix)


def out_of_memory(location: Location) -> PcfcheckError:
    return past_limit(location, "The file", "this machine's memory")


@contextmanager
def refusing_damage(location: Location, what: str, fix: str) -> Iterator[None]:
    """Parsers fail in many ways on a damaged file, and calamine's panic is not even an Exception."""
    try:
        yield
    except (PcfcheckError, MemoryError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:
        raise PcfcheckError(location, f"{what} ({shortened(str(error)) or type(error).__name__}).", fix) from None


def missing_library(location: Location, what: str, library: str) -> PcfcheckError:
    message = f"Reading {what} needs the library {library}, which is not installed."
    return PcfcheckError(location, message, "Run: pip install 'pcfcheck[documents]'.")


def hold_size(location: Location, size: int, megabytes: int, what: str = "The file") -> None:
    if size > megabytes * 1_000_000:
        raise past_limit(location, what, f"{megabytes:,} MB")


def hold_span(location: Location, rows: int, columns: int) -> None:
    """A sheet is held as a whole rectangle from A1, so one stray cell can cost as much as a full table."""
    if rows > MOST_SHEET_ROWS:
        limit = f"{MOST_SHEET_ROWS:,} rows"
    elif columns > MOST_COLUMNS:
        limit = f"{MOST_COLUMNS:,} columns"
    elif rows * columns > MOST_CELLS:
        limit = f"{MOST_CELLS:,} cells: it spans A1:{column_letters(columns - 1)}{rows}"
    else:
        return
    raise past_limit(location, "The sheet", limit, _DELETE_STRAYS)


def hold_workbook(location: Location, cells: int) -> None:
    """`cells` are those in the rectangles of all its sheets, which are held at the same time."""
    if cells > MOST_CELLS:
        raise past_limit(location, "The workbook", f"{MOST_CELLS:,} cells in all its sheets together", _DELETE_STRAYS)
