"""Records that a calculation makes for the rules to judge."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from pcfcheck.core.location import Location
from pcfcheck.language.notation import PROGRAM_NOTATION
from pcfcheck.model.fields import Shape
from pcfcheck.readers.tree import Node
from pcfcheck.records.headings import Heading, Vocabulary
from pcfcheck.records.layout import Layout
from pcfcheck.records.records import COMPUTED, Binding, Record

Locate = Callable[[str | None], Location]
"""From a field's name, or None for the whole record, to the place in the user's files that is behind it."""


@dataclass(slots=True)
class PlaceIn:
    """Locates the fields of a computed record in the record that a file gave."""

    given: Record

    def __call__(self, name: str | None) -> Location:
        return place_in(self.given, name)


class ComputedRecords:
    """Makes records of one sort from values that no file gave as they stand."""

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
        record = self.record(values, PlaceIn(given))
        record.unreadable, record.parent = given.unreadable, parent
        return record


records_of = lru_cache(maxsize=256)(ComputedRecords)
"""One for each shape, since making it costs more than a record does."""


def given_record(record: Record) -> Record:
    """Return the record that a file gave, of which a calculation may have made this one."""
    return record.place.given if isinstance(record.place, PlaceIn) else record


def sent_document(record: Record) -> Node | None:
    """Return the YAML or JSON document that a record was read from, if it was."""
    node = getattr(given_record(record).place, "node", None)
    return node if isinstance(node, Node) else None


def place_in(record: Record, name: str | None) -> Location:
    """The record's own place, for a field that its sort does not have."""
    return record.location(name if name in record.binding.index else None)
