"""Studies that feed each other, solved together."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal

from pcfcheck.calc.faults import NotComputable, fault, finding_at
from pcfcheck.calc.graphs import components, solve_loop
from pcfcheck.calc.study.burdens import Burden, burden_of
from pcfcheck.calc.study.calculation import Calculation, calculate
from pcfcheck.calc.study.declaration import footprint_values
from pcfcheck.calc.study.factors import Factor, study_factor
from pcfcheck.calc.study.method import Method
from pcfcheck.calc.study.parts import NOTHING, Parts
from pcfcheck.calc.study.process import Flow, Node
from pcfcheck.calc.study.shares import CutOffs
from pcfcheck.calc.study.sourcing import Sourcing
from pcfcheck.core.findings import Finding
from pcfcheck.core.names import listed
from pcfcheck.core.numbers import ZERO
from pcfcheck.documents.records import Record

_MOST_ROUNDS = 200
_SETTLED = Decimal("1E-14")


class Solver:
    """`complaint` gives the first error of a result that feeds another."""

    def __init__(self, sourcing: Sourcing, method: Method, complaint: Callable[[Calculation], Finding | None]) -> None:
        self._sourcing = sourcing
        self._method = method
        self._complaint = complaint
        self._factors: dict[Node, Factor | Finding] = {}
        """Or why there is none."""
        self._burdens: dict[Flow, Burden] = {}

    def result(self, node: Node) -> Calculation:
        for group in components(self._needs(node), self._needs):
            if len(group) > 1 or group[0] in self._needs(group[0]):
                self._solve(group)
            else:
                self._factors[group[0]] = self._as_factor(self._calculate(group[0]))
        return self._calculate(node)

    def _needs(self, node: Node) -> Iterator[Node]:
        """The studies' footprints that it uses and that are not yet known."""
        for flow, _ in node.process.flows:
            with suppress(NotComputable):
                source = self._sourcing.find(flow, node.process.study)
                if isinstance(source, Node) and source not in self._factors:
                    yield source

    def _calculate(self, node: Node) -> Calculation:
        return calculate(node, self._method, lambda flow: self._burden(flow, node.process.study))

    def _burden(self, flow: Flow, study: Record) -> Burden:
        """A site's operations serve every product of its portfolio, and are worked out once."""
        if flow in self._burdens:
            return self._burdens[flow]
        is_stable = flow.record.binding.shape.name == "flow"

        def factor() -> Factor:
            nonlocal is_stable
            source = self._sourcing.find(flow, study)
            if not isinstance(source, Node):
                return source
            is_stable = False
            found = self._factors[source]
            if isinstance(found, Factor):
                return found
            message = f"{flow.name} has no factor, since the study that should give it has no result. {found.location}:"
            raise fault(flow.record, "factor", f"{message} {found.message.split(': ')[-1]}", found.fix)

        burden = burden_of(flow, study, self._method, factor)
        if is_stable:
            self._burdens[flow] = burden
        return burden

    def _as_factor(self, result: Calculation, judged: bool = True) -> Factor | Finding:
        if result.parts is None:
            return result.findings[0]
        error = self._complaint(result) if judged else None
        found = {
            "factor_error": error and f"{error.location}: {error.message}",
            "made_in": result.node.process.study,
            "found_in": f"computed from {result.node.process.study.location()}",
        }
        values = footprint_values(result, CutOffs(), {})
        return study_factor(values, result.parts, found)

    def _solve(self, loop: list[Node]) -> None:
        """Each footprint is linear in the others, so one solution of the system gives them all.

        Further rounds let the data quality, which is not linear, settle too.
        """
        self._factors |= {node: _first_guess(node) for node in loop}
        for _ in range(_MOST_ROUNDS):
            results = [self._calculate(node) for node in loop]
            if failed := next((each for each in results if each.parts is None), None):
                self._factors |= dict.fromkeys(loop, failed.findings[0])
                return
            old = [each for node in loop if isinstance(each := self._factors[node], Factor)]
            new = [each for result in results if isinstance(each := self._as_factor(result, judged=False), Factor)]
            if all(map(_is_settled, old, new)):
                self._factors |= {result.node: self._as_factor(result) for result in results}
                return
            gaps = [after.parts.plus(before.parts.times(Decimal(-1))) for before, after in zip(old, new, strict=True)]
            steps = solve_loop([_uses(result, old) for result in results], gaps)
            if steps is None:
                break
            for node, before, after, step in zip(loop, old, new, steps, strict=True):
                self._factors[node] = replace(after, parts=before.parts.plus(Parts._make(step)))
        names = listed(node.output.name for node in loop if node.output)
        message = f"The loop through {names} has no solution, as it uses up at least as much as it makes."
        finding = finding_at(
            loop[0].process.study, "flows", message, "Check the amounts that these studies take from each other."
        )
        self._factors |= dict.fromkeys(loop, finding)


def _first_guess(node: Node) -> Factor:
    output = node.output
    dimension = "mass" if output is None or output.size("mass") else output.amount.dimension
    return Factor(NOTHING, dimension or "mass", {"factor": f"CO2e per unit of {dimension}"}, is_provisional=True)


def _uses(result: Calculation, factors: list[Factor]) -> dict[int, Decimal]:
    """How many base units of each product in the loop go into one base unit of this one."""
    positions = {id(factor): position for position, factor in enumerate(factors)}
    uses: dict[int, Decimal] = {}
    for entry in result.entries:
        if entry.is_counted and entry.burden and (position := positions.get(id(entry.burden.factor))) is not None:
            amount = entry.burden.factor_amount * entry.scale * entry.share / (result.size * result.basis.size)
            uses[position] = uses.get(position, ZERO) + amount
    return uses


def _is_settled(before: Factor, after: Factor) -> bool:
    pairs = [*zip(before.parts, after.parts, strict=True), *((before.facts.get(n), v) for n, v in after.facts.items())]
    numbers = [(old, new) for old, new in pairs if isinstance(old, Decimal) or isinstance(new, Decimal)]
    return not before.is_provisional and all(
        old is not None and new is not None and abs(old - new) <= _SETTLED * max(abs(new), Decimal("1E-6"))
        for old, new in numbers
    )
