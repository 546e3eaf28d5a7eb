"""A changed comparison or threshold must break one of its rule's examples."""

import re
from dataclasses import replace
from datetime import date, timedelta
from decimal import Decimal, localcontext
from pathlib import Path

import pytest
from test_thresholds import FIGURES

from pcfcheck.checking.examples import check_document
from pcfcheck.core.numbers import ARITHMETIC
from pcfcheck.engine.examples import rule_results
from pcfcheck.expressions.sums import ROUNDING_LIMIT, ROUNDING_SHARE
from pcfcheck.packs.loading import find_pack, shipped_ids
from pcfcheck.packs.rules import Rule

SWAPS = {"<=": "<", "<": "<=", ">=": ">", ">": ">=", "==": "!=", "!=": "=="}
LISTED = (Path(__file__).parent / "stored/surviving_mutations.txt").read_text(encoding="utf-8").splitlines()
KNOWN = dict(line.split("  # ") for line in LISTED if not line.startswith("#"))
"""Each change that no example can notice, and why."""


def holds(pack, text):
    rule = Rule(text, pack.scope(text.applies_to))
    rules = pack.rules_for(text.applies_to)  # An example that is a whole document is judged by these.
    kept = list(rules)
    rules[:] = [rule if each.id == rule.id else each for each in kept]
    try:
        return all(each.holds for each in rule_results(pack, rule, date(2026, 12, 21), check_document))
    finally:
        rules[:] = kept


def changes(parameter):
    if parameter.type == "date":
        return {f"{days:+} day": parameter.value + timedelta(days) for days in (-1, 1)}
    scaled = {f"times {factor}": parameter.value * Decimal(factor) for factor in ("0.8", "1.25")}
    # A fifth off a year or a large count is too coarse a change.
    return scaled | {f"{step:+}": parameter.value + step for step in (-1, 1) if parameter.written.isdigit()}


def thresholds(pack):
    """The pack's own numbers and dates, each with the rules that read it, inherited ones too."""
    texts = [text for text in pack.rule_texts() if text.examples]
    for name in pack.spec.parameters:
        if pack.parameters[name].type in ("number", "date"):
            word = "adds_up" if name in (ROUNDING_LIMIT, ROUNDING_SHARE) else name
            yield name, [text for text in texts if re.search(rf"\b{word}\b", f"{text.when} {text.require}")]


def survivors(pack, monkeypatch):
    own = [text for text in pack.rule_texts() if text.examples and text.id.startswith(f"{pack.id}/")]
    for text in own:
        for key in ("when", "require"):
            source = getattr(text, key) or ""
            for number, sign in enumerate(re.finditer("|".join(SWAPS), source), 1):
                if holds(pack, replace(text, **{key: source[: sign.start()] + SWAPS[sign[0]] + source[sign.end() :]})):
                    yield f"{text.id}: comparison {number} of {key}"
    for name, users in thresholds(pack):
        assert all(holds(pack, text) for text in users), f"An example fails before {name} is changed."
        parameter = pack.parameters[name]
        for change, value in changes(parameter).items() if users else ():
            with monkeypatch.context() as patch:
                patch.setitem(pack.parameters, name, replace(parameter, value=value))
                if all(holds(pack, text) for text in users):
                    yield f"{pack.id}/{name}: {change}"


@pytest.mark.parametrize("name", shipped_ids())
def test_only_the_known_changes_go_unnoticed(name, monkeypatch):
    with localcontext(ARITHMETIC):
        assert list(survivors(find_pack(name), monkeypatch)) == [each for each in KNOWN if each.startswith(f"{name}/")]


def test_a_threshold_that_no_rule_reads_is_held_by_a_calculation():
    unread = {(pack, name) for pack in shipped_ids() for name, users in thresholds(find_pack(pack)) if not users}
    assert unread == FIGURES.keys()
