"""How a computed value came about."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal


@dataclass(frozen=True, slots=True)
class Step:
    """One computed value with its formula, its inputs (each with its unit), and where both come from."""

    name: str
    value: Decimal
    unit: str
    formula: str
    inputs: Mapping[str, str]
    source: str | None = None
    clause: str | None = None
