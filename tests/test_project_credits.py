"""The equations of the pack proba, and the inputs without which there is no figure."""

import json
import re

import pytest
from buildings import REPORT, UNIT, brick, credited, credited_as_alike, found, project, several, straw, substitution
from plants import breakdown, close, errors, figure, figures, footprint, footprints, write_study
from samples import REPO, only, rule, table, write, write_pack, write_yaml

from pcfcheck.model.kinds import KINDS, SHAPES, within

STORED = 10 * 3.667
EXAMPLE = REPO / "examples" / "project" / "timber-walls.yaml"
PERIOD = {"start": 2026, "years": 5}


def modules(**values):
    return {name.replace("_", "-"): f"{value} kg CO2e" for name, value in values.items()}


def waive(rule_id):
    waiver = {
        "rule": rule_id,
        "where": {"name": "Walls"},
        "reason": "Agreed.",
        "approved_by": "Verifier",
        "expires": "2027-12-31",
    }
    write_yaml("pcfcheck.yaml", {"waivers": [waiver]})


def test_a_project_that_repeats_another_of_its_file_earns_nothing():
    pack = write_pack(extends="proba", rules=[rule(None, applies_to="project", unique=["name"])])
    records = footprints(write_yaml("both.yaml", [project(), project()]), pack)
    earned = int((100 - 40 + STORED) * 0.9 * 0.9)
    assert [(each.verdict, figure(each, "credits")) for each in records] == [("pass", earned), ("fail", 0)]


def test_the_worked_example_of_appendix_3():
    record = credited(
        crediting_period={"start": 2026, "years": 10},
        quantities={str(year): "10000 m2" for year in range(2026, 2036)},
        baseline=[brick(emissions="127.81 kg CO2e")],
        product=straw(emissions="71.03 kg CO2e", biogenic_carbon="20.87 kg"),
    )
    assert figures(record, "reduction", "removal") == pytest.approx([5678, 7653.03], abs=0.005)
    assert figure(record, "credits") == int((5678 + 7653.03) * 0.9 * 0.9)


def test_the_walk_through_in_the_docs():
    baseline, product, removal = (180 + 10 - 15) * 0.48 * 10, (-620 + 790 - 20) * 0.1 * 10, 21 * 3.667 * 10
    total = (baseline - product + removal) * 0.9
    expected = {
        "baseline_emissions": baseline,
        "project_emissions": product,
        "reduction": baseline - product,
        "removal": removal,
        "total": total,
        "credits": int(total * 0.9),
    }
    record = footprint(EXAMPLE, "proba")
    assert (record.verdict, list(record.findings)) == ("pass", [])
    assert figures(record, *expected) == close(list(expected.values()))
    page = (REPO / "docs" / "projects.md").read_text(encoding="utf-8")
    for value in expected.values():
        assert re.search(rf"\b{re.escape(f'{value:,.7g}')}( t|\*\*)", page)


def test_explain_and_sensitivity(command):
    done = command("calc", EXAMPLE, "--explain", "--sensitivity")
    assert done.returncode == 0
    for text in ("Credits: 1182", "thickness = 100 mm", "scenario reused", "Proba 3.5, equation 3", "[ ]  Proba 4.3"):
        assert text in done.stdout
    assert float(re.search(r"Stored carbon +([\d.]+)", done.stdout)[1]) == int((690 + 770.07 * 1.1) * 0.81) - 1182


def test_sensitivity_is_the_change_in_credits():
    def credits(baseline=100, product=40, stored=STORED, leakage=5, uncertainty=0.1, buffer=0.1):
        return int((baseline - product - leakage + stored) * 1000 * (1 - uncertainty) * (1 - buffer))

    record = credited(
        sensitivity=True,
        quantities={"2026": "1000000 m2"},
        leakage="5000 t CO2e",
        uncertainty_factor=None,
        uncertainties=[{"uncertainty": "10 %"}],
    )
    changed = {
        "Baseline emissions": credits(baseline=110),
        "Product emissions": credits(product=44),
        "Stored carbon": credits(stored=STORED * 1.1),
        "Quantities": credits(110, 44, STORED * 1.1),
        "Building life": credits(110, 44, STORED * 1.1),
        "Product life": credits(100, 40 / 1.1, STORED / 1.1),
        "Baseline life": credits(baseline=100 / 1.1),
        "Uncertainties": credits(uncertainty=0.11),
        "Leakage": credits(leakage=5.5),
        "Buffer": credits(buffer=0.11),
    }
    assert breakdown(record, "sensitivity") == {name: value - credits() for name, value in changed.items()}


def test_a_market_mix_is_weighted_by_share_and_life():
    mix = [brick(share="70 %"), brick(name="Block", share="30 %", emissions="50 kg CO2e", service_life="40 years")]
    assert figure(credited(baseline=mix), "baseline_emissions") == close(70 + 0.3 * 50 * 1.5)


def test_a_short_life_multiplies_emissions_and_removal_with_a_warning():
    record = credited(product=straw(service_life="40 years"))
    assert figures(record, "project_emissions", "removal") == close([60, STORED * 1.5])
    assert "36.67" in only(record.findings).message


