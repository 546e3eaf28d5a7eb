"""Findings on a footprint in an exchange format, put in terms that its sender or its buyer can act on.

A pack's own fixes are written for a spreadsheet. A JSON file has no headings, and for many fields it has no key.
"""

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from pcfcheck.core.findings import ASSUMED_VALUE, NOT_IN_FORMAT, Finding
from pcfcheck.core.names import listed, quoted
from pcfcheck.exchange.field_mapping import FREE_TEXT_CHOICES, can_say, sender_names
from pcfcheck.exchange.structure import Sent
from pcfcheck.model.fields import Field
from pcfcheck.packs.pack import Pack
from pcfcheck.packs.rules import Rule
from pcfcheck.records.records import Record
from pcfcheck.records.values import ONE_KILOGRAM

_DELIVERY = "pcf_delivery"


def is_requirement(rule: Rule) -> bool:
    """Return whether a rule only asks for a field to be given."""
    return rule.id.endswith(f"/{rule.text.target}.required")


def _config_entry(sent: Sent, defaults: str) -> str:
    pattern = re.sub(r"[*?[]", r"[\g<0>]", Path(sent.file).name)
    return f"files: {{{json.dumps(pattern, ensure_ascii=False)}: {{defaults: {{{defaults}}}}}}}"


def _blank_for(field: Field) -> str:
    """Return a field's entry under `defaults`, with a placeholder for its value."""
    hints = {"share": "<number> %", "figure": f"<number> {field.unit}/kg", "boolean": "<yes or no>"}
    return f"{field.name}: {hints.get(field.type) or '<' + (' or '.join(field.choices) or field.type) + '>'}"


def beyond_the_format(sent: Sent, record: Record, rules: Sequence[Rule]) -> Finding:
    """Return one finding in place of those of `rules`, which each require a field that the format has no key for."""
    fields = record.binding.shape.fields
    source = rules[0].text.source
    lists = []
    for severity, verb in (("error", "requires"), ("warning", "expects")):
        texts = [rule.text for rule in rules if rule.text.severity == severity]
        if texts:
            lists.append(f"{verb} {', '.join(str(text.target) for text in texts)}")
    asks = ". It also ".join(lists)
    most_needed_first = sorted(rules, key=lambda rule: rule.text.severity != "error")
    blanks = ", ".join(_blank_for(fields[str(rule.text.target)]) for rule in most_needed_first)
    clauses = sorted({rule.text.clause for rule in rules if rule.text.clause and rule.text.source == source})
    return Finding(
        NOT_IN_FORMAT,
        most_needed_first[0].text.severity,
        f"{source} {asks}. {sent.format.title} has no key for {'these' if len(rules) > 1 else 'it'}.",
        f"The buyer gets the answers from the supplier, and adds to pcfcheck.yaml: {_config_entry(sent, blanks)}",
        sent.location(),
        clause=", ".join(clauses) or None,
        source=source,
    )


def reworded(finding: Finding, rule: Rule, sent: Sent, record: Record, pack: Pack) -> Finding:
    """Return the finding of a pack's rule with a fix that is possible in the sender's format."""
    name, keys = rule.text.target, sender_names(sent.format)
    if name is None:
        return finding
    if name == "boundary" and record[name] == "cradle-to-gate" and _adds_delivery(pack):
        if record[_DELIVERY] and record["pcf_total"] is None:
            message = "The boundary stays cradle-to-gate, since there is no total to which the delivery can be added."
            return replace(finding, message=message, fix="Give the total. The delivery is then added to it.")
        entry = _config_entry(sent, f"{_DELIVERY}: <number> kg CO2e/kg")
        by_sender = f"Report the transport to the buyer as {keys[_DELIVERY][0]}, above 0. " if _DELIVERY in keys else ""
        by_buyer = f"If the file has no figure for the delivery, the buyer can state one in pcfcheck.yaml: {entry}"
        return replace(finding, fix=by_sender + by_buyer)
    if name == "pcf_biogenic" and "biogenic_carbon" in (rule.text.require or ""):
        finding = _with_terms_beside_uptake(finding, sent, pack)
    if not can_say(sent.format, name):
        by_buyer = f"{sent.format.title} has no key for {name}, so the buyer gives it under defaults in pcfcheck.yaml."
        return replace(finding, fix=f"{finding.fix} {by_buyer}")
    if is_requirement(rule) and name in keys:
        field = record.column(name).field
        what = f"one of {listed(field.choices, most=15)}" if field.choices else "it"
        zero = ", as 0 if it is zero" if field.type == "figure" else ""
        fix = f"Give {what} under the key {keys[name][0]}{zero}. Or the buyer gives {name} under defaults."
        return replace(finding, fix=fix)
    return finding


