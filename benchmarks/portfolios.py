"""A seeded portfolio: formulations from 500 suppliers' footprints, with one site's operations."""

import csv
import random
import shutil
from pathlib import Path

from submissions import FAULT_EVERY, rows

RAW_MATERIALS = 15
_SITE = Path(__file__).resolve().parent.parent / "examples/portfolio/site.yaml"


def write_portfolio(folder: Path, products: int) -> Path:
    folder.mkdir()
    materials = [row for number, row in enumerate(rows(526), 1) if number % FAULT_EVERY]
    with (folder / "raw-materials.csv").open("w", encoding="utf-8", newline="") as file:
        footprints = csv.DictWriter(file, materials[0])
        footprints.writeheader()
        footprints.writerows(materials)
    chance = random.Random(14067)
    with (folder / "formulations.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["Product", "Raw material", "Share [%]"])
        for number in range(products):
            shares = [chance.randint(10, 600) for _ in range(RAW_MATERIALS - 1)]
            for material, share in zip(
                chance.sample(materials, RAW_MATERIALS), [10_000 - sum(shares), *shares], strict=True
            ):
                writer.writerow([f"Product {number}", material["Product"], f"{share / 100:.2f}"])
    return Path(shutil.copy(_SITE, folder))
