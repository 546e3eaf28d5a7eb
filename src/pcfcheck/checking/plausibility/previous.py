"""A footprint beside its last submission."""

import os
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import date
from decimal import Decimal, localcontext
from typing import NamedTuple

from pcfcheck.checking.files import CheckedFile, NotData, Options
from pcfcheck.checking.plausibility.inventories import EarlierInventories
from pcfcheck.checking.plausibility.pairs import TOTAL, figure, judged_pair, name_key, place_in_words
from pcfcheck.core.dates import last_day
from pcfcheck.core.findings import NO_RECORDS, NOT_READ, Finding, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.names import counted, listed
from pcfcheck.core.numbers import ARITHMETIC, show
from pcfcheck.engine.evaluate import Judges
from pcfcheck.engine.results import RecordResult
from pcfcheck.model.comparisons import PREVIOUS_PRODUCT, RESUBMISSION
from pcfcheck.model.footprint import FOOTPRINT
from pcfcheck.model.inventory import INVENTORY
from pcfcheck.records.basis import basis, written_unit
from pcfcheck.records.computed import records_of
from pcfcheck.records.records import COMPUTED, Record
from pcfcheck.records.values import ONE_KILOGRAM
from pcfcheck.workspace.bundles import unbundled
from pcfcheck.workspace.discovery import Input, gather
from pcfcheck.workspace.referenced_files import RunContext

_IDENTITY = ("supplier", "supplier_id", "product", "product_id", "facility", "delivered_to")


class _Identity(NamedTuple):
    """As keys, in which a blank is empty."""

    supplier: str
    supplier_id: str
    product: str
    product_id: str
    facility: str
    delivered_to: str

    @classmethod
    def of(cls, record: Record) -> "_Identity | None":
        if not record.unreadable.isdisjoint(_IDENTITY) or not (record["product"] or record["product_id"]):
            return None
        return cls(*(name_key(record[name]) for name in _IDENTITY))

    def suppliers(self) -> list[tuple[str, str]]:
        return _labels(self.supplier, self.supplier_id) or [("name", "")]

    def keys(self) -> list[tuple[str, ...]]:
        products = _labels(self.product, self.product_id)
        return [(*who, *what, self.facility, self.delivered_to) for who in self.suppliers() for what in products]

    def contradicts(self, other: "_Identity") -> bool:
        """One name under two ids is two products. A supplier's ids are of many schemes, and contradict nothing."""
        return bool(self.product_id and other.product_id and self.product_id != other.product_id)


def _labels(name: str, number: str) -> list[tuple[str, str]]:
    return [(kind, text) for kind, text in (("id", number), ("name", name)) if text]


class _Submission(NamedTuple):
    identity: _Identity
    written: tuple[str | None, ...]
    """The fields of `_IDENTITY`."""
    total: Decimal | None
    basis: str | None
    period_end: date
    location: Location


