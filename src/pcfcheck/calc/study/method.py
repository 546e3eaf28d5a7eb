"""All that a pack decides about a study, as plain values that a what-if can change."""

import os
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal
from typing import Any, Literal

from pcfcheck.calc.settings import setting
from pcfcheck.engine.computed_fields import shown_value
from pcfcheck.expressions.formulas import Evaluation, Formula, Unknown
from pcfcheck.expressions.parameters import Parameter
from pcfcheck.model.study import FLOW, STUDY
from pcfcheck.packs.pack import Pack
from pcfcheck.packs.study_formulas import AllocationStep, Rating, WasteModel
from pcfcheck.records.records import Record

Status = Literal["included", "optional", "separate", "excluded"]
_TELL_APART = ("name", "product", "category", "amount", "mode", "distance")
"""Records that stand on one line."""
_OF_THE_STUDY = f"{STUDY.name}."


@dataclass(frozen=True)
class WhatIf:
    """Overrides of the studies' own choices. A key and a nudge concern only the study that is `subject`."""

    subject: Record | None = None
    allocation: str | None = None
    gwp: str | None = None
    included: Mapping[str, bool] = field(default_factory=dict)
    nudge: tuple[str, str, Decimal] | None = None
    """An output, one of its fields, and what to multiply that by."""
    more_of: Record | None = None
    """A flow that rises by the sensitivity step."""

    def is_about(self, study: Record) -> bool:
        """Return whether a study is the subject."""
        return _is_same(study, self.subject)

    def raises(self, flow: Record) -> bool:
        """Return whether a flow is the one that rises."""
        return _is_same(flow, self.more_of)


def _is_same(one: Record, other: Record | None) -> bool:
    """A study in a loop is read a second time, as the source of a factor."""
    if other is None or one is other:
        return one is other
    here, there = one.location(), other.location()
    is_alike = here == replace(there, file=here.file) and all(one.get(key) == other.get(key) for key in _TELL_APART)
    return is_alike and os.path.realpath(here.file) == os.path.realpath(there.file)


@dataclass(frozen=True)
class WasteModels:
    """A pack's waste treatments, with the parameters that their formulas read."""

    by_treatment: Mapping[str, WasteModel]
    untreated: Sequence[WasteModel]
    parameters: Mapping[str, Parameter] = field(compare=False)
    own_inputs: Mapping[str, bool] = field(compare=False)
    """The pack's own fields on a flow that only some treatments read, and whether each is an amount."""


@dataclass(frozen=True)
class Hierarchy:
    """A pack's steps for choosing an allocation key, with the parameters that their conditions read."""

    steps: Sequence[AllocationStep]
    parameters: Mapping[str, Parameter] = field(compare=False)


