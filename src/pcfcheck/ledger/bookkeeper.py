"""The ledger's commands. Each is one transaction, and answers only once it is committed.

Those that read or write documents import the engine themselves, so that the others start without it.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING

from pcfcheck.core.findings import UNBALANCED, Finding, errors_among
from pcfcheck.core.names import quoted
from pcfcheck.ledger import answers, findings, year_end
from pcfcheck.ledger.answers import Answer
from pcfcheck.ledger.certificates import Certificate, certificate_of
from pcfcheck.ledger.export import JOURNAL_HEADINGS, journal_rows
from pcfcheck.ledger.orders import Order, Refused, Request
from pcfcheck.ledger.store import Damaged, file_of
from pcfcheck.ledger.transactions import Ledger, opened
from pcfcheck.ledger.verification import certified_order, entry_with_hash, verified

if TYPE_CHECKING:
    from pcfcheck.checking.convert import Converted
    from pcfcheck.checking.run import Run

_TARGETS = {".csv": "csv", ".xlsx": "xlsx", ".json": "pact-v3", ".pdf": "pdf"}


@dataclass(frozen=True)
class Bookkeeper:
    """Runs commands on the ledger in one database."""

    db: str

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
            answer = answers.residual_answer(ledger.years, network.year)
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
            for closed in years.closed:
                found += findings.restated_warnings(years, closed, stated)
            for affected in years.open[years.open.index(year) :]:
                found += answers.residual_answer(years, affected)["findings"]
            for order in ledger.orders():
                found += findings.order_warnings(order, years[order.year]) if order.year in years.open else ()
            changes = [{"order": old.id, "before": old.footprint, "after": new.footprint} for old, new in repriced]
            return {"year": year, "changes": changes, "findings": _once_each(found)}

    def quote(self, request: Request) -> Answer:
        """Find an order's footprint, and book nothing."""
        with opened(self.db, "read") as ledger:
            order = ledger.quote(request)
            books = ledger.years[order.year]
            warnings = [*findings.other_year_warnings(order), *findings.above_residual_warnings(order, books)]
            return answers.order_answer(order, books) | {"findings": warnings}

    def issue(self, key: str, request: Request, is_dated: bool) -> Answer:
        """Book an order as provisional."""
        with opened(self.db, "write") as ledger:
            order = ledger.issue(key, request, is_dated)
            answer = _as_stored(ledger, order.id)
            answer["findings"] += findings.above_residual_warnings(order, ledger.years[order.year])
            return answer

    def order(self, key: str) -> Answer:
        """Show one order."""
        with opened(self.db, "read") as ledger:
            return _as_stored(ledger, key)

    def orders(self) -> Answer:
        """List the orders of all years."""
        with opened(self.db, "read") as ledger:
            orders = ledger.orders()
            summaries = [answers.order_summary(order, ledger.years[order.year]) for order in orders]
            return {"orders": summaries, "findings": _shortfall_warnings(ledger, orders)}

    def cancel(self, key: str) -> Answer:
        """Give back what a provisional order holds."""
        with opened(self.db, "write") as ledger:
            return _as_stored(ledger, ledger.cancel(key).id)

    def confirm(self, key: str, audit: str, today: date) -> Answer:
        """Fix an order's certificate."""
        _require_stated("audit reference", audit)
        with opened(self.db, "write") as ledger:
            return _as_stored(ledger, ledger.confirm(key, audit, today).id)

    def amend(self, key: str, reason: str, audit: str, today: date) -> Answer:
        """Reprice a confirmed order."""
        _require_stated("reason", reason)
        _require_stated("audit reference", audit)
        with opened(self.db, "write") as ledger:
            return _as_stored(ledger, ledger.amend(key, reason, audit, today).id)

    def revoke(self, key: str, reason: str) -> Answer:
        """Withdraw a confirmed order."""
        _require_stated("reason", reason)
        with opened(self.db, "write") as ledger:
            order = ledger.revoke(key, reason)
            is_closed = order.year in ledger.years.closed
            effect = f"stays spent, since {order.year} is closed" if is_closed else "can be attributed again"
            message = f"The certificate of {order.id} is void, and what the order held {effect}."
            answer = _as_stored(ledger, order.id)
            answer["findings"].insert(0, findings.warning(message, f"Tell {order.request.customer} not to use it."))
            return answer

    def residual(self, year: int | None) -> Answer:
        """Show a year's residual."""
        with opened(self.db, "read") as ledger:
            return answers.residual_answer(ledger.years, ledger.books(year).network.year)

    def open(self, year: int) -> Answer:
        """Open the next year, and show its residual."""
        with opened(self.db, "write") as ledger:
            year_end.open_year(ledger, year)
            answer = answers.residual_answer(ledger.years, year)
            if year - 1 in ledger.years.open:
                earlier = ledger.years[year - 1]
                answer["findings"] += findings.breach_warnings(earlier, earlier.residual())
            return answer

    def close(self, year: int | None, today: date) -> Answer:
        """Close the earliest open year, and show its final residual."""
        with opened(self.db, "write") as ledger:
            return answers.residual_answer(ledger.years, year_end.close_year(ledger, year, today).network.year)

    def reconcile(self, run: "Run", file: str) -> Answer:
        """Hold the year of an inventory against it."""
        from pcfcheck.ledger.documents import inventory_parts, inventory_year, only_result

        result = only_result(run, "inventory", file)
        with opened(self.db, "read") as ledger:
            books = ledger.books(inventory_year(result))
            return answers.reconciliation(books, inventory_parts(result, books.network))

    def verify(self, hashes: Sequence[str], certificates: Mapping[str, "Run"]) -> Answer:
        """Verify the ledger, each kept hash, and each certificate, which comes with a run that has no inputs."""
        try:
            with opened(self.db, "read") as ledger:
                found = verified(ledger, (*ledger.years.closed, *ledger.years.open))
                evidence = _evidence(ledger, hashes, certificates, found)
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
        from pcfcheck.workspace.outputs import write_file

        with opened(self.db, "read") as ledger:
            certificate = certificate_of(ledger, order := ledger.order(key))
            found, footprint = _order_findings(ledger, order), certificate.footprint()
            found += findings.undelivered_warnings(certificate.network, order.taken.profiles, setup.options.today)
            target = target or _TARGETS.get(output.suffix.lower(), "yaml")
            page = Converted(as_pdf(certificate)) if target == "pdf" else None
        converted = page or _converted(certificate, footprint, setup, target, output)
        write_file(output, converted.content, [file_of(self.db), setup.config.place.file])
        seal = {"ledger": certificate.ledger_id, "entry": certificate.entry.number, "hash": certificate.entry.hash}
        about = {"pcf_total": footprint["pcf_total"], "status": order.status, **seal}
        return {"written": str(output), "notes": converted.notes, **about, "findings": found}

    def export(self, output: Path) -> Answer:
        """Write the journal as a table."""
        from pcfcheck.core.spreadsheets import csv_table, workbook
        from pcfcheck.workspace.outputs import write_file

        with opened(self.db, "read") as ledger:
            table = JOURNAL_HEADINGS, journal_rows(ledger.store.journal())
            content = csv_table(*table) if output.suffix.lower() == ".csv" else workbook({"Journal": table})
            found = _shortfall_warnings(ledger, ledger.orders())
        write_file(output, content, [file_of(self.db)])
        return {"written": str(output), "findings": found}


