"""What goes into a plant and what comes out, where the data allow the sums."""

from collections.abc import Iterable, Sequence
from decimal import Decimal

from pcfcheck.calc.study.calculation import FlowEntry
from pcfcheck.calc.study.process import Output, Process
from pcfcheck.core.numbers import ONE, ZERO

_ORIGINS = ("fossil", "biogenic")
_CARBON_IN_GAS = {"CO2": Decimal(12) / 44, "CH4": Decimal("0.75")}


def _sum(terms: Iterable[Decimal | None]) -> Decimal | None:
    known = list(terms)
    return None if any(term is None for term in known) else sum(filter(None, known), ZERO)


def _product(*factors: Decimal | None) -> Decimal | None:
    """Nothing of an unknown amount is still nothing."""
    if any(each == 0 for each in factors):
        return ZERO
    result = ONE
    for each in factors:
        if each is None:
            return None
        result *= each
    return result


def _of(entries: Sequence[FlowEntry], category: str) -> list[FlowEntry]:
    return [entry for entry in entries if entry.flow.category == category]


def _mass(entry: FlowEntry) -> Decimal | None:
    return _product(entry.flow.size("mass"), entry.scale)


def _gas_carbon(entry: FlowEntry) -> Decimal:
    return _CARBON_IN_GAS.get(entry.flow.gas or "", ZERO)


def _content(entry: FlowEntry, origin: str) -> Decimal | None:
    """One origin's content stands for all the carbon, unless the factor shows an uptake that it cannot explain."""
    fact = entry.burden.fact if entry.burden else entry.flow.record.get
    contents = {each: fact(f"{each}_carbon") for each in _ORIGINS}
    if contents[origin] is not None:
        return Decimal(contents[origin])
    if in_gas := _gas_carbon(entry):
        return in_gas if _origin(entry) == origin else ZERO
    has_uptake = entry.burden is not None and entry.burden.parts.biogenic < 0
    # A supplier's footprint states its biogenic carbon and often no more, which says nothing of the fossil.
    stated_here = any(entry.flow.record.get(f"{each}_carbon") is not None for each in _ORIGINS)
    return ZERO if stated_here and not (origin == "biogenic" and has_uptake) else None


def _origin(entry: FlowEntry) -> str:
    return "biogenic" if entry.flow.record.get("origin") in ("biogenic", "air") else "fossil"


def _carbon_in(entries: Sequence[FlowEntry], origin: str) -> Decimal | None:
    raw = [entry for entry in _of(entries, "raw-materials") if not entry.flow.is_cut_off]
    return _sum(_product(_mass(entry), _content(entry, origin)) for entry in raw) if raw else None


def _carbon_lost(entries: Sequence[FlowEntry], origin: str) -> Decimal | None:
    waste = (_product(_mass(entry), _content(entry, origin)) for entry in _of(entries, "waste"))
    water = (entry for entry in _of(entries, "wastewater") if _origin(entry) == origin)
    return _sum((*waste, *((entry.flow.record["toc"] or ZERO) * entry.scale for entry in water)))


def _carbon_emitted(entries: Sequence[FlowEntry], origin: str) -> Decimal:
    emissions = (entry for entry in _of(entries, "direct-emissions") if _origin(entry) == origin)
    return sum((_product(_mass(entry), _gas_carbon(entry)) or ZERO for entry in emissions), ZERO)


def carried_contents(process: Process, product: Output, entries: Sequence[FlowEntry]) -> dict[str, Decimal | None]:
    """For a product that does not state them: its contents, from those of its raw materials.

    A formulation is a mixture. A plant's only output holds the carbon that did not leave as waste or wastewater, which
    cannot be told once some leaves as gas that may have come from fuel.
    """
    raw = [entry for entry in _of(entries, "raw-materials") if entry.share or entry.flow.is_cut_off]
    if product.is_formulated:
        entries = raw = [entry for entry in raw if entry.flow.record.binding.shape.name == "ingredient"]
    contents: dict[str, Decimal | None] = {}
    whole, mass = _sum(map(_mass, raw)), product.size("mass")
    for origin in _ORIGINS:
        if len(process.outputs) == 1 and mass:
            into, lost = _carbon_in(entries, origin), _carbon_lost(entries, origin)
            if into == 0 or (into and lost is not None and into >= lost and not _carbon_emitted(entries, origin)):
                contents[f"{origin}_carbon"] = into and (into - (lost or ZERO)) / mass
    counted = [entry for entry in raw if entry.burden and not entry.flow.is_cut_off]
    # Inputs are weighted as they were allocated, so that a material for one output counts for that one alone.
    recycled = _sum(
        _product(_mass(each), each.share, each.burden.fact("recycled_content") if each.burden else None)
        for each in counted
    )
    allocated = _sum(_product(_mass(each), each.share if each.burden else ONE / len(process.outputs)) for each in raw)
    if whole and counted and recycled is not None and allocated:
        contents["recycled_content"] = min(recycled / allocated, ONE)
    return contents


def balances(process: Process, entries: Sequence[FlowEntry]) -> dict[str, Decimal | None]:
    raw, waste = _of(entries, "raw-materials"), _of(entries, "waste")
    goods = [each for each in process.outputs if each.amount.dimension != "energy"]
    toc = ((entry.flow.record["toc"] or ZERO) * entry.scale for entry in _of(entries, "wastewater"))
    into = {origin: _carbon_in(entries, origin) for origin in _ORIGINS}

    def held(output: Output, origin: str) -> Decimal | None:
        content = output.get(f"{origin}_carbon")
        return ZERO if content is None and into[origin] == 0 else _product(output.size("mass"), content)

    energy = (_product(entry.flow.size("energy"), entry.scale) for entry in (*raw, *_of(entries, "energy")))
    utilities = ((entry.flow.size("energy") or ZERO) * entry.scale for entry in _of(entries, "utilities"))
    recovered = (entry.flow.record["recovered.amount"] for entry in waste)
    return {
        "mass_in": _sum(map(_mass, raw)) if raw and goods else None,
        "mass_out": _sum((*(each.size("mass") for each in goods), *map(_mass, waste), *toc)),
        "mass_emitted": sum((_mass(entry) or ZERO for entry in _of(entries, "direct-emissions")), ZERO),
        "carbon_in": _sum(into.values()),
        "carbon_out": _sum(
            term
            for origin in _ORIGINS
            for term in (*(held(each, origin) for each in goods), _carbon_lost(entries, origin))
        ),
        "carbon_emitted": sum((_carbon_emitted(entries, origin) for origin in _ORIGINS), ZERO),
        "energy_in": _sum((*energy, *utilities)),
        "energy_out": _sum(
            (
                *(each.size("energy") for each in process.outputs),
                *(+each for each in recovered if each and each.dimension == "energy"),
            )
        ),
    }
