"""CSV and TSV, and what all tables and forms share."""

import codecs
from datetime import date
from decimal import Decimal

import pytest
from samples import COMPLIANT, MINIMAL, column, only, rules_of, table, write

import pcfcheck

HEAD = "Product,Declared unit,PCF total\n"


def check(content, **options):
    return pcfcheck.check(write("in.csv", content), **options)


def totals(result):
    return [str(each) for each in column(result, "pcf_total")]


@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        (b"", "utf-8"),
        (codecs.BOM_UTF8, "utf-8"),
        (codecs.BOM_UTF16_LE, "utf-16-le"),
        (codecs.BOM_UTF16_BE, "utf-16-be"),
        (b"", "utf-16-le"),
        (b"", "utf-16-be"),
        (b"", "cp1252"),
    ],
)
def test_every_usual_encoding_gives_the_same_text(mark, encoding):
    result = check(mark + table(MINIMAL | {"product": "Öl – 5 €"}).encode(encoding))
    assert (result.exit_code, column(result, "product")) == (0, ["Öl – 5 €"])
    assert rules_of(result) == (["input/assumed-encoding"] if encoding == "cp1252" else [])


def test_another_encoding_is_refused_until_the_config_names_it():
    content = table(MINIMAL | {"product": "Масло"}).encode("cp1251")
    refusal = only(check(content).findings)
    assert (refusal.severity, refusal.location.line) == ("error", 2)
    assert "encoding" in refusal.fix
    write("pcfcheck.yaml", "encoding: cp1251")
    assert column(check(content), "product") == ["Масло"]


def test_a_file_of_two_encodings_is_refused_at_the_line():
    result = check(f"{HEAD}Öl,1 kg,1\n".encode() + "Rüböl,1 kg,1\n".encode("cp1252"))
    assert (result.exit_code, only(result.findings).location.line) == (2, 3)


@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_any_usual_separator_and_line_end_is_found(separator, newline):
    content = table(COMPLIANT | {"product": "Oil, light; dry"}, separator=separator).replace("\n", newline)
    result = check(content, pack="fuchs-supplier", strict=True)
    assert (result.exit_code, column(result, "product")) == (0, ["Oil, light; dry"])


def test_excels_separator_line_is_obeyed_and_counted():
    record = only(check("sep=;\nProduct;Declared unit;PCF total\nOil;1 kg;1,15\n").records)
    assert (record.values["pcf_total"], record.location.line) == (Decimal("1.15"), 3)


def semicolons(*figures):
    return table(*(MINIMAL | {"pcf_total": each} for each in figures), separator=";")


@pytest.mark.parametrize(
    ("written", "read"),
    [
        (["1,234", "1,15"], ["1.234", "1.15"]),
        (["1,234", "1.15"], ["1234", "1.15"]),
        (["1.234", "−0,61"], ["1234", "-0.61"]),
        (["1.234", "1.234,5"], ["1234", "1234.5"]),
        (["1,234", *["2"] * 3000, "1,15"], ["1.234", *["2"] * 3000, "1.15"]),
    ],
)
def test_the_rest_of_the_file_settles_the_decimal_mark(written, read):
    assert totals(check(semicolons(*written))) == read


@pytest.mark.parametrize("others", [[], ["1.15", "1,15"]], ids=["no evidence", "evidence for both"])
def test_an_unsettled_number_is_an_error_that_names_the_setting(others):
    finding = only(check(semicolons("1,234", *others)).records[0].findings)
    assert (finding.rule, finding.location.cell) == ("input/ambiguous-value", "C2")
    assert "decimal_mark" in finding.fix


@pytest.mark.parametrize(("mark", "total"), [("comma", "1.234"), ("point", "1234")])
def test_the_setting_settles_the_decimal_mark(mark, total):
    write("pcfcheck.yaml", f"decimal_mark: {mark}")
    assert totals(check(semicolons("1,234"))) == [total]


def test_a_files_own_numbers_come_before_the_setting():
    write("pcfcheck.yaml", "decimal_mark: point")
    assert totals(check(semicolons("1,234", "1,15"))) == ["1.234", "1.15"]


@pytest.mark.parametrize("name", ["in.csv", "in.yaml"])
def test_the_setting_leaves_the_point_alone_where_the_format_settles_it(name):
    write("pcfcheck.yaml", "decimal_mark: comma")
    write("in.csv", f"{HEAD}Oil,1 kg,1.234\n")
    write("in.yaml", "product: Oil\ndeclared_unit: 1 kg\npcf_total: 1.234\n")
    assert totals(pcfcheck.check(name)) == ["1.234"]


def test_one_file_does_not_settle_another():
    result = pcfcheck.check([write("a.csv", semicolons("1,15")), write("b.csv", semicolons("1,234"))])
    assert [rules_of(each) for each in result.records] == [[], ["input/ambiguous-value"]]


