"""The ways to price one activity: which of its figures meets which factor."""

from dataclasses import dataclass

from pcfcheck.calc.faults import fault
from pcfcheck.calc.inventory.context import InventoryContext
from pcfcheck.calc.inventory.figures import is_money
from pcfcheck.calc.inventory.footprints import Footprint, Unusable, as_warning
from pcfcheck.calc.inventory.maps import given_fields
from pcfcheck.calc.inventory.rows import Rows
from pcfcheck.core.findings import ASSUMED_VALUE, Finding
from pcfcheck.core.names import quoted
from pcfcheck.core.quantities import Quantity
from pcfcheck.packs.methods import Method

SUPPLIER_METHODS, FALLBACK_METHODS = "supplier_methods", "best_available_methods"


@dataclass(frozen=True)
class Price:
    """One figure of an activity, with where its factor comes from: by default the activity's own."""

    figure: str | None = None
    amount: Quantity | None = None
    footprint: Footprint | None = None
    by_spend_factor: bool = False
    is_one_of_several: bool = False
    """The activity may rightly give factors for other ways too."""


def prices(rows: Rows, method: Method, context: InventoryContext, findings: list[Finding]) -> list[list[Price]]:
    """Return the ways to try, the best first. Those in one inner list are equally good."""
    record = rows.record
    may_fall_back = method.id in context.parameter(FALLBACK_METHODS, ())
    quantities = {name: figure for name, figure in rows.figures.items() if not is_money(figure)}
    money = {name: figure for name, figure in rows.figures.items() if is_money(figure)}
    roots = {name.partition(".")[0] for name in given_fields(record)}
    key = record["factor_key"]
    key_is_a_product = bool(key) and context.footprints.has(key) and not context.factor_files.has(key)
    has_own_factor = "factor" in roots or (bool(key) and not key_is_a_product)
    has_spend_factor = "spend_factor" in roots or (may_fall_back and "naics" in roots)
    if may_fall_back and any(money.values()) and has_spend_factor:
        quantities = {name: figure for name, figure in quantities.items() if figure}  # A service has a quantity of 0.

    def ways(
        figures: dict[str, Quantity], footprint: Footprint | None = None, *, by_spend: bool = False
    ) -> list[Price]:
        return [Price(name, figure, footprint, by_spend, may_fall_back or by_spend) for name, figure in figures.items()]

    found: list[list[Price]] = []
    if "factor" in method.inputs:
        is_sought = method.id in context.parameter(SUPPLIER_METHODS, ()) and not (has_own_factor or "naics" in roots)
        if may_fall_back:
            found.append(ways(quantities, footprint) if (footprint := _best_footprint(rows, context, findings)) else [])
        is_required = not may_fall_back and (is_sought or (key_is_a_product and "factor" not in roots))
        if is_required and (footprint := _required_footprint(rows, context)):
            return [ways(quantities or money, footprint) or [Price()]]
    takes_money = any(name == "money" for name, _ in method.amount)
    if has_spend_factor and money and (takes_money or (may_fall_back and not (has_own_factor and quantities))):
        found.append(ways(money, by_spend=True))
    elif has_own_factor or not any(found):
        found += [ways(money), ways(quantities)] if takes_money else [ways(quantities), ways(money)]
    return [equals for equals in found if equals] or [[Price()]]


def _products(rows: Rows) -> list[str]:
    return [name for key in ("factor_key", "product", "name") if (name := rows.record[key])]


def _best_footprint(rows: Rows, context: InventoryContext, findings: list[Finding]) -> Footprint | None:
    context.factor_files.require_readable()
    try:
        footprint = context.footprints.find(rows, _products(rows))
    except Unusable as error:
        findings += as_warning(error)
        return None
    if (
        footprint
        and all(is_money(figure) or not figure for figure in rows.figures.values())
        and any(rows.figures.values())
    ):
        message = f"{rows.subject} has a supplier's footprint, but no quantity to multiply it by."
        findings.append(Finding(ASSUMED_VALUE, "warning", message, "Give the quantity bought.", rows.record.location()))
        return None
    return footprint


def _required_footprint(rows: Rows, context: InventoryContext) -> Footprint | None:
    context.factor_files.require_readable()
    names = _products(rows)[:1] if rows.record["factor_key"] else _products(rows)
    footprint = context.footprints.find(rows, names)
    if footprint is None and any(map(context.footprints.has, names)):
        message = f"{rows.subject} has footprints, but none from {quoted(rows.record['supplier'])}."
        raise fault(rows.record, "supplier", message, "Write the supplier as its footprint does.")
    return footprint
