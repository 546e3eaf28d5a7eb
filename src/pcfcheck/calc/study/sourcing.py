"""Finding a flow's factor: beside it, in a supplier's footprint, in another study, or in a table. Never by guess."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from pcfcheck.calc.faults import MissingFactor, NotComputable, fault, finding_at
from pcfcheck.calc.library import Library, Sources
from pcfcheck.calc.study.calculation import OUTBOUND
from pcfcheck.calc.study.factors import Factor, footprint_factor, stated_factor, table_factor
from pcfcheck.calc.study.method import StudyMethod
from pcfcheck.calc.study.portfolios import portfolio
from pcfcheck.calc.study.process import Flow, FootprintTarget, Output, Process, read_plant
from pcfcheck.calc.study.sites import add_sites
from pcfcheck.core.names import listed, nearest, quoted
from pcfcheck.engine.results import RecordResult
from pcfcheck.model.epd import Epd
from pcfcheck.records.records import Record


@dataclass(frozen=True, eq=False)
class _Offer:
    name: str
    source: RecordResult | Record | FootprintTarget
    place: str
    supplier: str | None = None
    site: str | None = None


Index = dict[str, list[_Offer]]
_GIVEN_OFF = ("waste", "wastewater", "direct-emissions")


class Sourcing:
    """Reads each study and indexes each source once, for all the what-ifs of a run."""

    def __init__(self, library: Library, method: StudyMethod) -> None:
        self.library = library
        self._method = method
        self._processes: dict[Record, list[Process]] = {}
        self._indexes: dict[object, Index] = {}
        self._searched: dict[Record, list[Index]] = {}
        self._found: dict[Record, Factor | FootprintTarget | NotComputable] = {}
        self._factors: dict[_Offer, Factor] = {}

    def processes(self, study: Record) -> list[Process]:
        if study not in self._processes:
            plant, rows = read_plant(study, self.library, lambda each: add_sites(each, self.library, self.processes))
            self._processes[study] = portfolio(plant, rows, self._method.formulation_tolerance) if rows else [plant]
        return self._processes[study]

    def find(self, flow: Flow, study: Record) -> Factor | FootprintTarget:
        """The factor, or the study's footprint that will give it. Raises MissingFactor where there is none."""
        if flow.record not in self._found:
            try:
                self._found[flow.record] = self._find(flow, study)
            except NotComputable as error:
                self._found[flow.record] = error.with_traceback(None)
        found = self._found[flow.record]
        if isinstance(found, NotComputable):
            raise type(found)(*found.findings)
        return found

    def _find(self, flow: Flow, study: Record) -> Factor | FootprintTarget:
        record = flow.record
        if flow.site:
            return flow.site
        pointers = [name for name in ("factor_from", "factor_key") if record.get(name)]
        if stated := stated_factor(record, "factor", flow.name):
            if pointers:
                raise fault(
                    record, pointers[0], f"{flow.name} has both a factor and {pointers[0]}.", "Keep one of them."
                )
            return stated
        key = record.get("factor_key") or flow.name
        if not pointers and record.get("gas") and flow.category == "direct-emissions":
            raise MissingFactor()  # A mass of gas needs none, so a row that shares its name is not taken for one.
        indexes = self._indexes_for(record, study)
        # A file that is named twice offers nothing twice.
        found = (offer for index in indexes for offer in index.get(key.casefold(), ()))
        named = list({offer.source: offer for offer in found}.values())
        if named and not pointers and flow.category in _GIVEN_OFF:
            is_bought = key.casefold() in self._bought(study)
            if is_bought or not (named := [offer for offer in named if isinstance(offer.source, Record)]):
                message = f"{flow.name} has no factor. That of the product of the same name is for making it."
                raise MissingFactor(finding_at(record, "factor", message, "Give its own factor, gas or treatment."))
        if not named and pointers == ["factor_from"]:
            named = _only_epd(indexes[0])
        offers = _narrowed(named, record, study)
        if len(offers) > 1:
            message = f"{flow.name} has {len(offers)} possible factors: {listed(map(_described, offers), 5)}."
            raise fault(record, "name", message, "Choose one with supplier, site or factor_from, or remove the others.")
        if not offers:
            raise self._missing(flow, key, named, indexes, bool(pointers))
        if isinstance(target := offers[0].source, FootprintTarget):
            maker, buyer = offers[0].supplier, study["supplier"]
            return target._replace(is_suppliers=bool(maker and buyer and not _same(maker, buyer)))
        return self._take(offers[0], flow)

    def _bought(self, study: Record) -> set[str]:
        """The folded names and keys of all that a study takes in."""
        flows = (flow for process in self.processes(study) for flow, _ in process.flows)
        names = ((flow.name, flow.record.get("factor_key")) for flow in flows if flow.category not in _GIVEN_OFF)
        return {name.casefold() for pair in names for name in pair if name}

    def _missing(self, flow: Flow, key: str, named: list[_Offer], indexes: list[Index], asked: bool) -> NotComputable:
        record = flow.record
        if named:
            wanted = " and ".join(f"{name} {quoted(record[name])}" for name in ("supplier", "site") if record.get(name))
            message = f"{flow.name} has no footprint for {wanted}. There are: {listed(map(_described, named), 5)}."
            return fault(record, "supplier" if record.get("supplier") else "site", message, "Name one of those.")
        names = list(dict.fromkeys(offers[0].name for index in indexes for offers in index.values()))
        close = names[0] if len(names) == 1 and record.get("factor_from") else nearest(key, names)
        message = f"{flow.name} has no factor" + (
            f": no footprint or table has {quoted(key)}." if any(indexes) else "."
        )
        fix = (
            f'Did you mean "{close}"? Name it under factor_key.'
            if close
            else f"Name one of these under factor_key: {listed(names)}."
            if record.get("factor_from") and names
            else ("Give its factor, name a file under factor_from, or pass a table with --factors.")
        )
        return (NotComputable if asked else MissingFactor)(finding_at(record, "factor", message, fix))

    def _take(self, offer: _Offer, flow: Flow) -> Factor:
        def refuse(cause: str, fix: str) -> NotComputable:
            return fault(flow.record, "factor", f"{flow.name} has no factor: {cause}", fix)

        if offer not in self._factors:
            source, ratings = offer.source, self._method.ratings
            assert not isinstance(source, FootprintTarget)
            self._factors[offer] = (
                table_factor(source, ratings)
                if isinstance(source, Record)
                else footprint_factor(source, refuse, ratings, self._method.source_doubts)
            )
        return self._factors[offer]

    def _indexes_for(self, record: Record, study: Record) -> list[Index]:
        if path := record.get("factor_from"):
            return [self._index_of(self.library.sources(path, record, "factor_from"))]
        if study not in self._searched:
            own = [self._index(study, lambda: self._study_offers(study))] if study["formulations"] is not None else []
            named = [self.library.sources(path, study, "footprints") for path in study["footprints"] or ()]
            self._searched[study] = own + [self._index_of(each) for each in (*named, self.library.given())]
        return self._searched[study]

    def _index_of(self, sources: Sources) -> Index:
        def offers() -> Iterator[_Offer]:
            for result in sources.footprints:
                record = result.record
                for name in {result.name, record["product_id"] or result.name}:
                    yield _Offer(name, result, str(result.location), record["supplier"], record["delivered_to"])
            yield from (_Offer(row["key"], row, str(row.location())) for row in sources.factors if row["key"])
            for document in sources.documents:
                if document.binding.shape.name == "study":
                    yield from self._study_offers(document)

        return self._index(id(sources), offers)

    def _index(self, key: object, offers: Callable[[], Iterator[_Offer]]) -> Index:
        if key not in self._indexes:
            index: Index = {}
            for offer in offers():
                index.setdefault(offer.name.casefold(), []).append(offer)
            self._indexes[key] = index
        return self._indexes[key]

    def _study_offers(self, study: Record) -> Iterator[_Offer]:
        """Any output of a study can feed another, at the gate or as delivered."""
        for process in self.processes(study):
            # A study whose outputs cannot be read is still found by its product, and then says what is wrong.
            outputs: dict[str, Output | None] = {each.name: each for each in process.outputs}
            for name, output in (outputs or {study["product"] or "": None}).items():
                place, supplier = str(study.location()), study["supplier"]
                yield _Offer(name, FootprintTarget(process, output), place, supplier)
                for delivery in process.deliveries:
                    target = FootprintTarget(process, output, delivery, is_bought=True)
                    yield _Offer(name, target, place, supplier, delivery.record["to"])
                ships = study["delivered_to"] and any(flow.category == OUTBOUND for flow, _ in process.flows)
                if ships and not process.deliveries:
                    target = FootprintTarget(process, output, is_bought=True)
                    yield _Offer(name, target, place, supplier, study["delivered_to"])


