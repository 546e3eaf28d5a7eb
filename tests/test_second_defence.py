"""Warnings for what was read without fault and may still be wrong: a total's size, two totals, another pack."""

import json

import pytest
from samples import COMPLIANT, MINIMAL, only, outcome, rules_of, table, write, write_pack, write_yaml
from test_exchange_support import OIL

import pcfcheck

PLAUSIBLE = "pcf-core/total-is-plausible"
AGREE = "pcf-core/files-agree"
DISPLACED = "setup/displaced-pack"
ALDER = MINIMAL | {"supplier": "Alder", "facility": "Linz", "period_start": "2025-01-01", "period_end": "2025-12-31"}


@pytest.mark.parametrize(
    ("given", "says"),
    [
        ({"pcf_total": "1150"}, "1000 times too large. It would then be 1.15 kg CO2e/kg."),
        ({"pcf_total": "0.00115"}, "1000 times too small. It would then be 1.15 kg CO2e/kg."),
        ({"declared_unit": "1 t", "pcf_total": "1.15"}, "1000 times too small. It would then be 1150 kg CO2e/t."),
        ({"pcf_total": "0", "pcf_fossil": "0", "pcf_biogenic": "0", "pcf_dluc": "0"}, "a figure that is not known."),
    ],
)
def test_an_implausible_total_is_a_warning_that_names_the_slip(given, says):
    record = only(pcfcheck.check(MINIMAL | given).records)
    finding = only(record.findings)
    assert (record.verdict, finding.rule, finding.severity) == ("pass", PLAUSIBLE, "warning")
    assert finding.message.endswith(says)


def test_a_total_for_a_piece_of_unknown_mass_is_not_passed_as_plausible():
    record = only(pcfcheck.check(MINIMAL | {"declared_unit": "1 piece", "pcf_total": "1150"}).records)
    assert outcome(record, PLAUSIBLE) == "not_applicable"


def test_a_buyer_of_precious_metals_raises_the_limit():
    pack = write_pack(extends="pcf-core", parameters={"largest_total": {"value": "50000 kg CO2e/kg", "clause": "1"}})
    assert pcfcheck.check(MINIMAL | {"pcf_total": "17000"}, pack=pack, strict=True).ok


def test_a_long_table_warns_of_the_same_rows():
    rows = [MINIMAL | {"product": f"Oil {at}", "pcf_total": "1150" if at == 70 else f"1.{at}"} for at in range(99)]
    records = pcfcheck.check(write("long.csv", table(*rows))).records
    assert [each.name for each in records if each.findings] == ["Oil 70"]


def two_files(changes, filler=0, **options):
    others = [ALDER | {"product": f"Wax {number}"} for number in range(filler)]
    write("inbox/a.csv", table(ALDER, *others))
    write("inbox/b.csv", table(ALDER | changes, *others))
    return pcfcheck.check("inbox", **options)


@pytest.mark.parametrize("filler", [0, 80])
def test_two_files_with_different_totals_give_a_warning_that_names_both(filler):
    result = two_files({"pcf_total": "2.9", "supplier": "ALDER", "period_end": "2026-01-01"}, filler, strict=True)
    finding = only(result.findings)
    assert (finding.rule, finding.severity, result.exit_code) == (AGREE, "warning", 1)
    assert "b.csv" in finding.location.file
    assert "2.9 kg CO2e/kg here, but to 1.15 in" in finding.message
    assert "a.csv" in finding.message


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"pcf_total": "1.1523"},
        {"pcf_total": "1150", "declared_unit": "1 t"},
        {"pcf_total": "2.9", "declared_unit": "1 l"},
        {"pcf_total": "2.9", "supplier": "Birch"},
        {"pcf_total": "2.9", "facility": "Graz"},
        {"pcf_total": "2.9", "delivered_to": "Kiel"},
        {"pcf_total": "2.9", "period_start": "2024-01-01"},
    ],
)
def test_the_same_total_or_another_footprint_is_no_disagreement(changes):
    assert two_files(changes).findings == []


def test_a_disagreement_is_given_once_under_several_packs_and_can_be_waived():
    waiver = {"rule": AGREE, "where": {"product": "Oil"}, "reason": "Asked.", "approved_by": "Buyer"}
    write_yaml("pcfcheck.yaml", {"waivers": [waiver | {"expires": "2027-01-01"}]})
    result = two_files({"pcf_total": "2.9"}, pack=["pcf-core", "pcf-study"], strict=True)
    assert (only(result.findings).waived, result.exit_code) == (True, 0)


def test_workers_find_a_disagreement_too(command):
    for number in range(30):
        write(f"inbox/{number:02}.csv", table(ALDER | {"pcf_total": "2.9" if number == 25 else "1.15"}))
    finding = only(json.loads(command("check", "inbox", "--jobs", "2", "--format", "json").stdout)["findings"])
    assert (finding["rule"], finding["location"]["file"][-6:]) == (AGREE, "25.csv")


@pytest.mark.parametrize(("status", "rules"), [("Active", [AGREE]), ("Deprecated", [])])
def test_a_deprecated_footprint_does_not_disagree_with_its_replacement(status, rules):
    write("inbox/new.json", json.dumps(OIL))
    older = OIL | {"status": status, "pcf": OIL["pcf"] | {"pcfIncludingBiogenicUptake": "99"}}
    write("inbox/old.json", json.dumps(older))
    assert rules_of(pcfcheck.check("inbox")) == rules


def test_a_documents_own_pack_does_not_displace_the_configs_in_silence():
    write_yaml("pcfcheck.yaml", {"pack": "fuchs-supplier"})
    write_pack()
    result = pcfcheck.check(write_yaml("oil.yaml", MINIMAL | {"pack": "buyer.yaml"}), strict=True)
    finding = only(result.findings)
    assert (finding.rule, finding.severity, finding.location.line, result.exit_code) == (DISPLACED, "warning", 4, 1)
    assert '"buyer.yaml", so it was not judged by fuchs-supplier' in finding.message


@pytest.mark.parametrize(
    ("config", "own", "asked"),
    [
        ({}, "pcf-core", None),
        ({"pack": "fuchs-supplier"}, "fuchs-supplier", None),
        ({"pack": "buyer.yaml"}, "./buyer.yaml", None),
        ({"pack": "fuchs-supplier"}, "pcf-core", "pcf-study"),
        ({"pack": "ghg-protocol"}, "pcf-core", None),
    ],
)
def test_nothing_is_displaced_if_the_configs_pack_ran_or_would_not_have(config, own, asked):
    write_pack()
    write_yaml("pcfcheck.yaml", config)
    assert pcfcheck.check(write_yaml("oil.yaml", COMPLIANT | {"pack": own}), pack=asked).findings == []
