"""Both comparisons, as the results of a run stream by."""

from collections.abc import Iterable, Iterator
from decimal import localcontext
from typing import Any

from pcfcheck.checking.files import CheckedFile, Options
from pcfcheck.checking.inputs import Input
from pcfcheck.checking.library import Shelves
from pcfcheck.checking.plausibility.peers import Benchmarks, SharedSource
from pcfcheck.checking.plausibility.previous import Previous
from pcfcheck.core.findings import Finding
from pcfcheck.core.numbers import ARITHMETIC
from pcfcheck.core.trace import Breakdown, Step
from pcfcheck.documents.comparisons import RESUBMISSION
from pcfcheck.documents.footprint import FOOTPRINT
from pcfcheck.documents.records import Binding
from pcfcheck.packs.judging import merged
from pcfcheck.packs.results import RecordResult
from pcfcheck.packs.rules import Rule


class Plausibility:
    """`watch` each file's results as they stream by, and then ask for the `findings` of the run."""

    def __init__(self, shelves: Shelves, options: Options, checked: Iterable[Input | Finding]) -> None:
        self._strict = options.strict
        self._waived = {waiver.rule for waiver in options.settings.waivers}
        self._benchmarks = Benchmarks()
        self._previous = Previous(shelves, options, checked) if options.previous else None

    def watch(self, checked: CheckedFile) -> Iterator[RecordResult]:
        previous, add = self._previous, self._benchmarks.add
        sources: dict[tuple[Binding, str], SharedSource | None] = {}
        binding = judge = source = None
        for result in checked.results():
            record = result._record
            if record.binding is not binding or result._judge is not judge:
                binding, judge = record.binding, result._judge
                if (key := (binding, result.pack)) not in sources:
                    is_footprint = binding.shape.name == FOOTPRINT.name
                    sources[key] = (
                        SharedSource(binding, checked.judges(result.pack), self._waived) if is_footprint else None
                    )
                source = sources[key]
            if source is None:
                yield result
            elif previous and (part := previous.compare(record, source.judges)):
                add(record, source, bool(part.said.by_outcome["failed"]))
                yield _ComparedResult(result, part, self._strict)
            else:
                add(record, source, False)
                yield result

    def findings(self) -> list[Finding]:
        """Several packs that inherit one rule give its finding once."""
        with localcontext(ARITHMETIC):
            found = [*(self._previous.findings() if self._previous else ()), *self._benchmarks.findings()]
        return list(dict.fromkeys(found))


class _ComparedResult(RecordResult):
    """A result, with what the rules said of it beside the last submission."""

    __slots__ = ("_own", "_part")

    def __init__(self, own: RecordResult, part: RecordResult, strict: bool) -> None:
        self._own, self._part = own, part
        self._record, self._judge, self._earlier = own._record, own._judge, own._earlier
        self.said = merged(own.said, (part.said,))
        self.verdict = "fail" if part.said.has_error or (strict and part.said.has_warning) else own.verdict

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
