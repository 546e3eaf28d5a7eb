"""`pcfcheck ledger`."""

import re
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
from pcfcheck.core.findings import errors_among
from pcfcheck.output import ledger_text as pages
from pcfcheck.output.ledger_text import AnswerJson
from pcfcheck.output.terminal import Terminal

if TYPE_CHECKING:
    from pcfcheck.core.quantities import Quantity
    from pcfcheck.ledger.bookkeeper import Bookkeeper
    from pcfcheck.ledger.orders import Request

Page = tuple[Callable[[Terminal, AnswerJson], None], AnswerJson]
"""How to show an answer to a person, and the answer."""


@click.group()
def ledger() -> None:
    """Attribute low-carbon inputs to orders by mass balance, and nothing twice.

    Exit 1: the ledger's rules refuse it, and nothing was booked.
    """


def _command(action: Callable[..., Page]) -> click.Command:
    @ledger.command(action.__name__.removesuffix("_"))
    @click.option(
        "--db", required=True, envvar="PCFCHECK_DB", metavar="FILE|URL", help="A file, or a postgresql:// URL."
    )
    @click.option("--format", "output_format", type=click.Choice(["text", "json"]), default="text")
    @wraps(action)
    def command(db: str, output_format: str, **given: Any) -> int:
        needs_extra("ledger", "sqlalchemy", "highspy")
        from pcfcheck.core.findings import PcfcheckError
        from pcfcheck.ledger.bookkeeper import Bookkeeper
        from pcfcheck.ledger.orders import Refused
        from pcfcheck.output.json_records import finding_json
        from pcfcheck.output.json_text import encode

        page = None
        try:
            page, answer = action(Bookkeeper(db, today()), **given)
            code = int(bool(errors_among(answer.get("findings", ()))))
        except Refused as refusal:
            answer, code = {**refusal.details, "findings": [refusal.finding]}, 1
        except PcfcheckError as error:
            answer, code = {"findings": [error.finding]}, 2
        findings = answer.pop("findings", [])
        if output_format == "json":
            print(
                encode({"schema_version": 1, **answer, "findings": list(map(finding_json, findings))}),
                file=utf8_output(),
            )
            return code
        terminal = terminal_on(sys.stdout)
        if page and answer:
            page(terminal, answer)
        for finding in findings:
            terminal.line()
            terminal.finding(finding)
        return code

    return command


def _text(_: click.Context, __: click.Parameter, value: str | None) -> str | None:
    if value is not None and (not value.strip() or "\0" in value):
        raise click.BadParameter("It is empty.")
    return value and value.strip().encode("utf-8", "backslashreplace").decode()


def _year_option(meaning: str) -> Callable[[Callable[..., Page]], Callable[..., Page]]:
    return click.option("--year", type=int, metavar="YEAR", help=meaning)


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
    from pcfcheck.ledger.orders import EXACT, Request

    mass, aim = _quantity("amount", amount), _quantity("target", target) if target else None
    if mass.dimension != "mass" or mass <= 0:
        raise click.UsageError(f"The amount {amount} is not a positive mass. Write it as in 100 t.")
    if aim is not None and aim.unit and not (aim.is_rate("mass", "mass") or aim.dimension == "emissions"):
        raise click.UsageError(f"The target {target} is not a footprint. Write it as in 0.4 kg CO2e/kg.")
    goal = None if aim is None else EXACT.plus(aim)
    return Request(product, EXACT.plus(mass), day.date() if day else today(), target=goal, **terms)


def _quantity(name: str, text: str) -> "Quantity":
    from pcfcheck.core.findings import BadValue
    from pcfcheck.core.quantities import Quantity
    from pcfcheck.language.notation import Notation
    from pcfcheck.model.fields import Field
    from pcfcheck.records.values import read_amount

    try:
        return Quantity(
            *read_amount(Field(name, "measure", name), text, None, Notation(None if "," in text else "point"))
        )
    except BadValue as error:
        raise click.UsageError(f"The {name} {error.cause}. {error.fix}") from None


@_command
@click.argument("file")
@run_options
def init(keeper: "Bookkeeper", file: str, **options: Any) -> Page:
    """Check a network, and open a new ledger on it."""
    return pages.show_residual, keeper.init(start_run([file], **options), file)


@_command
@click.argument("file")
@_year_option("The open year that it is for. With two open, this or the file must say.")
@run_options
def update(keeper: "Bookkeeper", file: str, year: int | None, **options: Any) -> Page:
    """Book actuals and new purchases, and reprice the provisional orders."""
    return pages.show_update, keeper.update(start_run([], **options), file, year)


@_command
@_order_options
def quote(keeper: "Bookkeeper", **terms: Any) -> Page:
    """Find the lowest footprint for an order, and book nothing."""
    return pages.show_order, keeper.quote(_request(**terms))


@_command
@_order_options
@click.option("--customer", required=True, callback=_text)
@click.option("--order", "key", required=True, metavar="ID", callback=_text, help="The same order again books nothing.")
def issue(keeper: "Bookkeeper", key: str, **terms: Any) -> Page:
    """Book an order at its lowest footprint, as provisional."""
    return pages.show_order, keeper.issue(key, _request(**terms), is_dated=terms["day"] is not None)


@_command
@click.argument("key", metavar="[ORDER]", required=False, callback=_text)
@as_of_option
def show(keeper: "Bookkeeper", key: str | None) -> Page:
    """Show an order, or list them all."""
    return (pages.show_order, keeper.order(key)) if key else (pages.show_orders, keeper.orders())


