"""JSON, written as the records arrive: one a line, with the summary after them."""

import json
from collections.abc import Iterable, Mapping
from contextlib import suppress
from datetime import date
from decimal import Decimal
from typing import Any, TextIO

from pcfcheck.checking.run import Digests, FileTally, Run
from pcfcheck.core.findings import Finding, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.numbers import json_number
from pcfcheck.core.trace import Step
from pcfcheck.core.version import __version__
from pcfcheck.packs.results import RecordResult
from pcfcheck.readers.source import Source
from pcfcheck.reports.json_shape import (
    FindingJson,
    HeadJson,
    InputJson,
    LocationJson,
    RecordJson,
    StepJson,
    SummaryJson,
    TailJson,
)


def _other_value(value: object) -> int | float | str:
    if isinstance(value, Decimal):
        return json_number(value)
    if isinstance(value, date):
        return value.isoformat()
    raise TypeError(type(value))


_ENCODER = json.JSONEncoder(ensure_ascii=False, allow_nan=False, default=_other_value)
# JSON may hold these as they are, but a terminal would act on them.
_ESCAPES = {code: f"\\u{code:04x}" for code in (*range(0x7F, 0xA0), *range(0x2028, 0x202F), *range(0x2066, 0x206A))}


def encode(value: object) -> str:
    text = _ENCODER.encode(value)
    return text if text.isascii() or text.isprintable() else text.translate(_ESCAPES)


def write_array(out: TextIO, encoded: Iterable[str]) -> None:
    """Each text holds any number of items."""
    out.write("[")
    separator = "\n"
    for items in filter(None, encoded):
        out.write(separator)
        out.write(items)
        separator = ",\n"
    out.write("\n]")


def members(mapping: Mapping[str, Any]) -> str:
    """An object's members without its braces."""
    return ",\n".join(f"{encode(key)}: {encode(value)}" for key, value in mapping.items())


def write_json(
    run: Run,
    digests: Digests,
    out: TextIO,
    *,
    everything: bool = False,
    more: Mapping[str, Any] | None = None,
) -> None:
    head: HeadJson = {
        "schema_version": 1,
        "as_of": run.options.today.isoformat(),
        "tool": {"name": "pcfcheck", "version": __version__},
    }
    out.write(f'{{{members(head)},\n"records": ')
    write_array(out, digests(lambda _, results: ",\n".join(encode(_record(each, everything)) for each in results)))
    tail: TailJson = {
        "findings": [finding_json(each) for each in run.findings],
        "summary": summary(run),
        "packs": [
            {"id": pack.id, "version": pack.version, "title": pack.title}
            for pack in dict.fromkeys(each for pack in run.packs for each in reversed(pack.lineage()))
        ],
        "inputs": [describe_input(each) for each in run.inputs_read],
    }
    out.write(f",\n{members({**(more or {}), **tail})}}}\n")


def summary(run: Run) -> SummaryJson:
    return {
        "records": run.records,
        "passed": run.records - run.failed,
        "failed": run.failed,
        "unreadable": run.unreadable,
    }


def describe_input(tally: FileTally) -> InputJson:
    entry: InputJson = {"file": tally.given.name, "records": tally.records}
    if isinstance(tally.given.content, Source) and tally.in_reach:
        with suppress(PcfcheckError):  # A file that cannot be opened already has its finding.
            entry["sha256"] = tally.given.content.sha256()
    return entry


def _record(result: RecordResult, everything: bool) -> RecordJson:
    said = result.said.by_outcome
    entry: RecordJson = {
        "kind": result.kind,
        "name": result.name,
        "pack": result.pack,
        "verdict": result.verdict,
        "location": _location(result.location),
        "values": result.values,
        "findings": [finding_json(each) for each in result.findings],
        "outcomes": {outcome: len(rules) for outcome, rules in said.items()},
        "not_assessed": [rule.id for rule in said["not_assessed"]],
        "trace": [_step(each) for each in result.trace],
    }
    if breakdowns := result.breakdowns:
        entry["breakdowns"] = {
            each.key: [{"name": name, "value": json_number(value)} for name, value in each.rows] for each in breakdowns
        }
    if everything:
        entry["rules"] = {rule.id: outcome for outcome, rules in said.items() for rule in rules}
    return entry


def _location(location: Location) -> LocationJson:
    entry: LocationJson = {"file": location.file}
    if location.sheet is not None:
        entry["sheet"] = location.sheet
    if location.line is not None:
        entry["line"] = location.line
    if location.cell is not None:
        entry["cell"] = location.cell
    if location.pointer is not None:
        entry["pointer"] = location.pointer
    return entry


def finding_json(finding: Finding) -> FindingJson:
    entry: FindingJson = {
        "rule": finding.rule,
        "severity": finding.severity,
        "clause": finding.clause,
        "source": finding.source,
        "field": finding.field,
        "waived": finding.waived,
        "message": finding.message,
        "fix": finding.fix,
        "location": _location(finding.location),
    }
    if finding.waiver:
        entry["waiver"] = finding.waiver
    return entry


def _step(step: Step) -> StepJson:
    entry: StepJson = {
        "name": step.name,
        "value": json_number(step.value),
        "unit": step.unit,
        "formula": step.formula,
        "inputs": dict(step.inputs),
    }
    if step.parts:
        entry["parts"] = {name: json_number(value) for name, value in step.parts.items()}
    if step.source:
        entry["source"] = step.source
    if step.clause:
        entry["clause"] = step.clause
    return entry
