"""The functions that a pack may call. Each takes compiled arguments and gives a compiled result."""

from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal
from functools import partial

from pcfcheck.core.dates import last_day, months_between, year_of
from pcfcheck.core.findings import BadValue
from pcfcheck.core.names import fold, quoted, suggest
from pcfcheck.core.numbers import ZERO
from pcfcheck.core.units import Unit, read_unit
from pcfcheck.expressions.agreement import NUMBERS, alike, check_literals, converted, expect
from pcfcheck.expressions.answers import is_answer, is_one_of, is_placeholder
from pcfcheck.expressions.calls import Function, call_term, simple_function, typed_arguments, written_text
from pcfcheck.expressions.conversions import whole_declared
from pcfcheck.expressions.dimensions import single
from pcfcheck.expressions.gas_functions import GAS_FUNCTIONS
from pcfcheck.expressions.lookups import LookupTable
from pcfcheck.expressions.patterns import compile_pattern
from pcfcheck.expressions.scopes import Scope
from pcfcheck.expressions.sums import ROUNDING_LIMIT, ROUNDING_SHARE, adds_up
from pcfcheck.expressions.terms import (
    Term,
    Units,
    ValueType,
    all_of,
    any_of,
    combined,
    logic,
    may_be_unknown,
    readable,
)
from pcfcheck.model.countries import is_assigned

_LARGEST_POWER = 1000


# Blanks and texts


def _present(_: Scope, arguments: list[Term]) -> Term:
    (term,) = typed_arguments("present", arguments, None)
    if term.given is None:
        raise BadValue("asks present() about something that is not a field", "Give it the name of a field.")
    is_blank = all_of((f"not {term.given}", readable(term.inputs)))
    return replace(logic(term.given, is_blank, [term]), spans=(), degree=0)


def _otherwise(scope: Scope, arguments: list[Term]) -> Term:
    value, fallback = typed_arguments("otherwise", arguments, None, None)
    is_blank = all_of((f"not {value.known}", readable(value.inputs)))
    is_zero = fallback.constant == 0
    value, fallback = alike(scope, value, fallback)
    return replace(
        value,
        code=f"({value.code} if {value.known} else {fallback.code})",
        guards=(any_of((value.known, all_of((is_blank, fallback.known)))),),
        inputs=fallback.inputs,
        constant=None,
        given=None,
        written_as=value.written_as if is_zero else None,
        spans=(*value.spans, *fallback.spans),
        degree=max(value.degree, fallback.degree),
        sides=None,
    )


def _is_one_of(scope: Scope, arguments: list[Term]) -> Term:
    text, phrases = typed_arguments("is_one_of", arguments, "text", "list")
    check_literals(text, phrases, folded=True)
    return call_term(scope, is_one_of, "boolean", arguments)


def _is_answer(scope: Scope, arguments: list[Term]) -> Term:
    """A blank is no answer. A second argument lists further texts that are none."""
    types: tuple[ValueType, ...] = ("text", "list") if len(arguments) > 1 else ("text",)
    text, *others = typed_arguments("is_answer", arguments, *types)
    present = _present(scope, [text])
    conditions = [f"{scope.refer(is_answer)}({text.code})"]
    conditions += (f"not {scope.refer(is_one_of)}({text.code}, {phrases.code})" for phrases in others)
    names_one = combined("boolean", all_of(conditions), arguments)
    return logic(all_of((present.yes, names_one.yes)), any_of((present.no, names_one.no)), arguments)


def _is_placeholder(scope: Scope, arguments: list[Term]) -> Term:
    (text,) = typed_arguments("is_placeholder", arguments, "text")
    return combined("boolean", f"('<' in {text.code} and {scope.refer(is_placeholder)}({text.code}))", arguments)


def _matches(scope: Scope, arguments: list[Term]) -> Term:
    text, pattern = typed_arguments("matches", arguments, "text", "text")
    matches = scope.refer(compile_pattern(written_text("matches", pattern, "a pattern")))
    return combined("boolean", f"{matches}({text.code})", arguments)


# Numbers


def _abs(_: Scope, arguments: list[Term]) -> Term:
    (term,) = typed_arguments("abs", arguments, "number")
    return combined("number", f"abs({term.code})", arguments, units=term.units, like=term.like)


