"""Two slots that fit one field, and one heading that fits two."""

import re
from functools import partial

from pcfcheck.core.cells import BrokenCell, Cell, cell_text
from pcfcheck.core.findings import AMBIGUOUS_VALUE
from pcfcheck.core.names import fold, quoted
from pcfcheck.core.units import is_unit, read_unit
from pcfcheck.interpretation.interpreter import is_amount, likely_numbers
from pcfcheck.interpretation.plan import KEEP_ONE, Plan
from pcfcheck.interpretation.slots import Slot, is_close, is_empty

_JOINED = ("comments", "secondary_sources", "facility")
_ROUNDING = 0.06
"""How far two figures in different units may lie apart, since either may be rounded to two digits."""


def settle_rivals(plan: Plan) -> None:
    """Where two slots fit a field alike their cells must agree, and a detail fills a column's empty cells."""
    for name, chosen in plan.assignment.chosen.items():
        field = plan.interpreter.fields.get(name)
        is_figure = field is not None and field.type == "figure"
        for other in plan.assignment.rivals[name]:
            plan.roles[other] = f"repeats {name}"
            positions = plan.position(chosen), plan.position(other)
            if name in _JOINED or (field and field.type == "list"):
                plan.steps.append(partial(_join, *positions))
            elif name == "product_id":
                plan.unused[other] = plan.roles.pop(other)
            elif not is_figure or other.has_the_unit_of(chosen):
                plan.steps.append(partial(refuse_a_difference, *positions, chosen, other))
        details = [slot for slot in plan.assignment.spares[name] if not slot.is_column and slot.meaning.is_sure]
        has_gaps = chosen.is_column and len(chosen.filled) < len(chosen.cells)
        if details and has_gaps and not is_figure and name != plan.interpreter.shape.name_field:
            plan.roles[details[0]] = f"gives {name} where its column is empty"
            plan.steps.append(partial(_fill, plan.position(chosen), plan.position(details[0])))


def compare_figures(plan: Plan, slot: Slot, unit: object, other: Slot, other_unit: object) -> None:
    """The same figure in two units must be the same figure. One per piece says nothing of one per kg."""
    ratio = 1.0
    if isinstance(unit, str) and isinstance(other_unit, str) and is_unit(unit) and is_unit(other_unit):
        ours, theirs = read_unit(unit), read_unit(other_unit)
        if (ours.per and ours.per.dimension) != (theirs.per and theirs.per.dimension):
            return
        ratio = float(theirs.scale / ours.scale)
    at, other_at = plan.position(slot), plan.position(other)

    def compare(row: list[Cell]) -> None:
        pairs = [(one, two) for one in likely_numbers(row[at]) for two in likely_numbers(row[other_at])]
        if pairs and not any(is_close(one, two * ratio, _ROUNDING) for one, two in pairs):
            row[at] = _given_twice(row[at], slot, row[other_at], other)

    plan.steps.append(compare)


def refuse_double_meanings(plan: Plan) -> None:
    """A heading such as "Fossil / biogenic" fails the records, unless both fields have columns of their own."""
    for slot in list(plan.slots):
        lacking = [name for name in slot.meaning.rivals if name not in plan.fields]
        if lacking and slot.filled:
            cause = f"is in doubt: {quoted(slot.text)} fits both {' and '.join(slot.meaning.rivals)}"
            fix = "Give each its own column, or map it under columns in pcfcheck.yaml."
            plan.refuse(plan.add(lacking[0], slot, plan.cell_of(slot)), cause, fix)


def _given_twice(cell: Cell, slot: Slot, other_cell: Cell, other: Slot) -> BrokenCell:
    cause = (
        f"is given twice: as {quoted(cell_text(cell))} under {quoted(slot.text)}, and as "
        f"{quoted(cell_text(other_cell))} under {quoted(other.text)} in {other.location.in_words()}"
    )
    return BrokenCell(cause, KEEP_ONE, AMBIGUOUS_VALUE)


def refuse_a_difference(at: int, other_at: int, slot: Slot, other: Slot, row: list[Cell]) -> None:
    """Two cells for one field must agree. One fills the other, if that is empty."""
    if is_empty(row[at]):
        row[at] = row[other_at] if slot.meaning.years == other.meaning.years else row[at]
    elif not (is_empty(row[other_at]) or isinstance(row[at], BrokenCell) or _is_same(row[at], row[other_at])):
        row[at] = _given_twice(row[at], slot, row[other_at], other)


def _is_same(first: Cell, second: Cell) -> bool:
    if is_amount(first) or is_amount(second):
        units = {re.sub(r"[\d.,\s]", "", cell_text(cell)) for cell in (first, second)}
        return likely_numbers(first) == likely_numbers(second) and len(units) == 1
    return fold(cell_text(first)) == fold(cell_text(second))


def _join(at: int, other_at: int, row: list[Cell]) -> None:
    row[at] = "; ".join(dict.fromkeys(cell_text(cell) for cell in (row[at], row[other_at]) if not is_empty(cell)))


def _fill(at: int, other_at: int, row: list[Cell]) -> None:
    if not cell_text(row[at]):
        row[at] = row[other_at]
