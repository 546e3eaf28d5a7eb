"""Exports that could be read in two ways: their scales, units, signs, maps and bills."""

import pytest
from companies import broken_rules, computed, inventory, kg
from plants import close, errors
from samples import write, write_yaml

import pcfcheck
from pcfcheck.calc.inventory import gathering

SPEND = {"category": 1, "method": "spend-based", "factor": "0.5 kg CO2e/EUR"}
COAL = {"scope": 1, "method": "combustion", "factor": "2 kg CO2/kg"}
POWER = {"scope": 2, "method": "purchased-energy", "factor": "1 kg CO2e/kWh"}
BILLS = "Site,Period start,Period end,Amount [kWh]"


@pytest.fixture(params=["one by one", "joined"], autouse=True)
def both_ways(request, monkeypatch):
    if request.param == "joined":
        monkeypatch.setattr(gathering, "LONG_LIST", 0)


def export(text, defaults, fields=None, pack="ghg-protocol", **entry):
    write("export.csv", text)
    return computed(inventory({"file": "export.csv", "defaults": defaults} | entry, **(fields or {})), pack)


def refusal(record):
    assert not {"scope1", "scope2_market", "scope3"} & record.values.keys()
    return errors(record)[0].message


def test_a_scale_covers_stocks_and_capture_but_no_default():
    text = "Amount [kg],Opening stock [kg],Closing stock [kg]"
    assert kg(export(f"{text},Captured [kg CO2]\n9,3,2,5\n", COAL, scale=1000), "scope1") == 15_000
    assert kg(export(f"{text}\n9,3,2\n", COAL | {"captured": "5 kg CO2"}, scale=1000), "scope1") == 19_995


@pytest.mark.parametrize(
    ("scale", "expected"),
    [
        (100, None),
        ({"quantity": 100}, 1400),
        ({"Mass": 100, "spend": 100}, 1400),
        ({"spend": 100}, 14),
        ({"x": 9}, None),
        ({"amount": 9}, None),
    ],
)
def test_a_scale_says_which_kinds_of_amount_it_is_for(scale, expected):
    record = export("Mass,Spend [EUR]\n3,8\n4,9\n", COAL, columns={"Mass": "quantity [kg]"}, scale=scale)
    assert kg(record, "scope1") == expected if expected else "The scale" in refusal(record)


def test_a_scale_answers_no_other_column_and_no_other_currency():
    columns = {"Mass in thousands": "quantity [kg]"}
    assert "scale" in refusal(export("Mass in thousands,Spend [EUR]\n3,8\n", COAL, columns=columns, scale={"spend": 9}))
    assert "another unit" in refusal(export("In thousand USD\nName,Amount [EUR]\nA,8\n", SPEND, scale=1000))


@pytest.mark.parametrize(
    ("title", "unit", "scale"),
    [("In millions", "EUR", 1000), ("In kEUR", "EUR", 10**6), ("Mio. EUR", "thousand EUR", None)],
)
def test_a_scale_must_be_of_the_size_that_the_title_gives(title, unit, scale):
    entry = {"scale": scale} if scale else {}
    assert "gives a scale" in refusal(export(f"{title}\nName,Amount [{unit}]\nA,8\n", SPEND, **entry))


def test_a_rows_own_instrument_follows_its_scale_and_its_days():
    text = f"{BILLS},Market instrument,Market amount,Market factor\n"
    text += "A,2024-12-22,2025-01-10,80,certificate,20 kWh,0\nB,2025-03-01,2025-03-31,80,certificate,20 kWh,0\n"
    assert kg(export(text, POWER, scale=10, other_periods="leave-out"), "scope2_market") == close(300 + 600)


@pytest.mark.parametrize(
    ("heading", "unit", "is_read"),
    [
        *((heading, "kWh", False) for heading in ("GJ", "MWh used", "Gas_m3", "Therms", "Use in MWh", "Cost (EUR)")),
        *((heading, "kWh", True) for heading in ("Units", "Meter reading", "Main meter", "Use per month", "Day kWh")),
        *(("Miles flown", "pkm", False), ("Vehicle km", "pkm", False), ("Weight (kg)", "tkm", False)),
        *(("km", "pkm", True), ("Miles", "passenger mile", True), ("Tonne km", "tkm", True)),
        *(("Gallons", "l", False), ("Gallons", "US gal", True), ("Tons", "kg", False), ("Tons", "t", True)),
        *(
            ("kWh charge", "EUR", True),
            ("Litres", "EUR", False),
            ("Tonnes CO2e", "kg", False),
            ("Type G mass", "t", True),
        ),
    ],
)
def test_a_unit_in_a_heading_is_held_against_the_mapping(heading, unit, is_read):
    text, columns = f"Name,{heading}\nA,3\n", {heading: f"amount [{unit}]"}
    defaults = {"category": 1, "method": "average-data", "factor": f"1 kg CO2e/{unit}"}
    if not is_read:
        assert "another unit" in refusal(export(text, defaults, columns=columns))
    assert kg(export(text, defaults, columns=columns, units_checked=not is_read), 1) == close(3)


