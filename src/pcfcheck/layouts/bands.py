"""Tables or forms that stand beside each other on one sheet."""

from dataclasses import replace
from itertools import groupby, islice

from pcfcheck.core.cells import Cell, cell_text
from pcfcheck.interpretation.interpreter import Interpreter, is_amount
from pcfcheck.layouts.headers import filled_columns
from pcfcheck.readers.grid import Grid, Row

_MOST_ROWS = 300
_TOP_ROWS = 30


def bands_of(grid: Grid, interpreter: Interpreter) -> list[Grid]:
    """A grid for each band of columns that names its own products and figures, or else the grid itself.

    What stands above the bands, and any note below them, is kept in each.
    """
    rows = list(islice(grid.rows(), _MOST_ROWS + 1)) if interpreter.parses and not grid.is_document else []
    if not rows or len(rows) > _MOST_ROWS:
        return [grid]
    used = {column for row in rows if len(filled_columns(row)) > 1 for column in filled_columns(row)}
    runs = groupby(range(max(used, default=0) + 1), used.__contains__)
    bands = [list(columns) for is_used, columns in runs if is_used]
    bands = [part for band in bands for part in _repeats_in(band, rows)]
    starts = [_start_of(band, rows, interpreter) for band in bands] if len(bands) > 1 else [None]
    if None in starts:
        return [grid]
    is_shared = [sum(not set(band).isdisjoint(filled_columns(row)) for band in bands) < 2 for row in rows]
    first = min(is_shared.index(False) if False in is_shared else 0, *(start or 0 for start in starts))

    def only(band: list[int]) -> Grid:
        own = [row if at < first or _is_a_note(row) else _within(row, band) for at, row in enumerate(rows)]
        return replace(grid, rows=lambda: iter(own))

    return list(map(only, bands))


def _repeats_in(band: list[int], rows: list[Row]) -> list[list[int]]:
    """The same headings twice in a row start a second table, even with no empty column before it."""
    for _, _, cells in rows[:_TOP_ROWS]:
        texts = list(map(cell_text, cells[band[0] : band[-1] + 1]))
        width = texts.index(texts[0], 1) if texts and texts[0] in texts[1:] else 0
        if width > 1 and all(texts) and len(set(texts)) == width and texts == texts[:width] * (len(band) // width):
            return [band[start : start + width] for start in range(0, len(band), width)]
    return [band]


def _start_of(band: list[int], rows: list[Row], interpreter: Interpreter) -> int | None:
    """The first row of a band that names the product, if the band has figures too."""
    cells = [(at, cell) for at, row in enumerate(rows) for cell in row[2][band[0] : band[-1] + 1] if cell_text(cell)]
    meanings = [(at, interpreter.meaning(cell_text(cell))) for at, cell in cells if not is_amount(cell)]
    names = [at for at, each in meanings if each.is_sure and each.name == interpreter.shape.name_field]
    has_figures = any(interpreter.is_figure(each) for _, each in meanings) and len(meanings) < len(cells)
    return names[0] if names and has_figures else None


def _is_a_note(row: Row) -> bool:
    columns = filled_columns(row)
    return len(columns) == 1 and len(cell_text(row[2][columns[0]]).split()) > 3


def _within(row: Row, band: list[int]) -> Row:
    cells: list[Cell] = [cell if band[0] <= column <= band[-1] else "" for column, cell in enumerate(row[2])]
    return row[0], row[1], cells
