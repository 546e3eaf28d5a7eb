"""What everyone else gets: the average of all that no order has taken."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property

from pcfcheck.calc.graphs import components, solve_loop
from pcfcheck.calc.network.model import Line, Network, Profile, total
from pcfcheck.core.numbers import ONE, ZERO


@dataclass
class Taken:
    lines: dict[str, Decimal] = field(default_factory=dict)
    profiles: dict[str, Decimal] = field(default_factory=dict)


@dataclass
class Pool:
    """What remains of one input or product."""

    name: str
    lines: list[tuple[Line, Decimal]] = field(default_factory=list)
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
        for profile in network.profiles.values():
            pool = self._pool(profile.input, profile.grid)
            left = profile.quantity - network.closed.get(profile.id, ZERO) - taken.profiles.get(profile.id, ZERO)
            pool.profiles.append((profile, left))
            if left > 0:
                pool.amount += left
                pool.own += left * total(profile.parts)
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

    def shortfalls(self) -> Iterator[tuple[Line | Profile, Decimal]]:
        for pool in self.pools.values():
            yield from ((each, -left) for each, left in pool.lines if left < 0)
            yield from ((each, -left) for each, left in pool.profiles if left < 0)

    def slopes(self, product: str, limit: Decimal) -> Taken:
        """How `amount * (average - limit)` of a product changes with each further unit that an order takes."""
        averages, slopes = self.averages, Taken()
        weights: defaultdict[str, Decimal] = defaultdict(Decimal, {product: ONE})
        # A pool's weight is the share of its emissions that ends up in the product. Downstream pools come first.
        for group in (each for each in reversed(self._groups) if any(name in weights for name in each)):
            uses = [
                {
                    at: self.pools[other].takes[name] / self.pools[name].amount
                    for at, other in enumerate(group)
                    if name in self.pools[other].takes
                }
                for name in group
            ]
            solved = solve_loop(uses, [[weights[name]] for name in group]) or []
            for name, (weight,) in zip(group, solved, strict=False):
                pool, average = self.pools[name], averages[name]
                beyond = average - limit if name == product else ZERO
                for other, each in pool.takes.items():
                    weights[other] += weight * each / self.pools[other].amount
                for profile, _ in pool.profiles:
                    slopes.profiles[profile.id] = weight * (average - total(profile.parts)) - beyond
                for line, _ in pool.lines:
                    inputs = (
                        each * averages.get(self.network.pool_at(one, line), ZERO) for one, each in line.recipe.items()
                    )
                    slopes.lines[line.id] = weight * (average - sum(inputs, total(line.parts))) - beyond
        return slopes