@pytest.mark.parametrize(
    ("text", "columns"),
    [
        ("Name,Used\n,t\nA,3\n", {"Used": "amount [kg]"}),
        ("Amount [kg],Caught (t)\n9,3\n", {"Caught (t)": "captured [kg CO2]"}),
        ("Amount [kg],EF (kg CO2/t)\n9,3\n", {"EF (kg CO2/t)": "factor [kg CO2/kg]"}),
    ],
)
def test_so_is_one_below_a_heading_or_over_any_other_column(text, columns):
    assert "another unit" in refusal(export(text, COAL, columns=columns))


def test_a_bill_counts_by_its_days_with_its_stocks_and_capture():
    text = "Period start,Period end,Amount [kg],Opening stock [kg],Closing stock [kg],Captured [kg CO2]\n"
    record = export(f"{text}2025-12-27,2026-01-15,90,30,20,40\n", COAL, other_periods="leave-out")
    assert kg(record, "scope1") == close((100 * 2 - 40) * 5 / 20)
    assert record.trace[0].inputs["counted_share"] == "25 %"


@pytest.mark.parametrize(
    ("bills", "expected"),
    [
        ("A,2024-12-02,2025-01-01,31\nA,2025-01-02,2025-02-01,100", 101),
        ("A,2024-12-02,2025-01-01,31", 1),
        ("A,2024-12-01,2025-01-01,31\nA,2025-01-01,2025-02-01,100", 100),
        ("A,2024-12-22,2025-01-11,20\nA,2025-01-11,2025-02-11,100", 110),
        ("A,2025-12-01,2026-01-01,31", 31),
    ],
)
def test_the_next_bill_shows_whose_the_last_day_is(bills, expected):
    record = export(f"{BILLS}\n{bills}\n", POWER, other_periods="leave-out")
    assert kg(record, "scope2_location") == close(expected)
    assert "days-are-billed-once" not in broken_rules(record)


@pytest.mark.parametrize(
    ("more", "warns"),
    [
        ("A,2025-01-01,2025-03-31,8,M1", True),
        ("A,2025-03-01,2025-04-30,8,M1", True),
        ("A,2025-01-01,2025-03-31,8,M2", False),
        ("B,2025-01-01,2025-03-31,8,M1", False),
        ("A,2025-01-01,2025-03-31,-9,M1\nA,2025-01-01,2025-03-31,8,M1", False),
    ],
)
def test_a_meter_that_is_billed_twice_is_a_warning(more, warns):
    record = export(f"{BILLS},Meter ID\nA,2025-01-01,2025-03-31,9,M1\n{more}\n", POWER)
    assert (record.verdict, "days-are-billed-once" in broken_rules(record)) == ("pass", warns)


def test_two_exports_that_overlap_are_a_warning():
    write("first.csv", "Date,Amount [EUR]\n2025-01-05,10\n2025-02-05,20\n")
    write("second.csv", "Amount [EUR],Date\n20,2025-02-05\n30,2025-03-05\n")
    record = computed(inventory(*({"file": name, "defaults": SPEND} for name in ("first.csv", "second.csv"))))
    assert (kg(record, 1), "row-is-not-repeated" in broken_rules(record)) == (40, True)


@pytest.mark.parametrize("rows", ["20,C\n-20,C", "-30,D\n-20,C"])
def test_a_negative_credit_may_be_a_reversal(rows):
    assert "may reverse" in refusal(export(f"Amount [EUR],Debit or credit\n100,D\n{rows}\n", SPEND))


def test_two_maps_may_disagree_only_if_one_overrides():
    text = "Account,Vendor,Amount [EUR]\n1,Elm,10\n1,Fir,100\n"
    accounts = {"by": "Account", "codes": {"1": {"factor": "1 kg CO2e/EUR", "left_out_because": "no"}}}
    vendors = {"by": "Vendor", "codes": {"Elm": {"factor": "3 kg CO2e/EUR"}, "Fir": {"left_out_because": "Ours."}}}
    assert "another factor" in refusal(export(text, SPEND, map=[accounts, vendors]))
    assert kg(export(text, SPEND, map=[accounts, vendors | {"overrides": True}]), 1) == 30