def _require_stated(what: str, text: str) -> None:
    from pcfcheck.ledger.documents import is_placeholder_text

    if is_placeholder_text(text):
        raise Refused(f"{quoted(text)} is no {what}.", "Give the real one: the entry stays in the journal for good.")


def _order_findings(ledger: Ledger, order: Order) -> list[Finding]:
    books = ledger.years[order.year]
    own = [*findings.order_warnings(order, books), *findings.other_year_warnings(order)]
    if books.is_closed:
        return own
    elsewhere = findings.other_years_shortfalls(ledger.years, order.year)
    return [*own, *findings.breach_warnings(books, books.residual()), *elsewhere]


def _once_each(found: Sequence[Finding]) -> list[Finding]:
    return list({(finding.location, finding.message): finding for finding in found}.values())


def _shortfall_warnings(ledger: Ledger, orders: Sequence[Order]) -> list[Finding]:
    return [found for order in orders for found in findings.shortfall_warnings(order, ledger.years[order.year])]


def _as_stored(ledger: Ledger, key: str) -> Answer:
    order = ledger.order(key)
    return answers.order_answer(order, ledger.years[order.year]) | {"findings": _order_findings(ledger, order)}


def _evidence(ledger: Ledger, hashes: Sequence[str], certificates: Mapping[str, "Run"], found: list[Finding]) -> Answer:
    """Return the hashes and certificates that hold, and add an error to `found` for each that does not."""
    evidence: Answer = {"hashes": [], "certificates": []}
    for digest in hashes:
        try:
            evidence["hashes"].append({"hash": digest, "entry": entry_with_hash(ledger, digest)})
        except Refused as refusal:
            found.append(replace(refusal.finding, rule=UNBALANCED))
    for file, run in certificates.items():
        try:
            order = certified_order(ledger, file, run)
        except Refused as refusal:
            found.append(replace(refusal.finding, rule=UNBALANCED))
        else:
            books = ledger.years[order.year]
            evidence["certificates"].append({"file": file, **answers.order_summary(order, books)})
            found += findings.order_warnings(order, books)
    return evidence


def _converted(certificate: Certificate, footprint: Answer, setup: "Run", target: str, output: Path) -> "Converted":
    """Return a certificate in an exchange format, as of its own day, so that its id and content never change."""
    from pcfcheck.checking.convert import convert
    from pcfcheck.checking.run import Run
    from pcfcheck.ledger.documents import CORE_PACK
    from pcfcheck.readers.tree import from_python
    from pcfcheck.workspace.discovery import Input

    name, options = certificate.order.id, replace(setup.options, today=certificate.day)
    given = Input(name, [from_python(footprint, name, 1)])
    run = Run([given], setup.config, options, setup.asked or [CORE_PACK])
    return convert(run, list(run.results()), target, str(output))
