"""What an order gets, and what it leaves to everyone else."""

from decimal import Decimal

import highspy
import pytest
from networks import BIO, CRACKER, FOSSIL, FURNACE, SKIP, Desk, near, network, node, profile, said

BASELINE = {"baselines": {"ethylene": "0.58 kg CO2e/kg"}}


def quote(document, amount, *more, product="ethylene", code=0):
    return Desk().init(document)("quote", product, amount, *more, code=code)


def amounts(answer, sort="profiles"):
    return {each["id"]: each["amount"] for each in answer[sort]}


def test_the_best_node_step_by_step_loses_to_the_whole_order():
    nodes = [
        node("on gas", "ethylene", "100 t", {"gas": "10 MJ"}),
        node("on oil", "ethylene", "100 t", {"oil": "10 MJ"}),
        node("reactor", "film", "100 t", {"ethylene": "1 kg", "gas": "10 MJ"}),
    ]
    profiles = [profile("bio", "1000 GJ", 0), profile("fossil", "1000 GJ", 60), profile("oil", "1000 GJ", 20, "oil")]
    # Step by step, ethylene takes the biogas, at 0 against oil's 0.2. That leaves the reactor fossil gas, at 0.6.
    step_by_step = min(10 * Decimal(0), 10 * Decimal("0.020")) + 10 * Decimal("0.060")
    answer = quote(network(nodes, profiles), "100 t", product="film")
    assert answer["pcf_total"] == Decimal("0.2") < step_by_step
    assert amounts(answer, "nodes") == {"on oil": 100, "reactor": 100}


def test_a_loop_makes_what_it_takes_back():
    nodes = [
        node("cracker", "ethylene", "1000 t", {"gas": "10 MJ", "solvent": "0.5 kg"}),
        node("still", "solvent", "500 t", {"ethylene": "0.2 kg"}),
    ]
    desk = Desk().init(network(nodes, [profile("fossil", "10000 GJ", 60)]))
    answer = desk.issue("A", "100 t")
    assert near(answer["pcf_total"], 0.6 / 0.9)
    assert near(amounts(answer, "nodes")["still"], 50 / 0.9)
    assert near(desk.residual()["pcf_total"], 0.6 / 0.9)
    desk.issue("the rest", "800 t")
    desk.issue("more", "1 kg", code=1)
    desk("verify")


def test_an_update_cannot_make_a_loop_that_uses_up_all_it_makes():
    answer = Desk().init(CRACKER).update(1, nodes=[FURNACE | {"recipe": {"gas": "10 MJ", "ethylene": "1 kg"}}])
    assert "loop" in said(answer)


def test_outputs_keep_their_slate():
    cracker = {"id": "cracker", "site": "north", "capacity": "1000 t", "recipe": {"gas": "10 MJ"}}
    desk = Desk().init(network([cracker | {"outputs": {"ethylene": "70 %", "propylene": "30 %"}}], [FOSSIL, BIO]))
    assert "short by 1 t" in said(desk.issue("A", "301 t", product="propylene", code=1))
    assert near(desk.issue("A", "300 t", product="propylene")["pcf_total"], (10 + 120) / 300)
    assert desk.residual() == {"pcf_total": Decimal("0.6"), "remaining": 700}


@pytest.mark.parametrize(("accepts", "expected"), [({}, 0.6), ({"accepts": {"hydrogen": "30 %"}}, 0.42)])
def test_a_restricted_variant_goes_up_to_the_accepted_share(accepts, expected):
    profiles = [FOSSIL, profile("h2", "1000 GJ", 0, variant="Hydrogen")]
    answer = quote(network([FURNACE | accepts], profiles, restricted_variants=["hydrogen"]), "100 t")
    assert near(answer["pcf_total"], expected)


