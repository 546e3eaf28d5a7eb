"""A PDF as one grid: its paragraphs and tables in reading order, with tables joined over page breaks."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from pcfcheck.core.cells import Cell, cell_text
from pcfcheck.core.findings import NOT_READ, Finding, PcfcheckError
from pcfcheck.core.location import Location, Passage
from pcfcheck.core.names import listed
from pcfcheck.readers.content import Content
from pcfcheck.readers.documents.blocks import Block, Document, Line, Table, remarks_grid
from pcfcheck.readers.markings import Run
from pcfcheck.readers.pdf.drawing import UNKNOWN_LETTER, Page, read_pages
from pcfcheck.readers.pdf.lines import Phrase, Rules, TextLine, joined_runs, text_lines
from pcfcheck.readers.pdf.tables import PlacedTable, Span, stretches, take_ruled_tables, unruled_table

_ASK_FOR_TEXT = "Ask for the file that it was made from, or for the figures as a workbook."
_LABEL = re.compile(r"[^:.]{1,50}[:：]\s*\S|[*†¹²³]")
_MARGIN = 0.075
_FEWEST_LETTERS = 100
"""A scan may have a stamp or a page number in real text."""


@dataclass
class _Placed:
    """A block, with its top and bottom as shares of the page's height."""

    block: Block
    top: float
    bottom: float
    columns: Sequence[Span] = ()


def read_pdf(file: str, content: bytes) -> Content:
    location, document = Location(file), Document(file)
    pages: list[list[_Placed]] = []
    scans: list[int] = []
    comments: list[tuple[str, str]] = []
    letters = unknown = 0
    for page in read_pages(location, content):
        letters += len(page.letters)
        unknown += sum(letter.text in (UNKNOWN_LETTER, "\0") for letter in page.letters)
        if page.pictured > (0.3 if page.letters else 0) and len(page.letters) < _FEWEST_LETTERS:
            scans.append(page.number)
        comments += ((f"page {page.number}, comment", text) for text in page.comments)
        pages.append(sorted(page_blocks(page, document), key=lambda each: each.top))
    if scans and len(scans) == len(pages):
        raise PcfcheckError(location, "The PDF is a scan: its pages are pictures, which are not read.", _ASK_FOR_TEXT)
    if not letters or unknown * 5 > letters:
        cause = "fonts do not say which letters they show" if letters else "pages hold no text, as in a scan"
        raise PcfcheckError(location, f"The PDF's {cause}.", _ASK_FOR_TEXT)
    if scans:
        message = f"Pages that are scans or pictures were not read: {listed(map(str, scans))}."
        document.notices.append(Finding(NOT_READ, "warning", message, _ASK_FOR_TEXT, location))
    for block in _over_pages(pages):
        document.add(block)
    read = document.content(is_pdf=True)
    read.covering = remarks_grid(file, None, comments)
    return read


def page_blocks(page: Page, document: Document) -> Iterator[_Placed]:
    level, upright, height = Rules(page.level), Rules(page.upright), max(page.height, 1)
    lines = text_lines(page, level, upright)
    turned = [Phrase([Run(each.text)], each.left, each.right, each.base, 0, each.bold) for each in page.turned]
    numbers = {id(line): number for number, line in enumerate(lines, 1)}
    margin = min((line.phrases[0].left for line in lines), default=0)
    edge = max([page.width - 2 * margin, *(line.phrases[-1].right for line in lines if len(line.phrases) == 1)])
    upright_text = [each for each, letter in zip(turned, page.turned, strict=True) if letter.size < 16]
    stamps = [each for each, letter in zip(turned, page.turned, strict=True) if letter.size >= 16]
    tables = take_ruled_tables(lines, upright_text, level, upright)
    rules = Rules([*page.level, *page.shades])
    paragraphs: list[list[TextLine]] = []
    for stretch in (each for part in _between(lines, tables) for each in stretches(part)):
        if len(stretch) > 1:
            tables.append(unruled_table(stretch, rules))
        elif paragraphs and _goes_on(paragraphs[-1][-1], stretch[0], edge):
            paragraphs[-1] += stretch
        else:
            paragraphs.append(stretch)
    for table in tables:
        document.count(len(table.rows) * len(table.columns))
        rows = [[_cell(document, row.get(at, [])) for at in range(len(table.columns))] for row in table.rows]
        block = Table(rows, table.merges, [page.number] * len(rows))
        yield _Placed(block, table.top / height, table.bottom / height, table.columns)
    for own in paragraphs:
        cells = [[each] for each in own[0].phrases] if len(own) == 1 else [[line.phrases[0] for line in own]]
        line = Line([_cell(document, each) for each in cells], Passage(page.number, part=f"line {numbers[id(own[0])]}"))
        yield _Placed(line, own[0].base / height, own[-1].base / height, [(x[0].left, x[0].right) for x in cells])
    for phrase in (*upright_text, *stamps):
        yield _Placed(Line([_cell(document, [phrase])], Passage(page.number, part="turned text")), 1, 1)


