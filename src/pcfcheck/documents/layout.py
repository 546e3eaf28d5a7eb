"""What tables, forms and YAML or JSON documents have in common once their headings are known."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, Protocol

from pcfcheck.core.cells import Cell, cell_text
from pcfcheck.core.findings import Finding
from pcfcheck.core.location import Location
from pcfcheck.core.units import is_unit
from pcfcheck.documents.fields import MEASURED
from pcfcheck.documents.footprint import NAME_FIELD
from pcfcheck.documents.headings import Heading, Vocabulary, unit_in


@dataclass(frozen=True, eq=False)
class Layout:
    """The headings that a run of records shares."""

    headings: tuple[Heading, ...]
    vocabulary: Vocabulary
    noun: str
    """What the file calls a heading: `heading`, `label` or `key`."""
    locate_heading: Callable[[int], Location]
    locate: Callable[[Any, int | None], Location]
    """From an entry's place, and the position of a heading, to that cell; with no position, to the whole record."""
    pack: str | None = None

    def positions(self, *types: str) -> list[int]:
        return [index for index, heading in enumerate(self.headings) if heading.field and heading.field.type in types]


Entry = tuple[Layout, list[Cell], Any, Finding | None]
"""One record's layout, its cells (one for each heading), its place, and the fault that spoils all of it, if any."""


class Part(Protocol):
    """A table, a form or a list of documents."""

    notices: list[Finding]
    """What the latest pass left out."""

    def entries(self) -> Iterator[Entry]: ...


def holds_units(headings: Sequence[Heading], cells: Sequence[Cell]) -> bool:
    """Whether a row of a table, or a column of a form, gives the units instead of a record."""
    units = []
    for heading, cell in zip(headings, cells, strict=False):
        text = unit_in(cell_text(cell))
        if not text or not heading.field or cell_text(cell) == heading.text:
            continue
        if heading.field.name == NAME_FIELD and text.lower() not in ("text", "name", "unit", "units", "n/a"):
            return False
        if heading.field.type in MEASURED:
            units.append(text)
    return not any(text[0].isdigit() for text in units) and 2 * sum(map(is_unit, units)) >= max(len(units), 1)


def with_units(headings: Sequence[Heading], cells: Sequence[Cell]) -> list[Heading]:
    """Two units that disagree are kept side by side, which no cell can then be read under."""
    result = list(headings)
    for position, (heading, cell) in enumerate(zip(headings, cells, strict=False)):
        unit = unit_in(cell_text(cell)) if cell_text(cell) != heading.text else ""
        if unit and unit != heading.unit and heading.field and heading.field.type in (*MEASURED, "declared_unit"):
            result[position] = replace(heading, unit=f"{heading.unit} and {unit}" if heading.unit else unit)
    return result
