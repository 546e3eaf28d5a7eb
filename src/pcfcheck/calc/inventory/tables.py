"""Tables of factors: the user's own, and the EPA's and the UK government's as their publishers lay them out."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cache
from itertools import islice

from pcfcheck.calc.faults import NotComputable, fault
from pcfcheck.core.cells import Cell, cell_text
from pcfcheck.core.emissions import CO2E, Emissions, Gas
from pcfcheck.core.findings import UNREADABLE_VALUE, WRONG_UNIT, BadValue
from pcfcheck.core.gases import gas_name
from pcfcheck.core.location import Location
from pcfcheck.core.names import fold, quoted, suggest
from pcfcheck.core.numbers import read_number
from pcfcheck.core.quantities import Quantity
from pcfcheck.core.shipped import shipped_table
from pcfcheck.core.units import MEASURES, Measure, read_unit
from pcfcheck.model.study import FACTOR_GASES
from pcfcheck.readers.grid import Grid
from pcfcheck.records.records import Record

_TITLE_ROWS = 30
_EPA_MIXTURE = "HFCs and PFCs, unspecified"
"""The EPA's model holds it in CO2e, whatever the unit beside it says."""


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
    is_default: bool = False
    fault: BadValue | None = None
    """A row that cannot be read is no fault until an activity asks for it."""


KeyedRates = Iterator[tuple[Sequence[str], Rate]]
"""Each factor with the keys that find it."""


def stated_rate(record: Record, name: str, subject: str, gas: str | None = None) -> Rate | None:
    """One figure is CO2e unless its unit names a gas, or it is a plain mass beside `gas`."""
    given = {
        key: each for key in (name, *(f"{name}.{gas}" for gas in FACTOR_GASES)) if (each := record.get(key)) is not None
    }
    if not given:
        return None
    if name in given and len(given) > 1:
        raise fault(record, name, f"{subject} has {name} both as one figure and by gas.", "Keep one of the two.")
    gases, per = Emissions(), None
    for key, quantity in given.items():
        unit, own = quantity.unit, key.partition(".")[2] if key != name else None
        if unit is None and not quantity:
            continue
        if unit is None or unit.measure.dimension != "mass" or unit.substance == "C":
            message = f"{subject} has {key} {quantity.written}, which is not a mass of gas."
            raise fault(record, key, message, "Write it as in 0.35 kg CO2e/kWh.", WRONG_UNIT)
        if gases and (per and per.dimension) != quantity.per:
            raise fault(
                record, key, f"{subject} has its gases per different kinds of unit.", "Give all per one.", WRONG_UNIT
            )
        if own and unit.substance not in (None, own, CO2E):
            raise fault(record, key, f"{subject} has {key} in {unit}.", f"Give it as a mass of {own}.", WRONG_UNIT)
        named = "CO2" if (own, unit.substance) == ("CO2", CO2E) else unit.substance or own or gas or CO2E
        gases, per = gases + Emissions({Gas(named): +quantity}), unit.per
    written = ", ".join(f"{key.partition('.')[2]} {each.written}".strip() for key, each in given.items())
    return Rate(gases, per, written, record.get("source"), record.get("factor_basis"))


def own_rows(records: Iterable[Record]) -> KeyedRates:
    for row in (each for each in records if each["key"]):
        where = ", ".join(filter(None, (row["source"], str(row.location()), row["year"] and f"year {row['year']}")))
        try:
            rate = None if row.faults else stated_rate(row, "factor", "The row")
            cause = row.faults[0].message if row.faults else "It has no factor in CO2e or by gas."
        except NotComputable as error:
            rate, cause = None, error.findings[0].message
        if rate is None:
            rate = Rate(Emissions(), None, "", fault=BadValue(f"cannot be read ({cause[:-1]})", "Correct that row."))
        if rate.per and rate.per.is_money and rate.per.price_year is None and row["year"]:
            rate = replace(rate, per=replace(rate.per, price_year=int(row["year"])))
        yield [row["key"]], replace(rate, source=where, basis=row["heating_basis"], gwp_set=row["gwp"])


def published_rows(grids: Sequence[Grid]) -> KeyedRates | None:
    """None if no sheet has the headings of a table that we know."""
    for grid in grids:
        for index, (_, _, cells) in enumerate(islice(grid.rows(), _TITLE_ROWS)):
            headings = [fold(cell_text(cell)) for cell in cells]
            for marks, reader in _PUBLISHERS:
                columns = [
                    next((at for at, each in enumerate(headings) if re.fullmatch(mark, each)), None) for mark in marks
                ]
                if None not in columns:
                    return reader(_columns(grid, index, [at for at in columns if at is not None]), headings)
    return None


