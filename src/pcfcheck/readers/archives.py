"""Zip archives, read in memory and within a limit."""

import io
from contextlib import suppress
from typing import Any, BinaryIO
from xml.etree import ElementTree
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile, ZipInfo

from pcfcheck.core.findings import PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.readers.limits import MARKUP_MEGABYTES, ZIP_LISTING_MEGABYTES, hold_size
from pcfcheck.readers.source import Source


class _Listing:
    """A stream for `zipfile` to list. It reads the whole list of members at once, so that read shows its size."""

    def __init__(self, name: str, stream: BinaryIO) -> None:
        self._name, self._stream = name, stream

    def read(self, size: int = -1) -> bytes:
        hold_size(Location(self._name), size, ZIP_LISTING_MEGABYTES, "The zip's list of members")
        return self._stream.read(size)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)


def list_members(name: str, stream: BinaryIO) -> list[ZipInfo]:
    listing: Any = _Listing(name, stream)
    return ZipFile(listing).infolist()


def open_archive(
    name: str, content: bytes, most_megabytes: int, fix: str = "Split it, or send the figures as CSV."
) -> ZipFile:
    """`zipfile` never gives more than a member's stated size, so the stated sizes are what must be held."""
    if sum(member.file_size for member in list_members(name, io.BytesIO(content))) > most_megabytes * 1_000_000:
        message = f"Unpacked, the file is past the limit of {most_megabytes} MB."
        raise PcfcheckError(Location(name), message, fix)
    return ZipFile(io.BytesIO(content))


def is_office_zip(source: Source) -> bool:
    with source.open() as stream, suppress(BadZipFile, NotImplementedError, ValueError, OSError):
        names = {member.filename for member in list_members(source.name, stream)}
        return "[Content_Types].xml" in names or "xl/workbook.xml" in names or {"content.xml", "mimetype"} <= names
    return True


def read_member(archive: ZipFile, member: ZipInfo) -> bytes:
    """Unpack no more than the stated size. Only deflate can be stopped there, and only by asking for a size."""
    if member.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
        raise ValueError("it is packed by another method than deflate")
    with archive.open(member) as stream:
        return stream.read(member.file_size + 1)


def read_part(location: Location, archive: ZipFile, part: str) -> ElementTree.Element:
    """One XML part of an Office file, as a tree."""
    member = archive.getinfo(part)
    hold_size(location, member.file_size, MARKUP_MEGABYTES, "The file's text")
    return parse_xml(read_member(archive, member))


def parse_xml(content: bytes) -> ElementTree.Element:
    if b"<!ENTITY" in content.replace(b"\0", b""):
        raise ValueError("its XML declares entities")
    return ElementTree.fromstring(content)
