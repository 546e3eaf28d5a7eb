"""The lowest footprint for an order that leaves every residual within its baseline.

A residual is a ratio, so its limit is not linear. Where an answer breaks one, the limit's tangent at that answer joins
the programme, until the exact residuals hold. The tangents are then laid afresh at the best answer, in case the earlier
ones cut off too much. An order that takes a like share of everything moves no residual, so where the tangents find
nothing as good as that, the search starts again close to it.
"""

from dataclasses import replace
from decimal import Decimal

from pcfcheck.calc.network.residual import Residual, Taken
from pcfcheck.core.findings import SOLVER_FAILED, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.names import listed
from pcfcheck.core.numbers import ONE, ZERO, show
from pcfcheck.ledger.books import Books
from pcfcheck.ledger.orders import COVER, Order, Refused, Request, misfits
from pcfcheck.ledger.programme import Programme
from pcfcheck.ledger.rounding import exact_amounts

_MOST_CUTS, _MOST_RESTARTS = 40, 4
_RADII = tuple(map(Decimal, ("0.9", "0.5", "0.2", "0.05", "0.005", "0.00001", "0")))
_NEARLY_ALL = Decimal("0.999999")
_GAIN = Decimal("1E-7")
_SAME = Decimal("1E-30")
_SKIP = "Order less, buy more low-carbon inputs, or give --skip-residual-check a reason."


def best_order(books: Books, request: Request) -> Order:
    """Return the order with the lowest footprint that is allowed, or with its target. Raise if there is none."""
    order = _Search(books, request).run()
    if request.claim and not any(books.network.profiles[key].claim == request.claim for key in order.taken.profiles):
        raise Refused(
            f"The order would take no {request.claim} profile, so it cannot carry that claim.", "Drop --claim."
        )
    return order


def _solver_failed(cause: str) -> PcfcheckError:
    return PcfcheckError(
        Location("ledger"),
        f"The solver failed ({cause}), so it is unknown whether the order can be filled. Nothing was booked.",
        "Look for an amount or factor in the wrong unit, far larger or smaller than the rest, or try another amount.",
        SOLVER_FAILED,
    )


def _is_better(found: Order | None, best: Order | None) -> bool:
    return found is not None and (best is None or found.footprint < best.footprint - _GAIN)


