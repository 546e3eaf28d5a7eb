"""The inventories of one run under one pack."""

from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal
from typing import Any

from pcfcheck.calc.computed import Computed
from pcfcheck.calc.evaluation import as_row, run_results
from pcfcheck.calc.faults import NotComputable, collecting, fault
from pcfcheck.calc.inventory.activities import ActivityResult, compute, part_of
from pcfcheck.calc.inventory.facts import activity_facts, inventory_facts
from pcfcheck.calc.inventory.inputs import InventoryContext
from pcfcheck.calc.inventory.rates import Tables
from pcfcheck.calc.inventory.rows import Rows, gather_rows
from pcfcheck.calc.inventory.totals import LOCATION, InventoryTotals, ranked
from pcfcheck.calc.library import Library, readable_rows
from pcfcheck.calc.settings import setting
from pcfcheck.core.findings import Finding
from pcfcheck.core.gases import GWP_SETS
from pcfcheck.core.names import fold
from pcfcheck.core.numbers import ZERO, show
from pcfcheck.core.trace import Breakdown, Step
from pcfcheck.core.units import T_CO2E, TONNE
from pcfcheck.expressions.dimensions import AMOUNT
from pcfcheck.model.inventory import CATEGORIES, PARTS, SCOPE_3
from pcfcheck.packs.pack import Pack
from pcfcheck.records.computed import records_of
from pcfcheck.records.records import Record

_SCOPES = {
    "scope1": "Scope 1",
    "scope2_location": "Scope 2, location-based",
    "scope2_market": "Scope 2, market-based",
    "scope3": "Scope 3",
}


class InventoryCalculator:
    def __init__(self, pack: Pack, library: Library) -> None:
        self._pack, self._library = pack, library
        self._tables = Tables(library)
        # A rule on each row's own name or amount must see every row.
        self._rules_need_rows = any(
            {AMOUNT, "name", "note"}.intersection(rule.inputs) or rule.key for rule in pack.rules_for("activity")
        )

    def _may_join(self, record: Record, context: InventoryContext) -> bool:
        """An input that is an amount of its own, such as CO2 captured, belongs to each row once."""
        method = self._pack.methods.get(fold(record["method"] or ""))
        if self._rules_need_rows or record["amount"] is None or record["market"] is not None:
            return False
        if record["product"] and record.get("use_share") is not None:
            return False
        if method is None:
            return True
        own = (
            name
            for name, kind in method.inputs.items()
            if name != AMOUNT and kind.type != "text" and all(power > 0 for _, power in kind.dimension or [("", 0)])
        )
        if not method.is_linear or any(record.get(name) or method.defaults.get(name) for name in own):
            return False
        # A formula may also add a fixed term, which shows when the amount is nothing.
        idle = compute(Rows(record, others_sum=-record["amount"].number), context)
        if idle.findings:
            return bool(compute(Rows(record), context).findings)
        return not any(mass for each in idle.emissions.values() for mass in each.values())

    def __call__(self, inventory: Record, with_sensitivity: bool) -> Iterator[Computed]:
        pack, findings = self._pack, list[Finding](inventory.faults)
        gwp_set = inventory["gwp"] or setting(pack, "default_gwp", GWP_SETS)
        context = InventoryContext(
            pack, self._library, self._tables, inventory["year"], gwp_set, inventory["price_index"] or {}
        )
        outcomes: list[ActivityResult] = []
        with collecting(findings):
            listing = self._library.listing(inventory, "activities")
            rows = list(gather_rows(listing, lambda record: self._may_join(record, context)))
            if not rows:
                raise fault(
                    inventory, "activities", "The inventory has no activities.", "List them, or name their table."
                )
            outcomes = [compute(each, context) for each in rows]
        findings += (finding for each in outcomes for finding in each.findings)
        is_sound = not (inventory.binding.faults or inventory.unreadable & {"gwp", "year", "price_index"})
        totals = InventoryTotals(outcomes, gwp_set, bool(outcomes) and is_sound)
        lists = {}
        for name in ("exclusions", "assets", "base_year.changes"):
            lists[name] = readable_rows(self._library, inventory, name, findings)
            findings += (finding for each in lists[name] for finding in each.faults)
        excluded = {part for each in lists["exclusions"] if not each["product"] for part in _parts_of(each, findings)}
        products = {
            (part, each["product"].casefold())
            for each in lists["exclusions"]
            if each["product"]
            for part in _parts_of(each, findings)
        }
        acquired = {
            each["name"].casefold(): each["acquired"] for each in lists["assets"] if each["name"] and each["acquired"]
        }
        known = inventory.by_name() | _scopes(totals, excluded)
        known["base_year.changes"] = [as_row(each.by_name()) for each in lists["base_year.changes"]]
        steps = list(
            run_results(pack.results_for("inventory"), known, pack.shapes["inventory"].fields, pack.parameters)
        )
        known |= inventory_facts(
            totals, excluded | set(setting(pack, "not_applicable", PARTS)), inventory["year"], acquired
        )
        changes = lists["base_year.changes"]
        known["missing_base"] = tuple(
            f"base_year.{name}"
            for name in ("emissions", "generation")
            if inventory[f"base_year.{name}"] is None and any(each[name] for each in changes)
        )
        record = records_of(pack.shapes["inventory"]).view(inventory, known)
        parts = [
            records_of(pack.shapes["activity"]).view(outcome.rows.record, facts, record)
            for outcome, facts in activity_facts(outcomes, pack, inventory["year"], gwp_set, acquired, products)
        ]
        changed = {fold(each["name"] or "") for each in changes}
        for each in lists["assets"]:
            is_new = bool(each["acquired"]) and each["acquired"].year == inventory["year"]
            is_unlisted = is_new and fold(each["name"] or "") not in changed
            parts.append(records_of(pack.shapes["asset"]).view(each, {"is_unlisted_change": is_unlisted}, record))
        for each in lists["exclusions"]:
            is_reported = not each["product"] and any(outcome.part in _parts_of(each, []) for outcome in outcomes)
            parts.append(records_of(pack.shapes["exclusion"]).view(each, {"is_reported": is_reported}, record))
        values = _values(inventory, known, totals, steps)
        stated = (
            {name: each[name] for name in ("scope", "category", "product", "reason")} for each in lists["exclusions"]
        )
        values["exclusions"] = [{name: value for name, value in each.items() if value} for each in stated]
        step = setting(pack, "sensitivity_step") if with_sensitivity else None
        yield Computed(
            "inventory",
            record,
            parts,
            findings,
            values,
            lambda: [*totals.steps(), *steps],
            lambda: _breakdowns(values, totals, step),
            headline=_headline(pack, values, steps),
        )


