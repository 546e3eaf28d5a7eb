"""The tables and forms of a file, each with the details from its own sheet and from any cover."""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from itertools import islice

from pcfcheck.core.cells import cell_text
from pcfcheck.core.findings import ASSUMED_VALUE, NO_RECORDS, NOT_READ, Finding, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.names import fold, listed, quoted, suggest
from pcfcheck.interpretation.interpreter import Interpreter, is_amount, is_number
from pcfcheck.interpretation.slots import ABOVE, BELOW, COVER, COVERING, EARLIER, Note, Slot, adds_up, notes_of
from pcfcheck.language.statements import has_figure_in_prose
from pcfcheck.layouts.bands import bands_of
from pcfcheck.layouts.form_records import FormRecord
from pcfcheck.layouts.forms import Text
from pcfcheck.layouts.outline import outline
from pcfcheck.layouts.sections import OF_ONE_PRODUCT, Section, Sheet, is_result
from pcfcheck.layouts.table_rows import TableBlock
from pcfcheck.layouts.tables import ProductList, Table, column_slots
from pcfcheck.layouts.titles import details_in, figure_in_prose, product_from_a_title, product_in
from pcfcheck.model.fields import NUMERIC
from pcfcheck.readers.grid import Grid, is_blank
from pcfcheck.records.layout import Part

GUIDANCE = "For guidance only: this sheet is not checked."
"""In the first cell of a template's help and example."""
_TOP_ROWS = 100
_MAP_HEADINGS = (
    'Head the columns with field names such as "Product" and "PCF total" (pcfcheck pack show lists them), '
    "or map your own headings under columns in pcfcheck.yaml. pcfcheck inspect drafts the mapping."
)


def chosen_grids(grids: Sequence[Grid], sheet: str | None) -> Sequence[Grid]:
    """The sheet that the user named, or else all but a template's help."""
    names = [grid.sheet for grid in grids if grid.sheet is not None]
    if not names:
        return grids
    if sheet is None:
        return [grid for grid in grids if not any(GUIDANCE in cells[:1] for _, _, cells in islice(grid.rows(), 1))]
    chosen = [grid for grid in grids if grid.sheet == sheet] or [
        grid for grid in grids if fold(grid.sheet or "") == fold(sheet)
    ]
    if not chosen:
        raise PcfcheckError(
            Location(grids[0].file), f"The workbook has no sheet {quoted(sheet)}.", suggest(sheet, names)
        )
    return chosen


def first_texts(grids: Iterable[Grid]) -> Iterator[str]:
    """The texts by which to tell a file's languages."""
    for grid in islice(grids, 12):
        cells = (cell for _, _, row in islice(grid.rows(), 80) for cell in row[:60])
        texts = dict.fromkeys(cell_text(cell) for cell in cells if isinstance(cell, str) and not is_number(cell))
        yield from islice(filter(None, texts), 120)


