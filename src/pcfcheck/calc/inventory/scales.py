"""The scale of an export, such as thousands, and the columns that it multiplies."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from pcfcheck.calc.faults import NotComputable
from pcfcheck.calc.inventory.figures import is_money, with_number
from pcfcheck.calc.inventory.rows import Rows
from pcfcheck.core.findings import AMBIGUOUS_VALUE, BadValue, Finding
from pcfcheck.core.location import Location
from pcfcheck.core.names import fold, listed
from pcfcheck.core.numbers import ONE, show
from pcfcheck.core.quantities import Quantity
from pcfcheck.expressions.dimensions import AMOUNT
from pcfcheck.model.inventory import FIGURES
from pcfcheck.packs.methods import Method
from pcfcheck.packs.pack import Pack

MARKET = "market"


def own_amounts(method: Method) -> list[str]:
    """Return a method's inputs that are amounts beside the activity's own, such as stocks or CO2 captured."""
    return [
        name
        for name, kind in method.inputs.items()
        if name != AMOUNT
        and (kind.type == "rows" or (kind.dimension and all(power > 0 for _, power in kind.dimension)))
    ]


@dataclass(frozen=True)
class Scale:
    """What a file's amounts are multiplied by: one number for all, or one for each field that it names."""

    of_all: Decimal = ONE
    by_field: Mapping[str, Decimal] = field(default_factory=dict)
    location: Location | None = None

    def of(self, name: str) -> Decimal:
        """Return the size of a field's scale."""
        return abs(self.by_field.get(name, self.of_all))

    @property
    def turns_signs(self) -> bool:
        """Whether the file writes its costs as negative."""
        return any(number < 0 for number in (self.of_all, *self.by_field.values()))

    def apply(self, activities: Sequence[Rows], pack: Pack) -> None:
        """Multiply the amounts that stand in the file itself. Those of its maps and defaults stay as they are."""
        if abs(self.of_all) == 1 and not self.by_field:
            return
        kinds: dict[str, set[str | None]] = {}
        for rows in activities:
            method = pack.methods.get(fold(rows.record["method"] or ""))
            beside = ["distance", *(own_amounts(method) if method else ())]
            for name in dict.fromkeys((*FIGURES, *beside, *self.by_field)):
                if name != MARKET and name not in rows.givers:
                    settled = rows.figures.get(name)
                    if name in ("debit", "credit"):
                        settled = next(filter(is_money, rows.figures.values()), next(iter(rows.figures.values()), None))
                    if (written := rows.record.get(name)) is not None:
                        kinds.setdefault(name, set()).update(_kinds(written, settled))
            self._multiply(rows, beside)
        present = {*kinds, MARKET, *(("debit", "credit") if kinds.keys() & {"debit", "credit"} else ())}
        for name in (name for name, size in self.by_field.items() if size != 1 and name not in present):
            message = f"The scale names {name}, which no row of the file gives."
            raise self._doubt(message, f"Name the fields that it is for, among {listed(kinds)}.")
        given = {name: found for name, found in kinds.items() if found}
        if not self.by_field and len(given) > 1 and len(set().union(*given.values())) > 1:
            message = f"The scale does not say which of {listed(given)} it is for, and they are not of one kind."
            example = ", ".join(f"{name}: {show(self.of_all)}" for name in given)
            fix = f"Write scale: {{{example}}}, with 1 for each that is not scaled."
            raise self._doubt(message, fix)

    def _doubt(self, message: str, fix: str) -> NotComputable:
        assert self.location
        return NotComputable(Finding(AMBIGUOUS_VALUE, "error", message, fix, self.location))

    def _multiply(self, rows: Rows, beside: Sequence[str]) -> None:
        record = rows.record
        rows.market_scale = self.of(MARKET)
        for name, figure in rows.figures.items():
            written = name if record[name] is not None else "debit" if record["debit"] is not None else "credit"
            if (size := self.of(written)) == 1 or written in rows.givers:
                continue
            if is_money(figure) and figure.unit and figure.unit.measure.size != 1:
                cause = "has a scale in its unit, and its file has one too"
                record.mark_unreadable(written, BadValue(cause, "Give the scale once.", AMBIGUOUS_VALUE))
            rows.figures[name] = with_number(figure, figure.number * size)
            rows.workings.append(f"{written} scaled by {show(size)}")
        for name in dict.fromkeys((*beside, *self.by_field)):
            value, size = record.get(name), self.of(name)
            if value is None or size == 1 or name in (MARKET, *rows.givers, *rows.figures, "debit", "credit"):
                continue
            record.values[record.binding.index[name]] = (
                {year: with_number(own, own.number * size) for year, own in value.items()}
                if isinstance(value, Mapping)
                else with_number(value, value.number * size)
            )
            rows.workings.append(f"{name} scaled by {show(size)}")


def _kinds(written: object, settled: Quantity | None) -> Iterator[str | None]:
    """Yield what a field's figures measure. All money is of one kind."""
    figures = written.values() if isinstance(written, Mapping) else [settled if settled is not None else written]
    for figure in figures:
        if isinstance(figure, Quantity) and figure:
            yield "money" if is_money(figure) else figure.dimension
