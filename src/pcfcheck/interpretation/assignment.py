"""Which slot gives which field. A reading is taken only where the headings and the cells leave no other."""

import re
from collections import defaultdict
from collections.abc import Sequence

from pcfcheck.core.findings import BadValue
from pcfcheck.core.units import is_unit, read_unit
from pcfcheck.interpretation.candidates import TOTALS, Candidates
from pcfcheck.interpretation.interpreter import MAPPED_RANK, Interpreter, is_number
from pcfcheck.interpretation.slots import OWN, Note, Slot, slots_add_up
from pcfcheck.language.answers import choice_in
from pcfcheck.language.meanings import OTHER, Meaning
from pcfcheck.language.stated_units import DECLARED
from pcfcheck.records.headings import Heading, without_repeats

_CODE = re.compile(r"(?:[A-Z]{1,4}[-./]?){0,2}\d+[-./A-Z\d]*")


class Assignment:
    """The slots of one table or form, sorted by what they give."""

    def __init__(self, slots: Sequence[Slot], notes: Sequence[Note], interpreter: Interpreter, noun: str) -> None:
        self.slots = slots
        self._interpreter = interpreter
        self._noun = noun
        self.chosen: dict[str, Slot] = {}
        """By field, and by the roles in `ROLES_OF_VALUES`."""
        self.rivals: dict[str, list[Slot]] = defaultdict(list)
        """Slots that fit a field as well as the chosen one. Their cells must agree with its cells."""
        self.spares: dict[str, list[Slot]] = defaultdict(list)
        """Slots that fit a field less well, or stand farther away."""
        self._candidates = Candidates(slots, notes, interpreter)
        self.unfit, self.unit_slots, self.stages = (
            self._candidates.unfit,
            self._candidates.unit_slots,
            self._candidates.stages,
        )
        candidates: dict[str, list[Slot]] = defaultdict(list)
        for slot in slots:
            if slot not in self.unit_slots and (name := self._candidates.field_of(slot)):
                candidates[name].append(slot)
        self._part_amount_from_unit(candidates)
        self._part_code_from_name(candidates)
        for name in sorted(candidates, key=lambda each: each in TOTALS):
            self._choose(name, candidates[name])
        self._settle_delivery()
        self._name_by_position()
        self._supplier_by_its_legal_form()

    def _part_amount_from_unit(self, candidates: dict[str, list[Slot]]) -> None:
        """Some languages have one phrase for both. Of two declared units, the bare number is the other's amount."""
        both = candidates.get("declared_unit", [])
        numbers = [slot for slot in both if slot.filled and all(map(is_number, slot.filled)) and not slot.meaning.unit]
        if len(both) == 2 and len(numbers) == 1 and not (numbers[0].meaning.is_exact or numbers[0].unit_text):
            both.remove(numbers[0])
            candidates["declared_amount"].append(numbers[0])

    def _part_code_from_name(self, candidates: dict[str, list[Slot]]) -> None:
        """Under "Article", codes such as TH216 are the products' numbers, where another column names them in words."""
        columns = [
            slot for slot in candidates.get("product", ()) if slot.texts and (slot.is_column or not slot.holds_amounts)
        ]
        codes = [slot for slot in columns if all(map(_CODE.fullmatch, slot.texts))]
        if len(columns) == 2 and len(codes) == 1 and not candidates.get("product_id"):
            meaning, (other,) = codes[0].meaning, (slot for slot in columns if slot not in codes)
            is_described = (
                other.meaning.is_sure and other.meaning.rank < meaning.rank and len(other.texts) == len(codes[0].texts)
            )
            if not meaning.is_exact and meaning.rank == 3 and is_described:
                codes[0].meaning = Meaning("product_id")
                candidates["product"].remove(codes[0])
                candidates["product_id"] = codes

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
        if name == self._interpreter.shape.name_field:
            return (*first, *self._merit_as_a_name(slot, candidates))
        if name != "uptake" and (field is None or field.type != "figure"):
            return (*first, -slot.distance, self._rank(slot))
        units = self._candidates.units_near(slot)[:1]
        per = units[0].per if units else None
        named_boundary = meaning.named_choice("boundary")
        others = [each for each in candidates if each is not slot and each.filled]
        return (
            *first,
            slot.holds_amounts,
            not (units and units[0].fault and not (units[0].unknown_basis and {"total", "subtotal"} & meaning.terms)),
            meaning.rank > 1 and not meaning.unknown_words,
            per is not None or not (units[0].is_of_emissions if units else meaning.if_it_fits),
            0 if meaning.unknown_words else meaning.rank,
            not meaning.years or (self._year() or _latest_year(candidates)) in meaning.years,
            named_boundary is not None and named_boundary == (self.stated_boundary() or "cradle-to-gate"),
            named_boundary is None or named_boundary == self.stated_boundary(),
            "with_delivery" not in meaning.terms,
            per is not None and per != DECLARED and is_unit(f"kg/{per}") and _dimension(per) == "mass",
            len(others) + len(self.stages) > 1 and slots_add_up([*others, *self.stages], slot),
            len(self.stages) > 1 and slots_add_up(self.stages, slot),
        )

    def _merit_as_a_name(self, slot: Slot, candidates: Sequence[Slot]) -> tuple[object, ...]:
        """Words name a record better than a number, a code, or what it is made of."""
        interpreter = self._interpreter
        field = interpreter.fields.get(interpreter.shape.name_field)
        terms = interpreter.parsed(slot.text).terms if interpreter.parses else frozenset[str]()
        is_a_grade = "made_of" in terms
        has_a_rival_column = sum(each.is_column for each in candidates) > 1
        return (
            field is None or field.type != "text" or not all(map(is_number, slot.filled)),
            slot.meaning.rank > 0 and not (is_a_grade and has_a_rival_column),
            -slot.distance,
            not is_a_grade,
            self._rank(slot),
            not all(map(_CODE.fullmatch, slot.texts)),
            slot.is_column or "grade" not in terms,  # In a form, a grade follows its material.
            "material" not in terms,
            slot.meaning.is_exact,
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

    def _supplier_by_its_legal_form(self) -> None:
        """Under a label that was not wholly understood, the one name that ends in Ltd or GmbH is the supplier's."""
        supplier = self.chosen.get("supplier")
        if not self._interpreter.parses or (supplier and supplier.meaning.rank > 0):
            return
        weak = (
            slot for slot in self.slots if slot.meaning.name == "supplier" and slot.meaning.unknown_words and slot.texts
        )
        words = self._interpreter.wording.words
        named = [slot for slot in weak if any(word.has("legal_form") for word in words(slot.texts[0]))]
        if len(named) == 1:
            self.chosen["supplier"] = named[0]

    def _name_by_position(self) -> None:
        """In a table of footprints that names no product, the one column of names whose heading is unknown does."""
        name = self._interpreter.shape.name_field
        if not self._interpreter.parses or name in self.chosen or self.total is None or not self.total.is_column:
            return
        method = self.chosen.get("standards")
        if method and method.is_column and "product" in method.meaning.terms and method is self.slots[0]:
            del self.chosen["standards"]  # "Process / product"
        first = next((slot for slot in self.slots if slot.filled and not slot.holds_amounts), None)
        unread = [
            slot
            for slot in self.slots
            if slot.is_column
            and (
                slot.meaning.name in (None, name, "label", "stage")
                or slot.meaning.unknown_words
                or slot is first
                or (
                    slot.meaning.terms - {"vessel", "pack_size"} == {"container"}
                    and len(slot.texts) == len(slot.cells) > 1
                )
            )
        ]
        texts = [
            slot
            for slot in unread
            if not any(map(is_number, slot.filled)) and slot not in self.unit_slots and slot not in self.chosen.values()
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
            is_the_id = slot is self.chosen.get("product_id")
            slot.meaning = slot.meaning if is_the_id else Meaning(name, 0, unknown_words=(slot.text or "its heading",))
            self.chosen[name] = self.chosen.pop("product_id") if is_the_id else slot

    def _settle_delivery(self) -> None:
        """Outbound transport is a stage of the total, unless the total is known to leave it out."""
        delivery, total = self.chosen.get("pcf_delivery"), self.total
        if delivery is None or total is None or delivery.meaning.is_exact:
            return
        own, whole = delivery.meaning.unit, total.meaning.unit
        is_delivered = any({"amount", "turnover"} & slot.meaning.terms and slot.holds_amounts for slot in self.slots)
        if is_delivered and own and whole and whole.per not in (None, DECLARED) and not own.per:
            self.chosen.pop("pcf_delivery").meaning = Meaning(OTHER)  # The emissions of all that was delivered.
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
            slot
            for slot in self.stages
            if {"later_stage", "delivery"} & slot.meaning.terms or slot.meaning.name == "pcf_delivery"
        )
        later = [slot for slot in is_later if slot.filled and "stage" not in slot.meaning.terms]
        return later or [slot for slot in self.stages[2:][-1:] if _is_a_journey(slot)]

    @property
    def total(self) -> Slot | None:
        return next((self.chosen[name] for name in TOTALS if name in self.chosen), None)


def _is_a_journey(slot: Slot) -> bool:
    """Whether a stage is one like "Road tanker to Mannheim". As the last, it may be the delivery."""
    terms = slot.meaning.terms
    is_inbound = terms & {"raw_materials", "facility", "gate", "bought_in", "upstream"}
    return {"end", "vehicle"} <= terms and not is_inbound


def _latest_year(slots: Sequence[Slot]) -> int | None:
    """The last of the years that follow each other in the headings. One after a gap may be a target."""
    years = sorted({year for slot in slots if slot.filled for year in slot.meaning.years})
    return years[-1] if len(years) > 1 and years[-1] - years[-2] == 1 else None


def _dimension(per: str) -> str:
    measure = read_unit(f"kg/{per}").per
    return measure.dimension if measure else ""
