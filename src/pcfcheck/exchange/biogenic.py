"""The gases other than CO2 inside a footprint's biogenic part, which only the exchange formats state apart."""

from decimal import Decimal

from pcfcheck.core.numbers import ZERO
from pcfcheck.exchange.field_mapping import meanings_of
from pcfcheck.exchange.structure import Sent
from pcfcheck.records.records import Record


def biogenic_non_co2(footprint: Record) -> Decimal:
    """Return them on the basis of the record's own figures, or 0 if they are not stated."""
    stated = meanings_of(footprint.place).get("non_co2") if isinstance(footprint.place, Sent) else None
    if not stated:
        return ZERO
    for name in ("pcf_biogenic", "pcf_fossil", "pcf_total"):  # Any of them shows how the figures were rescaled.
        if footprint[name]:
            return Decimal(stated * footprint[name] / footprint.amount(name).number)
    return ZERO
