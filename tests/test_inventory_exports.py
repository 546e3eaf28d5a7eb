"""Inventories from other systems' exports: ledgers, fuel cards, travel agents and utility bills."""

from datetime import date

import openpyxl
import pytest
from companies import broken_rules, burnt, computed, inventory, kg
from plants import close, errors
from samples import only, write, write_yaml

import pcfcheck
from pcfcheck.calc.inventory import gathering

SPEND = {"scope": 3, "category": 1, "method": "spend-based", "factor": "0.5 kg CO2e/EUR"}
DIESEL = {"scope": 1, "method": "mobile", "factor": "2.5 kg CO2e/l"}
POWER = {"scope": 2, "method": "purchased-energy", "factor": "0.4 kg CO2e/kWh"}
EUROS = {"Net": "amount [EUR]"}
ACCOUNTS = (
    "Account,Scope,Category,Method,Factor,Left out because\n"
    "5100,3,1,spend-based,0.5 kg CO2e/EUR,\n66*,3,6,spend-based,2 kg CO2e/EUR,\n6020,,,,,Wages.\n"
)


@pytest.fixture(params=["one by one", "joined"], autouse=True)
def both_ways(request, monkeypatch):
    """A long table's rows are added up before they are priced, which may never change a result."""
    if request.param == "joined":
        monkeypatch.setattr(gathering, "LONG_LIST", 0)


def run(text, fields=None, **entry):
    if text is not None:
        write("export.csv", text)
    write("accounts.csv", ACCOUNTS)
    document = inventory({"file": "export.csv"} | entry, **(fields or {}))
    return pcfcheck.calculate(document, pack="ghg-protocol")


def export(text, fields=None, **entry):
    return only(run(text, fields, **entry).records)


def mapped(text, **entry):
    return export(text, **{"columns": EUROS, "map": {"by": "Account", "table": "accounts.csv"}} | entry)


def refusal(record):
    assert not {"scope1", "scope2_market", "scope3"} & record.values.keys()
    return errors(record)[0].message


def warnings(result):
    return " ".join(found.message for found in result.findings if found.severity == "warning")


def test_codes_are_found_whole_by_their_start_and_without_leading_zeros():
    record = mapped("Account,Net\n0005100,100\n5100,300\n6650,10\n6610,20\n6020,900\n")
    assert (kg(record, 1), kg(record, 6)) == (200, 60)
    assert record.values["left_out"] == [
        {"file": "export.csv", "reason": "Wages.", "rows": 1, "amount": 900, "unit": "EUR"}
    ]


def test_a_code_that_the_map_lacks_is_one_error_with_its_rows_and_their_sum():
    write("export.csv", "Account,Net\n5100,100\n7000,1000.50\n7000,-0.50\n7000,2000\n")
    write("accounts.csv", ACCOUNTS)
    ledger = {"file": "export.csv", "columns": EUROS, "map": {"by": "Account", "table": "accounts.csv"}}
    record = computed(inventory(burnt("1 t", "1 t CO2/t"), ledger))
    assert (
        only(errors(record)).message == "Account 7000 is not in accounts.csv: 3 rows with 3,000 EUR, on lines 3, 4, 5."
    )
    assert not {"scope1", "scope3"} & record.values.keys()  # The map also gives scopes.


def test_a_code_that_the_map_has_twice_is_an_error():
    write("twice.csv", "Account,Factor\n5100,1 kg CO2e/EUR\n5100,2 kg CO2e/EUR\n")
    record = mapped("Account,Net\n5100,1\n", map={"by": "Account", "table": "twice.csv"}, defaults=SPEND)
    assert "twice" in refusal(record)


def test_a_second_map_leaves_out_cancelled_bookings():
    by_type = {
        "Air": {"method": "distance-based", "factor": "0.2 kg CO2e/pkm"},
        "Hotel": {"method": "hotel-nights", "factor": "30 kg CO2e/night"},
        "Fee": {"method": "spend-based", "factor": "0.1 kg CO2e/EUR"},
    }
    record = export(
        "Type,Status,Miles,Nights,Cost\nAir,OK,1000,,400\nAir,Void,5000,,900\nHotel,OK,,2,250\nFee,OK,,,20\nAir,OK,500,0,90\n",
        columns={"Miles": "quantity [mile]", "Nights": "amount [night]", "Cost": "spend [EUR]"},
        defaults={"category": 6},
        map=[
            {"by": "Type", "codes": by_type},
            {"by": "Status", "codes": {"OK": None, "Void": {"left_out_because": "Not flown."}}},
        ],
    )
    assert kg(record, 6) == close(1500 * 1.609344 * 0.2 + 60 + 2)


