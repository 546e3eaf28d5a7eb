"""The thresholds that no rule's example can hold: those of calculations, and the ranges of fields."""

from decimal import Decimal

import pytest
from buildings import project, straw
from companies import activity, burnt, computed, inventory, kg_of
from networks import BIO, CRACKER, FOSSIL, FURNACE, Desk, network, profile
from plants import CRUDE, breakdown, close, figure, loaded, material, output, study, write_study
from samples import COMPLIANT, MINIMAL, only, outcome, rules_of, write_pack, write_yaml
from test_exchange_support import OIL, varied
from test_exchange_support import checked as received

import pcfcheck


def calculated(document, pack, **options):
    return only(pcfcheck.calculate(write_study("input.yaml", document), pack=pack, **options).records)


def window(delivered, *days):
    """Whether biogas that is delivered on one day can be attributed on each of the others."""

    def is_open(pack):
        profiles = [FOSSIL, BIO | {"delivered": delivered}]
        desk = Desk().init(network([FURNACE], profiles, pack=pack))
        return [desk("quote", "ethylene", "100 t", "--date", day)["pcf_total"] < Decimal("0.5") for day in days]

    return is_open


def reconciled(pack):
    """The ledger's 550 t are 95.2 % of 578 t, and 94.99 % of 579 t."""
    desk = Desk().init(CRACKER | {"pack": pack})
    lines = (activity("scope 1", "reported", f"{tonnes} t CO2e") for tonnes in (578, 579))
    files = (write_yaml("all.yaml", inventory(line, year=2026, pack="ghg-protocol")) for line in lines)
    return [desk("reconcile", "--inventory", file, code=None)["code"] == 0 for file in files]


def uptake_accepted(unit, *credits):
    """Whether a purchase may have each biogenic credit, in kg CO2 for one unit."""

    def accepted(pack):
        def passes(credit):
            factor = {"fossil": f"1 kg CO2e/{unit}", "biogenic": f"-{credit} kg CO2e/{unit}"}
            furnace = FURNACE | {"recipe": {"gas": f"0.001 {unit}"}}
            bought = profile("bio", f"1000 {unit}", None) | {"factor": factor}
            document = network([furnace], [bought], pack=pack)
            record = only(pcfcheck.check(write_yaml("network.yaml", document)).records)
            return not any("biogenic credit" in each.message for each in record.findings)

        return list(map(passes, credits))

    return accepted


def calcite(pack):
    return kg_of(activity("scope 1", "sorbent", "1 t", caco3="100 %", mgco3="0 %"), pack)


def magnesite(pack):
    return kg_of(activity("scope 1", "sorbent", "1 t", caco3="0 %", mgco3="100 %"), pack)


def mined(pack):
    return kg_of(activity(3, "coal-mining", "1 t", mine_electricity="0 MWh/t", grid_factor="1 t CO2e/MWh"), pack)


def more_fuel(pack):
    record = computed(inventory(burnt("100 t", "3 t CO2e/t")), pack, sensitivity=True)
    return max(breakdown(record, "sensitivity").values())


def shares_accepted(pack):
    def has_total(share):
        outputs = [output(amount="800 kg", share="80 %"), output("Wax", "200 kg", share=share)]
        return "pcf_total" in calculated(study(CRUDE, outputs=outputs, allocation="pcr", pcr="Waxes 2"), pack).values

    return [has_total(share) for share in ("19.89 %", "19.9 %", "20.1 %", "20.11 %")]


def rating_known(pack):
    def has_rating(unrated):
        rated = material("Crude", f"{1000 - unrated} kg", "2 kg CO2e/kg", dq_temporal="2")
        return "dq_temporal" in calculated(study(rated, material("Wax", f"{unrated} kg", "2 kg CO2e/kg")), pack).values

    return [has_rating(50), has_rating(51)]


def more_crude(pack):
    return breakdown(calculated(study(CRUDE), pack, sensitivity=True), "sensitivity")["Crude"]


def credited(name, **more):
    return lambda pack: figure(calculated(project(**more), pack), name)


def higher_baseline(pack):
    record = calculated(project(uncertainty_factor="100 %", buffer="0 %"), pack, sensitivity=True)
    return breakdown(record, "sensitivity")["Baseline emissions"]


