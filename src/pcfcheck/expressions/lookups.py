"""A pack's table, as `lookup` and `listed` see it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import PurePath
from typing import Any

from pcfcheck.core.cells import tidy
from pcfcheck.core.names import counted
from pcfcheck.core.units import Unit
from pcfcheck.expressions.terms import ValueType


def row_key(values: Sequence[Any]) -> tuple[str, ...]:
    """Return what a row is found by. A key matches whole, whatever its case and spacing."""
    texts = (format(value.normalize(), "f") if isinstance(value, Decimal) else tidy(str(value)) for value in values)
    return tuple(text.casefold().replace(" ", "") for text in texts)


@dataclass(frozen=True)
class LookupColumn:
    """One column of a table."""

    type: ValueType
    unit: Unit | None
    values: Mapping[tuple[str, ...], Any]
    """By each row's key. A blank cell has none."""

    def value(self, *keys: Any) -> Any:
        """Return the value in the row with these keys, or None."""
        return self.values.get(row_key(keys))


@dataclass(frozen=True)
class LookupTable:
    """Rows that are found by the values in one or more columns."""

    name: str
    key_columns: tuple[str, ...]
    keys: frozenset[tuple[str, ...]]
    columns: Mapping[str, LookupColumn]
    """By heading, without its unit."""
    file: str | None
    source: str = field(compare=False)
    clause: str = field(compare=False)
    note: str | None = field(compare=False)

    @property
    def in_words(self) -> str:
        """Its size, its key and where it stands."""
        place = f", in {PurePath(self.file).name}" if self.file else ""
        return f"a table of {counted(len(self.keys), 'row')} by {', '.join(self.key_columns)}{place}"

    def has(self, *keys: Any) -> bool:
        """Return whether a row has these keys."""
        return row_key(keys) in self.keys
