"""A workbook's sheets as they are read, with what their formatting says about rows."""

from collections.abc import Iterable, Sequence

from pcfcheck.core.cells import Cell
from pcfcheck.readers.content import Content
from pcfcheck.readers.documents.blocks import remarks_grid
from pcfcheck.readers.grid import Locator, Merge, sheet_grid
from pcfcheck.readers.markings import hidden_rows, leave_out_struck_rows


def add_sheet(
    book: Content,
    locate: Locator,
    rows: list[list[Cell]],
    merges: Iterable[Merge],
    *,
    hidden: Iterable[int] = (),
    has_strikes: bool = True,
    remarks: Sequence[tuple[str, str]] = (),
) -> None:
    """`hidden` are rows counted from 1, and `remarks` the place and the text of each comment and text box."""
    if has_strikes:
        book.notices += leave_out_struck_rows(rows, locate)
    book.notices += hidden_rows(rows, hidden, locate)
    book.grids.append(sheet_grid(locate.file, locate.sheet or "", rows, merges))
    book.covering += remarks_grid(locate.file, locate.sheet, remarks)
