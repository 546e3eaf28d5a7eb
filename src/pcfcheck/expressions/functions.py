"""The functions that a pack may call. Each takes compiled arguments and gives a compiled result."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from pcfcheck.core.dates import last_day, months_between, year_of
from pcfcheck.core.names import counted
from pcfcheck.expressions.answers import is_answer, is_one_of, is_placeholder
from pcfcheck.expressions.parameters import ValueType
from pcfcheck.expressions.patterns import compile_pattern
from pcfcheck.expressions.sums import ROUNDING_LIMIT, ROUNDING_SHARE, adds_up
from pcfcheck.expressions.terms import (
    BadExpression,
    Scope,
    Term,
    all_of,
    any_of,
    combined,
    logic,
    readable,
    variable,
)
from pcfcheck.expressions.typing_rules import expect, same_kind

Function = Callable[[Scope, list[Term]], Term]


def _typed(name: str, arguments: list[Term], *types: ValueType | None) -> list[Term]:
    if len(arguments) != len(types):
        raise BadExpression(
            f"gives {name} {counted(len(arguments), 'argument')}", f"Give it {counted(len(types), 'argument')}."
        )
    return [expect(term, kind) if kind else term for term, kind in zip(arguments, types, strict=True)]


def _simple(name: str, result: ValueType, source: str, *types: ValueType, call: object = None) -> Function:
    def build(scope: Scope, arguments: list[Term]) -> Term:
        codes = [term.code for term in _typed(name, arguments, *types)]
        return combined(result, source.format(*codes, call=scope.refer(call)), arguments)

    return build


def _present(scope: Scope, arguments: list[Term]) -> Term:
    (term,) = _typed("present", arguments, None)
    if term.code not in map(variable, scope.fields):
        raise BadExpression("asks present() about something that is not a field", "Give it the name of a field.")
    given = term.code if term.type == "list" else term.known
    return logic(f"(not not {given})", all_of((f"not {given}", readable(term.inputs))), [term])


def _otherwise(scope: Scope, arguments: list[Term]) -> Term:
    value, fallback = _typed("otherwise", arguments, None, None)
    same_kind(value, fallback)
    return replace(
        value,
        code=f"({value.code} if {value.known} else {fallback.code})",
        guards=(any_of((value.known, all_of((readable(value.inputs), fallback.known)))),),
        inputs=fallback.inputs,
        constant=None,
        written_as=value.like if value.code == variable(value.like or "") and fallback.constant == 0 else None,
        sides=None,
    )


def _abs(scope: Scope, arguments: list[Term]) -> Term:
    (term,) = _typed("abs", arguments, "number")
    return replace(term, code=f"abs({term.code})", constant=None, written_as=None)


def _extreme(name: str, scope: Scope, arguments: list[Term]) -> Term:
    if len(arguments) < 2:
        (items,) = _typed(name, arguments, "list")
        term = expect(replace(items, type=items.item), "number", "date")
        return replace(term, code=f"{name}({term.code})", guards=(*term.guards, f"len({term.code})"), constant=None)
    for term in arguments:
        same_kind(expect(arguments[0], "number", "date"), term)
    first, code = arguments[0], f"{name}({', '.join(term.code for term in arguments)})"
    return combined(first.type, code, arguments, dimension=first.dimension, like=first.like)


def _over_items(name: str, item: ValueType, scope: Scope, arguments: list[Term]) -> Term:
    (items,) = _typed(name, arguments, "list")
    expect(replace(items, type=items.item), item)
    code = f"Decimal(sum({items.code}))" if name == "sum" else f"{name}({items.code})"
    return combined(item, code, arguments, dimension=items.dimension)


def _len(scope: Scope, arguments: list[Term]) -> Term:
    (term,) = _typed("len", arguments, None)
    return combined("number", f"Decimal(len({expect(term, 'list', 'text').code}))", arguments)


def _months_between(scope: Scope, arguments: list[Term]) -> Term:
    months = _simple("months_between", "number", "{call}({}, {})", "date", "date", call=months_between)
    return replace(months(scope, arguments), dimension="period")


def _matches(scope: Scope, arguments: list[Term]) -> Term:
    text, pattern = _typed("matches", arguments, "text", "text")
    if pattern.constant is None:
        raise BadExpression("takes a pattern from a record", "Write the pattern in the pack.")
    return combined("boolean", f"{scope.refer(compile_pattern(pattern.constant))}({text.code})", arguments)


def _adds_up(scope: Scope, arguments: list[Term]) -> Term:
    if len(arguments) < 2:
        raise BadExpression("gives adds_up no parts", "Give it the total, and then each part.")
    if not {ROUNDING_LIMIT, ROUNDING_SHARE} <= scope.parameters.keys():
        raise BadExpression(
            "calls adds_up with no limit on rounding",
            f"Extend pcf-core, or define the parameters {ROUNDING_LIMIT} and {ROUNDING_SHARE}.",
        )
    for term in arguments:
        same_kind(expect(arguments[0], "number"), term)
    # Only a figure that stands in the file was rounded there. Anything computed counts as exact.
    written = {form.format(variable(name)): name for name in scope.fields for form in ("{}", "(-{})")}
    names = tuple(written.get(term.code, term.written_as) for term in arguments)
    limits = (scope.look_up(name).constant for name in (ROUNDING_LIMIT, ROUNDING_SHARE))
    total, *parts = (term.code for term in arguments)
    within_rounding = f"{scope.refer(partial(adds_up, names, *limits))}(record, {total}, {', '.join(parts)})"
    return combined("boolean", f"({total} == {' + '.join(parts)} or {within_rounding})", arguments)


def _is_answer(scope: Scope, arguments: list[Term]) -> Term:
    """A blank is no answer. A second argument lists further texts that are none."""
    types: tuple[ValueType, ...] = ("text", "list") if len(arguments) > 1 else ("text",)
    text, *others = _typed("is_answer", arguments, *types)
    present = _present(scope, [text])
    conditions = [f"{scope.refer(is_answer)}({text.code})"]
    conditions += (f"not {scope.refer(is_one_of)}({text.code}, {each.code})" for each in others)
    names_one = combined("boolean", all_of(conditions), arguments)
    return logic(all_of((present.yes, names_one.yes)), any_of((present.no, names_one.no)), arguments)


FUNCTIONS: dict[str, Function] = {
    "present": _present,
    "otherwise": _otherwise,
    "adds_up": _adds_up,
    "months_between": _months_between,
    "last_day": _simple("last_day", "date", "{call}({})", "date", call=last_day),
    "year": _simple("year", "number", "{call}({})", "date", call=year_of),
    "lower": _simple("lower", "text", "{}.lower()", "text"),
    "matches": _matches,
    "is_one_of": _simple("is_one_of", "boolean", "{call}({}, {})", "text", "list", call=is_one_of),
    "is_answer": _is_answer,
    "is_placeholder": _simple("is_placeholder", "boolean", "('<' in {0} and {call}({0}))", "text", call=is_placeholder),
    "len": _len,
    "abs": _abs,
    "min": partial(_extreme, "min"),
    "max": partial(_extreme, "max"),
    "sum": partial(_over_items, "sum", "number"),
    "any": partial(_over_items, "any", "boolean"),
    "all": partial(_over_items, "all", "boolean"),
}
