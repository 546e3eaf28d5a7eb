"""The methods and rules of the two packs, and a user's own."""

import math
import re

import pytest
from companies import TOTALS, activity, broken_rules, burnt, computed, inventory, kg, kg_of, refusal_of, spent
from plants import close, errors
from samples import REPO, only, write, write_pack

import pcfcheck

POLICY = "contourglobal"
COAL = {"CO2": "100 t/TJ", "CH4": "10 kg/TJ", "N2O": "1 kg/TJ"}
BOILER = burnt("1 TJ", "50 t CO2e/TJ", name="Boiler", asset="Gent", month="2025-01")
POWER = activity("scope 2", "purchased-energy", "100 MWh", "0.4 t CO2e/MWh", name="Power")
LOSSES = activity(
    3, "upstream-electricity", "920 kWh", "0.5 kg CO2e/kWh", loss_rate="8 %", well_to_tank="50 g CO2e/kWh"
)
LANDFILL = activity(5, "landfill-decay", None, deposits={2023: "10 t", 2025: "99 t"}, waste_type="food", mcf=1)


def findings_of(*lines, pack="ghg-protocol", **fields):
    return broken_rules(computed(inventory(*lines, **fields), pack))


@pytest.mark.parametrize("pack", ["ghg-protocol", POLICY])
@pytest.mark.parametrize(
    ("line", "expected"),
    [
        (burnt("1 TJ", COAL, oxidation="98 %", captured="8 t"), 98000 - 8000 + 298 + 273),
        (burnt("1 TJ", "100 t CO2e/TJ", captured="8 t"), 92000),
        (burnt("10 t", "2 t CO2/t", opening_stock="3 t", closing_stock="500 kg"), 25000),
        (activity("scope 1", "sorbent", "1 t", caco3="90 %", mgco3="5 %"), 900 * 0.44 + 50 * 0.522),
        (activity("scope 1", "mobile", "100 l", "2.5 kg CO2/l", biofuel_share="10 %", urea="6 kg"), 225 + 1.43),
        (activity("scope 1", "fugitive", "2 kg", gas="R-410A"), 771 + 3740),
        (activity(7, "distance-based", "5 people", "0", distance="3 km"), 0),
        (activity(10, "average-data", "1 t", "2 kg CO2e/kg", own_mass="1 kg", final_mass="4 kg"), 2000),
        (activity(10, "average-data", "4 t", "2 kg CO2e/kg", own_mass="1 t", final_mass="4000 kg"), 2000),
        (activity(10, "average-data", "1 MWh", "2 kg CO2e/kWh", own_mass="1 kg", final_mass="4 kg"), 500),
        (activity(5, "average-data", "1 t", "2 kg CO2e/kg", own_mass="1 kg", final_mass="4 kg"), 500),
        (activity(3, "upstream-fuel", "100 l", "0.5 kg CO2/l", fuel="biodiesel"), 50),
        (LANDFILL | {"climate": "tropical wet"}, 750 * math.exp(-0.17) * (1 - math.exp(-0.17)) * 0.5 * 16 / 12 * 27),
    ],
)
def test_an_activity_follows_its_formula(line, expected, pack):
    assert kg_of(line, pack) == close(expected)


@pytest.mark.parametrize(("pack", "methane"), [("ghg-protocol", 27), (POLICY, 29.8)])
def test_of_biomass_only_the_co2_is_outside(pack, methane):
    record = computed(inventory(burnt("1 TJ", fuel="wood")), pack)
    assert (kg(record, "scope1"), kg(record, "biogenic_co2")) == (close(30 * methane + 4 * 273), 112000)


def test_each_pack_has_its_own_grid_losses():
    as_printed = write_pack(extends=POLICY, parameters={"grid_loss_as_printed": {"value": True, "clause": "1"}})
    assert kg_of(LOSSES) == close(920 * 0.05 + 920 * 0.08 * 0.5)
    assert kg_of(LOSSES, POLICY) == close(1000 * 0.05 + 80 * 0.5)
    assert kg_of(LOSSES, as_printed) == close(1920 * 0.05 + 1000 * 0.5)


def test_mine_methane_is_weighted_by_ar5():
    line = activity(3, "coal-mining", "1000 t", mine_electricity="0.02 MWh/t", grid_factor="0.4 t CO2e/MWh")
    assert kg_of(line, POLICY) == close(1000 * 2 * 0.67 * 30 + 20 * 400)


