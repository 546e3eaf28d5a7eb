"""The inventories of one run under one pack."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from functools import cached_property
from typing import Any

from pcfcheck.calc.computed import Computed
from pcfcheck.calc.faults import NotComputable, collecting, finding_at
from pcfcheck.calc.inventory import checks, presentation
from pcfcheck.calc.inventory.activities import compute, part_of
from pcfcheck.calc.inventory.context import InventoryContext
from pcfcheck.calc.inventory.currencies import ExchangeRates, rate_rows
from pcfcheck.calc.inventory.doubts import doubts
from pcfcheck.calc.inventory.exports import activity_sources
from pcfcheck.calc.inventory.factor_files import FactorFiles
from pcfcheck.calc.inventory.facts import activity_facts, inventory_facts
from pcfcheck.calc.inventory.figures import with_number
from pcfcheck.calc.inventory.footprints import Footprints
from pcfcheck.calc.inventory.gathering import FREE_FIELDS, Gathering, Joining
from pcfcheck.calc.inventory.instruments import Instruments
from pcfcheck.calc.inventory.left_out import LeftOut, unmapped_codes
from pcfcheck.calc.inventory.like_rows import Likeness
from pcfcheck.calc.inventory.period import period_of
from pcfcheck.calc.inventory.pricing import FALLBACK_METHODS
from pcfcheck.calc.inventory.rows import Rows
from pcfcheck.calc.inventory.scales import own_amounts
from pcfcheck.calc.inventory.totals import LOCATION, MARKET, InventoryTotals
from pcfcheck.calc.library import Library, readable_rows
from pcfcheck.calc.lists import as_row
from pcfcheck.calc.settings import setting
from pcfcheck.core.findings import ASSUMED_VALUE, Finding
from pcfcheck.core.names import fold, quoted
from pcfcheck.core.numbers import ZERO
from pcfcheck.engine.computed_fields import run_results
from pcfcheck.model.inventory import FIGURES, SCOPE_3
from pcfcheck.packs.pack import Pack
from pcfcheck.records.computed import records_of
from pcfcheck.records.records import Record

_CHANGES = "base_year.changes"
_SPOIL_THE_TOTALS = {"gwp", "year", "price_index", "period_start", "period_end", "footprints"}


class InventoryCalculator:
    """Computes an inventory, and hands it over with its activities for the pack's rules to judge."""

    def __init__(self, pack: Pack, library: Library) -> None:
        self._pack, self._library = pack, library
        rules = pack.rules_for("activity")
        # A rule that asks whether a month lies in the period needs no more of it than that.
        self._read_by_rules = {name for rule in rules if "in_year" not in rule.inputs for name in rule.inputs}
        self._rules_need_rows = (
            bool(pack.results_for("activity"))
            or any(rule.key for rule in rules)
            or not self._read_by_rules.isdisjoint(FIGURES)
        )

    @cached_property
    def _factor_files(self) -> FactorFiles:
        return FactorFiles.given(self._library)

    def __call__(self, inventory: Record, with_sensitivity: bool) -> Iterator[Computed]:
        pack, findings = self._pack, list[Finding](inventory.faults)
        lists = {
            name: readable_rows(self._library, inventory, name, findings) for name in ("exclusions", "assets", _CHANGES)
        }
        findings += (finding for rows in lists.values() for row in rows for finding in row.faults)
        context = self._context(inventory, findings)
        left_out = LeftOut(context.period)
        totals = self._totals(inventory, context, left_out, bool(lists["assets"]), findings)
        excluded = {part for row in lists["exclusions"] if not row["product"] for part in _parts_of(row, findings)}
        known = inventory.by_name() | _scopes(totals, excluded) | {"year": context.year or inventory["year"]}
        changes = _changes(lists[_CHANGES], lists["assets"], findings)
        known[_CHANGES] = list(map(as_row, changes))
        steps = list(
            run_results(pack.results_for("inventory"), known, pack.shapes["inventory"].fields, pack.parameters)
        )
        values = presentation.values_of(known, totals, steps)
        acquired = {fold(row["name"]): row["acquired"] for row in lists["assets"] if row["name"] and row["acquired"]}
        accounted_for = excluded | set(setting(pack, "not_applicable"))
        known |= inventory_facts(totals, accounted_for, context.period, acquired)
        known["supplier_specific_share"] = values.get("supplier_specific_share")
        known["has_base_year"] = any(
            inventory[name] is not None for name in inventory.binding.index if name.startswith("base_year.")
        )
        known["missing_base"] = tuple(
            f"base_year.{name}"
            for name in ("emissions", "generation")
            if inventory[f"base_year.{name}"] is None and any(change[name] for change in changes)
        )
        record = records_of(pack.shapes["inventory"]).view(inventory, known)
        parts = list(self._parts(record, totals, lists, context, acquired, findings))
        stated = (
            {name: row[name] for name in ("scope", "category", "product", "reason")} for row in lists["exclusions"]
        )
        values["exclusions"] = [{name: value for name, value in row.items() if value} for row in stated]
        values |= {"left_out": left_out.values()} if left_out.values() else {}
        step = setting(pack, "sensitivity_step") if with_sensitivity else None
        yield Computed(
            "inventory",
            record,
            parts,
            [*findings, *left_out.findings()],
            values,
            lambda: [*totals.steps(), *steps],
            lambda: [*presentation.breakdowns(values, totals, step), *left_out.breakdowns()],
            headline=presentation.headline(pack, values, steps),
        )

    def _context(self, inventory: Record, findings: list[Finding]) -> InventoryContext:
        """Read the inventory's own tables. What cannot be read is empty, so the activities that need it fail."""
        library, period = self._library, None
        exchange_rates, instruments = ExchangeRates(), Instruments((), library)
        try:
            period = period_of(inventory)
        except NotComputable as error:
            findings += error.findings
            inventory.unreadable |= {"year"}
        with collecting(findings):
            exchange_rates = ExchangeRates(rate_rows(inventory, library))
        with collecting(findings):
            instruments = Instruments(library.rows(inventory, "certificates"), library)
        files = self._factor_files.with_named(inventory, library)
        findings += files.findings
        gwp_set = inventory["gwp"] or setting(self._pack, "default_gwp")
        footprints = Footprints(files.footprints, library, period)
        price_index = inventory["price_index"] or {}
        return InventoryContext(
            self._pack, library, period, gwp_set, price_index, files, footprints, exchange_rates, instruments
        )

    def _totals(
        self, inventory: Record, context: InventoryContext, left_out: LeftOut, has_assets: bool, findings: list[Finding]
    ) -> InventoryTotals:
        """Read and compute every activity."""
        needed = self._read_by_rules | ({"month", "asset"} if has_assets else set())
        needed |= {"month"} if context.exchange_rates.are_monthly else set()
        free = [name for name in FREE_FIELDS if name not in needed]
        likeness = Likeness(context.period, free, context.footprints.has if context.footprints else None)
        joining = Joining(self._pack, likeness, lambda rows: self._may_join(rows, context))
        unread: list[Finding] = []
        activities: list[Rows] = []
        for source in activity_sources(inventory, self._pack, self._library, unread):
            with collecting(unread):
                rows = Gathering(source, joining).rows()
                activities += left_out.counted_among(rows, only_in_period=source.leaves_out_other_periods)
        if not (activities or unread):
            message, fix = "The inventory has no activities.", "List them, or name their table."
            unread.append(finding_at(inventory, "activities", message, fix))
        context.instruments.share_among(rows for rows in activities if self._takes_instruments(rows))
        outcomes = [compute(rows, context) for rows in activities]
        findings += (
            *unread,
            *unmapped_codes(activities),
            *(finding for outcome in outcomes for finding in outcome.findings),
        )
        is_sound = not (unread or inventory.binding.faults or inventory.unreadable & _SPOIL_THE_TOTALS)
        totals = InventoryTotals(outcomes, context.gwp_set, is_sound)
        checks.count_biogenic_co2_once(outcomes)
        findings += checks.credits_on_the_price(outcomes)
        findings += checks.unpaired_bases(outcomes)
        findings += checks.excessive_credits(totals)
        findings += doubts(outcomes, context)
        findings += context.footprints.unasked()
        named = {fold(name) for rows in activities for name in rows.record["certificate"] or ()}
        for row in context.instruments.certificates:
            if fold(row["id"]) not in named and context.instruments.claimed(row) is None:
                message = f"No activity names the certificate {quoted(row['id'])}, so it does not count."
                findings.append(finding_at(row, "id", message, "Name it under certificate.", ASSUMED_VALUE))
        return totals

    def _takes_instruments(self, rows: Rows) -> bool:
        method = self._pack.methods.get(fold(rows.record["method"] or ""))
        return method is not None and MARKET in method.formulas

    def _may_join(self, rows: Rows, context: InventoryContext) -> bool:
        """Whether rows like this one can be computed from the sum of their figures.

        An input that is an amount of its own, such as CO2 captured, belongs to each row once.
        """
        record = rows.record
        method = self._pack.methods.get(fold(record["method"] or ""))
        if rows.missing_from or method is None:
            return True
        if (
            self._rules_need_rows
            or not method.is_linear
            or record.get("use_share") is not None
            or record["scope2_basis"]
        ):
            return False
        if any(name in rows.givers for name in FIGURES):
            return False
        is_credit = any(figure < 0 for figure in rows.figures.values())
        if is_credit and method.id in context.parameter(FALLBACK_METHODS, ()):  # Each is held against its purchase.
            return False
        if any(record.get(name) or method.defaults.get(name) for name in own_amounts(method)):
            return False
        # A formula may also add a fixed term, which shows when the amount is nothing.
        idle = compute(
            replace(rows, figures={name: with_number(own, ZERO) for name, own in rows.figures.items()}), context
        )
        if not idle.emissions:
            return not compute(rows, context).emissions
        return not any(mass for emissions in idle.emissions.values() for mass in emissions.values())

    def _parts(
        self,
        record: Record,
        totals: InventoryTotals,
        lists: dict[str, list[Record]],
        context: InventoryContext,
        acquired: dict[str, Any],
        findings: list[Finding],
    ) -> Iterator[Record]:
        """Yield the activities, rates, assets and exclusions, each with what the calculation found of it."""
        shapes, period = self._pack.shapes, context.period
        products = {
            (part, row["product"].casefold())
            for row in lists["exclusions"]
            if row["product"]
            for part in _parts_of(row, findings)
        }
        for outcome, facts in activity_facts(totals.outcomes, context, acquired, products):
            yield records_of(shapes["activity"]).view(outcome.rows.record, facts, record)
        for row in context.exchange_rates.rows:
            yield records_of(shapes["exchange_rate"]).view(row, {}, record)
        changed = {fold(row["name"] or "") for row in lists[_CHANGES]}
        for row in lists["assets"]:
            is_new = bool(row["acquired"] and period and row["acquired"] in period)
            is_unlisted = is_new and fold(row["name"] or "") not in changed
            yield records_of(shapes["asset"]).view(row, {"is_unlisted_change": is_unlisted}, record)
        reported = {outcome.part for outcome in totals.outcomes}
        for row in lists["exclusions"]:
            is_reported = not row["product"] and not reported.isdisjoint(_parts_of(row, []))
            yield records_of(shapes["exclusion"]).view(row, {"is_reported": is_reported}, record)


