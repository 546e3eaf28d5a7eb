"""A list in a table: one record in each row, among titles, notes, repeated headings and totals."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from pcfcheck.core.cells import Cell, Number, cell_text
from pcfcheck.core.findings import AMBIGUOUS_VALUE, NOT_COMPUTABLE, NOT_READ, Finding, PcfcheckError, Severity
from pcfcheck.core.location import Location
from pcfcheck.core.names import fold, listed, quoted, suggest
from pcfcheck.layouts.lists import header
from pcfcheck.layouts.lists.money import MarkedSides
from pcfcheck.layouts.lists.notes import StatedUnits, refuse_truncation
from pcfcheck.layouts.lists.request import TableRequest
from pcfcheck.layouts.lists.sublists import ListVocabulary
from pcfcheck.layouts.lists.totals import RowRoles, RunningSums, judge_row
from pcfcheck.layouts.lists.words import NO_DIGITS, pattern_of, word_in
from pcfcheck.layouts.ragged import ragged_row
from pcfcheck.model.fields import MEASURED, NUMERIC
from pcfcheck.readers.grid import Grid, Locator, Row, is_blank
from pcfcheck.records.headings import Heading, without_repeats
from pcfcheck.records.layout import Layout, RawRecord

_ROW_BITS = 32
_SAMPLE_ROWS = 300
_ROWS_AT_ONCE = 500
_FEW_COLUMNS = 3
_PLAIN_FIGURES = re.compile(r"[-\d.,\n]*").fullmatch
_RULE = re.compile(r"[-=_]{5,}").fullmatch
_PROSE = re.compile(r"[*#†(]|.*[:.]$|.*: |.{70}")


@dataclass(frozen=True)
class _RowLocator:
    """Finds a cell. A place is the line, and in its last bits the row that a spreadsheet shows."""

    in_grid: Locator
    width: int
    details: tuple[Location, ...]
    """The cells above the table that hold for every row. Their positions follow those of the columns."""

    def __call__(self, place: int, position: int | None) -> Location:
        if position is not None and 0 <= position - self.width < len(self.details):
            return self.details[position - self.width]
        line, row = divmod(place, 1 << _ROW_BITS)
        return self.in_grid(line, row, position if position is not None and position < self.width else None)


class ListTable:
    """Reads the records of one list from a grid. Every other row is left out with a finding, or checked as a note."""

    def __init__(
        self,
        grid: Grid,
        found: header.HeadingRow,
        vocabulary: ListVocabulary,
        request: TableRequest,
        remarks: Sequence[tuple[str, Location]] = (),
    ) -> None:
        """`remarks` are texts from elsewhere in the file that may speak of this table's figures."""
        self._grid, self._request, self._shape = grid, request, vocabulary.own.shape
        line, number, cells = found.row
        self._texts = [cell_text(cell) for cell in cells]
        self._width = width = len(cells)
        headings = header.read_headings(self._texts, vocabulary.matcher(self._texts), request)
        top = list(islice(grid.rows(), found.index + 1 + _SAMPLE_ROWS))
        self._start = found.index + 1
        units = header.units_below(headings, top[self._start][2]) if top[self._start :] else None
        if units:
            headings = [
                replace(head, unit=head.unit or unit or None) for head, unit in zip(headings, units, strict=True)
            ]
            self._start += 1
        sample = [row[2] for row in top[self._start :] if not is_blank(row[2])]
        self._usual_width = Counter(map(len, sample)).most_common(1)[0][0] if sample else width
        sample = list(map(self._padded, sample))
        titles = [row for row in top[: found.index] if not is_blank(row[2])]
        details = self._details(titles, headings, vocabulary)
        self._shared = [cell for _, cell, _ in details]
        places = [*(grid.location(line, number, at) for at in range(width)), *(place for _, _, place in details)]
        settled = without_repeats([*headings, *(head for head, _, _ in details)], places.__getitem__, "heading")
        locate = _RowLocator(grid.locator, width, tuple(places[width:]))
        self.layout = Layout(settled, vocabulary.own, "heading", places.__getitem__, locate)
        self.keys = self._keys(headings, grid.location(line))
        self._roles = self._row_roles()
        self._money = [at for at in self.layout.positions("measure") if at < width]
        self._units = self._stated_units(sample)
        for row in titles:
            self._hold_note(_joined(row[2]), grid.location(row[0]))
        for text, location in remarks:
            self._hold_note(text, location)
        for at in self.layout.positions(*MEASURED):
            heading, below = settled[at], units[at] if units and at < width else ""
            if heading.unit or at in self._roles.figures:
                own = StatedUnits([heading.unit]) if heading.unit else self._units
                for text in filter(None, (heading.text if heading.is_mapped else "", below)):
                    own.hold(text, places[at], request, heading.field)
        self._refuse_doubtful_columns(sample)
        self.notices: list[Finding] = []

    def _padded(self, cells: list[Cell]) -> list[Cell]:
        return cells if len(cells) == self._width else [*cells, *[""] * self._width][: self._width]

    def _details(
        self, titles: Sequence[Row], headings: Sequence[Heading], vocabulary: ListVocabulary
    ) -> list[tuple[Heading, Cell, Location]]:
        """Return what stands above the table as a label and its value, and holds for every row: `Site: Gent`."""
        given = {heading.field for heading in headings}
        details = []
        for line, number, cells in () if self._request.is_export or self._request.is_map else titles:
            filled = [(at, cell) for at, cell in enumerate(cells) if cell_text(cell)]
            label, _, value = cell_text(filled[0][1]).partition(":")
            heading = vocabulary.own.match(label)
            answer = filled[1][1] if len(filled) == 2 and not value else value.strip() if len(filled) == 1 else ""
            field = heading.field
            if field and answer != "" and field not in given and field.type != "date":
                given.add(field)
                details.append((heading, answer, self._grid.location(line, number, filled[-1][0])))
        return details

    def _keys(self, headings: Sequence[Heading], location: Location) -> list[int]:
        positions = header.key_positions(headings, self._request)
        for key, position in zip(self._request.keys, positions, strict=True):
            if position is None:
                message = f"The table has no column {quoted(key)}, by which its rows are to be mapped."
                fix = (
                    f"Under by, name a heading that the export and its map share: {listed(filter(None, self._texts))}."
                )
                raise PcfcheckError(location, message, fix, NOT_COMPUTABLE)
        return [position for position in positions if position is not None]

    def _row_roles(self) -> RowRoles:
        fields = {
            heading.field.name: at for at, heading in enumerate(self.layout.headings[: self._width]) if heading.field
        }
        numeric = set(self.layout.positions(*NUMERIC))
        figures = [fields[name] for name in self._shape.key_fields if fields.get(name) in numeric]
        names = [fields[name] for name in (self._shape.name_field, "note") if name in fields][:1]
        dates = [at for at in self.layout.positions("date") if at < self._width]
        labels = list(dict.fromkeys((0, *names, *dates, *self.keys)))
        return RowRoles([] if self._request.is_map else figures, labels, dates, [*names, *dates, *self.keys])

    def _unit_columns(self, position: int) -> list[int]:
        """Return the columns that may give the unit of a figure."""
        field = self.layout.headings[position].field
        assert field
        names = ("currency", "unit") if position in self._roles.figures else (field.unit_field,)
        columns = {head.field.name: at for at, head in enumerate(self.layout.headings) if head.field}
        return [columns[name] for name in names if name in columns]

    def _stated_units(self, sample: Sequence[list[Cell]]) -> StatedUnits:
        units = {self._request.default_unit or ""}
        for at in self._roles.figures:
            units.add(self.layout.headings[at].unit or "")
            for column in self._unit_columns(at):
                units.update(cell_text([*cells, *self._shared][column]) for cells in sample)
            units.update(cell_text(cells[at]).lstrip("-(0123456789.,') ") for cells in sample)
        return StatedUnits(units - {""})

    def _hold_note(self, text: str, location: Location) -> None:
        if self._roles.figures:
            refuse_truncation(text, location)
            self._units.hold(text, location, self._request)

    def _refuse_doubtful_columns(self, sample: Sequence[list[Cell]]) -> None:
        layout = self.layout
        for at, heading in enumerate(layout.headings[: self._width] if self._request.is_export else ()):
            cells, place = [row[at] for row in sample], layout.locate_heading(at)
            if error := header.mistaken_column(heading, cells, place, self._request.multipliers):
                layout.unknown[at] = error
        if not (layout.unknown and self._request.refuses_doubtful_columns):
            return
        columns: dict[int, set[Cell]] = {at: set() for at in layout.unknown if not layout.headings[at].field}
        for _, _, cells in islice(self._grid.rows(), self._start, None):
            if len(cells) >= self._width > cells.count("") + 1 and cell_text(cells[0]) != self._texts[0]:
                for at, seen in columns.items():
                    if len(seen) < _SAMPLE_ROWS:
                        seen.add(cells[at])
        for at, seen in columns.items():
            place = layout.locate_heading(at)
            if error := header.doubtful_column(layout.headings[at], list(seen), place, layout):
                layout.unknown[at] = error

    def entries(self) -> Iterator[RawRecord]:
        """Yield each record.

        In the middle of a long table that has shown no total, a run of ordinary rows is passed on as a whole.
        """
        self.notices = [*self._missing_columns(), *self._running_figures()]
        self._sides = MarkedSides(turns_signs=self._request.turns_signs)
        layout, shared = self.layout, self._shared
        self._sums = sums = RunningSums(self._roles.figures)
        self._above: list[Cell] = list(self._texts)
        self._after_a_gap = self._has_totals = False
        rows = islice(self._grid.rows(), self._start, None)
        may_hurry = False
        following = list(islice(rows, _ROWS_AT_ONCE))
        while some := following:
            following = list(islice(rows, _ROWS_AT_ONCE))
            cells = [row[2] for row in some]
            if may_hurry and len(following) == _ROWS_AT_ONCE and self._are_plain(cells):
                sums.waiting += cells
                self._above, self._after_a_gap = cells[-1], False
                yield from [(layout, own, line << _ROW_BITS | number, None) for line, number, own in some]
            else:
                yield from filter(None, map(self._entry, some))
            sums.settle()
            may_hurry = not (shared or self._has_totals)

    def _missing_columns(self) -> Iterator[Finding]:
        present = set(map(fold, self._texts))
        for theirs in (theirs for theirs in self._request.columns if fold(theirs) not in present):
            message = f"The table has no heading {quoted(theirs)}, which is mapped under columns."
            yield Finding(
                NOT_READ, "warning", message, suggest(theirs, filter(None, self._texts)), self.layout.locate_heading(0)
            )

    def _running_figures(self) -> Iterator[Finding]:
        for at in (at for at in self._roles.figures if word_in(self._texts[at], "reading")):
            message = f"The heading {quoted(self._texts[at])} speaks of figures that run on, but its rows are added up."
            fix = "Give what was used in each period: the difference between two readings."
            yield Finding(AMBIGUOUS_VALUE, "warning", message, fix, self.layout.locate_heading(at))

    def _are_plain(self, rows: list[list[Cell]]) -> bool:
        """Whether every row is whole, has plain figures, a name and a date, and holds no word for a total."""
        if set(map(len, rows)) != {self._width} or not self._roles.figures:
            return False
        columns = list(zip(*rows, strict=True))
        try:
            texts = {at: "\n".join(set(columns[at])) for at in (*self._roles.labels, *self._money)}
        except TypeError:
            return False
        if any("" in columns[at] or self._texts[at] in columns[at] for at in self._roles.labels):
            return False
        if any("" in cells for cells in zip(*(columns[at] for at in self._roles.figures[:1]), strict=True)) and any(
            not any(cells) for cells in zip(*(columns[at] for at in self._roles.figures), strict=True)
        ):
            return False
        if not all(_PLAIN_FIGURES(texts[at]) for at in self._money):
            return False
        words = {word for at in self._roles.labels for word in texts[at].lower().translate(NO_DIGITS).split("\n")}
        text = "\n".join(words)
        return "*" not in text and not pattern_of("total", "balance").search(text)

    def _entry(self, row: Row) -> RawRecord | None:
        line, number, written = row
        if is_blank(written) or (len(written) == 1 and _RULE(cell_text(written[0]))):
            self._after_a_gap = True
            return None
        after_a_gap, self._after_a_gap = self._after_a_gap, False
        cells = [*self._padded(written), *self._shared]
        if cell_text(cells[0]) == self._texts[0] and list(map(cell_text, cells[: self._width])) == self._texts:
            self._sums.start_group()
            return None
        if self._is_note(written, after_a_gap):
            self._leave_out_note(row)
            return None
        for at in self._money:
            if isinstance(cells[at], Number | str) and not _PLAIN_FIGURES(str(cells[at])):
                units = (cell_text(cells[column]) for column in self._unit_columns(at))
                unit = next(filter(None, units), self._request.default_unit)
                cells[at] = self._sides.read(cells[at], self.layout.headings[at].unit, unit)
        if after_a_gap:
            self._sums.start_group()
        own, fault = cells[: self._width], self._ragged(row)
        if self._may_be_total(own) and (verdict := judge_row(own, self._above, self._roles, self._sums)):
            rule = AMBIGUOUS_VALUE if verdict.is_record else NOT_READ
            finding = Finding(
                rule, verdict.severity, f"This row {verdict.cause}.", verdict.fix, self._grid.location(line)
            )
            if verdict.severity == "error":
                fault = finding
            else:
                self.notices.append(finding)
            if not verdict.is_record:
                self._has_totals = True
                self._sums.start_group()
                return None
        self._sums.waiting.append(own)
        self._above = own
        return self.layout, cells, line << _ROW_BITS | number, fault

    def _may_be_total(self, cells: list[Cell]) -> bool:
        if not self._roles.figures:
            return False
        if any(cells[at] == "" != self._above[at] for at in self._roles.labels) or cells.count("") > self._above.count(
            ""
        ):
            return True
        text = " | ".join(cell for cell in cells if isinstance(cell, str)).lower()
        return "*" in text or bool(pattern_of("total", "balance").search(text))

    def _is_note(self, written: list[Cell], after_a_gap: bool) -> bool:
        """Whether a row is a remark or a section's title. A name alone is a record that lacks its figure."""
        if len(written) - written.count("") > self._width // 2 + 1 and len(set(written)) > 1:
            return False
        filled = [at for at, cell in enumerate(written) if cell_text(cell)]
        text = cell_text(written[filled[0]])
        is_one_text = len({cell_text(written[at]) for at in filled}) == 1 and text[0].isalpha()  # Or a merged row.
        if is_one_text and len(filled) > _FEW_COLUMNS:
            return True
        if any(at in self._roles.figures for at in filled) and not is_one_text:
            return False
        if len(filled) == 1 and (after_a_gap or len(written) < self._usual_width) and _PROSE.match(text):
            return True
        if not self._roles.figures:
            return False
        if self._request.is_export and self._width > _FEW_COLUMNS:
            return len(filled) == 1 or (
                len(filled) <= 2 < self._width / 2 and (after_a_gap or bool(_PROSE.match(text)))
            )
        is_name = filled[0] in (*self._roles.essentials, *self._roles.figures)
        is_loose = after_a_gap or len(written) < self._usual_width or bool(_PROSE.match(text))
        return len(filled) == 1 and (is_loose or not (is_name or self.layout.headings[filled[0]].field))

    def _leave_out_note(self, row: Row) -> None:
        text, location = _joined(row[2]), self._grid.location(row[0])
        self._hold_note(text, location)
        self._sums.start_group()
        message = f"This row has only a note or a title ({text[:60]}), so it was not read as a record."
        is_in_a_name = any(cell_text(cell) and at in self._roles.essentials for at, cell in enumerate(row[2]))
        severity: Severity = "warning" if is_in_a_name and not _PROSE.match(text) else "notice"
        self.notices.append(Finding(NOT_READ, severity, message, "If it is a record, give its figures.", location))

    def _ragged(self, row: Row) -> Finding | None:
        line, _, cells = row
        if self._grid.separator is None or len(cells) == self._width:
            return None
        named = max(at + 1 for at, text in enumerate(self._texts) if text)
        if len(cells) == self._usual_width >= named and is_blank(cells[named:]):
            return None
        return ragged_row(len(cells), self._width, self._grid.location(line))


def _joined(cells: Sequence[Cell]) -> str:
    return " ".join(dict.fromkeys(filter(None, map(cell_text, cells))))
