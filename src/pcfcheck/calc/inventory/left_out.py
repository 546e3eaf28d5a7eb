"""The rows that an inventory does not count: those with a reason, those of other periods, and codes that no map has."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from decimal import Decimal
from typing import Any

from pcfcheck.calc.inventory.figures import with_number
from pcfcheck.calc.inventory.like_rows import MOST_PLACES
from pcfcheck.calc.inventory.maps import reason_in
from pcfcheck.calc.inventory.period import Period
from pcfcheck.calc.inventory.rows import Rows
from pcfcheck.core.findings import NOT_COMPUTABLE, NOT_READ, Finding
from pcfcheck.core.names import counted, listed
from pcfcheck.core.numbers import ONE, show
from pcfcheck.core.trace import Breakdown


class LeftOut:
    """Keeps what is left out, by file and reason."""

    def __init__(self, period: Period | None) -> None:
        self._period = period
        self._rows: defaultdict[tuple[str, str], list[Rows]] = defaultdict(list)

    def counted_among(self, activities: Iterable[Rows], *, only_in_period: bool) -> Iterator[Rows]:
        """Yield the activities that count. Of a bill that reaches beyond the period, the days inside it count."""
        for rows in activities:
            record, share = rows.record, rows.share_in_period
            file = record.location().file
            if only_in_period and share is not None and share < 1:
                self._rows[file, f"Outside the period from {self._period}."].append(_part_of(rows, ONE - share))
                if not share:
                    continue
                workings = [*rows.workings, f"of whose days {show(share * 100)} % lie in the period"]
                rows = replace(rows, share_in_period=ONE, counted_share=share, workings=workings)
            if reason := reason_in(record):
                self._rows[file, reason].append(_part_of(rows, rows.counted_share))
            else:
                yield rows

    def findings(self) -> Iterator[Finding]:
        """Yield a notice for each file and reason."""
        for (_, reason), activities in self._rows.items():
            codes = listed(dict.fromkeys(rows.code for rows in activities if rows.code and reason_in(rows.record)), 5)
            message = f"Left out: {_count_and_sum(activities)}{f' ({codes})' if codes else ''}. {reason}"
            yield Finding(NOT_READ, "notice", message, "Nothing, if that is right.", activities[0].record.location())

    def values(self) -> list[dict[str, Any]]:
        """Return an entry for each file, reason and unit."""
        return [
            {
                "file": file,
                "reason": reason,
                "rows": sum(rows.count for rows in activities),
                "amount": total,
                "unit": unit,
            }
            for (file, reason), activities in self._rows.items()
            for unit, total in _sums(activities).items() or [(None, None)]
        ]

    def breakdowns(self) -> Iterator[Breakdown]:
        """Yield the amounts by reason, in one table for each unit."""
        by_unit: defaultdict[str, defaultdict[str, Decimal]] = defaultdict(lambda: defaultdict(Decimal))
        for (_, reason), activities in self._rows.items():
            for unit, total in _sums(activities).items():
                by_unit[unit][reason] += total
        for unit, totals in by_unit.items():
            yield Breakdown(f"left_out_{unit}", "Left out", unit or "no unit", list(totals.items()))


def unmapped_codes(activities: Iterable[Rows]) -> Iterator[Finding]:
    """Yield one error for each code that a map lacks, with its rows and their sum."""
    by_code: defaultdict[tuple[str, str, str], list[Rows]] = defaultdict(list)
    for rows in activities:
        if rows.missing_from:
            by_code[rows.record.location().file, rows.missing_from, rows.code].append(rows)
    for (_, name, code), alike in by_code.items():
        lines = sorted((line for rows in alike for line in rows.lines()), key=lambda line: (len(line), line))
        more = ", ..." if sum(rows.count for rows in alike) > MOST_PLACES else ""
        where = f"{'line' if len(lines) == 1 else 'lines'} {', '.join(lines[:MOST_PLACES])}{more}"
        message = f"{code} is not in {name}: {_count_and_sum(alike)}, on {where}."
        fix = "Add it to the map, with its category, method and factor, or with a reason under Left out because."
        yield Finding(NOT_COMPUTABLE, "error", message, fix, alike[0].record.location())


def _part_of(rows: Rows, share: Decimal) -> Rows:
    return replace(
        rows, figures={name: with_number(figure, figure.number * share) for name, figure in rows.figures.items()}
    )


def _sums(activities: Iterable[Rows]) -> dict[str, Decimal]:
    sums: defaultdict[str, Decimal] = defaultdict(Decimal)
    for figure in (figure for rows in activities for figure in rows.figures.values()):
        sums[str(figure.unit or "")] += figure.number
    return sums


def _count_and_sum(activities: list[Rows]) -> str:
    count = counted(sum(rows.count for rows in activities), "row")
    sums = " and ".join(f"{Decimal(show(total, 9)):,f} {unit}".strip() for unit, total in _sums(activities).items())
    return f"{count} with {sums}" if sums else count
