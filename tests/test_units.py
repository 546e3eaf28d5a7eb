from decimal import Decimal

import pint
import pytest
from samples import MINIMAL, only

import pcfcheck
from pcfcheck.core.findings import BadValue
from pcfcheck.core.units import MEASURES, read_unit

# For each dimension: its base unit in Pint, and Pint's name for each of our symbols.
IN_PINT = {
    "mass": (
        "kilogram",
        {"kg": "kilogram", "mg": "milligram", "g": "gram", "t": "tonne", "kt": "kilotonne", "megatonne": "megatonne"}
        | {"lb": "pound", "short ton": "short_ton", "long ton": "long_ton"},
    ),
    "volume": (
        "liter",
        {"l": "liter", "ml": "milliliter", "hl": "hectoliter", "m3": "meter**3"}
        | {"million l": "megaliter", "US gal": "US_liquid_gallon", "imperial gal": "imperial_gallon"},
    ),
    "energy": (
        "megajoule",
        {name: name for name in ("kJ", "MJ", "GJ", "TJ", "Wh", "kWh", "MWh", "GWh")}
        # Pint's plain Btu and therm are rounded; ours rest on the International Table's.
        | {"MMBtu": "1e6 * Btu_it", "therm": "1e5 * Btu_it"},
    ),
    "length": ("meter", {"m": "meter", "mm": "millimeter", "cm": "centimeter", "km": "kilometer", "mile": "mile"}),
    "area": ("meter**2", {"m2": "meter**2"}),
    "freight": ("tonne * kilometer", {"tkm": "tonne * kilometer", "kg km": "kilogram * kilometer"}),
    "passenger distance": ("kilometer", {"pkm": "kilometer", "passenger mile": "mile"}),
    "nights": ("count", {"night": "count"}),
    "time": ("second", {"h": "hour", "s": "second"}),
    "data": ("megabit", {"megabit": "megabit"}),
    "bandwidth time": ("megabit * second", {"megabit second": "megabit * second"}),
    "period": ("month", {"month": "month", "year": "year"}),
    "count": ("count", {"piece": "count"}),
    "share": ("dimensionless", {"fraction": "dimensionless", "%": "percent"}),
}
CURRENCIES = (
    *("AUD", "BRL", "CAD", "CHF", "CNY", "CZK", "DKK", "EUR", "GBP", "HKD", "HUF"),
    *("INR", "JPY", "KRW", "MXN", "NOK", "NZD", "PLN", "SEK", "SGD", "USD", "ZAR"),
)


def test_every_factor_agrees_with_pint():
    registry = pint.UnitRegistry()
    ours = {(each.dimension, each.symbol): float(each.size) for each in MEASURES.values()}
    theirs = {
        (dimension, symbol): registry.Quantity(name).to(base).magnitude
        for dimension, (base, names) in IN_PINT.items()
        for symbol, name in names.items()
    }
    # No rate of exchange is assumed, so each currency is a dimension of its own.
    theirs |= {(code, code): 1 for code in CURRENCIES}
    assert ours == pytest.approx(theirs, rel=1e-13, abs=0)


def test_every_symbol_reads_back_as_itself():
    assert {key: read_unit(each.symbol).measure for key, each in MEASURES.items()} == MEASURES


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("KG", "kg"),
        ("tonnes", "t"),
        ("metric tons", "t"),
        ("kt", "kt"),
        ("pcs", "piece"),
        ("m³", "m3"),
        ("Litres", "l"),
        ("kg CO₂e", "kg CO2e"),
        ("kg CO2-eq", "kg CO2e"),
        ("kgCO2eq.", "kg CO2e"),
        ("tCO2e/t", "t CO2e/t"),
        ("g CO2 equivalents per kg", "g CO2e/kg"),
        ("kg CO2e / kg product", "kg CO2e/kg"),
        ("kg CO2e/declared unit", "kg CO2e"),
        ("kg C/kg", "kg C/kg"),
        ("wt%", "%"),
    ],
)
def test_a_usual_spelling_is_known(text, unit):
    assert str(read_unit(text)) == unit


@pytest.mark.parametrize("text", ["ton", "tons", "mt", "MT", "Mt", "MT CO2e", "kg CO2e/ton", "gal", "Mg", "mWh"])
def test_an_ambiguous_unit_is_refused(text):
    with pytest.raises(BadValue, match="ambiguous"):
        read_unit(text)


@pytest.mark.parametrize("text", ["", "knot", "parsec", "kg CO3", "kg/", "kg/kg/kg"])
def test_an_unknown_unit_is_refused(text):
    with pytest.raises(BadValue, match="not a known unit"):
        read_unit(text)


@pytest.mark.parametrize(
    ("given", "basis", "total"),
    [
        ({"declared_unit": "1 t", "pcf_total": "1150"}, "1 kg", "1.15"),
        ({"declared_unit": "1,5 kg", "pcf_total": "3"}, "1 kg", "2"),
        ({"declared_unit": "1 lb", "pcf_total": "0.90718474"}, "1 kg", "2"),
        ({"declared_unit": "1 l", "mass_per_unit": "800 g", "pcf_total": "2"}, "1 kg", "2.5"),
        ({"declared_unit": "1 l", "pcf_total": "2"}, "1 l", "2"),
        ({"declared_unit": "10 pcs", "pcf_total": "25"}, "1 piece", "2.5"),
        ({"declared_unit": "1 t", "pcf_total": "1.15 t CO2e"}, "1 kg", "1.15"),
        ({"declared_unit": "1 t", "pcf_total": "1150 g CO2e/kg"}, "1 kg", "1.15"),
        ({"declared_unit": "1 l", "mass_per_unit": "0.8", "pcf_total": "2000 kg CO2e/m3"}, "1 kg", "2.5"),
    ],
)
def test_values_are_per_kg_where_the_mass_is_known_and_otherwise_per_one_unit(given, basis, total):
    record = only(pcfcheck.check(MINIMAL | given).records)
    assert record.findings == []
    assert (record.values["declared_unit"], record.values["pcf_total"]) == (basis, Decimal(total))


@pytest.mark.parametrize(
    ("field", "text"),
    [
        ("pcf_total", "1.15 kWh"),
        ("pcf_total", "1.15 kg C"),
        ("biogenic_carbon", "0.5 kg CO2"),
        ("recycled_content", "5 kg"),
        ("declared_unit", "1 ton"),
        ("declared_unit", "1"),
        ("declared_unit", "0 kg"),
    ],
)
def test_a_unit_that_does_not_fit_is_one_error_on_its_field(field, text):
    finding = only(only(pcfcheck.check(MINIMAL | {field: text}).records).findings)
    assert (finding.rule, finding.severity, finding.field) == ("input/wrong-unit", "error", field)


def test_a_converted_value_carries_its_trace():
    step = only(only(pcfcheck.check(MINIMAL | {"declared_unit": "1 t", "pcf_total": "1150"}).records).trace)
    assert (step.name, step.value, step.unit) == ("pcf_total", Decimal("1.15"), "kg CO2e/kg")
    assert "1150 kg CO2e/t" in step.inputs.values()
