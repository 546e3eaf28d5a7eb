"""A pack as it is written. `schemas/pack.json` is generated from these models."""

from datetime import date
from typing import Annotated, Any, Literal

from pydantic import Field

from pcfcheck.readers.settings import Scalar, Settings

RuleSeverity = Literal["error", "warning"]
Identifier = Annotated[str, Field(pattern=r"^[A-Za-z0-9][A-Za-z0-9_.-]*$")]
Phrases = Scalar | list[Scalar]
ExampleSpec = dict[str, Scalar | list[Any] | dict[str, Any] | None]


class SourceSpec(Settings):
    """The text that the pack applies."""

    title: str
    name: str | None = None
    """The short name that findings cite. By default it is the pack's id."""
    revision: Scalar | None = None
    expires: date | None = None
    """After this day the pack still runs, with a notice."""


class ParameterSpec(Settings):
    """A threshold or switch."""

    value: Scalar | list[Scalar] | None = None
    """A number with its unit (5 %, 12 months, 0.005 kg CO2e/kg), a date, yes or no, a text or a list."""
    by_date: dict[str, Scalar | list[Scalar]] | None = None
    """In place of `value`: each value under the first day on which it holds."""
    as_of: str | None = None
    """With `by_date`: the date field that chooses the value. By default it is today."""
    clause: Scalar
    note: str | None = None
    """How the source was read, where that changes a result."""
    used_in: Literal["rules", "calculation"] = "rules"


class TableSpec(Settings):
    """Rows that `lookup` and `listed` find by a key."""

    file: str | None = None
    """A CSV file or a workbook, from the pack's folder. A sheet may follow a #."""
    rows: list[dict[str, Scalar | None]] | None = None
    """In place of `file`: each row as its headings and values."""
    key: str | list[str]
    """The heading of the column that finds a row, or several."""
    clause: Scalar
    note: str | None = None


class JsonSchemaSpec(Settings):
    """A JSON Schema that each YAML or JSON document must fit, as it was sent."""

    file: str
    """From the pack's folder."""
    clause: Scalar
    severity: RuleSeverity = "error"


class CauseSpec(Settings):
    """A known pattern behind a failure. The first whose `when` holds is added to the message."""

    when: Scalar
    say: str


class MetaSpec(Settings):
    """What a field has beyond the keys of Cerberus."""

    applies_to: str = "footprint"
    label: str | None = None
    aliases: list[str] = []
    unit: str | None = None
    """For a new number: any unit. On a footprint, kg CO2e and kg C are per declared unit, like its figures."""
    help: str | None = None
    clause: Scalar | None = None
    severity: RuleSeverity | None = None
    invalidates: bool = False
    """A value that fails cannot be true, so later rules do not use it."""
    needs_name: bool = False
    """For a required text: a denial, such as "none" or "not available", counts as missing."""
    if_missing: list[CauseSpec] = []
    """For a required field: known reasons why it is missing. The first that holds is added to the message."""


class FieldSpec(Settings):
    """A reporting field, in the vocabulary of Cerberus."""

    type: Literal["string", "number", "float", "integer", "boolean", "date", "list"] | None = None
    required: bool | None = None
    default: Scalar | list[Scalar] | None = None
    allowed: list[Scalar] | None = None
    forbidden: list[Scalar] | None = None
    min: Scalar | None = None
    max: Scalar | None = None
    minlength: int | None = None
    maxlength: int | None = None
    regex: Scalar | None = None
    nullable: bool = True
    empty: bool = True
    contains: Any = None
    dependencies: Any = None
    excludes: Any = None
    item_schema: dict[str, Any] | None = Field(None, alias="schema")
    allof: list[dict[str, Any]] | None = None
    anyof: list[dict[str, Any]] | None = None
    noneof: list[dict[str, Any]] | None = None
    oneof: list[dict[str, Any]] | None = None
    meta: MetaSpec = Field(default_factory=lambda: MetaSpec())


