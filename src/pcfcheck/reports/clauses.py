"""What became of each clause in a run. Not assessed is never passed."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence

from pcfcheck.core.findings import STRUCTURE, Finding
from pcfcheck.core.location import Location
from pcfcheck.core.spreadsheets import SheetValue
from pcfcheck.engine.evaluate import Outcome, Outcomes
from pcfcheck.engine.results import RecordResult
from pcfcheck.exchange.judging import FormatResult
from pcfcheck.packs.pack import Pack
from pcfcheck.packs.rules import Rule
from pcfcheck.packs.spec import ClauseSpec
from pcfcheck.reports.outline import ReportTable

_WORST_FIRST: tuple[Outcome, ...] = ("failed", "waived", "not_assessed", "passed", "not_applicable")
_HEADINGS = ("Outcome", "Clause", "Asks", "Rules that fall short", "Passed", "Failed", "Waived", "Not assessed")
_CALCULATED = "calculated where it applies"
_ORDER = ("failed", "warning", "waived", "not assessed", "left to judgement", "passed", _CALCULATED, "not applicable")


def clause_table(results: Sequence[RecordResult], packs: Sequence[Pack], comparisons: Sequence[Finding]) -> ReportTable:
    """The counts are of records, each under the worst that the clause's rules said of it.

    `comparisons` are the findings that came when the run ended, on a record's total or on a product that is missing.
    """
    late: defaultdict[Location, dict[str, Outcome]] = defaultdict(dict)
    for finding in comparisons:
        late[finding.location][finding.rule] = "waived" if finding.waived else "failed"
    rows: list[list[SheetValue]] = []
    for pack in packs:
        own = [each for each in results if each.pack == pack.id]
        unclaimed = {place: tuple(each.items()) for place, each in late.items()}
        saids: Counter[tuple[Outcomes | None, tuple[tuple[str, Outcome], ...]]] = Counter()
        for result in own:
            has_total = unclaimed and result.record.get("pcf_total") is not None
            compared = unclaimed.pop(result.record.location("pcf_total"), ()) if has_total else ()
            saids[result.rule_outcomes, (*compared, (STRUCTURE, _structure_outcome(result)))] += 1
        saids.update((None, each) for each in unclaimed.values())
        outcomes = {
            said: {rule.id: (name, rule) for name, rules in said.by_outcome.items() for rule in rules}
            for said, _ in saids
            if said
        }
        in_run: dict[str, Rule] = {key: rule for each in outcomes.values() for key, (_, rule) in each.items()}
        ran = _calculations(own)
        clauses = [
            (
                f"{each.source_name} {clause.clause}",
                clause.asks,
                _state_without_rules(clause, ran),
                [STRUCTURE] if clause.calculated_in == "structure" else [each.full_id(name) for name in clause.rules],
            )
            for each in reversed(pack.lineage())
            for clause in each.spec.clauses
        ]
        severities: dict[str, str] = {key: rule.text.severity for key, rule in in_run.items()}
        severities |= {each.rule: each.severity for each in comparisons}
        is_broken = any(finding.severity == "error" for each in own for finding in _structure_findings(each) or ())
        severities[STRUCTURE] = "error" if is_broken else "warning"
        under_a_clause = {name for *_, names in clauses for name in names}
        clauses += [(rule.text.citation, key, None, [key]) for key, rule in in_run.items() if key not in under_a_clause]
        loose = {each.rule: each for each in comparisons if each.rule not in under_a_clause}
        clauses += [
            (each.citation, key, None, [key])
            for key, each in loose.items()
            if key.partition("/")[0] in {one.id for one in pack.lineage()}
        ]
        for citation, asks, state, names in clauses if own else ():
            if state:
                rows.append([state, citation, asks, None, None, None, None, None])
                continue
            counts: Counter[Outcome] = Counter()
            short: defaultdict[str, set[Outcome]] = defaultdict(set)
            for (said, later), records in saids.items():
                found = {name: outcomes[said][name][0] for name in names if said and name in outcomes[said]}
                found |= {name: each for name, each in later if name in names}
                counts.update({min(found.values(), key=_WORST_FIRST.index): records} if found else {})
                for name in (name for name, each in found.items() if each in _WORST_FIRST[:3]):
                    short[name].add(found[name])
            if counts:
                state = min(counts, key=_WORST_FIRST.index).replace("_", " ")
                if state == "failed" and all(
                    severities[name] == "warning" for name in short if "failed" in short[name]
                ):
                    state = "warning"
                rows.append(
                    [state, citation, asks, ", ".join(short), *(counts[each] for each in ("passed", *_WORST_FIRST[:3]))]
                )
    # A clause that several packs inherit needs a person's judgement only once.
    rows = [row for at, row in enumerate(rows) if row[4] is not None or row not in rows[:at]]
    return ReportTable("Clauses", _HEADINGS, sorted(rows, key=lambda row: _ORDER.index(str(row[0]))))


def _structure_findings(result: RecordResult) -> Sequence[Finding] | None:
    return result.structure if isinstance(result, FormatResult) else None


def _structure_outcome(result: RecordResult) -> Outcome:
    findings = _structure_findings(result)
    return "not_assessed" if findings is None else "failed" if findings else "passed"


def _calculations(results: Sequence[RecordResult]) -> dict[str | None, bool]:
    """Return each calculation that can apply to some record, and whether it ran for all of those.

    None stands for any. The ledger is never run for a report.
    """
    ran: dict[str | None, bool] = {}
    for result in (each for each in results if each.kind != "footprint"):
        done: dict[str | None, bool] = dict.fromkeys((None, result.kind), bool(result.headline))
        done["sensitivity"] = any(part.key == "sensitivity" for part in result.breakdowns)
        done |= {"ledger": False} if result.kind == "network" else {}
        ran |= {name: has_run and ran.get(name, True) for name, has_run in done.items()}
    return ran


def _state_without_rules(clause: ClauseSpec, ran: Mapping[str | None, bool]) -> str | None:
    if clause.covered_by == "calculation" and clause.calculated_in != "structure":
        if clause.calculated_in not in ran:
            return "not applicable"
        return _CALCULATED if ran[clause.calculated_in] else "not assessed"
    return "left to judgement" if clause.covered_by == "judgement" else None
