"""Purchased energy: the best grid factor, and the factor that the instruments give."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from pcfcheck.calc.faults import NotComputable, fault
from pcfcheck.calc.inventory.rates import Rates
from pcfcheck.calc.inventory.tables import Rate
from pcfcheck.calc.measuring import size
from pcfcheck.calc.settings import setting
from pcfcheck.core.emissions import Emissions
from pcfcheck.core.findings import WRONG_UNIT
from pcfcheck.core.names import fold, quoted, suggest
from pcfcheck.core.numbers import ONE, ZERO, show
from pcfcheck.expressions.formulas import Unknown
from pcfcheck.packs.methods import MARKET_FACTOR
from pcfcheck.records.records import Record


class _Ranked(NamedTuple):
    rank: int
    name: str
    entry: Record
    rate: Rate


def _ranked(rates: Rates, entries: Sequence[Record], key: str, hierarchy: Sequence[str]) -> list[_Ranked]:
    """Return each entry with its factor, the best of the hierarchy first. A listed certificate is of the best rank."""
    ranks = {fold(name): rank for rank, name in enumerate(hierarchy)}
    ranked = []
    for entry in entries:
        if entry.faults:
            raise NotComputable(*entry.faults)
        name = entry[key] or (hierarchy[0] if entry.get("id") else None)
        if name is None and len(entries) == 1 and entry.get("amount") is None:
            name = MARKET_FACTOR.replace("_", " ") if key == "instrument" else hierarchy[0]
        elif fold(name or "") not in ranks:
            message = f"{rates.subject} has the {key} {quoted(name or '')}, which is not in the hierarchy."
            raise fault(entry, key, message, suggest(name or "", hierarchy))
        if (rate := rates.given(entry, "factor")) is None:
            raise fault(
                entry, "factor", f"{rates.subject} has no factor for its {name}.", "Give one; write 0 for none."
            )
        ranked.append(_Ranked(ranks.get(fold(name or ""), 0), str(name), entry, rate))
    return sorted(ranked, key=lambda own: own.rank)


def _best(rates: Rates, ranked: Sequence[_Ranked]) -> _Ranked | None:
    """Return the first of the hierarchy. It cannot choose between two of one rank."""
    for rival in ranked[1:]:
        if rival.rank == ranked[0].rank and rival.rate.gases != ranked[0].rate.gases:
            message = (
                f"{rates.subject} has two factors for {rival.name}: {ranked[0].rate.written} and {rival.rate.written}."
            )
            raise fault(rival.entry, "factor", message, "Keep one, or divide the energy between two activities.")
    return ranked[0] if ranked else None


def best_grid_factor(rates: Rates) -> Rate | None:
    """Return the best factor of an activity's `location` list."""
    record, context = rates.record, rates.context
    rates.read |= {"location"}
    if own := rates.given(record, "factor"):
        message = f"{rates.subject} has the factor {own.written} beside a location list, and nothing says which holds."
        raise fault(record, "factor", message, "Move it into the list with its level, or remove one of the two.")
    entries = context.library.rows(rates.rows.giver("location"), "location")
    best = _best(rates, _ranked(rates, entries, "level", setting(context.pack, "location_hierarchy")))
    return best.rate if best else None


def _rest(rates: Rates, ranked: Sequence[_Ranked]) -> tuple[str, Rate] | None:
    """Return what prices the energy that no instrument with an amount covers."""
    best = _best(rates, [own for own in ranked if own.entry["amount"] is None])
    column = rates.given(rates.record, MARKET_FACTOR)
    if best and column:
        message = f"{rates.subject} has both a market_factor and a {best.name} with no amount."
        raise fault(rates.record, MARKET_FACTOR, message, "Keep one of the two.")
    return (best.name, best.rate) if best else ("market factor", column) if column else None


def _covered_share(rates: Rates, instrument: _Ranked) -> Decimal:
    """Return the share of an activity that an instrument covers. It is the same for all activities that name it."""
    bought, amount = rates.amount, instrument.entry["amount"]
    assert bought is not None
    own = size(bought, rates.record.get, amount.dimension) if amount.dimension else None
    if own is None:
        message = f"{rates.subject} is {bought.written}, but its {instrument.name} is for {amount.written}."
        raise fault(instrument.entry, "amount", message, "Give both in the same kind of unit.", WRONG_UNIT)
    claimed = rates.context.instruments.claimed(instrument.entry)
    claimed = own if claimed is None else claimed
    return Decimal(amount / claimed if claimed > 0 else 2 if amount else 0)


def market_factor(rates: Rates, grid: Rate | None) -> tuple[Emissions, str]:
    """Return the instruments' factors, weighted by what each covers, and that in words.

    The rest falls to the best entry with no amount, to `market_factor`, or else to the grid's average.
    """
    context = rates.context
    rates.read |= {"market", "certificate", MARKET_FACTOR}
    entries = context.instruments.of(rates.rows)
    ranked = _ranked(rates, entries, "instrument", setting(context.pack, "market_hierarchy"))
    shares = [(own.name, _covered_share(rates, own), own.rate) for own in ranked if own.entry["amount"] is not None]
    covered = round(sum((share for _, share, _ in shares), ZERO), 24)  # Three thirds make a whole.
    rest = _rest(rates, ranked)
    rates.facts |= {"covered_share": covered, "uncovered_share": ZERO if rest else max(ONE - covered, ZERO)}
    rates.facts["rest_instrument"] = rest[0] if rest and covered < 1 else None
    if covered > 1:
        raise Unknown(MARKET_FACTOR)
    if covered < 1:
        if not (rest := rest or (("grid average", grid) if grid else None)):
            raise Unknown("factor")
        shares.append((rest[0], ONE - covered, rest[1]))
    terms = [(name, share, *rates.per_amount(rate, "factor")) for name, share, rate in shares if share]
    words = " + ".join(f"{show(share * 100, 7)} % {name} at {text}" for name, share, _, text in terms)
    return sum((gases * share for _, share, gases, _ in terms), Emissions()), words
