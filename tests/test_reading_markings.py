"""What formatting says in a workbook, the rarer workbook formats, and older encodings."""

import io

import pytest
import xlsxwriter
from letters import HEADINGS, content_of, rows_in, rows_of, xlsb, zipped
from samples import REPO, column, only, write

import pcfcheck
from pcfcheck.core.cells import Number
from pcfcheck.readers.markings import STRUCK
from pcfcheck.readers.number_formats import format_reader

SPREADSHEET_XML = b"""<?xml version="1.0"?>
<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
<Styles><Style ss:ID="p"><NumberFormat ss:Format="Percent"/></Style></Styles><Worksheet ss:Name="Data"><Table>
<Row ss:Index="2"><Cell ss:MergeAcross="1"><Data ss:Type="String">1.2<Sup>3</Sup></Data></Cell>
<Cell ss:StyleID="p"><Data ss:Type="Number">0.015</Data></Cell></Row></Table></Worksheet></Workbook>"""


def marked_workbook(**options):
    with xlsxwriter.Workbook(out := io.BytesIO(), options) as book:
        sheet, struck = book.add_worksheet("Data"), book.add_format({"font_strikeout": True})
        sheet.write_row(0, 0, HEADINGS)
        sheet.write_comment(0, 2, "Per tonne")
        sheet.set_row(1, options={"hidden": True})
        sheet.write_row(1, 0, ["Hidden", "1 kg", 1])
        sheet.write_row(2, 0, ["Old", "1 kg", 2], struck)
        sheet.write_row(3, 0, ["Struck", "1 kg"])
        sheet.write(3, 2, 3, struck)
        sheet.write_row(4, 0, ["Raised", "1 kg"])
        sheet.write_rich_string(4, 2, "1.2", book.add_format({"font_script": 1}), "3")
        sheet.insert_textbox(6, 0, "In grams")
    return out.getvalue()


MARKED_ROWS = [HEADINGS, ["Hidden", "1 kg", 1], ["Struck", "1 kg", STRUCK], ["Raised", "1 kg", "1.2³"]]


@pytest.mark.parametrize(
    "make",
    [
        marked_workbook,
        lambda: marked_workbook(constant_memory=True),
        *(lambda each=each: (REPO / f"tests/workbooks/marked.{each}").read_bytes() for each in ("xls", "ods")),
    ],
    ids=["shared strings", "inline strings", "xls", "ods"],
)
def test_hidden_rows_are_read_and_struck_out_ones_are_not(make):
    content = content_of("in.xlsx", make())
    assert rows_of(only(content.grids)) == MARKED_ROWS
    notices = [(each.rule, each.location.line) for each in content.notices]
    assert notices == [("input/not-read", 3), ("input/hidden-rows", 2)]
    assert ["Per tonne"] in rows_of(only(content.covering))


def test_a_text_box_covers_its_workbook():
    assert ["In grams"] in rows_of(only(content_of("in.xlsx", marked_workbook()).covering))


@pytest.mark.parametrize(
    ("code", "cell"),
    [
        ('0.00 "kg CO2e/t"', Number("1150", "kg CO2e/t")),
        ('0.00" per t"', Number("1150", "per t")),
        ('0.00," t CO2e"', Number("1.15", "t CO2e")),
        ('0.0,"k"', 1150),
        ('#,##0.00\\ "zł"', Number("1150", "zł")),
        ("0.00 lei", Number("1150", "lei")),
        ('"INV-"0000', 1150),
        ("#,##0.00", 1150),
    ],
)
def test_a_unit_in_a_number_format_is_kept(code, cell):
    assert (format_reader(code) or float)(1150.0) == cell


def test_a_scale_with_no_unit_is_refused_with_both_figures():
    assert format_reader("#,##0.00,")(1150.0).cause == "holds 1150, which its number format shows as 1.15"


def test_xlsb_keeps_its_formats_and_errors():
    content = content_of("in.xlsb", xlsb())
    headings, (share, error), hidden = rows_of(only(content.grids))
    assert (headings, share, hidden) == (["Share", "Total"], Number("1.5", "%"), [2, ""])
    assert "#DIV/0!" in error.cause
    assert [each.location.line for each in content.notices] == [4, 3]


def test_an_xls_that_xlrd_refuses_is_read_with_a_warning():
    content = bytearray((REPO / "tests/workbooks/marked.xls").read_bytes())
    content[content.index(b"\xfc\x00", 1500) + 8] += 5  # The table of strings claims more than it holds.
    read = content_of("in.xls", bytes(content))
    assert rows_of(only(read.grids))[:2] == MARKED_ROWS[:2]
    assert only(read.notices).severity == "warning"


def test_html_and_xml_under_the_name_of_a_workbook_are_read():
    html = b"<table><tr><td rowspan=2>Oil<td>1.2<sup>3</sup><tr><td><s>9</s> 1.1<td><del>8</del></table>"
    assert rows_in("in.xls", html) == [["Oil", "1.2³", ""], ["Oil", "1.1", STRUCK]]
    assert rows_in("in.xls", SPREADSHEET_XML) == [["1.2³", "", Number("1.5", "%")]]


def test_entities_are_never_expanded():
    content = zipped({"word/document.xml": '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'})
    assert "entities" in only(pcfcheck.check(write("in.docx", content)).findings).message


def named(name, encoding):
    return pcfcheck.check(write("in.csv", f"{','.join(HEADINGS)}\n{name},1 kg,1.15\n".encode(encoding)))


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("基油グレード4", "cp932"),
        ("潤滑油", "cp932"),
        ("液压油 46", "gbk"),
        ("聚丙烯树脂", "gbk"),
        ("Olej biały łożyskowy", "cp1250"),
        ("Żywica", "cp1250"),
        ("Převodový olej", "cp1250"),
        ("Butelka żółta", "cp1250"),
        ("Almazara Peñón", "cp850"),
        ("Schmieröl für Ketten", "cp850"),
        ("Größe Süßöl", "cp1252"),
        ("Emissões da produção", "cp1252"),
        ("Bidón 5 m³ – cœur à £5", "cp1252"),
        ("Smøreolje på fat", "cp1252"),
    ],
)
def test_an_older_encoding_is_found_from_the_text(name, encoding):
    result = named(name, encoding)
    assert (column(result, "product"), only(result.findings).rule) == ([name], "input/assumed-encoding")


@pytest.mark.parametrize(("name", "encoding"), [("윤활유", "cp949"), ("СМАЗКА", "cp1251"), ("смазка", "cp1251")])
def test_a_script_that_only_looks_like_chinese_is_refused(name, encoding):
    result = named(name, encoding)
    assert result.exit_code == 2
    assert "encoding" in only(result.findings).message
