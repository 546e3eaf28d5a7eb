"""The fields of the footprint that a calculation gives."""

from dataclasses import replace
from decimal import Decimal
from typing import Any

from pcfcheck.calc.faults import finding_at
from pcfcheck.calc.study.balances import carried_contents
from pcfcheck.calc.study.calculation import OUTBOUND, Calculation, FlowEntry
from pcfcheck.calc.study.facts import is_treated_by_others
from pcfcheck.calc.study.parts import Parts, as_co2
from pcfcheck.calc.study.shares import CutOffs, data_quality, joined
from pcfcheck.core.findings import UNUSED_INPUT
from pcfcheck.core.numbers import ONE, ZERO
from pcfcheck.core.units import KILOGRAM
from pcfcheck.model.study import CONTENTS
from pcfcheck.records.records import Record
from pcfcheck.records.values import ONE_KILOGRAM, DeclaredUnit

Places = dict[str | None, tuple[Record, str | None]]
"""For a footprint's field, the record and field to point at. None is the footprint itself."""


def footprint_values(result: Calculation, cut: CutOffs, places: Places) -> dict[str, Any]:
    """Return the fields of a calculation's footprint, and note in `places` what a finding on each should point at."""
    (process, product, delivery, *_), method, parts = result.node, result.method, result.parts
    study = process.study
    values = {name: value for name, value in zip(study.binding.index, study.values, strict=True) if value is not None}
    for name in ("compensation", *method.ratings):
        values.pop(name, None)
    if product:
        values["product"] = product.name
        if product.is_formulated:
            places[None] = places["product"] = (product.record, None)
            values.pop("product_id", None)
    if delivery:
        values["delivered_to"] = delivery.record["to"]
        places["delivered_to"] = (delivery.record, "to")
    counted = [entry for entry in result.entries if entry.is_counted]
    categories = {entry.flow.category for entry in result.all_entries() if entry.is_counted}
    optional = tuple(part for part, status in method.status.items() if status == "optional" and part in categories)
    secondary = [
        each
        for each in counted
        if each.flow.category in method.in_house_parts
        and each.flow.record["data"] == "secondary"
        and not is_treated_by_others(each, method)
    ]
    if secondary:
        places["in_house_data"] = (secondary[0].flow.record, "data")
    values |= {
        "also_included": optional or None,
        "boundary_note": joined(each.node.process.study["boundary_note"] for each, _ in result.weighted())
        if result.sites
        else study["boundary_note"],
        "gwp": method.gwp_in(study),
        "recycling_approach": method.recycling_in(study),
        "in_house_data": "secondary" if secondary else study["in_house_data"] or "primary",
    }
    if parts is None or product is None or result.allocation is None:
        return {name: value for name, value in values.items() if value is not None and name != "allocation"}
    # An average reports the allocation that a pack is likeliest to question among its sites'.
    usual = ("none", "subdivision", method.default_allocation)
    allocation = max(
        (each.allocation for each in result.sites if each.allocation),
        key=lambda each: usual.index(each.procedure) if each.procedure in usual else len(usual),
        default=result.allocation,
    )
    values |= {
        "declared_unit": ONE_KILOGRAM if result.basis is KILOGRAM else DeclaredUnit(ONE, result.basis),
        "boundary": _boundary(result, categories),
        "allocation": allocation.procedure,
        "price_spread": allocation.price_spread(),
        **_figures(parts, counted, study["compensation_evidence"], bool(study["compensation"])),
        **cut.values,
        **data_quality(result),
    }
    carried = carried_contents(process, product, result.entries)
    for name in CONTENTS:
        options = (
            product.get(name),
            carried.get(name) if product.is_formulated else None,
            values.get(name),
            carried.get(name),
        )
        if result.basis is KILOGRAM or name == "recycled_content":
            values[name] = next((each for each in options if each is not None), None)
        elif result.basis.dimension == "energy":
            values[name] = ZERO
        places.setdefault(name, (product.record, None if product.is_formulated else name))
    stated = study["recycled_content"]
    if product.is_formulated and stated is not None and stated != values["recycled_content"]:
        message = f"The study's recycled content has no effect on {product.name}, whose raw materials give another."
        claim = finding_at(study, "recycled_content", message, "Remove it from the top of the study.", UNUSED_INPUT)
        result.findings.append(replace(claim, severity="notice"))
    values["pcf_excluding_uptake"] = parts.total + _uptake(result, parts, values.get("biogenic_carbon"))
    if any(entry.burden and entry.burden.fact("mass_balanced") for entry in counted):
        values["mass_balanced"] = True
    _point_at_cut_offs(result.entries, cut, places)
    return {name: value for name, value in values.items() if value is not None}


