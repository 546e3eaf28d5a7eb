"""A purchase ledger with its own table of factors."""

import csv
import random
from decimal import Decimal
from pathlib import Path

SECTORS, SITES = 300, 4


def write_purchases(folder: Path, rows: int) -> Decimal:
    """Returns the tonnes of CO2e that the ledger must give."""
    chance = random.Random(5)
    factors = {f"sector {number}": Decimal(chance.randrange(50, 2000)) / 1000 for number in range(SECTORS)}
    keys, total = list(factors), Decimal(0)
    with (folder / "factors.csv").open("w", newline="") as file:
        csv.writer(file).writerows(
            [("key", "factor"), *((key, f"{each} kg CO2e/USD") for key, each in factors.items())]
        )
    with (folder / "purchases.csv").open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["name", "asset", "scope", "category", "method", "amount", "unit", "factor_key"])
        for row in range(rows):
            key, amount = chance.choice(keys), Decimal(chance.randrange(100, 5_000_000)) / 100
            site, category = f"Site {chance.randrange(SITES)}", chance.choice((1, 1, 1, 2))
            writer.writerow([f"Invoice {row:07}", site, 3, category, "spend-based", amount, "USD", key])
            total += amount * factors[key] / 1000
    (folder / "company.yaml").write_text(
        "kind: inventory\npack: ghg-protocol\norganisation: Example\nyear: 2025\nactivities: purchases.csv\n"
    )
    return total