class Previous:
    """The footprints and inventories of the earlier files."""

    def __init__(self, context: RunContext, options: Options, checked: Iterable[Input | Finding]) -> None:
        self._faults: list[Finding] = []
        self._all: list[_Submission] = []
        self._by_key: defaultdict[tuple[str, ...], list[_Submission]] = defaultdict(list)
        self._reported: set[_Identity] = set()
        self._suppliers: dict[tuple[str, str], dict[str, Judges]] = {}
        self._in_doubt: set[str] = set()
        self.inventories = EarlierInventories()
        config = context.selection.config
        found = list(unbundled(gather(options.previous, config), config, options.allowed_paths, []))
        now = {os.path.realpath(each.name) for each in checked if isinstance(each, Input)}
        files = [each for each in found if isinstance(each, Input)]
        self._faults += (_of_earlier(each) for each in found if isinstance(each, Finding))
        # A folder of all submissions holds the new one too, which would only agree with itself.
        others = [each for each in files if os.path.realpath(each.name) not in now]
        own_context = replace(context, notices=[], libraries={})
        for given in others or files:
            try:
                self._read(CheckedFile(given, own_context, replace(options, staged=False, sensitivity=False)), given)
            except NotData:
                continue
            except PcfcheckError as error:
                self._faults.append(_of_earlier(error.finding))
            context.read[os.path.realpath(given.name)] = given
        if not (self._all or self.inventories.results or any(each.severity == "error" for each in self._faults)):
            self._faults.append(_holds_none(options.previous[0]))

    def _read(self, checked: CheckedFile, given: Input) -> None:
        read: dict[_Submission, None] = {}
        unusable: dict[Location, None] = {}
        for result in checked.results():
            record = result.record
            if result.kind == INVENTORY.name:
                self.inventories.results.append(result)
            if record.binding.shape.name != FOOTPRINT.name:
                continue
            identity, location = _Identity.of(record), record.location(TOTAL)
            total, per = record[TOTAL], basis(record)
            if identity is None or total is None or per is None:
                unusable[location] = None
            if identity:
                written = tuple(record[name] for name in _IDENTITY)
                read[_Submission(identity, written, total, per, _period_end(record) or date.min, location)] = None
        if unusable and not any(each.total is not None and each.basis for each in read):
            self._faults.append(_holds_none(given.name))
        elif unusable:
            message = (
                f"The earlier file has {counted(len(unusable), 'record')} with no readable product, total or declared "
                "unit to compare with, the first of them here."
            )
            self._faults.append(Finding(NOT_READ, "warning", message, "Check that file.", next(iter(unusable))))
        self._faults += (
            _of_earlier(each) for each in checked.opened.notices if (each.rule, each.severity) == (NOT_READ, "warning")
        )
        self._all += read
        for submission in read:
            for key in submission.identity.keys():  # noqa: SIM118
                self._by_key[key].append(submission)

    def compare(self, record: Record, judges: Judges) -> RecordResult | None:
        """None for a product that is new."""
        identity = _Identity.of(record)
        if identity is None:
            self._in_doubt.add(name_key(record["supplier"]))
            return None
        for supplier in identity.suppliers():
            self._suppliers.setdefault(supplier, {})[judges.pack.id] = judges
        found = (each for key in identity.keys() for each in self._by_key.get(key, ()))  # noqa: SIM118
        matches = [each for each in found if not identity.contradicts(each.identity)]
        if not matches:
            return None
        self._reported.update(each.identity for each in matches)
        per = basis(record)
        values = figure(record["product"] or record["product_id"], record[TOTAL], per)
        last = _last_of(matches, _period_end(record))
        if last and per and last.basis == per and record[TOTAL] is not None:
            values["previous_total"] = last.total
            values["previous_place"] = place_in_words(last.location)
            values["written_total"] = _written_total(record, values["total_unit"])
        return judged_pair(RESUBMISSION, values, record.location(TOTAL), judges, record)

    def findings(self) -> Iterator[Finding]:
        yield from (*self._faults, *self.inventories.findings)
        absent: dict[str, _Submission] = {}
        latest = {each.identity: each for each in sorted(self._all, key=lambda each: each.period_end)}
        for identity, submission in latest.items():
            if identity in self._reported:
                continue
            packs = {name: each for who in identity.suppliers() for name, each in self._suppliers.get(who, {}).items()}
            # A record that cannot be read has its own finding, and may be the one that seems to be missing.
            if self._in_doubt.isdisjoint(("", identity.supplier)):
                for judges in packs.values():
                    yield from _missing(submission, judges)
            if not packs:
                absent.setdefault(identity.supplier or identity.supplier_id, submission)
        if absent:
            names = listed(each.written[0] or each.written[1] or "(no supplier)" for each in absent.values())
            message = (
                f"This run has no footprint from {counted(len(absent), 'supplier')} of the earlier files: {names}."
            )
            fix = "If they should be here, add their files, or write their names as before."
            yield Finding(NOT_READ, "notice", message, fix, Location(next(iter(absent.values())).location.file))


def _of_earlier(finding: Finding) -> Finding:
    return replace(finding, message=f"{finding.message} It was named as an earlier submission.")


def _holds_none(name: str) -> Finding:
    message = "The earlier submission holds no footprint with a readable product, total and declared unit."
    return Finding(NO_RECORDS, "error", message, "Check it by itself, to see why.", Location(name))


def _period_end(record: Record) -> date | None:
    return last_day(record["period_end"]) if record["period_end"] else None


def _last_of(matches: list[_Submission], period_end: date | None) -> _Submission | None:
    """That of the latest period up to the record's own. None where several could be the last, and they disagree."""
    if all(each.period_end != date.min for each in matches):
        matches = [each for each in matches if each.period_end <= (period_end or date.max)] or matches
        latest = max(each.period_end for each in matches)
        matches = [each for each in matches if each.period_end == latest]
    return matches[0] if len({(each.total, each.basis) for each in matches}) == 1 else None


def _written_total(record: Record, unit: str) -> str:
    with localcontext(ARITHMETIC):
        settled = f"{show(record[TOTAL])} {unit}"
        if record.cell(TOTAL) is COMPUTED:
            return settled
        own_unit = written_unit(record, TOTAL)
        amount = record.amount(TOTAL)
        written = f"{amount.written} {own_unit}"
        is_unchanged = record["declared_unit"] is ONE_KILOGRAM and amount.scale == 1
        return written if is_unchanged or own_unit == unit else f"{written} ({settled})"


def _missing(submission: _Submission, judges: Judges) -> list[Finding]:
    known = dict(zip(_IDENTITY, submission.written, strict=True))
    route = (
        ("from", known["supplier"] or known["supplier_id"]),
        ("made at", known["facility"]),
        ("delivered to", known["delivered_to"]),
    )
    values = {
        "product": known["product"] or known["product_id"],
        "route": ", ".join(f"{words} {name}" for words, name in route if name) or "from no named supplier",
        "is_reported": False,
    }
    parent = records_of(FOOTPRINT).record(known, lambda _: submission.location)
    return judged_pair(PREVIOUS_PRODUCT, values, submission.location, judges, parent).findings
