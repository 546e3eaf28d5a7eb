"""The books of all of a ledger's years, and how they are stored beside the journal.

Booking and replaying change them through the same three methods. Each year has its own sites, nodes and baselines.
A purchase is booked for one year, and a later year has only what is carried over of it.
"""

import hashlib
import json
from dataclasses import replace
from decimal import Decimal
from typing import Any

from pcfcheck.calc.network.model import Network
from pcfcheck.core.numbers import ZERO
from pcfcheck.ledger.books import Balances, Books
from pcfcheck.ledger.encoding import as_balances, as_network, encode
from pcfcheck.ledger.orders import Order
from pcfcheck.ledger.store import Damaged, Store, reading


def following(earlier: Network, later: Network) -> Network:
    """Return the later year's network with the earlier one's purchases, as far as they are carried over."""
    kept = {key: earlier.closed.get(key, ZERO) + earlier.available.get(key, ZERO) for key in earlier.profiles}
    return replace(
        later,
        profiles=later.profiles | earlier.profiles,
        closed={key: amount for key, amount in kept.items() if amount},
        units=later.units | earlier.units,
        restricted=list(dict.fromkeys((*later.restricted, *earlier.restricted))),
    )


class Years:
    """Each year's books, read from the store when they are first needed."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self._books: dict[int, Books] = {}
        self._digests: dict[str, str] = {}
        self._unsaved: dict[str, Network | Balances] = {}
        self.open: list[int] = []
        self.closed: list[int] = []

    @classmethod
    def stored_in(cls, store: Store) -> "Years":
        """Return the years as the store has them. Raise if they are not those of the journal's last entry."""
        years = cls(store)
        with reading("its list of years"):
            index = json.loads(store.state.get("years") or "")
            years.open, years.closed, years._digests = index["open"], index["closed"], index["digests"]
            if index["head"] != store.head()[1]:
                raise Damaged("its journal is cut short, or is not the one that led to its books")
        return years

    def __contains__(self, year: int) -> bool:
        return year in self.open or year in self.closed

    def __getitem__(self, year: int) -> Books:
        if year not in self._books:
            with reading(f"the books of {year}"):
                network, balances = self._text(f"network {year}"), self._text(f"balances {year}")
                self._books[year] = Books(as_network(network), as_balances(balances))
        return self._books[year]

    def _text(self, name: str) -> Any:
        text = self._store.state.get(name) or ""
        if _digest(text) != self._digests[name]:
            raise Damaged(f"its stored {name} was changed")
        return json.loads(text)

    def set_network(self, network: Network) -> None:
        """Give a year its network, and open it if it is new. The next year follows, if it is open."""
        year = network.year
        if year in self.closed:
            raise Damaged(f"an entry changes {year}, which is closed")
        if year in self.open:
            self._books[year] = Books(network, self[year].balances)
        else:
            self.open.append(year)
            self._books[year] = Books(network)
            self._unsaved[f"balances {year}"] = self[year].balances
        self._unsaved[f"network {year}"] = network
        if year + 1 in self.open:
            self.set_network(following(network, self[year + 1].network))

    def post(self, old: Order | None, new: Order) -> None:
        """Put an order's new state in place of its old one. A closed year's balances stay as they are."""
        if new.year in self.closed:
            return
        self._unsaved[f"balances {new.year}"] = balances = self[new.year].balances
        if old:
            balances.post(old, -1)
        balances.post(new, 1)

    def close(self, year: int, averages: dict[str, Decimal]) -> None:
        """Fix a year's residual."""
        self._unsaved[f"balances {year}"] = balances = self[year].balances
        balances.final = averages
        self.open.remove(year)
        self.closed.append(year)

    def save(self) -> None:
        """Store what has changed. Digests tie it to the journal's last entry, so that an edit shows at once."""
        for name, value in self._unsaved.items():
            self._store.state.put(name, text := encode(value))
            self._digests[name] = _digest(text)
        index = {"open": self.open, "closed": self.closed, "digests": self._digests, "head": self._store.head()[1]}
        self._store.state.put("years", json.dumps(index))
        self._unsaved = {}


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()
