"""What the page shows of the files themselves: their cells, and the headings that match no field."""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any

from pcfcheck.checking.run import Run
from pcfcheck.core.cells import Cell, cell_text
from pcfcheck.core.findings import NO_RECORDS, UNKNOWN_HEADING, Finding
from pcfcheck.core.location import column_index
from pcfcheck.readers.grid import Grid
from pcfcheck.readers.source import Source

_FIRST_ROWS, _MOST_ROWS, _MOST_COLUMNS, _LONGEST = 30, 300, 100, 300


def _text(cell: Cell) -> str:
    return cell_text(cell)[:_LONGEST]


def _as_lines(source: Source) -> Grid:
    content = source.read()
    lines = [] if b"\0" in content[:2000] else content.decode(errors="replace").splitlines()
    return Grid(source.name, None, lambda: ((at, at, [line.replace(" ", "\xa0")]) for at, line in enumerate(lines, 1)))


def previews(run: Run, findings: Sequence[Finding]) -> Iterator[dict[str, Any]]:
    """Each sheet's first rows, and after them those with a finding."""
    for source, content in run.contents():
        for grid in content.grids or [_as_lines(source)]:
            own = [
                each
                for each in findings
                if each.location.file == grid.file and each.location.sheet in (None, grid.sheet)
            ]
            marked = {each.location.line for each in own}
            rows = list(islice((row for row in grid.rows() if row[1] <= _FIRST_ROWS or row[0] in marked), _MOST_ROWS))
            yield {
                "file": grid.file,
                "sheet": grid.sheet,
                "is_table": bool(content.grids),
                "rows": [
                    {
                        "line": line,
                        "number": number,
                        "cells": list(map(_text, cells[:_MOST_COLUMNS])) if content.grids else cells,
                    }
                    for line, number, cells in rows
                ],
                "unknown": _unknown({line: cells for line, _, cells in rows}, own, bool(content.grids)),
            }


def _unknown(rows: dict[int, list[Cell]], findings: Sequence[Finding], is_table: bool) -> list[str]:
    found: list[str] = []
    for each in findings:
        cells = rows.get(each.location.line or 0, [])
        if each.rule == UNKNOWN_HEADING and each.location.cell:
            found += map(cell_text, cells[column_index(each.location.cell.rstrip("0123456789")) :][:1])
        elif each.rule == UNKNOWN_HEADING:
            found += each.message.split('"')[1:2]
        elif each.rule == NO_RECORDS and is_table:  # No heading is known, so the fullest row is taken to hold them.
            texts = [[text for text in map(cell_text, row) if text] for row in rows.values()]
            found += [text for row in sorted(texts, key=len, reverse=True)[:1] for text in row]
    return list(dict.fromkeys(filter(None, found)))
