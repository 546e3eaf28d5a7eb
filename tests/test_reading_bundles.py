"""E-mails and zips, and the PDFs and Word files that lie in a folder for other reasons."""

import io
import zipfile
from pathlib import Path

import compressed_rtf
import pytest
from letters import OIL, compound_file, mail, outlook, paragraph, pdf, rows_of, zipped
from samples import column, only, write

import pcfcheck
from pcfcheck.readers.bundles.members import Unpacker
from pcfcheck.readers.formats import read
from pcfcheck.readers.source import Source

WAX = OIL.replace(b"Oil", b"Wax")
TABLE = "<table><tr><th>Product<th>Declared unit<th>PCF total<tr><td>{}<td>1 kg<td>1.15</table>"
TERMS = pdf(paragraph("Payment is due within 30 days."))


def files(result):
    return [record.location.file for record in result.records]


def said(result):
    return {each.location.file: each.severity for each in result.findings}


def test_each_member_is_checked_as_a_file_of_its_own_and_the_rest_are_named():
    inner = zipped({"2025/wax.csv": WAX, "__MACOSX/._wax.csv": b"\0", "prices.csv": "Supplier,Product\nA,Oil\n"})
    attachments = {"Öl.csv": OIL, "more.zip": inner, "terms.pdf": TERMS, "logo.png": b"\x89PNG"}
    result = pcfcheck.check(write("reply.eml", mail(attachments=attachments)))
    assert (result.exit_code, files(result)) == (0, ["reply.eml/Öl.csv", "reply.eml/more.zip/2025/wax.csv"])
    left_out = ["reply.eml", "reply.eml/body", "reply.eml/more.zip/prices.csv", "reply.eml/terms.pdf"]
    assert said(result) == dict.fromkeys(left_out, "notice")


def test_a_mail_with_no_footprint_is_no_pass():
    result = pcfcheck.check([write("reply.eml", mail(attachments={"terms.pdf": TERMS})), write("oil.csv", OIL)])
    assert (result.exit_code, said(result)["reply.eml"]) == (2, "error")


@pytest.mark.parametrize("content", [b"PK\3\4junk", b"Results in kg CO2e follow.\n"], ids=["damaged", "not understood"])
def test_a_member_that_may_hold_a_footprint_is_not_excused(content):
    result = pcfcheck.check(write("in.zip", zipped({"oil.csv": OIL, "wax.xlsx": content})))
    assert (result.exit_code, len(result.records), said(result)) == (2, 1, {"in.zip/wax.xlsx": "error"})


@pytest.mark.parametrize(
    "earlier",
    [
        f'<p>On 3 May 2026 at 10:12, a@example.org wrote:</p><blockquote type="cite">{TABLE}</blockquote>',
        f"<p><b>Von:</b> Einkauf<br>Gesendet: 3. Mai 2026 10:12<br>An: Verkauf<br>Betreff: PCF</p>{TABLE}",
    ],
    ids=["cited", "under Outlook's headers"],
)
def test_a_table_in_the_body_is_read_without_the_earlier_mail(earlier):
    result = pcfcheck.check(write("reply.eml", mail(html=f"<p>Hello,</p>{TABLE.format('Oil')}{earlier.format('Old')}")))
    assert (column(result, "product"), str(result.records[0].location)) == (["Oil"], "reply.eml/body:table 1, row 2")
    assert any("earlier mail" in each.message for each in result.findings)


def test_an_earlier_mail_with_no_time_is_not_read():
    earlier = "From: Ines\nSent: 3 March 2025\nSubject: PCF\n\nProduct: Acid\nPCF: 1.24 kg CO2e/kg\n"
    result = pcfcheck.check(write("reply.eml", mail(f"Please go with 1.71.\n\nInes\n\n{earlier}")))
    assert not result.records
    assert any("earlier mail" in each.message for each in result.findings)


def test_a_table_typed_in_plain_text_is_read():
    body = "Hello,\n\nProduct   Declared unit   PCF total\n-----\nOil       1 kg            1.15\n\n> Old   1 kg   9\n"
    assert column(pcfcheck.check(write("reply.eml", mail(body))), "product") == ["Oil"]


def test_a_mail_saved_as_text_is_read():
    write(
        "reply.txt", "From: a@example.com\nSubject: PCF\n\nHello,\n\nProduct: Film\nCarbon footprint: 2740 kg CO2e/t\n"
    )
    assert [float(total) for total in column(pcfcheck.check("reply.txt"), "pcf_total")] == [2.74]


@pytest.mark.parametrize(("second", "totals"), [("Yellow NG 420", [1.95, 2.4]), ("Transport", [])])
def test_bullets_in_a_mail_are_products_unless_one_is_a_stage(second, totals):
    body = f"- Red NR 130: 1950 kg CO2e/t\n- {second}: 2400 kg CO2e/t\n"
    write("reply.eml", f"From: a@example.com\nSubject: Reply\n\nHello,\n\n{body}")
    assert [float(total) for total in column(pcfcheck.check("reply.eml"), "pcf_total") if total] == totals


def test_the_subject_the_body_and_notes_cover_an_attachment():
    attachments = {"in.zip": zipped({"oil.csv": OIL, "note.txt": "Per tonne."})}
    members = Unpacker().members(Source("reply.eml", mail("In grams.", attachments, subject="Für Sie")))
    content = read(only([each for each in members if each.name.endswith("oil.csv")]), lambda _: False)
    assert [rows_of(grid) for grid in content.covering] == [[["Für Sie"]], [["In grams."]], [["Per tonne."]]]


