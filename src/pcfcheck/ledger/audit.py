"""Replaying the journal from its first entry, trusting nothing else that is stored."""

import json
from collections.abc import Iterator
from decimal import Decimal

from pcfcheck.core.numbers import ZERO, show
from pcfcheck.core.units import TONNE
from pcfcheck.ledger.books import Books
from pcfcheck.ledger.encoding import Data, as_network, as_order, patched, plain
from pcfcheck.ledger.orders import Order, misfits
from pcfcheck.ledger.store import JournalEntry, Store
from pcfcheck.ledger.transactions import DAMAGE

_STEPS = {
    "issue": (None, "provisional"),
    "reprice": ("provisional", "provisional"),
    "cancel": ("provisional", "cancelled"),
    "confirm": ("provisional", "confirmed"),
    "amend": ("confirmed", "confirmed"),
}
_CONSERVED = Decimal("1E-8")


class Replay:
    def __init__(self) -> None:
        self.network: Data = {}
        self.books: Books
        self.orders: dict[str, Order] = {}

    def apply(self, entry: JournalEntry) -> Iterator[str]:
        body = json.loads(entry.body)
        if "network" in body:
            self.network = patched(self.network, body["network"])
            network = as_network(self.network)
            self.books = Books(network, self.books.balances) if entry.kind == "update" else Books(network)
            return
        order, network, balances = as_order(body["order"]), self.books.network, self.books.balances
        old = self.orders.get(order.id)
        if (old and old.status, order.status) != _STEPS[entry.kind] or (old and old.draws != order.draws):
            yield f"the order {order.id} may not change in this way"
        if order.status != "cancelled" and order != order.priced(network):
            yield f"the order {order.id} is not priced at the ledger's factors"
        if old:
            balances.post(old, -1)
        balances.post(order, 1)
        self.orders[order.id] = order
        if entry.kind in ("issue", "confirm"):
            yield from misfits(order, network)
            over = [key for key in order.lines if balances.taken.lines[key] > network.lines[key].capacity]
            for key in order.taken.profiles:
                over += [key] * (
                    balances.taken.profiles[key] + network.closed.get(key, ZERO) > network.profiles[key].quantity
                )
            yield from (f"the order {order.id} overdraws {key}" for key in over)


def faults(store: Store) -> Iterator[str]:
    replay, previous, count = Replay(), "", 0
    try:
        for count, entry in enumerate(store.journal(), 1):
            if (entry.number, entry.previous, entry.hash) != (count, previous, entry.digest()):
                yield f"The hash chain breaks at entry {count}: it was changed, or an entry is missing."
                return
            previous = entry.hash
            yield from (f"In entry {count}, {each}." for each in replay.apply(entry))
        if store.head() != (count, previous):
            yield f"The journal ends at entry {count}, which is not the last that was booked."
        stored = {name: json.loads(store.state.get(name) or "") for name in ("network", "balances")}
        stored["orders"] = {key: json.loads(body) for key, body in store.orders.every().items()}
        derived = {"network": replay.network, "balances": plain(replay.books.balances), "orders": plain(replay.orders)}
        yield from (
            f"The journal does not lead to the stored {name}." for name in stored if stored[name] != derived[name]
        )
        yield from _imbalances(replay.books)
    except DAMAGE:
        yield f"The ledger cannot be read at or after entry {count}."


def _imbalances(books: Books) -> Iterator[str]:
    residual = books.residual()
    if short := [each.id for each, _ in residual.shortfalls()]:
        yield from (f"Orders hold more of {key} than there is: a shortfall." for key in short)
        return
    # What was bought beyond the recipes' needs, or is still to be bought, belongs to no product yet.
    apart = sum(
        pool.own - pool.needed * residual.averages.get(name, ZERO)
        for name, pool in residual.pools.items()
        if not pool.lines
    )
    gap = books.starting_total - books.issued - residual.emissions - apart
    if abs(gap) > abs(books.starting_total) * _CONSERVED + _CONSERVED:
        yield f"Issued and residual emissions miss the starting total by {show(gap / TONNE, 7)} t CO2e."
