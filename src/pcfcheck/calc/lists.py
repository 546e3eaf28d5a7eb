"""The entries of a document's lists that its calculation only reads, as records for the pack's rules and results."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

from pcfcheck.calc.computed import Computed
from pcfcheck.calc.faults import NotComputable
from pcfcheck.calc.library import Library
from pcfcheck.engine.computed_fields import with_results
from pcfcheck.model.kinds import within
from pcfcheck.packs.pack import Pack
from pcfcheck.records.computed import given_record, records_of
from pcfcheck.records.records import Record


def as_row(values: Mapping[str, Any]) -> Mapping[str, Any]:
    """Return an entry of a list as a formula sums over it: without its unknown values."""
    return {name: value for name, value in values.items() if value is not None}


def with_lists(computed: Computed, document: Record, pack: Pack, library: Library) -> Computed:
    """Add a record for each entry that the pack looks at, where the calculation made none of its sort."""
    made = {part.binding.shape.name for part in computed.parts}
    sorts = {shape.name for shape in within(document.binding.shape) if pack.looks_at(shape.name)}
    missing = sorts - made - {document.binding.shape.name}
    if any(finding.severity == "error" for finding in computed.findings):
        # What the calculation could not compute must not be computed later from half of its inputs.
        for record in (computed.record, *computed.parts):
            results = pack.results_for(record.binding.shape.name)
            record.unreadable |= {result.id for result in results if record[result.id] is None}
        return computed
    if missing:
        computed.parts = [*computed.parts, *_entries(document, missing, computed.record, pack, library)]
    for record in (computed.record, *computed.parts):
        for name, rows in rows_of(record, computed, pack, library).items():
            record.values[record.binding.index[name]] = rows
    return computed


def rows_of(record: Record, computed: Computed, pack: Pack, library: Library) -> dict[str, list[dict[str, Any]]]:
    """Return each list of a record that a rule or result goes through, with the values of its entries."""
    shape, found = record.binding.shape, {}
    for name in shape.list_names:
        items = shape.fields[name].items
        if items is None or (shape.name, name) not in pack.lists_read or isinstance(record[name], list):
            continue
        entries = [part for part in computed.parts if part.binding.shape.name == items.name]
        if record is not computed.record or not entries:
            entries = [_view(entry, computed.record, pack) for entry in _listed(given_record(record), name, library)]
        found[name] = [with_results(entry, pack, library.today).by_name() for entry in entries]
    return found


def _listed(record: Record, name: str, library: Library) -> list[Record]:
    """The calculation reports a list that cannot be read."""
    with suppress(NotComputable):
        return library.rows(record, name) if name in record.binding.index else []
    return []


def _view(entry: Record, document: Record, pack: Pack) -> Record:
    return records_of(pack.shapes[entry.binding.shape.name]).view(entry, {}, document)


def _entries(record: Record, sorts: set[str], document: Record, pack: Pack, library: Library) -> Iterator[Record]:
    shape = record.binding.shape
    for name in shape.list_names:
        items = shape.fields[name].items
        if items and not shape.fields[name].is_computed and any(inner.name in sorts for inner in within(items)):
            for entry in _listed(record, name, library):
                if items.name in sorts:
                    yield _view(entry, document, pack)
                yield from _entries(entry, sorts, document, pack, library)
