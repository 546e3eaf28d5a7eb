"""The mass that brings a figure per piece, litre or drum to 1 kg."""

import re
from dataclasses import replace
from functools import partial
from itertools import chain

from pcfcheck.core.cells import Cell, Number, Sum, cell_text
from pcfcheck.core.names import fold, quoted
from pcfcheck.core.units import is_unit, read_unit
from pcfcheck.interpretation.containers import all_name
from pcfcheck.interpretation.interpreter import is_amount, is_number, likely_numbers
from pcfcheck.interpretation.plan import DECLARED_UNIT, FromRow, Plan
from pcfcheck.interpretation.slots import Slot
from pcfcheck.language.caveats import MASSES_OF_PACKS, WITH_ITS_PACK
from pcfcheck.language.meanings import OTHER
from pcfcheck.language.stated_units import DECLARED, StatedUnit
from pcfcheck.records.values import MASS_PER_UNIT

_WEIGHS = frozenset(("tare", "mass", "net_mass", "gross"))
_OF_A_SHARE = frozenset(("content", "share", "of_which", "tare", "carbon"))
_BASES = ("l", "m", "m2", "m3", "piece")


def _packs_in(plan: Plan, text: str) -> list[str]:
    """The words of a text that name a pack."""
    words = plan.interpreter.wording.words(text)
    return [word.text for word in words if word.has("container") and not word.has("filler")]


def _is_the_product(plan: Plan, pack: str) -> bool:
    """Whether a pack, such as a drum, is what is declared, what the figures are per, or what is sold."""
    total = plan.assignment.total
    declared = plan.assignment.chosen.get(DECLARED_UNIT) or plan.assignment.chosen.get("functional_unit")
    for text in declared.texts[:5] if declared else ():
        packs = _packs_in(plan, text)
        if packs and fold(pack) not in fold(packs[0]):
            return False  # The bottle in "1 carton (12 bottles)".
    is_named = all_name(declared, pack) or all_name(plan.assignment.chosen.get("product"), pack)
    return is_named or (
        total is not None and fold(pack) in fold("".join((total.text, total.unit_text, *total.texts[:1])))
    )


