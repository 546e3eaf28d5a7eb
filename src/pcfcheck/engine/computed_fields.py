"""Computing a pack's `results` on a record, with a step of the trace for each."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from decimal import Decimal
from typing import Any

from pcfcheck.core.numbers import show
from pcfcheck.core.quantities import Quantity
from pcfcheck.core.trace import Step
from pcfcheck.core.units import read_unit
from pcfcheck.expressions.formulas import Evaluation, Unknown
from pcfcheck.expressions.parameters import Parameter
from pcfcheck.expressions.scopes import of_document
from pcfcheck.model.fields import Field
from pcfcheck.model.footprint import FOOTPRINT
from pcfcheck.packs.pack import Pack
from pcfcheck.packs.results import Result
from pcfcheck.records.basis import DERIVED, basis
from pcfcheck.records.records import COMPUTED, Record
from pcfcheck.records.totals import InferredRecord


def shown_value(field: Field | None, value: Any, per: str = "", digits: int = 9) -> str:
    """Return a value in base units as text, in its field's own unit. A figure is `per` that unit of product."""
    if isinstance(value, list):
        return "1 entry" if len(value) == 1 else f"{len(value)} entries"
    if isinstance(value, Quantity):
        return value.written
    if not isinstance(value, Decimal):
        return (
            ", ".join(value)
            if isinstance(value, tuple)
            else str(value).lower()
            if isinstance(value, bool)
            else str(value)
        )
    if field and field.unit:
        unit = read_unit(field.unit)
        return f"{show(value / unit.scale, digits)} {unit}" + (f"/{per}" if per and field.type == "figure" else "")
    return f"{show(value * 100, digits)} %" if field and field.type == "share" else show(value, digits)


def run_results(
    results: Sequence[Result],
    known: dict[str, Any],
    fields: Mapping[str, Field],
    parameters: Mapping[str, Parameter],
    today: date | None = None,
    record: Record | None = None,
) -> Iterator[Step]:
    """Add each result that can be computed to `known`, in base units. A number's step has it in its own unit."""
    per = (basis(record) or "unit").removeprefix("1 ") if record and "per_kg" in known else ""

    def look_up(name: str) -> tuple[Any, str]:
        value = known.get(name)
        if name not in known and name not in fields and record:
            value = of_document(record, name.partition(".")[2])
        if value is None:
            raise Unknown(name)
        return value, shown_value(fields.get(name), value, per)

    for result in results:
        evaluation = Evaluation(look_up, lambda name: known.get(name) is not None, parameters, None, record, today)
        try:
            value = result.formula(evaluation)
        except (Unknown, ArithmeticError):
            value = None
        if value is None or (isinstance(value, Decimal) and value.is_infinite()):
            known.pop(result.id, None)
            continue
        known[result.id] = +value if isinstance(value, Decimal) else value
        if isinstance(value, Decimal):
            unit = f"{result.unit}/{per}" if result.field.type == "figure" else result.unit
            inputs = {name: text for name, text in evaluation.shown.items() if name != "per_kg"}
            yield Step(result.id, +value / result.scale, unit, result.formula.text, inputs, None, result.citation)


def with_results(record: Record, pack: Pack, today: date) -> Record:
    """Return a record with the pack's results for its sort. One that has them already is returned as it is.

    A calculation may have filled some in. In a rule's example a stated result stands only if its formula gives none.
    """
    shape = record.binding.shape
    if isinstance(record, InferredRecord) and record.results is not None:
        return record
    results = [result for result in pack.results_for(shape.name) if _is_open(record, result.id)]
    if not results:
        return record
    known = dict(zip((*shape.fields, *DERIVED), record.values, strict=False))
    steps: list[Step] = []
    for result in results:
        stated = known[result.id]
        steps += run_results([result], known, shape.fields, pack.parameters, today, record)
        known.setdefault(result.id, stated)
    completed = record if isinstance(record, InferredRecord) else InferredRecord(record)
    completed.add_results({result.id: known[result.id] for result in results}, steps)
    return completed


def _is_open(record: Record, name: str) -> bool:
    return name not in record.unreadable and (record[name] is None or record.cell(name) is not COMPUTED)


def added_results(record: Record, pack: Pack) -> list[Result]:
    """Return the known results that `with_results` gave a record."""
    names = (record.results or ()) if isinstance(record, InferredRecord) else ()
    return [
        one for one in pack.results_for(record.binding.shape.name) if one.id in names and record[one.id] is not None
    ]


def result_values(record: Record, pack: Pack) -> dict[str, Any]:
    """Return a record's known results under the keys that they are reported by, each number in its own unit."""
    return {
        result.spec.reported_as or result.id: value / result.scale if result.field.type == "quantity" else value
        for result in pack.results_for(record.binding.shape.name)
        if (value := record[result.id]) is not None
    }


def part_name(record: Record) -> str:
    """Return what to call one of the records inside a document: "Flow Steam"."""
    shape = record.binding.shape
    return f"{shape.name.replace('_', ' ').capitalize()} {record[shape.name_field] or record.location().in_words()}"


def result_lines(record: Record, pack: Pack) -> list[tuple[str, str]]:
    """Return each added result of a record with its label, as a person is shown it."""
    per = (basis(record) or "unit").removeprefix("1 ") if record.binding.shape.name == FOOTPRINT.name else ""
    results = added_results(record, pack)
    return [(result.field.label, shown_value(result.field, record[result.id], per, digits=5)) for result in results]
