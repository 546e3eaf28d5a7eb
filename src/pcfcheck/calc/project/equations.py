"""Running a pack's equations on a project: as a whole, year by year, and with an input changed."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from typing import Any

from pcfcheck.calc.lists import as_row
from pcfcheck.calc.project.substitutions import Substitution
from pcfcheck.calc.settings import setting
from pcfcheck.core.numbers import ZERO
from pcfcheck.core.trace import Step
from pcfcheck.core.units import TONNE
from pcfcheck.engine.computed_fields import run_results
from pcfcheck.packs.pack import Pack
from pcfcheck.packs.spec import ResultSpec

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
class Solution:
    """The inputs and results of one pass through the equations, in base units, with the steps that led there."""

    known: dict[str, Any]
    steps: list[Step]
    products: list["Solution"]
    """For a project: the same for each of its substitutions."""


@dataclass
class ProjectEquations:
    """A pack's equations with one project's inputs."""

    pack: Pack
    given: dict[str, Any]
    substitutions: list[Substitution]

    @cached_property
    def results(self) -> dict[str, ResultSpec]:
        """The pack's results for a project, by id."""
        return {result.id: result.spec for result in self.pack.results_for("project")}

    @cached_property
    def issued(self) -> list[str]:
        """The results that an error makes 0. The first is the credits, and any others are parts of them."""
        return [name for name, spec in self.results.items() if spec.zero_on_error]

    @cached_property
    def whole(self) -> Solution:
        """The solution for the whole crediting period."""
        return self._solve()

    @property
    def credits(self) -> Decimal | None:
        """What the equations issue, before the rules have their say."""
        return self.whole.known.get(self.issued[0]) if self.issued else None

    def values(self, steps: Iterable[Step]) -> dict[str, Decimal]:
        """Return the project's steps under their keys in the output."""
        return {self.key(step.name): step.value for step in steps}

    def key(self, name: str) -> str:
        """Return a result's key in the output."""
        return self.results[name].reported_as or name

    @cached_property
    def credits_on_shared_modules(self) -> Decimal | None:
        """The credits if the sides counted only the modules that all of them declare."""
        return replace(self, substitutions=[entry.on_shared_modules() for entry in self.substitutions]).credits

    def credits_with_declared_d(self, position: int) -> Decimal | None:
        """Return the credits if, in the substitution at this position, each declared module D counted."""
        products = list(self.whole.products)
        products[position] = self._run("substitution", self.substitutions[position].with_declared_d().known(), [])
        known = self.given | {"products": [as_row(product.known) for product in products]}
        return self._run("project", known, products).known.get(self.issued[0]) if self.issued else None

    def by_year(self, earns: bool) -> dict[int, dict[str, Decimal]]:
        """Return each year's figures before leakage, its part of the leakage, and its credits after that.

        The leakage is shared in proportion to the figure that the pack shows by year. Together the years never get more
        than the whole period does.
        """
        years = sorted({year for entry in self.substitutions for year in entry.units or ()})
        before = {year: self._with_leakage(None)._solve(year) for year in years}
        shown = setting(self.pack, "shown_by_year")
        weights = {year: max(before[year].known.get(shown, ZERO), ZERO) for year in years}
        left = {name: self.whole.known.get(name, ZERO) if earns else ZERO for name in self.issued}
        rows = {}
        for year in years:
            row = self.values(step for step in before[year].steps if step.name not in self.issued)
            after = before[year]
            if self.given["leakage"] and any(weights.values()):
                leakage = self.given["leakage"] * weights[year] / sum(weights.values())
                row["leakage"] = leakage / TONNE
                after = self._with_leakage(leakage)._solve(year)
            for name in self.issued:
                row[self.key(name)] = min(after.known.get(name, ZERO), left[name])
                left[name] -= row[self.key(name)]
            rows[year] = row
        return rows

    def sensitivity(self, step: Decimal) -> list[tuple[str, Decimal]]:
        """Return the change in credits when each input in turn grows by the share `step`."""
        if self.credits is None:
            return []
        runs = {label: self._solve(scaled=dict.fromkeys(inputs, 1 + step)) for label, inputs in _WHAT_IFS.items()}
        return [(label, change) for label, run in runs.items() if (change := run.known[self.issued[0]] - self.credits)]

    def _with_leakage(self, leakage: Decimal | None) -> "ProjectEquations":
        return replace(self, given=self.given | {"leakage": leakage})

    def _solve(self, year: int | None = None, scaled: Mapping[str, Decimal] | None = None) -> Solution:
        """Run the equations for one year or for all. `scaled` multiplies the named inputs."""
        given, scaled = self.given, scaled or {}
        products = [self._run("substitution", entry.known(year, scaled), []) for entry in self.substitutions]
        known = given | {name: given[name] * factor for name, factor in scaled.items() if given.get(name)}
        if given["uncertainties"] and (factor := scaled.get("uncertainties.uncertainty")):
            known["uncertainties"] = [
                as_row({**row, "uncertainty": row["uncertainty"] * factor} if "uncertainty" in row else row)
                for row in given["uncertainties"]
            ]
        known["products"] = [as_row(product.known) for product in products] or None
        return self._run("project", known, products)

    def _run(self, shape: str, known: dict[str, Any], products: list[Solution]) -> Solution:
        pack = self.pack
        steps = list(run_results(pack.results_for(shape), known, pack.shapes[shape].fields, pack.parameters))
        return Solution(known, steps, products)
