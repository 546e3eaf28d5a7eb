"""What one flow counts as. The plant makes 1000 kg from a raw material that brings 2 kg CO2e/kg."""

import csv
from collections import defaultdict

import pytest
from plants import (
    CO2_PER_C,
    CRUDE,
    METHODS,
    ROAD,
    TO_MANNHEIM,
    apart,
    breakdown,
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
from samples import REPO, SHARED, rules_of

PACKS = pytest.mark.parametrize("pack", METHODS)
SETS = ("AR4", "AR5", "AR6")
CARBON = {"fossil_carbon": "0.3", "biogenic_carbon": "0.6"}


def added(entry, pack="pcf-study", **fields):
    """The kg CO2e that a flow adds to each part of the plant's whole burden."""
    fossil, biogenic, dluc = parts(footprint(study(CRUDE, entry, **fields), pack))
    return [fossil * 1000 - 2000, biogenic * 1000, dluc * 1000]


@pytest.mark.parametrize(
    ("amount", "factor", "links", "expected"),
    [
        ("2 MWh", "350 g CO2e/kWh", {}, 700),
        ("3.6 GJ", "0.4 t CO2e/MWh", {}, 400),
        ("2 m3", "3 kg CO2e/kg", {"density": "0.85 kg/l"}, 5100),
        ("100 kg", "0.07 kg CO2e/MJ", {"heating_value": "42 MJ/kg"}, 294),
        ("100 l", "0.07 kg CO2e/MJ", {"heating_value": "42 MJ/kg", "density": "0.8 kg/l"}, 235.2),
        ("8000 kg", "30 g CO2e/tkm", {"distance": "500 km"}, 120),
        ("0.5 t CO2e", None, {}, 500),
    ],
)
def test_a_flow_is_its_amount_times_its_factor(amount, factor, links, expected):
    assert added(flow("Other", "utilities", amount, factor, **links)) == close([expected, 0, 0])


@PACKS
@pytest.mark.parametrize(
    ("treatment", "burned"),
    [
        ("incineration", 100),
        ("incineration-with-energy-recovery", 100),
        ("surface-landfill", 100),
        ("underground-landfill", 0),
    ],
)
def test_a_treatment_turns_all_or_none_of_the_carbon_into_co2(pack, treatment, burned):
    assert added(waste(treatment, **CARBON), pack) == close([burned * 0.3 * CO2_PER_C, burned * 0.6 * CO2_PER_C, 0])


def test_a_wastes_factor_adds_utilities_and_support_fuel():
    entry = waste("incineration", factor="0.5 kg CO2e/kg", **CARBON)
    assert added(entry) == close([30 * CO2_PER_C + 50, 60 * CO2_PER_C, 0])


@pytest.mark.parametrize(
    ("pack", "credit"), [("fuchs-supplier", 40), ("fuchs-product", 40), ("cfl", 0), ("pcf-study", 0)]
)
def test_recovered_energy_earns_a_credit_where_the_pack_gives_one(pack, credit):
    entry = waste(
        "incineration-with-energy-recovery", recovered={"amount": "720 MJ", "factor": "0.2 kg CO2e/kWh"}, **CARBON
    )
    assert added(entry, pack) == close([30 * CO2_PER_C - credit, 60 * CO2_PER_C, 0])


@pytest.mark.parametrize(("approach", "credit"), [(None, 0), ("cut-off", 0), ("substitution", 120)])
def test_recovered_material_earns_a_credit_only_by_substitution(approach, credit):
    entry = waste("material-recovery", fossil_carbon="0.8", recovered={"amount": "80 kg", "factor": "1.5 kg CO2e/kg"})
    record = footprint(study(CRUDE, entry, recycling_approach=approach), "fuchs-product")
    assert (total(record), record.verdict) == (close((2000 - credit) / 1000), "pass")
    assert ("fuchs-supplier/recycling-by-cut-off" in rules_of(record)) == bool(credit)


def test_recycled_input_is_free_of_burden_only_by_cut_off():
    used = material("Used oil", "500 kg", recycled_content="100 %")
    assert added(used) == close([0, 0, 0])
    assert refusal(footprint(study(CRUDE, used, recycling_approach="substitution"))).field == "factor"
    assert refusal(footprint(study(CRUDE, used | {"recycled_content": "99 %"}))).field == "factor"


@pytest.mark.parametrize(("origin", "expected"), [({}, [20 + 110, 0, 0]), ({"origin": "biogenic"}, [20, 110, 0])])
def test_organic_carbon_in_wastewater_becomes_co2(origin, expected):
    assert added(flow("Effluent", "wastewater", "50 m3", "0.4 kg CO2e/m3", toc="30 kg", **origin)) == close(expected)


@pytest.mark.parametrize(
    ("gas", "origin", "potentials"),
    [
        ("CO2", "dluc", (1, 1, 1)),
        ("CO2", "biogenic", (1, 1, 1)),
        ("CH4", None, (25, 30, 29.8)),
        ("methane", "biogenic", (25, 28, 27)),
        ("N2O", None, (298, 265, 273)),
        ("SF6", None, (22800, 23500, 24300)),
        ("R134a", None, (1430, 1300, 1530)),
        ("R-410A", None, ((675 + 3500) / 2, (677 + 3170) / 2, (771 + 3740) / 2)),
    ],
)
def test_a_gas_counts_by_the_studys_gwp_set_or_else_ar6(gas, origin, potentials):
    entry = emission(gas, "2 kg", **({"origin": origin} if origin else {}))
    for name, potential in [*zip(SETS, potentials, strict=True), (None, potentials[-1])]:
        expected = [2 * potential * (part == (origin or "fossil")) for part in ("fossil", "biogenic", "dluc")]
        assert added(entry, gwp=name) == close(expected)


def rows_of(path):
    if not path.exists():
        pytest.skip(f"reads third-party data, and {path.name} is not beside the repository")
    return list(csv.DictReader(line for line in path.read_text(encoding="utf-8").splitlines() if line[0] != "#"))


@pytest.mark.parametrize("name", SETS)
def test_every_gas_has_its_published_potential(name):
    published = {row["gas"]: row[name.lower()] for row in rows_of(SHARED / "data/factors/gwp100.csv")}
    del published["CH4"]  # The figure that ignores the origin is not used.
    published |= {"SF6": "24300"} if name == "AR6" else {}
    methane = {"CH4_fossil": {"gas": "CH4"}, "CH4_non_fossil": {"gas": "CH4", "origin": "biogenic"}}
    vents = {gas: emission(gas, "1 t") | {"name": gas} | methane.get(gas, {}) for gas in published}
    known = {gas: float(value) for gas, value in published.items() if value}
    assert breakdown(footprint(study(*(vents[gas] for gas in known), gwp=name)), "contributors") == close(known)
    unknown = [vent for gas, vent in vents.items() if gas not in known]
    assert wrong_fields(footprint(study(*unknown, gwp=name))) == ["gas"] * len(unknown)


def published_blends():
    blends = defaultdict(dict)
    for row in rows_of(SHARED / "data/factors/refrigerant_blends.csv"):
        # The source's own note calls its HFC152 a slip.
        blends[row["blend"]]["HFC152a" if row["component"] == "HFC152" else row["component"]] = float(
            row["mass_percent"]
        )
    return blends


def test_every_blend_has_its_published_composition():
    their_names = {
        "ethane": "C2H6",
        "propane": "C3H8",
        "butane": "HC600",
        "isobutane": "HC600a",
        "pentane": "HC601",
        "isopentane": "HC601a",
        "propene": "HO1270",
        "dimethyl ether": "HCE170",
        "dichloroethene": "HCO1130",
        "HFO-1234ze(E)": "HFO1234ze",
        "HFO-1336mzz(Z)": "HFC1336mzz",
    }
    shipped = {
        row["blend"]: {
            their_names.get(gas, gas.replace("-", "")): float(percent)
            for percent, gas in (term.split(" ", 1) for term in row["composition"].split(" + "))
        }
        for row in rows_of(REPO / "rules/tables/blends.csv")
    }
    assert shipped == published_blends()


def test_every_blend_adds_up_to_its_whole_mass():
    blends = {row["blend"]: row["composition"].split(" + ") for row in rows_of(REPO / "rules/tables/blends.csv")}
    sums = {blend: sum(float(term.split()[0]) for term in terms) for blend, terms in blends.items()}
    assert sums == close(dict.fromkeys(blends, 100))


@pytest.mark.parametrize("name", SETS)
def test_a_blend_is_the_weighted_mean_of_its_gases(name):
    gases = {
        row["gas"]: float(value) for row in rows_of(SHARED / "data/factors/gwp100.csv") if (value := row[name.lower()])
    }
    expected = {
        blend: sum(gases[gas] * percent / 100 for gas, percent in mix.items())
        for blend, mix in published_blends().items()
        if mix.keys() <= gases.keys()
    }
    vents = [emission(blend, "1 t") | {"name": blend} for blend in expected]
    assert breakdown(footprint(study(*vents, gwp=name)), "contributors") == close(expected)


@pytest.mark.parametrize(("mode", "aircraft"), [("air", 0.6), ("Air freight", 0.6), ("rail", 0)])
def test_air_transport_is_inside_the_total_and_declared(mode, aircraft):
    carried = flow("Freight", "inbound-transport", "1 t", "0.6 kg CO2e/tkm", distance="1000 km", mode=mode)
    assert figures(footprint(study(CRUDE, carried), "cfl"), "pcf_fossil", "pcf_aircraft") == close([2.6, aircraft])


@pytest.mark.parametrize(("pack", "aircraft"), [("fuchs-supplier", 0.05), ("cfl", 0)])
def test_delivery_by_air_is_declared_only_where_it_is_inside(pack, aircraft):
    document = study(CRUDE, deliveries=[{"to": "Harvey", "legs": [ROAD | {"mode": "air"}]}])
    assert figures(footprint(document, pack), "pcf_total", "pcf_aircraft") == close([2 + aircraft, aircraft])


@PACKS
def test_dluc_is_inside_the_total_and_iluc_beside_it(pack):
    record = footprint(study(material("Palm oil", "500 kg", per_kg(fossil=2, dluc=0.6, iluc=5))), pack)
    assert figures(record, "pcf_total", "pcf_dluc", "pcf_iluc") == close([1.3, 0.3, 2.5])


@PACKS
@pytest.mark.parametrize("capture", ["stored", "utilised"])
def test_captured_fossil_co2_is_deducted(pack, capture):
    assert added(emission("CO2", "1 t", captured="600 kg", capture=capture), pack) == close([400, 0, 0])


@pytest.mark.parametrize(("origin", "vented"), [("biogenic", 1), ("air", 0)])
@pytest.mark.parametrize(("pack", "inside"), [("fuchs-supplier", -0.6), ("fuchs-product", -0.6), ("cfl", 0)])
def test_a_removal_lowers_the_total_only_where_the_pack_lets_it(origin, vented, pack, inside):
    record = footprint(study(CRUDE, emission("CO2", "1 t", origin=origin, captured="600 kg", capture="stored")), pack)
    assert parts(record) == close([2, vented + inside, 0])
    assert inside or apart(record) == close({"removals": -0.6})


def test_utilised_biogenic_co2_is_credited_once_to_its_user():
    sold = emission("CO2", "1 t", origin="biogenic", captured="600 kg", capture="utilised")
    assert added(sold, "cfl") == close([0, 1000, 0])
    bought = material("Carbon dioxide", "600 kg", "0.1 kg CO2e/kg", gas="CO2")
    assert added(bought | {"origin": "biogenic"}, "cfl") == close([60, -600, 0])
    assert added(bought | {"origin": "fossil"}, "cfl") == close([60, 0, 0])


@pytest.mark.parametrize("gas", ["carbon dioxide", "R-744"])
def test_co2_as_a_raw_material_brings_its_uptake_under_each_of_its_names(gas):
    bought = material("Gas", "600 kg", "0.1 kg CO2e/kg", gas=gas, origin="air")
    assert added(bought, "cfl") == close([600 * 0.1, -600, 0])


@pytest.mark.parametrize("carbon", [0.009, 0.01])
def test_a_study_gives_its_biogenic_part_on_either_side_of_one_percent(carbon):
    crude = material("Crude", "1 t", per_kg(fossil=2, biogenic=-0.033))
    record = footprint(study(crude, outputs=[output(biogenic_carbon=str(carbon))]), "cfl")
    assert (record.verdict, figure(record, "pcf_biogenic")) == ("pass", close(-0.033))


@PACKS
@pytest.mark.parametrize("offset", ["0.5 kg CO2e/kg", "0.5 t CO2e"])
def test_offsets_lower_the_remaining_emissions_and_never_the_footprint(pack, offset):
    record = footprint(study(CRUDE, compensation=offset, compensation_evidence="Certificate 117"), pack)
    assert figures(record, "pcf_total", "compensation", "remaining_emissions") == close([2, 0.5, 1.5])


def test_compensation_without_evidence_is_one_error():
    record = footprint(study(CRUDE, compensation="0.5 kg CO2e/kg", deliveries=TO_MANNHEIM), "fuchs-supplier")
    assert wrong_fields(record) == ["compensation_evidence"]
