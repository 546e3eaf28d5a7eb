"""A study as processes: one for a plant, or one for each product of a portfolio."""

from collections.abc import Iterator, Mapping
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
from pcfcheck.core.numbers import ONE, ZERO, show
from pcfcheck.core.quantities import Quantity
from pcfcheck.core.units import KILOGRAM, Unit
from pcfcheck.model.study import CONTENTS
from pcfcheck.records.records import Record

_KG = Unit(KILOGRAM)
_DECIDING_FIELDS = frozenset({"product", "allocation", "gwp", "also_included", "recycling_approach", "footprints"})


@dataclass(frozen=True, eq=False)
class Flow:
    record: Record
    name: str
    category: str
    amount: Quantity | None
    serves: str | None = None
    """The folded name of the one output that it is for."""

    @property
    def is_cut_off(self) -> bool:
        return bool(self.record.get("cut_off"))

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


class FootprintTarget(NamedTuple):
    """One footprint that can be asked for."""

    process: Process
    output: Output | None
    delivery: Delivery | None = None


def kilograms(mass: Decimal) -> Quantity:
    return Quantity(mass, show(mass, 7), _KG)


def read_study(study: Record, library: Library, tolerance: Decimal) -> list[Process]:
    plant = Process(study)
    plant.faults += study.binding.faults
    plant.faults += [each for each in study.faults if each.field in _DECIDING_FIELDS or not each.field]

    def rows(record: Record, name: str) -> list[Record]:
        return readable_rows(library, record, name, plant.faults)

    def sound(records: list[Record], *needed: str) -> Iterator[Record]:
        for record in records:
            faults = _faults_of(record, needed)
            plant.faults += faults
            if not faults:
                yield record

    for record in sound(rows(study, "outputs"), "name", "amount"):
        with collecting(plant.faults):
            plant.outputs.append(_output(record, plant.outputs))
    for record in sound(rows(study, "flows"), "name", "category"):
        serves = record["for"] and record["for"].casefold()
        plant.flows.append((Flow(record, record["name"], record["category"], record["amount"], serves), ONE))
    for record in sound(rows(study, "deliveries"), "to"):
        plant.deliveries.append(Delivery(record, list(sound(rows(record, "legs")))))
    plant.omissions = list(sound(rows(study, "exclusions"), "category", "reason"))
    plant.reasons = {omission["category"]: omission["reason"] for omission in plant.omissions}
    formulations = rows(study, "formulations")
    if not plant.faults:
        with collecting(plant.faults):
            _check_whole(plant, bool(formulations))
    return _portfolio(plant, formulations, tolerance) if formulations else [plant]


def _faults_of(record: Record, needed: tuple[str, ...]) -> list[Finding]:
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
        if flow.serves and flow.serves not in names:
            message = f"{flow.name} is for {quoted(flow.record['for'])}, which is not among the outputs."
            fix = suggest(flow.serves, [each.name for each in plant.outputs])
            plant.faults.append(finding_at(flow.record, "for", message, fix))
    if is_portfolio:
        return
    plant.product = names.get((study["product"] or "").casefold())
    if study["product"] is None and len(names) == 1:
        plant.product = plant.outputs[0]
    if plant.product is None:
        outputs = [each.name for each in plant.outputs]
        message = (
            f"The product is {quoted(study['product'] or '')}, which is not among the outputs ({listed(outputs)})."
        )
        raise fault(study, "product", message, suggest(study["product"] or "", outputs))


def _portfolio(site: Process, rows: list[Record], tolerance: Decimal) -> list[Process]:
    """Each product is 1 kg of its raw materials, with the site's operations spread over the site's output by mass."""
    masses = {each.name.casefold(): each.size("mass") for each in site.outputs}
    for output in site.outputs:
        if output.size("mass") is None:
            message = f"The output {quoted(output.name)} has no mass to spread the site's operations by."
            site.faults.append(finding_at(output.record, "amount", message, "Give a mass, or its density.", WRONG_UNIT))
    whole = sum((mass or ZERO for mass in masses.values()), ZERO)
    shared = [] if site.faults else [(flow, 1 / whole) for flow, _ in site.flows if not flow.serves]
    own: dict[str, list[tuple[Flow, Decimal]]] = {}
    for flow, _ in site.flows:
        if flow.serves and (mass := masses.get(flow.serves)):
            own.setdefault(flow.serves, []).append((flow, 1 / mass))
    by_product: dict[str, list[Record]] = {}
    for row in rows:
        product = row["product"]
        if product is None:  # The row may belong to any product, so none can be trusted.
            site.faults += _faults_of(row, ("product",))
        else:
            by_product.setdefault(product.casefold(), []).append(row)
    for flow, _ in site.flows:
        if flow.serves and flow.serves not in by_product:
            message = f"{flow.name} is for {quoted(flow.record['for'])}, which has no formulation to carry it."
            site.faults.append(
                finding_at(flow.record, "for", message, "Name a product of the formulations, or remove for.")
            )
    for record in (site.study, *(flow.record for flow, _ in site.flows)):
        if record["allocation"] not in (None, "mass", "physical"):
            message = f"The allocation is {record['allocation']}, but a portfolio shares the site's operations by mass."
            site.faults.append(
                finding_at(record, "allocation", message, "Remove it, or write a study for each process.")
            )
    listed_outputs = {output.name.casefold(): output for output in site.outputs}
    return [
        _formulated(site, recipe, [*shared, *own.get(key, ())], listed_outputs.get(key), tolerance)
        for key, recipe in by_product.items()
    ] or [site]


def _formulated(
    site: Process, rows: list[Record], operations: list[tuple[Flow, Decimal]], output: Output | None, tolerance: Decimal
) -> Process:
    stated = {name: output.get(name) for name in CONTENTS} if output else {}
    product = Output(rows[0]["product"], kilograms(ONE), rows[0], is_formulated=True, changed=stated)
    faults = [each for row in rows for each in _faults_of(row, ("name", "share"))]
    flows = [] if faults else [(Flow(row, row["name"], "raw-materials", kilograms(row["share"])), ONE) for row in rows]
    whole = sum((row["share"] for row in rows), ZERO) if not faults else ONE
    if abs(whole - 1) > tolerance:
        message = f"The shares of {quoted(product.name)} add up to {show(whole * 100, 6)} %, not 100 %."
        faults.append(finding_at(rows[0], "share", message, "Correct them, or add the raw material that is missing."))
    own = replace(site, outputs=[product], listed_outputs=[output] if output else [], product=product)
    return replace(own, flows=flows + operations, faults=site.faults + faults)
