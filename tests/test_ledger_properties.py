"""Random networks and commands, held against the network's document by arithmetic in fractions."""

import random
from collections import Counter
from decimal import Decimal
from fractions import Fraction

import pytest
from networks import Desk, random_network

from pcfcheck.ledger.transactions import opened

PRODUCTS = ("p0", "p1", "p2")


def number(text):
    return Fraction(text.split()[0])


def remains(document, orders):
    """In kg and MJ."""
    left = {each["id"]: number(each["capacity"]) * 1000 for each in document["nodes"]}
    left |= {each["id"]: number(each["quantity"]) * 1000 for each in document["profiles"]}
    for order in orders:
        for key, amount in (
            *order.lines.items(),
            *((each.profile, each.amount) for each in order.draws if each.profile),
        ):
            left[key] -= Fraction(amount)
    return left


def residuals(document, left):
    """Each product's average, and what remains of it net of what the remaining capacity takes."""
    amount, own, takes = Counter(), Counter(), Counter()
    for each in document["profiles"]:
        amount[each["input"]] += left[each["id"]]
        own[each["input"]] += left[each["id"]] * number(each["factor"]) / 1000
    for each in document["nodes"]:
        amount[each["product"]] += left[each["id"]]
        own[each["product"]] += left[each["id"]] * number(each["direct"])
        for name, text in each["recipe"].items():
            takes[each["product"], name] += left[each["id"]] * number(text)
    names = list(amount)
    rows = [[(amount[one] or 1) * (one == other) - takes[one, other] for other in names] + [own[one]] for one in names]
    for at in range(len(names)):
        pivot = [Fraction(each) / rows[at][at] for each in rows[at]]
        rows = [[each - row[at] * other for each, other in zip(row, pivot, strict=True)] for row in rows]
        rows[at] = pivot
    net = {name: amount[name] - sum(takes[each, name] for each in PRODUCTS) for name in PRODUCTS}
    return {name: row[-1] for name, row in zip(names, rows, strict=True) if name in PRODUCTS}, net


def starting_total(document):
    bought = sum(number(each["quantity"]) * number(each["factor"]) for each in document["profiles"])
    return bought + sum(number(each["capacity"]) * 1000 * number(each["direct"]) for each in document["nodes"])


@pytest.mark.parametrize("seed", range(25))
def test_the_books_balance_and_no_baseline_is_exceeded(seed):
    chance = random.Random(seed)
    document = random_network(chance)
    averages, net = residuals(document, remains(document, []))
    baselines = {
        name: f"{float(each) * chance.choice((0.9, 1.002, 1.02)):.4f} kg CO2e/kg" for name, each in averages.items()
    }
    desk, orders = Desk().init(document | {"baselines": baselines}), []
    for step in range(10):
        action, before = chance.choice(("issue",) * 4 + ("target", "cancel", "confirm", "update")), averages
        if action == "update":
            changed = chance.choice(document["profiles"])
            changed["factor"] = f"{chance.randint(0, 90)} kg CO2e/GJ"
            desk.update(profiles=[changed])
            for order in (each for each in orders if each.status == "confirmed"):
                desk("amend", order.id, "--reason", "New data", "--audit", "Report", code=None)
        elif action in ("cancel", "confirm") and orders:
            order = chance.choice(orders)
            audit = ("--audit", f"Report {step}") * (action == "confirm")
            desk(action, order.id, *audit, code=int(order.status == "confirmed"))
        elif min(net.values()) > 100:
            # A like share of everything is always to be had, so none of these may be refused or get worse.
            product = chance.choice(PRODUCTS)
            most = Decimal(f"{float(before[product]) + 1e-6:.7f}")
            amount = f"{float(min(net.values())) * chance.choice((0.01, 0.3, 0.8)):.3f} kg"
            target = ("--target", str(most)) * (action == "target")
            assert desk.issue(str(step), amount, *target, product=product)["pcf_total"] <= most
        with opened(desk.db, "read") as books:
            orders = [each for each in books.orders() if each.status != "cancelled"]
            issued = sum(Fraction(each.footprint) * Fraction(each.request.amount) for each in orders)
        left = remains(document, orders)
        averages, net = residuals(document, left)
        assert min(left.values()) >= 0
        rest = sum(averages[name] * net[name] for name in PRODUCTS)
        assert float(issued + rest) == pytest.approx(float(starting_total(document)), rel=1e-9)
        if action in ("issue", "target"):
            assert all(averages[name] <= max(number(baselines[name]), before[name]) for name in PRODUCTS)
    shown = {name: float(each["pcf_total"]) for name, each in desk("residual")["products"].items()}
    assert shown == pytest.approx({name: float(each) for name, each in averages.items()}, rel=1e-9)
    desk("verify")
