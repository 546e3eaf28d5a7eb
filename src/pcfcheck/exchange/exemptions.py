"""Whether the description of a footprint's exemptions fits its percentage, and spares the required parts."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from pcfcheck.core.findings import NOT_READ, Finding
from pcfcheck.core.names import quoted
from pcfcheck.exchange.field_mapping import names_something
from pcfcheck.exchange.structure import Sent
from pcfcheck.language.lexicon import Word
from pcfcheck.language.statements import sentences
from pcfcheck.model.exchange_formats import format_data

_WHOLE = Decimal(100)
_FIX = "Count every required part, and give the share of all that is still left out. Or correct the text."


def judge_exemptions(sent: Sent, findings: Sequence[Finding]) -> Iterator[Finding]:
    """Warn of a description that is at odds with the figures."""
    text = sent.meant("cutoff_note")
    if not isinstance(text, str) or not text.strip():
        return
    key = sent.format.by_meaning["cutoff_note"].name
    location = sent.location(key)
    if any(finding.location == location for finding in findings):
        return
    stated = sent.meant("cutoff_emissions")
    wording = sent.wording.for_text(text)
    parts = [(part, wording.words(part)) for line in text.splitlines() for part in sentences(line)]
    exempting = [(part, words) for part, words in parts if _exempts(part, words)]
    if stated is not None and (share := _share_named(text)) > stated:
        which = f"puts {share} % outside the footprint, though {stated} % are stated as exempted"
    elif any(_names_a_required_part(words) and not (stated and "%" in part) for part, words in exempting):
        which = "seems to leave out a part that a footprint must count"
    elif stated == 0 and any(not _has(words, "outside") for _, words in exempting):
        which = "names an exemption, though 0 % are stated as exempted"
    else:
        return
    yield Finding(NOT_READ, "warning", f"{key} says {quoted(text)}, which {which}.", _FIX, location, "cutoff_emissions")


def _has(words: Sequence[Word], group: str) -> bool:
    return any(word.has(*format_data("common")["exemptions"][group]) for word in words)


def _exempts(sentence: str, words: Sequence[Word]) -> bool:
    """Return whether a sentence does more than deny that anything is left out."""
    if re.match(format_data("common")["exemptions"]["denial"], sentence):
        return False
    return names_something(sentence) or _names_a_required_part(words)


def _names_a_required_part(words: Sequence[Word]) -> bool:
    """Return whether a sentence names a main source of emissions, or a whole stage with nothing to narrow it."""
    is_narrowed = _has(words, "outside") or any(not word.terms for word in words)
    return _has(words, "required") or (_has(words, "stages") and not is_narrowed)


def _share_named(text: str) -> Decimal:
    """Return the percentage that a text leaves out: the sum of its shares, or the largest if that is their total."""
    patterns = format_data("common")["exemptions"]
    shares = []
    for clause in re.split(r"[;\n]|[.,]\s", text):
        for written in re.findall(patterns["percentage"], clause):
            share = Decimal(written.replace(",", "."))
            if share > _WHOLE / 2 and re.search(patterns["coverage"], clause):
                shares.append(_WHOLE - share)
            elif share > Decimal(patterns["largest_threshold"]) or not re.search(patterns["threshold"], clause):
                shares.append(share)
    largest, total = max(shares, default=Decimal(0)), sum(shares, Decimal(0))
    return largest if re.search(patterns["sum"], text) else total
