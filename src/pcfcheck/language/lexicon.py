"""The words of one or more languages, and the terms that each stands for."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache, lru_cache
from typing import Any, NamedTuple

import yaml

from pcfcheck.core.shipped import RULES
from pcfcheck.language.spelling import Piece, camel_parts, pieces, without_umlauts, word_key

FOLDER = RULES / "vocabulary"
ENGLISH = "en"
WordList = Mapping[str, Any]
"""One language's file, or the words that a pack or config adds: its `words`, `choices`, `units` and `months`."""

_MOST_ENDING = 4
_SHORTEST_PART = 3
_LONGEST_COMPOUND = 48
_LINKS = ("", "s", "n", "en", "e", "es")
_STAR = "ǂ"
"""A letter that no vocabulary uses. It carries an entry's `*` through the cutting into pieces."""
_TERMS = ""
_OF_SIGNS = {"%": "unit=%", "€": "other", "$": "other", "£": "other", "¥": "other", "#": "numbering", "×": "times"}
A_YEAR = re.compile(r"(?:19[5-9]|20\d)\d")


class Word(NamedTuple):
    """A word or phrase of a text. An unknown one has no terms, and a sign is its own term."""

    text: str
    terms: frozenset[str]
    marks: frozenset[str] = frozenset()
    """The terms under `marks` in `meanings.yaml`. They do not make a word known."""

    def has(self, *terms: str) -> bool:
        return not (self.terms.isdisjoint(terms) and self.marks.isdisjoint(terms))

    def value(self, kind: str) -> str | None:
        """What it names among the units, the months or a field's choices: `kg` for the term `unit=kg`."""
        start = f"{kind}="
        return min(
            (term[len(start) :] for term in self.terms if term.startswith(start) and term != start), default=None
        )


@cache
def shipped_file(name: str) -> dict[str, Any]:
    """One file of `rules/vocabulary`."""
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    return dict(yaml.load((FOLDER / f"{name}.yaml").read_text(encoding="utf-8"), loader))


@cache
def language_codes() -> tuple[str, ...]:
    """The shipped languages, English first."""
    codes = sorted(path.stem for path in FOLDER.glob("*.yaml") if path.stem not in ("meanings", "caveats", ENGLISH))
    return (ENGLISH, *codes)


def entries_of(listed: str | Sequence[str]) -> list[str]:
    """The entries of a list, or of a text that parts them with commas."""
    entries = listed.split(",") if isinstance(listed, str) else listed
    return [entry for entry in map(str.strip, entries) if entry]


def _entries(words: WordList) -> Iterator[tuple[str, str]]:
    """Each entry with its term."""
    lists = dict(words.get("words") or {})
    lists |= {f"unit={symbol}": listed for symbol, listed in (words.get("units") or {}).items()}
    lists |= {f"month={number}": listed for number, listed in enumerate(words.get("months") or (), 1)}
    for name, choices in (words.get("choices") or {}).items():
        lists |= {f"{name}={choice}": listed for choice, listed in choices.items()}
    return ((entry, term) for term, listed in lists.items() for entry in entries_of(listed))


class WordTree:
    """The entries of one word list, as a tree from piece to piece."""

    def __init__(self, words: WordList, *, of_marks: bool = False) -> None:
        self.marks = None if of_marks else WordTree(words, of_marks=True)
        """The entries of the marks, which neither hide nor are hidden by the others."""
        self.root: dict[str, Any] = {}
        self.keys: set[str] = set()
        """Every piece of every entry."""
        marks = shipped_file("meanings")["marks"]
        for entry, term in (each for each in _entries(words) if (each[1] in marks) == of_marks):
            for spelling in {entry} if entry.isascii() else {entry, without_umlauts(entry)}:
                node = self.root
                is_simple = spelling.isascii() and spelling.replace("*", "").replace(" ", "").isalpha()
                spelling = spelling.replace("*", _STAR)
                for key in spelling.lower().split() if is_simple else (piece.key for piece in pieces(spelling)):
                    self.keys.add(key)
                    node = node.setdefault(key, {})
                node.setdefault(_TERMS, set()).update((term, term.partition("=")[0] + "=") if "=" in term else (term,))

    def knows(self, key: str) -> bool:
        return any(form in self.keys for form, _ in _forms(key))

    def matches(self, keys: Sequence[str], start: int) -> Iterator[tuple[int, int, set[str]]]:
        """The entries that begin at a piece: where each ends, how many letters a `*` took, and its terms."""
        reached = [(self.root, 0)]
        for at in range(start, len(keys)):
            forms = _forms(keys[at])
            reached = [(node[form], taken + more) for node, taken in reached for form, more in forms if form in node]
            if not reached:
                return
            yield from ((at + 1, taken, node[_TERMS]) for node, taken in reached if _TERMS in node)


@lru_cache(maxsize=8192)
def _forms(key: str) -> tuple[tuple[str, int], ...]:
    """The entries' pieces that a word can match, each with the length of its ending. A plural's s counts for none."""
    lengths = range(min(_MOST_ENDING, len(key) - _SHORTEST_PART) + 1) if key.isalpha() else ()
    stems = ((key[: len(key) - more] + _STAR, 0 if more == 1 and key[-1] == "s" else more) for more in lengths)
    return ((key, 0), *stems)


