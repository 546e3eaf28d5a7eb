"""CSV and TSV."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from itertools import islice

from pcfcheck.core.findings import PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.readers.grid import Grid, Row
from pcfcheck.readers.source import Text

SEPARATORS = ",;\t|"
_SAMPLE_CHARACTERS = 60_000
_SAMPLE_ROWS = 60
_DECLARED_SEPARATOR = re.compile(r'"?sep=(.)"?[\r\n]', re.IGNORECASE)
_QUOTE_FIX = 'Remove the stray quote, or close it. A quote inside a quoted cell is written twice ("").'


def read_delimited(text: Text, is_heading: Callable[[str], bool]) -> Grid:
    """The file's rows, split at the separator that brings out the most known headings."""
    sample = text.read(_SAMPLE_CHARACTERS)
    declared = _DECLARED_SEPARATOR.match(sample)
    if declared and declared[1] in SEPARATORS:
        separator = declared[1]
    else:
        candidates = [candidate for candidate in SEPARATORS if candidate in sample] or [","]
        separator = max(candidates, key=lambda each: (_headings(sample, each, is_heading), sample.count(each)))
    return Grid(text.source.name, None, lambda: _rows(text, separator, bool(declared)), separator)


def has_headings(sample: str, is_heading: Callable[[str], bool]) -> bool:
    """Whether some line has two known headings with no colon after them, as a key in YAML or JSON would."""
    lines = [line for line in sample.splitlines() if ":" not in line]
    return any(_headings(line, separator, is_heading) > 1 for line in lines for separator in SEPARATORS)


def _headings(sample: str, separator: str, is_heading: Callable[[str], bool]) -> int:
    rows = csv.reader(io.StringIO(sample, newline=""), delimiter=separator, skipinitialspace=True)
    try:
        cells = {cell for row in islice(rows, _SAMPLE_ROWS) if len(row) > 1 for cell in row}
    except csv.Error:
        return 0
    return sum(map(is_heading, cells))


def _rows(text: Text, separator: str, declared: bool) -> Iterator[Row]:
    name = text.source.name
    with text.open() as stream:
        reader = csv.reader(stream, delimiter=separator, skipinitialspace=True, strict=True)
        if declared:
            next(reader)
        line = reader.line_num + 1
        try:
            for number, cells in enumerate(reader, 1):
                if (last := reader.line_num) > line:
                    _refuse_swallowed_rows(cells, separator, Location(name, line=line), last)
                yield line, number, cells  # type: ignore[misc]  # Texts are cells.
                line = last + 1
        except csv.Error as error:
            if "field limit" in str(error):
                cause = f"A cell is longer than the limit of {csv.field_size_limit():,} characters, or a quote in it"
            else:
                cause = "A quote on this line"
            raise PcfcheckError(
                Location(name, line=line), f"{cause} is not closed at the end of its cell.", _QUOTE_FIX
            ) from None


def _refuse_swallowed_rows(cells: list[str], separator: str, location: Location, last_line: int) -> None:
    """Two stray quotes make a well-formed cell out of all the rows between them.

    Prose has a space after its commas and semicolons, so only separators without one count.
    """
    bare = re.compile(re.escape(separator) + "(?! )")
    for cell in cells:
        if ("\n" in cell or "\r" in cell) and len(bare.findall(cell)) >= max(len(cells) - 1, 2):
            raise PcfcheckError(
                location,
                f"A quote opens on this line and closes on line {last_line}, so one cell swallows the rows between.",
                _QUOTE_FIX,
            )
