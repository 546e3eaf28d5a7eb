"""The ledger's commands. Each is one transaction, and answers only once it is committed.

Those that read or write documents import the engine themselves, so that the others start without it.
"""

from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING

from pcfcheck.ledger import answers, certificates
from pcfcheck.ledger.answers import Answer
from pcfcheck.ledger.audit import faults
from pcfcheck.ledger.orders import Refused, Request, misfits
from pcfcheck.ledger.store import file_of
from pcfcheck.ledger.transactions import Ledger, opened

if TYPE_CHECKING:
    from pcfcheck.checking.run import Run

_TARGETS = {".csv": "csv", ".xlsx": "xlsx", ".json": "pact-v3"}


@dataclass(frozen=True)
class Bookkeeper:
    db: str

    def init(self, run: "Run", file: str) -> Answer:
        from pcfcheck.ledger.documents import checked_network, only_result

        result = only_result(run, "network", file)
        findings = [*run.findings, *result.findings]
        if run.exit_code:
            refusal = Refused("The network fails its check, so no ledger was opened.", "Mend it.")
            return {"findings": [*findings, refusal.finding]}
        with opened(self.db, "create") as ledger:
            ledger.start(checked_network(result))
            return answers.residual_answer(ledger.books.residual()) | {"findings": findings}

    def update(self, run: "Run", file: str) -> Answer:
        from pcfcheck.ledger.documents import updated_network

        with opened(self.db, "write") as ledger:
            network, findings = updated_network(ledger.books.network, Path(file), run)
            if any(each.severity == "error" for each in findings):
                return {"findings": findings}
            repriced = ledger.update(network)
            findings += answers.residual_warnings(ledger.books.residual())
            for order in (each for each in ledger.orders() if each.status == "provisional"):
                findings += answers.unconfirmable(f"The order {order.id}", misfits(order, network))
            changes = [{"order": old.id, "before": old.footprint, "after": new.footprint} for old, new in repriced]
            return {"changes": changes, "findings": findings}

    def quote(self, request: Request) -> Answer:
        with opened(self.db, "read") as ledger:
            return answers.order_answer(ledger.quote(request), ledger.books.network)

    def issue(self, key: str, request: Request, is_dated: bool) -> Answer:
        with opened(self.db, "write") as ledger:
            return _as_stored(ledger, ledger.issue(key, request, is_dated).id)

    def order(self, key: str) -> Answer:
        with opened(self.db, "read") as ledger:
            return _as_stored(ledger, key)

    def orders(self) -> Answer:
        with opened(self.db, "read") as ledger:
            return {"orders": list(map(answers.order_summary, ledger.orders()))}

    def cancel(self, key: str) -> Answer:
        with opened(self.db, "write") as ledger:
            return _as_stored(ledger, ledger.cancel(key).id)

    def confirm(self, key: str, audit: str) -> Answer:
        with opened(self.db, "write") as ledger:
            return _as_stored(ledger, ledger.confirm(key, audit).id)

    def amend(self, key: str, reason: str, audit: str) -> Answer:
        with opened(self.db, "write") as ledger:
            return _as_stored(ledger, ledger.amend(key, reason, audit).id)

    def residual(self) -> Answer:
        with opened(self.db, "read") as ledger:
            return answers.residual_answer(ledger.books.residual())

    def close(self, day: date) -> Answer:
        with opened(self.db, "write") as ledger:
            return answers.closing_answer(*ledger.close(day))

    def reconcile(self, run: "Run", file: str) -> Answer:
        from pcfcheck.ledger.documents import inventory_parts, only_result

        result = only_result(run, "inventory", file)
        with opened(self.db, "read") as ledger:
            return answers.reconciliation(ledger.books, inventory_parts(result, ledger.books.network))

    def verify(self) -> Answer:
        fix = "Settle a shortfall by cancelling an order. For anything else, restore the ledger from a backup."
        with opened(self.db, "read") as ledger:
            if findings := [answers.error(each, fix) for each in faults(ledger.store)]:
                return {"ok": False, "findings": findings}
            entries, head = ledger.store.head()
            return {"ok": True, "entries": entries, "head": head}

    def certificate(self, setup: "Run", key: str, output: Path, target: str | None) -> Answer:
        """`setup` has no inputs, and brings the config and the packs."""
        from pcfcheck.checking.convert import convert
        from pcfcheck.checking.run import Run
        from pcfcheck.readers.tree import from_python
        from pcfcheck.workspace.discovery import Input
        from pcfcheck.workspace.outputs import write_file

        with opened(self.db, "read") as ledger:
            order = ledger.order(key)
            if causes := ["it is cancelled"] if order.status == "cancelled" else ledger.troubles(order):
                raise Refused(f"The order {key} has no certificate: {'; '.join(causes)}.", "Issue it anew.")
            footprint = certificates.certificate(order, ledger.books.network)
        given = Input(key, [from_python(footprint, key, 1)])
        run = Run([given], setup.config, setup.options, setup.asked or ["pcf-core"])
        target = target or _TARGETS.get(output.suffix.lower(), "yaml")
        converted = convert(run, list(run.results()), target, str(output))
        write_file(output, converted.content, [file_of(self.db), run.config.place.file])
        return {
            "written": str(output),
            "notes": converted.notes,
            "pcf_total": footprint["pcf_total"],
            "status": order.status,
        }

    def export(self, output: Path) -> Answer:
        from pcfcheck.core.spreadsheets import csv_table, workbook
        from pcfcheck.workspace.outputs import write_file

        with opened(self.db, "read") as ledger:
            table = certificates.JOURNAL_HEADINGS, certificates.journal_rows(ledger.store.journal())
            content = csv_table(*table) if output.suffix.lower() == ".csv" else workbook({"Journal": table})
        write_file(output, content, [file_of(self.db)])
        return {"written": str(output)}


def _as_stored(ledger: Ledger, key: str) -> Answer:
    order = ledger.order(key)
    findings = answers.unconfirmable("The order", ledger.troubles(order))
    return answers.order_answer(order, ledger.books.network) | {"findings": findings}
