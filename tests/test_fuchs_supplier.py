"""Each limit of the FUCHS text, from both sides, on a whole record."""

import pytest
from samples import COMPLIANT, only

import pcfcheck

REQUIRED = (
    *("supplier", "product", "facility", "delivered_to", "functional_unit", "declared_unit", "boundary", "allocation"),
    *("pcf_total", "pcf_fossil", "pcf_biogenic", "pcf_dluc", "biogenic_carbon", "recycled_content"),
    *("remaining_emissions", "period_start", "period_end", "secondary_sources"),
)
EXPECTED = (
    *(name for name in COMPLIANT if name.startswith("dq_")),
    "pcr",
    "conducted_by",
    "methodology_document",
    "reviewed",
)


def findings(changes):
    return only(pcfcheck.check(COMPLIANT | changes, pack="fuchs-supplier").records).findings


def faults(changes):
    return [f"{each.severity} {each.field}" for each in findings(changes)]


def period(start, end, **others):
    return {"period_start": start, "period_end": end, **others}


def bio_based(uptake, carbon):
    total = f"{1.15 + float(uptake):.2f}"
    return {"pcf_biogenic": uptake, "biogenic_carbon": carbon, "pcf_total": total, "remaining_emissions": total}


@pytest.mark.parametrize("field", REQUIRED + EXPECTED)
def test_a_missing_field_is_one_finding(field):
    assert faults({field: ""}) == [f"{'error' if field in REQUIRED else 'warning'} {field}"]


@pytest.mark.parametrize("field", COMPLIANT)
def test_an_unreadable_cell_does_not_also_fail_the_rules_that_use_it(field):
    assert faults({field: "#REF!"}) == [f"error {field}"]


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"declared_unit": "1000 g"},
        {"cutoff_mass": "5 %", "cutoff_energy": "5 %", "cutoff_largest": "0.99 %"},
        {"allocation": "economic", "price_spread": "20.01 %"},
        {"allocation": "mass", "price_spread": "300 %"},
        {"also_included": "packaging", "boundary_note": "Steel drums"},
        {"compensation": "0.40", "compensation_evidence": "Certificate 117", "remaining_emissions": "0.75"},
        {"recycled_content": "100 %"},
        period("2025-01-01", "2026-01-01"),
        period("2021-01-01", "2025-12-31"),
        period("2022-12-22", "2023-12-21"),
        period("2025", "2025", calculated_on="2026-12-01"),
        bio_based("-1.98", "0.6"),  # 10 % short of 44/12 x 0.6 = 2.2
        bio_based("-2.42", "0.6"),
        bio_based("-0.06", "0.03"),  # 0.05 short of 0.11
    ],
    ids=str,
)
def test_a_record_on_the_limit_complies(changes):
    assert faults(changes) == []


@pytest.mark.parametrize(
    ("changes", "fault"),
    [
        (
            {"declared_unit": "1 t"} | dict.fromkeys(("pcf_total", "pcf_fossil", "remaining_emissions"), "1150"),
            "warning declared_unit",
        ),
        ({"declared_unit": "1 l", "mass_per_unit": "0.87"}, "warning declared_unit"),
        ({"declared_unit": "1 l"}, "error declared_unit"),
        ({"declared_unit": "1 l", "mass_per_unit": "-0.87"}, "error mass_per_unit"),
        ({"boundary": "cradle-to-gate"}, "error boundary"),
        ({"also_included": "packaging"}, "error boundary_note"),
        ({"pcf_total": "1.50"}, "error pcf_total"),
        ({"pcf_total": "1.50", "remaining_emissions": "1.50"}, "error pcf_total"),
        ({"remaining_emissions": "0.90"}, "error remaining_emissions"),
        ({"compensation": "0.40", "remaining_emissions": "0.75"}, "error compensation_evidence"),
        ({"compensation": "-0.40"}, "error compensation"),
        ({"recycled_content": "100.1 %"}, "error recycled_content"),
        ({"cutoff_mass": "5.01 %"}, "error cutoff_mass"),
        ({"cutoff_mass": "150 %"}, "error cutoff_mass"),
        ({"cutoff_energy": "5.01 %"}, "error cutoff_energy"),
        ({"cutoff_largest": "1 %"}, "error cutoff_largest"),
        ({"allocation": "economic", "price_spread": "20 %"}, "error allocation"),
        ({"allocation": "economic"}, "error price_spread"),
        ({"in_house_data": "mixed"}, "error in_house_data"),
        ({"gwp": "AR5"}, "warning gwp"),
        ({"recycling_approach": "substitution"}, "warning recycling_approach"),
        ({"dq_reliability": "5"}, "error dq_reliability"),
        ({"biogenic_carbon": "2.2"}, "error biogenic_carbon"),
        (period("2025-01-01", "2025-12-30"), "error period_end"),
        (period("2020-12-31", "2026-01-01"), "error period_end"),
        (period("2025-12-31", "2025-01-01"), "error period_end"),
        (period("2022-12-21", "2023-12-20"), "warning period_end"),
        (period("2024", "2024", calculated_on="2026-01-01"), "error period_end"),
        (bio_based("-1.97", "0.6"), "warning pcf_biogenic"),
        (bio_based("-0.05", "0.03"), "warning pcf_biogenic"),
    ],
    ids=str,
)
def test_one_cause_past_the_limit_gives_one_finding(changes, fault):
    assert faults(changes) == [fault]


@pytest.mark.parametrize(
    ("changes", "cause"),
    [(bio_based("0", "0.6"), "uptake seems to have been left out"), (bio_based("-0.73", "0.73"), "as CO2")],
)
def test_a_mismatch_of_uptake_and_carbon_names_its_likely_cause(changes, cause):
    assert cause in only(findings(changes)).message


@pytest.mark.parametrize(
    ("unit", "total", "fossil", "quotes"),
    [
        ("1 kg", "1.50", "1.15", ["1.50 kg CO2e/kg", "fossil 1.15", "0.35 apart"]),
        ("1 kg", "1,50", "1,15", ["1,50 kg CO2e/kg", "fossil 1,15", "0,35 apart"]),
        ("1 t", "1500", "1150", ["1500 kg CO2e/t", "fossil 1150", "350 apart"]),
    ],
)
def test_a_message_quotes_the_files_own_figures_on_its_own_basis(unit, total, fossil, quotes):
    changes = {"declared_unit": unit, "pcf_total": total, "pcf_fossil": fossil}
    record = {name: value for name, value in COMPLIANT.items() if not name.startswith(("cutoff", "remaining"))}
    message = only(only(pcfcheck.check(record | changes).records).findings).message
    assert [each for each in quotes if each not in message] == []


def test_a_mass_of_zero_is_one_error():
    assert [each.severity for each in findings({"declared_unit": "1 l", "mass_per_unit": "0"})] == ["error"]
