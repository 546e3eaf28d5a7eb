"""The value of one cell under one field."""

import re
from collections.abc import Callable
from datetime import date, datetime
from decimal import Decimal
from functools import partial
from typing import NamedTuple, Self

from pcfcheck.core.cells import (
    SPREADSHEET_ERROR,
    BrokenCell,
    Cell,
    Items,
    Nested,
    Number,
    Sum,
    cell_text,
    error_cell,
    tidy,
)
from pcfcheck.core.dates import FIRST_YEAR, LAST_YEAR, DateSpan, day_counted_from_1904
from pcfcheck.core.findings import AMBIGUOUS_VALUE, WRONG_UNIT, BadValue
from pcfcheck.core.names import fold, listed, quoted, suggest
from pcfcheck.core.numbers import ONE, ZERO, exact, not_a_number, read_number, show
from pcfcheck.core.quantities import Quantity
from pcfcheck.core.units import KILOGRAM, PERCENT, Measure, Unit, is_unit, read_unit
from pcfcheck.language.answers import AMOUNT_FIX, amount_of_product, choice_in, means_unknown, yes_or_no
from pcfcheck.language.notation import Notation
from pcfcheck.language.periods import read_any_date
from pcfcheck.language.unit_finder import unit_in_any_language
from pcfcheck.language.wording import ANY_LANGUAGE, Wording
from pcfcheck.model.fields import NUMERIC, Field, Range, Scale
from pcfcheck.readers.limits import LONGEST_CELL

UNKNOWN = frozenset(
    {"", "-", "--", "---", "–", "—", "−", "?", "n/a", "na", "n.a", "n / a", "n.d", "nd", "k.a", "null", "tbd", "tbc"}
    | {"unknown", "not known", "not yet known", "not available", "not applicable", "not provided"}
    | {"to be confirmed", "to be determined", "to be provided"}
)
UNSCALED = "a column that also holds numbers above 1"
"""In place of a heading's unit, for shares that may be fractions or percentages."""
_YES_OR_NO = {"yes": True, "true": True, "1": True, "no": False, "false": False, "0": False}
"""What programs and our own forms write. All other answers need a vocabulary."""
MASS_PER_UNIT = "mass_per_unit"
_RANGES: dict[Range, tuple[Callable[[Decimal], bool], str]] = {
    "positive": (lambda value: value > 0, "above 0"),
    "not negative": (lambda value: value >= 0, "0 or more"),
    "fraction": (lambda value: 0 <= value <= 1, "between 0 and the whole"),
    "year": (lambda value: FIRST_YEAR <= value <= LAST_YEAR, f"a year from {FIRST_YEAR} to {LAST_YEAR}"),
}
_FOOTNOTE_MARK = re.compile(r" ?[*†‡]+$|(?<=\d)(?<!\b10)[¹²³⁴⁵⁶⁷⁸⁹]⁾?$")
_IN_A_SERIES = Field("amount", "measure", "Amount", range="not negative")
# The two ways in which a CSV keeps a spreadsheet from taking text for a number or a formula.
_PROTECTED_TEXT = re.compile(r"""="(.*)"|'([-+=@].*)""")


class DeclaredUnit(str):
    """The amount of product that figures are for. As text it is that amount in our spelling: `1 kg`."""

    amount: Decimal
    measure: Measure
    mass: Decimal | None
    """In kg, where the same cell gives it: "1 piece (420 g)"."""

    def __new__(cls, amount: Decimal, measure: Measure, mass: Decimal | None = None) -> Self:
        self = super().__new__(cls, f"{show(amount, 9)} {measure.symbol}")
        self.amount, self.measure, self.mass = amount, measure, mass
        return self

    def __reduce__(self) -> tuple[type[Self], tuple[Decimal, Measure, Decimal | None]]:
        return type(self), (self.amount, self.measure, self.mass)


ONE_KILOGRAM = DeclaredUnit(ONE, KILOGRAM)

Value = str | bool | date | Decimal | tuple[str, ...] | Nested | dict[int, Quantity] | dict[str, Quantity]


class Amount(NamedTuple):
    """A number as the file gives it, with the unit from its cell or heading."""

    number: Decimal
    written: str
    unit: Unit | None

    @property
    def scale(self) -> Decimal:
        """What the number is multiplied by to reach base units."""
        return self.unit.scale if self.unit else ONE


