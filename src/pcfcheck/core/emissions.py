"""Masses of several gases, which scale and add like one number."""

from collections.abc import Callable
from decimal import Decimal
from typing import NamedTuple

from pcfcheck.core.gases import warming_potential
from pcfcheck.core.numbers import ONE, ZERO

CO2E = "CO2e"


class Gas(NamedTuple):
    name: str
    biogenic: bool = False
    gwp_set: str | None = None
    """Set where a method prescribes its own."""

    def potential(self, gwp_set: str) -> Decimal:
        return ONE if self.name == CO2E else warming_potential(self.name, self.gwp_set or gwp_set, self.biogenic).value


class Emissions(dict[Gas, Decimal]):
    """In kg of each gas, or in kg per unit for a factor. The number 0 stands for none."""

    def __add__(self, other: "Emissions | Decimal | int") -> "Emissions":
        if not isinstance(other, Emissions):
            return self
        return Emissions({gas: self.get(gas, ZERO) + other.get(gas, ZERO) for gas in (*self, *other)})

    def __mul__(self, number: Decimal) -> "Emissions":
        return Emissions({gas: mass * number for gas, mass in self.items()})

    def __truediv__(self, number: Decimal) -> "Emissions":
        return Emissions({gas: mass / number for gas, mass in self.items()})

    def __neg__(self) -> "Emissions":
        return self * -ONE

    def __sub__(self, other: "Emissions | Decimal") -> "Emissions":
        return self + -other

    def __rsub__(self, other: Decimal) -> "Emissions":
        return -self

    __radd__ = __add__
    __rmul__ = __mul__

    def changed(self, change: Callable[[Gas], Gas]) -> "Emissions":
        return sum((Emissions({change(gas): mass}) for gas, mass in self.items()), Emissions())
