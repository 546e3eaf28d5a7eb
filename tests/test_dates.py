from datetime import date, timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl.utils.datetime import to_excel

from pcfcheck.core.dates import months_between, order_shown_by
from pcfcheck.core.findings import BadValue
from pcfcheck.language.periods import read_any_date

DAYS = st.dates(date(1950, 1, 1), date(2150, 12, 31))


@pytest.mark.parametrize(
    "text",
    [
        "2025-12-31",
        "2025/12/31",
        "20251231",
        "2025-12-31T00:00:00Z",
        "2025-12-31 23:59:59+01:00",
        "31.12.2025",
        "31.12.25",
        "31/12/2025",
        "12/31/2025",
        "12/31/2025 12:00 AM",
        "31-Dec-25",
        "31st December 2025",
        "December 31, 2025",
        "31. Dezember 2025",
        "31 décembre 2025",
        "2025年12月31日",
        "46022",
        "46022.75",
    ],
)
def test_new_years_eve_is_read_however_it_is_written(text):
    assert read_any_date(text, None) == date(2025, 12, 31)


@pytest.mark.parametrize(
    ("text", "first", "last"),
    [
        ("2025", date(2025, 1, 1), date(2025, 12, 31)),
        ("2024-02", date(2024, 2, 1), date(2024, 2, 29)),
        ("02/2025", date(2025, 2, 1), date(2025, 2, 28)),
        ("November 2020", date(2020, 11, 1), date(2020, 11, 30)),
    ],
)
def test_a_year_or_month_opens_on_its_first_day_and_closes_on_its_last(text, first, last):
    assert (read_any_date(text, None), read_any_date(text, None, closing=True)) == (first, last)


@pytest.mark.parametrize(
    "text", ["", "soon", "2025-02-29", "2025-13-01", "31/31/2025", "0/1/2025", "1905-07-17", "9999-12", "12"]
)
def test_what_is_no_plausible_date_is_refused(text):
    with pytest.raises(BadValue):
        read_any_date(text, None, closing=True)


def test_an_ambiguous_date_gives_both_readings_and_names_the_setting():
    with pytest.raises(BadValue) as refusal:
        read_any_date("03/04/2025", None)
    assert "2025-04-03" in refusal.value.cause
    assert "2025-03-04" in refusal.value.cause
    assert "date_order" in refusal.value.fix


@pytest.mark.parametrize(
    ("text", "order"),
    [("13/04/2025", "day-first"), ("04/13/2025", "month-first"), ("12/04/2025", None), ("2025-04-13", None)],
)
def test_only_a_day_past_the_twelfth_shows_the_order(text, order):
    assert order_shown_by(text) == order


@given(DAYS)
def test_a_date_survives_any_usual_notation(day):
    assert read_any_date(day.isoformat(), None) == day
    assert read_any_date(f"{day:%d.%m.%Y}", None) == day
    assert read_any_date(f"{day:%d %B %Y}", None) == day
    assert read_any_date(f"{day:%d/%m/%Y}", "day-first") == day
    assert read_any_date(f"{day:%m/%d/%Y}", "month-first") == day
    assert read_any_date(str(int(to_excel(day))), None) == day


@pytest.mark.parametrize(
    ("start", "end", "months"),
    [
        ("2025-01-01", "2025-12-31", 12),
        ("2025-01-01", "2026-01-01", 12),
        ("2024-07-15", "2025-07-14", 12),
        ("2023-03-01", "2024-02-29", 12),
        ("2024-02-29", "2025-02-28", 12),
        ("2021-01-01", "2025-12-31", 60),
        ("2025-04-01", "2025-04-15", 0.5),
    ],
)
def test_a_period_is_measured_in_calendar_months(start, end, months):
    assert months_between(date.fromisoformat(start), date.fromisoformat(end)) == months


@given(DAYS, st.integers(0, 3000))
def test_a_later_end_never_shortens_a_period(start, days):
    end = start + timedelta(days)
    assert months_between(start, end) <= months_between(start, end + timedelta(1))
