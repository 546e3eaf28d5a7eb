"""Where the residual's average gives nodes more of a purchase than they can take.

An order takes only what is compatible, but an input's residual is one average of all that remains. These sums hold that
average against the same limits: a restricted variant's share, a purchase's grid or site, and a claim's certified sites.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import NamedTuple

from pcfcheck.calc.network.model import Network, NodeOutput, Profile
from pcfcheck.calc.network.residual import Residual
from pcfcheck.core.numbers import ONE, ZERO


class LimitedSupply(NamedTuple):
    """The purchases of one pool that share one limit on where they can go."""

    pool: str
    sample: Profile
    """A profile that has this limit and no other."""
    left: dict[str, Decimal]
    """What remains of each purchase."""

    @property
    def amount(self) -> Decimal:
        """What remains of them together."""
        return sum(self.left.values(), ZERO)


class Lowered(NamedTuple):
    """The emissions that a product's residual lacks, and the purchases that are the cause."""

    emissions: Decimal
    profiles: list[str]


def limited_supplies(residual: Residual, name: str) -> list[LimitedSupply]:
    """Return a pool's purchases by each limit that they have. A purchase with two limits is in two of them."""
    network = residual.network
    found: dict[object, LimitedSupply] = {}
    for profile, left in residual.pools[name].profiles:
        limits: list[tuple[str | None, str | None, str | None, bool, str | None]] = []
        if profile.variant in network.restricted:
            limits.append((profile.variant, None, None, False, None))
        if profile.grid or profile.site:
            limits.append((None, profile.grid, profile.site, profile.is_private, None))
        if profile.claim:
            limits.append((None, None, None, False, "any claim"))
        for limit in limits:
            if limit not in found:
                variant, grid, site, is_private, claim = limit
                sample = profile._replace(variant=variant, grid=grid, site=site, is_private=is_private, claim=claim)
                found[limit] = LimitedSupply(name, sample, {})
            found[limit].left[profile.id] = max(left, ZERO)
    return list(found.values())


def _most_taken(network: Network, supply: LimitedSupply, made: Iterable[tuple[NodeOutput, Decimal]]) -> Decimal:
    """Return the most of a supply that nodes can take while they make these amounts."""
    name, most = supply.sample.input, ZERO
    for line, amount in made:
        if name in line.recipe and network.pool_at(name, line) == supply.pool:
            share = network.share_allowed(supply.sample, line)
            most += max(amount, ZERO) * line.recipe[name] * (ONE if share is None else share)
    return most


def rooms(residual: Residual, name: str) -> Iterator[tuple[LimitedSupply, Decimal]]:
    """Yield each supply of a bought input that cannot meet the whole need, with the room that the year has left for it.

    A claim is no such limit, since an uncertified site can still burn what was bought with one.
    """
    network = residual.network
    for supply in () if residual.pools[name].lines else limited_supplies(residual, name):
        if not supply.sample.claim:
            capacities = [(line, line.capacity) for line in network.lines.values()]
            most = _most_taken(network, supply, capacities)
            held = sum((network.available.get(key, ZERO) for key in supply.left), -supply.amount)
            if most < _most_taken(network, supply._replace(sample=_unlimited(supply.sample)), capacities):
                yield supply, max(most - held, ZERO)


def _unlimited(profile: Profile) -> Profile:
    return profile._replace(variant=None, grid=None, site=None)


def lowered_products(residual: Residual) -> dict[str, Lowered]:
    """Return each product whose residual is lowered by more of a supply than its own nodes can take.

    The excess is priced at the average of the pool's other purchases. Of several limits in a pool, the worst counts.
    """
    network, averages = residual.network, residual.averages
    supplies = {name: limited_supplies(residual, name) for name in residual.pools if name in averages}
    found: dict[str, Lowered] = {}
    for product, maker in residual.pools.items():
        causes: defaultdict[str, list[Lowered]] = defaultdict(list)
        for name, needed in maker.takes.items():
            whole = residual.pools[name].amount
            over = {
                index: excess
                for index, supply in enumerate(supplies.get(name, ()))
                if supply.amount
                and (excess := needed * supply.amount / whole - _most_taken(network, supply, maker.lines)) > 0
            }
            barred = {key: left for index in over for key, left in supplies[name][index].left.items()}
            if not over or (others := whole - sum(barred.values())) <= 0:
                continue
            other_factor = (averages[name] * whole - _emissions(network, barred)) / others
            for index, excess in over.items():
                supply = supplies[name][index]
                saving = excess * (other_factor - _emissions(network, supply.left) / supply.amount)
                if saving > 0:
                    causes[name].append(Lowered(saving, [key for key, left in supply.left.items() if left]))
        if worst := [max(in_pool) for in_pool in causes.values()]:
            emissions = sum((cause.emissions for cause in worst), ZERO)
            found[product] = Lowered(emissions, [key for cause in worst for key in cause.profiles])
    return found


def _emissions(network: Network, amounts: dict[str, Decimal]) -> Decimal:
    return sum((amount * network.factors[key] for key, amount in amounts.items()), ZERO)
