"""Footprints beside the last submission and beside other suppliers', and misspelt headings of a calculation."""

import json

import pytest
from companies import computed, inventory
from samples import COMPLIANT, MINIMAL, only, outcome, rules_of, table, write, write_pack, write_yaml

import pcfcheck

MOVED = "pcf-core/near-last-submission"
SLIP = "pcf-core/no-slip-of-units"
MISSING = "pcf-core/product-still-reported"
IMPLAUSIBLE = "pcf-core/total-is-plausible"
FAR = "pcf-core/near-other-suppliers"


def oil(total, supplier="A", **more):
    return MINIMAL | {"pcf_total": total, "supplier": supplier} | more


def compared(now, before, **options):
    return pcfcheck.check(write("now.csv", table(*now)), previous=write("before.csv", table(*before)), **options)


def market(*totals, **more):
    return [write(f"{at}.csv", table(oil(total, f"S{at}", **more))) for at, total in enumerate(totals)]


def waive(rule, **where):
    terms = {"reason": "Explained.", "approved_by": "Purchasing", "expires": "2027-01-01"}
    write_yaml("pcfcheck.yaml", {"waivers": [{"rule": rule, "where": where, **terms}]})


@pytest.mark.parametrize(
    ("before", "now", "rules"),
    [
        ("2", "2.6", []),
        ("2", "1.4", []),
        ("2", "2.61", [MOVED]),
        ("2", "1.39", [MOVED]),
        ("-2", "-2.6", []),
        ("-2", "2", [MOVED]),
        ("0", "0.05", []),
        ("0", "0.06", [MOVED]),
        ("1.15", "1200", [SLIP, IMPLAUSIBLE]),
        ("1150", "1.2", [SLIP]),
        ("1.15", "11.5", [MOVED]),
    ],
)
def test_a_move_and_a_slip_are_told_apart(before, now, rules):
    result = compared([oil(now)], [oil(before)])
    assert (rules_of(only(result.records)), result.findings, result.exit_code) == (rules, [], 0)


def test_a_move_is_a_cited_warning_at_the_cell(command):
    doubled = COMPLIANT | dict.fromkeys(("pcf_total", "pcf_fossil", "remaining_emissions"), "2.30")
    compared([doubled], [COMPLIANT])
    done = command(
        "check", "now.csv", "--previous", "before.csv", "--pack", "fuchs-supplier", "--strict", "--format", "json"
    )
    output = json.loads(done.stdout)
    finding = only(only(output["records"])["findings"])
    assert done.returncode == 1
    assert (finding["severity"], finding["field"], finding["clause"]) == ("warning", "pcf_total", "5.6.3")
    assert finding["location"] == {"file": "now.csv", "line": 2, "cell": "C2"}
    assert "2.30 kg CO2e/kg, but was 1.15 kg CO2e/kg in before.csv:2 (C2)" in finding["message"]
    assert [each["file"] for each in output["inputs"]] == ["now.csv", "before.csv"]


def test_a_pack_sets_the_threshold():
    pack = write_pack(extends="pcf-core", parameters={"change_limit": {"value": "5 %", "clause": "7"}})
    assert only(only(compared([oil("2.2")], [oil("2")], pack=pack).records).findings).citation == "buyer 7"


def test_a_move_can_be_waived():
    waive(MOVED, supplier="A")
    result = compared([oil("9"), oil("9", "B")], [oil("1"), oil("1", "B")], strict=True)
    assert [(outcome(each, MOVED), each.verdict) for each in result.records] == [("waived", "pass"), ("failed", "fail")]


def test_totals_are_compared_on_one_basis():
    assert outcome(only(compared([oil("1150", declared_unit="1 t")], [oil("1.15")]).records), MOVED) == "passed"
    assert rules_of(only(compared([oil("1.15", declared_unit="1 t")], [oil("1.15")]).records)) == [SLIP, IMPLAUSIBLE]
    result = compared([oil("9", declared_unit="1 l")], [oil("1.15")])
    assert (outcome(only(result.records), MOVED), result.findings) == ("not_assessed", [])


@pytest.mark.parametrize(
    ("change", "matches"),
    [
        ({"product": "PAO  4.0", "supplier": "a", "product_id": ""}, True),
        ({"product": "Renamed"}, True),
        ({"product": "PAO 40", "product_id": ""}, False),
        ({"product_id": "8"}, False),
        ({"supplier": "B"}, False),
        ({"facility": "Graz"}, False),
        ({"delivered_to": ""}, False),
    ],
)
def test_nothing_is_matched_by_guess(change, matches):
    before = oil("1", product="PAO 4.0", product_id="7", facility="Linz", delivered_to="Kiel")
    assert rules_of(only(compared([before | {"pcf_total": "9"} | change], [before]).records)) == [MOVED] * matches


def test_the_latest_period_is_the_last_submission_and_a_tie_is_not_guessed():
    years = [oil("2", period_end="2024-12-31"), oil("9", period_end="2023-12-31")]
    assert outcome(only(compared([oil("2", period_end="2025-12-31")], years).records), MOVED) == "passed"
    assert outcome(only(compared([oil("2")], [oil("2"), oil("9")]).records), MOVED) == "not_assessed"


def test_a_folder_that_holds_the_new_file_too_is_compared_without_it():
    write("all/before.csv", table(oil("1")))
    assert rules_of(only(pcfcheck.check(write("all/now.csv", table(oil("9"))), previous="all").records)) == [MOVED]


