"""The form as a workbook. Every text is written as a string, and no text of a pack enters a formula."""

import io
import math
from collections.abc import Sequence
from datetime import date, datetime
from decimal import Decimal
from typing import Any

import xlsxwriter
from xlsxwriter.utility import xl_range_abs

from pcfcheck.core.escaping import inert
from pcfcheck.layouts.sheets import GUIDANCE
from pcfcheck.model.fields import NUMERIC
from pcfcheck.packs.pack import Pack
from pcfcheck.templates.example import ExampleFootprint
from pcfcheck.templates.limits import LOWER, UPPER
from pcfcheck.templates.questions import Question, as_text

ROWS = 10_000
_LONGEST_TITLE, _LONGEST_MESSAGE = 32, 255  # Excel's limits.
_ANY_NUMBER = (Decimal("-1e15"), Decimal("1e15"))
_ANY_DAY = (date(1950, 1, 1), date(2199, 12, 31))
_USUAL_UNITS = ("1 kg", "1 t", "1 l", "1 m3", "1 m2", "1 kWh", "1 piece")
_GUIDE = {"Column": 34, "Needed": 24, "What to give": 52, "Limits": 44, "Clauses": 22}
_STEPS = (
    "Fill in the sheet Footprints, with one product in each row. Leave its headings as they are.",
    "Columns marked (required) come first. Leave blank what you do not know, and write 0 only for a true zero.",
    "Select a cell to see its help. The sheet Example shows a row that is filled in.",
)
HEADING = {"bold": True, "text_wrap": True, "valign": "top", "border": 1, "border_color": "#B8C2CC"}


def form_workbook(pack: Pack, questions: Sequence[Question], example: ExampleFootprint) -> bytes:
    out = io.BytesIO()
    with xlsxwriter.Workbook(out, {"in_memory": True}) as book:
        book.set_properties({"created": datetime(2000, 1, 1)})  # The same pack gives the same bytes.
        form, guide, shown, lists = map(book.add_worksheet, ("Footprints", "Guide", "Example", "Lists"))
        for sheet in (guide, shown, lists):
            sheet.write_string(0, 0, GUIDANCE, book.add_format({"italic": True, "font_color": "#5A6570"}))
            sheet.protect("", {"format_columns": True, "format_rows": True})
        lists.hide()
        write_headings(book, form, 0, questions)
        for column, question in enumerate(questions):
            form.data_validation(
                1, column, ROWS, column, validation(question, choice_range(book, lists, column, question))
            )
        _guide(book, guide, pack, questions)
        _example(book, shown, questions, example)
    return out.getvalue()


def cell_format(book: Any, question: Question) -> Any:
    """Return the format of a question's cells. The text format keeps 0123 from becoming 123."""
    kind = question.field.type
    return book.add_format({"num_format": "yyyy-mm-dd" if kind == "date" else "General" if kind in NUMERIC else "@"})


def write_headings(book: Any, sheet: Any, row: int, questions: Sequence[Question]) -> None:
    """Write a row of headings, and format the columns below them."""
    required = book.add_format({**HEADING, "bg_color": "#1F4E5F", "font_color": "#FFFFFF"})
    optional = book.add_format({**HEADING, "bg_color": "#E8EDF1"})
    lines = 3
    for column, question in enumerate(questions):
        width = 28 if column == 0 else 23 if question.field.type in ("text", "list", "choice") else 19
        sheet.set_column(column, column, width, cell_format(book, question))
        sheet.write_string(row, column, question.heading, required if question.required_by else optional)
        lines = max(lines, _lines(question.heading, width))
    sheet.set_row(row, 15 * min(lines, 8) + 3)
    sheet.freeze_panes(row + 1, 1)
    sheet.set_landscape()
    sheet.repeat_columns(0)


def _lines(text: str, width: int) -> int:
    return max(1, math.ceil(len(text) * 1.1 / width))


def _write(sheet: Any, row: int, column: int, value: Any, style: Any) -> None:
    if isinstance(value, Decimal):
        sheet.write_number(row, column, float(value), style)
    elif isinstance(value, date):
        sheet.write_datetime(row, column, value, style)
    else:
        sheet.write_string(row, column, as_text(value), style)


