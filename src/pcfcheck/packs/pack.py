"""A loaded pack: its own contents merged over those of the packs that it extends."""

import keyword
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from pcfcheck.core.names import fold, quoted, suggest
from pcfcheck.core.units import NO_ADDED_UNITS, AddedUnits
from pcfcheck.expressions.formulas import FormulaScope
from pcfcheck.expressions.lookups import LookupTable
from pcfcheck.expressions.parameters import Parameter
from pcfcheck.expressions.scopes import IS_CALCULATED, TODAY, Scope
from pcfcheck.model.exchange_formats import families, family_shape
from pcfcheck.model.fields import Field, Scale, Shape
from pcfcheck.model.footprint import FOOTPRINT
from pcfcheck.model.kinds import KINDS, SHAPES, with_footprint_fields
from pcfcheck.packs.added_units import with_units
from pcfcheck.packs.added_words import check_vocabulary
from pcfcheck.packs.field_rules import define_field
from pcfcheck.packs.inferences import Inference, Inferences
from pcfcheck.packs.methods import Method, MethodText, input_fields
from pcfcheck.packs.parameter_specs import check_choices, parameter_of
from pcfcheck.packs.results import Result, ResultText, compile_results
from pcfcheck.packs.rule_book import RuleBook
from pcfcheck.packs.rules import TREATMENT, Rule, RuleText
from pcfcheck.packs.spec import PackSpec, ReportSpec
from pcfcheck.packs.study_choices import StudyChoices, with_statuses
from pcfcheck.readers.settings import Place
from pcfcheck.records.basis import DERIVED

if TYPE_CHECKING:
    from pcfcheck.packs.study_formulas import StudyFormulas

AnyScope = TypeVar("AnyScope", bound=Scope)
FindFile = Callable[[str, Place], Path]
"""Gives the path of a file that a pack names at some place, or raises."""
JSON_SCHEMA_RULE = "json-schema"


