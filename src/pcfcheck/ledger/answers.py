"""What the ledger's commands answer, as plain data. Products and emissions are in tonnes, footprints per kg."""

from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal
from typing import Any

from pcfcheck.calc.network.model import Network, total
from pcfcheck.calc.network.residual import Residual
from pcfcheck.calc.study.parts import IN_TOTAL
from pcfcheck.core.findings import ATTENTION, UNBALANCED, Finding
from pcfcheck.core.location import Location
from pcfcheck.core.names import listed
from pcfcheck.core.numbers import ONE, ZERO, show
from pcfcheck.core.units import TONNE
from pcfcheck.ledger.books import Books
from pcfcheck.ledger.orders import COVER, Order, Refused

Answer = dict[str, Any]


def error(message: str, fix: str) -> Finding:
    return Finding(UNBALANCED, "error", message, fix, Location("ledger"))


def warning(message: str, fix: str) -> Finding:
    return Finding(ATTENTION, "warning", message, fix, Location("ledger"))


def unconfirmable(subject: str, causes: Iterable[str]) -> list[Finding]:
    return [warning(f"{subject} cannot be confirmed: {each}.", "Cancel it and issue it anew.") for each in causes]


def order_summary(order: Order) -> Answer:
    request, parts = order.request, order.parts
    about = {
        "order": order.id or None,
        "status": order.status,
        "customer": request.customer,
        "product": request.product,
        "amount": request.amount / TONNE,
        "date": request.date,
        "pcf_total": total(parts),
        **{f"pcf_{name}": parts.get(name, ZERO) for name in (*IN_TOTAL, "aircraft")},
        "pcf_iluc": parts.get("iluc"),
        "emissions": total(parts) * request.amount / TONNE,
        "target": request.target,
        "claim": request.claim,
        "residual_check_skipped": request.unchecked,
        "audit": order.audit,
        "amended": order.reason,
    }
    return {name: each for name, each in about.items() if each is not None}


def order_answer(order: Order, network: Network) -> Answer:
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
    return order_summary(order) | {
        "nodes": [
            {"id": key, "amount": amount / TONNE, "emissions": amount * total(order.line_parts[key]) / TONNE}
            for key, amount in order.lines.items()
        ],
        "profiles": profiles,
        "limited_by": [name for name, _ in order.limits],
        "limits": [{"name": name, "sort": sort} for name, sort in order.limits],
        "gap": order.gap,
    }


def residual_answer(residual: Residual) -> Answer:
    network, products, inputs = residual.network, {}, {}
    for name, pool in residual.pools.items():
        average = residual.averages.get(name)
        if pool.lines:
            figures = {"pcf_total": average, "remaining": pool.amount / TONNE, "baseline": network.baselines.get(name)}
            products[name] = {key: each for key, each in figures.items() if each is not None}
        if pool.profiles:
            per, unit = network.shown(pool.name, ONE)
            left = {profile.id: each * per for profile, each in pool.profiles}
            inputs[name] = {"remaining": sum(left.values(), ZERO), "unit": unit, "profiles": left}
            inputs[name] |= {"factor": average / per} if average is not None and not pool.lines else {}
    return {"year": network.year, "products": products, "inputs": inputs, "findings": list(residual_warnings(residual))}


def residual_warnings(residual: Residual) -> Iterator[Finding]:
    network = residual.network
    for each, amount in residual.shortfalls():
        short = network.amount_of(each, amount)
        yield warning(
            f"Orders hold {short} more of {each.id} than there is: a shortfall.",
            "Cancel an order that holds it and issue it anew. Until then none can be confirmed.",
        )
    for name, pool in residual.pools.items():
        average, baseline = residual.averages.get(name), network.baselines.get(name)
        if average is None and pool.lines and pool.amount:
            lacking = listed(each for each in pool.takes if each not in residual.averages)
            yield warning(
                f"The residual of {name} is unknown, since that of {lacking} is.",
                "Book what its remaining capacity needs.",
            )
        elif average is not None and baseline is not None and average > baseline + COVER**2:
            message = (
                f"The residual of {name}, {show(average, 7)} kg CO2e/kg, exceeds its baseline of {show(baseline, 7)}."
            )
            yield warning(message, "No checked order will raise it further.")


def closing_answer(final: Residual, carried: Mapping[str, Decimal]) -> Answer:
    network, answer = final.network, residual_answer(final)
    shown = {key: network.shown(network.profiles[key].input, each) for key, each in carried.items()}
    answer["carried"] = [{"id": key, "amount": amount, "unit": unit} for key, (amount, unit) in shown.items()]
    answer["findings"] += _forecast_warnings(final)
    return answer


def _forecast_warnings(final: Residual) -> Iterator[Finding]:
    names = [
        each.id for pool in final.pools.values() for each, left in pool.lines if left and each.status == "forecast"
    ]
    names += (
        each.id for pool in final.pools.values() for each, left in pool.profiles if left and each.status == "forecast"
    )
    if names:
        yield warning(f"The year's residual rests on a forecast: {listed(names)}.", "Do not pass it on as confirmed.")


def reconciliation(books: Books, parts: Mapping[str, Decimal | None]) -> Answer:
    residual, least = books.residual(), books.network.terms.coverage
    issued, rest = books.issued / TONNE, residual.emissions / TONNE
    inventory = sum(filter(None, parts.values()), ZERO)
    if inventory <= 0:
        raise Refused(f"The inventory has no emissions in {listed(parts, 17)}.", "Reconcile with the whole inventory.")
    coverage, findings = (issued + rest) / inventory, list(residual_warnings(residual))
    covers = f"The ledger covers {show(coverage * 100, 5)} % of the inventory"
    if coverage < least:
        findings.append(
            error(f"{covers}, and must cover {show(least * 100)} %.", "Add the plants and purchases that it lacks.")
        )
    elif coverage > 2 - least:
        findings.append(
            warning(f"{covers}.", "Set each capacity to what was made, and look for a purchase booked twice.")
        )
    if absent := [part for part, each in parts.items() if each is None]:
        findings.append(
            warning(
                f"The inventory reports nothing for {listed(absent, 17)}, so coverage is measured without.",
                "Add what there is.",
            )
        )
    figures = {
        "issued": issued,
        "residual": rest,
        "total": issued + rest,
        "unassigned": books.starting_total / TONNE - issued - rest,
    }
    return figures | {"inventory": inventory, "coverage": coverage, "findings": findings}