def _counts_the_contents(plan: Plan, mass: Slot) -> bool:
    """Whether the declared unit or the unit of sale is a pack, and another slot says how many items are in one."""
    declared = plan.assignment.chosen.get(DECLARED_UNIT) or plan.assignment.chosen.get("functional_unit")
    names_a_pack = (
        slot for slot in plan.slots if {"unit", "container"} & slot.meaning.terms and "unit=" not in mass.meaning.terms
    )
    of_sale = (slot for slot in plan.slots if "trade_unit" in slot.meaning.terms and "unit=" not in mass.meaning.terms)
    texts = [text for slot in ([declared, *of_sale] if declared else names_a_pack) for text in slot.texts[:5]]
    words = [word for text in texts for word in plan.interpreter.wording.words(text)]
    packs = {fold(word.text) for word in words if word.has("container")}
    counts = (
        slot
        for slot in plan.slots
        if slot.holds_amounts
        and not (slot is mass or "of_which" in slot.meaning.terms or plan.interpreter.is_figure(slot.meaning))
    )
    return any(
        slot.meaning.name != MASS_PER_UNIT
        and (pack in fold(slot.text) or "trade_unit" in slot.meaning.terms or (declared and _may_be_a_count(slot)))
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


def _has_a_gross_mass(plan: Plan, net: Slot) -> bool:
    """Whether a second mass stands beside the net one, so that a note on weights may mean that one."""
    return any(slot is not net and slot.holds_amounts and _WEIGHS & slot.meaning.terms for slot in plan.slots)


def _numbers(slot: Slot) -> list[list[float]]:
    return list(map(likely_numbers, slot.filled))


def _column_of_bases(plan: Plan) -> Slot | None:
    """A slot such as "Weight basis" in which some cell names a count or a pack."""
    for slot in plan.slots:
        if {"mass", "basis"} <= slot.meaning.terms and slot.meaning.name != MASS_PER_UNIT and not slot.holds_amounts:
            words = (word for text in slot.texts for word in plan.interpreter.wording.words(text))
            if any(word.has("container", "thousand") or (word.has("number") and word.text != "1") for word in words):
                return slot
    return None


def _another_mass(plan: Plan, mass: Slot) -> Slot | None:
    """A slot in a unit of mass that was not understood, beside a mass that is not called net."""
    near = (slot for slot in plan.slots if slot.holds_amounts and slot.is_column == mass.is_column)
    unread = (slot for slot in near if slot.meaning.name in (None, "product") and not _OF_A_SHARE & slot.meaning.terms)
    weighed = (slot for slot in unread if str(slot.meaning.unit) in ("g", "kg", "t", "lb"))
    tares = (
        slot
        for slot in plan.slots
        if {"tare", "empty"} & slot.meaning.terms and slot.holds_amounts and "of_which" not in slot.meaning.terms
    )
    others = (slot for slot in chain(weighed, tares) if _numbers(slot) != _numbers(mass))
    return None if "net_mass" in mass.meaning.terms else next(others, None)


def _why_not_the_products(plan: Plan, mass: Slot, packs: list[str], *, is_net: bool) -> str | None:
    """Why a mass may not be that of what the figures are for. `packs` are those that its heading names."""
    if other := _another_mass(plan, mass):
        return f"{quoted(other.text)} may be the product's mass, or a part of this one"
    if basis := _column_of_bases(plan):
        return f"{quoted(basis.text)} gives some masses another basis"
    if packs:
        return None if _is_the_product(plan, packs[0]) else "it is the mass of a pack"
    remarks = (text for slot in plan.slots if slot.meaning.name == "comments" for text in slot.texts)
    stated = [
        *(note.statement for note in plan.notes),
        *(each for text in remarks for each in plan.interpreter.statements(text)),
    ]
    if gross := next((note for note in mass.notes if WITH_ITS_PACK in note.statement.caveats), None):
        return f"its line says {quoted(gross.statement.text)}"
    is_net = is_net or ("net_mass" in mass.meaning.terms and _has_a_gross_mass(plan, mass))
    if not is_net and (said := next((each for each in stated if MASSES_OF_PACKS in each.caveats), None)):
        return f"the file says {quoted(said.text)}"
    return "it may be the mass of one item in the pack" if _counts_the_contents(plan, mass) else None


def _is_per_stock_unit(plan: Plan, mass: Slot) -> bool:
    """An export's NET_WEIGHT is per unit of measure, as its other columns are."""
    declared = plan.fields.get(DECLARED_UNIT)
    has_a_column_of_units = any("mass" in slot.meaning.terms for slot in plan.assignment.unit_slots)
    is_an_export = (
        mass.is_column and "net_mass" in mass.meaning.terms and (" " not in mass.text or has_a_column_of_units)
    )
    return (
        is_an_export
        and declared is not None
        and declared.is_column
        and not any(map(is_amount, plan.source(declared).filled))
    )


def _written_unit(plan: Plan, slot: Slot) -> StatedUnit | None:
    """The unit in a slot's heading, beside it, or in its first cell."""
    in_the_cell = re.sub(r"^[\d.,' ]+", "", "".join(slot.texts[:1]))
    return slot.meaning.unit or plan.interpreter.unit(slot.unit_text) or plan.interpreter.unit(in_the_cell)


def _packaging_in(plan: Plan, mass: Slot) -> Slot | None:
    """The slot "of which packaging", beside a mass that is not called net."""
    parts = (slot for slot in plan.slots if "of_which" in slot.meaning.terms and slot.holds_amounts)
    of_a_pack = (slot for slot in parts if {"container", "packaging", "tare"} & slot.meaning.terms)
    weighed = (slot for slot in of_a_pack if (unit := _written_unit(plan, slot)) and not unit.substance)
    return None if "net_mass" in mass.meaning.terms else next(weighed, None)


def _leave_out(plan: Plan, mass: Slot, why: str) -> None:
    """Use no mass. That is worth a warning unless the figures are per mass anyway."""
    plan.fields.pop(MASS_PER_UNIT, None)
    plan.unused[mass] = why
    total, declared = plan.assignment.total, plan.assignment.chosen.get(DECLARED_UNIT)
    stated = total and (total.meaning.unit or plan.interpreter.unit(total.unit_text))
    basis = (
        stated.per if stated and stated.per not in (None, DECLARED) else "".join(declared.texts[:1] if declared else ())
    )
    if not (is_unit(unit := (basis or "").lstrip("0123456789 ")) and read_unit(unit).measure.dimension == "mass"):
        message = f"{quoted(mass.text)} was not used to bring the figures to 1 kg: {why}."
        plan.warn(message, "Give the net mass of what the figures are for, as mass_per_unit.", mass)


def _names_a_vessel(plan: Plan, name: str) -> bool:
    """Whether a name has a word for a pack, or a compound that ends in one, as "Spundfass" does."""
    words = plan.interpreter.wording.words
    endings = (word[-size:] for word in name.split() for size in (4, 5, 6))
    return bool(_packs_in(plan, name)) or any(word.has("vessel") for ending in endings for word in words(ending))


def settle_tare(plan: Plan) -> None:
    """Where the products are empty packs, their tare is their mass. Beside a filling weight, either may be."""
    chosen = plan.assignment.chosen
    weighed = [slot for slot in plan.slots if slot.holds_amounts and _WEIGHS & slot.meaning.terms]
    tares = [slot for slot in weighed if "tare" in slot.meaning.terms and "of_which" not in slot.meaning.terms]
    if len(tares) != 1:
        return
    names = chosen["product"].texts if "product" in chosen else []
    packs = sum(_names_a_vessel(plan, name) for name in names)
    mass, others = chosen.get(MASS_PER_UNIT), [slot for slot in weighed if slot is not tares[0]]
    said = (word for note in plan.notes for word in plan.interpreter.wording.words(note.statement.text))
    if mass and "filling" in mass.meaning.terms and (packs or any(word.has("empty") for word in said)):
        _leave_out(plan, mass, f"the product may be the empty pack of {quoted(tares[0].text)}")
        del chosen[MASS_PER_UNIT]
    elif 2 * packs > len(names) and not mass and all(_numbers(slot) == _numbers(tares[0]) for slot in others):
        tares[0].meaning = replace(tares[0].meaning, name=MASS_PER_UNIT, rank=0)
        chosen[MASS_PER_UNIT] = plan.fields[MASS_PER_UNIT] = tares[0]
        message = f"The products were taken for empty packs, so {quoted(tares[0].text)} was read as their mass."
        plan.warn(message, "If they are filled, give the net weight.", tares[0])


def add_mass(plan: Plan) -> None:
    """Give a parsed mass its basis. One with none is of one piece, and says nothing of a litre or of 1,000 pieces."""
    mass, density = plan.fields.get(MASS_PER_UNIT), plan.assignment.chosen.get("density")
    slot = mass if mass and mass.filled else density
    if slot is None or (slot.meaning.is_exact and not _is_beside_a_figure_per_kg(plan)):
        return
    packs = _packs_in(plan, slot.text)
    packaging = _packaging_in(plan, slot)
    doubt = _why_not_the_products(plan, slot, packs, is_net=packaging is not None)
    if packaging and _written_unit(plan, packaging) != _written_unit(plan, slot):
        doubt = "it includes the packaging"
    declared = plan.fields.get(DECLARED_UNIT)
    is_for_several = declared is not None and all(min(likely_numbers(text), default=1) > 1 for text in declared.texts)
    has_a_unit_in_its_cells = not all(map(is_number, slot.filled))
    if declared and declared.texts and is_for_several and not (_stated_unit(plan, slot).per or has_a_unit_in_its_cells):
        doubt = doubt or f"it may be the mass of one piece or of {quoted(declared.texts[0])}"
    if doubt:
        _leave_out(plan, slot, doubt)
        return
    whole = partial(_with_its_basis, plan, slot, _stated_unit(plan, slot), plan.cell_of(slot))
    part = partial(_with_its_basis, plan, slot, _stated_unit(plan, slot), plan.cell_of(packaging))

    def net(row: list[Cell]) -> Cell:
        return Sum((whole(row),), (part(row),)) if whole(row) != "" != part(row) else ""

    plan.units[plan.add(MASS_PER_UNIT, slot, net if packaging else whole)] = None
    if slot.meaning.unknown_words and slot.meaning.name == MASS_PER_UNIT:
        message = f"{quoted(slot.text)} was read as the product's mass, although not all of it was understood."
        plan.warn(message, "Confirm that it is the net mass of what the figures are for.", slot)
    plan.roles |= {packaging: f"is taken off {MASS_PER_UNIT}"} if packaging else {}


def _is_beside_a_figure_per_kg(plan: Plan) -> bool:
    """With no declared unit, a supplier's "Product mass" beside their "PCF per kg" is the mass of one piece."""
    total = plan.assignment.total
    is_theirs = total is not None and not total.meaning.is_exact and DECLARED_UNIT not in plan.fields
    return is_theirs and total is not None and total.meaning.unit is not None and total.meaning.unit.per == "kg"


def _stated_unit(plan: Plan, slot: Slot) -> StatedUnit:
    """The unit of a mass, as far as its heading and its unit cell give it."""
    interpreter = plan.interpreter
    stated = (slot.meaning.unit or StatedUnit()).completed_by(interpreter.unit(slot.unit_text) or StatedUnit())
    if {"declared_unit", "functional_unit"} & slot.meaning.terms or (not stated.per and _is_per_stock_unit(plan, slot)):
        return replace(stated, per=DECLARED)
    named = (symbol for word in interpreter.wording.words(slot.text) if (symbol := word.value("unit")) in _BASES)
    is_of_one = "piece_mass" in slot.meaning.terms and not _names_a_pack(plan)
    return replace(stated, per=stated.per or next(named, "piece" if is_of_one else None))


def _names_a_pack(plan: Plan) -> bool:
    """Whether the declared unit is one pack, which may hold several pieces."""
    declared = plan.assignment.chosen.get(DECLARED_UNIT)
    texts = (text for text in (declared.texts[:5] if declared else ()) if max(likely_numbers(text), default=1) == 1)
    return any(_packs_in(plan, text) for text in texts)


def _with_its_basis(plan: Plan, slot: Slot, stated: StatedUnit, value: FromRow, row: list[Cell]) -> Cell:
    """One row's mass with its whole unit, or nothing where its basis is not known."""
    cell, declared = value(row), plan.cell_of(plan.fields.get(DECLARED_UNIT))(row)
    text = cell.text if isinstance(cell, Number) else cell_text(cell)
    number = re.match(r"[\d.,' ]*\d", text)
    if number is None:
        return ""
    is_several = max(likely_numbers(declared), default=1) > 1
    following = (
        each
        for each in plan.assignment.unit_slots
        if plan.position(each) == plan.position(slot) + 1 or "mass" in each.meaning.terms
    )
    beside = plan.cell_of(next(following, None) if slot.is_column and not stated.measure else None)
    own = cell.unit if isinstance(cell, Number) else text[number.end() :].strip()
    unit = (plan.interpreter.unit(own or cell_text(beside(row))) or StatedUnit()).completed_by(stated)
    if unit.unknown_basis and _is_the_product(plan, unit.unknown_basis):
        is_counted = fold(unit.unknown_basis) in fold(cell_text(declared))  # "1,000 bottles"
        unit = replace(unit, per="piece" if is_counted else None, fault=None)
    if unit.per == DECLARED and is_several:
        words = plan.interpreter.wording.words(f"{slot.text} {slot.unit_text} {own}")
        is_of_all = any(
            word.has("declared_unit", "functional_unit") and not word.has("filler", "unit") for word in words
        )
        unit = unit if is_of_all else replace(unit, per="piece")  # "Weight per unit", beside 1,000 units.
    has_no_basis = unit.per is None and (slot.meaning.name == "density" or is_several)
    spelt = f"{unit.measure}" if unit.per == DECLARED else f"{unit.measure}/{unit.per or 'piece'}"
    if unit.measure is None or unit.fault or has_no_basis or not is_unit(spelt):
        return ""
    if read_unit(spelt).measure.dimension == "volume":
        return ""  # "Contents (l)"
    return f"{number[0]} {spelt}" if isinstance(cell, str) else Number(number[0], spelt)
