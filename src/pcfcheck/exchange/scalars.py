"""Checking one number, text, flag or time against what its format allows."""

import re
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from functools import lru_cache
from typing import Any

from pcfcheck.core.cells import Flag, Number, cell_text
from pcfcheck.core.findings import BadValue
from pcfcheck.core.names import quoted, suggest
from pcfcheck.core.numbers import exact
from pcfcheck.core.quantities import Quantity
from pcfcheck.model.exchange_formats import NUMBERS, TIMES, Slot

NOT_JSON = ("NaN", "Infinity", "-Infinity")
NO_NUMBER = "which is no number that JSON allows"
NO_NUMBER_FIX = "Give the value, or leave the key out if it is unknown."
_DECIMAL = re.compile(r"[+-]?[0-9]+(?:\.[0-9]+)?")
_TIME = re.compile(r"\d{4}-\d\d-\d\d[Tt]\d\d:\d\d:\d\d(?:\.\d+)?(?P<zone>[Zz]|[+-]\d\d:\d\d)?")


@lru_cache(maxsize=4096)
def instant(text: str) -> datetime:
    """Return the moment that a text names, or raise ValueError. A time with no zone is taken as UTC."""
    midnight = "T24:00:00" in text
    moment = datetime.fromisoformat(text.upper().replace("T24:00:00", "T00:00:00")) + timedelta(days=midnight)
    return moment if moment.tzinfo else moment.replace(tzinfo=UTC)


def described(value: object) -> str:
    """Return a JSON value in words, such as `the number 3` or `a list`."""
    kinds = {Number: "the number", Flag: "the boolean", str: "the string", list: "a list", dict: "an object"}
    shown = f" {quoted(value) if type(value) is str else cell_text(value)}" if isinstance(value, str | Number) else ""
    return kinds.get(type(value), "null") + shown


def read_scalar(slot: Slot, value: object, typed: bool) -> Any:
    """Return the value of one key, or raise BadValue. Unless it is `typed`, numbers and flags come as text."""
    if slot.type in NUMBERS:
        return _number(slot, value, typed)
    if slot.type == "boolean":
        if isinstance(value, Flag) or (not typed and value in ("true", "false")):
            return value == "true"
        raise BadValue(f"is {described(value)}, where true or false belongs", "Write it without quotes.")
    if type(value) is not str:
        raise BadValue(f"is {described(value)}, where a string belongs", "Put a value in double quotes.")
    if slot.is_closed and not slot.reads_any and value not in slot.choices:
        raise BadValue(f"is {quoted(value)}, which is not allowed here", suggest(value, slot.choices))
    if slot.pattern and not slot.pattern[0].fullmatch(value):
        raise BadValue(f"is {quoted(value)}, which is not {slot.pattern[1]}", "Correct it.")
    if slot.type == "name" and not value:
        raise BadValue("is empty", "Fill it in.")
    if slot.type in TIMES:
        _check_time(slot.type, value)
    return value


def _digits(slot: Slot, value: object, typed: bool) -> str:
    if isinstance(value, Number) and value.text in NOT_JSON:
        raise BadValue(f"is {value.text}, {NO_NUMBER}", NO_NUMBER_FIX)
    if slot.type != "decimal":
        if isinstance(value, Number) or (not typed and isinstance(value, str)):
            return cell_text(value)
        raise BadValue(f"is {described(value)}, where a number belongs", "Write a number without quotes.")
    if type(value) is not str:
        fix = f'Write it in quotes: "{value.text}".' if isinstance(value, Number) else "Write a number in quotes."
        raise BadValue(f"is {described(value)}, where a decimal in a string belongs", fix)
    if not _DECIMAL.fullmatch(value):
        raise BadValue(f"is {quoted(value)}, which is not a decimal", 'Write digits with a point, as in "1.15".')
    return value


def _number(slot: Slot, value: object, typed: bool) -> Decimal:
    text = _digits(slot, value, typed)
    number = exact(text)
    if slot.type == "integer" and number != number.to_integral_value():
        raise BadValue(f"is {text}, which is not a whole number", "Correct it.")
    if slot.least is not None and (number < slot.least or (slot.above and number == slot.least)):
        bound = "above" if slot.above else "at least"
        raise BadValue(f"is {text}, but it must be {bound} {slot.least}", "Check the value and its sign.")
    if slot.most is not None and number > slot.most:
        fix = "Check the value." if slot.most else "Uptake and removals count negative, so this has the wrong sign."
        raise BadValue(f"is {text}, but it must be at most {slot.most}", fix)
    return Quantity(number, text, None)


def _check_time(kind: str, text: str) -> None:
    match = _TIME.fullmatch(text)
    try:
        offset = instant(text).utcoffset() if match and (match["zone"] or kind == "local-time") else None
    except (ValueError, OverflowError):
        offset = None
    if offset is None or not 1950 <= int(text[:4]) <= 2199:
        raise BadValue(f"is {quoted(text)}, which is not a date and time", "Write it as 2025-12-31T00:00:00Z.")
    if offset and kind == "utc-time":
        raise BadValue(f"is {quoted(text)}, which is not in UTC", "Convert it, and end it with Z.")
