"""The languages that one file is written in. No vocabulary is loaded until a text needs one."""

from collections.abc import Callable, Iterable, Sequence
from functools import cache, cached_property, lru_cache

from pcfcheck.language.lexicon import (
    ENGLISH,
    Lexicon,
    Word,
    WordList,
    WordTree,
    entries_of,
    language_codes,
    shipped_file,
    shipped_tree,
)
from pcfcheck.language.spelling import without_umlauts, word_key

LONGEST_TEXT = 600
_WORDS_THAT_MAKE_SURE = 3
_NO_EVIDENCE = frozenset(("filler", "other", "stage", "container", "portion", "unit=", "month="))
SUMMARY_START = 4
"""How many letters of a name are compared with `summary_starts`."""


class Wording:
    """Reads the texts of one file, in English and in the languages that its headings show."""

    def __init__(self, added: Sequence[WordList] = (), sample: Callable[[], Iterable[str]] = tuple) -> None:
        """`added` are the words from packs and the config. `sample` gives the texts by which to tell the languages."""
        self.added = added
        self._sample = sample
        self.answer_words = lru_cache(maxsize=4096)(self._answer_words)
        self._lexicon = cache(self._lexicon_of)

    def words(self, text: str) -> tuple[Word, ...]:
        """The words of a heading, label, title or note."""
        return self._lexicon(self.languages).words(text[:LONGEST_TEXT])

    def _answer_words(self, text: str) -> tuple[Word, ...]:
        """The words of a value, which may be in another language than its heading."""
        own = self.words(text)
        if not _unknown_letters(own):
            return own
        others = (self._lexicon((ENGLISH, code)).words(text[:LONGEST_TEXT]) for code in language_codes()[1:])
        best = min(others, key=_unknown_letters, default=own)
        return best if 3 * _unknown_letters(best) < _unknown_letters(own) else own

    def _lexicon_of(self, codes: tuple[str, ...]) -> Lexicon:
        return Lexicon((*map(shipped_tree, codes), *self._added_trees))

    @cached_property
    def _added_trees(self) -> list[WordTree]:
        return list(map(WordTree, self.added))

    @cached_property
    def _evidence(self) -> dict[str, set[str]]:
        """For each language but English, the texts that it explains better. The best language comes first."""
        english = self._lexicon((ENGLISH,))
        texts = {text[:LONGEST_TEXT] for text in self._sample()}
        unknown = {text: letters for text in texts if (letters := _unknown_letters(english.words(text)))}
        gains: dict[str, dict[str, float]] = {}
        for code in language_codes()[1:] if unknown else ():
            lexicon = self._lexicon((ENGLISH, code))
            gains[code] = {
                text: gain for text, letters in unknown.items() if (gain := _gain(lexicon.words(text), letters))
            }
        chosen: dict[str, set[str]] = {}
        explained: dict[str, float] = {}
        while gains:
            scores = {
                code: sum(gain for text, gain in each.items() if gain > explained.get(text, 0))
                for code, each in gains.items()
            }
            best = max(scores, key=scores.__getitem__)
            if scores[best] < (2 if chosen else 1):
                break
            chosen[best] = set(gains[best])
            explained |= gains.pop(best)
        return chosen

    @cached_property
    def languages(self) -> tuple[str, ...]:
        return (ENGLISH, *self._evidence)

    @cached_property
    def main_language(self) -> str | None:
        """The language of the file, if several texts show it."""
        if not self._evidence:
            return ENGLISH
        code, texts = next(iter(self._evidence.items()))
        return code if len(texts) >= _WORDS_THAT_MAKE_SURE else None

    @cached_property
    def summary_starts(self) -> frozenset[str]:
        """How the name of a row of totals or averages may start. Only such names need their words read."""
        added = (start for words in self.added for start in _summary_starts(words))
        return _shipped_summary_starts().union(added)


def _unknown_letters(words: Iterable[Word]) -> int:
    return sum(len(word.text) for word in words if not word.terms)


def _gain(words: Sequence[Word], unknown_in_english: int) -> float:
    """1 for a text that a language explains whole, less if it explains most, and 0 if it names nothing of note."""
    unknown = _unknown_letters(words)
    if unknown >= unknown_in_english or not any(word.terms - _NO_EVIDENCE - {"sign", "number"} for word in words):
        return 0
    share = 1 - unknown / unknown_in_english
    return share if share == 1 else share / 2


@cache
def _shipped_summary_starts() -> frozenset[str]:
    return frozenset(start for code in language_codes() for start in _summary_starts(shipped_file(code)))


def _summary_starts(words: WordList) -> Iterable[str]:
    lists = words.get("words") or {}
    for term in ("total", "subtotal", "average", "example"):
        for entry in entries_of(lists.get(term, "")):
            for spelling in {entry.lower(), word_key(entry), without_umlauts(entry)}:
                stem = spelling.replace("*", "")
                yield from ((stem + ending)[:SUMMARY_START] for ending in ("", ":", ".", " (", "s"))


ANY_LANGUAGE = Wording()
"""For a value that comes from no file of a supplier's."""
