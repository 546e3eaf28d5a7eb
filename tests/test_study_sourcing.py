"""Factors from footprints, tables and other studies; loops; portfolios."""

import pytest
from plants import (
    CRUDE,
    TO_MANNHEIM,
    close,
    errors,
    figure,
    figures,
    flow,
    footprint,
    footprints,
    material,
    output,
    parts,
    refusal,
    study,
    total,
    write_study,
)
from samples import COMPLIANT, MINIMAL, only, table, write, write_yaml

BASE = COMPLIANT | {"product": "Base oil"}
ESTER = COMPLIANT | {
    "product": "Ester",
    "pcf_total": "-0.6",
    "pcf_fossil": "1.4",
    "pcf_biogenic": "-2.2",
    "pcf_dluc": "0.2",
    "pcf_aircraft": "0.1",
    "pcf_iluc": "0.7",
    "biogenic_carbon": "0.6",
    "recycled_content": "50 %",
    "compensation": "0.4",
    "compensation_evidence": "Certificate 117",
    "remaining_emissions": "-1.0",
    "dq_temporal": "3",
    "primary_data_share": "40 %",
}
SILENT = {"outputs": [{"name": "Oil", "amount": "1 t"}], "recycled_content": None}


def priced(value, **fields):
    return BASE | dict.fromkeys(("pcf_total", "pcf_fossil", "remaining_emissions"), value) | fields


def buying(*rows, pack="fuchs-product", facility="Mannheim", **more):
    write("bought.csv", table(*rows))
    document = study(material("Base oil", "1 t", **more), footprints=["bought.csv"], facility=facility)
    return footprint(write_study("oil.yaml", document), pack)


def maker(name, *flows, **fields):
    return write_study(
        f"plants/{name.lower()}.yaml", study(*flows, **{"product": name, "outputs": [output(name)]} | fields)
    )


@pytest.mark.parametrize("way", ["factor_from", "footprints", "folder", "factors"])
def test_all_that_a_suppliers_footprint_says_carries_through(way):
    path = write("site/bought/rmcf.csv", table(BASE, ESTER))
    named = {"factor_from": "bought/rmcf.csv"} if way == "factor_from" else {}
    listed = {"footprints": ["bought/rmcf.csv"], "folder": ["bought"]}.get(way)
    flows = material("base OIL", "750 kg", **named), material("Our ester", "250 kg", factor_key="Ester", **named)
    document = write_study("site/oil.yaml", study(*flows, footprints=listed, **SILENT))
    record = footprint(document, "fuchs-product", factors=[path] if way == "factors" else [])
    base, ester = 0.75 * 1.15, 0.25 * 0.6
    expected = {
        "pcf_fossil": base + 0.25 * 1.4,
        "pcf_biogenic": 0.25 * -2.2,
        "pcf_dluc": 0.25 * 0.2,
        "pcf_aircraft": 0.25 * 0.1,
        "pcf_iluc": 0.25 * 0.7,
        "biogenic_carbon": 0.25 * 0.6,
        "recycled_content": 0.25 * 0.5,
        "compensation": 0.25 * 0.4,
        "remaining_emissions": base + 0.25 * -1.0,
        "dq_temporal": (base * 1 + ester * 3) / (base + ester),
        "primary_data_share": 0.25 * 1.6 * 0.4 / (base + 0.25 * 1.6),  # With no uptake, and 0 for the base oil.
    }
    assert {name: figure(record, name) for name in expected} == close(expected)
    assert (record.verdict, record.values["compensation_evidence"]) == ("pass", "Certificate 117")
    assert "ecoinvent 3.11" in record.values["secondary_sources"]


@pytest.mark.parametrize(
    "basis",
    [
        {"declared_unit": "1 t", "pcf_total": "1500"},
        {"declared_unit": "1 l", "mass_per_unit": "0.8", "pcf_total": "1.2"},
    ],
)
def test_a_footprint_on_another_basis_is_converted_and_a_bare_total_is_fossil(basis):
    assert parts(buying({"product": "Base oil"} | basis, pack="cfl")) == close([1.5, 0, 0])


def test_a_failing_submission_fails_the_product_unless_that_is_waived():
    failing = BASE | {"cutoff_mass": "9 %"}
    record = buying(failing)
    error = only(errors(record))
    assert (record.verdict, error.rule, error.location.file) == ("fail", "pcf-study/source-complies", "oil.yaml")
    assert "bought.csv:2" in error.message
    waiver = {
        "rule": error.rule,
        "where": {},
        "reason": "Being redone.",
        "approved_by": "Purchasing",
        "expires": "2027-03-31",
    }
    write_yaml("pcfcheck.yaml", {"waivers": [waiver]})
    record = buying(failing)
    assert (record.verdict, total(record), only(errors(record)).waived) == ("pass", close(1.15), True)


