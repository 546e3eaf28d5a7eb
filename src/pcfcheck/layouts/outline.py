"""Cutting a sheet into blocks: tables with a record in each row, and the labelled lines and texts around them."""

from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import islice

from pcfcheck.core.cells import Cell, cell_text
from pcfcheck.core.findings import NO_RECORDS, PcfcheckError
from pcfcheck.interpretation.interpreter import Interpreter, is_amount, is_number
from pcfcheck.layouts.headers import (
    LABEL_ROLES,
    Header,
    filled_columns,
    header_at,
    holds_values,
    is_line_of_details,
    texts_of,
)
from pcfcheck.layouts.orientation import heads_a_table, label_column
from pcfcheck.layouts.table_rows import SAMPLE_ROWS, RowKind, TableBlock
from pcfcheck.readers.grid import Grid, Row, is_blank

MOST_LOOSE_ROWS = 5_000
_WIDE_FORM = 7
"""With more columns, a form's rows have so many words that any of them may pass for headings."""
_LOOK_AHEAD = 14


@dataclass(eq=False)
class FormBlock:
    """Rows that are no records of a table. Blank rows are among them, since they part one thing from the next."""

    grid: Grid
    header: Header | None = None
    labels: int | None = None
    """With a header, the column of labels."""
    rows: list[Row] = field(default_factory=list)
    total_line: int | None = None
    """The row that the others add up to. They are then its parts, whatever their heading says."""


Block = TableBlock | FormBlock


class _Rows:
    """A grid's rows, with a look at those that come next."""

    def __init__(self, rows: Iterator[Row]) -> None:
        self._rows = rows
        self._ahead: deque[Row] = deque()
        self.index = 0

    def peek(self, count: int) -> list[Row]:
        self._ahead.extend(islice(self._rows, max(0, count - len(self._ahead))))
        return list(islice(self._ahead, count))

    def skip(self, count: int = 1) -> None:
        for _ in range(count):
            self._ahead.popleft()
        self.index += count


def outline(grid: Grid, interpreter: Interpreter, *, whole: bool) -> list[Block]:
    """The blocks of a sheet. Unless `whole`, a long table is taken to run to the sheet's end."""
    rows = _Rows(grid.rows())
    blocks: list[Block] = []
    table: TableBlock | None = None
    after_a_gap = False
    loose = 0
    while (ahead := rows.peek(1)) and loose < MOST_LOOSE_ROWS:
        row, is_open = ahead[0], bool(blocks) and blocks[-1] is table
        is_blank_row = is_blank(row[2])
        is_known = (
            _is_plain_record(table, row[2]) if table and is_open else not after_a_gap and _is_in_a_form(blocks, row)
        )
        last = blocks[-1].rows[-1:] if blocks and not is_open else []
        follows_a_line = any(len(filled_columns(each)) > 1 for each in last)
        is_inside = is_open and not after_a_gap
        if (
            found := None
            if is_blank_row or is_known
            else _block_at(grid, rows, interpreter, table, is_inside, follows_a_line)
        ):
            blocks.append(found)
            table, after_a_gap = found if isinstance(found, TableBlock) else None, False
            continue
        kind = RowKind.OUTSIDE
        if table and (is_open or not is_blank_row):
            closely = not table.header.is_in_our_words and len(table.rows) < SAMPLE_ROWS
            kind = table.kind_of(row, closely=closely, after_a_gap=after_a_gap or not is_open)
        if table and kind is not RowKind.OUTSIDE and (is_open or _goes_on(table, row, kind)):
            if not is_open:
                table = TableBlock(grid, table.header, rows.index, is_continued=True)
                blocks.append(table)
            if kind is RowKind.RECORD and len(table.rows) == SAMPLE_ROWS and not whole:
                table.end = None
                return blocks
            if kind is RowKind.RECORD and len(table.rows) < SAMPLE_ROWS:
                table.add(row)
            elif kind not in (RowKind.RECORD, RowKind.BLANK):
                table.left_out.append((row, kind))
            table.end = rows.index + 1
        else:
            if not blocks or not isinstance(blocks[-1], FormBlock):
                blocks.append(FormBlock(grid, rows=[(row[0] - 1, row[1] - 1, [])] if after_a_gap else []))
            if not (is_blank_row and after_a_gap):
                blocks[-1].rows.append(row)
                loose += 1
            if (
                table
                and len(filled_columns(row)) > 2
                and not (holds_values(row, interpreter) or ":" in "".join(texts_of(row)))
            ):
                table = None  # The headings of some other table, whose rows are none of this one's.
        after_a_gap = is_blank_row
        rows.skip()
    if ahead:
        message = f"No records were found in a table: the sheet has more than {MOST_LOOSE_ROWS:,} rows outside any."
        fix = "Head the columns with field names, or map them under columns in pcfcheck.yaml. Or split the sheet."
        raise PcfcheckError(grid.location(ahead[0][0]), message, fix, NO_RECORDS)
    return blocks