def is_unknown(field: Field, cell: Cell, wording: Wording = ANY_LANGUAGE) -> bool:
    if not isinstance(cell, str):
        return False
    text = tidy(cell).lower().rstrip(".")
    if field.type == "text":
        # "NA" is Namibia. "NaN" is how programs export a blank; where a number belongs it is an error.
        return (text in UNKNOWN or text == "nan") and not (field.is_code and text == "na")
    if text in UNKNOWN or (field.default == "0" and text in ("none", "no", "nil")):
        return True
    return field.type in NUMERIC and text[:1].isalpha() and means_unknown(text, wording)


def read_value(field: Field, cell: Cell, heading_unit: str | None, notation: Notation) -> Value:
    """The value of a cell that is not unknown. Numbers come in base units: kg, and fractions for shares."""
    if field.type in NUMERIC:
        amount = read_amount(field, cell, heading_unit, notation)
        return Quantity(*amount) if field.type == "measure" else amount.number * amount.scale
    if isinstance(cell, Nested):
        return cell
    text = _answer(field, cell)
    match field.type:
        case "choice":
            return _choice(field, text, notation.wording)
        case "list":
            return _items(field, cell, text)
        case "series":
            return _series(cell, text, notation)
        case "amounts":
            return _amounts(cell, text, notation)
        case "boolean":
            return _yes_or_no(text, notation.wording)
        case "date":
            day = cell.date().isoformat() if isinstance(cell, datetime) else text
            if notation.counts_from_1904:
                day = day_counted_from_1904(day)
            read = partial(read_any_date, day, notation.date_order, notation.wording)
            return (
                DateSpan.between(read(), read(closing=True)) if field.may_be_span else read(closing=field.closes_period)
            )
        case "declared_unit":
            return _declared_unit(cell, text, heading_unit, notation)
        case _ if field.is_code and len(fold(text)) in (2, 3):
            return fold(text).upper()
        case _:
            return field.respelt(text)


def _text(cell: Cell) -> str:
    text = cell_text(cell)
    if len(text) > LONGEST_CELL and max(map(len, cell.texts if isinstance(cell, Items) else [text])) > LONGEST_CELL:
        raise BadValue(f"is past the limit of {LONGEST_CELL:,} characters", "Shorten it.")
    if isinstance(cell, str) and SPREADSHEET_ERROR.fullmatch(text):
        cell = error_cell(text)
    if isinstance(cell, BrokenCell):
        raise BadValue(*cell)
    protected = _PROTECTED_TEXT.fullmatch(text) if text.startswith(("=", "'")) else None
    return protected[protected.lastindex or 0] if protected else text


def _answer(field: Field, cell: Cell) -> str:
    text = _text(cell)
    return re.split(r"[,;:] | [-–=] (?!\d)| \(", text, maxsplit=1)[0] if field.may_have_remark else text


def _choice(field: Field, text: str, wording: Wording = ANY_LANGUAGE) -> str:
    # Folding drops a decimal mark, which would make the choice 10 of 1.0.
    is_number = re.fullmatch(r"\d+[.,]\d+", text) and all(map(str.isdecimal, field.choices))
    try:
        return field.spellings[re.sub(r"[.,]0+$", "", text) if is_number else fold(text)]
    except KeyError:
        if (named := choice_in(text, field.name, wording)) in field.choices:
            return str(named)
        raise BadValue(
            f"is {quoted(text)}, which is not one of {listed(field.choices, most=15)}", suggest(text, field.choices)
        ) from None


def _items(field: Field, cell: Cell, text: str) -> tuple[str, ...]:
    if fold(text) in field.spellings:
        return (field.spellings[fold(text)],)
    if fold(text) in ("none", "no", "nothing"):
        return ()
    separators = r"[;,|\n+&/]|\band\b" if field.choices else r"[;,|\n]"
    parts = cell.texts if isinstance(cell, Items) else re.split(separators, cell if isinstance(cell, str) else text)
    is_bracketed = text.startswith("['") and text.endswith("']")  # As Python prints a list.
    items = filter(None, (tidy(part).strip("[']") if is_bracketed else tidy(part) for part in parts))
    return tuple(_choice(field, item) if field.choices else field.respelt(item) for item in items)


def _series(cell: Cell, text: str, notation: Notation) -> dict[int, Quantity]:
    series = {}
    for item in cell.texts if isinstance(cell, Items) else text.split(";"):
        match = re.fullmatch(r"\s*(\d{4}) ?[:=] ?(.+)", item)
        if not match or int(match[1]) in series or not FIRST_YEAR <= int(match[1]) <= LAST_YEAR:
            raise BadValue(
                f"has {quoted(item)}, which is not a new year with its amount", "Write {2024: 500 t, 2025: 800 t}."
            )
        series[int(match[1])] = Quantity(*read_amount(_IN_A_SERIES, match[2], None, notation))
    return series


