"""What a real plant states beyond flows and factors: transport, losses, gases, uptake, sites and suppliers."""

from pathlib import Path

import pytest
from plants import (
    CRUDE,
    ROAD,
    TO_MANNHEIM,
    breakdown,
    close,
    emission,
    figure,
    figures,
    flow,
    footprints,
    loaded,
    material,
    output,
    parts,
    per_kg,
    refusal,
    study,
    total,
    waste,
    write_study,
)
from samples import COMPLIANT, only, rules_of, write, write_yaml

import pcfcheck

POWER = flow("Power", "energy", "1000 kWh", "0.4 kg CO2e/kWh")
STRAW = material("Straw", "1000 kg", per_kg(fossil=0.1, biogenic=-2.2), biogenic_carbon="0.6")


def calculated(document, pack="pcf-study", **options):
    own = str(pack).endswith(".yaml")
    file = write_study("plant.yaml", document)
    return only(pcfcheck.calculate(file, pack=pack if own else loaded(pack), **options).records)


def message(record, rule):
    return only([each for each in record.findings if each.rule.endswith(rule)]).message


# Transport, losses and factors


def test_a_raw_material_travels_on_its_legs():
    sea = {"mode": "air", "distance": "1000 km", "factor": "0.8 kg CO2e/tkm"}
    record = calculated(study(CRUDE | {"amount": "500 kg", "legs": [ROAD, sea]}), "cfl")
    assert figures(record, "pcf_total", "pcf_aircraft") == close([1 + 0.025 + 0.4, 0.4])
    assert breakdown(record, "categories")["inbound-transport"] == close(0.425)
    assert breakdown(record, "aircraft") == close({"aircraft": 0.4})


def test_legs_follow_their_material_to_its_output_and_out_of_the_result():
    lines = [CRUDE | {"for": "Oil"}, material("Fat", "1 t", "1 kg CO2e/kg", legs=[ROAD], **{"for": "Wax"})]
    dropped = material("Dye", "1 kg", "1 kg CO2e/kg", legs=[ROAD], cut_off=True)
    assert total(calculated(study(*lines, dropped, outputs=[output(), output("Wax")]))) == 2


def test_more_of_a_material_takes_more_transport():
    record = calculated(study(CRUDE | {"legs": [ROAD]}), sensitivity=True)
    assert breakdown(record, "sensitivity")["Crude"] == close(0.205)


def test_legs_on_a_material_that_comes_delivered_are_a_warning():
    write_yaml("bought.yaml", COMPLIANT | {"product": "Crude"})
    bought = material("Crude", "1 t", factor_from="bought.yaml", legs=[ROAD])
    assert "pcf-study/delivery-is-counted-once" in rules_of(calculated(study(bought, STRAW)))


def test_legs_stand_in_further_columns_of_a_table_of_flows():
    write(
        "flows.csv",
        "Name,Category,Amount,Factor,Leg mode,Leg distance,Leg factor\n"
        "Crude,raw-materials,1 t,2 kg CO2e/kg,sea,9000 km,0.01 kg CO2e/tkm\n"
        "Crude,,,,road,100 km,0.1 kg CO2e/tkm\n",
    )
    assert total(calculated(study() | {"flows": "flows.csv"})) == close(2.1)


@pytest.mark.parametrize("loss", [{"blending_loss": "2 %"}, {"outputs": [output("Blend", blending_loss="2 %")]}])
def test_a_blending_loss_takes_more_of_each_raw_material_and_leaves_the_contents(loss):
    row = {"product": "Blend", "name": "Straw", "share": "100 %", "factor": STRAW["factor"], "biogenic_carbon": "0.6"}
    document = study(POWER, product=None, formulations=[row], outputs=[output("Blend")]) | loss
    del document["outputs"][0]["biogenic_carbon"]
    record = calculated(document)
    assert figures(record, "pcf_total", "biogenic_carbon") == close([-2.1 / 0.98 + 0.4, 0.6])


def test_a_plant_has_no_blending_loss():
    assert refusal(calculated(study(CRUDE, blending_loss="2 %"))).field == "blending_loss"


