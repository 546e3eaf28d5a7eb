"""The `vocabulary` key of a pack or config: words to read beside those under `rules/vocabulary`."""

from collections.abc import Collection, Iterable
from functools import cache
from typing import Any

from pcfcheck.core.names import quoted, suggest
from pcfcheck.core.shipped import RULES
from pcfcheck.core.units import is_unit
from pcfcheck.model.fields import Shape
from pcfcheck.packs.spec import Phrases, VocabularySpec
from pcfcheck.readers.settings import Place
from pcfcheck.readers.source import Source, decode
from pcfcheck.readers.yaml_tree import read_yaml


def check_vocabulary(spec: VocabularySpec, shapes: Iterable[Shape], place: Place) -> None:
    """Raise, at its line, for an entry that has no words or names no term, field, choice or unit."""
    fields = [field for shape in shapes for field in shape.fields.values() if not field.is_computed]
    for term, phrases in spec.words.items():
        terms = [*_shipped_keys("meanings", "terms"), *_shipped_keys("meanings", "marks")]
        terms += [field.name for field in fields]
        _check_entry(term, phrases, terms, "term or field", place.at("words", term))
    for name, by_choice in spec.choices.items():
        choices = dict.fromkeys(choice for field in fields if field.name == name for choice in field.choices)
        if not choices:
            message = f"The vocabulary has choices for {quoted(name)}, which is no field with choices."
            able = dict.fromkeys(field.name for field in fields if field.choices)
            raise place.at("choices", name).error(message, suggest(name, able))
        for choice, phrases in by_choice.items():
            _check_entry(choice, phrases, choices, f"choice of {name}", place.at("choices", name, choice))
    for unit, phrases in spec.units.items():
        units = [unit] if is_unit(unit) else _shipped_keys("en", "units")
        _check_entry(unit, phrases, units, "unit", place.at("units", unit))


def _check_entry(key: str, phrases: Phrases, known: Collection[str], noun: str, place: Place) -> None:
    if key not in known:
        raise place.error(f"The vocabulary has words for {quoted(key)}, which is no {noun}.", suggest(key, known))
    items = phrases.split(",") if isinstance(phrases, str) else phrases
    if not items or not all(each.replace("*", "").strip() for each in items):
        message = f"The vocabulary has an empty word for {quoted(key)}."
        raise place.error(message, "Give one or more words, with a comma between them and none at the end.")


@cache
def _shipped_keys(name: str, section: str) -> tuple[str, ...]:
    source = Source.at(RULES / "vocabulary" / f"{name}.yaml")
    return tuple(read_yaml(source.name, decode(source).read())[0].plain()[section])


def as_mappings(specs: Iterable[VocabularySpec | None]) -> tuple[dict[str, Any], ...]:
    """Return each vocabulary that is given as a plain mapping with `words`, `choices` and `units`."""
    return tuple(spec.model_dump() for spec in specs if spec)
