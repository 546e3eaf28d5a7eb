"""What a sent footprint's comments and descriptions say against its figures, read like the notes of a table."""

from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from pcfcheck.core.findings import AMBIGUOUS_VALUE, NOT_READ, Finding, Severity
from pcfcheck.core.names import quoted
from pcfcheck.exchange.descriptions import judge_descriptions
from pcfcheck.exchange.exemptions import judge_exemptions
from pcfcheck.exchange.field_mapping import is_forecast, names_something
from pcfcheck.exchange.structure import Sent
from pcfcheck.interpretation.interpreter import likely_numbers
from pcfcheck.interpretation.slots import is_close
from pcfcheck.language.caveats import (
    BEYOND_THE_GATE,
    DOUBTS_ITS_ROW,
    MAY_LIMIT,
    NAMES_THE_BOUNDARY,
    NO_RAW_MATERIALS,
    mentions_in,
)
from pcfcheck.language.lexicon import Word
from pcfcheck.language.meanings import with_sequences
from pcfcheck.language.stated_units import DECLARED, StatedUnit
from pcfcheck.language.statements import Statement, sentences, statements_in
from pcfcheck.language.wording import Wording
from pcfcheck.model.exchange_formats import Format, format_data
from pcfcheck.packs.pack import Pack
from pcfcheck.records.records import Record
from pcfcheck.records.values import DeclaredUnit

_TOTAL, _BOUNDARY = "pcf_total", "boundary"
_TOTALS = (_TOTAL, "before_uptake", "before_biogenic")
_AT_THE_GATE = "cradle-to-gate"
_ON_THE_FOOTPRINT, _ON_EXEMPTIONS = "footprint", "exemptions"
_FIXES = {
    _TOTAL: "Give the product's whole footprint, in kg CO2e for the declared unit, or correct the text.",
    _BOUNDARY: "Give the figures from cradle to gate, with any delivery beside them, or correct the text.",
}
_CONFIRM = "Read it, and confirm that it does not change the figures."


class _Sentence(NamedTuple):
    """One sentence of a sender's text, with all that was understood of it."""

    text: str
    words: tuple[Word, ...]
    statements: list[Statement]
    mentions: frozenset[str]

    def has(self, *terms: str) -> bool:
        """Return whether any of its words has one of these terms."""
        return any(word.has(*terms) for word in self.words)


class _Doubt(NamedTuple):
    """What a sentence does to one of our fields. `which` continues "..., which"."""

    field: str
    which: str
    is_sure: bool = True


@lru_cache(maxsize=4096)
def _read(text: str, wording: Wording) -> tuple[_Sentence, ...]:
    """Return the sentences of a text, or none if nothing in it bears on the figures."""
    parts = [sentence for line in text.splitlines() for sentence in sentences(line)]
    if not any(map(wording.may_state_a_unit, parts)):
        return ()
    wording = wording.for_text(text)
    words = {part: tuple(with_sequences(wording.words(part))) for part in parts}
    found = [_Sentence(part, words[part], statements_in(part, wording), mentions_in(words[part])) for part in words]
    return tuple(found) if any(sentence.statements or sentence.mentions for sentence in found) else ()


@cache
def _keys_with_notes(format_: Format) -> list[tuple[str, str]]:
    """Return the keys of a format that hold free text, each with the subject of that text."""
    subjects = {key: subject for subject, keys in format_data("common")["notes"].items() for key in keys}
    return [(slot.name, subjects[slot.name]) for slot in format_.slots() if slot.name in subjects]


