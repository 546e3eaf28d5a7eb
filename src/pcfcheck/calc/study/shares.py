"""What was cut off, and how good the data are, as shares of a footprint."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Context, Decimal
from typing import Any

from pcfcheck.calc.faults import finding_at
from pcfcheck.calc.study.calculation import Calculation, FlowEntry
from pcfcheck.calc.study.facts import FlowFacts, data_of
from pcfcheck.calc.study.method import StudyMethod
from pcfcheck.core.findings import ASSUMED_VALUE, WRONG_UNIT, Finding
from pcfcheck.core.names import fold
from pcfcheck.core.numbers import ZERO
from pcfcheck.expressions.formulas import Formula, Unknown
from pcfcheck.records.records import Record

PREMIX_CUT_OFFS = "premix_cut_offs"
"""The fact under which a premix, as a factor, carries what is cut off in it."""
_MEAN = Context(prec=24)
"""The last digit of a quotient must not take a mean outside its scale."""


@dataclass
class CutOffs:
    values: dict[str, Decimal | None] = field(default_factory=dict)
    """The footprint's four fields."""
    input_shares: dict[Record, Decimal] = field(default_factory=dict)
    emissions_shares: dict[Record, Decimal] = field(default_factory=dict)
    others: Decimal | None = None
    """The share of emissions, as far as they are estimated, in flows cut off that are no input of mass or energy."""
    at_least: Decimal | None = None
    """Where some flow is cut off with no estimate: the share of emissions in those that have one."""
    by_name: dict[tuple[str, str], Decimal] = field(default_factory=dict)
    """By dimension and folded name: the share of each input that is cut off, on all its rows and in premixes."""
    findings: list[Finding] = field(default_factory=list)


def cut_offs(calculation: Calculation) -> CutOffs:
    """Return shares of the product's input mass, input energy and absolute contributions, the omitted flows included.

    An average of several sites takes the share in all their flows and its own, or that of one site if it is larger.
    """
    result = _own_cut_offs(list(calculation.all_entries()), calculation.method)
    for site in map(cut_offs, calculation.sites):
        for name, share in result.values.items():
            other = site.values[name]
            result.values[name] = None if share is None or other is None else max(share, other)
    return result


def _own_cut_offs(entries: Sequence[FlowEntry], method: StudyMethod) -> CutOffs:
    inside = [entry for entry in entries if entry.is_inside]
    omitted = [entry for entry in inside if entry.flow.is_cut_off]
    result = CutOffs()
    for dimension, categories in method.cut_off_parts.items():
        inputs = [entry for entry in inside if entry.flow.category in categories]
        result.values[f"cutoff_{dimension}"] = _share_of_inputs(inputs, dimension, next(iter(categories), ""), result)
    unknown = None in result.values.values()
    result.values["cutoff_largest"] = None if unknown else max(result.by_name.values(), default=ZERO)
    sizes = {
        entry.flow: abs(entry.emissions(with_uptake=method.cutoff_with_uptake)) for entry in inside if entry.burden
    }
    premixes = [(entry, cut) for entry in inside if (cut := _in_premix(entry))]
    shares = ((entry, cut.values["cutoff_emissions"] or cut.at_least or ZERO) for entry, cut in premixes)
    upstream = sum((sizes[entry.flow] * share / (1 - share) for entry, share in shares if share < 1), ZERO)
    whole = sum(sizes.values(), upstream)
    result.emissions_shares = {flow.record: whole and size / whole for flow, size in sizes.items()}
    others = (each.flow.record for each in omitted if each.flow.record not in result.input_shares)
    result.others = sum((result.emissions_shares.get(each, ZERO) for each in others), ZERO)
    left_out = sum((sizes.get(entry.flow, ZERO) for entry in omitted), upstream)
    share = left_out and left_out / whole
    is_whole = all(each.burden for each in omitted) and all(cut.at_least is None for _, cut in premixes)
    result.values["cutoff_emissions"], result.at_least = (share, None) if is_whole else (None, share)
    return result


def _in_premix(entry: FlowEntry) -> CutOffs | None:
    """What is cut off in a premix is missing from every product that it goes into."""
    is_mixed_in = entry.burden and entry.is_counted and entry.flow.record.binding.shape.name == "ingredient"
    cut: CutOffs | None = entry.burden.fact(PREMIX_CUT_OFFS) if entry.burden and is_mixed_in else None
    return cut


