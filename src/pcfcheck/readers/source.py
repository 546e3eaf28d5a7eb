"""A file or standard input, and the text in it."""

import codecs
import io
import os
import re
import stat
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO, TextIO

from pcfcheck.core.findings import ASSUMED_ENCODING, Finding, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.readers import encodings
from pcfcheck.readers.content import Content
from pcfcheck.readers.grid import Grid
from pcfcheck.readers.limits import FILE_MEGABYTES, PIPE_MEGABYTES, hold_size

_BLOCK = 1 << 20
_SAMPLE_LINES = 500
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_UTF8_LETTER = re.compile(rb"[\xc2\xc3][\x80-\xbf]|\xe2[\x80-\x88][\x80-\xbf]")
# Western European words never have this many accents in a row; Cyrillic, Chinese and Korean ones do.
_OTHER_SCRIPT = re.compile(rb"[\xa1-\xff]{4}")
_SAVE_AS_UTF8 = 'Save it as UTF-8 ("CSV UTF-8" in Excel), or set encoding in pcfcheck.yaml.'


@dataclass(frozen=True, eq=False)
class Member:
    """A file in an e-mail or a zip. It is unpacked again when it is needed, so a full inbox is never in memory."""

    bundle: str
    """The name of the outermost e-mail or zip."""
    size: int
    load: Callable[[], bytes]
    covering: tuple[Grid, ...] = ()
    text: Content | None = None
    """A mail's body, or a note, as it was read."""


@dataclass(frozen=True)
class Source:
    """Bytes that can be read more than once. `name` is how messages call them."""

    name: str
    content: Path | bytes | Member

    @classmethod
    def at(cls, path: Path) -> "Source":
        """A pipe can be read only once, so it is held in memory."""
        source = cls(str(path), path)
        if not path.is_fifo():
            return source
        with source.open() as stream:
            return cls.piped(str(path), stream)

    @classmethod
    def piped(cls, name: str, stream: BinaryIO) -> "Source":
        held = io.BytesIO()
        while block := stream.read(_BLOCK):
            held.write(block)
            hold_size(Location(name), held.tell(), PIPE_MEGABYTES, "Input from a pipe")
        return cls(name, held.getvalue())

    def size(self) -> int:
        """Raises for what is too large to read at all, and for a device, which may have no end."""
        if isinstance(self.content, bytes):
            return len(self.content)
        if isinstance(self.content, Member):
            return self.content.size
        with self.open() as stream:
            status = os.fstat(stream.fileno())
        if not stat.S_ISREG(status.st_mode):
            raise PcfcheckError(self.location, "This is a device, not a file.", "Name a file, or - for standard input.")
        hold_size(self.location, status.st_size, FILE_MEGABYTES)
        return status.st_size

    @property
    def location(self) -> Location:
        return Location(self.name)

    @property
    def folder(self) -> Path:
        return self.content.parent if isinstance(self.content, Path) else Path()

    def open(self) -> BinaryIO:
        if isinstance(self.content, bytes):
            return io.BytesIO(self.content)
        if isinstance(self.content, Member):
            return io.BytesIO(self.content.load())
        try:
            return self.content.open("rb")
        except OSError as error:
            raise PcfcheckError(
                self.location, f"The file cannot be opened: {error.strerror}.", "Check the path and its permissions."
            ) from None

    def read(self, size: int = -1) -> bytes:
        with self.open() as stream:
            return stream.read(size)

    def blocks(self) -> Iterator[bytes]:
        with self.open() as stream:
            while block := stream.read(_BLOCK):
                yield block

    def sha256(self) -> str:
        import hashlib

        self.size()
        digest = hashlib.sha256()
        for block in self.blocks():
            digest.update(block)
        return digest.hexdigest()


