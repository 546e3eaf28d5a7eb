"""Which heading or key is which field. A heading matches by name, label or alias, and never by guess."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any

from pcfcheck.core.cells import tidy
from pcfcheck.core.findings import UNKNOWN_HEADING, Finding, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.names import Spellings, fold, nearest, quoted
from pcfcheck.core.units import is_unit
from pcfcheck.model.fields import MEASURED, Field, Shape

_LONGEST = 300
_LIKENESS = 0.78
_LEAST_LIKENESS = 0.75
"""Three letters of four, which every misspelling reaches."""
_WORD = re.compile(r"[^\W_]+")
_BRACKETS = r"[\[({]([^\[\](){}]*)[\])}]"
# Brackets that tell the supplier how to fill a cell in, and do not change what it means.
_HINT = re.compile(
    r"[\[(]\s*(?:-|optional|required|mandatory|if any|text|date|yes ?/ ?no|y/n|internal ?/ ?external|iso[ \w-]*"
    r"|[dmytj]{1,4}(?:[-/.][dmytj]{1,4}){2}|[1-9] ?(?:-|–|to|=|best)[^\[\]()%]*)\s*[\])]",
    re.IGNORECASE,
)

_RANGES = {"0-100": "%", "0-100%": "%", "0-1": "fraction", "perkg": "kg/kg", "/kg": "kg/kg"}

_REMARKS = ("note", "comments")
# Headings in their own right that lie one letter from a field's name.
_ORDINARY = frozenset(
    (
        "factory",
        "score",
        "shape",
        "spare",
        "shore",
        "county",
        "prime",
        "marker",
        "user",
        "use",
        "day",
        "vector",
        "slope",
    )
)


@dataclass(frozen=True, slots=True)
class Heading:
    text: str
    field: Field | None = None
    unit: str | None = None
    """As written. It may be no unit at all, which each cell below then reports."""
    ignored: bool = False
    is_mapped: bool = False
    """The config gives its field, and `unit` is then the config's."""
    reason: str = ""
    """Why it was read so, for `inspect`."""


class Vocabulary:
    """The headings known in one run: the packs' fields, and the user's own `columns`."""

    def __init__(
        self,
        shapes: Sequence[Shape],
        columns: Mapping[str, str] | None = None,
        ignored: Iterable[str] = (),
        *,
        computed: bool = False,
        added_words: Sequence[Mapping[str, Any]] = (),
    ) -> None:
        """`shapes` are one sort of record, as each pack of the run sees it. Only examples give `computed` fields."""
        self.shape = shapes[0]
        self.added_words = tuple(added_words)
        every = [field for shape in shapes for field in shape.fields.values() if computed or not field.is_computed]
        self.fields = {field.name: field for field in every}
        paths = [field.name.split(".") for field in every]
        self.groups = {fold("".join(path[:length])) for path in paths for length in range(1, len(path))}
        """The keys under which others are nested."""
        self._ignored = set(map(_key, ignored))
        self._known = {fold(text): Heading(text, self.fields[each.name]) for each in every for text in each.headings}
        self._starts = _starts(self._known)
        mapped = {_key(theirs): self._match(ours) for theirs, ours in (columns or {}).items()}
        self._known |= {key: replace(heading, is_mapped=True) for key, heading in mapped.items() if heading.field}
        self._starts = _starts(self._known)
        self.match = lru_cache(maxsize=4096)(self._match)

    def is_heading(self, text: str) -> bool:
        return self.match(text).field is not None

    def _match(self, written: str) -> Heading:
        text = tidy(written)
        if len(text) > _LONGEST:
            return Heading(text)
        if _key(text) in self._ignored:
            return Heading(text, ignored=True)
        if whole := self._known.get(_key(text)):
            return replace(whole, text=text)
        name = without_hints(text)
        for known, rest in self._splits(name):
            unit = bare_unit(rest)
            assert known.field
            takes_unit = known.field.type in (*MEASURED, "declared_unit")
            if not unit or (takes_unit and (is_unit(unit) or re.match(r"\s*(?:(?:in )?[\[({]|per )", rest))):
                return Heading(text, known.field, unit or known.unit, is_mapped=known.is_mapped and not unit)
        return Heading(text)

    def _splits(self, text: str) -> list[tuple[Heading, str]]:
        """Each known name that starts the text, longest first, with what follows it."""
        splits = []
        start = ""
        for word in _WORD.finditer(text):
            start += fold(word[0])
            if start not in self._starts:
                break
            if start in self._known:
                splits.append((self._known[start], text[word.end() :].lstrip(")]")))
        return splits[::-1]

    @cached_property
    def _names(self) -> dict[str, str]:
        """From each way to write a field to its name."""
        return {text: field.name for field in self.fields.values() for text in field.headings}

    @cached_property
    def _spellings(self) -> Spellings:
        return Spellings(self._names, _LEAST_LIKENESS)

    def is_misspelt(self, text: str) -> bool:
        """Whether a heading is a field's name with one slip in it."""
        name = re.sub(_BRACKETS, "", text[:_LONGEST])
        return any(_is_misspelling(fold(name), fold(each)) for each in self._spellings.alike(name))

    def unknown(
        self,
        heading: Heading,
        location: Location,
        noun: str,
        holds_amount: bool = False,
        beside: Sequence[Heading] = (),
    ) -> Finding:
        text = heading.text[: _LONGEST + 1]
        if fold(text) in map(fold, self.shape.computes or ()):
            message = f"The {noun} {quoted(heading.text)} is not read, since the calculation gives that value."
            is_basis = fold(text) in (fold("mass_per_unit"), fold("declared_unit"))
            fix = "Remove it. Give the output's amount and density instead." if is_basis else "Remove it."
            return Finding(UNKNOWN_HEADING, "warning", message, fix, location)
        names, name = self._names, re.sub(_BRACKETS, "", text)
        folded, alike = fold(name), self._spellings.alike(name)
        begun = (each for each in names if fold(each).startswith(folded))
        close = nearest(name, alike, _LIKENESS)
        close = close or (next(begun, None) if len(folded) > 4 and folded in self._starts else None)
        close = close or next((each for each in alike if sorted(fold(each)) == sorted(folded)), None)
        slips = [each for each in alike if names[each] not in _REMARKS and _is_misspelling(folded, fold(each))]
        given = {each.field.name for each in beside if each.field} if slips else set()
        misspelt = next((each for each in slips if names[each] not in given), None)
        close = misspelt or close
        message = f"The {noun} {quoted(heading.text)} matches no field, and is not checked."
        message += f' Did you mean "{names[close]}"?' if close else ""
        fix = "Rename it, map it under columns in pcfcheck.yaml, or list it under ignore_columns."
        # A misspelt input of a calculation would change its result without a word.
        spoils = ((close or holds_amount) if noun == "key" else misspelt) and self.shape.name != "footprint"
        return Finding(UNKNOWN_HEADING, "error" if spoils else "warning", message, fix, location)


