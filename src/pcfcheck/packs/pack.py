"""A loaded pack: its own contents merged over those of the pack that it extends."""

import keyword
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property

from pcfcheck.core.findings import BadValue
from pcfcheck.core.names import fold, quoted, suggest
from pcfcheck.expressions.functions import FUNCTIONS
from pcfcheck.expressions.parameters import Parameter, read_parameter
from pcfcheck.expressions.terms import TODAY, Scope
from pcfcheck.model.exchange_formats import families, family_shape
from pcfcheck.model.fields import Field, Shape
from pcfcheck.model.footprint import FOOTPRINT
from pcfcheck.model.kinds import KINDS, SHAPES, with_footprint_fields
from pcfcheck.packs.added_words import check_vocabulary
from pcfcheck.packs.field_rules import define_field, field_rules
from pcfcheck.packs.inferences import Inference, Inferences
from pcfcheck.packs.methods import (
    Method,
    MethodText,
    Result,
    ResultText,
    compile_results,
    field_kinds,
    input_fields,
    result_field,
)
from pcfcheck.packs.rules import Rule, RuleText
from pcfcheck.packs.spec import ClauseSpec, PackSpec, ReportSpec, RuleSpec
from pcfcheck.readers.settings import Place
from pcfcheck.records.basis import DERIVED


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
        self.kinds: list[str] = spec.kinds or (parent.kinds if parent else [FOOTPRINT.name])
        for index, kind in enumerate(spec.kinds or ()):
            if kind not in KINDS:
                raise place.at("kinds", index).error(f"There is no kind {quoted(kind)}.", suggest(kind, KINDS))
        self.format: str | None = spec.format or (parent.format if parent else None)
        if spec.format and spec.format not in (formats := [each for names in families().values() for each in names]):
            raise place.at("format").error(f"There is no format {quoted(spec.format)}.", suggest(spec.format, formats))
        self._own_shapes: dict[str, Shape] = dict(parent._own_shapes if parent else SHAPES)
        self._scopes: dict[str, Scope] = {}
        self._rules: dict[str, list[Rule]] = {}
        self.parameters: dict[str, Parameter] = dict(parent.parameters) if parent else {}
        self._field_rules: dict[tuple[str, str], RuleText] = dict(parent._field_rules) if parent else {}
        self._written_rules: dict[str, RuleText] = dict(parent._written_rules) if parent else {}
        for index, rule in enumerate(spec.rules):
            self._shape(rule.applies_to, place.at("rules", index, "applies_to"))
        self._method_texts: dict[str, MethodText] = dict(parent._method_texts) if parent else {}
        self._result_texts: dict[tuple[str, str], ResultText] = dict(parent._result_texts) if parent else {}
        self._in_formulas: set[str] = set()
        self._results: dict[str, list[Result]] = {}
        self._add_formulas()
        self._add_fields()
        self.shapes = with_footprint_fields(self._own_shapes)
        if spec.vocabulary:
            check_vocabulary(spec.vocabulary, self.shapes.values(), place.at("vocabulary"))
        self._add_parameters()
        self._apply_overrides()
        for index, rule in enumerate(spec.rules):
            self._add_rule(rule, place.at("rules", index))
        for index, clause in enumerate(spec.clauses):
            self._check_clause(clause, place.at("clauses", index))
        for index, part in enumerate(spec.report):
            fields = self.shapes[self._shape(part.applies_to, place.at("report", index, "applies_to")).name].fields
            for name in (each for each in (*part.fields, part.when) if each and each not in fields):
                message = f"The report names {quoted(name)}, which is no field."
                raise place.at("report", index).error(message, suggest(name, fields))

    def __repr__(self) -> str:
        return f"<Pack {self.id} {self.version}>"

    def lineage(self) -> list["Pack"]:
        """The packs that this one extends, the root first, and then itself."""
        return [*(self.parent.lineage() if self.parent else ()), self]

    def rule_texts(self) -> list[RuleText]:
        by_field = sorted(self._field_rules.values(), key=lambda rule: not rule.id.endswith(".required"))
        return [*by_field, *sorted(self._written_rules.values(), key=lambda rule: not rule.invalidates)]

    def left_to_judgement(self) -> list[tuple[str, str]]:
        """The citation and the substance of each clause that no pass vouches for."""
        return [
            (f"{pack.source_name} {clause.clause}", clause.asks)
            for pack in reversed(self.lineage())
            for clause in pack.spec.clauses
            if clause.covered_by == "judgement"
        ]

    def report_for(self, shape: str) -> list[tuple[str, ReportSpec]]:
        """Each part with the name of its source."""
        parts = {part.title: (pack.source_name, part) for pack in self.lineage() for part in pack.spec.report}
        return [each for each in parts.values() if each[1].applies_to == shape]

    def full_id(self, rule: str) -> str:
        return rule if "/" in rule else f"{self.id}/{rule}"

    @property
    def fields(self) -> Mapping[str, Field]:
        return self._own_shapes[FOOTPRINT.name].fields

    def scope(self, shape: str) -> Scope:
        return self._scopes.setdefault(shape, Scope(self.shapes[shape], self.parameters))

    def rules_for(self, shape: str) -> list[Rule]:
        """The rules on one sort of record, compiled against this pack's parameters, in the order in which they run."""
        if shape not in self._rules:
            texts = [text for text in self.rule_texts() if text.applies_to == shape]
            self._rules[shape] = [Rule(text, self.scope(shape)) for text in texts]
        return self._rules[shape]

    @property
    def rules(self) -> list[Rule]:
        return [rule for shape in self.shapes for rule in self.rules_for(shape)]

    @cached_property
    def inferences(self) -> Inferences:
        scope = self.scope(FOOTPRINT.name)
        return Inferences(
            [
                Inference(spec, pack.source_name, pack.place.at("inferences", at), scope)
                for at, spec in enumerate(pack.spec.inferences)
            ]
            for pack in self.lineage()
        )

    @cached_property
    def methods(self) -> dict[str, Method]:
        """By folded id and alias."""
        fields = self.shapes["activity"].fields
        methods = [Method(text, self.parameters, fields, self._in_formulas) for text in self._method_texts.values()]
        return {fold(name): each for each in methods for name in (*each.spec.aliases, each.id)}

    def results_for(self, shape: str) -> list[Result]:
        if shape not in self._results:
            texts = [text for text in self._result_texts.values() if text.spec.applies_to == shape]
            self._results[shape] = compile_results(
                texts, field_kinds(self.shapes[shape], self.shapes), self.parameters, self._in_formulas
            )
        return self._results[shape]

    def _add_formulas(self) -> None:
        for index, method in enumerate(self.spec.methods):
            text = self._method_texts[method.id] = MethodText(method, self.source_name, self.place.at("methods", index))
            self._extend("activity", input_fields(text), text.place)
        for index, result in enumerate(self.spec.results):
            place = self.place.at("results", index)
            own = self._result_texts[result.applies_to, result.id] = ResultText(result, self.source_name, place)
            self._extend(result.applies_to, [result_field(own)], place)

    def _extend(self, name: str, fields: Iterable[Field], place: Place) -> None:
        shape = self._shape(name, place.at("applies_to"))
        new = {field.name: field for field in fields}
        for field in new.values():
            if shape.fields.get(field.name, field).type != field.type:
                raise place.error(
                    f"{quoted(field.name)} already stands for another kind of value.", "Choose another name."
                )
        self._own_shapes[name] = replace(shape, fields={**new, **shape.fields})

    def compile(self) -> None:
        """Find every fault that only shows when the rules are compiled."""
        self.inferences.compile()
        used = {name for rule in self.rules for name in self.scope(rule.text.applies_to).used}
        for shape in self.shapes if self.methods or self._result_texts else ():
            self.results_for(shape)
        self._refuse_idle_parameters(used | self._in_formulas | self.scope(FOOTPRINT.name).used)

    def _shape(self, name: str, place: Place) -> Shape:
        """A format's fields are loaded only for a pack that judges them."""
        if name not in self._own_shapes:
            if name not in families():
                raise place.error(
                    f"There is no sort of record {quoted(name)}.", suggest(name, [*self._own_shapes, *families()])
                )
            self._own_shapes[name] = family_shape(name)
        return self._own_shapes[name]

    def _refuse_idle_parameters(self, used: set[str]) -> None:
        """A misspelt override would otherwise leave the inherited threshold in force without a word."""
        inherited = self.parent.parameters if self.parent else {}
        for name, spec in self.spec.parameters.items():
            if name not in inherited and name not in used and spec.used_in == "rules":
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
            shape = self._shape(spec.meta.applies_to, place.at("meta", "applies_to"))
            if name not in shape.fields and spec.type:
                self._check_new_name(name, place)
            field = define_field(name, spec, shape.fields, place)
            self._own_shapes[shape.name] = replace(shape, fields={**shape.fields, name: field})
        for own_name, spec in self.spec.fields.items():
            meta, place = spec.meta, self.place.at("fields", own_name)
            fields = self._own_shapes[meta.applies_to].fields
            name = own_name if meta.applies_to == FOOTPRINT.name else f"{meta.applies_to}.{own_name}"
            blank = RuleText(
                self.full_id(name),
                meta.severity or "error",
                self.source_name,
                meta.clause,
                own_name,
                "",
                "",
                place,
                meta.applies_to,
            )
            stated = field_rules(fields[own_name], spec, fields, replace(blank, invalidates=meta.invalidates))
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
        shape = self.shapes[self._shape(spec.applies_to, place.at("applies_to")).name]
        for key, line in _example_keys(spec, place):
            if key != TODAY and not any(key == each or each.startswith(f"{key}.") for each in shape.fields):
                raise line.error(
                    f"An example of {name} has {quoted(key)}, which is no field.", suggest(key, shape.fields)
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
            applies_to=spec.applies_to,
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
