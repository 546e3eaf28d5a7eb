"""How much of each purchase a year passes on to the next.

A year keeps what its orders hold and what its remaining capacity needs, since its customers are charged for that. Only
the rest can be promised again. An earlier split is changed no more than the need demands, so that an order in either
year leaves the other's residual alone.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from decimal import Decimal

from pcfcheck.calc.network.residual import Pool, Residual, Taken
from pcfcheck.core.numbers import ARITHMETIC, ZERO
from pcfcheck.ledger.books import Books
from pcfcheck.ledger.invariants import rounding_in

_Amounts = dict[str, Decimal]


def carried_over(books: Books, held_later: Mapping[str, Decimal]) -> _Amounts:
    """Return what is carried over of each profile. `held_later` is what the next year's orders hold."""
    network, held = books.network, books.balances.taken.profiles
    carried: _Amounts = {}
    for key, profile in network.profiles.items():
        opens, closes = network.window(profile.delivered)
        if closes.year > network.year:
            free = max(profile.quantity - network.closed.get(key, ZERO) - held.get(key, ZERO), ZERO)
            carried[key] = free if opens.year > network.year else min(network.carried.get(key, ZERO), free)
    passing = with_carried(books, dict(carried))
    before_orders = Residual(passing.network, Taken())
    for name, pool in passing.residual().pools.items():
        spare = pool.amount - pool.needed
        if pool.lines:  # What is made may all have been sold, so only what was bought beyond the whole need is spare.
            whole = before_orders.pools[name]
            spare = min(spare, sum((amount for _, amount in whole.profiles), -whole.needed))
        for key, change in _changes(pool, spare, carried, held_later).items():
            carried[key] += change
    return {key: amount for key, amount in carried.items() if amount}


def with_carried(books: Books, carried: _Amounts) -> Books:
    """Return the books as they are once these amounts are passed on."""
    return Books(replace(books.network, carried=carried), books.balances)


def _changes(pool: Pool, spare: Decimal, carried: _Amounts, held_later: Mapping[str, Decimal]) -> _Amounts:
    """Pass on what a pool has to spare, or take back what it lacks. The year keeps actuals rather than forecasts."""
    if abs(spare) <= rounding_in(pool):
        return {}
    left = {profile.id: max(amount, ZERO) for profile, amount in pool.profiles if profile.id in carried}
    forecasts = {profile.id for profile, _ in pool.profiles if profile.status == "forecast"}
    unheld = {key: carried[key] - held_later.get(key, ZERO) for key in left}
    if spare > 0:
        owed = {key: min(max(-unheld[key], ZERO), left[key]) for key in left}
        forecast, actual = _parted({key: left[key] - owed[key] for key in left}, forecasts)
        return _shared_out(spare, (owed, forecast, actual))
    free = {key: max(unheld[key], ZERO) for key in left}
    forecast, actual = _parted(free, forecasts)
    # What this year really used is not there for the next, whose orders then have a shortfall.
    held = {key: carried[key] - free[key] for key in left}
    return {key: -amount for key, amount in _shared_out(-spare, (actual, forecast, held)).items()}


def _parted(amounts: _Amounts, keys: set[str]) -> tuple[_Amounts, _Amounts]:
    inside = {key: amount for key, amount in amounts.items() if key in keys}
    return inside, {key: amount for key, amount in amounts.items() if key not in keys}


def _shared_out(wanted: Decimal, tiers: Sequence[_Amounts]) -> _Amounts:
    """Take an amount from one tier after the other, and within a tier in proportion."""
    shares: _Amounts = {}
    for tier in tiers:
        whole = sum(tier.values(), ZERO)
        for key, most in tier.items():
            share = most if wanted >= whole else min(ARITHMETIC.plus(most * wanted / whole), most)
            shares[key] = shares.get(key, ZERO) + share
        wanted = max(wanted - whole, ZERO)
    return shares
