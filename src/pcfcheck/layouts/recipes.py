"""Telling a product's recipe or parts list from a list of products, by the columns that add up."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import groupby, pairwise

from pcfcheck.core.cells import Cell
from pcfcheck.interpretation.candidates import TOTAL
from pcfcheck.interpretation.interpreter import Interpreter, likely_numbers
from pcfcheck.interpretation.slots import Slot, adds_up

_INDENTED = re.compile(r"\s\s|[-–•·>└├↳] ?\D")
_WHOLES = (1.0, 100.0)


def holds_shares(slot: Slot) -> bool:
    """Whether a column gives each row's share of a whole. A share of sales or of recycled material is none."""
    meaning = slot.meaning
    is_a_share = "share" in meaning.terms or slot.text.strip("()[] ") == "%"
    return is_a_share and not meaning.terms & {"turnover", "recycled", "primary_data"}


def is_a_composition(slot: Slot) -> bool:
    """Whether a column's shares add up to 100 %."""
    return holds_shares(slot) and len(slot.filled) > 1 and any(adds_up(slot.cells, whole) for whole in _WHOLES)


def has_amounts(slots: Sequence[Slot]) -> bool:
    """Whether a table says how much there is of each row."""
    return any(slot.meaning.name in ("amount", "mass_per_unit") or holds_shares(slot) for slot in slots)


def rows_of_parts(slots: Sequence[Slot], name_column: int | None, interpreter: Interpreter) -> set[int]:
    """The rows that are parts of another row."""
    if (whole := _row_of_the_whole(slots, interpreter)) is not None:
        return set(range(len(slots[0].cells))) - {whole}
    total = next((slot for slot in slots if slot.meaning.name in (TOTAL, "value") and slot.holds_amounts), None)
    if total is None or name_column is None:
        return set()
    names = slots[name_column].cells
    return _rows_set_under_another(names, total.cells) | _rows_above_their_total(names, total.cells)


def _rows_above_their_total(names: Sequence[Cell], figures: Sequence[Cell]) -> set[int]:
    """In a pivot table, the rows from a name down to the next one that starts with it, if they add up to that."""
    named = [at for at, name in enumerate(names) if name != ""]
    return {
        at
        for first, last in pairwise(named)
        if last - first > 1
        and str(names[last]).startswith(str(names[first]))
        and adds_up(figures[first:last], figures[last])
        for at in range(first, last)
    }


def _rows_set_under_another(names: Sequence[Cell], figures: Sequence[Cell]) -> set[int]:
    """The runs of indented or repeated names whose figures add up to that of the row above them."""
    counts = Counter(names)
    is_part = [bool(_INDENTED.match(str(name))) or counts[name] > 1 for name in names]
    runs = (list(run) for is_one, run in groupby(range(len(names)), is_part.__getitem__) if is_one)
    return {
        at
        for run in runs
        if run[0] and len(run) > 1 and adds_up([figures[each] for each in run], figures[run[0] - 1])
        for at in run
    }


def _row_of_the_whole(slots: Sequence[Slot], interpreter: Interpreter) -> int | None:
    """The first or last row, if the others add up to it: in their shares, or in both their masses and their figures."""
    count = len(slots[0].cells)
    for at in (count - 1, 0) if count > 2 else ():
        summed = [
            slot
            for slot in slots
            if len(slot.filled) == count and adds_up([*slot.cells[:at], *slot.cells[at + 1 :]], slot.cells[at])
        ]
        if any(holds_shares(slot) and not set(_WHOLES).isdisjoint(likely_numbers(slot.cells[at])) for slot in summed):
            return at
        has_a_mass = any(slot.meaning.name == "mass_per_unit" for slot in summed)
        if has_a_mass and count > 3 and any(interpreter.is_figure(slot.meaning) for slot in summed):
            return at
    return None
