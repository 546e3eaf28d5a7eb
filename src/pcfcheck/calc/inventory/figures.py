"""The figures of one activity: its quantity and its money, each with its unit and its sign."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from decimal import Decimal

from pcfcheck.core.cells import cell_text
from pcfcheck.core.findings import AMBIGUOUS_VALUE, WRONG_UNIT, BadValue
from pcfcheck.core.names import fold
from pcfcheck.core.numbers import ZERO, show
from pcfcheck.core.quantities import Quantity
from pcfcheck.core.units import Unit, is_unit, read_unit
from pcfcheck.layouts.lists.money import currencies_of
from pcfcheck.model.inventory import CATEGORIES, FIGURES
from pcfcheck.packs.methods import Method
from pcfcheck.records.records import Record

_DOTTED = re.compile(r"(?:scope|cat(?:egory)?\.?)?\s*3\s*[.,/-]\s*(?:cat(?:egory)?\.?\s*)?(\d\d?)\b(.*)", re.IGNORECASE)


def is_money(quantity: Quantity) -> bool:
    """Whether a figure is an amount of money."""
    return quantity.unit is not None and quantity.unit.measure.is_money


def with_number(quantity: Quantity, number: Decimal) -> Quantity:
    """Return another number in a figure's unit."""
    return quantity if number == quantity.number else Quantity(number, show(number, 12), quantity.unit)


def settle_figures(
    record: Record, turns_signs: bool, defaulted: Collection[str], inputs: Collection[str], in_table: Collection[str]
) -> dict[str, Quantity]:
    """Return an activity's figures by field, with a debit and a credit as one amount.

    `defaulted` are the fields that the row does not give itself, and `inputs` those that its method reads as its own.
    `in_table` are the figures that any row of its table gives. A figure that cannot be settled is marked on the record.
    """
    figures = {
        name: record[name] for name in FIGURES if record[name] is not None and (name == "amount" or name not in inputs)
    }
    try:
        for name in figures:
            figures[name] = _with_unit(record, name, {*figures, *in_table}, defaulted)
        side = "credit" if figures.get("credit") and not figures.get("debit") else record["debit_or_credit"]
        if "debit" in figures or "credit" in figures:
            name = "spend" if "amount" in figures else "amount"
            figures[name] = _net(figures.pop("debit", None), figures.pop("credit", None), name in figures)
        name = next(iter(figures), "amount")
        return _signed(figures, turns_signs, side)
    except BadValue as error:
        record.mark_unreadable(name, error)
        return {}


def _with_unit(record: Record, name: str, figures: Collection[str], defaulted: Collection[str]) -> Quantity:
    """A quantity takes the row's unit, and money its currency. An amount takes the one that the others leave."""
    figure: Quantity = record[name]
    columns = [column for column in ("unit", "currency") if record[column]]
    if name == "quantity":
        columns = [column for column in columns if column == "unit" or not currencies_of(record[column])]
    elif name != "amount" or "quantity" in figures:
        columns = [column for column in columns if column == "currency" or currencies_of(record[column])][-1:]
    elif len(figures) > 1:
        columns = [column for column in columns if column == "unit"]
    if len(figures) > 1 and figure.unit is None and columns == ["unit"] and not is_unit(record["unit"]):
        return figure  # The row may be priced by its money, and then its pallets or lots do not matter.
    own_columns = [column for column in columns if column not in defaulted]
    units = {_unit_in(record, column, figure.unit) for column in own_columns or (() if figure.unit else columns)}
    if figure.unit and len(units) > 1:
        units = {unit for unit in units if unit.measure.is_money == figure.unit.measure.is_money}
    if len(units) > 1:
        cause = f"is {figure.written}, beside both the unit {record['unit']} and the currency {record['currency']}"
        raise BadValue(cause, "Map its column to quantity or to spend, or ignore one of the two.", AMBIGUOUS_VALUE)
    unit = next(iter(units), figure.unit)
    if figure.unit is None:
        return Quantity(figure.number, figure.digits, unit)
    is_scaled_money = (
        unit and is_money(figure) and unit.measure.dimension == figure.dimension and unit.measure.size == 1
    )
    is_of_another_figure = (
        own_columns == ["currency"] and name == "amount" and unit and unit.measure.is_money and not is_money(figure)
    )
    if unit != figure.unit and not (is_scaled_money or is_of_another_figure):
        raise BadValue(f"is {figure.written}, but its unit is also given as {unit}", "Give the unit once.", WRONG_UNIT)
    return figure