def _is_misspelling(written: str, name: str) -> bool:
    """One letter added, dropped or changed, or two neighbours swapped. Other digits make another name: CO2, CO3."""
    if written == name or written in _ORDINARY or len(name) < 4:
        return False
    if re.sub(r"\D", "", written) != re.sub(r"\D", "", name):
        return False
    same = next((at for at, letter in enumerate(name) if written[at : at + 1] != letter), len(name))
    ours, theirs = name[same:], written[same:]
    # Short words lie one letter from many others, as do date, rate and data.
    changed = len(name) > 4 and (theirs[1:] == ours[1:] or theirs[1:] == ours)
    doubled = theirs[1:] == ours and theirs[:1] in (name[same - 1 : same], "s")
    return changed or doubled or theirs == ours[1:] or theirs == ours[1::-1] + ours[2:]


def _starts(names: Iterable[str]) -> set[str]:
    return {name[:length] for name in names for length in range(1, len(name) + 1)}


def _key(text: str) -> str:
    """A heading such as # is all punctuation, and must not equal an empty one."""
    return fold(text) or text


def without_hints(text: str) -> str:
    """A heading without the brackets that tell how to fill it in."""
    return _HINT.sub("", text)


def bare_unit(text: str) -> str:
    """The text without the brackets, marks and "in" around a unit."""
    unit = re.sub(r"^in\b", "", tidy(re.sub(r"[\[\](){}]", " ", text)).strip(" _,:*.?-–")).strip(" _")
    return _RANGES.get(re.sub(r"[ _]", "", unit.lower().replace("–", "-")), unit)


def without_repeats(headings: Sequence[Heading], locate: Callable[[int], Location], noun: str) -> tuple[Heading, ...]:
    """Refuse a field that is given twice. `PCF total (last year)` beside `PCF total` is only an unknown heading."""

    def doubtful(heading: Heading) -> bool:
        return heading.unit is not None and not is_unit(heading.unit)

    sure = {heading.field for heading in headings if not doubtful(heading)}
    settled = [replace(each, field=None) if doubtful(each) and each.field in sure else each for each in headings]
    first: dict[Field, int] = {}
    for position, heading in enumerate(settled):
        if heading.field and first.setdefault(heading.field, position) != position:
            earlier = first[heading.field]
            raise PcfcheckError(
                locate(position),
                f"The {noun} {quoted(heading.text)} is repeated: {quoted(settled[earlier].text)} in "
                f"{locate(earlier).in_words()} already gives {heading.field.name}.",
                "Keep one of them, or rename the other.",
            )
    return tuple(settled)
