"""Every clause that a format's pack says it covers is broken by a whole document, which then does not pass."""

import json
from pathlib import Path

import pytest
import yaml
from samples import REPO, as_written
from test_exchange_support import saved

import pcfcheck

PACKS = ("pact-v3", "pact-v2", "catena-x")
KEPT = {pack: yaml.safe_load((Path(__file__).parent / f"breaches/{pack}.yaml").read_bytes()) for pack in PACKS}


def parent_and_key(document, path):
    *steps, last = (int(step) if step.isdigit() else step for step in path.split("."))
    for step in steps:
        document = document[step]
    return document, last


def broken(base, breach):
    document = json.loads(json.dumps(base))
    for path, value in breach.get("set", {}).items():
        parent, key = parent_and_key(document, path)
        parent[key] = value
    for path in breach.get("unset", ()):
        parent, key = parent_and_key(document, path)
        del parent[key]
    return document


def failed_rules(document, pack):
    result = pcfcheck.check(saved(document), pack=pack, strict=True)
    found = {finding.rule for record in result.records for finding in record.findings if finding.severity != "notice"}
    assert result.exit_code == (1 if found else 0)
    return found


@pytest.mark.parametrize("pack", PACKS)
def test_the_bases_pass_and_each_covered_clause_fails_by_its_own_rules(pack):
    bases, breaches = KEPT[pack]["bases"], KEPT[pack]["breaches"]
    assert {name: failed_rules(base, pack) for name, base in bases.items()} == {name: set() for name in bases}
    found = [(breach, failed_rules(broken(bases[breach["base"]], breach), pack)) for breach in breaches]
    assert [breach for breach, rules in found if not rules] == []
    for clause in as_written(REPO / f"rules/{pack}.yaml")["clauses"]:
        if clause["covered_by"] != "judgement":
            own = {f"{pack}/{rule}" for rule in clause.get("rules", ())} or {"input/structure"}
            assert any(rules & own for breach, rules in found if breach["clause"] == clause["clause"]), clause["asks"]
