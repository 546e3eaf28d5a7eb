"""The limits that a pack sets on single fields, under `fields` or in rules as plain as `share <= most`."""

import ast
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Any

from pcfcheck.core.units import read_unit
from pcfcheck.expressions.compiler import parse
from pcfcheck.expressions.parameters import Parameter
from pcfcheck.model.fields import Field
from pcfcheck.packs.pack import Pack
from pcfcheck.packs.rules import RuleText

LOWER, UPPER = ("at least", "above"), ("at most", "under")
_RELATIONS: dict[type[ast.cmpop], str] = {
    ast.GtE: "at least",
    ast.Gt: "above",
    ast.LtE: "at most",
    ast.Lt: "under",
    ast.Eq: "exactly",
    ast.In: "one of",
    ast.NotIn: "none of",
}
_MIRRORED = {"at least": "at most", "above": "under", "at most": "at least", "under": "above", "exactly": "exactly"}
_BY_KEY = {
    "min": "at least",
    "max": "at most",
    "allowed": "one of",
    "forbidden": "none of",
    "minlength": "of a length of at least",
    "maxlength": "of a length of at most",
    "regex": "of the form",
}


@dataclass(frozen=True)
class Limit:
    field: Field
    relation: str
    parameter: Parameter
    rule: RuleText

    @property
    def value(self) -> Any:
        """A number is in the unit of the field's heading."""
        value = self.parameter.value
        if isinstance(value, tuple):
            return tuple(in_heading_unit(self.field, each) for each in value)
        return in_heading_unit(self.field, value)

    @property
    def is_bound(self) -> bool:
        return self.relation in (*LOWER, *UPPER) and isinstance(self.value, Decimal | date)

    @property
    def is_firm(self) -> bool:
        """Whether a form may refuse a value for it. A figure's limit is per kg, and its cell per declared unit."""
        depends_on_basis = self.field.type == "figure" and self.value != 0
        return bool(self.rule.constants) and self.rule.severity == "error" and not depends_on_basis

    def __str__(self) -> str:
        return f"{self.relation} {self.parameter.written}".removeprefix("exactly ")


def heading_unit(field: Field) -> str | None:
    return "%" if field.type == "share" else field.unit


def in_heading_unit(field: Field, value: Any) -> Any:
    unit = heading_unit(field)
    return value / read_unit(unit).scale if unit and isinstance(value, Decimal) else value


def limits_of(pack: Pack, shape: str) -> list[Limit]:
    fields = pack.shapes[shape].fields
    limits = []
    for text in (rule.text for rule in pack.rules_for(shape)):
        if text.constants and text.target:
            relation = _BY_KEY[text.id.rpartition(".")[2]]
            limits.append(Limit(fields[text.target], relation, text.constants["_limit"], text))
        elif text.require:
            for name, relation, other in _comparisons(text.require):
                is_fixed = other in pack.parameters and not pack.parameters[other].by_date
                if name in fields and is_fixed and text.when in (None, f"present({name})"):
                    limits.append(Limit(fields[name], relation, pack.parameters[other], text))
    return limits


def _comparisons(source: str) -> Iterator[tuple[str, str, str]]:
    """The comparisons of two names that must all hold, each read from both of its ends."""
    whole = parse(source)[1]
    for part in whole.values if isinstance(whole, ast.BoolOp) and isinstance(whole.op, ast.And) else [whole]:
        if isinstance(part, ast.Compare):
            for left, operator, right in zip([part.left, *part.comparators], part.ops, part.comparators, strict=False):
                relation = _RELATIONS.get(type(operator))
                if relation and isinstance(left, ast.Name) and isinstance(right, ast.Name):
                    yield left.id, relation, right.id
                    if relation in _MIRRORED:
                        yield right.id, _MIRRORED[relation], left.id
