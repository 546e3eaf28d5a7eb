"""The units and words under `rules/units`. Pint is loaded only for a spelling that its definitions hold."""

import re
from decimal import Decimal, localcontext
from functools import cache
from typing import Any, NamedTuple

from pcfcheck.core.numbers import ARITHMETIC
from pcfcheck.core.shipped import RULES

_DEFINITIONS = RULES / "units" / "definitions.txt"
_DERIVED_BASES = {"area": "m2", "volume": "l", "freight": "tkm"}


class UnitWords(NamedTuple):
    """The contents of `rules/units/words.yaml`."""

    ambiguous: dict[str, str]
    """The advice for each spelling, by its key."""
    goods: re.Pattern[str]
    """Matches the end of "t steam" or "kg of unpackaged product"."""
    currencies: frozenset[str]
    currencies_that_are_words: frozenset[str]


def spelling_key(spelling: str) -> str:
    """Return a unit's spelling without its case, spaces and punctuation."""
    return re.sub(r"[-_ .*·^]", "", spelling.lower())


def spelling_keys(spelling: str) -> tuple[str, ...]:
    """Return the key of a spelling, and that of its plural if it is a word."""
    key = spelling_key(spelling)
    return (key, f"{key}s") if len(spelling) > 3 or spelling in ("day", "bbl") else (key,)


@cache
def unit_words() -> UnitWords:
    """Load the words that bear on reading a unit."""
    import yaml

    text = (RULES / "units" / "words.yaml").read_text(encoding="utf-8")
    words = yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return UnitWords(
        {spelling_key(name): advice for names, advice in words["ambiguous"].items() for name in names.split(", ")},
        re.compile(rf"(?: of)?(?: unpackaged)?(?: (?:{'|'.join(words['goods'])}))?$"),
        frozenset(words["currencies"].split()),
        frozenset(words["currencies_that_are_words"].split()),
    )


@cache
def _lines() -> list[list[str]]:
    lines = _DEFINITIONS.read_text(encoding="utf-8").splitlines()
    return [line.split(" = ") for line in lines if line and not line.startswith("#")]


@cache
def defined_names() -> dict[str, str]:
    """Return the name of each defined unit by the keys of its spellings."""
    return {key: name for name, _, *others in _lines() for one in (name, *others[1:]) for key in spelling_keys(one)}


@cache
def base_names() -> dict[str, str]:
    """Return the name of each dimension's base unit."""
    declared = {size.strip("[]").replace("_", " "): name for name, size, *_ in _lines() if size.startswith("[")}
    return declared | _DERIVED_BASES


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry(str(_DEFINITIONS), non_int_type=Decimal)


@cache
def dimension_and_size(name: str) -> tuple[str, Decimal]:
    """Return what a defined unit measures, and how many base units it is."""
    with localcontext(ARITHMETIC):
        registry = _registry()
        one = registry.Quantity(Decimal(1), name)
        dimension, base = next(pair for pair in base_names().items() if one.is_compatible_with(pair[1]))
        return dimension, Decimal(one.to(base).magnitude).normalize()
