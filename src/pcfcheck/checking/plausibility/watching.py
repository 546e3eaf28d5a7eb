"""The comparisons, as the results of a run come in."""

from collections.abc import Sequence
from decimal import localcontext
from typing import Any

from pcfcheck.checking.files import CheckedFile, Options
from pcfcheck.checking.plausibility.inventories import InventoryComparison
from pcfcheck.checking.plausibility.peers import Benchmarks
from pcfcheck.checking.plausibility.previous import Previous
from pcfcheck.checking.plausibility.totals import PackedTotals, totals_of
from pcfcheck.core.findings import Finding
from pcfcheck.core.numbers import ARITHMETIC
from pcfcheck.core.trace import Breakdown, Step
from pcfcheck.engine.evaluate import merged
from pcfcheck.engine.results import RecordResult
from pcfcheck.model.footprint import FOOTPRINT
from pcfcheck.model.inventory import INVENTORY
from pcfcheck.packs.rules import Rule
from pcfcheck.records.records import Record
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
        previous = self._previous
        for index, result in enumerate(results if previous else ()):
            assert previous
            judges = checked.judges(result.pack)
            if result.kind == INVENTORY.name and (moves := previous.inventories.compare(result, judges)):
                results[index] = _ComparedResult(result, moves.parts, self._strict, moves)
            elif result.record.binding.shape.name == FOOTPRINT.name and (
                part := previous.compare(result.record, judges)
            ):
                results[index] = _ComparedResult(result, [part], self._strict)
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

    __slots__ = ("_moves", "_own", "_parts")

    def __init__(
        self, own: RecordResult, parts: Sequence[RecordResult], strict: bool, moves: InventoryComparison | None = None
    ) -> None:
        self._own, self._parts, self._moves = own, parts, moves
        self._record, self._judge, self._earlier = own.record, own._judge, own._earlier
        outcomes = tuple(dict.fromkeys(part.rule_outcomes for part in parts))
        self.rule_outcomes = merged(own.rule_outcomes, outcomes)
        has_failed = any(said.has_error or (strict and said.has_warning) for said in outcomes)
        self.verdict = "fail" if has_failed else own.verdict

    @property
    def kind(self) -> str:
        return self._own.kind

    @property
    def values(self) -> dict[str, Any]:
        return self._own.values | self._moves.values if self._moves else self._own.values

    @property
    def headline(self) -> list[tuple[str, str]]:
        return self._own.headline

    @property
    def faults(self) -> tuple[Finding, ...]:
        return (*self._own.faults, *(finding for part in self._parts for finding in part.findings))

    def unknown_inputs(self, rule: Rule) -> list[str]:
        unassessed = (part for part in self._parts if rule in part.rule_outcomes.by_outcome["not_assessed"])
        return next(unassessed, self._own).unknown_inputs(rule)

    @property
    def trace(self) -> list[Step]:
        return self._own.trace

    @property
    def part_results(self) -> list[tuple[Record, list[tuple[str, str]]]]:
        return self._own.part_results

    @property
    def breakdowns(self) -> list[Breakdown]:
        return [*self._own.breakdowns, *(self._moves.breakdowns if self._moves else ())]