class ExamplesSpec(Settings):
    """Each example is a record, or a list of records of which the last is judged. `today` fixes its date."""

    passing: list[ExampleSpec | list[ExampleSpec]] = Field(alias="pass")
    failing: list[ExampleSpec | list[ExampleSpec]] = Field(alias="fail")


class RuleSpec(Settings):
    """One check on each record of a sort."""

    id: Identifier
    clause: Scalar
    severity: RuleSeverity = "error"
    applies_to: str = "footprint"
    """The sort of record that the rule judges: a kind of document, or an entry of one of its lists."""
    when: Scalar | None = None
    """The rule is not applicable unless this holds."""
    require: Scalar | None = None
    unique: list[str] | None = None
    """In place of `require`: no two records of one file may agree in all of these."""
    field: str | None = None
    """The field whose cell the finding points at."""
    invalidates: bool = False
    """After a failure the field's value cannot be true, so later rules do not use it."""
    message: str
    causes: list[CauseSpec] = []
    fix: str
    note: str | None = None
    """How the source was read, where that changes a result."""
    examples: ExamplesSpec


class InferenceSpec(Settings):
    """What follows from a figure that a footprint states. For each figure, the first inference that holds applies."""

    figure: str = Field(alias="from")
    clause: Scalar
    when: Scalar
    formulas: dict[str, Scalar] = Field({}, alias="set")
    """An expression for each figure or choice that changes. One that is unknown leaves its field as it is."""
    message: str
    """The notice that the footprint gets. Its expressions have the values from before the inference."""
    fix: str
    note: str | None = None
    """How the source was read, where that changes a result."""


class InputSpec(Settings):
    """A value that a method reads of an activity."""

    unit: str
    """A unit; or text, number, money, emissions, or amount for whatever the amount is in; or one over another."""
    default: Scalar | None = None
    by_year: bool = False
    """It is given for each of several years."""
    table: Literal["landfill"] | None = None
    table_key: str | None = None
    """The activity's field that chooses this input's default from `table`."""
    help: str | None = None


class MethodSpec(Settings):
    """A way to compute an activity's emissions. One with an inherited id replaces that method."""

    id: Identifier
    aliases: list[str] = []
    clause: Scalar
    says: str | None = None
    parts: list[str] = Field([], alias="for")
    """Such as "scope 1" and "category 4"."""
    apart: str | None = None
    """In place of `for`: the name under which it is reported outside the scopes."""
    fuel_defaults: Literal["energy", "road"] | None = None
    """Which of the IPCC's defaults a named fuel takes when it has no factor."""
    inputs: dict[str, InputSpec]
    steps: dict[str, Scalar] = {}
    formula: str
    market_formula: str | None = None


class ResultSpec(Settings):
    """A field that is computed from a record's other fields. One with an inherited id replaces that result."""

    id: Annotated[str, Field(pattern=r"^[a-z][a-z0-9_]*$")]
    applies_to: str = "footprint"
    label: str | None = None
    clause: Scalar
    type: Literal["number", "string", "boolean", "date"] = "number"
    unit: str | None = None
    """For a number: its unit, or "number" for a plain one."""
    formula: Scalar
    reported_as: str | None = None
    """Its key in the output, where a field already has that name."""
    zero_on_error: bool = False
    """What is issued, such as credits. It is 0 while the document has an unwaived error."""
    note: str | None = None


class PartSpec(Settings):
    """A part of a study's boundary, which its flows name as their category."""

    status: Literal["included", "optional", "separate", "excluded"]
    clause: Scalar
    aliases: list[str] = []
    boundary: Literal["cradle-to-customer", "cradle-to-grave"] | None = None
    """The boundary that a footprint has once this part counts."""
    note: str | None = None


