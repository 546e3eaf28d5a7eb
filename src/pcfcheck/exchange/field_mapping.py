"""What a sent footprint says, under names that all formats share, and from those our own fields."""

import re
from collections.abc import Iterator
from decimal import Decimal
from functools import cache, lru_cache
from typing import Any

from pcfcheck.core.cells import Cell, Items, Number
from pcfcheck.core.names import fold
from pcfcheck.exchange.structure import Sent
from pcfcheck.model.exchange_formats import OUR_FIELD, Format, Slot, format_data
from pcfcheck.model.footprint import FOOTPRINT_FIELDS

PERCENTAGES = ("cutoff_emissions", "primary_data_share")
# A sum is known only with its main term. Without any of the biogenic terms, that part is unknown too.
_MAIN_TERM_NEEDED = ("pcf_fossil",)
_CPC = re.compile(r"(?i)urn:(?:.*:)?(?:un-)?cpc:(.+)")


@cache
def meaningful(format_: Format) -> list[tuple[Slot, str]]:
    return [(slot, slot.meaning) for slot in format_.slots() if slot.meaning]


@cache
def sender_names(format_: Format) -> dict[str, list[str]]:
    """For each field of ours, the format's keys behind it, the main one first."""
    names: dict[str, list[str]] = {}
    for slot, meaning in sorted(meaningful(format_), key=lambda each: each[1] not in (*FOOTPRINT_FIELDS, "uptake")):
        if meaning in FOOTPRINT_FIELDS or (meaning in OUR_FIELD and not meaning.startswith("before_")):
            names.setdefault(OUR_FIELD.get(meaning, meaning), []).append(slot.name)
    return names


@cache
def _ours_by_spelling(meaning: str) -> dict[str, str]:
    spellings = format_data("common")["spellings"].get(meaning, {})
    return {fold(each): ours for ours, theirs in spellings.items() for each in (ours, *theirs)}


@lru_cache(maxsize=4096)
def in_our_words(meaning: str, text: str) -> str:
    known = _ours_by_spelling(meaning)
    return known.get(fold(text), text) if known else text


def texts_in(value: Any, keys: tuple[str, ...] = ()) -> Iterator[str]:
    """With `keys`, only the texts under those keys of an object."""
    if isinstance(value, str):
        yield value
    elif isinstance(value, list):
        yield from (text for each in value for text in texts_in(each, keys))
    elif isinstance(value, dict):
        yield from (text for key, each in value.items() if not keys or key in keys for text in texts_in(each, keys))


def meanings_of(sent: Sent) -> dict[str, Any]:
    said: dict[str, Any] = {}
    spelt = format_data("common")["spellings"]
    for slot, meaning in meaningful(sent.format):
        if (value := sent.values.get(slot.name)) is None:
            continue
        if meaning in ("standards", "gwp"):
            said[meaning] = list(
                dict.fromkeys([*said.get(meaning, ()), *(in_our_words(meaning, each) for each in texts_in(value))])
            )
        else:
            said[meaning] = in_our_words(meaning, value) if meaning in spelt and isinstance(value, str) else value
    if (sources := said.get("source_objects", said.get("sources"))) is not None:
        said["sources"] = [" ".join(texts_in(each)) for each in (sources if isinstance(sources, list) else [sources])]
    if (rules := said.get("rule_objects", said.get("rules"))) is not None:
        said["rules"] = list(texts_in(rules, ("ruleNames", "ruleName", "productOrSectorSpecificRules")))
    return said


def _number(value: Decimal, unit: str = "") -> Number:
    return Number(getattr(value, "digits", None) or format(value, "f"), unit)


@lru_cache(maxsize=4096)
def _choice(name: str, text: str | None) -> str:
    """Free text fills a field of choices only if it is one of them."""
    return FOOTPRINT_FIELDS[name].spellings.get(fold(text), "") if isinstance(text, str) else ""


def cells_of(sent: Sent) -> dict[str, Cell]:
    """Our fields, on the sender's own basis."""
    said = meanings_of(sent)
    cells: dict[str, Cell] = {}
    for meaning, value in said.items():
        if meaning in FOOTPRINT_FIELDS and isinstance(value, Decimal):
            cells[meaning] = _number(value, "%" * (meaning in PERCENTAGES))
        elif meaning in FOOTPRINT_FIELDS and isinstance(value, str | bool):
            cells[meaning] = str(value)
    for name, terms in sent.format.data["sums"].items():
        given = [said[term] for term in terms if term in said]
        if given and (terms[0] in said or name not in _MAIN_TERM_NEEDED):
            cells[name] = _number(given[0] if len(given) == 1 else sum(given, Decimal(0)))
    if "outbound" in said and said.get("has_outbound", True):
        cells["pcf_delivery"] = _number(said["outbound"])
    if "unit" in said and (sent.format.is_per_unit or "amount" in said):
        cells["declared_unit"] = (
            Number("1", said["unit"]) if sent.format.is_per_unit else _number(said["amount"], said["unit"])
        )
    reports = sorted(each for each in said.get("gwp", ()) if _choice("gwp", each))
    codes = (match[1] for each in said.get("classifications", ()) if (match := _CPC.fullmatch(each)))
    return cells | {
        "supplier_id": next(iter(said.get("company_ids", ())), ""),
        "product_id": next(iter(said.get("product_ids", ())), ""),
        "cpc_code": said.get("cpc_code") or next(codes, ""),
        "functional_unit": said.get("description", ""),
        "country": said.get("country") or said.get("subdivision", "")[:2],
        "boundary": said.get("boundary", "cradle-to-gate"),
        "also_included": "packaging" if said.get("has_packaging") else "",
        "calculated_on": said.get("created", ""),
        "gwp": reports[0] if reports else "",  # Of several reports, the oldest is the one to judge.
        "standards": Items(tuple(said["standards"])) if said.get("standards") else "",
        "allocation": _choice("allocation", said.get("allocation_note")),
        "waste_incineration": _choice("waste_incineration", said.get("waste_incineration")),
        "recycling_approach": _choice("recycling_approach", said.get("recycling_approach")),
        "secondary_sources": "; ".join(said.get("sources", ())),
        "pcr": "; ".join(said["rules"]) or "none" if "rules" in said else "",
    }
