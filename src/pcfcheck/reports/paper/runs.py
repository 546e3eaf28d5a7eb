"""The report of a run, whole or as the reply to one supplier."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property

from pcfcheck.checking.run import FileTally, Run
from pcfcheck.core.findings import Finding
from pcfcheck.core.names import counted, listed
from pcfcheck.core.numbers import ZERO
from pcfcheck.core.version import __version__
from pcfcheck.exchange.tables import Value
from pcfcheck.packs.results import RecordResult
from pcfcheck.reports.json_report import describe_input
from pcfcheck.reports.paper.clauses import clause_table
from pcfcheck.reports.paper.outline import Block, Chart, Report, Section, Table, Verdict
from pcfcheck.reports.paper.records import TRACE_HEADINGS, asked_for, lists, record_section, reported, trace_rows

MOST_IN_DETAIL = 100
_COLUMNS_A_CHART, _MOST_CHARTS = 8, 3
_PARTS = {"pcf_fossil": "Fossil", "pcf_biogenic": "Biogenic", "pcf_dluc": "dLUC"}
_SEVERITIES = ("error", "warning", "waived", "notice")


def supplier_of(result: RecordResult) -> str:
    named = (result.record.get(name) for name in ("supplier", "organisation", "developer"))
    return next(filter(None, named), f"Unnamed ({result.location.file})")


def _severity(finding: Finding) -> str:
    return "waived" if finding.waived else finding.severity


def run_report(run: Run, results: Sequence[RecordResult]) -> Report:
    return _Subject(run, results, run.findings, run.inputs_read).report("Carbon footprint compliance report")


def replies(run: Run, results: Sequence[RecordResult]) -> Iterator[tuple[str, Report]]:
    """Each holds one supplier's records, and of a file's own findings only those on a file that is theirs alone."""
    groups: defaultdict[str, list[RecordResult]] = defaultdict(list)
    senders: defaultdict[str, set[str]] = defaultdict(set)
    for result in results:
        groups[key := supplier_of(result).casefold()].append(result)
        senders[result.location.file].add(key)
    for key, own in groups.items():
        findings = [
            each for each in run.findings if senders.get(each.location.file) == {key} and each.rule.startswith("input/")
        ]
        files = [each for each in run.files if key in senders.get(each.given.name, ())]
        name = supplier_of(own[0])
        yield name, _Subject(run, own, findings, files, is_reply=True).report(f"Carbon footprint check for {name}")


@dataclass
class _Subject:
    run: Run
    results: Sequence[RecordResult]
    own_findings: Sequence[Finding]
    files: Sequence[FileTally]
    is_reply: bool = False

    @cached_property
    def findings(self) -> list[tuple[str, str, Finding]]:
        """Each with its supplier and record. The footprints of one study share the findings on its flows."""
        found = {(each, None): ("", "", each) for each in self.own_findings}
        for result in self.results:
            for each in result.findings:
                key = (each, id(result) if result.kind == "footprint" else None)
                found.setdefault(key, (supplier_of(result), result.name, each))  # type: ignore[arg-type]
        return sorted(found.values(), key=lambda row: (row[0].casefold(), _SEVERITIES.index(_severity(row[2]))))

    def report(self, title: str) -> Report:
        run, results = self.run, self.results
        failed = [each for each in results if each.verdict == "fail"]
        unread = [each for each in self.own_findings if each.severity == "error"]
        by_strictness = run.options.strict and any(each.severity == "warning" for each in self.own_findings)
        packs = {pack.id: pack for pack in run.packs if any(each.pack == pack.id for each in results)}
        against = listed(f"{pack.id} {pack.version}" for pack in packs.values())
        passed = f"{len(results) - len(failed):,} of {counted(len(results), 'record')} passed"
        summary = f"{passed} {against} as of {run.options.today}."
        summary = (
            summary if results else "No records were checked."
        ) + f" {counted(len(unread), 'input')} could not be checked." * bool(unread)
        clauses = clause_table(results, list(packs.values()))
        shown = sorted(results, key=lambda each: each.verdict == "pass")[:MOST_IN_DETAIL]
        more = [f"Here are the first {MOST_IN_DETAIL}, failures first. The XLSX report has them all."] * (
            len(results) > len(shown)
        )
        sections = [
            Section("Findings", list(self._finding_tables()) or ["There are no findings."]),
            Section("Records", [*self._charts(), self._records()] if results else []),
            Section("Each record", more, [record_section(each, packs[each.pack]) for each in shown]),
            Section("Clauses", [clauses] if results else []),
            Section("What was checked, and with what", [self._provenance()]),
        ]
        verdict: Verdict = "incomplete" if unread or not results else "fail" if failed or by_strictness else "pass"
        steps = list(self._next_steps(failed, unread, clauses))
        return Report(
            title, verdict, summary, steps, [each for each in sections if each.blocks or each.parts], self._sheets
        )

    def _next_steps(self, failed: list[RecordResult], unread: list[Finding], clauses: Table) -> Iterator[str]:
        counts, states = (
            Counter(_severity(each) for _, _, each in self.findings),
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
        if counts["warning"]:
            yield f"Look into {counted(counts['warning'], 'warning')}."
        if states["not assessed"]:
            yield f"{counted(states['not assessed'], 'clause')} could not be assessed, and so did not pass."
        if states["left to judgement"]:
            yield f"Have a person go through {counted(states['left to judgement'], 'clause')} left to judgement."
        yield "A pass means that the figures are complete and consistent. It is no assurance that they are true."

    def _finding_tables(self) -> Iterator[Table]:
        if not self.findings:
            return
        suppliers: defaultdict[str, Counter[str]] = defaultdict(Counter)
        for result in self.results:
            suppliers[supplier_of(result)][result.verdict] += 1
        clauses: Counter[tuple[str, str, str]] = Counter()
        rows: list[list[Value]] = []
        for supplier, record, each in self.findings:
            suppliers[supplier or "(files)"][_severity(each)] += 1
            clauses[_severity(each), each.citation, each.rule] += 1
            # Who waived a finding, and why, is the buyer's own affair.
            fix = ("Nothing: it is waived." if self.is_reply else each.waiver) if each.waived else each.fix
            rows.append(
                [_severity(each), supplier, record, str(each.location), each.message, fix, each.citation, each.rule]
            )
        if not self.is_reply:
            counts = [
                [name, *(each[key] for key in ("pass", "fail", *_SEVERITIES[:3]))] for name, each in suppliers.items()
            ]
            yield Table("By supplier", ("Supplier", "Passed", "Failed", "Errors", "Warnings", "Waived"), counts)  # type: ignore[arg-type]
            ranked = sorted(clauses.items(), key=lambda row: (_SEVERITIES.index(row[0][0]), -row[1]))
            yield Table(
                "By clause", ("Severity", "Clause", "Rule", "Findings"), [(*key, count) for key, count in ranked]
            )
        yield Table(
            "Findings", ("Severity", "Supplier", "Record", "Place", "What is wrong", "Fix", "Clause", "Rule"), rows
        )

    def _records(self) -> Table:
        rows: list[list[Value]] = []
        for each in self.results:
            values = each.values
            result: Value = values.get("pcf_total")
            unit = f"kg CO2e/{values['declared_unit'].removeprefix('1 ')}" if "declared_unit" in values else None
            if result is None and each.headline:
                label, text = each.headline[0]
                number, _, rest = text.partition(" ")
                result, unit = Decimal(number), f"{rest} ({label.lower()})" if rest else label.lower()
            parts = (values.get(name) for name in _PARTS)
            rows.append(
                [each.verdict, supplier_of(each), each.name, result, *parts, unit, each.pack, str(each.location)]
            )
        return Table(
            "Records", ("Verdict", "Supplier", "Record", "Result", *_PARTS.values(), "Unit", "Pack", "Place"), rows
        )

    def _charts(self) -> Iterator[Block]:
        """Where the parts are unknown or miss the total, the column is the total in one piece."""
        columns: list[tuple[str, list[Decimal | None]]] = []
        for each in self.results:
            values = each.values
            if values.get("declared_unit") == "1 kg" and "pcf_total" in values:
                parts = [values.get(name) for name in _PARTS]
                gap = abs(sum(filter(None, parts), ZERO) - values["pcf_total"])
                is_split = gap <= sum(map(abs, filter(None, parts)), ZERO) / 100
                columns.append((each.name, [*parts, None] if is_split else [None, None, None, values["pcf_total"]]))
                if len(columns) > _COLUMNS_A_CHART * _MOST_CHARTS:
                    yield f"The charts show the first {len(columns) - 1} footprints."
                    del columns[-1]
                    break
        for start in range(0, len(columns), _COLUMNS_A_CHART):
            yield Chart(
                "Footprints by part",
                "kg CO2e/kg",
                (*_PARTS.values(), "Not split"),
                columns[start : start + _COLUMNS_A_CHART],
            )

    def _sheets(self) -> Iterator[Table]:
        packs = {pack.id: pack for pack in self.run.packs}
        tables: dict[tuple[str, ...], Table] = {}

        def add(table: Table, result: RecordResult) -> None:
            blank = replace(table, headings=("Supplier", "Record", *table.headings), rows=[])
            into = tables.setdefault((table.title, *table.headings), blank).rows
            assert isinstance(into, list)
            into += ([supplier_of(result), result.name, *row] for row in table.rows)

        for result in self.results:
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
                    Table(
                        title,
                        ("Per", *headings),
                        [[result.values.get("declared_unit"), *(value for _, value, _ in entries)]],
                    ),
                    result,
                )
                for table in lists(result, spec):
                    add(table, result)
            rows = [[each.title, name, value, each.unit] for each in result.breakdowns for name, value in each.rows]
            add(Table("Breakdowns", ("Breakdown", "Name", "Value", "Unit"), rows), result)  # type: ignore[arg-type]
            add(Table("Trace", TRACE_HEADINGS, trace_rows(result)), result)
        return (each for each in tables.values() if each.rows)

    def _provenance(self) -> Table:
        used = {each.pack for each in self.results}
        packs = dict.fromkeys(each for pack in self.run.packs if pack.id in used for each in reversed(pack.lineage()))
        rows: list[list[Value]] = [["Tool", "pcfcheck", __version__]]
        rows += (["Pack", f"{pack.id}: {pack.title}", pack.version] for pack in packs)
        rows += (["Input", each["file"], each.get("sha256")] for each in map(describe_input, self.files))
        return Table("Versions and inputs", ("What", "Name", "Version or SHA-256"), rows)
