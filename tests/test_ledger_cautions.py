"""Figures that can make a footprint too low, purchases that change their nature, and unfinished references."""

from pathlib import Path

import pytest
from networks import BIO, CRACKER, FOSSIL, FURNACE, Desk, network, said

from pcfcheck.ledger.documents import holds_placeholder


def in_parts(**parts):
    return BIO | {"factor": {name: f"{figure} kg CO2e/GJ" for name, figure in parts.items()}}


@pytest.mark.parametrize(
    ("furnace", "purchase", "rule", "words"),
    [
        (FURNACE, BIO | {"factor": "-5 kg CO2e/GJ"}, "purchase-is-no-credit", "negative factor (fossil)"),
        (FURNACE, in_parts(fossil=9, dluc=-2), "purchase-is-no-credit", "negative factor (dLUC)"),
        (FURNACE, in_parts(fossil=9, biogenic=-300), "purchase-is-beyond-doubt", "biogenic credit, 300 kg"),
        (FURNACE | {"direct": "-0.1 kg CO2e"}, BIO, "node-is-no-credit", "negative direct"),
    ],
)
def test_a_credit_is_named_by_a_rule_and_on_all_that_rests_on_it(furnace, purchase, rule, words):
    Desk().init(network([furnace], [FOSSIL, purchase]))
    assert rule in str(Desk("strict.db")("init", "network.json", "--strict", code=1))
    desk = Desk("updated.db").init(CRACKER)
    answers = [desk.update(nodes=[furnace], profiles=[purchase]), desk("quote", "ethylene", "10 t")]
    answers += [desk.issue("A", "10 t"), desk("confirm", "A", "--audit", "Report 12"), desk("residual")]
    answers += [desk("certificate", "A", "-o", "A.yaml"), desk("verify", "--certificate", "A.yaml")]
    answers += [desk("close", "--as-of", "2027-01-15")]
    assert all(words in said(answer) for answer in answers)
    assert ("negative emission" in " ".join(Path("A.yaml").read_text().split())) == ("negative" in words)


def test_ordinary_uptake_is_no_credit():
    desk = Desk().init(network([FURNACE], [FOSSIL, in_parts(fossil=9, biogenic=-55)]))
    assert "credit" not in said(desk.issue("A", "10 t")) + said(desk("residual"))


def test_an_update_says_what_it_drops_of_a_purchase():
    desk = Desk().init(network([FURNACE], [FOSSIL, BIO | {"variant": "biogas"}]))
    assert "its variant from biogas to none" in said(desk.update(profiles=[BIO]))
    assert "changes the purchase" not in said(desk.update(profiles=[BIO]))


def test_a_placeholder_anywhere_makes_a_reference_none():
    unfinished = ["TBD 2027", "tbc2027", "Report 12 (draft)", "AB 2027-XXX", "AB <number>", "12, to be confirmed"]
    assert all(map(holds_placeholder, unfinished))
    assert not any(map(holds_placeholder, ["No. 12", "True North N.A. 12", "Draftwell 7", "A-2027/3", "审计报告 7"]))
