"""The rows below a table's headings: which are records, and which are totals, examples or something else."""

import re
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cached_property

from pcfcheck.interpretation.interpreter import Interpreter, is_amount, is_number, likely_numbers
from pcfcheck.language.meanings import OTHER
from pcfcheck.language.wording import SUMMARY_START
from pcfcheck.layouts.headers import (
    Header,
    filled_columns,
    texts_of,
)
from pcfcheck.model.fields import NUMERIC
from pcfcheck.readers.grid import Grid, Row, is_blank

SAMPLE_ROWS = 300
"""A table's first rows are kept and examined. Those after them are read as they come."""
NUMBER_STARTS = frozenset("-123456789")
_IN_A_SUMMARYS_NAME = (
    "total", "subtotal", "average", "filler", "product", "footprint", "emissions", "co2", "equivalent", "value", "amount",
    "mass", "per", "unit=", "turnover", "comparison", "manufacturer", "supplier", "facility", "year", "year_number",
    "period", "boundary=", "cradle", "gate", "end", "other", "container",
)  # fmt: skip
_NOTE = re.compile(r"[*#†¹²³]|```|//|\(?\d\) |[^:：]{2,40}[:：]|(?:\S+ ){3,}\S*\.$|.{70}|.{6,}。")


class RowKind(Enum):
    """What a row below a table's headings is. The value completes "This row ...", where it is left out."""

    RECORD = auto()
    BLANK = auto()
    OUTSIDE = auto()
    SUMMARY = "is a row of totals or averages"
    EXAMPLE = "is an example"
    COMPARISON = "is marked as a comparison, a target or no longer valid"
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
        if not has_figure and not self.rows and not self.is_continued and self._is_guidance(texts):
            return RowKind.GUIDANCE
        interpreter = self.header.interpreter
        is_short = 2 * len(filled) <= self.header.width or self.header.width <= 3
        may_be_detail = (closely or after_a_gap or not has_figure or interpreter.vocabulary.is_heading(first)) and (
            is_short or after_a_gap or not has_figure
        )
        if may_be_detail and not is_number(first) and self._is_label(first, has_figure, after_a_gap):
            return RowKind.OUTSIDE
        if after_a_gap and not has_figure and self.figure_columns and (closely or not name):
            return RowKind.OUTSIDE if is_short else RowKind.RECORD
        return RowKind.RECORD

    def _is_only_prepared(self, row: Row, filled: list[int]) -> bool:
        """A template's row that has its number, and perhaps its unit or boundary, but no answer."""
        names = [self.header.meanings[column].name if column < self.header.width else None for column in filled]
        return (
            names[0] == "numbering"
            and is_number(row[2][filled[0]])
            and set(names[1:]) <= {"unit", "boundary", "declared_unit"}
        )

    def _is_not_actual(self, texts: list[str]) -> bool:
        """Whether a column that is no field, such as "Status", calls the row a target or a forecast."""
        interpreter = self.header.interpreter
        for meaning, text in zip(self.header.meanings, texts, strict=False):
            if text and len(text) < 60 and not is_number(text) and meaning.name in (None, OTHER, "label", "comments"):
                first_clause = interpreter.wording.words(re.split(r"[,;(]", text)[0])
                named = [word for word in first_clause if not word.has("year_number", "value", "sign")]
                if len(named) == 1 and named[0].has("not_actual"):
                    return True
        return False

    def _is_a_placeholder(self, texts: list[str]) -> bool:
        """A first row whose supplier is "Your company"."""
        pairs = zip(self.header.meanings, texts, strict=False)
        suppliers = [
            text for meaning, text in pairs if meaning.name == "supplier" and re.fullmatch(r"\w{3,} [a-z]\w+", text)
        ]
        return any(each.is_sure and each.name == "supplier" for each in map(self.header.interpreter.parsed, suppliers))

    def _is_label(self, text: str, has_figure: bool, after_a_gap: bool) -> bool:
        interpreter = self.header.interpreter
        meaning = interpreter.meaning(text)
        if text.endswith((":", "：")):
            return True
        is_numbered = "number" in meaning.terms or meaning.name == "stage"
        is_a_name = meaning.name in (interpreter.shape.name_field, "supplier", "facility", "product_id") and has_figure
        is_label = interpreter.is_label(meaning) and not (is_numbered or is_a_name)
        is_sure = meaning.is_exact or after_a_gap or not has_figure or not interpreter.is_figure(meaning)
        return is_label and is_sure and (interpreter.parses or not has_figure)

    def _is_record_with_one_cell(self, row: Row, text: str, name: str, after_a_gap: bool) -> bool:
        """A name alone is a record with nothing filled in, and so is a whole row in one cell."""
        if not self.header.is_in_our_words or self.grid.is_document or _NOTE.match(text):
            return self.grid.separator is not None and _is_unsplit(text, self.header.width)
        if self.header.interpreter.statements(text):
            return False
        is_merged = sum(map(bool, texts_of(row))) > 1
        return (
            _is_unsplit(text, self.header.width) or bool(re.search(r"\d[.,]\d", text)) or (bool(name) and not is_merged)
        )

    def _left_out_as(self, texts: list[str], name: str, closely: bool) -> RowKind | None:
        interpreter = self.header.interpreter
        starts = interpreter.wording.summary_starts
        candidates = [text for text in texts if text and (closely or _may_be_summary(text, starts))]
        if name in candidates or (candidates and candidates[0] == next(filter(None, texts))):
            if _names_a_summary(name, interpreter) or self._is_an_average(name, texts):
                return RowKind.SUMMARY
        if (
            (closely or name.endswith(")") or " vs" in name)
            and interpreter.parses
            and is_a_comparison(name, interpreter)
        ):
            return RowKind.COMPARISON
        if len(self.rows) < SAMPLE_ROWS and interpreter.parses and self._is_not_actual(texts):
            return RowKind.COMPARISON
        if interpreter.parses and not self.rows and self._is_a_placeholder(texts):
            return RowKind.EXAMPLE
        for text in candidates if len(self.rows) < 5 else ():
            words = [word for word in interpreter.wording.words(text) if not word.has("sign")]
            is_plain = (
                not self.header.is_in_our_words and all(word.terms for word in words) and not re.search(r"-\d", text)
            )
            is_remark = text != name and (is_plain or len(words) == 1) and len(text.encode()) > 3
            is_marked = text == name and (
                bool(re.search(r"^[^\s:：]+[:：]|^[(\[]|[)\]]$|^e\.g|^\w+ [-–] ", text)) or is_plain
            )
            ends = words[:1] + (words[-1:] if text.endswith(")") else [])
            if "@" not in text and any(word.has("example") for word in ends) and (is_remark or is_marked):
                return RowKind.EXAMPLE
            if (
                closely
                and text != name
                and words
                and words[0].has("example")
                and texts.index(text) > 2
                and len(words) > 2
            ):
                if any(word.has("guidance", "numbering", "not") for word in words[1:]):
                    return RowKind.EXAMPLE
        return None

    def _is_an_average(self, name: str, texts: list[str]) -> bool:
        """ "Portfolio average" is one if its figure lies among those above it. "Ultra Max" is too short a word to tell."""
        words = self.header.interpreter.wording.words(name)
        is_named = any(word.has("average") and len(word.text.encode()) > 5 for word in (*words[:1], *words[-1:]))
        if not is_named or len(self.rows) < 2 or not self.figure_columns or any(word.has("number") for word in words):
            return False
        column = self.figure_columns[0]
        above = [
            number
            for _, _, cells in self.rows
            for cell in cells[column : column + 1]
            for number in likely_numbers(cell)
        ]
        return any(
            min(above) <= number <= max(above)
            for text in texts[column : column + 1]
            for number in likely_numbers(text)
            if above
        )

    def _is_guidance(self, texts: list[str]) -> bool:
        """A first row with words where each figure belongs, most of whose cells tell what to enter."""
        interpreter = self.header.interpreter
        under_figures = [texts[column] for column in self.figure_columns if column < len(texts) and texts[column]]
        if not under_figures:
            return False
        terms = [interpreter.parsed(text).terms for text in texts if text]
        guiding = sum(bool(each & {"guidance", "example"}) for each in terms)
        return guiding > 1 or (guiding == 1 and all(len(text.split()) > 1 for text in under_figures))


