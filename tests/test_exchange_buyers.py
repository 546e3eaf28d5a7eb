"""A buyer's verdict on a PACT, Catena-X or TfS file."""

import json
import re
from pathlib import Path

import pytest
import yaml
from plants import close, figures, footprint, material, study, total
from samples import only, rules_of, write, write_yaml
from test_exchange_support import ABSENT, GREASE, checked, faults, loaded, saved, varied

import pcfcheck

TRANSFERS = Path(__file__).parent / "acceptance/transfers"
ESTER = varied(loaded(TRANSFERS / "by-price.json"), allocationRulesDescription="Mass allocation")
"""PACT 3 for 1 kg: fossil 2.0 + land use change 0.3 + methane 0.1 - uptake 1.1 = 1.3."""
MODEL_8 = loaded(TRANSFERS / "two-versions.json")
TFS = loaded(TRANSFERS / "tfs-totals-disagree.json")
TFS["productionStage"]["pcfExcludingBiogenicUptake"] = 2.4
TFS["biogenicCarbonContent"] = 0.3
OTHER_ID = "7b1f0c52-93d4-4a6e-8c21-5e0a4d7f1bff"
SUPPLIED = {"facility": "Works 1", "delivered_to": "Mannheim", "recycled_content": "0 %"}
DELIVERED = SUPPLIED | {"pcf_delivery": "0.05 kg CO2e/kg"}


def buyer(defaults=DELIVERED, pack="fuchs-supplier", **more):
    return write_yaml("buyer.yaml", {"pack": pack, "defaults": defaults, **more})


def tfs(top=None, **stage):
    return TFS | (top or {}) | {"productionStage": TFS["productionStage"] | stage}


@pytest.mark.parametrize("pack", ["fuchs-supplier", "cfl", "pcf-core"])
@pytest.mark.parametrize(
    ("sent", "rule", "key"),
    [
        (varied(ESTER, pcfExcludingBiogenicUptake="9.4"), "pact-v3/uptake-adds-up", "pcfExcludingBiogenicUptake"),
        (varied(ESTER, packagingGhgEmissions="0.1"), "pact-v3/packaging-as-flagged", "packagingGhgEmissions"),
        (varied(GREASE, dLucGhgEmissions="-0.1"), "pact-v2/pact-v2.dLucGhgEmissions.min", "dLucGhgEmissions"),
        (varied(MODEL_8, pcfExcludingBiogenicUptake=9.4), "catena-x/parts-add-up", "pcfExcludingBiogenicUptake"),
        (tfs(technologicalCO2Removals=-0.5), "catena-x/parts-add-up", "pcfExcludingBiogenicUptake"),
        (tfs(pcfExcludingBiogenicUptake=None, fossilGhgEmissions=3), "catena-x/parts-within-total", "pcfIncluding"),
        (tfs(landManagementBiogenicCO2Removals=0.2), "input/structure", "landManagementBiogenicCO2Removals"),
    ],
)
def test_signs_sums_and_flags_hold_under_any_pack(sent, rule, key, pack):
    record = checked(sent, config=buyer(pack=pack))
    assert (record.pack, record.verdict) == (pack, "fail")
    assert key in only([finding for finding in faults(record) if finding.rule == rule]).message


def test_tfs_counts_technological_removals_in_its_sums():
    record = checked(tfs(technologicalCO2Removals=-0.5, pcfExcludingBiogenicUptake=1.9, pcfIncludingBiogenicUptake=0.8))
    assert (faults(record), figures(record, "pcf_biogenic")) == ([], close([0.1 - 1.1 - 0.5]))


def test_a_formats_other_rules_do_not_bind_a_buyer():
    sent = varied(ESTER, {"validityPeriodEnd": "2031-01-01T00:00:00Z"})
    assert (checked(sent).verdict, checked(sent, config=buyer()).verdict) == ("fail", "pass")


def test_a_buyer_can_waive_a_formats_rule():
    terms = {"where": {"product": "Ester E46"}, "reason": "Known", "approved_by": "Purchasing", "expires": "2027-12-31"}
    config = buyer(waivers=[{"rule": "pact-v3/packaging-as-flagged", **terms}])
    result = pcfcheck.check(saved(varied(ESTER, packagingGhgEmissions="0.1")), config=config)
    assert (result.exit_code, result.findings) == (0, [])
    assert [finding.rule for finding in only(result.records).findings if finding.waived] == [
        "pact-v3/packaging-as-flagged"
    ]


