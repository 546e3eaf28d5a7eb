"""Seeded tables of full, varied submissions, with a known fault in one row of twenty."""

import csv
import random
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path

import xlsxwriter

_FAULTS = (
    {"PCF total [kg CO2e]": "99.5", "Remaining GHG emissions [kg CO2e]": "99.5", "Compensation [kg CO2e]": ""},
    {"PCF dLUC [kg CO2e]": ""},
    {"PCF fossil [kg CO2e]": "approx. 2"},
    {"System boundary": "cradle-to-gate"},
    {"Cut-off mass [%]": "6.5"},
    {"Recycled content [%]": "120"},
    {"In-house data": "secondary"},
    {"Period start": "2025-01-01", "Period end": "2025-06-30"},
)
FAULT_EVERY = 20


def rows(count: int) -> Iterator[dict[str, str]]:
    chance = random.Random(14067)
    for number in range(count):
        row = _row(number, chance)
        yield row | chance.choice(_FAULTS) if number % FAULT_EVERY == FAULT_EVERY - 1 else row


def _row(number: int, chance: random.Random) -> dict[str, str]:
    """Parts are rounded one by one, so many sums hold only within rounding. One row in fifty is per tonne."""
    per_tonne = number % 50 == 7
    carbon = chance.uniform(0.05, 0.75) if chance.random() < 0.3 else 0
    fossil, biogenic, dluc = chance.uniform(0.3, 9), -carbon * 44 / 12, carbon * chance.uniform(0, 0.4)
    offset = chance.uniform(0.01, 0.3) if chance.random() < 0.1 else 0
    digits = chance.choice((2, 3, 3, 4))
    economic = chance.random() < 0.1
    year = chance.choice((2024, 2025))

    def figure(value: float) -> str:
        return "0" if not value else f"{value * 1000:.1f}" if per_tonne else f"{value:.{digits}f}"

    def rating() -> str:
        return str(chance.randint(1, 4))

    return {
        "Supplier": f"Supplier {chance.randrange(400)}",
        "Product": f"Material {number:07}",
        "Facility": f"Plant {chance.randrange(900)}",
        "Country": chance.choice(("DE", "NL", "US", "CN", "NO", "BR")),
        "Delivered to": chance.choice(("Mannheim", "Kiel", "Harvey", "Suzhou")),
        "Functional unit": "1 kg unpackaged, delivered",
        "Declared unit": "1 t" if per_tonne else "1 kg",
        "Mass per unit [kg]": "",
        "System boundary": "cradle-to-customer",
        "Also included": "",
        "Boundary note": "",
        "PCF total [kg CO2e]": figure(fossil + biogenic + dluc),
        "PCF fossil [kg CO2e]": figure(fossil),
        "PCF biogenic [kg CO2e]": figure(biogenic),
        "PCF dLUC [kg CO2e]": figure(dluc),
        "Biogenic carbon content [kg C]": figure(carbon),
        "Recycled content [%]": str(chance.choice((0, 0, chance.randrange(100)))),
        "Compensation [kg CO2e]": figure(offset) if offset else "",
        "Compensation evidence": f"certificate {number}" if offset else "",
        "Remaining GHG emissions [kg CO2e]": figure(fossil + biogenic + dluc - offset),
        "Allocation procedure": "economic" if economic else chance.choice(("mass", "energy", "subdivision")),
        "Price spread [%]": str(chance.randint(21, 300)) if economic else "",
        "Recycling approach": "cut-off",
        "Cut-off mass [%]": f"{chance.uniform(1, 5):.1f}",
        "Cut-off energy [%]": f"{chance.uniform(0, 5):.1f}",
        "Largest cut-off flow [%]": f"{chance.uniform(0, 0.9):.2f}",
        "IPCC report": "AR6",
        "Period start": f"{year}-01-01",
        "Period end": f"{year}-12-31",
        "In-house data": "primary",
        "Primary data sources": "plant meters",
        "Secondary data sources": chance.choice(("ecoinvent 3.11", "PlasticsEurope")),
        "Technological representativeness": rating(),
        "Geographical representativeness": rating(),
        "Time-related representativeness": rating(),
        "Completeness": rating(),
        "Reliability": rating(),
        "Methodological consistency": rating(),
        "PCR applied": "none",
        "Conducted by": "internal",
        "Methodology document": f"PCF manual rev. {chance.randint(1, 9)}",
        "Reviewed": chance.choice(("yes", "no")),
    }


def _write(path: Path, some: Iterable[dict[str, str]]) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, next(rows(1)))
        writer.writeheader()
        writer.writerows(some)


def write_table(path: Path, count: int) -> None:
    _write(path, rows(count))


def write_folder(folder: Path, files: int, count: int) -> None:
    folder.mkdir()
    every = rows(files * count)
    for number in range(files):
        _write(folder / f"{number:03}.csv", islice(every, count))


def write_workbook(path: Path, count: int) -> None:
    with xlsxwriter.Workbook(path, {"strings_to_numbers": True}) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, list(next(rows(1))))
        for number, row in enumerate(rows(count), 1):
            sheet.write_row(number, 0, list(row.values()))
