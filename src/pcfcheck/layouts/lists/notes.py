"""What the titles, notes and headings around a list say about the scale and the unit of its figures."""

import re
from collections.abc import Collection, Iterable, Iterator
from decimal import Decimal

from pcfcheck.core.findings import NOT_COMPUTABLE, WRONG_UNIT, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.names import quoted
from pcfcheck.core.unit_definitions import spelling_key, unit_words
from pcfcheck.core.units import Measure, Unit, is_unit, read_unit
from pcfcheck.layouts.lists.money import currencies_in
from pcfcheck.layouts.lists.request import TableRequest
from pcfcheck.layouts.lists.words import is_only, word_in
from pcfcheck.model.fields import Field

_STATED_UNIT = re.compile(r"(?:\bin |: ?|[(\[])([^\W\d]\w{0,12})(?=[)\]]|\W*$)")
_WORD = re.compile(r"[^\s_,:;()\[\]{}*]+")
_PHYSICAL = ("mass", "volume", "gas", "energy", "power", "length", "area", "freight")
_SIZES = {"thousand": 1000, "million": 1_000_000}
_MULTIPLE = re.compile(
    r"(?:(?P<times>(?<![^\W\d])[x×*] ?)|[(\[] ?|\bin |(?<!\bper)(?<!/) (?=10+(?!\d)))"
    r"(?!(?:19|20)\d\d\b)(?P<number>[1-9]\d*(?:[,.' ]000)*|0[.,]\d+)(?!\d)['’]?(?:s\b)? ?(?:of )?(?P<rest>[^()\[\]]*)"
)
_CENT = Decimal("0.01")
_MOST_WORDS = 5
_M_PER_KM = 1000
_SCALE_FIX = (
    "Give the scale in the figures' unit, as in Amount [thousand USD], or as scale: 1000 beside the file's name. "
    "Write scale: 1 if the figures are not scaled, and scale: {spend: 1000, quantity: 1} if only some are."
)


class StatedUnits:
    """The units in which a table's figures are read, to be held against the text around them."""

    def __init__(self, units: Iterable[str]) -> None:
        self._written = sorted(set(units))
        self._units = [read_unit(unit) for unit in self._written if is_unit(unit)]
        self._measures = [unit.measure for unit in self._units]

    def hold(self, text: str, location: Location, request: TableRequest, column: Field | None = None) -> None:
        """Raise if a note, or the heading of a `column`, contradicts these units, unless the request allows it."""
        noun = "heading" if column else "note"
        is_left_unscaled = column is not None and request.scaled_fields and column.name not in request.scaled_fields
        scales = () if is_left_unscaled else request.scales
        self._hold_scale(text, location, noun, scales)
        if column and set(scales) != {1} and (size := self._multiple_in(text)) and size not in scales:
            message = f"The heading {quoted(text)} gives a scale ({size}) that the unit of the figures lacks."
            fix = f"Write scale: {size} beside the file's name, or scale: 1 if the figures are not scaled."
            raise PcfcheckError(location, message, fix, WRONG_UNIT)
        if not request.units_checked:
            self._hold_unit(text, location, noun)

    def _multiple_in(self, heading: str) -> Decimal | None:
        """Return how many of the column's units a heading counts in, as in (100 ft3), x100 or (cents)."""
        if not self._units or any(unit.per for unit in self._units):
            return None
        if any(own[:1].isdigit() or word_in(own, "scale") for own in self._written):
            return None
        if any(own.is_money and own.size == 1 for own in self._measures) and word_in(heading, "minor_currency"):
            return _CENT
        for found in _MULTIPLE.finditer(heading.replace("_", " ")):
            digits, rest = found["number"], found["rest"].strip()
            size = Decimal(digits.replace(",", ".") if digits[0] == "0" else re.sub(r"\D", "", digits))
            is_of_the_unit = any(
                rest.startswith(words) and _agrees(words, own) for words, _ in _units_named(rest) for own in self._units
            )
            is_bare = not rest and found[0][0] in "([" and digits.startswith("100")
            if size != 1 and (found["times"] or is_of_the_unit or is_bare):
                return size
        return None

    def _hold_scale(self, text: str, location: Location, noun: str, scales: Collection[Decimal]) -> None:
        """Raise if a text gives the figures a scale that they are not read in. A scale of 1 denies it."""
        scale = word_in(text, "scale")
        if not scale or set(scales) == {1}:
            return
        in_units = [word for unit in self._written if (word := word_in(unit, "scale"))]
        sizes, named = {*scales, *map(_size_of, in_units)}, _size_of(scale)
        if not sizes or (named and named not in sizes and not sizes.isdisjoint(_SIZES.values())):
            message = f"The {noun} {quoted(text)} gives a scale ({quoted(scale)}) that the unit of the figures lacks."
            raise PcfcheckError(location, message, _SCALE_FIX, WRONG_UNIT)

    def _hold_unit(self, text: str, location: Location, noun: str) -> None:
        """Raise if a note or a heading gives the figures a unit that they are not read in."""
        contradicted = self._other_currency(text) or (
            self._unlike_heading(text) if noun == "heading" else self._unlike_note(text)
        )
        if contradicted:
            message = (
                f"The {noun} {quoted(text)} names another unit than {contradicted}, in which the figures are read."
            )
            fix = "Correct the unit. If it is right, write units_checked: yes beside the file's name."
            raise PcfcheckError(location, message, fix, WRONG_UNIT)

    def _other_currency(self, text: str) -> str | None:
        money = [measure for measure in self._measures if measure.is_money]
        named = currencies_in(re.sub(r"\b(?:ALL|TOP|CUP|TRY|PEN|GEL|MAD|SOS|BOB|MOP|AMD)\b", "", text))
        if money and named and not any(measure.dimension in named for measure in money):
            return money[0].symbol
        return None

    def _unlike_heading(self, text: str) -> str | None:
        """Return the column's unit if its heading names others alone."""
        named = [(words, is_stated) for words, is_stated in _units_named(text) if self._bears_on(words, is_stated)]
        if self._units and named and not any(_agrees(words, own) for words, _ in named for own in self._units):
            return str(self._units[0])
        return None

    def _bears_on(self, words: str, is_stated: bool) -> bool:
        """Whether a unit in a heading is meant as the column's, unlike those in Meter reading or kWh charge."""
        if is_only(words, "any_currency") and any(own.is_money for own in self._measures):
            return False
        if not is_unit(words):
            return is_stated or not any(own.is_money for own in self._measures)
        unit = read_unit(words)
        kind = _kind(unit.measure)
        is_money, is_rate = any(own.is_money for own in self._measures), any(own.per for own in self._units)
        if unit.measure.is_money:
            return is_stated and not (is_money or is_rate)
        if is_rate and not unit.per:
            return False
        if any(_kind(own) == kind for own in self._measures):
            return True
        return kind in _PHYSICAL and (is_stated or (kind != "length" and not is_money))

    def _unlike_note(self, text: str) -> str | None:
        stated = [read_unit(word).measure for word in _STATED_UNIT.findall(text) if is_unit(word)]
        for measure in (measure for measure in stated if not measure.is_money):
            alike = [own for own in self._measures if own.dimension == measure.dimension]
            if alike and not any(own in stated for own in alike):
                return alike[0].symbol
        return None


