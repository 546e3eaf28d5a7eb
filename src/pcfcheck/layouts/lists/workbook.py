"""A document as one workbook: a sheet of labels and values, and a sheet for each of its lists."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from pcfcheck.core.cells import Cell, Nested, cell_text
from pcfcheck.core.findings import NOT_READ, UNREADABLE_VALUE, Finding, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.names import fold, listed, quoted
from pcfcheck.core.units import is_unit
from pcfcheck.model.fields import MEASURED, Field
from pcfcheck.model.footprint import FOOTPRINT
from pcfcheck.model.kinds import KINDS
from pcfcheck.readers.grid import Grid, is_blank
from pcfcheck.records.headings import Heading, Vocabulary, bare_unit, without_hints, without_repeats
from pcfcheck.records.layout import Layout, RawRecord

_LABEL_ROWS = 200
_COLUMN_TITLES = ("field", "label", "key", "item")
HELP = "Help"
"""The title of the column in which a template explains each label."""


@dataclass(frozen=True)
class Sheets:
    """The sheets that hold a list of a document, in the document's own workbook."""

    grids: Sequence[Grid]
    covering: Sequence[Grid]


@dataclass(frozen=True)
class Front:
    """The sheet of labels and values."""

    grid: Grid
    column: int
    """That of the labels. The values stand to their right."""
    kind: str
    line: int


def _label(cell: Cell) -> str:
    return fold(without_hints(cell_text(cell)))


def front_sheet(grids: Sequence[Grid]) -> Front | None:
    """Return the sheet on which the label Kind names a document that has lists, such as a study."""
    fronts = [
        Front(grid, column, _label(cells[column + 1]), line)
        for grid in grids
        for line, _, cells in islice(grid.rows(), _LABEL_ROWS if grid.sheet or grid.separator else 0)
        for column, cell in enumerate(cells[:-1][:3])
        if isinstance(cell, str) and cell[:4].lower() == "kind" and _label(cell) == "kind"
    ]
    fronts = [front for front in fronts if front.kind in KINDS and front.kind != FOOTPRINT.name]
    if len(fronts) > 1:
        message = f"The file gives its kind twice, here and at {fronts[0].grid.location(fronts[0].line)}."
        raise PcfcheckError(fronts[1].grid.location(fronts[1].line), message, "Keep one document in each workbook.")
    return fronts[0] if fronts else None


