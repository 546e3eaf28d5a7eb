"""What tables, forms and YAML or JSON documents have in common once their headings are known."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Protocol

from pcfcheck.core.cells import Cell
from pcfcheck.core.findings import Finding
from pcfcheck.core.location import Location
from pcfcheck.core.numbers import DecimalMark
from pcfcheck.records.headings import Heading, Vocabulary


@dataclass(frozen=True, eq=False)
class Layout:
    """The headings that a run of records shares."""

    headings: tuple[Heading, ...]
    vocabulary: Vocabulary
    noun: str
    """What the file calls a heading: `heading`, `label` or `key`."""
    locate_heading: Callable[[int], Location]
    locate: Callable[[Any, int | None], Location]
    """From an entry's place, and the position of a heading, to that cell; with no position, to the whole record."""
    pack: str | None = None
    """The pack that the document names."""
    format_pack: str | None = None
    """For a footprint in another format, the pack that judges it unless another is chosen."""
    amounts: frozenset[int] = frozenset()
    """The headings over numbers. In a document: the keys that hold one with a unit, or stand in a group."""
    unscaled: set[int] = field(default_factory=set)
    """The columns of shares that have no unit and a number above 1, so that 0.5 may be 0.5 % as well as 50 %."""
    stated_in_vain: frozenset[str] = frozenset()
    """The fields that the file gives in words that could not be read. No default may stand in for them."""
    other_numbers: tuple[int, ...] = ()
    """The columns of figures that are no field, such as prices and stages. They may show the decimal mark."""
    likely_mark: DecimalMark | None = None
    """The decimal mark to take, with a warning, if no number of the file proves one."""
    notices: tuple[Finding, ...] = ()
    """What every record is told of."""

    @property
    def is_table(self) -> bool:
        """Only then is a place an integer, and `locate` plain data."""
        return self.noun == "heading"

    @cached_property
    def unknown(self) -> dict[int, Finding]:
        """By position, for each heading that matches no field. An error among them is a fault of every record."""
        return {
            position: self.vocabulary.unknown(
                heading, self.locate_heading(position), self.noun, position in self.amounts, self.headings
            )
            for position, heading in enumerate(self.headings)
            if heading.text and not (heading.field or heading.ignored)
        }

    def positions(self, *types: str) -> list[int]:
        return [index for index, heading in enumerate(self.headings) if heading.field and heading.field.type in types]


RawRecord = tuple[Layout, list[Cell], Any, Finding | None]
"""One record's layout, its cells (one for each heading), its place, and the fault that spoils all of it, if any."""


class Part(Protocol):
    """A table, a form or a list of documents."""

    notices: list[Finding]
    """What the latest pass left out."""

    def entries(self) -> Iterator[RawRecord]: ...
