"""What one flow emits over the whole period, before any allocation."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, NamedTuple

from pcfcheck.calc.faults import MissingFactor, fault, finding_at, reading
from pcfcheck.calc.measuring import Measured, Properties, measure
from pcfcheck.calc.study.factors import Factor, stated_factor
from pcfcheck.calc.study.method import Fate, StudyMethod
from pcfcheck.calc.study.parts import Parts, as_co2, total_of
from pcfcheck.calc.study.process import Flow
from pcfcheck.core.findings import ASSUMED_VALUE, WRONG_UNIT, Finding
from pcfcheck.core.gases import gas_name, warming_potential
from pcfcheck.core.names import fold, quoted, suggest
from pcfcheck.core.numbers import ONE, ZERO, show
from pcfcheck.core.quantities import Quantity
from pcfcheck.model.footprint import BOUNDARY_PARTS
from pcfcheck.records.records import Record

_BY_AIR = frozenset({"air", "aircraft", "airfreight", "airplane", "aeroplane", "plane", "flight", "aviation"})
_ONLY_IN = {
    "treatment": ("waste",),
    "recovered.amount": ("waste",),
    "toc": ("wastewater",),
    "gas": ("direct-emissions", "raw-materials"),
    "captured": ("direct-emissions",),
    "capture": ("direct-emissions",),
    # Wastewater's carbon is its toc.
    **dict.fromkeys(
        ("fossil_carbon", "biogenic_carbon"), tuple(part for part in BOUNDARY_PARTS if part != "wastewater")
    ),
}
_ABOUT_WASTE = ("treatment", "fossil_carbon", "biogenic_carbon", "recovered.amount", "recovered.factor")
_LINKS = {"freight": "a mass and a distance", "mass": "its density or heating value", "volume": "its density"}


class BurdenTerm(NamedTuple):
    """One term of a flow's burden, in kg CO2e, with the arithmetic that gave it."""

    label: str
    parts: Parts
    formula: str
    inputs: dict[str, str]
    source: str | None
    parameter: str
    """The pack's parameter whose clause stands behind it."""


@dataclass
class Burden:
    flow: Flow
    lines: list[BurdenTerm] = field(default_factory=list)
    factor: Factor | None = None
    factor_amount: Decimal = ZERO
    """How much of the factor's base unit the flow takes."""
    fate: Fate | None = None
    warnings: list[Finding] = field(default_factory=list)
    parts: Parts = Parts()  # noqa: RUF009 - a tuple

    def fact(self, name: str) -> Any:
        """What the flow says, or else the source of its factor."""
        own = self.flow.record.get(name)
        return own if own is not None or self.factor is None else self.factor.facts.get(name)


def burden_of(flow: Flow, study: Record, method: StudyMethod, find_factor: Callable[[], Factor]) -> Burden:
    record = flow.record
    _refuse_what_would_go_unused(flow)
    if flow.amount is None or flow.amount.dimension in (None, "share"):
        given = (
            f"the amount {flow.amount.written}, which is no amount with a unit"
            if flow.amount is not None
            else "no amount"
        )
        raise fault(record, "amount", f"{flow.name} has {given}.", "Give one such as 800 t or 400 MWh.", WRONG_UNIT)
    burden = Burden(flow)
    missing = None
    if flow.amount.dimension == "emissions":
        if stated_factor(record, "factor", flow.name):
            raise fault(record, "factor", f"{flow.name} is already in CO2e, so it takes no factor.", "Remove it.")
        parts = _by_origin(record, +flow.amount)
        burden.lines.append(
            BurdenTerm(
                "",
                _with_aircraft(record, parts),
                "amount",
                {"amount": flow.amount.written},
                record.get("source"),
                "included_parts",
            )
        )
    else:
        try:
            _apply_factor(burden, flow.amount, find_factor(), method.gwp_in(study))
        except MissingFactor as error:
            missing = error
    burden.lines += _modelled(burden, flow.amount, study, method)
    if not burden.lines:
        raise (
            missing
            if missing and missing.findings
            else MissingFactor(finding_at(record, "factor", f"{flow.name} has no factor.", "Give its factor."))
        )
    burden.parts = burden.lines[0].parts if len(burden.lines) == 1 else total_of([line.parts for line in burden.lines])
    return burden


