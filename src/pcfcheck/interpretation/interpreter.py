"""Says what the texts of one file mean: by a field's own name first, and else by their words."""

import re
from dataclasses import replace
from functools import lru_cache

from pcfcheck.core.cells import BrokenCell, Cell, Number, Sum, cell_text
from pcfcheck.core.findings import BadValue
from pcfcheck.core.names import quoted
from pcfcheck.core.numbers import read_number
from pcfcheck.core.units import is_unit
from pcfcheck.language.lexicon import A_YEAR
from pcfcheck.language.meanings import OTHER, Meaning, meaning_of
from pcfcheck.language.stated_units import StatedUnit, one_unit
from pcfcheck.language.statements import Statement, statements_in
from pcfcheck.language.unit_finder import find_units, only_unit
from pcfcheck.language.wording import Wording
from pcfcheck.model.fields import MEASURED, NUMERIC
from pcfcheck.model.footprint import FOOTPRINT
from pcfcheck.records.headings import Heading, Vocabulary, without_hints

IGNORED = "ignored"
"""The meaning of a heading that the config lists under `ignore_columns`."""
MAPPED_RANK = 9
FIGURE_ROLES = ("uptake", "stage", "subtotal", "average")
DETAIL_ROLES = ("period", "declared_amount", "amount", "density", "unit")
"""What a label may give besides a field."""
_OF_EMISSIONS = frozenset(("footprint", "emissions", "co2"))
_LONGEST_HEADING = 300
_NUMBER = re.compile(r"[-−–+(]? ?(?:[\d.,'’]|(?<=\d)[ \u00a0\u202f](?=\d))*\d(?:[eE][-+]?\d+)?[-)]? ?[%*¹²³]?")


