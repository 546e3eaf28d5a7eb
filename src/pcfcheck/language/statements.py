"""What a title, note or remark says of the unit of the figures near it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from pcfcheck.core.findings import BadValue
from pcfcheck.core.names import quoted
from pcfcheck.core.units import is_unit, read_unit
from pcfcheck.language.answers import amount_of_product
from pcfcheck.language.caveats import (
    DOUBTS_ITS_ROW,
    MAY_LIMIT,
    NO_PRODUCTS,
    bare_figure,
    caveats_in,
    current_figure,
    fault_of_the_figures,
)
from pcfcheck.language.lexicon import Word
from pcfcheck.language.meanings import is_other_subject, with_qualifiers, with_sequences
from pcfcheck.language.stated_units import DECLARED, StatedUnit, one_unit
from pcfcheck.language.unit_finder import find_units
from pcfcheck.language.wording import Wording

_SENTENCE_END = re.compile(r"(?<=[\w)%]{2})[.!?]\s+(?=[A-ZÀ-Þ])(?!CO)|[;；。|]|\s[•·]\s")
_ROUND = re.compile(r"100|1[.,' ]?000(?:[.,' ]?000)?|0[.,]001")
DECIMAL_IN_PROSE = re.compile(r"(?<![\d.,:/-])\d{1,6}[.,]\d{1,4}(?![\d.,]*\d|\s?%)")
_A_FIGURE = re.compile(DECIMAL_IN_PROSE.pattern + r"|\d ?k?[gt] ?-?CO")
_ABOUT_EMISSIONS = ("footprint", "emissions", "co2")
_NAMES_A_BASIS = ("declared_unit", "functional_unit", "basis")
_OF_A_FACTOR = ("energy", "freight", "length", "time")
_SAYS_NOTHING_ELSE = (
    "filler", "sign", "number", "product", "basis", "boundary=", "qualified", "thousand", "multiplier", "times", "unit",
    "declared_unit", "comments",
)  # fmt: skip
_IN_A_PERIOD = ("filler", "sign", "number", "year", "period", "value", "footprint", "basis", "start", "only")
_LONGEST_SUBHEADING = 16
_MOST_SENTENCES = 60


@dataclass(frozen=True, slots=True)
class Statement:
    """A unit, boundary or period that a sentence states. One that is not sure may be about other figures."""

    text: str
    unit: StatedUnit
    is_sure: bool = True
    caveats: frozenset[str] = frozenset()
    """Its meanings in `caveats.yaml`."""
    boundary: str | None = None
    years: frozenset[str] = frozenset()
    """Those of a reference period that it names."""
    current_figure: str | None = None
    bare_figure: str | None = None
    """A number with no word of what it is."""


def sentences(text: str) -> list[str]:
    return [each for each in map(str.strip, _SENTENCE_END.split(text)) if each][:_MOST_SENTENCES]


def statements_in(text: str, wording: Wording) -> list[Statement]:
    """The statements of a text. A remark about prices, or one that gives a figure of its own, makes none."""
    found = []
    for sentence in sentences(text):
        clauses = re.split(r",\s", sentence)
        whole = _statement(sentence, wording)
        # "Sold by volume, value is per litre" changes its subject halfway.
        later = (
            _statement(clause, wording)
            for clause in clauses[1:]
            if any(word.has("value") for word in wording.words(clause))
        )
        found += [whole] if whole else [replace(each, text=sentence) for each in later if each]
        coverage = _coverage(sentence, [with_sequences(wording.words(clause)) for clause in clauses])
        is_understood = bool(whole) or replace(
            coverage, caveats=coverage.caveats - {MAY_LIMIT, NO_PRODUCTS}
        ) != Statement(sentence, StatedUnit())
        settled = {NO_PRODUCTS, MAY_LIMIT} if is_understood else {NO_PRODUCTS}
        settled |= {DOUBTS_ITS_ROW} if whole and whole.unit.per else set()
        coverage = replace(coverage, caveats=coverage.caveats - settled)
        found += [coverage] if coverage != Statement(sentence, StatedUnit()) else []
    return found


def _coverage(sentence: str, clauses: Sequence[Sequence[Word]]) -> Statement:
    """What a sentence says of the boundary and the period. One with a figure of its own speaks of that figure."""
    plain = (
        []
        if _A_FIGURE.search(sentence)
        else [words for words in clauses if not any(word.has("comparison", "not", "price") for word in words)]
    )
    boundaries = {word.value("boundary") for words in plain for word in words} - {None}
    of_a_period = (
        words
        for words in plain
        if any(word.has("year", "period") or (word.has("value") and word.has("filler")) for word in words)
    )
    whole = [word for words in clauses for word in words]
    return Statement(
        sentence,
        StatedUnit(),
        caveats=caveats_in(clauses),
        current_figure=current_figure(whole),
        bare_figure=next(filter(None, map(bare_figure, clauses)), None),
        boundary=boundaries.pop() if len(boundaries) == 1 else None,
        years=frozenset(
            word.text
            for words in of_a_period
            if all(word.has(*_IN_A_PERIOD) for word in words)
            for word in words
            if word.has("year_number")
        ),
    )


def has_figure_in_prose(text: str, wording: Wording) -> bool:
    """Whether a text holds a number with a unit of emissions."""
    units = (unit for sentence in sentences(text) for unit in find_units(wording.words(sentence), wording)[0])
    return any(unit.follows_number and unit.is_of_emissions for unit in units)


def _statement(text: str, wording: Wording) -> Statement | None:
    words = with_sequences(wording.words(text))
    if fault := fault_of_the_figures(words, has_a_figure=bool(_A_FIGURE.search(text))):
        return Statement(text, StatedUnit(fault=fault))
    return _unit_in(text, words, wording) or _unit_in_its_tail(text, wording)


def _tail(text: str) -> str:
    """What a text ends with in brackets, or after a dash."""
    return "".join(re.findall(r"[(（]([^()（）]*)[)）]$", text) or re.findall(r"\s[-–]\s([^-–]*)$", text))


def _unit_in_its_tail(text: str, wording: Wording) -> Statement | None:
    """In "Packaging (values per piece)", the first word names the products and is no other subject."""
    tail = _tail(text)
    head, words = wording.words(text.rpartition(tail)[0] if tail else ""), wording.words(tail)
    is_of_another = any(
        word.has("other", "impact", "mass", "amount", "comparison", "vehicle", "delivery") for word in head
    )
    if is_of_another or len(head) > _LONGEST_SUBHEADING or not any(word.has("value", "counted") for word in words):
        return None
    found = _unit_in(tail, words, wording)
    return found and replace(found, text=text)


def _unit_in(text: str, words: Sequence[Word], wording: Wording) -> Statement | None:
    units, rest = find_units(words, wording)
    rest = with_qualifiers(rest)
    others = [word for word in rest if is_other_subject(word) and not word.has("date", "numbering", *_ABOUT_EMISSIONS)]
    if any(unit.per and unit.per[0].isdigit() for unit in units):  # The tin in "per 5 kg tin" is no other subject.
        others, rest = ([word for word in some if not word.has("container")] for some in (others, rest))
    of_emissions = any(word.has(*_ABOUT_EMISSIONS) for word in rest)
    of_figures = of_emissions or any(word.has("value", "total") for word in rest)
    has_own_figure = any(unit.follows_number and unit.is_of_emissions for unit in units)
    unit = one_unit([unit for unit in units if not unit.follows_number and _may_be_of_a_footprint(unit)])

    if unit and unit.is_of_emissions:
        if others and unit.per and is_unit(unit.per) and read_unit(unit.per).measure.dimension in _OF_A_FACTOR:
            return None
        return Statement(text, _scaled(unit, rest), not _may_be_of_other_figures(others, rest))
    if all(word.has("turnover") for word in others) and len(others) == 1 and any(word.has("counted") for word in rest):
        others, of_figures = [], True  # "Sold and reported by the litre"
    if others and not of_emissions:
        # "Values per tonne, ex works" starts with its subject, and so does "Prices per tonne".
        first = next(word for word in rest if word in others or word.has("value", "total", *_NAMES_A_BASIS))
        if first in others and not _scaled(StatedUnit(), rest[:1]).fault:
            return None
        if unit and any(word.has("other", "impact") for word in others):
            return Statement(text, unit, False)
    if has_own_figure:
        is_scale = any(word.has("number") and _ROUND.fullmatch(word.text) for word in rest) and not others
        return Statement(text, StatedUnit(fault="may scale the figures"), False) if is_scale else None
    is_plain = all(word.has(*_SAYS_NOTHING_ELSE) for word in rest)
    if unit and unit.unknown_basis and len(words) <= _LONGEST_SUBHEADING and _starts_its_tail_with_per(text, wording):
        return Statement(text, unit, not others)  # "Buttons - per gross"
    if unit and unit.unknown_basis and not unit.measure and not (of_figures or is_plain):
        return None  # "One column per grade"
    if unit and not of_figures and any(word.has("unit=", "mass", "amount") and not word.has("filler") for word in rest):
        return None  # "Pieces per pallet", "Mass per litre"
    if unit and unit.measure in ("mg", "g", "t") and not (unit.per or of_figures or others):
        return Statement(text, unit, False)  # "The limestone line is in grams."
    if unit and (unit.per or of_figures):
        is_in_brackets = (
            len(words) <= _LONGEST_SUBHEADING
            and not others
            and bool(find_units(wording.words(_tail(text)), wording)[0])
        )
        is_sure = (of_figures or is_plain or is_in_brackets) and not _may_be_of_other_figures(others, rest)
        return Statement(text, _scaled(unit, rest), is_sure)
    if any(word.has(*_NAMES_A_BASIS) and not word.has("per", "filler") for word in rest):
        try:
            return Statement(text, StatedUnit(per=str(amount_of_product(words, wording, None))), not others)
        except BadValue:
            pass
    scaled = _scaled(StatedUnit(), rest)
    is_an_instruction = any(word.has("multiplier") and " " in word.text for word in words[:2])  # "Multiply by ..."
    if is_an_instruction and any(word.has("amount", "mass", "turnover") for word in words):
        return None
    is_a_subheading = (
        text.endswith(")")
        and len(words) <= _LONGEST_SUBHEADING
        and any(word.has("multiplier", "thousand") for word in words[-3:])
    )
    if is_a_subheading and scaled.fault and not others:
        return Statement(text, scaled)  # "Small parts (by the hundred)"
    is_meant = of_figures or is_plain or is_an_instruction
    return Statement(text, scaled, of_figures and not others) if scaled.fault and is_meant else None


def _starts_its_tail_with_per(text: str, wording: Wording) -> bool:
    tails = re.split(r"\s[-–]\s|[(（:]", text)[1:]
    return any(word.has("per") and not word.has("filler") for tail in tails for word in wording.words(tail)[:1])


def _may_be_of_a_footprint(unit: StatedUnit) -> bool:
    """Emissions, a basis alone or a mass alone. "kg/l" and "%" are about something else."""
    if unit.is_of_emissions or unit.measure is None:
        return True
    return unit.substance is None and unit.measure in ("mg", "g", "kg", "t") and unit.per in (None, DECLARED, "kg", "t")


def _may_be_of_other_figures(others: Sequence[Word], rest: Sequence[Word]) -> bool:
    if any(word.has("comparison", "turnover") for word in others):
        return True
    of_a_part = any(word.has("stage", "later_stage", "delivery") for word in others)
    return of_a_part and not any(word.has("footprint", "stage_label", "total", "value", "boundary=") for word in rest)


def _scaled(unit: StatedUnit, rest: Sequence[Word]) -> StatedUnit:
    """The unit with a fault, if other words scale the figures or say that they are for a part of the product."""
    for before, word in zip((None, *rest), rest, strict=False):
        is_counted = before is not None and before.has("number")
        is_factor = before is not None and before.text in ("x", "X", "×") and _ROUND.fullmatch(word.text)
        if is_factor or (word.has("thousand", "multiplier") and not is_counted and len(word.text) > 1):
            return replace(unit, fault=unit.fault or f"scales the figures by {quoted(word.text)}")
        if word.has("portion") and any(
            each.has("basis", "refers_to") and not each.has("filler", "per") for each in rest
        ):
            return replace(unit, fault=unit.fault or f"is per {quoted(word.text)}, and not per product as sold")
    return unit