def _amounts(cell: Cell, text: str, notation: Notation) -> dict[str, Quantity]:
    amounts: dict[str, Quantity] = {}
    for item in cell.texts if isinstance(cell, Items) else filter(str.strip, text.split(";")):
        name, _, amount = (each.strip() for each in item.rpartition(":"))
        if not (name and amount) or name.casefold() in map(str.casefold, amounts):
            cause = f"has {quoted(item)}, which is not a new name with its amount"
            raise BadValue(cause, "Write {gas: 20 MJ, steam: 1 kg}, or in a cell gas: 20 MJ; steam: 1 kg.")
        amounts[name] = Quantity(*read_amount(_IN_A_SERIES, amount, None, notation))
    return amounts


def _yes_or_no(text: str, wording: Wording) -> bool:
    answer = _YES_OR_NO.get(fold(re.sub(r"^([01])[.,]0+$", r"\1", text)))
    answer = yes_or_no(text, wording) if answer is None else answer
    if answer is None:
        raise BadValue(f"is {quoted(text)}, which is neither yes nor no", "Write yes or no.")
    return answer


def _number(cell: Cell, text: str, notation: Notation) -> tuple[Decimal, str, str]:
    if isinstance(cell, Sum):
        return _sum(cell, notation)
    if isinstance(cell, Number):
        return exact(cell.text), cell.text, cell.unit
    if isinstance(cell, float | int):
        return exact(text), text, ""
    if isinstance(cell, date):
        raise BadValue(
            f"is the date {text[:10]}, not a number",
            "Format the cell as a number and type the figure again: spreadsheets turn entries like 1.15 into dates.",
        )
    if text.startswith("="):
        raise BadValue(f"is the formula {quoted(text)} with no stored result", "Type the value in.")
    number, written, unit = read_number(_FOOTNOTE_MARK.sub("", text), notation.decimal_mark)
    if unit and not (unit[0].isalpha() or unit[0] in "%[("):
        raise not_a_number(text)
    return number, written, unit.strip("[]() ") if unit[:1] in "[(" else unit


def _sum(cell: Sum, notation: Notation) -> tuple[Decimal, str, str]:
    added, removed = ([_number(each, _text(each), notation) for each in cells] for cells in cell)
    units = {unit for _, _, unit in (*added, *removed)}
    if len(units) > 1:
        raise BadValue(f"is the sum {quoted(cell_text(cell))}, whose units differ", "Use one unit.", WRONG_UNIT)
    total = sum((number for number, _, _ in added), ZERO) - sum(abs(number) for number, _, _ in removed)
    return total, format(total, "f"), units.pop()


def read_amount(field: Field, cell: Cell, heading_unit: str | None, notation: Notation) -> Amount:
    """Return a cell's number with its unit, or raise BadValue if it has none in the field's range."""
    try:
        amount = _amount(field, cell, heading_unit, notation)
    except BadValue:
        text = _text(cell)
        if field.range != "year" or text.startswith("="):
            raise
        raise BadValue(f"is {quoted(text)}, which is not a year", "Give the year alone, such as 2026.") from None
    if field.range and (wanted := _outside(field.range, amount.number * amount.scale)):
        written = f"{amount.written} {amount.unit or ''}".strip()
        raise BadValue(f"is {written}, but it must be {wanted}", "Check the value, its sign and its unit.")
    return amount


def _outside(limits: Range | Scale, value: Decimal) -> str | None:
    """Return a range in words, if the value lies outside it."""
    if isinstance(limits, Scale):
        return None if limits.lowest <= value <= limits.highest else f"between {limits.lowest} and {limits.highest}"
    holds, words = _RANGES[limits]
    return None if holds(value) else words


def _amount(field: Field, cell: Cell, heading_unit: str | None, notation: Notation) -> Amount:
    text = _answer(field, cell)
    for sign in field.signs:
        if text.lower().startswith(sign):
            text = text[len(sign) :].lstrip()
    number, written, own_unit = _number(cell, text, notation)
    if field.type in ("number", "integer"):
        if own_unit:
            raise not_a_number(text)
        if field.type == "integer" and number != number.to_integral_value():
            raise BadValue(f"is {written}, which is not a whole number", "Give a whole number.")
        return Amount(number, written, None)
    unit = _fitting_unit(field, own_unit, None if heading_unit == UNSCALED else heading_unit, notation.wording)
    if field.type == "share" and unit is None and (number > 1 or (number and heading_unit == UNSCALED)):
        raise BadValue(
            f"is {written} with no unit, which is ambiguous: it can mean {written} % or {show(number * 100)} %",
            "Write the % sign, in the cell or as [%] in the heading.",
            AMBIGUOUS_VALUE,
        )
    return Amount(number, written, unit)


