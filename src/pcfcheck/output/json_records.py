"""Records and findings in JSON."""

from collections.abc import Iterator

from pcfcheck.core.findings import Finding
from pcfcheck.core.location import Location
from pcfcheck.core.numbers import json_number
from pcfcheck.core.trace import Step
from pcfcheck.engine.columnwise import ColumnwiseResult
from pcfcheck.engine.evaluate import Outcomes
from pcfcheck.engine.results import RecordResult
from pcfcheck.layouts.tables import line_of
from pcfcheck.output.json_shape import FindingJson, LocationJson, RecordJson, StepJson
from pcfcheck.output.json_text import encode
from pcfcheck.records.batches import Series
from pcfcheck.records.typed_batches import TypedBatch


def record_lines(results: list[RecordResult], everything: bool) -> Iterator[str]:
    batches: dict[TypedBatch, _PlainRows | None] = {}
    for result in results:
        is_plain = not (everything or result.rule_outcomes.reported)
        if type(result) is ColumnwiseResult and is_plain and result.typed.is_as_written:
            if result.typed not in batches:
                # The rows of a document differ in their page and table too.
                batches[result.typed] = None if result.location.passage else _PlainRows(result.typed)
            rows = batches[result.typed]
            yield rows.line(result) if rows else encode(_record(result, everything))
        else:
            yield encode(_record(result, everything))


class _PlainRows:
    """Rows of a batch with no finding and no trace. Those with the same outcomes differ in name, line and values."""

    def __init__(self, typed: TypedBatch) -> None:
        self._typed = typed
        self._forms: dict[Outcomes, list[str]] = {}
        self._names = typed.by_row(typed.binding.shape.name_field)
        columns = []
        for name, (values, picks) in typed.reported().items():
            key = f"{encode(name)}: "
            if any(members := ["" if value is None else key + encode(value) for value in values]):
                columns.append(Series(members, picks).by_row())
        self._values = list(zip(*columns, strict=True))

    def line(self, result: ColumnwiseResult) -> str:
        if result.rule_outcomes not in self._forms:
            self._forms[result.rule_outcomes] = _form(_record(result, everything=False))
        row, (start, after_name, after_line, end) = result.row, self._forms[result.rule_outcomes]
        name, line = encode(self._names[row] or result.name), line_of(self._typed.batch.places[row])
        return f"{start}{name}{after_name}{line}{after_line}{{{', '.join(filter(None, self._values[row]))}}}{end}"


def _form(entry: RecordJson) -> list[str]:
    """The text around the name, the line and the values."""
    gap = "\0" * 40  # No file can have such a name, and no sheet one so long.
    gapped = {**entry, "name": gap, "location": {**entry["location"], "line": gap}, "values": gap}
    return encode(gapped).split(encode(gap))


def _record(result: RecordResult, everything: bool) -> RecordJson:
    said = result.rule_outcomes.by_outcome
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
        entry["not_applicable"] = {rule.id: result.why_not_applicable(rule) for rule in said["not_applicable"]}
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
    if passage := location.passage:
        entry["passage"] = location.within_file()
        if passage.page:
            entry["page"] = passage.page
        if passage.table and passage.row:
            entry["table"], entry["row"] = passage.table, passage.row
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
