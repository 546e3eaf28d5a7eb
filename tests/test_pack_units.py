"""Quantities keep their units in a pack's limits, rules, results and messages."""

from decimal import Decimal

import pytest
from plants import footprint, material, study
from samples import MINIMAL, only, outcome, rule, table, write, write_pack, write_yaml

import pcfcheck


def number(unit, **more):
    return {"type": "number", "meta": {"unit": unit}, **more}


def limit(value):
    return {"cap": {"value": value, "clause": "1"}}


def judged(record, **sections):
    return only(pcfcheck.check(MINIMAL | record, pack=write_pack(extends="pcf-core", **sections)).records)


def refusal(**sections):
    with pytest.raises(pcfcheck.PcfcheckError) as raised:
        pcfcheck.load_pack(write_pack(**{"extends": "pcf-study"} | sections))
    return str(raised.value)


LITRE = {"declared_unit": "1 l", "pcf_total": "4.5"}
PIECES = {"declared_unit": "10 pieces", "pcf_total": "45"}


@pytest.mark.parametrize(
    ("record", "unit"),
    [
        (LITRE, "kg CO2e/l"),
        (LITRE | {"mass_per_unit": "1.8"}, "kg CO2e/l"),
        (LITRE | {"mass_per_unit": "1.8"}, "t CO2e/m3"),
        ({"declared_unit": "1 m3", "pcf_total": "4500", "mass_per_unit": "1800"}, "kg CO2e/l"),
        ({"pcf_total": "2.5", "mass_per_unit": "1.8 kg/l"}, "kg CO2e/l"),
        ({"declared_unit": "1 MWh", "pcf_total": "4500"}, "kg CO2e/kWh"),
        (PIECES, "kg CO2e/piece"),
        (PIECES | {"mass_per_unit": "400"}, "kg CO2e/piece"),
        (PIECES | {"mass_per_unit": "400"}, "kg CO2e"),
        (PIECES | {"mass_per_unit": "400"}, ""),
        ({"declared_unit": "1 t", "pcf_total": "4500"}, "kg CO2e"),
    ],
)
@pytest.mark.parametrize(("cap", "wanted"), [("4.49", "failed"), ("4.51", "passed")])
def test_a_figure_of_4_5_meets_a_limit_on_the_limits_own_basis(record, unit, cap, wanted):
    value = f"{cap} {unit}".strip()
    by_rule = judged(record, parameters=limit(value), rules=[rule("pcf_total <= cap")])
    by_key = judged(record, fields={"pcf_total": {"max": value, "anyof": [{"max": value}]}})
    said = [outcome(by_rule, "buyer/own"), *(outcome(by_key, f"buyer/pcf_total.{key}") for key in ("max", "anyof"))]
    assert said == [wanted] * 3


@pytest.mark.parametrize("key", ["max", "anyof"])
def test_a_limit_on_a_basis_that_the_record_cannot_reach_is_not_assessed(key):
    spec = "1 kg CO2e/l" if key == "max" else [{"max": "1 kg CO2e/l"}]
    assert outcome(judged({}, fields={"pcf_total": {key: spec}}), f"buyer/pcf_total.{key}") == "not_assessed"


def test_a_long_table_gives_the_same_verdicts_on_a_limit_per_litre():
    rows = [MINIMAL | {"product": f"Oil {at}", "pcf_total": "2.5", "mass_per_unit": ""} for at in range(80)]
    rows[7] |= LITRE | {"mass_per_unit": "1.8"}
    pack = write_pack(extends="pcf-core", fields={"pcf_total": {"max": "3 kg CO2e/l"}})
    said = [
        outcome(one, "buyer/pcf_total.max") for one in pcfcheck.check(write("a.csv", table(*rows)), pack=pack).records
    ]
    assert said == ["not_assessed"] * 7 + ["failed"] + ["not_assessed"] * 72


