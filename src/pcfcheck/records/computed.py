"""Records that a calculation makes for the rules to judge."""

from collections.abc import Callable, Mapping
from functools import lru_cache, partial
from typing import Any

from pcfcheck.core.location import Location
from pcfcheck.language.notation import PROGRAM_NOTATION
from pcfcheck.model.fields import Shape
from pcfcheck.records.headings import Heading, Vocabulary
from pcfcheck.records.layout import Layout
from pcfcheck.records.records import COMPUTED, Binding, Record

Locate = Callable[[str | None], Location]
"""From a field's name, or None for the whole record, to the place in the user's files that is behind it."""


class ComputedRecords:
    def __init__(self, shape: Shape) -> None:
        self._names = names = list(shape.fields)

        def locate(place: Locate, position: int | None) -> Location:
            return place(None if position is None else names[position])

        headings = tuple(Heading(name, field) for name, field in shape.fields.items())
        layout = Layout(headings, Vocabulary([shape]), "field", lambda _: Location(""), locate)
        self._binding = Binding(layout, shape, PROGRAM_NOTATION, {})
        self._cells = (COMPUTED,) * len(names)

    def record(self, values: Mapping[str, Any], locate: Locate) -> Record:
        return Record(self._binding, self._cells, locate, list(map(values.get, self._names)))

    def view(self, given: Record, found: Mapping[str, Any], parent: Record | None = None) -> Record:
        """A record from a file, with what the calculation found. A waiver may select it by its parent's fields."""
        values = given.by_name()
        values.update(found)
        record = self.record(values, partial(place_in, given))
        record.unreadable, record.parent = given.unreadable, parent
        return record


records_of = lru_cache(maxsize=256)(ComputedRecords)
"""One for each shape, since making it costs more than a record does."""


def place_in(record: Record, name: str | None) -> Location:
    """The record's own place, for a field that its sort does not have."""
    return record.location(name if name in record.binding.index else None)
