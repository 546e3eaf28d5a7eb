"""A row outside any table: a title or note, or one or more labels with what stands beside each."""

import re
from dataclasses import dataclass, field
from itertools import pairwise, takewhile
from typing import NamedTuple

from pcfcheck.core.cells import Cell, cell_text
from pcfcheck.interpretation.interpreter import Interpreter, is_amount, is_number, is_year
from pcfcheck.language.meanings import OTHER
from pcfcheck.layouts.headers import filled_columns
from pcfcheck.layouts.ticks import is_a_tick, ticked
from pcfcheck.readers.grid import Row

_LONGEST_LABEL = 120
REMARK = "comments:"
"""The field for the part of a cell that is no pair."""
_NUMBERING = re.compile(r"(?:[A-Z]\.?)?\d{1,3}(?:[.-]\d{1,2})*[a-z]?[.)]?|[A-Za-z][.)]?|[IVX]{1,4}\.?|[-–•·*>]")
_PAIRS = re.compile(
    r"\s+[|•·–—]\s+|(?:[;；,，。]\s*|(?<=\w{3})\.\s+)(?=[^\d:：;,.]{2,40}[:：])|\s+[-/]\s+(?=[^\d:：/-]{2,40}[:：])"
)
_LABEL_AND_VALUE = re.compile(
    r"(?P<label>[^:：=]{2,120}?)\s*(?:[:：](?!//)(?<!\d:(?=\d))| = |\.{3,}|…+)\s*(?P<value>.+)"
)
_LABEL_AND_NUMBER = re.compile(r"(?P<label>\D{2,80}?(?:CO[2₂]\D*?)*)\s+(?P<value>[-−]?\d.*[^.])")


class Placed(NamedTuple):
    """A cell with its column. The two halves of "Supplier: Harlow Oils" share one."""

    column: int
    cell: Cell

    @property
    def text(self) -> str:
        return cell_text(self.cell)


@dataclass
class Line:
    """A label and the cells beside it. With no cells it is a title, a note, or a question with no answer."""

    row: Row
    label: Placed
    cells: list[Placed] = field(default_factory=list)
    group: str = ""
    """What stands before the label, such as the name of its section."""
    answer_row: Row | None = None
    """Where the cells stand, if not beside the label."""
    is_taken: bool = False
    """It is an answer to a line above it."""


def lines_of(row: Row, interpreter: Interpreter, labels: int | None = None) -> list[Line]:
    """The lines of a row with no headings above it. `labels` is the column in which most rows have theirs."""
    every = [Placed(column, ticked(row[2][column])) for column in filled_columns(row)]
    cells = [each for each in every if each.text] or [Placed(every[0].column, row[2][every[0].column])]
    if len(cells) > 1 and _NUMBERING.fullmatch(cells[0].text) and not is_amount(cells[1].cell):
        cells = cells[1:]
    cells = [half for each in cells for half in _halves(each, interpreter, is_alone=len(cells) == 1)]
    if len(cells) > 2 and not is_amount(cells[1].cell) and not re.search(r"\d\d", cells[1].text):
        first, second = interpreter.meaning(cells[0].text), interpreter.meaning(cells[1].text)
        if (
            first.name == second.name not in (None, OTHER, "stage")
            and first.is_sure
            and second.is_sure
            and not interpreter.is_only_a_boundary(second)
        ):
            cells = [cells[0], *cells[2:]]  # One label in two languages.
    start = _label_index(cells, interpreter, labels)
    lines = [Line(row, cells[start], group=" ".join(each.text for each in cells[:start]))]
    for at, each in enumerate(cells[start + 1 :], start + 1):
        following = cells[at + 1] if at + 1 < len(cells) else None
        is_first = not lines[-1].cells
        if following and _starts_a_pair(each, following, interpreter, is_first, cells[at - 1].column):
            lines.append(Line(row, each))
        else:
            lines[-1].cells.append(each)
    return lines


def joined_lines(lines: list[Line], interpreter: Interpreter) -> None:
    """Give a question the answer that stands below it, and a list of options the one that is ticked."""
    for at, (line, below) in enumerate(pairwise(lines)):
        meaning = interpreter.meaning(line.label.text)
        is_open = (
            not line.cells and line.label.text.endswith(("?", "？", ":", "：")) and meaning.name not in (None, "value")
        )
        is_open = is_open and (meaning.is_sure or line.label.text[-1] in "?？" or len(line.label.text.split()) < 6)
        is_answer = (
            not below.cells
            and not below.label.text.endswith(("?", "？", ":", "："))
            and below.row[0] == line.row[0] + 1
        )
        if (
            is_open
            and is_answer
            and not line.is_taken
            and (is_amount(below.label.cell) or not interpreter.is_figure(meaning))
        ):
            line.cells, line.answer_row, below.is_taken = [below.label], below.row, True
        elif (
            line.cells
            and line.label.column < below.label.column == line.cells[0].column
            and interpreter.is_label(meaning)
        ):
            options = list(takewhile(lambda each: each.label.column == below.label.column, lines[at + 1 :]))  # noqa: B023
            chosen = [each for each in options if any(is_a_tick(cell.text) for cell in each.cells)]
            if chosen or any(is_a_tick(cell.text) for cell in line.cells[1:]):
                own = [line.cells[0].text] if any(is_a_tick(cell.text) for cell in line.cells[1:]) else []
                line.cells = [Placed(below.label.column, "; ".join((*own, *(each.label.text for each in chosen))))]
                for each in options:
                    each.is_taken = True


