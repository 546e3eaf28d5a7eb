"""A closed table of units. A spelling that is not in it is refused, never guessed."""

import re
import unicodedata
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import lru_cache

from pcfcheck.core.findings import WRONG_UNIT, BadValue
from pcfcheck.core.names import quoted
from pcfcheck.core.numbers import ARITHMETIC


@dataclass(frozen=True, slots=True)
class Measure:
    """A simple unit. `size` is in the base unit of its dimension: the one whose size is 1."""

    symbol: str
    dimension: str
    size: Decimal
    price_year: int | None = None

    @property
    def is_money(self) -> bool:
        return self.dimension in CURRENCIES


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


# Each row is a symbol, its size, and its other spellings.
_TABLE = {
    "mass": [
        ("kg", "1", "kgs, kilo, kilogram, kilogramme"),
        ("mg", "0.000001", "milligram"),
        ("g", "0.001", "gram, gramme"),
        ("t", "1E3", "tonne, metric ton, metric tonne"),
        ("kt", "1E6", "kilotonne"),
        ("megatonne", "1E9", ""),
        ("lb", "0.45359237", "lbs, pound"),
        ("short ton", "907.18474", "us ton"),
        ("long ton", "1016.0469088", "imperial ton"),
    ],
    "volume": [
        ("l", "1", "litre, liter, ltr, dm3"),
        ("ml", "0.001", "millilitre, milliliter, cm3"),
        ("hl", "1E2", "hectolitre, hectoliter"),
        ("m3", "1E3", "cubic metre, cubic meter, cbm"),
        ("million l", "1E6", "million litre, million liter"),
        ("US gal", "3.785411784", "us gallon"),
        ("imperial gal", "4.54609", "imperial gallon, uk gallon"),
    ],
    "energy": [
        ("MJ", "1", "megajoule"),
        ("kJ", "0.001", "kilojoule"),
        ("GJ", "1E3", "gigajoule"),
        ("TJ", "1E6", "terajoule"),
        ("Wh", "0.0036", "watt hour"),
        ("kWh", "3.6", "kilowatt hour"),
        ("MWh", "3.6E3", "megawatt hour"),
        ("MMBtu", "1055.05585262", ""),
        ("therm", "105.505585262", ""),
        ("GWh", "3.6E6", "gigawatt hour"),
    ],
    "length": [
        ("m", "1", "metre, meter"),
        ("mm", "0.001", "millimetre, millimeter"),
        ("cm", "0.01", "centimetre, centimeter"),
        ("km", "1E3", "kilometre, kilometer, vehicle km, vkm"),
        ("mile", "1609.344", "mi, vehicle mile"),
    ],
    "area": [("m2", "1", "square metre, square meter, sqm")],
    "freight": [
        ("tkm", "1", "t km, tonne km, tonne kilometre, tonne kilometer, ton kilometer"),
        ("kg km", "0.001", ""),
    ],
    "passenger distance": [("pkm", "1", "passenger km"), ("passenger mile", "1.609344", "")],
    "nights": [("night", "1", "room night, room per night")],
    "time": [("s", "1", "second"), ("h", "3600", "hour, hr, fte working hour")],
    "data": [("megabit", "1", "")],
    "bandwidth time": [("megabit second", "1", "")],
    "period": [("month", "1", ""), ("year", "12", "yr")],
    "count": [("piece", "1", "pc, pcs, item, each, ea, unit, stück, person, people, passenger, employee, use")],
    "share": [
        ("fraction", "1", ""),
        ("%", "0.01", "percent, per cent, pct, wt%, mass%, % w/w, % by mass, % by weight"),
    ],
}
# Each currency is a dimension of its own, since no rate of exchange is ever assumed.
CURRENCIES = re.findall(
    r"\w+", "AUD BRL CAD CHF CNY CZK DKK EUR GBP HKD HUF INR JPY KRW MXN NOK NZD PLN SEK SGD USD ZAR"
)
_TABLE |= {code: [(code, "1", {"EUR": "€, euro", "GBP": "£", "USD": "us$"}.get(code, ""))] for code in CURRENCIES}
_TON = "Write t for the metric tonne (1,000 kg), short ton, long ton or megatonne."
_GALLON = "Write US gal or imperial gal."
_AMBIGUOUS = {"ton": _TON, "tons": _TON, "mt": _TON, "gal": _GALLON, "gallon": _GALLON, "gallons": _GALLON}
# Case is ignored, except where it turns milli into mega.
_AMBIGUOUS_CASE = re.compile(r"(?<![A-Za-z])(?:M[gG]|M[lL]|mWh|mJ)(?![abd-zABD-Z])")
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
_OF_THE_PRODUCT = re.compile(r"(?: of)?(?: unpackaged)?(?: product| raw material| material)?$")
_PER_DECLARED_UNIT = ("declaredunit", "functionalunit", "unit", "du", "fu")
_LONGEST = 1000
"""Far more than any unit takes. Any text that follows a number is tried as one."""


