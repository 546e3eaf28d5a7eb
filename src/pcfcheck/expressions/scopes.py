"""The names that an expression may use, and how its source reaches their values."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cached_property, partial
from typing import Any, Self

from pcfcheck.core.findings import BadValue
from pcfcheck.core.names import suggest
from pcfcheck.core.unit_definitions import base_names
from pcfcheck.core.units import BASE_MEASURES, added_units, read_unit
from pcfcheck.expressions.dimensions import BASIS, NONE, OwnUnit, single, times
from pcfcheck.expressions.lookups import LookupTable
from pcfcheck.expressions.parameters import Parameter
from pcfcheck.expressions.terms import ANY_UNITS, BARE, Term, Units, ValueType, combined, may_be_unknown
from pcfcheck.model.fields import NUMERIC, Field, Shape
from pcfcheck.model.footprint import FOOTPRINT
from pcfcheck.model.kinds import DOCUMENT_OF, SHAPES
from pcfcheck.model.study import STUDY
from pcfcheck.records.basis import DERIVED, TOTAL, is_per_kg
from pcfcheck.records.records import COMPUTED, Record

TODAY = "today"
IS_CALCULATED = "is_calculated"
_TYPES: dict[str, ValueType] = {"boolean": "boolean", "date": "date", "list": "list"}
_LINKS = ("density", "heating_value")
_BUILT_INS = {
    one.__name__: one for one in (abs, all, any, bytearray, len, map, max, min, sum, ArithmeticError, Decimal)
}


def variable(name: str) -> str:
    """Return the variable that holds a field's value in a rule's source."""
    return f"v_{name.replace('.', '__')}"


def of_document(record: Record, name: str) -> Any:
    """Return a value of the document that a record is part of. A study's figures are known only per kg."""
    document = record.parent
    while document and name not in document.binding.index:
        document = document.parent
    value = document and document.get(name)
    is_figure = document and name in document.binding.figures
    return None if is_figure and document and not is_per_kg(document) else value


