"""The formats cut a footprint into different parts. From those that a source gives, the ones that a target wants."""

from dataclasses import dataclass
from decimal import Decimal

from pcfcheck.core.numbers import ZERO
from pcfcheck.expressions.sums import ROUNDING_LIMIT, ROUNDING_SHARE, adds_up
from pcfcheck.packs.pack import Pack
from pcfcheck.records.records import Record

_BIOGENIC = ("non_co2", "uptake", "land_emissions", "land_removals", "land_net", "technological_removals")
_OF_A_STAGE = (*_BIOGENIC, "net", "fossil_ground", "fossil_net", "dluc", "aircraft")
FINER = (
    *_BIOGENIC,
    *("ccs_capture", "before_uptake", "before_biogenic", "fossil", "fossil_net", "fossil_ground"),
    *("packaging", "packaging_carbon", "outbound", "recycled_carbon", "total_carbon", "ccu_carbon"),
    *(f"{stage}_{part}" for stage in ("outbound", "packaging") for part in _OF_A_STAGE),
)
PARTS = ("pcf_fossil", "pcf_biogenic", "pcf_dluc")
RECOMPUTED = "The total is recomputed from its parts, from which it differed by rounding."
_SUBTOTALS = {"before_uptake", "before_biogenic"}
_LAST_DIGITS = Decimal("1E-13")


@dataclass(frozen=True)
class StatedSum:
    """A footprint's total beside the parts that it states, judged by the rounding that a pack allows."""

    record: Record
    pack: Pack

    @property
    def _known(self) -> tuple[str, ...]:
        return tuple(name for name in PARTS if self.record[name] is not None)

    @property
    def excess(self) -> Decimal:
        """By how much the known parts exceed the total."""
        return sum((self.record[name] for name in self._known), ZERO) - Decimal(self.record["pcf_total"])

    def allowance(self, parameter: str) -> Decimal:
        """Return one of the pack's two limits on rounding. A pack that has none allows none."""
        return Decimal(self.pack.parameters[parameter].value) if parameter in self.pack.parameters else ZERO

    @property
    def holds(self) -> bool:
        """Whether the known parts give the total."""
        limit, share = self.allowance(ROUNDING_LIMIT), self.allowance(ROUNDING_SHARE)
        names = ("pcf_total", *self._known)
        return adds_up(names, limit, share, self.record, *(self.record[name] for name in names))

    @property
    def differs_by_rounding(self) -> bool:
        """Whether all parts are known, and give the total only within rounding.

        On a new basis the written digits no longer show how far each figure was rounded, so the sum would fail.
        """
        if self.record["pcf_total"] is None or self._known != PARTS:
            return False
        return abs(self.excess) > _LAST_DIGITS * max(abs(self.record[name]) for name in PARTS) and self.holds


def complete_figures(
    given: dict[str, Decimal], wanted: set[str], stated: StatedSum, is_rescaled: bool, notes: list[str]
) -> dict[str, Decimal]:
    """Add the figures that follow from the given ones. `wanted` are the target's meanings; unknown stays unknown."""
    figures = dict(given)
    if "pcf_biogenic" in figures and figures.keys().isdisjoint(_BIOGENIC):
        _split_biogenic(figures, notes)
    _land(figures, wanted, notes)
    if (fossil := figures.get("pcf_fossil")) is not None:
        figures["fossil_net"] = fossil
        figures["fossil"] = fossil - figures.get("ccs_capture", ZERO)
        figures["fossil_ground"] = fossil - figures.get("pcf_aircraft", ZERO)
    loses_digits = is_rescaled or ("fossil_ground" in wanted and bool(figures.get("pcf_aircraft")))
    if loses_digits and stated.differs_by_rounding:
        figures["pcf_total"] = sum((figures[name] for name in PARTS), ZERO)
        figures.pop("before_uptake", None)
        notes.append(RECOMPUTED)
    if "ccs_capture" not in wanted and figures.get("ccs_capture"):
        notes.append("The format has no figure for CCS capture, so the fossil part is written net of it.")
    if "pcf_total" in figures and not _hides_uptake(given, stated):
        _subtotals(figures, wanted, stated, notes)
    if "fossil_carbon" in figures and "biogenic_carbon" in figures:
        figures.setdefault("total_carbon", figures["fossil_carbon"] + figures["biogenic_carbon"])
    return figures


