"""The files that documents refer to: lists kept in tables, suppliers' footprints, other studies, factor tables."""

import os
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal
from functools import partial
from pathlib import Path

from pcfcheck.calc.calculators import Calculator, calculator_for
from pcfcheck.calc.computed import Computed, ComputedResult
from pcfcheck.calc.faults import NotComputable
from pcfcheck.calc.library import Bound, Listing, Sources
from pcfcheck.core.cells import Cell, Nested, cell_text
from pcfcheck.core.findings import NO_RECORDS, NOT_COMPUTABLE, Finding, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.names import counted
from pcfcheck.engine.evaluate import Judges
from pcfcheck.engine.results import RecordResult
from pcfcheck.exchange.biogenic import biogenic_non_co2
from pcfcheck.exchange.epd import epd_nodes, read_epd
from pcfcheck.exchange.lifecycle import without_replaced
from pcfcheck.layouts.documents import Mappings
from pcfcheck.layouts.lists.request import TableRequest
from pcfcheck.layouts.prescan import prescan
from pcfcheck.model.epd import Epd
from pcfcheck.model.footprint import FOOTPRINT, RESULT_FIELDS
from pcfcheck.model.study import FACTOR_ROW
from pcfcheck.packs.loading import DEFAULT_PACK
from pcfcheck.packs.pack import Pack
from pcfcheck.readers.formats import Content, read
from pcfcheck.readers.grid import Grid
from pcfcheck.readers.ilcd import process_file
from pcfcheck.readers.source import Source
from pcfcheck.readers.tree import Node
from pcfcheck.records.headings import Vocabulary
from pcfcheck.records.layout import Layout
from pcfcheck.records.records import Binding, Record, settle_units
from pcfcheck.workspace.config import FileSettings
from pcfcheck.workspace.discovery import Input, gather, is_setup
from pcfcheck.workspace.opening import Opened, open_content
from pcfcheck.workspace.selection import Choice, Selection

SUPPLIER_PACK = "supplier_pack"


@dataclass
class RunContext:
    """The config, date, packs and opened files that one run shares."""

    selection: Selection
    today: date
    factor_files: tuple[str, ...] = ()
    notices: list[Finding] = field(default_factory=list)
    read: dict[str, Input] = field(default_factory=dict)
    """Every file that a document referred to, by its real path."""
    libraries: dict[Pack, "FileLibrary"] = field(default_factory=dict)

    def library(self, choice: Choice) -> "FileLibrary":
        if choice.pack not in self.libraries:
            self.libraries[choice.pack] = FileLibrary(self, choice.pack)
        return self.libraries[choice.pack]


