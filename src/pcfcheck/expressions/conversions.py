"""Converting between units that only a record knows: its declared unit, and the units of its amounts."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import product

from pcfcheck.core.numbers import ONE
from pcfcheck.core.quantities import Quantity
from pcfcheck.core.units import BASE_MEASURES
from pcfcheck.expressions.dimensions import (
    EMISSIONS,
    Dimension,
    as_plain_number,
    dimension_of,
    own_units,
    single,
    times,
)
from pcfcheck.expressions.sums import NeedsRecord
from pcfcheck.records.basis import MadeIn, declared_mass, is_per_kg, kilograms_in
from pcfcheck.records.records import Record

ONE_DECLARED = "one declared unit"
"""1 kg for a footprint that is declared by mass, and otherwise 1 l, 1 piece and so on."""
WHOLE_DECLARED = "the whole declared unit"
_CO2_AS_EMISSIONS = times(single(EMISSIONS), single("mass"), -1)


def basis_in(record: Record | None, amount: str) -> Decimal | None:
    """Return how many of what a footprint's figures are per go into an amount of its product.

    The amount is the base unit of a dimension, `ONE_DECLARED` or `WHOLE_DECLARED`. With no record, it is 1 kg.
    """
    if record is None:
        if amount in (ONE_DECLARED, WHOLE_DECLARED):
            return ONE
        raise NeedsRecord
    if isinstance(made := record.place, MadeIn):
        return made.mass if amount in (ONE_DECLARED, WHOLE_DECLARED) else made.kilograms.get(amount)
    declared, mass = record["declared_unit"], declared_mass(record) if is_per_kg(record) else None
    if declared is None:
        return ONE if amount == ONE_DECLARED else None
    whole: Decimal = mass or declared.amount
    if amount == WHOLE_DECLARED:
        return whole
    if amount == ONE_DECLARED:
        return ONE if declared.measure.dimension == "mass" else whole / Decimal(declared.amount)
    if amount == declared.measure.dimension:
        return whole / Decimal(declared.amount * declared.measure.size)
    return _kilograms_by_links(record, amount) if mass else None


def whole_declared(record: Record | None, dimension: str) -> Decimal | None:
    """Return a footprint's whole declared unit in the base unit of a dimension, or None if nothing links the two."""
    one = basis_in(record, dimension)
    whole = basis_in(record, WHOLE_DECLARED)
    return whole / one if whole is not None and one else None


def _kilograms_by_links(record: Record, dimension: str) -> Decimal | None:
    """A mass per unit such as 0.87 kg/l links two dimensions, and so does a pack's own density or heating value."""
    if stated := kilograms_in(record, BASE_MEASURES[dimension]):
        return stated
    links = [
        Quantity(*record.amount(name)) for name in ("density", "heating_value") if isinstance(record.get(name), Decimal)
    ]
    return _linked(times(single(dimension), single("mass"), -1), links)


def resolved(dimension: Dimension, amounts: Sequence[Quantity | None]) -> Dimension | None:
    """Return a dimension with the units that these amounts have, in the order of `own_units`."""
    for (name, power), amount in zip(own_units(dimension), amounts, strict=True):
        if amount is None:
            return None
        own = dimension_of(amount.unit if isinstance(amount, Quantity) else None)
        dimension = times(times(dimension, single(name), -power), own, power)
    return dimension


def without_units(
    leftover: Dimension, value: Decimal, amounts: Sequence[Quantity | None], links: Sequence[Quantity | None]
) -> Decimal | None:
    """Return a value with a leftover dimension cancelled, or None if the record's density and the like cannot."""
    dimension = resolved(leftover, amounts)
    if dimension is None or not value:
        return None if value else value
    usable = [link for link in links if isinstance(link, Quantity) and link.per and link]
    # CO2 is its own equivalent, and a count needs no unit.
    holds_co2 = any(isinstance(one, Quantity) and one.unit and one.unit.substance == "CO2" for one in amounts)
    for same in (frozenset(), single("count"), *([_CO2_AS_EMISSIONS] if holds_co2 else ())):
        for power in (1, -1):
            if (number := _linked(times(dimension, same, power), usable)) is not None:
                return value * number
    return None


def _linked(dimension: Dimension, links: Sequence[Quantity]) -> Decimal | None:
    for powers in product((0, 1, -1), repeat=len(links)):
        rest, number = dimension, ONE
        for link, power in zip(links, powers, strict=True):
            rest = times(rest, dimension_of(link.unit), power)
            number *= link**power if power else ONE
        if (plain := as_plain_number(rest)) is not None:
            return number * plain
    return None
