"""The comparisons, as the results of a run come in."""

from collections.abc import Sequence
from decimal import localcontext
from typing import Any

from pcfcheck.checking.files import CheckedFile, Options
from pcfcheck.checking.plausibility.peers import Benchmarks
from pcfcheck.checking.plausibility.previous import Previous
from pcfcheck.checking.plausibility.totals import PackedTotals, totals_of
from pcfcheck.core.findings import Finding
from pcfcheck.core.numbers import ARITHMETIC
from pcfcheck.core.trace import Breakdown, Step
from pcfcheck.engine.evaluate import merged
from pcfcheck.engine.results import RecordResult
from pcfcheck.model.comparisons import RESUBMISSION
from pcfcheck.model.footprint import FOOTPRINT
from pcfcheck.packs.rules import Rule
from pcfcheck.workspace.discovery import Input
from pcfcheck.workspace.referenced_files import RunContext


class Plausibility:
    """`watch` the results, `add` their totals to the benchmarks, and then ask for the `findings` of the run."""

    def __init__(self, context: RunContext, options: Options, checked: Sequence[Input | Finding]) -> None:
        self._strict = options.strict
        self._waived = {waiver.rule for waiver in context.selection.config.spec.waivers}
        self._across_files = len(checked) > 1
        self.benchmarks = Benchmarks(options.today, self._across_files)
        self._previous = Previous(context, options, checked) if options.previous else None

    def watch(self, checked: CheckedFile, results: list[RecordResult]) -> tuple[list[RecordResult], PackedTotals]:
        """The results, with what the comparison with the earlier files adds to them."""
        blamed = set()
        for index, result in enumerate(results if self._previous else ()):
            is_footprint = result.record.binding.shape.name == FOOTPRINT.name
            if (
                is_footprint
                and self._previous
                and (part := self._previous.compare(result.record, checked.judges(result.pack)))
            ):
                results[index] = _ComparedResult(result, part, self._strict)
                if part.rule_outcomes.by_outcome["failed"]:
                    blamed.add(results[index])
        return results, totals_of(results, blamed, self._waived, self._across_files)

    def findings(self) -> list[Finding]:
        """Several packs that inherit one rule give its finding once."""
        with localcontext(ARITHMETIC):
            found = [*(self._previous.findings() if self._previous else ()), *self.benchmarks.findings()]
        return list(dict.fromkeys(found))


class _ComparedResult(RecordResult):
    """A result, with what the rules said of it beside the last submission."""

    __slots__ = ("_own", "_part")

    def __init__(self, own: RecordResult, part: RecordResult, strict: bool) -> None:
        self._own, self._part = own, part
        self._record, self._judge, self._earlier = own.record, own._judge, own._earlier
        self.rule_outcomes = merged(own.rule_outcomes, (part.rule_outcomes,))
        self.verdict = (
            "fail" if part.rule_outcomes.has_error or (strict and part.rule_outcomes.has_warning) else own.verdict
        )

    @property
    def kind(self) -> str:
        return self._own.kind

    @property
    def values(self) -> dict[str, Any]:
        return self._own.values

    @property
    def faults(self) -> tuple[Finding, ...]:
        return (*self._own.faults, *self._part.findings)

    def unknown_inputs(self, rule: Rule) -> list[str]:
        return (self._part if rule.text.applies_to == RESUBMISSION.name else self._own).unknown_inputs(rule)

    @property
    def trace(self) -> list[Step]:
        return self._own.trace

    @property
    def breakdowns(self) -> list[Breakdown]:
        return self._own.breakdowns