def _refuse_what_would_go_unused(flow: Flow) -> None:
    record = flow.record
    for name, categories in _ONLY_IN.items():
        if record.get(name) is not None and flow.category not in categories:
            message = f"{flow.name} gives {name}, which a flow of the category {flow.category} cannot have."
            raise fault(record, name, message, f"Remove it, or give it in a flow of the category {categories[0]}.")
    if gas := record.get("gas"):
        with reading(record, "gas", f"The gas of {flow.name}"):
            known = gas_name(gas)
        if flow.category == "raw-materials" and known != "CO2":
            raise fault(record, "gas", f"{flow.name} is a raw material, and so emits no {known}.", "Remove gas.")


def times_factor(record: Record, name: str, amount: Quantity, properties: Properties, factor: Factor) -> Measured:
    measured = measure(amount, properties, amount.dimension or "" if factor.per == "any" else factor.per)
    if measured is None and factor.density:
        measured = measure(amount, {"density": factor.density}.get, factor.per)
    if measured is None:
        link = _LINKS.get(factor.per, "its heating value" if factor.per == "energy" else None)
        fix = f"Give both in the same kind of unit{f', or give {link}' if link else ''}."
        message = f"{name} is {amount.written}, which does not fit its factor of {next(iter(factor.inputs.values()))}."
        raise fault(record, "amount", message, fix, WRONG_UNIT)
    return measured


def _apply_factor(burden: Burden, amount: Quantity, factor: Factor, gwp_set: str) -> None:
    record = burden.flow.record
    measured = times_factor(record, burden.flow.name, amount, record.get, factor)
    if record.get("distance") is not None and "distance" not in measured.inputs and factor.per != "any":
        message = f"{burden.flow.name} has a distance, which its amount and factor would leave unused."
        raise fault(
            record, "distance", message, "Give a mass and a factor per tkm, or remove the distance.", WRONG_UNIT
        )
    parts, formula, inputs = (
        factor.parts.times(measured.value),
        f"{measured.formula} * factor",
        {**measured.inputs, **factor.inputs},
    )
    source = factor.facts.get("found_in") or record.get("source")
    if factor.is_plain_mass and record.get("gas") and burden.flow.category == "direct-emissions":
        with reading(record, "gas", f"The gas of {burden.flow.name}"):
            potential = warming_potential(record["gas"], gwp_set, record["origin"] in ("biogenic", "air"))
        parts, formula = parts.times(potential.value), f"{formula} * gwp"
        inputs["gwp"], source = (
            f"{show(potential.value, 7)} kg CO2e/kg",
            "; ".join(filter(None, (source, potential.source))),
        )
    # Beside organic carbon or a gas that is used, the origin is theirs and not the factor's.
    is_theirs = record.get("toc") is not None or (record.get("gas") and burden.flow.category == "raw-materials")
    if factor.is_whole and record.get("origin") and not is_theirs:
        parts = parts._replace(fossil=ZERO).plus(_by_origin(record, parts.fossil))
    burden.factor, burden.factor_amount = factor, measured.value
    burden.lines.append(BurdenTerm("", _with_aircraft(record, parts), formula, inputs, source, "included_parts"))


def _with_aircraft(record: Record, parts: Parts) -> Parts:
    mode = record.get("mode")
    by_air = mode and not _BY_AIR.isdisjoint(map(fold, (mode, *mode.replace("-", " ").split())))
    return parts._replace(aircraft=parts.fossil) if by_air else parts


def _by_origin(record: Record, amount: Decimal) -> Parts:
    origin = record.get("origin") or "fossil"
    return Parts(**{"biogenic" if origin == "air" else origin: amount})


def _mass(flow: Flow, amount: Quantity, why: str) -> Measured:
    measured = measure(amount, flow.record.get, "mass")
    if measured is None:
        message = f"{flow.name} is {amount.written}, but {why} needs its mass."
        raise fault(flow.record, "amount", message, "Give a mass, or its density.", WRONG_UNIT)
    return measured


