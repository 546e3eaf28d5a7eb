"""Studies that feed each other, solved together."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial

from pcfcheck.calc.faults import NotComputable, fault
from pcfcheck.calc.graphs import components
from pcfcheck.calc.study.burdens import burden_of
from pcfcheck.calc.study.calculation import OUTBOUND, Calculation, calculate
from pcfcheck.calc.study.factors import Factor, complaints, study_factor
from pcfcheck.calc.study.footprint_values import footprint_values
from pcfcheck.calc.study.loops import Loop
from pcfcheck.calc.study.method import StudyMethod
from pcfcheck.calc.study.process import Flow, FootprintTarget
from pcfcheck.calc.study.shares import PREMIX_CUT_OFFS, CutOffs, cut_offs, joined
from pcfcheck.calc.study.sourcing import Sourcing
from pcfcheck.calc.study.terms import Burden
from pcfcheck.core.findings import Finding


def _as_part_of(site: FootprintTarget, average: FootprintTarget) -> FootprintTarget:
    """The sites of a supplier's average are the supplier's too."""
    return site._replace(is_suppliers=average.is_suppliers)


class Solver:
    """Computes a footprint after those that it uses. `judge` gives the findings of a result that feeds another."""

    def __init__(self, sourcing: Sourcing, method: StudyMethod, judge: Callable[[Calculation], list[Finding]]) -> None:
        self._sourcing = sourcing
        self._method = method
        self._judge = judge
        self._factors: dict[FootprintTarget, Factor | Finding] = {}
        """Or why there is none."""
        self._burdens: dict[Flow, Burden] = {}

    def result(self, node: FootprintTarget) -> Calculation:
        for group in components(self._needs(node), self._needs):
            if len(group) > 1 or group[0] in self._needs(group[0]):
                self._solve(group)
            else:
                self._factors[group[0]] = self._as_factor(self._calculate(group[0]))
        return self._calculate(node)

    def _needs(self, node: FootprintTarget) -> Iterator[FootprintTarget]:
        """The studies' footprints that it uses and that are not yet known."""
        for flow, _ in node.process.flows:
            with suppress(NotComputable):
                source = self._source(flow, node)
                if isinstance(source, FootprintTarget) and source not in self._factors:
                    yield source

    def _calculate(self, node: FootprintTarget) -> Calculation:
        result = calculate(node, self._method, lambda flow: self._burden(flow, node))
        if result.parts:
            result.sites = [
                self._calculate(_as_part_of(flow.site, node)) for flow, _ in node.process.flows if flow.site
            ]
        return result

    def _source(self, flow: Flow, node: FootprintTarget) -> Factor | FootprintTarget:
        return _as_part_of(flow.site, node) if flow.site else self._sourcing.find(flow, node.process.study)

    def _burden(self, flow: Flow, node: FootprintTarget) -> Burden:
        """A site's operations serve every product of its portfolio, and are worked out once."""
        if flow in self._burdens:
            return self._burdens[flow]
        is_stable = flow.record.binding.shape.name == "flow"

        def factor() -> Factor:
            nonlocal is_stable
            source = self._source(flow, node)
            if not isinstance(source, FootprintTarget):
                return source
            is_stable = False
            found = self._factors[source]
            if isinstance(found, Factor):
                return found
            message = f"{flow.name} has no factor, since the study that should give it has no result. {found.location}:"
            raise fault(flow.record, "factor", f"{message} {found.message.split(': ')[-1]}", found.fix)

        burden = burden_of(flow, node.process.study, self._method, factor)
        if is_stable:
            self._burdens[flow] = burden
        return burden

    def _as_factor(self, result: Calculation, judged: bool = True) -> Factor | Finding:
        if result.parts is None:
            return result.findings[0]
        burdens = (entry.burden for entry in result.entries if entry.is_counted and entry.share and entry.burden)
        reports = {self._method.gwp_in(result.node.process.study), *(each.fact("factor_gwp") for each in burdens)}
        is_premix = result.node.output and result.node.output.is_formulated
        cut = cut_offs(result) if judged and is_premix else CutOffs()
        # A premix shares its site's warnings with the products that it goes into. Another plant's are all news.
        doubts = self._method.source_doubts if is_premix else None
        process = result.node.process
        sites = [delivery.record["to"] for delivery in process.deliveries]
        if any(entry.flow.category == OUTBOUND and not entry.is_counted for entry in result.entries):
            sites.append(process.study["delivered_to"])
        found = {
            "delivers_to": None if result.node.is_bought else joined(sites),
            PREMIX_CUT_OFFS: cut if cut.by_name else None,
            **complaints(self._judge(result) if judged else [], doubts),
            "factor_gwp": min(filter(None, reports)),
            "made_in": result.node.process.study,
            "found_in": f"computed from {result.node.process.study.location()}",
        }
        values = footprint_values(result, CutOffs(), {})
        return study_factor(values, result.parts, found, self._method.ratings)

    def _solve(self, loop: list[FootprintTarget]) -> None:
        """The emissions come first, since they are the weights of the data quality."""
        found = Loop(loop, self._factors, self._calculate, partial(self._as_factor, judged=False), self._method).solve()
        if found is not None:
            self._factors |= dict.fromkeys(loop, found)
            return
        # An error anywhere in the loop is an error in all that it feeds.
        sound = loop[::-1]
        while sound:
            for node in sound:
                self._factors[node] = self._as_factor(self._calculate(node))
            still = [
                node
                for node in sound
                if isinstance(factor := self._factors[node], Factor) and not factor.facts["factor_error"]
            ]
            sound = still if len(still) < len(sound) else []
