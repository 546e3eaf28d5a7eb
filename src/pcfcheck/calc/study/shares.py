"""What was cut off, and how good the data are, as shares of a footprint."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from pcfcheck.calc.faults import finding_at
from pcfcheck.calc.study.calculation import Calculation, FlowEntry
from pcfcheck.core.findings import ASSUMED_VALUE, WRONG_UNIT, Finding
from pcfcheck.core.numbers import ONE, ZERO
from pcfcheck.model.study import RATINGS
from pcfcheck.records.records import Record

_CUT_OFF_BY = {"mass": ("raw-materials",), "energy": ("energy", "utilities")}


@dataclass
class CutOffs:
    values: dict[str, Decimal | None] = field(default_factory=dict)
    """The footprint's four fields."""
    input_shares: dict[Record, Decimal] = field(default_factory=dict)
    emissions_shares: dict[Record, Decimal] = field(default_factory=dict)
    others: Decimal | None = None
    """The share of emissions, as far as they are estimated, in flows cut off that are no input of mass or energy."""
    findings: list[Finding] = field(default_factory=list)


def cut_offs(entries: Sequence[FlowEntry]) -> CutOffs:
    """Shares of all input mass, of all input energy and of all absolute contributions, the omitted flows included."""
    inside = [entry for entry in entries if entry.status == "included"]
    omitted = [entry for entry in inside if entry.flow.is_cut_off]
    result = CutOffs()
    for dimension, categories in _CUT_OFF_BY.items():
        inputs = [entry for entry in inside if entry.flow.category in categories]
        result.values[f"cutoff_{dimension}"] = _share_of_inputs(inputs, dimension, categories[0], result)
    unknown = None in result.values.values()
    largest = [result.input_shares[each.flow.record] for each in omitted if each.flow.record in result.input_shares]
    result.values["cutoff_largest"] = None if unknown else max(largest, default=ZERO)
    whole = sum((abs(entry.parts.total) for entry in inside), ZERO)
    result.emissions_shares = {
        each.flow.record: whole and abs(each.parts.total) / whole for each in inside if each.burden
    }
    others = (each.flow.record for each in omitted if each.flow.record not in result.input_shares)
    result.others = sum((result.emissions_shares.get(each, ZERO) for each in others), ZERO)
    left_out = sum((abs(entry.parts.total) for entry in omitted), ZERO)
    result.values["cutoff_emissions"] = (
        (left_out and left_out / whole) if all(each.burden for each in omitted) else None
    )
    return result


def _share_of_inputs(inputs: list[FlowEntry], dimension: str, category: str, result: CutOffs) -> Decimal | None:
    sizes = [(entry, entry.flow.size(dimension)) for entry in inputs]
    known = [(entry, size * entry.scale) for entry, size in sizes if size is not None]
    unsized = [entry.flow for entry, size in sizes if size is None and entry.flow.category == category]
    whole = sum((size for _, size in known), ZERO)
    left_out = sum((size for entry, size in known if entry.flow.is_cut_off), ZERO)
    result.input_shares.update((entry.flow.record, size / whole) for entry, size in known if whole)
    fix = "Give its mass, or its density." if dimension == "mass" else "Give its energy, or its heating value."
    for flow in unsized:
        if flow.is_cut_off:
            message = f"{flow.name} is cut off, but has no {dimension} by which to judge that."
            result.findings.append(finding_at(flow.record, "amount", message, fix, WRONG_UNIT))
        elif left_out:
            message = f"{flow.name} has no {dimension}, so the share that is cut off was computed without it."
            result.findings.append(finding_at(flow.record, "amount", message, fix, ASSUMED_VALUE))
    return None if any(flow.is_cut_off for flow in unsized) else left_out and left_out / whole


def data_of(entry: FlowEntry, in_house_parts: Sequence[str]) -> str | None:
    """A plant's own emissions and waste are primary data unless the flow says otherwise."""
    stated: str | None = entry.flow.record.get("data")
    if stated or entry.flow.category in in_house_parts:
        return stated or "primary"
    return entry.burden.fact("data") if entry.burden else None


def data_quality(result: Calculation) -> dict[str, Any]:
    """Ratings and the primary data share, weighted by each flow's absolute contribution, and the sources named."""
    study, method = result.node.process.study, result.method
    burdens = [(entry, entry.burden) for entry in result.entries if entry.is_counted and entry.burden and entry.share]
    weights = [abs(entry.parts.total) for entry, _ in burdens]
    whole = sum(weights, ZERO)
    values: dict[str, Any] = {}
    for name in RATINGS:
        ratings = [burden.fact(name) or study[name] for _, burden in burdens]
        rated = sum((weight for weight, rating in zip(weights, ratings, strict=True) if rating), ZERO)
        if rated and whole - rated <= method.unrated_share * whole:
            mean = sum(weight * rating for weight, rating in zip(weights, ratings, strict=True) if rating) / rated
            values[name] = min(max(mean, ONE), Decimal(4))  # The last digit of a quotient must not leave the scale.
    kinds = {entry.flow: data_of(entry, method.in_house_parts) for entry, _ in burdens}
    if whole:
        carried = ((burden.fact("primary_data_share"), kinds[entry.flow] == "primary") for entry, burden in burdens)
        shares = (Decimal(is_primary) if share is None else share for share, is_primary in carried)
        values["primary_data_share"] = min(sum(map(Decimal.__mul__, weights, shares)) / whole, ONE)
    primary = [burden.fact("source") for entry, burden in burdens if kinds[entry.flow] == "primary"]
    secondary = [burden.fact("source") for entry, burden in burdens if kinds[entry.flow] != "primary"]
    values["primary_sources"] = joined([study["primary_sources"], *primary])
    upstream = (burden.fact("secondary_sources") for _, burden in burdens)
    # Transport to the buyer often names no source, and is no reason to doubt that there are no others.
    doubt = any(
        kinds[entry.flow] != "primary" and "category" in entry.flow.record.binding.index for entry, _ in burdens
    )
    values["secondary_sources"] = joined([study["secondary_sources"], *secondary, *upstream]) or (
        None if doubt else "none"
    )
    return values


def joined(texts: Iterable[str | None]) -> str | None:
    names = dict.fromkeys(name for text in dict.fromkeys(texts) if text for name in text.split("; "))
    return "; ".join(name for name in names if name.casefold() != "none") or None
