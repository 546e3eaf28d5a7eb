import ast

import pytest
import yaml
from samples import AS_OF, MINIMAL, REPO, SHIPPED_PACKS, as_written, outcome

import pcfcheck

PACKS = pytest.mark.parametrize("path", SHIPPED_PACKS, ids=lambda path: path.stem)


class TextLoader(yaml.SafeLoader):
    """Keeps scalars as text, as pcfcheck does, and follows merge keys."""

    yaml_implicit_resolvers = {"<": yaml.SafeLoader.yaml_implicit_resolvers["<"]}  # noqa: RUF012


RULES = [
    pytest.param(path.stem, rule, id=f"{path.stem}/{rule['id']}")
    for path in SHIPPED_PACKS
    for rule in yaml.load(path.read_text(encoding="utf-8"), TextLoader).get("rules", [])
]


def outcome_of(example, pack, rule):
    records = [{"declared_unit": "1 kg"} | each for each in (example if isinstance(example, list) else [example])]
    today = [each.pop("today", AS_OF) for each in records][-1]
    return outcome(pcfcheck.check(records, pack=pack, as_of=today).records[-1], f"{pack}/{rule['id']}")


@PACKS
def test_a_pack_is_found_under_its_own_id(path):
    assert pcfcheck.load_pack(path.stem).id == as_written(path)["id"] == path.stem


@PACKS
def test_every_rule_is_listed_under_a_clause(path):
    outcomes = pcfcheck.check(MINIMAL, pack=path.stem).records[0].outcomes
    own = {
        rule.removeprefix(f"{path.stem}/")
        for rules in outcomes.values()
        for rule in rules
        if rule.startswith(f"{path.stem}/")
    }
    listed = {rule for clause in as_written(path)["clauses"] for rule in clause.get("rules", [])}
    assert own
    assert own - listed == set()


@pytest.mark.parametrize(("pack", "rule"), RULES)
def test_every_rule_has_an_example_that_passes_and_is_not_merely_out_of_scope(pack, rule):
    assert "passed" in [outcome_of(each, pack, rule) for each in rule["examples"]["pass"]]


def test_fuchs_supplier_accounts_for_each_section_from_5_4_to_5_9():
    sections = {"5.5", "5.7", "5.8", "5.9"} | {f"5.{major}.{minor}" for major in (4, 6) for minor in range(1, 6)}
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
