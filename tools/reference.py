"""The pages under `docs/reference`. `python tools/reference.py FOLDER` writes them."""

import sys
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from pcfcheck.packs.loading import find_pack, shipped_ids
from pcfcheck.packs.methods import Method
from pcfcheck.packs.pack import Pack
from pcfcheck.packs.spec import InferenceSpec, InputSpec


def _table(title: str, headings: Sequence[str], rows: Iterable[Sequence[str]]) -> Iterator[str]:
    lines = ["| " + " | ".join(cell.replace("|", "\\|") for cell in row) + " |" for row in rows]
    if lines:
        yield from (title, "") if title else ()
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
        " ".join(filter(None, (spec.says, place, also, f"({method.text.citation})"))),
        "",
    )
    rows = (
        (f"`{name}`", each.unit + ", by year" * each.by_year, _default(each), each.help or "")
        for name, each in spec.inputs.items()
    )
    yield from _table("", ("Input", "Unit", "Default", "Note"), rows)
    names = {"formula": "emissions", "market_formula": "market-based emissions"}
    formulas = [*method.steps.items(), *((names[key], each) for key, each in method.formulas.items())]
    yield from (*(f"    {name} = {formula.text}" for name, formula in formulas), "")


def _inference(spec: InferenceSpec) -> tuple[str, ...]:
    sets = ", ".join(f"`{name} = {formula}`" for name, formula in spec.formulas.items()) or "nothing"
    return f"`{spec.figure}`", f"`{' '.join(spec.when.split())}`", sets, spec.clause, spec.note or ""


def _page(pack: Pack) -> Iterator[str]:
    extends = f" It adds to [{pack.parent.id}]({pack.parent.id}.md)." if pack.parent else ""
    yield from (f"# {pack.id} {pack.version}", "", f"{pack.title}.{extends}", "")
    yield from (f"`make generated` writes this page from `rules/{pack.id}.yaml`.", "")
    own = [(name, pack.parameters[name]) for name in pack.spec.parameters]
    rows = ((f"`{name}`", each.written, each.citation, each.note or "") for name, each in own)
    yield from _table("## Parameters", ("Name", "Value", "Clause", "Reading"), rows)
    if pack.spec.methods:
        ids = {each.id for each in pack.spec.methods}
        yield from ("## Methods", "")
        for method in {each.id: each for each in pack.methods.values() if each.id in ids}.values():
            yield from _method(method)
    rows = ((f"`{each.id}`", each.unit, f"`{each.formula}`", each.clause) for each in pack.spec.results)
    yield from _table("## Results", ("Name", "Unit", "Formula", "Clause"), rows)
    inferences = map(_inference, pack.spec.inferences)
    yield from _table("## Inferences", ("From", "When", "Sets", "Clause", "Reading"), inferences)
    severities = {rule.id: rule.severity for rule in pack.rule_texts()}
    clauses = (
        (
            each.clause,
            each.asks,
            ", ".join(
                f"`{name}`" + " (warning)" * (severities.get(pack.full_id(name)) == "warning") for name in each.rules
            )
            or each.covered_by,
        )
        for each in pack.spec.clauses
    )
    yield from _table("## Clauses", ("Clause", "Asks", "Covered by"), clauses)
    readings = ((f"`{each.id}`", each.note) for each in pack.spec.rules if each.note)
    yield from _table("## Readings", ("Rule", "How we read the source"), readings)


def pages() -> dict[str, str]:
    """Each file's name and content."""
    return {f"{name}.md": "\n".join(_page(find_pack(name))) for name in shipped_ids()}


if __name__ == "__main__":
    for name, content in pages().items():
        Path(sys.argv[1], name).write_text(content, encoding="utf-8")
