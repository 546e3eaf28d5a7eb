"""What a report says of one record: what its pack wants reported, its breakdowns and its trace."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any

from pcfcheck.core.numbers import show
from pcfcheck.core.quantities import Quantity
from pcfcheck.core.spreadsheets import SheetValue
from pcfcheck.core.units import read_unit
from pcfcheck.engine.computed_fields import part_name
from pcfcheck.engine.results import RecordResult
from pcfcheck.model.fields import Field
from pcfcheck.packs.pack import Pack
from pcfcheck.packs.spec import ReportSpec
from pcfcheck.reports.outline import Block, Chart, ReportTable, Section

_MOST_BARS = 15
_NOT_GIVEN = "not given"


def _plain(value: Any) -> SheetValue:
    if isinstance(value, Quantity):
        return value.written
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, dict):
        return "; ".join(f"{key}: {_plain(each)}" for key, each in value.items())
    return "; ".join(map(str, value)) or "none" if isinstance(value, tuple | list) else value


def _entry(field: Field, result: RecordResult, values: Mapping[str, Any]) -> tuple[SheetValue, str]:
    """A field's value and its unit."""
    value = (
        values.get(field.name) if field.name in ("declared_unit", "mass_per_unit") else result.record.get(field.name)
    )
    if not isinstance(value, Decimal) or isinstance(value, Quantity):
        return _plain(values.get(field.name) if value is None else value), ""
    if field.type == "figure":
        return value, f"{field.unit}/{values.get('declared_unit', 'unit').removeprefix('1 ')}"
    if field.unit:
        return value / read_unit(field.unit).scale, field.unit
    return (value * 100, "%") if field.type == "share" else (value, "")


def asked_for(result: RecordResult, pack: Pack) -> Iterator[tuple[str, ReportSpec]]:
    for source, spec in pack.report_for(result.record.binding.shape.name):
        if spec.when is None or result.record.get(spec.when):
            yield f"{spec.title} ({source} {spec.clause})", spec


def reported(result: RecordResult, spec: ReportSpec) -> list[tuple[str, SheetValue, str]]:
    fields, values = result.record.binding.shape.fields, result.values
    single = (fields[name] for name in spec.fields if not (fields[name].items or _rows(values.get(name))))
    return [(field.label, *_entry(field, result, values)) for field in single]


def _rows(value: Any) -> list[dict[str, Any]]:
    if isinstance(value, dict) and all(isinstance(each, dict) for each in value.values()):
        return [{"": key, **each} for key, each in value.items()]
    return value if isinstance(value, list) and all(isinstance(each, dict) for each in value) else []


def lists(result: RecordResult, spec: ReportSpec) -> Iterator[ReportTable]:
    fields = result.record.binding.shape.fields
    for name in spec.fields:
        if rows := _rows(result.values.get(name)):
            keys = list(dict.fromkeys(key for row in rows for key in row))
            headings = [_heading(key, fields.get(key)) for key in keys]
            yield ReportTable(fields[name].label, headings, [[_plain(row.get(key)) for key in keys] for row in rows])


def _heading(key: str, field: Field | None) -> str:
    unit = field and field.is_computed and (field.unit or "%" * (field.type == "share"))
    return key.replace("_", " ").capitalize() + (f", {unit}" if unit else "")


def trace_rows(result: RecordResult) -> list[list[SheetValue]]:
    return [
        [
            step.name,
            step.value,
            step.unit,
            step.formula,
            "; ".join(f"{name} = {each}" for name, each in step.inputs.items()),
            step.source,
            step.clause,
        ]
        for step in result.trace
    ]


TRACE_HEADINGS = ("Figure", "Value", "Unit", "Formula", "Inputs", "Source", "Clause")


def record_section(result: RecordResult, pack: Pack) -> Section:
    blocks: list[Block] = [" · ".join(f"{label}: {text}" for label, text in result.headline) or "It has no result."]
    for each in result.breakdowns:
        rest = each.rows[_MOST_BARS:]
        rows = [
            *each.rows[:_MOST_BARS],
            *[(f"{len(rest):,} more", sum((value for _, value in rest), Decimal(0)))] * bool(rest),
        ]
        blocks.append(Chart(each.title, each.unit, ("Value",), [(name, (value,)) for name, value in rows]))
    for title, spec in asked_for(result, pack):
        entries = [
            (
                label,
                _NOT_GIVEN
                if value is None
                else f"{show(value, 6) if isinstance(value, Decimal) else value} {unit}".strip(),
            )
            for label, value, unit in reported(result, spec)
        ]
        blocks += [ReportTable(title, ("Item", "Value"), entries), *lists(result, spec), *filter(None, [spec.text])]
    computed = [(part_name(part), label, text) for part, lines in result.part_results for label, text in lines]
    blocks.append(ReportTable("Computed for each entry", ("Entry", "Item", "Value"), computed))
    blocks += [ReportTable("Trace", TRACE_HEADINGS, rows_) for rows_ in [trace_rows(result)] if rows_]
    return Section(
        f"{result.name}: {result.verdict} under {result.pack}",
        [each for each in blocks if not isinstance(each, ReportTable) or each.rows],
    )
