"""One product's footprint: the flows' burdens, allocated and brought to one unit of the product."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import NamedTuple

from pcfcheck.calc.faults import MissingFactor, NotComputable, collecting, fault, finding_at
from pcfcheck.calc.study.allocation import Allocation
from pcfcheck.calc.study.carbon import content_of, stored_carbon
from pcfcheck.calc.study.factors import credited_factor
from pcfcheck.calc.study.method import Status, StudyMethod
from pcfcheck.calc.study.parts import NOTHING, Parts, as_co2, total_of
from pcfcheck.calc.study.process import Delivery, Flow, FootprintTarget, Output, kilograms
from pcfcheck.calc.study.terms import Burden, BurdenTerm, times_factor
from pcfcheck.calc.study.unused import unused_keys
from pcfcheck.core.findings import ASSUMED_VALUE, WRONG_UNIT, Finding
from pcfcheck.core.numbers import ONE, ZERO, show
from pcfcheck.core.units import KILOGRAM, Measure

OUTBOUND = "outbound-transport"


class FlowEntry(NamedTuple):
    """A flow's place in one footprint."""

    flow: Flow
    status: Status
    scale: Decimal
    share: Decimal = ZERO
    burden: Burden | None = None
    """None where it could not be computed, which is no fault in a flow that does not count."""
    parts: Parts = NOTHING
    """Per unit of the product."""

    @property
    def is_counted(self) -> bool:
        """Whether the flow is inside the result."""
        return self.status == "included" and not self.flow.is_cut_off

    @property
    def is_inside(self) -> bool:
        """Whether the flow is inside the boundary, and not for another output."""
        return self.status == "included" and not (self.flow.serves and not self.share)

    def emissions(self, *, with_uptake: bool) -> Decimal:
        """Return its kg CO2e in the product's whole output, whether or not it is counted.

        Without uptake, biogenic CO2 counts 0 both when it is taken up and when it is let out.
        """
        if self.burden is None:
            return ZERO
        return (
            (self.burden.parts.total - (ZERO if with_uptake else self.burden.uptake + self.burden.biogenic_co2))
            * self.scale
            * self.share
        )


@dataclass
class Calculation:
    node: FootprintTarget
    method: StudyMethod
    findings: list[Finding] = field(default_factory=list)
    entries: list[FlowEntry] = field(default_factory=list)
    allocation: Allocation | None = None
    basis: Measure = KILOGRAM
    size: Decimal = ONE
    """How many of `basis` were made."""
    adjustments: list[BurdenTerm] = field(default_factory=list)
    """Terms that belong to no flow, per unit of the product."""
    parts: Parts | None = None
    """None where there is no result."""
    sites: list["Calculation"] = field(default_factory=list)
    """For an average of several sites: their own footprints."""

    def weighted(self) -> Iterator[tuple["Calculation", Decimal]]:
        """Yield this calculation with the weight 1, and each site's with its share of the production."""
        yield self, ONE
        yield from ((site, site.size / self.size) for site in self.sites)

    def all_entries(self) -> Iterator[FlowEntry]:
        """Yield the flows, with each site's own in place of its footprint, per unit of this product."""
        yield from (entry for entry in self.entries if not entry.flow.site)
        for site in self.sites:
            yield from (entry._replace(parts=entry.parts.times(site.size / self.size)) for entry in site.entries)