@dataclass(frozen=True)
class Text:
    """A source whose every byte is known to decode."""

    source: Source
    encoding: str
    assumed: bool = False

    def open(self) -> TextIO:
        return io.TextIOWrapper(self.source.open(), encoding=self.encoding, newline="")

    def read(self, size: int = -1) -> str:
        with self.open() as stream:
            return stream.read(size)

    def notices(self) -> list[Finding]:
        message = f"The file is not Unicode, so it was read as {encodings.NAMES.get(self.encoding)}."
        fix = f"Nothing, if its names look right. Otherwise {_SAVE_AS_UTF8[0].lower()}{_SAVE_AS_UTF8[1:]}"
        return [Finding(ASSUMED_ENCODING, "notice", message, fix, self.source.location)] if self.assumed else []


def decode(source: Source, fallback: str | None = None, is_heading: Callable[[str], bool] = lambda _: False) -> Text:
    """Find the encoding: a byte-order mark, UTF-16 by its zero bytes, UTF-8, and last `fallback` or the likeliest."""
    head = source.read(4096)
    marked = next((name for mark, name in _MARKS if head.startswith(mark)), None) or _unmarked_utf16(head)
    if not marked and (head.startswith((b"%PDF", b"\x89PNG", b"\xff\xd8\xff", b"\x1f\x8b")) or b"\0\0\0" in head[:64]):
        raise PcfcheckError(
            source.location,
            "The file is neither text nor a workbook.",
            "Ask for the figures as a workbook, CSV, a PDF with text, DOCX, YAML or JSON.",
        )
    line = _first_bad_line(source, marked or "utf-8")
    if line is None:
        return Text(source, marked or "utf-8")
    likely = [fallback] if fallback else [] if marked else encodings.candidates(_foreign_lines(source), is_heading)
    is_asian = not {encodings.JAPANESE, encodings.CHINESE}.isdisjoint(likely)
    if marked or (not fallback and not is_asian and any(map(_UTF8_LETTER.search, source.blocks()))):
        raise PcfcheckError(
            Location(source.name, line=line),
            f"The file's encoding is {(marked or 'utf-8').removesuffix('-sig').upper()}, but this line has "
            "bytes of another.",
            "Retype the accented letters and symbols on that line, and save the file as UTF-8.",
        )
    if len(likely) > 1:
        names = " or ".join(f"{encodings.NAMES[each]} ({each})" for each in likely)
        message = f"The file's encoding could be {names}, and its text does not show which."
        raise PcfcheckError(Location(source.name, line=line), message, _SAVE_AS_UTF8)
    if likely:
        line = _first_bad_line(source, likely[0]) or (None if fallback or is_asian else _first_foreign_line(source))
    if line is not None:
        raise PcfcheckError(
            Location(source.name, line=line),
            f"The file's encoding is neither UTF-8 nor {fallback or 'one that its text gives away'}.",
            _SAVE_AS_UTF8,
        )
    return Text(source, likely[0], assumed=not fallback)


def _unmarked_utf16(head: bytes) -> str | None:
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) * 3 < len(head) or min(even, odd) * 20 > len(head) or not head:
        return None
    return "utf-16-be" if even > odd else "utf-16-le"


def _foreign_lines(source: Source) -> bytes:
    """A sample of the lines that are not ASCII."""
    sample = b""
    for block in (block for block in source.blocks() if not block.isascii()):
        lines = block.splitlines()[bool(sample) : -1 if len(block) == _BLOCK else None]
        sample += b"".join(line + b"\n" for line in lines if not line.isascii())
        if sample.count(b"\n") > _SAMPLE_LINES:
            break
    return b"\n".join(sample.split(b"\n")[:_SAMPLE_LINES])


def _first_foreign_line(source: Source) -> int | None:
    with source.open() as lines:
        found = (number for number, line in enumerate(lines, 1) if not line.isascii() and _OTHER_SCRIPT.search(line))
        return next(found, None)


def _first_bad_line(source: Source, encoding: str) -> int | None:
    decoder = codecs.getincrementaldecoder(encoding)()
    try:
        for block in source.blocks():
            decoder.decode(block)
        decoder.decode(b"", final=True)
    except UnicodeError:
        with io.TextIOWrapper(source.open(), encoding=encoding, errors="replace") as lines:
            return next((number for number, line in enumerate(lines, 1) if "\ufffd" in line), 1)
    return None
