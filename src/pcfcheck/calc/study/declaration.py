"""A calculation as a footprint, with the study and its flows, ready for the pack's rules."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from decimal import Decimal
from functools import partial
from typing import Any

from pcfcheck.calc.computed import Computed
from pcfcheck.calc.study.balances import balances, carried_contents
from pcfcheck.calc.study.calculation import OUTBOUND, Calculation, FlowEntry
from pcfcheck.calc.study.explanation import breakdowns, steps
from pcfcheck.calc.study.parts import Parts
from pcfcheck.calc.study.shares import CutOffs, cut_offs, data_of, data_quality, joined
from pcfcheck.core.location import Location
from pcfcheck.core.numbers import ONE, ZERO
from pcfcheck.core.trace import Breakdown
from pcfcheck.core.units import KILOGRAM
from pcfcheck.model.fields import Shape
from pcfcheck.model.study import CALCULATED, CONTENTS, RATINGS
from pcfcheck.records.basis import settle_computed
from pcfcheck.records.computed import records_of
from pcfcheck.records.records import Record
from pcfcheck.records.values import ONE_KILOGRAM, DeclaredUnit

_FROM_THE_RESULT = frozenset(
    {*CALCULATED, *RATINGS, "allocation", "recycled_content", "primary_sources", "secondary_sources"}
)
_SHARES_OF_THE_RESULT = frozenset({"input_share", "emissions_share", "others_cut_off"})

Places = dict[str | None, tuple[Record, str | None]]
"""For a footprint's field, the record and field to point at. None is the footprint itself."""


def declare(result: Calculation, shapes: Mapping[str, Shape], sensitivity: Sequence[Breakdown] = ()) -> Computed:
    process = result.node.process
    study = process.study
    places: Places = {}
    cut = cut_offs(result.entries) if result.parts else CutOffs()
    values = footprint_values(result, cut, places)
    record = records_of(shapes["footprint"]).record(values, partial(_locate, study, places))
    unknown = _FROM_THE_RESULT if result.parts is None else {name for name, each in cut.values.items() if each is None}
    record.unreadable = frozenset(name for name in (*study.unreadable, *unknown) if values.get(name) is None)
    settle_computed(record)
    parts = [records_of(shapes["study"]).view(study, _study_facts(result), record)]
    # A leg is judged by no rule. A formulation's row is judged as the flow that it stands for.
    flows = [each for each in result.entries if each.flow.record.binding.shape.name != "leg"]
    for entry in (each for each in flows if each.burden or not each.is_counted):
        flow = records_of(shapes["flow"]).view(entry.flow.record, _flow_facts(entry, result, cut), record)
        if result.parts is None:
            flow.unreadable |= _SHARES_OF_THE_RESULT
        parts.append(flow)
    findings = [*study.faults, *result.findings, *cut.findings]
    return Computed(
        "study",
        record,
        parts,
        findings,
        dict(_extras(result)),
        lambda: steps(result, values),
        lambda: [*breakdowns(result), *sensitivity],
    )


def _locate(study: Record, places: Places, name: str | None) -> Location:
    has_line = name in study.binding.index and study.column(str(name)).position is not None
    record, field = places.get(name) or ((study, name) if has_line else places.get(None, (study, None)))
    return record.location(field)


