"""What a pack writes about studies: its boundary parts, waste treatments, ratings and allocation hierarchy."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Generic, TypeVar

from pcfcheck.core.names import fold, nearest, quoted, suggest
from pcfcheck.expressions.parameters import Parameter
from pcfcheck.model.fields import Field, Shape
from pcfcheck.model.footprint import BOUNDARY_PARTS, FOOTPRINT
from pcfcheck.model.study import FACTOR_ROW, FLOW, INGREDIENT, LEG, OMISSION, STUDY
from pcfcheck.packs.rule_book import RuleBook
from pcfcheck.packs.spec import AllocationSpec, PackSpec, PartSpec, RatingSpec, WasteSpec
from pcfcheck.readers.settings import Place

Spec = TypeVar("Spec")
_SAME_BUT_FOR_A_SLIP = 0.9
STATUSES = ("separate", "optional", "included")
"""Each has a parameter that lists its parts, such as `included_parts`. A part in none of them is excluded."""


@dataclass(frozen=True)
class Written(Generic[Spec]):
    """An entry of a pack, with the pack's place in the lineage. A later pack has a greater depth."""

    spec: Spec
    source: str
    place: Place
    depth: int


@dataclass
class StudyChoices:
    """The entries in force, inherited ones included."""

    parts: dict[str, Written[PartSpec]] = field(default_factory=dict)
    waste: dict[str, Written[WasteSpec]] = field(default_factory=dict)
    ratings: dict[str, Written[RatingSpec]] = field(default_factory=dict)
    """By the field that is rated."""
    allocation: list[Written[AllocationSpec]] = field(default_factory=list)

    def extended(self, spec: PackSpec, source: str, place: Place, depth: int) -> "StudyChoices":
        """Return these choices with one more pack's own."""

        def written(entry: Spec, *path: str | int) -> Written[Spec]:
            return Written(entry, source, place.at(*path), depth)

        waste = dict(self.waste)
        for at, model in enumerate(spec.waste):
            inherited = waste.pop(model.id, None)
            if inherited and inherited.depth == depth:
                raise place.at("waste", at, "id").error(f"The id {model.id} is repeated.", "Give each its own id.")
            if inherited and model.treatments is None and model.when is None:
                kept = {"treatments": inherited.spec.treatments, "when": inherited.spec.when}
                model = model.model_copy(
                    update=kept | ({} if "parts" in model.model_fields_set else {"parts": inherited.spec.parts})
                )
            waste[model.id] = written(model, "waste", at)
        ratings = {name: written(one, "ratings", at) for at, one in enumerate(spec.ratings) for name in one.fields}
        return StudyChoices(
            self.parts | {name: written(part, "boundary_parts", name) for name, part in spec.boundary_parts.items()},
            waste,
            self.ratings | ratings,
            [written(step, "allocation", at) for at, step in enumerate(spec.allocation)] or self.allocation,
        )

    def boundary_parts(self) -> dict[str, tuple[str, ...]]:
        """Return every part of a boundary with its other spellings."""
        parts = dict(BOUNDARY_PARTS)
        for name, part in self.parts.items():
            taken = {fold(text): other for other, texts in parts.items() if other != name for text in (other, *texts)}
            for text in (text for text in (name, *part.spec.aliases) if fold(text) in taken):
                raise part.place.error(f"{quoted(text)} already stands for {taken[fold(text)]}.", "Use that name.")
            if name not in parts and (close := nearest(name, BOUNDARY_PARTS, _SAME_BUT_FOR_A_SLIP)):
                message = f"The new part {quoted(name)} is spelt nearly like the built-in {close}."
                raise part.place.error(message, f'Did you mean "{close}"? If not, choose a name that is less like it.')
            parts[name] = (*parts.get(name, ()), *part.spec.aliases)
        return parts

    def with_boundary_parts(self, shapes: Mapping[str, Shape]) -> dict[str, Shape]:
        """Return the sorts of record whose fields name parts of the boundary, with the pack's own parts."""
        named = ((FOOTPRINT, "also_included"), (FLOW, "category"), (OMISSION, "category")) if self.parts else ()
        choices = self.boundary_parts()
        return {
            shape.name: _with_fields(shapes[shape.name], replace(shapes[shape.name].fields[name], choices=choices))
            for shape, name in named
        }

    def with_ratings(self, shapes: Mapping[str, Shape], rules: RuleBook) -> dict[str, Shape]:
        """Return the sorts of record that can be rated, each rating with the range that it has on the footprint."""
        footprint = shapes[FOOTPRINT.name].fields
        able = [
            name
            for name, own in footprint.items()
            if own.type in ("number", "integer", "share") and not own.is_computed
        ]
        for name, rating in self.ratings.items():
            if name not in able:
                message = f"The ratings name {quoted(name)}, which is no plain number or share of a footprint."
                raise rating.place.at("fields").error(message, f"{suggest(name, able)} Or add it under fields.")
        rated = [
            replace(footprint[name], range=rules.scale_of(name), is_rating=True)
            for name in self.ratings
            if footprint[name].type != "share"
        ]
        rated += [
            replace(footprint[name], range="fraction", is_rating=True)
            for name in self.ratings
            if footprint[name].type == "share"
        ]
        changed = {
            shape.name: _with_fields(shapes[shape.name], *rated) for shape in (FLOW, INGREDIENT, LEG, FACTOR_ROW)
        }
        stated = (own for own in rated if own.name not in (STUDY.computes or ()))
        return changed | {STUDY.name: _with_fields(shapes[STUDY.name], *stated)} if rated else {}


def _with_fields(shape: Shape, *fields: Field) -> Shape:
    return replace(shape, fields={**shape.fields, **{own.name: own for own in fields}})


def with_statuses(parameters: Mapping[str, Parameter], spec: PackSpec, place: Place) -> dict[str, Parameter]:
    """Return the lists of included, optional and separate parts, once a pack's own say has beaten the inherited."""
    names = {status: f"{status}_parts" for status in STATUSES if f"{status}_parts" in parameters}
    own: dict[str, str] = {}
    for status, name in names.items():
        for part in parameters[name].value if name in spec.parameters else ():
            if own.setdefault(part, status) != status:
                message = f"The part {part} is both in {name} and in {own[part]}_parts."
                raise place.at("parameters", name, "value").error(message, "Keep it in one of them.")
    for part, entry in spec.boundary_parts.items():
        if len(names) < len(STATUSES):
            raise place.at("boundary_parts").error("The pack has no boundary to add parts to.", "Extend pcf-study.")
        if own.setdefault(part, entry.status) != entry.status:
            message = f"The part {part} is {entry.status} here, but is also in {own[part]}_parts."
            raise place.at("boundary_parts", part).error(message, "Keep one of them.")
    changed = {}
    for status, name in names.items():
        listed = parameters[name].value
        parts = tuple(part for part in dict.fromkeys((*listed, *own)) if own.get(part, status) == status)
        if parts != listed:
            changed[name] = replace(parameters[name], value=parts, written=", ".join(parts))
    return changed
