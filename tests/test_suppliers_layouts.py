"""Suppliers' own layouts. Each sample's totals are worked out by hand, in kg CO2e per kg unless it says otherwise."""

from pathlib import Path

import openpyxl
import pytest
import yaml

import pcfcheck

SAMPLES = yaml.safe_load((Path(__file__).parent / "layouts.yaml").read_text(encoding="utf-8"))


def written(sample):
    """A workbook from rows parted by bars. A line "== Name" starts a sheet, and a cell that is a number is typed."""
    book = openpyxl.Workbook()
    sheet = book.active
    for line in sample["file"].splitlines():
        if line.startswith("== "):
            sheet = book.create_sheet(line[3:])
        else:
            sheet.append([typed(cell.strip()) for cell in line.split("|")])
    book.save("supplier.xlsx")
    if "config" in sample:
        Path("pcfcheck.yaml").write_text(yaml.safe_dump(sample["config"]), encoding="utf-8")
    return pcfcheck.check("supplier.xlsx", config="pcfcheck.yaml" if "config" in sample else None)


def typed(text):
    try:
        return float(text)
    except ValueError:
        return text or None


def said(result):
    findings = [*result.findings, *(finding for record in result.records for finding in record.findings)]
    return [f"{finding.severity}: {finding.message}" for finding in findings]


@pytest.mark.parametrize("name", [name for name, sample in SAMPLES.items() if "totals" in sample])
def test_a_layout_gives_its_totals(name):
    sample = SAMPLES[name]
    result = written(sample)
    totals = {record.name: record.values.get("pcf_total") for record in result.records}
    got = {product: None if total is None else round(float(total), 6) for product, total in totals.items()}
    assert got == sample["totals"], said(result)
    assert len(result.records) == len(sample["totals"])
    for field, wanted in sample.get("values", {}).items():
        value = result.records[0].values.get(field)
        assert (float(value) == pytest.approx(wanted)) if isinstance(wanted, float) else str(value) == str(wanted), (
            field
        )
    for words in sample.get("says", []):
        assert any(words in each for each in said(result)), said(result)


@pytest.mark.parametrize("name", [name for name, sample in SAMPLES.items() if "refused" in sample])
def test_a_layout_in_doubt_is_refused_with_its_cause(name):
    result = written(SAMPLES[name])
    errors = [each for each in said(result) if each.startswith("error")]
    assert not [record.name for record in result.records if record.verdict == "pass"], said(result)
    for words in SAMPLES[name]["refused"]:
        assert any(words in each for each in errors), said(result)
