"""A copy of a submitted table, with each faulty cell marked and explained."""

import io
import re
import warnings
from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import date
from typing import Any

import openpyxl
from openpyxl.comments import Comment
from openpyxl.styles import PatternFill

from pcfcheck.core.cells import Cell, cell_text
from pcfcheck.core.escaping import inert
from pcfcheck.core.findings import Finding
from pcfcheck.output.wording import fix_line
from pcfcheck.readers.grid import Grid
from pcfcheck.readers.source import Source

_RED, _AMBER = PatternFill("solid", start_color="FFF6B8B3"), PatternFill("solid", start_color="FFFFE3A3")
_ONLY_SHEET = "Submission"


def marked_copy(source: Source, grids: Sequence[Grid], findings: Iterable[Finding]) -> bytes:
    """An XLSX keeps its formats and formulas. Any other table is set out afresh from its cells."""
    book, sheets = _opened(source) or _rebuilt(grids)
    rows = {line: number for grid in grids if grid.sheet is None for line, number, _ in grid.rows()}
    notes: defaultdict[Any, list[Finding]] = defaultdict(list)
    for finding in dict.fromkeys(each for each in findings if each.severity != "notice" and not each.waived):
        place = finding.location
        sheet = sheets.get(place.sheet) or next(iter(sheets.values()))
        name = place.cell or f"A{rows.get(place.line or 1, place.line or 1)}"
        merged = next((each.start_cell.coordinate for each in sheet.merged_cells.ranges if name in each), name)
        notes[sheet[merged]].append(finding)
    for cell, own in notes.items():
        texts = [
            inert(f"{each.severity.capitalize()}: {each.message} {fix_line(each)} ({each.citation or each.rule})")
            for each in own
        ]
        text = "\n\n".join([*texts, *([cell.comment.text] if cell.comment else [])])[:30_000]
        cell.fill = _RED if any(each.severity == "error" for each in own) else _AMBER
        cell.comment = Comment(text, "pcfcheck", height=min(60 + len(text) // 2, 600), width=420)
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()


def _opened(source: Source) -> tuple[Any, dict[str | None, Any]] | None:
    try:
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(source.read()), keep_links=False)
    except Exception:  # It is no XLSX, or one that only our own reader can take.
        return None
    return book, {sheet.title: sheet for sheet in book.worksheets}


def _rebuilt(grids: Sequence[Grid]) -> tuple[Any, dict[str | None, Any]]:
    book, sheets = openpyxl.Workbook(), {}
    book.remove(book.active)
    for grid in grids:
        sheet = sheets[grid.sheet] = book.create_sheet(
            re.sub(r"[\[\]:*?/\\]", " ", inert(grid.sheet or _ONLY_SHEET))[:31]
        )
        for _, number, cells in grid.rows():
            for column, value in ((column, _value(each)) for column, each in enumerate(cells, 1) if each != ""):
                cell = sheet.cell(number, column, value)
                if isinstance(value, str):
                    cell.data_type = "s"  # Or text that starts with = would become a formula.
    return book, sheets


def _value(cell: Cell) -> object:
    if isinstance(cell, float | int | date):
        return cell
    return inert(cell_text(cell))
