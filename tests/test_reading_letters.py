"""PDFs and Word files: the rows that are read from them, and those that are refused."""

import io
import sys
import zlib

import docx
import pytest
import typst
from letters import HEADINGS, compound_file, content_of, paragraph, pdf, rows_in, rows_of, saved, word
from PIL import Image
from reportlab.lib.pdfencrypt import StandardEncryption
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import PageBreak, Table
from samples import column, only, write

import pcfcheck
from pcfcheck.readers.markings import STRUCK

GRID = [("GRID", (0, 0), (-1, -1), 0.5, "black")]
LONG_NAME = "Hydraulic oil with a very long name HLP 46"


def refusal(name, content):
    result = pcfcheck.check(write(name, content))
    assert (result.exit_code, result.records) == (2, [])
    return only(result.findings).message


@pytest.mark.parametrize(
    "style",
    [GRID, *([("VALIGN", (0, 0), (-1, -1), each)] for each in ("TOP", "MIDDLE", "BOTTOM"))],
    ids=["ruled", "top", "middle", "bottom"],
)
def test_cells_that_wrap_are_whole(style):
    rows = [
        ["Product", "Declared unit", "Carbon footprint (kg CO<sub>2</sub>e per kg)", "Note"],
        [LONG_NAME, "1 kg", "1.2<super>3</super>", "Checked by a third party in May"],
        ["Gear oil", "1 kg", "2.50", ""],
        ["<strike>Old oil</strike>", "<strike>1 kg</strike>", "<strike>9.9</strike>", ""],
        ["Wax", "1 t", "<strike>1 250</strike>", "Estimate"],
    ]
    table = Table([list(map(paragraph, row)) for row in rows], [110, 80, 100, 100], style=style)
    assert rows_in("in.pdf", pdf(table)) == [
        ["Product", "Declared unit", "Carbon footprint (kg CO2e per kg)", "Note"],
        [LONG_NAME, "1 kg", "1.2³", "Checked by a third party in May"],
        ["Gear oil", "1 kg", "2.50", ""],
        ["Wax", "1 t", STRUCK, "Estimate"],
    ]


@pytest.mark.parametrize("rules", [GRID, []], ids=["ruled", "unruled"])
def test_a_heading_over_several_columns_stands_in_each(rules):
    rows = [["Product", "kg CO2e per tonne", "", ""], ["", "Fossil", "Biogenic", "Total"], ["Wax", "900", "", "900"]]
    style = [*rules, ("SPAN", (1, 0), (3, 0)), ("ALIGN", (1, 0), (-1, -1), "CENTER")]
    assert rows_in("in.pdf", pdf(Table(rows, [90] * 4, style=style))) == [["Product", *[rows[0][1]] * 3], *rows[1:]]


def test_figures_set_to_the_right_stay_under_headings_set_to_the_left():
    rows = [["Product", "Total", "Fossil"], ["Oil", "1.1", "1"], ["Wax", "2.2", "2"]]
    assert rows_in("in.pdf", pdf(Table(rows, [120] * 3, style=[("ALIGN", (1, 1), (-1, -1), "RIGHT")]))) == rows


def test_a_paragraph_is_one_cell_however_many_lines_it_takes():
    text = "All figures in this statement, and in the tables that go with it, " * 3 + "are per 1000 kg."
    assert rows_in("in.pdf", pdf(paragraph(text), paragraph("Product: Oil"))) == [[text], ["Product: Oil"]]


@pytest.mark.parametrize("repeated", [0, 1])
def test_a_table_runs_over_pages_and_a_finding_names_its_place(repeated):
    def margins(canvas, document):
        canvas.drawString(72, 810, "Statement")
        canvas.drawString(72, 40, f"Page {document.page}")

    rows = [[f"Oil {number}", "1 kg", "x" if number == 49 else "1.15"] for number in range(50)]
    result = pcfcheck.check(write("in.pdf", pdf(Table([HEADINGS, *rows], repeatRows=repeated), margins=margins)))
    assert column(result, "product") == [row[0] for row in rows]
    error = only([each for each in result.records[-1].findings if each.severity == "error"])
    assert str(error.location) == "in.pdf:page 2, table 1, row 51, column 3"


def test_what_is_typed_into_a_form_is_read_and_a_watermark_stays_apart():
    canvas = Canvas(out := io.BytesIO())
    for row, (label, value) in enumerate([("Product", "Oil"), ("PCF total", "1.15")]):
        canvas.drawString(72, 700 - 30 * row, label)
        canvas.acroForm.textfield(name=label, value=value, x=200, y=694 - 30 * row, width=200, height=20)
    canvas.rotate(45)
    canvas.drawString(560, 400, "DRAFT")
    canvas.save()
    assert rows_in("in.pdf", out.getvalue()) == [["Product", "Oil"], ["PCF total", "1.15"], ["DRAFT"]]


def test_a_superscript_that_is_a_glyph_of_its_own_is_no_digit():
    content = typst.compile(write("in.typ", "Total: 1.25#super[3] kg CO#sub[2]e per m#super[3]"))
    assert rows_in("in.pdf", content) == [["Total: 1.25³ kg CO2e per m³"]]


