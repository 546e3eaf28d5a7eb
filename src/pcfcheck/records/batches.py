"""Entries in batches. A long table's are packed by column, so that it is parsed once and held in little memory."""

import pickle
import zlib
from array import array
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cache
from itertools import count, groupby, islice, repeat
from operator import itemgetter
from typing import Any, Generic, NamedTuple, TypeVar

from pcfcheck.core.cells import Cell
from pcfcheck.records.layout import Layout, RawRecord

Item = TypeVar("Item")
MOST_ROWS = 500
"""Few enough to stay in the processor's cache while their columns are read."""
FEWEST_TO_PACK = 50
_BYTES_FOR_A_CELL = 60
_Packed = tuple[str | list[Cell], bytes | None]
"""A column's distinct cells, as the lines of one text where they can be, and the picks among them."""


class Series(NamedTuple, Generic[Item]):
    """One column of a batch."""

    items: Sequence[Item]
    picks: bytes | None
    """For each row, which of the items it holds. None where each row has an item of its own."""

    def by_row(self) -> Sequence[Item]:
        if self.picks is None:
            return self.items
        if len(self.items) == 1:
            return [self.items[0]] * len(self.picks)
        return itemgetter(*self.picks)(self.items)  # type: ignore[no-any-return]


class Batch:
    """Entries that follow each other and share a layout."""

    def __init__(self, layout: Layout, entries: list[RawRecord]) -> None:
        self.layout = layout
        self.records = len(entries)
        self._entries = entries

    def entries(self) -> Iterator[RawRecord]:
        return iter(self._entries)

    def cells(self, position: int) -> Sequence[Cell]:
        """Each cell of a column at least once, but none of a spoilt entry."""
        return [cells[position] for _, cells, _, fault in self._entries if not fault]

    def put_away(self, tightly: bool) -> int:
        """Gives about how many bytes it then takes to hold. Other entries than a table's are in memory anyway."""
        return self.records * len(self.layout.headings) * _BYTES_FOR_A_CELL if self.layout.is_table else 0


class PackedBatch(Batch):
    def __init__(self, layout: Layout, entries: list[RawRecord]) -> None:
        self.layout = layout
        self.records = len(entries)
        _, rows, places, faults = zip(*entries, strict=True)
        self.places = array("Q", places)
        self.spoilt = {at: entries[at] for at, fault in enumerate(faults) if fault} if any(faults) else {}
        """The entries that have a fault. Their cells count as blank in the columns."""
        width = len(layout.headings)
        flat: list[Cell] = []
        for row in rows:
            flat += row
        for at in self.spoilt:
            flat[at * width : (at + 1) * width] = [""] * width
        self._columns: list[_Packed] | bytes = [_packed(flat[position::width]) for position in range(width)]

    def put_away(self, tightly: bool) -> int:
        """As one object, since a worker copies the page of every object that it touches."""
        self._columns = zlib.compress(pickle.dumps(self._at_hand()), level=int(tightly))
        return len(self._columns) + len(self.spoilt) * len(self.layout.headings) * _BYTES_FOR_A_CELL

    def _at_hand(self) -> list[_Packed]:
        return pickle.loads(zlib.decompress(self._columns)) if isinstance(self._columns, bytes) else self._columns

    def cells(self, position: int) -> Sequence[Cell]:
        return _unpacked(self._at_hand()[position]).items

    def columns(self) -> list[Series[Cell]]:
        return list(map(_unpacked, self._at_hand()))

    def entries(self) -> Iterator[RawRecord]:
        rows = map(list, zip(*(column.by_row() for column in self.columns()), strict=True))
        entries: Iterator[RawRecord] = zip(repeat(self.layout), rows, self.places, repeat(None))
        return map(self.spoilt.get, count(), entries) if self.spoilt else entries


@cache
def _zeros(length: int) -> bytes:
    """One object for all the columns that hold a single value."""
    return bytes(length)


def _packed(cells: list[Any]) -> _Packed:
    picks = None
    if cells[0] == cells[-1] and cells.count(cells[0]) == len(cells):
        cells, picks = cells[:1], _zeros(len(cells))
    elif len(set(cells[:32])) < 28:
        numbers: dict[Cell, int] = defaultdict(count().__next__)
        with suppress(ValueError):  # There are more than a byte can number.
            picks = bytes(itemgetter(*cells)(numbers))
            cells = list(numbers)
    with suppress(TypeError):  # Not all are texts.
        if (text := "\n".join(cells)).count("\n") == len(cells) - 1:
            return text, picks
    return cells, picks


def _unpacked(column: _Packed) -> Series[Cell]:
    cells, picks = column
    return Series(cells.split("\n") if isinstance(cells, str) else cells, picks)


def batches(entries: Iterable[RawRecord]) -> Iterator[Batch]:
    for layout, run in groupby(entries, key=itemgetter(0)):
        while some := list(islice(run, MOST_ROWS)):
            yield (PackedBatch if layout.is_table and len(some) >= FEWEST_TO_PACK else Batch)(layout, some)
