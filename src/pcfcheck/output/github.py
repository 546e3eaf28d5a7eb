"""Every finding in a run, and GitHub's annotations of them."""

from collections.abc import Iterator
from typing import TextIO

from pcfcheck.checking.run import Run, Summaries
from pcfcheck.core.escaping import inert
from pcfcheck.core.findings import Finding
from pcfcheck.engine.results import RecordResult
from pcfcheck.output.wording import in_full, summary_line


def all_findings(run: Run, summaries: Summaries) -> Iterator[tuple[Finding, str | None]]:
    """Each finding with its record's name, and then those of the files and the run."""
    for found in summaries(_with_names):
        yield from found
    yield from ((finding, None) for finding in run.findings)


def _with_names(_: str, results: list[RecordResult]) -> list[tuple[Finding, str]]:
    with_findings = (result for result in results if result.faults or result.rule_outcomes.reported)
    return [(finding, result.name) for result in with_findings for finding in result.findings]


def write_github(run: Run, summaries: Summaries, out: TextIO) -> None:
    for finding, record in all_findings(run, summaries):
        location = finding.location
        # The rows of a workbook or a document are not lines of its file.
        line = location.line if location.sheet is None and not location.passage else None
        properties = {"file": location.file, "line": line, "title": finding.rule}
        listed = ",".join(f"{key}={_property(str(value))}" for key, value in properties.items() if value)
        out.write(f"::{'notice' if finding.waived else finding.severity} {listed}::{_data(in_full(finding, record))}\n")
    out.write(inert(summary_line(run)) + "\n")


def _data(text: str) -> str:
    return inert(text).replace("%", "%25")


def _property(text: str) -> str:
    return _data(text).replace(":", "%3A").replace(",", "%2C")
