"""How a computed value came about."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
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
    parts: Mapping[str, Decimal] = field(default_factory=dict)
    """What the value is made of, such as its fossil and biogenic part."""


@dataclass(frozen=True, slots=True)
class Breakdown:
    """Named figures in one unit, in the order in which to show them."""

    key: str
    title: str
    unit: str
    rows: Sequence[tuple[str, Decimal]]
