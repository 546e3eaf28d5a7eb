"""Places, a record that complies, and short ways to build inputs and to read results."""

import csv
import io
import sys
from pathlib import Path

import yaml

REPO = Path(__file__).resolve().parent.parent
SHARED = REPO.parent / "shared"
COMMAND = Path(sys.executable).parent / "pcfcheck"
AS_OF = "2026-12-21"
SHIPPED_PACKS = sorted((REPO / "rules").glob("*.yaml"))

MINIMAL = {"product": "Oil", "declared_unit": "1 kg", "pcf_total": "1.15"}
"""All that pcf-core requires."""
COMPLIANT = MINIMAL | {
    "supplier": "Example Oils",
    "facility": "Köln refinery",
    "country": "DE",
    "delivered_to": "Mannheim",
    "functional_unit": "1 kg unpackaged and delivered",
    "boundary": "cradle-to-customer",
    "pcf_fossil": "1.15",
    "pcf_biogenic": "0",
    "pcf_dluc": "0",
    "biogenic_carbon": "0",
    "recycled_content": "0 %",
    "remaining_emissions": "1.15",
    "allocation": "mass",
    "recycling_approach": "cut-off",
    "cutoff_mass": "1.5 %",
    "cutoff_energy": "0.5 %",
    "cutoff_largest": "0.4 %",
    "gwp": "AR6",
    "period_start": "2025-01-01",
    "period_end": "2025-12-31",
    "in_house_data": "primary",
    "primary_sources": "plant meters",
    "secondary_sources": "ecoinvent 3.11",
    "dq_technological": "1",
    "dq_geographical": "2",
    "dq_temporal": "1",
    "dq_completeness": "1",
    "dq_reliability": "2",
    "dq_methodology": "2",
    "pcr": "none",
    "conducted_by": "internal",
    "methodology_document": "PCF manual",
    "reviewed": "yes",
}
"""Meets fuchs-supplier with no warning."""


def write(name, content):
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return str(name)


def write_yaml(name, data):
    return write(name, yaml.safe_dump(data, sort_keys=False, allow_unicode=True))


def write_pack(**sections):
    return write_yaml("buyer.yaml", {"id": "buyer", "version": "1", **sections})


def rule(require, **parts):
    """Only `pack test` runs examples, so blank ones let a pack load."""
    examples = {"pass": [{}], "fail": [{}]}
    return {
        "id": "own",
        "clause": "1",
        "require": require,
        "message": "No.",
        "fix": "Mend it.",
        "examples": examples,
    } | parts


def table(*records, separator=","):
    out = io.StringIO()
    headings = list(dict.fromkeys(key for record in records for key in record))
    writer = csv.DictWriter(out, headings, delimiter=separator, lineterminator="\n")
    writer.writeheader()
    writer.writerows(records)
    return out.getvalue()


def only(items):
    assert len(items) == 1, items
    return items[0]


def rules_of(result):
    return [finding.rule for finding in result.findings]


def column(result, field):
    return [record.values.get(field) for record in result.records]


def outcome(record, rule_id):
    return only([name for name, rules in record.outcomes.items() if rule_id in rules])


def as_written(path):
    """YAML with every scalar as text."""
    return yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)
