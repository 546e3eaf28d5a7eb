"""A factor with what is known of its source, as an activity states it or a row of the user's own table does."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cache

from pcfcheck.calc.faults import NotComputable, fault
from pcfcheck.core.emissions import CO2E, Emissions, Gas
from pcfcheck.core.findings import WRONG_UNIT, BadValue
from pcfcheck.core.gases import GWP_SETS
from pcfcheck.core.names import fold, quoted, suggest
from pcfcheck.core.numbers import ONE, ZERO, half_last_digit
from pcfcheck.core.quantities import Quantity
from pcfcheck.core.shipped import shipped_table
from pcfcheck.core.units import MEASURES, Measure, read_unit
from pcfcheck.model.study import FACTOR_GASES
from pcfcheck.records.records import Record

_LEAST_ROUNDING, _MOST_ROUNDING = Decimal("0.0005"), Decimal("0.05")
"""How far a total may lie from the sum of its gases, as a share of it, whatever their written digits allow."""


@dataclass(frozen=True)
class TableRow:
    """What a table says of a factor, beside its figure."""

    table: str | None = None
    year: int | None = None
    is_yearly: bool = False
    """Its table comes anew each year, so it should be of the inventory's."""
    scope: str | None = None
    fuel: str = ""
    gas: str | None = None
    """The one gas that it is for, where the table has other rows for the rest."""
    subject: str = ""
    """What the rows of those gases share."""
    is_outside: bool = False
    """It is the biogenic CO2 of its fuel."""
    is_bioenergy: bool = False
    biogenic: "Rate | None" = None
    """The same table's biogenic CO2 for this fuel."""
    non_kyoto_share: Decimal | None = None


@dataclass(frozen=True)
class Rate:
    """Emissions per base unit of `per`."""

    gases: Emissions
    per: Measure | None
    """None for emissions outright, and for a bare 0."""
    written: str
    source: str | None = None
    basis: str | None = None
    gwp_set: str | None = None
    heating_value: Quantity | None = None
    density: Quantity | None = None
    is_default: bool = False
    fault: BadValue | None = None
    """A row that cannot be read is no fault until an activity asks for it."""
    others: "tuple[Rate, ...]" = ()
    """Its gases that are per another kind of unit."""
    other_gases_per_co2: Decimal | None = None
    """A figure in CO2e that stands beside the gases and is not their total, over their CO2."""
    row: TableRow = field(default_factory=TableRow)


KeyedRates = Iterator[tuple[Sequence[str], Rate]]
"""Each factor with the keys that find it."""


def stated_rate(record: Record, name: str, subject: str, gas: str | None = None) -> Rate | None:
    """Return the factor under a name. One figure is CO2e, unless its unit or else `gas` names a gas."""
    keys = (name, *(f"{name}.{own}" for own in FACTOR_GASES))
    given: dict[str, Quantity] = {key: figure for key in keys if (figure := record.get(key)) is not None}
    if not given:
        return None
    written = ", ".join(f"{key.partition('.')[2]} {figure.written}".strip() for key, figure in given.items())
    figures = {key: figure for key, figure in given.items() if figure or figure.unit}
    gases = {key: _gas_of(record, key, figure, subject, gas) for key, figure in figures.items()}
    lumped = name if name in given else f"{name}.{CO2E}"
    parts = {key: figure for key, figure in figures.items() if key != lumped}
    other_gases_per_co2 = None
    if len(given) > 1 and lumped in given:
        masses = _as_parts_of(given[lumped], parts, gases) if f"{name}.{CO2E}" not in parts else None
        if masses is not None:
            return Rate(
                masses,
                _per(given[lumped]),
                f"{written} (CO2e is their total)",
                record.get("source"),
                record.get("factor_basis"),
            )
        if lumped == name:
            raise fault(record, name, f"{subject} has {name} both as one figure and by gas.", "Keep one of the two.")
        co2 = parts.get(f"{name}.CO2")
        other_gases_per_co2 = given[lumped] / co2 if co2 and co2.per == given[lumped].per else None
    by_unit: dict[str | None, Rate] = {}
    for key, figure in figures.items():
        earlier = by_unit.get(figure.per, Rate(Emissions(), None, written))
        by_unit[figure.per] = Rate(earlier.gases + Emissions({gases[key]: +figure}), _per(figure), written)
    first, *others = by_unit.values() or [Rate(Emissions(), None, written)]
    about = {"source": record.get("source"), "basis": record.get("factor_basis")}
    return replace(first, **about, others=tuple(others), other_gases_per_co2=other_gases_per_co2)


def _per(figure: Quantity) -> Measure | None:
    return figure.unit.per if figure.unit else None


