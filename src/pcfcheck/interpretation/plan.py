"""How the cells of a table's row, or of a form, become the cells of a record."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from pcfcheck.core.cells import BrokenCell, Cell
from pcfcheck.core.findings import AMBIGUOUS_VALUE, ASSUMED_VALUE, Finding
from pcfcheck.interpretation.assignment import Assignment
from pcfcheck.interpretation.interpreter import Interpreter, likely_numbers
from pcfcheck.interpretation.slots import Note, Slot, is_empty
from pcfcheck.language.meanings import Meaning, is_a_percentage
from pcfcheck.model.fields import MEASURED
from pcfcheck.records.headings import bare_unit

Step = Callable[[list[Cell]], None]
"""Changes the cells of one row in place."""
FromRow = Callable[[list[Cell]], Cell]
DECLARED_UNIT = "declared_unit"
KEEP_ONE = "Keep one of them, or say which it is under columns or ignore_columns in pcfcheck.yaml."


class Plan:
    """The field and unit of each slot, and the steps for what differs from row to row.

    A value that is made from others, such as the end of a period, gets a slot of its own after the file's.
    """

    def __init__(self, slots: Sequence[Slot], notes: Sequence[Note], interpreter: Interpreter, noun: str) -> None:
        self.interpreter = interpreter
        self.assignment = Assignment(slots, notes, interpreter, noun)
        self.slots = list(slots)
        self.notes = list(notes)
        self.fields = {name: slot for name, slot in self.assignment.chosen.items() if name in interpreter.fields}
        self.units: dict[Slot, str | None] = {}
        self.roles: dict[Slot, str] = {}
        """For a slot that is no field: what it was used for."""
        self.unused: dict[Slot, str] = {}
        """For a slot that could have given a field: why it does not."""
        self.sources: dict[Slot, Slot] = {}
        """For a slot that was added: the file's own from which it is made."""
        self.steps: list[Step] = []
        self.warnings: list[Finding] = []
        """Of what was assumed."""
        self._positions = {slot: at for at, slot in enumerate(slots)}

    def position(self, slot: Slot) -> int:
        return self._positions[slot]

    def source(self, slot: Slot) -> Slot:
        """The file's own slot behind any slot."""
        return self.sources.get(slot, slot)

    def row(self, cells: list[Cell]) -> list[Cell]:
        """A record's cells, from one cell for each of the file's slots."""
        row = cells + [""] * (len(self.slots) - len(cells))
        for step in self.steps:
            step(row)
        return row

    def first_row(self) -> list[Cell]:
        return self.row([slot.cells[0] if slot.cells else "" for slot in self.slots if slot not in self.sources])

    def cell_of(self, slot: Slot | None) -> FromRow:
        """Gets a slot's cell from a row. One that says "n/a" is empty, and so is that of no slot."""
        at = None if slot is None else self._positions[slot]
        return lambda row: "" if at is None or is_empty(row[at]) else row[at]

    def add(self, name: str, source: Slot, make: FromRow) -> Slot:
        """Give a field a slot whose cell is made from the row's."""
        self.roles.setdefault(source, f"gives {name}")
        return self._append(replace(source, meaning=replace(source.meaning, name=name)), source, make)

    def add_text(self, name: str, source: Slot, text: str) -> None:
        """Give a field a value that another slot's heading states, as "PCF cradle-to-gate" does the boundary."""
        self._append(
            Slot(source.text, Meaning(name, rank=0), source.location, [text], source.location), source, lambda _: text
        )

    def _append(self, slot: Slot, source: Slot, make: FromRow) -> Slot:
        name, at = str(slot.meaning.name), len(self.slots)
        if earlier := self.fields.get(name):
            self.roles.setdefault(earlier, f"gives {name}")
        self.slots.append(slot)
        self._positions[slot], self.fields[name], self.sources[slot] = at, slot, self.source(source)
        self.steps.append(lambda row: row.__setitem__(at, make(row)))
        return slot

    def refuse(self, slot: Slot, cause: str, fix: str) -> None:
        """Fail a slot's cell in every row."""
        at, broken = self._positions[slot], BrokenCell(cause, fix, AMBIGUOUS_VALUE)
        self.steps.append(lambda row: row.__setitem__(at, broken))

    def warn(self, message: str, fix: str, slot: Slot) -> None:
        """Tell of something that was assumed about a slot."""
        self.warnings.append(Finding(ASSUMED_VALUE, "warning", message, fix, slot.location))

    def plain_unit(self, slot: Slot) -> str | None:
        """The unit of a field that is no figure. Two that disagree are kept side by side, and no cell is then read."""
        field, meaning = self.interpreter.fields[str(slot.meaning.name)], slot.meaning
        if field.type not in (*MEASURED, DECLARED_UNIT):
            return None
        heading, own = self.interpreter.vocabulary.match(slot.text), meaning.unit
        written = (heading.unit if meaning.is_exact else None) or (str(own) if own else None)
        by_config = self.interpreter.unit(heading.unit) if heading.is_mapped and heading.unit else None
        if own and by_config and not own.agrees_with(by_config):
            written = f"{heading.unit} and {own}"
        beside = bare_unit(slot.unit_text)
        unit = self.interpreter.unit(beside)
        if own and unit and own.agrees_with(unit):
            return str(unit.completed_by(own))
        if unit or (beside and field.type != DECLARED_UNIT):
            beside = str(unit) if unit and not unit.fault else beside
            return beside if written in (None, beside) else f"{written} and {beside}"
        return "%" if field.type == "share" and not written and _is_in_percent(slot) else written


def _is_in_percent(slot: Slot) -> bool:
    """PACT's `primaryDataShare` is, but our own field of that name holds fractions."""
    if " " in slot.text or (slot.meaning.is_exact and slot.text.islower()):
        return False
    has_only_fractions = all(number <= 1 for cell in slot.filled for number in likely_numbers(cell))
    return is_a_percentage(slot.text) and not (slot.meaning.is_exact and has_only_fractions)
