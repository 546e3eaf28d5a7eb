"""An activity's factors, found by their keys and brought to the unit of its amount."""

from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any

from pcfcheck.calc.faults import NotComputable, fault, reading
from pcfcheck.calc.inventory.context import InventoryContext
from pcfcheck.calc.inventory.figures import is_money
from pcfcheck.calc.inventory.pricing import Price
from pcfcheck.calc.inventory.rows import Rows
from pcfcheck.calc.inventory.tables import Rate, TableRow, default_rate, stated_rate
from pcfcheck.calc.measuring import Measured, measure
from pcfcheck.core.emissions import CO2E, Emissions, Gas
from pcfcheck.core.findings import WRONG_UNIT
from pcfcheck.core.gases import gas_name
from pcfcheck.core.numbers import ONE, show
from pcfcheck.core.quantities import Quantity
from pcfcheck.core.units import BASE_MEASURES, KILOGRAM, Unit
from pcfcheck.records.records import Record

# Energy in these units is nearly always on a gross basis, so it is not taken as net without a word.
_USUALLY_GROSS = ("MMBtu", "therm", "Dth", "Btu")
_WAYS_TO_A_FACTOR = {"factor", "factor_key", "naics", "spend_factor"}


@dataclass
class Rates:
    """Those of one activity. `read` gathers the fields that went into them, and `facts` what rules ask of them."""

    rows: Rows
    context: InventoryContext
    amount: Quantity | None = None
    gas: str | None = None
    """The gas that the activity names."""
    table_row: TableRow = field(default_factory=TableRow)
    """What its table says of the activity's own factor."""
    read: set[str] = field(default_factory=set)
    facts: dict[str, Any] = field(default_factory=dict)
    sources: list[str] = field(default_factory=list)

    @property
    def record(self) -> Record:
        """The activity."""
        return self.rows.record

    @property
    def subject(self) -> str:
        """What messages call the activity."""
        return self.rows.subject

    def main(self, price: Price, fuel_defaults: str | None) -> Rate | None:
        """Return the activity's own factor: a footprint, one that is stated or found by key, or its gas's or fuel's."""
        record, amount = self.record, self.amount
        with reading(record, "gas", f"The gas of {self.subject}"):
            self.gas = gas = record["gas"] and gas_name(record["gas"])
        self.read |= {"factor", "factor_key", "naics", "gas", *(_WAYS_TO_A_FACTOR if price.is_one_of_several else ())}
        if price.footprint:
            self.facts["footprint_boundary"] = price.footprint.boundary
            return price.footprint.gross
        if price.by_spend_factor:
            return self.given(record, "spend_factor") or self._by_key(record, "naics")
        if found := self.given(record, "factor", gas):
            return found
        substance = amount.unit.substance if amount is not None and amount.unit and not amount.per else None
        if (
            amount is not None
            and amount.unit
            and substance
            and substance != "C"
            and (substance == CO2E or gas in (None, substance))
        ):
            self.amount = Quantity(amount.number, amount.digits, Unit(amount.unit.measure))
            return Rate(
                Emissions({Gas(substance): ONE}), KILOGRAM, f"1, as the amount is in {substance}", record["source"]
            )
        if gas and not substance:
            return Rate(Emissions({Gas(gas): ONE}), KILOGRAM, f"1, as the amount is of {gas}")
        if record["fuel"] and fuel_defaults:
            self.read.add("sector")
            with reading(record, "fuel", f"The fuel of {self.subject}"):
                return default_rate(
                    record["fuel"], fuel_defaults if fuel_defaults == "road" else record["sector"] or fuel_defaults
                )
        return None

    def given(self, record: Record, name: str, gas: str | None = None) -> Rate | None:
        """Return the factor that a record states under a name, or for `factor` the one that its key finds."""
        stated = stated_rate(record, name, self.subject, gas)
        keys = [key for key in ("factor_key", "naics") if name == "factor" and record.get(key)]
        if stated and "factor_key" in keys:
            raise fault(
                record, "factor_key", f"{self.subject} has both a factor and a factor_key.", "Keep one of them."
            )
        return stated if stated or not keys else self._by_key(record, keys[0])

    def _by_key(self, record: Record, key: str) -> Rate | None:
        """One path may have a row for each unit. The amount with its distance, its basis and its unit choose."""
        amount, period = self.amount, self.context.period
        if amount is None:
            return None
        basis, has_distance = self.record["heating_basis"], self.record["distance"] is not None

        def uses_the_distance(rate: Rate) -> bool:
            link = self._link(rate) if has_distance else None
            return link is not None and "distance" in link.inputs

        distance = self.record["distance"]
        units = [own.unit.measure for own in (amount, distance) if own is not None and own.unit]
        tests = (
            uses_the_distance,
            lambda rate: (
                has_distance and amount.dimension == "count" and rate.per and rate.per.dimension == "passenger distance"
            ),
            lambda rate: rate.per and rate.per.dimension == amount.dimension,
            self._link,
            lambda rate: basis and rate.basis == basis,
            lambda rate: rate.per in units,
            lambda rate: rate.per and rate.per.dimension == "length" and rate.per.symbol == "km",
        )
        giver = self.rows.giver(key) if record is self.record else record
        return self.context.factor_files.find(giver, key, self.subject, period.year if period else None, tests)

    def _link(self, rate: Rate) -> Measured | None:
        """Return one unit of the amount in the dimension that a factor is per."""
        amount, record = self.amount, self.record
        assert amount is not None and amount.unit
        if rate.per is None or (rate.per.dimension == "passenger distance" and "vehicle" in amount.unit.measure.symbol):
            return None
        one = Quantity(ONE, "1", amount.unit)
        stand_ins = {"heating_value": rate.heating_value, "density": rate.density}
        link = measure(
            one, lambda key: stand_ins.get(key) if record.get(key) is None else record[key], rate.per.dimension
        )
        if link is None and rate.per.is_money and amount.unit.measure.is_money:
            return self._exchanged(one, rate.per.dimension)
        return link

    def _exchanged(self, money: Quantity, target: str) -> Measured | None:
        """Return money in another currency: by the row's own rate as far as that reaches, then by the inventory's."""
        own, currency, value, steps = self.record["exchange_rate"], str(money.dimension), +money, []
        if own is not None:
            if not is_money(own):
                return None
            top, bottom = own.unit.measure.dimension, own.per or currency
            if currency not in (top, bottom) or (top == bottom and own != 1):
                return None
            currency, value = (top, value * own) if bottom == currency else (bottom, value / own)
            steps.append(own.written)
        if currency != target:
            day = self.record["month"] or self.record["period_end"]
            if not (found := self.context.exchange_rates.between(currency, target, day)):
                return None
            value *= found[0]
            steps.append(found[1])
        return Measured(value, "", {"exchange_rate": " and ".join(steps)})

    def per_amount(self, rate: Rate, name: str) -> tuple[Emissions, str]:
        """Return a factor per base unit of the amount, and that in words."""
        amount = self.amount
        assert amount is not None and amount.unit
        self.sources += [rate.source] if rate.source else []
        self._note(rate)
        if not rate.gases:
            self.read.add("distance")
            return rate.gases, rate.written
        if rate.per is None and amount.dimension == "count":  # "Per unit" reads as no unit at all.
            rate = replace(rate, per=BASE_MEASURES["count"])
        gases, used = Emissions(), dict[str, str]()
        for part in (rate, *rate.others, *filter(None, [rate.row.biogenic])):
            gases += part.gases * self._ratio(
                replace(part, basis=part.basis or rate.basis, written=rate.written), name, used
            )
        if name == "factor" and rate.per:
            self.facts["factor_per"] = rate.per.dimension
        if self.gas and amount.dimension == "mass":
            self.facts["gas_per_mass"] = gases.get(Gas(self.gas))
        beside = f", and {rate.row.biogenic.written} of biogenic origin" if rate.row.biogenic else ""
        return gases, rate.written + beside + "".join(f", by {key} {text}" for key, text in used.items())

    def _note(self, rate: Rate) -> None:
        """Keep what the rules ask about a factor's source."""
        facts, row = self.facts, rate.row
        facts["uses_defaults"] = rate.is_default or facts.get("uses_defaults", False)
        if row.table and not self.table_row.table:
            self.table_row = row
        found = {
            "factor_gwp": rate.gwp_set,
            "factor_scope": row.scope,
            "factor_year": Decimal(row.year) if row.year and row.is_yearly else None,
            "other_gases_per_co2": rate.other_gases_per_co2,
        }
        facts |= {name: value for name, value in found.items() if value is not None}

    def _ratio(self, rate: Rate, name: str, used: dict[str, str]) -> Decimal:
        """Return what a factor is multiplied by, and add what links it to the amount to `used`."""
        amount = self.amount
        assert amount is not None and amount.unit
        if (link := self._link(rate)) is None:
            raise self._misfit(rate, name)
        links = {key: text for key, text in link.inputs.items() if key != "amount"}
        if "heating_value" in links and self.record["heating_value"] == 0:
            raise fault(
                self.record, "heating_value", f"{self.subject} has a heating value of 0.", "Give the fuel's own."
            )
        self.read |= links.keys()
        used |= links
        ratio = link.value / amount.unit.measure.size
        for key, multiplier in (self._basis(rate, "heating_value" in links), self._prices(rate)):
            if key:
                ratio, used[key] = ratio * multiplier, show(multiplier, 7)
        return ratio

    def _misfit(self, rate: Rate, name: str) -> NotComputable:
        amount = self.amount
        assert amount is not None and amount.unit
        fix = "Give both in one kind of unit, or the density, heating_value or distance between them."
        if rate.per and rate.per.is_money and amount.unit.measure.is_money:
            when = " for its month" if self.context.exchange_rates.are_monthly else ""
            pair = f"{rate.per.dimension}/{amount.unit.measure.dimension}"
            fix = f"Give one rate in {pair}{when}: as its exchange_rate, or under the inventory's exchange_rates."
            if (own := self.record["exchange_rate"]) is not None:
                said = "does not say which currencies it links" if own.unit is None else f"gives no {pair}"
                message = f"{self.subject} is {amount.written}, and its exchange rate of {own.written} {said}."
                fix = (
                    'Write it as in 1.08 USD/EUR, or map its column to "exchange_rate [EUR]" if it gives the euros for '
                    "one of the row's currency. The inventory's exchange_rates lead on from there."
                )
                return fault(self.record, "exchange_rate", message, fix, WRONG_UNIT)
        elif "vehicle" in amount.unit.measure.symbol:
            fix = "Give a factor per vehicle, or the distance of all the passengers."
        message = f"{self.subject} is {amount.written}, which does not fit its {name} of {rate.written}."
        return fault(self.record, "amount", message, fix, WRONG_UNIT)

    def _basis(self, rate: Rate, by_heating_value: bool) -> tuple[str, Decimal]:
        """Return what brings the amount's energy to the factor's basis, net or gross."""
        record, own = self.record, self.record["heating_basis"]
        is_default_value = by_heating_value and record["heating_value"] is None
        if not (rate.per and rate.per.dimension == "energy") or is_default_value:
            return "", ONE
        if not rate.basis:
            if record["net_per_gross"]:
                message = f"{self.subject} gives net_per_gross, but does not say whether its factor is net or gross."
                raise fault(record, "net_per_gross", message, "Give factor_basis: net or gross, or remove the ratio.")
            return "", ONE
        energy: Any = record["heating_value"] if by_heating_value else self.amount
        if own is None and (rate.basis == "gross" or energy.unit.measure.symbol in _USUALLY_GROSS):
            message = (
                f"{self.subject} has a factor on a {rate.basis} basis, and does not say what its own energy is on."
            )
            raise fault(record, "heating_basis", message, "Give heating_basis: net or gross.")
        if own in (None, rate.basis):
            return "", ONE
        if not (ratio := record["net_per_gross"]):
            message = f"{self.subject} is on a {own} heating value basis, but its factor is on a {rate.basis} one."
            raise fault(
                record, "heating_basis", message, "Give net_per_gross, such as 90 % for natural gas.", WRONG_UNIT
            )
        self.read.add("net_per_gross")
        return f"{rate.basis} per {own}", ratio if own == "gross" else 1 / ratio

    def _prices(self, rate: Rate) -> tuple[str, Decimal]:
        """Return what brings spend to the prices of its factor's year."""
        assert self.amount is not None and self.amount.unit
        theirs = rate.per.price_year if rate.per else None
        ours = self.amount.unit.measure.price_year or self.record["price_year"] or self.context.year
        if theirs is None or ours is None:
            return "", ONE
        index = [self.context.price_index.get(int(year)) for year in (theirs, ours)]
        self.facts |= {"spend_year": Decimal(ours), "factor_price_year": Decimal(ours if all(index) else theirs)}
        return (
            (f"prices of {theirs} per {ours}", index[0] / index[1])
            if index[0] and index[1] and ours != theirs
            else ("", ONE)
        )