@pytest.mark.parametrize(("pack", "verdict"), [("fuchs-product", "fail"), ("cfl", "pass")])
def test_the_pack_says_what_a_submission_is_held_to(pack, verdict):
    assert buying(MINIMAL | {"product": "Base oil"}, pack=pack).verdict == verdict


def test_a_failing_submission_that_is_not_used_does_no_harm():
    assert buying(BASE, ESTER | {"pcf_total": "9"}).verdict == "pass"


def test_a_gate_to_gate_footprint_is_no_factor_for_a_material():
    assert (
        only(errors(buying(BASE | {"boundary": "gate-to-gate"}, pack="cfl"))).rule
        == "pcf-study/source-runs-from-the-cradle"
    )


@pytest.mark.parametrize("changes", [{"pcf_total": "#REF!"}, {"pcf_fossil": "#REF!"}, {"pcf_fossil": ""}])
def test_a_footprint_with_no_usable_figure_gives_no_total(changes):
    assert "bought.csv:2" in refusal(buying(BASE | changes)).message


@pytest.mark.parametrize(
    ("choice", "expected"),
    [
        ({"supplier": "Example Oils"}, 1),
        ({"supplier": "Example Oils", "facility": "Harvey"}, 2),
        ({"site": "harvey"}, 2),
        ({"supplier": "Other Oils"}, 3),
    ],
)
def test_supplier_and_site_choose_among_footprints(choice, expected):
    rows = priced("1"), priced("2", delivered_to="Harvey"), priced("3", supplier="Other Oils")
    assert total(buying(*rows, **choice)) == close(expected)


@pytest.mark.parametrize(
    ("other", "choice"),
    [
        ({"supplier": "Other Oils"}, {}),
        ({"delivered_to": "Harvey"}, {"facility": "Linz"}),
        ({"facility": "Graz"}, {"supplier": "Example Oils"}),
    ],
)
def test_several_possible_footprints_are_an_error_that_names_them(other, choice):
    message = refusal(buying(priced("1"), priced("2", **other), **choice)).message
    assert "bought.csv:2" in message
    assert "bought.csv:3" in message


@pytest.mark.parametrize("choice", [{"supplier": "Nobody"}, {"site": "Linz"}])
def test_a_footprint_for_another_supplier_or_site_is_not_taken(choice):
    assert refusal(buying(BASE, **choice)).field in choice


def test_a_near_name_is_suggested_and_never_taken():
    assert "Base oils" in refusal(buying(BASE | {"product": "Base oils"})).fix


FACTORS = """Key,Factor,Fossil,Biogenic,dLUC,Unit,Source,Year
Grid,400,,,,g CO2e/kWh,Grid report,2025
Tallow,,0.9,-2.5,0.2,t CO2e/t,Fat database,2024
"""


def test_a_table_gives_factors_whole_or_in_parts_with_their_sources():
    document = study(material("Tallow", "500 kg"), flow("Power", "energy", "1 MWh", factor_key="grid"))
    record = footprint(document, factors=write("factors.csv", FACTORS))
    assert parts(record) == close([0.45 + 0.4, -1.25, 0.1])
    assert (record.values["secondary_sources"], record.values["primary_data_share"]) == ("Fat database; Grid report", 0)
    assert "factors.csv:2" in only([step for step in record.trace if step.name == "Power"]).source


def test_a_flows_own_factor_comes_before_a_table():
    assert total(footprint(study(CRUDE | {"name": "Tallow"}), factors=write("factors.csv", FACTORS))) == close(2)


def test_a_key_in_two_tables_is_ambiguous_but_one_table_named_twice_is_not():
    document, one, other = study(flow("Grid", "energy", "1 MWh")), write("a.csv", FACTORS), write("b.csv", FACTORS)
    assert "b.csv:2" in refusal(footprint(document, factors=[one, other])).message
    assert total(footprint(document, factors=[one, f"./{one}"])) == close(0.4)


