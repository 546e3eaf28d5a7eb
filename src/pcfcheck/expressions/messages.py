"""A rule's message, with figures quoted as the file wrote them and on the file's own basis."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cached_property
from typing import Any

from pcfcheck.core.names import shortened, suggest
from pcfcheck.core.numbers import show
from pcfcheck.expressions.expressions import compile_expression
from pcfcheck.expressions.parameters import Parameter
from pcfcheck.expressions.terms import BadExpression, Scope, Term
from pcfcheck.model.fields import NUMERIC
from pcfcheck.records.basis import scale, written_unit
from pcfcheck.records.records import Record

_PIECE = re.compile(r"(\{\{|\}\})|\{([^{}]+)\}|([{}])")
_LONGEST_VALUE = 120


def literal(text: str) -> str:
    return text.replace("{", "{{").replace("}", "}}")


@dataclass(frozen=True)
class Evaluator:
    """One expression as a function of its own, made only when a finding first needs it."""

    term: Term
    scope: Scope

    @cached_property
    def _function(self) -> Callable[[Record, date, str], Any]:
        return self.scope.define(  # type: ignore[no-any-return]
            f"def evaluate(record, today, earlier):\n {self.scope.unpacking()}\n unreadable = record.unreadable\n"
            f" try: return {self.term.code} if {self.term.known} else None\n"
            " except ArithmeticError: return None",
            "evaluate",
        )

    def __call__(self, record: Record, today: date, earlier: str = "") -> Any:
        return self._function(record, today, earlier)


@dataclass(frozen=True)
class _Slot:
    evaluate: Evaluator
    like: str | None
    is_field: bool


class Template:
    """Text with `{expression}` in it. `{expression as field}` shows a computed number in that field's unit."""

    def __init__(self, text: str, scope: Scope, constants: Mapping[str, Parameter]) -> None:
        self._parts: list[str | _Slot] = []
        end = 0
        for match in _PIECE.finditer(text):
            if match[3]:
                raise BadExpression("has a brace with no partner", "Close it, or write it twice to show it.")
            self._parts += [text[end : match.start()], match[1][0] if match[1] else _slot(match[2], scope, constants)]
            end = match.end()
        self._parts.append(text[end:])

    def render(self, record: Record, today: date, earlier: str = "") -> str:
        """A unit is said once, and again only when it changes."""
        pieces = []
        last_unit = ""
        for part in self._parts:
            if isinstance(part, str):
                pieces.append(part)
                continue
            text, unit = _shown(part, part.evaluate(record, today, earlier), record)
            pieces.append(f"{text} {unit}" if unit and (unit != last_unit or unit == "%") else text)
            last_unit = unit or last_unit
        return "".join(pieces)


def _slot(source: str, scope: Scope, constants: Mapping[str, Parameter]) -> str | _Slot:
    source = source.strip()
    if source in constants and source not in scope.fields:
        scope.used.add(source)
        return constants[source].written
    shown_as = re.fullmatch(r"(.+) as ([\w.]+)", source, re.DOTALL)
    if shown_as and shown_as[2] not in scope.fields:
        raise BadExpression(f'shows a number as "{shown_as[2]}", which is no field', suggest(shown_as[2], scope.fields))
    term = compile_expression(shown_as[1] if shown_as else source, scope)
    return _Slot(
        Evaluator(term, scope), shown_as[2] if shown_as else term.like, source in scope.fields or bool(term.written_as)
    )


def _shown(slot: _Slot, value: Any, record: Record) -> tuple[str, str]:
    if not isinstance(value, Decimal):
        return _plain(value), ""
    like = slot.like
    if like is None or record[like] is None or record.column(like).field.type not in NUMERIC:
        is_share = slot.evaluate.term.dimension == "share"
        return (_computed(value * 100, record), "%") if is_share else (_computed(value, record), "")
    unit = written_unit(record, like)
    text = record.amount(like).written if slot.is_field else _computed(value / scale(record, like), record)
    if slot.evaluate.term.dimension == "share" and unit != "%":
        return f"{text} {unit}".strip() + f" ({_computed(value * 100, record)} %)", ""
    return text, unit


def _computed(number: Decimal, record: Record) -> str:
    return show(number).replace(".", ",") if record.binding.notation.decimal_mark == "comma" else show(number)


def _plain(value: Any) -> str:
    if value is None:
        return "unknown"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, tuple | list):
        return ", ".join(map(_plain, value)) or "none"
    return shortened(str(value), _LONGEST_VALUE)
