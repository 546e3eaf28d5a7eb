"""A form, with labels down the side, for one record or for several side by side."""

from collections import Counter
from collections.abc import Hashable, Iterator

from pcfcheck.core.cells import cell_text
from pcfcheck.core.findings import PcfcheckError
from pcfcheck.core.names import counted, fold
from pcfcheck.interpretation.interpreter import Interpreter, is_amount, is_number
from pcfcheck.interpretation.slots import Slot
from pcfcheck.language.meanings import OTHER, Meaning
from pcfcheck.layouts.answers import Answer, ColumnAnswers, LineAnswers, Text
from pcfcheck.layouts.bullets import listed_products
from pcfcheck.layouts.form_columns import FormColumns, Role, cell_at, is_an_input
from pcfcheck.layouts.headers import filled_columns
from pcfcheck.layouts.lines import REMARK, Line, Placed, joined_lines, lines_of
from pcfcheck.layouts.outline import FormBlock
from pcfcheck.readers.grid import Row, is_blank
from pcfcheck.records.headings import bare_unit

_OF_A_PACK = ("product", "mass_per_unit", "recycled_content", "amount")
"""Under the title "Packaging", these labels are not about the product."""


def _as_another_subject(item: Answer) -> Answer:
    item.slot.meaning = Meaning(OTHER)
    return item


