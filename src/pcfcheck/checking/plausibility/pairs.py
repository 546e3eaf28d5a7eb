"""A total beside another, as a record for the rules."""

from decimal import Decimal, localcontext
from typing import Any

from pcfcheck.core.location import Location
from pcfcheck.core.numbers import ARITHMETIC
from pcfcheck.engine.evaluate import Judges
from pcfcheck.engine.results import RecordResult
from pcfcheck.model.fields import Shape
from pcfcheck.model.footprint import CO2E
from pcfcheck.records.computed import records_of
from pcfcheck.records.records import Record

TOTAL = "pcf_total"
_PER_KG = "1 kg"
_LONGEST_PLACE = 110


def name_key(text: str | None) -> str:
    """Case and spacing set no two names apart. Punctuation does, since PAO 4.0 is not PAO 40."""
    return text.casefold().replace(" ", "") if text else ""


def place_in_words(location: Location) -> str:
    """Return a location that is short enough for a message. A long one keeps its end, which names the cell."""
    place = str(location)
    return place if len(place) <= _LONGEST_PLACE else f"...{place[-_LONGEST_PLACE:]}"


def figure(product: str, total: Decimal | None, per: str | None) -> dict[str, Any]:
    unit = f"{CO2E}/{(per or 'unit').removeprefix('1 ')}"
    return {"product": product, TOTAL: total, "total_unit": unit, "is_per_kg": per == _PER_KG}


def judged_pair(
    shape: Shape, values: dict[str, Any], at: Location, judges: Judges, parent: Record | None
) -> RecordResult:
    record = records_of(judges.pack.shapes[shape.name]).record(values, lambda _: at)
    record.parent = parent
    with localcontext(ARITHMETIC):
        return RecordResult(record, judges[shape.name], strict=False)
