"""Amounts of money as accounting systems write them: `£1,000.00`, `(1.000,00 €)`, `USD 12`, `250.00 CR`."""

import re

from pcfcheck.core.cells import BrokenCell, Cell, Number
from pcfcheck.core.findings import AMBIGUOUS_VALUE, WRONG_UNIT
from pcfcheck.core.names import listed, quoted
from pcfcheck.core.units import is_unit, read_unit

_DOLLARS = "USD CAD AUD NZD SGD HKD TWD MXN ARS CLP COP"
_SIGNS = {
    "€": "EUR",
    "£": "GBP",
    "₹": "INR",
    "₩": "KRW",
    "₺": "TRY",
    "₪": "ILS",
    "฿": "THB",
    "₫": "VND",
    "₱": "PHP",
    "US$": "USD",
    "CA$": "CAD",
    "C$": "CAD",
    "AU$": "AUD",
    "A$": "AUD",
    "NZ$": "NZD",
    "HK$": "HKD",
    "S$": "SGD",
    "MX$": "MXN",
    "NT$": "TWD",
    "R$": "BRL",
    "zł": "PLN",
    "Kč": "CZK",
    "₽": "RUB",
    "円": "JPY",
    "元": "CNY",
    "$": _DOLLARS,
    "¥": "JPY CNY",
    "￥": "JPY CNY",
    "kr.": "DKK NOK SEK ISK",
    "kr": "DKK NOK SEK ISK",
}
"""Each sign, with the currencies that use it."""
_SIGN = "|".join(map(re.escape, sorted(_SIGNS, key=len, reverse=True)))
_MONEY = re.compile(
    rf"(?P<open>\()?\s*(?P<minus>[-−])?\s*(?:(?P<before>{_SIGN}|[A-Z]{{3}})\s*)?"
    rf"(?P<number>\(?[-−]?\s*[.,]?\d(?:[\d.,'’\s]*\d)?-?\)?|-)\s*(?P<after>{_SIGN}|[A-Z]{{3}})?\s*"
    r"(?P<close>\))?\s*(?P<side>(?i:cr|dr))?"
)
_NAMED = re.compile(rf"(?<![A-Za-z])(?:{_SIGN}|[A-Z]{{3}})(?![A-Za-z])")


def currencies_of(sign: str) -> list[str]:
    """Return the currencies that a sign or code can stand for. There are none for any other text."""
    if sign in _SIGNS:
        return _SIGNS[sign].split()
    measure = read_unit(sign).measure if is_unit(sign) else None
    return [measure.dimension] if measure and measure.is_money else []


def currencies_in(text: str) -> list[str]:
    """Return every currency that a title may name, by its sign or its code in capitals."""
    return [currency for sign in _NAMED.findall(text) for currency in currencies_of(sign)]


def plain_money(cell: Cell, heading_unit: str | None, row_unit: str | None) -> Cell:
    """Return an amount as a number and a currency code. A cell that is no money comes back as it is.

    A sign that several currencies share is settled by the unit of the heading or of the row.
    """
    if isinstance(cell, Number) and cell.unit.lower() in ("cr", "dr"):
        return Number(f"-{cell.text.lstrip('-')}" if cell.unit.lower() == "cr" else cell.text)
    if isinstance(cell, Number):
        is_forint = cell.unit == "Ft" and all(currencies_of(unit) for unit in (heading_unit, row_unit) if unit)
        code = _code("HUF" if is_forint else cell.unit, heading_unit, row_unit)
        return code if isinstance(code, BrokenCell) else Number(cell.text, code)
    match = _MONEY.fullmatch(cell.strip()) if isinstance(cell, str) else None
    sign = (match["before"] or match["after"] or "") if match else ""
    if not match or not (currencies_of(sign) if sign else match["side"]) or (match["before"] and match["after"]):
        return cell
    code = _code(sign, heading_unit, row_unit)
    if isinstance(code, BrokenCell):
        return code
    digits = match["number"].strip("()-− ") or "0"  # Excel's accounting format shows 0 as a dash.
    minus_signs = (match["open"], match["minus"], re.search("[-−(]", match["number"]))
    is_negative = any(minus_signs) or (match["side"] or "").lower() == "cr"
    return f"{'-' if is_negative and digits != '0' else ''}{digits} {code}".strip()


class MarkedSides:
    """Reads the amounts of one table, and holds those that are marked CR or DR to one use of the minus sign."""

    def __init__(self, *, turns_signs: bool) -> None:
        self._turns_signs = turns_signs
        self._seen: set[tuple[str, bool]] = set()

    def read(self, cell: Cell, heading_unit: str | None, row_unit: str | None) -> Cell:
        """Return an amount as `plain_money` does. A credit gets the sign that the table's costs do not have."""
        plain = plain_money(cell, heading_unit, row_unit)
        text = f"{cell.text} {cell.unit}" if isinstance(cell, Number) else str(cell).strip()
        side = text[-2:].lower()
        match = _MONEY.fullmatch(text) if side in ("cr", "dr") else None
        if not (match and match["side"] and re.search("[1-9]", text)) or isinstance(plain, BrokenCell):
            return plain
        has_minus = bool(re.search("[-−(]", text))
        if self._turns_signs and side == "dr" and not has_minus:
            cause = f"is the debit {text}, in a file whose scale says that costs are negative"
            return BrokenCell(cause, "Remove the scale's minus sign, or the marks CR and DR.", AMBIGUOUS_VALUE)
        self._seen.add((side, has_minus != self._turns_signs))
        if ("cr", True) in self._seen and {("cr", False), ("dr", True)} & self._seen:
            self._seen.remove((side, has_minus != self._turns_signs))
            cause = f"is {text}, and beside the signs of the rows above, a minus sign may reverse a credit"
            fix = "Write a reversed credit as a debit, and give all credits one sign."
            return BrokenCell(cause, fix, AMBIGUOUS_VALUE)
        if self._turns_signs and side == "cr":
            return Number(plain.text.lstrip("-")) if isinstance(plain, Number) else str(plain).lstrip("-")
        return plain


def _code(sign: str, heading_unit: str | None, row_unit: str | None) -> str | BrokenCell:
    """Return the unit to write after the number. It is empty where the heading already gives it."""
    possible = currencies_of(sign)
    if not possible:
        return sign
    stated = [currency for unit in (row_unit, heading_unit) if unit for currency in currencies_of(unit)]
    if heading_unit and set(currencies_of(heading_unit)).intersection(possible):
        return ""
    if stated and stated[0] in possible:
        return stated[0]
    if len(possible) == 1:
        return possible[0]
    cause = f"has the sign {quoted(sign)}, which can mean {listed(possible, 4)}"
    if stated:
        return BrokenCell(f"{cause}, but its currency is given as {stated[0]}", "Correct one of them.", WRONG_UNIT)
    return BrokenCell(cause, f"Name the currency in the heading, as in Amount [{possible[0]}].", WRONG_UNIT)
