"""The rows below a table's headings: which are records, and which are totals, examples or something else."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cached_property

from pcfcheck.core.cells import cell_text
from pcfcheck.interpretation.interpreter import is_amount, is_number, likely_numbers
from pcfcheck.interpretation.slots import is_close
from pcfcheck.language.meanings import OTHER
from pcfcheck.layouts.headers import (
    Header,
    filled_columns,
    texts_of,
)
from pcfcheck.layouts.row_names import (
    is_a_comparison,
    is_a_surcharge,
    marks_an_example,
    may_be_marked,
    may_name_an_average,
    names_a_group,
    names_a_summary,
    says_not_actual,
)
from pcfcheck.model.fields import NUMERIC
from pcfcheck.readers.grid import Grid, Row, is_blank

SAMPLE_ROWS = 300
"""A table's first rows are kept and examined. Those after them are read as they come."""
NUMBER_STARTS = frozenset("-123456789")
_DITTO = ('"', "〃", "”", "″", "''", '-"-')
_LAST_EXAMPLE = 5
"""An example stands among a table's first rows."""
_NOTE = re.compile(r"[*#†¹²³]|```|//|\(?\d\) |\d \w+ .*\.$|[^:：]{2,40}[:：]|(?:\S+ ){3,}\S*\.$|.{70}|.{6,}。")


class RowKind(Enum):
    """What a row below a table's headings is. The value completes "This row ...", where it is left out."""

    RECORD = auto()
    BLANK = auto()
    OUTSIDE = auto()
    SUMMARY = "is a row of totals or averages"
    EXAMPLE = "is an example"
    COMPARISON = "is marked as a comparison, a target or no longer valid"
    SURCHARGE = "is marked as an addition to another row"
    INGREDIENT = "is an ingredient or a part of the row that the others add up to"
    CHARGE = "is a charge in a quotation, and has no footprint"
    GUIDANCE = "tells how to fill the table in"


