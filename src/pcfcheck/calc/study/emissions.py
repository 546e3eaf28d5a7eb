"""A plant's direct emissions of a named gas, and what is captured of them."""

from collections.abc import Iterator
from decimal import Decimal

from pcfcheck.calc.faults import fault, reading
from pcfcheck.calc.study.method import StudyMethod
from pcfcheck.calc.study.parts import Parts
from pcfcheck.calc.study.terms import Burden, BurdenTerm, by_origin, mass_of
from pcfcheck.core.findings import WRONG_UNIT
from pcfcheck.core.gases import warming_potential
from pcfcheck.core.numbers import ZERO, show
from pcfcheck.core.quantities import Quantity


def emission_terms(burden: Burden, amount: Quantity, gwp_set: str, method: StudyMethod) -> Iterator[BurdenTerm]:
    """Yield the term of a mass of gas that has no factor, and that of any capture."""
    flow, record = burden.flow, burden.flow.record
    gas = burden.use("gas") or (amount.unit.substance if amount.unit and not burden.lines else None)
    emitted = _co2_computed(burden) if burden.lines else None
    if gas and not burden.lines:
        with reading(record, "gas", f"The gas of {flow.name}"):
            potential = warming_potential(gas, gwp_set, burden.use("origin") in ("biogenic", "air"))
        if amount.unit and amount.unit.substance not in (None, potential.gas):
            message = f"{flow.name} is {amount.written}, which is not a mass of {potential.gas}."
            raise fault(record, "amount", message, "Give the mass of the gas itself.", WRONG_UNIT)
        mass = mass_of(flow, amount, "a warming potential")
        emitted = mass.value if potential.gas == "CO2" else None
        term = BurdenTerm(
            "",
            by_origin(record, mass.value * potential.value),
            f"{mass.formula} * gwp",
            {**mass.inputs, "gwp": f"{show(potential.value, 7)} kg CO2e/kg"},
            potential.source,
            method.citation("default_gwp"),
        )
        if record["origin"] == "air" and emitted is not None:
            burden.release = term
            term = term._replace(label="taken from the air and let go", parts=Parts(), formula=f"0 * {mass.formula}")
        yield term
    if emitted and record["origin"] in ("biogenic", "air") and not burden.release:
        burden.biogenic_co2 = emitted
    if record["captured"] is not None or record["capture"]:
        yield _capture(burden, emitted, method)


def _co2_computed(burden: Burden) -> Decimal | None:
    """Return the CO2 of the flow's origin that its factor gave, or None unless the flow or factor says it is CO2."""
    factor, parts = burden.factor, burden.lines[0].parts
    origin = burden.flow.record["origin"] or "fossil"
    of_origin: Decimal = getattr(parts, "biogenic" if origin == "air" else origin)
    if factor and factor.co2 is not None and burden.flow.gas in (None, "CO2", "CO2e"):
        return min(of_origin, factor.co2 * burden.factor_amount)
    return of_origin if burden.flow.gas == "CO2" else None


def _capture(burden: Burden, emitted: Decimal | None, method: StudyMethod) -> BurdenTerm:
    flow, record = burden.flow, burden.flow.record
    captured, use = burden.use("captured"), burden.use("capture")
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
    if burden.use("origin") not in ("biogenic", "air"):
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
