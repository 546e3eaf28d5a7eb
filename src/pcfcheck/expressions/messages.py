"""A rule's message, with figures quoted as the file wrote them and on the file's own basis."""

import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from functools import cached_property, partial
from typing import Any

from pcfcheck.core.findings import BadValue
from pcfcheck.core.names import shortened, suggest
from pcfcheck.core.numbers import show
from pcfcheck.core.quantities import Quantity
from pcfcheck.core.units import Unit, is_unit, read_unit
from pcfcheck.expressions.agreement import converted, expect
from pcfcheck.expressions.compiler import compile_expression
from pcfcheck.expressions.conversions import resolved
from pcfcheck.expressions.dimensions import BASIS, base_unit, own_units, power_of, single, times
from pcfcheck.expressions.parameters import Parameter
from pcfcheck.expressions.scopes import Scope
from pcfcheck.expressions.terms import Term, Units
from pcfcheck.model.fields import NUMERIC
from pcfcheck.records.basis import MadeIn, basis, scale, written_unit
from pcfcheck.records.records import Record

_PIECE = re.compile(r"(\{\{|\}\})|\{([^{}]+)\}|([{}])")
_LONGEST_VALUE = 120


def literal(text: str) -> str:
    """Return a text as a template that shows it unchanged."""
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
            f" try: return {self.term.value}\n"
            " except ArithmeticError: return None",
            "evaluate",
        )

    def __call__(self, record: Record, today: date, earlier: str = "") -> Any:
        return self._function(record, today, earlier)


class Placeholder:
    """One `{expression}` of a message. A number is shown in the first of these units that there is.

    They are the unit after `as`, the unit of the field that it is like, the unit of a limit that its rule sets it
    against, and the base unit.
    """

    def __init__(self, source: str, scope: Scope, limits: Sequence[Unit]) -> None:
        shown_as = re.fullmatch(r"(.+) as ([^\"']+)", source, re.DOTALL)
        term = compile_expression(shown_as[1] if shown_as else source, scope)
        self._is_field = source in scope.fields or (not shown_as and bool(term.written_as) and source[0] != "-")
        self._has_own_unit = bool(shown_as)
        self.is_limit = source in scope.parameters or "lookup(" in source
        self._in_units: list[tuple[Evaluator, Unit]] = []
        if shown_as and shown_as[2] in scope.fields:
            model = expect(scope.look_up(shown_as[2]), "number")
            term = replace(converted(scope, expect(term, "number"), model.units, bare_fits=True), like=shown_as[2])
            term = replace(term, units=model.units)
        elif shown_as and is_unit(shown_as[2]):
            unit = read_unit(shown_as[2])
            self._in_units.append((Evaluator(converted(scope, expect(term, "number"), Units.of(unit)), scope), unit))
            term = replace(term, like=None)
        elif shown_as:
            raise BadValue(
                f'shows a number as "{shown_as[2]}", which is no field or unit', suggest(shown_as[2], scope.fields)
            )
        if term.type == "number" and term.units.dimension:
            for unit in limits:
                with suppress(BadValue):
                    self._in_units.append((Evaluator(converted(scope, term, Units.of(unit)), scope), unit))
            if not term.like:
                term = _for_the_declared_unit(term, scope)
        self._value = Evaluator(term, scope)
        amounts = "".join(f"{name.code}, " for name, _ in own_units(term.units.dimension))
        code = f"{scope.refer(partial(resolved, term.units.dimension or frozenset()))}(({amounts}))"
        self._dimension = Evaluator(Term("number", code), scope)

    def shown(self, record: Record, today: date, earlier: str) -> tuple[str, str]:
        """Return the value as text, and its unit."""
        value, term = self._value(record, today, earlier), self._value.term
        if not isinstance(value, Decimal):
            return _plain(value), ""
        # A study's footprint is per kg, whatever the unit of the limit that it meets.
        like = None if self._in_units and isinstance(record.place, MadeIn) else term.like
        if like and record[like] is not None and record.column(like).field.type in NUMERIC:
            return self._like_its_field(value, like, record)
        if isinstance(value, Quantity) and value.unit and not self._has_own_unit:
            return value.digits, str(value.unit)
        for in_unit, unit in self._in_units:
            if (number := in_unit(record, today, earlier)) is not None:
                return _computed(number / unit.scale, record), str(unit)
        if term.units.is_share:
            return _computed(value * 100, record), "%"
        dimension = self._dimension(record, today) or frozenset()
        if dimension == single("time"):
            return _computed(value / read_unit("day").scale, record), "days"
        per = (basis(record) or "unit").removeprefix("1 ") if power_of(BASIS, dimension) else ""
        return _computed(value, record), base_unit(dimension, per)

    def _like_its_field(self, value: Decimal, like: str, record: Record) -> tuple[str, str]:
        unit = written_unit(record, like)
        text = record.amount(like).written if self._is_field else _computed(value / scale(record, like), record)
        if self._value.term.units.is_share and not self._value.term.units.is_carbon and unit != "%":
            return f"{text} {unit}".strip() + f" ({_computed(value * 100, record)} %)", ""
        return text, unit


def _for_the_declared_unit(term: Term, scope: Scope) -> Term:
    """A figure over an amount of the footprint, such as its lifetime energy, is for the whole declared unit."""
    dimension = term.units.dimension or frozenset()
    if not (term.units.reads_amounts and (power := power_of(BASIS, dimension))):
        return term
    is_times_a_mass = power_of("mass", dimension) == -power and not term.units.is_carbon
    left = times(times(dimension, single(BASIS), -power), single("mass" if is_times_a_mass else None), power)
    wanted = replace(term.units, dimension=left)
    return replace(converted(scope, term, wanted), units=wanted)


class Template:
    """Text with `{expression}` in it. `{expression as field}` and `{expression as kWh/kg}` choose a number's unit."""

    def __init__(
        self, text: str, scope: Scope, constants: Mapping[str, Parameter], limits: Sequence[Unit] = ()
    ) -> None:
        """`constants` are shown as the pack wrote them."""
        self._parts: list[str | Placeholder] = []
        end = 0
        for match in _PIECE.finditer(text):
            if match[3]:
                raise BadValue("has a brace with no partner", "Close it, or write it twice to show it.")
            self._parts.append(text[end : match.start()])
            source, end = (match[2] or "").strip(), match.end()
            if match[1]:
                self._parts.append(match[1][0])
            elif source in constants and source not in scope.fields and not constants[source].by_date:
                scope.used.add(source)
                self._parts.append(constants[source].written)
            else:
                self._parts.append(Placeholder(source, scope, limits))
        self._parts.append(text[end:])

    def render(self, record: Record, today: date, earlier: str = "") -> str:
        """Return the text for one record. A unit is said once, and again only when it changes."""
        pieces = []
        last_unit = ""
        for part in self._parts:
            if isinstance(part, str):
                pieces.append(part)
                continue
            text, unit = part.shown(record, today, earlier)
            pieces.append(f"{text} {unit}" if unit and (unit != last_unit or unit == "%" or part.is_limit) else text)
            last_unit = unit or last_unit
        return "".join(pieces)


def _computed(number: Decimal, record: Record) -> str:
    return show(number).replace(".", ",") if record.binding.notation.decimal_mark == "comma" else show(number)


def _plain(value: Any) -> str:
    if value is None:
        return "unknown"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, tuple | list):
        return ", ".join(map(_plain, value)) or "none"
    return show(value) if isinstance(value, Decimal) else shortened(str(value), _LONGEST_VALUE)
