"""What must hold in each year's books. Every command that books, closes or certifies asks here.

1. Orders hold no more of a purchase or a node than the year has. A breach is a `shortfall`.
2. The remaining capacity needs no more of an input than remains and the year's nodes can take. The same rule keeps an
   intermediate from being both sold and consumed. A breach is `uncovered`.
3. Issued and residual emissions add up to the year's total, less what was bought to spare. A breach is an `imbalance`.
4. No residual is brought to zero or below by what orders carry in excess. A breach is `undercharged`.
5. What each live order holds is still allowed. `standing` checks that, order by order.

Actuals are booked even if they break one, and the breach is then a warning. No order is issued, confirmed, amended or
certified with a shortfall of what it holds, and no year closes with any breach.
"""

from collections.abc import Iterable, Iterator
from datetime import date
from decimal import Decimal
from typing import Literal, NamedTuple

from pcfcheck.calc.network.compatibility import rooms
from pcfcheck.calc.network.model import Network, NodeOutput, Profile
from pcfcheck.calc.network.residual import Pool, Residual, Taken
from pcfcheck.core.names import listed
from pcfcheck.core.numbers import ONE, ZERO, show
from pcfcheck.core.units import TONNE
from pcfcheck.ledger.books import Books
from pcfcheck.ledger.orders import COVER

SETTLE_SHORTFALL = "Cancel or revoke an order that holds it, or correct the amount with ledger update."
_AMEND = (
    "Amend the confirmed orders whose factors changed. Revoke or cancel those whose recipe did, and issue them anew."
)
_CONSERVED = Decimal("1E-8")


class Breach(NamedTuple):
    """One way in which a year's books break an invariant."""

    sort: Literal["shortfall", "uncovered", "imbalance", "undercharged"]
    message: str
    fix: str


def unfit_pools(residual: Residual) -> set[str]:
    """Return the pools whose average is not covered by purchases, or rests on one that is not."""
    overdrawn = (
        name for name, pool in residual.pools.items() if any(left < 0 for _, left in (*pool.profiles, *pool.lines))
    )
    return residual.resting_on((*overdrawn, *uncovered(residual), *dict(_incompatible(residual))))


def breaches(books: Books, residual: Residual) -> list[Breach]:
    """Return every breach of the invariants. `residual` is that of the books."""
    year = books.network.year
    found = [
        Breach("shortfall", f"In {year}, orders hold more than there is: {text}.", SETTLE_SHORTFALL)
        for text in shortfalls(books, books.balances.taken)
    ]
    found += (_uncovered(name, books, residual) for name in uncovered(residual))
    found += (breach for _, breach in _incompatible(residual))
    # Sums mean nothing while amounts are missing.
    return found or [*_imbalance(books, residual), *_undercharged(books, residual)]


def shortfalls(books: Books, among: Taken) -> list[str]:
    """Name each of these nodes and profiles of which the year's orders hold more than there is."""
    network, held = books.network, books.balances.taken
    excesses: list[tuple[NodeOutput | Profile, Decimal]] = []
    for key in among.lines:
        excesses.append((network.lines[key], held.lines[key] - network.lines[key].capacity))
    for key in among.profiles:
        excesses.append((network.profiles[key], held.profiles[key] - network.available.get(key, ZERO)))
    return [
        f"{item.id} has a shortfall of {network.amount_of(item, excess)}" for item, excess in excesses if excess > 0
    ]


def rounding_in(pool: Pool) -> Decimal:
    """Return how far a pool's amount and need may differ only because orders' amounts were rounded."""
    return (pool.needed + pool.held) * COVER


def uncovered(residual: Residual) -> list[str]:
    """Return the pools of which the remaining capacity needs more than remains, beyond the pack's tolerance."""
    tolerance = residual.network.terms.purchase_tolerance
    return [
        name
        for name, pool in residual.pools.items()
        if pool.needed - pool.amount > max(pool.needed * tolerance, rounding_in(pool))
    ]


