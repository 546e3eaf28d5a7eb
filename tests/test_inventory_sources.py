"""Where an inventory's factors come from: suppliers' footprints and yearly tables. And its earlier years."""

import json

import openpyxl
import pytest
from companies import activity, broken_rules, burnt, computed, inventory, kg, kg_of, refusal_of
from plants import close, errors
from samples import REPO, only, write, write_yaml

import pcfcheck
from pcfcheck.calc.inventory import gathering

FOOTPRINTS = (
    "Supplier,Product,Declared unit,PCF total,PCF fossil,PCF biogenic,PCF dLUC\n"
    "Alder,Base oil,1 kg,1.15,1.15,0,0\n"
    "Birch,Ester,1 t,-1100,1420,-2700,180\n"
    "Cedar,Additive,1 kg,9,2,0,0\n"
    "Fir,Solvent,1 kg,2,,,\n"
)
PURCHASES = (
    "Supplier,Product,Quantity [t],Spend [EUR],Factor [kg CO2e/kg],Spend factor [kg CO2e/EUR]\n"
    "ALDER,Base oil,300,1,1.3,1\n"
    "Alder,base-oil,100,1,1.3,1\n"
    "Dale,Base oil,100,1,1.3,1\n"
    "Birch,Ester,200,1,,1\n"
    "Cedar,Additive,50,1,3,1\n"
    "Elm,Cleaning,,40000,,0.5\n"
    "Elm,Repairs,0,20000,2,0.5\n"
)
BEST = {"category": 1, "method": "best-available"}


def floats(values):
    return {name: float(value) for name, value in values.items()}


@pytest.mark.parametrize("long_list", [0, 1000])
@pytest.mark.parametrize("is_named", [True, False])
def test_best_available_takes_a_footprint_that_passes_then_the_factor_then_the_spend(is_named, long_list, monkeypatch):
    monkeypatch.setattr(gathering, "LONG_LIST", long_list)
    footprints = write("footprints.csv", FOOTPRINTS)
    document = inventory({"file": write("purchases.csv", PURCHASES), "defaults": BEST})
    record = computed(document | {"footprints": footprints}) if is_named else computed(document, factors=[footprints])
    values = record.values
    assert kg(record, 1) == close((460 + 320 + 130 + 150 + 30) * 1000)
    assert floats(values["data_quality"]) == {"supplier's footprint": 780, "average factor": 280, "spend": 30}
    assert floats(values["suppliers_to_ask"]) == {"Dale": 130, "Cedar": 150, "Elm": 30}
    assert (len(values["suppliers"]), float(values["supplier_specific_share"])) == (5, close(780 / 1090))
    assert floats(values["separate"]) == {"biogenic uptake in purchases": -540}
    said = " ".join(found.message for found in record.findings)
    assert "The footprint of Additive" in said and "Solvent from Fir" in said


def test_a_footprint_that_is_asked_for_must_pass():
    line = activity(1, "supplier-specific", "1 t", factor_key="Additive")
    assert "was not used" in refusal_of(line, factors=[write("footprints.csv", FOOTPRINTS)]).message


def test_two_suppliers_footprints_need_a_supplier():
    factors = [write("footprints.csv", FOOTPRINTS + "Dale,Base oil,1 kg,2,,,\n")]
    line = activity(1, "best-available", "1 t", "5 kg CO2e/kg", name="Base oil")
    assert "2 footprints that differ" in refusal_of(line, factors=factors).message
    assert kg_of(line | {"supplier": "Dale"}, factors=factors) == 2000


def test_stated_biogenic_methane_stays_in_category_1():
    sent = json.loads((REPO / "examples/exchange/hydraulic-oil.json").read_text(encoding="utf-8"))
    footprint = sent[0] if isinstance(sent, list) else sent
    pcf = footprint["pcf"]
    per = float(pcf["productMassPerDeclaredUnit"])
    for name in ("pcfExcludingBiogenicUptake", "pcfIncludingBiogenicUptake", "biogenicNonCO2Emissions"):
        pcf[name] = f"{float(pcf.get(name, 0)) + 0.25:.6f}"
    line = activity(1, "supplier-specific", "1000 kg", product=footprint["productNameCompany"])
    expected = float(pcf["pcfExcludingBiogenicUptake"]) / per * 1000
    assert kg_of(line, factors=[write("sent.json", json.dumps(sent))]) == close(expected)


