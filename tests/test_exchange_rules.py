"""The rules that the schemas leave out, and the causes that they name."""

import pytest
from samples import only, rules_of
from test_exchange_support import ABSENT, CATENA_DEFAULTS, GREASE, OIL, checked, converted, faults, varied

ADDED_TWICE = {"pcfExcludingBiogenicUptake": "21.32", "pcfIncludingBiogenicUptake": "10.32"}
REMOVED = {
    "technologicalCO2Removals": "-1.00",
    "pcfExcludingBiogenicUptake": "18.32",
    "pcfIncludingBiogenicUptake": "7.32",
}
ASSURED = {"assurance": True, "providerName": "Auditor", "coverage": "product level", "level": "limited"}
PER_UNIT = {"declaredUnitOfMeasurement": "kilogram", "declaredUnitAmount": "1000", "productMassPerDeclaredUnit": "1000"}


@pytest.mark.parametrize(
    ("sent", "severity", "cause"),
    [
        (varied(OIL, primaryDataShare="0.42"), "warning", "seems to be a fraction"),
        (varied(GREASE, primaryDataShare=0.35), "warning", "seems to be a fraction"),
        (varied(OIL, landManagementFossilGhgEmissions="2.00", **ADDED_TWICE), "error", "added twice"),
        (varied(OIL, aircraftGhgEmissions="2.00", **ADDED_TWICE), "error", "added twice"),
        (varied(OIL, biogenicCO2Uptake="11.00"), "error", "wrong sign"),
        (varied(OIL, pcfIncludingBiogenicUptake="30.32"), "error", "wrong sign"),
        (varied(GREASE, biogenicCarbonWithdrawal="0.37"), "error", "wrong sign"),
        (varied(OIL, pcfIncludingBiogenicUptake="19.32"), "error", "has not been subtracted"),
        (varied(OIL, **PER_UNIT), "warning", "per unit, not for the whole amount (an inferred rule)"),
        (varied(GREASE, pCfIncludingBiogenic="33.75"), "warning", "for the whole amount, not per unit"),
        (varied(OIL, biogenicCarbonContent="1.00"), "warning", "an inferred rule"),
    ],
)
def test_a_known_pattern_is_named(sent, severity, cause):
    finding = only(checked(sent).findings)
    assert finding.severity == severity
    assert cause in finding.message


@pytest.mark.parametrize(
    ("sent", "expected"),
    [
        (varied(OIL, {"validityPeriodEnd": "2029-01-01T00:00:00Z"}), []),
        (varied(OIL, {"validityPeriodEnd": "2029-01-02T00:00:00Z"}), ["error validity-short-enough"]),
        (varied(OIL, {"validityPeriodStart": "2025-12-01T00:00:00Z"}), ["error validity-follows-period"]),
        (
            varied(OIL, {"validityPeriodStart": "2030-01-01T00:00:00Z", "validityPeriodEnd": ABSENT}),
            ["error validity-starts-in-time", "warning already-valid"],
        ),
        (varied(OIL, **REMOVED), ["error removals-as-flagged"]),
        (varied(OIL, **REMOVED, ccsTechnologicalCO2CaptureIncluded=True), []),
        (varied(OIL, technologicalCO2Removals="0.0"), []),
        (varied(OIL, ccsTechnologicalCO2CaptureIncluded=ABSENT), ["warning capture-flag-is-stated"]),
        (varied(OIL, packagingEmissionsIncluded=None), ["warning packaging-flag-is-stated"]),
        (varied(OIL, primaryDataShare=ABSENT), ["warning share-is-stated"]),
        (varied(OIL, primaryDataShare="much"), ["error structure"]),
        (varied(GREASE, {"validityPeriodStart": "2025-06-01T00:00:00Z"}), ["warning validity-has-end"]),
        (varied(GREASE, {"validityPeriodEnd": "2027-06-01T00:00:00Z"}), ["warning validity-has-start"]),
        (varied(GREASE, assurance=ASSURED), ["warning assurance-has-boundary"]),
        (varied(GREASE, assurance=ASSURED | {"boundary": "Cradle-to-Gate"}), []),
        (varied(GREASE, assurance={"assurance": False, "providerName": ""}), []),
        (varied(GREASE, assurance=ASSURED | {"assurance": "yes"}), ["error structure"]),
        (varied(OIL, fossilGhgEmissions="19.00"), ["error parts-add-up"]),
        (varied(OIL, fossilGhgEmissions="17.00"), ["error parts-add-up"]),
        (varied(OIL, fossilGhgEmissions="18.004"), []),
        (varied(OIL, packagingGhgEmissions="0.5"), ["error packaging-as-flagged"]),
        (varied(OIL, crossSectoralStandards=["A standard to come"]), []),
        (varied(OIL, geographyRegionOrSubregion="Europe"), ["error structure"]),
        (varied(OIL, declaredUnitOfMeasurement="megajoule"), ["error energy-has-no-mass"]),
        (varied(OIL, primaryDataShare="-1"), ["error primary_data_share.min"]),
        (varied(GREASE, exemptedEmissionsPercent=5), []),
        (varied(GREASE, exemptedEmissionsPercent=5.1), ["error few-emissions-exempted"]),
        (varied(GREASE, pCfIncludingBiogenic="1.50"), ["warning parts-add-up"]),
        (varied(GREASE, pCfExcludingBiogenic="17"), ["warning parts-explain-total"]),
        (varied(GREASE, pCfExcludingBiogenic="1.50"), ["error fossil-within-total"]),
        (varied(GREASE, primaryDataShare=ABSENT), ["error data-quality-is-stated"]),
        (varied(GREASE, referencePeriodEnd="2025-01-01T00:00:00Z"), []),
        (varied(GREASE, referencePeriodEnd="2025-01-02T00:00:00Z"), ["error dqi-from-2025"]),
    ],
)
def test_the_specifications_text_is_applied(sent, expected):
    assert [f"{each.severity} {each.rule.split('/')[1]}" for each in checked(sent).findings] == expected


