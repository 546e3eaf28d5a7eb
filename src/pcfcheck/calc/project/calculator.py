"""The projects of one run under one pack."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import partial
from typing import Any

from pcfcheck.calc.computed import Computed, largest_first
from pcfcheck.calc.evaluation import as_row, run_results
from pcfcheck.calc.faults import collecting, fault, finding_at
from pcfcheck.calc.library import Library, readable_rows
from pcfcheck.calc.project.gaps import mark_gaps
from pcfcheck.calc.project.substitutions import Substitution, read_substitution
from pcfcheck.calc.settings import setting
from pcfcheck.core.findings import Finding
from pcfcheck.core.numbers import ZERO, show
from pcfcheck.core.trace import Breakdown, Step
from pcfcheck.core.units import T_CO2E
from pcfcheck.model.project import SUBSTITUTION
from pcfcheck.packs.pack import Pack
from pcfcheck.records.computed import records_of
from pcfcheck.records.epd import epd_parts
from pcfcheck.records.records import Record

_WHAT_IFS = {
    "Baseline emissions": ("baseline.a_to_c", "baseline.module_d"),
    "Product emissions": ("product.a_to_c", "product.module_d"),
    "Stored carbon": ("product.carbon",),
    "Quantities": ("sales.units",),
    "Building life": ("functional_unit.service_life",),
    "Product life": ("product.service_life",),
    "Baseline life": ("baseline.service_life",),
    "Uncertainty factor": ("uncertainty_factor",),
    "Uncertainties": ("uncertainties.uncertainty",),
    "Leakage": ("leakage",),
    "Buffer": ("buffer",),
}


@dataclass
class _Run:
    """One pass through the pack's equations: the project's figures, and each product's."""

    known: dict[str, Any]
    steps: list[Step]
    products: list[tuple[dict[str, Any], list[Step]]]


