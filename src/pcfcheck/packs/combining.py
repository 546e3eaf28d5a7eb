"""Extending several packs at once, such as a format and a methodology."""

from collections.abc import Iterator, Sequence

from pcfcheck.packs.pack import Pack
from pcfcheck.packs.spec import PackSpec
from pcfcheck.readers.settings import Place


def combined(parents: Sequence[Pack], child: PackSpec, place: Place) -> Pack:
    """Return one lineage with all the parents' packs. What they share stands in it once.

    Where two of them set one thing differently, the child must settle it.
    """
    chain = parents[0]
    for parent in parents[1:]:
        own, known = _by_id(parent), _by_id(chain)
        beside = [pack for name, pack in known.items() if name not in own]
        added = [pack for name, pack in own.items() if name not in known]
        for name in own.keys() & known.keys():
            if own[name].spec != known[name].spec:
                raise place.error(f"Two different packs here have the id {name}.", "Give each its own id.")
        _refuse_conflicts(beside, added, child, place)
        for pack in added:
            chain = Pack(pack.spec, pack.place, chain, pack.find, beside)
    return chain


def _by_id(pack: Pack) -> dict[str, Pack]:
    return {one.id: one for one in pack.lineage()}


def _refuse_conflicts(ours: Sequence[Pack], theirs: Sequence[Pack], child: PackSpec, place: Place) -> None:
    settled = dict(_settings(child))
    first, second = (
        {what: (pack.id, value) for pack in packs for what, value in _settings(pack.spec)} for packs in (ours, theirs)
    )
    conflicts = [what for what in first if what in second and what not in settled and first[what][1] != second[what][1]]
    if conflicts:
        packs = f"{first[conflicts[0]][0]} and {second[conflicts[0]][0]}"
        raise place.error(f"{packs} differ in {', '.join(conflicts)}.", "Set each of these in this pack, to settle it.")


def _settings(spec: PackSpec) -> Iterator[tuple[str, object]]:
    """Yield each thing of which a lineage can have only one, without its clause and note."""
    entries = {
        "the parameter": spec.parameters,
        "the table": spec.tables,
        "the part": spec.boundary_parts,
        "the waste treatment": {model.id: model for model in spec.waste},
        "the rating": {name: rating for rating in spec.ratings for name in rating.fields},
        "the method": {method.id: method for method in spec.methods},
        "the result": {f"{result.id} of each {result.applies_to}": result for result in spec.results},
    }
    for noun, named in entries.items():
        for name, entry in named.items():  # type: ignore[attr-defined]
            yield f"{noun} {name}", entry.model_dump(exclude={"clause", "note", "used_in"})
    for name, override in spec.overrides.items():
        if override.severity:
            yield f"the severity of {name}", override.severity
    if spec.allocation:
        yield "the allocation hierarchy", [(step.key, step.when) for step in spec.allocation]
    if spec.format:
        yield "the format", spec.format
