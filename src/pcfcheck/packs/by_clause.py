"""All that a pack and its lineage hold for one clause of a source, gathered for an auditor."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from pcfcheck.packs.pack import Pack
from pcfcheck.packs.rules import Rule


@dataclass
class ClauseContents:
    """One clause of one source, as a pack applies it."""

    source: str
    number: str
    asks: list[tuple[str, str]] = field(default_factory=list)
    """Each thing that it asks for, with what covers that: rule, calculation or judgement."""
    rules: dict[str, Rule] = field(default_factory=dict)
    limits: dict[str, tuple[str, str, str | None]] = field(default_factory=dict)
    """The parameters and tables that it sets or its rules read: each one's value, citation and note."""
    formulas: list[tuple[str, list[str], str | None]] = field(default_factory=list)
    """Each with its title, its lines and its note."""

    @property
    def citation(self) -> str:
        """The source and the clause."""
        return f"{self.source} {self.number}"

    def is_under(self, asked: str) -> bool:
        """Return whether this is the clause asked for, or part of it. "5.6" and "FUCHS 5.6" take in 5.6.4."""
        wanted = asked.casefold().strip().removeprefix(f"{self.source.casefold()} ")
        numbers = [self.number.casefold(), *self.number.casefold().split(", ")]
        return any(number == wanted or number.startswith(f"{wanted}.") for number in numbers)


def rule_in_words(rule: Rule) -> str:
    """Return a rule's test on one line, with the limits of its own written out."""
    text = rule.text
    test = text.require or (f"no two records agree in {', '.join(text.unique)}" if text.unique else text.note or "")
    for name, constant in text.constants.items():
        test = test.replace(name, f"[{constant.written}]" if constant.type == "list" else constant.written)
    has_own_condition = text.when and not (text.constants or text.delegate)
    return _one_line(f"when {text.when}: {test}" if has_own_condition else test)


def by_clause(pack: Pack) -> list[ClauseContents]:
    """Return every clause that anything in force cites, those of the latest source first."""
    clauses: dict[tuple[str, str], ClauseContents] = {}

    def clause(source: str, number: str | None) -> ClauseContents:
        return clauses.setdefault((source, number or ""), ClauseContents(source, number or ""))

    rules = {rule.id: rule for rule in pack.rules}
    for owner in reversed(pack.lineage()):
        for spec in owner.spec.clauses:
            contents = clause(owner.source_name, spec.clause)
            contents.asks.append((spec.asks, spec.covered_by))
            contents.rules.update((name, rules[name]) for name in map(owner.full_id, spec.rules) if name in rules)
    for rule in rules.values():
        clause(rule.text.source, rule.text.clause).rules[rule.id] = rule
    for name, parameter in pack.parameters.items():
        clause(parameter.source, parameter.clause).limits[name] = _limit(pack, name)
    for name, table in pack.tables.items():
        clause(table.source, table.clause).limits[name] = _limit(pack, name)
    for source, number, title, lines, note in _formulas(pack):
        clause(source, number).formulas.append((title, list(map(_one_line, lines)), note))
    for contents in clauses.values():
        named = [name for rule in contents.rules.values() for name in (*rule.parameters, *rule.tables)]
        named += (word for _, lines, _ in contents.formulas for line in lines for word in re.findall(r"\w+", line))
        contents.limits.update(
            (name, _limit(pack, name)) for name in named if name in pack.parameters or name in pack.tables
        )
    sources = list(dict.fromkeys(owner.source_name for owner in reversed(pack.lineage())))
    return sorted(clauses.values(), key=lambda contents: (sources.index(contents.source), _in_order(contents.number)))


def _one_line(text: str) -> str:
    return " ".join(text.split())


def _in_order(number: str) -> list[str]:
    return [part.zfill(6) if part.isdigit() else part for part in re.findall(r"\d+|[^\W\d]+", number)]


def _limit(pack: Pack, name: str) -> tuple[str, str, str | None]:
    if name in pack.parameters:
        return pack.parameters[name].written or "none", pack.parameters[name].citation, pack.parameters[name].note
    table = pack.tables[name]
    return table.in_words, f"{table.source} {table.clause}", table.note


def _formulas(pack: Pack) -> Iterator[tuple[str, str, str, list[str], str | None]]:
    """Yield the source, clause, title, lines and note of each formula in force."""
    for shape in pack.shapes:
        for result in pack.results_for(shape):
            spec, unit = result.spec, f", in {result.unit}" if result.unit else ""
            yield (
                result.source,
                spec.clause,
                f"Computed for each {shape}{unit}",
                [f"{spec.id} = {spec.formula}"],
                spec.note,
            )
    for method in {method.id: method for method in pack.methods.values()}.values():
        names = {"formula": "emissions", "market_formula": "market-based emissions"}
        formulas = [*method.steps.items(), *((names[key], formula) for key, formula in method.formulas.items())]
        lines = [f"{name} = {formula.text}" for name, formula in formulas]
        yield method.text.source, method.spec.clause, f"The method {method.id}", lines, method.spec.says
    for inference in (one for inferences in pack.inferences.by_figure.values() for one in inferences):
        spec_ = inference.spec
        lines = [f"when {spec_.when}", *(f"{name} = {formula}" for name, formula in spec_.formulas.items())]
        yield inference.source, spec_.clause, f"What follows from {spec_.figure}", lines, spec_.note
    yield from _study_formulas(pack)


def _study_formulas(pack: Pack) -> Iterator[tuple[str, str, str, list[str], str | None]]:
    choices, by_treatment = pack.study_choices, pack.study_formulas.treatments
    for name, part in choices.parts.items():
        yield part.source, part.spec.clause, f"The part {name}", [part.spec.status], part.spec.note
    for name, waste in choices.waste.items():
        spec = waste.spec
        treatments = [treatment for treatment, model in by_treatment.items() if model.id == name]
        if treatments or spec.when:
            lines = [f"when {spec.when}"] if spec.when else []
            lines += [f"{step} = {formula}" for step, formula in spec.steps.items()]
            lines += [f"fossil = {spec.fossil or 0}", f"biogenic = {spec.biogenic or 0}"]
            yield waste.source, spec.clause, f"The treatment {', '.join(treatments) or name}", lines, spec.note
    for rating in {id(rating.spec): rating for rating in choices.ratings.values()}.values():
        names = [name for name, other in choices.ratings.items() if other.spec is rating.spec]
        lines = [
            f"weight = {rating.spec.weight}",
            *([f"unrated = {rating.spec.unrated}"] if rating.spec.unrated else []),
        ]
        yield rating.source, rating.spec.clause, f"The weighted mean of {', '.join(names)}", lines, rating.spec.note
    for number, step in enumerate(choices.allocation, 1):
        line = f"{step.spec.key} when {step.spec.when}" if step.spec.when else step.spec.key
        yield step.source, step.spec.clause, f"Allocation, step {number}", [line], step.spec.note
