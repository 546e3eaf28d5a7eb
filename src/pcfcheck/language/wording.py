"""The languages that one file is written in. No vocabulary is loaded until a text needs one."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, cached_property, lru_cache, partial

from pcfcheck.core.numbers import DecimalMark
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
_MOSTLY_KNOWN = 3
"""A text is English if no more than one in this many of its letters stands in an unknown word."""
_NO_EVIDENCE = frozenset(("filler", "other", "stage", "container", "portion", "unit=", "month="))
_SIGN_OF_A_UNIT = re.compile(
    r"(?i)co[2₂]|/ ?[^\W\d]{1,6}\b|\d ?[^\W\d]{1,6}\b|000|20\d\d|10[⁻⁺^²³]|\d[.,]\d|[^\0-\u2e80]"
)
_CODE = re.compile(r"[A-Za-z]{1,4}[-. ]?\d[\w.-]*|[A-Z]{1,3}|.*@.*|\d[\d.:TZ-]+|\d+\.\d+ k[gW] .*")
_IN_A_STATEMENT = ("per", "thousand", "multiplier", "value", "basis", "gate", "cradle", "portion", "mass")
_MARKS_A_ROW = ("total", "subtotal", "average", "example", "avoided", "surcharge", "not_ours")
_MARK_START = 5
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
        self._in_language = cache(self._in_language_of)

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

    def for_text(self, text: str) -> "Wording":
        """Return the wording for a text that stands alone, in the language that explains most of it."""
        unknown = _unknown_letters(self._lexicon((ENGLISH,)).words(text[:LONGEST_TEXT]))
        if _MOSTLY_KNOWN * unknown <= sum(map(str.isalpha, text[:LONGEST_TEXT])):
            return self._in_language(ENGLISH)
        left = {
            code: _unknown_letters(self._lexicon((ENGLISH, code)).words(text[:LONGEST_TEXT]))
            for code in language_codes()[1:]
        }
        best = min(left, key=left.__getitem__)
        return self._in_language(best if 3 * left[best] <= 2 * unknown else ENGLISH)

    def _in_language_of(self, code: str) -> "Wording":
        wording = Wording(self.added)
        wording.languages = tuple(dict.fromkeys((ENGLISH, code)))
        return wording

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
                text: gain
                for text, letters in unknown.items()
                if (gain := _gain(lexicon.words(text), letters, english.words(text)))
            }
        for each in gains.values():  # A code such as "VB-046", an address or a figure is in no language.
            for text in [text for text in each if _CODE.fullmatch(text)]:
                del each[text]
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
        # A few foreign words leave a file English, if many more of its headings are.
        english = self._lexicon((ENGLISH,))
        headings = sum(_gain(english.words(text[:LONGEST_TEXT]), 1) == 1 for text in set(self._sample()))
        if headings >= _WORDS_THAT_MAKE_SURE * (1 + len(texts)):
            return ENGLISH
        return code if len(texts) >= _WORDS_THAT_MAKE_SURE else None

    @property
    def decimal_mark(self) -> DecimalMark:
        """The mark that is usual in the file's language."""
        mark: DecimalMark = shipped_file(self.main_language or ENGLISH)["decimal_mark"]
        return mark

    def _lists(self) -> Sequence[WordList]:
        return (*map(shipped_file, language_codes()), *self.added)

    def with_western_years(self, text: str) -> str:
        """The text with the years of an era, such as 令和6, as those of the calendar."""
        for era, before in (pair for words in self._lists() for pair in (words.get("eras") or {}).items()):
            text = re.sub(rf"{era} ?(\d\d?)", partial(_year_after, before), text)
        return text

    def _entries(self, *terms: str) -> Iterator[str]:
        """What any language lists under these terms, in each spelling. No word tree is built for it."""
        for words in self._lists():
            for term in terms:
                for entry in entries_of((words.get("words") or {}).get(term, "")):
                    yield from {entry.lower(), word_key(entry), without_umlauts(entry)}

    @cached_property
    def summary_starts(self) -> frozenset[str]:
        """How the name of a row that is no product may start. Only such names need their words read."""
        stems = {entry.replace("*", "") for entry in self._entries(*_MARKS_A_ROW)}
        return frozenset((stem + ending)[:SUMMARY_START] for stem in stems for ending in ("", ":", ".", " (", "s"))

    @cached_property
    def _unit_marks(self) -> frozenset[str]:
        entries = self._entries(*_IN_A_STATEMENT, *shipped_file("caveats")["cues"].split())
        units = (
            entry
            for words in self._lists()
            for symbol in ("g", "t")
            for entry in entries_of((words.get("units") or {}).get(symbol, ""))
        )
        return frozenset(max(entry.replace("*", "").split(), key=len)[:_MARK_START] for entry in (*entries, *units))

    def may_state_a_unit(self, text: str) -> bool:
        """A quick test that spares most remarks the reading of their words."""
        if _SIGN_OF_A_UNIT.search(text):
            return True
        return (" " in text or "-" in text) and not self._unit_marks.isdisjoint(
            word[:_MARK_START] for word in re.split(r"[\s()\[,;:.-]+", text.lower())
        )


def _year_after(before: int, match: re.Match[str]) -> str:
    return str(before + int(match[1]))


def _unknown_letters(words: Iterable[Word]) -> int:
    return sum(len(word.text) for word in words if not word.terms)


def _gain(words: Sequence[Word], unknown_in_english: int, in_english: Sequence[Word] = ()) -> float:
    """1 for a text that a language explains whole, less if it explains most, and 0 if it names nothing of note."""
    unknown = _unknown_letters(words)
    known = {word.text for word in in_english if word.terms}
    own = (word for word in words if word.text not in known and (len(word.text.encode()) > 2 or len(words) == 1))
    if unknown >= unknown_in_english or not any(word.terms - _NO_EVIDENCE - {"sign", "number"} for word in own):
        return 0
    share = 1 - unknown / unknown_in_english
    return share if share == 1 else share / 2


ANY_LANGUAGE = Wording()
"""For a value that comes from no file of a supplier's."""
