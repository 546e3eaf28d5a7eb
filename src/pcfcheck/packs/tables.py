"""Reading a pack's `tables`, from a file beside it or from rows in the pack."""

import re
from collections.abc import Callable, Sequence
from decimal import Decimal
from pathlib import Path
from typing import Any, NamedTuple

from pcfcheck.core.cells import BrokenCell, Cell, Number, cell_text
from pcfcheck.core.findings import BROKEN_PACK, BadValue, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.names import fold, listed, nearest, quoted, suggest
from pcfcheck.core.numbers import DecimalMark, mark_shown_by
from pcfcheck.core.quantities import Quantity
from pcfcheck.core.units import is_unit, read_unit
from pcfcheck.expressions.dimensions import dimension_of
from pcfcheck.expressions.lookups import LookupColumn, LookupTable, row_key
from pcfcheck.expressions.terms import ValueType
from pcfcheck.language.notation import Notation
from pcfcheck.model.fields import Field
from pcfcheck.packs.spec import TableSpec
from pcfcheck.readers.formats import read
from pcfcheck.readers.grid import is_blank
from pcfcheck.readers.settings import Place
from pcfcheck.readers.source import Source
from pcfcheck.records.values import is_unknown, read_value

_UNIT_IN_HEADING = re.compile(r"(?P<name>.+?)\s*(?:\[(?P<stated>.+)\]|\((?P<perhaps>.+)\))")
_NUMBER = re.compile(r"[-+−(]?[0-9.,][0-9.,' ]*(?:[eE][-+]?[0-9]+)?\)?\s*(?P<unit>.*)")
_DATE = re.compile(r"\d{4}-\d\d-\d\d(?:[T ]00:00:00)?|\d\d?\.\d\d?\.\d{4}|\d\d?/\d\d?/\d{4}")
_FIELDS = {kind: Field("value", kind, "") for kind in ("measure", "date", "boolean", "text")}


class _Row(NamedTuple):
    cells: Sequence[Cell]
    location: Location


def read_table(
    name: str, spec: TableSpec, source: str, place: Place, find: Callable[[str, Place], Path]
) -> LookupTable:
    """Read one table whole. `find` gives the path of a file that the pack names."""
    if (spec.file is None) == (spec.rows is None):
        raise place.error(f"The table {name} needs either file or rows.", "Give exactly one of them.")
    keys = [spec.key] if isinstance(spec.key, str) else spec.key
    file_read, mark = None, None
    if spec.file:
        file, _, sheet = spec.file.partition("#")
        path = find(file, place.at("file"))
        file_read = str(path)
        headings, rows, mark = _from_file(path, sheet, keys, place)
    else:
        headings, rows = _from_pack(spec.rows or [], place.at("rows"))
    names = [_split(heading)[0] for heading in headings]
    for key in keys or [""]:
        if fold(key) not in map(fold, names):
            raise place.at("key").error(f"The table {name} has no column {quoted(key)}.", suggest(key, names))
    for repeated in (text for at, text in enumerate(names) if text and fold(text) in map(fold, names[:at])):
        raise place.error(f"The table {name} has the heading {quoted(repeated)} twice.", "Keep one, or rename one.")
    if not rows:
        raise place.error(f"The table {name} has no rows.", "Fill it in.")
    shown = {mark_shown_by(cell) for row in rows for cell in row.cells if isinstance(cell, str) and _is_number(cell)}
    marks = shown - {None}
    notation = Notation(marks.pop() if len(marks) == 1 else None if marks else mark, None)
    by_key = _by_key(rows, [list(map(fold, names)).index(fold(key)) for key in keys])
    columns = {names[at]: _column(heading, at, by_key, notation) for at, heading in enumerate(headings) if heading}
    return LookupTable(name, tuple(keys), frozenset(by_key), columns, file_read, source, spec.clause, spec.note)


def _from_pack(written: list[dict[str, str | None]], place: Place) -> tuple[list[str], list[_Row]]:
    headings = list(dict.fromkeys(heading for row in written for heading in row))
    for at, row in enumerate(written):
        lacking = [
            key
            for key in headings
            if key not in row and not any(row.keys() <= other.keys() for other in written if key in other)
        ]
        for key in (key for key in row if key not in written[0]):
            if close := nearest(key, lacking):
                message = f"This row has {quoted(key)} where another has {quoted(close)}."
                raise place.at(at).error(message, "Spell them alike. If they are two columns, give one row both.")
    rows = [_Row([row.get(key) or "" for key in headings], place.at(at).location) for at, row in enumerate(written)]
    return headings, rows


