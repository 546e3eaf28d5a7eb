"""The unit of a figure, from all that the file states. The statement nearest the figure wins."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from pcfcheck.core.cells import BrokenCell, Cell, Number, Sum, cell_text
from pcfcheck.core.findings import ASSUMED_VALUE, WRONG_UNIT, BadValue, Finding
from pcfcheck.core.names import quoted
from pcfcheck.core.units import is_unit, read_unit
from pcfcheck.interpretation.interpreter import Interpreter, is_number
from pcfcheck.interpretation.slots import ABOVE, BELOW, Note, Slot
from pcfcheck.language.answers import amount_of_product
from pcfcheck.language.stated_units import DECLARED, StatedUnit
from pcfcheck.model.fields import Field
from pcfcheck.records.headings import bare_unit

_STATE_IT = (
    "State the whole unit in the figure's heading, as in [kg CO2e/kg], or give it under columns in pcfcheck.yaml."
)
_STATE_ONE = "State one unit, and remove or correct the other."
_CORRECT_IT = "Give the figure as it holds for the product as sold, and remove or correct the note."
_NOTHING = StatedUnit()


class _DoubtedFigure(BrokenCell):
    """A figure that a note scales, corrects or limits. A unit in its own cell does not settle that."""


class _Doubt(Exception):
    """A figure whose unit cannot be settled."""

    def __init__(self, cause: str, fix: str = _STATE_IT, *, by: StatedUnit | None = None) -> None:
        """`by` is what a note states."""
        is_of_the_figure = by is not None and not (by.measure or by.per or by.unknown_basis)
        self.cell = (
            _DoubtedFigure(cause, _CORRECT_IT, WRONG_UNIT) if is_of_the_figure else BrokenCell(cause, fix, WRONG_UNIT)
        )


def _where(note: Note) -> str:
    return (
        f"{quoted(note.statement.text)} in {note.location.in_words()}"
        if note.location.line
        else quoted(note.statement.text)
    )


class FigureUnit:
    """Settles the unit of one slot of figures: once for its heading, and again for a row that states more."""

    def __init__(
        self, slot: Slot, field: Field, notes: Sequence[Note], interpreter: Interpreter, of_total: Slot | None = None
    ) -> None:
        """`of_total` lends its unit to a part that states none."""
        self._slot = slot
        self._field = field
        self._interpreter = interpreter
        self._of_total = of_total
        self._is_of_emissions = "CO2" in (field.unit or "")
        self._notes = sorted((*slot.notes, *notes), key=lambda note: note.distance)
        in_cells = (
            None if is_number(text) else interpreter.unit(re.sub(r"^[-−\d.,\s]+", "", text)) for text in slot.texts
        )
        self._cells_have_measures = (bool(slot.texts) or not slot.is_column) and all(
            unit and unit.measure for unit in in_cells
        )
        self.overruled: dict[Note, StatedUnit] = {}
        self.in_row = lru_cache(maxsize=4096)(self._in_row)

    @property
    def depends_on_the_basis(self) -> bool:
        return any(not (note.statement.is_sure and note.is_near) for note in self._notes)

    def _in_row(
        self, unit_text: str | None = None, remarks: tuple[Note, ...] = (), declared: str = ""
    ) -> str | BrokenCell | None:
        """The unit in our spelling, or why there is none. None leaves the field's own unit, per declared unit.

        `unit_text` is the row's cell in the column of units, if there is such a column.
        """
        try:
            unit = self._own(self._slot)
            if unit == _NOTHING and self._of_total:
                unit = self._for_the_field(self._own(self._of_total))
            unit = self._with_unit_cell(unit, unit_text)
            unit = self._with_remarks(unit, remarks)
            unit = self._with_notes(unit, declared)
            self._refuse_left_overs(unit, (*remarks, *self._notes), declared)
            if unit_text == "" and not (unit.measure and unit.per):
                raise _Doubt("has no unit in the column of units, as other rows have", "Fill in the unit.")
            return self._spelt(unit)
        except _Doubt as doubt:
            return doubt.cell

    def _own(self, slot: Slot) -> StatedUnit:
        """What the heading, the config and the slot's own unit cell state. These must agree."""
        heading = self._interpreter.vocabulary.match(slot.text)
        stated = [(slot.meaning.unit, f"its heading {quoted(slot.text)}")]
        if heading.is_mapped and heading.unit:
            stated.append((self._read(heading.unit), "the config"))
        if text := bare_unit(slot.unit_text):
            stated.append((self._read(text), "its unit cell"))
        unit, source = _NOTHING, ""
        for other, place in stated:
            if other is None:
                continue
            if other.fault:
                written = slot.text if place.startswith("its heading") else slot.unit_text or str(heading.unit)
                raise _Doubt(f"has the unit {quoted(written)}, which {other.fault}")
            if not unit.agrees_with(other):
                raise _Doubt(f"is in {unit} by {source}, but in {other} by {place}", _STATE_ONE)
            unit, source = unit.completed_by(other), source or place
        return unit

    def _read(self, text: str) -> StatedUnit:
        unit = self._interpreter.unit(text)
        if unit is None and self._interpreter.parsed(text).unit:
            unit = self._interpreter.parsed(text).unit
        return unit or StatedUnit(measure=text, fault="is not a known unit")

    def _for_the_field(self, unit: StatedUnit) -> StatedUnit:
        """A unit of emissions gives a carbon content only its basis."""
        return unit if self._is_of_emissions or not unit.is_of_emissions else StatedUnit(per=unit.per, fault=unit.fault)

    def _with_unit_cell(self, unit: StatedUnit, text: str | None) -> StatedUnit:
        if not text:
            return unit
        stated = self._read(text)
        if stated.fault:
            raise _Doubt(f"has the unit {quoted(text)}, which {stated.fault}")
        if not (stated.substance or stated.per):
            return unit  # An amount of product, which gives the declared unit.
        stated = self._for_the_field(stated)
        self._refuse_against_the_config(stated, quoted(text))
        return stated.completed_by(unit) if self._is_of_emissions else unit.completed_by(stated)

    def _refuse_against_the_config(self, stated: StatedUnit, source: str) -> None:
        heading = self._interpreter.vocabulary.match(self._slot.text)
        if heading.is_mapped and heading.unit and not self._read(heading.unit).agrees_with(stated):
            raise _Doubt(f"is in {heading.unit} by the config, but the file states {source}", _STATE_ONE)

    def _with_remarks(self, unit: StatedUnit, remarks: Sequence[Note]) -> StatedUnit:
        """A remark on the figure's own row is as near as its heading, so the two must agree."""
        for note in remarks:
            stated = self._for_the_field(note.statement.unit)
            if note.statement.is_sure or (note.is_for_its_row and not unit.agrees_with(stated)):
                if stated.fault:
                    raise _Doubt(f"is in doubt: its row says {_where(note)}, which {stated.fault}", by=stated)
                if not unit.agrees_with(stated):
                    raise _Doubt(f"is in {unit or 'doubt'}, but its row says {_where(note)}", _STATE_ONE)
                unit = unit.completed_by(stated)
        return unit

    def _with_notes(self, own: StatedUnit, declared: str) -> StatedUnit:
        unit, applied = own, list[Note]()
        for note in self._notes:
            stated = self._for_the_field(note.statement.unit)
            if not note.statement.is_sure or stated == _NOTHING:
                continue
            self._refuse_against_the_config(replace(stated, fault=None), _where(note))
            adds = bool((stated.measure and not unit.measure) or (stated.per and not unit.per))
            if stated.fault and (adds or not stated.unknown_basis):
                raise _Doubt(f"stands under {_where(note)}, which {stated.fault}", by=stated)
            if not unit.agrees_with(stated):
                rival = next((each for each in applied if _are_equally_near(each, note)), None)
                if rival and not _settles(own, stated):
                    raise _Doubt(f"stands under both {_where(rival)} and {_where(note)}", _STATE_ONE)
                if note.distance == ABOVE and self._slot.is_column and _comes_after(note, self._slot):
                    raise _Doubt(f"is in {unit} by its heading, but stands under {_where(note)}", _STATE_ONE)
                if note.is_near:
                    self.overruled[note] = unit
                if unit.per and stated.per:
                    stated = StatedUnit()  # Its measure is for another basis.
            basis = (
                self.basis(declared) if stated.per not in (None, DECLARED) and not (unit.per or note.is_near) else None
            )
            if basis and not StatedUnit("kg", per=basis).agrees_with(StatedUnit("kg", per=stated.per)):
                raise _Doubt(f"is for the declared unit {quoted(declared)}, but {_where(note)} may apply to it")
            if adds:
                applied.append(note)
            unit = unit.completed_by(replace(stated, fault=None))
        return unit

    def _refuse_left_overs(self, unit: StatedUnit, notes: Sequence[Note], declared: str) -> None:
        """A statement that may govern the figure, and would change it, is never passed over."""
        for note in notes:
            stated = self._for_the_field(note.statement.unit)
            if note.statement.is_sure or stated == _NOTHING:
                continue
            if stated.fault and not stated.unknown_basis and stated.measure is None:
                raise _Doubt(f"is in doubt: {_where(note)} may apply to it, and {stated.fault}", by=stated)
            is_a_bare_measure = note.is_near and stated.measure and not (stated.substance or stated.per)
            if is_a_bare_measure and unit.measure not in (None, stated.measure) and not unit.per:
                raise _Doubt(f"is in {unit} by its heading, but {_where(note)} may apply to it", _STATE_ONE)
            if _settles(unit, stated):
                continue
            basis = unit.per if unit.per not in (None, DECLARED) else self.basis(declared)
            assumed = StatedUnit(unit.measure or "kg", unit.substance, basis or DECLARED)
            if stated.fault or not assumed.agrees_with(
                replace(stated, per=basis if stated.per == DECLARED else stated.per)
            ):
                raise _Doubt(f"has no whole unit of its own, and {_where(note)} may apply to it")

    def basis(self, declared: str) -> str | None:
        """A declared unit in our spelling, if it can be read."""
        try:
            wording = self._interpreter.wording
            return str(amount_of_product(wording.answer_words(declared), wording, None)) if declared else None
        except BadValue:
            return None

    def _spelt(self, unit: StatedUnit) -> str | None:
        if unit.measure == "%" and not self._is_of_emissions:
            return "kg/100 kg"
        if unit.measure is None and unit.per and self._cells_have_measures:
            unit = replace(unit, measure="kg")  # Each cell's own measure replaces it.
        if unit.measure is None and unit.per not in (None, DECLARED, "kg"):
            raise _Doubt(f"is per {unit.per}, but the file does not say whether in g, kg or t", _STATE_IT)
        if unit.measure is None:
            return "kg/kg" if unit.per == "kg" else None
        if unit.per == DECLARED and not unit.substance:
            unit = replace(unit, substance=read_unit(self._field.unit or "kg").substance)
        return str(replace(unit, per=None) if unit.per == DECLARED else unit)

    def warnings(self) -> Iterator[Finding]:
        """One for each title or note that a nearer statement overruled."""
        for note, unit in self.overruled.items():
            message = f"{quoted(note.statement.text)} was not applied to {quoted(self._slot.text)}, which is in {unit}."
            yield Finding(ASSUMED_VALUE, "warning", message, "Confirm the unit, and correct the other.", note.location)


