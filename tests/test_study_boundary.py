"""What is inside a study's result: the boundary, cut-offs, data quality and balances."""

import pytest
from plants import (
    CO2_PER_C,
    CRUDE,
    METHODS,
    ROAD,
    TO_MANNHEIM,
    apart,
    close,
    emission,
    errors,
    figure,
    figures,
    flow,
    footprint,
    footprints,
    material,
    output,
    per_kg,
    study,
    total,
    waste,
    wrong_fields,
)
from samples import only, outcome, rules_of

ALWAYS_INSIDE = (
    "raw-materials",
    "energy",
    "utilities",
    "direct-emissions",
    "waste",
    "wastewater",
    "inbound-transport",
    "internal-transport",
)
# In the order of METHODS.
STATUS = dict.fromkeys(ALWAYS_INSIDE, ("included",) * 4) | {
    "outbound-transport": ("optional", "included", "optional", "apart"),
    "packaging": ("optional", "optional", "optional", "apart"),
    "overhead": ("optional", "optional", "included", "excluded"),
    "capital-goods": ("optional", "optional", "optional", "excluded"),
}
FUCHS = pytest.mark.parametrize("pack", ["fuchs-supplier", "fuchs-product"])


@pytest.mark.parametrize(
    ("part", "pack", "status"),
    [(part, pack, status) for part, row in STATUS.items() for pack, status in zip(METHODS, row, strict=True)],
)
def test_each_part_of_the_boundary_has_its_status(part, pack, status):
    flows = CRUDE, flow("Other", part, "100 kg", "3 kg CO2e/kg")
    plain = footprint(study(*flows), pack)
    asked = footprint(study(*flows, also_included=[part], boundary_note="All of it"), pack)
    assert total(plain) == close(2.3 if status == "included" else 2)
    assert total(asked) == close(2.3 if status in ("included", "optional") else 2)
    assert apart(plain) == apart(asked) == close({part: 0.3} if status == "apart" else {})
    assert ("pcf-study/opted-in-parts-are-optional" in rules_of(asked)) == (status in ("apart", "excluded"))


@FUCHS
def test_opting_in_needs_a_note(pack):
    drums = flow("Drums", "packaging", "10 kg", "3 kg CO2e/kg")
    record = footprint(study(CRUDE, drums, also_included=["packaging"], deliveries=TO_MANNHEIM), pack)
    assert wrong_fields(record) == ["boundary_note"]


@pytest.mark.parametrize(
    ("pack", "totals", "boundary"),
    [
        ("fuchs-supplier", [2.05, 2.11], "cradle-to-customer"),
        ("fuchs-product", [2, 2], "cradle-to-gate"),
        ("cfl", [2, 2], "cradle-to-gate"),
    ],
)
def test_each_delivery_gives_a_footprint(pack, totals, boundary):
    sea = {"mode": "sea", "distance": "6000 km", "factor": "10 g CO2e/tkm"}
    records = footprints(study(CRUDE, deliveries=[*TO_MANNHEIM, {"to": "Harvey", "legs": [sea, ROAD]}]), pack)
    assert [total(each) for each in records] == close(totals)
    assert [(each.values["delivered_to"], each.values["boundary"], each.verdict) for each in records] == [
        ("Mannheim", boundary, "pass"),
        ("Harvey", boundary, "pass"),
    ]


def test_a_suppliers_study_that_stops_at_its_gate_fails():
    assert set(wrong_fields(footprint(study(CRUDE), "fuchs-supplier"))) == {"boundary", "delivered_to"}


def test_an_expected_part_needs_a_flow_or_a_reason():
    rule = "pcf-study/parts-are-accounted-for"
    assert "energy" in only([each for each in footprint(study(CRUDE)).findings if each.rule == rule]).message
    excused = study(CRUDE, exclusions=[{"category": "energy", "reason": "Blended cold, by gravity"}])
    assert outcome(footprint(excused), rule) == "passed"


def with_cut_offs(category, unit, *omitted):
    """Inputs of 1000 units in all, so each unit that is cut off is 0.1 %."""
    kept = flow("Kept", category, f"{1000 - sum(omitted)} {unit}", f"2 kg CO2e/{unit}")
    small = [flow(f"Small {at}", category, f"{each} {unit}", cut_off="yes") for at, each in enumerate(omitted)]
    return study(kept, *small, deliveries=TO_MANNHEIM)


