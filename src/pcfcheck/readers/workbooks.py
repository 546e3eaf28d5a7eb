"""Telling the Office formats apart by their content, since a file's ending often lies."""

from pcfcheck.core.findings import PcfcheckError
from pcfcheck.readers.content import Content
from pcfcheck.readers.limits import PAGED_MEGABYTES, hold_size, refusing_damage
from pcfcheck.readers.source import Source

LARGEST_MEGABYTES = 500
ZIP = b"PK\x03\x04"
COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_SAVE_AGAIN = "Open it in a spreadsheet program and save it as XLSX, without a password."
_SAVE_AS_DOCX = "Open it in Word and save it as DOCX, without a password."


def is_office_file(source: Source) -> bool:
    return source.read(4) in (ZIP, COMPOUND_FILE)


def read_office_file(source: Source) -> Content:
    hold_size(source.location, source.size(), LARGEST_MEGABYTES, "The workbook")
    is_word = source.name.lower().endswith((".docx", ".docm", ".doc"))
    noun, fix = ("Word file", _SAVE_AS_DOCX) if is_word else ("workbook", _SAVE_AGAIN)
    with refusing_damage(source.location, f"The {noun} is damaged or protected by a password", fix):
        content = source.read()
        return _compound_file(source, content, fix) if content.startswith(COMPOUND_FILE) else _zipped(source, content)


def has_stream(content: bytes, name: str) -> bool:
    """Whether the directory of a compound file has this name, in an entry's 64 bytes and followed by its length."""
    return name.encode("utf-16-le").ljust(64, b"\0") + bytes([2 * len(name) + 2, 0]) in content


def _compound_file(source: Source, content: bytes, fix: str) -> Content:
    if has_stream(content, "EncryptedPackage"):
        raise PcfcheckError(source.location, "The file is encrypted, and opens only with a password.", fix)
    is_workbook = has_stream(content, "Workbook") and not source.name.lower().endswith(".doc")
    if has_stream(content, "WordDocument") and not is_workbook:
        raise PcfcheckError(source.location, "The file is in Word's old .doc format, which is not read.", _SAVE_AS_DOCX)
    from pcfcheck.readers.xls import read_xls

    return read_xls(source.name, content)


def _zipped(source: Source, content: bytes) -> Content:
    from pcfcheck.readers.archives import open_archive

    archive = open_archive(source.name, content, LARGEST_MEGABYTES)
    members = archive.namelist()
    if "xl/workbook.xml" in members:
        from pcfcheck.readers.xlsx.workbook import read_xlsx

        return read_xlsx(source.name, content)
    if "xl/workbook.bin" in members:
        from pcfcheck.readers.xlsb import read_xlsb

        return read_xlsb(source.name, content)
    if b"opendocument.text" in content[:200]:
        raise PcfcheckError(source.location, "The file is an OpenDocument text, which is not read.", _SAVE_AS_DOCX)
    if "content.xml" in members:
        from pcfcheck.readers.ods import read_ods

        return read_ods(source.name, content)
    from pcfcheck.readers.documents.word import MAIN_PART, read_word

    if any(map(MAIN_PART.fullmatch, members)):
        hold_size(source.location, len(content), PAGED_MEGABYTES, "The Word file")
        return read_word(source.name, archive)
    raise PcfcheckError(
        source.location,
        "The file is a zip archive, but not a workbook, a Word file or an EPD.",
        f"Unpack it. Or: {_SAVE_AGAIN}",
    )
