"""Orders that the books no longer bear out, and certificates that are not as the ledger writes them."""

import json
from pathlib import Path

import openpyxl
import pytest
from networks import BIO, FOSSIL, FURNACE, Desk, near, network, node, profile, said
from samples import write_yaml
from test_ledger_certificates import AUDIT, DEFAULTS, GREEN, PLANT

from pcfcheck.reports import ledgers

NEW_YEAR = ("--as-of", "2027-01-15")
SITES = [{"id": "north", "certified": "Scheme Alpha"}, {"id": "south", "certified": "Scheme Alpha"}]


@pytest.fixture
def desk():
    """Order A is confirmed, holds all the biogas, and has its certificate in A.yaml."""
    desk = Desk().init(PLANT | {"sites": SITES})
    desk.issue("A", "100 t", "--claim", "bio-based")
    desk("confirm", "A", *AUDIT)
    desk("certificate", "A", "-o", "A.yaml")
    return desk


OF_THE_PURCHASE = [
    {"profiles": [changed]} for changed in (BIO, GREEN | {"site": "south"}, GREEN | {"status": "forecast"})
]


@pytest.mark.parametrize(
    "change",
    [
        *OF_THE_PURCHASE,
        {"profiles": [GREEN | {"delivered": "2027-05-01"}]},
        {"profiles": [GREEN | {"variant": "hydrogen"}], "restricted_variants": ["hydrogen"]},
        {"sites": [{"id": "north"}]},
        {"sites": [{"id": "north", "certified": "Scheme Beta"}]},
        {"nodes": [FURNACE | {"status": "forecast"}]},
    ],
)
def test_an_order_in_doubt_is_named_everywhere_and_keeps_its_year_open(desk, change):
    answers = [desk.update(**change), desk("show"), desk("show", "A"), desk("residual"), desk("verify")]
    answers += [desk.issue("B", "1 t"), desk("cancel", "B"), desk("export", "-o", "journal.csv")]
    answers += [desk("certificate", "A", "-o", "again.yaml"), desk("report", "-o", "report.md")]
    answers += [desk("verify", "--certificate", "A.yaml", code=1), desk("close", *NEW_YEAR, code=1)]
    assert all("in doubt" in said(answer) for answer in (*answers, desk("open", "2027")))
    assert "confirmed, in doubt" in Path("report.md").read_text()


@pytest.mark.parametrize("change", OF_THE_PURCHASE)
def test_a_purchase_that_changes_after_closing_puts_its_order_in_doubt(desk, change):
    desk("close", *NEW_YEAR)
    answers = [desk.update(**change), desk("show", "A"), desk("residual", "--year", "2026")]
    answers += [desk("certificate", "A", "-o", "again.yaml"), desk("verify", "--certificate", "A.yaml", code=1)]
    assert all("in doubt" in said(answer) for answer in answers)


def test_the_next_years_sites_and_nodes_raise_no_doubt(desk):
    desk("close", *NEW_YEAR)
    desk.update(sites=[{"id": "north"}], nodes=[FURNACE | {"recipe": {"gas": "5 MJ"}}])
    assert "order A" not in said(desk("verify", "--certificate", "A.yaml"))


def test_a_corrected_factor_stays_a_warning_on_the_order(desk):
    desk.update(profiles=[GREEN | {"factor": "30 kg CO2e/GJ"}])
    for answer in (desk("close", *NEW_YEAR), desk("verify", "--certificate", "A.yaml")):
        assert "0.3 kg CO2e/kg, not 0.1" in said(answer)


def test_amending_takes_up_a_new_scheme(desk):
    desk.update(sites=[{"id": "north", "certified": "Scheme Beta"}])
    desk("amend", "A", "--reason", "The scheme was misnamed", *AUDIT)
    desk("close", *NEW_YEAR)


@pytest.mark.parametrize("change", [{"site": "south"}, {"quantity": "0 GJ"}])
def test_what_an_order_used_in_place_of_its_purchase_is_not_carried_over(desk, change):
    """All 10,000 GJ of fossil gas were burnt, at 60 kg CO2e/GJ."""
    desk("open", "2027")
    desk.update(year=2026, profiles=[GREEN | change, FOSSIL | {"quantity": "10000 GJ"}])
    assert "fossil" not in [carried["id"] for carried in desk("residual")["carried"]]
    assert desk.residual()["covered"] is False
    desk.issue("B", "1 t", "--date", "2027-01-10", code=1)
    desk("revoke", "A", "--reason", "The biogas never came here")
    assert near(desk("close", *NEW_YEAR)["products"]["ethylene"]["pcf_total"], 0.6)


