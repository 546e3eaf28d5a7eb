"""What goes into a plant and what comes out, where the data allow the sums."""

from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from typing import Any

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
    raw = [entry for entry in _of(entries, "raw-materials") if entry.share]
    if product.is_formulated:
        entries = raw = [entry for entry in raw if entry.flow.record.binding.shape.name == "ingredient"]
    contents: dict[str, Decimal | None] = {}
    whole, mass = _sum(map(_mass, raw)), product.size("mass")
    for origin in _ORIGINS:
        if len(process.outputs) == 1 and mass:
            into, lost = _carbon_in(entries, origin), _carbon_lost(entries, origin)
            if into == 0 or (into and lost is not None and into >= lost and not _carbon_emitted(entries, origin)):
                contents[f"{origin}_carbon"] = into and (into - (lost or ZERO)) * process.kept / mass
    counted = [entry for entry in raw if entry.burden and not entry.flow.is_cut_off]
    # Inputs are weighted as they were allocated, so that a material for one output counts for that one alone.
    recycled = _sum(
        _product(_mass(each), each.share, each.burden.fact("recycled_content") if each.burden else None)
        for each in counted
    )
    allocated = _sum(_product(_mass(each), each.share) for each in raw)
    if whole and counted and recycled is not None and allocated:
        contents["recycled_content"] = min(recycled / allocated, ONE)
    return contents


def content_balances(
    process: Process, product: Output, entries: Sequence[FlowEntry], contents: Mapping[str, Any]
) -> dict[str, Decimal | None]:
    """Return the biogenic carbon and the recycled material that come out, and the most of each that can have gone in.

    `contents` are the product's. Its own line is balanced as well as the whole plant, and the worse of the two counts.
    """
    found: dict[str, Decimal | None] = {}
    for name, prefix in (("biogenic_carbon", "biogenic_carbon"), ("recycled_content", "recycled")):
        own = (product.size("mass") or ZERO) * (contents.get(name) or ZERO)
        others = (each for each in process.outputs if each is not product)
        whole = sum(((each.size("mass") or ZERO) * (each.get(name) or ZERO) for each in others), own)
        into = out = None
        if whole:
            most = [(entry, _product(_mass(entry), _most(entry, name))) for entry in _of(entries, "raw-materials")]
            lines = (
                (_sum(each for _, each in most), whole),
                (_sum(each for entry, each in most if entry.share or not entry.flow.serves), own),
            )
            into, out = max(lines, key=lambda line: ZERO if line[0] is None else line[1] - line[0])
        found |= {f"{prefix}_in": into, f"{prefix}_out": out or ZERO}
    return found


def _most(entry: FlowEntry, name: str) -> Decimal:
    """A material that does not give a content may be all of it."""
    if name == "biogenic_carbon":
        content = _content(entry, "biogenic")
    else:
        content = entry.burden.fact(name) if entry.burden else entry.flow.record.get(name)
    return ONE if content is None else content


def mass_on_offer(process: Process, entries: Sequence[FlowEntry]) -> Decimal | None:
    """Return the mass that the product can be made of, where some raw material is for another output alone."""
    raw = _of(entries, "raw-materials")
    own = [entry for entry in raw if entry.share or not entry.flow.serves]
    return _sum((*map(_mass, own), process.study["air_and_water_in"] or ZERO)) if 0 < len(own) < len(raw) else None


def balances(process: Process, entries: Sequence[FlowEntry]) -> dict[str, Decimal | None]:
    """Return the mass, carbon and energy that go into a plant and come out of it."""
    raw, waste = _of(entries, "raw-materials"), _of(entries, "waste")
    goods = [each for each in process.outputs if each.amount.dimension != "energy"]
    toc = ((entry.flow.record["toc"] or ZERO) * entry.scale for entry in _of(entries, "wastewater"))
    taken_up, given_off = (process.study[name] or ZERO for name in ("air_and_water_in", "air_and_water_out"))
    into = {origin: _carbon_in(entries, origin) for origin in _ORIGINS}

    def held(output: Output, origin: str) -> Decimal | None:
        content = output.get(f"{origin}_carbon")
        return ZERO if content is None and into[origin] == 0 else _product(output.size("mass"), content)

    energy = (_product(entry.flow.size("energy"), entry.scale) for entry in (*raw, *_of(entries, "energy")))
    utilities = ((entry.flow.size("energy") or ZERO) * entry.scale for entry in _of(entries, "utilities"))
    recovered = (entry.flow.record["recovered.amount"] for entry in waste)
    return {
        "mass_in": _sum((*map(_mass, raw), taken_up)) if raw and goods else None,
        "mass_out": _sum((*(each.size("mass") for each in goods), *map(_mass, waste), *toc, given_off)),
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
