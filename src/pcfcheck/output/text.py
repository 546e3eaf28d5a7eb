"""The result of `check` for a person at a terminal."""

from math import inf

from pcfcheck.checking.run import Run, Summaries
from pcfcheck.core.findings import Finding
from pcfcheck.core.names import counted, listed
from pcfcheck.engine.results import RecordResult
from pcfcheck.output.details import show_result
from pcfcheck.output.grouping import Counted, FindingKind, Group, Tally
from pcfcheck.output.terminal import StyledText, Terminal
from pcfcheck.output.wording import fix_line, summary_line

_MOST_OF_A_KIND = 8
_MOST_RECORDS = 40
_MOST_IN_DETAIL = 8
_MOST_FILES = 30
_NO_LINK = "needs a mass or density to convert by, or a value that the pack lacks"
_MOST_NOT_ASSESSED = 8
_ORDER = ("error", "warning", "waived", "notice")


def write_text(
    run: Run,
    summaries: Summaries,
    terminal: Terminal,
    *,
    everything: bool = False,
    detail: str | None = None,
) -> None:
    """`detail` is "breakdowns" or "trace". It is given for the first few results unless more is asked for."""
    tally = Tally(inf if everything else _MOST_OF_A_KIND)
    listing: list[list[StyledText]] = []
    detailed: list[RecordResult] = []
    lists_all = everything or detail == "trace"

    def summarise(file: str, results: list[RecordResult]) -> tuple[Counted, list[list[StyledText]], list[RecordResult]]:
        first = results if lists_all else results[: max(_MOST_RECORDS + 1 - len(listing), 0)]
        return tally.counted(file, results), list(map(_record_row, first)), first if detail else []

    for found, rows, results in summaries(summarise):
        tally.add(found)
        listing += rows
        detailed += results
    for result in detailed if lists_all or run.options.sensitivity or len(listing) <= _MOST_IN_DETAIL else ():
        if result.breakdowns or result.has_results or (detail == "trace" and result.trace):
            show_result(terminal, result, explain=detail == "trace", everything=everything)
    for finding in run.findings:
        tally.add_finding(finding)
    merge = len(tally.groups) > _MOST_FILES and not everything
    for groups in [tally.across_files()] if merge else tally.groups.values():
        _findings(terminal, groups)
    if everything or len(listing) <= _MOST_RECORDS:
        terminal.table(listing if len(run.packs) > 1 else ([*row[:4], *row[5:]] for row in listing), right=[2])
    else:
        _files(terminal, run)
    if listing:
        terminal.line()
    if everything and tally.not_applicable:
        terminal.line("Not applicable, because a rule's condition does not hold:")
        unmet = (
            [rule, counted(count, "record"), f"only when {when}"]
            for (rule, when), count in tally.not_applicable.items()
        )
        terminal.table(unmet, indent="  ")
        terminal.line()
    _not_assessed(terminal, tally, everything)
    terminal.line((summary_line(run), "fail" if run.exit_code else "pass"))
    counts = [counted(count, noun) for noun in ("error", "warning") if (count := tally.count(noun))]
    counts += [f"{count:,} waived" for count in [tally.count("waived")] if count]
    if counts:
        terminal.line(f"Findings: {', '.join(counts)}.")


def _findings(terminal: Terminal, groups: dict[FindingKind, Group]) -> None:
    for _, group in sorted(groups.items(), key=lambda item: _ORDER.index(item[0][2])):
        (first, name), *others = group.shown
        terminal.finding(first)
        if name:
            terminal.line((f"  Record: {name}", "dim"))
        for finding, name in others:
            terminal.line("  Also ", (_place(finding, first), "bold"), f" {name}" * bool(name), *_news(finding, first))
        if group.count > len(group.shown):
            terminal.line(f"  And {group.count - len(group.shown):,} more like it; --all lists them.")
        terminal.line()


def _place(finding: Finding, first: Finding) -> str:
    location = finding.location
    if location.file != first.location.file or not location.within_file():
        return str(location)
    return location.within_file() if location.sheet or location.passage else f"line {location.within_file()}"


def _news(finding: Finding, first: Finding) -> list[str]:
    """Only what differs from the first finding of the group."""
    news = [finding.message] if finding.message != first.message else []
    news += [finding.waiver] if finding.waiver and finding.waiver != first.waiver else []
    news += [fix_line(finding)] if finding.fix != first.fix else []
    return [": ", " ".join(news)] if news else []


def _record_row(result: RecordResult) -> list[StyledText]:
    number, _, unit = headline[0][1].partition(" ") if (headline := result.headline) else ("", "", "")
    name = result.name if len(result.name) <= 40 else result.name[:37] + "..."
    site = result.record.get("delivered_to") if result.kind != "footprint" else None
    return [
        (result.verdict, result.verdict),
        f"{name}, for {site}" if site else name,
        number,
        unit,
        result.pack,
        (str(result.location), "dim"),
    ]


def _files(terminal: Terminal, run: Run) -> None:
    read = [each for each in run.files if each.records]
    shown = sorted(read, key=lambda each: not each.failed)[:_MOST_FILES] if len(read) > _MOST_FILES else read
    rows: list[list[StyledText]] = [
        [
            ("fail", "fail") if each.failed else ("pass", "pass"),
            each.given.name,
            _share_failed(each.failed, each.records),
        ]
        for each in shown
    ]
    terminal.table(rows)
    more = f"And {counted(len(read) - len(shown), 'more file')}. " if len(read) > len(shown) else ""
    terminal.line((f"{more}--all lists every record.", "dim"))


def _share_failed(failed: int, records: int) -> str:
    return f"{failed:,} of {counted(records, 'record')} failed" if failed else counted(records, "record")


def _not_assessed(terminal: Terminal, tally: Tally, everything: bool) -> None:
    counts = tally.not_assessed
    if not counts:
        return
    terminal.line("Not assessed, and so not passed, because an input is unknown or unusable:")
    shown = counts.most_common(None if everything else _MOST_NOT_ASSESSED)
    rows = [
        [
            rule,
            counted(count, "record"),
            f"needs {listed(needs, 4)}" if (needs := tally.unknown_inputs[rule]) else _NO_LINK,
        ]
        for rule, count in shown
    ]
    terminal.table(rows, indent="  ")
    if len(counts) > len(shown):
        terminal.line(f"  And {counted(len(counts) - len(shown), 'more rule')}; --all lists them.")
    terminal.line()
