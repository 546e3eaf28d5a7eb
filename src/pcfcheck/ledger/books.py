"""The state that the journal leads to: the network, and how much of it the year's orders hold."""

from collections import defaultdict
from dataclasses import dataclass, field
from decimal import Decimal

from pcfcheck.calc.network.model import Network, total
from pcfcheck.calc.network.residual import Residual, Taken
from pcfcheck.core.numbers import ZERO
from pcfcheck.ledger.orders import Order


@dataclass
class Balances:
    taken: Taken = field(default_factory=Taken)
    charged: Taken = field(default_factory=Taken)
    """The emissions that the orders carry for each line and profile, at the factors of their last pricing."""

    def post(self, order: Order, sign: int) -> None:
        if order.status == "cancelled":
            return
        own = order.taken
        for amounts, factors, taken, charged in (
            (own.lines, order.line_parts, self.taken.lines, self.charged.lines),
            (own.profiles, order.profile_parts, self.taken.profiles, self.charged.profiles),
        ):
            for key, amount in amounts.items():
                taken[key] = taken.get(key, ZERO) + sign * amount
                charged[key] = charged.get(key, ZERO) + sign * amount * total(factors[key])
                if not taken[key]:
                    del taken[key], charged[key]


@dataclass
class Books:
    network: Network
    balances: Balances = field(default_factory=Balances)

    @property
    def issued(self) -> Decimal:
        return sum((*self.balances.charged.lines.values(), *self.balances.charged.profiles.values()), ZERO)

    @property
    def starting_total(self) -> Decimal:
        """All that was bought for the year, and the direct emissions at full capacity."""
        network = self.network
        bought = (
            (each.quantity - network.closed.get(key, ZERO)) * total(each.parts)
            for key, each in network.profiles.items()
        )
        return sum((*bought, *(each.capacity * total(each.parts) for each in network.lines.values())), ZERO)

    def residual(self, more: Taken | None = None) -> Residual:
        """With `more`, as it would be after a further order."""
        network, taken, charged = self.network, self.balances.taken, self.balances.charged
        corrections: defaultdict[str, Decimal] = defaultdict(Decimal)
        for key, amount in taken.lines.items():
            line = network.lines[key]
            corrections[network.pool_at(line.product, line)] += amount * total(line.parts) - charged.lines[key]
        for key, amount in taken.profiles.items():
            profile = network.profiles[key]
            corrections[network.pool(profile.input, profile.grid)] += (
                amount * total(profile.parts) - charged.profiles[key]
            )
        if more:
            taken = Taken(_added(taken.lines, more.lines), _added(taken.profiles, more.profiles))
        return Residual(network, taken, corrections)


def _added(one: dict[str, Decimal], other: dict[str, Decimal]) -> dict[str, Decimal]:
    return one | {key: one.get(key, ZERO) + each for key, each in other.items()}