def calculate(node: FootprintTarget, method: StudyMethod, burden_of: Callable[[Flow], Burden]) -> Calculation:
    """Return one product's footprint, or the findings that say why there is none."""
    node = _nudged(node, method)
    process, product, delivery = node[:3]
    if node.is_bought or node.is_suppliers or node.is_site:
        status = {**method.status, **(method.supplier_status if node.is_suppliers else {})}
        status[OUTBOUND] = "included" if node.is_bought else "excluded" if node.is_site else method.status[OUTBOUND]
        method = replace(method, status=status)
    result = Calculation(node, method)
    blocking = list(process.faults)
    allocation = None
    if product is not None and not blocking:
        mass = product.size("mass")
        assert product.amount.unit
        result.basis, result.size = (KILOGRAM, mass) if mass else (product.amount.unit.measure, product.amount.number)
        with collecting(blocking):
            candidate = Allocation(process, product, method)
            candidate.check()
            result.allocation = allocation = candidate
    legs = _legs(delivery, product, result, blocking) if delivery and product else []
    for flow, scale in (*process.flows, *legs):
        is_nudged = method.what_if.more_of and any(
            map(method.what_if.raises, (flow.record, (flow.carries or flow).record))
        )
        own = scale * (1 + method.sensitivity_step) if is_nudged else scale
        result.entries.append(_entry(flow, own, result, burden_of, blocking))
    if allocation and not blocking:
        _release_credited_co2(result)
        result.findings += unused_keys(allocation)
        with collecting(blocking):
            result.adjustments = _adjustments(result, allocation)
            counted = [entry.parts for entry in result.entries if entry.is_counted]
            result.parts = total_of(counted + [line.parts for line in result.adjustments])
    result.findings[:0] = dict.fromkeys(blocking)
    return result


def _nudged(node: FootprintTarget, method: StudyMethod) -> FootprintTarget:
    if method.what_if.nudge is None or not method.what_if.is_about(node.process.study):
        return node
    name, field_name, ratio = method.what_if.nudge
    outputs = {each: each.scaled(field_name, ratio) if each.name == name else each for each in node.process.outputs}
    process = replace(node.process, outputs=list(outputs.values()))
    return node._replace(process=process, output=node.output and outputs[node.output])


def _release_credited_co2(result: Calculation) -> None:
    """CO2 from the air counts when it is vented, if it or biomass was credited going in.

    A plant that captures from the air itself was credited with nothing, unless it also buys such CO2.
    """
    vents = [
        (at, entry, entry.burden) for at, entry in enumerate(result.entries) if entry.burden and entry.burden.release
    ]
    if not vents:
        return
    credited = [
        entry.flow
        for entry in result.entries
        if entry.is_counted and entry.burden and entry.burden.uptake and entry.flow.category != "direct-emissions"
    ]
    buys_co2 = any(flow.gas == "CO2" or flow.record.get("origin") == "air" for flow in credited)
    for at, entry, burden in vents:
        if buys_co2 or (credited and entry.flow.record["captured"] is None):
            released = burden.released()
            parts = released.parts.times(entry.scale * entry.share).over(result.size)
            result.entries[at] = entry._replace(burden=released, parts=parts)
        elif entry.is_counted and entry.flow.record["captured"] is None:
            message = f"{entry.flow.name} counts 0, as CO2 that the plant took from the air and let go again."
            fix = "If it is an emission to the air, give the origin of its carbon: fossil or biogenic."
            result.findings.append(finding_at(entry.flow.record, "origin", message, fix, ASSUMED_VALUE))


def _legs(
    delivery: Delivery, product: Output, result: Calculation, blocking: list[Finding]
) -> list[tuple[Flow, Decimal]]:
    """The whole output travels each leg, and nothing of that is allocated."""
    process, site = result.node.process, delivery.record["to"]
    has_flow = any(flow.category == OUTBOUND for flow, _ in process.flows)
    counts = result.method.status_in(process.study, OUTBOUND) == "included"
    if counts and not (delivery.legs or has_flow or OUTBOUND in process.reasons or process.faults):
        fix = f"Give its legs, or say under exclusions why {OUTBOUND} has none."
        blocking.append(finding_at(delivery.record, "legs", f"The delivery to {site} has no legs.", fix))
    amount = kilograms(result.size) if result.basis is KILOGRAM else product.amount
    names = (leg["name"] or f"Delivery to {site}" + f" by {leg['mode']}" * bool(leg["mode"]) for leg in delivery.legs)
    return [
        (Flow(leg, name, OUTBOUND, amount, product.name.casefold()), ONE)
        for leg, name in zip(delivery.legs, names, strict=True)
    ]


