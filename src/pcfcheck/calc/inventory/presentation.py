"""An inventory's results as values for programs, and as a headline and tables for people."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import Any

from pcfcheck.calc.inventory.activities import FROM_SUPPLIERS, ActivityResult
from pcfcheck.calc.inventory.totals import InventoryTotals, ranked
from pcfcheck.core.numbers import ZERO, show
from pcfcheck.core.trace import Breakdown, Step
from pcfcheck.core.units import T_CO2E, TONNE
from pcfcheck.model.inventory import CATEGORIES, PARTS, SCOPE_3, SCOPE_TOTALS
from pcfcheck.packs.pack import Pack

PURCHASES = SCOPE_3[0]
_NO_SUPPLIER = "(no supplier)"
_SHARE = "supplier_specific_share"


def values_of(known: dict[str, Any], totals: InventoryTotals, steps: list[Step]) -> dict[str, Any]:
    """Return the results in tonnes. What is unknown or empty is absent."""

    def in_tonnes(parts: list[str]) -> dict[str, Decimal]:
        sums = {part.removeprefix("category "): totals.total([part]) for part in parts}
        return {name: total / TONNE for name, total in sums.items() if total is not None}

    present = {outcome.part for outcome in totals.outcomes if outcome.part}
    values = {name: known[name] for name in ("organisation", "year", "period_start", "period_end")}
    values["gwp"] = totals.gwp_set
    values |= {name: known[name] / TONNE for name in (*SCOPE_TOTALS, "biogenic_co2") if known[name] is not None}
    values |= {step.name: step.value for step in steps}
    values |= {
        "categories": in_tonnes([part for part in SCOPE_3 if part in present]),
        "separate": in_tonnes(sorted(present.difference(PARTS))) | totals.beside(),
        "gases": totals.by_gas(),
        "assets": totals.by(lambda outcome: outcome.rows.record["asset"], "asset"),
        "methods": totals.by(lambda outcome: outcome.method and outcome.method.id, "method"),
        "months": {f"{month:%Y-%m}": tonnes for month, tonnes in sorted(totals.by(_month, "month").items())},
        **purchases(totals),
    }
    return {name: value for name, value in values.items() if value not in (None, {})}


def _month(outcome: ActivityResult) -> date | None:
    day: date | None = outcome.rows.record["month"]
    return day.replace(day=1) if day else None


def purchases(totals: InventoryTotals) -> dict[str, Any]:
    """Return category 1 by supplier and by quality of data, and the share that rests on suppliers' own figures."""
    whole = totals.total([PURCHASES])
    if whole is None:
        return {}
    bought = [outcome for outcome in totals.outcomes if outcome.part == PURCHASES]
    by_quality = totals.by(lambda outcome: outcome.quality, among=bought)
    from_suppliers = sum((by_quality.get(quality, ZERO) for quality in FROM_SUPPLIERS), ZERO)
    values: dict[str, Any] = {"data_quality": by_quality, _SHARE: from_suppliers * TONNE / whole if whole else None}
    estimated = totals.by(_supplier, "supplier", (own for own in bought if own.quality not in FROM_SUPPLIERS))
    stated = totals.by(_supplier, "supplier", (own for own in bought if own.quality in FROM_SUPPLIERS))
    if {*estimated, *stated} != {_NO_SUPPLIER}:
        values |= {"suppliers": _in_any_case(estimated, stated), "suppliers_to_ask": _in_any_case(estimated)}
    return values


def _supplier(outcome: ActivityResult) -> str:
    footprint = outcome.price.footprint
    return outcome.rows.record["supplier"] or (footprint and footprint.supplier) or _NO_SUPPLIER


def _in_any_case(*tables: dict[str, Decimal]) -> dict[str, Decimal]:
    """Add tables up, taking names that differ only in case as one."""
    sums: defaultdict[str, Decimal] = defaultdict(Decimal)
    spellings: dict[str, str] = {}
    for name, tonnes in (pair for table in tables for pair in table.items()):
        sums[spellings.setdefault(name.casefold(), name)] += tonnes
    return dict(sums)


def headline(pack: Pack, values: dict[str, Any], steps: list[Step]) -> list[tuple[str, str]]:
    """Return the pack's results, or else the scopes."""
    labels = {result.id: result.spec.label or result.id for result in pack.results_for("inventory")}
    rows = [(labels[step.name], f"{show(step.value, 7)} {step.unit}") for step in steps]
    rows = rows or [
        (label, f"{show(values[name], 7)} {T_CO2E}") for name, label in SCOPE_TOTALS.items() if name in values
    ]
    if values.get(_SHARE) or ("suppliers" in values and _SHARE in values):
        rows.append(("Category 1 from suppliers' own figures", f"{show(values[_SHARE] * 100, 3)} %"))
    return rows


def breakdowns(values: dict[str, Any], totals: InventoryTotals, step: Decimal | None) -> Iterator[Breakdown]:
    """Yield the tables of an inventory. With a `step`, the last shows what each activity's rise by it would do."""
    yield Breakdown(
        "scopes", "By scope", T_CO2E, [(label, values[name]) for name, label in SCOPE_TOTALS.items() if name in values]
    )
    categories = [
        (f"{number} {CATEGORIES[int(number) - 1]}", value) for number, value in values.get("categories", {}).items()
    ]
    yield Breakdown("categories", "Scope 3 by category", T_CO2E, categories)
    for key, title in (("gases", "By gas"), ("assets", "By asset"), ("methods", "By method")):
        yield ranked(key, title, values.get(key, {}))
    yield Breakdown("months", "By month", T_CO2E, list(values.get("months", {}).items()))
    yield ranked("data_quality", "Category 1 by quality of data", values.get("data_quality", {}))
    yield ranked("suppliers", "Category 1 by supplier", values.get("suppliers", {}))
    if values.get(_SHARE):
        yield ranked("suppliers_to_ask", "Suppliers to ask for a footprint", values.get("suppliers_to_ask", {}))
    outside = [("biogenic CO2", values["biogenic_co2"])] if values.get("biogenic_co2") else []
    yield Breakdown("outside", "Outside the scopes", T_CO2E, outside + list(values.get("separate", {}).items()))
    activities = totals.by(_contributor)
    yield ranked("contributors", "Largest activities", activities)
    if step:
        title = f"Change when one activity rises by {show(step * 100)} %"
        yield ranked("sensitivity", title, {name: value * step for name, value in activities.items()})


def _contributor(outcome: ActivityResult) -> str:
    rows = outcome.rows
    return rows.subject if rows.count == 1 or rows.code else f"{rows.subject} and {rows.count - 1:,} like it"
