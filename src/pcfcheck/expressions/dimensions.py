"""Dimensions: what a number measures, as powers of mass, energy, emissions and so on.

Every value is held in the base unit of its dimension, such as kg, l, MJ or month.
"""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal

from pcfcheck.core.findings import BadValue
from pcfcheck.core.numbers import ONE
from pcfcheck.core.units import BASE_MEASURES, Unit, is_currency, read_unit


@dataclass(frozen=True)
class OwnUnit:
    """The unit of a field that may be in any, such as a flow's amount. Only the record knows it."""

    name: str
    code: str
    """The source for the field's value."""
    links: tuple[str, ...] = ()
    """The source for the density and the heating value of the same record."""
    always_has_unit: bool = True

    def __str__(self) -> str:
        return f"the unit of {self.name}"


Dimension = frozenset[tuple[str | OwnUnit, int]]
NONE: Dimension = frozenset()
EMISSIONS = "emissions"
BASIS = "declared unit"
"""What a footprint's figures are per: 1 kg where its mass is known, and otherwise one declared unit."""
AMOUNT = "amount"
"""In a method: whatever the activity's amount is measured in."""
MONEY = "money"
"""In a method: any one currency."""
_WORDS = {EMISSIONS: EMISSIONS, AMOUNT: AMOUNT, MONEY: MONEY, "number": None}
# One base unit of each of these is so many of the base units that it is made of.
_MADE_OF: dict[str | OwnUnit, tuple[Decimal, dict[str, int]]] = {
    "area": (ONE, {"length": 2}),
    "volume": (Decimal("0.001"), {"length": 3}),
    "freight": (Decimal(1_000_000), {"mass": 1, "length": 1}),
    "passenger distance": (Decimal(1000), {"count": 1, "length": 1}),
    "power": (ONE, {"energy": 1, "time": -1}),
    "bandwidth time": (ONE, {"data": 1, "time": 1}),
}


@dataclass(frozen=True)
class FormulaType:
    """What an input of a method stands for. `gases` are emissions split by gas."""

    type: Literal["number", "gases", "text", "rows"]
    dimension: Dimension = NONE
    items: Mapping[str, "FormulaType"] = field(default_factory=dict)


def times(left: Dimension, right: Dimension, power: int = 1) -> Dimension:
    """Return the dimension of `left` times `right` to a power."""
    powers = Counter(dict(left))
    powers.update({name: own * power for name, own in right})
    return frozenset((name, total) for name, total in powers.items() if total)


def single(name: str | OwnUnit | None) -> Dimension:
    """Return one base dimension. A share has none."""
    return frozenset({(name, 1)}) if name and name != "share" else NONE


def power_of(name: str, dimension: Dimension | None) -> int:
    """Return how many times a base dimension stands in another."""
    return dict(dimension or ()).get(name, 0)


def own_units(dimension: Dimension | None) -> list[tuple[OwnUnit, int]]:
    """Return the parts of a dimension that only a record knows, each with its power."""
    found = [(name, power) for name, power in dimension or () if isinstance(name, OwnUnit)]
    return sorted(found, key=lambda pair: pair[0].code)


def dimension_of(unit: Unit | None) -> Dimension:
    """Return a unit's dimension. A mass of CO2e is emissions, and a mass of anything else is a mass."""
    if unit is None:
        return NONE
    top = EMISSIONS if unit.substance == "CO2e" else unit.measure.dimension
    return times(single(top), single(unit.per.dimension if unit.per else None), -1)


def in_any_money(dimension: Dimension) -> Dimension:
    """Return a dimension as a method sees it, with each currency as money."""
    return _product((MONEY if isinstance(name, str) and is_currency(name) else name, own) for name, own in dimension)


def of_unit(unit: Unit | None) -> Dimension:
    """Return a unit's dimension as a method sees it."""
    return in_any_money(dimension_of(unit))


def _product(powers: Iterable[tuple[str | OwnUnit, int]]) -> Dimension:
    product = NONE
    for name, power in powers:
        product = times(product, single(name), power)
    return product


def as_plain_number(dimension: Dimension) -> Decimal | None:
    """Return the number that one base unit is, if its dimensions cancel: 1 m2 × 1 m / 1 l is 1,000."""
    number, rest = ONE, NONE
    for name, power in dimension:
        size, parts = _MADE_OF.get(name, (ONE, None))
        number *= size**power
        rest = times(rest, _product(parts.items()) if parts else single(name), power)
    return None if rest else number


def read_dimension(text: str) -> Dimension:
    """Read the unit of a method's input: a unit, a word such as `amount`, or one over another."""
    sides = []
    for side in map(str.strip, text.split("/", 1)):
        try:
            sides.append(single(_WORDS[side]) if side in _WORDS else of_unit(read_unit(side)))
        except BadValue as error:
            raise BadValue(error.cause, f"Use a unit, or one of {', '.join(_WORDS)}.") from None
    return times(sides[0], sides[1], -1) if len(sides) > 1 else sides[0]


def _sides(names: Mapping[str, int], joined_by: str) -> tuple[str, str]:
    top, bottom = (
        joined_by.join(
            name if abs(power) == 1 else f"{name}^{abs(power)}" for name, power in names.items() if power * sign > 0
        )
        for sign in (1, -1)
    )
    return top, bottom


def described(dimension: Dimension | None) -> str:
    """Return a dimension in words: "emissions per mass"."""
    top, bottom = _sides(dict(sorted((str(name), power) for name, power in dimension or ())), " * ")
    return f"{top or 'a plain number'} per {bottom}" if bottom else top or "a plain number"


def base_unit(dimension: Dimension, basis: str = "kg") -> str:
    """Return the unit in which a value of this dimension is held: "MJ/kg"."""
    symbols = {EMISSIONS: "kg CO2e", BASIS: basis}
    powers: Counter[str] = Counter()
    for name, power in sorted((str(name), power) for name, power in dimension):
        powers[symbols.get(name) or BASE_MEASURES[name].symbol] += power
    top, bottom = _sides(powers, "·")
    return f"{top or '1'}/{bottom}" if bottom else top
