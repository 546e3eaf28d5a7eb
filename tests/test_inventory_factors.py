"""Factors: how they are found, and what is never mixed silently."""

import csv

import openpyxl
import pytest
from companies import activity, broken_rules, burnt, computed, inventory, kg, kg_of, refusal_of, spent
from plants import close
from samples import REPO, SHARED, table, write

FACTORS = SHARED / "data/factors"
EPA, EPA_BY_GAS = FACTORS / "epa_supply_chain_v1.3_co2e.csv", FACTORS / "epa_supply_chain_v1.2_by_gas.csv"
UK = FACTORS / "desnz_2025_flat.csv"
UK_GAS = "Fuels / Gaseous fuels / Natural gas"
NATURAL_GAS = 56100 + 1 * 29.8 + 0.1 * 273
"""kg CO2e for each net TJ."""
needs_shared = pytest.mark.skipif(not FACTORS.exists(), reason="needs ../shared")


def rows_of(path):
    with path.open(encoding="utf-8-sig") as file:
        return list(csv.DictReader(line for line in file if not line.startswith("#")))


@needs_shared
def test_every_row_of_the_epas_file_gives_its_factor_with_margins():
    factors = {row["2017 NAICS Code"]: row["Supply Chain Emission Factors with Margins"] for row in rows_of(EPA)}
    write("ledger.csv", table(*(spent("1000 USD", naics=code, asset=code) for code in factors)))
    values = computed(inventory(activities="ledger.csv"), factors=EPA).values
    assert {code: float(each) for code, each in values["assets"].items()} == {
        code: close(float(each)) for code, each in factors.items()
    }


@needs_shared
def test_the_trace_names_the_table_its_row_and_its_year():
    record = computed(inventory(spent("1000 USD", naics="111120.0")), factors=EPA)
    assert all(each in record.trace[0].source for each in (f"{EPA.name}:3", "111120", "2022"))
    assert {"prices-are-of-one-year", "table-has-same-gwp-set"} <= broken_rules(record)


@needs_shared
def test_the_epas_file_by_gas_is_weighted_by_the_inventorys_set():
    record = computed(inventory(spent("1000 USD", naics="111110"), year=2021), factors=EPA_BY_GAS)
    gases = {name: float(record.values["gases"][name]) for name in ("CO2", "CH4", "N2O")}
    assert gases == {"CO2": close(0.495), "CH4": close(1.57e-3 * 29.8), "N2O": close(2.64e-3 * 273)}
    assert float(record.values["gases"]["CO2e"]) == close(2.95e-7)
    assert broken_rules(record) == {"parts-are-accounted-for"}


@needs_shared
def test_two_editions_of_the_epas_file_are_never_mixed():
    assert "ambiguous" in refusal_of(spent("1 USD", naics="111110"), factors=[EPA, EPA_BY_GAS]).message


def test_a_code_that_stands_twice_in_the_epas_layout_is_not_added_up():
    row = {"2017 NAICS Code": "111110", "GHG": "All GHGs", "Unit": "kg CO2e/2022 USD", "Factors with Margins": "0.5"}
    assert "ambiguous" in refusal_of(spent("1 USD", naics="111110"), factors=write("epa.csv", table(row, row))).message


@needs_shared
def test_a_missing_code_lists_the_nearest():
    assert "541330" in refusal_of(spent("1 USD", naics="54133"), factors=EPA).fix


@needs_shared
@pytest.mark.parametrize(
    ("key", "amount", "more", "expected"),
    [
        ("1_100_1004_1_1", "1000 m3", {}, 2066.72),
        (UK_GAS, "2 t", {}, 2 * 2575.46441),
        (UK_GAS, "1 MWh", {"heating_basis": "gross"}, 182.96),
        (UK_GAS, "1 MWh", {"heating_basis": "net"}, 202.7),
    ],
)
def test_the_uk_file_is_read_by_id_or_path(key, amount, more, expected):
    assert kg_of(burnt(amount, factor_key=key, **more), factors=UK) == close(expected)


@needs_shared
@pytest.mark.parametrize("key", [UK_GAS, "1_100_1004_6_1", "Natural gas"])
def test_the_uk_file_is_not_matched_by_guess(key):
    assert refusal_of(burnt("1 MWh", factor_key=key), factors=UK).field in ("factor_key", "heating_basis")


@needs_shared
def test_every_unit_of_the_uk_file_is_read_from_a_workbook_with_title_rows():
    rows = {row["UOM"]: row for row in rows_of(UK) if row["GHG/Unit"] == "kg CO2e"}
    book = openpyxl.Workbook()
    book.active.append(["Front page"])
    sheet = book.create_sheet("Factors by Category")
    for cells in (["UK Government GHG Conversion Factors"], [], list(rows["km"])):
        sheet.append(cells)
    for *cells, factor in (row.values() for row in rows.values()):
        sheet.append([*cells, float(factor)])
    book.save("flat.xlsx")
    for unit, row in rows.items():
        own, _, basis = unit.removeprefix("per ").rstrip(")").partition(" (")
        line = activity(1, "average-data", f"10 {own}", factor_key=row["ID"], heating_basis=basis or None)
        assert kg_of(line, factors="flat.xlsx") == close(10 * float(row["GHG Conversion Factor 2025"])), unit


