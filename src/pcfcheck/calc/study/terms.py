"""A flow's burden as a sum of terms, each with the arithmetic that gave it."""

from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any, NamedTuple

from pcfcheck.calc.faults import fault
from pcfcheck.calc.measuring import Measured, Properties, measure
from pcfcheck.calc.study.factors import Factor
from pcfcheck.calc.study.parts import Parts
from pcfcheck.calc.study.process import Flow
from pcfcheck.core.findings import WRONG_UNIT, Finding
from pcfcheck.core.numbers import ZERO
from pcfcheck.core.quantities import Quantity
from pcfcheck.records.records import Record

_LINKS = {"freight": "a mass and a distance", "mass": "its density or heating value", "volume": "its density"}


class BurdenTerm(NamedTuple):
    """One term of a flow's burden, in kg CO2e."""

    label: str
    parts: Parts
    formula: str
    inputs: dict[str, str]
    source: str | None
    citation: str | None
    """The clause that stands behind it."""


@dataclass
class Burden:
    """What one flow emits over the whole period, before any allocation."""

    flow: Flow
    lines: list[BurdenTerm] = field(default_factory=list)
    factor: Factor | None = None
    factor_amount: Decimal = ZERO
    """How much of the factor's base unit the flow takes."""
    is_recycled: bool = False
    """It is waste whose material is recovered, so that its carbon leaves unburnt."""
    warnings: list[Finding] = field(default_factory=list)
    parts: Parts = Parts()  # noqa: RUF009 - a tuple
    used: set[str] = field(default_factory=set)
    """The flow's inputs that the calculation took, beside those that its terms show."""
    release: BurdenTerm | None = None
    """For CO2 from the air that is let go again: what it emits if the plant was credited with taking it in."""

    biogenic_co2: Decimal = ZERO
    """How much of its biogenic part is CO2 that is let out."""

    def use(self, name: str) -> Any:
        """Return one of the flow's inputs, and note that it has had its effect."""
        self.used.add(name)
        return self.flow.record.get(name)

    def released(self) -> "Burden":
        """Return the burden in a plant that was credited with the CO2 that this flow lets go."""
        if self.release is None:
            return self
        lines, added = [self.release, *self.lines[1:]], self.release.parts
        return replace(self, lines=lines, parts=self.parts.plus(added), biogenic_co2=added.biogenic)

    @property
    def uptake(self) -> Decimal:
        """The biogenic uptake among its terms, which is negative. CO2 that is removed for good is none."""
        return sum((min(line.parts.biogenic, ZERO) for line in self.lines if not line.parts.removals), ZERO)

    def fact(self, name: str) -> Any:
        """Return what the flow says, or else the source of its factor."""
        own = self.flow.record.get(name)
        return own if own is not None or self.factor is None else self.factor.facts.get(name)


def times_factor(record: Record, name: str, amount: Quantity, properties: Properties, factor: Factor) -> Measured:
    """Return an amount in the unit that its factor is per."""
    measured = measure(amount, properties, amount.dimension or "" if factor.per == "any" else factor.per)
    if measured is None and factor.density:
        measured = measure(amount, {"density": factor.density}.get, factor.per)
    if measured is None:
        link = _LINKS.get(factor.per, "its heating value" if factor.per == "energy" else None)
        fix = f"Give both in the same kind of unit{f', or give {link}' if link else ''}."
        message = f"{name} is {amount.written}, which does not fit its factor of {next(iter(factor.inputs.values()))}."
        raise fault(record, "amount", message, fix, WRONG_UNIT)
    return measured


def mass_of(flow: Flow, amount: Quantity, why: str) -> Measured:
    """Return a flow's mass, or raise with what needs it."""
    measured = measure(amount, flow.record.get, "mass")
    if measured is None:
        message = f"{flow.name} is {amount.written}, but {why} needs its mass."
        raise fault(flow.record, "amount", message, "Give a mass, or its density.", WRONG_UNIT)
    return measured


def by_origin(record: Record, amount: Decimal) -> Parts:
    """Return an amount of CO2e as the part that a flow's origin names. With none it is fossil."""
    origin = record.get("origin") or "fossil"
    return Parts(**{"biogenic" if origin == "air" else origin: amount})
