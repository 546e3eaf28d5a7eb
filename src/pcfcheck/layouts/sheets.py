"""Which sheets hold records, and in which shape."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice

from pcfcheck.core.cells import cell_text
from pcfcheck.core.findings import NO_RECORDS, NOT_READ, Finding, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.names import fold, listed, quoted, suggest
from pcfcheck.layouts.forms import Form, find_label_column
from pcfcheck.layouts.heading_rows import field_count, find_heading_row
from pcfcheck.layouts.tables import Table
from pcfcheck.model.fields import NUMERIC, Shape
from pcfcheck.readers.grid import Grid, Row, is_blank
from pcfcheck.records.headings import Vocabulary
from pcfcheck.records.layout import Part

GUIDANCE = "For guidance only: this sheet is not checked."
"""In the first cell of a template's help and example."""
_TOP_ROWS = 100
_MAP_HEADINGS = (
    'Head the columns with field names such as "Product" and "PCF total" (pcfcheck pack show lists them), '
    "or map your own headings under columns in pcfcheck.yaml."
)


@dataclass
class _Sheet:
    grid: Grid
    top: list[Row]
    part: Part | None = None
    has_results: bool = False
    """False for a cover, a page of instructions, or the lists behind drop-downs."""


def find_parts(grids: Sequence[Grid], vocabulary: Vocabulary, sheet: str | None) -> tuple[list[Part], list[Finding]]:
    """The tables and forms of one file, and a finding for each sheet that is left out."""
    sheets = [_examine(grid, vocabulary) for grid in _chosen(grids, sheet)]
    kept = [each for each in sheets if each.has_results] or [each for each in sheets if each.part]
    if not kept and any(each.top for each in sheets):
        raise _no_headings(sheets)
    left_out = [_left_out(each) for each in sheets if each.top and not any(each is other for other in kept)]
    return [each.part for each in kept if each.part], left_out


def _chosen(grids: Sequence[Grid], sheet: str | None) -> Sequence[Grid]:
    names = [grid.sheet for grid in grids if grid.sheet is not None]
    if not names:
        return grids
    if sheet is None:
        return [grid for grid in grids if not any(GUIDANCE in cells[:1] for _, _, cells in islice(grid.rows(), 1))]
    chosen = [grid for grid in grids if grid.sheet == sheet] or [
        grid for grid in grids if fold(grid.sheet or "") == fold(sheet)
    ]
    if not chosen:
        raise PcfcheckError(
            Location(grids[0].file), f"The workbook has no sheet {quoted(sheet)}.", suggest(sheet, names)
        )
    return chosen


def _examine(grid: Grid, vocabulary: Vocabulary) -> _Sheet:
    top = list(islice(grid.rows(), _TOP_ROWS))
    if all(is_blank(cells) for _, _, cells in top):
        return _Sheet(grid, [] if all(is_blank(cells) for _, _, cells in grid.rows()) else top)
    index, headings = find_heading_row(top, vocabulary)
    column, labels = find_label_column(top, vocabulary)
    if max(labels, field_count(headings)) < 2:
        return _Sheet(grid, top)
    shape = vocabulary.shape
    names = {heading.field.name for heading in headings if heading.field}
    # Labels above a table that has its own names and figures do not make it a form.
    if labels > len(names) and not (shape.name_field in names and names.intersection(shape.key_fields)):
        form = Form(grid, column, vocabulary)
        return _Sheet(grid, top, form, _is_filled_in(form, shape))
    table = Table(grid, top, index, headings, vocabulary)
    return _Sheet(grid, top, table, bool(names & {shape.name_field, *shape.key_fields}))


def _is_filled_in(form: Form, shape: Shape) -> bool:
    """A page of instructions has the same labels as a form, with a sentence beside each."""
    for layout, cells, _, _ in form.entries():
        texts = {at.field: cell_text(cell) for at, cell in zip(layout.headings, cells, strict=True) if at.field}
        typed = [text for field, text in texts.items() if field.type in (*NUMERIC, "date", "declared_unit")]
        has_answer = any(not text[:1].isalpha() or len(text.split()) < 3 for text in typed)
        if has_answer and any(field.name in shape.key_fields for field in texts):
            return True
    return False


def _has_figures(top: Sequence[Row]) -> bool:
    def is_data(row: Row) -> bool:
        texts = [text for text in map(cell_text, row[2]) if text]
        return len(set(texts)) > 2 and any(text.lstrip("-")[:1].isdigit() and len(text) < 20 for text in texts)

    return any(map(is_data, top))


def _left_out(sheet: _Sheet) -> Finding:
    location = sheet.grid.location()
    if _has_figures(sheet.top) and not isinstance(sheet.part, Form):
        message = "This sheet holds figures, but no heading that names a record or its result, so it was not checked."
        return Finding(NOT_READ, "warning", message, f"{_MAP_HEADINGS} Or choose a sheet with --sheet.", location)
    message = "This sheet holds no footprints, so it was not checked."
    return Finding(NOT_READ, "notice", message, "Nothing, if it is a cover or a page of notes.", location)


def _no_headings(sheets: Sequence[_Sheet]) -> PcfcheckError:
    rows = ([text for text in map(cell_text, cells) if text] for each in sheets for _, _, cells in each.top)
    widest = max(rows, key=len, default=[])
    return PcfcheckError(
        Location(sheets[0].grid.file),
        f"No records were found: none of the first {_TOP_ROWS} rows has two known headings."
        + (f" The fullest row reads {listed(map(quoted, widest))}." if widest else ""),
        _MAP_HEADINGS,
        NO_RECORDS,
    )
