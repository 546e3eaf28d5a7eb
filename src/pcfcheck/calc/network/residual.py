"""What everyone else gets: the average of all that no order has taken."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property

from pcfcheck.calc.graphs import components, solve_loop
from pcfcheck.calc.network.model import Network, NodeOutput, Profile, total
from pcfcheck.core.numbers import ONE, ZERO


@dataclass
class Taken:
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


class Residual:
    """`corrections` are emissions that confirmed orders no longer carry, by pool. They stay with everyone else."""

    def __init__(self, network: Network, taken: Taken, corrections: Mapping[str, Decimal] | None = None) -> None:
        self.network = network
        self.pools: dict[str, Pool] = {}
        factors, closed, held = network.factors, network.closed, taken.profiles
        for key, profile in network.profiles.items():
            pool, left = self._pool(profile.input, profile.grid), profile.quantity
            if key in closed or key in held:
                left -= closed.get(key, ZERO) + held.get(key, ZERO)
            pool.profiles.append((profile, left))
            if left > ZERO:
                pool.amount += left
                pool.own += left * factors[key]
        for line in network.lines.values():
            grid = network.sites[line.site].grid
            pool, left = self._pool(line.product, grid), line.capacity - taken.lines.get(line.id, ZERO)
            pool.lines.append((line, left))
            left = max(left, ZERO)
            pool.amount += left
            pool.own += left * total(line.parts)
            for name, each in line.recipe.items():
                self._pool(name, grid).needed += left * each
                if left and each:
                    pool.takes[network.pool(name, grid)] += left * each
        for name, emissions in (corrections or {}).items():
            self.pools[name].own += emissions
        self.endless: list[list[str]] = []
        """Loops that use up at least as much as they make."""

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
        """Of all remaining products, each net of what the remaining capacity downstream consumes."""
        return sum(
            (
                pool.own if pool.lines else pool.needed * self.averages.get(name, ZERO)
                for name, pool in self.pools.items()
            ),
            ZERO,
        )

    def shortfalls(self) -> Iterator[tuple[NodeOutput | Profile, Decimal]]:
        for pool in self.pools.values():
            yield from ((each, -left) for each, left in pool.lines if left < 0)
            yield from ((each, -left) for each, left in pool.profiles if left < 0)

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
