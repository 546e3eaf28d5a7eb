"""Where an inventory's activities come from: entries typed in, and files with their own columns, defaults and maps."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from pcfcheck.calc.faults import NotComputable, collecting
from pcfcheck.calc.inventory.maps import CodeMap
from pcfcheck.calc.inventory.scales import MARKET, Scale
from pcfcheck.calc.library import Library, Listing
from pcfcheck.core.cells import Nested
from pcfcheck.core.dates import DateOrder
from pcfcheck.core.findings import NOT_COMPUTABLE, Finding, PcfcheckError
from pcfcheck.core.names import fold, quoted, suggest
from pcfcheck.core.numbers import ONE, DecimalMark
from pcfcheck.layouts.lists.request import TableRequest
from pcfcheck.packs.pack import Pack
from pcfcheck.readers.settings import Place, Scalar, Settings, settings_at
from pcfcheck.readers.tree import Node
from pcfcheck.records.records import Record

ACTIVITIES = "activities"
_ONE_OR_SEVERAL = BeforeValidator(lambda value: value if isinstance(value, list) else [value])
Headings = Annotated[list[Scalar], _ONE_OR_SEVERAL]


class TableSpec(Settings):
    """How to read a table."""

    sheet: Scalar | None = None
    """The sheet of a workbook."""
    columns: dict[str, str] = Field(default_factory=dict)
    """Their heading to our field, which may carry a unit: "amount [EUR]"."""
    ignore_columns: Headings = Field(default_factory=list)
    encoding: str | None = None
    decimal_mark: DecimalMark | None = None
    date_order: DateOrder | None = None
    units_checked: bool = False
    """The figures are in the units given here, whatever the file's titles and headings say."""

    def request(self, **more: Any) -> TableRequest:
        """Return these settings as the reader takes them."""
        stated = {name: getattr(self, name) for name in TableSpec.model_fields}
        return TableRequest(**stated, refuses_doubtful_columns=True, **more)


class MapSpec(TableSpec):
    """What each code of an export stands for."""

    by: Headings
    """The heading of the codes, in the export and in the table. Several headings make one code together."""
    table: str | None = None
    """A file with a row for each code."""
    codes: dict[str, dict[str, Any] | None] = Field(default_factory=dict)
    """In place of a table: each code, with its fields."""
    overrides: bool = False
    """Where another map gives the same field, this one decides."""


class ExportSpec(TableSpec):
    """A file of activities."""

    file: str
    defaults: dict[str, Any] = Field(default_factory=dict)
    """Values for the fields that neither a row nor the map gives."""
    map: Annotated[list[MapSpec], _ONE_OR_SEVERAL] = Field(default_factory=list)
    scale: Decimal | dict[str, Decimal] | None = None
    """What the file's amounts are multiplied by: 1000 for thousands, -1 where costs are negative. Or one by field."""
    other_periods: Literal["error", "leave-out"] = "error"
    """What to do with rows outside the inventory's period."""


@dataclass
class ActivitySource:
    """A list of activities, with all that completes its rows."""

    listing: Listing
    maps: list[CodeMap] = field(default_factory=list)
    defaults: Record | None = None
    scale: Scale = field(default_factory=Scale)
    leaves_out_other_periods: bool = False


def activity_sources(
    inventory: Record, pack: Pack, library: Library, findings: list[Finding]
) -> Iterator[ActivitySource]:
    """Yield each source in the document's order. One that cannot be read adds to `findings` instead."""
    value = inventory[ACTIVITIES]
    node = value.node if isinstance(value, Nested) else None
    if not isinstance(node, Node):
        with collecting(findings):
            yield ActivitySource(library.listing(inventory, ACTIVITIES, request=_PLAIN))
        return
    typed: list[Node] = []
    named: dict[str, Place] = {}
    for entry in [*(node.value if isinstance(node.value, list) else [node]), None]:
        if entry is not None and not _names_a_file(entry):
            typed.append(entry)
            continue
        if typed:
            with collecting(findings):
                yield ActivitySource(library.listing(inventory, ACTIVITIES, Nested(Node(typed, node.line))))
            typed = []
        if entry is not None:
            with collecting(findings):
                yield _export(inventory, entry, pack, library, named)


_PLAIN = TableRequest(refuses_doubtful_columns=True)


def _names_a_file(entry: Node) -> bool:
    if isinstance(entry.value, dict):
        return "file" in map(fold, entry.value)
    return isinstance(entry.value, str) and "." in entry.value


