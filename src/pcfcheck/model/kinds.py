"""The kinds of document, and the sorts of record inside them."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from pcfcheck.model.comparisons import COMPARISONS
from pcfcheck.model.epd import EPD, EPD_MODULE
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


def with_footprint_fields(shapes: Mapping[str, Shape]) -> dict[str, Shape]:
    """A document that yields footprints states those of their fields that it does not compute."""

    def completed(shape: Shape) -> Shape:
        if shape.computes is None:
            return shape
        stated = {name: field for name, field in shapes[FOOTPRINT.name].fields.items() if name not in shape.computes}
        return replace(shape, fields={**stated, **shape.fields})

    return {name: completed(shape) for name, shape in shapes.items()}
