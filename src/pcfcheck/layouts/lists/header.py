"""The headings of a list's table: which row they stand in, and which field and unit each column gives."""

import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from pcfcheck.core.cells import Cell, cell_text
from pcfcheck.core.findings import UNKNOWN_HEADING, Finding
from pcfcheck.core.location import Location
from pcfcheck.core.names import fold, quoted
from pcfcheck.core.units import is_unit
from pcfcheck.layouts.lists.money import currencies_of
from pcfcheck.layouts.lists.request import TableRequest
from pcfcheck.layouts.lists.words import is_only, word_in
from pcfcheck.model.fields import MEASURED
from pcfcheck.readers.grid import Grid, Row
from pcfcheck.records.headings import Heading, bare_unit
from pcfcheck.records.layout import Layout

_HEADING_ROWS = 60
_FIGURE = re.compile(r"\W{0,3}\d[\d.,'’ ]*\W{0,3}")
_DATE = re.compile(r"\d{4}[-/]\d\d?(?:[-/]\d\d?)?|\d\d?[-/.]\d\d?[-/.]\d{2,4}")
_FIX = "Map it under columns, or list it under ignore_columns: beside the file's name, or in pcfcheck.yaml."

Match = Callable[[str], Heading]


@dataclass(frozen=True)
class HeadingRow:
    """The row of a grid that holds a table's headings."""

    row: Row
    index: int
    """Its position among the grid's rows."""
    known: int
    """How many of its headings are known."""


def find_headings(grid: Grid, is_known: Callable[[str], bool]) -> HeadingRow | None:
    """Return the first row with the most known headings. Of two rows with as many, the fuller one is taken."""
    best, best_score = None, (0, 0)
    for index, row in enumerate(islice(grid.rows(), _HEADING_ROWS)):
        texts = set(map(cell_text, row[2])) - {""}
        score = (sum(map(is_known, texts)), sum(not _FIGURE.fullmatch(text) for text in texts))
        if score[0] and (score[0] > best_score[0] or (score[0] == best_score[0] and score[1] > best_score[1] + 1)):
            best, best_score = HeadingRow(row, index, score[0]), score
    return best


def units_below(headings: Sequence[Heading], cells: Sequence[Cell]) -> list[str] | None:
    """Return the units in the row below the headings, if it holds nothing else."""
    units = [bare_unit(cell_text(cell)) for cell in cells]
    filled = [(heading, unit) for heading, unit in zip(headings, units, strict=False) if unit]
    under_figures = [unit for heading, unit in filled if heading.field and heading.field.type in MEASURED]
    is_units = under_figures and not any(unit[0].isdigit() for unit in under_figures)
    if is_units and all(is_unit(unit) or currencies_of(unit) or word_in(unit, "scale") for _, unit in filled):
        return [*units, *[""] * len(headings)][: len(headings)]
    return None


def own_unit(text: str) -> str | None:
    """Return the unit at the end of a heading in another system's words, such as `Usage (kWh)` or `Net EUR`."""
    bracket = re.search(r"[\[(]([^\[\]()]+)[\])]\W*$", text)
    if bracket:
        endings = [bracket[1]]
    else:
        words = text.replace("_", " ").split()
        endings = [" ".join(words[start:]) for start in range(len(words))]
    units = (bare_unit(ending) for ending in endings)
    return next((unit for unit in units if (bracket or len(unit) > 1) and is_unit(unit)), None)


def read_headings(texts: Sequence[str], match: Match, request: TableRequest) -> list[Heading]:
    """Match each heading. One that is mapped under `columns` comes before one that only has a field's name."""
    headings = [match(text) if text else Heading("") for text in texts]
    mapped = {fold(theirs) for theirs in request.columns}
    chosen = {heading.field for heading in headings if fold(heading.text) in mapped}
    for position, heading in enumerate(headings):
        if heading.field in chosen and fold(heading.text) not in mapped:
            headings[position] = Heading(heading.text)
        elif heading.field and heading.is_mapped and not heading.unit and heading.field.type in MEASURED:
            headings[position] = replace(heading, unit=own_unit(heading.text))
    for position in (found for found in key_positions(headings, request) if found is not None):
        heading = headings[position]
        is_code = heading.field is None or (heading.field.name in request.replaced and not heading.is_mapped)
        if request.is_map or is_code:
            headings[position] = Heading(heading.text, ignored=True)
    return headings


def key_positions(headings: Sequence[Heading], request: TableRequest) -> list[int | None]:
    """Find each key's column by its heading, or else by its field. A map may head its first column as it likes."""
    positions = []
    for key in request.keys:
        by_text = (at for at, heading in enumerate(headings) if fold(heading.text) == fold(key))
        by_field = (at for at, heading in enumerate(headings) if heading.field and heading.field.name == key)
        first = 0 if request.is_map and len(request.keys) == 1 and not headings[0].field else None
        positions.append(next(by_text, next(by_field, first)))
    return positions


def doubtful_column(heading: Heading, cells: Sequence[Cell], location: Location, layout: Layout) -> Finding | None:
    """Return the error for an unknown column whose heading or cells show that it could change the result."""
    texts = {cell_text(cell) for cell in cells} - {""}
    if not texts:
        return None
    if word_in(heading.text, "decisive") or "%" in heading.text:
        reason = "its heading names something that can change the result"
    elif len(texts) < 20 and (
        flag := next((text for text in sorted(texts) if is_only(text, "flag") or is_only(text, "credit_note")), None)
    ):
        reason = f"it holds {quoted(flag)}, which may reverse or cancel a row"
    elif all(map(_DATE.match, texts)):
        if layout.positions("date"):
            return None
        reason = "it holds dates, which may lie outside the period"
    elif all(len(text) > 1 and is_unit(text) for text in texts):
        reason = "it holds units"
    elif all(map(_FIGURE.fullmatch, texts)) and not _are_identifiers(heading, texts):
        reason = "it holds figures, which can change the result"
    else:
        return None
    hint = layout.vocabulary.unknown(heading, location, "heading").message.partition("checked.")[2]
    message = f"The heading {quoted(heading.text)} matches no field, and {reason}.{hint}"
    return Finding(UNKNOWN_HEADING, "error", message, _FIX, location)


def mistaken_column(
    heading: Heading, cells: Sequence[Cell], location: Location, multipliers: Collection[str]
) -> Finding | None:
    """Return the error for an export's column that has a field's name, but likely means something else.

    A travel agent's Origin is an airport, and a bill's Days are not to multiply its amount.
    """
    field, texts = heading.field, {cell_text(cell) for cell in cells} - {""}
    if field is None or heading.is_mapped or not texts:
        return None
    if field.type == "choice":
        is_mistaken = not any(fold(text) in field.spellings or re.search(r"\d", text) for text in texts)
    elif field.type == "records":
        is_mistaken = not any("." in text for text in texts)
    else:
        is_mistaken = field.name in multipliers
    if not is_mistaken:
        return None
    effect = "would multiply each row" if field.name in multipliers else f"does not take {quoted(min(texts))}"
    message = f"The heading {quoted(heading.text)} is the name of our field {field.name}, which {effect}."
    fix = (
        f"If it is that field, confirm it under columns: {{{heading.text}: {field.name}}}. Otherwise map or ignore it."
    )
    return Finding(UNKNOWN_HEADING, "error", message, fix, location)


def _are_identifiers(heading: Heading, texts: set[str]) -> bool:
    is_numbering = heading.text == "#" or word_in(heading.text, "identifier")
    return bool(is_numbering) and not any(re.search(r"[.,]\d\d?$|%", text) for text in texts)
