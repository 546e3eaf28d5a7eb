"""Nothing that a study states, and nothing that lowers its total, goes without a finding."""

import random

import pytest
from plants import (
    CRUDE,
    ROAD,
    TO_MANNHEIM,
    close,
    emission,
    figure,
    figures,
    flow,
    material,
    output,
    per_kg,
    refusal,
    study,
    total,
    waste,
    write_study,
)
from samples import only, rules_of, write_pack, write_yaml
from samples import rule as own_rule
from test_study_plants import POWER, STRAW, average, calculated, message, site

import pcfcheck

# Inputs that have no effect


@pytest.mark.parametrize(
    ("stated", "name"),
    [
        (POWER | {"fossil_carbon": "0.7"}, "fossil_carbon"),
        (POWER | {"recycled_content": "50 %"}, "recycled_content"),
        (material("Fat", "1 kg", per_kg(fossil=1), origin="biogenic"), "origin"),
        (emission("CO2", "1 kg", factor_lacks_uptake=True), "factor_lacks_uptake"),
        (CRUDE | {"for": "Oil", "allocation": "mass"}, "allocation"),
    ],
)
def test_an_input_with_no_effect_is_named(stated, name):
    record = calculated(study(CRUDE, stated, outputs=[output(), output("Wax")]))
    assert [each.field for each in record.findings if each.rule == "input/unused"] == [name]


def test_shares_without_their_key_are_named():
    record = calculated(study(CRUDE, outputs=[output(share="10 %"), output("Wax", share="90 %")]))
    assert (total(record), "allocation: pcr" in only([f for f in record.findings if f.field == "share"]).fix) == (
        1,
        True,
    )


def test_a_packs_own_input_for_a_treatment_is_refused_where_that_does_not_run():
    model = {"id": "cod", "clause": "1", "for": ["wastewater"], "when": "present(cod)", "fossil": "as_co2e(cod)"}
    fields = {"cod": {"type": "number", "meta": {"applies_to": "flow", "unit": "kg"}}}
    pack = write_pack(extends="pcf-study", fields=fields, waste=[model])
    effluent = flow("Effluent", "wastewater", "1 m3", "0 kg CO2e/m3", cod="20 kg")
    assert total(calculated(study(effluent), pack)) == 0.02
    assert refusal(calculated(study(effluent | {"category": "waste"}), pack)).field == "cod"


# Limits in the product's own unit


@pytest.mark.parametrize("more", [{}, {"density": "1.25 kg/l"}])
@pytest.mark.parametrize("limit", ["2 kg CO2e/l", "2 kg CO2e"])
def test_a_density_does_not_lift_a_limit_per_litre(limit, more):
    rule = {"id": "cap", "clause": "1", "when": 'declared_dimension == "volume"', "require": "pcf_total <= cap"}
    examples = {"pass": [{"declared_unit": "1 l", "pcf_total": 2}], "fail": [{"declared_unit": "1 l", "pcf_total": 3}]}
    rules = [rule | {"message": "Too high.", "fix": "Lower it.", "examples": examples}]
    pack = write_pack(extends="pcf-study", parameters={"cap": {"value": limit, "clause": "1"}}, rules=rules)

    def fails(litres):
        found = rules_of(calculated(study(CRUDE, outputs=[output(amount=f"{litres} l", **more)]), pack))
        return any(each.endswith("/cap") for each in found)

    assert [fails(999), fails(1000)] == [True, False]


def test_a_rule_on_a_factor_sees_one_in_parts():
    rule = {
        "id": "cap",
        "applies_to": "flow",
        "clause": "1",
        "require": "factor <= cap",
        "message": "High.",
        "fix": "No.",
    }
    rule["examples"] = {"pass": [{"factor": "2 kg CO2e/kg"}], "fail": [{"factor": "3 kg CO2e/kg"}]}
    pack = write_pack(extends="pcf-study", parameters={"cap": {"value": "2 kg CO2e/kg", "clause": "1"}}, rules=[rule])
    flows = (material(name, "1 t", per_kg(fossil=1.5, dluc=dluc)) for name, dluc in (("A", 0.5), ("B", 0.6)))
    assert sum(each.endswith("/cap") for each in rules_of(calculated(study(*flows), pack))) == 1