def test_a_leaner_recipe_of_a_sold_out_product_is_settled_by_issuing_anew():
    nodes = [FURNACE | {"capacity": "100 t"}, node("dryer", "salt", "100 t", {"gas": "10 MJ"})]
    desk = Desk().init(network(nodes, [profile("fossil", "2000 GJ", 60)]))
    desk.issue("A", "100 t")
    desk("confirm", "A", *AUDIT)
    desk.update(nodes=[nodes[0] | {"recipe": {"gas": "7 MJ"}}], profiles=[profile("fossil", "1700 GJ", 60)])
    assert desk("close", *NEW_YEAR, code=1)["findings"][0]["fix"].startswith("Revoke or cancel")
    desk("revoke", "A", "--reason", "The recipe was corrected")
    desk.issue("B", "100 t")
    desk("confirm", "B", *AUDIT)
    assert near(desk("close", *NEW_YEAR)["products"]["salt"]["pcf_total"], 0.6)


def altered(data):
    """Yield a copy of JSON data for each value changed, each key dropped, and each object given a further key."""
    if isinstance(data, dict):
        yield "added", data | {"recycled": "1"}
        for key, value in data.items():
            yield key, {name: kept for name, kept in data.items() if name != key}
            yield from ((f"{key} {name}", data | {key: changed}) for name, changed in altered(value))
    elif isinstance(data, list):
        yield from ((name, [changed, *data[1:]]) for item in data[:1] for name, changed in altered(item))
    else:
        yield "changed", (not data if isinstance(data, bool) else data + ("1" if isinstance(data, str) else 1))


@pytest.mark.parametrize("target", ["pact-v3", "pact-v2", "catena-x"])
def test_no_change_of_an_exchange_file_passes(desk, target):
    config = ("--config", write_yaml("own.yaml", {"defaults": DEFAULTS}))
    desk("certificate", "A", "-o", "A.json", "--to", target, *config)
    for options in (config, ()):
        assert "product_id" in desk("verify", "--certificate", "A.json", *options)["certificates"][0]["not_verified"]
    for name, changed in altered(json.loads(Path("A.json").read_text())):
        Path("B.json").write_text(json.dumps(changed))
        assert desk("verify", "--certificate", "B.json", *config, code=None)["code"], name


@pytest.mark.parametrize("line", ["recycled_content: 90 %", "also_included: [packaging]", "note: green", "# Net zero"])
def test_an_added_line_fails(desk, line):
    Path("B.yaml").write_text(f"{Path('A.yaml').read_text()}{line}\n")
    assert "(added)" in said(desk("verify", "--certificate", "B.yaml", code=1))


def test_a_dropped_line_fails(desk):
    Path("B.yaml").write_text(Path("A.yaml").read_text().replace("mass_balanced: true\n", ""))
    assert "mass_balanced (missing)" in said(desk("verify", "--certificate", "B.yaml", code=1))


def test_a_table_may_be_saved_anew_but_gains_no_cell(desk):
    desk.issue("B", "1 t")
    desk("certificate", "B", "-o", "B.csv")
    Path("B.csv").write_text(Path("B.csv").read_text().replace("2026-12-31", "31.12.2026"))
    desk("verify", "--certificate", "B.csv")
    desk("certificate", "A", "-o", "A.xlsx")
    assert not desk("verify", "--certificate", "A.xlsx")["findings"]
    book = openpyxl.load_workbook("A.xlsx")
    book.save("B.xlsx")
    assert "saved anew" in said(desk("verify", "--certificate", "B.xlsx"))
    book.create_sheet("More")["B2"] = "Climate neutral"
    book.save("B.xlsx")
    assert "(added)" in said(desk("verify", "--certificate", "B.xlsx", code=1))


@pytest.mark.parametrize(
    "markup",
    [
        "#place(top, dy: 9cm, rect(width: 100%, height: 2cm, fill: white))",
        '#place(top, image(bytes((0, 0, 0)), format: (encoding: "rgb8", width: 1, height: 1), width: 5cm))',
        "#place(top)[Climate neutral]",
        "#pagebreak()",
    ],
)
def test_a_page_that_was_drawn_on_fails(desk, monkeypatch, markup):
    import typst

    desk("certificate", "A", "-o", "A.pdf")
    assert not desk("verify", "--certificate", "A.pdf")["findings"]
    template = Path(ledgers.__file__).with_name("certificate.typ").read_text() + markup
    with monkeypatch.context() as patch:
        patch.setattr(
            ledgers,
            "typeset",
            lambda _, page: typst.compile(template.encode(), sys_inputs={"report": json.dumps(page)}),
        )
        desk("certificate", "A", "-o", "B.pdf")
    assert "differs in" in said(desk("verify", "--certificate", "B.pdf", code=1))
