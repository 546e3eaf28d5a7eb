"""Certificates: what fixes them, what withdraws them, and what they prove about the journal."""

import shutil
from pathlib import Path

import pytest
from networks import BIO, FOSSIL, FURNACE, Desk, near, network, profile, said
from pdfminer.high_level import extract_pages, extract_text
from samples import write_yaml

AUDIT = ("--audit", "Report 7")
GREEN = BIO | {"claim": "bio-based"}
PLANT = network([FURNACE], [FOSSIL, GREEN], sites=[{"id": "north", "certified": "Scheme Alpha"}])
DEFAULTS = {"supplier_id": "17", "product_id": "4", "country": "DE", "standards": ["ISO 14067"], "pcr": "none"}
DEFAULTS |= {"cpc_code": "35430", "cutoff_emissions": "1 %", "waste_incineration": "cut-off"}
DEFAULTS |= {"fossil_carbon": "0.85", "biogenic_carbon": "0"}


@pytest.fixture
def desk():
    """Order A is confirmed, holds all the biogas, and has its certificate in A.yaml."""
    desk = Desk().init(PLANT)
    desk.issue("A", "100 t", "--claim", "bio-based")
    desk("confirm", "A", *AUDIT)
    desk("certificate", "A", "-o", "A.yaml")
    return desk


@pytest.mark.parametrize(
    "change",
    [
        {"sites": [{"id": "north", "certified": "Scheme Beta"}]},
        {"sites": [{"id": "north"}]},
        {"profiles": [BIO]},
        {"profiles": [profile("bio", "1000 GJ", 30, claim="recycled")]},
        {"nodes": [FURNACE | {"recipe": {"gas": "9 MJ"}}]},
    ],
)
def test_no_update_changes_a_confirmed_certificate(desk, change):
    desk.update(**change)
    desk("certificate", "A", "-o", "later.yaml", "--as-of", "2027-05-05")
    assert Path("later.yaml").read_bytes() == Path("A.yaml").read_bytes()


def test_a_claim_that_was_withdrawn_cannot_be_confirmed():
    desk = Desk().init(PLANT)
    desk.issue("A", "100 t", "--claim", "bio-based")
    desk.update(profiles=[BIO])
    assert "bio-based any longer" in said(desk("confirm", "A", *AUDIT, code=1))


@pytest.mark.parametrize(
    "text",
    [
        "tbd",
        "T.B.D.",
        "n/a",
        "-",
        "???",
        "Unknown",
        "pending",
        "none",
        "<ref>",
        "xxx",
        "TBA",
        "to do",
        "audit pending",
        "not audited",
        "k.A.",
    ],
)
def test_a_placeholder_is_no_reference_and_no_reason(desk, text):
    desk.issue("B", "1 t")
    assert "is no audit reference" in said(desk("confirm", "B", "--audit", text, code=1))
    assert "is no reason" in said(desk("revoke", "A", "--reason", text, code=1))


@pytest.mark.parametrize("text", ["No. 2027-0417", "7", "NA-2027/3", "Prüfbericht 12", "审计报告 7"])
def test_a_short_or_foreign_reference_is_one(desk, text):
    desk.issue("B", "1 t")
    assert desk("confirm", "B", "--audit", text)["audit"] == text


@pytest.mark.parametrize(
    "change",
    [
        {"profiles": [GREEN | {"quantity": "0 GJ"}]},
        {"profiles": [GREEN | {"delivered": "2027-10-01"}]},
        {"nodes": [FURNACE | {"capacity": "99 t"}]},
    ],
)
def test_a_later_shortfall_is_named_wherever_the_order_appears(desk, change):
    answers = [desk.update(**change), desk("show"), desk("show", "A"), desk("confirm", "A", *AUDIT)]
    answers += [desk("export", "-o", "journal.csv"), desk("report", "-o", "report.md", code=1)]
    answers += [desk("certificate", "A", "-o", "A.pdf", code=1), desk("verify", "--certificate", "A.yaml", code=1)]
    answers += [
        desk("amend", "A", "--reason", "New data", *AUDIT, code=1),
        desk("close", "--as-of", "2027-01-15", code=1),
    ]
    assert all("shortfall" in said(answer) for answer in answers)
    assert "confirmed, shortfall" in Path("report.md").read_text()


