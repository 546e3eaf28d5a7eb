"""Where a purchase can go and from when, in orders and in the residual."""

import json
from pathlib import Path

import pytest
from networks import BIO, CRACKER, FOSSIL, FURNACE, Desk, near, network, node, profile, said
from samples import write_yaml
from test_ledger_certificates import DEFAULTS

from pcfcheck.calc.network.model import Network

AUDIT = ("--audit", "Report 7")
JUNE = ("--as-of", "2027-06-30")


def two_sites(name, clean, dirty, south_grid="south", **more):
    """Ethylene in the north and film in the south each take 1,000 GJ. One purchase is at 10, and the other at 90."""
    sites = [
        {"id": "north", "grid": "north", "net_importer": True, "certified": "ISCC PLUS"},
        {"id": "south", "grid": south_grid, "net_importer": True},
    ]
    nodes = [node("a", "ethylene", "100 t", {name: "10 MJ"}), node("b", "film", "100 t", {name: "10 MJ"}, "south")]
    profiles = [profile("clean", "1000 GJ", 10, name, **clean), profile("dirty", "1000 GJ", 90, name, **dirty)]
    return network(nodes, profiles, sites=sites, **more)


@pytest.mark.parametrize("name", ["Strom", "steam 4 bar", "gas"])
@pytest.mark.parametrize("key", ["grid", "site"])
def test_a_stated_place_binds_any_input(name, key):
    desk = Desk().init(two_sites(name, {key: "north"}, {key: "south"}))
    assert near(desk.issue("A", "50 t", product="film")["pcf_total"], 0.9)
    assert near(desk.residual("film")["pcf_total"], 0.9)
    assert not desk("residual")["findings"]


@pytest.mark.parametrize(
    "document",
    [
        two_sites("gas", {"grid": "north"}, {}),
        two_sites("heat", {"site": "north"}, {"site": "south"}, "north"),
        two_sites("gas", {"claim": "recycled"}, {}),
    ],
)
def test_a_residual_that_is_lowered_by_what_its_nodes_cannot_take_gives_both_figures(document):
    desk = Desk().init(document)
    assert near(desk("quote", "film", "50 t")["pcf_total"], 0.9)
    for answer in (desk("residual"), desk("close", *JUNE)):
        assert "film, 0.5 kg CO2e/kg, averages in more of clean" in said(answer)
        assert "it is 0.9." in said(answer)
        assert "of ethylene" not in said(answer)


def test_a_site_that_is_not_on_the_stated_grid_is_refused():
    Desk().init(two_sites("gas", {"site": "north", "grid": "south"}, {}), code=1)


@pytest.mark.parametrize(("name", "is_named"), [("green electricity", True), ("gas", False)])
def test_power_that_states_no_grid_is_named(name, is_named):
    assert ("any grid" in said(Desk().init(two_sites(name, {}, {}))("residual"))) == is_named


def test_a_journal_from_before_every_place_was_binding_still_verifies(monkeypatch):
    desk = Desk().init(two_sites("gas", {"site": "north"}, {}))
    with monkeypatch.context() as earlier:
        earlier.setattr(Network, "share_allowed", lambda *_: None)
        assert near(desk.issue("A", "50 t", product="film")["pcf_total"], 0.1)
    desk("verify")
    assert "clean is not compatible" in said(desk("confirm", "A", *AUDIT, code=1))


@pytest.mark.parametrize("kind", [{"variant": "hydrogen"}, {"delivered": "2027-02-01"}, {"status": "forecast"}])
@pytest.mark.parametrize("is_late", [False, True])
def test_a_year_keeps_its_own_usable_deliveries_first(kind, is_late):
    extra, gas = profile("extra", "1000 GJ", 0, **kind), FOSSIL | {"quantity": "10000 GJ"}
    first = [FURNACE | {"capacity": "900 t"}], [gas]
    desk = Desk().init(network(*(first if is_late else ([FURNACE], [gas, extra])), restricted_variants=["hydrogen"]))
    desk("open", "2027")
    desk.update(year=2026, nodes=[FURNACE], profiles=[extra])
    answer = desk("close", *JUNE)
    assert near(answer["products"]["ethylene"]["pcf_total"], 0.6)
    assert [(passed["id"], passed["amount"]) for passed in answer["carried"]] == [("extra", 1000)]


@pytest.mark.parametrize("kind", [{"delivered": "2027-02-01"}, {"status": "forecast"}])
def test_no_year_closes_on_a_purchase_that_has_not_arrived(kind):
    desk = Desk().init(network([FURNACE], [FOSSIL, BIO | kind]))
    assert "to come: bio" in said(desk("close", "--as-of", "2027-01-31", code=1))


def test_an_order_is_confirmed_only_once_its_purchases_are_delivered():
    desk = Desk().init(network([FURNACE], [FOSSIL, BIO | {"delivered": "2027-02-01"}]))
    desk.issue("A", "100 t")
    assert "still to come" in said(desk("confirm", "A", *AUDIT, "--as-of", "2027-01-31", code=1))
    desk("confirm", "A", *AUDIT, "--as-of", "2027-02-01")
    assert "it rests on a forecast" in said(desk.update(profiles=[BIO | {"status": "forecast"}]))


def test_a_residual_beside_a_withdrawn_purchase_is_not_covered():
    desk = Desk().init(CRACKER)
    desk.issue("A", "100 t")
    desk.update(profiles=[BIO | {"quantity": "0 GJ"}])
    assert desk.residual()["covered"] is False


def test_a_corrected_recipe_points_to_revoking():
    desk = Desk().init(CRACKER)
    desk.issue("A", "100 t")
    desk("confirm", "A", *AUDIT)
    answer = desk.update(nodes=[FURNACE | {"recipe": {"gas": "11 MJ"}}], profiles=[FOSSIL | {"quantity": "10000 GJ"}])
    assert not any("amend" in finding["fix"] for finding in answer["findings"])
    assert "Revoke it" in desk("amend", "A", "--reason", "New recipe", *AUDIT, code=1)["findings"][0]["fix"]


def test_an_order_above_the_residual_says_why():
    desk = Desk().init(network([FURNACE], [FOSSIL, BIO, profile("bought", "1000 t", 50, "ethylene")]))
    for answer in (desk("quote", "ethylene", "500 t"), desk.issue("A", "500 t")):
        assert "filled from own production" in said(answer)


@pytest.mark.parametrize("target", ["pact-v3", "pact-v2", "catena-x"])
def test_a_confirmed_certificate_is_the_same_on_any_day(target):
    desk, config = Desk().init(CRACKER), write_yaml("own.yaml", {"defaults": DEFAULTS})
    desk.issue("A", "100 t")
    desk("confirm", "A", *AUDIT)
    for day in ("2026-12-21", "2027-03-01"):
        desk("certificate", "A", "-o", f"{day}.json", "--to", target, "--config", config, "--as-of", day)
    assert json.loads(Path("2026-12-21.json").read_text()) == json.loads(Path("2027-03-01.json").read_text())
