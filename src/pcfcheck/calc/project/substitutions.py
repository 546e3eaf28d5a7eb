"""Reading a project's substitutions: each a low-carbon product with its baseline and its quantities."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from pcfcheck.calc.faults import collecting, fault, finding_at
from pcfcheck.calc.library import Library
from pcfcheck.calc.lists import as_row
from pcfcheck.calc.project.gaps import mark_gaps
from pcfcheck.calc.project.materials import Material, held_by
from pcfcheck.calc.project.performance import compare_insulation
from pcfcheck.calc.project.uptake import WHOLE, carbon_shown, storage_facts
from pcfcheck.calc.settings import setting
from pcfcheck.core.findings import ASSUMED_VALUE, WRONG_UNIT, Finding
from pcfcheck.core.names import fold
from pcfcheck.core.numbers import ONE, ZERO
from pcfcheck.model.epd import DISPOSAL
from pcfcheck.model.project import PERIOD, PRODUCT, STAGES, SUBSTITUTION
from pcfcheck.packs.pack import Pack
from pcfcheck.records.records import Record


@dataclass
class Substitution:
    """One low-carbon product against its baseline: all that the pack's equations and rules ask about it."""

    record: Record
    product: Material
    baseline: list[Material]
    units: dict[int, Decimal] | None
    """Functional units by year."""
    facts: dict[str, Any]

    def known(self, year: int | None = None, scaled: Mapping[str, Decimal] | None = None) -> dict[str, Any]:
        """Return the inputs of the equations, for one year or for all. `scaled` multiplies some, for a what-if."""

        def changed(values: dict[str, Any], prefix: str = "") -> dict[str, Any]:
            own = {name.removeprefix(prefix): by for name, by in (scaled or {}).items() if name.startswith(prefix)}
            return values | {name: values[name] * by for name, by in own.items() if values.get(name) is not None}

        of_product = {PRODUCT + name: value for name, value in self.product.facts.items()}
        rows = [as_row(changed(side.record.by_name() | side.facts, "baseline.")) for side in self.baseline]
        sales = [
            changed({"year": Decimal(sold_in), "units": units}, "sales.")
            for sold_in, units in (self.units or {}).items()
            if year in (None, sold_in)
        ]
        known = changed(self.record.by_name() | self.facts | of_product)
        return known | {"baseline": rows or None, "sales": sales if self.units else None}

    def on_shared_modules(self) -> "Substitution":
        """Return a copy in which each side that gives modules counts only the shared ones."""
        shared = set(self.facts["shared_modules"])

        def cut(side: Material) -> Material:
            if not (shared and side.covers):
                return side
            kept = (value for module, value in side.modules.items() if held_by(module) <= shared)
            return replace(side, facts=side.facts | {"a_to_c": sum(kept, ZERO)})

        return replace(self, product=cut(self.product), baseline=list(map(cut, self.baseline)))

    def with_declared_d(self) -> "Substitution":
        """Return a copy in which module D counts for each side that declares it."""
        product, *baseline = (
            replace(side, facts=side.facts | {"module_d": side.modules.get("D", ZERO)})
            for side in (self.product, *self.baseline)
        )
        return replace(self, product=product, baseline=baseline, facts=self.facts | {"all_declare_d": True})

    @property
    def drops_d(self) -> bool:
        """Whether a module D is declared, and does not count since another side has none."""
        sides = (self.product, *self.baseline)
        return self.facts["all_declare_d"] is False and any(side.modules.get("D") for side in sides)


def read_substitutions(project: Record, pack: Pack, library: Library, findings: list[Finding]) -> list[Substitution]:
    """Return the project's one substitution, or one for each of its products. Faults are added to `findings`."""
    findings += mark_gaps(project, pack).faults
    substitutions = []
    seen: set[Hashable] = set()
    for record in _entries(project, pack, library, findings):
        substitution = _read_substitution(record, project, pack, library, findings)
        sold = _marks_of_sales(substitution)
        substitution.facts["is_repeated"] = not seen.isdisjoint(sold)
        seen |= sold
        substitutions.append(substitution)
    return substitutions


def _marks_of_sales(substitution: Substitution) -> set[Hashable]:
    """Return what a copy would share: a year's quantity with the name or the figures, or a year with both."""
    product = substitution.product
    name = fold(product.name)
    figures = tuple(frozenset(side.modules.items()) for side in (product, *substitution.baseline))
    marks: set[Hashable] = set()
    for year, quantity in (substitution.record["quantities"] or {}).items():
        if quantity:
            marks.add((year, quantity, name))
            if product.modules:
                marks |= {(year, quantity, figures), (year, name, figures)}
    return marks


def _entries(project: Record, pack: Pack, library: Library, findings: list[Finding]) -> list[Record]:
    """Return the records under `products`, or the project itself where it has one product."""
    with collecting(findings):
        if not (entries := library.rows(project, "products")):
            return [project]
        findings += (finding for entry in entries for finding in mark_gaps(entry, pack).faults)
        for name, field in SUBSTITUTION.fields.items():
            if not field.is_computed and project[name] is not None:
                raise fault(project, name, f"The project has {name} beside its products.", "Give it in each of them.")
        return entries
    return []


