"""The activities' emissions, added up. A total is absent while any activity that may belong to it has no result."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Context, Decimal
from typing import Any

from pcfcheck.calc.computed import largest_first
from pcfcheck.calc.inventory.activities import COUNTED_SHARE, ActivityResult
from pcfcheck.calc.inventory.like_rows import NET, LikeRows
from pcfcheck.core.emissions import Emissions, Gas
from pcfcheck.core.numbers import ZERO, show
from pcfcheck.core.trace import Breakdown, Step
from pcfcheck.core.units import T_CO2E, TONNE
from pcfcheck.model.inventory import PARTS, SCOPE_3

_SOUND_DIGITS = Context(prec=22)
LOCATION, MARKET = "formula", "market_formula"
BASES = {"location-based": LOCATION, "market-based": MARKET}


def _is_outside(gas: Gas) -> bool:
    return gas.biogenic and gas.name == "CO2"


@dataclass(frozen=True)
class InventoryTotals:
    """Sums of the activities, by part and by whatever else they are sorted by."""

    outcomes: Sequence[ActivityResult]
    gwp_set: str
    is_whole: bool
    """False where the list of activities itself could not be read."""

    def emissions(self, outcome: ActivityResult, basis: str = MARKET) -> Emissions | None:
        """A method with no market formula counts the same on both bases."""
        if outcome.by_basis is not None:
            return outcome.by_basis[basis]
        has_market = outcome.method is not None and MARKET in outcome.method.formulas
        return outcome.emissions.get(basis if has_market else LOCATION)

    def weighted(self, emissions: Emissions) -> dict[Gas, Decimal]:
        return {gas: mass * gas.potential(self.gwp_set) for gas, mass in emissions.items() if not _is_outside(gas)}

    def co2e(self, emissions: Emissions) -> Decimal:
        return sum(self.weighted(emissions).values(), ZERO)

    def tonnes(self, outcome: ActivityResult) -> Decimal | None:
        """Return an activity's t CO2e inside the scopes, on the market basis."""
        emissions = self.emissions(outcome)
        return None if emissions is None else self.co2e(emissions) / TONNE

    def of(self, parts: Iterable[str], basis: str = MARKET) -> Emissions | None:
        """None too where no activity is in those parts."""
        wanted = set(parts)
        members = [
            self.emissions(own, basis)
            for own in self.outcomes
            if own.part in wanted or (own.part is None and _could_be(own) & wanted)
        ]
        if not members or not self.is_whole or any(member is None for member in members):
            return None
        masses: defaultdict[Gas, Decimal] = defaultdict(Decimal)
        for member in filter(None, members):
            for gas, mass in member.items():
                masses[gas] += mass
        return Emissions(masses)

    def total(self, parts: Iterable[str], basis: str = MARKET) -> Decimal | None:
        emissions = self.of(parts, basis)
        return None if emissions is None else self.co2e(emissions)

    def biogenic_co2(self) -> Decimal | None:
        emissions = self.of(PARTS, LOCATION)
        return None if emissions is None else sum((mass for gas, mass in emissions.items() if _is_outside(gas)), ZERO)

    def beside(self) -> dict[str, Decimal]:
        """Return the t CO2e that the activities report beside the scopes, once all of them have a result."""
        sums: defaultdict[str, Decimal] = defaultdict(Decimal)
        for outcome in (outcome for outcome in self.outcomes if outcome.part in PARTS):
            for name, value in outcome.beside.items():
                sums[name] += value / TONNE
        return dict(sums) if sums and self.of(PARTS, LOCATION) is not None else {}

    def by(
        self, key: Callable[[ActivityResult], Any], field: str = "name", among: Iterable[ActivityResult] | None = None
    ) -> dict[Any, Decimal]:
        """Return the scopes' t CO2e by some key, with Scope 2 on the market basis.

        `field` is the one that the key comes from. Like rows that differ in it are divided by their own values.
        """
        sums: defaultdict[Any, Decimal] = defaultdict(Decimal)
        weights: defaultdict[tuple[LikeRows, str], dict[int, Decimal]] = defaultdict(dict)
        broken: set[Any] = set()
        for outcome in (
            outcome for outcome in (self.outcomes if among is None else among) if outcome.part in (None, *PARTS)
        ):
            rows, tonnes, name = outcome.rows, self.tonnes(outcome), key(outcome)
            if name is None:
                if field == "method" or field in rows.record.unreadable:
                    return {}  # It could belong to any of them.
            elif rows.like and rows.differs_in(field) and rows.record[field] is not None:
                if tonnes is None:
                    return {}
                figure, whole = _numbers_behind(outcome)
                weights[rows.like, figure][rows.group] = tonnes / whole if whole else ZERO
            elif tonnes is None:
                broken.add(name)
            else:
                sums[name] += tonnes
        for (like, figure), own in weights.items():
            for name, part in like.spread(field, figure, own).items():
                sums[name] += part
        return {name: without_noise(value) for name, value in sums.items() if name not in broken and self.is_whole}

    def by_gas(self) -> dict[str, Decimal]:
        sums: defaultdict[str, Decimal] = defaultdict(Decimal)
        for gas, value in self.weighted(self.of(PARTS) or Emissions()).items():
            sums[gas.name] += value / TONNE
        return dict(sums)

    def steps(self) -> Iterator[Step]:
        """Yield a step of the trace for each activity and basis."""
        for outcome in self.outcomes:
            for key, emissions in outcome.emissions.items():
                yield self._step(outcome, key, emissions)

    def _step(self, outcome: ActivityResult, key: str, emissions: Emissions) -> Step:
        method, record = outcome.method, outcome.rows.record
        assert method
        basis = "market-based" if key == MARKET else record["scope2_basis"]
        name = f"{outcome.rows.subject} ({', '.join(filter(None, (outcome.part, basis, method.id)))})"
        parts = {gas.name: value / TONNE for gas, value in self.weighted(emissions).items() if value}
        if outside := sum(mass for gas, mass in emissions.items() if _is_outside(gas)):
            parts["biogenic CO2, outside"] = outside / TONNE
        parts |= {f"{label}, outside": value / TONNE for label, value in outcome.beside.items()}
        potentials = {}
        for gas in (gas for gas in emissions if gas.potential(self.gwp_set) != 1):
            label = f"GWP of biogenic {gas.name}" if gas.biogenic else f"GWP of {gas.name}"
            potentials[label] = f"{show(gas.potential(self.gwp_set), 7)} ({gas.gwp_set or self.gwp_set})"
        givers = (str(giver.location()) for giver in outcome.rows.givers.values())
        source = "; ".join(dict.fromkeys((*outcome.sources, str(record.location()), *givers)))
        formula, tonnes = method.formulas[key].text, self.co2e(emissions) / TONNE
        if COUNTED_SHARE in outcome.inputs:
            formula = f"({formula}) * {COUNTED_SHARE}"
        return Step(name, tonnes, T_CO2E, formula, outcome.inputs | potentials, source, method.text.citation, parts)


def _numbers_behind(outcome: ActivityResult) -> tuple[str, Decimal]:
    """Return the column from which like rows were priced, and its sum as the file has it."""
    record, figure = outcome.rows.record, outcome.price.figure or "amount"
    if record[figure] is not None:
        return figure, record[figure].number
    debit, credit = (record[name].number if record[name] else ZERO for name in ("debit", "credit"))
    return NET, debit - abs(credit)


def without_noise(value: Decimal) -> Decimal:
    """Return a sum of shares without the last digits that dividing has left in it."""
    return _SOUND_DIGITS.plus(value)


def _could_be(outcome: ActivityResult) -> set[str]:
    """Return the parts that an activity with no known part could belong to."""
    scope = outcome.rows.record["scope"]
    return set(SCOPE_3 if scope == "3" else PARTS)


def ranked(key: str, title: str, sums: dict[str, Decimal]) -> Breakdown:
    """Return a table in t CO2e, the largest first."""
    return Breakdown(key, title, T_CO2E, largest_first(sums.items()))
