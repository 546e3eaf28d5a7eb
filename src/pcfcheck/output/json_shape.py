"""The JSON output. `schemas/output.json` is generated from these types."""

from typing import Any, Literal, NotRequired

from typing_extensions import TypedDict  # Pydantic needs this one before Python 3.12.

from pcfcheck.core.findings import Severity
from pcfcheck.engine.evaluate import Outcome


class LocationJson(TypedDict):
    file: str
    sheet: NotRequired[str]
    line: NotRequired[int]
    cell: NotRequired[str]
    pointer: NotRequired[str]
    passage: NotRequired[str]
    page: NotRequired[int]
    table: NotRequired[int]
    row: NotRequired[int]


class FindingJson(TypedDict):
    rule: str
    severity: Severity
    clause: str | None
    source: str | None
    field: str | None
    waived: bool
    waiver: NotRequired[str]
    message: str
    fix: str
    location: LocationJson


class StepJson(TypedDict):
    name: str
    value: float
    unit: str
    formula: str
    inputs: dict[str, str]
    parts: NotRequired[dict[str, float]]
    source: NotRequired[str]
    clause: NotRequired[str]


class FigureJson(TypedDict):
    name: str
    value: float


class RecordJson(TypedDict):
    """One record under one pack. Figures are per `values.declared_unit`, and an unknown value is absent.

    `outcomes` counts the rules by outcome. With --all, `rules` gives the outcome of each, and `not_applicable` the
    reason for each that did not apply.
    """

    kind: str
    name: str
    pack: str
    verdict: Literal["pass", "fail"]
    location: LocationJson
    values: dict[str, Any]
    findings: list[FindingJson]
    outcomes: dict[Outcome, int]
    not_assessed: list[str]
    rules: NotRequired[dict[str, Outcome]]
    not_applicable: NotRequired[dict[str, str]]
    trace: list[StepJson]
    breakdowns: NotRequired[dict[str, list[FigureJson]]]


class SummaryJson(TypedDict):
    records: int
    passed: int
    failed: int
    unreadable: int


class PackJson(TypedDict):
    id: str
    version: str
    title: str


class InputJson(TypedDict):
    file: str
    sha256: NotRequired[str]
    records: int


class ToolJson(TypedDict):
    name: str
    version: str


class HeadJson(TypedDict):
    schema_version: Literal[1]
    as_of: str
    tool: ToolJson


class TailJson(TypedDict):
    findings: list[FindingJson]
    summary: SummaryJson
    packs: list[PackJson]
    inputs: list[InputJson]


class OutputJson(HeadJson, TailJson):
    """The output of check and calc. The findings at this level belong to a file or to the run, not to a record."""

    records: list[RecordJson]
