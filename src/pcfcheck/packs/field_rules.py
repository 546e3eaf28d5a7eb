"""A pack's `fields`. The common keys become ordinary rules; the others are left to Cerberus."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from pcfcheck.core.cells import Cell, Items
from pcfcheck.core.findings import BadValue
from pcfcheck.core.names import fold, listed, quoted, suggest
from pcfcheck.expressions.messages import literal
from pcfcheck.expressions.parameters import Parameter, is_per_kg
from pcfcheck.language.notation import PROGRAM_NOTATION
from pcfcheck.model.fields import NUMERIC, Field, FieldType
from pcfcheck.model.footprint import FOOTPRINT_FIELDS
from pcfcheck.packs.rules import RuleText
from pcfcheck.packs.spec import CauseSpec, FieldSpec
from pcfcheck.readers.settings import Place
from pcfcheck.records.values import read_amount, read_value

_TYPES: dict[str, tuple[FieldType, ...]] = {
    "string": ("text", "choice", "declared_unit"),
    "number": ("number", "share", "quantity", "figure", "integer", "measure"),
    "float": ("number", "share", "quantity", "figure"),
    "integer": ("integer",),
    "boolean": ("boolean",),
    "date": ("date",),
    "list": ("list",),
}
_UNITS: dict[str, FieldType] = {"%": "share", "kg CO2e": "figure", "kg C": "figure"}
_UNITS.update((unit, "quantity") for unit in ("kg", "l", "MJ", "m", "m2", "tkm"))
# For each key: what it requires of the field `@`, what the message says after the label, and the fix.
_KEYS = {
    "allowed": ("@ in _limit", "is {@}, which is not allowed here.", "Use one of: {_limit}."),
    "forbidden": ("@ not in _limit", "is {@}, which is not allowed here.", "Use none of: {_limit}."),
    "min": ("@ >= _limit", "is {@}, but it must be at least {_limit}.", "Check the value, its sign and its unit."),
    "max": ("@ <= _limit", "is {@}, but it must be at most {_limit}.", "Check the value and its unit."),
    "minlength": ("len(@) >= _limit", "has a length of {len(@)}, under {_limit}.", "Give it in full."),
    "maxlength": ("len(@) <= _limit", "has a length of {len(@)}, over {_limit}.", "Shorten it."),
    "regex": ("matches(@, _limit)", 'is "{@}", which is not of the required form.', "Write it to match {_limit}."),
}
_FOR_LISTS = {
    "allowed": "all(_each in _limit for _each in @)",
    "forbidden": "not any(_each in _limit for _each in @)",
    "required": "otherwise(len(@), -1) >= 0",
}
_DELEGATED = ("contains", "dependencies", "excludes", "schema", "allof", "anyof", "noneof", "oneof")


def as_cell(written: str | list[str]) -> Cell:
    return Items(tuple(written)) if isinstance(written, list) else written


def define_field(name: str, spec: FieldSpec, fields: Mapping[str, Field], place: Place) -> Field:
    """A new field, or an inherited one with this pack's label, aliases and default."""
    field = fields.get(name) or _new_field(name, spec, fields, place)
    if spec.type and field.type not in _TYPES[spec.type]:
        raise place.at("type").error(f"The field {name} is not of type {spec.type}.", "Leave its type out.")
    if name in fields and spec.meta.unit not in (None, "%" if field.type == "share" else field.unit):
        raise place.at("meta", "unit").error(f"The field {name} already has its unit.", "Leave the unit out.")
    if not spec.required and not (spec.nullable and spec.empty):
        message = "A blank cell counts as a missing value, so nullable and empty alone check nothing."
        raise place.error(message, "Write required: true.")
    if (spec.meta.if_missing and not spec.required) or (
        spec.meta.needs_name and not (spec.required and field.type == "text")
    ):
        message = "if_missing is only for a required field, and needs_name only for a required text."
        raise place.at("meta").error(message, "Write required: true, or remove the key.")
    contained = [
        each
        for each in (spec.contains if isinstance(spec.contains, list) else [spec.contains])
        if isinstance(each, str)
    ]
    field = replace(
        field,
        label=spec.meta.label or field.label,
        aliases=(*field.aliases, field.label, *spec.meta.aliases),
        help=spec.meta.help or field.help,
        preferred=(*field.preferred, *(spec.allowed or ()), *(spec.forbidden or ()), *contained)
        if not field.choices
        else (),
        default=as_cell(spec.default) if spec.default is not None else "" if spec.required else field.default,
    )
    taken = {fold(text): other.name for other in fields.values() if other.name != name for text in other.headings}
    for text in field.headings:
        if fold(text) in taken:
            raise place.error(f"The heading {quoted(text)} already stands for {taken[fold(text)]}.", "Choose another.")
    if spec.default is not None:
        typed_value(field, field.default, place.at("default"))
    return field


