"""The inputs that a study states and that its calculation did not take."""

from collections.abc import Iterator

from pcfcheck.calc.faults import finding_at
from pcfcheck.calc.study.allocation import Allocation
from pcfcheck.calc.study.method import StudyMethod
from pcfcheck.calc.study.terms import Burden
from pcfcheck.core.findings import ASSUMED_VALUE, NOT_COMPUTABLE, UNUSED_INPUT, WRONG_UNIT, Finding
from pcfcheck.model.study import CONTENTS

_AS_WASTE = "give it in a flow of the category waste"
_AS_EMISSION = "give it in a flow of the category direct-emissions"
_ADDS_EMISSIONS = {
    "distance": "give a mass and a factor per tkm",
    "gas": _AS_EMISSION,
    "captured": _AS_EMISSION,
    "capture": _AS_EMISSION,
    "toc": "give it in a flow of the category wastewater",
    "treatment": _AS_WASTE,
    "recovered.amount": _AS_WASTE,
    "recovered.factor": _AS_WASTE,
    "recovered.factor.fossil": _AS_WASTE,
}
"""Inputs without which the total would be wrong, and where each belongs."""
_BURNT = "list the CO2 from burning it under direct-emissions, unless its factor holds that"
_DESCRIBES = {
    "origin": "give the factor as one figure, or put each share in its own part",
    "factor_lacks_uptake": "give it beside the factor of an input",
    "fossil_carbon": _BURNT,
    "biogenic_carbon": f"write factor_lacks_uptake: yes for its uptake, and {_BURNT}",
    "recycled_content": "give it for a raw material",
}
_BALANCED = {"raw-materials": CONTENTS, "waste": ("fossil_carbon", "biogenic_carbon")}
"""What the balances and the product's contents take from each category."""


def unused_inputs(burden: Burden, method: StudyMethod) -> Iterator[Finding]:
    """Yield an error for each unused input that would add or remove emissions, and a warning for each other."""
    flow, record = burden.flow, burden.flow.record
    used = burden.used.union(_BALANCED.get(flow.category, ()), *(line.inputs for line in burden.lines))
    for name in (*_ADDS_EMISSIONS, *_DESCRIBES, *method.waste.own_inputs):
        value = record.get(name)
        if value is None or name in used or (name in method.waste.own_inputs and record.cell(name) == ""):
            continue
        is_carbon_in_water = flow.category == "wastewater" and name.endswith("_carbon")
        if (name in _DESCRIBES and not is_carbon_in_water) or method.waste.own_inputs.get(name) is False:
            if value and value != "fossil":
                message = f"{flow.name} gives {name}, which has no effect on the result."
                way = _DESCRIBES.get(name, "check the flow's category and treatment")
                yield finding_at(record, name, message, f"Remove it, or {way}.", UNUSED_INPUT)
        elif name != "distance" or burden.lines:
            way = _ADDS_EMISSIONS.get(name) or ("give its toc" if is_carbon_in_water else "check the flow's category")
            cause = "its amount and factor" if name == "distance" else f"a flow of the category {flow.category}"
            if name == "toc" and flow.category == "wastewater":
                cause, way = "the treatment that the pack chose", "remove the figure by which that was chosen"
            message = f"{flow.name} gives {name}, which {cause} would leave unused."
            rule = WRONG_UNIT if name == "distance" else NOT_COMPUTABLE
            yield finding_at(record, name, message, f"Remove it, or {way}.", rule)


def unused_keys(allocation: Allocation) -> Iterator[Finding]:
    """Yield a warning for each figure or key that was given for allocating, and by which nothing was allocated."""
    process = allocation.process
    if len(allocation.sharers) < 2 or allocation.method.what_if.subject:
        return
    for flow, _ in process.flows:
        if flow.serves and flow.record.get("allocation"):
            message = f"{flow.name} is for one output, so its allocation has no effect."
            yield finding_at(flow.record, "allocation", message, "Remove for or allocation.", UNUSED_INPUT)
        if flow.category == "outbound-transport" and not (flow.serves or flow.key):
            message = f"{flow.name} is for no one output, so the product bears only its share of that transport."
            fix = "If it carries this product alone, name that under for, or give it under deliveries."
            if allocation.method.status_in(process.study, flow.category) == "included":
                yield finding_at(flow.record, "for", message, fix, ASSUMED_VALUE)
    if "economic" in allocation.splits and not allocation.share("economic"):
        message = f"{allocation.product.name} has a price of 0, and so bears none of what is shared by value."
        fix = "Give its market price, or choose a physical key."
        yield finding_at(allocation.product.record, "price", message, fix, ASSUMED_VALUE)
    priced = [output for output in allocation.sharers if output.get("price") is not None]
    are_asked_for = len(priced) == len(allocation.sharers) or (priced and allocation.method.hierarchy.steps)
    if are_asked_for and allocation.splits and (why := allocation.price_fault()):
        cause = why.message if len(priced) == len(allocation.sharers) else "Some outputs have none."
        cause = cause.replace("The allocation is economic, for which the", "The")
        message = f"The prices had no effect on the allocation, since they cannot be compared. {cause}"
        yield finding_at(priced[0].record, "price", message, why.fix, UNUSED_INPUT)
    for name, key in (("share", "pcr"), ("exergy", "exergy")):
        given = next((output for output in allocation.sharers if output.get(name) is not None), None)
        if given and key not in allocation.splits and process.study["allocation"] is None:
            message = f"{given.name} gives {name}, which has no effect: the allocation is {allocation.procedure}."
            fix = f"Write allocation: {key} to use it, or name the allocation that you mean."
            yield finding_at(given.record, name, message, fix, UNUSED_INPUT)
