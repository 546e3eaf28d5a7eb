"""Random networks and commands, held against the network's document by arithmetic in fractions."""

import copy
import random
from collections import Counter
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import pytest
from networks import Desk, profile, random_network, said

from pcfcheck.ledger.transactions import opened

PRODUCTS = ("p0", "p1", "p2")
HAIR = Fraction(1, 10**6)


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


class Producer:
    """Runs two years on a ledger, and keeps its own account of them from what the commands answer."""

    def __init__(self, seed):
        self.chance = random.Random(seed)
        document = random_network(self.chance)
        self.desk = Desk().init(document)
        self.nodes = {2026: document["nodes"]}
        self.purchases = {bought["id"]: bought for bought in document["profiles"]}
        self.booked_for = dict.fromkeys(self.purchases, 2026)
        self.spent, self.orders, self.certificates, self.count = Counter(), {}, {}, 0

    def burnt(self, year):
        """What the recipes take at full capacity, in GJ of a fuel and t of a product."""
        needed = Counter()
        for node in self.nodes[year]:
            needed.update({name: number(text) * number(node["capacity"]) for name, text in node["recipe"].items()})
        return needed

    def buy(self, year, name, gigajoules, month=1):
        key = f"{name}-{len(self.purchases)}"
        quantity, factor = f"{float(gigajoules):.6f} GJ", self.chance.randint(0, 90)
        self.purchases[key] = profile(key, quantity, factor, name, delivered=f"{year}-{month:02}-15")
        self.booked_for[key] = year
        self.desk.update(year=year, profiles=[self.purchases[key]])

    def open(self):
        self.desk("open", "2027")
        self.nodes[2027] = copy.deepcopy(self.nodes[2026])
        self.desk.update(year=2027, nodes=self.nodes[2027])
        for name, amount in self.burnt(2027).items():
            if name not in PRODUCTS:
                self.buy(2027, name, amount * self.chance.choice((Fraction(1, 2), 1, 2)))

    def act(self, year):
        chance, self.count = self.chance, self.count + 1
        action = chance.choice(("issue",) * 4 + ("confirm",) * 3 + ("drop", "recipe", "withdraw", "buy", "factor"))
        own = [key for key, order in self.orders.items() if order["year"] == year]
        bought = self.purchases[chance.choice([key for key in self.purchases if self.booked_for[key] == year])]
        if action == "issue":
            product, day = chance.choice(PRODUCTS), f"{year}-{chance.choice(('02', '03', '11'))}-01"
            answer = self.desk.issue(
                f"{self.count}", f"{chance.randint(1, 8)} t", "--date", day, product=product, code=None
            )
            self.orders |= {} if answer["code"] else {answer["order"]: answer}
            assert "shortfall" not in answer
        elif action == "confirm" and own:
            self.confirm(chance.choice(own))
        elif action == "drop" and own:
            self.drop(chance.choice(own))
        elif action == "recipe":
            node = chance.choice(self.nodes[year])
            name = chance.choice(list(node["recipe"]))
            amount, unit = node["recipe"][name].split()
            node["recipe"][name] = f"{Decimal(amount) * Decimal(chance.choice(('0.9', '1.1', '1.2')))} {unit}"
            self.desk.update(year=year, nodes=[node])
        elif action == "buy":
            self.buy(year, bought["input"], chance.randint(100, 9000), chance.randint(1, 12))
        elif action in ("withdraw", "factor"):
            less = {"quantity": f"{Decimal(bought['quantity'].split()[0]) * chance.choice((0, 1)) / 2} GJ"}
            bought |= less if action == "withdraw" else {"factor": f"{chance.randint(0, 90)} kg CO2e/GJ"}
            self.desk.update(year=year, profiles=[bought])
        self.check_promises()

    def confirm(self, key):
        answer = self.desk("confirm", key, "--audit", "Report 7", "--as-of", "2028-01-15", code=None)
        if not answer["code"] and key not in self.certificates:
            self.orders[key] = answer
            self.certificates[key] = self.certificate(key)

    def certificate(self, key):
        self.desk("certificate", key, "-o", "certificate.yaml")
        return Path("certificate.yaml").read_text()

    def drop(self, key):
        is_confirmed = self.certificates.pop(key, None)
        self.desk(*(("revoke", key, "--reason", "Withdrawn") if is_confirmed else ("cancel", key)))
        del self.orders[key]

    def check_promises(self):
        """Orders that show no shortfall hold no more than was bought, over both years together."""
        short = {order["order"] for order in self.desk("show")["orders"] if "shortfall" in order}
        held = Counter()
        for order in (order for key, order in self.orders.items() if key not in short):
            held.update({taken["id"]: Fraction(taken["amount"]) for taken in order["profiles"]})
        assert all(amount <= number(self.purchases[key]["quantity"]) + HAIR for key, amount in held.items())
        return short

    def try_closing(self, year):
        """A year that closes has burnt no more than it keeps, sold nothing twice, and charged all of it."""
        answer = self.desk("close", "--year", str(year), "--as-of", f"{year + 1}-06-30", code=None)
        if answer["code"]:
            return said(answer)
        carried = {passed["id"]: Fraction(passed["amount"]) for passed in answer["carried"]}
        kept, emissions, burnt = Counter(), Counter(), self.burnt(year)
        for key, bought in self.purchases.items():
            amount = number(bought["quantity"]) - self.spent[key] - carried.get(key, 0)
            if self.booked_for[key] <= year:
                assert amount >= -HAIR
                self.spent[key] += amount
                kept[bought["input"]] += amount
                emissions[bought["input"]] += amount * number(bought["factor"]) / 1000
        left = Counter({name: -burnt[name] for name in PRODUCTS})
        for node in self.nodes[year]:
            left[node["product"]] += number(node["capacity"])
            emissions["direct"] += number(node["capacity"]) * number(node["direct"])
        orders = [order for order in self.orders.values() if order["year"] == year]
        left.subtract({name: sum(order["amount"] for order in orders if order["product"] == name) for name in PRODUCTS})
        assert all(kept[name] >= burnt[name] * Fraction("0.995") for name in burnt if name not in PRODUCTS)
        assert all(left[name] >= -burnt[name] * Fraction("0.005") for name in PRODUCTS)
        charged = sum(Fraction(order["emissions"]) for order in orders)
        charged += sum(left[name] * Fraction(answer["products"][name]["pcf_total"]) for name in PRODUCTS)
        if all(abs(kept[name] - burnt[name]) < HAIR for name in kept):
            assert float(charged) == pytest.approx(float(emissions.total()), rel=1e-8)
        else:  # Only what expires in the year may be kept beyond the need.
            assert year == 2027 or all(kept[name] < burnt[name] + HAIR for name in kept)
        return None

    def close(self, year):
        for key in [key for key, order in self.orders.items() if order["year"] == year]:
            self.confirm(key)
            if key not in self.certificates:
                self.drop(key)
        for _ in range(3):
            if not (refusal := self.try_closing(year)):
                return
            for key in [key for key in self.check_promises() if self.orders[key]["year"] == year]:
                self.drop(key)
            for name in (name for name in self.burnt(year) if f"GJ of {name}, and only" in refusal):
                self.buy(year, name, self.burnt(year)[name])
            for node in (node for node in self.nodes[year] if f"t of {node['product']}, and only" in refusal):
                node["capacity"] = f"{number(node['capacity']) * 2} t"
                self.desk.update(year=year, nodes=[node])
        assert self.try_closing(year) is None


@pytest.mark.parametrize("seed", range(12))
def test_nothing_is_promised_twice_over_two_years(seed):
    producer = Producer(seed)
    for _ in range(8):
        producer.act(2026)
    producer.open()
    for _ in range(16):
        producer.act(producer.chance.choice((2026, 2027)))
    producer.close(2026)
    final = producer.desk("residual", "--year", "2026")["products"]
    for _ in range(6):
        producer.act(2027)
    producer.close(2027)
    assert producer.desk("residual", "--year", "2026")["products"] == final
    assert {key: producer.certificate(key) for key in producer.certificates} == producer.certificates
    producer.desk("verify")
