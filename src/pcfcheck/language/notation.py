"""How one file writes its numbers and dates, settled from the cells that leave no doubt."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from pcfcheck.core.cells import Cell
from pcfcheck.core.dates import DateOrder, order_shown_by
from pcfcheck.core.numbers import DecimalMark, mark_shown_by
from pcfcheck.language.wording import ANY_LANGUAGE, Wording


@dataclass(frozen=True, slots=True)
class Notation:
    """The way to read `1,234` and `03/04/2025`. None leaves them ambiguous."""

    decimal_mark: DecimalMark | None = None
    date_order: DateOrder | None = None
    wording: Wording = ANY_LANGUAGE
    counts_from_1904: bool = False
    """For a date that is only the number of its day."""


PROGRAM_NOTATION = Notation("point")


@dataclass
class Evidence:
    """What the cells seen so far prove about a file's notation."""

    marks: set[DecimalMark] = field(default_factory=set)
    orders: set[DateOrder] = field(default_factory=set)
    other_marks: set[DecimalMark] = field(default_factory=set)
    """From figures that are not read. They count only where those that are read prove nothing."""
    saw_comma: bool = False
    saw_point: bool = False

    def see_numbers(self, cells: Iterable[Cell]) -> None:
        texts: list[Any] = list(cells)
        try:
            joined = "".join(texts)
        except TypeError:  # A workbook's own numbers say nothing about the notation of its texts.
            texts = [cell for cell in texts if type(cell) is str]
            joined = "".join(texts)
        self.saw_comma |= "," in joined
        self.saw_point |= "." in joined
        # Once one mark is proved, only a cell that holds the other can add anything.
        signs = {"point": ".", "comma": ","}
        open_signs = [sign for mark, sign in signs.items() if mark not in self.marks and sign in joined]
        doubtful = (text for sign in open_signs for text in texts if sign in text)
        self.marks.update(filter(None, map(mark_shown_by, doubtful)))

    def see_other_numbers(self, cells: Iterable[Cell]) -> None:
        self.other_marks.update(filter(None, (mark_shown_by(cell) for cell in set(cells) if type(cell) is str)))

    def see_dates(self, cells: Iterable[Cell]) -> None:
        self.orders.update(filter(None, (order_shown_by(cell) for cell in set(cells) if type(cell) is str)))

    def notation(self, setting: Notation, *, point_by_format: bool = False, is_tree: bool = False) -> Notation:
        """The file's own evidence comes first, since one setting serves the files of many suppliers.

        `point_by_format` is for YAML, JSON and comma-separated files, where `1.234` has a decimal point unless the file
        also writes commas in its numbers. In YAML and JSON not even those turn it into a thousands mark.
        """
        marks = self.marks or (self.other_marks if setting.decimal_mark is None else set())
        mark = next(iter(marks)) if len(marks) == 1 else None
        if point_by_format and not self.saw_comma:
            mark = "point"
        elif is_tree and mark == "comma" and self.saw_point:
            mark = None
        order = next(iter(self.orders)) if len(self.orders) == 1 else None
        return replace(setting, decimal_mark=mark or setting.decimal_mark, date_order=order or setting.date_order)
