"""What docs/limits.md states."""

import io
import json
import os
import signal
import struct
import subprocess
import sys
import time
import tracemalloc
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

import openpyxl
import pytest
from plants import material, study, write_study
from samples import COMMAND, MINIMAL, only, rule, rules_of, table, write, write_pack, write_yaml

import pcfcheck
from pcfcheck.readers import limits, source, workbooks
from pcfcheck.readers.xls import read_xls
from pcfcheck.workspace.outputs import write_file

posix = pytest.mark.skipif(os.name != "posix", reason="needs links, pipes and signals")
ONE_ROW = table(MINIMAL)
OUT_OF_REACH = "input/out-of-reach"


def refusal(inputs, **options):
    result = pcfcheck.check(inputs, **options)
    assert (result.exit_code, result.records) == (2, [])
    return only(result.findings).message


def capped(limit, most, *arguments, **environment):
    """The command's run under one of the system's resource limits."""
    import resource

    return subprocess.run(
        [COMMAND, *arguments],
        capture_output=True,
        preexec_fn=lambda: resource.setrlimit(getattr(resource, limit), (most, most)),
        env=os.environ | environment,
    )


def every_rule(result):
    return rules_of(result) + [each for record in result.records for each in rules_of(record)]


def zipped(name, members):
    with ZipFile(name, "w", ZIP_DEFLATED) as archive:
        for member, content in members.items():
            archive.writestr(member, content)
    return name


def xlsx(more_rows, sheets=1, after="", members=()):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for sheet in [book.active, *(book.create_sheet() for _ in range(sheets - 1))]:
        sheet.append(list(MINIMAL))
        sheet.append(list(MINIMAL.values()))
    book.save(saved)
    archive, end = ZipFile(saved), b"</sheetData>"
    longer = more_rows.encode() + end + after.encode()
    own = {name: archive.read(name).replace(end, longer) for name in archive.namelist()}
    return zipped("in.xlsx", own | dict(members))


def xls(*sheets):
    """Bare BIFF8 records, with a number in each sheet's first cell and one more record at a row and column."""

    def record(code, layout="", *values):
        return struct.pack(f"<HH{layout}", code, struct.calcsize(f"<{layout}"), *values)

    def part(kind, *records):
        return record(0x809, "4H8x", 0x600, kind, 0, 1997) + b"".join(records) + record(0x0A)

    def head(starts):
        names = (record(0x85, "IHBBB", start, 0, 1, 0, ord("A") + index) for index, start in enumerate(starts))
        return part(0x05, record(0x31, "14xBBc", 1, 0, b"F"), record(0xE0, "20x"), *names)

    number, blank = (0x203, "3Hd"), (0x201, "3H")
    bodies = [
        part(0x10, record(*number, 0, 0, 0, 1), record(*number, *at, 0, 1) if filled else record(*blank, *at, 0))
        for *at, filled in sheets
    ]
    starts = [len(head([0] * len(bodies))) + sum(map(len, bodies[:index])) for index in range(len(bodies))]
    return head(starts) + b"".join(bodies)


def ods(*blocks, sheets=1):
    space = "urn:oasis:names:tc:opendocument:xmlns"
    rows = "".join(
        f'<t:table-row t:number-rows-repeated="{down}"><t:table-cell t:number-columns-repeated="{across}" '
        f'o:string-value="{text}"/></t:table-row>'
        for down, across, text in blocks
    )
    tables = f"<t:table>{rows}</t:table>" * sheets
    content = f'<o:body xmlns:t="{space}:table:1.0" xmlns:o="{space}:office:1.0">{tables}</o:body>'
    return zipped("in.ods", {"content.xml": content})


@posix
@pytest.mark.parametrize(
    ("name", "start", "megabytes", "limit"),
    [
        ("in.csv", ONE_ROW * 99, 2001, "2,000 MB"),
        ("in.csv", ONE_ROW * 99, 5, "4 MB"),
        ("in.json", "[", 201, "200 MB"),
        ("in.xlsx", "PK\x03\x04", 501, "500 MB"),
        ("in.xml", "<processDataSet>", 101, "100 MB"),
    ],
    ids=["file", "line", "document", "workbook", "epd"],
)
def test_size(name, start, megabytes, limit):
    os.truncate(write(name, start), megabytes * 10**6)
    assert f"limit of {limit}" in refusal(name)


