"""Every clause that a shipped pack says it covers is broken by a whole document, which then does not pass.

Each pack has a file in tests/breaches. It holds a good document under `base`, or several under `bases`, the `files`
that they name, and the `breaches`. A breach gives its `clause`, and may give:

- `base`: the document that it starts from, by default the first.
- `set`, `unset`: the changes, by dotted path. `add` lists more flows or activities.
- `factors`, `previous`: one of the files, for the option of that name.
- `rule`: the rule that must fail it. Without one, any rule of the clause will do.
- `expect`: for a calculation, the figures as worked by hand.
- `test`: for the ledger, or a project that needs an EPD, the test elsewhere that breaks the clause.
"""

import json
import re
from collections import Counter
from functools import cache

import pytest
import yaml
from plants import apart, breakdown, close, figure, loaded
from samples import REPO, SHIPPED_PACKS, as_written, only, write

import pcfcheck

PACKS = [path.stem for path in SHIPPED_PACKS]
BROKEN_RULE_BY_RULE = ("ghg-protocol", "contourglobal", "proba")
BROKEN_IN_TEST_PROJECT_EPDS = {
    "carbon-within-epd",
    "carbon-within-uptake",
    "product-life-is-within-epd",
    "product-life-is-not-cut",
    "baseline-life-is-not-cut",
    "epd-parts-explain-total",
}


@cache
def kept(pack):
    path = REPO / f"tests/breaches/{pack}.yaml"
    return yaml.safe_load(path.read_bytes()) if path.exists() else {"bases": {}, "breaches": []}


def bases(pack):
    return {"base": kept(pack)["base"]} if "base" in kept(pack) else kept(pack)["bases"]


@cache
def covered(pack):
    clauses = as_written(REPO / f"rules/{pack}.yaml").get("clauses", [])
    return [entry for entry in clauses if entry["covered_by"] != "judgement"]


def sort_of(breach):
    return next((key for key in ("expect", "test") if key in breach), "failure")


def cases(sort):
    return [
        pytest.param(pack, breach, id=f"{pack} {breach['clause']} {breach.get('rule', '')}".strip())
        for pack in PACKS
        for breach in kept(pack)["breaches"]
        if sort_of(breach) == sort
    ]


def full_id(pack, rule):
    return rule if "/" in rule else f"{pack}/{rule}"


def own_rules(pack, entry):
    if entry.get("calculated_in") == "structure":
        return {"input/structure"}
    return {full_id(pack, rule) for rule in entry.get("rules", ())}


def owner(document, path):
    step, _, rest = path.partition(".")
    key = int(step) if isinstance(document, list) else step
    return owner(document[key], rest) if rest else (document, key)


def judged(pack, breach, run=pcfcheck.check, **options):
    """The result of a strict run on the base, as the breach changes it."""
    base = bases(pack)[breach.get("base", next(iter(bases(pack))))]
    document, breach = json.loads(json.dumps([base, breach], default=str))
    for path, value in breach.get("set", {}).items():
        parent, key = owner(document, path)
        parent[key] = value
    for path in breach.get("unset", ()):
        parent, key = owner(document, path)
        del parent[key]
    if "add" in breach:
        document["flows" if "flows" in document else "activities"] += breach["add"]
    for name, text in kept(pack).get("files", {}).items():
        write(name, text)
    options |= {name: breach[name] for name in ("factors", "previous") if name in breach}
    return run(write("document.json", json.dumps(document, indent=1)), pack=loaded(pack), strict=True, **options)


def faults(result):
    findings = result.findings + [finding for record in result.records for finding in record.findings]
    return {finding.rule: finding.message for finding in findings if finding.severity != "notice"}


def named_figure(record, name):
    group, _, row = name.partition(": ")
    if not row:
        return figure(record, name)
    return (apart(record) if group == "separate" else breakdown(record, group))[row]


@pytest.mark.parametrize(("pack", "base"), [(pack, base) for pack in PACKS for base in bases(pack)])
def test_a_base_passes_even_a_strict_run(pack, base):
    result = judged(pack, {"base": base})
    assert (faults(result), result.exit_code) == ({}, 0)
    assert {record.verdict for record in result.records} == {"pass"}


@pytest.mark.parametrize(("pack", "breach"), cases("failure"))
def test_a_breach_does_not_pass(pack, breach):
    result = judged(pack, breach)
    assert result.exit_code == 1
    fails_only_the_run = breach.get("rule", "").endswith("near-other-suppliers")
    assert fails_only_the_run or "fail" in {record.verdict for record in result.records}
    if "rule" in breach:
        assert full_id(pack, breach["rule"]) in faults(result)
    if pack == "proba":
        record = only(result.records)
        assert (figure(record, "credits") == 0) == any(finding.severity == "error" for finding in record.findings)


@pytest.mark.parametrize(("pack", "case"), cases("expect"))
def test_a_calculated_clause_gives_its_figures(pack, case):
    varies = any(name.startswith(("sensitivity", "alternatives")) for name in case["expect"])
    record = only(judged(pack, case, pcfcheck.calculate, sensitivity=varies).records)
    assert {name: named_figure(record, name) for name in case["expect"]} == close(case["expect"])


@pytest.mark.parametrize(("pack", "case"), cases("test"))
def test_a_named_test_exists(pack, case):
    file, name = case["test"].split("::")
    assert re.search(rf"^def {name}\(", (REPO / "tests" / file).read_text(encoding="utf-8"), re.M)


def is_shown_by(pack, entry, breach):
    """Whether a breach shows that one entry of a clause is covered."""
    if breach["clause"] != entry["clause"]:
        return False
    if "rule" in breach:
        return full_id(pack, breach["rule"]) in own_rules(pack, entry)
    if own_rules(pack, entry):
        return sort_of(breach) == "failure" and bool(own_rules(pack, entry) & faults(judged(pack, breach)).keys())
    return sort_of(breach) == ("test" if entry.get("calculated_in") == "ledger" else "expect")


@pytest.mark.parametrize("pack", PACKS)
def test_every_covered_clause_has_a_breach_and_every_breach_a_clause(pack):
    breaches = kept(pack)["breaches"]
    unshown = [entry for entry in covered(pack) if not any(is_shown_by(pack, entry, breach) for breach in breaches)]
    assert unshown == []
    assert {breach["clause"] for breach in breaches} == {entry["clause"] for entry in covered(pack)}
    calculations = Counter(entry["clause"] for entry in covered(pack) if not own_rules(pack, entry))
    assert not calculations - Counter(breach["clause"] for breach in breaches if sort_of(breach) != "failure")


@pytest.mark.parametrize("pack", BROKEN_RULE_BY_RULE)
def test_each_rule_of_a_covered_clause_has_a_breach(pack):
    listed = {(entry["clause"], rule) for entry in covered(pack) for rule in entry.get("rules", ())}
    broken = {(breach["clause"], breach["rule"]) for breach in kept(pack)["breaches"] if "rule" in breach}
    assert {(clause, rule) for clause, rule in listed if rule not in BROKEN_IN_TEST_PROJECT_EPDS} == broken