@pytest.mark.parametrize(("end", "start"), [("31/12/2025", date(2025, 4, 3)), ("12/31/2025", date(2025, 3, 4))])
def test_the_rest_of_the_file_settles_the_order_of_day_and_month(end, start):
    assert column(check(table(MINIMAL | {"period_start": "03/04/2025", "period_end": end})), "period_start") == [start]


def test_an_unsettled_date_is_an_error_until_the_setting_settles_it():
    content = table(MINIMAL | {"period_start": "03/04/2025"})
    finding = only(only(check(content).records).findings)
    assert (finding.rule, finding.location.cell) == ("input/ambiguous-value", "D2")
    assert "date_order" in finding.fix
    write("pcfcheck.yaml", "date_order: month-first")
    assert column(check(content), "period_start") == [date(2025, 3, 4)]


def test_options_settle_numbers_and_dates_and_come_before_the_config(command):
    write("pcfcheck.yaml", "decimal_mark: point\ndate_order: month-first")
    write("in.csv", table(MINIMAL | {"pcf_total": "1,234", "period_start": "03/04/2025"}, separator=";"))
    done = command("check", "in.csv", "--decimal-mark", "comma", "--date-order", "day-first", "--format", "json")
    assert '"pcf_total": 1.234' in done.stdout
    assert '"period_start": "2025-04-03"' in done.stdout


@pytest.mark.parametrize(
    ("heading", "cell", "field", "value"),
    [
        ("  pcf   FOSSIL ", "1.15", "pcf_fossil", Decimal("1.15")),
        ("RMCF fossil", "1.15", "pcf_fossil", Decimal("1.15")),
        ("PCF fossil\n[kg CO₂e]", "1.15", "pcf_fossil", Decimal("1.15")),
        ("PCF fossil (g CO2-eq/kg)", "1150", "pcf_fossil", Decimal("1.15")),
        ("PCF fossil", "1150 g CO₂e", "pcf_fossil", Decimal("1.15")),
        ("PCF fossil [kg CO2e]", "1150 g CO2e", "pcf_fossil", Decimal("1.15")),
        ("PCF biogenic", "−2.21", "pcf_biogenic", Decimal("-2.21")),
        ("Recycled content [%]", "0.5", "recycled_content", Decimal("0.005")),
        ("Recycled content [%]", "25%", "recycled_content", Decimal("0.25")),
        ("Recycled content", "0.25", "recycled_content", Decimal("0.25")),
        ("Period start", "45658", "period_start", date(2025, 1, 1)),
        ("Period end", "2025", "period_end", date(2025, 12, 31)),
        ("Reviewed (yes/no)", "YES", "reviewed", True),
        ("Reviewed", "No", "reviewed", False),
        ("System boundary", "CRADLE TO GATE", "boundary", "cradle-to-gate"),
        ("IPCC report", "ipcc ar6", "gwp", "AR6"),
        ("Also included", "Packaging; capital goods", "also_included", ("packaging", "capital-goods")),
        ("Country", "NA", "country", "NA"),
        ("Product ID", "0123", "product_id", "0123"),
        *(("PCF fossil", blank, "pcf_fossil", None) for blank in ("", " ", "n/a", "N/A", "-", "–")),
        ("Reviewed", "n/a", "reviewed", None),
        ("Facility", "-", "facility", None),
    ],
)
def test_a_cell_is_read_under_its_heading(heading, cell, field, value):
    result = check(table(MINIMAL | {heading: cell}))
    assert result.findings + only(result.records).findings == []
    assert column(result, field) == [value]


def test_a_unit_in_a_heading_is_per_declared_unit_unless_it_says_per_kg():
    result = check("Product,Declared unit,PCF total [kg CO2e],PCF fossil (g CO2e/kg)\nOil,1 t,1150,1150\n")
    assert column(result, "pcf_total") == column(result, "pcf_fossil") == [Decimal("1.15")]


@pytest.mark.parametrize(
    ("field", "cell", "says"),
    [
        ("pcf_fossil", "#REF!", "#REF!"),
        ("facility", "#REF!", "#REF!"),
        ("pcf_fossil", "=C2*2", "formula"),
        ("pcf_fossil", "see annex", "see annex"),
        ("recycled_content", "25", "25 %"),
        ("reviewed", "perhaps", "yes or no"),
        ("boundary", "cradle-to-gaet", 'mean "cradle-to-gate"'),
    ],
)
def test_an_unreadable_cell_is_one_error_with_its_place(field, cell, says):
    result = check(table(MINIMAL | {field: cell}))
    finding = only(only(result.records).findings)
    assert (result.exit_code, finding.field, finding.location.line, finding.location.cell) == (1, field, 2, "D2")
    assert says in f"{finding.message} {finding.fix}"


