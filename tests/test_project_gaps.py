"""What one side lacks, and what is not read, never adds credits in silence."""

import pytest
from buildings import brick, credited, found, several, straw, substitution
from plants import figure

DROPPED = "proba/dropping-d-adds-no-credits"


def modules(to_the_gate, **more):
    return {name: f"{value} kg CO2e" for name, value in {"A1-A3": to_the_gate, "C3": 0, **more}.items()}


def board(**more):
    return straw(type="low-emission", biogenic_carbon=None, emissions=modules(40, **more))


def said(record):
    return " ".join(f"{finding.message} {finding.fix}" for finding in record.findings)


def mix(share):
    steel = brick(share=f"{100 - share} %", emissions=modules(100, D=-50))
    return [steel, brick(name="Block", share=f"{share} %", emissions=modules(100))]


def test_an_entry_with_no_share_does_not_switch_off_module_d():
    record = credited(baseline=mix(0), product=board(D=0))
    assert figure(record, "reduction") == 100 - 50 - 40
    assert "Block has a share of 0 %" in said(record)


def test_a_small_entry_that_switches_off_module_d_is_priced():
    record = credited(baseline=mix(2), product=board(D=0))
    # (100 - 0.98 * 50 - 40) * 0.81, against 60 * 0.81.
    assert found(record, "warning") == [DROPPED]
    assert "for Block. With each declared module D the project comes to 8 credits, against 48" in said(record)


@pytest.mark.parametrize(("module_d", "warnings"), [(10, [DROPPED]), (-10, [])])
def test_the_products_own_module_d_warns_only_as_a_burden(module_d, warnings):
    assert found(credited(product=board(D=module_d)), "warning") == warnings


def test_one_product_does_not_hide_the_gain_of_another():
    gains, loses = substitution(product=board(D=10)), substitution(product=board(D=-30) | {"name": "Other"})
    assert found(credited(**several(gains, loses)), "warning") == [DROPPED]


def test_a_benefit_that_only_the_product_declares_is_priced():
    record = credited(baseline=[brick(emissions=modules(100))], product=board(B1=-3))
    assert "comes to 48 credits, against 51" in said(record)


@pytest.mark.parametrize(
    "change",
    [
        {"regulated_from": 2026},
        {"obligatory": "yes"},
        {"product": straw(banned="yes")},
        {"baseline": [brick(outlawed="yes")]},
        {"uncertainty_factor": None, "uncertainties": [{"name": "Life", "uncertainty": "5 %", "times": 3}]},
        several(substitution(cancelled="yes")),
    ],
)
def test_an_unknown_key_stops_the_credits(change):
    record = credited(**change)
    assert (figure(record, "credits"), found(record, "error")) == (0, ["input/unknown-heading"])


def test_a_misplaced_key_is_shown_its_place():
    assert "Move it to crediting_period.regulated_from." in said(credited(regulated_from=2028))


def test_a_note_leaves_the_credits():
    record = credited(description="Phase one", baseline=[brick(notes="Market study")])
    assert figure(record, "credits") == 78


def test_a_date_in_place_of_a_year_asks_for_the_year():
    record = credited(crediting_period={"start": 2026, "years": 5, "regulated_from": "2028-03-01"})
    assert "Give the year alone" in said(record)


def test_a_renamed_copy_is_still_a_copy():
    record = credited(**several(substitution(), substitution(product=straw(name="Bale"))))
    assert found(record, "warning") == ["proba/sales-count-once"]
