"""Reading a pack's `parameters`, and holding those of a calculation to the choices that it has."""

import re
from collections.abc import Collection, Mapping
from dataclasses import replace
from datetime import date

from pcfcheck.core.findings import BadValue
from pcfcheck.core.gases import GWP_SETS
from pcfcheck.core.names import listed, quoted, suggest
from pcfcheck.expressions.parameters import Parameter, dated_parameter, read_parameter
from pcfcheck.expressions.scopes import TODAY
from pcfcheck.model.inventory import PARTS
from pcfcheck.model.network import CLAIMS
from pcfcheck.model.study import KEYS
from pcfcheck.packs.faults import at_line
from pcfcheck.packs.spec import ParameterSpec
from pcfcheck.readers.settings import Place

_CHOICES: dict[str, Collection[str]] = {
    "default_allocation": KEYS,
    "default_gwp": GWP_SETS,
    "default_recycling": ("cut-off", "substitution"),
    "capture_deducted": ("stored", "utilised"),
    "not_applicable": PARTS,
    "claims_without_residual_check": CLAIMS,
    "ledger_coverage_parts": PARTS,
}
_LISTS_OF_BOUNDARY_PARTS = re.compile(
    r"(?:included|optional|separate|expected|in_house|treatment|cutoff_mass|cutoff_energy)_parts"
)


def parameter_of(name: str, spec: ParameterSpec, inherited: Parameter | None, source: str, place: Place) -> Parameter:
    """Return one parameter, which must be of the same kind as the one that it overrides."""
    if (spec.value is None) == (not spec.by_date):
        raise place.error(f"The parameter {name} needs either value or by_date.", "Give exactly one of them.")
    if spec.as_of and not spec.by_date:
        raise place.at("as_of").error(f"The parameter {name} has as_of, but no by_date.", "Remove as_of.")
    values: dict[date, Parameter] = {}
    for day, written in (spec.by_date or {}).items():
        with at_line(place.at("by_date", day), f"The parameter {name}"):
            values[_day(day)] = read_parameter(written, inherited or next(iter(values.values()), None))
    with at_line(place.at("value"), f"The parameter {name}"):
        own = (
            dated_parameter(values, spec.as_of or TODAY)
            if spec.value is None
            else read_parameter(spec.value, inherited)
        )
    is_for_calculation = spec.used_in == "calculation" or bool(inherited and inherited.is_for_calculation)
    if is_for_calculation and own.by_date:
        message = f"The parameter {name} is a setting of a calculation, which cannot change by date."
        raise place.at("by_date").error(message, "Give it one value.")
    return replace(
        own,
        source=source,
        clause=spec.clause,
        note=spec.note,
        overrides=inherited is not None,
        is_for_calculation=is_for_calculation,
        place=place.at("by_date" if own.by_date else "value"),
    )


def _day(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise BadValue(f"changes on {quoted(text)}, which is not a date", "Write it as 2027-01-01.") from None


def check_choices(parameters: Mapping[str, Parameter], boundary_parts: Collection[str]) -> None:
    """Raise, where it was set, for a setting of a calculation that is none of its choices."""
    for name, parameter in parameters.items():
        choices = boundary_parts if _LISTS_OF_BOUNDARY_PARTS.fullmatch(name) else _CHOICES.get(name)
        if choices and parameter.is_for_calculation:
            require_among(name, parameter, choices)


def require_among(name: str, parameter: Parameter, choices: Collection[str]) -> None:
    """Raise unless a parameter is, or holds only, some of these choices."""
    for value in parameter.literals():
        if value not in choices and parameter.place:
            message = f"The parameter {name} holds {quoted(str(value))}, which is not one of {listed(choices, 15)}."
            raise parameter.place.error(message, suggest(str(value), choices))