def test_an_unknown_heading_is_reported_once_and_never_matched_by_guess():
    result = check(table(*[MINIMAL | {"PCF fossel": "1.15"}] * 3))
    finding = only(result.findings)
    assert (finding.rule, finding.location.cell) == ("input/unknown-heading", "D1")
    assert "pcf_fossil" in finding.message
    assert column(result, "pcf_fossil") == [None] * 3


def test_titles_blank_rows_and_cells_of_two_lines_keep_line_numbers_true():
    result = check(f'Footprints 2025\n\n{HEAD}"Oil\nlight",1 kg,1\n\n,,\nWax,1 kg,2\n')
    assert [(each.name, each.location.line) for each in result.records] == [("Oil light", 4), ("Wax", 8)]
    assert result.ok


def test_a_row_of_units_applies_to_the_records_below():
    result = check("Product,Declared unit,PCF total,Recycled content\n,,g CO2e/kg,%\nOil,1 kg,1150,25\n")
    assert (column(result, "pcf_total"), column(result, "recycled_content")) == ([Decimal("1.15")], [Decimal("0.25")])


def test_totals_and_notes_are_left_out_with_a_notice():
    result = check(f"{HEAD}Oil,1 kg,1\nTotal,,1\n* Preliminary,,\n")
    assert column(result, "product") == ["Oil"]
    assert sorted((each.rule, each.location.line) for each in result.findings) == [
        ("input/not-read", 3),
        ("input/not-read", 4),
    ]


def test_a_supplier_called_total_is_a_record():
    assert column(check(table({"supplier": "Total"} | MINIMAL)), "supplier") == ["Total"]


def test_files_joined_end_to_end_are_read_under_their_own_headings():
    result = check(f"{HEAD}Oil,1 kg,1\n{HEAD}Wax,1 kg,2\nPCF total,Product,Declared unit\n3,Tar,1 kg\n")
    assert (column(result, "product"), totals(result)) == (["Oil", "Wax", "Tar"], ["1", "2", "3"])


def test_a_form_has_one_record_a_column():
    result = check("Field,Unit,A,B\nProduct,,Oil,Wax\nDeclared unit,,1 kg,1 kg\nPCF total,g CO2e,1150,much\n")
    assert column(result, "product") == ["Oil", "Wax"]
    assert column(result, "pcf_total") == [Decimal("1.15"), None]
    assert only(result.records[1].findings).location.cell == "D4"


@pytest.mark.parametrize("again", ["PCF total", "pcf_total [g CO2e]", "RMCF"])
def test_a_repeated_heading_is_refused_with_both_places(again):
    result = check(f"Product,Declared unit,PCF total,{again}\nOil,1 kg,1,2\n")
    finding = only(result.findings)
    assert (result.exit_code, result.records, finding.location.cell) == (2, [], "D1")
    assert "C1" in finding.message


@pytest.mark.parametrize("row", ["Wax,1 kg,1,15", "Wax,1.15"], ids=["long", "short"])
def test_a_ragged_row_fails_alone(row):
    result = check(f"{HEAD}Oil,1 kg,1\n{row}\nTar,1 kg,1\n")
    assert [each.verdict for each in result.records] == ["pass", "fail", "pass"]
    finding = only(result.records[1].findings)
    assert (finding.rule, finding.location.line) == ("input/ragged-row", 3)


def test_a_ragged_row_of_a_form_refuses_the_form():
    result = check("Product,Oil,Wax\nDeclared unit,1 kg,1 kg\nPCF total,1,15,2\nFacility,A,B\n")
    assert (result.exit_code, only(result.findings).location.line) == (2, 3)


@pytest.mark.parametrize(
    "rows", ['"Wax,1 kg,1\nTar,1 kg,1\n', '"Wax,1 kg,1\nTar,1 kg,1\nPipe 5",1 kg,1\n'], ids=["one", "a pair"]
)
def test_a_stray_quote_is_refused_at_its_line_and_swallows_no_rows(rows):
    result = check(f"{HEAD}Oil,1 kg,1\n{rows}")
    assert (result.exit_code, result.records, only(result.findings).location.line) == (2, [], 3)
    assert "quote" in result.findings[0].message


def test_an_inch_mark_inside_a_cell_is_text():
    assert column(check(f'{HEAD}Pipe 5",1 kg,1\n'), "product") == ['Pipe 5"']


def test_a_repeated_record_fails_and_points_at_the_first():
    result = check(table(COMPLIANT, COMPLIANT | {"delivered_to": "Kiel"}, COMPLIANT | {"product": " OIL "}))
    assert [each.verdict for each in result.records] == ["pass", "pass", "fail"]
    finding = only(result.records[2].findings)
    assert finding.field == "product"
    assert "line 2" in finding.message


def test_spacing_does_not_set_two_records_apart():
    result = check(table(COMPLIANT | {"product": "Oil 4 cSt"}, COMPLIANT | {"product": "Oil 4cSt"}))
    assert [each.verdict for each in result.records] == ["pass", "fail"]
