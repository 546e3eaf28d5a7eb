"""How many times one functional unit takes the amount for which an EPD or a rate gives its figures."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from pcfcheck.core.numbers import show
from pcfcheck.core.quantities import Quantity
from pcfcheck.model.sizes import Link, Size, Sizes, gap, sizes_of

_WOULD_LINK = {
    frozenset({"mass", "volume"}): "its density",
    frozenset({"area", "volume"}): "its thickness",
    frozenset({"area", "mass"}): "its thickness and density",
}


class Multiple(NamedTuple):
    """One way to scale the figures: by which dimension, and through which of the EPD's properties."""

    value: Decimal
    dimension: str
    properties: tuple[str, ...]

    def __str__(self) -> str:
        through = f" (the EPD's {' and '.join(self.properties)})" if self.properties else ""
        return f"{show(self.value)} going by {self.dimension}{through}"


@dataclass(frozen=True)
class Need:
    """What one functional unit takes of a product: an amount, and the thickness and density that the project states."""

    amount: Quantity
    links: Mapping[str, Link]

    def sizes(self, without: str = "") -> dict[str, Decimal]:
        """Return the amount in each dimension that the links reach, with one of them left out if it is named."""
        links = (link for name, link in self.links.items() if name != without)
        return {dimension: routes[0].value for dimension, routes in sizes_of(self.amount, links).items()}

    def multiples(self, basis: Sizes) -> list[Multiple]:
        """Return each way to scale figures that are given for `basis`, with the one to use first.

        The declared dimension comes first, and then the one that the project's own density or thickness leads to. In
        the dimension that is used, every route through the EPD's properties is a rival. In any other only the nearest
        is, since a contradiction there scales nothing.
        """
        taken, declared = self.sizes(), next(iter(basis))
        found: list[Multiple] = []
        for dimension in dict.fromkeys((declared, *reversed(taken))):
            if dimension in taken and dimension in basis:
                ways = [
                    Multiple(taken[dimension] / size.value, dimension, size.properties) for size in basis[dimension]
                ]
                found += [min(ways, key=lambda way: gap(way.value, found[0].value))] if found else ways
        return found

    def against_unit(self, unit: Quantity | None, by_epd: Mapping[str, Decimal]) -> Size | None:
        """Return how many times the amount the functional unit takes by the stated links, with their names.

        `by_epd` holds the amount in the dimensions that only an EPD reaches. None where the two routes do not meet.
        """
        if unit is None or unit.dimension in (None, self.amount.dimension):
            return None
        named = (link._replace(words=name) for name, link in self.links.items())
        by_unit, by_amount = sizes_of(unit, named), {**by_epd, **self.sizes()}
        for dimension in (str(self.amount.dimension), *by_unit):
            if dimension != unit.dimension and dimension in by_unit and dimension in by_amount:
                size = by_unit[dimension][0]
                return Size(size.value / by_amount[dimension], size.properties)
        return None

    def is_idle(self, name: str, wanted: Collection[str]) -> bool:
        """Return whether a stated link leads to none of the wanted dimensions."""
        return (self.sizes().keys() - self.sizes(without=name).keys()).isdisjoint(wanted)

    def missing_link(self, basis: Sizes) -> str | None:
        """Return the fewest properties that would lead from the amount to `basis`, in words."""
        pairs = (frozenset({one, other}) for one in self.sizes() for other in basis)
        return min((_WOULD_LINK[pair] for pair in pairs if pair in _WOULD_LINK), key=len, default=None)
