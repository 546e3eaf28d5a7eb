"""What the comparisons at the end of a run keep of each footprint: plain data, packed into about 70 bytes."""

import marshal
from collections.abc import Callable, Container, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any, NamedTuple

from pcfcheck.checking.plausibility.pairs import TOTAL, name_key
from pcfcheck.core.dates import last_day
from pcfcheck.core.location import Location
from pcfcheck.engine.columnwise import ColumnwiseResult
from pcfcheck.engine.results import RecordResult
from pcfcheck.exchange.lifecycle import Edition, edition_of
from pcfcheck.model.comparisons import BENCHMARK, REPEAT
from pcfcheck.model.footprint import FOOTPRINT
from pcfcheck.records.basis import basis

_KEPT = ("product", "supplier", TOTAL)
_ROUTE = ("facility", "delivered_to", "period_start", "period_end")


class TotalContext(NamedTuple):
    """What many totals share."""

    pack: str
    basis: str
    boundary: str | None
    is_blamed: bool
    """The comparison with the last submission has already reported the total."""
    waivers: tuple[tuple[str, str | None], ...]
    """The terms for each rule that has a waiver."""
    where: Location | Callable[[Any, int | None], Location]
    """The total's location, or else its table's `locate`."""
    position: int | None
    edition: Edition

    def locate(self, place: int) -> Location:
        return self.where if isinstance(self.where, Location) else self.where(place, self.position)


@dataclass
class PackedTotals:
    contexts: list[TotalContext]
    _entries: bytes
    _keys: str

    def entries(self) -> Iterator[tuple[int, str, str, str, int, str]]:
        """The number of the context, the product, the supplier, the total, the place and the route."""
        return zip(*[iter(marshal.loads(self._entries))] * 6, strict=True)

    def product_keys(self) -> list[str]:
        return self._keys.split("\n") if self.contexts else []


def totals_of(
    results: Sequence[RecordResult], blamed: Container[RecordResult], waived: Container[str], across_files: bool
) -> PackedTotals:
    """Pack the totals of some results. Routes and editions are kept only for a comparison `across_files`."""
    contexts: dict[TotalContext, int] = {}
    flat: list[Any] = []
    batches: dict[object, tuple[list[tuple[Any, ...]], dict[Any, int]] | None] = {}

    def number(result: RecordResult) -> int:
        return contexts.setdefault(_context(result, result in blamed, waived, across_files), len(contexts))

    for result in results:
        if type(result) is ColumnwiseResult:
            typed = result.typed
            if typed not in batches:
                routes = map(_route, *map(typed.by_row, _ROUTE)) if across_files else [""] * typed.batch.records
                columns = [*map(typed.by_row, (*_KEPT, "boundary")), typed.batch.places, routes]
                batches[typed] = None if _waived_rules(result, waived) else (list(zip(*columns, strict=True)), {})
            if batch := batches[typed]:
                # All its rows are per 1 kg, so only the boundary sets their contexts apart.
                product, supplier, total, boundary, place, route = batch[0][result.row]
                if total is not None and product and supplier:
                    if boundary not in batch[1]:
                        batch[1][boundary] = number(result)
                    flat += (batch[1][boundary], product, supplier, total, place, route)
                continue
        record = result.record
        if record.binding.shape.name == FOOTPRINT.name and record["declared_unit"]:
            product, supplier, total = map(record.__getitem__, _KEPT)
            if total is not None and product and supplier:
                flat += (
                    number(result),
                    product,
                    supplier,
                    total,
                    record.place if record.binding.layout.is_table else 0,
                    _route(*map(record.__getitem__, _ROUTE)) if across_files else "",
                )
    flat[3::6] = map(str, flat[3::6])
    return PackedTotals(list(contexts), marshal.dumps(flat), name_key("\n".join(flat[1::6])))


def _route(facility: str | None, delivered_to: str | None, start: date | None, end: date | None) -> str:
    """Return the facility, the site supplied and the period as one key."""
    return f"{name_key(facility)}\n{name_key(delivered_to)}\n{start}\n{end and last_day(end)}"


def _waived_rules(result: RecordResult, waived: Container[str]) -> list[Any]:
    pack = result._judge.pack
    return [rule for shape in (BENCHMARK, REPEAT) for rule in pack.rules_for(shape.name) if rule.id in waived]


def _context(result: RecordResult, is_blamed: bool, waived: Container[str], across_files: bool) -> TotalContext:
    record, layout = result.record, result.record.binding.layout
    waivers = tuple((rule.id, result._judge.waives(rule, record)) for rule in _waived_rules(result, waived))
    where = layout.locate if layout.is_table else record.location(TOTAL)
    position = record.column(TOTAL).position
    edition = edition_of(record.place) if across_files else Edition()
    return TotalContext(
        result.pack, str(basis(record)), record["boundary"], is_blamed, waivers, where, position, edition
    )
