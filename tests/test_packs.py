"""Writing, extending and loading packs."""

import pytest
from samples import COMPLIANT, MINIMAL, only, outcome, rule, rules_of, write, write_pack, write_yaml

import pcfcheck

PACK = """\
id: buyer
version: 1.0.0
extends: fuchs-supplier
parameters:
  cutoff_total: {value: 3 %, clause: "1"}
fields:
  contract:
    type: string
    regex: "C-[0-9]+"
overrides:
  fuchs-supplier/cutoff-energy: {clause: "2", severity: warning}
rules:
  - id: low
    clause: "3"
    severity: error
    when: boundary == "cradle-to-customer"
    require: pcf_total < 2
    field: pcf_total
    message: It is {pcf_total}.
    fix: Lower it.
    examples:
      pass: [{pcf_total: 1, boundary: cradle-to-customer}]
      fail: [{pcf_total: 3, boundary: cradle-to-customer}]
clauses:
  - {clause: "3", asks: A low total., covered_by: rule, rules: [low]}
"""


def judged(pack, record):
    return only(pcfcheck.check(record, pack=pack).records)


def refusal(pack):
    with pytest.raises(pcfcheck.PcfcheckError) as raised:
        pcfcheck.load_pack(pack)
    assert raised.value.finding.rule == "setup/broken-pack"
    return raised.value


def test_a_loaded_pack_has_its_id_and_version_and_can_be_passed_to_check(tmp_path):
    pack = pcfcheck.load_pack(tmp_path / write("buyer.yaml", PACK))
    assert (pack.id, pack.version) == ("buyer", "1.0.0")
    assert (judged(pack, COMPLIANT).pack, judged(pack, COMPLIANT).findings) == ("buyer", [])


def test_an_extending_pack_keeps_the_inherited_rules_and_adds_its_own():
    record = judged(write("buyer.yaml", PACK), COMPLIANT | {"pcf_total": "3", "contract": "7", "gwp": "AR5"})
    wanted = {"pcf-core/total-adds-up", "fuchs-supplier/latest-ipcc-report", "buyer/low", "buyer/contract.regex"}
    assert set(rules_of(record)) == wanted


def test_a_parameter_overrides_by_name_and_leaves_the_parent_as_it_was():
    record = COMPLIANT | {"cutoff_mass": "4 %"}
    assert "3 %" in only(judged(write("buyer.yaml", PACK), record).findings).message
    assert judged("fuchs-supplier", record).findings == []


def test_an_override_changes_severity_and_citation():
    record = judged(write("buyer.yaml", PACK), COMPLIANT | {"cutoff_energy": "4 %"})
    finding = only(record.findings)
    assert (record.verdict, finding.severity, finding.citation) == ("pass", "warning", "buyer 2")


@pytest.mark.parametrize(
    ("sections", "changes"),
    [
        ({"overrides": {"fuchs-supplier/cutoff-mass": {"clause": "1", "severity": "off"}}}, {"cutoff_mass": "9 %"}),
        ({"overrides": {"fuchs-supplier/facility.required": {"clause": "1", "severity": "off"}}}, {"facility": ""}),
        ({"fields": {"facility": {"required": False}}}, {"facility": ""}),
        ({"fields": {"pcf_dluc": {"default": "0"}}}, {"pcf_dluc": ""}),
        ({"fields": {"dq_temporal": {"max": 5}}}, {"dq_temporal": "5"}),
    ],
)
def test_an_extending_pack_can_relax_what_it_inherits(sections, changes):
    assert judged("fuchs-supplier", COMPLIANT | changes).verdict == "fail"
    assert judged(write_pack(extends="fuchs-supplier", **sections), COMPLIANT | changes).findings == []


def test_extends_is_a_path_from_the_packs_own_folder():
    write("packs/base/buyer.yaml", PACK)
    site = write_yaml("packs/site.yaml", {"id": "site", "version": "1", "extends": "base/buyer.yaml"})
    assert rules_of(judged(site, COMPLIANT | {"contract": "7"})) == ["buyer/contract.regex"]


