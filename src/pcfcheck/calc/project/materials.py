"""One building product's figures per functional unit, as stated or from its EPD."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any

from pcfcheck.calc.faults import NotComputable, finding_at, reading
from pcfcheck.calc.library import Library
from pcfcheck.calc.project.scaling import Multiple, Need
from pcfcheck.calc.project.uptake import WHOLE, biogenic_parts, uptake_facts
from pcfcheck.calc.settings import setting
from pcfcheck.core.findings import ASSUMED_VALUE, UNKNOWN_HEADING, WRONG_UNIT, Finding
from pcfcheck.core.location import Location
from pcfcheck.core.names import listed
from pcfcheck.core.numbers import ONE, ZERO, show
from pcfcheck.core.quantities import Quantity
from pcfcheck.core.trace import Step
from pcfcheck.core.units import Unit, read_unit
from pcfcheck.model.epd import DISPOSAL, PRODUCT_MODULES, PRODUCT_STAGE, Epd
from pcfcheck.model.project import MODULE_FIELDS, STAGES
from pcfcheck.model.sizes import Size, Sizes, gap, link_of
from pcfcheck.packs.pack import Pack
from pcfcheck.records.computed import place_in
from pcfcheck.records.records import Record

_LINKS = {"thickness": ("volume", "area", "0.2 m"), "density": ("mass", "volume", "500 kg/m3")}


def held_by(module: str) -> set[str]:
    """Return the single modules that a figure holds: C1 to C4 for "C1-C4", and C3 for "C3"."""
    return set(STAGES.get(module, (module,))) - {PRODUCT_STAGE}


def _as_other_substance(quantity: Quantity, wanted: tuple[str | None, ...]) -> str | None:
    """Return the advice for CO2 that is given where carbon is wanted, or the reverse."""
    unit = quantity.unit
    if unit is None or unit.measure.dimension != "mass" or unit.substance not in ("C", "CO2", "CO2e"):
        return None
    substance, ratio = ("C", Decimal(12) / 44) if "C" in wanted else ("CO2e", Decimal(44) / 12)
    number = abs(quantity.number) if "C" in wanted else quantity.number
    per = f"/{unit.per.symbol}" if unit.per else ""
    converted = f"{show(number * ratio, 5)} {unit.measure.symbol} {substance}{per}"
    return f"Carbon weighs 12/44 of its CO2, so convert the number too: this is {converted}."


@dataclass
class Material:
    """The product or one baseline product: the fields of `record` that start with `prefix`, and what follows."""

    record: Record
    prefix: str
    functional_unit: Quantity | None
    pack: Pack
    epd: Epd | None = None
    modules: dict[str, Decimal] = field(default_factory=dict)
    """In kg CO2e per functional unit."""
    facts: dict[str, Any] = field(default_factory=dict)
    """The computed fields, for the pack's equations and rules."""
    steps: list[Step] = field(default_factory=list)
    doubts: list[Finding] = field(default_factory=list)
    _scaled_by: set[str] = field(default_factory=set)
    """The dimensions in which its EPD or its rates can be scaled."""
    _by_epd: dict[str, Decimal] = field(default_factory=dict)
    """What one functional unit takes in each dimension that its EPD reaches."""
    _scales_a_rate: bool = False
    """Whether a stated rate is multiplied by anything but 1."""

    def __getitem__(self, name: str) -> Any:
        return self.record[self.prefix + name]

    @property
    def name(self) -> str:
        """Its name in a message."""
        return self["name"] or ("The product" if self.prefix else "The baseline product")

    @property
    def out_of_reach(self) -> set[str]:
        """The fields that a fault kept from being found, so that no rule calls them missing."""
        names = set() if "a_to_c" in self.facts else {"carbon"}
        if self["epd"] and not self.epd:
            names |= {name for name in ("report.year", "report.verified") if self[name] is None}
        return {self.prefix + name for name in names}

    @property
    def covers(self) -> set[str] | None:
        """The modules A to C that it declares. None where one figure hides them."""
        held = {module for name in self.modules for module in held_by(name)}
        return None if WHOLE in held or not held else held - {"D"}

    @property
    def _rounding(self) -> Decimal:
        return Decimal(setting(self.pack, "epd_rounding"))

    def settle(self, library: Library) -> None:
        """Fill in `modules` and `facts`, or raise NotComputable."""
        is_misspelt = any(fault.rule == UNKNOWN_HEADING for fault in self.record.faults)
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
            self.facts["carbon"] = self._per_unit("biogenic_carbon", (None, "C"), "20 kg C")
        self.facts |= {
            "a_to_c": sum((value for module, value in self.modules.items() if module != "D"), ZERO),
            "states_carbon": self["biogenic_carbon"] is not None,
            "module_d": self.modules.get("D"),
            "mass": self._mass(),
            "replacement": self.modules.get("B4", self.modules.get("B1-B7")),
        }
        if self._scaled_by:
            self._doubt_idle_links(self._doubt_amount())
        self._doubt_unscaled(stated)
        if mass := self.facts["mass"]:
            self.facts["emissions_per_kg"] = max(map(abs, self.modules.values())) / mass

    def _doubt_unscaled(self, stated: dict[str, str]) -> None:
        """Name each figure that is no rate, where an amount or a rate beside it suggests that it is scaled."""
        labels = {name: "emissions" if module == WHOLE else module for name, module in stated.items()}
        if stated:
            labels["biogenic_carbon"] = "biogenic_carbon"
        plain = [f"{label} {self[name].written}" for name, label in labels.items() if self[name] and not self[name].per]
        sizes = [f"the {name} {self[name].written}" for name in ("amount", *_LINKS) if self[name]]
        if plain and (sizes or self._scales_a_rate):
            cause = (
                f"gives {' and '.join(sizes) or 'a rate'}, but these figures are taken to be per functional unit "
                f"already: {', '.join(plain)}"
            )
            fix = "If they are per kg, m2 or m3, write them as rates, as in 1.4 kg CO2e/kg."
            self.doubts.append(self._finding("emissions", cause, fix, ASSUMED_VALUE))

    def location(self, name: str | None) -> Location:
        """Return the place of a field of the record. For an own one that the file lacks, it is the nearest one's."""
        if name and name.startswith(self.prefix) and self.record.get(name) is None:
            near = (self.prefix + other for other in ("epd", "emissions", *MODULE_FIELDS, "name"))
            name = next((other for other in near if self.record[other] is not None), name)
        return place_in(self.record, name)

    def _finding(self, name: str, cause: str, fix: str, *rule: str) -> Finding:
        finding = finding_at(self.record, self.prefix + name, f"{self.name} {cause}.", fix, *rule)
        return replace(finding, location=self.location(self.prefix + name))

    def _fault(self, name: str, cause: str, fix: str, *rule: str) -> NotComputable:
        return NotComputable(self._finding(name, cause, fix, *rule))

    def _from_figures(self, stated: dict[str, str]) -> None:
        given = list(stated.values())
        for name, module in stated.items():
            if inside := [other for other in given if other in STAGES.get(module, ()) or module == WHOLE != other]:
                raise self._fault(name, f"gives {module} and also {inside[0]}, a part of it", "Keep one of them.")
        if not ({WHOLE, "A1-A5", PRODUCT_STAGE}.intersection(given) or set(PRODUCT_MODULES) <= set(given)):
            raise self._fault("emissions", "does not declare all of A1 to A3", "Give A1-A3, or A1, A2 and A3.")
        if self["scenario"]:
            raise self._fault(
                "scenario", "gives scenario, which stated figures do not use", "Remove it, or give an EPD."
            )
        self.modules = {
            module: self._per_unit(name, ("CO2e", "CO2", None), "71 kg CO2e") for name, module in stated.items()
        }
        self.facts |= uptake_facts(self.modules, {}, {})
        written = {module: self[name].written for name, module in stated.items()}
        if any(self[name].per for name in stated):
            self._step(" * amount", written | self._need_as_written(), str(self.record.location()))
        else:
            self._step("", written, str(self.record.location()))

    def _per_unit(self, name: str, substances: tuple[str | None, ...], example: str) -> Decimal:
        """Return a stated mass or rate as kg per functional unit."""
        quantity: Quantity = self[name]
        unit = quantity.unit
        if unit is None and not quantity:
            return ZERO
        if unit is None or unit.measure.dimension != "mass" or unit.substance not in substances:
            fix = _as_other_substance(quantity, substances) or f"Give it with its unit, as in {example}."
            raise self._fault(name, f"has {name} {quantity.written}", fix, WRONG_UNIT)
        if not quantity.per:
            return +quantity
        if quantity.per in self._by_epd and quantity.per not in self._need().sizes():
            return quantity * self._by_epd[quantity.per]
        multiple = self._multiples({quantity.per: [Size(ONE)]}, quantity.written)[0].value
        self._scales_a_rate |= unit.per is not None and multiple != unit.per.size
        return quantity * multiple

    def _from_epd(self, epd: Epd) -> None:
        self.epd = epd
        # Where the project and the EPD disagree, the older year and the lack of verification hold.
        for name, own in {"report.year": epd.year and Decimal(epd.year), "report.verified": epd.verified}.items():
            if own is not None:
                self.facts[name] = own if self[name] is None else min(own, self[name])
        if epd.service_life:
            self.facts["epd_service_life"] = epd.service_life * read_unit("year").scale
        if epd.faults or epd.declared is None:
            raise NotComputable(*epd.faults)
        scenarios = self["scenario"] or ()
        with reading(self.record, self.prefix + ("scenario" if scenarios else "epd"), f"The EPD of {self.name}"):
            totals = epd.modules("pcf_total", scenarios)
            biogenic = biogenic_parts(epd, scenarios, self._rounding)
            a1_a2_a3 = epd.as_declared("pcf_total", scenarios, only=PRODUCT_MODULES)
        if PRODUCT_STAGE not in totals:
            raise self._fault("epd", "has an EPD that does not declare all of A1 to A3", "Ask for a complete one.")
        self._doubt_scenarios(epd, totals)
        used, *rivals = self._multiples(epd.sizes, f"an EPD for {epd.declared.written}")
        self._doubt_scale(used, rivals)
        multiple = used.value
        self.modules = {module: figure.value * multiple for module, figure in totals.items()}
        self.facts |= uptake_facts(
            self.modules,
            {module: figure.value * multiple for module, figure in a1_a2_a3.items()},
            {module: value * multiple for module, value in biogenic.items()},
        )
        self._by_epd = {dimension: sizes[0].value * multiple for dimension, sizes in epd.sizes.items()}
        if epd.carbon is not None:
            self.facts["carbon"] = self.facts["epd_carbon"] = epd.carbon * multiple
        inputs = {module: f"{show(figure.value, 9)} kg CO2e" for module, figure in totals.items()}
        inputs |= {
            "declared": ", with ".join((epd.declared.written, *used.properties)),
            **self._need_as_written(),
            "amount / declared": show(multiple, 9),
        }
        source = ", ".join((str(epd.location), *(f"scenario {name}" for name in scenarios)))
        self._step(" * amount / declared", inputs, source)

    def _doubt_scenarios(self, epd: Epd, counted: Collection[str]) -> None:
        """Name the modules that the chosen scenarios lose. The product must not lose its disposal."""
        lost = epd.lost_modules(self["scenario"] or (), counted)
        if not lost:
            return
        cause = f"has the scenario {listed(self['scenario'])}, for which its EPD does not declare {listed(lost)}"
        fix = "Choose a scenario that covers the whole life, or give the modules under emissions."
        if self.prefix and set(lost) & set(DISPOSAL):
            raise self._fault("scenario", cause, fix)
        self.doubts.append(self._finding("scenario", f"{cause}. That is left out", fix, ASSUMED_VALUE))

    def _amount(self) -> Quantity:
        """Return how much one functional unit takes: the amount, a rate times the unit, or the unit itself."""
        unit = self.functional_unit
        amount: Quantity | None = self["amount"] or unit
        if amount is not None and amount.unit and amount.unit.per:
            if unit is None or unit.dimension != amount.per:
                cause = f"has the amount {amount.written}, a rate that the functional unit cannot be multiplied by"
                raise self._fault("amount", cause, "Say how much one functional unit takes, as in 16 kg.", WRONG_UNIT)
            number = amount * unit / amount.unit.measure.size
            return Quantity(number, show(number, 9), Unit(amount.unit.measure, amount.unit.substance))
        if amount is None or amount.dimension is None:
            raise self._fault("amount", "has no amount with a unit", "Say how much one functional unit takes.")
        return amount

    def _need(self) -> Need:
        """Return what one functional unit takes, with the thickness and density that the project states."""
        amount = self._amount()
        links = {}
        for name, (top, bottom, example) in _LINKS.items():
            if self[name] is None:
                continue
            link = link_of(top, bottom, self[name], name)
            if link is None:
                cause = f"has the {name} {self[name].written}"
                raise self._fault(name, cause, f"Write it as in {example}.", WRONG_UNIT)
            links[name] = link
        return Need(amount, links)

    def _need_as_written(self) -> dict[str, str]:
        return {"amount": self._need().amount.written} | {name: self[name].written for name in _LINKS if self[name]}

    def _multiples(self, basis: Sizes, described: str) -> list[Multiple]:
        """Return each way in which one functional unit is a multiple of `basis`. Raise if there is none."""
        need = self._need()
        self._scaled_by.update(basis)
        if multiples := need.multiples(basis):
            return multiples
        missing = need.missing_link(basis)
        fix = f"Give {missing}, or under" if missing else "Give under"
        cause = f"has {described}, which cannot be brought to {need.amount.written}"
        fix += f" amount the {next(iter(basis))} that one functional unit takes."
        raise self._fault("amount", cause, fix, WRONG_UNIT)

    def _doubt_scale(self, used: Multiple, rivals: list[Multiple]) -> None:
        """Warn if the properties, of the EPD or of the project, give scales that differ by more than rounding."""
        if not rivals:
            return
        self._widen_scale(rival.value / used.value for rival in rivals)
        furthest = max(rivals, key=lambda rival: gap(rival.value, used.value))
        if gap(furthest.value, used.value) > self._rounding:
            cause = f"scales its EPD by {used}, but by {furthest}"
            fix = "The first is used. Check each thickness and density, or give amount alone, in the EPD's own unit."
            self.doubts.append(self._finding("amount", cause, fix, ASSUMED_VALUE))

    def _widen_scale(self, ratios: Iterable[Decimal]) -> None:
        """Note that by other properties there may be so many times as much of it."""
        for ratio in ratios:
            for name, change in {"scale_may_rise": ratio - 1, "scale_may_fall": 1 - ratio}.items():
                self.facts[name] = max(change, self.facts.get(name, ZERO))

    def _doubt_amount(self) -> Collection[str]:
        """Hold the amount against the functional unit's thickness or density. Return those that served for that."""
        rival = self._need().against_unit(self.functional_unit, self._by_epd)
        if rival is None:
            return ()
        self._widen_scale([rival.value])
        if gap(rival.value, ONE) > self._rounding:
            by = " and ".join(f"{name} {self[name].written}" for name in rival.properties)
            cause = (
                f"has the amount {self['amount'].written}, but its {by} would make it {show(rival.value)} times that"
            )
            fix = "The amount is used. Correct the one that is wrong, or give amount alone."
            self.doubts.append(self._finding("amount", cause, fix, ASSUMED_VALUE))
        return rival.properties

    def _doubt_idle_links(self, checked: Collection[str]) -> None:
        """Warn of a thickness or density that scales and checks nothing. A density may also weigh stored carbon."""
        for name in _LINKS:
            wanted = self._scaled_by | ({"mass"} if name == "density" and self.facts.get("carbon") else set())
            if self[name] is not None and name not in checked and self._need().is_idle(name, wanted):
                basis = "its EPD" if self.epd else "its rates"
                cause = f"gives the {name} {self[name].written}, which cannot scale {basis} and is not used"
                fix = f"Check that the figures are for this {name}, and remove it. Otherwise scale them with amount."
                self.doubts.append(self._finding(name, cause, fix, ASSUMED_VALUE))

    def _mass(self) -> Decimal | None:
        """Return the lower of the masses by its EPD and by its amount, and failing both the functional unit's."""
        is_sized = self._scaled_by or any(self[name] for name in ("amount", *_LINKS))
        by_amount = self._need().sizes().get("mass") if is_sized else None
        unit = self.functional_unit
        by_unit = +unit if unit and unit.dimension == "mass" else None
        return min(filter(None, (self._by_epd.get("mass"), by_amount)), default=by_unit)

    def _step(self, scaling: str, inputs: dict[str, str], source: str) -> None:
        counted = {module: value for module, value in self.modules.items() if module != "D"}
        formula = f"({' + '.join(counted)}){scaling}"
        name = f"{self.name}, modules A to C per functional unit"
        self.steps.append(Step(name, sum(counted.values(), ZERO), "kg CO2e", formula, inputs, source, None, counted))
