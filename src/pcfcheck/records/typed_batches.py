"""A packed batch of footprints as columns of values, with no record made for any row."""

from collections.abc import Sequence
from typing import Any

from pcfcheck.core.cells import Cell
from pcfcheck.core.numbers import ONE
from pcfcheck.records.basis import DERIVED, PER_KILOGRAM, settle_basis
from pcfcheck.records.batches import PackedBatch, Series
from pcfcheck.records.records import Binding, Record
from pcfcheck.records.values import ONE_KILOGRAM


class TypedBatch:
    def __init__(self, batch: PackedBatch, binding: Binding) -> None:
        self.batch = batch
        self.binding = binding
        self._cells = batch.columns()
        self._by_row: dict[str, Sequence[Any]] = {}
        alike = bytes(batch.records)
        self.values = {name: Series([value], alike) for name, value in zip(DERIVED, PER_KILOGRAM, strict=True)}
        self.irregular = bytearray(alike)
        """1 for each row whose record would not hold these values: it has a fault, or its figures may change."""
        for column in binding.columns:
            cells = Series[Cell]([""], alike) if column.position is None else self._cells[column.position]
            values, unreadable = column.read_all(cells.items)
            self.values[column.field.name] = Series(values, cells.picks)
            self._mark(cells.picks, unreadable)
        units, picks = self.values["declared_unit"]
        self._mark(picks, [at for at, unit in enumerate(units) if unit is not ONE_KILOGRAM])
        self._mark(None, range(batch.records) if binding.conversion_flags.figure_needs_division else list(batch.spoilt))

    def mark_stated(self, name: str) -> None:
        """Mark the rows that have a value for a field as irregular."""
        values, picks = self.values[name]
        self._mark(picks, [at for at, value in enumerate(values) if value is not None])

    def _mark(self, picks: bytes | None, items: Sequence[int]) -> None:
        for item in items:
            if picks is None:
                self.irregular[item] = 1
                continue
            row = -1
            while (row := picks.find(item, row + 1)) >= 0:
                self.irregular[row] = 1

    def by_row(self, name: str) -> Sequence[Any]:
        if name not in self._by_row:
            self._by_row[name] = self.values[name].by_row()
        return self._by_row[name]

    @property
    def is_as_written(self) -> bool:
        """Whether no figure of a regular row had to be converted."""
        return not self.binding.conversion_flags.figure_in_other_unit

    def reported(self) -> dict[str, Series[Any]]:
        """The values that the results of regular rows give. Those are per 1 kg, so any mass per unit is 1."""
        fields = {name: self.values[name] for name in self.binding.index}
        for name, size in self.binding.own_units.items():
            amounts: Series[Any] = fields[name]
            fields[name] = Series([value and value / size for value in amounts.items], amounts.picks)
        masses, picks = fields["mass_per_unit"]
        return fields | {"mass_per_unit": Series([None if mass is None else ONE for mass in masses], picks)}

    def record(self, row: int) -> Record:
        if row in self.batch.spoilt:
            record = self.binding.record(*self.batch.spoilt[row][1:])
        else:
            cells = [items[row if picks is None else picks[row]] for items, picks in self._cells]
            record = self.binding.record(cells, self.batch.places[row])
        settle_basis(record)
        return record
