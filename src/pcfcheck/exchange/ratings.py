"""The formats' ratings from 1 to 5. They are a footprint's own ratings only under a pack with that scale."""

from decimal import Decimal
from functools import lru_cache

from pcfcheck.model.fields import Scale
from pcfcheck.packs.pack import Pack

_FIVE_POINTS = Scale(Decimal(1), Decimal(5))
_MEANINGS = {f"dq_{name}": f"{name}_of_5" for name in ("technological", "geographical", "temporal")}


@lru_cache(maxsize=64)
def five_point_ratings(pack: Pack) -> dict[str, str]:
    """Return each field that the pack rates from 1 to 5, with its meaning in the formats."""
    return {name: meaning for name, meaning in _MEANINGS.items() if pack.scale_of(name) == _FIVE_POINTS}