def refuse_truncation(text: str, location: Location) -> None:
    """Raise if a title or note says that the table holds only some of its rows."""
    counts = re.findall(r"\d+", re.sub("[,.]", "", word_in(text, "some_rows") or ""))
    if word_in(text, "truncated") or (counts and int(counts[0]) < int(counts[1])):
        message = f"The note {quoted(text)} says that rows are missing."
        raise PcfcheckError(location, message, "Export all the rows. If none is missing, remove it.", NOT_COMPUTABLE)


def _size_of(scale: str) -> int | None:
    return next((size for term, size in _SIZES.items() if is_only(scale, term)), None)


def _units_named(text: str) -> Iterator[tuple[str, bool]]:
    """Yield each unit in a heading, and whether it is stated as one: in brackets, after "in", or by itself."""
    words = list(_WORD.finditer(text))
    start = 0
    while start < len(words):
        for end in range(min(len(words), start + _MOST_WORDS), start, -1):
            written = " ".join(word[0] for word in words[start:end]).strip(".")
            if is_unit(written) or spelling_key(written.lower()) in unit_words().ambiguous:
                before = text[: words[start].start()].rstrip().lower()
                is_stated = end - start == len(words) or bool(re.search(r"(?:[(\[{]|\bin)$", before))
                is_only_a_letter = len(written) == 1 and not is_stated and end < len(words)
                if not (is_only_a_letter or re.search(r"(?:\bper|\bpro|/)$", before)):
                    yield written, is_stated
                start = end - 1
                break
        start += 1


def _kind(measure: Measure) -> str:
    return "length" if measure.dimension == "passenger distance" else measure.dimension


def _is_same(named: Measure, own: Measure) -> bool:
    """One traveller's km is a passenger km. A vehicle's is not."""
    if named.dimension != own.dimension and "vehicle" in named.symbol + own.symbol:
        return False
    sizes = {one.size * (_M_PER_KM if one.dimension == "passenger distance" else 1) for one in (named, own)}
    return _kind(named) == _kind(own) and len(sizes) == 1


def _agrees(words: str, own: Unit) -> bool:
    """A spelling with several meanings, such as ton, agrees with each that its advice names."""
    if not is_unit(words):
        advice = unit_words().ambiguous[spelling_key(words.lower())]
        meanings = re.split(r"Write | or |, | for [^,]*", re.sub(r"\(.*?\)|\.$", "", advice))
        return any(is_unit(meaning) and _agrees(meaning, own) for meaning in meanings if meaning)
    named = read_unit(words)
    if named.per and own.per and not _is_same(named.per, own.per):
        return False
    return _is_same(named.measure, own.measure)
