"""A rule, from how it is written to how it runs."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property
from typing import NamedTuple, TypeVar

from pcfcheck.core.findings import Finding
from pcfcheck.core.location import Location
from pcfcheck.core.names import quoted, suggest
from pcfcheck.expressions.agreement import expect
from pcfcheck.expressions.compiler import compile_condition, compile_expression
from pcfcheck.expressions.messages import Evaluator, Template
from pcfcheck.expressions.parameters import Parameter
from pcfcheck.expressions.scopes import Scope
from pcfcheck.expressions.terms import Term, inputs_of, logic
from pcfcheck.model.footprint import FOOTPRINT
from pcfcheck.packs.faults import at_line
from pcfcheck.packs.spec import CauseSpec, ExamplesSpec, RuleSeverity
from pcfcheck.readers.settings import Place
from pcfcheck.records.records import Record

Compiled = TypeVar("Compiled")
LIMIT = "_limit"
"""The name by which a rule that stands for a key under `fields` knows that key's value."""


class Complaint(NamedTuple):
    """What a library that judges for a rule found wrong."""

    text: str
    location: Location | None = None


Delegate = Callable[[Record, Sequence[bool | None]], Sequence[Complaint] | None]
"""Judges a record, given whether it keeps each of the rule's `limits`. None means that it cannot tell."""

TREATMENT = ("flow", "treatment")
"""A text whose choices are the pack's waste treatments."""


@dataclass(frozen=True)
class RuleText:
    """A rule in the pack language: one from `rules`, or one that stands for a key under `fields`."""

    id: str
    severity: RuleSeverity
    source: str
    clause: str | None
    target: str | None
    message: str
    fix: str
    place: Place
    applies_to: str = "footprint"
    when: str | None = None
    require: str | None = None
    unique: Sequence[str] = ()
    causes: Sequence[CauseSpec] = ()
    invalidates: bool = False
    note: str | None = None
    examples: ExamplesSpec | None = None
    constants: Mapping[str, Parameter] = field(default_factory=dict)
    """Values that only this rule can name."""
    delegate: Delegate | None = None
    """In place of `require`."""
    limits: Sequence[tuple[str, Parameter]] = ()
    """For a delegate: conditions that need the record's units, each with its limit."""
    closed_fields: frozenset[tuple[str, str]] = frozenset()
    """The texts whose allowed values had been listed when it was written."""
    reworded_at: Place | None = None
    """Where a later pack gave it its own message or fix."""

    @property
    def citation(self) -> str:
        """The source and the clause."""
        return f"{self.source} {self.clause}" if self.clause else self.source


