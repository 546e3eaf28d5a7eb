"""The pack pact-methodology reproduces the worked figures of WBCSD's draft and guide."""

import json
from pathlib import Path

import pytest
from plants import (
    CRUDE,
    TO_MANNHEIM,
    apart,
    close,
    emission,
    figure,
    figures,
    flow,
    material,
    output,
    per_kg,
    study,
    total,
    waste,
)
from samples import MINIMAL, only, rules_of, write_pack, write_yaml

import pcfcheck

PACK = "pact-methodology"


def calculated(document, pack=PACK):
    return only(pcfcheck.calculate(write_yaml("study.yaml", document), pack=pack).records)


def tonnes_for_each(tonnes, goods, pack=PACK):
    """`goods` are each output's mass in kg and its total value."""
    outputs = [
        output(f"Good {at}", f"{mass} kg", price=f"{value / mass} EUR/kg") for at, (mass, value) in enumerate(goods)
    ]
    plant = flow("Plant", "energy", f"{tonnes} t CO2e")
    records = [calculated(study(plant, outputs=outputs, product=one["name"]), pack) for one in outputs]
    return [total(record) * mass / 1000 for record, (mass, _) in zip(records, goods, strict=True)]


@pytest.mark.parametrize(
    ("tonnes", "goods", "printed"),
    [
        pytest.param(10, [(0.5, 2), (1, 3)], [3.33, 6.67], id="Figure 10"),
        pytest.param(500, [(2000, 3), (10000, 0.5)], [428.6, 71.4], id="Figure 11"),
        pytest.param(10000, [(1500, 500), (30000, 10), (500, 400)], [5494.5, 109.9, 4395.6], id="Figure 12"),
        pytest.param(10, [(1000, 5), (1000, 1)], [5, 5], id="a ratio of exactly 5"),
    ],
)
def test_the_allocation_of_the_worked_figures(tonnes, goods, printed):
    assert tonnes_for_each(tonnes, goods) == pytest.approx(printed, rel=2e-3)


def test_the_ratio_can_be_taken_of_unit_prices():
    """Equal total values, at unit prices that lie a factor of 10 apart."""
    by_price = write_pack(extends=PACK, parameters={"ratio_of_unit_prices": {"value": "yes", "clause": "1"}})
    goods = [(100, 50), (1000, 50)]
    assert (tonnes_for_each(11, goods), tonnes_for_each(11, goods, by_price)) == (close([1, 10]), close([5.5, 5.5]))


def test_a_study_that_asks_for_mass_at_a_wide_ratio_fails():
    outputs = [output("Oil", "500 kg", price="6 EUR/kg"), output("Wax", "500 kg", price="1 EUR/kg")]
    assert f"{PACK}/wide-ratio-goes-by-value" in rules_of(calculated(study(CRUDE, outputs=outputs, allocation="mass")))


def test_figure_18_deducts_stored_co2():
    own = emission("CO2", "1.1 t", captured="0.5 t", capture="stored")
    document = study(material("Upstream", "3 t CO2e"), own, flow("Capture", "energy", "0.2 t CO2e"))
    assert total(calculated(document)) == close(3.8)


def test_figure_19_leaves_the_capture_to_the_user():
    maker = study(material("Upstream", "4 t CO2e"), emission("CO2", "2 t", captured="1.5 t", capture="utilised"))
    user = study(material("CO2", "1.5 t", "0.2 kg CO2e/kg", gas="CO2"), flow("Own", "energy", "0.2 t CO2e"))
    assert [total(calculated(document)) for document in (maker, user)] == close([4.5, 0.5])


def test_figure_20_counts_an_unknown_primary_share_as_0():
    write_yaml(
        "bought.yaml",
        [
            MINIMAL | {"product": "A", "pcf_total": "0.8", "primary_data_share": "36 %"},
            MINIMAL | {"product": "B", "pcf_total": "2.4"},
        ],
    )
    flows = [material(name, "1 t", factor_from="bought.yaml") for name in "AB"]
    flows += [flow("Haul", "inbound-transport", "90 kg CO2e", data="secondary"), emission("CO2", "1000 kg")]
    assert figure(calculated(study(*flows)), "primary_data_share") == close(1288 / 4290)


