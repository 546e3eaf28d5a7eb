import pytest
from plants import (
    CO2_PER_C,
    CRUDE,
    TO_MANNHEIM,
    close,
    emission,
    figure,
    figures,
    flow,
    footprint,
    material,
    output,
    parts,
    per_kg,
    refusal,
    study,
    total,
    waste,
    wrong_fields,
)
from samples import rules_of

OIL = output(
    "Oil", "800 kg", density="0.8 kg/l", heating_value="40 MJ/kg", exergy="30 MJ/kg", price="3 EUR/kg", share="55 %"
)
WAX = output(
    "Wax", "0.2 t", density="500 kg/m3", heating_value="10 GJ/t", exergy="50 %", price="1000 EUR/t", share="45 %"
)
SHARES = {
    "mass": 800 / (800 + 200),
    "volume": 1000 / (1000 + 400),
    "energy": 32000 / (32000 + 2000),
    "exergy": 24000 / (24000 + 1000),
    "economic": 2400 / (2400 + 200),
    "pcr": 0.55,
}
POWER = flow("Power", "energy", "1 MWh", "0.4 kg CO2e/kWh")


def joint(*flows, **fields):
    return study(*flows, **{"outputs": [OIL, WAX]} | fields)


def serving(name, entry):
    return entry | {"for": name}


def bio_based(name, mass, carbon):
    """Its factor holds just the uptake of its carbon."""
    return material(
        name, f"{mass} kg", per_kg(fossil=1, biogenic=f"{-carbon * CO2_PER_C:.12f}"), biogenic_carbon=str(carbon)
    )


@pytest.mark.parametrize(("key", "share"), SHARES.items())
def test_each_key_gives_its_share(key, share):
    record = footprint(joint(CRUDE, allocation=key, pcr="Sector rule"))
    assert figures(record, "allocation_share", "pcf_total") == close([share, 2000 * share / 800])
    assert (record.values["allocation"], record.verdict) == (key, "pass")


def test_the_default_is_mass_however_far_apart_the_prices_are():
    record = footprint(joint(CRUDE), "fuchs-product")
    assert (record.values["allocation"], figures(record, "pcf_total", "price_spread")) == ("mass", close([2, 2]))


@pytest.mark.parametrize(("price", "wrong"), [("1.2", ["allocation"]), ("1.21", [])])
def test_fuchs_allows_the_economic_key_only_above_a_spread_of_20_percent(price, wrong):
    outputs = [OIL | {"price": f"{price} EUR/kg"}, WAX]
    record = footprint(joint(CRUDE, outputs=outputs, allocation="economic"), "fuchs-product")
    value = 800 * float(price)
    assert (wrong_fields(record), total(record)) == (wrong, close(2000 * value / (value + 200) / 800))


@pytest.mark.parametrize("key", ["volume", "energy", "exergy", "economic"])
def test_cfl_wants_a_named_rule_for_any_key_but_mass(key):
    assert wrong_fields(footprint(joint(CRUDE, allocation=key), "cfl")) == ["allocation"]
    assert wrong_fields(footprint(joint(CRUDE, allocation=key, pcr="Sector rule"), "cfl")) == []


def test_own_power_and_steam_share_their_fuel_by_exergy():
    outputs = [
        {"name": "Power", "amount": "100 MWh", "exergy": "100 %"},
        {"name": "Steam", "amount": "720 GJ", "exergy": "30 %"},
    ]
    gas = flow("Gas", "energy", "400 MWh", "0.2 kg CO2e/kWh")
    record = footprint(study(gas, outputs=outputs, product="Power", allocation="exergy"), "cfl")
    assert (record.verdict, record.values["declared_unit"]) == ("pass", "1 MWh")
    assert total(record) == close(80000 * 100 / (100 + 200 * 0.3) / 100)


@pytest.mark.parametrize(("product", "expected"), [("Oil", 2000 / 800), ("Wax", 400 / 200)])
def test_subdivision_gives_each_output_its_own_flows(product, expected):
    record = footprint(
        joint(serving("Oil", CRUDE), serving("wax", POWER), allocation="subdivision", product=product), "cfl"
    )
    assert (record.values["allocation"], record.verdict, total(record)) == ("subdivision", "pass", close(expected))


def test_subdivision_is_refused_while_a_flow_is_shared():
    assert "Power" in refusal(footprint(joint(serving("Oil", CRUDE), POWER, allocation="subdivision"))).message


@pytest.mark.parametrize(("name", "power"), [("Oil", 400), ("Wax", 0)])
def test_deliveries_and_flows_for_one_output_are_not_allocated(name, power):
    document = joint(CRUDE, serving(name, POWER), allocation="economic", deliveries=TO_MANNHEIM)
    assert total(footprint(document, "fuchs-supplier")) == close((2000 * SHARES["economic"] + power) / 800 + 0.05)


def test_system_expansion_credits_what_the_co_product_displaces():
    outputs = [OIL, WAX | {"displaces": per_kg(fossil=1.5, dluc=0.1)}]
    record = footprint(joint(CRUDE, outputs=outputs, allocation="system-expansion"), "fuchs-product")
    assert (record.values["allocation"], record.verdict) == ("system-expansion", "pass")
    assert parts(record) == close([(2000 - 300) / 800, 0, -20 / 800])


def test_system_expansion_is_refused_while_a_co_product_displaces_nothing():
    assert "Wax" in refusal(footprint(joint(CRUDE, allocation="system-expansion"))).message


def test_under_a_key_a_displacing_co_product_is_credited_and_the_rest_share():
    steam = {"name": "Steam", "amount": "5 GJ", "displaces": "0.06 kg CO2e/MJ"}
    record = footprint(joint(CRUDE, outputs=[OIL, WAX, steam], allocation="volume"))
    assert total(record) == close((2000 - 300) * SHARES["volume"] / 800)


