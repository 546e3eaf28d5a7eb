"""A footprint beside other suppliers' for the same product."""

import marshal
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from decimal import Decimal
from itertools import chain, takewhile
from operator import itemgetter
from statistics import median, median_high, median_low
from typing import Any, NamedTuple

from pcfcheck.checking.plausibility.pairs import TOTAL, figure, judged_pair, name_key
from pcfcheck.core.findings import Finding
from pcfcheck.core.location import Location
from pcfcheck.documents.basis import basis
from pcfcheck.documents.comparisons import BENCHMARK
from pcfcheck.documents.records import Binding, Record
from pcfcheck.documents.values import ONE_KILOGRAM
from pcfcheck.packs.judging import Judges
from pcfcheck.packs.results import RecordResult

# Totals for these differ by their nature from those that end at a gate.
_BOUNDARIES_APART = ("gate-to-gate", "cradle-to-grave")
_SHELVES = 64
_BATCH = 10_000


class SharedSource:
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
        self.position = binding.columns[binding.index[TOTAL]].position
        names = ("product", "supplier", TOTAL, "declared_unit", "boundary")
        self.pick = itemgetter(*(binding.index[name] for name in names))


class _Context(NamedTuple):
    source: SharedSource
    basis: str
    boundary: str | None
    is_blamed: bool
    """The comparison with the last submission has already reported the total."""
    waivers: tuple[str | None, ...]
    """For each of the source's rules. They are settled while the record is at hand."""


_Row = tuple[str, int, str, str, str, Any, tuple[int, int]]
"""The product's key, the number of the context, product, supplier, total, place and position in the run."""


class Benchmarks:
    """Every total of the run, packed into about 60 bytes each. All the work waits until the run ends."""

    def __init__(self) -> None:
        self._open: list[Any] = []
        """Context, product, supplier, total and place, for one record after another."""
        self._packed: list[bytes] = []
        self._contexts: dict[_Context, int] = {}
        self._locations: list[Location] = []

    def add(self, record: Record, source: SharedSource, is_blamed: bool) -> None:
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
            self._locations.append(record.location(TOTAL))
        self._open += (context, product, supplier, total, place)
        if len(self._open) > _BATCH:
            self._pack()

    def _context(self, record: Record, source: SharedSource, is_blamed: bool) -> int:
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
        counts = Counter(chain.from_iterable(map(name_key, marshal.loads(batch)[1::5]) for batch in self._packed))
        shelves: defaultdict[int, list[bytes]] = defaultdict(list)
        for number, batch in enumerate(self._packed if len(counts) < counts.total() else ()):
            flat = marshal.loads(batch)
            rows: defaultdict[int, list[tuple[Any, ...]]] = defaultdict(list)
            for at in range(0, len(flat), 5):
                if counts[key := name_key(flat[at + 1])] > 1:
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
            totals[group][name_key(row[3])].append(Decimal(row[4]))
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
        values = figure(product, total, self._per)
        values.update(supplier=supplier, suppliers=self._suppliers, median_total=min(max(total, self._low), self._high))
        return judged_pair(BENCHMARK, values, at, judges, None)

    def far(self, judges: Judges) -> set[Decimal]:
        """From each end inwards, up to the first total that the rules accept."""

        def is_far(total: Decimal) -> bool:
            return bool(self.judged(total, judges, "", "", Location("")).said.reported)

        if judges.pack.id not in self._far:
            self._far[judges.pack.id] = {*takewhile(is_far, self._totals), *takewhile(is_far, reversed(self._totals))}
        return self._far[judges.pack.id]
