"""One low-carbon product against its baseline: all that the pack's equations and rules ask about it."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from pcfcheck.calc.evaluation import as_row
from pcfcheck.calc.faults import collecting, fault
from pcfcheck.calc.library import Library
from pcfcheck.calc.project.gaps import mark_gaps
from pcfcheck.calc.project.materials import Material
from pcfcheck.core.findings import WRONG_UNIT, Finding
from pcfcheck.core.numbers import ONE
from pcfcheck.model.project import PERIOD, STAGES
from pcfcheck.records.records import Record

PRODUCT = "product."


@dataclass
class Substitution:
    record: Record
    product: Material
    baseline: list[Material]
    units: dict[int, Decimal] | None
    """Functional units by year."""
    facts: dict[str, Any]

    def known(self, year: int | None = None, scaled: Mapping[str, Decimal] | None = None) -> dict[str, Any]:
        """For one year or for all. `scaled` multiplies the named inputs, for a what-if."""

        def changed(values: dict[str, Any], prefix: str = "") -> dict[str, Any]:
            own = {name.removeprefix(prefix): each for name, each in (scaled or {}).items() if name.startswith(prefix)}
            return values | {name: values[name] * each for name, each in own.items() if values.get(name) is not None}

        known = self.record.by_name() | self.facts | {PRODUCT + name: each for name, each in self.product.facts.items()}
        rows = [as_row(changed(each.record.by_name() | each.facts, "baseline.")) for each in self.baseline]
        sales = [
            changed({"year": Decimal(each), "units": units}, "sales.")
            for each, units in (self.units or {}).items()
            if year in (None, each)
        ]
        return changed(known) | {"baseline": rows or None, "sales": sales if self.units else None}


def read_substitution(record: Record, project: Record, library: Library, findings: list[Finding]) -> Substitution:
    unit = record["functional_unit.amount"]
    product, baseline, units = Material(record, PRODUCT, unit), [], None
    with collecting(findings):
        baseline = [Material(mark_gaps(row), "", unit) for row in library.rows(record, "baseline")]
        if not baseline:
            raise fault(record, "baseline", f"{product.name} has no baseline.", "List the products that it replaces.")
    for material in (*baseline, product):
        with collecting(findings):
            material.settle(library)
            findings += material.doubts
    with collecting(findings):
        units = _units(record)
    for each in baseline:
        is_alone = len(baseline) == 1 and each["share"] is None and "share" not in each.record.unreadable
        each.facts |= {"required_performance": record["functional_unit.performance"]} | (
            {"share": ONE} if is_alone else {}
        )
    shares = [each.facts.get("share", each["share"]) for each in baseline]
    sides = [*baseline, product]
    covers = [each.covers for each in sides if each.covers]
    cut_short = tuple(each.name for each in sides if each.covers and each.covers.isdisjoint(STAGES["C1-C4"]))
    facts = {each.name: project[each.name] for each in PERIOD} | {
        "baseline_shares": sum(shares) if shares and all(each is not None for each in shares) else None,
        "all_declare_d": all("D" in each.modules for each in sides) if all(each.modules for each in sides) else None,
        "uneven_modules": tuple(sorted(set.union(*covers) - set.intersection(*covers))) if covers else (),
        "without_end_of_life": cut_short if cut_short or all(each.modules for each in sides) else None,
    }
    return Substitution(record, product, baseline, units, facts)


def _units(record: Record) -> dict[int, Decimal] | None:
    unit, quantities = record["functional_unit.amount"], record["quantities"]
    if quantities == {}:
        raise fault(record, "quantities", "Quantities lists no year.", "Write them as in {2026: 500 m2}.")
    if unit is None or quantities is None:
        return None
    for year, quantity in quantities.items():
        if quantity < 0 or (quantity.dimension != unit.dimension and (quantity or quantity.unit)) or not unit.dimension:
            message = f"The quantity of {year} is {quantity.written}, and the functional unit is {unit.written}."
            raise fault(record, "quantities", message, "Give both as positive amounts in one kind of unit.", WRONG_UNIT)
    return {year: quantity / unit for year, quantity in sorted(quantities.items())}
