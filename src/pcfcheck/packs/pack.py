"""A loaded pack: its own contents merged over those of the pack that it extends."""

import keyword
import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from pcfcheck.core.findings import BadValue
from pcfcheck.core.names import quoted, suggest
from pcfcheck.documents.basis import DERIVED
from pcfcheck.documents.fields import Field, Shape
from pcfcheck.documents.footprint import FOOTPRINT, FOOTPRINT_FIELDS
from pcfcheck.packs.field_rules import define_field, field_rules
from pcfcheck.packs.functions import FUNCTIONS
from pcfcheck.packs.model import ClauseSpec, PackSpec, RuleSpec
from pcfcheck.packs.parameters import Parameter, read_parameter
from pcfcheck.packs.rules import Rule, RuleText
from pcfcheck.packs.terms import TODAY, Scope
from pcfcheck.readers.settings import Place


class Pack:
    """A methodology as data. `id`, `version` and `title` are public; the rest belongs to the engine."""

    def __init__(self, spec: PackSpec, place: Place, parent: "Pack | None") -> None:
        self.id: str = spec.id
        self.version: str = spec.version
        self.title: str = spec.title or spec.id
        self.spec = spec
        self.place = place
        self.parent = parent
        self.source_name: str = (spec.source and spec.source.name) or spec.id
        if any(each.id == self.id for each in self.lineage()[:-1]):
            raise place.at("id").error(f"The pack extends another with the same id, {self.id}.", "Give it its own id.")
        self.fields: dict[str, Field] = dict(parent.fields if parent else FOOTPRINT_FIELDS)
        self.parameters: dict[str, Parameter] = dict(parent.parameters) if parent else {}
        self._field_rules: dict[tuple[str, str], RuleText] = dict(parent._field_rules) if parent else {}
        self._written_rules: dict[str, RuleText] = dict(parent._written_rules) if parent else {}
        self._add_fields()
        self._add_parameters()
        self._apply_overrides()
        for index, rule in enumerate(spec.rules):
            self._add_rule(rule, place.at("rules", index))
        for index, clause in enumerate(spec.clauses):
            self._check_clause(clause, place.at("clauses", index))

    def __repr__(self) -> str:
        return f"<Pack {self.id} {self.version}>"

    def lineage(self) -> list["Pack"]:
        """The packs that this one extends, the root first, and then itself."""
        return [*(self.parent.lineage() if self.parent else ()), self]

    def rule_texts(self) -> list[RuleText]:
        by_field = sorted(self._field_rules.values(), key=lambda rule: not rule.id.endswith(".required"))
        return [*by_field, *sorted(self._written_rules.values(), key=lambda rule: not rule.invalidates)]

    def full_id(self, rule: str) -> str:
        return rule if "/" in rule else f"{self.id}/{rule}"

    @cached_property
    def shape(self) -> Shape:
        return replace(FOOTPRINT, fields=self.fields)

    @cached_property
    def scope(self) -> Scope:
        return Scope(self.fields, self.parameters)

    @cached_property
    def rules(self) -> list[Rule]:
        """Every rule, compiled against this pack's parameters, in the order in which they run."""
        rules = [Rule(text, self.scope) for text in self.rule_texts()]
        self._refuse_idle_parameters()
        return rules

    def _refuse_idle_parameters(self) -> None:
        """A misspelt override would otherwise leave the inherited threshold in force without a word."""
        inherited = self.parent.parameters if self.parent else {}
        for name in self.spec.parameters:
            if name not in inherited and name not in self.scope.used:
                fix = f"{suggest(name, inherited)} " if inherited else ""
                raise self.place.at("parameters", name).error(
                    f"The parameter {quoted(name)} overrides none, and no rule uses it.", fix + "Or use it in a rule."
                )

    def _check_new_name(self, name: str, place: Place) -> None:
        if not re.fullmatch(r"[a-z][a-z0-9_]*", name):
            raise place.error(f"{quoted(name)} is not a valid name.", "Use small letters, digits and underscores.")
        reserved = (*self.fields, *self.parameters, *DERIVED, *FUNCTIONS, TODAY, "earlier", "kind", "pack", "file")
        if name in reserved or keyword.iskeyword(name):
            raise place.error(f"The name {quoted(name)} is already taken.", "Choose another.")

    def _add_fields(self) -> None:
        for name, spec in self.spec.fields.items():
            place = self.place.at("fields", name)
            if name not in self.fields and spec.type:
                self._check_new_name(name, place)
            self.fields[name] = define_field(name, spec, self.fields, place)
        for name, spec in self.spec.fields.items():
            meta, place = spec.meta, self.place.at("fields", name)
            blank = RuleText(
                self.full_id(name), meta.severity or "error", self.source_name, meta.clause, name, "", "", place
            )
            stated = field_rules(self.fields[name], spec, self.fields, replace(blank, invalidates=meta.invalidates))
            for key, rule in stated.items():
                if rule:
                    self._keep_stricter(name, key, rule)
                    self._field_rules[name, key] = rule
                else:
                    self._field_rules.pop((name, key), None)
            if meta.severity and not stated:
                for slot in [slot for slot in self._field_rules if slot[0] == name]:
                    self._field_rules[slot] = self._changed(self._field_rules[slot], meta.clause, meta.severity)

    def _keep_stricter(self, name: str, key: str, rule: RuleText) -> None:
        """A limit that only warns stands beside an inherited one that is an error."""
        inherited = self._field_rules.get((name, key))
        if inherited and key != "required" and (inherited.severity, rule.severity) == ("error", "warning"):
            self._field_rules[name, inherited.id] = self._field_rules.pop((name, key))

    def _add_parameters(self) -> None:
        for name, spec in self.spec.parameters.items():
            place = self.place.at("parameters", name)
            if name not in self.parameters:
                self._check_new_name(name, place)
            try:
                parameter = read_parameter(spec.value, self.parameters.get(name))
            except BadValue as error:
                raise place.at("value").error(f"The parameter {name} {error.cause}.", error.fix) from None
            self.parameters[name] = replace(
                parameter,
                source=self.source_name,
                clause=spec.clause,
                note=spec.note,
                overrides=name in self.parameters,
            )

    def _changed(self, rule: RuleText, clause: str | None, severity: str | None) -> RuleText:
        cited = replace(rule, source=self.source_name, clause=clause) if clause else rule
        return replace(cited, severity="warning" if severity == "warning" else "error") if severity else cited

    def _apply_overrides(self) -> None:
        slots = {rule.id: slot for slot, rule in self._field_rules.items()}
        for name, spec in self.spec.overrides.items():
            if name not in slots and name not in self._written_rules:
                message = f"There is no inherited rule {quoted(name)} to override."
                raise self.place.at("overrides", name).error(message, suggest(name, [*slots, *self._written_rules]))
            if name in slots and spec.severity == "off":
                del self._field_rules[slots[name]]
            elif name in slots:
                self._field_rules[slots[name]] = self._changed(
                    self._field_rules[slots[name]], spec.clause, spec.severity
                )
            elif spec.severity == "off":
                del self._written_rules[name]
            else:
                self._written_rules[name] = self._changed(self._written_rules[name], spec.clause, spec.severity)

    def _add_rule(self, spec: RuleSpec, place: Place) -> None:
        name = self.full_id(spec.id)
        if any(name == rule.id for rule in self.rule_texts()):
            raise place.at("id").error(f"The rule id {spec.id} is repeated.", "Give each rule its own id.")
        if bool(spec.require) == bool(spec.unique):
            raise place.error(f"The rule {name} needs either require or unique.", "Give exactly one of them.")
        if not (spec.examples.passing and spec.examples.failing):
            message = f"The rule {name} needs an example that passes and one that fails."
            raise place.at("examples").error(message, "Add records under pass and under fail.")
        for key, line in _example_keys(spec, place):
            if key not in self.fields and key != TODAY:
                raise line.error(
                    f"An example of {name} has {quoted(key)}, which is no field.", suggest(key, self.fields)
                )
        self._written_rules[name] = RuleText(
            name,
            spec.severity,
            self.source_name,
            spec.clause,
            spec.field,
            spec.message,
            spec.fix,
            place,
            when=spec.when,
            require=spec.require,
            unique=spec.unique or (),
            causes=spec.causes,
            invalidates=spec.invalidates,
            note=spec.note,
            examples=spec.examples,
        )

    def _check_clause(self, spec: ClauseSpec, place: Place) -> None:
        if (spec.covered_by == "rule") != bool(spec.rules):
            message = f"The clause {spec.clause} must list rules if, and only if, it is covered by a rule."
            raise place.error(message, "List its rules, or mark it as calculation or judgement.")
        known = [rule.id for rule in self.rule_texts()]
        for index, rule in enumerate(spec.rules):
            if self.full_id(rule) not in known:
                message = f"The clause {spec.clause} names {quoted(rule)}, which is no rule of this pack."
                raise place.at("rules", index).error(message, suggest(self.full_id(rule), known))


def _example_keys(spec: RuleSpec, place: Place) -> Iterator[tuple[str, Place]]:
    for kind, examples in (("pass", spec.examples.passing), ("fail", spec.examples.failing)):
        for index, example in enumerate(examples):
            for position, record in enumerate(example if isinstance(example, list) else [example]):
                yield from ((key, place.at("examples", kind, index, position, key)) for key in record)
