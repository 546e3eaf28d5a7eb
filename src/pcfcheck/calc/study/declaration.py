"""A calculation as a footprint, with the study and its flows, ready for the pack's rules."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import date
from decimal import Decimal
from functools import partial
from typing import Any

from pcfcheck.calc.computed import Computed
from pcfcheck.calc.faults import finding_at
from pcfcheck.calc.study.calculation import Calculation, FlowEntry
from pcfcheck.calc.study.explanation import breakdowns, steps
from pcfcheck.calc.study.facts import FACTS, FlowFacts
from pcfcheck.calc.study.footprint_values import Places, footprint_values
from pcfcheck.calc.study.process import Flow, Output
from pcfcheck.calc.study.shares import CutOffs, cut_offs
from pcfcheck.calc.study.study_facts import study_facts
from pcfcheck.core.findings import ASSUMED_VALUE, Finding
from pcfcheck.core.location import Location
from pcfcheck.core.numbers import ZERO
from pcfcheck.core.trace import Breakdown
from pcfcheck.core.units import KILOGRAM, Measure, read_unit
from pcfcheck.engine.computed_fields import with_results
from pcfcheck.model.footprint import FOOTPRINT
from pcfcheck.model.kinds import within
from pcfcheck.model.study import CALCULATED, STUDY
from pcfcheck.packs.pack import Pack
from pcfcheck.records.basis import MadeIn, settle_computed
from pcfcheck.records.computed import Locate, given_record, records_of
from pcfcheck.records.records import Record

_FROM_THE_RESULT = frozenset({*CALCULATED, "allocation", "recycled_content", "primary_sources", "secondary_sources"})
_SHARES_OF_THE_RESULT = frozenset({"input_share", "emissions_share", "others_cut_off"})


class Declarer:
    """Turns calculations into records for one pack. It makes only those that the pack looks at."""

    def __init__(self, pack: Pack, today: date) -> None:
        self._pack, self._today = pack, today
        self._judged = {shape.name for shape in within(STUDY) if pack.looks_at(shape.name)}
        lists = [(shape.name, field) for shape in within(STUDY) for field in shape.fields.values() if field.items]
        self._listed = {field.name for owner, field in lists if (owner, field.name) in pack.lists_read}
        """The lists that a rule or formula goes through."""
        self._sorts = self._judged | {
            field.items.name for _, field in lists if field.name in self._listed and field.items
        }
        read = {name for _, name in pack.fields_read}
        self._facts = [name for name in FACTS if name in read or name in ("name", "category", "is_counted")]
        self._amounts = [
            name
            for name, field in pack.fields.items()
            if name not in FOOTPRINT.fields
            and not field.is_computed
            and (field.type == "figure" or (field.type == "quantity" and _is_amount(str(field.unit))))
        ]
        """The pack's own fields of a footprint that are for its whole declared unit."""
        self._ratings = [name for name in pack.study_formulas.ratings if ("flow", name) in pack.fields_read]

    def __call__(self, result: Calculation, sensitivity: Sequence[Breakdown] = ()) -> Computed:
        study, method = result.node.process.study, result.method
        places: Places = {}
        cut = cut_offs(result) if result.parts else CutOffs()
        values = footprint_values(result, cut, places)
        record = records_of(self._pack.shapes["footprint"]).record(
            values, _place(result, partial(_locate, study, places))
        )
        unknown = [name for name, share in cut.values.items() if share is None]
        unknown += [*_FROM_THE_RESULT, *method.ratings] if result.parts is None else []
        record.unreadable = frozenset(name for name in (*study.unreadable, *unknown) if values.get(name) is None)
        record.parent = study
        settle_computed(record)
        record = with_results(record, self._pack, self._today)
        return Computed(
            "study",
            record,
            self._parts(result, cut, record, values),
            [*study.faults, *result.findings, *cut.findings, *self._basis_notices(result)],
            dict(_extras(result)),
            lambda: steps(result, values),
            lambda: [*breakdowns(result), *sensitivity],
        )

    def _view(
        self, result: Calculation, footprint: Record, sort: str, given: Record, facts: Mapping[str, Any]
    ) -> Record:
        record = records_of(self._pack.shapes[sort]).view(given, facts, footprint)
        if result.parts is None:
            record.unreadable |= _SHARES_OF_THE_RESULT
        return with_results(record, self._pack, self._today)

    def _entries(
        self, result: Calculation, cut: CutOffs, footprint: Record
    ) -> tuple[dict[str, list[Record]], set[Record]]:
        """Return the records of each of the study's lists, and the flows among them that stand for a site."""
        process, delivery = result.node.process, result.node.delivery
        view = partial(self._view, result, footprint)
        # A formulation's row is also judged as the flow that it stands for.
        lists: dict[str, list[Record]] = {"flows": [], "legs": [], "formulations": []}
        entries = [entry for entry in result.entries if entry.burden or not entry.is_counted]
        legs: dict[Flow | None, list[Record]] = {}  # By the flow that they carry; a delivery's carry none.
        for entry in entries if "leg" in self._sorts else ():
            if entry.flow.record.binding.shape.name == "leg":
                lists["legs"].append(view("leg", entry.flow.record, self._flow_facts(entry, result, cut)))
                legs.setdefault(entry.flow.carries, []).append(lists["legs"][-1])
        for entry in entries:
            given, sort = entry.flow.record, entry.flow.record.binding.shape.name
            if sort != "leg":
                facts = self._flow_facts(entry, result, cut) | self._rows({"legs": legs.get(entry.flow, [])}, "legs")
                lists["flows"].append(view("flow", given, facts))
                if sort != "flow" and sort in self._sorts:
                    lists["formulations"].append(view(sort, given, facts))
        if "output" in self._sorts:
            facts_of = result.allocation.facts_of if result.allocation else lambda _: {}
            listed = process.listed_outputs if process.product and process.product.is_formulated else process.outputs
            lists["outputs"] = [view("output", output.record, facts_of(output)) for output in listed]
        if "omission" in self._sorts:
            lists["exclusions"] = [view("omission", omission, {}) for omission in process.omissions]
        if "delivery" in self._sorts:
            own = self._rows({"legs": legs.get(None, [])}, "legs")
            lists["deliveries"] = [view("delivery", delivery.record, own)] if delivery else []
        return lists, {entry.flow.record for entry in entries if entry.flow.site}

    def _parts(self, result: Calculation, cut: CutOffs, footprint: Record, values: Mapping[str, Any]) -> list[Record]:
        lists, sites = self._entries(result, cut, footprint)
        summed = dict(lists)
        if result.sites:  # A sum over an average's flows is over those of its sites, in place of their footprints.
            summed["flows"] = [flow for flow in lists["flows"] if given_record(flow) not in sites]
            for site in result.sites:
                summed["flows"] += self._entries(site, cut_offs(site), footprint)[0]["flows"]
        facts = study_facts(result, cut, values) | (self._rows(summed, *summed) if result.parts else {})
        # What a study states of a rating is only the default for its flows.
        facts |= {name: values.get(name) for name in result.method.ratings}
        view, process = partial(self._view, result, footprint), result.node.process
        parts = [view("study", process.study, facts), *(part for parts in lists.values() for part in parts)]
        return [part for part in parts if part.binding.shape.name in self._judged]

    def _basis_notices(self, result: Calculation) -> Iterator[Finding]:
        """Say how much product an amount that the pack asks of the footprint is taken to be for."""
        if result.parts is None or not self._amounts:
            return
        study, measure = result.node.process.study, _measure_of(_as_given(result))
        one = "1 kg" if measure.dimension == "mass" else f"1 {measure.symbol}"
        for name in (name for name in self._amounts if study.get(name) is not None):
            is_figure, unit = study.column(name).field.type == "figure", study.amount(name).unit
            if is_figure and unit and unit.per:
                continue
            basis = f"1 {result.basis.symbol}" if is_figure else one
            message = f"{study.column(name).field.label} is taken to be for {basis} of product, not the whole output."
            fix = f"Nothing, if that is so. Otherwise give it for {basis}."
            notice = finding_at(study, name, message, fix, ASSUMED_VALUE)
            # A study's other emissions are the plant's, and a basis such as the hl is easily overlooked.
            is_odd = is_figure or (measure.dimension != "mass" and measure.size != 1)
            yield notice if is_odd else replace(notice, severity="notice")

    def _rows(self, lists: Mapping[str, list[Record]], *names: str) -> dict[str, Any]:
        return {name: [record.by_name() for record in lists[name]] for name in names if name in self._listed}

    def _flow_facts(self, entry: FlowEntry, result: Calculation, cut: CutOffs) -> dict[str, Any]:
        flow, record = FlowFacts(entry, result), entry.flow.record
        facts = {name: FACTS[name](flow) for name in self._facts}
        for name in self._ratings:
            own = flow.stated(name)
            facts[name] = result.node.process.study.get(name) if own is None else own
        shares = {"input_share": cut.input_shares.get(record), "emissions_share": cut.emissions_shares.get(record)}
        return facts | shares | {"others_cut_off": cut.others}


