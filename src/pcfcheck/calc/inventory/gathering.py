"""From the rows of a list to activities. In a long table, rows that are priced alike are added up first."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from decimal import Decimal
from itertools import groupby
from operator import itemgetter
from typing import Any

from pcfcheck.calc.faults import NotComputable
from pcfcheck.calc.inventory.bills import bills_share_days
from pcfcheck.calc.inventory.doubts import doubt_blank_currencies, doubt_credit_note, doubt_dates
from pcfcheck.calc.inventory.exports import ActivitySource
from pcfcheck.calc.inventory.figures import refuse_reversals, settle_category, settle_figures, with_number
from pcfcheck.calc.inventory.like_rows import MOST_PLACES, Likeness, LikeRows, columns_of
from pcfcheck.calc.inventory.maps import complete, in_order
from pcfcheck.calc.inventory.parents import FIRST_ROWS, Parents, mark_parents
from pcfcheck.calc.inventory.period import settle_month
from pcfcheck.calc.inventory.repeats import Repeats
from pcfcheck.calc.inventory.rows import Rows
from pcfcheck.calc.library import Table
from pcfcheck.core.cells import Cell
from pcfcheck.core.names import fold, listed
from pcfcheck.model.inventory import FIGURES
from pcfcheck.packs.pack import Pack
from pcfcheck.records.batches import Batch
from pcfcheck.records.layout import RawRecord
from pcfcheck.records.records import Binding, Record, settle_units

LONG_LIST = 1000
_BY_CHANCE = 20
"""In a long table, so many rows may have the figure of the one below them and mean nothing."""
FREE_FIELDS = ("name", "note", "product", "supplier", "asset", "meter", "month")
"""Rows may differ in these and still be priced alike, unless a rule or a look-up reads them."""
_NAME_A_PRODUCT = {"name", "product", "factor_key"}


@dataclass(frozen=True)
class Joining:
    """Which rows may be computed from the sum of their figures."""

    pack: Pack
    likeness: Likeness
    may_join: Callable[[Rows], bool]
    tables: dict[tuple[Any, ...], list[Repeats]] = field(default_factory=dict)
    """Those read so far, by the scope and category of their defaults."""


class Gathering:
    """Reads one source of activities."""

    def __init__(self, source: ActivitySource, joining: Joining) -> None:
        self._source, self._joining = source, joining
        self._figures: set[str] = set()
        """Those that any row of the present table gives."""

    def rows(self) -> list[Rows]:
        """Return the activities in the order of their first rows."""
        activities = [rows for table in self._tables() for rows in self._of_table(table)]
        scale, period = self._source.scale, self._joining.likeness.period
        refuse_reversals([rows.record for rows in activities], scale.turns_signs)
        scale.apply(activities, self._joining.pack)
        shares_days = bills_share_days(activities)
        doubt_blank_currencies(activities)
        for rows in activities:
            if period:
                doubt_dates(rows, period)
            try:
                rows.share_in_period = period.share_of(rows.record, shares_days) if period else None
            except NotComputable as error:
                rows.record.faults += error.findings
        return activities

    def _tables(self) -> Iterator[Table]:
        """Entries that are typed in make a table for as long as they have the same keys."""
        listing = self._source.listing
        yield from listing.tables
        for binding, run in groupby(() if listing.tables else listing.entries, itemgetter(0)):
            batch = Batch(binding.layout, [(binding.layout, cells, place, fault) for _, cells, place, fault in run])
            yield Table(binding, [batch].copy)

    def _of_table(self, table: Table) -> Iterator[Rows]:
        binding, source = table.binding, self._source
        like = self._like_rows(binding) if source.listing.count > LONG_LIST else None
        repeats = Repeats(binding, source.listing.keys, like is not None)
        figures = {name: at for name in FIGURES if (at := binding.columns[binding.index[name]].position) is not None}
        self._figures, outline = set(), Parents(binding, source.listing.keys)
        for batch in table.batches():
            columns, places, spoilt = columns_of(batch)
            repeats.add(columns, places)
            if binding.layout.is_table:
                outline.add(columns)
                self._figures.update(name for name, at in figures.items() if any(columns[at]))
            if like:
                like.add(batch, columns, spoilt)
        repeated = repeats.within()
        part = tuple(source.defaults[name] if source.defaults else None for name in ("scope", "category"))
        if binding.layout.is_table:
            for earlier in self._joining.tables.setdefault(part, []):
                repeated |= repeats.also_in(earlier)
            self._joining.tables[part].append(repeats)
        parents = outline.found()
        is_short = source.listing.count <= FIRST_ROWS
        if parents and (is_short or any(is_shown for _, is_shown in parents.values()) or len(parents) > _BY_CHANCE):
            entries = (entry for batch in table.batches() for entry in batch.entries())
            activities = [replace(self._rows(binding, own), repeats=repeated.get(at)) for at, own in enumerate(entries)]
            mark_parents(activities, parents)
            yield from activities
            return
        joined = self._joined(like, binding, repeats.places, repeated) if like else {}
        if like and len(joined) == len(like.firsts):
            yield from joined.values()
            return
        waiting = dict(joined)
        for row, entry in enumerate(entry for batch in table.batches() for entry in batch.entries()):
            group = like.groups[row] if like else None
            if group not in joined:
                rows = self._rows(binding, entry)
                rows.repeats = repeated.get(row)
                yield rows
            elif group in waiting:
                yield waiting.pop(group)

    def _like_rows(self, binding: Binding) -> LikeRows:
        source = self._source
        given = {name for code_map in source.maps for name in code_map.fields}
        given |= {name for name in _NAME_A_PRODUCT if source.defaults and source.defaults[name]}
        has_a_key = binding.columns[binding.index["factor_key"]].position is not None
        is_named_elsewhere = has_a_key or not given.isdisjoint(_NAME_A_PRODUCT)
        return LikeRows(binding, source.listing.keys, self._joining.likeness, is_named_elsewhere=is_named_elsewhere)

    def _joined(self, like: LikeRows, binding: Binding, places: list[Any], repeated: dict[int, str]) -> dict[int, Rows]:
        """Return one activity for each group that may be computed from its sums."""
        counts, joined = Counter(like.groups), {}
        for group, sums in enumerate(like.sums()):
            if group not in like.unreadable:
                rows = self._rows(binding, like.firsts[group], sums)
                if counts[group] == 1 or self._joining.may_join(rows):
                    rows.count, rows.like, rows.group = counts[group], like if counts[group] > 1 else None, group
                    joined[group] = rows
        firsts: dict[int, list[Any]] = {group: [] for group in joined}
        for group, place in zip(like.groups, places, strict=True):
            if group in firsts:
                firsts[group].append(place)
                if len(firsts[group]) == min(MOST_PLACES, counts[group]):
                    joined[group].other_places = firsts.pop(group)[1:]
        by_group: dict[int, list[str]] = {}
        for row, words in repeated.items():
            by_group.setdefault(like.groups[row], []).append(words)
        for group in by_group.keys() & joined.keys():
            joined[group].repeats = listed(by_group[group], 3)
        return joined

    def _rows(self, binding: Binding, entry: RawRecord, sums: dict[str, Decimal] | None = None) -> Rows:
        """Return one row as an activity. With `sums`, those stand in for its figures."""
        source, period = self._source, self._joining.likeness.period
        _, cells, place, fault = entry
        record = binding.record(cells, place, fault)
        for name, number in (sums or {}).items():
            if record[name] is not None:
                record.values[binding.index[name]] = with_number(record[name], number)
        rows = Rows(record, defaults=source.defaults)
        if fault is None:
            codes = [cells[position] for position in source.listing.keys]
            layers = self._mapped(rows, codes)
            rows.givers = complete(record, layers, source.defaults)
            settle_units(record)
            method = self._joining.pack.methods.get(fold(record["method"] or ""))
            settle_category(record, rows.givers, method)
            settle_month(record, period)
            rows.figures = settle_figures(
                record, source.scale.turns_signs, rows.givers, method.inputs if method else (), self._figures
            )
            doubt_credit_note(rows, codes)
        return rows

    def _mapped(self, rows: Rows, codes: list[Cell]) -> list[Record]:
        """Return each map's row for an activity. What a map would have given for a code that it lacks is unknown."""
        layers, words, record = [], [], rows.record
        for code_map in self._source.maps:
            own, codes = codes[: len(code_map.by)], codes[len(code_map.by) :]
            words.append(code_map.in_words(own))
            layer = None
            try:
                layer = code_map.find(own)
                if layer is None and rows.missing_from is None:
                    rows.code, rows.missing_from = words[-1], code_map.name
            except NotComputable as error:
                record.faults += error.findings
            if layer is None:
                unknown = code_map.fields & {"scope", "category", "asset"}
                record.unreadable |= {name for name in unknown if record[name] is None}
            else:
                layers.append((code_map, layer))
        rows.code = rows.code or ", ".join(words)
        return in_order(record, layers)
