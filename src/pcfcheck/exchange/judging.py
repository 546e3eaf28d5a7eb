"""Judging a footprint that came in another format, or that a pack wants to see in one."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import UTC
from functools import cache, lru_cache, partial
from typing import Any

from pcfcheck.calc.computed import Computed, ComputedResult
from pcfcheck.core.findings import STRUCTURE, Finding
from pcfcheck.core.location import Location
from pcfcheck.engine.evaluate import Judge, Judges, Outcomes, amended
from pcfcheck.engine.results import RecordResult
from pcfcheck.exchange.advice import (
    beyond_the_format,
    doubts_about_defaults,
    is_requirement,
    notice_as_sent,
    reworded,
    with_likely_cause,
)
from pcfcheck.exchange.credits import judge_credits
from pcfcheck.exchange.field_mapping import FREE_TEXT_CHOICES, can_say, meanings_of, sender_names
from pcfcheck.exchange.format_rules import rules_of
from pcfcheck.exchange.notes import judge_notes
from pcfcheck.exchange.ratings import five_point_ratings
from pcfcheck.exchange.scalars import instant
from pcfcheck.exchange.structure import Sent, walk
from pcfcheck.model.epd import Epd
from pcfcheck.model.exchange_formats import TIMES, Format, load_format
from pcfcheck.model.fields import Shape
from pcfcheck.model.footprint import FOOTPRINT
from pcfcheck.packs.pack import Pack
from pcfcheck.packs.rules import Rule
from pcfcheck.readers.json_tree import read_json
from pcfcheck.records.basis import settle_basis
from pcfcheck.records.computed import Locate, place_in, records_of
from pcfcheck.records.epd import epd_parts
from pcfcheck.records.records import Record
from pcfcheck.records.totals import InferredRecord

_FLAG_IN_WORDS = {"true": True, "false": False}


class FormatResult(ComputedResult):
    """The result for a footprint that came in an exchange format, or that was judged as if written in one.

    `structure` is what checking the structure of the pack's format found, or None if that was not checked.
    """

    __slots__ = ("structure",)

    def __init__(self, computed: Computed, judges: Judges, strict: bool, structure: Sequence[Finding] | None) -> None:
        super().__init__(computed, judges, strict)
        self.structure = structure


class SentResult(FormatResult):
    """The result for a footprint that came in an exchange format, with its findings in that format's terms."""

    __slots__ = ("_beyond", "_sent")

    def __init__(self, computed: Computed, judges: Judges, strict: bool, structure: Sequence[Finding] | None) -> None:
        self._sent: Sent = computed.record.place
        super().__init__(computed, judges, strict, structure)
        self.rule_outcomes, self._beyond = _split_by_format(self.rule_outcomes, self._sent.format)

    def _judged(self, record: Record, judge: Judge) -> Outcomes:
        """Return what the rules say, with aircraft emissions held against the fossil part before any capture."""
        said, sent = super()._judged(record, judge), self._sent
        rule_id = sent.format.data.get("aircraft_before_capture")
        if not (rule_id and sent.meant("ccs_capture")) or (sent.meant("pcf_aircraft") or 0) > (
            sent.meant("fossil") or 0
        ):
            return said
        return amended(said, {rule: "passed" for rule in said.reported if rule.id == rule_id})

    @property
    def faults(self) -> tuple[Finding, ...]:
        """The findings of the format itself, and one for all that the pack requires and the format cannot say."""
        found = super().faults
        if self._sent.mistaken:
            failed = {rule.id: rule for rule in self.rule_outcomes.by_outcome["failed"]}
            found = tuple(
                with_likely_cause(fault, failed[fault.rule], self._sent) if fault.rule in failed else fault
                for fault in found
            )
        return (*found, beyond_the_format(self._sent, self.record, self._beyond)) if self._beyond else found

    def findings_of(self, rule: Rule) -> list[Finding]:
        """Return a rule's findings, with a fix that is possible in the sender's format."""
        found = super().findings_of(rule)
        return [reworded(finding, rule, self._sent, self.record, self._judge.pack) for finding in found]


@lru_cache(maxsize=1024)
def _split_by_format(outcomes: Outcomes, format_: Format) -> tuple[Outcomes, tuple[Rule, ...]]:
    """Take the failed rules that require what a format cannot say out of those that report by themselves."""
    beyond = tuple(
        rule
        for rule in outcomes.reported
        if is_requirement(rule)
        and rule in outcomes.by_outcome["failed"]
        and not can_say(format_, str(rule.text.target))
    )
    return replace(outcomes, reported=tuple(rule for rule in outcomes.reported if rule not in beyond)), beyond


class _Panel(Judges):
    """A file's judges, with some added or exchanged for one record."""

    def __init__(self, usual: Judges) -> None:
        super().__init__(usual.pack, usual.today, usual.waives)
        self._usual = usual

    def __missing__(self, shape: str) -> Judge:
        return self._usual[shape]


def judge_foreign(record: Record, judges: Judges, strict: bool) -> RecordResult:
    """Judge a declared footprint together with what its exchange format or its EPD says, if it came in one."""
    sent = record.place if isinstance(record.place, Sent) else None
    findings: list[Finding] = []
    if sent:
        _blank_what_is_broken(record, sent)
        for name, meaning in five_point_ratings(judges.pack).items():
            if (rating := meanings_of(sent).get(meaning)) is not None:
                record.fill(name, rating)
        findings += (*sent.findings, *sent.remarks, *_excuse_free_text(record, judges.pack))
    parts: list[Record] = []
    if isinstance(epd := record.place, Epd):
        for fault in epd.faults:
            record.mark_unreadable(str(fault.field))
        findings += epd.faults
        parts += epd_parts(epd, judges.pack.shapes, record)
    settle_basis(record)
    if sent:
        findings += (*doubts_about_defaults(sent, record), *judge_notes(sent, record, judges.pack))
        findings += judge_credits(sent, judges.pack)
    record = judges.pack.inferences.applied(record, judges.today)
    notices = record.notices if isinstance(record, InferredRecord) else ()
    told = [notice_as_sent(notice, sent) if sent else notice for notice in notices]
    computed = Computed("footprint", record, parts, [*findings, *record.faults, *told])
    return with_format_rules(computed, judges, strict)


