"""A list of products in a letter or mail, with a name and a footprint on each line."""

import re
from collections.abc import Iterator, Sequence

from pcfcheck.interpretation.candidates import TOTAL
from pcfcheck.interpretation.interpreter import Interpreter
from pcfcheck.interpretation.slots import Slot
from pcfcheck.language.meanings import Meaning
from pcfcheck.layouts.answers import Answer
from pcfcheck.layouts.headers import texts_of
from pcfcheck.readers.grid import Grid, Row

_BULLET = re.compile(r"[-–•*]? ?(?P<name>[^:：]{2,60}?) ?[:：] ?(?P<figure>[-−]?\d[\d.,]* ?(?P<unit>\S.*?))\.?")
_LONGEST_NAME = 6
"""In words. A longer text is a sentence."""


def listed_products(grid: Grid, rows: Sequence[Row], interpreter: Interpreter) -> dict[int, list[Answer]]:
    """By line. None are taken if any line names a stage or a part, since the others may be parts too."""
    matches = ((row, _BULLET.fullmatch(" ".join(filter(None, texts_of(row))))) for row in rows)
    figures = [(row, match) for row, match in matches if match and _is_of_a_footprint(match["unit"], interpreter)]
    meanings = (interpreter.meaning(match["name"]) for _, match in figures)
    if len(figures) < 2 or any(each.is_sure or interpreter.is_figure(each) for each in meanings):
        return {}
    if any(len(match["name"].split()) > _LONGEST_NAME for _, match in figures):
        return {}
    return {row[0]: list(_answers(grid, row, match)) for row, match in figures}


def _is_of_a_footprint(text: str, interpreter: Interpreter) -> bool:
    unit = interpreter.unit(text)
    return unit is not None and unit.is_of_emissions and unit.per is not None


def _answers(grid: Grid, row: Row, match: re.Match[str]) -> Iterator[Answer]:
    place = grid.location(*row[:2], 0)
    for name, text in (("product", match["name"]), (TOTAL, match["figure"])):
        yield Answer(Slot(match["name"], Meaning(name), place, [text], place), row[0])
