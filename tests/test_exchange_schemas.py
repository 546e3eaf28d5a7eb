"""Our verdict on structure, held to the official schemas."""

import copy
import random
import re
from typing import NamedTuple

import pytest
from samples import REPO
from test_exchange_support import (
    ABSENT,
    FORMATS,
    GREASE,
    OIL,
    checked,
    faults,
    footprints_in,
    loaded,
    needs_shared,
    official,
    saved,
    varied,
)

import pcfcheck

V3, V2 = "pact-openapi-v3.0.yaml", "pact-openapi-v2.3.yaml"
C7, C9, C10 = (f"catena-x-{version}.json" for version in (7, 9, 10))
SAMPLES = {
    **{f"pact-v3-{name}": V3 for name in ("demo-1", "demo-2", "conformance-mock", "cosmetics")},
    **{f"pact-v2-{name}": V2 for name in ("demo-1", "demo-3", "ileap", "blank-form")},
    **{name.removesuffix(".json"): name for name in (C7, C9, C10)},
}
CHANGES_PER_SAMPLE = 400
STRAY_KEY = (
    "productLifeCycleStagesAndEmissions",
    0,
    "productionStage",
    0,
    "packagingLandManagementBiogenicCO2Emissions",
)


class Difference(NamedTuple):
    case: str
    we: str
    why: str
    schemas: tuple[str, ...]
    sign: str
    """Matches our message where we refuse, and the schema's path and message where we accept."""


DIFFERENCES = [
    Difference(
        "A decimal, time, UUID or URI of the wrong form",
        "refuse",
        "The schemas name the format, which validators often skip",
        (V3, V2, C7, C9, C10),
        r"which is not a (decimal|date and time|UUID|URI)\.",
    ),
    Difference(
        "A PACT 2 time that is not UTC; the operator `Other` with no name",
        "refuse",
        "The text demands it",
        (V3, V2),
        "not in UTC|required where operator is Other",
    ),
    Difference(
        "A PACT 3 amount of zero or less",
        "refuse",
        "The text demands it, and no figure can be read without it",
        (V3,),
        "declaredUnitAmount .* must be above 0",
    ),
    Difference(
        "A version that is unknown, or in Catena-X 10 not stated",
        "refuse",
        "The version decides what the figures are for",
        (V3, V2, C7, C9, C10),
        "an unknown version",
    ),
    Difference("`NaN` or `Infinity`, under any key", "refuse", "It is not JSON", (V3, V2, C7, C9, C10), "JSON allows"),
    Difference("`null` in PACT 3", "take as absent", "The text allows it", (V3,), ": None is not "),
    Difference(
        "An empty `productOrSectorSpecificRules` in PACT 2",
        "accept",
        "The text allows it",
        (V2,),
        r"productOrSectorSpecificRules: \[\] ",
    ),
    Difference(
        "PACT 2.0 and 2.1 without `ipccCharacterizationFactorsSources`",
        "accept",
        "It only came with 2.2",
        (V2,),
        r"^2\.[01]\..*'ipccCharacterizationFactorsSources' is a required",
    ),
    Difference(
        "Several entries in one of Catena-X's wrapping lists",
        "refuse",
        "It is not clear which holds",
        (C9, C10),
        "not clear which holds",
    ),
    Difference(
        "A Catena-X country that only contains a code",
        "refuse",
        "The schema's pattern is not anchored",
        (C7, C9, C10),
        r'is ".*[A-Z]{2}.*", which is not a country code',
    ),
    Difference(
        "Packaging's land management emissions in Catena-X 9's production stage",
        "ignore a 0, and warn of any other figure",
        "A slip in the schema, gone in 10",
        (C9,),
        r"productionStage\[0\]\.packagingLandManagementBiogenicCO2Emissions: ",
    ),
    Difference(
        "`null` in an optional field of PACT 2",
        "take as absent, and warn",
        "Many programs write it for a blank",
        (V2,),
        ": None is not ",
    ),
    Difference(
        "A standard that PACT 2.3's `crossSectoralStandards` does not list",
        "accept",
        "The text has more, and lets the list grow",
        (V2,),
        r"crossSectoralStandards\[\d+\]: .* is not one of",
    ),
]


def objections(schema, footprint, record):
    ours = [each.message for each in faults(record) if each.rule == "input/structure"]
    theirs = [
        f"{footprint.get('specVersion')} {error.json_path}: {error.message}"
        for error in official(schema).iter_errors(footprint)
    ]
    return ours, theirs


def unexplained(schema, footprint, record):
    """The objections of the one side that refuses, less the deliberate differences."""
    ours, theirs = objections(schema, footprint, record)
    if (ours and theirs) or (schema == C10 and footprint.get("scopeOfPcfForm") == []):
        return []
    signs = [each.sign for each in DIFFERENCES if schema in each.schemas and (each.we == "refuse") == bool(ours)]
    return [text for text in ours or theirs if not any(re.search(sign, text) for sign in signs)]


