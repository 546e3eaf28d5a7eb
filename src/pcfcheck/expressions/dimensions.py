"""The dimensions of a formula's inputs and results, which are checked when a pack loads."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from pcfcheck.core.findings import BadValue
from pcfcheck.core.units import Unit, read_unit
from pcfcheck.expressions.terms import BadExpression

Dimension = frozenset[tuple[str, int]]
NONE: Dimension = frozenset()
EMISSIONS = "emissions"
AMOUNT = "amount"
"""Whatever the activity's amount is measured in."""
MONEY = "money"
_WORDS = {EMISSIONS: EMISSIONS, AMOUNT: AMOUNT, MONEY: MONEY, "number": None}


@dataclass(frozen=True)
class FormulaType:
    """What a name or a formula stands for. `gases` are emissions split by gas."""

    type: Literal["number", "gases", "text", "flag", "rows"]
    dimension: Dimension | None = NONE
    """None for a bare 0, which fits any."""
    items: Mapping[str, "FormulaType"] = field(default_factory=dict)
    degree: int = 0
    """1 where it grows in step with the amount, and more where it depends on the amount in any other way."""


def times(left: Dimension, right: Dimension, power: int = 1) -> Dimension:
    powers = Counter(dict(left))
    powers.update({name: each * power for name, each in right})
    return frozenset((name, each) for name, each in powers.items() if each)


def single(name: str | None) -> Dimension:
    return frozenset({(name, 1)}) if name and name != "share" else NONE


def of_unit(unit: Unit | None) -> Dimension:
    """A currency is money, and a mass of CO2e is emissions."""
    if unit is None:
        return NONE
    top, per = (MONEY if each and each.is_money else each and each.dimension for each in (unit.measure, unit.per))
    return times(single(EMISSIONS if unit.substance == "CO2e" else top or None), single(per or None), -1)


def read_dimension(text: str) -> Dimension:
    """A unit, one of the words above, or one of those over another: `emissions/amount`."""
    sides = []
    for side in (each.strip() for each in text.split("/", 1)):
        try:
            sides.append(single(_WORDS[side]) if side in _WORDS else of_unit(read_unit(side)))
        except BadValue as error:
            raise BadExpression(error.cause, f"Use a unit, or one of {', '.join(_WORDS)}.") from None
    return times(sides[0], sides[1], -1) if len(sides) > 1 else sides[0]


def described(dimension: Dimension | None) -> str:
    top, bottom = (
        " * ".join(
            name + f"^{abs(power)}" * (abs(power) > 1) for name, power in sorted(dimension or ()) if power * sign > 0
        )
        for sign in (1, -1)
    )
    return (top or "a plain number") + f" per {bottom}" * bool(bottom)
