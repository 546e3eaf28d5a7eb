"""One study under several packs, with the difference split by cause."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

from pcfcheck.calc.study.calculator import StudyCalculator
from pcfcheck.calc.study.explanation import unit_of
from pcfcheck.calc.study.what_if import causes
from pcfcheck.checking.files import CheckedFile
from pcfcheck.checking.run import Run
from pcfcheck.core.findings import WRONG_PACK, PcfcheckError
from pcfcheck.core.trace import Breakdown


@dataclass(frozen=True)
class Difference:
    name: str
    site: str | None
    first: str
    second: str
    totals: Breakdown
    causes: Breakdown | None
    """They add up to the second total less the first. None where a step between the two has no result."""


def differences(run: Run) -> Iterator[Difference]:
    """From the first pack to each of the others, for every footprint that has a result under both."""
    for tally in (each for each in run.files if each.read):
        for (study, choice), *others in CheckedFile(tally.given, run.context, run.options).documents():
            if study.binding.shape.name != "study":
                message = f"Only a study can be compared, and this is a {study.binding.shape.name}."
                raise PcfcheckError(study.location(), message, "Use check with several packs.", WRONG_PACK)
            calculator = StudyCalculator(choice.pack, run.context.library(choice))
            for same, other in others:
                target = StudyCalculator(other.pack, run.context.library(other))
                for start, end in zip(calculator.calculations(study), target.calculations(same), strict=False):
                    product, delivery = start.node.output, start.node.delivery
                    if start.parts is None or end.parts is None or product is None:
                        continue
                    rows = causes(start, target.method, partial(calculator.again, start.node))
                    # The packs may also give the study's own fields other defaults.
                    if (
                        rows is not None
                        and abs(rest := end.parts.total - start.parts.total - sum(v for _, v in rows)) > 1e-20
                    ):
                        rows.append(("the packs' defaults for fields", rest))
                    totals = [(choice.pack.id, start.parts.total), (other.pack.id, end.parts.total)]
                    yield Difference(
                        product.name,
                        delivery.record["to"] if delivery else None,
                        choice.pack.id,
                        other.pack.id,
                        Breakdown("totals", "Total", unit_of(start), totals),
                        None if rows is None else Breakdown("causes", "Difference by cause", unit_of(start), rows),
                    )
