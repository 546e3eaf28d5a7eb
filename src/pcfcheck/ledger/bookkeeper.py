"""The ledger's commands. Each is one transaction, and answers only once it is committed.

Those that read or write documents import the engine themselves, so that the others start without it.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING

from pcfcheck.core.findings import UNBALANCED, Finding, errors_among
from pcfcheck.core.names import listed, quoted
from pcfcheck.ledger import answers, cautions, findings, year_end
from pcfcheck.ledger.answers import Answer
from pcfcheck.ledger.certificates import Certificate, certificate_of
from pcfcheck.ledger.export import JOURNAL_HEADINGS, journal_rows
from pcfcheck.ledger.orders import Order, Refused, Request
from pcfcheck.ledger.standing import Standing
from pcfcheck.ledger.store import Damaged, file_of
from pcfcheck.ledger.transactions import Ledger, opened
from pcfcheck.ledger.verification import certified_order, entry_with_hash, verified

if TYPE_CHECKING:
    from pcfcheck.checking.run import Run

_TARGETS = {".csv": "csv", ".xlsx": "xlsx", ".json": "pact-v3", ".pdf": "pdf"}


@dataclass(frozen=True)
class Bookkeeper:
    """Runs commands on the ledger in one database."""

    db: str
    today: date

    def init(self, run: "Run", file: str) -> Answer:
        """Start a ledger on a network that passes its check."""
        from pcfcheck.ledger.documents import checked_network, only_result

        result = only_result(run, "network", file)
        checked = [*run.findings, *result.findings]
        if run.exit_code:
            refusal = Refused("The network fails its check, so no ledger was opened.", "Mend it.")
            return {"findings": [*checked, refusal.finding]}
        with opened(self.db, "create") as ledger:
            ledger.start(network := checked_network(result))
            answer = self._residual(ledger, network.year)
            early = findings.undelivered_warnings(network, network.profiles, run.options.today)
            return answer | {"ledger": ledger.store.ledger_id(), "findings": [*checked, *answer["findings"], *early]}

    def update(self, run: "Run", file: str, year: int | None) -> Answer:
        """Book a file with part of a network for one open year, and reprice the provisional orders."""
        from pcfcheck.ledger.documents import Update

        with opened(self.db, "write") as ledger:
            update, years = Update(Path(file), run, ledger.books().network.terms.pack), ledger.years
            year = year_end.year_to_update(ledger, update.years | ({year} if year is not None else set()))
            network, found = update.applied_to(base := year_end.update_base(ledger, year))
            if errors_among(found):
                return {"findings": found}
            repriced = year_end.update_year(ledger, network)
            stated = [key for key, profile in network.profiles.items() if profile is not base.profiles.get(key)]
            found += findings.undelivered_warnings(network, stated, run.options.today)
            found += cautions.changed_purchases(base, network, stated)
            for closed in years.closed:
                found += findings.restated_warnings(years, closed, stated)
            standing, orders = self._standing(ledger), ledger.orders()
            for affected in years.open[years.open.index(year) :]:
                found += answers.residual_answer(standing, orders, affected)["findings"]
            found += findings.orders_warnings(orders, standing)
            changes = [{"order": old.id, "before": old.footprint, "after": new.footprint} for old, new in repriced]
            return {"year": year, "changes": changes, "findings": _once_each(found)}

    def quote(self, request: Request) -> Answer:
        """Find an order's footprint, and book nothing."""
        with opened(self.db, "read") as ledger:
            order = ledger.quote(request)
            books = ledger.years[order.year]
            warnings = [*findings.other_year_warnings(order), *findings.above_residual_warnings(order, books)]
            warnings += cautions.order_cautions(order, books.network)
            return answers.order_answer(order, self._standing(ledger)) | {"findings": warnings}

    def issue(self, key: str, request: Request, is_dated: bool) -> Answer:
        """Book an order as provisional."""
        with opened(self.db, "write") as ledger:
            order = ledger.issue(key, request, is_dated)
            answer = self._as_stored(ledger, order.id)
            answer["findings"] += findings.above_residual_warnings(order, ledger.years[order.year])
            return answer

    def order(self, key: str) -> Answer:
        """Show one order."""
        with opened(self.db, "read") as ledger:
            return self._as_stored(ledger, key)

    def orders(self) -> Answer:
        """List the orders of all years."""
        with opened(self.db, "read") as ledger:
            standing, orders = self._standing(ledger), ledger.orders()
            summaries = [answers.order_summary(order, standing) for order in orders]
            return {"orders": summaries, "findings": findings.orders_warnings(orders, standing)}

    def cancel(self, key: str) -> Answer:
        """Give back what a provisional order holds."""
        with opened(self.db, "write") as ledger:
            return self._as_stored(ledger, ledger.cancel(key).id)

    def confirm(self, key: str, audit: str) -> Answer:
        """Fix an order's certificate."""
        _require_stated("audit reference", audit, is_reference=True)
        with opened(self.db, "write") as ledger:
            return self._as_stored(ledger, ledger.confirm(key, audit, self.today).id)

    def amend(self, key: str, reason: str, audit: str) -> Answer:
        """Reprice a confirmed order."""
        _require_stated("reason", reason)
        _require_stated("audit reference", audit, is_reference=True)
        with opened(self.db, "write") as ledger:
            return self._as_stored(ledger, ledger.amend(key, reason, audit, self.today).id)

    def revoke(self, key: str, reason: str) -> Answer:
        """Withdraw a confirmed order."""
        _require_stated("reason", reason)
        with opened(self.db, "write") as ledger:
            order = ledger.revoke(key, reason)
            is_closed = order.year in ledger.years.closed
            effect = f"stays spent, since {order.year} is closed" if is_closed else "can be attributed again"
            message = f"The certificate of {order.id} is void, and what the order held {effect}."
            answer = self._as_stored(ledger, order.id)
            answer["findings"].insert(0, findings.warning(message, f"Tell {order.request.customer} not to use it."))
            return answer

    def residual(self, year: int | None) -> Answer:
        """Show a year's residual."""
        with opened(self.db, "read") as ledger:
            return self._residual(ledger, ledger.books(year).network.year)

    def open(self, year: int) -> Answer:
        """Open the next year, and show its residual."""
        with opened(self.db, "write") as ledger:
            year_end.open_year(ledger, year)
            answer = self._residual(ledger, year)
            if year - 1 in ledger.years.open:
                earlier = ledger.years[year - 1]
                answer["findings"] += findings.breach_warnings(earlier, earlier.residual())
                orders = (order for order in ledger.orders() if order.year == year - 1)
                answer["findings"] += findings.orders_warnings(orders, self._standing(ledger))
            return answer

    def close(self, year: int | None) -> Answer:
        """Close the earliest open year, and show its final residual."""
        with opened(self.db, "write") as ledger:
            return self._residual(ledger, year_end.close_year(ledger, year, self.today).network.year)

    def reconcile(self, run: "Run", file: str) -> Answer:
        """Hold the year of an inventory against it."""
        from pcfcheck.ledger.documents import inventory_parts, inventory_year, only_result

        result = only_result(run, "inventory", file)
        with opened(self.db, "read") as ledger:
            books = ledger.books(inventory_year(result))
            answer = answers.reconciliation(books, inventory_parts(result, books.network))
            orders = (order for order in ledger.orders() if order.year == books.network.year)
            answer["findings"] += findings.orders_warnings(orders, self._standing(ledger))
            return answer

    def verify(
        self, hashes: Sequence[str], certificates: Mapping[str, "Run"], as_pdf: Callable[[Certificate], bytes]
    ) -> Answer:
        """Verify the ledger, each kept hash, and each certificate, which comes with a run that has no inputs."""
        try:
            with opened(self.db, "read") as ledger:
                standing = self._standing(ledger)
                found = verified(ledger, standing, (*ledger.years.closed, *ledger.years.open))
                evidence = _evidence(ledger, standing, hashes, certificates, as_pdf, found)
                if errors_among(found):
                    return {"ok": False, **evidence, "findings": found}
                entries, head = ledger.store.head()
                about = {"ledger": ledger.store.ledger_id(), "entries": entries, "head": head}
                return {"ok": True, **about, **evidence, "findings": found}
        except Damaged as damage:
            return {"ok": False, "findings": [damage.as_rule(UNBALANCED).finding]}

    def certificate(
        self, setup: "Run", key: str, output: Path, target: str | None, as_pdf: Callable[[Certificate], bytes]
    ) -> Answer:
        """Write an order's certificate. `setup` has no inputs, and brings the config and the packs."""
        from pcfcheck.checking.convert import Converted
        from pcfcheck.ledger.comparison import converted
        from pcfcheck.workspace.outputs import write_file

        with opened(self.db, "read") as ledger:
            certificate = certificate_of(ledger, order := ledger.order(key))
            found, footprint = _order_findings(ledger, order, self._standing(ledger)), certificate.footprint()
            if order.status == "provisional":
                found += findings.undelivered_warnings(certificate.network, order.taken.profiles, self.today)
            target = target or _TARGETS.get(output.suffix.lower(), "yaml")
            page = Converted(as_pdf(certificate)) if target == "pdf" else None
        written = page or converted(certificate, setup, target, str(output))
        write_file(output, written.content, [file_of(self.db), setup.config.place.file])
        seal = {"ledger": certificate.ledger_id, "entry": certificate.entry.number, "hash": certificate.entry.hash}
        about = {"pcf_total": footprint["pcf_total"], "status": order.status, **seal}
        return {"written": str(output), "notes": written.notes, **about, "findings": found}

    def export(self, output: Path) -> Answer:
        """Write the journal as a table."""
        from pcfcheck.core.spreadsheets import csv_table, workbook
        from pcfcheck.workspace.outputs import write_file

        with opened(self.db, "read") as ledger:
            table = JOURNAL_HEADINGS, journal_rows(ledger.store.journal())
            content = csv_table(*table) if output.suffix.lower() == ".csv" else workbook({"Journal": table})
            found = findings.orders_warnings(ledger.orders(), self._standing(ledger))
        write_file(output, content, [file_of(self.db)])
        return {"written": str(output), "findings": found}

    def _standing(self, ledger: Ledger) -> Standing:
        return Standing(ledger.years, self.today)

    def _residual(self, ledger: Ledger, year: int) -> Answer:
        return answers.residual_answer(self._standing(ledger), ledger.orders(), year)

    def _as_stored(self, ledger: Ledger, key: str) -> Answer:
        order, standing = ledger.order(key), self._standing(ledger)
        return answers.order_answer(order, standing) | {"findings": _order_findings(ledger, order, standing)}