class ProjectCalculator:
    def __init__(self, pack: Pack, library: Library) -> None:
        self._pack, self._library = pack, library
        self._results = {each.id: each.spec for each in pack.results_for("project")}

    def __call__(self, project: Record, with_sensitivity: bool) -> Iterator[Computed]:
        findings = list(mark_gaps(project).faults)
        substitutions = [
            read_substitution(each, project, self._library, findings) for each in self._entries(project, findings)
        ]
        uncertainties = readable_rows(self._library, project, "uncertainties", findings)
        findings += (finding for each in uncertainties for finding in each.faults)
        types = [each.product["type"] for each in substitutions]
        given = project.by_name() | {
            "uncertainties": [as_row(each.by_name()) for each in uncertainties] or None,
            "product_types": tuple(types) if types and all(types) else None,
        }
        # A figure that could not be read must not pass for one that was left out.
        sound = [] if any(each.faults for each in (project, *(one.record for one in substitutions))) else substitutions
        whole = self._run(given, sound)
        record = records_of(self._pack.shapes["project"]).view(project, whole.known)
        if project["uncertainties"] and any(each.field == "uncertainties" for each in findings):
            record.unreadable |= {"uncertainties"}
        parts = [records_of(self._pack.shapes["uncertainty"]).view(each, {}, record) for each in uncertainties]
        knowns = [known for known, _ in whole.products] or [each.known() for each in substitutions]
        for each, known in zip(substitutions, knowns, strict=True):
            parts += self._parts(each, known, record)
        conclude = partial(self._concluded, given, sound, whole, with_sensitivity)
        yield Computed("project", record, parts, findings, headline=[], conclude=conclude)

    def _concluded(
        self,
        given: dict[str, Any],
        sound: list[Substitution],
        whole: _Run,
        with_sensitivity: bool,
        computed: Computed,
        has_error: bool,
    ) -> Computed:
        """A project with an error keeps its figures, and earns nothing."""
        findings = list(computed.findings)
        unknown = [name for name, spec in self._results.items() if spec.zero_on_error and name not in whole.known]
        if unknown and not has_error:
            message = f"The {unknown[0]} cannot be computed, since an input is missing or unusable."
            fix = "Give it. A waiver does not stand in for a figure."
            findings.append(finding_at(computed.record, None, message, fix))
        steps = self._voided(whole.steps) if has_error or unknown else whole.steps
        years = {
            str(year): self._values(self._run(given | {"leakage": None}, sound, year).steps, issued=False)
            for year in sorted({year for each in sound for year in each.units or ()})
        }
        products = [
            {"name": each.product.name} | {step.name: step.value for step in own}
            for each, (_, own) in zip(sound, whole.products, strict=False)
        ]
        headline = [(label, step) for step in steps if (label := self._results[step.name].label)]
        headline.sort(key=lambda row: not self._results[row[1].name].zero_on_error)
        checklist = [{"clause": clause, "asks": asks} for clause, asks in self._pack.left_to_judgement()]
        sensitivity = list(self._sensitivity(given, sound, whole)) if with_sensitivity else []
        return replace(
            computed,
            findings=findings,
            values={
                "name": given["name"],
                **self._values(steps),
                "years": years,
                "products": products,
                "checklist": checklist,
            },
            trace=lambda: [*_product_steps(sound, whole), *steps],
            breakdowns=lambda: [*self._breakdowns(headline, years, sound), *sensitivity],
            headline=[(label, f"{show(step.value, 9)} {step.unit}".strip()) for label, step in headline],
        )

    def _entries(self, project: Record, findings: list[Finding]) -> list[Record]:
        with collecting(findings):
            if not (entries := self._library.rows(project, "products")):
                return [project]
            findings += (finding for each in entries for finding in mark_gaps(each).faults)
            for name, field in SUBSTITUTION.fields.items():
                if not field.is_computed and project[name] is not None:
                    raise fault(
                        project, name, f"The project has {name} beside its products.", "Give it in each of them."
                    )
            return entries
        return []

    def _run(
        self,
        given: dict[str, Any],
        substitutions: list[Substitution],
        year: int | None = None,
        scaled: Mapping[str, Decimal] | None = None,
    ) -> _Run:
        def steps(shape: str, known: dict[str, Any]) -> list[Step]:
            pack = self._pack
            return list(run_results(pack.results_for(shape), known, pack.shapes[shape].fields, pack.parameters))

        products = [
            (known, steps("substitution", known)) for known in (each.known(year, scaled) for each in substitutions)
        ]
        known = given | {name: given[name] * each for name, each in (scaled or {}).items() if given.get(name)}
        if given["uncertainties"] and (factor := (scaled or {}).get("uncertainties.uncertainty")):
            known["uncertainties"] = [
                as_row({**each, "uncertainty": each["uncertainty"] * factor} if "uncertainty" in each else each)
                for each in given["uncertainties"]
            ]
        known["products"] = [as_row(each) for each, _ in products] or None
        return _Run(known, steps("project", known), products)

    def _parts(self, substitution: Substitution, known: dict[str, Any], project: Record) -> Iterator[Record]:
        sides = [("substitution", substitution.product, known)]
        for shape, material, facts in sides + [("baseline", each, each.facts) for each in substitution.baseline]:
            view = records_of(self._pack.shapes[shape]).view(material.record, facts, project)
            view.unreadable |= material.out_of_reach
            yield view
        for material in (*substitution.baseline, substitution.product):
            yield from epd_parts(material.epd, self._pack.shapes, project) if material.epd else ()

    def _voided(self, steps: list[Step]) -> list[Step]:
        issued = [name for name, spec in self._results.items() if spec.zero_on_error]
        kept = [step for step in steps if step.name not in issued]
        return kept + [Step(name, ZERO, "", "0, since the project has an error", {}) for name in issued]

    def _values(self, steps: list[Step], issued: bool = True) -> dict[str, Decimal]:
        specs = ((self._results[step.name], step.value) for step in steps)
        return {spec.reported_as or spec.id: value for spec, value in specs if issued or not spec.zero_on_error}

    def _breakdowns(
        self, headline: list[tuple[str, Step]], years: dict[str, dict[str, Decimal]], substitutions: list[Substitution]
    ) -> Iterator[Breakdown]:
        figures = [(label, step) for label, step in headline if step.unit == T_CO2E]
        yield Breakdown("figures", "From baseline to credits", T_CO2E, [(label, step.value) for label, step in figures])
        name = setting(self._pack, "shown_by_year")
        yield Breakdown(
            "years",
            f"{name.capitalize()} by year",
            T_CO2E,
            [(year, each[name]) for year, each in years.items() if name in each],
        )
        for at, each in enumerate(substitutions, 1):
            rows = [(one.name, one.facts["a_to_c"]) for one in (*each.baseline, each.product) if "a_to_c" in one.facts]
            yield Breakdown(f"product_{at}", "Modules A to C per functional unit", "kg CO2e", rows)

    def _sensitivity(
        self, given: dict[str, Any], substitutions: list[Substitution], whole: _Run
    ) -> Iterator[Breakdown]:
        step = setting(self._pack, "sensitivity_step")
        for name in (name for name, spec in self._results.items() if spec.zero_on_error and name in whole.known):
            runs = {
                label: self._run(given, substitutions, scaled=dict.fromkeys(inputs, 1 + step))
                for label, inputs in _WHAT_IFS.items()
            }
            rows = [(label, change) for label, run in runs.items() if (change := run.known[name] - whole.known[name])]
            title = f"Change in {name} when one input grows by {show(step * 100)} %"
            yield Breakdown("sensitivity", title, T_CO2E, largest_first(rows))


def _product_steps(substitutions: list[Substitution], run: _Run) -> Iterator[Step]:
    for each, (_, steps) in zip(substitutions, run.products, strict=True):
        yield from (step for material in (*each.baseline, each.product) for step in material.steps)
        yield from (replace(step, name=f"{each.product.name}, {step.name}") for step in steps)
