"""What all the activities of one inventory are computed with."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from pcfcheck.calc.inventory.currencies import ExchangeRates
from pcfcheck.calc.inventory.factor_files import FactorFiles
from pcfcheck.calc.inventory.footprints import Footprints
from pcfcheck.calc.inventory.instruments import Instruments
from pcfcheck.calc.inventory.period import Period
from pcfcheck.calc.library import Library
from pcfcheck.core.quantities import Quantity
from pcfcheck.packs.pack import Pack


@dataclass(frozen=True)
class InventoryContext:
    """The pack, the period, and the tables that an inventory and its run give."""

    pack: Pack
    library: Library
    period: Period | None
    gwp_set: str
    price_index: Mapping[int, Quantity]
    factor_files: FactorFiles
    footprints: Footprints
    exchange_rates: ExchangeRates
    instruments: Instruments

    @property
    def year(self) -> Decimal | None:
        """The inventory's year."""
        return Decimal(self.period.year) if self.period else None

    def parameter(self, name: str, otherwise: Any) -> Any:
        """Return a parameter that a pack need not have."""
        return self.pack.parameters[name].value if name in self.pack.parameters else otherwise
