"""A footprint beside the others of the run for the same product: other suppliers', and its own supplier's."""

import marshal
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from datetime import date
from decimal import Decimal
from functools import partial
from itertools import chain
from operator import itemgetter
from statistics import median, median_high, median_low
from typing import Any

from pcfcheck.checking.plausibility.pairs import TOTAL, figure, judged_pair, name_key
from pcfcheck.checking.plausibility.repeats import Stated, repeats
from pcfcheck.checking.plausibility.totals import PackedTotals, TotalContext
from pcfcheck.core.findings import Finding
from pcfcheck.core.location import Location
from pcfcheck.engine.evaluate import Judges
from pcfcheck.engine.results import RecordResult
from pcfcheck.model.comparisons import BENCHMARK, REPEAT
from pcfcheck.packs.pack import Pack
from pcfcheck.records.computed import Locate, records_of

# Totals for these differ by their nature from those that end at a gate.
_BOUNDARIES_APART = ("gate-to-gate", "cradle-to-grave")
_SHELVES = 64

_Row = tuple[str, int, int, int, str, str, str, int, str]
"""The product's key, the numbers of the piece and of the entry in it, and that entry."""


class Benchmarks:
    """Every total of the run. All the work waits until the run ends."""

    def __init__(self, today: date, across_files: bool) -> None:
        self._today = today
        self._across_files = across_files
        self._pieces: list[tuple[PackedTotals, Sequence[Pack]]] = []
        self._judges: dict[Pack, Judges] = {}

    def add(self, totals: PackedTotals, packs: Sequence[Pack]) -> None:
        self._pieces.append((totals, packs))

    def findings(self) -> list[Finding]:
        found = [each for shelf in self._shelved() for each in (*self._repeats_on(shelf), *self._findings_on(shelf))]
        return [finding for _, finding in sorted(found, key=itemgetter(0))]

    def _shelved(self) -> Iterable[list[bytes]]:
        """The rows of products that come more than once, with all of one product on one shelf."""
        counts = Counter(chain.from_iterable(totals.product_keys() for totals, _ in self._pieces))
        shelves: defaultdict[int, list[bytes]] = defaultdict(list)
        for number, (totals, _) in enumerate(self._pieces if len(counts) < counts.total() else ()):
            rows: defaultdict[int, list[_Row]] = defaultdict(list)
            for at, (key, entry) in enumerate(zip(totals.product_keys(), totals.entries(), strict=True)):
                if counts[key] > 1:
                    rows[hash(key) % _SHELVES].append((key, number, at, *entry))
            for shelf, each in rows.items():
                shelves[shelf].append(marshal.dumps(each))
        return shelves.values()

    def _findings_on(self, shelf: list[bytes]) -> Iterator[tuple[tuple[int, int], Finding]]:
        def grouped() -> Iterator[tuple[tuple[str, str, str | None], TotalContext, _Row]]:
            for row in chain.from_iterable(map(marshal.loads, shelf)):
                context = self._pieces[row[1]][0].contexts[row[3]]
                apart = context.boundary if context.boundary in _BOUNDARIES_APART else None
                yield (row[0], context.basis, apart), context, row

        totals: defaultdict[Any, defaultdict[str, list[Decimal]]] = defaultdict(lambda: defaultdict(list))
        for group, _, row in grouped():
            totals[group][name_key(row[5])].append(Decimal(row[6]))
        markets = {group: _Market(each.values(), group[1]) for group, each in totals.items() if len(each) > 1}
        for group, context, (_, number, at, _, product, supplier, total, place, _) in grouped():
            if group not in markets or context.is_blamed:
                continue
            market, judges = markets[group], self._judges_of(context, self._pieces[number][1])
            result = market.judged(Decimal(total), judges, product, supplier, partial(_of_total, context, place))
            if result.rule_outcomes.reported:
                yield from (((number, at), finding) for finding in _with_waivers(result, context))

    def _repeats_on(self, shelf: list[bytes]) -> Iterator[tuple[tuple[int, int], Finding]]:
        rows = chain.from_iterable(map(marshal.loads, shelf if self._across_files else ()))
        totals = (
            Stated(
                (number, at), self._pieces[number][0].contexts[context], product, supplier, route, Decimal(total), place
            )
            for _, number, at, context, product, supplier, total, place, route in rows
        )
        for each, values in repeats(totals):
            judges = self._judges_of(each.context, self._pieces[each.order[0]][1])
            result = judged_pair(REPEAT, values, each.location, judges, None)
            yield from ((each.order, finding) for finding in _with_waivers(result, each.context))

    def _judges_of(self, context: TotalContext, packs: Sequence[Pack]) -> Judges:
        """They know no waiver, since those were settled while each record was at hand."""
        pack = next(pack for pack in packs if pack.id == context.pack)
        if pack not in self._judges:
            self._judges[pack] = Judges(pack, self._today, lambda *_: None)
        return self._judges[pack]


def _with_waivers(result: RecordResult, context: TotalContext) -> list[Finding]:
    return [replace(finding, waiver=dict(context.waivers).get(finding.rule)) for finding in result.findings]


def _of_total(context: TotalContext, place: int, _: str | None) -> Location:
    return context.locate(place)


class _Market:
    """The totals for one product on one basis. Each supplier counts once, however many sites it reports."""

    def __init__(self, by_supplier: Iterable[list[Decimal]], per: str) -> None:
        medians = [median(each) for each in by_supplier]
        self._low, self._high = median_low(medians), median_high(medians)
        self._shared = figure("", None, per) | {"suppliers": Decimal(len(medians))}

    def judged(self, total: Decimal, judges: Judges, product: str, supplier: str, locate: Locate) -> RecordResult:
        middle = self._low if total < self._low else self._high if total > self._high else total
        values = {**self._shared, "product": product, "supplier": supplier, TOTAL: total, "median_total": middle}
        record = records_of(judges.pack.shapes[BENCHMARK.name]).record(values, locate)
        return RecordResult(record, judges[BENCHMARK.name], strict=False)