@pytest.mark.parametrize(
    ("left", "right", "product"),
    [
        ("2 m2", "50 cm", "1000 l"),
        ("2 kW", "3 h", "6 kWh"),
        ("2 t", "300 km", "600 tkm"),
        ("200 l", "0.9 kg/l", "0.18 t"),
        ("3 MWh", "0.4 kg CO2e/kWh", "1.2 t CO2e"),
        ("2 ha", "10 mm", "200 m3"),
    ],
)
def test_a_product_of_two_quantities_has_the_product_of_their_units(left, right, product):
    fields = {name: number(value.partition(" ")[2]) for name, value in (("one", left), ("two", right))}
    record = judged(
        {"one": left, "two": right}, fields=fields, parameters=limit(product), rules=[rule("one * two == cap")]
    )
    assert outcome(record, "buyer/own") == "passed"


@pytest.mark.parametrize("mass", [{}, {"mass_per_unit": "4000"}])
def test_a_footprints_amounts_are_for_its_whole_declared_unit(mass):
    """60,000 kg over 288,000 kWh are 0.2083 kg/kWh, whatever the ten batteries weigh."""
    record = judged(
        {"declared_unit": "10 pieces", "pcf_total": "60000", "lifetime": "288000", **mass},
        fields={"lifetime": number("kWh")},
        parameters=limit("0.15 kg CO2e/kWh"),
        results=[{"id": "per_kwh", "clause": "1", "unit": "g CO2e/kWh", "formula": "pcf_total / lifetime"}],
        rules=[rule("pcf_total / lifetime <= cap", message="{pcf_total / lifetime}, or {per_kwh}, is above {cap}.")],
    )
    assert only(record.findings).message == "0.2083 kg CO2e/kWh, or 208.3333 g CO2e/kWh, is above 0.15 kg CO2e/kWh."
    assert (record.values["lifetime"], float(record.values["per_kwh"])) == (288000, pytest.approx(60e6 / 288000))


@pytest.mark.parametrize(
    ("placeholder", "shown"),
    [
        ("{power / batch}", "2.7 MJ/kg"),
        ("{power / batch as kWh/t}", "750 kWh/t"),
        ("{power * 2}", "600 kWh"),
        ("{pcf_total * batch}", "460 kg CO2e"),
        ("{period_end - period_start}", "364 days"),
    ],
)
def test_a_computed_number_in_a_message_has_its_unit(placeholder, shown):
    stated = {"power": "300", "batch": "400", "period_start": "2025", "period_end": "2025"}
    fields = {"power": number("kWh"), "batch": number("kg")}
    assert only(judged(stated, fields=fields, rules=[rule("False", message=placeholder)]).findings).message == shown


@pytest.mark.parametrize(
    ("amount", "links", "wanted"),
    [
        ("2.1 t", {}, "failed"),
        ("1800 l", {"density": "1.5 kg/l"}, "failed"),
        ("3000 l", {"density": "0.6 kg/l"}, "passed"),
        ("90 GJ", {"heating_value": "42 MJ/kg"}, "failed"),
        ("1800 l", {}, "not_assessed"),
    ],
)
def test_a_flows_amount_meets_a_limit_by_its_own_density_or_heating_value(amount, links, wanted):
    pack = write_pack(extends="pcf-study", parameters=limit("2 t"), rules=[rule("amount <= cap", applies_to="flow")])
    oil = material("Oil", amount, f"1 kg CO2e/{amount.split()[1]}", **links)
    assert outcome(only(pcfcheck.check(study(oil), pack=pack).records), "buyer/own") == wanted


