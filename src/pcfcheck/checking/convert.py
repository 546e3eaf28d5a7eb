"""From a run's footprints to the bytes of another format."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from pcfcheck.checking.run import Run
from pcfcheck.core.findings import NOT_WRITTEN, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.names import listed
from pcfcheck.engine.results import RecordResult
from pcfcheck.exchange.structure import walk
from pcfcheck.exchange.submissions import WRITERS
from pcfcheck.exchange.writing import TARGETS, as_json, write_footprint
from pcfcheck.model.exchange_formats import load_format
from pcfcheck.readers.json_tree import read_json


@dataclass
class Converted:
    content: bytes
    pack: str | None = None
    """The format's own, by which to check what was written."""
    notes: list[str] = field(default_factory=list)


def convert(run: Run, results: Sequence[RecordResult], target: str, output: str) -> Converted:
    def refusal(cause: str, fix: str = "Mend the errors above.") -> PcfcheckError:
        return PcfcheckError(Location(output), f"Nothing was written, since {cause}.", fix, NOT_WRITTEN)

    if run.unreadable or any(
        each.severity == "error" and each.rule.startswith("input/") for result in results for each in result.faults
    ):
        raise refusal("some of the input cannot be read or computed")
    if any(result.record.binding.shape.name != "footprint" for result in results):
        raise refusal("the input holds something other than footprints", "Convert footprints or studies.")
    if target in WRITERS:
        fields = {name: each for pack in run.packs for name, each in pack.fields.items()}
        apart = sorted({name for each in results for name in each.values.get("separate", ())})
        notes = [f"A submission has no field for what is reported apart: {listed(apart)}."] if apart else []
        return Converted(WRITERS[target](fields, [each.values for each in results]), notes=notes)
    format_ = load_format(TARGETS[target])
    written = [write_footprint(each.record, each.values, format_, run.options.today) for each in results]
    if lacking := dict.fromkeys(name for each in written for name in each.lacking):
        names = listed((result.name for result, each in zip(results, written, strict=True) if each.lacking), 3)
        raise refusal(
            f"{format_.title} requires {', '.join(lacking)}: for {names}, unknown or not a value that the format has",
            "Give each in the file, or under defaults in pcfcheck.yaml.",
        )
    for result, each in zip(results, written, strict=True):
        node = read_json(output, as_json([each.data], format_).decode())[0]
        if faults := [one for one in walk(format_, output, node, "", typed=True).findings if one.severity == "error"]:
            raise refusal(
                f"{result.name} does not fit the schema of {format_.title}: {faults[0].message[:-1]}", faults[0].fix
            )
    notes = list(dict.fromkeys(note for each in written for note in each.notes))
    if dropped := dict.fromkeys(name for each in written for name in each.dropped):
        notes.append(f"{format_.title} cannot carry: {'; '.join(dropped)}.")
    return Converted(as_json([each.data for each in written], format_), format_.pack, notes)
