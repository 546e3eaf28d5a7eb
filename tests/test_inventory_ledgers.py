"""Activities from tables, and long ledgers in which like rows are joined."""

import openpyxl
import pytest
from companies import activity, broken_rules, burnt, computed, inventory, kg, spent
from plants import close, errors
from samples import only, table, write, write_pack

from pcfcheck.calc.inventory import gathering

LONG = gathering.LONG_LIST + 20
FORMS = pytest.mark.parametrize("form", ["inline", "csv", "semicolons", "xlsx"])


def ledger(form, lines):
    """Amounts are given as numbers, and each form writes them in its own way."""
    if form == "inline":
        return inventory(*lines)
    if form == "xlsx":
        book, headings = openpyxl.Workbook(), list(dict.fromkeys(key for line in lines for key in line))
        for cells in (headings, *([line.get(key) for key in headings] for line in lines)):
            book.active.append(cells)
        book.save("ledger.xlsx")
        return inventory(activities="ledger.xlsx")
    text = table(
        *(line | {"amount": f"{line['amount']:,.2f}"} if isinstance(line["amount"], float) else line for line in lines),
        separator=";" if form == "semicolons" else ",",
    )
    write("ledger.csv", text.translate(str.maketrans(",.", ".,")) if form == "semicolons" else text)
    return inventory(activities="ledger.csv")


def purchases(count):
    return [
        spent(at * 7.25, f"{1 + at % 3} kg CO2e/USD", unit="USD", name=f"Order {at}", asset=f"Site {at % 2}")
        for at in range(count)
    ]


def both_ways(document, monkeypatch, pack="ghg-protocol"):
    joined = computed(document, pack)
    monkeypatch.setattr(gathering, "LONG_LIST", 10**9)
    one_by_one = computed(document, pack)
    assert joined.values == one_by_one.values
    assert (joined.verdict, broken_rules(joined)) == (one_by_one.verdict, broken_rules(one_by_one))
    return joined, one_by_one


@pytest.fixture
def short_is_long(monkeypatch):
    monkeypatch.setattr(gathering, "LONG_LIST", 3)


@FORMS
def test_activities_come_inline_or_from_a_table(form):
    assert kg(computed(ledger(form, purchases(3))), 1) == close(7.25 * 2 + 14.5 * 3)


@pytest.mark.parametrize(("written", "categories"), [("1.0", ["1"]), ("2,00", ["2"]), ("10", ["10"]), ("1.1", [])])
def test_a_category_with_a_decimal_mark_is_not_read_as_another(written, categories):
    line = activity(1, "reported", "1 t CO2e", scope="3.0", category=written)
    assert list(computed(ledger("csv", [line])).values.get("categories", {})) == categories


@FORMS
def test_a_long_ledger_gives_the_same_as_row_by_row(form, monkeypatch):
    lines = [*purchases(LONG), spent(-100.5, "1 kg CO2e/USD", unit="USD", asset="Site 0")]
    joined, one_by_one = both_ways(ledger(form, lines), monkeypatch)
    assert kg(joined, 1) == close(sum(at * 7.25 * (1 + at % 3) for at in range(LONG)) - 100.5)
    assert form == "inline" or len(joined.trace) < 10 < LONG < len(one_by_one.trace)


@FORMS
@pytest.mark.parametrize("amount", ["lots", "", "5 EUR", "1,23,4", "1.2.3", "12 parsec"])
def test_a_faulty_row_among_like_ones_is_found_on_its_line(form, amount, monkeypatch, short_is_long):
    lines = purchases(20)
    lines[14]["amount"] = amount
    joined, one_by_one = both_ways(ledger(form, lines), monkeypatch)
    assert "scope3" not in joined.values
    assert only(errors(joined)) == only(errors(one_by_one))
    assert form == "inline" or only(errors(joined)).location.line == 16


@FORMS
@pytest.mark.parametrize("amount", ["1,234", "1.234", "1,234 USD", "1.234 USD", "0,5", "1e3", "1 000", "007"])
def test_an_amount_reads_the_same_among_like_rows(form, amount, monkeypatch, short_is_long):
    first = "5 USD" if "USD" in amount else "5"
    lines = [spent(each, "1 kg CO2e/USD", unit="USD") for each in (first, first, first, amount, first)]
    both_ways(ledger(form, lines), monkeypatch)


def test_a_fault_of_many_like_rows_says_how_many():
    finding = only(errors(computed(ledger("csv", [spent(1.5, unit="USD")] * LONG))))
    assert (finding.location.line, finding.field) == (2, "factor")
    assert f"{LONG - 1:,} like rows" in finding.message


@pytest.mark.parametrize(
    ("line", "part", "each"),
    [
        (burnt("1 TJ", "50 t CO2/TJ", captured="10 t"), "scope1", 40000),
        (burnt("1 t", "2 t CO2/t", opening_stock="1 t", closing_stock="0 t"), "scope1", 4000),
        (activity("scope 1", "mobile", "1 l", "2 kg CO2/l", urea="60 kg", urea_purity="50 %"), "scope1", 24),
        (
            activity(
                "scope 2",
                "purchased-energy",
                "3 kWh",
                "1 kg CO2e/kWh",
                market=[{"instrument": "certificate", "amount": "1 kWh", "factor": "0"}],
            ),
            "scope2_market",
            2,
        ),
    ],
)
def test_an_amount_beside_the_amount_counts_for_each_row(line, part, each, short_is_long):
    assert kg(computed(inventory(*[line] * 5)), part) == close(5 * each)


@pytest.mark.parametrize(("mass", "each"), [("amount + purge", 13), ("amount - purge", 7), ("min(amount, purge)", 3)])
def test_a_formula_that_is_not_in_proportion_is_computed_row_by_row(mass, each, short_is_long):
    method = {"id": "vent", "clause": "1", "for": ["scope 1"], "inputs": {"amount": {"unit": "kg"}}}
    pack = write_pack(
        extends="ghg-protocol",
        parameters={"purge": {"value": "3 kg", "clause": "1"}},
        methods=[method | {"formula": f'emit({mass}, "CO2")'}],
    )
    assert kg(computed(inventory(*[activity("scope 1", "vent", "10 kg")] * 5), pack), "scope1") == close(5 * each)
