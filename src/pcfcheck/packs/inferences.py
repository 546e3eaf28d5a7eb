"""A pack's `inferences`: what follows from a figure that a footprint states, worked out before the rules run."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import AbstractContextManager
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cached_property
from typing import Any, NamedTuple

from pcfcheck.core.findings import INFERRED_VALUE, Finding
from pcfcheck.core.names import quoted, suggest
from pcfcheck.core.numbers import show
from pcfcheck.core.trace import Step
from pcfcheck.expressions.agreement import alike, converted
from pcfcheck.expressions.compiler import compile_condition, compile_expression
from pcfcheck.expressions.messages import Evaluator, Template
from pcfcheck.expressions.scopes import Scope
from pcfcheck.packs.faults import at_line
from pcfcheck.packs.spec import InferenceSpec
from pcfcheck.readers.settings import Place
from pcfcheck.records.basis import basis
from pcfcheck.records.records import Record
from pcfcheck.records.totals import InferredRecord


class _Compiled(NamedTuple):
    holds: Evaluator
    formulas: dict[str, Evaluator]
    message: Template
    fix: Template


@dataclass(frozen=True)
class Inference:
    """One inference under the pack that runs it. It is compiled when a footprint first needs it."""

    spec: InferenceSpec
    source: str
    place: Place
    scope: Scope

    @cached_property
    def compiled(self) -> _Compiled:
        spec, scope = self.spec, self.scope
        self._require_field(spec.figure, ("figure",), self.place.at("from"))
        with self._at("when"):
            holds = Evaluator(compile_condition(spec.when, scope), scope)
        formulas = {}
        for name, formula in spec.formulas.items():
            self._require_field(name, ("figure", "choice"), self.place.at("set", name))
            with self._at("set", name):
                term, field = compile_expression(formula, scope), scope.look_up(name)
                alike(scope, field, term)
                is_figure = term.type == "number"
                formulas[name] = Evaluator(
                    converted(scope, term, field.units, bare_fits=True) if is_figure else term, scope
                )
        with self._at("message"):
            message = Template(spec.message, scope, scope.parameters)
        with self._at("fix"):
            return _Compiled(holds, formulas, message, Template(spec.fix, scope, scope.parameters))

    def _at(self, *path: str) -> AbstractContextManager[None]:
        subject = f'In the inference from {self.spec.figure}, "{path[0]}"'
        return at_line(self.place.at(*path), subject, self.scope.parameters)

    def _require_field(self, name: str, types: tuple[str, ...], place: Place) -> None:
        able = [each.name for each in self.scope.fields.values() if each.type in types]
        if name not in able:
            message = f"The inference names {quoted(name)}, which is no {' or '.join(types)} of a footprint."
            raise place.error(message, suggest(name, able))

    def apply(self, record: InferredRecord, today: date) -> None:
        """Set the values that can be computed, and say so in a notice and in the trace."""
        spec, (_, formulas, message, fix) = self.spec, self.compiled
        values = {name: value for name, formula in formulas.items() if (value := formula(record, today)) is not None}
        notice = Finding(
            INFERRED_VALUE,
            "notice",
            message.render(record, today),
            fix.render(record, today),
            record.location(spec.figure),
            spec.figure,
            spec.clause,
            self.source,
        )
        record.infer(values, spec.figure, notice, list(self._steps(record, values)))

    def _steps(self, record: Record, values: Mapping[str, Any]) -> Iterator[Step]:
        per = (basis(record) or "1 unit").removeprefix("1 ")

        def unit(name: str) -> str:
            return f"{record.column(name).field.unit}/{per}" if name in record.binding.figures else ""

        def shown(name: str) -> str:
            return (
                f"{show(record[name], 12)} {unit(name)}".strip()
                if isinstance(record[name], Decimal)
                else str(record[name])
            )

        choices = {
            name: f"{record[name] or 'blank'}, now {new}" for name, new in values.items() if isinstance(new, str)
        }
        for name, value in values.items():
            if name not in choices:
                inputs = {each: shown(each) for each in self.compiled.formulas[name].term.inputs} | choices
                yield Step(name, value, unit(name), self.spec.formulas[name], inputs, self.source, self.spec.clause)


class Inferences:
    """All the inferences of one pack, by the figure that they start from."""

    def __init__(self, by_pack: Iterable[list[Inference]]) -> None:
        """`by_pack` starts with the root pack. A later pack's inferences are tried before those that it inherits."""
        self.by_figure: dict[str, list[Inference]] = {}
        for own in by_pack:
            for figure in dict.fromkeys(each.spec.figure for each in own):
                inherited = self.by_figure.get(figure, [])
                self.by_figure[figure] = [each for each in own if each.spec.figure == figure] + inherited

    def compile(self) -> None:
        """Raise for any fault in them."""
        for inferences in self.by_figure.values():
            for each in inferences:
                _ = each.compiled

    def applied(self, record: Record, today: date) -> Record:
        """Return a footprint, whose basis is settled, after the first inference that holds for each stated figure."""
        for figure, inferences in self.by_figure.items():
            if record[figure] is None:
                continue
            if first := next((each for each in inferences if each.compiled.holds(record, today)), None):
                record = record if isinstance(record, InferredRecord) else InferredRecord(record)
                first.apply(record, today)
        return record
