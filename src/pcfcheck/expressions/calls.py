"""What every function of the pack language does with its arguments."""

from collections.abc import Callable

from pcfcheck.core.findings import BadValue
from pcfcheck.core.names import counted
from pcfcheck.expressions.agreement import expect
from pcfcheck.expressions.scopes import Scope
from pcfcheck.expressions.terms import (
    BARE,
    Term,
    Units,
    ValueType,
    combined,
)

Function = Callable[[Scope, list[Term]], Term]


def typed_arguments(name: str, arguments: list[Term], *types: ValueType | None) -> list[Term]:
    """Return a call's arguments, or raise unless they are of these types."""
    if len(arguments) != len(types):
        raise BadValue(
            f"gives {name} {counted(len(arguments), 'argument')}", f"Give it {counted(len(types), 'argument')}."
        )
    return [expect(term, kind) if kind else term for term, kind in zip(arguments, types, strict=True)]


def written_text(name: str, term: Term, what: str) -> str:
    """Return a text that must stand in the pack, and not come from a record."""
    if not isinstance(term.constant, str):
        raise BadValue(f"gives {name} {what} that is not written in the pack", "Write it there, in quotes.")
    return term.constant


def call_term(scope: Scope, function: object, result: ValueType, arguments: list[Term], **more: object) -> Term:
    """Return the term for a Python function of these arguments."""
    return combined(result, f"{scope.refer(function)}({', '.join(term.code for term in arguments)})", arguments, **more)


def simple_function(name: str, function: object, result: ValueType, *types: ValueType, units: Units = BARE) -> Function:
    """Return a function of the pack language that only checks its arguments' types."""
    return lambda scope, arguments: call_term(
        scope, function, result, typed_arguments(name, arguments, *types), units=units
    )
