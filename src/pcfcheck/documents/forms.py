"""A form with labels down the side and one record a column."""

from collections import Counter
from collections.abc import Iterator, Sequence

from pcfcheck.core.cells import Cell, cell_text
from pcfcheck.core.findings import NOT_READ, Finding, PcfcheckError
from pcfcheck.core.location import Location, column_letters
from pcfcheck.core.names import counted, fold, quoted
from pcfcheck.documents.headings import Heading, Vocabulary, without_repeats
from pcfcheck.documents.layout import Entry, Layout, holds_units, with_units
from pcfcheck.readers.grid import Grid, Row

_LABEL_COLUMNS = 12
_GUIDANCE = frozenset(
    {"description", "help", "guidance", "instruction", "instructions", "explanation", "definition", "hint"}
    | {"example", "note", "notes", "comment", "comments", "remarks", "required", "mandatory", "clause", "format"}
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
        rows = [row for row in grid.rows() if any(map(cell_text, row[2]))]
        first = next(index for index, row in enumerate(rows) if self._heading(row).field)
        self._titles = rows[first - 1][2] if first else []
        self._rows = [row for row in rows[first:] if self._heading(row).field or self._has_answers(row)]
        self._headings = without_repeats([self._heading(row) for row in self._rows], self._locate_label, "label")
        self._refuse_ragged_rows()
        self.notices: list[Finding] = []

    def _heading(self, row: Row) -> Heading:
        return self._vocabulary.match(cell_text(_at(row[2], self._label_column)))

    def _has_answers(self, row: Row) -> bool:
        """A section's title has none, even when it is merged across the form."""
        return any(cell_text(cell) not in ("", self._heading(row).text) for cell in row[2][self._label_column + 1 :])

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

    def entries(self) -> Iterator[Entry]:
        self.notices = []
        answers: dict[int, list[Cell]] = {}
        units: dict[int, list[Cell]] = {}
        for column in range(self._label_column + 1, max(len(cells) for _, _, cells in self._rows)):
            cells = [_at(row[2], column) for row in self._rows]
            title = cell_text(_at(self._titles, column))
            if not any(map(cell_text, cells)):
                continue
            if holds_units(self._headings, cells):
                units[column] = cells
            elif fold(title) in _GUIDANCE:
                message = f"Column {column_letters(column)} is headed {quoted(title)}, so it is not a record."
                fix = "If it is one, change its heading."
                self.notices.append(Finding(NOT_READ, "notice", message, fix, self._locate(column, None)))
            else:
                answers[column] = cells
        # Units stand either before the answers or after them; the first column of units tells which.
        before = min(units, default=0) < min(answers, default=0)
        layouts: dict[int | None, Layout] = {}
        for column, cells in answers.items():
            side = [each for each in units if (each < column) == before]
            nearest = min(side, key=lambda each: abs(each - column), default=None)
            if nearest not in layouts:
                headings = self._headings if nearest is None else tuple(with_units(self._headings, units[nearest]))
                layouts[nearest] = Layout(headings, self._vocabulary, "label", self._locate_label, self._locate)
            yield layouts[nearest], cells, column, None
