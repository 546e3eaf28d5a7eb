"""Credits and removals that a sent footprint states, held against what the buyer's pack allows."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from pcfcheck.core.cells import Number
from pcfcheck.core.findings import NOT_READ, REFUSED_CREDIT, Finding
from pcfcheck.exchange.structure import Sent
from pcfcheck.model.exchange_formats import format_data
from pcfcheck.packs.pack import Pack
from pcfcheck.readers.tree import Node

_NOT_ZERO = re.compile(r"[-+]?[\d.,]*[1-9][\d.,]*(?:[eE][-+]?\d+)?")


def judge_credits(sent: Sent, pack: Pack) -> Iterator[Finding]:
    """Yield a finding for each credit or removal that the pack does not allow, or that stands under an unread key."""
    if pack.format:
        return
    for credit in format_data("common")["credits"]:
        stated, setting = sent.values.get(credit["key"]), pack.parameters.get(credit["parameter"])
        if setting is None or not _is_claimed(stated, credit) or not _is_refused(setting.value, credit):
            continue
        severity = credit["severity"]
        message = f"{credit['key']} is {stated}. {credit['message']}"
        place, fix = sent.location(credit["key"]), credit["fix"]
        yield Finding(
            REFUSED_CREDIT, severity, message, fix, place, "pcf_total", clause=setting.clause, source=setting.source
        )
    known = {slot.name for slot in sent.format.slots()} | set(sent.mistaken.values())
    for key, figure in dict.fromkeys(_figures_in(sent.node)) if sent.unknown or sent.meant("extensions") else ():
        if key not in known and re.search(format_data("common")["credit_keys"], key):
            message = f"{key} is {figure}, which may be a credit or a removal. The key is not read."
            fix = "Confirm that the figure has not been taken off the total or its parts."
            yield Finding(NOT_READ, "warning", message, fix, sent.location(), "pcf_total")


def _is_claimed(stated: Any, credit: dict[str, Any]) -> bool:
    """Return whether a key's value lowers the total: a negative figure, or the name of an approach that does."""
    if "says" in credit:
        return isinstance(stated, str) and credit["says"] in stated.lower()
    return isinstance(stated, Decimal) and stated < 0


def _is_refused(setting: Any, credit: dict[str, Any]) -> bool:
    """Return whether a pack's setting rules a credit out."""
    if "refused_without" in credit:
        return credit["refused_without"] not in setting
    return credit["refused_with"] in setting if "refused_with" in credit else bool(setting)


def _figures_in(node: Node, key: str = "") -> Iterator[tuple[str, str]]:
    """Yield each number other than 0 in a document, as written, with its key."""
    if isinstance(node.value, dict):
        yield from (found for name, child in node.value.items() for found in _figures_in(child, name))
    elif isinstance(node.value, list):
        yield from (found for child in node.value for found in _figures_in(child, key))
    elif isinstance(text := node.value.text if isinstance(node.value, Number) else node.value, str):
        yield from [(key, text)] if _NOT_ZERO.fullmatch(text) else []
