"""Rows that add up the rows beside them, as a parent account does its children or a subtotal the rows above it."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from pcfcheck.calc.faults import finding_at
from pcfcheck.calc.inventory.maps import reason_in
from pcfcheck.calc.inventory.rows import Rows
from pcfcheck.core.cells import Cell, cell_text
from pcfcheck.core.findings import AMBIGUOUS_VALUE, BadValue
from pcfcheck.core.names import counted
from pcfcheck.core.numbers import ZERO
from pcfcheck.model.inventory import FIGURES
from pcfcheck.records.records import Binding

FIRST_ROWS = 2000
"""A table that is laid out so shows it from its top, and the rest of a long one need not be searched."""
_MOST_CHILDREN = 300
_CENT = Decimal("0.011")
_CODE = re.compile(r"[A-Za-z]{0,3}\d[\d.-]*(?!\S)")
_FIX_UNDER = "If it is their total, remove it or leave it out in a map."
_FIX = f"{_FIX_UNDER} Otherwise move it below them."


class Parents:
    """Finds such rows in one table."""

    def __init__(self, binding: Binding, keys: Sequence[int]) -> None:
        columns = {column.field.name: column for column in binding.columns if column.position is not None}
        at = {name: column.position for name, column in columns.items() if column.position is not None}
        self._figures = {at[name]: columns[name] for name in FIGURES if name in at}
        self._dates = [at[name] for name in ("month", "period_start", "period_end") if name in at]
        names = (at[name] for name in ("name", "product", "asset", "note") if name in at)
        self._labels = sorted({0, *keys, *names} - {*self._figures, *self._dates})
        self._rows: list[tuple[Cell, ...]] = []

    def add(self, columns: Sequence[Sequence[Cell]]) -> None:
        """Take some more rows."""
        if (room := FIRST_ROWS - len(self._rows)) > 0:
            self._rows += zip(*(column[:room] for column in columns), strict=True)

    def found(self) -> dict[int, tuple[range, bool]]:
        """Return each row that is the sum of rows beside it, with those, and whether more than the sum shows it."""
        parents: dict[int, tuple[range, bool]] = {}
        is_dated = [any(cell_text(row[at]) for at in self._dates) for row in self._rows]
        runs = [*self._outlined(), *_undated_over_dated(is_dated)]
        for at in self._figures:
            numbers = [self._number(row[at], at) for row in self._rows]
            if not any(is_dated):
                parents = {row: (below, False) for row, below in _in_blocks(numbers).items()} | parents
            parents = {row: (above, False) for row, above in _under_blocks(numbers).items()} | parents
            for row, below in runs:
                if numbers[row] and abs(numbers[row] - sum(numbers[below.start : below.stop])) < _CENT:
                    parents[row] = below, len(below) > 1
        return parents

    def _number(self, cell: Cell, position: int) -> Decimal:
        try:
            return getattr(self._figures[position][cell], "number", ZERO)
        except BadValue:
            return ZERO

    def _outlined(self) -> Iterator[tuple[int, range]]:
        """Yield each row with the run below it that is indented further, or whose codes continue its own."""
        for at in self._labels if self._rows and self._figures else ():
            cells = [row[at] for row in self._rows]
            depths = [len(cell) - len(cell.lstrip()) if isinstance(cell, str) else 0 for cell in cells]
            codes = [match[0] if (match := _CODE.match(cell_text(cell))) else "" for cell in cells]
            stems = [code.rstrip("0.-") for code in codes]
            for row, stem in enumerate(stems):
                last = min(len(cells), row + 1 + _MOST_CHILDREN)
                indented = coded = row + 1
                while indented < last and depths[indented] > depths[row]:
                    indented += 1
                while stem and coded < last and stems[coded] != stem and stems[coded].startswith(stem):
                    coded += 1
                yield from ((row, range(row + 1, end)) for end in {indented, coded} if end > row + 1)


def _undated_over_dated(is_dated: Sequence[bool]) -> Iterator[tuple[int, range]]:
    undated = [row for row, has_date in enumerate(is_dated) if not has_date]
    for row, end in zip(undated, [*undated[1:], len(is_dated)], strict=False):
        if end > row + 1:
            yield row, range(row + 1, end)


def _in_blocks(numbers: Sequence[Decimal]) -> dict[int, range]:
    """Return the blocks whose first row is the sum of two or more others, if they make up half of the table."""
    blocks, row = {}, 0
    while row < len(numbers):
        own, below = numbers[row], row + 1
        total, end = ZERO, below
        while end < min(len(numbers), below + _MOST_CHILDREN) and numbers[end] and abs(total) < abs(own):
            total, end = total + numbers[end], end + 1
        if total == own and end > below + 1:
            blocks[row] = range(below, end)
        row = end if row in blocks else below
    return blocks if 2 * sum(len(block) + 1 for block in blocks.values()) >= len(numbers) else {}


def _under_blocks(numbers: Sequence[Decimal]) -> dict[int, range]:
    """Return each row that is the sum of two or more above it, back to the top, a gap or an earlier total.

    A row with the figure of the one above may be the total of that one. In a long table, blocks must make up half.
    """
    blocks: dict[int, range] = {}
    starts, running = {ZERO: 0}, ZERO
    for row, own in enumerate(numbers):
        start = starts.get(running - own, row)
        if own and sum(map(bool, numbers[start:row])) > 1:
            blocks[row] = range(start, row)
        else:
            running += own
        if row in blocks or not own or (row and own == numbers[row - 1]):
            starts[running] = row + 1
    covered = {row for block in blocks.values() for row in block}
    return blocks if len(numbers) <= _MOST_CHILDREN or 2 * len(covered) >= len(numbers) else {}


def mark_parents(activities: Sequence[Rows], parents: dict[int, tuple[range, bool]]) -> None:
    """Give each parent an error or a warning, unless its children are all left out."""
    for row, (below, is_shown) in parents.items():
        parent = activities[row]
        if all(reason_in(activities[child].record) for child in below):
            continue
        side, fix = ("below", _FIX) if below.start > row else ("above", _FIX_UNDER)
        message = f"{parent.subject} has the sum of the {counted(len(below), 'row')} {side} it, and may count twice."
        if is_shown:
            parent.record.faults += (finding_at(parent.record, None, message, _FIX, AMBIGUOUS_VALUE),)
        else:
            parent.doubts.append((message, fix))
