"""`files` in the config: each supplier's files are read with their own settings."""

import json
from decimal import Decimal
from pathlib import Path

import pytest
import xlsxwriter
from samples import MINIMAL, column, only, rules_of, table, write, write_yaml

import pcfcheck
from pcfcheck.workspace.config import find_config

PER_KG = {"Item": "product", "Figure A": "pcf_total [kg CO2e/kg]"}
PER_TONNE = {"Item": "product", "Figure A": "pcf_total [kg CO2e/t]"}


def configure(**settings):
    write_yaml("pcfcheck.yaml", settings)


def test_one_heading_means_something_else_for_each_supplier():
    write("inbox/fir.csv", "Item,Figure A\nResin,2.1\n")
    write("inbox/gorse.csv", "Item,Figure A\nGlycol,1600\n")
    configure(
        files={
            "inbox/fir*": {"columns": PER_KG, "defaults": {"supplier": "Fir"}},
            "inbox/gorse*": {"columns": PER_TONNE, "defaults": {"supplier": "Gorse"}},
            "inbox/holly*": {"sheet": "Data"},
        }
    )
    result = pcfcheck.check("inbox")
    assert column(result, "supplier") == ["Fir", "Gorse"]
    assert column(result, "pcf_total") == [Decimal("2.1"), Decimal("1.6")]
    assert (result.exit_code, result.findings) == (0, [])


def test_every_matching_pattern_applies_in_order_over_the_top_level():
    write("inbox/a.csv", table(MINIMAL | {"facility": "Linz"}))
    write("b.csv", table(MINIMAL))
    configure(
        defaults={"supplier": "Anyone", "country": "DE", "delivered_to": "Kiel"},
        files={
            "inbox": {"defaults": {"supplier": "First", "country": "AT", "facility": "Graz"}},
            "a.csv": {"defaults": {"supplier": "Second"}},
        },
    )
    result = pcfcheck.check(["inbox", "b.csv"])
    assert [column(result, name) for name in ("supplier", "country", "delivered_to", "facility")] == [
        ["Second", "Anyone"],
        ["AT", "DE"],
        ["Kiel", "Kiel"],
        ["Linz", None],
    ]


def test_a_pattern_maps_a_column_that_the_run_ignores_and_ignores_its_own():
    write("a.csv", table(MINIMAL | {"Xq": "Linz", "Zq": "1"}))
    configure(ignore_columns=["XQ"], files={"a.csv": {"columns": {"Xq": "facility"}, "ignore_columns": ["Zq"]}})
    result = pcfcheck.check("a.csv")
    assert (column(result, "facility"), result.findings) == (["Linz"], [])


def test_encoding_and_notation_hold_only_for_their_files():
    text = "product;declared_unit;pcf_total;calculated_on\nŻywica;1 t;1,150;03/04/2025\n"
    write("pl.csv", text.encode("cp1250"))
    write("us.csv", text)
    polish = {"encoding": "cp1250", "decimal_mark": "comma", "date_order": "day-first"}
    configure(decimal_mark="point", date_order="month-first", files={"pl.csv": polish})
    result = pcfcheck.check(["pl.csv", "us.csv"])
    assert column(result, "product") == ["Żywica", "Żywica"]
    assert column(result, "pcf_total") == [Decimal("0.00115"), Decimal("1.15")]
    assert list(map(str, column(result, "calculated_on"))) == ["2025-04-03", "2025-03-04"]


def test_the_sheet_of_a_pattern_wins_over_the_option(command):
    for name in ("a.xlsx", "b.xlsx"):
        with xlsxwriter.Workbook(name) as book:
            for title in ("Old", "New"):
                sheet = book.add_worksheet(title)
                sheet.write_row(0, 0, list(MINIMAL))
                sheet.write_row(1, 0, [title, "1 kg", 1.15])
    configure(files={"a.xlsx": {"sheet": "New"}})
    done = command("check", "a.xlsx", "b.xlsx", "--sheet", "Old", "--format", "json")
    assert [each["name"] for each in json.loads(done.stdout)["records"]] == ["New", "Old"]


def test_workers_use_the_settings_of_each_file(command):
    for number in range(30):
        write(f"inbox/{number:02}.csv", f"Item,Figure A\nOil {number},{2000 if number % 10 == 7 else 2}\n")
    configure(columns=PER_KG, files={"*7.csv": {"columns": PER_TONNE}})
    done = command("check", "inbox", "--jobs", "2", "--format", "json")
    assert [each["values"]["pcf_total"] for each in json.loads(done.stdout)["records"]] == [2] * 30


def test_a_footprint_that_a_study_names_is_read_with_its_own_settings():
    write("gorse.csv", "Item,Figure A\nGlycol,1600\n")
    study = {
        "kind": "study",
        "product": "Coolant",
        "footprints": ["gorse.csv"],
        "outputs": [{"name": "Coolant", "amount": "2 t"}],
        "flows": [{"name": "Glycol", "category": "raw-materials", "amount": "1 t"}],
    }
    configure(files={"gorse*": {"columns": PER_TONNE}})
    result = pcfcheck.calculate(write_yaml("coolant.yaml", study), pack="pcf-study")
    assert column(result, "pcf_total") == [Decimal("0.8")]


def test_an_earlier_submission_is_read_with_its_own_settings():
    write("old/gorse.csv", "Item,Figure A\nOil,2300\n")
    configure(files={"old": {"columns": PER_TONNE}})
    record = only(pcfcheck.check(write("new.csv", table(MINIMAL)), previous="old").records)
    assert rules_of(record) == ["pcf-core/near-last-submission"]
    assert "was 2.3 kg" in record.findings[0].message


@pytest.mark.parametrize("pattern", ["inbox/reply.eml", "reply.eml", "rep*", "*.eml", "inbox", "data.zip", "att.xlsx"])
def test_a_pattern_for_a_mail_holds_for_its_attachments(pattern):
    write("inbox/reply.eml", "Subject: Figures\n")
    configure(files={pattern: {"sheet": "Data"}})
    config = find_config(None)
    assert config.settings_for(str(Path("inbox/reply.eml/data.zip/att.xlsx"))).sheet == "Data"
    assert config.settings_for("other.xlsx").sheet is None


def test_a_pattern_or_key_with_nothing_under_it_sets_nothing():
    write("pcfcheck.yaml", "defaults: {supplier: Fir}\nfiles:\n  a.csv:\n  '*.csv':\n    defaults:\n    columns:\n")
    assert column(pcfcheck.check(write("a.csv", table(MINIMAL))), "supplier") == ["Fir"]


@pytest.mark.parametrize(
    ("setting", "says"),
    [
        ("colums: {Item: product}", 'Did you mean "columns"?'),
        ("columns: {Item: prodcut}", 'Did you mean "product"?'),
        ("defaults: {suplier: Fir}", 'Did you mean "supplier"?'),
        ("defaults: {period_start: soon}", "The value for period_start"),
        ("encoding: klingon", "Give the name of an encoding"),
        ("pack: cfl", 'The key "pack" is not known here.'),
    ],
)
def test_a_fault_under_a_pattern_is_refused_at_its_line_though_no_file_matches(setting, says):
    write("pcfcheck.yaml", f"files:\n  nothing.csv:\n    sheet: Data\n    {setting}\n")
    with pytest.raises(pcfcheck.PcfcheckError) as caught:
        pcfcheck.check(MINIMAL)
    assert says in str(caught.value)
    assert caught.value.finding.location.line == 4
