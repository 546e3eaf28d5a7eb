"""`pcfcheck report`: its verdict, its figures, the replies, the marked copies, and text that stays text."""

import csv
import hashlib
import html
import io
import re
from decimal import Decimal
from pathlib import Path

import openpyxl
import pypdf
import pytest
from click.testing import CliRunner
from samples import COMPLIANT, MINIMAL, REPO, only, rule, table, write, write_pack, write_yaml
from test_exchange_support import ABSENT, ESTER, GREASE, OIL, saved, varied

from pcfcheck.cli.report import report as report_command
from pcfcheck.core.findings import PcfcheckError

ENDINGS = ("html", "pdf", "xlsx", "md")
FUCHS = ("--pack", "fuchs-supplier")
HOSTILE = (
    "<script>alert(1)</script>",
    '=HYPERLINK("http://example.invalid","x")',
    '#import "x"',
    "../x",
    "Red\x1b[31m\x07Oils",
    "Two\n# lines | [a](b)",
    "<r><t>a & b</r>",
)
ESCAPED = [each.replace("\x1b", r"\x1b").replace("\x07", r"\x07").replace("\n", " ") for each in HOSTILE]


def report(*arguments):
    """The exit code, from this process to save the time of starting one."""
    done = CliRunner().invoke(report_command, list(map(str, arguments)), standalone_mode=False, catch_exceptions=False)
    return done.return_value


def sheet(path, name):
    headings, *rows = openpyxl.load_workbook(path)[name].values
    return [dict(zip(headings, row, strict=True)) for row in rows]


def cells(path):
    return [cell for each in openpyxl.load_workbook(path) for row in each.iter_rows() for cell in row]


def text_of(path):
    path = Path(path)
    if path.suffix == ".pdf":
        return " ".join(page.extract_text() for page in pypdf.PdfReader(path).pages).replace("\u200b", "")
    if path.suffix == ".xlsx":
        return " ".join(f"{each.value} {each.comment.text if each.comment else ''}" for each in cells(path))
    return path.read_text(encoding="utf-8")


def verdict(path):
    return openpyxl.load_workbook(path)["Verdict"]["B2"].value


def oil(supplier, total="1.15", **changes):
    return (
        COMPLIANT
        | {"supplier": supplier, "pcf_total": total, "pcf_fossil": total, "remaining_emissions": total}
        | changes
    )


def write_workbook(name, *records):
    book = openpyxl.Workbook()
    for row in (list(records[0]), *(list(each.values()) for each in records)):
        book.active.append(row)
    for cell in (cell for row in book.active.iter_rows() for cell in row):
        cell.data_type = "s"
    book.save(name)
    return name


def market():
    """Zenith is far from the middle total, which is Birch's own figure."""
    for name, total in (("Alder", "1.111"), ("Birch", "1.234"), ("Zenith", "98.7")):
        write(f"in/{name}.csv", table(oil(name, total)))
    return "in"


@pytest.mark.parametrize("ending", ENDINGS)
def test_a_report_has_the_verdict_the_finding_and_the_hash(ending):
    content = table(oil("Zakłady Łódź", pcf_total="1.50"), oil("Birch", product="Wax"))
    assert report(write("in.csv", content), *FUCHS, "-o", f"r.{ending}") == 1
    text = re.sub(r"\s", "", text_of(f"r.{ending}"))
    for expected in (
        "Failed",
        "1of2recordspassed",
        "ZakładyŁódź",
        "0.35",
        hashlib.sha256(content.encode()).hexdigest(),
    ):
        assert expected in text


def test_a_workbook_has_numbers_per_kilogram_filters_and_frozen_headings():
    tonne = MINIMAL | {"declared_unit": "1 t", "pcf_total": "1500", "pcf_fossil": "2000", "pcf_biogenic": "-500"}
    report(write("in.csv", table(tonne)), "-o", "r.xlsx")
    row = only(sheet("r.xlsx", "Records"))
    assert [row[key] for key in ("Result", "Fossil", "Biogenic", "dLUC", "Unit")] == [1.5, 2, -0.5, None, "kg CO2e/kg"]
    assert all(each.freeze_panes == "A2" and each.auto_filter.ref for each in openpyxl.load_workbook("r.xlsx"))