def _unit_in(record: Record, column: str, own: Unit | None = None) -> Unit:
    """A column of currencies may hold a sign. One that several share agrees with any of them."""
    possible = currencies_of(record[column])
    if own and len(possible) > 1 and own.measure.dimension in possible:
        return own
    return read_unit(possible[0] if len(possible) == 1 and len(record[column]) < 3 else record[column])


def _net(debit: Quantity | None, credit: Quantity | None, is_taken: bool) -> Quantity:
    """Some systems write credits with a minus sign, and most without. Either way they lower the amount."""
    first = debit if debit is not None else credit
    assert first is not None
    if is_taken or (debit is not None and credit is not None and debit.unit != credit.unit):
        cause = "stands beside a debit or credit in another unit, or beside another amount of money"
        raise BadValue(cause, "Give the money once, and in one unit.", AMBIGUOUS_VALUE)
    return with_number(first, (debit.number if debit else ZERO) - (abs(credit.number) if credit else ZERO))


def _signed(figures: dict[str, Quantity], turns_signs: bool, side: str | None) -> dict[str, Quantity]:
    """Make costs positive and a credit negative. Where the signs are turned, a quantity follows its money."""
    money = next((figure for figure in figures.values() if figure and is_money(figure)), None)
    signed = {}
    for name, figure in figures.items():
        number = figure.number
        if turns_signs and number:
            number = abs(number).copy_sign(-(money or figure).number)
        signed[name] = with_number(figure, -abs(number) if side == "credit" else number)
    return signed


def refuse_reversals(records: Sequence[Record], turns_signs: bool) -> None:
    """Refuse a negative credit in a file where a minus sign may mean that an entry is reversed.

    Some systems write every credit with a minus sign. A positive credit or a negative debit shows otherwise.
    """
    entries = [(record, *entry) for record in records for entry in _sides(record, turns_signs)]
    signs = {(side, is_negative) for _, _, side, is_negative in entries}
    if ("credit", False) in signs or ("debit", True) in signs:
        others = "other credits have the other sign" if ("credit", False) in signs else "a debit has that sign too"
        for record, name, side, is_negative in entries:
            if side == "credit" and is_negative:
                cause = f"is a credit of {record[name].written}, while {others}, so it may reverse one"
                fix = "Write a reversed credit as a debit, and give all credits one sign."
                record.mark_unreadable(name, BadValue(cause, fix, AMBIGUOUS_VALUE))


def _sides(record: Record, turns_signs: bool) -> Iterator[tuple[str, str, bool]]:
    """Yield each figure that is marked as a debit or credit: its field, its side, and whether it is negative."""
    marked = [(side, side) for side in ("debit", "credit") if record[side]]
    if not marked and record["debit_or_credit"]:
        names = [name for name in ("spend", "amount", "quantity") if record[name]]
        marked = [(name, record["debit_or_credit"]) for name in names[:1]]
    for name, side in marked:
        yield name, side, (record[name] < 0) != turns_signs


def settle_category(record: Record, givers: Mapping[str, Record], method: Method | None) -> None:
    """Read `3.6` as category 6. A spreadsheet saves 3.10 as 3.1, so there the method must show which is meant."""
    for name in record.unreadable & {"scope", "category"}:
        giver = givers.get(name, record)
        text = cell_text(giver.cell(name))
        if not (match := _DOTTED.fullmatch(text)) or not 1 <= int(match[1]) <= len(CATEGORIES):
            continue
        number, rest = match[1].lstrip("0"), fold(match[2])
        if rest and not (
            fold(CATEGORIES[int(number) - 1]).startswith(rest) or rest in fold(CATEGORIES[int(number) - 1])
        ):
            continue
        possible = [number]
        if text in ("3.1", "3,1") and giver.binding.layout.noun != "key":
            possible = [own for own in ("1", "10") if not method or f"category {own}" in method.spec.parts] or possible
        record.unreadable -= {name}
        record.faults = tuple(found for found in record.faults if found.field != name)
        if len(possible) > 1:
            cause = f"is {text}, which can mean category 1 or, saved by a spreadsheet, category 10"
            error = BadValue(cause, "Write 1 or 10.", AMBIGUOUS_VALUE)
            record.faults += (error.finding(name.capitalize(), giver.location(name), name),)
            record.unreadable |= {name}
        elif name == "category" or record["category"] in (None, possible[0]):
            record.values[record.binding.index["category"]] = possible[0]
        else:
            record.mark_unreadable(name, BadValue(f"is {text}, beside category {record['category']}", "Keep one."))
