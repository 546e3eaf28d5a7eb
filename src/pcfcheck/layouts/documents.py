"""Documents, and the lists inside them, in YAML, JSON or Python mappings."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from pcfcheck.core.cells import Cell, Items, Nested, cell_text
from pcfcheck.core.findings import NO_RECORDS, UNREADABLE_VALUE, Finding, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.names import fold, listed, quoted, suggest
from pcfcheck.core.units import is_unit
from pcfcheck.model.footprint import FOOTPRINT, NAME_FIELD, RESULT_FIELDS
from pcfcheck.model.kinds import KINDS
from pcfcheck.readers.tree import Node
from pcfcheck.records.headings import Heading, Vocabulary, without_repeats
from pcfcheck.records.layout import Layout, RawRecord

if TYPE_CHECKING:
    from pcfcheck.interpretation.plan import Plan

VocabularyFor = Callable[[str, str | None, Location, str | None], Vocabulary]
"""From a document's kind, the pack that it names, the place where it does, and its format's own pack."""

_ABOUT_THE_DOCUMENT = ("kind", "pack", "schema")
_LOOKS_LIKE_OURS = re.compile(
    rf"""^\W*kind\W+(?:{"|".join(KINDS)})\b|\bpcf[ _-]?(?:total|fossil|[ei][nx]cludingBiogenic\w*)\W*:""",
    re.IGNORECASE | re.MULTILINE,
)


def _items(trees: Sequence[Node]) -> Iterator[Node]:
    for tree in trees:
        if isinstance(tree.value, list):
            yield from tree.value
        elif tree.value is not None:
            yield tree


def _setting(document: Node, name: str) -> Node | None:
    entries = document.value.items() if isinstance(document.value, dict) else ()
    return next((node for key, node in entries if fold(key) == name and node.value is not None), None)


def kind_of(document: Node) -> str:
    """As the document says, or else by its lists."""
    if stated := _setting(document, "kind"):
        return fold(cell_text(stated.cell()))
    by_keys = (
        name for name, shape in KINDS.items() if sum(bool(_setting(document, key)) for key in shape.key_fields) > 1
    )
    return next(by_keys, FOOTPRINT.name)


def mentions_a_document(text: str) -> bool:
    """For a file that does not parse: whether it was meant to be one of ours."""
    return bool(_LOOKS_LIKE_OURS.search(text))


def holds_a_document(trees: Sequence[Node], vocabulary: Vocabulary) -> bool:
    """Tells our documents from the other YAML and JSON in a repository."""
    for document in _items(trees):
        if isinstance(document.value, dict):
            names = {field.name for key in document.value if (field := vocabulary.match(key).field)}
            if (_setting(document, "kind") and kind_of(document) in KINDS) or names.intersection(RESULT_FIELDS):
                return True
            if NAME_FIELD in names and (
                _setting(document, "pack") or names.intersection(("declared_unit", "facility"))
            ):
                return True
    return False


class MappingPlace(NamedTuple):
    """Where a record stands in a tree."""

    line: int
    values: list[Node]
    """One for each heading of its layout."""
    node: Node
    """The whole of it, as it was sent."""


class Mappings:
    """Records that are all of one shape, such as a study's flows."""

    _are_documents = False

    def __init__(self, file: str, trees: Sequence[Node], vocabulary: Vocabulary) -> None:
        self._file = file
        self._layouts: dict[tuple[object, ...], tuple[Layout, Plan | None]] = {}
        self._vocabulary = vocabulary
        self.notices: list[Finding] = []
        self._entries = [entry for tree in trees for entry in self._entries_of(tree)]

    def entries(self) -> Iterator[RawRecord]:
        return iter(self._entries)

    def _entries_of(self, tree: Node) -> list[RawRecord]:
        return [self._entry(item) for item in _items([tree])]

    def _about(self, item: Node) -> tuple[Vocabulary, str | None]:
        """An item's vocabulary, and the pack that it names."""
        return self._vocabulary, None

    def _is_setting(self, key: str) -> bool:
        return False

    def _locate(self, place: MappingPlace, position: int | None) -> Location:
        return Location(self._file, line=place.line if position is None else place.values[position].line)

    def _entry(self, item: Node, sent: Node | None = None) -> RawRecord:
        vocabulary, pack = self._about(item)
        pairs = list(_flattened(item.value, vocabulary)) if isinstance(item.value, dict) else []
        signature = (vocabulary, pack, *(key for key, _ in pairs))
        if signature not in self._layouts:
            self._layouts[signature] = self._layout(pairs, vocabulary, pack)
        layout, plan = self._layouts[signature]
        nodes = [node for _, node in pairs]
        cells = list(map(_cell, layout.headings, nodes))
        if plan:
            cells, nodes = plan.row(cells), [nodes[plan.position(plan.sources.get(slot, slot))] for slot in plan.slots]
        place = MappingPlace(item.line, nodes, sent or item)
        fault = None
        if not isinstance(item.value, dict):
            message = f"This entry is no {vocabulary.shape.name}: it has no keys."
            fault = Finding(
                UNREADABLE_VALUE, "error", message, "Give it fields, or remove it.", self._locate(place, None)
            )
        return layout, cells, place, fault

    def _layout(
        self, pairs: Sequence[tuple[str, Node]], vocabulary: Vocabulary, pack: str | None
    ) -> "tuple[Layout, Plan | None]":
        """The layout of the documents with these keys. A supplier's own keys are read as a table's headings are."""
        places = [Location(self._file, line=node.line) for _, node in pairs]
        headings = [Heading(key, ignored=True) if self._is_setting(key) else vocabulary.match(key) for key, _ in pairs]
        amounts = frozenset(at for at, (key, node) in enumerate(pairs) if "." in key or _is_amount(node))
        is_ours = all(
            each.ignored or (each.field and not each.is_mapped and is_unit(each.unit or "kg")) for each in headings
        )
        is_footprint = self._are_documents and vocabulary.shape.name == FOOTPRINT.name
        if is_ours or not (is_footprint or any(each.is_mapped for each in headings)):
            settled = without_repeats(headings, places.__getitem__, "key")
            return Layout(settled, vocabulary, "key", places.__getitem__, self._locate, pack, amounts=amounts), None
        from pcfcheck.layouts.keys import read_keys  # A document in our own words starts faster without it.

        reading = read_keys(pairs, headings, places, vocabulary)
        self.notices += reading.notices()
        return replace(reading.layout(self._locate), pack=pack, amounts=amounts, likely_mark=None), reading.plan