@pytest.mark.parametrize("sent", [ESTER, GREASE, MODEL_8, TFS])
def test_one_finding_lists_what_the_format_cannot_say_and_its_fix_works(sent):
    record = checked(sent, pack="fuchs-supplier")
    finding = only([finding for finding in record.findings if finding.rule == "setup/not-in-format"])
    assert "requires facility, delivered_to, recycled_content." in finding.message
    assert (finding.severity, [other for other in record.findings if "heading" in other.fix]) == ("error", [])
    assert "fuchs-supplier/facility.required" in record.outcomes["failed"]
    entry = finding.fix.partition("pcfcheck.yaml: ")[2].replace("<number>", "1").replace("<text>", "Works")
    config = write("filled.yaml", "pack: fuchs-supplier\n" + re.sub(r"<(\w+) or \w+>", r"\1", entry))
    assert "setup/not-in-format" not in rules_of(checked(sent, config=config))
    assert list(yaml.safe_load(entry)["files"]) == ["sent.json"]


def test_what_is_only_expected_makes_that_finding_a_warning():
    record = checked(ESTER, config=buyer())
    assert record.verdict == "pass"
    assert "expects primary_sources" in only([f for f in record.findings if f.rule == "setup/not-in-format"]).message


@pytest.mark.parametrize(
    ("sent", "defaults", "delivery"),
    [
        (ESTER, DELIVERED, 0.05),
        (varied(ESTER, outboundLogisticsGhgEmissions="0.2"), DELIVERED, 0.2),
        (tfs({"distributionStage": {"pcfExcludingBiogenicUptake": 0.15}}), SUPPLIED, 0.15),
        (
            varied(MODEL_8, distributionStageIncluded=True, distributionStagePcfIncludingBiogenicUptake=0.1),
            SUPPLIED,
            0.1,
        ),
        (varied(MODEL_8, distributionStagePcfExcludingBiogenicUptake=0.3), DELIVERED, 0.05),
    ],
)
def test_the_senders_logistics_or_else_the_buyers_delivery_make_the_figure_a_delivered_one(sent, defaults, delivery):
    record = checked(sent, config=buyer(defaults))
    assert (faults(record), record.values["boundary"]) == ([], "cradle-to-customer")
    assert figures(record, "pcf_total", "pcf_fossil") == close([1.3 + delivery, 2 + delivery])


def test_a_footprint_at_the_gate_is_told_of_both_ways_to_a_delivered_one():
    finding = only(faults(checked(ESTER, config=buyer(SUPPLIED | {"boundary": "cradle-to-customer"}))))
    assert "outboundLogisticsGhgEmissions" in finding.fix
    assert "pcf_delivery" in finding.fix


def test_a_bare_default_for_a_larger_declared_unit_gets_a_warning():
    sent = varied(ESTER, declaredUnitAmount="2", productMassPerDeclaredUnit="2")
    record = checked(sent, config=buyer(SUPPLIED | {"pcf_delivery": "0.05"}))
    assert "taken to be for 2 kg" in only([f for f in record.findings if f.rule == "input/assumed-value"]).message


@pytest.mark.parametrize(
    ("text", "method", "rule"),
    [
        ("Co-products share the burden by sales value", "economic", "economic-allocation-states-spread"),
        ("Ökonomische Allokation", "economic", "economic-allocation-states-spread"),
        ("By mass for steam, and economic for the ester", None, "unreadable-value"),
        ("As our handbook says", "mass", "assumed-value"),
    ],
)
def test_a_default_never_replaces_a_described_allocation_in_silence(text, method, rule):
    sent = varied(ESTER, allocationRulesDescription=text)
    record = checked(sent, config=buyer(DELIVERED | {"allocation": "mass"}))
    assert (record.values.get("allocation"), record.verdict) == (method, "pass" if method == "mass" else "fail")
    assert rule in [finding.rule.split("/")[1] for finding in record.findings]
    assert checked(sent, strict=True).verdict == "pass"


def test_a_footprint_that_says_it_was_not_assured_is_not_made_reviewed_by_a_default():
    sent = varied(GREASE, assurance={"assurance": False, "providerName": ""})
    assert checked(sent, config=buyer({"reviewed": "yes"})).values["reviewed"] is False


def test_primary_data_throughout_need_no_secondary_sources():
    sent = varied(ESTER, secondaryEmissionFactorSources=ABSENT)
    assert only(faults(checked(sent, config=buyer()))).field == "secondary_sources"
    assert faults(checked(varied(sent, primaryDataShare="100"), config=buyer())) == []


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        (varied(ESTER, {"status": "Deprecated"}), varied(ESTER, {"id": OTHER_ID}), "deprecated"),
        (ESTER, varied(ESTER, {"id": OTHER_ID, "precedingPfIds": [ESTER["id"]]}), "lists this one"),
        (varied(GREASE, {"version": 1}), varied(GREASE, {"version": 2}), "Version 2"),
        (tfs({"status": "deprecated"}), tfs({"id": OTHER_ID}), "deprecated"),
    ],
)
def test_a_replacement_is_no_repeat_of_what_it_replaces(old, new, says, order):
    earlier, later = pcfcheck.check(saved([old, new][::order]), pack="pcf-core").records[::order]
    assert (later.verdict, later.findings) == ("pass", [])
    assert says in only(earlier.findings).message


