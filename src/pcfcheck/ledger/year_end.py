"""What can be done to a ledger's years: opening, updating and closing them."""

from collections.abc import Collection
from dataclasses import replace
from datetime import date

from pcfcheck.calc.network.model import Network
from pcfcheck.calc.network.residual import Residual, Taken
from pcfcheck.core.names import counted, listed
from pcfcheck.ledger.audit import faults
from pcfcheck.ledger.books import Books
from pcfcheck.ledger.encoding import encode
from pcfcheck.ledger.invariants import breaches, forecasts_among, in_residual, undelivered
from pcfcheck.ledger.orders import Order, Refused
from pcfcheck.ledger.standing import SETTLE_DOUBT, Standing
from pcfcheck.ledger.store import Damaged
from pcfcheck.ledger.transactions import Ledger
from pcfcheck.ledger.years import following

_MOST_BREACHES_NAMED = 5

_AFTER_CLOSING = "If a closed year's purchase was wrong, revoke the orders that hold it, and tell the auditor."


def open_year(ledger: Ledger, year: int) -> None:
    """Open the year after the open one, with its nodes as forecasts and with what it has to spare."""
    years = ledger.years
    if year in years.open:
        return
    if year != years.open[-1] + 1:
        cause = "is closed" if year in years.closed else f"does not follow {years.open[-1]}"
        raise Refused(f"The year {year} {cause}.", f"The next to open is {years.open[-1] + 1}.")
    if len(years.open) > 1:
        raise Refused(f"Two years are open already: {listed(map(str, years.open))}.", f"Close {years.open[0]} first.")
    ledger.carry_over(year - 1)
    earlier = years[year - 1].network
    forecasts = {key: line._replace(status="forecast") for key, line in earlier.lines.items()}
    ledger.book_network("open", earlier, following(earlier, replace(earlier, year=year, lines=forecasts, carried={})))


def close_year(ledger: Ledger, year: int | None, today: date) -> Books:
    """Fix the residual of the earliest open year, and open the next if it is not open yet."""
    years = ledger.years
    if year in years.closed:
        return years[year]
    if (year := ledger.books(year).network.year) != years.open[0]:
        raise Refused(f"The year {years.open[0]} is still open.", "Close it first.")
    if today < date(year, 12, 31):
        raise Refused(f"The year {year} has not ended.", "Close it on 31 December or later.")
    if damage := faults(ledger.store):
        raise Damaged(damage[0][0].lower() + damage[0][1:-1])
    orders = [order for order in ledger.orders() if order.year == year]
    if waiting := [order.id for order in orders if order.status == "provisional"]:
        message = f"The year {year} has {counted(len(waiting), 'provisional order')}: {listed(waiting)}."
        raise Refused(message, "Confirm or cancel each.")
    _require_standing(orders, Standing(years, today))
    open_year(ledger, year + 1)
    ledger.carry_over(year)
    books = years[year]
    residual = books.residual()
    if found := breaches(books, residual)[:_MOST_BREACHES_NAMED]:
        causes, fixes = (breach.message for breach in found), dict.fromkeys(breach.fix for breach in found)
        raise Refused(f"The year cannot be closed. {' '.join(causes)}", " ".join(fixes))
    _require_actual_purchases(residual, today)
    final = {"year": year, "residual": residual.averages, "carried": books.network.carried}
    ledger.store.append("close", encode(final))
    years.close(year, residual.averages)
    return books


def _require_standing(orders: Collection[Order], standing: Standing) -> None:
    """Raise if the books no longer bear one of these orders out."""
    causes = [
        f"The order {order.id} is in doubt: {'; '.join(objections)}."
        for order in orders
        if (objections := standing.objections(order))
    ]
    if causes:
        more = f" So are {len(causes) - _MOST_BREACHES_NAMED} more." if len(causes) > _MOST_BREACHES_NAMED else ""
        raise Refused(f"The year cannot be closed. {' '.join(causes[:_MOST_BREACHES_NAMED])}{more}", SETTLE_DOUBT)


def _require_actual_purchases(residual: Residual, today: date) -> None:
    """Raise if a residual that is about to be fixed rests on a purchase that has not arrived."""
    network, purchases = residual.network, in_residual(residual).profiles
    if awaited := forecasts_among(network, Taken(profiles=purchases)) + undelivered(network, purchases, today):
        raise Refused(
            f"The year cannot be closed. Its residual rests on a forecast or a delivery to come: {listed(awaited)}.",
            "Book each as it was delivered, or set it to 0 and book what the nodes really took.",
        )


