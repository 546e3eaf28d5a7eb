"""DOCX, read from its XML: python-docx gives no footnotes, text boxes, content controls or tracked changes."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from pcfcheck.core.cells import Cell, tidy
from pcfcheck.core.findings import PcfcheckError
from pcfcheck.core.location import Location, Passage
from pcfcheck.core.names import quoted
from pcfcheck.readers.archives import read_part
from pcfcheck.readers.content import Content
from pcfcheck.readers.documents.blocks import Document, Table, remarks_grid
from pcfcheck.readers.limits import MARKUP_MEGABYTES, hold_size
from pcfcheck.readers.markings import Run, raised, run_text

MAIN_PART = re.compile(r"word/document\d*\.xml")
_PART = re.compile(r"word/(document|header|footer|footnotes|endnotes|comments|styles)\d*\.xml")
_CHARACTERS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_NOT_SHOWN = frozenset({"del", "moveFrom", "Fallback", "pPr", "sdtPr", "rt", "txbxContent"})
_SYMBOLS = {"F02D": "−", "F0B1": "±", "F0B4": "×", "F0FE": "☒", "F0FD": "☒", "F078": "☒", "F0A8": "☐", "F06F": "☐"}


def read_word(file: str, archive: ZipFile) -> Content:
    location = Location(file)
    names = sorted({name for name in archive.namelist() if _PART.fullmatch(name)})
    hold_size(location, sum(archive.getinfo(name).file_size for name in names), MARKUP_MEGABYTES, "The file's text")
    parts: dict[str, list[Element]] = {}
    for name in names:
        parts.setdefault(_PART.sub(r"\1", name), []).append(read_part(location, archive, name))
    reader = _Reader(file, parts.get("styles", []))
    for kind in ("header", "document", "footnotes", "endnotes", "footer"):
        for root in parts.get(kind, []):
            reader.add(root, None if kind == "document" else kind)
    if any(name.startswith("word/embeddings/") for name in archive.namelist()):
        reader.document.leave_out("An embedded workbook or object was not read.", "Send it as a file of its own.")
    content = reader.document.content()
    if not reader.document.blocks and any(name.startswith("word/media/") for name in archive.namelist()):
        message = "The Word file holds only pictures, and a picture is not read."
        raise PcfcheckError(location, message, "Ask for the figures as text or as a workbook.")
    comments = (each for root in parts.get("comments", []) for each in root.iterfind(".//{*}p"))
    content.covering = remarks_grid(file, None, [("comment", run_text(reader.runs(each))) for each in comments])
    return content


def _name(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _attribute(element: Element, name: str) -> str | None:
    return next((value for key, value in element.items() if key.rpartition("}")[2] == name), None)


def _setting(element: Element, path: str) -> str | None:
    """The value of a property, "" for one that is just there, and None for one that is not."""
    found = element.find("/".join(f"{{*}}{step}" for step in path.split("/")))
    return None if found is None else _attribute(found, "val") or ""


def _is_on(setting: str | None) -> bool:
    return setting not in (None, "0", "false", "off")


def _within(element: Element, *names: str) -> Iterator[Element]:
    """The nearest elements of these names, through content controls and insertions."""
    for child in element:
        if (name := _name(child)) in names:
            yield child
        elif name not in _NOT_SHOWN and not (name == "sdt" and _is_on(_setting(child, "sdtPr/showingPlcHdr"))):
            yield from _within(child, *names)


def _cells(row: Element) -> Iterator[tuple[Element, bool]]:
    """Each cell, and whether it shows only the prompt of a content control."""
    for child in row:
        if _name(child) == "tc":
            yield child, False
        elif _name(child) in ("sdt", "sdtContent", "customXml"):
            is_prompt = _is_on(_setting(child, "sdtPr/showingPlcHdr"))
            yield from ((cell, is_prompt or own) for cell, own in _cells(child))


class _Reader:
    def __init__(self, file: str, styles: list[Element]) -> None:
        self.document = Document(file)
        every = (style for root in styles for style in root.iterfind("{*}style"))
        self._styles = {_attribute(style, "styleId"): style for style in every}
        self._paragraphs = 0
        self._marks: dict[tuple[str, str | None], int] = {}
        self._margins: set[str] = set()

    def add(self, parent: Element, part: str | None) -> None:
        for block in _within(parent, "p", "tbl", "footnote", "endnote", "altChunk"):
            if (name := _name(block)) == "p":
                self._paragraph(block, part)
            elif name == "tbl":
                self._table(block, part)
            elif name == "altChunk":
                self.document.leave_out("An imported part was not read.", "Open the file in Word and save it again.")
            elif number := self._marks.get((name, _attribute(block, "id"))):
                runs = [run for each in _within(block, "p") for run in (*self.runs(each), Run(" "))]
                text = f"{raised(str(number))} {tidy(self.document.text(runs))}"
                self.document.type_line(text, Passage(part=f"{name} {number}"))

    def _paragraph(self, paragraph: Element, part: str | None) -> None:
        text = self.document.text(self.runs(paragraph))
        self._paragraphs += bool(text.strip()) and not part
        if part not in ("header", "footer") or text not in self._margins:
            for line in text.split("\n"):
                self.document.type_line(line, Passage(part=part or f"paragraph {self._paragraphs}"))
        if part in ("header", "footer"):
            self._margins.add(text)
        self._text_boxes(paragraph)

    def _text_boxes(self, parent: Element) -> None:
        for box in _within(parent, "txbxContent"):
            self.add(box, "text box")

    def _table(self, element: Element, part: str | None) -> None:
        rows = [row for row in _within(element, "tr") if _setting(row, "trPr/del") is None]
        cells = [list(_cells(row)) for row in rows]
        # A table that holds tables, or has one column, only lays out the page.
        has_labels = any(len(row) > 1 and row[0][0].find(".//{*}tbl") is None for row in cells[1:])
        if not has_labels and (element.find(".//{*}tbl") is not None or all(len(row) < 2 for row in cells)):
            for cell in (cell for row in cells for cell, is_prompt in row if not is_prompt):
                self.add(cell, part)
            return
        table = Table([])
        above: dict[int, int] = {}
        for number, (row, own) in enumerate(zip(rows, cells, strict=True)):
            self.document.count(before := abs(int(_setting(row, "trPr/gridBefore") or 0)))
            values: list[Cell] = [""] * before
            for cell, is_prompt in own:
                self.document.count(span := max(int(_setting(cell, "tcPr/gridSpan") or 1), 1))
                column, end = len(values), (number, len(values) + span - 1)
                value = "" if is_prompt else self._cell(cell)
                if _setting(cell, "tcPr/vMerge") in ("", "continue") and column in above and not value:
                    table.merges[above[column]] = table.merges[above[column]][0], end
                else:
                    above[column] = len(table.merges)
                    table.merges.append(((number, column), end))
                values += [value, *[""] * (span - 1)]
            table.rows.append(values)
        self.document.count(len(rows) * max(map(len, table.rows)) - sum(map(len, table.rows)))
        self.document.add(table)
        for block in (block for row in cells for cell, _ in row for block in _within(cell, "p", "tbl")):
            if _name(block) == "tbl":
                self._table(block, part)
            else:
                self._text_boxes(block)

    def _cell(self, cell: Element) -> Cell:
        paragraphs = (each for each in _within(cell, "p", "tbl") if _name(each) == "p")
        return self.document.cell([run for each in paragraphs for run in (*self.runs(each), Run(" "))])

    def runs(self, paragraph: Element) -> list[Run]:
        runs = []
        for run in _within(paragraph, "r"):
            text = "".join(map(self._characters, run))
            if _is_on(self._format(run, "vanish")):
                if text.strip():
                    self.document.leave_out(f"Hidden text was left out: {quoted(text)}.", "Unhide it, if it holds.")
                continue
            position = self._format(run, "position") or ""
            shift = {"superscript": 1, "subscript": -1}.get(self._format(run, "vertAlign") or "", 0)
            shift = shift or int(position.isdecimal() and int(position) > 3)
            runs.append(Run(text, shift, _is_on(self._format(run, "strike")) or _is_on(self._format(run, "dstrike"))))
        return runs

    def _format(self, run: Element, name: str) -> str | None:
        if run.find("{*}rPr") is None:
            return None
        own, style = _setting(run, f"rPr/{name}"), self._styles.get(_setting(run, "rPr/rStyle"))
        return _setting(style, f"rPr/{name}") if own is None and style is not None else own

    def _characters(self, element: Element) -> str:
        name = _name(element)
        if name == "t":
            return (element.text or "").replace("\n", " ")
        if name in ("footnoteReference", "endnoteReference"):
            key = name.removesuffix("Reference"), _attribute(element, "id")
            return raised(str(self._marks.setdefault(key, len(self._marks) + 1)))
        if name == "sym":
            return _SYMBOLS.get((_attribute(element, "char") or "").upper(), "\ufffd")
        if name == "fldChar" and (box := element.find("{*}ffData/{*}checkBox")) is not None:
            checked = _setting(box, "checked")
            return "☒" if _is_on(_setting(box, "default") if checked is None else checked) else "☐"
        if name == "fldChar" and (choices := element.find("{*}ffData/{*}ddList")) is not None:
            entries = choices.findall("{*}listEntry")[int(_setting(choices, "result") or 0) :]
            return _attribute(entries[0], "val") or "" if entries else ""
        return _CHARACTERS.get(name, "")