@pytest.mark.parametrize("basis", [{"declared_unit": "1 hl"}, {"declared_unit": "80 kg", "mass_per_unit": "0.8 kg/l"}])
def test_a_formula_can_divide_by_the_declared_amount(basis):
    result = {"id": "per_litre", "clause": "1", "unit": "kWh/l", "formula": 'power / declared_amount("l")'}
    pack = write_pack(fields={"power": {"type": "number", "meta": {"unit": "kWh"}}}, results=[result])
    file = write_yaml("beer.yaml", {"product": "Beer", "pcf_total": "50", "power": "12"} | basis)
    assert figure(only(pcfcheck.check(file, pack=pack).records), "per_litre") == close(0.12)


@pytest.mark.parametrize("formula", ['pcf_total / declared_amount("m2")', "pcf_total"])
def test_a_total_over_the_declared_amount_is_divided_once(formula):
    pack = write_pack(
        extends="pcf-study", results=[{"id": "per_m2", "clause": "1", "unit": "kg CO2e/m2", "formula": formula}]
    )
    file = write_yaml("tile.yaml", {"product": "Tile", "pcf_total": "2000", "declared_unit": "100 m2"})
    assert figure(only(pcfcheck.check(file, pack=pack).records), "per_m2") == 20
    tiles = study(CRUDE, outputs=[output(amount="100 m2", density="20 kg/m2")])
    assert figure(calculated(tiles, pack), "per_m2") == close(20)


@pytest.mark.parametrize("more", [{}, {"density": "4 kg/piece"}])
def test_a_packs_own_amount_on_a_study_is_for_one_piece_whatever_that_weighs(more):
    results = [{"id": "per_kwh", "clause": "1", "unit": "kg CO2e/kWh", "formula": "pcf_total / capacity"}]
    pack = write_pack(
        extends="pcf-study", fields={"capacity": {"type": "number", "meta": {"unit": "kWh"}}}, results=results
    )
    record = calculated(study(CRUDE, outputs=[output(amount="250 piece", **more)], capacity="2 kWh"), pack)
    assert figure(record, "per_kwh") == close(4)


@pytest.mark.parametrize(("amount", "severity", "one"), [("8 hl", "warning", "1 hl"), ("800 l", "notice", "1 l")])
def test_a_study_is_told_what_a_packs_own_amount_is_for(amount, severity, one):
    pack = write_pack(extends="pcf-study", fields={"voc": {"type": "number", "meta": {"unit": "g"}}})
    record = calculated(study(CRUDE, outputs=[output(amount=amount)], voc="40 g"), pack)
    finding = only([each for each in record.findings if each.field == "voc"])
    assert (finding.severity, f"for {one} of product" in finding.message) == (severity, True)


def test_prices_in_two_currencies_are_named_under_any_key():
    outputs = [output(price="2 EUR/kg"), output("Wax", price="100 USD/t")]
    record = calculated(study(CRUDE, outputs=outputs, allocation="mass"), "pact-methodology")
    assert "not in one currency" in message(record, "input/unused")


def test_a_misspelt_part_of_the_boundary_is_no_new_part():
    with pytest.raises(pcfcheck.PcfcheckError, match='Did you mean "packaging"'):
        pcfcheck.load_pack(
            write_pack(extends="pcf-study", boundary_parts={"packageing": {"status": "included", "clause": "1"}})
        )


def test_a_credit_with_a_minus_sign_is_refused():
    steam = {"name": "Steam", "amount": "1 MWh", "displaces": "-0.2 kg CO2e/kWh"}
    assert refusal(calculated(study(CRUDE, outputs=[output(), steam]))).field == "displaces"


@pytest.mark.parametrize(("stack", "is_warned"), [([], True), ([emission("CO2", "33 kg", origin="biogenic")], False)])
def test_a_fuel_does_not_keep_its_uptake(stack, is_warned):
    wood = flow("Wood", "energy", "18 kg", "0.1 kg CO2e/kg", biogenic_carbon="0.5", factor_lacks_uptake=True)
    assert ("pcf-study/fuel-releases-its-uptake" in rules_of(calculated(study(CRUDE, wood, *stack)))) == is_warned


def test_any_warning_of_a_suppliers_study_reaches_the_buyer():
    write_study("maker.yaml", study(CRUDE | {"amount": "100 kg"}, POWER))
    record = calculated(study(material("Oil", "1 t", factor_from="maker.yaml")))
    assert "The raw materials weigh 100 kg" in message(record, "source-is-beyond-doubt")


