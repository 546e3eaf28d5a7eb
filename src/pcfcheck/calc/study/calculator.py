"""The studies of one run under one pack."""

from collections.abc import Iterator
from functools import partial

from pcfcheck.calc.computed import Computed
from pcfcheck.calc.library import Library
from pcfcheck.calc.study.calculation import Calculation
from pcfcheck.calc.study.declaration import Declarer
from pcfcheck.calc.study.method import StudyMethod, method_of
from pcfcheck.calc.study.process import FootprintTarget
from pcfcheck.calc.study.repeats import Repeats
from pcfcheck.calc.study.site_agreement import disagreements
from pcfcheck.calc.study.solver import Solver
from pcfcheck.calc.study.sourcing import Sourcing
from pcfcheck.calc.study.what_if import sensitivity
from pcfcheck.core.findings import Finding, errors_among
from pcfcheck.packs.pack import Pack
from pcfcheck.records.records import Record

# A study that only feeds another is not submitted, so it may stop at its gate and need not be per kg.
_ABOUT_SUBMITTING = ("boundary", "delivered_to", "declared_unit")


class StudyCalculator:
    """Computes a footprint for each product and delivery of a study."""

    def __init__(self, pack: Pack, library: Library) -> None:
        self.method = method_of(pack, library.today, library.supplier_pack())
        self._library = library
        self._sourcing = Sourcing(library, self.method)
        self._declare = Declarer(pack, library.today)
        self._solver = Solver(self._sourcing, self.method, self._complaints)
        self._other_solvers: list[tuple[StudyMethod, Solver]] = []

    def calculations(self, study: Record) -> Iterator[Calculation]:
        """One for each product and delivery."""
        for process in self._sourcing.processes(study):
            for delivery in process.deliveries or (None,):
                yield self._solver.result(FootprintTarget(process, process.product, delivery))

    def __call__(self, study: Record, with_sensitivity: bool) -> Iterator[Computed]:
        """Yield each footprint of a study, ready for the pack's rules."""
        repeats = Repeats(self._sourcing, study)
        for result in self.calculations(study):
            effects = (
                sensitivity(result, partial(self.again, result.node), self._allows_key) if with_sensitivity else ()
            )
            if result.sites:
                of_sites = (each for site in result.sites for each in self._complaints(site))
                result.findings += (each for each in of_sites if each.severity == "warning")
                result.findings += disagreements(result)
            computed = self._declare(result, list(effects))
            computed.once = repeats.once
            yield computed

    def again(self, node: FootprintTarget, method: StudyMethod) -> Calculation:
        solver = next((solver for known, solver in self._other_solvers if known == method), None)
        if solver is None:
            solver = Solver(self._sourcing, method, lambda _: [])
            self._other_solvers = [*self._other_solvers[-15:], (method, solver)]
        return solver.result(node)

    def _complaints(self, result: Calculation) -> list[Finding]:
        found = self._library.findings(self._declare(result))
        return [each for each in found if each.field not in _ABOUT_SUBMITTING and not each.rule.endswith(".required")]

    def _allows_key(self, result: Calculation) -> bool:
        """The pack's own rules say which keys are allowed."""
        errors = errors_among(self._library.findings(self._declare(result)))
        return not any(each.field in ("allocation", "price_spread", "pcr") for each in errors)