def _modelled(burden: Burden, amount: Quantity, study: Record, method: StudyMethod) -> Iterator[BurdenTerm]:
    """The terms that follow from what the flow is, beside those from its factor."""
    flow, record = burden.flow, burden.flow.record
    if flow.category == "direct-emissions":
        yield from _emission(burden, amount, method.gwp_in(study), method)
    elif flow.category == "waste" and (not burden.lines or any(record[name] is not None for name in _ABOUT_WASTE)):
        yield from _waste(burden, amount, study, method)
    elif (toc := record.get("toc")) is not None:
        inputs = {"toc": f"{show(toc, 7)} kg C", "origin": record["origin"] or "fossil"}
        yield BurdenTerm(
            "organic carbon", _by_origin(record, as_co2(toc)), "toc * 44/12", inputs, None, "waste_oxidised"
        )
    elif flow.category == "raw-materials":
        yield from _second_life(burden, amount, method.recycling_in(study))


def _emission(burden: Burden, amount: Quantity, gwp_set: str, method: StudyMethod) -> Iterator[BurdenTerm]:
    flow, record = burden.flow, burden.flow.record
    gas = record["gas"] or (amount.unit.substance if amount.unit and not burden.lines else None)
    emitted = None
    if gas and not burden.lines:
        with reading(record, "gas", f"The gas of {flow.name}"):
            potential = warming_potential(gas, gwp_set, record["origin"] in ("biogenic", "air"))
        if amount.unit and amount.unit.substance not in (None, potential.gas):
            message = f"{flow.name} is {amount.written}, which is not a mass of {potential.gas}."
            raise fault(record, "amount", message, "Give the mass of the gas itself.", WRONG_UNIT)
        mass = _mass(flow, amount, "a warming potential")
        emitted = mass.value if potential.gas == "CO2" else None
        # What is taken from the air and let go again adds nothing.
        value = ZERO if record["origin"] == "air" and emitted is not None else mass.value * potential.value
        inputs = {**mass.inputs, "gwp": f"{show(potential.value, 7)} kg CO2e/kg"}
        yield BurdenTerm(
            "", _by_origin(record, value), f"{mass.formula} * gwp", inputs, potential.source, "default_gwp"
        )
    if record["captured"] is not None or record["capture"]:
        yield _capture(flow, emitted, method)


def _capture(flow: Flow, emitted: Decimal | None, method: StudyMethod) -> BurdenTerm:
    record = flow.record
    captured, use = record["captured"], record["capture"]
    if emitted is None or captured is None or use is None or captured.dimension not in ("mass", "emissions"):
        message = f"{flow.name} claims a capture, which needs gas: CO2, the mass captured, and what became of it."
        raise fault(record, "captured", message, "Give captured as a mass, and capture as stored or utilised.")
    if captured.unit and captured.unit.substance not in (None, "CO2", "CO2e"):
        message = f"{flow.name} has {captured.written} captured, which is not a mass of CO2."
        raise fault(record, "captured", message, "Give it as CO2, which is 44/12 of its carbon.", WRONG_UNIT)
    if captured > emitted:
        message = f"{flow.name} has {captured.written} captured, more than the {show(emitted)} kg that arose."
        raise fault(record, "captured", message, "Give the amount before capture, and the captured part of it.")
    inputs = {"captured": captured.written}
    if record["origin"] not in ("biogenic", "air"):
        deducted = use in method.capture_deducted
        parts, formula = (_by_origin(record, -captured), "-captured") if deducted else (Parts(), "0 * captured")
        return BurdenTerm(f"CO2 {use}", parts, formula, inputs, None, "capture_deducted")
    if use == "utilised":  # The carbon leaves with the CO2, and its uptake goes to whoever uses it.
        return BurdenTerm(
            "CO2 utilised, tracked apart",
            Parts(biogenic_co2_utilised=+captured),
            "captured",
            inputs,
            None,
            "removals_apart",
        )
    parts = Parts(removals=-captured, biogenic=ZERO if method.removals_apart else -captured)
    return BurdenTerm(
        "CO2 removed" + ", tracked apart" * method.removals_apart, parts, "-captured", inputs, None, "removals_apart"
    )


