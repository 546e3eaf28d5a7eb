"""What titles, letterheads and notes say of a record where no label does. A label always comes first."""

import re
from collections.abc import Iterator, Sequence

from pcfcheck.core.findings import ASSUMED_VALUE, NOT_READ, BadValue, Finding
from pcfcheck.core.names import fold, quoted
from pcfcheck.interpretation.interpreter import Interpreter
from pcfcheck.interpretation.slots import COVERING, Slot
from pcfcheck.language.lexicon import Word
from pcfcheck.language.meanings import Meaning, is_other_subject
from pcfcheck.language.periods import period_ends
from pcfcheck.language.statements import DECIMAL_IN_PROSE, sentences
from pcfcheck.layouts.answers import Text

_PARTS = re.compile(r"\s[-–—|·•]\s|[:：(),;]\s*")
_PERIOD_PARTS = re.compile(r"\s[|·•]\s|\s[-–—]\s(?=\D{12})|[:：();]\s*|,(?!\s*\d{4})\s*|(?<!\d), (?=\d{4} \D)")
_A_YEAR = re.compile(r"20\d\d")
_NARROWS_A_YEAR = (
    "month=", "quarter", "half_year", "fiscal_year", "start", "comparison", "secondary_sources", "standards", "other",
    "date", "own_operations", "not",
)  # fmt: skip
_NO_PRODUCT = frozenset(("footprint", "emissions", "value", "supplier", "label"))
_MOST_TEXTS = 40
_LONGEST_NAME = 8
"""In words."""


def details_in(texts: Sequence[Text], interpreter: Interpreter) -> Iterator[Slot]:
    """The boundary and the period, each only if all the texts that name one agree."""
    for name, finders in (("boundary", (_boundaries,)), ("period", (_named_periods, _other_periods))):
        by_each = (
            {value: text for text in reversed(texts[:_MOST_TEXTS]) for value in find(text.text, interpreter)}
            for find in finders
        )
        found = next(filter(None, by_each), {})
        if len({fold(value) for value in found}) == 1:
            value, text = found.popitem()
            if value:
                yield Slot(text.text, Meaning(name, rank=0), text.location, [value], text.location, distance=COVERING)


def _boundaries(text: str, interpreter: Interpreter) -> Iterator[str]:
    for meaning in (interpreter.parsed(clause) for each in sentences(text) for clause in each.split(", ")):
        if "boundary=" in meaning.terms:
            is_plain = not {"not", "comparison"} & meaning.terms
            yield (meaning.named_choice("boundary") or "") if is_plain else ""


def _parts_with_a_year(text: str) -> Iterator[str]:
    for sentence in sentences(text) if _A_YEAR.search(text) else ():
        yield from filter(_A_YEAR.search, _PERIOD_PARTS.split(sentence))


def _period_in(part: str, interpreter: Interpreter) -> str | None:
    """The period that a part of a sentence gives, unless it is about prices, a comparison or a date."""
    if any(
        is_other_subject(word) and word.has("other", "comparison", "date") for word in interpreter.wording.words(part)
    ):
        return None
    try:
        start, end = period_ends(part, interpreter.wording)
    except BadValue:
        return None
    return f"{start} - {end}" if start != end else start


def _named_periods(text: str, interpreter: Interpreter) -> Iterator[str]:
    """The periods that are called one: "calendar year 2025"."""
    for part in _parts_with_a_year(text):
        words = interpreter.wording.words(part)
        named = [at for at, word in enumerate(words) if word.has("year", "period")]
        # A long sentence may have other numbers before its period.
        tails = (" ".join(word.text for word in words[at:]) for at in named[:1] if len(words) - at <= 3)
        is_plain = not any(word.has("month=", "quarter", "half_year", "other", "comparison") for word in words)
        periods = (_period_in(each, interpreter) for each in (part, *(tails if is_plain else ())))
        if named and (period := next(filter(None, periods), None)):
            yield period


def _other_periods(text: str, interpreter: Interpreter) -> Iterator[str]:
    """A range of months, or the year of the data. A year alone may be that of issue."""
    is_of_prices = any(word.has("price") for word in interpreter.wording.words(text)[:3])
    for part in _parts_with_a_year(text):
        if year := _year_of_the_data(interpreter.wording.words(part)):
            yield year
        elif not is_of_prices and (period := _period_in(part, interpreter)) and re.match(r"(?!\d{4} ).* - ", period):
            yield period


def _year_of_the_data(words: Sequence[Word]) -> str | None:
    """The one year in "based on 2024 production data", unless other words narrow it or give it to a database."""
    named = [word for word in words if word.has("data", "year_number") or not word.has("filler", "sign", "refers_to")]
    years = [at for at, word in enumerate(named) if word.has("year_number")]
    if len(years) != 1 or any(
        (word.has(*_NARROWS_A_YEAR) and not word.has("data")) or (word.has("number") and not word.has("year_number"))
        for word in named
    ):
        return None
    beside = [*named[years[0] - 1 : years[0]], *named[years[0] + 1 : years[0] + 2]]
    return named[years[0]].text if any(word.has("data", "footprint", "emissions") for word in beside) else None


def product_in(title: str, interpreter: Interpreter) -> str:
    """The part of a title that may name a product: it is about no figures, no company and no form."""
    label, colon, _ = title.partition(": ")
    words = interpreter.wording.words(label)
    if (
        colon
        and len(words) < 3
        and not any(word.has("product", "footprint", "co2", "value", "filler") for word in words)
    ):
        return ""  # "Chemistry: hot melt" is some other detail.
    for part in reversed(re.split(r"\s[-–—|]\s|[:：]\s*", title)):
        meaning = interpreter.parsed(part)
        is_a_company = any(word.has("legal_form") for word in interpreter.wording.words(part.rstrip("."))[-1:])
        is_about_else = is_a_company or meaning.unit or meaning.terms & _NO_PRODUCT
        is_short = len(part.split()) <= _LONGEST_NAME and not part.endswith(".")
        if meaning.unknown_words and is_short and not is_about_else:
            return re.sub(r"^\d{1,2}[.)]? ", "", part)
    return ""


def product_from_a_title(name: str, text: Text, name_field: str) -> tuple[Slot, Finding]:
    message = f"No label names the product, so it was taken to be {quoted(name)}."
    warning = Finding(ASSUMED_VALUE, "warning", message, 'Add a line such as "Product name".', text.location)
    return Slot(name, Meaning(name_field, rank=0), text.location, [name], text.location), warning


def figure_in_prose(text: Text, interpreter: Interpreter) -> Finding | None:
    """A warning for a sentence that seems to give a footprint of its own."""
    for sentence in sentences(text.text) if DECIMAL_IN_PROSE.search(text.text) and interpreter.parses else ():
        terms = {term for word in interpreter.wording.words(sentence) for term in word.terms}
        is_of_results = terms & {"footprint", "value", "co2"} and not terms & {
            "comparison",
            "standards",
            "secondary_sources",
        }
        if DECIMAL_IN_PROSE.search(sentence) and is_of_results and len(sentence.split()) > 5:
            message = f"A figure in running prose is not read: {quoted(sentence)}."
            return Finding(
                NOT_READ, "warning", message, "If it is a product's footprint, ask for it in the table.", text.location
            )
    return None
