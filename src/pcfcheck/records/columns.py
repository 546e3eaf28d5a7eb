"""One field's cells in one layout."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Any

from pcfcheck.core.cells import Cell, Number
from pcfcheck.core.findings import BadValue
from pcfcheck.core.numbers import ARITHMETIC, ONE, DecimalMark
from pcfcheck.core.quantities import Quantity
from pcfcheck.core.units import Unit
from pcfcheck.language.notation import PROGRAM_NOTATION, Notation
from pcfcheck.model.fields import NUMERIC, Field
from pcfcheck.records.values import MASS_PER_UNIT, UNKNOWN, Amount, Value, is_unknown, read_amount, read_value

_MOST_REMEMBERED = 20_000
# Numbers that need no thought: no thousands marks, no unit, too short for binary noise, and not "-0".
_NUMBERS: dict[DecimalMark | None, str] = {
    None: r"(?:-(?!0*$))?[0-9]{1,7}+",
    "point": r"(?!.{15})(?:-(?![0.]*$))?[0-9]{1,7}+(?:\.[0-9]{1,8}+)?",
    "comma": r"(?!.{15})(?:-(?![0,]*$))?[0-9]{1,7}+(?:,[0-9]{1,8}+)?",
}
_MEANS_UNKNOWN = "|".join(map(re.escape, sorted(text for text in (*UNKNOWN, "nan") if text[:1].isalpha())))
_INITIALS = "".join(sorted({text[0] for text in _MEANS_UNKNOWN.split("|")}))
_TEXT = (
    rf"(?!Err:|(?=[{_INITIALS}{_INITIALS.upper()}])(?i:{_MEANS_UNKNOWN})$)"
    rf"[0-9A-Za-z][!-~]{{0,999}}+(?: [!-~]{{1,999}}+){{0,99}}(?<!\.)"
)
_PLAIN = {mark: re.compile(pattern).fullmatch for mark, pattern in _NUMBERS.items()}
_IS_PLAIN_TEXT = re.compile(_TEXT).fullmatch
_FEWEST_TO_READ_AT_ONCE = 60
_DECIMAL = ARITHMETIC.create_decimal  # Faster than the constructor, and as exact for so few digits.


@dataclass
class ConversionFlags:
    """What the cells of a layout have held so far, which spares ordinary rows the search for it."""

    figure_needs_division: bool = False
    """It is not per mass, or per a mass that no exact factor brings to 1 kg, such as the pound."""
    figure_in_other_unit: bool = False


class Column(dict[Cell, Value | None]):
    """Maps a cell to its value, or raises BadValue. Cells repeat, so each distinct one is read once."""

    __slots__ = (
        *("_amounts", "_default", "_is_free_text", "_is_plain", "_needs_no_change", "_notation", "_flags", "_sample"),
        *("_scale", "_unit", "field", "position"),
    )

    def __init__(
        self,
        field: Field,
        position: int | None,
        unit: str | None,
        notation: Notation,
        default: Cell,
        flags: ConversionFlags,
    ) -> None:
        self.field = field
        self.position = position
        self._unit = unit
        self._notation = notation
        self._default = default
        self._flags = flags
        self._amounts: dict[Cell, Amount] = {}
        self._is_plain = _PLAIN[notation.decimal_mark]
        self._is_free_text = field.type == "text" and not field.preferred and not field.is_code
        self._sample: Amount | None = None
        """How the column reads a bare number, where every one is read alike."""
        if field.type in ("number", "share", "quantity", "figure") and not field.range:
            with suppress(BadValue):
                self._sample = self.amount("2")
        self._scale = self._sample.scale if self._sample else ONE
        self._needs_no_change = bool(self._sample) and self._scale == 1 and notation.decimal_mark != "comma"

    def __missing__(self, cell: Cell) -> Value | None:
        value: Value | None
        if self._is_free_text and type(cell) is str and _IS_PLAIN_TEXT(cell):
            value = cell
        elif self._needs_no_change and type(cell) is str and self._is_plain(cell):
            value = Decimal(cell)
        elif self._sample and type(cell) is str and self._is_plain(cell):
            value = Decimal(cell.replace(",", ".")) * self._scale
        elif self._sample and _PLAIN["point"](text := _typed_number(cell)):
            value = Decimal(text) * self._scale
        elif self.is_blank(cell) and is_unknown(self.field, self._default):
            value = None
        elif self.field.type == "measure":
            value = Quantity(*self.amount(cell))
        elif self.field.type in NUMERIC:
            amount = self.amount(cell)
            value = amount.number * amount.scale
        else:
            value = read_value(self.field, *self._or_default(cell))
        if len(self) >= _MOST_REMEMBERED:
            self.clear()
        self[cell] = value
        return value

    def read_all(self, cells: Sequence[Cell]) -> tuple[list[Value | None], list[int]]:
        """The value of each cell, and the positions of those that cannot be read."""
        values, others = self._plain_values(cells)
        unreadable = []
        for at in others:
            try:
                values[at] = self[cells[at]]
            except BadValue:
                values[at] = None
                unreadable.append(at)
        return values, unreadable

    def _plain_values(self, cells: Sequence[Any]) -> tuple[list[Any], Iterable[int]]:
        """What `__missing__` gives for the cells that need no thought, and the positions of the others."""
        if len(cells) < _FEWEST_TO_READ_AT_ONCE or not (self._sample or self._is_free_text):
            return list(cells), range(len(cells))
        mark, texts = self._notation.decimal_mark, list(cells)
        try:
            lines = "\n".join(texts)
        except TypeError:
            mark = "point"
            texts = [repr(cell).removesuffix(".0") if type(cell) is float and self._sample else "" for cell in cells]
            lines = "\n".join(texts)
        if lines.count("\n") >= len(cells):
            return texts, range(len(cells))
        if self._is_free_text:
            return texts, _lines_unlike(_TEXT, lines)
        others = _lines_unlike(_NUMBERS[mark], lines)
        if mark == "comma":
            texts = lines.replace(",", ".").split("\n")
        for at in others:
            texts[at] = "0"
        values = list(map(_DECIMAL, texts))
        return values if self._scale == 1 else list(map(self._scale.__mul__, values)), others

    def is_blank(self, cell: Cell) -> bool:
        return is_unknown(self.field, cell, self._notation.wording)

    def _or_default(self, cell: Cell) -> tuple[Cell, str | None, Notation]:
        if self.is_blank(cell):
            return self._default, None, PROGRAM_NOTATION
        return cell, self._unit, self._notation

    def amount(self, cell: Cell) -> Amount:
        """A number as written. The cell, or else the default, must hold one."""
        if self._sample and type(cell) is str and self._is_plain(cell):
            return Amount(Decimal(cell.replace(",", ".")), cell, self._sample.unit)
        if self._sample and _PLAIN["point"](text := _typed_number(cell)):
            return Amount(Decimal(text), text, self._sample.unit)
        if (amount := self._amounts.get(cell)) is None:
            amount = read_amount(self.field, *self._or_default(cell))
            if self.field.type == "figure" and amount.unit:
                self._flags.figure_needs_division |= not has_exact_factor(amount.unit)
                self._flags.figure_in_other_unit |= amount.scale != 1
            elif self.field.name == MASS_PER_UNIT and amount.unit and amount.unit.per:
                self._flags.figure_needs_division = True
            if len(self._amounts) >= _MOST_REMEMBERED:
                self._amounts.clear()
            self._amounts[cell] = amount
        return amount


@lru_cache(maxsize=256)
def has_exact_factor(unit: Unit) -> bool:
    """Whether multiplying by its scale brings a figure for 1 kg to its value, so that nothing need be divided."""
    if unit.per is None:
        return True
    return unit.per.dimension == "mass" and Fraction(unit.scale) * Fraction(unit.per.size) == unit.measure.size


def _typed_number(cell: Cell) -> str:
    """The digits of a cell that the file itself typed as a bare number, or else nothing."""
    if type(cell) is float:
        return repr(cell).removesuffix(".0")
    return cell.text if type(cell) is Number and not cell.unit else ""


def _lines_unlike(pattern: str, lines: str) -> list[int]:
    lines = f"\n{lines}"
    found, line, start = [], 0, 0
    for match in re.finditer(rf"(?m)\n(?!{pattern}$)", lines):
        line += lines.count("\n", start, match.start())
        found.append(line)
        start = match.start()
    return found
