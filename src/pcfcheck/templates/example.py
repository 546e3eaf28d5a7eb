"""An invented footprint, changed until a pack accepts it."""

import string
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal
from typing import Any

import regex

from pcfcheck.core.findings import STRUCTURE, Finding
from pcfcheck.core.numbers import show
from pcfcheck.engine.evaluate import Judges
from pcfcheck.exchange.judging import judge_foreign
from pcfcheck.language.notation import PROGRAM_NOTATION
from pcfcheck.layouts.documents import Mappings
from pcfcheck.model.fields import NUMERIC, Field
from pcfcheck.model.footprint import FOOTPRINT
from pcfcheck.packs.pack import Pack
from pcfcheck.readers.tree import from_python
from pcfcheck.records.headings import Vocabulary
from pcfcheck.records.records import Binding, Record
from pcfcheck.templates.limits import Limit, heading_unit, in_heading_unit

Answers = dict[str, Any]
"""By field, as a YAML file would give them."""

_INVENTED: Answers = {
    "supplier": "Example Supplier",
    "supplier_id": "EXAMPLE-1",
    "product": "Example product",
    "product_id": "EXAMPLE-0123",
    "cpc_code": "34139",
    "facility": "Example plant",
    "country": "DE",
    "delivered_to": "Example site",
    "functional_unit": "1 kg, unpackaged",
    "declared_unit": "1 kg",
    "gwp": "AR6",
    "boundary": "cradle-to-gate",
    "pcf_total": "1.25",
    "pcf_fossil": "1.57",
    "pcf_biogenic": "-0.37",
    "pcf_dluc": "0.05",
    "pcf_aircraft": "0",
    "biogenic_carbon": "0.1",
    "fossil_carbon": "0.6",
    "recycled_content": "0 %",
    "remaining_emissions": "1.25",
    "standards": "ISO 14067",
    "allocation": "mass",
    "recycling_approach": "cut-off",
    "waste_incineration": "cut-off",
    "mass_balanced": "no",
    "cutoff_mass": "0.5 %",
    "cutoff_energy": "0.5 %",
    "cutoff_emissions": "0.5 %",
    "cutoff_largest": "0.2 %",
    "pcr": "none",
    "in_house_data": "primary",
    "primary_sources": "Plant meters",
    "secondary_sources": "Example database 1.0",
    "primary_data_share": "60 %",
    **{name: "2" for name in FOOTPRINT.fields if name.startswith("dq_")},
    "conducted_by": "internal",
    "methodology_document": "Example manual",
    "reviewed": "yes",
}
_SCALES = ("0.5", "0.1", "0.01", "2", "10", "100")
_MOST_CHANGES = 200
_OLDEST = 10
_LONGEST_MATCH = 400
_ALPHABET = string.digits[1:] + "0" + string.ascii_uppercase + string.ascii_lowercase + string.punctuation + " "


@dataclass(frozen=True)
class ExampleFootprint:
    values: dict[str, Any]
    """Typed, with numbers in the units of the headings."""
    unmet: list[Finding]
    """The errors that no change mended."""
    needed_by_format: dict[str, str]
    """The fields without which it cannot be written in the pack's format, each with that format's title."""


class _Trial:
    def __init__(self, pack: Pack, today: date) -> None:
        self._pack = pack
        self._today = today
        self._shape = pack.shapes[FOOTPRINT.name]
        self._vocabulary = Vocabulary([self._shape])

    def record(self, answers: Answers) -> Record:
        layout, cells, place, fault = next(Mappings("", [from_python(answers, "", 1)], self._vocabulary).entries())
        return Binding(layout, self._shape, PROGRAM_NOTATION, {}).record(cells, place, fault)

    def findings(self, answers: Answers) -> list[Finding]:
        result = judge_foreign(self.record(answers), Judges(self._pack, self._today, lambda *_: None), False)
        return [each for each in result.findings if each.severity != "notice"]


def example_for(pack: Pack, limits: Sequence[Limit], today: date) -> ExampleFootprint:
    trial = _Trial(pack, today)
    answers = _INVENTED | _period(today.year - 1)
    for field in pack.fields.values():
        if field.name not in FOOTPRINT.fields and not field.is_computed:
            own = [limit for limit in limits if limit.field.name == field.name]
            fitting = ({field.name: each} for each in _values(field, own, today))
            answers |= min(fitting, key=lambda change: _badness(trial.findings(answers | change)))
    findings = trial.findings(answers)
    for _ in range(_MOST_CHANGES):
        changed = (answers | each for finding in findings for each in _changes(pack, finding, answers, limits, today))
        better = next((each for each in changed if _badness(trial.findings(each)) < _badness(findings)), None)
        if better is None:
            break
        answers, findings = better, trial.findings(better)
    needed = {
        name: finding.source or pack.title
        for name in (answers if pack.format else ())
        for finding in trial.findings({**answers, name: None})
        if finding.severity == "error" and finding not in findings
    }
    typed = trial.record(answers).by_name()
    values = {name: in_heading_unit(pack.fields[name], typed[name]) for name in answers if typed[name] is not None}
    return ExampleFootprint(values, [each for each in findings if each.severity == "error"], needed)


