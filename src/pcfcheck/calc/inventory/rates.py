"""An activity's factors, found by their keys and brought to the unit of its amount."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from typing import Any

from pcfcheck.calc.faults import fault, reading
from pcfcheck.calc.inventory.tables import Rate, default_rate, own_rows, published_rows, stated_rate
from pcfcheck.calc.library import Library
from pcfcheck.calc.measuring import measure
from pcfcheck.core.emissions import CO2E, Emissions, Gas
from pcfcheck.core.findings import WRONG_UNIT
from pcfcheck.core.gases import gas_name
from pcfcheck.core.names import listed, nearest_few, quoted
from pcfcheck.core.numbers import ONE, show
from pcfcheck.core.quantities import Quantity
from pcfcheck.core.units import KILOGRAM, Unit
from pcfcheck.records.records import Record

# Energy in these units is nearly always on a gross basis, so it is not taken as net without a word.
_USUALLY_GROSS = ("MMBtu", "therm")


def _key(text: str) -> str:
    return re.sub(r" ?[/>|] ?", "/", text.casefold())


class Tables:
    """The tables given with --factors, read when an activity first asks for one."""

    def __init__(self, library: Library) -> None:
        self._library = library

    @cached_property
    def _index(self) -> dict[str, tuple[str, list[Rate]]]:
        index: dict[str, tuple[str, list[Rate]]] = {}
        for _, grids, own_layout in self._library.factor_tables():
            for keys, rate in published_rows(grids) or own_rows(own_layout().factors):
                for key in keys:
                    index.setdefault(_key(key), (key, []))[1].append(rate)
        return index

    def find(self, record: Record, name: str, subject: str, amount: Quantity, basis: str | None) -> Rate:
        key = record[name].removesuffix(".0") if name == "naics" else record[name]
        if _key(key) not in self._index:
            close = nearest_few(key, [written for written, _ in self._index.values()])
            fix = (
                f"The nearest are: {'; '.join(close)}."
                if close
                else "Pass its table with --factors, or give the factor."
            )
            where = "no table has" if self._index else "needs a table, and none was given"
            raise fault(record, name, f"{subject} has {name} {quoted(key)}, which {where}.", fix)
        rates = self._index[_key(key)][1]
        # One path may have a row for each unit. The amount's own unit and basis choose among those of one table.
        for fits in (
            lambda rate: rate.per and rate.per.dimension == amount.dimension,
            lambda rate: basis and rate.basis == basis,
            lambda rate: amount.unit and rate.per == amount.unit.measure,
        ):
            if len({(rate.source or "").split(":")[0] for rate in rates}) == 1:
                rates = list(filter(fits, rates)) or rates
        if len(rates) > 1:
            found = listed((f"{rate.written} {rate.basis or ''} ({rate.source})" for rate in rates), 4)
            message = f"{subject} has {name} {quoted(key)}, which is ambiguous: {found}."
            raise fault(record, name, message, "Give heating_basis or the row's own id, or pass only one table.")
        if error := rates[0].fault:
            raise fault(record, name, f"{subject} has a factor ({rates[0].source}) that {error.cause}.", error.fix)
        return rates[0]


@dataclass
class Rates:
    """Those of one activity. `read` gathers the fields that went into them, and `facts` what rules ask of them."""

    record: Record
    subject: str
    amount: Quantity | None
    tables: Tables
    year: Decimal | None
    price_index: Mapping[int, Quantity]
    read: set[str] = field(default_factory=set)
    facts: dict[str, Any] = field(default_factory=dict)
    sources: list[str] = field(default_factory=list)

    def main(self, fuel_defaults: str | None) -> Rate | None:
        """The activity's own factor: stated, by key, or else that of its gas or fuel."""
        record, amount = self.record, self.amount
        with reading(record, "gas", f"The gas of {self.subject}"):
            gas = record["gas"] and gas_name(record["gas"])
        self.read |= {"factor", "factor_key", "naics", "gas"}
        if found := self.given(record, "factor", gas):
            return found
        substance = amount.unit.substance if amount is not None and amount.unit and not amount.per else None
        if substance and substance != "C" and (substance == CO2E or gas in (None, substance)):
            self.amount = (
                Quantity(amount.number, amount.digits, Unit(amount.unit.measure)) if amount and amount.unit else amount
            )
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
        stated = stated_rate(record, name, self.subject, gas)
        keys = [each for each in ("factor_key", "naics") if name == "factor" and record.get(each)]
        if stated and "factor_key" in keys:
            raise fault(
                record, "factor_key", f"{self.subject} has both a factor and a factor_key.", "Keep one of them."
            )
        if stated or not keys or self.amount is None:
            return stated
        return self.tables.find(record, keys[0], self.subject, self.amount, self.record["heating_basis"])

    def per_amount(self, rate: Rate, name: str) -> tuple[Emissions, str]:
        """The rate per base unit of the amount, and that in words."""
        amount = self.amount
        assert amount is not None and amount.unit
        self.sources += [rate.source] if rate.source else []
        self.facts["uses_defaults"] = rate.is_default or self.facts.get("uses_defaults", False)
        if rate.gwp_set:
            self.facts["factor_gwp"] = rate.gwp_set
        if not rate.gases:
            self.read.add("distance")
            return rate.gases, rate.written

        def properties(key: str) -> Any:
            own = self.record.get(key)
            return rate.heating_value if own is None and key == "heating_value" else own

        link = measure(Quantity(ONE, "1", amount.unit), properties, rate.per.dimension) if rate.per else None
        if link is None or rate.per is None:
            raise fault(
                self.record,
                "amount",
                f"{self.subject} is {amount.written}, which does not fit its {name} of {rate.written}.",
                "Give both in one kind of unit, or the density, heating_value, distance or exchange_rate between them.",
                WRONG_UNIT,
            )
        used = {key: text for key, text in link.inputs.items() if key != "amount"}
        if "heating_value" in used and not properties("heating_value"):
            raise fault(
                self.record, "heating_value", f"{self.subject} has a heating value of 0.", "Give the fuel's own."
            )
        self.read |= used.keys()
        if name == "factor":
            self.facts["factor_per"] = rate.per.dimension
        ratio = link.value / amount.unit.measure.size
        for key, multiplier in (self._basis(rate, "heating_value" in used), self._prices(rate)):
            if key:
                ratio, used[key] = ratio * multiplier, show(multiplier, 7)
        return rate.gases * ratio, rate.written + "".join(f", by {key} {text}" for key, text in used.items())

    def _basis(self, rate: Rate, by_heating_value: bool) -> tuple[str, Decimal]:
        record, own = self.record, self.record["heating_basis"]
        is_default_value = by_heating_value and record["heating_value"] is None
        if not (rate.basis and rate.per and rate.per.dimension == "energy") or is_default_value:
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
        assert self.amount is not None and self.amount.unit
        theirs = rate.per.price_year if rate.per else None
        ours = self.amount.unit.measure.price_year or self.record["price_year"] or self.year
        if theirs is None or ours is None:
            return "", ONE
        index = [self.price_index.get(int(year)) for year in (theirs, ours)]
        self.facts |= {"spend_year": Decimal(ours), "factor_price_year": Decimal(ours if all(index) else theirs)}
        return (
            (f"prices of {theirs} per {ours}", index[0] / index[1])
            if index[0] and index[1] and ours != theirs
            else ("", ONE)
        )
