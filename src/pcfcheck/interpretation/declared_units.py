"""The declared unit, where a file gives it in pieces: an amount here, a unit there, or only "per unit"."""

import re
from dataclasses import replace
from itertools import pairwise

from pcfcheck.core.cells import BrokenCell, Cell, Number, cell_text
from pcfcheck.core.findings import WRONG_UNIT
from pcfcheck.core.names import fold, quoted
from pcfcheck.core.units import is_unit
from pcfcheck.interpretation.interpreter import IGNORED, is_amount, is_number, likely_numbers
from pcfcheck.interpretation.plan import DECLARED_UNIT, KEEP_ONE, Plan
from pcfcheck.interpretation.slots import BELOW, Note, Slot
from pcfcheck.language.meanings import OTHER
from pcfcheck.language.stated_units import DECLARED, StatedUnit
from pcfcheck.language.statements import Statement
from pcfcheck.records.values import MASS_PER_UNIT

_STARTS_WITH_AN_AMOUNT = re.compile(r"(?:1|100|1000) (?P<unit>[^\W\d]\w*)(?= )")
_A_THOUSAND = re.compile(r"1[.,]000 ?kg")
_STATE_THE_BASIS = "State the basis in the figures' heading, as in [kg CO2e/kg]."
_LEAST_PER_TONNE = 100
_ROUND_AMOUNTS = (1, 100, 1000)


