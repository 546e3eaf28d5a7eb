"""What a cell's number format says about its value."""

import re
from collections.abc import Callable
from datetime import date
from functools import lru_cache, partial
from unicodedata import category

from pcfcheck.core.cells import BrokenCell, Cell, Number, float_text
from pcfcheck.core.units import is_unit

BUILT_IN_FORMATS = {9: "0%", 10: "0.00%", 17: "mmm-yy"}
_THOUSANDS = re.compile(r"[0#?](,+)(?![,0#?])")
_LITERAL = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]')
_LABEL = re.compile(r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|[_*].|\[[^\]]*\]|(?i:general|e[-+])|([^\d#?.,@/+()-])')
_FIGURE = re.compile(r"[0#?]|general")
_TIME = re.compile(r"[hms]:|:[ms]")
_SERIAL_NUMBER = re.compile(r'(?:"[^"]*\S"|(?:\\\S)+)00+')
_SCALE = re.compile(r"k|m|mn|mm|mio|mln|b|bn|mrd|tsd|thousands?|millions?|billions?", re.IGNORECASE)
_CURRENCY = re.compile(r"\[\$(?P<tagged>[^\]-]+)[^\]]*\]|(?<!\[)(?P<bare>(?:[A-Z]{1,2})?[$€£¥₹₩])")
_BARE_NUMBER = re.compile(r"[-+−]?[\d.,]*[1-9][\d.,]*(?:[eE][-+]?\d+)?")


@lru_cache(maxsize=1024)
def format_reader(code: str) -> Callable[[Cell], Cell] | None:
    """How to read a cell whose format changes what it means, or None for any other format.

    `0.0%` shows 0.015 as 1.5 %. In `0.0"%"` or `0" kg"` the label is the number's unit. `mmm-yy` shows a whole month.
    A currency, as in `[$€-407]` or `"$"0.00`, is the number's unit too. So is any other word beside a figure, which
    is then refused where it is no unit. Only the prefix of a serial number, as in `"INV-"0000`, is passed over.
    """
    first = code.split(";")[0]
    signs = _LITERAL.sub("", first).lower()
    if "%" in signs:
        return as_percentage
    if "m" in signs and "y" in signs and "d" not in signs:
        return as_month
    label = "".join(map("".join, _LABEL.findall(first))).strip().removeprefix("-").strip()
    if not _FIGURE.search(signs) or _TIME.search(signs):
        return None
    if currency := _CURRENCY.search(re.sub(r"[_*].", "", first)):
        sign = (currency["tagged"] or currency["bare"]).strip()
        label = sign if currency["tagged"] and not label.strip("() -") else label.strip("() -") or sign
        if label == sign and not _THOUSANDS.search(signs):
            return partial(with_label, sign)
    if thousands := _THOUSANDS.search(signs):
        return scaled_reader(1000 ** len(thousands[1]), label)
    if label.lower() in ("cr", "dr") and ";" in code:  # The sections show the number's own sign.
        return None
    is_text = says_something(label) and not _SERIAL_NUMBER.fullmatch(first)
    return partial(with_label, label) if is_text or names_a_unit(label) else None


def says_something(label: str) -> bool:
    """Whether a label has a letter or a currency's sign in it, and is not mere punctuation."""
    return any(character.isalpha() or category(character) == "Sc" for character in label)


def names_a_unit(label: str) -> bool:
    """Whether a label has a unit or a scale in it, as "kg CO2e", "per t" and "x 1000" do."""
    words = (label, *re.findall(r"[^\W\d_]+", label)[1 - label.startswith("/") :])
    return any(map(is_unit, words)) or bool(re.search(r"co[2₂]|000|10\^?[³⁶36]", label, re.IGNORECASE))


def scaled_reader(factor: int, label: str) -> Callable[[Cell], Cell] | None:
    """For a format that shows 1150 as 1.15. A label such as "k" gives the scale back, and a unit fits what is shown."""
    if _SCALE.fullmatch(label) and not names_a_unit(label):
        return None

    def read(cell: Cell) -> Cell:
        if not isinstance(cell, float | int) or not cell:
            return cell
        if label:
            return with_label(label, cell / factor)
        return BrokenCell(
            f"holds {float_text(cell)}, which its number format shows as {float_text(cell / factor)}",
            "Type the figure in the unit of its heading, and give the cell a format without a scale.",
        )

    return read


def as_percentage(cell: Cell) -> Cell:
    if isinstance(cell, str) and _BARE_NUMBER.fullmatch(text := cell.strip()):
        return BrokenCell(
            f'is the text "{text}" in a percent-formatted cell, which is ambiguous: a fraction, or {text} %',
            "Convert the cell to a number, or type the percentage with its % sign.",
        )
    return Number(float_text(cell * 100), "%") if isinstance(cell, float | int) else cell


def as_month(cell: Cell) -> Cell:
    return f"{cell.year}-{cell.month:02}" if isinstance(cell, date) and cell.day == 1 else cell


def with_label(label: str, cell: Cell) -> Cell:
    return Number(float_text(cell), label) if isinstance(cell, float | int) else cell
