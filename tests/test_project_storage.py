"""Every rule on stored carbon sees the same signs of it, and a project's sizes and lives are held to its EPD's."""

import pytest
from buildings import (
    AREA,
    BIOGENIC,
    CARBON,
    EVIDENCE,
    GWP,
    ILCD,
    PROCESS_XML,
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
    write_epd,
    zipped,
)
from plants import figure
from samples import only, write
from test_project_credits import modules

PLAIN = {GWP: {"A1-A3": 30, "C3": 1}}


def industrial(figures):
    if "exchanges" in figures:
        return from_epd(figures, type="low-emission")
    return straw(type="low-emission", biogenic_carbon=None, emissions=figures)


@pytest.mark.parametrize(
    ("figures", "stores", "keeps"),
    [
        (modules(A1_A3=-4, A4=9, C3=0), True, True),
        (modules(A1=-20, A2=5, A3=25, C3=2), True, True),
        (modules(A1=-20, A2=5, A3=25, C3=20), True, False),
        (modules(A1_A3=30, B1=-15, C3=1), True, True),
        (modules(A1_A3=30, B1=-1, C3=1), False, False),
        (modules(A1_A3=30, C3=1, D=-9), False, False),
        (epd(PLAIN, {AREA: 1, CARBON: 5}), True, False),
        (epd(PLAIN, {AREA: 1, CARBON: 0.1}), False, False),
        (epd({GWP: {"A1": -20, "A2": 5, "A3": 25, "C3": 2}}), True, True),
        (epd({TOTAL: {"A1-A3": 20, "C3": 1}, BIOGENIC: {"A1-A3": -9, "C3": 0}}), True, True),
        (epd({TOTAL: {"A1-A3": 20, "C3": 9}, BIOGENIC: {"A1-A3": 0, "C3": 9}}), True, False),
        (epd({TOTAL: {"A1-A3": 20, "A5": 9, "C3": 1}, BIOGENIC: {"A1-A3": -9, "A5": 9, "C3": 0}}), False, False),
    ],
)
def test_each_sign_of_carbon_reaches_every_rule(figures, stores, keeps):
    product, no_answers = industrial(figures), {"indigenous_or_customary_land": "no"}
    short = credited(product=product, functional_unit=UNIT | {"service_life": "25 years"}, sourcing=no_answers)
    rules = {"proba/building-lasts", "proba/no-wetland", "proba/no-protected-area", "proba/no-deforestation"}
    assert set(found(short, "error")) == (rules if stores else set())
    assert ("proba/use-is-not-short-term" in found(short, "warning")) != stores
    long = credited(product=product, functional_unit=UNIT | {"service_life": "120 years"}, buffer="0 %")
    rules = {"proba/uptake-is-not-multiplied", "proba/removal-has-a-buffer"}
    assert (found(long, "error"), rules & set(found(long, "warning"))) == ([], rules if keeps else set())


def test_a_small_claim_does_not_hide_the_uptake_that_is_kept():
    document = epd({GWP: {"A1": -70, "A2": 5, "A3": 70, "C3": 8}}, {AREA: 1, CARBON: 20})
    stated = straw(emissions=modules(A1_A3=-70, A4=70, C3=8), biogenic_carbon="2 kg")
    for product in (from_epd(document, biogenic_carbon="2 kg"), stated):
        assert found(credited(product=product), "error") == ["proba/uptake-counts-once"]


def test_a_module_that_a_scenario_loses_is_named():
    document = epd({GWP: {"A1-A3": 30, "C2/burnt": 3, "C3/burnt": 8, "C3/reused": 1}})
    record = credited_as_alike(product=from_epd(document, type="low-emission", scenario="reused"))
    assert ("does not declare C2" in only(record.findings).message, figure(record, "project_emissions")) == (True, 31)


def test_an_amount_is_held_to_the_thickness_beside_a_rate():
    product = straw(emissions="2 kg CO2e/kg", amount="12 kg", thickness="300 mm", density="100 kg/m3")
    record = credited(product=product)
    assert found(record, "error") == ["proba/product-scale-is-sure"]
    assert any("2.5 times that" in finding.message for finding in record.findings)


