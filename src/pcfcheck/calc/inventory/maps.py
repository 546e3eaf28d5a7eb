"""Maps from an export's codes to the fields of an activity, and completing a row from its map and its defaults."""

import re
from collections.abc import Iterable, Sequence
from functools import cache
from itertools import groupby

from pcfcheck.calc.faults import NotComputable, fault
from pcfcheck.calc.library import Listing
from pcfcheck.core.cells import Cell, cell_text
from pcfcheck.core.findings import AMBIGUOUS_VALUE, Finding
from pcfcheck.core.names import quoted
from pcfcheck.core.quantities import Quantity
from pcfcheck.core.units import is_unit, read_unit
from pcfcheck.records.records import Record, settle_units

REASON = "left_out_because"
_NO_REASON = ("no", "false", "0")
_LONGEST_UNPADDED = 5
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

    def __init__(
        self, by: Sequence[str], name: str, rows: Iterable[tuple[Sequence[Cell], Record]], *, overrides: bool
    ) -> None:
        self.by, self.name, self.overrides = by, name, overrides
        self.fields: set[str] = set()
        """Those that any code gives."""
        self._rows: dict[_Code, list[Record]] = {}
        for cells, record in rows:
            if record.binding.faults:
                raise NotComputable(*record.binding.faults)
            _take_unit_as_the_factors(record)
            settle_units(record)
            self._rows.setdefault(_without_zeros(_code(cells)), []).append(record)
            self.fields.update(given_fields(record))
        self._patterns = [code for code in self._rows if any(part.endswith("*") for part in code)]

    @classmethod
    def of_table(cls, by: Sequence[str], name: str, listing: Listing, *, overrides: bool) -> "CodeMap":
        """Read a map from its table."""
        rows = [
            ([cells[at] for at in listing.keys], binding.record(cells, place, spoilt))
            for binding, cells, place, spoilt in listing.entries
        ]
        return cls(by, name, rows, overrides=overrides)

    def find(self, cells: Sequence[Cell]) -> Record | None:
        """Return the row for a code, or None if the map lacks it."""
        code = _code(cells)
        rows = self._rows.get(_without_zeros(code)) or self._by_pattern(code)
        for row in (row for row in rows[1:] if _content(row) != _content(rows[0])):
            message = f"The map has {quoted(self.in_words(cells))} twice, here and on line {rows[0].location().line}."
            raise fault(row, None, message, "Keep one row for each code. Case and leading zeros do not count.")
        return rows[0] if rows else None

    def _by_pattern(self, code: _Code) -> list[Record]:
        """Return the rows of the longest patterns that fit."""
        by_length: dict[int, list[Record]] = {}
        forms = [self._forms(part, at) for at, part in enumerate(code)]
        for pattern in self._patterns:
            if all(_fits(own, start) for own, start in zip(forms, pattern, strict=True)):
                by_length.setdefault(len("".join(pattern).replace("*", "")), []).extend(self._rows[pattern])
        return by_length[max(by_length)] if by_length else []

    def _forms(self, part: str, at: int) -> _Code:
        """Return the ways to read a code. Its first zero counts where a pattern asks for it, unless it is padding."""
        is_padded = part.startswith("00") and len(part) > _LONGEST_UNPADDED
        if not is_padded and any(own[at].startswith("0") and _fits((part,), own[at]) for own in self._patterns):
            return (part,)
        return (part, *_without_zeros((part,)))

    def in_words(self, cells: Sequence[Cell]) -> str:
        """Return a code with its heading, such as `Account 6020`."""
        return ", ".join(f"{key} {cell_text(cell) or '(blank)'}" for key, cell in zip(self.by, cells, strict=True))


def _fits(forms: _Code, pattern: str) -> bool:
    if pattern.endswith("*"):
        return bool(forms[0]) and any(form.startswith(pattern[:-1]) for form in forms)
    return pattern in forms


def _content(row: Record) -> dict[str, object]:
    """Return what a map's row says, apart from its remarks."""
    values = {name: row[name] for name in given_fields(row) if name not in ("name", "note")}
    return {name: (+value, value.unit) if isinstance(value, Quantity) else value for name, value in values.items()}


def in_order(record: Record, found: Sequence[tuple[CodeMap, Record]]) -> list[Record]:
    """Return the maps' rows for an activity, those that override first. Two of one rank may not disagree."""
    ranked = sorted(found, key=lambda pair: not pair[0].overrides)
    settled = set(_by_subject(record)) if len(found) > 1 else set()
    for _, equals in groupby(ranked if len(found) > 1 else (), lambda pair: pair[0].overrides):
        said: dict[str, tuple[CodeMap, dict[str, object]]] = {}
        for code_map, layer in equals:
            for subject, values in _by_subject(layer).items():
                first, its_values = said.setdefault(subject, (code_map, values))
                if values != its_values and subject not in (*settled, REASON, "source"):
                    by = " and by ".join(", ".join(own.by) for own in (first, code_map))
                    message = f"The maps by {by} each give this row another {subject}."
                    fix = "Give it in one of them, or write overrides: yes in the map that is to decide."
                    record.faults += (Finding(AMBIGUOUS_VALUE, "error", message, fix, record.location()),)
                    record.unreadable |= {subject} & {"scope", "category", "asset"}
        settled.update(said)
    return [layer for _, layer in ranked]


def _by_subject(record: Record) -> dict[str, dict[str, object]]:
    """Return a record's content by field, with all the ways to give a factor as one."""
    subjects: dict[str, dict[str, object]] = {}
    for name, value in _content(record).items():
        subjects.setdefault("factor" if _root(name) in _FINDS_A_FACTOR else _root(name), {})[name] = value
    return subjects


def reason_in(record: Record) -> str | None:
    """Return why a row is left out. A plain no is no reason."""
    reason: str | None = record[REASON]
    return reason if reason and reason.lower() not in _NO_REASON else None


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
        if not reason_in(layer):
            barred.add(REASON)
        for name in given_fields(layer):
            if _root(name) not in barred:
                record.values[record.binding.index[name]] = layer[name]
                givers[name] = layer
                taken.add(name)
                if name in layer.unreadable:
                    record.unreadable |= {name}
                    record.faults += tuple(found for found in layer.faults if found.field in (name, None))
    return givers