def _uptake(result: Calculation, parts: Parts, content: Decimal | None) -> Decimal:
    """Return the CO2 that the total holds as taken up: that of the product's own carbon, as far as it was counted.

    It is at least the net biogenic credit, so that the total without uptake holds no credit but for removals.
    """
    net = parts.biogenic - (ZERO if result.method.removals_apart else parts.removals)
    flows = (
        -each.burden.uptake * each.scale * each.share for each in result.entries if each.is_counted and each.burden
    )
    counted = sum(flows, ZERO) / result.size - sum((line.parts.biogenic for line in result.adjustments), ZERO)
    return max(min(as_co2(content or ZERO), counted), -net, ZERO)


def _boundary(result: Calculation, counted: set[str]) -> str:
    (process, _, delivery, is_bought, *_), method = result.node, result.method
    if method.status_in(process.study, "raw-materials") != "included":
        return "gate-to-gate"
    reached = {method.boundaries.get(part) for part in counted}
    if "cradle-to-grave" in reached:
        return "cradle-to-grave"
    is_excused = delivery and not is_bought and method.status_in(process.study, OUTBOUND) == "included"
    is_delivered = OUTBOUND in counted or is_excused
    return "cradle-to-customer" if is_delivered or "cradle-to-customer" in reached else "cradle-to-gate"


def _figures(parts: Parts, counted: list[FlowEntry], evidence: str | None, compensates: bool) -> dict[str, Any]:
    """Evidence is named only if every compensation that is deducted has its own."""
    burdens = [entry.burden for entry in counted if entry.burden]
    proofs = [evidence] * compensates + [
        each.fact("compensation_evidence") for each in burdens if each.parts.compensation
    ]
    has_iluc = any(each.factor and each.factor.has_iluc for each in burdens)
    return {
        "pcf_total": parts.total,
        "pcf_fossil": parts.fossil,
        "pcf_biogenic": parts.biogenic,
        "pcf_dluc": parts.dluc,
        "pcf_iluc": parts.iluc if has_iluc else None,
        "pcf_aircraft": parts.aircraft,
        "compensation": parts.compensation,
        "compensation_evidence": joined(proofs) if all(proofs) else None,
        "remaining_emissions": parts.total - parts.compensation,
    }


def _point_at_cut_offs(entries: list[FlowEntry], cut: CutOffs, places: Places) -> None:
    """A finding on a cut-off points at the largest flow behind it."""
    omitted = [entry.flow for entry in entries if entry.flow.is_cut_off and entry.is_inside]
    for name, shares, flows in (
        ("cutoff_mass", cut.input_shares, [each for each in omitted if each.category == "raw-materials"]),
        ("cutoff_energy", cut.input_shares, [each for each in omitted if each.category != "raw-materials"]),
        ("cutoff_largest", cut.input_shares, omitted),
        ("cutoff_emissions", cut.emissions_shares, omitted),
    ):
        if flows:
            places[name] = (
                max(((each.carries or each).record for each in flows), key=lambda record: shares.get(record, ZERO)),
                "cut_off",
            )