@pytest.mark.parametrize("kilograms", ["33333.33333333333", "77777.7777777777", "41234.56789012345"])
def test_claimed_and_plain_profiles_of_a_variant_share_its_limit(kilograms):
    green = profile("green", "66.66666666666667 GJ", 0, variant="hydrogen", claim="bio-based")
    profiles = [FOSSIL, green, profile("grey", "930 GJ", 1, variant="hydrogen")]
    sites = [{"id": "north", "certified": "ISCC PLUS"}]
    nodes = [FURNACE | {"accepts": {"hydrogen": "30 %"}}]
    taken = amounts(quote(network(nodes, profiles, sites=sites, restricted_variants=["hydrogen"]), f"{kilograms} kg"))
    assert near(taken["green"] + taken["grey"], Decimal(kilograms) * Decimal("0.003"))


@pytest.mark.parametrize(
    ("place", "is_taken"),
    [
        ({"grid": "north"}, True),
        ({"grid": "south"}, False),
        ({"site": "north"}, True),
        ({"site": "next door"}, False),
        ({"site": "next door", "grid": "north"}, True),
    ],
)
def test_electricity_stays_on_its_grid_or_its_own_site(place, is_taken):
    grids = {"north": "north", "next door": "north", "south": "south"}
    sites = [{"id": key, "grid": grid, "net_importer": True} for key, grid in grids.items()]
    profiles = [
        profile("mix", "900 MWh", 500, "electricity", grid="north"),
        profile("wind", "100 MWh", 0, "electricity", **place),
    ]
    document = network([FURNACE | {"recipe": {"electricity": "1 kWh"}}], profiles, sites=sites)
    assert near(quote(document, "100 t")["pcf_total"], 0 if is_taken else 0.5)


def test_a_net_exporter_has_only_its_own_electricity():
    profiles = [
        profile("own", "900 MWh", 500, "electricity", site="north"),
        profile("wind", "100 MWh", 0, "electricity", grid="north"),
    ]
    sites = [{"id": "north", "grid": "north", "net_importer": False}]
    desk = Desk().init(network([FURNACE | {"recipe": {"electricity": "1 kWh"}}], profiles, sites=sites))
    assert amounts(desk("quote", "ethylene", "100 t")) == {"own": 100}
    assert "no grid" in said(desk.update(1, sites=[{"id": "north"}]))


@pytest.mark.parametrize(
    ("delivered", "day", "is_open"),
    [
        ("2026-08-31", "2026-02-27", False),
        ("2026-08-31", "2026-02-28", True),
        ("2025-08-31", "2026-03-31", True),
        ("2025-08-31", "2026-04-01", False),
        ("2027-06-30", "2027-03-01", True),
        ("2027-07-01", "2027-03-01", False),  # The window holds the day, but has no part in 2026.
    ],
)
def test_the_window_runs_from_six_months_before_to_the_end_of_march(delivered, day, is_open):
    profiles = [FOSSIL, BIO | {"delivered": delivered}]
    assert near(quote(network([FURNACE], profiles), "100 t", "--date", day)["pcf_total"], 0.1 if is_open else 0.6)


def test_a_claim_needs_a_certified_site_and_has_no_residual_check():
    desk = Desk().init(network([FURNACE], [FOSSIL, BIO | {"claim": "bio-based"}], **BASELINE))
    assert "certified" in said(desk.issue("A", "100 t", "--claim", "bio-based", code=1))
    assert near(desk("quote", "ethylene", "100 t", *SKIP)["pcf_total"], 0.6)
    desk.update(sites=[{"id": "north", "certified": "ISCC PLUS"}])
    assert "no recycled profile" in said(desk.issue("A", "100 t", "--claim", "recycled", code=1))
    assert near(desk.issue("A", "100 t", "--claim", "bio-based")["pcf_total"], 0.1)


def test_the_baseline_holds_an_order_back():
    desk = Desk().init(CRACKER | BASELINE)
    answer = desk.issue("A", "100 t")
    assert near(answer["pcf_total"], (550 - 900 * 0.58) / 100)
    assert (answer["limited_by"], answer["gap"]) == (["ethylene"], 0)
    assert near(desk.issue("B", "70 t")["pcf_total"], 0.58)
    assert desk.residual()["pcf_total"] <= Decimal("0.58")


def test_a_residual_that_starts_above_its_baseline_does_not_rise():
    assert near(quote(CRACKER | {"baselines": {"ethylene": "0.5 kg CO2e/kg"}}, "123 t")["pcf_total"], 0.55)


