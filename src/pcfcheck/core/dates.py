"""Reading dates that are written in digits, and measuring periods."""

import re
import unicodedata
from collections.abc import Iterator
from datetime import date, timedelta
from decimal import Decimal
from functools import lru_cache
from typing import Any, Literal

from pcfcheck.core.findings import AMBIGUOUS_VALUE, BadValue
from pcfcheck.core.names import quoted

DateOrder = Literal["day-first", "month-first"]

FIRST_YEAR, LAST_YEAR = 1950, 2199
_DAY = timedelta(days=1)
_SERIAL_ZERO = date(1899, 12, 30)
_SERIAL = re.compile(r"\d{5}(?:[.,]\d+)?")
_TIME = re.compile(r"(?:t|,? )\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:[ap]m)? ?(?:z|utc|[+-]\d\d:?(?:\d\d)?)?$")
_YEAR_LAST = re.compile(r"(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|(?<!-)\d\d)")
_UNAMBIGUOUS = [
    re.compile(pattern)
    for pattern in (
        r"(?P<year>\d{4})(?:\.0)?",
        r"(?P<year>\d{4})(?P<month>\d\d)(?P<day>\d\d)",
        r"(?P<year>\d{4})[-/.](?P<month>\d\d?)(?:[-/.](?P<day>\d\d?))?",
        r"(?P<year>\d{4})年(?P<month>\d\d?)月(?:(?P<day>\d\d?)日)?",
        r"(?P<month>\d\d?)[-/.](?P<year>\d{4})",
    )
]


class DateSpan(date):
    """A bare month or year. As a date it is its first day."""

    __slots__ = ("last",)
    last: date

    @classmethod
    def between(cls, first: date, last: date) -> date:
        """Return the span of these days, or the plain date if there is only one."""
        if first == last:
            return first
        span = cls(first.year, first.month, first.day)
        span.last = last
        return span

    def days(self) -> Iterator[date]:
        """Yield each of its days."""
        return map(date.fromordinal, range(self.toordinal(), self.last.toordinal() + 1))

    def __reduce__(self) -> tuple[Any, ...]:
        return DateSpan.between, (date.fromordinal(self.toordinal()), self.last)

    def __str__(self) -> str:
        return f"{self:%Y-%m}" if self.month == self.last.month else str(self.year)


def _plain(text: str) -> str:
    return _TIME.sub("", unicodedata.normalize("NFKC", text).strip().lower())


@lru_cache(maxsize=4096)
def order_shown_by(text: str) -> DateOrder | None:
    """The order that a date proves: `31/12/2025` does, `03/04/2025` does not."""
    match = _YEAR_LAST.fullmatch(_plain(text))
    if not match or (int(match[1]) > 12) == (int(match[3]) > 12):
        return None
    return "day-first" if int(match[1]) > 12 else "month-first"


def read_date(text: str, order: DateOrder | None, *, closing: bool = False) -> date:
    """A date in digits. A bare year or month stands for its first day, or for its last if it closes a period."""
    plain = _plain(text)
    try:
        day = _parse(plain, order, closing)
    except ValueError:
        raise BadValue(f"is {quoted(text)}, which is not a date", "Write the date as 2025-12-31.") from None
    if not FIRST_YEAR <= day.year <= LAST_YEAR:
        raise BadValue(
            f"is {quoted(text)}, which is not between the years {FIRST_YEAR} and {LAST_YEAR}",
            "Write the date as 2025-12-31. A year typed into a date-formatted cell turns into a day in 1905.",
        )
    return day


def day_counted_from_1904(text: str) -> str:
    """Return the date for the number of a day in a workbook that counts from 1904. Any other text is unchanged."""
    return str(date(1904, 1, 1) + timedelta(days=int(text[:5]))) if _SERIAL.fullmatch(text) else text


def _parse(plain: str, order: DateOrder | None, closing: bool) -> date:
    if _SERIAL.fullmatch(plain):
        return _SERIAL_ZERO + timedelta(days=int(plain[:5]))
    if match := _YEAR_LAST.fullmatch(plain):
        first, second, year = int(match[1]), int(match[3]), _year(match[4])
        # No country writes the month first with dots.
        order = order_shown_by(plain) or order or ("day-first" if match[2] == "." or first == second else None)
        if order is None:
            raise BadValue(
                f"is {quoted(plain)}, which is ambiguous: it can mean {date(year, second, first)} or "
                f"{date(year, first, second)}, and the rest of the file does not settle the order of day and month",
                "Set date_order to day-first or month-first in pcfcheck.yaml, or pass --date-order.",
                AMBIGUOUS_VALUE,
            )
        return date(year, second, first) if order == "day-first" else date(year, first, second)
    for pattern in _UNAMBIGUOUS:
        if match := pattern.fullmatch(plain):
            parts = match.groupdict()
            start = date(int(parts["year"]), int(parts.get("month") or (12 if closing else 1)), 1)
            if parts.get("day"):
                return start.replace(day=int(parts["day"]))
            return add_months(start, 1) - _DAY if closing else start
    raise ValueError(plain)


def _year(digits: str) -> int:
    if len(digits) == 4:
        return int(digits)
    return int(digits) + (2000 if int(digits) < 70 else 1900)


def add_months(day: date, months: int) -> date:
    """Return the same day so many months later, or that month's last day if it has no such day."""
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    next_year, next_month = divmod(year * 12 + month + 1, 12)
    return date(year, month + 1, min(day.day, (date(next_year, next_month + 1, 1) - _DAY).day))


@lru_cache(maxsize=4096)
def months_between(start: date, end: date) -> Decimal:
    """The length of a period in months.

    The end day counts as part of the period unless it is the start's own day of a later month, so both
    31 December and the following 1 January close a calendar year.
    """
    if end < start:
        return -months_between(end, start)
    whole = (end.year - start.year) * 12 + end.month - start.month
    if add_months(start, whole) == end:
        return Decimal(whole)
    after = end + _DAY
    whole += 1
    while add_months(start, whole) > after:
        whole -= 1
    reached, following = add_months(start, whole), add_months(start, whole + 1)
    return whole + Decimal((after - reached).days) / (following - reached).days


@lru_cache(maxsize=4096)
def year_of(day: date) -> Decimal:
    return Decimal(day.year)


@lru_cache(maxsize=4096)
def last_day(end: date) -> date:
    """The last day inside a period. An end on the first of a month closes the month before."""
    return end - _DAY if end.day == 1 else end
