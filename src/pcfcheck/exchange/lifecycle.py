"""Which footprints still stand, by their status, their version and the ids that they replace."""

from collections.abc import Sequence
from decimal import Decimal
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


def mark_replaced(footprints: Sequence[Sent]) -> None:
    """Note which footprints of one file no longer stand, and tell each that another has replaced it."""
    editions = [edition_of(sent) for sent in footprints]
    for sent, edition in zip(footprints, editions, strict=True):
        sent.stands = not edition.is_deprecated
    for at, later in successors(editions).items():
        sent, place = footprints[at], footprints[later].location().in_words()
        if not sent.stands:
            continue  # Its status already gets a warning.
        sent.stands = False
        fix = "Use the later footprint."
        if editions[at].id == editions[later].id:
            message = (
                f"This is version {editions[at].version}. Version {editions[later].version} in {place} replaces it."
            )
            sent.remarks.append(Finding(REPLACED, "warning", message, fix, sent.location("version")))
        else:
            message = f"The footprint in {place} lists this one among those that it follows."
            sent.remarks.append(Finding(REPLACED, "notice", message, fix, sent.location("id")))


def without_replaced(results: Sequence[RecordResult]) -> list[RecordResult]:
    """Leave out each deprecated or replaced footprint whose product and supplier have one that still stands."""
    editions = [edition_of(result.record.place) for result in results]
    past = {*successors(editions), *(at for at, edition in enumerate(editions) if edition.is_deprecated)}
    products = [(fold(result.name), fold(result.record["supplier"] or "")) for result in results]
    current = {product for at, product in enumerate(products) if at not in past}
    return [result for at, result in enumerate(results) if at not in past or products[at] not in current]
