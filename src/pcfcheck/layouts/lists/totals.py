"""Telling a list's rows of totals from its records, by their words, their empty cells and their sums."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import accumulate, islice
from typing import Literal

from pcfcheck.core.cells import Cell, Number, cell_text
from pcfcheck.core.findings import BadValue
from pcfcheck.core.names import fold, quoted
from pcfcheck.core.numbers import DecimalMark, half_last_digit, read_number
from pcfcheck.layouts.lists.words import is_only, pattern_of, word_in

_MARKS: tuple[DecimalMark, ...] = ("point", "comma")
_CENT = 0.005
_MOST_STARTS = 200
_LATEST_ROWS = 60
_MOST_NAMES = 5000
_ROUNDING = 0.0005
"""How far a total may lie from the sum of rows that were rounded one by one."""


@dataclass(frozen=True)
class Verdict:
    """What a row that may be a total is. `cause` continues the words "This row"."""

    is_record: bool
    severity: Literal["error", "warning", "notice"]
    cause: str
    fix: str


@lru_cache(maxsize=4096)
def _readings(cell: Cell) -> tuple[complex, float]:
    """Return a cell's number under the two decimal marks, as the two halves of a complex, and its rounding."""
    text = cell.text if isinstance(cell, Number) else cell_text(cell)
    try:
        point, comma = (read_number(text, mark if isinstance(cell, str) else "point")[0] for mark in _MARKS)
    except BadValue:
        return 0j, 0
    return complex(float(point), float(comma)), float(min(half_last_digit(point), half_last_digit(comma)))


class RunningSums:
    """The sums of a table's figure columns. Rows are only kept until a possible total asks for their sum."""

    def __init__(self, figures: Sequence[int]) -> None:
        self._figures = figures
        self.waiting: list[list[Cell]] = []
        """The records since the last sum. `settle` must be called now and then, to free them."""
        self._unread: list[list[Cell]] = [[] for _ in figures]
        self._sums = [0j] * len(figures)
        self._count = 0
        self._starts: list[tuple[int, list[complex]]] = [(0, list(self._sums))]
        self._latest: list[list[complex]] = [[] for _ in figures]
        self.names: set[str] = set()
        """What the first records hold. A subtotal is often named after one of these."""

    def settle(self) -> None:
        """Keep the figures of the waiting rows, and drop the rows."""
        for cells, position in zip(self._unread, self._figures, strict=True):
            cells += [row[position] for row in self.waiting]
        if self._count < _MOST_NAMES:
            self.names.update(fold(cell_text(cell)) for row in self.waiting for cell in row if isinstance(cell, str))
        self._count += len(self.waiting)
        self.waiting.clear()

    def _add_up(self) -> None:
        self.settle()
        for index, cells in enumerate(self._unread):
            numbers = [_readings(cell)[0] for cell in cells if cell != ""]
            self._sums[index] += sum(numbers)
            self._latest[index] = [*self._latest[index], *numbers[-_LATEST_ROWS:]][-_LATEST_ROWS:]
            cells.clear()

    def start_group(self) -> None:
        """Note that a subtotal may count from here."""
        self._add_up()
        if self._starts[-1][0] < self._count:
            self._starts.append((self._count, list(self._sums)))

    def rows_summed_by(self, cells: Sequence[Cell], *, roughly: bool) -> int:
        """Return how many of the rows above add up to one of this row's figures, or 0."""
        self._add_up()
        for count, before in (*reversed(self._starts[-_MOST_STARTS:]), self._starts[0]):
            for index, position in enumerate(self._figures):
                stated, rounding = _readings(cells[position])
                found = self._sums[index] - before[index]
                for one, other in ((stated.real, found.real), (stated.imag, found.imag)):
                    leeway = max(rounding, abs(one) * _ROUNDING) if roughly else _CENT
                    if (
                        count < self._count
                        and (one or (roughly and cells[position] != ""))
                        and abs(one - other) <= leeway
                    ):
                        return self._count - count
        return 0

    def sums_the_latest_rows(self, cells: Sequence[Cell]) -> bool:
        """Whether a figure is the sum of two or more of the rows right above it, though no group starts there."""
        for position, latest in zip(self._figures, self._latest, strict=True):
            stated = _readings(cells[position])[0]
            for found in islice(accumulate(reversed(latest)), 1, None):
                if stated and min(abs(stated.real - found.real), abs(stated.imag - found.imag)) < _CENT:
                    return True
        return False


