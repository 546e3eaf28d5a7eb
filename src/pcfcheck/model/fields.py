"""What a field is."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from typing import Literal, NamedTuple

from pcfcheck.core.cells import Cell
from pcfcheck.core.names import fold

FieldType = Literal[
    "text",
    "choice",
    "list",
    "boolean",
    "date",
    "number",
    "integer",
    "share",
    "quantity",  # In a fixed unit.
    "measure",  # In any unit, which it keeps.
    "figure",  # Per declared unit in the file, and per kg once the mass is known.
    "declared_unit",
    "series",  # An amount for each year.
    "amounts",  # An amount for each of several names.
    "records",  # A list of records, inline or in a table that it names.
]
Range = Literal["positive", "not negative", "fraction", "year"]


class Scale(NamedTuple):
    """The range of a rating, which a pack sets."""

    lowest: Decimal
    highest: Decimal


MEASURED = ("share", "quantity", "measure", "figure")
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
    signs: tuple[str, ...] = ()
    """What may stand before the figure, which is then taken as it is: the < of an upper limit, or a ±."""
    closes_period: bool = False
    may_be_span: bool = False
    """A bare month or year is the whole of it."""
    default: Cell = ""
    range: Range | Scale | None = None
    """For the input of a calculation: outside this range it cannot be read, and so gives no result."""
    is_rating: bool = False
    """A study's footprint has the weighted mean of its flows' values."""
    unit_field: str | None = None
    """The field that may give a measure's unit."""
    items: "Shape | None" = None
    filed_under: str | None = None
    """For a field of another format: ours, which findings on it name."""
    is_computed: bool = False
    """A calculation fills it in for the rules to judge. No file gives it."""
    help: str = ""

    @cached_property
    def spellings(self) -> dict[str, str]:
        return {fold(spelling): value for value, others in self.choices.items() for spelling in (value, *others)}

    def respelt(self, text: str) -> str:
        """Punctuation stays, since A+ is not A-."""
        key = text.casefold().replace(" ", "")
        return next((value for value in self.preferred if value.casefold().replace(" ", "") == key), text)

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
    computes: tuple[str, ...] | None = None
    """For a document that yields footprints: those of their fields that it does not state."""
    is_pair: bool = False
    """A list of them may be written as a mapping from each one's name to its key figure."""

    @cached_property
    def list_names(self) -> tuple[str, ...]:
        """The fields that hold records."""
        return tuple(name for name, field in self.fields.items() if field.items)


def by_name(*fields: Field) -> dict[str, Field]:
    return {each.name: each for each in fields}


def computed(name: str, kind: FieldType, meaning: str, unit: str | None = None) -> Field:
    return Field(name, kind, name.replace("_", " ").capitalize(), unit=unit, is_computed=True, help=meaning)
