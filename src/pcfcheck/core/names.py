"""Comparing names as people write them, and quoting them back."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

_NOT_PART_OF_A_NAME = re.compile(r"[^\w%]|_")
_LONGEST_QUOTE = 80


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """A name without its case, spacing and punctuation. A percent sign stays, because it is a unit."""
    return _NOT_PART_OF_A_NAME.sub("", unicodedata.normalize("NFKC", text).casefold())


def nearest(name: str, known: Iterable[str], likeness: float = 0.6) -> str | None:
    import difflib

    by_fold = {fold(candidate): candidate for candidate in known}
    close = difflib.get_close_matches(fold(name[:200]), by_fold, n=1, cutoff=likeness)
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


def quoted(text: str) -> str:
    return f'"{text}"' if len(text) <= _LONGEST_QUOTE else f'"{text[:_LONGEST_QUOTE]}..."'


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
