"""Gathering like findings, so that a thousand of them take a few lines and little memory."""

from collections import Counter
from dataclasses import dataclass, field

from pcfcheck.core.findings import Finding
from pcfcheck.packs.judging import Outcomes
from pcfcheck.packs.results import RecordResult
from pcfcheck.packs.rules import Rule
from pcfcheck.reports.wording import severity_of

Kind = tuple[str, str | None, str]
"""The rule, the field, and the severity or "waived"."""


@dataclass
class Group:
    shown: list[tuple[Finding, str | None]] = field(default_factory=list)
    """The first findings, each with its record's name."""
    count: int = 0


@dataclass
class Tally:
    most: float
    """How many findings of one kind to keep for each file."""
    groups: dict[str, dict[Kind, Group]] = field(default_factory=dict)
    said: Counter[Outcomes] = field(default_factory=Counter)
    unknown_inputs: dict[str, dict[str, None]] = field(default_factory=dict)
    """For each rule that was not assessed, the fields whose absence was seen to cause that."""
    _shared: set[Finding] = field(default_factory=set)

    def add(self, result: RecordResult, file: str) -> None:
        said = result.said
        if not (said.reported or result.faults) and (count := self.said.get(said)):  # As most records are.
            self.said[said] = count + 1
            return
        # Where input cannot be read, its finding already says why rules were not assessed.
        if not (
            result.faults and any(each.rule.startswith("input/") and each.severity == "error" for each in result.faults)
        ):
            if said not in self.said:
                for rule in said.by_outcome["not_assessed"]:
                    self.unknown_inputs.setdefault(rule.id, {}).update(dict.fromkeys(result.unknown_inputs(rule)))
            self.said[said] += 1
        for fault in result.faults:
            # The footprints of one study share the findings on its flows.
            if result.kind == "footprint" or fault not in self._shared:
                self.add_finding(fault, result.name)
        if result.kind != "footprint":
            self._shared.update(result.faults)
        for rule in said.reported:
            group = self._group(file, (rule.id, rule.text.target, _severity(rule, said)))
            if len(group.shown) < self.most:
                group.shown.append((result.finding(rule), result.name))

    def add_finding(self, finding: Finding, record: str | None = None) -> None:
        """A file's own findings are few and each says something else, so more of them are kept."""
        group = self._group(finding.location.file, (finding.rule, finding.field, severity_of(finding)))
        if len(group.shown) < self.most * (1 if record else 5):
            group.shown.append((finding, record))

    def _group(self, file: str, kind: Kind) -> Group:
        groups = self.groups.setdefault(file, {})
        group = groups.get(kind) or groups.setdefault(kind, Group())
        group.count += 1
        return group

    def across_files(self) -> dict[Kind, Group]:
        merged: dict[Kind, Group] = {}
        for groups in self.groups.values():
            for kind, group in groups.items():
                into = merged.setdefault(kind, Group())
                into.count += group.count
                if len(into.shown) < self.most * 5:
                    into.shown.append(group.shown[0])
        return merged

    def count(self, severity: str) -> int:
        return sum(group.count for each in self.groups.values() for kind, group in each.items() if kind[2] == severity)

    def not_assessed(self) -> Counter[str]:
        counts: Counter[str] = Counter()
        for said, records in self.said.items():
            counts.update({rule.id: records for rule in said.by_outcome["not_assessed"]})
        return counts


def _severity(rule: Rule, said: Outcomes) -> str:
    return "waived" if rule in said.by_outcome["waived"] else rule.text.severity