@pytest.mark.parametrize(("amount", "errors"), [("25 kg", []), ("9 kg", ["proba/carbon-within-mass"])])
def test_an_amount_beside_plain_figures_gives_only_the_mass(amount, errors):
    record = credited(product=straw(amount=amount))
    assert (found(record, "error"), found(record, "warning")) == (errors, ["input/assumed-value"])
    assert figure(record, "project_emissions") == 40


def lasting(years):
    document = epd(PLAIN, {AREA: 1, CARBON: 1})
    life = {"name": "referenceServiceLife", "value": {"years": years}}
    document["processInformation"]["dataSetInformation"]["other"] = {"anies": [life]}
    return document


@pytest.mark.parametrize(
    ("years", "rules"), [(30, ["product-life-is-within-epd"]), (60, []), (90, ["product-life-is-not-cut"])]
)
def test_the_products_life_is_held_to_its_epd(years, rules):
    findings = credited_as_alike(product=from_epd(lasting(years))).findings
    assert [finding.rule.removeprefix("proba/") for finding in findings] == rules


def test_the_baselines_life_is_held_to_its_epd_in_json_and_xml():
    life = '<c:other><e:referenceServiceLife e:years="90"/></c:other></dataSetInformation>'
    members = ILCD | {"ILCD/processes/panel.xml": PROCESS_XML.replace("</dataSetInformation>", life)}
    for own in ({"epd": write_epd(lasting(90))}, {"epd": write("wall.zip", zipped(members)), "amount": "1 t"}):
        record = credited(baseline=[brick(emissions=None, **own)])
        assert "proba/baseline-life-is-not-cut" in found(record, "warning")


def test_a_baseline_whose_modules_show_uptake_stores_carbon_too():
    timber = brick(emissions={"A1-A3": "-30 kg CO2e", "C3": "130 kg CO2e"})
    assert "proba/baseline-stores-no-carbon" in found(credited(baseline=[timber]), "warning")


@pytest.mark.parametrize(("module", "is_netted"), [("C2", True), ("C3", False)])
def test_transport_at_the_end_of_life_releases_no_stored_carbon(module, is_netted):
    emissions = {"A1-A3": "-20 kg CO2e", "C4": "0 kg CO2e", module: "37 kg CO2e"}
    record = credited(product=straw(emissions=emissions, biogenic_carbon="10 kg C"))
    assert ("proba/uptake-counts-once" in found(record, "error")) == is_netted


def test_shares_that_were_rounded_up_add_nothing_to_the_baseline():
    thirds = [brick(name=name, share=f"{share} %") for name, share in zip("ABC", (33.4, 33.4, 33.3), strict=True)]
    assert round(figure(credited(baseline=thirds), "baseline_emissions"), 9) == figure(credited(), "baseline_emissions")


@pytest.mark.parametrize("written", ["±10 %", "+/- 10%", "≤ 10 %", "< ±10 %"])
def test_an_uncertainty_may_have_its_sign(written):
    record = credited(uncertainty_factor=None, uncertainties=[{"name": "LCA", "uncertainty": written}])
    assert (record.findings, figure(record, "credits")) == ([], 78)


@pytest.mark.parametrize(
    ("written", "credits"), [("<2 %", 78), ("Less than 2 %", 78), ("<= 20 %", 78), ("<30 %", 0), (">2 %", 0)]
)
def test_an_adoption_counts_at_its_upper_limit(written, credits):
    assert figure(credited(additionality=project()["additionality"] | {"adoption": written}), "credits") == credits


@pytest.mark.parametrize(
    ("code", "severities"),
    [("XX-0000", ["error"]), ("0000", ["error"]), ("xxxx", ["error"]), ("C-20XX-1", ["warning"]), ("EXX-100", [])],
)
def test_a_code_that_is_still_to_be_filled_in_is_no_proof(code, severities):
    record = credited(evidence=dict.fromkeys(EVIDENCE, "POD 5") | {"contract": code})
    assert [finding.severity for finding in record.findings] == severities
