"""Whether calamine has room. Where it has not, it aborts the process, so the memory is asked for first."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from zipfile import ZipFile

from pcfcheck.readers.xlsx.span import Span, row_blocks

# In bytes, for calamine's copy and Python's together.
_SPARE = 16_000_000
_ROW = 112
_PLACE = 32
_REFERENCE = 8
_PARSED_CELL = 40
_VALUE = 32
_TEXT = 48
_STRING_END = re.compile(rb"</(?:[\w.-]+:)?si>")
_TEXT_CELL = re.compile(
    rb"""t=["'](?:s["'][^<]*+<[^<>]*+>(\d{1,9})|(?:str|inlineStr)["']((?:[^<]*+<(?!/?(?:[\w.-]+:)?c\b))*+))"""
)


def reserve_workbook(archive: ZipFile, size: int) -> list[int]:
    """Gives what each shared string takes in a cell. Calamine copies the file, and reads these strings on opening."""
    parts = (name for name in archive.namelist() if name.lower().endswith("sharedstrings.xml"))
    strings = [_text_size(each) for name in parts for each in _STRING_END.split(archive.read(name))]
    if not _has_room(4 * size + sum(strings)):
        raise MemoryError
    return strings


def reserve_sheet(archive: ZipFile, part: str, span: Span, strings: Sequence[int]) -> None:
    """Each cell gets its own copy of a shared string. They are counted only where the worst case does not fit."""
    at_most = span.filled * max(strings, default=_TEXT) + 5 * archive.getinfo(part).file_size
    if _has_room(_peak(span, at_most)):
        return
    if not (_has_room(_peak(span, 0)) and _has_room(_peak(span, _texts(row_blocks(archive, part), strings)))):
        raise MemoryError


def _peak(span: Span, texts: int) -> int:
    """The rectangle stands first beside a list of parsed cells, which grows by doubling, and then beside our rows."""
    places = span.rows * span.columns
    parsed = _PARSED_CELL << span.filled.bit_length()
    return _PLACE * places + max(parsed, _ROW * span.rows + _REFERENCE * places + _VALUE * span.filled + texts)


def _texts(blocks: Iterable[bytes], strings: Sequence[int]) -> int:
    total = 0
    for block in blocks:
        for (shared, own), count in Counter(_TEXT_CELL.findall(block)).items():
            total += count * (strings[int(shared)] if shared and int(shared) < len(strings) else _text_size(own))
    return total


def _text_size(xml: bytes) -> int:
    """One wide character can make Python take four bytes for each of the others."""
    return _TEXT + len(xml) * (2 if xml.isascii() and b"&#" not in xml else 5)


def _has_room(size: int) -> bool:
    """Pages of zeros cost nothing until they are touched."""
    try:
        bytes(size + _SPARE)
    except MemoryError:
        return False
    return True
