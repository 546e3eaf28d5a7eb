"""All that a pack decides about a study, as plain values that a what-if can change."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal

from pcfcheck.calc.settings import setting
from pcfcheck.core.gases import GWP_SETS
from pcfcheck.model.footprint import BOUNDARY_PARTS
from pcfcheck.model.study import KEYS
from pcfcheck.packs.pack import Pack
from pcfcheck.records.records import Record

Status = Literal["included", "optional", "separate", "excluded"]
Fate = Literal["oxidised", "inert", "recycled"]


@dataclass(frozen=True)
class WhatIf:
    """Overrides of the studies' own choices. A key and a nudge concern only the study that is `subject`."""

    subject: Record | None = None
    allocation: str | None = None
    gwp: str | None = None
    included: Mapping[str, bool] = field(default_factory=dict)
    nudge: tuple[str, str, Decimal] | None = None
    """An output, one of its fields, and what to multiply that by."""


@dataclass(frozen=True)
class StudyMethod:
    status: Mapping[str, Status]
    expected_parts: tuple[str, ...]
    in_house_parts: tuple[str, ...]
    default_allocation: str
    default_gwp: str
    default_recycling: str
    fates: Mapping[str, Fate]
    energy_recovery: tuple[str, ...]
    recovery_credit: bool
    capture_deducted: tuple[str, ...]
    removals_apart: bool
    unrated_share: Decimal
    formulation_tolerance: Decimal
    sensitivity_step: Decimal
    clauses: Mapping[str, str]
    """The citation of each parameter."""
    what_if: WhatIf = WhatIf()

    def status_in(self, study: Record, part: str) -> Status:
        """Whether a part is `included`, `separate` or `excluded`, once the study has had its say."""
        status = self.status[part]
        if status != "optional":
            return status
        opted_in = part in (study["also_included"] or ())
        if study is self.what_if.subject:
            opted_in = self.what_if.included.get(part, opted_in)
        return "included" if opted_in else "excluded"

    def gwp_in(self, study: Record) -> str:
        return self.what_if.gwp or study["gwp"] or self.default_gwp

    def allocation_in(self, study: Record) -> str:
        forced = self.what_if.allocation if study is self.what_if.subject else None
        return forced or study["allocation"] or self.default_allocation

    def recycling_in(self, study: Record) -> str:
        return study["recycling_approach"] or self.default_recycling


def method_of(pack: Pack) -> StudyMethod:
    statuses: tuple[Status, ...] = ("separate", "optional", "included")
    fates: tuple[Fate, ...] = ("oxidised", "inert", "recycled")
    status: dict[str, Status] = dict.fromkeys(BOUNDARY_PARTS, "excluded")
    status.update((part, each) for each in statuses for part in setting(pack, f"{each}_parts", BOUNDARY_PARTS))
    by_treatment = {treatment: fate for fate in fates for treatment in setting(pack, f"waste_{fate}")}
    return StudyMethod(
        status,
        setting(pack, "expected_parts", BOUNDARY_PARTS),
        setting(pack, "in_house_parts", BOUNDARY_PARTS),
        setting(pack, "default_allocation", KEYS),
        setting(pack, "default_gwp", GWP_SETS),
        setting(pack, "default_recycling", ("cut-off", "substitution")),
        by_treatment,
        setting(pack, "energy_recovery", by_treatment),
        setting(pack, "recovery_credit"),
        setting(pack, "capture_deducted", ("stored", "utilised")),
        setting(pack, "removals_apart"),
        setting(pack, "unrated_share"),
        setting(pack, "formulation_tolerance"),
        setting(pack, "sensitivity_step"),
        {name: parameter.citation for name, parameter in pack.parameters.items()},
    )
