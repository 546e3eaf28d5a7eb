"""A changed comparison or threshold must break one of its rule's examples."""

import re
from dataclasses import replace
from datetime import date
from decimal import Decimal, localcontext
from pathlib import Path

import pytest

from pcfcheck.core.numbers import ARITHMETIC
from pcfcheck.packs.examples import rule_results
from pcfcheck.packs.loading import find_pack, shipped_ids
from pcfcheck.packs.rules import Rule

SWAPS = {"<=": "<", "<": "<=", ">=": ">", ">": ">=", "==": "!=", "!=": "=="}
KNOWN = (Path(__file__).parent / "stored/surviving_mutations.txt").read_text(encoding="utf-8").splitlines()


def holds(pack, text):
    rule = Rule(text, pack.scope(text.applies_to))
    return all(each.holds for each in rule_results(pack, rule, date(2026, 12, 21)))


def survivors(pack, monkeypatch):
    own = [text for text in pack.rule_texts() if text.examples and text.id.startswith(f"{pack.id}/")]
    for text in own:
        for key in ("when", "require"):
            source = getattr(text, key) or ""
            for number, sign in enumerate(re.finditer("|".join(SWAPS), source), 1):
                if holds(pack, replace(text, **{key: source[: sign.start()] + SWAPS[sign[0]] + source[sign.end() :]})):
                    yield f"{text.id}: comparison {number} of {key}"
    for name in pack.spec.parameters:
        parameter = pack.parameters[name]
        users = [text for text in own if re.search(rf"\b{name}\b", f"{text.when} {text.require}")]
        for factor in ("0.8", "1.25") if users and parameter.type == "number" else ():
            with monkeypatch.context() as patch:
                patch.setitem(pack.parameters, name, replace(parameter, value=parameter.value * Decimal(factor)))
                if all(holds(pack, text) for text in users):
                    yield f"{pack.id}/{name}: times {factor}"


@pytest.mark.parametrize("name", shipped_ids())
def test_only_the_known_changes_go_unnoticed(name, monkeypatch):
    with localcontext(ARITHMETIC):
        assert list(survivors(find_pack(name), monkeypatch)) == [line for line in KNOWN if line.startswith(f"{name}/")]
