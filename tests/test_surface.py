"""What users build on may grow, but not shrink. `python tests/test_surface.py` adds what is new to the stored list."""

import inspect
import json

import click
from samples import AS_OF, MINIMAL, REPO, SHIPPED_PACKS

import pcfcheck
from pcfcheck.cli import pcfcheck as top_command
from pcfcheck.core.findings import ENGINE_RULES

STORED = REPO / "tests/stored/surface.txt"
ATTRIBUTES = {
    "CheckResult": "records findings ok exit_code to_json",
    "RecordResult": "kind name pack verdict location values findings outcomes trace breakdowns",
    "Finding": "rule severity message fix location field clause source waived waiver",
    "Location": "file sheet line cell pointer",
    "Pack": "id version title",
    "PcfcheckError": "finding",
}


def python_names():
    for name in pcfcheck.__all__:
        yield f"python {name}"
        if inspect.isfunction(function := getattr(pcfcheck, name)):
            parameters = inspect.signature(function).parameters.values()
            yield f"python {name} requires {' '.join(each.name for each in parameters if each.default is each.empty)}"
            for position, each in enumerate(parameters):
                default = "" if each.default is each.empty else f"={each.default!r}"
                yield f"python {name} takes {each.name}{default}"
                if each.kind is not each.KEYWORD_ONLY:
                    yield f"python {name} takes {each.name} at {position}"
    result = pcfcheck.check(MINIMAL | {"pcf_total": "x"}, as_of=AS_OF)
    record = result.records[0]
    error = pcfcheck.PcfcheckError(record.location, "", "")
    instances = (result, record, record.findings[0], record.location, pcfcheck.load_pack("pcf-core"), error)
    for (owner, names), instance in zip(ATTRIBUTES.items(), instances, strict=True):
        yield from (f"python {owner}.{name}" for name in names.split() if hasattr(instance, name))


def commands(command, path):
    yield path
    for position, argument in enumerate(each for each in command.params if isinstance(each, click.Argument)):
        yield f"{path} argument {position}{' repeats' * (argument.nargs < 0)}"
    for option in (each for each in command.params if isinstance(each, click.Option)):
        for flag in (*option.opts, *option.secondary_opts):
            yield f"{path} {flag}{' VALUE' * (not option.is_flag)}"
            yield from (f"{path} {flag} {choice}" for choice in getattr(option.type, "choices", ()))
    for name, each in getattr(command, "commands", {}).items():
        yield from commands(each, f"{path} {name}")


def rule_ids():
    yield from (f"rule {each}" for each in ENGINE_RULES)
    for path in SHIPPED_PACKS:
        pack = pcfcheck.load_pack(path.stem)
        yield f"pack {pack.id}"
        yield from (f"rule {each.id}" for each in pack.rule_texts())


def keys(schema, path, definitions, inside=()):
    """By their path from the top, so that the names of our own types are free to change."""
    if not isinstance(schema, dict):
        return
    if (name := schema.get("$ref", "").rpartition("/")[2]) and name not in inside:
        yield from keys(definitions[name], path, definitions, (*inside, name))
    for key, each in schema.get("properties", {}).items():
        yield f"{path}.{key}"
        yield from keys(each, f"{path}.{key}", definitions, inside)
    within = (each for word in ("anyOf", "oneOf", "allOf") for each in schema.get(word, ()))
    for each in (*within, *map(schema.get, ("items", "additionalProperties", "then", "else"))):
        yield from keys(each, path, definitions, inside)


def surface():
    found = {*python_names(), *commands(top_command, "command"), *rule_ids()}
    for path in (REPO / "schemas").glob("*.json"):
        schema = json.loads(path.read_text(encoding="utf-8"))
        found.update(keys(schema, f"key {path.stem}", schema.get("$defs", {})))
    return found


def stored():
    return set(STORED.read_text(encoding="utf-8").splitlines())


def test_nothing_public_is_taken_away():
    assert sorted(stored() - surface()) == []


if __name__ == "__main__":
    STORED.write_text("".join(f"{line}\n" for line in sorted(stored() | surface())), encoding="utf-8")
