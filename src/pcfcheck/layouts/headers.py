"""Rows of headings: telling them from other rows, and reading those that stand above each other as one."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property
from itertools import pairwise

from pcfcheck.core.cells import Cell, cell_text
from pcfcheck.core.names import fold
from pcfcheck.core.units import is_unit
from pcfcheck.interpretation.interpreter import Interpreter, is_amount, is_number, is_year
from pcfcheck.language.meanings import OTHER, Meaning
from pcfcheck.layouts.ticks import ticked
from pcfcheck.model.fields import MEASURED
from pcfcheck.readers.grid import Row
from pcfcheck.records.headings import bare_unit

LABEL_ROLES = ("label", "stage_label")
ANOTHER_FIGURE = frozenset(("comparison", "turnover", "impact"))
_A_DATE = re.compile(r"\d\d[-/.]\d\d[-/.]20\d\d|20\d\d-\d\d-\d\d")
_A_CODE = re.compile(r"[A-Z]{1,3}(?:-[A-Z]+-\d+)?-(?!100|500)\d{3,}(?:-\d+)*")
_MOST_ROWS = 4


def texts_of(row: Row) -> list[str]:
    return [cell_text(cell) for cell in row[2]]


def filled_columns(row: Row) -> list[int]:
    """The columns that hold something. A text that is merged across several counts once."""
    texts = texts_of(row)
    return [
        column
        for column, text in enumerate(texts)
        if text and not (column and text == texts[column - 1] and not is_amount(row[2][column]))
    ]


def under_group(group: str, own: str, interpreter: Interpreter) -> Meaning:
    """The meaning of a heading below another, or of a label beside the heading of its column."""
    alone = interpreter.meaning(own)
    if not group or not own:
        return alone if own else interpreter.meaning(group)
    joined = interpreter.meaning(f"{group} {own}")
    if joined.is_exact or not (interpreter.parses or alone.is_exact):
        return joined
    upper = interpreter.parsed(group)
    if upper.is_sure and upper.name == "declared_amount" and not interpreter.is_label(alone):
        return upper
    is_field = alone.is_sure and alone.name in interpreter.fields and not alone.if_it_fits
    if upper.name == OTHER and (not is_field or (ANOTHER_FIGURE & upper.terms and interpreter.is_figure(alone))):
        return replace(upper, unit=None)
    keeps_its_own = is_field and (joined.name not in interpreter.fields or not interpreter.is_figure(alone))
    is_a_stage = joined.name == "stage" and interpreter.is_figure(alone) and not alone.is_exact
    meaning = joined if is_a_stage or (joined.is_sure and not (keeps_its_own and joined.name != alone.name)) else alone
    if meaning is alone and not is_field and joined.name and not alone.is_sure:
        meaning = joined
    if alone.is_exact and joined.name == alone.name and joined.rank <= alone.rank:
        meaning = replace(alone, terms=joined.terms, years=joined.years)
    field = interpreter.fields.get(meaning.name or "")
    unit = alone.unit
    if upper.unit and (
        field is None or field.type == "figure" or (field.type == "share" and upper.unit.measure == "%")
    ):
        is_carbon = field is not None and field.unit == "kg C" and upper.unit.is_of_emissions
        lent = replace(upper.unit, measure=None, substance=None) if is_carbon else upper.unit
        unit = unit.under(lent) if unit else lent
    elif upper.unit and field and field.type in MEASURED and not upper.unit.substance and upper.name == meaning.name:
        unit = unit or upper.unit
    return replace(meaning, unit=unit)


def _is_only_a_year(meaning: Meaning) -> bool:
    return meaning.name is None and len(meaning.years) == 1 and not meaning.unknown_words


@dataclass(frozen=True)
class Header:
    """One or more rows of headings, and perhaps a row of units."""

    rows: tuple[Row, ...]
    interpreter: Interpreter
    units: tuple[str, ...] = ()

    @cached_property
    def width(self) -> int:
        return max(len(cells) for _, _, cells in self.rows)

    @cached_property
    def stacks(self) -> list[list[str]]:
        """Each column's headings from the top. A group's name may stand above its first column only."""
        rows = [texts_of(row) + [""] * (self.width - len(row[2])) for row in self.rows]
        for upper, lower in zip(rows[-2::-1], rows[:0:-1], strict=True):
            for column in range(1, self.width):
                if lower[column] and lower[column - 1] and not upper[column]:
                    upper[column] = upper[column - 1]
        return [list(dict.fromkeys(filter(None, column))) for column in zip(*rows, strict=True)]

    @cached_property
    def meanings(self) -> list[Meaning]:
        read = [under_group(" ".join(stack[:-1]), "".join(stack[-1:]), self.interpreter) for stack in self.stacks]
        # Beside the products, a year alone heads that year's figures.
        has_products = any(each.is_sure and each.name == "product" and each.rank > 1 for each in read)
        return [replace(each, name="value") if has_products and _is_only_a_year(each) else each for each in read]

    def text(self, column: int) -> str:
        """A heading as messages quote it. The config's name for a column stays as it is."""
        stack = self.stacks[column] if column < self.width else []
        whole = " ".join(stack)
        match = self.interpreter.vocabulary.match
        return stack[-1] if len(stack) > 1 and match(stack[-1]).field and not match(whole).field else whole

    def unit(self, column: int) -> str:
        text = self.units[column] if column < len(self.units) else ""
        return "" if column < self.width and text in self.stacks[column] else text

    @cached_property
    def is_in_our_words(self) -> bool:
        """Whether it names a record and its figure by the fields' own names."""
        match, shape = self.interpreter.vocabulary.match, self.interpreter.shape
        names = {field.name for stack in self.stacks for text in stack[-1:] if (field := match(text).field)}
        return shape.name_field in names and not names.isdisjoint(shape.key_fields) and len(names) > 1

    def takes_units(self, row: Row) -> bool:
        """Whether a row gives the units of the columns, and no record."""
        interpreter = self.interpreter
        units = others = 0
        if any(map(is_number, row[2])) or _names_a_product_and_its_total(row, interpreter):
            return False
        for meaning, stack, cell in zip(self.meanings, self.stacks, row[2], strict=False):
            text, field = cell_text(cell), interpreter.fields.get(meaning.name or "")
            if not bare_unit(text) or text in stack:
                continue
            if meaning.name in LABEL_ROLES:
                return False
            if field and field.type not in MEASURED:
                is_named = field.name == interpreter.shape.name_field
                units -= is_named and not {"guidance", "unit", "name", "unknown"} & interpreter.parsed(text).terms
            elif is_amount(cell) and bare_unit(text) not in ("%", "fraction"):
                return False
            elif field or interpreter.parses:
                is_one = interpreter.unit(bare_unit(text)) is not None
                units, others = units + is_one, others + (not is_one and field is not None)
        return units > 0 and units >= others