@dataclass(frozen=True)
class RowRoles:
    """The positions of the columns that tell records from totals."""

    figures: Sequence[int]
    labels: Sequence[int]
    """Where a total with all its other cells filled down is named."""
    dates: Sequence[int]
    essentials: Sequence[int]
    """Names, dates and codes: a row that lacks one of them, unlike the record above, is likely no record."""


class _Row:
    """A row that may be a total, beside the record above it."""

    def __init__(self, cells: list[Cell], above: list[Cell], roles: RowRoles) -> None:
        self.cells = cells
        self.texts = texts = [cell_text(cell) for cell in cells]
        others = [at for at in range(len(cells)) if at not in roles.figures]
        self.lost = [at for at in others if not texts[at] and cell_text(above[at])]
        self.words = [texts[at] for at in others if texts[at]]
        self.figure = next((texts[at] for at in roles.figures if texts[at]), None)
        dates = [at for at in roles.dates if re.search(r"\d", texts[at]) and not word_in(texts[at], "total")]
        self.repeats_words = all(texts[at] in ("", cell_text(above[at])) for at in others)
        self.repeats_figure = any(texts[at] and cells[at] == above[at] for at in roles.figures)
        self.is_dated = bool(dates)
        self.has_own_date = any(cells[at] != above[at] for at in dates)
        self.lacks_a_date = any(at in roles.dates for at in self.lost)
        lacks_much = any(at in roles.essentials for at in self.lost) or len(self.lost) >= max(len(self.words), 1)
        self.is_sparse = lacks_much and not self.is_dated


def judge_row(cells: list[Cell], above: list[Cell], roles: RowRoles, sums: RunningSums) -> Verdict | None:
    """Say what a row is that has a word for a total, or many empty cells. None is an ordinary record."""
    row = _Row(cells, above, roles)
    if balance := next((text for text in row.words if is_only(text, "balance")), None):
        cause = f"is a balance ({quoted(balance)}, {row.figure or 'with no figure'}), so it was not counted"
        return Verdict(False, "warning", cause, "If it holds activities that no other row has, give it another name.")
    labels = row.words if row.is_sparse else [row.texts[at] for at in roles.labels]
    if label := next((text for text in labels if word_in(text, "total") or set(text) == {"*"}), None):
        return _named_total(label, row, sums) or (_undated_total(row, sums) if row.lacks_a_date else None)
    if label := next((text for text in row.words if word_in(text, "total")), None):
        # In a column such as the supplier's, the word alone shows nothing.
        if sums.rows_summed_by(cells, roughly=False) > 1:
            return _named_total(label, row, sums)
        return _undated_total(row, sums) if row.lacks_a_date and not row.is_dated else None
    if not row.is_sparse or row.figure is None:
        return None
    if label := next((text for text in row.words if word_in(text, "summary")), None):
        return Verdict(False, "warning", f"is a summary ({quoted(label)}), so it was not counted", _RENAME)
    verdict = _unnamed_total(row, sums) if len(row.words) <= len(row.lost) else None
    return verdict or (_undated_total(row, sums) if row.lacks_a_date else None)


_RENAME = "If it is a record, give it another name, and fill in its cells as in the other rows."
_REMOVE = "Remove the row if it is a total. Otherwise give it another name."


