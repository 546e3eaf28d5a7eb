"""The calculator for each kind of document, loaded when a document of that kind comes."""

from collections.abc import Iterator
from typing import Protocol

from pcfcheck.calc.computed import Computed
from pcfcheck.calc.library import Library
from pcfcheck.calc.lists import with_lists
from pcfcheck.packs.pack import Pack
from pcfcheck.records.records import Record


class Calculator(Protocol):
    def __call__(self, document: Record, with_sensitivity: bool, /) -> Iterator[Computed]: ...


def calculator_for(kind: str, pack: Pack, library: Library) -> Calculator:
    """Return the calculator for one kind of document under one pack."""
    if kind == "study":
        from pcfcheck.calc.study.calculator import StudyCalculator

        return StudyCalculator(pack, library)
    calculator = _calculator_for(kind, pack, library)

    def calculate(document: Record, with_sensitivity: bool) -> Iterator[Computed]:
        return (with_lists(computed, document, pack, library) for computed in calculator(document, with_sensitivity))

    return calculate


def _calculator_for(kind: str, pack: Pack, library: Library) -> Calculator:
    match kind:
        case "inventory":
            from pcfcheck.calc.inventory.calculator import InventoryCalculator

            return InventoryCalculator(pack, library)
        case "project":
            from pcfcheck.calc.project.calculator import ProjectCalculator

            return ProjectCalculator(pack, library)
        case "network":
            from pcfcheck.calc.network.calculator import NetworkCalculator

            return NetworkCalculator(pack, library)
    raise ValueError(kind)
