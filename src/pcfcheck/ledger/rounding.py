"""From the solver's floating-point answer to exact amounts that overdraw nothing.

Pools are settled downstream first, so that outside a loop each makes exactly what is taken from it.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import ROUND_DOWN, Context, Decimal

from pcfcheck.core.numbers import ZERO
from pcfcheck.ledger.orders import Draw
from pcfcheck.ledger.programme import Need, Programme, Stock

_DIGITS = Context(prec=13)
_NOISE = 1e-13
_HAIR = Decimal("1E-11")
_SMALLEST = Decimal("1E-30")


def _fitted(
    amounts: Sequence[Decimal], caps: Sequence[Decimal], wanted: Decimal, slack: Decimal = _HAIR
) -> list[Decimal]:
    """Each within its cap, and together `wanted` if the caps allow. One at zero stays so for less than `slack`."""
    fitted = [
        max(cap if amount >= cap * (1 - _HAIR / 10) else amount, ZERO)
        for amount, cap in zip(amounts, caps, strict=True)
    ]
    missing = wanted - sum(fitted)
    for at in sorted(range(len(fitted)), key=lambda at: (not fitted[at], fitted[at] == caps[at], -fitted[at])):
        if not fitted[at] and missing <= wanted * slack:
            break
        change = max(min(missing, caps[at] - fitted[at]), -fitted[at])
        fitted[at] += change
        missing -= change
    return fitted


def _cut_short(amount: Decimal) -> Decimal:
    """Each step of a chain adds digits, and sums of balances must stay exact."""
    return amount if amount >= 10**25 else amount.quantize(_SMALLEST, ROUND_DOWN).normalize()


class _Rounding:
    def __init__(self, programme: Programme) -> None:
        self._programme, self._size = programme, float(programme.request.amount)
        self.lines: dict[str, Decimal] = {}
        self._flows: defaultdict[Stock, list[tuple[Need, Decimal]]] = defaultdict(list)
        self._left = {
            stock: sum((left for _, left, _ in stock.profiles), ZERO)
            for stocks in programme.stocks.values()
            for stock in stocks
            if stock.profiles
        }
        needs: defaultdict[str, list[Need]] = defaultdict(list)
        for need in programme.needs:
            needs[programme.residual.network.pool_at(need.line.product, need.line)].append(need)
        for group in reversed(programme.groups):
            inside = [need for name in group for need in needs[name]]
            for stock in (each for name in group for each in programme.stocks[name] if not each.profiles):
                self._make(stock, inside)
            for need in (each for each in inside if each.line.id in self.lines):
                self._cover(need)

    def _amount(self, column: int) -> Decimal:
        value = self._programme.values[column]
        return _DIGITS.create_decimal_from_float(value * self._size).normalize() if value > _NOISE else ZERO

    def _make(self, stock: Stock, loop: list[Need]) -> None:
        programme = self._programme
        ordered = programme.request.amount if stock.pool == programme.request.product else ZERO
        wanted = sum((each for _, each in self._flows[stock]), ordered)
        wanted += sum(self._amount(column) for need in loop for each, _, column in need.sources if each is stock)
        makers = [programme.lines[line.id] for line, _ in programme.usable(stock.pool)]
        solved, caps = [self._amount(column) for _, _, column in makers], [max(left, ZERO) for _, left, _ in makers]
        fitted = _fitted(solved, caps, wanted, ZERO if ordered == wanted else _HAIR)
        self.lines |= {line.id: each for (line, _, _), each in zip(makers, fitted, strict=True) if each}

    def _cover(self, need: Need) -> None:
        wanted = _cut_short(need.line.recipe[need.input] * self.lines[need.line.id])
        solved = [self._amount(column) for _, _, column in need.sources]
        caps = [min(self._left.get(stock, wanted), wanted) for stock, _, _ in need.sources]
        # One variant may lie in several stocks, which then share its limit.
        variants: defaultdict[tuple[str | None, Decimal], list[int]] = defaultdict(list)
        for at, (stock, share, _) in enumerate(need.sources):
            if share:
                variants[stock.profiles[0][0].variant, share].append(at)
        for (_, share), places in variants.items():
            most = _fitted([solved[at] for at in places], [caps[at] for at in places], _cut_short(wanted * share))
            for at, each in zip(places, most, strict=True):
                caps[at] = each
        for (stock, _, _), each in zip(need.sources, _fitted(solved, caps, wanted), strict=True):
            if each:
                self._flows[stock].append((need, each))
                if stock.profiles:
                    self._left[stock] -= each

    def draws(self) -> Iterator[Draw]:
        for stock, takers in self._flows.items():
            if not stock.profiles:
                yield from (Draw(need.line.id, need.input, None, each) for need, each in takers)
                continue
            solved = [self._amount(column) for _, _, column in stock.profiles]
            shares = _fitted(solved, [left for _, left, _ in stock.profiles], sum((each for _, each in takers), ZERO))
            supplies = [(each.id, share) for (each, _, _), share in zip(stock.profiles, shares, strict=True) if share]
            # The largest taker comes last, where a missing hair matters least.
            for need, wanted in sorted(takers, key=lambda each: each[1]):
                while wanted and supplies:
                    key, left = supplies.pop()
                    yield Draw(need.line.id, need.input, key, min(left, wanted))
                    supplies += [(key, left - wanted)] if left > wanted else []
                    wanted -= min(left, wanted)


def exact_amounts(programme: Programme) -> tuple[dict[str, Decimal], list[Draw]]:
    rounding = _Rounding(programme)
    return {key: rounding.lines[key] for key in programme.lines if key in rounding.lines}, list(rounding.draws())
