"""From a project's document to the records that rules judge, and then to its figures and credits."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from functools import partial
from typing import Any

from pcfcheck.calc.computed import Computed, largest_first
from pcfcheck.calc.faults import finding_at
from pcfcheck.calc.library import Library, readable_rows
from pcfcheck.calc.lists import as_row
from pcfcheck.calc.project.equations import ProjectEquations
from pcfcheck.calc.project.gaps import doubtful_marks, mark_gaps
from pcfcheck.calc.project.proofs import named_proofs
from pcfcheck.calc.project.substitutions import Substitution, read_substitutions
from pcfcheck.calc.settings import setting
from pcfcheck.core.findings import Finding
from pcfcheck.core.numbers import ZERO, show
from pcfcheck.core.trace import Breakdown, Step
from pcfcheck.core.units import T_CO2E
from pcfcheck.model.project import STORAGE
from pcfcheck.packs.pack import Pack
from pcfcheck.records.computed import records_of
from pcfcheck.records.epd import epd_parts
from pcfcheck.records.records import Record

Years = dict[str, dict[str, Any]]


class ProjectCalculator:
    """Computes the projects of one run under one pack."""

    def __init__(self, pack: Pack, library: Library) -> None:
        self._pack, self._library = pack, library

    def __call__(self, project: Record, with_sensitivity: bool) -> Iterator[Computed]:
        """Yield the project's result, which is completed once the rules have judged it."""
        findings: list[Finding] = []
        substitutions = read_substitutions(project, self._pack, self._library, findings)
        uncertainties = readable_rows(self._library, project, "uncertainties", findings)
        findings += (finding for row in uncertainties for finding in mark_gaps(row, self._pack).faults)
        sides = (side.record for entry in substitutions for side in (entry.product, *entry.baseline))
        findings += doubtful_marks(list(dict.fromkeys((project, *sides))))
        given = project.by_name() | _product_facts(substitutions)
        given["named_proofs"] = named_proofs(project, self._pack, self._library.today.year, findings)
        given["uncertainties"] = [as_row(row.by_name()) for row in uncertainties] or None
        # A figure that could not be read must not pass for one that was left out.
        is_sound = not (project.faults or any(entry.record.faults for entry in substitutions))
        equations = ProjectEquations(self._pack, given, substitutions if is_sound else [])
        record = records_of(self._pack.shapes["project"]).view(project, equations.whole.known)
        if project["uncertainties"] and any(finding.field == "uncertainties" for finding in findings):
            record.unreadable |= {"uncertainties"}
        parts = [records_of(self._pack.shapes["uncertainty"]).view(row, {}, record) for row in uncertainties]
        solved = [product.known for product in equations.whole.products] or [entry.known() for entry in substitutions]
        for position, (substitution, known) in enumerate(zip(substitutions, solved, strict=True)):
            known |= _worth_of_gaps(equations, position)
            parts += self._parts(substitution, known, record)
        conclude = partial(self._concluded, equations, with_sensitivity)
        yield Computed("project", record, parts, findings, headline=[], conclude=conclude)

    def _parts(self, substitution: Substitution, known: dict[str, Any], project: Record) -> Iterator[Record]:
        """Yield the records of one substitution: itself, its baseline products, their EPDs, and its sales."""
        sides = [("substitution", substitution.product, known)]
        sides += (("baseline", material, material.facts) for material in substitution.baseline)
        for shape, material, facts in sides:
            view = records_of(self._pack.shapes[shape]).view(material.record, facts, project)
            view.unreadable |= material.out_of_reach
            view.place = material.location
            yield view
        for material in (*substitution.baseline, substitution.product):
            yield from epd_parts(material.epd, self._pack.shapes, project) if material.epd else ()
        if self._pack.looks_at("sale"):
            place = substitution.record.location("quantities")
            for sale in known["sales"] or ():
                record = records_of(self._pack.shapes["sale"]).record(sale, lambda _: place)
                record.parent = project
                yield record

    def _concluded(
        self, equations: ProjectEquations, with_sensitivity: bool, computed: Computed, has_error: bool
    ) -> Computed:
        """Complete the result. A project with an error keeps its figures, and earns nothing."""
        findings, steps = list(computed.findings), equations.whole.steps
        unknown = [name for name in equations.issued if name not in equations.whole.known]
        if unknown and not has_error:
            message = f"The {unknown[0]} cannot be computed, since an input is missing or unusable."
            fix = "Give it. A waiver does not stand in for a figure."
            findings.append(finding_at(computed.record, None, message, fix))
        earns = not (has_error or unknown)
        if not earns:
            steps = [step for step in steps if step.name not in equations.issued]
            steps += (Step(name, ZERO, "", "0, since the project has an error", {}) for name in equations.issued)
        years: Years = {
            str(year): row | {"forecast": year >= self._library.today.year}
            for year, row in equations.by_year(earns).items()
        }
        values: dict[str, Any] = {"name": equations.given["name"], **equations.values(steps)}
        labelled = [(label, step) for step in steps if (label := equations.results[step.name].label)]
        labelled.sort(key=lambda row: row[1].name not in equations.issued)
        headline = [(label, f"{show(step.value, 9)} {step.unit}".strip()) for label, step in labelled]
        if equations.issued:
            values["forecast_credits"] = forecast = _forecast(values, years, equations.key(equations.issued[0]))
            if forecast:
                label, credits = headline[0]
                headline[0] = (label, f"{credits} including a forecast of {show(forecast, 9)}")
        products = [
            {"name": entry.product.name} | {step.name: step.value for step in solution.steps}
            for entry, solution in zip(equations.substitutions, equations.whole.products, strict=True)
        ]
        checklist = [{"clause": clause, "asks": asks} for clause, asks in self._pack.left_to_judgement()]
        sensitivity = [self._sensitivity(equations)] if with_sensitivity and equations.issued else []
        return replace(
            computed,
            findings=findings,
            values=values | {"years": years, "products": products, "checklist": checklist},
            trace=lambda: [*_product_steps(equations), *steps],
            breakdowns=lambda: [*self._breakdowns(equations, labelled, years), *sensitivity],
            headline=headline,
        )

    def _breakdowns(
        self, equations: ProjectEquations, labelled: list[tuple[str, Step]], years: Years
    ) -> Iterator[Breakdown]:
        figures = [(label, step.value) for label, step in labelled if step.unit == T_CO2E]
        yield Breakdown("figures", "From baseline to credits", T_CO2E, figures)
        shown = setting(self._pack, "shown_by_year")
        rows = [(year, row[shown]) for year, row in years.items() if shown in row]
        before_leakage = ", before leakage" if equations.given["leakage"] else ""
        yield Breakdown("years", f"{shown.capitalize()} by year{before_leakage}", T_CO2E, rows)
        for name in equations.issued:
            key, label = equations.key(name), equations.results[name].label or name
            rows = [(f"{year} (forecast)" if row["forecast"] else year, row[key]) for year, row in years.items()]
            if any(value for _, value in rows):
                yield Breakdown(f"{key}_by_year", f"{label} by year", T_CO2E, rows)
        for number, entry in enumerate(equations.substitutions, 1):
            sides = (*entry.baseline, entry.product)
            rows = [(side.name, side.facts["a_to_c"]) for side in sides if "a_to_c" in side.facts]
            yield Breakdown(f"product_{number}", "Modules A to C per functional unit", "kg CO2e", rows)

    def _sensitivity(self, equations: ProjectEquations) -> Breakdown:
        step = setting(self._pack, "sensitivity_step")
        title = f"Change in {equations.issued[0]} when one input grows by {show(step * 100)} %"
        return Breakdown("sensitivity", title, T_CO2E, largest_first(equations.sensitivity(step)))


