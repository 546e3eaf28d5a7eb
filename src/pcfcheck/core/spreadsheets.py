"""Rows as CSV or XLSX, in which text stays text and numbers are numbers."""

import csv
import io
import re
from collections.abc import Iterable, Mapping, Sequence
from datetime import date, datetime
from decimal import Decimal

from pcfcheck.core.findings import NOT_WRITTEN, PcfcheckError
from pcfcheck.core.location import Location

SheetValue = str | Decimal | int | date | None
SheetContent = tuple[Sequence[str], Iterable[Sequence[SheetValue]]]
_MOST_ROWS = 1_048_575
_NARROWEST, _WIDEST = 10, 60
_TERMINAL_CODES = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]")


def _csv_cell(value: SheetValue) -> str:
    """A spreadsheet would run text that starts like a formula. Our reader drops the apostrophe again."""
    if isinstance(value, str):
        value = _TERMINAL_CODES.sub(lambda match: match[0].encode("unicode_escape").decode(), value)
        return f"'{value}" if value.lstrip().startswith(("=", "+", "-", "@")) else value
    return "" if value is None else format(value.normalize() + 0, "f") if isinstance(value, Decimal) else str(value)


def csv_table(headings: Sequence[str], rows: Iterable[Sequence[SheetValue]]) -> bytes:
    """With a byte-order mark, so that Excel takes it for UTF-8."""
    out = io.StringIO()
    csv.writer(out).writerows(map(_csv_cell, row) for row in (headings, *rows))
    return out.getvalue().encode("utf-8-sig", "backslashreplace")


def workbook(sheets: Mapping[str, SheetContent]) -> bytes:
    """Each sheet has filters and frozen headings."""
    import xlsxwriter

    out = io.BytesIO()
    with xlsxwriter.Workbook(out, {"in_memory": True}) as book:
        book.set_properties({"created": datetime(2000, 1, 1)})  # The same rows give the same bytes.
        bold = book.add_format({"bold": True, "text_wrap": True, "valign": "top"})
        day = book.add_format({"num_format": "yyyy-mm-dd"})
        for name, (headings, rows) in sheets.items():
            sheet, widths, last = book.add_worksheet(name), [min(len(each), 20) for each in headings], 0
            for column, heading in enumerate(headings):
                sheet.write_string(0, column, heading, bold)
            for last, row in enumerate(rows, 1):
                if last > _MOST_ROWS:
                    message = f"It would be past a sheet's limit of {_MOST_ROWS:,} rows."
                    raise PcfcheckError(Location(name), message, "Choose another format.", NOT_WRITTEN)
                for column, value in enumerate(row):
                    if isinstance(value, str):
                        text = value.encode("utf-8", "backslashreplace").decode()
                        if text.startswith("<r>") and text.endswith("</r>"):  # XlsxWriter would take it for XML.
                            sheet.write_rich_string(last, column, text[0], text[1], text[2:])
                        else:
                            sheet.write_string(last, column, text)
                        widths[column] = max(widths[column], len(value))
                    elif isinstance(value, date):
                        sheet.write_datetime(last, column, value, day)
                    elif value is not None:
                        sheet.write_number(last, column, float(value))
            for column, width in enumerate(widths):
                sheet.set_column(column, column, min(max(width, _NARROWEST), _WIDEST) + 3)
            sheet.freeze_panes(1, 0)
            sheet.set_landscape()
            sheet.fit_to_pages(1, 0)
            sheet.autofilter(0, 0, last, len(headings) - 1)
    return out.getvalue()
