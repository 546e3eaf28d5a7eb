"""The certificates and contracts of an inventory. One that several rows name is shared among them, and counts once."""

import os
from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence
from contextlib import suppress
from decimal import Decimal
from pathlib import Path

from pcfcheck.calc.faults import NotComputable, fault
from pcfcheck.calc.inventory.figures import with_number
from pcfcheck.calc.inventory.maps import given_fields
from pcfcheck.calc.inventory.rows import Rows
from pcfcheck.calc.library import Library
from pcfcheck.calc.measuring import size
from pcfcheck.core.cells import Nested
from pcfcheck.core.names import fold, quoted, suggest
from pcfcheck.core.numbers import ONE
from pcfcheck.readers.tree import Node
from pcfcheck.records.records import Record

_Site = tuple[str, str]
"""A method and an asset."""


class Instruments:
    """An instrument is the same wherever it has the same id, or comes from the same entry of a list or file."""

    def __init__(self, certificates: Sequence[Record], library: Library) -> None:
        self._library = library
        self.certificates = certificates
        self._listed: dict[str, Record] = {}
        self._by_id: dict[str, Record] = {}
        self._lists: dict[Hashable, list[Record]] = {}
        self._claimed: defaultdict[Record, Decimal] = defaultdict(Decimal)
        for certificate in certificates:
            if certificate.faults:
                raise NotComputable(*certificate.faults)
            if not certificate["id"] or fold(certificate["id"]) in self._listed:
                raise fault(certificate, "id", "This certificate has no id of its own.", "Give each another id.")
            self._listed[fold(certificate["id"])] = self._by_id[fold(certificate["id"])] = certificate

    def of(self, rows: Rows) -> list[Record]:
        """Return the instruments that an activity lists or names."""
        entries = [self._first_with_its_id(entry) for entry in self._market(rows)]
        for name in rows.record["certificate"] or ():
            if fold(name) not in self._listed:
                message = f"{rows.subject} names the certificate {quoted(name)}, which the inventory does not list."
                ids = [certificate["id"] for certificate in self.certificates]
                fix = suggest(name, ids) if ids else "List it under certificates, with its id, amount and factor."
                raise fault(rows.giver("certificate"), "certificate", message, fix)
            entries.append(self._listed[fold(name)])
        return list(dict.fromkeys(entries))

    def _market(self, rows: Rows) -> list[Record]:
        giver = rows.giver("market")
        value = giver["market"]
        if value is None:
            return []
        if isinstance(value, Nested):  # YAML's aliases share their content.
            key: Hashable = id(value.node.value) if isinstance(value.node, Node) else value
        else:
            key = os.path.realpath(Path(giver.location().file).parent / value)
        if key not in self._lists:
            self._lists[key] = self._library.rows(giver, "market")
            for entry in self._lists[key] if _has_its_own(rows) else ():
                if amount := entry["amount"]:
                    entry.values[entry.binding.index["amount"]] = with_number(amount, amount.number * rows.market_scale)
        return self._lists[key]

    def _first_with_its_id(self, entry: Record) -> Record:
        first = self._by_id.setdefault(fold(entry["id"]), entry) if entry["id"] else entry
        if any(entry[name] != first[name] for name in given_fields(entry) if name not in ("id", "source")):
            message = f"The instrument {quoted(entry['id'])} differs from the one at {first.location()}."
            raise fault(entry, "id", message, "Give its whole amount and the same factor each time, or another id.")
        return first

    def share_among(self, activities: Iterable[Rows]) -> None:
        """Add up, for each instrument with an amount, the energy of all the activities that name it.

        One with no id in a bill's own row covers the whole bill. Any other covers the days in the period.
        An instrument is the company's own, so only the company's share of the energy is set against it.
        """
        activities = list(activities)
        by_site: defaultdict[Record, defaultdict[_Site, Decimal]] = defaultdict(lambda: defaultdict(Decimal))
        has_credits = any(figure < 0 for rows in activities for figure in rows.figures.values())
        for rows in activities:
            with suppress(NotComputable):  # The activity's own calculation reports it.
                for entry in (entry for entry in self.of(rows) if entry["amount"] is not None):
                    share = ONE if _has_its_own(rows) and not entry["id"] else rows.counted_share
                    energy = _energy(rows, entry["amount"].dimension) * share
                    self._claimed[entry] += energy
                    if has_credits and not _has_its_own(rows):
                        by_site[entry][_site(rows)] += energy
        self._hold_to_net_purchases(by_site, activities)

    def _hold_to_net_purchases(self, by_site: Mapping[Record, Mapping[_Site, Decimal]], activities: list[Rows]) -> None:
        """An instrument may not exceed what its sites bought, less credits that do not name it."""
        bought: defaultdict[tuple[str, _Site], Decimal] = defaultdict(Decimal)
        mixed = {_site(rows)[0] for rows in activities if rows.differs_in("asset")} if by_site else set()
        for dimension in {entry["amount"].dimension for entry in by_site}:
            for rows in activities:
                with suppress(NotComputable):
                    bought[dimension, _site(rows)] += _energy(rows, dimension) * rows.counted_share
        for entry, claims in by_site.items():
            amount = entry["amount"]
            net = sum(
                claim if site[0] in mixed else min(claim, bought[amount.dimension, site])
                for site, claim in claims.items()
            )
            if amount > net:
                self._claimed[entry] = Decimal(net)

    def claimed(self, entry: Record) -> Decimal | None:
        """Return the energy of all the activities that name an instrument."""
        return self._claimed.get(entry)


def _site(rows: Rows) -> _Site:
    return fold(rows.record["method"] or ""), fold(rows.record["asset"] or "")


def _energy(rows: Rows, dimension: str) -> Decimal:
    """Return the company's share of an activity's amount."""
    sizes = (size(figure, rows.record.get, dimension) for figure in rows.figures.values() if figure.unit)
    share = rows.record.get("share")
    return Decimal(next(filter(None, sizes), 0) * (ONE if share is None else share))


def _has_its_own(rows: Rows) -> bool:
    """Whether an activity's instruments stand in its own row."""
    return "market" not in rows.givers and isinstance(rows.record["market"], Nested)
