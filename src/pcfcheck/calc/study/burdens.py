"""What one flow emits over the whole period, before any allocation."""

import re
from collections.abc import Callable, Iterator
from decimal import Decimal

from pcfcheck.calc.faults import MissingFactor, fault, finding_at, reading
from pcfcheck.calc.study.factors import Factor, stated_factor
from pcfcheck.calc.study.method import StudyMethod
from pcfcheck.calc.study.parts import Parts, as_co2, total_of
from pcfcheck.calc.study.process import Flow
from pcfcheck.calc.study.terms import Burden, BurdenTerm, by_origin, mass_of, times_factor
from pcfcheck.calc.study.waste import is_treated, waste_terms
from pcfcheck.core.findings import WRONG_UNIT
from pcfcheck.core.gases import gas_name, warming_potential
from pcfcheck.core.names import fold
from pcfcheck.core.numbers import ZERO, show
from pcfcheck.core.quantities import Quantity
from pcfcheck.records.records import Record

_ONLY_IN = {
    "toc": ("wastewater",),
    "gas": ("direct-emissions", "raw-materials"),
    "captured": ("direct-emissions",),
    "capture": ("direct-emissions",),
}


def burden_of(flow: Flow, study: Record, method: StudyMethod, find_factor: Callable[[], Factor]) -> Burden:
    """Return a flow's burden: its amount times its factor, and what follows from its gas, treatment or origin."""
    record = flow.record
    _refuse_what_would_go_unused(flow, method)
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
        parts = by_origin(record, +flow.amount)
        burden.lines.append(
            BurdenTerm(
                "",
                _with_aircraft(record, parts, method),
                "amount",
                {"amount": flow.amount.written},
                record.get("source"),
                method.citation("included_parts"),
            )
        )
    else:
        try:
            _apply_factor(burden, flow.amount, find_factor(), method.gwp_in(study), method)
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


def _refuse_what_would_go_unused(flow: Flow, method: StudyMethod) -> None:
    record = flow.record
    only_in = _ONLY_IN
    if flow.category == "wastewater":  # Its carbon is its toc.
        only_in = only_in | dict.fromkeys(("fossil_carbon", "biogenic_carbon"), ("waste",))
    if (record.get("treatment") or record.get("recovered.amount")) and not is_treated(flow.category, method):
        only_in = only_in | dict.fromkeys(("treatment", "recovered.amount"), ("waste",))
    for name, categories in only_in.items():
        if record.get(name) is not None and flow.category not in categories:
            message = f"{flow.name} gives {name}, which a flow of the category {flow.category} cannot have."
            raise fault(record, name, message, f"Remove it, or give it in a flow of the category {categories[0]}.")
    if gas := record.get("gas"):
        with reading(record, "gas", f"The gas of {flow.name}"):
            known = gas_name(gas)
        if flow.category == "raw-materials" and known != "CO2":
            raise fault(record, "gas", f"{flow.name} is a raw material, and so emits no {known}.", "Remove gas.")


def _apply_factor(burden: Burden, amount: Quantity, factor: Factor, gwp_set: str, method: StudyMethod) -> None:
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
        parts = parts._replace(fossil=ZERO).plus(by_origin(record, parts.fossil))
    burden.factor, burden.factor_amount = factor, measured.value
    burden.lines.append(
        BurdenTerm(
            "", _with_aircraft(record, parts, method), formula, inputs, source, method.citation("included_parts")
        )
    )


def is_by_air(mode: str | None, method: StudyMethod) -> bool:
    """Return whether a mode of transport is or includes a flight. In "air-ride truck", air only describes the truck."""
    for one in re.split(r"[/+&,;|>→]|\s[-–—]\s|\b(?:and|then|plus|or|to|via|und|et|y|e|en)\b", (mode or "").casefold()):
        words = [fold(word) for word in re.split(r"[\s_()-]+", one) if word]
        is_flown = any(word in method.air_modes for word in (fold(one), *words))
        others = [word for word in words if word not in (*method.air_modes, *method.surface_modes)]
        if is_flown and not (others and any(word in method.surface_modes for word in words)):
            return True
    return False


def _with_aircraft(record: Record, parts: Parts, method: StudyMethod) -> Parts:
    mode = record.get("mode")
    return parts._replace(aircraft=parts.fossil) if mode and is_by_air(mode, method) else parts


def _modelled(burden: Burden, amount: Quantity, study: Record, method: StudyMethod) -> Iterator[BurdenTerm]:
    """The terms that follow from what the flow is, beside those from its factor."""
    if burden.flow.category == "direct-emissions":
        yield from _emission(burden, amount, method.gwp_in(study), method)
    elif burden.flow.category == "raw-materials":
        yield from _second_life(burden, amount, study, method)
    yield from waste_terms(burden, amount, study, method)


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
        mass = mass_of(flow, amount, "a warming potential")
        emitted = mass.value if potential.gas == "CO2" else None
        # What is taken from the air and let go again adds nothing.
        value = ZERO if record["origin"] == "air" and emitted is not None else mass.value * potential.value
        inputs = {**mass.inputs, "gwp": f"{show(potential.value, 7)} kg CO2e/kg"}
        yield BurdenTerm(
            "",
            by_origin(record, value),
            f"{mass.formula} * gwp",
            inputs,
            potential.source,
            method.citation("default_gwp"),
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
        parts, formula = (by_origin(record, -captured), "-captured") if deducted else (Parts(), "0 * captured")
        return BurdenTerm(f"CO2 {use}", parts, formula, inputs, None, method.citation("capture_deducted"))
    if use == "utilised":  # The carbon leaves with the CO2, and its uptake goes to whoever uses it.
        return BurdenTerm(
            "CO2 utilised, tracked apart",
            Parts(biogenic_co2_utilised=+captured),
            "captured",
            inputs,
            None,
            method.citation("removals_apart"),
        )
    parts = Parts(removals=-captured, biogenic=ZERO if method.removals_apart else -captured)
    return BurdenTerm(
        "CO2 removed" + ", tracked apart" * method.removals_apart,
        parts,
        "-captured",
        inputs,
        None,
        method.citation("removals_apart"),
    )


def _second_life(burden: Burden, amount: Quantity, study: Record, method: StudyMethod) -> Iterator[BurdenTerm]:
    """Recycled material and captured CO2 bring no burden from their first life. Biogenic carbon brings its uptake."""
    flow, record = burden.flow, burden.flow.record
    if flow.gas == "CO2":
        from_air = record["origin"] in ("biogenic", "air")
        if from_air and burden.factor and burden.factor.parts.biogenic < 0:
            return  # The factor already holds the uptake.
        mass = mass_of(flow, amount, "CO2 as a raw material")
        parts = Parts(biogenic=-mass.value if from_air else ZERO)
        yield BurdenTerm(
            "utilised CO2",
            parts,
            f"{'-' if from_air else '0 * '}{mass.formula}",
            mass.inputs,
            None,
            method.citation("capture_deducted"),
        )
    elif not burden.lines and record.get("recycled_content") == 1 and method.recycling_in(study) == "cut-off":
        mass, content = mass_of(flow, amount, "recycled material"), record["biogenic_carbon"] or ZERO
        inputs = {**mass.inputs, "biogenic_carbon": f"{show(content)} kg C/kg"}
        parts = Parts(biogenic=-as_co2(mass.value * content))
        yield BurdenTerm(
            "recycled",
            parts,
            f"-{mass.formula} * biogenic_carbon * 44/12",
            inputs,
            None,
            method.citation("default_recycling"),
        )
