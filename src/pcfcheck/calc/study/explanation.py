"""The trace and the breakdowns of a footprint, read off the calculation itself."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any

from pcfcheck.calc.computed import largest_first
from pcfcheck.calc.study.calculation import Calculation, FlowEntry
from pcfcheck.calc.study.parts import IN_TOTAL, Parts
from pcfcheck.calc.study.terms import BurdenTerm
from pcfcheck.core.numbers import ZERO, show
from pcfcheck.core.trace import Breakdown, Step

_SHARES = {
    "cutoff_mass": ("mass cut off / mass of the product's raw materials", "included_parts"),
    "cutoff_energy": ("energy cut off / the product's energy", "included_parts"),
    "cutoff_emissions": ("absolute contributions cut off / all absolute contributions", "included_parts"),
}


def unit_of(result: Calculation) -> str:
    return f"kg CO2e/{result.basis.symbol}"


def contributions(result: Calculation) -> list[tuple[str, Decimal]]:
    """They add up to the total. The largest come first."""
    rows = [(entry.flow.name, entry.parts.total) for entry in result.entries if entry.is_counted and entry.share]
    rows += [(line.label, line.parts.total) for line in result.adjustments if line.parts.total]
    return largest_first(rows)


def breakdowns(result: Calculation) -> Iterator[Breakdown]:
    if result.parts is None:
        return
    unit, parts = unit_of(result), result.parts
    yield Breakdown(
        "parts", "By part", unit, [("fossil", parts.fossil), ("biogenic", parts.biogenic), ("dLUC", parts.dluc)]
    )
    if result.method.aircraft_apart:
        yield Breakdown("aircraft", "Inside the fossil part", unit, [("aircraft", parts.aircraft)])
    inside: dict[str, Decimal] = {}
    outside: dict[str, Decimal] = {}
    for entry in result.all_entries():
        if entry.burden:
            name = entry.flow.category if entry.is_counted else f"{entry.flow.category} ({_why_outside(entry)})"
            sums = inside if entry.is_counted else outside
            sums[name] = sums.get(name, ZERO) + entry.parts.total
    lines = (line.parts.total * weight for each, weight in result.weighted() for line in each.adjustments)
    if corrections := sum(lines, ZERO):
        inside["co-products"] = corrections
    yield Breakdown("categories", "By category", unit, list(inside.items()))
    yield Breakdown("contributors", "Largest contributors", unit, contributions(result))
    beside = {"iLUC": parts.iluc, "compensation": parts.compensation}
    beside |= {"removals": parts.removals} if result.method.removals_apart else {}
    yield Breakdown("outside", "Outside the total", unit, [*outside.items(), *((n, v) for n, v in beside.items() if v)])


def _why_outside(entry: FlowEntry) -> str:
    return {"included": "cut off", "separate": "reported apart"}.get(entry.status, "left out")


def steps(result: Calculation, values: Mapping[str, Any]) -> Iterator[Step]:
    if result.parts is None or result.allocation is None or result.node.output is None:
        return
    method, unit, product = result.method, unit_of(result), result.node.output
    output = f"{show(result.size, 9)} {result.basis.symbol}"
    for key, split in result.allocation.splits.items():
        weights = {each.name: f"{show(weight, 9)} {split.unit}".strip() for each, weight in split.weights.items()}
        formula, reason = (
            f"{product.name} / all outputs",
            result.allocation.reason if key == result.allocation.key else {},
        )
        yield Step(
            f"share by {key}", split.share(product), "", formula, weights | reason, None, result.allocation.citation
        )
    for entry in result.entries:
        for line in entry.burden.lines if entry.burden and entry.share else ():
            name = entry.flow.name + f", {line.label}" * bool(line.label)
            formula, inputs = line.formula, dict(line.inputs)
            if entry.share != 1:
                formula, inputs["share"] = f"{formula} * share", show(entry.share, 9)
            inputs["output"] = output if entry.scale == 1 else f"{show(1 / entry.scale, 9)} kg"
            parts = line.parts.times(entry.scale * entry.share).over(result.size)
            if not entry.is_counted:
                name += f" ({_why_outside(entry)})"
            yield _step(name, line._replace(formula=f"{formula} / output", inputs=inputs), parts, unit)
    for line in result.adjustments:
        yield _step(line.label, line._replace(inputs={**line.inputs, "output": output}), line.parts, unit)
    for part in IN_TOTAL:
        formula = f"sum of the {part} parts above that are inside the total"
        yield Step(f"pcf_{part}", values[f"pcf_{part}"], unit, formula, {}, None, method.citation("included_parts"))
    for name, formula in (
        ("pcf_total", "pcf_fossil + pcf_biogenic + pcf_dluc"),
        ("remaining_emissions", "pcf_total - compensation"),
    ):
        inputs = {each: f"{show(values[each], 7)} {unit}" for each in formula.split()[::2]}
        yield Step(name, values[name], unit, formula, inputs, None, method.citation("included_parts"))
    if uptake := values["pcf_excluding_uptake"] - values["pcf_total"]:
        inputs = {"pcf_total": f"{show(values['pcf_total'], 7)} {unit}", "uptake": f"{show(uptake, 7)} {unit}"}
        yield Step("pcf_excluding_uptake", values["pcf_excluding_uptake"], unit, "pcf_total + uptake", inputs)
    for name, (formula, parameter) in _SHARES.items():
        if name in values:
            yield Step(name, values[name], "", formula, {}, None, method.citation(parameter))
    for name, rating in method.ratings.items():
        if name in values:
            inputs = {"weight": rating.weight.text, **({"unrated": rating.unrated.text} if rating.unrated else {})}
            yield Step(name, values[name], "", f"sum(weight * {name}) / sum(weight)", inputs, None, rating.citation)


def _step(name: str, line: BurdenTerm, parts: Parts, unit: str) -> Step:
    """A term that is only tracked, such as compensation, shows its own amount."""
    named = {name: each for name, each in parts._asdict().items() if each}
    value = parts.total if named.keys() & set(IN_TOTAL) else sum(named.values(), ZERO)
    return Step(name, value, unit, line.formula, line.inputs, line.source, line.citation, named)
