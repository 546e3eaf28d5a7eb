"""Replaying the journal from its first entry, trusting nothing else that is stored."""

import json
from collections.abc import Iterator
from dataclasses import replace

from pcfcheck.core.numbers import ZERO
from pcfcheck.ledger.encoding import Data, as_network, as_numbers, as_order, patched, plain
from pcfcheck.ledger.orders import Order, claim_in_words, misfits
from pcfcheck.ledger.store import JournalEntry, Store, reading
from pcfcheck.ledger.years import Years

_STEPS = {
    "issue": (None, "provisional"),
    "reprice": ("provisional", "provisional"),
    "cancel": ("provisional", "cancelled"),
    "confirm": ("provisional", "confirmed"),
    "amend": ("confirmed", "confirmed"),
    "revoke": ("confirmed", "revoked"),
}


class Replay:
    """The books and orders that a journal leads to. It reads the entries of every schema."""

    def __init__(self, store: Store) -> None:
        self.years = Years(store)
        self.orders: dict[str, Order] = {}
        self.faults: list[str] = []
        """Each entry that the ledger's rules would not have allowed."""
        for entry in store.journal():
            with reading(f"entry {entry.number}"):
                body = json.loads(entry.body)
                if "order" in body:
                    self.faults += (f"In entry {entry.number}, {fault}." for fault in self._order(entry, body))
                elif entry.kind == "close":
                    self._close(body)
                else:
                    self._patch(body["year"] if "year" in body else max(self.years.open, default=0), body["network"])

    def _patch(self, year: int, change: Data) -> None:
        """A year that is opened is given as its differences from the one before."""
        base = next((self.years[known].network for known in (year, year - 1) if known in self.years), None)
        self.years.set_network(as_network(patched(plain(base) or {}, change)))

    def _close(self, body: Data) -> None:
        year = self.years.open[0]
        if "network" in body:  # In schema 1, one entry carried over, closed the year and opened the next.
            self.years.set_network(replace(self.years[year].network, carried=as_numbers(body["carried"])))
            self._patch(year + 1, body["network"] | {"carried": dict.fromkeys(body["carried"])})
        self.years.close(year, as_numbers(body["residual"]))

    def _order(self, entry: JournalEntry, body: Data) -> Iterator[str]:
        order = replace(as_order(body["order"]), entry=entry.number)
        old, books = self.orders.get(order.id), self.years[order.year]
        network, held = books.network, books.balances.taken
        if "claimed" not in body["order"] and order.status == "confirmed":  # Schema 1 did not fix the claim.
            order = replace(order, claimed=(old and old.claimed) or claim_in_words(order, network))
        is_step = (old and old.status, order.status) == _STEPS[entry.kind]
        keeps_its_terms = not old or (old.request, old.year, old.draws) == (order.request, order.year, order.draws)
        if not (is_step and keeps_its_terms) or (books.is_closed and entry.kind != "revoke"):
            yield f"the order {order.id} may not change in this way"
        if order.is_live and order != order.priced(network):
            yield f"the order {order.id} is not priced at the ledger's factors"
        self.years.post(old, order)
        self.orders[order.id] = order
        if entry.kind in ("issue", "confirm"):
            yield from (flaw.cause for flaw in misfits(order, network, is_replayed=True))
            over = [key for key in order.lines if held.lines[key] > network.lines[key].capacity]
            over += (key for key in order.taken.profiles if held.profiles.get(key, ZERO) > network.unspent(key))
            yield from (f"the order {order.id} overdraws {key}" for key in over)


def faults(store: Store) -> list[str]:
    """Return each way in which the journal breaks the rules, or does not lead to the stored books and orders."""
    replay, stored = Replay(store), Years.stored_in(store)
    derived, differences = replay.years, list[str]()
    if (stored.open, stored.closed) != (derived.open, derived.closed):
        differences.append("years")
    else:
        differences += (f"books of {year}" for year in (*stored.closed, *stored.open) if stored[year] != derived[year])
    with reading("an order"):
        if {key: json.loads(body) for key, body in store.orders.every().items()} != plain(replay.orders):
            differences.append("orders")
    return [*replay.faults, *(f"The journal does not lead to the stored {name}." for name in differences)]
