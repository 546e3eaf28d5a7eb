"""What a project may claim: its carbon, its answers, the modules that it leaves out, and each year's credits."""

import pytest
from buildings import LAND, REPORT, UNIT, brick, credited, credited_as_alike, found, several, straw, substitution
from plants import breakdown, figure, figures
from samples import only
from test_project_credits import STORED, modules, waive

KEPT = 0.9 * 0.9


@pytest.mark.parametrize(
    ("emissions", "where"),
    [
        (modules(A1=-36, A2=8, A3=30, C3=1), "A1"),
        (modules(A1=-1, A2=8, A3=30, C3=1), "A1"),
        (modules(A1=30, A2=8, A3=-36, C3=1), "A3"),
        (modules(A1_A5=-2, C3=10), "A1-A5"),
        (modules(A1_A3=50, A5=-36, C3=1), "A5"),
        (modules(A1_A3=50, B1=-36, C3=1), "B1"),
        (modules(A1_A3=50, B1=-2, B2=-2, C3=1), "B1, B2"),
        (modules(A1_A3=5, C3=37, C4=-36), "C4"),
    ],
)
def test_uptake_in_any_module_is_not_claimed_again(emissions, where):
    record = credited_as_alike(product=straw(emissions=emissions))
    assert (found(record, "error"), figure(record, "credits")) == (["proba/uptake-counts-once"], 0)
    assert f"shows in {where}." in only(record.findings).message
    assert only(record.findings).location.line > 1


@pytest.mark.parametrize(
    "emissions",
    [
        modules(A1=-36, A2=8, A3=30, C3=37),
        modules(A1=-36, A2=8, A3=30, B1=-8, C3=37),
        modules(A1_A3=40, B1=-1, C3=1),
        modules(A1_A3=40, C3=1, D=-30),
    ],
)
def test_released_uptake_slight_carbonation_and_module_d_pass(emissions):
    assert credited_as_alike(product=straw(emissions=emissions)).findings == []


def test_the_surcharge_does_not_lower_the_release_that_is_due():
    product = straw(emissions=modules(A1=-36, A2=8, A3=30, C3=26), report=REPORT | {"category": 3})
    assert found(credited(product=product), "error") == ["proba/uptake-counts-once"]


BY_TONNE = {"functional_unit": UNIT | {"amount": "1 t"}, "quantities": {"2026": "5 t"}}


@pytest.mark.parametrize(
    ("project", "product", "mass"),
    [
        ({}, {"emissions": "1 kg CO2e/kg", "amount": "20 kg"}, 20),
        ({}, {"emissions": "90 kg CO2e/m3", "amount": "0.2 m3", "density": "100 kg/m3"}, 20),
        ({}, {"emissions": "9 kg CO2e/m2", "thickness": "0.2 m", "density": "100 kg/m3"}, 20),
        (BY_TONNE, {}, 1000),
        (BY_TONNE, {"emissions": "0.01 kg CO2e/kg", "amount": "1.2 t"}, 1200),
    ],
)
def test_carbon_may_reach_the_mass_and_not_pass_it(project, product, mass):
    def errors(carbon):
        return found(credited(**project, product=straw(**product, biogenic_carbon=f"{carbon} kg")), "error")

    assert (errors(mass), errors(mass + 1)) == ([], ["proba/carbon-within-mass"])


def test_one_product_that_claims_carbon_brings_the_land_exclusions_on_all():
    steel = substitution(product=straw(name="Steel", type="low-emission", biogenic_carbon=None))
    land = dict.fromkeys(LAND, "no") | {"protected_area": "yes"}
    record = credited(**several(steel, substitution(product=straw(type="low-emission"))), sourcing=land)
    assert found(record, "error") == ["proba/no-protected-area"]
    assert figure(credited(**several(steel), sourcing=land), "credits") == int(60 * KEPT)


def test_a_verification_that_is_still_to_come_is_none():
    record = credited(baseline=[brick(report=REPORT | {"verified": "yes, pending"})])
    assert "not a clear yes or no" in only(record.findings).message


@pytest.mark.parametrize("text", ["to be determined", "not known", "no data", "unbekannt", "n/a", "-"])
def test_unknown_leakage_is_not_none(text):
    assert figure(credited(leakage=text), "credits") == (78 if text in ("n/a", "-") else 0)


def test_a_products_own_sourcing_is_not_dropped():
    record = credited(**several(substitution(sourcing={"wetland_or_peatland": "yes"})))
    assert ("sourcing of its own" in only(record.findings).message, figure(record, "credits")) == (True, 0)


