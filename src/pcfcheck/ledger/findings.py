"""What the ledger warns of: in an order, in a residual, and at the year's end."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import date
from decimal import Decimal

from pcfcheck.calc.network.model import Network, Profile
from pcfcheck.calc.network.residual import Residual
from pcfcheck.core.findings import ATTENTION, UNBALANCED, Finding
from pcfcheck.core.location import Location
from pcfcheck.core.names import listed, quoted, suggest
from pcfcheck.core.numbers import ONE, ZERO, show
from pcfcheck.core.units import TONNE
from pcfcheck.ledger.books import Books
from pcfcheck.ledger.carry import carried_over, with_carried
from pcfcheck.ledger.invariants import (
    SETTLE_SHORTFALL,
    breaches,
    moved_by_corrections,
    order_misfits,
    order_shortfalls,
    rounding_in,
)
from pcfcheck.ledger.orders import COVER, Order
from pcfcheck.ledger.years import Years


def error(message: str, fix: str) -> Finding:
    """Return a finding that fails a verification or a reconciliation."""
    return Finding(UNBALANCED, "error", message, fix, Location("ledger"))


def warning(message: str, fix: str) -> Finding:
    """Return a finding that does not stop the command."""
    return Finding(ATTENTION, "warning", message, fix, Location("ledger"))


def _notice(message: str, fix: str) -> Finding:
    return Finding(ATTENTION, "notice", message, fix, Location("ledger"))


def _footprint(average: Decimal) -> str:
    return f"{show(average, 7)} kg CO2e/kg"


def shortfall_warnings(order: Order, books: Books) -> Iterator[Finding]:
    """Warn of each thing that an order holds and that is no longer there."""
    for text in order_shortfalls(order, books):
        yield warning(f"The order {order.id} holds what is not there: {text}.", SETTLE_SHORTFALL)


def order_warnings(order: Order, books: Books) -> Iterator[Finding]:
    """Warn of an order's shortfalls, and of each way in which the network has changed under it."""
    yield from shortfall_warnings(order, books)
    for cause in order_misfits(order, books):
        if order.status == "provisional":
            yield warning(f"The order {order.id} cannot be confirmed: {cause}.", "Cancel it and issue it anew.")
        else:
            message = f"The order {order.id} keeps its certificate, although by today's data {cause}."
            yield warning(message, "If the certificate should not stand, revoke the order.")


def other_year_warnings(order: Order) -> Iterator[Finding]:
    """Warn of an order that takes the capacity of another year than that of its date."""
    day = order.request.date
    if day.year != order.year and order.status in ("quote", "provisional"):
        opening = f"cancel it, and run: pcfcheck ledger open {day.year}" if day.year > order.year else "correct --date."
        message = f"The order is dated {day}, but takes the capacity of {order.year} and is certified for that year."
        yield warning(message, f"If that is not meant, {opening}")


def breach_warnings(books: Books, residual: Residual) -> list[Finding]:
    """Warn of each invariant that a year's books break."""
    return [warning(breach.message, breach.fix) for breach in breaches(books, residual)]


def residual_warnings(books: Books, residual: Residual) -> Iterator[Finding]:
    """Warn of all that a reader of a year's residual must know, the breaches first."""
    network = books.network
    yield from breach_warnings(books, residual)
    products = {name: pool for name, pool in residual.pools.items() if pool.lines}
    unknown = [
        name for name, pool in products.items() if name not in residual.averages and pool.amount > rounding_in(pool)
    ]
    if unknown:
        message = f"The {network.year} residual of {listed(unknown)} is unknown, since nothing is left of an input."
        yield warning(message, "Book what the remaining capacity needs.")
    for name, baseline in network.baselines.items():
        if (average := residual.averages.get(name, baseline)) > baseline + COVER**2:
            message = f"The {network.year} residual of {name}, {_footprint(average)}, exceeds its baseline of"
            yield warning(f"{message} {show(baseline, 7)}.", "No checked order will raise it further.")
    yield from _unused_warnings(residual)
    yield from _incompatible_warnings(residual)
    for name, plain in moved_by_corrections(books, residual).items():
        is_lowered = residual.averages[name] < plain
        message = (
            f"The {network.year} residual of {name} is {_footprint(residual.averages[name])}, not {show(plain, 7)}, "
            f"since orders carry {'more' if is_lowered else 'less'} than corrected factors or recipes give them."
        )
        fix = "That keeps the total. To move the difference to an order, amend it, or revoke it and issue it anew."
        yield warning(message, fix) if is_lowered else _notice(message, fix)
    if books.is_closed:
        yield from _closing_warnings(residual)
    yield from _outside_the_year(network)


def _unused_warnings(residual: Residual) -> Iterator[Finding]:
    """Warn of purchases that no recipe takes, as happens when an input is misspelt."""
    network = residual.network
    taken = dict.fromkeys(network.pool_at(name, line) for line in network.lines.values() for name in line.recipe)
    for name, pool in residual.pools.items():
        if pool.amount and not pool.lines and name not in taken:
            keys = listed(profile.id for profile, left in pool.profiles if left > 0)
            message = f"No recipe of {network.year} takes {quoted(name)}, so {keys} is in no footprint."
            yield warning(message, suggest(name, taken))


