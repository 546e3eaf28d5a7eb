"""Gathering like findings, so that a thousand of them take a few lines and little memory."""

from collections import Counter
from dataclasses import dataclass, field

from pcfcheck.core.findings import Finding
from pcfcheck.engine.evaluate import Outcomes
from pcfcheck.engine.results import RecordResult
from pcfcheck.output.wording import severity_of
from pcfcheck.packs.rules import Rule

FindingKind = tuple[str, str | None, str]
"""The rule, the field, and the severity or "waived"."""


@dataclass
class Group:
    shown: list[tuple[Finding, str | None]] = field(default_factory=list)
    """The first findings, each with its record's name."""
    count: int = 0


@dataclass
class Counted:
    """What a tally needs of some results."""

    findings: list[tuple[str, FindingKind, tuple[Finding, str] | None, bool]] = field(default_factory=list)
    """Each one's file and kind, itself and its record's name if it may be shown, and whether records share it."""
    not_assessed: Counter[str] = field(default_factory=Counter)
    not_applicable: Counter[tuple[str, str]] = field(default_factory=Counter)
    unknown_inputs: dict[str, dict[str, None]] = field(default_factory=dict)


@dataclass
class Tally:
    most: float
    """How many findings of one kind to keep for each file."""
    groups: dict[str, dict[FindingKind, Group]] = field(default_factory=dict)
    not_assessed: Counter[str] = field(default_factory=Counter)
    unknown_inputs: dict[str, dict[str, None]] = field(default_factory=dict)
    """For each rule that was not assessed, the fields whose absence was seen to cause that."""
    not_applicable: Counter[tuple[str, str]] = field(default_factory=Counter)
    """By rule and the condition under which it applies."""
    _shared: set[Finding] = field(default_factory=set)

    def counted(self, file: str, results: list[RecordResult]) -> Counted:
        """It changes nothing here, and words no finding of a kind that already has enough to show."""
        own = Counted()
        so_far: Counter[tuple[str, FindingKind]] = Counter()

        def has_room(file: str, kind: FindingKind) -> bool:
            so_far[file, kind] += 1
            group = self.groups.get(file, {}).get(kind)
            return so_far[file, kind] + (group.count if group else 0) <= self.most

        unread = set()
        for result in [each for each in results if each.rule_outcomes.reported or each.faults]:
            # The footprints of one study share the findings on its flows.
            is_shared = result.kind != "footprint"
            for fault in result.faults:
                where, kind = fault.location.file, _kind(fault)
                is_kept = is_shared or has_room(where, kind)
                own.findings.append((where, kind, (fault, result.name) if is_kept else None, is_shared))
                if fault.rule.startswith("input/") and fault.severity == "error":
                    unread.add(result)
            for rule in result.rule_outcomes.reported:
                kind = (rule.id, rule.text.target, _severity(rule, result.rule_outcomes))
                if rule.text.delegate or has_room(file, kind):  # Only a delegate can give several findings.
                    own.findings += [(file, kind, (found, result.name), False) for found in result.findings_of(rule)]
                else:
                    own.findings.append((file, kind, None, False))
        # Where input cannot be read, its finding already says why rules were not assessed.
        _count_not_assessed([each for each in results if each not in unread] if unread else results, own)
        return own

    def add(self, counted: Counted) -> None:
        self.not_assessed += counted.not_assessed
        self.not_applicable += counted.not_applicable
        for rule, names in counted.unknown_inputs.items():
            self.unknown_inputs.setdefault(rule, {}).update(names)
        for file, kind, shown, is_shared in counted.findings:
            if is_shared and shown:
                if shown[0] in self._shared:
                    continue
                self._shared.add(shown[0])
            group = self._group(file, kind)
            if shown and len(group.shown) < self.most:
                group.shown.append(shown)

    def add_finding(self, finding: Finding) -> None:
        """A file's own findings are few and each says something else, so more of them are kept."""
        group = self._group(finding.location.file, _kind(finding))
        if len(group.shown) < self.most * 5:
            group.shown.append((finding, None))

    def _group(self, file: str, kind: FindingKind) -> Group:
        groups = self.groups.setdefault(file, {})
        group = groups.get(kind) or groups.setdefault(kind, Group())
        group.count += 1
        return group

    def across_files(self) -> dict[FindingKind, Group]:
        merged: dict[FindingKind, Group] = {}
        for groups in self.groups.values():
            for kind, group in groups.items():
                into = merged.setdefault(kind, Group())
                into.count += group.count
                if len(into.shown) < self.most * 5:
                    into.shown.append(group.shown[0])
        return merged

    def count(self, severity: str) -> int:
        return sum(group.count for each in self.groups.values() for kind, group in each.items() if kind[2] == severity)


def _count_not_assessed(results: list[RecordResult], into: Counted) -> None:
    every = [result.rule_outcomes for result in results]
    # Like outcomes are one object only while their decoder remembers them, and each process has its own.
    firsts: dict[tuple[tuple[Rule, ...], ...], RecordResult] = {}
    for said, records in Counter(every).items():
        first = firsts.setdefault(tuple(said.by_outcome.values()), results[every.index(said)])
        for rule in said.by_outcome["not_applicable"]:
            into.not_applicable[rule.id, rule.condition] += records
        for rule in said.by_outcome["not_assessed"]:
            into.not_assessed[rule.id] += records
            into.unknown_inputs.setdefault(rule.id, {}).update(dict.fromkeys(first.unknown_inputs(rule)))


def _kind(finding: Finding) -> FindingKind:
    return finding.rule, finding.field, severity_of(finding)


def _severity(rule: Rule, said: Outcomes) -> str:
    return "waived" if rule in said.by_outcome["waived"] else rule.text.severity
