"""Footprints in the exchange formats, and short ways to vary, check and convert them. It holds no test."""

import copy
import gc
import io
import json
from contextlib import redirect_stderr, redirect_stdout
from functools import cache
from pathlib import Path
from typing import NamedTuple
from unittest import mock

import jsonschema
import pytest
import yaml
from samples import SHARED, only, write

import pcfcheck
from pcfcheck.cli import main

CASES = Path(__file__).parent / "acceptance/exchange"
FORMATS = SHARED / "formats"
CATENA_DEFAULTS = ("--config", str(CASES / "catena.yaml"))
SCHEMA_OF = {"pact-v3": "pact-openapi-v3.0.yaml", "pact-v2": "pact-openapi-v2.3.yaml", "catena-x": "catena-x-9.json"}
ABSENT = object()

OIL = json.loads((CASES / "oil-v3.json").read_text(encoding="utf-8"))
"""PACT 3.0, for 12 l that weigh 10.8 kg."""
GREASE = json.loads((CASES / "grease-v2.json").read_text(encoding="utf-8"))
"""PACT 2.3, per kg."""
ESTER = yaml.load((CASES / "ester-at-gate.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)

needs_shared = pytest.mark.skipif(
    not FORMATS.is_dir(), reason="reads third-party files, and ../shared/formats is not beside the repository"
)


def varied(footprint, top=None, **pcf):
    """A copy with other keys at the top and under `pcf`."""
    result = copy.deepcopy(footprint)
    for entries, changes in ((result, top or {}), (result.get("pcf"), pcf)):
        for key, value in changes.items():
            if value is ABSENT:
                del entries[key]
            else:
                entries[key] = value
    return result


def saved(data, name="sent.json"):
    return write(name, json.dumps(data, indent=2))


def checked(data, **options):
    return only(pcfcheck.check(saved(data), **options).records)


def faults(record, severity="error"):
    return [each for each in record.findings if each.severity == severity]


def footprints_in(data):
    data = data.get("data", data) if isinstance(data, dict) else data
    return data if isinstance(data, list) else [data]


def loaded(path):
    return json.loads(Path(path).read_text(encoding="utf-8"))


@cache
def official(name):
    text = (FORMATS / "schemas" / name).read_text(encoding="utf-8")
    if name.endswith(".json"):
        return jsonschema.Draft4Validator(json.loads(text))
    components = yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))["components"]
    return jsonschema.Draft202012Validator({"$ref": "#/components/schemas/ProductFootprint", "components": components})


class Converted(NamedTuple):
    code: int
    said: str
    """All that was printed, with single spaces."""
    content: bytes | None

    @property
    def data(self):
        assert self.content is not None, self.said
        return json.loads(self.content)


def converted(source, target, *options):
    """Runs `pcfcheck convert` in this process, on a file or on data."""
    output = Path("written.json")
    output.unlink(missing_ok=True)
    file = str(source) if isinstance(source, str | Path) else saved(source)
    arguments = ["pcfcheck", "convert", file, "--to", target, "-o", str(output), *options]
    printed, thresholds = io.TextIOWrapper(io.BytesIO(), "utf-8"), gc.get_threshold()
    with (
        mock.patch("sys.argv", arguments),
        redirect_stdout(printed),
        redirect_stderr(printed),
        pytest.raises(SystemExit) as done,
    ):
        main()
    gc.set_threshold(*thresholds)
    printed.seek(0)
    said = " ".join(printed.read().split())
    assert "fault in pcfcheck" not in said
    return Converted(done.value.code, said, output.read_bytes() if output.exists() else None)