def _worth_of_gaps(equations: ProjectEquations, position: int) -> dict[str, Decimal | None]:
    """Return the credits on other boundaries, where the sides of one substitution declare different modules."""
    if equations.credits is None or not equations.substitutions:
        return {}
    substitution = equations.substitutions[position]
    worth: dict[str, Decimal | None] = {"on_own_modules": equations.credits}
    if substitution.facts["uneven_modules"] and substitution.facts["shared_modules"]:
        on_shared = equations.credits_on_shared_modules
        if substitution.facts["left_out_by_product"] or (on_shared is not None and on_shared < equations.credits):
            worth["on_shared_modules"] = on_shared
    if substitution.drops_d:
        worth["with_declared_d"] = equations.credits_with_declared_d(position)
    return worth


def _product_facts(substitutions: list[Substitution]) -> dict[str, Any]:
    """Return what the project's own rules need to know of its products."""
    products = [entry.product for entry in substitutions]
    types = [product["type"] for product in products]
    of_any = {name: any(product.facts[name] for product in products) for name in STORAGE}
    return {"product_types": tuple(types) if types and all(types) else None, **of_any}


def _forecast(values: dict[str, Any], years: Years, key: str) -> Decimal:
    """Return the credits that the years which have ended do not yet bear out."""
    if not any(row["forecast"] and row[key] for row in years.values()):
        return ZERO
    return Decimal(values[key] - sum(row[key] for row in years.values() if not row["forecast"]))


def _product_steps(equations: ProjectEquations) -> Iterator[Step]:
    for entry, solution in zip(equations.substitutions, equations.whole.products, strict=True):
        yield from (step for material in (*entry.baseline, entry.product) for step in material.steps)
        yield from (replace(step, name=f"{entry.product.name}, {step.name}") for step in solution.steps)
