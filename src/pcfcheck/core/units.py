"""Reading a unit. A spelling that nobody has defined is refused, never guessed.

The common units stand in a table here, which keeps start-up fast. Pint resolves the others from `rules/units`, and a
config or pack may add its own.
"""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import lru_cache

from pcfcheck.core.findings import WRONG_UNIT, BadValue
from pcfcheck.core.names import quoted
from pcfcheck.core.numbers import ARITHMETIC, ONE
from pcfcheck.core.unit_definitions import (
    base_names,
    defined_names,
    dimension_and_size,
    spelling_key,
    spelling_keys,
    unit_words,
)


@dataclass(frozen=True, slots=True)
class Measure:
    """A simple unit. `size` is in the base unit of its dimension: the one whose size is 1."""

    symbol: str
    dimension: str
    size: Decimal
    price_year: int | None = None

    @property
    def is_money(self) -> bool:
        return is_currency(self.dimension)


@dataclass(frozen=True, slots=True)
class Unit:
    """A measure, perhaps of a gas or of carbon, and perhaps per another measure: `g CO2e/kg`."""

    measure: Measure
    substance: str | None = None
    per: Measure | None = None

    @property
    def scale(self) -> Decimal:
        """What a number in this unit is multiplied by to reach base units."""
        return ARITHMETIC.divide(self.measure.size, self.per.size) if self.per else self.measure.size

    def __str__(self) -> str:
        top = f"{self.measure.symbol} {self.substance}" if self.substance else self.measure.symbol
        return f"{top}/{self.per.symbol}" if self.per else top


class AddedUnits:
    """The units that a config and its packs define, such as a drum of 200 l."""

    def __init__(self, measures: Mapping[str, Measure] | None = None) -> None:
        self.measures = dict(measures or {})
        """By the keys of their spellings."""

    def use(self) -> None:
        """Make these the added units that `read_unit` knows, until others are chosen."""
        _ADDED.set(self)

    @contextmanager
    def in_use(self) -> Iterator[None]:
        """Make these the added units that `read_unit` knows, for the length of a block."""
        token = _ADDED.set(self)
        try:
            yield
        finally:
            _ADDED.reset(token)


NO_ADDED_UNITS = AddedUnits()
_ADDED = ContextVar("added_units", default=NO_ADDED_UNITS)
added_units = _ADDED.get

# Each row is a symbol, its size, and its other spellings.
_COMMON = {
    "mass": [
        ("kg", "1", "kgs, kilo, kilogram, kilogramme"),
        ("mg", "0.000001", "milligram"),
        ("g", "0.001", "gram, gramme"),
        ("t", "1E3", "tonne, metric ton, metric tonne"),
        ("lb", "0.45359237", "lbs, pound"),
    ],
    "volume": [
        ("l", "1", "litre, liter, ltr, dm3"),
        ("ml", "0.001", "millilitre, milliliter, cm3"),
        ("m3", "1E3", "cubic metre, cubic meter, cbm"),
    ],
    "energy": [
        ("MJ", "1", "megajoule"),
        ("GJ", "1E3", "gigajoule"),
        ("TJ", "1E6", "terajoule"),
        ("kWh", "3.6", "kilowatt hour"),
        ("MWh", "3.6E3", "megawatt hour"),
    ],
    "length": [
        ("m", "1", "metre, meter"),
        ("mm", "0.001", "millimetre, millimeter"),
        ("cm", "0.01", "centimetre, centimeter"),
        ("km", "1E3", "kilometre, kilometer"),
        ("vehicle km", "1E3", "vkm, vehicle kilometre, vehicle kilometer"),
    ],
    "area": [("m2", "1", "square metre, square meter, sqm")],
    "freight": [("tkm", "1", "t km, tonne km, tonne kilometre, tonne kilometer, ton kilometer")],
    "time": [("s", "1", "second"), ("h", "3600", "hour, hr, fte working hour")],
    "period": [("month", "1", ""), ("year", "12", "yr")],
    "count": [("piece", "1", "pc, pcs, item, each, ea, unit, stück, person, people, passenger, employee, use")],
    "share": [
        ("fraction", "1", ""),
        ("%", "0.01", "percent, per cent, pct, wt%, mass%, % w/w, % by mass, % by weight"),
    ],
    "temperature": [("°C", "1", "")],
    "EUR": [("EUR", "1", "€, euro")],
    "GBP": [("GBP", "1", "£")],
    "USD": [("USD", "1", "us$")],
}
# Case is ignored, except where it turns milli into mega.
_AMBIGUOUS_CASE = re.compile(r"(?<![A-Za-z])(?:M[gG]|M[lL]|mWh?|mJ)(?![abd-zABD-Z])")
_SUBSTANCES = {
    "CO2e": r"co2[-_ .]?(?:e|eq|eqv|equiv|equivalents?|äq)\.?",
    "CO2": "co2",
    "CH4": "ch4",
    "N2O": "n2o",
    "C": "c|carbon",
}
_SUBSTANCE = re.compile(
    rf"(?P<measure>.+?)[-_ ]?(?:of )?(?:{'|'.join(f'(?P<{name}>{form})' for name, form in _SUBSTANCES.items())})"
)
_PER_DECLARED_UNIT = ("declaredunit", "functionalunit", "unit", "du", "fu")
_LONGEST = 1000
"""Far more than any unit takes. Any text that follows a number is tried as one."""


