"""ODS, read from its XML: calamine gives neither its percentages, its errors nor its merged cells."""

import io
import re
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from pcfcheck.core.cells import UNSTORED_FORMULA, Cell, error_cell
from pcfcheck.core.location import Location
from pcfcheck.readers.grid import Grid, Merge, sheet_grid
from pcfcheck.readers.limits import MOST_COLUMNS, hold_span, hold_workbook
from pcfcheck.readers.number_formats import as_percentage, names_a_unit, with_label

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_STYLE = "{urn:oasis:names:tc:opendocument:xmlns:style:1.0}"
_NUMBER = "{urn:oasis:names:tc:opendocument:xmlns:datastyle:1.0}"
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"


def read_ods(file: str, content: bytes) -> list[Grid]:
    sheets = []
    percent_styles: set[str] = set()
    sheet = _Sheet(Location(file), percent_styles, 0)
    with ZipFile(io.BytesIO(content)).open("content.xml") as stream:
        for _, element in ElementTree.iterparse(stream):
            if element.tag == _TABLE + "table-row":
                sheet.add(element)
                element.clear()
            elif element.tag == _TABLE + "table-column":
                sheet.add_column(element)
            elif element.tag == _TABLE + "table":
                sheets.append((element.get(_TABLE + "name", ""), sheet))
                sheet = _Sheet(Location(file), percent_styles, sheet.cells_so_far)
            elif element.tag == _NUMBER + "percentage-style" or (
                element.tag == _STYLE + "style" and element.get(_STYLE + "data-style-name") in percent_styles
            ):
                percent_styles.add(element.get(_STYLE + "name", ""))
    return [sheet_grid(file, name, sheet.rows(), sheet.merges) for name, sheet in sheets]


class _Sheet:
    """Rows as they arrive. Empty rows and cells repeat to the sheet's edge, so they are only counted."""

    def __init__(self, location: Location, percent_styles: set[str], cells_before: int) -> None:
        self._cells_before = self.cells_so_far = cells_before
        self._location = location
        self._percent_styles = percent_styles
        self._column_styles: list[str | None] = []
        self._filled: list[tuple[int, int, list[Cell]]] = []
        self.merges: list[Merge] = []
        self._row = self._width = 0

    def add_column(self, column: Element) -> None:
        repeats = min(_count(column, "number-columns-repeated"), MOST_COLUMNS - len(self._column_styles))
        self._column_styles += [column.get(_TABLE + "default-cell-style-name")] * repeats

    def _is_percent(self, cell: Element, column: int) -> bool:
        inherited = self._column_styles[column] if column < len(self._column_styles) else None
        return cell.get(_TABLE + "style-name", inherited) in self._percent_styles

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
                if isinstance(cell, str) and self._is_percent(element, column):
                    cell = as_percentage(cell)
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
    paragraphs = element.findall(_TEXT + "p")
    shown = "\n".join(map(_text, paragraphs))
    if element.get(_CALC + "value-type") == "error":
        return error_cell(shown)
    if kind in ("float", "currency", "percentage") and element.get(_OFFICE + "value"):
        value = float(element.attrib[_OFFICE + "value"])
        if kind == "percentage":
            return as_percentage(value)
        label = re.sub(r"^[-−\d\s.,']*", "", shown)
        return with_label(label, value) if label and names_a_unit(label) else value
    if kind == "date" and len(re.findall(r"\w+", shown)) == 2:
        return re.sub(r"-01(?:T.*)?$", "", element.get(_OFFICE + "date-value", shown))  # A month and its year.
    if kind in ("date", "boolean"):
        return element.get(f"{_OFFICE}{kind}-value", shown)
    if element.get(_TABLE + "formula") and kind != "string" and not paragraphs:
        return UNSTORED_FORMULA
    return shown or element.get(_OFFICE + "string-value", "")


def _text(element: Element) -> str:
    if element.tag in (_TEXT + "s", _TEXT + "tab", _TEXT + "line-break"):
        return " "
    return (element.text or "") + "".join(_text(child) + (child.tail or "") for child in element)
