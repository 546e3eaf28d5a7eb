"""A sheet or a delimited file as rows of cells."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import compress

from pcfcheck.core.cells import Cell, cell_text
from pcfcheck.core.location import Location, Passage, column_letters
from pcfcheck.readers.limits import MOST_CELLS, past_limit

Row = tuple[int, int, list[Cell]]
"""The line of the file, the row that a spreadsheet shows, and the cells from column A on."""
Merge = tuple[tuple[int, int], tuple[int, int]]
"""The first and the last cell of a merged range, each as row and column counted from 0."""


@dataclass(frozen=True)
class Locator:
    """Names the places of a grid. It holds no cells, so a worker can send it."""

    file: str
    sheet: str | None
    passages: tuple[Passage, ...] = ()

    def __call__(self, line: int | None = None, row: int | None = None, column: int | None = None) -> Location:
        cell = None if column is None else f"{column_letters(column)}{row}"
        passage = self.passages[line - 1] if line and line <= len(self.passages) else None
        return Location(self.file, self.sheet, line, cell, None, passage)


@dataclass(frozen=True)
class Grid:
    file: str
    sheet: str | None
    rows: Callable[[], Iterator[Row]]
    """Starts a new pass over the rows."""
    separator: str | None = None
    """Set for delimited text, whose rows can be ragged."""
    is_document: bool = False
    """From a PDF, a Word file or an e-mail, where a row with one cell is a paragraph."""
    is_pdf: bool = False
    """Its cells were found by their position on a page, so a person should confirm them."""
    passages: tuple[Passage, ...] = ()
    """Where each row stands in its document."""

    @property
    def locator(self) -> Locator:
        return Locator(self.file, self.sheet, self.passages)

    def location(self, line: int | None = None, row: int | None = None, column: int | None = None) -> Location:
        return self.locator(line, row, column)


def is_blank(cells: Sequence[Cell]) -> bool:
    """Counting is many times quicker than reading each cell, and most blank rows hold not even a space."""
    return cells.count("") == len(cells) or not any(map(cell_text, cells))


def sheet_grid(file: str, sheet: str, rows: list[list[Cell]], merges: Iterable[Merge]) -> Grid:
    """A grid from a whole sheet, in which each cell of a merged range holds the value that it shows.

    A row or column with nothing of its own stays empty: merging only made its neighbour taller or wider.
    """
    width = max(map(len, rows), default=0)
    for cells in rows:
        if len(cells) < width:
            cells.extend([""] * (width - len(cells)))
    ranges = [
        (range(top, min(bottom + 1, len(rows))), range(left, min(right + 1, width)))
        for (top, left), (bottom, right) in merges
        if top < len(rows) and left < width and top <= bottom
    ]
    if sum(len(down) * len(across) for down, across in ranges) > MOST_CELLS:
        limit = f"{MOST_CELLS:,} merged cells"
        raise past_limit(Location(file, sheet), "The sheet", limit, "Unmerge the ranges that overlap.")
    if ranges:
        used_rows = [cells.count("") < width for cells in rows]
        filled = list(compress(rows, used_rows))
        merged_columns = {column for _, across in ranges for column in across}
        used_columns = {column for column in merged_columns if any(cells[column] != "" for cells in filled)}
        for down, across in ranges:
            columns = used_columns.intersection(across)
            for row in filter(used_rows.__getitem__, down):
                for column in columns:
                    rows[row][column] = rows[down.start][across.start]
    return Grid(file, sheet, lambda: ((number, number, cells) for number, cells in enumerate(rows, 1)))