def _read_substitution(
    record: Record, project: Record, pack: Pack, library: Library, findings: list[Finding]
) -> Substitution:
    unit, performance = record["functional_unit.amount"], record["functional_unit.performance"]
    product, baseline, units = Material(record, PRODUCT, unit, pack), [], None
    with collecting(findings):
        baseline = [Material(mark_gaps(row, pack), "", unit, pack) for row in library.rows(record, "baseline")]
        if not baseline:
            raise fault(record, "baseline", f"{product.name} has no baseline.", "List the products that it replaces.")
    baseline = _on_the_market(baseline, findings)
    compare_insulation(product, baseline, performance, pack)
    for side in (*baseline, product):
        with collecting(findings):
            side.settle(library)
            findings += side.doubts
    with collecting(findings):
        units = _units(record)
    for side in baseline:
        is_alone = len(baseline) == 1 and side["share"] is None and "share" not in side.record.unreadable
        side.facts |= {"required_performance": performance, "share": ONE if is_alone else side["share"]}
    facts = {field.name: project[field.name] for field in PERIOD} | _module_facts(product, baseline)
    is_declared = product["type"] == "biobased" or bool(product["biogenic_carbon"])
    tolerance = setting(pack, "uptake_tolerance")
    product.facts |= storage_facts(product.facts, is_declared, bool(facts["all_declare_d"]), tolerance)
    if baseline and all(side.facts["share"] is not None for side in baseline):
        facts["baseline_shares"] = sum(side.facts["share"] for side in baseline)
        for side in baseline if facts["baseline_shares"] > 1 else ():  # Shares that were rounded up add no credits.
            side.facts["share"] /= facts["baseline_shares"]
        facts["baseline_carbon"] = sum(side.facts["share"] * carbon_shown(side.facts) for side in baseline)
    lives = [side["service_life"] for side in baseline if side["service_life"]]
    if lives and record["functional_unit.service_life"]:
        facts["baseline_lifetimes"] = record["functional_unit.service_life"] / min(lives)
    for side in (product, *baseline):
        if side["service_life"] and record["functional_unit.service_life"]:
            side.facts["lifetimes"] = record["functional_unit.service_life"] / side["service_life"]
    if product.modules and "baseline_shares" in facts and all(side.modules for side in baseline):
        facts["baseline_size"] = sum(side.facts["share"] * side.facts["a_to_c"] for side in baseline)
        facts["product_size"] = sum(abs(value) for module, value in product.modules.items() if module != "D")
    return Substitution(record, product, baseline, units, facts)


def _on_the_market(baseline: list[Material], findings: list[Finding]) -> list[Material]:
    """Leave out the baseline products with a share of 0, and say so. If none has a share, the rules report that."""
    kept = [side for side in baseline if side["share"] != 0 or side.record.faults]
    for side in baseline if kept else ():
        if side["share"] == 0 and not side.record.faults:
            message = f"{side.name} has a share of 0 %, so it is no part of the baseline and is not checked."
            findings.append(finding_at(side.record, "share", message, "Give its share, or remove it.", ASSUMED_VALUE))
    return kept or baseline


def _module_facts(product: Material, baseline: list[Material]) -> dict[str, Any]:
    """Compare the modules that the sides declare. A side that gives one figure is taken to hold them all."""
    sides = [*baseline, product]
    are_settled = all(side.modules for side in sides)
    covers = [side.covers for side in sides if side.covers]
    by_any, by_all = (set.union(*covers), set.intersection(*covers)) if covers else (set(), set())
    cut_short = tuple(side.name for side in sides if side.covers and side.covers.isdisjoint(DISPOSAL))
    # One figure for a stage cannot be split, so the stage is shared only if all of it is. Without A nothing is left.
    unsplit = {module[0] for side in sides for module in side.modules if module in STAGES and held_by(module) - by_all}
    shared = () if "A" in unsplit else tuple(sorted(module for module in by_all if module[0] not in unsplit))
    in_one_figure = tuple(side.name for side in sides if WHOLE in side.modules)
    gaps = {side.name: _undeclared(side.covers) for side in sides if side.covers and in_one_figure}
    return {
        "in_one_figure": in_one_figure,
        "stages_left_out": tuple(f"{name} ({', '.join(stages)})" for name, stages in gaps.items() if stages),
        "all_declare_d": all("D" in side.modules for side in sides) if are_settled else None,
        "without_d": tuple(side.name for side in sides if "D" not in side.modules),
        "uneven_modules": tuple(sorted(by_any - by_all)),
        "left_out_by_product": tuple(sorted(by_any - (product.covers or by_any))),
        "shared_modules": shared,
        "without_end_of_life": cut_short if cut_short or are_settled else None,
    }


def _undeclared(covers: set[str]) -> list[str]:
    """Return what a whole life cycle has beyond these modules. Either of C3 and C4 is a disposal."""
    declared = covers if covers.isdisjoint(DISPOSAL) else covers.union(DISPOSAL)
    missing: list[str] = []
    for stage in ("A1-A5", "B1-B7", "C1-C4"):
        modules = held_by(stage)
        missing += [stage] if modules.isdisjoint(declared) else sorted(modules - declared)
    return missing


def _units(record: Record) -> dict[int, Decimal] | None:
    """Return the quantities as functional units by year."""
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