@pytest.mark.parametrize(
    ("line", "field"),
    [
        (burnt("-1 TJ", COAL), "amount"),
        (burnt("1 TJ", COAL, captured="101 t"), "amount"),
        (burnt("1 t", "2 t CO2/t", opening_stock="1 t"), "closing_stock"),
        (burnt("1 t", COAL, heating_value="0 MJ/kg"), "heating_value"),
        (LANDFILL | {"decay_rate": 0.1, "recovered": "27 kg CO2e"}, "recovered"),
        (burnt("1 TJ", COAL, loss_rate="5 %"), "loss_rate"),
        (activity(3, "upstream-fuel", "1 t", "600 kg CO2e/m3"), "amount"),
        (LOSSES | {"loss_rate": None}, "factor"),
        (POWER | {"factor": COAL, "origin": "biogenic"}, "origin"),
        (LANDFILL | {"decay_rate": 0.1, "deposits": {2022: "-1 t", 2023: "9 t"}}, "deposits"),
    ],
)
def test_an_input_that_is_wrong_or_would_be_lost_is_refused(line, field):
    assert refusal_of(line).field == field


def test_a_misspelt_input_is_not_passed_over():
    assert "shaer" in refusal_of(BOILER | {"shaer": "30 %"}).message


def test_scope_2_stands_on_both_bases():
    market = [
        {"instrument": "residual-mix", "factor": "0.6 t CO2e/MWh"},
        {"instrument": "supplier-rate", "factor": "0.5 t CO2e/MWh"},
        {"instrument": "certificate", "amount": "30000 kWh", "factor": "0"},
    ]
    record = computed(inventory(POWER | {"market": market}))
    assert (kg(record, "scope2_location"), kg(record, "scope2_market")) == (close(40000), close(35000))


def test_too_many_instruments_leave_no_market_figure():
    record = computed(inventory(POWER | {"market": [{"instrument": "contract", "amount": "101 MWh", "factor": "0"}]}))
    assert only(errors(record)).rule == "ghg-protocol/instruments-within-energy"
    assert TOTALS & record.values.keys() == {"scope2_location"}


@pytest.mark.parametrize(
    ("fault", "left"),
    [
        ({"factor": None}, {"scope1", "scope2_location", "scope2_market"}),
        ({"amount": "lots"}, {"scope1", "scope2_location", "scope2_market"}),
        ({"category": 16}, {"scope1", "scope2_location", "scope2_market"}),
        ({"scope": None, "category": None}, set()),
    ],
)
def test_totals_are_absent_while_an_activity_cannot_be_computed(fault, left):
    good = spent("100 USD", "1 kg CO2e/USD", asset="Gent")
    record = computed(inventory(BOILER, POWER, good, good | fault))
    assert TOTALS & record.values.keys() == left
    assert not {"categories", "gases", "assets"} & record.values.keys()
    assert "spend-based" not in record.values["methods"]


@pytest.mark.parametrize(("fault", "key"), [({"method": "combustoin"}, "methods"), ({"month": "Jan-ish"}, "months")])
def test_a_table_is_absent_while_an_activity_has_no_readable_place_in_it(fault, key):
    assert key not in computed(inventory(BOILER, BOILER | fault)).values


def test_offsets_lower_no_scope():
    record = computed(inventory(BOILER, activity("scope 1", "offset", "20 t CO2e")))
    assert (kg(record, "scope1"), record.values["separate"]) == (50000, {"offsets": 20})


@pytest.mark.parametrize(
    ("rule", "line"),
    [
        ("method-suits-part", activity(11, "spend-based", "1 USD", "1 kg CO2e/USD")),
        ("share-is-within-whole", activity(8, "lessor-specific", "1 t CO2e", area="2 m2", building_area="1 m2")),
        ("vehicle-is-shared-once", activity(6, "distance-based", "9 km", "1 kg CO2e/pkm", people_per_vehicle=3)),
        ("co2-is-given-apart", BOILER | {"oxidation": "90 %"}),
        ("biogenic-co2-is-apart", BOILER | {"fuel": "wood"}),
        ("certificate-has-amount", POWER | {"market": [{"instrument": "certificate", "factor": "0"}]}),
        ("one-gwp-set", BOILER | {"gwp": "AR4"}),
    ],
)
def test_a_doubtful_activity_is_reported(rule, line):
    assert findings_of(line) == {rule, "parts-are-accounted-for"}


