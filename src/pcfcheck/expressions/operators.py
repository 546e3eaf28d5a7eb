"""Arithmetic, comparisons and choices between two values."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from datetime import date, timedelta
from decimal import Decimal
from functools import lru_cache
from itertools import product

from pcfcheck.core.dates import DateSpan, add_months
from pcfcheck.core.findings import BadValue
from pcfcheck.expressions.agreement import NUMBERS, alike, expect
from pcfcheck.expressions.dimensions import EMISSIONS, described, power_of, single, times
from pcfcheck.expressions.scopes import Scope
from pcfcheck.expressions.terms import (
    ANY_UNITS,
    NOT_LINEAR,
    Term,
    Units,
    all_of,
    any_of,
    combined,
    logic,
    may_be_unknown,
)

_SECONDS_IN_A_DAY = 86400


def negated(term: Term) -> Term:
    """Return minus a number."""
    literals = tuple((-value, name) for value, name in expect(term, *NUMBERS).literals)
    constant = term.constant and -term.constant
    return replace(term, code=f"(-{term.code})", constant=constant, literals=literals, given=None)


def added(scope: Scope, sign: str, left: Term, right: Term) -> Term:
    """Return the sum or difference of two numbers, of two dates, or of a date and a length of time."""
    if right.type == "date" and sign == "+":
        left, right = right, left
    if left.type == "date":
        return _date_arithmetic(scope, sign, left, right)
    left, right = alike(scope, expect(left, *NUMBERS), expect(right, *NUMBERS))
    code, degree = f"({left.code} {sign} {right.code})", max(left.degree, right.degree)
    return combined(left.type, code, (left, right), units=left.units, like=left.like or right.like, degree=degree)


def _date_arithmetic(scope: Scope, sign: str, day: Term, other: Term) -> Term:
    if other.type == "date" and sign == "-":
        code = f"Decimal(({day.code} - {other.code}).days * {_SECONDS_IN_A_DAY})"
        return combined("number", code, (day, other), units=Units(single("time"), other_unit="day"))
    moves = {single("period"): _months_later, single("time"): _seconds_later}
    if (dimension := expect(other, "number").units.dimension) not in moves:
        cause = f"adds {described(dimension)} to a date"
        raise BadValue(cause, "Add a parameter or field in days, weeks, months or years.")
    code = f"{scope.refer(moves[dimension])}({day.code}, {sign}{other.code})"
    return may_be_unknown(combined("date", code, (day, other)))


def _months_later(day: date, months: Decimal) -> date | None:
    """Part of a month is that share of the month in which it falls."""
    whole = int(months.to_integral_value("ROUND_FLOOR"))
    try:
        reached, following = add_months(day, whole), add_months(day, whole + 1)
    except ValueError:  # Past the year 9999.
        return None
    return reached + timedelta(days=int((following - reached).days * (months - whole)))


def _seconds_later(day: date, seconds: Decimal) -> date:
    return date.fromordinal(day.toordinal()) + timedelta(days=int(seconds / _SECONDS_IN_A_DAY))


def multiplied(sign: str, left: Term, right: Term) -> Term:
    """Return the product or quotient of two numbers, with the product or quotient of their units."""
    divides = sign == "/"
    if expect(right, *NUMBERS).type == "gases" and (divides or expect(left, *NUMBERS).type == "gases"):
        raise BadValue("multiplies or divides by emissions that are split by gas", "Scale them by a number.")
    one, two = expect(left, *NUMBERS).units, right.units
    scaled = left if two.dimension == frozenset() else right if one.dimension == frozenset() and not divides else None
    units = ANY_UNITS
    if one.dimension is not None and two.dimension is not None:
        dimension = times(one.dimension, two.dimension, -1 if divides else 1)
        is_carbon = one.is_carbon != two.is_carbon and not (divides and two.is_carbon)
        by_a_number = any(not side.dimension and not (side.is_share or side.is_carbon) for side in (one, two))
        units = Units(
            dimension,
            is_bare=one.is_bare and two.is_bare,
            is_share=not dimension and (one.is_share and two.is_share and not divides),
            is_carbon=is_carbon and not power_of(EMISSIONS, dimension),
            is_scaled=one.is_scaled or two.is_scaled or by_a_number,
            other_unit=(one.other_unit or two.other_unit) if dimension else None,
            reads_amounts=one.reads_amounts or two.reads_amounts,
        )
    return combined(
        "gases" if "gases" in (left.type, right.type) else "number",
        f"({left.code} {sign} {right.code})",
        (left, right),
        units=units,
        like=scaled.like if scaled and units.dimension and not units.is_carbon else None,
        degree=max(left.degree, NOT_LINEAR if right.degree else 0) if divides else left.degree + right.degree,
    )


@lru_cache(maxsize=4096)
def _as_typed(text: str) -> str:
    return text.casefold().replace(" ", "")


def compared(scope: Scope, sign: str, left: Term, right: Term) -> Term:
    """Return a comparison of two values."""
    left, right = alike(scope, left, right)
    if left.type in ("gases", "row", "table") or left.members:
        raise BadValue(f"compares a {left.type} with {sign}", "Compare numbers, texts or dates.")
    if sign not in ("==", "!=") and left.type not in ("number", "date"):
        raise BadValue(f"orders a {left.type} with {sign}", "Only numbers and dates have an order.")
    codes = [left.code, right.code]
    if left.type == "text" and (left.is_free_text or right.is_free_text):
        codes = [f"{scope.refer(_as_typed)}({code})" for code in codes]
    return on_every_day(scope, combined("boolean", f"({codes[0]} {sign} {codes[1]})", (left, right)))


def contained(scope: Scope, sign: str, left: Term, right: Term) -> Term:
    """Return whether a value is in a list, or a text is part of another."""
    is_free_text = left.is_free_text or right.is_free_text
    if left.type == right.type == "text":
        codes = [f"{term.code}.casefold()" if is_free_text else term.code for term in (left, right)]
        return combined("boolean", f"({codes[0]} {sign} {codes[1]})", (left, right))
    items = expect(right, "list").as_item()
    if right.constant != ():
        left, fitted = alike(scope, left, items)
        if fitted.code != items.code:
            raise BadValue("looks for a number in a list of other units", "Compare it with each item instead.")
    codes = [left.code, right.code]
    if left.type == "text" and is_free_text:
        key = scope.refer(_as_typed)
        codes = [f"{key}({left.code})", f"map({key}, {right.code})"]
    return on_every_day(scope, combined("boolean", f"({codes[0]} {sign} {codes[1]})", (left, right)))


def chosen(scope: Scope, test: Term, then: Term, otherwise: Term) -> Term:
    """Return `then if test else otherwise`."""
    then, otherwise = alike(scope, then, otherwise)
    known = any_of((all_of((test.yes, then.known)), all_of((test.no, otherwise.known))))
    return combined(
        then.type,
        f"({then.code} if {test.yes} else {otherwise.code})",
        (test, then, otherwise),
        guards=(known,),
        units=then.units,
        like=then.like or otherwise.like,
        literals=(*then.literals, *otherwise.literals),
        is_free_text=then.is_free_text or otherwise.is_free_text,
        item=then.item,
        degree=max(then.degree, otherwise.degree, test.degree),
    )


def _days(*values: date | None) -> Iterator[tuple[date | None, ...]]:
    return product(*(value.days() if isinstance(value, DateSpan) else (value,) for value in values))


def _for_each_day(scope: Scope, term: Term) -> tuple[Callable[[str], str], str]:
    """Return a change of source that puts one day in place of each span, and the clause that goes through the days."""
    names = {code: f"day{len(scope.constants)}_{at}" for at, code in enumerate(term.spans)}
    pattern = re.compile(rf"(?<!\w)(?:{'|'.join(map(re.escape, names))})(?!\w)")
    clause = f"for {', '.join(names.values())}, in {scope.refer(_days)}({', '.join(names)})"
    return lambda source: pattern.sub(lambda found: names[found[0]], source), clause


def on_every_day(scope: Scope, term: Term) -> Term:
    """Return a term that is known only where it is the same on every day of the months and years in it."""
    if not term.spans:
        return term
    on_one_day, clause = _for_each_day(scope, term)
    if term.type == "boolean":
        yes, no = (f"all({on_one_day(side)} {clause})" for side in (term.yes, term.no))
        return replace(logic(yes, no, [term]), spans=())
    code = f"{scope.refer(_only)}({{{on_one_day(term.value)} {clause}}})"
    return may_be_unknown(replace(term, code=code, guards=(), spans=()))


def _only(values: set[object]) -> object:
    return values.pop() if len(values) == 1 else None
