"""A pack's thresholds and switches."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from typing import Any

from pcfcheck.core.findings import WRONG_UNIT, BadValue
from pcfcheck.core.names import quoted
from pcfcheck.core.numbers import read_number
from pcfcheck.core.quantities import Quantity
from pcfcheck.core.units import KILOGRAM, Unit, read_unit
from pcfcheck.expressions.terms import Units, ValueType
from pcfcheck.language.periods import read_any_date
from pcfcheck.readers.settings import Place
from pcfcheck.records.values import Amount

_SWITCHES = {"yes": True, "true": True, "no": False, "false": False}
_ITEM_TYPES: dict[type, ValueType] = {Decimal: "number", bool: "boolean", date: "date"}


@dataclass(frozen=True)
class Parameter:
    """One named value of a pack, or one limit of a field."""

    value: Any
    """A number is in base units: kg, months, and fractions for shares. With `by_date` it is the latest."""
    type: ValueType
    written: str
    unit: Unit | None = None
    by_date: tuple[tuple[date, "Parameter"], ...] = ()
    """For one that changes: each value with its first day, the earliest first."""
    as_of: str = "today"
    """The expression for the day that chooses among them."""
    source: str = ""
    clause: str = ""
    note: str | None = None
    overrides: bool = False
    is_for_calculation: bool = False
    place: Place | None = None
    """Where the pack that set it wrote its value."""

    @property
    def citation(self) -> str:
        """The source and the clause."""
        return f"{self.source} {self.clause}"

    @property
    def item(self) -> ValueType:
        """For a list: the type of its items."""
        return _ITEM_TYPES.get(type(self.value[0]), "text") if self.type == "list" and self.value else "text"

    def literals(self) -> Iterator[Any]:
        """Yield every value that it can have or hold."""
        for version in [dated for _, dated in self.by_date] or [self]:
            yield from version.value if version.type == "list" else (version.value,)

    def on(self, day: date) -> Any:
        """Return the value in force on a day, or None before the first. A number remembers how it was written."""
        dated = next((dated for first, dated in reversed(self.by_date) if first <= day), None)
        if dated is None or dated.type != "number" or dated.unit is None:
            return dated and dated.value
        number, digits, _ = _number(dated.written)
        return Quantity(number, digits, dated.unit)


def read_parameter(written: str | list[str], inherited: Parameter | None = None) -> Parameter:
    """Read a value, whose type follows from how it is written. An override keeps the type that it inherits."""
    if inherited and inherited.type == "text" and isinstance(written, str):
        return Parameter(written, "text", written)
    parameter = _read(written)
    if inherited is None:
        return parameter
    own, wanted = Units.of(parameter.unit), Units.of(inherited.unit)
    if parameter.type == inherited.type and _kind(own) == _kind(wanted):
        return parameter
    if (
        parameter.unit
        and inherited.unit
        and parameter.unit.substance
        and _kind_per_kg(parameter) == _kind_per_kg(inherited)
    ):
        # A figure is per kg whether or not it says so.
        return replace(parameter, unit=_per_kg(parameter.unit))
    # A bare 0.5 may be meant as 0.5 %. It is taken as a fraction only when it lies near the value it replaces.
    if (
        parameter.type == "number"
        and own.is_bare
        and wanted.is_share
        and parameter.value < min(1, 10 * inherited.value)
    ):
        return Parameter(parameter.value, "number", f"{(parameter.value * 100).normalize():f} %", read_unit("%"))
    raise BadValue(
        f"is {quoted(parameter.written)}, which cannot stand for {quoted(inherited.written)}",
        "Give a value of the same kind, with its unit.",
        WRONG_UNIT,
    )


def dated_parameter(values: Mapping[date, Parameter], as_of: str) -> Parameter:
    """Return the parameter that has each of these values from its day on."""
    by_date = tuple(sorted(values.items()))
    written = ", ".join(f"{dated.written} from {day}" for day, dated in by_date)
    return replace(by_date[-1][1], written=f"{written} (by {as_of})", by_date=by_date, as_of=as_of)


def _kind(units: Units) -> tuple[object, ...]:
    return units.dimension, units.is_bare, units.is_carbon


def _per_kg(unit: Unit) -> Unit:
    return replace(unit, per=unit.per or KILOGRAM)


def _kind_per_kg(parameter: Parameter) -> tuple[object, ...]:
    return _kind(Units.of(parameter.unit and _per_kg(parameter.unit)))


def _number(written: str) -> tuple[Decimal, str, str]:
    return read_number(written, None if "," in written else "point")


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
    number, digits, unit_text = _number(written)
    unit = read_unit(unit_text) if unit_text else None
    return Parameter(number * Amount(number, digits, unit).scale, "number", written, unit)
