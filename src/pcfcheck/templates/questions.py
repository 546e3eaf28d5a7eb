"""What a form asks for each field: its heading, whether it is required, its limits and its help."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Any

from pcfcheck.core.escaping import inert
from pcfcheck.model.fields import Field
from pcfcheck.packs.pack import Pack
from pcfcheck.packs.rules import RuleText
from pcfcheck.records.headings import Vocabulary
from pcfcheck.templates.limits import Limit, heading_unit

_HOW = {
    "date": "A date, as year-month-day.",
    "share": "A percentage.",
    "boolean": "Yes or no.",
    "integer": "A whole number.",
    "measure": "A number, with its unit if it has one.",
    "series": "An amount for each year, as in 2025: 500 t; 2026: 800 t.",
    "amounts": "An amount for each name, as in gas: 20 MJ; steam: 1 kg.",
    "list": "Separate several with semicolons.",
}


@dataclass(frozen=True)
class Question:
    field: Field
    heading: str
    required_by: str | None
    """The citation."""
    only_warns: bool
    sometimes_by: list[str]
    """The citations of the rules that require it of some records."""
    limits: list[Limit]
    citations: list[str]

    @property
    def need(self) -> str:
        if not self.required_by:
            return f"Needed in some cases ({', '.join(self.sometimes_by)})." if self.sometimes_by else "Optional."
        return f"Required ({self.required_by}){'; a blank is a warning' * self.only_warns}."

    @property
    def choices(self) -> list[Any]:
        """A choice that a rule fails stays in the list, since it may be the true answer."""
        keys = [limit for limit in self.limits if limit.rule.constants]
        allowed = [limit.value for limit in keys if limit.relation == "one of"]
        choices = allowed[0] if allowed else (True, False) if self.field.type == "boolean" else self.field.choices
        forbidden = [each for limit in keys if limit.relation == "none of" and limit.is_firm for each in limit.value]
        return [each for each in choices if each not in forbidden]

    @property
    def meaning(self) -> str:
        how = f"In {self.field.unit} per declared unit." if self.field.type == "figure" else _HOW.get(self.field.type)
        if self.field.type == "figure" and self.field.default == "":
            how = f"{how} Write 0 for zero: a blank is unknown."
        default = isinstance(self.field.default, str) and self.field.default and f"A blank means {self.field.default}."
        return " ".join(inert(" ".join(each.split())) for each in (self.field.help, how, default) if each)

    @property
    def demands(self) -> str:
        by_rule: dict[tuple[str, str], list[str]] = {}
        for limit in self.limits:
            verb = "Must" if limit.rule.severity == "error" else "Should"
            by_rule.setdefault((verb, limit.rule.citation), []).append(str(limit))
        said = (f"{verb} be {' and '.join(each)} ({citation})." for (verb, citation), each in by_rule.items())
        return inert(" ".join(said))

    @property
    def help(self) -> str:
        said = inert(" ".join(filter(None, (self.need, self.demands, self.meaning))))
        others = [each for each in self.citations if not re.search(rf"{re.escape(each)}[,)]", said)]
        return f"{said} See {', '.join(others)}." if others else said


def as_text(value: Any) -> str:
    if isinstance(value, tuple):
        return "; ".join(map(as_text, value)) or "none"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, Decimal):
        return f"{value.normalize() + 0:f}"
    return value.isoformat() if isinstance(value, date) else inert(str(value))


def questions_for(pack: Pack, kind: str, limits: Sequence[Limit], needed: Mapping[str, str]) -> list[Question]:
    """The record's name, then what is required, then the rest. `needed` is what a format requires."""
    shape = pack.shapes[kind]
    vocabulary = Vocabulary([shape])
    questions = []
    for name, field in vocabulary.fields.items():
        own = [rule.text for rule in pack.rules_for(kind) if rule.text.target == name]
        demands = sorted((rule for rule in own if _demands(rule, name)), key=lambda rule: rule.severity)
        required_by = demands[0].citation if demands else needed.get(name)
        questions.append(
            Question(
                field,
                _heading(field, bool(required_by), vocabulary),
                required_by,
                bool(demands) and demands[0].severity == "warning" and name not in needed,
                list(dict.fromkeys(rule.citation for rule in own if f"present({name})" in (rule.require or ""))),
                [limit for limit in limits if limit.field.name == name],
                list(dict.fromkeys(inert(rule.citation) for rule in own)),
            )
        )
    return sorted(questions, key=lambda each: (each.field.name != shape.name_field, not each.required_by))


def _demands(rule: RuleText, name: str) -> bool:
    is_key = rule.examples is None and rule.id.endswith(".required")
    return is_key or (not rule.when and f"{rule.require} and".startswith(f"present({name}) and"))


def _heading(field: Field, is_required: bool, vocabulary: Vocabulary) -> str:
    """A label that the reader would not take back, such as one with a hint of its own, gives way to the name."""
    unit = heading_unit(field)
    rest = (f" [{unit}]" if unit else "") + " (required)" * is_required
    label = inert(" ".join(field.label.split()))
    for text in (label, label.rstrip("?!.:")):
        read = vocabulary.match(text + rest)
        if read.field is field and read.unit == unit:
            return text + rest
    return field.name + rest
