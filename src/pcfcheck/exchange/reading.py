"""Recognising a footprint in another format, and making an entry of it like any other."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from pcfcheck.core.findings import STRUCTURE, Finding
from pcfcheck.core.location import Location
from pcfcheck.core.names import listed, quoted
from pcfcheck.exchange.epd import epd_nodes, read_epd
from pcfcheck.exchange.field_mapping import cells_of, sender_names
from pcfcheck.exchange.structure import Sent, walk
from pcfcheck.layouts.documents import VocabularyFor
from pcfcheck.model.exchange_formats import Format, format_data, load_format
from pcfcheck.model.footprint import FOOTPRINT_FIELDS
from pcfcheck.readers.tree import Node
from pcfcheck.records.epd import EPD_PACK, footprint_entry
from pcfcheck.records.headings import Heading, Vocabulary
from pcfcheck.records.layout import Layout, RawRecord

_SIGNS = frozenset(
    {"pcf", "productIds", "companyIds", "scopeOfPcfForm", "productionStage", "productLifeCycleStagesAndEmissions"}
)
_DERIVED = (
    *("supplier_id", "product_id", "cpc_code", "country", "boundary"),
    *("waste_incineration", "recycling_approach", "remaining_emissions"),
)


def _is_footprint(node: Node) -> bool:
    """`pcf` is also a name for our own total, which is no object."""
    if not isinstance(node.value, dict) or _SIGNS.isdisjoint(node.value):
        return False
    return "specVersion" in node.value or any(
        isinstance(node.value[key].value, dict | list)
        for key in _SIGNS & node.value.keys() - {"productIds", "companyIds"}
    )


def foreign_items(node: Node, pointer: str = "") -> Iterator[tuple[Node, str]]:
    """The footprints of a value with their pointers: bare, in a list, under `data`, or in an event."""
    if _is_footprint(node):
        yield node, pointer
    elif isinstance(node.value, list):
        found = [list(foreign_items(item, f"{pointer}/{index}")) for index, item in enumerate(node.value)]
        # Beside footprints, an item that is none must not go unnoticed.
        for index, items in enumerate(found if any(found) else ()):
            yield from items or [(node.value[index], f"{pointer}/{index}")]
    elif isinstance(node.value, dict):
        for key in ("data", "pfs"):
            if key in node.value:
                yield from foreign_items(node.value[key], f"{pointer}/{key}")


def is_foreign(tree: Node) -> bool:
    return bool(epd_nodes(tree)) or any(foreign_items(tree))


@cache
def _by_version(version: str) -> Format | None:
    return next(
        (load_format(each["name"]) for each in format_data("index") if re.fullmatch(each["version"], version)), None
    )


def _recognise(node: Node) -> tuple[Format | None, Node | None]:
    """The format, and the version where one is stated. With none, a key that only one format has decides."""
    if not isinstance(node.value, dict):
        return None, None
    scope = node.find("scopeOfPcfForm", 0)
    stated = scope.value.get("specVersion") if isinstance(scope.value, dict) else None
    if stated is not None and isinstance(version := stated.find(0).value, str):
        return _by_version(version), stated
    inner = node.find("pcf").value
    keys = node.value.keys() | (inner.keys() if isinstance(inner, dict) else ())
    return next((load_format(each["name"]) for each in format_data("index") if each.get("mark") in keys), None), stated


@dataclass
class Foreign:
    """The entries of one file's foreign footprints."""

    file: str
    vocabulary_for: VocabularyFor
    typed: bool

    def __post_init__(self) -> None:
        self._layouts: dict[Format | None, Layout] = {}

    def entries(self, tree: Node) -> list[RawRecord]:
        if epds := epd_nodes(tree):
            vocabulary = self.vocabulary_for("footprint", None, Location(self.file, line=tree.line), EPD_PACK)
            return [footprint_entry(read_epd(self.file, each), vocabulary) for each in epds]
        return [self._entry(node, pointer) for node, pointer in foreign_items(tree)]

    def _entry(self, node: Node, pointer: str) -> RawRecord:
        format_, stated = _recognise(node)
        here = Location(self.file, line=node.line, pointer=pointer)
        if format_ not in self._layouts:
            self._layouts[format_] = _layout(
                format_, self.vocabulary_for("footprint", None, here, format_.pack if format_ else None)
            )
        layout = self._layouts[format_]
        if format_ is None:
            known = listed(each["title"] for each in format_data("index"))
            cause = (
                f"specVersion is {quoted(str(stated.plain()))}, an unknown version"
                if stated
                else "This entry states no specVersion"
            )
            location = Location(
                self.file, line=(stated or node).line, pointer=f"{pointer}/specVersion" if stated else pointer
            )
            fault = Finding(STRUCTURE, "error", f"{cause}, so it cannot be read.", f"Send one of: {known}.", location)
            name = node.find("productNameCompany").value
            return layout, [name if isinstance(name, str) else ""], here, fault
        sent = walk(format_, self.file, node, pointer, typed=self.typed)
        cells = cells_of(sent)
        # No format has offsets, so all of the total remains.
        cells["remaining_emissions"] = cells.get("pcf_total", "")
        return layout, [cells.get(heading.text, "") for heading in layout.headings], sent, None


def _layout(format_: Format | None, vocabulary: Vocabulary) -> Layout:
    senders = sender_names(format_) if format_ else {}
    names = list(dict.fromkeys((*senders, *_DERIVED))) if format_ else ["product"]
    headings = tuple(Heading(name, FOOTPRINT_FIELDS[name]) for name in names)

    def locate(place: Sent | Location, position: int | None) -> Location:
        if isinstance(place, Location):
            return place
        keys = [] if position is None else senders.get(names[position], [])
        return place.location(next((key for key in keys if key in place.values), next(iter(keys), None)))

    return Layout(
        headings, vocabulary, "field", lambda _: Location(""), locate, format_pack=format_.pack if format_ else None
    )
