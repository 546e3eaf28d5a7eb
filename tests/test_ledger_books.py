"""An order's life, the year's end, and the files that go in and out."""

import csv
import json
import re
import shlex
import shutil
from decimal import Decimal
from pathlib import Path

import openpyxl
import pytest
from networks import BIO, CRACKER, FOSSIL, FURNACE, Desk, near, network, profile, said
from samples import MINIMAL, REPO, only, table, write, write_yaml

import pcfcheck

AUDIT = ("--audit", "Report 7")
NEW_YEAR = ("--as-of", "2027-01-15")


@pytest.fixture
def desk():
    """Order A holds all the biogas."""
    desk = Desk().init(CRACKER)
    desk.issue("A", "100 t")
    return desk


def test_the_commands_of_the_docs_run():
    shutil.copytree(REPO / "examples/ledger", "examples/ledger")
    lines = re.search(r"```sh\n(.*?)```", (REPO / "docs/ledger.md").read_text(), re.S)[1].splitlines()
    assert pcfcheck.check(shlex.split(lines[0])[2]).records[0].verdict == "pass"
    for line in lines[1:]:
        assert line.startswith("pcfcheck ledger ")
        assert line.endswith(" --db books.db")
        code, text = Desk().run(*shlex.split(line)[2:-2])
        assert (code, bool(text)) == (0, True), text
    assert near(Desk()("show", "A-1")["emissions"], Desk()("show")["orders"][0]["pcf_total"] * 100)


def test_the_same_order_again_books_nothing(desk):
    head = desk("verify")["head"]
    desk.issue("A", "100000 kg", "--as-of", "2026-12-22")
    assert "amount" in said(desk.issue("A", "99 t", code=1))
    assert "date" in said(desk.issue("A", "100 t", "--date", "2026-12-22", code=1))
    assert desk("verify")["head"] == head
    desk("cancel", "A")
    assert "cancelled" in said(desk.issue("A", "100 t", code=1))
    assert desk.residual() == {"pcf_total": Decimal("0.55"), "remaining": 1000}


def test_an_update_reprices_and_reports(desk):
    change = only(desk.update(profiles=[profile("bio", "1000 GJ", 20)])["changes"])
    assert change == {"order": "A", "before": Decimal("0.1"), "after": Decimal("0.2")}


def test_a_shortfall_blocks_confirmation_until_it_is_settled(desk):
    assert "200 GJ" in said(desk.update(profiles=[BIO | {"quantity": "800 GJ"}]))
    assert "shortfall" in said(desk("confirm", "A", *AUDIT, code=1))
    desk("certificate", "A", "-o", "A.yaml", code=1)
    desk("verify", code=1)
    desk("cancel", "A")
    assert near(desk.issue("B", "100 t")["pcf_total"], (8 + 12) / 100)
    desk("confirm", "B", *AUDIT)
    desk("verify")


def test_a_hungrier_recipe_blocks_confirmation(desk):
    desk.update(nodes=[FURNACE | {"recipe": {"gas": "11 MJ"}}])
    assert "recipe" in said(desk("confirm", "A", *AUDIT, code=1))


def test_a_confirmed_order_moves_only_by_an_amendment(desk):
    desk("confirm", "A", *AUDIT)
    desk("amend", "A", "--reason", "New data", *AUDIT, code=1)
    desk.update(profiles=[profile("bio", "1000 GJ", 19)])
    assert near(desk("show", "A")["pcf_total"], 0.1)
    assert near(desk.residual()["pcf_total"], (540 + 9) / 900)
    desk("verify")
    assert near(desk("amend", "A", "--reason", "New data", *AUDIT)["pcf_total"], 0.19)
    assert near(desk.residual()["pcf_total"], 0.6)
    desk("verify")


@pytest.mark.parametrize("day", ["2026-12-31", "2027-06-30"])
def test_closing_carries_over_the_same_whenever_it_is_done(day):
    old = profile("old", "9000 GJ", 60, delivered="2025-03-01")
    desk = Desk().init(network([FURNACE], [old, BIO | {"quantity": "3000 GJ"}]))
    answer = desk("close", "--as-of", day)
    assert answer["carried"] == [{"id": "bio", "amount": 2000, "unit": "GJ"}]
    assert near(answer["products"]["ethylene"]["pcf_total"], 0.55)
    assert near(desk.issue("A", "200 t", *NEW_YEAR)["pcf_total"], 0.1)
    desk.issue("B", "1 kg", *NEW_YEAR, code=1)
    assert "forecast" in said(desk("confirm", "A", *AUDIT, code=1))
    desk("verify")


def test_a_closed_year_stays_closed(desk):
    assert "not ended" in said(desk("close", code=1))
    assert "provisional" in said(desk("close", *NEW_YEAR, code=1))
    desk("confirm", "A", *AUDIT)
    desk("close", *NEW_YEAR)
    bought = {"delivered": "2027-01-05"}
    assert "closed year" in said(desk.update(1, profiles=[FOSSIL | bought | {"quantity": "10000 GJ"}]))
    desk.update(profiles=[profile("fossil 2027", "10000 GJ", 50, **bought)])
    assert "closed year" in said(desk.issue("B", "1 t", "--date", "2026-12-01", code=1))
    assert near(desk.issue("B", "1 t", *NEW_YEAR)["pcf_total"], 0.5)
    assert near(desk("certificate", "A", "-o", "A.yaml")["pcf_total"], 0.1)
    desk("verify")


def test_closing_on_a_forecast_capacity_says_so():
    desk = Desk().init(network([FURNACE | {"status": "forecast"}], [FOSSIL, BIO]))
    assert "forecast: cracker" in said(desk("close", *NEW_YEAR))