@pytest.mark.parametrize(
    ("baseline", "reduction"), [(modules(A1_A3=100, D=-20), 80 - 30), (modules(A1_A3=100), 60), ("100 kg CO2e", 60)]
)
def test_module_d_counts_only_where_both_sides_have_it(baseline, reduction):
    record = credited(baseline=[brick(emissions=baseline)], product=straw(emissions=modules(A1_A3=40, D=-10)))
    assert figure(record, "reduction") == reduction


def test_an_undeclared_module_is_left_out_with_a_warning():
    product = straw(emissions=modules(A1_A3=40) | {"C3": "ND"})
    record = credited(baseline=[brick(emissions=modules(A1=90, A2=4, A3=6, C3=5))], product=product)
    assert (figure(record, "reduction"), found(record, "warning")) == (65, ["proba/sides-declare-same-modules"])


@pytest.mark.parametrize(
    ("baseline", "product", "rule", "named"),
    [
        ("100 kg CO2e", modules(A1_A3=40), "end-of-life-is-declared", "for Straw,"),
        (modules(A1_A3=100), "40 kg CO2e", "end-of-life-is-declared", "for Brick,"),
        (modules(A1_A3=100), modules(A1_A3=40, D=-1), "end-of-life-is-declared", "Straw,"),
        (modules(A1_A3=100), modules(A1_A3=40, C3=1), "sides-declare-same-modules", "missing for Brick."),
        (modules(A1_A3=100, C1_C4=1), modules(A1_A3=40), "sides-declare-same-modules", "missing for Straw."),
    ],
)
def test_a_missing_end_of_life_gets_one_warning_that_names_the_side(baseline, product, rule, named):
    record = credited_as_alike(baseline=[brick(emissions=baseline)], product=straw(emissions=product))
    assert found(record, "warning") == [f"proba/{rule}"]
    assert named in record.findings[0].message


@pytest.mark.parametrize("end", [{"C3": 0}, {"C1_C4": 0}, {"C3": 2, "C4": -2}])
def test_an_end_of_life_that_comes_to_nothing_is_declared(end):
    assert credited_as_alike(baseline=[brick(emissions=modules(A1_A3=100, **end))]).findings == []


def test_several_products_add_up_by_year():
    beams = substitution(
        functional_unit=UNIT | {"amount": "1 t"},
        quantities={"2026": "500 kg", "2027": "2 t"},
        baseline=[brick(emissions="2 kg CO2e/kg")],
        product=straw(name="Beam", type="low-emission", emissions="0.8 t CO2e", biogenic_carbon=None),
    )
    record = credited(**several(substitution(), beams))
    assert record.verdict == "pass"
    assert figures(record, "reduction", "removal") == close([60 + 2.5 * 1.2, STORED])
    years = {year: float(each["total"]) for year, each in record.values["years"].items()}
    assert years == close({"2026": (60.6 + STORED) * 0.9, "2027": 2.4 * 0.9})


def test_uncertainties_add_in_quadrature():
    record = credited(uncertainty_factor=None, uncertainties=[{"uncertainty": "6 %"}, {"uncertainty": "8 %"}])
    assert figure(record, "total") == close((60 + STORED) * 0.9)


@pytest.mark.parametrize(("leakage", "tonnes", "credits"), [("5000 kg CO2e", 5, 74), ("200 t CO2e", 200, 0)])
def test_leakage_comes_off_the_reduction(leakage, tonnes, credits):
    assert figures(credited(leakage=leakage), "reduction", "credits") == [60 - tonnes, credits]


def test_category_3_burdens_the_product_and_never_the_baseline():
    report = {"year": 2023, "category": 3}
    record = credited(baseline=[brick(report=report)], product=straw(report=report))
    assert figures(record, "baseline_emissions", "project_emissions", "removal") == close([100, 52, STORED * 0.7])


def test_a_mandate_ends_the_period():
    quantities = {"2026": "1000 m2", "2028": "500 m2"}
    record = credited(crediting_period=PERIOD | {"regulated_from": 2028}, quantities=quantities)
    assert (record.verdict, figure(record, "reduction")) == ("pass", 60)
    assert found(record, "warning") == ["proba/period-ends-with-regulation"]


@pytest.mark.parametrize("year", ["2025", "2031"])
def test_quantities_outside_the_period_never_count_even_if_waived(year):
    quantities = {"2030": "1000 m2", year: "500 m2"}
    assert figures(credited(quantities=quantities), "reduction", "credits") == [60, 0]
    waive("proba/quantities-lie-in-period")
    assert figure(credited(quantities=quantities), "credits") == int((60 + STORED) * 0.81)


def test_a_waiver_does_not_stand_in_for_a_figure():
    waive("proba/project.buffer.required")
    record = credited(buffer=None)
    assert (record.verdict, figure(record, "credits"), found(record, "error")) == ("fail", 0, ["input/not-computable"])