def year_to_update(ledger: Ledger, stated: Collection[int]) -> int:
    """Return the open year that an update is for. With two open, its file or the command must say which."""
    open_years = ledger.years.open
    if len(stated) > 1:
        message = f"The update is said to be for several years: {listed(map(str, sorted(stated)))}."
        raise Refused(message, "Make --year and the file's year agree.")
    if not stated and len(open_years) > 1:
        message = f"Two years are open, and the update does not say whether it is for {open_years[0]} or the next."
        raise Refused(message, "Give --year, or year in the file.")
    year = next(iter(stated), open_years[0])
    if year not in open_years:
        fix = f"Run: pcfcheck ledger open {year}" if year == open_years[-1] + 1 else "Only an open year can be updated."
        raise Refused(f"The update is for {year}, and the ledger is in {' and '.join(map(str, open_years))}.", fix)
    return year


def update_base(ledger: Ledger, year: int) -> Network:
    """Return the network that an update is read against. Ids and units are the same in both open years."""
    latest = ledger.years[ledger.years.open[-1]].network
    return replace(ledger.years[year].network, profiles=latest.profiles, units=latest.units)


def update_year(ledger: Ledger, read: Network) -> list[tuple[Order, Order]]:
    """Book a network that was read against `update_base`. Return each repriced order, before and after."""
    years, year = ledger.years, read.year
    old = years[year].network
    if year + 1 in years.open:
        network = _without_later_purchases(read, old, years[year + 1].network)
    elif year - 1 in years.open:
        network = _with_earlier_purchases(read, years[year - 1].network)
    else:
        network = read
    _refuse_changed_holdings(ledger, network)
    ledger.book_network("update", old, network)
    if year + 1 in years.open:
        ledger.carry_over(year)
    waiting = (order for order in ledger.orders() if order.status == "provisional")
    pairs = [(order, order.priced(years[order.year].network)) for order in waiting]
    return [(before, ledger.book("reprice", before, after)) for before, after in pairs if after != before]


def _without_later_purchases(read: Network, old: Network, later: Network) -> Network:
    """Leave out the later year's purchases. One that the update lists moves to this year, as all carried over."""
    profiles = {
        key: profile
        for key, profile in read.profiles.items()
        if key in old.profiles or profile is not later.profiles.get(key)
    }
    moved = {key: profiles[key].quantity for key in profiles if key in later.profiles and key not in old.profiles}
    return replace(read, profiles=profiles, carried=read.carried | moved)


def _with_earlier_purchases(read: Network, earlier: Network) -> Network:
    """Refuse a change to the earlier year's purchases, which an id used again would make by mistake."""
    fix = f"Book that with --year {earlier.year}. Give each new purchase its own id."
    own = {key: profile for key, profile in read.profiles.items() if key not in earlier.profiles}
    if changed := [
        key
        for key, old in earlier.profiles.items()
        if read.profiles[key]._replace(source=old.source, doubt=old.doubt) != old
    ]:
        raise Refused(f"The update would change {listed(changed)}, booked for {earlier.year}.", fix)
    if delivered := [key for key, profile in own.items() if profile.delivered.year <= earlier.year]:
        raise Refused(f"The delivery of {listed(delivered)} is before {read.year}, and {earlier.year} is open.", fix)
    return replace(read, profiles=earlier.profiles | own)


def _refuse_changed_holdings(ledger: Ledger, network: Network) -> None:
    """Refuse to turn what orders hold, or a closed year took, into something else."""
    years = ledger.years
    books, known = years[network.year], years[years.open[-1]].network.profiles
    spent = {key: amount for key, amount in years[years.open[0]].network.closed.items() if amount}
    held = dict.fromkeys((*spent, *(key for year in years.open for key in years[year].balances.taken.profiles)))
    changed = [
        key
        for key in books.balances.taken.lines
        if key not in network.lines or network.lines[key].product != books.network.lines[key].product
    ]
    changed += (key for key in held if key in network.profiles and network.profiles[key].input != known[key].input)
    if changed:
        message = f"Orders or a closed year hold {listed(changed)}, so what it makes or stands in for cannot change."
        fix = "Add it under a new id, and set the old one to 0."
        raise Refused(message, _AFTER_CLOSING if any(key in spent for key in changed) else fix)
    reused = [
        key
        for key, profile in network.profiles.items()
        if key in spent and (profile.delivered != known[key].delivered or profile.quantity < spent[key])
    ]
    if reused:
        message = f"A closed year took from {listed(reused)}, so its delivery cannot change, nor what was taken."
        raise Refused(message, f"Give each new purchase its own id. {_AFTER_CLOSING}")
