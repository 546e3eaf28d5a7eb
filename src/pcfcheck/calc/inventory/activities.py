"""One activity's emissions, by its method's formula."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import lru_cache
from typing import Any

from pcfcheck.calc.faults import NotComputable, fault, finding_at, reading
from pcfcheck.calc.inventory.context import InventoryContext
from pcfcheck.calc.inventory.figures import is_money
from pcfcheck.calc.inventory.inputs import ActivityInputs
from pcfcheck.calc.inventory.pricing import SUPPLIER_METHODS, Price, prices
from pcfcheck.calc.inventory.rates import Rates
from pcfcheck.calc.inventory.rows import Rows
from pcfcheck.calc.inventory.tables import TableRow
from pcfcheck.core.emissions import CO2E, Emissions, Gas
from pcfcheck.core.findings import AMBIGUOUS_VALUE, ASSUMED_VALUE, Finding
from pcfcheck.core.gases import components
from pcfcheck.core.names import fold, quoted, suggest
from pcfcheck.core.numbers import ONE, ZERO, show
from pcfcheck.core.quantities import Quantity
from pcfcheck.expressions.formulas import Evaluation, Unknown
from pcfcheck.model.inventory import ACTIVITY
from pcfcheck.packs.methods import MARKET_FACTOR, Method
from pcfcheck.packs.pack import Pack
from pcfcheck.records.records import Record

# Beside a method's own inputs, these change a result. One that no formula took up would be lost without a word.
_DECISIVE = (
    "amount",
    "factor",
    "factor_key",
    "distance",
    "market",
    "location",
    "gas",
    "spend_factor",
    "certificate",
    MARKET_FACTOR,
)
_FINDS_THE_FACTOR = {"factor", "factor_key", "gas"}
_A_NON_KYOTO_GAS = "HCFC-22"
"""Stands for them all, where a table gives only their sum."""
OTHER_GASES, UPTAKE = "gases outside the Kyoto basket", "biogenic uptake in purchases"
COUNTED_SHARE = "counted_share"
FROM_SUPPLIERS = ("supplier's footprint", "supplier's factor")


@dataclass
class ActivityResult:
    """An activity with its emissions, or with the findings that say why it has none."""

    rows: Rows
    part: str | None = None
    """Such as `scope 1`, `category 3`, or what a method reports apart. None where that cannot be told."""
    method: Method | None = None
    price: Price = field(default_factory=Price)
    emissions: dict[str, Emissions] = field(default_factory=dict)
    """By the method's formula, and by its market formula. One that cannot be computed is absent."""
    beside: dict[str, Decimal] = field(default_factory=dict)
    """What it reports beside the scopes, in kg CO2e."""
    by_basis: dict[str, Emissions | None] | None = None
    """For a Scope 2 figure that is given for one basis alone: what it adds to each. None is unknown."""
    quality: str | None = None
    """The kind of data that its factor rests on."""
    table_row: TableRow = field(default_factory=TableRow)
    inputs: dict[str, str] = field(default_factory=dict)
    sources: Sequence[str] = ()
    facts: dict[str, Any] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)

    @property
    def amount(self) -> Quantity | None:
        """The figure that was priced, or else the first that it gives."""
        return self.price.amount if self.price.amount is not None else next(iter(self.rows.figures.values()), None)

    def count_only(self, share: Decimal) -> None:
        """Keep that share of what the method's formula gives."""
        self.emissions = {key: emissions * share for key, emissions in self.emissions.items()}
        self.beside = {label: mass * share for label, mass in self.beside.items()}
        self.inputs[COUNTED_SHARE] = f"{show(share * 100, 9)} %"


def part_of(record: Record, subject: str) -> str:
    """Return the scope or category of an activity or an exclusion."""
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
    """Compute one activity. What stops the calculation is among the result's findings."""
    record, outcome = rows.record, ActivityResult(rows)
    findings: list[Finding] = []
    try:
        outcome.method = method = context.pack.methods.get(fold(record["method"] or ""))
        if method and method.spec.apart:
            outcome.part = method.spec.apart
        elif not record.unreadable & {"scope", "category"}:
            outcome.part = part_of(record, rows.subject)
        if record.faults or rows.missing_from:
            raise NotComputable(*record.faults)
        if method is None:
            raise _no_method(outcome, context.pack)
        outcome = _best_priced(outcome, method, context, findings)
        if rows.counted_share != 1:
            outcome.count_only(rows.counted_share)
    except NotComputable as error:
        findings += record.faults or (() if rows.missing_from else error.findings)
    if rows.missing_from:
        outcome.method = None
    outcome.findings = [rows.for_all(finding) for finding in (*findings, *outcome.findings)]
    return outcome


