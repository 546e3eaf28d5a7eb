"""The pages under `docs/reference`. `python tools/reference.py FOLDER` writes them."""

import sys
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from pcfcheck.packs.by_clause import ClauseContents, by_clause, rule_in_words
from pcfcheck.packs.loading import find_pack, shipped_ids
from pcfcheck.packs.methods import Method
from pcfcheck.packs.pack import Pack
from pcfcheck.packs.spec import InputSpec

_COVERED_BY = {"rule": "Checked by rules.", "calculation": "Calculated.", "judgement": "Left to a person's judgement."}


def _table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> Iterator[str]:
    lines = ["| " + " | ".join(cell.replace("|", "\\|") for cell in row) + " |" for row in rows]
    if lines:
        yield from ("| " + " | ".join(headings) + " |", "|" + "---|" * len(headings), *lines, "")


def _default(spec: InputSpec) -> str:
    return f"by `{spec.table_key}`" if spec.table_key else spec.default or ""


def _method(method: Method) -> Iterator[str]:
    spec = method.spec
    place = f"Reported apart as {spec.apart}." if spec.apart else f"For {', '.join(spec.parts)}."
    also = f"Also called {', '.join(spec.aliases)}." if spec.aliases else None
    yield from (
        f"### {method.id}",
        "",
        " ".join(filter(None, (place, also, f"({method.text.citation})"))),
        "",
    )
    rows = (
        (f"`{name}`", each.unit + ", by year" * each.by_year, _default(each), each.help or "")
        for name, each in spec.inputs.items()
    )
    yield from _table(("Input", "Unit", "Default", "Note"), rows)


def _clause(clause: ClauseContents) -> Iterator[str]:
    yield from (f"### {clause.citation}", "")
    for asks, covered_by in clause.asks:
        yield from (f"{asks} *{_COVERED_BY[covered_by]}*", "")
    rules = (
        (f"`{name}`", rule.text.severity, f"`{rule_in_words(rule)}`", rule.text.note or "")
        for name, rule in clause.rules.items()
    )
    yield from _table(("Rule", "Severity", "Test", "Reading"), rules)
    limits = (
        (f"`{name}`", value, citation, (note or "") if citation == clause.citation else "")
        for name, (value, citation, note) in clause.limits.items()
    )
    yield from _table(("Parameter", "Value", "Set by", "Reading"), limits)
    for title, lines, note in clause.formulas:
        yield from (f"{title}. {note or ''}".strip(), "", *(f"    {line}" for line in lines), "")


def _page(pack: Pack) -> Iterator[str]:
    extends = f" It adds to [{pack.parent.id}]({pack.parent.id}.md)." if pack.parent else ""
    yield from (f"# {pack.id} {pack.version}", "", f"{pack.title}.{extends}", "")
    yield from (f"`make generated` writes this page from `rules/{pack.id}.yaml`.", "")
    if clauses := [clause for clause in by_clause(pack) if clause.source == pack.source_name]:
        yield from ("## Clauses", "")
        yield from (line for clause in clauses for line in _clause(clause))
    if own := {spec.id for spec in pack.spec.methods}:
        yield from ("## Inputs of the methods", "")
        for method in {method.id: method for method in pack.methods.values() if method.id in own}.values():
            yield from _method(method)


def pages() -> dict[str, str]:
    """Each file's name and content."""
    return {f"{name}.md": "\n".join(_page(find_pack(name))) for name in shipped_ids()}


if __name__ == "__main__":
    for name, content in pages().items():
        Path(sys.argv[1], name).write_text(content, encoding="utf-8")