def test_a_packs_sums_and_ratings_take_the_flows_of_all_sites():
    site("Gent", 300, "1 kg CO2e/kg", POWER, dq_temporal="1")
    site("Kiel", 100, "1 kg CO2e/kg", POWER, material("Salt", "200 t", "0 kg CO2e/kg"), dq_temporal="3")
    formula = 'sum(flow.energy for flow in flows if flow.category == "energy") / product_mass'
    results = [{"id": "power", "applies_to": "study", "clause": "1", "unit": "kWh/t", "formula": formula}]
    ratings = [{"fields": ["dq_temporal"], "clause": "1", "weight": 'mass if category == "raw-materials" else 0'}]
    record = average(write_pack(extends="pcf-study", results=results, ratings=ratings))
    assert (figure(record, "power"), figure(record, "dq_temporal")) == close((2000 / 400, 2))


def test_a_rating_whose_weight_is_unknown_is_named():
    pack = write_pack(extends="pcf-study", ratings=[{"fields": ["dq_temporal"], "clause": "1", "weight": "mass"}])
    assert "weight of Power" in message(calculated(study(CRUDE, POWER, dq_temporal="2"), pack), "assumed-value")


def test_a_rule_on_a_treatment_that_the_pack_does_not_have_is_refused():
    rule = {"id": "kiln", "applies_to": "flow", "clause": "1", "require": 'treatment != "kilm"', "message": "No."}
    rule |= {"fix": "Stop.", "examples": {"pass": [{"treatment": "kiln"}], "fail": [{"treatment": "kilm"}]}}
    with pytest.raises(pcfcheck.PcfcheckError, match='Did you mean "kiln"'):
        pcfcheck.load_pack(write_pack(extends="pcf-study", waste=[{"id": "kiln", "clause": "1"}], rules=[rule]))


def test_a_plants_compensation_is_shared_among_its_outputs():
    record = calculated(
        study(CRUDE, outputs=[output(amount="800 kg"), output("Wax", "200 kg")], compensation="2 t CO2e")
    )
    assert figures(record, "compensation", "remaining_emissions") == close([2, 0])


def test_recovered_steam_in_tonnes_is_not_credited_unchecked():
    steam = {"amount": "50 t", "factor": "200 kg CO2e/t"}
    tar = waste("incineration-with-energy-recovery", fossil_carbon="0.8", biogenic_carbon="0", recovered=steam)
    assert "cannot be held against the energy" in message(
        calculated(study(CRUDE, tar), "fuchs-product"), "assumed-value"
    )


def test_a_fermenters_co2_does_not_stand_for_a_fuels():
    wood = flow("Wood", "energy", "18 kg", "0.1 kg CO2e/kg", biogenic_carbon="0.5", factor_lacks_uptake=True)
    vent = emission("CO2", "1100 kg", origin="biogenic")
    record = calculated(study(STRAW, wood, vent, outputs=[output(biogenic_carbon="0.3")]))
    assert "pcf-study/fuel-releases-its-uptake" in rules_of(record)


def test_the_sites_of_a_suppliers_average_have_the_suppliers_boundary():
    site("Gent", 1, "1 kg CO2e/kg", flow("Commuting", "overhead", "1000 km", "0.15 kg CO2e/km"))
    write_study("maker.yaml", study(outputs=None, sites=["Gent.yaml"], supplier="Tarn Oils"))
    assert total(calculated(study(material("Oil", "1 t", factor_from="maker.yaml")), "fuchs-product")) == 1


def test_a_packs_own_part_may_hold_a_gas_and_a_treatment_names_the_carbon_that_it_ignores():
    model = {"id": "digestion", "clause": "1", "biogenic": "mass * biogenic_carbon * 44 / 12"}
    pack = write_pack(
        extends="pcf-study", boundary_parts={"cold-store": {"status": "included", "clause": "1"}}, waste=[model]
    )
    whey = waste("digestion", fossil_carbon="0.2", biogenic_carbon="0.3")
    record = calculated(study(flow("Leak", "cold-store", "1 kg", gas="N2O"), whey), pack)
    assert total(record) == close(0.273 + 0.11)
    assert "fossil_carbon" in message(record, "input/unused")


