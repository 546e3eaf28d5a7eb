"""An emission factor, with all that its source says about the material and the data."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal
from typing import Any

from pcfcheck.calc.faults import fault
from pcfcheck.calc.study.parts import IN_TOTAL, Parts
from pcfcheck.core.findings import WRONG_UNIT, Finding, errors_among
from pcfcheck.core.numbers import ZERO, show
from pcfcheck.core.quantities import Quantity
from pcfcheck.core.units import read_unit
from pcfcheck.engine.results import RecordResult
from pcfcheck.model.study import CONTENTS, FACTOR_PARTS, FACTOR_ROW, WEIGHED_GASES
from pcfcheck.records.records import Record

_CARRIED = ("recycled_content", "compensation_evidence", "mass_balanced")


@dataclass(frozen=True, eq=False)
class Factor:
    parts: Parts
    """Per base unit of `per`."""
    per: str
    inputs: Mapping[str, str]
    """For the trace."""
    is_whole: bool = False
    """It was given as one figure, with no parts."""
    has_iluc: bool = False
    facts: Mapping[str, Any] = field(default_factory=dict)
    """Contents, data quality and the like, under the names of a flow's fields."""
    is_plain_mass: bool = False
    """Its unit does not say CO2e, so beside a gas it is a mass of that gas."""
    density: Quantity | None = None
    """The mass of a footprint's declared unit, where that is a volume, an area or a piece."""
    states_biogenic: bool = True
    """Its source has a say on biogenic emissions and uptake, if only that there are none."""
    gases: Mapping[str, Decimal] = field(default_factory=dict)
    """The masses of gases that are still to be weighted and added to `parts`, per base unit."""
    co2: Decimal | None = None
    """How much of it is CO2, where it says so."""


def stated_factor(record: Record, name: str, subject: str) -> Factor | None:
    """The factor under `name`, as one figure or in parts. A part that is not given is not part of this factor."""
    whole: Quantity | None = record.get(name)
    given: dict[str, Quantity] = {
        part: each for part in FACTOR_PARTS if (each := record.get(f"{name}.{part}")) is not None
    }
    by_gas = {gas: each for gas in WEIGHED_GASES if (each := record.get(f"{name}.{gas}")) is not None}
    is_row = record.binding.shape.name == FACTOR_ROW.name
    if is_row and whole is None and not given:
        whole = record[f"{name}.CO2e"]
    if by_gas and whole is None and not given.keys() & set(IN_TOTAL):
        return _by_gas(record, name, subject, by_gas, given)
    if by_gas and not is_row:  # In a table, the gases beside a total are its breakdown.
        message = f"{subject} has a factor both by gas and in CO2e."
        raise fault(record, f"{name}.{next(iter(by_gas))}", message, "Keep one of the two.")
    if whole is None and not given:
        return None
    if whole is not None and given.keys() & set(IN_TOTAL):
        message = f"{subject} has a factor both as one figure and in parts."
        raise fault(record, name, message, "Keep the parts, or the one figure, which is all fossil.")
    for part in IN_TOTAL if whole is None else ():
        key = f"{name}.{part}"
        if part not in given and (part == "fossil" or _is_mentioned(record, key)):
            raise fault(
                record,
                key,
                f"{subject} has a factor in parts, of which {part} is unknown.",
                "Give it; write 0 for none.",
            )
    written = {name: whole} if whole is not None else {}
    written |= {f"{name}.{part}": each for part, each in given.items()}
    # A bare 0 is zero in any unit.
    with_units = {key: each for key, each in written.items() if each or each.unit}
    per = next((each.per for each in with_units.values()), "mass")
    for key, each in with_units.items():
        unit = each.unit
        if not (unit and unit.per and unit.measure.dimension == "mass" and unit.substance in (None, "CO2e", "CO2")):
            message = f"{subject} has the factor {each.written}, which is not a mass of CO2e per unit."
            raise fault(record, key, message, "Write it as in 0.9 kg CO2e/kg.", WRONG_UNIT)
        if each.per != per:
            message = f"{subject} has parts of its factor per different kinds of unit."
            raise fault(record, key, message, "Give every part per the same kind of unit.", WRONG_UNIT)
    parts = Parts(**{"fossil": +whole if whole is not None else ZERO, **{part: +each for part, each in given.items()}})
    inputs = {key: each.written for key, each in written.items()}
    plain = whole is not None and whole.unit is not None and whole.unit.substance is None
    per = (per or "mass") if with_units else "any"
    return Factor(
        parts,
        per,
        inputs,
        whole is not None,
        "iluc" in given,
        is_plain_mass=plain,
        states_biogenic="biogenic" in given or parts.total < 0,
        co2=+by_gas["CO2"] if "CO2" in by_gas else +whole if whole and _substance(whole) == "CO2" else None,
    )


