"""XLS, through xlrd, which gives the number formats and errors that calamine leaves out."""

import io
from typing import Any

import xlrd

from pcfcheck.core.cells import Cell, error_cell
from pcfcheck.core.location import Location
from pcfcheck.readers.grid import Grid, sheet_grid
from pcfcheck.readers.limits import hold_span
from pcfcheck.readers.number_formats import format_reader


def read_xls(file: str, content: bytes) -> list[Grid]:
    book = xlrd.open_workbook(file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    for sheet in book.sheets():
        hold_span(Location(file, sheet.name), sheet.nrows, sheet.ncols)
    return [
        sheet_grid(
            file,
            sheet.name,
            [[_cell(book, cell) for cell in row] for row in sheet.get_rows()],
            [((top, left), (below - 1, beyond - 1)) for top, below, left, beyond in sheet.merged_cells],
        )
        for sheet in book.sheets()
    ]


def _cell(book: Any, cell: Any) -> Cell:
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return error_cell(xlrd.error_text_from_code.get(cell.value, "#VALUE!"))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return str(bool(cell.value))
    value: Cell = float(cell.value) if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE) else str(cell.value)
    if cell.ctype == xlrd.XL_CELL_DATE and 0 < cell.value < 1e6:
        value = xlrd.xldate_as_datetime(cell.value, book.datemode).date()
    number_format = book.format_map.get(book.xf_list[cell.xf_index].format_key) if value != "" else None
    reader = format_reader(number_format.format_str or "") if number_format else None
    return reader(value) if reader else value