def test_a_row_beats_its_map_which_beats_the_defaults():
    text = "Account,Net,Factor\n5100,100,\n5100,100,3 kg CO2e/EUR\n"
    assert kg(mapped(text, defaults=SPEND | {"factor": "9 kg CO2e/EUR"}), 1) == 350


def test_a_column_of_codes_may_have_the_heading_of_a_field():
    write("kinds.csv", "Category,Category,Factor\nHotels,6,1 kg CO2e/EUR\nSteel,1,2 kg CO2e/EUR\n")
    record = mapped("Category,Net\nHotels,5\nSteel,7\n", map={"by": "Category", "table": "kinds.csv"}, defaults=SPEND)
    assert (kg(record, 6), kg(record, 1)) == (5, 14)


@pytest.mark.parametrize(
    ("text", "entry"),
    [
        ("Text,Net\nA,1000\nB,-200\n", {}),
        ('Text,Net\nA,"1,000.00"\nB,(200.00)\n', {}),
        ("Text;Net\nA;1.000,00\nB;200,00-\n", {}),
        ("Text;Net\nA;1.000,00 €\nB;-200,00 €\n", {}),
        ('Text,Net\nA,"€1,000.00"\nB,(€200.00)\nC,€ -\n', {}),
        ('Text,Net\nA,"EUR 1,000.00"\nB,-EUR 200.00\n', {}),
        ("Text,Net\nA,1000.00 DR\nB,200.00 CR\n", {}),
        ("Text,Net\nA,-1000\nB,200\n", {"scale": -1}),
        ("Text,Net\nA,1\nB,-0.2\n", {"scale": 1000}),
        ("Text,Net,S/H\nA,1000,S\nB,200,H\n", {"columns": EUROS | {"Text": "name", "S/H": "debit_or_credit"}}),
        ("Text,Net,D/C\nA,1000,D\nB,-200,C\n", {"columns": EUROS | {"Text": "name", "D/C": "debit_or_credit"}}),
        ("Name,Debit,Credit,Currency\nA,600,,EUR\nA,400,0,EUR\nB,,200,EUR\n", {"columns": {}}),
        ("Name,Debit [EUR],Credit [EUR]\nA,1000,\nB,,-200\n", {"columns": {}}),
        ("Text,Net (EUR)\nA,1000\nB,-200\n", {"columns": {"Text": "name", "Net (EUR)": "amount"}}),
    ],
)
def test_a_credit_note_lowers_its_category_however_it_is_written(text, entry):
    assert kg(export(text, **{"columns": EUROS | {"Text": "name"}, "defaults": SPEND} | entry), 1) == close(400)


def test_credits_of_both_signs_are_ambiguous():
    assert "may reverse" in refusal(export("Debit [EUR],Credit [EUR]\n900,\n,100\n,-50\n", defaults=SPEND))


@pytest.mark.parametrize(
    ("sign", "currency", "expected"), [("$", "USD", 100), ("$", "CAD", 50), ("$", None, None), ("£", "USD", None)]
)
def test_a_sign_is_settled_by_the_currency(sign, currency, expected):
    defaults = SPEND | {"factor": "1 kg CO2e/USD", "currency": currency}
    fields = {"exchange_rates": ["0.5 USD/CAD"]}
    record = export(f"Name,Amount\nA,{sign}100.00\n", fields, defaults=defaults)
    assert kg(record, 1) == expected if expected else refusal(record)


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("[$€-407]#,##0.00", 500),
        ("#,##0.00\\ [$EUR]", 500),
        ('_-* #,##0.00\\ "€"_-;\\-* #,##0.00\\ "€"_-', 500),
        ("[$£-809]#,##0.00;[Red]-[$£-809]#,##0.00", 1000),
        ('_("$"* #,##0.00_)', 400),
        ("[$$-409]#,##0.00", 400),
        ("[$-409]#,##0.00", 400),
    ],
)
def test_a_currency_format_comes_before_the_heading(code, expected):
    book = openpyxl.Workbook()
    book.active.append(["Name", "Date", "Amount (USD)"])
    book.active.append(["Pumps", date(2025, 3, 1), 1000])
    book.active["C2"].number_format = code
    book.save("export.xlsx")
    fields = {"exchange_rates": {"USD": "0.8 EUR", "GBP": "2 EUR"}}
    assert kg(export(None, fields, file="export.xlsx", defaults=SPEND), 1) == close(expected)