@pytest.mark.parametrize(
    ("right", "wrong", "line", "says"),
    [
        ("extends: fuchs-supplier", "extends: fuchs-suplier", 3, '"fuchs-supplier"'),
        ("extends: fuchs-supplier", "extends: buyer.yaml", 3, "cycle"),
        ("id: buyer", "id: pcf-core", 1, "same id"),
        ("version: 1.0.0", "version: 1.0.0\nversion: 2", 3, "version"),
        ("version: 1.0.0", "version: a: b", 2, "YAML"),
        ("version: 1.0.0", "title: Ours", 1, '"version" is missing'),
        ("parameters:", "paramters:", 4, '"parameters"'),
        ("cutoff_total:", "cutoff_totl:", 5, '"cutoff_total"'),
        ("3 %", "3 kg", 5, "5 %"),
        ("3 %", "3", 5, "5 %"),
        (', clause: "1"', "", 5, '"clause" is missing'),
        ("contract:\n    type: string", "facilty:", 7, '"facility"'),
        ("type: string", "type: strng", 8, '"string"'),
        ("regex:", "regexp:", 9, '"regex"'),
        ("[0-9]+", "[0-9+", 9, "pattern"),
        ('regex: "C-[0-9]+"', "min: 3", 9, "min"),
        ('regex: "C-[0-9]+"', "dependencies: suplier", 9, '"supplier"'),
        ("cutoff-energy", "cutoff-enrgy", 11, '"fuchs-supplier/cutoff-energy"'),
        ("severity: error", "severity: eror", 15, '"error"'),
        ('"cradle-to-customer"', '"cradle-to-custmer"', 16, '"cradle-to-customer"'),
        ("require:", "requires:", 17, '"require"'),
        ("    require: pcf_total < 2\n", "", 13, "require"),
        ("pcf_total < 2", "pcf_totl < 2", 17, '"pcf_total"'),
        ("pcf_total < 2", "presnt(pcf_total)", 17, '"present"'),
        ("field: pcf_total", "field: pcf_totl", 18, '"pcf_total"'),
        ("{pcf_total}", "{pcf_totl}", 19, '"pcf_total"'),
        ("{pcf_total}", "{pcf_total", 19, "brace"),
        ("[{pcf_total: 3, boundary: cradle-to-customer}]", "[]", 21, "fails"),
        ("pcf_total: 3", "pcf_totl: 3", 23, '"pcf_total"'),
        ("rules: [low]", "rules: [lov]", 25, '"buyer/low"'),
        (", rules: [low]", "", 25, "rules"),
    ],
)
def test_a_broken_pack_is_refused_with_its_line_and_the_nearest_name(right, wrong, line, says):
    assert PACK.count(right) == 1
    error = refusal(write("buyer.yaml", PACK.replace(right, wrong)))
    assert str(error.finding.location) == f"buyer.yaml:{line}"
    assert says in str(error)


def test_a_repeated_rule_id_is_refused():
    assert "repeated" in str(refusal(write_pack(rules=[rule("pcf_total < 2"), rule("pcf_total < 3")])))


@pytest.mark.parametrize("name", ["today", "class", "a b", "pcf_total"])
def test_a_parameter_cannot_take_a_reserved_name(name):
    assert "name" in refusal(write_pack(parameters={name: {"value": "1", "clause": "1"}})).finding.message


@pytest.mark.parametrize(
    "expression",
    [
        "product.upper() == 'A'",
        "product.__class__ == product",
        "__import__('os') == 1",
        "import os",
        "open('in.csv') == 1",
        "eval('1') == 1",
        "record == 1",
        "2 ** 2 > 1",
        "1 << 2 > 1",
        "product * 2 == product",
        "product[0] == 'A'",
        "(lambda: True)()",
        "(x := True)",
        "f'{product}' == 'A'",
        "{'a': 1} == 1",
        "max(*standards) > 1",
        "abs(x=1) > 1",
        "pcf_total is None",
        "all(x > 0 for x in range(9))",
        "all(a == b for a in standards for b in standards)",
        "all(all(all(a == c for c in standards) for b in standards) for a in standards)",
        "1e999 > 1",
        "1j == 1",
        pytest.param("not " * 100 + "True", id="too deep"),
        pytest.param(" or ".join(["pcf_total > 1"] * 500), id="too long"),
        "pcf_total = 1",
        "pcf_total",
        "pcf_total > 'a'",
        "product < 'a'",
        "pcf_total > recycled_content",
        "pcf_total + biogenic_carbon > 0",
        "recycled_content < 30",
        "reviewed == 'yes'",
        "matches(product, supplier)",
        "months_between(period_start) > 1",
    ],
)
def test_an_expression_outside_the_language_or_without_sense_is_refused(expression):
    assert "buyer/own" in str(refusal(write_pack(rules=[rule(expression)])))


def test_a_message_cannot_reach_attributes_either():
    assert "message" in str(refusal(write_pack(rules=[rule("pcf_total < 1", message="{product.__class__}")])))


def test_text_in_a_pack_or_a_record_is_never_run_or_filled_in():
    text = "'); raise SystemExit #{pcf_total}"
    pack = write_pack(rules=[rule(f'product != "{text}"', message="Not {product}, {{ever}}.")])
    assert only(judged(pack, MINIMAL | {"product": text}).findings).message == f"Not {text}, {{ever}}."


