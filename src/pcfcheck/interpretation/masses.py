"""The mass that brings a figure per piece, litre or drum to 1 kg."""

import re
from dataclasses import replace
from functools import partial

from pcfcheck.core.cells import Cell, Number, cell_text
from pcfcheck.core.names import fold, quoted
from pcfcheck.core.units import is_unit, read_unit
from pcfcheck.interpretation.interpreter import is_amount, is_number, likely_numbers
from pcfcheck.interpretation.plan import DECLARED_UNIT, Plan
from pcfcheck.interpretation.slots import Note, Slot
from pcfcheck.language.meanings import OTHER, Meaning
from pcfcheck.language.stated_units import DECLARED, StatedUnit
from pcfcheck.records.values import MASS_PER_UNIT

_BASES = ("l", "m", "m2", "m3", "piece")


def settle_packs(plan: Plan) -> None:
    """Read "per bag" as per declared unit where that is one bag, and as per piece where the file gives a bag's mass."""

    def settled(unit: StatedUnit) -> StatedUnit:
        basis = _basis_of_a_pack(plan, unit.unknown_basis) if unit.unknown_basis else None
        return replace(unit, per=basis, fault=None) if basis else unit

    def with_packs(note: Note) -> Note:
        return replace(note, statement=replace(note.statement, unit=settled(note.statement.unit)))

    plan.notes = list(map(with_packs, plan.notes))
    for slot in plan.slots:
        own = _unit_in_the_cell(plan, slot)
        if own and own.unknown_basis and settled(own) != own:
            slot.meaning = replace(slot.meaning, unit=settled(own))
            plan.steps.append(partial(_only_the_number, plan.position(slot)))
        beside = plan.interpreter.unit(slot.unit_text)
        if beside and settled(beside) != beside:
            slot.unit_text = str(settled(beside))
        if slot.meaning.unit:
            slot.meaning = replace(slot.meaning, unit=settled(slot.meaning.unit))
        slot.notes = list(map(with_packs, slot.notes))


def _unit_in_the_cell(plan: Plan, slot: Slot) -> StatedUnit | None:
    number, _, unit = "".join(slot.texts[:1]).partition(" ")
    return plan.interpreter.unit(unit) if not slot.is_column and is_number(number) and "CO" in unit else None


def _only_the_number(at: int, row: list[Cell]) -> None:
    row[at] = cell_text(row[at]).partition(" ")[0]


def _basis_of_a_pack(plan: Plan, pack: str) -> str | None:
    chosen = plan.assignment.chosen
    declared, mass = chosen.get(DECLARED_UNIT) or chosen.get("functional_unit"), chosen.get(MASS_PER_UNIT)
    is_one = declared is not None and all(likely_numbers(text)[:1] in ([], [1]) for text in declared.texts)
    heads_the_units = any(fold(pack) == fold(slot.text) for slot in plan.assignment.unit_slots)
    if (is_one and _all_name(declared, pack)) or heads_the_units:
        return DECLARED
    count = next(
        (slot for slot in plan.slots if slot.is_column and slot.holds_amounts and fold(slot.text) == fold(pack)), None
    )
    if count and "declared_amount" not in chosen:  # An export's "CO2e per PU", beside the column "PU".
        chosen["declared_amount"] = count
        return DECLARED
    if size := None if declared or mass else _size_of(plan, pack):
        plan.fields[DECLARED_UNIT] = chosen[DECLARED_UNIT] = size
        size.meaning = Meaning(DECLARED_UNIT, unit=size.meaning.unit)
        return DECLARED
    if mass is None or declared:
        return None
    is_its_mass = fold(pack) in fold(mass.text + mass.unit_text) or _all_name(chosen.get("product"), pack)
    return "piece" if is_its_mass or _is_the_only_pack(plan, mass, pack) else None


def _size_of(plan: Plan, pack: str) -> Slot | None:
    """The one slot that has a pack in its heading and an amount such as "25 kg" in each cell."""

    def is_a_size(slot: Slot, text: str) -> bool:
        number, _, unit = text.partition(" ")
        unit = unit or (str(slot.meaning.unit) if "size" in slot.meaning.terms else "")
        return is_number(number) and is_unit(unit) and not read_unit(unit).substance

    named = (slot for slot in plan.slots if fold(pack) in fold(slot.text) and slot not in plan.fields.values())
    sizes = [slot for slot in named if slot.texts and all(is_a_size(slot, text) for text in slot.texts)]
    return sizes[0] if len(sizes) == 1 else None