class FileLibrary:
    """The files as one pack sees them."""

    def __init__(self, context: RunContext, pack: Pack) -> None:
        self._context = context
        self._pack = pack
        self.today = context.today
        self._calculators: dict[str, Calculator] = {}
        self._sources: dict[tuple[str, ...], Sources | NotComputable] = {}
        self._documents: dict[tuple[str, int | None], Record] = {}
        supplier_pack = pack.parameters.get(SUPPLIER_PACK)
        self._supplier_pack = supplier_pack.value if supplier_pack else DEFAULT_PACK

    def calculator(self, kind: str) -> Calculator:
        if kind not in self._calculators:
            self._calculators[kind] = calculator_for(kind, self._pack, self)
        return self._calculators[kind]

    def rows(self, record: Record, name: str) -> list[Record]:
        return list(_as_records(self.listing(record, name).entries))

    def listing(
        self, record: Record, name: str, source: str | Nested | None = None, request: TableRequest | None = None
    ) -> Listing:
        value, items = source or record[name], record.column(name).field.items
        if name in record.unreadable:
            raise NotComputable(*(each for each in record.faults if each.field in (name, None)))
        if value is None or items is None:
            return Listing(0, iter(()))
        with _asked_by(record, name, request.location if request else None):
            if not (isinstance(value, Nested) and isinstance(value.node, Node)):
                return self._list_in_table(record, name, value, request or TableRequest())
            file = record.location().file
            parts = [Mappings(file, [value.node], self._vocabulary(items.name, file))]
            found = prescan(parts)
            self._context.notices += found.notices
            opened = Opened([*parts], found, record.binding.notation, found.notices)
            return Listing(found.records, _bound(opened, self._pack, {}))

    def _list_in_table(self, record: Record, name: str, value: str | Nested, request: TableRequest) -> Listing:
        """Read a list from the document's own workbook, or from a file. A path may end in `#` and a sheet's name."""
        from pcfcheck.workspace.list_files import ListFile  # A document with inline lists starts faster without it.

        items = record.column(name).field.items
        assert items
        file, sheet = record.location().file, ""
        if isinstance(value, str):
            path = self._beside(record, value)
            file, _, sheet = path.rpartition("#") if "#" in path and not Path(path).exists() else (path, "", "")
        table = ListFile(items.name, self._pack, self._table_settings(file, sheet or None), request)
        if isinstance(value, Nested):
            listing = table.read_nested(value, name)
        else:
            content = self._read(Input(file, Source.at(Path(file))), table.is_heading, table.settings.encoding)
            self._context.notices += content.notices
            if content.grids:
                listing = table.read(content.grids, content.covering, name)
            else:
                opened = open_content(file, replace(content, notices=[]), table.own_vocabulary, table.settings)
                table.notices += opened.notices
                listing = table.of_documents(opened.prescan.records, _bound(opened, self._pack, {}), file)
        self._context.notices += table.notices
        return listing

    def sources(self, path: str, record: Record, name: str) -> Sources:
        with _asked_by(record, name):
            return self._gathered((self._beside(record, path),))

    def epd(self, path: str, record: Record, name: str) -> Epd:
        with _asked_by(record, name):
            file = process_file(self._beside(record, path))
            content = self._content(Input(file, Source.at(Path(file))), self._vocabulary(FOOTPRINT.name, file))
            found = [each for tree in content.trees for each in epd_nodes(tree)]
            if len(found) != 1:
                message = f"The file holds {counted(len(found), 'EPD')} in ILCD+EPD."
                raise PcfcheckError(Location(file), message, "Name a file with exactly one.", NOT_COMPUTABLE)
            return read_epd(file, found[0])

    def supplier_pack(self) -> Pack:
        """Return the pack that judges the footprints which give factors."""
        return self._context.selection.named(self._supplier_pack, self._pack)

    def given(self) -> Sources:
        return self._gathered(self._context.factor_files)

    def findings(self, computed: Computed) -> list[Finding]:
        result = ComputedResult(computed, self._judges(self._pack, computed.record.location().file), strict=False)
        return result.findings

    def _beside(self, record: Record, path: str) -> str:
        found = os.path.normpath(Path(record.location().file).parent / path.replace("\\", "/"))
        self._context.selection.allowed_paths.require(found)
        return found

    def _vocabulary(self, shape: str, file: str, pack: Pack | None = None) -> Vocabulary:
        selection = self._context.selection
        return selection.vocabulary(shape, (selection.choice(pack or self._pack, file),))

    def _judges(self, pack: Pack, file: str) -> Judges:
        return Judges(pack, self._context.today, self._context.selection.choice(pack, file).waivers.for_file(file))

    def _settings(self, file: str) -> FileSettings:
        return self._context.selection.config.settings_for(file)

    def _table_settings(self, file: str, sheet: str | None = None) -> FileSettings:
        """Return the settings for a list or a table of factors. The run's own `sheet` is meant for footprints."""
        return (
            self._context.selection.config.with_settings(sheet=None)
            .settings_for(file)
            .updated(FileSettings(sheet=sheet))
        )

    def _content(self, given: Input, vocabulary: Vocabulary) -> Content:
        return self._read(given, vocabulary.is_heading, self._settings(given.name).encoding)

    def _read(self, given: Input, is_heading: Callable[[str], bool], encoding: str | None) -> Content:
        assert isinstance(given.content, Source)
        self._context.selection.allowed_paths.require(given.name)  # A link in a folder may lead anywhere.
        content = read(given.content, is_heading, encoding)
        self._context.read[os.path.realpath(given.name)] = given
        return content

    def _with_defaults(self, opened: Opened, pack: Pack, file: str) -> Iterator[Record]:
        return _as_records(_bound(opened, pack, self._context.selection.choice(pack, file).defaults))

    def factor_tables(self) -> Iterator[tuple[str, list[Grid], Callable[[], Sources]]]:
        for given in gather(self._context.factor_files, self._context.selection.config, correspondence=False):
            if isinstance(given, Input):
                with _as_fault():
                    content = self._content(given, self._vocabulary(FACTOR_ROW.name, given.name))
                if given.named or not is_setup(content.trees):
                    yield given.name, content.grids, partial(self._gathered, (given.name,))

    def standing(self, footprints: Sequence[RecordResult]) -> list[RecordResult]:
        return without_replaced(footprints)

    def biogenic_non_co2(self, footprint: RecordResult) -> Decimal:
        return biogenic_non_co2(footprint.record)

    def _factor_rows(self, given: Input) -> list[Record]:
        vocabulary, settings = self._vocabulary(FACTOR_ROW.name, given.name), self._table_settings(given.name)
        with _as_fault():
            opened = open_content(given.name, self._content(given, vocabulary), vocabulary, settings)
        self._context.notices += opened.notices
        return list(_as_records(_bound(opened, self._pack, {})))

    def _gathered(self, paths: tuple[str, ...]) -> Sources:
        key = tuple(map(os.path.realpath, paths))
        if key not in self._sources:
            try:
                self._sources[key] = self._read_all(gather(paths, self._context.selection.config, correspondence=False))
            except PcfcheckError as error:
                self._sources[key] = NotComputable(error.finding)
            except NotComputable as error:
                self._sources[key] = error.with_traceback(None)
        found = self._sources[key]
        if isinstance(found, NotComputable):
            raise NotComputable(*found.findings)
        return found

    def _read_all(self, inputs: Iterable[Input | Finding]) -> Sources:
        """A file that cannot be read might have held the right factor, so it stops every search among its folder."""
        sources = Sources()
        for given in inputs:
            if not isinstance(given, Finding):
                self._read_into(sources, given)
            elif given.severity == "error":
                raise NotComputable(given)
        sources.footprints = without_replaced(sources.footprints)
        return sources

    def _footprints(self, opened: Opened, supplier: Pack, file: str) -> Iterator[tuple[Pack, Record]]:
        """Where the pack names none for suppliers, a footprint in another format is judged by that format's own."""
        for name in dict.fromkeys(layout.format_pack for layout in opened.layouts):
            own = name and self._supplier_pack == DEFAULT_PACK
            pack = self._context.selection.named(name, self._pack) if name and own else supplier
            entries = _only(opened, lambda layout, name=name: layout.format_pack == name)  # type: ignore[misc]
            yield from ((pack, record) for record in self._with_defaults(entries, pack, file))

    def _read_into(self, sources: Sources, given: Input) -> None:
        from pcfcheck.exchange.judging import judge_foreign  # A run that names no source starts faster without it.

        settings = self._settings(given.name)
        supplier = self.supplier_pack()
        footprints = self._vocabulary(FOOTPRINT.name, given.name, supplier)
        content = self._content(given, footprints)
        if not given.named and is_setup(content.trees):
            return

        def vocabulary_for(kind: str, *_: object) -> Vocabulary:
            return footprints if kind == FOOTPRINT.name else self._vocabulary(kind, given.name)

        factors = self._vocabulary(FACTOR_ROW.name, given.name)
        if len(content.grids) == 1 and _heads_factors(content.grids[0], factors):
            sources.factors += self._factor_rows(given)
            return
        try:
            opened = open_content(given.name, content, footprints, settings, vocabulary_for)
            is_table = all(
                each.vocabulary is footprints and not _gives_footprints(each, factors) for each in opened.layouts
            )
        except PcfcheckError as error:
            if error.finding.rule != NO_RECORDS:
                raise
            is_table = True
        if is_table:
            sources.factors += self._factor_rows(given)
            return
        judges: dict[Pack, Judges] = {}
        declared = _only(opened, lambda layout: layout.vocabulary is footprints)
        for pack, record in self._footprints(declared, supplier, given.name):
            if pack not in judges:
                judges[pack] = self._judges(pack, given.name)
            sources.footprints.append(judge_foreign(record, judges[pack], strict=False))
        others = _only(opened, lambda layout: layout.vocabulary is not footprints)
        # A study must be one object however it is reached, or a loop through it would never close.
        for index, record in enumerate(self._with_defaults(others, self._pack, given.name)):
            sources.documents.append(self._documents.setdefault((os.path.realpath(given.name), index), record))


