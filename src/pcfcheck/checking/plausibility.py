"""Setting a footprint beside the last submission and beside other suppliers'. The pack's rules judge each pair."""

import marshal
import os
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import date
from decimal import Decimal, localcontext
from functools import cache
from itertools import chain, takewhile
from operator import itemgetter
from statistics import median, median_high, median_low
from typing import Any, NamedTuple

from pcfcheck.checking.files import CheckedFile, NotData, Options
from pcfcheck.checking.inputs import Input, gather
from pcfcheck.checking.library import Shelves
from pcfcheck.core.dates import last_day
from pcfcheck.core.findings import NO_RECORDS, NOT_READ, Finding, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.names import counted, listed
from pcfcheck.core.numbers import ARITHMETIC, show
from pcfcheck.core.trace import Breakdown, Step
from pcfcheck.documents.basis import basis, is_as_written, written_unit
from pcfcheck.documents.comparisons import BENCHMARK, PREVIOUS_PRODUCT, RESUBMISSION
from pcfcheck.documents.computed_records import ComputedRecords
from pcfcheck.documents.fields import Shape
from pcfcheck.documents.footprint import CO2E, FOOTPRINT
from pcfcheck.documents.records import COMPUTED, Binding, Record
from pcfcheck.documents.values import ONE_KILOGRAM
from pcfcheck.packs.judging import Judges, merged
from pcfcheck.packs.results import RecordResult
from pcfcheck.packs.rules import Rule

_TOTAL = "pcf_total"
_PER_KG = "1 kg"
_IDENTITY = ("supplier", "supplier_id", "product", "product_id", "facility", "delivered_to")
# Totals for these differ by their nature from those that end at a gate.
_BOUNDARIES_APART = ("gate-to-gate", "cradle-to-grave")
_SHELVES = 64
_BATCH = 10_000
_LONGEST_PLACE = 110

_records_of = cache(ComputedRecords)


def _key(text: str | None) -> str:
    """Case and spacing set no two names apart. Punctuation does, since PAO 4.0 is not PAO 40."""
    return text.casefold().replace(" ", "") if text else ""


def _figure(product: str, total: Decimal | None, per: str | None) -> dict[str, Any]:
    unit = f"{CO2E}/{(per or 'unit').removeprefix('1 ')}"
    return {"product": product, _TOTAL: total, "total_unit": unit, "is_per_kg": per == _PER_KG}


def _judged(shape: Shape, values: dict[str, Any], at: Location, judges: Judges, parent: Record | None) -> RecordResult:
    record = _records_of(judges.pack.shapes[shape.name]).record(values, lambda _: at)
    record.parent = parent
    with localcontext(ARITHMETIC):
        return RecordResult(record, judges[shape.name], strict=False)


class Plausibility:
    """`watch` each file's results as they stream by, and then ask for the `findings` of the run."""

    def __init__(self, shelves: Shelves, options: Options, checked: Iterable[Input | Finding]) -> None:
        self._strict = options.strict
        self._waived = {waiver.rule for waiver in options.settings.waivers}
        self._benchmarks = _Benchmarks()
        self._previous = _Previous(shelves, options, checked) if options.previous else None

    def watch(self, checked: CheckedFile) -> Iterator[RecordResult]:
        previous, add = self._previous, self._benchmarks.add
        sources: dict[tuple[Binding, str], _Source | None] = {}
        binding = judge = source = None
        for result in checked.results():
            record = result._record
            if record.binding is not binding or result._judge is not judge:
                binding, judge = record.binding, result._judge
                if (key := (binding, result.pack)) not in sources:
                    is_footprint = binding.shape.name == FOOTPRINT.name
                    sources[key] = _Source(binding, checked.judges(result.pack), self._waived) if is_footprint else None
                source = sources[key]
            if source is None:
                yield result
            elif previous and (part := previous.compare(record, source.judges)):
                add(record, source, bool(part.said.by_outcome["failed"]))
                yield _ComparedResult(result, part, self._strict)
            else:
                add(record, source, False)
                yield result

    def findings(self) -> list[Finding]:
        """Several packs that inherit one rule give its finding once."""
        with localcontext(ARITHMETIC):
            found = [*(self._previous.findings() if self._previous else ()), *self._benchmarks.findings()]
        return list(dict.fromkeys(found))


class _ComparedResult(RecordResult):
    """A result, with what the rules said of it beside the last submission."""

    __slots__ = ("_own", "_part")

    def __init__(self, own: RecordResult, part: RecordResult, strict: bool) -> None:
        self._own, self._part = own, part
        self._record, self._judge, self._earlier = own._record, own._judge, own._earlier
        self.said = merged(own.said, (part.said,))
        self.verdict = "fail" if part.said.has_error or (strict and part.said.has_warning) else own.verdict

    @property
    def kind(self) -> str:
        return self._own.kind

    @property
    def values(self) -> dict[str, Any]:
        return self._own.values

    @property
    def faults(self) -> tuple[Finding, ...]:
        return (*self._own.faults, *self._part.findings)

    def unknown_inputs(self, rule: Rule) -> list[str]:
        return (self._part if rule.text.applies_to == RESUBMISSION.name else self._own).unknown_inputs(rule)

    @property
    def trace(self) -> list[Step]:
        return self._own.trace

    @property
    def breakdowns(self) -> list[Breakdown]:
        return self._own.breakdowns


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
        return cls(*(_key(record[name]) for name in _IDENTITY))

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