NEW_LAYOUT = "ID,Scope,Level 1,Level 2,Level 3,Level 4,Column Text,UOM,GHG/Unit,GHG Conversion Factor {}\n"
OLD_LAYOUT = "Scope,Level 1,Level 2,Level 3,Level 4,Column Text,UOM (simple),UOM,GHG,Lookup,GHG Conversion Factor {}\n"
GAS = "Fuels / Gases / Town gas"


def yearly_tables():
    old = "Scope 1,Fuels,Gases,Town gas,,Volume,m3,cubic metres,kg {},x,{}\n"
    return [
        write("2020.csv", OLD_LAYOUT.format(2020) + old.format("CO2e", 3) + old.format("CO2", 2.9)),
        write("2024.csv", NEW_LAYOUT.format(2024) + "a,Scope 1,Fuels,Gases,Town gas,,,cubic metres,kg CO2e,2\n"),
        write("2025.csv", NEW_LAYOUT.format(2025) + "a,Scope 1,Fuels,Gases,Town gas,,,cubic metres,kg CO2e,\n"),
    ]


@pytest.mark.parametrize(
    ("year", "factor", "warns"), [(2020, 3, False), (2024, 2, False), (2023, 3, True), (2019, 3, True)]
)
def test_the_inventorys_year_chooses_the_table(year, factor, warns):
    record = computed(inventory(burnt("1 m3", factor_key=GAS), year=year), factors=yearly_tables())
    assert (kg(record, "scope1"), "table-is-of-the-year" in broken_rules(record)) == (factor, warns)


def test_a_blank_factor_is_reported_as_blank():
    assert "is blank" in refusal_of(burnt("1 m3", factor_key=GAS), factors=yearly_tables()).message


UK = NEW_LAYOUT.format(2025) + (
    "w,Scope 1,Bioenergy,Biomass,Logs,,,tonnes,kg CO2e,50\n"
    "o,Outside of Scopes,Outside of scopes,Biomass,Logs,,,tonnes,kg CO2e of CO2 per unit,1400\n"
    "s,Scope 1,Bioenergy,Biomass,Straw,,,tonnes,kg CO2e,40\n"
    "k,Scope 1,Refrigerant & other,Blends,R1,,Emissions including only Kyoto products,kg,kg CO2e,20\n"
    "t,Scope 1,Refrigerant & other,Blends,R1,,Total emissions including non-Kyoto products,kg,kg CO2e,1000\n"
)


@pytest.mark.parametrize("keys", [["w"], ["w", "o"]])
def test_a_tables_biogenic_co2_counts_once(keys):
    record = computed(inventory(*(burnt("10 t", factor_key=key) for key in keys)), factors=[write("uk.csv", UK)])
    assert (kg(record, "scope1"), kg(record, "biogenic_co2")) == (500, 14000)


def test_bioenergy_without_its_co2_is_a_warning():
    record = computed(inventory(burnt("10 t", factor_key="s")), factors=[write("uk.csv", UK)])
    assert "bioenergy-has-its-co2" in broken_rules(record)


@pytest.mark.parametrize(
    ("given", "inside", "whole"),
    [
        ({"gas": "R-401A"}, 0.13 * 164, 0.13 * 164 + 0.53 * 1960 + 0.34 * 597),
        ({"gas": "R-22", "factor": "1800 kg CO2e/kg"}, 0, 1800),
        ({"factor_key": "t"}, 20, 1000),
    ],
)
def test_only_the_kyoto_part_of_a_gas_is_in_the_scopes(given, inside, whole):
    line, factors = activity("scope 1", "fugitive", "1 kg") | given, [write("uk.csv", UK)]
    record = computed(inventory(line), factors=factors)
    assert kg(record, "scope1") == close(inside)
    assert float(record.values["separate"]["gases outside the Kyoto basket"]) * 1000 == close(whole - inside)
    assert kg_of(line, "contourglobal", factors) == close(whole)


