"""From the solver's floating-point answer to exact amounts that overdraw nothing."""

from collections import defaultdict
from collections.abc import Sequence
from decimal import Context, Decimal

from pcfcheck.core.numbers import ZERO
from pcfcheck.ledger.orders import Draw
from pcfcheck.ledger.programme import Need, Programme, Stock

_DIGITS = Context(prec=13)
_NOISE = 1e-12


def _fitted(amounts: Sequence[Decimal], caps: Sequence[Decimal], wanted: Decimal) -> list[Decimal]:
    """Each within its cap, and together `wanted` if the caps allow. The largest take up the difference."""
    fitted = [max(min(amount, cap), ZERO) for amount, cap in zip(amounts, caps, strict=True)]
    missing = wanted - sum(fitted)
    for at in sorted(range(len(fitted)), key=lambda at: -fitted[at]):
        change = max(min(missing, caps[at] - fitted[at]), -fitted[at])
        fitted[at] += change
        missing -= change
    return fitted


def exact_amounts(programme: Programme) -> tuple[dict[str, Decimal], list[Draw]]:
    request, size = programme.request, float(programme.request.amount)

    def amount(column: int) -> Decimal:
        value = programme.values[column]
        return _DIGITS.create_decimal_from_float(value * size).normalize() if value > _NOISE else ZERO

    lines = {key: max(min(amount(column), left), ZERO) for key, (_, left, column) in programme.lines.items()}
    makers = [(line, left) for line, left in programme.residual.pools[request.product].lines if line.id in lines]
    own = programme.stocks[request.product][0]
    again = sum(amount(column) for need in programme.needs for stock, _, column in need.sources if stock is own)
    fitted = _fitted([lines[line.id] for line, _ in makers], [left for _, left in makers], request.amount + again)
    lines.update(zip((line.id for line, _ in makers), fitted, strict=True))
    lines = {key: each for key, each in lines.items() if each}

    flows: defaultdict[Stock, list[tuple[Need, Decimal]]] = defaultdict(list)
    left_of = {
        stock: sum((left for _, left, _ in stock.profiles), ZERO)
        for stocks in programme.stocks.values()
        for stock in stocks
        if stock.profiles
    }
    for need in (each for each in programme.needs if each.line.id in lines):
        wanted = need.line.recipe[need.input] * lines[need.line.id]
        solved = [amount(column) for _, _, column in need.sources]
        caps = [
            min(left_of.get(stock, wanted), wanted * (share or 1)) if each else ZERO
            for (stock, share, _), each in zip(need.sources, solved, strict=True)
        ]
        for (stock, _, _), each in zip(need.sources, _fitted(solved, caps, wanted), strict=True):
            if each:
                flows[stock].append((need, each))
                left_of.update({stock: left_of[stock] - each} if stock.profiles else {})

    draws = []
    for stock, takers in flows.items():
        if not stock.profiles:
            draws += [Draw(need.line.id, need.input, None, each) for need, each in takers]
            continue
        solved, caps = [amount(column) for _, _, column in stock.profiles], [left for _, left, _ in stock.profiles]
        shares = _fitted(solved, caps, sum((each for _, each in takers), ZERO))
        supplies = [(profile.id, each) for (profile, _, _), each in zip(stock.profiles, shares, strict=True) if each]
        for need, wanted in takers:
            while wanted and supplies:
                key, left = supplies.pop()
                draws.append(Draw(need.line.id, need.input, key, min(left, wanted)))
                supplies += [(key, left - wanted)] if left > wanted else []
                wanted -= min(left, wanted)
    return lines, draws
