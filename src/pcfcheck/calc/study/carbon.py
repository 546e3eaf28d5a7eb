"""Stored biogenic carbon follows the carbon, whatever the allocation key."""

from collections.abc import Sequence
from decimal import Decimal
from typing import TYPE_CHECKING, NamedTuple

from pcfcheck.calc.faults import NotComputable, finding_at
from pcfcheck.calc.study.allocation import Allocation
from pcfcheck.calc.study.parts import Parts, as_co2
from pcfcheck.calc.study.process import Flow, Output
from pcfcheck.calc.study.terms import BurdenTerm
from pcfcheck.core.findings import ASSUMED_VALUE, Finding
from pcfcheck.core.numbers import ONE, ZERO, show

if TYPE_CHECKING:
    from pcfcheck.calc.study.calculation import FlowEntry

_NOISE = Decimal("1E-20")
_FIX = "Give biogenic_carbon in kg C per kg; write 0 for none."


class _Uptake(NamedTuple):
    carbon: Decimal
    share: Decimal
    """The product's share of it."""


def content_of(output: Output) -> Decimal | None:
    """Power and steam hold no carbon."""
    content: Decimal | None = output.get("biogenic_carbon")
    return ZERO if content is None and output.amount.dimension == "energy" else content


def stored_carbon(
    entries: Sequence["FlowEntry"], allocation: Allocation, size: Decimal, warnings: list[Finding]
) -> BurdenTerm | None:
    """The correction from the uptake that the key gave the product to the uptake that it really holds.

    The key spreads the uptake in the raw materials like any burden. So the product's share of all the carbon that
    leaves in outputs and recycled waste is taken back, and its own is put in. Carbon that an output has from flows
    for it alone was never spread, and stays out of that.
    """
    outputs, product = allocation.process.outputs, allocation.product
    counted = [entry for entry in entries if entry.is_counted and entry.burden]
    recycled = [entry for entry in counted if entry.burden and entry.burden.is_recycled]
    if len(outputs) == 1 and not recycled:
        return None
    has_uptake = bool(_uptakes(counted))
    held = _in_outputs(outputs, has_uptake) if len(outputs) > 1 else {}
    in_waste = {entry.flow: _in_waste(entry, has_uptake, warnings) for entry in recycled}
    if claimed := sum(in_waste.values(), ZERO):
        room = _spare_uptake(counted, allocation)
        in_waste = {flow: carbon * room / claimed for flow, carbon in in_waste.items()} if room < claimed else in_waste
    everywhere = sum((*held.values(), *in_waste.values()), ZERO)
    if not everywhere:
        return None
    kept, sources = _kept_in_lines(counted, allocation, held, in_waste)
    own = held.get(product, ZERO) - kept.get(product, ZERO)
    pooled = everywhere - sum(kept.values(), ZERO)
    if abs(pooled) < everywhere * _NOISE:
        pooled = ZERO
    if not (own or pooled):
        return None
    share = _share_of(sources, allocation) if pooled else ZERO
    inputs = {"own_carbon": f"{show(own, 7)} kg C", "all_carbon": f"{show(pooled, 7)} kg C", "share": show(share, 7)}
    label = "Stored carbon follows the carbon" + ", beyond what each line keeps" * any(kept.values())
    parts = Parts(biogenic=as_co2(share * pooled - own) / size)
    formula = "(share * all_carbon - own_carbon) * 44/12 / output"
    return BurdenTerm(label, parts, formula, inputs, None, allocation.citation)


def _spare_uptake(counted: list["FlowEntry"], allocation: Allocation) -> Decimal:
    """Return the carbon that the inputs were credited with and the outputs do not hold, in kg C.

    Recycled waste takes no more than this away with it, so that recycling never becomes an emission.
    """
    process = allocation.process
    brought = {entry.flow: _brought(entry) for entry in counted}
    held = sum(((content_of(each) or ZERO) * (each.size("mass") or ZERO) for each in process.outputs), ZERO)
    if allocation.product.is_formulated and content_of(allocation.product) is None:
        mixed = (carbon for flow, carbon in brought.items() if flow.record.binding.shape.name == "ingredient")
        held = sum(mixed, ZERO) * process.kept
    return max(sum(brought.values(), ZERO) - held, ZERO)


def _brought(entry: "FlowEntry") -> Decimal:
    """A factor nets its uptake against biogenic emissions upstream, so the carbon content may show more of it."""
    if not (entry.burden and entry.burden.uptake):
        return ZERO
    content: Decimal = (entry.burden.fact("biogenic_carbon") or ZERO) * (entry.flow.size("mass") or ZERO)
    return max(-entry.burden.uptake * 12 / 44, content) * entry.scale


