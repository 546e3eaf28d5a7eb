"""The columns under a form's headings: which hold answers, units, remarks or examples."""

import re
from collections.abc import Sequence
from enum import Enum, auto
from itertools import pairwise

from pcfcheck.core.cells import Cell, cell_text
from pcfcheck.core.findings import ASSUMED_VALUE, NOT_READ, Finding, Severity
from pcfcheck.core.location import Location, column_letters
from pcfcheck.core.names import quoted
from pcfcheck.core.units import is_unit
from pcfcheck.interpretation.interpreter import is_amount, is_number
from pcfcheck.interpretation.slots import adds_up
from pcfcheck.language.meanings import OTHER, Meaning
from pcfcheck.layouts.headers import Header, filled_columns
from pcfcheck.layouts.row_names import is_a_comparison
from pcfcheck.readers.grid import Grid, Row
from pcfcheck.records.headings import bare_unit

_OF_A_ROW = (
    "product", "product_id", "supplier", "supplier_id", "facility", "country", "period", "period_start", "period_end",
    "declared_unit", "declared_amount", "functional_unit", "mass_per_unit", "boundary",
)  # fmt: skip
"""What a list with one figure to a row may have a column for."""
_NUMBERS_OF_A_ROW = ("period", "declared_amount", "declared_unit", "mass_per_unit")
_GRADE = re.compile(r"\b[A-Z]\d{3}\b")
_CHANGE_IT = "If it is one, change its heading."


class Role(Enum):
    """What a column of a form holds."""

    NOTHING = auto()
    UNIT = auto()
    REMARK = auto()
    EXAMPLE = auto()
    ANSWER = auto()
    FACET = auto()
    """The same record's figure for a stage, a part, a year or another unit."""
    MODULE = auto()
    """The stage that a row's figure is for, such as A4, in a list with one figure to a row."""
    DETAIL = auto()
    """A field of the row's record, such as its product, in a list with one figure to a row."""


def _is_a_sum(meaning: Meaning) -> bool:
    """That of a footprint, or of a batch or a year."""
    return "total" in meaning.terms and (meaning.name == "pcf_total" or "turnover" in meaning.terms)


def is_an_input(row: Row) -> bool:
    """Whether a row such as "Additive | 40 | kg | 3.5" has an amount with its unit, and so gives no product's name."""
    return any(is_number(one) and is_unit(cell_text(two)) for one, two in pairwise(row[2]))


def cell_at(row: Row, column: int) -> Cell:
    return row[2][column] if column < len(row[2]) else ""


