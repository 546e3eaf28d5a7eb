"""One order as a linear programme over the whole network, per kg of the order.

Profiles that every node treats alike form a stock. Each node draws on stocks, and each stock on its profiles, so the
programme grows with nodes plus profiles and not with their product.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cache

import highspy

from pcfcheck.calc.graphs import components
from pcfcheck.calc.network.model import NodeOutput, Profile, total
from pcfcheck.calc.network.residual import Residual, Taken
from pcfcheck.core.numbers import ZERO
from pcfcheck.ledger.orders import Request

_NO_LIMIT = highspy.kHighsInf
# No programme of ours is unbounded, since every amount has a capacity or a quantity.
_SETTLED = (
    highspy.HighsModelStatus.kOptimal,
    highspy.HighsModelStatus.kInfeasible,
    highspy.HighsModelStatus.kUnboundedOrInfeasible,
)
_NOISE = 1e-9
_CAPACITY_COST = 1000.0
_NEAR_TARGET = 1e-4


@dataclass(eq=False)
class Stock:
    """With no profiles, it is what the order's own nodes make of a pool."""

    pool: str
    row: int
    profiles: list[tuple[Profile, Decimal, int]] = field(default_factory=list)
    """Each with what remains of it, and its column."""


@dataclass
class Need:
    """One input of one line. Each source is a stock, the share that it may be, and a column."""

    line: NodeOutput
    input: str
    row: int
    sources: list[tuple[Stock, Decimal | None, int]] = field(default_factory=list)