@pytest.mark.parametrize(
    ("more", "expected"),
    [
        ({}, [56.1 + 0.001 * 29.8 + 0.0001 * 273, 0, 0]),
        ({"origin": "biogenic"}, [0, 56.1 + 0.001 * 27 + 0.0001 * 273, 0]),
        ({"captured": "50 t", "capture": "stored"}, [6.1 + 0.001 * 29.8 + 0.0001 * 273, 0, 0]),
    ],
)
def test_a_fuels_factor_may_be_given_by_gas(more, expected):
    by_gas = {"CO2": "56.1 kg/GJ", "CH4": "1 g/GJ", "N2O": "0.1 g/GJ"}
    boiler = flow("Boiler", "direct-emissions", "1000 GJ", by_gas, **more)
    assert parts(calculated(study(boiler))) == close(expected)


def test_a_tables_gases_are_the_breakdown_of_its_total_and_count_where_it_has_none():
    table = write("f.csv", "Key,CO2e,CO2,CH4,Unit\nGas,0.21,0.2,0.01,kg CO2e/kWh\nOil,,0.3,0.001,kg/kWh\n")
    flows = (flow(name, "energy", "1000 kWh") for name in ("Gas", "Oil"))
    assert total(calculated(study(*flows), factors=[table])) == close(0.21 + 0.3 + 0.0298)


def test_only_the_co2_of_a_fuel_can_be_captured():
    by_gas = {"CO2": "50 kg/GJ", "CH4": "1 kg/GJ"}
    boiler = flow("Boiler", "direct-emissions", "1 GJ", by_gas, captured="60 kg", capture="stored")
    assert "more than the 50 kg" in refusal(calculated(study(boiler))).message


def test_air_and_reaction_water_close_the_mass_balance():
    ammonia = study(material("Hydrogen", "178 kg", "10 kg CO2e/kg"), outputs=[output()])
    assert "pcf-study/mass-balances" in rules_of(calculated(ammonia))
    record = calculated(ammonia | {"air_and_water_in": "1.07 t", "air_and_water_out": "248 kg"})
    assert ("pcf-study/mass-balances" in rules_of(record), total(record)) == (False, 1.78)


# Uptake


def test_a_factor_that_lacks_uptake_gets_it_from_the_carbon():
    oil = material("Rape oil", "1 t", "1.5 kg CO2e/kg", biogenic_carbon="0.6", factor_lacks_uptake=True)
    assert parts(calculated(study(oil))) == close([1.5, -2.2, 0])


@pytest.mark.parametrize("oil", [STRAW, material("Rape oil", "1 t", "1.5 kg CO2e/kg")])
def test_uptake_is_neither_counted_twice_nor_guessed(oil):
    assert refusal(calculated(study(oil | {"factor_lacks_uptake": True})))


@pytest.mark.parametrize(("factor", "biogenic"), [(per_kg(fossil=0.1), -2.2), (per_kg(fossil=0.1, biogenic=0), 0)])
def test_recycled_biomass_keeps_its_uptake_unless_its_factor_has_a_biogenic_part(factor, biogenic):
    used = material("Used oil", "1 t", factor, biogenic_carbon="0.6", recycled_content="100 %")
    assert parts(calculated(study(used))) == close([0.1, biogenic, 0])


@pytest.mark.parametrize(("feed", "biogenic"), [(STRAW, -2.1), (CRUDE, 0)])
def test_co2_from_the_air_counts_when_vented_only_if_uptake_was_credited(feed, biogenic):
    assert parts(calculated(study(feed, emission("CO2", "100 kg", origin="air"))))[1] == close(biogenic)


def test_recycled_waste_takes_away_only_the_uptake_that_the_product_does_not_hold():
    cardboard = waste("material-recovery", "500 kg", biogenic_carbon="0.4")
    record = calculated(study(STRAW, cardboard, outputs=[output(amount="900 kg", biogenic_carbon="0.6")]))
    assert parts(record)[1] == close(-2.2)


# Several sites


def site(name, tonnes, factor, *more, **fields):
    made = [output(amount=f"{tonnes} t")]
    return write_study(
        f"{name}.yaml", study(material("Crude", f"{tonnes} t", factor), *more, outputs=made, facility=name, **fields)
    )


def average(pack="pcf-study", **more):
    return calculated(study(outputs=None, sites=["Gent.yaml", "Kiel.yaml"], **more) | {"flows": []}, pack)


