"""An inventory's table of exchange rates."""

from collections.abc import Iterable
from datetime import date
from decimal import Decimal

from pcfcheck.calc.faults import NotComputable, fault, reading
from pcfcheck.calc.library import Library
from pcfcheck.core.cells import Nested
from pcfcheck.core.findings import WRONG_UNIT
from pcfcheck.core.numbers import ONE, show
from pcfcheck.core.quantities import Quantity
from pcfcheck.core.units import BASE_MEASURES, Measure, Unit, read_unit
from pcfcheck.readers.tree import Node
from pcfcheck.records.records import Record

_Key = tuple[str, str, date | None]
"""From which currency, to which, and in which month."""


class ExchangeRates:
    """Rates between pairs of currencies, each for the whole period or for one month."""

    def __init__(self, rows: Iterable[Record] = ()) -> None:
        self.rows = list(rows)
        self._rates: dict[_Key, tuple[Decimal, str]] = {}
        inverses: dict[_Key, tuple[Decimal, str]] = {}
        for row in self.rows:
            rate = _rate_of(row)
            assert rate.unit and rate.per
            month = row["month"].replace(day=1) if row["month"] else None
            source, target = rate.per, rate.unit.measure.dimension
            earlier = self._rates.setdefault((source, target, month), (+rate, rate.written))
            if earlier[0] != rate:
                message = f"There are two rates from {source} to {target}: {earlier[1]} and {rate.written}."
                raise fault(row, "rate", message, "Keep one for the whole period, or one for each month.")
            inverses[target, source, month] = (ONE / rate, rate.written)
        self._rates = inverses | self._rates
        self.are_monthly = any(month for _, _, month in self._rates)

    def between(self, source: str, target: str, day: date | None) -> tuple[Quantity, str] | None:
        """Return the rate from one currency to another, directly or through a third, and how it was written."""
        routes = [[self._direct(source, target, day)]]
        if routes[0][0] is None:
            currencies = sorted({key[0] for key in self._rates})
            routes = [[self._direct(source, third, day), self._direct(third, target, day)] for third in currencies]
        complete = [[step for step in route if step] for route in routes if all(route)]
        if len(complete) != 1:
            return None
        value = ONE
        for rate, _ in complete[0]:
            value *= rate
        unit = Unit(BASE_MEASURES[target], None, BASE_MEASURES[source])
        return Quantity(value, show(value, 7), unit), " and ".join(written for _, written in complete[0])

    def _direct(self, source: str, target: str, day: date | None) -> tuple[Decimal, str] | None:
        month = day.replace(day=1) if day else None
        return self._rates.get((source, target, month)) or self._rates.get((source, target, None))


def rate_rows(inventory: Record, library: Library) -> list[Record]:
    """Return the exchange rates. In a list, a rate may stand by itself: `[1.08 USD/EUR]`."""
    value = inventory["exchange_rates"]
    if not (isinstance(value, Nested) and isinstance(value.node, Node) and isinstance(value.node.value, list)):
        return library.rows(inventory, "exchange_rates")
    entries = [
        entry if isinstance(entry.value, dict) else Node({"rate": entry}, entry.line) for entry in value.node.value
    ]
    listing = library.listing(inventory, "exchange_rates", Nested(Node(entries, value.node.line)))
    return [binding.record(cells, place, spoilt) for binding, cells, place, spoilt in listing.entries]


def _rate_of(row: Record) -> Quantity:
    """Return a row's rate with both currencies in its unit, wherever the row names them."""
    if row.faults:
        raise NotComputable(*row.faults)
    rate: Quantity | None = row["rate"]
    source, target = (_currency(row, name) for name in ("currency", "to"))
    unit = rate.unit if rate is not None else None
    top, bottom = unit.measure if unit else target, unit.per if unit and unit.per else source
    fix = "Write it as in 1.08 USD/EUR, or give From, To and Rate: one of From is worth Rate of To."
    if rate is None or not (top and bottom and top.is_money and bottom.is_money):
        raise fault(row, "rate", "The exchange rate does not say which two currencies it links.", fix, WRONG_UNIT)
    if any(named and named.dimension not in (top.dimension, bottom.dimension) for named in (source, target)):
        raise fault(
            row, "rate", f"The exchange rate {rate.written} is not one for its row's currency.", fix, WRONG_UNIT
        )
    return Quantity(rate.number, rate.digits, Unit(top, None, bottom))


def _currency(row: Record, name: str) -> Measure | None:
    with reading(row, name, "The exchange rate"):
        return read_unit(row[name]).measure if row[name] else None
