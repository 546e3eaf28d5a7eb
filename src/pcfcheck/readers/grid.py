"""A sheet or a delimited file as rows of cells."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from pcfcheck.core.cells import Cell
from pcfcheck.core.location import Location, column_letters

Row = tuple[int, int, list[Cell]]
"""The line of the file, the row that a spreadsheet shows, and the cells from column A on."""
Merge = tuple[tuple[int, int], tuple[int, int]]
"""The first and the last cell of a merged range, each as row and column counted from 0."""


@dataclass(frozen=True)
class Grid:
    file: str
    sheet: str | None
    rows: Callable[[], Iterator[Row]]
    """Starts a new pass over the rows."""
    separator: str | None = None
    """Set for delimited text, whose rows can be ragged."""

    def location(self, line: int | None = None, row: int | None = None, column: int | None = None) -> Location:
        cell = None if column is None else f"{column_letters(column)}{row}"
        return Location(self.file, self.sheet, line, cell)


def sheet_grid(file: str, sheet: str, rows: list[list[Cell]], merges: Iterable[Merge]) -> Grid:
    """A grid from a whole sheet, in which each cell of a merged range holds the value that it shows.

    A row or column with nothing of its own stays empty: merging only made its neighbour taller or wider.
    """
    width = max(map(len, rows), default=0)
    for cells in rows:
        cells.extend([""] * (width - len(cells)))
    merges = [merge for merge in merges if merge[0][0] < len(rows) and merge[0][1] < width]
    if merges:
        used_rows = [any(cell != "" for cell in cells) for cells in rows]
        used_columns = [any(cells[column] != "" for cells in rows) for column in range(width)]
        for (top, left), (bottom, right) in merges:
            for row in range(top, min(bottom + 1, len(rows))):
                for column in range(left, min(right + 1, width)):
                    if used_rows[row] and used_columns[column]:
                        rows[row][column] = rows[top][left]
    return Grid(file, sheet, lambda: ((number, number, cells) for number, cells in enumerate(rows, 1)))