def _export(inventory: Record, entry: Node, pack: Pack, library: Library, named: dict[str, Place]) -> ActivitySource:
    if isinstance(entry.value, str):
        entry = Node({"file": entry}, entry.line)
    place = Place(inventory.location().file, entry, NOT_COMPUTABLE)
    try:
        spec = settings_at(place, ExportSpec)
        scale = _scale(spec, place.at("scale"), pack)
        earlier = named.setdefault(spec.model_dump_json(), place)
        if earlier is not place:
            message = (
                f"{spec.file} is already listed in the same way on line {earlier.node.line}, and would count twice."
            )
            raise place.error(message, "Remove one of the two entries.")
        places = [place.at("map", index) for index in range(len(spec.map))]
        maps = [_code_map(inventory, map_spec, at, library) for map_spec, at in zip(spec.map, places, strict=True)]
    except PcfcheckError as error:
        raise NotComputable(error.finding) from None
    defaults = _typed(inventory, [entry.find("defaults")], library)[0] if spec.defaults else None
    if defaults and defaults.binding.faults:
        raise NotComputable(*defaults.binding.faults)
    request = spec.request(
        keys=[key for map_spec in spec.map for key in map_spec.by],
        replaced=frozenset(name for code_map in maps for name in code_map.fields),
        default_unit=(defaults["currency"] or defaults["unit"]) if defaults else None,
        multipliers=frozenset(
            name for method in pack.methods.values() for name, own in method.spec.inputs.items() if own.unit == "number"
        ),
        scales=frozenset(() if spec.scale in (None, -1, {}) else map(abs, scale.by_field.values() or [scale.of_all])),
        scaled_fields=frozenset(scale.by_field),
        turns_signs=scale.turns_signs,
        location=place.location,
    )
    listing = library.listing(inventory, ACTIVITIES, spec.file, request)
    return ActivitySource(listing, maps, defaults, scale, spec.other_periods == "leave-out")


def _scale(spec: ExportSpec, place: Place, pack: Pack) -> Scale:
    """Return an export's scale. It may name a column by our field, or by the heading that is mapped to it."""
    numbers = spec.scale.values() if isinstance(spec.scale, dict) else [ONE if spec.scale is None else spec.scale]
    if not all(numbers):
        raise place.error("The scale is 0.", "Give one such as 1000, or remove it.")
    if not isinstance(spec.scale, dict):
        return Scale(spec.scale or ONE, {}, place.location)
    fields = [name for name, own in pack.shapes["activity"].fields.items() if own.type in ("measure", "series")]
    known = {fold(name): name for name in (*fields, MARKET)}
    mapped = {fold(theirs): known.get(fold(re.split(r"[\[(]", ours)[0])) for theirs, ours in spec.columns.items()}
    by_field = {}
    for written, number in spec.scale.items():
        if not (name := mapped.get(fold(written)) or known.get(fold(written))):
            message = f"The scale names {quoted(written)}, which is no field with an amount."
            raise place.error(message, suggest(written, fields))
        by_field[name] = number
    if len({abs(by_field.get(side, ONE)) for side in ("debit", "credit")}) > 1:
        raise place.error("The scale differs between debit and credit.", "Give both the same.")
    return Scale(ONE, by_field, place.location)


def _code_map(inventory: Record, spec: MapSpec, place: Place, library: Library) -> CodeMap:
    if bool(spec.table) == bool(spec.codes) or not spec.by or (spec.codes and len(spec.by) > 1):
        raise place.error("A map needs by, and either a table or codes.", "Write {by: Account, table: accounts.csv}.")
    if spec.table:
        request = spec.request(keys=spec.by, is_map=True, location=place.location)
        listing = library.listing(inventory, ACTIVITIES, spec.table, request)
        return CodeMap.of_table(spec.by, spec.table, listing, overrides=spec.overrides)
    codes = place.node.find("codes").value
    assert isinstance(codes, dict)
    records = _typed(inventory, [Node(node.value or {}, node.line) for node in codes.values()], library)
    rows = zip(([code] for code in codes), records, strict=True)
    return CodeMap(spec.by, f"the map on line {place.node.line}", rows, overrides=spec.overrides)


def _typed(inventory: Record, entries: list[Node], library: Library) -> list[Record]:
    """Read entries of the inventory's own file that hold some fields of an activity."""
    listing = library.listing(inventory, ACTIVITIES, Nested(Node(entries, entries[0].line)))
    return [binding.record(cells, place, fault) for binding, cells, place, fault in listing.entries]
