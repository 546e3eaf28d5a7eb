"""An amount in another dimension, through a density, a heating value or a distance that stands beside it."""

from collections.abc import Callable
from decimal import Decimal
from typing import Any, NamedTuple

from pcfcheck.core.quantities import Quantity

_KG_M_PER_TKM = 1_000_000
_M_PER_KM = 1000

Properties = Callable[[str], Any]
"""Gives the field of that name, or None."""


class Measured(NamedTuple):
    value: Decimal
    formula: str
    inputs: dict[str, str]

    def times(self, name: str, quantity: Quantity) -> "Measured":
        return Measured(self.value * quantity, f"{self.formula} * {name}", {**self.inputs, name: quantity.written})

    def over(self, name: str, quantity: Quantity) -> "Measured":
        return Measured(self.value / quantity, f"{self.formula} / {name}", {**self.inputs, name: quantity.written})


def measure(amount: Quantity, properties: Properties, dimension: str) -> Measured | None:
    """None where nothing links the two dimensions."""
    start = Measured(amount, "amount", {"amount": amount.written})
    if amount.dimension == dimension:
        return start
    if dimension in ("length", "passenger distance"):
        return _travel(start, amount, properties("distance"), dimension)
    if dimension == "freight":
        mass, distance = measure(amount, properties, "mass"), properties("distance")
        if mass is None or distance is None or distance.dimension != "length":
            return None
        freight = mass.times("distance", distance)
        return freight._replace(value=freight.value / _KG_M_PER_TKM)
    known = {amount.dimension: start}
    for name in ("density", "heating_value", "density", "exchange_rate"):
        rate: Quantity | None = properties(name)
        if rate is not None and rate.unit is not None:
            top, bottom = rate.unit.measure.dimension, rate.per
            if bottom in known:
                known.setdefault(top, known[bottom].times(name, rate))
            elif top in known and bottom and rate:
                known[bottom] = known[top].over(name, rate)
    return known.get(dimension)


def _travel(start: Measured, amount: Quantity, distance: Quantity | None, dimension: str) -> Measured | None:
    """So many people or vehicles over a distance, or one over the amount."""
    if amount.dimension == "count" and distance is not None and distance.dimension == "length":
        start = start.times("distance", distance)
    elif amount.dimension != "length":
        return None
    return start if dimension == "length" else start._replace(value=start.value / _M_PER_KM)


def size(amount: Quantity | None, properties: Properties, dimension: str) -> Decimal | None:
    if amount is None or amount.dimension == dimension:
        return amount
    measured = measure(amount, properties, dimension)
    return measured.value if measured else None
