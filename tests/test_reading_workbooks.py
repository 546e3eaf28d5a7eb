import re
from datetime import date, datetime
from decimal import Decimal
from pathlib import Path
from zipfile import ZipFile

import openpyxl
import pytest
import xlsxwriter
from samples import column, only, write

import pcfcheck
from pcfcheck.readers.source import Source
from pcfcheck.readers.workbooks import read_office_file
from pcfcheck.readers.xlsx import span

WORKBOOKS = Path(__file__).parent / "workbooks"
HEAD = ["Product", "Declared unit", "PCF total"]


@pytest.fixture(params=["xlsx", "xls", "ods"])
def submission(request):
    """The workbook of workbooks/make.py, as LibreOffice saves it."""
    return WORKBOOKS / f"submission.{request.param}"


def workbook(formats=(), merged=(), **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    for cell, number_format in formats:
        sheet[cell].number_format = number_format
    for cells in merged:
        sheet.merge_cells(cells)
    book.save("in.xlsx")
    return "in.xlsx"


def test_records_are_found_past_a_cover_a_title_and_blank_rows(submission):
    result = pcfcheck.check(submission)
    places = [(each.name, each.location.sheet, each.location.line) for each in result.records]
    assert places == [("Rüböl", "RMCF", 4), ("Wax", "RMCF", 5), ("Tar", "RMCF", 7), ("Pitch", "RMCF", 8)]
    assert [(each.severity, each.location.sheet) for each in result.findings] == [("notice", "Cover")]


def test_a_merged_cell_counts_for_each_row_that_it_spans(submission):
    assert column(pcfcheck.check(submission), "supplier") == ["Example Oils"] * 2 + ["Other Oils"] * 2


def test_a_percent_format_is_already_a_fraction_and_a_quoted_percent_sign_is_not(submission):
    assert column(pcfcheck.check(submission), "cutoff_mass") == [
        Decimal("0.015"),
        Decimal("0.015"),
        Decimal("0.0007"),
        None,
    ]


def test_dates_may_be_date_cells_years_text_or_serials(submission):
    result = pcfcheck.check(submission)
    assert column(result, "period_start")[:3] == [date(2025, 1, 1)] * 3
    assert column(result, "period_end")[:3] == [date(2025, 12, 31)] * 3


def test_a_formula_gives_its_stored_result_without_binary_noise(submission):
    assert column(pcfcheck.check(submission), "pcf_total")[:2] == [Decimal("1.15"), Decimal("0.3")]


def test_a_spreadsheet_error_is_named_with_its_cell(submission):
    lost, divided = (only(each.findings) for each in pcfcheck.check(submission).records[2:])
    assert (lost.location.cell, divided.location.cell) == ("D7", "D8")
    assert "#REF!" in lost.message
    assert "#DIV/0!" in divided.message


def test_a_workbook_is_known_by_its_content_and_not_its_name(submission):
    assert len(pcfcheck.check(write("renamed.csv", submission.read_bytes())).records) == 4


def test_a_workbook_that_was_cut_short_is_unreadable(submission):
    result = pcfcheck.check(write(submission.name, submission.read_bytes()[:2000]))
    assert (result.exit_code, only(result.findings).rule) == (2, "input/unreadable-file")


@pytest.mark.parametrize(
    ("pattern", "replacement"),
    [(rb"^", b""), (rb' r="[A-Z]+5"', b""), (rb"(</?)(sheetData|row|c|v|f)\b", rb"\1x:\2")],
    ids=["plain", "unnamed cells", "prefixes"],
)
@pytest.mark.parametrize("block", [50, 2000])
def test_a_sheet_reads_the_same_however_its_xml_is_written_and_cut(pattern, replacement, block, monkeypatch):
    def cells(path):
        return [list(grid.rows()) for grid in read_office_file(Source.at(Path(path))).grids]

    path = workbook([("C5", "0%"), ("B40", "0%")], Data=[[row, 0.5, 0.25, "#REF!", "=A1", True] for row in range(40)])
    expected = cells(path)
    with ZipFile(path) as archive, ZipFile("other.xlsx", "w") as other:
        for name in archive.namelist():
            content = archive.read(name)
            other.writestr(name, re.sub(pattern, replacement, content) if "worksheets/" in name else content)
    monkeypatch.setattr(span, "_BLOCK", block)
    assert cells("other.xlsx") == expected


def test_a_formula_with_no_stored_value_is_no_blank():
    result = pcfcheck.check(workbook(Data=[[*HEAD, "Compensation"], ["Oil", "1 kg", 1.15, "=C2/2"]]))
    finding = only(only(result.records).findings)
    assert str(finding.location) == "in.xlsx:Data!D2"
    assert "formula" in finding.message


@pytest.mark.parametrize("heading", ["Recycled content", "Recycled content [%]", "Recycled content [kg/kg]"])
@pytest.mark.parametrize("number_format", ["0%", "0.00%", "#,##0.0 %;[Red]-0.0 %"])
def test_a_percent_formatted_cell_is_a_fraction_whatever_its_heading_says(heading, number_format):
    path = workbook([("D2", number_format)], Data=[[*HEAD, heading], ["Oil", "1 kg", 1.15, 0.07]])
    assert column(pcfcheck.check(path), "recycled_content") == [Decimal("0.07")]


def test_a_figure_that_the_spreadsheet_turned_into_a_date_is_an_error():
    result = pcfcheck.check(workbook(Data=[HEAD, ["Oil", "1 kg", datetime(2015, 1, 1)]]))
    assert "date" in only(only(result.records).findings).message


def test_dates_counted_from_1904_are_the_same_dates():
    with xlsxwriter.Workbook("in.xlsx", {"date_1904": True, "default_date_format": "dd/mm/yyyy"}) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, [*HEAD, "Period start"])
        sheet.write_row(1, 0, ["Oil", "1 kg", 1.15, date(2025, 4, 3)])
    assert column(pcfcheck.check("in.xlsx"), "period_start") == [date(2025, 4, 3)]