UNREVIEWED = straw(report={"year": 2023, "category": "3"})
FIGURES = {
    ("cfl", "window_months_before"): (window("2026-08-31", "2026-02-27", "2026-02-28"), [False, True]),
    ("cfl", "window_months_into_next_year"): (window("2025-08-31", "2026-03-31", "2026-04-01"), [True, False]),
    ("cfl", "ledger_coverage"): (reconciled, [True, False]),
    ("cfl", "most_uptake_per_gj"): (uptake_accepted("GJ", 160, 161), [True, False]),
    ("cfl", "most_uptake_per_m3"): (uptake_accepted("m3", 8300, 8400), [True, False]),
    ("contourglobal", "co2_per_caco3"): (calcite, 440),
    ("contourglobal", "co2_per_mgco3"): (magnesite, 522),
    ("contourglobal", "mine_methane"): (mined, 2 * 0.67 * 30),
    ("contourglobal", "methane_density"): (mined, 2 * 0.67 * 30),
    ("ghg-protocol", "sensitivity_step"): (more_fuel, 30),
    ("ghg-protocol", "co2_per_caco3"): (calcite, 440),
    ("ghg-protocol", "co2_per_mgco3"): (magnesite, 522),
    ("pcf-study", "formulation_tolerance"): (shares_accepted, [False, True, True, False]),
    ("pcf-study", "unrated_share"): (rating_known, [True, False]),
    ("pcf-study", "sensitivity_step"): (more_crude, 0.2),
    ("proba", "credit_size"): (credited("credits"), int((100 - 40 + 36.67) * 0.9 * 0.9)),
    ("proba", "co2_per_carbon"): (credited("removal"), 36.67),
    ("proba", "surcharge"): (credited("project_emissions", product=UNREVIEWED), 40 * 1.3),
    ("proba", "sensitivity_step"): (higher_baseline, 10),
}
"""For each threshold that only a calculation reads: what depends on it, and the right answer."""
CALCULATED = pytest.mark.parametrize(("pack", "name"), FIGURES)


@CALCULATED
def test_a_calculation_gives_the_figure_that_its_threshold_implies(pack, name):
    observe, expected = FIGURES[pack, name]
    assert observe(pack) == close(expected)


@CALCULATED
@pytest.mark.parametrize("direction", [-1, 1])
def test_a_changed_threshold_changes_that_figure(pack, name, direction):
    observe, expected = FIGURES[pack, name]
    number, _, unit = loaded(pack).parameters[name].written.partition(" ")
    step = 1 if name.startswith(("window", "ledger")) else Decimal(number) / 5
    changed = {"value": f"{Decimal(number) + direction * step} {unit}".strip(), "clause": "1"}
    assert observe(write_pack(extends=pack, parameters={name: changed})) != close(expected)


def checked(record, pack):
    return only(pcfcheck.check(write_yaml("oil.yaml", record), pack=loaded(pack)).records)


@pytest.mark.parametrize("field", ["cutoff_mass", "cutoff_energy"])
@pytest.mark.parametrize(("share", "expected"), [("0.99 %", "passed"), ("1 %", "not_assessed")])
def test_a_total_cut_off_of_one_percent_may_be_a_single_flow(field, share, expected):
    record = COMPLIANT | {"cutoff_mass": "0 %", "cutoff_energy": "0 %", field: share}
    del record["cutoff_largest"]
    assert outcome(checked(record, "fuchs-supplier"), "fuchs-supplier/cutoff-single-flow") == expected


SHARES = (
    "recycled_content",
    "primary_data_share",
    "cutoff_mass",
    "cutoff_energy",
    "cutoff_emissions",
    "cutoff_largest",
)
RATINGS = ("technological", "geographical", "temporal", "completeness", "reliability", "methodology")
AMOUNTS = ("mass_per_unit", "pcf_aircraft", "biogenic_carbon", "fossil_carbon", "compensation")
LIMITS = [
    *((field, "min", "0", "-0.001") for field in AMOUNTS),
    *((field, "min", "0 %", "-0.1 %") for field in (*SHARES, "price_spread")),
    *((field, "max", "100 %", "100.1 %") for field in SHARES),
    *((f"dq_{each}", "min", "1", "0.9") for each in RATINGS),
    *((f"dq_{each}", "max", "4", "4.1") for each in RATINGS),
]


@pytest.mark.parametrize(("field", "key", "limit", "beyond"), LIMITS)
def test_a_field_may_reach_its_limit_and_not_pass_it(field, key, limit, beyond):
    rule = f"pcf-core/{field}.{key}"
    assert outcome(checked(MINIMAL | {field: limit}, "pcf-core"), rule) == "passed"
    assert rule in rules_of(checked(MINIMAL | {field: beyond}, "pcf-core"))


@pytest.mark.parametrize("field", ["technologicalDQR", "geographicalDQR", "temporalDQR"])
@pytest.mark.parametrize(("rating", "broken"), [("0.9", ["min"]), ("1", []), ("5", []), ("5.1", ["max"])])
def test_a_pact_3_rating_runs_from_1_to_5(field, rating, broken):
    ratings = {"technologicalDQR": "2", "geographicalDQR": "2", "temporalDQR": "2", field: rating}
    assert rules_of(received(varied(OIL, dqi=ratings))) == [f"pact-v3/pact-v3.{field}.{key}" for key in broken]
