"""What a reader finds in one cell, before any field gives it a meaning."""

import re
import unicodedata
from datetime import date
from typing import Any, NamedTuple


class Number(NamedTuple):
    """A number that the file itself typed as one, so its decimal mark is not in doubt."""

    text: str
    unit: str = ""
    """The unit that the cell's format shows. For %, `text` is the percentage."""


class Flag(str):
    """JSON's true or false, which is not the string of those letters."""


class Items(NamedTuple):
    """A list in YAML or JSON."""

    texts: tuple[str, ...]


class BrokenCell(NamedTuple):
    """A cell with no usable value. `cause` continues a sentence that starts with the field's label."""

    cause: str
    fix: str
    rule: str = "input/unreadable-value"


class Sum(NamedTuple):
    """Several cells that make one figure, such as the modules A1, A2 and A3."""

    added: tuple["Cell", ...]
    removed: tuple["Cell", ...] = ()
    """These count as negative, whatever their sign."""


class Nested:
    """A list of records inside a document, still as the reader gave it."""

    __slots__ = ("node",)

    def __init__(self, node: Any) -> None:
        self.node = node


Cell = str | float | date | Number | Items | Nested | BrokenCell | Sum

UNSTORED_FORMULA = BrokenCell(
    "is a formula with no stored result",
    "Open the workbook in a spreadsheet program, recalculate and save it, or type the value in.",
)
SPREADSHEET_ERROR = re.compile(
    r"#(?:REF!|DIV/0!|VALUE!|NAME\?|NUM!|NULL!|N/A|SPILL!|CALC!|BEZUG!|WERT!|ZAHL!|NV|#+)|Err:\d{3}"
)
_INVISIBLE = dict.fromkeys(map(ord, "\0\u00ad\u200b\u2060\ufeff"))


def error_cell(shown: str) -> BrokenCell:
    return BrokenCell(f"holds the spreadsheet error {shown}", "Repair the formula, or type the value in.")


def float_text(value: float) -> str:
    """A binary number to the 15 digits that a spreadsheet shows, which drops its noise and the sign of 0."""
    return format(value or 0.0, ".15g")


def tidy(text: str) -> str:
    """Text with single spaces, composed accents and no invisible padding."""
    if not (text.isascii() and text.isprintable()):
        text = unicodedata.normalize("NFC", text.translate(_INVISIBLE))
    return " ".join(text.split())


def cell_text(cell: Cell) -> str:
    if isinstance(cell, str):
        return tidy(cell)
    if isinstance(cell, Number):
        return f"{cell.text} {cell.unit}".strip()
    if isinstance(cell, Items):
        return "; ".join(filter(None, map(tidy, cell.texts)))
    if isinstance(cell, Sum):
        return " - ".join(
            (" + ".join(map(cell_text, cell.added)), *(cell_text(each).lstrip("-") for each in cell.removed))
        )
    if isinstance(cell, BrokenCell | Nested):
        return "(no value)"
    return cell.isoformat() if isinstance(cell, date) else float_text(cell)
