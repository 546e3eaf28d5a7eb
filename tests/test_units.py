import subprocess
import sys
from decimal import Decimal

import pint
import pytest
from samples import MINIMAL, only

import pcfcheck
from pcfcheck.core.findings import BadValue
from pcfcheck.core.unit_definitions import defined_names
from pcfcheck.core.units import MEASURES, read_unit


def alike(names):
    return {name: name for name in names.split()}


# For each dimension: its base unit in Pint's own definitions, which we do not use, and their name for each of ours.
IN_PINT = {
    "mass": (
        "kilogram",
        alike("kg mg g lb oz microgram megatonne")
        | {"t": "tonne", "kt": "kilotonne", "klb": "1000 * pound", "troy oz": "troy_ounce"}
        | {"short ton": "short_ton", "long ton": "long_ton"},
    ),
    "volume": (
        "liter",
        alike("l ml cl hl kl")
        | {"m3": "meter**3", "ft3": "foot**3", "yd3": "yard**3", "bbl": "oil_barrel"}
        | {"million l": "megaliter", "US gal": "US_liquid_gallon", "imperial gal": "imperial_gallon"},
    ),
    # At one pressure, the amount of an ideal gas is its volume over its temperature.
    "gas": (
        "meter**3 / (273.15 * kelvin)",
        {"Nm3": "meter**3 / (273.15 * kelvin)", "Sm3": "meter**3 / (288.15 * kelvin)"}
        | {
            name: f"{size} * foot**3 / (519.67 * rankine)"
            for name, size in {"scf": 1, "ccf": 100, "Mcf": 1000, "MMcf": 1e6}.items()
        },
    ),
    "energy": (
        "megajoule",
        alike("J kJ MJ GJ TJ PJ Wh kWh MWh GWh TWh toe")
        | {"ktoe": "1000 * toe", "kcal": "1e3 * cal_it", "Mcal": "1e6 * cal_it", "Gcal": "1e9 * cal_it"}
        # Pint's plain Btu and therm are rounded; ours rest on the International Table's.
        | {"Btu": "Btu_it", "kBtu": "1e3 * Btu_it", "therm": "1e5 * Btu_it"}
        | {"MMBtu": "1e6 * Btu_it", "Dth": "1e6 * Btu_it"},
    ),
    "power": ("megawatt", alike("W kW MW GW")),
    "length": (
        "meter",
        alike("m mm cm km mile inch ft yd micrometre")
        | {"nautical mile": "nautical_mile", "vehicle km": "km", "vehicle mile": "mile"},
    ),
    "area": (
        "meter**2",
        {f"{name}2": f"{name}**2" for name in ("m", "mm", "cm", "km", "ft", "yd")}
        | {"ha": "hectare", "acre": "mile**2 / 640"},
    ),
    "freight": (
        "tonne * kilometer",
        {"tkm": "tonne * kilometer", "kg km": "kilogram * kilometer"}
        | {"tonne mile": "tonne * mile", "short ton mile": "short_ton * mile"},
    ),
    "passenger distance": ("kilometer", {"pkm": "kilometer", "passenger mile": "mile"}),
    "nights": ("count", {"night": "count"}),
    "time": ("second", alike("s minute day week") | {"h": "hour"}),
    "data": ("megabit", alike("megabit")),
    "bandwidth time": ("megabit * second", {"megabit second": "megabit * second"}),
    "period": ("month", alike("month year")),
    "count": ("count", {"piece": "count"}),
    "share": ("dimensionless", {"fraction": "dimensionless", "%": "percent", "ppm": "ppm", "ppb": "ppm / 1000"}),
    "charge": ("Ah", alike("Ah mAh")),
    "pressure": ("kPa", alike("kPa MPa bar")),
    "force": ("kN", alike("kN")),
    "substance": ("mol", alike("mol kmol")),
    "temperature": ("kelvin", {"°C": "kelvin"}),
}


def every_measure():
    return {*MEASURES.values(), *(read_unit(name).measure for name in defined_names().values())}


def test_every_factor_agrees_with_pints_own_definitions():
    registry = pint.UnitRegistry()
    ours = {(one.dimension, one.symbol): float(one.size) for one in every_measure() if not one.is_money}
    theirs = {
        (dimension, symbol): float((registry.Quantity(name) / registry.Quantity(base)).to("dimensionless"))
        for dimension, (base, names) in IN_PINT.items()
        for symbol, name in names.items()
    }
    assert ours == pytest.approx(theirs, rel=1e-13, abs=0)


def test_every_symbol_reads_back_as_itself():
    assert [measure for measure in every_measure() if read_unit(measure.symbol).measure != measure] == []


@pytest.mark.parametrize("code", ["EUR", "usd", "THB", "Vnd", "XOF", "TRY"])
def test_each_currency_is_a_dimension_of_its_own(code):
    measure = read_unit(f"kg CO2e/{code}").per
    assert (measure.dimension, measure.size, measure.is_money) == (code.upper(), 1, True)


@pytest.mark.parametrize(("unit", "loaded"), [("kg CO2e/t", []), ("kg CO2e/bucket", []), ("kg CO2e/oz", ["pint"])])
def test_pint_is_loaded_only_for_a_unit_that_it_defines_and_jsonschema_not_at_all(unit, loaded):
    record = {"product": "Oil", f"PCF total [{unit}]": "1.1", "Price": "3 per case"}
    code = (
        f"import sys, pcfcheck; pcfcheck.check({record}).to_json(); print(*{{'pint', 'jsonschema'}} & set(sys.modules))"
    )
    assert (
        subprocess.run([sys.executable, "-c", code], capture_output=True, check=True).stdout.decode().split() == loaded
    )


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
        ("kg CO2e/t steam", "kg CO2e/t"),
        ("kg CO2/short ton-mile", "kg CO2/short ton mile"),
        ("Nm³", "Nm3"),
        ("days", "day"),
        ("mg/l", "mg/l"),
    ],
)
def test_a_usual_spelling_is_known(text, unit):
    assert str(read_unit(text)) == unit


@pytest.mark.parametrize(
    "text", ["ton", "tons", "mt", "MT", "Mt", "MT CO2e", "kg CO2e/ton", "gal", "Mg", "mWh", "MBtu"]
)
def test_an_ambiguous_unit_is_refused(text):
    with pytest.raises(BadValue, match="ambiguous"):
        read_unit(text)


@pytest.mark.parametrize("text", ["", "knot", "parsec", "kg CO3", "kg/", "kg/kg/kg", "kg/cup", "w"])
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
