"""What one flow emits over the whole period, before any allocation."""

import re
from collections.abc import Callable, Iterator

from pcfcheck.calc.faults import MissingFactor, NotComputable, fault, finding_at, reading
from pcfcheck.calc.study.emissions import emission_terms
from pcfcheck.calc.study.factors import Factor, stated_factor
from pcfcheck.calc.study.method import StudyMethod
from pcfcheck.calc.study.parts import Parts, total_of
from pcfcheck.calc.study.process import Flow
from pcfcheck.calc.study.terms import Burden, BurdenTerm, by_origin, times_factor
from pcfcheck.calc.study.unused import unused_inputs
from pcfcheck.calc.study.uptake import uptake_terms
from pcfcheck.calc.study.waste import waste_terms
from pcfcheck.core.findings import WRONG_UNIT, errors_among
from pcfcheck.core.gases import gas_name, warming_potential
from pcfcheck.core.names import fold
from pcfcheck.core.numbers import ZERO, show
from pcfcheck.core.quantities import Quantity
from pcfcheck.model.footprint import BOUNDARY_PARTS
from pcfcheck.records.records import Record


def burden_of(flow: Flow, study: Record, method: StudyMethod, find_factor: Callable[[], Factor]) -> Burden:
    """Return a flow's burden: its amount times its factor, and what follows from its gas, treatment or origin."""
    record = flow.record
    _check_gas(flow)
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
        burden.used.add("origin")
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
    unused = list(unused_inputs(burden, method))
    if errors := errors_among(unused):
        raise NotComputable(*errors)
    burden.warnings += unused
    if not burden.lines:
        raise (
            missing
            if missing and missing.findings
            else MissingFactor(finding_at(record, "factor", f"{flow.name} has no factor.", "Give its factor."))
        )
    burden.parts = burden.lines[0].parts if len(burden.lines) == 1 else total_of([line.parts for line in burden.lines])
    return burden


def _check_gas(flow: Flow) -> None:
    if gas := flow.record.get("gas"):
        with reading(flow.record, "gas", f"The gas of {flow.name}"):
            known = gas_name(gas)
        if flow.category == "raw-materials" and known != "CO2":
            message = f"{flow.name} is a raw material, and so emits no {known}."
            raise fault(flow.record, "gas", message, "Remove gas.")


def _apply_factor(burden: Burden, amount: Quantity, factor: Factor, gwp_set: str, method: StudyMethod) -> None:
    record = burden.flow.record
    measured = times_factor(record, burden.flow.name, amount, record.get, factor)
    if factor.per == "any":
        burden.used.add("distance")
    parts, formula = factor.parts, f"{measured.formula} * factor"
    inputs, sources = {**measured.inputs, **factor.inputs}, [factor.facts.get("found_in") or record.get("source")]
    is_biogenic = record.get("origin") in ("biogenic", "air")
    if factor.is_plain_mass and record.get("gas") and burden.flow.category == "direct-emissions":
        with reading(record, "gas", f"The gas of {burden.flow.name}"):
            potential = warming_potential(record["gas"], gwp_set, is_biogenic)
        parts, formula = parts.times(potential.value), f"{formula} * gwp"
        inputs["gwp"] = f"{show(potential.value, 7)} kg CO2e/kg"
        sources.append(potential.source)
    for gas, mass in factor.gases.items():
        with reading(record, f"factor.{gas}", f"A gas of {burden.flow.name}"):
            potential = warming_potential(gas, gwp_set, is_biogenic)
        parts, formula = parts.plus(Parts(mass * potential.value)), f"{measured.formula} * sum(factor * gwp)"
        inputs[f"gwp of {gas}"] = f"{show(potential.value, 7)} kg CO2e/kg"
        sources.append(potential.source)
    parts = parts.times(measured.value)
    # Beside organic carbon or a gas that is used, the origin is theirs and not the factor's.
    is_theirs = record.get("toc") is not None or (record.get("gas") and burden.flow.category == "raw-materials")
    if factor.is_whole and not is_theirs and burden.use("origin"):
        parts = parts._replace(fossil=ZERO).plus(by_origin(record, parts.fossil))
    burden.factor, burden.factor_amount = factor, measured.value
    source = "; ".join(filter(None, sources)) or None
    parts = _with_aircraft(record, parts, method)
    burden.lines.append(BurdenTerm("", parts, formula, inputs, source, method.citation("included_parts")))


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
    is_own_gas = burden.flow.category not in BOUNDARY_PARTS and burden.flow.record.get("gas") and not burden.lines
    if burden.flow.category == "direct-emissions" or is_own_gas:
        yield from emission_terms(burden, amount, method.gwp_in(study), method)
    elif burden.flow.category not in ("waste", "wastewater"):
        yield from uptake_terms(burden, amount, study, method)
    yield from waste_terms(burden, amount, study, method)
