"""Checking one file: reading it, prescanning it, and judging its records."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import partial
from itertools import chain, zip_longest
from pathlib import Path
from typing import Any, NamedTuple

from pcfcheck.checking.left_out import excused, is_optional, require_result
from pcfcheck.core.findings import DISPLACED_PACK, WRONG_PACK, Finding, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.names import listed, quoted
from pcfcheck.engine.columnwise import ColumnwiseJudge
from pcfcheck.engine.evaluate import Judges, Seen
from pcfcheck.engine.results import RecordResult, judged_footprint
from pcfcheck.exchange.reading import is_foreign
from pcfcheck.layouts.documents import holds_a_document, mentions_a_document
from pcfcheck.model.footprint import FOOTPRINT
from pcfcheck.packs.loading import find_pack, shipped_ids
from pcfcheck.packs.pack import Pack
from pcfcheck.readers.formats import JSON_ENDINGS, YAML_ENDINGS, Content, ending, read
from pcfcheck.readers.source import Source
from pcfcheck.records.batches import Batch, PackedBatch
from pcfcheck.records.headings import Vocabulary
from pcfcheck.records.layout import Layout
from pcfcheck.records.records import Binding, Record
from pcfcheck.records.typed_batches import TypedBatch
from pcfcheck.workspace.allowed_paths import AllowedPaths
from pcfcheck.workspace.discovery import Input, is_setup
from pcfcheck.workspace.opening import Opened, open_content
from pcfcheck.workspace.referenced_files import RunContext
from pcfcheck.workspace.selection import Choice, Selection

PackRequest = tuple[str | None, str | None]
"""The pack that a document names, and that of its format."""
Keys = dict[tuple[int, str], Seen]
"""What the `unique` rules have seen, by the number of the pack and the sort of record."""


class NotData(Exception):
    """A pack or a config among the data, or in a commit any YAML or JSON that is not ours."""


@dataclass(frozen=True)
class Options:
    today: date
    strict: bool = False
    staged: bool = False
    factors: tuple[str, ...] = ()
    sensitivity: bool = False
    previous: tuple[str, ...] = ()
    allowed_paths: AllowedPaths = AllowedPaths()  # noqa: RUF009 - it is frozen

    @classmethod
    def for_paths(
        cls,
        paths: Sequence[str],
        today: date,
        allow: Iterable[str | Path],
        own: bool,
        **given: Any,
    ) -> "Options":
        """The user has named the tables of factors and the earlier files, so those are within reach too."""
        options = cls(today, **given)
        allowed = (*allow, *options.factors, *options.previous)
        return replace(options, allowed_paths=AllowedPaths.of(paths, allowed, own=own, staged=options.staged))


def choices_for(given: Input, selection: Selection, request: PackRequest, at: Location | None) -> tuple[Choice, ...]:
    folder = given.content.folder if isinstance(given.content, Source) else Path()
    return selection.choices(given.name, folder, request[0], at, request[1])


class _Bound(NamedTuple):
    """One layout under one pack."""

    binding: Binding
    choice: Choice
    screen: ColumnwiseJudge | None


class CheckedFile:
    """Making one reads the whole file, and raises if any of it cannot be read."""

    def __init__(self, given: Input, context: RunContext, options: Options) -> None:
        self.name = given.name
        self._context = context
        self._selection = context.selection
        self._options = options
        self._settings = self._selection.config.settings_for(self.name)
        self._choices = partial(choices_for, given, self._selection)
        self._bound: dict[Layout, list[_Bound]] = {}
        self._displacements: dict[str, Finding] = {}
        self._packs: dict[Pack, None] = {}
        usual = self._choices((None, None), None)
        self._use_units_of(usual)
        vocabulary = self._selection.vocabulary(FOOTPRINT.name, usual)
        self.opened = self._open(given, vocabulary)
        self.opened.notices += self._displacements.values()
        layouts = self.opened.layouts
        self.requests = list(dict.fromkeys((layout.pack, layout.format_pack) for layout in layouts))
        self.choices = {layout: self._choices((layout.pack, layout.format_pack), None) for layout in layouts}
        self._judges = {
            choice: Judges(choice.pack, options.today, choice.waivers.for_file(self.name))
            for choice in dict.fromkeys(chain.from_iterable(self.choices.values()))
        }
        for layout, choices in self.choices.items():
            _refuse_other_kinds(layout.vocabulary.shape.name, choices, Location(self.name))
        self.needs_calculating = any(layout.vocabulary.shape.name != FOOTPRINT.name for layout in layouts)
        self.can_be_split = bool(self.opened.prescan.held) and all(layout.is_table for layout in layouts)

    def _use_units_of(self, choices: tuple[Choice, ...]) -> None:
        """A file is read with the units of the config and of its own packs, and of no other file's."""
        self._packs.update((choice.pack, None) for choice in choices)
        self._units = self._selection.units_with(self._packs)
        self._units.use()

    def _vocabulary(self, kind: str, own: str | None, at: Location, by_format: str | None) -> Vocabulary:
        choices = self._choices((own, by_format), at)
        if own:
            self._use_units_of(choices)
        if own and own not in self._displacements and (packs := self._selection.displaced(self.name, kind, choices)):
            # No pack's rule could say this, since the document's own pack could switch that rule off.
            message = (
                f"The document names its own pack, {quoted(own)}, so it was not judged by "
                f"{listed(pack.id for pack in packs)}, which the config names for it."
            )
            fix = "Remove pack from the document, or choose the pack with --pack."
            self._displacements[own] = Finding(DISPLACED_PACK, "warning", message, fix, at)
        return self._selection.vocabulary(kind, choices)

    def _open(self, given: Input, vocabulary: Vocabulary) -> Opened:
        content = None
        try:
            content = self._read(given, vocabulary)
            opened = open_content(self.name, content, vocabulary, self._settings, self._vocabulary)
            if is_optional(given):
                require_result(self.name, opened.layouts)
        except PcfcheckError as error:
            raise excused(given, error, content, staged=self._options.staged) if is_optional(given) else error from None
        return opened

    def _read(self, given: Input, vocabulary: Vocabulary) -> Content:
        if not isinstance(given.content, Source):
            return Content(trees=given.content)
        if not (given.named or given.bundle):
            self._options.allowed_paths.require(given.name)  # A link in a folder may lead anywhere.
        may_be_foreign = self._options.staged and ending(self.name) in YAML_ENDINGS + JSON_ENDINGS
        try:
            content = read(given.content, vocabulary.is_heading, self._settings.encoding)
        except PcfcheckError:
            if may_be_foreign and not mentions_a_document(given.content.read().replace(b"\0", b"").decode("latin-1")):
                raise NotData from None
            raise
        if given.named and not may_be_foreign:
            return content
        ours = holds_a_document(content.trees, vocabulary) or any(map(is_foreign, content.trees))
        if not ours and (may_be_foreign or (not given.named and is_setup(content.trees))):
            raise NotData
        return content

    def results(self, batches: Iterable[Batch] | None = None) -> Iterator[RecordResult]:
        """One for each record and pack, the packs of one record side by side."""
        every = self.opened.batches() if batches is None else batches
        return chain.from_iterable(map(self._results_of, every))

    def _results_of(self, batch: Batch) -> Iterator[RecordResult]:
        self._units.use()
        bound = self._bind(batch.layout)
        if batch.layout.vocabulary.shape.name == FOOTPRINT.name:
            return _side_by_side([self._judged(batch, each) for each in bound])
        return chain.from_iterable(
            _side_by_side([self._computed(each.binding.record(*entry[1:]), each.choice) for each in bound])
            for entry in batch.entries()
        )

    def _judged(self, batch: Batch, bound: _Bound) -> Iterator[RecordResult]:
        if bound.screen and isinstance(batch, PackedBatch):
            return bound.screen.results(TypedBatch(batch, bound.binding))
        return (self._judged_record(bound.binding.record(*entry[1:]), bound.choice) for entry in batch.entries())

    def _judged_record(self, record: Record, choice: Choice) -> RecordResult:
        if record.binding.layout.format_pack or choice.pack.format:
            from pcfcheck.exchange.judging import judge_foreign  # A file in our own fields starts faster without it.

            return judge_foreign(record, self._judges[choice], self._options.strict)
        return judged_footprint(record, self._judges[choice][FOOTPRINT.name], self._options.strict)

    def _computed(self, document: Record, choice: Choice) -> Iterator[RecordResult]:
        from pcfcheck.exchange.judging import with_format_rules

        calculator = self._context.library(choice).calculator(document.binding.shape.name)
        for computed in calculator(document, self._options.sensitivity):
            yield with_format_rules(computed, self._judges[choice], self._options.strict)

    def documents(self) -> Iterator[list[tuple[Record, Choice]]]:
        """Each document as each pack sees it."""
        for layout, cells, place, fault in self.opened.entries():
            yield [(each.binding.record(cells, place, fault), each.choice) for each in self._bind(layout)]

    def _bind(self, layout: Layout) -> list[_Bound]:
        if layout not in self._bound:
            self._bound[layout] = [self._under(layout, choice) for choice in self.choices[layout]]
        return self._bound[layout]

    def _under(self, layout: Layout, choice: Choice) -> _Bound:
        shape = choice.pack.shapes[layout.vocabulary.shape.name]
        binding = Binding(layout, shape, self.opened.notation, choice.defaults)
        if layout.is_table and not (binding.faults or layout.notices or choice.pack.format):
            judge = self._judges[choice][shape.name]
            if ColumnwiseJudge.can_run(judge):
                return _Bound(binding, choice, ColumnwiseJudge(judge, choice.waivers.rules, self._options.strict))
        return _Bound(binding, choice, None)

    def judges(self, pack: str) -> Judges:
        """Those of the pack behind one of the results."""
        return next(each for each in self._judges.values() if each.pack.id == pack)

    def pop_unique_keys(self) -> Keys:
        """Return and clear the keys that `unique` rules have seen. Results need none of them."""
        return {
            (number, shape): judge.take_seen()
            for number, judges in enumerate(self._judges.values())
            for shape, judge in judges.items()
        }

    def admit(self, keys: Keys) -> bool:
        """Add the keys of records that were judged elsewhere, unless one of them has been seen."""
        every = list(self._judges.values())
        pairs = [
            (every[number][shape].seen[table], new)
            for (number, shape), seen in keys.items()
            for table, new in seen.items()
        ]
        if not all(old.keys().isdisjoint(new.keys()) for old, new in pairs):
            return False
        for old, new in pairs:
            old.update(new)
        return True


def _side_by_side(streams: list[Iterator[RecordResult]]) -> Iterator[RecordResult]:
    return streams[0] if len(streams) == 1 else filter(None, chain.from_iterable(zip_longest(*streams)))


def _refuse_other_kinds(kind: str, choices: tuple[Choice, ...], location: Location) -> None:
    for choice in choices:
        if kind not in choice.pack.kinds:
            able = [name for name in shipped_ids() if kind in find_pack(name).kinds]
            message = f"The file holds a {kind}, which the pack {choice.pack.id} cannot judge."
            raise PcfcheckError(location, message, f"Choose one with --pack: {listed(able, 15)}.", WRONG_PACK)
