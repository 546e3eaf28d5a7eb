"""Footprints as a submission in our own fields: YAML, CSV or XLSX."""

import csv
import io
from collections.abc import Mapping, Sequence
from datetime import date, datetime
from decimal import Context, Decimal
from typing import Any

import yaml

from pcfcheck.documents.fields import Field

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


def _used(fields: Mapping[str, Field], records: Sequence[Values]) -> list[Field]:
    return [field for name, field in fields.items() if any(name in values for values in records)]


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


def as_csv(fields: Mapping[str, Field], records: Sequence[Values]) -> bytes:
    """With a byte-order mark, so that Excel takes it for UTF-8."""

    def guarded(text: str) -> str:
        """A spreadsheet would run text that starts like a formula. Our reader drops the apostrophe again."""
        return f"'{text}" if text.startswith(("=", "+", "-", "@")) else text

    def cell(field: Field, value: Any) -> str:
        return (
            "" if value is None else _text(field, value) if isinstance(value, Decimal) else guarded(_text(field, value))
        )

    used = _used(fields, records)
    out = io.StringIO()
    writer = csv.writer(out)
    writer.writerow(guarded(_heading(field)) for field in used)
    writer.writerows([cell(field, values.get(field.name)) for field in used] for values in records)
    return out.getvalue().encode("utf-8-sig")


def as_xlsx(fields: Mapping[str, Field], records: Sequence[Values]) -> bytes:
    import xlsxwriter

    used = _used(fields, records)
    out = io.BytesIO()
    with xlsxwriter.Workbook(out, {"in_memory": True}) as book:
        book.set_properties({"created": datetime(2000, 1, 1)})  # The same records give the same bytes.
        sheet = book.add_worksheet("Footprints")
        bold = book.add_format({"bold": True, "text_wrap": True, "valign": "top"})
        day = book.add_format({"num_format": "yyyy-mm-dd"})
        for column, field in enumerate(used):
            sheet.write_string(0, column, _heading(field), bold)
            for row, values in enumerate(records, 1):
                value = values.get(field.name)
                if isinstance(value, Decimal):
                    sheet.write_number(row, column, float(_text(field, value)))
                elif isinstance(value, date):
                    sheet.write_datetime(row, column, value, day)
                elif value is not None:
                    sheet.write_string(row, column, _text(field, value))
        sheet.set_column(0, len(used) - 1, 20)
        sheet.freeze_panes(1, 0)
        sheet.autofilter(0, 0, len(records), len(used) - 1)
    return out.getvalue()


WRITERS = {"yaml": as_yaml, "csv": as_csv, "xlsx": as_xlsx}
