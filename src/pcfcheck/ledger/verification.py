"""Verifying a ledger: against itself, against a hash that was kept, and against a certificate that it wrote."""

import json
from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING

from pcfcheck.core.findings import Finding
from pcfcheck.core.names import listed
from pcfcheck.ledger.audit import faults
from pcfcheck.ledger.certificates import SEAL, Certificate, certificate_of, squeezed
from pcfcheck.ledger.findings import error, orders_warnings, restated_warnings, warning
from pcfcheck.ledger.invariants import breaches
from pcfcheck.ledger.orders import Order, Refused
from pcfcheck.ledger.standing import SETTLE_DOUBT, Standing
from pcfcheck.ledger.transactions import Ledger

if TYPE_CHECKING:
    from pcfcheck.checking.run import Run

_FORKED = "Find the copy of the ledger that has it, and book nothing here until the two are reconciled."
_GENUINE = (
    "Ask the supplier for the certificate as the ledger writes it. "
    "If a field came from defaults, verify with the config that it was written with."
)


def verified(ledger: Ledger, standing: Standing, years: Iterable[int]) -> list[Finding]:
    """Replay the journal, and check the invariants of these years. Raise if the hash chain breaks."""
    if damage := faults(ledger.store):
        return [error(fault, "Restore the ledger from a backup.") for fault in damage]
    findings: list[Finding] = []
    orders = ledger.orders()
    for year in years:
        findings += orders_warnings((order for order in orders if order.year == year), standing)
        books = ledger.years[year]
        for breach in breaches(books, books.residual()):
            # Purchases may still come in an open year, and a year that schema 1 closed can no longer be mended.
            is_error = breach.sort != "uncovered" and not books.is_closed
            findings.append((error if is_error else warning)(breach.message, breach.fix))
        if books.is_closed:
            findings += restated_warnings(ledger.years, year, books.network.profiles)
    return findings


def entry_with_hash(ledger: Ledger, digest: str) -> int:
    """Return the number of the entry with a kept hash. Raise if the journal has none."""
    if (number := ledger.store.number_of(digest)) is None:
        raise Refused(
            f"No entry has the hash {digest}: this journal was rewritten, set back to an older copy or forked, "
            "or that entry was never booked in it.",
            "If the ledger once had that hash, find the copy that has it, and book nothing here until then.",
        )
    return number


def certified_order(
    ledger: Ledger, standing: Standing, file: str, setup: "Run", as_pdf: Callable[[Certificate], bytes]
) -> tuple[Order, list[str]]:
    """Return a certificate's order, and what in the file the ledger cannot vouch for.

    Raise unless this journal wrote it, it is unchanged, and it still stands.
    """
    from pcfcheck.ledger.comparison import certificate_file

    stated = certificate_file(file, setup, as_pdf)
    order = _sealed_order(ledger, file, stated.text)
    try:
        certificate = certificate_of(ledger, order)
    except Refused as refusal:
        raise Refused(f"{file} does not stand. {refusal.finding.message}", refusal.finding.fix) from None
    differences, unverified = stated.compared_with(certificate)
    if differences:
        message = f"{file} is not as the ledger has the order {order.id}. It differs in: {listed(differences, 20)}."
        raise Refused(message, _GENUINE)
    if objections := standing.objections(order):
        message = f"{file} is the ledger's, but does not stand. The order {order.id} is in doubt: "
        fix = SETTLE_DOUBT if order.year in ledger.years.open else "Tell the customer, and revoke the order."
        raise Refused(f"{message}{'; '.join(objections)}.", fix)
    return order, unverified


def _sealed_order(ledger: Ledger, file: str, text: str) -> Order:
    store = ledger.store
    if not (seals := SEAL.findall(squeezed(text))):
        message = f"{file} carries no ledger's id and hash, so it cannot be verified."
        raise Refused(message, "Write it anew with ledger certificate.")
    ledger_id, number, digest = seals[-1]
    if ledger_id != store.ledger_id():
        message = (
            f"{file} is of the ledger {ledger_id}. This is {store.ledger_id()}: another, or one that was rewritten."
        )
        raise Refused(message, "Check --db.")
    body = json.loads(store.entry(int(number)).body) if store.number_of(digest) == int(number) else {}
    if "order" not in body:
        raise Refused(
            f"This journal has no entry {number} with the hash that {file} carries. It was rewritten, set back to an "
            "older copy or forked, or the certificate was changed.",
            _FORKED,
        )
    order = ledger.order(body["order"]["id"])
    if order.entry != int(number):
        last = store.entry(order.entry)
        raise Refused(
            f"{file} no longer stands: entry {last.number} ({last.kind}) has since changed the order {order.id}, "
            f"which is {order.status}.",
            "Write its certificate anew." if order.is_live else "It may not be used.",
        )
    return order
