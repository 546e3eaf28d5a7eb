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
    "pcf_delivery": ("outbound",),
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
    """One key of a format. `listed` is None for a single value, and else holds + (not empty), ! (no repeats) or 1."""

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

    @cached_property
    def is_group(self) -> bool:
        """Its keys count as the footprint's own, unlike those of the items of a true list."""
        return bool(self.children) and self.listed in (None, "1")


@dataclass(frozen=True, eq=False)
class Format:
    name: str
    title: str
    family: str
    """The sort of record that a pack's rules on this format apply to."""
    root: Slot
    data: Mapping[str, Any]

    @property
    def pack(self) -> str:
        return str(self.data["pack"])

    @property
    def is_per_unit(self) -> bool:
        return bool(self.data["figures_are_per"] == "unit")

    def slots(self, group: Slot | None = None) -> Iterator[Slot]:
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
    data = format_data(name)
    changes = {key_name(key): (key, spec) for key, spec in data.get("changes", {}).items()}
    data = format_data(data["like"]) if "like" in data else data
    choices = {**format_data("common")["choices"], **data.get("choices", {})}

    def values(choice: str) -> tuple[str, ...]:
        return tuple(each for value in choices[choice] for each in (values(value[1:]) if value[0] == "=" else (value,)))

    def slot(key: str, spec: Any) -> Slot:
        key, spec = changes.get(key_name(key), (key, spec))
        head = _KEY.fullmatch(key)
        assert head, key
        common = (head["name"], bool(head["required"]), head["list"])
        if isinstance(spec, dict):
            return Slot(*common, head["meaning"], children={key_name(each): slot(each, spec[each]) for each in spec})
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
        )

    entry = next(each for each in format_data("index") if each["name"] == name)
    return Format(name, entry["title"], entry["family"], slot("footprint", data["fields"]), data)


def key_name(key: str) -> str:
    return re.split(r"\W", key, maxsplit=1)[0]


def families() -> dict[str, list[str]]:
    names: dict[str, list[str]] = {}
    for entry in format_data("index"):
        names.setdefault(entry["family"], []).append(entry["name"])
    return names


@cache
def family_shape(family: str) -> Shape:
    """For rules to judge: the fields under the sender's own names."""
    return Shape(
        family, {slot.name: _field(slot) for name in families()[family] for slot in load_format(name).slots()}, "id", ()
    )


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
