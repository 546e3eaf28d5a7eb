"""A document as one workbook, and a document's lists in tables."""

import io
from pathlib import Path

import openpyxl
import pytest
from plants import close, errors
from samples import only, write

import pcfcheck
from pcfcheck.templates.forms import template

FRONT = [["Kind", "study"], ["Product", "Gear oil"], ["Period start", "2025-01-01"], ["Period end", "2025-12-31"]]
OUTPUTS = [["Name", "Amount [t]", "Biogenic carbon"], ["Gear oil", 1000, 0]]
FLOWS = [["Name", "Category", "Amount", "Unit", "Factor"], ["Base oil", "raw-materials", 1000, "t", "1.1 kg CO2e/kg"]]
LEGS = ["To", "Mode", "Distance [km]", "Factor [kg CO2e/tkm]"]


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save("document.xlsx")
    return "document.xlsx"


def study(**sheets):
    path = workbook(**{"Study": FRONT, "Outputs": OUTPUTS, "Flows": FLOWS} | sheets)
    return pcfcheck.calculate(path, pack="fuchs-supplier")


def totals(result):
    return [float(record.values["pcf_total"]) for record in result.records if "pcf_total" in record.values]


def said(result):
    return " ".join(found.message for found in (*result.findings, *(f for r in result.records for f in r.findings)))


@pytest.mark.parametrize("second", ["Mannheim", None])
def test_each_leg_of_a_delivery_has_a_row(second):
    legs = [LEGS, ["Mannheim", "rail", 600, 0.025], [second, "road", 50, 0.1], ["Kiel", "road", 900, 0.1]]
    assert totals(study(Deliveries=legs)) == [close(1.1 + 0.015 + 0.005), close(1.1 + 0.09)]


def test_the_legs_of_one_delivery_need_not_follow_each_other():
    legs = [LEGS, ["Mannheim", "rail", 600, 0.025], ["Kiel", "road", 900, 0.1], ["Mannheim", "road", 50, 0.1]]
    assert totals(study(Deliveries=legs)) == [close(1.12), close(1.19)]


def test_a_fault_in_a_leg_is_found_in_its_cell():
    result = study(Deliveries=[LEGS, ["Kiel", "rail", 600, 0.025], ["Kiel", "road", "far", 0.1]])
    assert "document.xlsx:Deliveries!C3" in [str(found.location) for found in errors(only(result.records))]


def test_a_fault_in_a_label_is_found_in_its_cell():
    result = study(Study=[*FRONT[:3], ["Period end", "soon"]])
    assert "document.xlsx:Study!B4" in [str(found.location) for found in errors(only(result.records))]


def test_a_sheet_that_looks_like_a_list_is_not_dropped():
    result = study(Energy=[FLOWS[0], ["Power", "energy", 1, "MWh", "0.2 kg CO2e/kWh"]])
    assert (result.exit_code, totals(result)) == (2, [])
    assert '"Energy" looks like a list' in said(result)


def test_a_label_names_the_sheets_of_its_list():
    energy = [FLOWS[0], ["Power", "energy", 100, "MWh", "0.2 kg CO2e/kWh"]]
    assert totals(study(Study=[*FRONT, ["Flows", "Flows; Energy"]], Energy=energy)) == [close(1.12)]


def test_a_sheet_of_notes_is_reported():
    result = study(Notes=[["Checked in March"]])
    assert totals(result) == [close(1.1)]
    assert '"Notes" is none of the document\'s lists' in said(result)


def test_titles_units_notes_and_totals_are_no_flows():
    flows = [
        ["Inputs of 2025"],
        [],
        ["Name", "Category", "Amount", "Factor"],
        [None, None, "t", "kg CO2e/kg"],
        ["Base oil", "raw-materials", 900, 1],
        ["Sample", "raw-materials", 60, 2],
        ["Total additives package", "raw-materials", 40, 3],
        ["Total", None, 1000, None],
        [],
        ["Source: purchasing."],
    ]
    assert totals(study(Flows=flows)) == [close(0.9 + 0.12 + 0.12)]


def test_a_title_with_another_unit_than_the_figures_is_an_error():
    result = study(Flows=[["All amounts in kg"], *FLOWS])
    assert totals(result) == []
    assert "All amounts in kg" in said(result)