class DeclaredUnits:
    """Finds the slots that give the declared unit, and puts their cells together."""

    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        self._unit_of = plan.interpreter.unit
        chosen, total = plan.assignment.chosen, plan.assignment.total
        self._total = total
        self._stated = (total.meaning.unit or self._unit_of(total.unit_text) if total else None) or StatedUnit()
        self._has_own_basis = self._stated.per not in (None, DECLARED) or self._basis_is_stated_elsewhere()
        """The figures' unit says what they are per, so a bare amount or unit is about something else."""
        self._declared = plan.fields.get(DECLARED_UNIT)
        self._units = self._column_of_product_units()
        self._amount = chosen.get("declared_amount")
        declared = self._declared
        if (
            declared
            and declared.filled
            and all(map(is_number, declared.filled))
            and self._units
            and not plan.plain_unit(declared)
        ):
            self._declared, self._amount = None, declared
        is_declared_whole = self._declared is not None and any(map(is_amount, self._declared.filled))
        bare = None if self._amount or self._has_own_basis or is_declared_whole else chosen.get("amount")
        is_delivered = bare is not None and not all(map(_is_round, bare.filled)) and self._says_per_unit()
        self._bare_amount = None if is_delivered else bare
        """One headed only "Amount" or "Quantity", which may be what was delivered."""

    def add(self) -> None:
        plan, declared = self._plan, self._declared
        count = self._amount or self._bare_amount
        functional = plan.fields.get("functional_unit")
        if declared and declared.is_column and not any(map(is_amount, declared.filled)):
            self._keep_overruled_basis()
        if functional and not (declared or self._amount or self._has_own_basis):
            plan.add(DECLARED_UNIT, functional, plan.cell_of(functional))
        elif source := count or (None if self._has_own_basis else self._units or self._unread_amount()):
            self._add_from_pieces(declared or self._units or source, count)
        elif not (declared or self._units):
            self._add_from_words()
            self._doubt_a_delivered_amount()
        self._read_the_product_as_a_piece()
        self._settle_a_thousand()

    def _settle_a_thousand(self) -> None:
        """ "1,000 kg" is a tonne where its total is 100 kg CO2e or more, as few materials have per kg."""
        plan, declared, total = self._plan, self._plan.fields.get(DECLARED_UNIT), self._total
        if not (declared and total and self._stated.measure == "kg") or self._has_own_basis:
            return
        if any(map(_A_THOUSAND.fullmatch, declared.texts)):
            unit, figure = plan.cell_of(declared), plan.cell_of(total)

            def settled(row: list[Cell]) -> Cell:
                is_large = min(likely_numbers(figure(row)), default=0) >= _LEAST_PER_TONNE
                return "1000 kg" if is_large and _A_THOUSAND.fullmatch(cell_text(unit(row))) else unit(row)

            plan.add(DECLARED_UNIT, declared, settled)
            written = next(filter(_A_THOUSAND.fullmatch, declared.texts))
            if any(min(likely_numbers(cell), default=0) >= _LEAST_PER_TONNE for cell in total.filled):
                message = f"{quoted(written)} was read as one tonne, since its total would be implausible for 1 kg."
                plan.warn(message, "Write 1 t or 1 kg.", declared)

    def _read_the_product_as_a_piece(self) -> None:
        """A declared unit of "one chair" is a piece, where the product's name has that word too."""
        plan = self._plan
        declared, name = plan.fields.get(DECLARED_UNIT), plan.fields.get("product")
        if (
            declared is None
            or name is None
            or declared.is_column
            or not declared.texts
            or is_unit(declared.texts[0].lstrip("1 "))
        ):
            return
        every = plan.interpreter.wording.words(declared.texts[0].partition(", ")[0])  # ", used for 10 years"
        is_one, words = any(word.has("one") or word.text == "1" for word in every[:1]), every[1:]
        in_the_name = [len(word.text) > 2 and fold(word.text) in fold("".join(name.texts)) for word in words[:2]]
        is_named = in_the_name == [True, True] or any(
            is_in and not word.has("container", "filler") for word, is_in in zip(words, in_the_name, strict=False)
        )
        if is_one and is_named and not any(word.has("unit=", "number", "portion") for word in words):
            plan.add(DECLARED_UNIT, declared, lambda _: "1 piece")

    def _add_from_pieces(self, source: Slot, count: Slot | None) -> None:
        plan, declared = self._plan, self._declared
        unit_slot = declared or self._units
        counted, unit = plan.cell_of(count), plan.cell_of(unit_slot)
        second_unit = plan.cell_of(self._units if declared and not self._has_own_basis else None)
        beside_the_count = (
            plan.plain_unit(replace(count, meaning=replace(count.meaning, name=DECLARED_UNIT))) if count else None
        )
        rival = None if count else self._other_amount(unit_slot)
        if self._bare_amount and not all(map(_is_round, self._bare_amount.filled)):
            rival = self._bare_amount

        def whole(row: list[Cell]) -> Cell:
            text, amount, second = (
                cell_text(unit(row)) or beside_the_count or "",
                counted(row),
                cell_text(second_unit(row)),
            )
            in_doubt = rival or (count if self._bare_amount and amount != "" and not _is_round(amount) else None)
            if in_doubt:
                cause = (
                    f"is in doubt: the figures may be for {quoted(text or '1')} or for all of {quoted(in_doubt.text)}"
                )
                return BrokenCell(cause, _STATE_THE_BASIS, WRONG_UNIT)
            is_only_a_unit = bool(text) and not is_amount(text)
            if second and is_only_a_unit and self._unit_of(second) != self._unit_of(text):
                return BrokenCell(
                    f"is {quoted(text)}, but the unit is also given as {quoted(second)}", KEEP_ONE, WRONG_UNIT
                )
            if self._amount and amount == "" and is_only_a_unit:
                cause = f"is {quoted(text)}, but its amount {quoted(self._amount.text)} is empty"
                return BrokenCell(cause, "Fill in the amount.")
            return _amount_with_unit(amount, unit(row) or beside_the_count or second)

        plan.units[plan.add(DECLARED_UNIT, source, whole)] = plan.plain_unit(declared) if declared else None
        plan.roles |= dict.fromkeys(filter(None, (count, self._units)), f"gives {DECLARED_UNIT}")

    def _add_from_words(self) -> None:
        """An LCA tool names its product "1 kg Glass, at plant". With nothing declared, "per unit" is per piece."""
        plan, name = self._plan, self._plan.fields.get("product")
        start = _STARTS_WITH_AN_AMOUNT.match("".join(name.texts)) if name and not name.is_column else None
        if name and start and self._unit_of(start["unit"]) and not self._has_own_basis:
            plan.add_text(DECLARED_UNIT, name, start[0])
            plan.add("product", name, lambda _: name.texts[0][start.end() :].strip())
        elif self._total and self._says_per_unit() and not self._has_unread_codes():
            plan.add_text(DECLARED_UNIT, self._total, "1 piece")

    def _doubt_a_delivered_amount(self) -> None:
        """Tonnes of CO2e with no basis, beside the tonnes delivered, may be those of the whole delivery."""
        plan = self._plan
        if (
            self._stated.measure == "t"
            and not (self._has_own_basis or DECLARED_UNIT in plan.fields)
            and (amount := self._other_amount(None))
        ):
            cause = f"is missing, and the figures may be for one unit or for all of {quoted(amount.text)}"
            broken = BrokenCell(cause, _STATE_THE_BASIS, WRONG_UNIT)
            plan.add(DECLARED_UNIT, amount, lambda _: broken)

    def _unread_amount(self) -> Slot | None:
        """A column of numbers whose heading names the declared unit, but was not understood as a whole."""
        unread = (slot for slot in self._plan.slots if slot.meaning.name in (None, OTHER) and slot.holds_amounts)
        return next(
            (
                slot
                for slot in unread
                if "declared_unit" in slot.meaning.terms and slot.texts != ["1"] and not slot.meaning.unit
            ),
            None,
        )

    def _has_unread_codes(self) -> bool:
        """Whether a column that was not understood holds short codes, which may be units."""
        unread = (slot for slot in self._plan.slots if slot.is_column and slot.texts and not slot.meaning.is_sure)
        return any(all(text.isalpha() and len(text) < 5 for text in slot.texts) for slot in unread)

    def _says_per_unit(self) -> bool:
        """Whether the total is per "unit", and not per "declared unit"."""
        total = self._total
        if total is None or self._has_own_basis:
            return False
        in_units = (text for slot in self._plan.assignment.unit_slots for text in slot.texts)
        texts = (total.text, total.unit_text, *(text for text in total.texts[:1] if not is_number(text)), *in_units)
        words = [
            word
            for text in texts
            if "/" in text or len(text) > 9
            for word in self._plan.interpreter.wording.words(text)
        ]
        is_of_the_declared = any(
            word.has("declared_unit", "functional_unit") and not word.has("filler") for word in words
        )
        return not is_of_the_declared and any(one.has("per", "/") and two.has("unit") for one, two in pairwise(words))

    def _basis_is_stated_elsewhere(self) -> bool:
        """Whether the figures' cells, their column of units or a note says what they are per."""
        plan, total = self._plan, self._total
        in_columns = (self._unit_of(text) for slot in plan.assignment.unit_slots for text in slot.texts)
        in_cells = [
            self._unit_of(re.sub(r"^[^A-Za-z]+", "", text))
            for text in (total.texts if total else ())
            if not is_number(text)
        ]
        if stated := [*(unit for unit in in_columns if unit and unit.is_of_emissions), *in_cells]:
            return all(unit and unit.per not in (None, DECLARED) and not unit.unknown_basis for unit in stated)
        notes = (note for note in (*plan.notes, *(total.notes if total else ())) if note.is_near)
        return any(note.statement.is_sure and note.statement.unit.per not in (None, DECLARED) for note in notes)

    def _column_of_product_units(self) -> Slot | None:
        """The column or label of units that holds "kg" or "piece", and no unit of emissions."""
        plan, mass = self._plan, self._plan.fields.get(MASS_PER_UNIT)
        nearest = min((slot.distance for slot in plan.assignment.unit_slots), default=0)
        for slot in (slot for slot in plan.assignment.unit_slots if slot.distance <= max(nearest, BELOW)):
            units = [plan.interpreter.parsed(text).unit for text in slot.texts]
            is_of_the_mass = (
                mass and slot.is_column and plan.position(slot) == plan.position(mass) + 1 and not mass.meaning.unit
            )
            if not (is_of_the_mass or "co2" in slot.meaning.terms) and not any(
                unit and (unit.substance or (unit.per and unit.measure)) for unit in units
            ):
                return slot
        return None

    def _other_amount(self, units: Slot | None) -> Slot | None:
        """An amount that the figures may be for: one delivered, or an export's price unit of 1, 100 or 1000."""
        plan = self._plan
        unread = [
            slot
            for slot in plan.slots
            if slot.holds_amounts and slot not in plan.fields.values() and slot.meaning.name != IGNORED
        ]
        for slot in unread:
            is_delivered = {"amount", "turnover"} & slot.meaning.terms and not (self._declared or self._stated.per)
            is_beside = units and units.is_column and abs(plan.position(slot) - plan.position(units)) == 1
            is_a_count = (
                all(map(_is_round, slot.filled)) and slot.texts != ["1"] and "turnover" not in slot.meaning.terms
            )
            is_a_price_unit = (
                "per" in slot.meaning.terms and not slot.meaning.unit and "container" not in slot.meaning.terms
            )
            if is_delivered or ((is_beside or is_a_price_unit) and is_a_count) or slot is self._unread_amount():
                return slot
        return None

    def _keep_overruled_basis(self) -> None:
        """A declared unit of 1000 kg, above a column that says only "kg", is a statement about the figures."""
        for slot in self._plan.assignment.spares[DECLARED_UNIT]:
            if not slot.is_column and slot.holds_amounts:
                statement = Statement(f"{slot.text} {slot.texts[0]}", StatedUnit(per=slot.texts[0]), is_sure=False)
                self._plan.notes.append(Note(statement, slot.location, slot.distance))


def _is_round(cell: Cell) -> bool:
    return any(number in _ROUND_AMOUNTS for number in likely_numbers(cell))


def _amount_with_unit(amount: Cell, unit: Cell) -> Cell:
    """A declared amount and its unit as one cell."""
    if amount == "" or isinstance(unit, BrokenCell):
        return unit
    text = cell_text(unit)
    if isinstance(amount, BrokenCell) or not is_number(amount) or not text:
        return amount
    if is_amount(text):
        if likely_numbers(text) == likely_numbers(amount) or likely_numbers(amount)[:1] == [1]:
            return unit
        if likely_numbers(text)[:1] != [1]:
            return BrokenCell(f"is {quoted(text)}, but its amount is {cell_text(amount)}", KEEP_ONE, WRONG_UNIT)
        text = text.lstrip("1.,0 ")
    if isinstance(amount, str):
        return f"{cell_text(amount)} {text}"
    return Number(amount.text if isinstance(amount, Number) else cell_text(amount), text)
