"""Finding a table's headings, on one row or two, and what the rows above them add."""

import re
from collections.abc import Iterator, Sequence

from pcfcheck.core.cells import cell_text
from pcfcheck.readers.grid import Row
from pcfcheck.records.headings import Heading, Vocabulary
from pcfcheck.records.stated_units import under_banner

A_NUMBER = re.compile(r"[-−]?[\d.,]*\d ?%?")


def field_count(headings: Sequence[Heading]) -> int:
    return len({heading.field for heading in headings if heading.field})


def find_heading_row(top: Sequence[Row], vocabulary: Vocabulary) -> tuple[int, list[Heading]]:
    """The index of the last row of headings among a grid's first rows, and those headings."""
    counts = [field_count([vocabulary.match(cell_text(cell)) for cell in set(cells)]) for _, _, cells in top]
    if not any(counts):
        return 0, []
    # The first row that is nearly the best: a richer table further down must not hide the one above it.
    index = next(index for index, count in enumerate(counts) if 2 * count > max(counts))
    rows = [[cell_text(cell) for cell in cells] for _, _, cells in top[: index + 2]]
    last, best = index, [vocabulary.match(text) for text in rows[index]]
    for lower in (index, index + 1):
        if 0 < lower < len(rows) and not any(map(A_NUMBER.fullmatch, rows[lower])):
            stacked = _stacked(rows[lower - 1], rows[lower], vocabulary)
            if field_count(stacked) > field_count(best):
                last, best = lower, stacked
    return last, best


def _groups(upper: Sequence[str], width: int) -> Iterator[str]:
    """The text above each column. A group's name stands only above its first column."""
    group = ""
    for position in range(width):
        group = (upper[position] if position < len(upper) else "") or group
        yield group


def _stacked(upper: Sequence[str], lower: Sequence[str], vocabulary: Vocabulary) -> list[Heading]:
    headings = []
    for position, (group, own) in enumerate(zip(_groups(upper, len(lower)), lower, strict=True)):
        above = upper[position] if position < len(upper) else ""
        texts = (f"{group} {own}", own) if own else (above,)
        headings.append(vocabulary.match(next(filter(vocabulary.is_heading, texts), own or above)))
    return headings


def under_banners(headings: Sequence[Heading], above: Sequence[Row]) -> list[Heading]:
    """The headings with the units that the rows above state. The nearest row decides."""
    result = list(headings)
    for _, _, cells in reversed(above):
        texts = [cell_text(cell) for cell in cells]
        if not any(map(A_NUMBER.fullmatch, texts)):
            result = list(map(under_banner, result, _groups(texts, len(result))))
    return result


def shared_values(above: Sequence[Row], taken: Sequence[Heading], known: Vocabulary) -> list[tuple[Heading, Row, int]]:
    """A label and its value above a table, such as the supplier, holds for every row. Gives each value's column."""
    fields = {None, *(heading.field for heading in taken)}
    shared = []
    for row in above:
        filled = [column for column, cell in enumerate(row[2]) if cell_text(cell)]
        if len(filled) >= 2 and len({cell_text(row[2][column]) for column in filled}) == 2:
            heading = known.match(cell_text(row[2][filled[0]]))
            if heading.field not in fields and not known.is_heading(cell_text(row[2][filled[-1]])):
                shared.append((heading, row, filled[-1]))
    return shared
