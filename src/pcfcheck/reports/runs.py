"""The report of a run, whole or as the reply to one supplier."""

import os
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal, InvalidOperation
from functools import cached_property

from pcfcheck.checking.run import FileTally, Run
from pcfcheck.core.findings import ENGINE_RULES, Finding
from pcfcheck.core.location import Location
from pcfcheck.core.names import counted, listed
from pcfcheck.core.numbers import ZERO
from pcfcheck.core.spreadsheets import SheetValue
from pcfcheck.core.version import __version__
from pcfcheck.engine.results import RecordResult
from pcfcheck.output.json_report import describe_input
from pcfcheck.output.wording import severity_of
from pcfcheck.reports.clauses import clause_table
from pcfcheck.reports.outline import Block, Chart, Report, ReportTable, Section, Verdict
from pcfcheck.reports.records import TRACE_HEADINGS, asked_for, lists, record_section, reported, trace_rows

MOST_IN_DETAIL = 100
_COLUMNS_A_CHART, _MOST_CHARTS = 8, 3
_PARTS = {"pcf_fossil": "Fossil", "pcf_biogenic": "Biogenic", "pcf_dluc": "dLUC"}
_SEVERITIES = ("error", "warning", "waived", "notice")


def supplier_of(result: RecordResult) -> str:
    named = (result.record.get(name) for name in ("supplier", "organisation", "developer", "supplier_id"))
    return next(filter(None, named), f"Unnamed ({result.location.file})")


def _is_comparison(finding: Finding) -> bool:
    """Of a run's own findings, those of a pack's rule set footprints beside one another."""
    return finding.rule not in ENGINE_RULES


def for_supplier(finding: Finding) -> Finding:
    """A run's own finding in words that give away no other supplier's figure, as a median may be one."""
    if not _is_comparison(finding):
        return finding
    message = "The PCF total stands out in the buyer's plausibility check."
    return replace(finding, message=message, fix="Check the figure and its unit, or say what sets this product apart.")


def _compared(run: Run, results: Sequence[RecordResult]) -> dict[Location, RecordResult]:
    """The record behind each total on which the run has a finding."""
    places = {each.location for each in run.findings if _is_comparison(each)}
    files = {each.file for each in places}
    footprints = (each for each in results if each.location.file in files and each.record.get("pcf_total") is not None)
    return {place: each for each in footprints if (place := each.record.location("pcf_total")) in places}


def run_report(run: Run, results: Sequence[RecordResult]) -> Report:
    subject = _Subject(run, results, run.findings, run.inputs_read, _compared(run, results))
    return subject.report("Carbon footprint compliance report")


def replies(run: Run, results: Sequence[RecordResult]) -> Iterator[tuple[str, Report]]:
    """Each holds one supplier's records, and the words of a file's own findings only if the file is theirs alone."""
    groups: defaultdict[str, list[RecordResult]] = defaultdict(list)
    senders: defaultdict[str, set[str]] = defaultdict(set)
    for result in results:
        groups[key := supplier_of(result).casefold()].append(result)
        senders[result.location.file].add(key)
    compared = _compared(run, results)
    findings: defaultdict[str, list[Finding]] = defaultdict(list)
    for each in run.findings:
        keys = senders.get(each.location.file, set())
        if _is_comparison(each):
            if each.location in compared:
                findings[supplier_of(compared[each.location]).casefold()].append(for_supplier(each))
        elif each.rule.startswith("input/") and len(keys) == 1:
            findings[min(keys)].append(each)
        elif each.severity == "error" or (each.severity == "warning" and run.options.strict):
            message, fix = "A part of this file could not be checked.", "Ask the buyer whether that part is yours."
            for key in keys:
                findings[key].append(Finding(each.rule, each.severity, message, fix, Location(each.location.file)))
    lenders = {key for file, keys in senders.items() if os.path.realpath(file) in run.context.read for key in keys}
    for key, own in groups.items():
        files = [each for each in run.files if key in senders.get(each.given.name, ())]
        name, hides_workings = supplier_of(own[0]), bool(run.options.factors or lenders - {key})
        subject = _Subject(run, own, list(dict.fromkeys(findings[key])), files, compared, True, hides_workings)
        yield name, subject.report(f"Carbon footprint check for {name}")


