"""A footprint whose total, or another value, was inferred from the figures that its file states."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any

from pcfcheck.core.findings import Finding
from pcfcheck.core.numbers import show
from pcfcheck.core.trace import Step
from pcfcheck.records.basis import scale
from pcfcheck.records.records import Record
from pcfcheck.records.values import Amount


class InferredRecord(Record):
    """A copy of a record with some values replaced. `stated` is the record as its file gave it."""

    __slots__ = ("_amounts", "notices", "stated", "steps")

    def __init__(self, stated: Record) -> None:
        for name in Record.__slots__:
            setattr(self, name, getattr(stated, name))
        self.values = list(stated.values)
        self.stated = stated
        self.notices: tuple[Finding, ...] = ()
        self.steps: tuple[Step, ...] = ()
        self._amounts: dict[str, Amount] = {}

    def infer(self, values: Mapping[str, Any], source: str, notice: Finding, steps: Sequence[Step]) -> None:
        """Replace some values. A figure that was blank is shown in the unit of the field `source`."""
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

    def amount(self, name: str) -> Amount:
        return self._amounts.get(name) or super().amount(name)