class Documents(Mappings):
    """The documents of a file, each of its own kind and with its own pack. `foreign` reads those of other formats."""

    _are_documents = True

    def __init__(
        self,
        file: str,
        trees: Sequence[Node],
        vocabulary: Vocabulary,
        vocabulary_for: VocabularyFor,
        foreign: Callable[[Node], list[RawRecord]],
    ) -> None:
        self._vocabulary_for = vocabulary_for
        self._foreign = foreign
        super().__init__(file, trees, vocabulary)
        headings = [each for layout in {entry[0]: None for entry in self._entries} for each in layout.headings]
        if self._entries and not any(each.field and _is_telling(each, vocabulary) for each in headings):
            keys = listed(quoted(each.text) for each in headings)
            raise PcfcheckError(
                Location(file),
                f"No records were found: none of the keys {keys} is a field of a footprint."
                if keys
                else "No records were found: the file holds no keys with values.",
                "Give one footprint or a list of them at the top level, with keys such as product and pcf_total.",
                NO_RECORDS,
            )
        pairs = (pair for layout, cells, _, _ in self._entries for pair in zip(layout.headings, cells, strict=False))
        is_ours = self._entries and not any(entry[0].format_pack for entry in self._entries)
        if is_ours and all(heading.ignored or cell == "" for heading, cell in pairs):
            message = "The file has keys but no values."
            raise PcfcheckError(Location(file), message, "Fill it in, or ask for it again.", NO_RECORDS)

    def _entries_of(self, tree: Node) -> list[RawRecord]:
        return self._foreign(tree) or [
            self._entry(item, sent) for sent in _items([tree]) for item in _unnested(sent, self._vocabulary)
        ]

    def _about(self, item: Node) -> tuple[Vocabulary, str | None]:
        kind, stated, named = kind_of(item), _setting(item, "kind"), _setting(item, "pack")
        if stated and kind not in KINDS:
            text = cell_text(stated.cell())
            message = f"The kind {quoted(text)} is not one that can be checked."
            raise PcfcheckError(Location(self._file, line=stated.line), message, suggest(text, KINDS))
        pack = cell_text(named.cell()) if named else None
        return self._vocabulary_for(kind, pack, Location(self._file, line=(named or stated or item).line), None), pack

    def _is_setting(self, key: str) -> bool:
        return fold(key) in _ABOUT_THE_DOCUMENT


