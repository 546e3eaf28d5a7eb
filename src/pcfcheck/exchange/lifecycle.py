"""Which footprints still stand, by their status, their version and the ids that they replace."""

from collections.abc import Sequence
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from pcfcheck.core.findings import REPLACED, Finding
from pcfcheck.core.names import fold
from pcfcheck.engine.results import RecordResult
from pcfcheck.exchange.field_mapping import texts_in
from pcfcheck.exchange.structure import Sent


class Edition(NamedTuple):
    """What an exchange format says about whether a footprint still stands."""

    id: str = ""
    version: Decimal = Decimal(0)
    is_deprecated: bool = False
    preceding: tuple[str, ...] = ()


def edition_of(place: object) -> Edition:
    """Return the edition of the footprint at a record's place. One in no exchange format has a blank edition."""
    if not isinstance(place, Sent):
        return Edition()
    return Edition(
        _plain_id(place.meant("id") or ""),
        place.meant("version") or Decimal(0),
        fold(place.meant("status") or "") == "deprecated",
        tuple(map(_plain_id, texts_in(place.meant("preceding_ids")))),
    )


def _plain_id(text: str) -> str:
    return text.lower().removeprefix("urn:uuid:")


def successors(editions: Sequence[Edition]) -> dict[int, int]:
    """Map the position of each replaced edition to that of a higher version, or of one that lists it as preceding."""
    latest = {edition.id: at for at, edition in sorted(enumerate(editions), key=lambda pair: pair[1].version)}
    listed_by = {
        earlier: at
        for at, edition in enumerate(editions)
        for earlier in edition.preceding
        if earlier != edition.id and not edition.is_deprecated
    }
    found = {}
    for at, edition in enumerate(editions):
        if edition.id and editions[latest[edition.id]].version > edition.version:
            found[at] = latest[edition.id]
        # Of two that list each other, neither is known to be the later.
        elif edition.id and edition.id in listed_by and editions[listed_by[edition.id]].id not in edition.preceding:
            found[at] = listed_by[edition.id]
    return found


class Lineup:
    """The footprints of one file. Ask about them only once all have been added."""

    def __init__(self) -> None:
        self._footprints: list[Sent] = []

    def add(self, sent: Sent) -> None:
        """Add a footprint, and let it know its lineup."""
        self._footprints.append(sent)
        sent.lineup = self

    @cached_property
    def _past(self) -> dict[Sent, tuple[Finding, ...]]:
        footprints = self._footprints
        editions = [edition_of(sent) for sent in footprints]
        replaced = {
            footprints[at]: (_replaced(footprints[at], footprints[by]),) for at, by in successors(editions).items()
        }
        # A rule already warns of the status.
        return replaced | {
            sent: () for sent, edition in zip(footprints, editions, strict=True) if edition.is_deprecated
        }

    def stands(self, sent: Sent) -> bool:
        """Return whether a footprint is neither deprecated nor replaced by another of the file."""
        return sent not in self._past

    def findings(self, sent: Sent) -> tuple[Finding, ...]:
        """Return the finding that tells a replaced footprint of its replacement, if there is one."""
        return self._past.get(sent, ())


def _replaced(sent: Sent, by: Sent) -> Finding:
    old, new, place = edition_of(sent), edition_of(by), by.location().in_words()
    fix = "Use the later footprint."
    if old.id == new.id:
        message = f"This is version {old.version}. Version {new.version} in {place} replaces it."
        return Finding(REPLACED, "warning", message, fix, sent.location("version"))
    message = f"The footprint in {place} lists this one among those that it follows."
    return Finding(REPLACED, "notice", message, fix, sent.location("id"))


def without_replaced(results: Sequence[RecordResult]) -> list[RecordResult]:
    """Leave out each deprecated or replaced footprint whose product and supplier have one that still stands."""
    editions = [edition_of(result.record.place) for result in results]
    past = {*successors(editions), *(at for at, edition in enumerate(editions) if edition.is_deprecated)}
    if not past:
        return list(results)
    products = [(fold(result.name), fold(result.record["supplier"] or "")) for result in results]
    current = {product for at, product in enumerate(products) if at not in past}
    return [result for at, result in enumerate(results) if at not in past or products[at] not in current]
