"""A network as plain data. Amounts are in base units, and emissions in kg CO2e."""

from calendar import monthrange
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from pcfcheck.calc.study.parts import IN_TOTAL
from pcfcheck.core.numbers import ZERO, show
from pcfcheck.core.units import read_unit

NamedParts = Mapping[str, Decimal]


def total(parts: NamedParts) -> Decimal:
    return sum((parts[name] for name in IN_TOTAL if name in parts), ZERO)


class Site(NamedTuple):
    id: str
    grid: str | None
    net_importer: bool
    certified: str | None


class NodeOutput(NamedTuple):
    """One output of a node. Outputs share a recipe by mass, and each has its own capacity, which keeps the slate."""

    id: str
    node: str
    site: str
    product: str
    capacity: Decimal
    recipe: Mapping[str, Decimal]
    parts: NamedParts
    """Its direct emissions per kg."""
    accepts: Mapping[str, Decimal]
    status: str


class Profile(NamedTuple):
    id: str
    input: str
    variant: str | None
    grid: str | None
    site: str | None
    claim: str | None
    quantity: Decimal
    parts: NamedParts
    delivered: date
    status: str
    source: str
    is_private: bool
    """It names a site and no grid, so no other site can have it."""
    doubt: str | None = None
    """Why its factor is in question: a warning on the supplier's footprint, or a credit that it cannot hold."""


class Terms(NamedTuple):
    """The pack's limits, as they stood when the ledger was opened."""

    pack: str
    scheme: str
    gwp: str
    months_before: int
    months_into_next_year: int
    grid_bound: list[str]
    unchecked_claims: list[str]
    coverage: Decimal
    coverage_parts: list[str]
    limits_of_use: str
    purchase_tolerance: Decimal


@dataclass(frozen=True)
class Network:
    """One year's sites, nodes, purchases and baselines."""

    organisation: str
    year: int
    terms: Terms
    sites: dict[str, Site] = field(default_factory=dict)
    lines: dict[str, NodeOutput] = field(default_factory=dict)
    profiles: dict[str, Profile] = field(default_factory=dict)
    baselines: dict[str, Decimal] = field(default_factory=dict)
    restricted: list[str] = field(default_factory=list)
    units: dict[str, str] = field(default_factory=dict)
    """The unit in which each input and product is shown."""
    closed: dict[str, Decimal] = field(default_factory=dict)
    """Of each profile, what earlier years took."""
    carried: dict[str, Decimal] = field(default_factory=dict)
    """Of each profile, what is passed on to the next year."""

    @cached_property
    def _bound(self) -> frozenset[str]:
        """The inputs that are averaged by grid: those that the pack names, and those only ever bought on a grid."""
        on_a_grid = {profile.input for profile in self.profiles.values() if profile.grid}
        if on_a_grid:
            on_a_grid -= {profile.input for profile in self.profiles.values() if not profile.grid}
            on_a_grid -= {line.product for line in self.lines.values()}
        return frozenset((*on_a_grid, *filter(self.needs_grid, self.units)))

    @cached_property
    def factors(self) -> dict[str, Decimal]:
        """Each profile's total."""
        return {key: total(each.parts) for key, each in self.profiles.items()}

    @cached_property
    def available(self) -> dict[str, Decimal]:
        """What the year has of each profile, before any order. One whose window misses the year is absent."""
        days = {profile.delivered for profile in self.profiles.values()}
        in_year = set(filter(self.overlaps_year, days))
        return {key: self.unspent(key) for key, profile in self.profiles.items() if profile.delivered in in_year}

    def unspent(self, key: str) -> Decimal:
        """Return how much of a profile no other year has."""
        quantity = self.profiles[key].quantity
        if key in self.closed or key in self.carried:
            return quantity - self.closed.get(key, ZERO) - self.carried.get(key, ZERO)
        return quantity

    def needs_grid(self, name: str) -> bool:
        """Return whether the pack names this input as one that never leaves its grid."""
        return name.casefold() in self.terms.grid_bound

    def pool(self, name: str, grid: str | None) -> str:
        """What is averaged together: an input or product, on one grid if it is bound to one."""
        return f"{name} ({grid})" if grid and name in self._bound else name

    def pool_at(self, name: str, line: NodeOutput) -> str:
        return self.pool(name, self.sites[line.site].grid)

    def products(self) -> list[str]:
        return list(dict.fromkeys(self.pool_at(line.product, line) for line in self.lines.values()))

    def overlaps_year(self, delivered: date) -> bool:
        """Return whether the window of a delivery has a day in the network's year."""
        opens, closes = self.window(delivered)
        return opens.year <= self.year <= closes.year

    def window(self, delivered: date) -> tuple[date, date]:
        """Return the first and last day on which a delivery can be attributed."""

        def day(months: int, number: int) -> date:
            year, month = divmod(months, 12)
            return date(year, month + 1, min(number, monthrange(year, month + 1)[1]))

        opens = day(delivered.year * 12 + delivered.month - 1 - self.terms.months_before, delivered.day)
        return opens, day((delivered.year + 1) * 12 + self.terms.months_into_next_year - 1, 31)

    def share_allowed(self, profile: Profile, line: NodeOutput) -> Decimal | None:
        """The most of the line's input that the profile's variant may be. None is no limit, and 0 is incompatible."""
        site = self.sites[line.site]
        if profile.claim and not site.certified:
            return ZERO
        on_grid = site.net_importer and site.grid == profile.grid and not profile.is_private
        if (profile.grid or profile.site) and not (on_grid or profile.site == site.id):
            return ZERO
        return line.accepts.get(profile.variant, ZERO) if profile.variant in self.restricted else None

    def shown(self, name: str, amount: Decimal) -> tuple[Decimal, str]:
        return amount / read_unit(self.units[name]).scale, self.units[name]

    def amount_of(self, item: NodeOutput | Profile, amount: Decimal) -> str:
        return self.in_words(item.product if isinstance(item, NodeOutput) else item.input, amount)

    def in_words(self, name: str, amount: Decimal) -> str:
        number, unit = self.shown(name, amount)
        return f"{show(number, 9)} {unit}"