def test_a_number_cell_is_never_ambiguous():
    assert column(pcfcheck.check(workbook(Data=[HEAD, ["Oil", "1 kg", 1.234]])), "pcf_total") == [Decimal("1.234")]


def test_a_table_away_from_the_corner_keeps_its_cells():
    result = pcfcheck.check(workbook(Data=[[], [], [None, None, *HEAD], [None, None, "Oil", "1 kg", "much"]]))
    assert only(only(result.records).findings).location.cell == "E4"


def test_headings_may_stand_in_two_rows_under_a_merged_group():
    rows = [["Product", "Declared unit", "PCF"], [None, None, "total", "fossil"], ["Oil", "1 kg", 2, 1]]
    result = pcfcheck.check(workbook(merged=["A1:A2", "B1:B2", "C1:D1"], Data=rows))
    assert (column(result, "pcf_total"), column(result, "pcf_fossil")) == ([2], [1])


def test_a_form_may_have_sections_and_a_column_of_guidance():
    rows = [
        ["Field", "Guidance", "Product 1", "Product 2"],
        ["Product", "The trade name", "Oil", "Wax"],
        ["Declared unit", "What the figures are for", "1 kg"],
        ["Results"],
        ["PCF total [kg CO2e]", "The sum of all parts", 1.15, 2],
    ]
    result = pcfcheck.check(workbook(merged=["C3:D3", "A4:D4"], Form=rows))
    assert (column(result, "product"), column(result, "pcf_total")) == (["Oil", "Wax"], [Decimal("1.15"), 2])
    assert pcfcheck.check("in.xlsx", strict=True).ok


def test_every_sheet_is_read_unless_the_config_chooses_one():
    path = workbook(Oils=[HEAD, ["Oil", "1 kg", 1]], Waxes=[HEAD, ["Wax", "1 kg", 2]])
    assert column(pcfcheck.check(path), "product") == ["Oil", "Wax"]
    write("pcfcheck.yaml", "sheet: Waxes")
    assert column(pcfcheck.check(path), "product") == ["Wax"]
    write("pcfcheck.yaml", "sheet: Waxs")
    assert '"Waxes"' in only(pcfcheck.check(path).findings).fix


def test_a_sheet_of_figures_under_unknown_headings_is_a_warning():
    path = workbook(Oils=[HEAD, ["Oil", "1 kg", 1]], Wachse=[["Produkt", "Menge", "Wert"], ["Wachs", "1 kg", 2]])
    finding = only(pcfcheck.check(path).findings)
    assert (finding.severity, finding.location.sheet) == ("warning", "Wachse")


@pytest.mark.parametrize("rows", [[], [["Cover"]], [HEAD]], ids=["blank", "a cover", "headings"])
def test_a_workbook_with_no_record_is_never_a_pass(rows):
    result = pcfcheck.check(workbook(Data=rows))
    assert (result.exit_code, only(result.findings).rule) == (2, "input/no-records")
