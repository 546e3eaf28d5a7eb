"""What a project says in words, or in figures that can be read in two ways, is not taken for more than it is."""

import pytest
from buildings import (
    BIOGENIC,
    EVIDENCE,
    FOSSIL,
    LAND,
    REPORT,
    TOTAL,
    UNIT,
    brick,
    credited,
    credited_as_alike,
    epd,
    found,
    from_epd,
    project,
    straw,
)
from plants import figure, footprint, write_study
from samples import only, write
from test_project_credits import modules

CLEAN = dict.fromkeys(LAND, "no")
DOUBT = "input/assumed-value"


@pytest.mark.parametrize(
    "answer",
    [
        "no, a bog until 1950",
        "nee (op twee percelen na)",
        "no since last year",
        "No information",
        "no?",
        "no*",
        "geplant",
    ],
)
def test_an_answer_with_more_than_yes_or_no_rules_nothing_out(answer):
    record = credited(sourcing=CLEAN | {"wetland_or_peatland": answer})
    assert (found(record, "error"), figure(record, "credits")) == (["input/unreadable-value"], 0)


@pytest.mark.parametrize("answer", ["No", "NO.", "nein", "Nee", "否", False, 0])
def test_a_plain_no_passes(answer):
    assert credited(sourcing=CLEAN | {"wetland_or_peatland": answer}).findings == []


def test_a_remark_may_take_back_a_yes_too():
    land = CLEAN | {"deforested": "yes, and again last year", "deforested_on": "2010-05-01", "country": "PL"}
    own_staff = brick(report=REPORT | {"verified": "ja, door onszelf"})
    for record in (credited(sourcing=land), credited(baseline=[own_staff])):
        assert "not a clear yes or no" in only(record.findings).message


@pytest.mark.parametrize(
    ("day", "earns"),
    [("after 2018", False), ("since March 2018", False), ("2nd March 2018", True), ("Q3 2018", True), (2018, True)],
)
def test_a_date_with_a_word_that_may_move_it_is_none(day, earns):
    record = credited(sourcing=CLEAN | {"deforested": "yes", "deforested_on": day, "country": "PL"})
    assert found(record, "error") == ([] if earns else ["input/unreadable-value"])


def contract(text):
    return credited(evidence=dict.fromkeys(EVIDENCE, "POD 5") | {"contract": text})


@pytest.mark.parametrize(
    "text",
    [
        *("K-2026/14", "No. 2025-0417", "448812", "annex B", "POD §4.2", "supply agreement of 3 March 2026"),
        *("docs/deal.pdf", "https://example.com/deal", "sales ledger 2026", "zie bijlage 3", "Contract no 12"),
    ],
)
def test_a_reference_names_a_proof(text):
    assert contract(text).findings == []


@pytest.mark.parametrize(
    "text",
    [
        *(
            "being negotiated",
            "the contract will follow",
            "Wird noch erstellt",
            "expected in Q3 2027",
            "2027",
            "signed",
        ),
        *("in 3 weeks", "K-14, not signed", "K-14 (nog niet getekend)", "Draft contract", "CONTRACT UNSIGNED", "K-14?"),
        *(
            "do zrobienia",
            "TBD-1",
            "deal_draft.pdf",
            "01.03.2027",
            "contract: no",
            "Unsigned contract",
        ),
    ],
)
def test_anything_else_names_none(text):
    record = contract(text)
    assert (found(record, "error"), figure(record, "credits")) == (["proba/has-contract"], 0)


@pytest.mark.parametrize(
    ("text", "rest"),
    [
        ("K-14, lapsed", "lapsed"),
        ("PAS report 12", "PAS"),
        ("contract in 2031", "2031"),
        ("contract with Acme", "Acme"),
    ],
)
def test_words_beside_a_reference_are_quoted(text, rest):
    finding = only(contract(text).findings)
    assert (finding.severity, f'"{rest}"' in finding.message) == ("warning", True)


@pytest.mark.parametrize(
    ("product", "advice"),
    [
        ({"biogenic_carbon": "44 kg CO2"}, "12 kg C."),
        ({"biogenic_carbon": "1.1 kg CO2e/kg", "amount": "20 kg"}, "0.3 kg C/kg."),
        ({"emissions": "12 kg C"}, "44 kg CO2e."),
    ],
)
def test_the_advice_on_carbon_and_co2_converts_the_number(product, advice):
    assert only(credited(product=straw(**product)).findings).fix.endswith(advice)


@pytest.mark.parametrize(
    ("land", "says"),
    [
        ({"deforested_on": "2023-06-01", "country": "PL"}, "cleared on 2023-06-01"),
        ({"deforested_on": "2013-06-01", "country": "BR"}, "grows in BR"),
        ({"deforested_on": "2013-06-01"}, "has no country"),
        ({"deforested": "yes"}, "has no deforested_on"),
    ],
)
def test_deforestation_names_its_cause(land, says):
    assert says in only(credited(sourcing=CLEAN | land).findings).message


def test_a_footprint_below_zero_is_named_as_the_cause():
    record = credited_as_alike(product=straw(emissions=modules(A1_A3=-90, C3=40)))
    assert "add up to -50 kg CO2e" in only(record.findings).message


