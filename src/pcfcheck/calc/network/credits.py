"""The figures of a network that can lower a footprint below what its inputs emit."""

from collections.abc import Iterator, Mapping

from pcfcheck.calc.network.model import NamedParts, Network
from pcfcheck.calc.settings import setting
from pcfcheck.calc.study.parts import as_co2
from pcfcheck.core.names import listed
from pcfcheck.core.numbers import ONE, ZERO, show
from pcfcheck.core.quantities import Quantity
from pcfcheck.core.units import read_unit
from pcfcheck.packs.pack import Pack

PURE_CARBON = as_co2(ONE)
"""The most CO2 that 1 kg of anything can have taken up."""
_EMISSIONS = {"fossil": "fossil", "dluc": "dLUC", "iluc": "iLUC", "aircraft": "aircraft"}


def negative_parts(parts: NamedParts, is_direct: bool = False) -> tuple[str, ...]:
    """Name the parts that are credits. A purchase's biogenic part may be uptake, so it counts only for a node."""
    labels = _EMISSIONS | ({"biogenic": "biogenic"} if is_direct else {})
    return tuple(label for name, label in labels.items() if parts.get(name, ZERO) < 0)


def excess_uptake(parts: NamedParts, quantity: Quantity, is_carbon_free: bool, pack: Pack) -> str | None:
    """Say why a purchase cannot hold its biogenic credit, or why that cannot be told."""
    if (uptake := -parts.get("biogenic", ZERO)) <= 0:
        return None
    if is_carbon_free:
        return "It has a biogenic credit, but holds no carbon."
    limits = {"kg": PURE_CARBON, "GJ": setting(pack, "most_uptake_per_gj"), "m3": setting(pack, "most_uptake_per_m3")}
    for symbol, most in limits.items():
        if (measure := read_unit(symbol).measure).dimension == quantity.dimension:
            stated = uptake * measure.size
            excess = (
                f"Its biogenic credit, {show(stated, 7)} kg CO2e/{symbol}, is above the {show(most, 4)} it can hold."
            )
            return excess if stated > most * (1 + setting(pack, "purchase_tolerance")) else None
    return "It has a biogenic credit, which can only be checked for a mass, an energy or a volume."


def credits_among(lines: Mapping[str, NamedParts], profiles: Mapping[str, NamedParts]) -> Iterator[str]:
    """Name each credit in these nodes' direct emissions and these purchases' factors."""
    for key, parts in lines.items():
        if negative := negative_parts(parts, is_direct=True):
            yield f"negative direct emissions ({listed(negative)}) of {key}"
    for key, parts in profiles.items():
        if negative := negative_parts(parts):
            yield f"a negative factor ({listed(negative)}) of {key}"


def doubted_among(network: Network, profiles: Mapping[str, NamedParts]) -> Iterator[str]:
    """Name each of these purchases whose factor is in question, with the cause."""
    for key in profiles:
        if doubt := network.profiles[key].doubt:
            yield f"a questionable factor of {key}. {doubt.rstrip('.')}"