def _unnested(document: Node, vocabulary: Vocabulary) -> list[Node]:
    """A supplier's own export as flat documents: one for each product of its list, with the keys around that list."""
    is_a_footprint = vocabulary.shape.name == kind_of(document) == FOOTPRINT.name
    if not isinstance(document.value, dict) or not is_a_footprint or _setting(document, "kind"):
        return [document]
    if any(
        (field := vocabulary.match(key).field) and field.name in RESULT_FIELDS and not isinstance(node.value, dict)
        for key, node in document.value.items()
    ):
        return [document]
    flat = dict(_with_whole_keys(document.value))
    lists = [
        key
        for key, node in flat.items()
        if isinstance(node.value, list) and node.value and all(isinstance(each.value, dict) for each in node.value)
    ]
    if len(lists) != 1:
        return [Node(flat, document.line)]
    products = flat.pop(lists[0]).value
    assert isinstance(products, list)
    return [
        Node(flat | dict(_with_whole_keys(each.value)), each.line) for each in products if isinstance(each.value, dict)
    ]


def _with_whole_keys(entries: dict[str, Node], prefix: str = "") -> Iterator[tuple[str, Node]]:
    """`supplier: {name: X}` gives the key "supplier name"."""
    for key, node in entries.items():
        if isinstance(node.value, dict) and node.value:
            yield from _with_whole_keys(node.value, f"{prefix}{key} ")
        else:
            yield prefix + key, node


def _is_telling(heading: Heading, vocabulary: Vocabulary) -> bool:
    """Any YAML has a key such as "name", which alone makes no footprint."""
    return (
        not heading.reason
        or vocabulary.is_heading(heading.text)
        or (heading.field is not None and heading.field.name in RESULT_FIELDS)
    )


def _flattened(entries: dict[str, Node], vocabulary: Vocabulary, prefix: str = "") -> Iterator[tuple[str, Node]]:
    """`factor: {fossil: 1}` gives the field `factor.fossil`."""
    for key, node in entries.items():
        if isinstance(node.value, dict) and fold(prefix + key) in vocabulary.groups:
            yield from _flattened(node.value, vocabulary, f"{prefix}{key}.")
        else:
            yield prefix + key, node


def _is_amount(node: Node) -> bool:
    amounts = (re.fullmatch(r"[-−]?[0-9][0-9.,]*+ ?(.+)", text) for text in scalars(node))
    return any(match and is_unit(match[1]) for match in amounts)


def _cell(heading: Heading, node: Node) -> Cell:
    if heading.field and heading.field.type in ("series", "amounts") and isinstance(node.value, dict):
        return Items(tuple(f"{key}: {cell_text(each.cell())}" for key, each in node.value.items()))
    if heading.field and (shape := heading.field.items) and shape.is_pair and isinstance(node.value, dict):
        pairs = (
            {shape.name_field: Node(key, each.line), shape.key_fields[0]: each} for key, each in node.value.items()
        )
        return Nested(Node([Node(pair, pair[shape.name_field].line) for pair in pairs], node.line))
    is_list = heading.field is not None and heading.field.type == "records"
    return Nested(node) if is_list and isinstance(node.value, list | dict) else node.cell()


def scalars(node: Node) -> Iterator[str]:
    """Every text below a node."""
    if isinstance(node.value, str):
        yield node.value
    elif isinstance(node.value, list | dict):
        for child in node.value.values() if isinstance(node.value, dict) else node.value:
            yield from scalars(child)