FUEL_CARD = "Date,Station,Quantity,Unit,Amount,Currency\n"


def test_the_factor_chooses_between_a_quantity_and_its_cost():
    text = FUEL_CARD + "2025-01-05,A,50,l,80,EUR\n2025-01-06,B,30,l,45,EUR\n2025-01-07,B,-30,l,-45,EUR\n"
    columns = {"Station": "name"}
    assert kg(export(text, columns=columns, defaults=DIESEL), "scope1") == 125
    assert kg(export(text, columns=columns, defaults=SPEND), 1) == 40


def test_a_positive_quantity_beside_a_credit_is_ambiguous():
    text = FUEL_CARD + "2025-01-05,A,50,l,80,EUR\n2025-01-06,B,30,l,-45,EUR\n"
    assert "whether it is a credit" in refusal(export(text, columns={"Station": "name"}, defaults=DIESEL))


def test_a_return_cannot_exceed_what_was_bought_of_its_kind():
    bought, returned = burnt("100 t", "3 t CO2/t"), burnt("-5 MWh", "0.2 t CO2/MWh")
    assert "more than scope 1 has" in refusal(computed(inventory(bought, returned)))


@pytest.mark.parametrize(
    "heading", ["Equity share,40 %", "D/C,C", "Type,Credit", "Year,2024", "Posted,2024-01-01", "UoM,t", "Weight,12.5"]
)
def test_an_unknown_column_that_could_change_the_result_is_an_error_until_ignored(heading):
    name, cell = heading.split(",")
    text = f"Name,Amount [EUR],{name}\nA,10,{cell}\n"
    assert f'"{name}"' in refusal(export(text, defaults=SPEND))
    assert kg(export(text, defaults=SPEND, ignore_columns=[name]), 1) == 5


def test_an_unknown_column_of_names_or_numbers_is_a_warning():
    result = run("Name,Amount [EUR],Invoice no,Approved by\nA,10,4711,Kim\n", defaults=SPEND)
    assert kg(only(result.records), 1) == 5
    assert "Invoice no" in warnings(result)


@pytest.mark.parametrize(
    "text",
    [
        "Purchases in thousands\nText,Net\nA,10\n",
        "Spend (€'000),\nText,Net\nA,10\n",
        "Einkauf in TEUR\nText,Net\nA,10\n",
        "Text,Net\nA,10\n\nAll figures in EUR m.\n",
        "Currency:,USD\nText,Net\nA,10\n",
        "Text,Net\n,kEUR\nA,10\n",
    ],
)
def test_a_scale_or_another_currency_around_the_table_is_an_error_until_confirmed(text):
    entry = {"columns": EUROS | {"Text": "name"}, "defaults": SPEND}
    refusal(export(text, **entry))
    refusal(export(text, **entry, scale=-1))
    scale = 10**6 if "EUR m" in text else 1000
    assert kg(export(text, **entry, scale=scale, units_checked="USD" in text), 1) == 5 * scale


@pytest.mark.parametrize("title", ["Accounts 4000-6000", "Company code 1000", "Orders above 5,000 EUR", "ALL VENDORS"])
def test_an_ordinary_title_is_no_scale(title):
    assert kg(export(f"{title}\nName,Amount [EUR]\nA,10\n", defaults=SPEND), 1) == 5


def test_a_mapped_heading_with_another_unit_is_an_error():
    record = export("Meter,Use (MWh)\nA,10\n", columns={"Meter": "name", "Use (MWh)": "amount [kWh]"}, defaults=POWER)
    assert "Use (MWh)" in refusal(record)


LEDGER = "Date,Account,Text,Net\n2025-01-05,5100,Resin,100\n2025-01-09,5100,Drums,300\n"
LATER = "2025-02-01,5100,Resin,200\n2025-02-02,5100,Pails,400\n"


