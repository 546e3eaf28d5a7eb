"""How well a side insulates, and how well it must, by the texts that state a performance."""

import re
import unicodedata
from collections.abc import Sequence
from decimal import Decimal

from pcfcheck.calc.project.materials import Material
from pcfcheck.calc.settings import setting
from pcfcheck.packs.pack import Pack

_THEN_A_FIGURE = r"(?<![^\W\d])(?:{})(?![^\W\d])(?:\W*\([^()]*\))?(?:[\W_]+[^\W\d]+){{0,3}}?[\W_]*?(\d*[.,]?\d+)"
_FIRE_CLASS = re.compile(r"R ?(?:15|20|30|45|60|90|120|180|240|360)")
"""Minutes of load-bearing in a fire, which are written as an R-value in US units may be."""
_FIGURE = re.compile(r"(?<![\d.,])\d*[.,]?\d+")
_UNITS = {
    ("r_value", False): re.compile(r"m2k/w|km2/w|m2c/w|m2kw-1"),
    ("u_value", False): re.compile(r"w/m2/?[kc]|w/km2|wm-2k-1"),
    ("r_value", True): re.compile(r"(?:ft2|sqft|f|hr?){3}/btu"),
    ("u_value", True): re.compile(r"btu(?:/?(?:ft2|sqft|f|hr?)){3}"),
}
"""Units without their spaces and signs, by what they measure and whether they are US ones."""
_US_RESISTANCE = Decimal("0.17611")
"""One ft2 °F h/Btu in m2 K/W."""


def compare_insulation(product: Material, baseline: Sequence[Material], required: str | None, pack: Pack) -> None:
    """Give each side its thermal resistance and the one that it is held against, where both are stated in one way.

    That is the functional unit's. Where it states none, the product is held against the best baseline product. Where
    they can be compared in several ways, the one that is worst for the project holds.
    """
    texts = [required, *(side["performance"] for side in (product, *baseline))]
    systems = {is_us for text in texts for _, is_us in _units_in(text or "").values()}
    all_us = systems == {True}
    by_unit = _resistances(required, pack, all_us)
    targets = {kind: (figure, required) for kind, figure in by_unit.items()}
    for side in baseline:
        for kind, figure in _resistances(side["performance"], pack, all_us).items():
            if kind not in by_unit and (kind not in targets or figure > targets[kind][0]):
                targets[kind] = (figure, side["performance"])
    for side in (product, *baseline):
        own = _resistances(side["performance"], pack, all_us)
        kinds = targets if side is product else by_unit
        pairs = [(own[kind], *targets[kind]) for kind in kinds if kind in own and kind != "fire"]
        if not pairs and len(own) == len(kinds) == 1 and "u_value" not in {*own, *kinds}:
            # With nothing else on either side, R 30 may well be an R-value.
            pairs = [(figure, *targets[kind]) for figure in own.values() for kind in kinds]
        pairs += _across_kinds(own, {kind: targets[kind] for kind in kinds}, side is product, pack)
        if pairs:
            figure, due, text = (min if side is product else max)(pairs, key=lambda pair: pair[0] / pair[1])
            side.facts |= {"performance_figure": figure, "required_figure": due, "held_against": text}


def _across_kinds(
    own: dict[str, Decimal], targets: dict[str, tuple[Decimal, str | None]], is_product: bool, pack: Pack
) -> list[tuple[Decimal, Decimal, str | None]]:
    """Hold a U-value against an R-value where that is sure: no layer resists more than 1 over the whole's U-value."""
    own_kind, target_kind = ("u_value", "r_value") if is_product else ("r_value", "u_value")
    if own_kind not in own or target_kind in own or target_kind not in targets:
        return []
    allowance = 1 + setting(pack, "scale_limit")  # U-values are rounded coarsely.
    return [(own[own_kind] * allowance if is_product else own[own_kind] / allowance, *targets[target_kind])]


def _units_in(text: str) -> dict[tuple[int, int], tuple[str, bool]]:
    """Return the span of each figure that has a unit of insulation, with its kind and whether it is a US unit."""
    found: dict[tuple[int, int], tuple[str, bool]] = {}
    for figure in _FIGURE.finditer(text):
        rest = re.sub(r"[\s()\[\]·⋅.*°^]|-(?!\d)", "", unicodedata.normalize("NFKC", text[figure.end() :]).lower())
        found |= {figure.span(): unit for unit, pattern in _UNITS.items() if pattern.match(rest)}
    return found


def _resistances(text: str | None, pack: Pack, all_us: bool) -> dict[str, Decimal]:
    """Return a text's R-value, 1 over its U-value, and under "fire" a figure that may be a fire class instead.

    A figure is known by its name or else by its unit. With `all_us`, one without a unit is in US units too, unless its
    name is a metric one.
    """
    text = text or ""
    units = _units_in(text)
    metric = pack.parameters["metric_values"].value if "metric_values" in pack.parameters else ()
    figures = []
    for parameter in ("u_value", "r_value"):
        for name in pack.parameters[parameter].value if parameter in pack.parameters else ():
            for match in re.finditer(_THEN_A_FIGURE.format(re.escape(name)), text, re.IGNORECASE):
                kind = "fire" if _FIRE_CLASS.fullmatch(match[0].upper()) else parameter
                figures.append((match[1], *units.get(match.span(1), (kind, all_us and name not in metric))))
    figures += [(text[start:end], *unit) for (start, end), unit in units.items()]
    found: dict[str, Decimal] = {}
    for written, kind, is_us in figures:
        if figure := Decimal(written.replace(",", ".")):
            resistance = 1 / figure if kind == "u_value" else figure
            found.setdefault(kind, resistance * _US_RESISTANCE if is_us else resistance)
    return found
