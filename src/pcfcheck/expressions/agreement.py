"""Holding two terms to one type and one unit, where they are compared, added, or stand for each other.

What cannot agree is refused when the pack loads, so that a rule which can never fire does not pass records in silence.
"""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from functools import partial

from pcfcheck.core.emissions import CO2E, Emissions, Gas
from pcfcheck.core.findings import BadValue
from pcfcheck.core.names import fold, listed, quoted, suggest
from pcfcheck.expressions.conversions import ONE_DECLARED, WHOLE_DECLARED, basis_in, without_units
from pcfcheck.expressions.dimensions import (
    BASIS,
    EMISSIONS,
    NONE,
    Dimension,
    as_plain_number,
    described,
    own_units,
    power_of,
    single,
    times,
)
from pcfcheck.expressions.scopes import Scope
from pcfcheck.expressions.terms import Term, Units, ValueType, may_be_unknown

NUMBERS: tuple[ValueType, ...] = ("number", "gases")
_WORDS = {"boolean": "a condition", "gases": "emissions by gas"}
_CARBON_AS_CO2 = times(single(EMISSIONS), single("mass"), -1)


class BadParameter(BadValue):
    """A fault in an expression that lies with the value of a parameter."""

    def __init__(self, name: str, cause: str, fix: str) -> None:
        super().__init__(cause, fix)
        self.name = name


def _in_words(kind: ValueType, like: str | None = None) -> str:
    return _WORDS.get(kind, f"a {kind}") + (f" ({like})" if like else "")


def expect(term: Term, *types: ValueType) -> Term:
    """Return a term, or raise unless it has one of these types."""
    if term.type not in types:
        wanted = " or ".join(map(_in_words, types))
        fix = "Compare it with something, or ask present(field)." if "boolean" in types else f"Use {wanted} there."
        raise BadValue(f"has {_in_words(term.type, term.like)} where {wanted} belongs", fix)
    return term


def alike(scope: Scope, *terms: Term) -> list[Term]:
    """Return the terms in one type and one unit. It is that of the first whose unit no record can change."""
    for term in terms:
        for other in terms:
            check_literals(term, other)
    if not all(term.type in NUMBERS for term in terms):
        for term in terms[1:]:
            _expect_same_type(terms[0], term)
        return list(terms)
    model = min(terms, key=_vagueness)
    stated = [term.units for term in terms]
    wanted = replace(
        model.units,
        is_share=any(units.is_share for units in stated)
        and all(term.units.is_share or term.literals for term in terms),
        is_scaled=any(units.is_scaled for units in stated),
        other_unit=next((units.other_unit for units in stated if units.other_unit), None),
        reads_amounts=any(units.reads_amounts for units in stated),
    )
    if model.units.dimension and power_of(BASIS, model.units.dimension) and any(map(_is_bare, terms)):
        wanted = replace(
            wanted, dimension=times(model.units.dimension, single(BASIS), -power_of(BASIS, wanted.dimension))
        )
    fitted = [replace(converted(scope, term, wanted, bare_fits=True), units=wanted) for term in terms]
    return [_as_gases(scope, term) for term in fitted] if any(term.type == "gases" for term in terms) else fitted


def _is_bare(term: Term) -> bool:
    return term.units.is_bare and term.units.dimension is not None


def _vagueness(term: Term) -> tuple[bool, ...]:
    """A bare number cannot give a quantity its unit, but must give one to an input that may be a plain number."""
    dimension = term.units.dimension
    unknown = own_units(dimension)
    may_be_plain = bool(unknown) and not any(name.always_has_unit for name, _ in unknown)
    has_basis = bool(power_of(BASIS, dimension))
    return dimension is None, may_be_plain, term.units.is_bare, bool(unknown), has_basis, term.units.is_carbon


def _expect_same_type(left: Term, right: Term) -> None:
    if left.type != right.type:
        raise BadValue(
            f"sets {_in_words(left.type, left.like)} against {_in_words(right.type, right.like)}",
            "Compare like with like. A yes/no field is a condition by itself, and a date goes in a parameter.",
        )


def _as_gases(scope: Scope, term: Term) -> Term:
    if term.type == "gases" or term.constant == 0:
        return replace(term, type="gases")
    return replace(term, type="gases", code=f"{scope.refer(_lumped)}({term.code})", constant=None)


def _lumped(emissions: Decimal) -> Emissions:
    return Emissions({Gas(CO2E): emissions} if emissions else {})


