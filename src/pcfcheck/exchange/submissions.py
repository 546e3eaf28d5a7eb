"""Footprints as a submission in our own fields: YAML, CSV or XLSX."""

from collections.abc import Mapping, Sequence
from datetime import date
from decimal import Context, Decimal
from typing import Any

import yaml

from pcfcheck.core.spreadsheets import SheetContent, SheetValue, csv_table, workbook
from pcfcheck.model.fields import Field

_DIGITS = Context(prec=12)
Values = Mapping[str, Any]


def _digits(number: Decimal) -> str:
    return format(number.normalize(_DIGITS) + 0, "f")


def _text(field: Field, value: Any) -> str:
    """Without its unit. A share is a percentage."""
    if isinstance(value, Decimal):
        return _digits(value * 100 if field.type == "share" else value)
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, tuple):
        return "; ".join(value) or "none"
    return str(value)


def _heading(field: Field) -> str:
    unit = "%" if field.type == "share" else field.unit
    return f"{field.label} [{unit}]" if unit else field.label


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: Any) -> bool:
        return True


_Dumper.add_representer(
    Decimal,
    lambda dumper, number: dumper.represent_scalar(
        f"tag:yaml.org,2002:{'float' if '.' in _digits(number) else 'int'}", _digits(number)
    ),
)


def as_yaml(fields: Mapping[str, Field], records: Sequence[Values]) -> bytes:
    """Return footprints as YAML: one document, or a list of them."""

    def entry(field: Field, value: Any) -> Any:
        if field.type == "share":
            return f"{_text(field, value)} %"
        return list(value) if isinstance(value, tuple) else str(value) if isinstance(value, str) else value

    documents = [
        {"kind": "footprint", **{name: entry(field, values[name]) for name, field in fields.items() if name in values}}
        for values in records
    ]
    data = documents[0] if len(documents) == 1 else documents
    return yaml.dump(data, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=120).encode()


def _table(fields: Mapping[str, Field], records: Sequence[Values]) -> SheetContent:
    def cell(field: Field, value: Any) -> SheetValue:
        if isinstance(value, Decimal):
            return Decimal(_text(field, value))
        return value if value is None or isinstance(value, date) else _text(field, value)

    used = [field for name, field in fields.items() if any(name in values for values in records)]
    return list(map(_heading, used)), [[cell(field, values.get(field.name)) for field in used] for values in records]


def as_csv(fields: Mapping[str, Field], records: Sequence[Values]) -> bytes:
    """Return footprints as a CSV table, with a column for each field that any of them has."""
    return csv_table(*_table(fields, records))


def as_xlsx(fields: Mapping[str, Field], records: Sequence[Values]) -> bytes:
    """Return the same table as a workbook."""
    return workbook({"Footprints": _table(fields, records)})


WRITERS = {"yaml": as_yaml, "csv": as_csv, "xlsx": as_xlsx}
