"""A form, with labels down the side: each label with its answer, for one record or for several side by side."""

import re
from collections import Counter
from collections.abc import Hashable, Iterator
from dataclasses import dataclass, replace
from enum import Enum, auto

from pcfcheck.core.cells import Cell, cell_text
from pcfcheck.core.findings import ASSUMED_VALUE, NOT_READ, Finding, PcfcheckError
from pcfcheck.core.location import Location, column_letters
from pcfcheck.core.names import counted, fold, quoted
from pcfcheck.interpretation.candidates import TOTALS
from pcfcheck.interpretation.interpreter import Interpreter, is_amount, is_number
from pcfcheck.interpretation.slots import OWN, Note, Slot, adds_up, notes_of
from pcfcheck.language.meanings import OTHER, Meaning
from pcfcheck.layouts.headers import ANOTHER_FIGURE, Header, filled_columns, under_group
from pcfcheck.layouts.lines import REMARK, Line, Placed, joined_lines, lines_of
from pcfcheck.layouts.outline import FormBlock
from pcfcheck.layouts.table_rows import is_a_comparison
from pcfcheck.layouts.ticks import ticked
from pcfcheck.model.fields import NUMERIC
from pcfcheck.readers.grid import Row, is_blank
from pcfcheck.records.headings import bare_unit

_OF_A_ROW = (
    "product", "product_id", "supplier", "supplier_id", "facility", "country", "period", "period_start", "period_end",
    "declared_unit", "declared_amount", "functional_unit", "mass_per_unit", "boundary",
)  # fmt: skip
"""What a list with one figure to a row may have a column for."""
_TAKES_A_UNIT = ("unit", "declared_unit", "functional_unit")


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


class _Role(Enum):
    """What a column of a form holds."""

    NOTHING = auto()
    UNIT = auto()
    REMARK = auto()
    EXAMPLE = auto()
    ANSWER = auto()
    FACET = auto()
    """The same record's figure for a stage, a part, a year or another unit."""
    DETAIL = auto()
    """A field of the row's record, such as its product, in a list with one figure to a row."""


def _at(row: Row, column: int) -> Cell:
    return row[2][column] if column < len(row[2]) else ""


