"""Whether a reported total agrees with its parts, given that each was rounded."""

from decimal import Decimal

from pcfcheck.core.numbers import ONE, ZERO, half_last_digit
from pcfcheck.records.basis import declared_mass, is_per_kg, scale
from pcfcheck.records.records import Record

ROUNDING_LIMIT = "rounding_limit"
ROUNDING_SHARE = "rounding_share"
_BINARY_NOISE = Decimal("1E-12")


class NeedsRecord(Exception):
    """The values alone do not settle it."""


def adds_up(
    names: tuple[str | None, ...],
    limit: Decimal,
    share: Decimal,
    record: Record | None,
    total: Decimal,
    *parts: Decimal,
) -> bool:
    """Each figure stands for half its last written digit either way, and at most for `limit` per kg.

    Where the mass is unknown a limit per kg has no meaning, so a figure may also stand for `share` of itself.

    With no record the figures are per kg, and their own last digits are taken. A change of unit can only have made
    those finer than the written ones, so they can prove that a sum holds, and never that it does not.
    """
    figures = (total, *parts)
    gap = abs(total - sum(parts, ZERO))
    allowed = ZERO if record is None else _BINARY_NOISE * max(map(abs, figures))
    per_kg = record is None or is_per_kg(record)
    for name, figure in zip(names, figures, strict=True):
        if name and figure:
            half = half_last_digit(figure) if record is None else _half_written_digit(record, name)
            allowed += min(half, limit if per_kg else max(limit * _part_of_a_kilogram(record), share * abs(figure)))
            if gap <= allowed:
                return True
    if record is None:
        raise NeedsRecord
    return gap <= allowed


def _part_of_a_kilogram(record: Record | None) -> Decimal:
    """Return the mass, up to 1 kg, behind figures that stand as they were sent. A limit per kg shrinks with it."""
    footprint = record.parent if record else None
    if footprint is None or "declared_unit" not in footprint.binding.index or not is_per_kg(footprint):
        return ONE
    return min(declared_mass(footprint) or ONE, ONE)


def _half_written_digit(record: Record, name: str) -> Decimal:
    number = record.amount(name).number
    return half_last_digit(number) if number == record[name] else half_last_digit(number) * scale(record, name)