def _named_total(label: str, row: _Row, sums: RunningSums) -> Verdict | None:
    """A label is plain if it has only words for a total and a period, or names something in the rows above."""
    rest = pattern_of("total").sub("", label.lower())
    is_bare = not fold(rest) or fold(rest).isdecimal()
    remainder = fold(pattern_of("period").sub("", rest))
    is_plain = is_bare or not remainder or remainder.isdecimal() or bool({fold(rest), remainder} & sums.names)
    # Total is also a brand, so a row with a date of its own and no more than one blank may be a purchase.
    is_complete = row.is_dated and len(row.lost) <= 1
    may_be_a_purchase = is_complete and (not is_plain or (row.has_own_date and label.lower() == "total"))
    summed = sums.rows_summed_by(row.cells, roughly=row.is_sparse or (is_bare and not row.is_dated))
    named = f"is named {quoted(label)}"
    if (row.figure is None and (is_bare or row.is_sparse)) or (
        summed and (row.is_sparse or (is_plain and not row.is_dated))
    ):
        return Verdict(False, "notice", "is a row of totals, so it was not read as a record", _RENAME)
    if row.is_sparse:
        cause = f"{named}, so it was not counted. Its figure, {row.figure}, is not the sum of the rows above"
        return Verdict(False, "warning", cause, f"Check that no rows are missing. {_RENAME}")
    if may_be_a_purchase and row.has_own_date and not is_plain:
        cause = f"{named} and has the sum of the rows above. It was counted, since it is dated and filled in like them"
        return Verdict(True, "warning", cause, _REMOVE) if summed > 1 else None
    if (
        summed
        and not may_be_a_purchase
        and (summed > 1 or (is_plain and label.lower() != "total") or len(row.lost) > 1)
    ):
        return Verdict(False, "warning", f"{named} and has the sum of the rows above, so it was not counted", _RENAME)
    if summed > 1 or (not may_be_a_purchase and sums.sums_the_latest_rows(row.cells)):
        return Verdict(
            True, "error", f"{named} and has the sum of rows above it, but is filled in like a record", _REMOVE
        )
    if is_plain and not (row.is_dated and (label.lower() == "total" or not is_bare)):
        return Verdict(True, "error", f"{named}, but {row.figure} is not the sum of the rows above", _REMOVE)
    if (summed and not may_be_a_purchase) or is_plain:
        return Verdict(True, "warning", f"{named}, but was counted, since it is filled in like a record", _REMOVE)
    return None


def _undated_total(row: _Row, sums: RunningSums) -> Verdict | None:
    """A row that lacks the date of the rows above it, and has their sum, is never counted in silence."""
    if row.is_dated:
        return None
    summed, cause = sums.rows_summed_by(row.cells, roughly=False), "has no date and the sum of the dated rows above"
    fix = "Remove the row if it is a total. Otherwise give its date."
    if summed > 1 and row.repeats_words:
        return Verdict(False, "warning", f"{cause}, so it was taken for a total and not counted", fix)
    if summed > 1 or sums.sums_the_latest_rows(row.cells) or (row.repeats_figure and row.repeats_words):
        return Verdict(True, "error", f"{cause}, so it may be a total or a record", fix)
    if row.repeats_figure or sums.rows_summed_by(row.cells, roughly=True):
        return Verdict(True, "warning", "has no date and about the sum of the rows above, but was counted", fix)
    return None


def _unnamed_total(row: _Row, sums: RunningSums) -> Verdict | None:
    words, figure = row.words, row.figure
    summed = sums.rows_summed_by(row.cells, roughly=False)
    if summed > 1 or (summed and not words):
        cause = "has no name and the sum of the rows above, so it was taken for a total and not counted"
        return Verdict(False, "warning" if words else "notice", cause, _RENAME)
    if summed or not words or (row.lacks_a_date and len(row.lost) > 1 and len(words) <= 2):
        cause = f"has the figure {figure} and little else, so it may be a total or a record"
        return Verdict(True, "error", cause, "Remove the row if it is a total. Otherwise fill in its cells.")
    return None
