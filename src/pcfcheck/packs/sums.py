"""Whether a reported total agrees with its parts, given that each was rounded."""

from decimal import Decimal

from pcfcheck.core.numbers import ZERO, half_last_digit
from pcfcheck.documents.basis import is_per_kg, scale
from pcfcheck.documents.records import Record

ROUNDING_LIMIT = "rounding_limit"
ROUNDING_SHARE = "rounding_share"
_BINARY_NOISE = Decimal("1E-12")


def adds_up(
    names: tuple[str | None, ...], limit: Decimal, share: Decimal, record: Record, total: Decimal, *parts: Decimal
) -> bool:
    """Each figure stands for half its last written digit either way, and at most for `limit` per kg.

    Where the mass is unknown a limit per kg has no meaning, so a figure may also stand for `share` of itself.
    """
    figures = (total, *parts)
    gap = abs(total - sum(parts, ZERO))
    allowed = _BINARY_NOISE * max(map(abs, figures))
    per_kg = is_per_kg(record)
    for name, figure in zip(names, figures, strict=True):
        if name and figure:
            number = record.amount(name).number
            half = half_last_digit(number) if number == record[name] else half_last_digit(number) * scale(record, name)
            allowed += min(half, limit if per_kg else max(limit, share * abs(figure)))
            if gap <= allowed:
                return True
    return gap <= allowed
