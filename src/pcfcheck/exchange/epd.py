"""An EPD in ILCD+EPD, from its JSON or its XML. Indicators and units are known by identifier, never by name."""

import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import UTC, date, datetime
from decimal import Decimal
from functools import cache

from pcfcheck.core.findings import STRUCTURE, BadValue, Finding
from pcfcheck.core.location import Location
from pcfcheck.core.names import fold, quoted
from pcfcheck.core.numbers import ONE, exact, show
from pcfcheck.core.quantities import Quantity
from pcfcheck.core.shipped import shipped_table
from pcfcheck.core.units import read_unit
from pcfcheck.model.epd import CUBIC_METRE, INDICATORS, MODULES, Epd, Figure
from pcfcheck.readers.ilcd import FLOW, reference_exchanges
from pcfcheck.readers.tree import Node
from pcfcheck.readers.xml_tree import below, text_at

_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,3})?")
_UNDECLARED = frozenset({"", "nd", "mna", "mnd", "mnr", "ina", "na", "nr", "nan", "null"})
_MODULES = {fold(name): name for name in MODULES}
_INDEPENDENT = ("independentexternalreview", "accreditedthirdpartyreview", "independentreviewpanel")
# A material property with its unit: so much of the first dimension for one of the second, and that in base units.
_LINKS = {
    ("grossdensity", "kgm3"): ("mass", "volume", 1 / CUBIC_METRE),
    ("bulkdensity", "kgm3"): ("mass", "volume", 1 / CUBIC_METRE),
    ("grammage", "kgm2"): ("mass", "area", ONE),
    ("layerthickness", "m"): ("volume", "area", CUBIC_METRE),
    ("lineardensity", "kgm"): ("mass", "length", ONE),
    ("weightperpiece", "kg"): ("mass", "count", ONE),
}


def epd_nodes(tree: Node) -> list[Node]:
    items = below(tree)
    return items if items and all(below(item, "processInformation") for item in items) else []


@cache
def _identifiers() -> dict[str, tuple[str, str]]:
    return {row["uuid"]: (row["means"], row["unit or standard"]) for row in shipped_table("ilcd")}


def _meaning(uuid: str) -> tuple[str, str]:
    return _identifiers().get(uuid.lower(), ("", ""))


def _number(text: str) -> Decimal | None:
    with suppress(BadValue):
        return exact(text) if _NUMBER.fullmatch(text) else None
    return None


def _words(node: Node, *path: str) -> str:
    """In English where there is a choice."""
    texts = sorted(below(node, *path), key=lambda each: text_at(each, "lang") != "en")
    return next(filter(None, map(text_at, texts)), "")


def _day(process: Node, name: str) -> date | None:
    time = Node(below(process, "processInformation", "time", "other"), 0)
    named = (text_at(each) for each in below(time, "anies") if text_at(each, "name") == name)
    text = text_at(time, name) or next(named, "")
    with suppress(ValueError, OverflowError, OSError):
        return datetime.fromtimestamp(int(text) / 1000, UTC).date() if text.isdigit() else date.fromisoformat(text[:10])
    return None


def _year(process: Node, name: str) -> int | None:
    text = text_at(process, "processInformation", "time", name)
    return int(text[:4]) if re.fullmatch(r"[12][0-9]{3}(\.0+)?", text) else None


def _verified(process: Node) -> bool | None:
    reviews = below(process, "modellingAndValidation", "validation", "review")
    kinds = [fold(text_at(each, "type")) for each in reviews]
    if any(kinds):
        return any(each in _INDEPENDENT for each in kinds)
    return any(below(each, "referenceToNameOfReviewerAndInstitution") for each in reviews) or None


def read_epd(file: str, process: Node) -> Epd:
    here, faults = Location(file, line=process.line), list[Finding]()
    figures, standard = _figures(file, process, faults)
    if not figures.get("pcf_total") and not faults:
        message = "The EPD declares no global warming potential under an identifier of EN 15804+A1 or +A2."
        faults.append(Finding(STRUCTURE, "error", message, "Ask for an EPD to EN 15804.", here, "pcf_total"))
    try:
        declared, sizes, carbon = _amounts(process)
    except BadValue as error:
        declared, sizes, carbon = None, {}, None
        faults.append(Finding(STRUCTURE, "error", f"The EPD {error.cause}.", error.fix, here, "declared_unit"))
    published, last_year = _day(process, "publicationDateOfEPD"), _year(process, "dataSetValidUntil")
    about = ("processInformation", "dataSetInformation")
    owner = ("administrativeInformation", "publicationAndOwnership", "referenceToOwnershipOfDataSet")
    return Epd(
        here,
        _words(process, *about, "name", "baseName"),
        text_at(process, *about, "UUID"),
        _words(process, *owner, "shortDescription"),
        text_at(process, "processInformation", "geography", "locationOfOperationSupplyOrProduction", "location"),
        standard,
        declared,
        sizes,
        carbon,
        published.year if published else _year(process, "referenceYear"),
        _day(process, "expirationDateOfEPD") or (date(last_year, 12, 31) if last_year else None),
        _verified(process),
        figures,
        tuple(faults),
    )


