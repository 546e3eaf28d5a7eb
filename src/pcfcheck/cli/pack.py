"""`pcfcheck pack`."""

import sys
from typing import TYPE_CHECKING

import click

from pcfcheck.cli.options import as_of_option, terminal_on, today
from pcfcheck.core.findings import BROKEN_PACK, ENGINE_RULES, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.names import quoted, suggest

if TYPE_CHECKING:
    from pcfcheck.packs.pack import Pack


def _load(names: tuple[str, ...]) -> list["Pack"]:
    """The named packs, or else every shipped one."""
    from pcfcheck.packs.loading import find_pack, shipped_ids

    return [find_pack(name) for name in names or shipped_ids()]


@click.group()
def pack() -> None:
    """Look into rule packs, and test your own."""


@pack.command("list")
@as_of_option
def list_() -> None:
    """List the shipped packs."""
    from pcfcheck.output.pack_text import list_packs

    list_packs(terminal_on(sys.stdout), _load(()))


@pack.command()
@click.argument("name", metavar="ID|FILE")
@click.option("--clause", metavar="NUMBER", help="Show only this clause, with its rules, limits and formulas.")
@as_of_option
def show(name: str, clause: str | None) -> None:
    """Show a pack's parameters, fields and rules."""
    from pcfcheck.output.pack_text import show_clause, show_pack
    from pcfcheck.packs.by_clause import by_clause

    terminal, (loaded,) = terminal_on(sys.stdout), _load((name,))
    with loaded.units.in_use():
        if clause is None:
            show_pack(terminal, loaded)
            return
        every = by_clause(loaded)
    found = [contents for contents in every if contents.is_under(clause)]
    if not found:
        fix = suggest(clause, dict.fromkeys(contents.number for contents in every if contents.number))
        raise PcfcheckError(Location(name), f"The pack cites no clause {quoted(clause)}.", fix, BROKEN_PACK)
    for contents in found:
        show_clause(terminal, contents)


@pack.command()
@click.argument("rule")
@click.option("--pack", "names", multiple=True, metavar="ID|FILE", help="Explain the rule as this pack applies it.")
@as_of_option
def explain(rule: str, names: tuple[str, ...]) -> None:
    """Explain one rule: its clause, test, thresholds and examples."""
    from pcfcheck.output.pack_text import explain_rule
    from pcfcheck.packs.loading import find_pack
    from pcfcheck.workspace.config import find_config

    terminal = terminal_on(sys.stdout)
    if rule in ENGINE_RULES:
        terminal.line((rule, "bold"), "  raised by pcfcheck itself, under every pack")
        terminal.line("  ", ENGINE_RULES[rule])
        return
    packs = sorted(_load(names), key=lambda each: len(each.lineage()))
    if not names:
        config = find_config(None)
        packs[:0] = [find_pack(name, config.folder, place.location) for name, place in config.named_packs()]
    known = {each.id: (owner, each) for owner in reversed(packs) for each in owner.rules}
    found = [name for name in sorted(known) if rule in (name, name.partition("/")[2])]
    if not found:
        fix = suggest(rule, [*(known if "/" in rule else (name.partition("/")[2] for name in known)), *ENGINE_RULES])
        message = f"There is no rule {quoted(rule)}."
        raise PcfcheckError(Location(rule), message, f"{fix} For a rule of your own, add --pack FILE.", BROKEN_PACK)
    for name in found:
        explain_rule(terminal, *known[name])


@pack.command()
@click.argument("name", metavar="ID|FILE")
@as_of_option
def coverage(name: str) -> None:
    """List each clause of a pack's source, and what covers it."""
    from pcfcheck.output.pack_text import show_coverage

    show_coverage(terminal_on(sys.stdout), *_load((name,)))


@pack.command()
@click.argument("names", nargs=-1, metavar="[ID|FILE]...")
@as_of_option
def test(names: tuple[str, ...]) -> int:
    """Run the examples beside a pack's rules; by default, those of every shipped pack."""
    from pcfcheck.checking.examples import check_document
    from pcfcheck.engine.examples import run_examples
    from pcfcheck.output.pack_text import show_examples

    all_hold = True
    for each in _load(names):
        results = run_examples(each, today(), check_document)
        show_examples(terminal_on(sys.stdout), each, results)
        all_hold &= all(result.holds for result in results)
    return 0 if all_hold else 1
