"""A study as processes: one for a plant, or one for each product of a portfolio."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any, NamedTuple

from pcfcheck.calc.faults import collecting, fault, finding_at
from pcfcheck.calc.library import Library, readable_rows
from pcfcheck.calc.measuring import size
from pcfcheck.core.findings import WRONG_UNIT, BadValue, Finding
from pcfcheck.core.gases import gas_name
from pcfcheck.core.names import listed, quoted, suggest
from pcfcheck.core.numbers import ONE, show
from pcfcheck.core.quantities import Quantity
from pcfcheck.core.units import KILOGRAM, Unit
from pcfcheck.records.records import Record

_KG = Unit(KILOGRAM)
_DECIDING_FIELDS = frozenset(
    {"product", "allocation", "gwp", "also_included", "recycling_approach", "footprints", "sites", "blending_loss"}
)
_BROUGHT_IN = ("raw-materials", "energy", "utilities")


@dataclass(frozen=True, eq=False)
class Flow:
    record: Record
    name: str
    category: str
    amount: Quantity | None
    serves: str | None = None
    """The folded name of the one output that it is for."""
    carries: "Flow | None" = None
    """For a leg of inbound transport: the input that travels on it."""
    site: "FootprintTarget | None" = None
    """For a flow that stands for one site's production: that site's footprint."""

    @property
    def is_cut_off(self) -> bool:
        """Whether the study leaves it out."""
        return bool((self.carries or self).record.get("cut_off"))

    @property
    def key(self) -> str | None:
        """The allocation key that it has for itself."""
        key: str | None = (self.carries or self).record.get("allocation")
        return key

    @property
    def gas(self) -> str | None:
        """In the tables' spelling. An emission may name it in its unit instead."""
        if named := self.record.get("gas"):
            with suppress(BadValue):  # The flow's burden reports it.
                return gas_name(named)
            return None
        unit = self.amount.unit if self.amount is not None else None
        return unit.substance if unit and self.category == "direct-emissions" else None

    def size(self, dimension: str) -> Decimal | None:
        return size(self.amount, self.record.get, dimension)


@dataclass(frozen=True, eq=False)
class Output:
    name: str
    amount: Quantity
    record: Record
    is_formulated: bool = False
    """Its record is then the first row of its formulation, and says nothing about the product itself."""
    changed: Mapping[str, Any] = field(default_factory=dict)
    """Values that come before the record's."""

    def get(self, name: str) -> Any:
        return self.changed[name] if name in self.changed else None if self.is_formulated else self.record.get(name)

    def scaled(self, name: str, ratio: Decimal) -> "Output":
        value = self.get(name)
        scaled = Quantity(value.number * ratio, value.digits, value.unit) if value else value
        return replace(self, amount=scaled) if name == "amount" else replace(self, changed={name: scaled})

    def size(self, dimension: str) -> Decimal | None:
        return size(self.amount, self.get, dimension)

    @property
    def is_displacing(self) -> bool:
        return any(self.get(f"displaces{part}") is not None for part in ("", ".fossil", ".biogenic", ".dluc"))


@dataclass(frozen=True, eq=False)
class Delivery:
    record: Record
    legs: list[Record]


@dataclass(eq=False)
class Process:
    study: Record
    outputs: list[Output] = field(default_factory=list)
    flows: list[tuple[Flow, Decimal]] = field(default_factory=list)
    """Each with the fraction of it that belongs here: 1, except for a site's operations in a portfolio."""
    deliveries: list[Delivery] = field(default_factory=list)
    listed_outputs: list[Output] = field(default_factory=list)
    """For a product of a portfolio: the outputs that the study lists under its name."""
    omissions: list[Record] = field(default_factory=list)
    reasons: dict[str, str] = field(default_factory=dict)
    faults: list[Finding] = field(default_factory=list)
    """Any of these means that there is no result."""
    product: Output | None = None
    kept: Decimal = ONE
    """The share of a formulation's raw materials that ends up in its product."""


class FootprintTarget(NamedTuple):
    """One footprint that can be asked for."""

    process: Process
    output: Output | None
    delivery: Delivery | None = None
    is_bought: bool = False
    """Another study buys it delivered, so its delivery counts whatever the pack does with the buyer's own."""
    is_suppliers: bool = False
    """It is another company's, and so has the boundary that the pack asks of suppliers."""
    is_site: bool = False
    """It is one site of an average, and so ends at its gate."""


def kilograms(mass: Decimal) -> Quantity:
    return Quantity(mass, show(mass, 7), _KG)


