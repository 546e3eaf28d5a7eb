"""The first pass over a file, before any record is judged.

It settles the notation from the whole file and meets any fault that spoils all of it, so that a file is either
refused whole or judged to its end, and no verdict has to be taken back.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain

from pcfcheck.core.cells import Cell, Nested, cell_text
from pcfcheck.core.findings import UNKNOWN_HEADING, Finding
from pcfcheck.core.names import fold
from pcfcheck.core.units import is_unit
from pcfcheck.language.notation import Evidence
from pcfcheck.layouts.documents import scalars
from pcfcheck.model.fields import NUMERIC
from pcfcheck.readers.tree import Node
from pcfcheck.records.batches import Batch, batches
from pcfcheck.records.layout import Layout, Part

_ABOVE_ONE = re.compile(r"(?!1(?:[.,]0*)?$)[1-9][0-9.,]*")
_AMOUNT = re.compile(r"[-−]?[0-9][0-9.,]*(?: (.*)|(?=%).)?")
MOST_HELD = 200_000_000
"""Bytes of packed rows. A longer file is parsed again when it is judged."""
_MOST_HELD_LOOSELY = 10_000_000
"""Beyond that, memory is worth the time that compressing takes."""


@dataclass
class Prescan:
    records: int = 0
    evidence: Evidence = field(default_factory=Evidence)
    notices: list[Finding] = field(default_factory=list)
    layouts: list[Layout] = field(default_factory=list)
    held: list[Batch] | None = field(default_factory=list)
    """Every entry, unless they are too many."""


def prescan(parts: Sequence[Part]) -> Prescan:
    result = Prescan()
    reported: set[str] = set()
    size = 0
    for part in parts:
        for batch in batches(part.entries()):
            result.layouts.append(batch.layout)
            result.records += batch.records
            result.evidence.see_numbers(_cells(batch, *NUMERIC, "declared_unit"))
            result.evidence.see_dates(_cells(batch, "date"))
            result.evidence.see_numbers(_nested_amounts(_cells(batch, "records")))
            if not result.evidence.marks:
                result.evidence.see_other_numbers(chain.from_iterable(map(batch.cells, batch.layout.other_numbers)))
            _find_unscaled_shares(batch)
            result.notices += _unknown_headings(batch, reported)
            if result.held is not None:
                result.held.append(batch)
                if (size := size + batch.put_away(tightly=size > _MOST_HELD_LOOSELY)) > MOST_HELD:
                    result.held = None
        result.notices += _new_notices(part.notices, reported)
    return result


def _new_notices(notices: Sequence[Finding], reported: set[str]) -> Iterator[Finding]:
    """What names its cause in quotes is said once, however many forms share it."""
    for notice in notices:
        if notice.message not in reported:
            reported.update([notice.message] if '"' in notice.message else [])
            yield notice


def _cells(batch: Batch, *types: str) -> Iterator[Cell]:
    return chain.from_iterable(map(batch.cells, batch.layout.positions(*types)))


def _nested_amounts(cells: Iterator[Cell]) -> Iterator[str]:
    """A name such as 1,4-butanediol is no amount, and says nothing of the decimal mark."""
    texts = {text for cell in cells if isinstance(cell, Nested) for text in _scalars(cell)}
    amounts = filter(None, map(_AMOUNT.fullmatch, texts))
    return (match[0] for match in amounts if not match[1] or is_unit(match[1]))


def _scalars(cell: Nested) -> Iterable[str]:
    """A list on a sheet of its own has its own notation."""
    return scalars(cell.node) if isinstance(cell.node, Node) else ()


def _find_unscaled_shares(batch: Batch) -> None:
    layout = batch.layout
    for position in layout.positions("share"):
        if layout.headings[position].unit is None and any(
            _ABOVE_ONE.fullmatch(cell_text(cell)) for cell in set(batch.cells(position))
        ):
            layout.unscaled.add(position)


def _unknown_headings(batch: Batch, reported: set[str]) -> Iterator[Finding]:
    layout = batch.layout
    for position, heading in enumerate(layout.headings):
        if heading.field:
            continue
        key = fold(heading.text) or str(layout.locate_heading(position))
        if heading.ignored or key in reported:
            continue
        location = layout.locate_heading(position)
        if heading.text:
            reported.add(key)
            if layout.unknown[position].severity != "error":
                yield layout.unknown[position]
        elif any(map(cell_text, batch.cells(position))):
            reported.add(key)
            message = f"The {layout.noun} here is empty, so the values that belong to it are not checked."
            yield Finding(UNKNOWN_HEADING, "warning", message, f"Give the {layout.noun}.", location)