def _fitting_unit(field: Field, own: str, heading: str | None, wording: Wording) -> Unit | None:
    """A cell's own unit comes before its heading's, from which it still takes a missing "per kg"."""
    if not own and not heading:
        return read_unit(field.unit) if field.unit else None
    unit = unit_in_any_language(own or heading or "", wording)
    if own and heading and unit.per is None and field.type == "figure":
        unit = Unit(unit.measure, unit.substance, unit_in_any_language(heading, wording).per)
    if field.type == "figure" and not own and unit == Unit(unit.measure) and unit.measure != KILOGRAM:
        cause = f"has the unit {quoted(heading or '')}, which is ambiguous: it can mean of emissions, or per product"
        raise BadValue(cause, f"Write it in full, as in {field.unit}/t.", WRONG_UNIT)
    if not fits(field, unit):
        wanted = {"share": "% or kg/kg", "figure": f"{field.unit} or {field.unit}/kg"}.get(field.type, field.unit)
        fix = f"Give it in {wanted}."
        if (unit.substance or "").startswith("CO2") and field.unit in ("kg C", "kg C/kg"):
            fix += " Carbon is 12/44 of the mass of its CO2."
        raise BadValue(f"has the unit {quoted(own or heading or '')}, which does not fit it", fix, WRONG_UNIT)
    return unit


def fits(field: Field, unit: Unit) -> bool:
    if field.type == "measure":
        return True
    if field.type == "share":
        of_carbon = field.unit is not None and unit.substance == "C"
        ratio = unit.per is not None and unit.per.dimension == unit.measure.dimension
        return (unit.substance is None or of_carbon) and (
            ratio or (unit.measure.dimension == "share" and unit.per is None)
        )
    wanted = read_unit(field.unit) if field.unit else PERCENT
    if not (_has_dimension(wanted) or _has_dimension(unit) or field.type == "figure"):
        return True  # As ppm and mg/kg do.
    # CO2 is its own equivalent.
    same_substance = unit.substance in (None, wanted.substance) or (unit.substance, wanted.substance) == ("CO2", "CO2e")
    may_be_per = field.type == "figure" or field.name == MASS_PER_UNIT
    same_per = may_be_per or (unit.per and unit.per.dimension) == (wanted.per and wanted.per.dimension)
    return unit.measure.dimension == wanted.measure.dimension and same_substance and same_per


def _has_dimension(unit: Unit) -> bool:
    return bool(unit.substance) or unit.measure.dimension != (unit.per.dimension if unit.per else "share")


def _declared_unit(cell: Cell, text: str, heading_unit: str | None, notation: Notation) -> DeclaredUnit:
    text = re.sub(r"^(?:per|/) ?", "", text, flags=re.IGNORECASE)
    is_counted = not isinstance(cell, str) or not text[:1].isalpha()
    amount, _, unit_text = _number(cell, text, notation) if is_counted and not _is_phrase(text) else (ONE, "", text)
    mass = None
    if not (unit_text or heading_unit):
        raise BadValue(f"is {quoted(text)}, which has no unit", AMOUNT_FIX, WRONG_UNIT)
    if unit_text and ("/" in unit_text or not is_unit(unit_text)):
        try:
            words = notation.wording.answer_words(text)
            amount, unit_text, mass = amount_of_product(words, notation.wording, notation.decimal_mark)
        except BadValue as fault:
            is_whole = fault.cause.startswith(('is "', "has the unit"))
            cause = fault.cause if is_whole else f"is {quoted(text)}, which {fault.cause}"
            raise BadValue(cause, fault.fix, fault.rule) from None
    unit = read_unit(unit_text or heading_unit or "")
    if unit.substance or unit.per or unit.measure.dimension == "share" or amount <= 0:
        raise BadValue(f"is {quoted(text)}, which is not an amount of product", AMOUNT_FIX, WRONG_UNIT)
    return ONE_KILOGRAM if (amount, unit.measure) == (ONE, KILOGRAM) else DeclaredUnit(amount, unit.measure, mass)


def _is_phrase(text: str) -> bool:
    """Whether a declared unit is more than a number and a unit of the table."""
    unit = re.sub(r"^[-\d.,' ]+", "", text)
    return any(map(str.isalpha, unit)) and not is_unit(unit) and not re.match(r"[eE][-+]?\d|[-−]", unit or text)