def _no_method(outcome: ActivityResult, pack: Pack) -> NotComputable:
    named = outcome.rows.record["method"]
    cause = f"the method {quoted(named)}, which {pack.id} does not have" if named else "no method"
    known = {method.id: None for method in pack.methods.values() if outcome.part in method.spec.parts or named}
    return fault(
        outcome.rows.giver("method"), "method", f"{outcome.rows.subject} has {cause}.", suggest(named or "", known)
    )


def _best_priced(
    blank: ActivityResult, method: Method, context: InventoryContext, findings: list[Finding]
) -> ActivityResult:
    """Try each way to price an activity, and return the best that gives a result."""
    rows = blank.rows
    errors: list[tuple[Price, NotComputable]] = []
    for equals in prices(rows, method, context, findings):
        outcomes = []
        for price in equals:
            try:
                outcomes.append(_evaluated(replace(blank, price=price, findings=[]), method, context))
            except NotComputable as error:
                if (error.findings[0].rule, error.findings[0].field) == (AMBIGUOUS_VALUE, "amount"):
                    raise  # A worse way to price it would only hide the doubt.
                errors.append((price, error))
        if any(outcome.emissions != outcomes[0].emissions for outcome in outcomes):
            written = " and ".join(
                f"{own.price.figure} {own.amount.written}" for own in outcomes if own.amount is not None
            )
            message = f"{rows.subject} has {written}, and its factor fits both."
            raise fault(
                rows.record, "amount", message, "Keep one, or list the other under ignore_columns.", AMBIGUOUS_VALUE
            )
        if outcomes:
            for cause in (
                error.findings[0] for price, error in errors if price.footprint and not outcomes[0].price.footprint
            ):
                message = f"The supplier's footprint was not used. {cause.message}"
                findings.append(replace(cause, rule=ASSUMED_VALUE, severity="warning", message=message))
            return _with_uptake(outcomes[0], method, context)
    raise errors[0][1]


def _with_uptake(outcome: ActivityResult, method: Method, context: InventoryContext) -> ActivityResult:
    """Work out a footprint's uptake by the same formula as its emissions."""
    footprint = outcome.price.footprint
    if footprint and any(footprint.uptake.gases.values()):
        price = replace(outcome.price, footprint=replace(footprint, gross=footprint.uptake))
        uptake = _evaluated(replace(outcome, price=price, findings=[]), method, context)
        outcome.beside[UPTAKE] = -sum(uptake.emissions["formula"].values(), ZERO)
    return outcome


def _evaluated(outcome: ActivityResult, method: Method, context: InventoryContext) -> ActivityResult:
    rows, price = outcome.rows, outcome.price
    record, inputs = rows.record, ActivityInputs(rows, method, context, price)
    evaluation = Evaluation(inputs.look_up, inputs.is_given, context.pack.parameters, method.steps)
    rates = inputs.rates
    results = _results(rows, method, evaluation, context.gwp_set)
    read = {*evaluation.values, *rates.read}
    if evaluation.values.keys().isdisjoint(("factor", MARKET_FACTOR)):
        read -= _FINDS_THE_FACTOR - evaluation.values.keys()
    for name in _unused(rows, context.pack, read):
        message = f"{rows.subject} gives {name}, which {method.id} does not use here."
        raise fault(rows.giver(name), name, message, "Remove it, or choose the method that does.")
    if not rates.facts.get("is_credit") and any(map(_is_negative, results.values())):
        raise fault(record, "amount", f"{rows.subject} comes out negative.", "Check what is deducted from it.")
    if record["net_per_gross"] and "net_per_gross" not in read and "net_per_gross" not in rows.givers:
        message = (
            f"{rows.subject} gives net_per_gross, which was not applied: its energy and its factor are on one basis."
        )
        outcome.findings.append(
            finding_at(record, "net_per_gross", message, "Remove it, or check heating_basis.", ASSUMED_VALUE)
        )
    outcome.facts, outcome.sources, outcome.table_row = rates.facts, rates.sources, rates.table_row
    outcome.inputs, outcome.quality = evaluation.shown, _quality(price, method, context)
    outcome.facts["has_lumped_gases"] = any(mass and gas.name == CO2E for gas, mass in results["formula"].items())
    if "origin" in evaluation.values:
        outcome.facts["origin"] = evaluation.values["origin"]
    parted = {key: _within_scopes(emissions, rates, context) for key, emissions in results.items()}
    outcome.emissions = {key: inside for key, (inside, _) in parted.items()}
    outcome.beside = {OTHER_GASES: parted["formula"][1]} if parted["formula"][1] else {}
    return outcome


