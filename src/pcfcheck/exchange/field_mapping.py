"""What a sent footprint says, under names that all formats share, and from those our own fields."""

import re
from collections.abc import Iterator
from decimal import Decimal
from functools import cache, lru_cache
from typing import Any

from pcfcheck.core.cells import Cell, Items, Number
from pcfcheck.core.findings import BadValue
from pcfcheck.core.names import fold
from pcfcheck.exchange.structure import Sent
from pcfcheck.language.answers import choice_in
from pcfcheck.language.wording import Wording
from pcfcheck.model.exchange_formats import OUR_FIELD, Format, Slot, format_data
from pcfcheck.model.footprint import FOOTPRINT_FIELDS

PERCENTAGES = ("cutoff_emissions", "primary_data_share")
DERIVED = (
    *("supplier_id", "product_id", "cpc_code", "country", "boundary"),
    *("declared_unit", "remaining_emissions"),
)
"""Our fields that follow from what any of the formats says, whether or not it has a key for them."""
FREE_TEXT_CHOICES = {
    "allocation": "allocation_note",
    "waste_incineration": "waste_incineration",
    "recycling_approach": "recycling_approach",
    "gwp": "gwp",
}
"""Our fields of choices that a format may give in its own words, each with the meaning that holds those words."""
# A sum is known only with its main term. Without any of the biogenic terms, that part is unknown too.
_MAIN_TERM_NEEDED = ("pcf_fossil",)
_CPC = re.compile(r"(?i)urn:(?:.*:)?(?:un-)?cpc:(.+)")


@cache
def meaningful(format_: Format) -> list[tuple[Slot, str]]:
    """Return the keys of a format that have a shared meaning, each with that meaning."""
    return [(slot, slot.meaning) for slot in format_.slots() if slot.meaning]


@cache
def sender_names(format_: Format) -> dict[str, list[str]]:
    """Return for each field of ours the format's keys behind it, the main one first."""
    names: dict[str, list[str]] = {}
    main = (*FOOTPRINT_FIELDS, "uptake", "outbound")
    for slot, meaning in sorted(meaningful(format_), key=lambda pair: pair[1] not in main):
        if meaning in FOOTPRINT_FIELDS or (meaning in OUR_FIELD and not meaning.startswith("before_")):
            names.setdefault(OUR_FIELD.get(meaning, meaning), []).append(slot.name)
    if "shows_review" in format_.data:
        names["reviewed"] = [format_.data["shows_review"]]
    return names


def can_say(format_: Format, name: str) -> bool:
    """Return whether a format can give a value to one of our fields."""
    return name in DERIVED or name in sender_names(format_)


@cache
def _ours_by_spelling(meaning: str) -> dict[str, str]:
    spellings = format_data("common")["spellings"].get(meaning, {})
    return {fold(text): ours for ours, theirs in spellings.items() for text in (ours, *theirs)}


@lru_cache(maxsize=4096)
def in_our_words(meaning: str, text: str) -> str:
    """Return our spelling of a format's value, or the value itself if we have none."""
    known = _ours_by_spelling(meaning)
    return known.get(fold(text), text) if known else text


def texts_in(value: Any, keys: tuple[str, ...] = ()) -> Iterator[str]:
    """Yield every text inside a value. With `keys`, only those under these keys of an object."""
    if isinstance(value, str):
        yield value
    elif isinstance(value, list):
        yield from (text for item in value for text in texts_in(item, keys))
    elif isinstance(value, dict):
        yield from (text for key, item in value.items() if not keys or key in keys for text in texts_in(item, keys))


