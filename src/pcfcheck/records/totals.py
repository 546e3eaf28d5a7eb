"""A record with values that its pack inferred or computed from those that its file states."""

from collections.abc import Mapping, Sequence
from copy import copy
from decimal import Decimal
from typing import Any

from pcfcheck.core.findings import Finding
from pcfcheck.core.numbers import show
from pcfcheck.core.trace import Step
from pcfcheck.core.units import read_unit
from pcfcheck.records.basis import basis, scale
from pcfcheck.records.records import Record
from pcfcheck.records.values import Amount


class InferredRecord(Record):
    """A copy of a record with some values replaced. `stated` is the record as its file gave it."""

    __slots__ = ("_amounts", "before", "notices", "results", "stated", "steps")

    def __init__(self, stated: Record) -> None:
        for name in Record.__slots__:
            setattr(self, name, getattr(stated, name))
        self.values = list(stated.values)
        self.stated = stated
        self.before: Record | None = None
        """The record just before an inference first changed a known figure, if one has."""
        self.results: tuple[str, ...] | None = None
        """The pack's results that have been worked out on it, once they have."""
        self.notices: tuple[Finding, ...] = ()
        self.steps: tuple[Step, ...] = ()
        self._amounts: dict[str, Amount] = {}

    def infer(self, values: Mapping[str, Any], source: str, notice: Finding, steps: Sequence[Step]) -> None:
        """Replace some values. A figure that was blank is shown in the unit of the field `source`."""
        if self.before is None and any(isinstance(self[name], Decimal) for name in values):
            self.before = copy(self)
            self.values, self._amounts = list(self.values), dict(self._amounts)
        for name, value in values.items():
            if isinstance(value, Decimal):
                like = source if self[name] is None else name
                written = show(value / scale(self, like), 9)
                if self.binding.notation.decimal_mark == "comma":
                    written = written.replace(".", ",")
                # The number stays the file's, since its last digit says how far the figure was rounded.
                self._amounts[name] = self.amount(like)._replace(written=written)
            self.values[self.binding.index[name]] = value
        self.notices += (notice,)
        self.steps += tuple(steps)

    def add_results(self, values: Mapping[str, Any], steps: Sequence[Step]) -> None:
        """Fill in the pack's computed fields. A figure among them is on the record's settled basis."""
        for name, value in values.items():
            self.values[self.binding.index[name]] = value
            if value is not None and name in self.binding.figures and (settled := basis(self)):
                unit = read_unit(f"{self.column(name).field.unit}/{settled.removeprefix('1 ')}")
                self._amounts[name] = Amount(value, show(value, 7), unit)
        self.steps += tuple(steps)
        self.results = tuple(values)

    def amount(self, name: str) -> Amount:
        return self._amounts.get(name) or super().amount(name)
