"""General validators, given the checks of `fuchs-supplier` that the generated tables exercise.

`python peers.py NAME FILE` prints how many rows fail, after making sure that they are the rows with a fault.
pcfcheck is held to the same rows.
"""

import csv
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from submissions import FAULT_EVERY

TOTAL, FOSSIL, BIOGENIC, DLUC = (f"PCF {each} [kg CO2e]" for each in ("total", "fossil", "biogenic", "dLUC"))
RATINGS = ("Completeness", "Reliability", "Methodological consistency")
RANGES: dict[str, tuple[float, float]] = {
    **dict.fromkeys((TOTAL, FOSSIL, BIOGENIC, DLUC, "Remaining GHG emissions [kg CO2e]"), (-1e9, 1e9)),
    "Biogenic carbon content [kg C]": (0, 1000),
    "Recycled content [%]": (0, 100),
    "Cut-off mass [%]": (0, 5),
    "Cut-off energy [%]": (0, 5),
    "Largest cut-off flow [%]": (0, 1),
    **dict.fromkeys(RATINGS, (1, 4)),
    **{f"{each} representativeness": (1, 4) for each in ("Technological", "Geographical", "Time-related")},
}
CHOICES = {
    "System boundary": ["cradle-to-customer"],
    "Allocation procedure": ["mass", "energy", "subdivision", "economic"],
    "Recycling approach": ["cut-off"],
    "IPCC report": ["AR6"],
    "In-house data": ["primary"],
    "Conducted by": ["internal", "external"],
    "Reviewed": ["yes", "no"],
}
DATES = ("Period start", "Period end")
KEY = ["Supplier", "Product", "Facility", "Delivered to", *DATES]
TEXTS = (*KEY[:4], "Country", "Functional unit", "Declared unit", "Primary data sources", "PCR applied")
ROUNDING, DAYS = 0.21, 364


def frictionless_rows(path: Path) -> set[int]:
    import frictionless as fl

    def field(name: str) -> dict[str, Any]:
        limits = dict(zip(("minimum", "maximum"), RANGES.get(name, ()), strict=False))
        needed = name in (*RANGES, *CHOICES, *DATES, *TEXTS)
        constraints = {"required": needed, **limits, **({"enum": CHOICES[name]} if name in CHOICES else {})}
        return {
            "name": name,
            "type": "number" if limits else "date" if name in DATES else "string",
            "constraints": constraints,
        }

    class Across(fl.Check):  # type: ignore[misc]
        Errors = (fl.errors.RowConstraintError,)

        def validate_row(self, row: Any) -> Iterator[Any]:
            if row.valid and (
                abs(row[TOTAL] - row[FOSSIL] - row[BIOGENIC] - row[DLUC]) > ROUNDING
                or (row[DATES[1]] - row[DATES[0]]).days < DAYS
            ):
                yield fl.errors.RowConstraintError.from_row(row, note="sum or period")

    with path.open(newline="") as file:
        schema = fl.Schema.from_descriptor({"fields": list(map(field, next(csv.reader(file)))), "primaryKey": KEY})
    resource = fl.Resource(path.name, basepath=str(path.parent), schema=schema)
    report = resource.validate(fl.Checklist(checks=[Across()]), limit_errors=10**9)
    return {error.row_number - 2 for error in report.task.errors}


def pandera_rows(path: Path) -> set[int]:
    import pandas as pd
    import pandera.pandas as pa

    frame = pd.read_csv(path, parse_dates=list(DATES), low_memory=False)
    frame[list(RANGES)] = frame[list(RANGES)].apply(pd.to_numeric, errors="coerce")
    columns = {name: pa.Column(checks=pa.Check.in_range(*limits)) for name, limits in RANGES.items()}
    columns |= {name: pa.Column(checks=pa.Check.isin(allowed)) for name, allowed in CHOICES.items()}
    columns |= {name: pa.Column() for name in (*TEXTS, *DATES)}
    across = [
        pa.Check(lambda rows: (rows[TOTAL] - rows[FOSSIL] - rows[BIOGENIC] - rows[DLUC]).abs() <= ROUNDING),
        pa.Check(lambda rows: (rows[DATES[1]] - rows[DATES[0]]).dt.days >= DAYS),
    ]
    try:
        pa.DataFrameSchema(columns, across, unique=KEY).validate(frame, lazy=True)
    except pa.errors.SchemaErrors as errors:
        return set(errors.failure_cases["index"])
    return set()


def own_rows(path: Path) -> set[int]:
    import pcfcheck

    records = pcfcheck.check(path, pack="fuchs-supplier").records
    return {row for row, record in enumerate(records) if record.verdict == "fail"}


if __name__ == "__main__":
    checkers = {"frictionless": frictionless_rows, "pandera": pandera_rows, "pcfcheck": own_rows}
    failed = checkers[sys.argv[1]](Path(sys.argv[2]))
    if any(row % FAULT_EVERY != FAULT_EVERY - 1 for row in failed):
        sys.exit("A sound row failed.")
    print(f" {len(failed):,} failed")
