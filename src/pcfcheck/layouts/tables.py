"""The records of a table, one to a row, with the details that hold for all of them."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from pcfcheck.core.cells import Cell, cell_text
from pcfcheck.core.findings import NOT_READ, Finding
from pcfcheck.core.location import Location
from pcfcheck.core.names import fold
from pcfcheck.interpretation.interpreter import is_number
from pcfcheck.interpretation.reading import Reading
from pcfcheck.interpretation.slots import COVER, Note, Slot
from pcfcheck.language.wording import SUMMARY_START
from pcfcheck.layouts.headers import holds_values
from pcfcheck.layouts.ragged import ragged_row
from pcfcheck.layouts.table_rows import NUMBER_STARTS, SAMPLE_ROWS, RowKind, TableBlock
from pcfcheck.readers.grid import Locator, Row
from pcfcheck.records.layout import RawRecord

_ROW_BITS = 32


class OutlineTooShort(Exception):
    """A long table was taken to run to the end of its sheet, but something else follows it."""


@dataclass(frozen=True)
class _RowLocator:
    """A place is the line, and in its last bits the row that a spreadsheet shows."""

    in_grid: Locator
    sources: tuple[int | Location, ...]
    """For each heading its column, or the one cell that all rows share."""

    def __call__(self, place: int, position: int | None) -> Location:
        source = None if position is None else self.sources[position]
        if isinstance(source, Location):
            return source
        line, row = divmod(place, 1 << _ROW_BITS)
        return self.in_grid(line, row, source)


def line_of(place: int) -> int:
    return place >> _ROW_BITS


def column_slots(block: TableBlock) -> list[Slot]:
    """A slot for each column of a table, with its first cells."""
    header = block.header
    line, number, _ = header.rows[-1]
    return [
        Slot(
            header.text(column),
            meaning,
            block.grid.location(line, number, column),
            [cells[column] if column < len(cells) else "" for _, _, cells in block.rows],
            unit_text=header.unit(column),
        )
        for column, meaning in enumerate(header.meanings)
    ]


class ProductList:
    """A table of products' details with no footprints, such as their declared units. It is joined by name or number."""

    def __init__(self, block: TableBlock) -> None:
        self.block = block
        self.slots = column_slots(block)
        self.is_used = False

    def rows_by(self, name: str) -> dict[str, Row] | None:
        """The rows by their cell under a field, unless two rows have the same."""
        column = next(
            (at for at, slot in enumerate(self.slots) if slot.meaning.name == name and slot.meaning.is_sure), None
        )
        if column is None or self.block.end is None or len(self.block.rows) == SAMPLE_ROWS:
            return None
        rows = {fold(cell_text(cell)): row for cell, row in zip(self.slots[column].cells, self.block.rows, strict=True)}
        return rows if len(rows) == len(self.block.rows) else None

    def joined_to(self, slots: Sequence[Slot]) -> tuple[Slot, dict[str, Row]] | None:
        """The slot by which the records find their rows here, and those rows."""
        for name in ("product_id", "product"):
            rows = self.rows_by(name) or {}
            for slot in slots:
                if slot.meaning.name in ("product_id", "product") and any(fold(text) in rows for text in slot.texts):
                    self.is_used = True
                    return slot, rows
        return None

    def cells_of(self, row: Row | None) -> list[Cell]:
        return [*(row[2] if row else ()), *[""] * len(self.slots)][: len(self.slots)]