def test_with_several_nodes_the_gap_holds_the_lowest_footprint():
    nodes = [node("new", "ethylene", "500 t", {"gas": "5 MJ"}), node("old", "ethylene", "500 t", {"gas": "15 MJ"})]
    answer = quote(network(nodes, [FOSSIL, BIO], **BASELINE), "100 t")
    lowest = Decimal("0.28")  # Whatever the nodes, the other 900 t can carry at most 522 of the 550 t.
    assert answer["pcf_total"] - answer["gap"] <= lowest <= answer["pcf_total"]
    assert near(answer["pcf_total"], lowest)


def test_an_order_leaves_a_checked_residual_known_where_it_can():
    nodes = [node("new", "ethylene", "500 t", {"oil": "10 MJ"}), node("old", "ethylene", "500 t", {"gas": "10 MJ"})]
    profiles = [profile("oil", "1000 GJ", 10, "oil"), profile("fossil", "5000 GJ", 60)]
    desk = Desk().init(network(nodes, profiles, **BASELINE))
    assert desk.issue("A", "200 t")["pcf_total"] <= Decimal("0.6")
    assert desk.residual()["pcf_total"] <= Decimal("0.58")


def test_orders_can_take_exactly_everything():
    nodes = [FURNACE, node("reactor", "film", "1250 t", {"ethylene": "0.8 kg"})]
    desk = Desk().init(network(nodes, [FOSSIL, BIO], **BASELINE))
    first = desk.issue("A", "333.33333333333333 t", product="film")
    second = desk.issue("B", "916.66666666666667 t", product="film")
    assert near(first["emissions"] + second["emissions"], 550)
    assert desk.residual()["remaining"] == desk.residual("film")["remaining"] == 0
    desk("verify")


@pytest.mark.parametrize("target", ["0.4", "0.3333333333333333", "0.1", "0.2718281828459045"])
def test_a_target_is_reached_with_as_little_as_will_do(target):
    answer = quote(CRACKER, "70 t", "--target", target)
    assert answer["pcf_total"] <= Decimal(target)
    assert float(amounts(answer)["bio"]) == pytest.approx((0.6 - float(target)) * 70_000 / 50, rel=1e-8)


def test_a_target_out_of_reach_names_the_lowest():
    assert near(quote(CRACKER | BASELINE, "100 t", "--target", "0.2", code=1)["lowest"], 0.28)


def test_an_impossible_order_names_all_that_is_short():
    nodes = [FURNACE, node("reactor", "film", "1100 t", {"ethylene": "1 kg"})]
    answer = quote(network(nodes, [FOSSIL, BIO]), "1200 t", product="film", code=1)
    short = {each["name"]: (each["amount"], each["unit"]) for each in answer["short"]}
    assert short == {"film": (100, "t"), "ethylene": (200, "t"), "gas": (2000, "GJ")}


def test_a_milligram_too_much_is_refused():
    quote(CRACKER, "1000.000000001 t", code=1)


def test_a_trace_input_is_still_charged():
    nodes = [FURNACE | {"recipe": {"gas": "10 MJ", "catalyst": "0.000000001 kg"}}]
    answer = quote(network(nodes, [FOSSIL, BIO, profile("platinum", "0.001 kg", 30000, "catalyst")]), "100 t")
    assert answer["pcf_total"] == Decimal("0.10003")


def test_a_solver_that_stops_is_not_an_order_that_cannot_be_filled(monkeypatch):
    desk = Desk().init(CRACKER)
    monkeypatch.setattr(highspy.Highs, "getModelStatus", lambda _: highspy.HighsModelStatus.kSolveError)
    for more in ((), ("--target", "0.4")):
        assert desk.issue("A", "100 t", *more, code=2)["findings"][0]["rule"] == "ledger/solver-failed"


def test_an_amount_too_small_for_the_solver_is_the_solvers_failure():
    nodes = [
        FURNACE | {"recipe": {"gas": "10 MJ", "trace": "1e-30 kg"}},
        node("still", "trace", "1 t", {"gas": "1 MJ"}),
    ]
    assert "solver failed" in said(quote(network(nodes, [FOSSIL, BIO]), "0.123 kg", code=2))