@dataclass
class Scope:
    """The names of a rule: one sort of record's fields, its document's fields, and the pack's parameters and tables."""

    shape: Shape
    shapes: Mapping[str, Shape]
    parameters: Mapping[str, Parameter]
    tables: Mapping[str, LookupTable] = field(default_factory=dict)
    allowed: Mapping[tuple[str, str], tuple[str, ...]] = field(default_factory=dict)
    """By sort of record and field: the only texts that the packs allow."""
    constants: dict[str, Any] = field(default_factory=dict)
    """The globals of the compiled code."""
    used: set[str] = field(default_factory=set)
    """The parameters and tables that have been named."""
    read: set[tuple[str, str]] = field(default_factory=set)
    """Each sort of record and field that has been named."""
    lists_read: set[tuple[str, str]] = field(default_factory=set)
    """Those among them that are lists of records whose entries are read."""
    local: Mapping[str, Term] = field(default_factory=dict)

    @property
    def fields(self) -> Mapping[str, Field]:
        """The record's own fields."""
        return self.shape.fields

    @property
    def derived(self) -> list[str]:
        """The names that follow from a footprint's declared unit."""
        return list(DERIVED) if self.shape.name == FOOTPRINT.name else []

    @cached_property
    def document(self) -> tuple[str, Shape] | None:
        """The kind of document that the record is part of, and that document's fields."""
        kind = DOCUMENT_OF.get(self.shape.name)
        if kind is None or (kind == self.shape.name and kind != STUDY.name):
            return None
        if kind != STUDY.name:
            return kind, self.shapes[kind]
        footprint = self.shapes[FOOTPRINT.name]
        stated = {name: one for name, one in self.shapes[kind].fields.items() if not one.is_computed}
        return kind, replace(footprint, fields={**stated, **footprint.fields})

    def names(self) -> list[str]:
        """Return every name that may be used."""
        kind, document = self.document or ("", None)
        outer = [f"{kind}.{name}" for name, one in document.fields.items() if not one.items] if document else []
        return [
            *self.local,
            *self.fields,
            *self.parameters,
            *self.tables,
            *self.derived,
            *([IS_CALCULATED] if self.derived else ()),
            TODAY,
            *outer,
        ]

    def source_of(self, name: str) -> str:
        """Return the source for the value of a field or a derived name."""
        return variable(name)

    def source_of_outer(self, kind: str, name: str) -> str:
        """Return the source for a value of the record's document."""
        return f"{self.refer(of_document)}(record, {name!r})"

    def noted(self, label: str, code: str) -> str:
        """Return the source for a value that a trace should show under this label."""
        return code

    def unpacking(self) -> str:
        """Return the statement that gives each value of `record` its variable."""
        return f"{', '.join(map(variable, (*self.fields, *self.derived)))}, = record.values"

    def with_local(self, name: str, term: Term) -> Self:
        """Return this scope with one more name."""
        return replace(self, local={**self.local, name: term})

    def refer(self, value: Any) -> str:
        """Return a name by which source can reach a value."""
        name = f"k{len(self.constants)}"
        self.constants[name] = value
        return name

    def define(self, source: str, name: str) -> Any:
        """Run source that was put together from terms, and return what it defines under that name."""
        space: dict[str, Any] = {"__builtins__": _BUILT_INS, **self.constants}
        exec(compile(source, "<pack>", "exec"), space)
        return space[name]

    def look_up(self, name: str) -> Term:
        """Return the term for a name, or raise BadValue."""
        owner, _, member = name.partition(".")
        if (row := self.local.get(owner)) and member and row.members is not None:
            if member not in row.members:
                raise BadValue(f'uses the name "{name}", which is no field of that list', suggest(member, row.members))
            return row.members[member](row.code)
        if name in self.local:
            return self.local[name]
        if name in self.fields:
            return self.own_field(name)
        if name in self.parameters:
            self.used.add(name)
            return self.parameter_term(self.parameters[name], name)
        if name in self.tables:
            self.used.add(name)
            return Term("table", "None", constant=self.tables[name])
        if name == TODAY:
            return self.today()
        if name in self.derived:
            return self._derived(name)
        if name == IS_CALCULATED and self.derived:
            return Term("boolean", f"{self.refer(_is_calculated)}(record)")
        if term := self._outer_field(name):
            return term
        if name in ("true", "false", "yes", "no"):
            raise BadValue(f'uses the name "{name}"', "Write True or False, or use the yes/no field by itself.")
        raise BadValue(f'uses the name "{name}", which is no field or parameter', suggest(name, self.names()))

    def today(self) -> Term:
        """Return the term for the date of the run."""
        return Term("date", TODAY)

    def own_field(self, name: str) -> Term:
        """Return the term for one of the record's own fields."""
        term = self.field_term(self.shape, name, self.source_of)
        return replace(term, inputs=(name,), like=name, written_as=name)

    def _outer_field(self, name: str) -> Term | None:
        if self.document is None:
            return None
        kind, document = self.document
        own = name.removeprefix(f"{kind}.")
        if own not in document.fields or document.fields[own].items or (own == name and kind != self.shape.name):
            return None
        term = self.field_term(document, own, partial(self.source_of_outer, kind))
        return replace(term, inputs=(f"{kind}.{own}",))

    def _derived(self, name: str) -> Term:
        term = may_be_unknown(Term(DERIVED[name][0], self.source_of(name), inputs=("declared_unit",)))
        if term.type == "text":
            added = (measure.dimension for measure in added_units().measures.values())
            return replace(term, choices=tuple(dict.fromkeys((*BASE_MEASURES, *base_names(), *added))))
        return replace(term, units=Units(single("mass"), reads_amounts=True))

    def parameter_term(self, parameter: Parameter, name: str | None = None) -> Term:
        """Return the term for a parameter. One with no name is a limit that only one rule knows."""
        about: dict[str, Any] = {
            "units": ANY_UNITS
            if parameter.unit is None and not any(parameter.literals())
            else Units.of(parameter.unit),
            "literals": tuple((value, name) for value in parameter.literals()),
            "item": parameter.item,
        }
        if not parameter.by_date:
            return Term(parameter.type, self.source_of_parameter(parameter, name), constant=parameter.value, **about)
        day = self._day_of(parameter, str(name))
        code = self.noted(str(name), f"{self.refer(parameter.on)}({day.code})")
        return may_be_unknown(combined(parameter.type, code, [day], **about))

    def source_of_parameter(self, parameter: Parameter, name: str | None) -> str:
        """Return the source for the value of a parameter that does not change."""
        return self.refer(parameter.value)

    def _day_of(self, parameter: Parameter, name: str) -> Term:
        """The record's own date comes before its document's."""
        kind, _ = self.document or ("", None)
        known = [one for one in (parameter.as_of, f"{kind}.{parameter.as_of}") if one in self.names()]
        day = self.look_up(known[0]) if known and known[0] not in self.parameters else None
        if day is None or day.type != "date":
            cause = f"uses {name}, which goes by {parameter.as_of}, and that is no date of each {self.shape.name}"
            dates = [TODAY, *(one.name for one in self.fields.values() if one.type == "date")]
            raise BadValue(cause, f"Correct its as_of. {suggest(parameter.as_of, dates)}")
        return day

    def field_term(self, shape: Shape, name: str, source_of: Callable[[str], str]) -> Term:
        """Return the term for a field of any record, given the source for that record's values."""
        one, code = shape.fields[name], source_of(name)
        self.read.add((shape.name, name))
        known = f"{code} is not None"
        if one.items:
            items = self.shapes.get(one.items.name, one.items)
            members = {member: partial(self._member, items, member) for member in items.fields}
            is_list = f"{self.refer(_is_rows)}({code})"
            given, entered = f"(not not {code})", partial(self.lists_read.add, (shape.name, name))
            return Term("list", code, (is_list,), given=given, item="row", members=members, on_entering=entered)
        if one.type in NUMERIC:
            return Term("number", code, (known,), units=self._units_of(shape, one, source_of), given=f"({known})")
        kind = _TYPES.get(one.type, "text")
        return Term(
            kind,
            code,
            (known,),
            choices=tuple(one.choices) or self.allowed.get((shape.name, name), ()),
            is_code=one.is_code,
            is_free_text=one.type in ("text", "list") and not one.choices and shape.name in SHAPES,
            given=f"(not not {code})" if kind == "list" else f"({known})",
            spans=(code,) if one.may_be_span else (),
        )

    def _member(self, shape: Shape, name: str, row: str) -> Term:
        return self.field_term(shape, name, lambda member: f"{row}.get({member!r})")

    def _units_of(self, shape: Shape, one: Field, source_of: Callable[[str], str]) -> Units:
        is_built_in = shape.name not in SHAPES or one.name in SHAPES[shape.name].fields
        if one.type == "measure":
            links = tuple(source_of(name) for name in _LINKS if name in shape.fields and name != one.name)
            return Units(single(OwnUnit(one.name, source_of(one.name), links, is_built_in)))
        if one.type == "share":
            return Units(is_share=True, is_carbon=one.unit is not None)
        if one.unit is None:
            # An exchange format's figures, and totals that are being compared, are on a basis that varies.
            return ANY_UNITS if is_built_in and shape.name not in DOCUMENT_OF and one.type == "number" else BARE
        units = Units.of(read_unit(one.unit))
        if one.type != "figure":
            return replace(units, reads_amounts=shape.name == FOOTPRINT.name)
        per = BASIS if shape is self.shape and self.derived else "mass"
        return replace(units, dimension=times(units.dimension or NONE, single(per), -1))


def _is_calculated(footprint: Record | None) -> bool:
    """The rows of a long table are judged with no record, and are all declared."""
    return footprint is not None and footprint.cell(TOTAL) is COMPUTED


def _is_rows(value: object) -> bool:
    """A list that no calculation has read is still the name of its table, or the reader's own tree."""
    return isinstance(value, list)
