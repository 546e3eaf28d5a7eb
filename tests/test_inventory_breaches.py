"""Each clause that an inventory's pack says it covers is broken by a whole inventory, which then does not pass."""

import json

import pytest
import yaml
from plants import close, figures, loaded
from samples import REPO, as_written, only, rules_of, write, write_yaml

import pcfcheck

FILES = {
    pack: yaml.safe_load((REPO / f"tests/breaches/{pack}.yaml").read_text(encoding="utf-8"))
    for pack in ("ghg-protocol", "contourglobal")
}


def cases(key):
    return [
        pytest.param(pack, entry, id=f"{pack} {entry.get('rule', entry['clause'])}")
        for pack, file in FILES.items()
        for entry in file["breaches"]
        if key in entry
    ]


def owner(document, path):
    step, _, rest = path.partition(".")
    key = int(step) if isinstance(document, list) else step
    return owner(document[key], rest) if rest else (document, key)


def judged(pack, breach):
    document, breach = json.loads(json.dumps([FILES[pack]["base"], breach]))
    for path, value in breach.get("set", {}).items():
        parent, key = owner(document, path)
        parent[key] = value
    for path in breach.get("unset", []):
        parent, key = owner(document, path)
        del parent[key]
    document["activities"] += breach.get("add", [])
    for name, text in FILES[pack].get("files", {}).items():
        write(name, text)
    options = {name: breach[name] for name in ("factors", "previous") if name in breach}
    return only(pcfcheck.check(write_yaml("company.yaml", document), pack=loaded(pack), strict=True, **options).records)


@pytest.mark.parametrize("pack", FILES)
def test_the_base_passes_even_a_strict_run(pack):
    record = judged(pack, {})
    assert (record.verdict, record.findings) == ("pass", [])


@pytest.mark.parametrize(("pack", "breach"), cases("rule"))
def test_a_breach_does_not_pass(pack, breach):
    record = judged(pack, breach)
    assert record.verdict == "fail"
    assert (breach["rule"] if "/" in breach["rule"] else f"{pack}/{breach['rule']}") in rules_of(record)


@pytest.mark.parametrize(("pack", "case"), cases("expect"))
def test_a_calculated_clause_gives_its_figures(pack, case):
    assert figures(judged(pack, case), *case["expect"]) == close(list(case["expect"].values()))


@pytest.mark.parametrize("pack", FILES)
def test_every_covered_clause_and_each_of_its_rules_has_a_case(pack):
    clauses, breaches = as_written(REPO / f"rules/{pack}.yaml")["clauses"], FILES[pack]["breaches"]
    listed = {(entry["clause"], rule) for entry in clauses for rule in entry.get("rules", [])}
    assert listed == {(entry["clause"], entry["rule"]) for entry in breaches if "rule" in entry}
    calculated = {entry["clause"] for entry in clauses if entry["covered_by"] == "calculation"}
    assert calculated == {entry["clause"] for entry in breaches if "expect" in entry}
