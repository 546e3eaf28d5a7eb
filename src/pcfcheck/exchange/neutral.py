"""A footprint under the names that all formats share, on the basis that a target format needs.

Nothing is invented. What is not in the record follows from it by arithmetic, a table, or the formats' own defaults.
"""

import hashlib
import re
import uuid
from dataclasses import dataclass, field
from datetime import UTC, date, timedelta
from decimal import Decimal
from typing import Any
from urllib.parse import quote

from pcfcheck.core.names import fold
from pcfcheck.core.numbers import ONE, ZERO
from pcfcheck.core.units import KILOGRAM, read_unit
from pcfcheck.exchange.field_mapping import PERCENTAGES, in_our_words, is_forecast, meanings_of, texts_in
from pcfcheck.exchange.figures import FINER, StatedSum, complete_figures
from pcfcheck.exchange.losses import FORECAST_MARKED, with_forecast_marked
from pcfcheck.exchange.ratings import five_point_ratings
from pcfcheck.exchange.scalars import instant
from pcfcheck.exchange.structure import Sent
from pcfcheck.model.countries import regions
from pcfcheck.model.exchange_formats import Format, format_data
from pcfcheck.model.footprint import FOOTPRINT_FIELDS
from pcfcheck.packs.pack import Pack
from pcfcheck.records.basis import is_per_kg
from pcfcheck.records.records import Record

_VALID_YEARS = 3
"""What PACT takes for a footprint that states no validity."""
_TIMES = ("created", "valid_from", "valid_to", "period_start", "period_end")
_HOLD_THE_DELIVERY = ("pcf_total", "pcf_fossil", "pcf_excluding_uptake", "remaining_emissions")
_LEVELS = ("subdivision", "country", "region")
_DELIVERED = "cradle-to-customer"
_GLOBAL = "Global"
_NOT_APPLICABLE = "not applicable"
_ONLY_IN_RETROSPECT = ("primary_data_share", "technological_of_5", "temporal_of_5", "geographical_of_5")


@dataclass
class Statement:
    """A footprint's values by their shared meanings."""

    said: dict[str, Any]
    notes: list[str] = field(default_factory=list)
    """What the sender should know about how it was derived."""
    obstacles: dict[str, str] = field(default_factory=dict)
    """Our fields for which the footprint would pass for something else in the target, each with the way out."""


def statement_of(record: Record, values: dict[str, Any], target: Format, today: date, pack: Pack) -> Statement:
    """Return all that a target format could be told of a footprint."""
    sent = record.place if isinstance(record.place, Sent) else None
    source = meanings_of(sent) if sent else {}
    delivered, values = values, _at_the_gate(values)
    slots = target.by_meaning
    result = Statement(
        {name: value for name, value in source.items() if name not in (*FOOTPRINT_FIELDS, *FINER, "unit", "amount")}
    )
    if values.get("pcf_total") != delivered.get("pcf_total"):
        result.notes.append(
            "The delivery is taken out of the total and the fossil part, and written as outbound logistics."
        )
    said = result.said
    for name, value in values.items():
        if name in FOOTPRINT_FIELDS and FOOTPRINT_FIELDS[name].type != "figure":
            said[name] = value * 100 if name in PERCENTAGES else list(value) if isinstance(value, tuple) else value
    said.pop("mass_per_unit", None)
    said |= {meaning: said.pop(name) for name, meaning in five_point_ratings(pack).items() if name in said}
    if basis := _basis(record, target, slots["unit"].choices, said):
        wanted, had = basis
        figures = {name: values[name] * wanted for name in record.binding.figures if name in values}
        figures |= {name: source[name] * wanted / had for name in FINER if name in source}
        if (outbound := values.get("separate", {}).get("outbound-transport", values.get("pcf_delivery"))) is not None:
            figures["outbound"] = outbound * wanted
        said |= complete_figures(figures, set(slots), StatedSum(record, pack), wanted != had, result.notes)
    _identity(said, values)
    _version(result, target)
    _times(said, source, values, today, "valid_to" in slots and slots["valid_to"].required)
    if "outlook" in slots and said.get("outlook", "").startswith("Prospective"):
        _as_prospective(result)
    if "outlook" not in slots and sent and is_forecast(sent):
        said["comments"] = with_forecast_marked(said.get("comments"))
        result.notes.append(FORECAST_MARKED)
    _geography(result, sent, source, target)
    _method(result, values, source, slots)
    said["id"] = said.get("id", "").removeprefix("urn:uuid:")
    if not re.fullmatch(r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}", said["id"].lower()):
        content = repr(sorted((name, str(value)) for name, value in said.items() if name != "created"))
        said["id"] = str(uuid.UUID(bytes=hashlib.sha256(content.encode(errors="replace")).digest()[:16], version=4))
    return result