def _is_the_only_pack(plan: Plan, mass: Slot, pack: str) -> bool:
    """A row's one mass is that of the pack which its figure is for, unless some column counts what is in a pack."""
    interpreter = plan.interpreter
    others = (
        slot
        for slot in plan.slots
        if slot is not mass and slot.holds_amounts and not interpreter.is_figure(slot.meaning)
    )
    counts = any(
        {"amount", "unit=", "container"} & slot.meaning.terms or fold(pack) in fold(slot.text)
        for slot in others
        if slot.meaning.name not in (MASS_PER_UNIT, "period") and "turnover" not in slot.meaning.terms
    )
    is_a_pack = any(word.has("container") for word in interpreter.wording.words(pack))
    return (
        is_a_pack
        and not counts
        and not {"container", "unit="} & mass.meaning.terms
        and not (mass.meaning.unit and mass.meaning.unit.per)
    )


def _all_name(slot: Slot | None, pack: str) -> bool:
    return slot is not None and bool(slot.texts) and all(fold(pack) in fold(text) for text in slot.texts)


def _is_the_product(plan: Plan, pack: str) -> bool:
    """Whether a pack, such as a drum, is what is declared, what the figures are per, or what is sold."""
    total = plan.assignment.total
    is_named = any(
        _all_name(plan.assignment.chosen.get(name), pack) for name in (DECLARED_UNIT, "functional_unit", "product")
    )
    return is_named or (
        total is not None and fold(pack) in fold("".join((total.text, total.unit_text, *total.texts[:1])))
    )


def _counts_the_contents(plan: Plan, mass: Slot) -> bool:
    """Whether the declared unit or the unit of sale is a pack, and another slot says how many items are in one."""
    declared = plan.assignment.chosen.get(DECLARED_UNIT) or plan.assignment.chosen.get("functional_unit")
    names_a_pack = (slot for slot in plan.slots if "unit" in slot.meaning.terms and "unit=" not in mass.meaning.terms)
    texts = [text for slot in ([declared] if declared else names_a_pack) for text in slot.texts[:5]]
    words = [word for text in texts for word in plan.interpreter.wording.words(text)]
    packs = {fold(word.text) for word in words if word.has("container")}
    counts = (
        slot
        for slot in plan.slots
        if slot is not mass and slot.holds_amounts and not plan.interpreter.is_figure(slot.meaning)
    )
    return any(
        slot.meaning.name != MASS_PER_UNIT and (pack in fold(slot.text) or (declared and _may_be_a_count(slot)))
        for slot in counts
        for pack in packs
    )


def _may_be_a_count(slot: Slot) -> bool:
    """Whole numbers above 1, under a heading that names no unit and no field."""
    meaning = slot.meaning
    numbers = [number for cell in slot.filled for number in likely_numbers(cell)[:1]]
    is_unread = meaning.name in (None, "amount") or (meaning.name == OTHER and slot.is_column)
    is_plain = is_unread and not meaning.unit and all(map(is_number, slot.filled))
    return is_plain and all(number.is_integer() for number in numbers) and max(numbers, default=0) > 1


def _why_not_the_products(plan: Plan, mass: Slot, packs: list[str]) -> str | None:
    """Why a mass may not be that of what the figures are for. `packs` are those that its heading names."""
    if packs:
        return None if _is_the_product(plan, packs[0]) else "it is the mass of a pack"
    remarks = (text for slot in plan.slots if slot.meaning.name == "comments" for text in slot.texts)
    stated = [
        *(note.statement for note in plan.notes),
        *(each for text in remarks for each in plan.interpreter.statements(text)),
    ]
    if said := next((each for each in stated if each.gives_masses_of_packs), None):
        return f"the file says {quoted(said.text)}"
    parts = (slot.meaning for slot in plan.slots if "of_which" in slot.meaning.terms and slot.meaning.unit)
    if any({"container", "packaging"} & each.terms and each.unit and not each.unit.substance for each in parts):
        return None if "net_mass" in mass.meaning.terms else "it includes the packaging"
    return "it may be the mass of one item in the pack" if _counts_the_contents(plan, mass) else None