def test_only_the_products_of_suppliers_in_the_run_go_missing():
    before = [oil("1"), oil("2", product="Grease"), oil("3", "B")]
    result = compared([oil("1")], before, strict=True)
    missing, absent = result.findings
    assert (missing.rule, missing.severity, missing.location.line, result.exit_code) == (MISSING, "warning", 3, 1)
    assert "Grease (from A)" in missing.message
    assert absent.severity == "notice"
    waive(MISSING, product="Grease")
    assert compared([oil("1")], before, strict=True).exit_code == 0


def test_a_record_that_cannot_be_read_is_not_also_missing():
    write("now.csv", table(oil("1")) + "Grease,1 kg,2,5,A\n")
    before = write("before.csv", table(oil("1"), oil("2.5", product="Grease")))
    assert pcfcheck.check("now.csv", previous=before).findings == []


@pytest.mark.parametrize("content", [None, "", b"PK\x03\x04", table(oil("about one"))])
def test_an_earlier_file_that_cannot_be_read_is_an_error(content):
    if content is not None:
        write("before.csv", content)
    result = pcfcheck.check(write("now.csv", table(oil("1"))), previous="before.csv")
    assert (result.exit_code, only(result.findings).location.file, len(result.records)) == (2, "before.csv", 1)


def test_an_earlier_total_that_cannot_be_read_is_said():
    result = compared([oil("1"), oil("1", "B")], [oil("1"), oil("about one", "B")])
    assert (only(result.findings).location.cell, outcome(result.records[1], MOVED)) == ("C3", "not_assessed")


def test_a_run_with_no_earlier_file_says_nothing_of_these_rules():
    record = only(pcfcheck.check(COMPLIANT, pack="fuchs-supplier").records)
    assert {MOVED, SLIP, MISSING, FAR}.isdisjoint(rule for rules in record.outcomes.values() for rule in rules)


@pytest.mark.parametrize(
    ("totals", "far"),
    [
        (("1", "1.2", "3.6"), []),
        (("1", "1.2", "3.7"), ["2.csv"]),
        (("1100", "1", "1.2"), ["0.csv"]),
        (("0.3", "1", "1.2", "1.1", "9"), ["0.csv", "4.csv"]),
        (("-0.05", "0.01", "0.2"), []),
        (("-2", "-2.2", "2"), ["2.csv"]),
        (("0", "0", "1"), ["2.csv"]),
        (("1", "9"), []),
    ],
)
def test_only_the_figure_far_from_the_others_is_blamed(totals, far):
    found = pcfcheck.check(market(*totals)).findings
    assert [(each.rule, each.location.file, each.location.cell) for each in found] == [(FAR, at, "C2") for at in far]


def test_only_like_is_compared_among_suppliers():
    others = [oil("1150", "T", declared_unit="1 t"), oil("9", "L", declared_unit="1 l")]
    others += [oil("0.1", "G", boundary="gate-to-gate"), oil("9", "P", product="Grease")]
    assert pcfcheck.check([*market("1", "1.1", "1.2"), write("others.csv", table(*others))]).findings == []


def test_a_supplier_counts_once_however_many_sites_it_has():
    sites = write("sites.csv", table(*(oil("9", facility=f"Plant {at}") for at in range(100))))
    assert [each.location.line for each in pcfcheck.check([*market("1", "1.1"), sites]).findings] == [*range(2, 102)]


def test_a_far_figure_is_found_among_thousands():
    rows = [oil("1", supplier, product=f"Oil {at}") for supplier in "ABC" for at in range(1000)]
    rows[1500]["pcf_total"] = "9"
    assert only(pcfcheck.check(write("many.csv", table(*rows))).findings).location.cell == "C1502"


def test_a_far_figure_fails_only_a_strict_run_and_can_be_waived():
    files = [*market("1", "1.2"), write_yaml("far.yaml", oil("9", country="PL"))]
    assert only(pcfcheck.check(files, pack=["fuchs-supplier", "fuchs-product"]).findings).citation == "FUCHS 5.8"
    assert [pcfcheck.check(files, strict=strict).exit_code for strict in (False, True)] == [0, 1]
    waive(FAR, country="PL")
    result = pcfcheck.check(files, strict=True)
    assert (only(result.findings).waived, result.exit_code) == (True, 0)


def test_a_pack_may_make_a_far_figure_an_error():
    pack = write_pack(extends="pcf-core", overrides={FAR: {"clause": "1", "severity": "error"}})
    assert pcfcheck.check(market("1", "1.2", "9"), pack=pack).exit_code == 1


def with_columns(**more):
    line = {"name": "Steel", "scope": 3, "category": 1, "method": "spend-based", "amount": "1000 USD"}
    write("lines.csv", table(*(line | {"name": name, "factor": "2 kg CO2e/USD"} | more for name in "AB")))
    return computed(write_yaml("year.yaml", inventory(activities="lines.csv")))


@pytest.mark.parametrize("heading", ["shaer", "Shre", "sharre", "Shaer [%]", "distence"])
def test_a_misspelt_input_of_a_calculation_leaves_no_total(heading):
    record = with_columns(**{heading: "50 %"})
    assert [each.rule for each in record.findings if each.severity == "error"] == ["input/unknown-heading"]
    assert "scope3" not in record.values


@pytest.mark.parametrize("heading", ["Cost centre", "Invoice date", "Factory", "Site (old)", "Coment"])
def test_an_ordinary_extra_column_is_no_error(heading):
    assert with_columns(**{heading: "7"}).values["scope3"] == 4
