"""Running the examples that stand beside each rule."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import localcontext

from pcfcheck.core.findings import BadValue
from pcfcheck.core.location import Location
from pcfcheck.core.numbers import ARITHMETIC
from pcfcheck.engine.evaluate import Judge
from pcfcheck.engine.results import RecordResult
from pcfcheck.expressions.terms import TODAY
from pcfcheck.language.notation import PROGRAM_NOTATION
from pcfcheck.language.periods import read_any_date
from pcfcheck.layouts.documents import Mappings
from pcfcheck.model.footprint import FOOTPRINT
from pcfcheck.packs.pack import Pack
from pcfcheck.packs.rules import Rule
from pcfcheck.readers.tree import Node
from pcfcheck.records.basis import settle_basis
from pcfcheck.records.headings import Vocabulary
from pcfcheck.records.records import Binding, settle_units


@dataclass(frozen=True)
class ExampleResult:
    rule: str
    location: Location
    wanted: str
    got: str
    """An outcome, or why the example could not be read."""
    message: str = ""

    @property
    def holds(self) -> bool:
        return self.got == self.wanted or (self.wanted, self.got) == ("passed", "not_applicable")


def run_examples(pack: Pack, today: date) -> list[ExampleResult]:
    """The examples of the pack's own rules. Inherited ones hold for the parameters of the pack that wrote them."""
    with localcontext(ARITHMETIC):
        pack.compile()
        own = (rule for rule in pack.rules if rule.id.startswith(f"{pack.id}/"))
        return [each for rule in own for each in rule_results(pack, rule, today)]


def rule_results(pack: Pack, rule: Rule, today: date) -> Iterator[ExampleResult]:
    if examples := rule.text.examples:
        for key, wanted, listed in (("pass", "passed", examples.passing), ("fail", "failed", examples.failing)):
            for index in range(len(listed)):
                place = rule.text.place.at("examples", key, index)
                yield ExampleResult(rule.id, place.location, wanted, *_run(pack, rule, place.node, today))


def _run(pack: Pack, rule: Rule, example: Node, today: date) -> tuple[str, str]:
    try:
        fixed = [each[TODAY] for each in _as_list(example.plain()) if each.get(TODAY)]
        today = read_any_date(str(fixed[-1]), None) if fixed else today
    except BadValue as error:
        return "unreadable", f"Today {error.cause}."
    shape = pack.shapes[rule.text.applies_to]
    judge = Judge(pack, shape.name, today, lambda *_: None, only=(rule,))
    outcome = "unreadable", "The example holds no record."
    examples = Mappings(rule.text.place.file, [example], Vocabulary([shape], ignored=[TODAY], computed=True))
    for layout, cells, place, fault in examples.entries():
        named = any(heading.text == "declared_unit" for heading in layout.headings)
        record = Binding(layout, shape, PROGRAM_NOTATION, {} if named else {"declared_unit": "1 kg"}).record(
            cells, place, fault
        )
        (settle_basis if shape.name == FOOTPRINT.name else settle_units)(record)
        result = RecordResult(record, judge, strict=False)
        if result.faults:
            return "unreadable", result.faults[0].message
        said = next(name for name, rules in result.outcomes.items() if rules)
        outcome = said, " ".join(finding.message for finding in result.findings)
    return outcome


def _as_list(example: dict[str, object] | list[dict[str, object]]) -> list[dict[str, object]]:
    return example if isinstance(example, list) else [example]
