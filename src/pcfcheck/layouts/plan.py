"""How the cells of a table's row, or of a form, become the cells of a record."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import date
from functools import cache, partial
from itertools import pairwise

from pcfcheck.core.cells import BrokenCell, Cell, Number, Sum, cell_text
from pcfcheck.core.findings import AMBIGUOUS_VALUE, WRONG_UNIT, BadValue
from pcfcheck.core.names import fold, quoted
from pcfcheck.language.meanings import is_a_percentage
from pcfcheck.language.periods import period_ends
from pcfcheck.language.stated_units import DECLARED, StatedUnit
from pcfcheck.language.statements import Statement
from pcfcheck.layouts.assignment import TOTAL, Assignment, derived_slot
from pcfcheck.layouts.interpreter import IGNORED, Interpreter, is_amount, is_number, likely_numbers
from pcfcheck.layouts.slots import Note, Slot, slots_add_up
from pcfcheck.model.fields import MEASURED
from pcfcheck.records.headings import bare_unit
from pcfcheck.records.values import MASS_PER_UNIT, UNKNOWN

Step = Callable[[list[Cell]], None]
"""Changes the cells of one row in place."""
DECLARED_UNIT = "declared_unit"
_KEEP_ONE = "Keep one of them, or say which it is under columns or ignore_columns in pcfcheck.yaml."
_STARTS_WITH_AN_AMOUNT = re.compile(r"(?:1|100|1000) (?P<unit>[^\W\d]\w*)(?= )")
_ROUND_AMOUNTS = (1, 100, 1000)


def is_empty(cell: Cell) -> bool:
    return cell_text(cell).lower().rstrip(".") in UNKNOWN


class Plan:
    """The field and unit of each slot, and the steps for what differs from row to row.

    A value that is made from others, such as the end of a period, gets a slot of its own after the file's.
    """

    def __init__(self, slots: Sequence[Slot], notes: Sequence[Note], interpreter: Interpreter, noun: str) -> None:
        self.interpreter = interpreter
        self.assignment = Assignment(slots, notes, interpreter, noun)
        self.slots = list(slots)
        self.notes = list(notes)
        self.fields = {name: slot for name, slot in self.assignment.chosen.items() if name in interpreter.fields}
        self.units: dict[Slot, str | None] = {}
        self.roles: dict[Slot, str] = {}
        """For a slot that is no field: what it was used for."""
        self.sources: dict[Slot, Slot] = {}
        """For a slot that was added: the file's own from which it is made."""
        self.steps: list[Step] = []
        self._at = {slot: at for at, slot in enumerate(slots)}
        for name in self.assignment.chosen:
            self._settle_rivals(name)
        if interpreter.parses:
            self._settle_packs()
            self._add_sums()
            self._add_further_parts()
            self._add_period()
            self._add_declared_unit()
            self._add_mass()
            self._add_boundary()
            self._refuse_double_meanings()
        for slot in self.fields.values():
            self.units.setdefault(slot, self._plain_unit(slot))

    def position(self, slot: Slot) -> int:
        return self._at[slot]

    def row(self, cells: list[Cell]) -> list[Cell]:
        """A record's cells, from one cell for each of the file's slots."""
        row = cells + [""] * (len(self.slots) - len(cells))
        for step in self.steps:
            step(row)
        return row

    def _add(self, name: str, source: Slot, make: Callable[[list[Cell]], Cell], slot: Slot | None = None) -> Slot:
        """Give a field a slot whose cell is made from the row's."""
        slot = slot or replace(source, meaning=replace(source.meaning, name=name))
        at = self._at[slot] = len(self.slots)
        self.slots.append(slot)
        if earlier := self.fields.get(name):
            self.roles.setdefault(earlier, f"gives {name}")
        self.fields[name], self.sources[slot] = slot, self.sources.get(source, source)
        self.roles.setdefault(source, f"gives {name}")
        self.steps.append(lambda row: row.__setitem__(at, make(row)))
        return slot

    def _getter(self, slot: Slot | None) -> Callable[[list[Cell]], Cell]:
        at = None if slot is None else self._at[slot]
        return lambda row: "" if at is None or is_empty(row[at]) else row[at]

    def _plain_unit(self, slot: Slot) -> str | None:
        """The unit of a field that is no figure. Two that disagree stand side by side, which no cell can be read under."""
        field = self.interpreter.fields[str(slot.meaning.name)]
        if field.type not in (*MEASURED, DECLARED_UNIT):
            return None
        heading = self.interpreter.vocabulary.match(slot.text)
        own = slot.meaning.unit
        written = heading.unit if slot.meaning.is_exact and heading.unit else str(own) if own else None
        if (
            own
            and heading.is_mapped
            and heading.unit
            and not own.agrees_with(self.interpreter.unit(heading.unit) or own)
        ):
            written = f"{heading.unit} and {own}"
        if beside := bare_unit(slot.unit_text):
            unit = self.interpreter.unit(beside)
            if unit or field.type != DECLARED_UNIT:
                beside = str(unit) if unit and not unit.fault else beside
                same = written in (None, beside) or (own and unit and own.agrees_with(unit))
                written = (
                    str(unit.completed_by(own))
                    if same and own and unit
                    else beside
                    if same
                    else f"{written} and {beside}"
                )
        if field.type != "share" or written or slot.text.islower() and slot.meaning.is_exact or " " in slot.text:
            return written
        may_be_fractions = slot.meaning.is_exact and all(
            number <= 1 for cell in slot.filled for number in likely_numbers(cell)
        )
        return "%" if is_a_percentage(slot.text) and not may_be_fractions else None

    def _settle_rivals(self, name: str) -> None:
        """Where two slots fit a field alike their cells must agree, and a detail fills a column's empty cells."""
        chosen, field = self.assignment.chosen[name], self.interpreter.fields.get(name)
        is_figure = field is not None and field.type == "figure"
        for other in self.assignment.rivals[name]:
            self.roles[other] = f"repeats {name}"
            if is_figure and (other.meaning.unit, other.unit_text) != (chosen.meaning.unit, chosen.unit_text):
                continue  # Figures in different units are compared once those are known.
            if field and (field.type == "list" or name in ("comments", "secondary_sources", "facility", "product_id")):
                joins = name != "product_id"
                self.steps += [partial(_join, self._at[chosen], self._at[other])] if joins else []
            else:
                self.steps.append(partial(_agree, self._at[chosen], self._at[other], chosen, other))
        details = [slot for slot in self.assignment.spares[name] if not slot.is_column and slot.meaning.is_sure]
        has_gaps = chosen.is_column and len(chosen.filled) < len(chosen.cells)
        if details and has_gaps and not is_figure and name != self.interpreter.shape.name_field:
            self.roles[details[0]] = f"gives {name} where its column is empty"
            self.steps.append(partial(_fill, self._at[chosen], self._at[details[0]]))

    def _add_sums(self) -> None:
        modules = self.assignment.modules()
        stated, later = self.assignment.total, self.assignment.stages_after_the_gate
        is_of_all_modules = (
            stated and later and not slots_add_up(modules, stated) and not stated.meaning.named_choice("boundary")
        )
        if is_of_all_modules and modules and self.assignment.stated_boundary() in (None, "cradle-to-gate"):
            self.assignment.leave_out_all_modules()
            self.fields = {name: slot for name, slot in self.fields.items() if name in self.assignment.chosen}
        if (
            self.assignment.total is None
            and modules
            and len({(each.meaning.unit, each.unit_text) for each in modules}) == 1
        ):
            getters = list(map(self._getter, modules))

            def modules_sum(row: list[Cell]) -> Cell:
                cells = tuple(get(row) for get in getters)
                return "" if "" in cells else Sum(cells)

            total = self._add(TOTAL, modules[0], modules_sum)
            total.meaning = replace(total.meaning, terms=frozenset(("boundary=cradle-to-gate",)))
            self.roles |= dict.fromkeys(modules, f"is added up to {TOTAL}")
        uptake, emitted = self.assignment.chosen.get("uptake"), self.fields.get("pcf_biogenic")
        if uptake is None:
            return
        if emitted and (emitted.meaning.is_exact or emitted.meaning.rank > 2 or "of_which" in uptake.meaning.terms):
            self.roles[uptake] = "is a part of pcf_biogenic"
            return
        taken, given = self._getter(uptake), self._getter(emitted)
        differs = emitted and (emitted.meaning.unit, emitted.unit_text) != (uptake.meaning.unit, uptake.unit_text)

        def net(row: list[Cell]) -> Cell:
            if taken(row) == "" or min(likely_numbers(given(row)), default=0) < 0:
                return given(row)
            if differs:
                return BrokenCell(f"is in another unit than {quoted(uptake.text)}", "Use one unit.", WRONG_UNIT)
            return Sum((given(row),) if given(row) != "" else (), (taken(row),))

        self._add("pcf_biogenic", emitted or uptake, net)
        self.roles[uptake] = "counts as negative in pcf_biogenic"

    def _add_further_parts(self) -> None:
        """PACT lists land management apart from the fossil and biogenic parts. It joins them if the total shows that."""
        total = self.fields.get(TOTAL)
        parts = [self.fields.get(f"pcf_{name}") for name in ("fossil", "biogenic", "dluc")]
        further = {
            term: [slot for slot in self.assignment.stages if term in slot.meaning.terms and slot.unit_text == part.unit_text and slot.meaning.unit == part.meaning.unit]
            for term, part in zip(("fossil", "biogenic"), parts, strict=False)
            if part
        }  # fmt: skip
        extras = [slot for slots in further.values() for slot in slots]
        if not (total and extras) or total.is_column:
            return
        row = self.row([slot.cells[0] for slot in self.slots if slot not in self.sources])
        whole, given, more = (
            sum(sum(likely_numbers(row[self._at[each]])[:1]) for each in some if each)
            for some in ([total], parts, extras)
        )
        if abs(given + more - whole) >= abs(given - whole) / 4:
            return
        for term, slots in further.items():
            getters = list(map(self._getter, (self.fields[f"pcf_{term}"], *slots)))
            self._add(
                f"pcf_{term}",
                self.fields[f"pcf_{term}"],
                lambda row, getters=getters: Sum(tuple(cell for get in getters if (cell := get(row)) != "")),
            )  # type: ignore[misc]
            self.roles |= dict.fromkeys(slots, f"is added to pcf_{term}")

    def _add_period(self) -> None:
        period = self.assignment.chosen.get("period")
        if period is None:
            return
        names = ("period_start", "period_end")
        if all(name in self.fields and self.fields[name].distance <= period.distance for name in names):
            self.roles[period] = "names the period that the dates give"
            return
        whole, is_fiscal = (
            self._getter(period),
            "fiscal_year" in period.meaning.terms and "year" not in period.meaning.terms,
        )

        @cache
        def ends(cell: Cell) -> tuple[Cell, Cell]:
            text = cell.isoformat()[:10] if isinstance(cell, date) else cell_text(cell)
            if not text or isinstance(cell, BrokenCell):
                return cell, cell
            try:
                return period_ends(f"FY {text}" if is_fiscal else text, self.interpreter.wording)
            except BadValue as fault:
                return BrokenCell(fault.cause, fault.fix, fault.rule), BrokenCell(fault.cause, fault.fix, fault.rule)

        for index, name in enumerate(names):
            own = self._getter(self.fields.get(name))
            self._add(name, period, lambda row, at=index, own=own: own(row) or ends(whole(row))[at])  # type: ignore[misc]
        self.roles[period] = "gives period_start and period_end"

    def _add_declared_unit(self) -> None:
        chosen, total = self.assignment.chosen, self.assignment.total
        declared = self.fields.get(DECLARED_UNIT)
        units = self._product_units()
        amount = chosen.get("declared_amount")
        stated = total and (total.meaning.unit or self.interpreter.unit(total.unit_text))
        has_own_basis = bool(stated and stated.per not in (None, DECLARED)) or self._basis_is_in_the_units()
        if (
            declared
            and declared.filled
            and all(map(is_number, declared.filled))
            and units
            and not self._plain_unit(declared)
        ):
            declared, amount = None, declared
        functional = self.fields.get("functional_unit")
        if not (declared or amount) and functional and not has_own_basis:
            self._add(DECLARED_UNIT, functional, self._getter(functional))
            self.fields["functional_unit"] = functional
            return
        bare = None if amount or has_own_basis else chosen.get("amount")
        source = declared or units or amount or bare
        name = self.fields.get("product")
        if (
            source is None
            and name
            and not (name.is_column or has_own_basis)
            and (start := _STARTS_WITH_AN_AMOUNT.match("".join(name.texts)))
        ):
            if self.interpreter.unit(start["unit"]):  # An LCA tool's "1 kg Glass, at plant"
                self._add(DECLARED_UNIT, name, lambda _: start[0], derived_slot(DECLARED_UNIT, name, start[0]))
                self.roles.pop(name)
        elif source is None and total and self._is_per_piece(total):
            self._add(DECLARED_UNIT, total, lambda _: "1 piece", derived_slot(DECLARED_UNIT, total, "1 piece"))
            self.roles.pop(total)
        if source is None or (source is units and has_own_basis and not amount):
            return
        if declared and declared.is_column and not any(map(is_amount, declared.filled)):
            self._keep_overruled_basis()
        if source is declared and not (amount or bare or (units and not has_own_basis)):
            return
        unit_slot = declared or units
        number, count = amount or bare, self._getter(amount or bare)
        unit, second = self._getter(unit_slot), self._getter(units if declared and not has_own_basis else None)
        own_unit = (
            self._plain_unit(replace(number, meaning=replace(number.meaning, name=DECLARED_UNIT))) if number else None
        )
        absolute = self._amount_delivered() if not (declared or number or (stated and stated.per)) else None
        absolute = absolute or (None if number or has_own_basis or not unit_slot else self._count_beside(unit_slot))
        is_safe = bare is None or bool(stated and stated.per == DECLARED and bare.distance == source.distance)

        def whole(row: list[Cell]) -> Cell:
            text, counted = cell_text(unit(row)) or own_unit or "", count(row)
            if absolute or (counted != "" and not is_safe and not _is_round(counted)):
                cause = f"is in doubt: the figures may be for {quoted(text)} or for all of {quoted((absolute or number or source).text)}"
                return BrokenCell(cause, "State the basis in the figures' heading, as in [kg CO2e/kg].", WRONG_UNIT)
            if second(row) != "" and not is_amount(text) and self._unit_of(second(row)) != self._unit_of(text):
                return BrokenCell(
                    f"is {quoted(text)}, but the unit is also given as {quoted(cell_text(second(row)))}",
                    _KEEP_ONE,
                    WRONG_UNIT,
                )
            if counted == "" and number and number is amount and not is_amount(text) and text:
                return BrokenCell(
                    f"is {quoted(text)}, but its amount {quoted(number.text)} is empty", "Fill in the amount."
                )
            return _amount_with_unit(counted, unit(row) or own_unit or "")

        slot = self._add(DECLARED_UNIT, source, whole)
        self.units[slot] = self._plain_unit(declared) if declared else None
        self.roles |= dict.fromkeys(filter(None, (number, units)), f"gives {DECLARED_UNIT}")

    def _is_per_piece(self, total: Slot) -> bool:
        """ "Per unit" is per piece in a file that declares no unit. "Per declared unit" is not."""
        texts = (
            total.text,
            total.unit_text,
            *total.texts[:1],
            *(text for slot in self.assignment.unit_slots for text in slot.texts),
        )
        words = [word for text in texts for word in self.interpreter.wording.words(text)]
        is_per_unit = any(first.has("per", "/") and second.has("unit") for first, second in pairwise(words))
        return is_per_unit and not any(
            word.has("declared_unit", "functional_unit") and not word.has("filler") for word in words
        )

    def _unit_of(self, cell: Cell) -> StatedUnit | None:
        return self.interpreter.unit(cell_text(cell))

    def _basis_is_in_the_units(self) -> bool:
        units = (self.interpreter.unit(text) for slot in self.assignment.unit_slots for text in slot.texts)
        cells = self.assignment.total.texts if self.assignment.total else ()
        in_cells = [self.interpreter.unit(re.sub(r"^[^A-Za-z]+", "", text)) for text in cells if not is_number(text)]
        stated = [*(unit for unit in units if unit and unit.is_of_emissions), *in_cells]
        if stated:
            return all(unit and unit.per not in (None, DECLARED) for unit in stated)
        notes = (*self.notes, *(self.assignment.total.notes if self.assignment.total else ()))
        return any(note.statement.is_sure and note.statement.unit.per not in (None, DECLARED) for note in notes)

    def _product_units(self) -> Slot | None:
        """The column or label of units that holds "kg" or "piece", and no unit of emissions."""
        mass = self.fields.get(MASS_PER_UNIT)
        for slot in self.assignment.unit_slots:
            units = [self.interpreter.parsed(text).unit for text in slot.texts]
            follows_mass = mass and slot.is_column and self._at[slot] == self._at[mass] + 1 and not mass.meaning.unit
            if not follows_mass and not any(unit and (unit.substance or (unit.per and unit.measure)) for unit in units):
                return slot
        return None

    def _amount_delivered(self) -> Slot | None:
        is_delivered = (
            slot
            for slot in self.slots
            if {"amount", "turnover"} & slot.meaning.terms and slot not in self.fields.values()
        )
        return next((slot for slot in is_delivered if slot.holds_amounts), None)

    def _count_beside(self, units: Slot) -> Slot | None:
        """An unread column of 1, 100 and 1000 next to the units, as an export's price unit is."""
        for slot in self.slots[max(self._at[units] - 1, 0) : self._at[units] + 2] if units.is_column else ():
            is_unread = (
                slot not in self.fields.values()
                and slot.meaning.name != IGNORED
                and "turnover" not in slot.meaning.terms
            )
            if is_unread and slot.holds_amounts and all(map(_is_round, slot.filled)) and slot.texts != ["1"]:
                return slot
        return None

    def _keep_overruled_basis(self) -> None:
        """ "Declared unit: 1000 kg" above a column that says only "kg" is a statement about the figures."""
        for slot in self.assignment.spares[DECLARED_UNIT]:
            if not slot.is_column and slot.holds_amounts:
                statement = Statement(f"{slot.text} {slot.texts[0]}", StatedUnit(per=slot.texts[0]), False)
                self.notes.append(Note(statement, slot.location, slot.distance))

    def _add_mass(self) -> None:
        """A parsed mass is for one piece unless it says otherwise, and so says nothing of a litre or of 1,000 pieces."""
        mass, density = self.fields.get(MASS_PER_UNIT), self.assignment.chosen.get("density")
        slot = mass if mass and mass.filled else density
        if slot is None or slot.meaning.is_exact:
            return
        packs = [
            word.text
            for word in self.interpreter.wording.words(slot.text)
            if word.has("container") and not word.has("filler")
        ]
        if packs and not self._is_the_product(packs[0]):
            self.fields.pop(MASS_PER_UNIT, None)
            self.roles[slot] = "is not used, since it is the mass of a pack"
            return
        declared, value = self._getter(self.fields.get(DECLARED_UNIT)), self._getter(slot)
        following = next((each for each in self.assignment.unit_slots if self._at[each] == self._at[slot] + 1), None)
        beside = self._getter(following if slot.is_column and not slot.meaning.unit else None)
        stated = (slot.meaning.unit or StatedUnit()).completed_by(self.interpreter.unit(slot.unit_text) or StatedUnit())
        named = [word.value("unit") for word in self.interpreter.wording.words(slot.text) if word.has("unit=")]
        per = stated.per or next((each for each in named if each in ("l", "m", "m2", "m3", "piece")), None)
        if per == DECLARED or {"declared_unit", "functional_unit"} & slot.meaning.terms:
            per = DECLARED

        def of_its_basis(row: list[Cell]) -> Cell:
            cell = value(row)
            text = cell.text if isinstance(cell, Number) else cell_text(cell)
            number = re.match(r"[\d.,' ]*\d", text)
            own = (cell.unit if isinstance(cell, Number) else text[number.end() :].strip()) if number else ""
            unit = (self._unit_of(own or beside(row)) or StatedUnit()).completed_by(replace(stated, per=per))
            counts = likely_numbers(declared(row))
            if (
                not number
                or not unit.measure
                or (unit.fault and not (unit.unknown_basis and self._is_the_product(unit.unknown_basis)))
                or (unit.per is None and (slot is density or counts[:1] > [1]))
            ):
                return ""
            unit = replace(unit, per=None, fault=None) if unit.unknown_basis else unit
            basis = "" if unit.per == DECLARED else f"/{unit.per or 'piece'}"
            return (
                f"{number[0]} {unit.measure}{basis}"
                if isinstance(cell, str)
                else Number(number[0], unit.measure + basis)
            )

        self.units[self._add(MASS_PER_UNIT, slot, of_its_basis)] = None

    def _is_the_product(self, pack: str) -> bool:
        """Whether a pack, such as a drum, is what is declared, what the figures are per, or what is sold."""
        total = self.assignment.total
        slots = [self.assignment.chosen.get(name) for name in (DECLARED_UNIT, "functional_unit")]
        is_named = any(
            slot and slot.texts and all(fold(pack) in fold(text) for text in slot.texts)
            for slot in (*slots, self.fields.get("product"))
        )
        return is_named or bool(total and fold(pack) in fold(total.text + total.unit_text))

    def _settle_packs(self) -> None:
        """ "Per bag" is per declared unit where that is one bag, and per piece where the file gives a bag's mass."""
        chosen = self.assignment.chosen
        declared, mass, name = (
            chosen.get(DECLARED_UNIT) or chosen.get("functional_unit"),
            chosen.get(MASS_PER_UNIT),
            chosen.get("product"),
        )

        def settled(unit: StatedUnit | None) -> StatedUnit | None:
            pack = fold(unit.unknown_basis or "") if unit else ""
            if unit is None or not pack:
                return unit
            if (
                declared
                and declared.texts
                and all(pack in fold(text) and likely_numbers(text)[:1] in ([], [1]) for text in declared.texts)
            ):
                return replace(unit, per=DECLARED, fault=None)
            if any(pack == fold(slot.text) for slot in self.assignment.unit_slots):
                return replace(unit, per=DECLARED, fault=None)
            is_sold_so = bool(name and name.texts) and all(pack in fold(text) for text in name.texts) if name else False
            if mass and not declared and (pack in fold(mass.text + mass.unit_text) or is_sold_so):
                return replace(unit, per="piece", fault=None)
            return unit

        def with_packs(note: Note) -> Note:
            return replace(
                note, statement=replace(note.statement, unit=settled(note.statement.unit) or note.statement.unit)
            )

        self.notes = list(map(with_packs, self.notes))
        for slot in self.slots:
            beside = self.interpreter.unit(slot.unit_text) if "/" in slot.unit_text or " " in slot.unit_text else None
            if beside and settled(beside) != beside:
                slot.unit_text = str(settled(beside))
            slot.meaning, slot.notes = (
                replace(slot.meaning, unit=settled(slot.meaning.unit)),
                list(map(with_packs, slot.notes)),
            )

    def _add_boundary(self) -> None:
        total = self.fields.get(TOTAL) or self.assignment.total
        named = total.meaning.named_choice("boundary") if total else None
        if total and not named and not total.is_column and total.texts and not is_number(total.filled[0]):
            named = self.interpreter.parsed(total.texts[0]).named_choice("boundary")
        if total is None or named is None:
            return
        stated = self.fields.get("boundary")
        if stated is None or self.assignment.stated_boundary() not in (None, named):
            self._add("boundary", total, lambda _: named, derived_slot("boundary", total, named))
            self.roles.pop(total, None)

    def _refuse_double_meanings(self) -> None:
        for slot in list(self.slots):
            lacking = [name for name in slot.meaning.rivals if name not in self.fields]
            if lacking and slot.filled:
                cause = f"is in doubt: {quoted(slot.text)} fits both {' and '.join(slot.meaning.rivals)}"
                broken = BrokenCell(
                    cause, "Give each its own column, or map it under columns in pcfcheck.yaml.", AMBIGUOUS_VALUE
                )
                self._add(lacking[0], slot, lambda _, broken=broken: broken)  # type: ignore[misc]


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
            return BrokenCell(f"is {quoted(text)}, but its amount is {cell_text(amount)}", _KEEP_ONE, WRONG_UNIT)
        text = text.lstrip("1.,0 ")
    if isinstance(amount, str):
        return f"{cell_text(amount)} {text}"
    return Number(amount.text if isinstance(amount, Number) else cell_text(amount), text)


