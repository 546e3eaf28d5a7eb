"""The server on the loopback address, and the page and the HTML report in Chromium."""

import http.client
import json
import os
import re
import shutil
import subprocess
import time
from pathlib import Path
from types import SimpleNamespace

import pytest
import yaml
from playwright.sync_api import expect, sync_playwright
from samples import AS_OF, COMMAND, COMPLIANT, MINIMAL, REPO, table, write

FLAGS = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
SCRIPT = "<script>window.ran=1</script><img src=x onerror=window.ran=1>"
GOOD = {"good.csv": table(COMPLIANT)}


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    home, scratch = tmp_path_factory.mktemp("home"), tmp_path_factory.mktemp("scratch")
    arguments = ["serve", "--port", "0", "--no-browser", "--as-of", AS_OF, "--pack", REPO / "examples/buyer-pack.yaml"]
    environment = os.environ | {"TMPDIR": str(scratch)}
    with subprocess.Popen(
        [COMMAND, *arguments], cwd=home, env=environment, stdout=subprocess.PIPE, text=True
    ) as process:
        try:
            address, port = re.search(r"(http://127\.0\.0\.1:(\d+)/)", process.stdout.readline()).groups()
            yield SimpleNamespace(address=address, port=int(port), folders=(home, scratch))
        finally:
            process.terminate()


def post(server, files, path="/api/check", headers=(), **fields):
    parts = [(f'name="files"; filename="{name}"', content) for name, content in files.items()]
    parts += [(f'name="{name}"', value) for name, value in fields.items()]
    body = "".join(f"--cut\r\nContent-Disposition: form-data; {head}\r\n\r\n{text}\r\n" for head, text in parts)
    connection = http.client.HTTPConnection("127.0.0.1", server.port, timeout=60)
    try:
        kind = {"Content-Type": "multipart/form-data; boundary=cut"}
        connection.request("POST", path, f"{body}--cut--\r\n".encode(), kind | dict(headers))
        response = connection.getresponse()
        return response.status, response.read().decode()
    finally:
        connection.close()


def test_the_api_gives_the_json_of_check(server, command):
    files = {"a.csv": table(COMPLIANT | {"pcf_total": "1.50"}), "b.yaml": yaml.safe_dump(MINIMAL), "c.json": "{"}
    done = command("check", *(write(*each) for each in files.items()), "--pack", "fuchs-supplier", "--format", "json")
    status, answer = post(server, files, pack="fuchs-supplier")
    assert (status, json.loads(answer)) == (200, json.loads(done.stdout))


@pytest.mark.skipif(not shutil.which("curl"), reason="curl is not installed")
def test_the_manuals_request_is_answered(server):
    line = re.search(r"curl .*", (REPO / "docs/reports.md").read_text(encoding="utf-8"))[0]
    words = line.replace("http://127.0.0.1:8765/", server.address).split()
    assert words[-1].startswith(server.address)
    answer = json.loads(subprocess.run([*words, "--noproxy", "*"], cwd=REPO, capture_output=True, check=True).stdout)
    assert [each["name"] for each in answer["records"] if each["verdict"] == "fail"] == ["Base oil 8 cSt", "White oil"]


@pytest.mark.parametrize("name", ["scan.pdf", "footprints.dat", "notes.yaml"])
def test_an_uploaded_file_that_was_not_checked_is_no_pass(server, name):
    assert json.loads(post(server, GOOD | {name: "colour: red"}, "/api/view")[1])["verdict"] == "incomplete"


def test_the_tables_of_an_uploaded_document_are_read_as_its_own(server):
    files = {each.name: each.read_text(encoding="utf-8") for each in (REPO / "examples/portfolio").iterdir()}
    view = json.loads(post(server, files, "/api/view")[1])
    assert view["verdict"] != "incomplete"
    assert any(each["kind"] != "footprint" and "pcf_total" in each["values"] for each in view["check"]["records"])


@pytest.mark.parametrize(
    "headers",
    [{"Host": "example.invalid"}, {"Host": "127.0.0.1:1"}, {"Origin": "http://example.invalid"}, {"Origin": "null"}],
)
def test_another_host_or_origin_is_refused(server, headers):
    assert post(server, GOOD, headers=headers)[0] == 403


def test_an_upload_past_the_limit_is_refused(server):
    status, answer = post(server, {"large.csv": "x" * 50_000_001})
    assert status == 413
    assert "50 MB" in answer


@pytest.mark.parametrize("fields", [{"pack": "nope"}, {"columns": "[1"}, {"as_of": "soon"}])
def test_a_bad_request_says_why(server, fields):
    status, answer = post(server, GOOD, **fields)
    assert status == 400
    assert json.loads(answer)["error"]


def test_no_upload_is_kept_whatever_its_name(server, tmp_path):
    for name in ("a.csv", "../../../a.csv", tmp_path / "a.csv"):
        assert post(server, {name: table(MINIMAL)})[0] == 200
    assert [each for folder in (*server.folders, tmp_path) for each in folder.rglob("*")] == []


@pytest.mark.parametrize("prefix", ["", "../" * 12])
@pytest.mark.parametrize("key", ["footprints", "formulations", "pack"])
def test_no_path_is_followed_out_of_an_upload(server, tmp_path, key, prefix):
    files = {each.name: each.read_text(encoding="utf-8") for each in (REPO / "examples/portfolio").iterdir()}
    content = "id: unseen\nversion: '1'\nextends: fuchs-product" if key == "pack" else table(MINIMAL | {"unseen": "1"})
    outside = prefix + write(tmp_path / ("outside.yaml" if key == "pack" else "outside.csv"), content)
    rest = re.sub(rf"(?m)^{key}:.*$", "", files["site.yaml"])
    files["site.yaml"] = f"{rest}\n{key}: {[outside] if key == 'footprints' else outside}\n"
    answer = post(server, files, "/api/view")[1]
    assert "input/out-of-reach" in answer
    assert "unseen" not in answer


