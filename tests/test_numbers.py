import decimal
import random
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st
from samples import MINIMAL, only, outcome, rules_of

import pcfcheck
from pcfcheck.core.findings import BadValue
from pcfcheck.core.numbers import half_last_digit, json_number, mark_shown_by, read_number

SUM = "pcf-core/total-adds-up"
FIGURES = st.builds(
    lambda digits, places: Decimal(digits).scaleb(-places), st.integers(-(10**12), 10**12), st.integers(0, 8)
)


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("1.15", "1.15"),
        ("1,15", "1.15"),
        ("1.50", "1.50"),
        ("0,123", "0.123"),
        (".5", "0.5"),
        ("+2", "2"),
        ("1,234.5", "1234.5"),
        ("1.234,5", "1234.5"),
        ("1,234,567", "1234567"),
        ("1 234,5", "1234.5"),
        ("1\u00a0234,5", "1234.5"),
        ("1\u202f234,5", "1234.5"),
        ("1'234.5", "1234.5"),
        ("1,23,456.7", "123456.7"),
        ("−2.21", "-2.21"),
        ("–2,21", "-2.21"),
        ("(2.21)", "-2.21"),
        ("2.21-", "-2.21"),
        ("1.5E-3", "0.0015"),
        ("1,5e-3", "0.0015"),
        ("１．１５", "1.15"),
        ("0.30000000000000004", "0.3"),
    ],
)
def test_a_number_is_read_with_its_written_digits(text, number):
    assert str(read_number(text, None)[0]) == number


@pytest.mark.parametrize(
    "text", ["", "abc", "NaN", "inf", "-Infinity", "1.2.3", "1,2,3", "--1", "(-1)", "<0.1", "1e999"]
)
def test_what_is_no_number_is_refused(text):
    with pytest.raises(BadValue):
        read_number(text, "point")


@pytest.mark.parametrize(
    "value",
    ["NaN", "1-2", "1_000", "1/2", "1.2 ± 0.1", "about 1", "0x10", float("nan"), float("inf"), Decimal("NaN"), True],
)
def test_a_total_that_is_no_single_number_fails_and_has_no_value(value):
    record = only(pcfcheck.check(MINIMAL | {"pcf_total": value}).records)
    assert (record.verdict, only(record.findings).field) == ("fail", "pcf_total")
    assert "pcf_total" not in record.values


def test_three_digits_after_one_mark_need_the_mark_to_be_known():
    assert read_number("1,234", "point")[0] == 1234
    assert read_number("1,234", "comma")[0] == Decimal("1.234")
    with pytest.raises(BadValue, match="decimal_mark"):
        read_number("1,234", None)


@pytest.mark.parametrize(
    ("text", "mark"),
    [
        ("1,15", "comma"),
        ("1.234,5", "comma"),
        ("1.234.567", "comma"),
        ("0.123", "point"),
        ("1,234", None),
        ("12", None),
    ],
)
def test_only_an_unambiguous_number_shows_its_mark(text, mark):
    assert mark_shown_by(text) == mark


@given(FIGURES, st.sampled_from([",.", " .", "'.", ".,", " ,", "\u00a0,"]), st.booleans(), st.sampled_from("-−"))
def test_a_number_survives_any_usual_notation(number, marks, grouped, minus):
    text = format(number, ",f" if grouped else "f").translate(str.maketrans(",.-", marks + minus))
    read, _, unit = read_number(f"{text} kg CO2e", "point" if marks[1] == "." else "comma")
    assert (read.as_tuple(), unit) == (number.as_tuple(), "kg CO2e")


@given(FIGURES)
def test_a_number_reaches_json_without_binary_noise(number):
    assert Decimal(repr(json_number(number))) == number


@pytest.mark.parametrize(("number", "half"), [("1.15", "0.005"), ("1.150", "0.0005"), ("-12", "0.5"), ("0.00", "0")])
def test_a_figure_stands_for_half_its_last_digit_and_zero_is_exact(number, half):
    assert half_last_digit(Decimal(number)) == Decimal(half)


def sum_of(total, fossil, biogenic="0", dluc="0", **others):
    return MINIMAL | {"pcf_total": total, "pcf_fossil": fossil, "pcf_biogenic": biogenic, "pcf_dluc": dluc} | others


@pytest.mark.parametrize(("gap", "wanted"), [(2, "passed"), (-2, "passed"), (3, "failed"), (-3, "failed")])
def test_four_figures_of_two_decimals_may_be_exactly_two_hundredths_apart(gap, wanted):
    draw = random.Random(1)
    cents = [(draw.randint(400, 999), -draw.randint(1, 300), draw.randint(1, 99)) for _ in range(500)]
    records = [sum_of(*(f"{each / 100:.2f}" for each in (sum(parts) + gap, *parts))) for parts in cents]
    assert [outcome(each, SUM) for each in pcfcheck.check(records).records] == [wanted] * 500


@pytest.mark.parametrize(
    ("record", "wanted"),
    [
        pytest.param(sum_of("1.16", "1.15"), "passed", id="two figures allow 0.01"),
        pytest.param(sum_of("1.17", "1.15", "0.00", "0.00"), "failed", id="zeros allow nothing"),
        pytest.param(sum_of("1.151", "1.150"), "passed", id="three decimals allow 0.001"),
        pytest.param(sum_of("1.160", "1.150"), "failed", id="trailing zeros are digits"),
        pytest.param(sum_of("1", "1.01"), "passed", id="a whole number stands for 0.005"),
        pytest.param(sum_of("1", "1.4"), "failed", id="and not for 0.5"),
        pytest.param(sum_of("1151", "1150", declared_unit="1 t"), "passed", id="a tonne, 1 kg apart"),
        pytest.param(sum_of("1152", "1150", declared_unit="1 t"), "failed", id="a tonne, 2 kg apart"),
        pytest.param(sum_of("1.01", "1.00", declared_unit="3 kg"), "passed", id="a basis that does not divide"),
        pytest.param(sum_of(0.1 + 0.2, 0.1, 0.0, 0.2), "passed", id="binary noise"),
        pytest.param(sum_of("1.15", "1.15", dluc=""), "not_assessed", id="blank is not zero"),
    ],
)
def test_a_sum_is_checked_as_intervals(record, wanted):
    assert outcome(only(pcfcheck.check(record).records), SUM) == wanted


def test_the_callers_decimal_context_changes_nothing():
    with decimal.localcontext(prec=2):
        record = only(pcfcheck.check(sum_of("1234.5", "1111.1", declared_unit="1 t")).records)
        assert record.values["pcf_total"] == Decimal("1.2345")
        assert rules_of(record) == [SUM]
        assert "123.4 apart" in record.findings[0].message