def judge_notes(sent: Sent, record: Record, pack: Pack) -> list[Finding]:
    """Return the findings on a footprint's free text, and blank each field that the text contradicts."""
    findings: list[Finding] = []
    contradicted = set()
    for key, subject in _keys_with_notes(sent.format):
        text = sent.values.get(key, "")
        for sentence in _read(text, sent.wording) if text else ():
            doubts = _doubts(sentence, text, subject, sent, record)
            if doubt := max(doubts, key=lambda found: found.is_sure, default=None):
                findings.append(_finding(doubt, sentence, key, sent))
                contradicted |= {doubt.field} if doubt.is_sure else set()
    findings += list(judge_exemptions(sent, findings))
    undescribed = list(_undescribed_packaging(sent, record, pack))
    findings += (*judge_descriptions(sent, record, pack, findings), *undescribed)
    findings += list(_unused_comment(sent, pack, findings))
    for name in contradicted:
        record.mark_unreadable(name)
    return findings


def _finding(doubt: _Doubt, sentence: _Sentence, key: str, sent: Sent) -> Finding:
    severity: Severity = "error" if doubt.is_sure else "warning"
    rule, fix = (AMBIGUOUS_VALUE, _FIXES[doubt.field]) if doubt.is_sure else (NOT_READ, _CONFIRM)
    message = f"{key} says {quoted(sentence.text)}, which {doubt.which}."
    return Finding(rule, severity, message, fix, sent.location(key), doubt.field)


def _doubts(sentence: _Sentence, text: str, subject: str, sent: Sent, record: Record) -> Iterator[_Doubt]:
    """Yield what a sentence says against a record. A text on another subject counts only where it is plain."""
    if is_forecast(sent) and sentence.has("not_actual", "expected") and not sentence.has("offsets", "offset", "per"):
        return  # The footprint's type says the same, and has its own finding.
    for statement in sentence.statements:
        if NO_RAW_MATERIALS in statement.caveats:
            # A list of exemptions may well name some minor raw materials.
            yield _Doubt(_BOUNDARY, "leaves raw materials out of the footprint", subject != _ON_EXEMPTIONS)
        if doubt := _against_the_unit(statement, record["declared_unit"]):
            yield from [doubt] if doubt.is_sure or subject == _ON_THE_FOOTPRINT else []
        if subject == _ON_THE_FOOTPRINT:
            yield from _against_the_boundary(statement, sentence, _read(text, sent.wording), record[_BOUNDARY])
            yield from _against_the_figures(statement, sentence, sent, record)
    if subject == _ON_THE_FOOTPRINT:
        yield from _from_mentions(sentence, record)


def _against_the_unit(statement: Statement, declared: DeclaredUnit | None) -> _Doubt | None:
    """Compare a stated unit with the format's, which is kg CO2e for the declared unit."""
    unit = statement.unit
    if unit.fault and not unit.unknown_basis:
        return _Doubt(_TOTAL, unit.fault, statement.is_sure)
    if declared is None or unit == StatedUnit():
        return None
    which = f"does not fit figures in kg CO2e for {declared}"
    if unit.unknown_basis:  # "Per drum" may be just what 1 piece or 200 l is.
        is_one_piece = declared.measure.dimension == "count" and declared.amount == 1
        return None if is_one_piece else _Doubt(_TOTAL, which, statement.is_sure and declared.amount == 1)
    per = declared.measure.symbol if declared.amount == 1 else str(declared)
    stated = StatedUnit(unit.measure or "kg", "CO2e", per if unit.per in (None, DECLARED) else unit.per)
    return None if StatedUnit("kg", "CO2e", per).agrees_with(stated) else _Doubt(_TOTAL, which, statement.is_sure)


def _against_the_boundary(
    statement: Statement, sentence: _Sentence, whole: tuple[_Sentence, ...], boundary: str | None
) -> Iterator[_Doubt]:
    """Yield the doubts of a sentence that names another boundary, or counts in a stage after the gate."""
    if BEYOND_THE_GATE in statement.caveats and boundary == _AT_THE_GATE:
        yield _Doubt(_BOUNDARY, "counts a stage after the gate into a cradle-to-gate footprint")
    if boundary is None or statement.boundary in (None, boundary):
        return
    opening = next(word for word in sentence.words if word.has("boundary=") or not word.has("filler", "sign"))
    is_plain = NAMES_THE_BOUNDARY in statement.caveats or opening.has("boundary=", "boundary", "only")
    # "Gate-to-gate data are measured, and raw materials come from a database" describes one stage of several.
    is_a_stage = statement.boundary == "gate-to-gate" and any(
        part.has("raw_materials", "secondary_sources", "primary_data", f"boundary={boundary}") for part in whole
    )
    is_sure = is_plain and not is_a_stage and not sentence.has("apart", "study")
    yield _Doubt(_BOUNDARY, f"names {statement.boundary} in a {boundary} footprint", is_sure)


