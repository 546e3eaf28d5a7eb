"""XLS, through xlrd, which gives the number formats and errors that calamine leaves out."""

import io
from typing import Any

import xlrd

from pcfcheck.core.cells import Cell, error_cell
from pcfcheck.core.location import Location
from pcfcheck.readers.grid import Grid, sheet_grid
from pcfcheck.readers.limits import hold_span, hold_workbook
from pcfcheck.readers.number_formats import format_reader

_NO_VALUE = bytes([xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK])


def read_xls(file: str, content: bytes) -> list[Grid]:
    book = xlrd.open_workbook(
        file_contents=content, formatting_info=True, ragged_rows=True, on_demand=True, logfile=io.StringIO()
    )
    sheets, cells = [], 0
    for sheet in map(book.sheet_by_index, range(book.nsheets)):
        widths = _widths(sheet)
        hold_span(Location(file, sheet.name), len(widths), max(widths, default=0))
        hold_workbook(Location(file), cells := cells + len(widths) * max(widths, default=0))
        sheets.append((sheet, widths))
    return [
        sheet_grid(
            file,
            sheet.name,
            [[_cell(book, cell) for cell in sheet.row_slice(row, 0, width)] for row, width in enumerate(widths)],
            [((top, left), (below - 1, beyond - 1)) for top, below, left, beyond in sheet.merged_cells],
        )
        for sheet, widths in sheets
    ]


def _widths(sheet: Any) -> list[int]:
    """How far each row's values reach, down to the last that has any. xlrd counts cells that have only a format."""
    widths = [len(bytes(sheet.row_types(row)).rstrip(_NO_VALUE)) for row in range(sheet.nrows)]
    while widths and not widths[-1]:
        widths.pop()
    return widths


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
