"""How large an input may be. `docs/limits.md` lists these."""

from pcfcheck.core.findings import PcfcheckError
from pcfcheck.core.location import Location, column_letters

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
_DELETE_STRAYS = "Delete stray cells far from the table, or save it as CSV."


def past_limit(location: Location, what: str, limit: str, fix: str = "Split it into several files.") -> PcfcheckError:
    return PcfcheckError(location, f"{what} is past the limit of {limit}.", fix)


def out_of_memory(location: Location) -> PcfcheckError:
    return past_limit(location, "The file", "this machine's memory")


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
