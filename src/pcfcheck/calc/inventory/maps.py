"""Maps from an export's codes to the fields of an activity, and completing a row from its map and its defaults."""

import re
from collections.abc import Iterable, Sequence
from functools import cache

from pcfcheck.calc.faults import NotComputable, fault
from pcfcheck.calc.library import Listing
from pcfcheck.core.cells import Cell, cell_text
from pcfcheck.core.names import quoted
from pcfcheck.core.units import is_unit, read_unit
from pcfcheck.records.records import Record, settle_units

_Code = tuple[str, ...]
_FINDS_A_FACTOR = ("factor", "factor_key", "location")
_ABOUT_THE_FACTOR = (*_FINDS_A_FACTOR, "factor_basis", "source", "gwp")


def _code(cells: Iterable[Cell]) -> _Code:
    return tuple(re.sub(r"^(\d+)[.,]0$", r"\1", cell_text(cell).casefold()) for cell in cells)


def _without_zeros(code: _Code) -> _Code:
    """A spreadsheet drops the zeros that an accounting system puts before a number."""
    return tuple(part.lstrip("0") or "0" if part.isdecimal() else part for part in code)


class CodeMap:
    """What each code stands for. A code that ends in `*` stands for all that start so, unless a longer one fits."""

    def __init__(self, by: Sequence[str], name: str, rows: Iterable[tuple[Sequence[Cell], Record]]) -> None:
        self.by, self.name = by, name
        self.fields: set[str] = set()
        """Those that any code gives."""
        self._rows: dict[_Code, list[Record]] = {}
        self._unpadded: dict[_Code, list[Record]] = {}
        for cells, record in rows:
            if record.binding.faults:
                raise NotComputable(*record.binding.faults)
            _take_unit_as_the_factors(record)
            settle_units(record)
            self._rows.setdefault(_code(cells), []).append(record)
            self._unpadded.setdefault(_without_zeros(_code(cells)), []).append(record)
            self.fields.update(given_fields(record))
        patterns = [code for code in self._rows if any(part.endswith("*") for part in code)]
        self._patterns = sorted(patterns, key=lambda code: -len("".join(code).replace("*", "")))

    @classmethod
    def of_table(cls, by: Sequence[str], name: str, listing: Listing) -> "CodeMap":
        """Read a map from its table."""
        rows = [
            ([cells[at] for at in listing.keys], binding.record(cells, place, spoilt))
            for binding, cells, place, spoilt in listing.entries
        ]
        return cls(by, name, rows)

    def find(self, cells: Sequence[Cell]) -> Record | None:
        """Return the row for a code, or None if the map lacks it."""
        code = _code(cells)
        rows = self._rows.get(code) or self._unpadded.get(_without_zeros(code)) or self._by_pattern(code)
        if rows and any(_content(row) != _content(rows[0]) for row in rows):
            message = f"The map has {quoted(self.in_words(cells))} twice, here and on line {rows[0].location().line}."
            raise fault(rows[-1], None, message, "Keep one row for each code.")
        return rows[0] if rows else None

    def _by_pattern(self, code: _Code) -> list[Record]:
        for pattern in self._patterns:
            for written in (code, _without_zeros(code)):
                if all(_fits(part, start) for part, start in zip(written, pattern, strict=True)):
                    return self._rows[pattern]
        return []

    def in_words(self, cells: Sequence[Cell]) -> str:
        """Return a code with its heading, such as `Account 6020`."""
        return ", ".join(f"{key} {cell_text(cell) or '(blank)'}" for key, cell in zip(self.by, cells, strict=True))


def _fits(part: str, pattern: str) -> bool:
    return bool(part) and part.startswith(pattern[:-1]) if pattern.endswith("*") else part == pattern


def _content(row: Record) -> list[object]:
    return [
        (getattr(row[name], "written", None) or row[name]) for name in given_fields(row) if name not in ("name", "note")
    ]


def _take_unit_as_the_factors(row: Record) -> None:
    """Beside a map's factor, a column Unit may hold `kg CO2e/EUR`, which no amount has."""
    if row["unit"] and not row["factor_unit"] and is_unit(row["unit"]) and read_unit(row["unit"]).per:
        index = row.binding.index
        row.values[index["factor_unit"]], row.values[index["unit"]] = row["unit"], None


def given_fields(record: Record) -> list[str]:
    """Return the fields that a record gives, whether or not they could be read."""
    given = [name for name, value in zip(record.binding.index, record.values, strict=False) if value is not None]
    return [*given, *record.unreadable]


@cache
def _root(name: str) -> str:
    return name.partition(".")[0]


def complete(record: Record, mapped: Sequence[Record], defaults: Record | None) -> dict[str, Record]:
    """Fill a row's blanks from its maps and then its defaults. Return the layer that gave each field.

    A factor comes whole from one layer, and a default never displaces that of a NAICS code or a mapped fuel. A row
    in Scope 1 or 2 takes no category from a later one.
    """
    givers: dict[str, Record] = {}
    taken = set(given_fields(record))
    for layer in (*mapped, *filter(None, [defaults])):
        roots = set(map(_root, taken))
        barred = set(roots)
        if roots.intersection(_FINDS_A_FACTOR) and set(map(_root, given_fields(layer))).intersection(_FINDS_A_FACTOR):
            barred.update(_ABOUT_THE_FACTOR)
        if layer is defaults and (record["naics"] or "fuel" in givers):
            barred.update(_FINDS_A_FACTOR)
        if record["scope"] in ("1", "2"):
            barred.add("category")
        if "category" in roots and layer["scope"] != "3":
            barred.add("scope")
        for name in given_fields(layer):
            if _root(name) not in barred:
                record.values[record.binding.index[name]] = layer[name]
                givers[name] = layer
                taken.add(name)
                if name in layer.unreadable:
                    record.unreadable |= {name}
                    record.faults += tuple(found for found in layer.faults if found.field in (name, None))
    return givers
