"""A pack's `results`: fields that are computed from a record's other fields."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from pcfcheck.core.findings import BadValue
from pcfcheck.core.numbers import ONE
from pcfcheck.core.units import read_unit
from pcfcheck.expressions.agreement import expect
from pcfcheck.expressions.dimensions import BASIS, NONE, single, times
from pcfcheck.expressions.formulas import Formula, FormulaScope, compile_formula
from pcfcheck.expressions.terms import BARE, Units, ValueType
from pcfcheck.model.fields import Field, FieldType
from pcfcheck.model.footprint import FOOTPRINT
from pcfcheck.packs.faults import at_line
from pcfcheck.packs.field_rules import measured_field
from pcfcheck.packs.spec import ResultSpec
from pcfcheck.readers.settings import Place

PLAIN_NUMBER = "number"
_NO_NUMBERS: dict[str, tuple[FieldType, ValueType]] = {
    "string": ("text", "text"),
    "boolean": ("boolean", "boolean"),
    "date": ("date", "date"),
}


@dataclass(frozen=True)
class ResultText:
    """A result as a pack wrote it."""

    spec: ResultSpec
    source: str
    place: Place

    def field(self) -> Field:
        """Return the field that holds it. Rules see a number in base units, like any other quantity."""
        spec, place = self.spec, self.place
        label = spec.label or spec.id
        if (spec.type == "number") != (spec.unit is not None):
            fix = "Give it a unit, or unit: number. For a text, a date or yes and no, give its type instead."
            raise place.error(f"The result {spec.id} needs a unit if, and only if, it is a number.", fix)
        if spec.zero_on_error and spec.applies_to != "project":
            raise place.at("zero_on_error").error("Only a project's result can be 0 on an error.", "Remove the key.")
        if spec.unit in (None, PLAIN_NUMBER):
            return Field(spec.id, _NO_NUMBERS.get(spec.type, ("number",))[0], label, is_computed=True)
        with at_line(place.at("unit"), f"The result {spec.id}"):
            may_be_figure = spec.applies_to == FOOTPRINT.name
            return replace(
                measured_field(spec.id, label, str(spec.unit), may_be_figure=may_be_figure), is_computed=True
            )


@dataclass(frozen=True)
class Result:
    """A result compiled against the pack that runs it."""

    id: str
    spec: ResultSpec
    source: str
    field: Field
    formula: Formula

    @property
    def citation(self) -> str:
        """The source and the clause."""
        return f"{self.source} {self.spec.clause}"

    @property
    def unit(self) -> str:
        """The unit in which it is shown. A plain number has none."""
        return "" if self.spec.unit == PLAIN_NUMBER else self.spec.unit or ""

    @property
    def scale(self) -> Decimal:
        """The size of its unit in base units."""
        return read_unit(self.unit).scale if self.unit else ONE


def compile_results(texts: Sequence[ResultText], scope: FormulaScope, unfilled: Collection[str] = ()) -> list[Result]:
    """Compile one sort of record's results. Each may use the fields, the parameters and the results before it."""
    later = {text.spec.id for text in texts}
    fields = {name: own for name, own in scope.fields.items() if name not in later and name not in unfilled}
    results = []
    for text in texts:
        spec = text.spec
        with at_line(text.place.at("formula"), f"The formula of {spec.id}", scope.parameters):
            field, formula = _compiled(text, replace(scope, shape=replace(scope.shape, fields=dict(fields))))
        fields[spec.id] = field
        results.append(Result(spec.id, spec, text.source, field, formula))
    return results


def _compiled(text: ResultText, scope: FormulaScope) -> tuple[Field, Formula]:
    """A footprint's result in kg CO2e is a figure like its total if its formula gives one, and else an amount."""
    spec, field = text.spec, text.field()
    if spec.type != "number":
        formula = compile_formula(spec.formula, scope)
        expect(formula.term, _NO_NUMBERS[spec.type][1])
        return field, formula
    units = BARE if spec.unit == PLAIN_NUMBER else Units.of(read_unit(str(spec.unit)))
    if field.type == "figure":
        per_basis = replace(units, dimension=times(units.dimension or NONE, single(BASIS), -1))
        own = compile_formula(spec.formula, scope).term.units
        if own.dimension is None or (dict(own.dimension).get(BASIS) == -1 and not own.reads_amounts):
            units = per_basis
        else:
            field = replace(field, type="quantity")
    formula = compile_formula(spec.formula, scope, units)
    if formula.term.type == "gases":
        raise BadValue("gives emissions by gas, which only a method or a waste treatment may", "Use as_co2e.")
    return field, formula
