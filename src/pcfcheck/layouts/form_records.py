"""The one record that a form's labels and answers make."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from pcfcheck.core.findings import Finding
from pcfcheck.core.location import Location
from pcfcheck.core.names import fold
from pcfcheck.interpretation.interpreter import Interpreter
from pcfcheck.interpretation.reading import Reading
from pcfcheck.interpretation.slots import COVER, Note, Slot
from pcfcheck.layouts.tables import ProductList
from pcfcheck.records.layout import RawRecord


class FormRecord:
    """A part with a single record, whose place is the list of its cells' locations."""

    def __init__(
        self,
        slots: Sequence[Slot],
        notes: Sequence[Note],
        interpreter: Interpreter,
        lists: Sequence[ProductList] = (),
        for_each_record: tuple[Finding, ...] = (),
    ) -> None:
        slots = [*slots, *(slot for products in lists for slot in _listed(slots, products))]
        reading = Reading(slots, notes, interpreter, "label")
        plan = reading.plan
        self._places = [slot.value_location or slot.location for slot in plan.slots]
        self._cells = plan.row([slot.cells[0] for slot in slots])
        self.layout = reading.layout(_locate, for_each_record)
        name = plan.fields.get(interpreter.shape.name_field)
        self.name = "".join(name.texts) if name else ""
        self.is_named_by_a_title = name is not None and name.meaning.rank == 0 and name.text == self.name
        self.has_figures = not plan.fields.keys().isdisjoint(interpreter.shape.key_fields)
        self.notices = list(reading.notices())

    def entries(self) -> Iterator[RawRecord]:
        yield self.layout, self._cells, self._places, None


def _locate(places: list[Location], position: int | None) -> Location:
    return places[position or 0]


def _listed(slots: Sequence[Slot], products: ProductList) -> Iterator[Slot]:
    """The details that a list of products gives for the form's."""
    if found := products.joined_to(slots):
        key, rows = found
        row = rows[fold(key.texts[0])]
        for column, (slot, cell) in enumerate(zip(products.slots, products.cells_of(row), strict=True)):
            place = products.block.grid.location(row[0], row[1], column)
            yield replace(slot, cells=[cell], value_location=place, distance=COVER)
