"""One run over all its inputs."""

import os
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import date
from itertools import chain, groupby
from typing import Protocol

from pcfcheck.checking.files import Options, choices_for
from pcfcheck.checking.left_out import in_a_commit, of_empty_bundles
from pcfcheck.checking.plausibility.watching import Plausibility
from pcfcheck.checking.scheduler import FileOpened, JudgedRecords, RunEvent, Scheduler, Summariser, Summary
from pcfcheck.core.findings import BROKEN_CONFIG, EXPIRED_SOURCE, NO_RECORDS, OUT_OF_REACH, Finding, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.names import quoted
from pcfcheck.engine.results import RecordResult
from pcfcheck.packs.pack import Pack
from pcfcheck.readers.formats import Content, read
from pcfcheck.readers.source import Source
from pcfcheck.workspace.bundles import unbundled
from pcfcheck.workspace.config import Config
from pcfcheck.workspace.discovery import Input, with_all_named
from pcfcheck.workspace.referenced_files import RunContext
from pcfcheck.workspace.selection import Selection
from pcfcheck.workspace.waivers import idle_waivers

AS_OF_VARIABLE = "PCFCHECK_AS_OF"


def resolve_today(as_of: date | str | None) -> date:
    given = as_of or os.environ.get(AS_OF_VARIABLE)
    try:
        return date.fromisoformat(str(given)[:10] if isinstance(given, date) else given) if given else date.today()
    except ValueError:
        place = Location("--as-of" if as_of else AS_OF_VARIABLE)
        raise PcfcheckError(
            place, f"{quoted(str(given))} is not a date.", "Write it as 2026-12-31.", BROKEN_CONFIG
        ) from None


def _is_among(given: Input, paths: set[str]) -> bool:
    """A pack's tables and schemas may lie in a folder that is checked."""
    return any(path.endswith(os.path.basename(given.name)) for path in paths) and os.path.realpath(given.name) in paths  # noqa: PTH119


class Summaries(Protocol):
    """The results of a run, as an output takes them."""

    def __call__(self, summarise: Summariser[Summary], /) -> Iterator[Summary]: ...


def at_hand(results: Iterable[RecordResult]) -> Summaries:
    """For results that have been kept."""

    def summaries(summarise: Summariser[Summary], /) -> Iterator[Summary]:
        return (summarise(file, list(some)) for file, some in groupby(results, lambda each: each.location.file))

    return summaries


@dataclass
class FileTally:
    given: Input
    records: int = 0
    failed: int = 0
    read: bool = False
    is_allowed: bool = True