def _may_be_summary(text: str, starts: frozenset[str]) -> bool:
    return any(word[:SUMMARY_START] in starts for word in (text.lower(), *text.lower().split()[-1:]))


def _names_a_summary(name: str, interpreter: Interpreter) -> bool:
    """ "Total" and "Average (weighted)" do, but "Total Quartz 9000" is a product."""
    outside_brackets = re.sub(r"[(（].*[)）]", "", name).strip() or name
    words = [word for word in interpreter.wording.answer_words(outside_brackets) if not word.has("sign")]
    if not any(word.has("total", "subtotal", "average") for word in words):
        return False
    if words[0].has("subtotal"):
        return True
    return all(word.has(*_IN_A_SUMMARYS_NAME) for word in words)


def is_a_comparison(name: str, interpreter: Interpreter) -> bool:
    """ "Saving vs virgin" and "PET (benchmark)" name no product of the supplier's, but "Conventional cotton" does."""
    words = interpreter.wording.words(name)
    marks = [at for at, word in enumerate(words) if word.has("comparison") and len(word.text) > 1]
    in_brackets = [
        at for at in marks if any(word.has("(") for word in words[:at]) and all(word.terms for word in words[at:])
    ]
    is_plain = all(word.has(*_IN_A_SUMMARYS_NAME) for word in words)
    return bool(marks) and (is_plain or marks[:2] == [0, 1] or bool(in_brackets))


def _is_unsplit(text: str, width: int) -> bool:
    """Whether one cell holds a whole row, written with another separator or wrapped in quotes."""
    return any(
        2 * text.count(separator) >= width + (width < 4) * (" " in text) for separator in ",;|"
    ) and not text.endswith(".")