@dataclass
class _Subject:
    run: Run
    results: Sequence[RecordResult]
    own_findings: Sequence[Finding]
    files: Sequence[FileTally]
    compared: Mapping[Location, RecordResult]
    is_reply: bool = False
    hides_workings: bool = False
    """A calculation may have drawn on the buyer's factors, or on another supplier's file."""

    @cached_property
    def findings(self) -> list[tuple[str, str, Finding]]:
        """Each with its supplier and record, once, though several packs or a study's footprints may share it."""
        found: dict[tuple[Finding, Location | None], tuple[str, str, Finding]] = {}
        for each in self.own_findings:
            on = self.compared.get(each.location)
            found[each, None] = (supplier_of(on), on.name, each) if on else ("", "", each)
        for result in self.results:
            for each in result.findings:
                key = (each, result.location if result.kind == "footprint" else None)
                found.setdefault(key, (supplier_of(result), result.name, each))
        return sorted(found.values(), key=lambda row: (row[0].casefold(), _SEVERITIES.index(severity_of(row[2]))))

    def _in_detail(self, results: Sequence[RecordResult]) -> list[RecordResult]:
        return [each for each in results if each.kind == "footprint" or not self.hides_workings]

    def report(self, title: str) -> Report:
        run, results = self.run, self.results
        failed = [each for each in results if each.verdict == "fail"]
        failing = ("error", "warning") if run.options.strict else ("error",)
        faults = [each for each in self.own_findings if severity_of(each) in failing]
        unread = [each for each in faults if each.severity == "error" and not _is_comparison(each)]
        packs = {pack.id: pack for pack in run.packs if any(each.pack == pack.id for each in results)}
        against = listed(f"{pack.id} {pack.version}" for pack in packs.values())
        passed = f"{len(results) - len(failed):,} of {counted(len(results), 'record')} passed"
        summary = f"{passed} {against} as of {run.options.today}." if results else "No records were checked."
        if len(packs) > 1 and len({(each.location, each.name) for each in results}) < len(results):
            summary += " A record counts once for each of its packs."
        if unread:
            summary += f" {counted(len({each.location.file for each in unread}), 'input')} could not be checked."
        if others := len(faults) - len(unread):
            summary += f" The run fails on {counted(others, 'further finding')}, on a file or from a comparison."
        clauses = clause_table(results, list(packs.values()), list(filter(_is_comparison, self.own_findings)))
        shown = sorted(self._in_detail(results), key=lambda each: each.verdict == "pass")[:MOST_IN_DETAIL]
        more = [f"Here are the first {MOST_IN_DETAIL}, failures first. The XLSX report has them all."] * (
            len(self._in_detail(results)) > len(shown)
        )
        sections = [
            Section("Findings", list(self._finding_tables()) or ["There are no findings."]),
            Section("Records", [*self._charts(), self._records()] if results else []),
            Section("Each record", more, [record_section(each, packs[each.pack]) for each in shown]),
            Section("Clauses", [clauses] if results else []),
            Section("What was checked, and with what", [self._provenance()]),
        ]
        verdict: Verdict = "incomplete" if unread or not results else "fail" if failed or faults else "pass"
        steps = list(self._next_steps(failed, unread, clauses))
        return Report(
            title, verdict, summary, steps, [each for each in sections if each.blocks or each.parts], self._sheets
        )

    def _next_steps(self, failed: list[RecordResult], unread: list[Finding], clauses: ReportTable) -> Iterator[str]:
        counts, states = (
            Counter(severity_of(each) for _, _, each in self.findings),
            Counter(row[0] for row in clauses.rows),
        )
        if unread:
            files = listed(dict.fromkeys(each.location.file for each in unread), 5)
            yield f"Mend or ask again for what could not be read: {files}."
        if failed and self.is_reply:
            yield f"Correct {counted(len(failed), 'record')} as each finding's fix says, and send the file again."
        elif failed:
            senders = listed(dict.fromkeys(map(supplier_of, failed)), 5)
            yield f"Send {counted(len(failed), 'record')} back for correction, to {senders}."
        if doubted := sum(_is_comparison(each) and severity_of(each) == "error" for each in self.own_findings):
            yield f"Clear up {counted(doubted, 'error')} of plausibility."
        if counts["warning"]:
            yield f"Look into {counted(counts['warning'], 'warning')}."
        if states["not assessed"]:
            yield f"{counted(states['not assessed'], 'clause')} could not be assessed, and so did not pass."
        if states["left to judgement"]:
            yield f"Have a person go through {counted(states['left to judgement'], 'clause')} left to judgement."
        yield "A pass means that the figures are complete and consistent. It is no assurance that they are true."

    def _finding_tables(self) -> Iterator[ReportTable]:
        if not self.findings:
            return
        suppliers: defaultdict[str, Counter[str]] = defaultdict(Counter)
        for result in self.results:
            suppliers[supplier_of(result)][result.verdict] += 1
        clauses: Counter[tuple[str, str, str]] = Counter()
        rows: list[list[SheetValue]] = []
        for supplier, record, each in self.findings:
            suppliers[supplier or "(files)"][severity_of(each)] += 1
            clauses[severity_of(each), each.citation, each.rule] += 1
            # Who waived a finding, and why, is the buyer's own affair.
            fix = ("Nothing: it is waived." if self.is_reply else each.waiver) if each.waived else each.fix
            rows.append(
                [severity_of(each), supplier, record, str(each.location), each.message, fix, each.citation, each.rule]
            )
        if not self.is_reply:
            counts = [
                [name, *(each[key] for key in ("pass", "fail", *_SEVERITIES[:3]))] for name, each in suppliers.items()
            ]
            yield ReportTable("By supplier", ("Supplier", "Passed", "Failed", "Errors", "Warnings", "Waived"), counts)  # type: ignore[arg-type]
            ranked = sorted(clauses.items(), key=lambda row: (_SEVERITIES.index(row[0][0]), -row[1]))
            yield ReportTable(
                "By clause", ("Severity", "Clause", "Rule", "Findings"), [(*key, count) for key, count in ranked]
            )
        yield ReportTable(
            "Findings", ("Severity", "Supplier", "Record", "Place", "What is wrong", "Fix", "Clause", "Rule"), rows
        )

    def _records(self) -> ReportTable:
        rows: list[list[SheetValue]] = []
        for each in self.results:
            values = each.values
            result: SheetValue = values.get("pcf_total")
            unit = f"kg CO2e/{values['declared_unit'].removeprefix('1 ')}" if "declared_unit" in values else None
            if result is None and each.headline:
                label, text = each.headline[0]
                number, _, rest = text.partition(" ")
                with suppress(InvalidOperation):  # It may say in words that there is no figure.
                    result, unit = Decimal(number), f"{rest} ({label.lower()})" if rest else label.lower()
            parts = (values.get(name) for name in _PARTS)
            rows.append(
                [each.verdict, supplier_of(each), each.name, result, *parts, unit, each.pack, str(each.location)]
            )
        return ReportTable(
            "Records", ("Verdict", "Supplier", "Record", "Result", *_PARTS.values(), "Unit", "Pack", "Place"), rows
        )

    def _charts(self) -> Iterator[Block]:
        """Where the parts are unknown or miss the total, the column is the total in one piece."""
        columns: list[tuple[str, list[Decimal | None]]] = []
        totals: list[Decimal] = []
        seen = set()
        for each in self.results:
            values = each.values
            key = (each.location, each.name, values.get("pcf_total"))  # Several packs may judge one record.
            if values.get("declared_unit") == "1 kg" and "pcf_total" in values and key not in seen:
                seen.add(key)
                totals.append(values["pcf_total"])
                parts = [values.get(name) for name in _PARTS]
                gap = abs(sum(filter(None, parts), ZERO) - values["pcf_total"])
                is_split = gap <= sum(map(abs, filter(None, parts)), ZERO) / 100
                columns.append((each.name, [*parts, None] if is_split else [None, None, None, values["pcf_total"]]))
                if len(columns) > _COLUMNS_A_CHART * _MOST_CHARTS:
                    yield f"The charts show the first {len(columns) - 1} footprints."
                    del columns[-1], totals[-1]
                    break
        for start in range(0, len(columns), _COLUMNS_A_CHART):
            yield Chart(
                "Footprints by part",
                "kg CO2e/kg",
                (*_PARTS.values(), "Not split"),
                columns[start : start + _COLUMNS_A_CHART],
                totals[start : start + _COLUMNS_A_CHART],
            )

    def _sheets(self) -> Iterator[ReportTable]:
        packs = {pack.id: pack for pack in self.run.packs}
        tables: dict[tuple[str, ...], ReportTable] = {}

        def add(table: ReportTable, result: RecordResult) -> None:
            blank = replace(table, headings=("Supplier", "Record", *table.headings), rows=[])
            into = tables.setdefault((table.title, *table.headings), blank).rows
            assert isinstance(into, list)
            into += ([supplier_of(result), result.name, *row] for row in table.rows)

        for result in self._in_detail(self.results):
            for title, spec in asked_for(result, packs[result.pack]):
                entries = [*reported(result, spec), *[("Note", spec.text, "")] * bool(spec.text)]
                fields = {each.label: each for each in result.record.binding.shape.fields.values()}
                # A figure's unit follows each record's own basis, which has a column.
                units = [
                    (fields[label].unit or "%" * (fields[label].type == "share")) if label in fields else ""
                    for label, _, _ in entries
                ]
                headings = [
                    f"{label} [{unit}]" if unit else label for (label, _, _), unit in zip(entries, units, strict=True)
                ]
                add(
                    ReportTable(
                        title,
                        ("Per", *headings),
                        [[result.values.get("declared_unit"), *(value for _, value, _ in entries)]],
                    ),
                    result,
                )
                for table in lists(result, spec):
                    add(table, result)
            rows = [[each.title, name, value, each.unit] for each in result.breakdowns for name, value in each.rows]
            add(ReportTable("Breakdowns", ("Breakdown", "Name", "Value", "Unit"), rows), result)  # type: ignore[arg-type]
            add(ReportTable("Trace", TRACE_HEADINGS, trace_rows(result)), result)
        return (each for each in tables.values() if each.rows)

    def _provenance(self) -> ReportTable:
        used = {each.pack for each in self.results}
        packs = dict.fromkeys(each for pack in self.run.packs if pack.id in used for each in reversed(pack.lineage()))
        rows: list[list[SheetValue]] = [["Tool", "pcfcheck", __version__]]
        rows += (["Pack", f"{pack.id}: {pack.title}", pack.version] for pack in packs)
        rows += (["Input", each["file"], each.get("sha256")] for each in map(describe_input, self.files))
        return ReportTable("Versions and inputs", ("What", "Name", "Version or SHA-256"), rows)