def _parts_of(exclusion: Record, findings: list[Finding]) -> tuple[str, ...]:
    if exclusion["scope"] == "3" and not exclusion["category"] and not exclusion.faults:
        return SCOPE_3
    with collecting(findings), suppress(*(NotComputable,) * bool(exclusion.faults)):
        return (part_of(exclusion, "This exclusion"),)
    return ()


def _scopes(totals: InventoryTotals, excluded: set[str]) -> dict[str, Decimal | None]:
    """A scope with no activities is unknown, unless it is excluded with a reason."""

    def total(parts: tuple[str, ...], *basis: str) -> Decimal | None:
        is_empty = (
            totals.is_whole
            and excluded.issuperset(parts)
            and not any(each.part in (None, *parts) for each in totals.outcomes)
        )
        return ZERO if is_empty else totals.total(parts, *basis)

    return {
        "scope1": total(("scope 1",)),
        "scope2_location": total(("scope 2",), LOCATION),
        "scope2_market": total(("scope 2",)),
        "scope3": total(SCOPE_3),
        "biogenic_co2": totals.biogenic_co2(),
    }


def _values(inventory: Record, known: dict[str, Any], totals: InventoryTotals, steps: list[Step]) -> dict[str, Any]:
    def in_tonnes(parts: list[str]) -> dict[str, Decimal]:
        return {
            part.removeprefix("category "): each / TONNE for part in parts if (each := totals.total([part])) is not None
        }

    present = {each.part for each in totals.outcomes if each.part}
    values = {"organisation": inventory["organisation"], "year": inventory["year"], "gwp": totals.gwp_set}
    values |= {name: known[name] / TONNE for name in (*_SCOPES, "biogenic_co2") if known[name] is not None}
    values |= {step.name: step.value for step in steps}
    values |= {
        "categories": in_tonnes([part for part in SCOPE_3 if part in present]),
        "separate": in_tonnes(sorted(present.difference(PARTS))),
        "gases": totals.by_gas(),
        "assets": totals.by(lambda each: each.rows.record["asset"], "asset"),
        "methods": totals.by(lambda each: each.method.id if each.method else None, "method"),
        "months": dict(sorted(totals.by(_month, "month").items())),
    }
    return {name: value for name, value in values.items() if value not in (None, {})}


def _month(outcome: ActivityResult) -> str | None:
    month = outcome.rows.record["month"]
    return f"{month:%Y-%m}" if month else None


def _headline(pack: Pack, values: dict[str, Any], steps: list[Step]) -> list[tuple[str, str]]:
    labels = {each.id: each.spec.label or each.id for each in pack.results_for("inventory")}
    rows = [(labels[step.name], f"{show(step.value, 7)} {step.unit}") for step in steps]
    return rows or [(label, f"{show(values[name], 7)} {T_CO2E}") for name, label in _SCOPES.items() if name in values]


def _breakdowns(values: dict[str, Any], totals: InventoryTotals, step: Decimal | None) -> Iterator[Breakdown]:
    yield Breakdown(
        "scopes", "By scope", T_CO2E, [(label, values[name]) for name, label in _SCOPES.items() if name in values]
    )
    categories = [
        (f"{number} {CATEGORIES[int(number) - 1]}", value) for number, value in values.get("categories", {}).items()
    ]
    yield Breakdown("categories", "Scope 3 by category", T_CO2E, categories)
    for key, title in (("gases", "By gas"), ("assets", "By asset"), ("methods", "By method")):
        yield ranked(key, title, values.get(key, {}))
    yield Breakdown("months", "By month", T_CO2E, list(values.get("months", {}).items()))
    outside = [("biogenic CO2", values["biogenic_co2"])] if values.get("biogenic_co2") else []
    yield Breakdown("outside", "Outside the scopes", T_CO2E, outside + list(values.get("separate", {}).items()))
    activities = totals.by(
        lambda each: each.rows.subject + f" and {each.rows.count - 1:,} like it" * (each.rows.count > 1)
    )
    yield ranked("contributors", "Largest activities", activities)
    if step:
        title = f"Change when one activity rises by {show(step * 100)} %"
        yield ranked("sensitivity", title, {name: value * step for name, value in activities.items()})
