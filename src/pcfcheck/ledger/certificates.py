"""An order's certificate.

All that a confirmed one says comes from the order's entry in the journal, and from terms that never change. `verify`
holds a certificate against these words, so a change to them fails those that were written before it.
"""

import re
import unicodedata
from dataclasses import dataclass
from datetime import date
from decimal import Context, Decimal
from typing import Any

from pcfcheck.calc.network.credits import credits_among
from pcfcheck.calc.network.model import Network, total
from pcfcheck.calc.study.parts import IN_TOTAL
from pcfcheck.core.numbers import ZERO, show
from pcfcheck.core.units import TONNE
from pcfcheck.ledger.orders import Order, Refused, claim_in_words
from pcfcheck.ledger.store import ID_LENGTH, JournalEntry
from pcfcheck.ledger.transactions import Ledger

SEAL = re.compile(rf"Ledger([0-9a-f]{{{ID_LENGTH}}}),?[Jj]ournalentry(\d{{1,9}}),?[Hh]ash([0-9a-f]{{64}})")
"""The ledger's id, the entry's number and its hash, in a certificate's text without its spaces."""
_DIGITS = Context(prec=12)
_NOT_FINAL = "It may still change, and is not for accounting or claims."
_CREDITED = "It rests on a negative emission figure, which lowers it like a credit."
_PART_LABELS = {"fossil": "fossil", "biogenic": "biogenic", "dluc": "direct land use change"}


@dataclass(frozen=True)
class Certificate:
    """What the ledger certifies of an order, and the journal's entry that vouches for it."""

    order: Order
    network: Network
    ledger_id: str
    entry: JournalEntry

    @property
    def title(self) -> str:
        """The heading of its page."""
        return "Mass-balance certificate" if self.order.status == "confirmed" else "Provisional footprint"

    @property
    def day(self) -> date:
        """The day on which its entry was booked, or the order's date if that is later."""
        return max(date.fromisoformat(self.entry.at[:10]), self.order.request.date)

    @property
    def _parts(self) -> dict[str, Decimal]:
        return {name: _DIGITS.plus(part) for name, part in self.order.parts.items()}

    @property
    def _claim(self) -> str | None:
        covered = self.order.claimed or claim_in_words(self.order, self.network)
        return covered and f"{self.order.request.claim}, for {covered}"

    @property
    def _caution(self) -> str | None:
        return _CREDITED if any(credits_among(self.order.line_parts, self.order.profile_parts)) else None

    def footprint(self) -> dict[str, Any]:
        """Return it as a footprint. What the ledger does not know, such as the carbon content, is left out."""
        order, request, terms, parts = self.order, self.order.request, self.network.terms, self._parts
        notes = (
            "Mass-balanced with free attribution.",
            f"Order {order.id}, {order.status}, covers {show(request.amount / TONNE, 12)} t for {request.customer}.",
            f"Audit: {order.audit}." if order.audit else _NOT_FINAL,
            order.reason and f"Amended: {order.reason}.",
            self._claim and f"Claim: {self._claim}.",
            request.unchecked and f"The residual check was skipped: {request.unchecked}.",
            self._caution,
            terms.limits_of_use,
            f"Ledger {self.ledger_id}, journal entry {self.entry.number}, hash {self.entry.hash}.",
        )
        return {
            "kind": "footprint",
            "supplier": self.network.organisation,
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

    def rows(self) -> list[tuple[str, str]]:
        """Return the labels and texts of its page. The footprint comes first, and the hash last."""
        order, request, terms, parts = self.order, self.order.request, self.network.terms, self._parts
        shares = (f"{label} {show(parts.get(name, ZERO), 7)}" for name, label in _PART_LABELS.items())
        rows = {
            "Carbon footprint": f"{show(total(parts), 7)} kg CO2e/kg",
            "Status": "Confirmed" if order.status == "confirmed" else f"Provisional. {_NOT_FINAL}",
            "Product": request.product,
            "Quantity": f"{show(request.amount / TONNE, 12)} t",
            "Emissions": f"{show(total(parts) * request.amount / TONNE, 7)} t CO2e",
            "Supplier": self.network.organisation,
            "Customer": request.customer,
            "Order": f"{order.id}, dated {request.date}",
            "Period": f"{date(order.year, 1, 1)} to {date(order.year, 12, 31)}",
            "Parts": f"{', '.join(shares)} kg CO2e/kg",
            "Aircraft": f"{show(parts['aircraft'], 7)} kg CO2e/kg, included" if "aircraft" in parts else None,
            "Indirect land use": f"{show(parts['iluc'], 7)} kg CO2e/kg, not included" if "iluc" in parts else None,
            "Method": f"{terms.scheme}: mass balance with free attribution, cradle to gate, {terms.gwp}",
            "Claim": self._claim,
            "Audit": order.audit,
            "Amended": order.reason,
            "Residual check": request.unchecked and f"Skipped: {request.unchecked}",
            "Caution": self._caution,
            "Limits of use": terms.limits_of_use,
            "Booked": self.entry.at.replace("T", " ").replace("+00:00", " UTC"),
            "Ledger": self.ledger_id,
            "Journal entry": str(self.entry.number),
            "Hash": self.entry.hash,
        }
        return [(label, text) for label, text in rows.items() if text]


def certificate_of(ledger: Ledger, order: Order) -> Certificate:
    """Return an order's certificate. Raise if it is withdrawn, or rests on what is not there."""
    if not order.is_live:
        message = f"The order {order.id} has no certificate: it is {order.status}."
        raise Refused(message, "Issue it anew, under another id.")
    ledger.require_sound(order, "has no certificate")
    store = ledger.store
    return Certificate(order, ledger.years[order.year].network, store.ledger_id(), store.entry(order.entry))


def squeezed(text: str) -> str:
    """Return a text without spaces and invisible characters, since lines break anywhere."""
    letters = unicodedata.normalize("NFKC", text)
    return "".join(letter for letter in letters if unicodedata.category(letter)[0] not in "ZC")
