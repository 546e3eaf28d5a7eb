"""The structure and the meaning of other formats, as `rules/formats` states them."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cache, cached_property
from typing import Any

from pcfcheck.core.shipped import RULES
from pcfcheck.model.fields import Field, FieldType, Shape
from pcfcheck.model.footprint import FOOTPRINT_FIELDS
from pcfcheck.readers.yaml_tree import read_yaml

_KEY = re.compile(r"(?P<name>\w+)(?P<required>\*)?(?:\[(?P<list>[+!1]*)\])?(?: -> (?P<meaning>\w+))?")
_LEAF = re.compile(
    r"(?P<type>[\w-]+)(?: like (?P<like>[\w-]+))?(?: (?P<least>\d*)(?P<above><)?\.\.(?P<most>\d*))?"
    r"(?: if (?P<if_field>\w+) is (?P<if_value>\w+))?(?: -> (?P<meaning>\w+))?"
)
NUMBERS = ("decimal", "number", "integer")
TIMES = ("time", "utc-time", "local-time")
# For a meaning that is no field of ours, the field that a finding on it is filed under.
_FILED_UNDER = {
    "pcf_total": ("before_uptake", "before_biogenic"),
    "pcf_fossil": ("fossil", "fossil_net", "fossil_ground", "ccs_capture"),
    "pcf_biogenic": ("non_co2", "uptake", "land_emissions", "land_removals", "land_net", "technological_removals"),
    "pcf_delivery": ("outbound", "outbound_net", "outbound_uptake"),
    "declared_unit": ("unit", "amount"),
    "supplier_id": ("company_ids",),
    "product_id": ("product_ids",),
    "functional_unit": ("description",),
    "also_included": ("has_packaging", "packaging"),
    "allocation": ("allocation_note",),
    "secondary_sources": ("sources", "source_objects"),
    "pcr": ("rules", "rule_objects"),
    "calculated_on": ("created",),
}
OUR_FIELD = {meaning: name for name, meanings in _FILED_UNDER.items() for meaning in meanings}


@dataclass(frozen=True, eq=False)
class Slot:
    """One key of a format. `listed` is None for a single value, and else holds + (not empty), ! (no repeats) or 1.

    `name` is the key as written, with its group's name in front where several groups repeat their keys.
    """

    name: str
    required: bool
    listed: str | None
    meaning: str | None
    type: str = "object"
    children: Mapping[str, "Slot"] = field(default_factory=dict)
    choices: tuple[str, ...] = ()
    is_closed: bool = False
    pattern: tuple[re.Pattern[str], str] | None = None
    least: Decimal | None = None
    above: bool = False
    most: Decimal | None = None
    required_if: tuple[str, str] | None = None
    reads_any: bool = False
    """A value outside its closed list of choices is read, though none is written."""

    @cached_property
    def is_group(self) -> bool:
        """Its keys count as the footprint's own, unlike those of the items of a true list."""
        return bool(self.children) and self.listed in (None, "1")


@dataclass(frozen=True, eq=False)
class Format:
    """One version of an exchange format: its keys, and what each means."""

    name: str
    title: str
    family: str
    """The sort of record that a pack's rules on this format apply to."""
    rules_family: str
    """The family whose rules on signs and sums it follows: its own, or one that it borrows from."""
    root: Slot
    data: Mapping[str, Any]

    @property
    def pack(self) -> str:
        return str(self.data["pack"])

    @property
    def is_per_unit(self) -> bool:
        return bool(self.data["figures_are_per"] == "unit")

    @cached_property
    def by_meaning(self) -> dict[str, Slot]:
        """The key for each shared meaning. Where several keys have one meaning, it is the last."""
        return {slot.meaning: slot for slot in self.slots() if slot.meaning}

    @cached_property
    def lists_versions(self) -> bool:
        """Whether `specVersion` may be a list."""
        version = next(slot for slot in self.slots() if slot.name == "specVersion")
        return version.listed is not None or version.type == "texts"

    def slots(self, group: Slot | None = None) -> Iterator[Slot]:
        """Yield the footprint's own keys, or those below one of its groups."""
        for slot in (group or self.root).children.values():
            yield slot
            if slot.is_group:
                yield from self.slots(slot)


