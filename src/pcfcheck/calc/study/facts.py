"""The computed fields of a study's flows, which the pack's formulas and rules read."""

from collections.abc import Callable
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple

from pcfcheck.calc.study.calculation import Calculation, FlowEntry
from pcfcheck.calc.study.method import StudyMethod
from pcfcheck.calc.study.parts import NOTHING, Parts
from pcfcheck.core.numbers import ZERO, show
from pcfcheck.core.quantities import Quantity
from pcfcheck.core.units import BASE_MEASURES, read_unit


def is_treated_by_others(entry: FlowEntry, method: StudyMethod) -> bool:
    """Return whether a flow's factor is for another party's treatment of it, and not for an own process."""
    burden = entry.burden  # A flow that has none has its own error.
    has_factor = burden is None or burden.factor or "recovered.factor" in burden.used
    return entry.flow.category in method.treatment_parts and bool(has_factor)


def data_of(entry: FlowEntry, method: StudyMethod) -> str | None:
    """Return what a flow's factor rests on. A plant's own emissions and waste are primary unless the flow says not."""
    stated: str | None = entry.flow.record.get("data")
    found: str | None = entry.burden.fact("data") if entry.burden else stated
    if entry.flow.category in method.in_house_parts:
        return (found if is_treated_by_others(entry, method) else stated) or "primary"
    return found


class FlowFacts(NamedTuple):
    """One flow in one footprint. Each fact is worked out when it is asked for."""

    entry: FlowEntry
    result: Calculation

    def get(self, name: str) -> Any:
        """Return a computed field, or else what the flow or the source of its factor states."""
        return FACTS[name](self) if name in FACTS else self.stated(name)

    def stated(self, name: str) -> Any:
        """Return what the flow says, or else the source of its factor."""
        return self.entry.burden.fact(name) if self.entry.burden else self.entry.flow.record.get(name)

    def emissions(self, counted: bool, *, with_uptake: bool = True) -> Decimal | None:
        """Return the flow's kg CO2e in the product's whole output, or 0 unless it is counted as asked."""
        entry = self.entry
        if entry.is_counted != counted:
            return ZERO
        if entry.burden is None or self.result.allocation is None:
            return None
        return entry.emissions(with_uptake=with_uptake)

    def factor_date(self) -> date | None:
        """Return the end of the period that the factor's data cover."""
        year = self.stated("year")
        return date(int(year), 12, 31) if year else self.stated("factor_date")

    def by_factor(self) -> Parts:
        """Return what the flow's factor alone gives, over the whole period."""
        burden = self.entry.burden
        return burden.lines[0].parts if burden and burden.factor else NOTHING

    def factor(self) -> Quantity | None:
        """Return the factor that was applied as one figure, wherever it came from and however it was split."""
        burden, own = self.entry.burden, self.entry.flow.record.get("factor")
        if own is not None or not (burden and burden.factor and burden.factor_amount):
            return own  # type: ignore[no-any-return]
        total, per = self.by_factor().total / burden.factor_amount, burden.factor.per
        if not total:
            return Quantity(total, "0", None)
        unit = self.entry.flow.amount.unit if self.entry.flow.amount is not None else None
        is_alike = unit and unit.measure.dimension == per == "energy"
        measure = read_unit("kWh").measure if is_alike else BASE_MEASURES[per]
        return Quantity(total * measure.size, show(total * measure.size, 7), read_unit(f"kg CO2e/{measure.symbol}"))

    def missed_deliveries(self) -> str | None:
        """Return where a supplier's study delivers, if it was taken at its gate with no transport from there."""
        flow, entries = self.entry.flow, self.result.entries
        sites: str | None = self.stated("delivers_to")
        if not sites or flow.site or self.stated("made_in") is self.result.node.process.study:
            return None
        inbound = [entry.flow for entry in entries if entry.flow.category == "inbound-transport"]
        is_alone = sum(entry.flow.category == flow.category for entry in entries) == 1
        is_carried = any(leg.carries is flow or (is_alone and not leg.carries) for leg in inbound)
        return None if is_carried and not flow.record.get("site") else sites

    def recovered(self, dimension: str) -> Decimal | None:
        """Return the amount that the flow claims to recover, if it is of that dimension."""
        amount: Quantity | None = self.entry.flow.record.get("recovered.amount")
        return +amount if amount is not None and amount.dimension == dimension else None

    def is_for_this_site(self) -> bool | None:
        """Return whether a delivered footprint is for the site that the flow names, or for the study's facility."""
        here = (self.entry.flow.record.get("site") or self.result.node.process.study["facility"] or "").casefold()
        site = (self.stated("factor_site") or "").casefold()
        return site in here or here in site if here and site else None


FACTS: dict[str, Callable[[FlowFacts], Any]] = {
    "name": lambda flow: flow.entry.flow.name,
    "category": lambda flow: flow.entry.flow.category,
    "amount": lambda flow: flow.entry.flow.amount,
    "mass": lambda flow: _plain(flow.entry.flow.size("mass")),
    "energy": lambda flow: _plain(flow.entry.flow.size("energy")),
    "factor_data": lambda flow: data_of(flow.entry, flow.result.method),
    "factor_source": lambda flow: flow.stated("source"),
    "factor_date": FlowFacts.factor_date,
    "factor_boundary": lambda flow: flow.stated("factor_boundary"),
    "factor_site": lambda flow: flow.stated("factor_site"),
    "factor_error": lambda flow: flow.stated("factor_error"),
    "factor_doubt": lambda flow: flow.stated("factor_doubt"),
    "factor_gwp": lambda flow: flow.stated("factor_gwp"),
    "factor_credit": lambda flow: -min(flow.by_factor().fossil, ZERO) - min(flow.by_factor().dluc, ZERO),
    "factor_uptake": lambda flow: -min(flow.by_factor().biogenic, ZERO),
    "factor": FlowFacts.factor,
    "missed_deliveries": FlowFacts.missed_deliveries,
    "recovered_energy": lambda flow: flow.recovered("energy"),
    "recovered_mass": lambda flow: (
        flow.recovered("mass") if flow.entry.burden and flow.entry.burden.is_recycled else None
    ),
    "is_for_this_site": FlowFacts.is_for_this_site,
    "from_footprint": lambda flow: bool(flow.stated("from_footprint")),
    "has_factor": lambda flow: flow.entry.burden is not None and flow.entry.burden.factor is not None,
    "is_inside": lambda flow: flow.entry.is_inside,
    "is_counted": lambda flow: flow.entry.is_counted,
    "allocation_share": lambda flow: flow.entry.share * flow.entry.scale if flow.entry.burden else None,
    "emissions": lambda flow: flow.emissions(counted=True),
    "emissions_before_uptake": lambda flow: flow.emissions(counted=True, with_uptake=False),
    "emissions_left_out": lambda flow: flow.emissions(counted=False),
}


def _plain(size: Decimal | None) -> Decimal | None:
    """A size that needed no conversion is still the amount as written, in its own unit."""
    return None if size is None else +size