class _BaseMeasures(dict[str, Measure]):
    def __missing__(self, dimension: str) -> Measure:
        """A currency, or a dimension that a user added, has the name of its unit."""
        return Measure(base_names().get(dimension, dimension).replace("_", " "), dimension, ONE)


MEASURES = {
    key: Measure(symbol, dimension, Decimal(size))
    for dimension, rows in _COMMON.items()
    for symbol, size, others in rows
    for spelling in (symbol, *filter(None, others.split(", ")))
    for key in spelling_keys(spelling)
}
"""The common units, by the keys of their spellings."""
BASE_MEASURES = _BaseMeasures({measure.dimension: measure for measure in MEASURES.values() if measure.size == 1})
"""The unit of size 1 for any dimension."""
KILOGRAM = MEASURES["kg"]
PERCENT = Unit(MEASURES["%"])
TONNE = Decimal(1000)
"""In kg."""
T_CO2E = "t CO2e"


def is_currency(code: str) -> bool:
    """Return whether a text is a currency's code in capitals."""
    return len(code) == 3 and code.isupper() and code in unit_words().currencies


def read_unit(text: str) -> Unit:
    """Return the unit that a text spells, or raise BadValue."""
    return _read_unit(text, added_units())


@lru_cache(maxsize=1024)
def _read_unit(text: str, _: AddedUnits) -> Unit:
    """The added units are an argument only to keep the results for each set of them apart."""
    if len(text) > _LONGEST:
        raise _unknown(text)
    written = " ".join(unicodedata.normalize("NFKC", text).split())
    if has_ambiguous_case(written):
        raise _refusal(text, "ambiguous", "Its case makes it milli or mega: write mg, t, ml, m3, MWh or MJ.")
    plain = written.lower()
    if whole := _named(plain, text):
        return Unit(whole)
    top, *bottom = re.split(r" ?/ ?|[ _](?:per|pro)[ _]", plain, maxsplit=1)
    per = _per(bottom[0], text) if bottom else None
    match = None if _named(top, text) else _SUBSTANCE.fullmatch(top)
    if match:
        return Unit(_measure(match["measure"], text), match.lastgroup, per)
    return Unit(_measure(top, text), None, per)


def has_ambiguous_case(text: str) -> bool:
    """Whether its case makes a unit milli or mega, as in Mg."""
    return bool(_AMBIGUOUS_CASE.search(text))


def is_unit(text: str) -> bool:
    """Return whether a text spells a known unit."""
    try:
        read_unit(text)
    except BadValue:
        return False
    return True


def _per(plain: str, text: str) -> Measure | None:
    if spelling_key(plain) in _PER_DECLARED_UNIT:
        return None
    plain = re.sub(r"^\(?(t|tonne) ?(?:/|per) ?km\)?$|^\((t.?km)\)$", "tkm", plain)
    is_of_a_price_year = re.match(r"(?:19|20)\d\d ?([a-z]{3})$", plain) and is_currency(plain[-3:].upper())
    if match := not is_of_a_price_year and re.fullmatch(
        r"([1-9]\d{0,6}(?:\.(?!\d{3} ?[a-z])\d{1,6})?|0\.\d{0,5}[1-9]) ?([a-z].*)", plain
    ):
        one = _measure(match[2], text)
        size = ARITHMETIC.multiply(one.size, Decimal(match[1]))
        return one if match[1] == "1" else replace(one, symbol=f"{match[1]} {one.symbol}", size=size)
    return _measure(plain, text)


def _named(plain: str, text: str) -> Measure | None:
    """Return the simple unit with this spelling. `text` is the whole unit as written, in its own case."""
    key = spelling_key(plain)
    if measure := MEASURES.get(key) or added_units().measures.get(key):
        return measure
    if (name := defined_names().get(key)) and (len(key) > 1 or name in text):
        return Measure(name.replace("_", " "), *dimension_and_size(name))
    return None


def _measure(plain: str, text: str) -> Measure:
    words = unit_words()
    bare = words.goods.sub("", plain, count=1)
    if measure := _named(bare, text) or _money(bare, text):
        return measure
    if advice := words.ambiguous.get(spelling_key(bare)):
        raise _refusal(text, "ambiguous", advice)
    raise _unknown(text)


def _money(plain: str, text: str) -> Measure | None:
    """Return a currency, perhaps in thousands or at the prices of one year: "million 2022 USD"."""
    priced = re.fullmatch(r"(?:(million|thousand) )?((?:19|20)\d\d)? ?([a-z]{3}) ?((?:19|20)\d\d)?", plain)
    code = priced[3].upper() if priced else ""
    if not (priced and is_currency(code)) or (code in unit_words().currencies_that_are_words and code not in text):
        return None
    multiple, year = priced[1], priced[2] or priced[4]
    size = Decimal({"million": "1E6", "thousand": "1E3"}.get(multiple, 1))
    return Measure(" ".join(filter(None, (multiple, year, code))), code, size, int(year) if year else None)


def _unknown(text: str) -> BadValue:
    return _refusal(text, "not a known unit", "Use a unit such as kg, t, l, m3, kWh, piece, % or kg CO2e/kg.")


def _refusal(text: str, fault: str, fix: str) -> BadValue:
    return BadValue(f"has the unit {quoted(text)}, which is {fault}", fix, WRONG_UNIT)