def _bound(opened: Opened, pack: Pack, defaults: Mapping[str, Cell]) -> Iterator[Bound]:
    bindings: dict[Layout, Binding] = {}
    for layout, cells, place, fault in opened.entries():
        if (binding := bindings.get(layout)) is None:
            shape = pack.shapes[layout.vocabulary.shape.name]
            binding = bindings[layout] = Binding(layout, shape, opened.notation, defaults)
        yield binding, cells, place, fault


def _heads_factors(grid: Grid, factors: Vocabulary) -> bool:
    """Whether the first row has only a factor's headings. A short table of them could pass for a supplier's form."""
    first = next((texts for _, _, cells in grid.rows() if (texts := list(filter(None, map(cell_text, cells))))), [])
    names = [known.name if (known := factors.match(text).field) else None for text in first]
    return all(names) and factors.shape.name_field in names and "factor" in names


def _gives_footprints(layout: Layout, factors: Vocabulary) -> bool:
    """Whether headings are a supplier's. "Emission factor" may head a footprint, but not beside a factor's own key."""
    results = [each.text for each in layout.headings if each.field and each.field.name in RESULT_FIELDS]
    if any(layout.vocabulary.is_heading(text) and not factors.is_heading(text) for text in results):
        return True
    of_factors = {field.name for each in layout.headings if (field := factors.match(each.text).field)}
    return bool(results) and not (factors.shape.name_field in of_factors and len(of_factors) > 1)


def _as_records(entries: Iterable[Bound]) -> Iterator[Record]:
    for binding, cells, place, fault in entries:
        record = binding.record(cells, place, fault)
        settle_units(record)
        yield record


@contextmanager
def _as_fault() -> Iterator[None]:
    try:
        yield
    except PcfcheckError as error:
        raise NotComputable(error.finding) from None


def _only(opened: Opened, keep: Callable[[Layout], bool]) -> Opened:
    return replace(opened, keep=lambda layout: keep(layout) and (opened.keep is None or opened.keep(layout)))


@contextmanager
def _asked_by(record: Record, name: str, at: Location | None = None) -> Iterator[None]:
    """A file that is missing is the fault of the line that names it."""
    try:
        yield
    except (PcfcheckError, NotComputable) as error:
        findings = error.findings if isinstance(error, NotComputable) else (error.finding,)
        raise NotComputable(
            *(
                each
                if each.location.line
                else replace(
                    each, message=f"{each.location}: {each.message}", location=at or record.location(name), field=name
                )
                for each in findings
            )
        ) from None