def _results(rows: Rows, method: Method, evaluation: Evaluation, gwp_set: str) -> dict[str, Emissions]:
    """Return the value of each of a method's formulas."""
    record, results = rows.record, {}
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
                    gas.potential(gwp_set)
    except Unknown as unknown:
        spec = method.spec.inputs.get(unknown.name)
        fix = f"Give it. {spec.help or '' if spec else ''}".strip()
        if unknown.name == "factor":
            fix = "Give factor, or the factor_key, naics, fuel or gas that finds it."
        raise fault(
            record, unknown.name, f"{rows.subject} has no {unknown.name}, which {method.id} needs.", fix
        ) from None
    except ArithmeticError:
        message = f"The formula of {method.id} has no value for {rows.subject}."
        raise fault(record, "method", message, "Check for a 0 or a 100 % that it divides by.") from None
    return results


def _quality(price: Price, method: Method, context: InventoryContext) -> str:
    if price.footprint:
        return FROM_SUPPLIERS[0]
    if method.id in context.parameter(SUPPLIER_METHODS, ()):
        return FROM_SUPPLIERS[1]
    if price.amount is not None and is_money(price.amount):
        return "spend"
    return "average factor" if "factor" in method.inputs else "reported"


def _within_scopes(emissions: Emissions, rates: Rates, context: InventoryContext) -> tuple[Emissions, Decimal]:
    """Return the gases that the pack counts in the scopes, and the CO2e of the others. A blend goes by its parts."""
    is_counted = re.compile(context.parameter("gases_in_scopes", ".*")).fullmatch
    inside, beside = Emissions(), ZERO
    for gas, mass in emissions.items():
        if gas.name == CO2E:
            share = ZERO if is_counted(_A_NON_KYOTO_GAS) else rates.table_row.non_kyoto_share or ZERO
            if rates.gas and not any(is_counted(name) for name in components(rates.gas, context.gwp_set)):
                share = ONE
            inside, beside = inside + Emissions({gas: mass * (1 - share)}), beside + mass * share
            continue
        parts = components(gas.name, gas.gwp_set or context.gwp_set)
        if all(map(is_counted, parts)):
            inside += Emissions({gas: mass})
            continue
        for name, share in parts.items():
            part = gas._replace(name=name)
            if is_counted(name):
                inside += Emissions({part: mass * share})
            else:
                beside += mass * share * part.potential(context.gwp_set)
    return inside, beside


def _is_negative(emissions: Emissions) -> bool:
    """Fossil CO2 may be deducted from a figure in CO2e, which holds it."""
    pooled = emissions.changed(lambda gas: Gas(CO2E) if gas == Gas("CO2") else gas)
    return any(mass < 0 for mass in pooled.values())


def _unused(rows: Rows, pack: Pack, read: set[str]) -> Iterator[str]:
    """Yield what an activity gives in vain. A file's defaults need not suit every one of its rows."""
    record = rows.record
    for name, value in zip(record.binding.index, record.values, strict=False):
        if value is None or (rows.defaults and rows.givers.get(name) is rows.defaults):
            continue
        root = name.partition(".")[0]
        if root not in read and (root in _DECISIVE or root in _own_inputs(pack)):
            yield name
    if record["origin"] == "biogenic" and "origin" not in read:
        yield "origin"
    if rows.figures and "amount" not in read:
        yield "amount"


@lru_cache(maxsize=16)
def _own_inputs(pack: Pack) -> set[str]:
    return {name for method in pack.methods.values() for name in method.inputs if name not in ACTIVITY.fields}