@pytest.mark.parametrize(
    ("sections", "says"),
    [
        ({"fields": {"power": number("kWh")}, "rules": [rule("power <= 500")]}, "no unit"),
        ({"fields": {"lead": number("ppm")}, "rules": [rule("lead <= 0.5")]}, "no unit"),
        (
            {"fields": {"water": {"type": "number"}}, "parameters": limit("2 m3"), "rules": [rule("water <= cap")]},
            "no unit",
        ),
        ({"rules": [rule("amount <= 2000", applies_to="flow")]}, "no unit"),
        ({"parameters": limit("2 l"), "rules": [rule("mass_per_unit * mass_per_unit <= cap")]}, "mixes"),
        ({"parameters": limit("3 years"), "rules": [rule("today - period_end <= cap")]}, "no fixed length"),
        ({"parameters": limit("2 EUR"), "fields": {"fee": number("USD")}, "rules": [rule("fee <= cap")]}, "mixes"),
        ({"rules": [rule("sum(flow.amount for flow in flows) > 0", applies_to="study")]}, "unlike units"),
        ({"rules": [rule("sqrt(mass_per_unit) > 0")]}, "mixes"),
        ({"fields": {"water": number("bucket")}}, "not a known unit"),
    ],
)
def test_units_that_nothing_can_link_are_refused_on_loading(sections, says):
    assert says in refusal(**sections)


def test_a_field_in_ppm_takes_any_other_share():
    record = judged({"lead": "120 mg/kg"}, fields={"lead": number("ppm", max="0.01 %")})
    assert (record.values["lead"], outcome(record, "buyer/lead.max")) == (120, "failed")


DRUMS = "Product,Declared unit,Mass per unit [kg],{}\nOil,100 l,90,207\n"


@pytest.mark.parametrize("heading", ["PCF total [kg CO2e/drum]", "Carbon footprint in kg CO2e per drum"])
@pytest.mark.parametrize("defined_in", ["config", "pack"])
def test_a_config_or_pack_adds_a_unit_for_its_own_run_alone(heading, defined_in):
    """207 per 200 l are 103.5 per 100 l, which weigh 90 kg."""
    file, units = write("in.csv", DRUMS.format(heading)), {"drum": "200 l"}
    named = {"config": write_yaml("c.yaml", {"units": units}), "pack": write_pack(extends="pcf-core", units=units)}
    first = pcfcheck.check(file, **{defined_in: named[defined_in]})
    assert pcfcheck.check(file).exit_code == 1
    assert only(first.records).values["pcf_total"] == Decimal("1.15")
    assert "drum" in first.to_json()


def test_a_unit_that_one_suppliers_own_pack_adds_is_unknown_to_the_next_file():
    write_pack(extends="pcf-core", units={"drum": "200 l"})
    own = write_yaml("a.yaml", MINIMAL | {"pack": "buyer.yaml", "declared_unit": "1 drum", "pcf_total": "207"})
    other = write_yaml("b.yaml", MINIMAL | {"pcf_total": "207 kg CO2e/drum"})
    assert [record.verdict for record in pcfcheck.check([own, other]).records] == ["pass", "fail"]


def test_a_unit_of_its_own_converts_only_to_itself():
    pack = write_pack(extends="pcf-study", units={"wash": "own", "load": "2 wash"})
    soap = material("Soap", "500 loads", "0.3 kg CO2e/wash")
    assert only(pcfcheck.check(study(soap), pack=pack).records).values["pcf_total"] == Decimal("0.3")
    assert footprint(study(soap)).verdict == "fail"


@pytest.mark.parametrize(
    ("units", "says"),
    [({"t": "900 kg"}, "already means"), ({"drum": "200"}, "one known unit"), ({"drum": "2 barrels"}, "not a known")],
)
def test_a_unit_that_is_taken_or_has_no_size_is_refused(units, says):
    assert says in refusal(units=units)


def test_a_config_and_a_pack_may_not_give_one_unit_two_sizes():
    write_yaml("pcfcheck.yaml", {"units": {"drum": "208 l"}})
    with pytest.raises(pcfcheck.PcfcheckError, match="another size"):
        pcfcheck.check(MINIMAL, pack=write_pack(units={"drum": "200 l"}))