def test_an_amount_may_be_a_rate():
    unit = UNIT | {"amount": "4 m2"}
    record = credited(functional_unit=unit, baseline=[brick(emissions="2 kg CO2e/kg", amount="0.03 t/m2")])
    assert figure(record, "baseline_emissions") == 60  # 1000 m2 of 30 kg, at 2 kg CO2e each.
    record = credited(baseline=[brick(emissions="2 kg CO2e/kg", amount="30 kg/m3")])
    assert "30 kg/m3, a rate" in only(record.findings).message


@pytest.mark.parametrize(("biogenic", "asks"), [(-1, False), (-20, True)])
def test_much_uptake_brings_the_land_questions_whatever_the_type(biogenic, asks):
    results = {TOTAL: {"A1-A3": 50 + biogenic}, FOSSIL: {"A1-A3": 50}, BIOGENIC: {"A1-A3": biogenic}}
    product = from_epd(epd(results), type="low-emission")
    record = credited(product=product, sourcing={"indigenous_or_customary_land": "no"})
    assert ("proba/no-wetland" in found(record, "error")) == asks


@pytest.mark.parametrize(
    ("unit", "baseline", "product", "broken"),
    [
        ("Rc ≥ 4,7 m2K/W", None, "Rc 3,7", ["product"]),
        ("REI 60 wall with an R-value of at least 5", None, "200 mm, R=4.9", ["product"]),
        ("R 60, Rd (m2K/W): 5", "Rd5.5", "Rd 5.0", ["baseline"]),
        ("keeps the heat in", "R 5", "R 4", ["product"]),
        ("U ≤ 0.20 W/m2K", None, "U-value 0.25", ["product"]),
        ("U ≤ 0.20 W/m2K", "U 0.2", "U-value 0.15", []),
        ("keeps the heat in", "R 4", "R 5", []),
        ("REI 60", None, "for 30 dB", []),
        ("R 90, U 0.2", None, "R 90, U 0.25", ["product"]),
        ("R 4, U 0.2", None, "R 4, U 0.25", ["product"]),
        ("R120, R = 5", None, "R120, R = 4", ["product"]),
        ("R 60, U 0.2", "R 90, U 0.2", "R 60, Rd 5, U 0.2", []),
        ("R 5", None, "U 0.3", ["product"]),
        ("R 5", "U 0.3", "U 0.3", ["product"]),
        ("R 6", None, "U 0.17", []),
        ("U 0.25", "R 6", None, ["baseline"]),
        ("U 0.25", None, "R 3", []),
        ("R30", None, "R19", ["product"]),
    ],
)
def test_insulation_is_compared_however_it_is_written(unit, baseline, product, broken):
    record = credited(
        functional_unit=UNIT | {"performance": unit},
        baseline=[brick(performance=baseline)],
        product=straw(performance=product),
    )
    assert found(record, "error") == [f"proba/{side}-has-same-r-value" for side in broken]


@pytest.mark.parametrize(
    ("change", "says"),
    [
        ({"leakage": "2.500 t CO2e", "product": straw(emissions="40.5 kg CO2e")}, "read as 2.5, not as 2500"),
        ({"quantities": {"2026": "25.000 m2"}}, "read as 25, not as 25000"),
        ({"functional_unit": UNIT | {"amount": "1.000 m2"}}, "read as 1, not as 1000"),
        ({"product": straw(emissions="1.234 kg CO2e")}, "read as 1.2340, not as 1234"),
        ({"baseline": [brick(emissions="1.5 kg CO2e/kg", amount="70,250 kg")]}, "read as 70250, not as 70,25"),
    ],
)
def test_a_mark_that_may_part_thousands_gets_a_warning(change, says):
    finding = only(credited_as_alike(**change).findings)
    assert (finding.rule, says in finding.message) == (DOUBT, True)


def test_a_mark_that_another_figure_proves_gets_none():
    product = straw(emissions="40.125 kg CO2e", biogenic_carbon="0.500 kg")
    assert credited(product=product, quantities={"2026": "10,000 m2"}).findings == []


@pytest.mark.parametrize(("total", "warns"), [(10.4, False), (30, True)])
def test_an_epd_without_land_use_is_still_held_to_its_parts(total, warns):
    results = {TOTAL: {"A1-A3": 20, "C3": total}, FOSSIL: {"A1-A3": 20, "C3": 9}, BIOGENIC: {"A1-A3": 0, "C3": 1}}
    record = credited(product=from_epd(epd(results)))
    assert ("proba/epd-parts-explain-total" in found(record, "warning")) == warns


def test_a_packs_rule_sees_each_sale():
    pack = write(
        "own.yaml",
        """
id: own
version: 1.0.0
title: Small sales
extends: proba
source: {title: Our rules}
rules:
  - {id: small, applies_to: sale, clause: "1", require: units < 500, message: "{units} are sold.", fix: Sell less.,
     examples: {pass: [{units: 1}], fail: [{units: 500}]}}
""",
    )
    document = project(quantities={"2026": "400 m2", "2027": "600 m2"})
    record = footprint(write_study("walls.yaml", document), pack)
    assert (only(record.findings).message, figure(record, "credits")) == ("600 are sold.", 0)