@pytest.mark.parametrize("codes", [("70,X", "070,X"), ("7*,X", "70,*")])
def test_two_rows_that_fit_a_code_equally_must_agree(codes):
    write("map.csv", f"Account,Unit code,Factor\n{codes[0]},1 kg CO2e/EUR\n{codes[1]},2 kg CO2e/EUR\n")
    code_map = {"by": ["Account", "Unit code"], "table": "map.csv"}
    assert "twice" in refusal(export("Account,Unit code,Amount [EUR]\n70,X,1\n", SPEND, map=code_map))


def test_a_column_of_bare_rates_needs_its_currency():
    text, fields = "Amount,Currency,Exchange rate\n100,GBP,1.5\n10,USD,1\n", {"exchange_rates": ["0.8 EUR/USD"]}
    assert "does not say which currencies" in refusal(export(text, SPEND, fields))
    assert kg(export(text, SPEND, fields, columns={"Exchange rate": "exchange_rate [USD]"}), 1) == close(160 * 0.4)


@pytest.mark.parametrize("months", [("3", "04"), ("Mar", "April")])
def test_a_month_takes_the_year_beside_it(months):
    fields = {"year": None, "period_start": "2025-04-01", "period_end": "2026-03-31"}
    rows = "Month,Amount [EUR]\n2025,{0},1000\n2025,{1},20\n2026,{0},2\n".format(*months)
    entry = {"columns": {"Year": "reporting_year", "FY": "reporting_year"}, "other_periods": "leave-out"}
    assert kg(export(f"Year,{rows}", SPEND, fields, **entry), 1) == 11
    assert "financial year" in refusal(export(f"FY,{rows}", SPEND, fields, **entry))


@pytest.mark.parametrize(("credit", "expected"), [("Elm,Oil,0", 250), ("Elm,Bonus,", 250), ("Fir,Advice,", 230)])
def test_a_credit_on_the_price_lowers_only_what_was_counted_by_its_price(credit, expected):
    text = "Supplier,Product,Quantity [kg],Spend [EUR],Factor [kg CO2e/kg]\nElm,Oil,100,900,2\nFir,Advice,,50,\n"
    defaults = {"category": 1, "method": "best-available", "spend_factor": "1 kg CO2e/EUR"}
    assert kg(export(f"{text}{credit},-20,\n", defaults), 1) == expected


def test_a_packs_result_on_activities_is_worked_out_for_each_row():
    result = {"id": "doubled", "applies_to": "activity", "clause": "1", "formula": "2 * inventory_year"}
    result["unit"] = "number"
    pack = {"id": "ours", "version": "1.0.0", "title": "Ours", "extends": "ghg-protocol", "results": [result]}
    record = export("Name,Amount [EUR]\nA,1\nB,2\n", SPEND, pack=str(write_yaml("ours.yaml", pack)))
    assert [step.name[0] for step in record.trace if "spend-based" in step.name] == ["A", "B"]


def warned(record, words):
    return any(words in finding.message for finding in record.findings if finding.severity == "warning")


def test_an_undated_subtotal_that_repeats_the_product_is_left_out():
    text = "Site,Date,Product,Amount [kg]\nA,2025-01-02,Coal,7\nA,2025-01-03,Coal,4\nA,,Coal,11\n"
    assert kg(export(text, COAL), "scope1") == 22
    assert "no date" in refusal(export(text.replace("A,,Coal", "B,,Coke"), COAL))


def test_a_parent_account_does_not_count_beside_its_children():
    text = "Account,Name,Amount [EUR]\n700,Upkeep,90\n710,Roof,50\n720,Yard,40\n810,Post,6\n"
    assert "below it" in refusal(export(text, SPEND, map={"by": "Account", "codes": {"*": {}}}))
    codes = {"*": {}, "700": {"left_out_because": "A total."}}
    assert kg(export(text, SPEND, map={"by": "Account", "codes": codes}), 1) == 48
    assert warned(export("Name,Amount [EUR]\nUpkeep,90\n Roof,50\n Yard,40\nPost,6\n", SPEND), "below it")


def test_a_marked_credit_lowers_the_total_or_is_refused():
    assert kg(export("Name,Amount [EUR]\nA,-900\nB,100 CR\n", SPEND, scale=-1), 1) == 400
    assert "reverse" in refusal(export("Name,Amount [EUR]\nA,900\nB,-50 CR\nC,100 CR\n", SPEND))


def test_a_credit_note_with_the_sign_of_a_cost_is_named():
    assert warned(export("Name,Amount [EUR]\nBolts,900\nRefund 7,100\n", SPEND), "sign of a cost")
    text, codes = "Type,Amount [EUR]\nBill,900\nCredit memo,100\n", {"Bill": {}, "Credit memo": {}}
    assert "sign of a cost" in refusal(export(text, SPEND, map={"by": "Type", "codes": codes}))
    codes["Credit memo"] = {"debit_or_credit": "credit"}
    assert kg(export(text, SPEND, map={"by": "Type", "codes": codes}), 1) == 400


