"""JUnit XML: a suite for each file, and a case for each record and pack."""

import shutil
from collections.abc import Iterable
from html import escape
from itertools import groupby
from operator import itemgetter
from tempfile import SpooledTemporaryFile
from typing import TextIO

from pcfcheck.checking.run import Run, Summaries
from pcfcheck.core.escaping import inert
from pcfcheck.core.findings import Finding
from pcfcheck.engine.results import RecordResult
from pcfcheck.output.wording import in_full

_IN_MEMORY = 1 << 24


def write_junit(run: Run, summaries: Summaries, out: TextIO) -> None:
    out.write('<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="pcfcheck">\n')
    pieces = summaries(lambda file, results: (file, [_record_case(each, run.options.strict) for each in results]))
    for file, own in groupby(pieces, key=itemgetter(0)):
        _suite(out, file, (case for _, cases in own for case in cases))
    if run.findings:
        _suite(out, "inputs and setup", (_file_case(each, run.options.strict) for each in run.findings))
    out.write("</testsuites>\n")


def _suite(out: TextIO, name: str, cases: Iterable[tuple[str, str]]) -> None:
    """The counts stand before the cases, so these wait in a spool."""
    counts = {"tests": 0, "failures": 0, "errors": 0, "skipped": 0}
    with SpooledTemporaryFile(_IN_MEMORY, "w+", encoding="utf-8") as spool:
        for outcome, xml in cases:
            counts["tests"] += 1
            if outcome:
                counts[outcome] += 1
            spool.write(xml)
        out.write(f"<testsuite{_attributes(name=name, **counts)}>\n")
        spool.seek(0)
        shutil.copyfileobj(spool, out)
    out.write("</testsuite>\n")


def _attributes(**values: object) -> str:
    return "".join(f' {key}="{escape(inert(str(value)))}"' for key, value in values.items())


def _element(tag: str, lines: Iterable[str], **attributes: object) -> str:
    text = "\n".join(escape(inert(line), quote=False) for line in lines)
    return f"<{tag}{_attributes(**attributes)}>{text}</{tag}>" if text else ""


def _line(finding: Finding) -> str:
    return f"{finding.location} {finding.severity} {finding.rule}: {in_full(finding)}"


def _fails(finding: Finding, strict: bool) -> bool:
    return not finding.waived and (finding.severity == "error" or (strict and finding.severity == "warning"))


def _record_case(result: RecordResult, strict: bool) -> tuple[str, str]:
    findings = result.findings
    failing = [each for each in findings if _fails(each, strict)]
    notes = [_line(each) for each in findings if each not in failing]
    if unassessed := result.rule_outcomes.by_outcome["not_assessed"]:
        notes.append("Not assessed: " + ", ".join(rule.id for rule in unassessed))
    body = _element("failure", map(_line, failing), message=failing[0].message, type=failing[0].rule) if failing else ""
    head = _attributes(classname=result.pack, name=f"{result.name} ({result.location})", file=result.location.file)
    return "failures" if failing else "", f"<testcase{head}>{body}{_element('system-out', notes)}</testcase>\n"


def _file_case(finding: Finding, strict: bool) -> tuple[str, str]:
    if finding.severity == "error":
        outcome, tag = "errors", "error"
    else:
        outcome, tag = ("failures", "failure") if _fails(finding, strict) else ("skipped", "skipped")
    body = _element(tag, [_line(finding)], message=finding.message)
    return outcome, f"<testcase{_attributes(classname=finding.rule, name=finding.location)}>{body}</testcase>\n"
