"""A compiled expression, as pieces of Python source, and the names that an expression may use.

Logic has three values, because an input can be unknown: `false and unknown` is false, `true or unknown` is true, and
all else that touches an unknown is unknown. No text from a pack enters the source. Constants go in by reference,
and names only after they have been looked up here.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal
from typing import Any

from pcfcheck.core.names import suggest
from pcfcheck.core.units import read_unit
from pcfcheck.expressions.parameters import Parameter, ValueType, dimension_of
from pcfcheck.model.fields import NUMERIC, Field, Shape
from pcfcheck.model.footprint import FOOTPRINT
from pcfcheck.records.basis import DERIVED

TODAY = "today"
_ITEM_TYPES: dict[type, ValueType] = {Decimal: "number", bool: "boolean", date: "date"}


class BadExpression(Exception):
    def __init__(self, cause: str, fix: str) -> None:
        super().__init__(cause, fix)
        self.cause = cause
        self.fix = fix


@dataclass(frozen=True)
class Term:
    type: ValueType
    code: str
    """The value. It may be evaluated only when every guard holds."""
    guards: tuple[str, ...] = ()
    inputs: tuple[str, ...] = ()
    """The fields that it reads."""
    dimension: str | None = None
    like: str | None = None
    """The field in whose unit a message shows it."""
    choices: tuple[str, ...] = ()
    """The only texts that it can be or hold."""
    is_code: bool = False
    constant: Any = None
    written_as: str | None = None
    """The field whose figure it is, where it stands for that or else for a constant."""
    item: ValueType = "text"
    sides: tuple[str, str] | None = None
    """For logic that can be settled despite an unknown: the source for "is true" and for "is false"."""

    @property
    def known(self) -> str:
        return all_of(self.guards)

    @property
    def yes(self) -> str:
        return self.sides[0] if self.sides else all_of((*self.guards, self.code))

    @property
    def no(self) -> str:
        return self.sides[1] if self.sides else all_of((*self.guards, f"not {self.code}"))


def all_of(conditions: Iterable[str]) -> str:
    return f"({' and '.join(dict.fromkeys(conditions)) or 'True'})"


def any_of(conditions: Iterable[str]) -> str:
    return f"({' or '.join(conditions)})"


def inputs_of(terms: Iterable[Term]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(name for term in terms for name in term.inputs))


def combined(kind: ValueType, code: str, terms: Iterable[Term], **more: Any) -> Term:
    """A term that is known when all of `terms` are."""
    terms = list(terms)
    guards = tuple(dict.fromkeys(guard for term in terms for guard in term.guards))
    return Term(kind, code, guards, inputs_of(terms), **more)


def logic(yes: str, no: str, terms: Iterable[Term]) -> Term:
    return Term("boolean", yes, (any_of((yes, no)),), inputs_of(terms), sides=(yes, no))


def variable(name: str) -> str:
    return f"v_{name.replace('.', '__')}"


def readable(names: Iterable[str]) -> str:
    return all_of(f"{name!r} not in unreadable" for name in names)


@dataclass
class Scope:
    shape: Shape
    parameters: Mapping[str, Parameter]
    constants: dict[str, Any] = field(default_factory=dict)
    """The globals of the compiled code."""
    used: set[str] = field(default_factory=set)
    local: Mapping[str, Term] = field(default_factory=dict)

    @property
    def fields(self) -> Mapping[str, Field]:
        return self.shape.fields

    @property
    def derived(self) -> list[str]:
        return list(DERIVED) if self.shape.name == FOOTPRINT.name else []

    def names(self) -> list[str]:
        return [*self.local, *self.fields, *self.parameters, *self.derived, TODAY]

    def unpacking(self) -> str:
        """The statement that gives each value of `record` its variable."""
        return f"{', '.join(map(variable, (*self.fields, *self.derived)))} = record.values"

    def with_local(self, name: str, term: Term) -> "Scope":
        return replace(self, local={**self.local, name: term})

    def refer(self, value: Any) -> str:
        name = f"k{len(self.constants)}"
        self.constants[name] = value
        return name

    def define(self, source: str, name: str) -> Any:
        """Run source that was put together from terms, and return what it defines under that name."""
        space: dict[str, Any] = {"__builtins__": _BUILT_INS, **self.constants}
        exec(compile(source, "<pack>", "exec"), space)
        return space[name]

    def parameter_term(self, parameter: Parameter) -> Term:
        first = parameter.value[0] if parameter.type == "list" and parameter.value else ""
        return Term(
            parameter.type,
            self.refer(parameter.value),
            (variable("per_kg"),) if parameter.per_kg and self.derived else (),
            dimension=parameter.dimension,
            constant=parameter.value,
            item=_ITEM_TYPES.get(type(first), "text"),
        )

    def look_up(self, name: str) -> Term:
        if name in self.local:
            return self.local[name]
        if name in self.parameters and name not in self.fields:
            self.used.add(name)
            return self.parameter_term(self.parameters[name])
        if name == TODAY:
            return Term("date", TODAY)
        if name in self.fields:
            return _field_term(self.fields[name])
        if name in self.derived:
            return Term(DERIVED[name][0], variable(name), (f"{variable(name)} is not None",), ("declared_unit",))
        if name in ("true", "false", "yes", "no"):
            raise BadExpression(f'uses the name "{name}"', "Write True or False, or use the yes/no field by itself.")
        raise BadExpression(f'uses the name "{name}", which is no field or parameter', suggest(name, self.names()))


def _field_term(each: Field) -> Term:
    kinds: dict[str, ValueType] = {"boolean": "boolean", "date": "date", "list": "list"}
    kind = "number" if each.type in NUMERIC else kinds.get(each.type, "text")
    dimension = dimension_of(read_unit(each.unit)) if each.unit else "share" if each.type == "share" else None
    code = variable(each.name)
    return Term(
        kind, code, (f"{code} is not None",), (each.name,), dimension, each.name, tuple(each.choices), each.is_code
    )


_BUILT_INS = {each.__name__: each for each in (abs, all, any, bytearray, len, max, min, sum, ArithmeticError, Decimal)}