def _badness(findings: Sequence[Finding]) -> tuple[int, int, int, int]:
    """A value that is missing or cannot be read hides the other rules on it, so it counts most."""
    errors = [each.rule for each in findings if each.severity == "error"]
    unreadable = sum(rule.startswith("input/") and rule != STRUCTURE for rule in errors)
    return unreadable, sum(rule.endswith(".required") for rule in errors), len(errors), len(findings)


def _changes(pack: Pack, finding: Finding, answers: Answers, limits: Sequence[Limit], today: date) -> Iterator[Answers]:
    """What may mend a finding: another value, the rule's own examples, other figures, or another period."""
    if field := pack.fields.get(finding.field or ""):
        own = [limit for limit in limits if limit.field.name == field.name]
        yield from ({field.name: each} for each in _values(field, own, today))
        yield from ({field.name: each} for each in regex.findall(r"(?:as in|such as) (.+?)\.?$", finding.fix))
    for text in pack.rule_texts():
        if text.id == finding.rule and text.examples:
            for example in text.examples.passing:
                if isinstance(example, Mapping):
                    given = {name: value for name, value in example.items() if name in pack.fields}
                    yield from ({name: value} for name, value in given.items())
                    yield given
    figures = [name for name in _INVENTED if pack.fields[name].type == "figure"]
    for names in (figures, [name for name in figures if name != "fossil_carbon"]):
        for scale in map(Decimal, _SCALES):
            yield {name: f"{Decimal(_INVENTED[name]) * scale:f}" for name in names if name in answers}
    sums = ("pcf_total", "pcf_fossil", "remaining_emissions")
    of_sums = [limit for limit in limits if limit.field.name in sums]
    for total in (answers["pcf_total"], *_values(pack.fields["pcf_total"], of_sums, today)):
        yield dict.fromkeys(("pcf_biogenic", "pcf_dluc", "biogenic_carbon"), "0") | dict.fromkeys(sums, total)
    yield from ({"period_start": f"{today.year - age}-01-01"} for age in range(2, _OLDEST))
    yield from (_period(today.year - age) for age in range(2, _OLDEST))


def _period(year: int) -> Answers:
    return {"period_start": f"{year}-01-01", "period_end": f"{year}-12-31"}


def _values(field: Field, limits: Sequence[Limit], today: date) -> Iterator[str]:
    unit = heading_unit(field) or ""
    if field.type in NUMERIC:
        bounds = [limit.value for limit in limits if limit.is_bound]
        near = [each for bound in bounds for each in (bound, bound + 1, bound / 2, bound - 1)]
        middle = [(min(bounds) + max(bounds)) / 2] if bounds else []
        yield from (f"{show(each, 12).replace(',', '')} {unit}".strip() for each in (Decimal(1), *middle, *near))
        yield f"0 {unit}".strip()
    for limit in limits:
        if limit.relation == "one of":
            yield from (f"{each:f} {unit}".strip() if field.type in NUMERIC else str(each) for each in limit.value)
        elif limit.relation == "of the form":
            yield _matching(limit.value)
        elif limit.relation.startswith("of a length"):
            length = min(int(limit.value), _LONGEST_MATCH)
            items = (f"Example {number + 1}" for number in range(length))
            yield "; ".join(items) if field.type == "list" else "Example".ljust(length, "x")[:length]
        elif limit.relation != "none of":
            yield limit.parameter.written
    yield from (*field.choices, *field.preferred)
    if field.type == "boolean":
        yield from ("yes", "no")
    elif field.type == "date":
        yield from (str(today + timedelta(days)) for days in (0, -365, 365))
    elif field.type in ("text", "list"):
        yield "Example"


def _matching(pattern: str) -> str:
    """A text of that form, built a character at a time. Taking the least used one first leads out of a repeat."""
    text = ""
    with suppress(TimeoutError, regex.error):
        while len(text) < _LONGEST_MATCH and not (text and regex.fullmatch(pattern, text, timeout=0.05)):
            longer = (text + each for each in sorted(_ALPHABET + pattern, key=text.count))
            fitting = [each for each in longer if regex.fullmatch(pattern, each, partial=True, timeout=0.05)]
            if not fitting:
                break
            text = next((each for each in fitting if regex.fullmatch(pattern, each, timeout=0.05)), fitting[0])
        if regex.fullmatch(pattern, text, timeout=0.05):
            return _shortest(text, pattern)
    return "Example"


def _shortest(text: str, pattern: str) -> str:
    """Without the characters that the pattern can spare, punctuation first."""
    kept = list(text)
    for at in sorted(range(len(text)), key=lambda at: (text[at].isalnum(), -at)):
        shorter = "".join(kept[:at] + kept[at + 1 :])
        if shorter and regex.fullmatch(pattern, shorter, timeout=0.05):
            kept[at] = ""
    return "".join(kept)
