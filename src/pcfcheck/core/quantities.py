"""An amount with its unit."""

from decimal import Decimal
from typing import Self

from pcfcheck.core.numbers import ARITHMETIC
from pcfcheck.core.units import Unit


class Quantity(Decimal):
    """As a number it is in base units. It remembers how it was written, for messages and the trace."""

    __slots__ = ("digits", "number", "unit")
    number: Decimal
    digits: str
    unit: Unit | None

    def __new__(cls, number: Decimal, digits: str, unit: Unit | None) -> Self:
        value = ARITHMETIC.multiply(number, unit.measure.size) if unit else number
        self = super().__new__(cls, ARITHMETIC.divide(value, unit.per.size) if unit and unit.per else value)
        self.number, self.digits, self.unit = number, digits, unit
        return self

    def __reduce__(self) -> tuple[type[Self], tuple[Decimal, str, Unit | None]]:  # type: ignore[override]
        return type(self), (self.number, self.digits, self.unit)

    @property
    def written(self) -> str:
        return f"{self.digits} {self.unit}" if self.unit else self.digits

    @property
    def dimension(self) -> str | None:
        """What a plain amount measures. A mass of CO2e is `emissions`, and a rate has none."""
        if self.unit is None or self.unit.per:
            return None
        return "emissions" if self.unit.substance == "CO2e" else self.unit.measure.dimension

    @property
    def per(self) -> str | None:
        return self.unit.per.dimension if self.unit and self.unit.per else None

    def is_rate(self, of: str, per: str) -> bool:
        return self.unit is not None and (self.unit.measure.dimension, self.per) == (of, per)