class Pack:
    """A methodology as data. `id`, `version` and `title` are public; the rest belongs to the engine."""

    def __init__(
        self, spec: PackSpec, place: Place, parent: "Pack | None", find: FindFile, beside: Iterable["Pack"] = ()
    ) -> None:
        """`beside` are the packs in the lineage that this one does not extend, since a later pack extends both."""
        self.id: str = spec.id
        self.version: str = spec.version
        self.title: str = spec.title or spec.id
        self.spec, self.place, self.parent, self.find = spec, place, parent, find
        self.source_name: str = (spec.source and spec.source.name) or spec.id
        self.kinds: list[str] = spec.kinds or (parent.kinds if parent else [FOOTPRINT.name])
        self.format: str | None = spec.format or (parent.format if parent else None)
        self.units: AddedUnits = with_units(parent.units if parent else NO_ADDED_UNITS, spec.units, place.at("units"))
        self.parameters: dict[str, Parameter] = dict(parent.parameters) if parent else {}
        self.tables: dict[str, LookupTable] = dict(parent.tables) if parent else {}
        self.files: list[str] = [*(parent.files if parent else ()), place.file]
        """Those of the packs in its lineage, and their tables and schemas."""
        self.used: set[str] = set()
        """The parameters and tables that compiled expressions name."""
        self.fields_read: set[tuple[str, str]] = set()
        """Each sort of record and field that compiled expressions name."""
        self.lists_read: set[tuple[str, str]] = set()
        """The lists among them whose entries are read."""
        inherited = parent.study_choices if parent else StudyChoices()
        self.study_choices: StudyChoices = inherited.extended(spec, self.source_name, place, len(self.lineage()))
        self._beside = {pack.id for pack in beside}
        self._own_shapes: dict[str, Shape] = dict(parent._own_shapes if parent else SHAPES)
        self._book: RuleBook = parent._book.copy() if parent else RuleBook()
        self._method_texts: dict[str, MethodText] = dict(parent._method_texts) if parent else {}
        self._result_texts: dict[tuple[str, str], ResultText] = dict(parent._result_texts) if parent else {}
        self._scopes: dict[str, Scope] = {}
        self._rules: dict[str, list[Rule]] = {}
        self._results: dict[str, list[Result]] = {}
        if beside:
            self.kinds = list(dict.fromkeys((*(parent.kinds if parent else ()), *self.kinds)))
        with self.units.in_use():
            self._add_own()

    def __repr__(self) -> str:
        return f"<Pack {self.id} {self.version}>"

    def lineage(self) -> list["Pack"]:
        """Return the packs that this one extends, the root first, and then itself."""
        return [*(self.parent.lineage() if self.parent else ()), self]

    def rule_texts(self) -> list[RuleText]:
        """Return the rules in force, in the order in which they run."""
        return self._book.in_order()

    def left_to_judgement(self) -> list[tuple[str, str]]:
        """Return the citation and the substance of each clause that no pass vouches for."""
        return [
            (f"{pack.source_name} {clause.clause}", clause.asks)
            for pack in reversed(self.lineage())
            for clause in pack.spec.clauses
            if clause.covered_by == "judgement"
        ]

    def report_for(self, shape: str) -> list[tuple[str, ReportSpec]]:
        """Return what a report says of one sort of record, each part with the name of its source."""
        parts = {part.title: (pack.source_name, part) for pack in self.lineage() for part in pack.spec.report}
        return [(source, part) for source, part in parts.values() if part.applies_to == shape]

    def full_id(self, rule: str) -> str:
        """Return a rule's id with that of its pack before it."""
        return rule if "/" in rule else f"{self.id}/{rule}"

    @property
    def fields(self) -> Mapping[str, Field]:
        """The fields of a footprint."""
        return self.shapes[FOOTPRINT.name].fields

    def scope(self, shape: str) -> Scope:
        """Return the names that a rule on one sort of record may use."""
        if shape not in self._scopes:
            scope = self._scopes[shape] = self._new_scope(Scope, shape)
            if shape in ("flow", "study"):
                own = [pack.study_formulas.treatments for pack in self.lineage() if pack.spec.waste]
                known = tuple(dict.fromkeys(name for treatments in own for name in treatments))
                # Where treatments are only inherited, a stored pack may name others, and must still load.
                if own and len(known) > len(own[0]):
                    scope.allowed = {TREATMENT: known, **scope.allowed}
        return self._scopes[shape]

    def formula_scope(self, shape: str) -> FormulaScope:
        """Return the same names for a formula."""
        return self._new_scope(FormulaScope, shape)

    def _new_scope(self, kind: type[AnyScope], shape: str) -> AnyScope:
        names = (self.shapes[shape], self.shapes, self.parameters, self.tables, self._book.allowed)
        return kind(*names, used=self.used, read=self.fields_read, lists_read=self.lists_read)

    def rules_for(self, shape: str) -> list[Rule]:
        """Return the rules on one sort of record, compiled against this pack's parameters."""
        if shape not in self._rules:
            texts = [text for text in self.rule_texts() if text.applies_to == shape]
            with self.units.in_use():
                self._rules[shape] = [Rule(text, self.scope(shape)) for text in texts]
        return self._rules[shape]

    @property
    def rules(self) -> list[Rule]:
        """The rules on every sort of record."""
        return [rule for shape in self.shapes for rule in self.rules_for(shape)]

    def results_for(self, shape: str) -> list[Result]:
        """Return the computed fields of one sort of record, in the order in which they are computed."""
        if shape not in self._results:
            texts = [text for text in self._result_texts.values() if text.spec.applies_to == shape]
            with self.units.in_use():
                self._results[shape] = compile_results(texts, self.formula_scope(shape)) if texts else []
        return self._results[shape]

    def scale_of(self, name: str) -> Scale | None:
        """Return the range outside which a field of the footprint is an error."""
        return self._book.scale_of(name)

    def looks_at(self, shape: str) -> bool:
        """Return whether any rule or result is for this sort of record."""
        return bool(self.rules_for(shape) or self.results_for(shape))

    @cached_property
    def inferences(self) -> Inferences:
        """What follows from the figures that a footprint states."""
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
        """The methods for activities, by folded id and alias."""
        methods = [Method(text, self.formula_scope("activity")) for text in self._method_texts.values()]
        return {fold(name): method for method in methods for name in (*method.spec.aliases, method.id)}

    @cached_property
    def study_formulas(self) -> "StudyFormulas":
        """The waste treatments, the ratings and the allocation hierarchy."""
        from pcfcheck.packs.study_formulas import StudyFormulas  # A declared footprint needs none of them.

        depths = {name: depth for depth, pack in enumerate(self.lineage(), 1) for name in pack.spec.parameters}
        return StudyFormulas(self.study_choices, self.formula_scope("study"), depths)

    def compile(self) -> None:
        """Compile all that is otherwise compiled when first needed, and so find every fault in it."""
        with self.units.in_use():
            self.inferences.compile()
            for rule in self.rules:
                rule.compile_wording()
            _ = self.methods, self.study_formulas, list(map(self.results_for, self.shapes))

    def _add_own(self) -> None:
        spec, place = self.spec, self.place
        for index, rule in enumerate(spec.rules):
            self._shape(rule.applies_to, place.at("rules", index, "applies_to"))
        for index, part in enumerate(spec.report):
            self._shape(part.applies_to, place.at("report", index, "applies_to"))
        self._own_shapes |= self.study_choices.with_boundary_parts(self._own_shapes)
        self._add_formulas()
        self._add_fields()
        self._add_parameters()
        for name, override in spec.overrides.items():
            if (
                not self._book.override(name, override, self.source_name, place.at("overrides", name))
                and not self._beside
            ):
                message = f"There is no inherited rule {quoted(name)} to override."
                raise place.at("overrides", name).error(message, suggest(name, [rule.id for rule in self.rule_texts()]))
        self.shapes: dict[str, Shape] = with_footprint_fields(
            self._own_shapes | self.study_choices.with_ratings(self._own_shapes, self._book)
        )
        # Only its formula shows whether a footprint's result is a figure per declared unit.
        if results := self.results_for(FOOTPRINT.name):
            footprint = self.shapes[FOOTPRINT.name]
            self.shapes[FOOTPRINT.name] = replace(
                footprint, fields={**footprint.fields, **{one.id: one.field for one in results}}
            )
        if spec.vocabulary:
            check_vocabulary(spec.vocabulary, self.shapes.values(), place.at("vocabulary"))
        for index, rule in enumerate(spec.rules):
            self._book.add_rule(self.full_id(rule.id), rule, self.source_name, self.shapes, place.at("rules", index))
        self._add_json_schema()

    def _shape(self, name: str, place: Place) -> Shape:
        """A format's fields are loaded only for a pack that judges them."""
        if name not in self._own_shapes:
            if name not in families():
                message = f"There is no sort of record {quoted(name)}."
                raise place.error(message, suggest(name, [*self._own_shapes, *families()]))
            self._own_shapes[name] = family_shape(name)
        return self._own_shapes[name]

    def _add_formulas(self) -> None:
        for index, method in enumerate(self.spec.methods):
            text = self._method_texts[method.id] = MethodText(method, self.source_name, self.place.at("methods", index))
            self._extend("activity", input_fields(text), text.place)
        own: set[tuple[str, str]] = set()
        for index, result in enumerate(self.spec.results):
            key, place = (result.applies_to, result.id), self.place.at("results", index)
            shape = self._shape(result.applies_to, place.at("applies_to"))
            if key in own or (key not in self._result_texts and result.id in self._taken_names(shape)):
                raise place.at("id").error(f"The name {quoted(result.id)} is already taken.", "Choose another.")
            own.add(key)
            self._result_texts[key] = ResultText(result, self.source_name, place)
            self._own_shapes[shape.name] = replace(
                shape, fields={**shape.fields, result.id: self._result_texts[key].field()}
            )

    def _extend(self, name: str, fields: Iterable[Field], place: Place) -> None:
        shape = self._own_shapes[name]
        new = {field.name: field for field in fields}
        for field in new.values():
            if shape.fields.get(field.name, field).type != field.type:
                message = f"{quoted(field.name)} already stands for another kind of value."
                raise place.error(message, "Choose another name.")
        self._own_shapes[name] = replace(shape, fields={**new, **shape.fields})

    def _taken_names(self, shape: Shape) -> set[str]:
        stated = with_footprint_fields(self._own_shapes)[shape.name].fields
        return {*stated, *self.parameters, *self.tables, *DERIVED, TODAY, "earlier", "kind", "pack", "file"}

    def _check_new_name(self, name: str, shape: Shape, place: Place) -> None:
        if not re.fullmatch(r"[a-z][a-z0-9_]*", name):
            raise place.error(f"{quoted(name)} is not a valid name.", "Use small letters, digits and underscores.")
        if name in self._taken_names(shape) or keyword.iskeyword(name):
            raise place.error(f"The name {quoted(name)} is already taken.", "Choose another.")

    def _add_fields(self) -> None:
        for name, spec in self.spec.fields.items():
            place = self.place.at("fields", name)
            shape = self._shape(spec.meta.applies_to, place.at("meta", "applies_to"))
            known = with_footprint_fields(self._own_shapes)[shape.name].fields if shape.computes else shape.fields
            if name not in known and spec.type:
                self._check_new_name(name, shape, place)
            self._own_shapes[shape.name] = replace(
                shape, fields={**shape.fields, name: define_field(name, spec, known, place)}
            )
        for name, spec in self.spec.fields.items():
            shape, place = self._own_shapes[spec.meta.applies_to], self.place.at("fields", name)
            blank = RuleText(self.id, "error", self.source_name, spec.meta.clause, name, "", "", place, shape.name)
            self._book.add_field(shape.fields[name], self.spec.fields, shape, blank, self._beside)

    def _add_parameters(self) -> None:
        footprint = self._own_shapes[FOOTPRINT.name]
        for name, spec in self.spec.parameters.items():
            place = self.place.at("parameters", name)
            if name not in self.parameters:
                self._check_new_name(name, footprint, place)
            self.parameters[name] = parameter_of(name, spec, self.parameters.get(name), self.source_name, place)
        check_choices(self.parameters, self.study_choices.boundary_parts())
        self.parameters |= with_statuses(self.parameters, self.spec, self.place)
        for name, table in self.spec.tables.items():
            from pcfcheck.packs.tables import read_table

            place = self.place.at("tables", name)
            if name not in self.tables:
                self._check_new_name(name, footprint, place)
            self.tables[name] = read_table(name, table, self.source_name, place, self.find)
            self.files += filter(None, [self.tables[name].file])

    def _add_json_schema(self) -> None:
        if (spec := self.spec.json_schema) is None:
            return
        from pcfcheck.packs.json_schemas import DocumentSchema  # jsonschema is slow to import.

        place = self.place.at("json_schema")
        schema = DocumentSchema(spec.file, place.at("file"), self.find)
        self.files += schema.files
        name, fix = self.full_id(JSON_SCHEMA_RULE), "Correct the document so that it fits the schema."
        for kind in (kind for kind in KINDS if kind in self.kinds):
            text = RuleText(name, spec.severity, self.source_name, spec.clause, None, "{complaint}", fix, place, kind)
            text = replace(text, when=f"not {IS_CALCULATED}") if kind == FOOTPRINT.name else text
            self._book.written[name, kind] = replace(text, delegate=schema, note=f"The schema is {spec.file}.")
