"""A general ledger as an accounting system exports it, with a map from its accounts to factors."""

import csv
import random
from datetime import date, timedelta
from decimal import Decimal
from pathlib import Path

ACCOUNTS, SITES, VENDORS = 300, 4, 2000
CREDIT_NOTE_EVERY, LEFT_OUT_EVERY = 50, 10
_INVENTORY = """kind: inventory
pack: ghg-protocol
organisation: Example
year: 2025
activities:
  - file: purchases.csv
    columns: {Posted: month, Text: name, Vendor: supplier, Net value: "amount [USD]"}
    ignore_columns: [Document]
    defaults: {scope: 3, method: spend-based}
    map: {by: Account, table: accounts.csv}
"""


def write_purchases(folder: Path, rows: int) -> Decimal:
    """Write the ledger, its map and the inventory. Return the tonnes of CO2e that they must give."""
    chance = random.Random(5)
    factors = {5000 + number: Decimal(chance.randrange(50, 2000)) / 1000 for number in range(ACCOUNTS)}
    accounts, total = list(factors), Decimal(0)
    with (folder / "accounts.csv").open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["Account", "Category", "Factor", "Left out because"])
        for account, factor in factors.items():
            counted = [chance.choice((1, 1, 1, 2)), f"{factor} kg CO2e/USD", ""]
            writer.writerow([account, *(counted if account % LEFT_OUT_EVERY else ["", "", "No goods or services."])])
    with (folder / "purchases.csv").open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["Document", "Posted", "Account", "Site", "Vendor", "Text", "Net value"])
        for row in range(rows):
            account, amount = chance.choice(accounts), Decimal(chance.randrange(100, 5_000_000)) / 100
            amount = amount if row % CREDIT_NOTE_EVERY else -amount
            day = date(2025, 1, 1) + timedelta(row * 365 // rows)
            site, vendor = f"Site {chance.randrange(SITES)}", f"Vendor {chance.randrange(VENDORS)}"
            writer.writerow([4_000_000 + row, day, account, site, vendor, f"Invoice {row:07}", amount])
            total += amount * factors[account] / 1000 if account % LEFT_OUT_EVERY else 0
    (folder / "company.yaml").write_text(_INVENTORY)
    return total
