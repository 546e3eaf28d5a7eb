"""What is said of a sheet, or a whole file, in which no record was found."""

from collections.abc import Sequence
from itertools import islice

from pcfcheck.core.cells import cell_text
from pcfcheck.core.findings import NO_RECORDS, NOT_READ, Finding, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.names import listed, quoted
from pcfcheck.interpretation.interpreter import Interpreter, is_amount
from pcfcheck.language.statements import has_figure_in_prose
from pcfcheck.layouts.sections import Sheet
from pcfcheck.readers.grid import Grid, is_blank

_TOP_ROWS = 100
_MOST_ROWS_OF_PROSE = 1000
_MAP_HEADINGS = (
    'Head the columns with field names such as "Product" and "PCF total" (pcfcheck pack show lists them), '
    "or map your own headings under columns in pcfcheck.yaml. pcfcheck inspect drafts the mapping."
)


def left_out(sheet: Sheet) -> Finding | None:
    """A warning for a sheet that seems to hold a table of figures, and a notice for any other that is not empty."""
    location = sheet.grid.location()
    rows = [cells for _, _, cells in islice(sheet.grid.rows(), _TOP_ROWS) if not is_blank(cells)]
    has_a_table = any(len(set(map(cell_text, cells)) - {""}) > 2 and any(map(is_amount, cells[1:])) for cells in rows)
    if has_a_table and not any(section.has_figures for section in sheet.sections):
        message = "This sheet holds figures, but no heading that names a record or its result, so it was not checked."
        return Finding(NOT_READ, "warning", message, f"{_MAP_HEADINGS} Or choose a sheet with --sheet.", location)
    message = "This sheet holds no footprints, so it was not checked."
    return (
        Finding(NOT_READ, "notice", message, "Nothing, if it is a cover or a page of notes.", location)
        if rows
        else None
    )


def figure_only_in_prose(grids: Sequence[Grid], interpreter: Interpreter) -> PcfcheckError | None:
    """The refusal that quotes the first sentence with a footprint in it, if there is one."""
    for grid in grids if interpreter.parses else ():
        for line, _, cells in islice(grid.rows(), _MOST_ROWS_OF_PROSE):
            for text in map(cell_text, cells):
                if len(text) > 12 and has_figure_in_prose(text, interpreter.wording):
                    cause = f"A figure stands only in running prose, which is not read: {quoted(text)}."
                    fix = "Ask for the figures in a table, or as lines with a label and a value."
                    return PcfcheckError(grid.location(line), f"No records were found. {cause}", fix, NO_RECORDS)
    return None


def no_known_headings(grids: Sequence[Grid]) -> PcfcheckError:
    tops = (islice(grid.rows(), _TOP_ROWS) for grid in grids)
    widest = max(
        ([text for text in map(cell_text, cells) if text] for top in tops for _, _, cells in top), key=len, default=[]
    )
    return PcfcheckError(
        Location(grids[0].file),
        "No records were found: no row has two known headings, and no label names a figure."
        + (f" The fullest row reads {listed(map(quoted, widest))}." if widest else ""),
        _MAP_HEADINGS,
        NO_RECORDS,
    )