def _extreme(name: str, scope: Scope, arguments: list[Term]) -> Term:
    if len(arguments) < 2:
        (items,) = typed_arguments(name, arguments, "list")
        kind, guards = expect(items.as_item(), "number", "date").type, (*items.guards, f"len({items.code})")
        return combined(kind, f"{name}({items.code})", arguments, guards=guards, units=items.units)
    terms = alike(scope, *(expect(term, "number", "date") for term in arguments))
    code, like = f"{name}({', '.join(term.code for term in terms)})", next(filter(None, (t.like for t in terms)), None)
    return combined(terms[0].type, code, terms, units=terms[0].units, like=like)


def _sum(scope: Scope, arguments: list[Term]) -> Term:
    (items,) = typed_arguments("sum", arguments, "list")
    kind, code = expect(items.as_item(), *NUMBERS).type, f"sum({items.code}, {scope.refer(ZERO)})"
    return combined(kind, code, arguments, units=items.units, degree=items.degree)


def _quantifier(name: str, _: Scope, arguments: list[Term]) -> Term:
    (items,) = typed_arguments(name, arguments, "list")
    expect(items.as_item(), "boolean")
    return combined("boolean", f"{name}({items.code})", arguments)


def _len(_: Scope, arguments: list[Term]) -> Term:
    (term,) = typed_arguments("len", arguments, None)
    if term.on_entering:
        term.on_entering()
    return combined("number", f"Decimal(len({expect(term, 'list', 'text').code}))", arguments)


def _of_plain_numbers(name: str, function: Callable[..., Decimal], count: int = 1) -> Function:
    """A number with a unit has no root or floor, since the result would depend on that unit."""

    def build(scope: Scope, arguments: list[Term]) -> Term:
        types: list[ValueType] = ["number"] * count
        plain = [converted(scope, term, Units()) for term in typed_arguments(name, arguments, *types)]
        return call_term(scope, function, "number", plain, units=Units(is_bare=plain[0].units.is_bare))

    return build


def _exp(power: Decimal) -> Decimal:
    if power > _LARGEST_POWER:
        raise OverflowError
    return power.exp() if power > -_LARGEST_POWER else ZERO


def _ln(number: Decimal) -> Decimal:
    if not number:
        raise ZeroDivisionError
    return number.ln()


def _power(number: Decimal, power: Decimal) -> Decimal:
    if not number and power < 0:
        raise ZeroDivisionError
    return number**power


def _round(number: Decimal, places: Decimal) -> Decimal:
    """A half goes away from zero, as in a spreadsheet."""
    return number.quantize(Decimal(1).scaleb(-int(places)), "ROUND_HALF_UP")


def _as_unit(scope: Scope, arguments: list[Term]) -> Term:
    term, unit = typed_arguments("as_unit", arguments, "number", "text")
    wanted = Units.of(_unit_named("as_unit", unit))
    units = replace(wanted, reads_amounts=term.units.reads_amounts)
    return replace(converted(scope, term, wanted), units=units, like=None, given=None)


def _declared_amount(scope: Scope, arguments: list[Term]) -> Term:
    (unit,) = typed_arguments("declared_amount", arguments, "text")
    if not scope.derived:
        raise BadValue("calls declared_amount, which only a footprint has", "Use the amounts of the study's outputs.")
    wanted = _unit_named("declared_amount", unit)
    code = f"{scope.refer(whole_declared)}(record, {wanted.measure.dimension!r})"
    term = Term("number", code, inputs=("declared_unit",), units=Units(single(wanted.measure.dimension)))
    units = replace(Units.of(wanted), reads_amounts=True)
    return replace(converted(scope, may_be_unknown(term), units), units=units)


def _unit_named(function: str, unit: Term) -> Unit:
    try:
        return read_unit(written_text(function, unit, "a unit"))
    except BadValue as error:
        raise BadValue(f"calls {function}, and {error.cause}", error.fix) from None


def _adds_up(scope: Scope, arguments: list[Term]) -> Term:
    if len(arguments) < 2:
        raise BadValue("gives adds_up no parts", "Give it the total, and then each part.")
    limits = [scope.look_up(name).constant for name in (ROUNDING_LIMIT, ROUNDING_SHARE) if name in scope.parameters]
    if len(limits) < 2 or None in limits:
        raise BadValue(
            "calls adds_up with no fixed limit on rounding",
            f"Extend pcf-core, or define the parameters {ROUNDING_LIMIT} and {ROUNDING_SHARE}.",
        )
    terms = alike(scope, *(expect(term, "number") for term in arguments))
    # Only a figure that stands in the file was rounded there. Anything computed counts as exact.
    names = tuple(term.written_as for term in terms)
    total, *parts = (term.code for term in terms)
    within_rounding = f"{scope.refer(partial(adds_up, names, *limits))}(record, {total}, {', '.join(parts)})"
    return combined("boolean", f"({total} == {' + '.join(parts)} or {within_rounding})", terms)