def test_a_scan_is_refused_even_with_the_text_that_a_scanner_guessed():
    canvas = Canvas(out := io.BytesIO())
    canvas.drawInlineImage(Image.new("L", (60, 80)), 0, 0, 590, 840)
    canvas.drawString(72, 700, "PCF total: 1.15 kg CO2e/kg " * 9, mode=3)
    canvas.save()
    assert "is a scan" in refusal("in.pdf", out.getvalue())


def test_a_pdf_is_read_unless_it_needs_a_password():
    assert "encrypted" in refusal("in.pdf", pdf(paragraph("Oil"), encrypt=StandardEncryption("secret")))
    assert rows_in("in.pdf", pdf(paragraph("Oil"), encrypt=StandardEncryption("", "owner"))) == [["Oil"]]


def test_a_pdf_past_a_limit_is_refused():
    assert "200 pages" in refusal("in.pdf", pdf(*[paragraph("Oil"), PageBreak()] * 201))
    for megabytes, limit in ((5, "4 MB"), (41, "40 MB")):
        stream = zlib.compress(b" " * megabytes * 1_000_000, 1)
        objects = [
            b"<</Type/Catalog/Pages 2 0 R>>",
            b"<</Type/Pages/Kids[3 0 R]/Count 1>>",
            b"<</Type/Page/Parent 2 0 R/MediaBox[0 0 9 9]/Contents 4 0 R>>",
            b"<</Filter/FlateDecode/Length %d>>\nstream\n%s\nendstream" % (len(stream), stream),
        ]
        body = b"".join(b"%d 0 obj\n%s\nendobj\n" % each for each in enumerate(objects, 1))
        assert f"limit of {limit}" in refusal("in.pdf", b"%PDF-1.4\n" + body + b"trailer\n<</Root 1 0 R>>\n")


def test_a_missing_library_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "pcfcheck.readers.pdf.document", None)
    finding = only(pcfcheck.check(write("in.pdf", pdf(paragraph("Oil")))).findings)
    assert "pdfminer.six" in finding.message
    assert "pcfcheck[documents]" in finding.fix


@pytest.mark.parametrize(("stream", "cause"), [("WordDocument", "old .doc"), ("EncryptedPackage", "encrypted")])
def test_an_old_or_encrypted_word_file_is_refused_by_name(stream, cause):
    assert cause in refusal("in.doc", compound_file({stream: b"text"}))


def test_a_word_file_gives_its_margins_labels_and_merged_cells():
    document = docx.Document()
    document.sections[0].footer.paragraphs[0].text = "All values per tonne"
    document.add_paragraph("Supplier:\t\tExample Oils")
    table = document.add_table(3, 3)
    table.cell(0, 0).merge(table.cell(1, 0)).text = "Product"
    heading = table.cell(0, 1).merge(table.cell(0, 2)).paragraphs[0]
    heading.add_run("kg CO")
    heading.add_run("2").font.subscript = True
    for (row, at), text in {(1, 1): "Fossil", (1, 2): "Total", (2, 0): "Oil", (2, 2): "1.2"}.items():
        table.cell(row, at).text = text
    table.cell(2, 2).paragraphs[0].add_run("3").font.superscript = True
    assert [cells for _, _, cells in only(content_of("in.docx", saved(document)).grids).rows()] == [
        ["Supplier:", "Example Oils"],
        [],
        ["Product", "kg CO2", "kg CO2"],
        ["Product", "Fossil", "Total"],
        ["Oil", "", "1.2³"],
        [],
        ["All values per tonne"],
    ]


def test_a_word_file_is_read_as_it_stands_with_its_changes_accepted():
    def run(text):
        return f"<w:r><w:t>{text}</w:t></w:r>"

    prompt = f"<w:sdt><w:sdtPr><w:showingPlcHdr/></w:sdtPr><w:sdtContent>{run('Click here')}</w:sdtContent></w:sdt>"
    body = (
        f"<w:p>{run('Total: ')}<w:del>{run('9')}</w:del><w:ins>{run('1.2')}</w:ins>"
        f'<w:r><w:footnoteReference w:id="7"/></w:r></w:p><w:p>{run("Site:")}{prompt}</w:p>'
        f"<w:p><w:r><w:pict><w:txbxContent><w:p>{run('In a box')}</w:p></w:txbxContent></w:pict></w:r></w:p>"
    )
    note = f'<w:footnote w:id="7"><w:p>{run("Per tonne")}</w:p></w:footnote>'
    content = content_of("in.docx", word(body, footnotes=note, comments=f"<w:p>{run('In grams?')}</w:p>"))
    assert rows_of(only(content.grids)) == [["Total: 1.2¹"], ["Site:"], ["In a box"], ["¹ Per tonne"]]
    assert rows_of(only(content.covering)) == [["In grams?"]]


def test_a_typed_line_with_a_gap_never_shifts_its_figures():
    document = docx.Document()
    for line in ("Product\tFossil\tTotal", "Oil\t\t1.2", "Wax\t\t\t\t0.9"):
        document.add_paragraph(line)
    _, oil, wax = rows_in("in.docx", saved(document))
    assert oil == ["Oil", "", "1.2"]
    assert "column is not known" in wax[1].cause
