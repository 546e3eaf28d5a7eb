"""One activity, or several rows of a long table that are alike and are computed as one."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any

from pcfcheck.calc.inventory.like_rows import LikeRows
from pcfcheck.core.findings import Finding
from pcfcheck.core.names import listed
from pcfcheck.core.numbers import ONE
from pcfcheck.core.quantities import Quantity
from pcfcheck.records.records import Record


@dataclass
class Rows:
    """`record` is the first row, completed from its map and its defaults."""

    record: Record
    figures: dict[str, Quantity] = field(default_factory=dict)
    """The amount, quantity and spend that it gives, each summed over the rows."""
    count: int = 1
    other_places: list[Any] = field(default_factory=list)
    givers: Mapping[str, Record] = field(default_factory=dict)
    """For each field that the row does not give itself, the map's row or the defaults that did."""
    defaults: Record | None = None
    like: LikeRows | None = None
    """For several rows: their table, which keeps the months, suppliers and assets in which they differ."""
    group: int = 0
    code: str = ""
    """Its codes in words, such as `Account 5100`."""
    missing_from: str | None = None
    """The map that lacks its code."""
    repeats: str | None = None
    """Which dated rows are alike in every field."""
    share_in_period: Decimal | None = None
    counted_share: Decimal = ONE
    """The part of its emissions that counts, as for a bill that reaches beyond the period."""
    market_scale: Decimal = ONE
    """What the amounts of the instruments in its own row are multiplied by."""
    workings: list[str] = field(default_factory=list)
    """What was done to the figures as written, for the trace."""
    doubts: list[tuple[str, str]] = field(default_factory=list)
    """The message and the fix of each warning that it gets if it counts."""

    @property
    def subject(self) -> str:
        """What messages and the trace call it."""
        if self.count > 1 and self.code:
            return self.code
        record = self.record
        return record["name"] or record["product"] or self.code or record["note"] or "This activity"

    def giver(self, name: str) -> Record:
        """Return the record in whose file a field stands."""
        return self.givers.get(name, self.record)

    def differs_in(self, name: str) -> bool:
        """Whether its rows may have other values in a field than the first has."""
        return self.like is not None and name in self.like.values and name not in self.givers

    def in_words(self, amount: Quantity) -> str:
        """Return an amount for the trace, with how it came about."""
        summed = [f"the sum of {self.count:,} like rows"] if self.count > 1 else []
        return ", ".join((amount.written, *summed, *self.workings))

    def lines(self) -> list[str]:
        """Return the lines of its first rows."""
        locate = self.record.binding.layout.locate
        return [str(locate(place, None).line) for place in (self.record.place, *self.other_places)]

    def for_all(self, finding: Finding) -> Finding:
        """Return a finding on the first row, with the other rows that it holds for."""
        own = self.record.location()
        if self.count == 1 or (finding.location.file, finding.location.line) != (own.file, own.line):
            return finding
        more = ", ..." if self.count - 1 > len(self.other_places) else ""
        others = f"So do {self.count - 1:,} like rows, on lines {listed(self.lines()[1:])}{more}."
        return replace(finding, message=f"{finding.message} {others}")
