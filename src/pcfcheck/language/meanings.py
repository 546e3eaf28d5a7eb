"""What a heading or label means, by the grammar in `rules/vocabulary/meanings.yaml`."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import groupby, product

from pcfcheck.core.names import quoted
from pcfcheck.language.lexicon import Word, shipped_file
from pcfcheck.language.stated_units import StatedUnit, one_unit
from pcfcheck.language.unit_finder import find_units
from pcfcheck.language.wording import Wording

OTHER = "other"
"""The meaning of a price, a contact, another impact, or a figure that is not this footprint."""
_MEANINGLESS = frozenset(("filler", "sign", "number"))
_QUALIFIERS = ("including", "excluding")
_NUMBERING = re.compile(
    r"\s*(?:\(?(?:Q ?|[A-Z]\.)?\d{1,2}(?:\.\d{1,2})*[a-z]?[.):、]?|\(?[a-zA-Z][.)]|[-–•·*>]+)\s+(?=\D)"
)
_SCALE = re.compile(r"1[.,' ]?000(?:[.,' ]?000)?|0[.,]001")
_MOST_UNKNOWN = 3
"""Runs of unknown words. A text with more is a sentence about something else."""
_LONGEST_HEADING = 40
"""In words."""


@dataclass(frozen=True, slots=True)
class Meaning:
    """The field that a heading gives, or its role in the layout. With no `name` it was not understood."""

    name: str | None = None
    rank: int = 2
    """Where two columns give one field, the higher rank wins."""
    if_it_fits: bool = False
    """The cells must bear the meaning out."""
    unit: StatedUnit | None = None
    unknown_words: tuple[str, ...] = ()
    """With any of these, the meaning is only what the other words say."""
    terms: frozenset[str] = frozenset()
    years: tuple[int, ...] = ()
    rivals: tuple[str, ...] = ()
    """The fields of a heading that fits several."""
    is_exact: bool = False
    """It is a field's own name, or the config maps it."""

    @property
    def is_sure(self) -> bool:
        return self.name is not None and not self.unknown_words

    def named_choice(self, field: str) -> str | None:
        """The one choice that the heading names, as "PCF cradle-to-gate" does a boundary."""
        named = {term.partition("=")[2] for term in self.terms if term.startswith(f"{field}=")} - {""}
        return named.pop() if len(named) == 1 else None


@dataclass(frozen=True)
class _Rule:
    means: str
    needs: tuple[frozenset[str], ...]
    allowed: frozenset[str]
    not_with: frozenset[str] = frozenset()
    rank: int = 2
    if_it_fits: bool = False

    def fits(self, words: Sequence[Word]) -> bool:
        if any(word.terms.isdisjoint(self.allowed) or not word.terms.isdisjoint(self.not_with) for word in words):
            return False
        bearers = [[at for at, word in enumerate(words) if not word.terms.isdisjoint(need)] for need in self.needs]
        return any(len(set(chosen)) == len(chosen) for chosen in product(*bearers))


class _Grammar:
    def __init__(self) -> None:
        spec = shipped_file("meanings")
        self._groups = spec["groups"]
        self.rules = [self.rule(**each) for each in spec["meanings"]]
        self.sequences = [(made, each.split()) for made, listed in spec["sequences"].items() for each in listed]
        self.qualifiers = spec["qualifiers"]
        self.other_subjects = frozenset(spec["other_subjects"].split())

    def terms(self, listed: str) -> Iterator[str]:
        for term in listed.split():
            yield from self.terms(self._groups[term]) if term in self._groups else (term,)

    def rule(
        self, means: str, needs: str, may: str = "", not_with: str = "", rank: int = 2, if_it_fits: bool = False
    ) -> _Rule:
        groups = tuple(frozenset(need.split("|")) for need in needs.split())
        allowed = _MEANINGLESS.union(self.terms(may), *groups)
        return _Rule(means, groups, allowed, frozenset(not_with.split()), rank, if_it_fits)


@cache
def _grammar() -> _Grammar:
    return _Grammar()


@cache
def _rule_of_field(name: str) -> _Rule:
    """A word that a vocabulary lists under a field's own name gives that field."""
    return _grammar().rule(name, name, "ABOUT method name id supplier", if_it_fits=True)


def is_a_percentage(heading: str) -> bool:
    """Whether a standard defines this very name as a number from 0 to 100."""
    return heading in shipped_file("meanings")["percentages"].split()


