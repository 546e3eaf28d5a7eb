"""Bringing a footprint's figures to one basis: 1 kg where its mass is known, and otherwise one declared unit."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from pcfcheck.core.findings import WRONG_UNIT, BadValue
from pcfcheck.core.location import Location
from pcfcheck.core.numbers import ONE, show
from pcfcheck.core.trace import Step
from pcfcheck.core.units import Measure, read_unit
from pcfcheck.records.columns import has_exact_factor
from pcfcheck.records.records import COMPUTED, Record
from pcfcheck.records.values import MASS_PER_UNIT, ONE_KILOGRAM, DeclaredUnit

# What follows from the basis. `settle_basis` puts these after the fields' values, where rules can use them.
DERIVED: dict[str, tuple[Literal["boolean", "number", "text"], str]] = {
    "per_kg": ("boolean", "Whether the figures could be brought to 1 kg."),
    "declared_mass": ("number", "The mass of the declared unit in kg, from the unit itself or from mass_per_unit."),
    "declared_dimension": ("text", "What the declared unit measures: mass, volume, count, energy, area and so on."),
}
PER_KILOGRAM = (True, ONE, "mass")
TOTAL = "pcf_total"
_PER_KG, _MASS = -3, -2


@dataclass(slots=True)
class MadeIn:
    """The place of a footprint that was computed per kg, with the unit in which its study gives the product."""

    locate: Callable[[str | None], Location]
    measure: Measure
    kilograms: Mapping[str, Decimal]
    """By dimension: the mass of one base unit of the product."""

    @property
    def mass(self) -> Decimal:
        """The kg that count as the declared unit: one litre, piece and so on, or 1 kg of a product given by mass."""
        return ONE if self.measure.dimension == "mass" else self.kilograms[self.measure.dimension] * self.measure.size

    def __call__(self, name: str | None) -> Location:
        """Return the place in the user's files that is behind a field."""
        return self.locate(name)


def settle_basis(record: Record) -> None:
    declared: DeclaredUnit | None = record["declared_unit"]
    if declared is ONE_KILOGRAM and not record.binding.conversion_flags.figure_needs_division:
        record.values += PER_KILOGRAM
        return
    # Zero is zero on any basis.
    figures = [name for name in record.binding.figures if record[name]]
    if record.column("declared_unit").is_blank(record.cell("declared_unit")):
        declared = _basis_of_the_units(record, figures, declared)
        record.values[record.binding.index["declared_unit"]] = declared
        if declared is None and record.column("declared_unit").position is None and TOTAL in record.unreadable:
            record.mark_unreadable("declared_unit")  # The total's unit might have stated it.
    given = record.values[record.binding.index[MASS_PER_UNIT]] = _stated_mass(record, declared)
    mass = given if given and given > 0 and "declared_unit" not in record.unreadable else None
    if declared and declared.measure.dimension == "mass":
        mass = declared.amount * declared.measure.size
    in_doubt = declared is None or "mass_per_unit" in record.unreadable or (given or 0) < 0
    record.values += (True if mass else None if in_doubt else False, mass, declared and declared.measure.dimension)
    _convert(record, figures, declared)


def settle_computed(record: Record) -> None:
    """For a footprint that was computed per one unit."""
    declared: DeclaredUnit | None = record["declared_unit"]
    if declared is ONE_KILOGRAM:
        made = record.place
        record.values += (True, made.mass, made.measure.dimension) if isinstance(made, MadeIn) else PER_KILOGRAM
    else:
        record.values += (None, None, None) if declared is None else (False, None, declared.measure.dimension)


def _per(record: Record, name: str) -> Measure | None:
    unit = record.amount(name).unit
    return unit.per if unit else None


def _basis_of_the_units(record: Record, figures: list[str], default: DeclaredUnit | None) -> DeclaredUnit | None:
    """The declared unit of a record that names none. Units such as `kg CO2e/kg` state it, for a zero too."""
    stated = figures or [
        name for name in record.binding.figures if record[name] is not None and record.cell(name) != ""
    ]
    pers = [_per(record, name) for name in stated]
    dimensions = {per and per.dimension for per in pers}
    if len(dimensions) != 1 or pers[0] is None or (default and default.measure.dimension in dimensions):
        return default
    if dimensions == {"mass"}:
        return default if default and record[MASS_PER_UNIT] else ONE_KILOGRAM
    one = read_unit(pers[0].symbol.lstrip("0123456789. ")).measure
    return DeclaredUnit(pers[0].size / one.size, one)


def kilograms_in(record: Record, measure: Measure) -> Decimal | None:
    """The mass of one measure, from a mass per unit that names its own basis: 0.87 kg/l."""
    column, cell = record.column(MASS_PER_UNIT), record.cell(MASS_PER_UNIT)
    if MASS_PER_UNIT in record.unreadable or cell is COMPUTED or column.is_blank(cell):
        return None
    number, _, unit = column.amount(cell)
    if unit is None or unit.per is None or unit.per.dimension != measure.dimension or number <= 0:
        return None
    return number * unit.measure.size * measure.size / unit.per.size