def _taken_up(entry: "FlowEntry") -> Decimal:
    """In kg C, and negative for a release."""
    return -entry.burden.parts.biogenic * entry.scale * 12 / 44 if entry.burden else ZERO


def _uptakes(entries: Sequence["FlowEntry"]) -> list[_Uptake]:
    raw = (entry for entry in entries if entry.flow.category == "raw-materials")
    return [_Uptake(carbon, entry.share) for entry in raw if (carbon := _taken_up(entry)) > 0]


def _share_of(sources: list[_Uptake], allocation: Allocation) -> Decimal:
    """The share by which the uptake came in. It is the key's, unless some raw materials have their own."""
    shares = {each.share for each in sources} or {allocation.share(allocation.key)}
    if len(shares) == 1:
        return shares.pop()
    return sum(each.share * each.carbon for each in sources) / sum((each.carbon for each in sources), ZERO)


def _kept_in_lines(
    counted: list["FlowEntry"], allocation: Allocation, held: dict[Output, Decimal], in_waste: dict[Flow, Decimal]
) -> tuple[dict[Output, Decimal], list[_Uptake]]:
    """The carbon in each output and its own waste that its line accounts for, and the uptakes behind all the rest.

    A line is the flows for one output. What it lacks it draws from the shared raw materials, as far as they go.
    """
    names = {each.name.casefold(): each for each in allocation.sharers} if len(allocation.sharers) > 1 else {}
    shared = [entry for entry in counted if entry.flow.serves not in names]
    shares_materials = any(entry.flow.category == "raw-materials" for entry in shared)
    kept: dict[Output, Decimal] = {}
    lacking: dict[Output, Decimal] = {}
    spare: list[_Uptake] = []
    for name, output in names.items():
        line = [entry for entry in counted if entry.flow.serves == name]
        uptake = sum((each.carbon for each in _uptakes(line)), ZERO)
        stands_alone = not shares_materials and any(entry.flow.category == "raw-materials" for entry in line)
        if not (uptake or stands_alone or allocation.asked == "subdivision"):
            continue
        net = sum((_taken_up(entry) for entry in line if not _is_other_gas(entry.flow)), ZERO)
        left = min(max(net, ZERO), uptake)
        kept[output] = sum((in_waste.get(entry.flow, ZERO) for entry in line), held.get(output, ZERO))
        lacking[output] = max(kept[output] - left, ZERO)
        if left > kept[output]:
            spare.append(_Uptake(left - kept[output], ONE if output is allocation.product else ZERO))
    sources = _uptakes(shared)
    elsewhere = sum((*held.values(), *in_waste.values()), ZERO) - sum(kept.values(), ZERO)
    on_offer = max(sum((each.carbon for each in sources), ZERO) - elsewhere, ZERO)
    if sources and (wanted := sum(lacking.values(), ZERO)):
        kept = {each: carbon - lacking[each] * min(on_offer / wanted, ONE) for each, carbon in kept.items()}
    return kept, sources or spare


def _is_other_gas(flow: Flow) -> bool:
    """The CO2e of a gas such as methane is no measure of its carbon."""
    unit = flow.amount.unit if flow.amount is not None else None
    return (flow.gas or (unit and unit.substance)) not in (None, "CO2", "CO2e")


def _in_outputs(outputs: Sequence[Output], has_uptake: bool) -> dict[Output, Decimal]:
    """Where nothing biogenic goes in or comes out, an output that is silent on it holds none."""
    contents = {each: content_of(each) for each in outputs}
    if not (has_uptake or any(contents.values())):
        return {}
    unknown = [each for each, content in contents.items() if content is None or (content and not each.size("mass"))]
    if unknown:
        message = "{} needs its biogenic carbon content and its mass, since stored carbon follows the carbon."
        raise NotComputable(
            *(finding_at(each.record, "biogenic_carbon", message.format(each.name), _FIX) for each in unknown)
        )
    return {each: (content or ZERO) * (each.size("mass") or ZERO) for each, content in contents.items()}


def _in_waste(entry: "FlowEntry", has_uptake: bool, warnings: list[Finding]) -> Decimal:
    flow = entry.flow
    content, mass = flow.record["biogenic_carbon"], flow.size("mass")
    if content is not None and mass is not None:
        return Decimal(content * mass * entry.scale)
    if has_uptake and content != 0:
        message = f"{flow.name} goes to recovery with no known mass of biogenic carbon, and was taken to hold none."
        warnings.append(finding_at(flow.record, "biogenic_carbon", message, _FIX, ASSUMED_VALUE))
    return ZERO