def choice_range(book: Any, sheet: Any, column: int, question: Question) -> str | None:
    """Write the choices of a drop-down, and return their range. A list inside the check could hold no comma."""
    choices = question.choices or (_USUAL_UNITS if question.field.type == "declared_unit" else ())
    for row, choice in enumerate(choices, 1):
        _write(sheet, row, column, choice, cell_format(book, question))
    return f"={sheet.name}!{xl_range_abs(1, column, len(choices), column)}" if choices else None


def _cut(text: str, most: int) -> str:
    """Excel counts in UTF-16."""
    units = text.encode("utf-16-le")
    return text if len(units) <= 2 * most else units[: 2 * most - 2].decode("utf-16-le", "ignore") + "…"


def validation(question: Question, source: str | None) -> dict[str, Any]:
    """Return the check and the help of a question's cells. `source` is the range of its choices."""
    field = question.field
    check: dict[str, Any] = {"validate": "any"}
    wanted, is_firm = "", True
    if source:
        # A list takes several of its choices, and the usual units are only suggestions.
        check = {"validate": "list", "source": source, "show_error": bool(question.choices) and field.type != "list"}
        allowed = [limit for limit in question.limits if limit.relation == "one of" and limit.rule.constants]
        wanted, is_firm = "Choose from the list.", not allowed or allowed[0].is_firm
    elif field.type in (*NUMERIC, "date"):
        check, is_firm = _range(question)
        wanted = {"date": "Give a date.", "integer": "Give a whole number."}.get(field.type, "Give a number alone.")
    return check | {
        "input_title": _cut(inert(field.label), _LONGEST_TITLE),
        "input_message": _cut(question.help, _LONGEST_MESSAGE),
        "error_type": "stop" if is_firm else "warning",
        "error_message": _cut(f"{wanted} {question.demands}".strip(), _LONGEST_MESSAGE),
    }


def _range(question: Question) -> tuple[dict[str, Any], bool]:
    """The tightest limits, and whether a value outside them is refused. A true figure that fails a rule only warns."""
    kind = question.field.type
    bounds = [limit for limit in question.limits if limit.is_bound]
    lower = max((each for each in bounds if each.relation in LOWER), key=lambda each: each.value, default=None)
    upper = min((each for each in bounds if each.relation in UPPER), key=lambda each: each.value, default=None)
    least, most = _ANY_DAY if kind == "date" else _ANY_NUMBER
    ends: list[Any] = [lower.value if lower else least, upper.value if upper else most]
    minimum, maximum = ends if kind == "date" else map(float, ends)
    check = {"validate": kind if kind in ("date", "integer") else "decimal", "criteria": "between"}
    return check | {"minimum": minimum, "maximum": maximum}, all(each.is_firm for each in (lower, upper) if each)


def _guide(book: Any, sheet: Any, pack: Pack, questions: Sequence[Question]) -> None:
    sheet.write_string(1, 0, inert(pack.title), book.add_format({"bold": True, "font_size": 14}))
    sheet.set_row(1, 22)
    for row, text in enumerate((inert(f"Your answers are checked against {pack.id} {pack.version}."), *_STEPS), 2):
        sheet.write_string(row, 0, text)
    top = len(_STEPS) + 4
    heading = book.add_format({**HEADING, "bg_color": "#1F4E5F", "font_color": "#FFFFFF"})
    wrapped = book.add_format({**HEADING, "bold": False})
    for column, (title, width) in enumerate(_GUIDE.items()):
        sheet.set_column(column, column, width)
        sheet.write_string(top, column, title, heading)
    for row, each in enumerate(questions, top + 1):
        choices = f"Choose from: {', '.join(map(as_text, each.choices))}." if each.field.choices else ""
        name = each.heading.removesuffix(" (required)")
        texts = (name, inert(each.need), f"{each.meaning} {choices}".strip(), each.demands, ", ".join(each.citations))
        for column, text in enumerate(texts):
            sheet.write_string(row, column, text, wrapped)
        sheet.set_row(row, min(15 * max(map(_lines, texts, _GUIDE.values())) + 2, 409))
    sheet.hide_gridlines(2)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(top)


def _example(book: Any, sheet: Any, questions: Sequence[Question], example: ExampleFootprint) -> None:
    write_headings(book, sheet, 1, questions)
    for column, question in enumerate(questions):
        if question.field.name in example.values:
            _write(sheet, 2, column, example.values[question.field.name], cell_format(book, question))
    notes = (f"This example does not meet {each.rule}: {each.message}" for each in example.unmet)
    for row, note in enumerate(("The figures are invented.", *notes), 4):
        sheet.write_string(row, 0, inert(note))
