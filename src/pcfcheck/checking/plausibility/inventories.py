"""An inventory beside an earlier one, by scope and category."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from pcfcheck.checking.plausibility.pairs import judged_pair
from pcfcheck.core.findings import NOT_READ, Finding
from pcfcheck.core.names import fold
from pcfcheck.core.numbers import ZERO
from pcfcheck.core.trace import Breakdown
from pcfcheck.core.units import T_CO2E, TONNE
from pcfcheck.engine.evaluate import Judges
from pcfcheck.engine.results import RecordResult
from pcfcheck.model.comparisons import INVENTORY_MOVE
from pcfcheck.model.inventory import SCOPE_TOTALS


@dataclass(frozen=True)
class InventoryComparison:
    """What the rules said of each part's move, and the moves as values and as a table."""

    parts: list[RecordResult]
    values: dict[str, Any]
    breakdowns: list[Breakdown]


class EarlierInventories:
    """The inventories of the earlier files. `findings` says which comparisons could not be made."""

    def __init__(self) -> None:
        self.results: list[RecordResult] = []
        self.findings: list[Finding] = []

    def compare(self, result: RecordResult, judges: Judges) -> InventoryComparison | None:
        """Compare an inventory with the same organisation's latest that is not later."""
        earlier = self._earlier(result)
        if earlier is None:
            return None
        now, before = _totals(result.values), _totals(earlier.values)
        years = str(result.values.get("year", "this year")), str(earlier.values.get("year", "the earlier year"))
        whole = sum((before.get(SCOPE_TOTALS[name], ZERO) for name in ("scope1", "scope2_market", "scope3")), ZERO)
        parts, changes = [], {}
        for part in dict.fromkeys((*now, *before)):
            if part in now and part in before:
                changes[part] = now[part] - before[part]
                moved: dict[str, Any] = {"emissions": now[part] * TONNE, "previous_emissions": before[part] * TONNE}
            elif _is_broken(earlier if part in now else result):
                continue  # The total is unknown, and has its own finding.
            else:
                moved = {"reported_in": years[0] if part in now else years[1]}
            known = {"part": part, "previous_total": whole * TONNE, "previous_year": years[1], **moved}
            parts.append(judged_pair(INVENTORY_MOVE, known, result.location, judges, result.record))
        previous = {
            name: earlier.values[name] for name in ("year", *SCOPE_TOTALS, "categories") if name in earlier.values
        }
        table = Breakdown("changes", f"Change since {years[1]}", T_CO2E, list(changes.items()))
        return InventoryComparison(parts, {"previous": previous, "changes": changes}, [table] if changes else [])

    def _earlier(self, result: RecordResult) -> RecordResult | None:
        year = result.values.get("year", Decimal("Infinity"))
        own = [earlier for earlier in self.results if fold(earlier.name) == fold(result.name)]
        if not own and len({earlier.location for earlier in self.results}) == 1:
            own = self.results  # The user named one inventory, so the organisation may have been renamed.
        own = [earlier for earlier in own if earlier.values.get("year", 0) <= year]
        if not own:
            message = (
                f"The earlier files hold no inventory of {result.name} for an earlier year, so nothing was compared."
            )
            self.findings.append(Finding(NOT_READ, "warning", message, "Name that inventory.", result.location))
            return None
        earlier = max(own, key=lambda other: (other.values.get("year", 0), other.pack == result.pack))
        if _is_broken(earlier):
            message = "The earlier inventory has errors, so totals that it lacks were not compared."
            fix = "Compute it by itself to see why, and pass the tables of both years with --factors."
            self.findings.append(Finding(NOT_READ, "warning", message, fix, earlier.location))
        return earlier


def _totals(values: dict[str, Any]) -> dict[str, Decimal]:
    scopes = {label: values[name] for name, label in SCOPE_TOTALS.items() if name in values}
    return scopes | {f"Category {number}": total for number, total in values.get("categories", {}).items()}


def _is_broken(result: RecordResult) -> bool:
    return any(finding.severity == "error" for finding in result.faults)