def _is_amount(unit: str) -> bool:
    own = read_unit(unit)
    return own.per is None and own.measure.dimension in ("mass", "volume", "energy", "freight")


def _as_given(result: Calculation) -> list[Output]:
    """Return the product as the study gives it: at each of several sites, in a portfolio's outputs, or as it is."""
    product = result.node.output
    if product and product.is_formulated and result.node.process.listed_outputs:
        return result.node.process.listed_outputs
    return [each for site in result.sites or [result] if (each := site.node.output)]


def _measure_of(outputs: list[Output]) -> Measure:
    measures = [output.amount.unit.measure for output in outputs if output.amount.unit]
    return measures[0] if len({measure.dimension for measure in measures}) == 1 else KILOGRAM


def _place(result: Calculation, locate: Locate) -> Locate:
    """A product that was brought to 1 kg keeps what links it with the unit that the study gives it in."""
    outputs = _as_given(result)
    if result.parts is None or result.basis is not KILOGRAM:
        return locate
    own, totals = _measure_of(outputs), {}
    for dimension in {own.dimension, "mass", "volume", "energy", "area", "count"}:
        sizes = [output.size(dimension) for output in outputs]
        if all(sizes):
            totals[dimension] = sum(filter(None, sizes), ZERO)
    return MadeIn(locate, own, {dimension: totals["mass"] / size for dimension, size in totals.items()})


def _locate(study: Record, places: Places, name: str | None) -> Location:
    has_line = name in study.binding.index and study.column(str(name)).position is not None
    record, field = places.get(name) or ((study, name) if has_line else places.get(None, (study, None)))
    return record.location(field)


def _extras(result: Calculation) -> Iterator[tuple[str, Any]]:
    if result.parts is None or result.allocation is None:
        return
    allocation = result.allocation
    if allocation.key in allocation.splits or len(allocation.sharers) == 1:
        yield "allocation_share", allocation.share(allocation.key)
    apart = [entry for entry in result.all_entries() if entry.status == "separate" and not entry.flow.is_cut_off]
    broken = {entry.flow.category for entry in apart if entry.burden is None}
    separate: dict[str, Decimal] = {}
    for entry in apart:
        if entry.flow.category not in broken:
            separate[entry.flow.category] = separate.get(entry.flow.category, ZERO) + entry.parts.total
    tracked = {"removals": result.parts.removals, "biogenic-co2-utilised": result.parts.biogenic_co2_utilised}
    separate |= {name: value for name, value in tracked.items() if value}
    if separate:
        yield "separate", separate
