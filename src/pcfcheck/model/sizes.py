"""One amount of a building product in several dimensions, as its density, thickness or weight per area link them."""

from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from typing import NamedTuple

from pcfcheck.core.quantities import Quantity
from pcfcheck.core.units import MEASURES


class Link(NamedTuple):
    """A property that gives so much of the dimension `top` for one of `bottom`, in base units."""

    top: str
    bottom: str
    ratio: Decimal
    words: str
    """The property as a message names it, such as "gross density 500 kg/m3"."""


class Size(NamedTuple):
    """An amount in base units, with the properties that led to it."""

    value: Decimal
    properties: tuple[str, ...] = ()


Sizes = Mapping[str, Sequence[Size]]
"""For each dimension, the size by every route. The first, which takes the fewest properties, is the one to use."""


def link_of(top: str, bottom: str, quantity: Quantity, name: str) -> Link | None:
    """Return the link that a property states, or None if its unit does not fit. A thickness is a volume per area."""
    words = f"{name} {quantity.written}"
    if (top, bottom) == ("volume", "area") and quantity.dimension == "length":
        # The base unit of volume is not the cube of that of length.
        return Link(top, bottom, quantity * MEASURES["m3"].size, words)
    is_for_one_piece = bottom == "count" and quantity.dimension == top
    return Link(top, bottom, +quantity, words) if is_for_one_piece or quantity.is_rate(top, bottom) else None


def sizes_of(amount: Quantity, links: Iterable[Link]) -> dict[str, list[Size]]:
    """Follow the links from an amount to each dimension that they reach, by every route without a circle."""
    links = _first_and_extremes(links)
    sizes: dict[str, list[Size]] = {}
    routes = [([str(amount.dimension)], Size(+amount))]
    for visited, size in routes:  # The list grows as it is read, so shorter routes come first.
        sizes.setdefault(visited[-1], []).append(size)
        for link in links:
            properties = (*size.properties, link.words)
            if link.bottom == visited[-1] and link.top not in visited:
                routes.append(([*visited, link.top], Size(size.value * link.ratio, properties)))
            elif link.top == visited[-1] and link.bottom not in visited:
                routes.append(([*visited, link.bottom], Size(size.value / link.ratio, properties)))
    return sizes


def gap(one: Decimal, other: Decimal) -> Decimal:
    """Return by what share the larger of two positive figures exceeds the smaller."""
    return max(one, other) / min(one, other) - 1


def _first_and_extremes(links: Iterable[Link]) -> list[Link]:
    """Keep, of many links between the same two dimensions, the one that is used and the two that differ most."""
    by_pair: dict[tuple[str, str], list[Link]] = {}
    for link in links:
        by_pair.setdefault((link.top, link.bottom), []).append(link)
    return list(dict.fromkeys(link for alike in by_pair.values() for link in (alike[0], min(alike), max(alike))))
