"""XLSB. Calamine reads the values; formats, errors and sizes, which it leaves out, come from the records (MS-XLSB)."""

import io
import struct
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from zipfile import ZipFile

from python_calamine import CalamineWorkbook, SheetTypeEnum

from pcfcheck.core.cells import Cell, error_cell
from pcfcheck.core.location import Location
from pcfcheck.readers.archives import read_member
from pcfcheck.readers.content import Content
from pcfcheck.readers.grid import Locator, Merge
from pcfcheck.readers.limits import hold_span, hold_workbook
from pcfcheck.readers.markings import Run, as_struck, rich_cell, split_runs
from pcfcheck.readers.number_formats import BUILT_IN_FORMATS, format_reader
from pcfcheck.readers.sheets import add_sheet
from pcfcheck.readers.xlsx.memory import reserve_sheet
from pcfcheck.readers.xlsx.span import Span
from pcfcheck.readers.xlsx.texts import linked_parts, remarks
from pcfcheck.readers.xlsx.workbook import sheet_values

WORKBOOK = "xl/workbook.bin"
_ROW, _SHARED_TEXT, _STRING, _FONT, _FORMAT, _STYLE, _SHEET, _MERGE = 0, 7, 19, 43, 44, 47, 156, 176
_CELL_STYLES, _COMMENT, _PROPERTIES = 617, 637, 153
_VALUES, _ERROR_VALUES = range(2, 12), (3, 11)
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}


@dataclass
class _Sheet:
    span: Span = field(default_factory=Span)
    hidden: list[int] = field(default_factory=list)
    merges: list[Merge] = field(default_factory=list)
    amendments: list[tuple[int, int, Callable[[Cell], Cell] | Cell]] = field(default_factory=list)


def read_xlsb(file: str, content: bytes) -> Content:
    archive, location = ZipFile(io.BytesIO(content)), Location(file)
    links = {key: target for key, _, target in linked_parts(location, archive, WORKBOOK)}
    parts, book = {}, Content()
    for kind, data in _records(archive, WORKBOOK):
        if kind == _PROPERTIES and data:
            book.counts_from_1904 = bool(data[0] & 1)
        if kind == _SHEET and data[8:12] != b"\xff" * 4:
            key, end = _string(data, 8)
            parts[_string(data, end)[0]] = links.get(key, "")
    fonts, styles = _styles(archive)
    strings = [data for kind, data in _records(archive, "xl/sharedStrings.bin") if kind == _STRING]
    marked = {at: cell for at, data in enumerate(strings) if (cell := _marked_text(data, fonts)) is not None}
    sheets = {name: _scan(Location(file, name), archive, part, styles, marked) for name, part in parts.items()}
    hold_workbook(location, sum(each.span.rows * each.span.columns for each in sheets.values()))
    values = CalamineWorkbook.from_filelike(io.BytesIO(content))
    for name in (about.name for about in values.sheets_metadata if about.typ == SheetTypeEnum.WorkSheet):
        sheet = sheets[name]
        reserve_sheet(archive, parts[name], sheet.span, [2 * max(map(len, strings), default=0)])
        rows = sheet_values(values.get_sheet_by_name(name))
        for row, column, change in sheet.amendments:
            rows.extend([] for _ in range(row + 1 - len(rows)))
            rows[row].extend([""] * (column + 1 - len(rows[row])))
            rows[row][column] = change(rows[row][column]) if callable(change) else change
        linked = (target for _, kind, target in linked_parts(location, archive, parts[name]) if kind == "comments")
        comments = [data for part in linked for kind, data in _records(archive, part) if kind == _COMMENT]
        around = [*(("comment", _string(data, 1)[0]) for data in comments), *remarks(location, archive, parts[name])]
        add_sheet(book, Locator(file, name), rows, sheet.merges, hidden=sheet.hidden, remarks=around)
    return book


def _records(archive: ZipFile, part: str) -> Iterator[tuple[int, bytes]]:
    """Each starts with its type and its size, both written seven bits to a byte."""
    data = read_member(archive, archive.getinfo(part)) if part in archive.NameToInfo else b""
    at = 0
    while at < len(data):
        head = []
        for longest in (2, 4):
            number = 0
            for shift in range(0, 7 * longest, 7):
                number |= (data[at] & 0x7F) << shift
                at += 1
                if data[at - 1] < 0x80:
                    break
            head.append(number)
        kind, size = head
        if (at := at + size) > len(data):
            raise ValueError("a record is cut off")
        yield kind, data[at - size : at]


def _string(data: bytes, at: int) -> tuple[str, int]:
    end = at + 4 + 2 * struct.unpack_from("<I", data, at)[0]
    return data[at + 4 : end].decode("utf-16-le", "replace"), end


def _styles(archive: ZipFile) -> tuple[list[Run], dict[int, Callable[[Cell], Cell]]]:
    """The look of each font, and how to read the cells of each style that changes their meaning."""
    fonts: list[Run] = []
    codes = dict(BUILT_IN_FORMATS)
    readers: list[Callable[[Cell], Cell] | None] = []
    for kind, data in _records(archive, "xl/styles.bin"):
        if kind == _FONT:
            flags, script = struct.unpack_from("<2xH2xH", data)
            fonts.append(Run("", {1: 1, 2: -1}.get(script, 0), bool(flags & 8)))
        elif kind == _FORMAT:
            codes[struct.unpack_from("<H", data)[0]] = _string(data, 2)[0]
        elif kind == _CELL_STYLES:  # Those before were the named styles.
            readers = []
        elif kind == _STYLE:
            code, font = struct.unpack_from("<2xHH", data)
            is_struck = font < len(fonts) and fonts[font].struck
            readers.append(as_struck if is_struck else format_reader(codes.get(code, "")))
    return fonts, {number: reader for number, reader in enumerate(readers) if reader}


def _marked_text(data: bytes, fonts: list[Run]) -> Cell | None:
    if not data[0] & 1:
        return None
    text, end = _string(data, 1)
    starts = struct.iter_unpack("<HH", data[end + 4 :][: 4 * struct.unpack_from("<I", data, end)[0]])
    runs = split_runs(text, Run(""), [(start, fonts[font]) for start, font in starts if font < len(fonts)])
    return rich_cell(runs) if any(run.shift or run.struck for run in runs) else None


def _scan(
    location: Location, archive: ZipFile, part: str, styles: dict[int, Callable[[Cell], Cell]], marked: dict[int, Cell]
) -> _Sheet:
    sheet, row = _Sheet(), 0
    span = sheet.span
    for kind, data in _records(archive, part):
        if kind == _ROW:
            row, flags = struct.unpack_from("<I7xB", data)
            sheet.hidden += [row + 1] * bool(flags & 0x10)
        elif kind in _VALUES:
            column, style = struct.unpack_from("<IH", data)
            span.filled += 1
            if row >= span.rows or column >= span.columns:
                span.rows, span.columns = max(span.rows, row + 1), max(span.columns, column + 1)
                hold_span(location, span.rows, span.columns)
            if kind in _ERROR_VALUES:
                sheet.amendments.append((row, column, error_cell(_ERRORS.get(data[8], "#VALUE!"))))
            elif kind == _SHARED_TEXT and (number := struct.unpack_from("<I", data, 8)[0]) in marked:
                sheet.amendments.append((row, column, marked[number]))
            if style in styles:
                sheet.amendments.append((row, column, styles[style]))
        elif kind == _MERGE:
            top, bottom, left, right = struct.unpack_from("<4I", data)
            sheet.merges.append(((top, left), (bottom, right)))
    return sheet
