"""`calc`, `compare` and `convert`."""

import csv
import json
import re
from decimal import Decimal
from pathlib import Path

import jsonschema
import openpyxl
import pytest
from plants import (
    CO2_PER_C,
    CRUDE,
    TO_MANNHEIM,
    breakdown,
    close,
    emission,
    flow,
    footprint,
    footprints,
    material,
    output,
    study,
    total,
    waste,
    write_study,
)
from samples import COMPLIANT, REPO, only, table, write, write_pack

import pcfcheck

OUTPUTS = [output("Oil", "800 kg", price="3 EUR/kg"), output("Wax", "200 kg", price="1 EUR/kg")]
RECOVERED = {"amount": "200 kWh", "factor": "0.2 kg CO2e/kWh"}
PLANT = study(
    emission("CH4", "10 kg"),
    CRUDE | {"source": "Refinery data"},
    waste("incineration-with-energy-recovery", fossil_carbon="0.3", biogenic_carbon="0", recovered=RECOVERED),
    flow("Office", "overhead", "1 MWh", "0.07 kg CO2e/kWh"),
    flow("Drums", "packaging", "10 kg", "3 kg CO2e/kg"),
    outputs=OUTPUTS,
    deliveries=TO_MANNHEIM,
)
SHARED_BURDEN = 10 * 29.8 + 2000 + 30 * CO2_PER_C - 40
TOTAL = SHARED_BURDEN / 1000 + 0.05
"""Under fuchs-supplier: 2.418."""
FUCHS = ("--pack", "fuchs-supplier")


@pytest.fixture
def plant():
    return write_study("oil.yaml", PLANT)


def test_calc_shows_the_breakdowns_and_explain_adds_the_trace(command, plant):
    plain, explained = (command("calc", plant, *FUCHS, *more) for more in ([], ["--explain"]))
    assert (plain.returncode, explained.returncode) == (0, 0)
    assert float(re.search(r"PCF total: (\S+) kg CO2e/kg", plain.stdout)[1]) == close(TOTAL)
    for name, value in {"fossil": TOTAL, "direct-emissions": 0.298, "Crude": 2}.items():
        assert float(re.search(rf"^ +{name} +([\d.]+)", plain.stdout, re.MULTILINE)[1]) == close(value)
    for text in ("amount * gwp", "amount = 10 kg", "29.8 kg CO2e/kg", "IPCC AR6", "FUCHS 5.7"):
        assert (text in plain.stdout, text in explained.stdout) == (False, True)


def test_a_step_has_its_formula_inputs_source_and_clause(plant):
    steps = {step.name: step for step in footprint(plant, "fuchs-supplier").trace}
    crude = steps["Crude"]
    assert crude.inputs == {"amount": "1000 kg", "factor": "2 kg CO2e/kg", "share": "0.8", "output": "800 kg"}
    assert (crude.formula, crude.source, crude.value) == ("amount * factor * share / output", "Refinery data", 2)
    assert (steps["share by mass"].clause, float(steps["pcf_total"].value)) == ("FUCHS 5.6.4", close(TOTAL))
    assert all(step.formula and step.clause for step in steps.values())


def test_calcs_json_fits_the_schema_and_is_what_python_gives(command, plant):
    done = command("calc", plant, *FUCHS, "--sensitivity", "--format", "json")
    assert done.stdout == pcfcheck.calculate(plant, pack="fuchs-supplier", sensitivity=True).to_json()
    jsonschema.validate(json.loads(done.stdout), json.loads((REPO / "schemas/output.json").read_bytes()))
    record = only(json.loads(done.stdout)["records"])
    assert (record["kind"], record["values"]["pcf_total"]) == ("study", close(TOTAL))
    assert {"Crude", "Vent", "pcf_total"} <= {step["name"] for step in record["trace"]}


def test_json_lists_the_files_that_a_study_refers_to():
    write("flows.csv", table(material("Crude", "1 t")))
    factors = write("factors.csv", "Key,Factor\nCrude,2 kg CO2e/kg\n")
    result = pcfcheck.calculate(write_study("oil.yaml", study(flows="flows.csv")), pack="pcf-study", factors=factors)
    assert {each["file"] for each in json.loads(result.to_json())["inputs"]} == {"oil.yaml", "flows.csv", factors}


