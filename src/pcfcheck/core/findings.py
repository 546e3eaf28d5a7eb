"""Findings, and the errors that carry one."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from pcfcheck.core.location import Location

Severity = Literal["error", "warning", "notice"]

# Findings that the engine raises itself, whatever the pack. They cannot be waived.
UNREADABLE_FILE = "input/unreadable-file"
NO_RECORDS = "input/no-records"
RAGGED_ROW = "input/ragged-row"
UNREADABLE_VALUE = "input/unreadable-value"
AMBIGUOUS_VALUE = "input/ambiguous-value"
WRONG_UNIT = "input/wrong-unit"
UNKNOWN_HEADING = "input/unknown-heading"
NOT_READ = "input/not-read"
ASSUMED_ENCODING = "input/assumed-encoding"
HIDDEN_ROWS = "input/hidden-rows"
STRUCTURE = "input/structure"
NOT_COMPUTABLE = "input/not-computable"
ASSUMED_VALUE = "input/assumed-value"
UNUSED_INPUT = "input/unused"
INFERRED_VALUE = "input/inferred-value"
REPLACED = "input/replaced"
REFUSED_CREDIT = "input/refused-credit"
OUT_OF_REACH = "input/out-of-reach"
BROKEN_PACK = "setup/broken-pack"
WRONG_PACK = "setup/wrong-pack"
DISPLACED_PACK = "setup/displaced-pack"
NOT_IN_FORMAT = "setup/not-in-format"
NOT_WRITTEN = "output/not-written"
BROKEN_CONFIG = "setup/broken-config"
EXPIRED_SOURCE = "setup/expired-source"
REFUSED = "ledger/refused"
UNBALANCED = "ledger/unbalanced"
ATTENTION = "ledger/attention"
UNUSABLE_LEDGER = "ledger/unusable"
UNKNOWN_OUTCOME = "ledger/unknown-outcome"
SOLVER_FAILED = "ledger/solver-failed"
IDLE_WAIVER = "setup/idle-waiver"

ENGINE_RULES = {
    UNREADABLE_FILE: "The file cannot be opened or parsed, or it repeats a heading or key. None of it is checked.",
    NO_RECORDS: "The file or folder holds no record, so nothing in it can pass.",
    RAGGED_ROW: "A row has more or fewer cells than the headings, so its values may stand in the wrong columns.",
    UNREADABLE_VALUE: "A cell is not the number, date or choice that its field needs, or holds a spreadsheet error.",
    AMBIGUOUS_VALUE: "A number or date can be read in two ways, and nothing in the file settles which.",
    WRONG_UNIT: "A unit is unknown, ambiguous, or does not fit its field.",
    UNKNOWN_HEADING: "A heading or key matches no field. Its values are not checked.",
    NOT_READ: "A file, sheet, row or column was left out because it holds no record.",
    ASSUMED_ENCODING: "The file is not Unicode, and was read in the encoding that fits its text.",
    HIDDEN_ROWS: "Rows of a sheet are hidden or filtered out. They are read like any other.",
    STRUCTURE: "A footprint breaks the structure of its format: a key is missing, or has the wrong type or value.",
    NOT_COMPUTABLE: "An input of a calculation is missing or contradicts another, so there is no result.",
    ASSUMED_VALUE: "A calculation went on without an input, and says what it took in its place.",
    UNUSED_INPUT: "A document states an input that had no effect on its result.",
    INFERRED_VALUE: "The pack says what it made of a stated figure, such as a total that follows from it.",
    REPLACED: "Another footprint of the file is a later version of this one, or lists it as preceding.",
    REFUSED_CREDIT: "An exchange file states a credit or a removal that the pack does not allow.",
    OUT_OF_REACH: "A document names a file outside the folders being checked.",
    BROKEN_PACK: "A pack cannot be found or loaded.",
    WRONG_PACK: "The pack is not for this kind of document.",
    DISPLACED_PACK: "A document names its own pack, and so was not judged by the one that the config names for it.",
    NOT_IN_FORMAT: "The pack asks for fields that the sender's exchange format has no key for. Defaults give them.",
    NOT_WRITTEN: "An output was not written, and any earlier file of its name is unchanged.",
    BROKEN_CONFIG: "The config cannot be loaded.",
    EXPIRED_SOURCE: "The text behind a pack is past its expiry date. The pack still runs.",
    REFUSED: "The ledger's rules forbid what was asked, and nothing was booked.",
    UNBALANCED: "The ledger fails its verification or its reconciliation.",
    ATTENTION: "The ledger has a shortfall, or a residual that is unknown, not covered or above its baseline.",
    UNUSABLE_LEDGER: "The database cannot be reached, holds no ledger or a damaged one, or has a newer schema.",
    UNKNOWN_OUTCOME: "The database did not answer a commit, so the change may or may not be booked.",
    SOLVER_FAILED: "The solver gave no usable answer, so it is unknown whether the order can be filled.",
    IDLE_WAIVER: "A waiver has expired, or names a rule that no pack in the run has.",
}


@dataclass(frozen=True, slots=True)
class Finding:
    """One thing that is wrong: where, why, and what to do about it."""

    rule: str
    severity: Severity
    message: str
    fix: str
    location: Location
    field: str | None = None
    clause: str | None = None
    source: str | None = None
    """The short name of the text that `clause` belongs to."""
    waiver: str | None = None
    """Who waived the finding, until when and why."""

    @property
    def waived(self) -> bool:
        return self.waiver is not None

    @property
    def citation(self) -> str:
        return " ".join(part for part in (self.source, self.clause) if part)


def errors_among(findings: Iterable[Finding]) -> list[Finding]:
    """Those that are not waived."""
    return [each for each in findings if each.severity == "error" and not each.waived]


class PcfcheckError(Exception):
    """A file, pack or config that cannot be used. `finding` has the place, the cause and the fix."""

    def __init__(self, location: Location, message: str, fix: str, rule: str = UNREADABLE_FILE) -> None:
        super().__init__(location, message, fix, rule)
        self.finding = Finding(rule, "error", message, fix, location)

    def __str__(self) -> str:
        return f"{self.finding.location}: {self.finding.message} {self.finding.fix}"

    def as_rule(self, rule: str) -> "PcfcheckError":
        return PcfcheckError(self.finding.location, self.finding.message, self.finding.fix, rule)


class BadValue(Exception):
    """A value that cannot be read. `cause` continues a sentence that starts with the field's label."""

    def __init__(self, cause: str, fix: str, rule: str = UNREADABLE_VALUE) -> None:
        super().__init__(cause, fix, rule)
        self.cause = cause
        self.fix = fix
        self.rule = rule

    def finding(self, label: str, location: Location, field: str | None = None) -> Finding:
        return Finding(self.rule, "error", f"{label} {self.cause}.", self.fix, location, field)
