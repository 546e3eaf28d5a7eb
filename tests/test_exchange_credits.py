"""Credits, exemptions and small or implausible figures in a sent footprint."""

import pytest
from samples import rules_of
from test_exchange_support import OIL, checked, faults, varied


def naming(record, key):
    return [finding.severity for finding in record.findings if finding.message.startswith(key)]


@pytest.mark.parametrize(
    ("percent", "text", "warns"),
    [
        ("0", "Drying, roughly 12 % of the total, is left out.", True),
        ("2", "Catalyst 1.5 %, solvent 1.5 %", True),
        ("1", "The study covers 90 % of emissions.", True),
        ("1", "Natural gas for the kiln", True),
        ("1", "Strom und Dampf", True),
        ("1", "Inbound transport is excluded.", True),
        ("1", "No data for electricity.", True),
        ("0", "Catalyst", True),
        ("0", "No exemptions, except the catalyst", True),
        ("0", "No emissions exempted", False),
        ("0", "None", False),
        ("0", "Nothing is omitted; all known flows are covered.", False),
        ("0", "All steam is not included.", True),
        ("1", "Catalyst", False),
        ("1", "Electricity for lighting (0.4 %)", False),
        ("1", "Flows below 3 % of the mass", False),
    ],
)
def test_exemptions_are_held_against_their_percentage(percent, text, warns):
    record = checked(varied(OIL, exemptedEmissionsPercent=percent, exemptedEmissionsDescription=text))
    assert naming(record, "exemptedEmissionsDescription") == (["warning"] if warns else [])


@pytest.mark.parametrize(
    ("key", "value", "pack", "severities"),
    [
        ("technologicalCO2Removals", "-2", "cfl", ["error"]),
        ("technologicalCO2Removals", "-2", "fuchs-supplier", []),
        ("technologicalCO2Removals", "0", "cfl", []),
        ("landManagementBiogenicCO2Removals", "-2", "cfl", ["warning"]),
        ("ccuCalculationApproach", "Credit", "cfl", ["warning"]),
        ("ccuCalculationApproach", "Cut-off", "cfl", []),
        ("avoidedBurden", "-2", "cfl", ["warning"]),
    ],
)
def test_a_credit_is_named_where_the_pack_refuses_it(key, value, pack, severities):
    assert naming(checked(varied(OIL, **{key: value}), pack=pack), f"{key} is {value}") == severities


def test_rounding_hides_no_gap_on_a_light_piece():
    zeros = dict.fromkeys((key for key in OIL["pcf"] if key.endswith(("Emissions", "Content", "CO2Uptake"))), "0")
    piece = {"declaredUnitOfMeasurement": "piece", "declaredUnitAmount": "1", "productMassPerDeclaredUnit": "0.001"}
    totals = {"pcfExcludingBiogenicUptake": "0.002", "pcfIncludingBiogenicUptake": "0.002"}
    record = checked(varied(OIL, **zeros | piece | totals | {"fossilGhgEmissions": "0.003"}))
    assert [error.rule for error in faults(record)] == ["pact-v3/parts-add-up"]


def test_a_delivery_per_tonne_warns_under_a_buyers_pack():
    record = checked(varied(OIL, outboundLogisticsGhgEmissions="540"), pack="cfl")
    assert "pact-v3/delivery-is-plausible" in rules_of(record)
