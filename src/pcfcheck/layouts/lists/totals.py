"""Telling a list's rows of totals from its records, by their words, their empty cells and their sums."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from functools import lru_cache
from typing import Literal

from pcfcheck.core.cells import Cell, Number, cell_text
from pcfcheck.core.findings import BadValue
from pcfcheck.core.names import fold, quoted
from pcfcheck.core.numbers import DecimalMark, half_last_digit, read_number
from pcfcheck.layouts.lists.words import is_only, pattern_of, word_in

_MARKS: tuple[DecimalMark, ...] = ("point", "comma")
_MOST_STARTS = 200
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
            self._sums[index] += sum(_readings(cell)[0] for cell in cells if cell != "")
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
                    leeway = max(rounding, abs(one) * _ROUNDING) if roughly else 0.005
                    if (
                        count < self._count
                        and (one or (roughly and cells[position] != ""))
                        and abs(one - other) <= leeway
                    ):
                        return self._count - count
        return 0


@dataclass(frozen=True)
class RowRoles:
    """The positions of the columns that tell records from totals."""

    figures: Sequence[int]
    labels: Sequence[int]
    """Where a total with all its other cells filled down is named."""
    dates: Sequence[int]
    essentials: Sequence[int]
    """Names, dates and codes: a row that lacks one of them, unlike the record above, is likely no record."""


def judge_row(cells: list[Cell], above: list[Cell], roles: RowRoles, sums: RunningSums) -> Verdict | None:
    """Say what a row is that has a word for a total, or many empty cells. None is an ordinary record."""
    texts = [cell_text(cell) for cell in cells]
    others = [at for at in range(len(cells)) if at not in roles.figures]
    lost = [at for at in others if not texts[at] and cell_text(above[at])]
    is_dated = any(isinstance(cells[at], date) or re.search(r"\d", texts[at]) for at in roles.dates)
    words = [texts[at] for at in others if texts[at]]
    is_sparse = not is_dated and (any(at in roles.essentials for at in lost) or len(lost) >= max(len(words), 1))
    labels = words if is_sparse else [texts[at] for at in roles.labels]
    figure = next((texts[at] for at in roles.figures if texts[at]), None)
    if balance := next((text for text in words if is_only(text, "balance")), None):
        cause = f"is a balance ({quoted(balance)}, {figure or 'with no figure'}), so it was not counted"
        return Verdict(False, "warning", cause, "If it holds activities that no other row has, give it another name.")
    if label := next((text for text in labels if word_in(text, "total") or set(text) == {"*"}), None):
        return _named_total(label, cells, figure, sums, is_sparse=is_sparse, is_dated=is_dated)
    if not is_sparse or figure is None:
        return None
    if label := next((text for text in words if word_in(text, "summary")), None):
        return Verdict(False, "warning", f"is a summary ({quoted(label)}), so it was not counted", _RENAME)
    return _unnamed_total(cells, figure, words, sums) if len(words) <= len(lost) else None


_RENAME = "If it is a record, give it another name, and fill in its cells as in the other rows."
_REMOVE = "Remove the row if it is a total. Otherwise give it another name."


def _named_total(
    label: str, cells: list[Cell], figure: str | None, sums: RunningSums, *, is_sparse: bool, is_dated: bool
) -> Verdict | None:
    rest = fold(pattern_of("total").sub("", label.lower()))
    is_bare = not rest or rest.isdecimal()
    summed = sums.rows_summed_by(cells, roughly=is_sparse or (is_bare and not is_dated))
    names_a_group = bool(rest) and not rest.isdecimal() and rest in sums.names
    named = f"is named {quoted(label)}"
    if (figure is None and (is_bare or is_sparse)) or (summed and (is_sparse or (is_bare and not is_dated))):
        return Verdict(False, "notice", "is a row of totals, so it was not read as a record", _RENAME)
    if summed and is_dated and not is_bare and not names_a_group:
        cause = f"{named} and has the sum of the rows above, but it was counted, since it is dated like them"
        return Verdict(True, "warning", cause, _REMOVE) if summed > 1 else None
    if summed > 1 or (summed and not is_dated and (names_a_group or is_bare)):
        return Verdict(False, "warning", f"{named} and has the sum of the rows above, so it was not counted", _RENAME)
    if summed and not is_dated:
        return Verdict(True, "warning", f"{named} and has the figure of the row above. It was counted", _REMOVE)
    if is_sparse:
        cause = f"{named}, so it was not counted. Its figure, {figure}, is not the sum of the rows above"
        return Verdict(False, "warning", cause, f"Check that no rows are missing. {_RENAME}")
    if is_dated:
        return Verdict(True, "warning", f"{named}, but is no sum, so it was counted", _REMOVE) if is_bare else None
    if is_bare or names_a_group:
        return Verdict(True, "error", f"{named}, but {figure} is not the sum of the rows above", _REMOVE)
    return None


def _unnamed_total(cells: list[Cell], figure: str, words: list[str], sums: RunningSums) -> Verdict | None:
    summed = sums.rows_summed_by(cells, roughly=False)
    if summed > 1 or (summed and not words):
        cause = "has no name and the sum of the rows above, so it was taken for a total and not counted"
        return Verdict(False, "warning" if words else "notice", cause, _RENAME)
    if summed or not words:
        cause = f"has the figure {figure} and little else, so it may be a total or a record"
        return Verdict(True, "error", cause, "Remove the row if it is a total. Otherwise fill in its cells.")
    return None