@pytest.mark.parametrize(
    ("name", "content", "limit"),
    [
        ("in.csv", lambda: ONE_ROW + "\n" * 10**7, "10,000,000 lines"),
        ("in.csv", lambda: "product,pcf_total" + "," * 16_383, "16,384 columns"),
        ("in.csv", lambda: table(MINIMAL | {"product": "x" * 131_073}), "131,072 characters"),
        ("in.json", lambda: "[" * 100_000, "64 levels"),
        ("in.json", lambda: "[" * 65 + "]" * 65, "64 levels"),
        ("in.yaml", lambda: "[" * 100_000, "64 levels"),
        ("in.yaml", lambda: "- " * 70 + "x", "64 levels"),
        ("in.xml", lambda: "<processDataSet>" * 70, "64 levels"),
        (
            "in.yaml",
            lambda: "a0: &a0 x\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(30)),
            "1,000,000 values",
        ),
        ("in.yaml", lambda: f"product: &a {'x' * 100_000}\nalso_included: [{'*a, ' * 1001}]", "1,000,000 values"),
    ],
)
def test_shape(name, content, limit):
    assert f"limit of {limit}" in refusal(write(name, content()))


@pytest.mark.parametrize("end", ["\n", "\r", "\r\n"])
def test_many_short_lines_are_not_one_long_one(end, monkeypatch):
    monkeypatch.setattr(limits, "LINE_MEGABYTES", 1)
    rows = (MINIMAL | {"product": f"{n}{'x' * 100_000}"} for n in range(25))
    assert len(pcfcheck.check(write("in.csv", table(*rows).replace("\n", end))).records) == 25


def test_a_pipe_is_held_only_up_to_its_limit(monkeypatch):
    monkeypatch.setattr(source, "PIPE_MEGABYTES", 1)
    with pytest.raises(pcfcheck.PcfcheckError, match="limit of 1 MB"):
        source.Source.piped("<stdin>", io.BytesIO(bytes(10**6 + 1)))


@posix
def test_a_device_is_neither_read_nor_hashed():
    result = pcfcheck.check(os.devnull)
    assert "device" in only(result.findings).message
    assert "sha256" not in result.to_json()


def test_unpacked_size(monkeypatch):
    monkeypatch.setattr(workbooks, "LARGEST_MEGABYTES", 1)
    assert "Unpacked, the file is past the limit of 1 MB" in refusal(xlsx(" " * 10**6))


@pytest.mark.parametrize(
    ("rows", "limit"),
    [
        ('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>', "16,000,000 cells"),
        ('<row r="3"><c r="XFD3"><v>1</v></c></row><row r="9999"><c r="A9999"><v>1</v></c></row>', "16,000,000 cells"),
        ("<row><c t='n' r='ZZ999999'><v>1</v></c></row>", "16,000,000 cells"),
        ('<row r="999999">' + "<c/>" * 99 + "<c><v>1</v></c></row>", "16,000,000 cells"),
        ('<row><c r="A2000000"><v>1</v></c></row>', "1,048,576 rows"),
        ('<row><c r="ZZZ3"><v>1</v></c></row>', "16,384 columns"),
    ],
    ids=["corner", "two edges", "other quotes", "unnamed cells", "rows", "columns"],
)
def test_far_cells_in_xlsx(rows, limit):
    assert f"limit of {limit}" in refusal(xlsx(rows))


def test_the_sheets_of_a_workbook_count_together(monkeypatch):
    monkeypatch.setattr(limits, "MOST_CELLS", 1000)
    words = "limit of 1,000 cells in all its sheets"
    assert words in refusal(xlsx('<row r="60"><c r="J60"><v>1</v></c></row>', sheets=2))
    assert words in refusal(ods((60, 10, "x"), sheets=2))
    with pytest.raises(pcfcheck.PcfcheckError, match=words):
        read_xls("in.xls", xls((59, 9, True), (59, 9, True)))


def test_no_ods_sheet_is_written_out_before_all_are_counted():
    name = ods((1_000_000, 3, "x"), sheets=6)
    tracemalloc.start()
    try:
        with pytest.raises(pcfcheck.PcfcheckError, match="16,000,000 cells in all its sheets"):
            workbooks.read_office_file(source.Source.at(Path(name)))
        assert tracemalloc.get_traced_memory()[1] < 10**7
    finally:
        tracemalloc.stop()


def test_far_cells_in_xls():
    with pytest.raises(pcfcheck.PcfcheckError, match="limit of 16,000,000 cells: it spans A1:IV65536"):
        read_xls("in.xls", xls((65_535, 255, True)))
    assert list(only(read_xls("in.xls", xls((65_535, 255, False))).grids).rows()) == [(1, 1, [1.0])]


def test_merged_ranges_that_overlap():
    merges = "<mergeCells>" + '<mergeCell ref="A3:CV1000"/>' * 200 + "</mergeCells>"
    assert "16,000,000 merged cells" in refusal(xlsx('<row r="1000"><c r="CV1000"><v>1</v></c></row>', after=merges))


