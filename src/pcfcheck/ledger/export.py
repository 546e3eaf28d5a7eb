"""The journal as a table for an auditor."""

import json
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from pcfcheck.calc.network.model import total
from pcfcheck.core.numbers import ZERO
from pcfcheck.ledger.encoding import Data, as_numbers, as_order
from pcfcheck.ledger.orders import Order
from pcfcheck.ledger.store import JournalEntry

JOURNAL_HEADINGS = (
    *("Entry", "Booked at", "Kind", "Order", "Status", "Customer", "Product", "Item", "ID"),
    *("Amount [kg, MJ or l]", "Factor [kg CO2e per unit]", "Emissions [kg CO2e]", "Note", "Hash", "Year"),
)
_LONGEST_NOTE = 30_000


class _Item(NamedTuple):
    sort: str
    key: str
    amount: Decimal | None = None
    factor: Decimal | None = None
    note: str | None = None


def journal_rows(entries: Sequence[JournalEntry]) -> Iterator[list[str | Decimal | None]]:
    """Yield a row for each node and profile that an entry sets, or that its order holds or gives back."""
    latest = 0
    for entry in entries:
        body = json.loads(entry.body)
        about: list[str | None] = [None] * 4
        if "order" in body:
            order = as_order(body["order"])
            about = [order.id, order.status, order.request.customer, order.request.product]
            year, items = order.year, _order_items(order)
        else:
            # An entry of schema 1 names no year, and is about the one that was open.
            year, items = body.get("year") or latest or body["network"]["year"], _year_items(body)
            latest = body.get("network", {}).get("year", latest)
        for sort, key, amount, factor, note in items:
            emissions = None if amount is None or factor is None else amount * factor
            figures = (sort, key, amount, factor, emissions, note)
            yield [Decimal(entry.number), entry.at, entry.kind, *about, *figures, entry.hash, Decimal(year)]


def _order_items(order: Order) -> Iterator[_Item]:
    note = "; ".join(filter(None, (order.request.unchecked, order.audit, order.reason, order.revoked)))
    yield _Item("order", order.id, order.request.amount, order.footprint, note)
    for key, amount in order.lines.items():
        yield _Item("node", key, amount, total(order.line_parts[key]))
    for key, amount in order.taken.profiles.items():
        yield _Item("profile", key, amount, total(order.profile_parts[key]))


def _year_items(body: Data) -> Iterator[_Item]:
    for name, change in body.get("network", {}).items():
        if name == "carried":
            yield from (_Item("to be carried over", key, Decimal(amount or 0)) for key, amount in change.items())
        elif name in ("lines", "profiles"):
            sort = "node" if name == "lines" else "profile"
            yield from (_network_item(sort, key, stated) for key, stated in change.items())
        else:
            yield _Item("setting", name, note=json.dumps(change, ensure_ascii=False)[:_LONGEST_NOTE])
    for key, average in as_numbers(body.get("residual", {})).items():
        yield _Item("final residual", key, factor=average)
    for key, amount in as_numbers(body.get("carried", {})).items():
        yield _Item("carried over", key, amount)


def _network_item(sort: str, key: str, stated: Data | None) -> _Item:
    if stated is None:
        return _Item(sort, key, ZERO)
    amount = Decimal(stated.get("capacity") or stated["quantity"])
    return _Item(sort, key, amount, total(as_numbers(stated["parts"])), stated["status"])