class Interpreter:
    """Only footprints have parsed headings. The inputs of a calculation go by their fields' own names."""

    def __init__(self, vocabulary: Vocabulary, wording: Wording) -> None:
        self.vocabulary = vocabulary
        self.wording = wording
        self.shape = vocabulary.shape
        self.fields = vocabulary.fields
        self.parses = self.shape.name == FOOTPRINT.name
        self.meaning = lru_cache(maxsize=8192)(self._meaning)
        self.parsed = lru_cache(maxsize=8192)(self._parsed)
        self.statements = lru_cache(maxsize=8192)(self._statements)
        self.unit = lru_cache(maxsize=8192)(self._unit)

    def _parsed(self, text: str) -> Meaning:
        """The meaning by the words alone."""
        if len(text) > _LONGEST_HEADING or (not any(map(str.isalpha, text)) and text not in ("#", "%")):
            return Meaning(years=(int(text),) if A_YEAR.fullmatch(text) else ())
        return meaning_of(without_hints(text), self.wording, self.fields)

    def _meaning(self, text: str) -> Meaning:
        heading = self.vocabulary.match(text)
        if heading.ignored:
            return Meaning(IGNORED, is_exact=True)
        if heading.field is None:
            return self.parsed(text) if self.parses and text else Meaning()
        exact = Meaning(heading.field.name, MAPPED_RANK if heading.is_mapped else 2, is_exact=True)
        if heading.is_mapped:
            is_ours = heading.field.type not in MEASURED
            return exact if is_ours else replace(exact, unit=self._unit_within(text))
        if (
            self.parses
            and heading.unit
            and heading.unit.isalpha()
            and len(heading.unit) > 3
            and self.parsed(text).name == "unit"
        ):
            return self.parsed(text)  # "PCF unit" heads the units, although it starts with a field's name.
        if heading.unit is None or is_unit(heading.unit):
            return replace(exact, unit=self.unit(heading.unit) if heading.unit else None)
        return self._with_unread_brackets(exact, heading)

    def _with_unread_brackets(self, exact: Meaning, heading: Heading) -> Meaning:
        """A field's name with more than a unit after it: "PCF (last year)", "PCF (kg éq. CO2/t)"."""
        parsed = self.parsed(heading.text)
        if self.parses and parsed.name not in (None, OTHER) and (parsed.is_sure or parsed.unit):
            return parsed
        if self.parses and parsed.name == OTHER and ({"comparison", "turnover", "impact"} & parsed.terms):
            return parsed
        unit = self.unit(heading.unit or "") or StatedUnit(measure=heading.unit, fault="is not a known unit")
        return replace(exact, unit=unit)

    def _unit_within(self, text: str) -> StatedUnit | None:
        """The unit that a heading of the user's own states."""
        units, _ = find_units(self.wording.words(text), self.wording)
        unit = one_unit([each for each in units if each.substance or each.per or each.measure in ("%", "kg", "g", "t")])
        if unit and unit.follows_number:
            return replace(unit, fault=f"has a number before its unit in {quoted(text)}")
        return unit

    def _unit(self, text: str) -> StatedUnit | None:
        """The unit of a text that holds nothing else."""
        return only_unit(text, self.wording) if len(text) < _LONGEST_HEADING else None

    def _statements(self, text: str) -> list[Statement]:
        return statements_in(text, self.wording) if self.wording.may_state_a_unit(text) else []

    def is_figure(self, meaning: Meaning) -> bool:
        """Whether a heading names emissions or carbon, or the key figure of another sort of record."""
        field = self.fields.get(meaning.name or "")
        if meaning.unknown_words and not meaning.terms & _OF_EMISSIONS:
            return bool(meaning.unit and meaning.unit.is_of_emissions)  # "Corvane Materials Ltd" is no stage.
        if field is None:
            return meaning.name in FIGURE_ROLES or bool(meaning.unit and meaning.unit.is_of_emissions)
        return field.type == "figure" or field.name in self.shape.key_fields

    def takes_a_number(self, meaning: Meaning) -> bool:
        field = self.fields.get(meaning.name or "")
        return self.is_figure(meaning) or (field is not None and field.type in (*NUMERIC, "declared_unit"))

    def is_only_a_boundary(self, meaning: Meaning) -> bool:
        """ "Cradle-to-gate" may head a total, but more often it is a value."""
        return (
            meaning.name == "pcf_total"
            and meaning.if_it_fits
            and not meaning.unit
            and "total" not in meaning.terms
            and not meaning.terms & _OF_EMISSIONS
        )

    def is_label(self, meaning: Meaning) -> bool:
        """Whether a text surely names something that a record can have."""
        name = meaning.name
        return meaning.is_sure and (name in self.fields or name in DETAIL_ROLES or name in FIGURE_ROLES)


def is_number(cell: Cell) -> bool:
    """Whether a cell holds a number and nothing else."""
    if isinstance(cell, str):
        return bool(_NUMBER.fullmatch(cell.strip()))
    return isinstance(cell, float | int | Number | Sum)


def is_year(cell: Cell) -> bool:
    return bool(A_YEAR.fullmatch(cell_text(cell)))


def is_amount(cell: Cell) -> bool:
    """Whether a cell holds a number, perhaps with a unit, or was meant to."""
    if not isinstance(cell, str):
        return isinstance(cell, BrokenCell) or is_number(cell)
    number = _NUMBER.match(text := cell.strip())
    if number is None or number.end() == len(text):
        return number is not None
    return text[number.end()] not in "-–/:." and not number[0].rstrip().endswith("-")  # "1-Decene" is a name.


def likely_numbers(cell: Cell) -> list[float]:
    """What a cell's number may be, before the file's decimal mark is settled. Only for comparing cells."""
    if isinstance(cell, Sum):
        added, removed = ([likely_numbers(each) or [0, 0] for each in cells] for cells in cell)
        return [sum(each[at] for each in added) - sum(abs(each[at]) for each in removed) for at in (0, 1)]
    text = cell.text if isinstance(cell, Number) else cell_text(cell)
    found = []
    for mark in ("point", "comma") if isinstance(cell, str) else ("point",):
        try:
            found.append(float(read_number(text, "point" if mark == "point" else "comma")[0]))
        except BadValue:
            return []
    return found if len(found) == 2 else found * 2