def _uncovered(name: str, books: Books, residual: Residual) -> Breach:
    pool, network = residual.pools[name], residual.network
    needed, left = (network.in_words(pool.name, amount) for amount in (pool.needed, pool.amount))
    message = f"In {network.year}, the remaining capacity needs {needed} of {name}, and only {left} is left."
    uses = books.corrections().uses.items()
    changes = (amount for (key, used), amount in uses if network.pool_at(used, network.lines[key]) == name)
    if idle := -sum((amount for amount in changes if amount < 0), ZERO):
        message += f" Orders hold {network.in_words(pool.name, idle)} more of it than their corrected recipes take."
        fix = "Revoke or cancel the orders whose recipe changed, and issue them anew."
        if pool.needed - pool.amount - idle > pool.needed * network.terms.purchase_tolerance:
            fix += " Then book what is still missing, or set each capacity to what was made."
        return Breach("uncovered", message, fix)
    if pool.lines:
        fix = "Correct the capacities, book what was bought of it, or cancel or revoke an order that sold it."
        return Breach("uncovered", f"{message} The rest would be both sold and consumed, or was never made.", fix)
    fix = "Book the missing purchases, or set each capacity to what was made."
    if passed_on := [profile.id for profile, _ in pool.profiles if network.carried.get(profile.id)]:
        fix += f" Or cancel or revoke the orders of {network.year + 1} that hold {listed(passed_on)}."
    return Breach("uncovered", f"{message} A residual that rests on it is not covered by purchases.", fix)


def _incompatible(residual: Residual) -> Iterator[tuple[str, Breach]]:
    """Yield each pool whose average gives the year more of a variant, or of one place's supply, than it can take."""
    network = residual.network
    for name, pool in residual.pools.items():
        for supply, room in rooms(residual, name):
            used = supply.amount * min(pool.needed / pool.amount, ONE) if pool.amount else ZERO
            if used - room > max(room * network.terms.purchase_tolerance, rounding_in(pool)):
                message = (
                    f"The {network.year} residual of {name} takes {network.in_words(pool.name, used)} of "
                    f"{listed(key for key, left in supply.left.items() if left)}, and the nodes that can take it need "
                    f"only {network.in_words(pool.name, room)}."
                )
                fix = "Correct its quantity, site or grid, or what the nodes accept. Or book what they really took."
                yield name, Breach("uncovered", message, fix)


def _imbalance(books: Books, residual: Residual) -> Iterator[Breach]:
    unassigned = sum((pool.unassigned for pool in residual.pools.values()), ZERO)
    terms = (books.starting_total, -books.issued, -residual.net_emissions, -unassigned)
    if abs(gap := sum(terms, ZERO)) > (sum(map(abs, terms)) + 1) * _CONSERVED:
        message = (
            f"In {books.network.year}, issued and residual emissions are {show(abs(gap) / TONNE, 7)} t CO2e "
            f"{'below' if gap > 0 else 'above'} the total: no residual is left to take a correction of the orders."
        )
        yield Breach("imbalance", message, _AMEND)


def moved_by_corrections(books: Books, residual: Residual) -> dict[str, Decimal]:
    """Return each product whose residual takes corrections of orders, with its average without them."""
    if not books.corrections():
        return {}
    plain = Residual(books.network, books.balances.taken).averages
    return {
        name: plain[name]
        for name, pool in residual.pools.items()
        if pool.lines and name in plain and abs(residual.averages.get(name, plain[name]) - plain[name]) > COVER
    }


def _undercharged(books: Books, residual: Residual) -> Iterator[Breach]:
    moved = moved_by_corrections(books, residual)
    if names := [name for name, plain in moved.items() if residual.averages[name] <= 0 < plain]:
        message = (
            f"In {books.network.year}, orders carry so much more than they caused that the residual of "
            f"{listed(names)} falls to zero or below."
        )
        yield Breach("undercharged", message, _AMEND)


def forecasts_among(network: Network, amounts: Taken) -> list[str]:
    """Return those of these nodes and profiles that are forecasts."""
    forecasts = [key for key in amounts.lines if network.lines[key].status == "forecast"]
    return forecasts + [key for key in amounts.profiles if network.profiles[key].status == "forecast"]


def undelivered(network: Network, keys: Iterable[str], today: date) -> list[str]:
    """Return those of these profiles that are stated as actual before their delivery."""
    profiles = (network.profiles[key] for key in keys)
    return [profile.id for profile in profiles if profile.status == "actual" and profile.delivered > today]


def in_residual(residual: Residual) -> Taken:
    """Return what remains of each node, and of each profile that is part of a product's residual."""
    remaining = Taken()
    for pool in residual.pools.values():
        remaining.lines |= {line.id: left for line, left in pool.lines if left > rounding_in(pool)}
        if pool.lines or pool.needed > rounding_in(pool):
            remaining.profiles |= {profile.id: left for profile, left in pool.profiles if left > rounding_in(pool)}
    return remaining


def order_dates(network: Network) -> tuple[date, date]:
    """Return the first and last date of an order that can take a year's capacity."""
    return network.window(date(network.year, 1, 1))
