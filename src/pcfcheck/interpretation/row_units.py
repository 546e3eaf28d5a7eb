"""Gives each figure its unit in each row, from the column of units, the row's remarks and its footnotes."""

import re
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from functools import cache, cached_property, partial

from pcfcheck.core.cells import BrokenCell, Cell, cell_text
from pcfcheck.core.findings import NOT_READ, Finding
from pcfcheck.core.names import fold, quoted
from pcfcheck.core.numbers import DecimalMark
from pcfcheck.core.units import is_unit, read_unit
from pcfcheck.interpretation.candidates import TOTAL, TOTALS
from pcfcheck.interpretation.caveats import refuse_what_notes_contradict
from pcfcheck.interpretation.figure_units import FigureUnit, with_unit
from pcfcheck.interpretation.interpreter import IGNORED
from pcfcheck.interpretation.plan import DECLARED_UNIT, Plan
from pcfcheck.interpretation.rivals import compare_figures
from pcfcheck.interpretation.slots import ABOVE, Note, Slot, notes_of
from pcfcheck.language.caveats import DOUBTS_ITS_ROW, MAY_LIMIT, NO_RAW_MATERIALS
from pcfcheck.language.meanings import OTHER
from pcfcheck.language.stated_units import DECLARED, PURE_SUBSTANCE, StatedUnit
from pcfcheck.language.statements import Statement

_TWO_READINGS = re.compile(r"[-−]?[1-9]\d?([.,])\d{3}(?![\d.,])")
_AN_AMOUNT = re.compile(r"\d+ ?[^\W\d].{0,20}")
_STARTS_A_REMARK = re.compile(r"[^\W\d]|\d+ ?%? ?[^\W\d]")
_MOST_WARNINGS = 5
_REMARKS = ("comments", "note")


