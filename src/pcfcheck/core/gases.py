"""Global warming potentials of gases and blends."""

import re
from decimal import Decimal
from functools import cache
from typing import NamedTuple

from pcfcheck.core.findings import BadValue
from pcfcheck.core.names import fold, listed, quoted, suggest
from pcfcheck.core.numbers import ZERO, show
from pcfcheck.core.shipped import shipped_table

GWP_SETS = ("AR4", "AR5", "AR6")
_NEGLIGIBLE = "negligible"


class Potential(NamedTuple):
    gas: str
    value: Decimal
    source: str


@cache
def _gases() -> dict[str, dict[str, dict[str, str]]]:
    """By each folded name, and then by origin."""
    gases: dict[str, dict[str, dict[str, str]]] = {}
    for row in shipped_table("gwp100"):
        number = re.sub(r"^(?:H?CFC|HFC|HFO)-", "R-", row["gas"])
        for name in filter(None, (row["gas"], number, *row["other names"].split("; "))):
            gases.setdefault(fold(name), {})[row["origin"]] = row
    return gases


@cache
def _blends() -> dict[str, dict[str, str]]:
    return {fold(row["blend"]): row for row in shipped_table("blends")}


def _row(name: str, biogenic: bool = False) -> dict[str, str]:
    by_origin = _gases()[fold(name)]
    return by_origin.get("") or by_origin["biogenic" if biogenic else "fossil"]


def gas_name(name: str) -> str:
    """A gas or blend in the tables' own spelling."""
    if fold(name) in _gases():
        return _row(name)["gas"]
    if fold(name) in _blends():
        return _blends()[fold(name)]["blend"]
    known = [*(_row(each)["gas"] for each in _gases()), *(row["blend"] for row in _blends().values())]
    fix = suggest(name, dict.fromkeys(known)) + " For another gas, give the amount in CO2e."
    raise BadValue(f"is {quoted(name)}, which is not a known gas or blend", fix)


@cache
def warming_potential(name: str, gwp_set: str, biogenic: bool = False) -> Potential:
    gas = gas_name(name)
    if gwp_set not in GWP_SETS:
        raise BadValue(f"is {gas}, but there is no table for {gwp_set}", f"Set gwp to one of {listed(GWP_SETS)}.")
    source = f"IPCC {gwp_set}, GWP100"
    if fold(gas) not in _blends():
        row = _row(gas, biogenic)
        return Potential(gas, _value(row, gwp_set, gas), f"{source}, {row['origin']} {gas}".replace(",  ", ", "))
    total, terms = ZERO, []
    for part in _blends()[fold(gas)]["composition"].split(" + "):
        percent, component = part.split(" ", 1)
        row = _row(component)
        negligible = row[gwp_set] == _NEGLIGIBLE
        value = ZERO if negligible else _value(row, gwp_set, gas)
        total += Decimal(percent) * value / 100
        terms.append(f"{percent} % {component} ({_NEGLIGIBLE if negligible else show(value)})")
    return Potential(gas, total, f"{source}, {gas} as {' + '.join(terms)}")


@cache
def components(name: str, gwp_set: str) -> dict[str, Decimal]:
    """Return the gases of a blend that have a warming potential, by their share of its mass. A gas is all its own."""
    if fold(name) not in _blends():
        return {name: Decimal(1)}
    parts = (part.split(" ", 1) for part in _blends()[fold(name)]["composition"].split(" + "))
    return {gas: Decimal(percent) / 100 for percent, gas in parts if _row(gas)[gwp_set] != _NEGLIGIBLE}


def _value(row: dict[str, str], gwp_set: str, asked: str) -> Decimal:
    if row[gwp_set] in ("", _NEGLIGIBLE):
        others = [each for each in GWP_SETS if row[each] not in ("", _NEGLIGIBLE)]
        fix = f"Give the amount in CO2e{f', or use {listed(others)}' if others else ''}."
        raise BadValue(f"is {asked}, but {gwp_set} gives no warming potential for {row['gas']}", fix)
    return Decimal(row[gwp_set])
