"""An open ledger, and what can be done to its orders. Each change is an entry of the journal."""

import json
import secrets
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from datetime import date
from decimal import localcontext
from functools import cached_property

from pcfcheck.calc.network.model import Network
from pcfcheck.core.names import listed, quoted, suggest
from pcfcheck.ledger.books import Books
from pcfcheck.ledger.carry import carried_over
from pcfcheck.ledger.encoding import as_order, changes, encode, plain
from pcfcheck.ledger.invariants import SETTLE_SHORTFALL, forecasts_among, order_dates, undelivered
from pcfcheck.ledger.migration import migrate
from pcfcheck.ledger.orders import EXACT, Order, Refused, Request, claim_in_words
from pcfcheck.ledger.standing import Doubt, Standing, unsettled_uses
from pcfcheck.ledger.store import SCHEMA, Damaged, Mode, Store, reading, transaction
from pcfcheck.ledger.years import Years


@contextmanager
def opened(db: str, mode: Mode) -> Iterator["Ledger"]:
    """Open a ledger for one transaction. Raise if its journal is cut short."""
    with transaction(db, mode) as store, localcontext(EXACT):
        if store.state.get("schema") != str(SCHEMA):
            migrate(store)
        years = Years(store) if mode == "create" else Years.stored_in(store)
        yield Ledger(store, years)
        if store.appended:
            years.save()


def _folded(key: str) -> str:
    return unicodedata.normalize("NFKC", key).casefold()