class RowUnits:
    """Adds a step to a plan for each figure whose unit may differ from row to row."""

    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        self._interpreter = plan.interpreter
        self._assignment = plan.assignment
        self._name = plan.fields.get(plan.interpreter.shape.name_field)
        self._declared = plan.cell_of(plan.fields.get(DECLARED_UNIT))
        self._in_rows: list[Note] = []
        """The first remarks of rows that may limit their figures."""
        notes = [*plan.notes, *(note for slot in plan.slots for note in self._notes_in_a_detail(slot))]
        for_some = [note for note in notes if self._is_for_some_rows(note)]
        self._footnotes = [replace(note, is_for_its_row=True) for note in for_some]
        self._notes = [note for note in notes if note not in for_some]
        self._remarks = [(plan.position(slot), slot) for slot in plan.slots if self._holds_remarks(slot)]
        self._unit_columns = [slot for slot in self._assignment.unit_slots if self._holds_units_of_figures(slot)]
        self._notes_in_a_remark = cache(self._notes_in)
        self.figures: dict[Slot, FigureUnit] = {}
        for name, slot in plan.fields.items():
            if plan.interpreter.fields[name].type == "figure":
                self._settle(name, slot)
        refuse_what_notes_contradict(plan, self._notes, self._notes_of if self._remarks or self._footnotes else None)

    def warnings(self) -> Iterator[Finding]:
        """For the titles that the total's own unit overruled, and for notes that were not understood."""
        if (total := self._plan.fields.get(TOTAL)) in self.figures:
            yield from self.figures[total].warnings()
        fix = "Read it, and confirm that it does not change the figures."
        for note in dict.fromkeys((*self._footnotes, *self._notes, *(total.notes if total else ()), *self._in_rows)):
            text = note.statement.text
            if MAY_LIMIT in note.statement.caveats and self._interpreter.parses:
                message = f"The note {quoted(text)} may limit what the figures cover, but was not understood."
                yield Finding(NOT_READ, "warning", message, fix, note.location)
            elif note.is_for_its_row and note.mark and note.statement == Statement(text, StatedUnit()):
                message = f"The footnote {quoted(text)} was not applied to the row that it marks."
                yield Finding(NOT_READ, "warning", message, fix, note.location)

    def _notes_in_a_detail(self, slot: Slot) -> Iterator[Note]:
        """What a label that gave no field says of the figures: "Unit: g CO2e/kg", "Remark: all values per tonne"."""
        plan, interpreter, meaning = self._plan, self._interpreter, slot.meaning
        is_read = slot in plan.roles or (slot in plan.fields.values() and meaning.name not in _REMARKS)
        is_a_figure = slot in self._assignment.stages or (interpreter.is_figure(meaning) and slot.holds_amounts)
        if slot.is_column or not slot.texts or is_read or is_a_figure or meaning.name == IGNORED:
            return
        text, beside = slot.texts[0], interpreter.unit(slot.unit_text)
        if slot.holds_amounts and beside and beside.per and not beside.substance:
            return  # Some other property, such as "Phosphorus | 4.6 | g/kg".
        if slot in self._assignment.unit_slots:
            plan.roles[slot] = "gives the figures' unit"
            unit = interpreter.unit(text) or interpreter.parsed(text).unit
            found = [Statement(f"{slot.text} {text}", unit)] if unit and (unit.substance or unit.per) else []
        elif meaning.name in _REMARKS:
            found = interpreter.statements(text)
        elif slot in self._assignment.unfit and meaning.name == DECLARED_UNIT:
            found = [note.statement for note in self._notes_in(slot, text)]
        elif "raw_materials" in meaning.terms and (question := self._asks_what_is_included()):
            found = interpreter.statements(f"{slot.text} {question} {text}")
        else:
            found = (
                interpreter.statements(f"{slot.text.rstrip(':?')} {text} {slot.unit_text}")
                if meaning.name != OTHER
                else []
            )
            found = [replace(each, is_sure=each.is_sure and meaning.is_sure) for each in found]
        yield from notes_of(found, slot.value_location or slot.location, max(slot.distance, ABOVE))

    def _asks_what_is_included(self) -> str | None:
        """The word with which a line such as "Stages | Included?" heads a checklist."""
        lines = (slot for slot in self._plan.slots if not slot.is_column and slot.meaning.name in (None, "boundary"))
        words = (word for slot in lines for word in self._interpreter.wording.words(" ".join((slot.text, *slot.texts))))
        asking = (word.text for word in words if word.has("including_after"))
        return next(asking, None)

    def _holds_remarks(self, slot: Slot) -> bool:
        """Whether a column is free text, in which a row may state its own unit."""
        plan, name = self._plan, slot.meaning.name
        is_of_numbers = slot.holds_amounts and name not in _REMARKS and not any(map(_STARTS_A_REMARK.match, slot.texts))
        if not slot.is_column or is_of_numbers or name in (IGNORED, "guidance"):
            return False
        is_used = slot in plan.roles or slot in plan.sources or slot in self._assignment.unit_slots
        return (
            not is_used
            and (name in _REMARKS or slot not in plan.fields.values())
            and (name == "value" or not self._interpreter.is_figure(slot.meaning))
        )

    def _notes_in(self, slot: Slot, text: str) -> tuple[Note, ...]:
        is_a_question = slot.text.endswith("?") and " " not in text  # "Raw materials included?"
        found = self._interpreter.statements(f"{slot.text.rstrip('?')} {text}" if is_a_question else text)
        if slot.meaning.name == OTHER:  # A unit under "Price" is the price's.
            found = [each for each in found if each.caveats & {DOUBTS_ITS_ROW, NO_RAW_MATERIALS}]
        is_unread = slot.meaning.name is None or slot in self._assignment.unfit
        is_a_basis = slot.meaning.name == DECLARED_UNIT or bool({"counted", "basis_word"} & slot.meaning.terms)
        if is_unread and is_a_basis:  # A column headed "Basis" or "Reported as" that holds no amounts.
            is_a_part = "portion" in self._interpreter.parsed(text).terms
            fault = (
                PURE_SUBSTANCE if re.search(r"100 ?%", text) else "is for a part of the product" if is_a_part else None
            )
            found = [Statement(text, StatedUnit(fault=fault))] if fault else found
        if not found and is_unread and _AN_AMOUNT.fullmatch(text):
            # "1000 kg" under a heading that was not understood may be what the figures are for.
            unit = self._interpreter.unit(f"/{text}")
            found = [Statement(text, unit, is_sure=False)] if unit and not unit.fault else []
        limiting = [Note(each, slot.location) for each in found if MAY_LIMIT in each.caveats]
        self._in_rows += limiting[: _MOST_WARNINGS - len(self._in_rows)]
        return tuple(Note(each, replace(slot.location, line=None, cell=None)) for each in found)

    def _is_for_some_rows(self, note: Note) -> bool:
        slots = [slot for slot in self._plan.slots if slot not in self._plan.sources]
        if (
            self._name is None
            or not self._name.is_column
            or any(note.mark and note.mark in slot.text for slot in slots)
        ):
            return False
        rows = zip(*(slot.cells for slot in slots if slot.is_column), strict=False)
        return any(
            _is_meant(note, row, name, self._own_words) for row, name in zip(rows, self._name.cells, strict=False)
        )

    @cached_property
    def _own_words(self) -> set[str]:
        """The long words that only one product's name has. A note may call "Ground limestone" just limestone."""
        names = self._name.texts if self._name and len(self._name.texts) > 1 else ()
        counts = Counter(
            word for name in names for word in set(name.lower().split()) if len(word) > 5 and word.isalpha()
        )
        return {
            word
            for word, count in counts.items()
            if count == 1 and not any(each.terms for each in self._interpreter.wording.words(word))
        }

    def _governs(self, note: Note, slot: Slot) -> bool:
        """A footnote that a few headings call for is about those alone. A star on many marks them as required."""
        marked = [each for each in self._plan.slots if note.mark and note.mark in each.text]
        return (
            not marked
            or note.mark in slot.text
            or len(marked) > 3
            or not any(self._interpreter.is_figure(each.meaning) or each.holds_amounts for each in marked)
        )

    def _holds_units_of_figures(self, slot: Slot) -> bool:
        units = (self._interpreter.unit(text) or self._interpreter.parsed(text).unit for text in slot.texts)
        return (
            slot.is_column
            and slot not in self._plan.roles
            and ("co2" in slot.meaning.terms or any(unit is None or unit.substance or unit.per for unit in units))
        )

    def _unit_column(self, slot: Slot) -> Slot | None:
        """The column of units that a column of figures reads. They stand either all before the figures or all after."""
        plan, columns = self._plan, self._unit_columns
        if not (slot.is_column and columns):
            return None
        columns = [each for each in columns if "co2" in each.meaning.terms] or columns
        at = plan.position(plan.source(slot))
        figures = (plan.source(each) for each in plan.fields.values() if self._interpreter.is_figure(each.meaning))
        comes_before = plan.position(columns[0]) < min(map(plan.position, figures), default=at)
        on_its_side = [each for each in columns if (plan.position(each) < at) == comes_before]
        column = min(on_its_side or columns, key=lambda each: abs(plan.position(each) - at))
        own, total = slot.meaning.unit, self._assignment.total
        has_its_own = own and own.measure and total and own != total.meaning.unit
        return None if has_its_own and abs(plan.position(column) - at) > 1 else column

    def _settle(self, name: str, slot: Slot) -> None:
        plan, field, total = self._plan, self._interpreter.fields[name], self._assignment.total
        lender = None if name in TOTALS or slot.meaning.is_exact else total
        notes = [note for note in self._notes if self._governs(note, slot)]
        figure = self.figures[slot] = FigureUnit(slot, field, notes, self._interpreter, lender)
        column, usual = self._unit_column(slot), figure.in_row()
        if column:
            plan.roles[column] = "gives the figures' units"
        plan.units[slot] = usual if isinstance(usual, str) else None
        always = bool(column) or figure.depends_on_the_basis or isinstance(usual, BrokenCell)
        if always or self._remarks or self._footnotes:
            plan.steps.append(partial(self._give_unit, slot, column, always))
        for other in self._assignment.spares[name]:
            plan.unused.setdefault(other, f"{quoted(slot.text)} gives {name}")
        for other in self._assignment.rivals[name]:
            if not (other.has_the_unit_of(slot) or slot in plan.sources):
                compare_figures(plan, slot, usual, other, FigureUnit(other, field, notes, self._interpreter).in_row())

    def _notes_of(self, row: list[Cell]) -> tuple[Note, ...]:
        """Those of one row: its remarks, and the footnotes that mean it."""
        notes: tuple[Note, ...] = ()
        if self._footnotes and self._name:
            name = row[self._plan.position(self._name)]
            notes = tuple(note for note in self._footnotes if _is_meant(note, row, name, self._own_words))
        for at, remarks in self._remarks:
            if row[at]:
                notes += self._notes_in_a_remark(remarks, cell_text(row[at]))
        return notes

    def _give_unit(self, slot: Slot, column: Slot | None, always: bool, row: list[Cell]) -> None:
        plan = self._plan
        notes = self._notes_of(row)
        if notes or always:
            unit_text = cell_text(plan.cell_of(column)(row)) if column else None
            if column and unit_text and "co2" in column.meaning.terms and is_unit(f"{unit_text} CO2e"):
                unit_text += " CO2e"  # An export's "KG" under "CO2e unit".
            unit = self.figures[slot].in_row(unit_text, notes, cell_text(self._declared(row)))
            if unit != plan.units[slot]:
                row[plan.position(slot)] = with_unit(row[plan.position(slot)], unit)

    def likely_mark(self) -> DecimalMark | None:
        """The decimal mark of the file's language, where a total such as 1.245 is only plausible under it.

        Per kg in kg, that total is 1.245 and not 1245. Per tonne in kg it is the other way round.
        """
        plan, wording = self._plan, self._interpreter.wording
        total = plan.fields.get(TOTAL)
        if total is None or not self._interpreter.parses:
            return None
        if total.is_column and all(slot.meaning.is_exact for slot in plan.slots if slot.is_column):
            return None  # A table in our own words may come from anywhere.
        signs = {found[1] for cell in total.filled if isinstance(cell, str) and (found := _TWO_READINGS.match(cell))}
        if len(signs) != 1 or wording.main_language is None:
            return None
        row, unit_of = plan.first_row(), self._interpreter.unit
        own = unit_of(re.sub(r"^[-−\d.,\s]+", "", cell_text(row[plan.position(total)]))) or StatedUnit()
        unit = own.completed_by(unit_of(plan.units[total] or "") or StatedUnit("kg"))
        basis = self.figures[total].basis(cell_text(self._declared(row))) if unit.per in (None, DECLARED) else unit.per
        whole = read_unit(spelt) if is_unit(spelt := f"{unit.measure}/{basis}") else None
        if whole is None or whole.per is None or not (whole.per.dimension == "mass" or whole.per.symbol == "l"):
            return None
        is_decimal = {"point": ".", "comma": ","}[wording.decimal_mark] in signs
        return wording.decimal_mark if (whole.scale >= 1 if is_decimal else whole.scale * 1000 <= 1) else None


def _is_meant(note: Note, cells: Sequence[Cell], name: Cell, own_words: Collection[str]) -> bool:
    """Whether a note is about one row: a cell of it ends in the note's mark, or the note names its product."""
    texts = map(cell_text, cells if note.mark else ())
    if any(text.endswith(note.mark) and not text.endswith(note.mark + "*") for text in texts):
        return True
    product, text = cell_text(name).lower(), note.statement.text.lower()
    names = (product, *(word for word in product.split() if word in own_words))
    return any(
        len(fold(each)) > 2 and each in text and re.search(rf"(?<!\w){re.escape(each)}(?!\w)", text) for each in names
    )
