"""A rule, from how it is written to how it runs."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from typing import TypeVar

from pcfcheck.core.findings import Finding
from pcfcheck.core.names import quoted, suggest
from pcfcheck.expressions.expressions import compile_condition, compile_expression
from pcfcheck.expressions.messages import Evaluator, Template
from pcfcheck.expressions.parameters import Parameter
from pcfcheck.expressions.terms import BadExpression, Scope, Term, inputs_of
from pcfcheck.expressions.typing_rules import expect
from pcfcheck.packs.spec import CauseSpec, ExamplesSpec, RuleSeverity
from pcfcheck.readers.settings import Place
from pcfcheck.records.records import Record

Compiled = TypeVar("Compiled")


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
    delegate: Callable[[Record], str] | None = None
    """In place of `require`: code that returns its complaint about a record, or nothing."""

    @property
    def citation(self) -> str:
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
        pack_scope, scope = scope, replace(scope, used=set())
        for name, constant in text.constants.items():
            scope = scope.with_local(name, scope.parameter_term(constant))
        self.when = self._compile(compile_condition, text.when, scope, "when") if text.when else None
        self.require = self._compile(compile_condition, text.require, scope, "require") if text.require else None
        self.key = [self._compile(_key_part, each, scope, "unique", at) for at, each in enumerate(text.unique)]
        # A limit that a later pack set is that pack's demand, and not the demand of the text that the rule came from.
        limits = [each for name, each in scope.parameters.items() if name in scope.used and each.overrides]
        if limits and limits[-1].source != text.source:
            self.text = replace(text, source=limits[-1].source, clause=limits[-1].clause)
        if text.delegate:
            complaint = f"{scope.refer(text.delegate)}(record)"
            self.require = Term("boolean", f"(not {complaint})")
            scope = scope.with_local("complaint", Term("text", complaint))
        if self.key:
            scope = scope.with_local("earlier", Term("text", "earlier"))
        self.inputs = inputs_of(filter(None, (self.when, self.require, *self.key)))

        def template(source: str, scope: Scope) -> Template:
            return Template(source, scope, {**scope.parameters, **text.constants})

        self._message = self._compile(template, text.message, scope, "message")
        self._fix = self._compile(template, text.fix, scope, "fix")
        self._causes = [
            (
                Evaluator(self._compile(compile_condition, cause.when, scope, "causes", at, "when"), scope),
                self._compile(template, cause.say, scope, "causes", at, "say"),
            )
            for at, cause in enumerate(text.causes)
        ]
        pack_scope.used |= scope.used

    def _compile(self, how: Callable[[str, Scope], Compiled], source: str, scope: Scope, *path: str | int) -> Compiled:
        try:
            return how(source, scope)
        except BadExpression as error:
            message = f'In the rule {self.id}, "{path[0]}" {error.cause}.'
            raise self.text.place.at(*path).error(message, error.fix) from None

    def finding(self, record: Record, today: date, earlier: str, waiver: str | None) -> Finding:
        text = self.text
        cause = next((say.render(record, today) for holds, say in self._causes if holds(record, today)), "")
        message = f"{self._message.render(record, today, earlier)} {cause}".strip()
        fix = self._fix.render(record, today, earlier)
        location = record.location(text.target)
        name = text.target and (record.column(text.target).field.filed_under or text.target)
        key = location.pointer.rpartition("/")[2] if location.pointer and location != record.location() else ""
        if key not in message:
            message += f" The sender's field is {key}."
        return Finding(self.id, text.severity, message, fix, location, name, text.clause, text.source, waiver)


def _key_part(source: str, scope: Scope) -> Term:
    return expect(compile_expression(source, scope), "text", "number", "date", "boolean")