def test_a_column_bears_the_declared_total_and_has_negatives_below_the_axis():
    record = MINIMAL | {"pcf_total": "0.52", "pcf_fossil": "3.0", "pcf_biogenic": "-2.5", "pcf_dluc": "0"}
    report(write("in.csv", table(record)), "--pack", "pcf-core", *FUCHS, "-o", "r.html")
    chart = only(re.findall("<svg.*?</svg>", text_of("r.html")))
    assert re.findall(r">([\d.]+)</text>", chart) == ["0.52"]
    boxes = [tuple(map(float, each)) for each in re.findall(r'y="([\d.]+)" width="44.0" height="([\d.]+)"', chart)]
    (top, fossil), (start, biogenic) = boxes[:2]
    assert start == pytest.approx(top + fossil, abs=0.2)
    assert biogenic / fossil == pytest.approx(2.5 / 3, abs=0.01)


def test_a_finding_that_two_packs_share_is_listed_once():
    report(
        write("in.csv", table(oil("Alder", pcf_total="1.50"))),
        *FUCHS,
        "--pack",
        REPO / "examples/buyer-pack.yaml",
        "-o",
        "r.xlsx",
    )
    assert [each["Rule"] for each in sheet("r.xlsx", "Findings")].count("pcf-core/total-adds-up") == 1


def test_no_findings():
    assert report(write("in.csv", table(COMPLIANT)), *FUCHS, "-o", "r.md") == 0
    assert "**Passed.**" in text_of("r.md")
    assert "There are no findings." in text_of("r.md")


@pytest.mark.parametrize("ending", ENDINGS)
@pytest.mark.parametrize("others", [(), ("good.csv",)])
def test_an_unreadable_input_is_never_a_pass(ending, others):
    write("good.csv", table(MINIMAL))
    assert report(write("bad.xlsx", b"PK\x03\x04 broken"), *others, "-o", f"r.{ending}") == 2
    assert "Incomplete" in text_of(f"r.{ending}")
    assert "bad.xlsx" in text_of(f"r.{ending}")


@pytest.mark.parametrize(
    "document",
    [
        "studies/ester.yaml",
        "project/timber-walls.yaml",
        "project/timber-panel.json",
        "inventory/company.yaml",
        "exchange/hydraulic-oil.json",
        "portfolio/site.yaml",
        "ledger/network.yaml",
    ],
)
def test_every_kind_of_document_has_a_report(document):
    for ending in ("html", "xlsx", "md"):
        code = report(REPO / "examples" / document, *FUCHS * ("ester" in document), "-o", f"r.{ending}")
    assert verdict("r.xlsx") == ["Passed", "Failed"][code]
    assert sheet("r.xlsx", "Records")
    assert not re.search(r"Decimal\(|\bNone\b|object at", text_of("r.md"))


def test_a_pack_of_ones_own_says_what_is_reported():
    asked = [{"title": "For purchasing", "clause": "9", "fields": ["product", "recycled_content"]}]
    pack = write_pack(extends="pcf-core", rules=[rule("pcf_total < 1 * pcf_fossil")], report=asked)
    record = MINIMAL | {"pcf_fossil": "1.15", "recycled_content": "12.5 %"}
    assert report(write("in.csv", table(record)), "--pack", pack, "-o", "r.xlsx") == 1
    assert only(sheet("r.xlsx", "For purchasing"))["Recycled content [%]"] == 12.5
    assert only([each for each in sheet("r.xlsx", "Clauses") if each["Asks"] == "buyer/own"])["Outcome"] == "failed"


