"""A computed result in a terminal: its breakdowns and its trace."""

from collections.abc import Iterable, Sequence
from decimal import Decimal

from pcfcheck.core.numbers import ZERO, show
from pcfcheck.core.trace import Breakdown, Step
from pcfcheck.engine.computed_fields import part_name
from pcfcheck.engine.results import RecordResult
from pcfcheck.output.terminal import StyledText, Terminal

_MOST_ROWS = 8
_BAR = 20
_SIGNIFICANT = 5


def aligned(values: Iterable[Decimal]) -> list[str]:
    """One number of decimals for a column: enough for five digits of its largest figure."""
    values = list(values)
    largest = max(map(abs, values), default=ZERO)
    places = min(max(_SIGNIFICANT - 1 - largest.adjusted(), 0), 12) if largest else 0
    return [f"{value + 0 if round(value, places) else ZERO:,.{places}f}" for value in values]


def show_result(terminal: Terminal, result: RecordResult, *, explain: bool, everything: bool) -> None:
    site = result.values.get("delivered_to")
    terminal.line(
        (result.name + f", for {site}" * bool(site), "bold"), f"  {result.pack}  ", (str(result.location), "dim")
    )
    for label, text in result.headline:
        terminal.line(f"  {label}: ", (text, "bold"))
    for part, lines in result.part_results:
        terminal.line(f"  {part_name(part)}: ", "; ".join(f"{label} {text}" for label, text in lines))
    for breakdown in result.breakdowns:
        show_breakdown(terminal, breakdown, everything or breakdown.key not in ("contributors", "sensitivity"))
    if checklist := result.values.get("checklist"):
        terminal.line("  ", ("For the verifier", "bold"), ", not checked here")
        terminal.table((("[ ]", each["clause"], each["asks"]) for each in checklist), indent="    ")
    if explain:
        terminal.line("  ", ("Trace", "bold"))
        for step in result.trace:
            _show_step(terminal, step)
    terminal.line()


def show_breakdown(terminal: Terminal, breakdown: Breakdown, everything: bool = True) -> None:
    terminal.line("  ", (breakdown.title, "bold"), f", {breakdown.unit}")
    rows = list(breakdown.rows)
    shown = rows if everything else rows[:_MOST_ROWS]
    largest = max(abs(value) for _, value in shown)
    table: list[Sequence[StyledText]] = [
        (name[:60], text, (("+" if value > 0 else "-") * round(_BAR * abs(value) / (largest or 1)), "dim"))
        for (name, value), text in zip(shown, aligned(value for _, value in shown), strict=True)
    ]
    terminal.table(table, indent="    ", right=[1])
    if len(rows) > len(shown):
        terminal.line((f"    And {len(rows) - len(shown):,} more; --all lists them.", "dim"))


def _show_step(terminal: Terminal, step: Step) -> None:
    parts = ", ".join(f"{name} {show(value, 7)}" for name, value in step.parts.items())
    terminal.line(
        "    ", (step.name, "bold"), f" = {show(step.value, 7)} {step.unit}".rstrip(), f"  ({parts})" * bool(parts)
    )
    terminal.line(f"      = {step.formula}")
    if step.inputs:
        terminal.line("      with " + "; ".join(f"{name} = {value}" for name, value in step.inputs.items()))
    if about := "; ".join(
        filter(None, (step.source and f"source: {step.source}", step.clause and f"clause: {step.clause}"))
    ):
        terminal.line((f"      {about}", "dim"))
