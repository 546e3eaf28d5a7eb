"""Running a pack's formulas, and keeping what they read for the trace."""

from collections.abc import Callable, Iterator, Mapping
from decimal import Decimal
from typing import Any

from pcfcheck.core.emissions import Emissions
from pcfcheck.core.numbers import show
from pcfcheck.core.trace import Step
from pcfcheck.core.units import read_unit
from pcfcheck.expressions.formulas import Formula
from pcfcheck.expressions.parameters import Parameter
from pcfcheck.model.fields import Field
from pcfcheck.packs.methods import Result


class Unknown(Exception):
    """A formula needs an input that is not known."""

    def __init__(self, name: str) -> None:
        super().__init__(name)
        self.name = name


class Evaluation:
    """`look_up` gives an input's value and how to show it, or raises Unknown."""

    def __init__(
        self,
        look_up: Callable[[str], tuple[Any, str]],
        is_given: Callable[[str], bool],
        parameters: Mapping[str, Parameter],
        steps: Mapping[str, Formula] | None = None,
    ) -> None:
        self._look_up = look_up
        self.is_given = is_given
        self._parameters = parameters
        self._steps = steps or {}
        self.values: dict[str, Any] = {}
        self.shown: dict[str, str] = {}
        """All that was read, in order. A step is shown as its formula."""

    def __getitem__(self, name: str) -> Any:
        if name not in self.values:
            if name in self._steps:
                self.values[name], self.shown[name] = self._steps[name](self), self._steps[name].text
            elif name in self._parameters:
                self.values[name], self.shown[name] = self._parameters[name].value, self._parameters[name].written
            else:
                self.values[name], self.shown[name] = self._look_up(name)
        return self.values[name]


def shown_value(field: Field | None, value: Any) -> str:
    """A value in base units, in its field's own unit."""
    if isinstance(value, list):
        return "1 entry" if len(value) == 1 else f"{len(value)} entries"
    if not isinstance(value, Decimal):
        return str(value).lower() if isinstance(value, bool | Emissions) else str(value)
    if field and field.unit:
        unit = read_unit(field.unit)
        return f"{show(value / unit.scale, 9)} {unit}"
    return f"{show(value * 100, 9)} %" if field and field.type == "share" else show(value, 9)


class _Row(dict[str, Any]):
    def __missing__(self, name: str) -> Any:
        raise Unknown(name)


def as_row(values: Mapping[str, Any]) -> Mapping[str, Any]:
    """An item of a list for a formula to sum over."""
    return _Row({name: value for name, value in values.items() if value is not None})


def run_results(
    results: list[Result], known: dict[str, Any], fields: Mapping[str, Field], parameters: Mapping[str, Parameter]
) -> Iterator[Step]:
    """Add each result that can be computed to `known`, in base units. Its step has it in its own unit."""

    def look_up(name: str) -> tuple[Any, str]:
        if known.get(name) is None:
            raise Unknown(name)
        return known[name], shown_value(fields.get(name), known[name])

    for result in results:
        evaluation = Evaluation(look_up, lambda name: known.get(name) is not None, parameters)
        try:
            known[result.id] = value = +result.formula(evaluation)
        except (Unknown, ArithmeticError):
            known.pop(result.id, None)
            continue
        unit = "" if result.spec.unit == "number" else result.spec.unit
        yield Step(result.id, value / result.scale, unit, result.formula.text, evaluation.shown, None, result.citation)
