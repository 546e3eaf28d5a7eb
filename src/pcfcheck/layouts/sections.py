"""A sheet's sections: each table or form with the details, titles and notes that hold for it."""

import re
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from operator import itemgetter

from pcfcheck.core.findings import NOT_READ, Finding
from pcfcheck.core.names import quoted
from pcfcheck.interpretation.candidates import TOTAL
from pcfcheck.interpretation.interpreter import Interpreter, is_amount
from pcfcheck.interpretation.slots import ABOVE, BELOW, OWN, Note, Slot, adds_up, notes_of
from pcfcheck.language.stated_units import StatedUnit
from pcfcheck.language.statements import Statement
from pcfcheck.layouts.answers import Answer, Text
from pcfcheck.layouts.forms import Form
from pcfcheck.layouts.outline import Block, FormBlock
from pcfcheck.layouts.recipes import has_amounts, holds_shares, rows_of_parts
from pcfcheck.layouts.table_rows import SAMPLE_ROWS, RowKind, TableBlock
from pcfcheck.layouts.tables import column_slots
from pcfcheck.readers.grid import Grid, is_blank

_NAMES = ("product", "product_id")
_MARK = re.compile(r"\*+|[†‡]|[¹²³⁴⁵⁶⁷⁸⁹]|\(\d\)|\[\d\]")


@dataclass(eq=False)
class Section:
    """One table, or the answers of one form, with what stands around them."""

    grid: Grid
    answers: list[Answer] = field(default_factory=list)
    texts: list[Text] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    table: TableBlock | None = None
    has_figures: bool = False
    """Whether any answer is a figure."""

    @property
    def shared(self) -> list[Slot]:
        return [each.slot for each in self.answers if each.record is None]

    def result_lines(self, interpreter: Interpreter) -> list[int]:
        """The lines of its figures, or that of its table's headings."""
        lines = [each.slot.location.line or 0 for each in self.answers if is_result(each.slot, interpreter)]
        return [self.table.header.rows[-1][0]] if self.table else lines

    def titles(self, interpreter: Interpreter) -> list[Text]:
        """Its texts that stand above its results."""
        first = min(self.result_lines(interpreter), default=0)
        return [text for text in self.texts if (text.location.line or 0) < first]

    def gives(self, name: str | None, record: Hashable | None = None) -> bool:
        slots = (each.slot for each in self.answers if each.record == record)
        return any(slot.meaning.name == name and slot.meaning.is_sure and slot.filled for slot in slots)


def is_result(slot: Slot, interpreter: Interpreter) -> bool:
    """Whether a slot holds, or is meant to hold, a figure."""
    meaning = slot.meaning
    unit = interpreter.unit(slot.unit_text) if slot.unit_text else None
    is_figure = interpreter.is_figure(meaning) or bool(unit and unit.is_of_emissions) or bool(meaning.rivals)
    if meaning.name == "other" or not is_figure:
        return False
    return slot.holds_amounts or (meaning.is_sure and not meaning.if_it_fits and (slot.is_column or meaning.is_exact))


