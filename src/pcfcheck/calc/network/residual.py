"""What everyone else gets: the average of all that no order has taken."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property

from pcfcheck.calc.graphs import components, solve_loop
from pcfcheck.calc.network.model import Network, NodeOutput, Profile, total
from pcfcheck.core.numbers import ONE, ZERO


@dataclass
class Taken:
    """Amounts of nodes' outputs and of profiles, by id."""

    lines: dict[str, Decimal] = field(default_factory=dict)
    profiles: dict[str, Decimal] = field(default_factory=dict)


@dataclass
class Pool:
    """What remains of one input or product."""

    name: str
    lines: list[tuple[NodeOutput, Decimal]] = field(default_factory=list)
    profiles: list[tuple[Profile, Decimal]] = field(default_factory=list)
    amount: Decimal = ZERO
    own: Decimal = ZERO
    """The emissions of its profiles, and the direct ones of its lines."""
    takes: defaultdict[str, Decimal] = field(default_factory=lambda: defaultdict(Decimal))
    """What its lines need from each pool."""
    needed: Decimal = ZERO
    held: Decimal = ZERO
    """What orders hold of it."""
    unassigned: Decimal = ZERO
    """The emissions of what was bought beyond the need. They are negative where too little was bought."""


@dataclass
class Corrections:
    """What orders caused and do not carry, since the network changed after them. It goes to everyone else."""

    emissions: defaultdict[str, Decimal] = field(default_factory=lambda: defaultdict(Decimal))
    """By pool, from corrected factors."""
    uses: dict[tuple[str, str], Decimal] = field(default_factory=dict)
    """By line and input, what a corrected recipe takes beyond what the orders hold."""

    def __bool__(self) -> bool:
        return bool(self.uses) or any(self.emissions.values())


class Residual:
    """The pools of a year that remain after its orders, and the average footprint of each."""

    def __init__(self, network: Network, taken: Taken, corrections: Corrections | None = None) -> None:
        self.network = network
        self.pools: dict[str, Pool] = {}
        self.endless: list[list[str]] = []
        """Loops that use up at least as much as they make."""
        corrections = corrections or Corrections()
        self._add_profiles(taken)
        self._add_lines(taken)
        self._correct_uses(corrections)
        for name, pool in self.pools.items():
            emissions = corrections.emissions.get(name, ZERO)
            if pool.lines:
                pool.own += emissions
            elif pool.amount:
                pool.unassigned = pool.own * (pool.amount - pool.needed) / pool.amount
                # All of a correction falls on what is needed, and none on what is to spare.
                pool.own += emissions * pool.amount / pool.needed if pool.needed else ZERO

    def _add_profiles(self, taken: Taken) -> None:
        network, held = self.network, taken.profiles
        factors, available = network.factors, network.available
        for key, profile in network.profiles.items():
            if key not in available and key not in held:
                continue
            pool, left = self._pool(profile.input, profile.grid), available.get(key, ZERO)
            if key in held:
                left -= held[key]
                pool.held += held[key]
            pool.profiles.append((profile, left))
            if left > ZERO:
                pool.amount += left
                pool.own += left * factors[key]

    def _add_lines(self, taken: Taken) -> None:
        network = self.network
        for line in network.lines.values():
            grid, held = network.sites[line.site].grid, taken.lines.get(line.id, ZERO)
            pool, left = self._pool(line.product, grid), line.capacity - held
            pool.lines.append((line, left))
            left = max(left, ZERO)
            pool.held += held
            pool.amount += left
            pool.own += left * total(line.parts)
            for name, per_kilogram in line.recipe.items():
                self._pool(name, grid).needed += left * per_kilogram
                if left and per_kilogram:
                    pool.takes[network.pool(name, grid)] += left * per_kilogram

    def _correct_uses(self, corrections: Corrections) -> None:
        network = self.network
        changes: defaultdict[tuple[str, str], Decimal] = defaultdict(Decimal)
        for (key, name), amount in corrections.uses.items():
            line = network.lines[key]
            self._pool(name, network.sites[line.site].grid)
            changes[network.pool_at(line.product, line), network.pool_at(name, line)] += amount
        for (product, source), amount in changes.items():
            takes = self.pools[product].takes
            before = takes.pop(source, ZERO)
            after = max(before + amount, ZERO)  # Orders that hold too much cannot make the rest need less than none.
            self.pools[source].needed += after - before
            if after:
                takes[source] = after

    def _pool(self, name: str, grid: str | None) -> Pool:
        key = self.network.pool(name, grid)
        if key not in self.pools:
            self.pools[key] = Pool(name)
        return self.pools[key]

    @cached_property
    def _groups(self) -> list[list[str]]:
        return components(self.pools, lambda name: self.pools[name].takes)

    @cached_property
    def averages(self) -> dict[str, Decimal]:
        """Absent where nothing remains of a pool, or of one that it needs."""
        known: dict[str, Decimal] = {}
        for group in self._groups:
            pools, at = [self.pools[name] for name in group], {name: index for index, name in enumerate(group)}
            if all(pool.amount and all(each in known or each in at for each in pool.takes) for pool in pools):
                uses = [
                    {at[name]: each / pool.amount for name, each in pool.takes.items() if name in at} for pool in pools
                ]
                own = [
                    [
                        sum((each * known[name] for name, each in pool.takes.items() if name not in at), pool.own)
                        / pool.amount
                    ]
                    for pool in pools
                ]
                if (solved := solve_loop(uses, own)) is None:
                    self.endless.append(group)
                else:
                    known.update((name, side[0]) for name, side in zip(group, solved, strict=True))
        return known

    @property
    def emissions(self) -> Decimal:
        """The emissions of all remaining products, each net of what the remaining capacity downstream consumes.

        Where a product's average is unknown, they are those of the inputs that are known.
        """
        averages, pools = self.averages, self.pools
        if all(name in averages for name, pool in pools.items() if pool.lines and pool.amount):
            return self.net_emissions
        return sum(
            (pool.own if pool.lines else pool.needed * averages.get(name, ZERO) for name, pool in pools.items()), ZERO
        )

    @property
    def net_emissions(self) -> Decimal:
        """The sum of each known average times what is left to sell of its product."""
        sold = ((name, pool.amount - pool.needed) for name, pool in self.pools.items() if pool.lines)
        return sum((amount * self.averages.get(name, ZERO) for name, amount in sold), ZERO)

    def resting_on(self, names: Iterable[str]) -> set[str]:
        """Return these pools, and all whose average depends on one of them."""
        found = set(names)
        for group in self._groups if found else ():
            if any(name in found or not found.isdisjoint(self.pools[name].takes) for name in group):
                found.update(group)
        return found

    def weights(self, product: str) -> dict[str, Decimal]:
        """The share of each pool that ends up in what remains of a product, whose average must be known."""
        weights: dict[str, Decimal] = {}
        passed: defaultdict[str, Decimal] = defaultdict(Decimal, {product: ONE})
        for group in (each for each in reversed(self._groups) if any(name in passed for name in each)):
            uses = [
                {
                    at: self.pools[other].takes[name] / self.pools[name].amount
                    for at, other in enumerate(group)
                    if name in self.pools[other].takes
                }
                for name in group
            ]
            solved = solve_loop(uses, [[passed[name]] for name in group]) or []
            for name, (weight,) in zip(group, solved, strict=False):
                weights[name] = weight
                for other, each in self.pools[name].takes.items():
                    passed[other] += weight * each / self.pools[other].amount
        return weights
