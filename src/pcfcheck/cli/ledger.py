"""`pcfcheck ledger`. Each command is one transaction, and prints only once it is committed."""

import sys
from collections.abc import Callable
from datetime import datetime
from functools import wraps
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from pcfcheck.cli.convert import TARGETS
from pcfcheck.cli.options import as_of_option, needs_extra, terminal_on, today, utf8_output
from pcfcheck.cli.report import writer_for
from pcfcheck.cli.runs import run_options, start_run

if TYPE_CHECKING:
    from pcfcheck.core.quantities import Quantity
    from pcfcheck.ledger.orders import Request
    from pcfcheck.ledger.transactions import Ledger

Answer = dict[str, Any]
Page = tuple[str, Answer]
"""The name of the page that shows an answer, and the answer."""
_ENDINGS = {".yaml": "yaml", ".yml": "yaml", ".csv": "csv", ".xlsx": "xlsx", ".json": "pact-v3"}


@click.group()
def ledger() -> None:
    """Attribute low-carbon inputs to orders by mass balance, and nothing twice.

    Exit 1: the ledger's rules refuse it, and nothing was booked.
    """


def _command(action: Callable[..., Page]) -> click.Command:
    @ledger.command(action.__name__)
    @click.option(
        "--db", required=True, envvar="PCFCHECK_DB", metavar="FILE|URL", help="A file, or a postgresql:// URL."
    )
    @click.option("--format", "output_format", type=click.Choice(["text", "json"]), default="text")
    @wraps(action)
    def command(output_format: str, **given: Any) -> int:
        needs_extra("ledger", "sqlalchemy", "highspy")
        from pcfcheck.core.findings import PcfcheckError
        from pcfcheck.ledger.orders import Refused
        from pcfcheck.reports import ledger_pages
        from pcfcheck.reports.json_report import encode, finding_json

        try:
            page, answer = action(**given)
            code = int(any(each.severity == "error" and not each.waived for each in answer.get("findings", ())))
        except Refused as refusal:
            page, answer, code = "", {**refusal.details, "findings": [refusal.finding]}, 1
        except PcfcheckError as error:
            page, answer, code = "", {"findings": [error.finding]}, 2
        findings = answer.pop("findings", [])
        if output_format == "json":
            print(
                encode({"schema_version": 1, **answer, "findings": list(map(finding_json, findings))}),
                file=utf8_output(),
            )
            return code
        terminal = terminal_on(sys.stdout)
        if page:
            getattr(ledger_pages, f"show_{page}")(terminal, answer)
        for finding in findings:
            terminal.line()
            terminal.finding(finding)
        return code

    return command


def _text(_: click.Context, __: click.Parameter, value: str | None) -> str | None:
    if value is not None and (not value.strip() or "\0" in value):
        raise click.BadParameter("It is empty.")
    return value and value.strip().encode("utf-8", "backslashreplace").decode()


def _order_options(action: Callable[..., Page]) -> Callable[..., Page]:
    options = (
        click.argument("product"),
        click.argument("amount"),
        click.option(
            "--target", metavar="FOOTPRINT", help="Reach this many kg CO2e/kg with as few low-carbon inputs as will do."
        ),
        click.option("--claim", type=click.Choice(["bio-based", "recycled"]), help="Use certified sites only."),
        click.option("--skip-residual-check", "unchecked", metavar="REASON", callback=_text),
        click.option("--date", "day", type=click.DateTime(["%Y-%m-%d"]), help="The order's date; by default today."),
        as_of_option,
    )
    for option in reversed(options):
        action = option(action)
    return action


def _request(product: str, amount: str, target: str | None, day: datetime | None, **terms: Any) -> "Request":
    from pcfcheck.ledger.orders import Request

    mass, aim = _quantity("amount", amount), _quantity("target", target) if target else None
    if mass.dimension != "mass" or mass <= 0:
        raise click.UsageError(f"The amount {amount} is not a positive mass. Write it as in 100 t.")
    if aim is not None and aim.unit and not (aim.is_rate("mass", "mass") or aim.dimension == "emissions"):
        raise click.UsageError(f"The target {target} is not a footprint. Write it as in 0.4 kg CO2e/kg.")
    return Request(product, +mass, day.date() if day else today(), target=None if aim is None else +aim, **terms)


def _quantity(name: str, text: str) -> "Quantity":
    from pcfcheck.core.findings import BadValue
    from pcfcheck.core.notation import Notation
    from pcfcheck.core.quantities import Quantity
    from pcfcheck.documents.fields import Field
    from pcfcheck.documents.values import read_amount

    try:
        return Quantity(
            *read_amount(Field(name, "measure", name), text, None, Notation(None if "," in text else "point"))
        )
    except BadValue as error:
        raise click.UsageError(f"The {name} {error.cause}. {error.fix}") from None


def _shown(books: "Ledger", key: str) -> Page:
    from pcfcheck.ledger.answers import order_answer
    from pcfcheck.ledger.orders import warning

    order = books.order(key)
    troubles = books.troubles(order, books.books.residual())
    findings = [warning(f"The order cannot be confirmed: {each}.", "Cancel it and issue it anew.") for each in troubles]
    return "order", order_answer(order, books.books.network) | {"findings": findings}