def _new_field(name: str, spec: FieldSpec, fields: Mapping[str, Field], place: Place) -> Field:
    if spec.type is None:
        raise place.error(
            f"The field {quoted(name)} is not inherited, and a new field needs a type.",
            suggest(name, fields) + " For a new field, add type: string, number, integer, boolean, date or list.",
        )
    unit = spec.meta.unit
    if unit and (unit not in _UNITS or spec.type not in ("number", "float")):
        message = f"A field of type {spec.type} cannot have the unit {quoted(unit)}."
        raise place.at("meta", "unit").error(
            message, f"Give a number one of {listed(_UNITS, 20)}; files may use others."
        )
    kind = _UNITS[unit] if unit else _TYPES[spec.type][0]
    return Field(name, kind, name.replace("_", " ").capitalize(), unit=None if kind == "share" else unit)


def typed_value(field: Field, written: Cell, place: Place) -> Any:
    """A value in a pack or config, read as a cell of that field would be."""
    try:
        return read_value(field, written, None, PROGRAM_NOTATION)
    except BadValue as error:
        raise place.error(f"The value for {field.name} {error.cause}.", error.fix) from None


def field_rules(
    field: Field, spec: FieldSpec, fields: Mapping[str, Field], blank: RuleText
) -> dict[str, RuleText | None]:
    """A rule for each key that the spec states, made from `blank`. None lifts an inherited `required`."""
    name, label = field.name, literal(field.label)
    stated = {key: value for key, value in spec.model_dump(by_alias=True).items() if value is not None}

    def rule(key: str, **parts: Any) -> RuleText:
        return replace(blank, id=f"{blank.id}.{key}", place=blank.place.at(key), **parts)

    rules: dict[str, RuleText | None] = {}
    if spec.required is not None:
        require, causes = _required(field, spec)
        message, fix = f"{label} is missing.", literal(_how_to_give(field))
        required = rule("required", require=require, message=message, fix=fix, causes=causes, invalidates=True)
        rules["required"] = required if spec.required else None
    for key, (require, message, fix) in _KEYS.items():
        if key in stated:
            require = _FOR_LISTS.get(key, require) if field.type == "list" else require
            rules[key] = rule(
                key,
                when=f"present({name})" if field.type != "list" else _FOR_LISTS["required"].replace("@", name),
                require=require.replace("@", name),
                message=f"{label} {message.replace('@', name)}",
                fix=fix,
                constants={"_limit": _limit(field, key, stated[key], blank.place.at(key))},
            )
    for key in _DELEGATED:
        if key in stated:
            from pcfcheck.packs.cerberus_keys import delegate

            judge = delegate(field, key, stated[key], fields, blank.place.at(key))
            message, fix = f"{label} is not accepted: {{complaint}}.", f"See pcfcheck pack explain {blank.id}.{key}."
            note = f"{key}: {stated[key]}"
            rules[key] = rule(key, when=f"present({name})", delegate=judge, message=message, fix=fix, note=note)
    return rules


def _required(field: Field, spec: FieldSpec) -> tuple[str, list[CauseSpec]]:
    """Return the condition for a required field, and the known reasons why it may fail."""
    name = field.name
    if field.type != "text":
        require = _FOR_LISTS["required"] if field.type == "list" and spec.empty else "present(@)"
        return require.replace("@", name), spec.meta.if_missing
    require = f"is_answer({name})" if spec.meta.needs_name else f"present({name}) and not is_placeholder({name})"
    return require, [CauseSpec(when=f"present({name})", say=f'"{{{name}}}" is no answer.'), *spec.meta.if_missing]


def _limit(field: Field, key: str, written: Any, place: Place) -> Parameter:
    if key in ("minlength", "maxlength"):
        return Parameter(written, "number", str(written))
    if key == "regex":
        return Parameter(written, "text", written)
    if key in ("allowed", "forbidden"):
        values = [typed_value(field, as_cell([each] if field.type == "list" else each), place) for each in written]
        flat = tuple(item for value in values for item in (value if field.type == "list" else (value,)))
        return Parameter(flat, "list", ", ".join(written))
    value = typed_value(field, written, place)
    if field.type == "date":
        return Parameter(value, "date", written)
    if field.type not in NUMERIC:
        raise place.error(f"The field {field.name} is no number or date, so it has no {key}.", "Remove the key.")
    if field.type == "share" and written.strip() == "1":
        raise place.error(f"The {key} of {field.name} is 1, which can mean 1 % or 100 %.", "Write it with its % sign.")
    dimension = "share" if field.type == "share" else None
    return Parameter(
        value, "number", written, dimension, is_per_kg(read_amount(field, written, None, PROGRAM_NOTATION).unit)
    )


def _how_to_give(field: Field) -> str:
    under = f'under the heading "{field.label}"'
    if field.type in ("figure", "share") and field.name in FOOTPRINT_FIELDS:
        return f"Give it {under}. If it is zero, write 0: a blank is unknown."
    if field.type == "choice":
        return f"Give one of {listed(field.choices, most=15)} {under}."
    return f"Give {'yes or no' if field.type == 'boolean' else 'it'} {under}. {field.help}".strip()