def _at_the_gate(values: dict[str, Any]) -> dict[str, Any]:
    """Return a delivered footprint without its stated delivery, since the formats report that beside the total."""
    boundary = values.get("boundary")
    is_added = boundary == "cradle-to-gate" and "outbound-transport" in values.get("also_included", ())
    if boundary != _DELIVERED and not is_added:
        return values
    if not values.get("pcf_delivery"):
        return values | {"boundary": _DELIVERED}
    at_gate = {name: values[name] - values["pcf_delivery"] for name in _HOLD_THE_DELIVERY if name in values}
    added = tuple(part for part in values.get("also_included", ()) if part != "outbound-transport")
    return values | at_gate | {"boundary": "cradle-to-gate", "also_included": added}


def _basis(
    record: Record, target: Format, units: tuple[str, ...], said: dict[str, Any]
) -> tuple[Decimal, Decimal] | None:
    """Set unit, amount and mass. Gives what multiplies the record's values for the target, and for the source."""
    declared = record["declared_unit"]
    if declared is None:
        return None
    allowed = [read_unit(in_our_words("unit", unit)).measure for unit in units]
    whole_mass = record.values[-2] if is_per_kg(record) else None
    had = whole_mass or declared.amount
    measure = next(
        (
            candidate
            for candidate in (declared.measure, *allowed)
            if candidate in allowed and candidate.dimension == declared.measure.dimension
        ),
        None,
    )
    if measure is None and whole_mass is None:
        return None
    amount = declared.amount * declared.measure.size / measure.size if measure else ONE
    measure, wanted = measure or KILOGRAM, had if measure else ONE
    if target.is_per_unit:
        wanted /= amount
    said |= {"unit": measure.symbol, "amount": amount}
    if whole_mass or measure.dimension not in ("volume", "area", "count"):
        said["mass_per_unit"] = wanted if whole_mass else ZERO
    elif record["mass_per_unit"] == 0:
        said["mass_per_unit"] = ZERO
    return wanted, had


def _urn(kind: str, plain: str) -> str:
    if plain.lower().startswith("urn:"):
        return plain.replace(" ", "%20")
    return (
        f"urn:bpn:id:{plain}"
        if re.fullmatch(r"BPNL\w{12}", plain)
        else f"urn:pcfcheck:{kind}:{quote(plain, safe='', errors='replace')}"
    )


def _identity(said: dict[str, Any], values: dict[str, Any]) -> None:
    for meaning, name in (("company_ids", "supplier_id"), ("product_ids", "product_id")):
        if ids := said.get(meaning) or [plain for plain in [values.get(name)] if plain]:
            said[meaning] = list(dict.fromkeys(_urn(name.replace("_", "-"), plain) for plain in ids))
    kinds = [_urn("classification", kind) for kind in said.get("classifications", ())]
    if "cpc_code" in values and not any(kind.endswith(f"cpc:{values['cpc_code']}") for kind in kinds):
        kinds.append(f"urn:pact:productclassification:un-cpc:{quote(values['cpc_code'], safe='')}")
    if kinds:
        said["classifications"] = kinds
    if description := values.get("functional_unit") or values.get("product"):
        said["description"] = description
    said["status"] = said.get("status", "Active").capitalize()
    if earlier := [text.removeprefix("urn:uuid:") for text in texts_in(said.pop("preceding_ids", None))]:
        said["preceding_ids"] = earlier


def _version(result: Statement, target: Format) -> None:
    said = result.said
    if (only := target.data.get("only_version")) is None:
        said.setdefault("version", ONE)
        return
    if said.get("version", Decimal(only)) != Decimal(only):
        result.notes.append(f"Version {said['version']} is written as {only}, since the format numbers no versions.")
    said["version"] = Decimal(only)


def _as_prospective(result: Statement) -> None:
    claimed = [name for name in _ONLY_IN_RETROSPECT if result.said.get(name)]
    for name in claimed:
        del result.said[name]
    if claimed:
        result.notes.append("The footprint is written as prospective, and so without a primary data share or ratings.")


def _times(
    said: dict[str, Any], source: dict[str, Any], values: dict[str, Any], today: date, needs_validity: bool
) -> None:
    """The formats' periods end before their last instant, so 31 December is written as 1 January."""
    end: date | None = values.get("period_end")
    days = {"created": values.get("calculated_on", today), "period_start": values.get("period_start")}
    days["period_end"] = end and (end if end.day == 1 else end + timedelta(days=1))
    for name in _TIMES:
        said.pop(name, None)
        if name in source:
            said[name] = instant(source[name]).astimezone(UTC).isoformat().replace("+00:00", "Z")
        elif day := days.get(name):
            said[name] = f"{day}T00:00:00Z"
    if "period_end" in said:
        closing = said["period_end"]
        if needs_validity and "valid_to" not in said:
            said["valid_to"] = f"{int(closing[:4]) + _VALID_YEARS}{closing[4:]}".replace("-02-29", "-02-28")
        is_over = closing[:10] <= str(today)
        said.setdefault("outlook", format_data("common")["choices"]["outlook"][0 if is_over else 3])