@dataclass
class Run:
    """Iterate `results()` or `summaries()` once; the other attributes are complete when it ends."""

    inputs: Iterable[Input | Finding]
    config: Config
    options: Options
    asked: Sequence[str | Pack] = ()
    files: list[FileTally] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    """Those that belong to a file or to the run, not to a record."""
    packs: list[Pack] = field(default_factory=list)
    _bundles: list[Input] = field(default_factory=list, init=False)

    def __post_init__(self) -> None:
        options = self.options
        selection = Selection(self.asked, self.config, options.today, options.allowed_paths)
        self.context = RunContext(selection, options.today, options.factors)
        for path in options.factors:
            if not os.path.exists(path):  # noqa: PTH110 - Path.exists raises where this answers no
                raise PcfcheckError(Location(path), "There is no such table of factors.", "Check the path.")
        of_packs = {os.path.realpath(file) for pack in selection.at_hand for file in pack.files}
        data = (
            given
            for given in self.inputs
            if isinstance(given, Finding) or given.named or not _is_among(given, of_packs)
        )
        self._inputs = list(unbundled(data, self.config, options.allowed_paths, self._bundles))
        self._position = self._expected = 0

    def on(self, given: Input, pack: str) -> "Run":
        """A run on a file that this one wrote, which no default may complete."""
        config = self.config.with_settings(defaults={}, files={})
        return Run([given], config, replace(self.options, previous=()), [pack])

    def results(self) -> Iterator[RecordResult]:
        return chain.from_iterable(self.summaries(lambda _, results: results))

    def summaries(self, summarise: Summariser[Summary], jobs: int = 1) -> Iterator[Summary]:
        """What `summarise` makes of the results, a piece at a time. For several jobs that must be plain data."""
        plausibility = Plausibility(self.context, self.options, self._inputs)
        # The comparison with earlier files notes which of their products have come again.
        steps = Scheduler(self.context, self.options, plausibility, summarise, 1 if self.options.previous else jobs)
        for self._position, (given, own) in enumerate(zip(self._inputs, steps.of_all(self._inputs), strict=True)):  # noqa: B020
            if isinstance(given, Finding):
                self.findings.append(given)
            else:
                yield from self._take(given, own, plausibility)
        if self.options.staged:
            self.findings = [in_a_commit(each, self._bundles) for each in self.findings]
        else:
            of_empty_bundles(self._bundles, self.findings, [each.given for each in self.files])
        if not (self.files or self.options.staged or self._count("error")):
            message, fix = "There are no footprints to check.", "Name the files or folders that hold them."
            self.findings.append(Finding(NO_RECORDS, "error", message, fix, Location("pcfcheck")))
        self.findings += plausibility.findings()
        self.findings += dict.fromkeys(self.context.notices)
        self.findings += self._expired_sources()
        self.findings += idle_waivers(self.config, self.packs, self.options.today)

    def _take(self, given: Input, steps: Iterable[RunEvent[Summary]], plausibility: Plausibility) -> Iterator[Summary]:
        tally = FileTally(given)
        packs: list[Pack] = []
        for step in steps:
            if isinstance(step, FileOpened):
                self.files.append(tally)
                self.findings += step.notices
                choices = [choices_for(given, self.context.selection, request, None) for request in step.requests]
                packs = [choice.pack for each in choices for choice in each]
                self.packs = list(dict.fromkeys([*self.packs, *packs]))
                self._expected = step.records * max(map(len, choices))
            elif isinstance(step, JudgedRecords):
                tally.records += step.records
                tally.failed += step.failed
                plausibility.benchmarks.add(step.totals, packs)
                yield step.summary
            elif step.fault is None:
                tally.read = True
            else:
                if not packs and step.fault.severity == "error":
                    tally.is_allowed = step.fault.rule != OUT_OF_REACH
                    self.files.append(tally)
                self.findings.append(step.fault)

    def contents(self) -> Iterator[tuple[Source, Content]]:
        """Each input that can be read, read afresh."""
        selection = self.context.selection
        for source in (each.given.content for each in self.inputs_read if isinstance(each.given.content, Source)):
            with suppress(PcfcheckError):
                self.options.allowed_paths.require(getattr(source.content, "bundle", source.name))
                vocabulary = selection.vocabulary("footprint", selection.choices(source.name, source.folder))
                yield source, read(source, vocabulary.is_heading, self.config.settings_for(source.name).encoding)

    def _expired_sources(self) -> list[Finding]:
        sources = {
            (source.title, source.expires): each
            for pack in self.packs
            for each in pack.lineage()
            if (source := each.spec.source) and source.expires and source.expires < self.options.today
        }
        return [
            Finding(
                EXPIRED_SOURCE,
                "notice",
                f"The source of this pack, {quoted(title)}, expired on {expires}. Its rules were still applied.",
                "Ask its publisher whether a newer revision applies.",
                Location(pack.id),
            )
            for (title, expires), pack in sources.items()
        ]

    def _count(self, severity: str) -> int:
        return sum(finding.severity == severity and not finding.waived for finding in self.findings)

    @property
    def progress(self) -> float:
        """From 0 to 1, with each file counting the same."""
        within = min(self.files[-1].records / self._expected, 1) if self.files and self._expected else 0
        return (self._position + within) / max(len(self._inputs), 1)

    @property
    def inputs_read(self) -> list[FileTally]:
        """The files checked, and after them those that documents referred to."""
        named = {os.path.realpath(each.given.name) for each in self.files}
        return [*self.files, *(FileTally(given) for path, given in self.context.read.items() if path not in named)]

    @property
    def paths_read(self) -> list[str]:
        """Those of the packs and the config too, and every file that a document names."""
        packs = [file for pack in self.packs for file in pack.files]
        data = with_all_named([*(each.given.name for each in self.inputs_read), *self.options.factors], self.config)
        unread = (each.name for each in (*self._bundles, *self._inputs) if isinstance(each, Input))
        return [*dict.fromkeys([*data, *unread]), *packs, self.config.place.file]

    @property
    def records(self) -> int:
        return sum(each.records for each in self.files)

    @property
    def failed(self) -> int:
        return sum(each.failed for each in self.files)

    @property
    def unreadable(self) -> int:
        """A pack's rule can fail the run too, but its finding cites a source and is no fault of reading."""
        return sum(finding.severity == "error" and not finding.source for finding in self.findings)

    @property
    def exit_code(self) -> int:
        if self.unreadable:
            return 2
        return 1 if self.failed or self._count("error") or (self.options.strict and self._count("warning")) else 0