def test_a_pattern_may_ask_for_a_leading_zero():
    codes = {"0*": {}, "7*": {"left_out_because": "Wages."}}
    assert kg(export("Code,Amount [EUR]\n0710,8\n7100,60\n", SPEND, map={"by": "Code", "codes": codes}), 1) == 4


def test_a_table_that_lacks_rows_is_refused():
    text = "Name,Amount [EUR]\nBolts,8\n\nShown: 1 of {} rows.\n"
    assert "rows are missing" in refusal(export(text.format(70), SPEND))
    assert kg(export(text.format(1), SPEND), 1) == 4


def test_readings_inverse_rates_and_certificates_for_heat_are_doubted():
    write("meter.csv", "Site,Reading\nA,700\nA,720\n")
    entry = {"file": "meter.csv", "defaults": POWER, "columns": {"Reading": "amount [kWh]"}}
    assert warned(pcfcheck.check([write_yaml("meter.yaml", inventory(entry))], pack="ghg-protocol"), "run on")
    rates = {"exchange_rates": ["11 SEK/EUR"]}
    assert warned(export("Amount [SEK],Exchange rate [EUR]\n70,11.2\n", SPEND, rates), "inverse")
    assert not warned(export("Amount [SEK],Exchange rate [EUR]\n70,0.09\n", SPEND, rates), "rate")
    listed = {"certificates": [{"id": "G", "amount": "5 kWh", "factor": "0 kg CO2e/kWh"}]}
    text = "Name,Amount [kWh],Factor [kg CO2e/kWh]\nPower,9,1\nSteam,8,2\n"
    assert warned(export(text, POWER | {"certificate": "G"}, listed), "kinds of energy")


def test_a_certificate_is_set_against_the_companys_share():
    certificates = {"certificates": [{"id": "A", "amount": "30 kWh", "factor": "0 kg CO2e/kWh"}]}
    defaults = POWER | {"certificate": "A", "market_factor": "2 kg CO2e/kWh"}
    record = export("Site,Amount [kWh],Share [%]\nX,20,100\nY,80,25\n", defaults, certificates)
    assert kg(record, "scope2_market") == (20 + 20 - 30) * 2


def test_a_stock_that_several_rows_take_is_named():
    record = export("Name,Amount [kg]\nA,9\nB,7\n", COAL | {"opening_stock": "1 kg", "closing_stock": "2 kg"})
    assert any("in full to each of 2 rows" in finding.message for finding in record.findings)


def test_a_rate_with_nothing_to_compare_says_how_it_was_taken():
    record = export("Amount [USD],Rate\n10,3\n", SPEND, columns={"Rate": "exchange_rate [EUR]"})
    assert any("1 USD = 3 EUR" in finding.message for finding in record.findings)


@pytest.mark.parametrize(("heading", "scale"), [("Net (cents)", 0.01), ("Net (100 EUR)", 100), ("Net x10", 10)])
def test_a_multiple_in_a_heading_is_a_scale(heading, scale):
    text, columns = f"Name,{heading}\nA,600\n", {heading: "amount [EUR]"}
    assert "gives a scale" in refusal(export(text, SPEND, columns=columns))
    assert kg(export(text, SPEND, columns=columns, scale=scale), "scope3") == 300 * scale


@pytest.mark.parametrize("heading", ["Net (2025 EUR)", "Net (12 months)", "Tax 10"])
def test_other_numbers_in_a_heading_are_no_scale(heading):
    assert kg(export(f"Name,{heading}\nA,600\n", SPEND, columns={heading: "amount [EUR]"}), "scope3") == 300


def test_a_row_with_the_sum_of_those_above_is_named():
    assert warned(export("Name,Amount [kWh]\nA,9\nB,7\nWorks,16\nC,40\n", POWER), "2 rows above it")


def test_a_credit_lowers_what_a_certificate_may_cover():
    text = "Site,Amount [kWh],Certificate\nX,50,A\nX,-10,\nY,90,\n"
    for amount, is_refused in (("40 kWh", False), ("41 kWh", True)):
        listed = {"certificates": [{"id": "A", "amount": amount, "factor": "0 kg CO2e/kWh"}]}
        record = export(text, POWER | {"market_factor": "1 kg CO2e/kWh"}, listed)
        assert ("scope2_market" not in record.values) == is_refused


def test_a_default_currency_below_another_is_named():
    defaults = SPEND | {"currency": "EUR"}
    assert warned(export("Name,Amount,Currency\nA,9,NOK\nB,7,\n", defaults), "below a row in NOK")
    assert not warned(export("Name,Amount,Currency\nA,9,EUR\nB,7,\n", defaults), "below a row in")
