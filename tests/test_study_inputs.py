"""A study's lists in tables, and input that gives no result."""

import json
from pathlib import Path

import openpyxl
import pytest
from plants import (
    CRUDE,
    ROAD,
    close,
    emission,
    errors,
    flow,
    footprint,
    material,
    output,
    parts,
    refusal,
    study,
    total,
    waste,
    write_study,
)
from samples import only, write

import pcfcheck

FLOWS = "Name,Category,Amount,Factor\nCrude,raw-materials,1 t,2 kg CO2e/kg\n"
ROWS = [["Name", "Category", "Amount", "Unit", "Factor [kg CO2e/kg]"], ["Crude", "raw-materials", 1, "t", 2]]


def write_workbook(name, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(name)


def line_at(finding):
    return Path(finding.location.file).read_text(encoding="utf-8").splitlines()[finding.location.line - 1]


@pytest.mark.parametrize(
    "text",
    [
        "Name,Category,Amount,Factor fossil,Factor dLUC\nCrude,raw-materials,1.5 t,2 kg CO2e/kg,0.2 kg CO2e/kg\n",
        "Name,Category,Amount [t],Factor fossil [g CO2e/kg],Factor dLUC [t CO2e/t]\nCrude,Raw material,1.5,2000,0.2\n",
        "Flow;Category;Amount;Unit;Factor fossil;Factor dLUC;Factor unit\nCrude;raw-materials;1,5;t;2;0,2;kg CO2e/kg\n",
    ],
    ids=["cell", "heading", "column"],
)
def test_a_table_of_flows_gives_its_units_in_any_place(text):
    write("site/flows.csv", text)
    assert parts(footprint(write_study("site/oil.yaml", study(flows="flows.csv")))) == close([3, 0, 0.3])


@pytest.mark.parametrize(
    ("reference", "expected"), [("plant.xlsx", 4), ("plant.xlsx#Flows", 4), ("plant.xlsx#Plan", 6)]
)
def test_a_workbook_gives_a_list_from_the_sheet_named_or_of_its_own_name(reference, expected):
    plan = [ROWS[0], ["Crude", "raw-materials", 1, "t", 3]]
    write_workbook("plant.xlsx", Plan=plan, Flows=ROWS, Outputs=[["Name", "Amount [kg]"], ["Oil", 500]])
    assert total(footprint(write_study("oil.yaml", study(flows=reference, outputs="plant.xlsx")))) == close(expected)


@pytest.mark.parametrize("reference", ["plant.xlsx", "plant.xlsx#Missing", "missing.csv"])
def test_a_list_that_cannot_be_found_for_sure_is_the_fault_of_the_line_that_names_it(reference):
    write_workbook("plant.xlsx", Plan=ROWS, Actual=ROWS)
    assert reference in line_at(refusal(footprint(write_study("oil.yaml", study(flows=reference)))))


def test_a_fault_in_a_table_is_at_its_cell():
    write("flows.csv", FLOWS + "Wax,raw-materials,5 ton,1 kg CO2e/kg\n")
    write_workbook("plant.xlsx", Flows=[*ROWS, ["Wax", "raw-materials", 5, "MWh", 1]])
    places = [
        str(refusal(footprint(write_study("oil.yaml", study(flows=name)))).location)
        for name in ("flows.csv", "plant.xlsx")
    ]
    assert places == ["flows.csv:3 (C3)", "plant.xlsx:Flows!C3"]


@pytest.mark.parametrize(
    "row",
    ["Wax,raw-materials,1,5 t,1 kg CO2e/kg", ",raw-materials,5 t,1 kg CO2e/kg", "Wax,raw-materials,#REF!,1 kg CO2e/kg"],
)
def test_a_broken_row_is_never_left_out_of_a_total(row):
    write("flows.csv", f"{FLOWS}{row}\n")
    assert line_at(refusal(footprint(write_study("oil.yaml", study(flows="flows.csv"))))) == row


@pytest.mark.parametrize("reference", ["flows.csv", "data/flows.csv", "data/2025/flows.csv", "../tables/flows.csv"])
def test_in_a_folder_a_list_is_checked_through_its_study(reference):
    write(Path("in/site", reference), FLOWS)
    write_study("in/site/oil.yaml", study(flows=reference))
    result = pcfcheck.check("in", pack="pcf-study")
    assert [each.message for each in result.findings] == []
    assert (total(only(result.records)), result.exit_code) == (close(2), 0)


def staged(command, *paths):
    done = command("check", "--staged", *paths, "--pack", "pcf-study", "--format", "json")
    return done.returncode, [(each["location"]["file"], each["verdict"]) for each in json.loads(done.stdout)["records"]]


def test_a_commit_checks_a_list_through_its_study_once(command):
    write_study("oil.yaml", study(flows="flows.csv"))
    assert staged(command, write("flows.csv", FLOWS), "oil.yaml") == (0, [("oil.yaml", "pass")])
    assert staged(command, write("flows.csv", FLOWS.replace("1 t", "1 MWh"))) == (1, [("oil.yaml", "fail")])


def test_a_commit_checks_every_study_that_a_list_belongs_to(command):
    write_study("oil.yaml", study(flows="flows.csv"))
    write_study("wax.yaml", study(flows="flows.csv", product="Wax", outputs=[output("Wax")]))
    assert staged(command, write("flows.csv", FLOWS)) == (0, [("oil.yaml", "pass"), ("wax.yaml", "pass")])


WAX = material("Wax", "5 kg", "1 kg CO2e/kg")
CREDIT = {"amount": "1 MWh", "factor": "0.2 kg CO2e/kWh"}
BAD_FLOWS = {
    "unit that does not fit": WAX | {"amount": "5 MWh"},
    "volume with no density": WAX | {"amount": "5 l"},
    "ambiguous unit": WAX | {"amount": "5 tons"},
    "unknown unit": WAX | {"amount": "5 barrels"},
    "amount with no unit": WAX | {"amount": "5"},
    "amount that is no number": WAX | {"amount": "lots"},
    "negative amount": WAX | {"amount": "-5 kg"},
    "no amount": {name: value for name, value in WAX.items() if name != "amount"},
    "no category": {name: value for name, value in WAX.items() if name != "category"},
    "unknown category": WAX | {"category": "stuff"},
    "misspelt key": WAX | {"cut_of": "yes"},
    "misspelt part": WAX | {"factor": {"fossil": "1 kg CO2e/kg", "biogenc": "-2 kg CO2e/kg"}},
    "no factor": material("Wax", "5 kg"),
    "factor with no unit": WAX | {"factor": "1"},
    "factor that is a price": WAX | {"factor": "1 EUR/kg"},
    "factor of another gas": WAX | {"factor": "1 kg CH4/kg"},
    "parts per different units": WAX | {"factor": {"fossil": "1 kg CO2e/kg", "dluc": "1 kg CO2e/l"}},
    "two factors": WAX | {"factor_key": "Paraffin"},
    "factor on CO2e": WAX | {"amount": "5 kg CO2e"},
    "missing file": material("Wax", "5 kg", factor_from="missing.csv"),
    "freight with no distance": flow("Barge", "inbound-transport", "5 t", "0.03 kg CO2e/tkm"),
    "unused distance": WAX | {"distance": "500 km"},
    "unknown output": WAX | {"for": "Tar"},
    "unknown key": WAX | {"allocation": "colour"},
    "rating off the scale": WAX | {"dq_temporal": "5"},
    "zero density": WAX | {"amount": "5 l", "density": "0 kg/l"},
    "unknown gas": emission("HFC-999", "1 kg"),
    "gas with no potential": emission("HFE-263fb2", "1 kg"),
    "gas with no mass": emission("CH4", "1 m3"),
    "mass of another gas": emission("N2O", "1 kg CH4"),
    "more captured than arose": emission("CO2", "1 kg", captured="2 kg", capture="stored"),
    "capture with no fate": emission("CO2", "2 kg", captured="1 kg"),
    "capture of methane": emission("CH4", "2 kg", captured="1 kg", capture="stored"),
    "unknown treatment": waste("composting"),
    "unknown treatment with a factor": waste("composting", factor="1 kg CO2e/kg"),
    "no treatment": flow("Residue", "waste", "5 kg"),
    "treatment of a raw material": WAX | {"treatment": "incineration"},
    "burned with no carbon content": waste("incineration"),
    "more carbon than mass": waste("incineration", fossil_carbon="0.6", biogenic_carbon="0.6"),
    "credit with no recovery": waste("surface-landfill", fossil_carbon="0.5", biogenic_carbon="0", recovered=CREDIT),
    "credit with no factor": waste("material-recovery", recovered={"amount": "5 kg"}),
}


@pytest.mark.parametrize("bad", BAD_FLOWS.values(), ids=BAD_FLOWS)
def test_a_bad_flow_is_one_error_at_its_line_and_no_total(bad):
    error = refusal(footprint(write_study("oil.yaml", study(CRUDE, bad, WAX | {"name": "Last"})), "fuchs-product"))
    assert line_at(error) == f"  - {json.dumps(bad)}"
    assert error.fix


def two(oil, wax, key):
    return {"outputs": [output(**oil), output("Wax", **wax)], "allocation": key}


BAD_STUDIES = {
    "zero output": ({"outputs": [output(amount="0 t")]}, "0 t"),
    "negative output": ({"outputs": [output(amount="-1 t")]}, "-1 t"),
    "zero co-product": (two({}, {"amount": "0 t"}, "mass"), "Wax"),
    "output with no unit": ({"outputs": [output(amount="77")]}, "77"),
    "output listed twice": ({"outputs": [output(), output("OIL")]}, "OIL"),
    "no outputs": ({"outputs": []}, "outputs"),
    "no flows": ({"flows": []}, "flows"),
    "unknown product": ({"product": "Tar"}, "Tar"),
    "unknown allocation": ({"allocation": "colour"}, "colour"),
    "misspelt allocation": ({"alocation": "economic"}, "alocation"),
    "misspelt list": ({"deliverys": [{"to": "Linz", "legs": [ROAD]}]}, "deliverys"),
    "unknown GWP set": ({"gwp": "AR9"}, "AR9"),
    "unknown part opted in": ({"also_included": "drums"}, "drums"),
    "no allocation of two outputs": (two({}, {}, "none"), "allocation"),
    "co-product with no mass": (two({}, {"amount": "5 MWh"}, "mass"), "Wax"),
    "missing price": (two({"price": "1 EUR/kg"}, {}, "economic"), "Wax"),
    "two currencies": (two({"price": "1 EUR/kg"}, {"price": "2 USD/kg"}, "economic"), "EUR"),
    "shares that do not add up": (two({"share": "60 %"}, {"share": "30 %"}, "pcr"), "60 %"),
    "delivery with no legs": ({"deliveries": [{"to": "Linz"}]}, "Linz"),
    "leg with no factor": ({"deliveries": [{"to": "Linz", "legs": [{"mode": "road", "distance": "5 km"}]}]}, "Linz"),
    "compensation in money": ({"compensation": "5 EUR"}, "5 EUR"),
}


@pytest.mark.parametrize(("fields", "text"), BAD_STUDIES.values(), ids=BAD_STUDIES)
def test_a_bad_study_is_one_error_at_its_line_and_no_total(fields, text):
    document = study(CRUDE, deliveries=[{"to": "Mannheim", "legs": [ROAD]}]) | fields
    assert text in line_at(refusal(footprint(write_study("oil.yaml", document), "fuchs-supplier")))


def test_one_run_reports_every_bad_flow():
    bad = [BAD_FLOWS[name] for name in ("ambiguous unit", "no factor", "unknown gas", "unknown treatment")]
    record = footprint(write_study("oil.yaml", study(CRUDE, *bad)))
    assert sorted(map(line_at, errors(record))) == sorted(f"  - {json.dumps(each)}" for each in bad)


def test_a_flow_outside_the_boundary_needs_no_factor():
    record = footprint(study(CRUDE, flow("Office", "overhead", "5 MWh")), "cfl")
    assert (record.verdict, total(record)) == ("pass", close(2))


def test_a_commit_finds_the_study_of_a_list_in_another_folder(command):
    write_study("site/oil.yaml", study(flows="../tables/2025/flows.csv"))
    assert staged(command, write("tables/2025/flows.csv", FLOWS)) == (0, [(str(Path("site/oil.yaml")), "pass")])


def test_a_table_named_only_in_a_comment_is_checked_itself():
    write("in/old.csv", FLOWS)
    path = Path(write_study("in/oil.yaml", study(material("Crude", "1 t", "2 kg CO2e/kg"))))
    path.write_text(path.read_text() + "# flows: old.csv\n")
    result = pcfcheck.check("in", pack="pcf-study")
    assert [each.verdict for each in result.records if each.location.file.endswith("old.csv")][:1] == ["fail"]