def _with_terms_beside_uptake(finding: Finding, sent: Sent, pack: Pack) -> Finding:
    """Point a finding on the biogenic part at its other terms, where the uptake itself fits the carbon content."""
    uptake, carbon = sent.meant("uptake") or 0, sent.meant("biogenic_carbon") or 0
    terms = [term for term in sent.format.data["sums"]["pcf_biogenic"] if term != "uptake" and sent.meant(term)]
    tolerance = pack.parameters["uptake_tolerance"].value if "uptake_tolerance" in pack.parameters else 0
    if not terms or abs(uptake * 12 + carbon * 44) > tolerance * carbon * 44:
        return finding
    terms.sort(key=lambda term: -abs(sent.meant(term)))
    keys = [sent.format.by_meaning[term].name for term in terms]
    others = " and ".join(f"{key} {sent.meant(term)}" for key, term in zip(keys, terms, strict=True))
    message = f"The uptake fits the biogenic carbon content, but the biogenic part and the total also hold {others}."
    return replace(finding, message=message, fix="Ask for the evidence behind that.", location=sent.location(keys[0]))


def notice_as_sent(notice: Finding, sent: Sent) -> Finding:
    """Return a notice on the delivery without advice to name a boundary that no format has."""
    if notice.field != _DELIVERY or "boundary as cradle-to-customer" not in (notice.fix or ""):
        return notice
    fix = f"If the total already holds it, take it out of the total and its parts: {sent.format.title} keeps it apart."
    return replace(notice, fix=fix)


def _adds_delivery(pack: Pack) -> bool:
    return any("boundary" in inference.spec.formulas for inference in pack.inferences.by_figure.get(_DELIVERY, ()))


def with_likely_cause(finding: Finding, rule: Rule, sent: Sent) -> Finding:
    """Return the finding on a failed sum, naming any key that was not read and was meant as one of its terms."""
    condition = rule.text.require or ""
    terms = set(re.findall(r"\w+", condition)) if "adds_up" in condition else set()
    causes = [
        f" The likely cause is {written}, which is not read: {sent.format.title} has {meant} in its place."
        for meant, written in sent.mistaken.items()
        if meant in terms
    ]
    return replace(finding, message=finding.message + "".join(causes))


def doubts_about_defaults(sent: Sent, record: Record) -> Iterator[Finding]:
    """Warn where a default may not mean what the buyer thinks. The record's basis must be settled."""

    def is_default(name: str) -> bool:
        return bool(record[name]) and record.column(name).is_blank(record.cell(name))

    described = sent.meant(FREE_TEXT_CHOICES["allocation"])
    if described and is_default("allocation") and not record.column("allocation").is_blank(described):
        message = (
            f"The allocation is described as {quoted(described)}, in which no method was recognised. "
            f"The default, {record['allocation']}, was taken."
        )
        fix = "Check that the default fits the description, or ask the supplier to name the method."
        yield Finding(ASSUMED_VALUE, "warning", message, fix, record.location("allocation"), "allocation")
    declared = record["declared_unit"]
    for name in filter(is_default, record.binding.figures) if declared not in (None, ONE_KILOGRAM) else ():
        amount = record.amount(name)
        if amount.unit and amount.unit.per is None:
            message = f"The default for {name}, {amount.written}, names no basis. It was taken to be for {declared}."
            fix = f"If it is for 1 kg, write {amount.written} {amount.unit}/kg."
            yield Finding(ASSUMED_VALUE, "warning", message, fix, record.location(name), name)