def _figures(
    file: str, process: Node, faults: list[Finding]
) -> tuple[dict[str, dict[tuple[str, str], Figure]], str | None]:
    """Of an EPD that carries the indicators of both editions, the later edition's."""
    results = [
        (*_meaning(text_at(each, "referenceToLCIAMethodDataSet", "refObjectId")), each)
        for each in below(process, "LCIAResults", "LCIAResult")
    ]
    standard = max((edition for indicator, edition, _ in results if indicator == "pcf_total"), default=None)
    figures: dict[str, dict[tuple[str, str], Figure]] = {}
    for indicator, result in ((name, each) for name, edition, each in results if edition and edition == standard):
        own = figures.setdefault(indicator, {})
        for entry in (*below(result, "other", "anies"), *below(result, "other", "amount")):
            written, text, place = text_at(entry, "module"), text_at(entry), Location(file, line=entry.line)
            if not written or fold(text) in _UNDECLARED:
                continue
            key, value = (_MODULES.get(fold(written), ""), text_at(entry, "scenario")), _number(text)
            if not key[0]:
                cause = "is no module of EN 15804"
            elif value is None:
                cause = f"is {quoted(text)}, which is not a number"
            elif own.setdefault(key, Figure(value, place)).value != value:
                cause = f"is given twice, as {own[key].value} and as {text}"
            else:
                continue
            message = f"In the EPD, {quoted(written)} {cause}."
            if indicator in INDICATORS:
                faults.append(Finding(STRUCTURE, "error", message, "Have it corrected.", place, indicator))
    return figures, standard


def _properties(exchange: Node) -> Iterator[tuple[tuple[str, str], Decimal | None, bool]]:
    """Each property of the product's flow: its meaning, its value, and whether it is the reference."""
    for each in below(exchange, "flowProperties"):
        is_reference = text_at(each, "referenceFlowProperty") == "true"
        yield _meaning(text_at(each, "uuid")), _number(text_at(each, "meanValue")), is_reference
    reference = text_at(exchange, FLOW, "flowInformation", "quantitativeReference", "referenceToReferenceFlowProperty")
    for each in below(exchange, FLOW, "flowProperties", "flowProperty"):
        uuid = text_at(each, "referenceToFlowPropertyDataSet", "refObjectId")
        yield _meaning(uuid), _number(text_at(each, "meanValue")), text_at(each, "dataSetInternalID") == reference


def _links(exchange: Node) -> Iterator[tuple[str, str, Decimal]]:
    """The conversion factor to 1 kg is not among them: some publishers give the mass there, and some its inverse."""
    stated = [
        tuple(text_at(each, key) for key in ("name", "unit", "value")) for each in below(exchange, "materialProperties")
    ]
    for document in below(exchange, FLOW, "flowInformation", "dataSetInformation", "other", "MatML_Doc"):
        details = {text_at(each, "id"): each for each in below(document, "Metadata", "PropertyDetails")}
        for each in below(document, "Material", "BulkDetails", "PropertyData"):
            if about := details.get(text_at(each, "property")):
                stated.append((text_at(about, "Name"), text_at(about, "Units", "name"), text_at(each, "Data")))
    for name, unit, text in stated:
        if (link := _LINKS.get((fold(name), fold(unit)))) and (value := _number(text)) and value > 0:
            yield link[0], link[1], value * link[2]


def _amounts(process: Node) -> tuple[Quantity, dict[str, Decimal], Decimal | None]:
    """The declared amount is the exchange's amount times the reference property, and 1000 may sit in either."""
    exchanges = reference_exchanges(process)
    if len(exchanges) != 1:
        raise BadValue("does not name one reference flow, so its declared unit is unknown", "Have it corrected.")
    count, properties = _number(text_at(exchanges[0], "meanAmount")), list(_properties(exchanges[0]))
    reference = next(((meaning, value) for meaning, value, is_reference in properties if is_reference), None)
    if reference is None:
        raise BadValue(
            "comes without its product's flow data set, which holds the declared unit",
            "Download it as a zip with its dependencies, or as JSON in the extended view.",
        )
    (means, unit), value = reference
    if means != "amount" or not count or not value or min(count, value) < 0:
        raise BadValue("has no positive declared amount in a unit that ILCD+EPD lists", "Have it corrected.")
    declared = Quantity(count * value, show(count * value, 12), read_unit(unit))
    sizes = {
        read_unit(own).measure.dimension: +Quantity(count * each, "", read_unit(own))
        for (means, own), each, _ in properties
        if means == "amount" and each and each > 0
    } | {str(declared.dimension): +declared}
    # A product that is sold by volume comes in any thickness, whichever one its EPD happens to assume.
    links = [link for link in _links(exchanges[0]) if link[1] != "area" or declared.dimension != "volume"]
    for top, bottom, ratio in sorted(links, key=lambda link: link[:2] != ("mass", declared.dimension)) * 2:
        if bottom in sizes:
            sizes.setdefault(top, sizes[bottom] * ratio)
        elif top in sizes:
            sizes[bottom] = sizes[top] / ratio
    carbon = next((count * each for (means, _), each, _ in properties if means == "carbon" and each is not None), None)
    return declared, sizes, carbon
