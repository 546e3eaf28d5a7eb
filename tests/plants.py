"""A small plant, and short ways to vary its study and to read the footprint."""

import json
from functools import cache

import pytest
from samples import COMPLIANT, only, write

import pcfcheck

CO2_PER_C = 44 / 12
PARTS = ("pcf_fossil", "pcf_biogenic", "pcf_dluc")
METHODS = ("pcf-study", "fuchs-supplier", "fuchs-product", "cfl")
DESCRIPTION = {
    name: value
    for name, value in COMPLIANT.items()
    if name.startswith(("supplier", "facility", "country", "functional", "period", "recycled", "conducted", "reviewed"))
}
ROAD = {"mode": "road", "distance": "500 km", "factor": "0.1 kg CO2e/tkm"}
"""0.05 kg CO2e for each kg delivered."""
TO_MANNHEIM = [{"to": "Mannheim", "legs": [ROAD]}]

loaded = cache(pcfcheck.load_pack)


def flow(name, category, amount, factor=None, **more):
    stated = {} if factor is None else {"factor": factor, "data": "primary"}
    return {"name": name, "category": category, "amount": amount, **stated, **more}


def material(name, amount, factor=None, **more):
    return flow(name, "raw-materials", amount, factor, **more)


def emission(gas, amount, **more):
    return flow("Vent", "direct-emissions", amount, gas=gas, **more)


def waste(treatment, amount="100 kg", **more):
    return flow("Residue", "waste", amount, treatment=treatment, **more)


def output(name="Oil", amount="1000 kg", **more):
    return {"name": name, "amount": amount, "biogenic_carbon": "0", **more}


def per_kg(**parts):
    return {part: f"{value} kg CO2e/kg" for part, value in parts.items()}


CRUDE = material("Crude", "1000 kg", "2 kg CO2e/kg")
"""2 kg CO2e for each kg of the usual output."""


def study(*flows, **fields):
    """By default the plant makes 1000 kg of Oil. A field given as None is left out."""
    whole = {"kind": "study", **DESCRIPTION, "product": "Oil", "outputs": [output()], "flows": list(flows)} | fields
    return {name: value for name, value in whole.items() if value is not None}


def write_study(name, document):
    """YAML with a line for each field and for each entry of a list."""
    lines = []
    for key, value in document.items():
        is_list = isinstance(value, list) and value
        lines += (
            [f"{key}:", *(f"  - {json.dumps(each)}" for each in value)] if is_list else [f"{key}: {json.dumps(value)}"]
        )
    return write(name, "\n".join(lines) + "\n")


def footprints(inputs, pack="pcf-study", **options):
    return pcfcheck.calculate(inputs, pack=loaded(pack), **options).records


def footprint(inputs, pack="pcf-study", **options):
    return only(footprints(inputs, pack, **options))


def figures(record, *names):
    assert set(names) <= record.values.keys(), [each.message for each in record.findings]
    return [float(record.values[name]) for name in names]


def figure(record, name):
    return only(figures(record, name))


def total(record):
    return figure(record, "pcf_total")


def parts(record):
    return figures(record, *PARTS)


def apart(record):
    return {name: float(value) for name, value in record.values.get("separate", {}).items()}


def breakdown(record, key):
    return {name: float(value) for name, value in only([each for each in record.breakdowns if each.key == key]).rows}


def errors(record):
    return [each for each in record.findings if each.severity == "error"]


def wrong_fields(record):
    return [each.field for each in errors(record)]


def refusal(record):
    """The one error of a study that has no result."""
    assert record.verdict == "fail"
    assert not {"pcf_total", *PARTS, "remaining_emissions"} & record.values.keys()
    return only(errors(record))


def close(expected):
    return pytest.approx(expected, rel=1e-9, abs=1e-11)
