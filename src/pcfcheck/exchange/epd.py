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
from pcfcheck.core.numbers import exact, show
from pcfcheck.core.quantities import Quantity
from pcfcheck.core.shipped import shipped_table
from pcfcheck.core.units import is_unit, read_unit
from pcfcheck.expressions.answers import is_answer
from pcfcheck.model.epd import INDICATORS, MODULES, Epd, Figure
from pcfcheck.model.sizes import Link, Sizes, link_of, sizes_of
from pcfcheck.readers.ilcd import FLOW, reference_exchanges
from pcfcheck.readers.tree import Node
from pcfcheck.readers.xml_tree import below, text_at

_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,3})?")
_UNDECLARED = frozenset({"", "nd", "mna", "mnd", "mnr", "ina", "na", "nr", "nan", "null"})
_MODULES = {fold(name): name for name in MODULES}
_INDEPENDENT = ("independentexternalreview", "accreditedthirdpartyreview", "independentreviewpanel")
_INTERNAL = "independentinternalreview"
# Each material property gives so much of the first dimension for one of the second.
_LINKED = {
    "grossdensity": ("mass", "volume"),
    "bulkdensity": ("mass", "volume"),
    "density": ("mass", "volume"),
    "grammage": ("mass", "area"),
    "layerthickness": ("volume", "area"),
    "thickness": ("volume", "area"),
    "lineardensity": ("mass", "length"),
    "weightperpiece": ("mass", "count"),
}
_NAME_AND_UNIT = re.compile(r"(.*?)(?:(?:[(\[,]|\bin\b)([^()\[\]]*)[)\]]?)?")


def epd_nodes(tree: Node) -> list[Node]:
    """Return the process data sets in a tree, or nothing if it holds anything else."""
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
    texts = sorted(below(node, *path), key=lambda text: text_at(text, "lang") != "en")
    return next(filter(None, map(text_at, texts)), "")


def _day(process: Node, name: str) -> date | None:
    time = Node(below(process, "processInformation", "time", "other"), 0)
    named = (text_at(entry) for entry in below(time, "anies") if text_at(entry, "name") == name)
    text = text_at(time, name) or next(named, "")
    with suppress(ValueError, OverflowError, OSError):
        return datetime.fromtimestamp(int(text) / 1000, UTC).date() if text.isdigit() else date.fromisoformat(text[:10])
    return None


def _year(process: Node, name: str) -> int | None:
    text = text_at(process, "processInformation", "time", name)
    return int(text[:4]) if re.fullmatch(r"[12][0-9]{3}(\.0+)?", text) else None


def _service_life(process: Node) -> Decimal | None:
    """Return the reference service life in years, which the format has from version 1.3."""
    name = "referenceServiceLife"
    other = Node(below(process, "processInformation", "dataSetInformation", "other"), 0)
    named = [entry for entry in below(other, "anies") if text_at(entry, "name").rpartition("}")[2] == name]
    lives = Node([*below(other, name), *below(other, "anies", name), *named], 0)
    years = _number(text_at(lives, "years") or text_at(lives, "value", "years"))
    return years if years and years > 0 else None


def _verified(process: Node) -> bool | None:
    """Return whether the EPD shows an independent review from outside, or None if it leaves that open."""
    verdicts = set(map(_review_verdict, below(process, "modellingAndValidation", "validation", "review")))
    return "verified" in verdicts if verdicts & {"verified", "not verified"} else None


def _review_verdict(review: Node) -> str:
    """Judge one review by its type. Without a type it needs a named reviewer, and with a blank one it is open."""
    kind = fold(text_at(review, "type"))
    reviewers = below(review, "referenceToNameOfReviewerAndInstitution")
    if kind and kind not in _INDEPENDENT:
        return "open" if kind == _INTERNAL else "not verified"
    return "verified" if any(map(_names_someone, reviewers)) or (kind and not reviewers) else "open"


def _names_someone(reviewer: Node) -> bool:
    """Return whether a reviewer has a name or, where the export leaves out names, a contact data set."""
    names = list(map(text_at, below(reviewer, "shortDescription"))) or [text_at(reviewer, "refObjectId")]
    return any(fold(name) not in _UNDECLARED and is_answer(name) for name in names)


