"""What a ledger takes in: its network, its updates, references, and the inventory that it is reconciled with."""

import re
from dataclasses import replace
from decimal import Decimal
from pathlib import Path
from typing import TYPE_CHECKING

from pcfcheck.calc.computed import ComputedResult
from pcfcheck.calc.network.calculator import LISTS, read_lists
from pcfcheck.calc.network.model import Network
from pcfcheck.calc.network.reading import Reading
from pcfcheck.calc.network.residual import Residual, Taken
from pcfcheck.calc.settings import setting
from pcfcheck.checking.run import Run
from pcfcheck.core.findings import WRONG_PACK, Finding, PcfcheckError, errors_among
from pcfcheck.core.location import Location
from pcfcheck.core.names import fold, listed
from pcfcheck.engine.results import RecordResult
from pcfcheck.expressions.answers import is_answer, is_one_of
from pcfcheck.language.answers import means_unknown
from pcfcheck.language.wording import ANY_LANGUAGE
from pcfcheck.ledger.orders import Refused
from pcfcheck.packs.loading import find_pack
from pcfcheck.readers import limits
from pcfcheck.readers.formats import read
from pcfcheck.readers.source import Source
from pcfcheck.records.records import Binding, Record, settle_units
from pcfcheck.records.values import UNKNOWN
from pcfcheck.workspace.opening import open_content

if TYPE_CHECKING:
    from pcfcheck.readers.pdf.drawing import Page

CORE_PACK = "pcf-core"
"""It reads certificates, and lists the words that are no answer."""
_ALSO_IN_NAMES = frozenset({"no", "na", "nd", "ka", "x", "yes", "true"})
"""No answer by themselves, but ordinary in a reference, as in "No. 12" or "True North N.A. 12"."""
_BLANK = re.compile(r"<(?![^>]*(?:://|@))[^<>]*>|\?\?|___|\bn/a\b|(?<![a-z])(?:x{3,}|yyyy|t\.b\.[acd])(?![a-z])")


def only_result(run: Run, kind: str, file: str) -> RecordResult:
    """Return the one record of a run's file. Raise if it cannot be read, or is of another kind."""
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


class Update:
    """A file with part of a network, or a table of profiles, as it was read."""

    def __init__(self, path: Path, run: Run, pack: str) -> None:
        source = Source.at(path)
        selection, settings = run.context.selection, run.config.settings_for(source.name)
        choice = selection.choices(source.name, source.folder, pack)[0]
        self._library, self._context = run.context.library(choice), run.context
        self._pack = choice.pack
        content = read(source, selection.vocabulary("profile", (choice,)).is_heading, settings.encoding)
        shape = choice.pack.shapes["profile" if content.grids else "network"]
        vocabulary = selection.vocabulary(shape.name, (choice,))
        self._opened = opened = open_content(source.name, content, vocabulary, settings, lambda *_: vocabulary)
        bindings = {layout: Binding(layout, shape, opened.notation, {}) for layout in opened.layouts}
        records = [bindings[layout].record(cells, place, fault) for layout, cells, place, fault in opened.entries()]
        for record in records:
            settle_units(record)
        self._profiles, self._documents = (records, []) if content.grids else ([], records)
        self.years = {int(document["year"]) for document in self._documents if document["year"] is not None}
        """Those that the file says it is for."""

    def applied_to(self, base: Network) -> tuple[Network, list[Finding]]:
        """Return the network after the update, and what is wrong with the file."""
        findings: list[Finding] = []
        lists: dict[str, list[Record]] = {name: [] for name in LISTS} | {"profiles": list(self._profiles)}
        restricted: list[str] = []
        for document in self._documents:
            for name, fixed in (("organisation", base.organisation), ("gwp", base.terms.gwp)):
                if document[name] and fold(document[name]) != fold(fixed):
                    message = f"The update's {name} is {document[name]}, and the ledger's is {fixed}."
                    raise Refused(message, "It cannot change. Check --db, or leave it out of the file.")
            restricted += document["restricted_variants"] or ()
            for name, rows in read_lists(document, self._library, findings).items():
                lists[name] += rows
        reading = Reading(base, lists, restricted, self._library, self._pack)
        findings += reading.findings
        for notice in (*self._opened.notices, *self._context.notices):
            if notice.severity != "notice":
                # A key that is not understood may be the very change that was meant.
                findings.append(replace(notice, severity="error") if notice.rule.endswith("heading") else notice)
        if not errors_among(findings):
            _refuse_unsound(reading.network)
        return reading.network, findings


def _refuse_unsound(network: Network) -> None:
    residual, made = Residual(network, Taken()), network.products()
    if len(residual.averages) < len(residual.pools) and residual.endless:
        message = f"The loop through {listed(residual.endless[0])} would use up at least as much as it makes."
        raise Refused(message, "Check its recipes.")
    if lost := [name for name in network.baselines if name not in made]:
        raise Refused(f"After the update no node makes {listed(lost)}, which has a baseline.", "Keep a node at 0.")


def is_placeholder_text(text: str) -> bool:
    """Return whether a reference or a reason names nothing, as "tbd", "n/a", "pending" and "no report" do."""
    words = text.strip("\"'()[]{}*_.! ")
    non_answers = setting(find_pack(CORE_PACK), "non_answers")
    is_empty = not any(map(str.isalnum, words)) or set(fold(words)) <= set("0x")
    is_open = is_one_of(words, (*UNKNOWN, *non_answers)) or means_unknown(words, ANY_LANGUAGE)
    return is_empty or is_open or not is_answer(words)


def holds_placeholder(reference: str) -> bool:
    """Return whether any part of a reference is still to be filled in, as in "TBD 2027" or "DNV 2027-XXX"."""
    words = re.findall(r"[^\W\d_]+", reference.casefold())
    phrases = (*UNKNOWN, *setting(find_pack(CORE_PACK), "non_answers"))
    runs = (" ".join(words[start : start + length]) for start in range(len(words)) for length in (1, 2, 3))
    return bool(_BLANK.search(reference.casefold())) or any(
        is_one_of(run, phrases) or (len(fold(run)) > 3 and means_unknown(run, ANY_LANGUAGE))
        for run in runs
        if fold(run) not in _ALSO_IN_NAMES
    )


def inventory_year(result: RecordResult) -> int:
    """Return the year of an inventory. Raise if it fails its own check."""
    if result.verdict == "fail" or result.values.get("year") is None:
        cause = "fails its own check" if result.verdict == "fail" else "names no year"
        raise Refused(f"The inventory {cause}.", f"See: pcfcheck check {result.location.file}")
    return int(result.values["year"])


def inventory_parts(result: RecordResult, network: Network) -> dict[str, Decimal | None]:
    """Return the parts of an inventory that the ledger must cover, in t CO2e. One that it lacks is None."""
    values = result.values
    scopes = {"scope 1": values.get("scope1"), "scope 2": values.get("scope2_market")}
    known = scopes | {f"category {number}": each for number, each in values.get("categories", {}).items()}
    return {part: known.get(part) for part in network.terms.coverage_parts}


def pdf_pages(source: Source) -> list["Page"]:
    """Return what is drawn on each page of a PDF."""
    limits.hold_size(source.location, source.size(), limits.PAGED_MEGABYTES, "The PDF")
    try:
        from pcfcheck.readers.pdf.drawing import read_pages
    except ImportError:
        raise limits.missing_library(source.location, "a PDF", "pdfminer.six") from None
    with limits.refusing_damage(source.location, "The PDF is damaged", "Ask for it again."):
        return list(read_pages(source.location, source.read()))
