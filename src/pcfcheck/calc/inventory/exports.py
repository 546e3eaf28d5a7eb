"""Where an inventory's activities come from: entries typed in, and files with their own columns, defaults and maps."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from pcfcheck.calc.faults import NotComputable, collecting
from pcfcheck.calc.inventory.maps import CodeMap
from pcfcheck.calc.library import Library, Listing
from pcfcheck.core.cells import Nested
from pcfcheck.core.dates import DateOrder
from pcfcheck.core.findings import NOT_COMPUTABLE, Finding, PcfcheckError
from pcfcheck.core.names import fold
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


class ExportSpec(TableSpec):
    """A file of activities."""

    file: str
    defaults: dict[str, Any] = Field(default_factory=dict)
    """Values for the fields that neither a row nor the map gives."""
    map: Annotated[list[MapSpec], _ONE_OR_SEVERAL] = Field(default_factory=list)
    scale: Decimal | None = Field(None, allow_inf_nan=False)
    """What the file's amounts are multiplied by: 1000 for thousands, -1 where costs are negative."""
    other_periods: Literal["error", "leave-out"] = "error"
    """What to do with rows outside the inventory's period."""


@dataclass
class ActivitySource:
    """A list of activities, with all that completes its rows."""

    listing: Listing
    maps: list[CodeMap] = field(default_factory=list)
    defaults: Record | None = None
    scale: Decimal = ONE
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
        if spec.scale == 0:
            raise place.at("scale").error("The scale is 0.", "Give one such as 1000, or remove it.")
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
        has_scale=spec.scale is not None,
        location=place.location,
    )
    listing = library.listing(inventory, ACTIVITIES, spec.file, request)
    return ActivitySource(listing, maps, defaults, spec.scale or ONE, spec.other_periods == "leave-out")


def _code_map(inventory: Record, spec: MapSpec, place: Place, library: Library) -> CodeMap:
    if bool(spec.table) == bool(spec.codes) or not spec.by or (spec.codes and len(spec.by) > 1):
        raise place.error("A map needs by, and either a table or codes.", "Write {by: Account, table: accounts.csv}.")
    if spec.table:
        request = spec.request(keys=spec.by, is_map=True, location=place.location)
        return CodeMap.of_table(spec.by, spec.table, library.listing(inventory, ACTIVITIES, spec.table, request))
    codes = place.node.find("codes").value
    assert isinstance(codes, dict)
    records = _typed(inventory, [Node(node.value or {}, node.line) for node in codes.values()], library)
    return CodeMap(spec.by, f"the map on line {place.node.line}", zip(([code] for code in codes), records, strict=True))


def _typed(inventory: Record, entries: list[Node], library: Library) -> list[Record]:
    """Read entries of the inventory's own file that hold some fields of an activity."""
    listing = library.listing(inventory, ACTIVITIES, Nested(Node(entries, entries[0].line)))
    return [binding.record(cells, place, fault) for binding, cells, place, fault in listing.entries]
