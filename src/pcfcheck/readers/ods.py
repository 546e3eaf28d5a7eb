"""ODS, read from its XML: calamine gives neither its percentages, its errors nor its merged cells."""

import io
import re
from collections.abc import Iterator
from typing import Any
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from pcfcheck.core.cells import UNSTORED_FORMULA, Cell, error_cell
from pcfcheck.core.location import Location
from pcfcheck.readers.archives import read_part
from pcfcheck.readers.content import Content
from pcfcheck.readers.grid import Locator, Merge
from pcfcheck.readers.limits import MOST_COLUMNS, hold_span, hold_workbook
from pcfcheck.readers.markings import Run, as_struck, rich_cell
from pcfcheck.readers.number_formats import as_percentage, names_a_unit, says_something, scaled_reader, with_label
from pcfcheck.readers.sheets import add_sheet

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_STYLE = "{urn:oasis:names:tc:opendocument:xmlns:style:1.0}"
_NUMBER = "{urn:oasis:names:tc:opendocument:xmlns:datastyle:1.0}"
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_DRAW = "{urn:oasis:names:tc:opendocument:xmlns:drawing:1.0}"
_SHAPES = frozenset({_DRAW + "text-box", _DRAW + "custom-shape"})
_STYLES = frozenset({_STYLE + "style", _NUMBER + "percentage-style", _NUMBER + "number-style"})
_SPACES = (_TEXT + "s", _TEXT + "tab", _TEXT + "line-break")


def read_ods(file: str, content: bytes) -> Content:
    sheets, book = [], Content()
    archive, styles = ZipFile(io.BytesIO(content)), _Styles()
    if "styles.xml" in archive.namelist():
        for element in read_part(Location(file), archive, "styles.xml").iter():
            styles.add(element)
    sheet = _Sheet(Location(file), styles, 0)
    with archive.open("content.xml") as stream:
        for _, element in ElementTree.iterparse(stream):
            if element.tag == _TABLE + "table-row":
                sheet.add(element)
                element.clear()
            elif element.tag == _TABLE + "table-column":
                sheet.add_column(element)
            elif element.tag == _TABLE + "table":
                sheets.append((element.get(_TABLE + "name", ""), sheet))
                sheet = _Sheet(Location(file), styles, sheet.cells_so_far)
            elif element.tag == _OFFICE + "annotation":
                sheet.remarks += [("comment", _text(each)) for each in element.iter(_TEXT + "p")]
            elif element.tag in _SHAPES:
                sheet.remarks += [("text box", _text(each)) for each in element.iter(_TEXT + "p")]
            elif element.tag == _TABLE + "null-date":
                book.counts_from_1904 = element.get(_TABLE + "date-value", "").startswith("1904")
            elif element.tag in _STYLES:
                styles.add(element)
    has_strikes = any(look.struck for look in styles.looks.values())
    for name, sheet in sheets:
        about: dict[str, Any] = {"hidden": sheet.hidden, "has_strikes": has_strikes, "remarks": sheet.remarks}
        add_sheet(book, Locator(file, name), sheet.rows(), sheet.merges, **about)
    return book


class _Styles:
    """The styles, by name, that change what a cell means."""

    def __init__(self) -> None:
        self.percent: set[str] = set()
        self.factors: dict[str | None, int] = {}
        """By how much the figures are divided for showing."""
        self.looks: dict[str | None, Run] = {}

    def add(self, element: Element) -> None:
        name, data = element.get(_STYLE + "name", ""), element.get(_STYLE + "data-style-name")
        if element.tag == _NUMBER + "percentage-style" or data in self.percent:
            self.percent.add(name)
        number = element.find(_NUMBER + "number")
        if factor := self.factors.get(data) if number is None else number.get(_NUMBER + "display-factor"):
            self.factors[name] = int(float(factor))
        look = self.looks.get(element.get(_STYLE + "parent-style-name"), Run(""))
        if (font := element.find(_STYLE + "text-properties")) is not None:
            position = font.get(_STYLE + "text-position", "0")
            line = font.get(_STYLE + "text-line-through-style")
            shift = -1 if position.startswith(("sub", "-")) else int(not position.startswith("0"))
            look = Run("", shift, look.struck if line is None else line != "none")
        if element.tag == _STYLE + "style" and (look.shift or look.struck):
            self.looks[name] = look

    def runs(self, element: Element, look: Run) -> Iterator[Run]:
        look = self.looks.get(element.get(_TEXT + "style-name"), look)
        yield look._replace(text=" " if element.tag in _SPACES else element.text or "")
        for child in element:
            yield from self.runs(child, look)
            yield look._replace(text=child.tail or "")


