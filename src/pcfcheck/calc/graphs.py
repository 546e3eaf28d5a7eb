"""Things that depend on each other, loops included."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from decimal import Decimal
from typing import TypeVar

from pcfcheck.core.numbers import ONE, ZERO

Item = TypeVar("Item", bound=Hashable)
_SINGULAR = Decimal("1E-20")


def components(starts: Iterable[Item], needs: Callable[[Item], Iterable[Item]]) -> list[list[Item]]:
    """All that `starts` reach, in groups that need each other, each after the groups that it needs.

    This is Tarjan's algorithm with a stack of its own, since a chain can be deeper than Python's.
    """
    order: dict[Item, int] = {}
    lowest: dict[Item, int] = {}
    open_items: list[Item] = []
    groups: list[list[Item]] = []
    path: list[tuple[Item | None, Iterator[Item]]] = [(None, iter(starts))]
    while path:
        item, remaining = path[-1]
        for other in remaining:
            if other not in order:
                order[other] = lowest[other] = len(order)
                open_items.append(other)
                path.append((other, iter(needs(other))))
                break
            if other in lowest and item is not None:
                lowest[item] = min(lowest[item], order[other])
        else:
            path.pop()
            if item is None:
                continue
            if (parent := path[-1][0]) is not None:
                lowest[parent] = min(lowest[parent], lowest[item])
            if lowest[item] == order[item]:
                groups.append([])
                while item in lowest:
                    groups[-1].insert(0, open_items.pop())
                    del lowest[groups[-1][0]]
    return groups


def solve_loop(uses: Sequence[dict[int, Decimal]], own: Sequence[Sequence[Decimal]]) -> list[list[Decimal]] | None:
    """Solve x[i] = own[i] + sum(uses[i][j] * x[j]), for each column of `own`.

    The uses are not negative, so the loop makes more than it takes exactly when every pivot is positive. Otherwise
    there is no solution with a meaning, and the answer is None.
    """
    rows = [{column: -amount for column, amount in row.items()} for row in uses]
    sides = [list(side) for side in own]
    for index, row in enumerate(rows):
        row[index] = row.get(index, ZERO) + ONE
        while (column := min(row)) < index:
            ratio = row.pop(column) / rows[column][column]
            for other, amount in rows[column].items():
                if other != column:
                    row[other] = row.get(other, ZERO) - ratio * amount
            sides[index] = [mine - ratio * theirs for mine, theirs in zip(sides[index], sides[column], strict=True)]
        if row[index] <= _SINGULAR:
            return None
    for index in reversed(range(len(rows))):
        later = [(amount, sides[column]) for column, amount in rows[index].items() if column > index]
        sides[index] = [
            (value - sum(amount * side[at] for amount, side in later)) / rows[index][index]
            for at, value in enumerate(sides[index])
        ]
    return sides