@cache
def format_data(name: str) -> Any:
    path = RULES / "formats" / f"{name}.yaml"
    return read_yaml(str(path), path.read_text(encoding="utf-8"))[0].plain()


@cache
def load_format(name: str) -> Format:
    """Return a format by the name of its file under `rules/formats`."""
    data = format_data(name)
    changes = {key_name(key): (key, spec) for key, spec in data.get("changes", {}).items()}
    data = format_data(data["like"]) if "like" in data else data
    choices = {**format_data("common")["choices"], **data.get("choices", {})}

    def values(choice: str) -> tuple[str, ...]:
        return tuple(text for value in choices[choice] for text in (values(value[1:]) if value[0] == "=" else (value,)))

    def slot(key: str, spec: Any, prefix: str = "") -> Slot:
        key, spec = changes.get(key_name(key), (key, spec))
        head = _KEY.fullmatch(key)
        assert head, key
        own_name = prefix + head["name"][0].upper() + head["name"][1:] if prefix else head["name"]
        common = (own_name, bool(head["required"]), head["list"])
        if isinstance(spec, dict):
            below = own_name if own_name in data.get("prefixes_its_keys", ()) else ""
            children = {key_name(child): slot(child, spec[child], below) for child in spec}
            return Slot(*common, head["meaning"], children=children)
        leaf = _LEAF.fullmatch(spec)
        assert leaf, spec
        kind, pattern = leaf["type"], format_data("common")["patterns"].get(leaf["type"])
        return Slot(
            *common,
            leaf["meaning"],
            "text" if kind in choices or pattern else kind,
            choices=values(leaf["like"] or kind) if leaf["like"] or kind in choices else (),
            is_closed=kind in choices,
            pattern=(re.compile(pattern[0]), pattern[1]) if pattern else None,
            least=Decimal(leaf["least"]) if leaf["least"] else None,
            above=bool(leaf["above"]),
            most=Decimal(leaf["most"]) if leaf["most"] else None,
            required_if=(leaf["if_field"], leaf["if_value"]) if leaf["if_field"] else None,
            reads_any=own_name in data.get("reads_any_value", ()),
        )

    entry = next(row for row in format_data("index") if row["name"] == name)
    rules_family = entry.get("borrows_from", entry["family"])
    return Format(name, entry["title"], entry["family"], rules_family, slot("footprint", data["fields"]), data)


def key_name(key: str) -> str:
    return re.split(r"\W", key, maxsplit=1)[0]


def families() -> dict[str, list[str]]:
    names: dict[str, list[str]] = {}
    for entry in format_data("index"):
        names.setdefault(entry["family"], []).append(entry["name"])
    return names


@cache
def family_shape(family: str) -> Shape:
    """Return the fields for rules to judge, under the sender's own names.

    They include the further figures of any format that borrows this family's rules.
    """
    slots = {slot.name: slot for name in families()[family] for slot in load_format(name).slots()}
    borrowers = (entry["name"] for entry in format_data("index") if entry.get("borrows_from") == family)
    for borrower in map(load_format, borrowers):
        slots |= {slot.name: slot for slot in borrower.slots() if slot.type in NUMBERS and slot.name not in slots}
    return Shape(family, {name: _field(slot) for name, slot in slots.items()}, "id", ())


def _field(slot: Slot) -> Field:
    kind: FieldType = "text"
    if slot.children or slot.type == "boolean":
        kind = "boolean"  # An object is true where it is there.
    elif slot.listed is not None:
        kind = "list"
    elif slot.type in NUMBERS:
        kind = "number"
    elif slot.type in TIMES:
        kind = "date"
    ours = OUR_FIELD.get(slot.meaning or "", slot.meaning)
    return Field(slot.name, kind, slot.name, filed_under=ours if ours in FOOTPRINT_FIELDS else None)