class Ledger:
    """A ledger's years and orders, inside one transaction."""

    def __init__(self, store: Store, years: Years) -> None:
        self.store, self.years = store, years

    def books(self, year: int | None = None) -> Books:
        """Return a year's books, by default those of the earliest open year."""
        if year is not None and year not in self.years:
            known = listed(map(str, (*self.years.closed, *self.years.open)))
            raise Refused(f"The ledger has no year {year}, only {known}.", "Name one of these, or see ledger open.")
        return self.years[self.years.open[0] if year is None else year]

    def start(self, network: Network) -> None:
        """Open the first year. A random text gives the ledger its own id, even beside one with the same network."""
        self.store.append("open", encode({"year": network.year, "network": network, "seed": secrets.token_hex(16)}))
        self.years.set_network(network)

    def book_network(self, kind: str, old: Network, new: Network) -> None:
        """Book a year's network as its differences from `old`, if it has any."""
        if change := changes(plain(old), plain(new)):
            self.store.append(kind, encode({"year": new.year, "network": change}))
            self.years.set_network(new)

    def carry_over(self, year: int) -> None:
        """Book what an open year passes on to the next, if that has changed."""
        books = self.years[year]
        held_later = self.years[year + 1].balances.taken.profiles if year + 1 in self.years else {}
        unsettled = unsettled_uses((order for order in self.orders() if order.year == year), books.network)
        if (carried := carried_over(books, held_later, unsettled)) != books.network.carried:
            self.book_network("carry", books.network, replace(books.network, carried=carried))

    def book(self, kind: str, old: Order | None, new: Order) -> Order:
        """Book an order's new state, and return it."""
        new = replace(new, entry=self.store.head()[0] + 1)
        self.years.post(old, new)
        self.store.append(kind, encode({"order": new}))
        self.store.orders.put(new.id, encode(new))
        earlier = self.years.open[0]
        frees, takes_from_earlier = kind in ("cancel", "revoke"), kind == "issue" and new.year == earlier
        if earlier + 1 in self.years.open and (frees or takes_from_earlier):
            self.carry_over(earlier)
        return new

    @cached_property
    def _ids(self) -> dict[str, str]:
        return {_folded(key): key for key in self.store.orders.names()}

    def find(self, key: str) -> Order | None:
        """Return the order with this id in any case. The exact one comes first, since schema 1 allowed both."""
        body = self.store.orders.get(key)
        if body is None and _folded(key) in self._ids:
            body = self.store.orders.get(self._ids[_folded(key)])
        if body is None:
            return None
        with reading(f"the order {key}"):
            order = as_order(json.loads(body))
            booked = as_order(json.loads(self.store.entry(order.entry).body)["order"])
        if order != replace(booked, entry=order.entry, claimed=booked.claimed or order.claimed):
            raise Damaged(f"the stored order {order.id} is not the one in its journal")
        return order

    def order(self, key: str) -> Order:
        """Return the order with this id. Raise if there is none."""
        if (order := self.find(key)) is None:
            raise Refused(f"There is no order {quoted(key)}.", suggest(key, self.store.orders.names()))
        return order

    def orders(self) -> list[Order]:
        """Return the orders of all years, by id."""
        with reading("an order"):
            return [as_order(json.loads(body)) for body in self.store.orders.every().values()]

    def _year_for(self, day: date) -> int:
        """An order takes its own year's capacity if that is open, and otherwise the nearest open year's."""
        first, last = self.years.open[0], self.years.open[-1]
        if day.year in self.years.closed:
            raise Refused(f"The order is dated {day}, in a closed year.", f"Date it in {first}.")
        year = min(max(day.year, first), last)
        earliest, latest = order_dates(self.years[year].network)
        if not earliest <= day <= latest:
            message = f"The order is dated {day}, and {year} takes only orders from {earliest} to {latest}."
            opening = f" If it is right, run: pcfcheck ledger open {last + 1}" if day > latest else ""
            raise Refused(message, f"Check --date.{opening}")
        return year

    def _product(self, name: str, year: int) -> str:
        products = self.years[year].network.products()
        found = next((product for product in products if product.casefold() == name.strip().casefold()), None)
        if found is None:
            raise Refused(f"No node makes {quoted(name)} in {year}.", suggest(name, products))
        return found

    def quote(self, request: Request) -> Order:
        """Return the best order for a request, and book nothing."""
        from pcfcheck.ledger.optimiser import best_order

        year = self._year_for(request.date)
        request = request._replace(product=self._product(request.product, year))
        return replace(best_order(self.years[year], request), status="quote")

    def issue(self, key: str, request: Request, is_dated: bool) -> Order:
        """Book an order as provisional. One sent again on a later day is the same order, unless it names that day."""
        if (old := self.find(key)) is None:
            order = self.book("issue", None, replace(self.quote(request), id=key, status="provisional"))
            self._ids[_folded(key)] = key
            self.require_sound(order, "cannot be issued")
            return order
        is_same_product = request.product.strip().casefold() == old.request.product.casefold()
        again = request._replace(
            product=old.request.product if is_same_product else request.product,
            date=request.date if is_dated else old.request.date,
        )
        terms = zip(Request._fields, again, old.request, strict=True)
        differences = [name for name, asked, booked in terms if asked != booked]
        if differences or not old.is_live:
            cause = f"has other terms ({listed(differences)})" if differences else f"was {old.status}"
            raise Refused(f"The order {old.id} exists, and {cause}.", "Give the new order its own id.")
        return old

    def require_sound(self, order: Order, refusal: str) -> None:
        """Raise if an order of an open year has a shortfall, or is provisional and no longer fits the network."""
        doubts = self._doubts(order) if order.year in self.years.open else []
        if short := [doubt.cause for doubt in doubts if doubt.sort == "shortfall"]:
            raise Refused(f"The order {order.id} {refusal}: {'; '.join(short)}.", SETTLE_SHORTFALL)
        if order.status == "provisional" and doubts:
            causes = "; ".join(doubt.cause for doubt in doubts)
            raise Refused(f"The order {order.id} {refusal}: {causes}.", "Cancel it and issue it anew.")

    def _doubts(self, order: Order) -> list[Doubt]:
        """The doubts that hold on any day. `_require_actuals` asks about deliveries."""
        return Standing(self.years, date.max).doubts(order)

    def cancel(self, key: str) -> Order:
        """Give back all that a provisional order holds."""
        order = self.order(key)
        if order.status == "confirmed":
            fix = "To withdraw it, see ledger revoke. For a change of standards or data, see ledger amend."
            raise Refused(f"The order {order.id} is confirmed, so it cannot be cancelled.", fix)
        return self.book("cancel", order, replace(order, status="cancelled")) if order.is_live else order

    def confirm(self, key: str, audit: str, today: date) -> Order:
        """Fix all that an order's certificate says."""
        order = self.order(key)
        if order.status == "confirmed" and order.audit == audit:
            return order
        if order.status != "provisional":
            message = f"The order {order.id} is already {order.status}."
            raise Refused(message, "Only a provisional order can be confirmed.")
        self.require_sound(order, "cannot be confirmed")
        self._require_actuals(order, today)
        claimed = claim_in_words(order, self.years[order.year].network)
        return self.book("confirm", order, replace(order, status="confirmed", audit=audit, claimed=claimed))

    def _require_actuals(self, order: Order, today: date) -> None:
        """Raise if an order rests on a forecast, or on what cannot have happened yet."""
        network = self.years[order.year].network
        if forecasts := forecasts_among(network, order.taken):
            message = f"The order {order.id} rests on a forecast: {listed(forecasts)}."
            raise Refused(message, "Book the actuals with ledger update.")
        if awaited := undelivered(network, order.taken.profiles, today):
            message = f"The order {order.id} rests on a delivery that is still to come on {today}: {listed(awaited)}."
            raise Refused(message, "Wait for the delivery, or correct its date with ledger update.")
        if today.year < order.year:
            message = f"The order {order.id} takes the capacity of {order.year}, which has not begun on {today}."
            raise Refused(message, "Wait until its product has been made.")

    def amend(self, key: str, reason: str, audit: str, today: date) -> Order:
        """Give a confirmed order today's factors and claim, with the old entry left standing."""
        order = self.order(key)
        if order.status != "confirmed" or order.year in self.years.closed:
            message = f"The order {order.id} is not a confirmed order of an open year."
            raise Refused(message, "Provisional orders follow ledger update, and a closed year stays as it is.")
        self.require_sound(order, "cannot be amended")
        self._require_actuals(order, today)
        network, doubts = self.years[order.year].network, self._doubts(order)
        priced = replace(order.priced(network), claimed=claim_in_words(order, network))
        unmended = [doubt for doubt in doubts if doubt.sort in ("disallowed", "recipe")]
        if unmended and (priced == order or not all(doubt.is_correction for doubt in unmended)):
            causes = "; ".join(doubt.cause for doubt in unmended)
            message = f"Amending changes only the factors and the claim of {order.id}, and by today's data {causes}."
            raise Refused(message, "Revoke it, and issue it anew under another id.")
        if priced == order:
            message = f"No factor of the order {order.id} has changed."
            raise Refused(message, "Book the new data with ledger update first.")
        return self.book("amend", order, replace(priced, reason=reason, audit=audit))

    def revoke(self, key: str, reason: str) -> Order:
        """Withdraw a confirmed order. If its year is open, all that it holds is given back."""
        order = self.order(key)
        if order.status == "revoked":
            return order
        if order.status != "confirmed":
            message = f"The order {order.id} is {order.status}, and only a confirmed order can be revoked."
            raise Refused(message, "For a provisional one, use ledger cancel.")
        return self.book("revoke", order, replace(order, status="revoked", revoked=reason))
