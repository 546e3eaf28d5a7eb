"""Values that are given in words: a choice, yes or no, and an amount of product."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from pcfcheck.core.findings import WRONG_UNIT, BadValue
from pcfcheck.core.names import listed, quoted
from pcfcheck.core.numbers import DecimalMark
from pcfcheck.core.units import read_unit
from pcfcheck.language.lexicon import Word
from pcfcheck.language.meanings import with_sequences
from pcfcheck.language.unit_finder import as_amount_of_product, read_count, unit_symbol
from pcfcheck.language.wording import Wording

AMOUNT_FIX = "Write an amount of product, such as 1 kg, 1 t, 1 l or 1 piece."
_COUNTS = ("number", "one", "thousand")


class ProductAmount(NamedTuple):
    """An amount of product. `mass` is in kg, where the text gives it too, as "1 piece (420 g)" does."""

    count: Decimal  # type: ignore[assignment]  # It hides a tuple's method that nothing here uses.
    symbol: str
    mass: Decimal | None = None

    def __str__(self) -> str:
        return self.symbol if self.count == 1 else f"{self.count.normalize():f} {self.symbol}"


def choice_in(text: str, field: str, wording: Wording) -> str | None:
    """The one choice of a field that a text names. Raises BadValue if it names several, or denies the one."""
    words = with_sequences(wording.answer_words(text))
    named: dict[str, bool] = {}
    is_denied = False
    for word in words:
        if choice := word.value(field):
            named[choice] = named.get(choice, False) or not is_denied
        elif word.has("not", "excluding") and not word.has("filler"):
            is_denied = True
        elif word.has(",", ";", ")", "-"):
            is_denied = False
    affirmed = [choice for choice, is_affirmed in named.items() if is_affirmed]
    if field == "boundary" and affirmed == ["cradle-to-gate"] and (further := _beyond_the_gate(words)):
        raise BadValue(f"is {quoted(text)}, which adds {quoted(further)} to cradle-to-gate", "Name one boundary.")
    if field == "allocation" and len(affirmed) == 2 and "physical" in affirmed and "economic" not in affirmed:
        affirmed.remove("physical")  # "Physical (mass)" names the key too.
    if len(affirmed) > 1 or (named and not affirmed):
        cause = f"names {listed(affirmed)}" if affirmed else f"only says that it is not {listed(named)}"
        raise BadValue(f"is {quoted(text)}, which {cause}", "Name the one that was used.")
    return affirmed[0] if affirmed else None


def _beyond_the_gate(words: Sequence[Word]) -> str | None:
    """A stage after the gate that the text counts in."""
    clause: list[Word] = []
    for word in (*words, Word("", frozenset(";"))):
        if not word.has(";", "(", ")", "-"):
            clause.append(word)
            continue
        is_left_out = any(each.has("not", "excluding", "excluding_after", "apart") for each in clause)
        later = next((each for each in clause if each.has("later_stage", "delivery") and not each.has("filler")), None)
        if later and not is_left_out:
            return later.text
        clause = []
    return None


def yes_or_no(text: str, wording: Wording) -> bool | None:
    """The answer that a text starts with."""
    words = [word for word in wording.answer_words(text) if not word.has("sign")]
    if words and words[0].has("no"):
        return False
    is_denied = any(word.has("not", "no", "excluding_after") and not word.has("filler") for word in words)
    return True if words and words[0].has("yes") and not is_denied else None


def means_unknown(text: str, wording: Wording) -> bool:
    """Whether a text only says that there is no value, as "keine Angabe" does."""
    if any(map(str.isdigit, text)):
        return False
    words = [word for word in wording.answer_words(text) if not word.has("sign") or word.has("unknown")]
    return len(words) == 1 and words[0].has("unknown")


def amount_of_product(words: Sequence[Word], wording: Wording, mark: DecimalMark | None) -> ProductAmount:
    """The amount that a text such as "1 tonne (1000 kg) of pellets, unpackaged" names.

    Raises BadValue with a cause that continues "..., which".
    """
    for word in words:
        if word.has("portion", "co2", "multiplier") and not word.has("filler", *_COUNTS):
            raise BadValue(f"says {quoted(word.text)}, and so is not a plain amount of product", AMOUNT_FIX, WRONG_UNIT)
    amounts = _amounts(words, wording, mark)
    if not amounts:
        raise BadValue("has no known unit", AMOUNT_FIX, WRONG_UNIT)
    first = amounts[0]
    measure = read_unit(first.symbol).measure
    for other in amounts[1:]:
        theirs = read_unit(other.symbol).measure
        if theirs.dimension == measure.dimension and other.count * theirs.size != first.count * measure.size:
            raise BadValue(f"gives two amounts, {first.count} {first.symbol} and {other}", AMOUNT_FIX, WRONG_UNIT)
        if theirs.dimension == "mass" != measure.dimension:
            if first.mass not in (None, other.count * theirs.size):
                raise BadValue("gives two masses", AMOUNT_FIX, WRONG_UNIT)
            first = first._replace(mass=other.count * theirs.size)
    return first


def _gives_a_mass_or_is_a_pack(words: Sequence[Word]) -> bool:
    """One "drum" is a piece. One of anything else may be an unknown unit, unless its mass follows in brackets."""
    return words[0].has("container") or (
        any(word.has("(") for word in words) and any(word.has("unit=kg", "unit=g") for word in words)
    )


def _amounts(words: Sequence[Word], wording: Wording, mark: DecimalMark | None) -> list[ProductAmount]:
    """Each count with its unit. The first unit needs no count, and one counted drum or bag is a piece."""
    amounts: list[ProductAmount] = []
    is_aside = False
    for at, word in enumerate(words):
        symbol = unit_symbol(word, wording)
        before = words[at - 1] if at else None
        is_counted = before is not None and before.has(*_COUNTS)
        # The pack in "1 kg, sold in 25 kg bags" is no second declared unit.
        is_aside = is_aside or (bool(amounts) and word.has(",", ";", "filler") and amounts[0].symbol != "piece")
        if (
            symbol is None
            and not amounts
            and (
                word.has("unit")
                or (len(words) == 1 and word.has("container") and not word.has("filler"))
                or (
                    is_counted
                    and (word.has("container", "product") or not word.terms)
                    and _gives_a_mass_or_is_a_pack(words[at:])
                )
            )
        ):
            symbol = "piece" if is_counted or len(words) == 1 else None
        if symbol in (None, "%", "year") or (amounts and not is_counted) or is_aside:
            continue
        is_translated = any(unit_symbol(each, wording) == symbol for each in words[at + 2 : at + 4])  # "Stück / piece"
        is_translated = is_translated and (symbol == "piece" or (is_counted and words[at + 2].has("number")))
        if any(each.has("/", "per") for each in words[at + 1 : at + 2]) and not is_translated:
            if not amounts:
                raise BadValue("is a ratio, and not an amount of product", AMOUNT_FIX, WRONG_UNIT)
            is_of_the_first = any(unit_symbol(each, wording) == amounts[0].symbol for each in words[at + 2 : at + 3])
            if is_of_the_first and symbol in ("g", "kg") and before and len(amounts) == 1:  # "1 m3 (650 kg/m3)"
                amounts.append(ProductAmount(amounts[0].count * read_count(before, wording, mark), symbol))
            continue
        counts = [before] if before and is_counted else []
        if counts and counts[0].has("thousand") and at > 1 and words[at - 2].has("number"):
            counts.append(words[at - 2])
        is_stray = any(each.has("number", "times") and each not in counts for each in words[:at])
        if not amounts and is_stray and not any(each.has("year_number") for each in words[:at]):
            raise BadValue("has a number that belongs to no unit", AMOUNT_FIX, WRONG_UNIT)
        count = Decimal(1)
        for each in counts:
            count *= read_count(each, wording, mark)
        amounts.append(ProductAmount(count, as_amount_of_product(str(symbol), wording)))
    if len(amounts) == 1 and not any(word.has(*_COUNTS) for word in words[:1]):
        numbers = [word for word in words if word.has("number") and not word.has("year_number")]
        if numbers and amounts[0].count == 1 and numbers[0].text != "1":
            raise BadValue("has a number that belongs to no unit", AMOUNT_FIX, WRONG_UNIT)
    return amounts
