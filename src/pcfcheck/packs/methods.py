"""A pack's `methods` and `results`: named formulas with dimensioned inputs."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from decimal import Decimal

from pcfcheck.core.findings import BadValue
from pcfcheck.core.names import quoted, suggest
from pcfcheck.core.units import read_unit
from pcfcheck.expressions.dimensions import (
    AMOUNT,
    EMISSIONS,
    NONE,
    Dimension,
    FormulaType,
    described,
    of_unit,
    read_dimension,
    single,
    times,
)
from pcfcheck.expressions.formulas import Formula, compile_formula
from pcfcheck.expressions.parameters import Parameter
from pcfcheck.expressions.terms import BadExpression
from pcfcheck.model.fields import NUMERIC, Field, Shape
from pcfcheck.model.inventory import ACTIVITY, PARTS, gas_factor_fields
from pcfcheck.packs.field_rules import typed_value
from pcfcheck.packs.spec import InputSpec, MethodSpec, ResultSpec
from pcfcheck.readers.settings import Place

YEAR = "year"
MARKET_FACTOR = "market_factor"
_EMISSIONS = single(EMISSIONS)


@contextmanager
def _at(place: Place, subject: str) -> Iterator[None]:
    try:
        yield
    except (BadExpression, BadValue) as error:
        raise place.error(f"{subject} {error.cause}.", error.fix) from None


@dataclass(frozen=True)
class MethodText:
    spec: MethodSpec
    source: str
    place: Place

    @property
    def citation(self) -> str:
        return f"{self.source} {self.spec.clause}"


@dataclass(frozen=True)
class ResultText:
    spec: ResultSpec
    source: str
    place: Place


def input_kind(name: str, spec: InputSpec, amount: Dimension) -> FormulaType:
    if spec.unit == "text":
        return FormulaType("text")
    written = read_dimension(spec.unit)
    power = dict(written).get(AMOUNT, 0)
    dimension = times(times(written, single(AMOUNT), -power), amount, power)
    if spec.by_year:
        return FormulaType("rows", items={YEAR: FormulaType("number"), AMOUNT: FormulaType("number", dimension)})
    return FormulaType("gases" if (EMISSIONS, 1) in written else "number", dimension, degree=int(name == AMOUNT))


def input_fields(text: MethodText) -> Iterator[Field]:
    """The columns that an activity needs for this method's inputs."""
    for name, spec in text.spec.inputs.items():
        label = name.replace("_", " ").capitalize()
        with _at(text.place.at("inputs", name), f"The input {name} of {text.spec.id}"):
            kind = input_kind(name, spec, single(AMOUNT))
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


def parameter_kinds(parameters: Mapping[str, Parameter]) -> dict[str, FormulaType]:
    others = {"text": FormulaType("text"), "boolean": FormulaType("flag")}
    return {
        name: FormulaType("number", of_unit(each.unit)) if each.type == "number" else others[each.type]
        for name, each in parameters.items()
        if each.type in ("number", *others)
    }


