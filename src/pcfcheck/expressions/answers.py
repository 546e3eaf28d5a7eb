"""Whether a text names something, or is only a denial ("No PCR") or a template's <placeholder>."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache

from pcfcheck.core.names import fold
from pcfcheck.core.shipped import shipped_table

_KINDS = {"denial": "d", "filler": "f", "subject": "s"}
_NUMBER, _OTHER = "#", "?"
_PLACEHOLDER = re.compile(r"<(?!.*(?:://|@))[^<>]*>")  # A link or an address in angle brackets is an answer.
# Chinese and Japanese have no spaces, so each character that is not Latin counts as a word.
_WORD = re.compile(r"[0-9a-zß-öø-ž]+|[^\W_]")
# The point in "N.V." ends no clause, nor does a point or colon before a number: "Certificate no: VCS 117".
_CLAUSE_END = re.compile(r"[,;(。、]|\s[-–—]\s|(?:(?<=\w{3})\.|:)(?=\s)(?!(?:\s+\S+)?\s+\S*\d)")
# A clause denies if it has a denial and no unknown word ("evidence not available"), or if it
# starts by denying a subject that no number follows ("no PCR for waxes").
_DENIES = re.compile(r"[fs]*d[dfs]*$|[fs]*d[df]*s(?!#)")
_LONGEST = 200


def is_placeholder(text: str) -> bool:
    return text.startswith("<") and _PLACEHOLDER.fullmatch(text) is not None


@lru_cache(maxsize=4096)
def is_answer(text: str) -> bool:
    """Return whether a text is neither a placeholder nor a denial. "No. 2025-0417" is an answer."""
    if is_placeholder(text):
        return False
    if len(text) == 2 and text.isupper():  # NO is Norway.
        return True
    start = unicodedata.normalize("NFKC", text[:_LONGEST]).strip("([ ")
    if _denial_openings().isdisjoint(_words(start)):
        return True
    first_clause = _CLAUSE_END.split(start, maxsplit=1)[0]
    return not any(_DENIES.match("".join(_kinds(_words(each)))) for each in {first_clause, start})


def _words(text: str) -> list[str]:
    return _WORD.findall(text.casefold())


def _kinds(words: list[str]) -> Iterator[str]:
    """Yield the kind of each known phrase, longest first, and of the first word that is not known."""
    known, at = _phrases(), 0
    while at < len(words):
        for phrase, kind in known.get(words[at], ()):
            if words[at : at + len(phrase)] == phrase:
                yield kind
                at += len(phrase)
                break
        else:
            yield _NUMBER if any(map(str.isdigit, "".join(words[at : at + 2]))) else _OTHER
            return


@cache
def _phrases() -> dict[str, list[tuple[list[str], str]]]:
    """Return the phrases of all languages with their kinds, by first word."""
    every = [
        (_words(each), _KINDS[row["kind"]]) for row in shipped_table("denials") for each in row["words"].split(";")
    ]
    by_first: dict[str, list[tuple[list[str], str]]] = {}
    for phrase, kind in sorted(every, key=lambda each: (-len(each[0]), each[1])):
        by_first.setdefault(phrase[0], []).append((phrase, kind))
    return by_first


@cache
def _denial_openings() -> frozenset[str]:
    """Return the first words of all denials. Most texts hold none, and need no closer look."""
    return frozenset(word for word, known in _phrases().items() for _, kind in known if kind == _KINDS["denial"])


def is_one_of(text: str, phrases: Iterable[object]) -> bool:
    return fold(text) in _folded(tuple(phrases))


@lru_cache(maxsize=256)
def _folded(phrases: tuple[object, ...]) -> frozenset[str]:
    return frozenset(map(fold, map(str, phrases)))