def _share_of_inputs(inputs: list[FlowEntry], dimension: str, category: str, result: CutOffs) -> Decimal | None:
    sizes = [(entry, entry.flow.size(dimension)) for entry in inputs]
    known = [(entry, size * entry.scale * entry.share) for entry, size in sizes if size is not None]
    unsized = [entry.flow for entry, size in sizes if size is None and entry.flow.category == category]
    whole = sum((size for _, size in known), ZERO)
    by_name: dict[tuple[str, str], Decimal] = defaultdict(Decimal)
    for entry, size in known:
        if entry.flow.is_cut_off:
            by_name[dimension, fold(entry.flow.name)] += size
        elif dimension == "mass" and (cut := _in_premix(entry)):
            for key in (key for key in cut.by_name if key[0] == dimension):
                by_name[key] += size * cut.by_name[key]
    left_out = sum(by_name.values(), ZERO)
    result.by_name.update((key, size / whole) for key, size in by_name.items() if whole)
    result.input_shares.update((entry.flow.record, size / whole) for entry, size in known if whole)
    fix = "Give its mass, or its density." if dimension == "mass" else "Give its energy, or its heating value."
    for flow in unsized:
        if flow.is_cut_off:
            message = f"{flow.name} is cut off, but has no {dimension} by which to judge that."
            result.findings.append(finding_at(flow.record, "amount", message, fix, WRONG_UNIT))
        elif left_out:
            message = f"{flow.name} has no {dimension}, so the share that is cut off was computed without it."
            result.findings.append(finding_at(flow.record, "amount", message, fix, ASSUMED_VALUE))
    for flow in (entry.flow for entry, size in sizes if size is None and dimension == "energy"):
        if flow.is_cut_off and flow not in unsized and flow.amount and flow.amount.dimension == "mass":
            message = f"{flow.name} is cut off, and counts in neither the share of energy nor that of raw materials."
            fix = "Give steam its heating_value, and list a chemical under raw-materials. For water, write 0 MJ/kg."
            result.findings.append(finding_at(flow.record, "amount", message, fix, ASSUMED_VALUE))
    return None if any(flow.is_cut_off for flow in unsized) else left_out and left_out / whole


def _value_on(formula: Formula, facts: FlowFacts) -> Decimal | None:
    method = facts.result.method
    evaluation = method.evaluation(
        facts.get, facts.entry.flow.record, facts.result.node.process.study, method.parameters
    )
    try:
        value: Decimal = formula(evaluation)
    except (Unknown, ArithmeticError):
        return None
    return value


def _ratings(result: Calculation, flows: Sequence[FlowFacts]) -> Iterator[tuple[str, Decimal]]:
    """Yield each rating that is known: the mean over the counted flows, by the pack's weights.

    A flow with no rating takes the study's, and failing that the pack's value for an unrated flow.
    """
    study, method = result.node.process.study, result.method

    def stated_for(flow: FlowFacts, name: str) -> Any:
        owners = (flow, flow.result.node.process.study, study)
        return next((value for owner in owners if (value := owner.get(name)) is not None), None)

    weights: dict[str, list[Decimal | None]] = {}
    for name, rating in method.ratings.items():
        stated = [stated_for(flow, name) for flow in flows]
        if rating.unrated:
            stated = [
                _value_on(rating.unrated, flow) if own is None else own for flow, own in zip(flows, stated, strict=True)
            ]
        if all(own is None for own in stated):
            continue
        if rating.weight.text not in weights:
            weights[rating.weight.text] = [_value_on(rating.weight, flow) for flow in flows]
        known = [weight for weight in weights[rating.weight.text] if weight is not None and weight >= 0]
        if len(known) < len(flows):
            pairs_with = zip(flows, weights[rating.weight.text], strict=True)
            flow = next(each.entry.flow for each, weight in pairs_with if weight is None or weight < 0)
            message = f"The footprint has no {name}, since the weight of {flow.name} in it is unknown or negative."
            fix = f"Give the flow what that weight needs: {rating.weight.text}"
            result.findings.append(finding_at(flow.record, "amount", message, fix, ASSUMED_VALUE))
            continue
        pairs = [(weight, own) for weight, own in zip(known, stated, strict=True) if own is not None]
        rated, whole = sum((weight for weight, _ in pairs), ZERO), sum(known, ZERO)
        if rated and whole - rated <= method.unrated_share * whole:
            yield name, _MEAN.plus(sum(weight * own for weight, own in pairs) / rated)


def data_quality(result: Calculation) -> dict[str, Any]:
    """Return the footprint's ratings, its primary data share among them, and the sources named."""
    study, method = result.node.process.study, result.method
    burdens = [(entry, entry.burden) for entry in result.entries if entry.is_counted and entry.burden and entry.share]
    every = (FlowFacts(entry, each) for each, _ in result.weighted() for entry in each.entries if not entry.flow.site)
    rated = [flow for flow in every if flow.entry.is_counted and flow.entry.burden and flow.entry.share]
    values: dict[str, Any] = dict(_ratings(result, rated))
    kinds = {entry.flow: data_of(entry, method) for entry, _ in burdens}
    primary = [burden.fact("source") for entry, burden in burdens if kinds[entry.flow] == "primary"]
    secondary = [burden.fact("source") for entry, burden in burdens if kinds[entry.flow] != "primary"]
    values["primary_sources"] = joined([study["primary_sources"], *primary])
    upstream = (burden.fact("secondary_sources") for _, burden in burdens)
    # Transport to the buyer often names no source, and is no reason to doubt that there are no others.
    doubt = any(
        kinds[entry.flow] != "primary" and (entry.flow.carries or "category" in entry.flow.record.binding.index)
        for entry, _ in burdens
    )
    values["secondary_sources"] = joined([study["secondary_sources"], *secondary, *upstream]) or (
        None if doubt else "none"
    )
    return values


def joined(texts: Iterable[str | None]) -> str | None:
    names = dict.fromkeys(name for text in dict.fromkeys(texts) if text for name in text.split("; "))
    return "; ".join(name for name in names if name.casefold() != "none") or None
