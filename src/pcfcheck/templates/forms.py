"""Blank forms and starters, built from a pack."""

import json
import os
import re
import textwrap
from collections.abc import Iterator, Sequence
from datetime import date
from decimal import localcontext
from importlib.resources import files
from pathlib import Path
from string import Template
from typing import Any

import yaml

from pcfcheck.checking.run import resolve_today
from pcfcheck.core.escaping import inert
from pcfcheck.core.findings import NOT_WRITTEN, WRONG_PACK, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.names import listed, quoted, suggest
from pcfcheck.core.numbers import ARITHMETIC
from pcfcheck.core.spreadsheets import csv_table
from pcfcheck.model.footprint import FOOTPRINT
from pcfcheck.model.kinds import KINDS, within
from pcfcheck.packs.loading import find_pack, shipped_ids
from pcfcheck.packs.pack import Pack
from pcfcheck.templates.example import ExampleFootprint, example_for
from pcfcheck.templates.limits import heading_unit, limits_of
from pcfcheck.templates.questions import Question, as_text, questions_for

ENDINGS = (".xlsx", ".csv", ".yaml")
PACK = "pack"
_WIDTH = 116


def template(
    pack: Pack, kind: str | None, ending: str, *, today: date | None = None, folder: Path | None = None
) -> bytes:
    """A footprint's form in any of `ENDINGS`, or a workbook or YAML starter for another kind.

    `today` dates the example. `folder` is where the file will stand, by default beside a user's pack.
    """
    kind = kind or pack.kinds[0]
    _refuse_unknown(pack, kind, ending)
    with localcontext(ARITHMETIC):
        if kind != FOOTPRINT.name:
            starter = _starter(pack, kind, folder or Path(pack.place.file).parent)
            if ending == ".yaml":
                return starter.encode()
            from pcfcheck.templates.document_workbook import document_workbook

            usual = list(_keys(yaml.safe_load(starter)))
            return document_workbook(pack, kind, pack.id if _is_shipped(pack) else None, usual)
        limits = limits_of(pack, kind)
        example = example_for(pack, limits, today or resolve_today(None))
        questions = questions_for(pack, kind, limits, example.needed_by_format)
        if ending == ".csv":
            return csv_table([each.heading for each in questions], [])
        if ending == ".yaml":
            return "".join(f"{line}\n" for line in _yaml_form(pack, questions, example)).encode()
        from pcfcheck.templates.workbook import form_workbook

        return form_workbook(pack, questions, example)


def _refuse_unknown(pack: Pack, kind: str, ending: str) -> None:
    location = Location(pack.id)
    if ending not in ENDINGS:
        message = f"There is no template with the ending {quoted(ending)}."
        raise PcfcheckError(location, message, f"Use one of: {listed(ENDINGS)}.", NOT_WRITTEN)
    if kind not in (*KINDS, PACK):
        raise PcfcheckError(location, f"There is no kind {quoted(kind)}.", suggest(kind, [*KINDS, PACK]), NOT_WRITTEN)
    if kind not in (*pack.kinds, PACK):
        able = [name for name in shipped_ids() if kind in find_pack(name).kinds]
        message = f"The pack {pack.id} does not judge the kind {kind}, only {listed(pack.kinds)}."
        raise PcfcheckError(location, message, f"Choose another pack: {listed(able, 15)}.", WRONG_PACK)
    endings = ENDINGS if kind == FOOTPRINT.name else (".yaml",) if kind == PACK else (".xlsx", ".yaml")
    if ending not in endings:
        message = f"The kind {kind} has no {ending} template."
        raise PcfcheckError(location, message, f"Ask for a {' or '.join(endings)} file.", NOT_WRITTEN)


def _is_shipped(pack: Pack) -> bool:
    return pack.id in shipped_ids() and find_pack(pack.id).place.file == pack.place.file


def _comment(text: str) -> list[str]:
    return [f"# {line}" for line in textwrap.wrap(inert(text), _WIDTH, break_on_hyphens=False)]


def _pack_line(pack: Pack) -> str:
    """Whoever fills the file in does not have the path of a user's own pack."""
    return f"pack: {pack.id}" if _is_shipped(pack) else f"# Check it with --pack and the file of the pack {pack.id}."


def _help(question: Question) -> str:
    listed_already = any(limit.relation == "one of" for limit in question.limits) or question.field.type == "boolean"
    choices = "" if listed_already else ", ".join(map(as_text, question.choices))
    unit = question.field.unit if question.field.type == "quantity" else None
    said = f"{question.field.label}{f', in {unit}' if unit else ''}. {question.help}"
    said += " Write the % sign." * (question.field.type == "share")
    return f"{said} Choose from: {choices}." if choices else said


def _scalar(text: str) -> str:
    return text if re.fullmatch(r"-?\w[\w .,%/-]*", text) else json.dumps(text, ensure_ascii=False)


def _yaml_form(pack: Pack, questions: Sequence[Question], example: ExampleFootprint) -> Iterator[str]:
    yield from _comment(pack.title)
    yield "# Write each answer after its colon. Leave blank what you do not know, and write 0 only for a true zero."
    yield "# For another product, add a line of --- and the same keys again. The examples are invented."
    for each in example.unmet:
        yield from _comment(f"The examples do not meet {each.rule}: {each.message}")
    yield from (f"kind: {FOOTPRINT.name}", _pack_line(pack))
    for question in questions:
        field = question.field
        yield from ("", *_comment(_help(question)))
        if field.name in example.values:
            unit = f" {heading_unit(field)}" if field.type in ("share", "quantity") else ""
            yield f"# Example: {_scalar(as_text(example.values[field.name]) + unit)}"
        yield f"{field.name}:"


def _starter(pack: Pack, kind: str, folder: Path) -> str:
    text = Template(files(__package__).joinpath("starters", f"{kind}.yaml").read_text(encoding="utf-8"))
    if kind == PACK:
        parent = pack.id if _is_shipped(pack) else inert(os.path.relpath(pack.place.file, folder))
        return text.substitute(id=f"my-{pack.id}", extends=_scalar(parent), kind=pack.kinds[0])
    starter = text.substitute(pack=_pack_line(pack))
    added = list(_asked_by_pack(pack, kind, set(_keys(yaml.safe_load(starter)))))
    return "\n".join((starter, *added, "")) if added else starter


def _keys(tree: Any, prefix: str = "") -> Iterator[str]:
    """Every dotted key, also as it is named inside a list."""
    for each in tree if isinstance(tree, list) else ():
        yield from _keys(each, prefix)
    for key, value in tree.items() if isinstance(tree, dict) else ():
        yield f"{prefix}{key}"
        yield from _keys(value, f"{prefix}{key}.")


def _asked_by_pack(pack: Pack, kind: str, given: set[str]) -> Iterator[str]:
    """The fields that the pack requires or adds, and the starter lacks. Those of a list's entries are only named."""
    added = {name for each in pack.lineage() for name, spec in each.spec.fields.items() if spec.type}
    document = pack.shapes[kind]
    sources = (kind, FOOTPRINT.name) if document.computes is not None else (kind,)
    for source in (*sources, *dict.fromkeys(each.name for each in within(document) if each.name != kind)):
        for question in questions_for(pack, source, limits_of(pack, source), {}):
            name = question.field.name
            if name in given or not (question.required_by or name in added):
                continue
            if source not in sources:
                if not any(key.endswith(f".{name}") for key in given):
                    yield from _comment(f"In each {source}, under {name}: {_help(question)}")
            elif name in document.fields and (source == kind or name not in KINDS[kind].fields):
                given.add(name)
                yield from (*_comment(_help(question)), f"{name}:")
