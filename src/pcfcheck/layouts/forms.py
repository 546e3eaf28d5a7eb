"""A form with labels down the side and one record a column."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import reduce
from itertools import repeat

from pcfcheck.core.cells import Cell, cell_text
from pcfcheck.core.findings import NOT_READ, Finding, PcfcheckError
from pcfcheck.core.location import Location, column_letters
from pcfcheck.core.names import counted, quoted
from pcfcheck.layouts.heading_rows import A_NUMBER
from pcfcheck.readers.grid import Grid, Row, is_blank
from pcfcheck.records.headings import Heading, Vocabulary, without_repeats
from pcfcheck.records.layout import Layout, RawRecord
from pcfcheck.records.stated_units import holds_units, under_banner, with_units

_LABEL_COLUMNS = 12
_GUIDANCE = re.compile(
    r"\b(?:descriptions?|help|guidance|instructions?|explanation|definition|hints?|notes?|comments?|remarks?|required"
    r"|mandatory|clause|format|type)$|^(?:examples?|e\.g\.)(?: value| answer)?$",
    re.IGNORECASE,
)


def _at(cells: Sequence[Cell], column: int) -> Cell:
    return cells[column] if column < len(cells) else ""


def find_label_column(top: Sequence[Row], vocabulary: Vocabulary) -> tuple[int, int]:
    """The column with the most known labels, and how many fields it names."""
    counts = [
        len({vocabulary.match(cell_text(_at(cells, column))).field for _, _, cells in top} - {None})
        for column in range(_LABEL_COLUMNS)
    ]
    return counts.index(max(counts)), max(counts)


class Form:
    def __init__(self, grid: Grid, label_column: int, vocabulary: Vocabulary) -> None:
        self._grid = grid
        self._label_column = label_column
        self._vocabulary = vocabulary
        rows = [row for row in grid.rows() if not is_blank(row[2])]
        first = next(index for index, row in enumerate(rows) if self._heading(row).field)
        self._above = [cells for _, _, cells in rows[:first]]
        self._rows: list[Row] = []
        self._sections: list[list[str]] = []
        """For each row, the titles above it, the nearest first."""
        titles = [cell_text(_at(cells, label_column)) or cell_text(_at(cells, 0)) for cells in reversed(self._above)]
        section: list[str] = []
        for row in rows[first:]:
            if self._heading(row).field or self._has_answers(row):
                self._rows.append(row)
                self._sections.append(section + titles)
            else:
                section = [self._heading(row).text]
        self._headings = without_repeats([self._heading(row) for row in self._rows], self._locate_label, "label")
        self._refuse_ragged_rows()
        self._layouts: dict[tuple[Heading, ...], Layout] = {}
        self.notices: list[Finding] = []

    def _heading(self, row: Row) -> Heading:
        return self._vocabulary.match(cell_text(_at(row[2], self._label_column)))

    def _has_answers(self, row: Row) -> bool:
        """A section's title has none, even when it is merged across the form."""
        return any(cell_text(cell) not in ("", self._heading(row).text) for cell in row[2][self._label_column + 1 :])

    def _title(self, column: int) -> str:
        """The nearest text above a column that is not a section's title merged across it."""
        texts = ((cell_text(_at(cells, column)), cell_text(_at(cells, self._label_column))) for cells in self._above)
        return next((text for text, label in reversed(list(texts)) if text not in ("", label)), "")

    def _locate(self, column: int, position: int | None) -> Location:
        line, number, _ = self._rows[position or 0]
        return self._grid.location(line, number, column)

    def _locate_label(self, position: int) -> Location:
        return self._locate(self._label_column, position)

    def _refuse_ragged_rows(self) -> None:
        """A ragged row shifts one answer in every record, so no record of the form can be trusted."""
        answered = [row for row in self._rows if self._has_answers(row)]
        if self._grid.separator is None or not answered:
            return
        usual = Counter(len(cells) for _, _, cells in answered).most_common(1)[0][0]
        for line, _, cells in answered:
            if len(cells) < usual or any(map(cell_text, cells[usual:])):
                raise PcfcheckError(
                    self._grid.location(line),
                    f"This row has {counted(len(cells), 'cell')} but the form's other rows have {usual}, so its "
                    "values may stand in the wrong columns.",
                    "Put quotes around a cell that holds the separator, and give an empty cell its separator too.",
                )

    def entries(self) -> Iterator[RawRecord]:
        self.notices = []
        answers: dict[int, list[Cell]] = {}
        units: dict[int, list[Cell]] = {}
        for column in range(self._label_column + 1, max(len(cells) for _, _, cells in self._rows)):
            cells = [_at(row[2], column) for row in self._rows]
            title = self._title(column)
            if is_blank(cells):
                continue
            if holds_units(self._headings, cells, self._vocabulary.shape.name_field):
                units[column] = cells
            elif _GUIDANCE.search(title) and not self._has_figures(cells, title):
                message = f"Column {column_letters(column)} is headed {quoted(title)}, so it is not a record."
                fix = "If it is one, change its heading."
                self.notices.append(Finding(NOT_READ, "notice", message, fix, self._locate(column, None)))
            else:
                answers[column] = cells
        # Units stand either before the answers or after them; the first column of units tells which.
        before = min(units, default=0) < min(answers, default=0)
        for column, cells in answers.items():
            side = [each for each in units if (each < column) == before]
            nearest = min(side, key=lambda each: abs(each - column), default=None)
            headings = self._headings if nearest is None else with_units(self._headings, units[nearest])
            banners = ([self._title(column), *titles] for titles in self._sections)
            settled = tuple(map(reduce, repeat(under_banner), banners, headings))
            layout = Layout(settled, self._vocabulary, "label", self._locate_label, self._locate)
            yield self._layouts.setdefault(settled, layout), cells, column, None

    def _has_figures(self, cells: list[Cell], title: str) -> bool:
        """A product may be called "Grease, soft type". An example has figures too, and is told by its title."""
        keys = self._vocabulary.shape.key_fields
        figures = [
            cell for each, cell in zip(self._headings, cells, strict=True) if each.field and each.field.name in keys
        ]
        return not title.lower().startswith(("ex", "e.g")) and any(
            A_NUMBER.fullmatch(cell_text(each)) for each in figures
        )
