"""Footprints as PACT or Catena-X."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Context, Decimal
from typing import Any

from pcfcheck.core.cells import Flag, Number
from pcfcheck.core.names import fold
from pcfcheck.exchange.field_mapping import meaningful
from pcfcheck.exchange.losses import lost_in_format
from pcfcheck.exchange.neutral import statement_of
from pcfcheck.exchange.structure import Sent
from pcfcheck.model.exchange_formats import NUMBERS, OUR_FIELD, Format, Slot, format_data
from pcfcheck.packs.pack import Pack
from pcfcheck.readers.tree import Node
from pcfcheck.records.records import Record

TARGETS = {"pact-v3": "pact-3", "pact-v2": "pact-2", "catena-x": "catena-x-9"}
_DIGITS = Context(prec=15)
_ASK_FOR = OUR_FIELD | {"region": "country", "valid_to": "period_end", "outlook": "period_end"}
_ASK_FOR |= {"before_uptake": "pcf_biogenic", "before_biogenic": "pcf_biogenic"}


@dataclass
class Written:
    """One footprint in a format, with what it lacks and what was left behind."""

    data: Any
    lacking: list[str] = field(default_factory=list)
    """Our fields that the format requires and the footprint does not have, in a form that it accepts."""
    dropped: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    fixes: dict[str, str] = field(default_factory=dict)
    """For those of `lacking` that need more than a default, the cause and the way out."""
    unwritten: list[str] = field(default_factory=list)
    """The source's keys that the target has too, and that were not copied."""


def write_footprint(record: Record, values: dict[str, Any], target: Format, today: date, pack: Pack) -> Written:
    """Return a footprint's data in a format. `pack` says how far its figures may have been rounded."""
    sent = record.place if isinstance(record.place, Sent) else None
    if sent and sent.format is target and not sent.broken and sent.typed:
        return Written(_as_it_was(sent))
    statement = statement_of(record, values, target, today, pack)
    written = Written(None, notes=statement.notes, fixes=statement.obstacles)
    used: set[str] = set()
    written.data = _group(target.root, statement.said, target, written.lacking, used)
    if "mass_balanced" in written.lacking:
        written.lacking = [name for name in written.lacking if name not in ("free_attribution", "mass_balance_scheme")]
    if "pcf_total" not in statement.said:
        written.lacking = ["pcf_total" if name == "pcf_biogenic" else name for name in written.lacking]
    written.lacking = list(dict.fromkeys((*written.lacking, *statement.obstacles)))
    its_keys = {slot.name for slot in target.slots()}
    # A figure that is written from another key is not lost, nor is a region beside its country.
    implied = {"region"} if used & {"country", "subdivision"} else set()
    carried = {
        slot.name
        for slot, meaning in meaningful(target)
        if meaning in implied or (meaning in used and isinstance(statement.said[meaning], Decimal))
    }
    for name in dict.fromkeys((*lost_in_format(values, sent, used), *_unspelt(statement.said, target))):
        if name in carried:
            continue
        (written.unwritten if name in its_keys else written.dropped).append(name)
    return written


def _unspelt(said: dict[str, Any], target: Format) -> Iterator[str]:
    """The standards for which the format has no name."""
    slots = [slot for slot, meaning in meaningful(target) if meaning == "standards"]
    yield from (f"the standard {name}" for name in said["standards"] if not any(_spelt(slot, name) for slot in slots))


def _group(group: Slot, said: dict[str, Any], target: Format, lacking: list[str], used: set[str]) -> dict[str, Any]:
    entries: dict[str, Any] = {}
    for name, slot in group.children.items():
        if slot.is_group:
            # An optional object is written only if it can be whole. Catena-X's lists hold what the model is about.
            missing: list[str] = []
            inner_used: set[str] = set()
            inner = _group(slot, said, target, missing, inner_used)
            if slot.required or (inner_used and (slot.listed or not missing)):
                entries[name] = [inner] if slot.listed else inner
                lacking += missing
                used |= inner_used
        elif slot.meaning and (value := _encoded(slot, said.get(slot.meaning))) is not None:
            entries[name] = value
            used.add(slot.meaning)
        elif name in target.data.get("constants", {}):
            entries[name] = target.data["constants"][name] or ""
        elif slot.required:
            lacking.append(_ASK_FOR.get(slot.meaning or "", slot.meaning or name))
    return entries


