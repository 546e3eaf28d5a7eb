"""What a table's columns and a form's lines have in common: a heading, its cells, and the units stated near it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from pcfcheck.core.cells import Cell, cell_text
from pcfcheck.core.location import Location
from pcfcheck.interpretation.interpreter import is_amount, likely_numbers
from pcfcheck.language.meanings import Meaning
from pcfcheck.language.stated_units import StatedUnit
from pcfcheck.language.statements import Statement
from pcfcheck.records.values import UNKNOWN

OWN, ABOVE, BELOW, EARLIER, COVER, COVERING = range(6)
"""How far a detail or a statement stands from a record. `COVERING` is a mail's text or a cell's comment."""
_UNCERTAINTY = re.compile(r" ?\( ?(?:±|\+/-)[^()]*\)| ?(?:±|\+/-) ?[\d.,]*\d(?: ?%)?")


@dataclass(frozen=True)
class Note:
    """A statement of a unit, with its place."""

    statement: Statement
    location: Location
    distance: int = OWN
    mark: str = ""
    """The sign of a footnote, such as *."""
    is_for_its_row: bool = False
    """It marks or names one row, so it is surely about that row's figures."""

    @property
    def is_near(self) -> bool:
        """Whether it stands in the record's own block."""
        return self.distance <= BELOW

    @property
    def states_a_unit(self) -> bool:
        return self.statement.unit != StatedUnit()


@dataclass(eq=False)
class Slot:
    """A heading with its column, or a label with its value."""

    text: str
    meaning: Meaning
    location: Location
    cells: Sequence[Cell]
    """A label's one value, or the first cells of a column."""
    value_location: Location | None = None
    """None for a column."""
    unit_text: str = ""
    """What a row or column of units gives for it."""
    notes: list[Note] = field(default_factory=list)
    """The statements on its own line, and in the headings above its own."""
    distance: int = OWN

    @property
    def is_column(self) -> bool:
        return self.value_location is None

    def has_the_unit_of(self, other: "Slot") -> bool:
        return (self.meaning.unit, self.unit_text) == (other.meaning.unit, other.unit_text)

    @cached_property
    def filled(self) -> list[Cell]:
        return [cell for cell in self.cells if not is_empty(cell)]

    @cached_property
    def texts(self) -> list[str]:
        """Each distinct filled cell."""
        return list(dict.fromkeys(map(cell_text, self.filled)))

    @cached_property
    def holds_amounts(self) -> bool:
        return 2 * sum(map(is_amount, self.filled)) >= len(self.filled) > 0


def notes_of(statements: Sequence[Statement], location: Location, distance: int, mark: str = "") -> list[Note]:
    """The statements of one text. Those of a covering text are never applied, and only fail what they would change."""
    sure = distance < COVERING
    return [Note(each if sure else replace(each, is_sure=False), location, distance, mark) for each in statements]


def without_uncertainty(cell: Cell) -> Cell:
    """A figure without the "± 0.2" or "(± 10 %)" after it."""
    return _UNCERTAINTY.sub("", cell) if isinstance(cell, str) and cell[:1].isdigit() else cell


def is_empty(cell: Cell) -> bool:
    """Whether a cell is blank, or says no more than "n/a"."""
    return cell_text(cell).lower().rstrip(".") in UNKNOWN


def is_close(first: float, second: float, share: float = 0.015) -> bool:
    """Whether two figures are the same, but for rounding."""
    return abs(first - second) <= share * max(abs(first), abs(second)) + 1e-12


def adds_up(parts: Sequence[Cell], total: Cell) -> bool:
    """Whether the cells that hold numbers add up to a total, under either decimal mark."""
    numbers = [each for each in map(likely_numbers, parts) if each]
    totals = likely_numbers(total)
    return bool(numbers) and any(is_close(sum(each[at] for each in numbers), one) for at, one in enumerate(totals))


def slots_add_up(parts: Sequence[Slot], total: Slot) -> bool:
    """Whether the slots add up to another in most rows."""
    rows = [(row[0], row[1:]) for row in zip(total.cells, *(part.cells for part in parts), strict=False)]
    results = [adds_up(others, own) for own, others in rows[:20] if likely_numbers(own)]
    return 2 * sum(results) > len(results)
