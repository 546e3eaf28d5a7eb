"""Finding units, scales and bases among the words of a text."""

import re
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import takewhile

from pcfcheck.core.findings import WRONG_UNIT, BadValue
from pcfcheck.core.names import quoted
from pcfcheck.core.numbers import DecimalMark, read_number
from pcfcheck.core.unit_definitions import spelling_key
from pcfcheck.core.units import Unit, added_units, has_ambiguous_case, is_unit, read_unit
from pcfcheck.language.lexicon import ENGLISH, Word
from pcfcheck.language.stated_units import DECLARED, OF_UNKNOWN_SIZE, PURE_SUBSTANCE, StatedUnit, one_unit
from pcfcheck.language.wording import Wording

_NAMES_THE_DECLARED_UNIT = ("declared_unit", "functional_unit", "unit")
_COUNTS = ("number", "one", "thousand", "multiplier")
_MASSES = ("mg", "g", "kg", "t", "kt", "lb", "short ton", "long ton", "ton", "oz", "MT", "Mt", "mt", "Mg")
_BESIDE_A_UNIT = (
    "filler",
    "sign",
    "product",
    "co2",
    "equivalent",
    "unit",
    "cradle",
    "gate",
    "grave",
    "end",
    "boundary=",
)
_FIX = "Give the figures in a unit such as kg CO2e/kg, kg CO2e/t or kg CO2e/piece."


def unit_symbol(word: Word, wording: Wording) -> str | None:
    """The unit that a word names. In a language where a ton is always metric, it is `t`."""
    if (added := added_units().measures) and (measure := added.get(spelling_key(word.text))):
        return measure.symbol
    symbols = {term.removeprefix("unit=") for term in word.terms if term.startswith("unit=")} - {""}
    if symbols and has_ambiguous_case(word.text):
        return "t" if "t" in symbols and wording.main_language not in (None, ENGLISH) else word.text
    if {"ton", "t"} <= symbols:
        symbols = {"t" if wording.main_language not in (None, ENGLISH) else "ton"}
    if symbols == {"ton"} and word.text.lower() == "mt":
        return word.text  # The refusal quotes it as it is written.
    return min(symbols, default=None)


def as_amount_of_product(symbol: str, wording: Wording) -> str:
    """No footprint is per megatonne, and only other languages write a metre as MT."""
    return "t" if symbol in ("MT", "mt") and wording.main_language == ENGLISH else symbol


def read_count(word: Word, wording: Wording, mark: DecimalMark | None = None, *, of: str = "") -> Decimal:
    """The count of a unit. Nobody means one by "1.000 pieces", or by "1.000 kg" in a file with decimal commas."""
    if not word.has("number"):
        return Decimal(1000 if word.has("thousand") else 1)
    if mark is None and of == "piece" and re.fullmatch(r"1[.,]000", word.text):
        return Decimal(1000)
    if mark is None and re.fullmatch(r"10{0,2}[.,]000", word.text) and wording.main_language:
        parts_thousands = {"point": ",", "comma": "."}[wording.decimal_mark] in word.text
        mark = wording.decimal_mark if parts_thousands else None
    return read_number(word.text, mark)[0]


def _is_a_portion(word: Word) -> bool:
    return word.has("portion") and not word.has("filler")


def _per_unknown(word: Word) -> StatedUnit:
    kind = "and not per product as sold" if word.has("portion") else OF_UNKNOWN_SIZE
    return StatedUnit(per=word.text, fault=f"is per {quoted(word.text)}, {kind}")


