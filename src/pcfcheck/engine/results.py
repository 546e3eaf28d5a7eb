"""The result for one record under one pack."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from decimal import localcontext
from typing import Any, Literal

from pcfcheck.core.cells import cell_text
from pcfcheck.core.findings import Finding
from pcfcheck.core.location import Location
from pcfcheck.core.names import shortened
from pcfcheck.core.numbers import ARITHMETIC, INFINITE, ONE, show
from pcfcheck.core.trace import Breakdown, Step
from pcfcheck.engine.computed_fields import result_lines, with_results
from pcfcheck.engine.evaluate import Earlier, Judge, Outcome, Outcomes, with_earlier_faults
from pcfcheck.packs.rules import Rule
from pcfcheck.records.basis import basis, conversions, is_as_written, is_per_kg, settle_basis
from pcfcheck.records.records import Record
from pcfcheck.records.totals import InferredRecord


class RecordResult:
    """Most results are only counted, so their messages and values are put together when first asked for."""

    __slots__ = ("_earlier", "_judge", "_record", "rule_outcomes", "verdict")

    def __init__(self, record: Record, judge: Judge, strict: bool) -> None:
        self._record = record = with_results(record, judge.pack, judge.today) if judge.has_results else record
        self._judge = judge
        self._earlier: Earlier = {}
        self.rule_outcomes = said = self._judged(record, judge)
        failed = said.has_error or record.faults or (strict and said.has_warning)
        self.verdict: Literal["pass", "fail"] = "fail" if failed else "pass"

    def _judged(self, record: Record, judge: Judge) -> Outcomes:
        """Return what the rules say of a record, with any fault in its stated figures that an inference hides."""
        said = judge(record, self._earlier)
        if isinstance(record, InferredRecord) and record.before and (of_stated := judge.of_stated_figures):
            stated = of_stated(record.before, {})
            if stated.reported:
                said, hidden = with_earlier_faults(said, stated)
                self._earlier.update((rule.id, (None, record.before)) for rule in hidden)
        return said

    def __repr__(self) -> str:
        return f"<RecordResult {self.name!r} {self.pack}: {self.verdict}>"

    @property
    def kind(self) -> str:
        return "footprint"

    @property
    def name(self) -> str:
        field = self.record.binding.shape.name_field
        return str(self.record[field] or shortened(cell_text(self.record.cell(field))) or f"(no {field})")

    @property
    def pack(self) -> str:
        return self._judge.pack.id

    @property
    def location(self) -> Location:
        return self.record.location()

    @property
    def values(self) -> dict[str, Any]:
        """The known values: figures as `Decimal` per `declared_unit`, and shares as fractions."""
        record = self.record
        values = {
            name: value for name, value in zip(record.binding.index, record.values, strict=False) if value is not None
        }
        if values.get("price_spread") == INFINITE:
            del values["price_spread"]
        for name in record.binding.own_units.keys() & values.keys():
            values[name] = ARITHMETIC.divide(values[name], record.binding.own_units[name])
        for result in self._judge.pack.results_for(self._judge.shape) if self._judge.has_results else ():
            if result.spec.reported_as and result.id in values:
                values[result.spec.reported_as] = values.pop(result.id)
        if settled := basis(record):
            values["declared_unit"] = settled
        if is_per_kg(record) and "mass_per_unit" in values:
            values["mass_per_unit"] = ONE
        return values

    @property
    def outcomes(self) -> Mapping[Outcome, tuple[str, ...]]:
        """The ids of the rules under each of the five outcomes."""
        return {outcome: tuple(rule.id for rule in rules) for outcome, rules in self.rule_outcomes.by_outcome.items()}

    @property
    def faults(self) -> tuple[Finding, ...]:
        """The findings that are there whether or not anyone asks for them."""
        record = self.record
        inferred = record.notices if isinstance(record, InferredRecord) else ()
        return (*record.faults, *inferred, *record.binding.layout.notices)

    @property
    def findings(self) -> list[Finding]:
        """Cells that could not be read, then errors, then warnings."""
        by_rules = (finding for rule in self.rule_outcomes.reported for finding in self.findings_of(rule))
        return sorted([*self.faults, *by_rules], key=lambda finding: finding.severity != "error")

    def findings_of(self, rule: Rule) -> list[Finding]:
        """Return the findings of a rule that failed or was waived."""
        locate, place = self._earlier.get(rule.id, (None, None))
        earlier = locate(place, None).in_words() if locate else ""
        record = place if locate is None and place is not None else self.record
        with self._as_when_read():
            return rule.findings(record, self._judge.today, earlier, self._judge.waives(rule, record))

    def why_not_applicable(self, rule: Rule) -> str:
        """Return the condition of a rule that did not apply, with this record's values for it."""
        with self._as_when_read():
            return rule.why_not_applicable(
                self.record if rule.text.applies_to == self._judge.shape else None, self._judge.today
            )

    @contextmanager
    def _as_when_read(self) -> Iterator[None]:
        with localcontext(ARITHMETIC), self._judge.units.in_use():
            yield

    def unknown_inputs(self, rule: Rule) -> list[str]:
        return [name for name in rule.inputs if name in self.record.binding.index and self.record[name] is None]

    @property
    def trace(self) -> list[Step]:
        """How each value that is not the file's own number came about."""
        record = self.record
        stated, inferred = (record.stated, record.steps) if isinstance(record, InferredRecord) else (record, ())
        if is_as_written(stated):
            return list(inferred)
        with self._as_when_read():
            return [*conversions(stated), *inferred]

    @property
    def breakdowns(self) -> list[Breakdown]:
        """A computed result's shares: by part, by category, by contributor."""
        return []

    @property
    def headline(self) -> list[tuple[str, str]]:
        """The main results with their units, as a person is shown them. The first is the most important."""
        values, fields = self.values, self.record.binding.shape.fields
        if "pcf_total" not in values or "declared_unit" not in values:
            return []
        per = values["declared_unit"].removeprefix("1 ")
        names = ("pcf_total", "biogenic_carbon", "recycled_content", "remaining_emissions", "primary_data_share")
        lines = [
            (field.label, f"{show(value, 5)} {field.unit}/{per}" if field.unit else f"{show(value * 100)} %")
            for field, value in ((fields[name], values[name]) for name in names if name in values)
        ]
        if self._judge.has_results:
            with self._as_when_read():
                lines += result_lines(self.record, self._judge.pack)
        return lines

    @property
    def has_results(self) -> bool:
        """Whether the pack computes fields of its own on this sort of record."""
        return self._judge.has_results

    @property
    def part_results(self) -> list[tuple[Record, list[tuple[str, str]]]]:
        """The records inside a document that have results of the pack, each with those as a person is shown them."""
        return []

    @property
    def record(self) -> Record:
        return self._record


def judged_footprint(record: Record, judge: Judge, strict: bool) -> RecordResult:
    """Return the result for a footprint as its file gave it: brought to one basis, with what follows from it."""
    settle_basis(record)
    return RecordResult(judge.pack.inferences.applied(record, judge.today), judge, strict)
