"""The stored form of networks, orders and balances: JSON, with every number as its exact digits."""

import json
from dataclasses import fields, is_dataclass
from datetime import date
from decimal import Decimal
from typing import Any

from pcfcheck.calc.network.model import Network, NodeOutput, Profile, Site, Terms
from pcfcheck.calc.network.residual import Taken
from pcfcheck.ledger.books import Balances
from pcfcheck.ledger.orders import Draw, Order, Request

Data = dict[str, Any]
_TOLERANCE_IN_SCHEMA_1 = "0.005"
"""Schema 1 did not store the pack's `purchase_tolerance`. This is the value that was shipped with it."""


def plain(value: Any) -> Any:
    """Return a value as JSON's own types."""
    if isinstance(value, Decimal):
        return format(value.normalize(), "f")
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, dict):
        return {key: plain(each) for key, each in value.items()}
    if hasattr(value, "_asdict"):
        return plain(value._asdict())
    if is_dataclass(value):
        return {each.name: plain(getattr(value, each.name)) for each in fields(value)}
    return [plain(each) for each in value] if isinstance(value, list | tuple) else value


def encode(value: Any) -> str:
    """Return the text under which a value is stored."""
    return json.dumps(plain(value), separators=(",", ":"))


def as_numbers(data: Data) -> dict[str, Decimal]:
    """Read stored numbers by name."""
    return {key: Decimal(digits) for key, digits in data.items()}


def _line(data: Data) -> NodeOutput:
    numbers: Data = {name: as_numbers(data[name]) for name in ("recipe", "parts", "accepts")}
    return NodeOutput(**data | numbers)._replace(capacity=Decimal(data["capacity"]))


def _profile(data: Data) -> Profile:
    typed: Data = {
        "quantity": Decimal(data["quantity"]),
        "parts": as_numbers(data["parts"]),
        "delivered": date.fromisoformat(data["delivered"]),
    }
    return Profile(**data | typed)


def as_network(data: Data) -> Network:
    """Read a stored network of any schema."""
    terms = {"purchase_tolerance": _TOLERANCE_IN_SCHEMA_1} | data["terms"]
    typed: Data = {
        "terms": Terms(**terms | {name: Decimal(terms[name]) for name in ("coverage", "purchase_tolerance")}),
        "sites": {key: Site(**each) for key, each in data["sites"].items()},
        "lines": {key: _line(each) for key, each in data["lines"].items()},
        "profiles": {key: _profile(each) for key, each in data["profiles"].items()},
        "baselines": as_numbers(data["baselines"]),
        "closed": as_numbers(data["closed"]),
        "carried": as_numbers(data.get("carried", {})),
    }
    return Network(**data | typed)


def as_order(data: Data) -> Order:
    """Read a stored order of any schema."""
    asked = data["request"]
    typed: Data = {"amount": Decimal(asked["amount"]), "date": date.fromisoformat(asked["date"])}
    request = Request(**asked | typed | {"target": asked["target"] and Decimal(asked["target"])})
    factors: Data = {
        name: {key: as_numbers(each) for key, each in data[name].items()} for name in ("line_parts", "profile_parts")
    }
    draws = [Draw(**each | {"amount": Decimal(each["amount"])}) for each in data["draws"]]
    rest: Data = {
        "lines": as_numbers(data["lines"]),
        "limits": list(map(tuple, data["limits"])),
        "gap": Decimal(data["gap"]),
    }
    rest |= {"request": request, "draws": draws}
    return Order(**data | factors | rest)


def as_balances(data: Data) -> Balances:
    """Read a year's stored balances."""
    taken, charged = (
        Taken(as_numbers(data[name]["lines"]), as_numbers(data[name]["profiles"])) for name in ("taken", "charged")
    )
    drawn = {key: as_numbers(inputs) for key, inputs in data["drawn"].items()}
    return Balances(taken, charged, drawn, None if data["final"] is None else as_numbers(data["final"]))


def changes(old: Data, new: Data) -> Data:
    """What `patched` needs to turn one stored network into another. A removed entry is null."""
    return {
        name: {key: each.get(key) for key in (*old[name], *each) if each.get(key) != old[name].get(key)}
        if isinstance(each, dict) and name in old
        else each
        for name, each in new.items()
        if each != old.get(name)
    }


def patched(old: Data, change: Data) -> Data:
    """Return a stored network with its `changes` applied."""
    return old | {
        name: {key: one for key, one in (old[name] | each).items() if one is not None}
        if isinstance(each, dict) and name in old
        else each
        for name, each in change.items()
    }
