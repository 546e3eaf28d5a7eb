"""Files that may rightly hold no footprint: the members of a mail or zip, and documents that lie in a folder."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import islice

from pcfcheck.core.cells import cell_text
from pcfcheck.core.findings import NO_RECORDS, NOT_READ, UNREADABLE_FILE, Finding, PcfcheckError, Severity
from pcfcheck.core.location import Location
from pcfcheck.model.footprint import FOOTPRINT, RESULT_FIELDS
from pcfcheck.readers.formats import Content, is_correspondence
from pcfcheck.readers.grid import Grid
from pcfcheck.records.layout import Layout
from pcfcheck.workspace.bundles import EMISSIONS, EMISSIONS_FIGURE
from pcfcheck.workspace.discovery import Input

_MOST_ROWS = 10_000
_NOTHING_TO_DO = "Nothing, if it is a letter, a price list or the like."


def is_optional(given: Input) -> bool:
    return given.bundle is not None or (not given.named and is_correspondence(given.name))


def require_result(name: str, layouts: Sequence[Layout]) -> None:
    """A signature or a price list may name a supplier and a product, and is still no footprint."""
    fields = {heading.field.name for layout in layouts for heading in layout.headings if heading.field}
    is_other_kind = any(layout.format_pack or layout.vocabulary.shape.name != FOOTPRINT.name for layout in layouts)
    if not is_other_kind and fields.isdisjoint(RESULT_FIELDS):
        message = "No records were found: no heading or label names a footprint."
        raise PcfcheckError(Location(name), message, "Ask for the figures in a table with headings.", NO_RECORDS)


def excused(given: Input, error: PcfcheckError, content: Content | None, *, staged: bool) -> PcfcheckError:
    """The fault of an optional file, lowered to a warning or notice unless a submission may be lost by it."""
    finding = error.finding
    if finding.rule not in (NO_RECORDS, UNREADABLE_FILE):
        return error
    grids = content.grids if content else []
    lines = [" ".join(map(cell_text, cells)) for grid in grids for _, _, cells in islice(grid.rows(), _MOST_ROWS)]
    is_document = any(grid.is_document for grid in grids)
    is_about_emissions = any(map(EMISSIONS.search, lines))
    severity: Severity = "warning"
    if finding.rule == UNREADABLE_FILE:
        if (given.bundle or given).named or (is_about_emissions and not is_document):
            return error
    elif is_about_emissions and not is_document and not staged:
        return error
    elif not (is_about_emissions and (any(map(EMISSIONS_FIGURE.search, lines)) or _has_figures(grids))):
        finding = replace(finding, message="This holds no footprint, so it was left out.", fix=_NOTHING_TO_DO)
        severity = "notice" if given.bundle else "warning"
    error.finding = replace(finding, rule=NOT_READ, severity="notice" if staged else severity)
    return error


def _has_figures(grids: Iterable[Grid]) -> bool:
    """Whether a table or a label has a number beside it."""
    cells = (cell for grid in grids for _, _, row in islice(grid.rows(), _MOST_ROWS) for cell in row[1:])
    return any(cell_text(cell).lstrip("-−")[:1].isdigit() for cell in cells)


def in_a_commit(finding: Finding, bundles: Iterable[Input]) -> Finding:
    """A mail or zip that cannot be opened may be committed for any reason, so it stops no commit."""
    is_own = finding.rule == NOT_READ and any(finding.location.file == each.name for each in bundles)
    return replace(finding, severity="notice") if is_own else finding


def of_empty_bundles(bundles: Iterable[Input], findings: list[Finding], checked: Sequence[Input]) -> None:
    """Add a finding for each mail or zip of which nothing was checked. Where it was named, that is an error."""
    done = {given.bundle.name for given in checked if given.bundle}
    for bundle in (each for each in bundles if each.name not in done):
        own = [at for at, each in enumerate(findings) if f"{each.location.file}/".startswith(f"{bundle.name}/")]
        causes = [at for at in own if findings[at].severity != "notice"]
        for at in causes if bundle.named and all(findings[at].severity != "error" for at in causes) else ():
            findings[at] = replace(findings[at], rule=NO_RECORDS, severity="error")
        if not causes:
            message, fix = "Nothing in this e-mail or zip holds a footprint.", "Ask for the figures as a workbook."
            finding = Finding(NO_RECORDS, "error", message, fix, Location(bundle.name))
            findings.append(finding if bundle.named else replace(finding, rule=NOT_READ, severity="warning"))
