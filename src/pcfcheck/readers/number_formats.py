"""What a cell's number format says about its value."""

import re
from collections.abc import Callable

from pcfcheck.core.cells import BrokenCell, Cell, Number, float_text, percent_cell

_LITERAL = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]')
_BARE_NUMBER = re.compile(r"[-+−]?[\d.,]*[1-9][\d.,]*(?:[eE][-+]?\d+)?")


def percent_reader(code: str) -> Callable[[Cell], Cell] | None:
    """How to read a cell whose format shows a percent sign.

    `0.0%` shows 0.015 as 1.5 %. In `0.0"%"` the sign is only a label, and it is 1.5 that shows as 1.5 %.
    """
    if "%" in _LITERAL.sub("", code):
        return as_percentage
    return with_percent_label if "%" in re.sub("[_*]%", "", code) else None


def as_percentage(cell: Cell) -> Cell:
    if isinstance(cell, str) and _BARE_NUMBER.fullmatch(text := cell.strip()):
        return BrokenCell(
            f'is the text "{text}" in a percent-formatted cell, which is ambiguous: a fraction, or {text} %',
            "Convert the cell to a number, or type the percentage with its % sign.",
        )
    return percent_cell(cell) if isinstance(cell, float | int) else cell


def with_percent_label(cell: Cell) -> Cell:
    return Number(float_text(cell), percent=True) if isinstance(cell, float | int) else cell
