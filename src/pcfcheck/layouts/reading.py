"""The finished reading of a table or form: its headings, its rows, and an account of what was left over."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache, partial
from typing import Any

from pcfcheck.core.cells import BrokenCell, Cell, Sum, cell_text
from pcfcheck.core.findings import AMBIGUOUS_VALUE, ASSUMED_VALUE, NOT_READ, Finding
from pcfcheck.core.location import Location
from pcfcheck.core.names import fold, listed, quoted
from pcfcheck.core.numbers import DecimalMark
from pcfcheck.core.units import is_unit, read_unit
from pcfcheck.language.meanings import OTHER
from pcfcheck.language.stated_units import DECLARED, StatedUnit
from pcfcheck.language.statements import Statement
from pcfcheck.layouts.assignment import TOTAL, TOTALS
from pcfcheck.layouts.figure_units import FigureUnit, notes_of, with_unit
from pcfcheck.layouts.interpreter import IGNORED, MAPPED_RANK, Interpreter, is_number, likely_numbers
from pcfcheck.layouts.plan import DECLARED_UNIT, Plan, is_empty
from pcfcheck.layouts.slots import OWN, Note, Slot, is_close, slots_add_up
from pcfcheck.records.headings import Heading
from pcfcheck.records.layout import Layout

_ONLY_LAYOUT = ("numbering", "guidance", "label", "stage_label")
_ONE_BASIS = "Correct one of them, or list it under ignore_columns in pcfcheck.yaml."
_TWO_READINGS = re.compile(r"[-−]?[1-9]\d?([.,])\d{3}(?![\d.,])")
_ROUNDING = 0.06
"""How far two figures in different units may lie apart, since either may be rounded to two digits."""


class Reading:
    """Every slot gets a field, a role, or a finding."""

    def __init__(self, slots: Sequence[Slot], notes: Sequence[Note], interpreter: Interpreter, noun: str) -> None:
        self._interpreter = interpreter
        self._noun = noun
        self.plan = plan = Plan(slots, notes, interpreter, noun)
        self._assignment = plan.assignment
        self._figures: dict[Slot, FigureUnit] = {}
        self._notes = [*plan.notes, *self._notes_in_details()]
        self._remarks = self._remark_columns()
        self._row_notes = cache(self._notes_in_row)
        for name, slot in list(plan.fields.items()):
            if interpreter.fields[name].type == "figure":
                self._settle_unit(name, slot)
        self._refuse_total_beyond_its_boundary()
        self._refuse_total_net_of_offsets()
        self._refuse_rows_of_one_product()
        names = {slot: name for name, slot in plan.fields.items()}
        self.headings = tuple(self._heading(slot, names.get(slot)) for slot in plan.slots)

    def layout(
        self, locate: Callable[[Any, int | None], Location], for_each_record: tuple[Finding, ...] = ()
    ) -> Layout:
        slots = self.plan.slots
        numbers = [at for at, slot in enumerate(slots) if slot.holds_amounts]
        return Layout(
            self.headings,
            self._interpreter.vocabulary,
            self._noun,
            [slot.location for slot in slots].__getitem__,
            locate,
            amounts=frozenset(at for at in numbers if slots[at].meaning.name != OTHER),
            stated_in_vain=frozenset(str(slot.meaning.name) for slot in self._assignment.unfit) - {"allocation"},
            other_numbers=tuple(at for at in numbers if self.headings[at].ignored and _is_surely_a_figure(slots[at])),
            likely_mark=self.likely_mark(),
            notices=for_each_record,
        )

    def _notes_in_details(self) -> Iterator[Note]:
        """What labels that gave no field say of the figures: "Unit: g CO2e/kg", "Remark: all values per tonne"."""
        plan, statements = self.plan, self._interpreter.statements
        for slot in plan.slots:
            is_read = slot in plan.roles or (slot in plan.fields.values() and slot.meaning.name != "comments")
            if (
                slot.is_column
                or not slot.texts
                or is_read
                or slot.meaning.name == IGNORED
                or slot in self._assignment.stages
            ):
                continue
            text, location = slot.texts[0], slot.value_location or slot.location
            if slot in self._assignment.unit_slots:
                plan.roles[slot] = "gives the figures' unit"
                unit = self._interpreter.unit(text) or self._interpreter.parsed(text).unit
                found = [Statement(f"{slot.text} {text}", unit)] if unit and (unit.substance or unit.per) else []
            elif slot.meaning.name == "comments":
                found = statements(text)
            elif self._interpreter.is_figure(slot.meaning) and slot.holds_amounts:
                found = []
            else:
                whole = " ".join((slot.text.rstrip(":"), text, slot.unit_text))
                found = statements(whole) if slot.meaning.name != OTHER else []
                found = [replace(each, is_sure=each.is_sure and slot.meaning.is_sure) for each in found]
            yield from notes_of(found, location, max(slot.distance, 1))

    def _remark_columns(self) -> list[Slot]:
        """The columns of free text, in which a row may state its own unit."""
        plan = self.plan
        is_free = (
            slot for slot in plan.slots if slot.is_column and slot not in plan.roles and slot not in plan.sources
        )
        return [
            slot
            for slot in is_free
            if slot.meaning.name not in (IGNORED, OTHER, "guidance")
            and slot not in self._assignment.unit_slots
            and not slot.holds_amounts
            and (slot not in plan.fields.values() or slot.meaning.name in ("comments", "note"))
        ]

    def _notes_in_row(self, slot: Slot, text: str) -> tuple[Note, ...]:
        found = self._interpreter.statements(text)
        if not found and slot.meaning.name != "comments" and len(text) < 30 and re.match(r"\d+ ?[^\W\d]", text):
            # "1000 kg" under a heading that was not understood may be what the figures are for.
            is_unread = slot.meaning.name is None or slot in self._assignment.unfit
            found = [replace(each, is_sure=False) for each in self._interpreter.statements(f"per {text}") if is_unread]
        return tuple(Note(each, replace(slot.location, line=None, cell=None)) for each in found)

    def _footnotes_of(self, cells: Sequence[Cell]) -> tuple[Note, ...]:
        """The notes that a row's marks call for, or that name its product."""
        texts = [cell_text(cell) for cell in cells]
        return tuple(note for note in self._of_some_rows if _is_meant(note, texts, self._name_in(cells)))

    def _name_in(self, cells: Sequence[Cell]) -> str:
        slot = self.plan.fields.get(self._interpreter.shape.name_field)
        return cell_text(cells[self.plan.position(slot)]) if slot and slot not in self.plan.sources else ""

    def _unit_column(self, slot: Slot) -> Slot | None:
        """The column of units that a column of figures reads. They stand either all before the figures or all after."""
        plan = self.plan
        columns = [
            each
            for each in self._assignment.unit_slots
            if (each.is_column and each not in plan.roles) or each in self._used
        ]
        columns = [each for each in columns if any(map(self._is_figure_unit, each.texts))]
        if not slot.is_column or not columns:
            return None
        at = plan.position(plan.sources.get(slot, slot))
        first = min(
            plan.position(plan.sources.get(each, each))
            for each in plan.fields.values()
            if self._interpreter.is_figure(each.meaning)
        )
        comes_before = plan.position(columns[0]) < first
        on_its_side = [each for each in columns if (plan.position(each) < at) == comes_before]
        column = min(on_its_side or columns, key=lambda each: abs(plan.position(each) - at))
        own, total = slot.meaning.unit, self._assignment.total
        has_its_own = (
            own and own.measure and total and own != total.meaning.unit and abs(plan.position(column) - at) > 1
        )
        return None if has_its_own else column

    def _is_figure_unit(self, text: str) -> bool:
        unit = self._interpreter.unit(text) or self._interpreter.parsed(text).unit
        return unit is None or bool(unit.substance or unit.per)

    def _settle_unit(self, name: str, slot: Slot) -> None:
        plan, field = self.plan, self._interpreter.fields[name]
        if not self._figures:
            self._used: set[Slot] = set()
            rows = list(
                zip(*(each.cells for each in plan.slots if each.is_column and each not in plan.sources), strict=False)
            )
            self._of_some_rows = [note for note in self._notes if self._is_for_some_rows(note, rows)]
        total = self._assignment.total
        lender = total if total and name not in TOTALS and not slot.meaning.is_exact else None
        notes = [note for note in self._notes if note not in self._of_some_rows and self._governs(note, slot)]
        figure = self._figures[slot] = FigureUnit(slot, field, notes, self._interpreter, lender)
        column = self._unit_column(slot)
        if column:
            self._used.add(column)
            plan.roles[column] = "gives the figures' units"
        usual = figure.in_row()
        plan.units[slot] = usual if isinstance(usual, str) else None
        varies = column or self._remarks or self._of_some_rows or figure.depends_on_the_basis
        if varies or isinstance(usual, BrokenCell):
            plan.steps.append(partial(self._give_unit, slot, column, usual if isinstance(usual, str) else None))
        for other in (*self._assignment.rivals[name], *self._assignment.spares[name]):
            self._compare(slot, other, FigureUnit(other, field, notes, self._interpreter).in_row(), usual)

    def _is_for_some_rows(self, note: Note, rows: Sequence[Sequence[Cell]]) -> bool:
        if any(note.mark and note.mark in slot.text for slot in self.plan.slots):
            return False
        return any(
            _is_meant(note, list(map(cell_text, row)), self._name_in(row)) for row in rows if self._has_name_column
        )

    @property
    def _has_name_column(self) -> bool:
        slot = self.plan.fields.get(self._interpreter.shape.name_field)
        return slot is not None and slot.is_column

    def _governs(self, note: Note, slot: Slot) -> bool:
        """A footnote that some heading calls for is about that heading alone."""
        marked = [each for each in self.plan.slots if note.mark and note.mark in each.text]
        return not marked or note.mark in slot.text or len(marked) > 3

    def _give_unit(self, slot: Slot, column: Slot | None, usual: str | None, row: list[Cell]) -> None:
        plan, figure = self.plan, self._figures[slot]
        remarks: tuple[Note, ...] = self._footnotes_of(row) if self._of_some_rows else ()
        for each in self._remarks:
            if cell := row[plan.position(each)]:
                remarks += self._row_notes(each, cell_text(cell))
        if not (remarks or column or figure.depends_on_the_basis) and not isinstance(figure.in_row(), BrokenCell):
            return
        declared = plan.fields.get(DECLARED_UNIT)
        unit_text = (
            None
            if column is None
            else ""
            if is_empty(row[plan.position(column)])
            else cell_text(row[plan.position(column)])
        )
        unit = figure.in_row(unit_text, remarks, cell_text(row[plan.position(declared)]) if declared else "")
        if unit != usual:
            at = plan.position(slot)
            row[at] = with_unit(row[at], unit)

    def _compare(self, slot: Slot, other: Slot, theirs: object, ours: object) -> None:
        """The same figure in two units must be the same figure."""
        is_rival = other in self._assignment.rivals[str(slot.meaning.name)]
        if is_rival and (other.meaning.unit, other.unit_text) == (slot.meaning.unit, slot.unit_text):
            return
        self.plan.roles.setdefault(other, f"is not used, since {quoted(slot.text)} gives {slot.meaning.name}")
        if not is_rival or slot in self.plan.sources:
            return
        ratio = None
        if isinstance(ours, str) and isinstance(theirs, str) and is_unit(ours) and is_unit(theirs):
            first, second = read_unit(ours), read_unit(theirs)
            if (first.per and first.per.dimension) != (second.per and second.per.dimension):
                return
            ratio = float(second.scale / first.scale)
        at, other_at = self.plan.position(slot), self.plan.position(other)

        def compare(row: list[Cell]) -> None:
            pairs = [(one, two) for one in likely_numbers(row[at]) for two in likely_numbers(row[other_at])]
            if pairs and not any(is_close(one, two * (ratio or 1), _ROUNDING) for one, two in pairs):
                cause = (
                    f"is given twice: as {cell_text(row[at])} under {quoted(slot.text)}, and as "
                    f"{cell_text(row[other_at])} under {quoted(other.text)}, which is another figure"
                )
                row[at] = BrokenCell(cause, _ONE_BASIS, AMBIGUOUS_VALUE)

        self.plan.steps.append(compare)

    def _refuse_total_beyond_its_boundary(self) -> None:
        """A total that holds the use phase or the delivery is not cradle-to-gate, whatever the file calls it."""
        total, stages = self._assignment.total, self._assignment.stages
        later = self._assignment.stages_after_the_gate
        if not total or not later or self._assignment.stated_boundary() != "cradle-to-gate":
            return
        if slots_add_up(stages, total) and not slots_add_up([slot for slot in stages if slot not in later], total):
            cause = f"is stated as cradle-to-gate, but it is the sum of stages that include {quoted(later[0].text)}"
            self._refuse(total, cause, "Give the total up to the gate, or correct the boundary.")

    def _refuse_total_net_of_offsets(self) -> None:
        """No methodology lets offsets or avoided emissions lower a footprint."""
        total, plan = self._assignment.total, self.plan
        taken_off = [
            slot
            for slot in plan.slots
            if slot.holds_amounts and ("offsets" in slot.meaning.terms or slot.meaning.name == "compensation")
        ]
        parts = [slot for slot in self._assignment.stages if slot not in taken_off]
        if not (total and taken_off and parts) or slots_add_up(parts, total):
            return
        removed = [replace(slot, cells=[Sum((), (cell,)) for cell in slot.cells]) for slot in taken_off]
        if slots_add_up([*parts, *removed], total):
            self._refuse(
                total,
                f"is net of {quoted(taken_off[0].text)}, but offsets never count in a footprint",
                "Give the total before offsets.",
            )

    def _refuse(self, slot: Slot, cause: str, fix: str) -> None:
        at, broken = self.plan.position(slot), BrokenCell(cause, fix, AMBIGUOUS_VALUE)
        self.plan.steps.append(lambda row: row.__setitem__(at, broken))

    def _refuse_rows_of_one_product(self) -> None:
        """Rows that share a product named above them, and that only an unread column tells apart, may be its parts."""
        fields, total = self.plan.fields, self._assignment.total
        name = fields.get(self._interpreter.shape.name_field)
        if (
            not (total and name and total.is_column and self._interpreter.parses)
            or name.is_column
            or len(total.filled) < 2
        ):
            return
        telling = (
            "product_id",
            "facility",
            "country",
            "delivered_to",
            "period_start",
            "supplier",
            "boundary",
            DECLARED_UNIT,
        )
        if not any(each in fields and fields[each].is_column and len(fields[each].texts) > 1 for each in telling):
            cause = (
                f"is one of several under {quoted(total.text)} for the same product, and no row is named as the total"
            )
            self._refuse(total, cause, "Add a row named Total, or a column that names each product.")

    def _heading(self, slot: Slot, name: str | None) -> Heading:
        meaning = slot.meaning
        if name:
            reason = (
                "by the config"
                if meaning.rank == MAPPED_RANK
                else "by its name"
                if meaning.is_exact
                else "by its words"
            )
            reason = (
                f"by its words, without {listed(map(quoted, meaning.unknown_words))}"
                if meaning.unknown_words
                else reason
            )
            return Heading(slot.text, self._interpreter.fields[name], self.plan.units.get(slot), reason=reason)
        role = self.plan.roles.get(slot) or self._why_not_needed(slot)
        return Heading(slot.text, ignored=role is not None, reason=role or "was not understood")

    def _why_not_needed(self, slot: Slot) -> str | None:
        name = slot.meaning.name
        if name == IGNORED:
            return "is ignored by the config"
        if (
            slot in self._assignment.unfit
            and name not in self.plan.fields
            and name in ("boundary", "period", DECLARED_UNIT)
        ):
            return None
        if any(slot in spares for spares in self._assignment.spares.values()):
            return f"is not used, since another {self._noun} gives {name}"
        if name == "stage" or slot in self._assignment.stages:
            return "is a stage or part of the total"
        if name == OTHER or (name in (*_ONLY_LAYOUT, "amount", "density", "unit") and slot.meaning.is_sure):
            return "is not about the footprint"
        if not slot.is_column and self._noun != "key" and (slot.distance > OWN and not is_number(slot.cells[0])):
            return "is a detail that no field needs"
        return None

    def likely_mark(self) -> DecimalMark | None:
        """The decimal mark of the file's language, where a total such as 1.245 is only plausible under it.

        Per kg in kg, that total is 1.245 and not 1245. Per tonne in kg it is the other way round.
        """
        total, wording = self.plan.fields.get(TOTAL), self._interpreter.wording
        if total is None or not self._interpreter.parses or (total.meaning.is_exact and total.is_column):
            return None
        signs = {found[1] for cell in total.filled if isinstance(cell, str) and (found := _TWO_READINGS.match(cell))}
        if len(signs) != 1 or wording.main_language is None:
            return None
        declared = self.plan.fields.get(DECLARED_UNIT)
        texts = [
            self.plan.row(
                [slot.cells[0] if slot.cells else "" for slot in self.plan.slots if slot not in self.plan.sources]
            )[at]
            for at in (self.plan.position(total), self.plan.position(declared or total))
        ]
        own = self._interpreter.unit(re.sub(r"^[-−\d.,\s]+", "", cell_text(texts[0])))
        unit = (own or StatedUnit()).completed_by(
            self._interpreter.unit(self.plan.units.get(total) or "") or StatedUnit("kg")
        )
        basis = (
            unit.per
            if unit.per not in (None, DECLARED)
            else self._figures[total].basis(cell_text(texts[1]) if declared else "")
        )
        if not (basis and is_unit(spelt := f"{unit.measure}/{basis}")):
            return None
        whole, mark = read_unit(spelt), wording.decimal_mark
        is_decimal = {"point": ".", "comma": ","}[mark] in signs
        is_of_material = whole.per is not None and (whole.per.dimension == "mass" or whole.per.symbol == "l")
        return mark if is_of_material and (whole.scale >= 1 if is_decimal else whole.scale * 1000 <= 1) else None

    def notices(self) -> Iterator[Finding]:
        """What was left out or assumed. Call it after the rows are read."""
        plan = self.plan
        left = [
            slot
            for slot, heading in zip(plan.slots, self.headings, strict=True)
            if heading.ignored and slot.filled and slot.text and slot.meaning.name not in (IGNORED, *_ONLY_LAYOUT)
            and (slot not in plan.roles or plan.roles[slot].startswith("is not used"))
        ]  # fmt: skip
        if left:
            names = listed(dict.fromkeys(quoted(slot.text.rstrip(":： ")) for slot in left))
            message = f"Not needed for the footprint, and not checked: {names}."
            yield Finding(NOT_READ, "notice", message, "Nothing. pcfcheck inspect shows why.", left[0].location)
        for name, slot in plan.fields.items():
            if slot.meaning.unknown_words and (slot in self._figures or name == self._interpreter.shape.name_field):
                unknown = listed(map(quoted, slot.meaning.unknown_words))
                message = f"{quoted(slot.text)} was read as {name}, although {unknown} in it was not understood."
                yield Finding(
                    ASSUMED_VALUE,
                    "warning",
                    message,
                    "Confirm it, and map it under columns in pcfcheck.yaml.",
                    slot.location,
                )
        total = plan.fields.get(TOTAL)
        if total in self._figures:
            yield from self._figures[total].warnings()


def _is_surely_a_figure(slot: Slot) -> bool:
    """A version or an article's number has points in it too."""
    meaning = slot.meaning
    return (
        meaning.name != OTHER
        or "," in slot.texts[0]
        or bool(meaning.unit or meaning.terms & {"share", "impact", "amount", "comparison"})
    )


def _is_meant(note: Note, texts: Sequence[str], name: str) -> bool:
    """Whether a note is about one row: a cell of it ends in the note's mark, or the note names its product."""
    if note.mark and any(text.endswith(note.mark) and not text.endswith(note.mark + "*") for text in texts):
        return True
    return len(fold(name)) > 2 and bool(re.search(rf"(?i)(?<!\w){re.escape(name)}(?!\w)", note.statement.text))