class _Previous:
    """The footprints of the earlier files."""

    def __init__(self, shelves: Shelves, options: Options, checked: Iterable[Input | Finding]) -> None:
        self._faults: list[Finding] = []
        self._all: list[_Submission] = []
        self._by_key: defaultdict[tuple[str, ...], list[_Submission]] = defaultdict(list)
        self._reported: set[_Identity] = set()
        self._suppliers: dict[tuple[str, str], dict[str, Judges]] = {}
        self._in_doubt: set[str] = set()
        found = list(gather(options.previous, shelves.selection.config))
        now = {os.path.realpath(each.name) for each in checked if isinstance(each, Input)}
        files = [each for each in found if isinstance(each, Input)]
        self._faults += (_of_earlier(each) for each in found if isinstance(each, Finding))
        # A folder of all submissions holds the new one too, which would only agree with itself.
        others = [each for each in files if os.path.realpath(each.name) not in now]
        own_shelves = replace(shelves, notices=[], libraries={})
        for given in others or files:
            try:
                self._read(CheckedFile(given, own_shelves, replace(options, staged=False, sensitivity=False)), given)
            except NotData:
                continue
            except PcfcheckError as error:
                self._faults.append(_of_earlier(error.finding))
            shelves.read[os.path.realpath(given.name)] = given
        if not (self._all or any(each.severity == "error" for each in self._faults)):
            self._faults.append(_holds_none(options.previous[0]))

    def _read(self, checked: CheckedFile, given: Input) -> None:
        read: dict[_Submission, None] = {}
        unusable: dict[Location, None] = {}
        for record in (result.record for result in checked.results()):
            if record.binding.shape.name != FOOTPRINT.name:
                continue
            identity, location = _Identity.of(record), record.location(_TOTAL)
            total, per = record[_TOTAL], basis(record)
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
            self._in_doubt.add(_key(record["supplier"]))
            return None
        for supplier in identity.suppliers():
            self._suppliers.setdefault(supplier, {})[judges.pack.id] = judges
        found = (each for key in identity.keys() for each in self._by_key.get(key, ()))  # noqa: SIM118
        matches = [each for each in found if not identity.contradicts(each.identity)]
        if not matches:
            return None
        self._reported.update(each.identity for each in matches)
        per = basis(record)
        values = _figure(record["product"] or record["product_id"], record[_TOTAL], per)
        last = _last_of(matches, _period_end(record))
        if last and per and last.basis == per and record[_TOTAL] is not None:
            place = str(last.location)
            values["previous_total"] = last.total
            values["previous_place"] = place if len(place) <= _LONGEST_PLACE else f"...{place[-_LONGEST_PLACE:]}"
            values["written_total"] = _written_total(record, values["total_unit"])
        return _judged(RESUBMISSION, values, record.location(_TOTAL), judges, record)

    def findings(self) -> Iterator[Finding]:
        yield from self._faults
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
        settled = f"{show(record[_TOTAL])} {unit}"
        if record.cell(_TOTAL) is COMPUTED:
            return settled
        own_unit = written_unit(record, _TOTAL)
        written = f"{record.amount(_TOTAL).written} {own_unit}"
        return written if is_as_written(record) or own_unit == unit else f"{written} ({settled})"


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
    parent = _records_of(FOOTPRINT).record(known, lambda _: submission.location)
    return _judged(PREVIOUS_PRODUCT, values, submission.location, judges, parent).findings


class _Source:
    """What the records of one layout share under one pack."""

    def __init__(self, binding: Binding, judges: Judges, waived: set[str]) -> None:
        self.judges = judges
        self.rules = judges.pack.rules_for(BENCHMARK.name)
        self.may_be_waived = any(rule.id in waived for rule in self.rules)
        self.usual_contexts: dict[str | None, int] = {}
        """By boundary, for a record per 1 kg."""
        self.layout = binding.layout
        self.is_table = binding.layout.noun == "heading"
        """Only a table's places are plain numbers, which can be packed."""
        self.position = binding.columns[binding.index[_TOTAL]].position
        names = ("product", "supplier", _TOTAL, "declared_unit", "boundary")
        self.pick = itemgetter(*(binding.index[name] for name in names))


class _Context(NamedTuple):
    source: _Source
    basis: str
    boundary: str | None
    is_blamed: bool
    """The comparison with the last submission has already reported the total."""
    waivers: tuple[str | None, ...]
    """For each of the source's rules. They are settled while the record is at hand."""


_Row = tuple[str, int, str, str, str, Any, tuple[int, int]]
"""The product's key, the number of the context, product, supplier, total, place and position in the run."""


