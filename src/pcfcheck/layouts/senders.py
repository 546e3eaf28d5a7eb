"""Which company sent a file in which no label names the supplier."""

import re
from collections.abc import Iterator, Sequence

from pcfcheck.core.names import fold
from pcfcheck.interpretation.interpreter import Interpreter
from pcfcheck.interpretation.slots import COVERING, Slot
from pcfcheck.language.meanings import Meaning
from pcfcheck.layouts.answers import Text

_PARTS = re.compile(r"\s[-–—|·•]\s|,\s(?=\S+\s[^-–—|·•])|[:：]\s")
_IN_ONE_LINE = re.compile(r"\s[|·•]\s")
"""A sender's own address is often written so."""
_LONGEST_NAME = 8
"""In words."""
_LINES_OF_A_SIGNATURE = 4
_LINES_OF_A_HEAD = 12
_MOST_TEXTS = 40


def sender(
    texts: Sequence[Text], labelled: Sequence[Slot], first_result: float, interpreter: Interpreter
) -> Slot | None:
    """The company of the letterhead or the signature, or else the one under a label such as "Prepared by".

    `texts` are a sheet's titles and notes from top to bottom. A letter names its addressee above the salutation.
    """
    first = [Text(slot.text, slot.location, True) for slot in labelled[:1] if slot.meaning.unknown_words]
    texts = sorted((*first, *texts), key=lambda text: text.location.line or 0)  # A date beside it makes it a label.
    greets = (at for at, text in enumerate(texts[:_LINES_OF_A_HEAD]) if _is_a_salutation(text, interpreter))
    greeting = next(greets, 1)
    is_above_the_figures = greeting < len(texts) and (texts[greeting].location.line or 0) < first_result
    address = range(1, greeting if is_above_the_figures else 1)
    texts = [text for at, text in enumerate(texts) if at not in address or _IN_ONE_LINE.search(text.text)]
    authors = [Text(slot.texts[0], slot.location, True) for slot in _authors(labelled, texts[:3], interpreter)]
    head, foot = texts[:1], texts[1:][-_LINES_OF_A_SIGNATURE:]
    everywhere, above, below, by_label = (
        _named(some, interpreter) for some in ((*texts[:_MOST_TEXTS], *foot, *authors), head, foot, authors)
    )
    at_both_ends = {key: above[key] for key in above.keys() & below.keys()}
    for found in (everywhere, at_both_ends, by_label, above | below):
        if len(found) == 1:
            name, text = found.popitem()[1]
            return Slot(text.text, Meaning("supplier", rank=0), text.location, [name], text.location, distance=COVERING)
    return None


def _is_a_salutation(text: Text, interpreter: Interpreter) -> bool:
    return any(word.has("salutation") for word in interpreter.wording.words(text.text)[:1])


def _authors(labelled: Sequence[Slot], titles: Sequence[Text], interpreter: Interpreter) -> Iterator[Slot]:
    """The labels that may name the supplier.

    A consultant prepares a study for its maker, and only a certificate is issued to the supplier.
    """
    kinds = {mark for title in titles for word in interpreter.wording.words(title.text) for mark in word.marks}
    is_for_a_client = "study" in kinds and any("prepared_for" in slot.meaning.terms for slot in labelled)
    for slot in labelled:
        terms = slot.meaning.terms - {"sign", ":", "once"}
        is_an_author = "author" in terms and ("certificate" in kinds if "issued_to" in terms else not is_for_a_client)
        if slot.texts and (is_an_author or "manufacturer" in terms or terms == {"start"}):  # "From"
            yield slot


def _named(texts: Sequence[Text], interpreter: Interpreter) -> dict[str, tuple[str, Text]]:
    return {fold(name): (name, text) for text in reversed(texts) for name in _companies(text.text, interpreter)}


def _companies(text: str, interpreter: Interpreter) -> Iterator[str]:
    """Each short run of words that starts or ends with a legal form, unless the line is addressed to it."""
    line = interpreter.wording.words(text)
    has_a_label = len(line) > 1 and line[1].has(":") and not line[0].has("supplier", "manufacturer", "author", "start")
    if has_a_label or any(word.has("customer", "end") and not word.has("filler") for word in line[:1]):
        return
    for part in _PARTS.split(text.lstrip("#* ")):
        words = [word for word in interpreter.wording.words(part) if not word.has("sign")]
        if len(words) < 2 or len(part.split()) > _LONGEST_NAME:
            continue
        is_a_plain_word = words[-1].has("filler", "unit=") and (
            words[-1].text.islower() or words[-2].has("number", "per")
        )
        is_a_postcode = bool(re.search(r"\d\w\w$", part))
        ends_with_a_form = words[-1].has("legal_form", "short_legal_form") and not (is_a_plain_word or is_a_postcode)
        starts_with_a_form = words[0].has("legal_form") and not words[0].text.isascii()
        is_another = words[0].has("filler", "customer", "end", "footprint") or any(
            word.has("customer", "reviewed", "adviser") for word in words
        )
        links = (word.text for word in words[1:] if word.has("start") and word.text.islower())
        link = next((each for each in links if len(each) > 3), None)  # "Greetings from Alder Oils Ltd"
        name = part.rpartition(f" {link} ")[2].strip()
        name = name.partition(" ")[2] if words[0].has("co2") and not link else name  # "CO2-Berechnung Obermoos GmbH"
        is_another = is_another or any(
            word.has("refers_to")
            and word.has("filler")
            and word.text.islower()
            and len(word.text) > 2
            and not word.has("per")
            for word in words[1:-2]
        )
        is_a_sentence = sum(each.isalpha() and each.islower() for each in name.split()[:-1]) > 2
        if (ends_with_a_form or starts_with_a_form) and not (is_another or is_a_sentence):
            yield name
