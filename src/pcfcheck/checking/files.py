"""Checking one file: reading it, surveying it, and judging its records as they stream by."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from pcfcheck.checking.config import ConfigSpec
from pcfcheck.checking.inputs import Input
from pcfcheck.checking.selection import Choice, Selection
from pcfcheck.core.findings import NO_RECORDS, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.notation import Notation
from pcfcheck.documents.basis import settle_basis
from pcfcheck.documents.headings import Vocabulary
from pcfcheck.documents.layout import Layout, Part
from pcfcheck.documents.records import Binding
from pcfcheck.documents.sheets import find_parts
from pcfcheck.documents.survey import survey
from pcfcheck.documents.trees import Documents, holds_a_footprint, mentions_a_footprint
from pcfcheck.packs.judging import Judge
from pcfcheck.packs.model import PackSpec
from pcfcheck.packs.results import RecordResult
from pcfcheck.readers.formats import JSON_ENDINGS, YAML_ENDINGS, Content, ending, read
from pcfcheck.readers.source import Source
from pcfcheck.readers.tree import Node


class NotData(Exception):
    """A pack or a config among the data, or in a commit any YAML or JSON that is not ours."""


@dataclass(frozen=True)
class Options:
    settings: ConfigSpec
    today: date
    strict: bool = False
    staged: bool = False


class CheckedFile:
    """Making one reads the whole file once, and raises if any of it cannot be read."""

    def __init__(self, given: Input, selection: Selection, options: Options) -> None:
        self._name = given.name
        self._folder = given.content.folder if isinstance(given.content, Source) else Path()
        self._selection = selection
        self._options = options
        vocabulary = self._vocabulary(None, None)
        content = self._read(given, vocabulary)
        self._parts: list[Part]
        if content.grids:
            self._parts, self.notices = find_parts(content.grids, vocabulary, options.settings.sheet)
        else:
            documents = Documents(self._name, content.trees, self._vocabulary)
            documents.refuse_if_foreign()
            self._parts, self.notices = [documents], []
        found = survey(self._parts)
        if not found.records:
            message = "The file has headings but no records." if self._parts and content.grids else "The file is empty."
            raise PcfcheckError(Location(self._name), message, "Fill it in, or ask for it again.", NO_RECORDS)
        self.records = found.records
        self.notices = content.notices + self.notices + found.notices
        self.choices = {layout: self._choices(layout.pack, None) for layout in found.layouts}
        self._notation = found.evidence.notation(
            Notation(options.settings.decimal_mark, options.settings.date_order),
            point_by_format=all(grid.separator == "," for grid in content.grids),
        )

    def _choices(self, own: str | None, at: Location | None) -> tuple[Choice, ...]:
        return self._selection.choices(self._name, self._folder, own, at)

    def _vocabulary(self, own: str | None, at: Location | None) -> Vocabulary:
        return self._selection.vocabulary(self._choices(own, at))

    def _read(self, given: Input, vocabulary: Vocabulary) -> Content:
        if not isinstance(given.content, Source):
            return Content(trees=given.content)
        may_be_foreign = self._options.staged and ending(self._name) in YAML_ENDINGS + JSON_ENDINGS
        try:
            content = read(given.content, vocabulary.is_heading, self._options.settings.encoding)
        except PcfcheckError:
            if may_be_foreign and not mentions_a_footprint(given.content.read().replace(b"\0", b"").decode("latin-1")):
                raise NotData from None
            raise
        ours = holds_a_footprint(content.trees, vocabulary)
        if not ours and (may_be_foreign or (not given.named and _is_setup(content.trees))):
            raise NotData
        return content

    def results(self) -> Iterator[RecordResult]:
        judges: dict[Choice, Judge] = {}
        bound: dict[Layout, list[tuple[Binding, Judge]]] = {}
        strict = self._options.strict
        for part in self._parts:
            for layout, cells, place, fault in part.entries():
                if layout not in bound:
                    bound[layout] = [self._bind(layout, choice, judges) for choice in self._choices(layout.pack, None)]
                for binding, judge in bound[layout]:
                    record = binding.record(cells, place, fault)
                    settle_basis(record)
                    yield RecordResult(record, judge, strict)
        for judge in judges.values():
            judge.forget()

    def _bind(self, layout: Layout, choice: Choice, judges: dict[Choice, Judge]) -> tuple[Binding, Judge]:
        if choice not in judges:
            judges[choice] = Judge(choice.pack, self._options.today, choice.waivers.for_file(self._name))
        return Binding(layout, choice.pack.fields, self._notation, choice.defaults), judges[choice]


def _is_setup(trees: list[Node]) -> bool:
    keys = trees[0].value.keys() if len(trees) == 1 and isinstance(trees[0].value, dict) else set()
    is_pack = {"id", "version"} <= keys <= PackSpec.model_fields.keys()
    return is_pack or (bool(keys) and keys <= ConfigSpec.model_fields.keys())