@_command
@click.argument("key", metavar="ORDER", callback=_text)
@as_of_option
def cancel(keeper: "Bookkeeper", key: str) -> Page:
    """Give back all that a provisional order holds."""
    return pages.show_order, keeper.cancel(key)


@_command
@click.argument("key", metavar="ORDER", callback=_text)
@click.option("--audit", required=True, metavar="REFERENCE", callback=_text)
@as_of_option
def confirm(keeper: "Bookkeeper", key: str, audit: str) -> Page:
    """Fix an order's footprint for good, once it rests on actuals."""
    return pages.show_order, keeper.confirm(key, audit)


@_command
@click.argument("key", metavar="ORDER", callback=_text)
@click.option("--reason", required=True, callback=_text, help="The change of standards, data or allocation rules.")
@click.option("--audit", required=True, metavar="REFERENCE", callback=_text)
@as_of_option
def amend(keeper: "Bookkeeper", key: str, reason: str, audit: str) -> Page:
    """Reprice a confirmed order by a new, reasoned entry."""
    return pages.show_order, keeper.amend(key, reason, audit)


@_command
@click.argument("key", metavar="ORDER", callback=_text)
@click.option("--reason", required=True, callback=_text, help="Why its certificate can no longer stand.")
@as_of_option
def revoke(keeper: "Bookkeeper", key: str, reason: str) -> Page:
    """Withdraw a confirmed order by a new, reasoned entry."""
    return pages.show_order, keeper.revoke(key, reason)


@_command
@_year_option("By default the earliest open year.")
@as_of_option
def residual(keeper: "Bookkeeper", year: int | None) -> Page:
    """Show the footprints that everyone else gets."""
    return pages.show_residual, keeper.residual(year)


@_command
@click.argument("year", type=int)
@as_of_option
def open_(keeper: "Bookkeeper", year: int) -> Page:
    """Open the next year beside the one that awaits its audit."""
    return pages.show_residual, keeper.open(year)


@_command
@_year_option("By default the earliest open year. One that is closed already is only shown.")
@as_of_option
def close(keeper: "Bookkeeper", year: int | None) -> Page:
    """Fix the year's residual, and carry over what it does not take."""
    return pages.show_residual, keeper.close(year)


@_command
@click.option("--inventory", required=True, metavar="FILE", help="The company's inventory for the ledger's year.")
@run_options
def reconcile(keeper: "Bookkeeper", inventory: str, **options: Any) -> Page:
    """Hold the ledger's total against the corporate inventory."""
    return pages.show_reconciliation, keeper.reconcile(start_run([inventory], **options), inventory)


@_command
@click.option("--hash", "hashes", multiple=True, metavar="HASH", help="A hash that you kept. The journal must have it.")
@click.option(
    "--certificate", "files", multiple=True, metavar="FILE", help="A certificate, which must be the ledger's and stand."
)
@run_options
def verify(keeper: "Bookkeeper", hashes: tuple[str, ...], files: tuple[str, ...], **options: Any) -> Page:
    """Check the hash chain, replay the journal, and prove that the books balance."""
    from pcfcheck.reports.ledgers import certificate_pdf

    digests = ["".join(text.split()).lower() for text in hashes]
    if not all(re.fullmatch("[0-9a-f]{64}", digest) for digest in digests):
        raise click.UsageError("A hash has 64 digits and letters. Give all of it, as ledger verify printed it.")
    runs = {file: start_run([], **options) for file in files}
    return pages.show_verification, keeper.verify(digests, runs, certificate_pdf)


@_command
@click.argument("key", metavar="ORDER", callback=_text)
@click.option("-o", "--output", required=True, type=Path, metavar="FILE")
@click.option(
    "--to",
    "target",
    type=click.Choice([*TARGETS, "pdf"]),
    help="By default as the file's ending says; .json is pact-v3.",
)
@run_options
def certificate(keeper: "Bookkeeper", key: str, output: Path, target: str | None, **options: Any) -> Page:
    """Write an order's footprint. The config's defaults supply what the ledger does not know."""
    from pcfcheck.reports.ledgers import certificate_pdf

    return pages.show_written, keeper.certificate(start_run([], **options), key, output, target, certificate_pdf)


@_command
@click.option("-o", "--output", required=True, type=Path, metavar="FILE", help="Ending in .csv or .xlsx.")
@as_of_option
def export(keeper: "Bookkeeper", output: Path) -> Page:
    """Write the journal for an auditor."""
    if output.suffix.lower() not in (".csv", ".xlsx"):
        raise click.UsageError("Name an output that ends in .csv or .xlsx.")
    return pages.show_written, keeper.export(output)


@_command
@click.option("-o", "--output", required=True, type=Path, metavar="FILE", help="Ending in .html, .pdf, .xlsx or .md.")
@_year_option("By default the earliest open year.")
@as_of_option
def report(keeper: "Bookkeeper", output: Path, year: int | None) -> Page:
    """Write a report of what is issued and what is residual."""
    from pcfcheck.ledger.standing import Standing
    from pcfcheck.ledger.store import file_of
    from pcfcheck.ledger.transactions import opened
    from pcfcheck.ledger.verification import verified
    from pcfcheck.reports.ledgers import ledger_report
    from pcfcheck.workspace.outputs import write_file

    write = writer_for(output.suffix.lower())
    with opened(keeper.db, "read") as books:
        standing = Standing(books.years, keeper.today)
        findings = verified(books, standing, [year := books.books(year).network.year])
        outline = ledger_report(books, standing, year, errors_among(findings))
    write_file(output, write(outline), [file_of(keeper.db)])
    return pages.show_written, {"written": str(output), "findings": findings}