@pytest.mark.parametrize(
    ("change", "rule"),
    [
        ({"product": straw(emissions="100 kg CO2e")}, "footprint-is-lower"),
        ({"product": straw(service_life="34 years")}, "product-lasts"),
        ({"product": straw(type="recycled")}, "recycling-energy-is-low-carbon"),
        ({"product": straw(cycle="long")}, "long-cycle-lasts"),
        ({"product": straw(report=REPORT | {"year": 2010})}, "product-report-is-recent"),
        ({"product": straw(emissions=modules(A1_A3=-6))}, "uptake-counts-once"),
        ({"product": straw(emissions=modules(A1_A3=-6, C2=7))}, "uptake-counts-once"),
        ({"baseline": [brick(report={"year": 2023})]}, "baseline-report-is-verified"),
        ({"baseline": [brick(share="90 %")]}, "shares-add-up"),
        ({"crediting_period": PERIOD | {"regulated_from": 2026}}, "mandate-comes-later"),
        ({"uncertainties": [{"uncertainty": "5 %"}]}, "uncertainty-is-given-once"),
    ],
)
def test_an_ineligible_project_shows_its_figures_and_earns_nothing(change, rule):
    record = credited(**change)
    assert (found(record, "error"), figure(record, "credits")) == ([f"proba/{rule}"], 0)
    assert "total" in record.values


def test_uptake_may_come_back_in_part_with_the_packaging():
    assert credited(product=straw(emissions=modules(A1_A3=-39, A5=4, C3=37))).verdict == "pass"


UNUSABLE = [
    ({"leakage": "tbd"}, "credits depend on it"),
    ({"leakage": "some"}, "not a number"),
    ({"leakge": "5 t CO2e"}, '"leakage"'),
    ({"crediting_period": PERIOD | {"regulated_from": "?"}}, "credits depend on it"),
    ({"quantities": {}}, "no year"),
    ({"quantities": None}, "missing"),
    ({"quantities": {"2026": "5 m3"}}, "functional unit is 1 m2"),
    ({"quantities": {"2026": "-5 m2"}}, "0 or more"),
    ({"product": straw(emissions=modules(A1_A3=4) | {"C3": "tbd"})}, "credits depend on it"),
    ({"product": straw(emissions=modules(A1_A3=4, C5=30))}, "C5"),
    ({"product": straw(emissions=modules(A1=4, A3=30))}, "all of A1 to A3"),
    ({"product": straw(emissions=modules(A1_A3=4, A1=3))}, "a part of it"),
    ({"product": straw(emissions="40")}, "with its unit"),
    ({"product": straw(emissions="40 kg CO2e/m3")}, "its thickness,"),
    ({"product": straw(emissions="4 kg CO2e/kg")}, "its thickness and density"),
    ({"product": straw(emissions="40 kg CO2e/m2", amount="tbd")}, "credits depend on it"),
    ({"product": straw(scenario="burnt")}, "do not use"),
    ({"product": straw(biogenic_carbon="36 kg CO2e")}, "9.8182 kg C"),
    ({"product": straw(report=REPORT | {"category": 4})}, "1, 2, 3"),
    ({"product": straw(emissions=None, report=None, epd="absent.json")}, "cannot be opened"),
    ({"baseline": []}, "no baseline"),
    ({"baseline": [brick(share="most")]}, "not a number"),
    ({"baseline": [brick(share=None), brick()]}, "missing"),
    ({"uncertainty_factor": None, "uncertainties": "absent.csv"}, "cannot be opened"),
    ({"uncertainty_factor": None, "uncertainties": [{"uncertainty": "3 %"}, {"name": "Life"}]}, "missing"),
    (several(substitution(), substitution(quantities=None)), "missing"),
    (several(substitution(crediting_period={"regulated_from": 2026})), "crediting_period of its own"),
    ({"products": [substitution()]}, "beside its products"),
]


@pytest.mark.parametrize(("change", "words"), UNUSABLE)
def test_no_total_rests_on_an_unusable_input(change, words):
    record = credited(**change)
    finding = only(record.findings)
    assert words in f"{finding.message} {finding.fix}"
    assert (record.verdict, figure(record, "credits")) == ("fail", 0)
    assert not any("total" in each for each in (record.values, *record.values["years"].values()))


@pytest.mark.parametrize(("heading", "baseline"), [("Amount", 100), ("Amont", None)])
def test_a_baseline_in_a_table_has_every_column_read(heading, baseline):
    row = brick(report=None, emissions="200 kg CO2e/m2") | {"report year": 2023, "report verified": "yes"}
    record = credited(baseline=write("mix.csv", table(row | {heading: "0.5 m2"})))
    assert (record.values.get("baseline_emissions"), bool(errors(record))) == (baseline, baseline is None)


def test_json_keeps_the_checklist_apart_from_what_passed(command):
    done = command("calc", write_study("walls.yaml", project()), "--pack", "proba", "--format", "json")
    values = only(json.loads(done.stdout)["records"])["values"]
    assert values["credits"] == int((60 + STORED) * 0.81)
    assert {"Proba 3.2", "Proba 3.3", "Proba 4.3"} <= {each["clause"] for each in values["checklist"]}


def test_no_two_sorts_of_record_share_a_name():
    assert all(SHAPES[shape.name] is shape for kind in KINDS.values() for shape in within(kind))
