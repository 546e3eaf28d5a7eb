"""What a sent footprint's texts, placeholders, type and further figures do to its verdict."""

from pathlib import Path

import pytest
import yaml
from samples import only, rules_of, write_yaml
from test_exchange_support import (
    CATENA_DEFAULTS,
    FORMATS,
    GREASE,
    OIL,
    checked,
    converted,
    faults,
    needs_shared,
    varied,
)

import pcfcheck

MODEL_7 = yaml.safe_load((Path(__file__).parent / "breaches/catena-x.yaml").read_bytes())["bases"]["model-7"]
DELIVERED = varied(OIL, outboundLogisticsGhgEmissions="0.54")


def for_fuchs(data, **more):
    defaults = {"facility": "Works", "delivered_to": "Mannheim", "recycled_content": "0 %", **more}
    return checked(data, config=write_yaml("fuchs.yaml", {"pack": "fuchs-supplier", "defaults": defaults}))


def quoting(record, key):
    return [finding.severity for finding in record.findings if finding.message.startswith(f"{key} says")]


@pytest.mark.parametrize(
    ("text", "field"),
    [
        ("Upstream emissions are excluded.", "boundary"),
        ("Gate-to-gate: mixing and filling", "boundary"),
        ("Cradle-to-grave", "boundary"),
        ("Blending\nOutbound logistics are included in the total.", "boundary"),
        ("Rohstoffe wurden bei der Berechnung leider nicht berücksichtigt.", "boundary"),
        ("Forest carbon credits have been deducted.", "pcf_total"),
        ("All values are per litre.", "pcf_total"),
        ("Values in g CO2e.", "pcf_total"),
        ("Results are on a dry basis.", "pcf_total"),
    ],
)
def test_a_text_against_the_figures_fails_and_no_delivery_is_added(text, field):
    for sent in (varied(DELIVERED, {"comment": text}), varied(DELIVERED, boundaryProcessesDescription=text)):
        record = for_fuchs(sent)
        assert field in [error.field for error in faults(record) if error.rule == "input/ambiguous-value"]
        assert float(record.values.get("pcf_total", 0)) in (0, pytest.approx(8.32 / 10.8))


@pytest.mark.parametrize(
    ("text", "severities"),
    [
        ("All values are in kg CO2e per 12 l.", []),
        ("Values per declared unit.", []),
        ("Cradle-to-gate. Outbound logistics are reported separately.", []),
        ("The footprint covers pressing, hydrocracking and dewaxing.", []),
        ("Additional details on request.", []),
        ("No offsets are included.", []),
        ("Gate-to-gate data are measured. Upstream data come from ecoinvent.", ["warning"]),
        ("Emissions offset with VCS credits.", ["warning"]),
        ("Electricity is not included.", ["warning"]),
    ],
)
def test_other_texts_pass(text, severities):
    record = checked(varied(OIL, {"comment": text}))
    assert (record.verdict, quoting(record, "comment")) == ("pass", severities)


def test_a_note_meets_the_basis_of_its_format():
    assert quoting(checked(varied(GREASE, {"comment": "Values in kg CO2e per kg."})), "comment") == []
    assert quoting(checked(varied(GREASE, {"comment": "Values per 25 kg."})), "comment") == ["error"]


@needs_shared
def test_no_official_sample_fails_for_its_texts():
    findings = [finding for record in pcfcheck.check(FORMATS / "samples").records for finding in faults(record)]
    assert [finding.message for finding in findings if ' says "' in finding.message] == []


@needs_shared
def test_the_official_sample_as_a_table_keeps_its_total():
    written = converted(FORMATS / "samples/catena-x-9.json", "csv")
    Path("table.csv").write_bytes(written.content)
    assert "input/ambiguous-value" not in rules_of(only(pcfcheck.check("table.csv").records))


@pytest.mark.parametrize("name", ["n/a", "-", "Not disclosed", "tbd"])
def test_a_placeholder_names_no_source_and_no_verifier(name):
    sources = [{"name": name, "version": "n/a"}]
    record = for_fuchs(varied(DELIVERED, secondaryEmissionFactorSources=sources, verification={"providerName": name}))
    assert [error.field for error in faults(record)] == ["secondary_sources"]
    assert "reviewed" not in record.values


