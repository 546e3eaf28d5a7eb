"""The biogenic uptake that an input brings where its factor does not hold it."""

from collections.abc import Iterator

from pcfcheck.calc.faults import fault
from pcfcheck.calc.study.method import StudyMethod
from pcfcheck.calc.study.parts import Parts, as_co2
from pcfcheck.calc.study.terms import Burden, BurdenTerm, mass_of
from pcfcheck.core.numbers import ZERO, show
from pcfcheck.core.quantities import Quantity
from pcfcheck.records.records import Record

_LACKS = "factor_lacks_uptake"


def uptake_terms(burden: Burden, amount: Quantity, study: Record, method: StudyMethod) -> Iterator[BurdenTerm]:
    """Yield the uptake of captured CO2, of recycled material, or of an input whose factor is said to lack it.

    The first two bring no burden from their first life, and so need no factor.
    """
    flow, factor = burden.flow, burden.factor
    is_material = flow.category == "raw-materials"
    if is_material and flow.gas == "CO2":
        yield from _utilised(burden, amount, method)
    elif burden.lines and burden.fact(_LACKS):
        if burden.lines[0].parts.biogenic < 0:
            message = f"{flow.name} is said to have a factor without uptake, but its biogenic part is negative."
            raise fault(flow.record, _LACKS, message, f"Remove {_LACKS}, or the uptake would count twice.")
        if burden.fact("biogenic_carbon") is None:
            message = f"{flow.name} has a factor without uptake, and no biogenic carbon to compute that from."
            raise fault(flow.record, "biogenic_carbon", message, "Give biogenic_carbon in kg C per kg.")
        yield _from_carbon(burden, amount, "uptake", method.citation("default_gwp"))
    elif is_material and burden.fact("recycled_content") == 1:
        is_free = not burden.lines and method.recycling_in(study) == "cut-off"
        if is_free or (factor and not factor.states_biogenic and burden.fact("biogenic_carbon")):
            yield _from_carbon(burden, amount, "recycled", method.citation("default_recycling"))


def _from_carbon(burden: Burden, amount: Quantity, label: str, citation: str | None) -> BurdenTerm:
    mass = mass_of(burden.flow, amount, "recycled material" if label == "recycled" else "its uptake")
    content = burden.fact("biogenic_carbon") or ZERO
    burden.used.add(_LACKS)
    inputs = {**mass.inputs, "biogenic_carbon": f"{show(content)} kg C/kg"}
    parts = Parts(biogenic=-as_co2(mass.value * content))
    return BurdenTerm(label, parts, f"-{mass.formula} * biogenic_carbon * 44/12", inputs, None, citation)


def _utilised(burden: Burden, amount: Quantity, method: StudyMethod) -> Iterator[BurdenTerm]:
    burden.used |= {"gas", _LACKS}
    from_air = burden.use("origin") in ("biogenic", "air")
    if from_air and burden.factor and burden.factor.parts.biogenic < 0:
        return  # The factor already holds the uptake.
    mass = mass_of(burden.flow, amount, "CO2 as a raw material")
    parts = Parts(biogenic=-mass.value if from_air else ZERO)
    formula = f"{'-' if from_air else '0 * '}{mass.formula}"
    yield BurdenTerm("utilised CO2", parts, formula, mass.inputs, None, method.citation("capture_deducted"))