@pytest.mark.parametrize(
    "text",
    [
        LEDGER + LATER + ",,Total,1000\n",
        LEDGER + LATER + "Total,,,1000\n",
        LEDGER + LATER + ",,,1000\n",
        LEDGER + LATER + "Gesamtsumme,5100,Pails,1000\n",
        LEDGER + ",5100,Total for January,400\n" + LATER + ",5100,February total,600\n,,Grand total,1000\n",
        LEDGER + ",5100,,400\n" + LATER + ",5100,,600\n",
        LEDGER + "*,5100,,400\n" + LATER + "*,5100,,600\n**,,,1000\n",
        LEDGER + "2025-01-31,5100,Subtotal,400\n" + LATER,
        LEDGER + "2025-01-31,5100,Total for January,400\n" + LATER,
        LEDGER + ",,Carried forward,400\n\nPage 2\nDate,Account,Text,Net\n,,Brought forward,400\n" + LATER,
        LEDGER.replace("Net\n", "Net\n2025-01-01,5100,Opening balance,7000\n") + LATER + ",,Closing balance,8000\n",
        LEDGER.replace("Net\n", "Net\n,,Total,1000\n") + LATER,
        LEDGER + LATER + "\n,,Number of records,4\nEnd of report\n",
        LEDGER + "2025-02-01,5100,Total Energies,450\n2025-02-02,5100,Total,150\n",
    ],
)
def test_totals_and_balances_are_no_purchases(text):
    assert kg(mapped(text, columns=EUROS | {"Text": "name"}), 1) == 500


@pytest.mark.parametrize("row", ["2025-01-09,5100,Total Energies,400", "2025-02-01,5100,Total,400", ",5100,,350"])
def test_a_row_that_may_be_a_total_or_a_purchase_is_an_error(row):
    assert "This row" in refusal(mapped(f"{LEDGER}{row}\n", columns=EUROS | {"Text": "name"}))


def test_a_dated_purchase_from_a_firm_named_total_counts_even_if_it_is_the_sum():
    assert kg(mapped(LEDGER + "2025-02-01,5100,Total Travel Ltd,400\n", columns=EUROS | {"Text": "name"}), 1) == 400


def test_a_meters_total_is_not_added_to_its_registers():
    text = "Site,Month,Register,Amount [kWh]\nA,2025-01,Day,70\nA,2025-01,Night,30\nA,2025-01,Total,100\n"
    assert kg(export(text, ignore_columns="Register", defaults=POWER), "scope2_location") == close(40)


def test_money_is_never_taken_for_a_missing_quantity():
    assert refusal(export("Name,Quantity,Amount\nA,50,80\nB,,45\n", defaults=DIESEL | {"unit": "l"}))


def test_an_unknown_unit_matters_only_where_the_quantity_is_priced():
    text = "Name,Quantity,Unit,Amount [EUR]\nA,5,PAL,80\nB,,EA,20\n"
    assert kg(export(text, defaults=SPEND), 1) == 50
    assert "PAL" in " ".join(found.message for found in errors(export(text, defaults=DIESEL)))


@pytest.mark.parametrize("column", ["Days,31", "Origin,LHR", "Location,Leeds"])
def test_a_heading_that_is_a_fields_name_by_chance_must_be_confirmed(column):
    name, cell = column.split(",")
    defaults = {"category": 1, "method": "average-data", "factor": "1 kg CO2e/m3"}
    entry = {"columns": {"Water": "amount [m3]"}, "defaults": defaults}
    assert "name of our field" in refusal(export(f"Water,{name}\n10,{cell}\n", **entry))
    assert kg(export(None, **entry, ignore_columns=name), 1) == close(10)


def test_a_default_certificate_is_not_spread_over_gas():
    codes = {"Power": POWER, "Gas": {"scope": 1, "method": "combustion", "factor": "0.2 kg CO2e/kWh"}}
    text = "Utility,Amount [MWh]\nPower,300\nGas,700\n"
    record = export(text, map={"by": "Utility", "codes": codes}, defaults={"market": [CERTIFICATE]})
    assert kg(record, "scope2_market") == close(100 * 400)


def test_a_total_that_is_not_the_sum_is_pointed_out():
    result = run(LEDGER + ",,Total,900\n", columns=EUROS | {"Text": "name"}, ignore_columns="Account", defaults=SPEND)
    assert kg(only(result.records), 1) == 200
    assert "900, is not the sum" in warnings(result)
    assert "not the sum" in refusal(export("Name,Amount [EUR]\nA,1\nB,2\nTotal,9\n", defaults=SPEND))


