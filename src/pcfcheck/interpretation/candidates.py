"""Which field a slot may give, by its heading and by what its cells bear out."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

from pcfcheck.core.findings import BadValue
from pcfcheck.core.units import is_unit, read_unit
from pcfcheck.interpretation.interpreter import IGNORED, MAPPED_RANK, Interpreter, is_number, is_year
from pcfcheck.interpretation.slots import Note, Slot, slots_add_up
from pcfcheck.language.answers import choice_in, yes_or_no
from pcfcheck.language.meanings import OTHER, Meaning
from pcfcheck.language.notation import Notation
from pcfcheck.language.periods import period_ends
from pcfcheck.language.stated_units import StatedUnit
from pcfcheck.model.fields import NUMERIC, Field
from pcfcheck.records.values import read_value

TOTAL = "pcf_total"
TOTALS = (TOTAL, "pcf_excluding_uptake")
ROLES_OF_VALUES = ("period", "declared_amount", "amount", "density", "uptake")
_MAY_HIDE_A_TOTAL = ("standards", "period", "period_start", "period_end", "gwp", "boundary")
_A_TOTAL_BY_ITS_UNIT = ("value", "", "subtotal", "average", "amount", "product", "declared_unit")
_OF_A_PART = frozenset(("uptake", "biogenic", "fossil", "land_use_change"))
_MOST_TRIED = 12
_DECLARED_UNIT = Field("declared_unit", "declared_unit", "Declared unit")


class Candidates:
    """Weighs each slot of one table or form by itself."""

    def __init__(self, slots: Sequence[Slot], notes: Sequence[Note], interpreter: Interpreter) -> None:
        self._notes = notes
        self._interpreter = interpreter
        self.unfit: list[Slot] = []
        """Their heading names a field, but their cells do not bear it out."""
        self.unit_slots = [slot for slot in slots if self._holds_units(slot)]
        self.stages = [slot for slot in slots if slot.meaning.name == "stage" and slot.holds_amounts]

    def _holds_units(self, slot: Slot) -> bool:
        """A column of units is known by its heading, or by cells that are units of emissions."""
        meaning = slot.meaning
        if not self._interpreter.parses or meaning.name == IGNORED or meaning.rank == MAPPED_RANK or not slot.filled:
            return False
        if meaning.name == "unit" and (
            meaning.is_sure or (slot.is_column and all(len(text) < 6 for text in slot.texts))
        ):
            return not slot.holds_amounts or not slot.is_column
        if slot.holds_amounts or (
            meaning.is_exact and not self._interpreter.takes_a_number(meaning) and meaning.name != "functional_unit"
        ):
            return False
        if meaning.name == OTHER and not slot.is_column:
            return False
        if slot.is_column and (not meaning.is_sure or meaning.name == "value" or {"unit", "mass"} <= meaning.terms):
            units = [self._interpreter.unit(text) for text in slot.texts[:_MOST_TRIED] if len(text) < 12]
            if len(units) == len(slot.texts[:_MOST_TRIED]) and all(
                unit and unit.measure and not unit.fault for unit in units
            ):
                return True
        texts = [text for text in slot.texts[:_MOST_TRIED] if re.search("(?i)co[2₂]|[^\0-\u2e80]", text)]
        units = [unit for text in texts if (unit := self._interpreter.unit(text)) and unit.is_of_emissions]
        return 2 * len(units) >= len(slot.texts[:_MOST_TRIED])

    def field_of(self, slot: Slot) -> str | None:
        """The field, or the role in `ROLES_OF_VALUES`, that a slot may give. Its cells may change its meaning."""
        meaning = slot.meaning
        if meaning.is_exact:
            is_a_stage = (
                meaning.name == self._interpreter.shape.name_field and not slot.is_column and slot.holds_amounts
            )
            if is_a_stage and self._interpreter.parses and "stage" in self._interpreter.parsed(slot.text).terms:
                self.stages.append(slot)  # "Raw material" names a product, but not beside a figure.
                return None
            return None if meaning.name == IGNORED else meaning.name
        name = meaning.name or ""
        if (
            name == "declared_unit"
            and not meaning.unit
            and not slot.unit_text
            and meaning.rank < 2
            and slot.filled
            and all(map(is_number, slot.filled))
        ):
            slot.meaning = replace(meaning, name="declared_amount")  # "per | 100 | pieces"
            return "declared_amount"
        if (name in TOTALS or name not in (*self._interpreter.fields, *ROLES_OF_VALUES)) and self._holds_boundaries(
            slot
        ):
            slot.meaning = Meaning("boundary", rank=0)
            return "boundary"
        if (
            name == "unit"
            and meaning.is_sure
            and not any(map(is_number, slot.filled))
            and self._reads_as(slot, _DECLARED_UNIT)
        ):
            slot.meaning = Meaning("declared_unit", rank=1)  # "1 kg" under "Unit"
            return "declared_unit"
        if (
            name in ("supplier", "facility")
            and slot.holds_amounts
            and all(map(is_number, slot.filled[:1]))
            and (name == "supplier" or meaning.unit)
        ):
            slot.meaning = (
                Meaning(OTHER)
                if meaning.unit or meaning.unknown_words
                else replace(meaning, name="supplier_id", rank=1)
            )
            return None if slot.meaning.name == OTHER else slot.meaning.name  # "MFR (g/10 min)" is no manufacturer.
        is_of_years = bool(slot.filled) and all(map(is_year, slot.filled))
        if name in TOTALS and is_of_years and not meaning.unit and {"year", "period"} & meaning.terms:
            slot.meaning = Meaning("period")  # "Year of the footprint"
            return "period"
        if (
            name in TOTALS
            and "declared_unit" in meaning.terms
            and not meaning.unit
            and not any(map(is_number, slot.filled))
            and self._reads_as(slot, _DECLARED_UNIT)
        ):
            slot.meaning = Meaning("declared_unit")  # "Reference amount of the PCF"
            return "declared_unit"
        if (
            name in _MAY_HIDE_A_TOTAL
            and meaning.terms & {"footprint", "emissions"}
            and not is_of_years
            and self._is_total_by_its_unit(slot)
        ):
            slot.meaning, name = (
                replace(meaning, name=TOTAL, if_it_fits=False),
                TOTAL,
            )  # "PCF according to the guideline"
        if name in _A_TOTAL_BY_ITS_UNIT and self._is_total_by_its_unit(slot):
            rank = 2 if name == "value" and meaning.unit and meaning.unit.is_of_emissions else 1
            slot.meaning = replace(meaning, name=TOTAL, rank=rank)
            name = TOTAL
        if name == "mass_per_unit" and meaning.unit and meaning.unit.measure in ("ml", "l", "m3"):
            slot.meaning = replace(meaning, name=OTHER)  # "Contents (l)"
            return None
        field = self._interpreter.fields.get(name)
        if field is None and name not in ROLES_OF_VALUES:
            return None
        if name == "uptake" or (field and field.type == "figure"):
            return name if self._may_be_a_figure(slot) else None
        if meaning.unknown_words and (field is not None and field.type in ("text", "list") and meaning.rank < 3):
            return None
        if meaning.is_sure and not meaning.if_it_fits and (slot.is_column or name not in ("amount", "mass_per_unit")):
            return name
        if not slot.filled or self._fits(slot, field):
            return name if meaning.is_sure or slot.filled else None
        self.unfit += [slot] if meaning.is_sure else []
        return None

    def _holds_boundaries(self, slot: Slot) -> bool:
        interpreter = self._interpreter
        if not interpreter.parses or not slot.texts or slot.holds_amounts or "comparison" in slot.meaning.terms:
            return False
        return all(
            each.is_sure and interpreter.is_only_a_boundary(each) for each in map(interpreter.parsed, slot.texts[:3])
        )

    def units_near(self, slot: Slot) -> list[StatedUnit]:
        """The units that a slot's heading, its unit cell and the columns of units state."""
        texts = [slot.unit_text] if slot.unit_text else [text for each in self.unit_slots for text in each.texts[:3]]
        units = [slot.meaning.unit, *(note.statement.unit for note in slot.notes), *map(self._interpreter.unit, texts)]
        if slot.texts and not is_number(slot.filled[0]):
            units.append(self._interpreter.unit(re.sub(r"^[-−\d.,\s]+", "", slot.texts[0])))
        return [unit for unit in units if unit]

    def _is_total_by_its_unit(self, slot: Slot) -> bool:
        """A column headed "Value" holds footprints if its unit is one of emissions."""
        if not self._interpreter.parses or not slot.holds_amounts or slot.meaning.rivals:
            return False
        if slot.meaning.name == "value" or (slot.is_column and not slot.text):
            stated = [*self.units_near(slot), *(note.statement.unit for note in self._notes if note.statement.is_sure)]
        else:
            own = slot.meaning.unit or self._interpreter.unit(slot.unit_text)
            stated = [own] if own and (own.per or slot.meaning.name != "amount") else []
        return any(unit.is_of_emissions for unit in stated)

    def _may_be_a_figure(self, slot: Slot) -> bool:
        meaning = slot.meaning
        own = [unit for unit in (meaning.unit, self._interpreter.unit(slot.unit_text)) if unit and unit.measure]
        if meaning.name == TOTAL and meaning.rank == 1 and _OF_A_PART & meaning.terms and "total" not in meaning.terms:
            return False  # Only its unit made it a total.
        is_carbon = str(meaning.name).endswith("_carbon")
        if any(not unit.substance and not _is_mass(unit) and not (is_carbon and unit.measure == "%") for unit in own):
            return False  # "Fossil" in MJ is energy, and in % a share.
        if slot.unit_text and not own and "impact" in self._interpreter.parsed(slot.unit_text).terms:
            return False
        if slot.filled and all(text.endswith("%") for text in slot.texts) and not is_carbon:
            return False
        is_a_gas = "co2" in meaning.terms and not {"footprint", "emissions", "equivalent", "uptake"} & meaning.terms
        if is_a_gas and meaning.name not in TOTALS and own and not any(unit.substance or unit.per for unit in own):
            return False  # An inventory's "Carbon dioxide, fossil" in kg.
        if meaning.unknown_words:
            stated = [*self.units_near(slot), *(note.statement.unit for note in self._notes)]
            is_near_a_name = self._interpreter.vocabulary.is_misspelt(slot.text)
            if meaning.name in TOTALS and not self._may_be_the_sum(slot):
                return False
            return slot.holds_amounts and not is_near_a_name and any(unit.is_of_emissions for unit in stated)
        if (
            meaning.name == TOTAL
            and meaning.rank == 1
            and "emissions" in meaning.terms
            and not self._may_be_the_sum(slot)
        ):
            return False
        if slot.filled and not slot.holds_amounts:
            is_question = all(yes_or_no(text, self._interpreter.wording) is not None for text in slot.texts[:3])
            has_digits = any(character.isdigit() for text in slot.texts for character in text)
            return not (is_question or meaning.if_it_fits) and (slot.is_column or has_digits or bool(own))
        return True

    def _may_be_the_sum(self, slot: Slot) -> bool:
        """Beside stages, a figure with unknown words is the total only if it says so, or if they add up to it."""
        says_so = bool({"total", "footprint"} & slot.meaning.terms) and not {"of_which", "stage"} & slot.meaning.terms
        return says_so or not self.stages or slots_add_up(self.stages, slot)

    def _fits(self, slot: Slot, field: Field | None) -> bool:
        name = slot.meaning.name
        if name == "period":
            return self._any_reads(slot, lambda text: period_ends(text, self._interpreter.wording))
        if field is None or field.type in NUMERIC:
            return slot.holds_amounts or (name == "amount" and self._reads_as(slot, _DECLARED_UNIT))
        if field.type == "choice" and slot.meaning.is_sure:
            return self._names_a_choice(slot, field) or self._reads_as(slot, field)
        if field.type == "text":
            return not all(yes_or_no(text, self._interpreter.wording) is not None for text in slot.texts[:3])
        return self._reads_as(slot, field)

    def _names_a_choice(self, slot: Slot, field: Field) -> bool:
        try:
            return any(choice_in(text, field.name, self._interpreter.wording) for text in slot.texts[:_MOST_TRIED])
        except BadValue:
            return True

    def _reads_as(self, slot: Slot, field: Field) -> bool:
        notation = Notation("point", "day-first", self._interpreter.wording)
        unit = slot.unit_text or (str(slot.meaning.unit) if slot.meaning.unit else None)
        return self._any_reads(slot, lambda text: read_value(field, text, unit, notation))

    def _any_reads(self, slot: Slot, read: Callable[[str], object]) -> bool:
        for text in slot.texts[:_MOST_TRIED]:
            try:
                read(text)
            except BadValue:
                continue
            return True
        return False


def _is_mass(unit: StatedUnit) -> bool:
    measure = unit.measure or ""
    return not is_unit(measure) or read_unit(measure).measure.dimension == "mass"