def _same(one: str | None, other: str | None) -> bool:
    return one is not None and other is not None and one.casefold() == other.casefold()


def _only_epd(index: Index) -> list[_Offer]:
    """An EPD is of one product, so naming its file is choice enough. A table of one row may lack the right one."""
    offers = list({offer.source: offer for each in index.values() for offer in each}.values())
    is_epd = (
        len(offers) == 1 and isinstance(only := offers[0].source, RecordResult) and isinstance(only.record.place, Epd)
    )
    return offers if is_epd else []


def _narrowed(offers: list[_Offer], flow: Record, study: Record) -> list[_Offer]:
    """By the flow's supplier and site. With no site named, a footprint for the study's own facility comes first."""
    if flow.get("supplier"):
        offers = [each for each in offers if _same(each.supplier, flow["supplier"]) or isinstance(each.source, Record)]
    site = flow.get("site") or study["facility"]
    for_site = [each for each in offers if _same(each.site, site)]
    # One supplier's footprint for this site says nothing against another's for none.
    served = {(each.supplier or "").casefold() for each in for_site}
    others = [each for each in offers if each.site is None and (each.supplier or "").casefold() not in served]
    if flow.get("site"):
        return for_site + others
    served |= {(each.supplier or "").casefold() for each in others}
    return for_site + others + [each for each in offers if (each.supplier or "").casefold() not in served]


def _described(offer: _Offer) -> str:
    return " ".join(filter(None, (offer.supplier, offer.site and f"for {offer.site}", f"({offer.place})")))