class Rule:
    """A rule compiled against the fields and parameters of the pack that runs it."""

    def __init__(self, text: RuleText, scope: Scope) -> None:
        self.text = text
        self.id = text.id
        # After a mere warning the record can still pass, so no later rule may be skipped.
        self.invalidated = text.target if text.invalidates and text.severity == "error" else None
        """The field that later rules find unreadable once this one has failed."""
        if text.target and text.target not in scope.fields:
            message = f"The rule {text.id} points at {quoted(text.target)}, which is no field."
            raise text.place.at("field").error(message, suggest(text.target, scope.fields))
        allowed = {key: texts for key, texts in scope.allowed.items() if key in (*text.closed_fields, TREATMENT)}
        pack_scope, scope = scope, replace(scope, used=set(), allowed=allowed)
        for name, constant in text.constants.items():
            scope = scope.with_local(name, scope.parameter_term(constant))
        self._scope = scope
        self.when = self._compile(compile_condition, text.when, "when") if text.when else None
        self.require = self._compile(compile_condition, text.require, "require") if text.require else None
        self.key = [self._compile(_key_part, part, "unique", at) for at, part in enumerate(text.unique)]
        self.parameters = [name for name in scope.parameters if name in scope.used]
        """Those that its conditions read."""
        self.tables = [name for name in scope.tables if name in scope.used]
        # A limit that a later pack set is that pack's demand, and not the demand of the text that the rule came from.
        later = [scope.parameters[name] for name in self.parameters if scope.parameters[name].overrides]
        if later and later[-1].source != text.source:
            self.text = replace(text, source=later[-1].source, clause=later[-1].clause)
        self._complaints = self._delegated() if text.delegate else None
        self.inputs = inputs_of(filter(None, (self.when, self.require, *self.key)))
        self._pack_scope, self._has_wording = pack_scope, False
        pack_scope.used |= scope.used
        # A calculation makes only the facts that are named. A footprint has all of its own, so its wording can wait.
        if text.applies_to != FOOTPRINT.name:
            self.compile_wording()

    def _delegated(self) -> Evaluator:
        text, scope = self.text, self._scope
        limits = []
        for condition, limit in text.limits:
            with at_line(text.place, f"In the rule {self.id}, the limit {limit.written}"):
                limits.append(compile_condition(condition, scope.with_local(LIMIT, scope.parameter_term(limit))))
        kept = "".join(f"(True if {limit.yes} else False if {limit.no} else None), " for limit in limits)
        found = f"{scope.refer(text.delegate)}(record, ({kept}))"
        self.require = logic(f"({found} == [])", f"(not not {found})", limits)
        return Evaluator(Term("list", found), scope)

    def compile_wording(self) -> None:
        """Compile the message, the fix and the causes, unless that has been done."""
        if self._has_wording:
            return
        text = self.text
        if self.key or text.delegate:
            self._scope = self._scope.with_local("earlier" if self.key else "complaint", Term("text", "earlier"))
        scope = self._scope
        limits = [*text.constants.values(), *(scope.parameters[name] for name in self.parameters)]
        units = [limit.unit for limit in limits if limit.unit]

        def template(source: str, scope: Scope) -> Template:
            return Template(source, scope, {**scope.parameters, **text.constants}, units)

        self._message = self._compile(template, text.message, "message")
        self._fix = self._compile(template, text.fix, "fix")
        self._causes = [
            (
                Evaluator(self._compile(compile_condition, cause.when, "causes", at, "when"), scope),
                self._compile(template, cause.say, "causes", at, "say"),
            )
            for at, cause in enumerate(text.causes)
        ]
        self._has_wording = True
        self._pack_scope.used |= scope.used

    def _compile(self, how: Callable[[str, Scope], Compiled], source: str, *path: str | int) -> Compiled:
        text = self.text
        place = text.reworded_at if text.reworded_at and path[0] in ("message", "fix") else text.place
        subject = f'In the rule {self.id}, "{path[0]}"'
        if LIMIT in text.constants and path[0] == "require":
            subject = f"The limit {text.constants[LIMIT].written} on {text.target}"
        with at_line(place.at(*path), subject, self._scope.parameters):
            return how(source, self._scope)

    def findings(self, record: Record, today: date, earlier: str, waiver: str | None) -> list[Finding]:
        """Return the findings for a record that fails. Only a delegate gives more than one."""
        complaints = self._complaints(record, today) if self._complaints else [Complaint(earlier)]
        return [self._finding(record, today, complaint, waiver) for complaint in complaints]

    def _finding(self, record: Record, today: date, complaint: Complaint, waiver: str | None) -> Finding:
        text = self.text
        self.compile_wording()
        cause = next((say.render(record, today) for holds, say in self._causes if holds(record, today)), "")
        message = f"{self._message.render(record, today, complaint.text)} {cause}".strip()
        fix = self._fix.render(record, today, complaint.text)
        location = complaint.location or record.location(text.target)
        name = text.target and (record.column(text.target).field.filed_under or text.target)
        is_a_key = location.pointer and location != record.location() and not complaint.location
        key = str(location.pointer).rpartition("/")[2] if is_a_key else ""
        if key not in message:
            message += f" The sender's field is {key}."
        return Finding(self.id, text.severity, message, fix, location, name, text.clause, text.source, waiver)

    @cached_property
    def condition(self) -> str:
        """Its `when`, on one line."""
        return " ".join((self.text.when or "").split())

    def why_not_applicable(self, record: Record | None, today: date) -> str:
        """Return the condition under which the rule applies, with a record's values for it."""
        values = [
            f"{name} is {'blank' if record[name] is None else value.render(record, today)}"
            for name, value in self._asked_values
            if record
        ]
        return f"It applies only when {self.condition}." + (f" Here {', '.join(values)}." if values else "")

    @cached_property
    def _asked_values(self) -> list[tuple[str, Template]]:
        fields = self._scope.fields
        names = [name for name in (self.when.inputs if self.when else ()) if name in fields and not fields[name].items]
        return [(name, Template(f"{{{name}}}", self._scope, {})) for name in names]


def _key_part(source: str, scope: Scope) -> Term:
    return expect(compile_expression(source, scope), "text", "number", "date", "boolean")
