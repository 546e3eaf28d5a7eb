"""Ledgers to quote on."""

import json
import random
import subprocess
from collections import Counter
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Any

from timing import BIN

from pcfcheck.ledger.orders import Request
from pcfcheck.ledger.transactions import opened

STEPS, PRODUCTS_A_STEP, NODES_A_PRODUCT, INPUTS, PROFILES_AN_INPUT = 5, 10, 40, 100, 100
LAST_PRODUCT = "product 4-0"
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
    baselines = {f"product 0-{number}": "0.76 kg CO2e/kg" for number in range(PRODUCTS_A_STEP)}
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
