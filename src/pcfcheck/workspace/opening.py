"""A file, read and prescanned: all that comes before its records can be judged or calculated with."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import chain

from pcfcheck.core.findings import NO_RECORDS, Finding, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.exchange.reading import Foreign
from pcfcheck.language.notation import Notation
from pcfcheck.layouts.documents import Documents, Mappings, VocabularyFor
from pcfcheck.layouts.prescan import Prescan, prescan
from pcfcheck.layouts.sheets import find_parts
from pcfcheck.readers.formats import Content
from pcfcheck.records.batches import Batch, batches
from pcfcheck.records.headings import Vocabulary
from pcfcheck.records.layout import Layout, Part, RawRecord
from pcfcheck.workspace.config import FileSettings


@dataclass
class Opened:
    parts: list[Part]
    prescan: Prescan
    notation: Notation
    notices: list[Finding]
    keep: Callable[[Layout], bool] | None = None

    @property
    def layouts(self) -> list[Layout]:
        return list(dict.fromkeys(self.prescan.layouts))

    def batches(self) -> Iterator[Batch]:
        every = self.prescan.held or (batch for part in self.parts for batch in batches(part.entries()))
        return (batch for batch in every if self.keep is None or self.keep(batch.layout))

    def entries(self) -> Iterator[RawRecord]:
        return chain.from_iterable(batch.entries() for batch in self.batches())


def open_content(
    name: str,
    content: Content,
    vocabulary: Vocabulary,
    settings: FileSettings,
    vocabulary_for: VocabularyFor | None = None,
) -> Opened:
    """With `vocabulary_for`, YAML and JSON hold documents of any kind; without it, records of one shape."""
    parts: list[Part]
    left_out: list[Finding] = []
    if content.grids:
        parts, left_out = find_parts(content.grids, vocabulary, settings.sheet)
    elif vocabulary_for:
        parts = [
            Documents(
                name, content.trees, vocabulary, vocabulary_for, Foreign(name, vocabulary_for, content.typed).entries
            )
        ]
    else:
        parts = [Mappings(name, content.trees, vocabulary)]
    found = prescan(parts)
    if not found.records:
        message = "The file has headings but no records." if parts and content.grids else "The file is empty."
        raise PcfcheckError(Location(name), message, "Fill it in, or ask for it again.", NO_RECORDS)
    notation = found.evidence.notation(
        Notation(settings.decimal_mark, settings.date_order),
        point_by_format=all(grid.separator == "," for grid in content.grids),
        is_tree=not content.grids,
    )
    notices = content.notices + left_out + found.notices
    return Opened(parts, found, notation, notices)
