"""A table with one record a row, among titles, units, notes and totals."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice, zip_longest

from pcfcheck.core.cells import Cell, cell_text
from pcfcheck.core.findings import NOT_READ, RAGGED_ROW, Finding, Severity
from pcfcheck.core.location import Location
from pcfcheck.core.names import counted, quoted
from pcfcheck.core.units import read_unit
from pcfcheck.documents.fields import NUMERIC
from pcfcheck.documents.footprint import NAME_FIELD
from pcfcheck.documents.headings import Heading, Vocabulary, trailing_unit, without_repeats
from pcfcheck.documents.layout import Entry, Layout, holds_units, with_units
from pcfcheck.documents.values import fits
from pcfcheck.readers.grid import Grid, Row

_TOTALS = frozenset({"total", "totals", "total:", "grand total", "subtotal", "sum", "average", "summe", "gesamt"})
_NO_NAME = _TOTALS | {""}
_NUMBER_STARTS = frozenset("-0123456789")
_NOTE = re.compile(r"[*#†¹²]|```|//|(?:notes?|sources?|remarks?|comments?) ?:|(?:generated|exported) ", re.IGNORECASE)
_A_NUMBER = re.compile(r"[-−]?[\d.,]*\d ?%?")


def field_count(headings: Sequence[Heading]) -> int:
    return len({heading.field for heading in headings if heading.field})


def find_heading_row(top: Sequence[Row], vocabulary: Vocabulary) -> tuple[int, list[Heading]]:
    """The index of the last row of headings among a grid's first rows, and those headings."""
    rows = [[cell_text(cell) for cell in cells] for _, _, cells in top]
    singles = [[vocabulary.match(text) for text in texts] for texts in rows]
    counts = [field_count(headings) for headings in singles]
    if not any(counts):
        return 0, []
    # The first row that is nearly the best: a richer table further down must not hide the one above it.
    index = next(index for index, count in enumerate(counts) if 2 * count > max(counts))
    last, best = index, singles[index]
    for lower in (index, index + 1):
        if 0 < lower < len(rows) and not any(map(_A_NUMBER.fullmatch, rows[lower])):
            stacked = _stacked(rows[lower - 1], rows[lower], vocabulary)
            if field_count(stacked) > field_count(best):
                last, best = lower, stacked
    return last, _with_group_units(best, rows[last - 1]) if last else best


def _groups(upper: Sequence[str], width: int) -> Iterator[str]:
    """The text above each column. A group's name stands only above its first column."""
    group = ""
    for text, _ in zip_longest(upper[:width], range(width), fillvalue=""):
        group = str(text) or group
        yield group


def _stacked(upper: Sequence[str], lower: Sequence[str], vocabulary: Vocabulary) -> list[Heading]:
    headings = []
    for position, (group, own) in enumerate(zip(_groups(upper, len(lower)), lower, strict=True)):
        above = upper[position] if position < len(upper) else ""
        texts = (f"{group} {own}", own) if own else (above,)
        headings.append(vocabulary.match(next(filter(vocabulary.is_heading, texts), own or above)))
    return headings


def _with_group_units(headings: list[Heading], upper: Sequence[str]) -> list[Heading]:
    """A heading with no unit takes that of the row above, such as `Emissions (g CO2e/kg)`, if it fits."""
    result = []
    for heading, group in zip(headings, _groups(upper, len(headings)), strict=True):
        unit = trailing_unit(group) if heading.field and heading.unit is None else None
        if unit and heading.field and heading.field.type in ("figure", "share"):
            explicit = read_unit(unit).substance or read_unit(unit).measure.dimension == "share"
            if explicit and fits(heading.field, read_unit(unit)):
                heading = replace(heading, unit=unit)
        result.append(heading)
    return result