def test_sensitivity_ranks_the_effect_of_a_tenth_more_of_each_input(plant):
    effects = breakdown(footprint(plant, "fuchs-supplier", sensitivity=True), "sensitivity")
    expected = {
        "Crude": 0.2,
        "amount of Oil": SHARED_BURDEN / 1080 - SHARED_BURDEN / 1000,
        "amount of Wax": SHARED_BURDEN / 1020 - SHARED_BURDEN / 1000,
        "Vent": 0.0298,
        "Residue": (30 * CO2_PER_C - 40) / 10000,
        "Delivery to Mannheim by road": 0.005,
    }
    assert (effects, list(effects)) == (close(expected), list(expected))


def test_sensitivity_gives_the_total_under_each_other_allowed_choice(plant):
    assert breakdown(footprint(plant, "fuchs-supplier", sensitivity=True), "alternatives") == close(
        {
            "allocation: economic": SHARED_BURDEN * 2400 / 2600 / 800 + 0.05,
            "with packaging": TOTAL + 0.03,
            "with overhead": TOTAL + 0.07,
            "GWP set: AR4": TOTAL + (25 - 29.8) / 100,
            "GWP set: AR5": TOTAL + (30 - 29.8) / 100,
        }
    )
    assert list(breakdown(footprint(plant, "cfl", sensitivity=True), "alternatives")) == [
        "GWP set: AR4",
        "GWP set: AR5",
    ]


def differences(command, path, *packs):
    done = command("compare", path, *(word for pack in packs for word in ("--pack", pack)), "--format", "json")
    assert done.returncode == 0
    jsonschema.validate(json.loads(done.stdout), json.loads((REPO / "schemas/output.json").read_bytes()))
    return [
        (each["difference"], {cause["name"].split(":")[0]: cause["value"] for cause in each["causes"]})
        for each in json.loads(done.stdout)["differences"]
    ]


def test_compare_splits_each_difference_by_cause(command, plant):
    assert differences(command, plant, "fuchs-supplier", "fuchs-product", "cfl") == [
        (close(0.07 - 0.05), close({"outbound-transport": -0.05, "overhead": 0.07})),
        (close(0.04 - 0.05), close({"outbound-transport": -0.05, "credit for recovered energy": 0.04})),
    ]


def test_causes_that_act_on_the_same_flows_still_add_up(command, plant):
    pack = write_pack(
        extends="cfl",
        parameters={
            "default_allocation": {"value": "economic", "clause": "1"},
            "default_gwp": {"value": "AR4", "clause": "1"},
        },
    )
    difference, causes = only(differences(command, plant, "fuchs-supplier", pack))
    expected = (10 * 25 + 2000 + 30 * CO2_PER_C) * 2400 / 2600 / 800 - TOTAL
    assert (difference, sum(causes.values())) == close((expected, expected))
    assert causes.keys() == {"outbound-transport", "allocation key", "GWP set", "credit for recovered energy"}


def test_compare_fails_without_two_packs_or_without_a_result(command, plant):
    assert command("compare", plant, *FUCHS).returncode == 2
    broken = write_study("broken.yaml", study(material("Crude", "1 t")))
    done = command("compare", broken, *FUCHS, "--pack", "cfl", "--format", "json")
    assert (done.returncode, json.loads(done.stdout)["differences"]) == (1, [])


def convert(command, path, target, name, *more):
    return command("convert", path, *FUCHS, "--to", target, "-o", name, *more)


TEXTS = ["=1+1", "+49 site", "-North", "@home", "007", "1E5", "2025-01-01", "NO", 'Köln, "Süd"; Tor 2']