def test_revoking_an_order_whose_purchase_was_withdrawn_lets_the_year_close(desk):
    desk.update(profiles=[GREEN | {"quantity": "0 GJ"}, FOSSIL | {"quantity": "10000 GJ"}])
    desk("cancel", "A", code=1)
    assert desk("revoke", "A", "--reason", "The supplier withdrew the biogas")["status"] == "revoked"
    assert "revoked" in said(desk("certificate", "A", "-o", "again.yaml", code=1))
    assert "revoked" in said(desk("verify", "--certificate", "A.yaml", code=1))
    assert "revoked" in said(desk.issue("A", "100 t", "--claim", "bio-based", code=1))
    assert desk("close", "--as-of", "2027-01-15")["products"]["ethylene"]["remaining"] == 1000
    desk("verify")


def test_revoking_in_a_closed_year_gives_nothing_back(desk):
    final = desk("close", "--as-of", "2027-01-15")["products"]
    assert "stays spent" in said(desk("revoke", "A", "--reason", "The sale was undone"))
    assert desk("residual", "--year", "2026")["products"] == final
    desk.issue("B", "1 t", "--date", "2027-01-15", code=1)
    desk("verify")


def test_ids_that_differ_only_in_case_are_one(desk):
    assert desk.issue("a", "100 t", "--claim", "bio-based")["order"] == "A"
    assert "other terms" in said(desk.issue("a", "5 t", code=1))
    assert len(desk("show")["orders"]) == 1


@pytest.mark.parametrize("target", ["pact-v3", "pact-v2", "catena-x", "yaml", "csv", "xlsx", "pdf"])
def test_a_certificate_in_any_format_tells_its_ledger_from_a_fork(desk, target):
    name = f"B.{target if target in ('yaml', 'csv', 'xlsx', 'pdf') else 'json'}"
    shutil.copy("books.db", "fork.db")
    fork = Desk("fork.db")
    desk.issue("B", "33.3333 t")
    fork.issue("B", "44 t")
    desk("certificate", "B", "-o", name, "--to", target, "--config", write_yaml("own.yaml", {"defaults": DEFAULTS}))
    assert near(desk("verify", "--certificate", name)["certificates"][0]["amount"], 33.3333)
    assert "forked" in said(fork("verify", "--certificate", name, code=1))
    assert "another" in said(Desk("other.db").init(PLANT)("verify", "--certificate", name, code=1))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("100 t", "900 t"),
        ("pcf_total: 0.1", "pcf_total: 0.01"),
        ("1 kg", "2 kg"),
        ("ethylene", "film"),
        ("2026-12-31", "2027-12-31"),
    ],
)
def test_a_changed_certificate_fails(desk, old, new):
    Path("changed.yaml").write_text(Path("A.yaml").read_text().replace(old, new))
    assert "differs in" in said(desk("verify", "--certificate", "changed.yaml", code=1))


def test_a_page_with_another_figure_fails(desk, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr("pcfcheck.ledger.certificates.TONNE", 100)
        desk("certificate", "A", "-o", "A.pdf")
    assert "Quantity, Emissions" in said(desk("verify", "--certificate", "A.pdf", code=1))


def test_an_amended_certificate_replaces_the_earlier_one(desk):
    desk.update(profiles=[profile("bio", "1000 GJ", 30, claim="bio-based")])
    desk("amend", "A", "--reason", "New data", *AUDIT)
    assert "no longer stands" in said(desk("verify", "--certificate", "A.yaml", code=1))
    desk("certificate", "A", "-o", "A.yaml")
    assert "1000 GJ of gas" in " ".join(Path("A.yaml").read_text().split())
    desk("verify", "--certificate", "A.yaml")


def test_a_kept_hash_shows_a_journal_that_was_set_back(desk):
    shutil.copy("books.db", "backup.db")
    first = desk("verify")["head"]
    desk.issue("B", "1 t")
    second = desk("verify", "--hash", first.upper())["head"]
    assert "set back" in said(Desk("backup.db")("verify", "--hash", second, code=1))


@pytest.mark.parametrize(
    "customer", ["Müller & Söhne #strong[x] $a$", "株式会社 Example", "شركة 12 مثال", "Long name " * 600]
)
def test_the_pdf_is_one_page_with_the_id_and_the_hash(desk, customer):
    desk("issue", "ethylene", "50 t", "--order", "B", "--customer", customer)
    desk("confirm", "B", *AUDIT)
    desk("certificate", "B", "-o", "B.pdf")
    books, text = desk("verify", "--certificate", "B.pdf"), extract_text("B.pdf")
    assert len(list(extract_pages("B.pdf"))) == 1
    assert all(words in text for words in (books["ledger"], books["head"], "0.6 kg CO2e/kg", "Report 7"))
