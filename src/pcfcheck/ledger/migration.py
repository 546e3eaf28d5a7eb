"""Bringing a ledger of schema 1 up to date. Its journal is never changed, so every kept hash still holds.

Schema 1 stored only the one open year. Schema 2 stores each year, and for each order its last entry and its claim as it
was confirmed. All of that follows from the journal.
"""

import json
from dataclasses import replace

from pcfcheck.ledger.audit import Replay
from pcfcheck.ledger.encoding import as_network, as_order, encode, plain
from pcfcheck.ledger.store import SCHEMA, Damaged, Store, reading


def migrate(store: Store) -> None:
    """Rebuild the books from the journal. Raise if they are not those that were stored, since that is damage."""
    replay = Replay(store)
    with reading("its stored books"):
        books = replay.years[replay.years.open[0]]
        network, balances = (json.loads(store.state.get(name) or "") for name in ("network", "balances"))
        orders = {key: as_order(json.loads(body)) for key, body in store.orders.every().items()}
        is_same = (
            as_network(network) == books.network
            and balances == plain({"taken": books.balances.taken, "charged": books.balances.charged})
            and orders == {key: replace(order, entry=0, claimed=None) for key, order in replay.orders.items()}
        )
    if not is_same:
        raise Damaged("its journal does not lead to its stored books")
    replay.years.save()
    for key, order in replay.orders.items():
        store.orders.put(key, encode(order))
    store.state.remove("network")
    store.state.remove("balances")
    store.state.put("schema", str(SCHEMA))
