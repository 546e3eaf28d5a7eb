"""JSON, written as the records arrive: one a line, with the summary after them."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any, TextIO

from pcfcheck.checking.run import FileTally, Run, Summaries
from pcfcheck.core.findings import PcfcheckError
from pcfcheck.core.version import __version__
from pcfcheck.output.json_records import finding_json, record_lines
from pcfcheck.output.json_shape import (
    HeadJson,
    InputJson,
    SummaryJson,
    TailJson,
)
from pcfcheck.output.json_text import members, write_array
from pcfcheck.readers.source import Source


def write_json(
    run: Run,
    summaries: Summaries,
    out: TextIO,
    *,
    everything: bool = False,
    more: Mapping[str, Any] | None = None,
) -> None:
    head: HeadJson = {
        "schema_version": 1,
        "as_of": run.options.today.isoformat(),
        "tool": {"name": "pcfcheck", "version": __version__},
    }
    out.write(f'{{{members(head)},\n"records": ')
    write_array(out, summaries(lambda _, results: ",\n".join(record_lines(results, everything))))
    tail: TailJson = {
        "findings": [finding_json(each) for each in run.findings],
        "summary": summary(run),
        "packs": [
            {"id": pack.id, "version": pack.version, "title": pack.title}
            for pack in dict.fromkeys(each for pack in run.packs for each in reversed(pack.lineage()))
        ],
        "inputs": [describe_input(each) for each in run.inputs_read],
    }
    out.write(f",\n{members({**(more or {}), **tail})}}}\n")


def summary(run: Run) -> SummaryJson:
    return {
        "records": run.records,
        "passed": run.records - run.failed,
        "failed": run.failed,
        "unreadable": run.unreadable,
    }


def describe_input(tally: FileTally) -> InputJson:
    entry: InputJson = {"file": tally.given.name, "records": tally.records}
    if isinstance(tally.given.content, Source) and tally.is_allowed:
        with suppress(PcfcheckError):  # A file that cannot be opened already has its finding.
            entry["sha256"] = tally.given.content.sha256()
    return entry
