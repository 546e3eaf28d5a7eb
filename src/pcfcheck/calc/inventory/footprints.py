"""Suppliers' footprints as the factors of purchases. They are found by product and supplier, never by guess."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal

from pcfcheck.calc.faults import NotComputable, fault, finding_at
from pcfcheck.calc.inventory.period import Period
from pcfcheck.calc.inventory.rows import Rows
from pcfcheck.calc.inventory.tables import Rate, TableRow
from pcfcheck.calc.library import Library
from pcfcheck.core.emissions import CO2E, Emissions, Gas
from pcfcheck.core.findings import ASSUMED_VALUE, NOT_READ, Finding, errors_among
from pcfcheck.core.names import counted, fold, listed
from pcfcheck.core.numbers import ZERO, show
from pcfcheck.core.quantities import Quantity
from pcfcheck.core.units import read_unit
from pcfcheck.engine.results import RecordResult

_SIGN = re.compile(r"((?<=\d)[.,/](?=\d)|[+*#<>≤≥±~★]|(?<=\w)-(?=\s*$))")


@dataclass(frozen=True)
class Footprint:
    """A footprint that passes its check, as two factors."""

    gross: Rate
    """Without the uptake of biogenic carbon."""
    uptake: Rate
    """The uptake, as a positive figure."""
    boundary: str | None
    supplier: str | None


class Unusable(NotComputable):
    """A purchase has a footprint, which fails its check or gives no figure."""


def _name(text: str | None) -> str:
    """Case, spacing and punctuation set no two names apart, but signs do: 4.0 is not 40, nor A+ or A- the same as A."""
    parts = _SIGN.split(unicodedata.normalize("NFKC", text or ""))
    return "".join(part.replace(",", ".") if at % 2 else fold(part) for at, part in enumerate(parts))


class Footprints:
    """The footprints at hand for one inventory."""

    def __init__(self, results: Sequence[RecordResult], library: Library, period: Period | None) -> None:
        self._library, self._period = library, period
        self._unasked = dict.fromkeys(results)
        self._by_product: dict[str, list[RecordResult]] = {}
        for result in results:
            for name in {_name(result.record[key]) for key in ("product", "product_id")} - {""}:
                self._by_product.setdefault(name, []).append(result)

    def __bool__(self) -> bool:
        return bool(self._by_product)

    def has(self, product: str) -> bool:
        """Whether any supplier has a footprint of this product."""
        return _name(product) in self._by_product

    def find(self, rows: Rows, products: Sequence[str]) -> Footprint | None:
        """Return the footprint for a purchase, under the first of its names that has one."""
        record = rows.record
        offers = next((self._by_product[_name(name)] for name in products if self.has(name)), [])
        if supplier := _name(record["supplier"]):
            offers = [
                offer
                for offer in offers
                if supplier in (_name(offer.record[key]) for key in ("supplier", "supplier_id"))
            ]
        if not offers:
            return None
        for offer in offers:
            self._unasked.pop(offer, None)
        site = _name(record["asset"])
        offers = [offer for offer in offers if site and _name(offer.record["delivered_to"]) == site] or offers
        passing = [offer for offer in offers if not _fault_of(offer)]
        if not passing or (not supplier and _suppliers(passing) != _suppliers(offers)):
            failing = next(offer for offer in offers if offer not in passing)
            message = f"The footprint of {rows.subject} ({failing.location}) was not used: {_fault_of(failing)}"
            raise Unusable(finding_at(record, "name", message, "Have the supplier correct it."))
        found = {offer: self._footprint(offer) for offer in self._of_the_period(passing)}
        if len({(own.gross.per, *own.gross.gases.values()) for own in found.values()}) > 1:
            described = (f"{own.gross.written} ({own.gross.source})" for own in found.values())
            message = f"{rows.subject} has {counted(len(found), 'footprint')} that differ: {listed(described, 4)}."
            raise fault(record, "name", message, "Choose one with supplier or asset, or remove the others.")
        return next(iter(found.values()))

    def _of_the_period(self, offers: list[RecordResult]) -> list[RecordResult]:
        """Of one supplier's footprints for several periods, keep those that end nearest to the inventory's end."""
        period = self._period
        if period is None or len(_suppliers(offers)) > 1 or not all(offer.record["period_end"] for offer in offers):
            return offers
        nearest = min((offer.record["period_end"] for offer in offers), key=lambda end: abs(end - period.end))
        return [offer for offer in offers if offer.record["period_end"] == nearest]

    def _footprint(self, result: RecordResult) -> Footprint:
        values, record = result.values, result.record
        total = values["pcf_total"]
        uptake = ZERO
        if "pcf_biogenic" in values:
            uptake = max(self._library.biogenic_non_co2(result) - values["pcf_biogenic"], ZERO)
        uptake = max(uptake, values.get("pcf_excluding_uptake", total) - total)
        per = read_unit(values["declared_unit"].removeprefix("1 ")).measure
        declared, mass = record["declared_unit"], record["mass_per_unit"]
        density = None
        if mass and per.dimension == "mass" != declared.measure.dimension:
            density = Quantity(
                mass / declared.amount, show(mass / declared.amount, 9), read_unit(f"kg/{declared.measure.symbol}")
            )
        source = f"footprint of {result.name} from {record['supplier'] or 'an unnamed supplier'}, {result.location}"

        def rate(figure: Decimal, remark: str = "") -> Rate:
            written = f"{show(figure, 7)} kg CO2e/{per.symbol}{remark}"
            return Rate(
                Emissions({Gas(CO2E): figure / per.size}),
                per,
                written,
                source,
                gwp_set=record["gwp"],
                density=density,
                row=TableRow(scope="3"),
            )

        remark = f" (the total of {show(total, 7)}, before an uptake of {show(uptake, 7)})" if uptake else ""
        return Footprint(rate(total + uptake, remark), rate(uptake), record["boundary"], record["supplier"])

    def unasked(self) -> Iterator[Finding]:
        """Yield a warning for the footprints that fit no purchase, as when a name is spelt in two ways."""
        if results := list(self._unasked):
            names = listed(
                (f"{result.name} from {result.record['supplier'] or 'no named supplier'}" for result in results), 5
            )
            message = f"No activity took {counted(len(results), 'footprint')}: {names}."
            fix = "If they were bought, write product and supplier as they do, with the method best-available."
            yield Finding(NOT_READ, "warning", message, fix, results[0].location)


def _suppliers(offers: Sequence[RecordResult]) -> set[str]:
    return {_name(offer.record["supplier"]) for offer in offers}


def _fault_of(result: RecordResult) -> str | None:
    if error := next(iter(errors_among(result.findings)), None):
        return error.message
    return None if {"pcf_total", "declared_unit"} <= result.values.keys() else "It has no total per a declared unit."


def as_warning(error: NotComputable) -> list[Finding]:
    """Return the reason why a footprint was passed over, for a method that may go on without it."""
    return [Finding(ASSUMED_VALUE, "warning", own.message, own.fix, own.location, own.field) for own in error.findings]
