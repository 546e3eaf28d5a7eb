"""Seeded PACT 3.0 footprints. All fit the schema, and one in twenty does not add up."""

import json
import random
import uuid
from pathlib import Path
from typing import Any

from submissions import FAULT_EVERY

_EXAMPLE = Path(__file__).resolve().parent.parent / "examples/exchange/hydraulic-oil.json"
JSONSCHEMA_PASS = """
import json, sys, jsonschema, yaml
api = yaml.load(open(sys.argv[1], encoding="utf-8"), yaml.CSafeLoader)
schema = {"$ref": "#/components/schemas/ProductFootprint", "components": api["components"]}
validator = jsonschema.Draft202012Validator(schema)
print(sum(not list(validator.iter_errors(each)) for each in json.load(open(sys.argv[2]))["data"]), "valid")
"""


def write_footprints(path: Path, count: int) -> None:
    chance = random.Random(14067)
    example = json.loads(_EXAMPLE.read_text(encoding="utf-8"))

    def footprint(number: int) -> dict[str, Any]:
        fossil, land, carbon = (round(chance.uniform(*limits), 2) for limits in ((3, 40), (0, 2), (0, 4)))
        uptake = round(-carbon * 44 / 12, 2)
        before = fossil + land + 0.12
        figures = {
            "fossilGhgEmissions": fossil,
            "landUseChangeGhgEmissions": land,
            "biogenicCarbonContent": carbon,
            "biogenicCO2Uptake": uptake,
            "pcfExcludingBiogenicUptake": before,
            "pcfIncludingBiogenicUptake": before + uptake + 5 * (number % FAULT_EVERY == 0),
        }
        return {
            **example,
            "id": str(uuid.UUID(int=chance.getrandbits(128), version=4)),
            "productNameCompany": f"Oil {number}",
            "productIds": [f"urn:pact:example.com:product-id:{number}"],
            "pcf": {**example["pcf"], **{name: f"{value:.2f}" for name, value in figures.items()}},
        }

    path.write_text(json.dumps({"data": list(map(footprint, range(count)))}, indent=2), encoding="utf-8")
