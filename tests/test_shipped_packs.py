import ast
from datetime import date
from functools import cache

import pytest
from samples import AS_OF, REPO, SHIPPED_PACKS, as_written

import pcfcheck
from pcfcheck.checking.examples import check_document
from pcfcheck.engine.examples import run_examples

PACKS = pytest.mark.parametrize("path", SHIPPED_PACKS, ids=lambda path: path.stem)
RULES = [f"{path.stem}/{rule['id']}" for path in SHIPPED_PACKS for rule in as_written(path).get("rules", [])]


@cache
def examples_of(pack):
    return run_examples(pcfcheck.load_pack(pack), date.fromisoformat(AS_OF), check_document)


@PACKS
def test_a_pack_is_found_under_its_own_id(path):
    assert pcfcheck.load_pack(path.stem).id == as_written(path)["id"] == path.stem


@PACKS
def test_every_rule_is_listed_under_a_clause(path):
    rules = [rule.id for rule in pcfcheck.load_pack(path.stem).rules]
    own = {rule.removeprefix(f"{path.stem}/") for rule in rules if rule.startswith(f"{path.stem}/")}
    listed = {rule for clause in as_written(path)["clauses"] for rule in clause.get("rules", [])}
    assert own or path.stem == "en-15804", "only that pack has all its rules from pcf-core"
    assert own - listed == set()


@pytest.mark.parametrize("rule", RULES)
def test_every_rule_has_an_example_that_passes_and_is_not_merely_out_of_scope(rule):
    assert "passed" in [
        each.got for each in examples_of(rule.split("/")[0]) if (each.rule, each.wanted) == (rule, "passed")
    ]


def test_fuchs_supplier_accounts_for_each_section_from_5_4_to_5_9():
    sections = {"5.5", "5.7", "5.8", "5.9"} | {f"5.{major}.{minor}" for major in (4, 6) for minor in range(1, 6)}
    sections.add("5.2, 5.10")  # These bind suppliers too.
    assert {each["clause"] for each in as_written(REPO / "rules/fuchs-supplier.yaml")["clauses"]} == sections


def test_the_engine_never_branches_on_a_packs_id():
    def conditions(node):
        if isinstance(node, ast.If | ast.IfExp | ast.While):
            return [node.test]
        if isinstance(node, ast.comprehension):
            return node.ifs
        return [node] if isinstance(node, ast.Compare | ast.MatchValue) else []

    sources = list((REPO / "src").rglob("*.py"))
    branches = [
        f"{source.name}:{condition.lineno}"
        for source in sources
        for node in ast.walk(ast.parse(source.read_bytes()))
        for condition in conditions(node)
        for each in ast.walk(condition)
        if isinstance(each, ast.Constant) and any(path.stem in str(each.value) for path in SHIPPED_PACKS)
    ]
    assert sources
    assert branches == []