Cells = Iterator[tuple[Location, list[str]]]


def _columns(grid: Grid, heading_row: int, columns: list[int]) -> Cells:
    def text(cell: Cell) -> str:
        # A semicolon is the sign of a file saved where the decimal mark is a comma.
        return cell_text(cell).replace(",", ".") if grid.separator == ";" else cell_text(cell)

    for line, _, cells in islice(grid.rows(), heading_row + 1, None):
        if len(cells) > max(columns) and cell_text(cells[columns[0]]):
            yield grid.location(line), [*(cell_text(cells[at]) for at in columns[:-1]), text(cells[columns[-1]])]


def _rate(gas: str | Gas, number: str, per: str, source: str, gwp_set: str | None, basis: str | None = None) -> Rate:
    try:
        gas = gas if isinstance(gas, Gas) else Gas(gas_name(gas))
        value, digits, rest = read_number(number, "point")
        measure = read_unit(f"kg/{per}").per
        if rest or measure is None:
            raise BadValue(f"is {quoted(number)} per {per}", "Check that row.", UNREADABLE_VALUE)
    except BadValue as error:
        return Rate(Emissions(), None, "", source, fault=error)
    written = f"{digits} kg {gas.name}/{measure.symbol}"
    return Rate(Emissions({gas: value / measure.size}), measure, written, source, basis, gwp_set)


def _epa(rows: Cells, _: list[str]) -> KeyedRates:
    """Purchases take the factor with margins. Its CO2e rests on AR5 for prices of 2022, and on AR4 before."""
    by_code: dict[str, Rate] = {}
    seen: set[tuple[str, str]] = set()
    for location, (code, gas, unit, number) in rows:
        prices = match[1] if (match := re.search(r"/ ?(\d{4} USD)", unit)) else unit
        is_lumped = "CO2e" in unit and gas != _EPA_MIXTURE
        source = f"EPA supply chain factors with margins, {location}, NAICS {code}, prices of {prices}"
        report = ("AR5" if prices >= "2022" else "AR4") if is_lumped else None
        rate = _rate(Gas(CO2E) if is_lumped or gas == _EPA_MIXTURE else gas, number, prices, source, report)
        first = by_code.get(code)
        if first and (is_lumped or (code, gas) in seen or (first.per and rate.per and first.per != rate.per)):
            yield [code], rate  # A second factor, not a further gas of the first: the code is ambiguous.
            continue
        seen.add((code, gas))
        if first:
            written = first.written if first.written.endswith("...") else f"{first.written}, ..."
            rate = replace(
                first, gases=first.gases + rate.gases, written=written, fault=first.fault or rate.fault, gwp_set=None
            )
        by_code[code] = rate
    yield from (([code], rate) for code, rate in by_code.items())


def _uk(rows: Cells, headings: list[str]) -> KeyedRates:
    """A factor is found by its id or its path. Rows for single gases are parts of a total, found only by id."""
    year = next((each[-4:] for each in headings if each.startswith("ghgconversionfactor")), "")
    for location, (identifier, scope, *levels, per, what, number) in rows:
        if not what.startswith("kg CO2e") or not number:
            continue
        is_outside = scope.lower().startswith("outside")
        path = " / ".join(filter(None, levels))
        basis = next((each for each in ("gross", "net") if f"({each}" in per.lower()), None)
        source = f"UK government conversion factors {year}, {location}, {identifier} ({path})"
        gas = Gas("CO2", biogenic=True) if is_outside else Gas(CO2E)
        report = None if is_outside else "AR5" if year >= "2023" else "AR4"
        rate = _rate(gas, number, re.sub(r" ?\(.*|^per ", "", per), source, report, basis)
        yield [identifier, path] if what == "kg CO2e" or is_outside else [identifier], rate


_PUBLISHERS: list[tuple[tuple[str, ...], Callable[[Cells, list[str]], KeyedRates]]] = [
    ((r"\d*naics(?:code|\d+)", "ghg", "unit", ".*withmargins"), _epa),
    (
        (
            "id",
            "scope",
            "level1",
            "level2",
            "level3",
            "level4",
            "columntext",
            "uom",
            "ghgunit",
            "ghgconversionfactor.*",
        ),
        _uk,
    ),
]


@cache
def _fuels() -> dict[str, dict[str, str]]:
    return {
        fold(name): row
        for row in shipped_table("fuels")
        for name in (row["fuel"], *row["other names"].split("; "))
        if name
    }


def fuel_origin(fuel: str) -> str | None:
    return _fuels().get(fold(fuel), {}).get("origin")


def default_rate(fuel: str, sector: str) -> Rate:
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
