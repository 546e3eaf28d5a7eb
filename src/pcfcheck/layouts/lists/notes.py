"""What the titles, notes and headings around a list say about the scale and the unit of its figures."""

import re
from collections.abc import Iterable

from pcfcheck.core.findings import WRONG_UNIT, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.names import quoted
from pcfcheck.core.units import Measure, is_unit, read_unit
from pcfcheck.layouts.lists.money import currencies_in
from pcfcheck.layouts.lists.words import word_in

_STATED_UNIT = re.compile(r"(?:\bin |: ?|[(\[])([^\W\d]\w{0,12})(?=[)\]]|\W*$)")
_SCALE_FIX = (
    "Give the scale in the figures' unit, as in Amount [thousand USD], or as scale: 1000 beside the file's name. "
    "Write scale: 1 if the figures are not scaled."
)


class StatedUnits:
    """The units in which a table's figures are read, to be held against the text around them."""

    def __init__(self, units: Iterable[str]) -> None:
        self._written = sorted(set(units))
        self._measures: list[Measure] = [read_unit(unit).measure for unit in self._written if is_unit(unit)]

    def hold(self, text: str, location: Location, noun: str = "note") -> None:
        """Raise if a text gives the figures a scale or a unit that they are not read in."""
        scale = word_in(text, "scale")
        if scale and not any(word_in(unit, "scale") for unit in self._written):
            message = f"The {noun} {quoted(text)} gives a scale ({quoted(scale)}) that the unit of the figures lacks."
            raise PcfcheckError(location, message, _SCALE_FIX, WRONG_UNIT)
        if contradicted := self._contradicted_by(text):
            message = (
                f"The {noun} {quoted(text)} names another unit than {contradicted}, in which the figures are read."
            )
            fix = "Correct the unit. If it is right, confirm it with scale: 1 beside the file's name."
            raise PcfcheckError(location, message, fix, WRONG_UNIT)

    def _contradicted_by(self, text: str) -> str | None:
        money = [measure for measure in self._measures if measure.is_money]
        named = currencies_in(re.sub(r"\b(?:ALL|TOP|CUP|TRY|PEN|GEL|MAD|SOS|BOB|MOP|AMD)\b", "", text))
        if money and named and not any(measure.dimension in named for measure in money):
            return money[0].symbol
        stated = [read_unit(word).measure for word in _STATED_UNIT.findall(text) if is_unit(word)]
        for measure in (measure for measure in stated if not measure.is_money):
            alike = [own for own in self._measures if own.dimension == measure.dimension]
            if alike and not any(own in stated for own in alike):
                return alike[0].symbol
        return None
