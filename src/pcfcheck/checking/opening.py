"""A file, read and surveyed: all that comes before its records can be judged or calculated with."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import chain

from pcfcheck.checking.config import ConfigSpec
from pcfcheck.core.findings import NO_RECORDS, Finding, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.notation import Notation
from pcfcheck.documents.headings import Vocabulary
from pcfcheck.documents.layout import Entry, Layout, Part
from pcfcheck.documents.sheets import find_parts
from pcfcheck.documents.survey import survey
from pcfcheck.documents.trees import Documents, Mappings, VocabularyFor
from pcfcheck.exchange.reading import Foreign
from pcfcheck.readers.formats import Content


@dataclass
class Opened:
    parts: list[Part]
    layouts: list[Layout]
    notation: Notation
    records: int
    notices: list[Finding]
    keep: Callable[[Layout], bool] | None = None

    def entries(self) -> Iterator[Entry]:
        entries = chain.from_iterable(part.entries() for part in self.parts)
        return entries if (keep := self.keep) is None else (entry for entry in entries if keep(entry[0]))


def open_content(
    name: str,
    content: Content,
    vocabulary: Vocabulary,
    settings: ConfigSpec,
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
    found = survey(parts)
    if not found.records:
        message = "The file has headings but no records." if parts and content.grids else "The file is empty."
        raise PcfcheckError(Location(name), message, "Fill it in, or ask for it again.", NO_RECORDS)
    notation = found.evidence.notation(
        Notation(settings.decimal_mark, settings.date_order),
        point_by_format=all(grid.separator == "," for grid in content.grids),
        is_tree=not content.grids,
    )
    notices = content.notices + left_out + found.notices
    return Opened(parts, list(dict.fromkeys(found.layouts)), notation, found.records, notices)
