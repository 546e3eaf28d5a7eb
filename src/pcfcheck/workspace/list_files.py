"""Opening the table that holds a list of a document: which sheet it is on, and how it writes numbers and dates."""

from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path

from pcfcheck.calc.faults import NotComputable
from pcfcheck.calc.library import Bound, Listing, Table
from pcfcheck.core.cells import Nested, cell_text
from pcfcheck.core.findings import NO_RECORDS, NOT_COMPUTABLE, NOT_READ, Finding, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.names import fold, listed, quoted, suggest
from pcfcheck.core.units import is_unit
from pcfcheck.language.notation import Notation
from pcfcheck.layouts.lists.header import HeadingRow, find_headings
from pcfcheck.layouts.lists.request import TableRequest
from pcfcheck.layouts.lists.sublists import InnerRows, ListVocabulary
from pcfcheck.layouts.lists.table import ListTable
from pcfcheck.layouts.prescan import prescan
from pcfcheck.packs.pack import Pack
from pcfcheck.readers.grid import Grid, is_blank
from pcfcheck.records.batches import Batch, batches
from pcfcheck.records.records import Binding
from pcfcheck.workspace.config import FileSettings

_NOTE_ROWS = 50


class ListFile:
    """One list in one file, as the document and the config ask for it to be read."""

    def __init__(self, shape: str, pack: Pack, settings: FileSettings, request: TableRequest) -> None:
        self._shape, self._request = pack.shapes[shape], request
        stated = {name: value for name in FileSettings.model_fields if (value := getattr(request, name, None))}
        try:
            self.settings = settings.updated(FileSettings.model_validate(stated))
        except ValueError:
            message, fix = f"There is no encoding {quoted(request.encoding or '')}.", "Give one such as cp1252."
            raise PcfcheckError(request.location or Location(""), message, fix, NOT_COMPUTABLE) from None
        self._vocabulary = ListVocabulary(shape, pack.shapes, self.settings.columns, self.settings.ignore_columns)
        self.own_vocabulary = self._vocabulary.own
        self._pack = pack
        self._refuse_unknown_fields()
        self._keys = set(map(fold, request.keys))
        self.notices: list[Finding] = []

    def _refuse_unknown_fields(self) -> None:
        known = ListVocabulary(self._shape.name, self._pack.shapes, {}, ()) if self._request.columns else None
        for theirs, ours in self._request.columns.items():
            assert known
            heading = known.match(ours)
            if heading.field is None or (heading.unit and not is_unit(heading.unit)):
                what = "no field" if heading.field is None else "in no known unit"
                message = f"The heading {quoted(theirs)} is mapped to {quoted(ours)}, which is {what}."
                fix = "Write a unit such as EUR or kWh." if heading.field else suggest(ours, known.own.fields)
                raise PcfcheckError(self._request.location or Location(""), message, fix, NOT_COMPUTABLE)

    def is_heading(self, text: str) -> bool:
        """Whether a text is a field's heading, or one that the document or the config names."""
        heading = self._vocabulary.match(text)
        return heading.field is not None or heading.ignored or fold(text) in self._keys

    def read_nested(self, value: Nested, name: str) -> Listing:
        """Read a list that stands in a document's own workbook: on sheets, or in the rows of another list."""
        held = value.node
        if isinstance(held, InnerRows):
            binding = Binding(held.entries[0][0], self._shape, held.notation, {})
            return Listing(len(held.entries), ((binding, *entry[1:]) for entry in held.entries))
        self.settings = self.settings.model_copy(update={"sheet": None})
        listings = [self.read([grid], held.covering, name) for grid in held.grids]
        tables = [table for listing in listings for table in listing.tables]
        return Listing(sum(listing.count for listing in listings), _entries(tables), tables)

    def of_documents(self, count: int, entries: Iterator[Bound], file: str) -> Listing:
        """Return the entries of a YAML or JSON file, which has no columns to map by."""
        if self._request.keys:
            message = "The file is no table, so its entries cannot be mapped."
            raise PcfcheckError(Location(file), message, "Export it as CSV or as a workbook.", NOT_COMPUTABLE)
        return Listing(count, entries)

    def read(self, grids: Sequence[Grid], covering: Sequence[Grid], name: str) -> Listing:
        """Read the list from the sheet that is asked for, the sheet of its own name, or the only one that fits."""
        if len(grids) > 1 or self.settings.sheet:
            from pcfcheck.layouts.sheets import chosen_grids

            own = next((grid.sheet for grid in grids if fold(grid.sheet or "") == fold(name)), None)
            grids = chosen_grids(grids, self.settings.sheet or own)
        found = [(grid, row) for grid in grids if (row := find_headings(grid, self.is_heading))]
        found = [(grid, row) for grid, row in found if row.known > 1 or len(found) == 1]
        if len(found) > 1:
            file = grids[0].file
            message = f"More than one sheet could hold the {name} ({listed(str(grid.sheet) for grid, _ in found)})."
            fix = f"Name it, as in {Path(file).name}#{found[0][0].sheet}."
            raise PcfcheckError(Location(file), message, fix, NOT_COMPUTABLE)
        if not found:
            raise self._no_headings(grids[0], name)
        grid, row = found[0]
        others = [other for other in grids if other is not grid and _texts(other)]
        for other in others:
            message = f"The sheet {quoted(other.sheet or '')} has no headings of the {name}, so it was not read."
            self.notices.append(Finding(NOT_READ, "warning", message, "Nothing, if it holds notes.", other.location()))
        around = [*others, *(other for other in covering if other.sheet == grid.sheet)]
        remarks = [(grid.sheet or "", grid.location()), *(text for other in around for text in _texts(other))]
        return self._listing(grid, row, remarks)

    def _no_headings(self, grid: Grid, name: str) -> PcfcheckError:
        texts = [text for text, _ in _texts(grid)]
        if not texts:
            return PcfcheckError(Location(grid.file), "The file is empty.", "Fill it in.", NO_RECORDS)
        message = f"No row has the headings of the {name}. The first row is {quoted(texts[0])}."
        wanted = listed(dict.fromkeys((self._shape.name_field, *self._shape.key_fields)))
        return PcfcheckError(
            grid.location(), message, f"Use headings such as {wanted}, or map yours under columns.", NO_RECORDS
        )

    def _listing(self, grid: Grid, row: HeadingRow, remarks: Sequence[tuple[str, Location]]) -> Listing:
        table = ListTable(grid, row, self._vocabulary, self._request, remarks)
        if errors := [finding for finding in table.layout.unknown.values() if finding.severity == "error"]:
            raise NotComputable(*errors)
        found = prescan([table])
        self.notices += found.notices
        if not found.records:
            raise PcfcheckError(grid.location(), "The table has headings but no records.", "Fill it in.", NO_RECORDS)
        setting = Notation(self.settings.decimal_mark, self.settings.date_order)
        is_told = self._request.decimal_mark is not None
        notation = found.evidence.notation(setting, point_by_format=grid.separator == "," and not is_told)
        layout, held = table.layout, found.held
        if self._vocabulary.has_inner_lists(layout):
            folded = self._vocabulary.folded(layout, table.entries(), notation)
            layout = folded[0][0]
            held = [Batch(layout, folded)]
        rows = Table(Binding(layout, self._shape, notation, {}), lambda: held or batches(table.entries()))
        return Listing(found.records, _entries([rows]), [rows], table.keys)


def _entries(tables: Sequence[Table]) -> Iterator[Bound]:
    for table in tables:
        for batch in table.batches():
            yield from [(table.binding, cells, place, fault) for _, cells, place, fault in batch.entries()]


def _texts(grid: Grid) -> list[tuple[str, Location]]:
    """Return the first rows of a sheet, each as one text."""
    rows = (row for row in islice(grid.rows(), _NOTE_ROWS) if not is_blank(row[2]))
    return [(" ".join(filter(None, map(cell_text, cells))), grid.location(line)) for line, _, cells in rows]