def _names_a_product_and_its_total(row: Row, interpreter: Interpreter) -> bool:
    texts = [text for text in texts_of(row) if len(text) > 2 and not text.startswith(("[", "("))]
    return {"product", "pcf_total"} <= {
        each.name for each in map(interpreter.meaning, texts) if each.is_sure and each.rank
    }


def holds_values(row: Row, interpreter: Interpreter) -> bool:
    """Whether a row has a figure, an amount, a date or a box to tick in it, as no row of headings has."""
    cells = sorted((cell for cell in row[2] if cell != ""), key=is_number, reverse=True)  # Numbers need no vocabulary.
    return any(_is_a_value(cell, interpreter) for cell in cells)


def _is_a_value(cell: Cell, interpreter: Interpreter) -> bool:
    if (
        isinstance(cell, date)
        or ticked(cell) is not cell
        or (isinstance(cell, str) and len(cell) < 40 and _A_DATE.search(cell))
    ):
        return True
    if not is_amount(cell) or is_year(cell):
        return False
    if is_number(cell) or not isinstance(cell, str):
        return True
    # A name such as "316L steel" or "5W-30" starts with a number too.
    text = cell_text(cell)
    if is_unit(text.partition(" ")[2]) or any(map(is_unit, text.split()[1:2])):
        return True
    words = interpreter.wording.words(text)
    has_a_unit = len(words) > 1 and words[1].has("unit=", "month=", "container") and not words[1].has("year")
    if len(words) > 3 and words[1].has("year") and words[2].has("number", "month="):
        return True  # 2025年1月1日
    return has_a_unit and (" " in text[: len(words[0].text) + 1] or all(word.terms for word in words))


