import hashlib
import json
import re
import subprocess
from pathlib import Path

import jsonschema
import junitparser
import pytest
from samples import COMMAND, COMPLIANT, MINIMAL, REPO, SHARED, only, table, write, write_yaml

import pcfcheck

WRONG_SUM = COMPLIANT | {"pcf_total": "1.50"}
# What a terminal, a CI log, an XML parser or a Markdown viewer might act on.
HOSTILE = '\x1b[2J\x07\x9b31m\u202e[red]</testcase>]]>&"[a](b)%0A\n::error::x'
ACTIVE = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u202e]")


@pytest.fixture
def mixed():
    """A pass, an error on line 3, a warning on line 4, a waived error on line 5, and a file with no record."""
    waiver = {"rule": "fuchs-supplier/cutoff-mass", "where": {}, "reason": "Agreed.", "approved_by": "Purchasing"}
    write_yaml("pcfcheck.yaml", {"pack": "fuchs-supplier", "waivers": [waiver | {"expires": "2027-01-01"}]})
    records = [
        COMPLIANT,
        WRONG_SUM | {"product": "Wax"},
        COMPLIANT
        | {"product": "Tar", "declared_unit": "1 t"}
        | dict.fromkeys(("pcf_total", "pcf_fossil", "remaining_emissions"), "1150"),
        COMPLIANT | {"product": "Pitch", "cutoff_mass": "6 %"},
    ]
    return [write("oils, 2025.csv", table(*records)), write("empty.csv", "")]


def test_a_finding_gives_the_cell_the_clause_and_the_fix(command):
    done = command("check", write("in.csv", table(WRONG_SUM)), "--pack", "fuchs-supplier")
    assert done.stdout.splitlines()[:3] == [
        "in.csv:2 (C2)  error  pcf-core/total-adds-up  (FUCHS 5.4.3)",
        "  PCF total is 1.50 kg CO2e/kg, but fossil 1.15 + biogenic 0 + dLUC 0 give 1.15 (0.35 apart).",
        "  Fix: correct the total, or report the missing part.",
    ]
    assert (done.returncode, done.stderr) == (1, "")


def test_the_summary_names_the_pack_and_counts_everything(command, mixed):
    done = command("check", *mixed)
    assert re.search(
        r"4 records checked against fuchs-supplier .* 2026-12-21: 3 passed, 1 failed\. 1 input", done.stdout
    )
    assert "1 waived" in done.stdout


def test_a_rule_that_was_not_assessed_is_shown_as_such(command):
    done = command("check", write("in.csv", table(MINIMAL)))
    assert re.search(r"Not assessed.*pcf-core/total-adds-up +1 record +needs pcf_fossil", done.stdout, re.DOTALL)


def test_a_thousand_equal_findings_take_one_screen_unless_all_are_asked_for(command):
    write("in.csv", table(*(WRONG_SUM | {"product": f"Oil {number}"} for number in range(1000))))
    grouped = command("check", "in.csv").stdout
    assert len(grouped.splitlines()) < 40
    assert len(re.findall(r"\(C\d+\)", grouped)) + int(re.search(r"(\d+) more like it", grouped)[1]) == 1000
    assert len(set(re.findall(r"\(C\d+\)", command("check", "in.csv", "--all").stdout))) == 1000


def test_equal_findings_in_many_files_are_grouped_too(command):
    for number in range(100):
        write(f"in/{number}.csv", table(WRONG_SUM))
    shown = command("check", "in").stdout
    assert shown.count("Fix:") == 1
    assert "100 failed" in shown


def test_json_has_the_designed_shape_and_fits_its_schema(command, mixed):
    output = json.loads(command("check", *mixed, "--format", "json", "--all").stdout)
    jsonschema.validate(output, json.loads((REPO / "schemas/output.json").read_bytes()))
    assert (output["schema_version"], output["as_of"], output["tool"]["version"]) == (
        1,
        "2026-12-21",
        pcfcheck.__version__,
    )
    assert output["summary"] == {"records": 4, "passed": 3, "failed": 1, "unreadable": 1}
    assert {each["id"] for each in output["packs"]} == {"fuchs-supplier", "pcf-study", "pcf-core"}
    hashes = {name: hashlib.sha256(Path(name).read_bytes()).hexdigest() for name in mixed}
    assert {each["file"]: each["sha256"] for each in output["inputs"]} == hashes
    wax = output["records"][1]
    assert wax.items() >= {"kind": "footprint", "name": "Wax", "pack": "fuchs-supplier", "verdict": "fail"}.items()
    assert wax["values"].items() >= {"declared_unit": "1 kg", "pcf_total": 1.5, "cutoff_mass": 0.015}.items()
    assert "pcf_iluc" not in wax["values"]
    finding = {
        "rule": "pcf-core/total-adds-up",
        "severity": "error",
        "clause": "5.4.3",
        "field": "pcf_total",
        "waived": False,
    }
    assert only(wax["findings"]).items() >= finding.items()
    assert wax["findings"][0]["location"] == {"file": mixed[0], "line": 3, "cell": "C3"}


