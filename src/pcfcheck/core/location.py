"""Where something stands in a user's file."""

from dataclasses import dataclass
from typing import NamedTuple


class Passage(NamedTuple):
    """A place in a PDF, a Word file or an e-mail, as a person would find it there."""

    page: int | None = None
    table: int | None = None
    """Counted through the whole document."""
    row: int | None = None
    """The row of that table."""
    part: str | None = None
    """For text outside a table, such as "paragraph 3" or "footer"."""

    def __str__(self) -> str:
        numbered = (("page", self.page), ("table", self.table), ("row", self.row))
        return ", ".join([*(f"{noun} {number}" for noun, number in numbered if number), *filter(None, [self.part])])


@dataclass(frozen=True, slots=True)
class Location:
    """A file and, where known, the sheet, the line (a sheet's row) and the cell as a spreadsheet names it."""

    file: str
    sheet: str | None = None
    line: int | None = None
    cell: str | None = None
    pointer: str | None = None
    """The JSON pointer, in a format that nests its fields."""
    passage: Passage | None = None
    """Set in a document. `line` and `cell` then count the rows that were read from it, and are not printed."""

    def __str__(self) -> str:
        within = self.within_file()
        return f"{self.file}:{within}" if within else self.file

    def within_file(self) -> str:
        if self.passage is not None:
            if self.cell and self.passage.row:
                return f"{self.passage}, column {column_index(self.cell.rstrip('0123456789')) + 1}"
            return str(self.passage)
        if self.sheet is not None:
            spot = self.cell or (f"{self.line}:{self.line}" if self.line else "")
            return f"{self.sheet}!{spot}" if spot else self.sheet
        if self.line is None:
            return ""
        return f"{self.line} ({spot})" if (spot := self.cell or self.pointer or "") else str(self.line)

    def in_words(self) -> str:
        """The place for use inside a sentence about the same file."""
        if self.passage is not None:
            return self.within_file()
        if self.sheet is not None:
            return f"{f'cell {self.cell}' if self.cell else f'row {self.line}'} of sheet {self.sheet}"
        return f"cell {self.cell}" if self.cell else f"line {self.line}"


def column_letters(index: int) -> str:
    """The spreadsheet name of a column counted from 0: A, B, ... Z, AA."""
    letters = ""
    index += 1
    while index:
        index, rest = divmod(index - 1, 26)
        letters = chr(ord("A") + rest) + letters
    return letters


def column_index(letters: str) -> int:
    index = 0
    for letter in letters:
        index = index * 26 + ord(letter) - ord("A") + 1
    return index - 1
