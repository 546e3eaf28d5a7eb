"""The parts of a footprint, which travel together."""

from decimal import Decimal
from operator import add
from typing import NamedTuple

from pcfcheck.core.numbers import ZERO

IN_TOTAL = ("fossil", "biogenic", "dluc")


def as_co2(carbon: Decimal) -> Decimal:
    """By the molar masses."""
    return carbon * 44 / 12


class Parts(NamedTuple):
    """Amounts of CO2e. Only the first three make up the total; aircraft emissions are inside the fossil part."""

    fossil: Decimal = ZERO
    biogenic: Decimal = ZERO
    dluc: Decimal = ZERO
    iluc: Decimal = ZERO
    aircraft: Decimal = ZERO
    compensation: Decimal = ZERO
    removals: Decimal = ZERO
    biogenic_co2_utilised: Decimal = ZERO

    @property
    def total(self) -> Decimal:
        return self.fossil + self.biogenic + self.dluc

    def plus(self, other: "Parts") -> "Parts":
        return Parts._make(map(add, self, other))

    def times(self, number: Decimal) -> "Parts":
        return Parts._make([part and part * number for part in self])

    def over(self, number: Decimal) -> "Parts":
        return Parts._make([part and part / number for part in self])


NOTHING = Parts()


def total_of(many: list[Parts]) -> Parts:
    return Parts._make(map(sum, zip(NOTHING, *many, strict=True)))