def _tare_of_a_pack(plan: Plan) -> Slot | None:
    """Where each product is a drum or another pack, and nothing else is weighed, its tare is its mass."""
    name, words = plan.assignment.chosen.get("product"), plan.interpreter.wording.words
    weighed = [slot for slot in plan.slots if slot.holds_amounts and {"tare", "mass", "gross"} & slot.meaning.terms]
    if name is None or len(weighed) != 1 or "tare" not in weighed[0].meaning.terms:
        return None
    sizes = (slot for slot in plan.slots if "size" in slot.meaning.terms)
    names_packs = all(any(word.has("container") for word in words(text)) for text in name.texts)
    return weighed[0] if names_packs and next(sizes, None) else None


def _is_per_stock_unit(plan: Plan, mass: Slot) -> bool:
    """An export's NET_WEIGHT is per unit of measure, as its other columns are."""
    declared = plan.fields.get(DECLARED_UNIT)
    is_an_export = mass.is_column and " " not in mass.text and "net_mass" in mass.meaning.terms
    return (
        is_an_export
        and declared is not None
        and declared.is_column
        and not any(map(is_amount, plan.source(declared).filled))
    )


def add_mass(plan: Plan) -> None:
    """Give a parsed mass its basis. One with none is of one piece, and says nothing of a litre or of 1,000 pieces."""
    mass, density = plan.fields.get(MASS_PER_UNIT) or _tare_of_a_pack(plan), plan.assignment.chosen.get("density")
    slot = mass if mass and mass.filled else density
    if slot is None or slot.meaning.is_exact:
        return
    words = plan.interpreter.wording.words(slot.text)
    packs = [word.text for word in words if word.has("container") and not word.has("filler")]
    if doubt := _why_not_the_products(plan, slot, packs):
        plan.fields.pop(MASS_PER_UNIT, None)
        plan.unused[slot] = doubt
        return
    unit_of = plan.interpreter.unit
    stated = (slot.meaning.unit or StatedUnit()).completed_by(unit_of(slot.unit_text) or StatedUnit())
    if {"declared_unit", "functional_unit"} & slot.meaning.terms or (not stated.per and _is_per_stock_unit(plan, slot)):
        stated = replace(stated, per=DECLARED)
    elif stated.per is None:
        stated = replace(stated, per=next((symbol for word in words if (symbol := word.value("unit")) in _BASES), None))
    following = (each for each in plan.assignment.unit_slots if plan.position(each) == plan.position(slot) + 1)
    beside = plan.cell_of(next(following, None) if slot.is_column and not stated.measure else None)
    declared, value = plan.cell_of(plan.fields.get(DECLARED_UNIT)), plan.cell_of(slot)

    def with_its_basis(row: list[Cell]) -> Cell:
        cell = value(row)
        text = cell.text if isinstance(cell, Number) else cell_text(cell)
        number = re.match(r"[\d.,' ]*\d", text)
        if number is None:
            return ""
        own = cell.unit if isinstance(cell, Number) else text[number.end() :].strip()
        unit = (unit_of(own or cell_text(beside(row))) or StatedUnit()).completed_by(stated)
        if unit.unknown_basis and _is_the_product(plan, unit.unknown_basis):
            is_counted = fold(unit.unknown_basis) in fold(cell_text(declared(row)))  # "1,000 bottles"
            unit = replace(unit, per="piece" if is_counted else None, fault=None)
        has_no_basis = unit.per is None and (slot is density or likely_numbers(declared(row))[:1] > [1])
        if unit.measure is None or unit.fault or has_no_basis:
            return ""
        spelt = unit.measure if unit.per == DECLARED else f"{unit.measure}/{unit.per or 'piece'}"
        if not is_unit(spelt):
            return ""
        return f"{number[0]} {spelt}" if isinstance(cell, str) else Number(number[0], spelt)

    plan.units[plan.add(MASS_PER_UNIT, slot, with_its_basis)] = None
