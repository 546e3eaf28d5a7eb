"""The EPA's supply chain factors and the UK government's flat file, as their publishers lay them out."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import islice
from typing import NamedTuple

from pcfcheck.calc.inventory.tables import KeyedRates, Rate, TableRow
from pcfcheck.core.cells import cell_text
from pcfcheck.core.emissions import CO2E, Emissions, Gas
from pcfcheck.core.findings import UNREADABLE_VALUE, BadValue
from pcfcheck.core.gases import gas_name
from pcfcheck.core.location import Location
from pcfcheck.core.names import fold, quoted
from pcfcheck.core.numbers import ONE, read_number
from pcfcheck.core.units import read_unit
from pcfcheck.readers.grid import Grid

_TITLE_ROWS, _HUB_ROWS = 30, 600
_EPA_MIXTURE = "HFCs and PFCs, unspecified"
"""The EPA's model holds it in CO2e, whatever the unit beside it says."""
_BIOGENIC_CO2 = Gas("CO2", biogenic=True)
_KINDS_OF_UNIT = ("energygrosscv", "energynetcv", "volume", "tonnes", "kwh")
"""In some years a Column Text only repeats the row's unit, and the path holds without it too."""
_ONLY_KYOTO, _NON_KYOTO = "only kyoto", "non-kyoto"
_FIRST_AR5_YEAR = 2023

Cells = Iterator[tuple[Location, list[str]]]


def published_rows(grids: Sequence[Grid]) -> KeyedRates | None:
    """Return the factors of a table whose headings we know, or None."""
    for grid in grids:
        for index, (_, _, cells) in enumerate(islice(grid.rows(), _TITLE_ROWS)):
            headings = [fold(cell_text(cell)) for cell in cells]
            for marks, reader in _PUBLISHERS:
                columns = [
                    next((at for at, text in enumerate(headings) if re.fullmatch(mark, text)), None) for mark in marks
                ]
                if all(at is not None or mark == "id" for at, mark in zip(columns, marks, strict=True)):
                    return reader(_columns(grid, index, columns), headings)
    return None


def has_several_tables(grids: Sequence[Grid]) -> bool:
    """Whether a sheet has numbered tables one below the other, each with its own units, as the EPA's Hub has."""
    for grid in grids:
        cells = (cell for _, _, row in islice(grid.rows(), _HUB_ROWS) for cell in row[:3] if isinstance(cell, str))
        if len({cell.strip() for cell in cells if re.fullmatch(r"Table \d+\w?", cell.strip())}) > 2:
            return True
    return False


def _columns(grid: Grid, heading_row: int, columns: list[int | None]) -> Cells:
    """Yield the wanted cells of each row. The last is the factor."""
    for line, _, cells in islice(grid.rows(), heading_row + 1, None):
        texts = [cell_text(cells[at]) if at is not None and at < len(cells) else "" for at in columns]
        if grid.separator == ";":  # The sign of a file saved where the decimal mark is a comma.
            texts[-1] = texts[-1].replace(",", ".")
        if texts[0]:
            yield grid.location(line), texts


def _rate(gas: str | Gas, number: str, per: str, source: str, gwp_set: str | None, basis: str | None = None) -> Rate:
    measure = None
    try:
        measure = read_unit(f"kg/{per}").per
        gas = gas if isinstance(gas, Gas) else Gas(gas_name(gas))
        if not number:
            raise BadValue("is blank in that table", "Choose a row that has a figure, or give the factor.")
        value, digits, rest = read_number(number, "point")
        if rest or measure is None:
            raise BadValue(f"is {quoted(number)} per {per}", "Check that row.", UNREADABLE_VALUE)
    except BadValue as error:
        return Rate(Emissions(), measure, "", source, basis, fault=error)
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
        rate = replace(rate, row=TableRow(location.file))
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


class _UkRow(NamedTuple):
    scope: str
    identifier: str
    levels: tuple[str, ...]
    unit: str
    gas: str | None
    """The one gas that the row is for. None is the total."""
    rate: Rate