def converted(scope: Scope, term: Term, wanted: Units, *, bare_fits: bool = False) -> Term:
    """Return a number in other units, or raise if no record could link the two."""
    own, target = term.units.dimension, wanted.dimension
    if own is None or target is None:
        return term
    if term.units.is_bare and bare_fits:
        _check_bare(term, wanted)
    if own == target or (term.units.is_bare and bare_fits):
        return term
    if term.units.is_scaled or wanted.is_scaled:
        if term.units.is_carbon and not power_of(EMISSIONS, own) and power_of(EMISSIONS, target):
            own = times(own, _CARBON_AS_CO2)
        elif wanted.is_carbon and not power_of(EMISSIONS, target) and power_of(EMISSIONS, own):
            own = times(own, _CARBON_AS_CO2, -1)
    leftover = times(own, target, -1)
    if own_units(leftover):
        return _by_own_units(scope, term, leftover)
    if (number := as_plain_number(leftover)) is not None:
        return _scaled(scope, term, number)
    if power_of(BASIS, leftover) and (per_basis := _by_basis(scope, term, leftover, wanted)):
        return per_basis
    has_days = power_of("time", leftover) and power_of("period", leftover)
    fix = "A month has no fixed length: add it to a date, or use months_between." if has_days else ""
    raise BadValue(f"mixes {described(term.units.dimension)} with {described(target)}", fix or "Check their units.")


def _check_bare(term: Term, wanted: Units) -> None:
    unit = wanted.other_unit or next((str(name) for name, _ in own_units(wanted.dimension)), None)
    if unit:
        what = term.like or (str(term.constant) if term.constant is not None else "a number")
        cause = f"sets {what}, which has no unit, against a quantity in {unit}"
        fix = "Give the field a unit under meta." if term.like else "Make it a parameter, and write its unit."
        if name := next((name for _, name in term.literals if name), None):
            raise BadParameter(name, f"has no unit, but is set against a quantity in {unit}", "Write its unit.")
        raise BadValue(cause, fix)


def _changed(term: Term, code: str) -> Term:
    return replace(term, code=code, constant=None, literals=(), like=None, written_as=None, given=None)


def _scaled(scope: Scope, term: Term, number: Decimal) -> Term:
    return term if number == 1 else _changed(term, f"({term.code} * {scope.refer(number)})")


def _by_own_units(scope: Scope, term: Term, leftover: Dimension) -> Term:
    names = [name for name, _ in own_units(leftover)]
    amounts = "".join(f"{name.code}, " for name in names)
    links = "".join(f"{link}, " for link in dict.fromkeys(link for name in names for link in name.links))
    code = f"{scope.refer(partial(without_units, leftover))}({term.code}, ({amounts}), ({links}))"
    return may_be_unknown(_changed(term, code))


def _by_basis(scope: Scope, term: Term, leftover: Dimension, wanted: Units) -> Term | None:
    """Bring a footprint's figure to the litre, kWh or declared unit that the other side is for."""
    power = power_of(BASIS, leftover)
    rest = times(leftover, single(BASIS), -power)
    declared = WHOLE_DECLARED if term.units.reads_amounts or wanted.reads_amounts else ONE_DECLARED
    for amount in (declared, *sorted(str(name) for name, _ in rest)):
        number = as_plain_number(times(rest, NONE if amount == declared else single(amount), power))
        if number is None or amount == EMISSIONS:
            continue
        term = _scaled(scope, term, number)
        if amount == "mass":
            return replace(term, guards=(*term.guards, scope.source_of("per_kg")))
        size = f"{scope.refer(basis_in)}(record, {amount!r})"
        code = f"{term.code} {'/' if power > 0 else '*'} {size}" + ("" if abs(power) == 1 else f" ** {abs(power)}")
        return replace(_changed(term, f"({code})"), guards=(*term.guards, f"{size} is not None"))
    return None


def check_literals(term: Term, other: Term, *, folded: bool = False) -> None:
    """Raise if the pack wrote a value for `other` that `term` can never have."""
    for value, parameter in other.literals:
        if fault := _impossible(term, other, value, folded):
            cause, fix = fault
            raise BadParameter(parameter, f"holds {cause}", fix) if parameter else BadValue(f"uses {cause}", fix)


def _impossible(term: Term, other: Term, value: object, folded: bool) -> tuple[str, str] | None:
    if (
        isinstance(value, str)
        and value
        and term.choices
        and not _is_among(value, term.choices, folded or term.is_free_text)
    ):
        return f"{quoted(value)}, which is not one of {listed(term.choices, most=15)}", suggest(value, term.choices)
    if isinstance(value, str) and term.is_code and not folded and len(value) in (2, 3) and not value.isupper():
        return f"{quoted(value)}, but codes are read in capitals", f"Write {value.upper()}."
    if isinstance(value, Decimal) and term.units.is_share and other.units.is_bare and value > 1:
        fix = f"Shares are fractions: write {value / 100}, or a parameter of {value} %."
        return f"{value} against a share, where it is {value * 100} %", fix
    return None


def _is_among(value: str, choices: Sequence[str], folded: bool) -> bool:
    return fold(value) in map(fold, choices) if folded else value in choices
