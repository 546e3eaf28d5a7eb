"""The words that mark a list's rows, columns and titles, from `rules/tables/list_words.csv`."""

import re
from collections.abc import Iterable
from functools import cache

from pcfcheck.core.shipped import shipped_table

_LETTER = r"[^\W\d_\u2e80-\u9fff]"
"""Chinese and Japanese put no space between words, so their characters never continue one."""

NO_DIGITS = dict.fromkeys(map(ord, "0123456789"))


@cache
def _entries(term: str) -> str:
    rows = (row for row in shipped_table("list_words") if row["term"] == term)
    return "|".join(entry for row in rows for entry in row["words"].split("; "))


@cache
def pattern_of(*terms: str) -> re.Pattern[str]:
    """Return the pattern that finds any word of these terms in a text in lower case."""
    return re.compile(rf"(?<!{_LETTER})(?:{'|'.join(map(_entries, terms))})(?!{_LETTER})")


def word_in(text: str, term: str) -> str | None:
    """Return the first word of a term that a text holds."""
    found = pattern_of(term).search(text.lower().replace("_", " "))
    return found[0] if found else None


def word_in_any(cells: Iterable[object], term: str) -> bool:
    """Whether any of many cells holds a word of a term. Cells that differ only in digits are searched once."""
    text = "\n".join(map(str, set(cells))).lower().replace("_", " ").translate(NO_DIGITS)
    return any(map(pattern_of(term).search, set(text.split("\n"))))


def is_only(text: str, term: str) -> bool:
    """Whether a text is a word of the term and nothing else, apart from punctuation around it."""
    return bool(pattern_of(term).fullmatch(text.lower().strip(" :*.=")))