@pytest.mark.skipif(sys.platform != "linux", reason="needs a cap on the address space")
@pytest.mark.parametrize(
    ("rows", "code"),
    [
        ('<row r="1000000"><c r="O1000000"><v>1</v></c></row>', 2),
        ("<row>" + '<c t="s"><v>0</v></c>' * 9000 + "</row>", 2),
        ('<row><c t="s"><v>0</v></c></row>' + "<row><c><v>1</v></c></row>" * 3000, 1),
    ],
    ids=["a large sheet", "a long text in many cells", "a long text in one cell"],
)
def test_a_workbook_that_memory_cannot_hold_is_refused_and_no_other(rows, code):
    strings = {"xl/sharedStrings.xml": f"<sst><si><t>{'x' * 100_000}</t></si></sst>"}
    done = capped("RLIMIT_AS", 500 << 20, "check", xlsx(rows, members=strings))
    assert (done.returncode, done.stderr, b"this machine's memory" in done.stdout) == (code, b"", code == 2)


@pytest.mark.skipif(sys.platform != "linux", reason="needs a cap on the address space")
def test_a_run_that_fills_the_memory_says_so_and_writes_nothing():
    heading, row = ONE_ROW.splitlines()
    path = write("in.csv", "\n".join([heading, *[row] * 500_000]))
    done = capped("RLIMIT_AS", 200 << 20, "convert", path, "--to", "yaml", "-o", "out.yaml")
    assert (done.returncode, Path("out.yaml").exists()) == (2, False)
    assert b"The run stopped at the limit of this machine's memory" in done.stderr


def test_a_far_cell_with_only_a_format_does_not_count():
    assert pcfcheck.check(xlsx('<row r="1048576"><c r="XFD1048576" s="0"/></row>')).ok


@pytest.mark.parametrize(
    ("blocks", "words"),
    [
        ([(10**6, 16_000, "x")], "limit of 16,000,000 cells"),
        ([(10**6, 1, ""), (1, 16_000, "x")], "limit of 16,000,000 cells"),
        ([(10**12, 1, "x")], "limit of 1,048,576 rows"),
        ([(1, 10**12, "x")], "limit of 16,384 columns"),
        ([(0, 1, "x")], "damaged"),
        ([(1, -1, "x")], "damaged"),
    ],
)
def test_repeats_in_ods(blocks, words):
    assert words in refusal(ods(*blocks))


@pytest.mark.parametrize(
    ("field", "value", "limit"),
    [
        ("pcf_total", "1" * 61, "60 digits"),
        ("pcf_total", "1e61", "exponent of 60"),
        ("product", "x" * 131_073, "131,072"),
        ("product", ["x" * 131_073], "131,072"),
        ("pcf_total", "1" * 130_000 + "\nx\ny", "60 digits"),
        ("pcf_total", "1 " * 2_000_000, "131,072"),
    ],
    ids=["digits", "exponent", "length", "length in a list", "digits above more lines", "megabytes"],
)
def test_a_value_past_a_limit_fails_its_record(field, value, limit):
    start = time.process_time()
    record = only(pcfcheck.check(MINIMAL | {field: value}).records)
    assert time.process_time() - start < 2
    assert record.verdict == "fail"
    assert limit in only(record.findings).message
    assert len(record.name) < 100


@pytest.mark.parametrize(
    ("require", "limit"),
    [
        ("pcf_total > 0" + " and pcf_total > 0" * 120, "2,000 characters"),
        ("not " * 41 + "reviewed", "40 levels"),
        ("matches(product, '((a{1000}){1000}){1000}')", "200,000 characters"),
        ("matches(product, '[a)]{99999999,}')", "200,000 characters"),
    ],
    ids=["length", "depth", "nested repeats", "one repeat"],
)
def test_costly_rules(require, limit):
    with pytest.raises(pcfcheck.PcfcheckError, match=f"limit of {limit}"):
        pcfcheck.check(MINIMAL, pack=write_pack(rules=[rule(require)]))


def test_a_match_that_runs_out_of_time_gives_no_verdict():
    pack = write_pack(rules=[rule("not matches(product, '(a|aa)+')")])
    assert "limit of 0.25 s" in refusal(MINIMAL | {"product": "a" * 80 + "!"}, pack=pack)


@pytest.mark.parametrize(("last", "words"), [(2, "cycle"), (20, "limit of 16 packs")])
def test_extends(last, words):
    for n in range(last):
        write_yaml(f"p{n}.yaml", {"id": f"p{n}", "version": "1", "extends": f"p{(n + 1) % last}.yaml"})
    with pytest.raises(pcfcheck.PcfcheckError, match=words):
        pcfcheck.load_pack("p0.yaml")


