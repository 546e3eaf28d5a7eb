"""The emissions of waste and wastewater, by the formulas that the pack has for each treatment."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from typing import Any

from pcfcheck.calc.faults import MissingFactor, NotComputable, fault, finding_at, reading
from pcfcheck.calc.study.factors import credited_factor
from pcfcheck.calc.study.method import StudyMethod
from pcfcheck.calc.study.parts import Parts
from pcfcheck.calc.study.terms import Burden, BurdenTerm, mass_of, times_factor
from pcfcheck.core.emissions import CO2E, Emissions, Gas
from pcfcheck.core.findings import ASSUMED_VALUE, UNUSED_INPUT
from pcfcheck.core.names import fold, quoted, suggest
from pcfcheck.core.numbers import ONE, ZERO
from pcfcheck.core.quantities import Quantity
from pcfcheck.expressions.formulas import Evaluation, Unknown
from pcfcheck.packs.study_formulas import WasteModel
from pcfcheck.records.records import Record

_CONTENTS = ("fossil_carbon", "biogenic_carbon")
_ABOUT_WASTE = ("treatment", *_CONTENTS, "recovered.amount", "recovered.factor")
_GIVE_CARBON = "Give fossil_carbon and biogenic_carbon in kg C per kg; write 0 for none."


def waste_terms(burden: Burden, amount: Quantity, study: Record, method: StudyMethod) -> Iterator[BurdenTerm]:
    """Yield the terms of a flow's treatment, and of any credit for what that recovers."""
    flow, record = burden.flow, burden.flow.record
    known = {name: model for name, model in method.waste.by_treatment.items() if flow.category in model.parts}
    if record.get("treatment") is None or not known:
        for model in (model for model in method.waste.untreated if flow.category in model.parts):
            if _applies(model, burden, amount, study, method):
                yield from _treated(burden, amount, study, method, model.id.replace("-", " "), model)
                return
        is_all_in_its_factor = burden.lines and all(record.get(name) is None for name in _ABOUT_WASTE)
        if flow.category != "waste" or is_all_in_its_factor:
            return
    burden.used.add("treatment")
    treatment = next((name for name in known if fold(name) == fold(record["treatment"] or "")), None)
    if treatment is None:
        is_defined = fold(record["treatment"] or "") in map(fold, method.waste.by_treatment)
        elsewhere = f" for the part {flow.category}" * is_defined
        cause = (
            f"the treatment {quoted(record['treatment'])}, which is not known{elsewhere}"
            if record["treatment"]
            else "no treatment"
        )
        finding = finding_at(
            record, "treatment", f"{flow.name} has {cause}.", suggest(record["treatment"] or "", known)
        )
        raise NotComputable(finding) if record["treatment"] or burden.lines else MissingFactor(finding)
    yield from _treated(burden, amount, study, method, treatment, known[treatment])


def _applies(model: WasteModel, burden: Burden, amount: Quantity, study: Record, method: StudyMethod) -> bool:
    assert model.when
    try:
        return bool(model.when(_evaluation(model, burden, amount, study, method)))
    except Unknown as unknown:
        raise _lacking(burden, unknown.name, model.id) from None


def _evaluation(model: WasteModel, burden: Burden, amount: Quantity, study: Record, method: StudyMethod) -> Evaluation:
    flow, record = burden.flow, burden.flow.record

    def value_of(name: str) -> Any:
        if name == "mass":
            return mass_of(flow, amount, record.get("treatment") or model.id).value
        if name == "energy":
            return flow.size("energy")
        if name in _CONTENTS and record.get(name) is None and any(record.get(own) is not None for own in _CONTENTS):
            origin = name.removesuffix("_carbon")
            message = (
                f"{flow.name} gives no {origin} carbon content, so the content that it gives was taken as all of it."
            )
            burden.warnings.append(finding_at(record, name, message, _GIVE_CARBON, ASSUMED_VALUE))
            return ZERO
        return record.get(name)

    return method.evaluation(value_of, record, study, method.waste.parameters, model.steps)


def _lacking(burden: Burden, name: str, treatment: str) -> MissingFactor:
    flow, record = burden.flow, burden.flow.record
    if name in _CONTENTS:
        message = f"{flow.name} has no carbon content, from which {treatment} is computed."
        return MissingFactor(finding_at(record, "fossil_carbon", message, _GIVE_CARBON))
    is_field = name in record.binding.index
    fix = f"Give it {name}." if is_field else "Give it in the study, or check the key by which it is looked up."
    message = f"{flow.name} has no {name}, from which {treatment} is computed."
    return MissingFactor(finding_at(record, name if is_field else "treatment", message, fix))


