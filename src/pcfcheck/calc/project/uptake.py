"""Where a product's modules take up carbon and release it, for the rules that count stored carbon once."""

from collections.abc import Collection, Mapping
from decimal import Decimal
from typing import Any

from pcfcheck.core.numbers import ZERO
from pcfcheck.model.epd import INDICATORS, PRODUCT_MODULES, PRODUCT_STAGE, Epd

WHOLE = "all modules"
"""The name of the one figure of a product that gives no modules."""
TO_THE_GATE = (WHOLE, "A1-A5", PRODUCT_STAGE, *PRODUCT_MODULES)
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
    facts: dict[str, Any] = {
        "to_the_gate": to_the_gate,
        "lowest_to_the_gate": min([to_the_gate, *(parts[module] for module in PRODUCT_MODULES if module in parts)]),
        "later_uptake": sum((-value for value in later if value < 0), ZERO),
        "negative_modules": tuple(name for name, value in parts.items() if min(value, biogenic.get(name, ZERO)) < 0),
        "end_of_life": _stage(counted, "C"),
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


def _stage(modules: ByModule, letter: str) -> Decimal:
    return sum((value for module, value in modules.items() if module.startswith(letter)), ZERO)