def _comes_after(note: Note, heading: Slot) -> bool:
    """A subheading among a table's rows is as near to them as their heading."""
    return (note.location.line or 0) > (heading.location.line or 0)


def _are_equally_near(first: Note, second: Note) -> bool:
    """A title above and a note below count alike."""
    return first.distance == second.distance or {first.distance, second.distance} == {ABOVE, BELOW}


def _settles(unit: StatedUnit, stated: StatedUnit) -> bool:
    """Whether a unit has every part that a statement speaks of."""
    if not (stated.measure or stated.per):
        return False
    return bool((unit.measure or not stated.measure) and (unit.per or not stated.per))


def with_unit(cell: Cell, unit: str | BrokenCell | None) -> Cell:
    """A figure's cell with the unit of its row. A unit in the cell itself is nearer, and stays."""
    if unit is None or isinstance(cell, BrokenCell) or not any(map(str.isdigit, cell_text(cell))):
        return cell
    if isinstance(cell, Sum):
        return (
            unit
            if isinstance(unit, BrokenCell)
            else Sum(*(tuple(with_unit(each, unit) for each in some) for some in cell))
        )
    own = (
        cell.unit
        if isinstance(cell, Number)
        else ""
        if is_number(cell)
        else re.sub(r"^[^A-Za-z]+", "", cell_text(cell))
    )
    has_basis = bool(own) and not (is_unit(own) and read_unit(own).per is None)
    if isinstance(unit, BrokenCell):
        return cell if has_basis and not isinstance(unit, _DoubtedFigure) else unit
    if own:
        unit = own if has_basis or "/" not in unit else f"{own}/{unit.partition('/')[2]}"
    if isinstance(cell, str):
        return f"{cell_text(cell).removesuffix(own).rstrip('* ')} {unit}"
    return Number(cell.text if isinstance(cell, Number) else cell_text(cell), unit) if is_number(cell) else cell