@dataclass(frozen=True)
class StudyMethod:
    """One pack's choices. Most are its parameters of the same names."""

    status: Mapping[str, Status]
    boundaries: Mapping[str, str]
    """For some parts: the boundary that a footprint has once they count."""
    expected_parts: tuple[str, ...]
    in_house_parts: tuple[str, ...]
    treatment_parts: tuple[str, ...]
    source_doubts: tuple[str, ...]
    aircraft_apart: bool
    cut_off_parts: Mapping[str, tuple[str, ...]]
    """By mass and by energy: the parts whose flows are the inputs that a cut-off is a share of."""
    cutoff_with_uptake: bool
    default_allocation: str
    hierarchy: Hierarchy
    default_gwp: str
    default_recycling: str
    waste: WasteModels
    recovery_credit: bool
    capture_deducted: tuple[str, ...]
    removals_apart: bool
    air_modes: tuple[str, ...]
    surface_modes: tuple[str, ...]
    ratings: Mapping[str, Rating]
    unrated_share: Decimal
    formulation_tolerance: Decimal
    sensitivity_step: Decimal
    parameters: Mapping[str, Parameter]
    today: date
    supplier_status: Mapping[str, Status]
    """Where the pack has another for its suppliers: what that one does with each part."""
    what_if: WhatIf = WhatIf()

    def citation(self, parameter: str) -> str | None:
        """Return the source and clause of a parameter."""
        return self.parameters[parameter].citation if parameter in self.parameters else None

    def status_in(self, study: Record, part: str) -> Status:
        """Return whether a part is `included`, `separate` or `excluded`, once the study has had its say."""
        status = self.status[part]
        if status != "optional":
            return status
        opted_in = part in (study["also_included"] or ())
        if self.what_if.is_about(study):
            opted_in = self.what_if.included.get(part, opted_in)
        return "included" if opted_in else "excluded"

    def gwp_in(self, study: Record) -> str:
        """Return the IPCC report whose warming potentials a study takes."""
        return self.what_if.gwp or study["gwp"] or self.default_gwp

    def allocation_in(self, study: Record) -> str | None:
        """Return the allocation that a study asks for, if it does."""
        forced = self.what_if.allocation if self.what_if.is_about(study) else None
        asked: str | None = forced or study["allocation"]
        return asked

    def recycling_in(self, study: Record) -> str:
        """Return how a study treats recycled material."""
        return study["recycling_approach"] or self.default_recycling

    def evaluation(
        self,
        value_of: Callable[[str], Any],
        record: Record,
        study: Record,
        parameters: Mapping[str, Parameter],
        steps: Mapping[str, Formula] | None = None,
    ) -> Evaluation:
        """Return a run of the pack's formulas on one record of a study. `value_of` gives its fields, or None."""

        def look_up(name: str) -> tuple[Any, str]:
            owner, own = (study, name.removeprefix(_OF_THE_STUDY)) if name.startswith(_OF_THE_STUDY) else (record, name)
            value = value_of(name) if own == name else study.get(own)
            if value is None:
                raise Unknown(name)
            return value, shown_value(owner.binding.shape.fields.get(own), value)

        return Evaluation(look_up, lambda name: value_of(name) is not None, parameters, steps, record, self.today)


def _statuses(pack: Pack) -> dict[str, Status]:
    statuses: tuple[Status, ...] = ("separate", "optional", "included")
    status: dict[str, Status] = dict.fromkeys(pack.study_choices.boundary_parts(), "excluded")
    status.update((part, one) for one in statuses for part in setting(pack, f"{one}_parts"))
    return status


def method_of(pack: Pack, today: date, supplier_pack: Pack) -> StudyMethod:
    """Return what a pack decides about studies."""
    formulas, parts = pack.study_formulas, pack.study_choices.parts
    read = {name for model in (*formulas.treatments.values(), *formulas.untreated) for name in model.inputs}
    fields = pack.shapes[FLOW.name].fields
    added = (name for name in fields if name in read and name not in FLOW.fields)
    own_inputs = {name: fields[name].type in ("quantity", "measure") for name in added}
    return StudyMethod(
        _statuses(pack),
        {name: part.spec.boundary for name, part in parts.items() if part.spec.boundary},
        setting(pack, "expected_parts"),
        setting(pack, "in_house_parts"),
        setting(pack, "treatment_parts"),
        setting(pack, "source_doubts"),
        setting(pack, "aircraft_apart"),
        {dimension: setting(pack, f"cutoff_{dimension}_parts") for dimension in ("mass", "energy")},
        setting(pack, "cutoff_with_uptake"),
        setting(pack, "default_allocation"),
        Hierarchy(formulas.allocation, pack.parameters),
        setting(pack, "default_gwp"),
        setting(pack, "default_recycling"),
        WasteModels(formulas.treatments, formulas.untreated, pack.parameters, own_inputs),
        setting(pack, "recovery_credit"),
        setting(pack, "capture_deducted"),
        setting(pack, "removals_apart"),
        setting(pack, "air_modes"),
        setting(pack, "surface_modes"),
        formulas.ratings,
        setting(pack, "unrated_share"),
        setting(pack, "formulation_tolerance"),
        setting(pack, "sensitivity_step"),
        pack.parameters,
        today,
        _statuses(supplier_pack) if "included_parts" in supplier_pack.parameters else {},
    )