@pytest.mark.parametrize(
    ("category", "unit", "field"), [("raw-materials", "kg", "cutoff_mass"), ("energy", "kWh", "cutoff_energy")]
)
@pytest.mark.parametrize(
    ("pack", "omitted", "wrong"),
    [
        ("fuchs-product", [9.5], None),
        ("fuchs-product", [10], "largest"),
        ("fuchs-product", [5] * 10, None),
        ("fuchs-product", [5] * 10 + [0.5], "sum"),
        ("cfl", [20], None),
        ("cfl", [20.5], "sum"),
    ],
)
def test_cut_offs_are_judged_at_their_limits(category, unit, field, pack, omitted, wrong):
    record = footprint(with_cut_offs(category, unit, *omitted), pack)
    expected = [2 * (1000 - sum(omitted)) / 1000, sum(omitted) / 1000, max(omitted) / 1000]
    assert figures(record, "pcf_total", field, "cutoff_largest") == close(expected)
    assert wrong_fields(record) == {None: [], "largest": ["cutoff_largest"], "sum": [field]}[wrong]


@pytest.mark.parametrize(("estimate", "wrong"), [(100, []), (101, ["cutoff_emissions"])])
def test_cut_off_emissions_are_a_share_of_absolute_contributions(estimate, wrong):
    flows = (
        material("Crude", "1000 kg", "1.5 kg CO2e/kg"),
        material("Wood", "400 kg", per_kg(fossil=0, biogenic=-1)),
        material("Catalyst", "1 kg", f"{estimate} kg CO2e/kg", cut_off="yes"),
    )
    record = footprint(study(*flows), "cfl")
    assert figures(record, "pcf_total", "cutoff_emissions") == close([1.1, estimate / (1900 + estimate)])
    assert wrong_fields(record) == wrong


def test_cut_off_emissions_are_unknown_without_an_estimate():
    record = footprint(with_cut_offs("raw-materials", "kg", 5), "cfl")
    assert "cutoff_emissions" not in record.values
    assert outcome(record, "cfl/emissions-are-covered") == "not_assessed"
    assert "cfl/cut-off-is-estimated" in rules_of(record)


def test_a_study_with_no_result_is_not_told_that_an_estimate_it_gives_is_missing():
    catalyst = material("Catalyst", "1 kg", "5 kg CO2e/kg", cut_off="yes")
    record = footprint(study(material("Crude", "1 t"), catalyst), "cfl")
    assert [each.message for each in record.findings if "Catalyst" in each.message] == []


def test_a_cut_off_material_with_no_mass_cannot_pass():
    record = footprint(study(CRUDE, material("Dye", "5 l", cut_off="yes")), "cfl")
    assert "Dye" in only(errors(record)).message
    assert "cutoff_mass" not in record.values


def test_ratings_and_the_primary_share_are_weighted_by_absolute_contribution():
    flows = (
        CRUDE | {"dq_temporal": "1", "dq_reliability": "4"},
        material(
            "Wood", "500 kg", per_kg(fossil=0, biogenic=-2), data="secondary", source="A database", dq_temporal="4"
        ),
    )
    record = footprint(study(*flows, dq_reliability="1"))
    expected = [(2000 * 1 + 1000 * 4) / 3000, (2000 * 4 + 1000 * 1) / 3000, 1]  # Uptake does not weigh in the share.
    assert figures(record, "dq_temporal", "dq_reliability", "primary_data_share") == close(expected)
    assert record.values["secondary_sources"] == "A database"


@pytest.mark.parametrize(("unrated", "rating"), [(50, 2), (51, None)])
def test_a_rating_is_unknown_if_over_five_percent_has_none(unrated, rating):
    rated = material("Crude", f"{1000 - unrated} kg", "1 kg CO2e/kg", dq_temporal="2")
    assert footprint(study(rated, material("Wax", f"{unrated} kg", "1 kg CO2e/kg"))).values.get("dq_temporal") == rating


def test_a_factor_that_does_not_state_its_data_counts_as_secondary():
    record = footprint(study(CRUDE, material("Wax", "500 kg") | {"factor": "1 kg CO2e/kg"}))
    assert figure(record, "primary_data_share") == close(2000 / 2500)
    assert "pcf-study/factor-states-its-data" in rules_of(record)


@pytest.mark.parametrize("pack", METHODS[1:])
@pytest.mark.parametrize(
    "own",
    [emission("CO2", "5 kg"), waste("underground-landfill"), flow("Effluent", "wastewater", "1 m3", toc="1 kg")],
    ids=lambda own: own["category"],
)
def test_in_house_data_are_primary_unless_a_flow_says_otherwise(pack, own):
    assert wrong_fields(footprint(study(CRUDE, own, deliveries=TO_MANNHEIM), pack)) == []
    guessed = own | {"data": "secondary", "source": "A handbook"}
    assert wrong_fields(footprint(study(CRUDE, guessed, deliveries=TO_MANNHEIM), pack)) == ["in_house_data"]