class Form:
    """Reads one block. `names` remembers which product each column of the sheet was for."""

    def __init__(self, block: FormBlock, interpreter: Interpreter, names: dict[int, Hashable]) -> None:
        self._block = block
        self._grid = block.grid
        self._interpreter = interpreter
        self._rows = [row for row in block.rows if not is_blank(row[2])]
        has_headings = block.header is not None and block.labels is not None
        self._labels = block.labels if has_headings else self._usual_label_column()
        self._columns = FormColumns(block.grid, block.header, block.labels or 0, self._rows) if block.header else None
        self.notices = self._columns.notices if self._columns else []
        self._lines = {row[0]: self._lines_of(row) for row in self._rows}
        """By line. None for a row that the headings explain."""
        joined_lines([line for lines in self._lines.values() for line in lines or ()], interpreter)
        explained = [row for row in self._rows if self._lines[row[0]] is None]
        answers = self._columns.with_role(Role.ANSWER) + self._columns.with_role(Role.FACET) if self._columns else []
        self._used = [column for column in answers if any(cell_text(cell_at(row, column)) for row in explained)]
        self._records = self._record_columns(names)

    def _usual_label_column(self) -> int | None:
        meaning, is_label = self._interpreter.meaning, self._interpreter.is_label
        wide = [(row, columns) for row in self._rows if len(columns := filled_columns(row)) > 2]
        found = Counter(
            at
            for row, columns in wide
            for at in columns[:-1][:4]
            if is_label(each := meaning(cell_text(row[2][at]))) and not self._interpreter.is_only_a_boundary(each)
        )
        return min(found, key=lambda column: (-found[column], column), default=None)

    def _lines_of(self, row: Row) -> list[Line] | None:
        """Details below a list of results keep to no columns: "Period | 2025" has its value under "Unit"."""
        interpreter, columns = self._interpreter, self._columns
        if columns is None:
            return lines_of(row, interpreter, self._labels)
        label = cell_text(cell_at(row, columns.labels))
        meaning = interpreter.meaning(label)
        is_detail = interpreter.is_label(meaning) and not interpreter.is_figure(meaning)
        beside = [column for column in filled_columns(row) if column > columns.labels]
        answers = [columns.roles[column] for column in beside if columns.roles[column] in (Role.ANSWER, Role.FACET)]
        above = columns.meaning(beside[0]) if beside else Meaning()
        is_a_whole_result = meaning.name == "pcf_total" and bool(
            meaning.unit and meaning.unit.measure and meaning.unit.per
        )
        is_under_another = above.name == OTHER and "comparison" not in above.terms
        stands_apart = "author" in meaning.terms or (is_a_whole_result and is_under_another)
        has_own_unit = len(beside) == 2 or (len(beside) == 1 and bool(meaning.unit and meaning.unit.per))
        if (
            meaning.name == "pcf_total"
            and has_own_unit
            and (above.name == "amount" or (len(beside) == 1 and "turnover" in above.terms))
        ):
            fits = False  # A result below a calculation, which happens to stand under "Quantity" or "Annual emissions".
        elif self._has_a_second_pair(row, beside):
            return lines_of(row, interpreter)
        elif self._has_its_unit_beside_it(row, beside) or (len(beside) == 1 and stands_apart):
            fits = False
        elif label and answers and not is_number(label):
            fits = Role.ANSWER in answers or len(answers) > 1 or not is_detail
        elif label and beside:
            text = bare_unit(cell_text(row[2][beside[0]]))
            is_under_units = beside[0] == columns.labels + 1 and columns.roles[beside[0]] is Role.UNIT
            fits = not (is_detail and is_under_units and text and not interpreter.unit(text))
            fits = fits and not (len(beside) == 1 and above.name == "standards" and interpreter.is_label(meaning))
        else:
            fits = False
        return None if fits else lines_of(row, interpreter)

    def _has_a_second_pair(self, row: Row, beside: list[int]) -> bool:
        """Whether a second label with its answer stands after a gap, under headings that are only a title."""
        columns, interpreter = self._columns, self._interpreter
        if columns is None or len(beside) != 3 or beside[1] == beside[0] + 1 or columns.meaning(beside[1]).is_sure:
            return False
        meaning = interpreter.meaning(cell_text(row[2][beside[1]]))
        return interpreter.is_label(meaning) and not interpreter.is_only_a_boundary(meaning)

    def _has_its_unit_beside_it(self, row: Row, beside: list[int]) -> bool:
        """Whether a row is a label, a number and a unit, under headings that are for something else."""
        columns = self._columns
        if columns is None or len(beside) != 2 or not is_number(row[2][beside[0]]):
            return False
        unit, above = self._interpreter.unit(cell_text(row[2][beside[1]])), columns.meaning(beside[0])
        is_under_another = above.name in (OTHER, "amount") and "comparison" not in above.terms
        return unit is not None and (
            columns.roles[beside[1]] is Role.FACET or (unit.is_of_emissions and is_under_another)
        )

    def _label_of(self, row: Row) -> Meaning:
        lines = self._lines[row[0]]
        return self._interpreter.meaning(lines[0].label.text if lines else cell_text(cell_at(row, self._labels or 0)))

    def _record_columns(self, known: dict[int, Hashable]) -> dict[int, Hashable]:
        """The columns that each hold a record, with its name. Empty where the form holds one record."""
        interpreter, columns = self._interpreter, self._columns
        labelled = [(self._label_of(row), row) for row in self._rows]
        name_rows = [
            row
            for meaning, row in labelled
            if meaning.is_sure and meaning.name == interpreter.shape.name_field and not is_an_input(row)
        ]
        name_rows = name_rows or [
            row for meaning, row in labelled if meaning.is_sure and meaning.name == "product_id" and not columns
        ]
        above: dict[int, str] = {}
        if columns:
            above = {column: columns.product_above(column) for column in sorted(self._used)}
            answers = [column for column in above if columns.roles[column] is Role.ANSWER]
            is_several = len(answers) > 1 or len(set(filter(None, above.values()))) > 1
            found = [column for column in above if is_several and (column in answers or above[column])]
        else:
            typed = [row for meaning, row in labelled if interpreter.takes_a_number(meaning)]
            named = {column for row in name_rows for column in self._columns_beside_the_label(row)}
            named -= {
                at
                for at in named
                if all(cell_at(row, at) == cell_at(row, at - 1) for _, row in labelled if len(filled_columns(row)) > 1)
            }
            found = [at for at in sorted(named or known) if any(is_amount(cell_at(row, at)) for row in typed)]
        seen: Counter[str] = Counter()
        for column in found if len(found) > 1 else ():
            name = fold(cell_text(cell_at(name_rows[0], column)) if name_rows else above.get(column, ""))
            is_a_further_facet = columns and not name_rows and columns.roles[column] is Role.FACET and seen[name]
            seen[name] += not is_a_further_facet
            known[column] = (name, seen[name]) if name else known.get(column, column)
        return {column: known[column] for column in found if len(found) > 1}

    def _columns_beside_the_label(self, row: Row) -> list[int]:
        """Also those that repeat their neighbour, since two products may have one name."""
        line, *others = self._lines[row[0]] or [Line(row, Placed(0, ""))]
        end = others[0].label.column if others else len(row[2])
        return [at for at in range(line.cells[0].column if line.cells else end, end) if cell_text(row[2][at])]

    def items(self, *, is_alone: bool) -> Iterator[Text | Answer]:
        """The block's titles, notes and answers, from top to bottom. `is_alone` if its sheet has no other block."""
        self._refuse_ragged_rows()
        plain = LineAnswers(self._grid, self._interpreter)
        headed = (
            ColumnAnswers(self._grid, self._columns, plain, self._used, self._block.total_line)
            if self._columns
            else None
        )
        yield from self._in_the_headings(self._columns) if self._columns else ()
        after_a_gap, is_side_by_side = False, headed is not None
        is_named = is_of_the_pack = False
        listed = self._listed_products() if is_alone else {}
        for row in self._block.rows:
            if is_blank(row[2]) or row[0] in listed:
                yield from listed.get(row[0], ())
                after_a_gap = True
                continue
            lines = self._lines[row[0]]
            is_of_the_pack = is_of_the_pack and not after_a_gap
            answered = sum(bool(cell_text(cell_at(row, column))) for column in self._records)
            is_for_several = answered > 1 and len(lines or [row]) == 1 and len(filled_columns(row)) > 1
            is_side_by_side = is_for_several or (is_side_by_side and not after_a_gap)
            if lines is None and headed:
                answers = list(headed.of(row, self._records, is_side_by_side))
                yield from answers or self._as_notes(row, after_a_gap)
            for line in (line for line in lines or () if not line.is_taken):
                if text := self._text_of(line):
                    plain.title = text
                    title = self._interpreter.parsed(text) if is_named else Meaning()
                    is_of_the_pack = "packaging" in title.terms and title.is_sure and not self._records
                    yield Text(text, self._grid.location(*row[:2], line.label.column), after_a_gap)
                elif is_side_by_side and len(lines or ()) == 1 and line.label.column < min(self._records, default=0):
                    yield from plain.side_by_side(line, self._records)
                elif not (is_of_the_pack and self._interpreter.meaning(line.label.text).name in _OF_A_PACK):
                    yield from plain.of_one_record(line)
                else:
                    yield from map(_as_another_subject, plain.of_one_record(line))
            after_a_gap, is_named = False, is_named or self._label_of(row).name == "product"

    def _as_notes(self, row: Row, after_a_gap: bool) -> Iterator[Text]:
        """A row with remarks and no answers is a note: "Raw materials", "Included?", "No"."""
        if (columns := self._columns) is None:
            return
        label = cell_text(cell_at(row, columns.labels))
        for column in columns.with_role(Role.REMARK):
            if text := cell_text(cell_at(row, column)):
                sentence = f"{label} {columns.header.text(column).rstrip('?')} {text}"
                yield Text(sentence, self._grid.location(*row[:2], column), after_a_gap)

    def _listed_products(self) -> dict[int, list[Answer]]:
        """Listed figures are products only in a letter that has no label for a product or a total."""
        if not (self._grid.is_document and self._interpreter.parses):
            return {}
        labelled = (self._label_of(row) for row in self._rows if any(line.cells for line in self._lines[row[0]] or ()))
        if any(each.is_sure and each.name in ("product", "pcf_total") for each in labelled):
            return {}
        return listed_products(self._grid, self._rows, self._interpreter)

    def _text_of(self, line: Line) -> str:
        """The text of a line that is a title or a note. A field's own name with no answer is neither."""
        if line.label.text == REMARK:
            return line.cells[0].text
        meaning = self._interpreter.meaning(line.label.text)
        return "" if line.cells or (meaning.is_exact and not self._interpreter.is_figure(meaning)) else line.label.text

    def _in_the_headings(self, columns: FormColumns) -> Iterator[Text | Answer]:
        """The text above the labels, and the products' names above the answers."""
        if corner := columns.header.text(columns.labels):
            yield Text(corner, columns.heading_at(columns.labels), True)
        name_field = self._interpreter.shape.name_field
        is_the_name_row = columns.meaning(columns.labels).name == name_field
        named = (
            [cell_at(row, at) for at in self._records] for row in self._rows if self._label_of(row).name == name_field
        )
        has_repeats = any(len(set(names)) < len(names) for names in named)  # "Material | HDPE | HDPE | PP"
        meaning = Meaning(name_field, rank=(4 if is_the_name_row or has_repeats else 1) if self._records else 0)
        for column in self._records or [column for column in self._used if columns.roles[column] is Role.ANSWER]:
            if name := columns.product_above(column):
                place = columns.heading_at(column)
                yield Answer(Slot(name, meaning, place, [name], place), self._records.get(column))

    def _refuse_ragged_rows(self) -> None:
        """In delimited text, a figure's decimal comma may have become a separator."""
        answered = [row for row in self._rows if len(filled_columns(row)) > 1] if self._grid.separator else []
        widths = Counter(len(cells) for _, _, cells in answered)
        usual = self._columns.header.width if self._columns else max(widths, key=widths.__getitem__, default=0)
        for row in answered:
            line, _, cells = row
            is_long = any(map(cell_text, cells[usual:])) and any(map(is_number, cells[max(usual - 1, 2) :]))
            is_short = bool(self._records) and 2 < len(cells) < usual
            if (is_long or is_short) and self._interpreter.takes_a_number(self._label_of(row)):
                raise PcfcheckError(
                    self._grid.location(line),
                    f"This row has {counted(len(cells), 'cell')} but the form's other rows have {usual}, so its "
                    "values may stand in the wrong columns.",
                    "Put quotes around a cell that holds the separator, and give an empty cell its separator too.",
                )