def _blank_what_is_broken(record: Record, sent: Sent) -> None:
    for name, keys in sender_names(sent.format).items() if sent.broken else ():
        if not sent.broken.isdisjoint(keys):
            record.mark_unreadable(name)
    if record["compensation"] or record["pcf_total"] is None:  # Only the config's defaults can claim an offset.
        record.mark_unreadable("remaining_emissions")


def _excuse_free_text(record: Record, pack: Pack) -> list[Finding]:
    """Turn a fault in free text into a notice, unless the pack requires the choice: the format allows any text."""
    if not record.faults:
        return []
    required = {rule.text.target for rule in pack.rules_for(FOOTPRINT.name) if is_requirement(rule)}
    excused = [fault for fault in record.faults if fault.field in FREE_TEXT_CHOICES.keys() - required]
    record.faults = tuple(fault for fault in record.faults if fault not in excused)
    return [replace(fault, severity="notice", message=f"{fault.message} It counts as unknown.") for fault in excused]


def with_format_rules(computed: Computed, judges: Judges, strict: bool) -> RecordResult:
    """Judge a footprint by its pack, and by the rules of its own format that hold under any pack.

    A pack for a format judges a footprint in any other as it would be written in that format.
    """
    record, pack = computed.record, judges.pack
    sent = record.place if isinstance(record.place, Sent) else None
    structure: Sequence[Finding] | None = None
    if sent and sent.format.family in pack.shapes:
        computed.parts = [_as_sent(sent, pack.shapes[sent.format.family], record, sent.location)]
        structure = sent.findings
    elif pack.format and not any(finding.severity == "error" for finding in computed.findings):
        structure = _add_as_written(computed, load_format(pack.format), judges)
    elif not sent:  # A footprint of an unknown version fits no format.
        structure = [fault for fault in record.faults if fault.rule == STRUCTURE] or None
    if not sent:
        return FormatResult(computed, judges, strict, structure)
    panel = _Panel(judges)
    own = rules_of(sent.format)
    if own.family != sent.format.family or own.pack not in pack.lineage():
        computed.parts = [*computed.parts, _as_sent(sent, own.shape, record, sent.location)]
        panel[own.shape.name] = Judge(own.pack, own.family, judges.today, judges.waives, only=own.rules)
    if sent.lineup and not sent.lineup.stands(sent):
        computed.findings = [*computed.findings, *sent.lineup.findings(sent)]
        # A judge of its own remembers no other record, so its replacement is no repeat of it.
        panel[FOOTPRINT.name] = Judge(pack, FOOTPRINT.name, judges.today, judges.waives)
    return SentResult(computed, panel, strict, structure)


@cache
def _times(format_: Format) -> list[str]:
    return [slot.name for slot in format_.slots() if slot.type in TIMES]


@cache
def _flags_in_words(format_: Format, shape: Shape) -> list[str]:
    """Return the keys that are a text in this version of a format, and true or false in another."""
    texts = (slot.name for slot in format_.slots() if slot.type == "text")
    return [name for name in texts if name in shape.fields and shape.fields[name].type == "boolean"]


def _as_sent(sent: Sent, shape: Shape, parent: Record, locate: Locate) -> Record:
    """Return a footprint as a record with the sender's own field names."""
    values: dict[str, Any] = {
        name: tuple(value) if isinstance(value, list) else value for name, value in sent.values.items()
    }
    values.update(
        (name, instant(values[name]).astimezone(UTC).date()) for name in _times(sent.format) if name in values
    )
    values.update((name, _FLAG_IN_WORDS.get(values.get(name, ""))) for name in _flags_in_words(sent.format, shape))
    record = records_of(shape).record(values, locate)
    record.unreadable, record.parent = frozenset(sent.broken), parent
    return record


def _add_as_written(computed: Computed, target: Format, judges: Judges) -> list[Finding]:
    """Add the footprint as it would be written in a format, and return the faults of structure that it would have."""
    from pcfcheck.exchange.writing import as_json, write_footprint

    record, pack = computed.record, judges.pack
    values = {
        **RecordResult(record, Judge(pack, FOOTPRINT.name, judges.today, judges.waives), False).values,
        **computed.values,
    }
    written = write_footprint(record, values, target, judges.today, pack)
    findings: list[Finding] = []
    for name in written.lacking:
        message = f"{target.title} requires {name}, which this footprint lacks in a form that the format accepts."
        fix = written.fixes.get(name, "Give it, in the file or under defaults.")
        findings.append(Finding(STRUCTURE, "error", message, fix, place_in(record, name), name, source=target.title))
    if not written.lacking:
        sent = walk(target, "", read_json("", as_json([written.data], target).decode())[0], "", typed=True)
        findings += (replace(finding, location=record.location()) for finding in sent.findings)
        locate = partial(_in_source, record, pack.shapes[target.family])
        computed.parts = [*computed.parts, _as_sent(sent, pack.shapes[target.family], record, locate)]
    computed.findings = [*computed.findings, *findings]
    return findings


def _in_source(record: Record, shape: Shape, name: str | None) -> Location:
    return place_in(record, shape.fields[name].filed_under if name else None)