@pytest.mark.parametrize(
    ("file", "option", "outcomes"),
    [
        ("studies/ester.yaml", "--sensitivity", ["calculated", "calculated", "not applicable"]),
        ("studies/ester.yaml", "--no-sensitivity", ["calculated", "not assessed", "not applicable"]),
        ("ledger/network.yaml", "--sensitivity", ["not applicable", "not assessed", "not assessed"]),
        ("submissions/nordic-esters.yaml", "--sensitivity", ["not applicable"] * 3),
    ],
)
def test_a_report_claims_only_the_calculations_that_ran(file, option, outcomes):
    report(REPO / "examples" / file, "--pack", "cfl", option, "-o", "r.xlsx")
    rows = sheet("r.xlsx", "Clauses")
    clauses = ("warming potentials", "sensitivity", "debited")
    found = [only([each["Outcome"] for each in rows if words in each["Asks"]]) for words in clauses]
    assert [each.removesuffix(" where it applies") for each in found] == outcomes


@pytest.mark.parametrize(
    ("sent", "pack", "expected"),
    [
        (OIL, "pact-v3", ("passed", 1, 0, 0)),
        (GREASE, "pact-v2", ("passed", 1, 0, 0)),
        (varied(OIL, fossilGhgEmissions="19.00"), "pact-v3", ("passed", 1, 0, 0)),
        ([OIL, varied(OIL, {"companyName": ABSENT})], "pact-v3", ("failed", 1, 1, 0)),
        (varied(OIL, {"specVersion": "4.0.0"}), "pact-v3", ("failed", 0, 1, 0)),
        (varied(OIL, aircraftGhgEmissions=ABSENT, aircraftGhgEmission="0"), "pact-v3", ("warning", 0, 1, 0)),
        (ESTER, "pact-v3", ("passed", 1, 0, 0)),
        (OIL, "catena-x", ("failed", 0, 1, 0)),
        (ESTER | {"pcf_fossil": "much"}, "pact-v3", ("not assessed", 0, 0, 1)),
        ([OIL, varied(GREASE, {"companyName": ABSENT})], "pact-v3", ("not assessed", 1, 0, 1)),
    ],
)
def test_the_structure_clause_says_what_its_check_found(sent, pack, expected):
    report(saved(sent), "--pack", pack, "-o", "r.xlsx")
    row = only([each for each in sheet("r.xlsx", "Clauses") if each["Clause"].endswith(" structure")])
    assert (row["Outcome"], row["Passed"], row["Failed"], row["Not assessed"]) == expected


def test_a_comparison_stands_under_its_supplier_and_its_clause():
    assert report(market(), *FUCHS, "-o", "r.xlsx") == 0
    finding = only(sheet("r.xlsx", "Findings"))
    assert (finding["Supplier"], finding["Record"]) == ("Zenith", "Oil")
    clauses = [each for each in sheet("r.xlsx", "Clauses") if finding["Rule"] in (each["Rules that fall short"] or "")]
    assert {(each["Outcome"], each["Failed"]) for each in clauses} == {("warning", 1)}


def test_a_waived_comparison_does_not_fail_a_strict_report():
    assert report(market(), *FUCHS, "--strict", "-o", "r.xlsx") == 1
    assert verdict("r.xlsx") == "Failed"
    terms = {"where": {"supplier": "Zenith"}, "reason": "Known.", "approved_by": "Purchasing", "expires": "2027-06-30"}
    write_yaml("pcfcheck.yaml", {"waivers": [{"rule": only(sheet("r.xlsx", "Findings"))["Rule"], **terms}]})
    assert report("in", *FUCHS, "--strict", "-o", "r.xlsx") == 0
    assert verdict("r.xlsx") == "Passed"