def test_a_study_takes_a_co_product_of_another_study():
    outputs = [output("Base oil", "800 kg", price="3 EUR/kg"), output("Wax", "200 kg", price="1 EUR/kg")]
    maker("Base oil", CRUDE | {"dq_temporal": "3"}, outputs=outputs, allocation="economic")
    record = footprint(maker("Candle", material("Wax", "1100 kg", factor_from="base oil.yaml")))
    assert figures(record, "pcf_total", "dq_temporal") == close([1.1 * 2000 * (200 / 2600) / 200, 3])


@pytest.mark.parametrize(("facility", "expected"), [("Mannheim", 2.05), ("Linz", 2)])
def test_another_study_gives_its_product_as_delivered_to_this_facility(facility, expected):
    maker("Wax", CRUDE, deliveries=TO_MANNHEIM)
    user = maker("Candle", material("Wax", "1 t", factor_from="wax.yaml"), facility=facility)
    assert total(footprint(user, "fuchs-supplier")) == close(expected)


def test_a_study_that_fails_or_has_no_result_fails_its_user():
    user = maker("Candle", material("Wax", "1 t", factor_from="wax.yaml"))
    maker("Wax", CRUDE, material("Dye", "100 kg", cut_off="yes"))
    assert only(errors(footprint(user, "cfl"))).rule == "pcf-study/source-complies"
    maker("Wax", CRUDE | {"amount": "1 MWh"})
    assert "wax.yaml" in refusal(footprint(user, "cfl")).message


def loop(acid_in_base, base_in_acid):
    return [
        maker("Acid", CRUDE, material("Base", f"{base_in_acid} t", factor_from="base.yaml")),
        maker(
            "Base", CRUDE | {"factor": "3 kg CO2e/kg"}, material("Acid", f"{acid_in_base} t", factor_from="acid.yaml")
        ),
    ]


@pytest.mark.parametrize(("acid_in_base", "base_in_acid"), [(0.2, 0.5), (4, 0.1), (0.99, 0.99)])
def test_studies_in_a_loop_are_solved_together(acid_in_base, base_in_acid):
    acid = (2 + base_in_acid * 3) / (1 - acid_in_base * base_in_acid)
    records = footprints(loop(acid_in_base, base_in_acid))
    assert [total(each) for each in records] == close([acid, 3 + acid_in_base * acid])


@pytest.mark.parametrize("rating", ["1", "4"])
def test_a_loop_with_a_solution_is_solved_whatever_the_quality_of_its_data(rating):
    """Of each kg, 0.9 kg go back in."""
    flows = CRUDE | {"dq_temporal": rating}, material("Acid", "900 kg", factor_from="acid.yaml")
    assert figures(footprint(maker("Acid", *flows)), "pcf_total", "dq_temporal") == close([2 / (1 - 0.9), int(rating)])


@pytest.mark.parametrize("returned", [0.5, 0.9, 0.95])
def test_a_loop_of_primary_and_secondary_data_is_solved(returned):
    """Each takes the same mass of the other, so the two totals and primary shares follow from one pair of equations."""
    acid, _ = loop(returned, returned)
    guessed = CRUDE | {"factor": "3 kg CO2e/kg", "data": "secondary", "source": "A database"}
    maker("Base", guessed, material("Acid", f"{returned} t", factor_from="acid.yaml"))
    expected = [(2 + returned * 3) / (1 - returned**2), 2 / (2 + returned * 3)]
    assert figures(footprint(acid), "pcf_total", "primary_data_share") == close(expected)


@pytest.mark.parametrize("amounts", [(2, 0.5), (3, 0.5)])
def test_a_loop_with_no_solution_is_an_error_that_names_it(amounts):
    messages = [refusal(each).message for each in footprints(loop(*amounts))]
    assert [all(word in message for word in ("loop", "Acid", "Base")) for message in messages] == [True, True]


def portfolio(*rows, flows=(), **fields):
    write("bought.csv", table(BASE, ESTER, priced("5", product="Dye", cutoff_mass="9 %")))
    write("recipes.csv", "\n".join(["Product,Raw material,Share [%]", *rows, ""]))
    site = {"product": None, "recycled_content": None, "outputs": [output("All blends", "100 t")]} | fields
    power = flow("Power", "energy", "25 MWh", "0.4 kg CO2e/kWh")  # 0.1 kg CO2e for each kg blended
    document = study(power, *flows, formulations="recipes.csv", footprints=["bought.csv"], **site)
    return {each.name: each for each in footprints(write_study("site.yaml", document), "fuchs-product")}


