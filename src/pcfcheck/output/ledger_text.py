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
_NOTES = {"claim": "Claim", "residual_check_skipped": "Residual check skipped", "audit": "Audit", "amended": "Amended"}


def _table(terminal: Terminal, headings: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    if rows := list(rows):
        right = [at for at in range(len(headings)) if any(isinstance(row[at], Decimal) for row in rows)]
        texts = [[show(each, 7) if isinstance(each, Decimal) else str(each or "-") for each in row] for row in rows]
        terminal.line()
        terminal.table([[(each, "bold") for each in headings], *texts], indent="  ", right=right)


def show_order(terminal: Terminal, order: AnswerJson) -> None:
    title = (
        f"Order {order['order']} for {order['customer']}, {order['status']}"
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
    terminal.line((counted(len(answer["orders"]), "order"), "bold"))
    names = ("order", "status", "customer", "product", "amount", "pcf_total")
    _table(
        terminal,
        ("Order", "Status", "Customer", "Product", "t", "kg CO2e/kg"),
        ([each[name] for name in names] for each in answer["orders"]),
    )


def show_residual(terminal: Terminal, answer: AnswerJson) -> None:
    terminal.line((f"The residual of {answer['year']}", "bold"))
    rows = (
        (name, each["remaining"], each.get("pcf_total"), each.get("baseline"))
        for name, each in answer["products"].items()
    )
    _table(terminal, ("Product", "Remaining t", "kg CO2e/kg", "Baseline"), rows)
    rows = ((name, each["remaining"], each["unit"], each.get("factor")) for name, each in answer["inputs"].items())
    _table(terminal, ("Input", "Remaining", "Unit", "kg CO2e/unit"), rows)
    _table(
        terminal,
        ("Carried over", "Amount", "Unit"),
        ((each["id"], each["amount"], each["unit"]) for each in answer.get("carried", ())),
    )


def show_update(terminal: Terminal, answer: AnswerJson) -> None:
    terminal.line(
        (f"The ledger is up to date. {counted(len(answer['changes']), 'provisional order')} repriced.", "bold")
    )
    _table(
        terminal,
        ("Order", "Before", "Now, kg CO2e/kg"),
        ((each["order"], each["before"], each["after"]) for each in answer["changes"]),
    )


def show_reconciliation(terminal: Terminal, answer: AnswerJson) -> None:
    terminal.line((f"The ledger covers {show(answer['coverage'] * 100, 5)} % of the inventory.", "bold"))
    names = ("issued", "residual", "total", "unassigned", "inventory")
    _table(terminal, ("", "t CO2e"), ((name.capitalize(), round(answer[name], 9)) for name in names))


def show_verification(terminal: Terminal, answer: AnswerJson) -> None:
    if answer["ok"]:
        terminal.line((f"The books balance, and the chain of {answer['entries']:,} entries is whole.", "pass"))
        terminal.line(f"Its last hash is {answer['head']}")


def show_written(terminal: Terminal, answer: AnswerJson) -> None:
    terminal.line((f"Wrote {answer['written']}.", "bold"))
    for note in answer.get("notes", ()):
        terminal.line("  ", note)