def _gas_of(record: Record, key: str, figure: Quantity, subject: str, named: str | None) -> Gas:
    """Return the gas that one figure of a factor is a mass of."""
    unit, own = figure.unit, key.partition(".")[2]
    if unit is None or unit.measure.dimension != "mass" or unit.substance == "C":
        message = f"{subject} has {key} {figure.written}, which is not a mass of gas."
        raise fault(record, key, message, "Write it as in 0.35 kg CO2e/kWh.", WRONG_UNIT)
    if own and unit.substance not in (None, own, CO2E):
        raise fault(record, key, f"{subject} has {key} in {unit}.", f"Give it as a mass of {own}.", WRONG_UNIT)
    return Gas("CO2" if (own, unit.substance) == ("CO2", CO2E) else unit.substance or own or named or CO2E)


def _as_parts_of(total: Quantity, parts: Mapping[str, Quantity], gases: Mapping[str, Gas]) -> Emissions | None:
    """Return the gases, if a figure in CO2e is their sum within rounding, under any set of warming potentials."""
    if not parts or not total or any(part.per != total.per for part in parts.values()):
        return None

    def adds_up(weights: Mapping[str, Decimal]) -> bool:
        terms = [(total, -ONE), *((part, weights[key]) for key, part in parts.items())]
        rounding = sum(
            (half_last_digit(own.number) * own / own.number * abs(weight) for own, weight in terms if own), ZERO
        )
        leeway = min(max(rounding, total * _LEAST_ROUNDING), total * _MOST_ROUNDING)
        return abs(sum((own * weight for own, weight in terms), ZERO)) <= leeway

    are_masses = any(gases[key].name not in ("CO2", CO2E) for key in parts)
    for gwp_set in GWP_SETS if are_masses else ():
        for biogenic in (False, True):
            if adds_up({key: gases[key]._replace(biogenic=biogenic).potential(gwp_set) for key in parts}):
                return sum((Emissions({gases[key]: +part}) for key, part in parts.items()), Emissions())
    if not adds_up(dict.fromkeys(parts, ONE)):
        return None
    # The parts are themselves in CO2e. The total has the most digits, so the other gases are what it leaves.
    co2 = min(sum((part for key, part in parts.items() if gases[key].name == "CO2"), ZERO), +total)
    return Emissions({gas: mass for gas, mass in ((Gas("CO2"), co2), (Gas(CO2E), total - co2)) if mass})


def own_rows(records: Iterable[Record]) -> KeyedRates:
    """Yield the factors of a table in our own layout."""
    for row in (record for record in records if record["key"]):
        year = int(row["year"]) if row["year"] else None
        where = ", ".join(filter(None, (row["source"], str(row.location()), f"year {year}" if year else None)))
        try:
            if row.faults:
                raise NotComputable(*row.faults)
            blank = BadValue("is blank in that table", "Fill it in, in CO2e or by gas.")
            rate = stated_rate(row, "factor", "The row") or Rate(Emissions(), None, "", fault=blank)
        except NotComputable as error:
            cause = f"cannot be read ({error.findings[0].message[:-1]})"
            rate = Rate(Emissions(), None, "", fault=BadValue(cause, "Correct that row."))
        if rate.per and rate.per.is_money and rate.per.price_year is None and year:
            rate = replace(rate, per=replace(rate.per, price_year=year))
        about = TableRow(row.location().file, year)
        yield [row["key"]], replace(rate, source=where, basis=row["heating_basis"], gwp_set=row["gwp"], row=about)


@cache
def _fuels() -> dict[str, dict[str, str]]:
    return {
        fold(name): row
        for row in shipped_table("fuels")
        for name in (row["fuel"], *row["other names"].split("; "))
        if name
    }


def fuel_origin(fuel: str) -> str | None:
    """Return whether a fuel of the shipped table is fossil or biogenic."""
    return _fuels().get(fold(fuel), {}).get("origin")


def default_rate(fuel: str, sector: str) -> Rate:
    """Return the IPCC's default factor for a fuel."""
    if fold(fuel) not in _fuels():
        raise BadValue(
            f"is {quoted(fuel)}, which has no default factor",
            suggest(fuel, {row["fuel"]: None for row in _fuels().values()}),
        )
    row = _fuels()[fold(fuel)]
    if not row[sector]:
        raise BadValue(f"is {row['fuel']}, which has no default factor for the sector {sector}", "Give its factor.")
    figures = dict(zip(("CO2", "CH4", "N2O"), (row["CO2"], *row[sector].split("/")), strict=True))
    gases = Emissions({Gas(name): Decimal(each) / MEASURES["tj"].size for name, each in figures.items()})
    value = row["heating value"]
    return Rate(
        gases,
        MEASURES["tj"],
        ", ".join(f"{name} {each} kg/TJ" for name, each in figures.items()),
        f"IPCC 2006, volume 2, {row['fuel']}, sector {sector}, net calorific basis",
        "net",
        heating_value=Quantity(Decimal(value), value, read_unit("MJ/kg")) if value else None,
        is_default=True,
    )