def test_a_repeated_amount_beside_another_inner_row_is_ambiguous():
    write(
        "power.csv",
        "Name,Scope,Method,Amount,Factor,Market instrument,Market amount,Market factor\n"
        "Power,2,purchased-energy,10 MWh,0.5 t CO2e/MWh,certificate,4 MWh,0\n"
        "Power,2,purchased-energy,10 MWh,0.5 t CO2e/MWh,residual-mix,,0.6 t CO2e/MWh\n",
    )
    company = {"kind": "inventory", "organisation": "Example", "year": 2025, "activities": "power.csv"}
    assert "scope2_location" not in only(pcfcheck.calculate(company, pack="ghg-protocol").records).values
    lines = Path("power.csv").read_text().splitlines()
    write("power.csv", "\n".join([*lines[:2], "Power,,,,,residual-mix,,0.6 t CO2e/MWh"]))
    values = only(pcfcheck.calculate(company, pack="ghg-protocol").records).values
    assert (values["scope2_location"], float(values["scope2_market"])) == (5, close(3.6))


def filled(pack, kind, labels, **lists):
    """Fill a template in as a person would, by its labels and headings."""
    book = openpyxl.load_workbook(io.BytesIO(template(pcfcheck.load_pack(pack), kind, ".xlsx")))

    def plain(cell):
        return cell.value.removesuffix(" (required)")

    cells = {plain(row[0]): row[1] for row in book.worksheets[0].iter_rows()}
    for label, value in labels.items():
        cells[label].value = value
    for name, rows in lists.items():
        columns = {plain(cell): cell.column for cell in book[name][1]}
        for number, row in enumerate(rows, 2):
            for heading, value in row.items():
                book[name].cell(number, columns[heading], value)
    book.save("filled.xlsx")
    result = pcfcheck.calculate("filled.xlsx")
    assert result.findings == []
    return result


@pytest.mark.parametrize(
    ("pack", "kind"), [("fuchs-supplier", "study"), ("contourglobal", None), ("proba", None), ("cfl", "network")]
)
def test_an_empty_template_has_only_known_labels_and_does_not_pass(pack, kind):
    result = filled(pack, kind, {})
    assert result.exit_code == 1
    assert "matches no field" not in said(result)


def test_a_filled_study_template_is_computed():
    leg = {"Mode": "road", "Distance": "100 km", "Factor": "0.1 kg CO2e/tkm"}
    result = filled(
        "fuchs-supplier",
        "study",
        {"Product": "Gear oil"},
        Outputs=[{"Name": "Gear oil", "Amount": 10, "Unit": "t"}],
        Flows=[{"Name": "Base oil", "Category": "raw-materials", "Amount": "10 t", "Factor": "1.1 kg CO2e/kg"}],
        Deliveries=[{"To": "Kiel"} | leg, leg],
    )
    assert totals(result) == [close(1.12)]


def test_a_filled_inventory_template_is_computed():
    power = {"Name": "Power", "Scope": "2", "Method": "purchased-energy", "Amount": 10, "Unit": "MWh"}
    result = filled(
        "ghg-protocol",
        None,
        {"Organisation": "Example", "Year": 2025},
        Activities=[
            power
            | {"Factor": "0.5 t CO2e/MWh", "Market factor": "0.7 t CO2e/MWh", "Market instrument": "residual-mix"},
            {"Market instrument": "certificate", "Market amount": "4 MWh", "Market factor": 0},
        ],
    )
    values = only(result.records).values
    assert (result.exit_code, values["scope2_location"], float(values["scope2_market"])) == (0, 5, close(4.2))


def test_a_filled_network_template_is_read():
    result = filled(
        "cfl",
        "network",
        {"Organisation": "Example", "Year": 2026},
        Sites=[{"ID": "Works", "Grid": "DE", "Net importer": "yes"}],
        Nodes=[
            {
                "ID": "Cracker",
                "Site": "Works",
                "Product": "ethylene",
                "Capacity": "10 t",
                "Recipe": "naphtha: 2 kg",
                "Direct": "1 kg CO2e",
            }
        ],
        Profiles=[
            {
                "ID": "N1",
                "Input": "naphtha",
                "Quantity": "20 t",
                "Factor": "0.5 kg CO2e/kg",
                "Delivered": "2026-01-10",
                "Status": "actual",
            }
        ],
    )
    assert [found for found in errors(only(result.records)) if found.rule.startswith("input/")] == []