class Table:
    """Reads the rows of one block. The outline has told which of its first rows are records."""

    def __init__(
        self,
        block: TableBlock,
        details: Sequence[Slot],
        notes: Sequence[Note],
        lists: Sequence[ProductList] = (),
        for_each_record: tuple[Finding, ...] = (),
    ) -> None:
        self._block = block
        interpreter = block.header.interpreter
        columns = column_slots(block)
        self._width = len(columns)
        self._shared = [slot.cells[0] for slot in details]
        self._joins: list[tuple[int, dict[str, Row], ProductList]] = []
        joined: list[Slot] = []
        for products in lists:
            if found := products.joined_to(columns):
                key, rows = found
                self._joins.append((columns.index(key), rows, products))
                matched = [products.cells_of(rows.get(fold(cell_text(cell)))) for cell in key.cells]
                for at, slot in enumerate(products.slots):
                    joined.append(replace(slot, cells=[cells[at] for cells in matched], distance=COVER))
        self._reading = Reading([*columns, *details, *joined], notes, interpreter, "heading")
        plan = self._reading.plan
        own = [plan.sources.get(slot, slot) for slot in plan.slots]
        sources = tuple(
            columns.index(slot) if slot in columns else slot.value_location or slot.location for slot in own
        )
        self.layout = self._reading.layout(_RowLocator(block.grid.locator, sources), for_each_record)
        widths = Counter(len(cells) for _, _, cells in block.rows)
        self._usual_width = widths.most_common(1)[0][0] if widths else 0
        self.notices: list[Finding] = []

    def entries(self) -> Iterator[RawRecord]:
        block = self._block
        self.notices = []
        last = block.rows[-1][0] if block.rows else 0
        is_long = len(block.rows) == SAMPLE_ROWS
        for row, kind in block.left_out:
            if not is_long or row[0] < last:
                self._leave_out(row, kind)
        yield from map(self._entry, block.rows)
        if is_long:
            rows = islice(block.grid.rows(), block.start, block.end)
            next(row for row in rows if row[0] == last)
            yield from self._entries_of(rows)
        self.notices += self._reading.notices()

    def _entries_of(self, rows: Iterator[Row]) -> Iterator[RawRecord]:
        """The rows after the sample. One with a figure and an ordinary name is a record at a glance."""
        block, layout, width = self._block, self.layout, self._width
        name = block.name_column or 0
        figure = next(iter(block.figure_columns), name)
        starts = block.header.interpreter.wording.summary_starts | {""}
        plan = self._reading.plan
        is_as_written = not (plan.steps or self._shared or self._joins)
        has_a_status = any(block.header.meanings[column].name != "comments" for column in block.status_columns)
        usual_width = -1 if has_a_status and block.header.interpreter.parses else width
        after_a_gap = False
        for row in rows:
            line, number, cells = row
            if (
                len(cells) == usual_width
                and (f"{cells[figure]}"[:1] in NUMBER_STARTS or is_number(cells[figure]))
                and f"{cells[name]}".strip().lower()[:SUMMARY_START] not in starts
                and cells[name] != cells[figure]
                and not after_a_gap
            ):
                yield (layout, cells, line << _ROW_BITS | number, None) if is_as_written else self._entry(row)
                continue
            kind = block.kind_of(row, closely=False, after_a_gap=after_a_gap)
            after_a_gap = kind is RowKind.BLANK
            may_be_headings = kind is RowKind.RECORD and not holds_values(row, block.header.interpreter)
            if block.end is None and (kind is RowKind.OUTSIDE or may_be_headings):
                raise OutlineTooShort
            if kind in (RowKind.RECORD, RowKind.OUTSIDE):
                yield self._entry(row)
            elif kind is not RowKind.BLANK:
                self._leave_out(row, kind)

    def _entry(self, row: Row) -> RawRecord:
        line, number, cells = row
        own: list[Cell] = [*cells[: self._width], *[""] * (self._width - len(cells))]
        joined = [
            cell for key, rows, each in self._joins for cell in each.cells_of(rows.get(fold(cell_text(own[key]))))
        ]
        return (
            self.layout,
            self._reading.plan.row([*own, *self._shared, *joined]),
            line << _ROW_BITS | number,
            self._ragged(row),
        )

    def _leave_out(self, row: Row, kind: RowKind) -> None:
        message = f"This row {kind.value}, so it was not read as a record."
        fix = "If it is a record, give its name and figures."
        self.notices.append(
            Finding(
                NOT_READ,
                "warning" if kind in (RowKind.COMPARISON, RowKind.SURCHARGE, RowKind.INGREDIENT) else "notice",
                message,
                fix,
                self._block.grid.location(row[0]),
            )
        )

    def _ragged(self, row: Row) -> Finding | None:
        line, _, cells = row
        width = self._width
        if self._block.grid.separator is None or len(cells) == width:
            return None
        named = max(column + 1 for column, stack in enumerate(self._block.header.stacks) if stack)
        if len(cells) == self._usual_width >= named and not any(map(cell_text, cells[named:])):
            return None
        return ragged_row(len(cells), width, self._block.grid.location(line))
