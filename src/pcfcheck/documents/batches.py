"""Entries in batches. A long table's are packed by column, so that it is parsed once and held in little memory."""

import marshal
from array import array
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import count, groupby, islice, repeat
from operator import itemgetter
from typing import Any, Generic, NamedTuple, TypeVar

from pcfcheck.core.cells import Cell
from pcfcheck.documents.layout import Entry, Layout

Item = TypeVar("Item")
MOST_ROWS = 500
"""Few enough to stay in the processor's cache while their columns are read."""
FEWEST_TO_PACK = 50
_BYTES_FOR_A_CELL = 60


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

    def __init__(self, layout: Layout, entries: list[Entry]) -> None:
        self.layout = layout
        self.records = len(entries)
        self.size = len(entries) * len(layout.headings) * _BYTES_FOR_A_CELL if layout.is_table else 0
        """About how many bytes it takes to hold. Other entries than a table's are in memory anyway."""
        self._entries = entries

    def entries(self) -> Iterator[Entry]:
        return iter(self._entries)

    def cells(self, position: int) -> Sequence[Cell]:
        """Each cell of a column at least once, but none of a spoilt entry."""
        return [cells[position] for _, cells, _, fault in self._entries if not fault]


class PackedBatch(Batch):
    def __init__(self, layout: Layout, entries: list[Entry]) -> None:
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
        self._columns = [_packed(flat[position::width]) for position in range(width)]
        self.size = len(self.spoilt) * width * _BYTES_FOR_A_CELL + sum(
            len(cells) * (_BYTES_FOR_A_CELL if isinstance(cells, list) else 1) + len(picks or b"")
            for cells, picks in self._columns
        )

    def cells(self, position: int) -> Sequence[Cell]:
        cells = self._columns[position][0]
        if isinstance(cells, bytes):
            return marshal.loads(cells)  # type: ignore[no-any-return]
        return cells.split("\n") if isinstance(cells, str) else cells

    def columns(self) -> list[Series[Cell]]:
        return [Series(self.cells(position), picks) for position, (_, picks) in enumerate(self._columns)]

    def entries(self) -> Iterator[Entry]:
        rows = map(list, zip(*(column.by_row() for column in self.columns()), strict=True))
        entries: Iterator[Entry] = zip(repeat(self.layout), rows, self.places, repeat(None))
        return map(self.spoilt.get, count(), entries) if self.spoilt else entries


def _packed(cells: list[Any]) -> tuple[str | bytes | list[Cell], bytes | None]:
    """The distinct cells, and the picks among them.

    They become one object where they can, since a worker copies the page of every object that it touches.
    """
    picks = None
    if cells[0] == cells[-1] and cells.count(cells[0]) == len(cells):
        cells, picks = cells[:1], bytes(len(cells))
    elif len(set(cells[:32])) < 28:
        numbers: dict[Cell, int] = defaultdict(count().__next__)
        with suppress(ValueError):  # There are more than a byte can number.
            picks = bytes(itemgetter(*cells)(numbers))
            cells = list(numbers)
    with suppress(TypeError):  # Not all are texts.
        if (text := "\n".join(cells)).count("\n") == len(cells) - 1:
            return text, picks
    with suppress(ValueError):  # Not all are texts or floats.
        return marshal.dumps(cells), picks
    return cells, picks


def batches(entries: Iterable[Entry]) -> Iterator[Batch]:
    for layout, run in groupby(entries, key=itemgetter(0)):
        while some := list(islice(run, MOST_ROWS)):
            yield (PackedBatch if layout.is_table and len(some) >= FEWEST_TO_PACK else Batch)(layout, some)
