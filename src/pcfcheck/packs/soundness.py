"""What is refused in a pack as a whole: entries that name nothing, and entries that could never have an effect."""

from collections.abc import Callable, Iterator

from pcfcheck.core.names import listed, quoted, suggest
from pcfcheck.model.exchange_formats import families
from pcfcheck.model.kinds import KINDS, judged_sorts
from pcfcheck.model.study import FACTOR_ROW
from pcfcheck.packs.pack import Pack
from pcfcheck.packs.spec import PackSpec
from pcfcheck.readers.settings import Place


def check_spec(spec: PackSpec, place: Place, parent: Pack | None) -> None:
    """Raise for a pack's id, kinds or format that cannot be right."""
    if parent and any(pack.id == spec.id for pack in parent.lineage()):
        raise place.at("id").error(f"The pack extends another with the same id, {spec.id}.", "Give it its own id.")
    for index, kind in enumerate(spec.kinds or ()):
        if kind not in KINDS:
            raise place.at("kinds", index).error(f"There is no kind {quoted(kind)}.", suggest(kind, KINDS))
    if spec.format and spec.format not in (formats := [name for names in families().values() for name in names]):
        raise place.at("format").error(f"There is no format {quoted(spec.format)}.", suggest(spec.format, formats))


def check_references(pack: Pack) -> None:
    """Raise for a clause that names no rule, and for a report that names no field."""
    known = [rule.id for rule in pack.rule_texts()]
    for index, clause in enumerate(pack.spec.clauses):
        place = pack.place.at("clauses", index)
        if (clause.covered_by == "rule") != bool(clause.rules):
            message = f"The clause {clause.clause} must list rules if, and only if, it is covered by a rule."
            raise place.error(message, "List its rules, or mark it as calculation or judgement.")
        for at, rule in enumerate(clause.rules):
            if pack.full_id(rule) not in known:
                message = f"The clause {clause.clause} names {quoted(rule)}, which is no rule of this pack."
                raise place.at("rules", at).error(message, suggest(pack.full_id(rule), known))
    for index, part in enumerate(pack.spec.report):
        fields = pack.shapes[part.applies_to].fields
        for name in filter(None, (*part.fields, part.when)):
            if name not in fields:
                message = f"The report names {quoted(name)}, which is no field."
                raise pack.place.at("report", index).error(message, suggest(name, fields))


def refuse_what_is_idle(pack: Pack, is_a_setting: Callable[[str], bool]) -> None:
    """Raise for an entry of a compiled pack that can never run. `is_a_setting` knows the calculations' parameters."""
    spec, place = pack.spec, pack.place
    inherited = pack.parent.parameters if pack.parent else {}
    for name, parameter in spec.parameters.items():
        # A misspelt override would otherwise leave the inherited threshold in force without a word.
        if not (name in inherited or name in pack.used or (parameter.used_in == "calculation" and is_a_setting(name))):
            fix = f"{suggest(name, inherited)} Or use it in a rule." if inherited else "Use it in a rule."
            message = f"The parameter {quoted(name)} overrides none, and no rule uses it."
            raise place.at("parameters", name).error(message, fix)
    for name in spec.tables:
        if name not in pack.used and not (pack.parent and name in pack.parent.tables):
            raise place.at("tables", name).error(f"Nothing uses the table {name}.", "Use it with lookup or listed.")
    reached = judged_sorts(pack.kinds)
    for sort, line in _sorts_named(pack):
        if sort == FACTOR_ROW.name:
            message = "Nothing is judged or computed on the rows of a table of factors."
            raise line.error(message, "Apply it to the flow or activity that takes the factor.")
        if sort not in reached:
            able = [kind for kind in KINDS if sort in judged_sorts([kind])]
            message = (
                f"This is for each {sort}, which the pack never meets, since it judges only: {listed(pack.kinds)}."
            )
            raise line.error(message, f"Extend a pack for the kind {listed(able)}, or add that under kinds.")
    for index, part in enumerate(spec.report):
        if part.applies_to not in KINDS or part.applies_to == "study" or part.applies_to not in reached:
            message = f"No report of this pack has a section for each {part.applies_to}."
            fix = "Apply it to the footprint, which a study's report has too, or to another kind that the pack judges."
            raise place.at("report", index, "applies_to").error(message, fix)


def _sorts_named(pack: Pack) -> Iterator[tuple[str, Place]]:
    spec, place = pack.spec, pack.place
    yield from ((rule.applies_to, rule.place) for rule in pack.rule_texts() if rule.id.startswith(f"{pack.id}/"))
    yield from ((result.applies_to, place.at("results", at)) for at, result in enumerate(spec.results))
    for key, sort in (
        ("methods", "activity"),
        *((key, "study") for key in ("boundary_parts", "waste", "ratings", "allocation")),
    ):
        if getattr(spec, key):
            yield sort, place.at(key)