def _entry(
    flow: Flow, scale: Decimal, result: Calculation, burden_of: Callable[[Flow], Burden], blocking: list[Finding]
) -> FlowEntry:
    entry = FlowEntry(flow, result.method.status_in(result.node.process.study, flow.category), scale)
    allocation = result.allocation
    if allocation and entry.status == "excluded":
        allocation = replace(allocation, splits={})  # Its key is then not among those that the footprint used.
    share = ZERO
    try:
        share = allocation.share_of(flow) if allocation else ZERO
        burden = burden_of(flow)
    except NotComputable as error:
        if entry.is_counted:
            blocking += error.findings
        elif entry.status == "separate" and not flow.is_cut_off:
            result.findings += error.findings
        elif not isinstance(error, MissingFactor):
            # It has no bearing on this result, unless it is an estimate of what was cut off.
            matters = entry.status == "included"
            result.findings += [each if matters else replace(each, severity="warning") for each in error.findings]
        return entry._replace(share=share)
    if entry.is_counted:
        result.findings += burden.warnings
    return FlowEntry(flow, entry.status, scale, share, burden, burden.parts.times(scale * share).over(result.size))


def _adjustments(result: Calculation, allocation: Allocation) -> list[BurdenTerm]:
    lines = [_credit(output, allocation, result) for output in allocation.displaced]
    if line := stored_carbon(result.entries, allocation, result.size, result.findings):
        lines.append(line)
    study = result.node.process.study
    if own := study["compensation"]:
        is_total = own.per is None and own.unit is not None
        fits = own.unit is None or (
            own.unit.measure.dimension == "mass" and own.unit.substance in (None, "CO2e", "CO2")
        )
        if not fits or own.per not in (None, result.basis.dimension) or (is_total and allocation.product.is_formulated):
            message = f"The compensation is {own.written}, which does not fit the product."
            raise fault(study, "compensation", message, f"Give it in kg CO2e/{result.basis.symbol}.", WRONG_UNIT)
        is_shared = is_total and len(allocation.sharers) > 1
        if is_shared and allocation.key not in allocation.splits:
            message = f"The compensation is {own.written} for the plant, and no key shares it among the outputs."
            raise fault(study, "compensation", message, f"Give it in kg CO2e/{result.basis.symbol} of this product.")
        share = allocation.share(allocation.key) if is_shared else ONE
        value = own * share / result.size if is_total else own * (result.basis.size if own.per else ONE)
        formula = f"compensation{' * share' * is_shared} / output" if is_total else "compensation"
        lines.append(
            BurdenTerm(
                "Compensation, outside the PCF",
                Parts(compensation=value),
                formula,
                {"compensation": own.written} | ({"share": show(share, 9)} if is_shared else {}),
                None,
                None,
            )
        )
    return lines


def _credit(output: Output, allocation: Allocation, result: Calculation) -> BurdenTerm:
    """System expansion. The co-product keeps its stored carbon, so the uptake in what it displaces is no credit."""
    factor = credited_factor(output.record, "displaces", f"What {output.name} displaces")
    assert factor
    measured = times_factor(output.record, output.name, output.amount, output.get, factor)
    parts = factor.parts.times(-measured.value)
    formula = f"-{measured.formula} * displaces"
    if factor.parts.biogenic < 0:
        held = as_co2((content_of(output) or ZERO) * (output.size("mass") or ZERO))
        parts, formula = parts._replace(biogenic=max(parts.biogenic - held, ZERO)), f"({formula} - uptake held)"
    share = allocation.share(allocation.key)
    inputs = {**measured.inputs, **factor.inputs}
    label = f"Credit for {output.name}"
    return BurdenTerm(
        label, parts.times(share).over(result.size), f"{formula} * share / output", inputs, None, allocation.citation
    )