class Programme:
    """The linear programme of one order, loaded into the solver."""

    def __init__(self, residual: Residual, request: Request) -> None:
        self.residual, self.request = residual, request
        self._network, self._size = residual.network, float(request.amount)
        self._columns: list[tuple[float, float, dict[int, float]]] = []
        self._rows: list[tuple[float, float]] = []
        self._share_rows: dict[int, str] = {}
        self._cuts: dict[int, str] = {}
        self.lines: dict[str, tuple[NodeOutput, Decimal, int]] = {}
        self.needs: list[Need] = []
        self.stocks: defaultdict[str, list[Stock]] = defaultdict(list)
        self.values: list[float] = []
        self.failure: str | None = None
        """Why the solver once stopped without settling whether there is an answer."""
        self.groups = components([request.product], self._inputs_of)
        pools = [name for group in self.groups for name in group]
        for name in pools:
            self._add_stocks(name)
        for name in pools:
            for line, left in self.usable(name):
                self._add_line(line, left, self.stocks[name][0].row)
        self._costs = [cost for cost, _, _ in self._columns]
        self._highs = self._load()

    def usable(self, pool: str) -> list[tuple[NodeOutput, Decimal]]:
        lines = self.residual.pools[pool].lines
        return [each for each in lines if not self.request.claim or self._network.sites[each[0].site].certified]

    def _inputs_of(self, pool: str) -> list[str]:
        return [self._network.pool_at(name, line) for line, _ in self.usable(pool) for name in line.recipe]

    def _row(self, lower: float, upper: float) -> int:
        self._rows.append((lower, upper))
        return len(self._rows) - 1

    def _column(self, cost: Decimal, most: Decimal | None, entries: dict[int, float]) -> int:
        self._columns.append((float(cost), _NO_LIMIT if most is None else float(max(most, ZERO)) / self._size, entries))
        return len(self._columns) - 1

    def _add_stocks(self, name: str) -> None:
        network, window = self._network, cache(self._network.window)
        if self.usable(name):
            ordered = float(name == self.request.product)
            self.stocks[name].append(Stock(name, self._row(ordered, ordered)))
        alike: dict[object, Stock] = {}
        for profile, left in self.residual.pools[name].profiles:
            opens, closes = window(profile.delivered)
            if left > 0 and opens <= self.request.date <= closes:
                variant = profile.variant if profile.variant in network.restricted else None
                key = (variant, profile.grid, profile.site, profile.is_private, bool(profile.claim))
                if key not in alike:
                    alike[key] = Stock(name, self._row(0, 0))
                alike[key].profiles.append(
                    (profile, left, self._column(total(profile.parts), left, {alike[key].row: 1}))
                )
        self.stocks[name] += alike.values()

    def _add_line(self, line: NodeOutput, left: Decimal, made: int) -> None:
        entries = {made: 1.0}
        self.lines[line.id] = (line, left, self._column(total(line.parts), left, entries))
        for name, amount in ((name, each) for name, each in line.recipe.items() if each):
            need = Need(line, name, self._row(0, 0))
            entries[need.row] = -float(amount)
            limits: dict[str | None, int] = {}
            for stock in self.stocks[self._network.pool_at(name, line)]:
                share = self._network.share_allowed(stock.profiles[0][0], line) if stock.profiles else None
                flow = {need.row: 1.0, stock.row: -1.0}
                if share:
                    variant = stock.profiles[0][0].variant
                    if variant not in limits:
                        limits[variant] = self._row(-_NO_LIMIT, 0)
                        entries[limits[variant]] = -float(share * amount)
                        self._share_rows[limits[variant]] = f"{variant} at {line.id}"
                    flow[limits[variant]] = 1
                if share != 0:
                    need.sources.append((stock, share, self._column(ZERO, None, flow)))
            self.needs.append(need)

    def _load(self) -> highspy.Highs:
        highs, model = highspy.Highs(), highspy.HighsLp()  # type: ignore[no-untyped-call]
        options: dict[str, bool | float | int] = {"output_flag": False, "threads": 1, "small_matrix_value": 1e-12}
        for name, value in (
            options | {"primal_feasibility_tolerance": 1e-10, "dual_feasibility_tolerance": 1e-10}
        ).items():
            highs.setOptionValue(name, value)
        model.num_col_, model.num_row_ = len(self._columns), len(self._rows)
        model.col_cost_ = self._costs
        model.col_lower_, model.col_upper_ = [0.0] * len(self._columns), [most for _, most, _ in self._columns]
        model.row_lower_, model.row_upper_ = [row[0] for row in self._rows], [row[1] for row in self._rows]
        starts = [0]
        for _, _, entries in self._columns:
            starts.append(starts[-1] + len(entries))
        model.a_matrix_.start_ = starts
        model.a_matrix_.index_ = [row for _, _, entries in self._columns for row in entries]
        model.a_matrix_.value_ = [each for _, _, entries in self._columns for each in entries.values()]
        highs.passModel(model)
        return highs

    def solve(self) -> bool:
        """Run the solver, and return whether it found an answer, which is then in `values`."""
        self._highs.run()
        if self._highs.getModelStatus() not in _SETTLED:  # A warm start can stall where a cold one does not.
            self._highs.clearSolver()
            self._highs.run()
        if (status := self._highs.getModelStatus()) not in _SETTLED:
            self.failure = self._highs.modelStatusToString(status)
        is_solved = status == highspy.HighsModelStatus.kOptimal
        self.values = list(self._highs.getSolution().col_value) if is_solved else []
        return is_solved

    def _profiles(self) -> Iterator[tuple[Profile, Decimal, int]]:
        return (each for stocks in self.stocks.values() for stock in stocks for each in stock.profiles)

    def _at_most(self, most: float, entries: Mapping[int, float]) -> int:
        scale = max(map(abs, entries.values()), default=0) or 1
        self._highs.addRow(
            -_NO_LIMIT, most / scale, len(entries), list(entries), [each / scale for each in entries.values()]
        )
        return self._highs.getNumRow() - 1

    def _cost(self, costs: list[float]) -> None:
        self._highs.changeColsCost(len(costs), list(range(len(costs))), costs)

    def cut(self, product: str, limit: Decimal, margin: Decimal, after: Residual, taken: Taken) -> None:
        """Keep the tangent of a product's `amount * (average - limit + margin)` at or under 0.

        It touches at the order that takes `taken` and leaves `after`.
        """
        averages, costs, slopes, here = after.averages, self._costs, {}, 0.0
        for name, exact in after.weights(product).items():
            weight, average = float(exact), float(averages[name])
            beyond = float(averages[name] - limit) if name == product else 0.0
            for stock in self.stocks.get(name, ()):
                for profile, _, column in stock.profiles:
                    slopes[column] = slope = weight * (average - costs[column]) - beyond
                    if profile.id in taken.profiles:
                        here += slope * float(taken.profiles[profile.id])
            for line in (each for each, _ in after.pools[name].lines if each.id in self.lines):
                inputs = (
                    each * averages.get(self._network.pool_at(one, line), ZERO) for one, each in line.recipe.items()
                )
                slope = weight * float(averages[name] - sum(inputs, total(line.parts))) - beyond
                slopes[self.lines[line.id][2]] = slope
                here += slope * float(taken.lines.get(line.id, ZERO))
        most = here - float((averages[product] - limit + margin) * after.pools[product].amount)
        self._cuts[self._at_most(most / self._size, slopes)] = product

    def narrow(self, shares: Mapping[str, Decimal]) -> None:
        """Let the order take at most its pool's share of each line and profile. A pool that is not named is free."""
        pools = {column: self._network.pool_at(line.product, line) for line, _, column in self.lines.values()}
        pools |= {column: self._network.pool(each.input, each.grid) for each, _, column in self._profiles()}
        most = [self._columns[column][1] * float(shares.get(pool, 1)) for column, pool in pools.items()]
        self._highs.changeColsBounds(len(pools), list(pools), [0.0] * len(pools), most)

    def drop_cuts(self) -> None:
        for row in self._cuts:
            self._highs.changeRowBounds(row, -_NO_LIMIT, _NO_LIMIT)
        self._cuts = {}

    def aim_at(self, target: Decimal) -> None:
        """Spend as little as reaches the target of the profiles below their pool's average, then come close to it.

        Inputs in different units are compared by the most that a unit of each could save.
        """
        emissions = self._costs
        self._at_most(float(target), {column: cost for column, cost in enumerate(emissions) if cost})
        costs = [-_NEAR_TARGET * each for each in emissions]
        for name, stocks in self.stocks.items():
            pool = self.residual.pools[name]
            factors = [total(profile.parts) for profile, left in pool.profiles if left > 0]
            average = self.residual.averages.get(name, max(factors, default=ZERO))
            saving = float(max([average, *factors]) - min([average, *factors]))
            for profile, _, column in (each for stock in stocks for each in stock.profiles):
                costs[column] += saving * (total(profile.parts) < average)
        self._cost(costs)

    def limits(self) -> list[tuple[str, str]]:
        """All that a better answer would need more of."""
        solution = self._highs.getSolution()
        rows, columns = list(solution.row_dual), list(solution.col_dual)
        found = [(name, "baseline") for row, name in self._cuts.items() if abs(rows[row]) > _NOISE]
        found += [(each.id, "quantity") for each, _, column in self._profiles() if columns[column] < -_NOISE]
        found += [(key, "capacity") for key, (_, _, column) in self.lines.items() if columns[column] < -_NOISE]
        used = {name for name, (_, _, column) in self.lines.items() if self.values[column] > _NOISE}
        found += [
            (name, "share")
            for row, name in self._share_rows.items()
            if abs(rows[row]) > _NOISE and any(name.endswith(f" at {each}") for each in used)
        ]
        return list(dict.fromkeys(found))

    def shortages(self) -> dict[tuple[str, str], float]:
        """The least that would make an impossible order possible, by pool and sort. It spoils the programme."""
        self._cost([0.0] * len(self._columns))
        extras = [
            (self._network.pool_at(line.product, line), "capacity", _CAPACITY_COST, self._columns[column][2])
            for line, _, column in self.lines.values()
        ]
        for need in self.needs:
            if all(stock.profiles for stock, _, _ in need.sources):
                cost = 1 / float(need.line.recipe[need.input])
                extras.append((self._network.pool_at(need.input, need.line), "input", cost, {need.row: 1.0}))
        for _, _, cost, entries in extras:
            self._highs.addCol(cost, 0, _NO_LIMIT, len(entries), list(entries), list(entries.values()))
        short: defaultdict[tuple[str, str], float] = defaultdict(float)
        for (pool, sort, _, _), value in zip(
            extras, self.values[len(self._columns) :] if self.solve() else (), strict=False
        ):
            short[pool, sort] += value * self._size
        return {key: each for key, each in short.items() if each > self._size * 1e-12}
