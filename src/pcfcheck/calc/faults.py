"""Why there is no result."""

from collections.abc import Iterator
from contextlib import contextmanager

from pcfcheck.core.findings import ASSUMED_VALUE, NOT_COMPUTABLE, UNUSED_INPUT, BadValue, Finding
from pcfcheck.records.computed import place_in
from pcfcheck.records.records import Record


class NotComputable(Exception):
    def __init__(self, *findings: Finding) -> None:
        super().__init__(*findings)
        self.findings = findings


class MissingFactor(NotComputable):
    """No fault in a flow that is cut off or outside the boundary."""


def finding_at(record: Record, name: str | None, message: str, fix: str, rule: str = NOT_COMPUTABLE) -> Finding:
    is_warning = rule in (ASSUMED_VALUE, UNUSED_INPUT)
    return Finding(rule, "warning" if is_warning else "error", message, fix, place_in(record, name), name)


def fault(record: Record, name: str | None, message: str, fix: str, rule: str = NOT_COMPUTABLE) -> NotComputable:
    return NotComputable(finding_at(record, name, message, fix, rule))


@contextmanager
def collecting(findings: list[Finding]) -> Iterator[None]:
    """Note a fault and go on, so that one run reports them all."""
    try:
        yield
    except NotComputable as error:
        findings.extend(error.findings)


@contextmanager
def reading(record: Record, name: str, subject: str) -> Iterator[None]:
    """Turn a bad value met while calculating into a fault at its field."""
    try:
        yield
    except BadValue as error:
        raise NotComputable(error.finding(subject, record.location(name), name)) from None
