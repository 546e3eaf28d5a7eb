"""Activities that can be computed as they are written, though something beside them speaks against it."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from decimal import Decimal

from pcfcheck.calc.faults import NotComputable, finding_at
from pcfcheck.calc.inventory.activities import ActivityResult
from pcfcheck.calc.inventory.context import InventoryContext
from pcfcheck.calc.inventory.figures import is_money
from pcfcheck.calc.inventory.like_rows import DESCRIPTIONS
from pcfcheck.calc.inventory.period import Period
from pcfcheck.calc.inventory.rows import Rows
from pcfcheck.calc.inventory.scales import own_amounts
from pcfcheck.calc.inventory.totals import MARKET
from pcfcheck.core.cells import Cell, cell_text
from pcfcheck.core.dates import last_day
from pcfcheck.core.findings import AMBIGUOUS_VALUE, ASSUMED_VALUE, Finding
from pcfcheck.core.names import fold, quoted
from pcfcheck.core.quantities import Quantity
from pcfcheck.layouts.lists.words import is_only, word_in
from pcfcheck.records.records import Record

_FAR, _NEAR = Decimal("1.3"), Decimal("1.05")
"""How many times one exchange rate is of another, if they are far apart or near."""
_AS_A_CREDIT = "If it is a credit, make it negative or give debit_or_credit: credit, as a map can. If not, give debit."


def doubt_credit_note(rows: Rows, codes: Sequence[Cell]) -> None:
    """A row that would count as a cost is an error if its code says credit note, and a warning if its text does."""
    record = rows.record
    figures = rows.figures.values()
    if record["debit_or_credit"] or not any(figures) or any(figure < 0 for figure in figures):
        return
    kinds = [cell_text(code) for code in codes]
    for text in (*kinds, *(record[name] or "" for name in DESCRIPTIONS)):
        if word_in(text, "credit_note"):
            message = f"This row is called {quoted(text)}, but has the sign of a cost."
            if text in kinds and is_only(text, "credit_note") and not record["debit"]:
                record.faults += (finding_at(record, None, message, _AS_A_CREDIT, AMBIGUOUS_VALUE),)
            else:
                rows.doubts.append((f"{message} It was counted as one.", _AS_A_CREDIT))
            return


def doubt_dates(rows: Rows, period: Period) -> None:
    """Warn of a row that counts by its date, though the one end that it gives of its own period lies outside."""
    day, start, end = (rows.record[name] for name in ("month", "period_start", "period_end"))
    if day and bool(start) != bool(end) and day in period and (start or last_day(end)) not in period:
        message = f"This row was counted by its date, but its period {'starts' if start else 'ends'} outside {period}."
        rows.doubts.append((message, "Give both period_start and period_end, or map only the date that decides."))


def doubt_blank_currencies(activities: Sequence[Rows]) -> None:
    """Warn of a row that takes the default currency below a row that states another."""
    above = None
    for rows in activities:
        currency = rows.record["currency"]
        if "currency" not in rows.givers:
            above = currency or above
        elif above and rows.givers["currency"] is rows.defaults and fold(str(above)) != fold(str(currency)):
            message = f"This row has no currency and was given the default, {currency}, below a row in {above}."
            rows.doubts.append((message, "Give the currency in every row."))


def doubts(outcomes: Sequence[ActivityResult], context: InventoryContext) -> Iterator[Finding]:
    """Yield a warning for each doubt about an activity that counts."""
    for outcome in outcomes:
        rows = outcome.rows
        for message, fix in (*rows.doubts, *_unlike_rate(outcome, context)):
            yield rows.for_all(finding_at(rows.record, None, message, fix, ASSUMED_VALUE))
    yield from _repeated_amounts(outcomes)
    yield from _mixed_energy(outcomes, context)


def _repeated_amounts(outcomes: Sequence[ActivityResult]) -> Iterator[Finding]:
    """Warn of an amount, such as a stock, that a map or the defaults give to several rows: each counts all of it."""
    takers: Counter[tuple[Record, str]] = Counter()
    for outcome in outcomes:
        rows = outcome.rows
        for name in own_amounts(outcome.method) if outcome.method and rows.givers else ():
            if name in rows.givers and name in outcome.inputs and name != "distance" and rows.record[name]:
                takers[rows.givers[name], name] += rows.count
    for (giver, name), count in takers.items():
        if count > 1 and isinstance(giver[name], Quantity):
            message = f"The figure for {name}, {giver[name].written}, was applied in full to each of {count:,} rows."
            fix = "If it is a total for them all, give it in one row only, in a column of its own."
            yield finding_at(giver, name, message, fix, ASSUMED_VALUE)


def _unlike_rate(outcome: ActivityResult, context: InventoryContext) -> Iterator[tuple[str, str]]:
    """Hold a row's exchange rate against the inventory's for the same currencies."""
    record, amount = outcome.rows.record, outcome.amount
    own = record["exchange_rate"]
    if not (own and amount and is_money(own) and is_money(amount)):
        return
    source, target = own.per or str(amount.dimension), own.unit.measure.dimension
    found = context.exchange_rates.between(source, target, record["month"] or record["period_end"])
    if not found and source != target and not own.per:
        message = f"This row's rate was taken as 1 {source} = {own.digits} {target}, with no other to compare it with."
        yield message, f"If that is right, write its unit as {target}/{source}. If not, write {source}/{target}."
    if found and source != target:
        apart = max(own / found[0], found[0] / own)
        is_inverse = apart > _NEAR and 1 / _NEAR < own * found[0] < _NEAR
        if is_inverse or apart > _FAR:
            how = "about the inverse of" if is_inverse else "far from"
            message = f"This row's rate, {own.digits} {target}/{source}, is {how} the inventory's {found[1]}."
            yield message, f"Check its direction. If it gives {source} for one {target}, its unit is {source}/{target}."


def _mixed_energy(outcomes: Sequence[ActivityResult], context: InventoryContext) -> Iterator[Finding]:
    """An instrument is for one kind of energy. Names show two kinds, and so do two factors for one site and date."""
    covered: defaultdict[Record, list[ActivityResult]] = defaultdict(list)
    for outcome in (outcome for outcome in outcomes if MARKET in outcome.emissions):
        with suppress(NotComputable):
            for entry in (entry for entry in context.instruments.of(outcome.rows) if entry["amount"]):
                covered[entry].append(outcome)
    for entry, sharing in covered.items():
        kinds, factors = set(), defaultdict(set)
        for outcome in sharing:
            record = outcome.rows.record
            texts = (outcome.rows.code, *(record[name] or "" for name in (*DESCRIPTIONS, "fuel", "factor_key")))
            kinds.add(bool(word_in(" ".join(texts), "heat")))
            if record["asset"]:
                factors[record["asset"], record["month"], record["period_start"]].add(record["factor"])
        if len(kinds) > 1 or any(len(found) > 1 for found in factors.values()):
            message = "This instrument is spread over what seem to be several kinds of energy, such as power and heat."
            yield finding_at(entry, "amount", message, "Name it only for the kind that it is for.", ASSUMED_VALUE)