def _geography(result: Statement, sent: Sent | None, source: dict[str, Any], target: Format) -> None:
    """Set the levels of geography that the target takes. A default's country does not narrow what a sender states."""
    said = result.said
    is_global = bool(sent and "global_without_geography" in sent.format.data and source.keys().isdisjoint(_LEVELS))
    if is_global or ("region" in source and source.keys().isdisjoint(("country", "subdivision"))):
        said.pop("country", None)
    if not re.fullmatch("[A-Z]{2}", said.get("country", "")):
        said.pop("country", None)
    if not re.fullmatch("[A-Z]{2}-[A-Z0-9]{1,3}", said.get("subdivision", "")):
        said.pop("subdivision", None)
    if region := _GLOBAL if is_global else regions().get(said.get("country", "")):
        said.setdefault("region", region)
    levels = [name for name in _LEVELS if name in said]
    if "at_most_one" in target.data:
        for coarser in levels[1:]:
            del said[coarser]
    is_placed = bool(levels) and (levels[0] != "region" or said["region"] in target.by_meaning["region"].choices)
    if "global_without_geography" in target.data and not is_placed and said.get("region") != _GLOBAL:
        result.notes.append("No geography can be written, and the format reads that as a global footprint.")


def _method(result: Statement, values: dict[str, Any], source: dict[str, Any], slots: dict[str, Any]) -> None:
    said = result.said
    boundary, added = values.get("boundary"), values.get("also_included", ())
    can_say = ("cradle-to-gate", "cradle-to-grave") if "boundary" in slots else ("cradle-to-gate",)
    if boundary is None:
        result.notes.append("The footprint states no boundary, and the format presents it as cradle-to-gate.")
    elif boundary not in can_say:
        is_delivered = boundary == _DELIVERED
        remedy = (
            "Give pcf_delivery, so that it can be taken out" if is_delivered else "Recalculate it for that boundary"
        )
        cause = f"The footprint is {boundary}, and the format would present it as cradle-to-gate."
        result.obstacles["pcf_delivery" if is_delivered else "boundary"] = f"{cause} {remedy}."
    said["boundary"] = boundary if boundary in can_say else "cradle-to-gate"
    said["boundary_note"] = values.get("boundary_note") or said["boundary"]
    said["has_packaging"] = "packaging" in added
    if source and "has_packaging" not in source and not added:
        result.notes.append("The source does not say whether packaging is included. It is written as not included.")
    said["has_outbound"] = "outbound" in said or source.get("has_outbound", False)
    said.setdefault("has_ccs", bool(source.get("ccs_capture") or source.get("technological_removals")))
    reports = [report for report in source.get("gwp", ()) if re.fullmatch(r"AR\d+", report)]
    said["gwp"] = reports or ([values["gwp"]] if "gwp" in values else source.get("gwp", []))
    said["standards"] = [in_our_words("standards", standard) for standard in values.get("standards", ())]
    if "allocation" in values:
        said.setdefault("allocation_note", values["allocation"].replace("-", " ").capitalize())
    if values.get("mass_balanced") is False:
        said |= {"free_attribution": _NOT_APPLICABLE, "mass_balance_scheme": _NOT_APPLICABLE}
    elif "free_attribution" in values:
        said["free_attribution"] = "yes" if values["free_attribution"] else "no"
    _references(said, values)


def _references(said: dict[str, Any], values: dict[str, Any]) -> None:
    if "pcr" in values:
        said["rules"] = [] if fold(values["pcr"]) in ("none", "no") else list(dict.fromkeys(values["pcr"].split("; ")))
        if said["rules"]:
            said.setdefault(
                "rule_objects", [{"operator": "Other", "ruleNames": said["rules"], "otherOperatorName": "not stated"}]
            )
    if fold(values.get("secondary_sources", "none")) != "none":
        said["sources"] = list(dict.fromkeys(values["secondary_sources"].split("; ")))
        split = (re.fullmatch(r"(.+?) (v?\d\S*.*)", database) for database in said["sources"])
        objects = [
            {"name": match[1], "version": match[2]} if match else {"name": database, "version": "not stated"}
            for database, match in zip(said["sources"], split, strict=True)
        ]
        said.setdefault("source_objects", objects)
