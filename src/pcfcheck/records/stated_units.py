"""Units that a file states outside a field's own heading: in a title, a row of units, or a heading of its own."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from pcfcheck.core.cells import Cell, cell_text, tidy
from pcfcheck.core.units import is_unit, read_unit
from pcfcheck.model.fields import MEASURED
from pcfcheck.records.values import fits

if TYPE_CHECKING:
    from pcfcheck.records.headings import Heading

_LONGEST = 300
_MOST_WORDS = 8
_WORD = re.compile(r"[^\W_]+|%")
_PER = re.compile(r"(?:/|(?<![^\W_])(?:per|pro|je|par)(?![^\W_]))[\s_]*$", re.IGNORECASE)
_AMBIGUOUS = re.compile(r"tons?|mt|gal", re.IGNORECASE)
_RANGES = {"0-100": "%", "0-100%": "%", "0-1": "fraction", "perkg": "kg/kg", "/kg": "kg/kg"}
_AN_AMOUNT = re.compile(r"[-−(]?[\d.,]*\d(?![\d.,]*\s*(?:-|–|to)\s*\d)")


def bare_unit(text: str) -> str:
    """The text without the brackets, marks and "in" around a unit."""
    unit = re.sub(r"^in\b", "", tidy(re.sub(r"[\[\](){}]", " ", text)).strip(" _,:*.?-–")).strip(" _")
    return _RANGES.get(re.sub(r"[ _]", "", unit.lower().replace("–", "-")), unit)


def unit_within(text: str) -> str | None:
    """The unit that a longer text states: `g CO2e/kg` in `GWP [g CO2e/kg] 2025`.

    Where only part of a unit can be read, as in `CO2e per tonne`, that part is returned. It is no valid unit, so the
    figures under it are refused and not misread.
    """
    text = text[:_LONGEST]
    words = list(_WORD.finditer(text))
    found: list[str] = []
    covered = 0
    for index, word in enumerate(words):
        if word.start() < covered:
            continue
        ends = (each.end() for each in reversed(words[index : index + _MOST_WORDS]))
        end = next((end for end in ends if is_unit(bare_unit(text[word.start() : end]))), None)
        if end is None and not _AMBIGUOUS.fullmatch(word[0]):
            continue
        covered = end or word.end()
        unit = bare_unit(text[word.start() : covered])
        if _PER.search(text[: word.start()]):
            if end is None or read_unit(unit).measure.dimension != "count":
                found.append(bare_unit(f"per {unit}"))
        elif end is None or read_unit(unit).substance or read_unit(unit).measure.dimension in ("mass", "share"):
            found.append(unit)
    return " and ".join(found) or None


def under_banner(heading: "Heading", banner: str) -> "Heading":
    """A figure with no unit takes that of a title above it, such as `Emissions (g CO2e/kg)`.

    In `12,000 t CO2e` the unit is that number's own.
    """
    if heading.field is None or heading.unit is not None or heading.field.type not in ("figure", "share"):
        return heading
    unit = unit_within(banner)
    if unit is None or re.search(rf"\d\s*{re.escape(unit.split()[0])}(?![^\W\d_])", banner):
        return heading
    if not is_unit(unit):
        names_a_gas = heading.field.type == "figure" and re.search("co[2₂]", banner, re.IGNORECASE)
        return replace(heading, unit=unit) if names_a_gas and "CO2" in (heading.field.unit or "") else heading
    explicit = read_unit(unit).substance or read_unit(unit).measure.dimension == "share"
    return replace(heading, unit=unit) if explicit and fits(heading.field, read_unit(unit)) else heading


def holds_units(headings: Sequence["Heading"], cells: Sequence[Cell], name_field: str) -> bool:
    """Whether a row of a table, or a column of a form, gives the units instead of a record."""
    texts = [
        (each.field, text)
        for each, cell in zip(headings, cells, strict=False)
        if (text := cell_text(cell)) != each.text
    ]
    measured = [unit for field, text in texts if field and field.type in MEASURED and (unit := bare_unit(text))]
    if any(map(_AN_AMOUNT.match, measured)):
        return False
    units = sum(map(is_unit, measured))
    name = next((text.lower() for field, text in texts if field and field.name == name_field), "")
    is_named = bool(bare_unit(name)) and not re.search(r"\b(?:text|string|name|units?|n/a)\b", name)
    return 2 * units >= len(measured) and units > is_named


def with_units(headings: Sequence["Heading"], cells: Sequence[Cell]) -> list["Heading"]:
    """Two units that disagree are kept side by side, which no cell can then be read under."""
    result = list(headings)
    for position, (heading, cell) in enumerate(zip(headings, cells, strict=False)):
        unit = bare_unit(cell_text(cell)) if cell_text(cell) != heading.text else ""
        kind = heading.field.type if heading.field else None
        if unit and unit != heading.unit and (kind in MEASURED or (kind == "declared_unit" and is_unit(unit))):
            result[position] = replace(heading, unit=f"{heading.unit} and {unit}" if heading.unit else unit)
    return result