def _substance(quantity: Quantity) -> str | None:
    return quantity.unit.substance if quantity.unit else None


def _by_gas(record: Record, name: str, subject: str, by_gas: Mapping[str, Quantity], others: Collection[str]) -> Factor:
    """A figure in CO2e is already weighted. Any other is a mass of its gas."""
    if others:
        message = f"{subject} has a factor both by gas and in parts."
        raise fault(record, f"{name}.{next(iter(others))}", message, "Keep one of the two.")
    for gas in WEIGHED_GASES:
        key = f"{name}.{gas}"
        if gas not in by_gas and (gas == "CO2" or _is_mentioned(record, key)):
            message = f"{subject} has a factor by gas, of which {gas} is unknown."
            raise fault(record, key, message, "Give it; write 0 for none.")
    with_units = {gas: each for gas, each in by_gas.items() if each or each.unit}
    per = next((each.per for each in with_units.values()), "any")
    for gas, each in with_units.items():
        is_mass = each.unit and each.unit.measure.dimension == "mass" and _substance(each) in (None, "CO2e", gas)
        if not (is_mass and each.per and each.per == per):
            message = f"{subject} has {each.written} as its factor for {gas}."
            fix = f"Give a mass of {gas} or of CO2e, per the same kind of unit for each gas."
            raise fault(record, f"{name}.{gas}", message, fix, WRONG_UNIT)
    gases = {gas: +each for gas, each in with_units.items() if gas != "CO2" and _substance(each) != "CO2e"}
    weighted = sum((each for gas, each in by_gas.items() if gas not in gases), ZERO)
    inputs = {f"{name}.{gas}": each.written for gas, each in by_gas.items()}
    return Factor(
        Parts(weighted), per or "any", inputs, is_whole=True, states_biogenic=False, gases=gases, co2=+by_gas["CO2"]
    )


def _is_mentioned(record: Record, key: str) -> bool:
    """A blank cell in a table's column is a part that the factor does not have. "n/a", or a bare key, is unknown."""
    return record.column(key).position is not None and bool(record.binding.layout.noun == "key" or record.cell(key))


def credited_factor(record: Record, name: str, subject: str) -> Factor | None:
    """Return the factor of what a co-product or a recovery replaces. A minus sign would make it a burden."""
    factor = stated_factor(record, name, subject)
    if factor and factor.parts.fossil < 0:
        message = f"{subject} has a negative factor, which would raise the total."
        raise fault(record, name, message, "Give the factor of what is replaced, with no minus sign.")
    return factor


def table_factor(row: Record, ratings: Collection[str]) -> Factor:
    """Return the factor in a row of a table, with its contents and these ratings."""
    subject = f'The row "{row["key"]}"'
    factor = None if row.faults else stated_factor(row, "factor", subject)
    if factor is None:
        raise fault(
            row,
            "factor",
            f"{subject} has no factor that can be read.",
            row.faults[0].fix if row.faults else "Give one.",
        )
    source = f"{row['source']}, {row.location()}" if row["source"] else str(row.location())
    facts = {name: row[name] for name in (*CONTENTS, *ratings, "year", "factor_lacks_uptake")} | {
        "factor_gwp": row["gwp"]
    }
    facts |= {"data": row["data"] or "secondary", "source": row["source"] or row.location().file, "found_in": source}
    return replace(factor, facts=facts)


