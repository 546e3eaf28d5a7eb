"""The ledger's answers for a person at a terminal."""

from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import Any

from pcfcheck.core.names import counted
from pcfcheck.core.numbers import show
from pcfcheck.output.terminal import Terminal

AnswerJson = dict[str, Any]
_LIMITS = {
    "baseline": "the baseline of {}",
    "quantity": "what is left of {}",
    "capacity": "the capacity of {}",
    "share": "the share of {}",
}
_NOTES = {
    "claim": "Claim",
    "residual_check_skipped": "Residual check skipped",
    "audit": "Audit",
    "amended": "Amended",
    "revoked": "Revoked",
}


def _table(terminal: Terminal, headings: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    if rows := list(rows):
        right = [at for at in range(len(headings)) if any(isinstance(row[at], Decimal) for row in rows)]
        texts = [[show(each, 7) if isinstance(each, Decimal) else str(each or "-") for each in row] for row in rows]
        terminal.line()
        terminal.table([[(each, "bold") for each in headings], *texts], indent="  ", right=right)


def show_order(terminal: Terminal, order: AnswerJson) -> None:
    """Show an order or a quote, with its nodes and profiles."""
    title = (
        f"Order {order['order']} for {order['customer']}, {status_of(order)}"
        if "order" in order
        else "Quote, not booked"
    )
    terminal.line((title, "bold"), f": {show(order['amount'], 9)} t of {order['product']} on {order['date']}")
    parts = ", ".join(f"{label} {show(order[f'pcf_{label.lower()}'], 7)}" for label in ("fossil", "biogenic", "dLUC"))
    terminal.line("  Footprint: ", (f"{show(order['pcf_total'], 7)} kg CO2e/kg", "bold"), f"  ({parts})")
    if order["limits"]:
        terminal.line(
            "  Limited by ", "; ".join(_LIMITS[each["sort"]].format(each["name"]) for each in order["limits"])
        )
    if order["gap"]:
        terminal.line(f"  The lowest allowed footprint may be up to {show(order['gap'], 4)} kg CO2e/kg below this.")
    for label, text in ((label, order[name]) for name, label in _NOTES.items() if name in order):
        terminal.line(f"  {label}: {text}")
    _table(
        terminal,
        ("Node", "t", "Direct t CO2e"),
        ((each["id"], each["amount"], each["emissions"]) for each in order["nodes"]),
    )
    names = ("id", "input", "amount", "unit", "factor", "emissions", "status")
    rows = ([each[name] for name in names] for each in order["profiles"])
    _table(terminal, ("Profile", "Input", "Amount", "Unit", "kg CO2e/unit", "t CO2e", "Status"), rows)


def show_orders(terminal: Terminal, answer: AnswerJson) -> None:
    """List the orders of all years."""
    terminal.line((counted(len(answer["orders"]), "order"), "bold"))
    names = ("year", "customer", "product", "amount", "pcf_total")
    rows = ([order["order"], status_of(order), *(order[name] for name in names)] for order in answer["orders"])
    _table(terminal, ("Order", "Status", "Year", "Customer", "Product", "t", "kg CO2e/kg"), rows)


def status_of(order: AnswerJson) -> str:
    """Return an order's status for a list, with what keeps it from standing."""
    marks = [mark for key, mark in (("shortfall", "shortfall"), ("doubt", "in doubt")) if key in order]
    return ", ".join((order["status"], *marks))


def product_name(name: str, product: AnswerJson) -> str:
    """Return a product's name for a table of residuals, marked if purchases do not cover it."""
    return name if product.get("covered", True) else f"{name} (not covered)"


def show_residual(terminal: Terminal, answer: AnswerJson) -> None:
    """Show a year's remaining products and inputs, and what it carries over."""
    open_years = " and ".join(map(str, answer["open_years"]))
    title = f"The {'final ' if answer['closed'] else ''}residual of {answer['year']}"
    terminal.line((title, "bold"), f"  (open: {open_years})")
    rows = (
        (product_name(name, product), product["remaining"], product.get("pcf_total"), product.get("baseline"))
        for name, product in answer["products"].items()
    )
    _table(terminal, ("Product", "Remaining t", "kg CO2e/kg", "Baseline"), rows)
    rows = ((name, left["remaining"], left["unit"], left.get("factor")) for name, left in answer["inputs"].items())
    _table(terminal, ("Input", "Remaining", "Unit", "kg CO2e/unit"), rows)
    carried = ((profile["id"], profile["amount"], profile["unit"]) for profile in answer["carried"])
    _table(terminal, (f"Carried over to {answer['year'] + 1}", "Amount", "Unit"), carried)


def show_update(terminal: Terminal, answer: AnswerJson) -> None:
    """Show the orders that an update repriced."""
    repriced = counted(len(answer["changes"]), "provisional order")
    terminal.line((f"The ledger is up to date for {answer['year']}. {repriced} repriced.", "bold"))
    rows = ((change["order"], change["before"], change["after"]) for change in answer["changes"])
    _table(terminal, ("Order", "Before", "Now, kg CO2e/kg"), rows)


def show_reconciliation(terminal: Terminal, answer: AnswerJson) -> None:
    """Show the ledger's total beside the inventory's."""
    terminal.line((f"The ledger covers {show(answer['coverage'] * 100, 5)} % of the inventory.", "bold"))
    names = ("issued", "residual", "total", "unassigned", "inventory")
    _table(terminal, ("", "t CO2e"), ((name.capitalize(), round(answer[name], 9)) for name in names))


def show_verification(terminal: Terminal, answer: AnswerJson) -> None:
    """Show the ledger's id and last hash, and each kept hash and certificate that was found."""
    if answer["ok"]:
        terminal.line((f"The chain of {answer['entries']:,} entries is whole, and leads to the stored books.", "pass"))
        terminal.line(f"The ledger's id is {answer['ledger']}, and its last hash is {answer['head']}")
    for kept in answer.get("hashes", ()):
        terminal.line(f"The hash {kept['hash']} is that of entry {kept['entry']:,}.")
    for order in answer.get("certificates", ()):
        terms = f"{show(order['amount'], 9)} t of {order['product']} at {show(order['pcf_total'], 7)} kg CO2e/kg"
        terminal.line(
            f"{order['file']} stands: order {order['order']}, {order['status']}, {terms} for {order['customer']}."
        )


def show_written(terminal: Terminal, answer: AnswerJson) -> None:
    """Name the file that was written."""
    terminal.line((f"Wrote {answer['written']}.", "bold"))
    for note in answer.get("notes", ()):
        terminal.line("  ", note)
