"""Reading and showing decimal numbers."""

import re
from decimal import ROUND_HALF_EVEN, Context, Decimal, DivisionByZero, InvalidOperation, Overflow
from functools import lru_cache
from typing import Literal

from pcfcheck.core.findings import AMBIGUOUS_VALUE, BadValue
from pcfcheck.core.names import quoted

DecimalMark = Literal["point", "comma"]

ARITHMETIC = Context(prec=28, rounding=ROUND_HALF_EVEN, traps=[InvalidOperation, DivisionByZero, Overflow])
"""The context of all our arithmetic, whatever the calling program has set."""
ZERO = Decimal(0)
ONE = Decimal(1)
INFINITE = Decimal("Infinity")
"""A ratio to nothing. Rules can compare it, but it is never reported as a value."""
MOST_DIGITS = 60
LARGEST_EXPONENT = 60

_SPREADSHEET_DIGITS = Context(prec=15, rounding=ROUND_HALF_EVEN)
_LOOKALIKES = str.maketrans(
    "−–—‐‑﹣－＋．，％’\u00a0\u202f\u2009０１２３４５６７８９",
    "-------+.,%'   0123456789",
)
_NUMBER = re.compile(
    r"(?P<open>\()?(?P<sign>[+-])? ?(?P<digits>[.,]?[0-9](?:[0-9.,']| (?=[0-9]))*)(?P<exponent>[eE][+-]?[0-9]+)?"
    r"(?P<minus>-(?![0-9A-Za-z]))?(?(open)\))\s*(?P<unit>.*)",
    re.DOTALL,
)


def _grammar(decimal: str, thousands: str) -> re.Pattern[str]:
    grouped = rf"[1-9][0-9]{{0,2}}(?P<mark>[{thousands}' ])[0-9]{{3}}(?:(?P=mark)[0-9]{{3}})*"
    in_lakhs = rf"[1-9][0-9]?(?:[{thousands}][0-9]{{2}})+[{thousands}][0-9]{{3}}"
    return re.compile(rf"(?P<whole>[0-9]*|{grouped}|{in_lakhs})(?:[{decimal}](?P<fraction>[0-9]*))?")


_GRAMMARS: dict[DecimalMark, re.Pattern[str]] = {"point": _grammar(".", ","), "comma": _grammar(",", ".")}


@lru_cache(maxsize=4096)
def _readings(digits: str, scientific: bool) -> dict[DecimalMark, str]:
    """The digits in plain form, under each decimal mark that can explain them."""
    readings = {}
    for mark, grammar in _GRAMMARS.items():
        match = grammar.fullmatch(digits)
        if match and not (scientific and match["mark"]):
            whole = re.sub("[^0-9]", "", match["whole"]) or "0"
            readings[mark] = f"{whole}.{match['fraction']}" if match["fraction"] else whole
    return readings


def _split(text: str) -> re.Match[str] | None:
    return _NUMBER.fullmatch(text.translate(_LOOKALIKES).strip())


def mark_shown_by(text: str) -> DecimalMark | None:
    """The decimal mark that a number proves: `1,15` and `1.234,5` do, `1,234` and `12` do not."""
    match = _split(text)
    readings = _readings(match["digits"], bool(match["exponent"])) if match else {}
    return next(iter(readings)) if len(readings) == 1 else None


def read_number(text: str, mark: DecimalMark | None) -> tuple[Decimal, str, str]:
    """The number that starts the text, that number as written, and what follows it (a unit, or nothing)."""
    match = _split(text)
    readings = _readings(match["digits"], bool(match["exponent"])) if match else {}
    signs = [sign for sign in match.group("open", "sign", "minus") if sign] if match else []
    if not match or not readings or len(signs) > 1:
        raise not_a_number(text)
    if len(set(readings.values())) == 1:
        plain = next(iter(readings.values()))
    elif mark:
        plain = readings[mark]
    else:
        raise BadValue(
            f"is {quoted(text)}, which is ambiguous: it can mean {readings['point']} or {readings['comma']}, "
            "and the rest of the file does not settle the decimal mark",
            "Set decimal_mark to point or comma in pcfcheck.yaml, or pass --decimal-mark.",
            AMBIGUOUS_VALUE,
        )
    sign = "-" if signs and signs[0] != "+" else ""
    exponent = match["exponent"] or ""
    return exact(sign + plain + exponent), sign + match["digits"] + exponent, match["unit"]


def exact(plain: str) -> Decimal:
    """A number in the notation of programs, with its written digits kept and binary noise dropped."""
    try:
        number = Decimal(plain, ARITHMETIC)
    except InvalidOperation:
        raise not_a_number(plain) from None
    if not number.is_finite():
        raise not_a_number(plain)
    if len(plain) > MOST_DIGITS or abs(number.adjusted()) > LARGEST_EXPONENT:
        raise BadValue(
            f"is {quoted(plain)}, which is past the limit of {MOST_DIGITS} digits and an exponent of "
            f"{LARGEST_EXPONENT}",
            "Check the figure and its unit.",
        )
    if len(plain) > 13 and len(number.as_tuple().digits) >= _SPREADSHEET_DIGITS.prec - 1:
        if number.adjusted() < -15:  # What is left when binary numbers cancel, as in 0.3 - 0.1 - 0.2.
            return ZERO
        short = number.normalize(_SPREADSHEET_DIGITS)
        if len(short.as_tuple().digits) <= 12:
            return short
    return number or number.copy_abs()


def not_a_number(text: str) -> BadValue:
    return BadValue(f"is {quoted(text)}, which is not a number", "Give one number, such as 1.15, with no words.")


def half_last_digit(number: Decimal) -> Decimal:
    """How far the true value can lie from a rounded one. Zero is exact."""
    # Zero keeps the exponent of what it is multiplied by, and gives it far sooner than `as_tuple`.
    return _half_of_digit((number * ZERO).adjusted()) if number else ZERO


@lru_cache(maxsize=256)
def _half_of_digit(exponent: int) -> Decimal:
    return Decimal((0, (5,), exponent - 1))


def show(number: Decimal, digits: int = 4) -> str:
    """A computed number for a message: whole if it is short, and otherwise rounded to `digits`."""
    if number.is_infinite():
        return "infinite"
    short = number.normalize(Context(prec=12))
    if len(short.as_tuple().digits) > 9:
        short = number.normalize(Context(prec=max(digits, number.adjusted() + 3)))
    return format(short, "f") if short else "0"


def json_number(number: Decimal) -> int | float:
    """A number for JSON. Fifteen digits survive a float unchanged, so the output has no binary noise."""
    short = float(_SPREADSHEET_DIGITS.plus(number))
    return int(short) if short.is_integer() and abs(short) < 1e15 else short