def footprint_values(result: Calculation, cut: CutOffs, places: Places) -> dict[str, Any]:
    (process, product, delivery), method, parts = result.node, result.method, result.parts
    study = process.study
    values = {name: value for name, value in zip(study.binding.index, study.values, strict=True) if value is not None}
    values.pop("compensation", None)
    if product:
        values["product"] = product.name
        if product.is_formulated:
            places[None] = places["product"] = (product.record, None)
            values.pop("product_id", None)
    if delivery:
        values["delivered_to"] = delivery.record["to"]
        places["delivered_to"] = (delivery.record, "to")
    counted = [entry for entry in result.entries if entry.is_counted]
    categories = {entry.flow.category for entry in counted}
    delivered = OUTBOUND in categories or (delivery is not None and method.status_in(study, OUTBOUND) == "included")
    optional = tuple(part for part, status in method.status.items() if status == "optional" and part in categories)
    secondary = [
        each
        for each in counted
        if each.flow.category in method.in_house_parts and each.flow.record["data"] == "secondary"
    ]
    if secondary:
        places["in_house_data"] = (secondary[0].flow.record, "data")
    values |= {
        "also_included": optional or None,
        "gwp": method.gwp_in(study),
        "recycling_approach": method.recycling_in(study),
        "in_house_data": "secondary" if secondary else study["in_house_data"] or "primary",
    }
    if parts is None or product is None or result.allocation is None:
        return {name: value for name, value in values.items() if value is not None and name != "allocation"}
    values |= {
        "declared_unit": ONE_KILOGRAM if result.basis is KILOGRAM else DeclaredUnit(ONE, result.basis),
        "boundary": "cradle-to-customer" if delivered else "cradle-to-gate",
        "allocation": result.allocation.procedure,
        "price_spread": result.allocation.price_spread(),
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
    if any(entry.burden and entry.burden.fact("mass_balanced") for entry in counted):
        values["mass_balanced"] = True
    _point_at_cut_offs(result.entries, cut, places)
    return {name: value for name, value in values.items() if value is not None}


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
    omitted = [entry.flow for entry in entries if entry.flow.is_cut_off and entry.status == "included"]
    for name, shares, flows in (
        ("cutoff_mass", cut.input_shares, [each for each in omitted if each.category == "raw-materials"]),
        ("cutoff_energy", cut.input_shares, [each for each in omitted if each.category != "raw-materials"]),
        ("cutoff_largest", cut.input_shares, omitted),
        ("cutoff_emissions", cut.emissions_shares, omitted),
    ):
        if flows:
            places[name] = (
                max((each.record for each in flows), key=lambda record: shares.get(record, ZERO)),
                "cut_off",
            )


def _extras(result: Calculation) -> Iterator[tuple[str, Any]]:
    if result.parts is None or result.allocation is None:
        return
    allocation = result.allocation
    if allocation.key in allocation.splits or len(allocation.sharers) == 1:
        yield "allocation_share", allocation.share(allocation.key)
    apart = [entry for entry in result.entries if entry.status == "separate" and not entry.flow.is_cut_off]
    broken = {entry.flow.category for entry in apart if entry.burden is None}
    separate: dict[str, Decimal] = {}
    for entry in apart:
        if entry.flow.category not in broken:
            separate[entry.flow.category] = separate.get(entry.flow.category, ZERO) + entry.parts.total
    tracked = {"removals": result.parts.removals, "biogenic-co2-utilised": result.parts.biogenic_co2_utilised}
    separate |= {name: value for name, value in tracked.items() if value}
    if separate:
        yield "separate", separate


def _study_facts(result: Calculation) -> dict[str, Any]:
    process, method = result.node.process, result.method
    study = process.study
    if result.parts is None:
        return {}
    present = {entry.flow.category for entry in result.entries} | process.reasons.keys()
    bought = [
        each.burden
        for each in result.entries
        if each.flow.category == "raw-materials" and each.is_counted and each.burden
    ]
    delivered = (
        each.fact("factor_boundary") == "cradle-to-customer" or each.fact("made_in") is study for each in bought
    )
    all_delivered = bool(bought) and all(delivered)
    twice = all_delivered and any(
        each.flow.category == "inbound-transport" and each.is_counted for each in result.entries
    )
    if all_delivered:
        present.add("inbound-transport")  # It is inside the suppliers' footprints.
    asked = study["also_included"] or ()
    expected = (*method.expected_parts, *(part for part in asked if method.status[part] == "optional"))
    return {
        "delivered_twice": twice,
        "missing_parts": tuple(part for part in dict.fromkeys(expected) if part not in present),
        "refused_parts": tuple(part for part in asked if method.status_in(study, part) != "included"),
        # A formulation's shares are checked as they are read, and the site's waste is not one product's.
        **({} if study["formulations"] else balances(process, result.entries)),
    }


def _flow_facts(entry: FlowEntry, result: Calculation, cut: CutOffs) -> dict[str, Any]:
    record, burden = entry.flow.record, entry.burden
    fact = burden.fact if burden else record.get
    year = fact("year")
    here = (record.get("site") or result.node.process.study["facility"] or "").casefold()
    return {
        "name": entry.flow.name,
        "category": entry.flow.category,
        "factor_data": data_of(entry, result.method.in_house_parts),
        "factor_source": fact("source"),
        "factor_date": date(int(year), 12, 31) if year else fact("factor_date"),
        "factor_boundary": fact("factor_boundary"),
        "factor_site": (site := fact("factor_site")),
        "is_for_this_site": site and (site.casefold() in here or here in site.casefold()) if here else None,
        "others_cut_off": cut.others,
        "factor_error": fact("factor_error"),
        "has_factor": burden is not None and burden.factor is not None,
        "is_inside": entry.status == "included",
        "is_counted": entry.is_counted,
        "input_share": cut.input_shares.get(record),
        "emissions_share": cut.emissions_shares.get(record),
    }
