"""What an inventory can price its rows with: the tables and footprints of --factors, and those that it names."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property

from pcfcheck.calc.faults import NotComputable, collecting, fault
from pcfcheck.calc.inventory.published import has_several_tables, published_rows
from pcfcheck.calc.inventory.tables import KeyedRates, Rate, own_rows
from pcfcheck.calc.library import Library, Sources
from pcfcheck.core.findings import NO_RECORDS, NOT_COMPUTABLE, NOT_READ, Finding
from pcfcheck.core.location import Location
from pcfcheck.core.names import listed, nearest_few, quoted
from pcfcheck.engine.results import RecordResult
from pcfcheck.model.footprint import RESULT_FIELDS
from pcfcheck.model.study import FACTOR_GASES
from pcfcheck.readers.grid import Grid
from pcfcheck.records.records import Record

_NEEDED = (
    "Copy the rows that you need into a table with the columns Key, and Factor with its unit (or CO2, CH4, N2O and "
    "Unit). The UK government's flat file and the EPA's supply chain factors are read as they are published. "
    "Footprints need a column Supplier, or the headings of our form."
)


def _key(text: str) -> str:
    return re.sub(r" ?[/>|] ?", "/", text.casefold())


class FactorFiles:
    """The factors and footprints of some files. `findings` says which files could not be used."""

    def __init__(self) -> None:
        self._index: dict[str, tuple[str, list[Rate]]] = {}
        self.footprints: list[RecordResult] = []
        self.findings: list[Finding] = []

    def add(self, sources: Sources) -> None:
        """Take the factors and footprints of a file or folder."""
        self._add_rates(own_rows(sources.factors))
        self.footprints = list(dict.fromkeys((*self.footprints, *sources.footprints)))
        for document in (document for document in sources.documents if document.binding.shape.name == "study"):
            fix = "Write its footprints with pcfcheck convert, and name that file."
            self.findings.append(Finding(NOT_READ, "warning", "A study prices no activity.", fix, document.location()))

    def _add_rates(self, rates: KeyedRates) -> None:
        for keys, rate in rates:
            for key in keys:
                self._index.setdefault(_key(key), (key, []))[1].append(rate)

    @classmethod
    def given(cls, library: Library) -> "FactorFiles":
        """Read the files given with --factors."""
        files = cls()
        with collecting(files.findings):
            for name, grids, read in library.factor_tables():
                if (rates := published_rows(grids)) is not None:
                    files._add_rates(rates)
                else:
                    with collecting(files.findings):
                        files.add(_usable(name, read, grids))
        files.footprints = library.standing(files.footprints)
        return files

    def with_named(self, inventory: Record, library: Library) -> "FactorFiles":
        """Return these together with the files under an inventory's `footprints`."""
        if not inventory["footprints"]:
            return self
        files = FactorFiles()
        files._index = {key: (written, list(rates)) for key, (written, rates) in self._index.items()}
        files.footprints, files.findings = list(self.footprints), list(self.findings)
        for path in inventory["footprints"]:
            with collecting(files.findings):
                files.add(library.sources(path, inventory, "footprints"))
        files.footprints = library.standing(files.footprints)
        return files

    def require_readable(self) -> None:
        """Raise if a file could not be read, since it might have held what is looked for."""
        if errors := [finding for finding in self.findings if finding.severity == "error"]:
            raise NotComputable(*errors)

    def has(self, key: str) -> bool:
        """Whether a table has a row with this key."""
        return _key(key) in self._index

    @cached_property
    def _keys(self) -> list[str]:
        return [*(written for written, _ in self._index.values()), *(result.name for result in self.footprints)]

    def find(
        self, record: Record, name: str, subject: str, year: int | None, tests: Sequence[Callable[[Rate], object]]
    ) -> Rate:
        """Return the factor under a record's key. Among a key's rows the year chooses, and then each of `tests`."""
        self.require_readable()
        key = record[name].removesuffix(".0") if name == "naics" else record[name]
        if not self.has(key):
            close = nearest_few(key, self._keys)
            fix = (
                f"The nearest are: {'; '.join(close)}."
                if close
                else "Pass its table with --factors, or give the factor."
            )
            where = "no table has" if self._keys else "needs a table, and none was given"
            raise fault(record, name, f"{subject} has {name} {quoted(key)}, which {where}.", fix)
        rates = _of_the_nearest_year(self._index[_key(key)][1], year)
        for fits in tests:
            if len({rate.row.table for rate in rates}) == 1:
                rates = list(filter(fits, rates)) or rates
        if len(rates) > 1 and not all(rate.fault for rate in rates):
            found = listed((f"{rate.written} {rate.basis or ''} ({rate.source})" for rate in rates), 4)
            message = f"{subject} has {name} {quoted(key)}, which is ambiguous: {found}."
            raise fault(record, name, message, "Give heating_basis or the row's own id, or pass only one table.")
        if error := rates[0].fault:
            raise fault(record, name, f"{subject} has a factor ({rates[0].source}) that {error.cause}.", error.fix)
        return rates[0]


def _of_the_nearest_year(rates: list[Rate], year: int | None) -> list[Rate]:
    """Keep the rows of the inventory's year, or else of the latest before it, or else of the first after it."""
    years = {rate.row.year for rate in rates}
    if year is None or None in years or len(years) == 1:
        return rates
    chosen = min((own for own in years if own), key=lambda own: (own > year, abs(own - year)))
    return [replace(rate, row=replace(rate.row, is_yearly=True)) for rate in rates if rate.row.year == chosen]


def _usable(name: str, read: Callable[[], Sources], grids: Sequence[Grid]) -> Sources:
    """Return what a file offers. Refuse a table that holds neither keys with factors nor suppliers' footprints."""
    message = "This is not a table of factors in a layout that can be read."
    refusal = NotComputable(Finding(NOT_COMPUTABLE, "error", message, _NEEDED, Location(name)))
    if has_several_tables(grids):
        raise refusal
    try:
        sources = read()
    except NotComputable as error:
        if error.findings[0].rule == NO_RECORDS:
            raise refusal from None
        cause = error.findings[0]
        raise NotComputable(replace(cause, fix=f"{cause.fix} {_NEEDED}") if grids else cause) from None
    has_factors = any(row["key"] and _has_a_factor_column(row) for row in sources.factors)
    if grids and not (has_factors or sources.documents or any(map(_is_a_suppliers, sources.footprints))):
        raise refusal
    return sources


def _has_a_factor_column(row: Record) -> bool:
    return any(row.column(name).position is not None for name in ("factor", *(f"factor.{gas}" for gas in FACTOR_GASES)))


def _is_a_suppliers(result: RecordResult) -> bool:
    """Any column of CO2 per unit can be read as footprints. A supplier's names the supplier, or has our headings."""
    layout = result.record.binding.layout
    headings = (heading for heading in layout.headings if heading.field and heading.field.name in RESULT_FIELDS)
    return bool(result.record["supplier"]) or any(layout.vocabulary.is_heading(heading.text) for heading in headings)
