"""YAML, JSON and Python mappings."""

import json
from datetime import date
from decimal import Decimal

import pytest
from samples import COMPLIANT, MINIMAL, column, only, table, write, write_yaml

import pcfcheck

OIL = "product: Oil\ndeclared_unit: 1 kg\npcf_total: 1.15\n"
OIL_JSON = json.dumps(MINIMAL)


def test_every_format_gives_the_same_values():
    paths = [write("a.csv", table(COMPLIANT)), write_yaml("a.yaml", COMPLIANT), write("a.json", json.dumps(COMPLIANT))]
    from_mapping = only(pcfcheck.check(COMPLIANT).records).values
    assert from_mapping.keys() >= COMPLIANT.keys()
    assert [each.values for each in pcfcheck.check(paths).records] == [from_mapping] * 3


@pytest.mark.parametrize(
    ("name", "content", "lines"),
    [
        ("in.yaml", f"{OIL}---\n{OIL}", [1, 5]),
        ("in.yml", f"# Two oils\n- {OIL_JSON}\n- {OIL_JSON}\n", [2, 3]),
        ("in.json", f"[\n{OIL_JSON},\n\n{OIL_JSON}]", [2, 4]),
        ("in.json", f"\ufeff{OIL_JSON}", [1]),
        ("in.jsonl", f"{OIL_JSON}\n{OIL_JSON}\n", [1, 2]),
    ],
)
def test_a_file_holds_one_document_or_several(name, content, lines):
    result = pcfcheck.check(write(name, content))
    assert (result.exit_code, [each.location.line for each in result.records]) == (0, lines)


@pytest.mark.parametrize("text", ["NO", "0123", "1.10", "1e3", "12:30", "2025-01-01", "on"])
def test_yaml_text_stays_as_it_was_written(text):
    assert column(pcfcheck.check(write("in.yaml", f"{OIL}product_id: {text}")), "product_id") == [text]


def test_a_json_number_keeps_its_written_digits():
    content = '{"product": "Oil", "declared_unit": "1 kg", "pcf_total": 1.150}'
    assert str(only(column(pcfcheck.check(write("in.json", content)), "pcf_total"))) == "1.150"


def test_merge_keys_work_and_overriding_one_is_no_repeat():
    content = f"- &oil {OIL_JSON}\n- &wax {{<<: *oil, product: Wax}}\n- {{pcf_total: 2, <<: [*wax, *oil]}}\n"
    result = pcfcheck.check(write("in.yaml", content))
    assert column(result, "product") == ["Oil", "Wax", "Wax"]
    assert column(result, "pcf_total") == [Decimal("1.15"), Decimal("1.15"), 2]


@pytest.mark.parametrize(
    ("name", "content", "line", "says"),
    [
        ("in.yaml", f"{OIL}pcf_total: 2\n", 4, "pcf_total"),
        ("in.yaml", f"{OIL}PCF total: 2\n", 4, "repeated"),
        ("in.json", '{"product": "Oil",\n"pcf_total": 1,\n"pcf_total": 2}', 3, "pcf_total"),
        ("in.yaml", f"{OIL}facility: a: b\n", 4, "YAML"),
        ("in.json", '{"product": "Oil",\n"pcf_total": }', 2, "JSON"),
        ("in.yaml", f"{OIL}kind: footprnt\n", 4, '"footprint"'),
        ("in.yaml", f"{OIL}pack: fuchs-suplier\n", 4, '"fuchs-supplier"'),
    ],
)
def test_a_broken_document_is_refused_with_its_line(name, content, line, says):
    result = pcfcheck.check(write(name, content))
    finding = only(result.findings)
    assert (result.exit_code, result.records, finding.location.line) == (2, [], line)
    assert says in f"{finding.message} {finding.fix}"


@pytest.mark.parametrize("value", [".nan", ".inf", "[1, 2]", "{value: 1}", "-0.1"])
def test_a_finding_points_at_the_line_of_its_key(value):
    finding = only(only(pcfcheck.check(write("in.yaml", f"{OIL}\nbiogenic_carbon: {value}\n")).records).findings)
    assert (finding.field, finding.location.line) == ("biogenic_carbon", 5)


@pytest.mark.parametrize(
    ("name", "content"),
    [("in.yaml", "&a [*a]"), ("in.yaml", "[" * 2000 + "]" * 2000), ("in.json", "[" * 2000 + "]" * 2000)],
    ids=["a cycle", "deep YAML", "deep JSON"],
)
def test_endless_nesting_is_refused(name, content):
    assert pcfcheck.check(write(name, content)).exit_code == 2


def test_a_python_tag_runs_nothing(tmp_path):
    result = pcfcheck.check(write("in.yaml", f"{OIL}pcf_fossil: !!python/object/apply:os.mkdir [made]\n"))
    assert not result.ok
    assert not (tmp_path / "made").exists()


def test_an_unknown_key_is_reported_once_in_a_file():
    result = pcfcheck.check([MINIMAL | {"suplier": "A"}, MINIMAL | {"country": "DE", "suplier": "B"}])
    assert '"supplier"' in only(result.findings).message


def test_an_entry_that_is_no_mapping_fails_alone():
    result = pcfcheck.check(write("in.yaml", f"- {OIL_JSON}\n- just words\n"))
    assert [each.verdict for each in result.records] == ["pass", "fail"]


def test_mappings_may_come_from_a_generator_and_hold_python_values():
    given = {"PCF total": 1.234, "pcf_fossil": Decimal("1.234"), "period_end": date(2025, 12, 31), "reviewed": False}
    result = pcfcheck.check({"product": name, "declared_unit": "1 kg", "facility": None} | given for name in "AB")
    assert result.ok
    assert column(result, "pcf_total") == column(result, "pcf_fossil") == [Decimal("1.234")] * 2
    assert (column(result, "period_end"), column(result, "reviewed")) == ([date(2025, 12, 31)] * 2, [False] * 2)


def test_paths_and_mappings_cannot_be_mixed():
    with pytest.raises(TypeError):
        pcfcheck.check(["in.csv", MINIMAL])


@pytest.mark.parametrize(
    ("text", "line"), [(OIL.replace(": Oil", ":\xa0Oil"), 1), ("- product: Oil\n\xa0\xa0pcf_total: 1.15\n", 2)]
)
def test_a_no_break_space_that_breaks_yaml_is_named(text, line):
    assert f"Line {line} has a no-break space" in only(pcfcheck.check(write("a.yaml", text)).findings).fix