class Sheet:
    """Sorts the blocks of one grid into sections."""

    def __init__(self, grid: Grid, blocks: Sequence[Block], interpreter: Interpreter) -> None:
        self.grid = grid
        self._interpreter = interpreter
        self.sections = [Section(grid)]
        self.lists: list[TableBlock] = []
        """Tables with no column of figures."""
        self.notices: list[Finding] = []
        self._pending: list[Text | Answer] = []
        """What has come since the section's last figure. It may belong to the next section."""
        self._nearest: list[Note] = []
        """The statements of a title between two figures, which hold for those after it."""
        self._last_heading = 0
        self.has_empty_table = False
        self._names: dict[int, Hashable] = {}
        self._has_one_block = len(blocks) == 1
        for block in blocks:
            self._add_block(block)
        self._keep(self._pending, BELOW)

    def results(self) -> list[Section]:
        """The sections that hold records."""
        return [each for each in self.sections if each.table or (each.has_figures and self._is_answered(each))]

    def _is_answered(self, section: Section) -> bool:
        """A page of instructions has the same labels as a form, with a sentence beside each."""
        typed = [each.slot for each in section.answers if each.slot.filled and self._is_typed(each.slot)]
        return any(slot.holds_amounts or len(slot.texts[0].split()) < 3 for slot in typed)

    def _is_typed(self, slot: Slot) -> bool:
        field = self._interpreter.fields.get(slot.meaning.name or "")
        is_a_date_or_choice = slot.meaning.name == "period" or (field is not None and field.type in ("date", "choice"))
        return (
            is_a_date_or_choice or self._interpreter.takes_a_number(slot.meaning) or is_result(slot, self._interpreter)
        )

    def without_figures(self, *, is_alone: bool) -> list[Section]:
        """For a file with no figures at all: the tables and the form that are still checked, and fail for them."""
        first = self.sections[0]
        if self.grid.is_document:
            return []
        self.sections += [replace(first, table=block) for block in self.lists]
        labels = {each.slot.meaning.name for each in first.answers if self._interpreter.is_label(each.slot.meaning)}
        is_a_form = len(self.sections) == 1 and len(labels) > 1 and any(each.slot.filled for each in first.answers)
        first.has_figures, self.lists = is_a_form and (is_alone or self._is_answered(first)), []
        return [each for each in self.sections if each.table or (each is first and first.has_figures)]

    def drop_table(self, section: Section) -> None:
        """Leave out a table of inputs. The figures after it belong to the product before it."""
        section.table = None
        index = self.sections.index(section)
        following = self.sections[index + 1] if index + 1 < len(self.sections) else None
        if following and not (
            following.table or section.has_figures or following.gives(self._interpreter.shape.name_field)
        ):
            following.answers[:0], following.texts[:0] = section.answers, section.texts
            self.sections.remove(section)
        else:
            section.notes = [note for note in section.notes if section.has_figures]

    def _add_block(self, block: Block) -> None:
        if isinstance(block, TableBlock):
            self._add_table(block)
            return
        if block.header and all(is_blank(cells) for _, _, cells in block.rows):  # They head nothing.
            block = FormBlock(block.grid, rows=[*block.header.rows, *block.rows])
        form = Form(block, self._interpreter, self._names)
        for item in form.items(is_alone=self._has_one_block):
            self._add(item)
        self.notices += form.notices

    def _add_table(self, block: TableBlock) -> None:
        interpreter, slots, is_ours = self._interpreter, column_slots(block), block.header.is_in_our_words
        has_results = any(is_result(slot, interpreter) or _holds_values(slot) for slot in slots)
        units = [slot.meaning.unit for slot in slots if slot.meaning.unit]
        is_one_line = len(block.rows) == 1 and not block.is_continued and interpreter.parses and not is_ours
        if not (block.rows or block.left_out or is_ours) and any(unit.measure or unit.per for unit in units):
            self.has_empty_table = True
            # Headings with nothing under them may still state the unit of those below.
            self._pending += [Text(slot.text, slot.location, True) for slot in slots if slot.meaning.unit]
        elif not (block.rows or block.left_out or is_ours or any(slot.meaning.name == TOTAL for slot in slots)):
            self._add_block(FormBlock(block.grid, rows=list(block.header.rows)))  # They head nothing.
        elif breakdown := self._as_a_breakdown(block, slots):
            self._add_block(breakdown)
        elif is_one_line and (block.name_column is None or not has_results):
            for item in _as_answers(block, slots):
                self._add(item)
        elif has_results or not interpreter.parses:
            self._start_results(
                block.header.rows[0][0]
                if not block.rows or block.header.rows[0][0] > self._last_heading
                else block.rows[0][0],
                is_continued=block.is_continued,
            )
            self._last_heading = block.header.rows[0][0]
            is_short = interpreter.parses and len(block.rows) < SAMPLE_ROWS
            block.leave_out_parts(rows_of_parts(slots, block.name_column, interpreter) if is_short else ())
            self.sections[-1].table = block
        elif block.rows:
            self.lists.append(block)

    def _as_a_breakdown(self, block: TableBlock, slots: Sequence[Slot]) -> FormBlock | None:
        """The table as a form, if its rows are one product's parts and add up to its row of totals or its last row."""
        parts, sums = block.rows, [row for row, kind in block.left_out if kind is RowKind.SUMMARY]
        if not sums and 2 < len(block.rows) < SAMPLE_ROWS:
            parts, sums = block.rows[:-1], block.rows[-1:]
        labels = next((at for at, slot in enumerate(slots) if slot.filled and not slot.holds_amounts), None)
        if not sums or len(parts) < 2 or labels is None or not self._interpreter.parses:
            return None
        line, _, totals = sums[-1]
        shares = (at for at, slot in enumerate(slots) if holds_shares(slot))
        summed = (*block.figure_columns, *shares)
        if not any(at < len(totals) and adds_up(slots[at].cells[: len(parts)], totals[at]) for at in summed):
            return None
        is_ours = block.header.is_in_our_words and len(slots) > 2
        if is_ours and "stage" not in self._interpreter.parsed(slots[labels].text).terms:
            return None
        rows = sorted((*parts, *sums), key=itemgetter(0))
        return (
            FormBlock(block.grid, block.header, labels, rows, line)
            if self._lists_parts(block, slots, slots[labels])
            else None
        )

    def _lists_parts(self, block: TableBlock, slots: Sequence[Slot], labels: Slot) -> bool:
        """Suppliers also add up lists of products. Parts are stages, or have their product named above them."""
        interpreter = self._interpreter
        answers = (each for each in (*self._pending, *self.sections[-1].answers) if isinstance(each, Answer))
        is_named = any(each.slot.meaning.name == interpreter.shape.name_field for each in answers)
        if block.name_column is None:
            return is_named or any(interpreter.meaning(text).name == "stage" for text in labels.texts)
        return is_named and bool(
            has_amounts(slots) or {"label", "stage"} & interpreter.parsed(slots[block.name_column].text).terms
        )

    def _add(self, item: Text | Answer) -> None:
        if isinstance(item, Text) or not is_result(item.slot, self._interpreter):
            self._pending.append(item)
            return
        self._start_results(item.slot.location.line or 0, figure=item)
        item.slot.notes += self._nearest
        self.sections[-1].answers.append(item)
        self.sections[-1].has_figures = True

    def _start_results(self, line: int, is_continued: bool = False, figure: Answer | None = None) -> None:
        """A figure or a table has come. What stands before it goes to its own section, or to the one before."""
        section, pending = self.sections[-1], self._pending
        self._pending = []
        if not (section.table or section.has_figures):
            self._keep(pending, ABOVE)
            return
        start = self._start_of_the_next(pending, figure, line)
        if start is None:
            notes = [note for item in pending if isinstance(item, Text) for note in self._notes(item, OWN)]
            self._nearest = notes or self._nearest
            section.answers += [item for item in pending if isinstance(item, Answer)]
            section.texts += [item for item in pending if isinstance(item, Text)]
            section.notes += [replace(note, statement=replace(note.statement, is_sure=False)) for note in notes]
            return
        self._keep(pending[:start], BELOW)
        self._nearest = []
        self.sections.append(Section(self.grid))
        self._keep(pending[start:], ABOVE, inside_a_table=is_continued)

    def _start_of_the_next(self, pending: Sequence[Text | Answer], figure: Answer | None, next_line: int) -> int | None:
        """Where the next section starts among the items, if one does: at a repeated detail, or at its title."""
        section = self.sections[-1]
        must = figure is None or section.table is not None
        answers = {at: item for at, item in enumerate(pending) if isinstance(item, Answer)}
        repeated = [
            at for at, item in answers.items() if item.slot.meaning.name != "comments" and self._is_repeated(item)
        ]
        names = [at for at in repeated if answers[at].slot.meaning.name in _NAMES and answers[at].slot.meaning.is_sure]
        is_again = figure is not None and any(
            (each.slot.text, each.record) == (figure.slot.text, figure.record) for each in section.answers
        )
        titles = [at for at, item in enumerate(pending) if isinstance(item, Text) and not _MARK.match(item.text)]
        is_unnamed = not section.gives(self._interpreter.shape.name_field)
        if not (must or names or (is_again and (repeated or (titles and is_unnamed)))):
            return None
        first = next((at for at, item in enumerate(pending) if isinstance(item, Answer) and must), len(pending))
        start = min(repeated[:1] or [first]) if not section.table else first
        kept = _right_below(section.table, pending, next_line) if section.table and section.table.rows else 0
        start = next((at for at in answers if at >= kept), len(pending)) if kept else start
        # Titles go with what follows them. A note stays with the rows right above it.
        while start > kept and isinstance(item := pending[start - 1], Text) and not _MARK.match(item.text):
            follows_a_gap = any(isinstance(each, Text) and each.after_a_gap for each in pending[start:])
            is_a_note = start == 1 and not item.after_a_gap and (follows_a_gap or item.text.endswith("."))
            if is_a_note:
                break
            start -= 1
        return start

    def _is_repeated(self, answer: Answer) -> bool:
        slot = answer.slot
        earlier = (each.slot for each in self.sections[-1].answers if each.record == answer.record)
        same = [each for each in earlier if each.meaning.name == slot.meaning.name]
        if slot.meaning.name in _NAMES and slot.meaning.is_sure:
            return any(
                each.texts != slot.texts and (each.text == slot.text or each.meaning.rank == slot.meaning.rank > 1)
                for each in same
            )
        return any(each.text == slot.text for each in same)

    def _notes(self, text: Text, distance: int) -> list[Note]:
        mark = _MARK.match(text.text)
        found = self._interpreter.statements(text.text) or ([Statement(text.text, StatedUnit())] if mark else [])
        return notes_of(found, text.location, distance, mark[0] if mark else "")

    def _keep(self, items: Sequence[Text | Answer], distance: int, inside_a_table: bool = False) -> None:
        section = self.sections[-1]
        for item in items:
            if isinstance(item, Answer):
                section.answers.append(item)
                continue
            notes = self._notes(item, distance)
            section.texts.append(item)
            section.notes += notes
            if (inside_a_table or (distance == BELOW and section.table)) and not self.grid.is_document:
                self.notices.append(self._not_a_record(item, bool(notes)))

    def _not_a_record(self, text: Text, states_a_unit: bool) -> Finding:
        is_note = states_a_unit or bool(re.match(r"[*#†¹²³`/]|.*[:：]|(?:\S+ ){3,}|.{6,}。", text.text))
        cause = f"is a note ({quoted(text.text)})" if is_note else f"holds only the text {quoted(text.text)}"
        fix = "If it is a record, put it below the headings and give its name and figures."
        location = self.grid.location(text.location.line)
        return Finding(
            NOT_READ,
            "notice" if is_note else "warning",
            f"This row {cause}, so it was not read as a record.",
            fix,
            location,
        )


def _holds_values(slot: Slot) -> bool:
    """Whether a column is headed "Value", and is not one of names such as "Input"."""
    return slot.meaning.name == "value" and (not slot.filled or any(map(is_amount, slot.filled)))


def _right_below(table: TableBlock, pending: Sequence[Text | Answer], next_line: int) -> int:
    """How many of the items are details that follow a table at once, and that a gap parts from what comes next."""
    lines = [(item.location if isinstance(item, Text) else item.slot.location).line or 0 for item in pending]
    last = max(row[0] for row in (*table.rows, *(row for row, _ in table.left_out)))
    count = 0
    while count < len(lines) and lines[count] <= last + 1:
        last, count = lines[count], count + 1
    has_details = any(isinstance(item, Answer) for item in pending[:count])
    return count if has_details and last + 1 < (lines[count] if count < len(lines) else next_line) else 0


def _as_answers(block: TableBlock, slots: Sequence[Slot]) -> Iterator[Answer]:
    """A table of one row that names no product, or gives no figure, is a part of a form."""
    line, number, _ = block.rows[0]
    for column, slot in enumerate(slots):
        if slot.text or slot.filled:
            yield Answer(replace(slot, value_location=block.grid.location(line, number, column)))
