"""The computed fields of a study itself, which the pack's rules read."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from pcfcheck.calc.study.balances import balances, content_balances, mass_on_offer
from pcfcheck.calc.study.calculation import OUTBOUND, Calculation, FlowEntry
from pcfcheck.calc.study.parts import as_co2
from pcfcheck.calc.study.shares import CutOffs
from pcfcheck.core.numbers import ZERO
from pcfcheck.core.units import KILOGRAM

_INBOUND = "inbound-transport"


def study_facts(result: Calculation, cut: CutOffs, footprint: Mapping[str, Any]) -> dict[str, Any]:
    """Return the facts of a study that has a result. `footprint` holds that result's fields."""
    process, product, allocation = result.node.process, result.node.output, result.allocation
    if result.parts is None or product is None or allocation is None:
        return {}
    counted = [entry for entry in result.entries if entry.is_counted and entry.burden]
    materials = [entry for entry in counted if entry.flow.category == "raw-materials"]
    delivery = (abs(entry.emissions(with_uptake=True)) for entry in counted if entry.flow.category == OUTBOUND)
    is_delivered = footprint.get("boundary") == "cradle-to-customer" and (
        result.node.delivery or any(entry.flow.category == OUTBOUND for entry in result.entries)
    )
    contents = content_balances(process, product, result.entries, footprint)
    outbound = {entry.flow.record.binding.shape.name for entry in counted if entry.flow.category == OUTBOUND}
    return {
        "ships_twice": len(outbound) > 1,
        **allocation.ratios(),
        **_boundary_facts(result, materials),
        "product_mass": result.size if result.basis is KILOGRAM else None,
        "is_allocated": bool(allocation.splits),
        "keys_used": tuple(allocation.splits),
        "displaces": bool(allocation.displaced),
        "has_materials": any(entry.flow.amount and (entry.share or not entry.flow.serves) for entry in materials),
        "is_energy": product.amount.dimension == "energy",
        "has_uptake": any(entry.burden and entry.burden.uptake for entry in counted),
        "delivery_emissions": sum(delivery, ZERO) if is_delivered else None,
        "own_mass_in": mass_on_offer(process, result.entries),
        "listed_twice": _listed_twice(materials) if product.is_formulated else (),
        **_fuel_balance(counted, contents["biogenic_carbon_out"] or ZERO),
        "cutoff_at_least": cut.at_least,
        **contents,
        # A formulation's shares are checked as they are read, and the site's waste is not one product's.
        **({} if product.is_formulated else balances(process, result.entries)),
    }


def _fuel_balance(counted: list[FlowEntry], carbon_in_outputs: Decimal) -> dict[str, Decimal]:
    """CO2 that the raw materials account for, as in a fermenter, cannot be a fuel's too."""
    uptake = released = ZERO
    surplus = -as_co2(carbon_in_outputs)
    for entry, burden in ((entry, entry.burden) for entry in counted if entry.burden):
        if entry.flow.category in ("energy", "utilities"):
            uptake -= burden.uptake * entry.scale
        elif entry.flow.category == "direct-emissions":
            released += max(burden.lines[0].parts.biogenic, ZERO) * entry.scale
        elif entry.flow.category == "raw-materials":
            surplus -= burden.uptake * entry.scale
        elif entry.flow.category in ("waste", "wastewater"):
            held = as_co2((burden.fact("biogenic_carbon") or ZERO) * (entry.flow.size("mass") or ZERO))
            surplus -= max(held, burden.parts.biogenic) * entry.scale
    return {"fuel_uptake": uptake, "biogenic_released": max(released - max(surplus, ZERO), ZERO)}


def _listed_twice(materials: list[FlowEntry]) -> tuple[str, ...]:
    flows = [entry.flow for entry in materials]
    mixed = {flow.name.casefold() for flow in flows if flow.record.binding.shape.name == "ingredient"}
    of_the_site = (flow for flow in flows if flow.record.binding.shape.name != "ingredient")
    return tuple(flow.name for flow in of_the_site if flow.name.casefold() in mixed)


def _boundary_facts(result: Calculation, materials: list[FlowEntry]) -> dict[str, Any]:
    process, method = result.node.process, result.method
    study = process.study
    delivered = {
        entry.flow
        for entry in materials
        if entry.burden
        and (entry.burden.fact("factor_boundary") == "cradle-to-customer" or entry.burden.fact("made_in") is study)
    }
    all_delivered = bool(materials) and len(delivered) == len(materials)
    inbound = (entry.flow for entry in result.entries if entry.flow.category == _INBOUND and entry.is_counted)
    present = {entry.flow.category for entry in result.all_entries()} | process.reasons.keys()
    if all_delivered:
        present.add(_INBOUND)  # It is inside the suppliers' footprints.
    asked = study["also_included"] or ()
    # Each site of an average answers for its own parts.
    expected = [] if result.sites else list(method.expected_parts)
    if result.node.is_suppliers:
        expected = [part for part in expected if method.status[part] == "included"]
    expected += (part for part in asked if method.status[part] == "optional")
    return {
        "delivered_twice": any(flow.carries in delivered if flow.carries else all_delivered for flow in inbound),
        "missing_parts": tuple(part for part in dict.fromkeys(expected) if part not in present),
        "refused_parts": tuple(part for part in asked if method.status_in(study, part) != "included"),
    }