def is_other_subject(word: Word) -> bool:
    """Whether a word can only be about something else than a product's footprint."""
    return not word.terms.isdisjoint(_grammar().other_subjects) and not word.has("filler", "product", "value")


def with_sequences(words: Sequence[Word]) -> list[Word]:
    """The words, with "from the cradle to the gate" as one that names a choice."""
    result = list(words)
    for made, terms in _grammar().sequences:
        while span := _span_of(terms, result):
            start, end = span
            while start and result[start - 1].has("start"):
                start -= 1
            text = " ".join(word.text for word in result[start:end])
            result[start:end] = [Word(text, frozenset((made, made.partition("=")[0] + "=")))]
    return result


def _span_of(terms: Sequence[str], words: Sequence[Word]) -> tuple[int, int] | None:
    for start in (at for at, word in enumerate(words) if word.has(terms[0])):
        at = start + 1
        for term in terms[1:]:
            while at < len(words) and not words[at].has(term) and _links(words[at]):
                at += 1
            if at == len(words) or not words[at].has(term):
                break
            at += 1
        else:
            return start, at
    return None


def _links(word: Word) -> bool:
    return word.has(
        "filler", "refers_to", "start", "end", "-", "facility", "supplier", "manufacturer"
    ) or word.text in ("2", ">")


def with_qualifiers(words: Sequence[Word]) -> list[Word]:
    """The words, with "excluding biogenic carbon" as one that says what it makes of the figure."""
    result: list[Word] = []
    at = 0
    while at < len(words):
        word = words[at]
        denies_uptake = word.has("not") and any(each.has("biogenic") for each in words[at + 1 : at + 2])
        kind = "excluding" if denies_uptake else next((each for each in _QUALIFIERS if word.has(each)), None)
        after = next((each for each in _QUALIFIERS if word.has(f"{each}_after")), None)
        end = at + 1
        while kind and end < len(words) and not _ends_a_qualifier(words[end], words[at + 1 : end]):
            end += 1
        made = _qualified(kind, words[at + 1 : end]) if kind else []
        if kind and end > at + 1 and (made or not word.has("filler")):
            result += made or [Word(word.text, frozenset(("qualified",)))]
            at = end
            continue
        if after and result:
            start = len(result)
            while start and not result[start - 1].has("(", ",", ";", "-", "footprint", "total"):
                start -= 1
            result[start:] = _qualified(after, result[start:]) or [Word(word.text, frozenset(("qualified",)))]
        else:
            result.append(word)
        at += 1
    return result


def _ends_a_qualifier(word: Word, inside: Sequence[Word]) -> bool:
    if word.has(")", ";", "(", ":", "?", "-", "excluding") or (word.has("including") and not word.has("filler")):
        return True
    has_object = any(not each.has("filler") for each in inside)
    return has_object and (word.has(",", "/") or (word.has("footprint", "total") and not word.has("emissions")))


def _qualified(kind: str, inside: Sequence[Word]) -> list[Word]:
    text = " ".join(word.text for word in inside)
    made = [line[kind] for line in _grammar().qualifiers if any(word.has(*line["of"].split("|")) for word in inside)]
    return [Word(text, frozenset((term,))) for term in made]


def meaning_of(text: str, wording: Wording, fields: Collection[str]) -> Meaning:
    """The meaning of a heading. `fields` are the names of those that the run's packs have."""
    question, mark, hint = text.partition("? ")
    if (
        hint
        and any(word.has("guidance") for word in wording.words(hint)[:1])
        and not find_units(wording.words(hint), wording)[0]
    ):
        text = question + mark.strip()  # "What is the footprint? Please state the unit."
    numbering = _NUMBERING.match(text)
    whole = meaning_of_words(wording.words(text), wording, fields)
    if numbering is None or (whole.is_sure and whole.name in fields and text[:1].isalpha()):  # "P. neto" has no number.
        return whole
    return meaning_of_words(wording.words(text[numbering.end() :]), wording, fields)


