"""Answers that are given by ticking one of several options."""

import re

from pcfcheck.core.cells import Cell

_TICKED = r"[☒☑✓✔✅■◉●⊠]|[\[(] ?[xX✓] ?[\])]"
_EMPTY = r"[☐□○◯]|[\[(] {1,2}[\])]|\[\]"
_BOX = re.compile(rf"(?P<ticked>{_TICKED})|{_EMPTY}")
_TICK_ALONE = re.compile(rf"[xX×]|{_TICKED}")


def ticked(cell: Cell) -> Cell:
    """The options that a cell has ticked, where it has boxes before them. Any other cell stays as it is."""
    boxes = list(_BOX.finditer(cell)) if isinstance(cell, str) else []
    if not isinstance(cell, str) or not boxes or cell[: boxes[0].start()].strip():
        return cell
    if (len(boxes) == 1 and boxes[0][0] in "■●○◯□") or not cell[boxes[0].end() :].strip():
        return cell  # A bullet, or a tick with no option.
    ends = [*(box.start() for box in boxes[1:]), len(cell)]
    return "; ".join(
        cell[box.end() : end].strip(" ,;/\n") for box, end in zip(boxes, ends, strict=True) if box["ticked"]
    )


def is_a_tick(text: str) -> bool:
    return bool(_TICK_ALONE.fullmatch(text))
