"""What holds for a section from outside it: earlier and later blocks, covers, other sheets, and a mail's text."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from math import inf

from pcfcheck.core.cells import cell_text
from pcfcheck.interpretation.interpreter import Interpreter
from pcfcheck.interpretation.slots import ABOVE, BELOW, COVER, COVERING, EARLIER, Note, Slot, notes_of
from pcfcheck.layouts.answers import Text
from pcfcheck.layouts.sections import Section, Sheet, is_result
from pcfcheck.layouts.senders import sender
from pcfcheck.layouts.titles import details_in
from pcfcheck.readers.grid import Grid

_OF_ONE_PRODUCT = ("product", "product_id", "mass_per_unit", "density", "amount", "recycled_content", "cpc_code")
"""Details that never pass from one product's block to the next."""
_HEADS_CHOICES = ("boundary", "unit", "standards", "country", "allocation")
_MAY_SAY_MORE = ("comments", "boundary", "declared_unit", "standards", "period")
"""Their answers may name other details too, as in "Basis: cradle-to-gate, calendar year 2025"."""
_MOST_COVERING_ROWS = 500


class Surroundings:
    """`others` are the sheets that hold no results. `covering` is a mail's text, or a workbook's comments."""

    def __init__(self, others: Sequence[Sheet], covering: Sequence[Grid], interpreter: Interpreter) -> None:
        self._interpreter = interpreter
        self.covers = [sheet for sheet in others if self._is_filled_in(sheet)]
        self._far_notes = [note for sheet in others for note in self._notes_on(sheet)]
        for grid in covering:
            for line, number, cells in islice(grid.rows(), _MOST_COVERING_ROWS):
                text = " ".join(dict.fromkeys(filter(None, map(cell_text, cells))))
                self._far_notes += notes_of(interpreter.statements(text), grid.location(line, number), COVERING)

    def _is_filled_in(self, sheet: Sheet) -> bool:
        """Whether a sheet is a cover. A page of instructions has the same labels, with a sentence beside each."""
        interpreter = self._interpreter
        slots = [slot for section in sheet.sections for slot in section.shared if slot.filled]
        if slots and interpreter.parsed(sheet.grid.sheet or "").name in ("guidance", "example"):
            return all(len(slot.texts[0].split()) < 5 and not slot.texts[0].endswith(".") for slot in slots)
        known = [slot for slot in slots if interpreter.is_label(slot.meaning) and slot.meaning.name != "comments"]
        return 2 * sum(map(self._is_explained, known)) < max(len(known), 1)

    def _is_explained(self, slot: Slot) -> bool:
        text = slot.texts[0]
        beside = self._interpreter.meaning(text)
        if beside.is_sure and beside.name in _HEADS_CHOICES and "number" not in beside.terms:
            return True  # The next column's heading, above the choices of a drop-down.
        if len(text.split()) <= 3 or slot.holds_amounts:
            return False
        is_a_sentence = text.endswith(".") and slot.meaning.name != "supplier"
        is_for_a_figure = self._interpreter.is_figure(slot.meaning) and slot.meaning.is_exact
        return is_a_sentence or is_for_a_figure or bool({"guidance", "example"} & self._interpreter.parsed(text).terms)

    def _notes_on(self, sheet: Sheet) -> Iterator[Note]:
        notes = [note for section in sheet.sections for note in section.notes]
        bare_units = [note for note in notes if self._interpreter.unit(note.statement.text)]
        is_a_list_of_choices = len(bare_units) > 1
        yield from (
            replace(note, distance=COVER) for note in notes if not (is_a_list_of_choices and note in bare_units)
        )
        for slot in () if sheet in self.covers else (slot for section in sheet.sections for slot in section.shared):
            found = self._interpreter.statements(" ".join(slot.texts))
            yield from notes_of(found, slot.value_location or slot.location, COVERING)

    def details(self, section: Section, sheet: Sheet) -> list[Slot]:
        """The labelled details from elsewhere. A later block's replace an earlier one's."""
        name = self._interpreter.shape.name_field
        given = {slot.meaning.name for slot in section.shared if slot.filled and slot.meaning.is_sure}
        goes_on = section.table is not None and section.table.is_continued and not section.gives(name)
        slots: list[Slot] = []
        for earlier in reversed(sheet.sections[: sheet.sections.index(section)]):
            passed = [
                slot for slot in earlier.shared if self._passes_on(slot, goes_on) and slot.meaning.name not in given
            ]
            slots += [replace(slot, distance=EARLIER) for slot in passed]
            given |= {slot.meaning.name for slot in passed if slot.filled}
        last = sheet.sections[-1]
        if section is not last:
            end = max(last.result_lines(self._interpreter), default=0)
            trailing = (
                slot for slot in last.shared if (slot.location.line or 0) > end and self._passes_on(slot, False)
            )
            slots += [
                replace(slot, distance=COVER) for slot in trailing if slot.meaning.name not in given - {"comments"}
            ]
        on_covers = (slot for cover in self.covers for each in cover.sections for slot in each.shared if slot.filled)
        slots += [replace(slot, distance=COVER) for slot in on_covers if not is_result(slot, self._interpreter)]
        if self._interpreter.parses:
            slots += self._in_titles(section, sheet, {slot.meaning.name for slot in slots if slot.filled})
            slots += filter(None, [self._sender(section, sheet)])
        return slots

    def _sender(self, section: Section, sheet: Sheet) -> Slot | None:
        """The company that a section's own block names, or else its sheet, or else a cover."""
        ends = list(dict.fromkeys((sheet.sections[0], section, sheet.sections[-1])))
        first = min(section.result_lines(self._interpreter), default=0)
        if section is not ends[0] and (own := sender(section.titles(self._interpreter), (), first, self._interpreter)):
            return own
        for some in (ends, *(cover.sections for cover in self.covers)):
            texts = [text for each in some for text in each.texts]
            if slot := sender(
                texts,
                [slot for each in some for slot in each.shared],
                first if some is ends else inf,
                self._interpreter,
            ):
                return slot
        return None

    def _in_titles(self, section: Section, sheet: Sheet, from_elsewhere: Collection[str | None]) -> Iterator[Slot]:
        """A section's own title, or its sheet's name, comes before a label that stands farther away."""
        first = min(section.result_lines(self._interpreter), default=0)
        first = section.table.rows[0][0] if section.table and section.table.rows else first
        titles = [text for text in section.texts if (text.location.line or 0) < first]
        titles += [Text(name, section.grid.location(), True) for name in (section.grid.sheet,) if name and "(" in name]
        near = {slot.meaning.name: slot for slot in details_in(titles, self._interpreter)}
        for name, slot in near.items():
            yield replace(slot, distance=BELOW) if name in from_elsewhere else slot
        around = dict.fromkeys((section, sheet.sections[0], *(cover.sections[0] for cover in self.covers)))
        texts = [text for each in around for text in each.texts if _is_for_all(text, each)]
        texts += _below_the_last_table(sheet)
        texts += [
            Text(slot.texts[0], slot.location, True)
            for each in around
            for slot in each.shared
            if slot.meaning.name in _MAY_SAY_MORE and slot.texts
        ]
        labelled = {"boundary"} if any(each.gives("boundary") for each in around) else set()
        yield from (
            slot for slot in details_in(texts, self._interpreter) if slot.meaning.name not in {*near, *labelled}
        )

    def _passes_on(self, slot: Slot, is_the_same_table: bool) -> bool:
        is_a_detail = self._interpreter.is_label(slot.meaning) and not is_result(slot, self._interpreter)
        return is_a_detail and (is_the_same_table or slot.meaning.name not in _OF_ONE_PRODUCT)

    def notes(self, section: Section, sheet: Sheet) -> list[Note]:
        """A section's own statements, then the sheet's title and last note, unless it has its own."""
        notes = list(section.notes)
        for earlier in reversed(sheet.sections[: sheet.sections.index(section)]):
            if not any(
                note.distance in (ABOVE, EARLIER) and note.states_a_unit and note.statement.is_sure for note in notes
            ):
                # Only the first title is surely the whole sheet's. A later one may end with its own block.
                is_the_sheets = earlier is sheet.sections[0]
                top = min(earlier.result_lines(self._interpreter), default=0)
                above = (note for note in earlier.notes if note.distance == ABOVE)
                notes += [
                    _from_afar(
                        note,
                        is_the_sheets and (note.location.line or 0) <= top and not self._heads_one_block(note, section),
                    )
                    for note in above
                ]
        if section is not sheet.sections[-1] and not any(
            note.distance == BELOW and note.states_a_unit for note in notes
        ):
            notes += [_from_afar(note, True) for note in sheet.sections[-1].notes if note.distance == BELOW]
        return notes + self._far_notes

    def _heads_one_block(self, note: Note, later: Section) -> bool:
        """Whether a title such as "Bricks (per kg)" names some products, while a later title names a pack or unit."""
        meaning = self._interpreter.parsed(note.statement.text)
        is_of_figures = meaning.terms & {"value", "footprint", "emissions", "total"} or note.statement.unit.substance
        words = (word for text in later.texts for word in self._interpreter.wording.words(text.text))
        return not is_of_figures and any(word.has("container", "unit=") and not word.has("filler") for word in words)


def _is_for_all(text: Text, section: Section) -> bool:
    """A footnote holds for all records only if a heading of their table calls for it."""
    mark = re.match(r"\*+|[†¹²³]", text.text)
    headings = [text for stack in section.table.header.stacks for text in stack] if section.table else []
    return mark is None or any(mark[0] in re.findall(r"\*+|[†¹²³]", each) for each in headings)


def _below_the_last_table(sheet: Sheet) -> list[Text]:
    """The notes under a table that subheadings have cut into several."""
    last = sheet.sections[-1]
    end = last.table.rows[-1][0] if last.table and last.table.is_continued and last.table.rows else None
    return [text for text in last.texts if end and (text.location.line or 0) > end and _is_for_all(text, last)]


def _from_afar(note: Note, is_sure: bool) -> Note:
    return replace(
        note, distance=EARLIER, statement=replace(note.statement, is_sure=note.statement.is_sure and is_sure)
    )
