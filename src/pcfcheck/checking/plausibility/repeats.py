"""A footprint beside the one that another file of the run gives for the same product."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import NamedTuple

from pcfcheck.checking.plausibility.pairs import figure, name_key, place_in_words
from pcfcheck.checking.plausibility.totals import TotalContext
from pcfcheck.core.location import Location
from pcfcheck.exchange.lifecycle import successors


class Stated(NamedTuple):
    """One total of the run."""

    order: tuple[int, int]
    context: TotalContext
    product: str
    supplier: str
    route: str
    total: Decimal
    place: int

    @property
    def location(self) -> Location:
        return self.context.locate(self.place)


def repeats(totals: Iterable[Stated]) -> Iterator[tuple[Stated, dict[str, object]]]:
    """Yield each total that differs from the first for its product in another file, with the values for the rules.

    Two totals are for one product if supplier, product, facility, site supplied, period and basis agree.
    """
    groups: defaultdict[tuple[str, ...], list[Stated]] = defaultdict(list)
    for each in totals:
        if not each.context.edition.is_deprecated:
            groups[name_key(each.product), name_key(each.supplier), each.route, each.context.basis].append(each)
    for group in groups.values():
        if len({each.total for each in group}) > 1:
            yield from _against_the_first(_without_replaced(group))


def _without_replaced(group: list[Stated]) -> list[Stated]:
    replaced = successors([stated.context.edition for stated in group])
    return [stated for at, stated in enumerate(group) if at not in replaced] or group


def _against_the_first(group: list[Stated]) -> Iterator[tuple[Stated, dict[str, object]]]:
    # Packs may make different totals of one record, so a total meets the first under its own pack if there is one.
    first_file = group[0].location.file
    firsts = {each.context.pack: each for each in reversed(group) if each.location.file == first_file}
    for each in group:
        first = firsts.get(each.context.pack, group[0])
        if each.location.file != first_file and each.total != first.total:
            other = {"other_total": first.total, "other_place": place_in_words(first.location)}
            yield each, figure(each.product, each.total, each.context.basis) | other | {"supplier": each.supplier}