def _treated(
    burden: Burden, amount: Quantity, study: Record, method: StudyMethod, label: str, model: WasteModel
) -> Iterator[BurdenTerm]:
    flow, record = burden.flow, burden.flow.record
    burden.is_recycled = model.recovers == "material"
    burden.used |= model.inputs
    for name in (name for name in _CONTENTS if model.formulas and record.get(name) and name not in model.inputs):
        message = f"{flow.name} gives {name}, which the formula of {label} does not read, so it counts 0."
        if flow.category == "waste":
            burden.warnings.append(finding_at(record, name, message, "Check the treatment.", UNUSED_INPUT))
    if sum(record.get(name) or ZERO for name in _CONTENTS) > ONE:
        raise fault(record, "fossil_carbon", f"{flow.name} holds more carbon than it weighs.", _GIVE_CARBON)
    evaluation = _evaluation(model, burden, amount, study, method)
    parts: dict[str, Decimal] = {}
    try:
        for part, formula in model.formulas.items():
            with reading(record, "treatment", f"A gas of {label}"):
                value = formula(evaluation)
                parts[part] = _in_co2e(value, part, method.gwp_in(study), evaluation.shown)
            if part == "biogenic":
                by_gas = value.items() if isinstance(value, Emissions) else [(Gas(CO2E), value)]
                burden.biogenic_co2 += max(sum((mass for gas, mass in by_gas if gas.name in ("CO2", CO2E)), ZERO), ZERO)
    except Unknown as unknown:
        raise _lacking(burden, unknown.name, label) from None
    except ArithmeticError:
        message = f"The formula of {label} has no value for {flow.name}."
        raise fault(record, "treatment", message, "Check for a 0 or a 100 % that it divides by.") from None
    texts = [formula.text for formula in model.formulas.values()]
    written = (
        "(" + " + ".join(f"({text})" if " if " in text else text for text in texts) + ")" if texts else "0 * amount"
    )
    inputs = evaluation.shown if texts else {"amount": amount.written}
    yield BurdenTerm(label, Parts(**parts), written, inputs, None, model.citation)
    if credit := _credit(burden, study, method, model):
        yield credit


def _in_co2e(value: Emissions | Decimal, part: str, gwp_set: str, shown: dict[str, str]) -> Decimal:
    """Methane in the biogenic part takes the lower warming potential."""
    if not isinstance(value, Emissions):
        return +value
    total = ZERO
    for gas, mass in value.items():
        potential = gas._replace(biogenic=part == "biogenic").potential(gwp_set)
        if potential != 1:
            shown[f"gwp of {part} {gas.name}"] = f"{potential} kg CO2e/kg"
        total += mass * potential
    return total


def _credit(burden: Burden, study: Record, method: StudyMethod, model: WasteModel) -> BurdenTerm | None:
    flow, record = burden.flow, burden.flow.record
    factor = credited_factor(record, "recovered.factor", f"What {flow.name} recovers")
    recovered: Quantity | None = burden.use("recovered.amount")
    if factor is None and recovered is None:
        return None
    burden.used.add("recovered.factor")
    if factor is None or recovered is None or model.recovers is None:
        message = (
            f"{flow.name} claims a credit, which needs a treatment that recovers something, an amount and a factor."
        )
        raise fault(
            record, "recovered.amount", message, "Complete recovered, correct the treatment, or drop the claim."
        )
    measured = times_factor(record, f"What {flow.name} recovers", recovered, lambda _: None, factor)
    granted = method.recycling_in(study) == "substitution" if burden.is_recycled else method.recovery_credit
    if granted and recovered.dimension != ("mass" if burden.is_recycled else "energy"):
        kind, example = ("material", "a mass") if burden.is_recycled else ("energy", "heat or power, as in 90 GJ")
        message = f"{flow.name} is credited with {recovered.written}, which cannot be held against the {kind} in it."
        burden.warnings.append(finding_at(record, "recovered.amount", message, f"Give it as {example}.", ASSUMED_VALUE))
    if not granted:
        why = "the cut-off approach" if burden.is_recycled else "this methodology"
        message = f"What {flow.name} recovers earns no credit under {why}."
        claim = finding_at(record, "recovered.amount", message, "Nothing; the total is without it.", UNUSED_INPUT)
        burden.warnings.append(replace(claim, severity="notice"))
    return BurdenTerm(
        "credit" if granted else "no credit",
        factor.parts.times(-measured.value if granted else ZERO),
        f"{'-' if granted else '0 * '}recovered.amount * recovered.factor",
        {"recovered.amount": recovered.written, **factor.inputs},
        record["source"],
        method.citation("default_recycling" if burden.is_recycled else "recovery_credit"),
    )
