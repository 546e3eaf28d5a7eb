"""Comparing names as people write them, and quoting them back."""

import re
import unicodedata
from collections.abc import Iterable
from functools import cache, lru_cache
from itertools import repeat

_NOT_PART_OF_A_NAME = re.compile(r"[^\w%]|_")
_LONGEST_QUOTE = 80


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """A name without its case, spacing and punctuation. A percent sign stays, because it is a unit."""
    return _NOT_PART_OF_A_NAME.sub("", unicodedata.normalize("NFKC", text).casefold())


class Spellings:
    """Known names, for many searches. Shared letters rule out most of them far sooner than `difflib` can."""

    def __init__(self, known: Iterable[str], likeness: float) -> None:
        self._folded = {name: fold(name) for name in known}
        self._bits: dict[tuple[str, int], int] = {}
        for folded in self._folded.values():
            for letter in _numbered(folded):
                self._bits.setdefault(letter, 1 << len(self._bits))
        self._masks = {name: self._mask(folded) for name, folded in self._folded.items()}
        self._likeness = likeness
        self._rivals = cache(self._rivals_of)

    def _mask(self, folded: str) -> int:
        return sum(map(self._bits.get, _numbered(folded), repeat(0)))

    def _rivals_of(self, length: int) -> list[tuple[str, int, int]]:
        """The names near enough in length, each with its letters and how many of them it must share."""
        return [
            (name, self._masks[name], needed)
            for name, folded in self._folded.items()
            if (needed := int(self._likeness * (length + len(folded)) / 2)) <= min(length, len(folded))
        ]

    def alike(self, name: str) -> list[str]:
        """At least all those that `nearest` could choose at this likeness, in their order."""
        folded = fold(name[:200])
        mask = self._mask(folded)
        return [other for other, own, needed in self._rivals(len(folded)) if (mask & own).bit_count() >= needed]


def _numbered(text: str) -> list[tuple[str, int]]:
    return [(letter, text.count(letter, 0, at)) for at, letter in enumerate(text)]


def nearest(name: str, known: Iterable[str], likeness: float = 0.6) -> str | None:
    import difflib

    by_fold = {fold(candidate): candidate for candidate in known}
    close = difflib.get_close_matches(fold(name[:200]), by_fold, n=1, cutoff=likeness) if by_fold else []
    return by_fold[close[0]] if close else None


def nearest_few(name: str, known: list[str]) -> list[str]:
    import difflib

    holding = [each for each in known if name.casefold() in each.casefold()]
    return sorted(holding, key=len)[:3] or difflib.get_close_matches(name[:200], known, n=3)


def suggest(name: str, known: Iterable[str]) -> str:
    """The fix for an unknown name: the nearest valid one, or else the list of them."""
    names = list(known)
    close = nearest(name, names)
    if close:
        return f'Did you mean "{close}"?'
    return f"Use one of: {listed(names, most=15)}." if names else "Remove it."


def listed(names: Iterable[str], most: int = 8) -> str:
    items = list(names)
    rest = f" and {len(items) - most} more" if len(items) > most else ""
    return ", ".join(items[:most]) + rest


def shortened(text: str, most: int = _LONGEST_QUOTE) -> str:
    return text if len(text) <= most else f"{text[:most]}..."


def quoted(text: str) -> str:
    return f'"{shortened(text)}"'


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