class _Sheet:
    """Rows as they arrive. Empty rows and cells repeat to the sheet's edge, so they are only counted."""

    def __init__(self, location: Location, styles: _Styles, cells_before: int) -> None:
        self._cells_before = self.cells_so_far = cells_before
        self._location = location
        self._styles = styles
        self.hidden: list[int] = []
        self.remarks: list[tuple[str, str]] = []
        self._column_styles: list[str | None] = []
        self._filled: list[tuple[int, int, list[Cell]]] = []
        self.merges: list[Merge] = []
        self._row = self._width = 0

    def add_column(self, column: Element) -> None:
        repeats = min(_count(column, "number-columns-repeated"), MOST_COLUMNS - len(self._column_styles))
        self._column_styles += [column.get(_TABLE + "default-cell-style-name")] * repeats

    def _styled(self, cell: Cell, element: Element, column: int) -> Cell:
        styles, inherited = self._styles, self._column_styles[column] if column < len(self._column_styles) else None
        style = element.get(_TABLE + "style-name", inherited)
        if style in styles.looks and styles.looks[style].struck:
            return as_struck(cell)
        if styles.looks and isinstance(cell, str) and element.find(f"{_TEXT}p/{_TEXT}span") is not None:
            paragraphs = element.iterfind(_TEXT + "p")
            cell = rich_cell([run for each in paragraphs for run in (Run("\n"), *styles.runs(each, Run("")))][1:])
        if style in styles.factors and (stored := element.get(_OFFICE + "value")):
            reader = scaled_reader(styles.factors[style], _label(_shown(element)))
            return reader(float(stored)) if reader else cell
        return as_percentage(cell) if isinstance(cell, str) and style in styles.percent else cell

    def _hold(self, rows: int) -> None:
        self.cells_so_far = self._cells_before + rows * self._width
        hold_span(self._location, rows, self._width)
        hold_workbook(self._location, self.cells_so_far)

    def add(self, row: Element) -> None:
        cells: list[Cell] = []
        column = 0
        for element in row:
            cell, repeats = _cell(element), _count(element, "number-columns-repeated")
            if cell != "":
                cell = self._styled(cell, element, column)
                if column + repeats > self._width:
                    self._width = column + repeats
                    self._hold(self._row + 1)
                cells += [""] * (column - len(cells)) + [cell] * repeats
                down, across = _count(element, "number-rows-spanned"), _count(element, "number-columns-spanned")
                if down * across > 1:
                    self.merges.append(((self._row, column), (self._row + down - 1, column + across - 1)))
            column += repeats
        repeats = _count(row, "number-rows-repeated")
        if cells:
            self._hold(self._row + repeats)
            if row.get(_TABLE + "visibility") in ("collapse", "filter"):
                self.hidden += range(self._row + 1, self._row + 1 + repeats)
            self._filled.append((self._row, repeats, cells))
        self._row += repeats

    def rows(self) -> list[list[Cell]]:
        """Repeats are written out only once the whole workbook is known to be within its limits."""
        rows: list[list[Cell]] = []
        blank: list[Cell] = [""] * self._width  # One serves for all, since a merge fills no blank row.
        for first, repeats, cells in self._filled:
            rows += [blank] * (first - len(rows))
            rows += [cells, *(list(cells) for _ in range(repeats - 1))]
        return rows


def _count(element: Element, attribute: str) -> int:
    if (written := element.get(_TABLE + attribute)) is None:
        return 1
    if (count := int(written)) < 1 and attribute.endswith("repeated"):
        raise ValueError(f"{attribute} is {count}")
    return count


def _cell(element: Element) -> Cell:
    if element.tag != _TABLE + "table-cell":
        return ""
    kind = element.get(_OFFICE + "value-type")
    shown = _shown(element)
    if element.get(_CALC + "value-type") == "error":
        return error_cell(shown)
    if kind in ("float", "currency", "percentage") and element.get(_OFFICE + "value"):
        value = float(element.attrib[_OFFICE + "value"])
        if kind == "percentage":
            return as_percentage(value)
        label = _label(shown)
        is_text = says_something(label) and not re.fullmatch(r"\D*[^\d\s]0\d+", shown)  # As INV-0012 is not.
        is_signed = label.lower() in ("cr", "dr") and value < 0
        return with_label(label, value) if label and (names_a_unit(label) or (is_text and not is_signed)) else value
    if kind == "date" and len(re.findall(r"\w+", shown)) == 2:
        return re.sub(r"-01(?:T.*)?$", "", element.get(_OFFICE + "date-value", shown))  # A month and its year.
    if kind in ("date", "boolean"):
        return element.get(f"{_OFFICE}{kind}-value", shown)
    if element.get(_TABLE + "formula") and kind != "string" and element.find(_TEXT + "p") is None:
        return UNSTORED_FORMULA
    return shown or element.get(_OFFICE + "string-value", "")


def _shown(cell: Element) -> str:
    return "\n".join(map(_text, cell.findall(_TEXT + "p")))


def _label(shown: str) -> str:
    return re.sub(r"^[-−\d\s.,']*", "", shown)


def _text(element: Element) -> str:
    if element.tag in _SPACES:
        return " "
    return (element.text or "") + "".join(_text(child) + (child.tail or "") for child in element)
