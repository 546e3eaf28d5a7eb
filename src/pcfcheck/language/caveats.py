"""What a note says against the figures near it, by the patterns in `rules/vocabulary/caveats.yaml`."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from pcfcheck.language.lexicon import Word, shipped_file
from pcfcheck.language.meanings import is_other_subject

NO_RAW_MATERIALS = "no_raw_materials"
BEYOND_THE_GATE = "beyond_the_gate"
NAMES_THE_BOUNDARY = "names_the_boundary"
DOUBTS_ITS_ROW = "doubts_its_row"
"""As a row's own note, it says that the figure is for something else, or is made up."""
NO_PRODUCTS = "no_products"
"""As a title, it heads figures that are not current footprints of the supplier's products."""
WITH_ITS_PACK = "with_its_pack"
"""Beside a mass, it says that the mass is gross."""
SAVINGS = "savings"
MASSES_OF_PACKS = "masses_of_packs"
MAY_LIMIT = "may_limit"
"""It has a word such as "only" or "excluding". That counts where nothing else of it was understood."""

_A_DECIMAL = re.compile(r"\d{1,6}[.,]\d{1,4}")
SHAPES = {
    "a_factor": re.compile(r"\d{1,2}[.,]\d{1,2}|0[.,]\d\d\d(?<!001)|[2-9]|[1-9]\d(?<!10)"),
    "digit": re.compile(r".*\d.*"),
    "hundred": re.compile(r"100(?: .*)?"),
    "phrase": re.compile(r".+ .+"),
    "three": re.compile(r"3"),
}
"""Terms that a word has by how it is written. A power of ten is no factor, since it only changes the unit."""
_HAS_OTHER_NUMBERS = ("other", "impact", "comparison", "standards", "secondary_sources", "mass", "density")
_SHORT_GAP = 2
_REACH = 4
"""How many words may stand between "currently" and its figure."""

_Terms = frozenset[str]
_Test = tuple[tuple[_Terms, _Terms], ...]
"""Alternatives, each with the terms that a word must have and those that it must lack."""


def _test(written: str) -> _Test:
    """The test for `a|b&!c`. A name in capitals is a group of alternatives."""
    return tuple(each for alternative in re.split(r"[| ]", written) if alternative for each in _spelt_out(alternative))


def _spelt_out(alternative: str) -> Iterator[tuple[_Terms, _Terms]]:
    first, *others = alternative.split("&")
    needed = frozenset(term for term in others if not term.startswith("!"))
    lacking = frozenset(term[1:] for term in others if term.startswith("!"))
    group = shipped_file("caveats")["groups"].get(first)
    for own, not_these in _test(group) if group else [(frozenset((first,)), frozenset[str]())]:
        yield own | needed, not_these | lacking


def _passes(terms: _Terms, test: _Test) -> bool:
    return any(needed <= terms and lacking.isdisjoint(terms) for needed, lacking in test)


@dataclass(frozen=True)
class _Pattern:
    """One line of the file. All that it states must hold."""

    has: tuple[_Test, ...]
    without: _Test
    nothing_but: _Test
    orders: tuple[tuple[tuple[str, _Test], ...], ...]
    """Each step as it is written, and as a test."""
    most_words: int | None
    is_of_a_clause: bool

    @classmethod
    def of(cls, spec: dict[str, Any]) -> "_Pattern":
        orders = [order] if isinstance(order := spec.get("order", []), str) else order
        return cls(
            tuple(map(_test, spec.get("has", "").split())),
            _test(spec.get("without", "")),
            _test(spec.get("nothing_but", "")),
            tuple(tuple((step, _test(step.rstrip("?"))) for step in each.split()) for each in orders),
            spec.get("most_words"),
            spec.get("in") == "clause",
        )

    def fits(self, words: Sequence[_Terms]) -> bool:
        named = [terms for terms in words if "filler" not in terms]
        if not all(any(_passes(terms, test) for terms in words) for test in self.has):
            return False
        if any(_passes(terms, self.without) for terms in words) or len(named) > (self.most_words or len(named)):
            return False
        if self.nothing_but and not all(_passes(terms, self.nothing_but) for terms in named):
            return False
        return not self.orders or any(
            _follows(order[1:] if order[0][0] == "^" else (("...", ()), *order), words) for order in self.orders
        )