def test_a_total_is_found_at_the_end_of_a_long_table():
    rows = "".join(f"Order {number},{number}.50\n" for number in range(1200))
    total = sum(range(1200)) + 600
    assert kg(export(f"Name,Amount [EUR]\n{rows}Total,{total}\n", defaults=SPEND), 1) == close(total / 2)


def test_a_row_with_no_amount_is_never_zero():
    assert "no amount" in refusal(mapped(LEDGER + "2025-02-01,5100,Pails,\n", columns=EUROS | {"Text": "name"}))
    assert "no amount" in refusal(export("Name,Amount [EUR]\nA,1\nB,\nC,2\n", defaults=SPEND))


def test_a_repeated_row_is_counted_with_a_warning():
    record = mapped(LEDGER + "2025-01-05,5100,Resin,100\n", columns=EUROS | {"Text": "name"})
    assert (kg(record, 1), "row-is-not-repeated" in broken_rules(record)) == (250, True)
    assert "row-is-not-repeated" not in broken_rules(mapped(LEDGER, columns=EUROS | {"Text": "name"}))


def test_a_file_that_is_listed_twice_is_an_error():
    write("export.csv", "Name,Amount [EUR]\nA,1\n")
    entry = {"file": "export.csv", "defaults": SPEND}
    assert "twice" in refusal(computed(inventory(entry, entry)))


def test_rates_come_by_month_inverted_or_through_a_third_currency():
    write("rates.csv", "From,To,Rate,Month\nUSD,EUR,0.9,2025-01\nUSD,EUR,0.8,2025-02\nEUR,SEK,10,\nGBP,USD,2,\n")
    text = "Date,Amount,Currency\n2025-01-09,100,USD\n2025-02-09,100,USD\n2025-02-09,500,SEK\n"
    text += "2025-01-09,10,GBP\n2025-03-01,7,EUR\n"
    fields = {"exchange_rates": "rates.csv"}
    assert kg(export(text, fields, defaults=SPEND), 1) == close((90 + 80 + 50 + 18 + 7) / 2)
    assert "does not fit" in refusal(export(text + "2025-03-01,1,USD\n", fields, defaults=SPEND))


@pytest.mark.parametrize("rates", [{"USD": "0.9"}, ["0.9 EUR/USD", "0.8 EUR/USD"], {"USD": "0.9 EUR/GBP"}])
def test_a_rate_that_is_unclear_gives_no_total(rates):
    refusal(export("Name,Amount [USD]\nA,1\n", {"exchange_rates": rates}, defaults=SPEND))


FINANCIAL_YEAR = {"year": None, "period_start": "2025-04-01", "period_end": "2026-03-31"}


def test_rows_of_another_period_are_an_error_unless_they_are_left_out():
    text = "Date,Amount [EUR]\n2025-03-31,1000\n2025-04-01,10\n2026-03-31,20\n2026-04-01,2000\n"
    assert {found.rule for found in errors(export(text, FINANCIAL_YEAR, defaults=SPEND))} == {
        "ghg-protocol/month-is-in-year"
    }
    record = export(text, FINANCIAL_YEAR, defaults=SPEND, other_periods="leave-out")
    assert (kg(record, 1), record.values["year"], only(record.values["left_out"])["amount"]) == (15, 2025, 3000)
    assert {month: float(tonnes) for month, tonnes in record.values["months"].items()} == {
        "2025-04": 0.005,
        "2026-03": 0.01,
    }


def test_a_bill_counts_by_its_days_in_the_period():
    text = "From,To,kWh,Cost\n2024-12-22,2025-01-30,400,90\n2025-01-31,2025-12-31,5000,900\n2026-01-01,2026-01-31,9,1\n"
    columns = {"From": "period_start", "To": "period_end", "kWh": "quantity", "Cost": "spend [EUR]"}
    record = export(text, columns=columns, defaults=POWER, other_periods="leave-out")
    assert kg(record, "scope2_location") == close((400 * 30 / 40 + 5000) * 0.4)


def test_a_column_of_years_chooses_rows():
    entry = {"columns": {"Year": "reporting_year"}, "defaults": SPEND, "other_periods": "leave-out"}
    assert kg(export("Year,Amount [EUR]\n2024,100\n2025,10\n", **entry), 1) == 5


BILLS = "Site,Month,Amount [MWh]{}\nA,2025-01,100{}\nA,2025-02,300{}\nB,2025-01,600{}\n"
CERTIFICATE = {"instrument": "certificate", "amount": "200 MWh", "factor": "0"}