def _stated_mass(record: Record, declared: DeclaredUnit | None) -> Decimal | None:
    """The mass that the record gives for its whole declared unit."""
    given: Decimal | None = record[MASS_PER_UNIT]
    if given is None or given <= 0:
        return declared.mass if given is None and declared else given
    if _per(record, MASS_PER_UNIT) is None:
        return given
    if declared is None:
        return None
    of_one = kilograms_in(record, declared.measure)
    return declared.amount * of_one if of_one else declared.mass


def _convert(record: Record, figures: list[str], declared: DeclaredUnit | None) -> None:
    for name in figures:
        amount = record.amount(name)
        if declared is ONE_KILOGRAM and amount.unit and has_exact_factor(amount.unit):
            continue  # It keeps the digits that it has in a table where no row comes this way.
        divisor = _divisor(record, name)
        if divisor is not None and amount.unit:
            record.values[record.binding.index[name]] = amount.number * amount.unit.measure.size / divisor
        elif declared is None or "declared_unit" in record.unreadable or record.values[_PER_KG] is None:
            record.mark_unreadable(name)
        else:
            per = _per(record, name)
            needs_mass = per is not None and per.dimension == "mass"
            cause = f"is {declared}, but {record.column(name).field.label} is in {amount.unit}"
            if needs_mass:
                fault = BadValue(f"{cause} and no mass links the two", "Give the mass per unit.", WRONG_UNIT)
            else:
                fault = BadValue(cause, "Give every figure per declared unit or per kg.", WRONG_UNIT)
            record.mark_unreadable("declared_unit", fault)
            record.values[_PER_KG] = None
            for each in figures:
                record.mark_unreadable(each)
            return


def _divisor(record: Record, name: str) -> Decimal | None:
    """How many kg, or else declared units, the figure as written is for."""
    declared: DeclaredUnit | None = record["declared_unit"]
    mass = declared_mass(record)
    per = _per(record, name)
    if "declared_unit" in record.unreadable:
        return None
    if per is None:
        return mass or (declared.amount if declared else ONE)
    if per.dimension == "mass":
        return per.size if mass else None
    if declared is None or per.dimension != declared.measure.dimension:
        return kilograms_in(record, per) if mass else None
    units = per.size / declared.measure.size
    return units * mass / declared.amount if mass else units


def scale(record: Record, name: str) -> Decimal:
    """What a field's number, as the file writes it, is multiplied by to give its value."""
    amount = record.amount(name)
    if record.column(name).field.type != "figure" or amount.unit is None or len(record.values) == len(record.cells):
        return amount.scale
    return amount.unit.measure.size / (_divisor(record, name) or ONE)


def declared_mass(record: Record) -> Decimal | None:
    """Return the mass that a settled footprint's figures are written for, in kg."""
    mass: Decimal | None = ONE if isinstance(record.place, MadeIn) else record.values[_MASS]
    return mass


def is_per_kg(record: Record) -> bool:
    """Return whether a footprint's figures have been brought to 1 kg."""
    return len(record.values) > len(record.cells) and bool(record.values[_PER_KG])


def basis(record: Record) -> str | None:
    """What the record's figures are for, now that they are settled."""
    declared: DeclaredUnit | None = record["declared_unit"]
    return "1 kg" if is_per_kg(record) else declared and f"1 {declared.measure.symbol}"


def written_unit(record: Record, name: str) -> str:
    """A field's unit on the file's own basis."""
    unit = record.amount(name).unit
    declared: DeclaredUnit | None = record.get("declared_unit")
    if unit is None or unit.per or declared is None or record.column(name).field.type != "figure":
        return str(unit or "")
    return f"{unit}/{declared.measure.symbol}" if declared.amount == 1 else f"{unit} per {declared}"


def is_as_written(record: Record) -> bool:
    return record["declared_unit"] is ONE_KILOGRAM and not record.binding.conversion_flags.figure_in_other_unit


def conversions(record: Record) -> Iterator[Step]:
    """The trace of each figure whose value is not the number in the file."""
    for name in record.binding.figures:
        if record[name] and (factor := scale(record, name)) != 1:
            inputs = {"as_written": f"{record.amount(name).written} {written_unit(record, name)}"}
            if record.values[_MASS] not in (None, ONE):
                inputs["declared_mass"] = f"{show(record.values[_MASS], 12)} kg"
            inputs["conversion"] = show(factor, 12)
            unit = f"{record.column(name).field.unit}/{(basis(record) or '1 unit').removeprefix('1 ')}"
            yield Step(name, record[name], unit, "as_written * conversion", inputs, str(record.location(name)))
