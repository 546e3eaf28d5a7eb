"""Zip archives, read in memory and within a limit."""

import io
from zipfile import ZipFile

from pcfcheck.core.findings import PcfcheckError
from pcfcheck.core.location import Location


def open_archive(
    name: str, content: bytes, most_megabytes: int, fix: str = "Split it, or send the figures as CSV."
) -> ZipFile:
    """`zipfile` never unpacks more than a member's stated size, so the stated sizes are what must be held."""
    archive = ZipFile(io.BytesIO(content))
    if sum(member.file_size for member in archive.infolist()) > most_megabytes * 1_000_000:
        message = f"Unpacked, the file is past the limit of {most_megabytes} MB."
        raise PcfcheckError(Location(name), message, fix)
    return archive