class Workbook:
    """Finds the parts of a file. A fault in one of them does not refuse the others."""

    def __init__(self, grids: Sequence[Grid], covering: Sequence[Grid], interpreter: Interpreter, whole: bool) -> None:
        self._interpreter = interpreter
        self._name = interpreter.shape.name_field
        self.parts: list[Part] = []
        self.notices: list[Finding] = []
        self._faults: list[PcfcheckError] = []
        self.sheets: list[Sheet] = []
        for grid in (band for sheet in grids for band in bands_of(sheet, interpreter)):
            with self._apart():
                self.sheets.append(Sheet(grid, outline(grid, interpreter, whole=whole), interpreter))
        if not any(map(self._results, self.sheets)):
            self._take_what_has_names()
        for sheet in self.sheets:
            for section in [each for each in sheet.sections if each.table and self._is_a_breakdown(each)]:
                sheet.drop_table(section)
        with_results = [sheet for sheet in self.sheets if self._results(sheet)]
        self._covers = [sheet for sheet in self.sheets if sheet not in with_results and self._is_filled_in(sheet)]
        self._lists = [ProductList(block) for sheet in self.sheets for block in sheet.lists]
        self._far_notes = [*self._notes_of_other_sheets(with_results), *self._notes_in(covering)]
        self._join_unnamed_figures(with_results)
        for sheet in with_results:
            self.notices += sheet.notices
            for section in self._results(sheet):
                with self._apart():
                    self.parts += self._parts_of(section, sheet)
        self._drop_forms_without_figures()
        if self._faults and not self.parts:
            raise self._faults[0]
        if not self.parts and any(not is_blank(cells) for grid in grids for _, _, cells in grid.rows()):
            raise self._no_records(grids)
        self.notices += [fault.finding for fault in self._faults]
        self.notices += filter(None, (self._left_out(sheet) for sheet in self.sheets if sheet not in with_results))

    @contextmanager
    def _apart(self) -> Iterator[None]:
        try:
            yield
        except PcfcheckError as fault:
            self._faults.append(fault)

    def _drop_forms_without_figures(self) -> None:
        """A list of flows or inputs beside a product's results is no second record of that product."""
        forms = [part for part in self.parts if isinstance(part, FormRecord)]
        named = {form.name for form in forms if form.has_figures}
        for form in forms:
            if not form.has_figures and named and form.name in (*named, ""):
                self.parts.remove(form)
                message = "These lines give no footprint, so they were not read as a record."
                self.notices.append(
                    Finding(NOT_READ, "notice", message, "Nothing, if they are inputs.", form.layout.locate_heading(0))
                )

    def _results(self, sheet: Sheet) -> list[Section]:
        """The sections that hold records."""
        return [each for each in sheet.sections if each.table or (each.has_figures and self._is_answered(each))]

    def _is_answered(self, section: Section) -> bool:
        """A page of instructions has the same labels as a form, with a sentence beside each."""
        typed = [each.slot for each in section.answers if self._is_typed(each.slot) and each.slot.filled]
        return any(slot.holds_amounts or len(slot.texts[0].split()) < 3 for slot in typed)

    def _is_typed(self, slot: Slot) -> bool:
        field = self._interpreter.fields.get(slot.meaning.name or "")
        is_typed = field is not None and field.type in (*NUMERIC, "date", "declared_unit", "choice")
        return is_typed or slot.meaning.name == "period" or is_result(slot, self._interpreter)

    def _is_filled_in(self, sheet: Sheet) -> bool:
        """Whether a sheet without results is a cover, and not a page of instructions or the lists behind drop-downs."""
        slots = [slot for section in sheet.sections for slot in section.shared if slot.filled]
        if self._interpreter.parsed(sheet.grid.sheet or "").name in ("guidance", "example") and len(slots) > 0:
            return all(len(slot.texts[0].split()) < 5 and not slot.texts[0].endswith(".") for slot in slots)
        known = [slot for slot in slots if self._interpreter.is_label(slot.meaning) and slot.meaning.name != "comments"]
        sentences = [slot for slot in known if len(slot.texts[0].split()) > 3 and not slot.holds_amounts]
        guiding = [
            slot for slot in sentences
            if (slot.texts[0].endswith(".") and slot.meaning.name != "supplier") or {"guidance", "example"} & self._interpreter.parsed(slot.texts[0]).terms
            or (self._interpreter.is_figure(slot.meaning) and slot.meaning.is_exact)
        ]  # fmt: skip
        return 2 * len(guiding) < max(len(known), 1)

    def _take_what_has_names(self) -> None:
        """With no figures anywhere, a table or form that names products is still checked, and fails for them."""
        for sheet in self.sheets:
            if sheet.grid.is_document:
                continue
            sheet.sections += [replace(sheet.sections[0], table=block) for block in sheet.lists]
            sheet.lists = []
            section = sheet.sections[0]
            known = {
                slot.meaning.name for each in section.answers if self._interpreter.is_label((slot := each.slot).meaning)
            }
            is_form = (
                len(known) > 1 and any(each.slot.filled for each in section.answers) and not self._prose([sheet.grid])
            )
            section.has_figures = section.has_figures or (is_form and len(sheet.sections) == 1)
            if section.has_figures and not self._is_answered(section) and len(self.sheets) == 1 and is_form:
                self._is_answered = lambda _: True  # type: ignore[method-assign, assignment]

    def _notes_of_other_sheets(self, with_results: Sequence[Sheet]) -> Iterator[Note]:
        for sheet in self.sheets:
            if sheet in with_results:
                continue
            for section in sheet.sections:
                yield from (replace(note, distance=COVER) for note in section.notes)
                if sheet not in self._covers:
                    for slot in section.shared:
                        found = self._interpreter.statements(" ".join(slot.texts))
                        yield from notes_of(found, slot.value_location or slot.location, COVERING)

    def _notes_in(self, covering: Sequence[Grid]) -> Iterator[Note]:
        for grid in covering:
            for line, number, cells in islice(grid.rows(), 500):
                text = " ".join(dict.fromkeys(filter(None, map(cell_text, cells))))
                yield from notes_of(self._interpreter.statements(text), grid.location(line, number), COVERING)

    def _join_unnamed_figures(self, sheets: Sequence[Sheet]) -> None:
        """Where a file has one product's form, the figures on its other sheets are that product's."""
        forms = [each for sheet in sheets for each in self._results(sheet) if not each.table]
        forms = [each for each in forms if all(answer.record is None for answer in each.answers)]
        named = [each for each in forms if each.gives(self._name)]
        if (
            len(
                {
                    fold(text)
                    for each in named
                    for slot in each.shared
                    if slot.meaning.name == self._name
                    for text in slot.texts[:1]
                    if slot.meaning.rank > 1
                }
            )
            > 1
        ):
            return
        if len(named) > 1 and len({self._identity(each) for each in named}) > 1:
            return
        for section in forms if named else ():
            if section is not named[0] and not (section in named and section.grid is named[0].grid):
                for answer in section.answers:
                    answer.slot.notes += section.notes if is_result(answer.slot, self._interpreter) else []
                    answer.slot.meaning = replace(answer.slot.meaning, is_exact=False)
                named[0].answers += section.answers
                section.answers, section.has_figures = [], False

    def _identity(self, section: Section) -> tuple[str, ...]:
        names = (self._name, "product_id", "facility", "period", "period_start", "delivered_to")
        return tuple(text for slot in section.shared if slot.meaning.name in names for text in slot.texts)

    def _details(self, section: Section, sheet: Sheet) -> tuple[list[Slot], list[Note]]:
        """What holds for a section besides its own answers. A later block's details replace an earlier one's."""
        index = sheet.sections.index(section)
        slots: list[Slot] = []
        notes = list(section.notes)
        given = {slot.meaning.name for slot in section.shared if slot.filled and slot.meaning.is_sure}
        has_title = any(note.distance == ABOVE and note.statement.is_sure for note in notes)
        for earlier in reversed(sheet.sections[:index]):
            is_its_own = section.table is not None and section.table.is_continued and not section.gives(self._name)
            passed = [
                slot for slot in earlier.shared if self._passes_on(slot, is_its_own) and slot.meaning.name not in given
            ]
            slots += [replace(slot, distance=EARLIER) for slot in passed]
            given |= {slot.meaning.name for slot in passed if slot.meaning.is_sure and slot.filled}
            titles = [note for note in earlier.notes if note.distance == ABOVE and not has_title]
            notes += [
                self._from_another_section(note, earlier is sheet.sections[0] and "unit" not in given)
                for note in titles
            ]
            has_title = has_title or any(note.statement.is_sure for note in titles)
        if section is not (last := sheet.sections[-1]):
            last_line = (
                max(each.slot.location.line or 0 for each in last.answers if is_result(each.slot, self._interpreter))
                if last.has_figures
                else 0
            )
            last_line = last.table.header.rows[-1][0] if last.table else last_line
            trailing = [
                slot for slot in last.shared if (slot.location.line or 0) > last_line and self._passes_on(slot, False)
            ]
            slots += [
                replace(slot, distance=COVER) for slot in trailing if slot.meaning.name not in given - {"comments"}
            ]
            has_its_own = any(note.distance == BELOW for note in section.notes)
            notes += [
                self._from_another_section(note, True)
                for note in last.notes
                if note.distance == BELOW and not has_its_own
            ]
        for cover in self._covers:
            shared = (slot for each in cover.sections for slot in each.shared if slot.filled)
            slots += [replace(slot, distance=COVER) for slot in shared if not is_result(slot, self._interpreter)]
        return slots, notes + self._far_notes

    def _from_another_section(self, note: Note, is_sure: bool) -> Note:
        statement = replace(note.statement, is_sure=note.statement.is_sure and is_sure)
        return replace(note, distance=EARLIER, statement=statement)

    def _passes_on(self, slot: Slot, is_its_own: bool) -> bool:
        is_known = self._interpreter.is_label(slot.meaning) and not is_result(slot, self._interpreter)
        return is_known and (is_its_own or slot.meaning.name not in OF_ONE_PRODUCT)

    def _parts_of(self, section: Section, sheet: Sheet) -> list[Part]:
        details, notes = self._details(section, sheet)
        for_each = (_confirm_by_eye(section.grid),) if section.grid.is_pdf else ()
        details += self._in_titles(section, sheet)
        self.notices += filter(None, (figure_in_prose(text, self._interpreter) for text in section.texts))
        parts: list[Part] = []
        if section.has_figures:
            for record in dict.fromkeys(each.record for each in section.answers if each.record is not None) or [None]:
                own = [each.slot for each in section.answers if each.record == record]
                shared = [replace(slot, distance=ABOVE) for slot in section.shared] if record is not None else []
                slots = [replace(slot) for slot in (*own, *shared, *details)]
                if record is None or any(slot.filled for slot in own if slot.meaning.rank > 1):
                    slots += self._name_from_a_title(section, slots)
                    parts.append(FormRecord(slots, notes, self._interpreter, self._lists, for_each))
        if section.table:
            own = [replace(slot, distance=ABOVE) for slot in section.shared if not is_result(slot, self._interpreter)]
            parts.append(Table(section.table, [*own, *map(replace, details)], notes, self._lists, for_each))
        return parts

    def _in_titles(self, section: Section, sheet: Sheet) -> Iterator[Slot]:
        if self._interpreter.parses and not (section.table and section.table.header.is_in_our_words):
            around = dict.fromkeys((section, sheet.sections[0], *(cover.sections[0] for cover in self._covers)))
            yield from details_in([text for each in around for text in each.texts], self._interpreter)

    def _name_from_a_title(self, section: Section, slots: Sequence[Slot]) -> list[Slot]:
        """A form with no label for its product is named by its title, or else by its sheet."""
        if not self._interpreter.parses or any(slot.meaning.name == self._name and slot.filled for slot in slots):
            return []
        first = min(
            (each.slot.location.line or 0 for each in section.answers if is_result(each.slot, self._interpreter)),
            default=0,
        )
        sheet = section.grid.sheet or ""
        titles = [text for text in section.texts if (text.location.line or 0) < first]
        if len(self.sheets) > 1 and not re.fullmatch(r"\D+\d", sheet.replace(" ", "")):
            titles.insert(0, Text(sheet, section.grid.location(), True))
        named = [(name, text) for text in titles if (name := product_in(text.text, self._interpreter))]
        if not named:
            return []
        name, text = next((each for each in reversed(named) if fold(sheet) and fold(sheet) in fold(each[0])), named[-1])
        slot, warning = product_from_a_title(name, text, self._name)
        self.notices.append(warning)
        return [slot]

    def _is_a_breakdown(self, section: Section) -> bool:
        """A table whose rows add up to the footprint of a product that is named elsewhere lists its inputs."""
        block = section.table
        assert block
        if not self._interpreter.parses or len(block.rows) < 2:
            return False
        forms = [each for sheet in self.sheets for each in sheet.sections if each.has_figures]
        totals = [
            each.slot
            for form in forms
            for each in form.answers
            if each.slot.meaning.name == "pcf_total" and each.slot.filled
        ]
        figures = [
            slot for slot in column_slots(block) if is_result(slot, self._interpreter) or slot.meaning.name == "value"
        ]
        total = next((total for total in totals for slot in figures if adds_up(slot.cells, total.cells[0])), None)
        is_named = any(each.gives(self._name) for sheet in self.sheets for each in sheet.sections)
        has_amounts = any(
            slot.meaning.name in ("amount", "mass_per_unit") or "share" in slot.meaning.terms
            for slot in column_slots(block)
        )
        is_of_inputs = block.name_column is None or (has_amounts and len(totals) == 1 and self._is_of_inputs(block))
        if not is_named or not (total or (totals and is_of_inputs)):
            return False
        whole = total or totals[0]
        message = f"The rows of this table were taken for inputs or parts of {quoted(whole.text)} in {whole.location.in_words()}, and not for products."
        location = block.grid.location(block.header.rows[-1][0])
        self.notices.append(Finding(NOT_READ, "notice", message, "Nothing, if that is so.", location))
        return True

    def _is_of_inputs(self, block: TableBlock) -> bool:
        return block.name_column is not None and bool(
            {"label", "stage"} & self._interpreter.parsed(block.header.text(block.name_column)).terms
        )

    def _left_out(self, sheet: Sheet) -> Finding | None:
        location = sheet.grid.location()
        rows = [cells for _, _, cells in islice(sheet.grid.rows(), _TOP_ROWS) if not is_blank(cells)]
        if not rows or any(each.is_used and each.block.grid is sheet.grid for each in self._lists):
            return None
        if any(len(set(map(cell_text, cells)) - {""}) > 2 and any(map(is_amount, cells[1:])) for cells in rows) and not (
            sheet in self._covers and any(self._interpreter.is_label(slot.meaning) for slot in sheet.sections[0].shared)
        ) and not any(section.has_figures for section in sheet.sections):  # fmt: skip
            message = (
                "This sheet holds figures, but no heading that names a record or its result, so it was not checked."
            )
            return Finding(NOT_READ, "warning", message, f"{_MAP_HEADINGS} Or choose a sheet with --sheet.", location)
        if sheet in self._covers and any(self._interpreter.is_label(slot.meaning) for slot in sheet.sections[0].shared):
            return None
        message = "This sheet holds no footprints, so it was not checked."
        return Finding(NOT_READ, "notice", message, "Nothing, if it is a cover or a page of notes.", location)

    def _prose(self, grids: Sequence[Grid]) -> tuple[Location, str] | None:
        """The first sentence that holds a footprint."""
        for grid in grids if self._interpreter.parses else ():
            for line, _, cells in islice(grid.rows(), 1000):
                for text in map(cell_text, cells):
                    if len(text) > 12 and has_figure_in_prose(text, self._interpreter.wording):
                        return grid.location(line), text
        return None

    def _no_records(self, grids: Sequence[Grid]) -> PcfcheckError:
        if prose := self._prose(grids):
            message = (
                f"No records were found. A figure stands only in running prose, which is not read: {quoted(prose[1])}."
            )
            fix = "Ask for the figures in a table, or as lines with a label and a value."
            return PcfcheckError(prose[0], message, fix, NO_RECORDS)
        tops = (islice(grid.rows(), _TOP_ROWS) for grid in grids)
        rows = ([text for text in map(cell_text, cells) if text] for top in tops for _, _, cells in top)
        widest = max(rows, key=len, default=[])
        return PcfcheckError(
            Location(grids[0].file),
            "No records were found: no row has two known headings, and no label names a figure."
            + (f" The fullest row reads {listed(map(quoted, widest))}." if widest else ""),
            _MAP_HEADINGS,
            NO_RECORDS,
        )


def _confirm_by_eye(grid: Grid) -> Finding:
    message = "This record was read from a PDF, by where its words stand on the page."
    return Finding(ASSUMED_VALUE, "notice", message, "Confirm its figures and their unit by eye.", Location(grid.file))