@_command
@click.argument("file")
@run_options
def init(file: str, db: str, **options: Any) -> Page:
    """Check a network, and open a new ledger on it."""
    from pcfcheck.ledger.answers import residual_answer
    from pcfcheck.ledger.documents import checked_network, only_result
    from pcfcheck.ledger.orders import Refused
    from pcfcheck.ledger.transactions import opened

    run = start_run([file], **options)
    result = only_result(run, "network", file)
    findings = [*run.findings, *result.findings]
    if run.exit_code:
        return "", {
            "findings": [
                *findings,
                Refused("The network fails its check, so no ledger was opened.", "Mend it.").finding,
            ]
        }
    network = checked_network(run)
    with opened(db, "create") as books:
        books.start(network)
        return "residual", residual_answer(books.books.residual()) | {"findings": findings}


@_command
@click.argument("file")
@run_options
def update(file: str, db: str, **options: Any) -> Page:
    """Book actuals and new purchases, and reprice the provisional orders."""
    from pcfcheck.ledger.answers import residual_warnings
    from pcfcheck.ledger.documents import updated_network
    from pcfcheck.ledger.orders import misfits, warning
    from pcfcheck.ledger.transactions import opened

    run = start_run([], **options)
    with opened(db, "write") as books:
        network, findings = updated_network(books.books.network, Path(file), run)
        if any(each.severity == "error" for each in findings):
            return "", {"findings": findings}
        changes = [
            {"order": old.id, "before": old.footprint, "after": new.footprint} for old, new in books.update(network)
        ]
        findings += residual_warnings(books.books.residual())
        findings += (
            warning(f"The order {order.id} cannot be confirmed: {each}.", "Cancel it and issue it anew.")
            for order in books.orders()
            if order.status == "provisional"
            for each in misfits(order, network)
        )
        return "update", {"changes": changes, "findings": findings}


@_command
@_order_options
def quote(db: str, **terms: Any) -> Page:
    """Find the lowest footprint for an order, and book nothing."""
    from pcfcheck.ledger.answers import order_answer
    from pcfcheck.ledger.transactions import opened

    with opened(db, "read") as books:
        return "order", order_answer(books.quote(_request(**terms)), books.books.network)


@_command
@_order_options
@click.option("--customer", required=True, callback=_text)
@click.option("--order", "key", required=True, metavar="ID", callback=_text, help="The same order again books nothing.")
def issue(db: str, key: str, **terms: Any) -> Page:
    """Book an order at its lowest footprint, as provisional."""
    from pcfcheck.ledger.transactions import opened

    with opened(db, "write") as books:
        books.issue(key, _request(**terms), is_dated=terms["day"] is not None)
        return _shown(books, key)


@_command
@click.argument("key", metavar="[ORDER]", required=False, callback=_text)
@as_of_option
def show(db: str, key: str | None) -> Page:
    """Show an order, or list them all."""
    from pcfcheck.ledger.answers import order_summary
    from pcfcheck.ledger.transactions import opened

    with opened(db, "read") as books:
        return _shown(books, key) if key else ("orders", {"orders": list(map(order_summary, books.orders()))})


@_command
@click.argument("key", metavar="ORDER", callback=_text)
@as_of_option
def cancel(db: str, key: str) -> Page:
    """Give back all that a provisional order holds."""
    from pcfcheck.ledger.transactions import opened

    with opened(db, "write") as books:
        return _shown(books, books.cancel(key).id)


@_command
@click.argument("key", metavar="ORDER", callback=_text)
@click.option("--audit", required=True, metavar="REFERENCE", callback=_text)
@as_of_option
def confirm(db: str, key: str, audit: str) -> Page:
    """Fix an order's footprint for good, once it rests on actuals."""
    from pcfcheck.ledger.transactions import opened

    with opened(db, "write") as books:
        return _shown(books, books.confirm(key, audit).id)


@_command
@click.argument("key", metavar="ORDER", callback=_text)
@click.option("--reason", required=True, callback=_text, help="The change of standards, data or allocation rules.")
@click.option("--audit", required=True, metavar="REFERENCE", callback=_text)
@as_of_option
def amend(db: str, key: str, reason: str, audit: str) -> Page:
    """Reprice a confirmed order by a new, reasoned entry."""
    from pcfcheck.ledger.transactions import opened

    with opened(db, "write") as books:
        return _shown(books, books.amend(key, reason, audit).id)


@_command
@as_of_option
def residual(db: str) -> Page:
    """Show the footprints that everyone else gets."""
    from pcfcheck.ledger.answers import residual_answer
    from pcfcheck.ledger.transactions import opened

    with opened(db, "read") as books:
        return "residual", residual_answer(books.books.residual())


@_command
@as_of_option
def close(db: str) -> Page:
    """Fix the year's residual, and carry over what it does not take."""
    from pcfcheck.ledger.answers import forecast_warnings, residual_answer
    from pcfcheck.ledger.transactions import opened

    with opened(db, "write") as books:
        final, carried = books.close(today())
        shown = {key: final.network.shown(final.network.profiles[key].input, each) for key, each in carried.items()}
        rows = [{"id": key, "amount": amount, "unit": unit} for key, (amount, unit) in shown.items()]
        answer: Answer = residual_answer(final) | {"carried": rows}
        answer["findings"] += forecast_warnings(final)
        return "residual", answer