def _uk(rows: Cells, headings: list[str]) -> KeyedRates:
    """A factor is found by its id or its path. Rows for single gases are parts of a total, found only by id."""
    named = next((found for text in headings if (found := re.fullmatch(r"ghgconversionfactor(\d{4})", text))), None)
    year = int(named[1]) if named else None
    read = [row for location, cells in rows if (row := _uk_row(location, cells, year))]
    outside: dict[str, list[Rate]] = {}
    kyoto_parts = {row.levels[:-1]: row.rate for row in read if _ONLY_KYOTO in row.levels[-1].lower()}
    for row in read:
        if row.rate.row.is_outside and not row.rate.fault:
            outside.setdefault(row.rate.row.fuel, []).append(row.rate)
    for row in read:
        about = replace(row.rate.row, non_kyoto_share=_non_kyoto_share(row, kyoto_parts.get(row.levels[:-1])))
        if about.scope == "1" and row.gas is None:
            about = replace(about, is_bioenergy=fold(row.levels[0]) == "bioenergy")
            about = replace(about, biogenic=_for_same_unit(outside.get(about.fuel, []), row.rate))
        paths = [row.levels, row.levels[:-1]] if fold(row.levels[-1]) in _KINDS_OF_UNIT else [row.levels]
        keys = [" / ".join(filter(None, path)) for path in paths if row.gas is None or about.is_outside]
        yield [key for key in (row.identifier, *keys) if key], replace(row.rate, row=about)


def _uk_row(location: Location, cells: list[str], year: int | None) -> _UkRow | None:
    """Every row is in CO2e, also those that the older files head `kg CH4`."""
    scope, identifier, *levels, unit, what, number = cells
    if not (kind := re.fullmatch(r"kg (?:CO2e|(?:CO2e of )?(CO2|CH4|N2O)(?: per unit)?)", what)):
        return None
    is_outside = scope.lower().startswith("outside")
    path = " / ".join(filter(None, levels))
    basis = next((name for name in ("gross", "net") if f"({name}" in unit.lower()), None)
    source = (
        f"UK government conversion factors {year or ''}".strip() + f", {location}, " + f"{identifier} ({path})".strip()
    )
    report = None if is_outside or not year else "AR5" if year >= _FIRST_AR5_YEAR else "AR4"
    rate = _rate(
        _BIOGENIC_CO2 if is_outside else Gas(CO2E), number, re.sub(r" ?\(.*|^per ", "", unit), source, report, basis
    )
    about = TableRow(
        table=location.file,
        year=year,
        is_yearly=True,
        scope=None if is_outside else scope[-1:],
        fuel=fold(levels[2]),
        gas=None if is_outside else kind[1],
        subject=f"{path} per {unit}",
        is_outside=is_outside,
    )
    return _UkRow(scope, identifier, tuple(levels), unit, kind[1], replace(rate, row=about))


def _for_same_unit(outside: list[Rate], rate: Rate) -> Rate | None:
    fitting = [own for own in outside if own.per and rate.per and own.per.dimension == rate.per.dimension]
    return next((own for own in fitting if own.per == rate.per), fitting[0] if fitting else None)


def _non_kyoto_share(row: _UkRow, kyoto_part: Rate | None) -> Decimal | None:
    text, whole = row.levels[-1].lower(), sum(row.rate.gases.values())
    if text.startswith("total") and _NON_KYOTO in text and whole:
        return ONE - sum(kyoto_part.gases.values() if kyoto_part else ()) / Decimal(whole)
    return ONE if _NON_KYOTO in text or fold(row.levels[1]).startswith("montreal") else None


_UK_HEADINGS = ("scope", "id", "level1", "level2", "level3", "level4", "columntext", "uom", "ghg(?:unit)?")
_PUBLISHERS: list[tuple[tuple[str, ...], Callable[[Cells, list[str]], KeyedRates]]] = [
    ((r"\d*naics(?:code|\d+)", "ghg", "unit", ".*withmargins"), _epa),
    ((*_UK_HEADINGS, "ghgconversionfactor.*"), _uk),
]
