"""Checking one file: reading it, surveying it, and judging its records as they stream by."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from itertools import zip_longest
from pathlib import Path

from pcfcheck.checking.config import ConfigSpec
from pcfcheck.checking.inputs import Input, is_setup
from pcfcheck.checking.library import Shelves
from pcfcheck.checking.opening import open_content
from pcfcheck.checking.reach import Reach
from pcfcheck.checking.selection import Choice
from pcfcheck.core.findings import WRONG_PACK, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.names import listed
from pcfcheck.documents.basis import settle_basis
from pcfcheck.documents.footprint import FOOTPRINT
from pcfcheck.documents.headings import Vocabulary
from pcfcheck.documents.layout import Layout
from pcfcheck.documents.records import Binding, Record
from pcfcheck.documents.trees import holds_a_document, mentions_a_document
from pcfcheck.exchange.judging import judge_foreign, with_format_rules
from pcfcheck.exchange.reading import is_foreign
from pcfcheck.packs.judging import Judge, Judges
from pcfcheck.packs.loading import find_pack, shipped_ids
from pcfcheck.packs.results import RecordResult
from pcfcheck.readers.formats import JSON_ENDINGS, YAML_ENDINGS, Content, ending, read
from pcfcheck.readers.source import Source


class NotData(Exception):
    """A pack or a config among the data, or in a commit any YAML or JSON that is not ours."""


@dataclass(frozen=True)
class Options:
    settings: ConfigSpec
    today: date
    strict: bool = False
    staged: bool = False
    factors: tuple[str, ...] = ()
    sensitivity: bool = False
    previous: tuple[str, ...] = ()
    reach: Reach = Reach()  # noqa: RUF009 - it is frozen


class CheckedFile:
    """Making one reads the whole file once, and raises if any of it cannot be read."""

    def __init__(self, given: Input, shelves: Shelves, options: Options) -> None:
        self._name = given.name
        self._folder = given.content.folder if isinstance(given.content, Source) else Path()
        self._shelves = shelves
        self._selection = shelves.selection
        self._options = options
        self._judges: dict[Choice, Judges] = {}
        vocabulary = self._selection.vocabulary(FOOTPRINT.name, self._choices(None, None))
        content = self._read(given, vocabulary)
        self.opened = open_content(self._name, content, vocabulary, options.settings, self._vocabulary)
        self.choices = {layout: self._choices(layout.pack, None, layout.format_pack) for layout in self.opened.layouts}
        for layout, choices in self.choices.items():
            _refuse_other_kinds(layout.vocabulary.shape.name, choices, Location(self._name))

    def _choices(self, own: str | None, at: Location | None, by_format: str | None = None) -> tuple[Choice, ...]:
        return self._selection.choices(self._name, self._folder, own, at, by_format)

    def _vocabulary(self, kind: str, own: str | None, at: Location, by_format: str | None) -> Vocabulary:
        return self._selection.vocabulary(kind, self._choices(own, at, by_format))

    def _read(self, given: Input, vocabulary: Vocabulary) -> Content:
        if not isinstance(given.content, Source):
            return Content(trees=given.content)
        if not given.named:
            self._options.reach.hold(given.name)  # A link in a folder may lead anywhere.
        may_be_foreign = self._options.staged and ending(self._name) in YAML_ENDINGS + JSON_ENDINGS
        try:
            content = read(given.content, vocabulary.is_heading, self._options.settings.encoding)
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

    def results(self) -> Iterator[RecordResult]:
        """One for each record and pack, the packs of one record side by side."""
        bound: dict[Layout, list[tuple[Binding, Choice, Judge | None]]] = {}
        strict = self._options.strict
        for layout, cells, place, fault in self.opened.entries():
            if layout not in bound:
                bound[layout] = [
                    self._bind(layout, choice) for choice in self._choices(layout.pack, None, layout.format_pack)
                ]
            computed = []
            for binding, choice, judge in bound[layout]:
                record = binding.record(cells, place, fault)
                if judge is None:
                    computed.append(self._computed(record, choice))
                elif layout.format_pack or choice.pack.format:
                    yield judge_foreign(record, self._judges[choice], strict)
                else:
                    settle_basis(record)
                    yield RecordResult(record, judge, strict)
            if computed:
                yield from (result for results in zip_longest(*computed) for result in results if result is not None)
        for judges in self._judges.values():
            for each in judges.values():
                each.forget()

    def judges(self, pack: str) -> Judges:
        """Those of the pack behind one of the results."""
        return next(each for each in self._judges.values() if each.pack.id == pack)

    def documents(self) -> Iterator[list[tuple[Record, Choice]]]:
        """Each document as each pack sees it."""
        for layout, cells, place, fault in self.opened.entries():
            bound = (self._bind(layout, choice) for choice in self._choices(layout.pack, None, layout.format_pack))
            yield [(binding.record(cells, place, fault), choice) for binding, choice, _ in bound]

    def _computed(self, document: Record, choice: Choice) -> Iterator[RecordResult]:
        calculator = self._shelves.library(choice).calculator(document.binding.shape.name)
        for computed in calculator(document, self._options.sensitivity):
            yield with_format_rules(computed, self._judges[choice], self._options.strict)

    def _bind(self, layout: Layout, choice: Choice) -> tuple[Binding, Choice, Judge | None]:
        """A document that is calculated has no judge until there is a result."""
        if choice not in self._judges:
            self._judges[choice] = Judges(choice.pack, self._options.today, choice.waivers.for_file(self._name))
        kind = layout.vocabulary.shape.name
        binding = Binding(layout, choice.pack.shapes[kind], self.opened.notation, choice.defaults)
        return binding, choice, self._judges[choice][kind] if kind == FOOTPRINT.name else None


def _refuse_other_kinds(kind: str, choices: tuple[Choice, ...], location: Location) -> None:
    for choice in choices:
        if kind not in choice.pack.kinds:
            able = [name for name in shipped_ids() if kind in find_pack(name).kinds]
            message = f"The file holds a {kind}, which the pack {choice.pack.id} cannot judge."
            raise PcfcheckError(location, message, f"Choose one with --pack: {listed(able, 15)}.", WRONG_PACK)
