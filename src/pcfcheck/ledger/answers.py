"""What the ledger's commands answer, as plain data. Products and emissions are in tonnes, footprints per kg."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any

from pcfcheck.calc.network.model import Network, total
from pcfcheck.calc.study.parts import IN_TOTAL
from pcfcheck.core.names import listed
from pcfcheck.core.numbers import ONE, ZERO, show
from pcfcheck.core.units import TONNE
from pcfcheck.ledger.books import Books
from pcfcheck.ledger.findings import (
    error,
    orders_warnings,
    other_years_shortfalls,
    outlook_warnings,
    residual_warnings,
    restated_warnings,
    warning,
)
from pcfcheck.ledger.invariants import unfit_pools
from pcfcheck.ledger.orders import Order, Refused
from pcfcheck.ledger.standing import Standing

Answer = dict[str, Any]


def order_summary(order: Order, standing: Standing) -> Answer:
    """Return an order's terms and footprint, and what keeps it from standing."""
    request, parts = order.request, order.parts
    doubts = [doubt for doubt in standing.doubts(order) if not doubt.is_correction]
    about = {
        "order": order.id or None,
        "status": order.status,
        "customer": request.customer,
        "product": request.product,
        "amount": request.amount / TONNE,
        "date": request.date,
        "year": order.year,
        "pcf_total": total(parts),
        **{f"pcf_{name}": parts.get(name, ZERO) for name in (*IN_TOTAL, "aircraft")},
        "pcf_iluc": parts.get("iluc"),
        "emissions": total(parts) * request.amount / TONNE,
        "target": request.target,
        "claim": request.claim,
        "residual_check_skipped": request.unchecked,
        "audit": order.audit,
        "amended": order.reason,
        "revoked": order.revoked,
        "shortfall": "; ".join(doubt.cause for doubt in doubts if doubt.sort == "shortfall") or None,
        "doubt": "; ".join(doubt.cause for doubt in doubts if doubt.sort != "shortfall") or None,
    }
    return {name: value for name, value in about.items() if value is not None}


def order_answer(order: Order, standing: Standing) -> Answer:
    """Return an order with its nodes, its profiles and what limited it."""
    network = standing.years[order.year].network
    inputs = {draw.profile: draw.input for draw in order.draws}
    profiles = []
    for key, amount in order.taken.profiles.items():
        (number, unit), factor, now = (
            network.shown(inputs[key], amount),
            total(order.profile_parts[key]),
            network.profiles[key],
        )
        figures = {
            "amount": number,
            "unit": unit,
            "factor": factor * amount / number,
            "emissions": amount * factor / TONNE,
        }
        nodes = list(dict.fromkeys(draw.line for draw in order.draws if draw.profile == key))
        profiles.append(
            {"id": key, "input": inputs[key], **figures, "status": now.status, "nodes": nodes, "source": now.source}
        )
    return order_summary(order, standing) | {
        "nodes": [
            {"id": key, "amount": amount / TONNE, "emissions": amount * total(order.line_parts[key]) / TONNE}
            for key, amount in order.lines.items()
        ],
        "profiles": profiles,
        "limited_by": [name for name, _ in order.limits],
        "limits": [{"name": name, "sort": sort} for name, sort in order.limits],
        "gap": order.gap,
    }


def residual_answer(standing: Standing, orders: Sequence[Order], year: int) -> Answer:
    """Return a year's residual, what it carries over, and all that its reader must know."""
    years, unsettled = standing.years, standing.unsettled(orders, year)
    books = years[year]
    network, residual = books.network, books.residual()
    products: Answer = {}
    inputs: Answer = {}
    not_covered = unfit_pools(residual) | residual.resting_on(unsettled)
    for name, pool in residual.pools.items():
        average = residual.averages.get(name)
        if pool.lines:
            figures = {"pcf_total": average, "remaining": pool.amount / TONNE, "baseline": network.baselines.get(name)}
            products[name] = {key: figure for key, figure in figures.items() if figure is not None}
            products[name] |= {"covered": False} if name in not_covered else {}
        if pool.profiles:
            per, unit = network.shown(pool.name, ONE)
            left = {profile.id: amount * per for profile, amount in pool.profiles}
            inputs[name] = {"remaining": sum(left.values(), ZERO), "unit": unit, "profiles": left}
            inputs[name] |= {"factor": average / per} if average is not None and not pool.lines else {}
    findings = [*residual_warnings(books, residual), *other_years_shortfalls(years, year)]
    findings += orders_warnings((order for order in orders if order.year == year), standing)
    if books.is_closed:
        findings += restated_warnings(years, year, network.profiles)
    elif year + 1 not in years:
        findings += outlook_warnings(books, residual, unsettled)
    about = {"year": year, "closed": books.is_closed, "open_years": years.open}
    return about | {"products": products, "inputs": inputs, "carried": _carried(network), "findings": findings}


def _carried(network: Network) -> list[Answer]:
    shown = {key: network.shown(network.profiles[key].input, amount) for key, amount in network.carried.items()}
    return [{"id": key, "amount": amount, "unit": unit} for key, (amount, unit) in shown.items()]


def reconciliation(books: Books, parts: Mapping[str, Decimal | None]) -> Answer:
    """Hold a year's issued and residual emissions against the parts of its inventory, which are in t CO2e."""
    residual, least = books.residual(), books.network.terms.coverage
    issued, rest = books.issued / TONNE, residual.emissions / TONNE
    inventory = sum(filter(None, parts.values()), ZERO)
    if inventory <= 0:
        raise Refused(f"The inventory has no emissions in {listed(parts, 17)}.", "Reconcile with the whole inventory.")
    coverage, findings = (issued + rest) / inventory, list(residual_warnings(books, residual))
    covers = f"The ledger covers {show(coverage * 100, 5)} % of the inventory"
    if coverage < least:
        message = f"{covers}, and must cover {show(least * 100)} %."
        findings.append(error(message, "Add the plants and purchases that it lacks."))
    elif coverage > 2 - least:
        fix = "Set each capacity to what was made, and look for a purchase booked twice."
        findings.append(warning(f"{covers}.", fix))
    if absent := [part for part, tonnes in parts.items() if tonnes is None]:
        message = f"The inventory reports nothing for {listed(absent, 17)}, so coverage is measured without."
        findings.append(warning(message, "Add what there is."))
    figures = {
        "year": books.network.year,
        "issued": issued,
        "residual": rest,
        "total": issued + rest,
        "unassigned": books.starting_total / TONNE - issued - rest,
    }
    return figures | {"inventory": inventory, "coverage": coverage, "findings": findings}