@cache
def shipped_tree(code: str) -> WordTree:
    return WordTree(shipped_file(code))


class Lexicon:
    """Reads texts by several word lists at once. The longest entry of any of them wins."""

    def __init__(self, trees: Iterable[WordTree]) -> None:
        self._trees = tuple(trees)
        self.words = lru_cache(maxsize=8192)(self._words)
        self._parts = lru_cache(maxsize=8192)(self._compound_parts)

    def _words(self, text: str) -> tuple[Word, ...]:
        whole = list(pieces(text))
        split = [
            (part, marks) for piece, marks in zip(whole, self._marks(whole), strict=True) for part in self._split(piece)
        ]
        found = [piece for piece, _ in split]
        marked = [marks | more for (_, marks), more in zip(split, self._marks(found), strict=True)]
        keys = [piece.key for piece in found]
        words, at = [], 0
        while at < len(found):
            matches = [match for tree in self._trees for match in tree.matches(keys, at)]
            if (
                not matches
                and found[at].kind == "word"
                and len(keys[at]) <= _LONGEST_COMPOUND
                and (parts := self._parts(keys[at], True))
            ):
                # It is listed only inside a phrase, which is not this one.
                found[at : at + 1], keys[at : at + 1] = [Piece(part, part, "part") for part in parts], parts
                marked[at : at + 1] = marked[at : at + 1] * len(parts)
                continue
            end, shortest = max(((end, -taken) for end, taken, _ in matches), default=(at + 1, 0))
            terms = {term for stop, taken, some in matches if (stop, -taken) == (end, shortest) for term in some}
            if end == at + 1:
                terms.update(_own_terms(found[at]))
                if found[at].kind == "elided":  # The l of "l'usine" is no litre.
                    terms = {term for term in terms if not term.startswith("unit=")} | {"filler"}
            written = " ".join(piece.text for piece in found[at:end])
            words.append(Word(written, frozenset(terms), frozenset().union(*marked[at:end])))
            at = end
        return tuple(words)

    def _marks(self, found: Sequence[Piece]) -> list[set[str]]:
        """The marks of each piece."""
        keys = [piece.key for piece in found]
        marked: list[set[str]] = [set() for _ in keys]
        for marks in filter(None, (tree.marks for tree in self._trees)):
            for start in range(len(keys)):
                for end, _, terms in marks.matches(keys, start):
                    for each in marked[start:end]:
                        each.update(terms)
        return marked

    def _knows(self, key: str) -> bool:
        return any(tree.knows(key) for tree in self._trees)

    def _split(self, piece: Piece) -> list[Piece]:
        """A word that is not known may be several that are."""
        if piece.kind != "word" or any(piece.key in tree.keys for tree in self._trees):
            return [piece]
        found = []
        for text in camel_parts(piece.text):
            key = word_key(text)
            parts = self._parts(key) if len(key) <= _LONGEST_COMPOUND else ()
            found += [Piece(part, part, "word") for part in parts] if len(parts) > 1 else [Piece(key, text, "word")]
        is_whole = self._knows(piece.key) and not all(self._knows(part.key) for part in found)
        return found if any(self._knows(part.key) and len(part.key) > 1 for part in found) and not is_whole else [piece]

    def _compound_parts(self, key: str, apart: bool = False) -> tuple[str, ...]:
        """The fewest known words that make up a compound, or none."""
        forms = [form for form, ending in _forms(key) if ending < _SHORTEST_PART]
        if any(form in tree.keys for form in forms for tree in self._trees) and not apart:
            return (key,)
        best: tuple[str, ...] = ()
        for cut in range(len(key) - _SHORTEST_PART, _SHORTEST_PART - 1, -1):
            if not any(key[:cut] in tree.keys or key[:cut] + _STAR in tree.keys for tree in self._trees):
                continue
            for link in _LINKS:
                rest = key[cut + len(link) :]
                parts = self._parts(rest) if key.startswith(link, cut) and len(rest) >= _SHORTEST_PART else ()
                if parts and (not best or len(parts) + 1 < len(best)):
                    best = (key[:cut], *parts)
        is_a_word_with_its_ending = self._knows(key) and not apart and not (best and len(best[-1]) > _SHORTEST_PART)
        return (key,) if is_a_word_with_its_ending else best


def _own_terms(piece: Piece) -> tuple[str, ...]:
    """The terms that need no vocabulary."""
    if piece.kind == "number":
        return ("number", "year_number") if A_YEAR.fullmatch(piece.text) else ("number",)
    if piece.kind == "sign":
        term = _OF_SIGNS.get(piece.key)
        return (piece.key, "sign") if term is None else (term, "unit=") if "=" in term else (term,)
    if piece.text.isupper() and (symbol := shipped_file("meanings")["unit_codes"].get(piece.text)):
        return ("unit=", f"unit={symbol}")
    return {"co2": ("co2",), "power": ("multiplier",)}.get(piece.kind, ())
