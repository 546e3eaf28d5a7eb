"""A sender's descriptions of its method: a warning for each sign of another method, and the rest shown to a buyer."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Any

from pcfcheck.core.findings import NOT_READ, Finding
from pcfcheck.core.names import fold
from pcfcheck.exchange.field_mapping import names_something
from pcfcheck.exchange.structure import Sent
from pcfcheck.language.lexicon import Word
from pcfcheck.language.meanings import with_sequences
from pcfcheck.language.statements import sentences
from pcfcheck.language.wording import Wording
from pcfcheck.model.exchange_formats import format_data
from pcfcheck.packs.pack import Pack
from pcfcheck.records.records import Record

_CONFIRM = "Read it, and confirm that the figures follow this methodology."
_PARTS_ALLOWED = ("included_parts", "optional_parts")
Sign = Mapping[str, Any]


def judge_descriptions(sent: Sent, record: Record, pack: Pack, findings: Sequence[Finding]) -> Iterator[Finding]:
    """Yield the findings on the texts about the method. `findings` are those that the texts already have."""
    is_a_buyers = pack.parent is not None and not pack.format
    for meaning, field in format_data("common")["descriptions"]["fields"].items():
        text = sent.meant(meaning)
        if not isinstance(text, str) or not text.strip():
            continue
        key = sent.format.by_meaning[meaning].name
        location = sent.location(key)
        signs, is_understood = _read(text, meaning, sent.wording)
        earlier = [finding for finding in findings if finding.location == location]
        says = f'{key} says "{" ".join(text.split())}"'
        doubts = [] if earlier else [sign["which"] for sign in signs if _matters(sign, record, pack)]
        if doubts:
            yield Finding(NOT_READ, "warning", f"{says}, which {' and '.join(doubts)}.", _CONFIRM, location, field)
        elif not (is_understood or not is_a_buyers or any(text.strip(" .") in found.message for found in earlier)):
            yield Finding(
                NOT_READ, "notice", f"This text was not wholly understood: {says}.", _CONFIRM, location, field
            )


@lru_cache(maxsize=4096)
def _read(text: str, meaning: str, wording: Wording) -> tuple[tuple[Sign, ...], bool]:
    """Return the signs that a text shows, and whether it is so plain that nobody needs to read it."""
    data, wording = format_data("common")["descriptions"], wording.for_text(text)
    parts = {part: list(with_sequences(wording.words(part))) for line in text.splitlines() for part in sentences(line)}
    whole = [word for words in parts.values() for word in words]
    signs = tuple(
        sign
        for sign in data["signs"]
        if meaning in sign["in"]
        and not _has(whole, sign.get("unless_anywhere", ()))
        and any(_shows(sign, part, words) for part, words in parts.items())
    )
    if meaning not in data["plain"]:
        return signs, True  # A comment has a notice of its own.
    is_plain = all(word.has(*data["plain"][meaning]) for word in whole) and bool(data["plain"][meaning])
    is_blank = len(whole) <= int(data["longest_placeholder"]) and not names_something(text)
    return signs, is_plain or is_blank or fold(text) in map(fold, data["plain_texts"])


def _has(words: Sequence[Word], terms: Sequence[str]) -> bool:
    return any(word.has(*terms) for word in words)


def _shows(sign: Sign, sentence: str, words: Sequence[Word]) -> bool:
    is_named = _has(words, sign.get("terms", ())) or ("pattern" in sign and re.search(sign["pattern"], sentence))
    is_excused = "unless_pattern" in sign and re.search(sign["unless_pattern"], sentence)
    return bool(is_named) and not is_excused and not _has(words, sign.get("unless", ()))


def _matters(sign: Sign, record: Record, pack: Pack) -> bool:
    """Return whether neither the footprint's own fields nor the pack allow for what a sign shows."""
    if any(record[name] == value for name, value in sign.get("fits", {}).items()):
        return False
    if "part" not in sign:
        return True
    allowed = [part for name in _PARTS_ALLOWED if name in pack.parameters for part in pack.parameters[name].value]
    return bool(allowed) and sign["part"] not in allowed
