"""A pack's thresholds and switches."""

import re
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Literal

from pcfcheck.core.findings import WRONG_UNIT, BadValue
from pcfcheck.core.names import quoted
from pcfcheck.core.numbers import read_number
from pcfcheck.core.units import Unit, read_unit
from pcfcheck.language.periods import read_any_date
from pcfcheck.records.values import Amount

ValueType = Literal["number", "text", "boolean", "date", "list"]
_SWITCHES = {"yes": True, "true": True, "no": False, "false": False}


@dataclass(frozen=True)
class Parameter:
    value: Any
    """A number is in base units: kg, months, and fractions for shares."""
    type: ValueType
    written: str
    dimension: str | None = None
    per_kg: bool = False
    """A limit per kg says nothing about a footprint whose mass is unknown."""
    unit: Unit | None = None
    source: str = ""
    clause: str = ""
    note: str | None = None
    overrides: bool = False

    @property
    def citation(self) -> str:
        return f"{self.source} {self.clause}"


def dimension_of(unit: Unit) -> str:
    """A name that is equal for units that can be compared. Figures are per kg with or without saying so."""
    if unit.substance and (unit.per is None or unit.per.dimension == "mass"):
        return unit.substance
    if unit.per is None:
        return unit.measure.dimension
    if unit.substance is None and unit.per.dimension == unit.measure.dimension:
        return "share"
    return f"{unit.substance or unit.measure.dimension} per {unit.per.dimension}"


def is_per_kg(unit: Unit | None) -> bool:
    return bool(unit and unit.substance and unit.per and unit.per.dimension == "mass")


def read_parameter(written: str | list[str], inherited: Parameter | None = None) -> Parameter:
    """A parameter's type follows from how it is written. An override keeps the type that it inherits."""
    if inherited and inherited.type == "text" and isinstance(written, str):
        return Parameter(written, "text", written)
    parameter = _read(written)
    if inherited is None or (parameter.type, parameter.dimension) == (inherited.type, inherited.dimension):
        return parameter
    # A bare 0.5 may be meant as 0.5 %. It is taken as a fraction only when it lies near the value it replaces.
    bare = parameter.type == "number" and parameter.dimension is None
    if bare and inherited.dimension == "share" and parameter.value < min(1, 10 * inherited.value):
        return Parameter(
            parameter.value, "number", f"{(parameter.value * 100).normalize():f} %", "share", unit=inherited.unit
        )
    raise BadValue(
        f"is {quoted(parameter.written)}, which cannot stand for the inherited {quoted(inherited.written)}",
        "Give a value of the same kind, with its unit.",
        WRONG_UNIT,
    )


def _read(written: str | list[str]) -> Parameter:
    if isinstance(written, list):
        numeric = bool(written) and all(re.fullmatch(r"-?[0-9]+(\.[0-9]+)?", item) for item in written)
        return Parameter(tuple(map(Decimal, written) if numeric else written), "list", ", ".join(written))
    if written.lower() in _SWITCHES and written != "NO":  # Norway
        return Parameter(_SWITCHES[written.lower()], "boolean", written)
    if re.fullmatch(r"\d{4}-\d\d-\d\d", written):
        return Parameter(read_any_date(written, None), "date", written)
    if not re.match(r"[-+−.]*[0-9]", written):
        return Parameter(written, "text", written)
    number, digits, unit_text = read_number(written, None if "," in written else "point")
    unit = read_unit(unit_text) if unit_text else None
    value = number * Amount(number, digits, unit).scale
    return Parameter(value, "number", written, dimension_of(unit) if unit else None, is_per_kg(unit), unit)