def test_a_portfolio_gives_each_product_its_materials_and_the_sites_operations():
    products = portfolio("Gear oil,Base oil,70", "Premix,Ester,90", "Gear oil,Premix,30", "Premix,Base oil,10")
    premix = 0.9 * -0.6 + 0.1 * 1.15 + 0.1
    assert {name: total(each) for name, each in products.items()} == close(
        {"Gear oil": 0.7 * 1.15 + 0.3 * premix + 0.1, "Premix": premix}
    )
    carried = figures(products["Gear oil"], "biogenic_carbon", "recycled_content", "compensation")
    assert carried == close([0.27 * 0.6, 0.27 * 0.5, 0.27 * 0.4])
    assert [each.verdict for each in products.values()] == ["pass", "pass"]


def test_an_operation_for_one_product_is_spread_over_that_product_alone():
    heat = flow("Heat", "energy", "10 MWh", "0.2 kg CO2e/kWh", **{"for": "Grease"})
    outputs = [output("Grease", "20 t"), output("Others", "80 t")]
    products = portfolio("Grease,Base oil,100", "Gear oil,Base oil,100", flows=[heat], outputs=outputs)
    assert [total(each) for each in products.values()] == close([1.15 + 0.1 + 2000 / 20000, 1.15 + 0.1])


@pytest.mark.parametrize(
    "row", ["Bad,Base oil,99.8", "Bad,Base oil,100.2", "Bad,Unheard of,100", "Bad,Base oil,lots", "Bad,Bad,100"]
)
def test_a_bad_formulation_costs_only_its_own_product(row):
    products = portfolio("Good,Base oil,99.9", row)
    place = refusal(products["Bad"]).location
    assert (place.file, place.line) == ("recipes.csv", 3)
    assert (products["Good"].verdict, total(products["Good"])) == ("pass", close(0.999 * 1.15 + 0.1))


def test_a_failing_submission_fails_each_product_that_holds_it_even_through_a_premix():
    products = portfolio("Clear,Base oil,100", "Premix,Dye,100", "Red,Base oil,95", "Red,Premix,5")
    assert {name: each.verdict for name, each in products.items()} == {"Clear": "pass", "Premix": "fail", "Red": "fail"}


def test_products_that_hold_each_other_are_solved_together():
    products = portfolio("A,Base oil,80", "A,B,20", "B,Ester,50", "B,A,50")
    a = (0.8 * 1.15 + 0.1 + 0.2 * (0.5 * -0.6 + 0.1)) / (1 - 0.2 * 0.5)
    assert [total(each) for each in products.values()] == close([a, 0.5 * -0.6 + 0.1 + 0.5 * a])
    assert figure(products["A"], "biogenic_carbon") == close(0.2 * 0.5 * 0.6 / (1 - 0.2 * 0.5))


def ring(size, first):
    """Each product is nearly all the next. Only the first holds `first`, and the others hold Base oil."""
    for at in range(size):
        yield f"P{at},P{(at + 1) % size},99"
        yield f"P{at},{'Base oil' if at else first},1"


def test_contents_and_evidence_go_all_round_a_long_loop():
    products = portfolio(*ring(12, "Ester"))
    for at in range(12):
        ester = 0.01 * 0.99 ** (-at % 12) / (1 - 0.99**12)
        record = products[f"P{at}"]
        carried = figures(record, "biogenic_carbon", "recycled_content", "compensation")
        assert carried == close([0.6 * ester, 0.5 * ester, 0.4 * ester])
        assert record.values["compensation_evidence"] == "Certificate 117"


def test_a_failing_submission_fails_every_product_of_a_loop_and_those_made_from_them():
    products = portfolio(*ring(5, "Dye"), *(f"Q{at},P{at},100" for at in range(5)))
    assert {each.verdict for each in products.values()} == {"fail"}


def test_a_content_that_enters_a_loop_unknown_is_unknown_all_round():
    maker("Base", CRUDE, material("Acid", "500 kg", factor_from="acid.yaml"), recycled_content=None)
    known = CRUDE | {"recycled_content": "10 %"}
    acid = maker("Acid", known, material("Base", "500 kg", factor_from="base.yaml"), recycled_content=None)
    record = footprint(acid)
    assert (total(record), record.values.get("recycled_content")) == (close(4), None)


def test_a_content_that_nothing_brings_into_a_loop_is_unknown():
    flows = flow("Power", "energy", "1 MWh", "1 kg CO2e/kWh"), material("Acid", "500 kg", factor_from="acid.yaml")
    record = footprint(maker("Acid", *flows, recycled_content=None))
    assert (total(record), record.values.get("recycled_content")) == (close(2), None)
