"""Each clause that the pack proba says it covers is broken by a whole project, which then does not pass."""

import json

import pytest
import yaml
from plants import close, figure, figures, footprint, write_study
from samples import REPO, as_written, rules_of

FILE = yaml.safe_load((REPO / "tests/breaches/proba.yaml").read_text(encoding="utf-8"))
BREACHES = FILE["breaches"]
NEED_AN_EPD = {
    "carbon-within-epd",
    "carbon-within-uptake",
    "product-life-is-within-epd",
    "product-life-is-not-cut",
    "baseline-life-is-not-cut",
    "product-scale-is-sure",
    "baseline-scale-is-sure",
    "epd-parts-explain-total",
}


def owner(document, path):
    *parents, key = path.split(".")
    for step in parents:
        document = document[int(step) if isinstance(document, list) else step]
    return document, key


def judged(breach):
    document = json.loads(json.dumps(FILE["base"]))
    for path, value in breach.get("set", {}).items():
        mapping, key = owner(document, path)
        mapping[key] = value
    for path in breach.get("unset", []):
        mapping, key = owner(document, path)
        del mapping[key]
    return footprint(write_study("project.yaml", document), "proba", strict=True)


def test_the_base_passes_even_a_strict_run():
    record = judged({})
    assert (record.verdict, record.findings) == ("pass", [])


@pytest.mark.parametrize("breach", [entry for entry in BREACHES if "rule" in entry], ids=lambda entry: entry["rule"])
def test_a_breach_does_not_pass(breach):
    record = judged(breach)
    assert record.verdict == "fail"
    assert f"proba/{breach['rule']}" in rules_of(record)
    assert (figure(record, "credits") == 0) == any(finding.severity == "error" for finding in record.findings)


@pytest.mark.parametrize("case", [entry for entry in BREACHES if "expect" in entry], ids=lambda entry: entry["clause"])
def test_a_calculated_clause_gives_its_figures(case):
    assert figures(judged(case), *case["expect"]) == close(list(case["expect"].values()))


def test_every_covered_clause_and_each_of_its_rules_has_a_case():
    clauses = as_written(REPO / "rules/proba.yaml")["clauses"]
    listed = {
        (entry["clause"], rule) for entry in clauses for rule in entry.get("rules", []) if rule not in NEED_AN_EPD
    }
    assert listed == {(entry["clause"], entry["rule"]) for entry in BREACHES if "rule" in entry}
    calculated = {entry["clause"] for entry in clauses if entry["covered_by"] == "calculation"}
    assert calculated == {entry["clause"] for entry in BREACHES if "expect" in entry}