def test_table_13_weights_each_rating_apart():
    rows = [(25, 2, 1, 2), (30, 2, 5, 2), (45, 1, 2, 3)]
    names = ("dq_technological", "dq_temporal", "dq_geographical")
    flows = [material(f"Part {row[0]}", f"{row[0]} kg CO2e", **dict(zip(names, row[1:], strict=True))) for row in rows]
    assert figures(calculated(study(*flows)), *names) == close([1.55, 2.65, 2.45])


def test_the_guides_rating_of_ten_contributions():
    shares, ratings = (36.1, 50.2, 2.2, 5.8, 0.1, 1.4, 1.1, 0.6, 0.4, 2.1), (1, 4, 3, 3, 1, 1, 3, 3, 1, 3)
    flows = [
        material(f"Part {share}", f"{share} kg CO2e", dq_technological=rating)
        for share, rating in zip(shares, ratings, strict=True)
    ]
    assert figure(calculated(study(*flows)), "dq_technological") == pytest.approx(2.74, abs=0.005)


def test_the_guides_two_totals():
    crop = material("Crop", "1 t", per_kg(fossil=0.5, biogenic=-0.5, dluc=5))
    fossil = [flow(f"Fuel {amount}", "energy", f"{amount} t CO2e") for amount in (0.2, 1)]
    methane = [flow(f"Methane {at}", "direct-emissions", "0.1 t CO2e", origin="biogenic") for at in "12"]
    record = calculated(study(crop, *fossil, *methane, outputs=[output(biogenic_carbon=str(0.5 * 12 / 44))]))
    assert figures(record, "pcf_excluding_uptake", "pcf_total") == close([6.9, 6.4])


@pytest.mark.parametrize(("year", "rating"), [(2024, 1), (2023, 2), (2022, 3), (2021, 4), (2020, 5), (None, 5)])
def test_an_unrated_flow_is_rated_for_time_by_its_age(year, rating):
    assert figures(calculated(study(CRUDE | {"year": year})), "dq_temporal", "dq_geographical") == [rating, 5]


def test_uptake_does_not_hide_an_exempted_flow():
    starch = material("Starch", "100 kg", per_kg(fossil=1.6, biogenic=-1.6), cut_off="yes")
    record = calculated(study(CRUDE, starch))
    assert (figure(record, "cutoff_emissions"), record.verdict) == (close(160 / 2160), "fail")


def test_a_wood_boilers_co2_does_not_dilute_what_is_exempted():
    wood = flow("Wood", "energy", "1 t", per_kg(fossil=0, biogenic=-1.65))
    stack = flow("Stack", "direct-emissions", "1650 kg", gas="CO2", origin="biogenic")
    record = calculated(study(CRUDE, wood, stack, material("Dye", "1 kg", "80 kg CO2e/kg", cut_off=True)))
    assert figures(record, "cutoff_emissions", "pcf_excluding_uptake") == close([80 / 2080, 2])


def test_packaging_is_inside_and_delivery_and_recovered_energy_are_outside():
    burnt = waste("incineration-with-energy-recovery", fossil_carbon="0.8", biogenic_carbon="0")
    record = calculated(study(CRUDE, flow("Drums", "packaging", "100 kg CO2e"), burnt, deliveries=TO_MANNHEIM))
    assert (figures(record, "pcf_total", "pcf_packaging"), apart(record)) == (
        close([2.1, 0.1]),
        {"outbound-transport": 0.05},
    )
    assert record.verdict == "pass"


def test_the_ratings_go_into_a_pact_file_and_come_back_from_it(command):
    ids = {"supplier_id": "S1", "product_id": "P1", "standards": ["ISO14067"]}
    made = [output(fossil_carbon="0.8")]
    file = write_yaml("s.yaml", study(CRUDE | {"dq_technological": "5", "dq_temporal": "2"}, outputs=made, **ids))
    command("convert", file, "--pack", PACK, "--to", "pact-v3", "-o", "oil.json")
    assert json.loads(Path("oil.json").read_text(encoding="utf-8"))["pcf"]["dqi"]["temporalDQR"] == "2"
    assert only(pcfcheck.check("oil.json", pack=PACK).records).values["dq_technological"] == 5
    bought = calculated(study(material("Oil", "1 t", factor_from="oil.json")))
    assert figure(bought, "dq_temporal") == 2
