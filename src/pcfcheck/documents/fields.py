"""What a field is."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from pcfcheck.core.cells import Cell
from pcfcheck.core.names import fold

FieldType = Literal[
    "text", "choice", "list", "boolean", "date", "number", "integer", "share", "quantity", "figure", "declared_unit"
]
"""A `quantity` has a fixed unit. A `figure` is per declared unit in the file, and per kg once its mass is known."""

MEASURED = ("share", "quantity", "figure")
NUMERIC = ("number", "integer", *MEASURED)


@dataclass(frozen=True, eq=False)
class Field:
    name: str
    type: FieldType
    label: str
    aliases: tuple[str, ...] = ()
    unit: str | None = None
    choices: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """The only values of a choice or a list, each with its other spellings."""
    preferred: tuple[str, ...] = ()
    """Values of a text field that are recognised in any case and spacing."""
    is_code: bool = False
    """Two or three letters are a code, and so the same in any case."""
    may_have_remark: bool = False
    """In "yes, by an auditor" or "2 - good", what follows the answer does not change it."""
    closes_period: bool = False
    default: Cell = ""
    help: str = ""

    @cached_property
    def spellings(self) -> dict[str, str]:
        return {fold(value): value for value in self.preferred} | {
            fold(spelling): value for value, others in self.choices.items() for spelling in (value, *others)
        }

    @property
    def headings(self) -> tuple[str, ...]:
        return (self.name, self.label, *self.aliases)


@dataclass(frozen=True, eq=False)
class Shape:
    """One sort of record, such as a footprint or a study's flow."""

    name: str
    fields: Mapping[str, Field]
    name_field: str
    key_fields: tuple[str, ...]
    """The figures by which a table of such records is told from a cover or a list of choices."""
