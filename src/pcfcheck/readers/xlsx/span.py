"""How far an XLSX sheet's cells reach. Calamine allocates all of that at once, so it must be known beforehand."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from zipfile import ZipFile

from pcfcheck.core.location import Location, column_index, column_letters
from pcfcheck.readers.limits import hold_span

_BLOCK = 1 << 21
_SHEET_DATA = re.compile(rb"<([\w.-]+:)?sheetData")
_PREFIXED_CELL = re.compile(rb":c[\s>]")
_NAMED_CELL = re.compile(rb'<c r="([A-Z]{1,3})([1-9]\d{0,6})"')
_HIDDEN = re.compile(rb"""d(?<=\shid)den=["'](?:1|true)""")
_TAG = re.compile(
    rb"""<(?:[\w.-]+:)?(?:(row)|c)(?=[\s/>])(?:[^<>]*?\sr\s*=\s*["']([A-Za-z]*)(\d+))?[^<>]*?(/?)(?:>|(?=<))"""
)


@dataclass
class Span:
    """The rectangle from A1 to the farthest cells that have content."""

    rows: int = 0
    columns: int = 0
    filled: int = 0
    is_plain: bool = True
    """Whether each cell starts with its place and has no prefix, as spreadsheet programs write it."""
    has_signs: bool = False
    hidden: list[int] = field(default_factory=list)
    """The hidden rows, counted from 1."""


def row_blocks(archive: ZipFile, part: str) -> Iterator[bytes]:
    """A sheet's XML in runs of whole rows. All of it at once would take more memory than its cells do."""
    with archive.open(part) as stream:
        block = stream.read(_BLOCK)
        start = _SHEET_DATA.search(block)
        end = b"</%srow>" % (start[1] or b"" if start else b"")
        held: list[bytes | memoryview] = []
        while following := stream.read(_BLOCK):
            if (cut := block.rfind(end)) >= 0:
                yield b"".join([*held, memoryview(block)[:cut]])
                held, block = [], block[cut:]
            held.append(block)
            block = following
        yield b"".join([*held, block])


def measure(location: Location, archive: ZipFile, part: str, signs: Iterable[re.Pattern[bytes]]) -> Span:
    """The sheet's own `dimension` is often wrong, and counts cells that have only a format.

    Looking for `signs` on the way spares most sheets a second pass.
    """
    span = Span()
    for block in row_blocks(archive, part):
        if not _widen(span, block):
            return _by_walking(location, row_blocks(archive, part))
        hold_span(location, span.rows, span.columns)
        span.filled += block.count(b"</c>")
        span.hidden += _hidden_rows(block)
        span.has_signs = span.has_signs or any(sign.search(block) for sign in signs)
    return span


def _hidden_rows(block: bytes) -> Iterator[int]:
    for found in _HIDDEN.finditer(block):
        tag = _TAG.match(block, block.rfind(b"<", 0, found.start()))
        if tag and tag[1] and tag[3]:
            yield int(tag[3])


def _widen(span: Span, block: bytes) -> bool:
    """Take in the block's last cell, and then the few that still lie outside. False for a block that is not plain."""
    if _PREFIXED_CELL.search(block):
        return False
    end = block.rfind(b"</c>")
    if end >= 0 and (last := _NAMED_CELL.match(block, block.rfind(b"<c", 0, end))):
        span.rows, span.columns = max(span.rows, int(last[2])), max(span.columns, column_index(last[1].decode()) + 1)
    letters = _up_to(column_letters(span.columns - 1), "A", "Z")
    digits = _up_to(str(span.rows), "0", "9")
    inside_or_empty = rf' r="(?:(?:{letters})(?:{digits})"|[A-Z]+\d+"(?: \w+="\w*")* ?/>)'
    outside = re.findall(
        rf'<c(?!{inside_or_empty})(?: r="([A-Z]{{1,3}})(\d{{1,7}})"(?![^<>]*/>)|[\s>])'.encode(), block
    )
    if (b"", b"") in outside:
        return False
    span.rows = max([span.rows, *map(int, {row for _, row in outside})])
    span.columns = max([span.columns, *(column_index(each.decode()) + 1 for each in {each for each, _ in outside})])
    return True


def _up_to(last: str, lowest: str, highest: str) -> str:
    """A pattern for the row numbers or column names that do not come after `last`. Nested groups would be slower."""
    symbol = f"[{lowest}-{highest}]"
    lower = [
        f"{last[:at]}[{lowest}-{chr(ord(own) - 1)}]{symbol * (len(last) - at - 1)}"
        for at, own in enumerate(last)
        if own != lowest
    ]
    return "|".join([*lower, last, *(symbol * length for length in range(len(last) - 1, 0, -1))])


def _by_walking(location: Location, blocks: Iterable[bytes]) -> Span:
    span = Span(is_plain=False)
    row = column = 0
    for block in blocks:
        span.hidden += _hidden_rows(block)
        for is_row, letters, digits, is_empty in map(re.Match.groups, _TAG.finditer(block)):
            if is_row:
                row, column = int(digits) if digits else row + 1, 0
                continue
            column = column_index(letters[:8].decode().upper()) + 1 if letters else column + 1
            own_row = int(digits) if digits else row
            span.filled += not is_empty
            if not is_empty and (own_row > span.rows or column > span.columns):
                span.rows, span.columns = max(span.rows, own_row), max(span.columns, column)
                hold_span(location, span.rows, span.columns)
    return span
