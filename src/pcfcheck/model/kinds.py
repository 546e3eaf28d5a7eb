"""The kinds of document, and the sorts of record inside them."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace

from pcfcheck.model.comparisons import COMPARISONS
from pcfcheck.model.epd import EPD, EPD_MODULE
from pcfcheck.model.exchange_formats import families
from pcfcheck.model.fields import Shape
from pcfcheck.model.footprint import FOOTPRINT
from pcfcheck.model.inventory import INVENTORY
from pcfcheck.model.network import NETWORK, SUPPLY
from pcfcheck.model.project import PROJECT
from pcfcheck.model.study import FACTOR_ROW, STUDY

KINDS = {shape.name: shape for shape in (FOOTPRINT, STUDY, INVENTORY, PROJECT, NETWORK)}


def within(shape: Shape) -> Iterator[Shape]:
    """A shape, and those of the records in its lists."""
    yield shape
    for field in shape.fields.values():
        if field.items:
            yield from within(field.items)


_OTHERS = (FACTOR_ROW, EPD, EPD_MODULE, SUPPLY, *COMPARISONS)
SHAPES = {each.name: each for kind in (*KINDS.values(), *_OTHERS) for each in within(kind)}
DOCUMENT_OF = {shape.name: kind for kind, document in KINDS.items() for shape in within(document)}
"""The kind of document that each sort of record is, or is part of."""


def judged_sorts(kinds: Collection[str]) -> set[str]:
    """Return the sorts of record that a pack meets when it judges these kinds of document."""
    sorts = {sort for sort, kind in DOCUMENT_OF.items() if kind in kinds}
    if FOOTPRINT.name in kinds or STUDY.name in kinds:
        sorts |= {FOOTPRINT.name, *(shape.name for shape in COMPARISONS), *families()}
    if FOOTPRINT.name in kinds or PROJECT.name in kinds:
        sorts |= {EPD.name, EPD_MODULE.name}
    return sorts | {SUPPLY.name} if NETWORK.name in kinds else sorts


def with_footprint_fields(shapes: Mapping[str, Shape]) -> dict[str, Shape]:
    """A document that yields footprints states those of their fields that it does not compute."""

    def completed(shape: Shape) -> Shape:
        if shape.computes is None:
            return shape
        stated = {
            name: field
            for name, field in shapes[FOOTPRINT.name].fields.items()
            if name not in shape.computes and not field.is_computed
        }
        return replace(shape, fields={**stated, **shape.fields})

    return {name: completed(shape) for name, shape in shapes.items()}
