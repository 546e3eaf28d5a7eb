"""How far an XLSX sheet's cells reach. Calamine allocates all of that at once, and aborts the process if it cannot."""

import re

from pcfcheck.core.location import Location, column_index
from pcfcheck.readers.limits import hold_span

# Two rectangles within the limit: up to DZ119999, and up to AZ299999.
_OUTSIDE = (
    rb'<c(?! r="[A-D]?[A-Z](?:\d{1,5}|1[01]\d{4})")[\s>]',
    rb'<c(?! r="A?[A-Z](?:\d{1,5}|[12]\d{5})")[\s>]',
)
_TAG = rb"""<(?:[\w.-]+:)?(?:(row)|c)(?=[\s/>])(?:[^>]*?\sr\s*=\s*["']([A-Za-z]*)(\d+))?[^>]*?(/?)>"""


def hold_sheet(location: Location, xml: bytes) -> None:
    """The sheet's own `dimension` is often wrong, and counts cells that have only a format."""
    is_plain = b"<sheetData" in xml[:100_000] and not re.search(rb":c[\s>]", xml)
    if is_plain and not all(re.search(pattern, xml) for pattern in _OUTSIDE):
        return
    row = column = rows = columns = 0
    for is_row, letters, digits, is_empty in map(re.Match.groups, re.finditer(_TAG, xml)):
        if is_row:
            row, column = int(digits) if digits else row + 1, 0
            continue
        column = column_index(letters[:8].decode().upper()) + 1 if letters else column + 1
        own_row = int(digits) if digits else row
        if not is_empty and (own_row > rows or column > columns):
            rows, columns = max(rows, own_row), max(columns, column)
            hold_span(location, rows, columns)
