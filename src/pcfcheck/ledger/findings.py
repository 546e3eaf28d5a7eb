"""What the ledger warns of: in an order, in a residual, and at the year's end."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from datetime import date
from decimal import Decimal

from pcfcheck.calc.network.compatibility import lowered_products
from pcfcheck.calc.network.model import Network
from pcfcheck.calc.network.residual import Residual, Taken
from pcfcheck.core.findings import ATTENTION, UNBALANCED, Finding
from pcfcheck.core.location import Location
from pcfcheck.core.names import listed, quoted, suggest
from pcfcheck.core.numbers import ZERO, show
from pcfcheck.core.units import TONNE
from pcfcheck.ledger.books import Books
from pcfcheck.ledger.carry import carried_over, with_carried
from pcfcheck.ledger.cautions import order_cautions, residual_cautions
from pcfcheck.ledger.invariants import (
    SETTLE_SHORTFALL,
    breaches,
    forecasts_among,
    in_residual,
    moved_by_corrections,
    rounding_in,
    shortfalls,
    undelivered,
)
from pcfcheck.ledger.orders import COVER, Order
from pcfcheck.ledger.standing import SETTLE_DOUBT, Standing
from pcfcheck.ledger.years import Years

_FACTS = ("variant", "grid", "site", "claim", "status")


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


def order_warnings(order: Order, standing: Standing) -> Iterator[Finding]:
    """Warn of each doubt about an order."""
    yield from order_cautions(order, standing.years[order.year].network)
    is_closed = order.year in standing.years.closed
    doubts = standing.doubts(order)
    stands = all(doubt.is_correction for doubt in doubts)
    for doubt in doubts:
        if doubt.sort == "shortfall":
            message, fix = f"holds what is not there: {doubt.cause}", SETTLE_SHORTFALL
        elif order.status == "provisional":
            message, fix = f"cannot be confirmed: {doubt.cause}", "Cancel it and issue it anew."
        elif doubt.is_correction:
            opening = "keeps its certificate, although" if stands else "has also been corrected:"
            message = f"{opening} by today's data {doubt.cause}"
            way = "amend the order" if doubt.sort == "factor" else "revoke the order and issue it anew"
            fix = f"If the residual should not take the difference, {way}."
        else:
            message, fix = f"is in doubt, and its certificate does not stand: {doubt.cause}", SETTLE_DOUBT
        if is_closed:
            fix = f"Tell the auditor and the customer, since {order.year} is closed. Revoke the order if need be."
        yield warning(f"The order {order.id} {message}.", fix)


def orders_warnings(orders: Iterable[Order], standing: Standing) -> list[Finding]:
    """Warn of each doubt about any of these orders."""
    return [found for order in orders for found in order_warnings(order, standing)]


def above_residual_warnings(order: Order, books: Books) -> Iterator[Finding]:
    """Warn of an order whose lowest footprint is higher than what everyone else gets."""
    if order.request.target is not None or order.status == "confirmed":
        return
    residual, product = books.residual(), order.request.product
    if order.footprint > (average := residual.averages.get(product, order.footprint)) + COVER * 1000:
        cause = "The residual also averages in purchases that this order cannot take"
        if any(left > 0 for _, left in residual.pools[product].profiles):
            cause = f"An order is filled from own production, and the residual also averages in the bought {product}"
        message = f"The order's footprint is above the residual of {product}, {_footprint(average)}. {cause}."
        yield warning(message, "Check that the customer wants this order.")


def other_years_shortfalls(years: Years, year: int) -> Iterator[Finding]:
    """Warn of each purchase of a year of which another open year's orders hold more than there is."""
    for other in (other for other in years.open if other != year):
        held = years[other].balances.taken.profiles
        shared = Taken(profiles={key: held[key] for key in held if key in years[year].network.profiles})
        for text in shortfalls(years[other], shared):
            yield warning(f"In {other}, orders hold more than there is: {text}.", SETTLE_SHORTFALL)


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
    yield from residual_cautions(residual)
    yield from _unused_warnings(residual)
    yield from _lowered_warnings(books, residual)
    yield from _gridless_warnings(network)
    for name, plain in moved_by_corrections(books, residual).items():
        is_lowered = residual.averages[name] < plain
        message = (
            f"The {network.year} residual of {name} is {_footprint(residual.averages[name])}, not {show(plain, 7)}, "
            f"since orders carry {'more' if is_lowered else 'less'} than corrected factors or recipes give them."
        )
        fix = f"That keeps the total. To move the difference to an order, {_way_to_move(books)}."
        yield warning(message, fix) if is_lowered else _notice(message, fix)
    if books.is_closed:
        yield from _closing_warnings(residual)
    yield from _outside_the_year(residual)


def _way_to_move(books: Books) -> str:
    """Say how an order can take its correction. Amending changes factors, and no amounts."""
    corrections = books.corrections()
    if not corrections.uses:
        return "amend it"
    anew = "revoke or cancel it, and issue it anew"
    return f"amend it if only its factors changed, or else {anew}" if any(corrections.emissions.values()) else anew


def _unused_warnings(residual: Residual) -> Iterator[Finding]:
    """Warn of purchases that no recipe takes, as happens when an input is misspelt."""
    network = residual.network
    taken = dict.fromkeys(network.pool_at(name, line) for line in network.lines.values() for name in line.recipe)
    for name, pool in residual.pools.items():
        if pool.amount and not pool.lines and name not in taken:
            keys = listed(profile.id for profile, left in pool.profiles if left > 0)
            message = f"No recipe of {network.year} takes {quoted(name)}, so {keys} is in no footprint."
            yield warning(message, suggest(name, taken))


