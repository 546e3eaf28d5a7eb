"""Footprints in YAML, JSON or Python mappings."""

import re
from collections.abc import Callable, Iterator, Sequence

from pcfcheck.core.cells import cell_text
from pcfcheck.core.findings import NO_RECORDS, UNREADABLE_VALUE, Finding, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.names import fold, listed, quoted, suggest
from pcfcheck.documents.footprint import NAME_FIELD, RESULT_FIELDS
from pcfcheck.documents.headings import Heading, Vocabulary, without_repeats
from pcfcheck.documents.layout import Entry, Layout
from pcfcheck.readers.tree import Node

KINDS = ("footprint",)
_ABOUT_THE_DOCUMENT = ("kind", "pack", "schema")
_LOOKS_LIKE_OURS = re.compile(
    rf"""^\W*kind\W+(?:{"|".join(KINDS)})\b|\bpcf[ _-]?(?:total|fossil)\W*:""", re.IGNORECASE | re.MULTILINE
)


def _documents(trees: Sequence[Node]) -> Iterator[Node]:
    for tree in trees:
        if isinstance(tree.value, list):
            yield from tree.value
        elif tree.value is not None:
            yield tree


def _setting(entries: dict[str, Node], name: str) -> Node | None:
    return next((node for key, node in entries.items() if fold(key) == name and node.value is not None), None)


def mentions_a_footprint(text: str) -> bool:
    """For a file that does not parse: whether it was meant to be one of ours."""
    return bool(_LOOKS_LIKE_OURS.search(text))


def holds_a_footprint(trees: Sequence[Node], vocabulary: Vocabulary) -> bool:
    """Tells our documents from the other YAML and JSON in a repository."""
    for document in _documents(trees):
        if isinstance(document.value, dict):
            kind = _setting(document.value, "kind")
            names = {field.name for key in document.value if (field := vocabulary.match(key).field)}
            if (kind and fold(cell_text(kind.cell())) in KINDS) or names.intersection(RESULT_FIELDS):
                return True
            if NAME_FIELD in names and (_setting(document.value, "pack") or "declared_unit" in names):
                return True
    return False


class Documents:
    """`vocabulary_for` takes the pack that a document names, and the place where it does."""

    def __init__(
        self, file: str, trees: Sequence[Node], vocabulary_for: Callable[[str | None, Location], Vocabulary]
    ) -> None:
        self._file = file
        self._vocabulary_for = vocabulary_for
        self._layouts: dict[tuple[str | None, ...], Layout] = {}
        self._entries = [self._entry(document) for document in _documents(trees)]
        self.notices: list[Finding] = []

    def refuse_if_foreign(self) -> None:
        if self._entries and not any(each.field for layout in self._layouts.values() for each in layout.headings):
            keys = [quoted(each.text) for layout in self._layouts.values() for each in layout.headings]
            raise PcfcheckError(
                Location(self._file),
                f"No records were found: none of the keys {listed(keys)} is a field of a footprint."
                if keys
                else "No records were found: the file holds no keys with values.",
                "Give one footprint or a list of them at the top level, with keys such as product and pcf_total.",
                NO_RECORDS,
            )

    def entries(self) -> Iterator[Entry]:
        return iter(self._entries)

    def _locate(self, document: Node, position: int | None) -> Location:
        if position is None or not isinstance(document.value, dict):
            return Location(self._file, line=document.line)
        return Location(self._file, line=list(document.value.values())[position].line)

    def _entry(self, document: Node) -> Entry:
        if not isinstance(document.value, dict):
            message, fix = "This entry is not a footprint: it has no keys.", "Give it fields, or remove it."
            fault = Finding(UNREADABLE_VALUE, "error", message, fix, self._locate(document, None))
            return self._layout(document, {}), [], document, fault
        kind = _setting(document.value, "kind")
        if kind and fold(text := cell_text(kind.cell())) not in KINDS:
            message = f"The kind {quoted(text)} is not one that can be checked."
            raise PcfcheckError(Location(self._file, line=kind.line), message, suggest(text, KINDS))
        return self._layout(document, document.value), [node.cell() for node in document.value.values()], document, None

    def _layout(self, document: Node, entries: dict[str, Node]) -> Layout:
        named = _setting(entries, "pack")
        pack = cell_text(named.cell()) if named else None
        if (pack, *entries) not in self._layouts:
            vocabulary = self._vocabulary_for(pack, Location(self._file, line=(named or document).line))

            def locate_key(position: int) -> Location:
                return self._locate(document, position)

            headings = [
                Heading(key, ignored=True) if fold(key) in _ABOUT_THE_DOCUMENT else vocabulary.match(key)
                for key in entries
            ]
            settled = without_repeats(headings, locate_key, "key")
            self._layouts[pack, *entries] = Layout(settled, vocabulary, "key", locate_key, self._locate, pack)
        return self._layouts[pack, *entries]
