"""Dated rows that are alike in every field: in one table, or in two exports that overlap."""

from collections.abc import Sequence
from typing import Any

from pcfcheck.core.cells import Cell
from pcfcheck.core.location import Location
from pcfcheck.records.records import Binding

_DATES = ("month", "period_start", "period_end")


class Repeats:
    """The rows of one table, each as a hash of its cells."""

    def __init__(self, binding: Binding, keys: Sequence[int], is_long: bool) -> None:
        positions = {column.field.name: column.position for column in binding.columns if column.position is not None}
        self._dates = [positions[name] for name in _DATES if name in positions]
        self._positions = [*keys, *positions.values()]
        self._hashes: list[int | None] = []
        self._locate, self._is_long = binding.layout.locate, is_long
        self.places: list[Any] = []

    def add(self, columns: Sequence[Sequence[Cell]], places: Sequence[Any]) -> None:
        """Take some more rows."""
        self.places += places
        if self._dates:
            start = len(self._hashes)
            self._hashes += map(hash, zip(*(columns[at] for at in self._positions), strict=True))
            if all("" in columns[at] for at in self._dates):
                for row, dates in enumerate(zip(*(columns[at] for at in self._dates), strict=True), start):
                    self._hashes[row] = self._hashes[row] if any(dates) else None

    def _location(self, row: int) -> Location:
        return self._locate(self.places[row], None)

    def within(self) -> dict[int, str]:
        """Say, for each row that repeats another of this table, which that is."""
        if len(set(self._hashes)) == len(self._hashes):
            return {}
        firsts: dict[int, int] = {}
        pairs = ((row, firsts.setdefault(own, row)) for row, own in enumerate(self._hashes) if own is not None)
        return {
            row: f"{self._location(row).in_words()} repeats {self._location(first).in_words()}"
            for row, first in pairs
            if row != first
        }

    def also_in(self, earlier: "Repeats") -> dict[int, str]:
        """Say, for each row that stands in an earlier table too, where. Short tables are compared once computed."""
        if not (self._hashes and earlier._hashes and (self._is_long or earlier._is_long)):
            return {}
        if self._location(0) == earlier._location(0):  # One table may be listed twice, to count in two ways.
            return {}
        theirs = dict(zip(earlier._hashes, range(len(earlier._hashes)), strict=True))
        return {
            row: f"{self._location(row)} repeats {earlier._location(theirs[own])}"
            for row, own in enumerate(self._hashes)
            if own is not None and own in theirs
        }
