"""Sentences that several formats share."""

from typing import TYPE_CHECKING

from pcfcheck.core.findings import Finding
from pcfcheck.core.names import counted

if TYPE_CHECKING:
    from pcfcheck.checking.run import Run


def severity_of(finding: Finding) -> str:
    return "waived" if finding.waived else finding.severity


def fix_line(finding: Finding) -> str:
    fix = finding.fix
    starts_with_a_word = fix[1:2].islower() or fix[1:2] == " "
    return f"Fix: {fix[:1].lower() + fix[1:] if starts_with_a_word else fix}"


def in_full(finding: Finding, record: str | None = None) -> str:
    """A finding for a tool that shows one text and knows nothing of cells or clauses."""
    place = finding.location
    where = place.within_file() if place.passage else " ".join(filter(None, (place.sheet, place.cell, place.pointer)))
    about = ", ".join(filter(None, (record, where, finding.citation)))
    parts = (finding.message, fix_line(finding), about and f"({about})", finding.waiver)
    return " ".join(filter(None, parts))


def summary_line(run: "Run") -> str:
    packs = ", ".join(f"{pack.id} {pack.version}" for pack in run.packs)
    if run.records:
        line = (
            f"{counted(run.records, 'record')} checked against {packs} as of {run.options.today}: "
            f"{run.records - run.failed:,} passed, {run.failed:,} failed."
        )
    else:
        line = "No records were checked."
    if run.unreadable:
        line += f" {counted(run.unreadable, 'input')} could not be checked."
    elif run.exit_code and not run.failed:
        line += " Warnings fail the run under --strict."
    return line
