"""Figures that are the sum of several cells, and totals whose parts show that they are no footprint."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from pcfcheck.core.cells import BrokenCell, Cell, Sum
from pcfcheck.core.findings import AMBIGUOUS_VALUE, WRONG_UNIT
from pcfcheck.core.names import quoted
from pcfcheck.interpretation.candidates import TOTAL, TOTALS
from pcfcheck.interpretation.interpreter import likely_numbers
from pcfcheck.interpretation.plan import DECLARED_UNIT, FromRow, Plan
from pcfcheck.interpretation.slots import Slot, slots_add_up, without_uncertainty

_MODULES = {"A1", "A2", "A3"}
_PARTS = ("pcf_fossil", "pcf_biogenic", "pcf_dluc")
_TO_THE_GATE = "cradle-to-gate"
_TELLS_ROWS_APART = ("product_id", "facility", "country", "delivered_to", "period_start", "supplier", "boundary")


def add_sums(plan: Plan) -> None:
    _drop_uncertainties(plan)
    _add_modules(plan)
    _add_uptake(plan)
    _add_further_parts(plan)
    _add_the_three_parts(plan)


def _drop_uncertainties(plan: Plan) -> None:
    """Read "2.1 ± 0.2" as 2.1."""

    def drop(at: int, row: list[Cell]) -> None:
        row[at] = without_uncertainty(row[at])

    for slot in plan.fields.values():
        if plan.interpreter.is_figure(slot.meaning) and any(without_uncertainty(text) != text for text in slot.texts):
            plan.steps.insert(0, partial(drop, plan.position(slot)))


def _modules(stages: Sequence[Slot]) -> list[Slot]:
    """The slots of A1, A2 and A3, if each is there once, and in one unit."""
    found = defaultdict(list)
    for slot in stages:
        named = set(re.findall(r"\bA[1-3]\b", slot.text))
        if len(named) == 1 and not {"impact", "fossil", "biogenic", "land_use_change"} & slot.meaning.terms:
            found[named.pop()].append(slot)
    # Where GWP-GHG and GWP-total both have their modules, those of the total count.
    slots = [slot for each in found.values() for slot in each if len(each) == 1 or "total" in slot.meaning.terms]
    is_whole = (
        set(found) == _MODULES
        and len(slots) == len(_MODULES)
        and all(not set(slots).isdisjoint(each) for each in found.values())
    )
    return slots if is_whole and all(slot.has_the_unit_of(slots[0]) for slot in slots) else []


def _add_modules(plan: Plan) -> None:
    """A1, A2 and A3 make the cradle-to-gate total, where the file gives none or only one over all modules."""
    assignment = plan.assignment
    modules, stated = _modules(assignment.stages), assignment.total
    if not modules:
        return
    if stated:
        is_of_all = assignment.stages_after_the_gate and not slots_add_up(modules, stated)
        if (
            not is_of_all
            or stated.meaning.named_choice("boundary")
            or assignment.stated_boundary() not in (None, _TO_THE_GATE)
        ):
            return
        for name in [name for name in plan.fields if name.startswith("pcf_") and name != "pcf_delivery"]:
            plan.unused[plan.fields.pop(name)] = "it covers more modules than A1 to A3"
            del assignment.chosen[name]
            assignment.rivals.pop(name, None)
    getters = list(map(plan.cell_of, modules))

    def of_all_three(row: list[Cell]) -> Cell:
        cells = tuple(get(row) for get in getters)
        return "" if "" in cells else Sum(cells)

    total = plan.add(TOTAL, modules[0], of_all_three)
    total.meaning = replace(total.meaning, terms=frozenset((f"boundary={_TO_THE_GATE}",)))
    plan.roles |= dict.fromkeys(modules, f"is added up to {TOTAL}")


def _add_uptake(plan: Plan) -> None:
    """The biogenic part is the biogenic emissions less the uptake, unless it is net already."""
    uptake, emitted = plan.assignment.chosen.get("uptake"), plan.fields.get("pcf_biogenic")
    if uptake is None:
        _add_implied_uptake(plan)
        return
    if emitted and (emitted.meaning.is_exact or emitted.meaning.rank > 2 or "of_which" in uptake.meaning.terms):
        plan.roles[uptake] = "is a part of pcf_biogenic"
        return
    taken, given = plan.cell_of(uptake), plan.cell_of(emitted)

    def net(row: list[Cell]) -> Cell:
        if taken(row) == "" or min(likely_numbers(given(row)), default=0) < 0:
            return given(row)
        if emitted and not emitted.has_the_unit_of(uptake):
            return BrokenCell(f"is in another unit than {quoted(uptake.text)}", "Use one unit.", WRONG_UNIT)
        return Sum((given(row),) if given(row) != "" else (), (taken(row),))

    plan.add("pcf_biogenic", emitted or uptake, net)
    plan.roles[uptake] = "counts as negative in pcf_biogenic"


def _add_implied_uptake(plan: Plan) -> None:
    """Where the parts add up to the total without uptake, the uptake is the difference between the two totals."""
    parts = [plan.fields[name] for name in _PARTS if name in plan.fields]
    whole, without, emitted = map(plan.fields.get, (*TOTALS, "pcf_biogenic"))
    if not (whole and without and emitted) or emitted.meaning.is_exact or "emissions" not in emitted.meaning.terms:
        return
    is_alike = whole.has_the_unit_of(without) and whole.has_the_unit_of(emitted)
    if not is_alike or not slots_add_up(parts, without) or slots_add_up(parts, whole):
        return
    getters = list(map(plan.cell_of, (emitted, whole, without)))

    def net(row: list[Cell]) -> Cell:
        given, with_it, without_it = (get(row) for get in getters)
        has_all = given != "" != with_it and min(likely_numbers(without_it), default=-1) >= 0
        return Sum((given, with_it), (without_it,)) if has_all else given

    plan.add("pcf_biogenic", emitted, net)
    message = f"No uptake is given, so {quoted(whole.text)} less {quoted(without.text)} was counted in pcf_biogenic."
    plan.warn(message, "Give the biogenic uptake.", emitted)


def _add_further_parts(plan: Plan) -> None:
    """PACT lists land management apart from the fossil and biogenic parts. It joins them if the total shows that."""
    total = plan.fields.get(TOTAL)
    parts = {
        term: plan.fields[f"pcf_{term}"] for term in ("fossil", "biogenic", "dluc") if f"pcf_{term}" in plan.fields
    }
    further = {
        term: [slot for slot in plan.assignment.stages if term in slot.meaning.terms and slot.has_the_unit_of(part)]
        for term, part in parts.items()
    }
    extras = [slot for slots in further.values() for slot in slots]
    if not (total and extras):
        return
    row = plan.first_row()

    def sum_of(slots: Sequence[Slot]) -> float:
        return sum(number for slot in slots for number in likely_numbers(row[plan.position(slot)])[:1])

    gap = sum_of([total]) - sum_of(list(parts.values()))
    if abs(gap - sum_of(extras)) < abs(gap) / 4:
        for term, slots in further.items():
            if slots:
                plan.add(
                    f"pcf_{term}", parts[term], partial(_sum_of_filled, list(map(plan.cell_of, (parts[term], *slots))))
                )
                plan.roles |= dict.fromkeys(slots, f"is added to pcf_{term}")


def _add_the_three_parts(plan: Plan) -> None:
    """An LCA tool may list the fossil, biogenic and land-use parts with no row for their total."""
    parts = [slot for name in _PARTS if (slot := plan.fields.get(name)) and slot.holds_amounts]
    if plan.assignment.total or TOTAL in plan.fields or len(parts) < len(_PARTS):
        return
    if any(slot.meaning.is_exact or slot.is_column or not slot.has_the_unit_of(parts[0]) for slot in parts):
        return
    getters = list(map(plan.cell_of, parts))

    def of_all_three(row: list[Cell]) -> Cell:
        sums = [cell if isinstance(cell := get(row), Sum) else Sum((cell,)) for get in getters]
        return Sum(*(tuple(cell for each in sums for cell in each[side]) for side in (0, 1)))

    plan.add(TOTAL, parts[0], of_all_three)
    del plan.roles[parts[0]]
    message = "No total is given, so the fossil, biogenic and land-use parts were added up."
    plan.warn(message, "Confirm that the footprint has no other part.", parts[0])


def _sum_of_filled(getters: Sequence[FromRow], row: list[Cell]) -> Cell:
    cells = tuple(cell for get in getters if (cell := get(row)) != "")
    return Sum(cells) if cells else ""


def refuse_false_totals(plan: Plan) -> None:
    """Fail a total that holds what a footprint may not, or that may be only a part."""
    total = plan.assignment.total
    if total and plan.interpreter.parses:
        _refuse_if_beyond_the_gate(plan, total)
        _refuse_if_net_of_offsets(plan, total)
        _refuse_rows_of_one_product(plan, total)
        for part in (slot for slot in plan.slots if _comes_on_top(plan, slot)):
            plan.steps.append(partial(_refuse_if_filled, plan.position(total), plan.cell_of(part), part.text))


def _comes_on_top(plan: Plan, slot: Slot) -> bool:
    """Whether a figure that belongs in a total to the gate is said not to be in it."""
    terms = slot.meaning.terms
    is_a_step = "stage" in terms and not terms & {"packaging", "vehicle", "delivery", "later_stage", "container"}
    is_a_part = slot in plan.fields.values() or (is_a_step and plan.interpreter.is_figure(slot.meaning))
    return "on_top" in terms and is_a_part


def _refuse_if_filled(at: int, part: FromRow, heading: str, row: list[Cell]) -> None:
    if any(likely_numbers(part(row))):
        row[at] = BrokenCell(f"leaves out {quoted(heading)}", "Give the total with that part in it.", AMBIGUOUS_VALUE)


def _refuse_if_beyond_the_gate(plan: Plan, total: Slot) -> None:
    stages, later = plan.assignment.stages, plan.assignment.stages_after_the_gate
    earlier = [slot for slot in stages if slot not in later]
    if not later or not slots_add_up(stages, total) or slots_add_up(earlier, total):
        return
    if "boundary" not in plan.fields:
        message = f"{quoted(total.text)} goes beyond the gate: it includes {quoted(later[0].text)}."
        plan.warn(message, "State the boundary, or give the total up to the gate.", total)
    elif plan.assignment.stated_boundary() == _TO_THE_GATE:
        cause = f"is stated as cradle-to-gate, but it is the sum of stages that include {quoted(later[0].text)}"
        plan.refuse(total, cause, "Give the total up to the gate, or correct the boundary.")


def _is_a_credit(slot: Slot, plan: Plan) -> bool:
    """Whether a figure is an offset, or a benefit of recycling beside a boundary that ends at the gate."""
    is_negative = all(number < 0 for cell in slot.filled for number in likely_numbers(cell))
    is_of_recycling = bool({"later_stage", "recycled"} & slot.meaning.terms)
    is_for_later = is_of_recycling and is_negative and plan.assignment.stated_boundary() == _TO_THE_GATE
    return (
        is_for_later
        or (is_negative and "offset" in slot.meaning.terms)
        or "offsets" in slot.meaning.terms
        or slot.meaning.name == "compensation"
    )


def _refuse_if_net_of_offsets(plan: Plan, total: Slot) -> None:
    figures = [slot for slot in plan.slots if slot.holds_amounts and slot is not total]
    offsets = [slot for slot in figures if _is_a_credit(slot, plan)]
    unnamed = [slot for slot in figures if slot.meaning.name is None and not slot.is_column]
    parts = [slot for slot in (*plan.assignment.stages, *unnamed) if slot not in offsets]
    if not (offsets and parts) or slots_add_up(parts, total):
        return
    taken_off = [replace(slot, cells=[Sum((), (cell,)) for cell in slot.cells]) for slot in offsets]
    if slots_add_up([*parts, *taken_off], total):
        cause = f"is net of {quoted(offsets[0].text)}, which does not count in this footprint"
        plan.refuse(total, cause, "Give the total before offsets and credits.")


def _refuse_rows_of_one_product(plan: Plan, total: Slot) -> None:
    """Rows that share a product named above them, and that only an unread column tells apart, may be its parts."""
    name = plan.fields.get(plan.interpreter.shape.name_field)
    if name is None or name.is_column or not total.is_column or len(total.filled) < 2:
        return
    first = plan.slots[0]
    names_parts = first not in plan.fields.values() and not first.holds_amounts and len(first.texts) > 1
    telling = [plan.fields.get(name) for name in (*_TELLS_ROWS_APART, *([] if names_parts else [DECLARED_UNIT]))]
    if not any(slot and slot.is_column and len(slot.texts) > 1 for slot in telling):
        cause = f"is one of several under {quoted(total.text)} for the same product, and no row is named as the total"
        plan.refuse(total, cause, "Add a row named Total, or a column that names each product.")