def places(value, path=()):
    for key, each in value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ():
        yield (*path, key), each
        yield from places(each, (*path, key))


def replacements(value):
    if isinstance(value, str):
        return ["", "x y", "-1", "0", f"{value} ", value.upper(), 7, [value]]
    if isinstance(value, list | dict):
        return [[], {}, "x", *([value + value] if isinstance(value, list) else [])]
    return ["true", 1] if isinstance(value, bool) else [-1, 0, 0.5, 4, 1000, "1", True]


def changed(footprint, path, value):
    parent = result = copy.deepcopy(footprint)
    for key in path[:-1]:
        parent = parent[key]
    if value is ABSENT:
        del parent[path[-1]]
    else:
        parent[path[-1]] = value
    return result


def sample(name):
    return footprints_in(loaded(FORMATS / "samples" / f"{name}.json"))


@needs_shared
def test_every_sample_that_has_a_schema_is_listed():
    assert {path.stem for path in (FORMATS / "samples").glob("*.json")} == {*SAMPLES, "tfs-3.1"}


@needs_shared
@pytest.mark.parametrize(("name", "schema"), SAMPLES.items())
def test_we_agree_with_the_schema_on_the_sample(name, schema):
    records = pcfcheck.check(FORMATS / "samples" / f"{name}.json").records
    assert [text for pair in zip(sample(name), records, strict=True) for text in unexplained(schema, *pair)] == []


@needs_shared
@pytest.mark.parametrize("name", ["pact-v3-demo-1", "pact-v2-demo-1", "catena-x-7", "catena-x-9", "catena-x-10"])
def test_we_agree_with_the_schema_on_seeded_changes(name):
    schema, sound = SAMPLES[name], sample(name)[0]
    assert objections(schema, sound, checked(sound)) == ([], [])
    possible = [(path, new) for path, old in places(sound) for new in (ABSENT, None, *replacements(old))]
    changes = random.Random(14067).sample(possible, CHANGES_PER_SAMPLE)
    footprints = [changed(sound, *change) for change in changes]
    records = pcfcheck.check(saved([sound, *footprints]), pack="pcf-core").records[1:]
    found = [(change, unexplained(schema, *pair)) for change, *pair in zip(changes, footprints, records, strict=True)]
    assert [each for each in found if each[1]] == []


@needs_shared
@pytest.mark.parametrize(
    ("row", "schema", "make"),
    [
        (0, V3, lambda: varied(OIL, fossilGhgEmissions="18,0")),
        (1, V2, lambda: varied(GREASE, {"created": "2025-03-03T09:00:00+01:00"})),
        (1, V3, lambda: varied(OIL, productOrSectorSpecificRules=[{"operator": "Other", "ruleNames": ["A"]}])),
        (2, V3, lambda: varied(OIL, declaredUnitAmount="0")),
        (3, V3, lambda: varied(OIL, {"specVersion": "4.0.0"})),
        (4, V3, lambda: varied(OIL, note=float("nan"))),
        (5, V3, lambda: varied(OIL, aircraftGhgEmissions=None)),
        (6, V2, lambda: varied(GREASE, productOrSectorSpecificRules=[])),
        (7, V2, lambda: varied(GREASE, {"specVersion": "2.1.0"}, ipccCharacterizationFactorsSources=ABSENT)),
        (8, C9, lambda: varied(sample("catena-x-9")[0], {"general": [{"comment": "a"}, {"comment": "b"}]})),
        (9, C7, lambda: varied(sample("catena-x-7")[0], geographyCountry="DEU")),
        (10, C9, lambda: changed(sample("catena-x-9")[0], STRAY_KEY, -1)),
        (11, V2, lambda: varied(GREASE, aircraftGhgEmissions=None)),
        (12, V2, lambda: varied(GREASE, crossSectoralStandards=["PAS2050"])),
    ],
)
def test_each_deliberate_difference_is_real(row, schema, make):
    footprint, difference = make(), DIFFERENCES[row]
    ours, theirs = objections(schema, footprint, checked(footprint))
    refusing, accepting = (ours, theirs) if difference.we == "refuse" else (theirs, ours)
    assert accepting == []
    assert refusing
    assert all(re.search(difference.sign, text) for text in refusing)


def test_the_doc_page_lists_the_same_differences():
    section = (REPO / "docs/exchange.md").read_text(encoding="utf-8").split("| Case | We | Why |")[1].split("\n\n")[0]
    assert section.splitlines()[2:] == [f"| {each.case} | {each.we} | {each.why} |" for each in DIFFERENCES]
