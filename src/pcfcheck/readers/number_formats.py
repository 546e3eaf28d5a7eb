"""What a cell's number format says about its value."""

import re
from collections.abc import Callable

from pcfcheck.core.cells import Number, float_text, percent_cell

_LITERAL = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]')


def percent_reader(code: str) -> Callable[[float], Number] | None:
    """How to read a number whose format shows a percent sign.

    `0.0%` shows 0.015 as 1.5 %. In `0.0"%"` the sign is only a label, and it is 1.5 that shows as 1.5 %.
    """
    if "%" in _LITERAL.sub("", code):
        return percent_cell
    if "%" in re.sub("[_*]%", "", code):
        return lambda value: Number(float_text(value), percent=True)
    return None
