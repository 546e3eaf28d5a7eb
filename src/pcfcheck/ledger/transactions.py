"""What can be done to a ledger. Each change is an entry of the journal."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from datetime import date
from decimal import Decimal, localcontext
from functools import cached_property

from pcfcheck.calc.network.model import Network, NodeOutput, Profile
from pcfcheck.calc.network.residual import Residual, Taken
from pcfcheck.core.findings import UNUSABLE_LEDGER, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.names import counted, listed, quoted, suggest
from pcfcheck.core.numbers import ARITHMETIC, ZERO
from pcfcheck.ledger.books import Balances, Books
from pcfcheck.ledger.encoding import as_balances, as_network, as_order, changes, encode, plain
from pcfcheck.ledger.orders import EXACT, Order, Refused, Request, misfits
from pcfcheck.ledger.store import Mode, Store, transaction

DAMAGE = (ValueError, KeyError, TypeError, AttributeError, ArithmeticError)
"""What a stored text that someone has edited can raise."""


@contextmanager
def _undamaged() -> Iterator[None]:
    try:
        yield
    except DAMAGE:
        raise PcfcheckError(
            Location("ledger"), "The ledger is damaged.", "Run ledger verify.", UNUSABLE_LEDGER
        ) from None


@contextmanager
def opened(db: str, mode: Mode) -> Iterator["Ledger"]:
    with transaction(db, mode) as store, localcontext(EXACT):
        if mode == "write":
            with _undamaged():
                store.check_head()
        ledger = Ledger(store)
        yield ledger
        if ledger.has_changed:
            store.state.put("balances", encode(ledger.books.balances))


class Ledger:
    def __init__(self, store: Store) -> None:
        self.store = store
        self.has_changed = False

    @cached_property
    def books(self) -> Books:
        with _undamaged():
            network, balances = (json.loads(self.store.state.get(name) or "") for name in ("network", "balances"))
            return Books(as_network(network), as_balances(balances))

    def find(self, key: str) -> Order | None:
        body = self.store.orders.get(key)
        with _undamaged():
            return as_order(json.loads(body)) if body else None

    def order(self, key: str) -> Order:
        if (order := self.find(key)) is None:
            raise Refused(f"There is no order {quoted(key)}.", suggest(key, self.store.orders.every()))
        return order

    def orders(self) -> list[Order]:
        with _undamaged():
            return [as_order(json.loads(body)) for body in self.store.orders.every().values()]

    def book(self, kind: str, old: Order | None, new: Order) -> Order:
        if old:
            self.books.balances.post(old, -1)
        self.books.balances.post(new, 1)
        self.store.append(kind, encode({"order": new}))
        self.store.orders.put(new.id, encode(new))
        self.has_changed = True
        return new

    def _set_network(self, kind: str, books: Books, **more: object) -> None:
        change = changes(json.loads(self.store.state.get("network") or "{}"), new := plain(books.network))
        if change:
            self.store.append(kind, encode({"network": change, **more}))
            self.store.state.put("network", encode(new))
            self.books, self.has_changed = books, True

    def start(self, network: Network) -> None:
        self._set_network("open", Books(network))

    def product(self, name: str) -> str:
        products = self.books.network.products()
        if (found := next((each for each in products if each.casefold() == name.strip().casefold()), None)) is None:
            raise Refused(f"No node makes {quoted(name)}.", suggest(name, products))
        return found

    def quote(self, request: Request) -> Order:
        from pcfcheck.ledger.optimiser import best_order

        network = self.books.network
        if network.closed and request.date.year < network.year:
            raise Refused(f"The order is dated {request.date}, in a closed year.", f"Date it in {network.year}.")
        return replace(best_order(self.books, request._replace(product=self.product(request.product))), status="quote")

    def issue(self, key: str, request: Request, is_dated: bool) -> Order:
        """An order sent again on a later day is the same order, unless it names that day."""
        if (old := self.find(key)) is None:
            return self.book("issue", None, replace(self.quote(request), id=key, status="provisional"))
        again = request._replace(
            product=self.product(request.product), date=request.date if is_dated else old.request.date
        )
        differences = [
            name for name, one, other in zip(Request._fields, again, old.request, strict=True) if one != other
        ]
        if differences or old.status == "cancelled":
            cause = f"has other terms ({listed(differences)})" if differences else "was cancelled"
            raise Refused(f"The order {key} exists, and {cause}.", "Give the new order its own id.")
        return old

    def cancel(self, key: str) -> Order:
        order = self.order(key)
        if order.status == "confirmed":
            raise Refused(
                f"The order {key} is confirmed, and so stays.", "For a change of standards or data, see ledger amend."
            )
        return order if order.status == "cancelled" else self.book("cancel", order, replace(order, status="cancelled"))

    def troubles(self, order: Order) -> list[str]:
        """Why what the order holds is no longer there for it."""
        network, taken = self.books.network, order.taken
        if order.status != "provisional":
            return []
        short = [
            f"{each.id} has a shortfall of {network.amount_of(each, amount)}"
            for each, amount in self.books.residual().shortfalls()
            if each.id in (taken.lines if isinstance(each, NodeOutput) else taken.profiles)
        ]
        return short + list(misfits(order, network))

    def confirm(self, key: str, audit: str) -> Order:
        order, network = self.order(key), self.books.network
        if order.status == "confirmed" and order.audit == audit:
            return order
        if order.status != "provisional":
            raise Refused(f"The order {key} is already {order.status}.", "Only a provisional order can be confirmed.")
        if forecasts := _forecasts(order.taken, network):
            raise Refused(
                f"The order {key} rests on a forecast: {listed(forecasts)}.", "Book the actuals with ledger update."
            )
        if troubles := self.troubles(order):
            raise Refused(
                f"The order {key} cannot be confirmed: {'; '.join(troubles)}.",
                "Cancel an order and issue it anew, or update the ledger.",
            )
        return self.book("confirm", order, replace(order, status="confirmed", audit=audit))

    def amend(self, key: str, reason: str, audit: str) -> Order:
        """The one way in which a confirmed footprint moves: to today's factors, with the old entry left standing."""
        order, network = self.order(key), self.books.network
        if order.status != "confirmed" or order.year != network.year:
            raise Refused(
                f"The order {key} is not a confirmed order of {network.year}.",
                "Provisional orders follow ledger update.",
            )
        if forecasts := _forecasts(order.taken, network):
            raise Refused(f"The order {key} would rest on a forecast: {listed(forecasts)}.", "Book the actuals first.")
        if order.priced(network) == order:
            raise Refused(f"No factor of the order {key} has changed.", "Book the new data with ledger update first.")
        return self.book("amend", order, replace(order.priced(network), reason=reason, audit=audit))

    def update(self, network: Network) -> list[tuple[Order, Order]]:
        """Each provisional order whose factors changed, before and after."""
        old, taken = self.books.network, self.books.balances.taken
        changed = [
            key
            for key in taken.lines
            if key not in network.lines or network.lines[key].product != old.lines[key].product
        ]
        changed += [
            key for key in (*taken.profiles, *old.closed) if network.profiles[key].input != old.profiles[key].input
        ]
        if changed:
            raise Refused(
                f"Orders hold {listed(changed)}, so what it makes or stands in for cannot change.",
                "Add it under a new id, and set the old one to 0.",
            )
        if reused := [
            key
            for key, spent in old.closed.items()
            if spent and _is_another_purchase(old.profiles[key], network.profiles[key], spent)
        ]:
            raise Refused(
                f"A closed year took from {listed(reused)}, so its delivery cannot change, nor what was taken.",
                "Give each new purchase its own id.",
            )
        self._set_network("update", Books(network, self.books.balances))
        pairs = [(each, each.priced(network)) for each in self.orders() if each.status == "provisional"]
        return [(before, self.book("reprice", before, after)) for before, after in pairs if after != before]

    def close(self, day: date) -> tuple[Residual, dict[str, Decimal]]:
        """The year's final residual, and what is carried over of each profile.

        The residual takes the profiles that expired in the year, and of the others what its capacity still needs,
        since its customers are charged for that much. Only the rest can be promised again.
        """
        network, residual = self.books.network, self.books.residual()
        if day < (end := date(network.year, 12, 31)):
            raise Refused(f"The year {network.year} has not ended.", "Close it on 31 December or later.")
        if waiting := [each.id for each in self.orders() if each.status == "provisional"]:
            raise Refused(
                f"The year has {counted(len(waiting), 'provisional order')}: {listed(waiting)}.",
                "Confirm or cancel each.",
            )
        if short := [each.id for each, _ in residual.shortfalls()]:
            raise Refused(f"There is a shortfall of {listed(short)}.", "Settle it with ledger update.")
        carried: dict[str, Decimal] = {}
        for pool in residual.pools.values():
            live = {each.id: left for each, left in pool.profiles if left and network.window(each.delivered)[1] > end}
            spare = min(max(pool.amount - pool.needed, ZERO), whole := sum(live.values(), ZERO))
            carried |= {key: min(ARITHMETIC.plus(left * spare / whole), left) for key, left in live.items() if spare}
        final = self.books.residual(Taken(profiles=carried))
        closed = {key: each.quantity - carried.get(key, ZERO) for key, each in network.profiles.items()}
        lines = {key: each._replace(status="forecast") for key, each in network.lines.items()}
        books = Books(replace(network, year=network.year + 1, closed=closed, lines=lines), Balances())
        self._set_network("close", books, residual=final.averages, carried=carried)
        return final, carried


def _is_another_purchase(old: Profile, new: Profile, spent: Decimal) -> bool:
    return new.delivered != old.delivered or new.quantity < spent


def _forecasts(taken: Taken, network: Network) -> list[str]:
    lines = [key for key in taken.lines if network.lines[key].status == "forecast"]
    return lines + [key for key in taken.profiles if network.profiles[key].status == "forecast"]