def _from_file(
    path: Path, sheet: str, keys: Sequence[str], place: Place
) -> tuple[list[str], list[_Row], DecimalMark | None]:
    """The headings are in the first row that holds the key, so a title may stand above them."""
    wanted = set(map(fold, keys))
    try:
        grids = read(Source.at(path), lambda text: fold(text) in wanted).grids
        found = []
        for grid in (grid for grid in grids if not sheet or fold(grid.sheet or "") == fold(sheet)):
            rows = [_Row(cells, grid.location(line)) for line, _, cells in grid.rows() if not is_blank(cells)]
            starts = (at for at, row in enumerate(rows) if wanted <= {fold(cell_text(cell)) for cell in row.cells})
            if (start := next(starts, None)) is not None:
                found.append((grid, list(map(cell_text, rows[start].cells)), rows[start + 1 :]))
    except PcfcheckError as error:
        raise error.as_rule(BROKEN_PACK) from None
    if len(found) != 1:
        cause = (
            "has more than one sheet with" if found else f"has no {f'sheet {quoted(sheet)}' if sheet else 'table'} with"
        )
        fix = f"Name the sheet, as in {path.name}#Sheet1." if found else "Check the key against the file's headings."
        raise place.at("key").error(f"{path.name} {cause} the heading {listed(map(quoted, keys))}.", fix)
    grid, headings, rows = found[0]
    for row in rows:
        if not is_blank(row.cells[len(headings) :]):
            message = "This row has more cells than there are headings."
            raise PcfcheckError(row.location, message, "Put a value that holds the separator in quotes.", BROKEN_PACK)
    padded = [_Row([*row.cells, *[""] * (len(headings) - len(row.cells))], row.location) for row in rows]
    return headings, padded, "point" if grid.separator == "," else None


def _split(heading: str) -> tuple[str, str | None]:
    """Return a heading's name and unit. Round brackets may hold a remark instead."""
    match = _UNIT_IN_HEADING.fullmatch(heading)
    if match and (match["stated"] or is_unit(match["perhaps"]) or re.search("/|CO[2₂]", match["perhaps"])):
        return match["name"], match["stated"] or match["perhaps"]
    return heading, None


def _by_key(rows: Sequence[_Row], positions: Sequence[int]) -> dict[tuple[str, ...], _Row]:
    by_key: dict[tuple[str, ...], _Row] = {}
    for row in rows:
        texts = [cell_text(row.cells[at]) for at in positions]
        if not all(texts):
            raise PcfcheckError(row.location, "This row has no key.", "Give it one, or remove it.", BROKEN_PACK)
        first = by_key.setdefault(row_key(texts), row)
        others = (at for at in range(len(row.cells)) if at not in positions)
        if any(cell_text(first.cells[at]) != cell_text(row.cells[at]) for at in others):
            message = f"The key {quoted(', '.join(texts))} is also in {first.location.in_words()}, with other values."
            raise PcfcheckError(row.location, message, "Keep one of the two rows.", BROKEN_PACK)
    return by_key


def _is_number(cell: Cell) -> bool:
    if isinstance(cell, float | Number):
        return True
    match = _NUMBER.fullmatch(text := cell_text(cell))
    return match is not None and not _DATE.fullmatch(text) and (not match["unit"] or is_unit(match["unit"]))


def _type_of(cells: Sequence[Cell], has_unit: bool) -> ValueType:
    texts = [cell_text(cell).lower() for cell in cells]
    if has_unit or (cells and all(map(_is_number, cells)) and not any(re.match(r"0\d", text) for text in texts)):
        return "number"
    if cells and all(map(_DATE.fullmatch, map(str.upper, texts))):
        return "date"
    return "boolean" if cells and set(texts) <= {"yes", "no", "true", "false"} else "text"


def _column(heading: str, at: int, by_key: dict[tuple[str, ...], _Row], notation: Notation) -> LookupColumn:
    name, unit_text = _split(heading)
    rows = {key: row for key, row in by_key.items() if not is_unknown(_FIELDS["text"], row.cells[at])}
    kind = _type_of([row.cells[at] for row in rows.values()], unit_text is not None)
    values: dict[tuple[str, ...], Any] = {}
    unit = None
    for key, row in rows.items():
        try:
            if isinstance(cell := row.cells[at], BrokenCell):
                raise BadValue(*cell)
            value = read_value(_FIELDS["measure" if kind == "number" else kind], cell, unit_text, notation)
            if isinstance(value, Quantity):
                unit = unit if values else read_unit(unit_text) if unit_text else value.unit
                if (dimension_of(value.unit), value.unit is None) != (dimension_of(unit), unit is None):
                    cause = f"is {value.written}, which does not fit the column's {unit or 'plain numbers'}"
                    raise BadValue(cause, "Give all its values one kind of unit.")
                value = value if unit else Decimal(value)
            values[key] = value
        except BadValue as error:
            raise PcfcheckError(row.location, f"{name} {error.cause}.", error.fix, BROKEN_PACK) from None
    return LookupColumn(kind, unit, values)