class WasteSpec(Settings):
    """How a waste treatment's emissions are computed. One with an inherited id replaces that one."""

    id: Identifier
    clause: Scalar
    parts: list[str] = Field(["waste"], alias="for")
    """The parts of the boundary whose flows it is for."""
    treatments: str | list[str] | None = None
    """The names that a flow may give as its treatment, or a parameter that lists them. By default its id."""
    when: Scalar | None = None
    """In place of `treatments`: it applies to a flow that names no treatment, where this holds."""
    steps: dict[str, Scalar] = {}
    fossil: Scalar | None = None
    biogenic: Scalar | None = None
    recovers: Literal["energy", "material"] | None = None
    """What a flow may claim a credit for. Carbon in recovered material leaves the plant unburnt."""
    note: str | None = None


class RatingSpec(Settings):
    """Fields of a footprint that a study computes as a weighted mean over its flows."""

    fields: list[str]
    clause: Scalar
    weight: Scalar
    """A formula on each flow."""
    unrated: Scalar | None = None
    """A formula for the value of a flow that gives none."""
    note: str | None = None


class AllocationSpec(Settings):
    """One step of the hierarchy that chooses the key for a study that names none."""

    key: Literal["mass", "energy", "volume", "exergy", "economic", "pcr"]
    clause: Scalar
    when: Scalar | None = None
    note: str | None = None


class ReportSpec(Settings):
    """What a report must say of each record. One with an inherited title replaces that one."""

    title: str
    clause: Scalar
    applies_to: str = "footprint"
    when: str | None = None
    """A field that must be yes."""
    fields: list[str]
    text: str | None = None


class OverrideSpec(Settings):
    """A change to an inherited rule."""

    clause: Scalar
    severity: Literal["error", "warning", "off"] | None = None
    message: str | None = None
    """Your own wording, in place of the inherited message and its causes."""
    fix: str | None = None


class ClauseSpec(Settings):
    """One thing that the source asks for, and what covers it."""

    clause: Scalar
    asks: str
    covered_by: Literal["rule", "calculation", "judgement"]
    calculated_in: Literal["study", "inventory", "project", "ledger", "sensitivity", "structure"] | None = None
    """Which calculation covers it, where the pack has several. A report claims the clause only if that one ran.

    `structure` is the check of the pack's format, which each record passes or fails.
    """
    rules: list[str] = []


class VocabularySpec(Settings):
    """Further words that suppliers use. Give each entry's words as a list, or as one text with commas."""

    words: dict[str, Phrases] = {}
    """By term: one from rules/vocabulary/meanings.yaml, or the name of a field."""
    choices: dict[str, dict[str, Phrases]] = {}
    """By field, and then by one of its choices."""
    units: dict[str, Phrases] = {}
    """By a unit that pcfcheck knows, such as t."""


class PackSpec(Settings):
    """A pcfcheck rule pack."""

    format_version: Annotated[int, Field(ge=1, le=1)] = 1
    id: Identifier
    version: Scalar
    title: str | None = None
    extends: str | list[str] | None = None
    """The id of a shipped pack, or the path of a pack file from this one's folder; or a list of them."""
    source: SourceSpec | None = None
    kinds: list[str] | None = None
    """The kinds of document that the pack can judge. By default those of the pack it extends, or footprints."""
    format: str | None = None
    """A format under rules/formats. A footprint in any other is judged as it would be written in this one."""
    units: dict[str, Scalar] = {}
    """Further units, each as an amount of a known one (200 l), or as "own" for one that converts to no other."""
    parameters: dict[str, ParameterSpec] = {}
    tables: dict[str, TableSpec] = {}
    fields: dict[str, FieldSpec] = {}
    json_schema: JsonSchemaSpec | None = None
    boundary_parts: dict[str, PartSpec] = {}
    waste: list[WasteSpec] = []
    ratings: list[RatingSpec] = []
    allocation: list[AllocationSpec] = []
    """The first step that holds gives the key. It replaces an inherited hierarchy."""
    vocabulary: VocabularySpec | None = None
    inferences: list[InferenceSpec] = []
    methods: list[MethodSpec] = []
    results: list[ResultSpec] = []
    overrides: dict[str, OverrideSpec] = {}
    """By full rule id."""
    rules: list[RuleSpec] = []
    clauses: list[ClauseSpec] = []
    report: list[ReportSpec] = []