class _Scan:
    """Finds the units among the words of one text, from left to right."""

    def __init__(self, words: Sequence[Word], wording: Wording) -> None:
        self._words = words
        self._wording = wording
        self.units: list[StatedUnit] = []
        self.rest: list[Word] = []
        at = 0
        while at < len(words):
            found = self._with_measure(at) or self._basis_alone(at) or self._basis_before_its_mark(at)
            if found:
                self.units.append(found[0])
                at = found[1]
            else:
                self.rest.append(words[at])
                at += 1

    def _at(self, at: int) -> Word:
        return self._words[at] if 0 <= at < len(self._words) else Word("", frozenset(("edge",)))

    def _skip(self, at: int, *terms: str) -> int:
        """The next word that is none of these. A word that may be a unit or a count stops it."""
        while self._at(at).has(*terms) and not self._at(at).has("unit=", "number", "co2", "per"):
            at += 1
        return at

    def _symbol(self, at: int) -> str | None:
        return unit_symbol(self._at(at), self._wording)

    def _substance(self, at: int) -> tuple[str | None, int]:
        """The gas that follows a measure: "CO2e", "of CO2 equivalent", "éq. CO2", "C"."""
        start = self._skip(at, "filler", "equivalent", "(", "-")
        if self._at(start).has("co2"):
            is_bracketed = any(word.has("(") for word in self._words[at:start])
            end = start + 1 + (self._at(start + 1).has("-") and self._at(start + 2).has("equivalent"))
            while self._at(end).has("equivalent"):
                end += 1
            is_equivalent = any(word.has("equivalent") for word in self._words[at:end])
            if self._at(end).has("(") and self._at(end + 1).has("equivalent") and self._at(end + 2).has(")"):
                is_equivalent, end = True, end + 3
            return "CO2e" if is_equivalent else "CO2", end + (is_bracketed and self._at(end).has(")"))
        start = self._skip(at, "filler", "biogenic", "equivalent")
        return ("C", start + 1) if self._at(start).has("carbon") else (None, at)

    def _with_measure(self, at: int) -> tuple[StatedUnit, int] | None:
        measure = self._symbol(at)
        if measure is None or self._at(at + 1).has("per_after"):
            return None
        substance, end = self._substance(at + 1) if measure in _MASSES else (None, at + 1)
        before = self._at(at - 1)
        basis = self._basis_after_measure(end, substance is not None)
        stands_alone = self._at(end).has(")", "edge", ",", ";", ":") and (
            before.has("(", "edge", ",", "number") or len(self._at(at).terms) == 2
        )
        follows_the_gas = before.has("co2") or (before.has("equivalent") and self._at(at - 2).has("co2"))
        stands_alone = stands_alone or (follows_the_gas and measure in ("g", "kg", "t"))  # "co2e_kg_total"
        is_plain_word = measure in ("piece", "year") and not (
            stands_alone and (before.has("(") or (before.has("edge") and len(self._at(at).terms) == 2))
        )
        if not substance and (is_plain_word or not (basis or stands_alone or before.has("number"))):
            return None
        unit, end = basis or (StatedUnit(), end)
        if (
            substance is None
            and measure in _MASSES
            and any(word.has("co2") for word in self._words[max(0, at - 4) : at])
        ):
            substance = "CO2e"
        unit = replace(unit, measure=measure, substance=substance)
        if before.has("thousand", "multiplier") and not before.has("filler"):
            self.rest = self.rest[:-1]
            return replace(unit, fault=f"scales the figures by {quoted(before.text)}"), end
        return replace(unit, follows_number=before.has("number") and not self._is_year(at - 1)), end

    def _is_year(self, at: int) -> bool:
        """In "PCF 2025 kg CO2e/kg" the number is a year."""
        return self._at(at).has("year_number") and self._at(at - 1).has("footprint", "emissions", "value", "total")

    def _basis_after_measure(self, at: int, of_a_gas: bool) -> tuple[StatedUnit, int] | None:
        mark = self._skip(at, "filler", "emissions", ")", "(") if of_a_gas else at
        if of_a_gas and (symbol := self._symbol(at)) in ("kg", "t", "l") and self._at(at + 1).has("edge", ")"):
            return StatedUnit(per=symbol), at + 1  # An export's "KGCO2E_T"
        if not self._at(mark).has("/", "per"):
            return None
        found = self._basis(mark + 1)
        if found:
            return found
        unknown = self._at(self._skip(mark + 1, "filler", "("))
        is_translation = self._at(mark).has("/") and unknown.has("footprint", "emissions", "total", "value")
        if is_translation or (mark > at and self._at(mark).has("/")) or unknown.has("edge"):
            return None
        return self._pack(self._skip(mark + 1, "filler", "("))

    def _basis_alone(self, at: int) -> tuple[StatedUnit, int] | None:
        word = self._at(at)
        if word.has("apiece") and self._at(at - 1).has("footprint", "emissions") and self._at(at + 1).has("(", "edge"):
            return StatedUnit(per="piece"), at + 1  # "PCF each (kg CO2e)"
        if not word.has("per", "/", "refers_to"):
            return None
        start = self._skip(at + 1, "filler", ":")
        has_count = any(each.has(*_COUNTS) for each in self._words[at + 1 : start + 1])
        if not word.has("per") and not has_count and not (word.has("/") and self._symbol(at + 1)):
            return None
        if (
            word.has("/")
            and self._symbol(at + 1) in ("piece", "year")
            and not self._at(at - 1).has("co2", "equivalent")
        ):
            return None  # Two languages, as in "Artikel / Item".
        if word.has("/") and self._at(at - 1).text == "K":
            return None  # A code, such as the board grade 125K/125T.
        found = self._basis(at + 1)
        is_of_a_mass = word.has("per") and self._at(at - 1).has("mass") and self._at(at + 2).has("(", "edge")
        if found is None and is_of_a_mass and self._at(at + 1).has("number", "thousand"):
            return self._amount([self._at(at + 1)], "piece"), at + 2  # "Weight per 100 (kg)"
        if found is None and word.has("per") and not word.has("filler") and not self._at(start).terms:
            found = self._pack(start)
        if (
            found
            and word.has("filler")
            and not (has_count or self._symbol(start) or self._at(start).has("container", "unit"))
        ):
            return None
        return None if found and found[0].per == DECLARED and self._at(start).has("product") else found

    def _basis(self, at: int) -> tuple[StatedUnit, int] | None:
        """What follows "per": "1000 kg of product", "declared unit", "drum"."""
        at = self._skip(at, "filler", "(", ":")
        if self._at(at).has("product") and (self._symbol(at + 1) or self._at(at + 1).has("number")):
            at += not self._symbol(at)
        start = at
        while self._at(at).has(*_COUNTS) and not (self._symbol(at) and not self._symbol(at + 1)):
            at += 1
        counts = self._words[start:at]
        at = self._skip(at, "filler")
        word, symbol = self._at(at), self._symbol(at)
        if symbol is None and word.has(*_NAMES_THE_DECLARED_UNIT) and counts:
            symbol = "piece"
        if symbol is None and word.has(*_NAMES_THE_DECLARED_UNIT, "product"):
            return self._with_what_follows(StatedUnit(per=DECLARED), at + 1)
        if symbol is None:
            if not word.has("container", "portion"):
                return None
            pack, end = self._pack(at)
            many = self._amount(counts, "piece")
            if many.per == "piece" and not many.fault:
                return pack, end
            if pack.unknown_basis and not word.has("portion"):
                return many, end  # "per 1,000 bottles"
            return StatedUnit(fault=f"is for several of {quoted(word.text)}"), end
        if symbol == "%" and self._at(at + 1).has("impact", "recycled", "primary_data", "stage", "biogenic", "green"):
            return None  # "Based on 100 % renewable electricity"
        return self._with_what_follows(self._amount(counts, symbol), at + 1)

    def _pack(self, at: int) -> tuple[StatedUnit, int]:
        """An amount of unknown size, unless its size follows: "drum (200 kg)", "bag of 25 kg"."""
        count = self._skip(at + 1, "filler", "(")
        if (
            self._at(count).has("number")
            and (symbol := self._symbol(count + 1)) in ("g", "kg", "t", "l", "ml")
            and not self._at(at).has("portion")
        ):
            is_a_figure = self._substance(count + 2)[0] is not None
            if not is_a_figure:
                return self._amount([self._at(count)], str(symbol)), count + 2
        return _per_unknown(self._at(at)), at + 1

    def _amount(self, counts: Sequence[Word], symbol: str) -> StatedUnit:
        size = Decimal(1)
        for word in counts:
            if word.has("multiplier") and not word.has("number", "one", "thousand"):
                return StatedUnit(per=symbol, fault=f"scales the basis by {quoted(word.text)}")
            try:
                size *= read_count(word, self._wording, of=symbol)
            except BadValue:
                return StatedUnit(
                    per=symbol, fault=f"has the amount {quoted(word.text)}, which can be read in two ways"
                )
        symbol = as_amount_of_product(symbol, self._wording)
        if symbol == "%":
            return StatedUnit(fault=PURE_SUBSTANCE)
        if symbol == "year":
            return StatedUnit(per=symbol, fault="is for a year's output, and not for an amount of product")
        return StatedUnit(per=symbol if size == 1 else f"{size.normalize():f} {symbol}")

    def _with_what_follows(self, basis: StatedUnit, at: int) -> tuple[StatedUnit, int]:
        """A basis ends after "of product". It is no plain amount if "dry matter" or a second "per" follows."""
        end = at
        phrase = takewhile(lambda word: not word.has("sign", "number", "not", "including"), self._words[at : at + 4])
        if self._at(at).has("filler") and (part := next((word for word in phrase if _is_a_portion(word)), None)):
            return replace(basis, fault=f"is per {quoted(part.text)}, and not per product as sold"), at
        while True:
            word = self._at(at)
            if _is_a_portion(word):
                return replace(basis, fault=f"is per {quoted(word.text)}, and not per product as sold"), at + 1
            second = self._symbol(at + 1) if word.has("/", "per") and at == end else None
            if second and not self._substance(at + 2)[0] and second != str(basis.per).split()[-1]:
                return replace(basis, fault=f"is also per {second}"), at + 2
            if second == "piece" and word.has("/") and self._at(at + 2).has(")", "edge"):
                return basis, at + 2  # The same unit in two languages: "1000 Stk. / pcs"
            if word.has("co2", "footprint", "emissions", "number") or (
                word.terms and not word.has("filler", "product", "(", ",")
            ):
                return basis, end
            if word.has("(", ",") and not self._at(at + 1).has("portion"):
                return basis, end
            at += 1
            # Up to the end of a unit's brackets, an unknown word names the product: "per kg granulate)".
            if word.terms or self._at(at).has(")", "edge") or not self._at(at).terms:
                end = at

    def _basis_before_its_mark(self, at: int) -> tuple[StatedUnit, int] | None:
        """A basis that comes first: "1 kg あたり"."""
        counted = self._at(at).has(*_COUNTS)
        word, mark = self._at(at + counted), self._skip(at + counted + 1, "product")
        is_chinese_order = at == 0 and word.text > "\u2e80" and self._at(at + counted + 1).has("product", "footprint")
        if is_chinese_order and (symbol := self._symbol(at + counted)):  # "吨产品碳足迹" is per tonne of product.
            return self._amount(self._words[:counted], symbol), counted + 1
        if not self._at(mark).has("per_after"):
            return None
        if symbol := self._symbol(at + counted):
            return self._amount(self._words[at : at + counted], symbol), mark + 1
        if word.has(*_NAMES_THE_DECLARED_UNIT, "product"):
            return StatedUnit(per=DECLARED), mark + 1
        if word.has("container", "portion") or not word.terms:
            return _per_unknown(word), mark + 1
        return None


