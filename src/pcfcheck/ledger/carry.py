"""How much of each purchase a year passes on to the next.

A year keeps what its orders hold and what its remaining capacity needs, since its customers are charged for that. Only
the rest can be promised again, and what the next year's orders hold of it is never taken back. An earlier split is
changed no more than it must be, so that an order in either year leaves the other's residual alone.
"""

from collections.abc import Container, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal

from pcfcheck.calc.network.compatibility import rooms
from pcfcheck.calc.network.residual import Residual, Taken
from pcfcheck.core.numbers import ARITHMETIC, ZERO
from pcfcheck.ledger.books import Books
from pcfcheck.ledger.invariants import rounding_in

_Amounts = dict[str, Decimal]


def carried_over(books: Books, held_later: Mapping[str, Decimal], unsettled: Mapping[str, Decimal]) -> _Amounts:
    """Return what is carried over of each profile.

    `held_later` is what the next year's orders hold. `unsettled` is what this year's used of each pool in place of
    purchases that they may not hold. That stays in the year, as does what they used in place of a shortfall.
    """
    network, held = books.network, books.balances.taken.profiles
    carried: _Amounts = {}
    for key, profile in network.profiles.items():
        opens, closes = network.window(profile.delivered)
        if closes.year > network.year or key in held_later:
            free = max(profile.quantity - network.closed.get(key, ZERO) - held.get(key, ZERO), ZERO)
            so_far = network.carried.get(key, ZERO) if closes.year > network.year else ZERO
            carried[key] = free if opens.year > network.year else min(max(so_far, held_later.get(key, ZERO)), free)
    passing = with_carried(books, dict(carried))
    before_orders, residual = Residual(passing.network, Taken()), passing.residual()
    for name, pool in residual.pools.items():
        spare = pool.amount - pool.needed
        if pool.lines:  # What is made may all have been sold, so only what was bought beyond the whole need is spare.
            whole = before_orders.pools[name]
            spare = min(spare, sum((amount for _, amount in whole.profiles), -whole.needed))
        spare -= unsettled.get(name, ZERO) - sum((min(left, ZERO) for _, left in pool.profiles), ZERO)
        for key, change in _changes(residual, name, spare, carried, held_later).items():
            carried[key] += change
    return {key: amount for key, amount in carried.items() if amount}


def with_carried(books: Books, carried: _Amounts) -> Books:
    """Return the books as they are once these amounts are passed on."""
    return Books(replace(books.network, carried=carried), books.balances)


def _changes(
    residual: Residual, name: str, spare: Decimal, carried: _Amounts, held_later: Mapping[str, Decimal]
) -> _Amounts:
    """Pass on what a pool has to spare, or take back what it lacks.

    The year keeps its own actual deliveries rather than what its nodes cannot take, forecasts, or later deliveries.
    """
    network, pool = residual.network, residual.pools[name]
    left = {
        profile.id: max(amount, ZERO)
        for profile, amount in pool.profiles
        if profile.id in carried and network.window(profile.delivered)[1].year > network.year
    }
    forecasts = {key for key in left if network.profiles[key].status == "forecast"}
    later = {key for key in left if network.profiles[key].delivered.year > network.year} - forecasts
    own = left.keys() - forecasts - later
    unheld = {key: max(carried[key] - held_later.get(key, ZERO), ZERO) for key in left}

    excess: _Amounts = {}
    full: set[str] = set()  # Those of which the nodes could not take all that is there.
    for supply, room in rooms(residual, name):
        if supply.amount + sum(_only(unheld, supply.left).values()) > room:
            full.update(supply.left)
        for key, amount in _shared_out(max(supply.amount - room, ZERO), [_only(left, supply.left)]).items():
            excess[key] = max(amount, excess.get(key, ZERO))
    usable = {key: amount - excess.get(key, ZERO) for key, amount in left.items()}
    unwanted = [excess, _only(usable, forecasts), _only(usable, later)]

    wanted = _only(unheld, own - full)
    surplus, lack = max(spare, ZERO), max(-spare, ZERO)
    still_unwanted = sum((amount for tier in unwanted for amount in tier.values()), -surplus)
    swapped = max(min(still_unwanted, sum(wanted.values(), -lack)), ZERO)
    if abs(spare) + swapped <= rounding_in(pool):
        return {}
    passed = _shared_out(surplus + swapped, [*unwanted, _only(usable, own)])
    back_first = (own - full, later - full, forecasts - full, full)
    taken_back = _shared_out(lack + swapped, [_only(unheld, keys) for keys in back_first])
    return {key: passed.get(key, ZERO) - taken_back.get(key, ZERO) for key in left}


def _only(amounts: _Amounts, keys: Container[str]) -> _Amounts:
    return {key: amount for key, amount in amounts.items() if key in keys}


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
