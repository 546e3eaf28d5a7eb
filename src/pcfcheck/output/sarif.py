"""SARIF 2.1.0."""

import os
from pathlib import Path
from typing import Any, TextIO
from urllib.parse import quote

from pcfcheck.checking.run import Run, Summaries
from pcfcheck.core.findings import ENGINE_RULES, Finding
from pcfcheck.core.location import Location
from pcfcheck.core.version import __version__
from pcfcheck.output.github import all_findings
from pcfcheck.output.json_report import describe_input, summary
from pcfcheck.output.json_text import encode, members, write_array
from pcfcheck.output.wording import in_full

_SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
_LEVELS = {"error": "error", "warning": "warning", "notice": "note"}


def write_sarif(run: Run, summaries: Summaries, out: TextIO) -> None:
    rules: dict[str, dict[str, Any]] = {}

    def entry(finding: Finding, record: str | None) -> dict[str, Any]:
        about = ENGINE_RULES.get(finding.rule) or f"{finding.rule} ({finding.citation})"
        rules.setdefault(finding.rule, {"id": finding.rule, "shortDescription": {"text": _plain(about)}})
        result = {
            "ruleId": finding.rule,
            "level": _LEVELS[finding.severity],
            "message": {"text": _plain(in_full(finding, record))},
            "locations": [_location(finding.location)],
        }
        # In one run, either every result has a list of suppressions or none has.
        waived = {"kind": "external", "status": "accepted", "justification": finding.waiver}
        return result | {"suppressions": [waived] if finding.waiver else []}

    out.write(f'{{{members({"$schema": _SCHEMA, "version": "2.1.0"})},\n"runs": [{{"results": ')
    write_array(out, (encode(entry(*each)) for each in all_findings(run, summaries)))
    inputs = {_uri(each["file"]): each.get("sha256") for each in map(describe_input, run.inputs_read)}
    tail = {
        "tool": {"driver": {"name": "pcfcheck", "version": __version__, "rules": list(rules.values())}},
        "invocations": [{"executionSuccessful": not run.unreadable, "exitCode": run.exit_code}],
        "artifacts": [{"location": {"uri": uri}, "hashes": {"sha-256": sha}} for uri, sha in inputs.items() if sha],
        "properties": {
            "asOf": run.options.today,
            "packs": {pack.id: pack.version for pack in run.packs},
            "summary": summary(run),
        },
    }
    out.write(f",\n{members(tail)}}}]}}\n")


def _plain(text: str) -> str:
    """SARIF reads `[text](target)` in a message as a link, and a single brace as the start of a placeholder."""
    return text.replace("](", "] (").replace("{", "{{").replace("}", "}}")


def _uri(file: str) -> str:
    path = Path(file)
    if path.is_absolute() and not path.is_relative_to(Path.cwd()):
        return path.as_uri()
    return quote(os.fsencode((path.relative_to(Path.cwd()) if path.is_absolute() else path).as_posix()))


def _location(location: Location) -> dict[str, Any]:
    physical: dict[str, Any] = {"artifactLocation": {"uri": _uri(location.file)}}
    if location.passage:
        return {"physicalLocation": physical, "logicalLocations": [{"name": location.within_file(), "kind": "element"}]}
    if location.line:
        physical["region"] = {"startLine": location.line}
    entry: dict[str, Any] = {"physicalLocation": physical}
    if location.cell:
        name = f"{location.sheet}!{location.cell}" if location.sheet else location.cell
        entry["logicalLocations"] = [{"name": location.cell, "fullyQualifiedName": name, "kind": "element"}]
    return entry