def _require_stated(what: str, text: str, is_reference: bool = False) -> None:
    from pcfcheck.ledger.documents import holds_placeholder, is_placeholder_text

    if is_placeholder_text(text) or (is_reference and holds_placeholder(text)):
        raise Refused(f"{quoted(text)} is no {what}.", "Give the real one: the entry stays in the journal for good.")


def _order_findings(ledger: Ledger, order: Order, standing: Standing) -> list[Finding]:
    books = ledger.years[order.year]
    own = [*findings.order_warnings(order, standing), *findings.other_year_warnings(order)]
    if books.is_closed:
        return own
    elsewhere = findings.other_years_shortfalls(ledger.years, order.year)
    others = (other for other in ledger.orders() if other.year in ledger.years.open and other.id != order.id)
    if doubted := [other.id for other in others if standing.objections(other)]:
        message = f"Other orders are in doubt, and keep their year from closing: {listed(doubted)}."
        own.append(findings.warning(message, "See why with ledger show."))
    return [*own, *findings.breach_warnings(books, books.residual()), *elsewhere]


def _once_each(found: Sequence[Finding]) -> list[Finding]:
    return list({(finding.location, finding.message): finding for finding in found}.values())


def _evidence(
    ledger: Ledger,
    standing: Standing,
    hashes: Sequence[str],
    certificates: Mapping[str, "Run"],
    as_pdf: Callable[[Certificate], bytes],
    found: list[Finding],
) -> Answer:
    """Return the hashes and certificates that hold, and add an error to `found` for each that does not."""
    evidence: Answer = {"hashes": [], "certificates": []}
    for digest in hashes:
        try:
            evidence["hashes"].append({"hash": digest, "entry": entry_with_hash(ledger, digest)})
        except Refused as refusal:
            found.append(replace(refusal.finding, rule=UNBALANCED))
    for file, run in certificates.items():
        try:
            order, unverified = certified_order(ledger, standing, file, run, as_pdf)
        except Refused as refusal:
            found.append(replace(refusal.finding, rule=UNBALANCED))
        else:
            summary = answers.order_summary(order, standing)
            evidence["certificates"].append({"file": file, **summary, "not_verified": unverified})
            if unverified:
                message = f"Not verified in {file}, since the ledger cannot know it: {'; '.join(unverified)}."
                found.append(findings.warning(message, "Check that against the supplier's own records."))
    return evidence