class Method:
    """A method compiled against the parameters of the pack that runs it."""

    def __init__(
        self, text: MethodText, parameters: Mapping[str, Parameter], fields: Mapping[str, Field], used: set[str]
    ) -> None:
        self.text, self.spec, self.id = text, text.spec, text.spec.id
        place, spec = text.place, text.spec
        for index, part in enumerate(spec.parts):
            if part not in PARTS:
                raise place.at("for", index).error(f"There is no part {quoted(part)}.", suggest(part, PARTS))
        own = spec.inputs.get(AMOUNT)
        self.amount = read_dimension(own.unit) if own else single(AMOUNT)
        self.inputs = {name: input_kind(name, each, self.amount) for name, each in spec.inputs.items()}
        self.defaults = {
            name: typed_value(fields[name], each.default, place.at("inputs", name, "default"))
            for name, each in spec.inputs.items()
            if each.default is not None
        }
        for name in spec.inputs.keys() & parameters.keys():
            raise place.at("inputs", name).error(f"The input {name} has the name of a parameter.", "Rename one.")
        names = parameter_kinds(parameters) | {YEAR: FormulaType("number")} | self.inputs
        names[MARKET_FACTOR] = FormulaType("gases", times(_EMISSIONS, self.amount, -1))
        mentioned: set[str] = set()
        self.steps: dict[str, Formula] = {}
        for name, source in spec.steps.items():
            with _at(place.at("steps", name), f"The step {name} of {spec.id}"):
                if name in names:
                    raise BadExpression("has a name that is already taken", "Choose another.")
                self.steps[name] = compile_formula(source, names, mentioned)
            names[name] = self.steps[name].kind
        self.formulas: dict[str, Formula] = {}
        for key, source in (("formula", spec.formula), ("market_formula", spec.market_formula or "")):
            if source:
                with _at(place.at(key), f"The {key} of {spec.id}"):
                    self.formulas[key] = _giving(compile_formula(source, names, mentioned), _EMISSIONS)
        for name in spec.inputs.keys() - mentioned:
            raise place.at("inputs", name).error(
                f"No formula of {spec.id} uses its input {quoted(name)}.", "Use it, or remove it."
            )
        used |= mentioned

    @property
    def is_linear(self) -> bool:
        """Whether emissions are proportional to the amount, so that like rows can be computed from their sum."""
        return AMOUNT in self.inputs and all(each.kind.degree <= 1 for each in self.formulas.values())


def _giving(formula: Formula, dimension: Dimension) -> Formula:
    if formula.kind.type not in ("number", "gases") or formula.kind.dimension not in (None, dimension):
        raise BadExpression(
            f"gives {described(formula.kind.dimension)}, not {described(dimension)}", "Check the units of its inputs."
        )
    return formula


def field_kinds(shape: Shape, shapes: Mapping[str, Shape]) -> dict[str, FormulaType]:
    """A document's fields as a formula sees them."""
    kinds: dict[str, FormulaType] = {}
    for name, field in shape.fields.items():
        if field.type in NUMERIC and field.type != "measure":
            kinds[name] = FormulaType("number", of_unit(read_unit(field.unit)) if field.unit else NONE)
        elif field.type in ("text", "choice", "boolean"):
            kinds[name] = FormulaType("flag" if field.type == "boolean" else "text")
        elif field.items:
            kinds[name] = FormulaType("rows", items=field_kinds(shapes[field.items.name], shapes))
    return kinds


@dataclass(frozen=True)
class Result:
    id: str
    spec: ResultSpec
    citation: str
    formula: Formula
    scale: Decimal
    """The size of its unit in base units."""


def compile_results(
    texts: list[ResultText], fields: Mapping[str, FormulaType], parameters: Mapping[str, Parameter], used: set[str]
) -> list[Result]:
    """Each may use the document's fields, the parameters, and the results before it."""
    names = parameter_kinds(parameters) | {
        name: kind for name, kind in fields.items() if name not in {each.spec.id for each in texts}
    }
    results = []
    for text in texts:
        spec = text.spec
        with _at(text.place.at("formula"), f"The formula of {spec.id}"):
            unit = None if spec.unit == "number" else read_unit(spec.unit)
            formula = _giving(compile_formula(spec.formula, names, used), of_unit(unit))
        names[spec.id] = FormulaType("number", of_unit(unit))
        scale = unit.scale if unit else Decimal(1)
        results.append(Result(spec.id, spec, f"{text.source} {spec.clause}", formula, scale))
    return results


def result_field(text: ResultText) -> Field:
    """Rules see a result in base units, like any other quantity."""
    spec = text.spec
    with _at(text.place.at("unit"), f"The result {spec.id}"):
        unit = None if spec.unit == "number" else read_unit(spec.unit)
    is_share = unit is not None and unit.measure.dimension == "share"
    kind = "share" if is_share else "quantity" if unit else "number"
    return Field(spec.id, kind, spec.label or spec.id, unit=spec.unit if kind == "quantity" else None, is_computed=True)  # type: ignore[arg-type]
