"""One building product's figures per functional unit, as stated or from its EPD."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from pcfcheck.calc.faults import NotComputable, fault, reading
from pcfcheck.calc.library import Library
from pcfcheck.core.findings import WRONG_UNIT
from pcfcheck.core.numbers import ONE, ZERO, show
from pcfcheck.core.quantities import Quantity
from pcfcheck.core.trace import Step
from pcfcheck.documents.epd import CUBIC_METRE, PRODUCT_MODULES, PRODUCT_STAGE, Epd
from pcfcheck.documents.project import MODULE_FIELDS, STAGES
from pcfcheck.documents.records import Record

WHOLE = "all modules"
_WOULD_LINK = {
    frozenset({"mass", "volume"}): "its density",
    frozenset({"area", "volume"}): "its thickness",
    frozenset({"area", "mass"}): "its thickness and density",
}


@dataclass
class Material:
    """The fields of `record` that start with `prefix`."""

    record: Record
    prefix: str
    functional_unit: Quantity | None
    epd: Epd | None = None
    modules: dict[str, Decimal] = field(default_factory=dict)
    facts: dict[str, Any] = field(default_factory=dict)
    steps: list[Step] = field(default_factory=list)

    def __getitem__(self, name: str) -> Any:
        return self.record[self.prefix + name]

    @property
    def name(self) -> str:
        return self["name"] or ("The product" if self.prefix else "The baseline product")

    def _fault(self, name: str, cause: str, fix: str, *rule: str) -> NotComputable:
        return fault(self.record, self.prefix + name, f"{self.name} {cause}.", fix, *rule)

    def settle(self, library: Library) -> None:
        if any(name.startswith(self.prefix) for name in self.record.unreadable) or self.record.binding.faults:
            raise NotComputable(*self.record.faults)
        stated = {
            name: module for name, module in {"emissions": WHOLE, **MODULE_FIELDS}.items() if self[name] is not None
        }
        if bool(stated) == bool(self["epd"]):
            cause = "has both emissions and an EPD" if stated else "has neither emissions nor an EPD"
            raise self._fault("emissions", cause, "Give one of the two.")
        if stated:
            self._from_figures(stated)
        else:
            self._from_epd(library.epd(self["epd"], self.record, self.prefix + "epd"))
        if self["biogenic_carbon"] is not None:
            self.facts["carbon"] = self._per_unit("biogenic_carbon", (None, "C"), "20 kg")
        modules = self.modules
        gate = [each for name, each in modules.items() if name in (WHOLE, "A1-A5", PRODUCT_STAGE, *PRODUCT_MODULES)]
        self.facts |= {
            "a_to_c": sum((each for name, each in modules.items() if name != "D"), ZERO),
            "states_carbon": self["biogenic_carbon"] is not None,
            "module_d": modules.get("D"),
            "to_the_gate": sum(gate, ZERO),
            "end_of_life": sum((each for name, each in modules.items() if name[0] == "C"), ZERO),
        }

    @property
    def covers(self) -> set[str] | None:
        """The modules A to C that it declares. None where one figure hides them."""
        held = {each for name in self.modules for each in STAGES.get(name, (name,))}
        return None if WHOLE in held or not held else held - {"D", PRODUCT_STAGE}

    def _from_figures(self, stated: dict[str, str]) -> None:
        given = list(stated.values())
        for name, module in stated.items():
            if inside := [each for each in given if each in STAGES.get(module, ()) or module == WHOLE != each]:
                raise self._fault(name, f"gives {module} and also {inside[0]}, a part of it", "Keep one of them.")
        if not ({WHOLE, "A1-A5", PRODUCT_STAGE}.intersection(given) or set(PRODUCT_MODULES) <= set(given)):
            raise self._fault("emissions", "does not declare all of A1 to A3", "Give A1-A3, or A1, A2 and A3.")
        rates = [name for name in (*stated, "biogenic_carbon") if self[name] is not None and self[name].per]
        for name in ("scenario", *(() if rates else ("amount", "density", "thickness"))):
            if self[name]:
                cause = f"gives {name}, which figures per functional unit do not use"
                raise self._fault(name, cause, "Remove it, or give a rate such as 1.4 kg CO2e/kg, or an EPD.")
        self.modules = {
            module: self._per_unit(name, ("CO2e", "CO2", None), "71 kg CO2e") for name, module in stated.items()
        }
        written = {module: self[name].written for name, module in stated.items()}
        self._step(written | ({"amount": self._amount().written} if rates else {}), str(self.record.location()))

    def _per_unit(self, name: str, substances: tuple[str | None, ...], example: str) -> Decimal:
        quantity: Quantity = self[name]
        unit = quantity.unit
        if unit is None and not quantity:
            return ZERO
        if unit is None or unit.measure.dimension != "mass" or unit.substance not in substances:
            raise self._fault(
                name, f"has {name} {quantity.written}", f"Give it with its unit, as in {example}.", WRONG_UNIT
            )
        return quantity * self._multiple({quantity.per: ONE}, quantity.written) if quantity.per else +quantity

    def _from_epd(self, epd: Epd) -> None:
        self.epd = epd
        self.facts |= {"report.year": epd.year and Decimal(epd.year), "report.verified": epd.verified}
        self.facts = {name: value for name, value in self.facts.items() if value is not None}
        if epd.faults or epd.declared is None:
            raise NotComputable(*epd.faults)
        with reading(self.record, self.prefix + "scenario", f"The EPD of {self.name}"):
            totals, biogenic = (epd.modules(each, self["scenario"] or ()) for each in ("pcf_total", "pcf_biogenic"))
        if PRODUCT_STAGE not in totals:
            raise self._fault("epd", "has an EPD that does not declare all of A1 to A3", "Ask for a complete one.")
        multiple = self._multiple(dict(epd.sizes), f"an EPD for {epd.declared.written}")
        self.modules = {module: each.value * multiple for module, each in totals.items()}
        if biogenic.keys() == totals.keys():
            self.facts["biogenic_a_to_c"] = sum(each.value for name, each in biogenic.items() if name != "D") * multiple
        if epd.carbon is not None:
            self.facts["carbon"] = self.facts["epd_carbon"] = epd.carbon * multiple
        inputs = {module: f"{show(each.value, 9)} kg CO2e" for module, each in totals.items()}
        inputs |= {
            "declared": epd.declared.written,
            "amount": self._amount().written,
            "amount / declared": show(multiple, 9),
        }
        self._step(inputs, ", ".join((str(epd.location), *(f"scenario {each}" for each in self["scenario"] or ()))))

    def _amount(self) -> Quantity:
        amount: Quantity | None = self["amount"] or self.functional_unit
        if amount is None or amount.dimension is None:
            raise self._fault("amount", "has no amount with a unit", "Say how much one functional unit takes.")
        return amount

    def _multiple(self, sizes: dict[str, Decimal], basis: str) -> Decimal:
        """How many times one functional unit takes the amount that `sizes` describes."""
        amount, own = self._amount(), next(reversed(sizes))
        taken = {str(amount.dimension): +amount}
        links = []
        for name, top, bottom, unit in (
            ("thickness", "volume", "area", "0.2 m"),
            ("density", "mass", "volume", "500 kg/m3"),
        ):
            if (ratio := self[name]) is not None:
                if ratio.dimension != "length" if name == "thickness" else not ratio.is_rate("mass", "volume"):
                    raise self._fault(name, f"has the {name} {ratio.written}", f"Write it as in {unit}.", WRONG_UNIT)
                links.append((top, bottom, ratio * CUBIC_METRE if name == "thickness" else ratio))
        for top, bottom, ratio in links * 2:
            if bottom in taken:
                taken.setdefault(top, taken[bottom] * ratio)
            elif top in taken:
                taken[bottom] = taken[top] / ratio
        # The declared dimension first, then the one that the user's own density or thickness led to.
        for dimension in (own, *reversed(taken)):
            if dimension in taken and dimension in sizes:
                return taken[dimension] / sizes[dimension]
        ways = [way for one in taken for other in sizes if (way := _WOULD_LINK.get(frozenset({one, other})))]
        fix = f"Give {min(ways, key=len)}, or under" if ways else "Give under"
        cause = f"has {basis}, which cannot be brought to {amount.written}"
        raise self._fault("amount", cause, f"{fix} amount the {own} that one functional unit takes.", WRONG_UNIT)

    def _step(self, inputs: dict[str, str], source: str) -> None:
        counted = {name: each for name, each in self.modules.items() if name != "D"}
        formula = f"({' + '.join(counted)})" + (
            " * amount / declared" if self.epd else " * amount" * ("amount" in inputs)
        )
        name = f"{self.name}, modules A to C per functional unit"
        self.steps.append(Step(name, sum(counted.values(), ZERO), "kg CO2e", formula, inputs, source, None, counted))
