"""What only shows when an inventory's activities are seen together."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from itertools import product

from pcfcheck.calc.faults import finding_at
from pcfcheck.calc.inventory.activities import ActivityResult
from pcfcheck.calc.inventory.figures import is_money
from pcfcheck.calc.inventory.like_rows import LikeRows
from pcfcheck.calc.inventory.totals import BASES, LOCATION, MARKET, InventoryTotals
from pcfcheck.core.emissions import Emissions, Gas
from pcfcheck.core.findings import ASSUMED_VALUE, Finding
from pcfcheck.core.names import fold
from pcfcheck.core.numbers import ZERO, show
from pcfcheck.core.units import T_CO2E, TONNE
from pcfcheck.model.inventory import PARTS

_NOISE = Decimal("1E-15")
_NO_OFFSET = (
    "A credit can only undo what this inventory counts. Check its sign and its year. Offsets take the method offset."
)


def count_biogenic_co2_once(outcomes: Sequence[ActivityResult]) -> None:
    """A table's biogenic CO2 comes with its fuel, unless the inventory has activities for that row itself."""
    listed_apart = {outcome.table_row.fuel for outcome in outcomes if outcome.table_row.is_outside}
    for outcome in outcomes:
        row = outcome.table_row
        if row.biogenic and row.fuel in listed_apart:
            for key, emissions in outcome.emissions.items():
                outcome.emissions[key] = Emissions(
                    {gas: mass for gas, mass in emissions.items() if gas != Gas("CO2", True)}
                )
        if row.is_bioenergy:
            outcome.facts["lacks_biogenic_co2"] = not row.biogenic and row.fuel not in listed_apart


def unpaired_bases(outcomes: Sequence[ActivityResult]) -> Iterator[Finding]:
    """A Scope 2 figure for one basis needs one for the other, at the same asset. Without it that total is unknown."""
    given = [outcome for outcome in outcomes if outcome.rows.record["scope2_basis"]]
    pairs = {(outcome.rows.record["asset"], outcome.rows.record["scope2_basis"]) for outcome in given}
    for outcome in given:
        record = outcome.rows.record
        basis, other = record["scope2_basis"], next(name for name in BASES if name != record["scope2_basis"])
        if outcome.part not in ("scope 2", None):
            outcome.emissions = {}
            message = f"{outcome.rows.subject} is {basis}, but only Scope 2 has two bases."
            yield finding_at(record, "scope2_basis", message, "Remove scope2_basis.")
        elif outcome.emissions:
            own = (
                outcome.emissions.get(BASES[basis])
                if MARKET in (outcome.method.formulas if outcome.method else ())
                else outcome.emissions[LOCATION]
            )
            outcome.by_basis = {BASES[basis]: own, BASES[other]: Emissions()}
            if (record["asset"], other) not in pairs:
                outcome.by_basis[BASES[other]] = None
                message = f"{outcome.rows.subject} is {basis}, and no activity of the same asset is {other}."
                yield finding_at(record, "scope2_basis", message, f"Add the {other} figure, or remove scope2_basis.")


def credits_on_the_price(outcomes: Sequence[ActivityResult]) -> Iterator[Finding]:
    """Count no credit by its money where the purchases that it belongs to were counted by their quantity.

    Those are the purchases of its product, or if there are none, those from its supplier.
    """
    priced = [outcome for outcome in outcomes if outcome.emissions and outcome.amount]
    credits = [own for own in priced if own.price.by_spend_factor and own.facts.get("is_credit")]
    by_money: defaultdict[tuple[str | None, str, str], set[bool]] = defaultdict(set)
    for outcome, supplier in _with_suppliers(own for own in priced if credits and not own.facts.get("is_credit")):
        assert outcome.amount
        for key in product((outcome.part,), (supplier, ""), (_product_of(outcome), "")):
            by_money[key].add(is_money(outcome.amount))
    for credit in credits:
        record = credit.rows.record
        supplier = fold(record["supplier"] or "")
        keys = [(credit.part, supplier, goods) for goods in (_product_of(credit), "") if supplier or goods]
        if next((by_money[key] for key in keys if key in by_money), None) == {False}:
            credit.count_only(ZERO)
            credit.facts["is_credit"] = False
            message = (
                f"{credit.rows.subject} is a credit with no quantity, on purchases that count by their quantity. "
                "It returns no goods, and so lowers nothing."
            )
            yield finding_at(record, "spend", message, "If goods went back, give their quantity.", ASSUMED_VALUE)


def _product_of(outcome: ActivityResult) -> str:
    return fold(outcome.rows.record["product"] or outcome.rows.record["name"] or "")


def _with_suppliers(outcomes: Iterable[ActivityResult]) -> Iterator[tuple[ActivityResult, str]]:
    """Yield each activity with each supplier that its rows have."""
    joined: defaultdict[LikeRows, dict[int, ActivityResult]] = defaultdict(dict)
    for outcome in outcomes:
        rows = outcome.rows
        if rows.like and rows.differs_in("supplier"):
            joined[rows.like][rows.group] = outcome
        else:
            yield outcome, fold(rows.record["supplier"] or "")
    for like, groups in joined.items():
        yield from ((groups[group], fold(supplier or "")) for group, supplier in like.distinct(["supplier"], groups))


def excessive_credits(totals: InventoryTotals) -> Iterator[Finding]:
    """Credits may not outweigh their scope or category, nor a returned quantity what was bought of its kind.

    Such credits lose their emissions, so that no total holds them.
    """
    credits = [outcome for outcome in totals.outcomes if outcome.facts.get("is_credit") and outcome.emissions]
    if not credits or not totals.is_whole:
        return
    sums: defaultdict[object, Decimal] = defaultdict(Decimal)
    for outcome in totals.outcomes:
        sums[_kind(outcome)] += (outcome.amount or ZERO) * outcome.rows.counted_share
    for part in (part for part in PARTS if any(credit.part == part for credit in credits)):
        found = [total for basis in (LOCATION, MARKET) if (total := totals.total([part], basis)) is not None]
        if not found:
            continue
        own = [credit for credit in credits if credit.part == part]
        if min(found) < -_NOISE:
            cause = f"brings {part} to {show(min(found) / TONNE)} {T_CO2E}"
        else:
            own = [
                credit for credit in own if credit.amount and not is_money(credit.amount) and sums[_kind(credit)] < 0
            ]
            cause = f"is more than {part} has of its kind"
        if own:
            largest = min(own, key=lambda credit: totals.co2e(credit.emissions[LOCATION]))
            assert largest.amount is not None
            message = f"{largest.rows.subject} is negative ({largest.amount.written}), and {cause}."
            yield finding_at(largest.rows.record, "amount", message, _NO_OFFSET)
        for credit in own:
            credit.emissions, credit.by_basis = {}, None


def _kind(outcome: ActivityResult) -> tuple[object, ...]:
    record, amount = outcome.rows.record, outcome.amount
    names = ((record[name] or "").casefold() for name in ("fuel", "gas"))
    return outcome.part, outcome.method, amount.dimension if amount is not None else None, *names