def is_line_of_details(row: Row, interpreter: Interpreter) -> bool:
    """Whether a row is a label with its value, or several such pairs."""
    texts = [cell_text(row[2][column]) for column in filled_columns(row)]
    years = {text[:4] for text in texts if re.match(r"20\d\d(?: \D|$)", text)}
    if len(texts) < 2 or len(years) > 2 or (len(years) == 2 and interpreter.meaning(texts[0]).name == "product"):
        return False
    pairs = [re.split(r": |：", text, maxsplit=1) for text in texts]
    if all(len(pair) == 2 and pair[1] for pair in pairs) and any(
        interpreter.is_label(interpreter.meaning(pair[0])) and not interpreter.is_figure(interpreter.meaning(pair[0]))
        for pair in pairs
    ):
        return True  # "Period: 2025 | Boundary: cradle-to-gate"
    match = interpreter.vocabulary.match
    if (field := match(texts[0]).field) and all(fold(text) in map(fold, field.choices) for text in texts[1:]):
        return True  # "Allocation | mass"
    if all(match(text).field for text in texts[:2]):
        return False
    if len(texts) > 2 and any(
        text.endswith((":", "：")) and not after.endswith((":", "：")) for text, after in pairwise(texts)
    ):
        return True
    first, second = interpreter.meaning(texts[0]), interpreter.meaning(texts[1])
    if texts[0].endswith((":", "：")) and not texts[1].endswith((":", "：")):
        return True
    if (
        len(texts) > 2
        and first.is_sure
        and first.name == second.name
        and interpreter.is_label(first)
        and _is_last_a_value(texts, interpreter)
    ):
        return True  # One label in two languages.
    if interpreter.is_figure(first) or not (interpreter.is_label(first) or first.name == OTHER):
        return False
    if first.name in ("boundary", "unit", "declared_unit", "functional_unit") and len(texts) == 2:
        return not (second.is_exact or second.name == "boundary") and not (second.terms & {"footprint", "emissions"})
    later = [Meaning() if _may_be_an_answer(text, interpreter) else interpreter.meaning(text) for text in texts[1:]]
    if first.name == second.name == "period" and second.years:
        return True
    figures = [at for at, each in enumerate(later, 1) if interpreter.is_figure(each) and not is_amount(texts[at])]
    if any(not any(map(is_amount, texts[at + 1 : at + 2])) for at in figures):
        return False  # A figure's label would have its number beside it.
    return not any(each.is_sure and each.name != OTHER for each in later[::2]) and not any(
        interpreter.is_figure(each) and each.is_sure for each in later[-1:]
    )


def _may_be_an_answer(text: str, interpreter: Interpreter) -> bool:
    """Whether a text only seems to head a figure, as "Cradle-to-gate", "Cooling fan" and the code CF-018 do."""
    meaning = interpreter.meaning(text)
    is_a_name = meaning.name == "stage" and bool(meaning.unknown_words) and not meaning.unit
    return is_a_name or interpreter.is_only_a_boundary(meaning) or bool(_A_CODE.fullmatch(text))


def _is_last_a_value(texts: Sequence[str], interpreter: Interpreter) -> bool:
    last = interpreter.meaning(texts[2])
    return (
        len(texts) < 5 and not (interpreter.is_label(last) or interpreter.is_figure(last))
    ) or interpreter.is_only_a_boundary(last)