def find_units(words: Sequence[Word], wording: Wording) -> tuple[list[StatedUnit], list[Word]]:
    """The units that a text states, and its other words."""
    scan = _Scan(words, wording)
    return scan.units, scan.rest


def only_unit(text: str, wording: Wording) -> StatedUnit | None:
    """The unit of a text that holds nothing else, such as a cell in a column of units."""
    bare = text.strip("[](){} ")
    if not bare or bare[0].isdigit():
        return None
    if is_unit(bare):
        unit = StatedUnit.of(read_unit(bare))
        return (
            replace(unit, per=DECLARED)
            if unit.per is None and re.search(r"/|\bper\b", bare) and unit.substance
            else unit
        )
    units, rest = find_units(wording.answer_words(bare), wording)
    if any(not word.has(*_BESIDE_A_UNIT) for word in rest):
        return None
    return one_unit(units)


def unit_in_any_language(text: str, wording: Wording) -> Unit:
    """The unit that follows a number in a cell."""
    try:
        return read_unit(text)
    except BadValue:
        unit = only_unit(text, wording)
        if unit is None or unit.measure is None:
            raise
    if unit.fault:
        raise BadValue(f"has the unit {quoted(text)}, which {unit.fault}", _FIX, WRONG_UNIT)
    return read_unit(str(unit))
