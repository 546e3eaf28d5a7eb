"""Sorting the rows of a long table into groups that are priced alike. It works by column, for speed."""

import re
from array import array
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from itertools import count
from typing import Any

from pcfcheck.calc.inventory.period import Period
from pcfcheck.core.cells import Cell, Number, float_text
from pcfcheck.core.findings import BadValue
from pcfcheck.core.numbers import ARITHMETIC, ZERO, DecimalMark
from pcfcheck.layouts.lists.words import word_in, word_in_any
from pcfcheck.model.inventory import FIGURES
from pcfcheck.records.batches import Batch, PackedBatch
from pcfcheck.records.columns import Column
from pcfcheck.records.layout import RawRecord
from pcfcheck.records.records import Binding

MOST_PLACES = 5
NET = "net"
"""Stands for a debit less its credit, among the figures."""
SPLIT_BY = ("month", "supplier", "asset", "meter")
"""The fields by which totals are shown or bills compared, though like rows may differ in them."""
_NAMES = ("name", "product")
DESCRIPTIONS = (*_NAMES, "note")
_UNREADABLE = object()
_PLAIN: dict[DecimalMark | None, str] = {
    "point": r"-?(?:[0-9]{1,12}+|[1-9][0-9]{0,2}(?:,[0-9]{3}){1,3})(?:\.[0-9]{1,8}+)?",
    "comma": r"-?(?:[0-9]{1,12}+|[1-9][0-9]{0,2}(?:\.[0-9]{3}){1,3})(?:,[0-9]{1,8}+)?",
    None: r"-?[0-9]{1,12}+",
}
_SIGNS = {"": None, "-": True, **dict.fromkeys("0123456789", False)}


@dataclass(frozen=True)
class Likeness:
    """What rows must share, beside their units and signs, to be priced alike."""

    period: Period | None
    free: Collection[str]
    """The fields in which they may differ."""
    has_own_price: Callable[[str], bool] | None
    """Whether a product has a price of its own, as one with a supplier's footprint has."""


class _Values(dict[Cell, Any]):
    """Maps each distinct cell of a column to what is wanted of its value."""

    def __init__(self, column: Column, wanted: Callable[[Any], Any]) -> None:
        self._column, self._wanted = column, wanted

    def __missing__(self, cell: Cell) -> Any:
        found: Any = _UNREADABLE
        with suppress(BadValue):
            value = self._column[cell]
            found = None if value is None else self._wanted(value)
        self[cell] = found
        return found

    def of(self, cells: Sequence[Cell]) -> list[Any]:
        """Return the values of some cells."""
        return list(map(self.__getitem__, cells))


