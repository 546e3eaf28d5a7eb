"""An inventory's activities. In a long ledger, rows that differ only in name and amount are computed as one."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from decimal import Decimal
from operator import itemgetter
from typing import Any

from pcfcheck.calc.library import Listing
from pcfcheck.core.cells import Cell, float_text
from pcfcheck.core.findings import Finding
from pcfcheck.core.names import listed
from pcfcheck.core.numbers import ZERO, show
from pcfcheck.core.quantities import Quantity
from pcfcheck.records.records import Binding, Record, settle_units

LONG_LIST = 1000
_MOST_PLACES = 5
_OWN_TO_EACH_ROW = ("name", "amount", "note")
# A plain positive amount under each decimal mark, with any unit after it.
_AMOUNTS = {
    "point": re.compile(
        r"((?:[1-9][0-9]{0,2}(?:,[0-9]{3}){1,3}|[0-9]{1,12})(?:\.[0-9]{1,8})?)( [A-Za-z].*)?"
    ).fullmatch,
    "comma": re.compile(
        r"((?:[1-9][0-9]{0,2}(?:\.[0-9]{3}){1,3}|[0-9]{1,12})(?:,[0-9]{1,8})?)( [A-Za-z].*)?"
    ).fullmatch,
    None: re.compile(r"([0-9]{1,12})( [A-Za-z].*)?").fullmatch,
}


@dataclass
class Rows:
    """One activity, or several that are alike. `record` is the first."""

    record: Record
    count: int = 1
    others_sum: Decimal = ZERO
    """The further rows' amounts, as numbers in the first row's unit."""
    other_places: list[Any] = field(default_factory=list)

    @property
    def subject(self) -> str:
        return self.record["name"] or "This activity"

    @property
    def amount(self) -> Quantity | None:
        first: Quantity | None = self.record["amount"]
        if first is None or not self.others_sum:
            return first
        return Quantity(first.number + self.others_sum, show(first.number + self.others_sum, 12), first.unit)

    @property
    def amount_in_words(self) -> str:
        written = self.amount.written if self.amount is not None else ""
        return written + f", the sum of {self.count:,} like rows" * (self.count > 1)

    def for_all(self, finding: Finding) -> Finding:
        if self.count == 1:
            return finding
        lines = listed(str(self.record.binding.layout.locate(place, None).line) for place in self.other_places)
        more = ", ..." * (self.count - 1 > len(self.other_places))
        return replace(
            finding, message=f"{finding.message} So do {self.count - 1:,} like rows, on lines {lines}{more}."
        )


def gather_rows(listing: Listing, may_join: Callable[[Record], bool]) -> Iterator[Rows]:
    """`may_join` says whether rows like this one can be computed from the sum of their amounts."""
    groups: dict[Any, Rows | None] = {}
    found: list[Rows] = []
    binding: Binding | None = None
    for own, cells, place, fault in listing.entries:
        if own is not binding:
            binding = own
            position, alike, read, thousands = _plan(binding, listing.count > LONG_LIST)
        key = None
        if position is not None and fault is None:
            cell = cells[position]
            match = (
                read(cell)
                if type(cell) is str
                else _AMOUNTS["point"](float_text(cell))
                if type(cell) is float
                else None
            )
            if match:
                key = (binding, match[2], alike(cells))
                group = groups.get(key)
                if group is not None and group.count == 1 and not may_join(group.record):
                    group = groups[key] = None
                if group is not None:
                    digits = match[1] if type(cell) is float else match[1].replace(thousands, "").replace(",", ".")
                    group.others_sum += Decimal(digits)
                    group.count += 1
                    if group.count <= _MOST_PLACES:
                        group.other_places.append(place)
                    continue
        record = own.record(cells, place, fault)
        settle_units(record)
        found.append(Rows(record))
        if key is not None:
            groups.setdefault(key, found[-1])
    return iter(found)


def _plan(binding: Binding, is_long: bool) -> tuple[int | None, Callable[[list[Cell]], Any], Callable[[str], Any], str]:
    columns = {column.field.name: column.position for column in binding.columns if column.position is not None}
    shared = [position for name, position in columns.items() if name not in _OWN_TO_EACH_ROW]
    mark = binding.notation.decimal_mark
    alike = itemgetter(*shared) if shared else len
    return columns.get("amount") if is_long else None, alike, _AMOUNTS[mark], "." if mark == "comma" else ","
