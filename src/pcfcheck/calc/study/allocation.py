"""Each output's share of the flows that serve them all."""

from dataclasses import dataclass, field
from decimal import Decimal

from pcfcheck.calc.faults import NotComputable, fault, finding_at
from pcfcheck.calc.study.method import StudyMethod
from pcfcheck.calc.study.process import Flow, Output, Process
from pcfcheck.core.names import listed, quoted
from pcfcheck.core.numbers import ONE, ZERO, show
from pcfcheck.core.quantities import Quantity
from pcfcheck.core.units import BASE_MEASURES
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
    key: str
    weights: dict[Output, Decimal]
    unit: str

    def share(self, output: Output) -> Decimal:
        return self.weights[output] / sum(self.weights.values())


@dataclass
class Allocation:
    process: Process
    product: Output
    method: StudyMethod
    splits: dict[str, Split] = field(default_factory=dict)
    """Those that were needed, by key."""

    def __post_init__(self) -> None:
        study, outputs = self.process.study, self.process.outputs
        self.asked = self.method.allocation_in(study)
        self.key = self.asked if self.asked in KEYS else self.method.default_allocation
        # A forced key asks what allocation would give in place of system expansion.
        forced = study is self.method.what_if.subject and self.method.what_if.allocation
        self.displaced = [] if forced else [each for each in outputs if each.is_displacing]
        self.sharers = [each for each in outputs if each not in self.displaced]
        self._names = {each.name.casefold(): each for each in self.sharers}
        self._shares: dict[str, Decimal] = {}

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
        shared = [flow.name for flow, _ in self.process.flows if not flow.serves]
        if others and shared and self.asked == "subdivision":
            message = f"The allocation is subdivision, but these flows are for no one output: {listed(shared)}."
            raise fault(study, "allocation", message, "Give each flow its output under for, or choose a key.")

    def share_of(self, flow: Flow) -> Decimal:
        if len(self.sharers) == 1:
            return ONE
        if flow.serves in self._names:
            return ONE if self._names[flow.serves] is self.product else ZERO
        return self.share(flow.record.get("allocation") or self.key)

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
        """(Highest - lowest) / lowest price per unit, if all outputs have prices and one kind of unit."""
        if len(self.sharers) < 2:
            return None
        try:
            values = self._split("economic").weights
        except NotComputable:
            return None
        for dimension in ("mass", "energy", "volume", self.product.amount.dimension or ""):
            prices = [value / size for each, value in values.items() if (size := each.size(dimension))]
            if len(prices) == len(values) and min(prices):
                return (max(prices) - min(prices)) / min(prices)
        return None
