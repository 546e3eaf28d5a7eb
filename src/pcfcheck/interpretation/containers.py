"""Figures that are per drum, bag or another pack, where the file says how much that is."""

from dataclasses import replace
from functools import cache, partial

from pcfcheck.core.cells import Cell, cell_text
from pcfcheck.core.names import fold
from pcfcheck.core.units import is_unit, read_unit
from pcfcheck.interpretation.interpreter import is_number, likely_numbers
from pcfcheck.interpretation.plan import DECLARED_UNIT, Plan
from pcfcheck.interpretation.slots import Note, Slot
from pcfcheck.language.meanings import Meaning
from pcfcheck.language.stated_units import DECLARED, StatedUnit
from pcfcheck.records.values import MASS_PER_UNIT


def settle_packs(plan: Plan) -> None:
    """Read "per bag" as per declared unit where that is one bag, and as per piece where the file gives a bag's mass."""

    basis_of = cache(partial(_basis_of_a_pack, plan))

    def settled(unit: StatedUnit) -> StatedUnit:
        basis = basis_of(unit.unknown_basis) if unit.unknown_basis else None
        return replace(unit, per=basis, fault=None) if basis else unit

    def with_packs(note: Note) -> Note:
        return replace(note, statement=replace(note.statement, unit=settled(note.statement.unit)))

    _settle_the_word_for_a_unit(plan)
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
            unit = settled(slot.meaning.unit)  # That may give this very slot another meaning.
            slot.meaning = replace(slot.meaning, unit=unit)
        slot.notes = list(map(with_packs, slot.notes))


def _settle_the_word_for_a_unit(plan: Plan) -> None:
    """Under "kg CO2e/ud.", beside a column of units headed "Ud.", a figure is per that unit and not per piece."""
    headings = {fold(slot.text) for slot in plan.assignment.unit_slots if slot.is_column}
    for slot in plan.slots if headings else ():
        unit = slot.meaning.unit
        if unit and unit.per == "piece" and fold(slot.text.rpartition("/")[2]) in headings:
            slot.meaning = replace(slot.meaning, unit=replace(unit, per=DECLARED))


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
    if (is_one and all_name(declared, pack)) or heads_the_units:
        return DECLARED
    count = next(
        (slot for slot in plan.slots if slot.is_column and slot.holds_amounts and fold(slot.text) == fold(pack)), None
    )
    if count and "declared_amount" not in chosen:  # An export's "CO2e per PU", beside the column "PU".
        chosen["declared_amount"] = count
        return DECLARED
    if size := None if declared or (mass and not _is_of_another_pack(plan, mass, pack)) else _size_of(plan, pack):
        plan.fields[DECLARED_UNIT] = chosen[DECLARED_UNIT] = size
        size.meaning = Meaning(DECLARED_UNIT, unit=size.meaning.unit)
        return DECLARED
    if mass is None or declared:
        return None
    is_its_mass = fold(pack) in fold(mass.text + mass.unit_text) or all_name(chosen.get("product"), pack)
    names = chosen["product"].texts if "product" in chosen else []
    is_an_article = not any(word.terms for word in plan.interpreter.wording.words(pack))  # "Per chair"
    is_its_mass = is_its_mass or "tare" in mass.meaning.terms
    is_its_mass = is_its_mass or (is_an_article and 2 * sum(fold(pack) in fold(name) for name in names) > len(names))
    return "piece" if is_its_mass or _is_the_only_pack(plan, mass, pack) else None


def _size_of(plan: Plan, pack: str) -> Slot | None:
    """The one slot whose heading names a pack or its size, and that has an amount such as "25 kg" in each cell."""

    def is_a_size(slot: Slot, text: str) -> bool:
        number, _, unit = text.partition(" ")
        unit = unit or (str(slot.meaning.unit) if "size" in slot.meaning.terms else "")
        read = read_unit(unit) if is_number(number) and is_unit(unit) else None
        return read is not None and not (read.substance or read.per) and read.measure.dimension in ("mass", "volume")

    free = [slot for slot in plan.slots if slot.texts and slot not in plan.fields.values()]
    # "Pack size" is that of a sack or a drum, but not of a case or a pallet.
    is_filled = any(word.has("vessel") for word in plan.interpreter.wording.words(pack))
    named = (
        slot for slot in free if fold(pack) in fold(slot.text) or (is_filled and "pack_size" in slot.meaning.terms)
    )
    sizes = [slot for slot in named if all(is_a_size(slot, text) for text in slot.texts)]
    return sizes[0] if len(sizes) == 1 else None


def _is_of_another_pack(plan: Plan, mass: Slot, pack: str) -> bool:
    return "container" in mass.meaning.terms and fold(pack) not in fold(mass.text)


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
    is_a_pack = any(
        word.has("container") and not word.has("turnover", "trade_unit") for word in interpreter.wording.words(pack)
    )
    return (
        is_a_pack
        and not counts
        and not {"container", "unit="} & mass.meaning.terms
        and not (mass.meaning.unit and mass.meaning.unit.per)
    )


def all_name(slot: Slot | None, pack: str) -> bool:
    return slot is not None and bool(slot.texts) and all(fold(pack) in fold(text) for text in slot.texts)
