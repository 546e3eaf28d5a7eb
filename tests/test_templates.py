"""Forms and starters, filled in as a person would and read back by `check`."""

import csv
import io
import re
import shutil
import subprocess
import zipfile
from functools import cache
from pathlib import Path

import openpyxl
import pytest

from pcfcheck import PcfcheckError, check, load_pack
from pcfcheck.templates.forms import template

FOOTPRINT_PACKS = ["pcf-core", "fuchs-supplier", "fuchs-product", "cfl", "pact-v2", "pact-v3", "catena-x"]
OWN_PACK = """
id: own
version: 1
title: "=1+1 Łódź\\nkind: study"
extends: fuchs-supplier
source: {title: Purchasing standard, name: Buying}
parameters:
  cutoff_total: {value: 0.3 %, clause: "2.1"}
fields:
  country: {allowed: [NL, "NO"], meta: {clause: "1.1"}}
  pcf_total: {max: 0.9 kg CO2e/kg, meta: {clause: "1.2"}}
  contract: {type: string, required: true, regex: "C-[0-9]{4}[a-z]+/x", meta: {label: Contract (optional)}}
  water_use: {type: number, required: true, min: 2, max: 0.5 m3, meta: {label: Water use, unit: l, clause: "1.3"}}
  lines: {type: integer, min: 3, max: 9}
  audited_on: {type: date, required: true, min: 2026-01-01}
  grade:
    type: string
    required: true
    allowed: ["=2+2", "a, b", "007"]
    meta: {label: '=HYPERLINK("x")&A1', help: "@SUM(1)\\nproduct: x \\e[31m LONG"}
""".replace("LONG", "long " * 80)
HEADINGS_OF_CORE = ["Product (required)", "Declared unit (required)", "PCF total [kg CO2e] (required)", "Supplier"]
needs_soffice = pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice (soffice) is not installed")


def pack_named(name):
    if name != "own":
        return load_pack(name)
    Path("own.yaml").write_text(OWN_PACK, encoding="utf-8")
    return load_pack("own.yaml")


@cache
def form(name, ending):
    return template(pack_named(name), None, ending)


def book_of(name):
    return openpyxl.load_workbook(io.BytesIO(form(name, ".xlsx")))


def with_example(name, only_required=False):
    book = book_of(name)
    for heading, cell in zip(book["Footprints"][1], book["Example"][3], strict=True):
        if not only_required or "(required)" in heading.value:
            copy = book["Footprints"].cell(2, cell.column, cell.value)
            copy.number_format, copy.data_type = cell.number_format, cell.data_type
    return book


def said(result):
    return [each.message for each in (*result.findings, *(f for record in result.records for f in record.findings))]


def check_of(name, heading):
    sheet = book_of(name)["Footprints"]
    column = next(cell.column_letter for cell in sheet[1] if cell.value.startswith(heading))
    return next(each for each in sheet.data_validations.dataValidation if f"{column}2" in each.sqref)


@pytest.mark.parametrize("ending", [".xlsx", ".csv", ".yaml"])
@pytest.mark.parametrize("name", ["pcf-core", "fuchs-supplier", "own"])
def test_an_empty_form_holds_no_record(name, ending):
    Path(f"form{ending}").write_bytes(form(name, ending))
    result = check(f"form{ending}", pack=pack_named(name))
    assert (result.exit_code, [each.rule for each in result.findings]) == (2, ["input/no-records"])


@pytest.mark.parametrize("name", [*FOOTPRINT_PACKS, "own"])
def test_the_example_passes_when_copied_in(name):
    with_example(name).save("form.xlsx")
    result = check("form.xlsx", pack=pack_named(name))
    assert (result.exit_code, len(result.records), result.findings) == (0, 1, []), said(result)


@pytest.mark.parametrize("name", ["fuchs-supplier", "pact-v3", "catena-x", "own"])
def test_the_required_columns_are_enough(name):
    with_example(name, only_required=True).save("form.xlsx")
    result = check("form.xlsx", pack=pack_named(name))
    assert result.exit_code == 0, said(result)


def test_help_names_a_clause_that_asks_for_a_field_in_some_cases():
    assert check_of("cfl", "PCF biogenic").prompt.startswith("Needed in some cases (CFL 6.1).")


@pytest.mark.parametrize("name", ["fuchs-supplier", "pact-v3", "own"])
def test_the_examples_of_a_yaml_form_pass(name):
    filled = re.sub(r"# Example: (.*)\n(\w+):", r"\2: \1", form(name, ".yaml").decode())
    Path("form.yaml").write_text(filled, encoding="utf-8")
    result = check("form.yaml", pack=pack_named(name))
    assert (result.exit_code, len(result.records), result.findings) == (0, 1, []), said(result)


