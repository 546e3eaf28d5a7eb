"""Choosing the reader for a source."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from itertools import islice
from pathlib import Path, PurePath

from pcfcheck.core.findings import PcfcheckError
from pcfcheck.readers import limits
from pcfcheck.readers.content import Content as Content
from pcfcheck.readers.delimited import has_headings, read_delimited
from pcfcheck.readers.ilcd import is_ilcd, read_ilcd
from pcfcheck.readers.json_tree import read_json
from pcfcheck.readers.source import Member, Source, Text, decode
from pcfcheck.readers.tree import Node
from pcfcheck.readers.workbooks import COMPOUND_FILE, ZIP, is_office_file, read_office_file
from pcfcheck.readers.yaml_tree import read_yaml

YAML_ENDINGS = (".yaml", ".yml")
JSON_ENDINGS = (".json", ".jsonl", ".ndjson")
TABLE_ENDINGS = (".csv", ".tsv", ".tab", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
EPD_ENDINGS = (".xml", ".zip")
DOCUMENT_ENDINGS = (".pdf", ".docx", ".docm", ".doc")
BUNDLE_ENDINGS = (".eml", ".msg", ".zip")
DATA_ENDINGS = YAML_ENDINGS + JSON_ENDINGS + TABLE_ENDINGS

_HEADING_ROWS = 100
_PDF = re.compile(rb"(?:^|[\r\n\xbf])%PDF-\d")
_MAIL_HEADER = re.compile(rb"^(from|subject|mime-version|message-id|received): ", re.MULTILINE)
_SAVED_MAIL = re.compile(rb"(?:\xef\xbb\xbf)?From:\s.*\n(?:\w+:\s.*\n){0,5}Subject:\s")
_SPREADSHEET_XML = re.compile(rb"\A\W*<[^,]*<(?:\w+:)?Workbook\s[^>]*office:spreadsheet|\A\W*<Workbook\s")
_TYPED_LINE = re.compile(r"^[^\n:,;]{2,40}: +\S|^\S.*?\S {3,}\S", re.MULTILINE)
_SEPARATED_LINE = re.compile(r"\t|^[^,;\n]*[,;](?! )[^,;\n]*[,;](?! )|;\S", re.MULTILINE)
_MARKUP = re.compile(r"\s*<(?:\?xml|!doctype|!--|html|head|meta|style|body|div|table)", re.IGNORECASE)
_COMMENTS = re.compile(r"(?:\s*#.*\n)*\s*")
_YAML_LINE = re.compile(r"---|%YAML|(?:- +)?[^\n,;\t|:]+:(?: [^\n]*)?\r?\n(?:\s*#.*\n)*\s*(?:- +)?[^\n,;\t|:]+:\s|- ")


def ending(name: str) -> str:
    return PurePath(name).suffix.lower()


def is_data(file: Path | Source) -> bool:
    """Whether a file in a folder is a table, a document of ours or an EPD."""
    if isinstance(file, Path) and file.is_fifo():
        return False
    source = Source(str(file), file) if isinstance(file, Path) else file
    with suppress(PcfcheckError):
        return ending(source.name) in DATA_ENDINGS or (ending(source.name) in EPD_ENDINGS and is_ilcd(source))
    return True


def is_correspondence(name: str) -> bool:
    """Whether a file is of a type that may hold a submission, but that folders hold for many other reasons too."""
    return ending(name) in (*DOCUMENT_ENDINGS, *BUNDLE_ENDINGS, ".xlsb")


def is_bundle(source: Source) -> bool:
    """Whether a file is an e-mail, or a zip that is no workbook, Word file or EPD."""
    head, suffix = source.read(4096), ending(source.name)
    if suffix in DATA_ENDINGS + DOCUMENT_ENDINGS:
        return False
    if head.startswith(COMPOUND_FILE):
        return suffix == ".msg"
    if head.startswith(ZIP):
        from pcfcheck.readers.archives import is_office_zip

        return not is_ilcd(source) and not is_office_zip(source)
    if suffix == ".txt":  # A mail that was saved as text. One inside a bundle is that bundle's covering note.
        return bool(_SAVED_MAIL.match(head)) and not isinstance(source.content, Member)
    return suffix in BUNDLE_ENDINGS or len(set(_MAIL_HEADER.findall(head.lower()))) > 2


def read(source: Source, is_heading: Callable[[str], bool], encoding: str | None = None) -> Content:
    source.size()
    with suppress(MemoryError):
        if not isinstance(member := source.content, Member):
            return _read(source, is_heading, encoding)
        content = member.text or _read(source, is_heading, encoding)
        return replace(content, covering=[*content.covering, *member.covering])
    raise limits.out_of_memory(source.location)


def _read(source: Source, is_heading: Callable[[str], bool], encoding: str | None) -> Content:
    if ending(source.name) in YAML_ENDINGS + JSON_ENDINGS:
        _hold_document(source)
    if is_ilcd(source):
        return Content(trees=read_ilcd(source))
    if is_office_file(source):
        return read_office_file(source)
    if _PDF.search(source.read(1024)):
        return _read_pdf(source)
    if ending(source.name) in (".pdf", ".docx", ".docm"):
        message = f"The file is not a {'PDF' if ending(source.name) == '.pdf' else 'Word file'}, despite its name."
        raise PcfcheckError(source.location, message, "Ask for it again.")
    if ending(source.name) not in DATA_ENDINGS and is_bundle(source):
        message = "The file is an e-mail, which is opened only as a submission."
        raise PcfcheckError(source.location, message, "Save its attachment, and name that.")
    if source.read(5) == b"{\\rtf":
        raise PcfcheckError(source.location, "The file is in RTF, which is not read.", "Save it as DOCX or PDF.")
    if _SPREADSHEET_XML.search(source.read(2000).replace(b"\0", b"")):
        return _read_spreadsheet_xml(source)
    text = decode(source, encoding, is_heading)
    if reader := _tree_reader(text, is_heading):
        _hold_document(source)
        return Content(trees=reader(source.name, text.read()), notices=text.notices(), typed=reader is not read_yaml)
    if _MARKUP.match(text.read(200)):
        if re.search("<table", text.read(limits.MARKUP_MEGABYTES * 1_000_000), re.IGNORECASE):
            return _read_html(text)
        raise PcfcheckError(
            source.location,
            "The file holds HTML or XML that is neither a table nor an EPD.",
            "Open it in a spreadsheet program and save it as XLSX or CSV.",
        )
    if ending(source.name) == ".txt" and _is_typed(text.read(4096), is_heading):
        from pcfcheck.readers.documents.blocks import plain_document

        limits.hold_size(source.location, source.size(), limits.MARKUP_MEGABYTES, "The text")
        return replace(plain_document(source.name, text.read()), notices=text.notices())
    _hold_lines(source)
    grid = read_delimited(text, is_heading)
    for line, _, cells in islice(grid.rows(), _HEADING_ROWS):
        if len(cells) > limits.MOST_COLUMNS:
            raise limits.past_limit(grid.location(line), "The row", f"{limits.MOST_COLUMNS:,} columns")
    return Content(grids=[grid], notices=text.notices())


def _is_typed(head: str, is_heading: Callable[[str], bool]) -> bool:
    """Whether a text is a letter or a printed report, and no table with separators."""
    is_separated = has_headings(head, is_heading) or len(_SEPARATED_LINE.findall(head)) > 1
    return len(_TYPED_LINE.findall(head)) > 1 and not is_separated


def _read_pdf(source: Source) -> Content:
    limits.hold_size(source.location, source.size(), limits.PAGED_MEGABYTES, "The PDF")
    try:
        from pcfcheck.readers.pdf.document import read_pdf
    except ImportError:
        raise limits.missing_library(source.location, "a PDF", "pdfminer.six") from None
    with limits.refusing_damage(source.location, "The PDF is damaged", "Ask for it again."):
        return read_pdf(source.name, source.read())


def _read_spreadsheet_xml(source: Source) -> Content:
    from pcfcheck.readers.spreadsheet_xml import read_spreadsheet_xml

    limits.hold_size(source.location, source.size(), limits.MARKUP_MEGABYTES, "The workbook in XML")
    with limits.refusing_damage(source.location, "The workbook is damaged", "Export it again, as XLSX or CSV."):
        return read_spreadsheet_xml(source.name, source.read())


def _read_html(text: Text) -> Content:
    from pcfcheck.readers.documents.blocks import Document
    from pcfcheck.readers.documents.html import add_html

    limits.hold_size(text.source.location, text.source.size(), limits.MARKUP_MEGABYTES, "The HTML")
    document = Document(text.source.name)
    document.notices += text.notices()
    with limits.refusing_damage(text.source.location, "The HTML is damaged", "Export it again, as XLSX or CSV."):
        add_html(document, text.read())
        return document.content()


def _hold_document(source: Source) -> None:
    limits.hold_size(source.location, source.size(), limits.DOCUMENT_MEGABYTES, "The YAML or JSON")


def _hold_lines(source: Source) -> None:
    """By blocks, since `csv` takes in a whole line before it looks at it."""
    lines = length = 0
    may_have_too_many = source.size() > limits.MOST_LINES
    for block in source.blocks():
        end = b"\n" if b"\n" in block else b"\r"
        first = block.find(end)
        length += len(block) if first < 0 else first
        limits.hold_size(source.location, length, limits.LINE_MEGABYTES, "A line")
        if first >= 0:
            length = len(block) - block.rfind(end) - 1
        if may_have_too_many and (lines := lines + block.count(end)) > limits.MOST_LINES:
            raise limits.past_limit(source.location, "The file", f"{limits.MOST_LINES:,} lines")


def _tree_reader(text: Text, is_heading: Callable[[str], bool]) -> Callable[[str, str], list[Node]] | None:
    """By the file's ending, and by its first lines where it has no known one, as on standard input."""
    suffix = ending(text.source.name)
    if suffix in DATA_ENDINGS:
        return read_yaml if suffix in YAML_ENDINGS else read_json if suffix in JSON_ENDINGS else None
    if has_headings(text.read(4096), is_heading):
        return None
    head = _COMMENTS.sub("", text.read(4096), count=1)
    if head.startswith(("{", "[")):
        return read_json
    return read_yaml if _YAML_LINE.match(head) else None
