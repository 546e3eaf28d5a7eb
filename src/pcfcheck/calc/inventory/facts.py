"""What the pack's rules ask about an inventory and its activities."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from decimal import Decimal
from typing import Any

from pcfcheck.calc.inventory.activities import ActivityResult
from pcfcheck.calc.inventory.totals import InventoryTotals
from pcfcheck.core.emissions import Emissions, Gas
from pcfcheck.core.numbers import ZERO
from pcfcheck.model.inventory import PARTS, SCOPE_3
from pcfcheck.packs.pack import Pack

_FUEL_AND_ENERGY = "category 3"
"""It rightly repeats the amounts of Scopes 1 and 2."""


def activity_facts(
    outcomes: Sequence[ActivityResult],
    pack: Pack,
    year: Decimal | None,
    gwp_set: str,
    acquired: Mapping[str, date],
    excluded_products: set[tuple[str, str]],
) -> Iterator[tuple[ActivityResult, dict[str, Any]]]:
    reported = tuple(part for part in PARTS if any(each.part == part for each in outcomes))
    suitable = {
        part: tuple({each.id: None for each in pack.methods.values() if part in each.spec.parts}) for part in PARTS
    }
    first: dict[tuple[Any, ...], ActivityResult] = {}
    use_shares: defaultdict[tuple[str | None, str], Decimal] = defaultdict(Decimal)
    for outcome in outcomes:
        if product := _divided_product(outcome):
            use_shares[outcome.part, product] += outcome.rows.record["use_share"]
    for outcome in (each for each in outcomes if each.method and each.part):
        record, part, method = outcome.rows.record, outcome.part, outcome.method
        month, amount = record["month"], record["amount"]
        twin = outcome
        if record["name"] and amount and part in PARTS and part != _FUEL_AND_ENERGY:
            twin = first.setdefault(
                (record["name"].casefold(), +amount, amount.dimension, month, record["asset"]), outcome
            )
        product = _divided_product(outcome)
        since = acquired.get((record["asset"] or "").casefold())
        assert method and part
        yield (
            outcome,
            outcome.facts
            | {
                "method": method.id,
                "part": part,
                "suits_part": part not in PARTS or part in method.spec.parts,
                "suitable_methods": suitable.get(part, ()),
                "inventory_gwp": gwp_set,
                "twin": f"{twin.part}, {twin.rows.record.location().in_words()}" if _repeats(outcome, twin) else None,
                "use_shares": use_shares.get((part, product)),
                "product_is_excluded": (part, product) in excluded_products,
                "in_year": month and year and month.year == year,
                "before_control": month and since is not None and month < since.replace(day=1),
                "parts_reported": reported,
            },
        )


def _divided_product(outcome: ActivityResult) -> str:
    record = outcome.rows.record
    return (record["product"] or "").casefold() if record.get("use_share") is not None else ""


def _repeats(outcome: ActivityResult, twin: ActivityResult) -> bool:
    """The same goods rightly pass through several categories, each with a factor of its own."""
    if twin.part == outcome.part:
        return False
    is_goods = outcome.rows.record["amount"].dimension in ("mass", "count")
    return not (is_goods and {outcome.part, twin.part} <= set(SCOPE_3)) or outcome.emissions == twin.emissions


def inventory_facts(
    totals: InventoryTotals, excluded: set[str], year: Decimal | None, acquired: Mapping[str, date]
) -> dict[str, Any]:
    outcomes = totals.outcomes
    direct = [each for each in outcomes if each.part == "scope 1"]
    in_use = totals.of(["category 11"]) or Emissions()
    reported = {each.part for each in outcomes}
    return {
        "missing_parts": tuple(part for part in PARTS if part not in reported | excluded) if totals.is_whole else None,
        "co2_captured": sum((each.rows.record.get("captured") or ZERO for each in direct), ZERO),
        "co2_in_use": in_use.get(Gas("CO2"), ZERO) + in_use.get(Gas("CO2", biogenic=True), ZERO),
        "not_monthly": tuple(_not_monthly(direct, year, acquired)),
    }


def _not_monthly(direct: Sequence[ActivityResult], year: Decimal | None, acquired: Mapping[str, date]) -> Iterator[str]:
    months: defaultdict[tuple[str, str], set[int]] = defaultdict(set)
    for outcome in (each for each in direct if each.method and each.method.spec.fuel_defaults):
        record = outcome.rows.record
        if record["asset"] and record["month"]:
            months[record["asset"], record["fuel"] or ""].add(record["month"].month)
        else:
            yield outcome.rows.subject
    for (asset, fuel), found in months.items():
        since = acquired.get(asset.casefold())
        if missing := set(range(since.month if since and since.year == year else 1, 13)) - found:
            yield f"{fuel or 'fuel'} at {asset} in months {'/'.join(map(str, sorted(missing)))}"