def _key(spelling: str) -> str:
    return re.sub(r"[-_ .*·^]", "", spelling.lower())


def _by_spelling() -> dict[str, Measure]:
    measures = {}
    for dimension, rows in _TABLE.items():
        for symbol, size, others in rows:
            for spelling in (symbol, *filter(None, others.split(", "))):
                measures[_key(spelling)] = Measure(symbol, dimension, Decimal(size))
                if len(spelling) > 3:
                    measures[_key(spelling) + "s"] = measures[_key(spelling)]
    return measures


MEASURES = _by_spelling()
BASE_MEASURES = {measure.dimension: measure for measure in MEASURES.values() if measure.size == 1}
KILOGRAM = MEASURES["kg"]
PERCENT = Unit(MEASURES["%"])
TONNE = Decimal(1000)
"""In kg."""
T_CO2E = "t CO2e"


@lru_cache(maxsize=1024)
def read_unit(text: str) -> Unit:
    if len(text) > _LONGEST:
        raise _unknown(text)
    written = " ".join(unicodedata.normalize("NFKC", text).split())
    if has_ambiguous_case(written):
        raise _refusal(text, "ambiguous", "Its case makes it milli or mega: write mg, t, ml, m3, MWh or MJ.")
    plain = written.lower()
    if _key(plain) in MEASURES:
        return Unit(MEASURES[_key(plain)])
    top, *bottom = re.split(r" ?/ ?|[ _](?:per|pro)[ _]", plain, maxsplit=1)
    per = _per(bottom[0], text) if bottom else None
    match = None if _key(top) in MEASURES else _SUBSTANCE.fullmatch(top)
    if match:
        return Unit(_measure(match["measure"], text), match.lastgroup, per)
    return Unit(_measure(top, text), None, per)


def has_ambiguous_case(text: str) -> bool:
    """Whether its case makes a unit milli or mega, as in Mg."""
    return bool(_AMBIGUOUS_CASE.search(text))


def is_unit(text: str) -> bool:
    try:
        read_unit(text)
    except BadValue:
        return False
    return True


def _per(plain: str, text: str) -> Measure | None:
    if _key(plain) in _PER_DECLARED_UNIT:
        return None
    plain = re.sub(r"^\(?(t|tonne) ?(?:/|per) ?km\)?$|^\((t.?km)\)$", "tkm", plain)
    is_of_a_price_year = re.match(r"(?:19|20)\d\d ?([a-z]{3})$", plain) and plain[-3:].upper() in CURRENCIES
    if match := not is_of_a_price_year and re.fullmatch(
        r"([1-9]\d{0,6}(?:\.(?!\d{3} ?[a-z])\d{1,6})?|0\.\d{0,5}[1-9]) ?([a-z].*)", plain
    ):
        one = _measure(match[2], text)
        size = ARITHMETIC.multiply(one.size, Decimal(match[1]))
        return one if match[1] == "1" else replace(one, symbol=f"{match[1]} {one.symbol}", size=size)
    return _measure(plain, text)


def _measure(plain: str, text: str) -> Measure:
    priced = re.fullmatch(r"(?:(million|thousand) )?((?:19|20)\d\d)? ?([a-z]{3}) ?((?:19|20)\d\d)?", plain)
    if priced and priced[3].upper() in CURRENCIES:
        multiple, year, code = priced[1], priced[2] or priced[4], priced[3].upper()
        size = Decimal({"million": "1E6", "thousand": "1E3"}.get(multiple, 1))
        return Measure(" ".join(filter(None, (multiple, year, code))), code, size, int(year) if year else None)
    key = _key(_OF_THE_PRODUCT.sub("", plain, count=1))
    if key in _AMBIGUOUS:
        raise _refusal(text, "ambiguous", _AMBIGUOUS[key])
    if key not in MEASURES:
        raise _unknown(text)
    return MEASURES[key]


def _unknown(text: str) -> BadValue:
    return _refusal(text, "not a known unit", "Use a unit such as kg, t, l, m3, kWh, piece, % or kg CO2e/kg.")


def _refusal(text: str, fault: str, fix: str) -> BadValue:
    return BadValue(f"has the unit {quoted(text)}, which is {fault}", fix, WRONG_UNIT)