class Table:
    def __init__(self, grid: Grid, top: Sequence[Row], index: int, headings: list[Heading], known: Vocabulary) -> None:
        self._grid = grid
        self._vocabulary = known
        self._above = top[:index]
        self._first = index + 1
        if self._first < len(top) and holds_units(headings, top[self._first][2]):
            headings = with_units(headings, top[self._first][2])
            self._first += 1
        self._layout = self._layout_of(headings, top[index])
        widths = Counter(len(cells) for _, _, cells in top[self._first :] if any(cells))
        self._usual_width = widths.most_common(1)[0][0] if widths else 0
        self.notices: list[Finding] = []

    def _layout_of(self, headings: Sequence[Heading], row: Row) -> Layout:
        grid = self._grid

        def locate(place: tuple[int, int], position: int | None) -> Location:
            return grid.location(*place, position)

        def locate_heading(position: int) -> Location:
            return locate(row[:2], position)

        headings = without_repeats(headings, locate_heading, "heading")
        return Layout(headings, self._vocabulary, "heading", locate_heading, locate)

    def entries(self) -> Iterator[Entry]:
        self.notices = []
        for line, _, cells in self._above:
            texts = [text for text in map(cell_text, cells) if text]
            if len(texts) > 2 and any(map(_A_NUMBER.fullmatch, texts)):
                self._skip(line, "warning", "holds figures but stands above the headings")
        layout = self._layout
        width, name, figure = _landmarks(layout)
        for row in islice(self._grid.rows(), self._first, None):
            line, number, cells = row
            if len(cells) == width and (
                str(cells[figure])[:1] in _NUMBER_STARTS
                and str(cells[name]).strip().lower() not in _NO_NAME
                and cells[name] != cells[figure]
            ):
                yield layout, cells, (line, number), None
            elif headings := self._new_headings(cells):
                if [each.text for each in headings] != [each.text for each in layout.headings]:
                    layout = self._layout_of(headings, row)
                    width, name, figure = _landmarks(layout)
            elif not self._is_aside(row, layout):
                fitted: list[Cell] = [*cells[:width], *[""] * (width - len(cells))]
                yield layout, fitted, (line, number), self._ragged(row, layout)

    def _new_headings(self, cells: list[Cell]) -> list[Heading]:
        """Headings that come again, as in files joined end to end."""
        headings = [self._vocabulary.match(cell_text(cell)) for cell in cells]
        filled = sum(bool(heading.text) for heading in headings)
        same = [each.text for each in headings] == [each.text for each in self._layout.headings]
        if same:
            return list(self._layout.headings)
        return headings if field_count(headings) >= max(2, filled / 2) else []

    def _is_aside(self, row: Row, layout: Layout) -> bool:
        """Whether the row is empty, a note or a total. A product's name alone is a record with nothing filled in."""
        line, _, cells = row
        texts = [cell_text(cell) for cell in cells]
        filled = [text for text in texts if text]
        named = [
            text for text, at in zip(texts, layout.headings, strict=False) if at.field and at.field.name == NAME_FIELD
        ]
        name = named[0] if named else ""
        if not filled:
            return True
        if filled[0].lower() in _TOTALS and name.lower() in _NO_NAME and _only_figures(filled[1:]):
            self._skip(line, "notice", "is a row of totals")
        elif len(set(filled)) > 1 or _A_NUMBER.fullmatch(filled[0]):
            return False
        elif _NOTE.match(filled[0]):
            self._skip(line, "notice", f"is a note ({quoted(filled[0])})")
        elif self._is_unsplit(filled[0], layout) or (name and len(filled) == 1):
            return False
        else:
            self._skip(line, "warning", f"holds only the text {quoted(filled[0])}")
        return True

    def _is_unsplit(self, text: str, layout: Layout) -> bool:
        """Whether one cell holds a whole row, written with another separator or wrapped in quotes."""
        return any(2 * text.count(separator) >= len(layout.headings) for separator in ",;|") or bool(
            re.search(r"\d[.,]\d", text)
        )

    def _skip(self, line: int, severity: Severity, cause: str) -> None:
        message = f"This row {cause}, so it was not checked as a record."
        fix = "If it is a record, put it below the headings and give its product and figures."
        self.notices.append(Finding(NOT_READ, severity, message, fix, self._grid.location(line)))

    def _ragged(self, row: Row, layout: Layout) -> Finding | None:
        line, _, cells = row
        width = len(layout.headings)
        if self._grid.separator is None or len(cells) == width:
            return None
        named = max(position + 1 for position, heading in enumerate(layout.headings) if heading.text)
        if len(cells) == self._usual_width >= named and not any(map(cell_text, cells[named:])):
            return None
        return Finding(
            RAGGED_ROW,
            "error",
            f"This row has {counted(len(cells), 'cell')} but the headings have {width}, so its values may stand in "
            "the wrong columns.",
            "Put quotes around a cell that holds the separator, such as a decimal comma."
            if len(cells) > width
            else "Add the missing separators: an empty cell needs one too.",
            self._grid.location(line),
        )


def _only_figures(texts: list[str]) -> bool:
    return not any(text[0].isalpha() for text in texts)


def _landmarks(layout: Layout) -> tuple[int, int, int]:
    """The width, and the two columns that tell an ordinary row at a glance: its name and a figure."""
    known = [position for position, heading in enumerate(layout.headings) if heading.field]
    names = [at for at, heading in enumerate(layout.headings) if heading.field and heading.field.name == NAME_FIELD]
    figures = layout.positions("figure") or layout.positions(*NUMERIC)
    return len(layout.headings), (names or known)[0], (figures or known)[0]
