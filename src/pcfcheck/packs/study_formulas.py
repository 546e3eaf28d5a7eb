"""A pack's waste treatments, ratings and allocation hierarchy, compiled."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal

from pcfcheck.core.findings import BadValue
from pcfcheck.core.names import fold, quoted, suggest
from pcfcheck.expressions.agreement import check_literals, expect
from pcfcheck.expressions.dimensions import EMISSIONS, own_units, single
from pcfcheck.expressions.formulas import Formula, FormulaScope, compile_formula
from pcfcheck.expressions.terms import Units
from pcfcheck.model.fields import Scale, Shape
from pcfcheck.model.footprint import FOOTPRINT
from pcfcheck.model.study import BEFORE_ALLOCATION, BEFORE_EMISSIONS, BEFORE_RATINGS, FLOW, OUTPUT, STUDY
from pcfcheck.packs.faults import at_line
from pcfcheck.packs.methods import compile_steps
from pcfcheck.packs.parameter_specs import require_among
from pcfcheck.packs.spec import AllocationSpec, RatingSpec, WasteSpec
from pcfcheck.packs.study_choices import StudyChoices, Written

ENERGY_RECOVERY = "energy_recovery"


@dataclass(frozen=True)
class WasteModel:
    """The formulas of one waste treatment. Two are equal where they compute the same."""

    id: str = field(compare=False)
    citation: str = field(compare=False)
    parts: tuple[str, ...]
    recovers: Literal["energy", "material"] | None
    when: Formula | None = field(compare=False)
    steps: Mapping[str, Formula] = field(compare=False)
    formulas: Mapping[str, Formula] = field(compare=False)
    """For the fossil and the biogenic part."""
    arithmetic: tuple[object, ...]
    """Its formulas' texts, and the values of the parameters and tables in them."""

    @cached_property
    def inputs(self) -> frozenset[str]:
        """The names that its formulas read."""
        formulas = (*self.steps.values(), *self.formulas.values(), *filter(None, [self.when]))
        return frozenset(name for formula in formulas for name in formula.term.inputs)


@dataclass(frozen=True)
class Rating:
    """How one field of a footprint follows from the flows."""

    citation: str
    weight: Formula
    unrated: Formula | None
    scale: Scale | None


@dataclass(frozen=True)
class AllocationStep:
    """One step of the hierarchy. Two are equal where they choose the same."""

    key: str
    citation: str = field(compare=False)
    when: Formula | None = field(compare=False)
    arithmetic: tuple[object, ...]


