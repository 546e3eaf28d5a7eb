"""What the pack's rules ask about an inventory and its activities."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from decimal import Decimal
from typing import Any

from pcfcheck.calc.inventory.activities import ActivityResult
from pcfcheck.calc.inventory.bills import overlaps
from pcfcheck.calc.inventory.context import InventoryContext
from pcfcheck.calc.inventory.like_rows import LikeRows
from pcfcheck.calc.inventory.period import Period
from pcfcheck.calc.inventory.rows import Rows
from pcfcheck.calc.inventory.totals import BASES, InventoryTotals
from pcfcheck.core.dates import months_between
from pcfcheck.core.emissions import Emissions, Gas
from pcfcheck.core.names import fold
from pcfcheck.core.numbers import ZERO
from pcfcheck.layouts.lists.words import word_in
from pcfcheck.model.inventory import PARTS, SCOPE_3
from pcfcheck.records.records import Record

_OF_A_FUEL = ("CO2", "CH4", "N2O")
_TELL_ROWS_APART = (
    "name",
    "product",
    "supplier",
    "asset",
    "meter",
    "month",
    "period_start",
    "period_end",
    "fuel",
    "note",
)
_FUEL_AND_ENERGY = "category 3"
"""It rightly repeats the amounts of Scopes 1 and 2."""


def activity_facts(
    outcomes: Sequence[ActivityResult],
    context: InventoryContext,
    acquired: Mapping[str, date],
    excluded_products: set[tuple[str, str]],
) -> Iterator[tuple[ActivityResult, dict[str, Any]]]:
    """Yield each activity that has a method and a part, with the values of its computed fields."""
    present = {outcome.part for outcome in outcomes}
    reported = tuple(part for part in PARTS if part in present)
    methods = context.pack.methods.values()
    suitable = {part: tuple({method.id: None for method in methods if part in method.spec.parts}) for part in PARTS}
    overlapping = overlaps(outcomes)
    first: dict[tuple[Any, ...], ActivityResult] = {}
    dated: dict[tuple[Any, ...], Record] = {}
    use_shares: defaultdict[tuple[str | None, str], Decimal] = defaultdict(Decimal)
    single_gases: defaultdict[tuple[str | None, str], set[str | None]] = defaultdict(set)
    for outcome in outcomes:
        if product := _divided_product(outcome):
            use_shares[outcome.part, product] += outcome.rows.record["use_share"]
        single_gases[outcome.part, outcome.table_row.subject].add(outcome.table_row.gas)
    for outcome in outcomes:
        rows, record, part, method = outcome.rows, outcome.rows.record, outcome.part, outcome.method
        if not (method and part):
            continue
        month, amount, twin = record["month"], outcome.amount, outcome
        if record["name"] and amount and part in PARTS and part != _FUEL_AND_ENERGY:
            twin = first.setdefault(
                (record["name"].casefold(), +amount, amount.dimension, month, record["asset"]), outcome
            )
        product = _divided_product(outcome)
        since, day = acquired.get(fold(record["asset"] or "")), _first_day(rows, context.period)
        gases = single_gases[part, outcome.table_row.subject]
        missing_gases = tuple(gas for gas in _OF_A_FUEL if gas not in gases and outcome.table_row.gas)
        repeats = rows.repeats or _in_another_list(outcome, dated)
        facts = {
            "amount": amount,
            "name": record["name"] if rows.count == 1 and record["name"] else rows.subject,
            "method": method.id,
            "part": part,
            "suits_part": part not in PARTS or part in method.spec.parts,
            "suitable_methods": suitable.get(part, ()),
            "inventory_gwp": context.gwp_set,
            "inventory_year": context.year,
            "twin": f"{twin.part}, {twin.rows.record.location().in_words()}" if _repeats(outcome, twin) else None,
            "repeats": repeats,
            "use_shares": use_shares.get((part, product)),
            "product_is_excluded": (part, product) in excluded_products,
            "in_year": None if rows.share_in_period is None else rows.share_in_period == 1,
            "dates": _dates(outcome),
            "first_day": day,
            "before_control": day and since is not None and day < since.replace(day=1),
            "overlaps": None if repeats else overlapping.get(id(rows)),
            "counted_share": rows.counted_share,
            "parts_reported": reported,
            "missing_gases": missing_gases or None,
            "basis_in_name": _basis_in_name(outcome),
        }
        yield outcome, outcome.facts | facts


def _first_day(rows: Rows, period: Period | None) -> date | None:
    """Return the first day for which an activity counts. With no date, that is the period's last day at the latest."""
    record = rows.record
    day: date | None = record["period_start"] or record["month"] or record["period_end"]
    if period and (day is None or rows.counted_share != 1):
        return max(day, period.start) if day else period.end
    return day