@dataclass(eq=False)
class TableBlock:
    """A run of rows under one header."""

    grid: Grid
    header: Header
    start: int
    """The index of its first row among the grid's."""
    end: int | None = None
    """None where the outline stopped before the table did."""
    rows: list[Row] = field(default_factory=list)
    """The first records."""
    left_out: list[tuple[Row, RowKind]] = field(default_factory=list)
    is_continued: bool = False
    """It has the headings of the table before it."""

    @cached_property
    def name_column(self) -> int | None:
        name = self.header.interpreter.shape.name_field
        named = [column for column, each in enumerate(self.header.meanings) if each.name == name]
        return max(named, key=lambda column: self.header.meanings[column].rank, default=None)

    @cached_property
    def figure_columns(self) -> list[int]:
        """The columns in which a record has numbers, the likeliest first."""
        interpreter, meanings = self.header.interpreter, list(enumerate(self.header.meanings))
        fields = [(column, interpreter.fields.get(each.name or "")) for column, each in meanings]
        numbers = [column for column, field in fields if field and field.type in NUMERIC]
        keys = [column for column, field in fields if field and field.name in interpreter.shape.key_fields]
        others = [column for column, each in meanings if interpreter.is_figure(each) or each.name == "value"]
        return list(dict.fromkeys((*(column for column in keys if column in numbers), *others, *numbers)))

    @cached_property
    def status_columns(self) -> list[int]:
        """The columns that are no field, in which a word may say that a row is no current footprint."""
        return [
            column
            for column, each in enumerate(self.header.meanings)
            if each.name in (None, OTHER, "label", "comments") or (each.name == "value" and not each.unit)
        ]

    def add(self, row: Row) -> None:
        """Keep one of the first records. A ditto mark stands for the cell above it."""
        line, number, cells = row
        above = self.rows[-1][2] if self.rows else []
        filled = [above[at] if cell in _DITTO and at < len(above) else cell for at, cell in enumerate(cells)]
        self.rows.append((line, number, filled))

    def leave_out_parts(self, parts: Collection[int]) -> None:
        """Leave out the rows, by their index, that are another row's ingredients."""
        column, group = self.name_column or 0, ""
        for at, (_, _, cells) in enumerate(self.rows if parts else ()):
            name = cell_text(cells[column])
            if (
                at not in parts
                and group
                and name.startswith(group)
                and names_a_summary(name.removeprefix(group), self.header.interpreter.wording)
            ):
                cells[column] = group  # "Denim Total"
            group = (name or group) if at in parts else ""
        self.left_out += [(row, RowKind.INGREDIENT) for at, row in enumerate(self.rows) if at in parts]
        self.rows = [row for at, row in enumerate(self.rows) if at not in parts]

    def kind_of(self, row: Row, *, closely: bool, after_a_gap: bool = False) -> RowKind:
        """`closely` reads the words of every name, and not only of those that start like a total's."""
        if is_blank(row[2]):
            return RowKind.BLANK
        texts = texts_of(row)
        filled = filled_columns(row)
        name = texts[self.name_column] if self.name_column is not None and self.name_column < len(texts) else ""
        has_figure = any(column < len(texts) and is_amount(row[2][column]) for column in self.figure_columns)
        first = texts[filled[0]]
        if not (name or has_figure or self.header.is_in_our_words) and self._is_only_prepared(row, filled):
            return RowKind.BLANK
        if len(filled) == 1 and (self.grid.is_document or not is_number(row[2][filled[0]])):
            return RowKind.RECORD if self._is_record_with_one_cell(row, first, name, after_a_gap) else RowKind.OUTSIDE
        if kind := self._left_out_as(texts, name or first, closely):
            return kind
        if not (has_figure or self.header.is_in_our_words) and self._is_a_charge(name):
            return RowKind.CHARGE
        if not has_figure and not self.rows and not self.is_continued and self._is_guidance(texts):
            return RowKind.GUIDANCE
        interpreter = self.header.interpreter
        is_short = 2 * len(filled) <= self.header.width or self.header.width <= 3
        is_short = is_short and sum(map(is_number, row[2])) < 2
        may_be_detail = (closely or after_a_gap or not has_figure or interpreter.vocabulary.is_heading(first)) and (
            is_short or after_a_gap or not has_figure
        )
        if may_be_detail and not is_number(first) and self._is_label(first, has_figure, after_a_gap):
            return RowKind.OUTSIDE
        if after_a_gap and not has_figure and self.figure_columns and (closely or not name):
            return RowKind.OUTSIDE if is_short else RowKind.RECORD
        return RowKind.RECORD

    def _is_a_charge(self, name: str) -> bool:
        """Whether a row of a table with prices is for freight, tax or the like."""
        meaning = self.header.interpreter.parsed(name)
        has_prices = any({"price", "currency"} & each.terms for each in self.header.meanings)
        return has_prices and meaning.is_sure and meaning.name in ("stage", "pcf_delivery", OTHER)

    def _is_only_prepared(self, row: Row, filled: list[int]) -> bool:
        """A template's row that has its number, and perhaps its unit or boundary, but no answer."""
        names = [self.header.meanings[column].name if column < self.header.width else None for column in filled]
        return (
            names[0] == "numbering"
            and is_number(row[2][filled[0]])
            and set(names[1:]) <= {"unit", "boundary", "declared_unit"}
        )

    def _is_label(self, text: str, has_figure: bool, after_a_gap: bool) -> bool:
        interpreter = self.header.interpreter
        meaning = interpreter.meaning(text)
        if text.endswith((":", "：")) or (not has_figure and re.search(r": |：", text)):
            return True
        if not self.rows and not has_figure and interpreter.is_only_a_boundary(meaning):
            return False  # The answer under "Boundary".
        is_numbered = "number" in meaning.terms or meaning.name == "stage"
        is_a_name = meaning.name in (interpreter.shape.name_field, "supplier", "facility", "product_id") and has_figure
        is_label = interpreter.is_label(meaning) and not (is_numbered or is_a_name)
        is_sure = meaning.is_exact or after_a_gap or not has_figure or not interpreter.is_figure(meaning)
        return is_label and is_sure and (interpreter.parses or not has_figure)

    def _is_record_with_one_cell(self, row: Row, text: str, name: str, after_a_gap: bool) -> bool:
        """A name alone is a record with nothing filled in, and so is a whole row in one cell."""
        if not self.header.is_in_our_words or self.grid.is_document or _NOTE.match(text):
            return self.grid.separator is not None and _is_unsplit(text, self.header.width)
        if self.header.interpreter.statements(text) or names_a_group(text, self.header.interpreter.wording):
            return False
        if self._heads_a_group(text, after_a_gap) and not _is_unsplit(text, self.header.width):
            return False
        is_merged = sum(map(bool, texts_of(row))) > 1
        return (
            _is_unsplit(text, self.header.width) or bool(re.search(r"\d[.,]\d", text)) or (bool(name) and not is_merged)
        )

    def _heads_a_group(self, text: str, after_a_gap: bool) -> bool:
        """Whether a name alone is a subheading: it has a remark, or it starts a run of rows in a supplier's table."""
        is_theirs = self.header.interpreter.parses and not all(each.is_exact for each in self.header.meanings)
        starts_a_run = (
            after_a_gap or not self.rows or (text.isupper() and not self._has_names_in_capitals())
        ) and not any(map(str.isdigit, text))
        return bool(re.search(r"\((?:\S+ ){2,}\S+\)$", text)) or (is_theirs and starts_a_run and self.header.width > 3)

    def _has_names_in_capitals(self) -> bool:
        return cell_text(self.rows[-1][2][self.name_column or 0]).isupper()

    def _left_out_as(self, texts: list[str], name: str, closely: bool) -> RowKind | None:
        interpreter = self.header.interpreter
        wording, strictly = interpreter.wording, self.header.is_in_our_words
        marked = [text for text in (texts if closely else [name]) if text and (closely or may_be_marked(text, wording))]
        if name in marked and (names_a_summary(name, wording) or self._is_an_average(name, texts)):
            return RowKind.SUMMARY
        if self.rows and name.strip("()[] ") == "%":
            return RowKind.SUMMARY
        suppliers = [
            text for meaning, text in zip(self.header.meanings, texts, strict=False) if meaning.name == "supplier"
        ]
        marked = [text for text in marked if text not in suppliers or " " not in text]  # It may be called Example Oils.
        if len(self.rows) < _LAST_EXAMPLE and any(
            marks_an_example(text, wording, is_the_name=text == name, strictly=strictly) for text in marked
        ):
            return RowKind.EXAMPLE
        if not interpreter.parses:
            return None
        if self.rows and is_a_surcharge(name, wording):
            return RowKind.SURCHARGE
        is_compared = (name in marked or name.endswith(")") or " vs" in name or ": " in name) and is_a_comparison(
            name, wording
        )
        statuses = (
            texts[column] for column in self.status_columns if column < len(texts) and not is_number(texts[column])
        )
        if is_compared or any(text and says_not_actual(text, wording) for text in statuses):
            return RowKind.COMPARISON
        return RowKind.EXAMPLE if not self.rows and self._is_a_placeholder(texts) else None

    def _is_an_average(self, name: str, texts: list[str]) -> bool:
        """A row such as "Portfolio average" is one if its figure lies among those above it."""
        wording = self.header.interpreter.wording
        if len(self.rows) < 2 or not self.figure_columns or not may_name_an_average(name, wording):
            return False
        column = slice(self.figure_columns[0], self.figure_columns[0] + 1)
        above = [number for _, _, cells in self.rows for cell in cells[column] for number in likely_numbers(cell)]
        own = [number for text in texts[column] for number in likely_numbers(text)]
        if not above:
            return False
        is_the_mean = len(set(above)) > 1 and any(is_close(number, sum(above) / len(above), 0.005) for number in own)
        is_among = any(min(above) <= number <= max(above) for number in own)
        return is_the_mean or (is_among and may_name_an_average(name, wording, surely=True))

    def _is_a_placeholder(self, texts: list[str]) -> bool:
        """Whether the supplier is called something like "Your company"."""
        suppliers = (
            text for meaning, text in zip(self.header.meanings, texts, strict=False) if meaning.name == "supplier"
        )
        meanings = (
            self.header.interpreter.parsed(text) for text in suppliers if re.fullmatch(r"\w{3,} [a-z]\w+", text)
        )
        return any(each.is_sure and each.name == "supplier" for each in meanings)

    def _is_guidance(self, texts: list[str]) -> bool:
        """A first row with words where each figure belongs, most of whose cells tell what to enter."""
        interpreter = self.header.interpreter
        under_figures = [texts[column] for column in self.figure_columns if column < len(texts) and texts[column]]
        if not under_figures or any(map(is_number, texts)):
            return False
        if all(word.has("filler") for text in texts for word in interpreter.wording.words(text)):
            return True  # "Mandatory | Optional"
        terms = [interpreter.parsed(text).terms for text in texts if text]
        guiding = sum(bool(each & {"guidance", "example"}) for each in terms)
        return guiding > 1 or (guiding == 1 and all(len(text.split()) > 1 for text in under_figures))


def _is_unsplit(text: str, width: int) -> bool:
    """Whether one cell holds a whole row, written with another separator or wrapped in quotes."""
    return any(
        2 * text.count(separator) >= width + (width < 4) * (" " in text) for separator in ",;|"
    ) and not text.endswith(".")