def _lowered_warnings(books: Books, residual: Residual) -> Iterator[Finding]:
    """Warn of each residual that is lowered by purchases that its own nodes, or those upstream, cannot take."""
    if not (lowered := lowered_products(residual)):
        return
    corrections = books.corrections()
    for name, cause in lowered.items():
        corrections.emissions[name] += cause.emissions
    strict = Residual(books.network, books.balances.taken, corrections).averages
    for name, average in residual.averages.items():
        if strict.get(name, average) > average + COVER * 1000 and residual.pools[name].lines:
            upstream = (cause for source, cause in lowered.items() if name in residual.resting_on([source]))
            keys = dict.fromkeys(key for cause in upstream for key in cause.profiles)
            message = (
                f"The {books.network.year} residual of {name}, {_footprint(average)}, averages in more of "
                f"{listed(keys)} than its nodes can take, for its site, grid, variant or claim. Without that it is "
                f"{show(strict[name], 7)}."
            )
            yield warning(message, "Give customers the higher figure, or issue that purchase to orders first.")


def _gridless_warnings(network: Network) -> Iterator[Finding]:
    """Warn of an input that is named like electricity or steam, and passes between grids since it states none."""
    words = set(network.terms.grid_bound)
    alike = {name for name in network.units if not words.isdisjoint(re.findall(r"[^\W\d_]+", name.casefold()))}
    alike = {name for name in alike if not network.needs_grid(name)}
    unplaced = {profile.input for profile in network.profiles.values() if not (profile.grid or profile.site)}
    grids: defaultdict[str, set[str | None]] = defaultdict(set)
    for line in network.lines.values() if alike else ():
        unplaced.add(line.product)
        for name in alike.intersection((*line.recipe, line.product)):
            grids[name].add(network.sites[line.site].grid)
    for name in sorted(name for name in grids if len(grids[name]) > 1 and name in unplaced):
        yield warning(
            f"{quoted(name)} is bought or made with no grid or site, so it can go to nodes on any grid.",
            "If it is electricity or steam, give each purchase its grid or site, and what a node makes a name of its "
            "own at each site.",
        )


def _outside_the_year(residual: Residual) -> Iterator[Finding]:
    network, year = residual.network, residual.network.year
    expired, later = list[str](), list[str]()
    for key, profile in network.profiles.items():
        if key not in network.available and profile.quantity > network.closed.get(key, ZERO):
            (later if profile.delivered.year > year else expired).append(key)
    early = [key for key in in_residual(residual).profiles if network.profiles[key].delivered.year > year]
    if expired:
        yield _notice(f"The window of {listed(expired)} closed before {year}, which leaves it out.", "Check its date.")
    if later:
        message = f"The window of {listed(later)} opens after {year}, so it is carried over whole."
        yield _notice(message, "Check its date.")
    if early:
        message = (
            f"{listed(early)} is delivered after {year}, but is in the residual of {year}, in which its window opens."
        )
        yield warning(message, f"To keep a purchase for {year + 1} alone, open that year and book it there.")


def _closing_warnings(final: Residual) -> Iterator[Finding]:
    network = final.network
    if forecasts := forecasts_among(network, in_residual(final)):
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


def outlook_warnings(books: Books, residual: Residual, unsettled: Mapping[str, Decimal]) -> Iterator[Finding]:
    """Warn of each residual that will be higher once the year has passed on what it has to spare."""
    final = with_carried(books, carried_over(books, {}, unsettled)).residual().averages
    for name, pool in residual.pools.items():
        if pool.lines and name in final and final[name] > residual.averages.get(name, final[name]) + COVER:
            message = (
                f"If {books.network.year} closed now, the residual of {name} would be {_footprint(final[name])}: "
                "more was bought than is needed, and not all of it can be carried over alike."
            )
            yield warning(message, "Give customers the higher figure.")


def restated_warnings(years: Years, year: int, keys: Iterable[str]) -> Iterator[Finding]:
    """Warn of each of these profiles that was corrected after a closed year took from it."""
    then, now = years[year].network, years[years.open[0]].network
    for key in keys:
        if not then.available.get(key):
            continue
        old, new = then.profiles[key], now.profiles[key]
        if facts := [name for name in _FACTS if getattr(old, name) != getattr(new, name)]:
            message = (
                f"The {listed(facts)} of {key} changed after {year} closed. That year's footprints rest on the old."
            )
            yield warning(message, "Tell the auditor. If it is a new purchase, restore it and use a new id.")
        if change := now.factors[key] - then.factors[key]:
            tonnes = show(abs(change) * then.available[key] / TONNE, 7)
            message = (
                f"The factor of {key} was corrected after {year} closed. That year's footprints stay as they are, "
                f"{tonnes} t CO2e too {'low' if change > 0 else 'high'} in all."
            )
            yield warning(message, "Tell the auditor. If it is a new purchase, restore it and use a new id.")


def undelivered_warnings(network: Network, keys: Iterable[str], today: date) -> Iterator[Finding]:
    """Warn of those of these profiles that are stated as actual before their delivery."""
    if early := undelivered(network, keys, today):
        message = f"The delivery of {listed(early)} is still to come, but its status is actual."
        yield warning(message, "Check the date, or book it as a forecast.")
