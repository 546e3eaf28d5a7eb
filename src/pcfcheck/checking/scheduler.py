"""Checking the inputs of a run as a series of steps, which are plain data so that other processes can take them.

The steps are the same for any number of jobs, and so is all that is made from them.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing, suppress
from dataclasses import dataclass
from itertools import islice
from typing import Generic, TypeVar

from pcfcheck.checking.files import CheckedFile, Keys, NotData, Options, PackRequest
from pcfcheck.checking.plausibility.totals import PackedTotals
from pcfcheck.checking.plausibility.watching import Plausibility
from pcfcheck.checking.workers import shared_out
from pcfcheck.core.findings import Finding, PcfcheckError
from pcfcheck.engine.results import RecordResult
from pcfcheck.readers.source import Source
from pcfcheck.records.batches import Batch
from pcfcheck.workspace.discovery import Input
from pcfcheck.workspace.referenced_files import RunContext

Summary = TypeVar("Summary")
Summariser = Callable[[str, list[RecordResult]], Summary]
"""Reduces a file's name and some of its results to what one output format needs. It may run in a worker."""

RECORDS_IN_A_PIECE = 2000
_MOST_RESULTS = 4 * RECORDS_IN_A_PIECE
_MOST_CALCULATED = 100
"""Fewer, since each holds its flows and its trace."""
_FILES_IN_A_GROUP = 8
_BYTES_IN_A_GROUP = 100_000
_LARGE_FILE = 4_000_000
_MOST_PIECES_IN_VAIN = 3


@dataclass
class FileOpened:
    notices: list[Finding]
    requests: list[PackRequest]
    records: int


@dataclass
class JudgedRecords(Generic[Summary]):
    records: int
    failed: int
    totals: PackedTotals
    summary: Summary


@dataclass
class FileEnded:
    fault: Finding | None = None


RunEvent = FileOpened | JudgedRecords[Summary] | FileEnded


@dataclass
class Scheduler(Generic[Summary]):
    context: RunContext
    options: Options
    plausibility: Plausibility
    summarise: Summariser[Summary]
    jobs: int

    def of_all(self, inputs: Sequence[Input | Finding]) -> Iterator[Iterable[RunEvent[Summary]]]:
        """For each input. Workers start after the first group, and so find its packs compiled."""
        groups = list(_groups(inputs))
        with closing(shared_out(self._of_group, groups[1:], self.jobs)) as answers:
            for number, group in enumerate(groups):
                taken = (next(answers) if number else None) or [None] * len(group)
                for given, steps in zip(group, taken, strict=True):
                    yield self._of_input(given, in_worker=False) if steps is None else steps

    def _of_group(self, group: list[Input | Finding]) -> list[list[RunEvent[Summary]] | None]:
        taken: list[list[RunEvent[Summary]] | None] = [None] * len(group)
        for index, given in enumerate(group):
            with suppress(_NotForWorkers):
                taken[index] = list(self._of_input(given, in_worker=True))
        return taken

    def _of_input(self, given: Input | Finding, *, in_worker: bool) -> Iterator[RunEvent[Summary]]:
        if isinstance(given, Finding):
            return
        if in_worker and _size(given) > _LARGE_FILE:
            raise _NotForWorkers
        try:
            checked = CheckedFile(given, self.context, self.options)
            if in_worker and checked.needs_calculating:
                raise _NotForWorkers
            yield FileOpened(checked.opened.notices, checked.requests, checked.opened.prescan.records)
            yield from self._pieces(checked, 1 if in_worker else self.jobs)
            yield FileEnded()
        except NotData:
            return
        except PcfcheckError as error:
            yield FileEnded(error.finding)

    def _pieces(self, checked: CheckedFile, jobs: int) -> Iterator[JudgedRecords[Summary]]:
        stretches = _stretches(checked.opened.batches())
        yield from self._judged(checked, next(stretches))
        if checked.can_be_split:
            yield from self._shared_pieces(checked, list(stretches), jobs)
        for stretch in stretches:
            yield from self._judged(checked, stretch)
        checked.pop_unique_keys()

    def _shared_pieces(
        self, checked: CheckedFile, stretches: list[list[Batch]], jobs: int
    ) -> Iterator[JudgedRecords[Summary]]:
        """A worker knows no earlier keys. Where it turns out to have needed one, its stretch is judged again here."""

        def work(stretch: list[Batch]) -> tuple[list[JudgedRecords[Summary]], Keys]:
            checked.pop_unique_keys()
            return list(self._judged(checked, stretch)), checked.pop_unique_keys()

        in_vain = 0
        with closing(shared_out(work, stretches, jobs)) as answers:
            for stretch in stretches:
                answer = next(answers, None)
                if answer and checked.admit(answer[1]):
                    in_vain = 0
                    yield from answer[0]
                else:
                    if (in_vain := in_vain + 1) == _MOST_PIECES_IN_VAIN:
                        answers.close()
                    yield from self._judged(checked, stretch)

    def _judged(self, checked: CheckedFile, stretch: list[Batch]) -> Iterator[JudgedRecords[Summary]]:
        """One document can have any number of results. Those before a fault still count."""
        stream = checked.results(stretch)
        most = _MOST_CALCULATED if checked.needs_calculating else _MOST_RESULTS
        while True:
            results: list[RecordResult] = []
            try:
                results += islice(stream, most)
            except PcfcheckError:
                yield self._piece(checked, results)
                raise
            if not results:
                return
            yield self._piece(checked, results)

    def _piece(self, checked: CheckedFile, results: list[RecordResult]) -> JudgedRecords[Summary]:
        results, totals = self.plausibility.watch(checked, results)
        failed = [result.verdict for result in results].count("fail")
        return JudgedRecords(len(results), failed, totals, self.summarise(checked.name, results))


class _NotForWorkers(Exception):
    """A large file is better split, and a calculation shares what it reads with the others of the run."""


def _size(given: Input | Finding) -> int:
    with suppress(PcfcheckError):
        if isinstance(given, Input) and isinstance(given.content, Source):
            return given.content.size()
    return 0


def _groups(inputs: Iterable[Input | Finding]) -> Iterator[list[Input | Finding]]:
    return _gathered(inputs, lambda given: max(_size(given), _BYTES_IN_A_GROUP // _FILES_IN_A_GROUP), _BYTES_IN_A_GROUP)


def _stretches(batches: Iterable[Batch]) -> Iterator[list[Batch]]:
    return _gathered(batches, lambda batch: batch.records, RECORDS_IN_A_PIECE)


_Item = TypeVar("_Item")


def _gathered(items: Iterable[_Item], weight: Callable[[_Item], int], enough: int) -> Iterator[list[_Item]]:
    group, total = [], 0
    for item in items:
        group.append(item)
        if (total := total + weight(item)) >= enough:
            yield group
            group, total = [], 0
    if group:
        yield group
