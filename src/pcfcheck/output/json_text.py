"""Values as JSON text that is safe to print."""

import json
from collections.abc import Iterable, Mapping
from datetime import date
from decimal import Decimal
from typing import Any, TextIO

from pcfcheck.core.numbers import json_number


def _other_value(value: object) -> int | float | str:
    if isinstance(value, Decimal):
        return json_number(value)
    if isinstance(value, date):
        return value.isoformat()
    raise TypeError(type(value))


_ENCODER = json.JSONEncoder(ensure_ascii=False, allow_nan=False, default=_other_value)
# JSON may hold these as they are, but a terminal would act on them.
_ESCAPES = {code: f"\\u{code:04x}" for code in (*range(0x7F, 0xA0), *range(0x2028, 0x202F), *range(0x2066, 0x206A))}


def encode(value: object) -> str:
    # A float prints a number of this size and so few digits as it is written.
    if type(value) is Decimal and len(text := str(value)) < 16 and "E" not in text and value.adjusted() > -5 and value:
        return text.rstrip("0").rstrip(".") if "." in text else text
    text = _ENCODER.encode(value)
    return text if (text.isascii() and "\x7f" not in text) or text.isprintable() else text.translate(_ESCAPES)


def write_array(out: TextIO, encoded: Iterable[str]) -> None:
    """Each text holds any number of items."""
    out.write("[")
    separator = "\n"
    for items in filter(None, encoded):
        out.write(separator)
        out.write(items)
        separator = ",\n"
    out.write("\n]")


def members(mapping: Mapping[str, Any]) -> str:
    """An object's members without its braces."""
    return ",\n".join(f"{encode(key)}: {encode(value)}" for key, value in mapping.items())
