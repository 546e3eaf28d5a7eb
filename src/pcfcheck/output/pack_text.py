"""A pack, a rule, and a pack's coverage of its source, for a person at a terminal."""

import textwrap
from collections import Counter
from collections.abc import Iterable, Sequence

from pcfcheck.core.names import counted, listed
from pcfcheck.engine.examples import ExampleResult
from pcfcheck.model.fields import Field
from pcfcheck.model.kinds import within
from pcfcheck.output.terminal import StyledText, Terminal
from pcfcheck.packs.by_clause import ClauseContents, rule_in_words
from pcfcheck.packs.pack import Pack
from pcfcheck.packs.rules import Rule
from pcfcheck.packs.spec import ExampleSpec

_WIDTH = 110
_COVERED_BY = {"rule": "rule", "calculation": "calculation", "judgement": "a person's judgement"}


def _paragraph(terminal: Terminal, text: str, label: str = "", indent: int = 2) -> None:
    for line in textwrap.wrap(
        text, _WIDTH, initial_indent=label.ljust(indent), subsequent_indent=" " * indent, break_on_hyphens=False
    ):
        terminal.line(line)


def _section(terminal: Terminal, title: str, rows: Iterable[Sequence[StyledText]]) -> None:
    terminal.line()
    terminal.line((title, "bold"))
    terminal.table(rows, indent="  ")


def list_packs(terminal: Terminal, packs: Iterable[Pack]) -> None:
    terminal.table([(pack.id, "bold"), pack.version, pack.title] for pack in packs)


def show_pack(terminal: Terminal, pack: Pack) -> None:
    terminal.line((f"{pack.id} {pack.version}", "bold"), f"  {pack.title}")
    if source := pack.spec.source:
        expiry = f"expires {source.expires}" if source.expires else None
        about = [source.title, source.revision and f"revision {source.revision}", expiry]
        _paragraph(terminal, ", ".join(filter(None, about)), "Source:", 9)
    _paragraph(terminal, ", ".join(pack.kinds), "For:", 9)
    if pack.parent:
        _paragraph(terminal, ", ".join(each.id for each in reversed(pack.parent.lineage())), "Extends:", 9)
    _section(terminal, "Parameters", ([name, each.citation, each.written] for name, each in pack.parameters.items()))
    if pack.tables:
        _section(
            terminal,
            "Tables",
            ([name, f"{one.source} {one.clause}", one.in_words] for name, one in pack.tables.items()),
        )
    needs = {
        rule.target: "required" if rule.severity == "error" else "expected"
        for rule in pack.rule_texts()
        if rule.id.endswith(".required") and rule.applies_to == "footprint"
    }
    fields = ([name, each.label, needs.get(name, ""), _takes(each)] for name, each in pack.fields.items())
    _section(terminal, "Fields (a missing required field is an error, and a missing expected one a warning)", fields)
    for shape in dict.fromkeys(
        each.name for kind in pack.kinds if kind != "footprint" for each in within(pack.shapes[kind])
    ):
        own = [each for name, each in pack.shapes[shape].fields.items() if each is not pack.fields.get(name)]
        rows = ([one.name, f"computed: {_takes(one)}" if one.is_computed else _takes(one), one.help] for one in own)
        _section(terminal, f"Fields of each {shape}", rows)
    if methods := {each.id: each.spec for each in pack.methods.values()}:
        rows = ([name, listed(each.parts, 4) or "apart", ", ".join(each.inputs)] for name, each in methods.items())
        _section(terminal, "Methods, what they are for, and their inputs", rows)
    if results := [each for kind in pack.shapes for each in pack.results_for(kind)]:
        _section(terminal, "Results", ([each.id, each.citation, each.formula.text] for each in results))
    _section(
        terminal,
        "Rules",
        ([each.id, (each.text.severity, each.text.severity), each.text.citation] for each in pack.rules),
    )


def show_clause(terminal: Terminal, clause: ClauseContents) -> None:
    """Show one clause with its rules, limits and formulas."""
    terminal.line((clause.citation, "bold"))
    for asks, covered_by in clause.asks:
        _paragraph(terminal, f"{asks} (Covered by {_COVERED_BY[covered_by]}.)", "  Asks:", 12)
    for rule in clause.rules.values():
        _paragraph(terminal, f"{rule.id} ({rule.text.severity}, on each {rule.text.applies_to})", "  Rule:", 12)
        _paragraph(terminal, rule_in_words(rule), indent=14)
        _paragraph(terminal, rule.text.note if rule.text.note and not rule.text.delegate else "", indent=14)
    for name, (value, citation, note) in clause.limits.items():
        cited = "" if citation == clause.citation else f" ({citation})"
        _paragraph(terminal, f"{name} = {value}{cited}", "  Limit:", 12)
        _paragraph(terminal, note or "", indent=14)
    for title, lines, note in clause.formulas:
        _paragraph(terminal, title, "  Formula:", 12)
        for line in (*lines, note or ""):
            _paragraph(terminal, line, indent=14)
    terminal.line()


