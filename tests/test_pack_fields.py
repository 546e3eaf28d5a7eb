"""A pack's `fields`, which speak the vocabulary of Cerberus."""

from decimal import Decimal

import cerberus
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from samples import MINIMAL, only, rules_of, write_pack

import pcfcheck

# Small letters only: a cell is matched to `allowed` whatever its case, which is reading and not judging.
WORDS = st.text("abc", min_size=1, max_size=4)
WORD_LISTS = st.lists(WORDS, max_size=3)
PATTERNS = st.sampled_from(["a", "a+", "[ab]*", "a.*", ".*c", "^a.$", "a|bc", "(a|bc)", "(ab)+c?", "b{2,3}"])
LENGTHS = {"minlength": st.integers(0, 4), "maxlength": st.integers(0, 4)}
INTEGERS = st.integers(-3, 3)
HALVES = INTEGERS.map(lambda each: each / 2)


def choices(values):
    return {"allowed": st.lists(values, max_size=4), "forbidden": st.lists(values, max_size=4)}


TYPES = {
    "string": (WORDS, choices(WORDS) | LENGTHS | {"regex": PATTERNS}),
    "integer": (INTEGERS, choices(INTEGERS) | {"min": INTEGERS, "max": INTEGERS}),
    "number": (HALVES, choices(HALVES) | {"min": HALVES, "max": HALVES}),
    "list": (WORD_LISTS, choices(WORDS) | LENGTHS),
}


def broken_by_us(spec, documents):
    result = pcfcheck.check([MINIMAL | each for each in documents], pack=write_pack(fields={"grade": spec}))
    return [{rule.removeprefix("buyer/grade.") for rule in rules_of(record)} for record in result.records]


def broken_by_cerberus(spec, document):
    validator = cerberus.Validator({"grade": spec})
    validator.validate(document)
    return {error.rule for error in validator.document_error_tree.fetch_errors_from(("grade",))}


@pytest.mark.parametrize("kind", TYPES)
@settings(max_examples=50)
@given(data=st.data())
def test_the_compiled_keys_give_the_verdict_of_cerberus(kind, data):
    values, keys = TYPES[kind]
    spec = data.draw(st.fixed_dictionaries({"type": st.just(kind)}, optional=keys | {"required": st.booleans()}))
    documents = [{}, *({"grade": each} for each in data.draw(st.lists(values, min_size=4, max_size=8)))]
    assert broken_by_us(spec, documents) == [broken_by_cerberus(spec, each) for each in documents]


@pytest.mark.parametrize(
    ("spec", "good", "bad"),
    [
        ({"type": "list", "contains": "a"}, {"grade": ["a", "b"]}, {"grade": ["b"]}),
        ({"type": "string", "contains": "a"}, {"grade": "ab"}, {"grade": "b"}),
        ({"type": "list", "schema": {"regex": "a+"}}, {"grade": ["a", "aa"]}, {"grade": ["a", "b"]}),
        (
            {"type": "string", "dependencies": "supplier"},
            {"grade": "a", "supplier": "A"},
            {"grade": "a", "supplier": "n/a"},
        ),
        (
            {"type": "string", "dependencies": {"reviewed": True}},
            {"grade": "a", "reviewed": "Yes"},
            {"grade": "a", "reviewed": "no"},
        ),
        ({"type": "string", "excludes": "supplier"}, {"grade": "a", "supplier": ""}, {"grade": "a", "supplier": "A"}),
        ({"type": "number", "anyof": [{"max": 1}, {"min": 10}]}, {"grade": 10}, {"grade": 9}),
        ({"type": "number", "allof": [{"min": 1}, {"max": 10}]}, {"grade": 9}, {"grade": 11}),
        ({"type": "number", "oneof": [{"min": 1}, {"min": 10}]}, {"grade": 9}, {"grade": 10}),
        ({"type": "string", "noneof": [{"allowed": ["a"]}, {"minlength": 3}]}, {"grade": "b"}, {"grade": "bbb"}),
    ],
)
def test_cerberus_judges_the_other_keys(spec, good, bad):
    assert broken_by_us(spec, [{}, good, bad]) == [set(), set(), spec.keys() - {"type"}]


def test_nan_does_not_slip_through_a_range():
    assert broken_by_us({"type": "number", "min": 0, "max": 1}, [{"grade": float("nan")}]) == [
        {"input/unreadable-value"}
    ]


def test_an_integer_field_refuses_a_fraction():
    assert broken_by_us({"type": "integer"}, [{"grade": "2"}, {"grade": "2.5"}]) == [set(), {"input/unreadable-value"}]


def test_a_date_field_has_a_range():
    spec = {"type": "date", "min": "2025-01-01"}
    assert broken_by_us(spec, [{"grade": "01.01.2025"}, {"grade": "31.12.2024"}]) == [set(), {"min"}]


def test_allowed_text_matches_in_any_case():
    assert broken_by_us({"type": "string", "allowed": ["Gold"]}, [{"grade": "GOLD"}, {"grade": "tin"}]) == [
        set(),
        {"allowed"},
    ]


@pytest.mark.parametrize(
    ("spec", "value"),
    [
        ({"type": "string", "allowed": ["A+"]}, "A-"),
        ({"type": "string", "allowed": ["1.5"]}, "15"),
        ({"type": "string", "allowed": ["A"], "forbidden": ["A-"]}, "A"),
    ],
    ids=str,
)
def test_a_sign_or_a_decimal_point_sets_two_texts_apart(spec, value):
    assert broken_by_us(spec, [{"grade": value}]) == [broken_by_cerberus(spec, {"grade": value})]


def test_a_list_that_may_not_be_empty_is_not_met_by_an_empty_one():
    spec = {"type": "list", "required": True, "empty": False}
    assert broken_by_cerberus(spec, {"grade": []})
    assert only(broken_by_us(spec, [{"grade": []}]))


def test_meta_gives_a_field_its_headings_unit_clause_and_severity():
    meta = {"label": "Transport", "aliases": ["Fracht"], "unit": "kg CO2e", "clause": "4.2", "severity": "warning"}
    pack = write_pack(fields={"pcf_transport": {"type": "number", "max": "0.1 kg CO2e/kg", "meta": meta}})
    record = only(pcfcheck.check(MINIMAL | {"declared_unit": "1 t", "Fracht [t CO2e]": "0.2"}, pack=pack).records)
    finding = only(record.findings)
    assert (record.values["pcf_transport"], finding.clause, finding.severity) == (Decimal("0.2"), "4.2", "warning")
    assert finding.message.startswith("Transport is 0.2 t CO2e/t")
