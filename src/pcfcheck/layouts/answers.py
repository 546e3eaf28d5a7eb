"""The slots of a form's rows: each label with its answer, its unit and its remarks."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from pcfcheck.core.cells import cell_text
from pcfcheck.core.location import Location
from pcfcheck.core.names import fold
from pcfcheck.interpretation.candidates import TOTAL, TOTALS
from pcfcheck.interpretation.interpreter import Interpreter, is_amount, is_number
from pcfcheck.interpretation.slots import OWN, Slot, notes_of
from pcfcheck.language.meanings import OTHER, Meaning
from pcfcheck.layouts.form_columns import FormColumns, Role, cell_at
from pcfcheck.layouts.headers import ANOTHER_FIGURE, under_group
from pcfcheck.layouts.lines import Line, Placed
from pcfcheck.layouts.ticks import ticked
from pcfcheck.readers.grid import Grid, Row
from pcfcheck.records.headings import bare_unit

_TAKES_A_UNIT = ("unit", "declared_unit", "functional_unit")
_NAMES_A_RECORD = ("product", "product_id", "facility", "period")


@dataclass(frozen=True)
class Text:
    """A title or a note."""

    text: str
    location: Location
    after_a_gap: bool


@dataclass(frozen=True)
class Answer:
    """A label with one value. `record` tells apart the records that stand side by side."""

    slot: Slot
    record: Hashable | None = None


class LineAnswers:
    """Makes the answers of the rows that have no headings above them."""

    def __init__(self, grid: Grid, interpreter: Interpreter) -> None:
        self._grid = grid
        self._interpreter = interpreter
        self.title = ""
        """That of the section which the rows are in."""

    def slot(self, row: Row, label: Placed, meaning: Meaning, answer: Placed, remarks: Sequence[Placed]) -> Slot:
        interpreter, place = self._interpreter, self._grid.location
        if self.title and interpreter.is_figure(meaning) and not meaning.is_exact:
            above = interpreter.parsed(self.title)
            meaning = above if above.is_sure and above.name == OTHER and "comparison" in above.terms else meaning
        slot = Slot(label.text, meaning, place(*row[:2], label.column), [answer.cell], place(*row[:2], answer.column))
        for each in remarks:
            slot.notes += notes_of(interpreter.statements(each.text), place(*row[:2], each.column), OWN)
        return slot

    def of_one_record(self, line: Line) -> Iterator[Answer]:
        """A label with its first value. A second figure on the line is a rival of the first."""
        meaning = under_group(line.group, line.label.text, self._interpreter)
        answers, units, remarks = self._sorted(line, meaning)
        for answer in answers:
            slot = self.slot(line.row, line.label, meaning, answer, remarks)
            slot.unit_text = nearest_unit(units, answer.column, answers[0].column)
            if line.answer_row:
                slot.value_location = self._grid.location(*line.answer_row[:2], answer.column)
            if answer is not answers[0]:
                slot.meaning, slot.location = (
                    replace(slot.meaning, is_exact=False),
                    slot.value_location or slot.location,
                )
            if answer is answers[0] or slot.unit_text != "%":
                yield Answer(slot)

    def _sorted(self, line: Line, meaning: Meaning) -> tuple[list[Placed], list[Placed], list[Placed]]:
        """A line's answers, units and remarks."""
        interpreter = self._interpreter
        cells = [each for each in line.cells if bare_unit(each.text) or len(line.cells) == 1]
        amounts = [each for each in cells if is_amount(each.cell)]
        may_have_a_unit = amounts or (interpreter.takes_a_number(meaning) and meaning.name not in _TAKES_A_UNIT)
        units = [
            each for each in cells if may_have_a_unit and each not in amounts and interpreter.unit(bare_unit(each.text))
        ]
        rest = [each for each in cells if each not in units]
        figures = amounts if interpreter.is_figure(meaning) or meaning.name in (None, "value") else []
        answers = [each for each in figures if each is figures[0] or not each.text.endswith("%")] or rest[:1]
        remarks = [each for each in rest if each not in answers and each not in figures]
        if not units and remarks and is_number(answers[0].cell) and remarks[0].column == answers[0].column + 1:
            text = remarks[0].text
            is_an_unknown_unit = (
                meaning.name in _TAKES_A_UNIT or "/" in text or "impact" in interpreter.parsed(text).terms
            )
            if is_an_unknown_unit and len(text.split()) <= 3:
                units, remarks = remarks[:1], remarks[1:]
        return answers or [Placed(line.label.column + 1, "")], units, remarks

    def side_by_side(self, line: Line, records: Mapping[int, Hashable]) -> Iterator[Answer]:
        meaning = under_group(line.group, line.label.text, self._interpreter)
        others = [each for each in line.cells if each.column not in records and bare_unit(each.text)]
        units = [each for each in others if self._interpreter.unit(bare_unit(each.text))]
        remarks = [each for each in others if each not in units]
        for column, record in records.items():
            slot = self.slot(line.row, line.label, meaning, Placed(column, cell_at(line.row, column)), remarks)
            slot.unit_text = nearest_unit(units, column, min(records))
            yield Answer(slot, record)


