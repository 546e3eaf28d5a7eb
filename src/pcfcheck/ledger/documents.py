"""The files that a ledger takes in: its network, its updates, and the inventory that it is reconciled with."""

from dataclasses import replace
from decimal import Decimal
from pathlib import Path

from pcfcheck.calc.computed import ComputedResult
from pcfcheck.calc.network.calculator import LISTS, read_lists
from pcfcheck.calc.network.model import Network
from pcfcheck.calc.network.reading import Reading
from pcfcheck.calc.network.residual import Residual, Taken
from pcfcheck.checking.run import Run
from pcfcheck.core.findings import WRONG_PACK, Finding, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.names import listed
from pcfcheck.engine.results import RecordResult
from pcfcheck.ledger.orders import Refused
from pcfcheck.readers.formats import read
from pcfcheck.readers.source import Source
from pcfcheck.records.records import Binding, Record, settle_units
from pcfcheck.workspace.opening import open_content


def only_result(run: Run, kind: str, file: str) -> RecordResult:
    results = list(run.results())
    for each in (each for each in run.findings if each.severity == "error"):
        raise PcfcheckError(each.location, each.message, each.fix, each.rule)
    if [each.kind for each in results] != [kind]:
        message = f"The file does not hold exactly one {kind} under one pack."
        raise PcfcheckError(Location(file), message, "Name one that does.", WRONG_PACK)
    return results[0]


def checked_network(result: RecordResult) -> Network:
    """Of a network's result that has passed."""
    assert isinstance(result, ComputedResult) and isinstance(result.model, Network)
    return replace(result.model)  # Without the sums that it remembers, since the ledger's are exact.


def updated_network(base: Network, path: Path, run: Run) -> tuple[Network, list[Finding]]:
    """An update is part of a network's document, or a table of profiles."""
    source = Source.at(path)
    selection, settings = run.context.selection, run.config.settings_for(source.name)
    choice = selection.choices(source.name, source.folder, base.terms.pack)[0]
    library, findings = run.context.library(choice), list[Finding]()
    content = read(source, selection.vocabulary("profile", (choice,)).is_heading, settings.encoding)
    shape = choice.pack.shapes["profile" if content.grids else "network"]
    vocabulary = selection.vocabulary(shape.name, (choice,))
    opened = open_content(source.name, content, vocabulary, settings, lambda *_: vocabulary)
    bindings = {layout: Binding(layout, shape, opened.notation, {}) for layout in opened.layouts}
    lists: dict[str, list[Record]] = {name: [] for name in LISTS}
    restricted: list[str] = []
    for layout, cells, place, fault in opened.entries():
        settle_units(record := bindings[layout].record(cells, place, fault))
        if content.grids:
            lists["profiles"].append(record)
            continue
        if record["year"] not in (None, base.year):
            raise Refused(
                f"The update is for {record['year']}, and the ledger is in {base.year}.", "Close the year first."
            )
        restricted += record["restricted_variants"] or ()
        for name, rows in read_lists(record, library, findings).items():
            lists[name] += rows
    reading = Reading(base, lists, restricted, library)
    # A key that is not understood may be the very change that was meant.
    unread = (each for each in (*opened.notices, *run.context.notices) if each.severity != "notice")
    findings += (
        *reading.findings,
        *(replace(each, severity="error") if each.rule.endswith("heading") else each for each in unread),
    )
    if not any(each.severity == "error" for each in findings):
        residual = Residual(reading.network, Taken())
        made = reading.network.products()
        if len(residual.averages) < len(residual.pools) and residual.endless:
            message = f"The loop through {listed(residual.endless[0])} would use up at least as much as it makes."
            raise Refused(message, "Check its recipes.")
        if lost := [name for name in reading.network.baselines if name not in made]:
            raise Refused(f"After the update no node makes {listed(lost)}, which has a baseline.", "Keep a node at 0.")
    return reading.network, findings


def inventory_parts(result: RecordResult, network: Network) -> dict[str, Decimal | None]:
    """In t CO2e, those that the ledger must cover. One that the inventory does not report is None."""
    values = result.values
    if result.verdict == "fail" or values.get("year") != network.year:
        cause = "fails its own check" if result.verdict == "fail" else f"is not for {network.year}"
        raise Refused(f"The inventory {cause}.", f"See: pcfcheck check {result.location.file}")
    scopes = {"scope 1": values.get("scope1"), "scope 2": values.get("scope2_market")}
    known = scopes | {f"category {number}": each for number, each in values.get("categories", {}).items()}
    return {part: known.get(part) for part in network.terms.coverage_parts}
