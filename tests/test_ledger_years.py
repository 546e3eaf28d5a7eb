"""The invariants, two open years, and what is carried from one to the next."""

from decimal import Decimal
from pathlib import Path

import pytest
from networks import BIO, CRACKER, FOSSIL, FURNACE, Desk, near, network, node, profile, said
from samples import only, rules_of, write_yaml

import pcfcheck

AUDIT = ("--audit", "Report 7")
JUNE = ("--as-of", "2027-06-30")
FEBRUARY = ("--date", "2027-02-01")
REACTOR = node("reactor", "film", "500 t", {"ethylene": "1 kg"})


def confirmed(desk, amount="100 t", **more):
    desk.issue("A", amount, **more)
    desk("confirm", "A", *AUDIT)
    return desk


def footprint(answer, product="ethylene"):
    return answer["products"][product]["pcf_total"]


def carried(answer):
    return {passed["id"]: round(passed["amount"], 9) for passed in answer["carried"]}


def bought_in_2027(key, quantity, factor):
    return profile(key, quantity, factor, delivered="2027-01-05")


@pytest.mark.parametrize(("delivered", "passed_on"), [("2024-12-31", {}), ("2027-07-01", {"far": 10000})])
def test_a_purchase_whose_window_misses_the_year_is_left_out_and_named(delivered, passed_on):
    document = network([FURNACE], [FOSSIL, BIO, profile("far", "10000 GJ", 0, delivered=delivered)])
    record = only(pcfcheck.check(write_yaml("network.yaml", document)).records)
    assert "cfl/purchase-is-in-the-year" in rules_of(record)
    assert near(record.values["products"]["ethylene"], 0.55)
    answer = Desk().init(document)("close", *JUNE)
    assert (footprint(answer), carried(answer)) == (Decimal("0.55"), passed_on)
    assert "far" in said(answer)


@pytest.mark.parametrize(("gas", "code"), [("8950 GJ", 0), ("8949 GJ", 1)])
def test_a_year_closes_only_within_the_purchase_tolerance(gas, code):
    desk = Desk().init(network([FURNACE], [FOSSIL | {"quantity": gas}, BIO]))
    assert desk.residual().get("covered", True) == (not code)
    assert ("of gas, and only" in said(desk("close", *JUNE, code=code))) == bool(code)
    assert desk("residual")["open_years"] == [2027 - code]


def test_selling_what_a_later_step_needs_is_named_by_each_command():
    desk = Desk().init(network([FURNACE, REACTOR], [FOSSIL, BIO]))
    answers = [desk.issue("A", "600 t"), desk("confirm", "A", *AUDIT), desk("certificate", "A", "-o", "A.yaml")]
    answers += [desk("residual"), desk("verify"), desk("open", "2027"), desk("close", *JUNE, code=1)]
    assert all("needs 500 t of ethylene, and only 400 t is left" in said(answer) for answer in answers)
    assert desk.residual("film")["covered"] is False


@pytest.mark.parametrize("megajoules", [8, 12])
def test_a_corrected_recipe_keeps_the_total_and_carries_only_what_was_not_burnt(megajoules):
    desk = confirmed(Desk().init(CRACKER))
    desk.update(nodes=[FURNACE | {"recipe": {"gas": f"{megajoules} MJ"}}], profiles=[FOSSIL | {"quantity": "15000 GJ"}])
    answer, burnt = desk("close", *JUNE), megajoules * 1000
    assert carried(answer) == {"fossil": 16000 - burnt}
    assert near(footprint(answer), (burnt - 1000) * 0.06 / 900)
    assert "corrected factors or recipes" in said(answer)


def test_an_intermediate_that_a_confirmed_order_really_took_is_not_sold_again():
    desk = confirmed(Desk().init(network([FURNACE, REACTOR], [FOSSIL, BIO])), product="film")
    desk.issue("B", "500 t")
    desk("confirm", "B", *AUDIT)
    desk.update(nodes=[REACTOR | {"capacity": "450 t", "recipe": {"ethylene": "1.125 kg"}}])
    assert "needs 406.25 t of ethylene" in said(desk("close", *JUNE, code=1))


@pytest.mark.parametrize(
    "change",
    [
        {"profiles": [profile("fossil", "9000 GJ", 70)]},
        {"nodes": [FURNACE | {"direct": "0.09 kg CO2e"}]},
        {"nodes": [FURNACE | {"recipe": {"gas": "11.5 MJ"}}], "profiles": [FOSSIL | {"quantity": "10500 GJ"}]},
    ],
)
def test_a_correction_that_no_residual_is_left_to_take_stops_the_close(change):
    desk = confirmed(Desk().init(CRACKER), "1000 t")
    assert "90 t CO2e below the total" in said(desk.update(**change))
    desk("close", *JUNE, code=1)
    desk("verify", code=1)
    desk("revoke", "A", "--reason", "New data")
    assert near(footprint(desk("close", *JUNE)), 0.64)


