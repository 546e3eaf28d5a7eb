"""The footprints of products that go into each other."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from pcfcheck.calc.faults import NotComputable, fault
from pcfcheck.calc.graphs import solve_loop
from pcfcheck.calc.study.calculation import Calculation
from pcfcheck.calc.study.factors import Factor
from pcfcheck.calc.study.method import StudyMethod
from pcfcheck.calc.study.parts import NOTHING, Parts
from pcfcheck.calc.study.process import FootprintTarget
from pcfcheck.calc.study.shares import joined
from pcfcheck.core.findings import Finding
from pcfcheck.core.names import listed
from pcfcheck.core.numbers import ONE, ZERO
from pcfcheck.model.study import CONTENTS

_MOST_ROUNDS = 200
_SETTLED = Decimal("1E-14")
_NUDGE = Decimal("1E-6")
_PLACES = 20
_MOST_GAIN = Decimal("1E12")
"""A loop that magnifies what enters it more than this has nothing entering it but rounding."""

Uses = dict[int, Decimal]
"""A weight for each position in the loop."""


@dataclass
class Loop:
    """Leaves the solution in `factors`, from which `calculate` takes the factors of a product's inputs."""

    nodes: list[FootprintTarget]
    factors: dict[FootprintTarget, Factor | Finding]
    calculate: Callable[[FootprintTarget], Calculation]
    as_factor: Callable[[Calculation], Factor | Finding]
    method: StudyMethod

    def __post_init__(self) -> None:
        ratings = {name: rating.scale.lowest if rating.scale else ZERO for name, rating in self.method.ratings.items()}
        self._lowest = dict.fromkeys(CONTENTS, ZERO) | ratings
        """The facts that are weighted sums of those of a product's inputs, each with its lowest value."""

    def solve(self) -> Finding | None:
        """Why there is no solution, if there is none."""
        try:
            self._solve_facts(self._solve_parts())
        except NotComputable as error:
            return error.findings[0]
        return None

    def _factor(self, node: FootprintTarget) -> Factor:
        return _known(self.factors[node])

    def _next(self, node: FootprintTarget) -> Factor:
        return _known(self.as_factor(self.calculate(node)))

    def _refusal(self, cause: str) -> NotComputable:
        names = listed(node.output.name for node in self.nodes if node.output)
        fix = "Check the amounts that these studies take from each other."
        return fault(self.nodes[0].process.study, "flows", f"The loop through {names} {cause}.", fix)

    def _solve_parts(self) -> list[Uses]:
        """Each footprint is linear in the others. Further rounds settle what moves between parts, as aircraft do."""
        self.factors |= {node: _first_guess(node) for node in self.nodes}
        for round_ in range(_MOST_ROUNDS):
            old = [self._factor(node) for node in self.nodes]
            results = [self.calculate(node) for node in self.nodes]
            new = [_known(self.as_factor(result)) for result in results]
            positions = {factor: position for position, factor in enumerate(old)}
            uses = [_uses(result, positions) for result in results]
            gaps = [after.parts.plus(before.parts.times(-ONE)) for before, after in zip(old, new, strict=True)]
            steps = solve_loop(uses, gaps)
            if steps is None:
                raise self._refusal("has no solution, as it uses up at least as much as it makes")
            if not round_:
                # Nothing in the loop is compensated yet, so this is the evidence that enters from outside.
                evidence = joined(each.facts["compensation_evidence"] for each in new)
            facts = {**self._lowest, "compensation_evidence": evidence}
            for node, before, after, step in zip(self.nodes, old, new, steps, strict=True):
                self.factors[node] = replace(after, parts=before.parts.plus(Parts._make(step)), facts=facts)
            pairs = (pair for gap, after in zip(gaps, new, strict=True) for pair in zip(gap, after.parts, strict=True))
            if round_ and all(_is_settled(*pair) for pair in pairs):
                return uses
        raise self._refusal("does not settle on one result")

    def _solve_facts(self, uses: list[Uses]) -> None:
        """Each fact starts as known, and is lost only where something that enters the loop lacks it."""
        for _ in range(_MOST_ROUNDS + len(self.nodes)):
            if not self._spread() and self._step(uses):
                return
        raise self._refusal("does not settle on one result")

    def _spread(self) -> bool:
        """Pass on names, flags and gaps in the data. Whether any of them reached a product for the first time."""
        changed = False
        for node in reversed(self.nodes):
            before, after = self._factor(node), self._next(node)
            changed |= self._outline(before) != self._outline(after)
            self.factors[node] = after
        return changed

    def _step(self, uses: list[Uses]) -> bool:
        """Solve each fact as a linear system of its own. Whether they all stood at their solution already."""
        old = [self._factor(node) for node in self.nodes]
        new = [self._next(node) for node in self.nodes]
        if list(map(self._outline, old)) != list(map(self._outline, new)):
            return False
        slopes = [
            {at: self._slopes(node, after, self.nodes[at]) for at in used}
            for node, after, used in zip(self.nodes, new, uses, strict=True)
        ]
        facts = [dict(each.facts) for each in old]
        settled = True
        for name in self._lowest:
            weights = [{at: each.get(name, ZERO) for at, each in row.items()} for row in slopes]
            gaps = (_change(before, after, name) for before, after in zip(old, new, strict=True))
            steps = solve_loop(weights, [(gap, ONE) for gap in gaps])
            if steps is None or any(gain > _MOST_GAIN for _, gain in steps):
                # Only the first guess stands behind it.
                facts, settled = [each | {name: None} for each in facts], False
                continue
            for each, (step, _) in zip(facts, steps, strict=True):
                if step and each.get(name) is not None:
                    each[name] = max(round(each[name] + step, _PLACES), self._lowest[name])
                    settled &= abs(step) <= _SETTLED
        for node, before, each in zip(self.nodes, old, facts, strict=True):
            self.factors[node] = replace(before, facts=each)
        return settled

    def _slopes(self, node: FootprintTarget, plain: Factor, source: FootprintTarget) -> dict[str, Decimal]:
        """How a product's facts follow those of one input, read off the calculation by a nudge within their range."""
        kept = self._factor(source)
        nudges = {
            name: _NUDGE if value < lowest + Decimal("0.5") else -_NUDGE
            for name, lowest in self._lowest.items()
            if (value := kept.facts.get(name)) is not None
        }
        moved = {name: kept.facts[name] + nudge for name, nudge in nudges.items()}
        self.factors[source] = replace(kept, facts={**kept.facts, **moved})
        nudged = self._next(node)
        self.factors[source] = kept
        return {name: _change(plain, nudged, name) / nudge for name, nudge in nudges.items()}

    def _outline(self, factor: Factor) -> tuple[bool, dict[str, Any]]:
        """All but the size of its figures and the order of its names."""
        known = {name: value for name, value in factor.facts.items() if value is not None}
        return factor.has_iluc, {
            name: name in self._lowest or (set(value.split("; ")) if isinstance(value, str) else value)
            for name, value in known.items()
        }


def _known(factor: Factor | Finding) -> Factor:
    if isinstance(factor, Finding):
        raise NotComputable(factor)
    return factor


def _first_guess(node: FootprintTarget) -> Factor:
    output = node.output
    dimension = "mass" if output is None or output.size("mass") else output.amount.dimension
    return Factor(NOTHING, dimension or "mass", {"factor": f"CO2e per unit of {dimension}"})


def _uses(result: Calculation, positions: dict[Factor, int]) -> Uses:
    """How many base units of each product in the loop go into one base unit of this one."""
    uses: Uses = {}
    for entry in result.entries:
        if entry.is_counted and entry.burden and entry.burden.factor in positions:
            position = positions[entry.burden.factor]
            amount = entry.burden.factor_amount * entry.scale * entry.share / (result.size * result.basis.size)
            uses[position] = uses.get(position, ZERO) + amount
    return uses


def _change(before: Factor, after: Factor, name: str) -> Decimal:
    old, new = before.facts.get(name), after.facts.get(name)
    return ZERO if old is None or new is None else Decimal(new - old)


def _is_settled(change: Decimal, value: Decimal) -> bool:
    return abs(change) <= _SETTLED * max(abs(value), Decimal("1E-6"))