def _changes(changes: list[Record], assets: list[Record], findings: list[Finding]) -> list[dict[str, Any]]:
    """Return the base year's changes. One with no figure takes that of the asset with its name, and is never zero."""
    of_assets = {fold(row["name"] or ""): row["base_year_emissions"] for row in assets}
    completed = []
    for change in changes:
        values = change.by_name()
        if values["emissions"] is None and not change.faults:
            values["emissions"] = of_assets.get(fold(change["name"] or ""))
            if values["emissions"] is None:
                message = f"The change {quoted(change['name'] or '')} does not say what it does to the base year."
                fix = "Give its emissions, with 0 for none, or list an asset of that name with its base_year_emissions."
                findings.append(finding_at(change, "emissions", message, fix))
        completed.append(values)
    return completed


def _parts_of(exclusion: Record, findings: list[Finding]) -> tuple[str, ...]:
    if exclusion["scope"] == "3" and not exclusion["category"] and not exclusion.faults:
        return SCOPE_3
    with collecting([] if exclusion.faults else findings):
        return (part_of(exclusion, "This exclusion"),)
    return ()


def _scopes(totals: InventoryTotals, excluded: set[str]) -> dict[str, Decimal | None]:
    """A scope with no activities is unknown, unless it is excluded with a reason."""

    def total(parts: tuple[str, ...], *basis: str) -> Decimal | None:
        is_empty = (
            totals.is_whole
            and excluded.issuperset(parts)
            and not any(outcome.part in (None, *parts) for outcome in totals.outcomes)
        )
        return ZERO if is_empty else totals.total(parts, *basis)

    return {
        "scope1": total(("scope 1",)),
        "scope2_location": total(("scope 2",), LOCATION),
        "scope2_market": total(("scope 2",)),
        "scope3": total(SCOPE_3),
        "biogenic_co2": totals.biogenic_co2(),
    }
