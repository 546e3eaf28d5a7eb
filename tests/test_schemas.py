"""`schemas/`, and the files that an editor would check against it."""

import json
import re
import subprocess
import sys
from pathlib import Path

import jsonschema
import pytest
import yaml
from samples import REPO, SHIPPED_PACKS

import pcfcheck
from tools.reference import pages

EXAMPLES = REPO / "examples"


class EditorLoader(yaml.SafeLoader):
    """The core schema of YAML 1.2, with merge keys: `no`, `off` and dates are text."""

    yaml_implicit_resolvers = {}  # noqa: RUF012


for tag, pattern in {
    "null": "~|null|",
    "bool": "true|false|True|False|TRUE|FALSE",
    "int": "[-+]?(0|[1-9][0-9]*)",
    "float": r"[-+]?(\.[0-9]+|[0-9]+(\.[0-9]*)?)([eE][-+]?[0-9]+)?",
    "merge": "<<",
}.items():
    EditorLoader.add_implicit_resolver(f"tag:yaml.org,2002:{tag}", re.compile(f"(?:{pattern})$"), None)


def complaints(schema, text):
    validator = jsonschema.Draft202012Validator(json.loads(schema.read_bytes()))
    return [error.message for each in yaml.load_all(text, EditorLoader) for error in validator.iter_errors(each)]


def test_the_schemas_are_not_stale():
    Path("fresh").mkdir()
    subprocess.run([sys.executable, REPO / "tools/schemas.py", "fresh"], check=True)
    committed, fresh = (
        {path.name: path.read_text(encoding="utf-8") for path in folder.glob("*.json")}
        for folder in (REPO / "schemas", Path("fresh"))
    )
    assert committed == fresh, "run make generated"


@pytest.mark.parametrize("path", sorted((REPO / "schemas").glob("*.json")), ids=lambda path: path.name)
def test_a_schema_is_valid_json_schema(path):
    meta = jsonschema.Draft202012Validator(jsonschema.Draft202012Validator.META_SCHEMA)
    assert list(meta.iter_errors(json.loads(path.read_bytes()))) == []


@pytest.mark.parametrize("path", [*SHIPPED_PACKS, *sorted(EXAMPLES.rglob("*.y*ml"))], ids=lambda path: path.name)
def test_a_pack_or_example_fits_the_schema_that_it_names(path):
    text = path.read_text(encoding="utf-8")
    named = re.search(r"yaml-language-server: \$schema=(\S+)", text)
    assert named, "the file does not tell an editor its schema"
    assert complaints(path.parent / named[1], text) == []


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("pack", "{id: a, version: 1, rule: []}"),
        ("config", "decimal_mark: dot"),
        ("document", "boundary: everything"),
        ("output", "{}"),
    ],
)
def test_a_schema_catches_a_mistake(name, text):
    assert complaints(REPO / f"schemas/{name}.json", text)


def test_the_examples_do_what_the_demo_expects(monkeypatch):
    monkeypatch.chdir(EXAMPLES)
    assert pcfcheck.check("submissions/nordic-esters.yaml").exit_code == 0
    assert pcfcheck.check("submissions").exit_code == 1


def test_the_example_packs_own_examples_hold(command):
    done = command("pack", "test", EXAMPLES / "buyer-pack.yaml")
    assert done.returncode == 0, done.stdout


def test_the_reference_is_not_stale():
    committed = {path.name: path.read_text(encoding="utf-8") for path in (REPO / "docs/reference").glob("*.md")}
    assert committed == pages(), "run make generated"
