"""A product that several sites make, as a process whose inputs are those sites' whole production."""

from collections.abc import Callable
from decimal import Decimal

from pcfcheck.calc.faults import fault
from pcfcheck.calc.library import Library
from pcfcheck.calc.study.process import Flow, FootprintTarget, Output, Process, kilograms
from pcfcheck.core.findings import WRONG_UNIT
from pcfcheck.core.names import fold, listed, quoted
from pcfcheck.core.numbers import ONE, ZERO
from pcfcheck.model.study import FLOW, OUTPUT, STUDY
from pcfcheck.records.computed import records_of
from pcfcheck.records.records import Record


def add_sites(average: Process, library: Library, processes: Callable[[Record], list[Process]]) -> None:
    """Give a study that names `sites` a flow for each site's production, and their sum as its output."""
    study, product = average.study, average.study["product"]
    if average.outputs or study["formulations"] is not None or product is None:
        message = "A study of several sites names its product, and has no outputs or formulations of its own."
        raise fault(study, "sites", message, "Give product, and leave the amounts to the sites' studies.")
    named = (document for path in study["sites"] for document in _studies(path, study, library))
    sites = [_site(document, product, study, processes) for document in dict.fromkeys(named)]
    place = study.location("sites")
    made: list[Decimal] = []
    for site in sites:
        name = site.process.study["facility"] or site.process.study.location().file
        if site.output is None or not (mass := site.output.size("mass")):
            message = f"{name} gives no mass of {product} by which to weight it."
            raise fault(study, "sites", message, "Give that output a mass, or its density.", WRONG_UNIT)
        if any(flow.site and fold(flow.name) == fold(name) for flow, _ in average.flows):
            message = f"Two of the studies are for the facility {quoted(name)}, which would then weigh twice."
            raise fault(study, "sites", message, "Remove the copy, or give each site its own name under facility.")
        made.append(mass)
        record = records_of(FLOW).record({"name": name, "category": "raw-materials"}, lambda _: place)
        average.flows.append((Flow(record, name, "raw-materials", kilograms(mass), site=site), ONE))
    record = records_of(OUTPUT).record({"name": product}, lambda _: place)
    average.outputs.append(Output(product, kilograms(sum(made, ZERO)), record))


def _studies(path: str, study: Record, library: Library) -> list[Record]:
    found = [each for each in library.sources(path, study, "sites").documents if each.binding.shape.name == STUDY.name]
    if not found:
        raise fault(study, "sites", f"{quoted(path)} holds no study.", "Name the file of each site's study.")
    return found


def _site(
    document: Record, product: str, study: Record, processes: Callable[[Record], list[Process]]
) -> FootprintTarget:
    if document["sites"]:
        message = f"{document.location().file} is itself an average of sites."
        raise fault(study, "sites", message, "Name the file of each site's own study.")
    names = []
    for process in processes(document):
        if process.faults:
            cause = process.faults[0]
            raise fault(study, "sites", f"A site has no result. {cause.location}: {cause.message}", cause.fix)
        for output in process.outputs:
            if output.name.casefold() == product.casefold() and not output.is_formulated:
                return FootprintTarget(process, output, is_site=True)
            names += [] if output.is_formulated else [output.name]
    message = f"{document.location().file} has no output {quoted(product)}" + f", only {listed(names)}" * bool(names)
    raise fault(study, "sites", f"{message}.", "Give each site a study of its plant, with the product under one name.")
