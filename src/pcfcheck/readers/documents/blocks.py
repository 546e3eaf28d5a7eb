"""The lines and tables of a document, and the one grid that they make."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby

from pcfcheck.core.cells import BrokenCell, Cell, cell_text, tidy
from pcfcheck.core.findings import NOT_READ, Finding
from pcfcheck.core.location import Location, Passage
from pcfcheck.core.names import listed, quoted
from pcfcheck.readers.content import Content
from pcfcheck.readers.grid import Grid, Merge, sheet_grid
from pcfcheck.readers.limits import MOST_DOCUMENT_CELLS, past_limit
from pcfcheck.readers.markings import STRUCK, Run, is_struck_row, run_text, struck_text

FIGURE = re.compile(r"[-−–+<>~≈(]? ?\d[\d.,'’ ]*(?:[eE][-+−]?\d+)?\)? ?%?[*†⁰¹²³⁴-⁹⁾]*")
BULLET = re.compile(r"[•◦▪■●○·‣\uf000-\uf0ff]\s*|[-–*]\s+(?=[^\W\d])")
# A tab, a row of dots, or several spaces. Two spaces after a sentence are only a typist's habit.
_GAP = re.compile(r"(\t|\.{4,}| {3,}|(?<![.,!?;]) {2})")
_RULE = re.compile(r"[-=_+|: ─]{3,}")
_UNPLACED = BrokenCell(
    "stands in a line with fewer values than the line of headings, so its column is not known",
    "Fill the gaps in that line, or send the figures as a real table.",
)


@dataclass
class Line:
    """A paragraph, or a label and its value."""

    cells: list[Cell]
    passage: Passage


@dataclass
class Table:
    rows: list[list[Cell]]
    merges: list[Merge] = field(default_factory=list)
    pages: list[int] = field(default_factory=list)
    """The page of each row, in a PDF."""


Block = Line | Table


class Document:
    """Collects a document's blocks in reading order."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.blocks: list[Block] = []
        self.notices: list[Finding] = []
        self._struck: list[str] = []
        self._typed: list[tuple[str, Passage]] = []
        self._cells = 0

    def text(self, runs: Sequence[Run]) -> str:
        if struck := struck_text(runs):
            self._struck.append(tidy(struck))
        return run_text(runs)

    def cell(self, runs: Sequence[Run]) -> Cell:
        return tidy(self.text(runs)) or (STRUCK if struck_text(runs) else "")

    def count(self, cells: int) -> None:
        """Call before making cells, since a few bytes can ask for a great many."""
        self._cells += cells
        if self._cells > MOST_DOCUMENT_CELLS:
            raise past_limit(Location(self.file), "The document", f"{MOST_DOCUMENT_CELLS:,} cells")

    def type_line(self, text: str, passage: Passage) -> None:
        """Add a line in which tabs, bars or runs of spaces may part cells."""
        self.count(1)
        if not _RULE.fullmatch(text := text.replace("\xa0", " ").rstrip("\r ")):
            self._typed.append((text, passage))

    def add(self, block: Block) -> None:
        self._settle_typed()
        self.blocks.append(block)

    def settled(self) -> list[Block]:
        self._settle_typed()
        return self.blocks

    def leave_out(self, what: str, fix: str) -> None:
        self.notices.append(Finding(NOT_READ, "notice", what, fix, Location(self.file)))

    def _settle_typed(self) -> None:
        lines = [(text, _split(text), passage) for text, passage in self._typed]
        self._typed = []
        for is_wide, group in groupby(lines, lambda line: len(line[1]) > 1):
            some = list(group)
            first = next((at for at, line in enumerate(some) if len(line[1]) > 2), len(some)) if is_wide else len(some)
            first = first if len(some) - first > 1 else len(some)
            self.blocks += (Line([cell for cell, _ in cells], at) for _, cells, at in some[:first] if cells)
            if table := some[first:]:
                self.count(len(table) * max(len(_stops(text)) + len(cells) for text, cells, _ in table))
                self.blocks.append(Table(_aligned([text for text, _, _ in table])))

    def content(self, *, is_pdf: bool = False) -> Content:
        placed = list(self._rows(self.settled()))
        rows = [cells for cells, _ in placed]
        grid = Grid(
            self.file,
            None,
            lambda: ((number, number, cells) for number, cells in enumerate(rows, 1)),
            is_document=True,
            is_pdf=is_pdf,
            passages=tuple(passage for _, passage in placed),
        )
        if self._struck:
            message = f"Struck-out text was left out: {listed(map(quoted, dict.fromkeys(self._struck)))}."
            self.leave_out(message, "Remove the line from any that still holds.")
        return Content(grids=[grid], notices=list(dict.fromkeys(self.notices)))

    def _rows(self, blocks: Iterable[Block]) -> Iterator[tuple[list[Cell], Passage]]:
        number, after_table = 0, False
        for block in blocks:
            if isinstance(block, Line):
                if any(block.cells) and not is_struck_row(block.cells):
                    yield block.cells, block.passage
                    after_table = False
                continue
            number += 1
            edge = Passage(block.pages[0] if block.pages else None, number)
            if not after_table:
                yield [], edge
            for row, _, cells in sheet_grid(self.file, "", block.rows, block.merges).rows():
                if any(map(cell_text, cells)) and not is_struck_row(cells):
                    yield cells, Passage(block.pages[row - 1] if block.pages else None, number, row)
            yield [], edge
            after_table = True