def _cell(document: Document, phrases: Sequence[Phrase]) -> Cell:
    """Two figures on top of each other must not become one with a space for its thousands."""
    if len(phrases) > 1 and all(phrase.is_figure for phrase in phrases):
        return " / ".join(phrase.text for phrase in phrases)
    cell = document.cell(joined_runs(phrases))
    return cell.removeprefix(": ") if isinstance(cell, str) else cell


def _between(lines: Sequence[TextLine], tables: Sequence[PlacedTable]) -> list[list[TextLine]]:
    parts: dict[int, list[TextLine]] = {}
    for line in lines:
        parts.setdefault(sum(table.top < line.base for table in tables), []).append(line)
    return list(parts.values())


def _goes_on(above: TextLine, line: TextLine, edge: float) -> bool:
    """Whether a line is the rest of the paragraph above: that had no room for its first word."""
    if len(above.phrases) > 1 or len(line.phrases) > 1 or abs(above.size - line.size) > 0.5 or above.bold != line.bold:
        return False
    last, phrase = above.phrases[0], line.phrases[0]
    is_full = last.right + phrase.first_word + line.size > edge and last.right - last.left > edge / 2
    return is_full and line.base - above.base < 1.7 * line.size and not _LABEL.match(phrase.text)


def _over_pages(pages: list[list[_Placed]]) -> Iterator[Block]:
    """Headers and footers that stand in the middle of a table come after it."""
    open_table: _Placed | None = None
    for at, page in enumerate(pages):
        others = [(number, pages[number]) for number in (at - 1, at + 1) if 0 <= number < len(pages)]
        repeated = {_wording(each, number + 1) for number, other in others for each in other}
        body = [each for each in page if not _is_margin(each, _wording(each, at + 1) in repeated)]
        last = body[-1] if body else None
        if open_table and body and _continue(open_table, body[0]):
            page.remove(body[0])
            open_table.bottom = body[0].bottom
            last = open_table if last is body[0] else last
        open_table = last if last and isinstance(last.block, Table) and last.bottom > 0.75 else None
    return (each.block for page in pages for each in page)


def _wording(placed: _Placed, page: int) -> str:
    rows = placed.block.rows if isinstance(placed.block, Table) else [placed.block.cells]
    return re.sub(rf"\b{page}\b", "#", " ".join(cell_text(cell) for row in rows[:3] for cell in row), count=1)


def _is_margin(placed: _Placed, is_repeated: bool) -> bool:
    if isinstance(placed.block, Table):
        return is_repeated and len(placed.block.rows) < 3 and (placed.bottom < _MARGIN or placed.top > 1 - _MARGIN)
    return placed.top > 1 - _MARGIN or (is_repeated and (placed.bottom < 2 * _MARGIN or placed.top > 1 - 2 * _MARGIN))


def _continue(first: _Placed, second: _Placed) -> bool:
    """Add a block to the table that ended the page before, if it has the same columns."""
    table, block = first.block, second.block
    assert isinstance(table, Table)
    under = [
        [at for at, (left, right) in enumerate(first.columns) if left + 1 < end and start < right - 1]
        for start, end in second.columns
    ]
    places = [each[0] for each in under if len(each) == 1]
    if len(under) < 2 or len(set(places)) < len(under):
        return False
    rest = block if isinstance(block, Table) else Table([block.cells], [], [block.passage.page or 0])
    rows = [[dict(zip(places, row, strict=True)).get(at, "") for at in range(len(first.columns))] for row in rest.rows]
    again = next((at for at, (one, other) in enumerate(zip(table.rows, rows, strict=False)) if one != other), 0)
    offset = len(table.rows) - again
    table.merges += (
        ((top + offset, places[left]), (bottom + offset, places[right]))
        for (top, left), (bottom, right) in rest.merges
        if top >= again
    )
    table.rows += rows[again:]
    table.pages += rest.pages[again:]
    return True
