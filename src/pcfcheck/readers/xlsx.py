"""XLSX. Calamine reads the values; formats, errors and formulas, which it leaves out, come from the sheet's XML."""

import io
import posixpath
import re
from collections.abc import Callable, Iterator
from datetime import time, timedelta
from typing import Any
from xml.etree import ElementTree
from zipfile import ZipFile

from python_calamine import CalamineWorkbook, SheetTypeEnum

from pcfcheck.core.cells import UNSTORED_FORMULA, Cell, error_cell
from pcfcheck.core.location import Location, column_index
from pcfcheck.readers.grid import Grid, sheet_grid
from pcfcheck.readers.number_formats import format_reader
from pcfcheck.readers.xlsx_span import hold_sheet

_BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%", "17": "mmm-yy"}
_NOT_CELLS = frozenset({bool, time, timedelta})
_ROW_OR_CELL = re.compile(rb"<(?:\w+:)?(row|c)((?:\s[^>]*?)?)(/?)>")
_CELL_END = re.compile(rb"</(?:\w+:)?c>")
_FORMULA = re.compile(rb"<(?:\w+:)?f[\s>/]")
_STORED = re.compile(rb"<(?:\w+:)?v(?:\s[^>/]*)?>([^<]*)<")
_ATTRIBUTE = re.compile(rb"""\b([rst])=["']([^"']*)["']""")
_REFERENCE = re.compile(rb"([A-Z]+)(\d+)")


def read_xlsx(file: str, content: bytes) -> list[Grid]:
    archive = ZipFile(io.BytesIO(content))
    workbook = ElementTree.fromstring(archive.read("xl/workbook.xml"))
    parts = _sheet_parts(archive, workbook)
    styles = _telling_styles(archive)
    # Programs that write formulas without computing them store 0, and ask for a calculation on opening.
    uncalculated = any(each.get("fullCalcOnLoad") in ("1", "true") for each in workbook.iterfind("{*}calcPr"))
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    grids = []
    for about in book.sheets_metadata:
        if about.typ == SheetTypeEnum.WorkSheet:
            xml = archive.read(parts[about.name])
            hold_sheet(Location(file, about.name), xml)
            sheet = book.get_sheet_by_name(about.name)
            rows = [_cells(values) for values in sheet.to_python(skip_empty_area=False)]
            _amend(rows, xml, styles, uncalculated)
            grids.append(sheet_grid(file, about.name, rows, sheet.merged_cell_ranges or ()))
    return grids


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


def _telling_styles(archive: ZipFile) -> dict[bytes, Callable[[Cell], Cell]]:
    if "xl/styles.xml" not in archive.namelist():
        return {}
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    codes = _BUILT_IN_FORMATS | {
        each.get("numFmtId", ""): each.get("formatCode", "") for each in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    readers = (format_reader(codes.get(each.get("numFmtId", ""), "")) for each in styles.iterfind("{*}cellXfs/{*}xf"))
    return {b"%d" % index: reader for index, reader in enumerate(readers) if reader}


def _amend(rows: list[list[Cell]], xml: bytes, styles: dict[bytes, Callable[[Cell], Cell]], uncalculated: bool) -> None:
    for row, column, attributes, body in _marked_cells(xml, styles):
        rows.extend([] for _ in range(row + 1 - len(rows)))
        cells = rows[row]
        cells.extend([""] * (column + 1 - len(cells)))
        value, kind, stored = cells[column], attributes.get(b"t"), _STORED.search(body)
        result = stored[1] if stored else b""
        if _FORMULA.search(body) and not _is_result(result, kind, uncalculated):
            cells[column] = UNSTORED_FORMULA
        elif kind == b"e":
            cells[column] = error_cell(result.decode(errors="replace"))
        elif reader := styles.get(attributes.get(b"s", b"0")):
            cells[column] = reader(value)


def _is_result(stored: bytes, kind: bytes | None, uncalculated: bool) -> bool:
    if uncalculated and stored in (b"", b"0"):
        return False
    return bool(stored) or kind in (b"str", b"inlineStr")


def _marked_cells(xml: bytes, styles: dict[bytes, Any]) -> Iterator[tuple[int, int, dict[bytes, bytes], bytes]]:
    """Row, column, attributes and content of each cell that has a telling style, an error or a formula."""
    found = _by_search(xml, styles)
    for start, row, column in _by_walking(xml) if found is None else found:
        tag = _ROW_OR_CELL.match(xml, start)
        end = _CELL_END.search(xml, start) if tag and not tag[3] else None
        if tag and end:
            yield row, column, dict(_ATTRIBUTE.findall(tag[2])), xml[tag.end() : end.start()]


def _by_search(xml: bytes, styles: dict[bytes, Any]) -> list[tuple[int, int, int]] | None:
    """Jump to the few cells that matter, in a sheet laid out as spreadsheet programs do it."""
    if b"0" in styles or b"<sheetData" not in xml or b"<c>" in xml or xml.count(b"<c ") != xml.count(b'<c r="'):
        return None
    signs = [rb' t="e"', rb"<f[\s>/]", *(rb' s="%s"' % style for style in styles)]
    starts = {xml.rfind(b"<c ", 0, sign.start()) for pattern in signs for sign in re.finditer(pattern, xml)}
    references = ((start, _REFERENCE.match(xml, start + len(b'<c r="'))) for start in starts if start >= 0)
    return [(start, int(at[2]) - 1, column_index(at[1].decode())) for start, at in references if at]


def _by_walking(xml: bytes) -> Iterator[tuple[int, int, int]]:
    """Visit every cell, in a sheet with namespace prefixes or with cells that do not name their place."""
    row = column = -1
    for tag in _ROW_OR_CELL.finditer(xml):
        place = dict(_ATTRIBUTE.findall(tag[2])).get(b"r", b"")
        if tag[1] == b"row":
            row, column = int(place) - 1 if place else row + 1, -1
        else:
            at = _REFERENCE.match(place)
            column = column_index(at[1].decode()) if at else column + 1
            yield tag.start(), row, column
