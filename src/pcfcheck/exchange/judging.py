"""Judging a footprint that came in another format, or that a pack wants to see in one."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import UTC
from functools import cache, partial
from typing import Any

from pcfcheck.calc.computed import Computed, ComputedResult
from pcfcheck.core.findings import STRUCTURE, Finding
from pcfcheck.core.location import Location
from pcfcheck.engine.evaluate import Judges
from pcfcheck.engine.results import RecordResult
from pcfcheck.exchange.field_mapping import sender_names
from pcfcheck.exchange.structure import Sent, instant, walk
from pcfcheck.model.epd import Epd
from pcfcheck.model.exchange_formats import TIMES, Format, load_format
from pcfcheck.model.fields import Shape
from pcfcheck.readers.json_tree import read_json
from pcfcheck.records.basis import settle_basis
from pcfcheck.records.computed import Locate, place_in, records_of
from pcfcheck.records.epd import epd_parts
from pcfcheck.records.records import Record
from pcfcheck.records.totals import InferredRecord


class FormatResult(ComputedResult):
    """`structure` is what checking the structure of the pack's format found, or None if that was not checked."""

    __slots__ = ("structure",)

    def __init__(self, computed: Computed, judges: Judges, strict: bool, structure: Sequence[Finding] | None) -> None:
        super().__init__(computed, judges, strict)
        self.structure = structure


def judge_foreign(record: Record, judges: Judges, strict: bool) -> RecordResult:
    sent = record.place if isinstance(record.place, Sent) else None
    findings: list[Finding] = []
    if sent:
        for name, keys in sender_names(sent.format).items():
            if not sent.broken.isdisjoint(keys):
                record.mark_unreadable(name)
        if record["compensation"] or "pcf_total" in record.unreadable:  # The config's defaults claim an offset.
            record.mark_unreadable("remaining_emissions")
        findings += sent.findings
    parts: list[Record] = []
    if isinstance(epd := record.place, Epd):
        for each in epd.faults:
            record.mark_unreadable(str(each.field))
        findings += epd.faults
        parts += epd_parts(epd, judges.pack.shapes, record)
    settle_basis(record)
    record = judges.pack.inferences.applied(record, judges.today)
    notices = record.notices if isinstance(record, InferredRecord) else ()
    computed = Computed("footprint", record, parts, [*findings, *record.faults, *notices])
    return with_format_rules(computed, judges, strict)


def with_format_rules(computed: Computed, judges: Judges, strict: bool) -> RecordResult:
    """A pack for a format judges any other footprint as it would be written in that format."""
    record, pack = computed.record, judges.pack
    sent = record.place if isinstance(record.place, Sent) else None
    structure: Sequence[Finding] | None = None
    if sent and sent.format.family in pack.shapes:
        computed.parts = [_as_sent(sent, pack.shapes[sent.format.family], record, sent.location)]
        structure = sent.findings
    elif pack.format and not any(each.severity == "error" for each in computed.findings):
        structure = _add_as_written(computed, load_format(pack.format), judges)
    elif not sent:  # A footprint of an unknown version fits no format.
        structure = [each for each in record.faults if each.rule == STRUCTURE] or None
    return FormatResult(computed, judges, strict, structure)


@cache
def _times(format_: Format) -> list[str]:
    return [slot.name for slot in format_.slots() if slot.type in TIMES]


def _as_sent(sent: Sent, shape: Shape, parent: Record, locate: Locate) -> Record:
    values: dict[str, Any] = {
        name: tuple(value) if isinstance(value, list) else value for name, value in sent.values.items()
    }
    values.update(
        (name, instant(values[name]).astimezone(UTC).date()) for name in _times(sent.format) if name in values
    )
    record = records_of(shape).record(values, locate)
    record.unreadable, record.parent = frozenset(sent.broken), parent
    return record


def _add_as_written(computed: Computed, target: Format, judges: Judges) -> list[Finding]:
    """Returns the faults of structure that the footprint would have."""
    from pcfcheck.exchange.writing import as_json, write_footprint

    record = computed.record
    values = {
        **RecordResult(record, Judges(judges.pack, judges.today, judges.waives)["footprint"], False).values,
        **computed.values,
    }
    written = write_footprint(record, values, target, judges.today)
    findings: list[Finding] = []
    for name in written.lacking:
        message = f"{target.title} requires {name}, which this footprint lacks in a form that the format accepts."
        place = place_in(record, name)
        findings.append(
            Finding(
                STRUCTURE, "error", message, "Give it, in the file or under defaults.", place, name, source=target.title
            )
        )
    if not written.lacking:
        sent = walk(target, "", read_json("", as_json([written.data], target).decode())[0], "", typed=True)
        findings += (replace(each, location=record.location()) for each in sent.findings)
        locate = partial(_in_source, record, judges.pack.shapes[target.family])
        computed.parts = [*computed.parts, _as_sent(sent, judges.pack.shapes[target.family], record, locate)]
    computed.findings = [*computed.findings, *findings]
    return findings


def _in_source(record: Record, shape: Shape, name: str | None) -> Location:
    return place_in(record, shape.fields[name].filed_under if name else None)
