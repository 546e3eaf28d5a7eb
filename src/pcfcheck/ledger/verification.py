"""Verifying a ledger: against itself, against a hash that was kept, and against a certificate that it wrote."""

import json
import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal
from pathlib import Path
from typing import TYPE_CHECKING, Any

from pcfcheck.core.dates import last_day
from pcfcheck.core.escaping import inert
from pcfcheck.core.findings import Finding
from pcfcheck.core.names import listed
from pcfcheck.ledger.audit import faults
from pcfcheck.ledger.certificates import SEAL, Certificate, certificate_of
from pcfcheck.ledger.findings import error, restated_warnings, warning
from pcfcheck.ledger.invariants import breaches
from pcfcheck.ledger.orders import Order, Refused
from pcfcheck.ledger.transactions import Ledger

if TYPE_CHECKING:
    from pcfcheck.checking.run import Run

_FORKED = "Find the copy of the ledger that has it, and book nothing here until the two are reconciled."
_GENUINE = "Ask the supplier for the certificate as the ledger writes it."
_ALWAYS_STATED = ("supplier", "product", "pcf_total", "comments")
"""Every format carries these. Any other field is compared if the file has it."""
_SAME_FIGURE = Decimal("1E-11")


def verified(ledger: Ledger, years: Iterable[int]) -> list[Finding]:
    """Replay the journal, and check the invariants of these years. Raise if the hash chain breaks."""
    if damage := faults(ledger.store):
        return [error(fault, "Restore the ledger from a backup.") for fault in damage]
    findings: list[Finding] = []
    for year in years:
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


def certified_order(ledger: Ledger, file: str, setup: "Run") -> Order:
    """Return the order of a certificate. Raise unless this journal wrote it, it is unchanged, and it still stands."""
    from pcfcheck.ledger.documents import footprint_values, pdf_text

    page = pdf_text(Path(file))
    values = footprint_values(setup, file) if page is None else {}
    order = _sealed_order(ledger, file, page or values.get("comments") or "")
    try:
        certificate = certificate_of(ledger, order)
    except Refused as refusal:
        raise Refused(f"{file} does not stand. {refusal.finding.message}", refusal.finding.fix) from None
    if changed := _changed_values(certificate, values) if page is None else _changed_rows(certificate, page):
        raise Refused(
            f"{file} is not as the ledger has the order {order.id}. It differs in: {listed(changed)}.", _GENUINE
        )
    return order


def _sealed_order(ledger: Ledger, file: str, text: str) -> Order:
    store = ledger.store
    if not (seals := SEAL.findall(_squeezed(text))):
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


def _squeezed(text: str) -> str:
    """A text without spaces and invisible characters, since lines break anywhere."""
    letters = unicodedata.normalize("NFKC", text)
    return "".join(letter for letter in letters if unicodedata.category(letter)[0] not in "ZC")


def _changed_values(certificate: Certificate, values: dict[str, Any]) -> list[str]:
    def is_same(stated: Any, true: Any) -> bool:
        if isinstance(true, Decimal) and isinstance(stated, Decimal):
            return abs(stated - true) <= abs(true) * _SAME_FIGURE
        return _squeezed(str(stated)) == _squeezed(str(true))

    # Figures are read for 1 kg, whatever unit is declared, and an exchange format has its own date of creation.
    footprint = {
        name: value
        for name, value in certificate.footprint().items()
        if name not in ("kind", "declared_unit", "calculated_on")
    }
    if values.get("period_end"):  # Some formats give the first day after the period.
        values = values | {"period_end": last_day(values["period_end"])}
    compared = (name for name in footprint if name in _ALWAYS_STATED or values.get(name) is not None)
    return [name for name in compared if not is_same(values.get(name), footprint[name])]


def _as_drawn(text: str) -> str:
    """A page's text for comparing. Arabic and Hebrew are drawn in another order, so there only the letters count."""

    def unordered(stretch: re.Match[str]) -> str:
        is_reversed = any(unicodedata.bidirectional(letter) in ("R", "AL") for letter in stretch[0])
        return "".join(sorted(stretch[0])) if is_reversed else stretch[0]

    return re.sub("[^A-Za-z]+", unordered, _squeezed(text))


def _changed_rows(certificate: Certificate, page: str) -> list[str]:
    """The page must have the certificate's text and no other. If not, name each row that is not there."""
    found, rows = _as_drawn(page), [(label, inert(text)) for label, text in certificate.rows()]
    if found == _as_drawn(certificate.title + "".join(label + text for label, text in rows)):
        return []
    ends = [*(label for label, _ in rows[1:]), ""]
    pairs = zip(rows, ends, strict=True)
    return [label for (label, text), end in pairs if _as_drawn(label + text + end) not in found] or ["its text"]