def _takes(field: Field) -> str:
    if field.type == "choice":
        return listed(field.choices, 6)
    return field.unit or {
        "share": "%",
        "boolean": "yes, no",
        "declared_unit": "amount and unit",
        "measure": "amount and unit",
    }.get(field.type, field.type)


def explain_rule(terminal: Terminal, pack: Pack, rule: Rule) -> None:
    text = rule.text
    terminal.line((rule.id, "bold"), "  ", (text.severity, text.severity), f"  ({text.citation})")
    asks = [
        clause.asks
        for each in pack.lineage()
        for clause in each.spec.clauses
        if rule.id in map(each.full_id, clause.rules)
    ]
    words = set(rule.parameters)

    def filled_in(source: str | None) -> str | None:
        for name, constant in text.constants.items():
            source = source and source.replace(f"{{{name}}}", constant.written).replace(name, constant.written)
        return source

    entries = [
        *(("Clause", each) for each in asks[-1:]),
        ("Field", text.target),
        ("When", filled_in(text.when)),
        ("Require", filled_in(text.require)),
        ("Unique", ", ".join(text.unique)),
        *(
            ("Where", f"{name} = {each.written} ({each.citation}). {each.note or ''}")
            for name, each in pack.parameters.items()
            if name in words
        ),
        ("Reading", text.note),
        ("Message", filled_in(text.message)),
        ("Fix", filled_in(text.fix)),
    ]
    # Examples hold for the limits of the pack that wrote them.
    if text.examples and not any(each.overrides for name, each in pack.parameters.items() if name in words):
        entries += [("Passes", _example(each)) for each in text.examples.passing]
        entries += [("Fails", _example(each)) for each in text.examples.failing]
    for label, body in entries:
        if body:
            _paragraph(terminal, body, f"  {label}:", 11)


def _example(example: ExampleSpec | list[ExampleSpec]) -> str:
    if isinstance(example, list):
        return "; then ".join(map(_example, example))
    shown = {key: ", ".join(value) if isinstance(value, list) else value or "blank" for key, value in example.items()}
    return ", ".join(f"{key} {value}" for key, value in shown.items()) or "a blank record"


def show_coverage(terminal: Terminal, pack: Pack) -> None:
    in_force = {rule.id for rule in pack.rule_texts()}
    counts: Counter[str] = Counter()
    for each in reversed(pack.lineage()):
        terminal.line((f"{each.id}: {each.spec.source.title if each.spec.source else each.title}", "bold"))
        for clause in each.spec.clauses:
            rules = [
                name if name in in_force else f"{name} (changed or off)" for name in map(each.full_id, clause.rules)
            ]
            counts[clause.covered_by] += 1
            _paragraph(terminal, clause.asks, f"  {clause.clause}", 10)
            _paragraph(terminal, f"Covered by {_COVERED_BY[clause.covered_by]} {', '.join(rules)}", indent=12)
        listed = {each.full_id(name) for clause in each.spec.clauses for name in clause.rules}
        for rule in pack.rule_texts():
            if rule.id.startswith(f"{each.id}/") and rule.id not in listed:
                _paragraph(terminal, f"Not listed under clauses: {rule.id}", f"  {rule.clause or ''}", 10)
        terminal.line()
    terminal.line(
        f"{counted(counts.total(), 'clause')}: {counts['rule']} by a rule, {counts['calculation']} by a calculation, "
        f"{counts['judgement']} left to a person's judgement, which no pass vouches for."
    )


def show_examples(terminal: Terminal, pack: Pack, results: Sequence[ExampleResult]) -> None:
    wrong = [each for each in results if not each.holds]
    for each in wrong:
        terminal.line((str(each.location), "bold"), "  ", ("error", "error"), f"  {each.rule}")
        terminal.line(f"  This example should have {each.wanted}; its outcome is {each.got.replace('_', ' ')}.")
        if each.message:
            terminal.line(f"  {each.message}")
        terminal.line("  Fix: correct the rule or the example. An example needs every field that the rule reads.")
    held = f"{len(results) - len(wrong)} of {counted(len(results), 'example')} hold"
    terminal.line(
        (
            f"{pack.id}: {held}, for {counted(len({each.rule for each in results}), 'rule')}.",
            "fail" if wrong else "pass",
        )
    )
