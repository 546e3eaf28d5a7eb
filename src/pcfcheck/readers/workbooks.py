"""Telling the workbook formats apart by their content, since a file's ending often lies."""

from collections.abc import Callable

from pcfcheck.core.findings import PcfcheckError
from pcfcheck.readers.grid import Grid
from pcfcheck.readers.limits import hold_size
from pcfcheck.readers.source import Source

LARGEST_MEGABYTES = 500
_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_SAVE_AGAIN = "Open it in a spreadsheet program and save it as XLSX, without a password."


def is_workbook(source: Source) -> bool:
    return source.read(4) in (_ZIP, _COMPOUND_FILE)


def read_workbook(source: Source) -> list[Grid]:
    hold_size(source.location, source.size(), LARGEST_MEGABYTES, "The workbook")
    content = source.read()
    try:
        return _reader_for(source, content)(source.name, content)
    except (PcfcheckError, MemoryError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # The parsers fail in many ways on a damaged file; calamine's panic is no Exception.
        raise PcfcheckError(
            source.location, f"The workbook is damaged or protected by a password ({error}).", _SAVE_AGAIN
        ) from None


def _reader_for(source: Source, content: bytes) -> Callable[[str, bytes], list[Grid]]:
    if content.startswith(_COMPOUND_FILE):
        from pcfcheck.readers.xls import read_xls

        return read_xls
    from pcfcheck.readers.archives import open_archive

    members = open_archive(source.name, content, LARGEST_MEGABYTES).namelist()
    if "xl/workbook.xml" in members:
        from pcfcheck.readers.xlsx.workbook import read_xlsx

        return read_xlsx
    if "content.xml" in members:
        from pcfcheck.readers.ods import read_ods

        return read_ods
    raise PcfcheckError(
        source.location,
        "The file is a zip archive, but not an XLSX or ODS workbook, nor an EPD.",
        f"Unpack it. Or: {_SAVE_AGAIN}",
    )