@pytest.mark.parametrize(
    ("baseline", "product", "shared", "reduction"),
    [
        ([modules(A1_A3=80, A4=15, C3=5)], modules(A1_A3=40, C3=1), "A1, A2, A3, C3", 85 - 41),
        ([modules(A1_A3=80, C3=20)], modules(A1=30, A2=5, A3=5, B2=7), "A1, A2, A3", 80 - 40),
        ([modules(A1_A3=80, C1_C4=20)], modules(A1_A3=40, C3=1), "A1, A2, A3", 80 - 40),
        ([modules(A1_A3=80, A4=15, C3=5, D=-9)], modules(A1_A3=40, C3=1, D=-2), "A1, A2, A3, C3", 76 - 39),
        ([modules(A1_A3=80, A4=15, C3=5), "60 kg CO2e"], modules(A1_A3=40, C3=1), "A1, A2, A3, C3", 72.5 - 41),
    ],
)
def test_a_gap_in_the_products_modules_is_priced(baseline, product, shared, reduction):
    mix = [brick(emissions=emissions, share=f"{100 / len(baseline)} %") for emissions in baseline]
    record = credited_as_alike(baseline=mix, product=straw(emissions=product), quantities={"2026": "1000000 m2"})
    expected = int((reduction + STORED) * 1000 * KEPT)
    assert f"({shared}) the project comes to {expected} credits" in only(record.findings).message


def test_a_gap_inside_one_figure_for_stage_a_is_not_priced():
    record = credited(
        baseline=[brick(emissions=modules(A1_A5=95, C3=5))], product=straw(emissions=modules(A1_A3=40, C3=1))
    )
    assert "leaves out A4, A5. What that is worth cannot be told" in only(record.findings).message


TWO_YEARS = {"crediting_period": {"start": 2025, "years": 5}, "quantities": {"2025": "1000 m2", "2026": "3000 m2"}}
KINDS = ("credits", "reduction_credits", "removal_credits")


def by_year(record):
    return {year: [row[name] for name in (*KINDS, "forecast")] for year, row in record.values["years"].items()}


def earned(reduction, removal):
    return [int((reduction + removal) * KEPT), int(reduction * KEPT), int(removal * KEPT)]


def test_each_year_has_its_credits_and_the_running_one_is_a_forecast():
    record = credited(**TWO_YEARS)
    assert by_year(record) == {"2025": [*earned(60, STORED), False], "2026": [*earned(180, 3 * STORED), True]}
    assert figures(record, *KINDS, "forecast_credits") == [*earned(240, 4 * STORED), 313 - 78]
    assert breakdown(record, "removal_credits_by_year") == {"2025": 29, "2026 (forecast)": 89}


@pytest.mark.parametrize(("day", "forecast"), [("2026-12-31", 313 - 78), ("2027-01-01", 0)])
def test_a_year_is_a_forecast_until_it_has_ended(day, forecast, monkeypatch):
    monkeypatch.setenv("PCFCHECK_AS_OF", day)
    record = credited(**TWO_YEARS)
    assert figure(record, "forecast_credits") == forecast
    assert record.headline[0][1] == ("313 including a forecast of 235" if forecast else "313")


def test_the_years_share_the_leakage():
    record = credited(**TWO_YEARS, leakage="40 t CO2e")
    assert by_year(record) == {"2025": [*earned(50, STORED), False], "2026": [*earned(150, 3 * STORED), True]}
    assert [row["leakage"] for row in record.values["years"].values()] == [10, 30]


def test_a_negative_reduction_comes_off_the_removals():
    left = int((STORED - 10) * KEPT)
    assert figures(credited(leakage="70 t CO2e"), *KINDS) == [left, 0, left]


def test_no_year_earns_while_the_project_has_an_error():
    record = credited(**TWO_YEARS, evidence=None)
    assert by_year(record) == {"2025": [0, 0, 0, False], "2026": [0, 0, 0, True]}
    assert figures(record, *KINDS, "forecast_credits") == [0, 0, 0, 0]


def test_a_later_loss_is_not_hidden_from_the_years():
    waive("proba/footprint-is-lower")
    worse = straw(name="Block", type="low-emission", emissions="150 kg CO2e", biogenic_carbon=None)
    record = credited(**several(substitution(), substitution(product=worse, quantities={"2027": "1000 m2"})))
    assert [row[0] for row in by_year(record).values()] == [int((60 + STORED - 50) * KEPT), 0]
