"""A pack's `methods`: formulas for an activity's emissions, with inputs that have dimensions."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, partial

from pcfcheck.core.findings import BadValue
from pcfcheck.core.names import quoted, suggest
from pcfcheck.expressions.dimensions import (
    AMOUNT,
    EMISSIONS,
    Dimension,
    FormulaType,
    in_any_money,
    read_dimension,
    single,
    times,
)
from pcfcheck.expressions.formulas import Formula, FormulaScope, compile_formula
from pcfcheck.expressions.parameters import Parameter
from pcfcheck.expressions.terms import Term, Units, may_be_unknown
from pcfcheck.model.fields import Field
from pcfcheck.model.inventory import ACTIVITY, PARTS, gas_factor_fields
from pcfcheck.packs.faults import at_line
from pcfcheck.packs.field_rules import typed_value
from pcfcheck.packs.spec import InputSpec, MethodSpec
from pcfcheck.readers.settings import Place

YEAR = "year"
MARKET_FACTOR = "market_factor"
_EMISSIONS = single(EMISSIONS)


@dataclass(frozen=True)
class MethodText:
    """A method as a pack wrote it."""

    spec: MethodSpec
    source: str
    place: Place

    @property
    def citation(self) -> str:
        """The source and the clause."""
        return f"{self.source} {self.spec.clause}"


def input_kind(spec: InputSpec, amount: Dimension) -> FormulaType:
    """Return what an input stands for, in a method whose amount has this dimension."""
    if spec.unit == "text":
        return FormulaType("text")
    written = read_dimension(spec.unit)
    power = dict(written).get(AMOUNT, 0)
    dimension = times(times(written, single(AMOUNT), -power), amount, power)
    if spec.by_year:
        return FormulaType("rows", items={YEAR: FormulaType("number"), AMOUNT: FormulaType("number", dimension)})
    return FormulaType("gases" if (EMISSIONS, 1) in written else "number", dimension)


def input_fields(text: MethodText) -> Iterator[Field]:
    """The columns that an activity needs for this method's inputs."""
    for name, spec in text.spec.inputs.items():
        label = name.replace("_", " ").capitalize()
        with at_line(text.place.at("inputs", name), f"The input {name} of {text.spec.id}"):
            kind = input_kind(spec, single(AMOUNT))
        if name in ACTIVITY.fields:
            continue
        if kind.type == "gases":
            yield from gas_factor_fields(name, label)
        elif kind.type != "number":
            yield Field(name, "text" if kind.type == "text" else "series", label, help=spec.help or "")
        elif spec.unit == "%":
            yield Field(name, "share", label, range="fraction", help=spec.help or "")
        else:
            yield Field(name, "measure", label, range="not negative", help=spec.help or "")
        if spec.table_key:
            yield Field(spec.table_key, "text", spec.table_key.replace("_", " ").capitalize())


@dataclass
class _MethodScope(FormulaScope):
    """A method takes all money as one dimension. That its inputs share a currency is checked as they are read."""

    def parameter_term(self, parameter: Parameter, name: str | None = None) -> Term:
        term = super().parameter_term(parameter, name)
        dimension = term.units.dimension
        return (
            term if dimension is None else replace(term, units=replace(term.units, dimension=in_any_money(dimension)))
        )

    @cached_property
    def document(self) -> None:
        return None

    def today(self) -> Term:
        raise BadValue("goes by today, and an inventory is the same on any day", "Use year, or a table by year.")

    def look_up(self, name: str) -> Term:
        if name in self.local:
            self.used.add(name)
        return super().look_up(name)


def _input_term(kind: FormulaType, code: str) -> Term:
    if kind.type == "rows":
        members = {name: partial(_member_term, name, item) for name, item in kind.items.items()}
        return may_be_unknown(Term("list", code, item="row", members=members))
    units = Units(kind.dimension, other_unit="the activity's own unit") if kind.dimension else Units()
    return may_be_unknown(Term(kind.type, code, units=units, is_free_text=kind.type == "text"))


def _member_term(name: str, kind: FormulaType, row: str) -> Term:
    return _input_term(kind, f"{row}.get({name!r})")


class Method:
    """A method compiled against the parameters of the pack that runs it."""

    def __init__(self, text: MethodText, pack_scope: FormulaScope) -> None:
        """`pack_scope` is that of the pack's activities."""
        self.text, self.spec, self.id = text, text.spec, text.spec.id
        place, spec = text.place, text.spec
        for index, part in enumerate(spec.parts):
            if part not in PARTS:
                raise place.at("for", index).error(f"There is no part {quoted(part)}.", suggest(part, PARTS))
        own = spec.inputs.get(AMOUNT)
        self.amount = read_dimension(own.unit) if own else single(AMOUNT)
        self.inputs = {name: input_kind(one, self.amount) for name, one in spec.inputs.items()}
        self.defaults = {
            name: typed_value(pack_scope.fields[name], one.default, place.at("inputs", name, "default"))
            for name, one in spec.inputs.items()
            if one.default is not None
        }
        for name in spec.inputs.keys() & pack_scope.parameters.keys():
            raise place.at("inputs", name).error(f"The input {name} has the name of a parameter.", "Rename one.")
        scope, self.steps = compile_steps(spec.steps, self._scope(pack_scope), spec.id, place)
        self.formulas: dict[str, Formula] = {}
        for key, source in (("formula", spec.formula), ("market_formula", spec.market_formula)):
            if source:
                with at_line(place.at(key), f"The {key} of {spec.id}", scope.parameters):
                    self.formulas[key] = compile_formula(source, scope, Units(_EMISSIONS))
        for name in spec.inputs.keys() - scope.used:
            message = f"No formula of {spec.id} uses its input {quoted(name)}."
            raise place.at("inputs", name).error(message, "Use it, or remove it.")
        pack_scope.used |= scope.used

    def _scope(self, outer: FormulaScope) -> FormulaScope:
        scope: FormulaScope = _MethodScope(
            replace(outer.shape, fields={}), outer.shapes, outer.parameters, outer.tables
        )
        market = FormulaType("gases", times(_EMISSIONS, self.amount, -1))
        for name, kind in {YEAR: FormulaType("number"), MARKET_FACTOR: market, **self.inputs}.items():
            term = _input_term(kind, scope.source_of(name))
            choices = tuple(outer.fields[name].choices) if name in outer.fields else ()
            given = f"inputs.is_given({name!r})"
            scope = scope.with_local(name, replace(term, given=given, choices=choices, degree=int(name == AMOUNT)))
        return scope

    @property
    def is_linear(self) -> bool:
        """Whether emissions are proportional to the amount, so that like rows can be computed from their sum."""
        return AMOUNT in self.inputs and all(formula.term.degree <= 1 for formula in self.formulas.values())


def compile_steps(
    written: Mapping[str, str], scope: FormulaScope, owner: str, place: Place
) -> tuple[FormulaScope, dict[str, Formula]]:
    """Compile the steps before a formula. Return them, and the scope in which they have their names."""
    steps = {}
    for name, source in written.items():
        with at_line(place.at("steps", name), f"The step {name} of {owner}", scope.parameters):
            steps[name] = compile_formula(source, scope)
            scope = scope.with_step(name, steps[name])
    return scope, steps
