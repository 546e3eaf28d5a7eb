"""The first pass over a file, before any record is judged.

It settles the notation from the whole file and meets any fault that spoils all of it, so that a file is either
refused whole or judged to its end, and no verdict has to be taken back.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain, groupby, islice
from operator import itemgetter

from pcfcheck.core.cells import Cell, Nested, cell_text
from pcfcheck.core.findings import UNKNOWN_HEADING, Finding
from pcfcheck.core.names import fold
from pcfcheck.core.notation import Evidence
from pcfcheck.core.units import is_unit
from pcfcheck.documents.fields import NUMERIC
from pcfcheck.documents.layout import Layout, Part
from pcfcheck.documents.trees import scalars

_ABOVE_ONE = re.compile(r"(?!1(?:[.,]0*)?$)[1-9][0-9.,]*")
_AMOUNT = re.compile(r"[-−]?[0-9][0-9.,]*(?: (.*)|(?=%).)?")
_BATCH = 100  # Small enough to stay in the processor's cache while its columns are read.


@dataclass
class Survey:
    records: int = 0
    evidence: Evidence = field(default_factory=Evidence)
    notices: list[Finding] = field(default_factory=list)
    layouts: list[Layout] = field(default_factory=list)


def survey(parts: Sequence[Part]) -> Survey:
    result = Survey()
    reported: set[str] = set()
    for part in parts:
        for layout, entries in groupby(part.entries(), key=itemgetter(0)):
            result.layouts.append(layout)
            while batch := list(islice(entries, _BATCH)):
                result.records += len(batch)
                rows = [cells for _, cells, _, fault in batch if not fault]
                result.evidence.see_numbers(_cells(rows, layout.positions(*NUMERIC, "declared_unit")))
                result.evidence.see_dates(_cells(rows, layout.positions("date")))
                unknown = [position for position, heading in enumerate(layout.headings) if not heading.field]
                result.evidence.see_numbers(_nested_amounts(_cells(rows, layout.positions("records"))))
                _find_unscaled_shares(layout, rows)
                result.notices += _unknown_headings(layout, unknown, rows, reported)
        result.notices += part.notices
    return result


def _cells(rows: list[list[Cell]], positions: list[int]) -> Iterator[Cell]:
    return chain.from_iterable(map(itemgetter(position), rows) for position in positions)


def _nested_amounts(cells: Iterator[Cell]) -> Iterator[str]:
    """A name such as 1,4-butanediol is no amount, and says nothing of the decimal mark."""
    texts = {text for cell in cells if isinstance(cell, Nested) for text in scalars(cell.node)}
    amounts = filter(None, map(_AMOUNT.fullmatch, texts))
    return (match[0] for match in amounts if not match[1] or is_unit(match[1]))


def _find_unscaled_shares(layout: Layout, rows: list[list[Cell]]) -> None:
    for position in layout.positions("share"):
        if layout.headings[position].unit is None and any(
            _ABOVE_ONE.fullmatch(cell_text(cell)) for cell in set(_cells(rows, [position]))
        ):
            layout.unscaled.add(position)


def _unknown_headings(
    layout: Layout, positions: list[int], rows: list[list[Cell]], reported: set[str]
) -> Iterator[Finding]:
    for position in positions:
        heading = layout.headings[position]
        key = fold(heading.text) or str(layout.locate_heading(position))
        if heading.ignored or key in reported:
            continue
        location = layout.locate_heading(position)
        if heading.text:
            reported.add(key)
            if layout.unknown[position].severity != "error":
                yield layout.unknown[position]
        elif any(cell_text(cells[position]) for cells in rows):
            reported.add(key)
            message = f"The {layout.noun} here is empty, so the values that belong to it are not checked."
            yield Finding(UNKNOWN_HEADING, "warning", message, f"Give the {layout.noun}.", location)