class ColumnAnswers:
    """Makes the answers of the rows that a form's headings explain."""

    def __init__(
        self, grid: Grid, columns: FormColumns, lines: LineAnswers, used: Sequence[int], total_line: int | None
    ) -> None:
        """`used` are the columns that hold answers. `total_line` is a row that the others are known to add up to."""
        self._grid = grid
        self._columns = columns
        self._interpreter = columns.header.interpreter
        self._lines = lines
        self._used = used
        self._total_line = total_line
        self._listed: Hashable | None = None
        """In a list with one figure to a row, the record of the latest row."""
        self._given: set[tuple[Hashable, int, str]] = set()

    def of(self, row: Row, records: Mapping[int, Hashable], is_side_by_side: bool) -> Iterator[Answer]:
        columns = self._columns

        def cells(some: Sequence[int]) -> list[Placed]:
            return [Placed(column, ticked(cell_at(row, column))) for column in some]

        yield from self._details(row, cells(columns.with_role(Role.DETAIL)))
        label = Placed(columns.labels, cell_at(row, columns.labels))
        if modules := [each.text for each in cells(columns.with_role(Role.MODULE)) if each.text]:
            label = Placed(label.column, " ".join((label.text, *modules)))
        own, answers = self._label_meaning(row, label), cells(self._used)
        is_figure = self._interpreter.is_figure(own) or own.name in (None, "value", OTHER)
        if not (is_figure or records):
            answers = ([each for each in answers if each.text] or answers)[:1]
        for answer in answers:
            column = answer.column
            is_facet = columns.roles[column] is Role.FACET
            heading = " ".join(text for text in columns.stack(column) if text != columns.product_above(column))
            meaning = self._with_its_column(own, label.text, heading, column) if is_figure else own
            record = records.get(column) if is_side_by_side else None
            is_no_records = bool(records) and column not in records and meaning.name == OTHER
            is_wanted = bool(answer.text) or (not is_facet and (record is not None or answer is answers[0]))
            if is_wanted and not (is_facet and is_no_records):
                slot = self._lines.slot(row, label, meaning, answer, cells(columns.with_role(Role.REMARK)))
                slot.text = f"{label.text} {heading}" if is_figure and self._adds_to_the_label(column) else label.text
                slot.unit_text = nearest_unit(cells(columns.with_role(Role.UNIT)), column, answers[0].column)
                if (
                    " " in slot.unit_text
                    and not self._interpreter.unit(slot.unit_text)
                    and "example" in self._interpreter.parsed(slot.unit_text).terms
                    and "CO" not in slot.unit_text
                ):
                    slot.unit_text = ""  # A column of guidance has units in some rows, and "e.g. 2.5" in others.
                slot.unit_text = slot.unit_text or (columns.header.unit(column) if is_figure else "")
                yield Answer(slot, record or self._listed)

    def _adds_to_the_label(self, column: int) -> bool:
        """Whether messages must quote a column's heading to tell its figure from the row's others."""
        unit = self._columns.meaning(column).unit
        return self._columns.roles[column] is Role.FACET and (len(self._used) > 1 or bool(unit and unit.fault))

    def _label_meaning(self, row: Row, label: Placed) -> Meaning:
        """Under "Stage", any label is one. A section's name before a label may say whose figure it is."""
        interpreter, columns = self._interpreter, self._columns
        own, name_field = interpreter.meaning(label.text), interpreter.shape.name_field
        if row[0] == self._total_line and not (own.is_sure and own.name in TOTALS):
            return Meaning(TOTAL, unit=own.unit, terms=frozenset(("total",)))
        if own.name == "value" and own.unit and own.unit.is_of_emissions and own.unit.per:
            return own  # "kg CO2e per kg", below a calculation.
        if self._total_line or columns.meaning(label.column).name == "stage_label":
            is_a_field = interpreter.is_label(own) and own.name not in ("stage", name_field)
            if own.name in ("facility", "supplier") and any(is_number(cell_at(row, at)) for at in self._used):
                is_a_field = False  # "Mill | 0.38"
            is_another = own.name == OTHER and own.is_sure and "stage" not in own.terms
            if not (is_a_field or is_another or (own.name in TOTALS and own.terms & {"total", "boundary="})):
                return Meaning("stage", unit=own.unit, terms=own.terms)
        is_an_input = own.name in (None, name_field) or (bool(own.unknown_words) and not interpreter.is_figure(own))
        has_figures = [
            column for column in self._used if columns.roles[column] is Role.FACET and is_number(cell_at(row, column))
        ]
        if columns.has_a_total_row and is_an_input and has_figures:
            return Meaning("stage", unit=own.unit, terms=own.terms)
        before = label.column - 1
        has_a_group = columns.roles.get(before) is Role.NOTHING and columns.meaning(before).name not in (
            "numbering",
            "product_id",
        )
        group = cell_text(cell_at(row, before)) if has_a_group else ""
        if (
            group
            and not own.is_exact
            and not any(map(str.isdigit, group.replace("2", "")))
            and interpreter.is_figure(own)
        ):
            upper = interpreter.meaning(group)
            if upper.is_sure and (interpreter.is_figure(upper) or ANOTHER_FIGURE & upper.terms):
                return under_group(group, label.text, interpreter)
        return own

    def _with_its_column(self, own: Meaning, label: str, heading: str, column: int) -> Meaning:
        """A figure's meaning, from its label and the heading of its column."""
        columns, parsed = self._columns, self._interpreter.parsed
        is_facet, above, upper = columns.roles[column] is Role.FACET, columns.meaning(column), parsed(heading)
        lent = above.unit or parsed(columns.header.text(column)).unit
        is_another = above.name == OTHER or "comparison" in above.terms or (lent is not None and lent.measure == "%")
        if own.name == OTHER or (is_facet and is_another):
            return own if own.name == OTHER else Meaning(OTHER)
        if column in columns.contributions:
            return Meaning("stage", terms=own.terms)
        meaning = own
        if is_facet and own.name == "stage" and upper.name != "pcf_delivery":
            meaning = replace(own, terms=own.terms | upper.terms)
        elif is_facet and upper.name not in (None, "value"):
            meaning = parsed(f"{label} {heading}")
            if not meaning.is_sure or meaning.name == OTHER:
                meaning = own if upper.name == TOTAL else replace(own, name="stage")
        unit = own.unit
        if lent and not (str(own.name).endswith("_carbon") and lent.is_of_emissions):
            unit = unit.under(lent) if unit else lent
        return replace(meaning, unit=unit, years=own.years or upper.years, is_exact=meaning.is_exact and not is_facet)

    def _details(self, row: Row, details: list[Placed]) -> Iterator[Answer]:
        """In a list with one figure to a row, the columns of the product, site and year tell the row's record."""
        columns = self._columns
        naming = [each for each in details if columns.meaning(each.column).name in _NAMES_A_RECORD]
        if self._total_line:  # The rows are parts of a product that is named above them.
            naming, details = [], [each for each in details if each not in naming]
        if any(each.text for each in naming):
            self._listed = tuple(fold(each.text) for each in naming)
        for each in details:
            meaning, key = replace(columns.meaning(each.column), is_exact=False), (self._listed, each.column, each.text)
            is_of_a_part = meaning.name == "mass_per_unit" and not naming and row[0] != self._total_line
            if each.text and key not in self._given and not is_of_a_part:
                self._given.add(key)
                place = self._grid.location(*row[:2], each.column)
                slot = Slot(
                    columns.header.text(each.column), meaning, columns.heading_at(each.column), [each.cell], place
                )
                yield Answer(slot, self._listed)


def nearest_unit(units: Sequence[Placed], column: int, first_answer: int) -> str:
    """The unit of an answer. Units stand either before the answers or after them, as the first one shows."""
    if not units:
        return ""
    before = units[0].column < first_answer
    side = [each for each in units if (each.column < column) == before] or units
    return min(side, key=lambda each: abs(each.column - column)).text