def test_all_of_a_corrected_factor_reaches_the_residual_despite_a_surplus():
    desk = confirmed(Desk().init(network([FURNACE], [FOSSIL | {"quantity": "18000 GJ"}, BIO])))
    desk.update(profiles=[profile("bio", "1000 GJ", 19)])
    assert near(desk.residual()["pcf_total"], (540 + 9) / 900)


def test_no_year_closes_on_a_residual_that_corrections_bring_below_zero():
    desk = confirmed(Desk().init(CRACKER), "950 t")
    desk.update(profiles=[profile("fossil", "9000 GJ", 50)])
    assert "zero or below" in said(desk("close", *JUNE, code=1))
    desk("amend", "A", "--reason", "New data", *AUDIT)
    assert near(footprint(desk("close", *JUNE)), 0.5)


def test_a_forecast_is_carried_over_before_an_actual():
    hoped_for = profile("hoped", "10000 GJ", 0, delivered="2027-06-01", status="forecast")
    desk = Desk().init(network([FURNACE], [FOSSIL, BIO, hoped_for]))
    assert "would be 0.55" in said(desk("residual"))
    answer = desk("close", *JUNE)
    assert (footprint(answer), carried(answer)) == (Decimal("0.55"), {"hoped": 10000})


@pytest.mark.parametrize(("day", "code"), [("2025-06-30", 1), ("2025-07-01", 0), ("2027-03-31", 0), ("2027-04-01", 1)])
def test_an_order_of_another_year_is_warned_of_or_refused(day, code):
    older = profile("older", "5000 GJ", 60, delivered="2025-06-01")
    desk = Desk().init(network([FURNACE], [older, FOSSIL | {"quantity": "5000 GJ"}]))
    assert ("takes only orders from" if code else "capacity of 2026") in said(
        desk.issue("A", "1 t", "--date", day, code=code)
    )


def test_each_open_year_has_its_own_capacity_and_purchases():
    desk = Desk().init(CRACKER)
    desk("open", "2027")
    assert "cannot be filled" in said(desk.issue("B", "1 t", *FEBRUARY, code=1))
    assert "--year" in desk.update(1, profiles=[bought_in_2027("green", "10000 GJ", 0)])["findings"][0]["fix"]
    desk.update(year=2027, profiles=[bought_in_2027("green", "10000 GJ", 0)])
    assert desk.issue("B", "1000 t", *FEBRUARY)["year"] == 2027
    assert desk.residual() == {"pcf_total": Decimal("0.55"), "remaining": 1000}
    assert near(desk.issue("A", "1000 t")["pcf_total"], 0.55)
    desk("confirm", "A", *AUDIT)
    assert "forecast" in said(desk("confirm", "B", *AUDIT, code=1))
    assert "2026 is still open" in said(desk("close", "--year", "2027", "--as-of", "2028-06-30", code=1))
    for _ in range(2):
        assert desk("close", "--year", "2026", "--as-of", "2028-06-30")["open_years"] == [2027]
    desk("verify")


def test_only_the_next_year_opens_and_at_most_two_are_open():
    desk = Desk().init(CRACKER)
    for year, code in (("2025", 1), ("2028", 1), ("2027", 0), ("2027", 0), ("2028", 1)):
        desk("open", year, code=code)
    assert desk("verify")["entries"] == 2
    assert "no year 2028" in said(desk("residual", "--year", "2028", code=1))


@pytest.fixture
def spare():
    """2026 keeps 10,000 of its 12,000 GJ of biogas, and order B of 2027 holds the rest."""
    desk = Desk().init(network([FURNACE], [BIO | {"quantity": "12000 GJ"}]))
    desk("open", "2027")
    desk.update(year=2027, nodes=[FURNACE], profiles=[bought_in_2027("gas 2027", "8000 GJ", 60)])
    assert near(desk.issue("B", "300 t", *FEBRUARY)["pcf_total"], (20 + 60) / 300)
    desk("confirm", "B", *AUDIT, *JUNE)
    return desk


def test_the_earlier_year_never_gets_what_a_later_order_holds(spare):
    spare.update(year=2026, nodes=[FURNACE | {"capacity": "1050 t"}])
    assert "short by 500 GJ" in said(spare.issue("A", "1050 t", code=1))
    assert "orders of 2027 that hold bio" in spare("close", *JUNE, code=1)["findings"][0]["fix"]
    spare("revoke", "B", "--reason", "Burnt in 2026")
    assert near(spare.issue("A", "1050 t")["pcf_total"], 0.1)


