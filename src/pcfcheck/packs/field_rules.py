"""A pack's `fields`. The common keys become ordinary rules; the others are left to Cerberus."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from pcfcheck.core.cells import Cell, Items
from pcfcheck.core.dates import DateSpan
from pcfcheck.core.names import fold, listed, quoted, suggest
from pcfcheck.core.units import PERCENT, Unit, read_unit
from pcfcheck.expressions.messages import literal
from pcfcheck.expressions.parameters import Parameter
from pcfcheck.language.notation import PROGRAM_NOTATION
from pcfcheck.model.fields import MEASURED, NUMERIC, Field, FieldType
from pcfcheck.model.footprint import CARBON, CO2E, FOOTPRINT, FOOTPRINT_FIELDS
from pcfcheck.packs.faults import at_line
from pcfcheck.packs.rules import LIMIT, RuleText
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
    """Return a value of a pack or config as a cell of a file."""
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
    label, unit = name.replace("_", " ").capitalize(), spec.meta.unit
    if unit is None:
        return Field(name, _TYPES[spec.type][0], label, may_be_span=spec.type == "date")
    if spec.type not in ("number", "float"):
        message = f"A field of type {spec.type} cannot have the unit {quoted(unit)}."
        raise place.at("meta", "unit").error(message, "Give it the type number.")
    with at_line(place.at("meta", "unit"), f"The field {name}"):
        return measured_field(name, label, unit, may_be_figure=spec.meta.applies_to == FOOTPRINT.name)


def measured_field(name: str, label: str, unit: str, *, may_be_figure: bool) -> Field:
    """Return a field for a number in any unit. A figure is per declared unit, like a footprint's total."""
    known = read_unit(unit)
    if known == PERCENT:
        return Field(name, "share", label)
    is_figure = may_be_figure and str(known) in (CO2E, CARBON)
    return Field(name, "figure" if is_figure else "quantity", label, unit=str(known) if is_figure else unit)


def typed_value(field: Field, written: Cell, place: Place) -> Any:
    """Return a value in a pack or config, read as a cell of that field would be."""
    with at_line(place, f"The value for {field.name}"):
        return read_value(field, written, None, PROGRAM_NOTATION)


def field_rules(
    field: Field, spec: FieldSpec, fields: Mapping[str, Field], blank: RuleText, rivals: Sequence[str] = ()
) -> dict[str, RuleText | None]:
    """Return a rule for each key that the spec states, made from `blank`. None lifts an inherited `required`.

    `rivals` are the required fields that exclude this one. As in Cerberus, it is not required beside one of them.
    """
    name, label = field.name, literal(field.label)
    stated = {key: value for key, value in spec.model_dump(by_alias=True).items() if value is not None}

    def rule(key: str, **parts: Any) -> RuleText:
        return replace(blank, id=f"{blank.id}.{key}", place=blank.place.at(key), **parts)

    rules: dict[str, RuleText | None] = {}
    if spec.required is not None:
        require, causes = _required(field, spec)
        message, fix = f"{label} is missing.", literal(_how_to_give(field))
        required = rule("required", require=require, message=message, fix=fix, causes=causes, invalidates=True)
        if rivals:
            others = literal(" or ".join(f'"{fields[rival].label}"' for rival in rivals))
            when = " and ".join(f"not present({rival})" for rival in rivals)
            required = replace(required, when=when, fix=f"{fix} Or give {others} in its place.")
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
                constants={LIMIT: read_limit(field, key, stated[key], blank.place.at(key))},
            )
    for key in _DELEGATED:
        if key in stated:
            from pcfcheck.packs.cerberus_keys import CerberusKey

            judge = CerberusKey(field, key, stated[key], fields, blank.place.at(key))
            message, fix = f"{label} is not accepted: {{complaint}}.", f"See pcfcheck pack explain {blank.id}.{key}."
            note = f"{key}: {stated[key]}"
            parts = {"delegate": judge, "limits": judge.limits, "message": message, "fix": fix, "note": note}
            rules[key] = rule(key, when=f"present({name})", **parts)
    return rules


def _required(field: Field, spec: FieldSpec) -> tuple[str, list[CauseSpec]]:
    """Return the condition for a required field, and the known reasons why it may fail."""
    name = field.name
    if field.type != "text":
        require = _FOR_LISTS["required"] if field.type == "list" and spec.empty else "present(@)"
        return require.replace("@", name), spec.meta.if_missing
    require = f"is_answer({name})" if spec.meta.needs_name else f"present({name}) and not is_placeholder({name})"
    return require, [CauseSpec(when=f"present({name})", say=f'"{{{name}}}" is no answer.'), *spec.meta.if_missing]


def limit_condition(field: Field, key: str) -> str:
    """Return what `min` or `max` requires of a field."""
    return _KEYS[key][0].replace("@", field.name)


def read_limit(field: Field, key: str, written: Any, place: Place) -> Parameter:
    """Return the value of one key of a field, with its unit."""
    if key in ("minlength", "maxlength"):
        return Parameter(written, "number", str(written))
    if key == "regex":
        return Parameter(written, "text", written)
    if key in ("allowed", "forbidden"):
        values = [typed_value(field, as_cell([each] if field.type == "list" else each), place) for each in written]
        flat = tuple(item for value in values for item in (value if field.type == "list" else (value,)))
        is_measured = field.type in MEASURED and bool(written)
        return Parameter(flat, "list", ", ".join(written), _unit_of(field, written[0]) if is_measured else None)
    value = typed_value(field, written, place)
    if field.type == "date":
        if not isinstance(value, DateSpan):
            return Parameter(value, "date", written)
        return Parameter(value.last if key == "max" else next(value.days()), "date", written)
    if field.type not in NUMERIC:
        raise place.error(f"The field {field.name} is no number or date, so it has no {key}.", "Remove the key.")
    if field.type == "share" and written.strip() == "1":
        raise place.error(f"The {key} of {field.name} is 1, which can mean 1 % or 100 %.", "Write it with its % sign.")
    if field.type == "quantity" and value and written.strip()[-1].isdigit() and " " not in written.strip():
        written = f"{written} {field.unit}"  # A bare limit is in the field's unit, which a message then shows.
    return Parameter(value, "number", written, _unit_of(field, written) if value else None)


def _unit_of(field: Field, written: str) -> Unit | None:
    """A limit of "5 kg" on a field in kg CO2e is of CO2e too."""
    unit = read_amount(field, written, None, PROGRAM_NOTATION).unit
    if field.type == "share":
        return PERCENT
    return replace(unit, substance=read_unit(field.unit).substance) if unit and field.unit else unit


def _how_to_give(field: Field) -> str:
    under = f'under the heading "{field.label}"'
    if field.type in ("figure", "share") and field.name in FOOTPRINT_FIELDS:
        return f"Give it {under}. If it is zero, write 0: a blank is unknown."
    if field.type == "choice":
        return f"Give one of {listed(field.choices, most=15)} {under}."
    return f"Give {'yes or no' if field.type == 'boolean' else 'it'} {under}. {field.help}".strip()
