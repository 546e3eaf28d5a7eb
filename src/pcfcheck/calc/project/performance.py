"""How well a side insulates, and how well it must, by the texts that state a performance."""

import re
from collections.abc import Iterable, Sequence
from decimal import Decimal

from pcfcheck.calc.project.materials import Material
from pcfcheck.packs.pack import Pack

_THEN_A_FIGURE = r"(?<![^\W\d])(?:{})(?![^\W\d])(?:\W*\([^()]*\))?(?:[\W_]+[^\W\d]+){{0,3}}?[\W_]*?(\d*[.,]?\d+)"


def compare_insulation(product: Material, baseline: Sequence[Material], required: str | None, pack: Pack) -> None:
    """Give each side its thermal resistance and the one that it is held against, where both are stated in one way.

    That is the functional unit's. Where it states none, the product is held against the best baseline product.
    """
    for parameter in ("u_value", "r_value"):
        names = pack.parameters[parameter].value if parameter in pack.parameters else ()
        figures = [_figure(side["performance"], names) for side in (product, *baseline)]
        rivals = [(figure, side["performance"]) for figure, side in zip(figures[1:], baseline, strict=True) if figure]
        is_inverse = parameter == "u_value"
        if by_unit := _figure(required, names):
            target, sides = (by_unit, required), [product, *baseline]
        elif rivals:
            target, sides = (min if is_inverse else max)(rivals), [product]
        else:
            continue
        for side, figure in zip(sides, figures, strict=False):
            if figure:
                own, due = (1 / figure, 1 / target[0]) if is_inverse else (figure, target[0])
                side.facts |= {"performance_figure": own, "required_figure": due, "held_against": target[1]}


def _figure(text: str | None, names: Iterable[str]) -> Decimal | None:
    """Return the figure after the first of the names that a text holds, as in "wall, Rc of at least 4,5"."""
    for name in names:
        if match := re.search(_THEN_A_FIGURE.format(re.escape(name)), text or "", re.IGNORECASE):
            return Decimal(match[1].replace(",", "."))
    return None