@_command
@click.option("--inventory", required=True, metavar="FILE", help="The company's inventory for the ledger's year.")
@run_options
def reconcile(db: str, inventory: str, **options: Any) -> Page:
    """Hold the ledger's total against the corporate inventory."""
    from pcfcheck.ledger.answers import reconciliation
    from pcfcheck.ledger.documents import inventory_parts, only_result
    from pcfcheck.ledger.transactions import opened

    result = only_result(start_run([inventory], **options), "inventory", inventory)
    with opened(db, "read") as books:
        return "reconciliation", reconciliation(books.books, inventory_parts(result, books.books.network))


@_command
@as_of_option
def verify(db: str) -> Page:
    """Check the hash chain, replay the journal, and prove that the books balance."""
    from pcfcheck.ledger.answers import error
    from pcfcheck.ledger.audit import faults
    from pcfcheck.ledger.transactions import opened

    with opened(db, "read") as books:
        fix = "Settle a shortfall by cancelling an order. For anything else, restore the ledger from a backup."
        if findings := [error(each, fix) for each in faults(books.store)]:
            return "verification", {"ok": False, "findings": findings}
        return "verification", {"ok": True, **dict(zip(("entries", "head"), books.store.head(), strict=True))}


@_command
@click.argument("key", metavar="ORDER", callback=_text)
@click.option("-o", "--output", required=True, type=Path, metavar="FILE")
@click.option(
    "--to", "target", type=click.Choice(TARGETS), help="By default as the file's ending says; .json is pact-v3."
)
@run_options
def certificate(db: str, key: str, output: Path, target: str | None, **options: Any) -> Page:
    """Write an order's footprint. The config's defaults supply what the ledger does not know."""
    from pcfcheck.checking.converting import convert
    from pcfcheck.checking.inputs import Input
    from pcfcheck.checking.outputs import write_file
    from pcfcheck.checking.run import Run
    from pcfcheck.ledger import papers
    from pcfcheck.ledger.orders import Refused
    from pcfcheck.ledger.store import file_of
    from pcfcheck.ledger.transactions import opened
    from pcfcheck.readers.tree import from_python

    with opened(db, "read") as books:
        order = books.order(key)
        if (
            causes := ["it is cancelled"]
            if order.status == "cancelled"
            else books.troubles(order, books.books.residual())
        ):
            raise Refused(f"The order {key} has no certificate: {'; '.join(causes)}.", "Issue it anew.")
        footprint = papers.certificate(order, books.books.network)
    setup = start_run([], **options)
    run = Run([Input(key, [from_python(footprint, key, 1)])], setup.config, setup.options, setup.asked or ["pcf-core"])
    converted = convert(run, list(run.results()), target or _ENDINGS.get(output.suffix.lower(), "yaml"), str(output))
    write_file(output, converted.content, [file_of(db), run.config.place.file])
    return "written", {
        "written": str(output),
        "notes": converted.notes,
        "pcf_total": footprint["pcf_total"],
        "status": order.status,
    }


@_command
@click.option("-o", "--output", required=True, type=Path, metavar="FILE", help="Ending in .csv or .xlsx.")
@as_of_option
def export(db: str, output: Path) -> Page:
    """Write the journal for an auditor."""
    from pcfcheck.checking.outputs import write_file
    from pcfcheck.exchange.tables import csv_table, workbook
    from pcfcheck.ledger.papers import JOURNAL_HEADINGS, journal_rows
    from pcfcheck.ledger.store import file_of
    from pcfcheck.ledger.transactions import opened

    if output.suffix.lower() not in (".csv", ".xlsx"):
        raise click.UsageError("Name an output that ends in .csv or .xlsx.")
    with opened(db, "read") as books:
        table = JOURNAL_HEADINGS, journal_rows(books.store.journal())
        content = csv_table(*table) if output.suffix.lower() == ".csv" else workbook({"Journal": table})
    write_file(output, content, [file_of(db)])
    return "written", {"written": str(output)}


@_command
@click.option("-o", "--output", required=True, type=Path, metavar="FILE", help="Ending in .html, .pdf, .xlsx or .md.")
@as_of_option
def report(db: str, output: Path) -> Page:
    """Write a report of what is issued and what is residual."""
    from pcfcheck.checking.outputs import write_file
    from pcfcheck.ledger.answers import error
    from pcfcheck.ledger.audit import faults
    from pcfcheck.ledger.store import file_of
    from pcfcheck.ledger.transactions import opened
    from pcfcheck.reports.paper.ledgers import ledger_report

    write = writer_for(output.suffix.lower())
    with opened(db, "read") as books:
        outline = ledger_report(books, found := list(faults(books.store)))
    write_file(output, write(outline), [file_of(db)])
    return "written", {"written": str(output), "findings": [error(each, "See ledger verify.") for each in found]}
