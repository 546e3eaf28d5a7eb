"""An EPD as a cradle-to-gate footprint, and as the records that check its own sums and validity."""

from collections.abc import Iterator, Mapping
from functools import partial

from pcfcheck.core.cells import BrokenCell, Cell, Number
from pcfcheck.core.findings import BadValue
from pcfcheck.core.location import Location
from pcfcheck.core.numbers import show
from pcfcheck.model.epd import EPD, EPD_MODULE, INDICATORS, PRODUCT_MODULES, PRODUCT_STAGE, Epd
from pcfcheck.model.fields import Shape
from pcfcheck.model.footprint import FOOTPRINT_FIELDS
from pcfcheck.model.sizes import gap
from pcfcheck.records.computed import records_of
from pcfcheck.records.headings import Heading, Vocabulary
from pcfcheck.records.layout import Layout, RawRecord
from pcfcheck.records.records import Record

EPD_PACK = "en-15804"
_TO_THE_GATE = (PRODUCT_STAGE, *PRODUCT_MODULES)


def _to_the_gate(epd: Epd, indicator: str) -> Cell:
    try:
        figure = epd.modules(indicator, only=_TO_THE_GATE).get(PRODUCT_STAGE)
    except BadValue as error:
        return BrokenCell(f"is not one figure: the EPD {error.cause}", "Ask for an EPD of the one variant.")
    return Number(str(figure.value)) if figure else ""


def footprint_entry(epd: Epd, vocabulary: Vocabulary) -> RawRecord:
    """Return an EPD's modules A1 to A3 as the cells of a cradle-to-gate footprint."""
    declared = epd.declared
    masses = epd.sizes.get("mass") if declared and declared.dimension != "mass" else None
    total = _to_the_gate(epd, "pcf_total")
    cells: dict[str, Cell] = {
        "product": epd.name,
        "product_id": epd.uuid,
        "supplier": epd.owner,
        "country": epd.region if len(epd.region) == 2 else "",
        "declared_unit": Number(declared.digits, str(declared.unit)) if declared else "",
        "mass_per_unit": Number(str(masses[0].value)) if masses else "",
        "boundary": "cradle-to-gate",
        **{indicator: _to_the_gate(epd, indicator) for indicator in INDICATORS},
        "remaining_emissions": total if isinstance(total, Number) else "",
        "biogenic_carbon": "" if epd.carbon is None else Number(str(epd.carbon)),
        "standards": epd.standard or "",
        "reviewed": {True: "yes", False: "no", None: ""}[epd.verified],
    }
    names = list(cells)

    def locate(_: Epd, position: int | None) -> Location:
        figures = epd.figures.get("" if position is None else names[position], {})
        places = (figures[key].location for module in _TO_THE_GATE for key in figures if key[0] == module)
        return next(places, epd.location)

    headings = tuple(Heading(name, FOOTPRINT_FIELDS[name]) for name in names)
    layout = Layout(headings, vocabulary, "field", lambda _: epd.location, locate, format_pack=EPD_PACK)
    return layout, list(cells.values()), epd, None


def epd_parts(epd: Epd, shapes: Mapping[str, Shape], parent: Record) -> Iterator[Record]:
    """Yield the records in which rules see an EPD and each of its modules. `parent` is the footprint or project."""

    def part(shape: Shape, values: Mapping[str, object], location: Location) -> Record:
        record = records_of(shapes[shape.name]).record(values, partial(_at, location))
        record.parent = parent
        return record

    masses = _rival_masses(epd) if parent.place is epd else {}
    yield part(EPD, {"name": epd.name, "valid_until": epd.valid_until, **masses}, epd.location)
    totals = epd.figures.get("pcf_total", {})
    for (module, scenario), total in totals.items():
        values: dict[str, object] = {
            name: figures[module, scenario].value
            for name, figures in epd.figures.items()
            if (module, scenario) in figures
        }
        values |= {"name": f"{module} ({scenario})" if scenario else module, "in_product_stage": module in _TO_THE_GATE}
        modules = [totals[name, scenario].value for name in PRODUCT_MODULES if (name, scenario) in totals]
        if module == PRODUCT_STAGE and len(modules) == len(PRODUCT_MODULES):
            values |= {"sum_of_modules": sum(modules), "size_of_modules": sum(map(abs, modules))}
        yield part(EPD_MODULE, values, total.location)


def _rival_masses(epd: Epd) -> dict[str, object]:
    """Return the mass that a footprint uses and the one furthest from it, if the EPD gives it in several ways."""
    masses = epd.sizes.get("mass", ())
    if len(masses) < 2:
        return {}
    used = masses[0]
    rival = max(masses[1:], key=lambda mass: gap(used.value, mass.value))
    first, second = (f"{show(mass.value)} kg by {' and '.join(mass.properties)}" for mass in (used, rival))
    return {"mass_gap": gap(used.value, rival.value), "mass_used": first, "mass_otherwise": second}


def _at(location: Location, _: str | None) -> Location:
    return location