def footprint_factor(
    result: RecordResult,
    asked_by: Callable[[str, str], Exception],
    ratings: Collection[str] = (),
    doubts: Collection[str] = (),
) -> Factor:
    """A supplier's footprint. Its total counts as fossil only if it gives no parts at all."""
    values = result.values
    error = next(iter(errors_among(result.findings)), None)
    subject = f"its footprint at {result.location}"
    known = {part: values[f"pcf_{part}"] for part in FACTOR_PARTS if f"pcf_{part}" in values}
    main = [known[part] for part in IN_TOTAL if part in known]
    unreadable = result.record.unreadable & {f"pcf_{part}" for part in FACTOR_PARTS}
    if "declared_unit" not in values or "pcf_total" not in values or unreadable:
        raise asked_by(
            f"{subject} has no usable figure. {error.message if error else ''}".strip(), "Have it corrected."
        )
    if not main:
        known["fossil"] = values["pcf_total"]
    elif len(main) < 3 and sum(main) != values["pcf_total"]:
        raise asked_by(f"{subject} leaves a part blank, and the others do not make up its total.", "Have it completed.")
    found = {**complaints(result.findings, doubts), "found_in": str(result.location)}
    factor = _from_values(
        values, Parts(**known, compensation=values.get("compensation", ZERO)), not main, found, ratings
    )
    declared, mass = result.record["declared_unit"], result.record["mass_per_unit"]
    if mass and factor.per == "mass" != declared.measure.dimension:
        each = mass / declared.amount
        return replace(factor, density=Quantity(each, show(each, 9), read_unit(f"kg/{declared.measure.symbol}")))
    return factor


def complaints(findings: Sequence[Finding], doubts: Collection[str] | None) -> dict[str, str | None]:
    """Return the first error of a factor's source, and its first warning by one of these rules, or by any."""
    warnings = (each for each in findings if each.severity == "warning" and not each.waived)
    doubt = next((each for each in warnings if doubts is None or each.rule.partition("/")[2] in doubts), None)
    first = {"factor_error": next(iter(errors_among(findings)), None), "factor_doubt": doubt}
    return {name: f"{each.location}: {each.message}" if each else None for name, each in first.items()}


def study_factor(values: Mapping[str, Any], parts: Parts, found: Mapping[str, Any], ratings: Collection[str]) -> Factor:
    """Return the footprint that another study computed, as a factor."""
    return _from_values(values, parts, False, found, ratings)


def _from_values(
    values: Mapping[str, Any], parts: Parts, is_whole: bool, found: Mapping[str, Any], ratings: Collection[str]
) -> Factor:
    basis = read_unit(values["declared_unit"].removeprefix("1 ")).measure
    facts = {name: values.get(name) for name in (*ratings, *_CARRIED)}
    if basis.dimension == "mass":
        facts |= {name: values.get(name) for name in ("biogenic_carbon", "fossil_carbon")}
    period_end: date | None = values.get("period_end")
    facts |= {
        "data": "primary",
        "from_footprint": True,
        "source": f"footprints from {values['supplier']}" if values.get("supplier") else "supplier footprints",
        "secondary_sources": values.get("secondary_sources"),
        "factor_date": period_end,
        "factor_site": values.get("delivered_to") if values.get("boundary") == "cradle-to-customer" else None,
        "factor_boundary": values.get("boundary"),
        "factor_gwp": values.get("gwp"),
        **found,
    }
    shown: dict[str, Decimal] = (
        {"factor": parts.fossil}
        if is_whole
        else {
            f"factor.{part}": each for part, each in zip(FACTOR_PARTS, parts, strict=False) if each or part == "fossil"
        }
    )
    inputs = {name: f"{show(each, 7)} kg CO2e/{basis.symbol}" for name, each in shown.items()}
    return Factor(parts.over(basis.size), basis.dimension, inputs, is_whole, "pcf_iluc" in values, facts)
