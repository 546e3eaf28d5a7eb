"""Whether a product stores carbon, and whether its footprint keeps a credit for that. Every rule asks here."""

from collections.abc import Collection, Mapping
from decimal import Decimal
from typing import Any

from pcfcheck.core.numbers import ZERO
from pcfcheck.model.epd import INDICATORS, PRODUCT_MODULES, PRODUCT_STAGE, Epd

WHOLE = "all modules"
"""The name of the one figure of a product that gives no modules."""
TO_THE_GATE = (WHOLE, "A1-A5", PRODUCT_STAGE, *PRODUCT_MODULES)
CO2_PER_CARBON = Decimal(44) / 12
ByModule = Mapping[str, Decimal]


def biogenic_parts(epd: Epd, scenarios: Collection[str], rounding: Decimal) -> dict[str, Decimal]:
    """Return each module's GWP-biogenic. Where only GWP-fossil is declared, it is the total's rest beyond rounding."""
    total, fossil, biogenic, land_use = (
        {module: figure.value for module, figure in epd.as_declared(indicator, scenarios).items()}
        for indicator in INDICATORS
    )
    rests = {module: total[module] - fossil[module] - land_use.get(module, ZERO) for module in total.keys() & fossil}
    parts = {module: rest for module, rest in rests.items() if abs(rest) > abs(fossil[module]) * rounding} | biogenic
    if in_stage := [parts.pop(module) for module in PRODUCT_MODULES if module in parts]:
        parts.setdefault(PRODUCT_STAGE, sum(in_stage, ZERO))
    return parts


def uptake_facts(modules: ByModule, a1_a2_a3: ByModule, biogenic: ByModule) -> dict[str, Any]:
    """Return the computed fields on uptake and release, from figures per functional unit.

    `a1_a2_a3` holds the parts of an A1-A3 in `modules`, and `biogenic` the biogenic parts that an EPD gives.
    """
    counted = {module: value for module, value in modules.items() if module != "D"}
    to_the_gate = sum((value for module, value in counted.items() if module in TO_THE_GATE), ZERO)
    parts = {**a1_a2_a3, **counted}
    # A negative module may be uptake, unless its biogenic part shows that it is not.
    later = [biogenic.get(module, value) for module, value in counted.items() if module not in TO_THE_GATE]
    at_the_gate = [parts[module] for module in PRODUCT_MODULES if module in parts]
    facts: dict[str, Any] = {
        "to_the_gate": to_the_gate,
        "early_uptake": max(-to_the_gate, sum((-value for value in at_the_gate if value < 0), ZERO)),
        # What is released again on site, as packaging is, does not reach the building.
        "built_in_uptake": max(-to_the_gate - max(counted.get("A5", ZERO), ZERO), ZERO),
        "later_uptake": sum((-value for value in later if value < 0), ZERO),
        "negative_modules": tuple(name for name, value in parts.items() if min(value, biogenic.get(name, ZERO)) < 0),
        # Demolition and transport burn fuel, and release none of the product's carbon.
        "end_of_life": _stage({module: value for module, value in counted.items() if module not in ("C1", "C2")}, "C"),
        "biogenic_d": biogenic.get("D"),
    }
    if PRODUCT_STAGE in biogenic:
        # A module without a biogenic part may be all release.
        at_most = (biogenic.get(module, max(value, ZERO)) for module, value in counted.items())
        facts |= {
            "biogenic_a_to_c": sum(at_most, ZERO),
            "biogenic_uptake": -_stage(biogenic, "A"),
            "biogenic_release": _stage(biogenic, "C"),
        }
    return facts


def storage_facts(facts: Mapping[str, Any], is_declared: bool, counts_d: bool, tolerance: Decimal) -> dict[str, Any]:
    """Return whether a product stores carbon, and how much of the uptake its footprint keeps.

    `facts` holds its figures as far as they could be read. `is_declared` says that the project calls it biobased or
    claims its carbon. Up to the share `tolerance`, carbon is a trace of the footprint, or a rest of the uptake.
    """

    def figure(name: str) -> Decimal:
        return facts.get(name) or ZERO

    footprint, early, later = figure("a_to_c"), figure("early_uptake"), figure("later_uptake")
    content = max(figure("carbon"), figure("epd_carbon")) * CO2_PER_CARBON
    credited_in_d = max(-figure("biogenic_d"), ZERO) if counts_d else ZERO
    kept_by_parts = credited_in_d - figure("biogenic_a_to_c")
    from_plants = max(content, figure("biogenic_uptake"), figure("biogenic_release"), kept_by_parts)
    # A negative figure to the gate is net of emissions, so even a small one may hide much uptake.
    stores = is_declared or footprint < 0 or early > 0 or max(from_plants, later) > footprint * tolerance

    held = max(content, figure("built_in_uptake")) if content else max(early + later, from_plants)
    is_netted = early > 0 or later > held * tolerance
    kept = max(held - figure("end_of_life") if is_netted else ZERO, kept_by_parts, -footprint, ZERO)
    return {
        "stores_carbon": stores,
        "shows_uptake": stores or max(content, figure("biogenic_uptake")) > 0,
        "held_uptake": held,
        "kept_uptake": kept,
        "keeps_uptake": stores and (footprint < 0 or kept > held * tolerance),
    }


def carbon_shown(facts: Mapping[str, Any]) -> Decimal:
    """Return the biogenic carbon that one side gives, or else the least that its modules show it to hold."""
    content: Decimal | None = facts.get("carbon") or facts.get("epd_carbon")
    uptake: Decimal = max(facts.get(name) or ZERO for name in ("early_uptake", "biogenic_uptake"))
    return content or uptake / CO2_PER_CARBON


def _stage(modules: ByModule, letter: str) -> Decimal:
    return sum((value for module, value in modules.items() if module.startswith(letter)), ZERO)
