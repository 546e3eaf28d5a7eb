"""From a run's footprints to the bytes of another format."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from pcfcheck.checking.run import Run
from pcfcheck.core.findings import NOT_WRITTEN, PcfcheckError, errors_among
from pcfcheck.core.location import Location
from pcfcheck.core.names import listed
from pcfcheck.engine.results import RecordResult
from pcfcheck.exchange.field_mapping import is_forecast
from pcfcheck.exchange.figures import PARTS, RECOMPUTED, StatedSum
from pcfcheck.exchange.format_rules import is_format_rule
from pcfcheck.exchange.losses import FORECAST_MARKED, lost_in_submission, with_forecast_marked
from pcfcheck.exchange.structure import Sent, walk
from pcfcheck.exchange.submissions import WRITERS
from pcfcheck.exchange.writing import TARGETS, as_json, write_footprint
from pcfcheck.model.exchange_formats import Format, load_format
from pcfcheck.readers.json_tree import read_json
from pcfcheck.records.basis import scale


@dataclass
class Converted:
    """The content of the new file, and what its user should know about it."""

    content: bytes
    pack: str | None = None
    """The format's own, by which to check what was written."""
    notes: list[str] = field(default_factory=list)


def _refusal(output: str, cause: str, fix: str = "Mend the errors above.") -> PcfcheckError:
    return PcfcheckError(Location(output), f"Nothing was written, since {cause}.", fix, NOT_WRITTEN)


def convert(run: Run, results: Sequence[RecordResult], target: str, output: str) -> Converted:
    """Return the footprints of a run in the target format, or raise if any of them cannot be written."""
    faults = (fault for result in results for fault in result.faults)
    if run.unreadable or any(fault.severity == "error" and fault.rule.startswith("input/") for fault in faults):
        raise _refusal(output, "some of the input cannot be read or computed")
    if any(result.record.binding.shape.name != "footprint" for result in results):
        raise _refusal(output, "the input holds something other than footprints", "Convert footprints or studies.")
    if target in WRITERS:
        return _to_submission(run, results, target)
    return _to_format(run, results, load_format(TARGETS[target]), output)


def with_unsound_figures(results: Sequence[RecordResult]) -> list[str]:
    """Return the names of the footprints that fail on their total, or on the signs, sums or flags of their format.

    The target may have no place for the figures that show such a fault, and would then pass.
    """
    return [
        result.name
        for result in results
        if result.record["pcf_total"] is not None
        and any(error.field == "pcf_total" or is_format_rule(error.rule) for error in errors_among(result.findings))
    ]


def _cannot_carry(title: str, lost: Iterable[str]) -> list[str]:
    names = dict.fromkeys(lost)
    return [f"{title} cannot carry: {'; '.join(names)}."] if names else []


def _to_submission(run: Run, results: Sequence[RecordResult], target: str) -> Converted:
    packs = {pack.id: pack for pack in run.packs}
    rows, lost, notes = [], list[str](), dict[str, None]()
    for result in results:
        record, values = result.record, result.values
        if StatedSum(record, packs[result.pack]).differs_by_rounding and scale(record, "pcf_total") != 1:
            change = sum(values[name] for name in PARTS) - values["pcf_total"]
            values |= {name: values[name] + change for name in ("pcf_total", "remaining_emissions") if name in values}
            notes[RECOMPUTED] = None
        sent = record.place if isinstance(record.place, Sent) else None
        before, total = (sent.meant("before_uptake"), sent.meant("pcf_total")) if sent else (None, None)
        if before is not None and total is not None and "pcf_total" in values:
            uptake = (total - before) * scale(record, "pcf_total")
            values = values | {"pcf_excluding_uptake": values["pcf_total"] - uptake}
        if sent and is_forecast(sent):
            values = values | {"comments": with_forecast_marked(values.get("comments"))}
            notes[FORECAST_MARKED] = None
        rows.append(values)
        lost += lost_in_submission(values, sent)
    fields = {name: field for pack in run.packs for name, field in pack.fields.items()}
    return Converted(WRITERS[target](fields, rows), notes=[*notes, *_cannot_carry("A file in our own fields", lost)])


def _to_format(run: Run, results: Sequence[RecordResult], target: Format, output: str) -> Converted:
    packs = {pack.id: pack for pack in run.packs}
    written = [
        write_footprint(result.record, result.values, target, run.options.today, packs[result.pack])
        for result in results
    ]
    for result, footprint in zip(results, written, strict=True):
        if footprint.fixes:
            cause = f"{target.title} cannot say what the figures of {result.name} cover"
            raise _refusal(output, cause, " ".join(footprint.fixes.values()))
    if lacking := dict.fromkeys(name for footprint in written for name in footprint.lacking):
        names = listed(
            (result.name for result, footprint in zip(results, written, strict=True) if footprint.lacking), 3
        )
        raise _refusal(
            output,
            f"{target.title} requires {', '.join(lacking)}: for {names}, unknown or not a value that the format has",
            "Give each in the file, or under defaults in pcfcheck.yaml.",
        )
    for result, footprint in zip(results, written, strict=True):
        node = read_json(output, as_json([footprint.data], target).decode())[0]
        if errors := errors_among(walk(target, output, node, "", typed=True).findings):
            cause = f"{result.name} does not fit the schema of {target.title}: {errors[0].message[:-1]}"
            raise _refusal(output, cause, errors[0].fix)
    notes = list(dict.fromkeys(note for footprint in written for note in footprint.notes))
    notes += _cannot_carry(target.title, (name for footprint in written for name in footprint.dropped))
    if unwritten := dict.fromkeys(name for footprint in written for name in footprint.unwritten):
        notes.append(f"Not copied, although {target.title} has keys of these names: {'; '.join(unwritten)}.")
    return Converted(as_json([footprint.data for footprint in written], target), target.pack, notes)