def test_end_uses_add_up_unless_the_rest_is_disclosed():
    def uses(*shares):
        return [
            activity(10, "average-data", "1 t", "1 t CO2e/t", product="Resin", use_share=f"{at} %") for at in shares
        ]

    rest = [{"category": 10, "product": "resin", "reason": "Traders do not say where it goes."}]
    assert "uses-add-up" not in findings_of(*uses(70, 30))
    assert "uses-add-up" in findings_of(*uses(70, 10))
    assert "uses-add-up" not in findings_of(*uses(70, 10), exclusions=rest)
    assert "uses-add-up" in findings_of(*uses(70, 70), exclusions=rest)


def test_the_same_goods_in_two_categories_are_not_taken_for_double_counting():
    processed = activity(10, "average-data", "1 t", "1 t CO2e/t")
    assert "counted-once" not in findings_of(processed, activity(12, "waste-type-specific", "1 t", "2 t CO2e/t"))
    assert "counted-once" in findings_of(BOILER, BOILER | {"scope": 3, "category": 8})


def test_the_policys_intensities_take_both_bases():
    power = POWER | {"market": [{"instrument": "contract", "factor": "0.1 t CO2e/MWh"}]}
    values = computed(inventory(BOILER, power, generation={"electricity": "200 MWh", "heat": "100 MWh"}), POLICY).values
    names = ("intensity_electricity", "intensity_energy", "intensity_electricity_location")
    assert [float(values[name]) for name in names] == [close(60 / 200), close(60 / 300), close(90 / 200)]


@pytest.mark.parametrize(
    ("base", "change", "expected"),
    [
        ({"emissions": "1000 t CO2e"}, {"emissions": "49 t CO2e"}, []),
        ({"emissions": "1000 t CO2e"}, {"emissions": "-50 t CO2e"}, ["base-year-is-recalculated"]),
        ({}, {"emissions": "500 t CO2e"}, ["changes-have-a-base"]),
        ({"emissions": "1000 t CO2e"}, {"emissions": "0", "generation": "500 MWh"}, ["changes-have-a-base"]),
    ],
)
def test_changes_are_held_against_the_base_year(base, change, expected):
    record = computed(inventory(BOILER, base_year=base | {"changes": [{"name": "Sale", **change}]}), POLICY)
    assert [each.rule for each in errors(record)] == [f"{POLICY}/{each}" for each in expected]


def test_an_acquired_asset_counts_from_its_month_and_in_all_of_the_base_year():
    assets = [{"name": "Gent", "acquired": "2025-02-20", "base_year_emissions": "900 t CO2e"}]
    base = {"emissions": "90000 t CO2e", "changes": [{"name": "Gent", "emissions": "900 t CO2e"}]}
    rules = {"month-is-under-control", "acquisition-is-a-change"}
    assert rules <= findings_of(BOILER, pack=POLICY, assets=assets)
    assert not rules & findings_of(BOILER | {"month": "2025-02"}, pack=POLICY, assets=assets, base_year=base)
    assert not rules & findings_of(BOILER | {"month": "2022-01"}, pack=POLICY, assets=assets, year=2022)


def test_landfill_deposits_reach_back_to_the_policys_first_year():
    assert "deposits-reach-back" in findings_of(LANDFILL, pack=POLICY)
    assert "deposits-reach-back" not in findings_of(LANDFILL | {"deposits": {2015: "0 t"}}, pack=POLICY)


def documented_pack(old="", new=""):
    example = re.search(
        r"## Methods for activities\s+```yaml\n(.*?)```", (REPO / "docs/packs.md").read_text("utf-8"), re.DOTALL
    )[1]
    assert old in example
    return write("own.yaml", "id: own\nversion: '1'\nextends: ghg-protocol\n" + example.replace(old, new))


def test_a_users_pack_adds_the_documented_method_and_result():
    record = computed(inventory(activity("scope 1", "flaring", "1 t"), POWER), documented_pack())
    flared = 980 * 44 / 16 + 20 * 29.8
    assert (kg(record, "scope1"), kg(record, "scopes_1_and_2")) == (close(flared), close(flared + 40000))


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        ("amount: {unit: kg}", "amount: {unit: kWh}", "energy"),
        ('emit(amount * burnt * 44 / 16, "CO2") + slip', "amount * burnt", "not emissions"),
        ("+ slip", "+ amount", "mass"),
        ("(1 - burnt)", "(amount - burnt)", "mass"),
        ("+ slip", "* slip", "split by gas"),
        ("+ slip", "+ slop", "slop"),
        ("scope1 + scope2_market", "scope1 / generation.heat", "emissions per energy"),
    ],
)
def test_a_formula_of_the_wrong_dimension_is_refused_on_loading(old, new, says):
    with pytest.raises(pcfcheck.PcfcheckError, match=says):
        pcfcheck.load_pack(documented_pack(old, new))
