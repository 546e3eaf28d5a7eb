"""The output of `compare`."""

from dataclasses import replace
from decimal import Decimal
from typing import TYPE_CHECKING, Any

from pcfcheck.output.details import show_breakdown
from pcfcheck.output.terminal import Terminal

if TYPE_CHECKING:
    from pcfcheck.checking.compare import Difference


def _gap(difference: "Difference") -> Decimal:
    (_, first), (_, second) = difference.totals.rows
    return second - first


def show_difference(terminal: Terminal, difference: "Difference") -> None:
    name = difference.name + f", for {difference.site}" * bool(difference.site)
    terminal.line((name, "bold"), f"  from {difference.first} to {difference.second}")
    show_breakdown(
        terminal, replace(difference.totals, rows=[*difference.totals.rows, ("difference", _gap(difference))])
    )
    if difference.causes is None:
        terminal.line("  The difference cannot be split, since a step between the two packs has no result.")
    elif difference.causes.rows:
        show_breakdown(terminal, difference.causes)
    terminal.line()


def difference_json(difference: "Difference") -> dict[str, Any]:
    entry: dict[str, Any] = {
        "name": difference.name,
        **({"delivered_to": difference.site} if difference.site else {}),
        "from": difference.first,
        "to": difference.second,
        "unit": difference.totals.unit,
        "difference": _gap(difference),
    }
    if difference.causes:
        entry["causes"] = [{"name": name, "value": value} for name, value in difference.causes.rows]
    return entry