def test_a_later_version_on_another_line_of_json_lines_replaces_too():
    lines = "\n".join(json.dumps(varied(GREASE, {"version": version})) for version in (1, 2))
    records = pcfcheck.check(write("sent.jsonl", lines), pack="pcf-core").records
    assert [rules_of(record) for record in records] == [["input/replaced"], []]


def test_a_study_takes_the_replacement_as_its_factor():
    lower = {"fossilGhgEmissions": "1.5", "pcfExcludingBiogenicUptake": "1.9", "pcfIncludingBiogenicUptake": "0.8"}
    sent = [varied(ESTER, {"status": "Deprecated"}), varied(ESTER, {"id": OTHER_ID}, **lower)]
    assert total(footprint(study(material("Ester E46", "500 kg")), factors=saved(sent))) == close(0.8 / 2)


def test_two_active_footprints_of_one_product_are_still_a_repeat():
    records = pcfcheck.check(saved([ESTER, varied(ESTER, {"id": OTHER_ID})]), pack="pcf-core").records
    assert [rules_of(record) for record in records] == [[], ["pcf-core/one-record-per-product"]]


@pytest.mark.parametrize("pack", [None, "pcf-core"])
@pytest.mark.parametrize(
    ("sent", "says"),
    [
        (tfs({"validityPeriodEnd": "2026-06-30T00:00:00Z"}), "2026-06-30"),
        (
            varied(
                MODEL_8, {"status": "Deprecated"}, technologicalDQR=ABSENT, temporalDQR=ABSENT, geographicalDQR=ABSENT
            ),
            "Deprecated",
        ),
        (tfs({"geographyCountry": "EU"}), "geographyCountry"),
        (varied(ESTER, geographyCountry=ABSENT, geographyCountrySubdivision="UK-ENG"), "geographyCountrySubdivision"),
        (varied(GREASE, aircraftGhgEmissions=None), "null, and was taken as absent"),
        (varied(ESTER, {"outboundLogisticsGhgEmissions": "0.1"}), "is not read"),
    ],
)
def test_what_only_warns_does_so_in_every_format_and_under_any_pack(sent, says, pack):
    finding = only(checked(sent, pack=pack).findings)
    assert (finding.severity, says in finding.message) == ("warning", True)


def test_null_in_a_required_field_of_pact_2_is_an_error():
    assert "is required" in only(checked(varied(GREASE, fossilGhgEmissions=None)).findings).message


@pytest.mark.parametrize(
    ("wrapped", "pointer"),
    [({"footprints": [ESTER]}, "/footprints/0"), ({"count": 1, "result": {"a/b": [ESTER]}}, "/result/a~1b/0")],
)
def test_a_list_is_found_under_any_wrapping_key(wrapped, pointer):
    record = checked(wrapped)
    assert (record.pack, record.verdict, record.location.pointer) == ("pact-v3", "pass", pointer)


def test_a_suppliers_own_export_is_not_taken_for_pact():
    own = {"supplier": "Alder", "products": [{"product": "Oil", "declared_unit": "1 kg", "pcf": {"total": 1.2}}]}
    assert figures(checked(own), "pcf_total") == close([1.2])


def test_a_later_minor_version_of_pact_3_is_read_with_a_notice():
    record = checked(varied(ESTER, {"specVersion": "3.1.0"}), strict=True)
    assert (record.pack, record.verdict, only(record.findings).severity) == ("pact-v3", "pass", "notice")
    assert '"3.1.0"' in only(record.findings).message


@pytest.mark.parametrize("pack", [None, "pcf-core"])
@pytest.mark.parametrize(
    ("current", "obsolete", "rule"),
    [
        ("biogenicCO2Uptake", "biogenicCarbonWithdrawal", "pact-v3/uptake-adds-up"),
        ("landUseChangeGhgEmissions", "dLucGhgEmissions", "pact-v3/parts-explain-total"),
    ],
)
def test_an_obsolete_key_is_named_as_the_cause_of_a_failed_sum(current, obsolete, rule, pack):
    record = only(pcfcheck.check(write("sent.json", json.dumps(ESTER).replace(current, obsolete)), pack=pack).records)
    message = only([finding for finding in record.findings if finding.rule == rule]).message
    assert f"The likely cause is {obsolete}" in message
    assert current in message
