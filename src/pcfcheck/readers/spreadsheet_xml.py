"""Excel 2003's XML (SpreadsheetML), which many programs still export under the ending `.xls`."""

from collections.abc import Callable, Iterator
from xml.etree.ElementTree import Element

from pcfcheck.core.cells import UNSTORED_FORMULA, Cell, error_cell
from pcfcheck.core.location import Location
from pcfcheck.readers.archives import parse_xml
from pcfcheck.readers.content import Content
from pcfcheck.readers.grid import Locator, Merge
from pcfcheck.readers.limits import hold_span, hold_workbook
from pcfcheck.readers.markings import Run, as_struck, rich_cell
from pcfcheck.readers.number_formats import format_reader
from pcfcheck.readers.sheets import add_sheet

_SS = "{urn:schemas-microsoft-com:office:spreadsheet}"


def read_spreadsheet_xml(file: str, content: bytes) -> Content:
    root = parse_xml(content.lstrip())
    styles = {_get(style, "ID"): _reader(style) for style in root.iterfind("{*}Styles/{*}Style")}
    book, before = Content(), 0
    for sheet in root.iterfind("{*}Worksheet"):
        locate = Locator(file, _get(sheet, "Name"))
        rows: list[list[Cell]] = []
        merges: list[Merge] = []
        hidden, remarks = [], []
        number = width = 0
        for row in sheet.iterfind("{*}Table/{*}Row"):
            number, column = max(int(_get(row, "Index") or 0), number + 1), 0
            hidden += [number] * (_get(row, "Hidden") == "1")
            for cell in row.iterfind("{*}Cell"):
                column = max(int(_get(cell, "Index") or 0), column + 1)
                across, down = (abs(int(_get(cell, name) or 0)) for name in ("MergeAcross", "MergeDown"))
                remarks += [("comment", "".join(each.itertext())) for each in cell.iterfind("{*}Comment")]
                if (value := _value(cell)) != "":
                    hold_span(locate(), number, width := max(width, column))
                    hold_workbook(Location(file), before + number * width)
                    rows.extend([] for _ in range(number - len(rows)))
                    reader = styles.get(_get(cell, "StyleID") or _get(row, "StyleID"))
                    rows[-1] += [*[""] * (column - 1 - len(rows[-1])), reader(value) if reader else value]
                    if across or down:
                        merges.append(((number - 1, column - 1), (number - 1 + down, column - 1 + across)))
                column += across
            number += abs(int(_get(row, "Span") or 0))
        before += len(rows) * width
        add_sheet(book, locate, rows, merges, hidden=hidden, remarks=remarks)
    return book


def _get(element: Element | None, name: str) -> str:
    return "" if element is None else element.get(_SS + name) or element.get(name, "")


def _reader(style: Element) -> Callable[[Cell], Cell] | None:
    if _get(style.find("{*}Font"), "StrikeThrough") == "1":
        return as_struck
    code = _get(style.find("{*}NumberFormat"), "Format")
    return format_reader("0%" if code == "Percent" else code)


def _value(cell: Element) -> Cell:
    if (data := cell.find("{*}Data")) is None:
        return UNSTORED_FORMULA if _get(cell, "Formula") else ""
    kind, text = _get(data, "Type"), (data.text or "").strip()
    if kind == "Number" and text:
        return float(text)
    if kind == "Error":
        return error_cell(text)
    if kind == "Boolean":
        return str(text == "1")
    return text[:10] if kind == "DateTime" else rich_cell(list(_runs(data, Run(""))))


def _runs(element: Element, look: Run) -> Iterator[Run]:
    tag = element.tag.rpartition("}")[2]
    look = Run("", {"Sup": 1, "Sub": -1}.get(tag, look.shift), look.struck or tag == "S")
    yield look._replace(text=element.text or "")
    for child in element:
        yield from _runs(child, look)
        yield look._replace(text=child.tail or "")
