"""Typed, located records."""

from collections.abc import Mapping
from operator import itemgetter
from typing import Any

from pcfcheck.core.cells import Cell, Number
from pcfcheck.core.findings import WRONG_UNIT, BadValue, Finding
from pcfcheck.core.location import Location
from pcfcheck.core.numbers import show
from pcfcheck.core.quantities import Quantity
from pcfcheck.core.units import PERCENT, read_unit
from pcfcheck.language.notation import Notation
from pcfcheck.model.fields import Shape
from pcfcheck.model.footprint import FOOTPRINT
from pcfcheck.records.columns import Column, ConversionFlags
from pcfcheck.records.layout import Layout
from pcfcheck.records.values import UNSCALED, Amount

_NONE: frozenset[str] = frozenset()
_LOOK_UP: Any = dict.__getitem__  # Twice as fast as subscripting a subclass, and it still calls `__missing__`.
COMPUTED = Number("computed")
"""Stands in for the cell of a value that no file gave."""


class Record:
    """`values` has one entry for each field, in the fields' order; None is unknown.

    A field in `unreadable` was filled in but could not be read, and `faults` says why. It is neither present nor
    missing, so no rule reports it a second time.
    """

    __slots__ = ("binding", "cells", "faults", "parent", "place", "unreadable", "values")

    def __init__(self, binding: "Binding", cells: tuple[Cell, ...], place: Any, values: list[Any]) -> None:
        self.binding = binding
        self.cells = cells
        self.place = place
        self.values = values
        self.unreadable = _NONE
        self.faults = binding.faults
        self.parent: Record | None = None

    def __getitem__(self, name: str) -> Any:
        return self.values[self.binding.index[name]]

    def column(self, name: str) -> Column:
        return self.binding.columns[self.binding.index[name]]

    def cell(self, name: str) -> Cell:
        return self.cells[self.binding.index[name]]

    def by_name(self) -> dict[str, Any]:
        return dict(zip(self.binding.index, self.values, strict=False))

    def get(self, name: str) -> Any:
        """None too for a field that this sort of record does not have."""
        index = self.binding.index.get(name)
        return None if index is None else self.values[index]

    def amount(self, name: str) -> Amount:
        index = self.binding.index[name]
        column, value = self.binding.columns[index], self.values[index]
        if isinstance(value, Quantity):
            return Amount(value.number, value.digits, value.unit)
        if self.cells[index] is not COMPUTED and not column.field.is_computed:
            return column.amount(self.cells[index])
        if column.field.unit:
            number = value / read_unit(column.field.unit).scale
            return Amount(number, show(number, 7), read_unit(column.field.unit))
        return (
            Amount(value * 100, show(value * 100), PERCENT)
            if column.field.type == "share"
            else Amount(value, show(value), None)
        )

    def location(self, name: str | None = None) -> Location:
        """The field's cell, or the whole record where the file has no such column."""
        return self.binding.layout.locate(self.place, self.column(name).position if name else None)

    def fill(self, name: str, value: Any) -> None:
        """Give a field a value that stands in none of the record's cells."""
        index = self.binding.index[name]
        self.values[index] = value
        self.cells = (*self.cells[:index], COMPUTED, *self.cells[index + 1 :])

    def mark_unreadable(self, name: str, fault: BadValue | None = None) -> None:
        """Blank a field so that no later rule reports it again."""
        self.values[self.binding.index[name]] = None
        self.unreadable |= {name}
        if fault:
            self.faults += (fault.finding(self.column(name).field.label, self.location(name), name),)


class Binding:
    """Turns the rows of one layout into records of one pack's fields."""

    def __init__(self, layout: Layout, shape: Shape, notation: Notation, defaults: Mapping[str, Cell]) -> None:
        fields = shape.fields
        self.layout = layout
        self.shape = shape
        self.notation = notation
        self.faults = tuple(finding for finding in layout.unknown.values() if finding.severity == "error")
        self.index = {name: index for index, name in enumerate(fields)}
        self.figures = [name for name, field in fields.items() if field.type == "figure"]
        self.own_units = {
            name: size
            for name, field in fields.items()
            if field.type == "quantity"
            and shape.name == FOOTPRINT.name
            and (size := read_unit(str(field.unit)).scale) != 1
        }
        """For a footprint's amounts that are not in base units: the size of the unit in which each is reported."""
        self.unit_fields = [
            (name, str(field.unit_field)) for name, field in fields.items() if field.unit_field in fields
        ]
        self.conversion_flags = ConversionFlags()
        found = {each.field.name: (at, each.unit) for at, each in enumerate(layout.headings) if each.field}
        self.columns: list[Column] = []
        for name, field in fields.items():
            position, unit = found.get(name, (None, None))
            unit = UNSCALED if position in layout.unscaled else unit
            default = field.default if name in layout.stated_in_vain else defaults.get(name, field.default)
            self.columns.append(Column(field, position, unit, notation, default, self.conversion_flags))
        # A field with no column reads the blank cell that `record` puts after the last one.
        self._pick = itemgetter(*(-1 if column.position is None else column.position for column in self.columns))

    def record(self, row: list[Cell], place: Any, fault: Finding | None = None) -> Record:
        cells: tuple[Cell, ...] = self._pick([*row, ""])
        if fault is None:
            try:
                return Record(self, cells, place, list(map(_LOOK_UP, self.columns, cells)))
            except BadValue:
                return self._cell_by_cell(cells, place)
        record = Record(self, cells, place, [None] * len(cells))
        record.unreadable, record.faults = frozenset(self.index), (fault,)
        return record

    def _cell_by_cell(self, cells: tuple[Cell, ...], place: Any) -> Record:
        record = Record(self, cells, place, [None] * len(cells))
        for index, (column, cell) in enumerate(zip(self.columns, cells, strict=True)):
            try:
                record.values[index] = column[cell]
            except BadValue as fault:
                record.mark_unreadable(column.field.name, fault)
        return record


def settle_units(record: Record) -> None:
    """Give each measure the unit that stands in a column of its own."""
    for name, unit_field in record.binding.unit_fields:
        quantity, text = record[name], record[unit_field]
        if quantity is None or text is None:
            continue
        try:
            unit = read_unit(text)
            if quantity.unit not in (None, unit):
                cause = f"is {quantity.written}, but its unit is also given as {text}"
                raise BadValue(cause, "Give the unit once.", WRONG_UNIT)
            record.values[record.binding.index[name]] = Quantity(quantity.number, quantity.digits, unit)
        except BadValue as fault:
            record.mark_unreadable(name, fault)