def _encoded(slot: Slot, value: Any) -> Any:
    """None where the slot cannot hold the value."""
    if value is None:
        return None
    if slot.children:
        return value or None
    if isinstance(value, Decimal):
        text = format(value.normalize(_DIGITS) + 0, "f")
        return text if slot.type == "decimal" else Number(text) if slot.type in NUMBERS else None
    if not isinstance(value, list):
        return _spelt(slot, value) if isinstance(value, str) else value
    items = list(dict.fromkeys(filter(None, (_spelt(slot, item) for item in value))))
    if slot.listed is None:
        return min(items, default=None)
    return items if items or (not value and "+" not in slot.listed and slot.meaning == "rules") else None


def _spelt(slot: Slot, ours: str) -> str | None:
    spellings = (*format_data("common")["spellings"].get(slot.meaning, {}).get(ours, ()), ours)
    allowed = {fold(choice): choice for choice in slot.choices}
    found = next((allowed[fold(text)] for text in spellings if fold(text) in allowed), None)
    fits = not slot.is_closed and (slot.pattern is None or slot.pattern[0].fullmatch(ours))
    return found or (ours if fits else None)


def _as_it_was(sent: Sent) -> Any:
    """With its extensions and unknown keys, less what the text allows and the schema does not."""
    data = _tidied(sent.format.root, sent.node, "null_is_absent" in sent.format.data)
    for name, versions in sent.format.data.get("not_yet_required", {}).items():
        if name not in sent.values:
            meaning = next(meaning for slot, meaning in meaningful(sent.format) if slot.name == name)
            older = next(
                slot.name for slot, meant in meaningful(sent.format) if meant == meaning and slot.name in sent.values
            )
            data["pcf"][name] = [sent.values[older]]
        if versions:
            data["specVersion"] = max(data["specVersion"], sent.format.data["constants"]["specVersion"])
    return data


def _tidied(slot: Slot | None, node: Node, drops_null: bool) -> Any:
    if isinstance(node.value, list):
        return [_tidied(slot, item, drops_null) for item in node.value]
    if not isinstance(node.value, dict):
        return node.value
    known = slot.children if slot else {}

    def is_void(name: str, child: Node) -> bool:
        is_empty_option = child.value == [] and known[name].meaning == "rule_objects"
        return (child.value is None and drops_null) or is_empty_option

    entries = ((name, child) for name, child in node.value.items() if not (name in known and is_void(name, child)))
    return {name: _tidied(known.get(name), child, drops_null) for name, child in entries}


def as_json(footprints: Sequence[Any], target: Format) -> bytes:
    """One footprint stands bare. Several stand in a list, which PACT puts under `data`."""
    many = {"data": list(footprints)} if target.family.startswith("pact") else list(footprints)
    return (_dumped(footprints[0] if len(footprints) == 1 else many, "") + "\n").encode(errors="backslashreplace")


def _dumped(value: Any, indent: str) -> str:
    """`json.dumps` would turn our numbers into floats."""
    if isinstance(value, Node):
        return _dumped(value.value, indent)
    if isinstance(value, Number | Flag):
        return value.text if isinstance(value, Number) else str(value)
    if not value or not isinstance(value, dict | list):
        return json.dumps(value, ensure_ascii=False)
    inner = indent + "  "
    if isinstance(value, list):
        return "[\n" + ",\n".join(inner + _dumped(item, inner) for item in value) + f"\n{indent}]"
    lines = (f"{inner}{json.dumps(key, ensure_ascii=False)}: {_dumped(item, inner)}" for key, item in value.items())
    return "{\n" + ",\n".join(lines) + f"\n{indent}}}"