def test_a_csv_form_is_read_in_the_units_of_its_headings():
    headings = next(csv.reader(io.StringIO(form("pcf-core", ".csv").decode("utf-8-sig"))))
    assert headings[:4] == HEADINGS_OF_CORE
    row = dict(zip(HEADINGS_OF_CORE, ["Oil", "1 t", "1500"], strict=False)) | {"Recycled content [%]": "25"}
    Path("form.csv").write_bytes(form("pcf-core", ".csv") + ",".join(row.get(each, "") for each in headings).encode())
    result = check("form.csv")
    values = result.records[0].values
    assert (said(result), values["pcf_total"], values["recycled_content"]) == ([], 1.5, 0.25)


@needs_soffice
def test_libreoffice_keeps_a_filled_form_passing_and_an_empty_one_empty(tmp_path):
    with_example("own").save("filled.xlsx")
    Path("empty.xlsx").write_bytes(form("own", ".xlsx"))
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    arguments = ["--headless", "--convert-to", "xlsx", "--outdir", "saved", "filled.xlsx", "empty.xlsx"]
    subprocess.run(["soffice", profile, *arguments], check=True, capture_output=True, timeout=180)
    result = check("saved/filled.xlsx", pack=pack_named("own"))
    assert (result.exit_code, len(result.records), said(result)) == (0, 1, [])
    assert result.records[0].values["grade"] == "=2+2"
    assert check("saved/empty.xlsx", pack=pack_named("own")).exit_code == 2


def test_ranges_are_in_the_unit_of_the_heading_and_only_firm_ones_refuse():
    def bounds(heading):
        found = check_of("own", heading)
        return found.type, float(found.formula1), float(found.formula2), found.errorStyle or "stop"

    assert bounds("Water use [l] (required)") == ("decimal", 2, 500, "stop")
    assert bounds("Recycled content [%]") == ("decimal", 0, 100, "stop")
    assert bounds("Lines") == ("whole", 3, 9, "stop")
    assert bounds("Cut-off mass [%]") == ("decimal", 0, 0.3, "warning")
    assert bounds("PCF total")[2:] == (0.9, "warning")
    assert "at most 0.3 % (Buying 2.1)" in check_of("own", "Cut-off mass").prompt
    assert "Required (FUCHS 5.4.3)" in check_of("own", "PCF fossil").prompt


@pytest.mark.parametrize(
    ("heading", "choices"),
    [("Country", ["NL", "NO"]), ("Reviewed", ["yes", "no"]), ("=HYPERLINK", ["=2+2", "a, b", "007"])],
)
def test_a_drop_down_holds_the_choices(heading, choices):
    sheet, cells = check_of("own", heading).formula1.split("!")
    assert [row[0].value for row in book_of("own")[sheet][cells.replace("$", "")]] == choices


def test_headings_are_frozen_and_help_fits_excel():
    sheet = book_of("own")["Footprints"]
    checks = sheet.data_validations.dataValidation
    assert (sheet.freeze_panes, sheet.max_row, len(checks)) == ("B2", 1, sheet.max_column)
    assert all(0 < len(each.prompt) <= 255 and len(each.promptTitle) <= 32 for each in checks)


def test_text_of_a_pack_stays_text():
    with zipfile.ZipFile(io.BytesIO(form("own", ".xlsx"))) as archive:
        assert not any(re.search(rb"<f[ >]|<hyperlink|\x1b", archive.read(name)) for name in archive.namelist())
    headings = next(csv.reader(io.StringIO(form("own", ".csv").decode("utf-8-sig"))))
    assert '\'=HYPERLINK("x")&A1 (required)' in headings
    assert not re.search(r"^(kind: study|product: x)|\x1b", form("own", ".yaml").decode(), re.MULTILINE)


@pytest.mark.parametrize(
    "demand",
    [
        "fields: {pcf_total: {min: 3}}",
        'fields: {mail: {type: string, required: true, regex: "[^@]+@[^@]+[.][a-z]+"}}',
        "fields: {tags: {type: list, required: true, allowed: [a, b]}}",
        'parameters: {period_shortest: {value: 24 months, clause: "1"}}',
    ],
)
def test_the_example_follows_a_buyers_demand(demand):
    Path("p.yaml").write_text(f"{{id: p, version: 1, extends: fuchs-supplier, {demand}}}")
    text = template(load_pack("p.yaml"), None, ".yaml").decode()
    Path("form.yaml").write_text(re.sub(r"# Example: (.*)\n(\w+):", r"\2: \1", text))
    result = check("form.yaml", pack="p.yaml")
    assert result.exit_code == 0, said(result)


def test_an_example_that_cannot_pass_says_so():
    Path("p.yaml").write_text("{id: p, version: 1, extends: pcf-core, fields: {pcf_total: {min: 3, max: 2}}}")
    book = openpyxl.load_workbook(io.BytesIO(template(load_pack("p.yaml"), None, ".xlsx")))
    assert any("does not meet p/pcf_total" in str(cell.value) for cell in book["Example"]["A"])