@pytest.mark.parametrize(("key", "is_questioned"), [("mass", False), ("energy", True)])
def test_a_flow_may_have_its_own_key(key, is_questioned):
    record = footprint(joint(CRUDE, POWER | {"allocation": key}, allocation="volume"), "fuchs-product")
    assert total(record) == close((2000 * SHARES["volume"] + 400 * SHARES[key]) / 800)
    assert ("fuchs-supplier/flow-key-as-recommended" in rules_of(record)) == is_questioned


def test_a_flows_own_key_does_not_escape_the_packs_rules():
    assert wrong_fields(footprint(joint(CRUDE, POWER | {"allocation": "economic"}), "cfl")) == ["allocation"]


def test_the_key_of_a_flow_outside_the_boundary_is_not_the_footprints():
    office = flow("Office", "overhead", "1 MWh", "0.4 kg CO2e/kWh", allocation="economic")
    record = footprint(joint(CRUDE, office), "cfl")
    assert (total(record), record.values["allocation"], record.verdict) == (close(2), "mass", "pass")


@pytest.mark.parametrize(("key", "share"), SHARES.items())
def test_stored_carbon_follows_the_carbon_under_every_key(key, share):
    outputs = [OIL | {"biogenic_carbon": "0.7"}, WAX | {"biogenic_carbon": "0.3"}]
    flows = (
        bio_based("Rape oil", 1000, 0.75),
        waste("material-recovery", biogenic_carbon="0.4"),
        emission("CH4", "10 kg", origin="biogenic"),
    )
    net, stored = -750 * CO2_PER_C + 10 * 27, -(560 + 60 + 40) * CO2_PER_C
    record = footprint(joint(*flows, outputs=outputs, allocation=key))
    assert parts(record) == close([1000 * share / 800, -0.7 * CO2_PER_C + share * (net - stored) / 800, 0])


def test_carbon_in_recovered_waste_is_not_credited_to_the_only_output():
    flows = bio_based("Rape oil", 1100, 0.6), waste("material-recovery", biogenic_carbon="0.6")
    assert figure(footprint(study(*flows, outputs=[output(biogenic_carbon="0.6")])), "pcf_biogenic") == close(
        -0.6 * CO2_PER_C
    )


def test_a_displacing_co_product_takes_its_carbon_with_it():
    outputs = [OIL | {"biogenic_carbon": "0.75"}, WAX | {"biogenic_carbon": "0.75", "displaces": "1 kg CO2e/kg"}]
    record = footprint(joint(bio_based("Rape oil", 1000, 0.75), outputs=outputs, allocation="system-expansion"))
    assert parts(record) == close([(1000 - 200) / 800, -0.75 * CO2_PER_C, 0])


@pytest.mark.parametrize(("product", "carbon"), [("Oil", 0.3), ("Wax", 0.6)])
def test_subdivided_lines_each_keep_their_own_biogenic_balance(product, carbon):
    """Each line takes in 600 kg of carbon. One vents half of it, and the other keeps it all."""
    flows = (
        serving("Oil", bio_based("Sugar", 1000, 0.6)),
        serving("Oil", emission("CO2", "1100 kg", origin="biogenic")),
        serving("Wax", bio_based("Tallow", 1000, 0.6)),
    )
    outputs = [output("Oil", biogenic_carbon="0.3"), output("Wax", biogenic_carbon="0.6")]
    record = footprint(study(*flows, outputs=outputs, allocation="subdivision", product=product))
    assert figure(record, "pcf_biogenic") == close(-carbon * CO2_PER_C)


def test_each_output_of_a_plant_with_biogenic_inputs_needs_its_carbon():
    outputs = [OIL | {"biogenic_carbon": "0.7"}, {"name": "Wax", "amount": "200 kg"}]
    error = refusal(footprint(joint(bio_based("Rape oil", 1000, 0.75), outputs=outputs)))
    assert (error.field, "Wax" in error.message) == ("biogenic_carbon", True)


def lines(*flows, oil, wax, **fields):
    """The biogenic parts of 1000 kg each of Oil and Wax with those carbon contents, in kg C/kg."""
    outputs = [output("Oil", biogenic_carbon=oil), output("Wax", biogenic_carbon=wax)]
    records = (footprint(study(*flows, outputs=outputs, product=name, **fields)) for name in ("Oil", "Wax"))
    return [figure(each, "pcf_biogenic") / CO2_PER_C for each in records]


def test_a_line_draws_from_shared_materials_only_the_carbon_that_it_lacks():
    flows = (
        serving("Oil", bio_based("Sugar", 1000, 0.6)),
        serving("Oil", emission("CO2", "1100 kg", origin="biogenic")),
        bio_based("Tallow", 1000, 0.5),
    )
    assert lines(*flows, oil="0.7", wax="0.1") == close([-0.7, -0.1])


def test_a_lines_recovered_waste_and_methane_stay_with_it():
    flows = (
        serving("Oil", bio_based("Sugar", 1000, 0.6)),
        serving("Oil", waste("material-recovery", biogenic_carbon="0.5")),
        serving("Oil", emission("CH4", "11 kg", origin="biogenic")),
        serving("Wax", bio_based("Tallow", 1000, 0.6)),
    )
    expected = [-0.55 + 0.011 * 27 / CO2_PER_C, -0.6]
    assert lines(*flows, oil="0.55", wax="0.6", allocation="subdivision") == close(expected)


def test_an_output_with_no_materials_of_its_own_has_its_carbon_from_another_line():
    assert lines(serving("Oil", bio_based("Sugar", 1000, 0.6)), POWER, oil="0.4", wax="0.2") == close([-0.4, -0.2])