def test_sites_are_weighted_by_their_production():
    site("Gent", 300, "1 kg CO2e/kg", flow("Drums", "packaging", "4 t", "1 kg CO2e/kg"))
    site("Kiel", 100, "3 kg CO2e/kg", POWER, material("Dye", "1 t", "1 kg CO2e/kg", cut_off=True))
    record = average("cfl")
    assert figures(record, "pcf_total", "cutoff_mass") == close([(300 + 300 + 0.4) / 400, 1 / 101])
    assert breakdown(record, "contributors") == close({"Gent": 0.75, "Kiel": 0.751})
    assert breakdown(record, "categories") == close({"raw-materials": 1.5, "energy": 0.001})
    assert float(record.values["separate"]["packaging"]) == close(0.01)


def test_an_average_answers_for_its_sites():
    site("Gent", 300, "-1 kg CO2e/kg", period_start="2024-01-01", period_end="2024-12-31")
    site("Kiel", 100, "3 kg CO2e/kg", material("Dye", "50 t", "1 kg CO2e/kg", cut_off=True))
    found = rules_of(average("cfl"))
    assert {"pcf-study/factor-is-no-credit", "input/assumed-value", "cfl/mass-is-covered"} <= set(found)


def test_a_site_that_lacks_the_product_is_named():
    site("Gent", 300, "1 kg CO2e/kg")
    site("Kiel", 100, "3 kg CO2e/kg")
    assert 'Gent.yaml has no output "Wax"' in refusal(average(product="Wax")).message


def test_a_copy_of_a_site_does_not_weigh_twice():
    write("Kiel.yaml", Path(site("Gent", 300, "1 kg CO2e/kg")).read_text(encoding="utf-8"))
    assert "weigh twice" in refusal(average()).message


def test_a_part_that_only_the_average_opts_into_is_named():
    site("Gent", 300, "1 kg CO2e/kg", flow("Drums", "packaging", "4 t", "1 kg CO2e/kg"))
    site("Kiel", 100, "3 kg CO2e/kg")
    assert "the study of Gent does not" in message(average(also_included=["packaging"]), "input/unused")


def test_an_average_adds_its_own_cut_offs_and_takes_its_sites_at_their_gates():
    truck = flow("Truck", "outbound-transport", "9000 tkm", "1 kg CO2e/tkm")
    site("Gent", 300, "1 kg CO2e/kg", truck, material("Dye", "3 t", cut_off=True))
    site("Kiel", 100, "1 kg CO2e/kg")
    own = material("Salt", "5 t", cut_off=True)
    record = calculated(
        study(own, outputs=None, sites=["Gent.yaml", "Kiel.yaml"], deliveries=TO_MANNHEIM), "fuchs-supplier"
    )
    assert figures(record, "pcf_total", "cutoff_mass") == close([1.05, 8 / 408])


# Cut-offs and balances


def test_steam_that_is_cut_off_by_mass_is_named():
    steam = flow("Steam", "utilities", "1 t", "0.01 kg CO2e/kg", cut_off=True)
    assert "neither the share of energy" in message(calculated(study(CRUDE, POWER, steam)), "assumed-value")


def test_a_formulations_material_among_the_sites_flows_is_named():
    row = {"product": "Oil", "name": "crude", "share": "100 %", "factor": "2 kg CO2e/kg"}
    assert "Crude" in message(calculated(study(CRUDE, formulations=[row])), "material-is-counted-once")


def test_one_material_on_several_rows_is_one_cut_off():
    rows = [material(name, "8 kg", cut_off=True, legs=[ROAD]) for name in ("Amine", "amine")]
    assert figure(calculated(study(CRUDE, *rows)), "cutoff_largest") == close(16 / 1016)


def test_what_a_premix_cuts_off_is_missing_from_its_products():
    def row(product, name, share, **more):
        return {"product": product, "name": name, "share": f"{share} %", **more}

    amine = {"cut_off": True, "factor": "1 kg CO2e/kg"}
    rows = [row("A", "M", 99), row("A", "Amine", 1, **amine), row("M", "Amine", 2, **amine)]
    rows.append(row("M", "Oil", 98, factor="1 kg CO2e/kg"))
    record = footprints(write_study("site.yaml", study(product=None, outputs=None, formulations=rows)))[0]
    assert figures(record, "cutoff_mass", "cutoff_largest", "cutoff_emissions") == close([0.01 + 0.99 * 0.02] * 3)


def test_the_heaviest_cut_off_may_be_a_leg():
    far = ROAD | {"distance": "9000 km", "factor": "1 kg CO2e/tkm"}
    record = calculated(study(CRUDE, material("Dye", "15 kg", "1 kg CO2e/kg", cut_off=True, legs=[far])), "cfl")
    assert "cfl/emissions-are-covered" in rules_of(record)


