"""The keys under `fields` that Cerberus itself judges. It is slow, so only a pack that uses them loads it."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

from cerberus import SchemaError, Validator, errors

from pcfcheck.core.names import quoted, suggest
from pcfcheck.expressions.patterns import compile_pattern
from pcfcheck.expressions.terms import BadExpression
from pcfcheck.model.fields import Field
from pcfcheck.packs.field_rules import typed_value
from pcfcheck.readers.settings import Place
from pcfcheck.records.records import Record

_OF_RULES = ("allof", "anyof", "noneof", "oneof")
_KEYS = ("allowed", "forbidden", "contains", "min", "max", "minlength", "maxlength", "regex", "type", "schema")
_ABOUT_OTHERS = ("dependencies", "excludes")


class _Validator(Validator):  # type: ignore[misc]
    def _validate_regex(self, pattern: str, field: str, value: Any) -> None:
        """{'type': 'string'}"""  # Cerberus reads a rule's own schema from its docstring.
        if isinstance(value, str) and not compile_pattern(pattern)(value):
            self._error(field, errors.REGEX_MISMATCH)


def delegate(
    field: Field, key: str, written: Any, fields: Mapping[str, Field], place: Place
) -> Callable[[Record], str]:
    try:
        schema: dict[str, Any] = {name: {} for name in fields}
        schema[field.name] = _typed({key: written}, field, fields, place)
        _Validator(schema)
    except (SchemaError, TypeError, ValueError, AttributeError) as error:
        raise place.error(f"The key {key} of {field.name} is not valid: {error}.", "See the Cerberus manual.") from None
    except BadExpression as error:
        raise place.error(f"The key {key} of {field.name} {error.cause}.", error.fix) from None

    def complaint(record: Record) -> str:
        known = {name: record[name] for name in record.binding.index if record[name] is not None}
        validator = _Validator(schema, allow_unknown=True)
        validator.validate(known, normalize=False)
        return "; ".join(_messages(validator.errors))

    return complaint


def _typed(rules: dict[str, Any], field: Field, fields: Mapping[str, Field], place: Place) -> dict[str, Any]:
    """The pack's texts as the values that records hold."""

    def values(of: Field, written: Any) -> list[Any]:
        read = [typed_value(of, each, place) for each in (written if isinstance(written, list) else [written])]
        return [item for value in read for item in (value if of.type == "list" else (value,))]

    typed: dict[str, Any] = {}
    for key, written in rules.items():
        if key in _ABOUT_OTHERS:
            for name in [written] if isinstance(written, str) else written:
                if name not in fields:
                    raise place.error(f"The key {key} names {quoted(name)}, which is no field.", suggest(name, fields))
            by_value = isinstance(written, dict)
            typed[key] = {name: values(fields[name], each) for name, each in written.items()} if by_value else written
        elif key in _OF_RULES:
            typed[key] = [_typed(each, field, fields, place) for each in written]
        elif key == "schema":
            typed |= {"type": "list", key: _typed(written, field, fields, place)}
        elif key in ("allowed", "forbidden", "contains"):
            typed[key] = values(field, written)
        elif key in ("min", "max"):
            typed[key] = values(field, written)[0]
        elif key in ("minlength", "maxlength"):
            typed[key] = int(written)
        elif key == "regex":
            compile_pattern(written)
            typed[key] = written
        elif key != "type":  # A value has its field's type before any rule sees it.
            known = (*_KEYS, *_OF_RULES, *_ABOUT_OTHERS)
            raise place.error(f"The key {quoted(key)} is not known here.", suggest(key, known))
    return typed


def _messages(found: Any) -> Iterator[str]:
    if isinstance(found, str):
        yield found
    else:
        for each in found.values() if isinstance(found, dict) else found:
            yield from _messages(each)
