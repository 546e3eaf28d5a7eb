"""What an environmental product declaration says about climate, and the records in which rules see it."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from pcfcheck.core.findings import BadValue, Finding
from pcfcheck.core.location import Location
from pcfcheck.core.names import listed, quoted
from pcfcheck.core.numbers import ZERO
from pcfcheck.core.quantities import Quantity
from pcfcheck.model.fields import Shape, by_name, computed
from pcfcheck.model.sizes import Sizes

PRODUCT_STAGE, PRODUCT_MODULES = "A1-A3", ("A1", "A2", "A3")
MODULES = (PRODUCT_STAGE, *PRODUCT_MODULES, "A4", "A5", *(f"B{at}" for at in "1234567"), "C1", "C2", "C3", "C4", "D")
DISPOSAL = ("C3", "C4")
_FATE = (*DISPOSAL, "D")
INDICATORS = ("pcf_total", "pcf_fossil", "pcf_biogenic", "pcf_dluc")

EPD = Shape(
    "epd",
    by_name(
        computed("name", "text", "The product."),
        computed("valid_until", "date", "The last day of validity."),
        computed("mass_gap", "share", "For a footprint: how far apart the masses lie that the EPD's properties give."),
        computed("mass_used", "text", "The mass that is used, with the properties that give it."),
        computed("mass_otherwise", "text", "The mass that lies furthest from it, likewise."),
    ),
    "name",
    (),
)
EPD_MODULE = Shape(
    "epd_module",
    by_name(
        computed("name", "text", "The module, with its scenario."),
        computed("in_product_stage", "boolean", "Whether it is A1, A2, A3 or their sum."),
        *(computed(name, "number", "In kg CO2e per declared amount.") for name in INDICATORS),
        computed("sum_of_modules", "number", "For A1-A3: A1 + A2 + A3, where all are declared too."),
        computed("size_of_modules", "number", "The same without their signs."),
    ),
    "name",
    (),
)


class Figure(NamedTuple):
    """One indicator of one module, in kg CO2e per declared amount."""

    value: Decimal
    location: Location


@dataclass(frozen=True, eq=False)
class Epd:
    """The climate figures of one environmental product declaration, with its amount, date and review."""

    location: Location
    name: str
    uuid: str
    owner: str
    region: str
    standard: str | None
    declared: Quantity | None
    sizes: Sizes
    """The declared amount in each dimension that the EPD itself links it to."""
    carbon: Decimal | None
    """In kg per declared amount, without the packaging."""
    service_life: Decimal | None
    """The reference service life in years."""
    year: int | None
    valid_until: date | None
    verified: bool | None
    """None where the EPD leaves it open, as with a blank reviewer or an independent but internal review."""
    figures: Mapping[str, Mapping[tuple[str, str], Figure]]
    """By indicator, then module and scenario. An undeclared module is absent."""
    faults: tuple[Finding, ...]

    def modules(
        self, indicator: str, chosen: Collection[str] = (), only: Collection[str] = MODULES
    ) -> dict[str, Figure]:
        """Return one figure for each module, with A1, A2 and A3 as their sum."""
        found = self.as_declared(indicator, chosen, only)
        parts = [found.pop(module) for module in PRODUCT_MODULES if module in found]
        if len(parts) == len(PRODUCT_MODULES):
            found = {PRODUCT_STAGE: Figure(sum((part.value for part in parts), ZERO), parts[0].location), **found}
        return found

    def as_declared(
        self, indicator: str, chosen: Collection[str] = (), only: Collection[str] = MODULES
    ) -> dict[str, Figure]:
        """Return each module's figure in the chosen scenarios. Alternatives are never added or guessed."""
        figures = {key: figure for key, figure in self.figures.get(indicator, {}).items() if key[0] in only}
        picked = self._picked(chosen)
        found = {}
        for module in dict.fromkeys(module for module, _ in figures):
            own = [name for other, name in figures if other == module]
            rivals = list(dict.fromkeys(name for other, name in figures if name and _stage(other) == _stage(module)))
            taken = [name for name in own if name in picked] or [name for name in own if not name or [name] == rivals]
            if len(taken) == 1:
                found[module] = figures[module, taken[0]]
            elif not all(picked & self._alternatives(name) for name in own):
                options = own if len(own) > 1 or picked else rivals
                cause = f"gives module {module} by scenario: {listed(filter(None, options), 12)}"
                raise BadValue(cause, "Choose one under scenario.")
        return found

    def lost_modules(self, chosen: Collection[str], counted: Collection[str]) -> list[str]:
        """Return the modules A4 to C4 that only other scenarios declare. A scenario's own C3 or C4 stands for both."""
        totals, picked = self.figures.get("pcf_total", {}), self._picked(chosen)
        has_disposal = any(module in DISPOSAL and name in picked for module, name in totals)
        settled = {*counted, *PRODUCT_MODULES, *(_FATE if has_disposal else ("D",))}
        return sorted({module for (module, _), total in totals.items() if total.value and module not in settled})

    def _picked(self, chosen: Collection[str]) -> set[str]:
        """Return the chosen scenarios as the EPD spells them. Raise if one is unknown, or two are alternatives."""
        known = list(dict.fromkeys(name for figures in self.figures.values() for _, name in figures if name))
        for name in chosen:
            if name.casefold() not in map(str.casefold, known):
                raise BadValue(f"has no scenario {quoted(name)}", f"Choose from: {listed(known, 12) or 'none'}.")
        picked = {name for name in known if name.casefold() in map(str.casefold, chosen)}
        for name in known:
            if name in picked and (clashing := picked & self._alternatives(name)):
                both = listed(other for other in known if other in {name, *clashing})
                cause = f"has the scenarios {both} as alternatives, which cannot be added"
                raise BadValue(cause, "Choose one of them.")
        return picked

    def _alternatives(self, scenario: str) -> set[str]:
        """Return the scenarios that stand for the same module, or for another fate of the waste."""
        declared = (key for figures in self.figures.values() for key in figures)
        keys = {(_FATE if module in _FATE else module, name) for module, name in declared}
        return {name for place, name in keys if (place, scenario) in keys} - {scenario, ""}


def _stage(module: str) -> str:
    """What lies beyond the system follows from the end of life."""
    return module[0].replace("D", "C")