def test_all_faults_of_a_footprint_are_reported_at_once():
    top = {"id": "17", "companyName": ABSENT, "validityPeriodEnd": "2031-01-01T00:00:00Z"}
    record = checked(varied(OIL, top, fossilGhgEmissions="19.00", exemptedEmissionsPercent=1))
    assert sorted(each.location.pointer for each in faults(record)) == [
        "/companyName",
        "/id",
        "/pcf/exemptedEmissionsPercent",
        "/pcf/pcfExcludingBiogenicUptake",
        "/validityPeriodEnd",
    ]


def test_catena_x_wants_aircraft_beside_fossil_a_bpnl_and_a_cut_off_of_3_percent():
    sent = converted(OIL, "catena-x", *CATENA_DEFAULTS).data
    assert checked(sent).findings == []
    sent["productLifeCycleStagesAndEmissions"][0]["productionStage"][0]["fossilGhgEmissions"] = 18
    sent["companyAndProductInformation"][0]["companyInformation"][0]["companyIds"] = ["urn:example:4"]
    assessment = sent["pcfAssessmentAndMethodology"][0]["pcfAssessmentInformation"][0]
    assessment["boundarySpecifications"][0]["exemptedEmissionsPercent"] = 3.1
    record = checked(sent)
    assert rules_of(record) == ["catena-x/parts-add-up", "catena-x/few-emissions-exempted", "catena-x/company-has-bpnl"]
    assert "inside fossilGhgEmissions, as in PACT" in record.findings[0].message


@pytest.mark.parametrize(
    ("group", "change", "rule"),
    [
        ("idAndVersion", {"id": "5d0c8b1e-7a52-1f0e-9b1d-3c6f2a9e4101"}, "id-is-uuid-v4"),
        ("idAndVersion", {"version": 1}, "version-is-zero"),
        ("idAndVersion", {"status": "Deprecated"}, "status-is-active"),
        ("time", {"validityPeriodStart": "2025-01-01T00:00:00Z"}, "validity-follows-period"),
    ],
)
def test_what_catena_x_demands_and_its_schema_allows_only_warns(group, change, rule):
    sent = converted(OIL, "catena-x", *CATENA_DEFAULTS).data
    sent["pcfAssessmentAndMethodology"][0]["pcfAssessmentInformation"][0][group][0] |= change
    record = checked(sent)
    assert (record.verdict, rules_of(record)) == ("pass", [f"catena-x/{rule}"])


@pytest.mark.parametrize(
    ("outlook", "quality", "expected"),
    [
        ("Prospective PCF without forerunner", {"primaryDataShare": 0}, []),
        ("Prospective PCF without forerunner", {"primaryDataShare": 40}, ["prospective-has-no-share"]),
        ("Prospective PCF without forerunner", {"temporalDQR": 2}, ["prospective-has-no-temporal-rating"]),
        ("Progressive PCF", {"primaryDataShare": 40, "temporalDQR": 2}, []),
    ],
)
def test_a_prospective_footprint_claims_no_data_quality(outlook, quality, expected):
    sent = converted(OIL, "catena-x", *CATENA_DEFAULTS).data
    assessment = sent["pcfAssessmentAndMethodology"][0]
    assessment["pcfAssessmentInformation"][0]["idAndVersion"][0]["retroOrProspectivePcfType"] = outlook
    assessment["dataSourcesAndQuality"] = [quality]
    record = checked(sent)
    forecast = [] if outlook.startswith("Retrospective") else ["is-of-past-production"]
    assert rules_of(record) == [f"catena-x/{name}" for name in (*expected, *forecast)]
    assert record.verdict == ("fail" if expected else "pass")


def test_what_we_write_as_prospective_claims_no_data_quality():
    written = converted(OIL, "catena-x", *CATENA_DEFAULTS, "--as-of", "2025-06-01")
    quality = written.data["pcfAssessmentAndMethodology"][0]["dataSourcesAndQuality"][0]
    assert (written.code, list(quality)) == (0, ["secondaryEmissionFactorSources"])
    assert "written as prospective" in written.said


def test_we_write_catena_x_with_version_0_whatever_the_source_has():
    written = converted(varied(GREASE, {"version": 3}), "catena-x", *CATENA_DEFAULTS)
    assert "Version 3 is written as 0" in written.said
    assert "catena-x/version-is-zero" not in rules_of(checked(written.data))


def test_the_capture_flag_that_we_write_covers_technological_removals():
    written = converted(varied(OIL, **REMOVED, ccsTechnologicalCO2CaptureIncluded=ABSENT), "catena-x", *CATENA_DEFAULTS)
    assessment = written.data["pcfAssessmentAndMethodology"][0]["pcfAssessmentInformation"][0]
    assert (written.code, assessment["technology"][0]["ccsTechnologicalCO2CaptureIncluded"]) == (0, True)