@pytest.mark.parametrize(
    ("factor", "expected", "warns"),
    [
        ({"CO2e": "2.98 kg/l", "CO2": "2.68 kg/l", "CH4": "0.01 kg/l"}, 2.68 + 0.298, False),
        ({"CO2e": "2.68 kg/l", "CO2": "2.64 kg/l", "CH4": "0.004 kg/l", "N2O": "0.036 kg/l"}, 2.68, False),
        ({"CO2e": "0.1 kg/l", "CO2": "2.64 kg/l"}, 2.74, False),
        ({"CO2e": "3.00 kg/l", "CO2": "2.64 kg/l"}, 5.64, True),
    ],
)
def test_co2e_beside_gases_is_their_total_or_other_gases(factor, expected, warns):
    record = computed(inventory(burnt("1 l", factor)))
    assert (kg(record, "scope1"), "other-gases-are-small" in broken_rules(record)) == (close(expected), warns)


def test_a_table_in_another_layout_is_refused_as_that():
    book = openpyxl.Workbook()
    for row in (
        ["Emission Factors for Greenhouse Gas Inventories"],
        [None, "Table 1", "Stationary Combustion"],
        [None, None, "Fuel Type", "Heat Content (HHV)", "CO2 Factor", "CH4 Factor", "N2O Factor", "CO2 Factor"],
        [
            None,
            None,
            None,
            "mmBtu per short ton",
            "kg CO2 per mmBtu",
            "g CH4 per mmBtu",
            "g N2O per mmBtu",
            "kg CO2 per short ton",
        ],
        [None, None, "Anthracite", 25.09, 103.69, 11, 1.6, 2602],
    ):
        book.active.append(row)
    book.save("hub.xlsx")
    finding = refusal_of(burnt("1 t", factor_key="Anthracite"), factors=["hub.xlsx"])
    assert (finding.location.file, "not a table of factors" in finding.message, "Key" in finding.fix) == (
        "hub.xlsx",
        True,
        True,
    )


def test_a_table_of_co2_per_unit_is_not_taken_for_footprints():
    table = write("fuels.csv", "group,fuel,unit,co2_kg_per_unit,ch4_g_per_unit\nOil,Diesel,litre,2.7,0.1\n")
    assert "not a table of factors" in refusal_of(burnt("1 l", factor_key="Diesel"), factors=[table]).message


def year_of(year, scope1, **categories):
    lines = [activity("scope 1", "reported", f"{scope1} t CO2e"), activity("scope 2", "reported", "50 t CO2e")]
    lines += [activity(int(name[1:]), "reported", f"{tonnes} t CO2e") for name, tonnes in categories.items()]
    return inventory(*lines, year=year, pack="ghg-protocol")


def test_an_inventory_is_compared_with_the_year_before():
    write_yaml("earlier/2023.yaml", year_of(2023, 1, c1=1))
    write_yaml("earlier/2024.yaml", year_of(2024, 100, c1=200, c6=10))
    record = only(pcfcheck.check(write_yaml("now.yaml", year_of(2025, 110, c1=140)), previous="earlier").records)
    assert floats(record.values["changes"]) == {
        "Scope 1": 10,
        "Scope 2, location-based": 0,
        "Scope 2, market-based": 0,
        "Scope 3": -70,
        "Category 1": -60,
    }
    moved = [found.message.split(" is ")[0] for found in record.findings if "previous-year" in found.rule]
    assert (record.verdict, moved) == ("pass", ["Scope 3", "Category 1", "Category 6"])


def test_a_base_year_is_compared_or_a_finding_says_why_not():
    base = {"year": 2020, "emissions": "400 t CO2e", "recalculated": "yes", "changes": [{"name": "Gent"}]}
    assets = [{"name": "Gent", "base_year_emissions": "100 t CO2e"}]
    record = computed(year_of(2025, 100, c1=250) | {"base_year": base, "assets": assets})
    assert (errors(record), float(record.values["since_base_year"])) == ([], close(-20))
    assert "Gent" in only(errors(computed(year_of(2025, 100, c1=250) | {"base_year": base}))).message
    assert "base-year-is-compared" in broken_rules(computed(year_of(2025, 1, c1=1) | {"base_year": {"year": 2020}}))