def test_a_product_is_not_made_of_what_is_for_another_output():
    flows = (material("Crude", "10 kg", "2 kg CO2e/kg"), CRUDE | {"amount": "1990 kg", "for": "Wax"})
    assert "pcf-study/own-line-balances" in rules_of(calculated(study(*flows, outputs=[output(), output("Wax")])))


def test_a_stack_whose_origin_is_air_does_not_vanish_in_silence():
    assert "counts 0" in message(calculated(study(CRUDE, emission("CO2", "1 t", origin="air"))), "assumed-value")


# Suppliers


@pytest.mark.parametrize(("maker", "expected"), [({"supplier": "Tarn Oils"}, 2), ({}, 2.15)])
def test_another_companys_study_has_the_boundary_that_is_asked_of_suppliers(maker, expected):
    write_study("maker.yaml", study(CRUDE, flow("Commuting", "overhead", "1000 km", "0.15 kg CO2e/km"), **maker))
    assert total(calculated(study(material("Oil", "1 t", factor_from="maker.yaml")), "fuchs-product")) == close(
        expected
    )


def test_a_supplier_that_ships_by_a_flow_brings_its_delivery():
    truck = flow("Truck", "outbound-transport", "2000 tkm", "0.1 kg CO2e/tkm")
    write_study("maker.yaml", study(CRUDE, truck, delivered_to="Mannheim"))
    bought = material("Oil", "1 t", factor_from="maker.yaml", site="Mannheim")
    assert total(calculated(study(bought), "cfl")) == close(2.2)


def test_an_old_report_and_an_offset_show_through_another_study():
    table = write("f.csv", "Key,Factor,Unit,IPCC report\nCrude,2,kg CO2e/kg,AR4\n")
    offset = flow("Forest", "direct-emissions", "1 t", "-1 kg CO2e/kg")
    write_study("maker.yaml", study(material("Crude", "1 t"), POWER, offset))
    record = calculated(study(material("Oil", "1 t", factor_from="maker.yaml")), "cfl", factors=[table])
    assert "AR4" in message(record, "factor-rests-on-latest-report")
    record = calculated(study(material("Oil", "1 t", factor_from="maker.yaml")), factors=[table])
    assert "Forest has a negative factor" in message(record, "source-is-beyond-doubt")


def test_a_suppliers_implausible_total_is_not_used_in_silence():
    write_yaml("bought.yaml", {"product": "Crude", "declared_unit": "1 kg", "pcf_total": "0.0012"})
    record = calculated(study(material("Crude", "1 t", factor_from="bought.yaml")))
    assert "implausible" in message(record, "source-is-beyond-doubt")


@pytest.mark.parametrize(("strict", "warned"), [(False, [1, 0, 0]), (True, [1, 1, 1])])
def test_a_warning_on_a_suppliers_footprint_is_given_once_unless_it_fails_each_product(strict, warned):
    write_yaml("bought.yaml", COMPLIANT | {"product": "Crude", "delivered_to": "Harvey"})
    rows = [{"product": name, "name": "Crude", "share": "100 %"} for name in "ABC"]
    document = study(POWER, product=None, formulations=rows, footprints=["bought.yaml"])
    records = footprints(write_study("site.yaml", document), strict=strict)
    assert [rules_of(each).count("pcf-study/source-is-for-this-site") for each in records] == warned
    assert message(records[0], "source-is-for-this-site").endswith("It goes into 3 products.") != strict


def test_a_vent_does_not_take_the_factor_of_the_material_that_it_is_named_after():
    table = write("f.csv", "Key,Factor,Unit\nGas,0.5,kg CO2e/kg\n")
    record = calculated(study(material("Gas", "1 t"), flow("gas", "direct-emissions", "9 kg")), factors=[table])
    assert "for making it" in refusal(record).message


@pytest.mark.parametrize(("more", "is_warned"), [({}, True), ({"site": "Keil"}, True), ({"legs": [ROAD]}, False)])
def test_a_supplier_that_delivers_only_elsewhere_is_not_taken_at_its_gate_in_silence(more, is_warned):
    write_study("maker.yaml", study(CRUDE, deliveries=[{"to": "Kiel", "legs": [ROAD]}]))
    record = calculated(study(material("Oil", "1 t", factor_from="maker.yaml", **more), CRUDE | {"legs": [ROAD]}))
    assert ("pcf-study/suppliers-delivery-is-found" in rules_of(record)) == is_warned
