"""Rows that cover a period of their own: on which day they end, and which of them overlap."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import date, timedelta
from typing import Any, NamedTuple

from pcfcheck.calc.inventory.activities import ActivityResult
from pcfcheck.calc.inventory.like_rows import LikeRows
from pcfcheck.calc.inventory.rows import Rows
from pcfcheck.core.names import fold

_DAY = timedelta(days=1)
_WHERE = ("asset", "meter")


class _Bill(NamedTuple):
    start: date
    end: date
    rows: Rows
    where: tuple[str, ...]
    """Its site and its meter."""
    number: int
    """How many rows are like it."""


def _bills(activities: Iterable[Rows]) -> Iterator[_Bill]:
    """Yield each activity's period, once for each site and meter that its rows have."""
    joined: defaultdict[LikeRows, dict[int, Rows]] = defaultdict(dict)
    for rows in activities:
        if rows.like and rows.record["period_start"] and rows.record["period_end"]:
            joined[rows.like][rows.group] = rows
        elif not rows.like and (bill := _bill(rows, {}, 1)):
            yield bill
    for like, groups in joined.items():
        names = [name for name in _WHERE if name in like.values]
        columns = [like.values[name] for name in names]
        for (group, *values), number in Counter(zip(like.groups, *columns, strict=True)).items():
            if group in groups and (bill := _bill(groups[group], dict(zip(names, values, strict=True)), number)):
                yield bill


def _bill(rows: Rows, own: dict[str, Any], number: int) -> _Bill | None:
    record = rows.record
    start, end = record["period_start"], record["period_end"]
    if not (start and end):
        start = end = record["month"] if record["scope"] == "2" else None
    where = tuple(fold(own.get(name) or record[name] or "") for name in _WHERE)
    return _Bill(start, end, rows, where, number) if start else None


def bills_share_days(activities: Iterable[Rows]) -> bool | None:
    """Return whether a file's bills end on the day on which the next starts. None where it does not show."""
    bills = [bill for bill in _bills(activities) if bill.start < bill.end]
    starts = {(bill.where, bill.start) for bill in bills}
    same_day = sum((bill.where, bill.end) in starts for bill in bills)
    next_day = sum((bill.where, bill.end + _DAY) in starts for bill in bills)
    return None if same_day == next_day else same_day > next_day


def overlaps(outcomes: Sequence[ActivityResult]) -> dict[int, str]:
    """Say, by the id of an activity's rows, where its meter is billed twice for some days in Scope 1 or 2."""
    metered = {id(own.rows): own for own in outcomes if own.part in ("scope 1", "scope 2") and own.amount}
    meters: defaultdict[tuple[Any, ...], list[_Bill]] = defaultdict(list)
    reversed_: Counter[tuple[Any, ...]] = Counter()
    for bill in _bills(own.rows for own in metered.values()):
        outcome, record = metered[id(bill.rows)], bill.rows.record
        assert outcome.amount
        if bill.rows.like and not any(bill.where):
            continue  # Only their names tell such rows apart, and those are not kept.
        supply = (outcome.part, outcome.method, outcome.amount.dimension, record["fuel"], outcome.inputs.get("factor"))
        meter = (bill.where if any(bill.where) else record["name"], record["scope2_basis"], *supply)
        if outcome.amount < 0:
            reversed_[meter, bill.start, bill.end] += bill.number
        else:
            meters[meter].append(bill)
    found = {}
    for meter, bills in meters.items():
        latest: _Bill | None = None
        for bill in sorted(bills, key=lambda bill: (bill.start, bill.end)):
            undone = min(bill.number, reversed_[meter, bill.start, bill.end])
            reversed_[meter, bill.start, bill.end] -= undone
            if undone == bill.number:
                continue
            if latest and (bill.start < latest.end or (bill.start, bill.end) == (latest.start, latest.end)):
                found[id(bill.rows)] = f"the row at {latest.rows.record.location()}"
            elif bill.number - undone > 1:
                found[id(bill.rows)] = f"a like row of {' '.join(filter(None, bill.where))}"
            latest = bill if latest is None or bill.end > latest.end else latest
    return found
