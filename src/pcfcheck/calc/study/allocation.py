"""Each output's share of the flows that serve them all."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from pcfcheck.calc.faults import NotComputable, fault, finding_at
from pcfcheck.calc.study.method import StudyMethod
from pcfcheck.calc.study.process import Flow, Output, Process
from pcfcheck.core.findings import Finding
from pcfcheck.core.names import listed, quoted
from pcfcheck.core.numbers import INFINITE, ONE, ZERO, show
from pcfcheck.core.quantities import Quantity
from pcfcheck.core.units import BASE_MEASURES
from pcfcheck.expressions.formulas import Unknown
from pcfcheck.model.study import KEYS

_NEEDS = {
    "mass": ("amount", "a mass, or its density"),
    "energy": ("heating_value", "an energy, or its heating_value"),
    "volume": ("density", "a volume, or its density"),
    "exergy": ("exergy", "its exergy, as a share of its energy or per kg"),
    "economic": ("price", "its price per unit of its amount, as in 2000 EUR/t"),
    "pcr": ("share", "the share that the category rule sets"),
}


@dataclass(frozen=True)
class Split:
    """The outputs' weights under one key."""

    key: str
    weights: dict[Output, Decimal]
    unit: str

    def share(self, output: Output) -> Decimal:
        return self.weights[output] / sum(self.weights.values())


