"""What a method's formula reads of an activity, each input held to the dimension that the method asks for."""

from decimal import Decimal
from typing import Any

from pcfcheck.calc.faults import NotComputable, fault, reading
from pcfcheck.calc.inventory.context import InventoryContext
from pcfcheck.calc.inventory.energy import best_grid_factor, market_factor
from pcfcheck.calc.inventory.figures import is_money
from pcfcheck.calc.inventory.pricing import Price
from pcfcheck.calc.inventory.rates import Rates
from pcfcheck.calc.inventory.rows import Rows
from pcfcheck.calc.inventory.tables import fuel_origin
from pcfcheck.calc.lists import as_row
from pcfcheck.calc.measuring import measure
from pcfcheck.core.emissions import CO2E, Emissions, Gas
from pcfcheck.core.findings import AMBIGUOUS_VALUE, WRONG_UNIT
from pcfcheck.core.names import fold, quoted, suggest
from pcfcheck.core.numbers import ZERO, show
from pcfcheck.core.quantities import Quantity
from pcfcheck.core.shipped import shipped_table
from pcfcheck.core.units import BASE_MEASURES, Measure, Unit, is_unit, read_unit
from pcfcheck.expressions.dimensions import AMOUNT, EMISSIONS, MONEY, FormulaType, described, of_unit, single, times
from pcfcheck.expressions.formulas import Unknown
from pcfcheck.model.inventory import AMOUNT_MASS
from pcfcheck.packs.methods import MARKET_FACTOR, YEAR, Method


