"""Fails a total, a boundary or a period that a note contradicts."""

import re
from collections.abc import Callable, Sequence
from functools import partial

from pcfcheck.core.cells import BrokenCell, Cell, cell_text
from pcfcheck.core.findings import AMBIGUOUS_VALUE
from pcfcheck.core.names import quoted
from pcfcheck.interpretation.candidates import TOTAL
from pcfcheck.interpretation.interpreter import is_number, likely_numbers
from pcfcheck.interpretation.plan import Plan
from pcfcheck.interpretation.rivals import refuse_a_difference
from pcfcheck.interpretation.slots import ABOVE, COVERING, Note, Slot, is_close
from pcfcheck.language.caveats import BEYOND_THE_GATE, DOUBTS_ITS_ROW, NAMES_THE_BOUNDARY, NO_RAW_MATERIALS, SAVINGS
from pcfcheck.language.statements import Statement

NotesOfRow = Callable[[list[Cell]], Sequence[Note]]
_AFTER_A_BASIS = re.compile(r"CO[2₂].*\b(?:kg|t) (\w{1,12})[)\]]?$")
_FORMULA = re.compile(r"(?:[A-Z][a-z]?\d?){1,4}")
_STRENGTH = re.compile(r"(?<![\d.,])[1-8]?\d(?:[.,]\d)? ?%")
_OWN_FIGURE = "Give the product's whole footprint in this cell, with its unit."


def refuse_what_notes_contradict(plan: Plan, general: Sequence[Note], of_row: NotesOfRow | None) -> None:
    """`general` notes hold for all rows. `of_row` gives a row's remarks and footnotes, if any row may have some."""
    near = (note.statement for note in general if note.is_near)
    leaving_out = [each for each in near if each.caveats & {NO_RAW_MATERIALS, BEYOND_THE_GATE, NAMES_THE_BOUNDARY}]
    if "boundary" in plan.fields and (of_row or leaving_out):
        plan.steps.append(partial(_refuse_a_false_boundary, plan, leaving_out, of_row or (lambda _: ())))
    if "period_end" in plan.fields and of_row:
        plan.steps.append(partial(_refuse_another_period, plan.position(plan.fields["period_end"]), of_row))
    if (total := plan.fields.get(TOTAL)) is None:
        return
    if of_row:
        plan.steps.append(partial(_refuse_another_figure, plan.position(total), of_row))
    if content := _content_that_is_the_basis(plan, total):
        cause = f"is per amount of {quoted(content)}, which is only a part of the product"
        plan.refuse(total, cause, "Give the footprint per kg of product as sold.")
    if _has_surcharges(total):
        plan.steps.append(partial(_refuse_a_surcharge, plan.position(total)))
    for slot in plan.slots:
        if _may_correct(plan, slot, total):
            plan.roles[slot] = f"may correct {TOTAL}"
            plan.steps.append(partial(refuse_a_difference, plan.position(total), plan.position(slot), total, slot))
    savings = [note for note in plan.notes if SAVINGS in note.statement.caveats and note.distance == ABOVE]
    if savings and not total.meaning.is_exact and not {"footprint", "total"} & total.meaning.terms:
        cause = f"may be a saving and no footprint: it stands under {quoted(savings[-1].statement.text)}"
        plan.refuse(total, cause, 'If the figures are footprints, head them "Carbon footprint".')


def _refuse_a_false_boundary(plan: Plan, general: Sequence[Statement], of_row: NotesOfRow, row: list[Cell]) -> None:
    """A row's own note may name another boundary. And one from the cradle cannot leave out the raw materials."""
    at, own = plan.position(plan.fields["boundary"]), [note.statement for note in of_row(row)]
    stated = plan.interpreter.parsed(cell_text(row[at])).named_choice("boundary") if own or general else None
    for each in (*own, *general) if stated else ():
        is_another = (each in own or NAMES_THE_BOUNDARY in each.caveats) and each.boundary not in (None, stated)
        is_another = is_another or (BEYOND_THE_GATE in each.caveats and stated == "cradle-to-gate")
        if is_another or (NO_RAW_MATERIALS in each.caveats and str(stated).startswith("cradle")):
            row[at] = _contradicted(row[at], each)
            return


