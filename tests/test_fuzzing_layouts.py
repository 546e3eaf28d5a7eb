"""Suppliers' layouts with cells swapped, dropped and repeated, from a fixed seed. None gives a traceback."""

import csv
import os
import random
from pathlib import Path

import pytest
import yaml

import pcfcheck

SAMPLES = yaml.safe_load((Path(__file__).parent / "layouts.yaml").read_text(encoding="utf-8"))
SHEETS = [
    [[cell.strip() for cell in line.split("|")] for line in each["file"].splitlines()] for each in SAMPLES.values()
]
ODD = [
    "",
    "",
    ":",
    "*",
    "per",
    "/",
    "1,234",
    "0",
    "☒",
    "☐ a ☒ b",
    "2025",
    "Q9 2025",
    "13/2025",
    "kg",
    "(",
    "合计",
    "-",
    "²",
]
CELLS = sorted({cell for sheet in SHEETS for row in sheet for cell in row}) + ODD * 8
ROUNDS = int(os.environ.get("PCFCHECK_FUZZ_ROUNDS", "60"))


def changed(chance):
    rows = [list(row) for sheet in chance.sample(SHEETS, chance.choice((1, 1, 2))) for row in sheet]
    for _ in range(chance.randint(1, 5)):
        row = chance.choice(rows)
        at = chance.randrange(len(row) + 1)
        match chance.randrange(5):
            case 0:
                row[at : at + 1] = [chance.choice(CELLS)]
            case 1:
                row[at : at + 1] = [" ".join(chance.choices(CELLS, k=2))]
            case 2:
                row.insert(at, chance.choice(CELLS))
            case 3:
                rows.insert(chance.randrange(len(rows)), list(row))
            case _:
                width = max(map(len, rows))
                rows = [list(column) for column in zip(*(row + [""] * (width - len(row)) for row in rows), strict=True)]
    width = max(map(len, rows)) if chance.random() < 0.8 else 0
    return [row + [""] * (width - len(row)) for row in rows]


@pytest.mark.parametrize("seed", range(8))
def test_a_changed_layout_gives_records_or_a_cause(seed):
    chance = random.Random(seed)
    for _ in range(ROUNDS):
        rows = changed(chance)
        with Path("in.csv").open("w", encoding="utf-8", newline="") as file:
            csv.writer(file, delimiter=";").writerows(rows)
        result = pcfcheck.check("in.csv")
        assert result.records or any(each.severity == "error" for each in result.findings), rows
        for record in result.records:
            assert record.verdict == "fail" or record.values["pcf_total"] is not None, rows
            assert all(finding.message for finding in record.findings), rows
