"""The tables and forms of a file, from all its sheets."""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from itertools import islice

from pcfcheck.core.cells import cell_text
from pcfcheck.core.findings import ASSUMED_VALUE, NOT_READ, Finding, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.names import fold, quoted, suggest
from pcfcheck.interpretation.interpreter import Interpreter, is_number
from pcfcheck.interpretation.slots import ABOVE, Slot
from pcfcheck.language.meanings import Meaning
from pcfcheck.layouts.answers import Text
from pcfcheck.layouts.bands import bands_of
from pcfcheck.layouts.form_records import FormRecord
from pcfcheck.layouts.one_product import drop_tables_of_inputs, join_forms, set_aside_company_figures
from pcfcheck.layouts.outline import outline
from pcfcheck.layouts.row_names import is_a_comparison
from pcfcheck.layouts.sections import Section, Sheet, is_result
from pcfcheck.layouts.surroundings import Surroundings
from pcfcheck.layouts.tables import ProductList, Table
from pcfcheck.layouts.titles import figure_in_prose, product_from_a_title, product_in
from pcfcheck.layouts.unread import figure_only_in_prose, left_out, no_known_headings
from pcfcheck.readers.grid import Grid, is_blank
from pcfcheck.records.layout import Part

GUIDANCE = "For guidance only: this sheet is not checked."
"""In the first cell of a template's help and example."""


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
        """Unless `whole`, a long table is taken to run to the end of its sheet."""
        self._interpreter = interpreter
        self.parts: list[Part] = []
        self.notices: list[Finding] = []
        self._faults: list[PcfcheckError] = []
        self._sheets: list[Sheet] = []
        for grid in (band for sheet in grids for band in bands_of(sheet, interpreter)):
            with self._apart():
                self._sheets.append(Sheet(grid, outline(grid, interpreter, whole=whole), interpreter))
        self.notices += set_aside_company_figures(self._sheets, interpreter)
        had_results = [sheet for sheet in self._sheets if sheet.results()]
        self.notices += drop_tables_of_inputs(self._sheets, interpreter)
        join_forms([section for sheet in self._sheets for section in sheet.results()], interpreter)
        results = {sheet: sheet.results() for sheet in self._sheets}
        if not any(results.values()) and not (self._faults or figure_only_in_prose(grids, interpreter)):
            results = {sheet: sheet.without_figures(is_alone=len(self._sheets) == 1) for sheet in self._sheets}
        others = [sheet for sheet in self._sheets if not (results[sheet] or sheet in had_results)]
        self._surroundings = Surroundings(others, covering, interpreter)
        self._lists = [ProductList(block) for sheet in self._sheets for block in sheet.lists]
        for sheet, sections in results.items():
            self.notices += sheet.notices if sections else []
            for section in sections:
                with self._apart():
                    self.parts += self._parts_of(section, sheet)
        self._drop_forms_without_figures()
        is_unfilled = not self._faults and any(sheet.has_empty_table for sheet in self._sheets)
        if not (self.parts or is_unfilled) and any(
            not is_blank(cells) for grid in grids for _, _, cells in grid.rows()
        ):
            raise next(iter(self._faults), None) or figure_only_in_prose(grids, interpreter) or no_known_headings(grids)
        self.notices += [fault.finding for fault in self._faults]
        self.notices += filter(None, (left_out(sheet) for sheet in others if not self._is_used(sheet)))

    @contextmanager
    def _apart(self) -> Iterator[None]:
        try:
            yield
        except PcfcheckError as fault:
            self._faults.append(fault)

    def _is_used(self, sheet: Sheet) -> bool:
        """Whether a sheet without results gave details to those of others."""
        has_details = any(self._interpreter.is_label(slot.meaning) for slot in sheet.sections[0].shared)
        is_joined = any(each.is_used and each.block.grid is sheet.grid for each in self._lists)
        return is_joined or (has_details and sheet in self._surroundings.covers)

    def _parts_of(self, section: Section, sheet: Sheet) -> list[Part]:
        interpreter = self._interpreter
        details, notes = self._surroundings.details(section, sheet), self._surroundings.notes(section, sheet)
        for_each = (_confirm_by_eye(section.grid),) if section.grid.is_pdf else ()
        self.notices += filter(None, (figure_in_prose(text, interpreter) for text in section.texts))
        above = [replace(slot, distance=ABOVE) for slot in section.shared]
        parts: list[Part] = []
        records = dict.fromkeys(each.record for each in section.answers if each.record is not None)
        results = (each for each in section.answers if is_result(each.slot, interpreter))
        if {each.record for each in results} == {None} and section.gives(interpreter.shape.name_field):
            records = {}  # Columns with no figure of their own, such as those of an analysis, are no products.
        for record in (records or [None]) if section.has_figures else ():
            own = [each.slot for each in section.answers if each.record == record]
            if record is None or any(slot.filled for slot in own if slot.meaning.rank > 1):
                slots = [replace(slot) for slot in (*own, *(above if records else ()), *details)]
                slots += self._name_from_a_title(section, slots)
                form = FormRecord(slots, notes, interpreter, self._lists, for_each)
                if len(records) > 1 and form.name.endswith(")") and is_a_comparison(form.name, interpreter.wording):
                    message = f"{quoted(form.name)} is a comparison, so it was not read as a record."
                    self.notices.append(
                        Finding(
                            NOT_READ,
                            "warning",
                            message,
                            "If it is one, change its name.",
                            own[0].value_location or own[0].location,
                        )
                    )
                else:
                    parts.append(form)
        if section.table:
            slots = [replace(slot) for slot in (*above, *details) if not is_result(slot, interpreter)]
            parts.append(Table(section.table, slots, notes, self._lists, for_each))
        return parts

    def _name_from_a_title(self, section: Section, slots: Sequence[Slot]) -> Iterator[Slot]:
        """A form with no label for its product is named by its title or its sheet. Products side by side are named
        by their numbers.
        """
        interpreter, sheet = self._interpreter, section.grid.sheet or ""
        name_field = interpreter.shape.name_field
        if not interpreter.parses or any(slot.meaning.name == name_field and slot.filled for slot in slots):
            return
        if any(each.record is not None and each.slot.meaning.name == "product_id" for each in section.answers):
            code = next((slot for slot in slots if slot.meaning.name == "product_id"), None)
            yield from [replace(code, meaning=Meaning(name_field))] if code else ()
            return
        titles = section.titles(interpreter)
        if len(self._sheets) > 1 and not re.fullmatch(r"\D+\d", sheet.replace(" ", "")):
            titles.insert(0, Text(sheet, section.grid.location(), True))
        if named := [(name, text) for text in reversed(titles) if (name := product_in(text.text, interpreter))]:
            name, text = next((each for each in named if fold(sheet) and fold(sheet) in fold(each[0])), named[0])
            slot, warning = product_from_a_title(name, text, name_field)
            self.notices.append(warning)
            yield slot

    def _drop_forms_without_figures(self) -> None:
        """A list of flows or inputs beside a product's results is no second record of that product."""
        forms = [part for part in self.parts if isinstance(part, FormRecord)]
        named = {form.name for form in forms if form.has_figures}
        for form in forms:
            is_another = form.name not in (*named, "") and not form.is_named_by_a_title
            if (named or len(forms) < len(self.parts)) and not (form.has_figures or is_another):
                self.parts.remove(form)
                message, location = (
                    "These lines give no footprint, so they were not read as a record.",
                    form.layout.locate_heading(0),
                )
                self.notices.append(Finding(NOT_READ, "notice", message, "Nothing, if they are inputs.", location))


def _confirm_by_eye(grid: Grid) -> Finding:
    message = "This record was read from a PDF, by where its words stand on the page."
    return Finding(ASSUMED_VALUE, "notice", message, "Confirm its figures and their unit by eye.", Location(grid.file))