@pytest.mark.parametrize("target", ["yaml", "csv", "xlsx"])
def test_a_converted_study_passes_check_with_the_same_values_and_text_stays_text(command, target):
    deliveries = [{"to": text, "legs": [TO_MANNHEIM[0]["legs"][0] | {"data": "primary"}]} for text in TEXTS]
    choices = {"allocation": "economic", "also_included": ["packaging", "overhead"], "boundary_note": "Drums, office"}
    path, name = (
        write_study("oil.yaml", PLANT | choices | {"deliveries": deliveries}),
        write(f"rmcf.{target}", "An earlier output"),
    )
    assert convert(command, path, target, name).returncode == 0
    submitted = footprints(name, "fuchs-supplier")
    assert [(each.values["delivered_to"], each.verdict) for each in submitted] == [(text, "pass") for text in TEXTS]
    assert total(submitted[0]) == close((SHARED_BURDEN + 100) * 2400 / 2600 / 800 + 0.05)
    before, after = (
        {field: float(value) if isinstance(value, Decimal) else str(value) for field, value in record.values.items()}
        for record in (footprints(path, "fuchs-supplier")[0], submitted[0])
    )
    del before["allocation_share"]
    assert after == {field: close(value) if isinstance(value, float) else value for field, value in before.items()}
    if target == "csv":
        with Path(name).open(encoding="utf-8-sig", newline="") as file:
            assert [cell for row in csv.reader(file) for cell in row if cell.startswith(("=", "+", "-", "@"))] == []
    if target == "xlsx":
        cells = [cell for row in openpyxl.load_workbook(name).active for cell in row if cell.value in TEXTS]
        assert [(cell.value, cell.data_type) for cell in cells] == [(text, "s") for text in TEXTS]


def test_convert_writes_a_failing_footprint_but_nothing_without_a_total(command):
    assert convert(command, write_study("gate.yaml", study(CRUDE)), "csv", "rmcf.csv").returncode == 1
    assert total(footprint("rmcf.csv")) == close(2)
    before = Path("rmcf.csv").read_bytes()
    assert convert(command, write_study("bad.yaml", study(material("Crude", "1 t"))), "csv", "rmcf.csv").returncode == 2
    assert Path("rmcf.csv").read_bytes() == before
    assert sorted(path.name for path in Path().iterdir()) == ["bad.yaml", "gate.yaml", "rmcf.csv"]


@pytest.mark.parametrize(
    ("name", "is_looked_up"),
    [
        *(
            (name, True)
            for name in (
                "oil.yaml",
                "link.csv",
                "flows.csv",
                "bought.csv",
                "factors.csv",
                "pcfcheck.yaml",
                "buyer.yaml",
            )
        ),
        ("bought.csv", False),
        ("factors.csv", False),
    ],
)
def test_convert_never_overwrites_an_input(command, name, is_looked_up):
    write("flows.csv", table(material("Crude", "1 t") if is_looked_up else CRUDE))
    write("bought.csv", table(COMPLIANT))
    write("factors.csv", "Key,Factor\nCrude,2 kg CO2e/kg\n")
    write("pcfcheck.yaml", "decimal_mark: point\n")
    Path("link.csv").symlink_to(write_study("oil.yaml", study(flows="flows.csv", footprints=["bought.csv"])))
    pack = write_pack(extends="pcf-study")
    before = Path(name).read_bytes()
    done = command("convert", "oil.yaml", "--pack", pack, "--factors", "factors.csv", "--to", "csv", "-o", name)
    assert (done.returncode, Path(name).read_bytes()) == (2, before)
    assert "overwrite an input" in done.stdout + done.stderr


@pytest.mark.parametrize("name", ["others/wax.yaml", "others/bought.csv", "wax-flows.csv"])
def test_convert_never_overwrites_what_an_unused_source_holds_or_names(command, name):
    write("wax-flows.csv", table(CRUDE))
    write("others/bought.csv", table(COMPLIANT))
    write_study("others/wax.yaml", study(flows="../wax-flows.csv"))
    write_study("oil.yaml", study(CRUDE, footprints=["others"]))
    before = Path(name).read_bytes()
    done = command("convert", "oil.yaml", "--pack", "pcf-study", "--to", "csv", "-o", name)
    assert (done.returncode, Path(name).read_bytes()) == (2, before)