# Tables


def _table_and_keys(name: str, arguments: list[Term], *after: ValueType) -> tuple[LookupTable, list[Term]]:
    table: LookupTable = typed_arguments(name, arguments[:1], "table")[0].constant
    typed_arguments(name, arguments, "table", *(None for _ in table.key_columns), *after)
    keys = [expect(key, "text", "number") for key in arguments[1 : 1 + len(table.key_columns)]]
    for at, key in enumerate(keys):
        if key.units.dimension:
            raise BadValue(f"gives {name} a key that has a unit", "Use a text, or a plain number such as a year.")
        choices = {fold(choice): choice for choice in key.choices}
        for row in sorted(table.keys) if choices and not key.is_free_text else ():
            if fold(row[at]) not in choices:
                cause = f"uses the table {table.name}, whose key {quoted(row[at])} is no choice of {key.like}"
                raise BadValue(cause, suggest(row[at], key.choices))
        if isinstance(key.constant, str) and len(keys) == 1 and not table.has(key.constant):
            cause = f"asks the table {table.name} for {quoted(key.constant)}, which it does not have"
            raise BadValue(cause, suggest(key.constant, sorted(row[0] for row in table.keys)))
    return table, keys


def _listed(scope: Scope, arguments: list[Term]) -> Term:
    table, keys = _table_and_keys("listed", arguments)
    return call_term(scope, table.has, "boolean", keys)


def _lookup(scope: Scope, arguments: list[Term]) -> Term:
    table, keys = _table_and_keys("lookup", arguments, "text")
    asked = written_text("lookup", arguments[-1], "a column")
    heading = next((heading for heading in table.columns if fold(heading) == fold(asked)), None)
    if heading is None:
        raise BadValue(f"asks for {quoted(asked)}, which is no column of {table.name}", suggest(asked, table.columns))
    column = table.columns[heading]
    literals = tuple((value, None) for value in dict.fromkeys(column.values.values()))
    about = {"units": Units.of(column.unit), "literals": literals, "is_free_text": column.type == "text"}
    term = call_term(scope, column.value, column.type, keys, **about)
    return may_be_unknown(replace(term, code=scope.noted(f"{heading} in {table.name}", term.code)))


FUNCTIONS: dict[str, Function] = {
    "present": _present,
    "otherwise": _otherwise,
    "lower": simple_function("lower", str.lower, "text", "text"),
    "matches": _matches,
    "is_one_of": _is_one_of,
    "is_answer": _is_answer,
    "is_placeholder": _is_placeholder,
    "months_between": simple_function(
        "months_between", months_between, "number", "date", "date", units=Units(single("period"))
    ),
    "last_day": simple_function("last_day", last_day, "date", "date"),
    "year": simple_function("year", year_of, "number", "date"),
    "month": simple_function("month", lambda day: Decimal(day.month), "number", "date"),
    "adds_up": _adds_up,
    "as_unit": _as_unit,
    "declared_amount": _declared_amount,
    "is_country": simple_function("is_country", is_assigned, "boolean", "text"),
    "len": _len,
    "abs": _abs,
    "min": partial(_extreme, "min"),
    "max": partial(_extreme, "max"),
    "sum": _sum,
    "any": partial(_quantifier, "any"),
    "all": partial(_quantifier, "all"),
    "exp": _of_plain_numbers("exp", _exp),
    "ln": _of_plain_numbers("ln", _ln),
    "sqrt": _of_plain_numbers("sqrt", Decimal.sqrt),
    "power": _of_plain_numbers("power", _power, 2),
    "floor": _of_plain_numbers("floor", lambda number: number.to_integral_value("ROUND_FLOOR")),
    "ceil": _of_plain_numbers("ceil", lambda number: number.to_integral_value("ROUND_CEILING")),
    "round": _of_plain_numbers("round", _round, 2),
    "lookup": _lookup,
    "listed": _listed,
    **GAS_FUNCTIONS,
}