@needs_shared
def test_the_shipped_fuels_are_the_ipccs():
    theirs = {row["fuel"].lower(): row for row in rows_of(FACTORS / "ipcc2006_stationary_combustion.csv")}
    sectors = {"energy": "energy_industries", "residential": "residential_agri"}
    for row in rows_of(REPO / "rules/tables/fuels.csv"):
        source = theirs[row["fuel"]]
        pairs = [(row["heating value"], source["ncv_tj_per_gg"]), (row["CO2"], source["co2_kg_per_tj"])]
        for sector in ("energy", "manufacturing", "commercial", "residential"):
            columns = (source[f"{gas}_kg_per_tj_{sectors.get(sector, sector)}"] for gas in ("ch4", "n2o"))
            pairs += zip(row[sector].split("/"), columns, strict=True)
        assert all(float(ours or 0) == float(each or 0) for ours, each in pairs), (row["fuel"], pairs)


def test_a_users_own_table_is_found_by_key_and_named_in_the_trace():
    steel = {"key": "steel", "factor": "2 kg CO2e/kg", "source": "Mill's EPD", "year": "2024"}
    own = write("own.csv", table(steel | {"key": "broken", "factor": "n/a kg"}, steel))
    record = computed(inventory(activity(1, "average-data", "3 t", factor_key="Steel")), factors=own)
    assert kg(record, 1) == close(6000)
    assert all(each in record.trace[0].source for each in ("Mill's EPD", "own.csv:3", "2024"))
    assert "steel" in refusal_of(activity(1, "average-data", "3 t", factor_key="steal"), factors=own).fix
    assert refusal_of(activity(1, "average-data", "3 t", factor_key="broken"), factors=own).field == "factor_key"


def test_a_users_factor_for_money_is_in_the_prices_of_its_year():
    own = write("own.csv", table({"key": "advice", "factor": "0.1 kg CO2e/EUR", "year": "2020"}))
    line = spent("1000 EUR", factor_key="advice")
    assert "prices-are-of-one-year" in broken_rules(computed(inventory(line), factors=own))
    assert kg_of(line, factors=own, price_index={2020: 100, 2025: 125}) == close(80)


@pytest.mark.parametrize(
    ("amount", "more", "net_tj"),
    [
        ("10 TJ", {}, 10),
        ("1000 t", {}, 48),
        ("1000 t", {"heating_basis": "gross"}, 48),
        ("10 TJ", {"heating_basis": "HHV", "net_per_gross": "90 %"}, 9),
        ("1000 t", {"heating_value": "50 MJ/kg", "heating_basis": "gross", "net_per_gross": "90 %"}, 45),
    ],
)
def test_energy_reaches_a_default_factor_on_a_net_basis(amount, more, net_tj):
    assert kg_of(burnt(amount, fuel="natural gas", **more)) == close(net_tj * NATURAL_GAS)


def test_net_energy_reaches_a_gross_factor():
    line = burnt("9 GJ", "50 kg CO2e/GJ", factor_basis="gross", heating_basis="net", net_per_gross="90 %")
    assert kg_of(line) == close(500)


@pytest.mark.parametrize(
    "line",
    [
        burnt("10 TJ", fuel="natural gas", heating_basis="gross"),
        burnt("10 MMBtu", fuel="natural gas"),
        burnt("10 t", fuel="natural gas", heating_value="52 MMBtu/t"),
        burnt("10 GJ", "50 kg CO2e/GJ", factor_basis="gross"),
        burnt("10 GJ", "50 kg CO2e/GJ", factor_basis="gross", heating_basis="net"),
    ],
)
def test_gross_and_net_are_not_mixed(line):
    assert refusal_of(line).field == "heating_basis"


@pytest.mark.parametrize("rate", ["1.25 USD/EUR", "0.8 EUR/USD"])
def test_a_currency_is_converted_only_by_its_rate(rate):
    assert kg_of(spent("1000 EUR", "0.4 kg CO2e/USD", exchange_rate=rate)) == close(500)


@pytest.mark.parametrize(
    "line",
    [
        spent("1000 EUR", "0.4 kg CO2e/USD"),
        spent("1000 EUR", "0.4 kg CO2e/USD", exchange_rate="1.2 USD/GBP"),
        spent("1000 EUR", "0.4 kg CO2e/USD", exchange_rate="1.2"),
        activity(15, "project-specific", "100 t CO2e", invested="1 million EUR", project_cost="900 million JPY"),
        activity(15, "project-specific", "100 t CO2e", invested="1 EUR 2010", project_cost="9 EUR 2025"),
    ],
)
def test_currencies_are_not_mixed(line):
    assert refusal_of(line).rule == "input/wrong-unit"


@pytest.mark.parametrize(
    ("more", "index", "expected", "warns"),
    [
        ({}, {}, 400, True),
        ({}, {"price_index": {2025: 125}}, 400, True),
        ({}, {"price_index": {2022: 100, 2025: 125}}, 320, False),
        ({"price_year": 2022}, {}, 400, False),
    ],
)
def test_spend_in_another_years_prices_is_adjusted_or_reported(more, index, expected, warns):
    record = computed(inventory(spent("1000 USD", "0.4 kg CO2e/2022 USD", **more), **index))
    assert kg(record, 1) == close(expected)
    assert ("prices-are-of-one-year" in broken_rules(record)) == warns