class _Search:
    def __init__(self, books: Books, request: Request) -> None:
        self._books, self._request, self._network = books, request, books.network
        self._before = books.residual()
        self._programme = Programme(self._before, request)
        is_checked = not request.unchecked and request.claim not in books.network.terms.unchecked_claims
        self._limits = {
            name: max(baseline, self._before.averages.get(name, baseline))
            for name, baseline in books.network.baselines.items()
            if is_checked and self._reaches(name)
        }
        self._broken: dict[str, None] = {}
        self._was_hemmed_in = False

    def _reaches(self, product: str) -> bool:
        """Whether the order can take anything that the product's residual rests on."""
        seen, waiting = {product}, [product]
        while waiting:
            waiting += (new := [each for each in self._before.pools[waiting.pop()].takes if each not in seen])
            seen.update(new)
        return not seen.isdisjoint(self._programme.stocks)

    def run(self) -> Order:
        """Return the best order. It is refused only if the solver settled every question that it was asked."""
        try:
            return self._best()
        except Refused:
            if self._programme.failure:
                raise _solver_failed(f"its status is: {self._programme.failure}") from None
            raise

    def _best(self) -> Order:
        programme, request = self._programme, self._request
        if not programme.lines:
            raise Refused(
                f"No certified site makes {request.product}.", "Drop --claim, or record a site's certification."
            )
        if (free := self._solve()) is None:
            if programme.values and self._misfits_when_smaller():
                raise _solver_failed("its answer does not meet the recipes")
            raise self._impossible()
        if request.target is None:
            best = self._within_limits(free)
            is_exact = not self._broken or (self._is_linear() and not self._was_hemmed_in and not programme.failure)
            return best if is_exact else replace(best, gap=max(best.footprint - free.footprint, ZERO))
        # Where rounding leaves the answer a hair above the target, aim a little inside.
        for margin in (ZERO, COVER / 1000, COVER):
            programme.aim_at(request.target - margin * max(abs(request.target), ONE))
            if (aimed := self._solve()) is None:
                break
            try:
                aimed = self._within_limits(aimed)
            except Refused:
                break
            if aimed.footprint <= request.target:
                return replace(aimed, limits=[])
        lowest = _Search(self._books, request._replace(target=None)).run()
        if lowest.footprint <= request.target:
            return replace(lowest, request=request)
        names = listed(name for name, _ in lowest.limits)
        raise Refused(
            f"The target is below the lowest footprint found, {show(lowest.footprint, 7)} kg CO2e/kg.",
            f"Raise it, or relieve what limits the order: {names}." if names else "Raise it.",
            {"lowest": lowest.footprint},
        )

    def _solve(self) -> Order | None:
        if not self._programme.solve():
            return None
        order = Order("", self._network.year, self._request, *exact_amounts(self._programme)).priced(self._network)
        return None if any(misfits(order, self._network)) else replace(order, limits=self._programme.limits())

    def _misfits_when_smaller(self) -> bool:
        """Whether a slightly smaller order fails the exact check too. If not, this one is only a hair too large."""
        smaller = _Search(self._books, self._request._replace(amount=self._request.amount * _NEARLY_ALL))
        return smaller._solve() is None

    def _is_linear(self) -> bool:
        """With one way to make each product, an order takes fixed amounts from each pool, and the tangent is exact."""
        pools = [self._before.pools[name] for name in self._programme.stocks]
        return all(len(pool.lines) + bool(pool.profiles) <= 1 for pool in pools)

    def _within_limits(self, first: Order) -> Order:
        # Tangents only close in on a curved limit, so they aim a hair inside it.
        margin = ZERO if self._is_linear() else COVER
        best = self._cut_down(first, margin)
        if best is first:
            return first
        if best is None or not (self._is_linear() or self._beats_average(best)):
            best = self._near_average(best)
        is_settled = best is not None and (self._is_linear() or self._request.target is not None)
        for _ in range(0 if is_settled else _MOST_RESTARTS):
            self._programme.drop_cuts()
            after, taken = (self._books.residual(best.taken), best.taken) if best else (self._before, Taken())
            for name in (each for each in self._broken if each in after.averages):
                self._cut(name, after, taken, margin)
            if not _is_better(found := self._solve(), best) or not _is_better(
                found := self._cut_down(found, margin), best
            ):
                break
            best = found
        if best is None:
            message = (
                f"No way was found that keeps the residual of {listed(self._broken)} known and within its baseline."
            )
            raise Refused(message, _SKIP, {"limited_by": list(self._broken)})
        return best

    def _beats_average(self, order: Order) -> bool:
        average = self._before.averages.get(self._request.product)
        return average is None or self._request.target is not None or order.footprint <= average

    def _near_average(self, best: Order | None) -> Order | None:
        product = self._request.product
        if product not in self._before.averages:
            return best
        self._was_hemmed_in = True
        part = self._request.amount / self._before.pools[product].amount
        most = max(part, _NEARLY_ALL)  # A pool that is emptied leaves the residuals that rest on it unknown.
        even = {name: min(weight * part, most) for name, weight in self._before.weights(product).items()}
        for radius in _RADII:
            self._programme.drop_cuts()
            self._programme.narrow({name: share + radius * (1 - share) for name, share in even.items()})
            if (found := self._cut_down(self._solve(), ZERO)) and _is_better(found, best):
                best = replace(found, limits=[(name, "baseline") for name in self._broken])
            if best and self._beats_average(best):
                break
        self._programme.narrow({})
        return best

    def _cut_down(self, order: Order | None, margin: Decimal) -> Order | None:
        worst = None
        for _ in range(_MOST_CUTS):
            if order is None or not self._limits:
                return order
            after = self._books.residual(taken := order.taken)
            left = [name for name in self._limits if after.pools[name].amount]
            excess = {name: after.averages[name] - self._limits[name] for name in left if name in after.averages}
            unknown, over = (
                [name for name in left if name not in excess],
                [name for name in excess if excess[name] > _SAME],
            )
            self._broken.update(dict.fromkeys((*over, *unknown)))
            if not (over or unknown):
                return order
            if not over:
                return None
            # So close that rounding decides, or the solver sees no difference: aim further inside.
            last, worst = worst, max(excess.values())
            if (not margin and worst < COVER * 100) or (last and abs(last - worst) < worst / 1000):
                margin = margin * 10 or COVER / 1000
                self._was_hemmed_in |= margin > COVER
            for name in over:
                self._cut(name, after, taken, margin)
            order = self._solve()
        return None

    def _cut(self, name: str, after: Residual, taken: Taken, margin: Decimal) -> None:
        limit = self._limits[name]
        self._programme.cut(name, limit, margin * max(abs(limit), ONE), after, taken)

    def _impossible(self) -> Refused:
        short, words = [], []
        for (name, sort), amount in self._programme.shortages().items():
            pool = self._before.pools[name]
            number, unit = self._network.shown(pool.name, Decimal(f"{amount:.9g}"))
            nodes = [line.id for line, _ in pool.lines if sort == "capacity"]
            short.append({"name": name, "sort": sort, "amount": number, "unit": unit, "nodes": nodes})
            what = f"the capacity for {name} ({listed(nodes)})" if nodes else f"the {name} that it may take"
            words.append(f"{what} is short by {show(number, 9)} {unit}")
        cause = "; ".join(words) or "capacity or inputs fall short by a hair, or a loop uses up all that it makes"
        fix = "Order less, or update the ledger. A profile counts only inside its window, and where it is compatible."
        return Refused(f"The order cannot be filled: {cause}.", fix, {"short": short})
