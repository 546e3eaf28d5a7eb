"""Stored biogenic carbon follows the carbon, whatever the allocation key."""

from collections.abc import Sequence
from decimal import Decimal
from typing import TYPE_CHECKING

from pcfcheck.calc.faults import NotComputable, finding_at
from pcfcheck.calc.study.allocation import Allocation
from pcfcheck.calc.study.burdens import Line
from pcfcheck.calc.study.parts import Parts, as_co2
from pcfcheck.calc.study.process import Output
from pcfcheck.core.findings import ASSUMED_VALUE, Finding
from pcfcheck.core.numbers import ZERO, show

if TYPE_CHECKING:
    from pcfcheck.calc.study.calculation import Entry

_FIX = "Give biogenic_carbon in kg C per kg; write 0 for none."


def content_of(output: Output) -> Decimal | None:
    """Power and steam hold no carbon."""
    content: Decimal | None = output.get("biogenic_carbon")
    return ZERO if content is None and output.amount.dimension == "energy" else content


def stored_carbon(
    entries: Sequence["Entry"], allocation: Allocation, size: Decimal, warnings: list[Finding]
) -> Line | None:
    """The correction from the uptake that the key gave the product to the uptake that it really holds.

    The key spreads the uptake in the raw materials like any burden. So the product's share of all the carbon that
    leaves in outputs and recycled waste is taken back, and its own is put in.
    """
    outputs, product = allocation.process.outputs, allocation.product
    counted = [entry for entry in entries if entry.is_counted and entry.burden]
    recycled = [entry for entry in counted if entry.burden and entry.burden.fate == "recycled"]
    if len(outputs) == 1 and not recycled:
        return None
    uptakes = [
        (entry, entry.burden.parts.biogenic * entry.scale)
        for entry in counted
        if entry.burden and entry.flow.category == "raw-materials" and entry.burden.parts.biogenic < 0
    ]
    held = _in_outputs(outputs, has_uptake=bool(uptakes)) if len(outputs) > 1 else {}
    in_waste = sum((_in_waste(entry, bool(uptakes), warnings) for entry in recycled), ZERO)
    own, everywhere = held.get(product, ZERO), sum(held.values(), in_waste)
    if not everywhere:
        return None
    # The share by which the uptake came in. It is the key's, unless some raw materials have their own.
    shares = {entry.share for entry, _ in uptakes} or {allocation.share(allocation.key)}
    share = (
        shares.pop()
        if len(shares) == 1
        else sum(entry.share * each for entry, each in uptakes) / sum((each for _, each in uptakes), ZERO)
    )
    inputs = {
        "own_carbon": f"{show(own, 7)} kg C",
        "all_carbon": f"{show(everywhere, 7)} kg C",
        "share": show(share, 7),
    }
    parts = Parts(biogenic=as_co2(share * everywhere - own) / size)
    formula = "(share * all_carbon - own_carbon) * 44/12 / output"
    return Line("Stored carbon follows the carbon", parts, formula, inputs, None, "default_allocation")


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


def _in_waste(entry: "Entry", has_uptake: bool, warnings: list[Finding]) -> Decimal:
    flow = entry.flow
    content, mass = flow.record["biogenic_carbon"], flow.size("mass")
    if content is not None and mass is not None:
        return Decimal(content * mass * entry.scale)
    if has_uptake and content != 0:
        message = f"{flow.name} goes to recovery with no known mass of biogenic carbon, and was taken to hold none."
        warnings.append(finding_at(flow.record, "biogenic_carbon", message, _FIX, ASSUMED_VALUE))
    return ZERO