def read_epd(file: str, process: Node) -> Epd:
    """Read one process data set. What is wrong with it stands in the result's `faults`."""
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
        _service_life(process),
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
        (*_meaning(text_at(result, "referenceToLCIAMethodDataSet", "refObjectId")), result)
        for result in below(process, "LCIAResults", "LCIAResult")
    ]
    standard = max((edition for indicator, edition, _ in results if indicator == "pcf_total"), default=None)
    figures: dict[str, dict[tuple[str, str], Figure]] = {}
    for indicator, edition, result in results:
        if not edition or edition != standard:
            continue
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
    for entry in below(exchange, "flowProperties"):
        is_reference = text_at(entry, "referenceFlowProperty") == "true"
        yield _meaning(text_at(entry, "uuid")), _number(text_at(entry, "meanValue")), is_reference
    reference = text_at(exchange, FLOW, "flowInformation", "quantitativeReference", "referenceToReferenceFlowProperty")
    for entry in below(exchange, FLOW, "flowProperties", "flowProperty"):
        uuid = text_at(entry, "referenceToFlowPropertyDataSet", "refObjectId")
        yield _meaning(uuid), _number(text_at(entry, "meanValue")), text_at(entry, "dataSetInternalID") == reference


def _material_properties(exchange: Node) -> Iterator[tuple[str, str, str]]:
    """Yield the name, unit and value of each material property, from the JSON or from the XML's MatML."""
    for entry in below(exchange, "materialProperties"):
        yield text_at(entry, "name"), text_at(entry, "unit"), text_at(entry, "value")
    for document in below(exchange, FLOW, "flowInformation", "dataSetInformation", "other", "MatML_Doc"):
        details = {text_at(about, "id"): about for about in below(document, "Metadata", "PropertyDetails")}
        for entry in below(document, "Material", "BulkDetails", "PropertyData"):
            if about := details.get(text_at(entry, "property")):
                yield text_at(about, "Name"), text_at(about, "Units", "name"), text_at(entry, "Data")


def _links(exchange: Node) -> Iterator[Link]:
    """Yield the material properties that link two dimensions, with the unit in its own place or in the name.

    Where the two places give different units, both are yielded, and so held against each other. The conversion factor
    to 1 kg is left out: some publishers give the mass there, and some its inverse.
    """
    for written, unit, text in _material_properties(exchange):
        name, unit_in_name = _name_and_unit(written)
        dimensions, value = _LINKED.get(fold(name)), _number(text)
        if dimensions is None or value is None or value <= 0:
            continue
        for spelling in filter(is_unit, (_name_and_unit(unit)[1] or unit, unit_in_name)):
            if link := link_of(*dimensions, Quantity(value, text, read_unit(spelling)), name.lower()):
                yield link


def _name_and_unit(text: str) -> tuple[str, str]:
    """Split a text such as "grammage (kg/m^2)". The unit is empty where there is none."""
    match = _NAME_AND_UNIT.fullmatch(text[:100])
    return (match[1].strip(), (match[2] or "").strip()) if match else (text, "")


def _amounts(process: Node) -> tuple[Quantity, Sizes, Decimal | None]:
    """Return the declared amount, its size in other dimensions, and its biogenic carbon.

    The declared amount is the exchange's amount times the reference property, and 1000 may sit in either.
    """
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
    declared = _quantity(count * value, unit)
    stated = [(means, unit, count * value) for (means, unit), value, _ in properties if value is not None]
    amounts = [_quantity(value, unit) for means, unit, value in stated if means == "amount" and value > 0]
    direct = [
        Link(str(amount.dimension), str(declared.dimension), amount / declared, f"{amount.dimension} {amount.written}")
        for amount in amounts
    ]
    sizes = sizes_of(declared, [*direct, *_links(exchanges[0])])
    # A product that is sold by volume comes in any thickness, whichever one its EPD happens to assume.
    if declared.dimension == "volume" and not any(link.top == "area" for link in direct):
        sizes.pop("area", None)
    return declared, sizes, next((value for means, _, value in stated if means == "carbon"), None)


def _quantity(number: Decimal, unit: str) -> Quantity:
    return Quantity(number, show(number, 12), read_unit(unit))