def _follows(steps: Sequence[tuple[str, _Test]], words: Sequence[_Terms]) -> bool:
    """Whether the words start with these steps. Fillers may stand anywhere between them."""
    reached = {0}
    for written, test in steps:
        skippable = {"...": len(words), "~": _SHORT_GAP}.get(written, 0)
        starts = {at for start in reached for at in _after_a_gap(words, start, skippable)}
        if written in ("...", "~"):
            reached = starts
            continue
        matched = {at + 1 for at in starts if at < len(words) and _passes(words[at], test)}
        at_the_end = {len(words)} & starts if "$" in written else set()
        reached = matched | at_the_end | (reached if written.endswith("?") else set())
    return bool(reached)


def _after_a_gap(words: Sequence[_Terms], start: int, most: int) -> Iterator[int]:
    """The places that lie no more than some words, and any fillers, after a start."""
    yield start
    for at in range(start, len(words)):
        most -= "filler" not in words[at]
        if most < 0:
            return
        yield at + 1


@cache
def _faults() -> list[tuple[str, _Pattern]]:
    return [(spec["which"], _Pattern.of(spec)) for spec in shipped_file("caveats")["faults"]]


@cache
def _meanings() -> dict[str, list[_Pattern]]:
    return {name: list(map(_Pattern.of, specs)) for name, specs in shipped_file("caveats")["meanings"].items()}


@cache
def _mentions() -> dict[str, list[_Pattern]]:
    return {name: list(map(_Pattern.of, specs)) for name, specs in shipped_file("caveats")["mentions"].items()}


def _terms_of(words: Sequence[Word], has_a_figure: bool = False) -> list[_Terms]:
    """All the terms of each word that is no sign. A figure in the sentence is one more filler."""
    found = [frozenset(("a_figure", "filler"))] if has_a_figure else []
    for word in (word for word in words if not word.has("sign")):
        shapes = (name for name, shape in SHAPES.items() if shape.fullmatch(word.text))
        found.append((word.terms or frozenset(("unknown_word",))).union(word.marks, shapes))
    return found


def fault_of_the_figures(sentence: Sequence[Word], *, has_a_figure: bool) -> str | None:
    """Why none of the figures that a sentence stands over can be taken as they are. It completes "which ..."."""
    words = _terms_of(sentence, has_a_figure)
    return next((which for which, pattern in _faults() if pattern.fits(words)), None)


def caveats_in(clauses: Sequence[Sequence[Word]]) -> frozenset[str]:
    """The names of the meanings that a sentence has."""
    whole = [word for clause in clauses for word in clause]
    colon = next((at for at, word in enumerate(whole) if word.has(":")), len(whole))
    parts, sentence = [_terms_of(words) for words in (*clauses, whole[colon:])], [_terms_of(whole)]
    return frozenset(
        name
        for name, patterns in _meanings().items()
        if any(pattern.fits(words) for pattern in patterns for words in (parts if pattern.is_of_a_clause else sentence))
    )


def mentions_in(sentence: Sequence[Word]) -> frozenset[str]:
    """Return the subjects that a sentence raises and that would change a figure, whatever it says of them."""
    words = _terms_of(sentence)
    return frozenset(name for name, patterns in _mentions().items() if any(pattern.fits(words) for pattern in patterns))


def bare_figure(sentence: Sequence[Word]) -> str | None:
    """The decimal number that ends a clause about nothing else, as in "For Zamak 5 please use 3.9"."""
    words = [word for word in sentence if not word.has("sign")]
    is_plain = bool(words) and not any(word.has(*_HAS_OTHER_NUMBERS) for word in words)
    return words[-1].text if is_plain and _A_DECIMAL.fullmatch(words[-1].text) else None


def current_figure(sentence: Sequence[Word]) -> str | None:
    """The number in "currently 2.3"."""
    for start in (at + 1 for at, word in enumerate(sentence) if word.has("current")):
        for at, word in enumerate(sentence[start : start + _REACH], start):
            if _A_DECIMAL.fullmatch(word.text):
                is_of_another = any(each.has("unit=%") or is_other_subject(each) for each in sentence[at + 1 : at + 2])
                return None if is_of_another else word.text
            if not word.has("filler", "sign", "value", "footprint", "year_number"):
                break
    return None