@pytest.mark.parametrize(
    ("expression", "wanted"),
    [
        ("0.1 + 0.2 == 0.3", "passed"),
        ("1 < pcf_total <= 1.15", "passed"),
        ("1 < pcf_total < 1.15", "failed"),
        ("abs(-pcf_total) * 2 / 4 == 0.575", "passed"),
        ("min(pcf_total, 1) == 1 and max([pcf_total, 2]) == 2", "passed"),
        ("sum([1, 2, 3]) == 6", "passed"),
        ("lower(product) in ['oil', 'wax']", "passed"),
        ("matches(product, 'O')", "failed"),
        ("len([each for each in standards if 'ISO' in each]) == 1", "passed"),
        ("all('ISO' in each for each in standards)", "failed"),
        ("[each for each in standards if 'ISO' in each] == ['ISO 14067']", "passed"),
        ("year(today) == 2026", "passed"),
        ("(1 if pcf_total > 1 else pcf_dluc) == 1", "passed"),
        ("otherwise(pcf_dluc, 7) == 7", "passed"),
        ("present(pcf_dluc)", "failed"),
        ("pcf_dluc * 0 == 0", "not_assessed"),
        ("facility != 'Linz'", "not_assessed"),
        ("facility not in ['Linz']", "not_assessed"),
        ("pcf_total / 0 > 1", "not_assessed"),
        ("present(pcf_fossil)", "not_assessed"),
        ("otherwise(pcf_fossil, 7) == 7", "not_assessed"),
    ],
)
def test_an_expression_has_its_plain_meaning(expression, wanted):
    record = MINIMAL | {"standards": ["ISO 14067", "PACT"], "pcf_fossil": "#REF!"}
    assert outcome(judged(write_pack(rules=[rule(expression)]), record), "buyer/own") == wanted


# Kleene's logic: with false < unknown < true, "and" is the least, "or" the greatest, and "not" the mirror image.
@pytest.mark.parametrize(
    ("expression", "truth"),
    [
        ("reviewed and mass_balanced", min),
        ("reviewed or mass_balanced", max),
        ("not reviewed", lambda a, b: 2 - a),
        ("not (reviewed and not mass_balanced)", lambda a, b: max(2 - a, b)),
        ("reviewed == mass_balanced", lambda a, b: 1 if 1 in (a, b) else 2 * (a == b)),
    ],
)
def test_logic_has_three_values(expression, truth):
    cells, outcomes = ["no", "", "yes"], ["failed", "not_assessed", "passed"]
    pairs = [(a, b) for a in range(3) for b in range(3)]
    records = [MINIMAL | {"reviewed": cells[a], "mass_balanced": cells[b]} for a, b in pairs]
    result = pcfcheck.check(records, pack=write_pack(rules=[rule(expression)]))
    assert [outcome(each, "buyer/own") for each in result.records] == [outcomes[truth(*pair)] for pair in pairs]


@pytest.mark.parametrize(
    ("changes", "wanted", "verdict", "findings"),
    [
        ({"reviewed": "yes", "pcf_dluc": "0"}, "passed", "pass", 0),
        ({"reviewed": "yes", "pcf_dluc": "1"}, "failed", "fail", 1),
        ({"reviewed": "no", "pcf_dluc": "1"}, "not_applicable", "pass", 0),
        ({"reviewed": "yes"}, "not_assessed", "pass", 0),
        ({"pcf_dluc": "1"}, "not_assessed", "pass", 0),
        ({"reviewed": "yes", "pcf_dluc": "1", "product": "Wax"}, "waived", "pass", 1),
    ],
)
def test_a_rule_has_one_of_five_outcomes(changes, wanted, verdict, findings):
    waiver = {
        "rule": "buyer/own",
        "where": {"product": "Wax"},
        "reason": "r",
        "approved_by": "a",
        "expires": "2027-01-01",
    }
    write_yaml("pcfcheck.yaml", {"waivers": [waiver]})
    record = judged(write_pack(rules=[rule("pcf_dluc < 1", when="reviewed")]), MINIMAL | changes)
    assert (outcome(record, "buyer/own"), record.verdict, len(record.findings)) == (wanted, verdict, findings)


@pytest.mark.parametrize(
    ("changes", "wanted"),
    [
        ({"declared_unit": "1 t", "pcf_total": "2000"}, "passed"),
        ({"pcf_total": "2.01"}, "failed"),
        ({"declared_unit": "1 piece"}, "not_assessed"),
    ],
)
def test_a_limit_per_kg_judges_only_figures_per_kg(changes, wanted):
    pack = write_pack(parameters={"cap": {"value": "2000 g CO2e/kg", "clause": "1"}}, rules=[rule("pcf_total <= cap")])
    assert outcome(judged(pack, MINIMAL | changes), "buyer/own") == wanted


def test_a_unique_rule_compares_the_records_of_one_file():
    pack = write_pack(rules=[rule(None, unique=["product"])])
    result = pcfcheck.check([write_yaml("a.yaml", [MINIMAL, MINIMAL]), write_yaml("b.yaml", MINIMAL)], pack=pack)
    assert [each.verdict for each in result.records] == ["pass", "fail", "pass"]
