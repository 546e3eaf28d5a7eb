"""One field's cells in one layout."""

import re
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal

from pcfcheck.core.cells import Cell, Number
from pcfcheck.core.findings import BadValue
from pcfcheck.core.notation import PROGRAM_NOTATION, Notation
from pcfcheck.core.numbers import ONE
from pcfcheck.core.quantities import Quantity
from pcfcheck.documents.fields import NUMERIC, Field
from pcfcheck.documents.values import UNKNOWN, Amount, Value, is_unknown, read_amount, read_value
from pcfcheck.readers.limits import LONGEST_CELL

_MOST_REMEMBERED = 20_000
# Numbers that need no thought: no thousands marks, no unit, too short for binary noise, and not "-0".
_PLAIN = {
    "point": re.compile(r"(?!-[0.]*$)-?[0-9]{1,7}(?:\.[0-9]{1,8})?").fullmatch,
    "comma": re.compile(r"(?!-[0,]*$)-?[0-9]{1,7}(?:,[0-9]{1,8})?").fullmatch,
}
_IS_PLAIN_TEXT = re.compile(rf"(?!Err:|(?i:nan)$|.{{{LONGEST_CELL}}})[0-9A-Za-z][!-~]*(?: [!-~]+)*(?<!\.)").fullmatch


@dataclass
class Oddities:
    """What the cells of a layout have held so far, which spares ordinary rows the search for it."""

    figure_not_per_mass: bool = False
    figure_in_other_unit: bool = False


class Column(dict[Cell, Value | None]):
    """Maps a cell to its value, or raises BadValue. Cells repeat, so each distinct one is read once."""

    __slots__ = (
        *("_amounts", "_default", "_is_free_text", "_is_plain", "_needs_no_change", "_notation", "_odd", "_sample"),
        *("_scale", "_unit", "field", "position"),
    )

    def __init__(
        self, field: Field, position: int | None, unit: str | None, notation: Notation, default: Cell, odd: Oddities
    ) -> None:
        self.field = field
        self.position = position
        self._unit = unit
        self._notation = notation
        self._default = default
        self._odd = odd
        self._amounts: dict[Cell, Amount] = {}
        self._is_plain = _PLAIN[notation.decimal_mark or "point"]
        self._is_free_text = field.type == "text" and not field.preferred and not field.is_code
        self._sample: Amount | None = None
        """How the column reads a bare number, where every one is read alike."""
        if notation.decimal_mark and field.type in ("number", "share", "quantity", "figure") and not field.range:
            with suppress(BadValue):
                self._sample = self.amount("2")
        self._scale = self._sample.scale if self._sample else ONE
        self._needs_no_change = bool(self._sample) and self._scale == 1 and notation.decimal_mark == "point"

    def __missing__(self, cell: Cell) -> Value | None:
        value: Value | None
        if self._is_free_text and type(cell) is str and _IS_PLAIN_TEXT(cell) and cell.lower() not in UNKNOWN:
            value = cell
        elif self._needs_no_change and type(cell) is str and self._is_plain(cell):
            value = Decimal(cell)
        elif self._sample and type(cell) is str and self._is_plain(cell):
            value = Decimal(cell.replace(",", ".")) * self._scale
        elif self._sample and type(cell) is float and _PLAIN["point"](text := repr(cell)):
            value = Decimal(text.removesuffix(".0")) * self._scale
        elif type(cell) is Number and self._sample and not cell.unit and _PLAIN["point"](cell.text):
            value = Decimal(cell.text) * self._scale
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

    def is_blank(self, cell: Cell) -> bool:
        return is_unknown(self.field, cell)

    def _or_default(self, cell: Cell) -> tuple[Cell, str | None, Notation]:
        if self.is_blank(cell):
            return self._default, None, PROGRAM_NOTATION
        return cell, self._unit, self._notation

    def amount(self, cell: Cell) -> Amount:
        """A number as written. The cell, or else the default, must hold one."""
        if self._sample and type(cell) is str and self._is_plain(cell):
            return Amount(Decimal(cell.replace(",", ".")), cell, self._sample.unit)
        if self._sample and type(cell) is Number and not cell.unit and _PLAIN["point"](cell.text):
            return Amount(Decimal(cell.text), cell.text, self._sample.unit)
        if (amount := self._amounts.get(cell)) is None:
            amount = read_amount(self.field, *self._or_default(cell))
            if self.field.type == "figure" and amount.unit:
                self._odd.figure_not_per_mass |= bool(amount.unit.per and amount.unit.per.dimension != "mass")
                self._odd.figure_in_other_unit |= amount.scale != 1
            if len(self._amounts) >= _MOST_REMEMBERED:
                self._amounts.clear()
            self._amounts[cell] = amount
        return amount
