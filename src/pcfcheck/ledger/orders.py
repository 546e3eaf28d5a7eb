"""An order: what was asked, what it takes, and the exact check that it may take it."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Context, Decimal
from typing import NamedTuple

from pcfcheck.calc.network.model import NamedParts, Network, total
from pcfcheck.calc.network.residual import Taken
from pcfcheck.core.findings import REFUSED, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.numbers import ZERO

EXACT = Context(prec=60)
"""Wide enough that no sum or product of booked amounts is rounded."""
COVER = Decimal("1E-9")
"""A loop's amounts have no last digit, so a recipe may be off by this share. A balance may not be off at all."""


class Refused(PcfcheckError):
    """The ledger's rules forbid it, and nothing was booked."""

    def __init__(self, message: str, fix: str, details: dict[str, object] | None = None) -> None:
        super().__init__(Location("ledger"), message, fix, REFUSED)
        self.details = details or {}


class Request(NamedTuple):
    product: str
    amount: Decimal
    date: date
    customer: str | None = None
    target: Decimal | None = None
    claim: str | None = None
    unchecked: str | None = None
    """The reason for skipping the residual check."""


class Draw(NamedTuple):
    line: str
    input: str
    profile: str | None
    """None for what the order's own nodes make."""
    amount: Decimal


@dataclass(frozen=True)
class Order:
    """An order, with the capacity and the profiles that it holds."""

    id: str
    year: int
    request: Request
    lines: dict[str, Decimal]
    draws: list[Draw]
    status: str = "provisional"
    line_parts: dict[str, NamedParts] = field(default_factory=dict)
    profile_parts: dict[str, NamedParts] = field(default_factory=dict)
    """The factors at which it was last priced."""
    limits: list[tuple[str, str]] = field(default_factory=list)
    """What kept it from being lower: each a name and its sort."""
    gap: Decimal = ZERO
    """How far its footprint may be above the lowest that is allowed."""
    audit: str | None = None
    reason: str | None = None
    """Why it was last amended."""
    revoked: str | None = None
    """Why it was revoked."""
    claimed: str | None = None
    """What its claim covered at confirmation, and under which schemes, in the certificate's words."""
    entry: int = 0
    """The number of the journal's last entry about it."""

    @property
    def is_live(self) -> bool:
        """Whether it holds what it took: it was neither cancelled nor revoked."""
        return self.status not in ("cancelled", "revoked")

    @property
    def taken(self) -> Taken:
        profiles: defaultdict[str, Decimal] = defaultdict(Decimal)
        for draw in self.draws:
            if draw.profile is not None:
                profiles[draw.profile] += draw.amount
        return Taken(self.lines, dict(profiles))

    @property
    def parts(self) -> NamedParts:
        """Per kg."""
        sums: defaultdict[str, Decimal] = defaultdict(Decimal)
        taken = self.taken
        for amounts, factors in ((taken.lines, self.line_parts), (taken.profiles, self.profile_parts)):
            for key, amount in amounts.items():
                for name, each in factors[key].items():
                    sums[name] += amount * each
        return {name: each / self.request.amount for name, each in sums.items()}

    @property
    def footprint(self) -> Decimal:
        return total(self.parts)

    def priced(self, network: Network) -> "Order":
        return replace(
            self,
            line_parts={key: network.lines[key].parts for key in self.lines},
            profile_parts={key: network.profiles[key].parts for key in self.taken.profiles},
        )


def claim_in_words(order: Order, network: Network) -> str | None:
    """Return what an order's claim covers in this network, and under which schemes."""
    if not order.request.claim:
        return None
    amounts = (
        f"{network.amount_of(profile, amount)} of {profile.input}"
        for key, amount in order.taken.profiles.items()
        if (profile := network.profiles[key]).claim == order.request.claim
    )
    schemes = dict.fromkeys(network.sites[network.lines[key].site].certified for key in order.lines)
    named = ", ".join(filter(None, schemes))
    sites = f"certified by {named}" if named else "that are not certified"
    return f"{' and '.join(amounts) or 'nothing'}, at sites {sites}"


class Misfit(NamedTuple):
    """One way in which an order breaks the network's recipes or limits."""

    cause: str
    pool: str | None = None
    """The pool from which the node must have had `amount`, in place of a purchase that it cannot take."""
    amount: Decimal = ZERO
    is_recipe: bool = False
    """Whether it is only that the order's amounts are not those of the recipe."""


def misfits(order: Order, network: Network, is_replayed: bool = False) -> Iterator[Misfit]:
    """Yield each way in which what the order takes breaks the network's recipes or limits. The solver plays no part.

    A journal of schema 1 kept only electricity and steam to their grid or site, so a replay asks no more than that.
    """
    request = order.request
    covered: defaultdict[tuple[str, str], Decimal] = defaultdict(Decimal)
    restricted: defaultdict[tuple[str, str, str, Decimal], Decimal] = defaultdict(Decimal)
    used: defaultdict[str, Decimal] = defaultdict(Decimal, {request.product: request.amount})
    for draw in order.draws:
        line = network.lines[draw.line]
        covered[draw.line, draw.input] += draw.amount
        if draw.profile is None:
            used[network.pool_at(draw.input, line)] += draw.amount
            continue
        profile = network.profiles[draw.profile]
        if is_replayed and not network.needs_grid(profile.input):
            profile = profile._replace(grid=None, site=None)
        opens, closes = network.window(profile.delivered)
        pool = network.pool_at(draw.input, line) if line.recipe.get(draw.input) else None
        if not opens <= request.date <= closes:
            cause = f"the window of {profile.id}, {opens} to {closes}, does not hold {request.date}"
            yield Misfit(cause, pool, draw.amount)
        elif not pool:
            yield Misfit(f"it holds {profile.id} for {line.id}, whose recipe takes no {draw.input}")
        elif profile.input != draw.input or (share := network.share_allowed(profile, line)) == 0:
            yield Misfit(f"{profile.id} is not compatible with {line.id}", pool, draw.amount)
        elif share is not None:
            restricted[line.id, draw.input, str(profile.variant), share] += draw.amount
    for (key, name, variant, share), amount in restricted.items():
        line = network.lines[key]
        if (excess := amount - share * line.recipe[name] * order.lines[key]) > 0:
            yield Misfit(f"{key} takes more {variant} than it accepts", network.pool_at(name, line), excess)
    made: defaultdict[str, Decimal] = defaultdict(Decimal)
    needed: defaultdict[tuple[str, str], Decimal] = defaultdict(Decimal)
    for key, amount in order.lines.items():
        line = network.lines[key]
        made[network.pool_at(line.product, line)] += amount
        needed.update(((key, name), each * amount) for name, each in line.recipe.items())
        if request.claim and not network.sites[line.site].certified:
            yield Misfit(f"{key} is not at a certified site")
    for key, name in dict.fromkeys((*needed, *covered)):
        if abs(covered[key, name] - needed[key, name]) > needed[key, name] * COVER:
            has, wants = (network.in_words(name, each[key, name]) for each in (covered, needed))
            yield Misfit(f"it holds {has} of {name} for {key}, whose recipe takes {wants}", is_recipe=True)
    for name in dict.fromkeys((*made, *used)):
        if abs(made[name] - used[name]) > used[name] * COVER or (
            name == request.product and made[name] < request.amount
        ):
            yield Misfit(f"its nodes do not make the {name} that it takes")
    if any(each <= 0 for each in (*order.lines.values(), *(draw.amount for draw in order.draws))):
        yield Misfit("an amount is not positive")
