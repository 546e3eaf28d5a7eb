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
from pcfcheck.expressions.answers import is_answer
from pcfcheck.language.answers import choice_in
from pcfcheck.language.wording import Wording
from pcfcheck.model.exchange_formats import OUR_FIELD, Format, Slot, format_data
from pcfcheck.model.footprint import FOOTPRINT_FIELDS
from pcfcheck.records.values import UNKNOWN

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
_PARTS_BEFORE_UPTAKE = ("fossil_ground", "aircraft", "dluc", "non_co2", "land_emissions", "land_removals")
_NAMES_NO_KEY = ("filler", "sign", "number", "standards", "method", "allocation", "footprint", "study", "pcr")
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
        said["sources"] = _named_sources(sources if isinstance(sources, list) else [sources])
    if (rules := said.get("rule_objects", said.get("rules"))) is not None:
        names = list(texts_in(rules, ("ruleNames", "ruleName", "productOrSectorSpecificRules")))
        said["rules"] = list(filter(names_something, names)) or names
    if "has_packaging" not in said and (said.get("packaging") or said.get("packaging_carbon")):
        said["has_packaging"] = True
    if not said.get("has_outbound", True):
        return {meaning: value for meaning, value in said.items() if not meaning.startswith("outbound")}
    if (delivery := _delivery(said, sent.format)) is not None:
        said["outbound"] = delivery
    return said


def _delivery(said: dict[str, Any], format_: Format) -> Decimal | None:
    """Return the distribution stage before uptake. Where a format gives it in two ways that differ, the higher."""
    from_the_total = said["outbound_net"] - said.get("outbound_uptake", 0) if "outbound_net" in said else None
    if "delivery_adds" not in format_.data:
        stated: Decimal | None = said.get("outbound", from_the_total)
        if stated is not None:
            return stated
        from_parts = sum((said.get(f"outbound_{part}", 0) for part in _PARTS_BEFORE_UPTAKE), Decimal(0))
        return from_parts if from_parts > 0 else None
    fossil = [said[meaning] for meaning in ("outbound", "outbound_fossil_net") if meaning in said]
    added = sum(said.get(meaning, 0) for meaning in format_.data["delivery_adds"])
    figures = [max(fossil) + added if fossil else None, from_the_total]
    return max((figure for figure in figures if figure is not None), default=None)


@lru_cache(maxsize=4096)
def names_something(text: str) -> bool:
    """Return whether a text is more than what a program puts in a key that it must fill, such as "n/a"."""
    plain = text.strip().lower().rstrip(".")
    return plain not in UNKNOWN and plain != "string" and any(map(str.isalpha, plain)) and is_answer(text.strip())


def _named_sources(sources: list[Any]) -> list[str]:
    """Return each source that has a name, with its version if that is given. A plain "none" is an answer."""
    pairs = [
        (source.get("name", ""), source.get("version", ""))
        if isinstance(source, dict) and "version" in source
        else (" ".join(texts_in(source)), "")
        for source in sources
    ]
    named = [
        name if version.strip().lower() in UNKNOWN else f"{name} {version}"
        for name, version in pairs
        if names_something(name)
    ]
    return named or ["none" for name, _ in pairs[:1] if fold(name) == "none"]


def is_forecast(sent: Sent) -> bool:
    """Return whether a footprint's type says that it is not, or not wholly, of production that has taken place."""
    return fold(sent.meant("outlook") or "").startswith(("prospective", "progressive"))


def _number(value: Decimal, unit: str = "") -> Number:
    return Number(getattr(value, "digits", None) or format(value, "f"), unit)


@lru_cache(maxsize=4096)
def _allocation_in(text: str, wording: Wording) -> str:
    """Return the method that a description names, or nothing. One that is unclear stays as it is, to be quoted."""
    if not text:
        return ""
    try:
        method = FOOTPRINT_FIELDS["allocation"].spellings.get(fold(text)) or choice_in(text, "allocation", wording)
    except BadValue:
        return text
    return method or (text if names_something(text) and _may_name_a_method(text, wording) else "")


def _may_name_a_method(text: str, wording: Wording) -> bool:
    """Return whether a description does more than point to a standard or a report."""
    words = wording.answer_words(text)
    if all(word.has(*_NAMES_NO_KEY) for word in words):
        return False
    is_a_reference = any(word.has("study", "standards", "pcr") for word in words)
    return not is_a_reference or any(word.has("allocation", "refers_to", "share", "content") for word in words)


def _oldest_report(reports: list[str]) -> str:
    """Return the IPCC report to judge a footprint by: of several, the oldest."""
    spellings = FOOTPRINT_FIELDS["gwp"].spellings
    return min((spellings.get(fold(text), text) for text in reports if fold(text) != "unspecified"), default="")


def _reviewed(sent: Sent) -> str:
    """Return "yes" for a footprint that names its assurance, and "no" for one that says it has none."""
    evidence = sent.values.get(sent.format.data.get("shows_review", ""))
    if isinstance(evidence, str | list):
        providers = list(texts_in(evidence, ("providerName",)))
        return "yes" if evidence and (not providers or any(map(names_something, providers))) else ""
    return "yes" if evidence else "no" if evidence is False else ""


def cells_of(sent: Sent) -> dict[str, Cell]:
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
        "allocation": _allocation_in(said.get("allocation_note", ""), sent.wording),
        "secondary_sources": "; ".join(said.get("sources", ())) or no_sources,
        "reviewed": _reviewed(sent),
        "remaining_emissions": cells.get("pcf_total", ""),  # No format has offsets.
        "pcr": "; ".join(said["rules"]) or "none" if "rules" in said else "",
    }
