"""The `units` key of a pack or config: units to read beside those that pcfcheck knows."""

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache

from pcfcheck.core.findings import BadValue
from pcfcheck.core.names import quoted
from pcfcheck.core.numbers import ONE, read_number
from pcfcheck.core.unit_definitions import spelling_key
from pcfcheck.core.units import NO_ADDED_UNITS, AddedUnits, Measure, is_unit, read_unit
from pcfcheck.packs.faults import at_line
from pcfcheck.readers.settings import Place

_OWN = "own"


def with_units(known: AddedUnits, written: Mapping[str, str], place: Place) -> AddedUnits:
    """Return the known units with those that a pack or config defines. Each may use the ones before it."""
    for name, definition in written.items():
        with at_line(place.at(name), f"The unit {quoted(name)}"):
            with known.in_use():
                measure = _defined(name, definition)
                same = read_unit(name).measure if is_unit(name) else measure
            if (same.dimension, same.size) != (measure.dimension, measure.size):
                raise BadValue(f"already means {same.symbol}, which is another amount", "Choose another name.")
            key = spelling_key(name)
            known = AddedUnits(known.measures | {key: measure, f"{key}s": measure})
    return known


def _defined(name: str, definition: str) -> Measure:
    if not re.fullmatch(r"[^\W\d][^/()\[\]]{0,40}", name) or re.search(r"\bp(?:er|ro)\b", name):
        raise BadValue("has a name that cannot be read in a file", "Start with a letter, and use no slash or bracket.")
    if definition == _OWN:
        return Measure(name, f"amount in {name}", ONE)
    number, _, unit_text = read_number(definition, None if "," in definition else "point")
    unit = read_unit(unit_text) if unit_text else None
    if unit is None or unit.per or unit.substance or number <= 0:
        cause = f"is {quoted(definition)}, which is not an amount of one known unit"
        raise BadValue(cause, f"Write it as in 200 l, or write {_OWN} for a unit that converts to no other.")
    return Measure(name, unit.measure.dimension, number * unit.measure.size, unit.measure.price_year)


def joined_units(every: Iterable[tuple[AddedUnits, Place]]) -> AddedUnits:
    """Return the units of a config and its packs together. Raise if two define one name differently."""
    stated = {units: place for units, place in every if units.measures}
    known: dict[str, Measure] = {}
    for units, place in stated.items():
        for key, measure in units.measures.items():
            other = known.setdefault(key, measure)
            if (other.dimension, other.size) != (measure.dimension, measure.size):
                message = f"The unit {quoted(measure.symbol)} has another size in the config, or in another pack."
                raise place.error(message, "Give it one size, or two names.")
    return _shared(tuple(known.items())) if known else NO_ADDED_UNITS


@lru_cache(maxsize=64)
def _shared(measures: tuple[tuple[str, Measure], ...]) -> AddedUnits:
    """The same units are one object, so that what was read under them is remembered."""
    return AddedUnits(dict(measures))
