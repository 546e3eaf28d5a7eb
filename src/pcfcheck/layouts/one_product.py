"""Figures that make no record of their own: a product's inputs, its results on another sheet, a company's totals."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from pcfcheck.core.findings import NOT_READ, Finding
from pcfcheck.core.names import quoted
from pcfcheck.interpretation.candidates import TOTAL
from pcfcheck.interpretation.interpreter import Interpreter
from pcfcheck.interpretation.slots import Slot, adds_up
from pcfcheck.language.caveats import NO_PRODUCTS, caveats_in
from pcfcheck.language.meanings import OTHER, Meaning
from pcfcheck.layouts.recipes import has_amounts, is_a_composition
from pcfcheck.layouts.sections import Section, Sheet, is_result
from pcfcheck.layouts.table_rows import TableBlock
from pcfcheck.layouts.tables import column_slots

_WIDEST_FACTORS = 6
_IDENTITY = ("product", "product_id", "facility", "period", "period_start", "delivered_to")


def drop_tables_of_inputs(sheets: Sequence[Sheet], interpreter: Interpreter) -> Iterator[Finding]:
    """Leave out each table that lists the inputs or parts of a product whose total the file gives elsewhere."""
    sections = [section for sheet in sheets for section in sheet.sections]
    totals = [
        each.slot
        for section in sections
        for each in section.answers
        if each.slot.meaning.name == TOTAL and each.slot.holds_amounts
    ]
    yield from _drop_tables_of_factors(sheets, interpreter)
    yield from _drop_results_of_others(sheets, interpreter)
    names = [
        slot
        for section in sections
        if section.gives("product")
        for slot in section.shared
        if slot.meaning.name == "product"
    ]
    if not (interpreter.parses and names):
        return
    for sheet in sheets:
        for section in list(sheet.sections):
            block = section.table
            if block and len(block.rows) > 1 and (total := _whole_of(block, totals, names, interpreter)):
                message = (
                    f"The rows of this table were taken for inputs or parts of {quoted(total.text)} in "
                    f"{total.location.in_words()}, and not for products."
                )
                location = block.grid.location(block.header.rows[-1][0])
                yield Finding(NOT_READ, "notice", message, "Nothing, if that is so.", location)
                sheet.drop_table(section)


def _drop_tables_of_factors(sheets: Sequence[Sheet], interpreter: Interpreter) -> Iterator[Finding]:
    """Beside a table of products, one that names none and cites a source for each figure lists factors."""
    tables = [(sheet, section, section.table) for sheet in sheets for section in sheet.sections if section.table]
    for sheet, section, block in tables if interpreter.parses and len(tables) > 1 else ():
        others = [
            each
            for _, _, each in tables
            if each.header is not block.header and each.header.stacks != block.header.stacks
        ]
        slots = column_slots(block)
        cites = any(
            {"label", "secondary_sources"} & slot.meaning.terms and not slot.holds_amounts for slot in slots[1:]
        )
        is_of_inputs = block.name_column is None and (cites or slots[0].meaning.name in ("value", "stage"))
        names = block.header.text(block.name_column or 0)
        if cites and len(slots) < _WIDEST_FACTORS and {"material", "raw_materials"} & interpreter.parsed(names).terms:
            is_of_inputs = all(each.header.text(each.name_column or 0) != names for each in others)
        if is_of_inputs and any(
            each.rows and (each.name_column is not None or each.header.meanings[0].name != "value") for each in others
        ):
            message = "The rows of this table were taken for the emission factors of inputs, and were not checked."
            location = block.grid.location(block.header.rows[-1][0])
            yield Finding(NOT_READ, "warning", message, 'If they are products, head their names "Product".', location)
            sheet.drop_table(section)


def _drop_results_of_others(sheets: Sequence[Sheet], interpreter: Interpreter) -> Iterator[Finding]:
    """Beside other results, those under a title such as "Competitors", "Purchased inputs" or "Old" are no records."""
    results = [(sheet, section) for sheet in sheets for section in sheet.results()]
    if not interpreter.parses or len(results) < 2:
        return
    titles = {
        section: next((title for title in _titles(section) if _is_of_others(title, interpreter)), None)
        for _, section in results
    }
    for sheet, section in results if not all(titles.values()) else ():
        if title := titles[section]:
            message = f"These figures stand under {quoted(title)}, so they were not read as products."
            location = section.grid.location(min(section.result_lines(interpreter), default=None))
            yield Finding(NOT_READ, "warning", message, "If they are current footprints, change that title.", location)
            if section.table:
                sheet.drop_table(section)
            else:
                section.answers, section.notes, section.has_figures = [], [], False


def _titles(section: Section) -> Iterator[str]:
    """What heads a table's names, the text right above the table, and the name of the sheet."""
    if (table := section.table) and table.rows:
        yield from table.header.stacks[table.name_column or 0][:-1]
        yield from [text.text for text in section.texts if (text.location.line or 0) < table.rows[0][0]][-1:]
    yield from filter(None, [section.grid.sheet])