def _incompatible_warnings(residual: Residual) -> Iterator[Finding]:
    """Warn where the average gives the year more of a variant, or of one site's power, than its nodes can take."""
    network = residual.network
    for name, pool in residual.pools.items():
        used_share = min(pool.needed / pool.amount, ONE) if pool.amount and not pool.lines else ZERO
        alike: defaultdict[object, list[tuple[Profile, Decimal]]] = defaultdict(list)
        for profile, left in pool.profiles:
            if profile.variant in network.restricted:
                alike[profile.variant].append((profile._replace(site=None, is_private=False, claim=None), left))
            elif profile.is_private and network.is_bound(profile.input):
                alike[profile.site, "own"].append((profile._replace(claim=None), left))
        for group in alike.values():
            used = sum(
                (network.available.get(profile.id, ZERO) - left * (1 - used_share) for profile, left in group), ZERO
            )
            most = _most_taken(network, name, group[0][0])
            if used_share and used > most * (1 + network.terms.purchase_tolerance):
                message = (
                    f"Orders and residual of {network.year} have {network.in_words(pool.name, used)} of "
                    f"{listed(profile.id for profile, _ in group)}, and the nodes that can take it need only "
                    f"{network.in_words(pool.name, most)}."
                )
                yield warning(
                    message, "The residual averages it in all the same. Check its quantity, site and variant."
                )


def _most_taken(network: Network, pool: str, profile: Profile) -> Decimal:
    most = ZERO
    for line in network.lines.values():
        if profile.input in line.recipe and network.pool_at(profile.input, line) == pool:
            share = network.share_allowed(profile, line)
            most += line.capacity * line.recipe[profile.input] * (ONE if share is None else share)
    return most


def _outside_the_year(network: Network) -> Iterator[Finding]:
    year = network.year
    expired, later, early = list[str](), list[str](), list[str]()
    for key, profile in network.profiles.items():
        if key not in network.available and profile.quantity > network.closed.get(key, ZERO):
            (later if profile.delivered.year > year else expired).append(key)
        elif profile.delivered.year > year and network.available.get(key):
            early.append(key)
    if expired:
        yield _notice(f"The window of {listed(expired)} closed before {year}, which leaves it out.", "Check its date.")
    if later:
        message = f"The window of {listed(later)} opens after {year}, so it is carried over whole."
        yield _notice(message, "Check its date.")
    if early:
        message = f"{listed(early)} is delivered after {year}, but counts for {year}, in which its window opens."
        yield _notice(message, f"To keep a purchase for {year + 1} alone, open that year and book it there.")


def _closing_warnings(final: Residual) -> Iterator[Finding]:
    network = final.network
    forecasts: list[str] = []
    for pool in final.pools.values():
        forecasts += (line.id for line, left in pool.lines if left > 0 and line.status == "forecast")
        forecasts += (profile.id for profile, left in pool.profiles if left > 0 and profile.status == "forecast")
    if forecasts:
        message = f"The year's residual rests on a forecast: {listed(forecasts)}."
        yield warning(message, "Do not pass it on as confirmed.")
    for name, pool in final.pools.items():
        spare = pool.amount - pool.needed
        if not pool.lines and spare > max(pool.amount * network.terms.purchase_tolerance, rounding_in(pool)):
            message = (
                f"{network.in_words(pool.name, spare)} of {name} expired in {network.year} beyond what the recipes "
                f"took. Its {show(pool.unassigned / TONNE, 7)} t CO2e are in no footprint."
            )
            yield warning(message, "If it was used, the capacities or recipes of that year were too low.")


def outlook_warnings(books: Books, residual: Residual) -> Iterator[Finding]:
    """Warn of each residual that will be higher once the year has passed on what it has to spare."""
    final = with_carried(books, carried_over(books, {})).residual().averages
    for name, pool in residual.pools.items():
        if pool.lines and name in final and final[name] > residual.averages.get(name, final[name]) + COVER:
            message = (
                f"If {books.network.year} closed now, the residual of {name} would be {_footprint(final[name])}: "
                "more was bought than is needed, and not all of it can be carried over alike."
            )
            yield warning(message, "Give customers the higher figure.")


def restated_warnings(years: Years, year: int, keys: Iterable[str]) -> Iterator[Finding]:
    """Warn of each of these profiles whose factor was corrected after a closed year took from it."""
    then, now = years[year].network, years[years.open[0]].network
    for key in keys:
        if then.available.get(key) and (change := now.factors[key] - then.factors[key]):
            tonnes = show(abs(change) * then.available[key] / TONNE, 7)
            message = (
                f"The factor of {key} was corrected after {year} closed. That year's footprints stay as they are, "
                f"{tonnes} t CO2e too {'low' if change > 0 else 'high'} in all."
            )
            yield warning(message, "Tell the auditor. If it is a new purchase, restore it and use a new id.")


def undelivered_warnings(network: Network, keys: Iterable[str], today: date) -> Iterator[Finding]:
    """Warn of those of these profiles that are stated as actual before their delivery."""
    profiles = (network.profiles[key] for key in keys)
    if early := [profile.id for profile in profiles if profile.status == "actual" and profile.delivered > today]:
        message = f"The delivery of {listed(early)} is still to come, but its status is actual."
        yield warning(message, "Check the date, or book it as a forecast.")
