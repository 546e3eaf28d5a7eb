"""E-mails and zips among a run's inputs, each replaced by its members."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from pcfcheck.core.findings import NOT_READ, OUT_OF_REACH, Finding, PcfcheckError, Severity
from pcfcheck.core.names import counted, listed
from pcfcheck.readers.formats import (
    BUNDLE_ENDINGS,
    DATA_ENDINGS,
    DOCUMENT_ENDINGS,
    EPD_ENDINGS,
    ending,
    is_bundle,
    is_data,
)
from pcfcheck.readers.source import Member, Source
from pcfcheck.workspace.allowed_paths import AllowedPaths
from pcfcheck.workspace.config import Config
from pcfcheck.workspace.discovery import Input, is_left_out

if TYPE_CHECKING:
    from pcfcheck.readers.bundles.members import Unpacker

EMISSIONS = re.compile(r"CO ?[2₂²]|\bPCF|\bGWP", re.IGNORECASE)
"""Symbols that show, in any language, that a text is about emissions."""
EMISSIONS_FIGURE = re.compile(r"\d ?[^\W\d_]{1,9}[ .-]?(?:[^\W\d_]{1,3}\.? )?CO ?[2₂²]", re.IGNORECASE)
_READ = (*DATA_ENDINGS, *DOCUMENT_ENDINGS, ".txt", ".htm", ".html")
_DECORATION = (".png", ".jpg", ".jpeg", ".gif", ".bmp", ".svg", ".emz", ".wmz", ".vcf", ".ics", ".p7s", ".asc")


def unbundled(
    inputs: Iterable[Input | Finding], config: Config, allowed: AllowedPaths, bundles: list[Input]
) -> Iterator[Input | Finding]:
    """Each e-mail and zip is also added to `bundles`."""
    unpacker = None
    for given in inputs:
        if isinstance(given, Finding) or not isinstance(source := given.content, Source):
            yield given
            continue
        try:
            if not given.named and ending(given.name) in BUNDLE_ENDINGS:
                allowed.require(given.name)  # A link in a folder may lead anywhere.
            if not ((given.named or ending(given.name) in BUNDLE_ENDINGS) and _is_bundle(source)):
                yield given
                continue
            from pcfcheck.readers.bundles.members import Unpacker

            bundles.append(given)
            unpacker = unpacker or Unpacker()
            yield from _members(given, source, unpacker, config)
        except PcfcheckError as error:
            yield error.finding if error.finding.rule == OUT_OF_REACH else _fault(given, error.finding)


def _is_bundle(source: Source) -> bool:
    """A file that cannot even be opened is refused when its turn comes, like any other."""
    try:
        return ending(source.name) not in DATA_ENDINGS and source.size() >= 0 and is_bundle(source)
    except PcfcheckError:
        if ending(source.name) in BUNDLE_ENDINGS:
            raise
        return False


def _fault(bundle: Input, finding: Finding) -> Finding:
    return finding if bundle.named else replace(finding, rule=NOT_READ, severity="warning")


def _is_read(member: Source) -> bool:
    is_text = isinstance(member.content, Member) and member.content.text is not None
    return is_text or ending(member.name) in _READ or (ending(member.name) in EPD_ENDINGS and is_data(member))


def _members(bundle: Input, source: Source, unpacker: "Unpacker", config: Config) -> list[Input | Finding]:
    found: list[Input | Finding] = []
    others = []
    for each in unpacker.members(source):
        if isinstance(each, Finding):
            found.append(_fault(bundle, each))
        elif not isinstance(each, Source):
            message = "The earlier mail that is quoted here speaks of emissions, but was not read."
            fix = "If it holds figures or their units, check that mail itself."
            severity: Severity = "warning" if EMISSIONS_FIGURE.search(each.text) else "notice"
            found += [Finding(NOT_READ, severity, message, fix, each.location)] * bool(EMISSIONS.search(each.text))
        elif is_left_out(each.name, config):
            continue
        elif _is_read(each):
            found.append(Input(each.name, each, named=False, bundle=bundle))
        else:
            others.append(each.name[len(source.name) + 1 :])
    if others:
        message = f"Not checked, being of another type: {counted(len(others), 'file')} ({listed(others)})."
        fix = "If one holds figures, ask for them as a workbook or as text. A picture is not read."
        is_decoration = all(ending(name) in _DECORATION for name in others)
        found.append(Finding(NOT_READ, "notice" if is_decoration else "warning", message, fix, source.location))
    return found