def meanings_of(sent: Sent) -> dict[str, Any]:
    """Return what a footprint says, under the names that all formats share."""
    said: dict[str, Any] = {}
    spelt = format_data("common")["spellings"]
    for slot, meaning in meaningful(sent.format):
        if (value := sent.values.get(slot.name)) is None:
            continue
        if meaning in ("standards", "gwp"):
            said[meaning] = list(
                dict.fromkeys([*said.get(meaning, ()), *(in_our_words(meaning, text) for text in texts_in(value))])
            )
        else:
            said[meaning] = in_our_words(meaning, value) if meaning in spelt and isinstance(value, str) else value
    if (sources := said.get("source_objects", said.get("sources"))) is not None:
        said["sources"] = [" ".join(texts_in(item)) for item in (sources if isinstance(sources, list) else [sources])]
    if (rules := said.get("rule_objects", said.get("rules"))) is not None:
        said["rules"] = list(texts_in(rules, ("ruleNames", "ruleName", "productOrSectorSpecificRules")))
    if "has_packaging" not in said and (said.get("packaging") or said.get("packaging_carbon")):
        said["has_packaging"] = True
    if "outbound_net" in said:
        said.setdefault("outbound", said["outbound_net"] - said.get("outbound_uptake", 0))
    if not said.get("has_outbound", True):
        said.pop("outbound", None)
    return said


def _number(value: Decimal, unit: str = "") -> Number:
    return Number(getattr(value, "digits", None) or format(value, "f"), unit)


@lru_cache(maxsize=4096)
def _allocation_in(text: str, wording: Wording) -> str:
    """Return the method that a description names, or nothing. One that is unclear stays as it is, to be quoted."""
    if not text:
        return ""
    try:
        return FOOTPRINT_FIELDS["allocation"].spellings.get(fold(text)) or choice_in(text, "allocation", wording) or ""
    except BadValue:
        return text


def _oldest_report(reports: list[str]) -> str:
    """Return the IPCC report to judge a footprint by: of several, the oldest."""
    spellings = FOOTPRINT_FIELDS["gwp"].spellings
    return min((spellings.get(fold(text), text) for text in reports if fold(text) != "unspecified"), default="")


def _reviewed(sent: Sent) -> str:
    """Return "yes" for a footprint that names its assurance, and "no" for one that says it has none."""
    evidence = sent.values.get(sent.format.data.get("shows_review", ""))
    return "yes" if evidence else "no" if evidence is False else ""


def cells_of(sent: Sent, wording: Wording) -> dict[str, Cell]:
    """Return the cells of our fields, on the sender's own basis."""
    said = meanings_of(sent)
    cells: dict[str, Cell] = {}
    for meaning, value in said.items():
        if meaning in FOOTPRINT_FIELDS and isinstance(value, Decimal):
            cells[meaning] = _number(value, "%" if meaning in PERCENTAGES else "")
        elif meaning in FOOTPRINT_FIELDS and isinstance(value, str | bool):
            cells[meaning] = str(value)
    for name, terms in sent.format.data["sums"].items():
        given = [said[term] for term in terms if term in said]
        if given and (terms[0] in said or name not in _MAIN_TERM_NEEDED):
            cells[name] = _number(given[0] if len(given) == 1 else sum(given, Decimal(0)))
    if "outbound" in said:
        cells["pcf_delivery"] = _number(said["outbound"])
    if "unit" in said and (sent.format.is_per_unit or "amount" in said):
        cells["declared_unit"] = (
            Number("1", said["unit"]) if sent.format.is_per_unit else _number(said["amount"], said["unit"])
        )
    codes = (match[1] for urn in said.get("classifications", ()) if (match := _CPC.fullmatch(urn)))
    no_sources = "none" if said.get("primary_data_share") == 100 else ""
    return cells | {
        "supplier_id": next(iter(said.get("company_ids", ())), ""),
        "product_id": next(iter(said.get("product_ids", ())), ""),
        "cpc_code": said.get("cpc_code") or next(codes, ""),
        "functional_unit": said.get("description", ""),
        "country": said.get("country") or said.get("subdivision", "")[:2],
        "boundary": said.get("boundary", "cradle-to-gate"),
        "also_included": "packaging" if said.get("has_packaging") else "",
        "calculated_on": said.get("created", ""),
        "gwp": _oldest_report(said.get("gwp", [])),
        "standards": Items(tuple(said["standards"])) if said.get("standards") else "",
        "allocation": _allocation_in(said.get("allocation_note", ""), wording),
        "secondary_sources": "; ".join(said.get("sources", ())) or no_sources,
        "reviewed": _reviewed(sent),
        "remaining_emissions": cells.get("pcf_total", ""),  # No format has offsets.
        "pcr": "; ".join(said["rules"]) or "none" if "rules" in said else "",
    }