def _is_plain_record(table: TableBlock, cells: list[Cell]) -> bool:
    """A row with a figure where one belongs is no row of headings."""
    columns = table.figure_columns
    return (
        bool(columns)
        and columns[0] < len(cells)
        and is_number(cells[columns[0]])
        and len(cell_text(cells[columns[0]])) != 4
    )


def _is_in_a_form(blocks: list[Block], row: Row) -> bool:
    """Right below a form's row, another with a label in the same column is the form's too, however it is answered."""
    form = blocks[-1] if blocks else None
    if not isinstance(form, FormBlock) or form.header is None or form.labels is None or form.labels >= len(row[2]):
        return False
    interpreter, text = form.header.interpreter, cell_text(row[2][form.labels])
    if interpreter.meaning(text).name in LABEL_ROLES or not text:
        return False
    follows_a_title = bool(form.rows) and len(filled_columns(form.rows[-1])) == 1
    return not follows_a_title or form.header.width > _WIDE_FORM


def _goes_on(table: TableBlock, row: Row, kind: RowKind) -> bool:
    """Whether a row after a title or a note is still one of the table's."""
    if kind is not RowKind.RECORD:
        return kind in (RowKind.SUMMARY, RowKind.EXAMPLE, RowKind.COMPARISON)
    cells, interpreter = row[2], table.header.interpreter
    has_figure = any(column < len(cells) and is_amount(cells[column]) for column in table.figure_columns)
    if table.header.is_in_our_words and not table.grid.is_document:
        if not has_figure and (first := interpreter.meaning(texts_of(row)[0])).is_sure and first.name == "stage":
            return False
        if not is_line_of_details(row, interpreter):
            return True
        first = interpreter.meaning(texts_of(row)[0])
        return has_figure and bool(
            first.unknown_words or "number" in first.terms or not (table.rows or interpreter.is_label(first))
        )
    usual = max((len(filled_columns(each)) for each in table.rows[:5]), default=0)
    return has_figure and 2 * len(filled_columns(row)) > usual


def _block_at(
    grid: Grid, rows: _Rows, interpreter: Interpreter, table: TableBlock | None, is_inside: bool, follows_a_line: bool
) -> Block | None:
    """The table or form whose headings start at the next row. Their rows are then passed."""
    ahead = rows.peek(_LOOK_AHEAD)
    found = header_at(ahead, interpreter)
    has_own_labels = found is not None and any(each.name in LABEL_ROLES for each in found[0].meanings)
    if table and not (has_own_labels or holds_values(ahead[0], interpreter)) and table.header.takes_units(ahead[0]):
        rows.skip()
        header = replace(table.header, units=tuple(texts_of(ahead[0])))
        if (
            is_inside
            and len(table.rows) == 1
            and not table.header.units
            and all(is_blank(row[2]) for row in ahead[1:2])
        ):
            table.header = header  # A label, its value and its unit stand above each other.
            return FormBlock(grid)
        return TableBlock(grid, header, rows.index, rows.index, is_continued=True)
    if found is None:
        return None
    header, taken = found
    below = [row for row in ahead[taken:] if not is_blank(row[2])][:10]
    if is_inside and table and not _replaces(header, table):
        return None
    labels = label_column(header, _up_to_a_gap(ahead[taken:]) or below)
    if labels is not None and follows_a_line and not _names_its_columns(header, labels):
        return None
    if labels is None and not heads_a_table(header, below):
        return None
    rows.skip(taken)
    if labels is not None:
        return FormBlock(grid, header, labels)
    is_same = table is not None and table.header.stacks == header.stacks
    return TableBlock(grid, header, rows.index, rows.index, is_continued=is_same)


def _names_its_columns(header: Header, labels: int) -> bool:
    """Right below a label with its answers, a row of unknown words is one more such line, and no form's headings."""
    meanings = (each for column, each in enumerate(header.meanings) if header.stacks[column] and column > labels)
    is_a_corner = not header.stacks[labels] or header.meanings[labels].name in (*LABEL_ROLES, "pcf_total")
    return is_a_corner or any(
        each.is_sure and (each.name in (*LABEL_ROLES, "value", "unit") or header.interpreter.is_figure(each))
        for each in meanings
    )


def _replaces(header: Header, table: TableBlock) -> bool:
    """Right below a record, most cells of a row must be headings. Else it is a record with words in it."""
    named = [meaning for meaning, stack in zip(header.meanings, header.stacks, strict=True) if stack]
    headings = sum(each.is_sure and each.name != "guidance" for each in named)
    return header.stacks == table.header.stacks or 2 * headings > len(named)


def _up_to_a_gap(rows: list[Row]) -> list[Row]:
    filled = [not is_blank(cells) for _, _, cells in rows]
    start = filled.index(True) if True in filled else 0
    end = filled.index(False, start) if False in filled[start:] else len(rows)
    return rows[start:end] if end - start > 1 else []
