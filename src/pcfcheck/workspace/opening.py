"""A file, read and prescanned: all that comes before its records can be judged or calculated with."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import chain

from pcfcheck.core.findings import ASSUMED_VALUE, NO_RECORDS, Finding, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.exchange.reading import Foreign
from pcfcheck.language.notation import Notation
from pcfcheck.language.wording import Wording
from pcfcheck.layouts.documents import Documents, Mappings, VocabularyFor
from pcfcheck.layouts.prescan import Prescan, prescan
from pcfcheck.readers.formats import Content
from pcfcheck.readers.grid import Grid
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
    """Find a file's records.

    With `vocabulary_for`, a file holds documents of any kind; without it, records of one shape.
    """
    parts: list[Part]
    left_out: list[Finding] = []
    grids: Sequence[Grid] = ()
    if content.grids:
        from pcfcheck.layouts.lists.workbook import WorkbookDocument, front_sheet
        from pcfcheck.layouts.sheets import chosen_grids, first_texts  # A YAML file starts faster without them.

        grids = chosen_grids(content.grids, settings.sheet)
        wording = Wording(vocabulary.added_words, partial(first_texts, grids))
        if vocabulary_for and (front := front_sheet(content.grids)):
            parts = [WorkbookDocument(front, chosen_grids(content.grids, None), content.covering, vocabulary_for)]
            found = prescan(parts)
        else:
            parts, left_out, found = _open_grids(grids, content.covering, vocabulary, wording)
    else:
        wording = Wording(vocabulary.added_words)
        if vocabulary_for:
            foreign = Foreign(name, vocabulary_for, content.typed).entries
            parts = [Documents(name, content.trees, vocabulary, vocabulary_for, foreign)]
        else:
            parts = [Mappings(name, content.trees, vocabulary)]
        found = prescan(parts)
    if not found.records:
        message = "The file has headings but no records." if grids and any(first_texts(grids)) else "The file is empty."
        raise PcfcheckError(Location(name), message, "Fill it in, or ask for it again.", NO_RECORDS)
    notation = found.evidence.notation(
        Notation(settings.decimal_mark, settings.date_order, wording, content.counts_from_1904),
        point_by_format=all(grid.separator == "," for grid in content.grids),
        is_tree=not content.grids,
    )
    notices = content.notices + left_out + found.notices
    likely = {layout.likely_mark for layout in found.layouts} - {None}
    if notation.decimal_mark is None and len(likely) == 1 and not found.evidence.marks:
        notation = replace(notation, decimal_mark=likely.pop())
        message = (
            f"No number in the file proves its decimal mark. It was taken to be the {notation.decimal_mark}, as is "
            "usual in its language, since the other mark would make the total implausible."
        )
        fix = "Confirm the total, or set decimal_mark in pcfcheck.yaml."
        notices.append(Finding(ASSUMED_VALUE, "warning", message, fix, Location(name)))
    return Opened(parts, found, notation, notices)


def _open_grids(
    grids: Sequence[Grid], covering: Sequence[Grid], vocabulary: Vocabulary, wording: Wording
) -> tuple[list[Part], list[Finding], Prescan]:
    """Most long tables run to the end of their sheet, and are then parsed only once."""
    from pcfcheck.interpretation.interpreter import Interpreter
    from pcfcheck.layouts.sheets import Workbook
    from pcfcheck.layouts.tables import OutlineTooShort

    interpreter = Interpreter(vocabulary, wording)
    try:
        workbook = Workbook(grids, covering, interpreter, whole=False)
        return workbook.parts, workbook.notices, prescan(workbook.parts)
    except OutlineTooShort:
        workbook = Workbook(grids, covering, interpreter, whole=True)
        return workbook.parts, workbook.notices, prescan(workbook.parts)
