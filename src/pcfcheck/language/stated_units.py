"""The unit, scale or basis that a heading, label or note states."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from pcfcheck.core.units import Unit, is_unit, read_unit

PURE_SUBSTANCE = "is for a pure substance, and not per product as sold"
DECLARED = "declared unit"
"""The basis of a figure that is per declared unit, whatever that is."""
OF_UNKNOWN_SIZE = "an amount of unknown size"


@dataclass(frozen=True, slots=True)
class StatedUnit:
    """All or part of a unit: `g` and `CO2e` and `1000 kg`. With a `fault`, no figure can be read under it."""

    measure: str | None = None
    substance: str | None = None
    per: str | None = None
    fault: str | None = None
    """Continues "..., which"."""
    follows_number: bool = False
    """It is that number's own, as in "12,000 t CO2e"."""

    @classmethod
    def of(cls, unit: Unit) -> "StatedUnit":
        return cls(unit.measure.symbol, unit.substance, unit.per.symbol if unit.per else None)

    @property
    def unknown_basis(self) -> str | None:
        """The word for an amount of unknown size that it is per, such as "drum"."""
        return self.per if self.fault and self.fault.endswith(OF_UNKNOWN_SIZE) else None

    @property
    def is_of_emissions(self) -> bool:
        return self.substance in ("CO2e", "CO2")

    def __str__(self) -> str:
        top = " ".join(filter(None, (self.measure, self.substance)))
        return top if self.per is None else f"{top}/{self.per}" if top else f"per {self.per}"

    def completed_by(self, other: "StatedUnit") -> "StatedUnit":
        """This unit, with the parts that it lacks taken from another."""
        return StatedUnit(
            self.measure or other.measure,
            self.substance or other.substance,
            self.per or other.per,
            self.fault or other.fault,
        )

    def under(self, group: "StatedUnit") -> "StatedUnit":
        """This unit below a heading that has one too. A whole unit takes nothing from it, not even a fault."""
        if self.per and group.per:
            group = StatedUnit(group.measure, group.substance)
        return self if self.measure and self.per else self.completed_by(group)

    def agrees_with(self, other: "StatedUnit") -> bool:
        """Whether a figure means the same under both, as it does in kg CO2e/kg and t CO2e/t."""
        if self.fault or other.fault:
            return self == other
        ours, theirs = self.completed_by(other), other.completed_by(self)
        if (ours.measure, ours.per) == (theirs.measure, theirs.per):
            return True
        if not (is_unit(str(ours)) and is_unit(str(theirs))):
            return False
        first, second = read_unit(str(ours)), read_unit(str(theirs))
        return first.scale == second.scale and (first.per and first.per.dimension) == (
            second.per and second.per.dimension
        )


def one_unit(units: Sequence[StatedUnit]) -> StatedUnit | None:
    """The units of one text as one. A heading in two languages states its unit twice."""
    if not units:
        return None
    whole = units[0]
    for other in units[1:]:
        if not (whole.fault or other.fault or whole.agrees_with(other)):
            return replace(whole, fault=f"states both {whole} and {other}")
        whole = whole.completed_by(other)
    return whole
