"""Small networks, short ways to vary them, and the ledger's commands run in this process."""

import json
import random
from collections import Counter
from decimal import Decimal
from pathlib import Path

from click.testing import CliRunner

from pcfcheck.cli.ledger import ledger

SKIP = ("--skip-residual-check", "maintenance")


def node(key, product, capacity, recipe, site="north", **more):
    return {"id": key, "site": site, "product": product, "capacity": capacity, "recipe": recipe, **more}


def profile(key, quantity, factor, name="gas", **more):
    stated = {"factor": f"{factor} kg CO2e/{quantity.split()[1]}"} if factor is not None else {}
    about = {"id": key, "input": name, "quantity": quantity, "delivered": "2026-03-01", "status": "actual"}
    return about | stated | more


def network(nodes, profiles, **more):
    head = {"kind": "network", "pack": "cfl", "organisation": "Example Chemicals", "year": 2026}
    sites = [{"id": "north", "grid": "north", "net_importer": True}]
    return head | {"sites": sites, "nodes": nodes, "profiles": profiles} | more


FURNACE = node("cracker", "ethylene", "1000 t", {"gas": "10 MJ"})
FOSSIL, BIO = profile("fossil", "9000 GJ", 60), profile("bio", "1000 GJ", 10)
CRACKER = network([FURNACE], [FOSSIL, BIO])
"""550 t CO2e in all. The first 100 t can have 0.1 kg CO2e/kg, and the rest has 0.6."""


def near(number, expected):
    return abs(number - Decimal(str(expected))) < Decimal("1E-8")


def said(answer):
    return " ".join(each["message"] for each in answer["findings"])


class Desk:
    """Runs commands on one ledger, and holds each to its exit code."""

    def __init__(self, db="books.db"):
        self.db = str(db)

    def run(self, *arguments):
        done = CliRunner().invoke(ledger, [*arguments, "--db", self.db], standalone_mode=False, catch_exceptions=False)
        return done.return_value, done.stdout

    def __call__(self, *arguments, code=0):
        got, text = self.run(*arguments, "--format", "json")
        assert code is None or got == code, text
        return json.loads(text, parse_float=Decimal) | {"code": got}

    def init(self, document, **expected):
        Path("network.json").write_text(json.dumps(document))
        self("init", "network.json", **expected)
        return self

    def update(self, code=0, **lists):
        Path("update.json").write_text(json.dumps({"kind": "network", **lists}))
        return self("update", "update.json", code=code)

    def issue(self, key, amount, *more, product="ethylene", code=0):
        return self("issue", product, amount, "--order", key, "--customer", "Example Films", *more, code=code)

    def residual(self, product="ethylene"):
        return self("residual")["products"][product]


def random_network(chance: random.Random):
    """A chain of three products, perhaps with a loop, whose purchases match its recipes."""
    nodes, needed = [], Counter()
    for step in range(3):
        for _ in range(chance.randint(1, 3)):
            tonnes = chance.randint(2, 4) * 10 * 5 ** (2 - step)
            recipe = {name: chance.randint(1, 20) for name in chance.sample(("gas", "oil", "coal"), 2)}
            needed.update({name: each * tonnes for name, each in recipe.items()})
            recipe = {name: f"{each} MJ" for name, each in recipe.items()}
            recipe |= {f"p{step - 1}": f"{chance.randint(30, 80) / 100} kg"} if step else {}
            recipe |= {"p1": "0.01 kg"} if step == 0 and chance.random() < 0.3 else {}
            direct = f"{chance.randint(0, 50) / 100} kg CO2e"
            nodes.append(node(f"n{len(nodes)}", f"p{step}", f"{tonnes} t", recipe, direct=direct))
    profiles = [
        profile(f"{name}{number}", f"{Decimal(amount * tenths) / 10} GJ", chance.randint(0, 90), name)
        for name, amount in needed.items()
        for number, tenths in enumerate(chance.choice(((10,), (1, 9), (2, 3, 5), (1, 1, 8))))
    ]
    return network(nodes, profiles)