def test_what_an_earlier_order_gives_back_goes_first_to_a_later_order_that_is_short(spare):
    spare.issue("A", "1000 t")
    spare.update(year=2026, profiles=[BIO | {"quantity": "11000 GJ"}])
    assert "In 2027, orders hold more than there is: bio" in said(spare("show", "A"))
    spare("cancel", "A")
    assert "short by 1000 GJ" in said(spare.issue("C", "1000 t", code=1))
    spare("certificate", "B", "-o", "B.yaml")


def test_the_earlier_year_closes_once_it_has_bought_what_it_lacks(spare):
    spare.update(year=2026, nodes=[FURNACE | {"capacity": "1050 t"}])
    spare.update(year=2026, profiles=[FOSSIL | {"quantity": "500 GJ"}])
    spare("certificate", "B", "-o", "B.yaml")
    answer = spare("close", *JUNE)
    assert carried(answer) == {"bio": 2000}
    assert near(footprint(answer), (100 + 30) / 1050)


def test_the_later_year_cannot_rewrite_the_earlier_ones_purchases(spare):
    assert "booked for 2026" in said(spare.update(1, year=2027, profiles=[bought_in_2027("BIO", "12000 GJ", 10)]))
    assert "before 2027" in said(spare.update(1, year=2027, profiles=[FOSSIL]))
    spare.update(year=2027, profiles=[BIO | {"quantity": "12000 GJ"}])


def test_a_purchase_that_is_moved_to_the_earlier_year_exists_once():
    desk = Desk().init(network([FURNACE], [FOSSIL]))
    desk("open", "2027")
    desk.update(year=2027, profiles=[bought_in_2027("January", "3000 GJ", 10)])
    desk.update(year=2026, profiles=[bought_in_2027("JANUARY", "3000 GJ", 10)])
    assert near(footprint(desk("close", *JUNE)), 0.55)
    assert round(desk("residual")["inputs"]["gas"]["remaining"], 9) == 2000


def test_a_factor_that_is_corrected_after_the_close_is_named():
    desk = Desk().init(CRACKER)
    desk("close", *JUNE)
    answers = desk.update(profiles=[profile("bio", "1000 GJ", 19)]), desk("residual", "--year", "2026"), desk("verify")
    assert all("9 t CO2e too low" in said(answer) for answer in answers)
    assert footprint(answers[1]) == Decimal("0.55")


def test_a_closed_year_can_still_be_reported():
    desk = confirmed(Desk().init(CRACKER))
    desk("close", *JUNE)
    desk("report", "--year", "2026", "-o", "2026.md")
    assert "Issued: 10 t CO2e. Residual: 540 t CO2e." in Path("2026.md").read_text()


@pytest.mark.parametrize("other", [{"organisation": "Another"}, {"gwp": "AR5"}, {"year": 2027}])
def test_an_update_for_something_else_is_refused(other):
    Desk().init(CRACKER).update(1, profiles=[BIO], **other)


@pytest.mark.parametrize(("tonnes", "passed_on"), [(500, {}), (700, {"bought": 200})])
def test_a_bought_intermediate_that_the_recipes_took_stays_in_its_year(tonnes, passed_on):
    bought = profile("bought", f"{tonnes} t", 2000, "ethylene")
    desk = confirmed(Desk().init(network([FURNACE, REACTOR], [FOSSIL, BIO, bought])), product="film")
    answer = desk("close", *JUNE)
    assert carried(answer) == passed_on
    assert near(footprint(answer), (540 + 1000) / 1400)


@pytest.mark.parametrize(("share", "is_warned"), [("10 %", False), ("9 %", True)])
def test_a_residual_with_more_of_a_variant_than_the_nodes_accept_says_so(share, is_warned):
    profiles = [FOSSIL, profile("h2", "1000 GJ", 0, variant="hydrogen")]
    desk = Desk().init(
        network([FURNACE | {"accepts": {"hydrogen": share}}], profiles, restricted_variants=["hydrogen"])
    )
    assert ("1000 GJ of h2, and the nodes that can take it need only 900 GJ" in said(desk("residual"))) == is_warned
    assert desk.residual().get("covered", True) != is_warned
    desk("close", *JUNE, code=int(is_warned))


@pytest.mark.parametrize("words", ["not yet certified", "no certificate", "<scheme>"])
def test_a_site_that_denies_its_certification_has_none(words):
    desk = Desk().init(
        network([FURNACE], [FOSSIL, BIO | {"claim": "bio-based"}], sites=[{"id": "north", "certified": words}])
    )
    assert "No certified site" in said(desk.issue("A", "1 t", "--claim", "bio-based", code=1))


def test_a_purchase_of_a_misspelt_input_is_named():
    finding = only(Desk().init(CRACKER).update(profiles=[profile("more", "10 GJ", 90, "gass")])["findings"])
    assert "more is in no footprint" in finding["message"]
    assert finding["fix"] == 'Did you mean "gas"?'