STARTERS = [("fuchs-supplier", "study"), ("own", "study"), ("ghg-protocol", None), ("proba", None), ("cfl", "network")]


@pytest.mark.parametrize(("name", "kind"), STARTERS)
def test_a_starter_has_valid_keys_and_does_not_pass(name, kind):
    Path("starter.yaml").write_bytes(template(pack_named(name), kind, ".yaml"))
    result = check("starter.yaml", pack=pack_named(name))
    assert (result.exit_code, result.findings) == (1, [])
    assert not any("matches no field" in each or "is not read" in each for each in said(result))


ANSWERS = {
    "<year>": "2026",
    "<first day, as year-month-day>": "2025-01-01",
    "<last day, as year-month-day>": "2025-12-31",
    "<day, as year-month-day>": "2026-01-10",
    "<mass, energy, economic or none>": "mass",
    "<operational-control, financial-control or equity-share>": "operational-control",
    "<category from 1 to 15>": "14",
    "<fuel>": "natural gas",
    "<sector>": "manufacturing",
    "<gas>": "CO2",
    "<treatment>": "incineration",
    "<number>": "0.4",
}


@pytest.mark.parametrize(("name", "kind"), [("pcf-study", "study"), ("ghg-protocol", None), ("cfl", "network")])
def test_a_filled_starter_is_computed(name, kind):
    text = template(load_pack(name), kind, ".yaml").decode()
    filled = re.sub(r"<(.*?)(?: or .*?)?>", lambda match: ANSWERS.get(match[0], match[1]), text)
    Path("starter.yaml").write_text(filled)
    result = check("starter.yaml")
    errors = [each.message for record in result.records for each in record.findings if each.severity == "error"]
    assert (result.exit_code, errors) == (0, [])


def test_a_study_starter_asks_for_what_the_pack_adds():
    lines = template(pack_named("own"), "study", ".yaml").decode().splitlines()
    assert {"contract:", "water_use:", "reviewed:"} <= set(lines)
    assert "pcf_total:" not in lines


@pytest.mark.parametrize("name", ["ghg-protocol", "own.yaml"])
def test_a_pack_starter_passes_its_own_examples(command, name):
    pack_named("own")
    Path("packs").mkdir()
    assert command("template", "--pack", name, "--kind", "pack", "-o", "packs/new.yaml").returncode == 0
    assert command("pack", "test", "packs/new.yaml").returncode == 0


@pytest.mark.parametrize(
    ("name", "kind", "ending"),
    [("pcf-core", None, ".pdf"), ("pcf-core", "study", ".yaml"), ("proba", None, ".csv"), ("cfl", "../x", ".yaml")],
)
def test_a_combination_that_does_not_exist_is_refused(name, kind, ending):
    with pytest.raises(PcfcheckError):
        template(load_pack(name), kind, ending)


def test_a_file_is_replaced_only_by_force_and_the_pack_never(command):
    Path("form.csv").write_text("filled in")
    refused = command("template", "--pack", "cfl", "-o", "form.csv")
    assert (refused.returncode, Path("form.csv").read_text()) == (2, "filled in")
    assert "--force" in refused.stderr
    assert command("template", "--pack", "cfl", "-o", "form.csv", "--force").returncode == 0
    assert "PCF aircraft [kg CO2e] (required)" in Path("form.csv").read_text(encoding="utf-8")
    pack_named("own")
    assert command("template", "--pack", "own.yaml", "-o", "own.yaml", "--force").returncode == 2
    assert Path("own.yaml").read_text(encoding="utf-8") == OWN_PACK


def test_a_filled_project_starter_is_computed():
    epds = Path(__file__).parent.parent / "examples" / "project"
    answers = {
        "<number> years": "60 years",
        "years: <number>": "years: 5",
        "share: <number>": "share: 100",
        "uncertainty_factor: <number>": "uncertainty_factor: 90",
        "<number> %": "10 %",
        "<number>": "50",
        "<year>": "2026",
        "<yes or no>": "no",
        "<country code>": "AT",
        "<end of life>": "reused",
        "<product type>": "biobased",
        "<EPD file of the usual product>": shutil.copy(epds / "concrete-wall.json", "usual.json"),
        "<EPD file of your product>": shutil.copy(epds / "timber-panel.json", "ours.json"),
    }
    text = template(load_pack("proba"), None, ".yaml").decode()
    for placeholder, answer in answers.items():
        text = text.replace(placeholder, answer)
    Path("starter.yaml").write_text(re.sub(r"<(.*?)(?: or .*?)?>", r"\1", text))
    result = check("starter.yaml")
    faults = [each.message for each in result.records[0].findings if each.rule.startswith("input/")]
    assert (result.findings, faults) == ([], [])