def test_outlook_gives_its_attachments_attached_mails_and_a_body_in_rtf():
    tags = TABLE.format("}Rüböl{\\*\\htmltag0 ").replace("ü", "\\'fc").replace("ö", "\\u246?")
    rtf = r"{\rtf1\ansi\ansicpg1252\fromhtml1 {\fonttbl{\f0 Arial;}}\htmlrtf x\htmlrtf0{\*\htmltag0 " + tags + "}}"
    attachments = {"oil.csv": OIL, "Fwd": outlook("Hello", {"wax.csv": WAX})}
    result = pcfcheck.check(
        write("a.msg", compound_file(outlook("x", attachments, compressed_rtf.compress(rtf.encode()))))
    )
    assert files(result) == ["a.msg/body", "a.msg/oil.csv", "a.msg/Fwd.msg/wax.csv"]
    assert column(result, "product") == ["Rüböl", "Oil", "Wax"]


def test_a_name_never_leads_out_of_its_bundle_or_hides_another():
    result = pcfcheck.check(write("in/a.zip", zipped({"../../oil.csv": OIL, "/oil.csv": WAX})))
    assert files(result) == ["in/a.zip/oil.csv", "in/a.zip/oil (2).csv"]
    assert [each.as_posix() for each in Path().rglob("*")] == ["in", "in/a.zip"]


def nested(depth):
    return zipped({"in.zip": nested(depth - 1)} if depth > 1 else {"oil.csv": OIL})


@pytest.mark.parametrize(
    ("make", "limit"),
    [
        (lambda: nested(5), "4 levels"),
        (lambda: zipped({f"{each}.csv": "" for each in range(1001)}), "1,000 members"),
        (lambda: zipped({"in.zip": zipped({"a.csv": bytes(201_000_000)})}), "200 MB unpacked"),
    ],
)
def test_a_bundle_past_a_limit_is_refused(make, limit):
    result = pcfcheck.check(write("in.zip", make()))
    assert result.exit_code == 2
    assert limit in only(result.findings).message


def test_the_deepest_bundle_that_is_allowed_is_read():
    assert column(pcfcheck.check(write("in.zip", nested(4))), "product") == ["Oil"]


def test_an_encrypted_member_and_a_mail_that_is_cut_off_are_refused_by_name():
    content = bytearray(zipped({"oil.csv": OIL}))
    content[content.index(b"PK\1\2") + 8] |= 1
    assert "encrypted" in only(pcfcheck.check(write("in.zip", bytes(content))).findings).message
    assert "cut off" in only(pcfcheck.check(write("in.eml", mail(attachments={"oil.csv": OIL})[:-20])).findings).message


def unrelated():
    code = zipped({"package.json": '{"name": "app", "description": "An app"}', "a.csv": "a,b\n1,2\n"})
    contents = {"terms.pdf": TERMS, "broken.docx": b"PK\3\4", "code.zip": code, "hello.eml": mail()}
    return [write(name, content) for name, content in contents.items()]


def test_unrelated_files_in_a_folder_are_warnings():
    names = unrelated()
    write("oil.csv", OIL)
    result = pcfcheck.check(".")
    assert (result.exit_code, len(result.records)) == (0, 1)
    assert {each.location.file for each in result.findings if each.severity == "warning"} == set(names)


def test_a_folder_of_only_unrelated_files_is_no_pass():
    unrelated()
    assert pcfcheck.check(".").exit_code == 2


def test_unrelated_files_never_stop_a_commit(command):
    assert command("check", "--staged", "--strict", *unrelated(), write("cut.eml", "x")).returncode == 0


def test_a_report_never_overwrites_a_file_that_was_left_out(command):
    content = pdf(paragraph("Terms"))
    write("in/terms.pdf", content)
    write("in/oil.csv", OIL)
    assert command("report", "in", "-o", "in/terms.pdf").returncode == 2
    assert Path("in/terms.pdf").read_bytes() == content


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("letter.txt", "Bonjour,\n\nProduit : Panneau\nBilan carbone : 2900,0 kg CO2e/t\n"),
        ("report.txt", "Period : 2024\n\nProduct      PCF (kg CO2e/t)    Price\nPanneau      2900               12\n"),
        ("page.html", "<html><dl><dt>Product<dd>Panneau</dl><table><tr><td>Carbon footprint<td>2900 kg CO2e/t</table>"),
    ],
)
def test_typed_text_and_definition_lists_are_read_as_lines(name, text):
    result = pcfcheck.check(write(name, text))
    assert (column(result, "product"), [float(each) for each in column(result, "pcf_total")]) == (["Panneau"], [2.9])


def test_a_mail_below_a_divider_is_not_read():
    body = "It is 2.9 now.\n\n-----Original Message-----\nFrom: Ana\nSent: 2 May\n\nProduct: Oil\nPCF: 4.6 kg CO2e/kg\n"
    result = pcfcheck.check(write("reply.eml", f"From: a@example.com\nSubject: Reply\n\n{body}"))
    assert result.records == []
    assert any("earlier mail" in each.message for each in result.findings)


@pytest.mark.parametrize("name", ["OpenDocument", "RTF"])
def test_a_text_format_that_is_not_read_is_refused_by_name(name):
    odt = io.BytesIO()
    with zipfile.ZipFile(odt, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.text")
        archive.writestr("content.xml", "<a/>")
    path = write("letter.rtf", b"{\\rtf1 PCF}") if name == "RTF" else write("letter.odt", odt.getvalue())
    assert name in only(pcfcheck.check(path).findings).message
