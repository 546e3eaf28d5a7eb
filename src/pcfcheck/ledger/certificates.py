"""What leaves the ledger: an order's certificate, and the journal for an auditor."""

import json
from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Context, Decimal
from typing import Any

from pcfcheck.calc.network.model import Network, total
from pcfcheck.calc.study.parts import IN_TOTAL
from pcfcheck.core.numbers import ZERO, show
from pcfcheck.core.units import TONNE
from pcfcheck.ledger.encoding import as_order
from pcfcheck.ledger.orders import Order
from pcfcheck.ledger.store import JournalEntry

_DIGITS = Context(prec=12)
JOURNAL_HEADINGS = (
    *("Entry", "Booked at", "Kind", "Order", "Status", "Customer", "Product", "Item", "ID"),
    *("Amount [kg, MJ or l]", "Factor [kg CO2e per unit]", "Emissions [kg CO2e]", "Note", "Hash"),
)


def certificate(order: Order, network: Network) -> dict[str, Any]:
    """As a footprint. What the ledger does not know, such as the carbon content, is left out."""
    request, terms = order.request, network.terms
    parts = {name: _DIGITS.plus(each) for name, each in order.parts.items()}
    schemes = dict.fromkeys(
        network.sites[network.lines[key].site].certified for key in order.lines if key in network.lines
    )
    claimed = " and ".join(
        f"{network.amount_of(profile, amount)} of {profile.input}"
        for key, amount in order.taken.profiles.items()
        if (profile := network.profiles[key]).claim == request.claim
    )
    notes = (
        "Mass-balanced with free attribution.",
        f"Order {order.id}, {order.status}, covers {show(request.amount / TONNE, 12)} t for {request.customer}.",
        f"Audit: {order.audit}." if order.audit else "It may still change, and is not for accounting or claims.",
        order.reason and f"Amended: {order.reason}.",
        request.claim
        and f"Claim: {request.claim}, for {claimed}, at sites certified by {', '.join(filter(None, schemes))}.",
        request.unchecked and f"The residual check was skipped: {request.unchecked}.",
        terms.limits_of_use,
    )
    return {
        "kind": "footprint",
        "supplier": network.organisation,
        "product": request.product,
        "declared_unit": "1 kg",
        "period_start": date(order.year, 1, 1),
        "period_end": date(order.year, 12, 31),
        "calculated_on": request.date,
        "gwp": terms.gwp,
        "boundary": "cradle-to-gate",
        "pcf_total": total(parts),
        **{f"pcf_{name}": parts.get(name, ZERO) for name in (*IN_TOTAL, "aircraft")},
        **({"pcf_iluc": parts["iluc"]} if "iluc" in parts else {}),
        "allocation": "mass",
        "mass_balanced": True,
        "mass_balance_scheme": terms.scheme,
        "free_attribution": True,
        "reviewed": order.status == "confirmed",
        "comments": " ".join(filter(None, notes)),
    }


def journal_rows(entries: Sequence[JournalEntry]) -> Iterator[list[str | Decimal | None]]:
    """A row for each node and profile that an entry sets, or that its order holds from then on."""
    for entry in entries:
        body = json.loads(entry.body)
        about: list[str | None] = [None] * 4
        items: list[tuple[str, str, Decimal | None, Decimal | None, str | None]] = []
        if "order" in body:
            order = as_order(body["order"])
            about = [order.id, order.status, order.request.customer, order.request.product]
            note = "; ".join(filter(None, (order.request.unchecked, order.audit, order.reason)))
            items.append(("order", order.id, order.request.amount, order.footprint, note))
            items += [("node", key, each, total(order.line_parts[key]), None) for key, each in order.lines.items()]
            items += [
                ("profile", key, each, total(order.profile_parts[key]), None)
                for key, each in order.taken.profiles.items()
            ]
        for name, change in body.get("network", {}).items():
            if name not in ("lines", "profiles"):
                items.append(("setting", name, None, None, json.dumps(change, ensure_ascii=False)[:30_000]))
                continue
            for key, each in change.items():
                amount = Decimal(each.get("capacity") or each["quantity"]) if each else ZERO
                factor = total({part: Decimal(one) for part, one in each["parts"].items()}) if each else None
                items.append(("node" if name == "lines" else "profile", key, amount, factor, each and each["status"]))
        items += [("final residual", key, None, Decimal(each), None) for key, each in body.get("residual", {}).items()]
        items += [("carried over", key, Decimal(each), None, None) for key, each in body.get("carried", {}).items()]
        for sort, key, quantity, rate, remark in items:
            emissions = None if quantity is None or rate is None else quantity * rate
            yield [
                Decimal(entry.number),
                entry.at,
                entry.kind,
                *about,
                sort,
                key,
                quantity,
                rate,
                emissions,
                remark,
                entry.hash,
            ]
