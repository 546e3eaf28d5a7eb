"""A report before it has a format. All text in it is plain, and each writer keeps it so."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from pcfcheck.core.escaping import inert
from pcfcheck.core.numbers import show
from pcfcheck.core.spreadsheets import SheetValue


@dataclass(frozen=True)
class ReportTable:
    title: str
    headings: Sequence[str]
    rows: Sequence[Sequence[SheetValue]]

    def is_numeric(self, column: int) -> bool:
        cells = [row[column] for row in self.rows if row[column] is not None]
        return bool(cells) and all(isinstance(each, Decimal | int) for each in cells)


@dataclass(frozen=True)
class Chart:
    """One series is drawn as bars, and several as stacked columns."""

    title: str
    unit: str
    series: Sequence[str]
    rows: Sequence[tuple[str, Sequence[Decimal | None]]]
    totals: Sequence[Decimal] = ()
    """Of stacked columns, as they were declared. Rounded parts need not add up to them."""

    def as_table(self) -> ReportTable:
        rows = [(name, *values, *self.totals[at : at + 1]) for at, (name, values) in enumerate(self.rows)]
        return ReportTable(f"{self.title}, {self.unit}", ("Name", *self.series, *["Total"] * bool(self.totals)), rows)


Block = str | ReportTable | Chart
Verdict = Literal["pass", "fail", "incomplete"]


@dataclass(frozen=True)
class Section:
    title: str
    blocks: Sequence[Block] = ()
    parts: Sequence["Section"] = ()


@dataclass(frozen=True)
class Report:
    title: str
    verdict: Verdict
    summary: str
    next_steps: Sequence[str]
    sections: Sequence[Section]
    sheets: Callable[[], Iterable[ReportTable]] = tuple
    """For a workbook: what the sections' parts show of the first records, for all of them."""

    def tables(self) -> Iterator[ReportTable]:
        for block in (block for section in self.sections for block in section.blocks):
            if isinstance(block, ReportTable):
                yield block
        yield from self.sheets()


def shown(value: SheetValue) -> str:
    return "" if value is None else show(value, 6) if isinstance(value, Decimal) else inert(str(value))
