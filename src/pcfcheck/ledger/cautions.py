"""Warnings of what may make a footprint too low: credits, questionable factors, and purchases that are redefined."""

from collections.abc import Iterable, Iterator, Mapping

from pcfcheck.calc.network.credits import PURE_CARBON, credits_among, doubted_among
from pcfcheck.calc.network.model import NamedParts, Network
from pcfcheck.calc.network.residual import Residual
from pcfcheck.core.findings import ATTENTION, Finding
from pcfcheck.core.location import Location
from pcfcheck.core.numbers import ZERO, show
from pcfcheck.ledger.orders import Order

_CHECK = (
    "Check the figure: offsets stay outside a footprint. Correct it with ledger update, and amend confirmed orders."
)


def _warning(message: str, fix: str) -> Finding:
    return Finding(ATTENTION, "warning", message, fix, Location("ledger"))


def _cautions(
    subject: str, network: Network, lines: Mapping[str, NamedParts], profiles: Mapping[str, NamedParts]
) -> Iterator[Finding]:
    for cause in (*credits_among(lines, profiles), *doubted_among(network, profiles)):
        yield _warning(f"{subject} rests on {cause}.", _CHECK)


def order_cautions(order: Order, network: Network) -> Iterator[Finding]:
    """Warn of each such figure among those that an order is priced at, even if the books were corrected since."""
    if order.status in ("cancelled", "revoked"):
        return
    subject = f"The order {order.id}" if order.id else "The quote"
    yield from _cautions(subject, network, order.line_parts, order.profile_parts)
    if (uptake := -order.parts.get("biogenic", ZERO)) > PURE_CARBON * (1 + network.terms.purchase_tolerance):
        message = f"{subject} has a biogenic credit of {show(uptake, 7)} kg CO2e/kg, more than pure carbon holds."
        yield _warning(message, "Give the biogenic carbon that a node burns or loses under direct.biogenic.")


def residual_cautions(residual: Residual) -> Iterator[Finding]:
    """Warn of each such figure in what is left of a year's nodes and purchases."""
    network, pools = residual.network, residual.pools.values()
    lines = {line.id: line.parts for pool in pools for line, left in pool.lines if left > 0}
    profiles = {profile.id: profile.parts for pool in pools for profile, left in pool.profiles if left > 0}
    return _cautions(f"The {network.year} residual", network, lines, profiles)


def changed_purchases(before: Network, after: Network, keys: Iterable[str]) -> Iterator[Finding]:
    """Warn of each known purchase that an update lets go to other nodes or orders than before."""
    for key in filter(before.profiles.__contains__, keys):
        old, new = _nature(before, key), _nature(after, key)
        changes = [
            f"its {name} from {old[name] or 'none'} to {new[name] or 'none'}" for name in old if old[name] != new[name]
        ]
        if changes:
            fix = "An update replaces the whole entry. If this is not meant, book it again with all its fields."
            yield _warning(f"The update changes the purchase {key}: {'; '.join(changes)}.", fix)


def _nature(network: Network, key: str) -> dict[str, str | None]:
    profile = network.profiles[key]
    grid = None if profile.is_private else profile.grid
    return {
        "input": profile.input,
        "variant": profile.variant,
        "grid": grid,
        "site": profile.site,
        "claim": profile.claim,
    }