class _Benchmarks:
    """Every total of the run, packed into about 60 bytes each. All the work waits until the run ends."""

    def __init__(self) -> None:
        self._open: list[Any] = []
        """Context, product, supplier, total and place, for one record after another."""
        self._packed: list[bytes] = []
        self._contexts: dict[_Context, int] = {}
        self._locations: list[Location] = []

    def add(self, record: Record, source: _Source, is_blamed: bool) -> None:
        product, supplier, total, declared, boundary = source.pick(record.values)
        if total is None or not (product and supplier and declared):
            return
        if declared is not ONE_KILOGRAM or is_blamed or source.may_be_waived:
            context = self._context(record, source, is_blamed)
        elif (context := source.usual_contexts.get(boundary, 0)) == 0:
            context = source.usual_contexts[boundary] = self._context(record, source, is_blamed)
        place = record.place
        if not source.is_table:
            place = len(self._locations)
            self._locations.append(record.location(_TOTAL))
        self._open += (context, product, supplier, total, place)
        if len(self._open) > _BATCH:
            self._pack()

    def _context(self, record: Record, source: _Source, is_blamed: bool) -> int:
        """Its number, from 1."""
        waivers = tuple(source.judges.waives(rule, record) for rule in source.rules)
        context = _Context(source, str(basis(record)), record["boundary"], is_blamed, waivers)
        return self._contexts.setdefault(context, len(self._contexts) + 1)

    def _pack(self) -> None:
        self._open[3::5] = map(str, self._open[3::5])
        self._packed.append(marshal.dumps(self._open))
        self._open.clear()

    def findings(self) -> list[Finding]:
        self._pack()
        contexts = {number: context for context, number in self._contexts.items()}
        found = [each for shelf in self._shelved() for each in self._findings_on(shelf, contexts)]
        return [finding for _, finding in sorted(found, key=itemgetter(0))]

    def _shelved(self) -> Iterable[list[bytes]]:
        """The rows of products that come more than once, with all of one product on one shelf."""
        counts = Counter(chain.from_iterable(map(_key, marshal.loads(batch)[1::5]) for batch in self._packed))
        shelves: defaultdict[int, list[bytes]] = defaultdict(list)
        for number, batch in enumerate(self._packed if len(counts) < counts.total() else ()):
            flat = marshal.loads(batch)
            rows: defaultdict[int, list[tuple[Any, ...]]] = defaultdict(list)
            for at in range(0, len(flat), 5):
                if counts[key := _key(flat[at + 1])] > 1:
                    rows[hash(key) % _SHELVES].append((key, *flat[at : at + 5], (number, at)))
            for shelf, each in rows.items():
                shelves[shelf].append(marshal.dumps(each))
        return shelves.values()

    def _findings_on(self, shelf: list[bytes], contexts: dict[int, _Context]) -> Iterator[tuple[Any, Finding]]:
        def grouped() -> Iterator[tuple[tuple[str, str, str | None], _Context, _Row]]:
            for row in chain.from_iterable(map(marshal.loads, shelf)):
                context = contexts[row[1]]
                apart = context.boundary if context.boundary in _BOUNDARIES_APART else None
                yield (row[0], context.basis, apart), context, row

        totals: defaultdict[Any, defaultdict[str, list[Decimal]]] = defaultdict(lambda: defaultdict(list))
        for group, _, row in grouped():
            totals[group][_key(row[3])].append(Decimal(row[4]))
        markets = {group: _Market(each.values(), group[1]) for group, each in totals.items() if len(each) > 1}
        for group, context, (_, _, product, supplier, total, place, position) in grouped():
            market, source = markets.get(group), context.source
            if market is None or context.is_blamed or Decimal(total) not in market.far(source.judges):
                continue
            at = self._locations[place] if isinstance(place, int) else source.layout.locate(place, source.position)
            waivers = {rule.id: terms for rule, terms in zip(source.rules, context.waivers, strict=True)}
            for finding in market.judged(Decimal(total), source.judges, product, supplier, at).findings:
                yield position, replace(finding, waiver=waivers[finding.rule])


class _Market:
    """The totals for one product on one basis. Each supplier counts once, however many sites it reports."""

    def __init__(self, by_supplier: Iterable[list[Decimal]], per: str) -> None:
        totals = list(by_supplier)
        medians = [median(each) for each in totals]
        self._suppliers = Decimal(len(medians))
        self._low, self._high = median_low(medians), median_high(medians)
        self._totals = sorted(total for each in totals for total in each)
        self._per = per
        self._far: dict[str, set[Decimal]] = {}

    def judged(self, total: Decimal, judges: Judges, product: str, supplier: str, at: Location) -> RecordResult:
        values = _figure(product, total, self._per)
        values.update(supplier=supplier, suppliers=self._suppliers, median_total=min(max(total, self._low), self._high))
        return _judged(BENCHMARK, values, at, judges, None)

    def far(self, judges: Judges) -> set[Decimal]:
        """From each end inwards, up to the first total that the rules accept."""

        def is_far(total: Decimal) -> bool:
            return bool(self.judged(total, judges, "", "", Location("")).said.reported)

        if judges.pack.id not in self._far:
            self._far[judges.pack.id] = {*takewhile(is_far, self._totals), *takewhile(is_far, reversed(self._totals))}
        return self._far[judges.pack.id]
