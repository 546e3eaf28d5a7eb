"""Purchased energy: the best grid factor, and the factor that the instruments give."""

from collections.abc import Sequence
from decimal import Decimal

from pcfcheck.calc.evaluation import Unknown
from pcfcheck.calc.faults import NotComputable, fault
from pcfcheck.calc.inventory.rates import Rates
from pcfcheck.calc.inventory.tables import Rate
from pcfcheck.calc.library import Library
from pcfcheck.calc.measuring import size
from pcfcheck.calc.settings import setting
from pcfcheck.core.emissions import Emissions
from pcfcheck.core.findings import WRONG_UNIT
from pcfcheck.core.names import fold, quoted, suggest
from pcfcheck.core.numbers import ONE, ZERO, show
from pcfcheck.packs.methods import MARKET_FACTOR
from pcfcheck.packs.pack import Pack
from pcfcheck.records.records import Record


def _ranked(rates: Rates, rows: Sequence[Record], name: str, hierarchy: Sequence[str]) -> list[tuple[Record, Rate]]:
    """Each entry with its factor, the best of the hierarchy first."""
    ranks = {fold(each): rank for rank, each in enumerate(hierarchy)}
    entries = []
    for row in rows:
        if row.faults:
            raise NotComputable(*row.faults)
        if fold(row[name] or "") not in ranks:
            message = f"{rates.subject} has the {name} {quoted(row[name] or '')}, which is not in the hierarchy."
            raise fault(row, name, message, suggest(row[name] or "", hierarchy))
        if (rate := rates.given(row, "factor")) is None:
            raise fault(
                row, "factor", f"{rates.subject} has no factor for its {row[name]}.", "Give one; write 0 for none."
            )
        entries.append((row, rate))
    return sorted(entries, key=lambda entry: ranks[fold(entry[0][name])])


def best_grid_factor(rates: Rates, library: Library, pack: Pack) -> Rate | None:
    rates.read.add("location")
    entries = _ranked(rates, library.rows(rates.record, "location"), "level", setting(pack, "location_hierarchy"))
    return entries[0][1] if entries else None


def market_factor(rates: Rates, grid: Rate | None, library: Library, pack: Pack) -> tuple[Emissions, str]:
    """The instruments' factors, weighted by what each covers.

    The rest falls to the best entry with no amount, or else to the grid's average.
    """
    record, bought = rates.record, rates.amount
    assert bought is not None and bought.dimension
    rates.read.add("market")
    entries = _ranked(rates, library.rows(record, "market"), "instrument", setting(pack, "market_hierarchy"))
    shares: list[tuple[str, Decimal, Rate]] = []
    for row, rate in (entry for entry in entries if entry[0]["amount"] is not None):
        covered = size(row["amount"], record.get, bought.dimension)
        if covered is None:
            message = (
                f"{rates.subject} is {bought.written}, but its {row['instrument']} is for {row['amount'].written}."
            )
            raise fault(row, "amount", message, "Give both in the same kind of unit.", WRONG_UNIT)
        shares.append((row["instrument"], covered, rate))
    covered = sum((amount for _, amount, _ in shares), ZERO)
    rest = next(((row["instrument"], rate) for row, rate in entries if row["amount"] is None), None)
    share = covered / bought if bought else Decimal(2 if covered else 0)
    rates.facts |= {"covered_share": share, "uncovered_share": ZERO if rest else max(ONE - share, ZERO)}
    rates.facts["rest_instrument"] = rest[0] if rest and covered < bought else None
    if covered > bought:
        raise Unknown(MARKET_FACTOR)
    if covered < bought:
        if rest is None and grid is None:
            raise Unknown("factor")
        name, rate = rest or ("grid average", grid)  # type: ignore[assignment]
        shares.append((name, bought - covered, rate))
    terms = [(name, amount / bought, *rates.per_amount(rate, "factor")) for name, amount, rate in shares if amount]
    words = " + ".join(f"{show(weight * 100, 7)} % {name} at {text}" for name, weight, _, text in terms)
    return sum((gases * weight for _, weight, gases, _ in terms), Emissions()), words