def test_a_port_in_use_is_said_plainly(server, command):
    done = command("serve", "--port", str(server.port), "--no-browser")
    assert done.returncode == 2
    assert "--port" in done.stderr


@pytest.fixture(scope="module")
def browser():
    if not (chromium := shutil.which("chromium")):
        required = os.environ.get("PCFCHECK_TEST_SERVICES") == "required"
        (pytest.fail if required else pytest.skip)("There is no chromium on PATH.")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=FLAGS)


@pytest.fixture
def page(browser, server):
    """It may ask for nothing from elsewhere, throw no error, and run no supplier's script."""
    page, faults = browser.new_page(), []
    own = (server.address, "file:", "blob:", "data:")
    page.on("request", lambda request: request.url.startswith(own) or faults.append(request.url))
    page.on("pageerror", lambda error: faults.append(error))
    expect.set_options(timeout=30_000)
    yield page
    assert page.evaluate("window.ran") is None
    page.close()
    assert faults == []


def download(page, button):
    with page.expect_download() as waiting:
        page.get_by_role("button", name=button, exact=True).click()
    return Path(waiting.value.path()).read_bytes()


def test_the_whole_flow_of_the_page(page, server):
    record = COMPLIANT | {"supplier": SCRIPT, "pcf_total": "1.50"}
    write("in.csv", table({key.replace("facility", "Tehdas"): value for key, value in record.items()}))
    page.goto(server.address)
    expect(page.locator("#pack")).to_contain_text("example-buyer")
    page.select_option("#pack", "fuchs-supplier")
    page.set_input_files("#files", "in.csv")
    expect(page.locator("#verdict")).to_contain_text("Failed. 0 of 1 record passed")
    expect(page.locator("#records")).to_contain_text(SCRIPT)

    expect(page.locator("#sheets")).to_contain_text('"Tehdas"')
    page.select_option("select[name=Tehdas]", "facility")
    expect(page.locator("#sheets")).not_to_contain_text('"Tehdas"')
    config = yaml.safe_load(download(page, "Save as pcfcheck.yaml"))
    assert config == {"pack": "fuchs-supplier", "columns": {"Tehdas": "facility"}}

    page.locator("td.error").get_by_text("1.50").press("Enter")
    expect(page.locator("#detail")).to_contain_text("0.35")
    page.keyboard.press("Escape")
    page.locator("#records button").click()
    expect(page.locator("#detail")).to_contain_text("Trace")
    page.keyboard.press("Escape")

    starts = {"HTML": b"<!doctype", "PDF": b"%PDF", "XLSX": b"PK", "Markdown": b"# Carbon", "XLSX form": b"PK"}
    for button, start in starts.items():
        assert download(page, button).lstrip().startswith(start)
    assert b"PCF total" in download(page, "CSV form")


def test_the_examples_and_then_a_dropped_file_with_its_trace(page, server):
    page.goto(server.address)
    expect(page.locator("#pack")).to_contain_text("fuchs-supplier")
    page.get_by_text("Try the examples").click()
    expect(page.locator("#sheets")).to_contain_text("example-oils.xlsx")
    page.select_option("#pack", "pcf-core")
    page.evaluate(
        """text => {
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File([text], "tonne.csv"));
            document.dispatchEvent(new DragEvent("drop", { dataTransfer }));
        }""",
        table(MINIMAL | {"declared_unit": "1 t", "pcf_total": "1500"}),
    )
    expect(page.locator("#verdict")).to_contain_text("Passed. 1 of 1 record")
    page.get_by_role("button", name="1.5 kg CO2e/kg").click()
    expect(page.locator("#detail")).to_contain_text("1500")


def test_a_report_of_10000_records_filters_and_sorts_by_keyboard(page, command):
    records = [
        MINIMAL | {"supplier": "Birch", "product": f"Oil-{at}x", "pcf_total": f"{at / 100:.2f}"}
        for at in range(1, 10_001)
    ]
    records[0]["supplier"] = SCRIPT
    command("report", write("in.csv", table(*records)), "-o", "r.html")
    page.goto(Path("r.html").absolute().as_uri())
    section = page.locator("section", has=page.locator("h2:text-is('Records')"))
    rows = section.locator("tbody tr:not(.later):not([hidden])")
    expect(rows).to_have_count(100)
    expect(rows.first).to_contain_text(SCRIPT)

    started = time.monotonic()
    section.locator("input").focus()
    page.keyboard.type("oil-7777x")
    expect(section.locator("[role=status]")).to_have_text("1 of 10,000 rows")
    expect(rows).to_contain_text(["77.77"])
    section.locator("input").fill("")
    for _ in range(6):  # Show more, the table itself, and then its headings up to the fourth.
        page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    page.keyboard.press("Enter")
    expect(section.locator("th[aria-sort=descending]")).to_have_text("Result")
    assert rows.locator("td:nth-child(4)").all_text_contents()[:3] == ["100", "99.99", "99.98"]
    assert time.monotonic() - started < 20
    section.locator(".tools button").press("Enter")
    expect(rows).to_have_count(600)
