"""Making an entry, like that of any other file, of each footprint in an exchange format."""

from dataclasses import dataclass

from pcfcheck.core.findings import STRUCTURE, Finding
from pcfcheck.core.location import Location
from pcfcheck.core.names import listed
from pcfcheck.exchange.epd import epd_nodes, read_epd
from pcfcheck.exchange.field_mapping import DERIVED, cells_of, sender_names
from pcfcheck.exchange.lifecycle import Lineup
from pcfcheck.exchange.recognition import foreign_items, recognise
from pcfcheck.exchange.structure import Sent, walk
from pcfcheck.language.wording import ANY_LANGUAGE, Wording
from pcfcheck.layouts.documents import VocabularyFor
from pcfcheck.model.exchange_formats import Format, format_data
from pcfcheck.model.footprint import FOOTPRINT_FIELDS
from pcfcheck.packs.loading import DEFAULT_PACK
from pcfcheck.readers.tree import Node
from pcfcheck.records.epd import EPD_PACK, footprint_entry
from pcfcheck.records.headings import Heading, Vocabulary
from pcfcheck.records.layout import Layout, RawRecord


def is_foreign(tree: Node) -> bool:
    """Return whether a file's content holds an EPD, or a footprint in an exchange format."""
    return bool(epd_nodes(tree)) or any(foreign_items(tree))


@dataclass
class Foreign:
    """The entries of one file's foreign footprints."""

    file: str
    vocabulary_for: VocabularyFor
    typed: bool

    def __post_init__(self) -> None:
        self._layouts: dict[Format | None, tuple[Layout, Wording]] = {}
        self._lineup = Lineup()

    def entries(self, tree: Node) -> list[RawRecord]:
        """Return an entry for each footprint or EPD of a tree, and none if it holds neither."""
        if epds := epd_nodes(tree):
            vocabulary = self.vocabulary_for("footprint", None, Location(self.file, line=tree.line), EPD_PACK)
            return [footprint_entry(read_epd(self.file, node), vocabulary) for node in epds]
        return [self._entry(node, pointer) for node, pointer in foreign_items(tree)]

    def _entry(self, node: Node, pointer: str) -> RawRecord:
        format_, stated, remark = recognise(node)
        here = Location(self.file, line=node.line, pointer=pointer)
        if format_ not in self._layouts:
            vocabulary = self.vocabulary_for("footprint", None, here, format_.pack if format_ else None)
            self._layouts[format_] = _layout(format_, vocabulary), _wording(vocabulary)
        layout, wording = self._layouts[format_]
        if format_ is None:
            fix = f"Send one of: {listed(entry['title'] for entry in format_data('index'))}."
            below = "/scopeOfPcfForm/0" if node.find("scopeOfPcfForm") is not node else ""
            location = (
                Location(self.file, line=stated.line, pointer=f"{pointer}{below}/specVersion") if stated else here
            )
            fault = Finding(STRUCTURE, "error", f"{remark}, so it cannot be read.", fix, location)
            return layout, [_product_in(node)], here, fault
        sent = walk(format_, self.file, node, pointer, typed=self.typed)
        sent.wording = wording
        self._lineup.add(sent)
        if remark:
            fix = "Keys that only the later version has are not read. Check whether any of them bears on the figures."
            sent.remarks.append(Finding(STRUCTURE, "notice", f"{remark}.", fix, sent.location("specVersion")))
        cells = cells_of(sent)
        return layout, [cells.get(heading.text, "") for heading in layout.headings], sent, None


def _wording(vocabulary: Vocabulary) -> Wording:
    """Return what reads free text. Files share one where no words are added, so that a text is read once."""
    return Wording(vocabulary.added_words) if vocabulary.added_words else ANY_LANGUAGE


def _product_in(node: Node) -> str:
    """Return the name of the product in a footprint that cannot be read, if it stands where some format has it."""
    holder = node.find("companyAndProductInformation", 0, "productInformation", 0)
    names = (holder.find(key).value for key in ("productNameCompany", "productName"))
    return next((name for name in names if isinstance(name, str)), "")


def _layout(format_: Format | None, vocabulary: Vocabulary) -> Layout:
    senders = sender_names(format_) if format_ else {}
    names = list(dict.fromkeys((*senders, *DERIVED))) if format_ else ["product"]
    headings = tuple(Heading(name, FOOTPRINT_FIELDS[name]) for name in names)

    def locate(place: Sent | Location, position: int | None) -> Location:
        if isinstance(place, Location):
            return place
        keys = [] if position is None else senders.get(names[position], [])
        return place.location(next((key for key in keys if key in place.values), next(iter(keys), None)))

    pack = format_.pack if format_ else DEFAULT_PACK
    return Layout(headings, vocabulary, "field", lambda _: Location(""), locate, format_pack=pack)