@pytest.mark.parametrize("ending", ENDINGS)
def test_a_reply_holds_nothing_of_another_supplier(ending):
    records = [oil("Alder", "1.111"), oil("Birch", "1.234"), oil("Zenith", "98.7")]
    write("last.csv", table(*records, oil("Birch", product="Birchwax"), oil("Cedar", "4.321")))
    report(
        write("all.csv", table(*records)), *FUCHS, "--previous", "last.csv", "--by", "supplier", "-o", f"o/r.{ending}"
    )
    assert sorted(each.stem for each in Path("o").iterdir()) == ["r-Alder", "r-Birch", "r-Zenith"]
    text = text_of(f"o/r-Zenith.{ending}")
    assert "98.7" in text
    assert "plausibility" in text
    assert not re.search(r"Alder|Birch|Cedar|1\.111|1\.234|4\.321", text)
    assert "Zenith" not in text_of(f"o/r-Alder.{ending}")


def test_a_reply_fails_when_a_comparison_fails_it():
    report(market(), *FUCHS, "--strict", "--by", "supplier", "-o", "o/r.xlsx")
    assert [verdict(f"o/r-{name}.xlsx") for name in ("Alder", "Zenith")] == ["Passed", "Failed"]


def test_suppliers_known_only_by_their_ids_get_a_reply_each():
    records = [MINIMAL | {"supplier_id": "S1", "product": "Alderol"}, MINIMAL | {"supplier_id": "S2"}]
    report(write("all.csv", table(*records)), "--by", "supplier", "-o", "o")
    assert "Alderol" in text_of("o/S1.html")
    assert "Alderol" not in text_of("o/S2.html")


def test_a_reply_has_no_workings_that_may_draw_on_the_buyers_factors():
    arguments = (REPO / "examples/studies/ester.yaml", *FUCHS, "--by", "supplier")
    report(*arguments, "-o", "own/r.md")
    report(*arguments, "--factors", write("f.csv", table(oil("Birch"))), "-o", "lent/r.md")
    assert ["**Trace**" in text_of(only(list(Path(each).iterdir()))) for each in ("own", "lent")] == [True, False]


def test_a_marked_copy_gives_away_no_other_suppliers_figure():
    report(market(), *FUCHS, "--annotate", "-o", "o")
    assert "plausibility" in text_of("o/Zenith-annotated.xlsx")
    assert "1.234" not in text_of("o/Zenith-annotated.xlsx")


@pytest.mark.parametrize("name", ["in.csv", "in.xlsx"])
def test_a_marked_copy_explains_the_faulty_cell_and_keeps_text_as_text(name):
    records = [oil(each, product=f"Oil {at}") for at, each in enumerate(HOSTILE[:4])]
    records[1]["pcf_total"] = "1.50"
    write(name, table(*records)) if name.endswith("csv") else write_workbook(name, *records)
    assert report(name, *FUCHS, "--annotate", "-o", "marked.xlsx") == 1
    marked = only([each for each in cells("marked.xlsx") if each.coordinate == "C3"])
    assert "0.35" in marked.comment.text
    assert marked.fill.fill_type == "solid"
    assert {each.row for each in cells("marked.xlsx") if each.comment} == {3}
    assert set(HOSTILE[:4]) <= {each.value for each in cells("marked.xlsx") if each.data_type == "s"}


@pytest.mark.parametrize(
    "arguments",
    [
        ("in.xlsx", "-o", "in.xlsx"),
        ("in.xlsx", "--annotate", "-o", "in.xlsx"),
        ("in.xlsx", "-o", "link.xlsx"),
        (".", "-o", "in.xlsx"),
        ("new.csv", "--previous", "in.xlsx", "-o", "in.xlsx"),
        ("new.csv", "--previous", ".", "-o", "in.xlsx"),
        ("new.csv", "--factors", "in.xlsx", "-o", "in.xlsx"),
    ],
)
def test_an_input_is_never_overwritten(arguments):
    before = Path(write_workbook("in.xlsx", COMPLIANT)).read_bytes()
    write("new.csv", table(COMPLIANT))
    if "link.xlsx" in arguments:
        Path("link.xlsx").symlink_to("in.xlsx")
    with pytest.raises(PcfcheckError, match="overwrite an input"):
        report(*arguments, *FUCHS)
    assert Path("in.xlsx").read_bytes() == before