def test_an_unknown_method_is_quoted_and_takes_no_default():
    record = for_fuchs(varied(DELIVERED, allocationRulesDescription="Split by sweetness"), allocation="mass")
    assert "Split by sweetness" in only(faults(record)).message


@pytest.mark.parametrize(("note", "warned"), [("Base oil and blending", True), ("Base oil, blending, drums", False)])
def test_included_packaging_is_described(note, warned):
    record = for_fuchs(varied(DELIVERED, packagingEmissionsIncluded=True, boundaryProcessesDescription=note))
    assert ("boundary_note" in [warning.field for warning in faults(record, "warning")]) is warned


@pytest.mark.parametrize("key", ["recycledCarbonContent", "ccuCarbonContent"])
def test_a_part_of_the_carbon_is_within_the_whole(key):
    whole = float(OIL["pcf"]["fossilCarbonContent"]) + float(OIL["pcf"]["biogenicCarbonContent"])
    verdicts = [for_fuchs(varied(DELIVERED, **{key: f"{whole + more:.2f}"})).verdict for more in (0, 0.5)]
    assert verdicts == ["pass", "fail"]


@pytest.mark.parametrize(
    ("stage", "delivery", "warns"),
    [
        ({"PcfExcludingBiogenic": 0.07, "BiogenicCarbonEmissionsOtherThanCO2": 0.03}, 0.10, False),
        ({"FossilGhgEmissions": 0.07}, 0.07, False),
        ({"PcfExcludingBiogenic": 0.07, "PcfIncludingBiogenic": 0.05, "BiogenicCarbonWithdrawal": -0.02}, 0.07, False),
        ({"PcfExcludingBiogenic": 0.07, "PcfIncludingBiogenic": 0.75}, 0.75, True),
        ({"PcfExcludingBiogenic": 0.07, "FossilGhgEmissions": 0.75}, 0.75, True),
    ],
)
def test_the_delivery_of_model_7_holds_all_its_parts(stage, delivery, warns):
    sent = varied(MODEL_7, **{f"distributionStage{key}": value for key, value in stage.items()})
    record = checked(sent, pack="pcf-core")
    assert float(record.values["pcf_delivery"]) == pytest.approx(delivery)
    assert any(rule.startswith("catena-x/distribution") for rule in rules_of(record)) is warns


@needs_shared
def test_what_catena_x_has_keys_for_is_carried_or_named_as_not_copied():
    written = converted(FORMATS / "samples/tfs-3.1.json", "catena-x", *CATENA_DEFAULTS)
    distribution = written.data["productLifeCycleStagesAndEmissions"][0]["distributionStage"][0]
    shares = written.data["pcfAssessmentAndMethodology"][0]["verificationAndCertificationShares"][0]
    assert (distribution["distributionStageFossilGhgEmissions"], shares["programCertificationShare"]) == (0.13, 100)
    assert "has keys of these names: attestationOfConformance" in written.said


def test_a_buyer_is_shown_a_comment_that_was_not_understood():
    notices = faults(for_fuchs(varied(DELIVERED, {"comment": "Borrowed from a sister grade"})), "notice")
    assert any("sister grade" in notice.message for notice in notices)


def test_a_forecast_is_named_to_a_buyer_and_survives_conversion():
    forecast = converted(DELIVERED, "catena-x", *CATENA_DEFAULTS, "--as-of", "2025-06-01").data
    assert "catena-x/is-of-past-production" in rules_of(for_fuchs(forecast))
    assert converted(forecast, "pact-v3").code == 1
    assert b"These figures are a forecast" in converted(forecast, "csv").content


def test_the_misplaced_key_of_model_9_is_ignored_only_as_zero():
    sent = converted(OIL, "catena-x", *CATENA_DEFAULTS).data
    production = sent["productLifeCycleStagesAndEmissions"][0]["productionStage"][0]
    for value, expected in ((0, []), (0.2, ["input/structure"])):
        production["packagingLandManagementBiogenicCO2Emissions"] = value
        assert rules_of(checked(sent)) == expected