def _against_the_figures(statement: Statement, sentence: _Sentence, sent: Sent, record: Record) -> Iterator[_Doubt]:
    """Yield the doubts of a sentence that disowns the figures, replaces the total or names other years."""
    # "The footprint covers mining and smelting" is what a description of the boundary is for.
    if DOUBTS_ITS_ROW in statement.caveats and not sentence.has("covers"):
        yield _Doubt(_TOTAL, "says that the figures may not be this product's footprint")
    totals = [total for meaning in _TOTALS if (total := sent.meant(meaning)) is not None]
    current = likely_numbers(statement.current_figure) if statement.current_figure else []
    if current and totals and not any(is_close(float(total), number) for total in totals for number in current):
        yield _Doubt(_TOTAL, f"gives a figure other than the total of {totals[0]}")
    start, end = record["period_start"], record["period_end"]
    if statement.years and start and end and not any(start.year <= int(year) <= end.year for year in statement.years):
        yield _Doubt("period_end", "names a year outside the reference period", is_sure=False)
    if MAY_LIMIT in statement.caveats:
        yield _Doubt(_BOUNDARY, "may limit what the figures cover, but was not understood", is_sure=False)


def _from_mentions(sentence: _Sentence, record: Record) -> Iterator[_Doubt]:
    """Yield a warning for each subject that would change the figures, if the sentence raises it."""
    possible = {
        "offsets": (_TOTAL, "offsets or credits, though the figures must hold none", True),
        "left_out": (_BOUNDARY, "raw materials, energy or land use change that may be left out", True),
        "not_actual": (_TOTAL, "figures that may be provisional, withdrawn or another's", True),
        "later_stage": (_BOUNDARY, "a stage after the gate", record[_BOUNDARY] == _AT_THE_GATE),
        "packaging": ("also_included", "packaging, though no flag counts it in", not record["also_included"]),
    }
    for name, (field, subject, matters) in possible.items():
        if matters and name in sentence.mentions:
            yield _Doubt(field, f"speaks of {subject}", is_sure=False)


def _unused_comment(sent: Sent, pack: Pack, findings: list[Finding]) -> Iterator[Finding]:
    """Show a buyer a comment that gave no finding, since it may say what the vocabularies have no words for."""
    comment = None if pack.format else sent.meant("comments")
    if comment and names_something(comment):
        location = sent.location(sent.format.by_meaning["comments"].name)
        if all(finding.location != location for finding in findings):
            message = f"The sender's comment was not applied to the figures: {quoted(comment)}."
            yield Finding(NOT_READ, "notice", message, _CONFIRM, location, "comments")


@cache
def _asks_for_a_boundary_note(pack: Pack) -> bool:
    return any(rule.text.target == "boundary_note" for rule in pack.rules_for("footprint"))


def _undescribed_packaging(sent: Sent, record: Record, pack: Pack) -> Iterator[Finding]:
    """Warn where a pack wants added parts described, and the general description passes for that of the packaging."""
    note = sent.meant("boundary_note")
    if not (note and record["also_included"] and _asks_for_a_boundary_note(pack)):
        return
    if not any(word.has("packaging", "container") for word in sent.wording.for_text(note).words(note)):
        key = sent.format.by_meaning["boundary_note"].name
        message = f"Packaging is included, but {key} does not seem to say which: it is {quoted(note)}."
        fix = "Describe the packaging that is counted, or leave it out of the footprint."
        yield Finding(NOT_READ, "warning", message, fix, sent.location(key), "boundary_note")