def header_at(rows: Sequence[Row], interpreter: Interpreter) -> tuple[Header, int] | None:
    """The rows of headings that start with the first of these rows, if any, and how many rows they take."""
    first = rows[0]
    if holds_values(first, interpreter) or (
        is_line_of_details(first, interpreter) and not _heads_figures(rows, interpreter)
    ):
        return None
    columns = filled_columns(first)
    header, taken = Header((first,), interpreter), 1
    is_title = len(columns) == 1 and not (len(rows) > 1 and min(filled_columns(rows[1]), default=0) < columns[0])
    for row in () if is_title else rows[1:_MOST_ROWS]:
        if not filled_columns(row):
            break
        if (len(columns) > 1 or taken > 1) and header.takes_units(row):
            header, taken = replace(header, units=tuple(texts_of(row))), taken + 1
            break
        if holds_values(row, interpreter) or not _is_lower_row(header, row):
            break
        header, taken = Header((*header.rows, row), interpreter), taken + 1
    return (header, taken) if len(set(map(tuple, filter(None, header.stacks)))) > 1 else None


def _heads_figures(rows: Sequence[Row], interpreter: Interpreter) -> bool:
    """Whether a row of names has a label and a number for each of them below it, and no field's label of its own."""
    names, below = filled_columns(rows[0]), filled_columns(rows[1]) if len(rows) > 1 else []
    if len(below) < 3 or names not in (below, below[1:]) or not all(is_number(rows[1][2][at]) for at in below[1:]):
        return False
    return names != below or interpreter.meaning(texts_of(rows[0])[names[0]]).name in ("amount", OTHER)


def _is_lower_row(header: Header, row: Row) -> bool:
    """Whether a row goes on with the headings above it."""
    interpreter = header.interpreter
    columns = filled_columns(row)
    if columns == filled_columns(header.rows[0])[:1] and interpreter.statements(texts_of(row)[columns[0]]):
        return False  # A subheading, such as "Bulk grades - per tonne".
    above = texts_of(header.rows[-1])
    repeats = [at for at in columns if at < len(above) and above[at] == texts_of(row)[at]]
    if repeats[:2] == columns[:2] != repeats[:1] and len(repeats) < len(columns) and len(header.rows) == 1:
        return True  # Its first headings are merged with those above.
    known = unknown = 0
    for column, text in enumerate(texts_of(row)):
        stack, upper = (header.stacks[column], header.meanings[column]) if column < header.width else ([], Meaning())
        if not text or text in stack:
            continue
        own = interpreter.meaning(text)
        joined = interpreter.meaning(" ".join((*stack, text)))
        is_unit = interpreter.unit(text) is not None
        is_column_of_values = upper.is_sure and not interpreter.is_figure(upper) and upper.name not in (OTHER, "value")
        is_column_of_values = is_column_of_values and header.stacks.count(stack) < 2
        is_a_group = (
            column + 1 < header.width and not header.stacks[column + 1] and any(texts_of(row)[column + 1 : column + 2])
        )
        is_over_headings = is_a_group and sum(interpreter.meaning(each).is_sure for each in texts_of(row) if each) > 2
        if is_over_headings:
            is_column_of_values = False
        if (upper.name in LABEL_ROLES and not is_over_headings) or (
            is_column_of_values and not (joined.is_sure or is_unit or own.is_exact)
        ):
            return False
        is_known = own.is_sure or joined.is_exact or is_year(text) or is_unit or interpreter.is_figure(own)
        known, unknown = known + is_known, unknown + (not is_known)
    if [text for text in texts_of(row) if text] == [stack[-1] for stack in header.stacks if stack]:
        return False
    is_group = len(filled_columns(header.rows[-1])) == 1 and len(header.rows) == 1
    return known > 0 and (known >= unknown or is_group) and not is_line_of_details_below(header, row)


def is_line_of_details_below(header: Header, row: Row) -> bool:
    """A label with its value, below a row that only names the columns."""
    columns = filled_columns(row)
    starts_the_row = columns[0] <= min(filled_columns(header.rows[0]))
    return starts_the_row and is_line_of_details(row, header.interpreter)
