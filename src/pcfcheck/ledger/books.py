"""One year's books: its network, and how much of it the year's orders hold."""

from dataclasses import dataclass, field
from decimal import Decimal

from pcfcheck.calc.network.model import Network, total
from pcfcheck.calc.network.residual import Corrections, Residual, Taken
from pcfcheck.core.numbers import ZERO
from pcfcheck.ledger.orders import COVER, Order


@dataclass
class Balances:
    """The sums over a year's live orders, kept so that no command need read them all."""

    taken: Taken = field(default_factory=Taken)
    charged: Taken = field(default_factory=Taken)
    """The emissions that the orders carry for each line and profile, at the factors of their last pricing."""
    drawn: dict[str, dict[str, Decimal]] = field(default_factory=dict)
    """For each line, how much of each input the orders hold."""
    final: dict[str, Decimal] | None = None
    """Each pool's average as it was fixed when the year closed."""

    def post(self, order: Order, sign: int) -> None:
        """Add what an order holds, or with a sign of -1 take it off."""
        if not order.is_live:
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
        for draw in order.draws:
            inputs = self.drawn.setdefault(draw.line, {})
            inputs[draw.input] = inputs.get(draw.input, ZERO) + sign * draw.amount
            if not inputs[draw.input]:
                del inputs[draw.input]
            if not inputs:
                del self.drawn[draw.line]


@dataclass
class Books:
    """A year's network and balances."""

    network: Network
    balances: Balances = field(default_factory=Balances)

    @property
    def is_closed(self) -> bool:
        """Whether the year's residual is fixed."""
        return self.balances.final is not None

    @property
    def issued(self) -> Decimal:
        """The emissions that the orders carry."""
        return sum((*self.balances.charged.lines.values(), *self.balances.charged.profiles.values()), ZERO)

    @property
    def starting_total(self) -> Decimal:
        """The emissions of all that the year has of each purchase, and the direct ones at full capacity."""
        network = self.network
        bought = (amount * network.factors[key] for key, amount in network.available.items())
        direct = (line.capacity * total(line.parts) for line in network.lines.values())
        return sum((*bought, *direct), ZERO)

    def corrections(self) -> Corrections:
        """Return what today's factors and recipes would charge the orders beyond what they carry and hold."""
        network, taken, charged = self.network, self.balances.taken, self.balances.charged
        found = Corrections()
        for key, amount in taken.lines.items():
            line, drawn = network.lines[key], self.balances.drawn.get(key, {})
            found.emissions[network.pool_at(line.product, line)] += amount * total(line.parts) - charged.lines[key]
            for name in dict.fromkeys((*line.recipe, *drawn)):
                used = line.recipe.get(name, ZERO) * amount
                if abs(beyond := used - drawn.get(name, ZERO)) > used * COVER:
                    found.uses[key, name] = beyond
        for key, amount in taken.profiles.items():
            profile = network.profiles[key]
            pool = network.pool(profile.input, profile.grid)
            found.emissions[pool] += amount * network.factors[key] - charged.profiles[key]
        return found

    def residual(self, more: Taken | None = None) -> Residual:
        """Return what is left for everyone else; with `more`, as it would be after a further order."""
        taken = self.balances.taken
        if more:
            taken = Taken(_added(taken.lines, more.lines), _added(taken.profiles, more.profiles))
        residual = Residual(self.network, taken, self.corrections())
        if self.balances.final is not None:
            residual.averages = self.balances.final
        return residual


def _added(one: dict[str, Decimal], other: dict[str, Decimal]) -> dict[str, Decimal]:
    return one | {key: one.get(key, ZERO) + amount for key, amount in other.items()}