class WorkbookDocument:
    """The one record of such a workbook. Each of its lists is a cell that points at a sheet."""

    def __init__(
        self,
        front: Front,
        grids: Sequence[Grid],
        covering: Sequence[Grid],
        vocabulary_for: Callable[[str, str | None, Location, str | None], Vocabulary],
    ) -> None:
        self.notices: list[Finding] = []
        self._front, self._covering = front, covering
        self._unused = [grid for grid in grids if grid is not front.grid and _filled_rows(grid)]
        self._sheets = {fold(grid.sheet or ""): grid for grid in grids if grid is not front.grid}
        self._headings: list[Heading] = []
        self._cells: list[Cell] = []
        self._places: list[tuple[Location, Location]] = []
        rows = [(line, number, [*cells[front.column :], "", ""]) for line, number, cells in front.grid.rows()]
        packs = [(line, cell_text(cells[1])) for line, _, cells in rows if _label(cells[0]) == "pack"]
        line, pack = next((pair for pair in packs if pair[1]), (front.line, None))
        self._vocabulary = vocabulary_for(front.kind, pack, front.grid.location(line), None)
        self._help = next((cells.index(HELP) for _, _, cells in rows if HELP in cells[2:]), None)
        for row in rows:
            self._read_label(*row)
        for field in self._vocabulary.fields.values():
            self._find_sheet(field)
        self.notices += map(self._not_read, self._unused)
        places = self._places
        headings = without_repeats(self._headings, lambda at: places[at][0], "label")
        amounts = frozenset(at for at, cell in enumerate(self._cells) if cell_text(cell)[:1].isdigit())
        whole = front.grid.location(front.line)
        self._layout = Layout(
            headings,
            self._vocabulary,
            "label",
            lambda at: places[at][0],
            lambda _, at: whole if at is None else places[at][1],
            pack,
            amounts=amounts,
        )

    def entries(self) -> Iterator[RawRecord]:
        """Yield the document."""
        yield self._layout, self._cells, None, None

    def _read_label(self, line: int, number: int, cells: list[Cell]) -> None:
        grid, column = self._front.grid, self._front.column
        label, value = cell_text(cells[0]), cells[1]
        further = [text for at, text in enumerate(map(cell_text, cells)) if text and 1 < at != self._help]
        is_title = _label(label) in _COLUMN_TITLES and fold(cell_text(value)) == "value"
        if _label(label) in ("kind", "pack") or is_title or not (further or cell_text(value) not in ("", label)):
            return
        heading = self._vocabulary.match(label)
        field, place = heading.field, grid.location(line, number, column + 1)
        if field and field.type in MEASURED and further and not heading.unit and _is_a_unit(further[0]):
            heading = Heading(heading.text, field, bare_unit(further.pop(0)))
        if further and (field or not label):
            message = f"{quoted(further[0])} stands beside the values, and is not read."
            fix = "Give each label one value, in the column next to it."
            self.notices.append(Finding(NOT_READ, "warning", message, fix, grid.location(line)))
        if field and field.items:
            value = self._named_sheets(value)
        self._headings.append(heading)
        self._cells.append(value)
        self._places.append((grid.location(line, number, column), place))

    def _named_sheets(self, value: Cell) -> Cell:
        """A list's label may name its sheets, with semicolons between them. Any other text is a file's path."""
        names = [fold(name) for name in cell_text(value).split(";")]
        if not all(name in self._sheets for name in names):
            return value
        return self._list_on([self._sheets[name] for name in dict.fromkeys(names)])

    def _list_on(self, grids: Sequence[Grid]) -> Cell:
        self._unused = [grid for grid in self._unused if grid not in grids]
        filled = [grid for grid in grids if _filled_rows(grid) > 1]  # A template's sheet may have only its headings.
        return Nested(Sheets(filled, self._covering)) if filled else ""

    def _find_sheet(self, field: Field) -> None:
        if any(heading.field is field for heading in self._headings) or field.type != "records":
            return
        names = {fold(text) for text in field.headings} | {fold(field.items.name) if field.items else ""}
        if grids := [grid for grid in self._unused if fold(grid.sheet or "") in names]:
            self._headings.append(Heading(field.label, field))
            self._cells.append(self._list_on(grids[:1]))
            self._places.append((grids[0].location(), grids[0].location()))

    def _not_read(self, grid: Grid) -> Finding:
        """A sheet that may hold more of a list is an error, since the result would lack its rows."""
        lists = [field for field in self._vocabulary.fields.values() if field.items]
        for field in lists:
            assert field.items
            known = Vocabulary([field.items])
            for _, _, cells in islice(grid.rows(), 30):
                names = {found.name for cell in cells if (found := known.match(cell_text(cell)).field)}
                if len(names) > 1 and names.intersection(field.items.key_fields) and _filled_rows(grid) > 1:
                    message = f"The sheet {quoted(grid.sheet or '')} looks like a list, but has the name of none."
                    fix = (
                        f"Rename it, or name all sheets of a list beside its label on the first sheet, as in "
                        f"{field.label} | {grid.sheet}; Another sheet. The lists are: "
                        f"{listed(own.label for own in lists)}. Remove a sheet that is not to count."
                    )
                    raise PcfcheckError(grid.location(), message, fix, UNREADABLE_VALUE)
        message = f"The sheet {quoted(grid.sheet or '')} is none of the document's lists, so it was not read."
        fix = f"Nothing, if it holds notes. The lists are: {listed(own.label for own in lists)}."
        return Finding(NOT_READ, "warning", message, fix, grid.location())


def _is_a_unit(text: str) -> bool:
    return is_unit(bare_unit(text))


def _filled_rows(grid: Grid) -> int:
    """Return 0, 1, or 2 for more than one."""
    return len(list(islice((row for row in grid.rows() if not is_blank(row[2])), 2)))
