"""HTML: the body of an e-mail, or a table that a portal exported under the name of a workbook."""

import re
from dataclasses import dataclass, field
from html.parser import HTMLParser

from pcfcheck.core.cells import Cell
from pcfcheck.core.location import Location, Passage
from pcfcheck.readers.documents.blocks import Document, Table
from pcfcheck.readers.limits import MARKUP_MEGABYTES, MOST_COLUMNS, hold_size
from pcfcheck.readers.markings import Run
from pcfcheck.readers.tree import too_deep

_EMPTY = frozenset({"area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "wbr"})
_BLOCKS = re.compile(r"p|div|li|h[1-6]|pre|blockquote|caption|d[td]|section|header|footer|tr|t[dh]|br|hr")
_SENDER = re.compile(r"\s*[^\W\d]{2,5}: [^\W\d]")
"""The "From: " with which a quoted mail starts."""
_CLOSES = {
    "td": ("td", "th"),
    "th": ("td", "th"),
    "tr": ("tr",),
    "p": ("p",),
    "li": ("li",),
    "dt": ("dt", "dd"),
    "dd": ("dt", "dd"),
}
_QUOTED = re.compile(r"gmail_quote|yahoo_quoted|moz-cite-prefix|protonmail_quote")
_DEEPEST = 200


@dataclass
class _Element:
    tag: str
    attributes: dict[str, str] = field(default_factory=dict)
    children: list["_Element | str"] = field(default_factory=list)

    def find(self, *tags: str) -> list["_Element"]:
        """The nearest elements with these tags."""
        elements = (child for child in self.children if isinstance(child, _Element))
        return [each for child in elements for each in ([child] if child.tag in tags else child.find(*tags))]

    def span(self, name: str) -> int:
        written = self.attributes.get(name, "").strip()
        return min(max(int(written[:6]), 1), MOST_COLUMNS) if written.isdecimal() else 1


class _Tree(HTMLParser):
    """Builds elements, and closes those whose end tags HTML lets a writer leave out."""

    def __init__(self, file: str) -> None:
        super().__init__()
        self._file = file
        self.open = [_Element("")]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._close(_CLOSES.get(tag, ()), ("table", "ul", "ol") if tag == "li" else ("table",))
        element = _Element(tag, {name: value or "" for name, value in attrs})
        self.open[-1].children.append(element)
        if tag not in _EMPTY:
            self.open.append(element)
        if len(self.open) > _DEEPEST:
            raise too_deep(self._file, self.getpos()[0])

    def handle_endtag(self, tag: str) -> None:
        self._close((tag,), ("table",))

    def _close(self, tags: tuple[str, ...], barriers: tuple[str, ...]) -> None:
        for depth in range(len(self.open) - 1, 0, -1) if tags else ():
            if self.open[depth].tag in tags:
                del self.open[depth:]
            if depth == len(self.open) or self.open[depth].tag in barriers:
                return

    def handle_data(self, data: str) -> None:
        self.open[-1].children.append(data)


def add_html(document: Document, text: str, *, is_mail: bool = False) -> None:
    """In a mail, each line of a quotation gets the ">" that it would have in plain text."""
    hold_size(Location(document.file), len(text), MARKUP_MEGABYTES, "The HTML")
    tree = _Tree(document.file)
    tree.feed(text)
    tree.close()
    writer = _Writer(document, is_mail)
    writer.write(tree.open[0], Run(""), False)
    writer.end_line()


class _Writer:
    def __init__(self, document: Document, is_mail: bool) -> None:
        self._document = document
        self._is_mail = is_mail
        self._runs: list[Run] = []
        self._in_cell = self._in_quotation = False
        self._lines = 0

    def end_line(self) -> None:
        if self._in_cell:
            self._runs.append(Run(" "))
            return
        text, self._runs = self._document.text(self._runs), []
        for line in filter(str.strip, text.split("\n")):
            self._lines += 1
            self._document.type_line("> " * self._in_quotation + line, Passage(part=f"line {self._lines}"))

    def write(self, element: _Element, look: Run, keeps_spaces: bool) -> None:
        tag, style = element.tag, element.attributes.get("style", "").replace(" ", "").lower()
        if tag in ("script", "style", "title", "xml") or (self._is_mail and "display:none" in style):
            return
        shift = 1 if tag == "sup" or "align:super" in style else -1 if tag == "sub" or "align:sub" in style else 0
        look = Run("", shift or look.shift, look.struck or tag in ("s", "strike", "del") or "line-through" in style)
        if tag == "table" and not (self._in_cell or self._in_quotation) and self._table(element, look):
            return
        is_block = _BLOCKS.fullmatch(tag)
        if tag == "dd" and self._runs and not self._in_cell:
            self._runs.append(Run("\t"))  # A definition stands beside its term.
        elif is_block:
            self.end_line()
        outside = self._in_quotation
        start = next((child for child in element.children if isinstance(child, str)), "") if tag == "blockquote" else ""
        is_cited = tag == "blockquote" and (element.attributes.get("type") == "cite" or bool(_SENDER.match(start)))
        self._in_quotation |= self._is_mail and (is_cited or bool(_QUOTED.search(element.attributes.get("class", ""))))
        for child in element.children:
            if isinstance(child, _Element):
                self.write(child, look, keeps_spaces or tag == "pre")
            else:
                text = child if keeps_spaces or tag == "pre" else re.sub(r"[ \t\r\n]+", " ", child)
                follows_space = self._runs and self._runs[-1].text.endswith(" ") and not keeps_spaces
                self._runs.append(look._replace(text=text.removeprefix(" ") if follows_space else text))
        if is_block and tag != "dt":
            self.end_line()
        self._in_quotation = outside

    def _table(self, element: _Element, look: Run) -> bool:
        """False for one that only lays out the page: it holds tables, or has one column."""
        rows = [(row, row.find("td", "th")) for row in element.find("tr")]
        if element.find("table") or all(len(cells) < 2 for _, cells in rows):
            return False
        for caption in element.find("caption"):
            self.write(caption, look, False)
        self.end_line()
        table = Table([])
        taken_until: dict[int, int] = {}
        for number, (row, cells) in enumerate(rows):
            values: list[Cell] = []
            own = look._replace(struck=look.struck or "line-through" in row.attributes.get("style", ""))
            for cell in cells:
                while taken_until.get(len(values), -1) >= number:
                    values.append("")
                across, last = cell.span("colspan"), number + cell.span("rowspan") - 1
                self._document.count(across)
                taken_until |= dict.fromkeys(range(len(values), len(values) + across), last)
                if across > 1 or last > number:
                    table.merges.append(((number, len(values)), (last, len(values) + across - 1)))
                values += [self._cell(cell, own), *[""] * (across - 1)]
            self._document.count(max(len(taken_until) - len(cells), 0))
            table.rows.append(values)
        self._document.add(table)
        return True

    def _cell(self, cell: _Element, look: Run) -> Cell:
        self._in_cell = True
        self.write(cell, look, False)
        runs, self._runs, self._in_cell = self._runs, [], False
        return self._document.cell(runs)