def _label_index(cells: list[Placed], interpreter: Interpreter, labels: int | None) -> int:
    for at, each in enumerate(cells[1:-1][:3], 1):
        meaning = interpreter.meaning(each.text)
        if is_amount(cells[at - 1].cell) or cells[at - 1].text.endswith((":", "：")):
            break
        first = interpreter.meaning(cells[0].text)
        is_a_part = interpreter.is_figure(meaning) and any(is_amount(later.cell) for later in cells[at + 1 : at + 3])
        if (
            is_a_part
            and meaning.is_sure
            and meaning.name != "value"
            and (is_amount(cells[at + 1].cell) or not interpreter.is_only_a_boundary(meaning))
            and first.name not in ("boundary", "product", "supplier")
        ):
            return at
        is_a_second_pair = at == 2 and each.column > cells[1].column + 1
        if each.column == labels and not is_a_second_pair and (not interpreter.is_label(first) or meaning.is_exact):
            return at
    return 0


def _starts_a_pair(placed: Placed, following: Placed, interpreter: Interpreter, is_first: bool, previous: int) -> bool:
    text = placed.text
    if is_amount(placed.cell) or len(text) > _LONGEST_LABEL:
        return False
    if text.endswith((":", "：")):
        return True
    meaning = interpreter.meaning(text)
    is_after_a_gap = placed.column > previous + 1 and following.column == placed.column + 1
    if is_after_a_gap and not is_first and not meaning.unit and len(text.split()) < 4:
        return True
    is_a_name = bool(meaning.unknown_words) and not meaning.unit and len(text.split()) < 4 and "/" not in text
    if is_a_name and not is_first and is_amount(following.cell) and not is_number(following.cell):
        return True  # A label that is not understood, with an amount in its own unit.
    if is_first or not meaning.is_sure or ("number" in meaning.terms and not meaning.is_exact):
        return False
    if interpreter.is_figure(meaning):
        return meaning.name != "value" and is_amount(following.cell)
    is_another = (
        meaning.name == OTHER and placed.column + 1 == following.column and bool({"other", "impact"} & meaning.terms)
    )
    return interpreter.is_label(meaning) or is_another


def _halves(placed: Placed, interpreter: Interpreter, is_alone: bool) -> list[Placed]:
    """A cell that holds labels and values, cut into them. Any other cell stays whole."""
    if not isinstance(placed.cell, str) or is_number(placed.cell):
        return [placed]
    parts = [part for line in placed.cell.splitlines() for part in _PAIRS.split(cell_text(line)) if part]
    pairs = [_pair_in(part, interpreter, is_alone) for part in parts] if len(parts) > 1 else []
    if sum(map(bool, pairs)) < 2 and not (pairs and pairs[-1] and not pairs[0] and not any(map(str.isdigit, parts[0]))):
        parts, pairs = [placed.text], [_pair_in(placed.text, interpreter, is_alone)]
    halves: list[str] = []
    for part, pair in zip(parts, pairs, strict=True):
        if pair:
            halves += (f"{pair[0]}:", pair[1])
        elif len(parts) > 1:
            halves += (REMARK, part)
    return [Placed(placed.column, half) for half in halves] or [placed]


def _pair_in(text: str, interpreter: Interpreter, is_alone: bool) -> tuple[str, str] | None:
    match = _LABEL_AND_VALUE.fullmatch(text)
    is_marked = match is not None
    match = match or (_LABEL_AND_NUMBER.fullmatch(text) if is_alone else None)
    if match is None:
        return None
    label, value = match["label"].lstrip("•·-–# "), match["value"]
    meaning = interpreter.meaning(label)
    if interpreter.is_figure(meaning) and not (is_amount(value) and not is_year(value)):
        return None  # A title, such as "Carbon footprint: base oils".
    if not is_marked:
        words = interpreter.wording.words(label)
        has_unit = interpreter.is_figure(meaning) and (meaning.unit or not is_number(value)) and meaning.name != "value"
        is_detail = meaning.name in ("period", "declared_unit", "functional_unit") and not re.search(
            r", \D{4}| \| ", value
        )
        is_pair = (
            meaning.is_sure
            and (has_unit or is_detail)
            and not words[-1].has("filler", "per", "/", "refers_to")
            and not words[0].has("filler")
        )
        return (
            (label, value)
            if is_pair and (is_detail or interpreter.unit(re.sub(r"^\S+", "", value).strip()) or meaning.unit)
            else None
        )
    if (
        not is_alone
        and interpreter.meaning(text).is_sure
        and not any(map(str.isdigit, value))
        and not interpreter.unit(value)
    ):
        return None  # One label, such as "Declared unit: amount".
    if (
        meaning.name in ("supplier", "product")
        and (named := interpreter.meaning(value)).is_sure
        and "footprint" in named.terms
    ):
        return None  # A title, such as "Supplier declaration: carbon footprint".
    is_known = interpreter.is_label(meaning) or (meaning.name == OTHER and len(label) < 40)
    is_weak = meaning.name is not None and meaning.name not in (OTHER, "value", "guidance") and len(label.split()) <= 8
    is_weak = is_weak and not any(map(str.isdigit, label.replace("2", "")))
    return (label, value) if is_known or is_weak else None
