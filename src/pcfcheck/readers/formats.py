"""Choosing the reader for a source."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path, PurePath

from pcfcheck.core.findings import Finding, PcfcheckError
from pcfcheck.readers import limits
from pcfcheck.readers.delimited import has_headings, read_delimited
from pcfcheck.readers.grid import Grid
from pcfcheck.readers.ilcd import is_ilcd, read_ilcd
from pcfcheck.readers.json_tree import read_json
from pcfcheck.readers.source import Source, Text, decode
from pcfcheck.readers.tree import Node
from pcfcheck.readers.workbooks import is_workbook, read_workbook
from pcfcheck.readers.yaml_tree import read_yaml

YAML_ENDINGS = (".yaml", ".yml")
JSON_ENDINGS = (".json", ".jsonl", ".ndjson")
TABLE_ENDINGS = (".csv", ".tsv", ".tab", ".xlsx", ".xlsm", ".xls", ".ods")
EPD_ENDINGS = (".xml", ".zip")
DATA_ENDINGS = YAML_ENDINGS + JSON_ENDINGS + TABLE_ENDINGS

_HEADING_ROWS = 100
_COMMENTS = re.compile(r"(?:\s*#.*\n)*\s*")
_YAML_LINE = re.compile(r"---|%YAML|(?:- +)?[^\n,;\t|:]+:(?: [^\n]*)?\r?\n(?:\s*#.*\n)*\s*(?:- +)?[^\n,;\t|:]+:\s|- ")


@dataclass
class Content:
    """What a source holds: grids or trees, never both."""

    grids: list[Grid] = field(default_factory=list)
    trees: list[Node] = field(default_factory=list)
    notices: list[Finding] = field(default_factory=list)
    typed: bool = True
    """Whether the trees tell numbers and booleans from text, which ours from YAML do not."""
    covering: list[Grid] = field(default_factory=list)
    """The text that came with an attachment: the e-mail's subject and body, or the notes in the same archive."""


def ending(name: str) -> str:
    return PurePath(name).suffix.lower()


def is_data(path: Path) -> bool:
    """Whether a file in a folder is one to check."""
    if path.is_fifo():
        return False
    with suppress(PcfcheckError):
        return ending(path.name) in DATA_ENDINGS or (ending(path.name) in EPD_ENDINGS and is_ilcd(Source.at(path)))
    return True


def read(source: Source, is_heading: Callable[[str], bool], encoding: str | None = None) -> Content:
    source.size()
    with suppress(MemoryError):
        return _read(source, is_heading, encoding)
    raise limits.out_of_memory(source.location)


def _read(source: Source, is_heading: Callable[[str], bool], encoding: str | None) -> Content:
    if ending(source.name) in YAML_ENDINGS + JSON_ENDINGS:
        _hold_document(source)
    if is_ilcd(source):
        return Content(trees=read_ilcd(source))
    if is_workbook(source):
        return Content(grids=read_workbook(source))
    text = decode(source, encoding)
    if reader := _tree_reader(text, is_heading):
        _hold_document(source)
        return Content(trees=reader(source.name, text.read()), notices=text.notices(), typed=reader is not read_yaml)
    if re.match(r"\s*<(?:\?xml|!doctype|html|table)", text.read(200), re.IGNORECASE):
        raise PcfcheckError(
            source.location,
            "The file holds HTML or XML that is neither a table nor an EPD.",
            "Open it in a spreadsheet program and save it as XLSX or CSV.",
        )
    _hold_lines(source)
    grid = read_delimited(text, is_heading)
    for line, _, cells in islice(grid.rows(), _HEADING_ROWS):
        if len(cells) > limits.MOST_COLUMNS:
            raise limits.past_limit(grid.location(line), "The row", f"{limits.MOST_COLUMNS:,} columns")
    return Content(grids=[grid], notices=text.notices())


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