class StudyFormulas:
    """All of one pack's formulas on studies. Each sees only what is known by the time that it runs."""

    def __init__(self, choices: StudyChoices, scope: FormulaScope, depths: Mapping[str, int]) -> None:
        """`depths` has, for each parameter, the depth of the pack that set it."""
        self._scope = scope
        parts = choices.boundary_parts()
        models = {name: self._waste_model(written, parts) for name, written in choices.waste.items()}
        self.treatments = self._by_treatment(choices, models, depths)
        """By the name that a flow gives."""
        self.untreated = [model for model in reversed(models.values()) if model.when]
        """For a flow that names no treatment, the latest pack's first."""
        compiled: dict[int, tuple[Formula, Formula | None]] = {}
        self.ratings = {name: self._rating(name, written, compiled) for name, written in choices.ratings.items()}
        self.allocation = list(map(self._allocation_step, choices.allocation))
        for earlier, later in zip(choices.allocation, choices.allocation[1:], strict=False):
            if earlier.spec.when is None:
                raise later.place.error(
                    "This step is never reached, as the one before always holds.", "Give that a when."
                )

    def _scope_for(self, shape: Shape, facts: Collection[str]) -> FormulaScope:
        shapes = dict(self._scope.shapes)
        for name in (FOOTPRINT.name, STUDY.name, FLOW.name, OUTPUT.name):
            fields = shapes[name].fields
            hidden = (STUDY.computes or ()) if name == FOOTPRINT.name else ()
            known = {
                key: own
                for key, own in fields.items()
                if key not in hidden and (key in facts or not own.is_computed) and (key in facts or not own.items)
            }
            shapes[name] = replace(shapes[name], fields=known)
        return replace(self._scope, shape=shapes[shape.name], shapes=shapes, used=set())

    def _arithmetic(self, scope: FormulaScope, *texts: object) -> tuple[object, ...]:
        self._scope.used |= scope.used
        values = (
            scope.parameters[name].written if name in scope.parameters else scope.tables[name]
            for name in sorted(scope.used)
        )
        return (*texts, *values)

    def _waste_model(self, written: Written[WasteSpec], parts: Collection[str]) -> WasteModel:
        spec, place = written.spec, written.place
        for at, part in enumerate(spec.parts):
            if part not in parts:
                raise place.at("for", at).error(f"There is no part {quoted(part)}.", suggest(part, parts))
        if spec.when and spec.treatments:
            raise place.error(f"The treatment {spec.id} has both when and treatments.", "Keep one of them.")
        scope, steps = compile_steps(spec.steps, self._scope_for(FLOW, BEFORE_EMISSIONS), spec.id, place)
        formulas = {}
        for part, source in (("fossil", spec.fossil), ("biogenic", spec.biogenic)):
            if source is not None:
                with at_line(place.at(part), f"The {part} part of {spec.id}", scope.parameters):
                    formulas[part] = compile_formula(source, scope, Units(single(EMISSIONS)))
        when = self._condition(spec.when, scope, written)
        arithmetic = self._arithmetic(scope, spec.when, spec.fossil, spec.biogenic, *spec.steps.items())
        citation = f"{written.source} {spec.clause}"
        return WasteModel(spec.id, citation, tuple(spec.parts), spec.recovers, when, steps, formulas, arithmetic)

    def _condition(
        self, source: str | None, scope: FormulaScope, written: Written[WasteSpec] | Written[AllocationSpec]
    ) -> Formula | None:
        if source is None:
            return None
        with at_line(written.place.at("when"), 'The condition under "when"', scope.parameters):
            formula = compile_formula(source, scope)
            expect(formula.term, "boolean")
        return formula

    def _by_treatment(
        self, choices: StudyChoices, models: Mapping[str, WasteModel], depths: Mapping[str, int]
    ) -> dict[str, WasteModel]:
        """Where two models name one treatment, the later pack's list wins."""
        parameters = self._scope.parameters
        claims: dict[str, tuple[int, str, WasteModel]] = {}
        for name, written in choices.waste.items():
            listed, depth, place = written.spec.treatments, written.depth, written.place
            if isinstance(listed, str) and listed in parameters and parameters[listed].type == "list":
                self._scope.used.add(listed)
                depth, place, listed = depths[listed], parameters[listed].place or place, list(parameters[listed].value)
            treatments = [listed] if isinstance(listed, str) else [name] if listed is None else listed
            for treatment in treatments if not written.spec.when else ():
                earlier = claims.get(fold(treatment))
                if earlier and earlier[0] == depth and earlier[2] is not models[name]:
                    message = f"The treatment {treatment} is listed both as {earlier[2].id} and as {name}."
                    raise place.error(message, "Keep it in one list.")
                if not earlier or earlier[0] < depth:
                    claims[fold(treatment)] = (depth, treatment, models[name])
        known = {treatment: model for _, treatment, model in claims.values()}
        if recovering := parameters.get(ENERGY_RECOVERY):
            if depths[ENERGY_RECOVERY] >= max((depth for depth, _, _ in claims.values()), default=0):
                require_among(ENERGY_RECOVERY, recovering, known)
            for name in known.keys() & set(recovering.value):
                known[name] = replace(known[name], recovers=known[name].recovers or "energy")
        return known

    def _rating(
        self, name: str, written: Written[RatingSpec], compiled: dict[int, tuple[Formula, Formula | None]]
    ) -> Rating:
        spec, place = written.spec, written.place
        scope = self._scope_for(FLOW, BEFORE_RATINGS)
        if id(spec) not in compiled:
            with at_line(place.at("weight"), "The weight", scope.parameters):
                weight = compile_formula(spec.weight, scope)
                if own_units(expect(weight.term, "number").units.dimension):
                    raise BadValue("may be in another unit for each flow", "Use mass, energy, emissions or as_unit.")
            with at_line(place.at("unrated"), "The value for an unrated flow", scope.parameters):
                compiled[id(spec)] = (
                    weight,
                    None if spec.unrated is None else compile_formula(spec.unrated, scope, Units()),
                )
            self._arithmetic(scope)
        weight, unrated = compiled[id(spec)]
        scale = scope.fields[name].range
        with at_line(place.at("unrated"), "The value for an unrated flow", scope.parameters):
            for value, _ in unrated.term.literals if unrated and isinstance(scale, Scale) else ():
                if isinstance(scale, Scale) and not scale.lowest <= value <= scale.highest:
                    raise BadValue(
                        f"is {value}, outside the range of {name}", f"Give {name} its min and max under fields."
                    )
            if unrated:
                check_literals(scope.look_up(name), replace(unrated.term, units=Units(is_bare=True)))
        return Rating(f"{written.source} {spec.clause}", weight, unrated, scale if isinstance(scale, Scale) else None)

    def _allocation_step(self, written: Written[AllocationSpec]) -> AllocationStep:
        spec, scope = written.spec, self._scope_for(STUDY, BEFORE_ALLOCATION)
        when = self._condition(spec.when, scope, written)
        return AllocationStep(spec.key, f"{written.source} {spec.clause}", when, self._arithmetic(scope, spec.when))