def _split_biogenic(figures: dict[str, Decimal], notes: list[str]) -> None:
    """Divide a biogenic part into uptake and emissions: by the total before uptake if that is given, else by sign."""
    biogenic = figures["pcf_biogenic"]
    if "pcf_excluding_uptake" in figures and "pcf_total" in figures:
        uptake = figures["pcf_total"] - figures["pcf_excluding_uptake"]
        if uptake < min(biogenic, ZERO):
            figures |= {"uptake": uptake, "non_co2": biogenic - uptake}
            notes.append("The uptake follows from the two totals. The other biogenic emissions are written as non-CO2.")
            return
        if uptake - min(biogenic, ZERO) > _LAST_DIGITS * abs(biogenic):
            notes.append("The total before uptake is recomputed, since the stated one does not fit the biogenic part.")
    figures["uptake" if biogenic <= 0 else "non_co2"] = biogenic
    if biogenic:
        as_what = "uptake" if biogenic < 0 else "biogenic non-CO2 emissions"
        notes.append(f"The biogenic part has no finer parts, and is written as {as_what}.")


def _hides_uptake(given: dict[str, Decimal], stated: StatedSum) -> bool:
    """Return whether something has been subtracted from the total, and nothing says how much of it is uptake."""
    if not given.keys().isdisjoint(("uptake", "before_uptake")):
        return False
    if "pcf_biogenic" in given and given.keys().isdisjoint(_BIOGENIC):
        return False  # Its sign decides.
    if "pcf_excluding_uptake" in given:
        return False
    total = given["pcf_total"]
    if "before_biogenic" in given:
        removed = sum((min(given.get(name, ZERO), ZERO) for name in _BIOGENIC), ZERO)
        return total < given["before_biogenic"] + removed - stated.allowance(ROUNDING_SHARE) * abs(total)
    return (stated.excess > 0 or total < 0) and not stated.holds


def _subtotals(figures: dict[str, Decimal], wanted: set[str], stated: StatedSum, notes: list[str]) -> None:
    """Add the totals before uptake and before all biogenic CO2."""
    total = figures["pcf_total"]
    if "pcf_biogenic" not in figures:
        if (before := figures.get("pcf_excluding_uptake", figures.get("before_uptake"))) is not None:
            figures |= dict.fromkeys(_SUBTOTALS - figures.keys(), before)
            if before > total:
                figures["uptake"] = total - before
        elif _SUBTOTALS & (wanted - figures.keys()) and not stated.holds:
            notes.append("The biogenic part is unknown, so the total stands both with and without it.")
    figures.setdefault("before_uptake", total - figures.get("uptake", ZERO))
    biogenic_co2 = figures.get("pcf_biogenic", ZERO) - figures.get("non_co2", ZERO)
    figures.setdefault("before_biogenic", total - biogenic_co2)


def _land(figures: dict[str, Decimal], wanted: set[str], notes: list[str]) -> None:
    """Join or divide the emissions and removals of land management, as the target has them."""
    if "technological_removals" not in wanted and (removed := figures.pop("technological_removals", None)):
        figures["land_removals"] = figures.get("land_removals", ZERO) + removed
        notes.append("The format has no technological removals, so they are written with those of land management.")
    if "land_net" in wanted:
        if terms := [figures.pop(name) for name in ("land_emissions", "land_removals") if name in figures]:
            figures["land_net"] = sum(terms, figures.get("land_net", ZERO))
    elif (net := figures.pop("land_net", None)) is not None:
        figures["land_emissions" if net >= 0 else "land_removals"] = net
