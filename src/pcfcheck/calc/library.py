"""What a calculation may ask of the files around it."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import Any, Protocol

from pcfcheck.calc.computed import Computed
from pcfcheck.calc.faults import collecting
from pcfcheck.core.cells import Cell, Nested
from pcfcheck.core.findings import Finding
from pcfcheck.engine.results import RecordResult
from pcfcheck.layouts.lists.request import TableRequest
from pcfcheck.model.epd import Epd
from pcfcheck.packs.pack import Pack
from pcfcheck.readers.grid import Grid
from pcfcheck.records.batches import Batch
from pcfcheck.records.records import Binding, Record

Bound = tuple[Binding, list[Cell], Any, Finding | None]


@dataclass
class Sources:
    """What a file or folder offers as factors."""

    footprints: list[RecordResult] = field(default_factory=list)
    """Each already checked."""
    documents: list[Record] = field(default_factory=list)
    factors: list[Record] = field(default_factory=list)


@dataclass(frozen=True)
class Table:
    """The rows under one set of headings, in batches that can be gone through more than once."""

    binding: Binding
    batches: Callable[[], Iterable[Batch]]


@dataclass
class Listing:
    """A list as its cells stream by, for one too long to hold as records."""

    count: int
    entries: Iterator[Bound]
    tables: Sequence[Table] = ()
    """The same rows by column, if they stand in tables."""
    keys: Sequence[int] = ()
    """The positions of the columns that the request named as keys."""


class Library(Protocol):
    """Each file is read once, so asking again gives the same objects. What cannot be read raises NotComputable."""

    today: date
    """The date of the run."""

    def rows(self, record: Record, name: str) -> list[Record]:
        """The records of a list, whether it stands inline or in a table that the document names."""

    def listing(
        self, record: Record, name: str, source: str | Nested | None = None, request: TableRequest | None = None
    ) -> Listing:
        """The cells of a list. `source` is a path or some entries to read in place of the field's own value."""

    def factor_tables(self) -> Iterator[tuple[str, list[Grid], Callable[[], Sources]]]:
        """Each file given with --factors: its name, its cells, and a way to read it in our own layouts."""

    def standing(self, footprints: Sequence[RecordResult]) -> list[RecordResult]:
        """Those footprints that no other among them replaces."""

    def biogenic_non_co2(self, footprint: RecordResult) -> Decimal:
        """The methane and other gases that a footprint states within its biogenic part, on the basis of its total."""

    def sources(self, path: str, record: Record, name: str) -> Sources:
        """The contents of a path that a record's field gives, from the folder of that record's file."""

    def epd(self, path: str, record: Record, name: str) -> Epd:
        """The one EPD in a file that a record's field gives."""

    def supplier_pack(self) -> Pack:
        """The pack that judges the footprints which give factors."""

    def given(self) -> Sources:
        """The contents of the tables given with --factors."""

    def findings(self, computed: Computed) -> list[Finding]:
        """The findings of a result that feeds another."""


def readable_rows(library: Library, record: Record, name: str, findings: list[Finding]) -> list[Record]:
    """A list that cannot be read is empty, and `findings` says why."""
    with collecting(findings):
        return library.rows(record, name)
    return []
