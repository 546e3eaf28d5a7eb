"""The functions of the pack language that make and sort emissions by gas."""

from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal
from functools import partial

from pcfcheck.core.emissions import Emissions, Gas
from pcfcheck.core.findings import BadValue
from pcfcheck.core.gases import GWP_SETS, gas_name
from pcfcheck.core.names import quoted, suggest
from pcfcheck.expressions.agreement import check_literals, converted
from pcfcheck.expressions.calls import Function, call_term, typed_arguments
from pcfcheck.expressions.dimensions import EMISSIONS, single, times
from pcfcheck.expressions.scopes import Scope
from pcfcheck.expressions.terms import (
    Term,
    Units,
)

_MASS, _EMISSIONS = Units(single("mass")), Units(single(EMISSIONS))


def _checked_gas(term: Term) -> Term:
    try:
        for name, _ in term.literals:
            if name != "CO2e":
                gas_name(name)
    except BadValue as error:
        raise BadValue(f"names a gas that {error.cause}", error.fix) from None
    return term


def _emit(scope: Scope, arguments: list[Term]) -> Term:
    mass, gas = typed_arguments("emit", arguments, "number", "text")
    terms = [converted(scope, mass, _MASS), _checked_gas(gas)]
    return call_term(scope, _emitted, "gases", terms, units=_EMISSIONS, degree=mass.degree)


def _emitted(mass: Decimal, gas: str) -> Emissions:
    return Emissions({Gas(gas_name(gas)): mass})


def _as_co2e(scope: Scope, arguments: list[Term]) -> Term:
    """It serves a mass of CO2 per unit as well."""
    (mass,) = typed_arguments("as_co2e", arguments, "number")
    if mass.units.dimension is None or dict(mass.units.dimension).get("mass", 0) < 1:
        mass = replace(converted(scope, mass, _MASS), units=_MASS)
    dimension = times(times(mass.units.dimension or frozenset(), single("mass"), -1), single(EMISSIONS))
    return replace(mass, units=replace(mass.units, dimension=dimension, is_carbon=False), like=None, given=None)


def _of_gases(name: str, change: Callable[[Emissions, str], Emissions], choices: tuple[str, ...] = ()) -> Function:
    def build(scope: Scope, arguments: list[Term]) -> Term:
        gases, text = typed_arguments(name, arguments, "gases", "text")
        check_literals(Term("text", "", choices=choices), text if choices else _checked_gas(text))
        changed = partial(_changed_gases, change)
        return call_term(scope, changed, "gases", arguments, units=gases.units, degree=gases.degree)

    return build


def _changed_gases(change: Callable[[Emissions, str], Emissions], gases: Emissions | Decimal, text: str) -> Emissions:
    return change(gases if isinstance(gases, Emissions) else Emissions(), text)


def _kept(keep: bool, gases: Emissions, name: str) -> Emissions:
    known = name if name == "CO2e" else gas_name(name)
    return Emissions({gas: mass for gas, mass in gases.items() if (gas.name == known) == keep})


def _with_gwp(gases: Emissions, gwp_set: str) -> Emissions:
    if gwp_set not in GWP_SETS:
        raise BadValue(f"uses {quoted(gwp_set)}, which is no GWP set", suggest(gwp_set, GWP_SETS))
    return gases.changed(lambda gas: gas._replace(gwp_set=gwp_set))


def _of_origin(gases: Emissions, origin: str) -> Emissions:
    if origin != "biogenic":
        return gases
    return gases.changed(lambda gas: gas._replace(biogenic=gas.name in ("CO2", "CH4")))


GAS_FUNCTIONS: dict[str, Function] = {
    "emit": _emit,
    "as_co2e": _as_co2e,
    "only": _of_gases("only", partial(_kept, True)),
    "without": _of_gases("without", partial(_kept, False)),
    "of_origin": _of_gases("of_origin", _of_origin, ("fossil", "biogenic")),
    "with_gwp": _of_gases("with_gwp", _with_gwp, GWP_SETS),
}