@dataclass
class Allocation:
    """How one product shares its plant's flows with the other outputs."""

    process: Process
    product: Output
    method: StudyMethod
    splits: dict[str, Split] = field(default_factory=dict)
    """Those that were needed, by key."""

    def __post_init__(self) -> None:
        study, outputs = self.process.study, self.process.outputs
        stated = self.method.allocation_in(study)
        # A forced key asks what allocation would give in place of system expansion.
        forced = self.method.what_if.is_about(study) and self.method.what_if.allocation
        self.displaced = [] if forced else [each for each in outputs if each.is_displacing]
        self.sharers = [each for each in outputs if each not in self.displaced]
        self._names = {each.name.casefold(): each for each in self.sharers}
        self._shares: dict[str, Decimal] = {}
        self.key = stated if stated in KEYS else self.method.default_allocation
        self.citation = self.method.citation("default_allocation")
        self.reason: dict[str, str] = {}
        """Where the pack's hierarchy chose the key: its condition, and the values for it."""
        if stated == "physical" and self.key in ("economic", "pcr"):
            self.key = "mass"
        elif stated not in (*KEYS, "physical") and len(self.sharers) > 1 and self._is_needed():
            self._follow_hierarchy()
        self.asked = stated or self.key

    def _is_needed(self) -> bool:
        flows = (flow for flow, _ in self.process.flows)
        return bool(self.displaced) or any(flow.serves not in self._names and not flow.key for flow in flows)

    def _follow_hierarchy(self) -> None:
        study, hierarchy = self.process.study, self.method.hierarchy
        evaluation = self.method.evaluation(self._study_value, study, study, hierarchy.parameters)
        for step in hierarchy.steps:
            try:
                holds = step.when is None or step.when(evaluation)
            except (Unknown, ArithmeticError):
                needed = evaluation.missing or "a figure"
                message = (
                    f"The study names no allocation, and {step.citation} chooses the key by {needed}, which is unknown."
                )
                fix = "Give each output its price, in one currency" if "ratio" in needed else "Give what it needs"
                raise fault(study, "allocation", message, f"{fix}, or name the allocation.") from None
            if holds:
                self.key, self.citation = step.key, step.citation
                self.reason = {
                    "chosen because": step.when.text if step.when else "no earlier step holds",
                    **evaluation.shown,
                }
                return

    def _study_value(self, name: str) -> Any:
        if name == "outputs":
            return [output.record.by_name() | self.facts_of(output) for output in self.process.outputs]
        return self.ratios().get(name, self.process.study.get(name))

    def facts_of(self, output: Output) -> dict[str, Any]:
        """Return the computed fields of one output."""
        values = self._market_values()
        share = values[output] / sum(values.values()) if output in values else None
        sizes = {dimension: output.size(dimension) for dimension in ("mass", "energy")}
        is_energy = output.amount.dimension == "energy"
        return sizes | {"value_share": share, "is_energy": is_energy, "is_product": output is self.product}

    def ratios(self) -> dict[str, Decimal | None]:
        """Return the highest over the lowest market value, and unit price, of the outputs that share the burden."""
        values = self._market_values()
        prices: list[Decimal] = []
        for dimension in ("mass", "energy", "volume", self.product.amount.dimension or ""):
            own = [value / size for output, value in values.items() if (size := output.size(dimension))]
            prices = prices or (own if len(own) == len(values) else [])
        return {"value_ratio": _ratio(list(values.values())), "price_ratio": _ratio(prices)}

    def _market_values(self) -> dict[Output, Decimal]:
        try:
            return self._split("economic").weights if len(self.sharers) > 1 else {}
        except NotComputable:
            return {}

    def price_fault(self) -> Finding | None:
        """Return why the outputs' values cannot be compared, if they cannot."""
        try:
            self._split("economic")
        except NotComputable as error:
            return error.findings[0]
        return None

    def check(self) -> None:
        study, others = self.process.study, [each.name for each in self.sharers if each is not self.product]
        if self.product in self.displaced:
            message = (
                f"{self.product.name} is credited as displacing another product, so it has no footprint of its own."
            )
            raise fault(self.product.record, "displaces", message, "Remove displaces, or allocate.")
        if others and self.asked in ("none", "system-expansion"):
            message = f"The allocation is {self.asked}, but the plant also makes {listed(others)}."
            raise fault(study, "allocation", message, "Say what each co-product displaces, or choose a key.")
        shared = [flow.name for flow, _ in self.process.flows if not (flow.serves or flow.carries)]
        if others and shared and self.asked == "subdivision":
            message = f"The allocation is subdivision, but these flows are for no one output: {listed(shared)}."
            raise fault(study, "allocation", message, "Give each flow its output under for, or choose a key.")

    def share_of(self, flow: Flow) -> Decimal:
        if len(self.sharers) == 1:
            return ONE
        if flow.serves in self._names:
            return ONE if self._names[flow.serves] is self.product else ZERO
        return self.share(flow.key or self.key)

    def share(self, key: str) -> Decimal:
        if len(self.sharers) == 1:
            return ONE
        if key not in self._shares:
            self.splits[key] = self._split(key)
            self._shares[key] = self.splits[key].share(self.product)
        return self._shares[key]

    @property
    def procedure(self) -> str:
        """What to report. Where keys are mixed it is the one that a pack is likeliest to question."""
        if used := [key for key in KEYS if key in self.splits]:
            unusual = [key for key in used if key != self.method.default_allocation]
            return "economic" if "economic" in used else (unusual or used)[-1]
        if self.displaced:
            return "system-expansion"
        if len(self.sharers) > 1:
            return "subdivision"
        return self.asked if self.asked == self.method.default_allocation else "none"

    def _times_rate(self, output: Output, rate: Quantity | None) -> Decimal | None:
        amount = output.size(rate.per) if rate is not None and rate.per else None
        return amount * rate if amount is not None and rate is not None else None

    def _weight(self, output: Output, key: str) -> Decimal | None:
        if key == "pcr":
            return output.get("share")  # type: ignore[no-any-return]
        if key == "economic":
            return self._times_rate(output, output.get("price"))
        if key != "exergy":
            return output.size(key)
        exergy: Quantity | None = output.get("exergy")
        if exergy is not None and exergy.per is None and exergy.dimension in (None, "share"):
            energy = output.size("energy")
            return energy * exergy if energy is not None and exergy <= 1 else None
        return (
            self._times_rate(output, exergy)
            if exergy is not None and exergy.is_rate("energy", exergy.per or "")
            else None
        )

    def _split(self, key: str) -> Split:
        weights = {each: self._weight(each, key) for each in self.sharers}
        name, need = _NEEDS[key]
        if lacking := [each for each, weight in weights.items() if weight is None]:
            message = f"The allocation is {key}, for which the output {{}} lacks a figure that fits."
            raise NotComputable(
                *(finding_at(each.record, name, message.format(quoted(each.name)), f"Give {need}.") for each in lacking)
            )
        known = {each: weight for each, weight in weights.items() if weight is not None}
        first, whole = self.sharers[0].record, sum(known.values(), ZERO)
        if key == "pcr" and abs(whole - 1) > self.method.formulation_tolerance:
            raise fault(
                first, name, f"The outputs' shares add up to {show(whole * 100, 6)} %, not 100 %.", "Correct them."
            )
        if not whole:
            raise fault(first, name, f"The allocation is {key}, but no output has any.", "Choose another key.")
        if key == "economic":
            return Split(key, known, self._currency())
        return Split(key, known, "" if key == "pcr" else BASE_MEASURES["energy" if key == "exergy" else key].symbol)

    def _currency(self) -> str:
        currencies = {each.get("price").unit.measure for each in self.sharers}
        if len(currencies) > 1 or not all(each.is_money and each.size == 1 for each in currencies):
            message = f"The prices are in {listed(sorted(each.symbol for each in currencies))}, not in one currency."
            raise fault(self.sharers[0].record, "price", message, "Give every price in the same currency.")
        return str(currencies.pop().symbol)

    def price_spread(self) -> Decimal | None:
        """Return (highest - lowest) / lowest price per unit, if all outputs have prices and one kind of unit."""
        ratio = self.ratios()["price_ratio"]
        return ratio and ratio - 1


def _ratio(numbers: list[Decimal]) -> Decimal | None:
    """An output that is given away makes the ratio higher than any limit."""
    if not numbers:
        return None
    return max(numbers) / min(numbers) if min(numbers) else INFINITE