def drawing_on(path):
    write("in-private/crude.csv", table(MINIMAL | {"product": "Crude"}))
    Path("in").mkdir(exist_ok=True)
    write_study("in/oil.yaml", study(material("Crude", "1 t", factor_from=path), pack="pcf-study"))


@pytest.mark.parametrize(
    "path",
    ["../in-private/crude.csv", "..\\in-private\\crude.csv", "../in-private", "../none.csv", "{}/in-private/crude.csv"],
)
def test_a_checked_document_names_nothing_outside_its_folder(path):
    drawing_on(path.format(Path.cwd()))
    for result in (pcfcheck.check("in"), pcfcheck.check("in/oil.yaml"), pcfcheck.calculate("in")):
        assert not result.ok
        assert OUT_OF_REACH in every_rule(result)


def test_a_file_is_the_users_own_only_when_it_is_named_for_calculating(command):
    drawing_on("../in-private/crude.csv")
    assert command("calc", "in/oil.yaml").returncode == 0
    assert pcfcheck.calculate("in/oil.yaml").ok
    assert OUT_OF_REACH in command("check", "in/oil.yaml").stdout
    command("report", "in/oil.yaml", "-o", "report.md")
    assert "leads out" in Path("report.md").read_text()


def test_the_user_can_allow_a_folder(command):
    drawing_on("../in-private/crude.csv")
    config = write_yaml("other.yaml", {"allow": ["in-private"]})
    for arguments in (
        ["in/oil.yaml", "in-private/crude.csv"],
        ["in", "--allow", "in-private"],
        ["in", "--config", config],
    ):
        output = json.loads(command("check", *arguments, "--format", "json").stdout)
        assert output["records"][0]["values"]["pcf_total"] == 1.15
    assert pcfcheck.check("in/oil.yaml", allow="in-private").ok


@pytest.mark.parametrize("own", ["../buyer.yaml", "own.yaml"])
def test_a_document_takes_no_pack_from_outside(own):
    write_pack()
    write_yaml("in/own.yaml", {"id": "own", "version": "1", "extends": "../buyer.yaml"})
    write_yaml("in/oil.yaml", MINIMAL | {"pack": own})
    assert OUT_OF_REACH in rules_of(pcfcheck.check("in"))


@posix
@pytest.mark.parametrize(("link", "target"), [(".crude.csv", "../in-private/crude.csv"), (".more", "../in-private")])
def test_a_document_follows_no_link_out(link, target):
    drawing_on(link)
    Path("in", link).symlink_to(target)
    assert OUT_OF_REACH in every_rule(pcfcheck.check("in"))


@posix
@pytest.mark.parametrize(("link", "target"), [("oil.csv", "../private/oil.csv"), ("more", "../private")])
def test_a_link_in_a_folder_is_read_only_if_allowed(link, target):
    write("private/oil.csv", ONE_ROW)
    Path("in").mkdir()
    Path("in", link).symlink_to(target)
    assert "leads out" in refusal("in")
    assert pcfcheck.check("in", config=write_yaml("other.yaml", {"allow": ["private"]})).ok


@posix
def test_a_checked_folder_may_itself_be_a_link():
    write("real/oil.csv", ONE_ROW)
    Path("in").symlink_to("real")
    assert pcfcheck.check("in").ok


@posix
@pytest.mark.parametrize("interrupt", [False, True], ids=["closed pipe", "Ctrl-C"])
def test_a_run_that_is_cut_short_is_quiet_and_no_pass(interrupt):
    write("in.csv", table(*(MINIMAL | {"product": f"Oil {n}"} for n in range(2000))))
    with subprocess.Popen(
        [COMMAND, "check", "in.csv", "--format", "json"],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        process.stdout.read(1)
        if interrupt:
            process.send_signal(signal.SIGINT)
            process.stdout.read()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 130 if interrupt else 2)


@posix
def test_a_failed_write_leaves_the_old_file():
    arguments = ["report", write("in.csv", ONE_ROW), "-o", write("out.html", "old")]
    done = capped("RLIMIT_FSIZE", 100, *arguments, PYTHONDONTWRITEBYTECODE="1")
    assert (done.returncode, b"cannot be written" in done.stderr) == (2, True)
    assert Path("out.html").read_text() == "old"
    assert not list(Path().glob(".*"))


def test_an_interrupted_write_leaves_the_old_file(monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    path = Path(write("out.csv", "old"))
    monkeypatch.setattr(Path, "replace", interrupt)
    with pytest.raises(KeyboardInterrupt):
        write_file(path, b"new", ())
    assert [each.read_text() for each in Path().iterdir()] == ["old"]
