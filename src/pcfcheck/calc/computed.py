"""What a calculation hands over, and its result once the pack's rules have judged it."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any

from pcfcheck.core.findings import Finding, errors_among
from pcfcheck.core.trace import Breakdown, Step
from pcfcheck.engine.computed_fields import added_results, part_name, result_lines, result_values
from pcfcheck.engine.evaluate import Judges, merged
from pcfcheck.engine.results import RecordResult
from pcfcheck.packs.rules import Rule
from pcfcheck.records.records import Record
from pcfcheck.records.totals import InferredRecord


@dataclass
class Computed:
    kind: str
    record: Record
    """The result as a record, such as the footprint of a study."""
    parts: Sequence[Record] = ()
    """The other records for rules to judge, such as the study itself and its flows."""
    findings: Sequence[Finding] = ()
    values: Mapping[str, Any] = field(default_factory=dict)
    """Results that are no field of the record."""
    trace: Callable[[], Iterable[Step]] | None = None
    breakdowns: Callable[[], Iterable[Breakdown]] = tuple
    headline: list[tuple[str, str]] | None = None
    """For a result that is no footprint. `values` then holds all that is reported of it."""
    model: object = None
    """What the calculation built of the document, for a caller that goes on with it."""
    conclude: "Callable[[Computed, bool], Computed] | None" = None
    """Completes a result that depends on its own judgement, given whether it has an unwaived error."""
    once: Callable[[Record, Finding], Finding | None] | None = None
    """Rewords a warning on a part, or drops one that an earlier result of the document has given."""


class ComputedResult(RecordResult):
    """The result for a document, with what the rules said of the records inside it."""

    __slots__ = ("_computed", "_findings", "_unknown", "_with_results")

    def __init__(self, computed: Computed, judges: Judges, strict: bool) -> None:
        super().__init__(computed.record, judges[computed.record.binding.shape.name], strict)
        self._computed = computed
        parts = [RecordResult(part, judges[part.binding.shape.name], strict) for part in computed.parts]
        self._with_results = [
            part.record for part in parts if part.has_results and added_results(part.record, judges.pack)
        ]
        found = ((part.record, each) for part in parts if part.rule_outcomes.reported for each in part.findings)
        # In a strict run a warning fails the record, which must then say why.
        once = None if strict else computed.once
        said = (once(part, each) if once and each.severity == "warning" else each for part, each in found)
        by_rules = list(filter(None, said))
        self._findings = tuple(dict.fromkeys((*computed.findings, *by_rules)))
        distinct = {part.rule_outcomes: part for part in parts}
        self._unknown = [part for said, part in distinct.items() if said.by_outcome["not_assessed"]]
        self.rule_outcomes = merged(self.rule_outcomes, tuple(distinct))
        if computed.conclude:
            self._computed = computed.conclude(computed, bool(errors_among(self.findings)))
            self._findings = tuple(dict.fromkeys((*self._computed.findings, *by_rules)))
        failing = ("error", "warning") if strict else ("error",)
        if any(each.severity in failing and not each.waived for each in self._findings):
            self.verdict = "fail"

    @property
    def kind(self) -> str:
        return self._computed.kind

    @property
    def values(self) -> dict[str, Any]:
        pack, is_footprint = self._judge.pack, self._computed.headline is None
        values = {**(super().values if is_footprint else {}), **self._computed.values}
        if not (self.has_results or self._with_results):
            return values
        with self._as_when_read():
            own = {} if is_footprint else result_values(self.record, pack)
            for part in self._with_results:
                shape = part.binding.shape
                if shape.name == self.kind:
                    own |= result_values(part, pack)
                elif found := result_values(part, pack):
                    entry = {"name": part[shape.name_field], **found}
                    own.setdefault("results", {}).setdefault(shape.name, []).append(entry)
        return values | {key: value for key, value in own.items() if key not in values}

    @property
    def headline(self) -> list[tuple[str, str]]:
        lines = super().headline if self._computed.headline is None else self._computed.headline
        with self._as_when_read():
            wholes = [
                part
                for part in (self.record, *self._with_results)
                if part.binding.shape.name == self.kind != "footprint"
            ]
            return (
                [*lines, *(line for part in wholes for line in result_lines(part, self._judge.pack))] if lines else []
            )

    @property
    def part_results(self) -> list[tuple[Record, list[tuple[str, str]]]]:
        with self._as_when_read():
            entries = (part for part in self._with_results if part.binding.shape.name != self.kind)
            return [(part, lines) for part in entries if (lines := result_lines(part, self._judge.pack))]

    @property
    def model(self) -> object:
        return self._computed.model

    @property
    def faults(self) -> tuple[Finding, ...]:
        return self._findings

    def unknown_inputs(self, rule: Rule) -> list[str]:
        parts = [part for part in self._unknown if rule in part.rule_outcomes.by_outcome["not_assessed"]]
        return parts[0].unknown_inputs(rule) if parts else super().unknown_inputs(rule)

    @property
    def trace(self) -> list[Step]:
        with self._as_when_read():
            steps = [*self._computed.trace(), *_steps_of(self.record)] if self._computed.trace else super().trace
        for part in self._with_results:
            prefix = "" if part.binding.shape.name == self.kind else f"{part_name(part)}: "
            steps += [replace(step, name=prefix + step.name) for step in _steps_of(part)]
        return steps

    @property
    def breakdowns(self) -> list[Breakdown]:
        with self._as_when_read():
            return [each for each in self._computed.breakdowns() if each.rows]


def _steps_of(record: Record) -> Sequence[Step]:
    return record.steps if isinstance(record, InferredRecord) else ()


def largest_first(rows: Iterable[tuple[str, Decimal]]) -> list[tuple[str, Decimal]]:
    return sorted(rows, key=lambda row: -abs(row[1]))