def meaning_of_words(words: Sequence[Word], wording: Wording, fields: Collection[str]) -> Meaning:
    units, rest = find_units(with_sequences(words), wording)
    scales = [word for word in rest if _is_scale(word)]
    rest = with_qualifiers([word for word in rest if word not in scales])
    unit = one_unit([each for each in units if not each.follows_number or each.is_of_emissions])
    if scales and (unit is None or unit.is_of_emissions or unit.per or any(word.has("mass") for word in rest)):
        unit = replace(unit or StatedUnit(), fault=f"scales the figures by {quoted(scales[0].text)}")
    elif unit and unit.follows_number:
        unit = replace(unit, fault="has a number before its unit")
    if unit and unit.is_of_emissions:  # The "fossil share" in kg CO2e is no percentage.
        rest = [word for word in rest if word.terms - {"label"} != {"share"}]
    terms = frozenset().union(*(word.terms for word in rest if not word.has("filler") or word.has("value", "id")))
    terms = terms.union(*(word.marks for word in words))
    years = tuple(int(word.text) for word in rest if word.has("year_number"))
    if len(rest) > _LONGEST_HEADING:
        return Meaning(unit=unit, terms=terms)
    meaning = _parsed(rest, fields) or _by_its_start(rest, fields) or _without_a_meaning(rest, fields)
    if unit is None and any(word.has("unit=%") for word in rest):
        unit = StatedUnit("%")
    if (
        unit
        and (unit.substance or not unit.fault)
        and meaning.name is None
        and all(word.has(*_MEANINGLESS) for word in rest)
    ):
        meaning = Meaning("value")
    elif unit and unit.unknown_basis and meaning.name == "unit" and not unit.measure:
        meaning = Meaning(OTHER)  # "Units per pallet"
    elif unit and unit.measure is None and meaning.name is None and any(word.has("unit=") for word in rest):
        meaning = Meaning(OTHER)  # "Pieces per pallet"
    return replace(meaning, unit=unit, terms=terms, years=years)


def _is_scale(word: Word) -> bool:
    is_factor = word.has("number") and bool(_SCALE.fullmatch(word.text))
    return is_factor or (word.has("thousand", "multiplier", "times") and not word.has("filler") and word.text != "K")


def _parsed(words: Sequence[Word], fields: Collection[str]) -> Meaning | None:
    known = [word for word in words if word.terms]
    own = [_rule_of_field(term) for word in known for term in sorted(word.terms) if term in fields]
    rule = next((rule for rule in (*_grammar().rules, *own) if rule.fits(known)), None)
    unknown = tuple(word.text for word in words if not word.terms)
    runs = sum(not is_known for is_known, _ in groupby(bool(word.terms) for word in words))
    if rule is None or runs > _MOST_UNKNOWN or sum(len(text) > 1 for text in unknown) > 2 * _MOST_UNKNOWN:
        return None
    return Meaning(rule.means, rule.rank, rule.if_it_fits, unknown_words=unknown)


def _by_its_start(words: Sequence[Word], fields: Collection[str]) -> Meaning | None:
    """The meaning of what comes before a hint, as in "Product name (as on the invoice)"."""
    cut = next((at for at, word in enumerate(words) if at and word.has("(", "?", ",", ";", "-", "example")), None)
    start = None if cut is None else _parsed(words[:cut], fields)
    if start is None or start.unknown_words or any(word.has("comparison") for word in words[cut:]):
        return None
    if not any(
        word.has("footprint", "emissions", "co2", "total", "value", "fossil", "biogenic") for word in words[:cut]
    ):
        is_of_another = any(word.has("customer", "id") and not word.has("filler") for word in words[cut:])
        return None if is_of_another else start
    hint = [word for word in words[cut:] if not word.has(*_MEANINGLESS)]
    if all(
        not word.terms or word.has("other", "standards", "guidance", "example", "method", "period") for word in hint
    ):
        return replace(start, unknown_words=tuple(word.text for word in hint))
    return None


def _without_a_meaning(words: Sequence[Word], fields: Collection[str]) -> Meaning:
    unknown = tuple(word.text for word in words if not word.terms)
    others = [word for word in words if is_other_subject(word)]
    is_a_pack_with_its_size = len(others) == 1 and others[0] is words[0] and words[0].has("container")
    if is_a_pack_with_its_size and any(word.has("number") for word in words):  # "Drum 200 l" is a product.
        return Meaning(unknown_words=(words[0].text, *unknown))
    if others:
        return Meaning(OTHER, unknown_words=unknown)
    # "Fossil and biogenic" gives one field without its first word, and another without its last.
    shorter = (_parsed([*words[:at], *words[at + 1 :]], fields) for at in range(len(words)))
    names = sorted({each.name for each in shorter if each and each.is_sure and each.name and each.name in fields})
    is_list = any(word.has("/", "&", "+") for word in words) or all(name.startswith("pcf_") for name in names)
    return Meaning(unknown_words=unknown, rivals=tuple(names) if len(names) > 1 and is_list else ())
