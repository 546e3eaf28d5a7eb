"""The activities' emissions, added up. A total is absent while any activity that may belong to it has no result."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal

from pcfcheck.calc.computed import largest_first
from pcfcheck.calc.inventory.activities import ActivityResult
from pcfcheck.core.emissions import Emissions, Gas
from pcfcheck.core.numbers import ZERO, show
from pcfcheck.core.trace import Breakdown, Step
from pcfcheck.core.units import T_CO2E, TONNE
from pcfcheck.model.inventory import PARTS, SCOPE_3

LOCATION, MARKET = "formula", "market_formula"


def _is_outside(gas: Gas) -> bool:
    return gas.biogenic and gas.name == "CO2"


@dataclass(frozen=True)
class InventoryTotals:
    outcomes: Sequence[ActivityResult]
    gwp_set: str
    is_whole: bool
    """False where the list of activities itself could not be read."""

    def emissions(self, outcome: ActivityResult, basis: str = MARKET) -> Emissions | None:
        """A method with no market formula counts the same on both bases."""
        has_market = outcome.method is not None and MARKET in outcome.method.formulas
        return outcome.emissions.get(basis if has_market else LOCATION)

    def weighted(self, emissions: Emissions) -> dict[Gas, Decimal]:
        return {gas: mass * gas.potential(self.gwp_set) for gas, mass in emissions.items() if not _is_outside(gas)}

    def co2e(self, emissions: Emissions) -> Decimal:
        return sum(self.weighted(emissions).values(), ZERO)

    def of(self, parts: Iterable[str], basis: str = MARKET) -> Emissions | None:
        """None too where no activity is in those parts."""
        wanted = set(parts)
        members = [self.emissions(each, basis) for each in self.outcomes if not _could_be(each).isdisjoint(wanted)]
        if not members or not self.is_whole or any(each is None for each in members):
            return None
        return sum(filter(None, members), Emissions())

    def total(self, parts: Iterable[str], basis: str = MARKET) -> Decimal | None:
        emissions = self.of(parts, basis)
        return None if emissions is None else self.co2e(emissions)

    def biogenic_co2(self) -> Decimal | None:
        emissions = self.of(PARTS, LOCATION)
        return None if emissions is None else sum((mass for gas, mass in emissions.items() if _is_outside(gas)), ZERO)

    def by(self, key: Callable[[ActivityResult], str | None], field: str = "name") -> dict[str, Decimal]:
        """Inside the scopes, with Scope 2 on the market basis. `field` is the one that the key comes from."""
        sums: defaultdict[str, Decimal] = defaultdict(Decimal)
        broken = set()
        for outcome in (each for each in self.outcomes if each.part in (None, *PARTS)):
            if (name := key(outcome)) is not None:
                if (emissions := self.emissions(outcome)) is None:
                    broken.add(name)
                else:
                    sums[name] += self.co2e(emissions) / TONNE
            elif field == "method" or field in outcome.rows.record.unreadable:
                return {}  # It could belong to any of them.
        return {name: value for name, value in sums.items() if name not in broken and self.is_whole}

    def by_gas(self) -> dict[str, Decimal]:
        sums: defaultdict[str, Decimal] = defaultdict(Decimal)
        for gas, value in self.weighted(self.of(PARTS) or Emissions()).items():
            sums[gas.name] += value / TONNE
        return dict(sums)

    def steps(self) -> Iterator[Step]:
        for outcome in self.outcomes:
            for key, emissions in outcome.emissions.items():
                assert outcome.method
                name = (
                    f"{outcome.rows.subject} ({outcome.part}{', market-based' * (key == MARKET)}, {outcome.method.id})"
                )
                parts = {gas.name: value / TONNE for gas, value in self.weighted(emissions).items() if value}
                if outside := sum(mass for gas, mass in emissions.items() if _is_outside(gas)):
                    parts["biogenic CO2, outside"] = outside / TONNE
                potentials = {
                    f"GWP of {'biogenic ' * gas.biogenic}{gas.name}": f"{show(each, 7)} ({gas.gwp_set or self.gwp_set})"
                    for gas in emissions
                    if (each := gas.potential(self.gwp_set)) != 1
                }
                source = "; ".join(dict.fromkeys((*outcome.sources, str(outcome.rows.record.location()))))
                formula, inputs = outcome.method.formulas[key].text, outcome.inputs | potentials
                yield Step(
                    name,
                    self.co2e(emissions) / TONNE,
                    T_CO2E,
                    formula,
                    inputs,
                    source,
                    outcome.method.text.citation,
                    parts,
                )


def _could_be(outcome: ActivityResult) -> set[str]:
    if outcome.part:
        return {outcome.part}
    scope = outcome.rows.record["scope"]
    return set(SCOPE_3 if scope == "3" else PARTS)


def ranked(key: str, title: str, sums: dict[str, Decimal]) -> Breakdown:
    return Breakdown(key, title, T_CO2E, largest_first(sums.items()))
