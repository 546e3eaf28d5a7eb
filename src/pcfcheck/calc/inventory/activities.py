"""One activity's emissions, by its method's formula."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from pcfcheck.calc.evaluation import Evaluation, Unknown
from pcfcheck.calc.faults import NotComputable, fault, reading
from pcfcheck.calc.inventory.inputs import ActivityInputs, InventoryContext
from pcfcheck.calc.inventory.rows import Rows
from pcfcheck.core.emissions import CO2E, Emissions, Gas
from pcfcheck.core.findings import Finding
from pcfcheck.core.names import fold, quoted, suggest
from pcfcheck.model.inventory import ACTIVITY
from pcfcheck.packs.methods import MARKET_FACTOR, Method
from pcfcheck.packs.pack import Pack
from pcfcheck.records.records import Record

# Beside a method's own inputs, these change a result. One that no formula took up would be lost without a word.
_DECISIVE = ("amount", "factor", "factor_key", "distance", "market", "location", "gas")
_FINDS_THE_FACTOR = {"factor", "factor_key", "gas"}


@dataclass
class ActivityResult:
    rows: Rows
    part: str | None = None
    """Such as `scope 1`, `category 3`, or what a method reports apart. None where that cannot be told."""
    method: Method | None = None
    emissions: dict[str, Emissions] = field(default_factory=dict)
    """By the method's formula, and by its market formula. One that cannot be computed is absent."""
    inputs: dict[str, str] = field(default_factory=dict)
    sources: Sequence[str] = ()
    facts: dict[str, Any] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)


def part_of(record: Record, subject: str) -> str:
    scope, category = record["scope"], record["category"]
    if category and scope in (None, "3"):
        return f"category {category}"
    if scope in ("1", "2") and not category:
        return f"scope {scope}"
    if scope is None:
        raise fault(record, "scope", f"{subject} has no scope.", "Give scope 1, 2 or 3.")
    cause = "has a category, which only Scope 3 has" if category else "has no category"
    raise fault(
        record, "category", f"{subject} is in Scope {scope} and {cause}.", "Give Scope 3 a category from 1 to 15."
    )


def compute(rows: Rows, context: InventoryContext) -> ActivityResult:
    record, outcome = rows.record, ActivityResult(rows)
    try:
        outcome.method = method = context.pack.methods.get(fold(record["method"] or ""))
        if method and method.spec.apart:
            outcome.part = method.spec.apart
        elif not record.unreadable & {"scope", "category"}:
            outcome.part = part_of(record, rows.subject)
        if record.faults:
            raise NotComputable(*record.faults)
        if method is None:
            cause = (
                f"the method {quoted(record['method'])}, which {context.pack.id} does not have"
                if record["method"]
                else "no method"
            )
            known = {
                each.id: None
                for each in context.pack.methods.values()
                if outcome.part in each.spec.parts or record["method"]
            }
            raise fault(record, "method", f"{rows.subject} has {cause}.", suggest(record["method"] or "", known))
        _evaluate(outcome, method, context)
    except NotComputable as error:
        outcome.findings += (rows.for_all(each) for each in error.findings)
    return outcome


def _evaluate(outcome: ActivityResult, method: Method, context: InventoryContext) -> None:
    rows = outcome.rows
    record, inputs = rows.record, ActivityInputs(rows, method, context)
    evaluation = Evaluation(inputs.look_up, inputs.is_given, context.pack.parameters, method.steps)
    outcome.facts, outcome.sources = inputs.rates.facts, inputs.rates.sources
    results = {}
    try:
        with reading(record, "gas", f"The gas of {rows.subject}"):
            for key, formula in method.formulas.items():
                try:
                    value = formula(evaluation)
                except Unknown as unknown:
                    if unknown.name == MARKET_FACTOR:  # The instruments exceed the energy, which a rule reports.
                        continue
                    raise
                results[key] = value if isinstance(value, Emissions) else Emissions({Gas(CO2E): value})
                for gas in results[key]:
                    gas.potential(context.gwp_set)
    except Unknown as unknown:
        spec = method.spec.inputs.get(unknown.name)
        fix = (
            "Give factor, or the factor_key, naics, fuel or gas that finds it."
            if unknown.name == "factor"
            else f"Give it. {spec.help or '' if spec else ''}"
        )
        raise fault(
            record, unknown.name, f"{rows.subject} has no {unknown.name}, which {method.id} needs.", fix.strip()
        ) from None
    except ArithmeticError:
        raise fault(
            record,
            "method",
            f"The formula of {method.id} has no value for {rows.subject}.",
            "Check for a 0 or a 100 % that it divides by.",
        ) from None
    read = {*evaluation.values, *inputs.rates.read}
    if evaluation.values.keys().isdisjoint(("factor", MARKET_FACTOR)):
        read -= _FINDS_THE_FACTOR - evaluation.values.keys()
    for name in _unused(record, context.pack, read):
        raise fault(
            record,
            name,
            f"{rows.subject} gives {name}, which {method.id} does not use here.",
            "Remove it, or choose the method that does.",
        )
    if not outcome.facts.get("is_credit") and any(map(_is_negative, results.values())):
        raise fault(record, "amount", f"{rows.subject} comes out negative.", "Check what is deducted from it.")
    outcome.emissions, outcome.inputs = results, evaluation.shown
    outcome.facts["has_lumped_gases"] = any(mass and gas.name == CO2E for gas, mass in results["formula"].items())
    if "origin" in evaluation.values:
        outcome.facts["origin"] = evaluation.values["origin"]


def _is_negative(emissions: Emissions) -> bool:
    """Fossil CO2 may be deducted from a figure in CO2e, which holds it."""
    pooled = emissions.changed(lambda gas: Gas(CO2E) if gas == Gas("CO2") else gas)
    return any(mass < 0 for mass in pooled.values())


def _unused(record: Record, pack: Pack, read: set[str]) -> Iterator[str]:
    own = {name for method in pack.methods.values() for name in method.inputs if name not in ACTIVITY.fields}
    for name, value in zip(record.binding.index, record.values, strict=False):
        root = name.partition(".")[0]
        if value is not None and (root in own or root in _DECISIVE) and root not in read:
            yield name
    if record["origin"] == "biogenic" and "origin" not in read:
        yield "origin"
