"""Whether an order stands: would what it holds still be allowed, and suffice, by what the books now say of its year?

Every command that books, closes, certifies, verifies or reports asks here, whether the year is open or closed.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import date
from decimal import Decimal
from typing import Literal, NamedTuple

from pcfcheck.calc.network.model import Network
from pcfcheck.core.names import listed
from pcfcheck.core.numbers import ZERO, show
from pcfcheck.ledger.invariants import forecasts_among, order_dates, shortfalls, undelivered
from pcfcheck.ledger.orders import COVER, Order, claim_in_words, misfits
from pcfcheck.ledger.years import Years

SETTLE_DOUBT = (
    "Correct the books with ledger update, or revoke the order and issue it anew. "
    "If only the amount or scheme of its claim changed, amend it."
)


class Doubt(NamedTuple):
    """One way in which the books no longer bear an order out."""

    sort: Literal["shortfall", "disallowed", "unproven", "claim", "recipe", "factor"]
    cause: str

    @property
    def is_correction(self) -> bool:
        """Whether a confirmed order stands all the same, since the residual takes the difference."""
        return self.sort in ("recipe", "factor")


class Standing:
    """The doubts about orders on one day. Make a new one after a network has changed."""

    def __init__(self, years: Years, today: date) -> None:
        self.years, self._today = years, today
        self._restated: dict[int, Network] = {}

    def _network(self, year: int) -> Network:
        """A closed year keeps its sites and nodes, but what is known of its purchases can still be corrected."""
        then = self.years[year].network
        if year not in self.years.closed:
            return then
        if year not in self._restated:
            now = self.years[self.years.open[0]].network.profiles
            profiles = {key: now.get(key, profile) for key, profile in then.profiles.items()}
            self._restated[year] = replace(then, profiles=profiles)
        return self._restated[year]

    def doubts(self, order: Order) -> list[Doubt]:
        """Return every doubt about a live order. A provisional one may rest on forecasts, and follows the factors."""
        if not order.is_live or order.status == "quote":
            return []
        network, taken = self._network(order.year), order.taken
        found = [Doubt("shortfall", text) for text in shortfalls(self.years[order.year], taken)]
        found += (Doubt("recipe" if flaw.is_recipe else "disallowed", flaw.cause) for flaw in misfits(order, network))
        found += _doubts_of_terms(order, network)
        if order.status == "confirmed":
            if forecasts := forecasts_among(network, taken):
                found.append(Doubt("unproven", f"it rests on a forecast: {listed(forecasts)}"))
            if awaited := undelivered(network, taken.profiles, self._today):
                cause = f"it rests on a delivery that is still to come on {self._today}: {listed(awaited)}"
                found.append(Doubt("unproven", cause))
            found += _doubts_of_factors(order, network)
        return list(dict.fromkeys(found))

    def objections(self, order: Order) -> list[str]:
        """Name each doubt that keeps an order from standing, and its year from closing."""
        return [doubt.cause for doubt in self.doubts(order) if not doubt.is_correction]

    def unsettled(self, orders: Iterable[Order], year: int) -> dict[str, Decimal]:
        """Return `unsettled_uses` for a year, by what is now known of it."""
        return unsettled_uses((order for order in orders if order.year == year), self._network(year))


def unsettled_uses(orders: Iterable[Order], network: Network) -> dict[str, Decimal]:
    """Return how much of each pool orders must really have used, in place of purchases that they may not hold."""
    uses: defaultdict[str, Decimal] = defaultdict(Decimal)
    for order in orders:
        for flaw in misfits(order, network) if order.is_live else ():
            if flaw.pool:
                uses[flaw.pool] += flaw.amount
    return dict(uses)


def _doubts_of_terms(order: Order, network: Network) -> Iterator[Doubt]:
    request = order.request
    first, last = order_dates(network)
    if not first <= request.date <= last:
        yield Doubt("disallowed", f"it is dated {request.date}, too far from {network.year}")
    if request.claim and all(network.profiles[key].claim != request.claim for key in order.taken.profiles):
        yield Doubt("disallowed", f"none of its profiles is {request.claim} any longer")
    elif order.claimed and not _covers(now := claim_in_words(order, network) or "", order.claimed):
        yield Doubt("claim", f"its claim was confirmed for {order.claimed}, and now holds for {now or 'nothing'}")


def _covers(now: str, confirmed: str) -> bool:
    """Whether a claim in words has each amount of the confirmed one, under the same schemes."""
    (amounts, _, schemes), (old_amounts, _, old_schemes) = (
        words.casefold().partition(", at sites certified by ") for words in (now, confirmed)
    )
    return schemes == old_schemes and Counter(old_amounts.split(" and ")) <= Counter(amounts.split(" and "))


def _doubts_of_factors(order: Order, network: Network) -> Iterator[Doubt]:
    if (priced := order.priced(network)) == order:
        return
    then, now = order.parts, priced.parts
    if any(abs(then.get(name, ZERO) - now.get(name, ZERO)) > COVER for name in {*then, *now}):
        figure = f"{show(priced.footprint, 7)} kg CO2e/kg, not {show(order.footprint, 7)}"
        is_same_total = abs(priced.footprint - order.footprint) <= COVER
        yield Doubt("factor", f"corrected factors give it {'other parts' if is_same_total else figure}")
