"""XLSX. Calamine reads the values; formats, errors and formulas, which it leaves out, come from the sheet's XML."""

import io
import posixpath
import re
from collections.abc import Callable, Iterable, Iterator
from datetime import time, timedelta
from typing import Any
from xml.etree import ElementTree
from zipfile import ZipFile

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum

from pcfcheck.core.cells import UNSTORED_FORMULA, Cell, error_cell
from pcfcheck.core.location import Location, column_index
from pcfcheck.readers.content import Content
from pcfcheck.readers.grid import Locator, Merge
from pcfcheck.readers.limits import hold_workbook
from pcfcheck.readers.markings import STRUCK, as_struck
from pcfcheck.readers.number_formats import BUILT_IN_FORMATS, format_reader
from pcfcheck.readers.sheets import add_sheet
from pcfcheck.readers.xlsx.memory import reserve_sheet, reserve_workbook
from pcfcheck.readers.xlsx.span import measure, row_blocks
from pcfcheck.readers.xlsx.texts import is_struck, marked_strings, marked_text, remarks

Styles = dict[bytes, Callable[[Cell], Cell]]
CellInXml = tuple[bytes, int, int, int]
"""A block of XML, where a cell starts in it, and that cell's row and column."""

_MOST_SOUGHT = 200
_NOT_CELLS = frozenset({bool, time, timedelta})
_ROW_OR_CELL = re.compile(rb"<(?:\w+:)?(row|c)((?:\s[^>]*?)?)(/?)>")
_CELL_END = re.compile(rb"</(?:\w+:)?c>")
_FORMULA = re.compile(rb"<(?:\w+:)?f[\s>/]")
_STORED = re.compile(rb"<(?:\w+:)?v(?:\s[^>/]*)?>([^<]*)<")
_ATTRIBUTE = re.compile(rb"""\b([rst])=["']([^"']*)["']""")
_REFERENCE = re.compile(rb"([A-Z]+)(\d+)")


def read_xlsx(file: str, content: bytes) -> Content:
    archive = ZipFile(io.BytesIO(content))
    workbook = ElementTree.fromstring(archive.read("xl/workbook.xml"))
    parts = _sheet_parts(archive, workbook)
    styles = _telling_styles(archive)
    # Programs that write formulas without computing them store 0, and ask for a calculation on opening.
    uncalculated = any(each.get("fullCalcOnLoad") in ("1", "true") for each in workbook.iterfind("{*}calcPr"))
    strings = reserve_workbook(archive, len(content))
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    names = [about.name for about in book.sheets_metadata if about.typ == SheetTypeEnum.WorkSheet]
    if len({parts[name] for name in names}) < len(names):
        raise ValueError("two sheets are stored in one place")
    marked = marked_strings(archive)
    signs = _signs(styles, marked)
    spans = {name: measure(Location(file, name), archive, parts[name], signs) for name in names}
    hold_workbook(Location(file), sum(span.rows * span.columns for span in spans.values()))
    settings = workbook.iterfind("{*}workbookPr")
    read = Content(counts_from_1904=any(setting.get("date1904") in ("1", "true") for setting in settings))
    for name, span in spans.items():
        reserve_sheet(archive, parts[name], span, strings)
        rows, merges = _rows_and_merges(book.get_sheet_by_name(name))
        has_strikes = False
        blocks = row_blocks(archive, parts[name])
        if not span.is_plain or b"0" in styles:
            has_strikes = _amend(rows, _by_walking(blocks), styles, marked, uncalculated)
        elif span.has_signs:
            has_strikes = _amend(rows, _by_search(blocks, signs), styles, marked, uncalculated)
        around = remarks(Location(file), archive, parts[name])
        add_sheet(read, Locator(file, name), rows, merges, hidden=span.hidden, has_strikes=has_strikes, remarks=around)
    return read


def _rows_and_merges(sheet: CalamineSheet) -> tuple[list[list[Cell]], list[Merge]]:
    return sheet_values(sheet), sheet.merged_cell_ranges or []


def sheet_values(sheet: CalamineSheet) -> list[list[Cell]]:
    """The margins are added here, since calamine would copy the whole sheet to add them."""
    top, left = sheet.start or (0, 0)
    rows: list[list[Any]] = [[] for _ in range(top)]
    rows += sheet.to_python()
    margin, blank = [""] * left, [""] * sheet.width
    for index in range(top, len(rows)):
        cells = rows[index] if rows[index] == blank else _cells(rows[index])
        rows[index] = margin + cells if left else cells
    return rows


def _cells(values: list[Any]) -> list[Cell]:
    if _NOT_CELLS.isdisjoint(map(type, values)):
        return values
    return [str(value) if type(value) in _NOT_CELLS else value for value in values]


