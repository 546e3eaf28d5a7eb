"""Which slot gives which field. A reading is taken only where the headings and the cells leave no other."""

import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace

from pcfcheck.core.findings import BadValue
from pcfcheck.core.units import is_unit, read_unit
from pcfcheck.language.answers import choice_in, yes_or_no
from pcfcheck.language.meanings import OTHER, Meaning
from pcfcheck.language.notation import Notation
from pcfcheck.language.periods import period_ends
from pcfcheck.language.stated_units import DECLARED, StatedUnit
from pcfcheck.layouts.interpreter import IGNORED, MAPPED_RANK, Interpreter, is_number
from pcfcheck.layouts.slots import OWN, Note, Slot, slots_add_up
from pcfcheck.model.fields import NUMERIC, Field
from pcfcheck.records.headings import Heading, without_repeats
from pcfcheck.records.values import read_value

TOTAL = "pcf_total"
TOTALS = (TOTAL, "pcf_excluding_uptake")
ROLES_OF_VALUES = ("period", "declared_amount", "amount", "density", "uptake")
_MOST_TRIED = 12
_DECLARED_UNIT = Field("declared_unit", "declared_unit", "Declared unit")
_MODULES = {"A1", "A2", "A3"}


class Assignment:
    """The slots of one table or form, sorted by what they give."""

    def __init__(self, slots: Sequence[Slot], notes: Sequence[Note], interpreter: Interpreter, noun: str) -> None:
        self.slots = slots
        self._notes = notes
        self._interpreter = interpreter
        self._noun = noun
        self.chosen: dict[str, Slot] = {}
        """By field, and by the roles in `ROLES_OF_VALUES`."""
        self.rivals: dict[str, list[Slot]] = defaultdict(list)
        """Slots that fit a field as well as the chosen one. Their cells must agree with its cells."""
        self.spares: dict[str, list[Slot]] = defaultdict(list)
        """Slots that fit a field less well, or stand farther away."""
        self.unfit: list[Slot] = []
        """Their heading names a field, but their cells do not bear it out."""
        self.unit_slots = [slot for slot in slots if self._holds_units(slot)]
        self.stages = [slot for slot in slots if slot.meaning.name == "stage" and slot.holds_amounts]
        candidates: dict[str, list[Slot]] = defaultdict(list)
        for slot in slots:
            if slot not in self.unit_slots and (name := self._candidate_for(slot)):
                candidates[name].append(slot)
        for name in sorted(candidates, key=lambda each: each in TOTALS):
            self._choose(name, candidates[name])
        self._settle_delivery()
        self._name_by_position()

    def _holds_units(self, slot: Slot) -> bool:
        """A column of units is known by its heading, or by cells that are units of emissions."""
        meaning = slot.meaning
        if not self._interpreter.parses or meaning.name == IGNORED or meaning.rank == MAPPED_RANK or not slot.filled:
            return False
        if meaning.name == "unit" and meaning.is_sure:
            return not slot.holds_amounts or not slot.is_column
        if slot.holds_amounts or (meaning.is_exact and meaning.name not in ("declared_unit", "functional_unit")):
            return False
        if meaning.name == OTHER and not slot.is_column:
            return False
        if slot.is_column and (not meaning.is_sure or meaning.name == "value"):
            units = [self._interpreter.unit(text) for text in slot.texts[:_MOST_TRIED] if len(text) < 12]
            if len(units) == len(slot.texts[:_MOST_TRIED]) and all(
                unit and unit.measure and not unit.fault for unit in units
            ):
                return True
        texts = [text for text in slot.texts[:_MOST_TRIED] if re.search("(?i)co[2₂]|[^\0-\u2e80]", text)]
        units = [unit for text in texts if (unit := self._interpreter.unit(text)) and unit.is_of_emissions]
        return 2 * len(units) >= len(slot.texts[:_MOST_TRIED])

    def _candidate_for(self, slot: Slot) -> str | None:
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
        if name not in self._interpreter.fields and name not in ROLES_OF_VALUES and self._holds_boundaries(slot):
            slot.meaning = Meaning("boundary", rank=0)
            return "boundary"
        if name in ("value", "", "subtotal", "average", "amount") and self._is_total_by_its_unit(slot):
            rank = 2 if name == "value" and meaning.unit and meaning.unit.is_of_emissions else 1
            slot.meaning = replace(meaning, name=TOTAL, rank=rank)
            name = TOTAL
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

    def _units_near(self, slot: Slot) -> list[StatedUnit]:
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
            stated = [*self._units_near(slot), *(note.statement.unit for note in self._notes if note.statement.is_sure)]
        else:
            own = slot.meaning.unit or self._interpreter.unit(slot.unit_text)
            stated = [own] if own and (own.per or slot.meaning.name != "amount") else []
        return any(unit.is_of_emissions for unit in stated)

    def _may_be_a_figure(self, slot: Slot) -> bool:
        meaning = slot.meaning
        own = [unit for unit in (meaning.unit, self._interpreter.unit(slot.unit_text)) if unit and unit.measure]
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
            stated = [*self._units_near(slot), *(note.statement.unit for note in self._notes)]
            is_near_a_name = self._interpreter.vocabulary.is_misspelt(slot.text)
            if meaning.name in TOTALS and not self._may_be_the_sum(slot):
                return False
            return slot.holds_amounts and not is_near_a_name and any(unit.is_of_emissions for unit in stated)
        if slot.filled and not slot.holds_amounts:
            is_question = all(yes_or_no(text, self._interpreter.wording) is not None for text in slot.texts[:3])
            has_digits = any(character.isdigit() for text in slot.texts for character in text)
            return not (is_question or meaning.if_it_fits) and (slot.is_column or has_digits or bool(own))
        return True

    def _may_be_the_sum(self, slot: Slot) -> bool:
        """Beside stages, a figure whose words are not all known is the total only if it says so or they add up to it."""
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

    def _choose(self, name: str, candidates: list[Slot]) -> None:
        if len(candidates) > 1:
            self._refuse_repeats(name, candidates)
            merits = {slot: self._merit(name, slot, candidates) for slot in candidates}
            candidates = sorted(candidates, key=merits.__getitem__, reverse=True)
            for other in candidates[1:]:
                (self.rivals if merits[other] == merits[candidates[0]] else self.spares)[name].append(other)
        self.chosen[name] = candidates[0]

    def _refuse_repeats(self, name: str, candidates: Sequence[Slot]) -> None:
        """A field's own name twice, with nothing to tell the two apart, spoils the whole table."""
        alike = defaultdict(list)
        for slot in candidates:
            if slot.meaning.is_exact and slot.distance == OWN and not (slot.meaning.unit and slot.meaning.unit.fault):
                unit = slot.meaning.unit or self._interpreter.unit(slot.unit_text)
                alike[self._rank(slot), unit and unit.per, slot.is_column].append(slot)
        for same in alike.values():
            is_harmless = (
                self._interpreter.parses
                and not same[0].is_column
                and self._noun != "key"
                and (name == "comments" or len({text for slot in same for text in slot.texts}) < 2)
            )
            if len(same) > 1 and not is_harmless:
                headings = [Heading(slot.text, self._interpreter.fields[name]) for slot in same]
                without_repeats(headings, [slot.location for slot in same].__getitem__, self._noun)

    def _rank(self, slot: Slot) -> int:
        """Among the names of a text field, "Product name" says more than "Product"."""
        meaning = slot.meaning
        field = self._interpreter.fields.get(meaning.name or "")
        if not meaning.is_exact or meaning.rank == MAPPED_RANK or not self._interpreter.parses or field is None:
            return meaning.rank
        parsed = self._interpreter.parsed(slot.text)
        return meaning.rank if field.type == "figure" else parsed.rank if parsed.name == meaning.name else 4

    def _merit(self, name: str, slot: Slot, candidates: Sequence[Slot]) -> tuple[object, ...]:
        """What decides between the slots that fit one field, the weightiest first."""
        meaning, field = slot.meaning, self._interpreter.fields.get(name)
        first = (meaning.rank == MAPPED_RANK, bool(slot.filled), not meaning.unknown_words)
        if name != "uptake" and (field is None or field.type != "figure"):
            fits = name in ("amount", "period") or field is None or field.type != "text" or not slot.holds_amounts
            is_a_name = name == self._interpreter.shape.name_field
            return (*first, fits or not is_a_name, meaning.rank > 0 or not is_a_name, -slot.distance, self._rank(slot))
        units = self._units_near(slot)[:1]
        per = units[0].per if units else None
        named_boundary = meaning.named_choice("boundary")
        others = [each for each in candidates if each is not slot and each.filled]
        return (
            *first,
            slot.holds_amounts,
            not (units and units[0].fault),
            meaning.rank > 1,
            per is not None or not (units and units[0].is_of_emissions),
            meaning.rank,
            not meaning.years or self._year() in meaning.years,
            named_boundary is not None and named_boundary == (self.stated_boundary() or "cradle-to-gate"),
            named_boundary is None or named_boundary == self.stated_boundary(),
            "with_delivery" not in meaning.terms,
            per is not None and per != DECLARED and is_unit(f"kg/{per}") and _dimension(per) == "mass",
            len(others) + len(self.stages) > 1 and slots_add_up([*others, *self.stages], slot),
        )

    def _year(self) -> int | None:
        """The year of the reference period, where it is one for all records."""
        slot = self.chosen.get("period") or self.chosen.get("period_end")
        years = set(re.findall(r"20\d\d", " ".join(slot.texts))) if slot else set()
        return int(years.pop()) if len(years) == 1 else None

    def stated_boundary(self) -> str | None:
        slot = self.chosen.get("boundary")
        try:
            return choice_in(slot.texts[0], "boundary", self._interpreter.wording) if slot and slot.texts else None
        except BadValue:
            return None

    def _name_by_position(self) -> None:
        """In a table of footprints that names no product, the one column of names whose heading is unknown does."""
        name = self._interpreter.shape.name_field
        if not self._interpreter.parses or name in self.chosen or self.total is None or not self.total.is_column:
            return
        unread = [
            slot
            for slot in self.slots
            if slot.is_column and (slot.meaning.name in (None, name, "label") or slot.meaning.unknown_words)
        ]
        texts = [
            slot
            for slot in unread
            if not slot.holds_amounts and slot not in self.unit_slots and slot not in self.chosen.values()
        ]
        names = [slot for slot in texts if len(slot.texts) == len(slot.cells) > 0]
        is_first = bool(names) and not any(
            each.filled and not each.holds_amounts
            for each in self.slots[: self.slots.index(names[0])]
            if each.meaning.name != "product_id"
        )
        slot = next(
            (each for each in names if "product" in each.meaning.terms),
            names[0] if len(names) == 1 or is_first else None,
        )
        if slot := slot or (None if names else self.chosen.get("product_id")):
            is_number = slot is self.chosen.get("product_id")
            slot.meaning = slot.meaning if is_number else Meaning(name, 0, unknown_words=(slot.text or "its heading",))
            self.chosen[name] = self.chosen.pop("product_id") if is_number else slot

    def _settle_delivery(self) -> None:
        """Outbound transport is a stage of the total, unless the total is known to leave it out."""
        delivery, total = self.chosen.get("pcf_delivery"), self.total
        if delivery is None or total is None or delivery.meaning.is_exact:
            return
        before_the_gate = [slot for slot in self.stages if "later_stage" not in slot.meaning.terms]
        if self.stages and slots_add_up([*self.stages, delivery], total):
            is_outside = slots_add_up(before_the_gate, total) and self.stated_boundary() == "cradle-to-gate"
        elif before_the_gate and slots_add_up(before_the_gate, total):
            is_outside = True
        else:
            boundary = total.meaning.named_choice("boundary") or self.stated_boundary()
            terms = total.meaning.terms | delivery.meaning.terms
            is_outside = boundary == "cradle-to-gate" and not {"with_delivery", "of_which"} & terms
        if not is_outside:
            self.stages.append(self.chosen.pop("pcf_delivery"))

    @property
    def stages_after_the_gate(self) -> list[Slot]:
        """A word that may also name an earlier stage, as "delivery of raw materials" does, makes none."""
        is_later = (
            slot for slot in self.stages if "later_stage" in slot.meaning.terms or slot.meaning.name == "pcf_delivery"
        )
        return [slot for slot in is_later if slot.filled and "stage" not in slot.meaning.terms]

    @property
    def total(self) -> Slot | None:
        return next((self.chosen[name] for name in TOTALS if name in self.chosen), None)

    def leave_out_all_modules(self) -> None:
        """A total over every module, and its parts, are not the footprint up to the gate."""
        for name in [name for name in self.chosen if name.startswith("pcf_") and name != "pcf_delivery"]:
            self.spares[name] += [self.chosen.pop(name), *self.rivals.pop(name, ())]

    def modules(self) -> list[Slot]:
        """The slots of A1, A2 and A3, if each is there once. Their sum is a cradle-to-gate total."""
        found = defaultdict(list)
        for slot in self.stages:
            named = set(re.findall(r"\bA[1-3]\b", slot.text))
            if (
                len(named) == 1
                and "impact" not in slot.meaning.terms
                and not {"fossil", "biogenic", "land_use_change"} & slot.meaning.terms
            ):
                found[named.pop()].append(slot)
        is_whole = set(found) == _MODULES and all(len(each) == 1 for each in found.values())
        return [each[0] for each in found.values()] if is_whole else []


def _dimension(per: str) -> str:
    measure = read_unit(f"kg/{per}").per
    return measure.dimension if measure else ""


def _is_mass(unit: StatedUnit) -> bool:
    measure = unit.measure or ""
    return not is_unit(measure) or read_unit(measure).measure.dimension == "mass"


def derived_slot(name: str, source: Slot, text: str) -> Slot:
    """A value that a heading gives by itself, as "PCF cradle-to-gate" gives the boundary."""
    return Slot(source.text, Meaning(name, rank=0), source.location, [text], source.location)
