"""Charts as SVG, for the page and the PDF alike."""

import textwrap
from collections.abc import Iterator
from html import escape
from itertools import accumulate
from unicodedata import east_asian_width

from pcfcheck.core.escaping import inert
from pcfcheck.core.numbers import show
from pcfcheck.reports.outline import Chart

# Told apart with any colour vision.
_COLOURS = ("#33506b", "#2a9d8f", "#e9a23b", "#9aa5b1")
_WIDTH, _ROW, _LABELS, _PLOT = 760, 22, 270, 200


def _text(x: float, y: float, text: str, anchor: str = "middle") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">{escape(inert(text))}</text>'


def _box(x: float, y: float, width: float, height: float, colour: str) -> str:
    return f'<rect x="{x:.1f}" y="{y:.1f}" width="{width:.1f}" height="{height:.1f}" fill="{colour}"/>'


def _cut(text: str, room: int) -> str:
    widths = list(accumulate(2 if east_asian_width(each) in "WF" else 1 for each in text))
    return text if not text or widths[-1] <= room else text[: sum(each < room for each in widths)] + "…"


def svg(chart: Chart) -> str:
    is_stacked = len(chart.series) > 1
    height = _PLOT + 105 if is_stacked else _ROW * len(chart.rows) + 6
    figures = "; ".join(
        f"{name}: {', '.join(show(each, 5) for each in values if each is not None)}" for name, values in chart.rows
    )
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {height}" width="{_WIDTH}" height="{height}" '
        f'role="img" aria-label="{escape(inert(f"{chart.title}. {figures}"))}" font-size="12" fill="#1d2733" '
        f'font-family="Noto Sans, DejaVu Sans, Arial, Libertinus Serif, sans-serif">'
        f"{''.join(_columns(chart) if is_stacked else _bars(chart))}</svg>"
    )


def _bars(chart: Chart) -> Iterator[str]:
    values = [float(row[0] or 0) for _, row in chart.rows]
    low, high = min([0, *values]), max([0, *values])
    scale = (_WIDTH - _LABELS - 90) / (high - low or 1)
    axis = _LABELS - low * scale
    for at, ((name, (exact,)), value) in enumerate(zip(chart.rows, values, strict=True)):
        top = at * _ROW + 4
        yield _text(_LABELS - 8, top + 13, _cut(inert(name), 38), "end")
        yield _box(axis + min(value, 0) * scale, top + 1, abs(value) * scale, _ROW - 6, _COLOURS[value < 0])
        yield _text(axis + max(value, 0) * scale + 5, top + 13, "unknown" if exact is None else show(exact, 5), "start")
    yield _box(axis - 0.5, 2, 1, _ROW * len(values) + 2, "#1d2733")


def _columns(chart: Chart) -> Iterator[str]:
    stacks = [[float(each or 0) for each in values] for _, values in chart.rows]
    high, low = (pick(sum(pick(each, 0) for each in stack) for stack in stacks) for pick in (max, min))
    scale, slot = _PLOT / (high - low or 1), _WIDTH / max(len(stacks), 4)
    axis, room = 45 + high * scale, int(slot / 7.5)
    used = [at for at in range(len(chart.series)) if any(values[at] is not None for _, values in chart.rows)]
    for place, at in enumerate(used):
        yield _box(place * 110, 4, 12, 12, _COLOURS[at]) + _text(place * 110 + 17, 14, chart.series[at], "start")
    for at, ((name, _), stack) in enumerate(zip(chart.rows, stacks, strict=True)):
        middle, top, bottom = (at + 0.5) * slot, axis, axis
        for colour, value in zip(_COLOURS, stack, strict=False):
            top -= max(value, 0) * scale
            yield _box(middle - 22, top if value > 0 else bottom, 44, abs(value) * scale, colour)
            bottom -= min(value, 0) * scale
        yield _text(middle, top - 5, show(chart.totals[at], 4))
        for row, line in enumerate(textwrap.wrap(inert(name), room, max_lines=3, placeholder="…")):
            yield _text(middle, _PLOT + 63 + row * 14, _cut(line, room))
    yield _box(0, axis - 0.5, slot * len(stacks), 1, "#1d2733")