def _split(text: str) -> list[tuple[str, int]]:
    """The filled cells of a typed line, each with the character at which it starts."""
    cells, start = [], 0
    for number, part in enumerate(re.split(r"(\|)", text) if text.count("|") > 1 else _GAP.split(text)):
        if number % 2 == 0 and (cell := tidy(part)):
            cells.append((cell, start + len(part) - len(part.lstrip())))
        start += len(part)
    if cells and (bullet := BULLET.match(cells[0][0])):
        cells[0] = cells[0][0][bullet.end() :], cells[0][1]
    if len(cells) > 1 and cells[1][0].startswith(":"):
        cells[1] = cells[1][0][1:].strip(), cells[1][1]
    return [cell for cell in cells if cell[0]]


def _stops(text: str) -> list[str]:
    return text.strip().removeprefix("|").removesuffix("|").split("|") if text.count("|") > 1 else text.split("\t")


def _aligned(lines: Sequence[str]) -> list[list[Cell]]:
    """The rows of a table that was typed. A line with gaps is placed by its tabs, or else by its spaces."""
    split = [_split(line) for line in lines]
    fullest = max(range(len(lines)), key=lambda at: len(split[at]))
    columns = split[fullest]
    rows: list[list[Cell]] = []
    for line, cells in zip(lines, split, strict=True):
        under = [
            [at for at, (head, left) in enumerate(columns) if start < left + len(head) and left < start + len(text)]
            for text, start in (cells if len(cells) < len(columns) < 100 else ())
        ]
        places = {each[0]: text for each, (text, _) in zip(under, cells, strict=False) if len(each) == 1}
        if len(cells) == len(columns):
            rows.append([text for text, _ in cells])
        elif len(_stops(line)) == len(_stops(lines[fullest])) == len(columns):
            rows.append([tidy(text) for text in _stops(line)])
        elif len(places) == len(cells) and len(_stops(line)) == 1:
            rows.append([places.get(at, "") for at in range(len(columns))])
        elif any(FIGURE.fullmatch(text) for text, _ in cells[1:]):
            rows.append([cells[0][0], *[_UNPLACED] * (len(columns) - 1)])
        else:
            rows.append([text for text, _ in cells])
    return rows


def plain_document(file: str, text: str, part: str | None = None) -> Content:
    """Plain text, line by line. With `part`, every line has that name for its place."""
    document = Document(file)
    for number, line in enumerate(text.splitlines(), 1):
        document.type_line(line, Passage(part=part or f"line {number}"))
    return document.content()


def remarks_grid(file: str, sheet: str | None, remarks: Sequence[tuple[str, str]]) -> list[Grid]:
    """Comments and text boxes as a grid for `Content.covering`, from the place and the text of each."""
    where = "" if sheet is None else f"sheet {sheet}, "
    lines = [(where + place, line) for place, text in remarks for line in map(tidy, text.splitlines()) if line]
    rows: list[tuple[int, int, list[Cell]]] = [(at, at, [line]) for at, (_, line) in enumerate(lines, 1)]
    passages = tuple(Passage(part=place) for place, _ in lines)
    return [Grid(file, sheet, lambda: iter(rows), is_document=True, passages=passages)] if rows else []