def _is_of_others(title: str, interpreter: Interpreter) -> bool:
    return NO_PRODUCTS in caveats_in([interpreter.wording.words(title)])


def _whole_of(
    block: TableBlock, totals: Sequence[Slot], names: Sequence[Slot], interpreter: Interpreter
) -> Slot | None:
    """The total that a table's rows add up to, or else the product whose composition they are.

    Rows that name no products, or materials with amounts, need not add up.
    """
    slots = column_slots(block)
    if not totals:
        return names[0] if len(names) == 1 and any(map(is_a_composition, slots)) else None
    figures = [slot for slot in slots if is_result(slot, interpreter) or slot.meaning.name == "value"]
    if total := next((total for total in totals for slot in figures if adds_up(slot.cells, total.cells[0])), None):
        return total
    if block.name_column is None:
        return totals[0]
    if any(map(is_a_composition, slots)):
        return totals[0]
    names_parts = {"label", "stage"} & interpreter.parsed(block.header.text(block.name_column)).terms
    return totals[0] if has_amounts(slots) and names_parts and len(totals) == 1 else None


def set_aside_company_figures(sheets: Sequence[Sheet], interpreter: Interpreter) -> Iterator[Finding]:
    """A cover may give the company's own emissions. With no product and no basis, those make no record."""
    sections = [section for sheet in sheets for section in sheet.results()]
    has_a_list = any(_lists_products(each.table) for each in sections if each.table)
    for section in sections if interpreter.parses and has_a_list else ():
        units = [
            slot.meaning.unit or interpreter.unit(slot.unit_text)
            for slot in section.shared
            if is_result(slot, interpreter)
        ]
        has_a_basis = any(unit is None or unit.per for unit in units) or any(
            map(section.gives, ("declared_unit", "functional_unit"))
        )
        if (
            section.has_figures
            and not (section.gives("product") or has_a_basis)
            and len(section.shared) == len(section.answers)
        ):
            message = "These figures name no product and no basis, so they were taken for the company's own."
            location = section.grid.location(min(section.result_lines(interpreter), default=None))
            yield Finding(NOT_READ, "notice", message, "If they are a product's, name it above them.", location)
            for slot in section.shared:
                slot.meaning = Meaning(OTHER) if is_result(slot, interpreter) else slot.meaning
            section.has_figures = False


def _lists_products(table: TableBlock) -> bool:
    """Whether a table is neither one of scenarios nor a product's composition."""
    has_names = table.name_column is not None or table.header.meanings[0].name != OTHER
    return has_names and not any(map(is_a_composition, column_slots(table)))


def join_forms(sections: Sequence[Section], interpreter: Interpreter) -> None:
    """Where a file's forms name one product, the figures of those that name none are that product's."""
    forms = [each for each in sections if not each.table and all(answer.record is None for answer in each.answers)]
    named = [each for each in forms if each.gives(interpreter.shape.name_field)]
    if len({_identity(each) for each in named}) != 1:
        return
    first = named[0]
    for section in forms:
        if section is not first and not (section in named and section.grid is first.grid):
            for slot in section.shared:
                slot.notes += section.notes if is_result(slot, interpreter) else []
                slot.meaning = replace(slot.meaning, is_exact=False)
            first.answers += section.answers
            section.answers, section.has_figures = [], False


def _identity(section: Section) -> tuple[str, ...]:
    return tuple(text for slot in section.shared if slot.meaning.name in _IDENTITY for text in slot.texts)