@pytest.mark.parametrize(("tonnes", "code"), [(578, 0), (579, 1)])
def test_the_ledger_must_cover_95_percent_of_the_inventory(desk, tonnes, code):
    activity = {"name": "Crackers", "scope": 1, "method": "reported", "amount": f"{tonnes} t CO2e"}
    inventory = {"kind": "inventory", "pack": "ghg-protocol", "organisation": "E", "year": 2026}
    answer = desk("reconcile", "--inventory", write_yaml("all.yaml", inventory | {"activities": [activity]}), code=code)
    assert (answer["issued"], answer["residual"]) == (10, 540)


@pytest.mark.parametrize("target", ["pact-v3", "pact-v2", "catena-x", "yaml", "csv", "xlsx"])
def test_a_factors_parts_reach_the_certificate(target):
    parts = {"fossil": "6 kg CO2e/GJ", "biogenic": "3 kg CO2e/GJ", "dluc": "1 kg CO2e/GJ"}
    desk = Desk().init(network([FURNACE], [FOSSIL, BIO | {"factor": parts}]))
    desk.issue("A", "100 t")
    defaults = {"supplier_id": "17", "product_id": "4", "country": "DE", "standards": ["ISO 14067"], "pcr": "none"}
    defaults |= {"cpc_code": "35430", "cutoff_emissions": "1 %", "waste_incineration": "cut-off"}
    defaults |= {"fossil_carbon": "0.85", "biogenic_carbon": "0", "mass_balanced": "no"}
    name = f"A.{target if target in ('yaml', 'csv', 'xlsx') else 'json'}"
    desk("certificate", "A", "-o", name, "--to", target, "--config", write_yaml("own.yaml", {"defaults": defaults}))
    values = only(pcfcheck.check(name).records).values
    figures = [values[f"pcf_{part}"] for part in ("total", "fossil", "biogenic", "dluc")]
    assert all(map(near, figures, (0.1, 0.06, 0.03, 0.01))), figures
    assert "Mass-balanced" in values["comments"]


def test_a_certificate_says_how_much_its_claim_covers():
    sites = [{"id": "north", "certified": "ISCC PLUS"}]
    desk = Desk().init(network([FURNACE], [FOSSIL, BIO | {"claim": "bio-based"}], sites=sites))
    desk.issue("A", "500 t", "--claim", "bio-based")
    desk("certificate", "A", "-o", "A.yaml")
    assert "bio-based, for 1000 GJ of gas" in only(pcfcheck.check("A.yaml").records).values["comments"]


@pytest.mark.parametrize(("fossil", "code"), [("2", 0), ("5", 1)])
def test_a_suppliers_footprint_must_pass_its_check(fossil, code):
    parts = {"pcf_total": "3", "pcf_fossil": fossil, "pcf_biogenic": "0.25", "pcf_dluc": "0.75"}
    write_yaml("oil.yaml", {"kind": "footprint", **MINIMAL, "declared_unit": "2 kg", **parts})
    bought = profile("oil", "2000 t", None, "oil", factor_from="oil.yaml")
    desk = Desk().init(network([FURNACE | {"recipe": {"oil": "2 kg"}}], [bought]), code=code)
    if not code:
        answer = desk("quote", "ethylene", "1 t")
        assert [answer[name] for name in parts] == list(map(Decimal, parts.values()))


@pytest.mark.parametrize("ending", ["csv", "xlsx"])
def test_lists_and_updates_come_from_tables(ending):
    def saved(name, *rows):
        if ending == "csv":
            return write(f"{name}.csv", table(*rows))
        book = openpyxl.Workbook()
        for row in (rows[0], *(each.values() for each in rows)):
            book.active.append(list(row))
        book.save(f"{name}.xlsx")
        return f"{name}.xlsx"

    nodes = saved("nodes", FURNACE | {"recipe": "gas: 10 MJ"})
    desk = Desk().init(network(nodes, saved("profiles", FOSSIL, BIO)))
    assert near(desk.issue("A", "200 t")["pcf_total"], 0.35)
    assert near(only(desk("update", saved("actuals", profile("bio", "1000 GJ", 20)))["changes"])["after"], 0.4)


@pytest.mark.parametrize(
    ("change", "words"),
    [({"recipe": {"gaz": "10 MJ"}}, "gaz"), ({"recipe": {"gas": "1 kg"}}, "elsewhere"), ({"site": "nord"}, "nord")],
)
def test_a_faulty_network_opens_no_ledger(change, words):
    write("network.json", json.dumps(network([FURNACE | change], [FOSSIL, BIO])))
    assert words in said(Desk()("init", "network.json", code=1))
    assert not Path("books.db").exists()


def test_a_misspelt_key_in_an_update_books_nothing(desk):
    head = desk("verify")["head"]
    desk.update(1, profiles=[profile("h2", "10 GJ", 0, varaint="hydrogen")])
    assert desk("verify")["head"] == head


def test_the_journal_is_exported(desk):
    desk("export", "-o", "journal.csv")
    desk("export", "-o", "journal.xlsx")
    rows = list(csv.DictReader(Path("journal.csv").read_text("utf-8-sig").splitlines()))
    booked = {row["ID"]: Decimal(row["Emissions [kg CO2e]"]) for row in rows if row["Kind"] == "issue"}
    assert booked == {"A": 10_000, "cracker": 0, "bio": 10_000}
    assert rows[-1]["Hash"] == desk("verify")["head"]
    assert openpyxl.load_workbook("journal.xlsx").active.max_row == len(rows) + 1