@pytest.mark.parametrize(
    ("pack", "rule", "severity"), [("fuchs-product", "fuchs-supplier", "error"), ("cfl", "cfl", "warning")]
)
def test_a_secondary_factor_names_its_source(pack, rule, severity):
    record = footprint(study(CRUDE | {"data": "secondary"}), pack)
    assert [each.severity for each in record.findings if each.rule == f"{rule}/secondary-source-is-named"] == [severity]


@pytest.mark.parametrize(("year", "is_old"), [("2023", False), ("2022", True)])
def test_a_factor_over_three_years_old_is_a_warning(year, is_old):
    record = footprint(study(CRUDE | {"year": year}), "fuchs-product")
    assert (record.verdict, "fuchs-supplier/flow-data-are-recent" in rules_of(record)) == ("pass", is_old)


@pytest.mark.parametrize(
    ("balance", "fed", "made", "others", "expected"),
    [
        ("mass", {}, {"amount": "1050 kg"}, [], "passed"),
        ("mass", {}, {"amount": "1051 kg"}, [], "failed"),
        ("mass", {}, {"amount": "949 kg"}, [], "failed"),
        ("mass", {}, {"amount": "800 kg"}, [waste("underground-landfill"), emission("CO2", "100 kg")], "passed"),
        ("mass", {"amount": "1 m3", "factor": "2 kg CO2e/l"}, {}, [], "not_assessed"),
        ("carbon", {"fossil_carbon": "0.8"}, {"fossil_carbon": "0.84"}, [], "passed"),
        ("carbon", {"fossil_carbon": "0.8"}, {"fossil_carbon": "0.85"}, [], "failed"),
        ("carbon", {"fossil_carbon": "0.8"}, {"fossil_carbon": "0.5"}, [], "failed"),
        (
            "carbon",
            {"fossil_carbon": "0.8"},
            {"fossil_carbon": "0.5"},
            [emission("CO2", f"{300 * CO2_PER_C:.0f} kg")],
            "passed",
        ),
        ("carbon", {}, {"fossil_carbon": "0.5"}, [], "not_assessed"),
        ("energy", {"heating_value": "40 MJ/kg"}, {"heating_value": "42 MJ/kg"}, [], "passed"),
        ("energy", {"heating_value": "40 MJ/kg"}, {"heating_value": "43 MJ/kg"}, [], "failed"),
        (
            "energy",
            {"heating_value": "40 MJ/kg"},
            {"heating_value": "43 MJ/kg"},
            [flow("Power", "energy", "1 MWh", "0")],
            "passed",
        ),
        ("energy", {}, {"heating_value": "43 MJ/kg"}, [], "not_assessed"),
    ],
)
def test_a_balance_warns_where_the_data_allow(balance, fed, made, others, expected):
    record = footprint(study(CRUDE | fed, *others, outputs=[output() | made]), "fuchs-product")
    assert (outcome(record, f"pcf-study/{balance}-balances"), record.verdict) == (expected, "pass")


@pytest.mark.parametrize(
    "vent", [emission("CO2", "1100 kg"), emission("R-744", "1100 kg"), flow("Vent", "direct-emissions", "1100 kg CO2")]
)
def test_vented_carbon_has_left_the_product_however_the_gas_is_named(vent):
    """Of the 800 kg of carbon that go in, 1100 * 12/44 = 300 kg are vented, and 500 kg are left."""
    crude = CRUDE | {"fossil_carbon": "0.8"}
    assert "fossil_carbon" not in footprint(study(crude, vent)).values
    record = footprint(study(crude, vent, outputs=[output(fossil_carbon="0.5")]))
    assert outcome(record, "pcf-study/carbon-balances") == "passed"


def test_contents_that_the_product_does_not_state_come_from_all_its_raw_materials():
    rape = material("Rape oil", "400 kg", "1 kg CO2e/kg", biogenic_carbon="0.75", recycled_content="0 %")
    used = material("Used oil", "600 kg", "1 kg CO2e/kg")
    silent = {"outputs": [{"name": "Oil", "amount": "1 t"}], "recycled_content": None}
    record = footprint(study(rape, used | {"biogenic_carbon": "0", "recycled_content": "50 %"}, **silent))
    assert figures(record, "biogenic_carbon", "recycled_content") == close([0.4 * 0.75, 0.6 * 0.5])
    assert not {"biogenic_carbon", "recycled_content"} & footprint(study(rape, used, **silent)).values.keys()