def _agree(at: int, other_at: int, slot: Slot, other: Slot, row: list[Cell]) -> None:
    ours, theirs = cell_text(row[at]), cell_text(row[other_at])
    if is_empty(row[at]):
        row[at] = row[other_at] if slot.meaning.years == other.meaning.years else row[at]
    elif not is_empty(row[other_at]) and not isinstance(row[at], BrokenCell) and not _is_same(row[at], row[other_at]):
        cause = (
            f"is given twice: as {quoted(ours)} under {quoted(slot.text)}, and as {quoted(theirs)} under "
            f"{quoted(other.text)} in {other.location.in_words()}"
        )
        row[at] = BrokenCell(cause, _KEEP_ONE, AMBIGUOUS_VALUE)


def _is_same(first: Cell, second: Cell) -> bool:
    if is_amount(first) or is_amount(second):
        rests = {re.sub(r"[\d.,\s]", "", cell_text(cell)) for cell in (first, second)}
        return likely_numbers(first) == likely_numbers(second) and len(rests) == 1
    return fold(cell_text(first)) == fold(cell_text(second))


def _join(at: int, other_at: int, row: list[Cell]) -> None:
    texts = dict.fromkeys(cell_text(cell) for cell in (row[at], row[other_at]) if not is_empty(cell))
    row[at] = "; ".join(texts)


def _fill(at: int, other_at: int, row: list[Cell]) -> None:
    if not cell_text(row[at]):
        row[at] = row[other_at]
