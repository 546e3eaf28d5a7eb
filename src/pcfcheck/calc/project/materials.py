"""One building product's figures per functional unit, as stated or from its EPD."""

from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any

from pcfcheck.calc.faults import NotComputable, finding_at, reading
from pcfcheck.calc.library import Library
from pcfcheck.core.findings import ASSUMED_VALUE, UNKNOWN_HEADING, WRONG_UNIT, Finding
from pcfcheck.core.numbers import ONE, ZERO, show
from pcfcheck.core.quantities import Quantity
from pcfcheck.core.trace import Step
from pcfcheck.model.epd import CUBIC_METRE, PRODUCT_MODULES, PRODUCT_STAGE, Epd
from pcfcheck.model.project import MODULE_FIELDS, STAGES
from pcfcheck.records.records import Record

WHOLE = "all modules"
_ROUNDING = Decimal("0.01")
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
    doubts: list[Finding] = field(default_factory=list)

    def __getitem__(self, name: str) -> Any:
        return self.record[self.prefix + name]

    @property
    def name(self) -> str:
        return self["name"] or ("The product" if self.prefix else "The baseline product")

    @property
    def out_of_reach(self) -> set[str]:
        """What a fault kept from being found, so that no rule calls it missing."""
        names = set() if "a_to_c" in self.facts else {"carbon"}
        if self["epd"] and not self.epd:
            names |= {name for name in ("report.year", "report.verified") if self[name] is None}
        return {self.prefix + name for name in names}

    def _finding(self, name: str, cause: str, fix: str, *rule: str) -> Finding:
        """At the field, or where the file does not have it, at the nearest one."""
        near = next((each for each in (name, "epd", "emissions", "name") if self[each] is not None), name)
        finding = finding_at(self.record, self.prefix + near, f"{self.name} {cause}.", fix, *rule)
        return replace(finding, field=self.prefix + name)

    def _fault(self, name: str, cause: str, fix: str, *rule: str) -> NotComputable:
        return NotComputable(self._finding(name, cause, fix, *rule))

    def settle(self, library: Library) -> None:
        is_misspelt = any(each.rule == UNKNOWN_HEADING for each in self.record.faults)
        if is_misspelt or any(name.startswith(self.prefix) for name in self.record.unreadable):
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
        per = quantity.per
        return quantity * self._multiple({per: ONE}, per, quantity.written) if per else +quantity

    def _from_epd(self, epd: Epd) -> None:
        self.epd = epd
        # Where the project and the EPD disagree, the older year and the lack of verification hold.
        for name, own in {"report.year": epd.year and Decimal(epd.year), "report.verified": epd.verified}.items():
            if own is not None:
                self.facts[name] = own if self[name] is None else min(own, self[name])
        if epd.faults or epd.declared is None:
            raise NotComputable(*epd.faults)
        with reading(self.record, self.prefix + ("scenario" if self["scenario"] else "epd"), f"The EPD of {self.name}"):
            totals, biogenic = (epd.modules(each, self["scenario"] or ()) for each in ("pcf_total", "pcf_biogenic"))
        if PRODUCT_STAGE not in totals:
            raise self._fault("epd", "has an EPD that does not declare all of A1 to A3", "Ask for a complete one.")
        multiple = self._multiple(dict(epd.sizes), str(epd.declared.dimension), f"an EPD for {epd.declared.written}")
        self.modules = {module: each.value * multiple for module, each in totals.items()}
        if PRODUCT_STAGE in biogenic:
            # A module without a biogenic part may be all release.
            parts = (
                biogenic[name].value if name in biogenic else max(each.value, ZERO)
                for name, each in totals.items()
                if name != "D"
            )
            self.facts["biogenic_a_to_c"] = sum(parts) * multiple
        if "mass" in epd.sizes:
            self.facts["mass"] = epd.sizes["mass"] * multiple
        if epd.carbon is not None:
            self.facts["carbon"] = self.facts["epd_carbon"] = epd.carbon * multiple
        inputs = {module: f"{show(each.value, 9)} kg CO2e" for module, each in totals.items()}
        inputs |= {
            "declared": epd.declared.written,
            "amount": self._amount().written,
            **{name: self[name].written for name in ("thickness", "density") if self[name]},
            "amount / declared": show(multiple, 9),
        }
        self._step(inputs, ", ".join((str(epd.location), *(f"scenario {each}" for each in self["scenario"] or ()))))

    def _amount(self) -> Quantity:
        amount: Quantity | None = self["amount"] or self.functional_unit
        if amount is None or amount.dimension is None:
            raise self._fault("amount", "has no amount with a unit", "Say how much one functional unit takes.")
        return amount

    def _multiple(self, sizes: dict[str, Decimal], own: str, basis: str) -> Decimal:
        """How many times one functional unit takes the amount that `sizes` describes, and `own` declares."""
        amount = self._amount()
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
        multiples = {
            each: taken[each] / sizes[each] for each in (own, *reversed(taken)) if each in taken.keys() & sizes
        }
        if multiples:
            (used, multiple), *others = multiples.items()
            for other, rival in (each for each in others if abs(each[1] / multiple - 1) > _ROUNDING):
                cause = f"takes {show(multiple)} times its EPD's amount by {used}, but {show(rival)} times by {other}"
                fix = f"The {used} is used. Check the thickness and density against the EPD's, or give amount alone."
                self.doubts.append(self._finding("amount", cause, fix, ASSUMED_VALUE))
            return multiple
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