def test_a_market_factor_is_a_column():
    record = export(BILLS.format(",Market factor [kg CO2e/kWh]", ",0", ",0.1", ","), defaults=POWER)
    assert (kg(record, "scope2_location"), kg(record, "scope2_market")) == (400_000, 30_000 + 240_000)
    assert {site: float(tonnes) for site, tonnes in record.values["assets"].items()} == {"A": 30, "B": 240}


@pytest.mark.parametrize(
    ("cells", "fields", "defaults"),
    [
        (
            (",Certificate", ",GO-1", ",GO-1", ","),
            {"certificates": [{"id": "GO-1", "amount": "200 MWh", "factor": "0"}]},
            {},
        ),
        ((",Market", ",held.csv", ",held.csv", ","), {}, {}),
        (("",) * 4, {}, {"market": [CERTIFICATE]}),
        ((",Market ID,Market amount,Market factor", ",GO-1,200 MWh,0", ",GO-1,200 MWh,0", ",,,"), {}, {}),
    ],
)
def test_a_certificate_counts_once_however_many_rows_name_it(cells, fields, defaults):
    write("held.csv", "Instrument,Amount,Factor\ncertificate,200 MWh,0\n")
    assert kg(export(BILLS.format(*cells), fields, defaults=POWER | defaults), "scope2_market") == close(800 * 400)


def test_certificates_beyond_the_energy_that_names_them_give_no_market_figure():
    fields = {"certificates": [{"id": "GO-1", "amount": "401 MWh", "factor": "0"}]}
    record = export(BILLS.format(",Certificate", ",GO-1", ",GO-1", ","), fields, defaults=POWER)
    assert (record.verdict, record.values.get("scope2_market"), record.values["scope2_location"]) == ("fail", None, 400)


def test_a_reported_total_is_given_on_each_basis():
    text = "Name,Scope 2 basis,Amount [t CO2e]\nPower,location-based,90\n"
    defaults = {"scope": 2, "method": "reported"}
    record = export(text + "Power,market-based,20\n", defaults=defaults)
    assert (kg(record, "scope2_location"), kg(record, "scope2_market")) == (90_000, 20_000)
    alone = export(text, defaults=defaults)
    assert (alone.verdict, alone.values.get("scope2_market")) == ("fail", None)
    assert "basis-is-stated" in broken_rules(
        export("Name,Amount [t CO2e]\nPower (market-based),20\n", defaults=defaults)
    )


@pytest.mark.parametrize(
    ("written", "method", "category"),
    [
        ("Scope 3.6", "spend-based", "6"),
        ("3.10", "reported", "10"),
        ("3.1 Purchased goods", "reported", "1"),
        ("3.1", "spend-based", "1"),
        ("3.1", "reported", None),
    ],
)
def test_a_category_may_follow_its_scope(written, method, category):
    amount = "1 t CO2e," if method == "reported" else "1 EUR,1 t CO2e/EUR"
    record = export(f"Category,Method,Amount,Factor\n{written},{method},{amount}\n")
    assert list(record.values.get("categories", [None])) == [category]


def test_a_folder_is_checked_through_its_inventory():
    write("books/export.csv", "Account,Net\n5100,100\n")
    write("books/accounts.csv", ACCOUNTS)
    entry = {"file": "export.csv", "columns": EUROS, "map": {"by": "Account", "table": "accounts.csv"}}
    write_yaml("books/company.yaml", inventory(entry, pack="ghg-protocol"))
    result = pcfcheck.check("books")
    assert (result.exit_code, kg(only(result.records), 1)) == (0, 50)


@pytest.mark.parametrize(
    ("entry", "said"),
    [
        ({"colums": {}}, "colums"),
        ({"columns": {"Net": "amunt"}}, "amunt"),
        ({"columns": EUROS, "defaults": {"scop": 3}}, "scop"),
        ({"columns": EUROS, "map": {"by": "Konto", "table": "accounts.csv"}}, "Konto"),
        ({"columns": EUROS, "map": {"by": "Account", "table": "gone.csv"}}, "gone.csv"),
        ({"columns": EUROS, "encoding": "klingon"}, "klingon"),
    ],
)
def test_a_faulty_entry_is_named(entry, said):
    assert said in refusal(export("Account,Net\n5100,100\n", **entry))
