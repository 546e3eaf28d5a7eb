"""Running the examples that stand beside each rule."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import localcontext

from pcfcheck.core.findings import BadValue
from pcfcheck.core.location import Location
from pcfcheck.core.numbers import ARITHMETIC
from pcfcheck.engine.evaluate import Judge
from pcfcheck.engine.results import RecordResult, judged_footprint
from pcfcheck.expressions.scopes import TODAY
from pcfcheck.language.notation import PROGRAM_NOTATION
from pcfcheck.language.periods import read_any_date
from pcfcheck.layouts.documents import Mappings
from pcfcheck.model.fields import Shape
from pcfcheck.model.footprint import FOOTPRINT
from pcfcheck.packs.pack import Pack
from pcfcheck.packs.rules import Rule
from pcfcheck.readers.tree import Node
from pcfcheck.records.basis import settle_basis
from pcfcheck.records.headings import Vocabulary
from pcfcheck.records.records import Binding, Record, settle_units

CheckDocument = Callable[[Pack, Node, date], Sequence[RecordResult] | str]
"""Checks a whole document as a file's would be checked. It gives the results, or why there are none."""
_UNREADABLE = "unreadable"
_WORST_FIRST = ("failed", "not_assessed", "passed", "not_applicable")


@dataclass(frozen=True)
class ExampleResult:
    """What one rule said of one of its examples."""

    rule: str
    location: Location
    wanted: str
    got: str
    """An outcome, or that the example could not be read."""
    message: str = ""

    @property
    def holds(self) -> bool:
        """Whether the example did as it should. One that passes may also be not applicable."""
        return self.got == self.wanted or (self.wanted, self.got) == ("passed", "not_applicable")


def run_examples(pack: Pack, today: date, check_document: CheckDocument) -> list[ExampleResult]:
    """Run the examples of the pack's own rules. Inherited ones hold for the parameters of the pack that wrote them."""
    with localcontext(ARITHMETIC), pack.units.in_use():
        pack.compile()
        own = (rule for rule in pack.rules if rule.id.startswith(f"{pack.id}/"))
        return [result for rule in own for result in rule_results(pack, rule, today, check_document)]


def rule_results(pack: Pack, rule: Rule, today: date, check_document: CheckDocument) -> Iterator[ExampleResult]:
    """Run one rule's examples. Each meets all of the pack's inferences, results and rules, as a real record does."""
    if examples := rule.text.examples:
        for key, wanted, listed in (("pass", "passed", examples.passing), ("fail", "failed", examples.failing)):
            for index in range(len(listed)):
                place = rule.text.place.at("examples", key, index)
                yield ExampleResult(
                    rule.id, place.location, wanted, *_run(pack, rule, place.node, today, check_document)
                )


def _run(pack: Pack, rule: Rule, example: Node, today: date, check_document: CheckDocument) -> tuple[str, str]:
    nodes = example.value if isinstance(example.value, list) else [example]
    entries = [dict(node.value) if isinstance(node.value, dict) else {} for node in nodes]
    try:
        fixed = [day.plain() for entry in entries if (day := entry.pop(TODAY, None)) and day.value]
        today = read_any_date(str(fixed[-1]), None) if fixed else today
    except BadValue as error:
        return _UNREADABLE, f"Today {error.cause}."
    if not entries:
        return _UNREADABLE, "The example holds no record."
    if "kind" in entries[-1]:
        results = check_document(pack, Node([Node(entry, example.line) for entry in entries], example.line), today)
        if isinstance(results, str):
            return _UNREADABLE, results
        results = results[-1:] if len(entries) > 1 else results
    else:
        results = _judged(
            pack, rule, [Node(entry, node.line) for entry, node in zip(entries, nodes, strict=True)], today
        )
        parents = [result.record.parent for result in results]
        if faults := [
            fault for record in (*(one.record for one in results), *parents) if record for fault in record.faults
        ]:
            return _UNREADABLE, faults[0].message
        results = results[-1:]
    said = {name for result in results for name, rules in result.outcomes.items() if rule.id in rules}
    findings = [finding for result in results for finding in result.findings]
    outcome = next((name for name in _WORST_FIRST if name in said), "not_assessed")
    own = [finding for finding in findings if finding.rule == rule.id]
    causes = [finding for finding in findings if finding.field in rule.inputs or finding.rule.startswith("input/")]
    return outcome, " ".join(finding.message for finding in own or causes)


def _judged(pack: Pack, rule: Rule, examples: Sequence[Node], today: date) -> list[RecordResult]:
    shape, file = pack.shapes[rule.text.applies_to], rule.text.place.file
    rules = tuple(rule if other.id == rule.id else other for other in pack.rules_for(shape.name))
    judge = Judge(pack, shape.name, today, lambda *_: None, only=rules)
    kind, document = pack.scope(shape.name).document or ("", shape)
    results = []
    for example in examples:
        assert isinstance(example.value, dict)
        outer = example.value.pop(kind, None) if kind not in shape.fields else None
        record = _record(file, example, shape)
        if shape.name == FOOTPRINT.name:
            results.append(judged_footprint(record, judge, strict=False))
            continue
        settle_units(record)
        if outer is not None:
            record.parent = _record(file, outer, document)
            (settle_basis if document.name == FOOTPRINT.name else settle_units)(record.parent)
        results.append(RecordResult(record, judge, strict=False))
    return results


def _record(file: str, example: Node, shape: Shape) -> Record:
    """An example may state computed fields, and is per 1 kg unless it says otherwise."""
    layout, cells, place, fault = next(Mappings(file, [example], Vocabulary([shape], computed=True)).entries())
    named = any(heading.text == "declared_unit" for heading in layout.headings)
    return Binding(layout, shape, PROGRAM_NOTATION, {} if named else {"declared_unit": "1 kg"}).record(
        cells, place, fault
    )