@pytest.fixture
def hostile():
    """Each name is a supplier and a product, and is quoted by a finding."""
    records = [MINIMAL | {"supplier": each, "product": each, "pcf_fossil": each} for each in HOSTILE]
    return write("in.csv", table(*records))


def test_names_are_inert_in_html(hostile):
    report(hostile, "-o", "r.html")
    text = text_of("r.html")
    assert text.count("<script") == 1
    assert not re.search("<r>|\x1b", text)
    assert all(each in html.unescape(text) for each in ESCAPED)


def test_names_are_inert_in_pdf(hostile):
    report(hostile, "-o", "r.pdf")
    text = re.sub(r"\s", "", text_of("r.pdf"))
    assert [each for each in ESCAPED if each.replace(" ", "") not in text] == []
    assert not any(page.get("/Annots") for page in pypdf.PdfReader("r.pdf").pages)


@pytest.mark.parametrize("options", [(), ("--annotate",)])
def test_names_are_inert_in_workbooks_and_their_notes(hostile, options):
    report(hostile, *options, "-o", "r.xlsx")
    found = cells("r.xlsx")
    assert set(ESCAPED) <= {str(each.value).replace(r"\n", " ") for each in found}
    assert not any(each.data_type == "f" or each.hyperlink for each in found)
    assert not any("\x1b" in each.comment.text for each in found if each.comment)


def test_names_are_inert_in_markdown(hostile):
    report(hostile, "-o", "r.md")
    text = text_of("r.md")
    assert not re.search(r"<|\x1b|^# lines|(?<!\\)\[|http://", text, re.MULTILINE)
    assert all(each in html.unescape(re.sub(r"\\(\W)", r"\1", text)) for each in ESCAPED)


def test_names_are_inert_in_file_names_and_the_terminal(hostile, command):
    done = command("report", hostile, "--by", "supplier", "-o", "deep/out")
    written = list(Path().rglob("*.html"))
    assert len(written) == len(HOSTILE)
    assert all(re.fullmatch(r"deep/out/[\w-]+\.html", each.as_posix()) for each in written)
    for output in (
        done.stdout,
        command("check", hostile).stdout,
        command("check", hostile, "--format", "github").stdout,
    ):
        assert "in.csv" in output or "Wrote" in output
        assert not re.search(r"[\x1b\x07]|^# lines", output, re.MULTILINE)


def test_names_are_inert_in_csv(command):
    write("in.csv", table(*(MINIMAL | {"supplier": each} for each in HOSTILE)))
    done = command("convert", "in.csv", "--to", "csv", "-o", "out.csv")
    assert done.returncode == 0, done.stderr
    rows = list(csv.reader(io.StringIO(Path("out.csv").read_text(encoding="utf-8-sig"))))
    assert len(rows) == 1 + len(HOSTILE)
    assert not any(cell.startswith("=") or "\x1b" in cell for row in rows for cell in row)


def test_a_ledgers_report_has_what_was_issued(command):
    books = ("--db", "books.db")
    command("ledger", "init", REPO / "examples/ledger/network.yaml", *books)
    order = ("--customer", HOSTILE[1], "--order", "A-1", "--date", "2026-11-02")
    command("ledger", "issue", "polyethylene", "100 t", *order, *books)
    assert command("ledger", "report", "-o", "r.xlsx", *books).returncode == 0
    row = only(sheet("r.xlsx", "Orders"))
    assert (row["Customer"], row["t"]) == (HOSTILE[1], 100)
    assert row["t CO2e"] == pytest.approx(100 * row["kg CO2e/kg"])
    issued = re.search(r"Issued: (\S+) t", text_of("r.xlsx"))[1]
    assert float(Decimal(issued)) == pytest.approx(row["t CO2e"], rel=1e-6)
