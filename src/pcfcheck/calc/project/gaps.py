"""Inputs that would count for a project although its file says, or may mean, something else."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date

from pcfcheck.calc.faults import finding_at
from pcfcheck.core.cells import Items, Number, cell_text
from pcfcheck.core.findings import ASSUMED_VALUE, BadValue, Finding
from pcfcheck.core.names import fold, quoted
from pcfcheck.core.numbers import mark_shown_by
from pcfcheck.model.project import BASELINE, MODULE_FIELDS, PRODUCT, SUBSTITUTION
from pcfcheck.packs.pack import Pack
from pcfcheck.records.records import Record

_OF_A_MATERIAL = (*MODULE_FIELDS, "amount", "density", "thickness", "report.category")
_OPTIONAL = frozenset(
    ("leakage", "crediting_period.regulated_from", *_OF_A_MATERIAL, *(PRODUCT + name for name in _OF_A_MATERIAL))
)
"""The inputs that change the credits, and that no rule misses when they are left out."""
_THERE_IS_NONE = frozenset({"na", "notapplicable", "null", "nd", "notdeclared", "mna", "mnd", "ina"})
"""Beside a dash, what may stand in place of such an input. The last five are how EPDs mark an undeclared module."""
_MAY_EARN = {"verified": (True,), "low_carbon_energy": (True,), "deforested": (True, False)}
"""The answers with which a project may earn credits. For every other question that is a no."""
_FOR_THE_WHOLE = ("crediting_period", "sourcing", "additionality")
_PART_OF_A_DATE = re.compile(r"(?<=\d)(?:st|nd|rd|th|er|T|Z)(?![^\W\d])|\b(?:in|of|de)\b|[年月日]")
_ONE_MARK = re.compile(r"\W*([1-9]\d{0,2})([.,])(\d{3})(?![\d.,]|[eE][-+\d])")


def mark_gaps(record: Record, pack: Pack) -> Record:
    """Make a fault of each input that would count for the project although the file says something else there.

    These are a figure that is still to come, a yes, no or date with a remark, a column or key that is not read,
    and a product's own answers to what holds for the whole project.
    """
    for name in record.binding.index:
        if name in record.unreadable:
            continue
        if gap := _open_figure(record, name) or _open_answer(record, name, pack) or _open_date(record, name):
            record.mark_unreadable(name, gap)
    layout = record.binding.layout
    for position, finding in layout.unknown.items():
        heading = fold(layout.headings[position].text)
        group = next((name for name in _FOR_THE_WHOLE if heading.startswith(fold(name))), None)
        if group and finding.severity != "error" and record.binding.shape.name == SUBSTITUTION.name:
            message = f"A product has {group} of its own, which is not read."
            fix = "Give it once for the project, so that it is true of every product."
            record.faults += (replace(finding, severity="error", message=message, fix=fix),)
        elif layout.noun != "key":
            record.faults += (replace(finding, severity="error"),)
        elif finding.severity != "error" and _may_be_an_input(layout.headings[position].text, pack):
            message = f"The credits may depend on {quoted(layout.headings[position].text)}, which is not read."
            fix = _place_of(layout.headings[position].text, record)
            record.faults += (replace(finding, severity="error", message=message, fix=fix),)
    return record


def _may_be_an_input(key: str, pack: Pack) -> bool:
    """Return whether an unknown key is anything but a note. A pack that names no notes does not ask."""
    notes = pack.parameters.get("note_keys")
    return notes is not None and fold(key.rpartition(".")[2]) not in map(fold, notes.value)


def _place_of(key: str, record: Record) -> str:
    """Return the advice for an unknown key, with the field that it may be in the wrong place for."""
    own_name = fold(key.rpartition(".")[2])
    fields = (name for name, field in record.binding.shape.fields.items() if not field.is_computed)
    if meant := [name for name in fields if fold(name.rpartition(".")[2]) == own_name]:
        return f"Move it to {' or '.join(meant)}."
    return "Use a key that pcfcheck pack show lists. If it is only a remark, put it under comments."


def _open_figure(record: Record, name: str) -> BadValue | None:
    """Return the fault of an optional figure that is said to be unknown, which is not the same as none."""
    if name not in _OPTIONAL or record[name] is not None:
        return None
    text = cell_text(record.cell(name))
    if text != "?" and (not fold(text) or fold(text) in _THERE_IS_NONE):
        return None
    return BadValue(f"is {quoted(text)}, and the credits depend on it", "Give it, or remove it if there is none.")


def _open_answer(record: Record, name: str, pack: Pack) -> BadValue | None:
    """Return the fault of an answer that may earn credits, and that is more or other than a plain yes or no."""
    answer, plain = record[name], pack.parameters.get("plain_answers")
    if plain is None or not isinstance(answer, bool) or answer not in _MAY_EARN.get(name.split(".")[-1], (False,)):
        return None
    text = cell_text(record.cell(name))
    if text.casefold().removesuffix(".0").strip(" .!") in map(str.casefold, plain.value):
        return None
    fix = (
        "Write yes or no alone, whichever holds for all of it, since a remark may take the answer back. Put a source "
        "or an explanation under comments."
    )
    return BadValue(f"is {quoted(text)}, which is not a clear yes or no", fix)


def _open_date(record: Record, name: str) -> BadValue | None:
    """Return the fault of a date with a word that may move it, as in "after 2019"."""
    if not isinstance(record[name], date):
        return None
    text = cell_text(record.cell(name))
    words = record.binding.notation.wording.answer_words(_PART_OF_A_DATE.sub(" ", text))
    if all(word.has("month=", "quarter") for word in words if any(map(str.isalpha, word.text))):
        return None
    return BadValue(f"is {quoted(text)}, which is not one date", "Give the latest day or year that it can be, alone.")


def doubtful_marks(records: Sequence[Record]) -> Iterator[Finding]:
    """Warn of figures such as 1.200 that were read in one way, and may be meant a thousand times larger or smaller.

    A decimal mark is trusted where another figure proves it, unless two zeros follow as they do in round thousands. A
    thousands mark is doubted in a baseline alone, where the larger figure adds credits.
    """
    figures = [(record, name, text) for record in records for name, text in _written_figures(record)]
    proved = {mark_shown_by(text) for _, _, text in figures}
    for record, name, text in figures:
        if not (match := _ONE_MARK.match(text)):
            continue
        whole, sign, rest = match.groups()
        mark = record.binding.notation.decimal_mark
        large, small = whole + rest, f"{whole}{sign}{rest}"
        small = small.rstrip("0").rstrip(sign) if rest.endswith("0") else small + "0"
        if mark == {".": "point", ",": "comma"}[sign] or isinstance(record.cell(name), Number):
            is_doubtful, taken, other = mark not in proved or rest.endswith("00"), small, large
        else:
            is_doubtful, taken, other = record.binding.shape.name == BASELINE.name, large, small
        if is_doubtful:
            message = f"{record.column(name).field.label} has {quoted(text)}, which is read as {taken}, not as {other}."
            yield finding_at(record, name, message, f"Write {taken} or {other}, whichever is meant.", ASSUMED_VALUE)


def _written_figures(record: Record) -> Iterator[tuple[str, str]]:
    """Yield each amount that was read, as it was typed. A typed number counts only where its last zero shows that."""
    for name, field in record.binding.shape.fields.items():
        if field.type not in ("measure", "quantity", "series") or record[name] is None:
            continue
        cell = record.cell(name)
        if field.type == "series":
            items = cell.texts if isinstance(cell, Items) else cell_text(cell).split(";")
            yield from ((name, re.split("[:=]", item)[-1].strip()) for item in items)
        elif isinstance(cell, str) or (isinstance(cell, Number) and cell.text.endswith("0")):
            yield name, cell_text(cell)
