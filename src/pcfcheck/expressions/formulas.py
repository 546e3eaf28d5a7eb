"""Formulas: expressions whose inputs are read only when they are needed.

A formula therefore says by itself which inputs it requires, and its trace shows exactly those that it used.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from functools import cached_property
from typing import Any

from pcfcheck.core.findings import BadValue
from pcfcheck.core.numbers import show
from pcfcheck.core.quantities import Quantity
from pcfcheck.expressions.agreement import NUMBERS, converted, expect
from pcfcheck.expressions.compiler import compile_expression
from pcfcheck.expressions.dimensions import described
from pcfcheck.expressions.operators import on_every_day
from pcfcheck.expressions.parameters import Parameter
from pcfcheck.expressions.scopes import Scope
from pcfcheck.expressions.terms import Term, Units, may_be_unknown
from pcfcheck.records.records import Record


class Unknown(Exception):
    """A formula needs an input that is not known."""

    def __init__(self, name: str) -> None:
        super().__init__(name)
        self.name = name


@dataclass
class FormulaScope(Scope):
    """The names of a formula. Its source asks an `Evaluation` for each value."""

    def source_of(self, name: str) -> str:
        return f"read({name!r})"

    def source_of_outer(self, kind: str, name: str) -> str:
        return self.source_of(f"{kind}.{name}")

    def source_of_parameter(self, parameter: Parameter, name: str | None) -> str:
        return self.source_of(name) if name else super().source_of_parameter(parameter, name)

    def today(self) -> Term:
        return may_be_unknown(super().today())

    def noted(self, label: str, code: str) -> str:
        return f"inputs.note({self.refer(label)}, {code})"

    def with_step(self, name: str, formula: "Formula") -> "FormulaScope":
        """Return this scope with a name for the value of an earlier formula."""
        if name in self.names():
            raise BadValue("has a name that is already taken", "Choose another.")
        code, term = self.source_of(name), formula.term
        about: dict[str, Any] = {
            "units": term.units,
            "item": term.item,
            "degree": term.degree,
            "literals": term.literals,
        }
        return self.with_local(name, Term(term.type, code, (f"{code} is not None",), term.inputs, **about))


@dataclass(frozen=True)
class Formula:
    """A compiled formula. Calling it raises Unknown if it needs an input that is not known."""

    text: str
    term: Term
    scope: Scope

    @cached_property
    def _function(self) -> Callable[..., Any]:
        source = f"def formula(inputs, read, record, today, unreadable):\n return {self.term.value}"
        return self.scope.define(source, "formula")  # type: ignore[no-any-return]

    def __call__(self, inputs: "Evaluation") -> Any:
        record = inputs.record
        value = self._function(inputs, inputs.read, record, inputs.today, record.unreadable if record else ())
        if value is None:
            raise Unknown(inputs.missing)
        return value


def compile_formula(text: str, scope: FormulaScope, wanted: Units | None = None) -> Formula:
    """Compile a formula. With `wanted`, it must give a number that converts to those units."""
    term = compile_expression(text, scope)
    if wanted is not None:
        try:
            term = replace(converted(scope, expect(term, *NUMBERS), wanted), units=wanted)
        except BadValue:
            if term.type not in NUMBERS:
                raise
            cause = f"gives {described(term.units.dimension)}, not {described(wanted.dimension)}"
            raise BadValue(cause, "Check the units of its inputs. A number with a unit is a parameter.") from None
    return Formula(" ".join(text.splitlines()).strip(), on_every_day(scope, term), scope)


class Evaluation:
    """One run of some formulas, which keeps what they read.

    `look_up` gives an input's value and how to show it, or raises Unknown.
    """

    def __init__(
        self,
        look_up: Callable[[str], tuple[Any, str]],
        is_given: Callable[[str], bool],
        parameters: Mapping[str, Parameter],
        steps: Mapping[str, Formula] | None = None,
        record: Record | None = None,
        today: date | None = None,
    ) -> None:
        self._look_up = look_up
        self._parameters = parameters
        self._steps = steps or {}
        self._unknown: set[str] = set()
        self.is_given = is_given
        self.record = record
        self.today = today
        self.values: dict[str, Any] = {}
        self.shown: dict[str, str] = {}
        """All that was read, in order. A step is shown as its formula."""
        self.missing = ""
        """The latest input that turned out to be unknown."""

    def read(self, name: str) -> Any:
        """Return the value of an input, step or parameter, or None."""
        if name not in self.values and name not in self._unknown:
            try:
                self.values[name], self.shown[name] = self._found(name)
            except Unknown as unknown:
                self._unknown.add(name)
                self.missing = unknown.name
        return self.values.get(name)

    def _found(self, name: str) -> tuple[Any, str]:
        if name in self._steps:
            return self._steps[name](self), self._steps[name].text
        if name in self._parameters:
            return self._parameters[name].value, self._parameters[name].written
        return self._look_up(name)

    def note(self, label: str, value: Any) -> Any:
        """Return a value that came from a table or by a date, and keep it for the trace."""
        if value is None:
            self.missing = label
        else:
            plain = show(value, 9) if isinstance(value, Decimal) else str(value)
            self.shown[label] = value.written if isinstance(value, Quantity) else plain
        return value