def _sheet_parts(archive: ZipFile, workbook: ElementTree.Element) -> dict[str, str]:
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): posixpath.normpath(posixpath.join("/xl", link.get("Target", ""))) for link in links}
    return {
        sheet.attrib["name"]: targets[identifier].lstrip("/")
        for sheet in workbook.iterfind("{*}sheets/{*}sheet")
        for attribute, identifier in sheet.items()
        if attribute.endswith("}id")
    }


def _telling_styles(archive: ZipFile) -> Styles:
    if "xl/styles.xml" not in archive.namelist():
        return {}
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    codes = {str(number): code for number, code in BUILT_IN_FORMATS.items()} | {
        each.get("numFmtId", ""): each.get("formatCode", "") for each in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    struck = {str(number) for number, font in enumerate(styles.iterfind("{*}fonts/{*}font")) if is_struck(font)}
    readers = (
        as_struck if each.get("fontId") in struck else format_reader(codes.get(each.get("numFmtId", ""), ""))
        for each in styles.iterfind("{*}cellXfs/{*}xf")
    )
    return {b"%d" % index: reader for index, reader in enumerate(readers) if reader}


def _signs(styles: Styles, marked: dict[bytes, Cell]) -> list[re.Pattern[bytes]]:
    """Of an error, a formula, a telling style or a marked text. A search is quickest from a rare first byte."""
    by_style = [rb' s="(?:%s)"' % b"|".join(styles)] if styles else []
    by_string = [rb't="s"[^<]*<v>(?:%s)<' % (b"|".join(marked) if len(marked) < _MOST_SOUGHT else rb"\d+")]
    always = (rb'e(?<= t="e)"', rb"f(?<=<f)[\s>/]", rb"P(?<=<rP)r")
    return [re.compile(sign) for sign in (*always, *by_style, *by_string * bool(marked))]


def _amend(
    rows: list[list[Cell]], places: Iterable[CellInXml], styles: Styles, marked: dict[bytes, Cell], uncalculated: bool
) -> bool:
    """Returns whether any cell is struck out."""
    has_strikes = False
    for row, column, attributes, body in _contents(places):
        rows.extend([] for _ in range(row + 1 - len(rows)))
        cells = rows[row]
        cells.extend([""] * (column + 1 - len(cells)))
        value, kind, stored = cells[column], attributes.get(b"t"), _STORED.search(body)
        result = stored[1] if stored else b""
        reader = styles.get(attributes.get(b"s", b"0"))
        rich = marked.get(result) if kind == b"s" else marked_text(body) if kind == b"inlineStr" else None
        if rich is not None:
            cells[column] = as_struck(rich) if reader is as_struck and isinstance(rich, str) else rich
        elif reader is as_struck:
            cells[column] = STRUCK if kind == b"e" else as_struck(value)
        elif _FORMULA.search(body) and not _is_result(result, kind, uncalculated):
            cells[column] = UNSTORED_FORMULA
        elif kind == b"e":
            cells[column] = error_cell(result.decode(errors="replace"))
        elif reader:
            cells[column] = reader(value)
        has_strikes = has_strikes or cells[column] is STRUCK
    return has_strikes


def _is_result(stored: bytes, kind: bytes | None, uncalculated: bool) -> bool:
    if uncalculated and stored in (b"", b"0"):
        return False
    return bool(stored) or kind in (b"str", b"inlineStr")


def _contents(places: Iterable[CellInXml]) -> Iterator[tuple[int, int, dict[bytes, bytes], bytes]]:
    """Row, column, attributes and content of each cell that has content."""
    for xml, start, row, column in places:
        tag = _ROW_OR_CELL.match(xml, start)
        end = _CELL_END.search(xml, start) if tag and not tag[3] else None
        if tag and end:
            yield row, column, dict(_ATTRIBUTE.findall(tag[2])), xml[tag.end() : end.start()]


def _by_search(blocks: Iterable[bytes], signs: list[re.Pattern[bytes]]) -> Iterator[CellInXml]:
    """Jump to the few cells that matter, in a sheet laid out as spreadsheet programs do it."""
    for xml in blocks:
        for start in {xml.rfind(b"<c ", 0, found.start()) for sign in signs for found in sign.finditer(xml)}:
            if start >= 0 and (at := _REFERENCE.match(xml, start + len(b'<c r="'))):
                yield xml, start, int(at[2]) - 1, column_index(at[1].decode())


def _by_walking(blocks: Iterable[bytes]) -> Iterator[CellInXml]:
    """Visit every cell, in a sheet with namespace prefixes or with cells that do not name their place."""
    row = column = -1
    for xml in blocks:
        for tag in _ROW_OR_CELL.finditer(xml):
            place = dict(_ATTRIBUTE.findall(tag[2])).get(b"r", b"")
            if tag[1] == b"row":
                row, column = int(place) - 1 if place else row + 1, -1
            else:
                at = _REFERENCE.match(place)
                column = column_index(at[1].decode()) if at else column + 1
                yield xml, tag.start(), row, column
