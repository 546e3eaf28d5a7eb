"""How a footprint answers to other inputs and other choices."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from decimal import Decimal

from pcfcheck.calc.computed import largest_first
from pcfcheck.calc.study.calculation import Calculation
from pcfcheck.calc.study.explanation import unit_of
from pcfcheck.calc.study.method import StudyMethod, WhatIf
from pcfcheck.core.gases import GWP_SETS
from pcfcheck.core.numbers import show
from pcfcheck.core.trace import Breakdown
from pcfcheck.model.study import KEYS
from pcfcheck.records.records import Record

Recalculate = Callable[[StudyMethod], Calculation]

# The settings of a method that can move a result, with what to call each as a cause.
_CAUSES = {
    ("default_allocation", "hierarchy"): "allocation key",
    ("supplier_status",): "boundary of suppliers' studies",
    ("default_gwp",): "GWP set",
    ("default_recycling",): "recycling approach",
    ("waste",): "waste treatment",
    ("recovery_credit",): "credit for recovered energy",
    ("capture_deducted",): "captured CO2",
    ("removals_apart",): "removals",
}
_PLACES = 18
"""A loop is solved to about so many, and a change beyond them is none."""
_STATUS = {"included": "included", "separate": "reported apart", "excluded": "left out"}


def sensitivity(
    result: Calculation, again: Recalculate, is_allowed: Callable[[Calculation], bool]
) -> Iterator[Breakdown]:
    if result.parts is None:
        return
    method, unit = result.method, unit_of(result)
    effects = largest_first(_effects(result, result.parts.total, again))
    title = f"Change when one input rises by {show(method.sensitivity_step * 100)} %"
    yield Breakdown("sensitivity", title, unit, [row for row in effects if row[1]])
    rows = []
    for name, what_if in _choices(result):
        other = again(replace(method, what_if=what_if))
        if other.parts and (what_if.allocation is None or is_allowed(other)):
            rows.append((name, other.parts.total))
    yield Breakdown("alternatives", "Total under each other allowed choice", unit, rows)


def _effects(result: Calculation, total: Decimal, again: Recalculate) -> Iterator[tuple[str, Decimal]]:
    """A footprint is linear in each flow, unless it uses another study, which may use it in turn, or moves carbon."""
    method, study, product = result.method, result.node.process.study, result.node.output
    step = method.sensitivity_step
    counted = [entry for entry in result.entries if entry.is_counted]
    is_linked = any(entry.flow.carries or (entry.burden and entry.burden.fact("made_in")) for entry in counted)
    for entry in counted:
        if not (is_linked or result.adjustments):
            yield entry.flow.name, entry.parts.total * step
        elif parts := again(replace(method, what_if=WhatIf(study, more_of=entry.flow.record))).parts:
            yield entry.flow.name, round(parts.total - total, _PLACES)
    if product is None or product.is_formulated or result.sites or result.allocation is None:
        return
    names = [
        "amount",
        *(name for name, key in (("price", "economic"), ("exergy", "exergy")) if key in result.allocation.splits),
    ]
    for output in result.node.process.outputs:
        for name in names:
            other = again(replace(method, what_if=WhatIf(study, nudge=(output.name, name, 1 + step))))
            if other.parts:
                yield f"{name} of {output.name}", other.parts.total - total


def _choices(result: Calculation) -> Iterator[tuple[str, WhatIf]]:
    method, process = result.method, result.node.process
    study = process.study
    if result.allocation and len(process.outputs) > 1:
        keys = [key for key in KEYS if key != result.allocation.procedure]
        yield from ((f"allocation: {key}", WhatIf(study, allocation=key)) for key in keys)
    present = {entry.flow.category for entry in result.entries}
    for part in [part for part, status in method.status.items() if status == "optional" and part in present]:
        included = method.status_in(study, part) == "included"
        yield f"{'without' if included else 'with'} {part}", WhatIf(study, included={part: not included})
    yield from ((f"GWP set: {name}", WhatIf(gwp=name)) for name in GWP_SETS if name != method.gwp_in(study))


def causes(start: Calculation, target: StudyMethod, again: Recalculate) -> list[tuple[str, Decimal]] | None:
    """Turn one method into the other a setting at a time, so that the steps add up to the whole difference.

    Where two settings act on the same flow, the one changed later carries their joint effect. None if some step has no
    result.
    """
    study, method, parts = start.node.process.study, start.method, start.parts
    rows = []
    for name, changed in _path(study, method, target):
        after = again(changed).parts
        if parts is None or after is None:
            return None
        if after.total != parts.total:
            rows.append((name, after.total - parts.total))
        parts = after
    return rows


def _path(study: Record, method: StudyMethod, target: StudyMethod) -> Iterator[tuple[str, StudyMethod]]:
    for part, status in target.status.items():
        if status != method.status[part]:
            name = f"{part}: from {_STATUS[method.status_in(study, part)]} to {_STATUS[target.status_in(study, part)]}"
            method = replace(method, status={**method.status, part: status})
            yield name, method
    for names, name in _CAUSES.items():
        if (changed := replace(method, **{each: getattr(target, each) for each in names})) != method:
            method = changed
            yield name, method