def read_plant(study: Record, library: Library, add_sites: Callable[[Process], None]) -> tuple[Process, list[Record]]:
    """Return a study as one process, and the rows of its formulations."""
    plant = Process(study)
    plant.faults += study.binding.faults
    plant.faults += [each for each in study.faults if each.field in _DECIDING_FIELDS or not each.field]

    def rows(record: Record, name: str) -> list[Record]:
        return readable_rows(library, record, name, plant.faults)

    def sound(records: list[Record], *needed: str) -> Iterator[Record]:
        for record in records:
            faults = faults_of(record, needed)
            plant.faults += faults
            if not faults:
                yield record

    for record in sound(rows(study, "outputs"), "name", "amount"):
        with collecting(plant.faults):
            plant.outputs.append(_output(record, plant.outputs))
    for record in sound(rows(study, "flows"), "name", "category"):
        serves = record["for"] and record["for"].casefold()
        flow = Flow(record, record["name"], record["category"], record["amount"], serves)
        plant.flows.append((flow, ONE))
        with collecting(plant.faults):
            plant.flows += ((_inbound(leg, flow), ONE) for leg in sound(rows(record, "legs")))
    for record in sound(rows(study, "deliveries"), "to"):
        plant.deliveries.append(Delivery(record, list(sound(rows(record, "legs")))))
    plant.omissions = list(sound(rows(study, "exclusions"), "category", "reason"))
    plant.reasons = {omission["category"]: omission["reason"] for omission in plant.omissions}
    formulations = rows(study, "formulations")
    if study["sites"] and not plant.faults:
        with collecting(plant.faults):
            add_sites(plant)
    if not plant.faults:
        with collecting(plant.faults):
            _check_whole(plant, bool(formulations))
    return plant, formulations


def _inbound(leg: Record, flow: Flow) -> Flow:
    if flow.category not in _BROUGHT_IN:
        message = f"{flow.name} has legs, which a flow of the category {flow.category} cannot have."
        raise fault(flow.record, "legs", message, "Give each as a flow of its own, with its amount and distance.")
    if (mass := flow.size("mass")) is None:
        message = f"{flow.name} has legs, but no mass to carry on them."
        raise fault(flow.record, "amount", message, "Give a mass, or its density.", WRONG_UNIT)
    name = leg["name"] or f"Transport of {flow.name}" + f" by {leg['mode']}" * bool(leg["mode"])
    return Flow(leg, name, "inbound-transport", kilograms(mass), flow.serves, flow)


def faults_of(record: Record, needed: tuple[str, ...]) -> list[Finding]:
    shape = record.binding.shape
    name = record[shape.name_field]
    subject = f"The {shape.name} {quoted(name)}" if name else f"This {shape.name}"
    if record.faults:
        return [
            replace(each, message=f"{name}: {each.message}") if name and each.field else each for each in record.faults
        ]
    return [
        finding_at(record, each, f"{subject} has no {shape.fields[each].label.lower()}.", f"Give it {each}.")
        for each in needed
        if record[each] is None
    ]


def _output(record: Record, earlier: list[Output]) -> Output:
    name, amount = record["name"], record["amount"]
    if amount.dimension in (None, "emissions", "share"):
        message = f"The output {quoted(name)} is {amount.written}, which is not an amount of product."
        raise fault(record, "amount", message, "Give it with a unit such as t, m3 or MWh.", WRONG_UNIT)
    if any(each.name.casefold() == name.casefold() for each in earlier):
        raise fault(record, "name", f"The output {quoted(name)} is listed twice.", "Add the two together.")
    return Output(name, amount, record)


def _check_whole(plant: Process, is_portfolio: bool) -> None:
    study = plant.study
    names = {each.name.casefold(): each for each in plant.outputs}
    if not (plant.flows or is_portfolio):
        raise fault(study, "flows", "The study has no flows.", "List its raw materials, energy and emissions.")
    if not names and (plant.flows or not is_portfolio):
        raise fault(study, "outputs", "The study has no outputs.", "List what the plant made, with the amounts.")
    for flow, _ in plant.flows:
        if flow.serves and flow.serves not in names and not flow.carries:
            message = f"{flow.name} is for {quoted(flow.record['for'])}, which is not among the outputs."
            fix = suggest(flow.serves, [each.name for each in plant.outputs])
            plant.faults.append(finding_at(flow.record, "for", message, fix))
    if is_portfolio:
        return
    for record in (study, *(output.record for output in plant.outputs)):
        if record.get("blending_loss"):
            message = "A blending loss is given, but the study has no formulations for it to act on."
            raise fault(record, "blending_loss", message, "Remove it. A plant's flows already hold what is lost.")
    plant.product = names.get((study["product"] or "").casefold())
    if study["product"] is None and len(names) == 1:
        plant.product = plant.outputs[0]
    if plant.product is None:
        outputs = [each.name for each in plant.outputs]
        message = (
            f"The product is {quoted(study['product'] or '')}, which is not among the outputs ({listed(outputs)})."
        )
        raise fault(study, "product", message, suggest(study["product"] or "", outputs))