class Form:
    """Reads one block. `names` remembers which product each column of the sheet was for."""

    def __init__(self, block: FormBlock, interpreter: Interpreter, names: dict[int, Hashable]) -> None:
        self._block = block
        self._grid = block.grid
        self._interpreter = interpreter
        self._header = block.header
        self.notices: list[Finding] = []
        self._rows = [row for row in block.rows if not is_blank(row[2])]
        self._labels = block.labels if self._header else self._usual_label_column()
        self._contributions: set[int] = set()
        self._roles = self._column_roles(self._header) if self._header else {}
        self._lines = {row[0]: self._lines_of(row) for row in self._rows}
        joined_lines([line for lines in self._lines.values() for line in lines or ()], interpreter)
        self._names = names
        self._records = self._record_columns()
        self._seen: set[tuple[Hashable, int]] = set()
        self._listed: Hashable | None = None

    def _usual_label_column(self) -> int | None:
        meaning, is_label = self._interpreter.meaning, self._interpreter.is_label
        rows = [row for row in self._rows if len(filled_columns(row)) > 2]
        found = Counter(
            at for row in rows for at in filled_columns(row)[:-1][:4] if is_label(meaning(cell_text(row[2][at])))
        )
        return min(found, key=lambda column: (-found[column], column), default=None)

    def _column_roles(self, header: Header) -> dict[int, _Role]:
        width = max(header.width, *(len(cells) for _, _, cells in self._rows), 0)
        roles = {column: self._role(header, column) for column in range(width) if column != self._labels}
        self._find_contributions(header, roles)
        if not {_Role.ANSWER, _Role.FACET} & {role for column, role in roles.items() if self._is_filled(column)}:
            # In PACT's own workbook, a supplier may type over the examples.
            for column in (each for each, role in roles.items() if role is _Role.EXAMPLE and self._is_filled(each)):
                if _Role.ANSWER not in roles.values() or header.stacks[column][-1][-1:].isdigit():
                    roles[column] = _Role.ANSWER
                    message = f"Column {column_letters(column)} is headed {quoted(header.text(column))}, but no other holds answers, so it was read."
                    fix = "Confirm that these are the supplier's figures."
                    self.notices.append(Finding(ASSUMED_VALUE, "warning", message, fix, self._heading_at(column)))
        for column, role in roles.items():
            if role is _Role.EXAMPLE and self._is_filled(column):
                message = (
                    f"Column {column_letters(column)} is headed {quoted(header.text(column))}, so it is not a record."
                )
                self.notices.append(
                    Finding(NOT_READ, "notice", message, "If it is one, change its heading.", self._heading_at(column))
                )
        return roles

    def _find_contributions(self, header: Header, roles: dict[int, _Role]) -> None:
        """Columns that add up to one headed "Total" are its parts, and no products."""
        totals = [at for at, role in roles.items() if role is _Role.FACET and header.meanings[at].terms == {"total"}]
        row = next(
            (row for row in self._rows if self._is_figure_row(row) and totals and is_amount(_at(row, totals[0]))), None
        )
        parts = [at for at, role in roles.items() if role in (_Role.ANSWER, _Role.FACET) and at not in totals]
        if (
            row
            and not any(map(self._is_name_row, self._rows))
            and adds_up([_at(row, at) for at in parts], _at(row, totals[0]))
        ):
            is_of_stages = all(
                self._interpreter.meaning(cell_text(_at(each, self._labels or 0))).name != "stage"
                for each in self._rows
            )
            self._contributions = {at for at in parts if roles[at] is _Role.ANSWER and is_of_stages}
            roles |= dict.fromkeys(self._contributions, _Role.FACET)

    def _heading_at(self, column: int) -> Location:
        assert self._header
        line, number, _ = self._header.rows[-1]
        return self._grid.location(line, number, column)

    def _is_filled(self, column: int) -> bool:
        return any(column in filled_columns(row)[1:] for row in self._rows)

    def _role(self, header: Header, column: int) -> _Role:
        interpreter = self._interpreter
        text = "".join(header.stacks[column][-1:]) if column < header.width else ""
        meaning = interpreter.meaning(text) if interpreter.parses else interpreter.parsed(text)
        name = meaning.name if meaning.is_sure else None
        beside_figures = [cell for row in self._rows if (cell := _at(row, column)) != "" and self._is_figure_row(row)]
        has_figures = 3 * sum(map(is_amount, beside_figures)) >= len(beside_figures) > 0
        if name == "example" or ("example" in meaning.terms and (name is not None or not has_figures)):
            return _Role.EXAMPLE
        if name == "unit" or (self._holds_units(column) and not has_figures):
            return _Role.UNIT
        is_detail = name in _OF_A_ROW
        is_numbered = "number" in meaning.terms or bool(re.search(r"\b[A-H]$", text))
        is_left = column < (self._labels or 0)
        if is_detail and not is_numbered and not ({"label", "guidance", "value"} & meaning.terms):
            if is_left or not has_figures or name in ("period", "declared_amount", "declared_unit", "mass_per_unit"):
                return _Role.NOTHING if name == "product_id" and "numbering" in meaning.terms else _Role.DETAIL
        if is_left:
            return _Role.NOTHING
        if name == "value" and not meaning.years and not meaning.unit:
            return _Role.ANSWER
        if name in ("guidance", "label", "numbering") or ("guidance" in meaning.terms and not has_figures):
            return _Role.REMARK if "description" in meaning.terms else _Role.NOTHING
        if name == "comments" or (name == OTHER and not has_figures):
            return _Role.REMARK
        is_facet = (
            interpreter.is_figure(meaning)
            or bool(meaning.years and "comparison" in meaning.terms)
            or name in ("value", OTHER)
            or (meaning.years and not meaning.unknown_words)
        )
        if (is_facet and not meaning.unknown_words) or (
            meaning.name == OTHER and meaning.terms & {"comparison", "share"}
        ):
            return _Role.FACET
        has_own_heading = any(each.name in ("value", "example") for each in header.meanings)
        if is_a_comparison(text, interpreter) and has_figures:
            message = (
                f"Column {column_letters(column)} is headed {quoted(text)}, so it is a comparison and not a record."
            )
            self.notices.append(
                Finding(NOT_READ, "warning", message, "If it is one, change its heading.", self._heading_at(column))
            )
            return _Role.NOTHING
        is_constant = len(self._rows) > 4 and len({cell_text(_at(row, column)) for row in self._rows}) < 4
        is_named = not is_constant and any(cell_text(_at(row, column)) and self._is_name_row(row) for row in self._rows)
        has_figures = has_figures or (is_named and not has_own_heading and bool(beside_figures))
        return (
            _Role.ANSWER
            if has_figures or not (has_own_heading or any(map(self._is_figure_row, self._rows)))
            else _Role.REMARK
        )

    def _is_figure_row(self, row: Row) -> bool:
        meaning = self._interpreter.meaning(cell_text(_at(row, self._labels or 0)))
        return self._interpreter.is_figure(meaning)

    def _is_name_row(self, row: Row) -> bool:
        return (
            self._interpreter.meaning(cell_text(_at(row, self._labels or 0))).name == self._interpreter.shape.name_field
        )

    def _holds_units(self, column: int) -> bool:
        texts = [
            text for row in self._rows if self._is_figure_row(row) and (text := bare_unit(cell_text(_at(row, column))))
        ]
        units = [
            unit for unit in map(self._interpreter.unit, texts) if unit and unit.measure != "m"
        ]  # "M" for mandatory
        return 2 * len(units) > len(texts)

    def _lines_of(self, row: Row) -> list[Line] | None:
        """None for a row that the header's columns explain."""
        if self._header is None or self._labels is None:
            return lines_of(row, self._interpreter, self._labels)
        filled = filled_columns(row)
        answers = [at for at, role in self._roles.items() if role in (_Role.ANSWER, _Role.FACET) and at in filled]
        label = cell_text(_at(row, self._labels))
        if label and not is_number(label) and answers:
            is_detail = self._interpreter.is_label(self._interpreter.meaning(label)) and not self._is_figure_row(row)
            has_answer_column = any(self._roles[at] is _Role.ANSWER for at in answers)
            if has_answer_column or not is_detail or len(answers) > 1:
                return None
        elif label and len(filled) > 1 and filled[-1] > self._labels:
            after = next(at for at in filled if at > self._labels)
            is_misplaced = self._roles.get(after) is _Role.UNIT and not self._interpreter.unit(
                bare_unit(cell_text(row[2][after]))
            )
            is_detail = self._interpreter.is_label(self._interpreter.meaning(label)) and not self._is_figure_row(row)
            if not (is_misplaced and is_detail and after == self._labels + 1 and bare_unit(cell_text(row[2][after]))):
                return None
        return lines_of(row, self._interpreter)

    def _record_columns(self) -> dict[int, Hashable]:
        """The columns that each hold a record, with its name. Empty where the form holds one record."""
        interpreter = self._interpreter
        labelled = [(self._label_of(row), row) for row in self._rows]
        name_rows = [
            row for meaning, row in labelled if meaning.is_sure and meaning.name == interpreter.shape.name_field
        ]
        if self._header:
            columns = [
                at for at, role in self._roles.items() if role in (_Role.ANSWER, _Role.FACET) and self._is_used(at)
            ]
            names = {at: self._name_above(at) for at in columns}
            answers = [at for at in columns if self._roles[at] is _Role.ANSWER]
            if len(answers) < 2 and len(set(filter(None, names.values()))) < 2:
                return {}
            columns = [at for at in columns if at in answers or names[at]]
        else:
            typed = [row for meaning, row in labelled if self._is_typed(meaning)]
            named = {
                at for row in name_rows for line in (self._lines[row[0]] or [])[:1] for at in self._columns_of(line)
            }
            columns = [at for at in sorted(named or self._names) if any(is_amount(_at(row, at)) for row in typed)]
            names = {}
            if len(columns) < 2:
                return {}
        seen: Counter[str] = Counter()
        for at in columns:
            name = fold(cell_text(_at(name_rows[0], at))) if name_rows else fold(names.get(at, ""))
            is_new = bool(name_rows) or self._roles.get(at) is not _Role.FACET or not seen[name]
            seen[name] += is_new
            self._names[at] = (name, seen[name]) if name else self._names.get(at, at)
        return {at: self._names[at] for at in columns}

    def _is_used(self, column: int) -> bool:
        return any(cell_text(_at(row, column)) for row in self._rows if self._lines[row[0]] is None)

    def _columns_of(self, line: Line) -> list[int]:
        """Those beside a label, up to the end of its row. Two products may have one name."""
        texts = map(cell_text, line.row[2])
        return [at for at, text in enumerate(texts) if line.cells and at >= line.cells[0].column and text]

    def _is_typed(self, meaning: Meaning) -> bool:
        field = self._interpreter.fields.get(meaning.name or "")
        return self._interpreter.is_figure(meaning) or (field is not None and field.type in (*NUMERIC, "declared_unit"))

    def _label_of(self, row: Row) -> Meaning:
        lines = self._lines[row[0]]
        return self._interpreter.meaning(lines[0].label.text if lines else cell_text(_at(row, self._labels or 0)))

    def _name_above(self, column: int) -> str:
        """The part of a column's heading that names its product."""
        assert self._header
        stack = self._header.stacks[column] if column < self._header.width else []
        meanings = [(text, self._interpreter.parsed(text)) for text in stack]
        names = [
            text for text, each in meanings if each.unknown_words or (each.name in (None, "stage") and not each.years)
        ]
        if self._roles[column] is _Role.FACET:
            names = [text for text in names if text != stack[-1]]
        name = "".join(names[-1:])
        return re.sub(r"\s*[\[(][^\[(]*[\])]$", "", name) if name and self._interpreter.parsed(name).unit else name

    def items(self) -> Iterator[Text | Answer]:
        """The block's titles, notes and answers, from top to bottom."""
        self._refuse_ragged_rows()
        yield from self._names_in_the_header()
        after_a_gap, title = False, ""
        is_side_by_side = self._header is not None
        for row in self._block.rows:
            if is_blank(row[2]):
                after_a_gap = True
                continue
            lines = self._lines[row[0]]
            several = sum(bool(cell_text(_at(row, at))) for at in self._records) > 1 and len(lines or [row]) == 1
            is_side_by_side = (several and len(filled_columns(row)) > 1) or (is_side_by_side and not after_a_gap)
            if lines is None:
                yield from self._under_the_header(row, title, is_side_by_side)
            for line in lines or ():
                meaning = self._interpreter.meaning(line.label.text)
                if line.is_taken:
                    continue
                if line.label.text == REMARK:
                    yield Text(line.cells[0].text, self._grid.location(row[0], row[1], line.label.column), after_a_gap)
                elif not line.cells and not (meaning.is_exact and not self._interpreter.is_figure(meaning)):
                    title = line.label.text
                    yield Text(title, self._grid.location(row[0], row[1], line.label.column), after_a_gap)
                elif (
                    is_side_by_side
                    and self._records
                    and len(lines or ()) == 1
                    and line.label.column < min(self._records)
                ):
                    yield from self._side_by_side(line, title)
                else:
                    yield from map(Answer, self._slots(line, title))
            after_a_gap = False

    def _names_in_the_header(self) -> Iterator[Text | Answer]:
        if self._header is None or self._labels is None:
            return
        if corner := self._header.text(self._labels):
            yield Text(corner, self._heading_at(self._labels), True)
        name_field = self._interpreter.shape.name_field
        answers = [at for at, role in self._roles.items() if role is _Role.ANSWER and self._is_used(at)]
        for column in self._records or answers:
            if name := self._name_above(column):
                place = self._heading_at(column)
                meaning = Meaning(name_field, rank=1 if self._records else 0)
                yield Answer(Slot(name, meaning, place, [name], place), self._records.get(column))

    def _slot(self, row: Row, label: Placed, meaning: Meaning, answer: Placed, title: str) -> Slot:
        if title and self._interpreter.is_figure(meaning) and not meaning.is_exact:
            above = self._interpreter.parsed(title)
            if above.is_sure and above.name == OTHER and "comparison" in above.terms:
                meaning = above
        place = self._grid.location(row[0], row[1], label.column)
        return Slot(label.text, meaning, place, [answer.cell], self._grid.location(row[0], row[1], answer.column))

    def _remarks(self, row: Row, remarks: list[Placed]) -> list[Note]:
        statements = self._interpreter.statements
        return [
            note
            for each in remarks
            for note in notes_of(statements(each.text), self._grid.location(row[0], row[1], each.column), OWN)
        ]

    def _meaning_of(self, line: Line) -> Meaning:
        return under_group(line.group, line.label.text, self._interpreter)

    def _slots(self, line: Line, title: str) -> Iterator[Slot]:
        """A label with its first value, its unit and its remarks. A second figure is a rival of the first."""
        meaning, unit_of = self._meaning_of(line), self._interpreter.unit
        cells = [each for each in line.cells if bare_unit(each.text) or len(line.cells) == 1]
        has_value = any(is_amount(each.cell) for each in cells)
        is_measured = self._is_typed(meaning) and meaning.name not in _TAKES_A_UNIT
        units = [
            each
            for each in cells
            if (has_value or is_measured) and not is_amount(each.cell) and unit_of(bare_unit(each.text))
        ]
        rest = [each for each in cells if each not in units]
        is_figure = self._interpreter.is_figure(meaning) or meaning.name in (None, "value")
        figures = [each for each in rest if is_amount(each.cell)] if is_figure else []
        answers = [
            each for each in figures[:1] + [each for each in figures[1:] if not each.text.endswith("%")]
        ] or rest[:1]
        remarks = [each for each in rest if each not in answers and each not in figures]
        if has_value and not units and remarks and answers and remarks[0].column == answers[0].column + 1:
            is_a_unit = len(remarks[0].text.split()) <= 3 and (
                meaning.name in _TAKES_A_UNIT
                or "/" in remarks[0].text
                or "impact" in self._interpreter.parsed(remarks[0].text).terms
            )
            units, remarks = (
                (remarks[:1], remarks[1:]) if is_a_unit and is_number(answers[0].cell) else (units, remarks)
            )
        for answer in answers or [Placed(line.label.column + 1, "")]:
            slot = self._slot(line.row, line.label, meaning, answer, title)
            if line.answer_row:
                slot.value_location = self._grid.location(*line.answer_row[:2], answer.column)
            slot.unit_text = _nearest(units, answer.column, answers[0].column if answers else 0)
            slot.notes = self._remarks(line.row, remarks)
            if answer is not (answers or [answer])[0]:
                slot.meaning = replace(slot.meaning, is_exact=False)
                slot.location = slot.value_location or slot.location
                if slot.unit_text == "%":
                    continue
            yield slot

    def _side_by_side(self, line: Line, title: str) -> Iterator[Answer]:
        meaning = self._meaning_of(line)
        others = [each for each in line.cells if each.column not in self._records and bare_unit(each.text)]
        units = [each for each in others if self._interpreter.unit(bare_unit(each.text))]
        for column, record in self._records.items():
            slot = self._slot(line.row, line.label, meaning, Placed(column, _at(line.row, column)), title)
            slot.unit_text = _nearest(units, column, min(self._records))
            slot.notes = self._remarks(line.row, [each for each in others if each not in units])
            yield Answer(slot, record)

    def _under_the_header(self, row: Row, title: str, is_side_by_side: bool) -> Iterator[Answer]:
        header, interpreter = self._header, self._interpreter
        assert header and self._labels is not None
        label = Placed(self._labels, _at(row, self._labels))
        by_role: dict[_Role, list[Placed]] = {role: [] for role in _Role}
        for column, role in self._roles.items():
            by_role[role].append(Placed(column, ticked(_at(row, column))))
        yield from self._details(row, by_role[_Role.DETAIL])
        own = self._label_meaning(row, label)
        answers = [each for each in (*by_role[_Role.ANSWER], *by_role[_Role.FACET]) if self._is_used(each.column)]
        is_figure = interpreter.is_figure(own) or own.name in (None, "value", OTHER)
        if not (is_figure or self._records):
            answers = ([each for each in answers if each.text] or answers)[:1]
        for answer in answers:
            heading = (
                " ".join(text for text in header.stacks[answer.column] if text != self._name_above(answer.column))
                if answer.column < header.width
                else ""
            )
            is_facet = self._roles[answer.column] is _Role.FACET
            meaning = self._with_column(own, label.text, heading, answer.column, is_facet) if is_figure else own
            if (not answer.text and is_facet) or (
                self._records and is_facet and answer.column not in self._records and meaning.name == OTHER
            ):
                continue
            slot = self._slot(row, label, meaning, answer, title)
            slot.text = f"{label.text} {heading}" if is_facet and is_figure else label.text
            slot.unit_text = _nearest(by_role[_Role.UNIT], answer.column, answers[0].column)
            if is_figure and (unit := header.unit(answer.column)):
                slot.unit_text = slot.unit_text or unit
            slot.notes = self._remarks(row, by_role[_Role.REMARK])
            record = self._records.get(answer.column) if is_side_by_side else None
            if answer.text or record is not None or answer is answers[0]:
                yield Answer(slot, record or self._listed)

    def _label_meaning(self, row: Row, label: Placed) -> Meaning:
        """A label that says too little may have a fuller name beside it, or a section before it."""
        assert self._header
        interpreter = self._interpreter
        own = interpreter.meaning(label.text)
        heading = Meaning("stage_label") if self._block.total_line else self._header.meanings[label.column]
        if row[0] == self._block.total_line and not (own.is_sure and own.name in TOTALS):
            return Meaning("pcf_total", unit=own.unit, terms=frozenset(("total",)))
        if own.is_exact and not (heading.name == "stage_label" and own.name == interpreter.shape.name_field):
            return own
        is_total = own.is_sure and (
            interpreter.is_label(own) and own.name not in ("stage", interpreter.shape.name_field)
        )
        is_total = (
            is_total
            or (own.name in TOTALS and "total" in own.terms)
            or (own.name == OTHER and own.is_sure and "stage" not in own.terms)
        )
        if heading.name == "stage_label" and not is_total:
            return Meaning("stage", unit=own.unit, terms=own.terms)
        group = cell_text(_at(row, label.column - 1)) if self._roles.get(label.column - 1) is _Role.NOTHING else ""
        is_numbered = bool(group) and self._header.meanings[label.column - 1].name in ("numbering", "product_id")
        if group and not is_numbered and not is_amount(group) and interpreter.is_figure(own):
            upper = interpreter.meaning(group)
            if upper.is_sure and (interpreter.is_figure(upper) or ANOTHER_FIGURE & upper.terms):
                return under_group(group, label.text, interpreter)
        return own

    def _with_column(self, own: Meaning, label: str, heading: str, column: int, is_facet: bool) -> Meaning:
        """A figure's meaning, from its label and the heading of its column."""
        assert self._header
        above = self._header.meanings[column] if column < self._header.width else Meaning()
        lent = above.unit or self._interpreter.parsed(self._header.text(column)).unit
        if own.name == OTHER:
            return own
        if (is_facet and (above.name == OTHER or "comparison" in above.terms)) or (
            is_facet and lent and lent.measure == "%"
        ):
            return Meaning(OTHER)
        if column in self._contributions:
            return Meaning("stage", terms=own.terms)
        meaning = own
        upper = self._interpreter.parsed(heading)
        if (
            is_facet
            and upper.name not in (None, "value")
            and not (own.name == "stage" and upper.name != "pcf_delivery")
        ):
            meaning = self._interpreter.parsed(f"{label} {heading}")
            if not meaning.is_sure or meaning.name == OTHER:
                meaning = replace(own, name="stage", is_exact=False) if upper.name != "pcf_total" else own
            meaning = replace(meaning, unit=own.unit)
        elif is_facet and own.name == "stage":
            meaning = replace(own, terms=own.terms | upper.terms)
        unit = (
            lent
            if own.unit is None
            else own.unit
            if (own.unit.measure and own.unit.per) or not lent
            else own.unit.completed_by(lent)
        )
        if lent and own.name and own.name.endswith("_carbon") and lent.is_of_emissions:
            unit = own.unit
        years = own.years or upper.years
        return replace(meaning, unit=unit, years=years, is_exact=meaning.is_exact and not is_facet)

    def _details(self, row: Row, details: list[Placed]) -> Iterator[Answer]:
        """In a list with one figure to a row, the columns that name the row's product, site and year tell its record."""
        assert self._header
        meanings = self._header.meanings
        named = [
            each for each in details if meanings[each.column].name in ("product", "product_id", "facility", "period")
        ]
        if any(each.text for each in named):
            self._listed = tuple(fold(each.text) for each in named)
        for each in details:
            if meanings[each.column].name == "mass_per_unit" and not named and row[0] != self._block.total_line:
                continue  # The mass of a part.
            if each.text and (self._listed, each.column, each.text) not in self._seen:
                self._seen.add((self._listed, each.column, each.text))  # type: ignore[arg-type]
                meaning = replace(meanings[each.column], is_exact=False)
                place = self._grid.location(row[0], row[1], each.column)
                yield Answer(
                    Slot(self._header.text(each.column), meaning, self._heading_at(each.column), [each.cell], place),
                    self._listed,
                )

    def _refuse_ragged_rows(self) -> None:
        """In delimited text, a figure's decimal comma may have become a separator."""
        if self._grid.separator is None:
            return
        answered = [row for row in self._rows if len(filled_columns(row)) > 1]
        widths = Counter(len(cells) for _, _, cells in (*answered, *(self._header.rows if self._header else ())))
        usual = self._header.width if self._header else max(widths, key=widths.__getitem__, default=0)
        for row in answered:
            line, _, cells = row
            is_split = any(is_number(cell) for cell in cells[max(usual - 1, 2) :]) and any(
                map(cell_text, cells[usual:])
            )
            is_short = (
                bool(self._records) and len(cells) < usual and self._is_typed(self._label_of(row)) and len(cells) > 2
            )
            if (is_split and self._is_typed(self._label_of(row))) or is_short:
                raise PcfcheckError(
                    self._grid.location(line),
                    f"This row has {counted(len(cells), 'cell')} but the form's other rows have {usual}, so its "
                    "values may stand in the wrong columns.",
                    "Put quotes around a cell that holds the separator, and give an empty cell its separator too.",
                )


def _nearest(units: list[Placed], column: int, first_answer: int) -> str:
    """The unit of an answer. Units stand either before the answers or after them, as the first one shows."""
    if not units:
        return ""
    before = units[0].column < first_answer
    side = [each for each in units if (each.column < column) == before] or units
    return min(side, key=lambda each: abs(each.column - column)).text
