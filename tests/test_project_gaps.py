"""What one side lacks, and what is not read, never adds credits in silence."""

import pytest
from buildings import (
    AREA,
    GWP,
    MASS,
    UNIT,
    brick,
    credited,
    credited_as_alike,
    epd,
    found,
    from_epd,
    several,
    straw,
    substitution,
)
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
    assert found(credited_as_alike(product=board(D=module_d)), "warning") == warnings


def test_one_product_does_not_hide_the_gain_of_another():
    gains, loses = substitution(product=board(D=10)), substitution(product=board(D=-30) | {"name": "Other"})
    assert found(credited_as_alike(**several(gains, loses)), "warning") == [DROPPED]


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


def test_transport_alone_is_no_end_of_life():
    record = credited(product=straw(emissions={"A1-A3": "30 kg CO2e", "C2": "1 kg CO2e"}))
    assert "proba/end-of-life-is-declared" in found(record, "warning")
    assert "Straw (A4, A5, B1-B7, C1, C3, C4)" in said(record)


def test_a_whole_life_cycle_meets_one_figure():
    whole = modules(30, A4=1, A5=1, C1=0, C2=1, **{"B1-B7": 0})
    assert not credited(product=straw(emissions=whole)).findings


@pytest.mark.parametrize(
    ("figures", "named"),
    [
        ({"emissions": "9 kg CO2e", "biogenic_carbon": "0.3 kg C/kg"}, "emissions 9 kg CO2e"),
        ({"emissions": {"A1-A3": "1 kg CO2e/kg", "C3": "2 kg CO2e"}, "biogenic_carbon": None}, "C3 2 kg CO2e"),
        ({"emissions": "1 kg CO2e/kg", "biogenic_carbon": "3 kg C"}, "biogenic_carbon 3 kg C"),
    ],
)
def test_a_rate_does_not_hide_a_figure_that_is_not_scaled(figures, named):
    assert f"already: {named}." in said(credited(product=straw(amount="30 kg", **figures)))


def test_carbon_per_kg_takes_the_mass_from_the_epd():
    document = epd({GWP: {"A1-A3": 30, "C3": 5}}, {AREA: 1, MASS: 20})
    record = credited(product=from_epd(document, biogenic_carbon="0.5 kg C/kg"))
    assert float(figure(record, "removal")) == pytest.approx(20 * 0.5 * 3.667)


@pytest.mark.parametrize(("later", "is_copy"), [({"2026": "7 m2", "2027": "5 m2"}, True), ({"2027": "1000 m2"}, False)])
def test_one_shared_year_makes_a_copy(later, is_copy):
    record = credited(**several(substitution(), substitution(quantities=later)))
    assert ("proba/sales-count-once" in found(record, "warning")) == is_copy


@pytest.mark.parametrize(
    ("required", "stated", "is_less"),
    [
        ("Rc 4", "3,9 m²·K/W", True),
        ("Rc 4", "4.1 m2K/W", False),
        ("U 0.2", "0.3 W/(m2.K)", True),
        ("Rc 4", "R-20 h·ft²·°F/Btu", True),
        ("R 4 m2K/W", "R 30 ft2 F h/Btu", False),
        ("R-19", "R-19 ft2 F h/Btu", False),
    ],
)
def test_insulation_is_known_and_converted_by_its_unit(required, stated, is_less):
    record = credited(functional_unit=UNIT | {"performance": required}, product=straw(performance=stated))
    assert ("proba/product-has-same-r-value" in found(record, "error")) == is_less