class LikeRows:
    """The groups of one table. For each row it keeps the group, the numbers, and the fields of `SPLIT_BY`."""

    def __init__(self, binding: Binding, keys: Sequence[int], likeness: Likeness, *, is_named_elsewhere: bool) -> None:
        """With `is_named_elsewhere`, a map or a key may name a row's product."""
        self._binding, self._likeness, self._is_named_elsewhere = binding, likeness, is_named_elsewhere
        columns = {column.position: column for column in binding.columns if column.position is not None}
        own = {at: column for at, column in columns.items() if column.field.name in (*FIGURES, *likeness.free)}
        self._shared = list(dict.fromkeys((*keys, *(at for at in columns if at not in own))))
        self._own = {column.field.name: (at, column) for at, column in own.items()}
        self._numbers_of: dict[Any, int] = defaultdict(count().__next__)
        self.groups = array("L")
        self.numbers: dict[str, list[Decimal]] = defaultdict(list)
        self.values: dict[str, list[Any]] = {name: [] for name in SPLIT_BY if name in self._own}
        self.firsts: list[RawRecord] = []
        """The first row of each group."""
        self.unreadable: set[int] = set()
        """The groups in which each row has a fault of its own."""
        self._readers = {name: self._reader(name) for name in self._own if name in (*SPLIT_BY, *_NAMES)}
        self._in_period = _Values(self._own["month"][1], self._is_in_period) if "month" in self._own else None

    def _is_in_period(self, day: Any) -> bool:
        return self._likeness.period is None or day in self._likeness.period

    def _reader(self, name: str) -> _Values:
        column, has_own_price = self._own[name][1], self._likeness.has_own_price
        if name in _NAMES:
            return _Values(column, lambda text: text if has_own_price and has_own_price(text) else "")
        return _Values(column, (lambda day: day.replace(day=1)) if name == "month" else str)

    def add(self, batch: Batch, columns: Sequence[Sequence[Cell]], spoilt: Collection[int]) -> None:
        """Sort some more rows into their groups. `spoilt` are those among them that have a fault."""
        kinds = [*(columns[at] for at in self._shared), *self._figure_kinds(columns), *self._other_kinds(columns)]
        keys: list[Any] = list(zip(*kinds, strict=True)) or [()] * batch.records
        for at in spoilt:
            keys[at] = (_UNREADABLE,)
        groups = list(map(self._numbers_of.__getitem__, keys))
        self.groups.extend(groups)
        if len(self._numbers_of) > len(self.firsts):
            entries = list(batch.entries())
            for group in range(len(self.firsts), len(self._numbers_of)):
                self.firsts.append(entries[at := groups.index(group)])
                if _UNREADABLE in keys[at]:
                    self.unreadable.add(group)

    def _figure_kinds(self, columns: Sequence[Sequence[Cell]]) -> Iterator[Sequence[Any]]:
        numbers = {}
        for name in (name for name in FIGURES if name in self._own):
            at, column = self._own[name]
            numbers[name], kinds = _numbers(column, columns[at], self._binding.notation.decimal_mark)
            yield kinds
        if "debit" in numbers or "credit" in numbers:
            debits, credits = (numbers.get(name) or [ZERO] * len(columns[0]) for name in ("debit", "credit"))
            numbers[NET] = [debit - abs(credit) for debit, credit in zip(debits, credits, strict=True)]
            yield [net < 0 for net in numbers[NET]]
        for name, own in numbers.items():
            self.numbers[name] += own

    def _other_kinds(self, columns: Sequence[Sequence[Cell]]) -> Iterator[Sequence[Any]]:
        """Rows are alike only if they leave the same fields blank, and all lie inside the period or all outside it.

        Those of a product with its own price must also be from one supplier, for one site. A credit note stays apart.
        """
        for cells in (columns[self._own[name][0]] for name in DESCRIPTIONS if name in self._own):
            if word_in_any(cells, "credit_note"):
                is_credit = {cell: bool(word_in(str(cell), "credit_note")) for cell in set(cells)}
                yield [is_credit[cell] for cell in cells]
            else:
                yield [False] * len(cells)
        has_own_price = self._likeness.has_own_price
        for name, reader in self._readers.items():
            cells = columns[self._own[name][0]]
            if name in _NAMES:
                yield from [reader.of(cells)] if has_own_price else ()
                continue
            values = reader.of(cells)
            self.values[name] += values
            if name == "month" and self._in_period is not None:
                yield self._in_period.of(cells)
            elif has_own_price:
                yield self._where_priced(values, columns)
            elif {None, _UNREADABLE}.isdisjoint(values):
                yield [True] * len(values)
            else:
                yield [value if value in (None, _UNREADABLE) else True for value in values]

    def _where_priced(self, values: list[Any], columns: Sequence[Sequence[Cell]]) -> Sequence[Any]:
        """Return the values in the rows that may have a price of their own, and one stand-in for all others."""
        if self._is_named_elsewhere:
            return values
        names = [self._readers[name].of(columns[self._own[name][0]]) for name in _NAMES if name in self._own]
        return [
            value if any(own) or value in (None, _UNREADABLE) else True
            for value, *own in zip(values, *names, strict=True)
        ]

    def sums(self) -> list[dict[str, Decimal]]:
        """Return each group's sum of each figure."""
        sums: list[dict[str, Decimal]] = [{} for _ in self.firsts]
        for name in (name for name in self.numbers if name != NET):
            totals = [ZERO] * len(sums)
            for group, number in zip(self.groups, self.numbers[name], strict=True):
                totals[group] += number
            for own, total in zip(sums, totals, strict=True):
                own[name] = total
        return sums

    def spread(self, name: str, figure: str, weights: Mapping[int, Decimal]) -> dict[Any, Decimal]:
        """Add up a figure by the values of a field, with a weight for each group. Other groups are left out."""
        sums: defaultdict[Any, Decimal] = defaultdict(Decimal)
        by_group = [weights.get(group) for group in range(len(self.firsts))]
        for weight, number, value in zip(
            map(by_group.__getitem__, self.groups), self.numbers[figure], self.values[name], strict=True
        ):
            if weight is not None:
                sums[value] += weight * number
        return sums

    def distinct(self, names: Sequence[str], groups: Collection[int]) -> Iterable[tuple[Any, ...]]:
        """Return each group with each combination of some fields' values that its rows have."""
        found = dict.fromkeys(zip(self.groups, *(self.values[name] for name in names), strict=True))
        return (own for own in found if own[0] in groups)


def columns_of(batch: Batch) -> tuple[Sequence[Sequence[Cell]], Sequence[Any], Collection[int]]:
    """Return a batch's cells by column, the place of each row, and which rows have a fault."""
    if isinstance(batch, PackedBatch):
        return [series.by_row() for series in batch.columns()], batch.places, batch.spoilt
    _, rows, places, faults = zip(*batch.entries(), strict=True)
    return list(zip(*rows, strict=True)), places, [at for at, fault in enumerate(faults) if fault]


def _numbers(column: Column, cells: Sequence[Any], mark: DecimalMark | None) -> tuple[list[Decimal], list[Any]]:
    """Return each cell's number, and what must be the same in cells that are added up: their unit and their sign."""
    try:
        lines = "\n".join(cells)
    except TypeError:  # A workbook's own numbers need no decimal mark.
        lines, mark = "\n".join(map(_typed_number, cells)), "point"
    if re.fullmatch(rf"(?:(?:{_PLAIN[mark]})?\n)++", f"{lines}\n") and lines.count("\n") == len(cells) - 1:
        texts = (lines.replace(".", "").replace(",", ".") if mark == "comma" else lines.replace(",", "")).split("\n")
        digits = [text or "0" for text in texts] if "" in texts else texts
        return list(map(ARITHMETIC.create_decimal, digits)), [_SIGNS[text[:1]] for text in texts]
    figures = _Values(column, lambda figure: figure).of(cells)
    return [getattr(figure, "number", ZERO) for figure in figures], list(map(_kind_of, figures))


def _typed_number(cell: Cell) -> str:
    if isinstance(cell, Number) and not cell.unit:
        return cell.text
    return float_text(cell) if type(cell) is float else "" if cell == "" else "?"


def _kind_of(figure: Any) -> Any:
    if figure is None or figure is _UNREADABLE:
        return figure
    return (figure.unit, figure < 0) if figure.unit else figure < 0
