"""What a document says about how to read one of its tables."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from pcfcheck.core.dates import DateOrder
from pcfcheck.core.location import Location
from pcfcheck.core.numbers import DecimalMark


@dataclass(frozen=True)
class TableRequest:
    """How to read a table. What it leaves unsaid is taken from the config."""

    columns: Mapping[str, str] = field(default_factory=dict)
    ignore_columns: Sequence[str] = ()
    sheet: str | None = None
    encoding: str | None = None
    decimal_mark: DecimalMark | None = None
    date_order: DateOrder | None = None
    keys: Sequence[str] = ()
    """The headings of columns whose codes are looked up in a map."""
    replaced: frozenset[str] = frozenset()
    """The fields that a map gives. A key column with such a heading holds codes, not values of that field."""
    is_map: bool = False
    """The table is itself a map: its key columns are no fields, and it has no totals."""
    multipliers: frozenset[str] = frozenset()
    """The fields that are plain numbers by which a formula multiplies, such as days."""
    default_unit: str | None = None
    scales: frozenset[Decimal] = frozenset()
    """The scales that the document gives the figures, of which titles and headings may then speak."""
    scaled_fields: frozenset[str] = frozenset()
    """The fields that the scale is for, where it names them."""
    turns_signs: bool = False
    """The table writes its costs as negative."""
    units_checked: bool = False
    """The document confirms its units, so titles and headings cannot contradict them."""
    location: Location | None = None
    """Where the document asks for the table."""
    refuses_doubtful_columns: bool = False
    """An unknown column that could change the result is an error, not a warning."""

    @property
    def is_export(self) -> bool:
        """Whether the table comes from another system, and so may hold rows that are no records."""
        return bool(self.columns or self.ignore_columns or self.keys) and not self.is_map
