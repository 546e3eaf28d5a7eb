"""The formats cut a footprint into different parts. From those that a source gives, the ones that a target wants."""

from decimal import Decimal

from pcfcheck.core.numbers import ZERO
from pcfcheck.expressions.sums import adds_up
from pcfcheck.records.records import Record

_BIOGENIC = ("non_co2", "uptake", "land_emissions", "land_removals", "land_net", "technological_removals")
FINER = (
    *_BIOGENIC,
    *("ccs_capture", "before_uptake", "before_biogenic", "fossil", "fossil_net", "fossil_ground"),
    *("packaging", "packaging_carbon", "outbound", "recycled_carbon", "total_carbon"),
)
_MAIN = ("pcf_total", "pcf_fossil", "pcf_biogenic", "pcf_dluc")
_SUBTOTALS = {"before_uptake", "before_biogenic"}
_LAST_DIGITS = Decimal("1E-13")
_ROUNDING = Decimal("0.005")


def complete_figures(
    given: dict[str, Decimal], wanted: set[str], record: Record, is_rescaled: bool, notes: list[str]
) -> dict[str, Decimal]:
    """`wanted` are the target's meanings. A figure that is unknown stays unknown."""
    figures = dict(given)
    if (biogenic := figures.get("pcf_biogenic")) is not None and not figures.keys() & set(_BIOGENIC):
        figures["uptake" if biogenic <= 0 else "non_co2"] = biogenic
        if biogenic:
            as_what = "uptake" if biogenic < 0 else "biogenic non-CO2 emissions"
            notes.append(f"The biogenic part has no finer parts, and is written as {as_what}.")
    _land(figures, wanted, notes)
    if (fossil := figures.get("pcf_fossil")) is not None:
        figures["fossil_net"] = fossil
        figures["fossil"] = fossil - figures.get("ccs_capture", ZERO)
        figures["fossil_ground"] = fossil - figures.get("pcf_aircraft", ZERO)
    loses_digits = is_rescaled or ("fossil_ground" in wanted and bool(figures.get("pcf_aircraft")))
    if loses_digits and _differs_by_rounding(record):
        figures["pcf_total"] = sum((figures[name] for name in _MAIN[1:]), ZERO)
        figures.pop("before_uptake", None)
        notes.append("The total is recomputed from its parts, from which it differed by rounding.")
    if "ccs_capture" not in wanted and figures.get("ccs_capture"):
        notes.append("The format has no figure for CCS capture, so the fossil part is written net of it.")
    if "pcf_total" in figures:
        _subtotals(figures, wanted, record, notes)
    if "fossil_carbon" in figures and "biogenic_carbon" in figures:
        figures.setdefault("total_carbon", figures["fossil_carbon"] + figures["biogenic_carbon"])
    return figures


def _subtotals(figures: dict[str, Decimal], wanted: set[str], record: Record, notes: list[str]) -> None:
    """The totals before uptake and before all that is biogenic."""
    total = figures["pcf_total"]
    if "pcf_excluding_uptake" in figures and "pcf_biogenic" not in figures:
        figures |= dict.fromkeys(_SUBTOTALS - figures.keys(), figures["pcf_excluding_uptake"])
    is_stated_equal = any(
        abs(figures[name] - total) <= _LAST_DIGITS * abs(total) for name in _SUBTOTALS & figures.keys()
    )
    if "pcf_biogenic" not in figures and not is_stated_equal and _SUBTOTALS & (wanted - figures.keys()):
        names = ("pcf_total", *(name for name in _MAIN[1:] if record[name] is not None))
        stated, *parts = (record[name] for name in names)
        if not adds_up(names, _ROUNDING, _ROUNDING, record, stated, *parts):
            if stated < max(sum(parts), ZERO):
                return  # Something was subtracted, and how much is unknown.
            notes.append("The biogenic part is unknown, so the total stands both with and without it.")
    figures.setdefault("before_uptake", total - figures.get("uptake", ZERO))
    figures.setdefault("before_biogenic", total - figures.get("pcf_biogenic", ZERO))


def _differs_by_rounding(record: Record) -> bool:
    """On a new basis the written digits no longer show how far each figure was rounded."""
    total, *parts = (record[name] for name in _MAIN)
    if total is None or None in parts or abs(total - sum(parts)) <= _LAST_DIGITS * max(map(abs, parts)):
        return False
    return adds_up(_MAIN, _ROUNDING, _ROUNDING, record, total, *parts)


def _land(figures: dict[str, Decimal], wanted: set[str], notes: list[str]) -> None:
    if "technological_removals" not in wanted and (removed := figures.pop("technological_removals", None)):
        figures["land_removals"] = figures.get("land_removals", ZERO) + removed
        notes.append("The format has no technological removals, so they are written with those of land management.")
    if "land_net" in wanted:
        if terms := [figures.pop(name) for name in ("land_emissions", "land_removals") if name in figures]:
            figures["land_net"] = sum(terms, figures.get("land_net", ZERO))
    elif (net := figures.pop("land_net", None)) is not None:
        figures["land_emissions" if net >= 0 else "land_removals"] = net