def _refuse_another_period(at: int, of_row: NotesOfRow, row: list[Cell]) -> None:
    for each in (note.statement for note in of_row(row) if note.distance != COVERING and note.statement.years):
        if isinstance(row[at], str) and row[at] and not any(year in cell_text(row[at]) for year in each.years):
            row[at] = _contradicted(row[at], each)


def _refuse_another_figure(at: int, of_row: NotesOfRow, row: list[Cell]) -> None:
    for note in of_row(row):
        each, number = note.statement, re.match(r"[-−\d.,]+", cell_text(row[at]))
        if number is None or isinstance(row[at], BrokenCell):
            return
        bare = each.bare_figure if note.distance == COVERING else None
        is_new = bare is not None and not any(bare in cell_text(cell) for cell in row)
        current = likely_numbers(each.current_figure or (is_new and bare) or "")
        is_another = current and not any(is_close(one, two) for one in current for two in likely_numbers(number[0]))
        if is_another or DOUBTS_ITS_ROW in each.caveats:
            row[at] = _contradicted(row[at], each, _OWN_FIGURE)


def _may_correct(plan: Plan, slot: Slot, total: Slot) -> bool:
    """Whether a column such as "Your value" gives some rows a second figure. One that all rows have may be a price."""
    meaning = slot.meaning
    is_revised = bool({"correction", "revised"} & meaning.terms)
    is_a_value = is_revised or (meaning.name in ("value", "numbering") and "value" in meaning.terms)
    is_free = slot not in plan.roles and slot not in plan.fields.values() and not meaning.unit
    is_free = is_free and (not meaning.years or is_revised) and not {"price", "currency"} & meaning.terms
    is_for_some = len(slot.filled) < len(total.filled) or is_revised or "supplier" in meaning.terms
    return (
        is_a_value
        and is_free
        and slot.is_column
        and bool(slot.filled)
        and all(map(is_number, slot.filled))
        and is_for_some
    )


def _content_that_is_the_basis(plan: Plan, total: Slot) -> str | None:
    """The Mo of "kg CO2e/kg Mo", if the file gives its share, or if it is a formula and a product has a strength."""
    found = (
        _AFTER_A_BASIS.search(total.unit_text or total.text) if not total.meaning.is_exact or total.unit_text else None
    )
    if found is None:
        return None
    word = re.compile(rf"(?<!\w){re.escape(found[1])}(?!\w)")
    shares = (slot for slot in plan.slots if slot is not total and ("%" in slot.text + "".join(slot.texts[:1])))
    has_a_share = any(word.search(slot.text) for slot in shares if slot.meaning.name != "recycled_content")
    name = plan.fields.get("product")
    is_diluted = bool(name and _FORMULA.fullmatch(found[1]) and any(map(_STRENGTH.search, name.texts)))
    is_the_product = (
        any(word.has("product", "filler") for word in plan.interpreter.wording.words(found[1])) and len(found[1]) > 2
    )
    return found[1] if (has_a_share or is_diluted) and not is_the_product else None


def _has_surcharges(total: Slot) -> bool:
    """A plus marks a surcharge where other figures have no sign. Beside negative ones it is only a sign."""
    starts = {text[0] for text in total.texts}
    return "+" in starts and any(map(str.isdigit, starts)) and starts.isdisjoint("-−")


def _refuse_a_surcharge(at: int, row: list[Cell]) -> None:
    if (text := cell_text(row[at])).startswith("+"):
        row[at] = BrokenCell(
            f"is {quoted(text)}, which may be an addition to another figure", _OWN_FIGURE, AMBIGUOUS_VALUE
        )


def _contradicted(
    cell: Cell, statement: Statement, fix: str = "Give this record its own value in a column, or correct the note."
) -> BrokenCell:
    return BrokenCell(
        f"is {quoted(cell_text(cell))}, but the file also says {quoted(statement.text)}", fix, AMBIGUOUS_VALUE
    )
