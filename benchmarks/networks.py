"""Ledgers to quote on."""

import json
import random
import subprocess
from collections import Counter, defaultdict
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Any

from timing import BIN

from pcfcheck.ledger.orders import Request
from pcfcheck.ledger.transactions import opened

STEPS, PRODUCTS_A_STEP, NODES_A_PRODUCT, INPUTS, PROFILES_AN_INPUT = 5, 10, 40, 100, 100
LAST_PRODUCT = "product 4-0"
HEADROOM = 0.002
"""How far a baseline lies above its product's average, in kg CO2e/kg."""
_HEAD = {"kind": "network", "pack": "cfl", "organisation": "Example", "year": 2026}


def _profile(key: str, name: str, quantity: str, factor: str) -> dict[str, str]:
    return {
        "id": key,
        "input": name,
        "quantity": quantity,
        "factor": factor,
        "delivered": "2026-03-01",
        "status": "actual",
    }


CRACKER = _HEAD | {
    "sites": [{"id": "north"}],
    "nodes": [
        {"id": "cracker", "site": "north", "product": "ethylene", "capacity": "1000 t", "recipe": {"gas": "10 MJ"}}
    ],
    "profiles": [
        _profile("fossil", "gas", "9000 GJ", "60 kg CO2e/GJ"),
        _profile("bio", "gas", "1000 GJ", "10 kg CO2e/GJ"),
    ],
    "baselines": {"ethylene": "0.58 kg CO2e/kg"},
}


def _first_averages(nodes: list[dict[str, Any]], profiles: list[dict[str, str]]) -> dict[str, float]:
    """A product's nodes are all of one size, and so are an input's profiles."""
    per_megajoule, averages = defaultdict[str, float](float), defaultdict[str, float](float)
    for each in profiles:
        per_megajoule[each["input"]] += float(each["factor"].split()[0]) / 1000 / PROFILES_AN_INPUT
    for node in nodes[: PRODUCTS_A_STEP * NODES_A_PRODUCT]:
        inputs = sum(float(amount.split()[0]) * per_megajoule[name] for name, amount in node["recipe"].items())
        averages[node["product"]] += (float(node["direct"].split()[0]) + inputs) / NODES_A_PRODUCT
    return averages


def large_network() -> dict[str, Any]:
    """Five steps, each made from the one before. The first step's baselines lie so low that they hold an order back."""
    chance, needed, nodes = random.Random(7), Counter[str](), list[dict[str, Any]]()
    for step, product, _ in (
        (a, b, c) for a in range(STEPS) for b in range(PRODUCTS_A_STEP) for c in range(NODES_A_PRODUCT)
    ):
        inputs = {f"input {number}": chance.randint(1, 9) for number in chance.sample(range(INPUTS), 3)}
        recipe = {name: f"{amount} MJ" for name, amount in inputs.items()}
        recipe |= {f"product {step - 1}-{chance.randrange(PRODUCTS_A_STEP)}": "0.6 kg"} if step else {}
        needed.update({name: amount * 20 for name, amount in inputs.items()})
        about = {"id": f"node {len(nodes)}", "site": f"site {len(nodes) % 20}", "product": f"product {step}-{product}"}
        nodes.append(about | {"capacity": "20 t", "recipe": recipe, "direct": f"{chance.randint(1, 30) / 100} kg CO2e"})
    profiles = [
        _profile(f"{name}-{number}", name, f"{amount / PROFILES_AN_INPUT} GJ", f"{chance.randint(5, 70)} kg CO2e/GJ")
        for name, amount in needed.items()
        for number in range(PROFILES_AN_INPUT)
    ]
    baselines = {name: f"{each + HEADROOM:.6f} kg CO2e/kg" for name, each in _first_averages(nodes, profiles).items()}
    return _HEAD | {
        "sites": [{"id": f"site {number}"} for number in range(20)],
        "nodes": nodes,
        "profiles": profiles,
        "baselines": baselines,
    }


def open_ledger(db: Path, network: dict[str, Any]) -> Path:
    db.with_suffix(".json").write_text(json.dumps(network))
    subprocess.run(
        [BIN / "pcfcheck", "ledger", "init", db.with_suffix(".json"), "--db", db], check=True, capture_output=True
    )
    return db


def book_orders(db: Path, count: int) -> None:
    request = Request("ethylene", Decimal(1), date(2026, 12, 21), "Example")
    with opened(str(db), "write") as ledger:
        for number in range(count):
            ledger.issue(f"order {number}", request, is_dated=True)
