"""What formatting says about a value: raised, struck out or hidden."""

import re
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from pcfcheck.core.cells import BrokenCell, Cell
from pcfcheck.core.findings import HIDDEN_ROWS, NOT_READ, Finding
from pcfcheck.core.location import Location
from pcfcheck.core.names import listed, quoted

STRUCK = BrokenCell("is struck out", "Type the value that holds, or remove the line through it.")
_RAISED = str.maketrans("0123456789+-−–=()abcdefghijklmnoprstuvwxyz", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_ORDINAL = re.compile(r"(?:st|nd|rd|th|er|re|ème)\s*")


class Run(NamedTuple):
    """A stretch of text in one format."""

    text: str
    shift: int = 0
    """1 for a superscript, -1 for a subscript."""
    struck: bool = False


def raised(text: str) -> str:
    return text if _ORDINAL.fullmatch(text) else text.translate(_RAISED)


def run_text(runs: Iterable[Run]) -> str:
    """The text that is not struck out. 1.2 with a raised 3 is "1.2³", and CO with a lowered 2 is "CO2"."""
    kept = [run for run in runs if run.text and not run.struck]
    if len({run.shift for run in kept if run.text.strip()}) < 2:
        return "".join(run.text for run in kept)
    texts = [""]
    for text, shift, _ in kept:
        is_index = shift < 0 and texts[-1][-1:].isdigit() and len(texts) > 1 and kept[len(texts) - 2].shift == 0
        texts.append(raised(text) if shift > 0 else text.translate(_LOWERED) if is_index else text)
    return "".join(texts)


def split_runs(text: str, first: Run, starts: Sequence[tuple[int, Run]]) -> list[Run]:
    """The runs of a text, from the look that it starts in and the place and look of each change."""
    ends = [*(start for start, _ in starts), len(text)]
    return [look._replace(text=text[start:end]) for (start, look), end in zip([(0, first), *starts], ends, strict=True)]


def struck_text(runs: Iterable[Run]) -> str:
    return "".join(run.text for run in runs if run.struck).strip()


def rich_cell(runs: Sequence[Run]) -> Cell:
    """A sheet's cell of several formats. Struck-out words make the whole cell doubtful."""
    if not (struck := struck_text(runs)):
        return run_text(runs)
    if run_text(runs).strip():
        return BrokenCell(f"is partly struck out ({quoted(struck)})", "Delete the part that no longer holds.")
    return STRUCK


def as_struck(cell: Cell) -> Cell:
    return cell if isinstance(cell, str) and not cell.strip() else STRUCK


def is_struck_row(cells: Sequence[Cell]) -> bool:
    return STRUCK in cells and all(cell == STRUCK or (isinstance(cell, str) and not cell.strip()) for cell in cells)


def leave_out_struck_rows(rows: list[list[Cell]], locate: Callable[[int], Location]) -> list[Finding]:
    """Empty each row in which everything is struck out."""
    numbers = [number for number, cells in enumerate(rows, 1) if is_struck_row(cells)]
    for number in numbers:
        rows[number - 1] = [""] * len(rows[number - 1])
    if not numbers:
        return []
    message = f"{_rows(numbers)} struck out, and so not checked."
    return [Finding(NOT_READ, "notice", message, "Remove the line from a row that still holds.", locate(numbers[0]))]


def hidden_rows(rows: Sequence[Sequence[Cell]], hidden: Iterable[int], at: Callable[[int], Location]) -> list[Finding]:
    """A notice of the hidden rows, counted from 1, that hold anything."""
    numbers = [each for each in hidden if 0 < each <= len(rows) and rows[each - 1].count("") < len(rows[each - 1])]
    if not numbers:
        return []
    message = f"{_rows(numbers)} hidden or filtered out, but read like any other."
    return [Finding(HIDDEN_ROWS, "notice", message, "Delete a row that should not count.", at(numbers[0]))]


def _rows(numbers: Sequence[int]) -> str:
    return f"Row {numbers[0]} is" if len(numbers) == 1 else f"Rows {listed(map(str, numbers))} are"
