"""Inputs that would count as left out although the file holds something there, and so would change the credits."""

from dataclasses import replace

from pcfcheck.core.cells import cell_text
from pcfcheck.core.findings import BadValue
from pcfcheck.core.names import fold, quoted
from pcfcheck.model.project import MODULE_FIELDS
from pcfcheck.records.records import Record

_OF_A_MATERIAL = (*MODULE_FIELDS, "amount", "density", "thickness", "report.category")
_OPTIONAL = frozenset(
    ("leakage", "crediting_period.regulated_from", *_OF_A_MATERIAL, *(f"product.{name}" for name in _OF_A_MATERIAL))
)
_STILL_OPEN = frozenset({"?", "tbd", "tbc", "unknown", "pending"})


def mark_gaps(record: Record) -> Record:
    """Makes a fault of a figure that is still to come, of a column that is not read, and of a product's own period."""
    for name in record.binding.index:
        if name in _OPTIONAL and record[name] is None and name not in record.unreadable:
            text = cell_text(record.cell(name))
            if text.lower().rstrip(".") in _STILL_OPEN:
                cause = f"is {quoted(text)}, and the credits depend on it"
                record.mark_unreadable(name, BadValue(cause, "Give it, or remove it if there is none."))
    layout = record.binding.layout
    for position, finding in layout.unknown.items():
        if fold(layout.headings[position].text).startswith(fold("crediting_period")) and finding.severity != "error":
            message = "A product has a crediting period of its own."
            record.faults += (replace(finding, severity="error", message=message, fix="Give it for the project."),)
        elif layout.noun != "key":
            record.faults += (replace(finding, severity="error"),)
    return record
