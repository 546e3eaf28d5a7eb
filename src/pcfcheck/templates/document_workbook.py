"""A study, inventory, project or network as a blank workbook: a sheet of labels, and a sheet for each list."""

import io
from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime
from typing import Any

import xlsxwriter

from pcfcheck.core.escaping import inert
from pcfcheck.layouts.lists.sublists import ListVocabulary, inner_fields
from pcfcheck.layouts.lists.workbook import HELP
from pcfcheck.layouts.sheets import GUIDANCE
from pcfcheck.model.fields import Field
from pcfcheck.model.footprint import FOOTPRINT
from pcfcheck.model.kinds import SHAPES
from pcfcheck.packs.pack import Pack
from pcfcheck.templates.limits import heading_unit, limits_of
from pcfcheck.templates.questions import Question, questions_for
from pcfcheck.templates.workbook import HEADING, ROWS, cell_format, choice_range, validation, write_headings

_MODELLED = {name for shape in SHAPES.values() for name in shape.fields}
"""The fields that no pack has added."""
_WIDTHS = (44, 36, 110)


def document_workbook(pack: Pack, kind: str, named_pack: str | None, usual: Sequence[str]) -> bytes:
    """Return the workbook. `usual` are the dotted names of the fields that most documents need, which come first."""
    out = io.BytesIO()
    questions = _questions(pack, kind)
    lists = [question.field for question in questions if question.field.items]
    with xlsxwriter.Workbook(out, {"in_memory": True}) as book:
        book.set_properties({"created": datetime(2000, 1, 1)})  # The same pack gives the same bytes.
        front = book.add_worksheet(kind.capitalize())
        sheets = [book.add_worksheet(field.label) for field in lists]
        checks = _CellChecks(book)
        labels = _usual_first([question for question in questions if not question.field.items], usual, "")
        _write_labels(book, front, {"Kind": kind, "Pack": named_pack or ""}, labels, checks)
        for field, sheet in zip(lists, sheets, strict=True):
            columns = _usual_first(_columns(pack, field), usual, f"{field.name}.")
            write_headings(book, sheet, 0, columns)
            for column, question in enumerate(columns):
                sheet.data_validation(1, column, ROWS, column, checks.of(question))
    return out.getvalue()


class _CellChecks:
    """The drop-down lists and range checks of a workbook. The choices stand on a hidden sheet."""

    def __init__(self, book: Any) -> None:
        self._book, self._sheet, self._column = book, book.add_worksheet("Lists"), 0
        self._sheet.write_string(0, 0, GUIDANCE)
        self._sheet.hide()

    def of(self, question: Question) -> dict[str, Any]:
        """Return the check for a question's cells. An amount may have its unit after it, so it takes any text."""
        source = choice_range(self._book, self._sheet, self._column, question)
        self._column += bool(source)
        check = validation(question, source)
        if question.field.type in ("measure", "quantity"):
            return {"validate": "any", "input_title": check["input_title"], "input_message": check["input_message"]}
        return check


def _questions(pack: Pack, kind: str) -> list[Question]:
    """A study also states those fields of its footprints that it does not compute, under the footprint's rules."""
    own = {question.field.name: question for question in questions_for(pack, kind, limits_of(pack, kind), {})}
    shape = pack.shapes[kind]
    if shape.computes is not None:
        for question in questions_for(pack, FOOTPRINT.name, limits_of(pack, FOOTPRINT.name), {}):
            if shape.fields.get(question.field.name) is question.field and question.field.name in own:
                own[question.field.name] = question
    return list(own.values())


def _columns(pack: Pack, field: Field) -> list[Question]:
    """Return the columns of a list's sheet: those of its records, and those of the lists inside them."""
    assert field.items
    shape = pack.shapes[field.items.name]
    columns = [question for question in _questions(pack, shape.name) if not question.field.items]
    inner_questions: dict[Field, dict[str, Question]] = {}
    for column, (inner, own) in inner_fields(shape, pack.shapes).items():
        assert inner.items
        if inner not in inner_questions:
            inner_questions[inner] = {question.field.name: question for question in _questions(pack, inner.items.name)}
        heading = column.label + (f" [{heading_unit(own)}]" if heading_unit(own) else "")
        further = f"For a further {inner.items.name.replace('_', ' ')}, add a row with only these columns filled in."
        explained = replace(column, help=f"{own.help} {further}".strip())
        if not own.items:
            columns.append(
                replace(inner_questions[inner][own.name], field=explained, heading=heading, required_by=None)
            )
    match = ListVocabulary(shape.name, pack.shapes, {}, ()).matcher([question.heading for question in columns])
    return [
        question for question in columns if (read := match(question.heading).field) and read.name == question.field.name
    ]


def _usual_first(questions: Sequence[Question], usual: Sequence[str], prefix: str) -> list[Question]:
    """Sort what the starter uses or the pack requires before the rest. A unit stays beside its figure."""
    first = {
        question.field.name for question in questions if question.required_by or prefix + question.field.name in usual
    }
    first |= {question.field.unit_field or "" for question in questions if question.field.name in first}
    first |= {"unit"} if "amount" in first else set()
    return sorted(
        questions, key=lambda question: (question.field.name not in first, question.field.name not in _MODELLED)
    )


def _write_labels(
    book: Any, sheet: Any, settings: dict[str, str], questions: Sequence[Question], checks: _CellChecks
) -> None:
    title = book.add_format({**HEADING, "bg_color": "#1F4E5F", "font_color": "#FFFFFF"})
    label = book.add_format({**HEADING, "bg_color": "#E8EDF1"})
    explanation = book.add_format({"font_color": "#5A6570", "text_wrap": True, "valign": "top"})
    for column, (text, width) in enumerate(zip(("Field", "Value", HELP), _WIDTHS, strict=True)):
        sheet.set_column(column, column, width)
        sheet.write_string(0, column, text, title)
    for row, (text, value) in enumerate(settings.items(), 1):
        sheet.write_string(row, 0, text, label)
        sheet.write_string(row, 1, inert(value))
    sheet.write_string(1, 2, "Fill in the values here, and one row for each entry on the other sheets.", explanation)
    for row, question in enumerate(questions, len(settings) + 1):
        sheet.write_string(row, 0, question.heading, label)
        sheet.write_blank(row, 1, None, cell_format(book, question))
        sheet.write_string(row, 2, question.help, explanation)
        sheet.data_validation(row, 1, row, 1, checks.of(question))
    sheet.freeze_panes(1, 0)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