def _waste(burden: Burden, amount: Quantity, study: Record, method: StudyMethod) -> Iterator[BurdenTerm]:
    flow, record = burden.flow, burden.flow.record
    treatment = next((name for name in method.fates if fold(name) == fold(record["treatment"] or "")), None)
    if treatment is None:
        cause = (
            f"the treatment {quoted(record['treatment'])}, which is not known"
            if record["treatment"]
            else "no treatment"
        )
        findings = fault(
            record, "treatment", f"{flow.name} has {cause}.", suggest(record["treatment"] or "", method.fates)
        )
        raise findings if record["treatment"] or burden.lines else MissingFactor(*findings.findings)
    burden.fate = fate = method.fates[treatment]
    if fate == "oxidised":
        yield _oxidised(burden, amount, treatment)
    else:
        yield BurdenTerm(treatment, Parts(), "0 * amount", {"amount": amount.written}, None, f"waste_{fate}")
    factor = stated_factor(record, "recovered.factor", f"What {flow.name} recovers")
    recovered: Quantity | None = record["recovered.amount"]
    if factor is None and recovered is None:
        return
    if factor is None or recovered is None or not (treatment in method.energy_recovery or fate == "recycled"):
        message = (
            f"{flow.name} claims a credit, which needs a treatment that recovers something, an amount and a factor."
        )
        raise fault(
            record, "recovered.amount", message, "Complete recovered, correct the treatment, or drop the claim."
        )
    measured = times_factor(record, f"What {flow.name} recovers", recovered, lambda _: None, factor)
    granted = method.recycling_in(study) == "substitution" if fate == "recycled" else method.recovery_credit
    yield BurdenTerm(
        "credit" if granted else "no credit",
        factor.parts.times(-measured.value if granted else ZERO),
        f"{'-' if granted else '0 * '}recovered.amount * recovered.factor",
        {"recovered.amount": recovered.written, **factor.inputs},
        record["source"],
        "default_recycling" if fate == "recycled" else "recovery_credit",
    )


def _oxidised(burden: Burden, amount: Quantity, treatment: str) -> BurdenTerm:
    flow, record = burden.flow, burden.flow.record
    contents = {origin: record[f"{origin}_carbon"] for origin in ("fossil", "biogenic")}
    given = {origin: content for origin, content in contents.items() if content is not None}
    fix = "Give fossil_carbon and biogenic_carbon in kg C per kg; write 0 for none."
    if not given:
        message = f"{flow.name} has no carbon content, from which {treatment} is computed."
        raise MissingFactor(finding_at(record, "fossil_carbon", message, fix))
    if sum(given.values()) > ONE:
        raise fault(record, "fossil_carbon", f"{flow.name} holds more carbon than it weighs.", fix)
    for origin in contents.keys() - given.keys():
        message = f"{flow.name} gives no {origin} carbon content, so the content that it gives was taken as all of it."
        burden.warnings.append(finding_at(record, f"{origin}_carbon", message, fix, ASSUMED_VALUE))
    mass = _mass(flow, amount, treatment)
    parts = Parts(**{origin: as_co2(mass.value * content) for origin, content in given.items()})
    inputs = {**mass.inputs, **{f"{origin}_carbon": f"{show(each)} kg C/kg" for origin, each in given.items()}}
    return BurdenTerm(treatment, parts, f"{mass.formula} * carbon * 44/12", inputs, None, "waste_oxidised")


def _second_life(burden: Burden, amount: Quantity, recycling: str) -> Iterator[BurdenTerm]:
    """Recycled material and captured CO2 bring no burden from their first life. Biogenic carbon brings its uptake."""
    flow, record = burden.flow, burden.flow.record
    if flow.gas == "CO2":
        from_air = record["origin"] in ("biogenic", "air")
        if from_air and burden.factor and burden.factor.parts.biogenic < 0:
            return  # The factor already holds the uptake.
        mass = _mass(flow, amount, "CO2 as a raw material")
        parts = Parts(biogenic=-mass.value if from_air else ZERO)
        yield BurdenTerm(
            "utilised CO2", parts, f"{'-' if from_air else '0 * '}{mass.formula}", mass.inputs, None, "capture_deducted"
        )
    elif not burden.lines and record.get("recycled_content") == 1 and recycling == "cut-off":
        mass, content = _mass(flow, amount, "recycled material"), record["biogenic_carbon"] or ZERO
        inputs = {**mass.inputs, "biogenic_carbon": f"{show(content)} kg C/kg"}
        parts = Parts(biogenic=-as_co2(mass.value * content))
        yield BurdenTerm(
            "recycled", parts, f"-{mass.formula} * biogenic_carbon * 44/12", inputs, None, "default_recycling"
        )