class FormColumns:
    """The role of each column but that of the labels."""

    def __init__(self, grid: Grid, header: Header, labels: int, rows: Sequence[Row]) -> None:
        self._grid = grid
        self.header = header
        self.labels = labels
        self._interpreter = interpreter = header.interpreter
        self._rows = rows
        labelled = [(interpreter.meaning(cell_text(cell_at(row, labels))), row) for row in rows]
        self._figure_rows = [row for meaning, row in labelled if interpreter.is_figure(meaning)]
        self._name_rows = [
            row for meaning, row in labelled if meaning.name == interpreter.shape.name_field and not is_an_input(row)
        ]
        totals = [row for each, row in labelled if each.is_sure and _is_a_sum(each)]
        self.has_a_total_row = bool(totals)
        self.notices: list[Finding] = []
        width = max(header.width, *(len(cells) for _, _, cells in rows), 0)
        self.roles = {column: self._role(column) for column in range(width) if column != labels}
        used = {column for row in self._figure_rows for column in filled_columns(row) if column != labels}
        if (
            header.width == labels + 2
            and used == {labels + 1}
            and self._name_rows
            and self.roles[labels + 1] in (Role.NOTHING, Role.REMARK, Role.DETAIL)
        ):
            self.roles[labels + 1] = Role.ANSWER  # "Item | Information" has no other column.
        has_stage_rows = any(meaning.name == "stage" for meaning, _ in labelled)
        self.contributions = set() if has_stage_rows else self._contributions()
        """Columns that add up to one headed "Total". They are its parts, and no products."""
        self.roles |= dict.fromkeys(self.contributions, Role.FACET)
        self.roles |= dict.fromkeys(self._workings(totals), Role.NOTHING)
        self._settle_examples()

    def with_role(self, *roles: Role) -> list[int]:
        return [column for column, role in self.roles.items() if role in roles]

    def stack(self, column: int) -> list[str]:
        return self.header.stacks[column] if column < self.header.width else []

    def meaning(self, column: int) -> Meaning:
        return self.header.meanings[column] if column < self.header.width else Meaning()

    def heading_at(self, column: int) -> Location:
        line, number, _ = self.header.rows[-1]
        return self._grid.location(line, number, column)

    def product_above(self, column: int) -> str:
        """The part of a column's heading that names its product."""
        parsed, stack = self._interpreter.parsed, self.stack(column)
        texts = stack[:-1] if self.roles[column] is Role.FACET else stack
        names = [
            text
            for text in texts
            if parsed(text).unknown_words
            or _GRADE.search(text)
            or (parsed(text).name in (None, "stage") and not parsed(text).years)
        ]
        name = "".join(names[-1:])
        return re.sub(r"\s*[\[(][^\[(]*[\])]$", "", name) if name and parsed(name).unit else name

    def _role(self, column: int) -> Role:
        interpreter, text = self._interpreter, "".join(self.stack(column)[-1:])
        meaning = interpreter.meaning(text) if interpreter.parses else interpreter.parsed(text)
        name = meaning.name if meaning.is_sure else None
        beside_figures = [cell for row in self._figure_rows if (cell := cell_at(row, column)) != ""]
        has_figures = 3 * sum(map(is_amount, beside_figures)) >= len(beside_figures) > 0
        if text and self._is_merged_with_the_one_before(column):
            return Role.NOTHING
        is_in_one_language = any(interpreter.parsed(half).is_sure for half in text.split(" / ") if half != text)
        if "example" in meaning.terms and (name is not None or is_in_one_language or not has_figures):
            return Role.EXAMPLE
        if "guidance" in meaning.terms and has_figures and name is None:
            return Role.EXAMPLE
        is_declared = name == "declared_unit" and column < self.labels
        if name == "unit" or (not has_figures and not is_declared and self._holds_units(beside_figures)):
            return Role.UNIT
        if name == "product" and has_figures and all(cell_text(cell).endswith("%") for cell in beside_figures):
            return Role.NOTHING  # "Part" is French for a share.
        is_numbered = "number" in meaning.terms or bool(re.search(r"\b[A-H]$", text))
        is_a_detail = (
            name in _OF_A_ROW and not is_numbered and not {"label", "guidance", "value", "numbering"} & meaning.terms
        ) or (name == "product" and column < self.labels and {"product", "description"} <= meaning.terms)
        if {"stage_label", "scope"} & meaning.terms and not is_a_detail and self._holds_modules(beside_figures):
            return Role.MODULE
        if is_a_detail and (column < self.labels or not has_figures or name in _NUMBERS_OF_A_ROW):
            return Role.DETAIL
        if column < self.labels:
            return Role.NOTHING
        if name == "value" and not meaning.years and not meaning.unit:
            return Role.ANSWER
        if name in ("guidance", "label", "numbering") or ("guidance" in meaning.terms and not has_figures):
            return Role.REMARK if "description" in meaning.terms else Role.NOTHING
        if name == "standards" and any(each.name == "value" for each in self.header.meanings):
            return Role.NOTHING  # The test method of each property.
        if name == "comments" or (name == OTHER and not has_figures):
            return Role.REMARK
        if self._is_a_facet(meaning):
            return Role.FACET
        if has_figures and is_a_comparison(text, interpreter.wording):
            self._tell(column, "warning", "so it is a comparison and not a record", _CHANGE_IT)
            return Role.NOTHING
        return Role.ANSWER if has_figures or self._is_an_unnamed_answer(column, bool(beside_figures)) else Role.REMARK

    def _holds_modules(self, cells: Sequence[Cell]) -> bool:
        texts = set(map(cell_text, cells))
        meanings = map(self._interpreter.parsed, texts)
        return bool(texts) and all(each.is_sure and self._interpreter.is_figure(each) for each in meanings)

    def _is_merged_with_the_one_before(self, column: int) -> bool:
        is_alike = self.meaning(column).is_sure and self.stack(column) == self.stack(column - 1)
        return is_alike and all(cell_at(row, column) == cell_at(row, column - 1) for row in self._figure_rows)

    def _is_a_facet(self, meaning: Meaning) -> bool:
        if meaning.name == OTHER and meaning.terms & {"comparison", "share"}:
            return True
        is_known = self._interpreter.is_figure(meaning) or meaning.name in ("value", OTHER) or bool(meaning.years)
        return is_known and not meaning.unknown_words

    def _is_an_unnamed_answer(self, column: int, has_words_for_figures: bool) -> bool:
        """A column with no figures holds answers if none is headed so, and it names a product or no figure is asked."""
        if any(each.name in ("value", "example") for each in self.header.meanings):
            return False
        is_constant = len(self._rows) > 4 and len({cell_text(cell_at(row, column)) for row in self._rows}) < 4
        is_named = not is_constant and any(cell_text(cell_at(row, column)) for row in self._name_rows)
        return not self._figure_rows or (is_named and has_words_for_figures)

    def _holds_units(self, cells: Sequence[Cell]) -> bool:
        texts = [text for cell in cells if (text := bare_unit(cell_text(cell)))]
        # An "M" beside a figure says that it is mandatory.
        units = [unit for unit in map(self._interpreter.unit, texts) if unit and unit.measure != "m"]
        return 2 * len(units) + any(unit.is_of_emissions for unit in units) > len(texts)

    def _contributions(self) -> set[int]:
        totals = [at for at in self.with_role(Role.FACET) if self.meaning(at).terms == {"total"}]
        row = next((row for row in self._figure_rows if totals and is_amount(cell_at(row, totals[0]))), None)
        parts = [at for at in self.with_role(Role.ANSWER, Role.FACET) if at not in totals]
        if row is None or self._name_rows or not adds_up([cell_at(row, at) for at in parts], cell_at(row, totals[0])):
            return set()
        return set(self.with_role(Role.ANSWER))

    def _workings(self, totals: Sequence[Row]) -> list[int]:
        """Beside a column of emissions with a total, those with no total hold its amounts and factors."""
        summed = (at for at in self.with_role(Role.FACET) if any(is_amount(cell_at(row, at)) for row in totals))
        if self._name_rows or next(summed, None) is None:
            return []
        answers = self.with_role(Role.ANSWER)
        has_a_total = any(cell_text(cell_at(row, at)) for at in answers for row in totals)
        return [] if has_a_total or any(self.meaning(at).name == "value" for at in answers) else answers

    def _settle_examples(self) -> None:
        """Examples are no records. But PACT's own workbook has no other column to fill in than its examples."""
        filled = {column for row in self._rows for column in filled_columns(row)[1:]}
        is_unanswered = filled.isdisjoint(self.with_role(Role.ANSWER, Role.FACET))
        has_no_column_for_answers = not self.with_role(Role.ANSWER)
        for column in sorted(filled.intersection(self.with_role(Role.EXAMPLE))):
            if is_unanswered and has_no_column_for_answers:
                self.roles[column] = Role.ANSWER
                fix = "Confirm that these are the supplier's figures."
                self._tell(column, "warning", "but no other holds answers, so it was read", fix, ASSUMED_VALUE)
            else:
                self._tell(column, "notice", "so it is not a record", _CHANGE_IT)

    def _tell(self, column: int, severity: Severity, result: str, fix: str, rule: str = NOT_READ) -> None:
        message = f"Column {column_letters(column)} is headed {quoted(self.header.text(column))}, {result}."
        self.notices.append(Finding(rule, severity, message, fix, self.heading_at(column)))
