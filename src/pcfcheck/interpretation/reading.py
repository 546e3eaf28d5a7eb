"""The finished reading of a table or form: its headings, its rows, and an account of what was left over."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

from pcfcheck.core.findings import ASSUMED_VALUE, NOT_READ, Finding
from pcfcheck.core.location import Location
from pcfcheck.core.names import listed, quoted
from pcfcheck.interpretation.containers import settle_packs
from pcfcheck.interpretation.coverage import add_boundary, add_period
from pcfcheck.interpretation.declared_units import DeclaredUnits
from pcfcheck.interpretation.interpreter import IGNORED, MAPPED_RANK, Interpreter, is_number
from pcfcheck.interpretation.masses import add_mass, settle_tare
from pcfcheck.interpretation.plan import DECLARED_UNIT, Plan
from pcfcheck.interpretation.rivals import refuse_double_meanings, settle_rivals
from pcfcheck.interpretation.row_units import RowUnits
from pcfcheck.interpretation.slots import COVERING, OWN, Note, Slot
from pcfcheck.interpretation.sums import add_sums, refuse_false_totals
from pcfcheck.language.meanings import OTHER, Meaning
from pcfcheck.records.headings import Heading
from pcfcheck.records.layout import Layout

_ONLY_LAYOUT = ("numbering", "guidance", "label", "stage_label")
_MUST_BE_READ = ("boundary", "period", DECLARED_UNIT)


class Reading:
    """Every slot gets a field, a role, or a finding."""

    def __init__(self, slots: Sequence[Slot], notes: Sequence[Note], interpreter: Interpreter, noun: str) -> None:
        """`noun` is what the file calls a heading: `heading`, `label` or `key`."""
        self._noun = noun
        self.plan = plan = Plan(slots, notes, interpreter, noun)
        settle_rivals(plan)
        if interpreter.parses:
            settle_tare(plan)
            settle_packs(plan)
            add_sums(plan)
            add_period(plan)
            DeclaredUnits(plan).add()
            add_mass(plan)
            add_boundary(plan)
            refuse_double_meanings(plan)
        for slot in plan.fields.values():
            plan.units.setdefault(slot, plan.plain_unit(slot))
        self._units = RowUnits(plan)
        refuse_false_totals(plan)
        self._names = {slot: name for name, slot in plan.fields.items()}
        self.headings = tuple(map(self._heading, plan.slots))

    def layout(
        self, locate: Callable[[Any, int | None], Location], for_each_record: tuple[Finding, ...] = ()
    ) -> Layout:
        slots = self.plan.slots
        numbers = [at for at, slot in enumerate(slots) if slot.holds_amounts]
        return Layout(
            self.headings,
            self.plan.interpreter.vocabulary,
            self._noun,
            [slot.location for slot in slots].__getitem__,
            locate,
            amounts=frozenset(at for at in numbers if slots[at].meaning.name != OTHER),
            stated_in_vain=frozenset(str(slot.meaning.name) for slot in self.plan.assignment.unfit) - {"allocation"},
            other_numbers=tuple(at for at in numbers if not self.headings[at].field and _is_surely_a_figure(slots[at])),
            likely_mark=self._units.likely_mark(),
            notices=for_each_record,
        )

    def _heading(self, slot: Slot) -> Heading:
        if name := self._names.get(slot):
            return Heading(
                slot.text, self.plan.interpreter.fields[name], self.plan.units[slot], reason=_by_what(slot.meaning)
            )
        role = self.plan.roles.get(slot) or self._why_not_needed(slot)
        return Heading(slot.text, ignored=role is not None, reason=role or "was not understood")

    def _why_not_needed(self, slot: Slot) -> str | None:
        plan, name = self.plan, slot.meaning.name
        if name == IGNORED:
            return "is ignored by the config"
        if slot in plan.unused:
            return f"is not used: {plan.unused[slot]}"
        if slot in plan.assignment.unfit and name in _MUST_BE_READ and name not in plan.fields:
            return None
        if any(slot in spares for spares in plan.assignment.spares.values()):
            return f"is not used: another {self._noun} gives {name}"
        if name == "stage" or slot in plan.assignment.stages:
            return "is a stage or part of the total"
        if name == OTHER or (name in (*_ONLY_LAYOUT, "amount", "density", "unit") and slot.meaning.is_sure):
            return "is not about the footprint"
        is_a_far_detail = not slot.is_column and slot.distance > OWN and not is_number(slot.cells[0])
        return "is a detail that no field needs" if is_a_far_detail else None

    def notices(self) -> Iterator[Finding]:
        """What was left out or assumed. Call it after the rows are read."""
        plan = self.plan
        ignored = (slot for slot, heading in zip(plan.slots, self.headings, strict=True) if heading.ignored)
        unasked = (
            slot for slot in ignored if slot not in plan.roles and slot.meaning.name not in (IGNORED, *_ONLY_LAYOUT)
        )
        if left := [slot for slot in unasked if slot.filled and slot.text and slot.meaning.rank > 0]:
            names = listed(dict.fromkeys(quoted(slot.text.rstrip(":： ")) for slot in left))
            message = f"Not needed for the footprint, and not checked: {names}."
            yield Finding(NOT_READ, "notice", message, "Nothing. pcfcheck inspect shows why.", left[0].location)
        for slot, name in self._names.items():
            if slot.meaning.unknown_words and (
                slot in self._units.figures or name == plan.interpreter.shape.name_field
            ):
                unknown = listed(map(quoted, slot.meaning.unknown_words))
                message = f"{quoted(slot.text)} was read as {name}, although {unknown} was not understood."
                fix = "Confirm it, and map it under columns in pcfcheck.yaml."
                yield Finding(ASSUMED_VALUE, "warning", message, fix, slot.location)
        yield from plan.warnings
        yield from self._taken_from_titles()
        yield from self._units.warnings()

    def _taken_from_titles(self) -> Iterator[Finding]:
        assignment = self.plan.assignment
        for name in ("supplier", "period", "boundary"):
            if (slot := assignment.chosen.get(name)) and slot.distance == COVERING and slot.texts:
                message = f"No label gives the {name}, so it was taken to be {quoted(slot.texts[0])}."
                yield Finding(ASSUMED_VALUE, "notice", message, f"If it is not, label the {name}.", slot.location)


def _by_what(meaning: Meaning) -> str:
    if meaning.unknown_words:
        return f"by its words, without {listed(map(quoted, meaning.unknown_words))}"
    if meaning.is_exact:
        return "by the config" if meaning.rank == MAPPED_RANK else "by its name"
    return "by its words"


def _is_surely_a_figure(slot: Slot) -> bool:
    """A version or an article's number has points in it too."""
    meaning = slot.meaning
    is_measured = bool(meaning.unit or meaning.terms & {"share", "impact", "amount", "comparison"})
    return meaning.name != OTHER or is_measured or "," in slot.texts[0]
