"""The twelve months that an inventory covers, and how much of a row lies in them."""

from contextlib import suppress
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal

from pcfcheck.calc.faults import fault
from pcfcheck.core.cells import cell_text
from pcfcheck.core.dates import last_day
from pcfcheck.core.findings import AMBIGUOUS_VALUE, BadValue
from pcfcheck.core.numbers import ONE, ZERO
from pcfcheck.layouts.lists.words import word_in
from pcfcheck.records.records import Record


@dataclass(frozen=True)
class Period:
    """A calendar year or a financial one. Both days belong to it."""

    start: date
    end: date
    year: int
    """The year that the inventory states, or else the one that holds most of the period."""
    is_named: bool
    """Whether `year` is also what the company calls the period."""

    def __contains__(self, day: date) -> bool:
        return self.start <= day <= self.end

    def __str__(self) -> str:
        return f"{self.start} to {self.end}"

    @property
    def months(self) -> list[date]:
        """The first day of each month that the period touches."""
        first, last = (day.year * 12 + day.month - 1 for day in (self.start, self.end))
        return [date(month // 12, month % 12 + 1, 1) for month in range(first, last + 1)]

    def share_of(self, activity: Record, shares_days: bool | None) -> Decimal | None:
        """Return the part of an activity that lies in the period: by its own period, its date or its year.

        With `shares_days`, the day on which a bill ends belongs to the next. Where its file does not show that, it
        holds for a bill from the first of one month to the first of another.
        """
        start, end = activity["period_start"], activity["period_end"]
        if start and end:
            if end < start:
                raise fault(activity, "period_end", "The row's period ends before it starts.", "Check the two dates.")
            if (start.day == end.day == 1) if shares_days is None else shares_days:
                end = max(end - timedelta(days=1), start)
            inside: int = (min(end, self.end) - max(start, self.start)).days + 1
            return max(inside, 0) / Decimal((end - start).days + 1)
        if day := activity["month"] or start or (end and last_day(end)):
            return ONE if day in self else ZERO
        if (year := activity["reporting_year"]) is None:
            return None
        if not self.is_named:
            message = f"The row is of the year {year}, but the inventory does not say what it calls {self}."
            raise fault(activity, "reporting_year", message, "Give the inventory a year beside its period.")
        return ONE if year == self.year else ZERO


def settle_month(record: Record, period: Period | None) -> None:
    """Read a month's number or name together with the calendar year that stands beside it."""
    if "month" not in record.unreadable or record["reporting_year"] is None:
        return
    columns = [record.column(name) for name in ("month", "reporting_year")]
    headings = [record.binding.layout.headings[own.position].text for own in columns if own.position is not None]
    is_financial = period is not None and period.start.year != period.end.year
    if is_financial and any(word_in(heading, "financial") for heading in headings):
        record.faults = tuple(found for found in record.faults if found.field != "month")
        cause = "is no date, and the year or month beside it may be counted from the start of a financial year"
        record.mark_unreadable("month", BadValue(cause, "Ignore this column, or write it as 2025-04.", AMBIGUOUS_VALUE))
        return
    text, year = cell_text(record.cell("month")), int(record["reporting_year"])
    with suppress(BadValue):
        record.values[record.binding.index["month"]] = columns[0][
            f"{year}-{text}" if text.isdecimal() and len(text) < 3 else f"{text} {year}"
        ]
        record.unreadable -= {"month"}
        record.faults = tuple(found for found in record.faults if found.field != "month")


def period_of(inventory: Record) -> Period | None:
    """Return an inventory's period, or None if it gives neither a year nor a period."""
    year, start, end = inventory["year"], inventory["period_start"], inventory["period_end"]
    if start is None and end is None:
        return None if year is None else Period(date(int(year), 1, 1), date(int(year), 12, 31), int(year), True)
    if start is None or end is None:
        missing = "period_start" if start is None else "period_end"
        raise fault(inventory, missing, f"The inventory's period has no {missing}.", "Give its first and its last day.")
    end = last_day(end)
    if end <= start:
        raise fault(inventory, "period_end", "The inventory's period ends before it starts.", "Check the two dates.")
    if year is not None and not start.year <= year <= end.year:
        message = f"The year {year} is not in the period from {start} to {end}."
        raise fault(inventory, "year", message, "Correct one of them, or remove the year.")
    middle = start + (end - start) // 2
    return Period(start, end, int(year or middle.year), year is not None or start.year == end.year)