def test_the_api_gives_the_commands_json_which_is_utf8_in_any_locale(command, mixed):
    done = command("check", *mixed, "--format", "json", PYTHONIOENCODING="ascii")
    assert done.stdout == pcfcheck.check(mixed).to_json()
    assert "Köln" in done.stdout


def test_sarif_has_levels_places_and_suppressions(command, mixed):
    run = only(json.loads(command("check", *mixed, "--format", "sarif").stdout)["runs"])
    results = run["results"]
    levels = [(each["level"], bool(each["suppressions"])) for each in results]
    assert levels == [("error", False), ("warning", False), ("error", True), ("error", False)]
    place = only(results[0]["locations"])["physicalLocation"]
    assert place == {"artifactLocation": {"uri": "oils%2C%202025.csv"}, "region": {"startLine": 3}}
    assert {each["ruleId"] for each in results} == {each["id"] for each in run["tool"]["driver"]["rules"]}


def test_sarif_fits_the_oasis_schema(command, mixed):
    schema = SHARED / "formats/schemas/sarif-2.1.0.json"
    if not schema.is_file():
        pytest.skip("the SARIF schema is not beside the repository, in ../shared/formats/schemas")
    done = command("check", *mixed, REPO / "tests/workbooks/submission.xlsx", "--format", "sarif")
    jsonschema.validate(json.loads(done.stdout), json.loads(schema.read_bytes()))


@pytest.mark.parametrize(("options", "failed"), [([], ["Wax"]), (["--strict"], ["Wax", "Tar"])])
def test_junitparser_reads_a_case_for_each_record(command, mixed, options, failed):
    records, inputs = junitparser.JUnitXml.fromfile(
        write("out.xml", command("check", *mixed, *options, "--format", "junit").stdout)
    )
    assert (records.name, records.tests, records.failures) == (mixed[0], 4, len(failed))
    assert [case.name.split()[0] for case in records if not case.is_passed] == failed
    assert isinstance(only(only(list(inputs)).result), junitparser.Error)


def test_github_annotations_have_their_level_and_escaped_place(command, mixed):
    lines = [line.split("::") for line in command("check", *mixed, "--format", "github").stdout.splitlines()[:-1]]
    assert [line[1] for line in lines] == [
        "error file=oils%2C 2025.csv,line=3,title=pcf-core/total-adds-up",
        "warning file=oils%2C 2025.csv,line=4,title=fuchs-supplier/basis-is-one-kg",
        "notice file=oils%2C 2025.csv,line=5,title=fuchs-supplier/cutoff-mass",
        "error file=empty.csv,title=input/no-records",
    ]
    assert lines[2][2].startswith("6 %25 of the input mass")


@pytest.mark.parametrize("form", ["text", "json", "sarif", "junit", "github"])
def test_hostile_text_stays_inert(command, form):
    name = "a\x1b[2J\n::error::b.json"
    write(name, json.dumps(MINIMAL | {"product": HOSTILE, "pcf_total": HOSTILE, HOSTILE: "1"}))
    done = command("check", name, "--format", form)
    assert (done.returncode, ACTIVE.findall(done.stdout + done.stderr)) == (1, [])
    assert "[red]" in done.stdout
    assert len(re.findall(r"^\s*::", done.stdout, re.MULTILINE)) == (2 if form == "github" else 0)
    if form == "json":
        assert json.loads(done.stdout)["records"][0]["location"]["file"] == name
    if form == "sarif":
        assert not any("[a](b)" in each["message"]["text"] for each in json.loads(done.stdout)["runs"][0]["results"])
    if form == "junit":
        assert [len(list(suite)) for suite in junitparser.JUnitXml.fromfile(write("out.xml", done.stdout))] == [1, 1]
    if form == "github":
        assert "%0A" not in done.stdout


@pytest.mark.parametrize(
    ("changes", "strict", "code"),
    [
        ({}, True, 0),
        ({"gwp": "AR5"}, False, 0),
        ({"gwp": "AR5"}, True, 1),
        ({"mascot": "owl"}, False, 0),
        ({"mascot": "owl"}, True, 1),
        ({"pcf_total": "1.50"}, False, 1),
        ({"pcf_total": "much"}, False, 1),
    ],
)
def test_an_error_fails_a_run_and_a_warning_only_when_strict(changes, strict, code):
    assert pcfcheck.check(COMPLIANT | changes, pack="fuchs-supplier", strict=strict).exit_code == code


@pytest.mark.parametrize("arguments", [["absent.csv"], ["--pack", "absent"], ["--as-of", "soon"], ["--format", "pdf"]])
def test_what_cannot_be_read_or_run_exits_2_even_beside_a_failure(command, arguments):
    done = command("check", write("in.csv", table(WRONG_SUM)), *arguments)
    assert done.returncode == 2
    assert arguments[-1] in done.stdout + done.stderr


def test_a_closed_pipe_ends_the_run_quietly_and_gives_no_verdict():
    write("in.csv", table(*[MINIMAL] * 5000))
    arguments = [COMMAND, "check", "in.csv", "--format", "json"]
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stdout.read(1) == b"{"
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 2)
