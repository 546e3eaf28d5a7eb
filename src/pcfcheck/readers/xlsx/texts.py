"""What calamine leaves out of an XLSX's texts: raised and struck-out parts, comments and text boxes."""

import posixpath
import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from pcfcheck.core.cells import Cell
from pcfcheck.core.location import Location
from pcfcheck.readers.archives import parse_xml, read_part
from pcfcheck.readers.markings import Run, rich_cell

_MARKED = re.compile(rb"""script["']|strike(?! val=["'](?:0|false))""")
_STRING = re.compile(rb"<(?:[\w.-]+:)?si[\s>/]")
_RUN = re.compile(rb"<(?:[\w.-]+:)?r>.*?</(?:[\w.-]+:)?r>", re.DOTALL)
_PREFIX = re.compile(rb"(</?)[\w.-]+:")


def is_struck(font: Element | None) -> bool:
    strike = None if font is None else font.find("{*}strike")
    return strike is not None and strike.get("val") not in ("0", "false")


def marked_text(xml: bytes) -> Cell | None:
    """The cell for a string's XML, if a part of it is raised, lowered or struck out."""
    if not (_MARKED.search(xml) and (found := _RUN.findall(xml))):
        return None
    runs = []
    for run in parse_xml(b"<si>%s</si>" % _PREFIX.sub(rb"\1", b"".join(found))):
        align = run.find("rPr/vertAlign")
        shift = {"superscript": 1, "subscript": -1}.get("" if align is None else align.get("val", ""), 0)
        runs.append(Run(run.findtext("t", "").replace("_x000D_", ""), shift, is_struck(run.find("rPr"))))
    return rich_cell(runs) if any(run.shift or run.struck for run in runs) else None


def marked_strings(archive: ZipFile) -> dict[bytes, Cell]:
    """Those of the shared strings, by their number."""
    parts = [name for name in archive.namelist() if name.lower().endswith("sharedstrings.xml")]
    xml = archive.read(parts[0]) if parts else b""
    if b"rPr" not in xml:
        return {}
    cells = enumerate(map(marked_text, _STRING.split(xml)[1:]))
    return {b"%d" % number: cell for number, cell in cells if cell is not None}


def linked_parts(location: Location, archive: ZipFile, part: str) -> Iterator[tuple[str, str, str]]:
    """The id, the type and the name of each part that a part links to."""
    folder, name = posixpath.split(part)
    if (links := f"{folder}/_rels/{name}.rels") in archive.NameToInfo:
        for link in read_part(location, archive, links):
            target = posixpath.normpath(posixpath.join(f"/{folder}", link.get("Target", ""))).lstrip("/")
            if target in archive.NameToInfo:
                yield link.get("Id", ""), link.get("Type", "").rpartition("/")[2], target


def remarks(location: Location, archive: ZipFile, part: str) -> list[tuple[str, str]]:
    """The place and the text of a sheet's comments and text boxes."""
    found = []
    for _, kind, target in linked_parts(location, archive, part):
        if kind == "comments" and target.endswith(".xml"):
            comments = read_part(location, archive, target).iterfind(".//{*}comment")
            found += [(f"comment on {each.get('ref')}", _text(each)) for each in comments]
        elif kind == "drawing":
            found += [("text box", _text(each)) for each in read_part(location, archive, target).iterfind(".//{*}p")]
    return found


def _text(element: Element) -> str:
    return "".join(each.text or "" for each in element.iterfind(".//{*}t"))
