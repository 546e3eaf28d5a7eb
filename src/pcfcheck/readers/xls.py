"""XLS, through xlrd, which gives the number formats and errors that calamine leaves out."""

import io
from typing import Any

import xlrd

from pcfcheck.core.cells import Cell, error_cell
from pcfcheck.core.findings import PcfcheckError
from pcfcheck.core.location import Location, column_letters
from pcfcheck.readers.content import Content
from pcfcheck.readers.grid import Locator
from pcfcheck.readers.limits import hold_span, hold_workbook
from pcfcheck.readers.markings import Run, as_struck, rich_cell, split_runs
from pcfcheck.readers.number_formats import format_reader
from pcfcheck.readers.sheets import add_sheet

_NO_VALUE = bytes([xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK])


def read_xls(file: str, content: bytes) -> Content:
    try:
        return _with_formats(file, content)
    except (PcfcheckError, MemoryError):
        raise
    except Exception:  # xlrd is strict about much that Excel accepts, and fails in many ways.
        from pcfcheck.readers.xls_values import read_xls_values

        if values := read_xls_values(file, content):
            return values
        raise


def _with_formats(file: str, content: bytes) -> Content:
    book = xlrd.open_workbook(
        file_contents=content, formatting_info=True, ragged_rows=True, on_demand=True, logfile=io.StringIO()
    )
    sheets, cells = [], 0
    for sheet in map(book.sheet_by_index, range(book.nsheets)):
        widths = _widths(sheet)
        hold_span(Location(file, sheet.name), len(widths), max(widths, default=0))
        hold_workbook(Location(file), cells := cells + len(widths) * max(widths, default=0))
        sheets.append((sheet, widths))
    fonts = [Run("", {1: 1, 2: -1}.get(font.escapement, 0), bool(font.struck_out)) for font in book.font_list]
    looks = [fonts[style.font_index] if style.font_index < len(fonts) else Run("") for style in book.xf_list]
    read = Content(counts_from_1904=bool(book.datemode))
    for sheet, widths in sheets:
        rows = [
            [_cell(book, cell, looks) for cell in sheet.row_slice(row, 0, width)] for row, width in enumerate(widths)
        ]
        for (row, column), starts in sheet.rich_text_runlist_map.items():
            cell = sheet.cell(row, column)
            runs = split_runs(str(cell.value), looks[cell.xf_index], [(at, fonts[font]) for at, font in starts])
            if any(run.text and (run.shift or run.struck) for run in runs):
                rows[row][column] = rich_cell(runs)
        add_sheet(
            read,
            Locator(file, sheet.name),
            rows,
            [((top, left), (below - 1, beyond - 1)) for top, below, left, beyond in sheet.merged_cells],
            hidden=sorted(row + 1 for row, about in sheet.rowinfo_map.items() if about.hidden),
            remarks=[
                (f"comment on {column_letters(column)}{row + 1}", note.text)
                for (row, column), note in sheet.cell_note_map.items()
            ],
        )
    return read


def _widths(sheet: Any) -> list[int]:
    """How far each row's values reach, down to the last that has any. xlrd counts cells that have only a format."""
    widths = [len(bytes(sheet.row_types(row)).rstrip(_NO_VALUE)) for row in range(sheet.nrows)]
    while widths and not widths[-1]:
        widths.pop()
    return widths


def _cell(book: Any, cell: Any, looks: list[Run]) -> Cell:
    if cell.value != "" and looks[cell.xf_index].struck:
        return as_struck(str(cell.value))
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
