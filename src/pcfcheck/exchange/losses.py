"""What a conversion leaves behind."""

from collections.abc import Iterator, Set
from typing import Any

from pcfcheck.exchange.field_mapping import meaningful
from pcfcheck.exchange.structure import Sent
from pcfcheck.model.exchange_formats import OUR_FIELD
from pcfcheck.model.footprint import FOOTPRINT_FIELDS

# These follow from others, and so are not missed where a format has no place for them.
_IMPLIED = {
    *("remaining_emissions", "boundary", "pcf_fossil", "pcf_biogenic", "declared_unit", "also_included"),
    "pcf_excluding_uptake",
}
# A figure with one of these meanings has no field of ours. It is only a term of one, or stands beside it.
_NO_FIELD = {"before_uptake", "before_biogenic", "packaging", "outbound_net", "outbound_uptake"}
FORECAST_MARKED = "The new file has no key for a prospective footprint, so its comment says that it is a forecast."


def with_forecast_marked(comment: str | None) -> str:
    """Return a comment that keeps a forecast from passing for a measured footprint, also when we read it."""
    return f"These figures are a forecast. {comment or ''}".strip()


def lost_in_format(values: dict[str, Any], sent: Sent | None, used: set[str]) -> Iterator[str]:
    """Yield what a footprint states and an exchange format does not take, given the meanings that were `used`."""
    carried = {*used, *(OUR_FIELD.get(meaning, meaning) for meaning in used), *_IMPLIED}
    if "classifications" in used:
        carried.add("cpc_code")
    if sent and "subdivision" in used and sent.meant("subdivision"):
        carried.add("country")
    if sent and sent.values.get(sent.format.data.get("shows_review", "")) is not None:
        carried.add("reviewed")  # The sender's own key is listed if it is lost.
    yield from (
        name
        for name, value in values.items()
        if name in FOOTPRINT_FIELDS and name not in carried and (value or name != "compensation")
    )
    yield from (
        f"{name}, reported apart"
        for name in values.get("separate", ())
        if name != "outbound-transport" or "outbound" not in used
    )
    yield from (f"that {part} is included" for part in values.get("also_included", ()) if part != "packaging")
    if sent:
        beside = {"packaging", "outbound_net", "outbound_uptake"} - used
        if sent.meant("region") == "Global":
            carried.add("region")  # No geography says the same.
        yield from _keys_beyond(sent, (carried | OUR_FIELD.keys() | FOOTPRINT_FIELDS.keys()) - beside)


def lost_in_submission(values: dict[str, Any], sent: Sent | None) -> Iterator[str]:
    """Yield what a footprint states and a table or a YAML file in our own fields does not take."""
    yield from (f"{name}, reported apart" for name in values.get("separate", ()))
    if not sent:
        return
    kept = (OUR_FIELD.keys() | FOOTPRINT_FIELDS.keys() | {"has_outbound"}) - _NO_FIELD
    if "pcf_excluding_uptake" in values:
        kept.add("before_uptake")
    for terms in sent.format.data["sums"].values():
        if sum(bool(sent.meant(term)) for term in terms) > 1:
            kept -= set(terms) - FOOTPRINT_FIELDS.keys()
    if len(sent.meant("classifications") or ()) == 1 and "cpc_code" in values:
        kept.add("classifications")
    if str(sent.meant("allocation_note")).casefold() != values.get("allocation"):
        kept.remove("allocation_note")
    yield from _keys_beyond(sent, kept)
    for meaning in ("company_ids", "product_ids", "gwp"):
        if isinstance(items := sent.meant(meaning), list) and len(items) > 1:
            yield f"all but one of {sent.format.by_meaning[meaning].name}"


def _keys_beyond(sent: Sent, kept: Set[str]) -> Iterator[str]:
    """Yield the sender's keys that have none of the meanings that are `kept`."""
    whole = {"specVersion", *(slot.name for slot, meaning in meaningful(sent.format) if meaning in kept)}
    groups = {slot.name for slot in sent.format.slots() if slot.is_group and slot.name not in slot.children}
    yield from (name for name in sent.values if name not in whole and name not in groups)
    yield from sent.unknown
    if sent.format.is_per_unit and sent.meant("amount") not in (None, 1):
        yield sent.format.by_meaning["amount"].name
    if sent.meant("outbound") and sent.meant("has_outbound") is False:
        yield sent.format.by_meaning["outbound"].name