def _dates(outcome: ActivityResult) -> str | None:
    record = outcome.rows.record
    days = [record[name] for name in ("period_start", "period_end") if record[name]]
    dates = " to ".join(map(str, days)) or record["month"] or record["reporting_year"]
    like_rows = f" (with {outcome.rows.count - 1:,} like rows)" if outcome.rows.count > 1 else ""
    return f"{dates}{like_rows}" if dates else None


def _in_another_list(outcome: ActivityResult, seen: dict[tuple[Any, ...], Record]) -> str | None:
    """Say where a dated row stands again in another file or sheet, as when two exports overlap."""
    rows, record = outcome.rows, outcome.rows.record
    if rows.count > 1 or not (record["month"] or record["period_start"]):
        return None
    key = (outcome.part, rows.code, *rows.figures.values(), *(record[name] for name in _TELL_ROWS_APART))
    first = seen.setdefault((*key, *outcome.inputs.values()), record)
    return None if first.binding is record.binding else f"{record.location()} repeats {first.location()}"


def _basis_in_name(outcome: ActivityResult) -> str | None:
    """Return the Scope 2 basis that an activity's name speaks of, if it counts on both alike."""
    record = outcome.rows.record
    if outcome.part != "scope 2" or record["scope2_basis"] or outcome.facts.get("uncovered_share", 1) != 1:
        return None
    text = f"{record['name'] or ''} {record['note'] or ''}"
    named = [basis for basis in BASES if word_in(text, basis.partition("-")[0])]
    return named[0] if len(named) == 1 else None


def _divided_product(outcome: ActivityResult) -> str:
    record = outcome.rows.record
    return (record["product"] or "").casefold() if record.get("use_share") is not None else ""


def _repeats(outcome: ActivityResult, twin: ActivityResult) -> bool:
    """The same goods rightly pass through several categories, each with a factor of its own."""
    if twin.part == outcome.part:
        return False
    is_goods = outcome.amount is not None and outcome.amount.dimension in ("mass", "count")
    return not (is_goods and {outcome.part, twin.part} <= set(SCOPE_3)) or outcome.emissions == twin.emissions


def inventory_facts(
    totals: InventoryTotals, excluded: set[str], period: Period | None, acquired: Mapping[str, date]
) -> dict[str, Any]:
    """Return the values of an inventory's computed fields, apart from its totals."""
    outcomes = totals.outcomes
    direct = [outcome for outcome in outcomes if outcome.part == "scope 1"]
    captured = ((own.rows.record.get("captured") or ZERO) * own.rows.counted_share for own in direct)
    in_use = totals.of(["category 11"]) or Emissions()
    reported = {outcome.part for outcome in outcomes}
    return {
        "missing_parts": tuple(part for part in PARTS if part not in reported | excluded) if totals.is_whole else None,
        "co2_captured": sum(captured, ZERO),
        "co2_in_use": in_use.get(Gas("CO2"), ZERO) + in_use.get(Gas("CO2", biogenic=True), ZERO),
        "not_monthly": tuple(_not_monthly(direct, period, acquired)),
        "period_months": months_between(period.start, period.end) if period else None,
    }


def _assets_and_months(activities: Sequence[Rows]) -> Iterator[tuple[Rows, str | None, date | None]]:
    """Yield each activity with each asset and month that its rows have."""
    joined: defaultdict[LikeRows, dict[int, Rows]] = defaultdict(dict)
    for rows in activities:
        if rows.like:
            joined[rows.like][rows.group] = rows
        else:
            yield rows, rows.record["asset"], rows.record["month"]
    for like, groups in joined.items():
        names = [name for name in ("asset", "month") if name in like.values]
        for group, *values in like.distinct(names, groups):
            own, record = dict(zip(names, values, strict=True)), groups[group].record
            yield groups[group], own.get("asset") or record["asset"], own.get("month") or record["month"]


def _not_monthly(
    direct: Sequence[ActivityResult], period: Period | None, acquired: Mapping[str, date]
) -> Iterator[str]:
    months: defaultdict[tuple[str, str], set[int]] = defaultdict(set)
    burnt = [outcome.rows for outcome in direct if outcome.method and outcome.method.spec.fuel_defaults]
    yield from (rows.subject for rows in burnt if not (rows.record["asset"] and rows.record["month"]))
    for rows, asset, day in _assets_and_months(burnt):
        if asset and day:
            months[asset, rows.record["fuel"] or ""].add(day.month)
    for (asset, fuel), found in months.items():
        since = acquired.get(fold(asset), date.min).replace(day=1)
        wanted = [month.month for month in period.months if month >= since] if period else range(1, 13)
        if missing := sorted(set(wanted) - found):
            yield f"{fuel or 'fuel'} at {asset} in months {'/'.join(map(str, missing))}"