def test_a_portfolio_and_an_average_keep_the_unit_of_their_product():
    per_litre = {"id": "per_litre", "clause": "1", "unit": "kg CO2e/l", "formula": "pcf_total"}
    pack, paint = write_pack(extends="pcf-study", results=[per_litre]), output(amount="500 l", density="2 kg/l")
    row = {"product": "Oil", "name": "Crude", "share": "100 %", "factor": "2 kg CO2e/kg"}
    assert figure(calculated(study(formulations=[row], outputs=[paint]), pack), "per_litre") == close(4)
    for name, made in (("Gent", paint), ("Kiel", output(density="1 kg/l"))):
        write_study(f"{name}.yaml", study(CRUDE, outputs=[made], facility=name))
    assert figure(average(pack), "per_litre") == close(4000 / 1500)


def test_a_misspelt_column_in_one_row_of_a_packs_table_is_refused():
    caps = {"key": "Class", "clause": "1", "rows": [{"Class": "A", "Cap": "1"}, {"Class": "B", "Cpa": "2"}]}
    with pytest.raises(pcfcheck.PcfcheckError, match='"Cpa" where another has "Cap"'):
        pcfcheck.load_pack(write_pack(tables={"caps": caps}))


@pytest.mark.parametrize(("written", "warnings"), [("324 t CO2e", 1), ("0.3 kg CO2e/kg", 0)])
def test_a_packs_own_emissions_on_a_study_are_not_taken_per_kg_in_silence(written, warnings):
    pack = write_pack(extends="pcf-study", fields={"furnace": {"type": "number", "meta": {"unit": "kg CO2e"}}})
    record = calculated(study(CRUDE, POWER, furnace=written), pack)
    assert [each.severity for each in record.findings if each.field == "furnace"] == ["warning"] * warnings


def test_a_rule_on_the_study_judges_the_computed_rating_and_not_its_default():
    pack = write_pack(extends="pcf-study", rules=[own_rule("dq_temporal <= 2", applies_to="study")])
    assert "buyer/own" in rules_of(calculated(study(CRUDE | {"dq_temporal": "4"}, dq_temporal="1"), pack))


# No lower total without a finding


def plant(chance):
    feeds = [
        material(f"Feed {number}", f"{chance.randint(100, 900)} kg", f"{chance.randint(5, 60) / 10} kg CO2e/kg")
        for number in range(chance.randint(1, 4))
    ]
    power = flow("Power", "energy", f"{chance.randint(100, 3000)} kWh", "0.4 kg CO2e/kWh")
    made = [output(), output("Wax", f"{chance.randint(50, 900)} kg")][: chance.randint(1, 2)]
    return study(*feeds, power, emission("CO2", f"{chance.randint(400, 900)} kg"), outputs=made, deliveries=TO_MANNHEIM)


def with_credit(document, chance):
    size = f"-{chance.randint(1, 2000) / 1000} kg CO2e/kg"
    category = chance.choice(["raw-materials", "utilities", "direct-emissions", "waste", "inbound-transport"])
    factors = [size, {"fossil": size}, {"fossil": "0", "dluc": size}]
    factors += [{"fossil": "0", "biogenic": size}] if category not in ("raw-materials", "utilities") else []
    if chance.random() < 0.2:
        document["flows"][0] |= {"legs": [ROAD | {"factor": "-1 kg CO2e/tkm"}]}
    else:
        document["flows"].append(flow("Credit", category, "10 kg", chance.choice(factors)))
    return document


def with_cut_off(document, chance):
    """Any one input is over 3 % of the mass or of the energy."""
    chosen = chance.choice(document["flows"][:-1])
    chosen["cut_off"] = True
    if chance.random() < 0.5:
        del chosen["factor"]
    return document


@pytest.mark.parametrize("pack", ["fuchs-supplier", "cfl"])
@pytest.mark.parametrize("change", [with_credit, with_cut_off])
@pytest.mark.parametrize("seed", range(12))
def test_a_credit_or_a_large_cut_off_never_lowers_a_total_without_a_new_finding(seed, change, pack):
    chance = random.Random(seed)
    document = plant(chance)
    before = calculated(document, pack)
    known, start = set(rules_of(before)), total(before)
    after = calculated(change(document, chance), pack)
    new = set(rules_of(after)) - known
    assert total(after) < start
    assert any("credit" in rule or "cut" in rule or "covered" in rule for rule in new), new