class ActivityInputs:
    """The inputs of one activity, priced in one way."""

    def __init__(self, rows: Rows, method: Method, context: InventoryContext, price: Price) -> None:
        self._rows, self._record, self._method, self._context = rows, rows.record, method, context
        self._money: list[Measure] = []
        self._written = price.amount
        self.rates = Rates(rows, context)
        self.rates.amount = self._amount(price.amount) if AMOUNT in method.inputs and price.amount is not None else None
        # Finding the factor may show what the amount is of, and a fuel's origin, so it comes first.
        self._factor = None
        if "factor" in method.inputs:
            grid = best_grid_factor(self.rates) if self._record["location"] is not None else None
            self._factor = grid or self.rates.main(price, method.spec.fuel_defaults)

    def _amount(self, amount: Quantity) -> Quantity:
        subject = self._rows.subject
        if amount.unit is None and self._record["unit"]:
            with reading(self._record, "unit", subject):
                read_unit(self._record["unit"])
        if amount.unit is None or amount.per or amount.dimension == "share":
            message = f"{subject} has the amount {amount.written}, which is no amount with a unit."
            raise fault(self._record, "amount", message, self._how_to_give_a_unit(), WRONG_UNIT)
        if (
            amount < 0
            and (amount.unit.substance or not self._method.is_linear or self._method.spec.apart)
            and not is_money(amount)
        ):
            fix = "Check the sign. Offsets and avoided emissions are reported apart, with the method offset."
            raise fault(self._record, "amount", f"{subject} is negative: {amount.written}.", fix)
        for other in self._rows.figures.values():
            if other * amount < 0 and is_money(other) and not is_money(amount):
                message = (
                    f"{subject} has {amount.written} beside {other.written}, so it is not clear whether it is a credit."
                )
                fix = (
                    "Give both one sign, or a column debit_or_credit. A credit on the price alone has a quantity of 0."
                )
                raise fault(self._record, "amount", message, fix, AMBIGUOUS_VALUE)
        self.rates.facts["is_credit"] = amount < 0
        wanted = self._method.amount
        if wanted in (single(AMOUNT), of_unit(amount.unit)) or (
            wanted == single(EMISSIONS) and amount.unit.substance == "CO2"
        ):
            return amount
        name = str(next(iter(wanted))[0])
        linked = measure(amount, self._record.get, name) if name not in (MONEY, EMISSIONS) else None
        if linked is None:
            message = f"{subject} is {amount.written}, but {self._method.id} takes {described(wanted)}."
            raise fault(self._record, "amount", message, "Check the unit and the method.", WRONG_UNIT)
        self.rates.read |= linked.inputs.keys()
        return Quantity(linked.value, show(linked.value, 9), Unit(BASE_MEASURES[name]))

    def _how_to_give_a_unit(self) -> str:
        record = self._record
        if record["debit"] is not None or record["credit"] is not None:
            return 'Map both columns with their unit, as in "debit [EUR]" and "credit [EUR]".'
        factor = record["factor"]
        per = factor.unit.per if factor is not None and factor.unit else None
        unit = "piece" if record["distance"] is not None else per.symbol if per else "UNIT"
        if per and per.dimension == "passenger distance" and record["distance"] is not None:
            unit = "passenger"
        elif per and per.dimension == "freight" and record["distance"] is not None:
            unit = "t"
        return f'Write its unit after the number, or map its column to "amount [{unit}]" if that is its unit.'

    def is_given(self, name: str) -> bool:
        if name == "factor":
            return self._factor is not None
        if name in (AMOUNT, AMOUNT_MASS):
            return self._written is not None and (name == AMOUNT or self._written.dimension == "mass")
        return any(
            self._record.get(key) is not None for key in self._record.binding.index if key.partition(".")[0] == name
        )

    def look_up(self, name: str) -> tuple[Any, str]:
        rates = self.rates
        if name == YEAR and self._context.year is not None:
            return self._context.year, str(self._context.year)
        if name == AMOUNT_MASS and self._written is not None and self.is_given(name):
            return +self._written, self._written.written
        kind = self._method.inputs.get(name)
        per_amount = (
            kind is not None
            and kind.type == "gases"
            and kind.dimension == times(single(EMISSIONS), self._method.amount, -1)
        )
        if name in (AMOUNT, MARKET_FACTOR) or per_amount:
            if rates.amount is None:
                raise Unknown(AMOUNT)
            if name == AMOUNT:
                return self._as_kind(name, rates.amount, kind), self._rows.in_words(self._written or rates.amount)
            if name == MARKET_FACTOR:
                return market_factor(rates, self._factor)
        if kind is None:
            raise Unknown(name)
        if kind.type == "gases":
            return self._gases(name, kind, per_amount)
        value = self._record[name]
        if value is None:
            return self._default(name)
        if kind.type == "rows":
            for year in (year for year, each in value.items() if each < 0):
                message = f"{self._rows.subject} has negative {name} in {year}."
                raise fault(self._record, name, message, "Check the sign.")
            rates.facts["first_year"] = Decimal(min(value)) if value else None
            rows = [
                as_row({YEAR: Decimal(year), AMOUNT: self._as_kind(name, each, kind.items[AMOUNT])})
                for year, each in value.items()
            ]
            return rows, ", ".join(f"{year}: {each.written}" for year, each in value.items())
        if isinstance(value, Quantity):
            return self._as_kind(name, value, kind), value.written
        return value, f"{show(value * 100, 9)} %" if isinstance(value, Decimal) else str(value)

    def _gases(self, name: str, kind: FormulaType, per_amount: bool) -> tuple[Emissions, str]:
        rate = self._factor if name == "factor" else self.rates.given(self._record, name)
        if rate is None:
            if name in self._method.defaults and not self._method.defaults[name]:
                return Emissions(), "0, by default"
            raise Unknown(name)
        if per_amount:
            return self.rates.per_amount(rate, name)
        if rate.others or (
            rate.gases
            and times(single(EMISSIONS), of_unit(Unit(rate.per)) if rate.per else frozenset(), -1) != kind.dimension
        ):
            raise self._misfit(name, rate.written, kind)
        self._hold_to_one_currency(name, Unit(rate.per) if rate.per else None, rate.written)
        self.rates.sources += [rate.source] if rate.source else []
        return rate.gases, rate.written

    def _as_kind(self, name: str, quantity: Quantity, kind: FormulaType | None) -> Any:
        assert kind
        if name == AMOUNT:
            gas = quantity.unit.substance if quantity.unit else None
            return Emissions({Gas(gas or CO2E): +quantity}) if kind.type == "gases" else +quantity
        amount = self.rates.amount
        power = dict(kind.dimension or ()).get(AMOUNT, 0)
        wanted = times(
            times(kind.dimension or frozenset(), single(AMOUNT), -power),
            of_unit(amount.unit if amount is not None else None),
            power,
        )
        asked = self._method.spec.inputs[name].unit
        own = quantity.unit.substance if quantity.unit else None
        gas = read_unit(asked).substance if is_unit(asked) else None
        if gas and own and own != gas and {own, gas} != {"CO2", CO2E}:
            message = (
                f"{self._rows.subject} has {name} {quantity.written}, but {self._method.id} takes a mass of {gas}."
            )
            raise fault(self._record, name, message, "Check the unit.", WRONG_UNIT)
        as_mass = (
            Unit(quantity.unit.measure, None, quantity.unit.per)
            if quantity.unit and quantity.unit.substance in ("CO2", "CO2e", "CH4")
            else quantity.unit
        )
        if of_unit(as_mass) != wanted and (quantity or quantity.unit):
            raise self._misfit(name, quantity.written, FormulaType("number", wanted))
        self._hold_to_one_currency(name, quantity.unit, quantity.written)
        return +quantity

    def _hold_to_one_currency(self, name: str, unit: Unit | None, written: str) -> None:
        """A formula takes all money as one dimension, so it cannot tell currencies or price years apart."""
        if own := _money(unit):
            amount = self.rates.amount
            self._money += [*_money(amount.unit if amount is not None else None), *own]
            years = {each.price_year for each in self._money if each.price_year}
            if len({each.dimension for each in self._money}) > 1 or len(years) > 1:
                mixed = " and ".join(dict.fromkeys(each.symbol for each in self._money))
                message = f"{self._rows.subject} has {name} {written}, and so mixes {mixed}."
                raise fault(self._record, name, message, "Give all in one currency and year.", WRONG_UNIT)

    def _misfit(self, name: str, written: str, kind: FormulaType) -> NotComputable:
        message = f"{self._rows.subject} has {name} {written}, but {self._method.id} takes {described(kind.dimension)}."
        return fault(self._record, name, message, "Check the unit.", WRONG_UNIT)

    def _default(self, name: str) -> tuple[Any, str]:
        spec = self._method.spec.inputs[name]
        # Only a method that burns the fuel takes its origin: making and delivering a biofuel emits fossil CO2.
        if name == "origin" and self._method.spec.fuel_defaults and (origin := fuel_origin(self._record["fuel"] or "")):
            return origin, f"{origin}, as the fuel is"
        if spec.table and spec.table_key and (key := self._record[spec.table_key]):
            rows = {row["key"]: row for row in shipped_table(spec.table) if row["input"] == name}
            row = next((row for each, row in rows.items() if fold(each) == fold(key)), None)
            if row is None:
                message = f"{self._rows.subject} has the {spec.table_key} {quoted(key)}, which has no default {name}."
                raise fault(self._record, spec.table_key, message, suggest(key, rows))
            self.rates.sources.append(f"{row['source']}, {row['key']}")
            return Decimal(row["value"]), f"{row['value']}, for {row['key']}"
        if name not in self._method.defaults:
            raise Unknown(name)
        value = self._method.defaults[name]
        return +value if isinstance(value, Decimal) else value or ZERO, f"{spec.default}, by default"


def _money(unit: Unit | None) -> list[Measure]:
    return [each for each in (unit.measure, unit.per) if each and each.is_money] if unit else []
