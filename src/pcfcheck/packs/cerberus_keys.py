"""The keys under `fields` that Cerberus itself judges. It is slow, so only a pack that uses them loads it."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from typing import Any

from cerberus import SchemaError, Validator, errors

from pcfcheck.core.names import quoted, suggest
from pcfcheck.expressions.parameters import Parameter
from pcfcheck.expressions.patterns import compile_pattern
from pcfcheck.model.fields import Field
from pcfcheck.packs.faults import at_line
from pcfcheck.packs.field_rules import limit_condition, read_limit, typed_value
from pcfcheck.packs.rules import Complaint
from pcfcheck.readers.settings import Place
from pcfcheck.records.records import Record

_OF_RULES = ("allof", "anyof", "noneof", "oneof")
_KEYS = ("allowed", "forbidden", "contains", "min", "max", "minlength", "maxlength", "regex", "type", "schema")
_ABOUT_OTHERS = ("dependencies", "excludes")
_MOST_GUESSES = 256


class _Limit(str):
    """A `min` or `max` as written. The pack language judges it, since it may need the record's units."""

    position: int


class _Validator(Validator):  # type: ignore[misc]
    def _validate_regex(self, pattern: str, field: str, value: Any) -> None:
        """{'type': 'string'}"""  # Cerberus reads a rule's own schema from its docstring.
        if isinstance(value, str) and not compile_pattern(pattern)(value):
            self._error(field, errors.REGEX_MISMATCH)

    def _validate_min(self, limit: _Limit, field: str, value: Any) -> None:
        """{'nullable': False}"""
        if not self._config["kept"][limit.position]:
            self._error(field, errors.MIN_VALUE)

    def _validate_max(self, limit: _Limit, field: str, value: Any) -> None:
        """{'nullable': False}"""
        if not self._config["kept"][limit.position]:
            self._error(field, errors.MAX_VALUE)


class CerberusKey:
    """One key of one field, as a judge of records."""

    def __init__(self, field: Field, key: str, written: Any, fields: Mapping[str, Field], place: Place) -> None:
        self._field, self._fields, self._place = field, fields, place
        self.limits: list[tuple[str, Parameter]] = []
        """Each `min` and `max` inside it, as a condition and its limit."""
        try:
            with at_line(place, f"The key {key} of {field.name}"):
                self._schema: dict[str, Any] = {name: {} for name in fields}
                self._schema[field.name] = self._typed({key: written})
                _Validator(self._schema)
        except (SchemaError, TypeError, ValueError, AttributeError) as error:
            message = f"The key {key} of {field.name} is not valid: {error}."
            raise place.error(message, "See the Cerberus manual.") from None

    def __call__(self, record: Record, kept: Sequence[bool | None]) -> list[Complaint] | None:
        """A limit that cannot be assessed leaves the key unassessed, unless the verdict is the same either way."""
        known = {name: record[name] for name in record.binding.index if record[name] is not None}
        verdicts = []
        if 2 ** kept.count(None) > _MOST_GUESSES:
            return None
        for guess in product(*((True, False) if one is None else (one,) for one in kept)):
            validator = _Validator(self._schema, allow_unknown=True, kept=guess)
            validator.validate(known, normalize=False)
            verdicts.append("; ".join(_messages(validator.errors)))
            if bool(verdicts[-1]) != bool(verdicts[0]):
                return None
        return [Complaint(verdicts[0])] if verdicts[0] else []

    def _values(self, field: Field, written: Any) -> list[Any]:
        read = [typed_value(field, one, self._place) for one in (written if isinstance(written, list) else [written])]
        return [item for value in read for item in (value if field.type == "list" else (value,))]

    def _typed(self, rules: dict[str, Any]) -> dict[str, Any]:
        """Return the pack's texts as the values that records hold."""
        typed: dict[str, Any] = {}
        for key, written in rules.items():
            if key in _ABOUT_OTHERS:
                typed[key] = self._about_others(key, written)
            elif key in _OF_RULES:
                typed[key] = list(map(self._typed, written))
            elif key == "schema":
                typed |= {"type": "list", key: self._typed(written)}
            elif key in ("allowed", "forbidden", "contains"):
                typed[key] = self._values(self._field, written)
            elif key in ("min", "max"):
                typed[key] = self._limit(key, written)
            elif key in ("minlength", "maxlength"):
                typed[key] = int(written)
            elif key == "regex":
                compile_pattern(written)
                typed[key] = written
            elif key != "type":  # A value has its field's type before any rule sees it.
                known = (*_KEYS, *_OF_RULES, *_ABOUT_OTHERS)
                raise self._place.error(f"The key {quoted(key)} is not known here.", suggest(key, known))
        return typed

    def _about_others(self, key: str, written: Any) -> Any:
        for name in [written] if isinstance(written, str) else written:
            if name not in self._fields:
                message = f"The key {key} names {quoted(name)}, which is no field."
                raise self._place.error(message, suggest(name, self._fields))
        if not isinstance(written, dict):
            return written
        return {name: self._values(self._fields[name], values) for name, values in written.items()}

    def _limit(self, key: str, written: str) -> _Limit:
        limit = _Limit(written)
        limit.position = len(self.limits)
        self.limits.append((limit_condition(self._field, key), read_limit(self._field, key, written, self._place)))
        return limit


def _messages(found: Any) -> Iterator[str]:
    if isinstance(found, str):
        yield found
    else:
        for each in found.values() if isinstance(found, dict) else found:
            yield from _messages(each)
