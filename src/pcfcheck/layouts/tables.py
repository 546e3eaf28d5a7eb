"""A table with one record a row, among titles, units, notes and totals."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from pcfcheck.core.cells import Cell, cell_text
from pcfcheck.core.findings import NOT_READ, RAGGED_ROW, Finding, Severity
from pcfcheck.core.location import Location
from pcfcheck.core.names import counted, quoted
from pcfcheck.layouts.heading_rows import A_NUMBER, field_count, shared_values, under_banners
from pcfcheck.model.fields import NUMERIC
from pcfcheck.readers.grid import Grid, Locator, Row, is_blank
from pcfcheck.records.headings import Heading, Vocabulary, without_repeats
from pcfcheck.records.layout import Layout, RawRecord
from pcfcheck.records.stated_units import holds_units, with_units

_TOTALS = frozenset({"total", "totals", "total:", "grand total", "subtotal", "sum", "average", "summe", "gesamt"})
_NO_NAME = _TOTALS | {""}
_NUMBER_STARTS = frozenset("-123456789")
_ROW_BITS = 32
_NOTE = re.compile(
    r"[*#†¹²]|```|//|(?:notes?|sources?|remarks?|comments?) ?:|(?:generated|exported) |(?:\S+ ){3,}[^\W\d]+\.$",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class _Locator:
    """A place is the line, and in its last bits the row that a spreadsheet shows."""

    in_grid: Locator
    width: int
    shared: tuple[Location, ...]

    def __call__(self, place: int, position: int | None) -> Location:
        if position is not None and position >= self.width:
            return self.shared[position - self.width]
        line, row = divmod(place, 1 << _ROW_BITS)
        return self.in_grid(line, row, position)


def line_of(place: int) -> int:
    return place >> _ROW_BITS


class Table:
    """The headings may come again further down, as in files joined end to end, and so may titles and units."""

    def __init__(self, grid: Grid, top: Sequence[Row], index: int, headings: list[Heading], known: Vocabulary) -> None:
        self._grid = grid
        self._vocabulary = known
        self._top = top[: index + 1]
        self._headings = headings
        self._shared = shared_values(top[:index], headings, known)
        self._layouts: dict[tuple[int, tuple[Heading, ...]], Layout] = {}
        widths = Counter(len(cells) for _, _, cells in top[index + 1 :] if any(cells))
        self._usual_width = widths.most_common(1)[0][0] if widths else 0
        self.notices: list[Finding] = []

    def _layout(self, headings: Sequence[Heading], row: Row, above: Sequence[Row]) -> Layout:
        """The columns' headings, and after them the labels of the values that all rows share."""
        grid, shared, width = self._grid, self._shared, len(headings)

        above_all = tuple(grid.location(line, number, column) for _, (line, number, _), column in shared)
        locate = _Locator(grid.locator, width, above_all)

        def locate_heading(position: int) -> Location:
            return locate(row[0] << _ROW_BITS | row[1], position)

        every = [*under_banners(headings, above), *(heading for heading, _, _ in shared)]
        settled = without_repeats(every, locate_heading, "heading")
        layout = Layout(settled, self._vocabulary, "heading", locate_heading, locate)
        return self._layouts.setdefault((row[0], settled), layout)

    def entries(self) -> Iterator[RawRecord]:
        self.notices = []
        *above, heading_row = self._top
        for line, _, cells in above:
            texts = [text for text in map(cell_text, cells) if text]
            if len(set(texts)) > 2 and any(map(A_NUMBER.fullmatch, texts)):
                self._skip(line, "warning", "holds figures but stands above the headings")
        plain = headings = self._headings
        layout = self._layout(headings, heading_row, above)
        width, name, figure = self._landmarks(plain)
        shared = [row[2][column] for _, row, column in self._shared]
        for row in islice(self._grid.rows(), len(self._top), None):
            line, number, cells = row
            if len(cells) == width and (
                (f"{cells[figure]}"[:1] in _NUMBER_STARTS or A_NUMBER.fullmatch(f"{cells[figure]}"))
                and f"{cells[name]}".strip().lower() not in _NO_NAME
                and cells[name] != cells[figure]
            ):
                yield layout, cells + shared if shared else cells, line << _ROW_BITS | number, None
                continue
            if is_blank(cells):
                continue
            if again := self._headings_in(cells):
                if again != plain:
                    plain, headings, heading_row = again, again, row
                    width, name, figure = self._landmarks(plain)
            elif holds_units(plain, cells, self._vocabulary.shape.name_field):
                headings = with_units(plain, cells)
            elif self._is_aside(row, plain):
                if under_banners(plain, [row]) == plain:
                    continue
                above, headings = [*above, row], plain
            else:
                fitted: list[Cell] = [*cells[:width], *[""] * (width - len(cells)), *shared]
                yield layout, fitted, line << _ROW_BITS | number, self._ragged(row, plain)
                continue
            layout = self._layout(headings, heading_row, above)

    def _landmarks(self, headings: Sequence[Heading]) -> tuple[int, int, int]:
        """The width, and the two columns that tell an ordinary row at a glance: its name and a figure."""
        shape = self._vocabulary.shape
        known = {heading.field: position for position, heading in enumerate(headings) if heading.field}
        names = [position for field, position in known.items() if field.name == shape.name_field]
        keys = [position for field, position in known.items() if field.name in shape.key_fields]
        numbers = [position for field, position in known.items() if field.type in NUMERIC]
        figures = [*(each for each in keys if each in numbers), *numbers, *keys, *known.values()]
        return len(headings), [*names, *known.values()][0], figures[0]

    def _headings_in(self, cells: list[Cell]) -> list[Heading]:
        headings = [self._vocabulary.match(cell_text(cell)) for cell in cells]
        if [each.text for each in headings] == [each.text for each in self._headings]:
            return self._headings
        filled = sum(bool(heading.text) for heading in headings)
        return headings if field_count(headings) >= max(2, filled / 2) else []

    def _is_aside(self, row: Row, headings: Sequence[Heading]) -> bool:
        """Whether the row is a note or a total. A name alone is a record with nothing filled in."""
        line, _, cells = row
        texts = [cell_text(cell) for cell in cells]
        filled = [text for text in texts if text]
        by_field = {each.field.name: text for text, each in zip(texts, headings, strict=False) if each.field}
        name = by_field.get(self._vocabulary.shape.name_field, "")
        only_figures = not any(text[0].isalpha() for text in filled[1:])
        if filled[0].lower() in _TOTALS and name.lower() in _NO_NAME and only_figures:
            self._skip(line, "notice", "is a row of totals")
        elif len(set(filled)) > 1 or A_NUMBER.fullmatch(filled[0]):
            return False
        elif _NOTE.match(filled[0]) or under_banners(headings, [row]) != headings:
            self._skip(line, "notice", f"is a note ({quoted(filled[0])})")
        elif _is_unsplit(filled[0], len(headings)) or (name and len(filled) == 1):
            return False
        else:
            self._skip(line, "warning", f"holds only the text {quoted(filled[0])}")
        return True

    def _skip(self, line: int, severity: Severity, cause: str) -> None:
        message = f"This row {cause}, so it was not read as a record."
        fix = "If it is a record, put it below the headings and give its name and figures."
        self.notices.append(Finding(NOT_READ, severity, message, fix, self._grid.location(line)))

    def _ragged(self, row: Row, headings: Sequence[Heading]) -> Finding | None:
        line, _, cells = row
        width = len(headings)
        if self._grid.separator is None or len(cells) == width:
            return None
        named = max(position + 1 for position, heading in enumerate(headings) if heading.text)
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


def _is_unsplit(text: str, width: int) -> bool:
    """Whether one cell holds a whole row, written with another separator or wrapped in quotes."""
    return any(2 * text.count(separator) >= width for separator in ",;|") or bool(re.search(r"\d[.,]\d", text))
