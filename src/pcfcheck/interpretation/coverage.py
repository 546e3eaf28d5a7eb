"""What a footprint covers: its period, from one cell, and its boundary, from the heading of its total."""

from datetime import date
from functools import cache, partial
from itertools import pairwise

from pcfcheck.core.cells import BrokenCell, Cell, cell_text
from pcfcheck.core.findings import BadValue
from pcfcheck.core.names import listed, quoted
from pcfcheck.interpretation.candidates import TOTAL
from pcfcheck.interpretation.interpreter import is_number
from pcfcheck.interpretation.plan import FromRow, Plan
from pcfcheck.language.periods import period_ends

_ENDS = ("period_start", "period_end")


def add_period(plan: Plan) -> None:
    """Give a whole period's start and end their fields, unless nearer cells give those."""
    period = plan.assignment.chosen.get("period")
    if period is None:
        _add_the_year_of_the_total(plan)
        return
    if all(name in plan.fields and plan.fields[name].distance <= period.distance for name in _ENDS):
        plan.roles[period] = "names the period that the dates give"
        return
    whole = plan.cell_of(period)
    is_fiscal = "fiscal_year" in period.meaning.terms and "year" not in period.meaning.terms

    @cache
    def ends(cell: Cell) -> tuple[Cell, Cell]:
        text = cell.isoformat()[:10] if isinstance(cell, date) else cell_text(cell)
        if not text or isinstance(cell, BrokenCell):
            return cell, cell
        try:
            return period_ends(text, plan.interpreter.wording, is_fiscal=is_fiscal)
        except BadValue as fault:
            broken = BrokenCell(fault.cause, fault.fix, fault.rule)
            return broken, broken

    def end(index: int, own: FromRow, row: list[Cell]) -> Cell:
        return own(row) or ends(whole(row))[index]

    for index, name in enumerate(_ENDS):
        plan.add(name, period, partial(end, index, plan.cell_of(plan.fields.get(name))))
    plan.roles[period] = "gives period_start and period_end"


def _add_the_year_of_the_total(plan: Plan) -> None:
    """Where no cell gives a period, the one year in a heading such as "PCF 2025" does."""
    total = plan.assignment.total
    if total is None or len(total.meaning.years) != 1 or not plan.fields.keys().isdisjoint(_ENDS):
        return
    if earlier := [quoted(slot.text) for slot in plan.assignment.spares[TOTAL] if slot.meaning.years and slot.filled]:
        message = f"No period is stated, so the latest year was read: {quoted(total.text)}, and not {listed(earlier)}."
        plan.warn(message, "State the reference period.", total)
    words = (word for word in plan.interpreter.wording.words(total.text) if not word.has("sign"))
    before = next((one for one, two in pairwise(words) if two.has("year_number")), None)
    is_of_a_method = before is not None and before.has("filler", "number") and not before.has("data")  # "CML 2016"
    if total.meaning.is_sure and not (is_of_a_method or {"fiscal_year", "standards"} & total.meaning.terms):
        for name in _ENDS:
            plan.add_text(name, total, str(total.meaning.years[0]))


def add_boundary(plan: Plan) -> None:
    """A total that names its own boundary has that one, whatever the file says of the study."""
    total = plan.fields.get(TOTAL) or plan.assignment.total
    if total is None:
        return
    named = total.meaning.named_choice("boundary")
    if not named and not total.is_column and total.texts and not is_number(total.filled[0]):
        named = plan.interpreter.parsed(total.texts[0]).named_choice("boundary")
    if not named:
        return
    stated, given = plan.assignment.stated_boundary(), plan.fields.get("boundary")
    # An EPD is "cradle to gate with modules C and D", and heads one of its columns A1-A3.
    has_more = bool(given and not stated and not given.is_column) and any(
        plan.interpreter.parsed(text).named_choice("boundary") == named for text in (given.texts if given else ())
    )
    if given is None or stated not in (None, named) or has_more:
        plan.add_text("boundary", total, named)
